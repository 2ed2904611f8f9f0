"""A joined table: the rows of one table or list fact for many bills, each row with its bill's id.

`read_alone` defines what the rows mean: it hands one bill's rows to the reader of a case's own files. `decoded` is a
quicker way to the same values, for many bills at once, where a file has a `LongLayout`. It marks as doubtful each bill
that it cannot vouch for, and that bill is then read alone.
"""

import json
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from attrs import evolve, frozen

from yakkan.diagnostics import Place, Text, error
from yakkan.diagnostics.faults import placed
from yakkan.evaluate import per_row
from yakkan.evaluate.reasons import NOT_GIVEN
from yakkan.model.ids import DefinitionId, rows_of
from yakkan.plan.program import Input
from yakkan.portfolio import arrays
from yakkan.portfolio.decoding import DOUBTFUL, ColumnSpelling, Decoder, doubts
from yakkan.portfolio.heading import check_plain_settings, notation_of, scale_in
from yakkan.portfolio.sources import Head, RowBatch
from yakkan.tables.assembly import assemble, key_default
from yakkan.tables.cells import dates
from yakkan.tables.cells.cell_reader import ReadCase
from yakkan.tables.cells.scalars import Notation
from yakkan.tables.formats.sheets import ListedLines, Sheet
from yakkan.tables.layout.column_matching import match_columns
from yakkan.tables.layout.column_units import (
    check_stated_unit,
    find_unit,
    is_said_unscaled,
    scale_of,
    unit_columns,
    unit_stated,
)
from yakkan.tables.layout.factors import factor_columns, is_settled
from yakkan.tables.layout.headers import (
    START,
    Header,
    HeaderNames,
    Wanted,
    match_headers,
    names_of,
    spellings,
)
from yakkan.tables.layout.interval_times import HALF_HOUR, zone_columns, zone_shift
from yakkan.tables.layout.other_tables import without_other_tables
from yakkan.tables.layout.running_totals import USE, judge_totals, may_be_total
from yakkan.tables.layout.starts_or_ends import judge_times
from yakkan.tables.layout.statuses import StatusColumn, remark_on_zeros, status_columns
from yakkan.tables.layout.table_region import TableRegion, find_region
from yakkan.tables.layout.titles import says_ends, says_running_total
from yakkan.tables.layout.unread_columns import unread_columns, unread_warnings
from yakkan.tables.sheet_table import about_file, read_region, select_data
from yakkan.tables.words import first_few, is_total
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
"""Runs of at least this many rows are quicker to slice than to pick."""
_CLOCKS = ({"start"}, {"end"}, {"time"}, *({"date", role} for role in ("start", "end", "time", "slot")))
"""The sets of columns, by role, from which the times of half-hours are read in whole columns."""


class LongLayout(NamedTuple):
    """The plan for reading in whole columns a file that has one row for each row of the fact.

    `columns` gives the name, the position and the notation of each column; a list has one, named "". `times` gives
    the position of each part of a half-hour's time by its role, and `shift` the minutes that bring it to Japan's time.
    `units` gives the position of each column of units, factors or zones, and the text for which the plan holds.
    `statuses` are the columns that may mark a reading, and `series` names those that must not be running totals.
    """

    columns: tuple[tuple[str, int, Notation], ...]
    times: tuple[tuple[str, int], ...] = ()
    shift: int = 0
    units: tuple[tuple[int, str], ...] = ()
    statuses: tuple[StatusColumn, ...] = ()
    series: tuple[str, ...] = ()

    @property
    def notation(self) -> Notation:
        """The notation that all the columns share."""
        return evolve(self.columns[0][2], scale=None) if self.columns else Notation()


@frozen(eq=False)
class Joined:
    """The files of one fact that have the same columns. Without a `layout`, each bill's rows are read alone.

    `warnings` are those that the header earns, and so hold for every bill.
    """

    fact: str
    heads: tuple[Head, ...]
    layout: LongLayout | None
    warnings: tuple[Text, ...] = ()


