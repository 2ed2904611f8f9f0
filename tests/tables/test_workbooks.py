"""Whatever in a workbook could change a figure is understood, or named in a warning or a refusal."""

import datetime as dt
from pathlib import Path

import pytest
from workbook_forms import book, edited, prefixed, strict, unnumbered

JULY = dt.date(2023, 7, 1)
TIMES = [f"{slot // 2}:{slot % 2 * 30:02}" for slot in range(48)]


@pytest.fixture
def warned(read):
    """The warnings about a file, having checked that each is in both languages."""

    def words_of(fact, content, **settings):
        found = [words for one in read(fact, content, **settings).reads for words in one.warnings]
        assert all(words.ja != words.en for words in found)
        return "\n".join(words.en for words in found)

    return words_of


def test_a_cell_merged_down_is_read_in_each_row(rows, warned):
    data = book([["id", "bid_power", "method"], ["A", 650, "line"], ["B"], ["小計"]], ["B2:B4", "C2:C3"])
    assert rows("bids", data) == [{"id": name, "bid_power": "650", "method": "line"} for name in "AB"]
    assert warned("bids", data) == "0.csv[S]: the number in a merged cell was read in each of its rows: B2:B3"


def test_merges_that_only_lay_a_sheet_out_change_nothing(rows, warned):
    lines = [["入札一覧"], ["id", "price", None, "備考"], ["A", 5, None, "one"], [], ["B", 6], ["※ 税込"]]
    data = book(lines, ["A1:D1", "B2:C2", "A3:A4", "B3:C4", "B5:C5", "A6:D6"])
    assert rows("bids", data) == [{"id": "A", "price": "5"}, {"id": "B", "price": "6"}]
    assert not warned("bids", data)


@pytest.mark.parametrize(
    ("fact", "lines", "area"),
    [
        ("bids", [["id", "price"], ["A", 500], ["B"]], "B2:B3"),
        ("bids", [["id", "bid_power", "price"], ["A", 500]], "B2:C2"),
        ("meter", [["start", "energy"], ["2023-07-01 0:00", 9], ["2023-07-01 0:30"]], "B2:B3"),
        ("meter", [["日付", *TIMES], ["2023-07-01", 9, None, *[1] * 46]], "B2:C2"),
        ("meter", [["時刻", "2023-07-01"], ["0:00", 9], ["0:30"], *([t, 1] for t in TIMES[2:])], "B2:B3"),
    ],
)
def test_a_merged_figure_that_may_be_a_total_is_refused(refusal, fact, lines, area):
    assert f"{area} is a merged cell" in refusal(fact, book(lines, [area]))


def test_a_unit_merged_over_two_columns_is_that_of_both(rows):
    lines = [
        ["受渡日", "時刻コード", "エリアプライス中部", "エリアプライス関西"],
        [None, None, "円/MWh"],
        ["2023/7/1", 1, 7000, 8000],
    ]
    (row,) = rows("spot", book(lines, ["A1:A2", "B1:B2", "C2:D2"]))
    assert (row["chubu"], row["kansai"]) == ("7", "8")


@pytest.mark.parametrize(
    ("title", "header", "held", "shape", "yen"),
    [
        ("単位:千円", "price", 848_400, "#,##0,", "848400"),
        ("", "price(千円)", -848_000, "#,##0,;▲#,##0,", "-848000"),
        ("(単位:百万円)", "price", 8_480_000, "#,##0.0,,", "8480000"),
        ("単位:万円", "price", 848_000, '0"."0,', "848000"),
        ("単位:万円", "price", 848_000, r"0\.0000", "848000"),
        ("単位:千円", "price", 848_000, '#,##0,"千円"', "848000"),
        ("", "price", 848_000, '#,##0,"千円"', "848000"),
        ("", "price", 8, '0"億円"', "800000000"),
        ("単位:千円", "price", 848, "#,##0_ ", "848000"),
        ("", "price", 848, '[>=1000]0,"千円";0"円"', "848"),
        ("", "price", 848, "0.00E+00", "848"),
        ("", "price", 848, '_ "¥"* #,##0_ ;[Red]-#,##0', "848"),
    ],
)
def test_a_format_that_scales(rows, warned, title, header, held, shape, yen):
    data = book([[title], ["id", header], ["A", (held, shape)]])
    assert rows("bids", data) == [{"id": "A", "price": yen}] and not warned("bids", data)


def test_a_scale_that_no_unit_accounts_for(rows, warned, refusal):
    bare = book([["id", "price"], ["A", (848_000, "#,##0,")]])
    assert rows("bids", bare)[0]["price"] == "848000" and "not the one shown: B2" in warned("bids", bare)
    watts = book([["id", "bid_power(kW)"], ["A", (848_000, "#,##0,")]])
    assert "B2 holds 848000 and its format shows another number" in refusal("bids", watts)
    assert rows("bids", watts, unit="W")[0]["bid_power"] == "848"
    assert "B3 holds" in refusal("bids", book([["単位:千円"], ["id", "price"], ["A", (848_000, "#,##0,,")]]))


