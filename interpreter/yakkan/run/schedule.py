"""A case's schedule: the months that it is run for, the days of each, and the facts that it gives for each."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from attrs import Factory, frozen

from yakkan.cases.case_files import Case, Pairs
from yakkan.cases.fact_reader import FactReader, TablesRead, fact_name, named_facts
from yakkan.cases.month_facts import MonthRow, check_length, month_rows
from yakkan.diagnostics import Faults, SourceFile, Text
from yakkan.files.yaml.nodes import Node, Scalar
from yakkan.load.tariffs import LoadedTariff
from yakkan.plan.program import Program
from yakkan.run import timing
from yakkan.run.versions import pick
from yakkan.tables.small_tables import SmallTable
from yakkan.values import calendar, kinds
from yakkan.values.calendar import date_text, month_text
from yakkan.values.columns.column import Span
from yakkan.values.kinds import Kind

_Given = dict[str, tuple[Scalar, Node]]


class MonthFacts(NamedTuple):
    """The facts that a case gives for one month. `own` names those given for this month alone, which outrank a carry."""

    days: Span
    pairs: Pairs
    own: frozenset[str]
    warnings: tuple[Text, ...]


@frozen(slots=False, eq=False)
class Schedule:
    """A case under a tariff, which can give the days and the facts of any month.

    `overrides` are facts from the command line. `tables` keeps each table file, so that it is read once for all months.
    """

    case: Case
    tariff: LoadedTariff
    overrides: Sequence[Pairs] = ()
    warnings: tuple[Text, ...] = ()
    tables: TablesRead = Factory(dict)
    reference: str | None = None
    """How the tariff was named, if it was asked for in place of the case's own."""

    @cached_property
    def _table(self) -> tuple[dict[int, MonthRow], SmallTable | None]:
        return month_rows(self.case, [self.tariff.latest.program])

    @property
    def listing(self) -> SmallTable | None:
        """The file that holds the case's months, if one does."""
        return self._table[1]

    @cached_property
    def _periods(self) -> timing.Periods:
        return timing.Periods.of(self.case)

    @property
    def _layers(self) -> list[Pairs]:
        return [self.case.document.under("facts"), *self.overrides]

    @cached_property
    def period_fact(self) -> str | None:
        """The fact that says which month it is."""
        program = self.tariff.latest.program
        given = named_facts(program, self._layers, Faults())
        return timing.period_fact(program, given, bool(self._periods.readings))

    @cached_property
    def own_days(self) -> Span | None:
        """The case's own period, if it has one."""
        return timing.days_given(self.tariff.latest.program, self.period_fact, self._layers)

    @property
    def own_month(self) -> int | None:
        return None if self.own_days is None else int(calendar.month_of(self.own_days.high))

    @property
    def listed(self) -> range | None:
        """The months of the case's reading days, or else from the first row of its table to the last."""
        months = self._periods.readings or self._table[0]
        return range(min(months), max(months) + 1) if months else None

    def months_to(self, shown: range) -> range:
        """Return the months that must be run in order to show some. A run starts no later than the table's first row."""
        months = range(min([shown.start, *filter(self._periods.has, self._table[0])]), shown.stop)
        check_length(months)
        return months

    def _row(self, month: int) -> Pairs:
        return self._table[0][month].facts if month in self._table[0] else []

    def days(self, month: int) -> Span:
        """Return a month's days: the period in its row, or else between two reading days, or else the calendar month."""
        own = timing.days_given(self.tariff.latest.program, self.period_fact, [self._row(month)])
        return own or self._periods.days(month)

    def _period(self, month: int, days: Span) -> Pairs:
        """Write the fact that says which month it is, as a case file would."""
        name, program = self.period_fact, self.tariff.latest.program
        if name is None:
            raise timing.no_month_fact(program, self.case.tariff.place)
        kind = program.inputs[name].kind
        return [_written(name, kind, timing.period_value(kind, month, days))]

    def _around(self, program: Program, month: int, days: Span) -> _Given:
        """Write the facts that take the reading days around a month, if its own period is shorter."""
        if self.tariff.latest.program.inputs[self.period_fact or ""].kind != kinds.PERIOD:
            return {}
        found = timing.readings_around(program, days, self._periods.around(month, days))
        return {name: _written(name, program.inputs[name].kind, held) for name, held, _ in found}

    def facts(self, month: int, months: range, varied: Pairs) -> MonthFacts:
        """Gather the facts of one month of a run. Its row outranks the case's facts, and an override outranks both."""
        days = self.days(month)
        period, row = self._period(month, days), self._row(month)
        program, faults = pick(self.tariff, [period, row])[0].program, Faults()
        overrides = [*self.overrides, varied]
        given = named_facts(program, [self.case.document.under("facts"), *overrides], faults)
        own = named_facts(program, [period, row], faults)
        faults.raise_any()
        overridden = {fact_name(program, key) for pairs in overrides for key, _ in pairs}
        for name in overridden - {self.period_fact}:
            own.pop(name, None)
        seen = _CaseFacts(program, given, self._table[0], overridden, month)
        standing, opens = dict(given), self.days(months.start).low
        for name, (stands, is_due) in timing.event_timings(program, seen, days, opens).items():
            if not stands:
                del standing[name]
            if is_due:
                own.setdefault(name, given[name])
        past = (date for date in program.tariff.months.events if date in given and seen.day(date) < opens)
        warnings = [
            *(self.listing.warnings if self.listing else ()),
            *(timing.past_event(program, date) for date in past),
            *self._one_month(program, standing, own, month, months),
        ]
        facts = standing | own
        for name, pair in self._around(program, month, days).items():
            if name not in facts:
                facts[name] = pair
                warnings.append(timing.from_reading_days(program, name))
        return MonthFacts(days, list(facts.values()), frozenset(own), tuple(warnings))

    def _one_month(
        self, program: Program, standing: _Given, own: Mapping[str, object], month: int, months: range
    ) -> Iterator[Text]:
        """Remove from `standing` the dates that belong to another month, and warn of one-month facts repeated or unused."""
        spans = {other: self.days(other) for other in months} if self.own_days else {}
        home = next((other for other, days in spans.items() if days == self.own_days), None)
        home, dates = home if self.own_days else months.start, timing.home_dates(program)
        for name in [name for name in program.tariff.months.one_month if name in standing]:
            if name not in dates:
                if name not in own and len(months) > 1:
                    yield timing.repeated_figure(program, name)
            elif month != home:
                del standing[name]
                if home is None:
                    yield timing.homeless_date(program, name)
        if self.own_days and not self._periods.readings and calendar.to_date(self.own_days.low).day != 1:
            yield timing.NOT_CALENDAR_MONTHS


def _written(name: str, kind: Kind, held: Any) -> tuple[Scalar, Node]:
    """Write a date, a month or a period that the run supplies, as a case file would."""
    if kind == kinds.PERIOD:
        text = f"{date_text(held.low)} to {date_text(held.high)}"
    else:
        text = month_text(held) if kind is kinds.MONTH else date_text(held)
    file = SourceFile("--months", f"{name}: {text}")
    return Scalar(file, 0, len(name), name), Scalar(file, len(name) + 2, len(file.text), text)


class _CaseFacts(NamedTuple):
    """The `StandingFacts` of one case. What is `overridden` does not count in its `rows`."""

    program: Program
    given: _Given
    rows: Mapping[int, MonthRow]
    overridden: set[str]
    month: int

    def gives(self, name: str) -> bool:
        return name in self.given

    def day(self, name: str) -> int:
        return int(FactReader(self.program).value(self.given[name][1], kinds.DATE))

    def in_rows(self, date: str, companion: str) -> tuple[bool, bool]:
        named = {
            month: named_facts(self.program, [row.facts], Faults()).keys() - self.overridden
            for month, row in self.rows.items()
        }
        months = [month for month, names in named.items() if date in names and companion not in names]
        return bool(months), self.month in months
