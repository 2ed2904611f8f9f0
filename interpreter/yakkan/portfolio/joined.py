"""A table or list fact whose rows, for many bills, lie in one table with their ids.

A long layout is read in whole columns. Any other, and the rows of any bill that are not plainly in order, go through
the reader of a case's own files.
"""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from attrs import evolve, frozen

from yakkan.diagnostics import Place, SourceFile, Text, error
from yakkan.diagnostics.faults import placed
from yakkan.evaluate import per_row
from yakkan.evaluate.reasons import NOT_GIVEN
from yakkan.model.ids import DefinitionId, rows_of
from yakkan.plan.program import Input
from yakkan.portfolio import arrays
from yakkan.portfolio.decoding import DOUBTFUL, ColumnSpelling, Decoder, doubts
from yakkan.portfolio.heading import check_plain_settings, dialect_of, scale_in
from yakkan.portfolio.sources import Head, RowBatch
from yakkan.tables.assembly import assemble, key_default
from yakkan.tables.cells.cell_reader import ReadCase
from yakkan.tables.cells.scalars import Dialect
from yakkan.tables.formats.sheets import Sheet
from yakkan.tables.layout.column_matching import match_columns, no_column
from yakkan.tables.layout.column_units import check_stated_unit, find_unit, scale_of
from yakkan.tables.layout.headers import (
    START,
    Header,
    HeaderNames,
    Wanted,
    match_headers,
    names_of,
    spellings,
)
from yakkan.tables.layout.interval_times import HALF_HOUR
from yakkan.tables.layout.table_region import TableRegion, find_region
from yakkan.tables.sheet_table import read_region
from yakkan.tables.words import fold, words
from yakkan.values import kinds
from yakkan.values.calendar import DAY
from yakkan.values.columns import operations
from yakkan.values.columns.column import Column, Lists, as_array, offsets_of, owners, runs
from yakkan.values.columns.grouping import composite, is_rising
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import ListOf

FILE = 1 << 40
"""Rows of several files are told apart by their lines: each file's number, times this, is added to them."""

Digest: TypeAlias = Callable[[Head], str]

_LONG_RUN = 1_000
"""So many rows together are quicker to slice than to pick."""
_CLOCKS = ({"start"}, {"time"}, {"date", "start"}, {"date", "time"}, {"date", "slot"})


class Layout(NamedTuple):
    """Each column's place and spelling, and the place of each role in the time of a half-hour. A list has one column, ""."""

    columns: tuple[tuple[str, int, Dialect], ...]
    times: tuple[tuple[str, int], ...] = ()

    @property
    def dialect(self) -> Dialect:
        """Those of the whole file."""
        return evolve(self.columns[0][2], scale=None) if self.columns else Dialect()


@frozen(eq=False)
class Joined:
    """A fact, and the files of it that have the same columns. They have no `layout` if they are not plainly long."""

    fact: str
    heads: tuple[Head, ...]
    layout: Layout | None


@frozen(eq=False)
class JoinedRows:
    """The rows that some bills have in one kind of file, in the order of the bills. `given` says which have any say."""

    joined: Joined
    rows: RowBatch
    counts: Array
    given: Array

    def of_one(self, bill: int) -> "JoinedRows":
        start, one = int(self.counts[:bill].sum()), slice(bill, bill + 1)
        return JoinedRows(
            self.joined,
            self.rows.slice(start, start + int(self.counts[bill])),
            self.counts[one],
            self.given[one],
        )

    def cells(self, bills: Array) -> pa.Table:
        """The rows of some bills."""
        starts, counts, cells = (
            (np.cumsum(self.counts) - self.counts)[bills],
            self.counts[bills],
            self.rows.cells,
        )
        firsts = np.flatnonzero(np.diff(bills, prepend=-2) != 1)
        if len(firsts) > 1 and len(firsts) * _LONG_RUN > counts.sum():
            return cells.take(runs(starts, counts))
        return pa.concat_tables(
            map(cells.slice, starts[firsts].tolist(), np.add.reduceat(counts, firsts).tolist())
        )


class _Lines(SourceFile):
    """Stands for a file of which only some lines are at hand."""

    def __init__(self, head: Head, rows: Mapping[int, Sequence[str]]) -> None:
        super().__init__(head.name, "")
        self.rows, self.separator = rows, head.separator or " | "

    def line(self, number: int) -> Place:
        return Place(self.path, number, text=self.separator.join(self.rows.get(number, ())))


