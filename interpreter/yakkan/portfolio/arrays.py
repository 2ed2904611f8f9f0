"""Helpers for Arrow arrays: views of them for numpy, and their cells as a person would have typed them."""

import json
from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from yakkan.cases.python_values import text_of
from yakkan.tables.cells.scalars import Written
from yakkan.values.columns.rationals import Array

Arrow: TypeAlias = Any
"""An Arrow array, in one piece or in chunks."""

_PERIODS: dict[str, Any] = {"M": "M", "D": "D", "h": "h", "H": "h", "min": "m", "T": "m"}
"""numpy's unit for each frequency of pandas that yakkan has a kind for."""
_IN_CACHE = 1 << 18
"""So many numbers are compared at once, that the marks are read again before they leave the processor's cache."""


def whole(array: Arrow) -> Arrow:
    """Join an array's chunks into one piece."""
    if isinstance(array, pa.ChunkedArray):
        array = array.chunk(0) if array.num_chunks == 1 else array.combine_chunks()
    return array


def usual_type(kind: pa.DataType) -> pa.DataType:
    """Replace in a type the string views that Polars uses, which few of Arrow's functions take."""
    if pa.types.is_string_view(kind):
        return pa.large_string()
    if pa.types.is_dictionary(kind):
        return pa.dictionary(kind.index_type, usual_type(kind.value_type))
    if pa.types.is_struct(kind):
        return pa.struct([field.with_type(usual_type(field.type)) for field in kind])
    if is_list(kind) and (inner := usual_type(kind.value_type)) != kind.value_type:
        return pa.large_list(inner)
    return kind


def unwrapped(array: Arrow, field: pa.Field) -> Arrow:
    """Convert a column of another library's own type to a plain one. A pandas `Period` becomes its month, day or start."""
    tags = field.metadata or {}
    if isinstance(field.type, pa.BaseExtensionType):
        array = whole(array).storage
        # Only pandas, which is then loaded, makes a type of this name.
        frequency = field.type.freq if field.type.extension_name == "pandas.period" else None
    elif tags.get(b"ARROW:extension:name") == b"pandas.period":
        frequency = json.loads(tags[b"ARROW:extension:metadata"])["freq"]
    else:
        return array
    if frequency is None:
        return array
    codes, ordinals = coded(array)
    unit = _PERIODS.get(frequency.lstrip("0123456789") if frequency[-1] not in "MD" else frequency)

    def text(ordinal: int) -> str:
        # Any other, such as a quarter, is refused if its column is read.
        return (
            str(np.datetime64(ordinal, unit).astype("M8[m]" if unit == "h" else f"M8[{unit}]"))
            if unit
            else f"period[{frequency}]"
        )

    return pa.array([None if n is None else text(n) for n in ordinals.to_pylist()], pa.string()).take(codes)


def is_text(kind: pa.DataType) -> bool:
    return bool(pa.types.is_string(kind) or pa.types.is_large_string(kind))


def is_list(kind: pa.DataType) -> bool:
    return bool(pa.types.is_list(kind) or pa.types.is_large_list(kind) or pa.types.is_fixed_size_list(kind))


def numbers(array: Arrow, fill: Any = 0) -> Array:
    """Convert an array of numbers or booleans to numpy, with `fill` for a null, and without a copy if possible."""
    array = whole(array)
    return np.asarray((array.fill_null(fill) if array.null_count else array).to_numpy(zero_copy_only=False))


def truths(array: Arrow) -> Array:
    """Convert an array of booleans to numpy, with False for a null."""
    return numbers(array, False)


def coded(array: Arrow) -> tuple[Array, Arrow]:
    """Dictionary-encode an array. Return each cell's index among the distinct cells, and those. A null is one of them."""
    array = whole(array)
    if pa.types.is_null(array.type):
        return np.zeros(len(array), np.int64), pa.nulls(1, pa.string())
    if pa.types.is_nested(array.type):
        return np.arange(len(array)), array
    if not pa.types.is_dictionary(array.type):
        array = pc.dictionary_encode(array, null_encoding="encode")
    elif len(array.dictionary) > len(array) or array.null_count:
        return coded(array.dictionary_decode())
    return numbers(array.indices).astype(np.int64, copy=False), array.dictionary


