"""Solving: the value of a rate, a fact or a cell, to its own step, that brings a total nearest to a given one."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from math import ceil, floor
from typing import Literal, NamedTuple, Protocol

from attrs import frozen

from yakkan.analyse.option_warnings import OptionWarnings, warnings_at
from yakkan.analyse.options import in_money, run_mixes
from yakkan.analyse.search import Search, Stretch
from yakkan.cases.case_files import Case
from yakkan.diagnostics import Fault, Text, YakkanError, error
from yakkan.diagnostics.faults import placed
from yakkan.diagnostics.text import labelled
from yakkan.explain.calculation import Calculation, replaced_in
from yakkan.explain.stamps import ReplacedValue
from yakkan.files.file_systems import Files
from yakkan.files.yaml.nodes import Scalar
from yakkan.load.tariffs import LoadedTariff, find
from yakkan.model.equivalence import figure_in
from yakkan.run.months import MonthRun, run_months, schedule_of
from yakkan.run.schedule import Schedule
from yakkan.tables.cells.scalars import parse_value
from yakkan.values.kinds import Number
from yakkan.values.numerals import decimal_places
from yakkan.values.shown import Value
from yakkan.values.units import YEN
from yakkan.what_if.cells import held_in
from yakkan.what_if.ranges import ends_of, positive_step, range_in
from yakkan.what_if.targets import CellTarget, FactTarget, RateTarget, Target, target_of
from yakkan.what_if.tariffs import rates_named
from yakkan.what_if.variations import Dial, VariedValue

_FURTHEST = 1_000
"""With no range given, a search goes no further than so many times the value as it stands."""
_START, _END = 100, 10**10
"""With no value to start from, the first and the furthest range, in steps."""
_PRICED_IN_YEN = 10_000


class Problem(NamedTuple):
    """What to solve for, and any `step` or range, as the user wrote them."""

    name: Scalar
    step: Scalar | None = None
    between: Scalar | None = None


class Basis(NamedTuple):
    """What a total rests on: its calculations and its warnings. A case also has its run, and then any whose total is sought."""

    calculations: list[Calculation]
    warnings: list[Text]
    runs: tuple[MonthRun, ...] = ()


class Subject(Protocol):
    """What a total is of: a case, or a portfolio. `parts` is how finely its first survey may cut a range."""

    parts: int

    @property
    def tariff(self) -> LoadedTariff: ...

    def standing(self) -> Calculation | None:
        """Return a calculation that has the values as they stand, if there is one."""

    def totals(self, values: Sequence[VariedValue]) -> list[Fraction | YakkanError]:
        """Calculate the total with each of some values, in one pass."""

    def sought(self) -> Fraction:
        """Return the total that is sought. It is asked for after the first pass."""

    def under(self, value: VariedValue, *, is_answer: bool) -> Basis:
        """Return what the total with a value rests on. The value must have a total, but may be only the nearest."""


class Answer(NamedTuple):
    """The values from `first` to `last` that give one total. Its `remainder` is the total that is sought, less this one."""

    first: Fraction
    last: Fraction
    total: Fraction
    remainder: Fraction


class Trial(NamedTuple):
    """A value that was tried, with its total, or else with the reason why it has none."""

    value: Fraction
    total: Fraction | None
    refused: Fault | None

    @property
    def reason(self) -> Text:
        return self.refused.message if self.refused else Text.plain("")


@frozen(slots=False, eq=False, repr=False, kw_only=True)
class Solution:
    """The result of solving. Values are in the unit of what was solved for, and totals in 円.

    `answers` are those at which the total meets or passes the one that is `sought`. `best` is the nearest of them,
    or if there is none, the nearest that was tried. `standing` is the value as it stood, if it had one.
    """

    target: Target
    step: Fraction
    standing: Fraction | None
    sought: Fraction
    answers: tuple[Answer, ...]
    best: Answer
    tried: tuple[Trial, ...]
    passes: int
    is_monotone: bool
    is_complete: bool
    """Whether the search ran to its end, and looked into every crossing that it saw."""
    calculations: tuple[Calculation, ...]
    warnings: tuple[Text, ...]
    runs: tuple[MonthRun, ...]
    """For a case, its run with the nearest value, and then any run whose total is sought."""

    def __repr__(self) -> str:
        return f"<Solution for {self.target.name}: {self.outcome}>"

    @property
    def outcome(self) -> Literal["one", "several", "none"]:
        if not self.answers:
            return "none"
        return "several" if self.answers[1:] or self.best.first != self.best.last else "one"

    @property
    def value(self) -> Fraction | None:
        """The answer. Of several that are as near to the total, it is the nearest to the value as it stood."""
        return self.nearest_value if self.answers else None

    @property
    def nearest_value(self) -> Fraction:
        """The value that came nearest, though it may be no answer."""
        return _within(self.best, self.standing, self.step)

    @property
    def total(self) -> Fraction | None:
        return self.best.total if self.answers else None

    @property
    def remainder(self) -> Fraction | None:
        """The total that is sought, less that of the answer."""
        return self.best.remainder if self.answers else None

    @property
    def standing_total(self) -> Fraction | None:
        """The total with the value as it stood, if that lies on a step within the range."""
        return next((one.total for one in self.tried if one.value == self.standing), None)

    @property
    def replaced(self) -> tuple[ReplacedValue, ...]:
        return replaced_in(self.calculations)


def _within(answer: Answer, standing: Fraction | None, step: Fraction) -> Fraction:
    """Pick the end of an answer that is nearer to a value, or that value's own step if it lies between them."""
    return (
        answer.first
        if standing is None
        else min(max(round(standing / step) * step, answer.first), answer.last)
    )


