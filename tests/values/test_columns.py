"""Columns, lists and grouping give what plain Python gives on lists of the same values."""

import statistics
from fractions import Fraction
from itertools import accumulate, pairwise
from typing import get_args

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from yakkan.values.columns import grouping, lists
from yakkan.values.columns.column import (
    Column,
    Lists,
    Span,
    choose,
    combine,
    concatenate,
    counting,
    from_values,
    is_every,
    items_at,
    settled,
    take,
)
from yakkan.values.columns.operations import OPERATIONS, Operation

quick = settings(max_examples=60)
numbers = st.builds(
    Fraction, st.integers(-4, 4) | st.sampled_from([2**62, -(2**64)]), st.sampled_from([1, 3, 100])
)
days = st.integers(-3, 6)
ORDERED = [
    numbers,
    days,
    st.booleans(),
    st.sampled_from(["buy", "sell", "a"]),
    st.builds(Span, days, days, st.just(True)),
]
ANY = [*ORDERED, st.lists(numbers, max_size=3).map(tuple)]


def rows_of(values, size=None):
    return st.lists(values, min_size=size or 1, max_size=size or 6)


def plain(data, size):
    """A column's data as a Python list, in which a list is a tuple."""
    return [_plain(take(data, row)) for row in range(size)]


def _plain(single):
    if not isinstance(single, Lists):
        return single
    single = single.spread(1)
    return tuple(plain(single.items.data, single.size))


def draw_lists(data, items, *, least=0):
    """Some rows of lists, and their column, in which rows may share a list and a list may have no row."""
    distinct = data.draw(rows_of(st.lists(items, min_size=least, max_size=4).map(tuple)))
    which = data.draw(rows_of(st.integers(0, len(distinct) - 1)))
    return [distinct[n] for n in which], take(
        from_values(distinct), np.array(which) if which[1:] else which[0]
    )


def test_every_named_operation_and_reduction_has_a_function():
    assert set(get_args(Operation)) == set(OPERATIONS)
    assert set(get_args(lists.Reduction)) == set(lists.REDUCTIONS) > lists.NEED_AN_ITEM


@quick
@given(st.data(), st.sampled_from(ANY))
def test_taking_rows_and_settling(data, kind):
    values = data.draw(rows_of(kind))
    rows = data.draw(rows_of(st.integers(0, len(values) - 1)))
    taken = take(from_values(values), np.array(rows))
    assert plain(taken, len(rows)) == plain(settled(taken), len(rows)) == [values[row] for row in rows]


@quick
@given(st.data(), st.sampled_from(ANY))
def test_concatenating(data, kind):
    parts = data.draw(rows_of(rows_of(kind)))
    joined = concatenate([from_values(part) for part in parts], [len(part) for part in parts])
    expected = [value for part in parts for value in part]
    assert plain(joined, len(expected)) == expected


@quick
@given(st.data(), st.sampled_from(ANY))
def test_combining_pieces_keeps_each_rows_value_or_fault(data, kind):
    values = data.draw(rows_of(kind))
    owner = np.array(data.draw(rows_of(st.integers(0, 3), len(values))))
    rows = [np.flatnonzero(owner == piece) for piece in range(4)]
    pieces = [(at, Column(from_values([values[row] for row in at]))) for at in rows[1:]]
    column = combine(len(values), [(rows[0], Column(None, -7)), *pieces])
    found = [column.take(row) for row in range(len(values))]
    assert [one.fault or _plain(one.data) for one in found] == [
        value if piece else -7 for value, piece in zip(values, owner, strict=True)
    ]


@quick
@given(st.data(), st.sampled_from(ANY))
def test_choosing(data, kind):
    tests, yes, no = zip(*data.draw(rows_of(st.tuples(st.booleans(), kind, kind))), strict=True)
    chosen = choose(from_values(tests), from_values(yes), from_values(no))
    assert plain(chosen, len(tests)) == [a if test else b for test, a, b in zip(tests, yes, no, strict=True)]


