"""What a statement from a list of supply points costs: from their totals, with the imbalance, and from meter files.

Run `python benchmarks/statement.py`. It exits with 1 if a limit is passed.
"""

import csv
import re
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from processes import YAKKAN, judged, once, own_cache
from why import FACTORY, write_statement

_FACT = re.compile(r"^  (service|contract_basis|contract_capacity|contract_power|power_factor): (.*)$", re.M)


def write_list(statement: Path, *, has_meters: bool, result: str = "contractor_statement") -> Path:
    """Turn a statement's case files into one list, and write the case that reads it."""
    folder, rows = statement.parent, []
    for path in sorted((folder / "points").glob("*.yaml")):
        row = {"point": path.stem, "date": "2023-08-01", **dict(_FACT.findall(path.read_text("utf-8")))}
        size = int(row.get("contract_power") or row["contract_capacity"])
        totals = {"daytime_energy": 200 * size, "night_energy": 100 * size, "max_demand": size}
        rows.append(row | ({"meter": f"points/{path.stem}.csv"} if has_meters else totals))
    with (folder / "list.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    text = re.sub(r"point_bills:\n(    .*\n)+", "point_bills: list.csv\n", statement.read_text("utf-8"))
    if result != "contractor_statement":
        text = text.replace("contractor_statement", result).partition("  demand_points:")[0]
    (folder / "list.yaml").write_text(text, encoding="utf-8")
    return folder / "list.yaml"


def main() -> int:
    met, peaks = [], {}
    with own_cache() as cache:
        # A child's peak memory starts at its parent's, so the data is made in another process.
        with ProcessPoolExecutor(1) as pool:
            made = {count: pool.submit(write_statement, cache / str(count), count) for count in (2000, 500)}
        statements = {count: future.result() for count, future in made.items()}
        once([*YAKKAN, "bill", FACTORY])  # It fills the cache.
        for command, count, has_meters, result in (
            ("bill", 2000, False, "scheduled_total"),
            ("bill", 2000, True, "scheduled_total"),
            ("bill", 2000, False, "contractor_statement"),
            ("bill", 500, True, "contractor_statement"),
            ("bill", 2000, True, "contractor_statement"),
            ("why", 500, True, "contractor_statement"),
            ("why", 2000, True, "contractor_statement"),
        ):
            cost = once(
                [*YAKKAN, command, write_list(statements[count], has_meters=has_meters, result=result)]
            )
            print(f"{count:,} points from {'meter files' if has_meters else 'totals'}, {result}")
            met.append(judged(f"  {command}, in {cost.processor_seconds:.1f} s", cost.megabytes, 1024, "MB"))
            peaks[command, count] = cost.megabytes
    for command in ("bill", "why"):
        margin = (peaks[command, 2000] - peaks[command, 500]) / 1500
        met.append(judged(f"{command}: each further point, with its meter and imbalance", margin, 0.5, "MB"))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
