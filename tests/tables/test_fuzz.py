"""Whatever a file holds, reading it gives a sound table or a proper error. The seeds are fixed."""

import contextlib
import datetime as dt
import io
import random
import zipfile
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from workbook_forms import book, edited, old_book, prefixed, strict, unnumbered

from yakkan import YakkanError
from yakkan.tables.cells.scalars import parse_value
from yakkan.values import kinds
from yakkan.values.shown import Value
from yakkan.values.units import UNITS

pytestmark = pytest.mark.slow

ROUNDS = 120
TIMES = [f"{slot // 2}:{slot % 2 * 30:02}" for slot in range(49)]
SAMPLES = {
    "long": ("meter", [["日時", "使用量(kWh)"], *([f"2023/7/1 {time}", "94"] for time in TIMES[1:])]),
    "in parts": (
        "meter",
        [
            ["年", "月", "日", "時", "分", "電力量"],
            *(["2023", "7", "1", *t.split(":"), "9"] for t in TIMES[:6]),
        ],
    ),
    "starts and ends": (
        "points",
        [
            ["日付", "開始", "終了", "地点", "電力量"],
            *(["2023/7/1", TIMES[n], TIMES[n + 1], "A", "1"] for n in range(4)),
        ],
    ),
    "a row a day": (
        "meter",
        [["2023年7月 デマンド(kW)"], ["日", *TIMES[:48]], *([day, *["8"] * 48] for day in "12")],
    ),
    "a column a day": (
        "meter",
        [["年", "2023", ""], ["月", "7", ""], ["日", "1", "2"], *([f"{n + 1}", "3", "4"] for n in range(48))],
    ),
    "jepx": (
        "spot",
        [
            ["受渡日", "時刻コード", "エリアプライス中部(円/kWh)"],
            *(["2023/04/01", f"{n + 1}", "7.3"] for n in range(4)),
        ],
    ),
    "bids": (
        "bids",
        [
            ["id", "bid_power", "day", "month", "is_sealed", "method"],
            *([name, "1", "2023/7/1", "2023/7", "○", "line"] for name in "AB"),
        ],
    ),
}
PIECES = [
    *(
        "",
        " ",
        "-",
        '"',
        "\n",
        "\t",
        ";",
        "0",
        "1",
        "24",
        "48",
        "49",
        "96",
        "100",
        "2400",
        "9" * 30,
        "0.5",
        "1e-2",
        "1e999",
        "²",
        "٣",
    ),
    *(
        "0:00",
        "0:15",
        "24:00",
        "～0:30",
        "0:00～",
        "0:00～1:00",
        "1:00～0:30",
        "0:00～0:00",
        "45108",
        "45108.5",
        "7/1",
        "31日",
        "1/2/2023",
    ),
    *(
        "0001-01-01 0:00",
        "9999-12-31 24:00",
        "0000",
        "9999",
        "令和元年",
        "2023年7月",
        "合計",
        "※",
        "欠測",
        "単位",
        "kW",
        "(MWh)",
        "円",
    ),
    *(
        "start",
        "energy",
        "end",
        "日付",
        "時刻",
        "コマ",
        "年月",
        "時",
        "id",
        "▲",
        "\x1b[31m",
        "=1+1",
        "\u200b",
        "No",
    ),
    *(
        "600¹",
        "高圧計",
        "(計)",
        "備考",
        "辞退",
        "①",
        "※1",
        "¥1,000-",
        ".-",
        "午前12:30",
        "午後0時",
        "12:00 AM",
        "2024.1",
        "(UTC+00:00)",
        "CET",
        "202307010000+0900",
    ),
]
SETTINGS = [
    *([{}] * 12),
    *({"times": word} for word in ("start", "end", "range", "number")),
    *({"layout": word} for word in ("long", "row_per_day", "column_per_day")),
    *({"step": minutes} for minutes in ("15", "30", "60")),
    {"header_line": "2"},
    {"header_line": "0", "columns": {"start": ["A", "B"]}},
    {"header_line": "0", "columns": {"start": "A", "energy": "B"}},
    {"ignore": "A"},
    {"where": {"A": "1"}},
    {"unit": "kW"},
    {"first_day": "9999-12-31"},
    {"date_order": "mdy", "decimal": "comma"},
]


