"""A year of half-hours under three services, against one bill. Run it from the repository root."""

import sys
import tempfile
from datetime import date, timedelta
from pathlib import Path
from random import Random

from processes import ROOT, YAKKAN, in_turn, judged, own_cache

MOST_TIMES = 3
SERVICES = "service=high_standard,high_time_of_use,high_energy_only"
CASE = """tariff: chubu-pg-wheeling
facts:
  service: high_standard
  self_wheeling: true
  previous_max_demands: []
  power_factor: 98
  meter: {file: meter.csv}
"""


def write_year(folder: Path) -> Path:
    """A case whose meter file has a row for each half-hour of fiscal 2023, to a tenth of a kWh."""
    random, days = Random(1), [date(2023, 4, 1) + timedelta(number) for number in range(366)]
    rows = (
        f"{day} {slot // 2:02}:{slot % 2 * 30:02},{random.randrange(40, 240)}.{random.randrange(10)}\n"
        for day in days
        for slot in range(48)
    )
    (folder / "meter.csv").write_text("start,energy\n" + "".join(rows), encoding="utf-8")
    (folder / "case.yaml").write_text(CASE, encoding="utf-8")
    return folder / "case.yaml"


def main() -> int:
    with own_cache(), tempfile.TemporaryDirectory() as folder:
        year = (write_year(Path(folder)), "--months", "2023-04..2024-03")
        one, months, options = in_turn(
            (*YAKKAN, "bill", ROOT / "examples/chubu-factory/case.yaml"),
            (*YAKKAN, "bill", *year),
            (*YAKKAN, "compare", *year, "--vary", SERVICES),
        )
    for what, cost in (
        ("one bill, from a month's meter file", one),
        ("a year of half-hours", months),
        ("a year of half-hours under three services", options),
    ):
        print(f"{what:<58}{cost.seconds:8.2f} s   {cost.megabytes:.0f} MB")
    return 0 if judged("the last, in times one bill", options.seconds / one.seconds, MOST_TIMES, "×") else 1


if __name__ == "__main__":
    sys.exit(main())
