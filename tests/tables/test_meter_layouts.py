"""The same made-up readings in every layout: each gives the clean file's table, or an error that names the setting.

Each test runs twice: on a case's own file, and on the same file with a column of ids as a portfolio's joined table.
Both times it is also read in whole columns, as a portfolio reads a file that a cell names or that is joined.
"""

import datetime as dt
import random
from decimal import Decimal

import pytest

import yakkan
from yakkan.tables.formats import dialect

DAYS = [dt.date(2023, 7, 1) + dt.timedelta(n) for n in range(3)]
SLOTS = range(48)
WIDE = str.maketrans("0123456789:", "０１２３４５６７８９：")


@pytest.fixture(params=["case", "portfolio"])
def engine(request):
    return request.param


@pytest.fixture
def read(read_named, read_joined, engine):
    return read_named if engine == "case" else read_joined


def energy(day, slot):
    return 1000 + 60 * day.day + slot


def clock(slot, step=30):
    return f"{slot * step // 60}:{slot * step % 60:02}"


def moment(day, slot):
    return dt.datetime.combine(day, dt.time()) + dt.timedelta(minutes=30 * slot)


CLEAN = [
    {"start": f"{moment(d, s):%Y-%m-%d %H:%M}", "energy": str(energy(d, s))} for d in DAYS for s in SLOTS
]


def long(header, line, days=DAYS, slots=SLOTS):
    return "\n".join([header, *(line(d, s, energy(d, s)) for d in days for s in slots)]) + "\n"


def by_day(side, label, lead=lambda d: f"{d}", cell=lambda e: e, head="", tail=""):
    lines = [",".join([lead(d), *(str(cell(energy(d, s))) for s in SLOTS)]) + (tail and ",9") for d in DAYS]
    return head + "\n".join([",".join([side, *map(label, SLOTS)]) + tail, *lines]) + "\n"


def across(top, label=clock, cell=lambda e: e, foot="", days=DAYS):
    return (
        top
        + "".join(",".join([label(s), *(str(cell(energy(d, s))) for d in days)]) + "\n" for s in SLOTS)
        + foot
    )


def plain(header="start,energy", cell=lambda e: e):
    return long(header, lambda d, s, e: f"{d} {clock(s)},{cell(e)}")


def span(slot, dash="～"):
    return f"{clock(slot)}{dash}{clock(slot + 1)}"


def twice(e):
    return 2 * e


def thousandth(e):
    return Decimal(e) / 1000


