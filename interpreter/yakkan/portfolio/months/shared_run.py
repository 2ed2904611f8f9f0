"""The part of a run of months that all the sites of a portfolio share, which is what the case says of it."""

from collections.abc import Collection, Container, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from attrs import evolve, frozen

from yakkan.cases.case_files import Case, Pairs
from yakkan.cases.fact_reader import FactReader, named_facts
from yakkan.cases.month_facts import check_length, month_rows
from yakkan.diagnostics import Faults, Text, YakkanError
from yakkan.plan.program import Program
from yakkan.run import timing
from yakkan.values.columns.column import Span
from yakkan.values.given import Facts
from yakkan.values.kinds import Kind


class MonthsAsked(NamedTuple):
    """The months that are `shown`, the `layers` of facts that the sites share, and the `case` that has them, if one does.

    A fact that is `overridden` is not taken from any month's row. A run that `starts_at_readings` goes back to each
    site's first reading day.
    """

    shown: range
    layers: Sequence[Pairs]
    case: Case | None = None
    overridden: Collection[str] = ()
    starts_at_readings: bool = False


@frozen(eq=False)
class SharedRun:
    """What the case gives to each site's run. `period` names the fact that says which month it is, and `kind` is its type.

    `periods` and `own_days` serve a site that has none of its own. `rows` holds the facts in the case's table of months,
    and `row_days` the periods there. Of a month after the run only the names of the facts are kept.
    """

    shown: range
    starts_at_readings: bool
    period: str
    kind: Kind
    periods: timing.Periods
    own_days: Span | None
    rows: Mapping[int, Facts]
    row_days: Mapping[int, Span]
    warnings: tuple[Text, ...]

    @classmethod
    def of(
        cls, asked: MonthsAsked, programs: Sequence[Program], columns: Container[str], has_readings: bool
    ) -> "SharedRun":
        """Read the case under some versions, the latest first. `columns` are the facts that the sites' rows give."""
        shown, layers, case, overridden, starts_at_readings = asked
        check_length(shown)
        latest, periods = programs[0], timing.Periods.of(case) if case else timing.Periods()
        given = [name for name in latest.inputs if name in columns] + [*named_facts(latest, layers, Faults())]
        period = timing.period_fact(latest, given, has_readings or bool(periods.readings))
        if period is None:
            raise timing.no_month_fact(latest, case.tariff.place if case else None)
        written, listing = month_rows(case, [latest]) if case else ({}, None)
        rows, row_days = {}, {}
        for month, row in written.items():
            if month < shown.stop:
                facts = _read(programs, row.facts)
                if days := timing.days_given(latest, period, [row.facts]):
                    row_days[month] = days
            else:
                facts = Facts(dict.fromkeys(named_facts(latest, [row.facts], Faults())))
            rows[month] = _renamed(facts, {n: n for n in facts.values if n != period and n not in overridden})
        return cls(
            shown,
            starts_at_readings,
            period,
            latest.inputs[period].kind,
            periods,
            timing.days_given(latest, period, layers),
            rows,
            row_days,
            tuple(listing.warnings if listing else ()),
        )

    def renamed(self, names: Mapping[str, str]) -> "SharedRun":
        """Keep only the facts that `names` lists, each under the name that it gives."""
        rows = {month: _renamed(facts, names) for month, facts in self.rows.items()}
        return evolve(self, period=names.get(self.period, self.period), rows=rows)

    def row(self, month: int) -> Facts:
        return self.rows.get(month) or Facts({})


def _read(programs: Sequence[Program], row: Pairs) -> Facts:
    """Read a month's row under the latest version that has all its facts."""
    for program in programs[:-1]:
        with suppress(YakkanError):
            return FactReader(program).facts([row], [], None)
    return FactReader(programs[-1]).facts([row], [], None)


def _renamed(facts: Facts, names: Mapping[str, str]) -> Facts:
    values = {names[name]: value for name, value in facts.values.items() if name in names}
    places = {names[name]: place for name, place in facts.places.items() if name in names}
    return evolve(facts, values=values, places=places)
