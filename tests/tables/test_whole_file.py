"""What stands beside or under a table is understood, refused or warned of, in a case's file and in a joined table alike."""

import datetime as dt

import pytest

DAYS = [dt.date(2023, 6, 29), dt.date(2023, 6, 30)]
SLOTS = range(48)


@pytest.fixture(params=["case", "portfolio"])
def read(read, read_joined, request):
    return read if request.param == "case" else read_joined


@pytest.fixture
def said(read):
    """The warnings that reading gives, as one text."""

    def words_of(fact, content, **settings):
        warnings = [words for one in read(fact, content, **settings).reads for words in one.warnings]
        assert not any(words.ja.isascii() for words in warnings)
        return "\n".join(words.en for words in warnings)

    return words_of


def use(day, slot):
    return 100 + day.day + slot * 7 % 11


def dial(day, slot):
    return 52100 + sum(use(d, s) for d in DAYS for s in SLOTS if (d, s) <= (day, slot))


def clock(slot):
    return f"{slot // 2}:{slot % 2 * 30:02}"


def long(header, cells=use, days=DAYS):
    return f"{header}\n" + "".join(f"{d} {clock(s)},{cells(d, s)}\n" for d in days for s in SLOTS)


def beside(header, cell, reading=use):
    return long(f"日時,使用電力量(kWh),{header}", lambda d, s: f"{reading(d, s)},{cell(d, s)}")


def wide(side, leads, cell=use, spare=()):
    lines = [[lead, *(cell(d, s) for s in SLOTS)] for lead, d in zip(leads, DAYS, strict=True)]
    lines += [[lead, *[filler] * 48] for lead, filler in spare]
    return "".join(",".join(map(str, line)) + "\n" for line in [[side, *map(clock, SLOTS)], *lines])


CLEAN = [{"start": f"{d} {clock(s):0>5}", "energy": str(use(d, s))} for d in DAYS for s in SLOTS]
PLAIN = long("日時,使用電力量(kWh)")
DATES = list(map(str, DAYS))


def is_marked(day, slot):
    return (day, slot) == (DAYS[0], 26)


def marked(header, usual, mark, value=0):
    return beside(
        header,
        lambda *at: mark if is_marked(*at) else usual,
        lambda *at: value if is_marked(*at) else use(*at),
    )