LAYOUTS = {
    "clean": plain(),
    "CP932 with signs that Shift_JIS lacks": plain("㈱髙見本 第①工場\n日時,使用電力量").encode("cp932"),
    "UTF-8 with a mark": plain().encode("utf-8-sig"),
    "UTF-16 with tabs and CRLF": plain("日時,使用量")
    .replace(",", "\t")
    .replace("\n", "\r\n")
    .encode("utf-16"),
    "semicolons": plain().replace(",", ";"),
    "bars": plain().replace(",", "|"),
    "a sep line": "sep=;\n" + plain().replace(",", ";"),
    "decimal commas": long(
        "start;energy (MWh)", lambda d, s, e: f"{d} {clock(s)};{thousandth(e):.4f}".replace(".", ",")
    ),
    "thousands commas": plain(cell=lambda e: f'"{e:,}"'),
    "thousands commas between tabs": long("start\tenergy", lambda d, s, e: f"{d} {clock(s)}\t{e:,}"),
    "units in the cells": plain(cell=lambda e: f"{thousandth(e)} MWh"),
    "reversed columns": long("Energy , START ", lambda d, s, e: f"{e}, {d} {clock(s)}"),
    "newest first": long("日時,使用量", lambda d, s, e: f"{d} {clock(s)},{e}", DAYS[::-1], SLOTS[::-1]),
    "an index with no header": plain(",energy"),
    "ISO with a zone": long("timestamp,energy_kwh", lambda d, s, e: f"{moment(d, s).isoformat()}+09:00,{e}"),
    "UTC": long("start,kWh", lambda d, s, e: f"{moment(d, s - 18).isoformat()}Z,{e}"),
    "twelve digits": long("日時,使用量", lambda d, s, e: f"{moment(d, s):%Y%m%d%H%M},{e}"),
    "serials": long("start,energy", lambda d, s, e: f"{45107 + d.day + s / 48:.5f},{e}"),
    "serial and fraction": long("日付,時刻,使用量", lambda d, s, e: f"{45107 + d.day},{s / 48:.9g},{e}"),
    "month names": long("start,energy", lambda d, s, e: f'"Jul {d.day}, 2023 {moment(d, s):%I:%M %p}",{e}'),
    "midnight with no time": plain().replace(" 0:00,", ","),
    "era, weekday and full width": long(
        "日付,時間帯,使用電力量（ｋＷｈ）",
        lambda d, s, e: f"令和5年7月{d.day}日（土）,{span(s, '〜')},{e}".translate(WIDE),
    ),
    "short era": long("年月日,時刻,電力量", lambda d, s, e: f"R5.7.{d.day},{s // 2}時{s % 2 * 30}分,{e}"),
    "ends to 24:00": long("年月日,曜日,ご使用量", lambda d, s, e: f"{d} {clock(s + 1)},土,{e}"),
    "ends to next midnight": long("日時,使用量", lambda d, s, e: f"{moment(d, s + 1)},{e}"),
    "ends to 0:00 of the same date": long(
        "日付,時刻,使用量", lambda d, s, e: f"{d},{clock((s + 1) % 48)},{e}"
    ),
    "ends to 24:00:00": long("DATE,TIME,使用量", lambda d, s, e: f"{d:%Y%m%d},{clock(s + 1)}:00,{e}"),
    "ends as HHMM": long("日付,時刻,使用量", lambda d, s, e: f"{d},{clock(s + 1).replace(':', '')},{e}"),
    "ends by their header": long("終了日時,使用量", lambda d, s, e: f"{moment(d, s + 1)},{e}"),
    "starts and ends": long(
        "日付,終了時刻,開始時刻,使用量", lambda d, s, e: f"{d},{clock(s + 1)},{clock(s)},{e}"
    ),
    "a range after the date": long("日時,使用量", lambda d, s, e: f"{d:%Y/%m/%d} {span(s, '-')},{e}"),
    "ranges to :29": long(
        "日付,時間,使用量", lambda d, s, e: f"{d},{clock(s)}-{s // 2}:{s % 2 * 30 + 29},{e}"
    ),
    "slot numbers": long(
        "供給地点特定番号,年月日,時刻コード,30分電力量(kWh)",
        lambda d, s, e: f'"04{0:020}",{d:%Y%m%d},{s + 1:02},{e}',
    ),
    "slots from 0": long("date,slot,energy", lambda d, s, e: f"{d},{s},{e}"),
    "slots with a word": long("日付,時間帯,使用量", lambda d, s, e: f"{d},第{s + 1}コマ,{e}"),
    "a slot beside an end": long("日時,コマ,使用量", lambda d, s, e: f"{moment(d, s + 1)},{s + 1},{e}"),
    "five columns of time": long(
        "年,月,日,時,分,使用量", lambda d, s, e: f"2023,7,{d.day},{s // 2},{s % 2 * 30},{e}"
    ),
    "each date once": long("日付,時刻,使用量", lambda d, s, e: f"{'' if s else d},{clock(s)},{e}"),
    "the year in a title": long(
        "2023年7月分\n出力日,2024/2/1\n日付,時刻,使用量", lambda d, s, e: f"7月{d.day}日,{clock(s)},{e}"
    ),
    "a band beside the time": long("日付,時間帯,時刻,使用量", lambda d, s, e: f"{d},夜間,{clock(s)},{e}"),
    "unknown headers": long("計測タイミング,枠,本館(kWh),気温", lambda d, s, e: f"{d},{clock(s)},{e},30"),
    "a unit row": plain("日時,消費電力量\n-,[MWh]", thousandth),
    "a unit column": long("日時,使用量,単位", lambda d, s, e: f"{d} {clock(s)},{2 * e},kW"),
    "thousands of kWh": plain("日時,使用量(千kWh)", thousandth),
    "Wh": plain("日時,使用量【WH】", lambda e: e * 1000),
    "kW in the header": plain("日時,デマンド(kW)", twice),
    "mean MW in a title": plain("単位[MW平均],,供給力\nDATE,エリア需要", lambda e: thousandth(2 * e)),
    "energy beside demand": long(
        "日時,デマンド(kW),使用量,指示数(kWh)", lambda d, s, e: f"{d} {clock(s)},1,{e},5"
    ),
    "a contract's kW in the titles": plain(
        "契約電力,600kW\n契約電力(kW),600\n最大デマンド,588,kW\n日時,使用量"
    ),
    "a contract's kW in a small table": plain("お客さま名,最大需要電力(kW)\n見本,588\n\n日時,使用量"),
    "a header in two languages": plain("日時,使用量\nstart,energy"),
    "totals and remarks": long(
        "日付,時刻,使用量", lambda d, s, e: f"{d},{clock(s)},{e}" + ("\n,日計,9\n,," if s == 47 else "")
    )
    + "合計,,27\n最大,,9\n※速報値です\n以上\n",
    "a total with its date": long(
        "日付,時刻,使用量", lambda d, s, e: f"{d},{clock(s)},{e}" + (f"\n{d},計,9" if s == 47 else "")
    ),
    "files joined end to end": "".join(
        long(f"{d.day}日分\n日付,時刻,使用量", lambda d, s, e: f"{d},{clock(s)},{e}", [d]) for d in DAYS
    ),
    "a row a day, ranges": by_day(
        "年月日,お客様番号", span, lambda d: f"{d:%Y%m%d},0001", head="download\n", tail=",備考"
    ),
    "a row a day, ends": by_day("日付", lambda s: clock(s + 1), tail=",使用電力量") + "合計" + ",1" * 49,
    "a row a day, ends to 0:00": by_day("日付", lambda s: clock((s + 1) % 48)),
    "a row a day, open ranges": by_day("日付", lambda s: f"～{clock(s + 1)}"),
    "a row a day, numbers": by_day("年,月,日", lambda s: f"{s + 1}", lambda d: f"2023,7,{d.day}"),
    "a row a day, words": by_day("", lambda s: f"コマ{s + 1}"),
    "a row a day, HHMM": by_day("date", lambda s: f"{s // 2:02}{s % 2 * 30:02}"),
    "a row a day, kW in the title": by_day(
        "日付", clock, cell=twice, head="30分デマンド値（kW）\n\n", tail=",最大"
    ),
    "a row a day, kW in each header": by_day("日付", lambda s: f"{clock(s)}(kW)", cell=twice),
    "a row a day, kW beside each": by_day("日付,項目", clock, lambda d: f"{d},デマンド(kW)", twice),
    "a row a day, the month in a title": by_day(
        "日,曜", clock, lambda d: f"{d.day}日,土", head="令和5年7月 使用量\n"
    ),
    "a row a day, numbers over times": by_day(",".join(["", *(str(s + 1) for s in SLOTS)]) + "\n日付", span),
    "a row a day, a word before each number": by_day(
        "住所1,住所2,日付", lambda s: f"30分電力量{s + 1:02}", lambda d: f"a,b,{d}"
    ),
    "a row a day, a word after each time": by_day("日付", lambda s: f"{span(s)} デマンド(kW)", cell=twice),
    "a row a day, 24:00 as Excel writes it": by_day("日付", lambda s: clock(s + 1)).replace(
        "24:00", "1900/1/1 0:00"
    ),
    "a row a day, dates as decimals": by_day("日付", clock, lambda d: f"{d:%Y%m%d}.0", tail=",計").replace(
        "計\n", "計\n-,-,-\n"
    ),
    "a row a day, kWh over the slots and kW over the peak": by_day(
        "日付,曜", clock, lambda d: f"{d} 土,x", head=",,使用量(kWh)" + "," * 48 + "kW\n", tail=",最大"
    ),
    "a letter in a title": plain("A棟 30分単位\n日時,使用量"),
    "a peak inside a title": plain("最大需要電力(kW): 588\n最大デマンド 588kW\n日時,使用量"),
    "a column a day, a gap under the month": across("年,2023,,\n月,7,,\n\n日,1,2,3\n"),
    "a column a day, in two blocks": across(
        "デマンド(kW)\nコマ,2023/7/1,2023/7/2\n", lambda s: f"{s + 1}", twice, "合計,1,2\n\n", DAYS[:2]
    )
    + across("続き\nコマ,2023/7/3\n", lambda s: f"{s + 1}", twice, days=DAYS[2:]),
    "a column a day": across("時刻," + ",".join(map(str, DAYS)) + "\n"),
    "a column a day, in parts": across(
        "単位,kWh\n\n年,2023年,,\n月,7月,,\n日,1,2,3,合計\n", span, foot="合計,1,2,3\n"
    ),
    "a column a day, with weekdays": across("2023年7月\n,1日,2日,3日\n,土,日,月\n", lambda s: clock(s + 1)),
    "a column a day, kW in the corner": across(
        "デマンド(kW),2023/7/1,2023/7/2,2023/7/3\n", lambda s: f"{s + 1}", twice
    ),
    "a column a day, no year": across("期間,2023/07/01～2023/07/03\n時間帯＼日付,7/1,7/2,7/3\n", span),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_layout_gives_the_clean_table(rows, name):
    assert rows("meter", LAYOUTS[name]) == CLEAN


QUARTERS = long(
    "start,energy", lambda d, s, e: f"{d} {clock(2 * s, 15)},{e - 1}\n{d} {clock(2 * s + 1, 15)},1"
)
TWO_METERS = long("地点,日時,使用量", lambda d, s, e: f"B,{d} {clock(s)},7\nA,{d} {clock(s)},{e}")
DOUBTS = {
    "quarter-hours": (QUARTERS, "step: 15 min", {"step": "15 min"}),
    "quarter-hours of power": (
        long(
            "日付,コマ,デマンド(kW)",
            lambda d, s, e: f"{d},{2 * s + 1},{2 * e + 2}\n{d},{2 * s + 2},{2 * e - 2}",
        ),
        "step: 15 min",
        {"step": "15"},
    ),
    "demand with no unit": (plain("日時,デマンド", twice), "unit: kW", {"unit": "kW"}),
    "a title of demand with no unit": (
        by_day("日付", clock, cell=twice, head="デマンド月報\n"),
        "unit: kW",
        {"unit": "kW"},
    ),
    "energy under a title in kW": (plain("単位:kW\n日時,使用電力量"), "unit: kWh", {"unit": "kWh"}),
    "kW over the last column": (
        by_day("日付", clock, head="," * 49 + "(kW)\n", tail=",最大"),
        "unit: kWh",
        {"unit": "kWh"},
    ),
    "kW beside a figure": (
        by_day("日付", clock, cell=twice, head="デマンド(kW),202307\n\n"),
        "unit: kW",
        {"unit": "kW"},
    ),
    "demand in each header": (
        by_day("日付", lambda s: f"デマンド{s + 1}", cell=twice),
        "unit: kW",
        {"unit": "kW"},
    ),
    "two units in the titles": (
        by_day("日付", clock, head="使用量(kWh)・デマンド(kW)\n"),
        "unit: UNIT",
        {"unit": "kWh"},
    ),
    "a unit of something else": (
        plain("日時,使用量(円)"),
        "unit: {energy: UNIT}",
        {"unit": {"energy": "kWh"}},
    ),
    "an unknown header": (plain("日時,本館"), "columns: {energy: HEADER}", {"columns": {"energy": "本館"}}),
    "two columns of readings": (
        long("日時,使用量,使用量", lambda d, s, e: f"{d} {clock(s)},0,{e}"),
        "two columns may be energy",
        {"columns": {"energy": "C"}},
    ),
    "no header": (
        plain().partition("\n")[2],
        "header_line: 0",
        {"header_line": "0", "columns": {"start": "A", "energy": "B"}},
    ),
    "two meters": (TWO_METERS, "where: {地点: B}", {"where": {"地点": "A"}}),
    "day and month in either order": (
        long("start,energy", lambda d, s, e: f"{d:%d/%m/%Y} {clock(s)},{e}"),
        "date_order: dmy",
        {"date_order": "dmy"},
    ),
    "a year of two digits": (
        long("日付,時刻,使用量", lambda d, s, e: f"{d:%y/%m/%d},{clock(s)},{e}"),
        "date_order",
        {"date_order": "ymd"},
    ),
    "no year anywhere": (
        by_day("日付", clock, lambda d: f"7/{d.day}"),
        "first_day: DATE",
        {"first_day": "2023-07-01"},
    ),
    "a point that may part thousands": (
        long("start;energy", lambda d, s, e: f"{d} {clock(s)};{e:,}".replace(",", ".")),
        "decimal: comma",
        {"decimal": "comma"},
    ),
    "ends headed start": (
        long("start,energy", lambda d, s, e: f"{d} {clock(s + 1)},{e}"),
        "times: end",
        {"times": "end"},
    ),
    "EUC-JP": (plain("日時,使用量").encode("euc-jp"), "", {"encoding": "euc-jp"}),
    "spaces between cells": (
        long("date time energy", lambda d, s, e: f"{d}  {clock(s)} {e}"),
        "",
        {"separator": "space"},
    ),
}


@pytest.mark.parametrize("name", DOUBTS)
def test_a_doubt_names_the_setting_that_settles_it(rows, refusal, name):
    content, words, settings = DOUBTS[name]
    assert words in refusal("meter", content)
    assert rows("meter", content, **settings) == CLEAN


@pytest.mark.slow
@pytest.mark.parametrize("name", LAYOUTS)
def test_what_was_detected_can_be_stated(read, rows, name):
    (found,) = read("meter", LAYOUTS[name]).reads
    assert rows("meter", LAYOUTS[name], layout=found.layout, times=found.times, step=str(found.step)) == CLEAN


@pytest.mark.parametrize("slots", [range(1, 48), range(20, 30), range(49)])
def test_part_of_a_day_under_a_neutral_header_is_not_guessed(rows, refusal, slots):
    content = long("日時,使用量", lambda d, s, e: f"{moment(d, s)},{e}", DAYS[:1], slots)
    assert "times: start or times: end" in refusal("meter", content)
    assert (
        rows("meter", content, times="end")[0]["start"] == f"{moment(DAYS[0], slots[0] - 1):%Y-%m-%d %H:%M}"
    )


@pytest.mark.parametrize(
    "content",
    [
        long("start,energy", lambda d, s, e: f"{d} {s}:00,6", slots=range(24)),
        long("日付,時,使用量", lambda d, s, e: f"{d},{s + 1},6", slots=range(24)),
        long("日付,時間帯,使用量", lambda d, s, e: f"{d},{s}～{s + 1}時,6", slots=range(24)),
        long("日付,時刻コード,使用量", lambda d, s, e: f"{d},{s + 1},6", slots=range(24)),
        "日付," + ",".join(map(str, range(24))) + "".join(f"\n{d}" + ",6" * 24 for d in DAYS),
    ],
)
def test_hours_are_not_taken_for_half_hours(rows, refusal, content):
    assert "step: 60 min" in refusal("meter", content)
    assert rows("meter", content, step="1 h") == [{**row, "energy": "3"} for row in CLEAN]


def test_a_half_hour_that_lacks_a_quarter_is_blank(rows):
    found = rows("meter", QUARTERS.replace("2023-07-01 0:45,1\n", ""), step="15 min")
    assert found[:3] == [CLEAN[0], {"start": "2023-07-01 00:30"}, CLEAN[2]]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (plain().replace("1 5:00,", "1 5:10,"), ":12:1: 05:10 is not on the hour or the half-hour"),
        (plain().replace("07-02 5:00", "07-32 5:00"), ":60:1: 2023-07-32 5:00 is not a date with a time"),
        (
            long("id,start,energy", lambda d, s, e: f"A,{d} {clock(s)},{e}").replace(",1070\n", ",1,070\n"),
            ":12: this row has 4 cells, and the header has 3",
        ),
        (plain().replace(",1070\n", ",約1070\n"), ":12:17: energy: 約1070 is not a number"),
        (plain().replace(",1070\n", ",#DIV/0!\n"), "#DIV/0! is not a number"),
        (plain().replace(",1070\n", ",1070 kW\n"), "cannot be converted to kWh"),
        (plain().replace(",1070\n", ',"1070\n'), ":12: a quote that opens here is never closed"),
        (plain().replace("2023-07-01 5:00", ""), ":12: this row has nothing under start"),
        ("日付,時刻コード,使用量\n2023/7/1,48,1\n2023/7/1,49,1\n", "there is no slot 49"),
        ("日付,使用量\n2023/7/1,1\n2023/7/2,1\n", "no column holds the time of day"),
        ("年,月,日,コマ,使用量\n2023,6,31,1,1\n", "2023-06-31 is not a date"),
        (across(",7/1,7/2,7/3\n") + across("\n,7/4,7/5,7/6\n")[:99], "not laid out as the first is"),
        ("", "this file is empty"),
        ("<!DOCTYPE html><html></html>", "a web page"),
    ],
)
def test_a_bad_file_is_refused_at_its_place(refusal, content, words):
    assert words in refusal("meter", content)


