"""The resampling to half-hours of readings of another length, where the case states that length."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import numpy as np

from yakkan.tables.layout.headers import START, Wanted
from yakkan.tables.layout.interval_times import HALF_HOUR
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Cells
from yakkan.values.kinds import Kind, Number
from yakkan.values.units import UNITS


def adds_up(kind: Kind) -> bool:
    """Tell whether the values of two stretches of time add up to that of both: energy and money do, a price does not."""
    return isinstance(kind, Number) and any(kind.measures(UNITS[name]) for name in ("kWh", "kvarh", "円"))


def to_half_hours(
    wanted: Wanted, moments: Array, step: int, columns: Mapping[str, Cells]
) -> tuple[Array, dict[str, Cells], Array]:
    """Resample some columns. Return the half-hours' starts, their columns, and the first reading in each."""
    if step > HALF_HOUR:
        rows = np.repeat(np.arange(len(moments)), 2)
        halved = {
            name: Cells(
                cells.codes[rows], [v / 2 for v in cells.values] if _adds_up(wanted, name) else cells.values
            )
            for name, cells in columns.items()
        }
        return moments[rows] + np.tile((0, HALF_HOUR), len(moments)), halved, rows
    others = [cells.codes.tolist() for name, cells in columns.items() if name not in (START, *wanted.numbers)]
    times, count = moments.tolist(), HALF_HOUR // step
    groups: dict[tuple[int, ...], list[int]] = {}
    for row, key in enumerate(zip((moments // HALF_HOUR).tolist(), *others, strict=True)):
        groups.setdefault(key, []).append(row)
    firsts = np.array([rows[0] for rows in groups.values()], np.int64)
    # A half-hour that lacks a reading, or has one twice, is left blank.
    whole = [
        rows if len(rows) == len({times[row] for row in rows}) == count else [] for rows in groups.values()
    ]
    joined = {
        name: _sums(cells, whole, 1 if _adds_up(wanted, name) else count)
        if name in wanted.numbers
        else Cells(cells.codes[firsts], cells.values)
        for name, cells in columns.items()
    }
    return moments[firsts] // HALF_HOUR * HALF_HOUR, joined, firsts


def _adds_up(wanted: Wanted, name: str) -> bool:
    return name in wanted.numbers and adds_up(wanted.numbers[name])


def _sums(cells: Cells, groups: list[list[int]], divisor: int) -> Cells:
    """Add up and divide the cells of each group of rows. A group that is empty, or has a blank, gives a blank."""
    codes, places, values = cells.codes.tolist(), [], list[Any]()
    for rows in groups:
        if rows and all(codes[row] >= 0 for row in rows):
            places.append(len(values))
            values.append(sum((cells.values[codes[row]] for row in rows), Fraction(0)) / divisor)
        else:
            places.append(-1)
    return Cells(np.array(places, np.int64), values)
