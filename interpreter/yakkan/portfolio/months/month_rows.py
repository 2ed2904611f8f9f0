"""The rows that give a site's facts for one month: those of the table of months, and those of a joined table that have a month."""

from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from attrs import evolve, frozen

from yakkan.cases.fact_columns import fact_headers
from yakkan.cases.month_facts import read_month
from yakkan.diagnostics import Fault, Place, Snippet, SourceFile, Text, YakkanError, error
from yakkan.model.declarations import Fact
from yakkan.plan.program import Input
from yakkan.portfolio import arrays
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.heading import RowsHeader, heading_of
from yakkan.portfolio.joined.layouts import FILE, Joined, JoinedRows
from yakkan.portfolio.joined.sorting import JoinedFiles, sample_of
from yakkan.portfolio.sources import Head, RowSource
from yakkan.tables.formats.caveats import Columns
from yakkan.tables.layout.headers import Header, HeaderNames, Wanted, names_of
from yakkan.tables.small_tables import role_names
from yakkan.values import kinds
from yakkan.values.calendar import month_text
from yakkan.values.columns.column import owners
from yakkan.values.columns.grouping import composite
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Kind, ListOf

NO_MONTH = -(2**40)
"""The month of a row that has none."""
_NO_ROWS = np.zeros(0, np.int64)


def made_up_input(name: str, label: Text, kind: Kind) -> Input:
    """Describe as a fact something that a site gives and that no tariff declares."""
    return Input(Fact(spelled=Snippet(name, SourceFile("", name), 0), label=label), kind, {}, ())


MONTHS = made_up_input("months", Text("Months", "月別"), ListOf(kinds.MONTH))