@frozen(eq=False)
class JoinedRows:
    """The rows that some bills have in one `Joined`, in the order of the bills.

    `counts` says how many each bill has, and `given` which bills take the fact from here, even as an empty table.
    """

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
        """Pick the rows of some bills, given by their rising numbers."""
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


def _region(wanted: Wanted, head: Head, rows: Sequence[Sequence[str]], lines: Sequence[int]) -> TableRegion:
    """Make a file of their own from some rows, with the column of ids left empty, and find the table in it."""

    def without_id(cells: Sequence[str]) -> list[str]:
        width = len(head.headers)
        extra = json.loads(cells[width]) if len(cells) > width and cells[width] else []
        return [cell if place != head.id else "" for place, cell in enumerate(cells[:width])] + extra

    # A table's own column named id is headed TABLE.id, or comes second.
    headers = [header.removeprefix(f"{wanted.name}.") for header in head.headers]
    numbers = [*range(head.line - len(head.titles), head.line + 1 + len(head.subheaders)), *lines]
    shown = (row[: len(head.headers)] for row in (head.headers, *head.subheaders, *rows))
    written = dict(zip(numbers, [*head.titles, *shown], strict=True))
    cells = [*head.titles, *map(without_id, (headers, *head.subheaders, *rows))]
    if head.settings.header_line == 0:
        cells, numbers = cells[1:], numbers[1:]
    source, form = ListedLines(head.name, written, head.separator), "CSV" if head.separator else "table"
    sheet = Sheet(cells, numbers, source, form, head.sheet, head.separator, id_column=head.id)
    region = find_region(
        sheet, wanted, evolve(head.settings, header_line=head.line or head.settings.header_line)
    )
    if region is None:
        raise error(
            "missing-column", "this table has only ids", "この表には id の列しかありません", head.place
        )
    return evolve(region, notes=[*region.notes, *head.notes], among=head.among)


def join_file(wanted: Input, head: Head, sample: Sequence[Sequence[str]]) -> Joined:
    """Work out how a file holds a fact, from its header and its first rows."""
    if not wanted.columns:
        return Joined(wanted.fact.name, (head,), _list_layout(wanted, head, sample))
    table = Wanted(wanted)
    with placed(head.place, table.name):
        region = _region(table, head, sample, range(head.line + 1, head.line + 1 + len(sample)))
        under = [] if region.sheet.is_turned else sample[: len(sample) - len(region.rows)]
        # A further row of header is the whole file's, unless it has the id of the first bill.
        is_shared = not region.rows or all(row[head.id] != sample[len(under)][head.id] for row in under)
        layout, warnings = (
            _long_layout(region, table, head, sample) if is_shared or not region.unit_row else (None, [])
        )
    return Joined(
        table.name, (evolve(head, subheaders=tuple(under) if is_shared else ()),), layout, tuple(warnings)
    )


def not_read(fact: str, headers: Sequence[str]) -> list[Text]:
    """Word the list of a table's unread columns, which a portfolio gives in place of each bill's own."""
    listed = first_few([header[:40] for header in headers])
    text = Text(
        f"These columns of {fact} were not read: {listed}", f"{fact} の次の列は読んでいません: {listed}"
    )
    return [text] if headers else []