ORDINARY = {
    "a factor of 1": beside("乗率", lambda d, s: "×1.0"),
    "an empty column of factors": beside("倍率", lambda d, s: ""),
    "a power factor": beside("power factor", lambda d, s: 98),
    "an emission factor": beside("CO2排出係数", lambda d, s: "0.45"),
    "a factor that the dial shows was applied": beside("指示数,乗率", lambda d, s: f"{dial(d, s) / 100},100"),
    "the same, in a title": "乗率,100\n" + beside("指示数", lambda d, s: dial(d, s) / 100),
    "a sound status": beside("収集結果", lambda d, s: "正常"),
    "one code throughout": beside("status", lambda d, s: 1),
    "no failure flagged": beside("欠測フラグ", lambda d, s: 0),
    "a temperature that was not taken": beside("気温", lambda d, s: "欠測" if s == 9 else 21),
    "a remark that is not applicable": beside("備考", lambda d, s: "N/A" if s else "点検"),
    "demand, export and a forecast": beside("受電電力(kW),売電(kWh),予測(kWh)", lambda d, s: "1,2,3"),
    "the number of the receiving point": beside("受電地点特定番号", lambda d, s: "0400"),
    "a grid operator's file": "実績値（Ａ－１・Ｂ－１・Ｂ－４）\nファイル更新日,ファイル更新時間,対象年月日\n20230701,0:13:11,20230630\n"
    "日付,時間コマ,時間帯＿自,時間帯＿至,エリア総需要量[30分kWh],エリア総発電量(kWh),エリア風力・太陽光\n"
    + "".join(
        f"{d:%Y%m%d},{s + 1},{clock(s)},{clock((s + 1) % 48)},{use(d, s)},7,1\n" for d in DAYS for s in SLOTS
    ),
    "times from and to": "日付,時刻To,時刻From,使用量\n"
    + "".join(f"{d},{clock(s + 1)},{clock(s)},{use(d, s)}\n" for d in DAYS for s in SLOTS),
    "a blank line between days": PLAIN.replace("2023-06-30 0:00", "\n2023-06-30 0:00"),
    "the header again after a blank line": long("日時,使用量", days=DAYS[:1])
    + "\n続き\n"
    + long("日時,使用量", days=DAYS[1:]),
    "Japan's zone in a column": beside("timezone", lambda d, s: "Asia/Tokyo"),
    "the unit again in a column": beside("計測単位", lambda d, s: "kWh"),
    "a sum of money in a title": "上限5百万円 百円ショップ本店\n" + PLAIN,
    "a band and a ratio that scale nothing": "標準時間帯,8:00-22:00\nCT比,5/5\n" + PLAIN,
    "another column with a factor": beside("金額(×1000円)", lambda d, s: 3),
    "one way of collecting": beside("収集", lambda d, s: "自動"),
    "the unit under the table": PLAIN + "\n単位,kWh\n",
    "a remark on readings not taken, and no 0": "※欠測は0で表示します\n" + PLAIN,
    "a small table of dates above": "お客さま番号,対象年月,開始日,終了日\n04,202306,20230629,20230630\n"
    + PLAIN,
    "a day 31 of crosses": "2023年6月\n" + wide("日", ["29", "30"], spare=[("31", "×")]),
    "a spare day dated with a dash": wide("日付", DATES, spare=[("-", "-")]),
    "an empty day 31": "2023年6月\n" + wide("日", ["29", "30"], spare=[("31", "")]),
    "a day 31 of zeros": "2023年6月\n" + wide("日", ["29日", "30日"], spare=[("31日", "0")]),
    "a date 31 June of dashes": wide("日付", DATES, spare=[("2023/6/31", "-")]),
    "a date 6/31": "2023年6月\n" + wide("日付", ["6/29", "6/30"], spare=[("6/31", "0.0")]),
    "a spare day with no date": wide("日付", DATES, spare=[("", "0")]),
    "a column for day 31": "2023年6月\n時刻,29日,30日,31日\n"
    + "".join(f"{clock(s)},{use(DAYS[0], s)},{use(DAYS[1], s)},\n" for s in SLOTS),
    "rows for 31 June": PLAIN + "".join(f"2023-06-31 {clock(s)},\n" for s in SLOTS),
    "rows for day 31 in parts": "年,月,日,コマ,使用量\n"
    + "".join(f"2023,6,{d.day},{s + 1},{use(d, s)}\n" for d in DAYS for s in SLOTS)
    + "".join(f"2023,6,31,{s + 1},\n" for s in SLOTS),
}


@pytest.mark.parametrize("name", ORDINARY)
def test_an_ordinary_file_is_read_without_a_word(rows, said, name):
    assert rows("meter", ORDINARY[name]) == CLEAN
    assert said("meter", ORDINARY[name]) == ""


@pytest.mark.parametrize(("year", "last"), [(2023, "2023-02-28"), (2024, "2024-02-29")])
@pytest.mark.parametrize("form", ["{day}", "2/{day}", "{year}/2/{day}"])
def test_february_on_a_form_for_31_days(rows, year, last, form):
    lines = [
        [form.format(year=year, day=day), *["5" * (day <= int(last[-2:]))] * 48] for day in range(27, 32)
    ]
    content = "\n".join(map(",".join, [[f"{year}年2月"], ["日付", *map(clock, SLOTS)], *lines]))
    assert rows("meter", content)[-1] == {"start": f"{last} 23:30", "energy": "5"}


def hundredth(day, slot):
    return use(day, slot) / 100


