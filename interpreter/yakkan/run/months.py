"""Runs of months: each month is one bill, from its own facts and those that the month before hands on.

Many runs, such as those of the options in a comparison, go forward together a month at a time. Each month of them all
is then one column of cases, so that its carries and its results are evaluated once. One run is the smallest column.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple, TypeVar

from attrs import evolve, frozen

from yakkan.cases.case_files import Case, Pairs
from yakkan.cases.month_facts import read_month, read_months
from yakkan.diagnostics import Notice, Text, YakkanError, error
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.facts import Cases
from yakkan.evaluate.results import result, value_or_blank
from yakkan.explain.bill import Bill
from yakkan.explain.calculation import Calculation, warned
from yakkan.explain.query import Query
from yakkan.load.tariffs import find
from yakkan.plan.program import Program
from yakkan.run.calculation import calculation_of, tariff_of, unread_months
from yakkan.run.carrying import Handed, Handing
from yakkan.run.other_tariff import case_under, unused_revision
from yakkan.run.schedule import Schedule
from yakkan.values.calendar import month_text
from yakkan.values.given import Facts, GivenTable
from yakkan.values.kinds import is_money
from yakkan.values.shown import Keyed, Value
from yakkan.what_if.tariffs import sifted

_Answer = TypeVar("_Answer")

FEWEST_IN_A_COLUMN = 8
"""Fewer cases than this are quicker each by itself, since a bill that is shown needs its own evaluation anyway."""


class Scenario(NamedTuple):
    """One way to run a case: with some facts `varied`, or with one reading `flipped` to its other meaning."""

    schedule: Schedule
    varied: Pairs
    flipped: str | None = None


class Month(NamedTuple):
    """One month of a run. Its `name` is like 2023-07, or empty for a case that is run for its own period.

    `received` is what the month before handed on. `column` is the evaluation that the month shares with other runs,
    if it shares one, and its case there. Where that has a fault, the month's own calculation is asked, since it can
    tell all that the month lacks.
    """

    name: str
    calculation: Calculation
    received: tuple[Handed, ...] = ()
    column: tuple[Evaluation, int] | None = None

    def result(self, name: str | None = None) -> Value | Keyed:
        """Return the value of a fact or a rule, by default the case's result."""
        return self._shared(result, name) or self.calculation.result(name)

    def value_or_blank(self, name: str) -> Value:
        """Return the one value of a fact or a rule, which may be blank."""
        return self._shared(value_or_blank, name) or Query(self.calculation, name).value_or_blank()

    def _shared(self, read: Callable[[Evaluation, str, int], _Answer], name: str | None) -> _Answer | None:
        with suppress(YakkanError):
            if self.column:
                return read(self.column[0], name or self.calculation.result_name, self.column[1])
        return None


@frozen(slots=False, eq=False, repr=False)
class MonthRun:
    """A run of months: a case's months, in order. Where `shown` is None, it has one step, the case's own period."""

    schedule: Schedule
    shown: range | None
    steps: tuple[Month, ...]

    def __repr__(self) -> str:
        return f"<MonthRun of {len(self.steps)} under {self.schedule.tariff.latest.edition.id}>"

    @property
    def months(self) -> dict[str, Calculation]:
        """Each month's calculation, by its name."""
        return {month.name: month.calculation for month in self.steps}

    def _each(self, ask: Callable[[Month], _Answer]) -> Iterator[_Answer]:
        for month in self.steps:
            with in_month(month.name):
                yield ask(month)

    @cached_property
    def bills(self) -> tuple[Bill, ...]:
        return tuple(self._each(lambda month: month.calculation.bill()))

    @property
    def is_money(self) -> bool:
        return self.total is not None

    @cached_property
    def total(self) -> Fraction | None:
        """The sum of the months' results in 円, if they are money."""
        totals = list(self._each(Month.result))
        amounts = [total.held for total in totals if isinstance(total, Value) and is_money(total.kind)]
        return sum(amounts, Fraction(0)) if len(amounts) == len(totals) else None

    @property
    def warnings(self) -> tuple[Text, ...]:
        return tuple(dict.fromkeys(words for month in self.steps for words in month.calculation.warnings))


@contextmanager
def in_month(name: str) -> Iterator[None]:
    """Put a month's name before the message of each fault that the block raises."""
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
    """Make a case ready to be run under its own tariff or under the one that `tariff` names."""
    if tariff is None:
        return Schedule(case, *sifted(tariff_of(case), overrides))
    other, overrides = sifted(find(tariff, files=case.files), overrides)
    case, warnings = case_under(other, case, overrides)
    return Schedule(case, other, overrides, warnings, reference=tariff)


def months_asked(schedule: Schedule, months: str | None) -> range | None:
    """Read the months that were asked for. By default they are those that the case lists, if it has no period."""
    if months is not None:
        return read_months(months)
    return schedule.listed if schedule.listed and schedule.own_days is None else None


def run_months(schedule: Schedule, shown: range | None) -> MonthRun:
    """Run one case for the months `shown`, or else for its own period."""
    (run,) = run_each([Scenario(schedule, [])], shown)
    if isinstance(run, YakkanError):
        raise run
    return run