@pytest.mark.parametrize("mark", ["", "-", "欠測", "N/A"])
def test_a_reading_not_taken_keeps_its_row(rows, mark):
    assert rows("meter", plain().replace(",1060\n", f",{mark}\n")) == [
        {"start": "2023-07-01 00:00"},
        *CLEAN[1:],
    ]


def test_a_file_a_day_with_its_date_in_the_title(rows):
    files = [long(f"対象日,{d}\n時刻,使用量", lambda d, s, e: f"{clock(s)},{e}", [d]) for d in DAYS]
    assert rows("meter", *files[::-1]) == CLEAN


def test_dates_with_no_year_run_over_the_new_year(rows):
    found = rows("meter", "2024年1月分\n日付,コマ,使用量\n12/31,1,5\n1/1,1,6\n")
    assert [row["start"] for row in found] == ["2023-12-31 00:00", "2024-01-01 00:00"]


def test_files_may_overlap_with_equal_values(read, rows):
    files = plain(), LAYOUTS["a row a day, kW in the title"], plain().replace(",1060\n", ",\n")
    assert rows("meter", *files[::-1]) == CLEAN
    assert not read("meter", *files).clashes


def test_a_half_hour_given_again_is_a_clash(read):
    differing = read("meter", plain(), plain().replace(",1070\n", ",1\n")).clashes
    assert {row: place.line for row, place in differing.items()} == {10: 12}
    repeated = read("meter", plain() + "2023-07-01 0:30,1061\n").clashes
    assert {row: place.line for row, place in repeated.items()} == {1: 146}


