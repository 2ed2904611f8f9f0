"""A case's schedule: the months that it is run for, the days of each, and the facts that it gives for each."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from attrs import Factory, frozen

from yakkan.cases.case_files import Case, Pairs
from yakkan.cases.fact_reader import FactReader, TablesRead, fact_name, named_facts
from yakkan.cases.month_facts import MonthRow, calendar_month, check_length, month_rows, reading_periods
from yakkan.diagnostics import Faults, Notice, SourceFile, Text, error
from yakkan.files.yaml.nodes import Node, Scalar
from yakkan.load.tariffs import LoadedTariff
from yakkan.plan.program import Program
from yakkan.run.versions import days_of, pick
from yakkan.tables.small_tables import SmallTable
from yakkan.values import calendar, kinds
from yakkan.values.calendar import date_text, month_text
from yakkan.values.columns.column import Span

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

    @cached_property
    def _table(self) -> tuple[dict[int, MonthRow], SmallTable | None]:
        return month_rows(self.case, [self.tariff.latest.program])

    @property
    def listing(self) -> SmallTable | None:
        """The file that holds the case's months, if one does."""
        return self._table[1]

    @cached_property
    def _readings(self) -> dict[int, Span]:
        return reading_periods(self.case)

    @cached_property
    def period_fact(self) -> str | None:
        """The fact that says which month it is: the one that picks the version, or else the only period or month.

        Of several that may pick it, this is the first that the case gives, unless the case has reading days.
        """
        program = self.tariff.latest.program
        if pickers := [name.text for name in program.tariff.edition.picked_by]:
            given = named_facts(program, [self.case.document.under("facts"), *self.overrides], Faults())
            return next((name for name in pickers if name in given and not self._readings), pickers[0])
        found = [
            name for name, wanted in program.inputs.items() if wanted.kind in (kinds.PERIOD, kinds.MONTH)
        ]
        return found[0] if len(found) == 1 else "period" if "period" in found else None

    @cached_property
    def own_days(self) -> Span | None:
        """The case's own period, if it has one."""
        return self._days_in([self.case.document.under("facts"), *self.overrides])

    @property
    def own_month(self) -> int | None:
        return None if self.own_days is None else int(calendar.month_of(self.own_days.high))

    @property
    def listed(self) -> range | None:
        """The months of the case's reading days, or else from the first row of its table to the last."""
        months = self._readings or self._table[0]
        return range(min(months), max(months) + 1) if months else None

    def months_to(self, shown: range) -> range:
        """Return the months that must be run in order to show some. A run starts no later than the table's first row."""
        rows = [month for month in self._table[0] if not self._readings or month in self._readings]
        months = range(min([shown.start, *rows]), shown.stop)
        check_length(months)
        return months

    def _days_in(self, layers: Sequence[Pairs]) -> Span | None:
        program = self.tariff.latest.program
        given = named_facts(program, layers, Faults())
        if self.period_fact not in given:
            return None
        kind = program.inputs[self.period_fact].kind
        return Span(*days_of(FactReader(program).value(given[self.period_fact][1], kind), kind))

    def _row(self, month: int) -> Pairs:
        return self._table[0][month].facts if month in self._table[0] else []

    def days(self, month: int) -> Span:
        """Return a month's days: the period in its row, or else between two reading days, or else the calendar month."""
        if own := self._days_in([self._row(month)]):
            return own
        if not self._readings:
            return calendar_month(month)
        if month not in self._readings:
            name, first, last = map(month_text, (month, min(self._readings), max(self._readings)))
            raise error(
                "missing-reading-day",
                f"reading_days has no period for {name}",
                f"reading_days に {name} の算定期間がありません",
                self.case.document.keys["reading_days"].place,
                Text(
                    f"It covers {first} to {last}. A period belongs to the month in which it ends.",
                    f"{first} から {last} までです。算定期間は、その末日が属する月の分とします。",
                ),
            )
        return self._readings[month]

    def _period(self, month: int, days: Span) -> Pairs:
        """Write the fact that says which month it is, as a case file would."""
        name, program = self.period_fact, self.tariff.latest.program
        if name is None:
            tariff = program.tariff.edition.id
            raise error(
                "no-month-fact",
                f"{tariff} has no fact that says which month it is",
                f"{tariff} には、どの月の計算かを表す事実がありません",
                self.case.tariff.place,
                Text(
                    "Name a period, a month or a date under picked_by in its tariff.yaml.",
                    "tariff.yaml の picked_by に、期間、年月、日付のいずれかの事実を指定してください。",
                ),
            )
        kind = program.inputs[name].kind
        text = month_text(month) if kind is kinds.MONTH else date_text(days.low)
        text += f" to {date_text(days.high)}" if kind == kinds.PERIOD else ""
        file = SourceFile("--months", f"{name}: {text}")
        return [(Scalar(file, 0, len(name), name), Scalar(file, len(name) + 2, len(file.text), text))]

    def facts(self, month: int, months: range, varied: Pairs) -> MonthFacts:
        """Gather the facts of one month of a run. Its row outranks the case's facts, and an override outranks both."""
        days = self.days(month)
        period, row = self._period(month, days), self._row(month)
        program, faults = pick(self.tariff, [period, row])[0].program, Faults()
        overrides = [*self.overrides, varied]
        given = named_facts(program, [self.case.document.under("facts"), *overrides], faults)
        own = named_facts(program, [period, row], faults)
        faults.raise_any()
        for name in {fact_name(program, key) for pairs in overrides for key, _ in pairs} - {self.period_fact}:
            own.pop(name, None)
        standing = dict(given)
        for names, is_due in self._events(program, given, month, months):
            for name in names:
                standing.pop(name, None)
                own |= {name: given[name]} if is_due and name not in own else {}
        warnings = [
            *(self.listing.warnings if self.listing else ()),
            *self._past_events(program, given, months),
            *self._one_month(program, standing, own, month, months),
        ]
        return MonthFacts(days, list((standing | own).values()), frozenset(own), tuple(warnings))

    def _events(
        self, program: Program, given: _Given, month: int, months: range
    ) -> Iterator[tuple[list[str], bool]]:
        """Yield, for each event, the names of the case's facts that belong to it, and whether it falls in this month."""
        days = self.days(month)
        for date, event in program.tariff.months.events.items():
            companions = [name.text for name in event.companions if name.text in given]
            if date in given:
                day = FactReader(program).value(given[date][1], kinds.DATE)
                # What went with an event before the run is an opening value.
                is_past = day < self.days(months.start).low
                yield [date, *([] if is_past else companions)], days.low <= day <= days.high
            elif companions:
                for other in self._table[0]:
                    if date in (row := named_facts(program, [self._row(other)], Faults())):
                        yield [name for name in companions if name not in row], other == month

    def _past_events(self, program: Program, given: _Given, months: range) -> Iterator[Text]:
        for date in (date for date in program.tariff.months.events if date in given):
            if FactReader(program).value(given[date][1], kinds.DATE) < self.days(months.start).low:
                pattern = Text(
                    "{} is before the first month, and is not used. The other facts must already allow for it.",
                    "{} は最初の月より前のため使いません。ほかの事実には、その後の値を書いてください。",
                )
                yield Notice.naming(pattern, (date, program.inputs[date].fact.label))

    def _one_month(
        self, program: Program, standing: _Given, own: Mapping[str, object], month: int, months: range
    ) -> Iterator[Text]:
        """Remove from `standing` the dates that belong to another month, and warn of one-month facts repeated or unused."""
        spans = {other: self.days(other) for other in months} if self.own_days else {}
        home = next((other for other, days in spans.items() if days == self.own_days), None)
        home = home if self.own_days else months.start
        for name in [name for name in program.tariff.months.one_month if name in standing]:
            named = name, program.inputs[name].fact.label
            if program.inputs[name].kind not in (kinds.DATE, kinds.PERIOD):
                if name not in own and len(months) > 1:
                    pattern = Text(
                        "{} is one month's figure, and the same is used for each month.",
                        "{} は月ごとの値ですが、毎月同じ値を使います。",
                    )
                    hint = Text(" Give each its own under months.", "月ごとの値は months に書きます。")
                    yield Notice.naming(pattern, named, hint=hint)
            elif month != home:
                del standing[name]
                if home is None:
                    pattern = Text(
                        "{} is not used: it goes with the case's own period, which is not one of these months.",
                        "{} は使いません。ケースの算定期間に付随する値ですが、その期間はどの月とも一致しません。",
                    )
                    yield Notice.naming(pattern, named)
        if self.own_days and not self._readings and calendar.to_date(self.own_days.low).day != 1:
            yield Notice.naming(
                Text(
                    "These are calendar months, though the case's own period is not.",
                    "ケースの算定期間は月の途中から始まっていますが、暦月で計算します。",
                ),
                hint=Text(
                    " List reading_days to bill from reading to reading.",
                    "検針日ごとに計算するには reading_days を書きます。",
                ),
            )
