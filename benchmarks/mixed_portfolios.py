"""How fast whole commands run on portfolios as retailers hold them, beside pyarrow reading the same files and nothing more.

    python benchmarks/mixed_portfolios.py [table|growth|dask] [--scale 0.1] [--python OTHER] [--processor] [--only WORD]

The table is that of docs/performance.md, and exits with 1 if a goal is missed. Each command has one process, and its
time is the best of three by the wall clock. Growth runs each portfolio at its size and at four times that, for the peak
memory. Dask runs each on a local cluster, and checks that the output is the same. `portfolio_files.py` makes the data.
"""

import argparse
import csv
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from diff import CHUBU, write_revised_copy
from processes import Cost, judged, once, own_cache

READING = """
import pathlib, sys, pyarrow.csv
for path in pathlib.Path(sys.argv[1]).rglob("*.csv"):
    pyarrow.csv.read_csv(path, pyarrow.csv.ReadOptions(use_threads=False))
"""
ENERGY = ("energy", "daytime_energy", "night_energy")
MOST_MEGABYTES = 1_000
GROWTH = 4


class Shape(NamedTuple):
    """A portfolio, by the arguments of `portfolio_files.py`, and what is done with it. It may be `without` some columns."""

    title: str
    kind: str
    sites: int
    options: str = ""
    without: tuple[str, ...] = ()
    is_diff: bool = False


SHAPES = TOTALS, FORGOTTEN, METERS, DAYS, YEAR, FILES, ENNET, IMPACT = (
    Shape("Chubu's 13 services from monthly totals, for a year", "totals", 50_000, "--months 12"),
    Shape("the same with the energy left out of every row", "totals", 50_000, "--months 12", ENERGY),
    Shape("Chubu's 12 metered services, a row a half-hour", "meters", 6_000),
    Shape("the same with a row a day", "meters", 6_000, "--layout days"),
    Shape("a year of those services, a row a half-hour", "meters", 250, "--months 12"),
    Shape("the same with a file for each site, named in a cell", "meters", 250, "--months 12 --layout files"),
    Shape("Ennet's ten areas and four menus, a row a half-hour", "ennet", 3_000),
    Shape("`diff --impact` with every rate changed, on monthly totals", "totals", 10_000, is_diff=True),
)


class Command(NamedTuple):
    """The arguments that run a shape, which has `bills` bills in a `folder`, and writes under `output`."""

    arguments: list[str]
    exit_code: int
    folder: Path
    bills: int
    output: Path

    def run(self, python: str, *more: str) -> Cost:
        shutil.rmtree(self.output, ignore_errors=True)
        return once([python, "-m", "yakkan", *self.arguments, *more], self.exit_code, is_quiet=True)

    def written(self) -> dict[str, bytes]:
        return {path.name: path.read_bytes() for path in self.output.iterdir()}


@cache
def made(home: Path, kind: str, sites: int, options: str) -> tuple[Path, list[str]]:
    """Write a portfolio in a process of its own, since a command's peak memory starts from that of this one."""
    folder = Path(tempfile.mkdtemp(dir=home))
    line = [sys.executable, Path(__file__).with_name("portfolio_files.py"), kind, str(sites), folder]
    return folder, subprocess.check_output([*line, *options.split()], text=True).split()


def copied(source: Path, target: Path, times: int, without: tuple[str, ...]) -> None:
    """Copy a portfolio, with each site several times under other ids, and without some columns of its rows."""
    for path in filter(Path.is_file, source.rglob("*")):
        copy = target / path.relative_to(source)
        copy.parent.mkdir(parents=True, exist_ok=True)
        with path.open("rb") as old:
            if not (header := old.readline()).startswith(b"id,"):
                for number in range(times):
                    shutil.copy(path, copy.with_name(re.sub(r"^0", str(number), copy.name)))
                continue
            with copy.open("wb") as new:
                new.write(header)
                for number in range(times):
                    old.seek(len(header))
                    while lines := b"".join(old.readlines(1 << 20)):
                        lines = (b"\n" + lines).replace(b"\n0", b"\n%d" % number)[1:]
                        new.write(lines.replace(b"meters/0", b"meters/%d" % number))
    if without:
        whole = (target / "rows.csv").rename(target / "whole")
        with whole.open(newline="") as old, (target / "rows.csv").open("w", newline="") as new:
            rows = csv.DictReader(old)
            writer = csv.DictWriter(
                new, [h for h in rows.fieldnames if h not in without], extrasaction="ignore"
            )
            writer.writeheader()
            writer.writerows(rows)