def test_a_second_key_beside_a_days_slots(rows):
    found = rows("points", by_day("地点,日付", clock, lambda d: f"P{d.day % 2},2023-07-0{1 + d.day // 3}"))
    assert found[:2] == [
        {"start": "2023-07-01 00:00", "point": "P1", "energy": "1060"},
        {"start": "2023-07-01 00:00", "point": "P0", "energy": "1120"},
    ]


def test_a_reading_keeps_its_line_in_every_layout(read):
    names = ("clean", "a row a day, kW in the title", "a column a day, in parts")
    assert read("meter", LAYOUTS["a column a day, in two blocks"]).place(100).line == 59
    assert [read("meter", LAYOUTS[name]).place(50).line for name in names] == [52, 5, 8]


@pytest.mark.parametrize(
    "header",
    [
        "受渡日,時刻コード,約定総量(kWh),エリアプライス北海道(円/kWh),エリアプライス中部(円/kWh),回避可能原価中部(円/kWh)",
        "年月日,時刻コード,約定総量(kWh),エリアプライス北海道(円/kWh),エリアプライス中部(円/kWh),",
        "受渡日,時刻コード,約定総量,エリアプライス,,回避可能原価\n,,,北海道,中部,中部",
        "date,slot,volume,Hokkaido (JPY/kWh),Chubu area price,note",
    ],
)
def test_jepx(rows, header):
    content = f"{header}\n2018/09/07,1,100,,7.30,9\n2018/9/7,48,0,0,0.01,9\n".encode("cp932")
    assert rows("spot", content) == [
        {"start": "2018-09-07 00:00", "volume": "100", "chubu": "7.3"},
        {"start": "2018-09-07 23:30", "volume": "0", "hokkaido": "0", "chubu": "0.01"},
    ]