FACTOR = "unit: 100 kWh or unit: kWh", {"unit": "100 kWh"}
SUPPLY = "two columns may be energy", {"columns": {"energy": "B"}}
SETTLED = {
    **{
        header: (beside(header, lambda d, s, cell=cell: cell, hundredth), *FACTOR)
        for header, cell in {
            "乗率": 100,
            "計器乗率(倍)": "100倍",
            "CT比": "×100",
            "Multiplier": 100,
            "係数": 100,
        }.items()
    },
    "a factor written once": (beside("倍率", lambda d, s: "" if s else 100, hundredth), *FACTOR),
    "a factor beside a day": (wide("日付,乗率", [f"{d},100" for d in DAYS], hundredth), *FACTOR),
    "a factor over a header with a unit": ("乗率：100\n" + long("日時,電力量(kWh)", hundredth), *FACTOR),
    "a factor under its label": ("計器番号,乗率\n77,100\n\n" + long("日時,電力量", hundredth), *FACTOR),
    "a factor of power": (
        long("日時,デマンド(kW),乗率", lambda d, s: f"{use(d, s) / 50},100"),
        "unit: 100 kW or",
        {"unit": "100 kW"},
    ),
    "a factor that was applied": (beside("乗率", lambda d, s: 100), "unit: kWh", {"unit": "kWh"}),
    "a factor that varies": (beside("乗率", lambda d, s: d.day), "varies: 29, 30", {"ignore": "乗率"}),
    **{
        header: (beside(header, lambda d, s: 7), *SUPPLY)
        for header in ("買電(kWh)", "購入電力量", "受電", "系統受電(kWh)", "Grid import (kWh)")
    },
    "a label beside what was bought": (
        long("日時,電力量,買電電力量", lambda d, s: f"{use(d, s)},7"),
        *SUPPLY,
    ),
    "the same table in other words": (
        PLAIN + "\n" + long("日時,デマンド(kW)"),
        ":99: another table that may be meter",
        {"header_line": "1"},
    ),
}


@pytest.mark.parametrize("name", SETTLED)
def test_a_doubt_is_refused_until_it_is_settled(rows, refusal, name):
    content, words, settings = SETTLED[name]
    assert words in refusal("meter", content)
    assert rows("meter", content, **settings) == CLEAN


@pytest.mark.parametrize(
    ("content", "settings", "words"),
    [
        (beside("乗率", lambda d, s: 60), {"unit": "100 kWh"}, "but the file says 乗率 60"),
        (beside("乗率", lambda d, s: d.day), {"unit": "29 kWh"}, "varies"),
        (wide("日付", DATES, spare=[("2023/6/31", "5")]), {}, "2023/6/31 is not a date"),
        ("2023年6月\n" + wide("日", ["29", "30"], spare=[("31", "5")]), {}, "2023-06-31 is not a date"),
        (wide("日付", DATES, spare=[("", "5")]), {}, "nothing under 日付"),
    ],
    ids=range(5),
)
def test_what_stays_refused(refusal, content, settings, words):
    assert words in refusal("meter", content, **settings)


@pytest.mark.parametrize(
    "content",
    [
        marked("収集結果", "正常", "欠測"),
        marked("ステータス", "", "通信異常", 999),
        marked("Quality", "Good", "Missing"),
        marked("判定", "OK", "NG"),
        marked("欠測フラグ", "0", "1"),
        marked("欠測", "", "○"),
        marked("valid", "TRUE", "FALSE"),
        marked("備考", "", "欠測のため0"),
        marked("", "", "欠測"),
    ],
    ids=range(9),
)
def test_a_reading_marked_as_not_taken_is_blank(rows, said, content):
    assert rows("meter", content) == [*CLEAN[:26], {"start": "2023-06-29 13:00"}, *CLEAN[27:]]
    assert "not measured (1 in all): 2023-06-29 13:00" in said("meter", content)