def command_of(shape: Shape, home: Path, scale: float, times: int = 1) -> Command:
    folder, named = made(home, shape.kind, max(int(shape.sites * scale), 1), shape.options)
    if shape.without or times > 1:
        shutil.rmtree(copy := home / "copy", ignore_errors=True)
        copied(folder, copy, times, shape.without)
        folder, named = copy, [word.replace(str(folder), str(copy)) for word in named]
    with (folder / "rows.csv").open("rb") as rows:
        bills = sum(1 for _ in rows) - 1
    arguments, output = ["batch", *named], home / "output"
    if shape.is_diff:
        if not (revised := home / "revised").exists():
            write_revised_copy(revised)
        arguments = ["diff", CHUBU, str(revised), "--impact", *named]
    arguments += ["--output", str(output / "bills.csv")]
    return Command(arguments, int(shape.is_diff or bool(shape.without)), folder, bills, output)


def commands(home: Path, options: argparse.Namespace) -> Iterator[tuple[Shape, Command]]:
    for shape in SHAPES:
        if options.only in shape.title:
            yield shape, command_of(shape, home, options.scale)


def table(home: Path, options: argparse.Namespace) -> list[bool]:
    print("| portfolio | bills | seconds | bills a second | pyarrow's seconds | peak MB |")
    print("| --- | ---: | ---: | ---: | ---: | ---: |")
    taken, most = {}, 0.0
    for shape, command in commands(home, options):
        reader, ours, theirs = [sys.executable, "-c", READING, command.folder], [], []
        # The first run of a tariff also fills the cache.
        for _ in range(options.runs):
            ours.append(command.run(options.python, "--jobs", "1"))
            theirs.append(once(reader))
        taken[shape], reading = (
            min(cost.processor_seconds if options.processor else cost.seconds for cost in costs)
            for costs in (ours, theirs)
        )
        peak, rate = max(cost.megabytes for cost in ours), float(f"{command.bills / taken[shape]:.2g}")
        figures = f"{command.bills:,} | {taken[shape]:.1f} | {rate:,.0f} | {reading:.2f} | {peak:.0f}"
        print(f"| {shape.title} | {figures} |", flush=True)
        most = max(most, peak)
    print()
    goals = (
        ("A row a day, over a row a half-hour", DAYS, METERS, 1),
        ("A file for each site, over a row a half-hour", FILES, YEAR, 1),
        ("The energy left out, over a good run", FORGOTTEN, TOTALS, 2),
    )
    met = [
        judged(what, taken[a] / taken[b], limit, "×") for what, a, b, limit in goals if {a, b} <= taken.keys()
    ]
    return [*met, judged("The greatest peak", most, MOST_MEGABYTES, "MB")]


def growth(home: Path, options: argparse.Namespace) -> list[bool]:
    print("| portfolio | bills | peak MB |\n| --- | ---: | ---: |")
    met = []
    for shape, command in commands(home, options):
        command.run(options.python, "--jobs", "1")
        small = command.run(options.python, "--jobs", "1")
        larger = command_of(shape, home, options.scale, GROWTH)
        large = larger.run(options.python, "--jobs", "1")
        figures = f"{command.bills:,}; {larger.bills:,} | {small.megabytes:.0f}; {large.megabytes:.0f}"
        print(f"| {shape.title} | {figures} |", flush=True)
        met.append(large.megabytes <= MOST_MEGABYTES)
    return met


def dask(home: Path, options: argparse.Namespace) -> list[bool]:
    from distributed import LocalCluster

    met, scheduler = [], {"dashboard_address": "127.0.0.1:0", "dashboard": False}
    settings = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": str(home / "dask")}
    with LocalCluster(n_workers=2, threads_per_worker=1, scheduler_kwargs=scheduler, **settings) as cluster:
        for shape, command in commands(home, options):
            command.run(options.python, "--jobs", "1")
            expected = command.written()
            cost = command.run(options.python, "--scheduler", cluster.scheduler_address)
            met.append(command.written() == expected)
            print(
                f"{shape.title:62}{cost.seconds:6.1f} s  {'the same' if met[-1] else 'DIFFERENT'}", flush=True
            )
    return met


def main() -> int:
    parts = {part.__name__: part for part in (table, growth, dask)}
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("part", nargs="?", choices=parts, default="table")
    parser.add_argument("--scale", type=float, default=1, help="the share of the usual number of sites")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--python", default=sys.executable, help="the Python whose yakkan is run")
    parser.add_argument("--processor", action="store_true", help="use processor time, as on a busy machine")
    parser.add_argument("--only", default="", help="run only the portfolios whose titles have this word")
    options = parser.parse_args()
    with own_cache(), tempfile.TemporaryDirectory() as home:
        return 0 if all(parts[options.part](Path(home), options)) else 1


if __name__ == "__main__":
    sys.exit(main())