def _region(wanted: Wanted, head: Head, rows: Sequence[Sequence[str]], lines: Sequence[int]) -> TableRegion:
    """Some rows as a file of their own, with the id's column left empty."""

    def without_id(cells: Sequence[str]) -> list[str]:
        kept = [cell if place != head.id else "" for place, cell in enumerate(cells)]
        return kept[:-1] if len(kept) > len(head.headers) and not kept[-1] else kept

    # A table's own column named id is headed TABLE.id, or comes second.
    headers = [header.removeprefix(f"{wanted.name}.") for header in head.headers]
    above, every_line = (
        [*head.titles, head.headers],
        [*range(head.line - len(head.titles), head.line + 1), *lines],
    )
    source = _Lines(head, dict(zip(every_line, [*above, *rows], strict=True)))
    cells = [*head.titles, without_id(headers), *map(without_id, rows)]
    sheet = Sheet(cells, every_line, source, "CSV" if head.separator else "table", separator=head.separator)
    region = find_region(sheet, wanted, evolve(head.settings, header_line=head.line or None))
    if region is None:
        raise error(
            "missing-column", "this table has only ids", "この表には id の列しかありません", head.place
        )
    return region


def layout_of(wanted: Input, head: Head, sample: Sequence[Sequence[str]]) -> Layout | None:
    """How a file holds a fact, by its header and its first rows."""
    if not wanted.columns:
        return _list_layout(wanted, head, sample)
    table, settings = Wanted(wanted), head.settings
    with placed(head.place, table.name):
        region = _region(table, head, sample, range(head.line + 1, head.line + 1 + len(sample)))
        if region.layout != "long" or settings.where or settings.times or settings.step or settings.first_day:
            return None
        matching = match_columns(region, table, settings)
        for name in wanted.key or (() if matching.columns else tuple(wanted.columns)[:1]):
            is_found = name in matching.columns or (name == START and table.is_half_hourly)
            if not is_found and key_default(wanted.columns[name]) is None:
                raise no_column(region, table, name)
        roles = list(matching.times.values())
        is_timed = set(roles) in _CLOCKS and len(set(roles)) == len(roles) and START in wanted.key
        if table.is_half_hourly and not is_timed:
            return None
        if region.unit_row:
            raise error(
                "missing-id",
                "a row of units under the header belongs to no id",
                "見出しの下の単位の行は、どの id のものでもありません",
                head.place,
                Text(
                    "Put each unit in its header, as in energy (kWh).",
                    "電力量 (kWh) のように、単位は見出しに書いてください。",
                ),
            )
        spelt = {place: wanted.columns[name].kind for name, (place, _) in matching.columns.items()}
        dialect = dialect_of(head, sample, spelt | dict.fromkeys(matching.times, kinds.MOMENT))
        check_stated_unit(table, list(matching.columns), settings)
        scales = {
            n: scale_of(find_unit(region, table, n, matching, settings), table, n, HALF_HOUR)
            for n in matching.columns
        }
    return Layout(
        tuple(
            (name, place, evolve(dialect, scale=scales[name]))
            for name, (place, _) in matching.columns.items()
        ),
        tuple((role, place) for place, role in matching.times.items()),
    )


def _list_layout(wanted: Input, head: Head, sample: Sequence[Sequence[str]]) -> Layout:
    name = wanted.fact.name
    others = [Header(place, text) for place, text in enumerate(head.headers) if text and place != head.id]
    named = match_headers(others, HeaderNames(names_of({name: wanted})), lambda _: head.place)
    if len(named or others) != 1:
        raise error(
            "missing-column",
            f"{name} is a list, so its table needs one column headed {name}",
            f"{name} はリストです。表には {name} という見出しの列が一つ必要です",
            head.place,
        )
    assert isinstance(wanted.kind, ListOf)
    place, header, _ = named[name].header if named else others[0]
    unit = named[name].unit if named else spellings(header)[-1].unit
    check_plain_settings(head)
    dialect = dialect_of(head, sample, {place: wanted.kind.of})
    return Layout((("", place, evolve(dialect, scale=scale_in(header, unit, wanted, head))),))