def test_a_workbook_with_drifting_times_on_its_second_sheet(rows, workbook):
    drift = dt.timedelta(milliseconds=2)
    lines = [
        [
            None,
            (moment(d, s) - drift, "yyyy/m/d"),
            ((moment(d, s) - drift).time(), "h:mm"),
            energy(d, s) / 1000,
        ]
        for d in DAYS
        for s in SLOTS
    ]
    head = [[None, "日付", "時刻", "消費電力量"], [None, "-", "-", "MWh"]]
    assert rows("meter", workbook(条件=[["契約電力", "600kW"]], 値=head + lines)) == CLEAN


@pytest.mark.parametrize("time", [lambda d, s: (s + 1) / 48, lambda d, s: d.day - 1 + s / 48])
def test_a_workbooks_times_reach_24_00_or_run_on(rows, workbook, time):
    lines = [[d, (time(d, s), "h:mm"), energy(d, s)] for d in DAYS for s in SLOTS]
    assert rows("meter", workbook(値=[["日付", "時刻", "使用量"], *lines])) == CLEAN


def test_a_sheet_a_day(rows, refusal, workbook):
    book = workbook(
        **{f"{d}": [["時刻", "使用量"], *([clock(s), energy(d, s)] for s in SLOTS)] for d in DAYS}
    )
    assert "sheet: [2023-07-01, 2023-07-02, 2023-07-03]" in refusal("meter", book)
    assert rows("meter", book, sheet=["2023-07-01", "2", "2023-07-03"]) == CLEAN
    assert "has no sheet 8月" in refusal("meter", book, sheet="8月")