@pytest.mark.parametrize("form", [bytes, prefixed, strict, unnumbered])
def test_formulas_that_were_never_calculated(rows, warned, refusal, form):
    def with_result(result, edit=bytes):
        return edited(book([["id", "price"], ["A", ("=1+1", None, result)]]), lambda xml: form(edit(xml)))

    def as_excel_saves(xml):
        return xml.replace(b' fullCalcOnLoad="1"', b"")

    assert "result was not saved" in refusal("bids", with_result(0))
    assert "result was not saved" in refusal(
        "bids",
        with_result(
            2,
            lambda xml: xml.replace(b"<v>2</v></c></row></s", b"</c></row></s").replace(
                b"</f><v>2</v>", b"</f>"
            ),
        ),
    )
    stale = with_result(2, lambda xml: xml.replace(b'calcId="124519"', b'calcId="191029"'))
    assert rows("bids", stale)[0]["price"] == "2" and "out of date: B2" in warned("bids", stale)
    assert not warned("bids", with_result(2))
    mixed = book([["id", "price"], ["A", ("=1+1", None, 2)], ["B", "=1+1"]])
    assert warned("bids", mixed).endswith("out of date: B3")
    assert rows("bids", with_result(0, as_excel_saves))[0]["price"] == "0"
    assert not warned("bids", with_result(2, as_excel_saves))

    def as_calc_saves(xml):
        return as_excel_saves(xml).replace(b'appName="xl"', b'appName="Calc"')

    assert "without calculating it: B2" in warned("bids", with_result(0, as_calc_saves))
    assert not warned("bids", with_result(2, as_calc_saves))


@pytest.mark.parametrize("is_1904", [False, True])
@pytest.mark.parametrize(
    "shape", [14, 27, 31, 34, 57, 58, '[$-411]ggge"年"m"月"d"日"', "yyyy/m/d h:00", "aaa"]
)
def test_japanese_dates_in_either_system(rows, shape, is_1904):
    assert (
        rows("bids", book([["id", "day"], ["A", (JULY, shape)]], date_1904=is_1904))[0]["day"] == "2023-07-01"
    )


def test_a_bare_serial_in_the_1904_system(rows, refusal):
    assert "four years off" in refusal("bids", book([["id", "day"], ["A", 43646]], date_1904=True))
    assert rows("bids", book([["id", "price"], ["A", 43646]], date_1904=True))[0]["price"] == "43646"


@pytest.mark.parametrize("last", ["1900-01-01T00:00:00", "PT24H0M0S"])
def test_dates_and_times_as_a_strict_file_writes_them(rows, last):
    times = ["1899-12-30T23:00:00", "23:29:59.99999999999680", last]
    data = book([["日付", "終了時刻", "energy"], *([(7001, 14), (7002 + n, 20), 5] for n in range(3))])

    def edit(xml):
        for serial, text in enumerate(["2023-07-01", *times], 7001):
            xml = xml.replace(b"><v>%d<" % serial, b' t="d"><v>%s<' % text.encode())
        return strict(xml)

    starts = [row["start"] for row in rows("meter", edited(data, edit))]
    assert starts == ["2023-07-01 22:30", "2023-07-01 23:00", "2023-07-01 23:30"]


def test_furigana_is_left_out_and_a_raised_digit_is_a_footnote(rows, refusal):
    def with_text(xml):
        return edited(book([["id", "bid_power"], ["A", "X"]]), lambda part: part.replace(b"<t>X</t>", xml))

    assert rows("bids", with_text(b'<t>600</t><rPh sb="0" eb="1"><t>1</t></rPh>'))[0]["bid_power"] == "600"
    raised = b'<r><t>600</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r>'
    assert "footnote" in refusal("bids", with_text(raised))


def test_a_document_type_is_refused(refusal):
    entity = b'<!DOCTYPE sst [<!ENTITY a "A">]><sst '
    assert "damaged" in refusal(
        "bids", edited(book([["id"], ["A"]]), lambda xml: xml.replace(b"<sst ", entity))
    )


BIDS = [["id", "price", "memo"], ["A", 1, "x"], ["B", 2], ["C", 3]]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (book(BIDS, hide_rows=[3, 4, 9]), "hidden or filtered out were read with the rest: 3-4"),
        (book(BIDS, hide_columns="BC"), "a hidden column was read: B"),
        (book(BIDS, hidden_sheet=BIDS), "were not read: old"),
        (book([["memo"]], hidden_sheet=BIDS), "a hidden sheet was read: old"),
        (book([*BIDS, [400111222333444555666e1, 4]]), "may have lost some: A5"),
        (book([*BIDS, [("D", {"font_strikeout": True}), 4]]), "struck out were read with the rest: A5"),
        (book([*BIDS, ["D", (4, ";;;")]]), "does not show were read: B5"),
        (book([*BIDS, ["=A1", 4]]), "no saved result: A5"),
        (book([["id", "price"], ["A", 1, 2]], ["B1:C1"]), "merged header was read, and not: C"),
        (book([["id", "day", "month"], ["A", "2023-07-01"]], ["B2:C2"]), "in the first alone: B2"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_a_sheet_hides_is_named(warned, data, words):
    first, *others = warned("bids", data).splitlines()
    assert first.endswith(words)
    # Under a merged header, the second column is also one that stands unread beside the absent ones.
    assert [line.startswith("0.csv[S]: Not read: C.") for line in others] == [True] * (
        "merged header" in words
    )


def test_what_is_not_read_raises_no_warning(warned):
    lines = [["地点", 4e21], *BIDS, ["D", 4, ("=A1", "0,")]]
    data = book(lines, hide_rows=[1], hide_columns="C", hidden_sheet=[["list"]])
    assert not warned("bids", data)
    assert not warned("bids", book([["memo"]], hidden_sheet=BIDS), sheet="old")


def test_an_old_workbook_is_accounted_for_too(rows, warned):
    data = (Path(__file__).parent / "odd-bids.xls").read_bytes()
    assert rows("bids", data) == [
        {"id": name, "bid_power": "650", "price": "848000", "day": "2023-07-01"} for name in "AB"
    ]
    ends = {line.rpartition(": ")[2] for line in warned("bids", data).splitlines()}
    assert ends == {"A4", "C", "4", "B3:B4"}
