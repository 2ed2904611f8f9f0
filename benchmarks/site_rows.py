"""Made-up bills, a row each, rewritten as a retailer's sites with a table of months."""

import csv
import datetime as dt
from itertools import groupby
from pathlib import Path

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