@frozen(eq=False)
class MonthRows(Chunk):
    """Rows that each give some facts of one of a chunk's `sites` for one of the `months`. `heads` are their files."""

    heads: tuple[Head, ...]
    sites: Array
    months: Array

    def head(self, row: int) -> Head:
        return self.heads[int(self.rows.lines[row]) // FILE]

    def row_of(self, site: int, month: int) -> int | None:
        """Find the row that a site has for a month."""
        first, end = np.searchsorted(self.sites, (site, site + 1)).tolist()
        return next((first + row for row in np.flatnonzero(self.months[first:end] == month).tolist()), None)


def column_headed(head: Head, role: str, facts: HeaderNames | None = None) -> int | None:
    """Find the first column that has one of the headers of a role in `words.yaml`, unless it names one of some facts."""
    names = HeaderNames(role_names(role))
    headers = (Header(place, text) for place, text in enumerate(head.headers) if text and place != head.id)
    found = (header for header in headers if names.match(header) and not (facts and facts.match(header)))
    return next((header.position for header in found), None)


def read_distinct(cells: arrays.Arrow, read: Callable[[str], Any]) -> tuple[Array, list[Any]]:
    """Read each distinct cell once. Return each cell's place in a list of values, with None for an empty cell, or faults."""
    codes, distinct = arrays.coded(cells)

    def value(text: str) -> Any:
        try:
            return read(text) if text else None
        except YakkanError as problem:
            return problem.faults[0]

    return codes, [value(arrays.flat(cell)) for cell in arrays.written(distinct)]


def months_in(cells: arrays.Arrow) -> tuple[Array, dict[int, Fault]]:
    """Read a column of months. A cell that is empty or refused has `NO_MONTH`; the faults of the latter are by row."""
    codes, values = read_distinct(cells, read_month)
    months = np.array([value if isinstance(value, int) else NO_MONTH for value in values], np.int64)
    is_refused = np.array([isinstance(value, Fault) for value in values], bool)
    return months[codes], {row: values[codes[row]] for row in np.flatnonzero(is_refused[codes]).tolist()}


class MonthFiles(JoinedFiles):
    """The files of the table of months that have the same columns. Their headers name facts, as those of the sites do."""

    def __init__(
        self, sources: Sequence[RowSource], inputs: Mapping[str, Input], ignored: Collection[str]
    ) -> None:
        self._inputs, self._ignored = inputs, ignored
        self.heading = _months_heading(sources[0], sources[0].head, inputs, ignored)
        heads = tuple(evolve(source.head, subheaders=self.heading.head.subheaders) for source in sources)
        super().__init__(MONTHS, Joined(MONTHS.fact.name, heads, None, self.heading.warnings), sources)

    def _columns(self) -> Columns:
        return {**self.heading.kinds(self._inputs), _month_column(self.heading.head): kinds.MONTH}

    def _heed_notes(self) -> None:
        source, notes = next(pair for pair in zip(self._sources, self._notes, strict=True) if pair[1])
        self.heading = _months_heading(source, notes.under(source.head), self._inputs, self._ignored)

    def month_rows(self, part: JoinedRows, faults: dict[int, Fault]) -> MonthRows:
        """Find the site and the month of each row. A site with a row of no month, or two of one, is added to `faults`."""
        months, refused = months_in(part.rows.cells.column(_month_column(self.heading.head)))
        sites = owners(part.counts)
        rows = MonthRows(self.heading, part.rows, (), _NO_ROWS, part.joined.heads, sites, months)
        for row in np.flatnonzero(months == NO_MONTH).tolist():
            empty = error("missing-value", "this row has no month", "この行には month がありません").faults[0]
            faults.setdefault(sites.item(row), evolve(refused.get(row, empty), place=rows.place(row)))
        codes = composite([sites, np.maximum(months, -1)], len(sites))
        order = np.argsort(codes, kind="stable")
        for at in np.flatnonzero(np.diff(codes[order]) == 0).tolist():
            first, row = order[at : at + 2].tolist()
            if sites.item(row) not in faults:
                name = month_text(months.item(row))
                message = Text(f"months has two rows for {name}", f"months に {name} の行が二つあります")
                related = ((Text("the first is here", "最初の行"), rows.place(first)),)
                faults[sites.item(row)] = Fault("duplicate-key", message, rows.place(row), related=related)
        return rows


def _month_column(head: Head) -> int:
    place = column_headed(head, "month")
    if place is None:
        raise error(
            "missing-column",
            "the table of months has no column headed month",
            "月別の表に month（年月）という見出しの列がありません",
            head.place,
            Text(
                "Each row has a site's id, a month such as 2023-07, and that month's facts.",
                "各行には、地点の id、2023-07 のような年月、その月の事実を書きます。",
            ),
        )
    return place


def _months_heading(
    source: RowSource, head: Head, inputs: Mapping[str, Input], ignored: Collection[str]
) -> RowsHeader:
    asides, facts = HeaderNames(role_names("aside")), fact_headers(inputs)
    headers = (Header(place, text) for place, text in enumerate(head.headers) if text)
    remarks = [header.text for header in headers if asides.match(header) and not facts.match(header)]
    ignored = [*ignored, *remarks, head.headers[_month_column(head)]]
    return heading_of(head, sample_of(source) if head.line else (), inputs, ignored)


def month_files(
    sources: Sequence[RowSource], inputs: Mapping[str, Input], ignored: Collection[str]
) -> list[MonthFiles]:
    """Group the files of the table of months by the way in which they are read."""
    alike: dict[object, list[RowSource]] = {}
    for source in sources:
        heading = _months_heading(source, source.head, inputs, ignored)
        head, facts = source.head, tuple(heading.facts.items())
        # The files that their cells name are found from their folder.
        way = head.headers, head.separator, heading.notation, facts, Path(head.name).parent
        alike.setdefault(way, []).append(source)
    return [MonthFiles(some, inputs, ignored) for some in alike.values()]


def month_column_of(wanted: Input, head: Head) -> int | None:
    """Find the column of a joined table that sends each row to one month. Half-hours need none."""
    if wanted.columns and Wanted(wanted).is_half_hourly:
        return None
    return column_headed(head, "month", HeaderNames(names_of(wanted.columns or {wanted.fact.name: wanted})))


def passing_over_month(wanted: Input, source: RowSource) -> RowSource:
    """Keep the reader of a joined table from its column of months."""
    head = source.head
    if not wanted.columns or (place := month_column_of(wanted, head)) is None:
        return source
    settings = evolve(head.settings, ignore=(*head.settings.ignore, head.headers[place]))
    return evolve(source, head=evolve(head, settings=settings))


def parted_by_month(
    part: JoinedRows, column: int, heading: RowsHeader, faults: dict[int, Fault]
) -> tuple[JoinedRows, MonthRows]:
    """Part a joined table into the rows that have no month, which hold for the whole run, and the table of each month."""
    (months, refused), sites = months_in(part.rows.cells.column(column)), owners(part.counts)
    for row, fault in refused.items():
        file, line = divmod(int(part.rows.lines[row]), FILE)
        place = Place(part.joined.heads[file].name, line)
        faults.setdefault(sites.item(row), evolve(fault, place=place, fact=part.joined.fact))
    whole, dated = np.flatnonzero(months == NO_MONTH), np.flatnonzero(months != NO_MONTH)
    counts = np.bincount(sites[whole], minlength=len(part.counts))
    standing = evolve(part, rows=part.rows.take(whole), counts=counts, given=counts > 0)
    codes = composite([sites[dated], months[dated]], len(dated))
    order = np.argsort(codes, kind="stable")
    _, firsts, counts = np.unique(codes[order], return_index=True, return_counts=True)
    tables = evolve(part, rows=part.rows.take(dated[order]), counts=counts, given=counts > 0)
    firsts, heads = dated[order][firsts], part.joined.heads
    bare = RowsHeader(heads[0], {}, heading.notation, ())
    return standing, MonthRows(
        bare, part.rows.take(firsts), (tables,), _NO_ROWS, heads, sites[firsts], months[firsts]
    )