def written(array: Arrow) -> list[Written]:
    """Convert each cell to what a case file would have. An empty one is ""."""
    array = whole(array)
    if pa.types.is_dictionary(array.type):
        array = array.dictionary_decode()
    if pa.types.is_timestamp(array.type) and array.type.tz:
        # The instants stay the same. A zone's name would need a database, which Windows may lack.
        array = array.view(pa.timestamp(array.type.unit, "+09:00"))
    if pa.types.is_float32(array.type):
        # Its own shortest spelling: widened, 0.1 would be 0.100000001490116.
        array = array.cast(pa.string()).cast(pa.float64())
    try:
        return [_written(value) for value in array.to_pylist()]
    except (OverflowError, ValueError):
        # Such as a date past the year 9999. It is refused where it is read.
        return [str(text or "") for text in array.cast(pa.string(), safe=False).to_pylist()]


def _written(value: object) -> Written:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, float):
        # As in a spreadsheet: past 15 digits lies only the noise of binary fractions.
        return "" if value != value else f"{Decimal(f'{value:.15g}'):f}"
    if isinstance(value, Mapping):
        return {key: cell for key, item in value.items() if (cell := _written(item)) != ""} or ""
    if isinstance(value, list):
        return [_written(item) for item in value]
    # `text_of` gives Japan's time. Saying so keeps a header such as start_utc from shifting it again.
    return text_of(value) + "+09:00" * (isinstance(value, datetime) and value.tzinfo is not None)


def flat(cell: Written) -> str:
    """Write a cell as one text, as a CSV file would have it."""
    if isinstance(cell, str):
        return cell
    if isinstance(cell, Mapping):
        return " ".join(f"{word} {flat(end)}" for word, end in cell.items()).removeprefix("from ")
    return f"[{'; '.join(map(flat, cell))}]"


def texts(array: Arrow) -> Arrow:
    """Convert an array to text with no space around it. An empty cell is ""."""
    array = whole(array)
    if pa.types.is_dictionary(array.type):
        array = array.dictionary_decode()
    if is_text(array.type):
        return pc.utf8_trim_whitespace(array.cast(pa.string())).fill_null("")
    if pa.types.is_integer(array.type):
        return array.cast(pa.string()).fill_null("")
    return pa.array(map(flat, written(array)), pa.string())


def is_empty(array: Arrow) -> Array:
    """Mark the cells that are null, NaN or blank."""
    array = whole(array)
    if is_text(array.type) or pa.types.is_dictionary(array.type):
        return truths(pc.equal(texts(array), ""))
    return truths(pc.is_null(array, nan_is_null=True))


def run_starts(array: Arrow) -> Array:
    """Find the index at which each run of equal cells starts."""
    array = whole(array)
    if pa.types.is_dictionary(array.type):
        array = array.indices
    if pa.types.is_integer(array.type) and not array.null_count:
        values = numbers(array)
        blocks = (
            (start, values[start : start + _IN_CACHE + 1]) for start in range(0, len(values), _IN_CACHE)
        )
        later = [np.flatnonzero(block[1:] != block[:-1]) + (start + 1) for start, block in blocks]
    else:
        array = array if is_text(array.type) else texts(array)
        later = [np.flatnonzero(numbers(pc.not_equal(array[1:], array[:-1]), True)) + 1]
    return np.concatenate((np.zeros(min(len(array), 1), np.int64), *later))


def runs_of(array: Arrow) -> tuple[Array, Arrow]:
    """Find where each run of equal cells starts, and its cell, without joining a long array's chunks."""
    pieces = [piece for piece in getattr(array, "chunks", ()) if len(piece)]
    if len(pieces) < 2 or not is_text(array.type):
        starts = run_starts(array := whole(array))
        return starts, array.take(starts)
    found = [run_starts(piece) for piece in pieces]
    cells = pa.concat_arrays([piece.take(starts) for piece, starts in zip(pieces, found, strict=True)])
    offsets, kept = np.cumsum([0, *map(len, pieces)]), run_starts(cells)
    return np.concatenate(list(map(np.add, found, offsets)))[kept], cells.take(kept)


def packed(table: pa.Table) -> bytes:
    """Serialise a table. Pickled, a slice would take along all that it was cut from."""
    sink = pa.BufferOutputStream()
    with pa.ipc.new_stream(sink, table.schema) as writer:
        writer.write_table(table)
    return bytes(sink.getvalue())


def unpacked(data: bytes) -> pa.Table:
    return pa.ipc.open_stream(data).read_all()
