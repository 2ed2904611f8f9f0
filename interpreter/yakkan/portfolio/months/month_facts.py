"""The facts of one month for many sites at once: what their rows give, what stands, and what earlier months handed on."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Place, Text
from yakkan.evaluate.facts import ColumnarCases
from yakkan.evaluate.row_facts import shared_names
from yakkan.explain.calculation import Calculation
from yakkan.model.ids import DefinitionId
from yakkan.plan.program import Program
from yakkan.portfolio.months.alone import SiteFacts, period_place
from yakkan.portfolio.months.chunk import SiteChunk
from yakkan.portfolio.months.decoded import DecodedRows
from yakkan.portfolio.months.look_ups import is_only_looked_up
from yakkan.portfolio.months.month_rows import MonthRows
from yakkan.portfolio.months.site_values import SiteValues, Tables, Values, for_each, laid, source_columns
from yakkan.portfolio.months.timetable import MonthStep
from yakkan.run import timing
from yakkan.run.carrying import dated_columns, handed_at
from yakkan.values import calendar, kinds
from yakkan.values.calendar import DAY
from yakkan.values.columns.column import Column
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Facts, GivenTable


class HandedOn:
    """What the months so far have handed on to a chunk's sites: the `facts`, and the month that set each for each site."""

    def __init__(self, size: int) -> None:
        self.size, self.facts, self.months = size, dict[str, SiteValues](), dict[str, Array]()

    def add(self, name: str, values: SiteValues, sites: Array, month: int) -> None:
        """Keep a fact that a month sets for those that are given it among some sites."""
        self.months.setdefault(name, np.zeros(self.size, np.int64))[sites[values.given]] = month
        self.facts[name] = laid(_spread(values, sites, self.size), self.facts.get(name))


def _spread(values: SiteValues, sites: Array, size: int) -> SiteValues:
    """Give the values of some sites their places among all."""
    places, is_among = np.zeros(size, np.int64), np.zeros(size, bool)
    places[sites], is_among[sites] = np.arange(len(sites)), True
    return values.take(places).only(is_among)


def _reworked(program: Program) -> set[str]:
    """Name the tables that a run cuts down or adds to."""
    carried = (name for name, carry in program.tariff.months.carries.items() if carry.row)
    return {*carried, *(table for table, _ in dated_columns(program))}


def _moved(program: Program) -> set[str]:
    """Name the facts that, though given for the whole run, may differ from month to month and so from site to site."""
    events = program.tariff.months.events
    companions = (name.text for event in events.values() for name in event.companions)
    around = program.tariff.months.reading_days
    return {*events, *companions, *around, *timing.home_dates(program), *_reworked(program)}


def fits_columns(shared: Calculation, rows: Mapping[int, Facts]) -> bool:
    """Whether the case's facts and its `rows` of months can be run in columns under a version.

    They cannot if a row has a fact that the version lacks, or if what moves or is carried names other cases.
    """
    program = shared.program
    names = (name for facts in rows.values() for name in facts.places)
    if shared_names(program, shared.facts) or any(name not in program.inputs for name in names):
        return False
    for name in (_moved(program) | program.tariff.months.carries.keys()) & program.inputs.keys():
        wanted, held = (
            program.inputs[name],
            [facts.values.get(name) for facts in (shared.facts, *rows.values())],
        )
        if any(one.kind is kinds.CASE for one in (wanted, *wanted.columns.values())):
            return False
        if any(isinstance(table, GivenTable) and table.clashes for table in held):
            return False
    return True


def rows_of_step(rows: MonthRows, step: MonthStep, size: int) -> Array:
    """Find the row that each site of a step has for its month, or -1. `size` is the number of sites in the chunk."""
    found, at = np.full(size, -1), np.flatnonzero(rows.months == step.month)
    found[rows.sites[at]] = at
    return np.asarray(found[step.sites])


