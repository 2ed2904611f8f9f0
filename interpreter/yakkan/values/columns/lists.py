"""The operations on a column of lists. An item with no value fails only the operations that read it.

>>> lists = Lists.of(np.array([2, 0, 1]), Column(Rationals.whole(np.array([7, 8, 9]))))  # [7, 8], [] and [9]
>>> [int(number) for number in total(lists).fractions()]
[15, 0, 9]
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial
from typing import Any, Literal, TypeAlias

import numpy as np

from yakkan.diagnostics.budget import SORTING_STEPS, spend
from yakkan.values.columns import rationals
from yakkan.values.columns.column import (
    Column,
    Data,
    Index,
    Lists,
    Span,
    as_array,
    concatenate_columns,
    counting,
    every,
    is_every,
    is_single,
    owners,
    runs,
    settled,
    simplest,
    take,
    take_faults,
)
from yakkan.values.columns.grouping import composite, distinct, find, sort_key
from yakkan.values.columns.operations import to_number
from yakkan.values.columns.rationals import Array, Number, Rationals


def first_faults(fault: Index | None, groups: Array, count: int) -> Array:
    """For each group of rows, the first fault in it, or 0."""
    first = np.zeros(count, np.int64)
    if fault is not None:
        faults = as_array(fault, len(groups))
        faulty = np.flatnonzero(faults)
        found, at = np.unique(groups[faulty], return_index=True)
        first[found] = faults[faulty[at]]
    return first


def item_faults(lists: Lists) -> Index | None:
    """For each row, the first fault among the items of its list."""
    if lists.items.fault is None:
        return None
    return take_faults(first_faults(lists.items.fault, owners(lists.counts), len(lists.counts)), lists.which)


def _are_of_one(lists: Lists) -> bool:
    """Whether each list is known to have just one item, as the parts of most periods do."""
    return is_every(lists.offsets, len(lists.offsets))


def lengths(lists: Lists) -> Index:
    """The length of each row's list."""
    if type(lists.which) is int:
        return int(lists.offsets.item(lists.which + 1) - lists.offsets.item(lists.which))
    if _are_of_one(lists):
        return 1
    length: Index = settled(take(lists.counts, lists.which))
    return length


def _sums(items: Number | None, starts: Array, ends: Array) -> Number:
    if items is None:
        return Fraction(0)
    if isinstance(items, Rationals):
        return rationals.sums(items, starts, ends)
    return to_number(ends - starts) * items


def total(lists: Lists) -> Any:
    """The sum of each row's list."""
    if lists.size == 1 and len(lists.offsets) == 2:
        return take(lists.items.data, 0)
    if _are_of_one(lists) and lists.items.data is not None:
        return take(lists.items.data, lists.which)
    if type(lists.items.data) is Rationals:
        return take(rationals.list_sums(lists.items.data, lists.offsets), lists.which)
    return take(_sums(lists.items.data, lists.offsets[:-1], lists.offsets[1:]), lists.which)


def running_totals(lists: Lists) -> Column:
    """For each item, the sum of its list up to and including it."""
    starts, ends = np.repeat(lists.offsets[:-1], lists.counts), np.arange(1, lists.size + 1)
    data = _sums(lists.items.data, starts, ends)
    if lists.items.fault is None:
        return Column(data)
    faults = as_array(lists.items.fault, lists.size)
    latest = np.maximum.accumulate(np.where(faults != 0, ends - 1, -1))
    return Column(data, np.where(latest >= starts, faults[latest], 0))


def _true_count(lists: Lists) -> Any:
    if type(lists.items.data) is not np.ndarray:
        return lengths(lists) if lists.items.data else 0
    items = as_array(False if lists.items.data is None else lists.items.data, lists.size)
    truths = np.concatenate(([0], np.cumsum(items)))
    return take(truths[lists.offsets[1:]] - truths[lists.offsets[:-1]], lists.which)


