"""The same bills in yakkan and in its peers, and yakkan's growth when it streams.

    pip install -e ".[bench]"
    python benchmarks/portfolio.py [race|shapes|stream] [--scale 0.1]

In the race each engine has a process of its own, and its inputs are in memory in the form that suits it best. The time is
the best of several runs, and the memory is the process's peak, inputs included. ZEN and PySAM, which bill one site or
year at a time, are given a tenth of the sites. Shapes times yakkan alone on portfolios that are less uniform, and on one
in which every row is refused. Streaming times the whole `yakkan batch` command from file to file on all cores, and adds
up the memory of all its processes.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from functools import partial
from multiprocessing import get_context
from pathlib import Path

import numpy as np
import portfolio_bills as bills
import portfolio_peers as peers
import psutil
import pyarrow.csv
import pyarrow.parquet


def in_yakkan(tariff, sites):
    import yakkan

    loaded, (rows, tables) = yakkan.load_tariff(tariff), bills.tables(sites, tariff)

    def run():
        batch = yakkan.calculate_batch(loaded, rows, facts=bills.FACTS[tariff], tables=tables)
        assert not len(batch.errors), batch.errors.slice(0, 1).to_pylist()
        return batch.results[1]

    return run


ENGINES = {
    "numpy int64 (the floor)": peers.floor,
    "yakkan, the small tariff": partial(in_yakkan, bills.SMALL),
    "yakkan, all of chubu-pg-wheeling": partial(in_yakkan, bills.WHOLE),
    "OpenFisca, float variables": peers.openfisca,
    "OpenFisca, int64 by hand": peers.openfisca_in_integers,
    "ZEN": peers.zen,
    "PySAM": peers.pysam,
}
FLOOR, SMALL, WHOLE, FLOATS, INTEGERS, ZEN, PYSAM = ENGINES
RACES = [
    ("monthly totals", bills.monthly, 1_000_000, [FLOOR, SMALL, WHOLE, FLOATS, INTEGERS, ZEN]),
    ("a month of half-hours", bills.half_hourly, 10_000, [FLOOR, SMALL, WHOLE, PYSAM]),
]


def measure(engine, make, count, share):
    sites = make(count).first(count // share)
    run, times, begun = ENGINES[engine](sites), [], time.perf_counter()
    while len(times) < 2 or (len(times) < 20 and time.perf_counter() - begun < 3):
        wall, processor = time.perf_counter(), time.process_time()
        totals = run()
        times.append((time.perf_counter() - wall, time.process_time() - processor))
    return np.min(times, axis=0), peak_memory(), np.asarray(totals, np.int64)


def peak_memory():
    if sys.platform == "linux":
        return 1024 * int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0])
    memory = psutil.Process().memory_info()
    return getattr(memory, "peak_wset", memory.rss)


def race(scale):
    for title, make, count, engines in RACES:
        count = int(count * scale)
        expected, rates = bills.exact(make(count)), {}
        print(f"\n{title:34}{'bills':>11}{'seconds':>9}{'CPU':>8}{'a second':>13}{'peak MB':>9}{'wrong':>8}")
        for engine in engines:
            with ProcessPoolExecutor(1, get_context("spawn")) as pool:
                share = 10 if engine in (ZEN, PYSAM) else 1
                (seconds, processor), memory, totals = pool.submit(
                    measure, engine, make, count, share
                ).result()
            rates[engine], wrong = len(totals) / seconds, int((totals != expected[: len(totals)]).sum())
            figures = f"{len(totals):11,}{seconds:9.3f}{processor:8.3f}{rates[engine]:13,.0f}{memory / 1e6:9.0f}{wrong:8,}"
            print(f"{engine:34}{figures}", flush=True)
        for ours in (SMALL, WHOLE):
            ratios = (
                f"{rates[ours] / rates[other]:,.2f} × {other}"
                for other in engines
                if other not in (SMALL, WHOLE)
            )
            print(f"  {ours}: {'; '.join(ratios)}")


def shapes(scale):
    import yakkan

    loaded, count = yakkan.load_tariff(bills.WHOLE), int(100_000 * scale)
    print(
        f"\n{'all of chubu-pg-wheeling, 20 reading days':44}{'bills':>11}{'CPU':>8}{'a second':>13}{'refused':>9}"
    )
    for title, rows in (
        ("one service", bills.mixed(count, ["high_time_of_use"])),
        ("eight services", bills.mixed(count)),
        ("one service, max_demand forgotten", bills.faulty(count)),
    ):
        times = []
        for _ in range(3):
            begun = time.process_time()
            refused = len(yakkan.calculate_batch(loaded, rows).errors)
            times.append(time.process_time() - begun)
        print(f"{title:44}{count:11,}{min(times):8.3f}{count / min(times):13,.0f}{refused:9,}", flush=True)


def write_portfolio(folder, make, count, suffix):
    """A piece at a time, into one file for each table."""
    writers, piece = {}, 100_000 if make is bills.monthly else 500
    kind = pyarrow.csv.CSVWriter if suffix == "csv" else pyarrow.parquet.ParquetWriter
    for first in range(0, count, piece):
        rows, tables = bills.tables(make(min(piece, count - first), first), bills.WHOLE, first)
        for name, table in {"rows": rows, **tables}.items():
            if name not in writers:
                writers[name] = kind(str(folder / f"{name}.{suffix}"), table.schema)
            writers[name].write_table(table)
    for writer in writers.values():
        writer.close()
    (folder / "case.yaml").write_text(json.dumps({"tariff": bills.WHOLE, "facts": bills.FACTS[bills.WHOLE]}))
    return [
        f"--rows=rows.{suffix}",
        *(f"--table={name}={name}.{suffix}" for name in tables),
        f"--output=bills.{suffix}",
    ]


def own_memory(process):
    """Libraries that the processes share are counted once, where the system can tell."""
    memory = process.memory_full_info()
    return getattr(memory, "pss", memory.rss)


def command(folder, arguments):
    begun, peak = time.perf_counter(), 0
    line = [sys.executable, "-m", "yakkan", "batch", "case.yaml", f"--jobs={os.cpu_count()}", *arguments]
    process = psutil.Popen(line, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(own_memory(each) for each in (process, *process.children(recursive=True))))
        time.sleep(0.1)
    assert process.returncode == 0
    return time.perf_counter() - begun, peak


def stream(scale):
    print(
        f"\n{'streamed, all of chubu-pg-wheeling':34}{'bills':>11}{'seconds':>9}{'a second':>13}{'peak MB':>9}"
    )
    for title, make, count, _ in RACES:
        for suffix in ("parquet", "csv"):
            least = int(count * scale) // (1 if make is bills.monthly else 5)
            for size in (least, 10 * least):
                with tempfile.TemporaryDirectory() as folder:
                    seconds, peak = command(folder, write_portfolio(Path(folder), make, size, suffix))
                print(
                    f"{f'{title}, {suffix}':34}{size:11,}{seconds:9.2f}{size / seconds:13,.0f}{peak / 1e6:9.0f}",
                    flush=True,
                )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("part", nargs="?", choices=["race", "shapes", "stream"])
    parser.add_argument("--scale", type=float, default=1, help="the share of the usual number of bills")
    options = parser.parse_args()
    for part in (race, shapes, stream):
        if options.part in (None, part.__name__):
            part(options.scale)
