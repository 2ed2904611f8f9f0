"""The exact conversion of Arrow columns to the evaluator's columns.

Whole columns are converted only where the result is beyond doubt. Every other spelling goes, once, through the
reader of case files, and a cell that it refuses is marked as doubtful.
"""

from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from attrs import evolve

from yakkan.diagnostics import Place, YakkanError, error
from yakkan.evaluate.reasons import NOT_GIVEN
from yakkan.plan.program import Input
from yakkan.portfolio import arrays
from yakkan.portfolio.arrays import Arrow
from yakkan.tables.cells.cell_reader import CellReader, ReadCase
from yakkan.tables.cells.scalars import Notation, Written
from yakkan.values import calendar, kinds
from yakkan.values.calendar import DAY
from yakkan.values.columns import operations
from yakkan.values.columns.column import Column, Lists, Span, as_array, combine, from_values, owners
from yakkan.values.columns.rationals import Array, Rationals
from yakkan.values.given import Facts
from yakkan.values.kinds import ListOf, Number, Range

DOUBTFUL = 1
"""The fault of a cell whose row is to be read by itself, which gives either its value or the words for what is wrong."""

_TICKS_IN_A_MINUTE = {"s": 60, "ms": 60 * 10**3, "us": 60 * 10**6, "ns": 60 * 10**9}
_JAPAN = 9 * 60
_PLAIN_DECIMAL = r"^-?[0-9]{1,12}(\.[0-9]{1,6})?$"
_PLAIN_LIST = r"^[-0-9.]+( ?; ?[-0-9.]+)*$"
_PLAIN_MOMENT = r"^[12][0-9]{3}[-/][0-9][0-9]?[-/][0-9][0-9]? [0-9][0-9]?:[0-9][0-9](:00)?$"
_MOST_REMEMBERED = 50_000
_DOUBTED = object()
_Convert: TypeAlias = Callable[[Arrow, "ColumnSpelling"], Column]


def _no_case(path: Path, place: Place) -> Facts:
    """Refuse to open the case that a cell names, which leaves the cell doubtful."""
    raise error("missing-value", "", "")


class ColumnSpelling(NamedTuple):
    """The fact that a column holds, and the notation in which its file writes that."""

    wanted: Input
    notation: Notation
    is_half_hourly: bool = False

    def of(self, kind: kinds.Kind) -> "ColumnSpelling":
        """Make the same spelling for another kind, such as that of a list's items."""
        return self._replace(wanted=evolve(self.wanted, kind=kind))

    def read(self, cell: Written, heading: str, place: Place, read_case: ReadCase = _no_case) -> Any:
        """Read one cell as a case's file would be read. Return None if it is empty."""
        reader = CellReader(read_case, Path(place.file).parent, self.is_half_hourly)
        cells = reader.column(
            self.wanted, heading, np.zeros(1, np.int64), [cell], self.notation, lambda _: place
        )
        reader.raise_any()
        return cells.values[0] if cells.values else None


def doubts(column: Column, size: int) -> Array:
    """Mark the rows of a column whose cells are doubtful."""
    return np.zeros(size, bool) if column.fault is None else as_array(column.fault, size) > 0


def _marked(data: Any, array: Arrow, doubtful: Array | None = None) -> Column:
    """Make a column in which an array's nulls are not given, and some rows are doubtful."""
    if not array.null_count and (doubtful is None or not doubtful.any()):
        return Column(data)
    fault = np.zeros(len(array), np.int64) if doubtful is None else doubtful * DOUBTFUL
    return Column(data, np.where(arrays.truths(array.is_null()), NOT_GIVEN.fault or 0, fault))