def total_sought(total: Scalar | None, under: str | None, files: Files) -> Fraction | str:
    """Read the total that is sought: an amount of money, or else the name of the tariff whose total it is."""
    if total is None and under is not None:
        return under
    if total is None:
        hint = Text(
            "Write it like --total 800000, or --total-under TARIFF.",
            "--total 800000 または --total-under 約款 のように書きます。",
        )
        raise error(
            "missing-option", "there is no total to aim for", "目標の合計を指定してください", hint=hint
        )
    if under is not None:
        raise error(
            "bad-option",
            "give a total or the tariff that it is under, and not both",
            "目標は、金額か約款のどちらか一方で指定します",
        )
    try:
        with placed(total.place):
            return Fraction(parse_value(total.text, Number(YEN)))
    except YakkanError as problem:
        try:
            find(total.text, files=files)
        except YakkanError:
            # What starts with a figure was meant for an amount, and anything else for a tariff.
            if re.match(r"[-−▲△¥]?\d", total.text):
                raise problem from None
            raise
    return total.text


class CaseSubject:
    """One case, for its own period or a run of months.

    The total that is sought may be that of the `case` under another tariff, with the same facts and no what-if.
    """

    parts = 16

    def __init__(self, schedule: Schedule, months: range | None, sought: Fraction | str, case: Case) -> None:
        self._schedule, self._months, self.tariff = schedule, months, schedule.tariff
        other = schedule_of(case, schedule.overrides, sought) if isinstance(sought, str) else None
        self._reference = in_money(run_months(other, months)) if other else None
        self._sought = sought if isinstance(sought, Fraction) else None

    @cached_property
    def _current(self) -> MonthRun | None:
        with suppress(YakkanError):
            return run_months(self._schedule, self._months)
        return None

    def standing(self) -> Calculation | None:
        return self._current.steps[-1].calculation if self._current else None

    def totals(self, values: Sequence[VariedValue]) -> list[Fraction | YakkanError]:
        runs = run_mixes(self._schedule, self._months, [(value,) for value in values])
        return [run if isinstance(run, YakkanError) else run.total or Fraction(0) for run in runs]

    def sought(self) -> Fraction:
        return (self._reference.total if self._reference else self._sought) or Fraction(0)

    def under(self, value: VariedValue, *, is_answer: bool) -> Basis:
        (run,) = run_mixes(self._schedule, self._months, [(value,)])
        if isinstance(run, YakkanError):
            raise run
        runs = run, *filter(None, [self._reference])
        standing = OptionWarnings.of_run((), self._current, is_open=True) if self._current else None
        warnings = warnings_at(standing, OptionWarnings.of_run((value,), run, is_open=is_answer))
        warnings += self._reference.warnings if self._reference else ()
        return Basis([month.calculation for month in run.steps], warnings, runs)


