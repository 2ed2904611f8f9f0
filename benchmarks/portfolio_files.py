"""Made-up portfolios, shaped as a Japanese retailer or grid operator holds them, for timing yakkan.

    python benchmarks/portfolio_files.py KIND SITES FOLDER [--months N] [--layout L] [--seed N]

Each run writes FOLDER and prints the yakkan arguments that bill it. It needs numpy alone, and the same arguments give
the same bytes.

KIND        what
totals      Chubu: the 13 services of Article 20 in a grid operator's mix, from monthly totals
meters      Chubu: the 12 metered services in a business retailer's mix, from half-hours
ennet       Ennet: ten areas, six riders, four menus, from half-hours, with JEPX's yearly files

A site has one of 20 reading days, which slip past weekends, and a bill for each of --months months.
About 1.5% of bills are a move-in on any day, 1.5% a move-out, and 0.5% hold a change of contract. A contract that follows
demand has its history. A bill's id is SITE-YYYYMM, so the half-hours are keyed by bill, as `batch` needs them.

--layout    the half-hours are
site        a row each, sorted by site (default)
time        a row each, sorted by time
days        a row a day, in 48 columns
files       one file for each site, a row a half-hour, which that site's rows name in their `meter` cell
joined-files  one file for each site, a row a half-hour with the bill's id, joined as a folder
"""

import argparse
import csv
import random
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date, timedelta
from pathlib import Path

import numpy as np

DAY = timedelta(1)
TIMES = [f"{slot // 2:02}:{slot % 2 * 30:02}" for slot in range(48)]
SHAPE = 0.55 + 0.45 * np.sin(np.linspace(0, np.pi, 48)) ** 2
LAYOUTS = ("site", "time", "days", "files", "joined-files")

# Each service's share of the sites: for a grid operator, and for a retailer that sells to businesses.
SERVICES = {
    "lighting_flat": (50, 0),
    "lighting_standard": (700, 250),
    "lighting_time_of_use": (130, 50),
    "lighting_energy_only": (2, 2),
    "power_standard": (80, 150),
    "power_time_of_use": (15, 30),
    "power_energy_only": (2, 2),
    "high_standard": (10, 300),
    "high_time_of_use": (5, 170),
    "high_energy_only": (1, 6),
    "extra_high_standard": (2, 20),
    "extra_high_time_of_use": (2, 17),
    "extra_high_energy_only": (1, 3),
}

AREAS = {"tokyo": 35, "kansai": 17, "chubu": 13, "kyushu": 9, "tohoku": 8, "chugoku": 6, "hokkaido": 4}
AREAS |= {"shikoku": 3, "hokuriku": 3, "okinawa": 2}
JEPX_AREAS = ["北海道", "東北", "東京", "中部", "北陸", "関西", "中国", "四国", "九州"]
RIDERS = {
    "rider_22": set(AREAS),
    "rider_23": set(AREAS) - {"chugoku"},  # Chugoku's needs avoidable costs.
    "rider_24": {"hokkaido", "tohoku", "tokyo", "hokuriku", "kansai", "kyushu"},
    "rider_25": {"tokyo", "kansai", "chugoku", "kyushu"},
    "own_25": set(AREAS) - {"okinawa"},
    "rider_26": {"tohoku", "tokyo", "hokuriku"},
}

Row = dict[str, object]


@dataclass
class Bill:
    """The days supplied, within the days from one reading to the eve of the next."""

    site: str
    month: date
    opens: date
    closes: date
    first: date
    last: date
    peak_kw: float = 0
    cells: Row = field(default_factory=dict)

    @property
    def id(self) -> str:
        return f"{self.site}-{self.month:%Y%m}"

    @property
    def days(self) -> list[date]:
        return days_from(self.first, self.last)

    @property
    def row(self) -> Row:
        return {"id": self.id, "period_from": self.first, "period_to": self.last, **self.cells}


def days_from(first: date, last: date) -> list[date]:
    return [first + n * DAY for n in range((last - first).days + 1)]


def month_after(month: date, count: int) -> date:
    year, number = divmod(month.year * 12 + month.month - 1 + count, 12)
    return date(year, number + 1, 1)


def reading_date(month: date, route: int) -> date:
    """Route 0 is read on the 1st. The other 19 are read on the month's working days in turn."""
    if route == 0:
        return month
    return [day for day in days_from(month + DAY, month_after(month, 1) - DAY) if day.weekday() < 5][
        route - 1
    ]


