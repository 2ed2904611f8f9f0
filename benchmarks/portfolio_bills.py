"""The benchmark's bills: seeded inputs, their exact totals, and the same as yakkan's tables.

Each is Chubu's high-voltage time-of-use bill for July 2023. One site in ten starts during the month, so that its basic
charge is prorated, and one in a hundred uses nothing.
"""

import datetime as dt
import math
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pyarrow as pa

SMALL = Path(__file__).parent / "portfolio_tariff"
WHOLE = "chubu-pg-wheeling"
JULY = {"from": "2023-07-01", "to": "2023-07-31"}
FACTS = {
    SMALL: {"period": JULY},
    WHOLE: {"period": JULY, "service": "high_time_of_use", "previous_reading_date": "2023-07-01"},
}
DAYS = 31
STARTS = np.arange("2023-07-01T00:00", "2023-08-01T00:00", 30, dtype="datetime64[m]")
HOLIDAYS = np.array(["2023-07-17"], dtype="datetime64[D]")


class Sites(NamedTuple):
    """Energy is in tenths of a kWh. `slots` holds whole kWh for each site and half-hour, if there are any."""

    kw: np.ndarray
    power_factor: np.ndarray
    days: np.ndarray
    daytime: np.ndarray
    night: np.ndarray
    slots: np.ndarray | None = None

    def first(self, count):
        return Sites(*(None if column is None else column[:count] for column in self))


def is_daytime(starts, holidays):
    days = starts.astype("datetime64[D]")
    minutes = (starts - days).astype(np.int64)
    return (minutes >= 480) & (minutes < 1320) & np.is_busday(days, "1111110", holidays)


def monthly(count, seed=2023):
    random = np.random.default_rng(seed)
    kw = np.rint(50 * 39 ** random.random(count)).astype(np.int64)
    power_factor = np.rint(random.triangular(80, 100, 100, count)).astype(np.int64)
    days = np.where(random.random(count) < 0.1, random.integers(1, DAYS, count), DAYS)
    tenths = kw * days * 240 * random.uniform(0.15, 0.75, count) * (random.random(count) > 0.01)
    share = random.uniform(0.45, 0.75, count)
    return Sites(kw, power_factor, days, *(np.rint(tenths * s).astype(np.int64) for s in (share, 1 - share)))


def half_hourly(count, seed=2023):
    """Readings are whole kWh, since PySAM cannot round a month's energy. Those before a site starts are zero."""
    sites, daytime = monthly(count, seed), is_daytime(STARTS, HOLIDAYS)
    slots = np.random.default_rng(seed).integers(0, sites.kw[:, None] * np.where(daytime, 5, 3) // 10)
    slots *= (np.arange(len(STARTS)) >= 48 * (DAYS - sites.days[:, None])) & (sites.daytime[:, None] > 0)
    by_day = slots[:, daytime].sum(axis=1)
    return sites._replace(daytime=10 * by_day, night=10 * (slots.sum(axis=1) - by_day), slots=slots)


def exact(sites):
    """Each total by plain Python fractions."""
    basic_rate, day_rate, night_rate = Fraction("467.50"), Fraction("2.99"), Fraction("2.48")

    def total(kw, power_factor, days, daytime, night):
        daytime, night = (daytime + 5) // 10, (night + 5) // 10
        share = Fraction(1, 2) if daytime + night == 0 else Fraction(185 - power_factor, 100)
        return math.floor(
            basic_rate * kw * share * Fraction(days, DAYS) + day_rate * daytime + night_rate * night
        )

    return np.array([total(*site) for site in zip(*(column.tolist() for column in sites[:5]), strict=True)])


def _tenths(numbers):
    halves = pa.py_buffer(np.stack((numbers, numbers >> 63), axis=1))
    return pa.Array.from_buffers(pa.decimal128(18, 1), len(numbers), [None, halves])


def tables(sites, tariff, first_id=0):
    """The rows, and the tables that are joined to them."""
    ids = np.arange(first_id, first_id + len(sites.kw))
    rows = {"id": ids, "contract_power": sites.kw, "power_factor": sites.power_factor}
    if tariff is SMALL:
        rows["days_supplied"] = sites.days
    else:
        rows["period_from"] = np.datetime64("2023-08-01") - sites.days
        rows["period_to"] = pa.repeat(dt.date(2023, 7, 31), len(ids))
    if sites.slots is None:
        rows |= {"daytime_energy": _tenths(sites.daytime), "night_energy": _tenths(sites.night)}
        if tariff is WHOLE:
            rows["max_demand"] = sites.kw
        return pa.table(rows), {}
    starts = np.tile(STARTS.astype("datetime64[s]"), len(ids))
    meter = pa.table({"id": np.repeat(ids, len(STARTS)), "start": starts, "energy": sites.slots.ravel()})
    return pa.table(rows), {"meter": meter}


SERVICES = [
    f"{family}_{plan}"
    for family in ("lighting", "power", "high", "extra_high")
    for plan in ("standard", "time_of_use")
]
READING_DAYS = 20


def mixed(count, services=SERVICES, seed=2023):
    """Rows whose services and reading days differ, as a retailer's do. Each bill runs from a day in July for a month."""
    sites, random = monthly(count, seed), np.random.default_rng(seed)
    service = random.integers(0, len(services), count)
    first = np.datetime64("2023-07-01") + random.integers(0, READING_DAYS, count)
    is_low = np.array([name.startswith(("lighting", "power")) for name in services])[service]
    kw = np.where(is_low, sites.kw % 40 + 1, sites.kw)
    return pa.table(
        {
            "id": np.arange(count),
            "service": pa.array(services).take(service),
            "period_from": first,
            "period_to": first + 30,
            "contract_power": kw,
            "max_demand": kw,
            "power_factor": sites.power_factor,
            "daytime_energy": _tenths(sites.daytime),
            "night_energy": _tenths(sites.night),
        }
    )


def faulty(count):
    """Rows of one service that all lack a fact which their bills need."""
    return mixed(count, ["high_time_of_use"]).drop_columns("max_demand")
