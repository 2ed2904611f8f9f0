"""The files of a joined table, the plan for reading each, and the rows that some bills have in them."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pyarrow as pa
from attrs import evolve, frozen

from yakkan.cases.fact_columns import scale_in
from yakkan.diagnostics import Text, YakkanError, error
from yakkan.diagnostics.faults import placed
from yakkan.plan.program import Input
from yakkan.portfolio.heading import check_plain_settings, notation_of
from yakkan.portfolio.sources import Head, RowBatch
from yakkan.tables.cell_doubts import settled
from yakkan.tables.cells.scalars import Notation
from yakkan.tables.formats.sheets import ListedLines, Sheet
from yakkan.tables.layout.column_matching import ColumnMatching, match_columns
from yakkan.tables.layout.column_units import (
    check_stated_unit,
    find_unit,
    is_said_unscaled,
    scale_of,
    unit_columns,
    unit_stated,
)
from yakkan.tables.layout.days import dated_rows
from yakkan.tables.layout.factors import factor_columns, is_settled
from yakkan.tables.layout.headers import (
    START,
    Header,
    HeaderNames,
    Wanted,
    is_memo,
    match_headers,
    names_of,
    spellings,
)
from yakkan.tables.layout.interval_times import HALF_HOUR, read_starts, zone_columns, zone_shift
from yakkan.tables.layout.other_tables import without_other_tables
from yakkan.tables.layout.running_totals import may_be_total
from yakkan.tables.layout.statuses import StatusColumn, remark_on_zeros, status_columns
from yakkan.tables.layout.table_region import TableRegion, find_region, is_date
from yakkan.tables.layout.titles import says_ends, says_running_total
from yakkan.tables.layout.unread_columns import unread_columns, unread_warnings
from yakkan.tables.settings import Settings
from yakkan.tables.sheet_table import about_file, column_across, describes_slots, select_data
from yakkan.tables.words import first_few
from yakkan.values import kinds
from yakkan.values.calendar import DAY
from yakkan.values.columns.column import runs
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import ListOf

FILE = 1 << 40
"""Rows of several files are told apart by their lines: each file's number, times this, is added to them."""

_LONG_RUN = 1_000
"""Runs of at least this many rows are quicker to slice than to pick."""
_CLOCKS = ({"start"}, {"end"}, {"time"}, *({"date", role} for role in ("start", "end", "time", "slot")))
"""The sets of columns, by role, from which the times of half-hours are read in whole columns."""


class LongLayout(NamedTuple):
    """The plan for reading in whole columns a file that has one row for each row of the fact, or for each day.

    `columns` gives the name, the position and the notation of each column; a list has one, named "". `times` gives
    the position of each part of a half-hour's time by its role, and `shift` the minutes that bring it to Japan's time.
    `units` gives the position of each column of units, factors or zones, and the text for which the plan holds.
    `statuses` are the columns that may mark a reading, and `series` names those that must not be running totals.

    Where a row is a day, `slots` are the positions of its half-hours, and the rows are first made long: the readings go
    in the first of those positions, and their times in the second. No cell in `labels` may then describe the slots.
    """

    columns: tuple[tuple[str, int, Notation], ...]
    times: tuple[tuple[str, int], ...] = ()
    shift: int = 0
    units: tuple[tuple[int, str], ...] = ()
    statuses: tuple[StatusColumn, ...] = ()
    series: tuple[str, ...] = ()
    slots: tuple[int, ...] = ()
    labels: tuple[int, ...] = ()

    @property
    def places(self) -> set[int]:
        """The positions of the columns that are read."""
        return {*(place for _, place, _ in self.columns), *(place for _, place in self.times)}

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

    @property
    def sizes(self) -> Array:
        """The rows of the fact that each bill has here. A row of the file may hold all the half-hours of a day."""
        layout = self.joined.layout
        return self.counts * len(layout.slots) if layout and layout.slots else self.counts

    @property
    def work(self) -> Array:
        """The rows of the fact that each bill adds to an evaluation."""
        return self.sizes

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


@frozen(eq=False)
class NamedRows(JoinedRows):
    """The rows of the files that some bills name in a cell. Each file's rows are held once, for all the bills that name it.

    `files` gives the number of each bill's file, and `lengths` the rows of each file.
    """

    files: Array
    lengths: Array

    @property
    def work(self) -> Array:
        return np.asarray(
            self.sizes // np.maximum(np.bincount(self.files, self.given), 1).astype(np.int64)[self.files]
        )

    @property
    def by_file(self) -> JoinedRows:
        """The same rows, as if each file were a bill."""
        return JoinedRows(self.joined, self.rows, self.lengths, self.lengths > 0)


def region_of(wanted: Wanted, head: Head, rows: Sequence[Sequence[str]], lines: Sequence[int]) -> TableRegion:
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
        region = region_of(table, head, sample, range(head.line + 1, head.line + 1 + len(sample)))
        under = [] if region.sheet.is_turned else sample[: len(sample) - len(region.rows)]
        # A further row of header is the whole file's, unless it has the id of the first bill.
        is_shared = not region.rows or all(row[head.id] != sample[len(under)][head.id] for row in under)
        layout, warnings = (
            layout_of(region, table, head, sample) if is_shared or not region.unit_row else (None, [])
        )
    return Joined(
        table.name, (evolve(head, subheaders=tuple(under) if is_shared else ()),), layout, tuple(warnings)
    )


