"""A run of months: each is calculated as one bill, from its own facts and those that the month before hands on."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from attrs import evolve, frozen

from yakkan.cases.case_files import Case, Pairs
from yakkan.cases.month_facts import read_month, read_months
from yakkan.diagnostics import Text, YakkanError, error
from yakkan.explain.bill import Bill
from yakkan.load.tariffs import find
from yakkan.run.calculation import Calculation, calculation_of, tariff_of, unread_months
from yakkan.run.carrying import Handed, dated_rows, handed_on
from yakkan.run.other_tariff import case_under
from yakkan.run.schedule import Schedule
from yakkan.values.calendar import month_text
from yakkan.values.given import Facts, GivenTable
from yakkan.values.shown import Value


class Month(NamedTuple):
    """`name` is like 2023-07, or empty for a case run as it stands. `received` is what the month before handed on."""

    name: str
    calculation: Calculation
    received: tuple[Handed, ...] = ()


@frozen(slots=False, eq=False, repr=False)
class MonthRun:
    """A case's months, in order. One that is not a run of months is a run of its own period alone."""

    schedule: Schedule
    shown: range | None
    steps: tuple[Month, ...]

    def __repr__(self) -> str:
        return f"<MonthRun of {len(self.steps)} under {self.schedule.tariff.latest.edition.id}>"

    @property
    def months(self) -> dict[str, Calculation]:
        """Each month's calculation, by its name."""
        return {month.name: month.calculation for month in self.steps}

    @cached_property
    def bills(self) -> tuple[Bill, ...]:
        bills = []
        for month in self.steps:
            with in_month(month.name):
                bills.append(month.calculation.bill())
        return tuple(bills)

    @property
    def is_money(self) -> bool:
        return all(bill.is_money for bill in self.bills)

    @property
    def total(self) -> Fraction | None:
        """The sum of the bills in 円, if they are money."""
        amounts = (bill.total.held for bill in self.bills if isinstance(bill.total, Value))
        return sum(amounts, Fraction(0)) if self.is_money else None

    @property
    def warnings(self) -> tuple[Text, ...]:
        return tuple(dict.fromkeys(words for month in self.steps for words in month.calculation.warnings))


@contextmanager
def in_month(name: str) -> Iterator[None]:
    """Say which month the faults that a block raises are in."""
    try:
        yield
    except YakkanError as problem:
        if not name:
            raise
        raise YakkanError(
            evolve(fault, message=Text(*(f"{name}: {words}" for words in fault.message)))
            for fault in problem.faults
        ) from None


def schedule_of(case: Case, overrides: Sequence[Pairs] = (), tariff: str | None = None) -> Schedule:
    """A case, ready to be run under its own tariff or under the one that `tariff` names."""
    if tariff is None:
        return Schedule(case, tariff_of(case), overrides)
    other = find(tariff, files=case.files)
    sifted, warnings = case_under(other, case, overrides)
    return Schedule(sifted, other, overrides, warnings)


def months_asked(schedule: Schedule, months: str | None) -> range | None:
    """The months that `--months` names; or else those that the case lists, if it has no period of its own."""
    if months is not None:
        return read_months(months)
    return schedule.listed if schedule.listed and schedule.own_days is None else None


def run_months(
    schedule: Schedule, shown: range | None, varied: Sequence[Pairs] = (), flipped: str | None = None
) -> MonthRun:
    """The run with some more overrides, and with the meaning of one reading `flipped` from what the case takes."""
    if shown is None:
        layers = [schedule.case.document.under("facts"), *schedule.overrides, *varied]
        calculation = _calculation(schedule, layers, flipped)
        warnings = (*calculation.warnings, *unread_months(schedule.case))
        return MonthRun(schedule, None, (Month("", evolve(calculation, warnings=warnings)),))
    months, steps = schedule.months_to(shown), list[Month]()
    standing, received = dict[str, Handed](), tuple[Handed, ...]()
    for month in months:
        name = month_text(month)
        given = schedule.facts(month, months, varied)
        calculation = _calculation(schedule, [given.pairs], flipped)
        handed = {fact: value for fact, value in standing.items() if fact not in given.own}
        calculation = _with_handed(calculation, handed)
        first = None if month == months.start else given.days.low
        rows = dated_rows(calculation.program, calculation.facts.values, first, given.days.high)
        facts = evolve(calculation.facts, values={**calculation.facts.values, **rows})
        repeated = _repeated_cases(calculation, given.own) if len(months) > 1 else ()
        warnings = (*calculation.warnings, *given.warnings, *repeated)
        calculation = evolve(calculation, facts=facts, warnings=warnings)
        if month in shown:
            steps.append(Month(name, calculation, tuple(value for value in received if value.fact in handed)))
        if month + 1 in months:
            with in_month(name):
                received = _handed_on(calculation, f"{name} → {month_text(month + 1)}", month in shown)
            standing |= {value.fact: value for value in received}
    return MonthRun(schedule, shown, tuple(steps))


def _repeated_cases(calculation: Calculation, own: frozenset[str]) -> Iterator[Text]:
    """A case file that a fact names has its own period, which the run does not move."""
    for name, held in calculation.facts.values.items():
        columns = held.columns.values() if isinstance(held, GivenTable) else ()
        firsts = [held, *(cells.values[0] for cells in columns if cells.values)]
        if name not in own and any(isinstance(value, Facts) for value in firsts):
            yield Text(
                f"{name} names the same case files, with their own periods, in each month. Give each its own under months.",
                f"{name} は毎月同じケースファイルを、その算定期間のまま参照します。月ごとの指定は months に書きます。",
            )


def _handed_on(calculation: Calculation, step: str, is_shown: bool) -> tuple[Handed, ...]:
    try:
        return tuple(handed_on(calculation, step))
    except YakkanError:
        # The month's own fault says more: it names every fact that is missing.
        if is_shown:
            calculation.result()
        raise


def _calculation(schedule: Schedule, layers: Sequence[Pairs], flipped: str | None) -> Calculation:
    case = schedule.case
    calculation = calculation_of(
        schedule.tariff,
        layers,
        case.document.under("readings"),
        origin=case,
        title=case.title,
        calculate=case.document.scalar("calculate"),
        tables=schedule.tables,
    )
    facts = calculation.facts
    if flipped in calculation.program.switchable:
        facts = evolve(facts, other_readings=facts.other_readings ^ {flipped or ""})
    return evolve(calculation, facts=facts, warnings=(*calculation.warnings, *schedule.warnings))


def _with_handed(calculation: Calculation, handed: Mapping[str, Handed]) -> Calculation:
    """A later version may lack a fact that an earlier one handed on."""
    facts, known = calculation.facts, [name for name in handed if name in calculation.program.inputs]
    values = {**facts.values, **{name: handed[name].held for name in known}}
    places = {**facts.places, **{name: handed[name].place for name in known}}
    return evolve(calculation, facts=evolve(facts, values=values, places=places))


def run_to_month(schedule: Schedule, months: str | None, month: str) -> Month:
    """One month of a run, after those that lead up to it. Where no run is named, it opens with the case's own month."""
    wanted = read_month(month)
    whole = read_months(months) if months is not None else schedule.listed
    if whole is None:
        own = schedule.own_month
        whole = range(wanted if own is None else min(own, wanted), wanted + 1)
    if wanted not in whole:
        name, first, last = map(month_text, (wanted, whole[0], whole[-1]))
        raise error(
            "month-out-of-run",
            f"{name} is not in the run from {first} to {last}",
            f"{name} は {first} から {last} までの月に含まれません",
        )
    return run_months(schedule, range(whole.start, wanted + 1)).steps[-1]
