"""The judge of whether some numbers are a meter's running total, and not what was used in each half-hour.

Use goes up and down all day. A total only rises, but for the moment at which it starts afresh.

>>> dial = [52100 + 100 * n + n % 3 for n in range(48)]
>>> numbers = from_values([Fraction(n) for n in (*dial, *range(48), *[5, 6] * 24)])
>>> judge_totals(numbers, np.array([48, 48, 48])).tolist() == [TOTAL, RAMP, USE]
True
"""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import numpy as np

from yakkan.diagnostics import Text, YakkanError, error
from yakkan.tables.layout.headers import START, Wanted
from yakkan.tables.layout.table_region import TableRegion
from yakkan.tables.layout.titles import says_running_total
from yakkan.values.columns import operations
from yakkan.values.columns.column import Column, as_array, from_values, is_single, offsets_of, take, take_runs
from yakkan.values.columns.grouping import sort_key
from yakkan.values.columns.rationals import Array, Rationals
from yakkan.values.given import Cells
from yakkan.values.units import Unit

USE, RAMP, TOTAL = range(3)
"""The verdicts on a series. A ramp may be a total: it hardly falls, but rises too seldom to tell, or evenly as made-up readings do."""

_RISES = 23
"""A total rises at least this often, and this often for each fall: every hour of a day that starts from nothing."""
_FEW_RISES = 5
"""With fewer than `_RISES`, this many rises and no fall, or this many for each fall, are still seldom met with in use."""
_DAY = 48
_FEWEST_WHEN_NAMED = 12
_SMALL_STEP = Fraction(10)
_DIAL = Fraction(100)
"""Use that is below this many kWh may well stay within a hundredth of itself for a while."""


def may_be_total(wanted: Wanted, name: str, unit: Unit | None) -> bool:
    """Tell whether a column is one for `judge_totals`: a meter's energy, which the file does not give as power."""
    if wanted.main_column is None:
        return False
    return (
        wanted.is_metered(name)
        and START in wanted.table.key
        and not (unit and wanted.takes_power(name, unit))
    )


def judge_totals(numbers: Any, counts: Array, scale: Fraction | None = None) -> Array:
    """Judge some series that lie end to end in a column's data, each in the order of time. `scale` is the file's 1."""
    verdicts = np.full(len(counts), USE)
    if counts.max(initial=0) < 2 or is_single(numbers):
        return verdicts
    left = np.arange(len(counts))
    # Each sieve is dearer than the last, and nearly every series is caught by the first.
    for is_use in (_falls_late, _falls_early, _falls_as_it_rises):
        if (others := np.flatnonzero(~is_use(numbers, counts) & (counts > 1))).size < len(counts):
            if not others.size:
                return verdicts
            numbers = take_runs(Column(numbers), offsets_of(counts)[others], counts[others]).data
            left, counts = left[others], counts[others]
    verdicts[left] = _judged(numbers, counts, scale)
    return verdicts


def _count(steps: Array, starts: Array, counts: Array) -> Array:
    """Count the steps that are marked among the first `counts` numbers from each of some starts."""
    bounds = np.minimum(np.stack([starts, starts + np.maximum(counts - 1, 0)]).T.ravel(), len(steps))
    return np.asarray(np.add.reduceat(np.append(steps, False), bounds, dtype=np.int32)[::2] * (counts > 1))


def _part_of_each(numbers: Any, counts: Array, share: int, *, is_last: bool) -> tuple[Any, Array, Array]:
    """Take the first or the last part of each series. Return those numbers, and where each part starts and its length."""
    sizes, starts = counts // share, offsets_of(counts)[:-1]
    if type(numbers) is Rationals and numbers.shared and (counts == counts[0]).all():
        skipped = (counts[0] - sizes[0]) * is_last
        part = numbers.num.reshape(len(counts), -1)[:, skipped : skipped + sizes[0]].ravel()
        numbers = Rationals(part, numbers.den, numbers.top, numbers.bottom)
    else:
        numbers = take_runs(Column(numbers), starts + (counts - sizes) * is_last, sizes).data
    return numbers, offsets_of(sizes)[:-1], sizes


def _falls_late(numbers: Any, counts: Array) -> Array:
    """Mark the series whose last eighth has more falls than the whole of a total could, even if no fall to 0 is counted."""
    late, starts, sizes = _part_of_each(numbers, counts, 8, is_last=True)
    ranks = sort_key(late, size := int(sizes.sum()))
    is_positive = as_array(operations.less(Fraction(0), late), size)
    return np.asarray(_count((ranks[1:] < ranks[:-1]) & is_positive[1:], starts, sizes) * _RISES > counts)


def _falls_early(numbers: Any, counts: Array) -> Array:
    """Mark the series whose first quarter has more falls than the whole of a total could."""
    early, starts, sizes = _part_of_each(numbers, counts, 4, is_last=False)
    ranks = sort_key(early, int(sizes.sum()))
    return np.asarray(_count(ranks[1:] < ranks[:-1], starts, sizes) * _RISES > counts)


def _falls_as_it_rises(numbers: Any, counts: Array) -> Array:
    """Mark the series that never rise, or that fall too often for their rises even if no fall to 0 is counted."""
    ranks, starts = sort_key(numbers, size := int(counts.sum())), offsets_of(counts)[:-1]
    is_positive = as_array(operations.less(Fraction(0), numbers), size)
    rises = _count(ranks[1:] > ranks[:-1], starts, counts)
    falls = _count((ranks[1:] < ranks[:-1]) & is_positive[1:], starts, counts)
    return np.asarray((rises == 0) | (rises < _FEW_RISES * falls))


