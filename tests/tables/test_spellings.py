"""Spellings that a careless reader takes for another figure, another month or another time."""

import datetime as dt

import pytest

from yakkan import YakkanError
from yakkan.tables.cells.scalars import parse_value
from yakkan.values import kinds
from yakkan.values.shown import Value
from yakkan.values.units import YEN

MONEY = kinds.Number(YEN)
DAY = [dt.datetime(2023, 7, 3) + dt.timedelta(minutes=30 * slot) for slot in range(48)]
RIGHT = [{"start": f"{start:%Y-%m-%d %H:%M}", "energy": str(slot)} for slot, start in enumerate(DAY)]


@pytest.mark.parametrize(
    "text",
    ["¥1,000-", "¥1,000.-", "￥１，０００―", "\\1,000ー", "¥ 1,000 -", "1,000.-", "1,000円-", "金1,000円也"],
)
def test_a_dash_closes_an_amount(text):
    assert parse_value(text, MONEY) == 1000


@pytest.mark.parametrize("text", ["1,000-", "-¥1,000-", "▲¥1,000.-", "¥-1,000", "(¥1,000)"])
def test_a_minus_is_still_a_minus(text):
    assert parse_value(text, MONEY) == -1000


@pytest.mark.parametrize(
    "text",
    [
        "600¹",
        "¹600",
        "¹ 600",
        "600.²",
        "600₁",
        "600①",
        "600⒈",
        "600㉑",
        "①",
        "600※1",
        "600*",
        "600(注1)",
        "600円³",
    ],
)
def test_a_footnote_mark_is_no_digit(text):
    with pytest.raises(YakkanError, match="footnote"):
        parse_value(text, MONEY)


@pytest.mark.parametrize(
    ("text", "kind"), [("2023/7/1¹", kinds.DATE), ("2023-1②", kinds.MONTH), ("¹8:30", kinds.TIME)]
)
def test_nor_is_it_one_in_a_date(text, kind):
    with pytest.raises(YakkanError, match="is not"):
        parse_value(text, kind)


@pytest.mark.parametrize(
    ("text", "time"),
    [
        ("午前0時", "00:00"),
        ("午後0時30分", "12:30"),
        ("午後12:30", "12:30"),
        ("12:30 AM", "00:30"),
        ("12:00 PM", "12:00"),
    ],
)
def test_a_twelve_hour_clock(text, time):
    assert Value(parse_value(f"2023/7/3 {text}", kinds.MOMENT), kinds.MOMENT).json() == f"2023-07-03 {time}"


@pytest.mark.parametrize("text", ["午前12:00", "午前12時30分", "午後12時", "午後12時00分"])
def test_a_lone_twelve_o_clock_is_refused(text):
    with pytest.raises(YakkanError, match="noon or at midnight"):
        parse_value(f"2023/7/3 {text}", kinds.MOMENT)


def meter(header, spell):
    return "\n".join([f"{header},energy", *(f"{spell(start)},{slot}" for slot, start in enumerate(DAY))])


def as_windows(start):
    return f"{start:%Y/%m/%d} {'午前' if start.hour < 12 else '午後'}{start.hour % 12 or 12}:{start:%M}"


def as_the_law_ends_it(start):
    minutes = start.hour * 60 + start.minute + 30
    half, minutes = ("午前", minutes) if minutes <= 720 else ("午後", minutes - 720)
    return f"{start:%Y/%m/%d} {half}{minutes // 60}時{minutes % 60}分"


def behind(hours, shape="%Y-%m-%d %H:%M"):
    return lambda start: f"{start - dt.timedelta(hours=hours):{shape}}"


@pytest.mark.parametrize(
    ("header", "spell"),
    [
        ("日時", as_windows),
        ("日時", as_the_law_ends_it),
        ("日時", behind(0, "%Y/%m/%d %I:%M %p")),
        ("time (UTC+00:00)", behind(9)),
        ("time (GMT+1)", behind(8)),
        ("time (UTC-0500)", behind(14)),
        ("time (UTC+5:30)", behind(3.5)),
        ("time (+00:00)", behind(9)),
        ("日時(協定世界時)", behind(9)),
        ("Time zone: UTC+00:00\ntime", behind(9)),
        ("2023年7月 30分値 (UTC)\ntime", behind(9)),
        ("Time zone: JST (UTC+9)\ntime", behind(0)),
        ("Exported 2023-08-01 10:00 UTC\ntime", behind(0)),
        ("ICTセンター 時間帯別使用量\ntime", behind(0)),
        ("GMT工業 2023年7月\ntime", behind(0)),
        ("終了時刻(UTC+09:30)", behind(-1)),
        ("time (UTC),time (JST)", lambda start: f"{behind(9)(start)},{start}"),
        ("time (UTC)", lambda start: f"{45109.625 + DAY.index(start) / 48:.8f}"),
        ("Server: UTC\ntime (JST)", behind(0)),
        ("time", behind(0, "%Y%m%d%H%M+0900")),
        ("time (UTC)", behind(9, "%Y%m%dT%H%M%SZ")),
        ("time", behind(14, "%Y%m%d%H%M%S-0500")),
        ("time", behind(1, "%Y-%m-%d %H:%M:%S+08")),
        ("time", behind(8, "%Y-%m-%d %H:%M UTC+1")),
    ],
)
def test_a_days_times(rows, read_joined, header, spell):
    content = meter(header, spell)
    assert rows("meter", content) == RIGHT
    starts = read_joined("meter", content).columns["start"]
    assert [Value(starts.values[code], kinds.MOMENT).json() for code in starts.codes] == [
        r["start"] for r in RIGHT
    ]


def test_readings_that_are_known_by_their_unit_alone(rows, refusal):
    lines = ["start,kWh", *(f"{start},{slot:.2E}" for slot, start in enumerate(DAY))]
    assert rows("meter", "\n".join(lines)) == RIGHT
    assert "#DIV/0! is not a number" in refusal("meter", "\n".join(lines).replace("0.00E+00", "#DIV/0!"))


def test_a_zone_under_the_table(rows):
    assert rows("meter", meter("time", behind(9)) + "\n※時刻はUTCです") == RIGHT


@pytest.mark.parametrize(
    "header", ["time (CET)", "Zone: Europe/London\ntime", "UTC から JST に変換\ntime", "time (UTC+5:45)"]
)
def test_a_zone_that_is_not_one_known_offset(refusal, header):
    assert "the zone of the times" in refusal("meter", meter(header, behind(0)))


@pytest.mark.parametrize(
    ("months", "is_january"),
    [
        ("2024.1 2024.2", True),
        ("2023.12 2024.1", True),
        ("2024.1 2024.10", True),
        ("2024.1", False),
        ("2024.1 2024.2 2024.9", False),
    ],
)
def test_a_month_that_may_have_lost_its_zero(rows, refusal, months, is_january):
    content = "id,month\n" + "\n".join(f"m{month},{month}" for month in months.split())
    if is_january:
        assert {"id": "m2024.1", "month": "2024-01"} in rows("bids", content)
    else:
        assert "may be January or October" in refusal("bids", content)


def test_a_month_shown_with_its_zero(rows, workbook):
    assert rows("bids", workbook(S=[["id", "month"], ["A", (2024.1, "0.00")]]))[0]["month"] == "2024-10"
