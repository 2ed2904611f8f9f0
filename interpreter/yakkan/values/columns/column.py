"""Columns: one value for each of some rows, with a fault in place of a value where there is none.

The data of a column is a single Python value where every row has the same one, which is always so for a
single row. Otherwise it is an array (yes/no, dates, times, row numbers), `Rationals`, `Categorical`, or a `Span`
or `Lists` of those. It is None if no row has a value.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from yakkan.diagnostics import error, limits
from yakkan.values.columns import rationals
from yakkan.values.columns.rationals import Array, Rationals

Data: TypeAlias = Any
Index: TypeAlias = int | Array
"""A row number for each row, or one that serves them all."""

_SINGLE = frozenset({Fraction, bool, int, str, frozenset, type(None)})
_COUNTING = np.arange(2**16 + 1)
_COUNTING.flags.writeable = False
_MOST_ROWS: ContextVar[int | None] = ContextVar("most rows", default=None)


class Column:
    """`fault` is None, or a code for each row: 0 for a value, below 0 for a blank, above 0 for an error."""

    __slots__ = ("data", "fault")

    def __init__(self, data: Data, fault: Index | None = None) -> None:
        self.data = data
        self.fault = fault

    def take(self, rows: Index) -> "Column":
        if self.fault is None:
            return self if type(self.data) in _SINGLE else Column(take(self.data, rows))
        fault = take(self.fault, rows)
        if isinstance(fault, int):
            return Column(None, fault) if fault else Column(take(self.data, rows))
        faulty = np.count_nonzero(fault)
        if faulty and faulty == len(fault):
            return Column(None, fault)
        return Column(take(self.data, rows), fault if faulty else None)


class Categorical(NamedTuple):
    """Texts or choices, as places in a vocabulary that holds each once."""

    codes: Array
    vocabulary: tuple[str, ...]

    @classmethod
    def of(cls, words: Sequence[str]) -> "Categorical":
        places: dict[str, int] = {}
        codes = [places.setdefault(word, len(places)) for word in words]
        return cls(np.array(codes, np.int64), tuple(places))

    def take(self, rows: Index) -> Data:
        return (
            self.vocabulary[self.codes[rows]]
            if isinstance(rows, int)
            else Categorical(take(self.codes, rows), self.vocabulary)
        )


class Span(NamedTuple):
    """A range. One of dates or months always includes its end."""

    low: Data
    high: Data
    includes_end: Data = True

    def take(self, rows: Index) -> "Span":
        return Span(take(self.low, rows), take(self.high, rows), take(self.includes_end, rows))


class Lists(NamedTuple):
    """A list for each row. List `k` is `items[offsets[k]:offsets[k + 1]]`, and `which` gives each row's."""

    offsets: Array
    items: Column
    which: Index

    @classmethod
    def of(cls, counts: Index, items: Column) -> "Lists":
        """A list for each count, in turn."""
        if isinstance(counts, int):
            return cls(np.array((0, counts)), items, 0)
        return cls(offsets_of(counts), items, every(len(counts)))

    @property
    def size(self) -> int:
        """The number of items, in all the lists."""
        return int(self.offsets[-1])

    @property
    def counts(self) -> Array:
        return np.asarray(self.offsets[1:] - self.offsets[:-1])

    def take(self, rows: Index) -> "Lists":
        return Lists(self.offsets, self.items, take(self.which, rows))

    def spread(self, size: int) -> "Lists":
        """The lists of so many rows, each written out in the order of the rows."""
        if (size == 1 and len(self.offsets) == 2) or (
            len(self.offsets) == size + 1 and is_every(self.which, size)
        ):
            return self
        if isinstance(self.which, int) and self.offsets[self.which + 1] - self.offsets[self.which] == 1:
            return Lists(counting(size + 1), self.items.take(self.offsets.item(self.which)), every(size))
        which = as_array(self.which, size)
        counts = self.counts[which]
        return Lists.of(counts, self.items.take(runs(self.offsets[which], counts)))

    def pruned(self) -> "Lists":
        """The same, without the lists that no row has if those are the greater part."""
        rows = 1 if isinstance(self.which, int) else len(self.which)
        return self.spread(rows) if 2 * rows <= len(self.offsets) - 1 else self


EMPTY = Lists.of(0, Column(None))


def take(data: Data, rows: Index) -> Data:
    """The data of some rows."""
    if type(data) in _SINGLE:
        return data
    if type(data) is np.ndarray:
        if isinstance(rows, int):
            return data.item(rows)
        if is_every(rows, len(data)):
            return data
        return rows if is_every(data, len(data)) else data[rows]
    return data if type(data) is Rationals and is_every(rows, len(data.num)) else data.take(rows)


