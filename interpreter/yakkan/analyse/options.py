"""A comparison of options: one case under each mix of some facts' values, ranked by cost."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from itertools import product
from math import prod
from typing import NamedTuple

from attrs import frozen

from yakkan.analyse.two_bills import LinePair, line_up
from yakkan.cases.variations import Variation, VariedValue, settings_of
from yakkan.diagnostics import Fault, Text, YakkanError, error, limits
from yakkan.evaluate.results import NAME_AN_AMOUNT
from yakkan.explain.ledger import Line
from yakkan.model.carries import Proviso
from yakkan.plan.program import Program
from yakkan.run.months import Month, MonthRun, Scenario, run_each, run_months
from yakkan.run.schedule import Schedule


class Refusal(NamedTuple):
    """The reason why an option has no total.

    Either the clause forbids the option, and `is_ruled_out` is true, or the case lacks the fact that the clause needs.
    """

    fact: str | None
    clause: str
    reason: Text
    is_ruled_out: bool


@frozen(slots=False, eq=False, repr=False)
class Option:
    """An option: one mix of the varied facts' values. It has a `run` of one month or more, or else it is `refused`."""

    settings: tuple[VariedValue, ...]
    run: MonthRun | None
    refused: Refusal | None = None
    exceptions: tuple[Proviso, ...] = ()
    _current: MonthRun | None = None

    def __repr__(self) -> str:
        return f"<Option {self.facts}>"

    @property
    def facts(self) -> dict[str, object]:
        """The varied facts in plain Python."""
        return {setting.fact: setting.value.python() for setting in self.settings}

    @property
    def total(self) -> Fraction | None:
        return self.run.total if self.run else None

    @property
    def difference(self) -> Fraction | None:
        """Its total less that of the case as it stands, if both have one."""
        total, current = self.total, self._current.total if self._current else None
        return None if total is None or current is None else total - current

    @cached_property
    def lines(self) -> tuple[LinePair, ...]:
        """Its lines over all the months, beside those of the case as it stands. They add up to `difference`."""
        return line_up(_lines(self._current), _lines(self.run)) if self.run else ()


def _lines(run: MonthRun | None) -> list[Line]:
    return [line for bill in (run.bills if run else ()) for line in bill.ledger]


@frozen(slots=False, eq=False, repr=False)
class Ranking:
    """The result of comparing options.

    `options` holds the usual ones, cheapest first; then the exceptions, cheapest first; then those that are refused.
    `current` is the case as it stands. There is none if it cannot be billed until a varied fact is chosen.
    """

    current: MonthRun | None
    options: tuple[Option, ...]

    def __repr__(self) -> str:
        return f"<Ranking of {len(self.options)} options>"

    @property
    def best(self) -> Option | None:
        """The cheapest option that is neither an exception nor refused."""
        first = self.options[0]
        return first if first.run and not first.exceptions else None

    @property
    def runs(self) -> list[MonthRun]:
        return [run for run in (self.current, *(option.run for option in self.options)) if run]


def ranking_of(schedule: Schedule, months: range | None, variations: Sequence[Variation]) -> Ranking:
    """Run the case as it stands, and then all its options together, and rank them."""
    program = schedule.tariff.latest.program
    choices = settings_of(variations, program, schedule.tables)
    if (count := prod(map(len, choices))) > limits.OPTIONS:
        raise error(
            "too-many-options",
            f"these make {count:,} options, and at most {limits.OPTIONS} can be compared",
            f"組合せが {count:,} 通りあります。比較できるのは {limits.OPTIONS} 通りまでです",
        )
    current, problem, mixes = None, None, list(product(*choices))
    try:
        current = _in_money(run_months(schedule, months))
    except YakkanError as found:
        problem = found
    known = [current if current and _is_current(current, mix) else None for mix in mixes]
    others = [[setting.pair for setting in mix] for mix, run in zip(mixes, known, strict=True) if not run]
    ran = iter(run_each([Scenario(schedule, varied) for varied in others], months))
    options = [
        _option(mix, run or next(ran), current, program) for mix, run in zip(mixes, known, strict=True)
    ]
    if problem and not any(option.run for option in options):
        raise problem
    options.sort(key=lambda option: (option.run is None, bool(option.exceptions), option.total or 0))
    return Ranking(current, tuple(options))


def _in_money(run: MonthRun) -> MonthRun:
    """Return a run, or refuse it if its result is not an amount of money."""
    if not run.is_money:
        calculation = run.steps[0].calculation
        name = calculation.bill().name
        raise error(
            "not-money",
            f"{name} is not one amount of money, so options cannot be ranked by it",
            f"{name} は単一の金額ではないため、選択肢の順位を付けられません",
            calculation.facts.origin,
            NAME_AN_AMOUNT,
        )
    return run


def _option(
    settings: tuple[VariedValue, ...], run: MonthRun | YakkanError, current: MonthRun | None, program: Program
) -> Option:
    if isinstance(run, MonthRun):
        try:
            return Option(
                settings, _in_money(run), None, tuple(dict.fromkeys(_exceptions(run, current))), current
            )
        except YakkanError as problem:
            run = problem
    return Option(settings, None, _refusal(run.faults, program))


def _is_current(current: MonthRun, settings: Sequence[VariedValue]) -> bool:
    """Whether the case gives these very values in every month, so that it need not be run again."""
    return all(
        setting.value.held is not None
        and month.calculation.facts.values.get(setting.fact) == setting.value.held
        for setting in settings
        for month in current.steps
    )


def _refusal(faults: Sequence[Fault], program: Program) -> Refusal:
    """Choose which of an option's faults to report. One that a clause raised is preferred."""
    fault = next((fault for fault in faults if fault.clause), faults[0])
    if fault.clause:
        return Refusal(fault.fact, fault.clause, fault.hint or fault.message, True)
    wanted = program.inputs.get(fault.fact or "")
    return Refusal(fault.fact, str(wanted.fact.clause or "") if wanted else "", fault.message, False)


def _exceptions(run: MonthRun, current: MonthRun | None) -> Iterator[Proviso]:
    """Yield the tariff's exceptions that apply to an option in any of its months."""
    for number, month in enumerate(run.steps):
        before = current.steps[number] if current else None
        for proviso in month.calculation.program.tariff.exceptions:
            if proviso.only_while and (before is None or not _held(before, proviso.only_while.text)):
                continue
            if (name := proviso.changes) and (
                before is None or _held(before, name.text) == _held(month, name.text)
            ):
                continue
            if proviso.unless is None or not month.result(proviso.unless.text).python():
                yield proviso


def _held(month: Month, name: str) -> object:
    with suppress(YakkanError):
        return month.value_or_blank(name).held
    return None