@quick
@given(st.data(), st.sampled_from([numbers, days]), st.integers(1, 20))
def test_items_at_the_same_places(data, kind, width):
    rows = data.draw(rows_of(rows_of(kind, width).map(tuple)))
    places = data.draw(rows_of(st.integers(0, width - 1)) | st.just(list(range(width // 2 + 1))))
    found = items_at(from_values(rows), len(rows), np.array(places))
    assert plain(found.data, len(rows) * len(places)) == [row[place] for row in rows for place in places]


def test_only_a_whole_count_in_order_is_every_row():
    assert is_every(counting(4), 4)
    assert not any(is_every(rows, 4) for rows in (counting(4)[::-1], counting(5)[1:], counting(8)[::2], 0))


@pytest.mark.parametrize(
    ("name", "function", "items"),
    [
        ("sum", sum, numbers),
        ("count", len, numbers),
        ("any", any, st.booleans()),
        ("all", all, st.booleans()),
        ("min", min, numbers),
        ("max", max, numbers),
        ("max", max, days),
        ("mean", statistics.mean, numbers),
        ("median", statistics.median, numbers),
    ],
)
@settings(max_examples=30)
@given(data=st.data())
def test_reductions(data, name, function, items):
    rows, column = draw_lists(data, items, least=int(name in lists.NEED_AN_ITEM))
    assert plain(lists.REDUCTIONS[name](column), len(rows)) == list(map(function, rows))


@quick
@given(st.data(), st.integers(0, 5))
def test_keeping_joining_and_running_totals(data, count):
    rows, column = draw_lists(data, numbers)
    size = len(rows)
    first, last = (lists.keep(column, count, size, last=end) for end in (False, True))
    assert plain(first, size) == [row[:count] for row in rows]
    assert plain(last, size) == [row[::-1][:count][::-1] for row in rows]
    assert plain(lists.join([column, first], size), size) == [row + row[:count] for row in rows]
    totals = [total for row in rows for total in accumulate(row)]
    assert plain(lists.running_totals(column.spread(size)).data, len(totals)) == totals


@quick
@given(st.data(), st.sampled_from(ORDERED))
def test_contains(data, kind):
    rows, column = draw_lists(data, kind)
    sought = data.draw(rows_of(kind, len(rows)))
    found = lists.contains(from_values(sought), column, len(rows))
    assert plain(found, len(rows)) == [value in row for value, row in zip(sought, rows, strict=True)]


@quick
@given(st.data())
def test_splitting_periods(data):
    rows, column = draw_lists(data, days)
    periods = [Span(*sorted(ends)) for ends in data.draw(rows_of(st.tuples(days, days), len(rows)))]
    expected = []
    for (low, high, _), dates in zip(periods, rows, strict=True):
        starts = sorted({low, high + 1, *(date for date in dates if low < date <= high)})
        expected.append(tuple(Span(start, after - 1) for start, after in pairwise(starts)))
    assert plain(lists.split(from_values(periods), column, len(rows)), len(rows)) == expected


@quick
@given(rows_of(st.lists(st.sampled_from([0, 0, -2, 5]), min_size=1, max_size=3)))
def test_a_list_has_the_first_fault_of_its_items(rows):
    faults = np.concatenate(rows)
    column = Lists.of(np.array([len(row) for row in rows]), Column(np.arange(len(faults)), faults))
    found = lists.item_faults(column)
    assert [take(found, n) or 0 for n in range(len(rows))] == [next(filter(None, row), 0) for row in rows]


@quick
@given(st.data(), st.lists(st.sampled_from([*ORDERED, st.sampled_from([0, 2**60])]), min_size=1, max_size=3))
def test_sorting_grouping_and_finding_by_several_keys(data, kinds):
    rows = data.draw(rows_of(st.tuples(*kinds)))
    wanted = data.draw(rows_of(st.tuples(*kinds) | st.sampled_from(rows)))
    keys, sought = ([from_values(column) for column in zip(*table, strict=True)] for table in (rows, wanted))
    codes, ordered = grouping.composite(keys, len(rows)), sorted(set(rows))
    firsts, each = grouping.distinct(codes)
    assert firsts.tolist() == [rows.index(row) for row in ordered]
    assert each.tolist() == [ordered.index(row) for row in rows]
    assert grouping.first_of_each(codes).tolist() == sorted(firsts)
    found = grouping.find(keys, len(rows), sought, len(wanted))
    assert found.tolist() == [rows.index(row) if row in rows else -1 for row in wanted]


@quick
@given(st.lists(st.integers(0, 9), min_size=1, unique=True).map(sorted), rows_of(st.integers(-1, 10)))
def test_finding_by_arithmetic_is_right_or_gives_up(keys, wanted):
    places = grouping.find_in_runs(np.array(keys), 0, np.array(wanted))
    if places is None:
        assert len(keys) < 2 or len({b - a for a, b in pairwise(keys)}) > 1 or not set(wanted) <= set(keys)
    elif places.max() < len(keys):
        assert [keys[place] for place in places] == wanted