def mutated(rows, chance):
    rows = [list(row) for row in rows]
    for _ in range(chance.randint(0, 4)):
        at = min(chance.choice([0, 1, 2, 3, 99, chance.randrange(50)]), len(rows) - 1)
        row, piece = rows[at], chance.choice(PIECES)
        column = chance.choice([0, 1, chance.randrange(len(row) + 1)])
        match chance.randrange(8):
            case 0:
                rows.insert(at, chance.choice([list(row), [], [piece], [piece] * len(row)]))
            case 1:
                rows = rows[: at + 1] if chance.random() < 0.5 else rows[:at] + rows[at + 1 :] or [[]]
            case 2:
                rows = [other[:column] + other[column + 1 :] for other in rows]
            case 3:
                rows[at + 1 :] = [[*other[:column], piece, *other[column + 1 :]] for other in rows[at + 1 :]]
            case 4:
                row[column:] = chance.choice([[], [piece, *row[column:]]])
            case 5:
                row[column : column + 1] = ["".join(row[column : column + 1]) + piece]
            case _:
                row[column : column + 1] = [piece]
    return rows


def damaged(data, chance):
    at = chance.randrange(len(data) + 1)
    return data[:at] + chance.choice([b"", chance.randbytes(2) + data[at + 1 :], data[at + 9 :]])


def check(read, tables, fact, content, settings):
    try:
        table = read(fact, content, **settings)
    except YakkanError as problem:
        assert problem.faults
        assert all(fault.place and fault.fact == fact and all(fault.message) for fault in problem.faults)
        return
    for name, cells in table.columns.items():
        assert len(cells.codes) == table.size and (cells.codes < len(cells.values)).all()
        assert all(Value(value, tables[fact].columns[name].kind).text() for value in cells.values)
    assert all(table.place(row).line for row in range(table.size))
    if table.size and fact != "bids":
        starts = [table.columns["start"].values[code] for code in table.columns["start"].codes]
        assert starts == sorted(starts) and not any(start % 30 for start in starts)


@pytest.mark.parametrize("name", SAMPLES)
def test_text_files(read, tables, name):
    fact, rows = SAMPLES[name]
    for seed in range(ROUNDS):
        chance = random.Random(seed)
        text = "\n".join(map(chance.choice(",,\t;").join, mutated(rows, chance)))
        data = text.encode(chance.choice(["utf-8", "utf-8", "cp932", "utf-16"]), "replace")
        check(read, tables, fact, damaged(data, chance) if seed % 8 == 0 else data, chance.choice(SETTINGS))