def _long_layout(
    region: TableRegion, table: Wanted, head: Head, sample: Sequence[Sequence[str]]
) -> tuple[LongLayout | None, list[Text]]:
    """Plan the reading of a file in whole columns, and warn of the columns that the plan leaves unread.

    There is no plan if the file has any feature that only `read_region` handles.
    """
    settings = head.settings
    if region.layout != "long" or settings.where or settings.times or settings.step or settings.first_day:
        return None, []
    region = without_other_tables(region, table, settings)[0]
    matching = match_columns(region, table, settings)
    if table.is_half_hourly and not matching.times:
        return None, []
    region, matching, _ = select_data(region, table, matching, settings)
    places, roles = (
        {name: place for name, (place, _) in matching.columns.items()},
        list(matching.times.values()),
    )
    if table.is_half_hourly and (
        START not in table.table.key
        or set(roles) not in _CLOCKS
        or len(set(roles)) < len(roles)
        or ("time" in roles and says_ends(region))
        or remark_on_zeros(region)
        or any(says_running_total(region, region.headers[place]) for place in places.values())
    ):
        return None, []
    spelt = {place: table.table.columns[name].kind for name, place in places.items()}
    if any(kind is kinds.MOMENT and zone_shift(region, [place]) for place, kind in spelt.items()):
        return None, []
    notation = notation_of(head, sample, spelt | dict.fromkeys(matching.times, kinds.MOMENT))
    check_stated_unit(table, list(places), settings)
    units = {name: find_unit(region, table, name, matching, settings) for name in places}
    scales = {name: scale_of(unit, table, name, HALF_HOUR) for name, unit in units.items()}
    constants = (*unit_columns(region, matching), *zone_columns(region))
    expected = [(place, max(region.column(place).texts, default="")) for place in constants]
    for name in (n for n in places if table.is_metered(n) and not is_said_unscaled(table, n, settings)):
        stated = unit_stated(table, name, settings)
        for place in factor_columns(region, matching):
            settled = (text for text in region.column(place).texts if is_settled(text, stated))
            expected.append((place, next(settled, "")))
    warnings = not_read(table.name, [region.heading(place) for place in unread_columns(region, matching)])
    for said in unread_warnings(region, table, matching, settings, is_sample=True):
        warnings.append(about_file((head.path or Path(head.name)).name, head.sheet, said))
    layout = LongLayout(
        tuple((name, place, evolve(notation, scale=scales[name])) for name, place in places.items()),
        tuple((role, place) for place, role in matching.times.items()),
        zone_shift(region, matching.times),
        tuple(expected),
        tuple(status_columns(region, table, matching)),
        tuple(n for n in places if may_be_total(table, n, units[n]) and not settings.running_total),
    )
    return layout, warnings


def _list_layout(wanted: Input, head: Head, sample: Sequence[Sequence[str]]) -> LongLayout:
    """Find the one column of a list's values."""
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
    notation = notation_of(head, sample, {place: wanted.kind.of})
    return LongLayout((("", place, evolve(notation, scale=scale_in(header, unit, wanted, head))),))


def read_alone(wanted: Input, parts: Sequence[JoinedRows], read_case: ReadCase, digest: Digest) -> Any:
    """Read the fact's value for one bill, as if its rows were that bill's own files."""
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
                    decimal = "comma" if layout.notation.decimal_comma else "point"
                    settings = evolve(settings, date_order=layout.notation.date_order, decimal=decimal)
                region = _region(table, head, rows.texts(), lines)
                read.append(
                    read_region(
                        region, table, settings, head.path or Path(head.name), digest(head), read_case
                    )
                )
    with placed(None, table.name):
        return assemble(wanted, read) if wanted.columns else tuple(items)


def _items(
    wanted: Input, head: Head, layout: LongLayout, rows: list[list[str]], lines: list[int]
) -> list[Any]:
    assert isinstance(wanted.kind, ListOf)
    ((_, place, notation),), items = layout.columns, []
    for cells, line in zip(rows, lines, strict=True):
        where = Place(head.name, line)
        check_length(head, cells, where)
        items.append(
            ColumnSpelling(wanted, notation).of(wanted.kind.of).read(cells[place], head.headers[place], where)
        )
        if items[-1] is None:
            raise error("missing-value", "a value is missing here", "ここに値がありません", where)
    return items