class Decoder:
    """The converter of columns. It remembers the texts that it has read, since dates and choices recur in every chunk."""

    def __init__(self) -> None:
        self._known: dict[tuple[Any, ...], dict[str, Any]] = {}

    def column(self, array: Arrow, spelling: ColumnSpelling) -> Column:
        """Convert a column. An empty cell becomes a fact that is not given."""
        array, kind = arrays.whole(array), spelling.wanted.kind
        if array.null_count == len(array):
            return NOT_GIVEN
        if isinstance(kind, Number):
            if (found := _numbers(array)) is not None:
                return Column(found.data * (spelling.notation.scale or kind.unit.scale), found.fault)
        elif kind in (kinds.DATE, kinds.MOMENT):
            if (found := _times(array, kind)) is not None:
                return found
        elif kind is kinds.YES_NO and pa.types.is_boolean(array.type):
            return _marked(arrays.truths(array), array)
        elif isinstance(kind, Range) and _field_names(array) == ["from", "to"]:
            return self._ranges(array, spelling.of(kind.of))
        elif isinstance(kind, ListOf) and arrays.is_list(array.type):
            counts = arrays.numbers(pc.list_value_length(array)).astype(np.int64)
            lists = self.lists(counts, pc.list_flatten(array), spelling.of(kind.of))
            return _marked(lists.data, array, doubts(lists, len(array)))
        codes, distinct = arrays.coded(array)
        return self._distinct(distinct, spelling).take(codes)

    def lists(self, counts: Array, items: Arrow, spelling: ColumnSpelling) -> Column:
        """Convert some items into a list for each count. A list with an empty item is doubtful."""
        column, fault = self.column(items, spelling) if len(items) else Column(None), None
        if column.fault is not None:
            fault = np.zeros(len(counts), np.int64)
            fault[owners(counts)[as_array(column.fault, len(items)) != 0]] = DOUBTFUL
        return Column(Lists.of(counts, Column(column.data)), fault)

    def _ranges(self, array: Arrow, spelling: ColumnSpelling) -> Column:
        size = len(array)
        low, high = (self.column(end, spelling) for end in array.flatten())
        first, second = (as_array(0 if end.fault is None else end.fault, size) for end in (low, high))
        fault = np.where(first == second, first, DOUBTFUL)
        if low.data is None or high.data is None:
            return Column(None, fault)
        fault[(fault == 0) & operations.less(high.data, low.data)] = DOUBTFUL
        return Column(Span(low.data, high.data), fault if fault.any() else None)

    def _distinct(self, array: Arrow, spelling: ColumnSpelling) -> Column:
        """Convert a column's distinct cells: those that are spelled plainly all at once, and the others one by one."""
        size, pieces = len(array), []
        rest = np.arange(size)
        if arrays.is_text(array.type) and (plain := self._plain_spelling(spelling)):
            pattern, convert = plain
            is_plain = arrays.truths(pc.match_substring_regex(array, pattern))
            if is_plain.any():
                pieces.append((np.flatnonzero(is_plain), convert(array.filter(is_plain), spelling)))
                rest = np.flatnonzero(~is_plain)
        values = self._values(array.take(rest), spelling)
        is_blank = np.array([value is None for value in values], bool)
        is_doubted = np.array([value is _DOUBTED for value in values], bool)
        held = from_values([value for value in values if value is not None and value is not _DOUBTED])
        pieces += [
            (rest[is_blank], NOT_GIVEN),
            (rest[is_doubted], Column(None, DOUBTFUL)),
            (rest[~(is_blank | is_doubted)], Column(held)),
        ]
        return combine(size, pieces)

    def _plain_spelling(self, spelling: ColumnSpelling) -> tuple[str, _Convert] | None:
        """Give the pattern of the texts of a kind that can be converted all at once, and the method that does so."""
        kind, notation = spelling.wanted.kind, spelling.notation
        if isinstance(kind, Number) and not notation.decimal_comma:
            return _PLAIN_DECIMAL, self._decimals
        if isinstance(kind, ListOf) and isinstance(kind.of, Number):
            return _PLAIN_LIST, self._listed
        return (_PLAIN_MOMENT, self._moments) if kind is kinds.MOMENT and not notation.shift else None

    def _decimals(self, texts: Arrow, spelling: ColumnSpelling) -> Column:
        return Column(self.column(texts.cast(pa.decimal128(18, 6)), spelling).data.reduced())

    def _listed(self, texts: Arrow, spelling: ColumnSpelling) -> Column:
        assert isinstance(spelling.wanted.kind, ListOf)
        lists = pc.split_pattern(pc.replace_substring(texts, " ", ""), ";")
        counts = arrays.numbers(pc.list_value_length(lists)).astype(np.int64)
        return self.lists(counts, lists.flatten(), spelling.of(spelling.wanted.kind.of))

    def _moments(self, texts: Arrow, spelling: ColumnSpelling) -> Column:
        """Convert dates with times. A year of them has few dates and few times, so each half is read by itself."""
        halves = pc.split_pattern(texts, " ")
        day, time = (
            self.column(pc.list_element(halves, n), spelling.of(kind))
            for n, kind in enumerate((kinds.DATE, kinds.TIME))
        )
        if day.data is None or time.data is None:
            return Column(None, DOUBTFUL)
        doubtful = doubts(day, len(texts)) | doubts(time, len(texts))
        return _marked(as_array(day.data * DAY + time.data, len(texts)), texts, doubtful)

    def _values(self, array: Arrow, spelling: ColumnSpelling) -> list[Any]:
        wanted = spelling.wanted
        known = self._known.setdefault((wanted.kind, wanted.fact.default is None, *spelling[1:]), {})
        if len(known) > _MOST_REMEMBERED:
            known.clear()

        def value(cell: Written) -> Any:
            try:
                return spelling.read(cell, "", Place(""))
            except YakkanError:
                return _DOUBTED

        def remembered(cell: Written) -> Any:
            if not isinstance(cell, str):
                return value(cell)
            if cell not in known:
                known[cell] = value(cell)
            return known[cell]

        return list(map(remembered, arrays.written(array)))


