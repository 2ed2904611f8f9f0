"""Columns: one value for each of some rows, with a fault in place of a value where there is none.

The data of a column is a single Python value where every row has the same one, which is always so for a
single row. Otherwise it is an array (yes/no, dates, times, row numbers), `Rationals`, `Categorical`, or a `Span`
or `Lists` of those. It is None if no row has a value.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias
from weakref import WeakValueDictionary

import numpy as np

from yakkan.diagnostics import error, limits
from yakkan.diagnostics.budget import Budget, spend
from yakkan.values.columns import rationals
from yakkan.values.columns.rationals import Array, Rationals

Single: TypeAlias = Fraction | bool | int | str | frozenset[str] | None
Data: TypeAlias = "Single | Array | Rationals | Categorical | Span | Lists"
"""Any form of a column's data. What goes into a column or into a function here is checked against this union.

What comes out is `Any`: the type of the plan's node fixes its form, and mypy cannot see that.
"""
Index: TypeAlias = int | Array
"""A row number for each row, or one that serves them all."""

SINGLE = frozenset({Fraction, bool, int, str, frozenset, type(None)})
"""The types of a single value."""
LONG_ROWS = 20_000
"""Past this many rows, a value that can be calculated again may not be worth its memory."""
_COUNTING = np.arange(2**17 + 1)
_COUNTING.flags.writeable = False
_LONG_COUNTS: "WeakValueDictionary[int, Array]" = WeakValueDictionary()
"""The longer runs of numbers from 0 that are still in use, by their length."""
_FEW_CELLS = 64
_LONG_RUN = 100
_MOST_ROWS: ContextVar[int | None] = ContextVar("most rows", default=None)


class Column:
    """The values of some rows, with a mask that marks the rows that have none.

    `fault` is None, or a code for each row: 0 for a value, below 0 for a blank, above 0 for an error.
    A column does not know its length, since one value may stand for any number of rows.

    >>> days = Column(np.array([10, 0, 30]), np.array([0, -1, 0]))
    >>> days.take(2).data, days.take(1).fault
    (30, -1)
    >>> days.take(np.array([2, 0])).fault is None
    True
    """

    __slots__ = ("data", "fault")

    def __init__(self, data: Data, fault: Index | None = None) -> None:
        self.data: Any = data
        self.fault = fault

    def take(self, rows: Index) -> "Column":
        """Take some rows, which may repeat. The new mask is None if they all have values."""
        if self.fault is None:
            if type(self.data) in SINGLE or (data := take(self.data, rows)) is self.data:
                return self
            return Column(data)
        fault = take(self.fault, rows)
        if isinstance(fault, int):
            return Column(None, fault) if fault else Column(take(self.data, rows))
        faulty = np.count_nonzero(fault)
        if faulty and faulty == len(fault):
            return Column(None, fault)
        return Column(take(self.data, rows), fault if faulty else None)


class Categorical(NamedTuple):
    """A column of texts or choices, held as places in a vocabulary that has each word once.

    >>> Categorical.of(["buy", "sell", "buy"])
    Categorical(codes=array([0, 1, 0]), vocabulary=('buy', 'sell'))
    """

    codes: Array
    vocabulary: tuple[str, ...]

    @classmethod
    def of(cls, words: Sequence[str]) -> "Categorical":
        places: dict[str, int] = {}
        codes = [places.setdefault(word, len(places)) for word in words]
        return cls(np.array(codes, np.int64), tuple(places))

    def take(self, rows: Index) -> "str | Categorical":
        if isinstance(rows, int):
            return self.vocabulary[int(self.codes[rows])]
        return Categorical(take(self.codes, rows), self.vocabulary)


class Span(NamedTuple):
    """A range, or a column of ranges, held as the data of its two ends. A range of dates or months includes its end."""

    low: Any
    high: Any
    includes_end: Any = True

    def take(self, rows: Index) -> "Span":
        low, high, includes_end = self
        if type(low) in SINGLE and type(high) in SINGLE and type(includes_end) is bool:
            return self
        return Span(take(low, rows), take(high, rows), take(includes_end, rows))


class Lists(NamedTuple):
    """A column of lists, held as all their items end to end and the offset at which each list starts.

    List `k` is `items[offsets[k]:offsets[k + 1]]`. `which` gives each row's list, so that rows can share one.

    >>> lists = Lists.of(np.array([2, 1]), Column(np.array([7, 8, 9])))  # [7, 8] and [9]
    >>> lists.take(np.array([1, 0, 1])).spread(3).items.data
    array([9, 7, 8, 9])
    """

    offsets: Array
    items: Column
    which: Index

    @classmethod
    def of(cls, counts: Index, items: Column) -> "Lists":
        """Cut some items into lists of the given lengths, one list for each row."""
        if isinstance(counts, int):
            return cls(np.array((0, counts)), items, 0)
        return cls(offsets_of(counts), items, every(len(counts)))

    @property
    def size(self) -> int:
        """The number of items, in all the lists."""
        return int(self.offsets.item(-1))

    @property
    def counts(self) -> Array:
        """The length of each list."""
        return np.asarray(self.offsets[1:] - self.offsets[:-1])

    def take(self, rows: Index) -> "Lists":
        return self if type(self.which) is int else Lists(self.offsets, self.items, take(self.which, rows))

    def spread(self, size: int) -> "Lists":
        """Copy shared lists so that each of `size` rows has its own: list `k` is that of row `k`."""
        if (size == 1 and len(self.offsets) == 2) or (
            len(self.offsets) == size + 1 and is_every(self.which, size)
        ):
            return self
        if isinstance(self.which, int) and self.offsets[self.which + 1] - self.offsets[self.which] == 1:
            return Lists(counting(size + 1), self.items.take(self.offsets.item(self.which)), every(size))
        which = as_array(self.which, size)
        counts = self.counts[which]
        return Lists.of(counts, take_runs(self.items, self.offsets[which], counts))

    def compacted(self) -> "Lists":
        """Drop the lists that no row refers to, if at least half are such."""
        rows = 1 if isinstance(self.which, int) else len(self.which)
        return self.spread(rows) if 2 * rows <= len(self.offsets) - 1 else self


EMPTY = Lists.of(0, Column(None))


def take(data: Data, rows: Index) -> Any:
    """Take some rows of a column's data. Given one row number as an integer, return that row's single value."""
    if type(data) in SINGLE:
        return data
    if type(data) is np.ndarray:
        if isinstance(rows, int):
            return data.item(rows)
        if is_every(rows, len(data)):
            return data
        return rows if is_every(data, len(data)) else data.take(rows)
    return data if type(data) is Rationals and is_every(rows, len(data.num)) else data.take(rows)  # type: ignore[union-attr]


def take_faults(fault: Index | None, rows: Index) -> Index | None:
    """Take the fault codes of some rows. Return None if they all have values."""
    return Column(None, fault).take(rows).fault


def _each_array(column: Column, change: Callable[[Array], Array]) -> Column:
    """Pick some rows of a column, by a function that picks them from an array."""

    def changed(data: Any) -> Any:
        if type(data) is np.ndarray:
            return change(data)
        if type(data) is Rationals:
            return Rationals(change(data.num), changed(data.den), data.top, data.bottom, data.is_unsigned)
        if type(data) is Categorical:
            return Categorical(change(data.codes), data.vocabulary)
        if type(data) is Lists:
            return data._replace(which=changed(data.which))
        return Span(*map(changed, data)) if type(data) is Span else data

    if type(fault := changed(column.fault)) is not np.ndarray:
        return Column(None, fault) if fault else Column(changed(column.data))
    faulty = np.count_nonzero(fault)
    if faulty and faulty == len(fault):
        return Column(None, fault)
    return Column(changed(column.data), fault if faulty else None)


def repeated(column: Column, counts: Array) -> Column:
    """Repeat each row of a column some number of times.

    >>> repeated(Column(np.array([7, 8])), np.array([2, 1])).data
    array([7, 7, 8])
    """
    return _each_array(column, lambda array: array.repeat(counts))


def take_runs(column: Column, starts: Array, counts: Array) -> Column:
    """Take some runs of consecutive rows, end to end. Long runs are copied whole, and none is if they lie so already.

    >>> take_runs(Column(np.arange(900)), np.array([600, 0]), np.array([300, 300])).data[[0, 299, 300]]
    array([600, 899,   0])
    """
    size = int(counts.sum())
    if size <= _LONG_RUN * len(counts):
        return column.take(runs(starts, counts))
    check_rows(size)
    starts, ends = starts[counts > 0], (starts + counts)[counts > 0]
    breaks = np.flatnonzero(starts[1:] != ends[:-1])
    slices = list(
        map(
            slice,
            np.append(starts[0], starts[breaks + 1]).tolist(),
            np.append(ends[breaks], ends[-1]).tolist(),
        )
    )
    if len(slices) == 1:
        return _each_array(column, lambda array: array[slices[0]])
    return _each_array(column, lambda array: np.concatenate([array[one] for one in slices]))


def items_at(lists: Lists, size: int, places: Array) -> Column:
    """Take the items at the same places from each of the lists of `size` rows, and lay them out row after row."""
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
    """Take some columns of a matrix, row after row. Long runs of neighbouring columns are quicker to copy whole."""
    runs_of = np.split(places, np.flatnonzero(np.diff(places) != 1) + 1)
    if len(places) < 8 * len(runs_of):
        return np.take(grid, places, 1).ravel()
    return np.concatenate([grid[:, run[0] : run[-1] + 1] for run in runs_of], 1).ravel()


def is_single(data: Data) -> bool:
    """Whether one value stands for all the rows."""
    if type(data) is Span:
        return all(map(is_single, data))
    return isinstance(data.which, int) if type(data) is Lists else type(data) in SINGLE


def counting(size: int) -> Array:
    """Return the numbers from 0 until `size`, in an array that must not be changed and that `is_every` knows."""
    if size <= len(_COUNTING):
        return _COUNTING[:size]
    if (numbers := _LONG_COUNTS.get(size)) is None:
        numbers = _LONG_COUNTS[size] = np.arange(size)
        numbers.flags.writeable = False
    return numbers[:]


def every(size: int) -> Index:
    """Return the index that takes all of `size` rows, in order."""
    return 0 if size == 1 else counting(size)


def is_every(rows: Index, size: int) -> bool:
    """Whether some row numbers are known to be all of `size` rows, in order, so that taking them changes nothing."""
    # Warning: this knows a view from `counting` by the identity of its base, and reads only its ends. An equal array that
    # was made in another way gives False, so a caller may use the answer only to take a short cut.
    if type(rows) is not np.ndarray or (base := rows.base) is None:
        return False
    if base is not _COUNTING and (size <= len(_COUNTING) or base is not _LONG_COUNTS.get(size)):
        return False
    return bool(len(rows) == size > 0 and rows[0] == 0 and rows[-1] == size - 1)


def rows_where(test: Array) -> Array:
    """Number the rows on which a test holds. If it holds on all, that is an array which `is_every` knows."""
    return counting(len(test)) if test.all() else np.flatnonzero(test)


def is_long(data: Data) -> bool:
    """Whether some data is lists with more than `LONG_ROWS` items in all."""
    return type(data) is Lists and data.size > LONG_ROWS


def rows_in(*indexes: Index | None) -> int:
    """Count the rows that some indexes are for. An integer or None counts as one."""
    return max([len(index) if type(index) is np.ndarray else 1 for index in indexes])


def simplest(rows: Array) -> Index:
    """Turn an array of one row number into an integer, so that taking it gives a single value. Leave others as they are."""
    return int(rows[0]) if len(rows) == 1 else rows


def as_array(data: Data, size: int) -> Array:
    """Turn yes/no values or integers into an array. A single value is repeated `size` times."""
    return data if type(data) is np.ndarray else np.full(size, data)


def as_view(rows: Index, size: int) -> Array:
    """Turn row numbers into an array that must not be changed. One that is repeated takes no memory, however long."""
    return np.broadcast_to(rows, size) if size > LONG_ROWS and isinstance(rows, int) else as_array(rows, size)


@contextmanager
def row_limit(most: int) -> Iterator[None]:
    """Lower the limit on the rows of a table or a list, while a block runs."""
    token = _MOST_ROWS.set(most)
    try:
        yield
    finally:
        _MOST_ROWS.reset(token)


def settled(data: Data) -> Any:
    """Collapse data to a single value if all its rows have the same one. Other data is returned as it is."""
    if type(data) is Span:
        return Span(*map(settled, data))
    if type(data) is np.ndarray and data.dtype == bool:
        return data if 0 < np.count_nonzero(data) < len(data) or not len(data) else data.item(0)
    if type(data) is Rationals:
        is_constant = _is_constant(data.num) and (data.shared or _is_constant(data.den))
    else:
        values = data.codes if type(data) is Categorical else data
        is_constant = type(values) is np.ndarray and _is_constant(values)
    return take(data, 0) if is_constant else data


def _is_constant(array: Array) -> bool:
    """Whether all of an array is one value. Three probes rule out most arrays before all is read."""
    return bool(len(array) and array[0] == array[-1] == array[len(array) // 2] and (array == array[0]).all())


def check_rows(count: int) -> None:
    """Raise an error if a table or a list of this many rows would pass the limit, or the budget."""
    if count > (_MOST_ROWS.get() or limits.ROWS):
        raise error(
            "too-many-rows",
            f"this would make {count:,} rows, past the limit of {limits.ROWS:,}",
            f"行数が {count:,} になり、上限の {limits.ROWS:,} 行を超えます",
        )
    if count > _FEW_CELLS:
        spend(count, 8 * count)


def charge(budget: Budget, data: Data, width: int = 0) -> None:
    """Charge a budget a step for each cell of some data, and the memory of its arrays. A Python integer takes `width` more."""
    if type(data) is np.ndarray:
        if (count := data.size) > _FEW_CELLS:
            budget.steps -= count
            budget.hold(data if type(data.base) is not np.ndarray else data.base, data.nbytes + count * width)
    elif type(data) is Rationals:
        is_wide = data.is_wide
        charge(budget, data.num, rationals.width_of(data.top.bit_length()) if is_wide else 0)
        if not data.shared:
            charge(budget, data.den, rationals.width_of(data.bottom.bit_length()) if is_wide else 0)
    elif type(data) is Lists:
        if type(data.which) is int and len(data.offsets) + data.offsets.item(-1) <= _FEW_CELLS:
            return
        for part in (data.offsets, data.which, data.items.data, data.items.fault):
            if type(part) not in SINGLE:
                charge(budget, part)
    elif type(data) is Categorical:
        charge(budget, data.codes)
    elif type(data) is Span and not (type(data.low) in SINGLE and type(data.high) in SINGLE):
        charge(budget, data.low)
        charge(budget, data.high)


def offsets_of(counts: Array) -> Array:
    """Return where each of some lists starts when they are laid end to end, and then where the last ends."""
    if _all_one(counts):
        check_rows(len(counts))
        return counting(len(counts) + 1)
    offsets = np.zeros(len(counts) + 1, np.int64)
    counts.cumsum(out=offsets[1:])
    check_rows(offsets.item(-1))
    return offsets


def owners(counts: Array) -> Array:
    """For each item of some lists laid end to end, the number of its list.

    >>> owners(np.array([2, 0, 1]))
    array([0, 0, 2])
    """
    return counting(len(counts)) if _all_one(counts) else counting(len(counts)).repeat(counts)


def _all_one(counts: Array) -> bool:
    return len(counts) > 1 and counts[0] == 1 and bool((counts == 1).all())


def runs(starts: Index, counts: Array) -> Array:
    """Ranges of consecutive numbers, end to end.

    >>> runs(np.array([10, 20]), np.array([3, 2]))
    array([10, 11, 12, 20, 21])
    """
    if _all_one(counts):
        return as_array(starts, len(counts))
    offsets = offsets_of(counts)
    numbers = np.repeat(starts - offsets[:-1], counts)
    numbers += counting(len(numbers))
    return numbers


def from_values(values: Sequence[Any]) -> Any:
    """Make a column's data from one Python value for each row. A list is given as a tuple.

    >>> from_values([Fraction(1, 2), Fraction(3)]).num, from_values(["buy"])
    (array([1, 6]), 'buy')
    """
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


def concatenate(parts: Sequence[Any], sizes: Sequence[int]) -> Any:
    """Join the data of several columns end to end. The rows of a part that has no data are filled with any value."""
    sample = next((part for part in parts if part is not None), None)
    if sample is None:
        return None
    if any(part is None for part in parts):
        if not any(size for part, size in zip(parts, sizes, strict=True) if part is not None):
            return None
        filler = take(sample, 0)
        parts = [filler if part is None else part for part in parts]
    pairs = list(zip(parts, sizes, strict=True))
    if type(sample) is Span:
        return Span(*(concatenate(field, sizes) for field in zip(*parts, strict=True)))
    if type(sample) is Lists:
        return _concatenate_lists(parts, sizes)
    if type(sample) in (Fraction, Rationals):
        return rationals.joined([_repeated(p, n) if n != 1 and type(p) is Fraction else p for p, n in pairs])
    if type(sample) in (str, Categorical):
        columns = [Categorical(np.zeros(n, np.int64), (p,)) if type(p) is str else p for p, n in pairs]
        merged = Categorical.of([word for column in columns for word in column.vocabulary])
        starts = offsets_of(np.array([len(column.vocabulary) for column in columns]))
        codes = [merged.codes[start:].take(one.codes) for one, start in zip(columns, starts, strict=False)]
        return Categorical(np.concatenate(codes), merged.vocabulary)
    return np.concatenate([as_array(part, size) for part, size in pairs])


def _repeated(number: Fraction, size: int) -> rationals.Number:
    one = Rationals.of([number])
    return Rationals(one.num.repeat(size), one.den, one.top, one.bottom)


def concatenate_columns(columns: Sequence[Column], sizes: Sequence[int]) -> Column:
    """Join several columns of the given lengths end to end, with their faults."""
    pairs = [(column, size) for column, size in zip(columns, sizes, strict=True) if size]
    if len(pairs) <= 1:
        return pairs[0][0] if pairs else Column(None)
    check_rows(sum(sizes))
    data = concatenate([column.data for column, _ in pairs], [size for _, size in pairs])
    if all(column.fault is None for column, _ in pairs):
        return Column(data)
    return Column(data, np.concatenate([as_array(0 if c.fault is None else c.fault, n) for c, n in pairs]))


def _concatenate_lists(parts: Sequence[Lists], sizes: Sequence[int]) -> Lists:
    parts = [part.compacted() for part in parts]
    firsts = offsets_of(np.array([len(part.offsets) - 1 for part in parts]))
    return Lists(
        offsets_of(np.concatenate([part.counts for part in parts])),
        concatenate_columns([part.items for part in parts], [part.size for part in parts]),
        np.concatenate(
            [as_array(p.which, n) + first for p, n, first in zip(parts, sizes, firsts, strict=False)]
        ),
    )


def combine(size: int, pieces: Sequence[tuple[Array, Column]]) -> Column:
    """Scatter pieces into one column. Each piece is some row numbers, and the column of those rows.

    >>> combine(3, [(np.array([0, 2]), Column(5)), (np.array([1]), Column(6))]).data
    array([5, 6, 5])
    """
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
    if type(first) in SINGLE and all(type(c.data) is type(first) and c.data == first for _, c in pieces):
        return Column(first, fault)
    if type(first) in (Fraction, Rationals):
        numbers = rationals.scattered(size, [(rows, column.data) for rows, column in pieces])
        if numbers is not None:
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


def choose(condition: bool | Array, if_true: Any, if_false: Any) -> Any:
    """Choose one of two values for each row, as `numpy.where` does."""
    if isinstance(condition, bool):
        return if_true if condition else if_false
    if type(if_true) in (Fraction, Rationals):
        if (numbers := rationals.chosen(condition, if_true, if_false)) is not None:
            return numbers
    elif type(if_true) in (int, np.ndarray):
        return np.where(condition, if_true, if_false)
    yes, no = np.flatnonzero(condition), np.flatnonzero(~condition)
    return combine(len(condition), [(yes, Column(take(if_true, yes))), (no, Column(take(if_false, no)))]).data