def check_length(head: Head, cells: Sequence[str], place: Place) -> None:
    """Refuse a row of a text file that has extra cells."""
    if head.separator and cells[-1]:
        raise error(
            "row-width",
            'this row has more cells than the header: put quotes around a number like "1,234"',
            'この行のセルが見出しより多くあります。"1,234" のような数値は引用符で囲みます',
            place,
        )


class Decoded(NamedTuple):
    """The columns of a fact for some bills, by definition. They are valid only if no bill is `doubtful`."""

    columns: dict[DefinitionId, Column]
    doubtful: Array


def decoded(wanted: Input, part: JoinedRows, bills: Array, decoder: Decoder) -> Decoded:
    """Read the fact for some bills in whole columns."""
    layout, counts = part.joined.layout, part.counts[bills]
    if layout is None:
        return Decoded({}, np.ones(len(counts), bool))
    doubtful, cells = np.zeros(len(counts), bool), part.cells(bills)
    if part.joined.heads[0].separator and (surplus := cells.columns[-1]).null_count < len(cells):
        doubtful[owners(counts)[arrays.truths(surplus.is_valid())]] = True
    for place, unit in layout.units:
        doubtful[owners(counts)[arrays.truths(pc.not_equal(arrays.texts(cells.column(place)), unit))]] = True
    for status in layout.statuses:
        codes, distinct = arrays.coded(cells.column(status.place))
        if any(verdicts := [status.verdict(text) for text in arrays.texts(distinct).to_pylist()]):
            doubtful[owners(counts)[np.array(verdicts, bool)[codes]]] = True
    if isinstance(wanted.kind, ListOf) and not wanted.columns:
        ((_, place, notation),) = layout.columns
        lists = decoder.lists(
            counts, cells.column(place), ColumnSpelling(wanted, notation).of(wanted.kind.of)
        )
        return Decoded(
            {DefinitionId(wanted.fact.name): Column(lists.data)}, doubtful | doubts(lists, len(counts))
        )
    if not {name for name, _, _ in layout.columns} <= wanted.columns.keys():
        return Decoded({}, np.ones(len(counts), bool))
    return _JoinedTable(wanted, cells, counts, layout, decoder, doubtful).decoded()


