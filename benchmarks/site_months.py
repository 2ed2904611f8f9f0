"""How fast `batch --months` bills a year of sites, beside the same bills given a row each with their histories written out.

    python benchmarks/site_months.py [--scale 0.1] [--runs 3] [--processor] [--only WORD]

Each command has one process, and its time is the best of several runs that take turns. It exits with 1 if the sites take
more than 1 GB. `portfolio_files.py` makes the bills, which are rewritten here as sites.
"""

import argparse
import csv
import datetime as dt
import sys
import tempfile
from itertools import groupby
from pathlib import Path

from mixed_portfolios import MOST_MEGABYTES, made
from processes import judged, once, own_cache

SHAPES = (
    ("Chubu's 13 services from monthly totals", "totals", 50_000),
    ("Chubu's 12 metered services from half-hours", "meters", 400),
    ("Ennet's ten areas and four menus from half-hours", "ennet", 200),
)
MONTHS = 12
DAY = dt.timedelta(1)
BY_MONTH = ["previous_reading_date", "next_reading_date", "meter_period", "power_factor"]
BY_MONTH += ["energy", "daytime_energy", "night_energy", "max_demand"]
ENDS = ["period_from", "period_to"]
OPENING = {"equipment", "energy_rates", "demand_history"}
"""The joined tables of which a site keeps only its first bill's rows."""


def site_of(bill):
    return bill[: -len("-YYYYMM")]


def month_of(bill):
    return f"{bill[-6:-2]}-{bill[-2:]}"


def readings_of(bill):
    """The reading days before and after a bill."""
    opens, _, closes = (bill.get("meter_period") or f"{bill['period_from']} to {bill['period_to']}").split()
    after = str(dt.date.fromisoformat(closes) + DAY)
    return bill.get("previous_reading_date") or opens, bill.get("next_reading_date") or after


def as_sites(bills: Path, folder: Path):
    """Write the sites of a folder of bills whose ids are SITE-YYYYMM, and return the options that bill them."""
    folder.mkdir(exist_ok=True)
    firsts, months = set(), set()
    with (
        (bills / "rows.csv").open(encoding="utf-8", newline="") as rows,
        (folder / "sites.csv").open("w", encoding="utf-8", newline="") as sites,
        (folder / "months.csv").open("w", encoding="utf-8", newline="") as by_month,
    ):
        reader = csv.DictReader(rows)
        varying = [name for name in reader.fieldnames if name in ENDS + BY_MONTH]
        standing = [name for name in reader.fieldnames if name not in varying]
        write_site, write_month = csv.writer(sites).writerow, csv.writer(by_month).writerow
        write_site([*standing, "reading_days", "first_month", "last_month"])
        write_month(["id", "month", *varying])
        for site, its_bills in groupby(reader, lambda bill: site_of(bill["id"])):
            first, *_ = own = list(its_bills)
            days = [readings_of(first)[0], *(readings_of(bill)[1] for bill in own)]
            span = month_of(first["id"]), month_of(own[-1]["id"])
            write_site([site, *(first[name] for name in standing[1:]), "; ".join(days), *span])
            firsts.add(first["id"])
            months.update(span)
            for bill in own:
                is_cut = any(bill.get(name) for name in BY_MONTH[:3])
                cells = (bill[name] if is_cut or name not in ENDS else "" for name in varying)
                write_month([site, month_of(bill["id"]), *cells])
    options = [f"--rows={folder}/sites.csv", f"--months={min(months)}..{max(months)}"]
    options.append(f"--table=months={folder}/months.csv")
    for name in ("meter", "contract_changes", *sorted(OPENING)):
        if (path := bills / f"{name}.csv").exists():
            with (
                path.open(encoding="utf-8") as lines,
                (folder / path.name).open("w", encoding="utf-8") as out,
            ):
                out.write(next(lines))
                for bill, _, rest in (line.partition(",") for line in lines):
                    if name not in OPENING or bill in firsts:
                        out.write(f"{site_of(bill)},{rest}")
            options.append(f"--table={name}={folder / path.name}")
    return options


def lines_in(path: Path) -> int:
    with path.open("rb") as file:
        return sum(1 for _ in file)


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--scale", type=float, default=1, help="the share of the usual number of sites")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--processor", action="store_true", help="use processor time, as on a busy machine")
    parser.add_argument("--only", default="", help="run only the portfolios whose titles have this word")
    options, found = parser.parse_args(), []
    print(
        "| a year of | sites | bills a second | a row for each bill | peak MB |\n| --- | ---: | ---: | ---: | ---: |"
    )
    with own_cache(), tempfile.TemporaryDirectory() as home:
        for title, kind, size in (shape for shape in SHAPES if options.only in shape[0]):
            count, output = max(int(size * options.scale), 1), Path(home) / "bills.csv"
            folder, bills = made(Path(home), kind, count, f"--months {MONTHS}")
            sites, rounds = [bills[0], *as_sites(folder, Path(home) / kind)], []
            for named in (sites, bills) * options.runs:
                command = [sys.executable, "-m", "yakkan", "batch", *named, "--jobs=1", f"--output={output}"]
                rounds.append(once(command, is_quiet=True))
                assert lines_in(output) == 1 + count * MONTHS
            times = [cost.processor_seconds if options.processor else cost.seconds for cost in rounds]
            ours, theirs, peak = (
                min(times[::2]),
                min(times[1::2]),
                max(cost.megabytes for cost in rounds[::2]),
            )
            rates = " | ".join(
                f"{float(f'{count * MONTHS / seconds:.2g}'):,.0f}" for seconds in (ours, theirs)
            )
            print(f"| {title} | {count:,} | {rates} | {peak:.0f} |", flush=True)
            found.append((title, peak, MOST_MEGABYTES, "MB"))
    print()
    met = [judged(*goal) for goal in found]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
