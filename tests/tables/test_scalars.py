import pytest

from yakkan import YakkanError
from yakkan.diagnostics import Text
from yakkan.tables.cells.scalars import parse_value
from yakkan.values import kinds
from yakkan.values.kinds import DATE, DAY_OF_YEAR, MOMENT, MONTH, PERIOD, PLAIN, TEXT, TIME, YES_NO
from yakkan.values.shown import Value
from yakkan.values.units import parse_unit

KW, YEN, PERCENT, PRICE = (kinds.Number(parse_unit(unit)) for unit in ("kW", "円", "%", "円/kWh"))
VOLTAGE = kinds.Choice(
    (("high", Text("High voltage", "高圧")), ("extra_high", Text("Extra-high", "特別高圧")))
)
JULY = {"from": "2023-07-01", "to": "2023-07-31"}

SPELLINGS = [
    (
        KW,
        "600",
        [
            "600",
            "0600",
            "600 kW",
            "600KW",
            "0.6 MW",
            "６００　ｋＷ",
            "600㎾",
            "600キロワット",
            "6E+2",
            "+600.0",
        ],
    ),
    (KW, "1234.5", ["1,234.5", "１，２３４．５", "1 234.5", "1\u202f234.5", "2469/2"]),
    (
        YEN,
        "-1500",
        ["-1500", "▲1,500", "△ 1500", "−1500", "－1500", "(1,500)", "1500-", "-¥1,500", "▲1.5千円"],
    ),
    (YEN, "-5", ["-5", "▲5", "(5)", "5-", "5 -"]),
    (PERCENT, "98", ["98", "98%", "９８％", "98 %"]),
    (PLAIN, "0.98", ["0.98", ".98", "98%"]),
    (PRICE, "2.99", ["2.99", "2円99銭/kWh", "2990 JPY/MWh", "2.99円／ｋＷｈ"]),
    (
        DATE,
        "2023-07-01",
        [
            "2023/7/1",
            "20230701",
            "2023年7月1日",
            "2023.07.01",
            "2023年 7月 1日(土)",
            "45108",
            "2023-07-01 00:00:00",
        ],
    ),
    (
        DATE,
        "2023-07-01",
        [
            "令和5年7月1日",
            "令和５年７月１日",
            "R5.7.1",
            "R05/07/01",
            "㋿5年7月1日",
            "1 Jul 2023",
            "July 1, 2023",
            "1.7.2023",
        ],
    ),
    (DATE, "2019-05-01", ["令和元年5月1日", "1-May-19"]),
    (DATE, "2018-09-13", ["平成30年9月13日", "H30.9.13", "13/9/2018", "9/13/2018"]),
    (MONTH, "2023-07", ["2023-07", "2023/7", "202307", "2023年7月", "令和5年7月分", "2023/7/1", "Jul-23"]),
    (
        MOMENT,
        "2023-07-01 10:00",
        ["2023-07-01T10:00", "2023/7/1 10:00:00", "2023年7月1日10時", "202307011000", "45108.416666666664"],
    ),
    (
        MOMENT,
        "2023-07-01 10:00",
        ["2023-07-01T01:00:00Z", "2023-07-01 10:00+09:00", "2023-07-01 09:59:59.998", "2023/7/1 午前10:00"],
    ),
    (MOMENT, "2023-07-02 00:00", ["2023-07-01 24:00", "45109", "2023/7/2 12:00 AM"]),
    (TIME, "22:30", ["22:30", "２２：３０", "22時30分", "22時半", "午後10:30", "10:30 PM", "0.9375"]),
    (DAY_OF_YEAR, "7月1日", ["7月1日", "7/1"]),
    (YES_NO, True, ["true", "TRUE", "yes", "はい", "○", "有", "1"]),
    (YES_NO, False, ["false", "No", "いいえ", "×", "なし", "0"]),
    (VOLTAGE, "extra_high", ["extra_high", "特別高圧", "Extra High", "ｅｘｔｒａ＿ｈｉｇｈ"]),
    (TEXT, "0400000000000000000001", ["0400000000000000000001", " 0400000000000000000001\xa0"]),
    (
        PERIOD,
        JULY,
        [JULY, "2023-07-01 to 2023-07-31", "2023/7/1～2023/7/31", "2023-07", "2023-07-01 until 2023-08-01"],
    ),
]


@pytest.mark.parametrize(
    ("kind", "meant", "text"), [(kind, meant, text) for kind, meant, texts in SPELLINGS for text in texts]
)
def test_a_spelling(kind, meant, text):
    assert Value(parse_value(text, kind), kind).json() == meant


@pytest.mark.parametrize("text", ["410, 1,395", "[410 kW; 1395]", "410、1.395 MW", ["410", "1,395"]])
def test_a_list(text):
    assert parse_value(text, kinds.ListOf(KW)) == (410, 1395)


@pytest.mark.parametrize(
    ("kind", "text", "words"),
    [
        (KW, "600 kWh", "cannot be converted to kW"),
        (KW, "600 kVA", "cannot be converted to kW"),
        (KW, "600 kQ", "unknown unit kQ"),
        (KW, "1,23", "is not a number"),
        (KW, "0,123", "is not a number"),
        (KW, "▲-5", "is not a number"),
        (KW, "inf", "is not a number"),
        (KW, "9" * 1001, "at most 1,000 digits"),
        (DATE, "2023-02-29", "is not a date"),
        (DATE, "2023-07-01 08:00", "is not a date"),
        (DATE, "01/02/2024", "more than one date"),
        (DATE, "5/7/1", "more than one date"),
        (MONTH, "2023-07-15", "is not a month"),
        (MOMENT, "2023-07-01", "is not a date with a time"),
        (MOMENT, "2023-07-01 10:00:30", "is not a date with a time"),
        (MOMENT, "45108.42", "is not a date with a time"),
        (TIME, "24:30", "is not a time of day"),
        (YES_NO, "maybe", "is not yes or no"),
        (VOLTAGE, "低圧", "high (高圧)"),
        (PERIOD, {"from": "2023-07-31", "to": "2023-07-01"}, "ends before it starts"),
        (PERIOD, {"from": "2023-07-31"}, "is not a period"),
    ],
)
def test_a_refusal(kind, text, words):
    with pytest.raises(YakkanError) as raised:
        parse_value(text, kind)
    assert words in str(raised.value)
