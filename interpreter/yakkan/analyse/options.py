"""A case under each mix of some facts' values, ranked by cost."""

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
from yakkan.explain.ledger import Line
from yakkan.model.carries import Proviso
from yakkan.plan.program import Program
from yakkan.run.calculation import Calculation
from yakkan.run.carrying import value_or_blank
from yakkan.run.months import MonthRun, run_months
from yakkan.run.schedule import Schedule


class Refusal(NamedTuple):
    """Why an option has no total. It `is_ruled_out` by the clause; or else the case lacks the fact that the clause needs."""

    fact: str | None
    clause: str
    reason: Text
    is_ruled_out: bool


@frozen(slots=False, eq=False, repr=False)
class Option:
    """One mix of values. It has a `run` of one month or more, or else it is `refused`."""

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
    """`options` are the usual ones, cheapest first; then the exceptions, likewise; then those that are refused.

    `current` is the case as it stands. There is none if it cannot be billed until a varied fact is chosen.
    """

    current: MonthRun | None
    options: tuple[Option, ...]

    def __repr__(self) -> str:
        return f"<Ranking of {len(self.options)} options>"

    @property
    def best(self) -> Option | None:
        """The cheapest that is neither an exception nor refused."""
        first = self.options[0]
        return first if first.run and not first.exceptions else None

    @property
    def runs(self) -> list[MonthRun]:
        return [run for run in (self.current, *(option.run for option in self.options)) if run]


def ranking_of(schedule: Schedule, months: range | None, variations: Sequence[Variation]) -> Ranking:
    choices = settings_of(variations, schedule.tariff.latest.program, schedule.tables)
    if (count := prod(map(len, choices))) > limits.OPTIONS:
        raise error(
            "too-many-options",
            f"these make {count:,} options, and at most {limits.OPTIONS} can be compared",
            f"組合せが {count:,} 通りあります。比較できるのは {limits.OPTIONS} 通りまでです",
        )
    current, problem = None, None
    try:
        current = _billed(schedule, months, ())
    except YakkanError as found:
        problem = found
    options = [_option(schedule, months, settings, current) for settings in product(*choices)]
    if problem and not any(option.run for option in options):
        raise problem
    options.sort(key=lambda option: (option.run is None, bool(option.exceptions), option.total or 0))
    return Ranking(current, tuple(options))


def _billed(schedule: Schedule, months: range | None, settings: Sequence[VariedValue]) -> MonthRun:
    run = run_months(schedule, months, [[setting.pair for setting in settings]])
    if not run.is_money:
        bill = run.bills[0]
        raise error(
            "not-money",
            f"{bill.name} is not one amount of money, so options cannot be ranked by it",
            f"{bill.name} は単一の金額ではないため、選択肢の順位を付けられません",
            bill.calculation.facts.origin,
            Text(
                "Name an amount under calculate in the case.",
                "ケースの calculate に金額の計算結果を指定してください。",
            ),
        )
    return run


def _option(
    schedule: Schedule, months: range | None, settings: tuple[VariedValue, ...], current: MonthRun | None
) -> Option:
    try:
        run = current if current and _stands(current, settings) else _billed(schedule, months, settings)
        exceptions = tuple(dict.fromkeys(_exceptions(run, current)))
    except YakkanError as problem:
        return Option(settings, None, _refusal(problem.faults, schedule.tariff.latest.program))
    return Option(settings, run, None, exceptions, current)


def _stands(current: MonthRun, settings: Sequence[VariedValue]) -> bool:
    """Whether the case gives these very values in every month, so that it need not be run again."""
    return all(
        setting.value.held is not None
        and month.calculation.facts.values.get(setting.fact) == setting.value.held
        for setting in settings
        for month in current.steps
    )


def _refusal(faults: Sequence[Fault], program: Program) -> Refusal:
    fault = next((fault for fault in faults if fault.clause), faults[0])
    if fault.clause:
        return Refusal(fault.fact, fault.clause, fault.hint or fault.message, True)
    wanted = program.inputs.get(fault.fact or "")
    return Refusal(fault.fact, str(wanted.fact.clause or "") if wanted else "", fault.message, False)


def _exceptions(run: MonthRun, current: MonthRun | None) -> Iterator[Proviso]:
    """Those that hold in any month."""
    for number, month in enumerate(run.steps):
        option, before = month.calculation, current.steps[number].calculation if current else None
        for proviso in option.program.tariff.exceptions:
            if proviso.only_while and (before is None or not _held(before, proviso.only_while.text)):
                continue
            if (name := proviso.changes) and (
                before is None or _held(before, name.text) == _held(option, name.text)
            ):
                continue
            if proviso.unless is None or not option.value(proviso.unless.text):
                yield proviso


def _held(calculation: Calculation, name: str) -> object:
    with suppress(YakkanError):
        return value_or_blank(calculation, name).held
    return None