def test_a_unit_in_a_sheets_name(rows, workbook):
    lines = [[d, clock(s), 2 * energy(d, s)] for d in DAYS for s in SLOTS]
    assert rows("meter", workbook(**{"デマンド(kW)": [["日付", "時刻", "使用量"], *lines]})) == CLEAN


def test_shuffled_rows_may_pass_midnight_by_chance(rows):
    slots = [1, 47, 0, *random.Random(1).sample(range(2, 47), 45)]
    assert rows("meter", long("日付,時刻,使用量", line_of(str), slots=slots)) == CLEAN


def line_of(cell):
    return lambda d, s, e: f"{d},{clock(s)},{cell(e)}"


@pytest.mark.parametrize(
    "content",
    [
        long("日付,時刻,使用量", line_of(lambda e: Decimal(e) / 1000)) + "\n（単位：MWh）\n",
        long("日付,時刻,使用量,,単位：MWh", line_of(lambda e: f"{Decimal(e) / 1000},,")),
        long("日付,時刻,使用量", line_of(lambda e: f"{2 * e}kW")),
        long("日付,時刻,使用量", line_of(str)) + "※kWにするには2倍します\n最大(kW),,2000\n",
        long("乗率,1\n日付,時刻,使用量", line_of(str)),
        by_day("日付", clock, cell=lambda e: 2 * e) + "※単位はkWです\n",
        by_day("日付", clock, cell=lambda e: 2 * e).replace("23:30", "23:30,(kW)"),
        across("時刻," + ",".join(map(str, DAYS)) + "\n", cell=lambda e: 2 * e, foot="単位,kW\n"),
        by_day("日付", clock).replace("23:30\n", "23:30\n" + ",～" * 48 + "\n"),
        long("Start (UTC),kWh", lambda d, s, e: f"{moment(d, s - 18)},{e}").replace(
            "Start (UTC)", "Zone: UTC\nstart"
        ),
        long("Time (UTC),kWh", lambda d, s, e: f"{moment(d, s - 18):%Y-%m-%dT%H:%M}Z,{e}"),
        long("Time (UTC+9),kWh", lambda d, s, e: f"{moment(d, s)},{e}"),
    ],
    ids=range(12),
)
def test_what_is_said_around_the_readings_counts(rows, content):
    assert rows("meter", content) == CLEAN