@pytest.mark.parametrize(
    "content",
    [
        marked("収集結果", "正常", "欠測補完", 7),
        marked("収集結果コード", "0", "9", 7),
        marked("status", "A", "E", 7),
        marked("推定フラグ", "0", "1", 7),
        marked("備考", "", "通信異常", 7),
        marked("", "", "*", 7),
    ],
    ids=range(6),
)
def test_a_reading_with_another_mark_is_kept_and_named(rows, said, content):
    assert rows("meter", content)[26] == {"start": "2023-06-29 13:00", "energy": "7"}
    assert "as they stand (1 in all): 2023-06-29 13:00" in said("meter", content)


def test_a_mark_beside_a_day_blanks_only_its_zeros(rows):
    leads = [f"{DAYS[0]},欠測あり", f"{DAYS[1]},"]
    content = wide("日付,状態", leads, lambda *at: 0 if is_marked(*at) else use(*at))
    assert rows("meter", content) == [*CLEAN[:26], {"start": "2023-06-29 13:00"}, *CLEAN[27:]]
    assert rows("meter", content, ignore="状態")[26]["energy"] == "0"


TOTALS = {
    "under a plain header": long("timestamp,energy", dial),
    "in even steps": long("start,energy", lambda d, s: 4800 * d.day + 100 * s),
    "of a small site": long("start,energy", lambda d, s: dial(d, s) // 40 / 10),
    "from nothing each day": long("日時,使用量", lambda d, s: dial(d, s) - dial(d, 0)),
    "that rolls over": long("日時,使用量", lambda d, s: dial(d, s) % 60000),
    "that rests at night": long("日時,使用量", lambda d, s: dial(d, min(max(s, 12), 36))),
    "with a gap": long("日時,使用量", lambda d, s: dial(d, s) if s != 5 else ""),
    "newest first": "日時,使用量\n" + "\n".join(long("", dial).split("\n")[:0:-1]).strip(),
    "a row a day": wide("日付", DATES, dial),
}


@pytest.mark.parametrize("name", TOTALS)
def test_a_running_total_is_refused(rows, refusal, name):
    assert "running total" in refusal("meter", TOTALS[name])
    assert len(rows("meter", TOTALS[name], running_total="no")) == 96


def test_one_running_total_among_several_series(rows, refusal):
    def both(second):
        lines = (
            f"{d} {clock(s)},A,{use(d, s)}\n{d} {clock(s)},B,{second(d, s)}\n" for d in DAYS for s in SLOTS
        )
        return "start,point,energy\n" + "".join(lines)

    assert "running total" in refusal("points", both(dial))
    assert len(rows("points", both(use))) == 192


@pytest.mark.parametrize(
    "cells",
    [lambda d, s: 5, lambda d, s: s, lambda d, s: 576 - (s - 24) ** 2, lambda d, s: d.day],
    ids=["flat", "a daily ramp", "a daily hump", "a step a day"],
)
def test_use_that_rises_for_a_while_is_no_total(said, cells):
    assert said("meter", long("start,energy", cells)) == ""


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (long("start,energy", lambda d, s: 48 * d.day + s), "never fall"),
        (beside("B棟(kWh)", lambda d, s: 7), "read from 使用電力量(kWh), and not from B棟(kWh)"),
        (beside("使用電力量(補正後)", lambda d, s: 7), "and not from 使用電力量(補正後)"),
        (long("start,energy,買電(kWh)", lambda d, s: f"{use(d, s)},7"), "and not from 買電(kWh)"),
    ],
    ids=range(4),
)
def test_a_lesser_doubt_is_a_warning(said, content, words):
    assert words in said("meter", content)


@pytest.mark.parametrize(
    "below",
    [
        "\n最大使用率(%),時間帯\n80,14:00～15:00\n",
        ",\n,\n単位:万kW\n区分,最大,最小,平均,件数\n全体,5,1,3,96\n",
        "\nDATE,TIME,太陽光(５分間隔値)(万kW)\n2023/6/29,0:00,1\n2023/6/29,0:05,1\n",
    ],
)
def test_a_table_ends_at_another(rows, below):
    assert rows("meter", PLAIN + below) == CLEAN


