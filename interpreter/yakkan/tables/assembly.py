"""The assembly of the rows of several files into one table, in order and with each key once."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from attrs import frozen

from yakkan.diagnostics import Fault, Place, SourceFile, Text, YakkanError, error
from yakkan.plan.program import Input
from yakkan.syntax.nodes import Literal, Name
from yakkan.values import kinds
from yakkan.values.columns.grouping import is_rising
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Cells, FileRead, GivenTable
from yakkan.values.kinds import Choice, Kind, Number
from yakkan.values.shown import Value

_MOST_FAULTS = 10


@frozen(eq=False)
class TablePiece:
    """The rows that one file or sheet gives, or that are typed in a case, with the line of each."""

    source: SourceFile
    lines: Array
    columns: Mapping[str, Cells]
    read: FileRead | None = None


def assemble(wanted: Input, parts: Sequence[TablePiece]) -> GivenTable:
    """Join some pieces into one table. It is sorted by the first column of its key, if that has an order."""
    sizes = [len(part.lines) for part in parts]
    most = max([len(parts), *(int(part.lines.max(initial=0)) for part in parts)])
    origins = np.zeros((sum(sizes), 2), np.min_scalar_type(most))
    origins[:, 0] = np.repeat(np.arange(len(parts)), sizes)
    origins[:, 1] = np.concatenate([part.lines for part in parts] or [np.zeros(0)])
    columns = {
        name: _end_to_end(name, parts) for name in wanted.columns if any(name in p.columns for p in parts)
    }
    files, reads = tuple(part.source for part in parts), tuple(part.read for part in parts if part.read)
    table = GivenTable(len(origins), columns, files, origins, reads=reads)
    if not wanted.key or not table.size:
        return table
    columns |= {name: _key_cells(table, name, wanted.columns[name]) for name in wanted.key}
    keys = [_ranks(columns[name], wanted.columns[name].kind) for name in wanted.key]
    if len(keys) == 1 and is_rising(keys[0]):
        return table  # It shares its columns with the record of its file.
    order = np.lexsort(keys[::-1])
    is_first = np.ones(table.size, bool)
    is_first[1:] = np.any([np.diff(key[order]) != 0 for key in keys], axis=0)
    clashes: dict[int, Place] = {}
    if len(repeats := np.flatnonzero(~is_first)):
        # Merging the repeats changes the codes, which the record of a file must keep as they were read.
        columns |= {name: Cells(cells.codes.copy(), cells.values) for name, cells in columns.items()}
        firsts = order[np.flatnonzero(is_first)[np.cumsum(is_first) - 1]]
        clashes = _settle_repeats(wanted, table, firsts[repeats], order[repeats], order[repeats - 1])
    rows = np.sort(order[is_first])
    if kinds.is_ordered(wanted.columns[wanted.key[0]].kind):
        rows = rows[np.argsort(keys[0][rows], kind="stable")]
    if clashes:
        position = np.zeros(table.size, np.int64)
        position[rows] = np.arange(len(rows))
        clashes = {int(position[row]): place for row, place in clashes.items()}
    kept = {name: Cells(cells.codes[rows].astype(np.int32), cells.values) for name, cells in columns.items()}
    return GivenTable(len(rows), kept, files, origins[rows], clashes, reads)


def _end_to_end(name: str, parts: Sequence[TablePiece]) -> Cells:
    """Concatenate one column of all the pieces. It is blank in a piece that lacks it."""
    if len(parts) == 1:
        return parts[0].columns[name]
    codes, values = [], list[Any]()
    for part in parts:
        cells = part.columns.get(name) or Cells(np.full(len(part.lines), -1), [])
        codes.append(np.where(cells.codes < 0, -1, cells.codes + len(values)))
        values += cells.values
    return Cells(np.concatenate(codes), values)


def key_default(column: Input) -> Any:
    """Find the value of an empty key cell. Only a literal default counts, as rows are told apart before any rule runs."""
    match column.fact.default and column.fact.default.tree:
        case Literal(value=value):
            return value
        case Name(name=word) if isinstance(column.kind, Choice) and word in column.kind.names:
            return word
    return None


def _key_cells(table: GivenTable, name: str, column: Input) -> Cells:
    """Fill the blanks of a key column with its default, or refuse them."""
    cells = table.columns.get(name) or Cells(np.full(table.size, -1), [])
    if cells.codes.min() < 0:
        if (default := key_default(column)) is not None:
            return Cells(np.where(cells.codes < 0, len(cells.values), cells.codes), [*cells.values, default])
        place = table.place(int(np.argmin(cells.codes)))
        raise error(
            "missing-value",
            f"this row has no {name}, which every row needs",
            f"この行には必須の {column.in_japanese} がありません",
            place,
        )
    return cells


def _ranks(cells: Cells, kind: Kind) -> Array:
    """Give each row an integer that is equal where the values are equal, and in their order if they have one."""
    if kinds.is_ordered(kind) and not isinstance(kind, Number):
        return np.asarray(np.array(cells.values, np.int64)[cells.codes])
    distinct = dict.fromkeys(cells.values)
    ranks = {
        value: rank for rank, value in enumerate(sorted(distinct) if isinstance(kind, Number) else distinct)
    }
    return np.asarray(np.array([ranks[value] for value in cells.values], np.int64)[cells.codes])


def _settle_repeats(
    wanted: Input, table: GivenTable, firsts: Array, repeats: Array, previous: Array
) -> dict[int, Place]:
    """Merge the rows that repeat a half-hour, and locate those that contradict the first. Refuse any other repeated key."""
    if wanted.columns[wanted.key[0]].kind is not kinds.MOMENT:
        pairs = sorted(zip(repeats.tolist(), firsts.tolist(), strict=True))[:_MOST_FAULTS]
        raise YakkanError(_repeated(wanted, table, repeat, first) for repeat, first in pairs)
    clashing = table.origins[repeats, 0] == table.origins[previous, 0]
    for name, cells in table.columns.items():
        if name in wanted.key:
            continue
        if wanted.columns[name].fact.default is None:
            # A later download may have a reading that an earlier one lacked.
            fills = (cells.codes[firsts] < 0) & (cells.codes[repeats] >= 0)
            cells.codes[firsts[fills]] = cells.codes[repeats[fills]]
        same = _ranks(Cells(cells.codes, [*cells.values, None]), kinds.TEXT)
        differs = same[firsts] != same[repeats]
        clashing |= differs & ((cells.codes[repeats] >= 0) | (wanted.columns[name].fact.default is not None))
    return {
        first: table.place(repeat)
        for first, repeat in zip(firsts[clashing].tolist(), repeats[clashing].tolist(), strict=True)
    }


def _repeated(wanted: Input, table: GivenTable, repeat: int, first: int) -> Fault:
    def shown(name: str) -> Text:
        cells, column = table.columns[name], wanted.columns[name]
        if isinstance(column.kind, kinds.ListOf) or column.kind is kinds.CASE:
            return Text(name, f"{column.fact.label.ja}が同じ")
        value = Value(cells.values[cells.codes[repeat]], column.kind)
        return Text(f"{name} {value.text()}", f"{column.fact.label.ja}が {value.text('ja', labels=True)}")

    en, ja = zip(*map(shown, wanted.key), strict=True)
    message = Text(
        f"{wanted.fact.name} has two rows for {', '.join(en)}",
        f"{wanted.in_japanese} に {'、'.join(ja)} の行が二つあります",
    )
    return Fault(
        "duplicate-key",
        message,
        table.place(repeat),
        related=((Text("the first is here", "最初の行"), table.place(first)),),
    )