def block(lists: Lists, size: int, places: Array) -> Column:
    """The items at the same places in each of so many rows' lists, row after row."""
    items, count = lists.items, len(lists.offsets) - 1
    width, data = lists.size // count, items.data
    is_flat = type(data) is np.ndarray or (type(data) is Rationals and data.shared)
    if count == size and is_every(lists.which, size) and (lists.counts == width).all():
        if np.array_equal(places, counting(width)):
            return items
        if is_flat and items.fault is None:
            picked = _at_places((data if type(data) is np.ndarray else data.num).reshape(size, width), places)
            return Column(
                picked if type(data) is np.ndarray else Rationals(picked, data.den, data.top, data.bottom)
            )
    return items.take(np.add.outer(as_array(take(lists.offsets, lists.which), size), places).ravel())


def _at_places(grid: Array, places: Array) -> Array:
    """Some columns of a grid, row after row. Long runs of them are quicker to copy whole."""
    runs_of = np.split(places, np.flatnonzero(np.diff(places) != 1) + 1)
    if len(places) < 8 * len(runs_of):
        return np.take(grid, places, 1).ravel()
    return np.concatenate([grid[:, run[0] : run[-1] + 1] for run in runs_of], 1).ravel()


def is_single(data: Data) -> bool:
    """Whether one value stands for all the rows."""
    if type(data) is Span:
        return all(map(is_single, data))
    return isinstance(data.which, int) if type(data) is Lists else type(data) in _SINGLE


def counting(size: int) -> Array:
    """The numbers from 0, not to be changed. Those that are not too many can be recognised without being read."""
    return _COUNTING[:size] if size <= len(_COUNTING) else np.arange(size)


def every(size: int) -> Index:
    return 0 if size == 1 else counting(size)


def is_every(rows: Index, size: int) -> bool:
    """Whether some row numbers are known to be all of so many rows, in order, so that taking them changes nothing."""
    if type(rows) is not np.ndarray or rows.base is not _COUNTING:
        return False
    return bool(len(rows) == size > 0 and rows[0] == 0 and rows[-1] == size - 1)


def rows_in(*indexes: Index | None) -> int:
    """How many rows some indexes are for. One that serves all rows, or is absent, counts as one."""
    return max(1 if index is None or isinstance(index, int) else len(index) for index in indexes)


def simplest(rows: Array) -> Index:
    """Row numbers, as a plain integer if there is just one, so that what is taken by them is a single value."""
    return int(rows[0]) if len(rows) == 1 else rows


def as_array(data: Data, size: int) -> Array:
    return data if type(data) is np.ndarray else np.full(size, data)


@contextmanager
def row_limit(most: int) -> Iterator[None]:
    """Hold a block to fewer rows than the limit."""
    token = _MOST_ROWS.set(most)
    try:
        yield
    finally:
        _MOST_ROWS.reset(token)