def not_read(fact: str, headers: Sequence[str]) -> list[Text]:
    """Word the list of a table's unread columns, which a portfolio gives in place of each bill's own."""
    headers = [header for header in headers if not is_memo(header)]
    listed = first_few([header[:40] for header in headers])
    text = Text(
        f"These columns of {fact} were not read: {listed}", f"{fact} の次の列は読んでいません: {listed}"
    )
    return [text] if headers else []


def layout_of(
    region: TableRegion, table: Wanted, head: Head, sample: Sequence[Sequence[str]]
) -> tuple[LongLayout | None, list[Text]]:
    """Plan the reading of a file in whole columns, and warn of the columns that the plan leaves unread.

    There is no plan if the file has any feature that only `read_region` handles.
    """
    settings = head.settings
    if region.sheet.is_turned or settings.where or settings.times or settings.step or settings.first_day:
        return None, []
    if not region.slots:
        return _long_layout(region, table, head, sample)
    try:
        return _long_layout(region, table, head, sample)
    except YakkanError:
        # What stands beside the slots may differ from bill to bill, so each is refused by itself.
        return None, []


def _first_slot(
    region: TableRegion, table: Wanted, matching: ColumnMatching, settings: Settings
) -> int | None:
    """Find how many minutes after midnight a day's first slot starts, if a row is one date and its 48 half-hours in order."""
    if len(matching.times) != 1 or not region.rows or (dated := min(matching.times)) > min(region.slots):
        return None
    if not any(map(is_date, region.samples(dated)[:1])):
        return None
    first = settled(region.keeping(region.rows[:1]), table, matching, settings)
    first, days = dated_rows(first, matching, table.table.key, settings)
    minutes = read_starts(first, days, matching.times, settings).moments - days.numbers.item(0) * DAY
    return minutes.item(0) if np.array_equal(minutes - minutes[0], np.arange(0, DAY, HALF_HOUR)) else None


def _long_layout(
    region: TableRegion, table: Wanted, head: Head, sample: Sequence[Sequence[str]]
) -> tuple[LongLayout | None, list[Text]]:
    settings = head.settings
    region = without_other_tables(region, table, settings)[0]
    matching = match_columns(region, table, settings)
    if table.is_half_hourly and not matching.times:
        return None, []
    region, matching, _ = select_data(region, table, matching, settings)
    places, times = {name: place for name, (place, _) in matching.columns.items()}, dict(matching.times)
    headings, shift = [region.headers[place] for place in places.values()], None
    constants, labels = [*unit_columns(region, matching), *zone_columns(region)], list[int]()
    if region.slots:
        across = column_across(region, table, matching)
        if across in places or (shift := _first_slot(region, table, matching, settings)) is None:
            return None, []
        places[across], times = region.slots[0], {min(times): "date", region.slots[1]: "start"}
        headings.append(across)
        for place in sorted(set(matching.free) - {*constants, head.id}):
            texts = region.column(place).texts
            filled = list(filter(None, texts))
            is_described = len(filled) == 1 and describes_slots(filled[0], table)
            if is_described and len(texts) > 1:
                return None, []
            (constants if is_described else labels).append(place)
    roles = list(times.values())
    if table.is_half_hourly and (
        START not in table.table.key
        or set(roles) not in _CLOCKS
        or len(set(roles)) < len(roles)
        or ("time" in roles and says_ends(region))
        or remark_on_zeros(region)
        or any(says_running_total(region, heading) for heading in headings)
    ):
        return None, []
    spelt = {place: table.table.columns[name].kind for name, place in places.items()}
    if any(kind is kinds.MOMENT and zone_shift(region, [place]) for place, kind in spelt.items()):
        return None, []
    if region.slots:
        spelt |= dict.fromkeys(region.slots, spelt[region.slots[0]])
    notation = notation_of(head, sample, spelt | dict.fromkeys(matching.times, kinds.MOMENT))
    check_stated_unit(table, list(places), settings)
    units = {name: find_unit(region, table, name, matching, settings) for name in places}
    scales = {name: scale_of(unit, table, name, HALF_HOUR) for name, unit in units.items()}
    expected = [(place, max(region.column(place).texts, default="")) for place in constants]
    for name in (n for n in places if table.is_metered(n) and not is_said_unscaled(table, n, settings)):
        stated = unit_stated(table, name, settings)
        for place in factor_columns(region, matching):
            agreeing = (text for text in region.column(place).texts if is_settled(text, stated))
            expected.append((place, next(agreeing, "")))
    warnings = not_read(table.name, [region.heading(place) for place in unread_columns(region, matching)])
    for said in unread_warnings(region, table, matching, settings, is_sample=True):
        warnings.append(about_file((head.path or Path(head.name)).name, head.sheet, said))
    layout = LongLayout(
        tuple((name, place, evolve(notation, scale=scales[name])) for name, place in places.items()),
        tuple((role, place) for place, role in times.items()),
        zone_shift(region, matching.times) if shift is None else shift,
        tuple(expected),
        tuple(status_columns(region, table, matching)),
        tuple(n for n in places if may_be_total(table, n, units[n]) and not settings.running_total),
        tuple(region.slots),
        tuple(labels),
    )
    return layout, warnings


def _list_layout(wanted: Input, head: Head, sample: Sequence[Sequence[str]]) -> LongLayout:
    """Find the one column of a list's values."""
    name = wanted.fact.name
    others = [Header(place, text) for place, text in enumerate(head.headers) if text and place != head.id]
    others = [header for header in others if not is_memo(header.text)] or others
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
    return LongLayout((("", place, evolve(notation, scale=scale_in(header, unit, wanted, head.place))),))
