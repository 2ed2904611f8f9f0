"""How long one bill takes: as a whole process, with and without the cache, and once its tariff is loaded.

Run `python benchmarks/bill.py`. It exits with 1 if a goal is missed.
"""

import datetime as dt
import random
import shutil
import statistics
import sys
import time
from pathlib import Path

from attrs import evolve
from processes import ROOT, YAKKAN, in_turn, judged, once, own_cache

import yakkan

FACTORY = ROOT / "examples" / "chubu-factory" / "case.yaml"
MARKET_FACTORY = ROOT / "examples" / "ennet-market-factory" / "case.yaml"
IMPORTS = (sys.executable, "-c", "import numpy, rich.console, lark")
AREAS = ("北海道", "東北", "東京", "中部", "北陸", "関西", "中国", "四国", "九州")


def write_spot_year(path: Path) -> None:
    """Made-up prices for fiscal 2026, in the 19 columns and the encoding of JEPX's yearly file."""
    chance = random.Random(1)
    volumes = [f"{name}(kWh)" for name in ("売り入札量", "買い入札量", "約定総量")]
    prices = [
        f"{name}(円/kWh)" for name in ("システムプライス", *(f"エリアプライス{area}" for area in AREAS))
    ]
    blocks = [f"{side}ブロック{what}総量(kWh)" for side in ("売り", "買い") for what in ("入札", "約定")]
    lines = [",".join(["受渡日", "時刻コード", *volumes, *prices, *blocks])]
    for slot in range(365 * 48):
        day = dt.date(2026, 4, 1) + dt.timedelta(slot // 48)
        sen = [chance.randint(1, 3000) for _ in prices]
        energy = [str(50 * chance.randint(10_000, 900_000)) for _ in (*volumes, *blocks)]
        cells = [*energy[:3], *(f"{price // 100}.{price % 100:02}" for price in sen), *energy[3:]]
        lines.append(",".join([f"{day:%Y/%m/%d}", str(slot % 48 + 1), *cells]))
    path.write_bytes("\r\n".join([*lines, ""]).encode("cp932"))


def traced_milliseconds(loaded: yakkan.Calculation) -> float:
    """A new evaluation of the same facts, its ledger, and its trace with the values put into every expression."""
    start = time.perf_counter()
    bill = evolve(loaded).bill()
    made = [line.detail for line in bill.ledger], bill.readings, bill.defaults
    steps = [(entry.value, [step.with_values for step in entry.steps]) for entry in bill.trace]
    assert all(made[:2]) and steps
    return 1000 * (time.perf_counter() - start)


def main() -> int:
    with own_cache() as cache:
        colds = []
        for _ in range(3):
            colds.append(once([*YAKKAN, "bill", FACTORY]).seconds)
            shutil.rmtree(cache)
        cache.mkdir()
        write_spot_year(spot := cache / "spot_summary_2026.csv")
        market = [*YAKKAN, "bill", MARKET_FACTORY, "--set", f"spot_prices={{file: '{spot}'}}"]
        imports, warm, linked = in_turn(IMPORTS, [*YAKKAN, "bill", FACTORY], market)
        loaded = yakkan.calculate_case(FACTORY)
        traced = statistics.median(traced_milliseconds(loaded) for _ in range(51))
    print(f"importing numpy, rich and lark: {imports.seconds:.2f} s; yakkan bill: {warm.seconds:.2f} s")
    met = [
        judged("Chubu factory, whole process, against those imports", warm.seconds / imports.seconds, 3, "x"),
        judged("  its peak memory", warm.megabytes, 150, "MB"),
        judged("  with nothing cached", statistics.median(colds), 3.5, "s"),
        judged("  traced, once the tariff and the meter file are loaded", traced, 20, "ms"),
        judged("Ennet market-linked, a year of JEPX prices, whole process", linked.seconds, 1, "s"),
    ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