def settled(data: Data) -> Data:
    """The data as a single value, if all its rows have the same."""
    if type(data) is Span:
        return Span(*map(settled, data))
    if type(data) is np.ndarray and data.dtype == bool:
        return data if 0 < np.count_nonzero(data) < len(data) or not len(data) else data.item(0)
    arrays = (
        [data.num, data.den]
        if type(data) is Rationals
        else [data.codes if type(data) is Categorical else data]
    )
    arrays = [array for array in arrays if type(array) is np.ndarray]
    if (
        arrays
        and len(arrays[0])
        and all(a[0] == a[-1] == a[len(a) // 2] and (a == a[0]).all() for a in arrays)
    ):
        return take(data, 0)
    return data


def check_rows(count: int) -> None:
    if count > (_MOST_ROWS.get() or limits.ROWS):
        raise error(
            "too-many-rows",
            f"this would make {count:,} rows, past the limit of {limits.ROWS:,}",
            f"行数が {count:,} になり、上限の {limits.ROWS:,} 行を超えます",
        )


def offsets_of(counts: Array) -> Array:
    if _all_one(counts):
        check_rows(len(counts))
        return counting(len(counts) + 1)
    offsets = np.zeros(len(counts) + 1, np.int64)
    np.cumsum(counts, out=offsets[1:])
    check_rows(int(offsets[-1]))
    return offsets


def owners(counts: Array) -> Array:
    """For each item of some lists laid end to end, the number of its list."""
    return counting(len(counts)) if _all_one(counts) else np.repeat(counting(len(counts)), counts)


def _all_one(counts: Array) -> bool:
    return len(counts) > 1 and counts[0] == 1 and bool((counts == 1).all())


def runs(starts: Index, counts: Array) -> Array:
    """Runs of consecutive numbers, end to end."""
    if _all_one(counts):
        return as_array(starts, len(counts))
    offsets = offsets_of(counts)
    return np.asarray(np.arange(offsets[-1]) + np.repeat(starts - offsets[:-1], counts))


def from_values(values: Sequence[Any]) -> Data:
    """The data of rows that have these single values. A list is a tuple."""
    if not values:
        return None
    first = values[0]
    if type(first) is tuple:
        items = from_values([item for value in values for item in value])
        return Lists.of(np.array([len(value) for value in values]), Column(items))
    if len(values) == 1:
        return first
    if type(first) is Span:
        return Span(*(from_values(parts) for parts in zip(*values, strict=True)))
    if type(first) is Fraction:
        return Rationals.of(values)
    return Categorical.of(values) if type(first) is str else np.array(values)


def concatenate(parts: Sequence[Data], sizes: Sequence[int]) -> Data:
    """The data of several columns, end to end. Where a part has none, its rows hold any value."""
    sample = next((part for part in parts if part is not None), None)
    if sample is None:
        return None
    if any(part is None for part in parts):
        filler = (
            take(sample, 0) if sum(s for p, s in zip(parts, sizes, strict=True) if p is not None) else None
        )
        if filler is None:
            return None
        parts = [filler if part is None else part for part in parts]
    pairs = list(zip(parts, sizes, strict=True))
    if type(sample) is Span:
        return Span(*(concatenate(field, sizes) for field in zip(*parts, strict=True)))
    if type(sample) is Lists:
        return _concatenate_lists(parts, sizes)
    if type(sample) in (Fraction, Rationals):
        return rationals.joined(
            [
                Rationals.of([p]).take(np.zeros(n, int)) if n != 1 and type(p) is Fraction else p
                for p, n in pairs
            ]
        )
    if type(sample) in (str, Categorical):
        columns = [Categorical(np.zeros(n, np.int64), (p,)) if type(p) is str else p for p, n in pairs]
        merged = Categorical.of([word for column in columns for word in column.vocabulary])
        starts = offsets_of(np.array([len(column.vocabulary) for column in columns]))
        codes = [merged.codes[column.codes + start] for column, start in zip(columns, starts, strict=False)]
        return Categorical(np.concatenate(codes), merged.vocabulary)
    return np.concatenate([as_array(part, size) for part, size in pairs])


def concatenate_columns(columns: Sequence[Column], sizes: Sequence[int]) -> Column:
    pairs = [(column, size) for column, size in zip(columns, sizes, strict=True) if size]
    if len(pairs) <= 1:
        return pairs[0][0] if pairs else Column(None)
    data = concatenate([column.data for column, _ in pairs], [size for _, size in pairs])
    if all(column.fault is None for column, _ in pairs):
        return Column(data)
    return Column(data, np.concatenate([as_array(0 if c.fault is None else c.fault, n) for c, n in pairs]))


def _concatenate_lists(parts: Sequence[Lists], sizes: Sequence[int]) -> Lists:
    parts = [part.pruned() for part in parts]
    firsts = offsets_of(np.array([len(part.offsets) - 1 for part in parts]))
    return Lists(
        offsets_of(np.concatenate([part.counts for part in parts])),
        concatenate_columns([part.items for part in parts], [part.size for part in parts]),
        np.concatenate(
            [as_array(p.which, n) + first for p, n, first in zip(parts, sizes, firsts, strict=False)]
        ),
    )


def combine(size: int, pieces: Sequence[tuple[Array, Column]]) -> Column:
    """One column from pieces that each give some of its rows."""
    pieces = [(rows, column) for rows, column in pieces if len(rows)]
    if len(pieces) == 1 and len(pieces[0][0]) == size:
        return pieces[0][1].take(0) if size == 1 else pieces[0][1]
    fault = None
    if any(column.fault is not None for _, column in pieces):
        fault = np.zeros(size, np.int64)
        for rows, column in pieces:
            fault[rows] = 0 if column.fault is None else column.fault
    pieces = [(rows, column) for rows, column in pieces if column.data is not None]
    first = pieces[0][1].data if pieces else None
    if type(first) in _SINGLE and all(type(c.data) is type(first) and c.data == first for _, c in pieces):
        return Column(first, fault)
    if type(first) in (Fraction, Rationals):
        if (
            numbers := rationals.scattered(size, [(rows, column.data) for rows, column in pieces])
        ) is not None:
            return Column(numbers, fault)
    elif type(first) in (bool, int, np.ndarray):
        # A row with a fault holds the value of another, so that it is one that the operations take.
        flat = np.full(size, take(first, 0))
        for rows, column in pieces[is_single(first) :]:
            flat[rows] = column.data
        return Column(flat, fault)
    places, sizes, filled = np.zeros(size, np.int64), [], 0
    for rows, column in pieces:
        sizes.append(1 if is_single(column.data) else len(rows))
        places[rows] = np.arange(filled, filled + sizes[-1])
        filled += sizes[-1]
    return Column(take(concatenate([column.data for _, column in pieces], sizes), places), fault)


def choose(condition: Data, if_true: Data, if_false: Data) -> Data:
    """One of two values for each row."""
    if type(condition) is bool:
        return if_true if condition else if_false
    if type(if_true) in (Fraction, Rationals):
        if (numbers := rationals.chosen(condition, if_true, if_false)) is not None:
            return numbers
    elif type(if_true) in (int, np.ndarray):
        return np.where(condition, if_true, if_false)
    yes, no = np.flatnonzero(condition), np.flatnonzero(~condition)
    return combine(len(condition), [(yes, Column(take(if_true, yes))), (no, Column(take(if_false, no)))]).data
