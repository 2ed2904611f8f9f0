"""The timetable of a chunk of sites: the months of each site, and the days of each month. No tariff's rules bear on it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from attrs import evolve, frozen

from yakkan.cases.month_facts import check_length
from yakkan.diagnostics import Fault, Text, YakkanError, limits
from yakkan.diagnostics.faults import placed
from yakkan.plan.program import Input
from yakkan.portfolio import arrays
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.decoding import Decoder
from yakkan.portfolio.months.month_rows import NO_MONTH, MonthRows
from yakkan.portfolio.months.shared_run import SharedRun
from yakkan.portfolio.terms import Terms
from yakkan.run.timing import Periods, period_value
from yakkan.values import calendar, kinds
from yakkan.values.columns.column import Span, as_array, take
from yakkan.values.columns.grouping import composite, distinct
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Kind

_SHORTER_RUN = Text(
    "If the site starts or ends within the run, give its first_month or last_month.",
    "途中で開始または終了する地点には、first_month（開始月）か last_month（終了月）を書きます。",
)


class MonthStep(NamedTuple):
    """One month of the run, the `sites` that it is run for, and their `days`. `held` is the value of the period's fact.

    `whole` is the period from reading to reading that holds the days, or else the days themselves.
    """

    month: int
    sites: Array
    days: Span
    held: Any
    whole: Span

    def of(self, some: Array) -> "MonthStep":
        """Keep the sites at some places."""
        return MonthStep(
            self.month, self.sites[some], take(self.days, some), take(self.held, some), take(self.whole, some)
        )

    def versions(self, terms: Terms, period: str) -> Array:
        """Return each site's place in `terms.calculations`, or -1 where its dates are refused."""
        if period not in terms.pickers:
            return np.full(len(self.sites), terms.number(None))
        firsts, each = distinct(composite([self.days.low, self.days.high], len(self.sites)))
        numbers = [terms.number((period, take(self.held, at))) for at in firsts.tolist()]
        return np.asarray(np.array(numbers, np.int64)[each])

    def dates(self, terms: Terms, period: str, at: int) -> Any:
        """Return the dates by which `terms` know the version of the site at one place."""
        return (period, take(self.held, at)) if period in terms.pickers else None


class Stop(NamedTuple):
    """The fault that ends a site's run, and the month in which it does. With no month, it is the fault of every month.

    A month that `is_billed` has its own result or fault, and failed only to hand on.
    """

    month: int | None
    fault: Fault
    is_billed: bool = False


@frozen(eq=False)
class Timetable:
    """The months of some sites. Each is run from its `starts`, has bills from its `firsts`, and ends before its `ends`.

    `opens` is the first day of each site's run, and `homes` the month that takes its one-month dates, if one does. A site
    is in no step from the month that `stops` it. `row_spans` has its first and last month in the table of months.
    `is_off_calendar` marks those that run by calendar months though their own period is not one.
    """

    starts: Array
    firsts: Array
    ends: Array
    opens: Array
    homes: Array
    steps: tuple[MonthStep, ...]
    stops: Mapping[int, Stop]
    row_spans: Span
    is_off_calendar: Array

    @property
    def counts(self) -> Array:
        """The number of each site's bills."""
        return np.asarray(self.ends - self.firsts)

    def is_outside_rows(self, sites: Any, months: Any) -> Any:
        """Whether each of some months lies before its site's first row of months, or after its last."""
        first, last = self.row_spans.low[sites], self.row_spans.high[sites]
        return (first <= last) & ((months < first) | (last < months))


def hinted(fault: Fault) -> Fault:
    """Add to a fault the hint that the site may have a shorter run."""
    if fault.hint is None:
        return evolve(fault, hint=_SHORTER_RUN)
    en, ja = fault.hint.en.rstrip("."), fault.hint.ja.rstrip("。")
    return evolve(fault, hint=Text(f"{en}. {_SHORTER_RUN.en}", f"{ja}。{_SHORTER_RUN.ja}"))


class _Days(NamedTuple):
    """The periods that some rows give, as arrays, with a mask of the rows that give one, and the faults by row."""

    low: Array
    high: Array
    given: Array
    faults: dict[int, Fault]