def test_workbooks(read, tables, workbook):
    fact, rows = SAMPLES["in parts"]
    whole = workbook(one=rows)
    with zipfile.ZipFile(io.BytesIO(whole)) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    for seed in range(ROUNDS // 3):
        chance = random.Random(seed)
        victim = chance.choice([*members, *["xl/worksheets/sheet1.xml"] * 9])
        with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
            for name, data in members.items():
                archive.writestr(name, damaged(data, chance) if name == victim else data)
        check(read, tables, fact, damaged(whole, chance) if seed % 4 == 0 else packed.getvalue(), {})


FORMATS = ["#,##0,", "0.0,,", '0,"千円"', "0%", ";;;", "[h]:mm", "[>9]0,;0", 31, 32, '0"."0,', '"', "[", "@"]
FORMATS += ['0;-0;"欠測"', '[=1]"有";[=0]"休止";0', '0"(推定)"', ";;欠測", '0,;;"N/A"']
FORMS = [bytes, prefixed, strict, unnumbered]


@pytest.mark.parametrize("name", SAMPLES)
def test_workbooks_with_merges_formats_and_hidden_cells(read, tables, name):
    fact, rows = SAMPLES[name]
    for seed in range(ROUNDS // 6):
        chance = random.Random(seed)

        def cell(text, chance=chance):
            value = int(text) if text.isascii() and text.isdigit() else text
            if chance.random() < 0.95:
                return value
            return chance.choice(
                [(value, chance.choice(FORMATS)), ("=A1", None, chance.choice([0, value])), None]
            )

        lines = [list(map(cell, row)) for row in (mutated(rows, chance) if seed % 2 else rows)]
        top, left = chance.randint(1, 4), chance.randrange(4)
        down, across = chance.choice([(0, 1), (1, 0), (2, 1), (60, 0)])
        area = f"{'ABCDE'[left]}{top}:{'ABCDE'[left + across]}{top + down}"
        data = book(lines, [area], [chance.randint(1, 5)], chance.choice("ABC"), date_1904=seed % 3 == 0)
        check(read, tables, fact, edited(data, chance.choice(FORMS)), chance.choice(SETTINGS))


def test_old_workbooks_with_formulas(read, tables):
    fact, rows = SAMPLES["in parts"]
    for seed in range(ROUNDS // 3):
        chance = random.Random(seed)

        def cell(text, chance=chance):
            is_formula = text.isascii() and text.isdigit() and chance.random() < 0.2
            return (chance.choice([0, int(text)]), chance.randrange(4)) if is_formula else text

        lines = [list(map(cell, row[:8])) for row in mutated(rows, chance)]
        data = old_book(lines, chance.choice(["", "Calc"]), chance.random() < 0.5, chance.random() < 0.2)
        check(read, tables, fact, damaged(data, chance) if seed % 3 == 0 else data, {})


@pytest.mark.parametrize("reader", ["read", "read_joined"])
def test_a_days_readings_come_right_however_they_are_written(request, reader):
    """The zone, the clock, the dates' system, the scale and the form of the file are drawn, and change no reading."""
    read, day = request.getfixturevalue(reader), dt.datetime(2023, 7, 3)
    for seed in range(ROUNDS // 4):
        chance = random.Random(seed)
        energies, hours = [chance.randrange(10**6) for _ in range(48)], chance.choice([0, 0, 1, -5, 9])
        times = [day + dt.timedelta(hours=hours - 9, minutes=30 * slot) for slot in range(48)]
        spell = chance.choice(
            [
                lambda time: f"{time:%Y/%m/%d %I:%M %p}",
                lambda time: f"{time:%Y/%m/%d} {'午前午後'[time.hour // 12 * 2 :][:2]}{time:%I:%M}",
                lambda time: (
                    f"{time:%Y/%m/%d} {'午前午後'[time.hour // 12 * 2 :][:2]}{time.hour % 12}時{time:%M}分"
                ),
                lambda time, hours=hours: f"{time:%Y%m%d%H%M%S}{hours:+03}00",
            ]
        )
        header = f"time ({chance.choice(['UTC', 'GMT'])}{hours:+03}{chance.choice(['', ':00', '00'])})"
        if reader == "read_joined" or seed % 3 == 0:
            data = "\n".join([f"{header},energy", *map("{},{}".format, map(spell, times), energies)])
        else:
            unit, shape = chance.choice(
                [("kWh", "0"), ("MWh", "0.0,"), ("GWh", "0.0,,"), ("千kWh", "#,##0,")]
            )
            cells = (
                [(time, chance.choice([22, 31, "d日 h:mm"])) for time in times]
                if seed % 2
                else map(spell, times)
            )
            lines = [
                [header, f"energy({unit})"],
                *([t, (e, shape)] for t, e in zip(cells, energies, strict=True)),
            ]
            data = edited(book(lines, date_1904=chance.random() < 0.5), chance.choice(FORMS))
        starts, found = (
            [cells.values[code] for code in cells.codes]
            for cells in map(read("meter", data).columns.get, ["start", "energy"])
        )
        assert found == list(map(Fraction, energies)), seed
        assert (
            Value(starts[0], kinds.MOMENT).json() == "2023-07-03 00:00" and starts[-1] - starts[0] == 47 * 30
        ), seed


@given(
    st.lists(
        st.sampled_from([*PIECES, "2023", "/", ":", "T", "+09:00", "Z", ",", ".", "jul"])
        | st.text(max_size=2),
        max_size=6,
    )
)
def test_single_values(pieces):
    number = kinds.Number(UNITS["kW"])
    for kind in (number, kinds.ListOf(number), kinds.PERIOD, *list(kinds.Simple)[:7]):
        with contextlib.suppress(YakkanError):
            held = parse_value("".join(pieces), kind)
            for item in held if isinstance(kind, kinds.ListOf) else [held]:
                assert Value(item, number if isinstance(kind, kinds.ListOf) else kind).json() is not None
