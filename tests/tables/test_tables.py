"""Tables that are not of half-hours, workbooks, settings and limits."""

import datetime as dt
import io
import json
import zipfile
from fractions import Fraction
from importlib.resources import files
from pathlib import Path

import pytest

from yakkan import YakkanError
from yakkan.diagnostics import Place, limits
from yakkan.tables import settings
from yakkan.tables.cells.quantities import read_number
from yakkan.tables.small_tables import read_small_table, role_names
from yakkan.tables.table_facts import InlineRow, TableFile, build_table

CLEAN = "id,bid_power,price\nB,1200,-5000\nA,800,\n"
BIDS = [{"id": "B", "bid_power": "1200", "price": "-5000"}, {"id": "A", "bid_power": "800"}]


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        "入札価格（千円）,契約電力[MW],入札番号\n▲5,1.2,B\n-,０．８,A\n",
        "Bid,BID POWER,Price,remarks\nB,1.2E+3,(5000),x\nA,800 kw,,y\n",
        "入札一覧,(単位:千円)\n契約電力,600\n\n入札番号,入札量,入札価格\nB,1200,△5\n\nA,800\n合計,2000,△5\n※税抜き\n",
        "id,bid_power,price\n,MW,万円\nB,1.2,-0.5\nA,0.8,\n,2.0,Total\n",
        '```csv\nid,bid_power,price,\n="B","1,200","-¥5,000",\n A ,800,,\n,,,\n```\n',
        "id;bid_power;price\nB;1.200,0;5.000-\nA;800;\n",
        "入札番号,入札,\n,量,価格\nB,1200,−5000\nA,800,\n",
    ],
)
def test_a_table_however_it_is_written(rows, content):
    assert rows("bids", content) == BIDS


def test_several_files_are_one_table(rows):
    assert rows("bids", "id,price,bid_power\nB,-5000,1200", "入札番号\t契約電力\nA\t800") == BIDS


def test_one_date_settles_the_order_of_all(rows):
    assert [row["day"] for row in rows("bids", "id,day\nA,01/02/2024\nB,13/02/2024")] == [
        "2024-02-01",
        "2024-02-13",
    ]


def test_text_is_kept_as_it_is(rows):
    assert rows("bids", 'id\n0400000000000000000001\n"a,\n""b"""\n-\n') == [
        {"id": "0400000000000000000001"},
        {"id": 'a,\n"b"'},
        {"id": "-"},
    ]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (CLEAN + "B,1,1\n", ":4: bids has two rows for id B"),
        (CLEAN + ",1,1\n", ":4: this row has no id"),
        (CLEAN.replace("id,", "name,"), "no column is headed id or 入札番号"),
        (CLEAN.replace("bid_power", "bid_pwer"), "columns: {bid_power: bid_pwer} or ignore: [bid_pwer]"),
        (CLEAN.replace("price", "price (USD)"), "near to price"),
        (CLEAN.replace("bid_power", "bid_power (kWh)"), "cannot be converted to kW"),
        (CLEAN.replace("-5000", "NaN"), "price: NaN is not a number"),
        (CLEAN.replace("-5000", '"12,5"'), "decimal: comma"),
        (CLEAN.replace("A,", "4.00E+20,"), "its last digits lost"),
        (CLEAN.replace("price\n", "price\n,MW,$\n"), "$, under price, is not a known unit"),
        ("id,method\nA,ofline\n", "Did you mean offline?"),
    ],
)
def test_a_bad_table(refusal, content, words):
    assert words in refusal("bids", content)


def test_a_long_cell_is_not_quoted_whole(refusal):
    assert len(refusal("bids", "id,day\nA," + "x" * 5000)) < 500


def test_all_bad_cells_are_told_at_once(refusal):
    assert len(refusal("bids", "id,price,day\nA,x,1\nB,y,2023-07-01\n").splitlines()) == 3