def _days_in(rows: Chunk, wanted: Input, decoder: Decoder) -> _Days:
    """Read the days of the fact that says which month it is, in the rows that give it."""
    size, name, kind = len(rows.rows), wanted.fact.name, wanted.kind
    none = np.zeros(size, np.int64)
    if name not in rows.heading.facts or not size:
        return _Days(none, none, np.zeros(size, bool), {})
    cells, spelling = rows.heading.facts[name].cells(rows.rows), rows.heading.spelling(wanted)
    column = decoder.column(cells, spelling)
    codes = as_array(0 if column.fault is None else column.fault, size)
    low, high = (np.array(as_array(end, size)) for end in _ends(column.data, kind))
    given, faults = codes == 0, {}
    for row in np.flatnonzero(codes > 0).tolist():
        cell, place = arrays.written(cells[row : row + 1])[0], rows.place(row)
        try:
            with placed(place, name):
                held = spelling.read(cell, rows.heading.facts[name].header, place)
        except YakkanError as problem:
            faults[row] = problem.faults[0]
        else:
            (low[row], high[row]), given[row] = _ends(held, kind), held is not None
    return _Days(low, high, given, faults)


def _ends(held: Any, kind: Kind) -> tuple[Any, Any]:
    if held is None:
        return 0, 0
    if kind is kinds.MONTH:
        return calendar.first_day(held), calendar.first_day(held + 1) - 1
    return (held, held) if kind is kinds.DATE else (held.low, held.high)


