"""A comparison of options: one case under each mix of some values, ranked by cost."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cached_property, partial
from typing import NamedTuple

from attrs import evolve, frozen

from yakkan.analyse.option_warnings import OptionWarnings, warnings_over
from yakkan.analyse.sweeps import Sweep, sweep_of
from yakkan.analyse.two_bills import LinePair, line_up
from yakkan.diagnostics import Fault, Text, YakkanError, error
from yakkan.evaluate.naming import fact_named
from yakkan.evaluate.results import NAME_AN_AMOUNT
from yakkan.explain.calculation import Calculation
from yakkan.explain.ledger import Line
from yakkan.files.yaml.nodes import plain_data
from yakkan.model.carries import Proviso
from yakkan.plan.program import Program
from yakkan.run.months import Month, MonthRun, Scenario, run_each, run_months
from yakkan.run.schedule import Schedule
from yakkan.values.numerals import narrow
from yakkan.what_if.tariffs import WhatIfTariff
from yakkan.what_if.variations import Mix, Variation, VariedAxis, VariedValue, axes_of, mixes_of, under_mix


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
    There is a `sweep` if something was varied over a range.
    """

    current: MonthRun | None
    options: tuple[Option, ...]
    sweep: Sweep | None = None
    _as_given: tuple[Option, ...] = ()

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

    @cached_property
    def warnings(self) -> tuple[Text, ...]:
        """The warnings of the case as it stands, and then any others, each of which names the options that it arises under."""
        options = [
            OptionWarnings.of_run(one.settings, one.run, is_open=not one.exceptions)
            for one in self._as_given
            if one.run
        ]
        return tuple(warnings_over(self.current.warnings if self.current else None, options))


def ranking_of(schedule: Schedule, months: range | None, variations: Sequence[Variation]) -> Ranking:
    """Run the case as it stands, and then all its options together, and rank them."""
    program = schedule.tariff.latest.program
    axes = axes_for(schedule, variations)
    current, problem, mixes = None, None, mixes_of(axes)
    try:
        current = in_money(run_months(schedule, months))
    except YakkanError as found:
        problem = found
    known = [current if current and _is_current(current, mix) else None for mix in mixes]
    ran = iter(run_mixes(schedule, months, [mix for mix, run in zip(mixes, known, strict=True) if not run]))
    options = [
        _option(mix, run or next(ran), current, program) for mix, run in zip(mixes, known, strict=True)
    ]
    if problem and not any(option.run for option in options):
        raise problem
    sweep = sweep_of(axes, [option.total for option in options], partial(_totals, schedule, months))
    ranked = sorted(options, key=lambda one: (one.run is None, bool(one.exceptions), one.total or 0))
    return Ranking(current, tuple(ranked), sweep, tuple(options))


def axes_for(schedule: Schedule, variations: Sequence[Variation]) -> list[VariedAxis]:
    """Read the values that some variations try on a case."""
    document, tariff = schedule.case.document, schedule.tariff
    result = document.scalar("calculate") or tariff.latest.edition.result
    chosen = {narrow(key.text): plain_data(node) for key, node in document.under("readings")}
    if isinstance(tariff, WhatIfTariff):
        chosen |= {one.target.name: one.value.held for one in tariff.suppositions}
    others = [name for name, meaning in chosen.items() if meaning == "other"]
    return axes_of(variations, tariff, schedule.tables, narrow(result.text) if result else "", others)


def run_mixes(schedule: Schedule, months: range | None, mixes: Sequence[Mix]) -> list[MonthRun | YakkanError]:
    """Run a case under each mix, and return each run whose total is money, or else the error that stopped it."""

    def scenario(mix: Mix) -> Scenario:
        tariff, facts = under_mix(schedule.tariff, mix)
        return Scenario(schedule if tariff is schedule.tariff else evolve(schedule, tariff=tariff), facts)

    def totalled(run: MonthRun | YakkanError) -> MonthRun | YakkanError:
        try:
            return run if isinstance(run, YakkanError) else in_money(run)
        except YakkanError as problem:
            return problem

    runs = list(map(totalled, run_each(list(map(scenario, mixes)), months)))
    for run in runs:
        if isinstance(run, YakkanError) and run.faults[0].code == "unknown-cell":
            raise run
    return runs


def _totals(schedule: Schedule, months: range | None, mixes: Sequence[Mix]) -> list[Fraction | None]:
    return [run.total if isinstance(run, MonthRun) else None for run in run_mixes(schedule, months, mixes)]


def in_money(run: MonthRun) -> MonthRun:
    """Return a run, or refuse it if its result is not an amount of money."""
    if not run.is_money:
        raise not_money(run.steps[0].calculation)
    return run


def not_money(calculation: Calculation) -> YakkanError:
    """Return the error for a result that has no total."""
    name = fact_named(calculation.program, calculation.result_name)
    return error(
        "not-money",
        f"{name.en} is not one amount of money, so it has no total to compare",
        f"{name.ja} は単一の金額ではないため、合計を比べられません",
        calculation.facts.origin,
        NAME_AN_AMOUNT,
    )


def _option(
    settings: tuple[VariedValue, ...], run: MonthRun | YakkanError, current: MonthRun | None, program: Program
) -> Option:
    if isinstance(run, MonthRun):
        try:
            # A rate or a reading is nobody's choice, so no exception bears on it.
            exceptions = _exceptions(run, current) if any(one.pair for one in settings) else ()
            return Option(settings, run, None, tuple(dict.fromkeys(exceptions)), current)
        except YakkanError as problem:
            run = problem
    return Option(settings, None, refusal_of(run.faults, program))


def _is_current(current: MonthRun, settings: Sequence[VariedValue]) -> bool:
    """Whether the case gives these very values in every month, so that it need not be run again."""
    return all(
        setting.pair
        and setting.value.held is not None
        and month.calculation.facts.values.get(setting.fact) == setting.value.held
        for setting in settings
        for month in current.steps
    )


def refusal_of(faults: Sequence[Fault], program: Program) -> Refusal:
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
