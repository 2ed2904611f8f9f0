"""The columns of a site's row that are no facts: its reading days, and its first and last month."""

import re
from collections.abc import Collection, Mapping, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
from attrs import evolve

from yakkan.cases.fact_columns import fact_headers
from yakkan.cases.month_facts import periods_between
from yakkan.diagnostics import Fault, Text, YakkanError, error, given_twice
from yakkan.plan.program import Input
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.decoding import ColumnSpelling, Decoder, doubts
from yakkan.portfolio.joined.alone import read_alone
from yakkan.portfolio.joined.layouts import JoinedRows
from yakkan.portfolio.months.month_rows import (
    NO_MONTH,
    column_headed,
    made_up_input,
    months_in,
    read_distinct,
)
from yakkan.portfolio.sources import Head, RowBatch
from yakkan.run.timing import Periods
from yakkan.tables.cells.scalars import Notation
from yakkan.tables.words import fold, plain
from yakkan.values import kinds
from yakkan.values.calendar import month_text
from yakkan.values.columns.column import as_array
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Facts
from yakkan.values.kinds import ListOf

READING_DAYS = made_up_input("reading_days", Text("Reading day", "検針日"), ListOf(kinds.DATE))
_DAY_OF_MONTH = re.compile(
    r"(?:毎月)?\s*(?:(-?\d{1,3})\s*(?:日|st|nd|rd|th)?|末日?|月末日?|last|end)", re.IGNORECASE
)
_LAST_DAY = 31


class SiteColumns(NamedTuple):
    """The position of each of these columns that a file of sites has."""

    reading_day: int | None
    reading_days: int | None
    first_month: int | None
    last_month: int | None

    @classmethod
    def of(cls, head: Head, inputs: Mapping[str, Input], ignored: Collection[str]) -> "SiteColumns":
        """Find the columns by their headers. One that names a fact of the tariff's is that fact."""
        facts, left_out = fact_headers(inputs), set(map(fold, ignored))
        places = (column_headed(head, role, facts) for role in cls._fields)
        return cls(*(None if at is None or fold(head.headers[at]) in left_out else at for at in places))

    @property
    def places(self) -> list[int]:
        return [place for place in self if place is not None]

    def spans(self, rows: RowBatch) -> tuple[Array, Array, dict[int, Fault]]:
        """Return each site's first month and the one after its last, and the fault of each site whose months are refused.

        A site with no first or last month, or with a fault, has one that bounds no run.
        """
        ends, faults = [], dict[int, Fault]()
        for place, name in ((self.first_month, "first_month"), (self.last_month, "last_month")):
            months, refused = (NO_MONTH, {}) if place is None else months_in(rows.cells.column(place))
            faults = {row: evolve(fault, fact=name) for row, fault in refused.items()} | faults
            ends.append(as_array(months, len(rows)))
        firsts, stops = ends[0], np.where(ends[1] == NO_MONTH, -NO_MONTH, ends[1] + 1)
        for row in np.flatnonzero(stops <= firsts).tolist():
            first, last = month_text(firsts.item(row)), month_text(stops.item(row) - 1)
            message = Text(
                f"last_month, {last}, is before first_month, {first}",
                f"last_month ({last}) が first_month ({first}) より前です",
            )
            faults[row] = Fault("backward-range", message, fact="last_month")
        firsts[list(faults)], stops[list(faults)] = NO_MONTH, -NO_MONTH
        return firsts, stops, faults

    def periods(
        self, chunk: Chunk, joined: Sequence[JoinedRows], usual: Periods, faults: dict[int, Fault]
    ) -> tuple[Array, list[Periods]]:
        """Return each site's place in a list of distinct periods, of which the first is the `usual`.

        A list of reading days outranks a day of the month. A site whose reading days are refused is added to `faults`.
        """
        which, known = np.zeros(len(chunk.rows), np.int64), [usual]
        is_listed = np.zeros(len(which), bool)

        def add(codes: Array, values: Sequence[Periods | Fault | None], name: str) -> Array:
            is_given = np.array([value is not None for value in values], bool)[codes]
            is_refused = np.array([isinstance(value, Fault) for value in values], bool)[codes]
            for site in np.flatnonzero(is_refused).tolist():
                fault = values[codes[site]]
                assert isinstance(fault, Fault)
                faults.setdefault(site, evolve(fault, fact=name))
            which[is_given] = codes[is_given] + len(known)
            known.extend(value if isinstance(value, Periods) else usual for value in values)
            return np.asarray(is_given)

        for place, name in ((self.reading_day, "reading_day"), (self.reading_days, "reading_days")):
            if place is not None:
                read = partial(_periods_in, chunk.heading.notation, chunk, name)
                is_given = add(*read_distinct(chunk.rows.cells.column(place), read), name)
                is_listed |= is_given & (name == "reading_days")
        for part in joined:
            for site in np.flatnonzero(is_listed & part.given).tolist():
                faults.setdefault(site, given_twice("reading_days", chunk.place(site)).faults[0])
            is_listed |= add(*_joined_periods(part), "reading_days")
        return which, known


def _periods_in(notation: Notation, chunk: Chunk, name: str, text: str) -> Periods:
    """Read a cell that holds a day of the month, or a list of reading days."""
    hint = Text(
        "Give a day of the month, such as 10 or 末日, or each date, as in 2023-06-09; 2023-07-11.",
        "10 や 末日 のように毎月の日を書くか、2023-06-09; 2023-07-11 のように日付を並べます。",
    )
    if found := _DAY_OF_MONTH.fullmatch(plain(text)):
        day = int(found[1] or _LAST_DAY)
        if not 1 <= day <= _LAST_DAY:
            raise error(
                "bad-reading-days", f"no month has a day {day}", f"{day} 日という日はありません", hint=hint
            )
        return Periods(day=day)
    try:
        days = ColumnSpelling(READING_DAYS, notation).read(text, name, chunk.heading.head.place)
    except YakkanError as problem:
        raise YakkanError([evolve(problem.faults[0], place=None, hint=hint)]) from None
    return Periods() if days is None else _listed(days)


def _listed(days: Sequence[int]) -> Periods:
    return Periods(periods_between([(day, None) for day in days], None))


def _joined_periods(part: JoinedRows) -> tuple[Array, list[Periods | Fault | None]]:
    """Read each site's rows of a joined list of reading days. Return its place in a list of the distinct periods."""
    assert part.joined.layout is not None
    ((_, place, notation),) = part.joined.layout.columns
    spelling = ColumnSpelling(READING_DAYS, notation).of(kinds.DATE)
    column = Decoder().lists(part.counts, part.rows.cells.column(place), spelling)
    offsets, items = column.data.offsets.tolist(), column.data.items.data
    days = as_array(0 if items is None else items, offsets[-1]).tolist()
    doubtful, codes = doubts(column, len(part.counts)), np.zeros(len(part.counts), np.int64)
    values, places = list[Periods | Fault | None]([None]), dict[object, int]()
    for site in np.flatnonzero(part.given).tolist():
        own = tuple(days[offsets[site] : offsets[site + 1]])
        codes[site] = places.setdefault(site if doubtful[site] else own, len(values))
        if codes[site] == len(values):
            try:
                if doubtful[site]:
                    own = read_alone(READING_DAYS, [part.of_one(site)], lambda *_: Facts({}), lambda _: "")
                values.append(_listed(own))
            except YakkanError as problem:
                values.append(problem.faults[0])
    return codes, values
