"""How the time to decide Kyushu's tender grows with the number of bids.

Run `python benchmarks/tender.py`. It exits with 1 if ten times the bids take over twelve times as long.
Each time is the least processor time of several runs, from reading the case and its CSV files to the cost
of the awards and every bid's outcome. The tariff is loaded beforehand, so start-up does not flatter the ratio.
"""

import csv
import random
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from pathlib import Path

from yakkan.cases.case_files import read_case
from yakkan.run.calculation import run_case, tariff_of

FEW, MANY = 300, 3_000
MOST_GROWTH = 12
RUNS = 7
TOKEN_BIDS = {"one round of scoring": (0, 0), "one bid in a hundred needs a correction": (3, 30)}
"""How many of the few and of the many bid a token price. Each leaves the fast bids no points, and costs a round."""

Row = Mapping[str, object]


def made_up_bid(number: int, chance: random.Random, *, token: bool) -> Row:
    """A bid whose price is no round multiple of its power, so that the unit prices are awkward fractions."""
    power = chance.randint(1_000, 30_000)
    return {
        "id": f"B{number}",
        "facility": f"Unit {number}",
        "bid_power": power,
        "bid_price": chance.randint(power, 5 * power)
        if token
        else chance.randint(2_000 * power, 9_500 * power),
        "bid_energy_cap": 0 if token else f"{chance.randint(10, 60)}.{chance.randrange(100):02}",
        "bid_duration": chance.choice([2, 3, 4, 4, 6]),
        "available_from": chance.choice([9, 9, 9, 13]),
        "response_time": chance.choice([15, 45, 120, 180]),
        "facility_capacity": power + 500,
    }


def write_csv(path: Path, rows: Sequence[Row]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def write_case(folder: Path, count: int, token_bids: int) -> Path:
    """A tender in which about half the bids win, a fifth have a partial offer and a twentieth are queried."""
    chance = random.Random(count)
    bids = [made_up_bid(number, chance, token=number < token_bids) for number in range(count)]
    offer = {"from_power": 1_000, "below_power": 8_000}
    query = {"queried_capacity": 400, "notified_on": "2019-01-08", "answered_on": "2019-01-15"}
    write_csv(folder / "bids.csv", bids)
    write_csv(folder / "offers.csv", [{"id": n, "bid": f"B{n}", **offer} for n in range(0, count, 5)])
    write_csv(folder / "queries.csv", [{"id": n, "bid": f"B{n}", **query} for n in range(0, count, 20)])
    case = folder / "case.yaml"
    case.write_text(
        "tariff: kyushu-reserve-tender\n"
        "facts:\n"
        "  price_ceiling: 9000\n"
        f"  capacity_sought: {6_000 * count}\n"
        "  bids: {file: bids.csv}\n"
        "  partial_offers: {file: offers.csv}\n"
        "  overlap_queries: {file: queries.csv}\n",
        encoding="utf-8",
    )
    return case


def seconds_to_decide(count: int, token_bids: int) -> float:
    with tempfile.TemporaryDirectory() as folder:
        case = write_case(Path(folder), count, token_bids)
        tariff = tariff_of(read_case(case, None))
        times = []
        for _ in range(RUNS):
            began = time.process_time()
            tender = run_case(read_case(case, None), tariff=tariff)
            tender.value("awarded_cost")
            outcomes = tender.value("outcome")
            times.append(time.process_time() - began)
    if len(outcomes) != count or max(tender.value("round_number").values()) != token_bids + 1:
        sys.exit("The tender did not take the course that this benchmark is meant to time.")
    return min(times)


def main() -> int:
    growths = []
    for title, token_bids in TOKEN_BIDS.items():
        few, many = map(seconds_to_decide, (FEW, MANY), token_bids)
        growths.append(many / few)
        print(
            f"{title}: {FEW:,} bids {few:.3f} s, {MANY:,} bids {many:.3f} s, {many / few:.1f} times as long"
        )
    return int(max(growths) > MOST_GROWTH)


if __name__ == "__main__":
    sys.exit(main())