def bills_of(site: str, route: int, opening: date, months: int, chance: random.Random) -> Iterator[Bill]:
    for number in range(months):
        month = month_after(opening, number)
        opens, closes = reading_date(month, route), reading_date(month_after(month, 1), route) - DAY
        bill, event = Bill(site, closes.replace(day=1), opens, closes, opens, closes), chance.random()
        if event < 0.015:
            bill.first += chance.randint(1, (closes - opens).days) * DAY
        elif event < 0.03:
            bill.last -= chance.randint(1, (closes - opens).days) * DAY
        yield bill


def write_csv(path: Path, rows: Iterable[Row], headers: list[str] | None = None) -> None:
    rows = list(rows)
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, headers or list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)


def readings(peak_kw: float, days: int, noise: np.random.Generator) -> list[list[float]]:
    """kWh by day and half-hour."""
    kwh = peak_kw / 2 * SHAPE * noise.uniform(0.75, 1, (days, 48))
    return kwh.round(2 if peak_kw < 50 else 1).tolist()


def write_meters(folder: Path, bills: list[Bill], layout: str, seed: int) -> str:
    """Returns the argument that joins them."""
    noise = np.random.default_rng(seed)
    days = (
        (b, day, kwh)
        for b in bills
        for day, kwh in zip(b.days, readings(b.peak_kw, len(b.days), noise), strict=True)
    )

    def long(prefix: str, day: date, kwh: list[float]) -> list[str]:
        start = f"{prefix}{day} "
        return [f"{start}{time},{value}\n" for time, value in zip(TIMES, kwh, strict=True)]

    if layout.endswith("files"):
        (folder / "meters").mkdir(exist_ok=True)
        is_joined, texts, site = layout == "joined-files", [], None
        for bill, day, kwh in (*days, (None, None, None)):
            if site and (bill is None or bill.site != site):
                header = "id," * is_joined + "start,energy\n"
                (folder / "meters" / f"{site}.csv").write_text(header + "".join(texts))
                texts = []
            if bill:
                site = bill.site
                texts += long(f"{bill.id}," * is_joined, day, kwh)
                if not is_joined:
                    bill.cells["meter"] = f"meters/{site}.csv"
        return f" --table meter={folder}/meters" * is_joined
    with (folder / "meter.csv").open("w") as file:
        file.write(f"id,date,{','.join(TIMES)}\n" if layout == "days" else "id,start,energy\n")
        if layout == "days":
            file.writelines(f"{bill.id},{day},{','.join(map(str, kwh))}\n" for bill, day, kwh in days)
        elif layout == "site":
            file.writelines("".join(long(f"{bill.id},", day, kwh)) for bill, day, kwh in days)
        else:
            by_day: dict[date, list] = {}
            for bill, day, kwh in days:
                by_day.setdefault(day, []).append((bill.id, np.array(kwh)))
            for day in sorted(by_day):
                for lines in zip(
                    *(long(f"{name},", day, kwh.tolist()) for name, kwh in by_day[day]), strict=True
                ):
                    file.writelines(lines)
    return f" --table meter={folder}/meter.csv"


def chubu_contract(service: str, chance: random.Random) -> tuple[Row, float, bool]:
    """The contract's facts, the site's peak in kW, and whether its contract power follows its demand."""
    facts: Row = {"service": service}
    if service.endswith("energy_only"):
        facts["self_wheeling"] = "true"
    if service == "lighting_flat":
        return facts, 0, False
    if service.startswith(("lighting", "power")):
        is_lighting, basis = service.startswith("lighting"), chance.random()
        if is_lighting and basis < 0.6:
            amperes = chance.choice([10, 15, 20, 30, 30, 30, 40, 40, 50, 60])
            return facts | {"contract_basis": "current", "contract_current": amperes}, amperes / 45, False
        if basis < 0.8:
            amperes = chance.choice([30, 40, 50, 60, 75, 100])
            wiring = "single_phase_three_wire" if is_lighting else "three_phase"
            facts |= {"contract_basis": "breaker", "breaker_current": amperes, "wiring": wiring}
            return facts, amperes / 12, False
        return facts, chance.uniform(2, 30), True
    if service.startswith("high") and chance.random() < 0.85:
        return facts, chance.uniform(50, 450), True
    power = chance.randint(500, 1990) if service.startswith("high") else chance.randint(2000, 30000)
    return facts | {"contract_power": power}, power * chance.uniform(0.8, 1.02), False