def _in_order(lists: Lists, places: Index, *, descending: bool = False) -> Any:
    """The item at a place in each list once it is sorted."""
    if _are_of_one(lists):
        return take(lists.items.data, lists.which)
    key = sort_key(lists.items.data, lists.size)
    if len(lists.offsets) == 2 and isinstance(places, int) and places == 0:
        return take(lists.items.data, int(key.argmax() if descending else key.argmin()))
    if isinstance(places, int) and places == 0:
        counts = lists.counts
        filled = np.flatnonzero(counts)
        best = (np.maximum if descending else np.minimum).reduceat(key, lists.offsets[filled])
        data = lists.items.data
        if type(data) is Rationals and key is data.num:
            of_list = np.maximum(np.cumsum(counts > 0) - 1, 0)
            return take(Rationals(best[of_list], data.den, data.top, data.bottom), lists.which)
        found = np.flatnonzero(key == np.repeat(best, counts[filled]))
        firsts = found[np.minimum(np.searchsorted(found, lists.offsets[:-1]), len(found) - 1)]
        return take(lists.items.data, take(firsts, lists.which))
    spend(lists.size * SORTING_STEPS)
    order = np.lexsort((-key if descending else key, owners(lists.counts)))
    return take(lists.items.data, take(order, take(lists.offsets, lists.which) + places))


def _median(lists: Lists) -> Any:
    count = lengths(lists)
    return (_in_order(lists, (count - 1) // 2) + _in_order(lists, count // 2)) / Fraction(2)


Reduction: TypeAlias = Literal["sum", "count", "any", "all", "min", "max", "mean", "median"]
"""The name of a function that makes one value of a list."""

REDUCTIONS: dict[Reduction, Callable[[Lists], Data]] = {
    "sum": total,
    "count": lambda lists: to_number(lengths(lists)),
    "any": lambda lists: _true_count(lists) > 0,
    "all": lambda lists: _true_count(lists) == lengths(lists),
    "min": partial(_in_order, places=0),
    "max": partial(_in_order, places=0, descending=True),
    "mean": lambda lists: total(lists) / to_number(lengths(lists)),
    "median": _median,
}
NEED_AN_ITEM = frozenset({"min", "max", "mean", "median"})
"""The reductions that are blank for an empty list."""


def keep(lists: Lists, count: Index, size: int, *, last: bool) -> Lists:
    """At most `count` items from the start or the end of each list."""
    which = as_array(lists.which, size)
    counts = np.clip(count, 0, lists.counts[which])
    starts = lists.offsets[which + 1] - counts if last else lists.offsets[which]
    return Lists.of(counts, lists.items.take(runs(starts, counts)))


def join(parts: Sequence[Lists], size: int) -> Lists:
    """Join several columns of lists row by row."""
    if all(isinstance(part.which, int) for part in parts):
        size = 1
    parts = [part.spread(size) for part in parts]
    items = concatenate_columns([part.items for part in parts], [part.size for part in parts])
    if size == 1:
        return Lists.of(sum(part.size for part in parts), items)
    rows = np.concatenate([owners(part.counts) for part in parts])
    return Lists.of(np.bincount(rows, minlength=size), items.take(np.argsort(rows, kind="stable")))


def of_one(column: Column, size: int) -> Lists:
    """For each row, a list that holds just its value, or its blank."""
    if is_single(column.data) and is_single(column.fault):
        return Lists.of(1, column)
    return Lists(counting(size + 1), column, every(size))


def contains(value: Data, lists: Lists, size: int) -> Any:
    """Whether each row's list holds its value."""
    if lists.items.data is None:
        return False
    groups = 0 if len(lists.offsets) == 2 else owners(lists.counts)
    if is_single(value) and is_single(lists):
        size = 1
    return take(find([groups, lists.items.data], lists.size, [lists.which, value], size) >= 0, every(size))


def split(period: Span, dates: Lists, size: int) -> Lists:
    """The periods left by cutting each row's period before each of its dates."""
    if is_single(period) and is_single(dates):
        size = 1
    dates = dates.spread(size)
    if dates.size == 0:
        return of_one(Column(period), size)
    low, high = as_array(period.low, size), as_array(period.high, size)
    rows = owners(dates.counts)
    days = as_array(0 if dates.items.data is None else dates.items.data, dates.size)
    inside = (low[rows] < days) & (days <= high[rows])
    cuts = np.stack((np.concatenate((np.arange(size), rows[inside])), np.concatenate((low, days[inside]))))
    rows, starts = cuts[:, distinct(composite(list(cuts), cuts.shape[1]))[0]]
    is_last = np.append(rows[1:] != rows[:-1], True)
    spans = Span(starts, np.where(is_last, high[rows], np.roll(starts, -1) - 1))
    return Lists.of(np.bincount(rows, minlength=size), Column(spans.take(simplest(np.arange(len(starts))))))