def _field_names(array: Arrow) -> list[str]:
    return [field.name for field in array.type] if pa.types.is_struct(array.type) else []


def _numbers(array: Arrow) -> Column | None:
    """Convert a typed column of numbers, or return None if it must be read cell by cell."""
    kind = array.type
    if pa.types.is_integer(kind):
        values = arrays.numbers(array)
        return (
            None if kind == pa.uint64() and values.max() >= 2**63 else _marked(Rationals.whole(values), array)
        )
    if pa.types.is_decimal(kind) and 0 <= kind.scale <= 18 and kind.precision <= 38:
        array = array.cast(pa.decimal128(38, kind.scale)) if kind.bit_width != 128 else array
        filled = array.fill_null(0) if array.null_count else array
        halves = np.frombuffer(filled.buffers()[1], np.int64, 2 * len(filled), 16 * filled.offset)
        low = np.ascontiguousarray(halves[::2])
        if kind.precision <= 18 or np.array_equal(low >> 63, halves[1::2]):
            return _marked(Rationals.whole(low) / Fraction(10**kind.scale), array)
    if pa.types.is_float64(kind):
        return _decimals_behind(pa.array(arrays.numbers(array, np.nan), from_pandas=True))
    return None


def _decimals_behind(array: Arrow) -> Column | None:
    """Recover the decimals, of at most 15 digits and 6 places, to which some floats are nearest; or return None."""
    floats = arrays.numbers(array)
    for places in range(7):
        if abs(floats).max() >= 10 ** (15 - places):
            break
        scaled = np.rint(floats * 10**places)
        if np.array_equal(scaled / 10**places, floats):
            return _marked(Rationals.whole(scaled) / Fraction(10**places), array)
    return None


def _times(array: Arrow, kind: kinds.Kind) -> Column | None:
    """Convert a typed column of dates or timestamps, or return None if it is of another type."""
    doubtful = np.zeros(len(array), bool)
    if pa.types.is_date32(array.type) and kind is kinds.DATE:
        days = held = arrays.numbers(array.view(pa.int32())).astype(np.int64)
    elif pa.types.is_timestamp(array.type):
        ticks, in_a_minute = arrays.numbers(array.view(pa.int64())), _TICKS_IN_A_MINUTE[array.type.unit]
        held = ticks // in_a_minute
        doubtful = held * in_a_minute != ticks
        held = held + _JAPAN if array.type.tz else held
        days = held // DAY
        if kind is kinds.DATE:
            held, doubtful = days, doubtful | (days * DAY != held)
    else:
        return None
    return _marked(held, array, doubtful | (days < calendar.FIRST_DAY) | (days > calendar.LAST_DAY))
