"""One site's run of months, made from its rows as a case's is made from its file. This is slow, and gives a case's messages."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Place, Text, YakkanError, given_twice
from yakkan.diagnostics.faults import placed
from yakkan.explain.calculation import Calculation, warned
from yakkan.plan.program import Program
from yakkan.portfolio.chunks import input_of, with_facts
from yakkan.portfolio.joined.alone import Digest
from yakkan.portfolio.months.chunk import SiteChunk
from yakkan.portfolio.months.month_rows import NO_MONTH
from yakkan.portfolio.months.timetable import MonthStep
from yakkan.portfolio.terms import Terms
from yakkan.run import timing
from yakkan.run.carrying import Handing
from yakkan.run.months import Month, in_month
from yakkan.values.calendar import month_text
from yakkan.values.columns.column import take
from yakkan.values.given import Facts


class SiteFacts(NamedTuple):
    """The `StandingFacts` of one site, or of several, in one month. `sites` is one number or an array of them.

    `given` tells for each fact whether it is given, and `values` has those of the dates.
    """

    chunk: SiteChunk
    program: Program
    sites: Any
    month: int
    given: Mapping[str, Any]
    values: Mapping[str, Any]

    def gives(self, name: str) -> Any:
        return self.given.get(name, np.False_)

    def day(self, name: str) -> Any:
        return self.values[name]

    def in_rows(self, date: str, companion: str) -> tuple[Any, Any]:
        key = "lone dates", date, companion, *(tuple(rows.heading.facts) for rows in self.chunk.month_rows)
        if key not in self.chunk.decoded:
            self.chunk.decoded[key] = self.chunk.lone_dates(self.program, date, companion)
        months = {month: sites[self.sites] for month, sites in self.chunk.decoded[key].items()}
        return np.any(list(months.values()), axis=0), months.get(self.month, np.False_)

    def timings(self, step: MonthStep) -> dict[str, timing.Timing]:
        """Say how each fact that does not simply stand bears on the month. `step` holds just these sites."""
        timetable = self.chunk.timetable
        found = timing.event_timings(self.program, self, step.days, timetable.opens[self.sites])
        is_home = timetable.homes[self.sites] == self.month
        for name in (name for name in timing.home_dates(self.program) if name in self.given):
            stands, is_due = found.get(name, timing.Timing())
            found[name] = timing.Timing(stands & is_home, is_due)
        return found

    def warnings(
        self, timings: Mapping[str, timing.Timing], own: Callable[[str], Any]
    ) -> Iterator[tuple[Text, Any]]:
        """Yield each warning that a case's run may earn, with whether these sites earn it in this month.

        `own` tells whether the month has its own value of a fact.
        """
        program, sites, timetable = self.program, self.sites, self.chunk.timetable
        section, dates = program.tariff.months, timing.home_dates(program)
        for date in (date for date in section.events if date in self.given):
            yield (
                timing.past_event(program, date),
                self.gives(date) & (self.day(date) < timetable.opens[sites]),
            )
        for name in (name for name in section.one_month if name in self.given):
            if name in dates:
                yield (
                    timing.homeless_date(program, name),
                    self.gives(name) & (timetable.homes[sites] == NO_MONTH),
                )
            else:
                stands = self.gives(name) & timings.get(name, timing.Timing()).stands
                is_long = timetable.ends[sites] - timetable.starts[sites] > 1
                yield timing.repeated_figure(program, name), stands & is_long & np.logical_not(own(name))
        yield timing.NOT_CALENDAR_MONTHS, timetable.is_off_calendar[sites]


class SiteRun:
    """One site of a chunk on its way through its months. Each is opened, and then hands on to the next."""

    def __init__(self, chunk: SiteChunk, site: int, terms: Terms, digest: Digest = lambda _: "") -> None:
        self.chunk, self.site, self.terms, self.digest = chunk, site, terms, digest
        self.warnings: list[Text] = []
        """Those of the month that was last opened, about its timing."""
        self.own_facts = Facts({})
        """What the site's own rows gave to that month."""
        self.is_unreadable = False
        """Whether what it gives for the whole run could not be read under any version so far."""
        self._handing, self._read = Handing(), dict[Program, Facts]()
        self._steps = (step for step in chunk.timetable.steps if site in step.sites)
        self._opened: tuple[MonthStep, Month] | None = None

    def facts(self, shared: Calculation) -> Facts:
        """Read the facts that the site gives for the whole run, once for each version."""
        if shared.program not in self._read:
            self.is_unreadable = not self._read
            self._read[shared.program] = self.chunk.given(self.site, shared, self.digest)
            self.is_unreadable = False
        return self._read[shared.program]

    def open(self, step: MonthStep) -> Month:
        """Make the site's bill for a month that it is in. Its row outranks the case's row, and both outrank what stands."""
        chunk, site, month, period = self.chunk, self.site, step.month, self.chunk.run.period
        at, place = int(np.searchsorted(step.sites, site)), chunk.place(site)
        with placed(place, period):
            shared = self.terms.of(step.dates(self.terms, period, at))
        standing, days = with_facts(shared, self.facts(shared)), take(step.days, at)
        rows = [chunk.run.row(month), *self._rows(shared, month)]
        layers = self.facts(shared), *rows[1:]
        self.own_facts = Facts({name: held for facts in layers for name, held in facts.values.items()})
        for name, where in rows[0].places.items():
            with placed(where, name):
                input_of(shared, name)
        values, own = dict(standing.facts.values), {name for facts in rows for name in facts.values}
        seen = SiteFacts(
            chunk, shared.program, site, month, dict.fromkeys(values, np.True_), standing.facts.values
        )
        timings = seen.timings(step._replace(days=days))
        for name, (stands, is_due) in timings.items():
            if is_due:
                own.add(name)
            elif not stands:
                del values[name]
        self.warnings = [words for words, holds in seen.warnings(timings, own.__contains__) if holds]
        supplied = {period: take(step.held, at)}
        for name, held, _ in timing.readings_around(shared.program, days, take(step.whole, at)):
            if name not in values and name not in own:
                supplied[name] = held
                self.warnings.append(timing.from_reading_days(shared.program, name))
        dated = Facts(supplied, dict.fromkeys(supplied, period_place(chunk, site, month)))
        calculation = with_facts(evolve(standing, facts=evolve(standing.facts, values=values)), *rows, dated)
        calculation = warned(calculation, *self.warnings)
        is_first = month == chunk.timetable.starts[site]
        return Month(month_text(month), *self._handing.given_to(calculation, own | {period}, days, is_first))

    def _rows(self, shared: Calculation, month: int) -> Iterator[Facts]:
        """Read the facts that the site gives for one month alone."""
        given = set[str]()
        for rows in self.chunk.month_rows:
            if (row := rows.row_of(self.site, month)) is not None:
                facts = rows.given(row, shared, self.digest)
                for name in given & facts.values.keys():
                    raise given_twice(name, rows.place(row), fact=name)
                given |= facts.values.keys()
                yield facts

    def hand_on(self, step: MonthStep, month: Month) -> None:
        """Work out what a month hands on, unless it is the site's last."""
        if step.month + 1 < self.chunk.timetable.ends[self.site]:
            self._handing.take_from(month.calculation, month.value_or_blank, step.month)

    def run_to(self, wanted: int) -> Month:
        """Run the months up to one, and return that one. A later call goes on from there."""
        while not self._opened or self._opened[0].month < wanted:
            if self._opened:
                with in_month(self._opened[1].name):
                    self.hand_on(*self._opened)
            if (step := next(self._steps, None)) is None:
                fault = self.chunk.timetable.stops[self.site].fault
                raise YakkanError([evolve(fault, place=fault.place or self.chunk.place(self.site))])
            self._opened = step, self.open(step)
        return self._opened[1]


def period_place(chunk: SiteChunk, site: int, month: int) -> Place:
    """Return where a month's days came from: the site's row for that month if it has one, or else its own row."""
    listed = (rows for rows in chunk.month_rows if rows.heading.facts or not rows.parts)
    found = ((rows, rows.row_of(site, month)) for rows in listed)
    return next((rows.place(row) for rows, row in found if row is not None), None) or chunk.place(site)
