"""Made-up sites with all that may happen to one in a few months, written both as a portfolio and as a case each."""

import csv
import datetime as dt
import json
from calendar import monthrange
from dataclasses import dataclass, field
from pathlib import Path

DAY = dt.timedelta(1)
SLOTS = [f"{slot // 2:02}:{slot % 2 * 30:02}" for slot in range(48)]


def month_after(month, count=1):
    year, number = divmod(int(month[:4]) * 12 + int(month[5:]) - 1 + count, 12)
    return f"{year}-{number + 1:02}"


def day_in(month, day):
    year, number = int(month[:4]), int(month[5:])
    return dt.date(year, number, min(day, monthrange(year, number)[1]))


@dataclass
class Site:
    """`readings` open each of the `months` and close the last. `tables` are joined, and `own` are its columns that are no facts."""

    id: str
    months: list
    readings: list
    own: dict = field(default_factory=dict)
    facts: dict = field(default_factory=dict)
    rows: dict = field(default_factory=dict)
    tables: dict = field(default_factory=dict)
    half_hours: list = field(default_factory=list)
    joins_readings: bool = False

    def days(self, month):
        number = self.months.index(month)
        return self.readings[number], self.readings[number + 1] - DAY

    def a_day(self, chance, month=None):
        first, last = self.days(month or chance.choice(self.months))
        return first + chance.randint(1, (last - first).days - 1) * DAY

    def row(self, month):
        return self.rows.setdefault(month, {})

    def meter(self, chance, peak):
        """Give it half-hours, joined or in a file that its row or its months name. One may be left out or refused."""
        days = (self.readings[0] + n * DAY for n in range((self.readings[-1] - self.readings[0]).days))
        shapes = [[chance.randint(peak // 5, peak // 2) for _ in SLOTS] for _ in range(5)]
        rows = [
            {"start": f"{day} {slot}", "energy": energy}
            for day in days
            for slot, energy in zip(SLOTS, chance.choice(shapes), strict=True)
        ]
        rows[chance.randrange(len(rows))]["energy"] = peak
        if (luck := chance.random()) < 0.15:
            del rows[chance.randrange(len(rows))]
        elif luck < 0.3:
            rows[chance.randrange(len(rows))]["energy"] = -1
        self.half_hours, way = rows, chance.random()
        if way < 0.5:
            self.tables["meter"] = rows
        for facts in [] if way < 0.5 else [self.facts] if way < 0.75 else map(self.row, self.months):
            facts["meter"] = f"{self.id}.csv"


def some_site(chance, name, months):
    """Make a site that is read on a day of the month or on listed days, and that may start late or end early."""
    day, way = chance.choice([1, 1, 9, 20, 31]), chance.random()
    readings = [day_in(month_after(months[0], n - (day > 1)), day) for n in range(len(months) + 1)]
    site = Site(name, months, readings)
    if way < 0.3 and day in (9, 20):
        site.readings = [reading + chance.randint(0, 2) * DAY for reading in readings]
        site.joins_readings = way < 0.15
        site.own = {} if site.joins_readings else {"reading_days": "; ".join(map(str, site.readings))}
    elif day > 1:
        site.own = {"検針日": "末日" if day == 31 and way < 0.6 else day}
    if (luck := chance.random()) < 0.15:
        site.own["first_month"] = months[1]
    elif luck < 0.3:
        site.own["last_month"] = months[-2]
    return site


def spoil(chance, site):
    """Perhaps take a fact from one month, or give it a cell that cannot be read, or drop the whole row."""
    if site.rows and (luck := chance.random()) < 0.2:
        month = chance.choice(list(site.rows))
        name = chance.choice(sorted(site.rows[month].keys() - {*site.tables, "meter"} | {"max_demand"}))
        if luck < 0.05:
            del site.rows[month]
        else:
            site.rows[month][name] = "" if luck < 0.1 else "-5" if luck < 0.15 else "much"


def chubu_site(chance, name, months):
    site, kind = (
        some_site(chance, name, months),
        chance.choice(["home", "lamps", "ratchet", "ratchet", "agreed"]),
    )
    facts, is_metered = site.facts, kind in ("ratchet", "agreed") and chance.random() < 0.2
    if kind == "home":
        facts |= {"service": "lighting_standard", "contract_basis": "current", "contract_current": 30}
        days = sorted({site.a_day(chance) for _ in range(chance.randrange(3))})
        site.tables["contract_changes"] = [
            {"date": day, "contract_current": chance.choice([40, 60])} for day in days
        ]
    elif kind == "lamps":
        facts["service"] = "lighting_flat"
        lamp = {"name": "gate", "type": "lamp", "rating": 40, "count": 2}
        site.tables["equipment"] = [lamp]
        site.row(months[2])["equipment"] = [lamp | {"count": 3}, lamp | {"name": "yard", "rating": 100}]
    else:
        facts |= {"service": "high_standard", "power_factor": chance.choice([85, 98])}
        facts |= {"contract_power": 600} if kind == "agreed" else {}
    if kind == "agreed" and chance.random() < 0.5:
        site.tables["contract_changes"] = [
            {"date": site.a_day(chance), "contract_power": 700, "power_factor": 90}
        ]
    if kind == "ratchet":
        history = [chance.randint(150, 400) for _ in range(chance.choice([0, 3, 11]))]
        facts["previous_max_demands"] = f"[{'; '.join(map(str, history))}]"
        if (luck := chance.random()) < 0.5:
            month = chance.choice(months)
            day = site.a_day(chance, month) if luck > 0.08 else site.readings[0] - 40 * DAY
            (site.row(month) if 0.2 < luck < 0.4 else facts)["equipment_reduced_on"] = day
            (site.row(month) if 0.3 < luck < 0.4 else facts)["reduced_contract_power"] = 180
            if not is_metered and luck > 0.08:
                site.row(month).update(max_demand_before_change=200, max_demand_after_change=120)
    if is_metered:
        site.meter(chance, 200)
    for month in months if kind != "lamps" and not is_metered else ():
        site.row(month)["energy"] = chance.randint(100, 500) * (1 if kind == "home" else 100)
        if kind != "home":
            is_reduced = "max_demand_after_change" in site.row(month)
            site.row(month)["max_demand"] = 200 if is_reduced else chance.randint(150, 450)
    if "power_factor" in facts:
        site.row(chance.choice(months))["power_factor"] = 100
    if chance.random() < 0.4:
        month, first = cut_short(chance, site)
        chance.choice([facts, site.row(month), {}])["previous_reading_date"] = first
    spoil(chance, site)
    return site


def cut_short(chance, site):
    """Start a site's first month a day late, and perhaps end it early. Return the month and its opening reading day."""
    month = site.own.get("first_month", site.months[0])
    first, last = site.days(month)
    site.row(month)["period"] = f"{first + DAY} to {last - chance.choice([0, 0, 3]) * DAY}"
    if not site.joins_readings and "reading_days" not in site.own:
        site.own.setdefault("検針日", 1)
    return month, first


def ennet_site(chance, name, months):
    site, facts = some_site(chance, name, months), {"area": "tokyo", "voltage": "high", "rate_plan": "flat"}
    site.facts = facts | {"basic_rate": 1500, "power_factor": chance.choice([92, 100])}
    site.tables["energy_rates"] = [{"band": "all_day", "rate": 17.5}]
    if chance.random() < 0.4:
        site.row(chance.choice(months))["energy_rates"] = [{"band": "all_day", "rate": 21.25}]
    if chance.random() < 0.3:
        site.facts |= {"contract_type": "negotiated", "contract_power": 600}
        if chance.random() < 0.6:
            site.tables["contract_changes"] = [{"date": site.a_day(chance), "contract_power": 700}]
    else:
        site.facts["contract_type"] = "demand_based"
        back = range(-13, chance.choice([0, 0, 0, -1, 2]))
        history = [{"month": month_after(months[0], n), "max_demand": chance.randint(150, 400)} for n in back]
        site.tables["demand_history"] = chance.sample(history, len(history))
        if chance.random() < 0.2:
            site.facts["first_supply_month"], site.tables["demand_history"] = months[0], []
    if chance.random() < 0.15:
        site.meter(chance, 200)
    else:
        for month in months:
            site.row(month).update(energy=chance.randint(100, 500) * 100, max_demand=chance.randint(150, 450))
    if chance.random() < 0.3:
        cut_short(chance, site)
    spoil(chance, site)
    return site


def write_csv(path, rows, first=("id",)):
    with Path(path).open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys([*first, *(key for row in rows for key in row)])))
        writer.writeheader()
        writer.writerows(rows)


def write_portfolio(folder, sites):
    """Write the rows and the joined tables, and return the options that name them."""
    tables = {"months": [], "reading_days": []}
    for site in sites:
        for name, rows in site.tables.items():
            tables.setdefault(name, []).extend({"id": site.id, **row} for row in rows)
        for month, facts in site.rows.items():
            cells = {name: value for name, value in facts.items() if not isinstance(value, list)}
            tables["months"].append({"id": site.id, "month": month, **cells})
            for name in facts.keys() - cells.keys():
                tables.setdefault(name, []).extend(
                    {"id": site.id, "年月": month, **row} for row in facts[name]
                )
        tables["reading_days"] += [
            {"id": site.id, "day": day} for day in site.readings if site.joins_readings
        ]
    write_csv(folder / "sites.csv", [{"id": site.id, **site.own, **site.facts} for site in sites])
    for name, rows in tables.items():
        write_csv(folder / f"{name}.csv", rows)
    joined = (f"--table={name}={folder / name}.csv" for name, rows in tables.items() if rows)
    return [f"--rows={folder / 'sites.csv'}", *joined]


def write_case(folder, site, shared):
    """Write one site as a case of its own, over the portfolio's shared case."""
    facts = shared["facts"] | site.facts | {name: rows for name, rows in site.tables.items() if rows}
    if site.half_hours:
        write_csv(folder / f"{site.id}.csv", site.half_hours, ())
    rows = {row["month"]: row for row in shared.get("months", ())}
    for month, own in site.rows.items():
        rows[month] = rows.get(month, {"month": month}) | {name: v for name, v in own.items() if v != ""}
    kept = [row for month, row in rows.items() if month >= site.own.get("first_month", "")]
    for given in (given for given in (facts, *kept) if "meter" in given):
        given["meter"] = {"file": f"{site.id}.csv"}
    case = shared | {"facts": facts, "months": kept, "reading_days": site.readings}
    (path := folder / f"{site.id}.yaml").write_text(json.dumps(case, default=str), encoding="utf-8")
    return path