def test_times_headed_utc(rows):
    content = long("Time (UTC),kWh", lambda d, s, e: f"{moment(d, s - 18)},{e}")
    assert rows("meter", content, times="start") == CLEAN


@pytest.mark.parametrize(("title", "factor"), [("単位：0.1kWh", "0.1"), ("乗率,10", "10")])
def test_a_factor_in_a_title_must_be_settled(rows, refusal, title, factor):
    content = long(f"{title}\n日付,時刻,使用量", line_of(lambda e: f"{e / Decimal(factor):f}"))
    assert f"unit: {factor} kWh or unit: kWh" in refusal("meter", content)
    assert rows("meter", content, unit=f"{factor} kWh") == CLEAN


@pytest.mark.parametrize(
    ("shape", "size"), [('0.000" MWh"', 0.001), ("#,##0\\k\\W", 2), ('0.0,"MWh"', 1), ('0"kWh"_ ', 1)]
)
def test_a_unit_in_a_cells_format(rows, workbook, shape, size):
    lines = [[d, clock(s), (energy(d, s) * size, shape)] for d in DAYS for s in SLOTS]
    assert rows("meter", workbook(値=[["日付", "時刻", "使用量"], *lines])) == CLEAN


def test_an_unknown_encoding_names_the_setting(rows, refusal):
    content = long("日付,時刻,使用量", line_of(str)).encode("euc-jp")
    assert "encoding: euc-jp" in refusal("meter", content)
    assert rows("meter", content, encoding="euc-jp") == CLEAN


