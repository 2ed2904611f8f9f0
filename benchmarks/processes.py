"""Timing whole processes, for the benchmarks beside this file. It needs Linux or macOS."""

import compileall
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import yakkan

ROOT = Path(__file__).parents[1]
YAKKAN = (sys.executable, "-m", "yakkan")


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    processor_seconds: float


@contextmanager
def own_cache() -> Iterator[Path]:
    """An empty cache for the commands run inside, and compiled bytecode, as an installed copy has."""
    compileall.compile_dir(Path(yakkan.__file__).parent, quiet=1)
    before = dict(os.environ)
    with tempfile.TemporaryDirectory() as folder:
        os.environ["YAKKAN_CACHE"] = folder
        try:
            yield Path(folder)
        finally:
            os.environ.clear()
            os.environ.update(before)


def once(command: Sequence[str | Path], exit_code: int = 0, *, is_quiet: bool = False) -> Cost:
    """The wall-clock time, the peak memory and the processor time of one run."""
    start = time.perf_counter()
    process = subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL if is_quiet else None
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != exit_code:
        raise SystemExit(f"{' '.join(map(str, command))} exited with {process.returncode}")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Cost(time.perf_counter() - start, megabytes, usage.ru_utime + usage.ru_stime)


def in_turn(*commands: Sequence[str | Path], runs: int = 9) -> list[Cost]:
    """The median cost of each command. They take turns, after one run each to fill the cache."""
    rounds = [[once(command) for command in commands] for _ in range(runs + 1)][1:]
    return [Cost(*map(statistics.median, zip(*costs, strict=True))) for costs in zip(*rounds, strict=True)]


def judged(what: str, figure: float, most: float, unit: str) -> bool:
    """Print a figure beside its goal."""
    print(f"{what:<58}{figure:8.2f} {unit:<3} (at most {most:g}){'' if figure <= most else '  MISSED'}")
    return figure <= most
