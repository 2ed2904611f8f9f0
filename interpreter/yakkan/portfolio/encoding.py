"""The exact conversion of the evaluator's columns to Arrow arrays.

A column of numbers takes the narrowest type that holds them all: int64, then a decimal, then text, in which one
that has no finite decimal is `n/d`.
"""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from yakkan.portfolio import arrays
from yakkan.portfolio.arrays import Arrow
from yakkan.values import kinds
from yakkan.values.columns import rationals
from yakkan.values.columns.column import Column, as_array, is_single, take
from yakkan.values.columns.rationals import Rationals
from yakkan.values.kinds import Choice, Kind, Number, Simple
from yakkan.values.numerals import decimal_places, exact
from yakkan.values.shown import Value

_MOST_PLACES = 18
_MOST_WHOLE = 10**20
_TYPES: dict[Kind, pa.DataType] = {
    kinds.YES_NO: pa.bool_(),
    kinds.DATE: pa.date32(),
    kinds.MOMENT: pa.timestamp("s"),
}
NUMERALS = {b"yakkan": b"number"}
"""The metadata of a field that holds numbers, by which they are still known as such when they are text."""


def is_plain(kind: Kind) -> bool:
    """Whether a value fits one cell. Any other is written as JSON."""
    return isinstance(kind, Number | Choice | Simple) and kind is not kinds.CASE


def field_for(name: str, kind: Kind | None) -> pa.Field:
    """Return the narrowest Arrow field for a kind of value."""
    if isinstance(kind, Number):
        return pa.field(name, pa.int64(), metadata=NUMERALS)
    return pa.field(name, _TYPES.get(kind, pa.string()) if kind else pa.string())


def encoded(data: Any, kind: Kind, size: int) -> Arrow:
    """Convert a column of values that each fit one cell. Numbers are given in their declared unit."""
    if isinstance(kind, Number):
        data = data / kind.unit.scale
        return pa.repeat(of_fractions([data])[0], size) if is_single(data) else _of_numbers(data)
    if kind is kinds.YES_NO:
        return pa.array(as_array(data, size))
    if kind is kinds.DATE:
        return pa.array(as_array(data, size).astype(np.int32)).view(_TYPES[kind])
    if kind is kinds.MOMENT:
        return pa.array(as_array(data, size) * 60).view(_TYPES[kind])
    if is_single(data):
        return pa.repeat(Value(data, kind).json(), size)
    if kinds.is_word(kind):
        return pa.array(data.vocabulary, pa.string()).take(data.codes)
    distinct, codes = np.unique(data, return_inverse=True)
    return pa.array([Value(held, kind).json() for held in distinct.tolist()], pa.string()).take(codes)


def with_nulls(column: Column, kind: Kind, size: int) -> Arrow:
    """Convert a column as `encoded` does, with a null wherever it has no value."""
    if column.fault is None:
        return encoded(column.data, kind, size)
    is_blank = as_array(column.fault, size) != 0
    if is_blank.all():
        return pa.nulls(size, field_for("", kind).type)
    given = np.flatnonzero(~is_blank)
    places = pa.array(np.cumsum(~is_blank) - 1, mask=is_blank)
    return encoded(take(column.data, given), kind, len(given)).take(places)


def of_fractions(numbers: Sequence[Fraction]) -> Arrow:
    """Convert some numbers, of which there is at least one."""
    found = [decimal_places(number) for number in numbers]
    places, largest = max(_MOST_PLACES + 1 if n is None else n for n in found), max(map(abs, numbers))
    if places == 0 and largest < 2**63:
        return pa.array(map(int, numbers), pa.int64())
    if places <= _MOST_PLACES and largest < _MOST_WHOLE:
        return pa.array([Decimal(exact(number)) for number in numbers], pa.decimal128(38, places))
    return pa.array(map(exact, numbers), pa.string())