@pytest.mark.parametrize(
    ("content", "settings", "words"),
    [
        (long("※時刻は終了時刻です\n日付,時刻,使用量", line_of(str)), {}, "times: start or times: end"),
        (long("積算値\n日付,時刻,電力量", line_of(str)), {}, "running total"),
        (long("日付,時刻,指示数", line_of(str)), {"columns": {"energy": "指示数"}}, "running total"),
        (long("日付,時刻,値(×0.1kWh)", line_of(str)), {"columns": {"energy": "C"}}, "may have a factor"),
        (by_day("日付", lambda s: clock((s + 16) % 48)), {}, "past midnight"),
        (long("日付,時刻,使用量", line_of(str), slots=[*SLOTS[16:], *SLOTS[:16]]), {}, "past midnight"),
    ],
    ids=range(6),
)
def test_readings_that_may_not_be_what_they_seem(refusal, content, settings, words):
    assert words in refusal("meter", content, **settings)


def test_a_register_that_starts_afresh_is_read_once_it_is_named(rows, refusal):
    content = long("日付,時刻,積算電力量(kWh)", line_of(str), days=DAYS[1:] + DAYS[:1])
    assert "columns: {energy: HEADER}" in refusal("meter", content)
    assert rows("meter", content, columns={"energy": "積算電力量"}) == CLEAN


@pytest.mark.parametrize("name", [*LAYOUTS, *DOUBTS])
def test_a_long_file_is_read_as_a_short_one(read_own, monkeypatch, name):
    def outcome():
        try:
            table = read_own("meter", LAYOUTS[name] if name in LAYOUTS else DOUBTS[name][0])
        except yakkan.YakkanError as problem:
            return [(fault.code, fault.message, fault.place.line) for fault in problem.faults]
        return {
            column: [cells.values[code] for code in cells.codes] for column, cells in table.columns.items()
        }

    short = outcome()
    monkeypatch.setattr(dialect, "_BLOCK_SIZE", 64)
    assert outcome() == short
