"""What the workings cost: `why` beside `bill` on one supply point, and both on a statement of 200 points.

Run `python benchmarks/why.py`. It exits with 1 if a goal is missed.
"""

import datetime as dt
import shutil
import sys
from pathlib import Path

import numpy as np
from processes import ROOT, YAKKAN, in_turn, judged, own_cache

FACTORY = ROOT / "examples" / "chubu-factory" / "case.yaml"
GROUP = ROOT / "examples" / "chubu-balancing-group"
POINTS = 200
STARTS = [f"{dt.datetime(2023, 7, 1) + dt.timedelta(minutes=30 * slot):%F %H:%M}" for slot in range(31 * 48)]
JULY = "period: {from: 2023-07-01, to: 2023-07-31}"
SERVICES = [
    # The service, its voltage, its share of the points, and the least and the most kW of one.
    ("lighting_standard", "low", 0.30, 6, 40),
    ("lighting_time_of_use", "low", 0.05, 6, 40),
    ("power_standard", "low", 0.15, 5, 45),
    ("high_standard", "high", 0.25, 500, 1900),
    ("high_time_of_use", "high", 0.20, 500, 1900),
    ("extra_high_time_of_use", "extra_high", 0.05, 2000, 9000),
]
LOSSES = {"low": 0.071, "high": 0.038, "extra_high": 0.025}


def write_lines(path: Path, *lines: str) -> None:
    path.write_text("\n".join([*lines, ""]), encoding="utf-8")


def contract(service: str, voltage: str, size: int, random: np.random.Generator) -> list[str]:
    """Return the facts of one point's contract. One in twenty above low voltage grows during the month."""
    if voltage == "low":
        measure = "capacity" if service.startswith("lighting") else "power"
        return ["contract_basis: breaker", f"contract_{measure}: {size}"]
    facts = [f"contract_power: {size}", f"power_factor: {random.integers(80, 101)}"]
    change = f"contract_changes: [{{date: 2023-07-{random.integers(2, 31):02}, contract_power: {size + 50}}}]"
    return [*facts, change] if random.random() < 0.05 else facts


def write_statement(folder: Path, count: int = POINTS) -> Path:
    """Write a balancing group's July: a case and a meter file for each point, and the group's imbalance.

    Load is higher by day. About one point in ten goes over its contract.
    """
    random = np.random.default_rng(2023)
    (folder / "points").mkdir(parents=True)
    shape = 0.55 + 0.3 * np.sin((np.arange(len(STARTS)) % 48 - 14) * np.pi / 24)
    bills, points, readings, sent = [], [], [], np.zeros(len(STARTS))
    for number in range(1, count + 1):
        service, voltage, _, least, most = SERVICES[random.choice(len(SERVICES), p=[s[2] for s in SERVICES])]
        name, size = f"P{number:03}", int(random.integers(least, most))
        peak = size / 2 * (1.15 if random.random() < 0.1 else random.uniform(0.5, 1))
        energy = np.round(peak * shape * random.uniform(0.8, 1.1, len(STARTS)), 2 if voltage == "low" else 1)
        meter = list(zip(STARTS, energy.tolist(), strict=True))
        write_lines(folder / "points" / f"{name}.csv", "start,energy", *(f"{at},{kwh}" for at, kwh in meter))
        facts = [JULY, f"service: {service}", *contract(service, voltage, size, random)]
        write_lines(
            folder / "points" / f"{name}.yaml",
            "tariff: chubu-pg-wheeling",
            "facts:",
            *(f"  {fact}" for fact in (*facts, f"meter: {{file: {name}.csv}}")),
        )
        bills.append(f"    - {{point: {name}, date: 2023-08-01, case: points/{name}.yaml}}")
        points.append(f"    - {{point: {name}, voltage: {voltage}}}")
        readings += (f"{at},{name},{kwh}" for at, kwh in meter)
        sent += energy / (1 - LOSSES[voltage])
    plan = np.rint(sent * random.uniform(0.95, 1.05, len(STARTS))).astype(int).tolist()
    write_lines(folder / "demand-meter.csv", "start,point,energy", *readings)
    write_lines(folder / "demand-plan.csv", "start,energy", *map("{},{}".format, STARTS, plan))
    shutil.copy(GROUP / "imbalance-prices.csv", folder)
    write_lines(
        folder / "statement.yaml",
        "tariff: chubu-pg-wheeling",
        "calculate: contractor_statement",
        "facts:",
        f"  {JULY}",
        "  point_bills:",
        *bills,
        "  demand_points:",
        *points,
        "  demand_meter: {file: demand-meter.csv}",
        "  demand_plan: {file: demand-plan.csv}",
        "  imbalance_prices: {file: imbalance-prices.csv}",
    )
    return folder / "statement.yaml"


def main() -> int:
    with own_cache() as cache:
        bill, why = in_turn([*YAKKAN, "bill", FACTORY], [*YAKKAN, "why", FACTORY])
        print(f"Chubu factory: yakkan bill {bill.seconds:.2f} s; yakkan why {why.seconds:.2f} s")
        met = [judged("why against bill, whole process", why.seconds / bill.seconds, 1.3, "x")]
        statement = write_statement(cache / "statement")
        for command in ("bill", "why"):
            for suffix in ("html", "xlsx"):
                output = cache / f"{command}.{suffix}"
                (cost,) = in_turn([*YAKKAN, command, statement, "--output", output], runs=3)
                size = output.stat().st_size / 2**20
                what = f"{command} on a statement of {POINTS} points, as {suffix} ({size:.1f} MB)"
                met += (
                    judged(what, cost.seconds, 15, "s"),
                    judged("  its peak memory", cost.megabytes, 1024, "MB"),
                )
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