def solution_of(subject: Subject, problem: Problem) -> Solution:
    """Search for the value that brings a subject's total nearest to the one that is sought."""
    dial = Dial(target := target_of(subject.tariff, problem.name), problem.name)
    if not isinstance(kind := target.kind, Number):
        raise error(
            "not-solvable",
            f"{target.name} is not a number, so it cannot be solved for",
            f"{labelled(target.name, target.label.ja)} は数値ではないため、逆算できません",
            problem.name.place,
            Text(
                f"yakkan compare --vary {target.name} tries its values.",
                f"値を試すには yakkan compare --vary {target.name} を使います。",
            ),
        )
    standing, step = _as_it_stands(target, subject.standing(), kind)
    if problem.step:
        with placed(problem.step.place):
            step = positive_step(dial.read(problem.step.text))
    (low, high), limits = _positions(dial, problem, standing, step)
    found: dict[int, Fraction | YakkanError] = {}

    def remainders(positions: Sequence[int]) -> list[Fraction | None]:
        found.update(zip(positions, subject.totals([dial.at(one * step) for one in positions]), strict=True))
        return [
            None if isinstance(total := found[one], YakkanError) else subject.sought() - total
            for one in positions
        ]

    search, start = (
        Search(remainders, low, high, limits),
        None if standing is None else round(standing / step),
    )
    search.run(subject.parts, [start] if start is not None and low <= start <= high else [])
    if search.nearest is None:
        problems = [total for total in found.values() if isinstance(total, YakkanError)]
        raise problems[len(problems) // 2]
    unit_step, sought = step / kind.unit.scale, subject.sought()

    def answer(stretch: Stretch) -> Answer:
        return Answer(
            stretch.first * unit_step, stretch.last * unit_step, sought - stretch.remainder, stretch.remainder
        )

    def distance(stretch: Stretch) -> tuple[Fraction, int]:
        return abs(stretch.remainder), max(stretch.first - (start or 0), (start or 0) - stretch.last)

    best = answer(min(search.answers or [search.nearest], key=distance))
    stood = None if standing is None else standing / kind.unit.scale
    basis = subject.under(
        dial.at(_within(best, stood, unit_step) * kind.unit.scale), is_answer=bool(search.answers)
    )
    return Solution(
        target=target,
        step=unit_step,
        standing=stood,
        sought=sought,
        answers=tuple(map(answer, search.answers)),
        best=best,
        tried=tuple(
            Trial(one * unit_step, None, total.faults[0])
            if isinstance(total, YakkanError)
            else Trial(one * unit_step, total, None)
            for one, total in sorted(found.items())
        ),
        passes=search.passes,
        is_monotone=search.is_monotone,
        is_complete=search.is_complete,
        calculations=tuple(basis.calculations),
        warnings=tuple(dict.fromkeys(basis.warnings)),
        runs=basis.runs,
    )


def _as_it_stands(
    target: Target, calculation: Calculation | None, kind: Number
) -> tuple[Fraction | None, Fraction]:
    """Return the value that something has, or the largest of several, and its own step. Both are in base units.

    A rate's step is its last printed place. Anything else goes by the last place of its value, and a price for each
    of something by 1銭 at most, unless it is in the tens of thousands.
    """
    held: list[Fraction] = []
    if isinstance(target, RateTarget):
        rates = (rates_named(target, calculation.program.tariff) if calculation else ()) or target.rates
        values = (rate.value * rate.unit.scale for rate in rates)
        return max(values, key=abs), min(rate.step for rate in rates)
    if calculation and isinstance(target, CellTarget):
        held = [one for one in held_in(calculation.facts, target) if one is not None]
    elif calculation:
        with suppress(YakkanError):
            found = calculation.result(target.name)
            held = [found.held] if isinstance(found, Value) and found.held is not None else []
    unit, largest = kind.unit, max(held, key=abs, default=None)
    is_in_sen = (
        unit.is_price
        and unit.dimension != YEN.dimension
        and abs(largest or Fraction(0)) < _PRICED_IN_YEN * unit.scale
    )
    places = max([2 * is_in_sen, *(decimal_places(one / unit.scale) or 0 for one in held)])
    return largest, unit.scale / 10**places


def _bounds(target: Target, step: Fraction) -> Iterator[tuple[bool, int | None]]:
    """Yield whether each bound of a fact or a column is a lower one, and its position if it is a plain figure."""
    if isinstance(target, FactTarget | CellTarget):
        wanted = (
            target.program.inputs[target.name]
            if isinstance(target, FactTarget)
            else target.table.columns[target.column]
        )
        for key, limit in wanted.fact.bounds.items():
            if (figure := figure_in(limit.tree)) is None:
                yield key in ("min", "above"), None
                continue
            at = figure.held / step
            position = {"min": ceil(at), "above": floor(at) + 1, "max": floor(at), "below": ceil(at) - 1}[key]
            yield key in ("min", "above"), position


def _positions(
    dial: Dial, problem: Problem, standing: Fraction | None, step: Fraction
) -> tuple[tuple[int, int], tuple[int, int]]:
    """Return the range to survey and the furthest to go, in steps.

    Unless a range is given, the survey is from 0 to twice the value as it stands. Only a price that a case gives
    may change its sign, and nothing may leave its bounds.
    """
    if problem.between:
        with placed(problem.between.place):
            if (written := range_in(problem.between.text)) is None or written.step:
                hint = Text("Write it like 400..600.", "400..600 のように書きます。")
                raise error(
                    "bad-option",
                    "this is not a range FROM..TO",
                    "範囲は「始め..終わり」の形で指定します",
                    hint=hint,
                )
            first, last = ends_of(written, dial.read)
            if (given := (ceil(first / step), floor(last / step)))[0] > given[1]:
                raise error(
                    "bad-option", "no step lies within this range", "この範囲には、刻みに当たる値がありません"
                )
            return given, given
    start = round((standing or 0) / step)
    near, far = (2 * abs(start), _FURTHEST * abs(start)) if start else (_START, _END)
    low, high = (-far, 0) if start < 0 else (0, far)
    kind = dial.target.kind
    if not isinstance(dial.target, RateTarget) and isinstance(kind, Number) and kind.unit.is_price:
        low, high = -far, far
    for is_lower, position in _bounds(dial.target, step):
        if position is not None:
            low, high = (position, max(high, position)) if is_lower else (min(low, position), position)
    begin, end = (-near, 0) if start < 0 else (0, near)
    begin = min(max(begin, low), high)
    return (begin, min(max(end, begin + near // 2), high)), (low, high)