def test_a_table_goes_on_under_its_own_header(rows):
    days = (
        f"更新日,対象日\n2023/7/1,{d}\n\n" + long("日時,使用量", days=[d]) + "\n最大,時刻\n5,14:00\n\n"
        for d in DAYS
    )
    assert rows("meter", "".join(days)) == CLEAN


def test_a_column_of_numbers_may_be_left_out_of_a_table_of_events(rows, refusal):
    assert rows("points", "start,point\n2023-07-01 10:00,A\n") == [
        {"start": "2023-07-01 10:00", "point": "A"}
    ]
    assert "columns: {energy: HEADER}" in refusal("points", "start,point,値\n2023-07-01 10:00,A,5\n")


class TestBids:
    """A joined table of bids has its own column of ids after that of the bills."""

    HEADER = "入札番号,契約電力,入札価格"

    def test_an_unread_column_beside_a_default(self, said):
        content = "入札番号,契約電力,今回の入札価格\nB1,5,7\n"
        assert "columns: {price: 今回の入札価格} or ignore: [今回の入札価格]" in said("bids", content)
        assert said("bids", content, ignore="今回の入札価格") == ""
        assert said("bids", "入札番号,契約電力,備考\nB1,5,\n") == ""

    def test_another_version_of_a_number(self, said):
        assert "not from 訂正後入札価格" in said("bids", f"{self.HEADER},訂正後入札価格\nB1,5,7,8\n")

    def test_a_factor(self, said):
        assert "No number was multiplied by 倍率" in said("bids", f"{self.HEADER},倍率\nB1,5,7,10\n")

    def test_another_table_is_no_bid(self, rows):
        found = rows("bids", f"{self.HEADER}\nB1,5,7\n\n区分,件数,金額\n全体,1,7\n")
        assert found == [{"id": "B1", "bid_power": "5", "price": "7"}]

    def test_a_bid_in_words_is_no_header(self, refusal):
        assert "未定 is not a number" in refusal("bids", f"{self.HEADER}\nB1,5,7\n\nB2,未定,未定\nB3,5,7\n")

    def test_a_second_table_of_bids_is_refused(self, refusal):
        assert "another table" in refusal(
            "bids", f"{self.HEADER}\nB1,5,7\n\n入札番号,入札価格,契約電力\nB2,7,5\n"
        )


def in_zone(hours, header="日時", form="%Y-%m-%d %H:%M", more=("", "")):
    """The readings with their times in a zone some hours ahead of UTC. `more` ends the header and each row."""

    def line(day, slot):
        at = dt.datetime.combine(day, dt.time()) + dt.timedelta(hours=hours - 9, minutes=30 * slot)
        return f"{at:{form}},{use(day, slot)}{more[1]}\n"

    return f"{header},使用量{more[0]}\n" + "".join(line(d, s) for d in DAYS for s in SLOTS)


ZONED = {
    "Z": in_zone(0, "time (Z)"),
    "a bare offset": in_zone(0, "time +0000"),
    "camel case": in_zone(0, "startUtc"),
    "an offset in a title": "タイムゾーン,+08:00\n" + in_zone(8),
    "hours in a title": "UTC offset,-5\n" + in_zone(-5),
    "a title of the span": "期間 2023-06-28 15:00 から (UTC)\n" + in_zone(0),
    "a column of zones": in_zone(0, more=(",タイムゾーン", ",UTC")),
    "a column of offsets": in_zone(1, more=(",utc_offset", ",+01:00")),
    "as Go writes": in_zone(0, form="%Y-%m-%d %H:%M:%S +0000 UTC"),
    "as Java writes": in_zone(9, form="%Y-%m-%dT%H:%M:%S+09:00[Asia/Tokyo]"),
    "as PostgreSQL writes": in_zone(-5, form="%Y-%m-%d %H:%M:%S-05"),
    "a compact time after a date": in_zone(9, form="%Y-%m-%dT%H%M%S+0900"),
    "午前 behind": in_zone(9, form="%Y/%m/%d %I:%M %p").replace("AM", "午前").replace("PM", "午後"),
}