@pytest.mark.parametrize(
    ("stated", "words"),
    [
        ({"shet": "1"}, "Did you mean sheet?"),
        ({"times": "begin"}, "times: begin is not one of the choices"),
        ({"step": "20 min"}, "make no half-hours"),
        ({"encoding": "base64"}, "there is no encoding base64"),
        ({"header_line": "9"}, "line 9, the header_line, holds no header"),
        ({"columns": {"size": "A"}}, "bids has no column size"),
        ({"columns": {"price": "cost"}}, "no column is headed cost"),
        ({"columns": "price"}, "columns: this should be a mapping"),
        ({"where": {"id": "C"}}, "no row has C under id"),
        ({"unit": "kWh"}, "no column of bids can be in kWh"),
    ],
)
def test_a_bad_setting(refusal, stated, words):
    assert words in refusal("bids", CLEAN, **stated)


def test_the_schema_and_the_manual_have_every_setting():
    schema = json.loads((files("yakkan.grammar") / "case.schema.json").read_text("utf-8"))
    assert list(schema["$defs"]["file"]["properties"]) == ["file", *settings.NAMES]
    manual = (Path(__file__).parents[2] / "docs" / "table-files.md").read_text("utf-8")
    assert [name for name in settings.NAMES if f"| `{name}` |" not in manual] == []


def test_a_workbooks_cells_are_what_excel_shows(rows, workbook):
    lines = [
        ["id", "bid_power", "share", "day", "month", "is_sealed", "method"],
        [7, 0.1, (0.071, "0.0%"), dt.date(2023, 7, 1), dt.date(2023, 7, 1), True, "専用線"],
        ["B", 0.1 + 0.2, (98, '0"%"'), 45108, "Jul-23", "×", "OFFLINE"],
    ]
    same = {"day": "2023-07-01", "month": "2023-07"}
    assert rows("bids", workbook(notes=[["Prices are in yen"]], bids=lines)) == [
        {"id": "7", "bid_power": "0.1", "share": "7.1", **same, "is_sealed": True, "method": "line"},
        {"id": "B", "bid_power": "0.3", "share": "98", **same, "is_sealed": False, "method": "offline"},
    ]


def test_a_formula_with_no_saved_result_is_not_a_default(refusal, workbook):
    words = refusal("bids", workbook(入札=[["id", "price"], ["A", "=1+1"]]))
    assert "[入札]!B2" in words and "result was not saved" in words


def test_an_old_workbook(rows):
    assert rows("bids", (Path(__file__).parent / "bids.xls").read_bytes()) == [
        {"id": "A", "bid_power": "0.1", "share": "7.1", "day": "2023-07-01", "is_sealed": True}
    ]


@pytest.mark.parametrize("start", [b"PK\x03\x04", b"\xd0\xcf\x11\xe0"])
def test_a_damaged_workbook(refusal, start):
    assert "damaged, has a password" in refusal("bids", start + bytes(600))


