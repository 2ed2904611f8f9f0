"""How the time and memory to read a table file grow, from one year of half-hours to ten.

Run `python benchmarks/reading.py`. It exits with 1 if ten times the rows take over fifteen times the time or twelve
times the memory. Each time is the least processor time of several runs, from a file's bytes to its table. Memory is
the peak that tracemalloc sees in a run of its own. The readings and prices are made up.
"""

import datetime as dt
import random
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterator
from pathlib import Path

from openpyxl import Workbook

from yakkan.diagnostics import Place
from yakkan.load.tariffs import shared_layouts
from yakkan.plan.program import Input
from yakkan.tables.table_facts import TableFile, read_table
from yakkan.values.given import Facts

YEARS = (1, 10)
MOST_TIME_GROWTH, MOST_MEMORY_GROWTH = 15, 12
TIMES = [f"{slot // 2}:{slot % 2 * 30:02}" for slot in range(49)]
AREAS = ("北海道", "東北", "東京", "中部", "北陸", "関西", "中国", "四国", "九州")
chance = random.Random(1)

Rows = Iterator[list[object]]


def reading() -> str:
    return f"{chance.randint(50, 300)}.{chance.randrange(10)}"


def long_rows(days: list[dt.date]) -> Rows:
    yield ["年月日", "ご使用量"]
    yield from ([f"{day:%Y/%m/%d} {end}", reading()] for day in days for end in TIMES[1:])


def day_rows(days: list[dt.date]) -> Rows:
    yield ["30分デマンド値（kW）"]
    yield ["日付", *TIMES[:48]]
    yield from ([day, *(reading() for _ in range(48))] for day in days)


def day_columns(days: list[dt.date]) -> Rows:
    yield ["時刻", *days]
    yield from ([start, *(reading() for _ in days)] for start in TIMES[:48])


def spot_rows(days: list[dt.date]) -> Rows:
    prices = ["システムプライス(円/kWh)", *(f"エリアプライス{area}(円/kWh)" for area in AREAS)]
    yield [
        "受渡日",
        "時刻コード",
        "売り入札量(kWh)",
        "買い入札量(kWh)",
        "約定総量(kWh)",
        *prices,
        *(f"ブロック{n}(kWh)" for n in range(4)),
    ]
    for day in days:
        for code in range(1, 49):
            volumes = [chance.randrange(10**7, 3 * 10**7, 50) for _ in range(7)]
            cents = (f"{chance.randrange(30)}.{chance.randrange(100):02}" for _ in prices)
            yield [f"{day:%Y/%m/%d}", code, *volumes[:3], *cents, *volumes[3:]]


def save_text(rows: Rows, path: Path) -> None:
    path.write_bytes("".join(",".join(map(str, row)) + "\r\n" for row in rows).encode("cp932"))


def save_workbook(rows: Rows, path: Path) -> None:
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in rows:
        sheet.append([float(cell) if isinstance(cell, str) and "." in cell else cell for cell in row])
    book.save(path)


FILES: dict[str, tuple[str, Callable[[list[dt.date]], Rows], Callable[[Rows, Path], None]]] = {
    "meter, a row a half-hour": ("half_hour_energy", long_rows, save_text),
    "meter, a row a day": ("half_hour_energy", day_rows, save_text),
    "meter, a column a day": ("half_hour_energy", day_columns, save_text),
    "meter, a row a day, Excel": ("half_hour_energy", day_rows, save_workbook),
    "JEPX": ("jepx_spot", spot_rows, save_text),
}


def measure(wanted: Input, path: Path, rows: int, runs: int) -> tuple[float, float]:
    """Seconds and megabytes."""

    def run() -> float:
        start = time.process_time()
        table = read_table(wanted, [TableFile(path, Place(str(path)))], lambda *_: Facts({}))
        assert table.size == rows
        return time.process_time() - start

    seconds = min(run() for _ in range(runs))
    tracemalloc.start()
    run()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak / 1e6


def main() -> int:
    layouts, is_steep = shared_layouts().inputs, False
    print(f"{'':28}{'1 year':>19}{'10 years':>19}{'growth':>17}")
    with tempfile.TemporaryDirectory() as folder:
        for title, (layout, make, save) in FILES.items():
            figures = []
            for years in YEARS:
                days = [dt.date(2015, 4, 1) + dt.timedelta(n) for n in range(365 * years)]
                save(make(days), path := Path(folder, "file"))
                figures.append(measure(layouts[layout], path, 48 * len(days), 3))
            in_time, in_memory = (large / small for small, large in zip(*figures, strict=True))
            is_steep |= in_time > MOST_TIME_GROWTH or in_memory > MOST_MEMORY_GROWTH
            cells = "".join(f"{seconds:8.3f} s{megabytes:6.0f} MB" for seconds, megabytes in figures)
            print(f"{title:28}{cells}{in_time:9.1f}x{in_memory:6.1f}x")
    return int(is_steep)


if __name__ == "__main__":
    sys.exit(main())
