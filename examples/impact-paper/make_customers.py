"""Make up a retailer's customers in Chubu and a year of their use, as customers.csv and usage.csv.

Run `python make_customers.py FOLDER [COUNT]`. The same count always gives the same files.
"""

import csv
import sys
from pathlib import Path
from random import Random
from typing import NamedTuple

MONTHS = [f"2023-{month:02}" for month in range(5, 13)] + [f"2024-{month:02}" for month in range(1, 5)]
# Each month's use in percent of the average, from May.
HOME = [84, 76, 92, 118, 112, 86, 84, 98, 128, 124, 106, 92]
BUSINESS = [90, 96, 110, 120, 114, 98, 92, 96, 98, 98, 96, 92]
HOURS = 730


class Trade(NamedTuple):
    """A kind of customer: its share of them, its services, and the ranges of its size and of its load factor in percent."""

    name: str
    share: int
    services: list[str]
    sizes: tuple[int, int]
    load_factors: tuple[int, int]


TRADES = [
    Trade("住宅", 640, ["lighting_standard"] * 4 + ["lighting_time_of_use"], (2, 6), (4, 17)),
    Trade("商店", 130, ["lighting_standard", "power_standard"], (6, 25), (6, 32)),
    Trade("作業所", 70, ["power_standard"], (5, 40), (4, 26)),
    Trade("事務所", 70, ["high_standard"], (60, 420), (20, 48)),
    Trade("学校", 25, ["high_standard"], (80, 300), (10, 22)),
    Trade("病院", 15, ["high_time_of_use"], (200, 1500), (48, 68)),
    Trade("工場", 42, ["high_standard", "high_time_of_use"], (150, 1900), (25, 72)),
    Trade("大工場", 8, ["extra_high_standard", "extra_high_time_of_use"], (2500, 12000), (40, 78)),
]
CUSTOMER = ["id", "需要家名", "業種", "reading_day", "service", "contract_basis", "contract_current"]
CUSTOMER += ["breaker_current", "wiring", "contract_power", "power_factor", "previous_max_demands"]
USAGE = ["id", "month", "energy", "daytime_energy", "night_energy", "max_demand"]


def contract(trade: Trade, service: str, size: int, chance: Random) -> dict[str, object]:
    """Return the facts of a contract for a load of `size` kW."""
    facts: dict[str, object] = {"service": service, "reading_day": chance.randint(2, 28)}
    if "high" in service:
        facts["power_factor"] = chance.choice([100, 100, 100, 99, 98, 95, 90])
    if trade.name == "住宅":
        return facts | {"contract_basis": "current", "contract_current": 10 * size}
    if size >= 500:
        return facts | {"contract_power": size}
    if "high" not in service and chance.random() < 0.5:
        is_lighting = service.startswith("lighting")
        wiring, amperes = ("single_phase_three_wire", 5 * size) if is_lighting else ("three_phase", 3 * size)
        return facts | {"contract_basis": "breaker", "breaker_current": amperes, "wiring": wiring}
    peaks = (size * share * chance.randint(92, 100) // 12_000 for share in BUSINESS[1:])
    return facts | {"previous_max_demands": "; ".join(map(str, peaks))}


def year(trade: Trade, facts: dict[str, object], size: int, chance: Random) -> list[dict[str, object]]:
    """Return a row of use for each month."""
    load_factor, by_day, rows = chance.randint(*trade.load_factors), chance.randint(48, 68), []
    for month, share in zip(MONTHS, HOME if trade.name == "住宅" else BUSINESS, strict=True):
        energy = size * HOURS * load_factor * share * chance.randint(90, 105) // 1_000_000
        row: dict[str, object] = {"month": month, "energy": energy}
        if str(facts["service"]).endswith("time_of_use"):
            daytime = energy * by_day // 100
            row = {"month": month, "daytime_energy": daytime, "night_energy": energy - daytime}
        if "contract_basis" not in facts:
            row["max_demand"] = size * (share + 120) * chance.randint(94, 100) // 24_000
        rows.append(row)
    return rows


def main(folder: Path, count: int) -> None:
    chance = Random(2024)
    folder.mkdir(parents=True, exist_ok=True)
    with (
        (folder / "customers.csv").open("w", encoding="utf-8-sig", newline="") as first,
        (folder / "usage.csv").open("w", encoding="utf-8", newline="") as second,
    ):
        customers, usage = csv.DictWriter(first, CUSTOMER), csv.DictWriter(second, USAGE)
        customers.writeheader()
        usage.writeheader()
        for number in range(1, count + 1):
            (trade,) = chance.choices(TRADES, [trade.share for trade in TRADES])
            size, own = chance.randint(*trade.sizes), {"id": f"04{number:020}"}
            facts = contract(trade, chance.choice(trade.services), size, chance)
            customers.writerow(own | {"需要家名": f"架空{trade.name}{number}", "業種": trade.name} | facts)
            usage.writerows(own | row for row in year(trade, facts, size, chance))


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 3_000)