def test_a_workbook_is_measured_unpacked(refusal, workbook, monkeypatch):
    packed = io.BytesIO(workbook(bids=[["id"], ["A"]]))
    with zipfile.ZipFile(packed, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/padding.xml", " " * 1_000_000)
    monkeypatch.setattr(limits, "WORKBOOK_UNPACKED_BYTES", 500_000)
    assert len(packed.getvalue()) < 10_000
    assert "unpacked, this workbook is larger than the limit" in refusal("bids", packed.getvalue())


def test_cells_and_bytes_are_limited(refusal, workbook, monkeypatch):
    monkeypatch.setattr(limits, "TABLE_CELLS", 8)
    assert "past the limit of 8 cells" in refusal("bids", CLEAN)
    assert "past the limit of 8 cells" in refusal("bids", workbook(bids=[["id"], [None] * 9 + ["A"]]))
    monkeypatch.setattr(limits, "TABLE_BYTES", 10)
    assert "larger than the limit of 10 bytes" in refusal("bids", CLEAN)


def test_a_stray_cell_far_to_the_right(rows, workbook):
    lines = [["id"], *([f"B{n}"] for n in range(2000)), ["last", *[None] * 16_000, "x"]]
    assert len(rows("bids", workbook(bids=lines))) == 2001


def typed(tables, fact, *cells):
    return build_table(
        tables[fact], [InlineRow(row, Place("case.yaml", n)) for n, row in enumerate(cells, 1)], None
    )


def test_typed_rows_are_sorted_and_keep_their_lines(tables):
    table = typed(
        tables, "meter", {"start": "2023-07-01 00:30", "電力量": "0"}, {"start": "2023-07-01 00:00"}
    )
    assert [table.place(row).line for row in range(2)] == [2, 1]
    assert table.columns["energy"].codes.tolist() == [-1, 0]


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"start": "2023-07-01 00:15", "energy": "1"}, "not on the hour or the half-hour"),
        ({"start": "2023-07-01 00:00", "enrgy": "1"}, "Did you mean energy?"),
        ({"start": "2023-07-01 00:00", "energy": "1", "電力量": "1"}, "gives energy twice"),
        ({"start": "2023-07-01 00:00", "energy": ["1"]}, "not a list"),
    ],
)
def test_a_bad_typed_row(tables, cells, words):
    with pytest.raises(YakkanError) as raised:
        typed(tables, "meter", cells)
    assert words in str(raised.value) and raised.value.faults[0].fact == "meter"


@pytest.mark.parametrize("note", ["（単位：千円）", "※単位は千円", "単位：千円,"])
def test_a_unit_under_the_table(rows, note):
    assert rows("bids", f"入札番号,入札価格\nA,12\n{note}\n") == [{"id": "A", "price": "12000"}]


@pytest.mark.parametrize("last", ["合計(2件),5", "合計金額,5", "中部 小計,5", "平均,5", "以下余白,"])
def test_a_total_is_no_row_however_it_is_worded(rows, last):
    assert rows("bids", f"入札番号,入札価格\n設計,5\n{last}\n") == [{"id": "設計", "price": "5"}]


def test_a_unit_among_other_words(rows):
    expected = [{"id": "A", "price": "5000"}]
    assert rows("bids", "入札番号,価格(税抜・千円)\nA,5\n", columns={"price": "B"}) == expected
    assert rows("bids", "(in thousands of yen)\nid,price\nA,5\n") == expected


def test_a_small_table_with_decimal_commas_spaced_thousands_and_a_line_of_dashes(write):
    path = write("rates.csv", "rule;value\n;-\na;1\xa0500,25\nb;3,5\n")
    table = read_small_table(
        TableFile(path, Place(str(path))), role_names("rule", "value"), ["rule", "value"]
    )
    assert [read_number(row["value"].text)[0] for row in table.records] == [
        Fraction("1500.25"),
        Fraction("3.5"),
    ]


SLOTS = ",".join(f"{slot // 2}:{slot % 2 * 30:02}" for slot in range(48))


def test_months_one_under_another_are_dated_by_their_titles(rows):
    blocks = [
        f"{title}\n日,{SLOTS}\n1{',5' * 48}\n2{',6' * 48}\n\n" for title in ("2023年6月", "令和5年8月分")
    ]
    days = [row["start"][:10] for row in rows("meter", "".join(blocks))[::48]]
    assert days == ["2023-06-01", "2023-06-02", "2023-08-01", "2023-08-02"]


def test_a_factor_in_the_margin(refusal):
    content = "日時,使用量,,計器番号,7\n2023-07-01 0:00,5,,乗率,60\n2023-07-01 0:30,5,,,\n"
    assert "multiplied by 60" in refusal("meter", content)


def test_a_row_of_statuses_under_columns_of_days(read):
    lines = [f"{clock},{number},5\n" for number, clock in enumerate(SLOTS.split(","))]
    (file,) = read("meter", f"時刻,2023/7/1,2023/7/2\n{''.join(lines)}状態,欠測あり,正常\n").reads
    assert "状態 欠測あり (1 in all): 2023-07-01 00:00" in file.warnings[0].en