def run_each(scenarios: Sequence[Scenario], shown: range | None) -> list[MonthRun | YakkanError]:
    """Run several scenarios together, and return each one's run, or else the error that stopped that one alone.

    >>> from pathlib import Path
    >>> from yakkan.cases.case_files import read_case
    >>> from yakkan.cases.python_values import written
    >>> year = schedule_of(read_case(Path("examples/chubu-factory-year/case.yaml")))
    >>> scenarios = [Scenario(year, written({"power_factor": factor}, "facts")) for factor in (85, 100)]
    >>> poor, good = run_each(scenarios, read_months("2023-04..2023-05"))
    >>> list(good.months), good.steps[1].received[0].fact, good.total < poor.total
    (['2023-04', '2023-05'], 'previous_max_demands', True)
    """
    runs = [_RunInProgress(scenario, shown) for scenario in scenarios]
    while going := [run for run in runs if run.to_come and not run.problem]:
        by_version: dict[Program, dict[_RunInProgress, Month]] = {}
        for run in going:
            with run.stopping():
                month = run.open()
                by_version.setdefault(month.calculation.program, {})[run] = month
        for program, months in by_version.items():
            cases = Cases([month.calculation.facts for month in months.values()])
            shared = Evaluation(program, cases) if cases.size >= FEWEST_IN_A_COLUMN else None
            for case, (run, month) in enumerate(months.items()):
                with run.stopping():
                    run.close(month._replace(column=(shared, case) if shared else None))
    return [run.problem or run.finished() for run in runs]


class _RunInProgress:
    """One scenario on its way through the months. Each month is opened, put in a column with others, and closed."""

    def __init__(self, scenario: Scenario, shown: range | None) -> None:
        self.scenario, self.shown, self.steps = scenario, shown, list[Month]()
        # The case's own period counts as a run of one month.
        self.months = self.to_come = range(1) if shown is None else scenario.schedule.months_to(shown)
        self.problem: YakkanError | None = None
        self._handing = Handing()

    @contextmanager
    def stopping(self) -> Iterator[None]:
        """End the run if a block raises an error."""
        try:
            yield
        except YakkanError as problem:
            self.problem = problem

    def open(self) -> Month:
        """Make the next month, with its own facts and with those that were handed on to it."""
        (schedule, varied, _), month = self.scenario, self.to_come[0]
        if self.shown is None:
            layers = [schedule.case.document.under("facts"), *schedule.overrides, varied]
            return Month("", self._calculation(layers, unread_months(schedule.case)))
        given = schedule.facts(month, self.months, varied)
        calculation = self._calculation([given.pairs], given.warnings)
        is_first = month == self.months.start
        calculation, received = self._handing.given_to(calculation, given.own, given.days, is_first)
        if len(self.months) > 1:
            repeated = _repeated_cases(calculation.program, calculation.facts.values, given.own)
            calculation = warned(calculation, *repeated)
        return Month(month_text(month), calculation, received)

    def close(self, month: Month) -> None:
        """Keep a month if it is shown, and work out what it hands on to the next."""
        is_shown, self.to_come = self.shown is None or self.to_come[0] in self.shown, self.to_come[1:]
        if is_shown:
            self.steps.append(month)
        if self.to_come:
            with in_month(month.name):
                try:
                    self._handing.take_from(month.calculation, month.value_or_blank, self.to_come[0] - 1)
                except YakkanError:
                    # The month's own fault says more: it names every fact that is missing.
                    if is_shown:
                        month.result()
                    raise

    def finished(self) -> MonthRun:
        """Return the months that are shown, with a warning if none of them came under the revision that was asked for."""
        schedule, steps = self.scenario.schedule, self.steps
        if unused := unused_revision(
            schedule.reference, schedule.tariff, (step.calculation for step in steps)
        ):
            steps = [step._replace(calculation=warned(step.calculation, *unused)) for step in steps]
        return MonthRun(schedule, self.shown, tuple(steps))

    def _calculation(self, layers: Sequence[Pairs], warnings: tuple[Text, ...]) -> Calculation:
        schedule, _, flipped = self.scenario
        case = schedule.case
        calculation = calculation_of(
            schedule.tariff,
            layers,
            case.document.under("readings"),
            origin=case,
            calculate=case.document.scalar("calculate"),
            tables=schedule.tables,
        )
        facts = calculation.facts
        if flipped in calculation.program.switchable:
            facts = evolve(facts, other_readings=facts.other_readings ^ {flipped or ""})
        return warned(evolve(calculation, facts=facts), *schedule.warnings, *warnings)


def _repeated_cases(program: Program, values: Mapping[str, object], own: frozenset[str]) -> Iterator[Text]:
    """Warn of the case files that facts name, since each has its own period, which the run does not move."""
    for name, held in values.items():
        columns = held.columns.values() if isinstance(held, GivenTable) else ()
        firsts = [held, *(cells.values[0] for cells in columns if cells.values)]
        if name not in own and any(isinstance(value, Facts) for value in firsts):
            pattern = Text(
                "{} names the same case files, with their own periods, in each month.",
                "{} は毎月同じケースファイルを、その算定期間のまま参照します。",
            )
            hint = Text(" Give each its own under months.", "月ごとの指定は months に書きます。")
            yield Notice.naming(pattern, (name, program.inputs[name].fact.label), hint=hint)


def run_to_month(schedule: Schedule, months: str | None, month: str) -> Month:
    """Run the months that lead up to one, and return that one."""
    return run_months(schedule, months_up_to(schedule, months, month)).steps[-1]


def months_up_to(schedule: Schedule, months: str | None, month: str) -> range:
    """Return the months of a run as far as one. If no run is named, it starts at the case's own month."""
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
    return range(whole.start, wanted + 1)