def chubu(folder: Path, options: argparse.Namespace) -> str:
    chance, is_metered = random.Random(options.seed), options.kind == "meters"
    shares = [share[is_metered] for share in SERVICES.values()]
    bills, lamps, changes = [], [], []
    for number in range(options.size):
        service = chance.choices(list(SERVICES), shares)[0]
        facts, peak, is_ratcheted = chubu_contract(service, chance)
        history = [round(peak * chance.uniform(0.7, 1)) for _ in range(chance.choice([11] * 9 + [3, 7]))]
        route = 0 if "contract_power" in facts else chance.randrange(20)
        for bill in bills_of(f"04{number:020}", route, date(2023, 4, 1), options.months, chance):
            bill.peak_kw, cells = peak * chance.uniform(0.8, 1), bill.cells
            cells |= facts
            if bill.first > bill.opens:
                cells["previous_reading_date"] = bill.opens
            if bill.last < bill.closes:
                cells["next_reading_date"] = bill.closes + DAY
            if "high" in service:
                cells["power_factor"] = chance.choice([100, 100, 100, 99, 98, 96, 93, 88, 83])
            if is_ratcheted:
                cells["previous_max_demands"] = "; ".join(map(str, history))
                history = [*history, round(bill.peak_kw)][-11:]
            if "contract_current" in facts and len(bill.days) > 2 and chance.random() < 0.01:
                changes.append({"id": bill.id, "date": chance.choice(bill.days[1:]), "contract_current": 60})
            if service == "lighting_flat":
                rating = chance.choice([10, 20, 40, 60, 100])
                lamps.append({"id": bill.id, "name": "lamp", "type": "lamp", "rating": rating, "count": 1})
            elif not is_metered:
                kwh = bill.peak_kw * len(bill.days) * 24 * chance.uniform(0.3, 0.65)
                if service.endswith("time_of_use"):
                    cells |= {"daytime_energy": round(kwh * 0.6, 1), "night_energy": round(kwh * 0.4, 1)}
                else:
                    cells["energy"] = round(kwh, 1)
                if is_ratcheted or "high" in service:
                    cells["max_demand"] = round(bill.peak_kw, 1)
            bills.append(bill)
    joins = write_meters(folder, bills, options.layout, options.seed) if is_metered else ""
    for fact, rows in (("equipment", lamps), ("contract_changes", changes)):
        if rows:
            write_csv(folder / f"{fact}.csv", rows)
            joins += f" --table {fact}={folder}/{fact}.csv"
    write_csv(folder / "rows.csv", (bill.row for bill in bills))
    (folder / "case.yaml").write_text("tariff: chubu-pg-wheeling\nfacts: {}\n")
    return f"{folder}/case.yaml --rows {folder}/rows.csv{joins}"


def ennet_bands(plan: str, area: str) -> list[str]:
    if plan == "flat":
        return ["all_day"]
    if area in ("hokkaido", "okinawa"):
        return ["daytime", "night"]
    if plan == "seasonal":
        return ["summer", "other_season"]
    return [
        "heavy_load" if area in ("chubu", "kansai") else "peak",
        "summer_daytime",
        "other_daytime",
        "night",
    ]