def _of_numbers(numbers: Rationals) -> Arrow:
    if not numbers.is_wide and numbers.shared and numbers.den == 1:
        return pa.array(numbers.num)
    numbers = numbers.reduced()
    if numbers.is_wide:
        return of_fractions(numbers.fractions())
    divisors = np.gcd(numbers.num, numbers.den) if not numbers.shared or 10**18 % numbers.den else 1
    num, den = numbers.num // divisors, numbers.den // divisors
    ends = as_array(10**_MOST_PLACES % den == 0, len(num))
    if ends.all():
        return _of_decimals(numbers)
    # Past 18 places a decimal may still end, as 1/2**30 does.
    odd = np.flatnonzero(~ends)
    if (np.gcd(den[odd], 10**_MOST_PLACES) % 2**_MOST_PLACES == 0).any() or (
        den[odd] % 5**_MOST_PLACES == 0
    ).any():
        return of_fractions(numbers.fractions())
    halves = (pa.array(half[odd]).cast(pa.string()) for half in (num, den))
    pieces, even = [pc.binary_join_element_wise(*halves, "/")], np.flatnonzero(ends)
    if len(even):
        pieces.append(as_text(_of_numbers(Rationals(num[even], den[even], numbers.top, numbers.bottom))))
    return pa.concat_arrays(pieces).take(np.argsort(np.concatenate((odd, even))))


def _of_decimals(numbers: Rationals) -> Arrow:
    shared = rationals.over_one_denominator(numbers)
    if shared is not None:
        places = decimal_places(Fraction(1, shared.den)) or 0
        scaled = (shared * Fraction(10**places)).reduced()
        if not scaled.is_wide and not places:
            return pa.array(scaled.num)
        if not scaled.is_wide:
            halves = pa.py_buffer(np.stack((scaled.num, scaled.num >> 63), axis=1))
            return pa.Array.from_buffers(pa.decimal128(38, places), len(scaled), [None, halves])
    return of_fractions(numbers.fractions())


def as_text(array: Arrow) -> Arrow:
    """Convert any column to text, as a case file writes it."""
    array = arrays.whole(array)
    if pa.types.is_timestamp(array.type):
        # Arrow's strftime needs a database of time zones, even for a time that has none, and on Windows may not find one.
        return pc.utf8_slice_codeunits(array.cast(pa.timestamp("s")).cast(pa.string()), 0, -len(":00"))
    text = array.cast(pa.string())
    if not pa.types.is_decimal(array.type) or not array.type.scale:
        return text
    # Arrow writes the smallest with an exponent.
    is_small = arrays.truths(pc.match_substring(text, "E"))
    text = pc.utf8_rtrim(pc.utf8_rtrim(text, "0"), ".")
    if not is_small.any():
        return text
    small = [exact(Fraction(number)) for number in array.filter(is_small).to_pylist()]
    return pc.replace_with_mask(text, pa.array(is_small), pa.array(small, pa.string()))


def widest(schemas: Iterable[pa.Schema]) -> pa.Schema:
    """Find a schema that holds the rows of several schemas, which differ only in how wide their numbers are."""

    def width(field: pa.Field) -> int:
        if pa.types.is_decimal(field.type):
            return int(field.type.scale)
        return -1 if pa.types.is_integer(field.type) else _MOST_PLACES + 1

    def of(fields: Sequence[pa.Field]) -> pa.Field:
        if fields[0].metadata == NUMERALS or len({field.type for field in fields}) == 1:
            return max(fields, key=width)
        return fields[0].with_type(pa.string())

    return pa.schema([of(fields) for fields in zip(*schemas, strict=True)])


def widened(table: pa.Table, schema: pa.Schema) -> pa.Table:
    def fitted(column: Arrow, kind: pa.DataType) -> Arrow:
        return (
            column if column.type == kind else as_text(column) if kind == pa.string() else column.cast(kind)
        )

    return pa.table(list(map(fitted, table.columns, schema.types)), schema=schema)


def table_of(columns: Sequence[Arrow], schema: pa.Schema) -> pa.Table:
    """Make a table with a schema's names and metadata, in which each column keeps its own type."""
    fields = [field.with_type(column.type) for field, column in zip(schema, columns, strict=True)]
    return pa.table(list(columns), schema=pa.schema(fields))


def stacked(tables: Sequence[pa.Table], schema: pa.Schema) -> pa.Table:
    """Concatenate tables, widening their numbers as needed. If they have no rows, the result has `schema`."""
    tables = [table for table in tables if len(table)]
    if len(tables) <= 1:
        return tables[0] if tables else pa.Table.from_batches([], schema)
    schema = widest(table.schema for table in tables)
    return pa.concat_tables([widened(table, schema) for table in tables])