def read_alone(wanted: Input, parts: Sequence[JoinedRows], read_case: ReadCase, digest: Digest) -> Any:
    """The fact's value for one bill, as if its rows were that bill's own files."""
    table, read, items = Wanted(wanted), [], list[Any]()
    for part in parts:
        numbers, layout = part.rows.line_numbers, part.joined.layout
        for file in np.unique(numbers // FILE).tolist():
            head, rows = part.joined.heads[file], part.rows.take(np.flatnonzero(numbers // FILE == file))
            lines = (rows.line_numbers % FILE).tolist()
            with placed(Place(head.name, lines[0]), table.name):
                if not wanted.columns:
                    assert layout is not None
                    items += _items(wanted, head, layout, rows.texts(), lines)
                    continue
                settings = head.settings
                if layout:
                    decimal = "comma" if layout.dialect.decimal_comma else "point"
                    settings = evolve(settings, date_order=layout.dialect.date_order, decimal=decimal)
                region = _region(table, head, rows.texts(), lines)
                read.append(
                    read_region(
                        region, table, settings, head.path or Path(head.name), digest(head), read_case
                    )
                )
    with placed(None, table.name):
        return assemble(wanted, read) if wanted.columns else tuple(items)


def _items(wanted: Input, head: Head, layout: Layout, rows: list[list[str]], lines: list[int]) -> list[Any]:
    assert isinstance(wanted.kind, ListOf)
    ((_, place, dialect),), items = layout.columns, []
    for cells, line in zip(rows, lines, strict=True):
        where = Place(head.name, line)
        check_length(head, cells, where)
        items.append(
            ColumnSpelling(wanted, dialect).of(wanted.kind.of).read(cells[place], head.headers[place], where)
        )
        if items[-1] is None:
            raise error("missing-value", "a value is missing here", "ここに値がありません", where)
    return items


def check_length(head: Head, cells: Sequence[str], place: Place) -> None:
    if head.separator and cells[-1]:
        raise error(
            "row-width",
            'this row has more cells than the header: put quotes around a number like "1,234"',
            'この行のセルが見出しより多くあります。"1,234" のような数値は引用符で囲みます',
            place,
        )


class Decoded(NamedTuple):
    """A fact's sources for some bills, by the names of their definitions. They hold only if no bill is `doubtful`."""

    columns: dict[DefinitionId, Column]
    doubtful: Array


def decoded(wanted: Input, part: JoinedRows, bills: Array, decoder: Decoder) -> Decoded:
    layout, counts = part.joined.layout, part.counts[bills]
    if layout is None:
        return Decoded({}, np.ones(len(counts), bool))
    doubtful, cells = np.zeros(len(counts), bool), part.cells(bills)
    if part.joined.heads[0].separator and (surplus := cells.columns[-1]).null_count < len(cells):
        doubtful[owners(counts)[arrays.truths(surplus.is_valid())]] = True
    if isinstance(wanted.kind, ListOf) and not wanted.columns:
        ((_, place, dialect),) = layout.columns
        lists = decoder.lists(counts, cells.column(place), ColumnSpelling(wanted, dialect).of(wanted.kind.of))
        return Decoded(
            {DefinitionId(wanted.fact.name): Column(lists.data)}, doubtful | doubts(lists, len(counts))
        )
    if not {name for name, _, _ in layout.columns} <= wanted.columns.keys():
        return Decoded({}, np.ones(len(counts), bool))
    return _JoinedTable(wanted, cells, counts, layout, decoder, doubtful).decoded()


class _JoinedTable:
    """Where every bill has the same keys, as with a month's half-hours, those are read once and shared."""

    def __init__(
        self, wanted: Input, cells: pa.Table, counts: Array, layout: Layout, decoder: Decoder, doubtful: Array
    ) -> None:
        self.wanted, self.layout, self.decoder, self.doubtful = wanted, layout, decoder, doubtful
        self.cells, self.counts, self.size = cells, counts, len(cells)
        self.is_half_hourly = Wanted(wanted).is_half_hourly
        keyed = [place for name, place, _ in layout.columns if name in wanted.key]
        keyed += [place for _, place in layout.times]
        width = int(self.counts[0])
        self.is_shared = bool((self.counts == width).all()) and all(
            cells.column(place)[width:].equals(cells.column(place)[: self.size - width]) for place in keyed
        )
        self.key_counts = self.counts[:1] if self.is_shared else self.counts
        self.key_size = int(self.key_counts.sum())

    def _doubt(self, rows: Array, counts: Array) -> None:
        """Mark the bills that have some rows. If the rows are shared, that is all of them."""
        if rows.any():
            self.doubtful[owners(counts)[rows] if counts is self.counts else slice(None)] = True

    def _read(self, place: int, spelling: ColumnSpelling, is_key: bool) -> Column:
        size, counts = (self.key_size, self.key_counts) if is_key else (self.size, self.counts)
        column = self.decoder.column(self.cells.column(place)[:size], spelling) if size else Column(None)
        if column.fault is not None:
            fault = as_array(column.fault, size)
            self._doubt(fault != 0 if is_key else fault == DOUBTFUL, counts)
        return column

    def decoded(self) -> Decoded:
        wanted, name = self.wanted, self.wanted.fact.name
        columns = {
            column: self._read(
                place,
                ColumnSpelling(wanted.columns[column], dialect, self.is_half_hourly),
                column in wanted.key,
            )
            for column, place, dialect in self.layout.columns
        }
        if not self.is_half_hourly:
            self._doubt_asides(list(columns.values()))
        elif self.size:
            columns[START] = Column(self._starts())
        for column in set(wanted.key) - columns.keys():
            columns[column] = Column(key_default(wanted.columns[column]))
        if self.doubtful.any():
            return Decoded({}, self.doubtful)
        if wanted.key and self.size:
            columns = self._in_order(columns)
        shared = {*wanted.key, *(wanted.columns.keys() - columns.keys())}
        sources = {
            DefinitionId(name, column): Column(
                Lists.of(self.key_counts if column in shared else self.counts, columns.get(column, NOT_GIVEN))
            )
            for column in wanted.columns
        }
        return Decoded(sources | {rows_of(name): Column(per_row.places(self.key_counts))}, self.doubtful)

    def _doubt_asides(self, columns: list[Column]) -> None:
        """Rows that are empty, or that may be totals."""
        if columns and not self.wanted.key and all(column.fault is not None for column in columns):
            self._doubt(np.all([as_array(c.fault, self.size) != 0 for c in columns], axis=0), self.counts)
        for cells in self.cells.columns:
            if arrays.is_text(cells.type) or pa.types.is_dictionary(cells.type):
                codes, distinct = arrays.coded(cells)
                distinct = arrays.texts(distinct)
                worded = np.flatnonzero(~arrays.truths(pc.match_substring_regex(distinct, "[0-9]")))
                totals = [
                    n
                    for n, text in zip(worded, distinct.take(worded).to_pylist(), strict=True)
                    if fold(text) in words().totals
                ]
                self._doubt(np.isin(codes, totals), self.counts)

    def _starts(self) -> Array:
        """The moments. Those that might be ends, or of another step, are doubtful."""
        times, size, counts = dict(self.layout.times), self.key_size, self.key_counts
        spelling = ColumnSpelling(self.wanted.columns[START], self.layout.dialect)

        def read(role: str, kind: kinds.Kind) -> Any:
            return self._read(times[role], spelling.of(kind), True).data

        (role,) = times.keys() - {"date"}
        if "date" not in times:
            parts = [read(role, kinds.MOMENT)]
        else:
            parts = [read("date", kinds.DATE), read(role, kinds.PLAIN if role == "slot" else kinds.TIME)]
        if self.doubtful.any():
            return np.zeros(size, np.int64)
        moments = as_array(parts[0], size)
        if "date" in times:
            minutes = parts[1]
            if role == "slot":
                try:
                    minutes = (operations.whole(minutes) - 1) * HALF_HOUR
                except operations.Undefined:
                    minutes = -1
            minutes = as_array(minutes, size)
            self._doubt((minutes < 0) | (minutes >= DAY), counts)
            moments = moments * DAY + minutes
        self._doubt(moments % HALF_HOUR != 0, counts)
        filled = np.flatnonzero(counts)
        firsts = offsets_of(counts)[filled]
        first, last = np.minimum.reduceat(moments, firsts) % DAY, np.maximum.reduceat(moments, firsts) % DAY
        halves = np.add.reduceat(moments % 60 != 0, firsts, dtype=np.int64)
        is_odd = (counts[filled] > 2) & ((halves == 0) | (halves == counts[filled]))
        is_odd |= first == HALF_HOUR if role == "start" else (first != 0) | (last != DAY - HALF_HOUR)
        self.doubtful[filled[is_odd] if counts is self.counts else slice(None) if is_odd.any() else []] = True
        return moments

    def _in_order(self, columns: dict[str, Column]) -> dict[str, Column]:
        """The columns sorted as a table's are. A key that comes twice is doubtful."""
        key, size, bills = self.wanted.key, self.key_size, owners(self.key_counts)
        codes = composite([bills, *(columns[name].data for name in key)], size)
        if is_rising(codes):
            return columns
        order = np.argsort(codes, kind="stable")
        is_repeat = np.zeros(size, bool)
        is_repeat[order[1:]] = np.diff(codes[order]) == 0
        self._doubt(is_repeat, self.key_counts)
        if not kinds.is_ordered(self.wanted.columns[key[0]].kind):
            return columns
        order = np.argsort(composite([bills, columns[key[0]].data], size), kind="stable")
        of_all = np.add.outer(np.arange(0, self.size, size), order).ravel()
        return {name: column.take(order if name in key else of_all) for name, column in columns.items()}