class _JoinedTable:
    """The state of one table while it is read in whole columns.

    If every bill has the same keys, as with a month's half-hours, the keys are read once and shared.
    """

    def __init__(
        self,
        wanted: Input,
        cells: pa.Table,
        counts: Array,
        layout: LongLayout,
        decoder: Decoder,
        doubtful: Array,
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
        """Mark as doubtful the bills that own some rows. If the rows are shared, that is all of them."""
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
                ColumnSpelling(wanted.columns[column], notation, self.is_half_hourly),
                column in wanted.key,
            )
            for column, place, notation in self.layout.columns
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
            self._doubt_totals(columns)
        shared = {*wanted.key, *(wanted.columns.keys() - columns.keys())}
        sources = {
            DefinitionId(name, column): Column(
                Lists.of(self.key_counts if column in shared else self.counts, columns.get(column, NOT_GIVEN))
            )
            for column in wanted.columns
        }
        return Decoded(sources | {rows_of(name): Column(per_row.places(self.key_counts))}, self.doubtful)

    def _doubt_asides(self, columns: list[Column]) -> None:
        """Mark as doubtful the bills with a row that is empty, or that may be a total."""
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
                    if is_total(text)
                ]
                self._doubt(np.isin(codes, totals), self.counts)

    def _doubt_totals(self, columns: Mapping[str, Column]) -> None:
        """Mark as doubtful the bills with a series that may be a running total. The rows are in the order of their key."""
        if not self.layout.series:
            return
        rows, counts, bills = None, self.counts, np.arange(len(self.counts))
        if others := [columns[name].data for name in self.wanted.key if name != START]:
            codes = composite([owners(self.key_counts), *others], self.key_size)
            order, counts = (
                np.lexsort([as_array(columns[START].data, self.key_size), codes]),
                np.unique(codes, return_counts=True)[1],
            )
            rows = np.add.outer(np.arange(0, self.size, self.key_size), order).ravel()
            counts = np.tile(counts, self.size // self.key_size)
            bills = owners(self.counts)[rows[offsets_of(counts)[:-1]]]
        for name, _, notation in (
            column for column in self.layout.columns if column[0] in self.layout.series
        ):
            column, sizes = columns[name] if rows is None else columns[name].take(rows), counts
            if column.fault is not None:
                filled = np.flatnonzero(as_array(column.fault, self.size) == 0)
                column, sizes = (
                    column.take(filled),
                    np.bincount(owners(counts)[filled], minlength=len(counts)),
                )
            self.doubtful[bills[judge_totals(column.data, sizes, notation.scale) != USE]] = True

    def _starts(self) -> Array:
        """Read the start of each half-hour. A bill is doubtful if its times are unclear, or may be of another step."""
        times, counts = dict(self.layout.times), self.key_counts
        (role,) = times.keys() - {"date"}
        days, minutes = self._days_and_minutes(times, role)
        if self.doubtful.any():
            return days
        self._doubt((minutes < 0) | (minutes > DAY - (role == "slot")), counts)
        hours, rest = np.divmod(minutes, 60)
        self._doubt((rest != 0) & (rest != HALF_HOUR), counts)
        filled = np.flatnonzero(counts)
        firsts, sizes = offsets_of(counts)[filled], counts[filled]
        judged = judge_times(
            days, minutes, firsts, HALF_HOUR, {"slot": "start", "time": None}.get(role, role)
        )
        if role == "slot":
            # Numbers that stop short of a day's last hour may count hours.
            may_be_hourly = np.maximum.reduceat(hours, firsts) < 23
        else:
            may_be_hourly = (sizes > 2) & (np.add.reduceat(rest != 0, firsts, dtype=np.int64) % sizes == 0)
        is_odd = may_be_hourly | judged.is_unsure | (judged.wraps >= 0)
        self.doubtful[filled[is_odd] if counts is self.counts else slice(None) if is_odd.any() else []] = True
        return judged.starts + self.layout.shift

    def _days_and_minutes(self, times: Mapping[str, int], role: str) -> tuple[Array, Array]:
        """Read each row's day and its time of day, as the file writes them: 24:00 is not 0:00 of the next day."""
        spelling, size = ColumnSpelling(self.wanted.columns[START], self.layout.notation), self.key_size
        wanted = {"date": kinds.DATE, role: kinds.PLAIN if role == "slot" else kinds.TIME}
        read = {
            name: self._read(place, spelling.of(wanted[name] if "date" in times else kinds.MOMENT), True).data
            for name, place in times.items()
        }
        if self.doubtful.any():
            return np.zeros(size, np.int64), np.zeros(size, np.int64)
        if role == "slot":
            try:
                read[role] = (operations.whole(read[role]) - 1) * HALF_HOUR
            except operations.Undefined:
                read[role] = -1
        if "date" in times:
            return as_array(read["date"], size), as_array(read[role], size)
        moments, cells = as_array(read[role], size), self.cells.column(times[role])[:size]
        days = moments // DAY
        if not pa.types.is_timestamp(cells.type):
            midnights = np.flatnonzero(moments == days * DAY)
            codes, texts = arrays.coded(arrays.texts(cells.take(midnights)))
            stamps = [dates.read_stamp(text, spelling.notation.date_order) for text in texts.to_pylist()]
            days[midnights] -= np.array([bool(s and s.clock == dates.Clock(DAY)) for s in stamps], bool)[
                codes
            ]
        return days, moments - days * DAY

    def _in_order(self, columns: dict[str, Column]) -> dict[str, Column]:
        """Sort the columns as `assemble` sorts a table. A bill that has a key twice is doubtful."""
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