def _judged(numbers: Any, counts: Array, scale: Fraction | None) -> Array:
    """Judge some series by all their numbers."""
    verdicts, size = np.full(len(counts), USE), int(counts.sum())
    ranks, ends = sort_key(numbers, size), offsets_of(counts)[1:]
    long = np.flatnonzero(counts > 1)
    bounds = np.stack([ends[long] - counts[long], ends[long] - 1]).T.ravel()

    def count(steps: Array) -> Array:
        return _count(steps, bounds[::2], counts[long])

    def keeps_rising(rises: Array, falls: Array) -> Array:
        return np.asarray((rises >= _RISES * np.maximum(falls, 1)) & (4 * rises >= counts[long]))

    rises, falls = count(ranks[1:] > ranks[:-1]), count(ranks[1:] < ranks[:-1])
    # A logger writes 0 where it could not read the dial, so the total is also judged with each 0 passed over.
    is_held = ~np.asarray(operations.equal(numbers, Fraction(0)))
    is_held[ends[long] - counts[long]] = True
    held = ranks[latest := np.maximum.accumulate(np.arange(size) * is_held)]
    held_rises, held_falls = count(held[1:] > held[:-1]), count(held[1:] < held[:-1])
    is_total = keeps_rising(rises, falls) | keeps_rising(held_rises, held_falls)
    # A dial stands far above all that it gains in a short table, or in a seldom used site's month.
    first, last = (take(numbers, latest[bounds[end::2]]) for end in (0, 1))

    def gains_under(share: int) -> Array:
        is_small = operations.less((last - first) * Fraction(share), first)
        return np.asarray((held_falls == 0) & (held_rises > 0) & is_small)

    is_close = gains_under(100) & operations.less(_DIAL, first)
    is_doubted = (
        is_close | (gains_under(10) & (held_rises > 2)) | ((held_falls == 0) & (held_rises >= _FEW_RISES))
    )
    verdicts[long] = np.where(is_close & (held_rises > 2) & (counts[long] >= _DAY), TOTAL, is_doubted * RAMP)
    starts_afresh = (falls > 0) & (rises >= _FEW_RISES * falls) & (falls * _RISES <= counts[long])
    if not (is_total | starts_afresh).any():
        return verdicts
    steps = take(numbers, np.arange(1, size)) - take(numbers, np.arange(size - 1))
    sizes = sort_key(steps, size - 1)
    is_even = np.append(False, sizes[1:] == sizes[:-1]) & (ranks[1:] > ranks[:-1])
    is_ramp = 4 * count(is_even & operations.less(steps, max(_SMALL_STEP, 2 * (scale or 0)))) >= 3 * rises
    verdicts[long[starts_afresh & ~is_ramp & (verdicts[long] == USE)]] = RAMP
    verdicts[long[is_total & ~is_ramp]] = TOTAL
    return verdicts


def check_running_total(
    region: TableRegion,
    wanted: Wanted,
    name: str,
    heading: str,
    unit: Unit | None,
    moments: Array,
    columns: Mapping[str, Cells],
) -> list[Text]:
    """Refuse a column that is a running total, by its numbers or by what the file calls it. Warn of one that may be."""
    cells = columns[name]
    is_named = says_running_total(region, heading)
    values = [cells.values[code] for code in cells.codes.tolist() if code >= 0] if is_named else []
    is_named_and_rising = is_named and values in (sorted(values), sorted(values, reverse=True))
    if is_named_and_rising and len(set(values)) >= _FEWEST_WHEN_NAMED:
        raise _running_total(region, heading)
    if not may_be_total(wanted, name, unit) or len(cells.values) < 2:
        return []
    rows = np.flatnonzero(cells.codes >= 0)
    keys = [columns[key].codes[rows] for key in wanted.table.key if key in columns]
    order = np.lexsort([moments[rows], *keys])
    is_first = np.zeros(len(rows), bool)
    for key in keys:
        is_first[1:] |= np.diff(key[order]) != 0
    verdicts = judge_totals(
        take(from_values(cells.values), cells.codes[rows[order]]),
        np.bincount(np.cumsum(is_first)),
        unit and unit.scale,
    )
    if (verdicts == TOTAL).any() or (verdicts.any() and is_named_and_rising):
        raise _running_total(region, heading)
    warning = Text(
        f"The numbers under {heading} never fall, or only to start afresh. They are read as each half-hour's own, and not as a running total.",
        f"{heading} の値は増える一方です。積算値かもしれませんが、30分ごとの値として読みます。",
    )
    return [warning] if verdicts.any() else []


def _running_total(region: TableRegion, heading: str) -> YakkanError:
    return error(
        "running-total",
        f"{heading} keeps rising, so it holds a running total, and not what was used in each half-hour",
        f"{heading} は増え続けているため、30分ごとの値ではなく積算値です",
        region.header_place,
        Text(
            "Add a column of the differences between readings, and name it under columns. Or state running_total: no, if it is none.",
            "指示値の差の列を作り、その列を columns で指定してください。積算値でなければ、ケースの file: と並べて running_total: no と指定します。",
        ),
    )