def write_jepx(path: Path, year: int, noise: np.random.Generator) -> None:
    headers = ["受渡日", "時刻コード", "約定総量(kWh)", "システムプライス(円/kWh)"]
    headers += [f"エリアプライス{area}(円/kWh)" for area in JEPX_AREAS]
    with path.open("w", encoding="cp932", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(headers)
        for day in days_from(date(year, 4, 1), date(year + 1, 3, 31)):
            for slot, prices in enumerate(noise.uniform(5, 19, (48, 10)).round(2).tolist(), 1):
                writer.writerow([f"{day:%Y/%m/%d}", slot, 17_000_000, *prices])


def ennet(folder: Path, options: argparse.Namespace) -> str:
    chance, bills, rates, histories = random.Random(options.seed), [], [], []
    for number in range(options.size):
        area = chance.choices(list(AREAS), list(AREAS.values()))[0]
        rider = chance.choice([name for name, areas in RIDERS.items() if area in areas])
        menus = ["standard", "market", "vertical_hybrid", "horizontal_hybrid"]
        menu = "standard" if area == "okinawa" else chance.choices(menus, [70, 20, 5, 5])[0]
        plan = chance.choice(["flat", "seasonal", "time_of_use"]) if menu == "standard" else "flat"
        plan = "time_of_use" if plan == "seasonal" and area in ("hokkaido", "okinawa") else plan
        is_negotiated = chance.random() < 0.2 or menu == "horizontal_hybrid"
        peak = chance.randint(500, 4000) if is_negotiated else chance.randint(50, 450)
        facts: Row = {
            "area": area,
            "voltage": "extra_high" if peak >= 2000 else "high",
            "adjustment_rider": rider,
        }
        facts |= {"menu": menu, "rate_plan": plan, "basic_rate": round(chance.uniform(900, 2000), 2)}
        facts["contract_type"] = "negotiated" if is_negotiated else "demand_based"
        if is_negotiated:
            facts["contract_power"] = peak
        if (area, rider) in {("tokyo", f"rider_{n}") for n in (24, 25, 26)} | {("kansai", "rider_25")}:
            facts["market_coefficient"] = 0.2
        if menu != "standard":
            facts["wheeling_loss_rate"] = 3.8
        if menu == "vertical_hybrid":
            facts |= {"procurement_start_hour": 8, "procurement_end_hour": 16, "procured_energy_rate": 5.12}
        if menu == "horizontal_hybrid":
            facts |= {"base_contract_power": peak // 2, "procured_energy_rate": 5.12}
        prices = {band: round(chance.uniform(12, 24), 2) for band in ennet_bands(plan, area)}
        route = 0 if is_negotiated else chance.randrange(20)
        for bill in bills_of(f"03{number:020}", route, date(2026, 4, 1), options.months, chance):
            bill.peak_kw = peak * chance.uniform(0.8, 1)
            bill.cells |= facts | {"power_factor": chance.choice([100, 100, 99, 97, 92])}
            if (bill.first, bill.last) != (bill.opens, bill.closes):
                bill.cells["meter_period"] = f"{bill.opens} to {bill.closes}"
            rates += [{"id": bill.id, "band": band, "rate": rate} for band, rate in prices.items()]
            for back in () if is_negotiated else range(13, 0, -1):
                month, demand = month_after(bill.month, 1 - back), round(peak * chance.uniform(0.7, 1))
                histories.append({"id": bill.id, "month": f"{month:%Y-%m}", "max_demand": demand})
            bills.append(bill)
    joins = write_meters(folder, bills, options.layout, options.seed)
    for fact, rows in (("energy_rates", rates), ("demand_history", histories)):
        write_csv(folder / f"{fact}.csv", rows)
        joins += f" --table {fact}={folder}/{fact}.csv"
    write_csv(folder / "rows.csv", (bill.row for bill in bills))
    years, noise = range(2025, 2027 + options.months // 12), np.random.default_rng(options.seed)
    for year in years:
        write_jepx(folder / f"spot_summary_{year}.csv", year, noise)
    windows = [
        (month_after(date(2025, 9, 1), n), span) for n in range(options.months + 10) for span in (0, 2)
    ]
    write_csv(
        folder / "fuel.csv",
        (
            {"first_month": f"{first:%Y-%m}", "last_month": f"{month_after(first, span):%Y-%m}"}
            | {"crude_oil": chance.randint(65_000, 85_000), "lng": chance.randint(80_000, 99_000)}
            | {"coal": chance.randint(18_000, 30_000)}
            for first, span in windows
        ),
    )
    (folder / "case.yaml").write_text(
        "tariff: ennet-retail\nfacts:\n  fuel_prices: {file: fuel.csv}\n"
        f"  spot_prices: [{', '.join(f'{{file: spot_summary_{year}.csv}}' for year in years)}]\n"
        f"  levy_rates: [{', '.join(f'{{year: {year}, rate: 4.18}}' for year in years)}]\n"
    )
    return f"{folder}/case.yaml --rows {folder}/rows.csv{joins}"


KINDS = {"totals": chubu, "meters": chubu, "ennet": ennet}


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("kind", choices=KINDS)
    parser.add_argument("size", type=int)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--months", type=int, default=1)
    parser.add_argument("--layout", choices=LAYOUTS, default="site")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    print(KINDS[options.kind](options.folder, options))


if __name__ == "__main__":
    main()