class MonthOfSites:
    """One month of some sites under one version. `facts` has what may differ among them, and `common` the rest.

    `cut` has each table of half-hours that can be narrowed to the month's own.
    """

    def __init__(
        self,
        chunk: SiteChunk,
        step: MonthStep,
        shared: Calculation,
        decoded: Sequence[DecodedRows],
        handed: HandedOn,
    ) -> None:
        self.chunk, self.step, self.shared, self.program = chunk, step, shared, shared.program
        self.size, self._handed = len(step.sites), handed
        self._case_row, moved = chunk.run.row(step.month), _moved(self.program)
        self._standing = {name: values.take(step.sites) for name, values in decoded[0].facts.items()}
        self._in_row = {name: values.given for name, values in self._standing.items()}
        for name in moved & shared.facts.values.keys():
            self._standing[name] = laid(
                self._standing.get(name), for_each(shared.facts.values[name], self.size)
            )
        self._rows = [rows_of_step(rows, step, len(chunk.rows)) for rows in chunk.month_rows]
        self._own: dict[str, list[SiteValues]] = {}
        self._in_month_rows: list[dict[str, Array]] = []
        for at, (facts, _) in zip(self._rows, decoded[1:], strict=True):
            found = {name: values.take(np.maximum(at, 0)).only(at >= 0) for name, values in facts.items()}
            self._in_month_rows.append({name: values.given for name, values in found.items()})
            for name, values in found.items():
                self._own.setdefault(name, []).append(values)
        given = dict.fromkeys(shared.facts.values, np.True_) | {
            name: values.given | (name in shared.facts.values) for name, values in self._standing.items()
        }
        dates = {name: values.data for name, values in self._standing.items() if isinstance(values, Values)}
        self._seen = SiteFacts(chunk, self.program, step.sites, step.month, given, dates)
        self._timings = self._seen.timings(step)
        self.facts, self._from_readings = self._laid(), dict[str, Array]()
        for name, held, is_short in timing.readings_around(self.program, step.days, step.whole):
            if name not in self._case_row.values:
                over = self.facts.get(name)
                self._from_readings[name] = is_short & ~over.given if over else is_short
                self.facts[name] = laid(over, Values(held, is_short))
        self._named = {
            *self.facts,
            *(name for rows in (chunk, *chunk.month_rows) for name in rows.heading.facts),
        }
        kept = {name: held for name, held in shared.facts.values.items() if name not in moved}
        self.common = evolve(
            shared.facts,
            values=kept
            | {n: held for n, held in self._case_row.values.items() if n not in _reworked(self.program)},
            places={**shared.facts.places, **self._case_row.places},
        )
        self.cut = {
            name: tables.between(
                self.program.inputs[name].key[0], step.days.low * DAY, (step.days.high + 1) * DAY
            )
            for name, tables in self.facts.items()
            if isinstance(tables, Tables) and is_only_looked_up(self.program, name)
        }

    def _laid(self) -> dict[str, SiteValues]:
        """Lay each fact's sources in order: the month's rows, an event that is due, a carry, and what stands."""
        step, inputs, reworked, found = self.step, self.program.inputs, _reworked(self.program), {}
        handed = {name: values for name, values in self._handed.facts.items() if name in inputs}
        for name in {**self._own, **handed, **self._standing, **self._case_row.values}:
            under: list[SiteValues | None] = []
            if name not in self._case_row.values:
                standing, (stands, is_due) = (
                    self._standing.get(name),
                    self._timings.get(name, timing.Timing()),
                )
                carried = handed[name].take(step.sites) if name in handed else None
                under = [standing and standing.only(is_due), carried, standing and standing.only(stands)]
            elif name in reworked:
                under = [for_each(self._case_row.values[name], self.size)]
            if (values := laid(*self._own.get(name, ()), *under)) is not None:
                found[name] = values
        is_first = self.chunk.timetable.starts[step.sites] == step.month
        for name, column in dated_columns(self.program):
            if name in found:
                first = np.where(is_first, calendar.FIRST_DAY, step.days.low)
                found[name] = found[name].dated(column, first, step.days.high)
        return found | {self.chunk.run.period: Values(step.held, np.ones(self.size, bool))}

    def is_own(self, name: str) -> Any:
        """Mark the sites whose value of a fact is the month's own."""
        masks = [values.given for values in self._own.get(name, ())]
        is_due = self._timings.get(name, timing.Timing()).is_due
        return np.any(masks, axis=0) | is_due | (name in self._case_row.values)

    def warnings(self) -> Iterator[tuple[Text, Any]]:
        yield from self._seen.warnings(self._timings, self.is_own)
        for name, is_taken in self._from_readings.items():
            yield timing.from_reading_days(self.program, name), is_taken

    def cases(self, at: Array, is_cut: bool, read: Callable[[int], Facts]) -> ColumnarCases:
        """Make the cases of the sites at some places. `read` gives all the facts that a site has in this month."""
        columns: dict[DefinitionId, Column] = {}
        for name, values in (self.facts | (self.cut if is_cut else {})).items():
            columns |= source_columns(self.program.inputs[name], values, at)
        return _SiteCases(self, columns, at, is_cut, read)

    def is_left_to_the_case(self, name: str) -> bool:
        """Whether the sites' files have no column for a fact, and no earlier month handed it on."""
        return name not in self._named

    def place(self, at: int, name: str) -> Place | None:
        """Return where the site at one place was given a fact, or else where it should add it."""
        chunk, site = self.chunk, self.step.sites.item(at)
        if name == chunk.run.period or (name in self._from_readings and self._from_readings[name][at]):
            return period_place(chunk, site, self.step.month)
        if self.is_left_to_the_case(name):
            return self.common.places.get(name) or self.common.origin
        for rows, found, given in zip(chunk.month_rows, self._rows, self._in_month_rows, strict=True):
            if name in given and given[name][at]:
                return rows.place(found.item(at))
        handed = self._handed.facts.get(name) if name in self.program.tariff.months.carries else None
        if handed and handed.given[site] and not np.broadcast_to(self.is_own(name), self.size)[at]:
            return handed_at(self.program, name, self._handed.months[name].item(site))
        if name in self._in_row and self._in_row[name][at] and name not in self._case_row.values:
            return chunk.place(site)
        if name in self.common.places:
            return self.common.places[name]
        for rows, found in zip(chunk.month_rows, self._rows, strict=True):
            if name in rows.heading.facts and found[at] >= 0:
                return rows.place(found.item(at))
        return chunk.place(site) if name in chunk.heading.facts else self.common.origin


class _SiteCases(ColumnarCases):
    """The cases of some sites in one month, which know where each fact came from."""

    def __init__(
        self,
        month: MonthOfSites,
        columns: Mapping[DefinitionId, Column],
        at: Array,
        is_cut: bool,
        read: Callable[[int], Facts],
    ) -> None:
        sites = month.step.sites[at]
        super().__init__(
            month.common,
            columns,
            len(at),
            lambda case: month.chunk.place(sites.item(case)),
            lambda case: read(sites.item(case)),
        )
        self._month, self._at, self._is_cut = month, at, is_cut

    def placed_alike(self, fact: str) -> Array:
        return np.full(self.size, self._month.is_left_to_the_case(fact))

    def place(self, case: int, fact: str, row: int | None = None, column: str = "") -> Place | None:
        month, at = self._month, self._at.item(case)
        if row is None:
            return month.place(at, fact)
        if self._is_cut and (cut := month.cut.get(fact)) and isinstance(whole := month.facts[fact], Tables):
            row += int(cut.starts[at] - whole.starts[at])
        return super().place(case, fact, row, column)
