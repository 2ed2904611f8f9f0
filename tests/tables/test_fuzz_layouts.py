"""Readings in a form drawn at random, among other columns and tables: both engines give them back, or both refuse.

The seeds are fixed.
"""

import calendar
import random
from itertools import accumulate

import pytest

from yakkan import YakkanError
from yakkan.values.calendar import moment_text

pytestmark = pytest.mark.slow

ROUNDS = 60
CLOCKS = [f"{slot // 2}:{slot % 2 * 30:02}" for slot in range(49)]
TITLES = [
    [],
    [["ファイル更新日", "ファイル更新時間", "対象年月日"], ["20240301", "0:13:11", "20240229"]],
    [["計器番号", "77"]],
    [["お客さま番号", "対象年月", "開始日", "終了日"], ["04", "202402", "20240201", "20240229"]],
    [["タイムゾーン", "+09:00"]],
    [["※欠測は0で表示"]],
]
BELOW = [
    [],
    [[], ["最大使用率(%)", "時間帯"], ["80", "14:00～15:00"]],
    [[], ["参考"], ["区分", "件数"], ["全体", "2"]],
    [[], ["契約電力", "600"], ["力率", "98"]],
]
HARMLESS = [
    ("気温", "21.5"),
    ("乗率", "1"),
    ("収集結果", "正常"),
    ("備考", ""),
    ("欠測フラグ", "0"),
    ("売電(kWh)", "3"),
    ("timezone", "JST"),
    ("計測単位", "kWh"),
]
FACTORS = [
    ("乗率", "100"),
    ("倍率", "×60"),
    ("Multiplier", "0.1"),
    ("合成変成比", "1200"),
    ("単位", "×10kWh"),
]
MARKS = [
    ("状態", "正常", "欠測"),
    ("status", "ok", "missing"),
    ("欠測", "", "1"),
    ("メモ", "", "通信異常"),
    ("データ有無", "有", "無"),
]
PIECES = [
    "",
    "-",
    "0",
    "31",
    "2/30",
    "欠測",
    "推定",
    "乗率",
    "×",
    "状態",
    "買電(kWh)",
    "日付",
    "1e9",
    "合計",
    "高圧計",
    "単位",
    "単位:MWh",
    "UTC",
    "tz",
]


def drawn(chance):
    """Draw a file's rows, with its readings by their start, or the code of the fault that it must give."""
    year, month = chance.choice([2023, 2024]), chance.choice([2, 2, 6, 7])
    last, is_wide = calendar.monthrange(year, month)[1], chance.random() < 0.4
    trap = chance.choice(
        [None, None, "mark", "ambiguous-unit", "running-total", *["ambiguous-column"] * (not is_wide)]
    )
    uses = [chance.randrange(1, 200) for _ in range(96)]
    sides, marked = chance.sample(HARMLESS, chance.randrange(3)), chance.randrange(96)
    header, usual, mark = chance.choice(MARKS)
    match trap:
        case "mark":
            uses[marked] = 0
            sides.append((header, usual))
        case "ambiguous-unit":
            sides.append(chance.choice(FACTORS))
        case "ambiguous-column":
            sides.append((chance.choice(["買電(kWh)", "購入電力量", "系統受電電力量"]), "7"))
        case "running-total":
            seldom = [int(slot % 13 == marked % 13) for slot in range(96)]
            gains, dial = chance.choice([(uses, 0), (uses, 52100), (seldom, 52100)])
            uses = list(accumulate(gains, initial=dial))[1:]
    date = chance.choice(["{0}/{1}/{2}", "{0}{1:02}{2:02}", "{0}年{1}月{2}日"]).format
    days, spare = range(last - 1, chance.choice([last, 31]) + 1), chance.choice(["", "-", "0", "×"])
    cells = [*map(str, uses), *[spare] * 144]

    def side(slots):
        texts = [text for _, text in sides]
        return [*texts[:-1], mark] if trap == "mark" and marked in slots else texts

    heads = [head for head, _ in sides]
    if is_wide:
        rows = [["日付", *heads, *CLOCKS[:48]]]
        for at, day in zip(range(0, 240, 48), days, strict=False):
            rows.append([date(year, month, day), *side(range(at, at + 48)), *cells[at : at + 48]])
    else:
        names, times = chance.choice(
            [
                (["時刻"], lambda slot: [CLOCKS[slot]]),
                (
                    ["時間コマ", "時間帯＿自", "時間帯＿至"],
                    lambda slot: [str(slot + 1), *CLOCKS[slot : slot + 2]],
                ),
            ]
        )
        rows = [["日付", *names, chance.choice(["使用電力量(kWh)", "エリア総需要量"]), *heads]]
        for at in range(48 * len(days)):
            rows.append([date(year, month, days[at // 48]), *times(at % 48), cells[at], *side([at])])
    if trap != "mark" and chance.random() < 0.3:
        rows.append(
            [chance.choice(["高圧計", f"{month}月計", "East total"]), *[""] * (len(rows[0]) - 2), "9"]
        )
    starts = [f"{year}-{month:02}-{day} {clock:0>5}" for day in days[:2] for clock in CLOCKS[:48]]
    readings = {start: use or None for start, use in zip(starts, uses, strict=True)}
    return [*chance.choice(TITLES), *rows, *chance.choice(BELOW)], readings if trap in (
        None,
        "mark",
    ) else trap


def outcome(read, rows, chance):
    text = "".join(",".join(row) + "\n" for row in rows)
    try:
        table = read("meter", text.encode(chance.choice(["utf-8", "cp932"])))
    except YakkanError as problem:
        assert all(fault.place and all(fault.message) for fault in problem.faults)
        return problem.faults[0].code
    start, energy = table.columns.get("start"), table.columns.get("energy")
    return {
        moment_text(start.values[start.codes[row]]): energy.values[code]
        if (code := energy.codes[row]) >= 0
        else None
        for row in range(table.size)
    }


@pytest.mark.parametrize("engine", ["read", "read_joined"])
def test_each_form_gives_its_readings_or_its_refusal(request, engine):
    for seed in range(ROUNDS):
        rows, expected = drawn(chance := random.Random(seed))
        assert outcome(request.getfixturevalue(engine), rows, chance) == expected, seed


@pytest.mark.parametrize("engine", ["read", "read_joined"])
def test_a_damaged_form_gives_a_table_or_a_proper_error(request, engine):
    """`read_joined` also checks that whole columns give what the bill's rows give alone."""
    for seed in range(ROUNDS):
        chance = random.Random(ROUNDS + seed)
        rows = list(map(list, drawn(chance)[0]))
        for _ in range(chance.randint(1, 3)):
            at = chance.choice([chance.randrange(min(4, len(rows))), chance.randrange(len(rows)), -1])
            column = chance.randrange(len(rows[at]) + 1)
            rows[at][column : column + 1] = [chance.choice(PIECES)]
        assert outcome(request.getfixturevalue(engine), rows, chance) != ""