class TimetableMaker:
    """The state of a timetable while it is worked out. `faults` are those that hold for every month of a site.

    `spans` has each site's own first month and the one after its last, and `which` its place in the list of `periods`.
    """

    def __init__(
        self,
        run: SharedRun,
        spans: tuple[Array, Array],
        which: Array,
        periods: Sequence[Periods],
        faults: Mapping[int, Fault],
    ) -> None:
        self.run, self.which, self.periods, self.size = run, which, periods, len(which)
        self.earliest = spans[0]
        self.firsts, self.ends = np.maximum(spans[0], run.shown.start), np.minimum(spans[1], run.shown.stop)
        self.stops = {site: Stop(None, fault) for site, fault in faults.items()}
        self.is_stopped = np.zeros(self.size, bool)
        self.is_stopped[list(faults)] = True

    def made(
        self, sites: Chunk, month_rows: Sequence[MonthRows], period: Input, decoder: Decoder
    ) -> Timetable:
        own = _days_in(sites, period, decoder)
        for site, fault in own.faults.items():
            self._stop(site, None, fault)
        if shared := self.run.own_days:
            low, high = np.where(own.given, own.low, shared.low), np.where(own.given, own.high, shared.high)
            own = _Days(low, high, np.ones(self.size, bool), {})
        starts = self._starts(month_rows)
        cut = [(rows, _days_in(rows, period, decoder)) for rows in month_rows]
        opens, homes, steps = np.zeros(self.size, np.int64), np.where(own.given, NO_MONTH, starts), []
        for month in range(int(starts.min()), int(self.ends.max())):
            step = self._step(month, (starts <= month) & (month < self.ends), cut)
            at, (low, high, _) = step.sites, step.days
            opens[at] = np.where(starts[at] == month, low, opens[at])
            homes[at[(homes[at] == NO_MONTH) & (own.low[at] == low) & (own.high[at] == high)]] = month
            steps += [step] * bool(len(at))
        by_calendar = np.array([periods.are_calendar_months for periods in self.periods])[self.which]
        is_off_calendar = (
            own.given & by_calendar & (calendar.first_day(calendar.month_of(own.low)) != own.low)
        )
        first, last = np.full(self.size, -NO_MONTH), np.full(self.size, NO_MONTH)
        for rows in month_rows:
            np.minimum.at(first, rows.sites, rows.months)
            np.maximum.at(last, rows.sites, rows.months)
        return Timetable(
            starts,
            self.firsts,
            self.ends,
            opens,
            homes,
            tuple(steps),
            self.stops,
            Span(first, last),
            is_off_calendar,
        )

    def _stop(self, site: int, month: int | None, fault: Fault) -> None:
        self.stops.setdefault(site, Stop(month, fault))
        self.is_stopped[site] = True

    def _starts(self, month_rows: Sequence[MonthRows]) -> Array:
        """Find where each site's run starts: no later than its first row of months that has days."""
        bounds = [
            (min(p.readings), max(p.readings)) if p.readings else (NO_MONTH, -NO_MONTH) for p in self.periods
        ]
        low, high = np.array(bounds, np.int64)[self.which].T
        least, starts = np.maximum(low, self.earliest), self.firsts.copy()
        if self.run.starts_at_readings:
            starts = np.where(low == NO_MONTH, starts, np.minimum(starts, least))
        for month in self.run.rows:
            starts[(least <= month) & (month <= high) & (month < starts)] = month
        for rows in month_rows:
            counted = (least[rows.sites] <= rows.months) & (rows.months <= high[rows.sites])
            np.minimum.at(starts, rows.sites[counted], rows.months[counted])
        for site in np.flatnonzero((self.ends - starts > limits.MONTHS) & ~self.is_stopped).tolist():
            try:
                check_length(range(starts[site], self.ends[site]))
            except YakkanError as problem:
                self._stop(site, None, problem.faults[0])
        return np.where(self.is_stopped, self.firsts, starts)

    def _own_days(self, month: int, cut: Sequence[tuple[MonthRows, _Days]]) -> tuple[Array, Array, Array]:
        """Return the first and last day of the period in each site's row for a month, or in the case's, and who has one."""
        low, high, is_own = (
            np.zeros(self.size, np.int64),
            np.zeros(self.size, np.int64),
            np.zeros(self.size, bool),
        )
        if days := self.run.row_days.get(month):
            low[:], high[:], is_own[:] = days.low, days.high, True
        for rows, own in cut:
            at = np.flatnonzero(own.given & (rows.months == month))
            sites = rows.sites[at]
            low[sites], high[sites], is_own[sites] = own.low[at], own.high[at], True
        return low, high, is_own

    def _step(self, month: int, is_run: Array, cut: Sequence[tuple[MonthRows, _Days]]) -> MonthStep:
        """Find a month's days for each site: its own period, or else the days between its readings."""
        low, high, is_own = self._own_days(month, cut)
        for rows, own in cut:
            for row, fault in own.faults.items():
                if rows.months[row] == month and is_run[rows.sites[row]]:
                    self._stop(rows.sites.item(row), month, fault)
        usual = np.flatnonzero(is_run & ~is_own & ~self.is_stopped)
        firsts, each = distinct(self.which[usual])
        spans = np.array([*self._usual_days(month, usual, firsts, each)], np.int64).reshape(-1, 2)
        low[usual], high[usual] = spans[each].T
        sites = np.flatnonzero(is_run & ~self.is_stopped)
        days, months = Span(low[sites], high[sites]), np.full(len(sites), month)
        if self.run.kind is kinds.MONTH:
            months = np.where(is_own[sites], calendar.month_of(days.low), months)
        whole = self._around(month, sites, days, np.flatnonzero(is_own[sites]), cut)
        return MonthStep(month, sites, days, period_value(self.run.kind, months, days), whole)

    def _around(
        self, month: int, sites: Array, days: Span, own: Array, cut: Sequence[tuple[MonthRows, _Days]]
    ) -> Span:
        """Widen to the readings around them the days of the sites at some places, which have a period of their `own`.

        A day of the month is only the usual reading day. Where two months' own periods meet, the meter was read there instead.
        """
        if self.run.kind != kinds.PERIOD or not len(own):
            return days
        which, low, high = self.which[sites], days.low.copy(), days.high.copy()
        firsts, each = distinct(composite([which[own], low[own], high[own]], len(own)))
        spans = [self.periods[which[at]].around(month, take(days, at))[:2] for at in own[firsts].tolist()]
        low[own], high[own] = np.array(spans, np.int64)[each].T
        is_usual = np.array([not periods.readings for periods in self.periods])[which]
        (_, ended, has_before), (opens, _, has_after) = (
            self._own_days(one, cut) for one in (month - 1, month + 1)
        )
        follows = is_usual & has_before[sites] & (ended[sites] + 1 == days.low)
        goes_on = is_usual & has_after[sites] & (opens[sites] - 1 == days.high)
        return Span(np.where(follows, days.low, low), np.where(goes_on, days.high, high))

    def _usual_days(self, month: int, sites: Array, firsts: Array, each: Array) -> Iterator[tuple[int, int]]:
        """Yield the first and last day under each distinct list of periods, and stop the sites of one that lacks the month."""
        for number, site in enumerate(sites[firsts].tolist()):
            try:
                yield self.periods[self.which[site]].days(month)[:2]
            except YakkanError as problem:
                for other in sites[each == number].tolist():
                    self._stop(other, month, hinted(problem.faults[0]))
                yield 0, 0