@pytest.mark.parametrize("name", ZONED)
def test_times_in_any_zone_come_to_japans(rows, name):
    assert rows("meter", ZONED[name]) == CLEAN


def with_title_between(title):
    return long("日時,使用量", days=DAYS[:1]) + f"\n{title}\n" + long("日時,使用量", days=DAYS[1:])


DOUBTED = {
    "an inverted zone": (in_zone(9, "time (Etc/GMT-9)"), "zone of the times"),
    "a zone in Japanese": (in_zone(8, "日時(中国時間)"), "zone of the times"),
    "a factor in a column of units": (beside("単位", lambda d, s: "×10kWh"), "may have a factor"),
    "pulses": (beside("単位", lambda d, s: "パルス"), "may have a factor"),
    "a column of units against the header": (beside("UOM", lambda d, s: "Wh"), "Wh / kWh"),
    "a factor in kanji": (beside("乗率", lambda d, s: "百"), "乗率 百"),
    "a factor in brackets": ("(×10kWh)\n" + PLAIN, "multiplied by 10"),
    "a factor in a sentence": ("※値は10倍してください\n" + PLAIN, "multiplied by 10"),
    "a coefficient in a title": ("係数,60\n" + PLAIN, "multiplied by 60"),
    "a factor after the header's unit": (PLAIN.replace("(kWh)", "(kWh)×10"), "multiplied by 10"),
    "another unit from half-way": (with_title_between("単位:MWh"), "MWh / kWh"),
    "a dial that drops to 0": (
        long("日時,使用量", lambda d, s: 0 if s % 12 == 5 else dial(d, s)),
        "running total",
    ),
}


@pytest.mark.parametrize("name", DOUBTED)
def test_what_may_scale_or_shift_the_readings_is_refused(refusal, name):
    content, words = DOUBTED[name]
    assert words in refusal("meter", content)


def test_a_unit_that_each_block_repeats(rows):
    content = "単位:MWh\n" + with_title_between("単位:MWh")
    assert rows("meter", content)[-1]["energy"] == f"{CLEAN[-1]['energy']}000"


@pytest.mark.parametrize(
    ("title", "yen"), [("単位:億円", "300000000"), ("上限5百万円", "3"), ("千円未満切捨て", "3")]
)
def test_a_multiple_of_yen_in_a_title(rows, title, yen):
    assert rows("bids", f"{title}\n入札番号,入札価格\nB1,3\n")[0]["price"] == yen


def test_a_remark_that_a_0_may_be_no_reading(said):
    content = "※欠測は0で表示します\n" + marked("気温", 21, 21)
    assert "欠測は0で表示します (1 in all): 2023-06-29 13:00" in said("meter", content)


def test_a_dial_that_rises_seldom(said):
    assert "never fall" in said("meter", long("日時,使用量", lambda d, s: dial(d, s) // 560))


def test_figures_of_the_site_under_the_readings(rows):
    assert rows("meter", PLAIN + "\n契約電力,600\n力率,98\n") == CLEAN


@pytest.mark.parametrize(
    ("total", "warns"), [("合計,2400", False), ("合計,2405", False), ("合計,2900", True), ("平均,50", False)]
)
def test_a_total_that_is_not_the_sum_of_the_readings(read, total, warns):
    lines = "".join(f"{DAYS[0]} {clock(slot)},50\n" for slot in SLOTS)
    said = [
        words.en for one in read("meter", f"start,energy\n{lines}{total}").reads for words in one.warnings
    ]
    assert (
        said
        == ["0.csv: The total on line 50 is 2,900, but the rows come to 2,400. The rows were used."] * warns
    )
