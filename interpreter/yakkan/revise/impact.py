"""What each change does to each case's result, and the sum of it over many. How cases are evaluated is the caller's."""

from collections.abc import Callable, Collection, Sequence
from fractions import Fraction
from statistics import median, mode
from typing import NamedTuple, TypeAlias

from attrs import frozen

from yakkan.diagnostics import Fault, Text
from yakkan.model.clause import Clause
from yakkan.plan.program import Program
from yakkan.revise.changes import Change, Diff
from yakkan.revise.stages import stages
from yakkan.run.calculation import Calculation
from yakkan.values.units import Unit

Totals: TypeAlias = Sequence[Fraction | None]
"""Each case's result under one tariff, or None where that refuses it."""
MOST_RANKED = 5


@frozen
class ImpactPart:
    """What some changes added to a result. They are named after the first.

    They are those of one rule under one clause, unless they could not be priced apart.
    """

    changes: tuple[Change, ...]
    amount: Fraction

    @property
    def rule(self) -> str:
        return self.changes[0].rule

    @property
    def clause(self) -> Clause | None:
        return self.changes[0].clause

    @property
    def label(self) -> Text:
        return self.changes[0].label


@frozen
class CaseImpact:
    """One case's `result` under both tariffs, in `unit`. The `parts` add up to `new - old` exactly."""

    case: str
    title: str
    result: str
    unit: Unit
    old: Fraction
    new: Fraction
    parts: tuple[ImpactPart, ...]

    @property
    def difference(self) -> Fraction:
        return self.new - self.old

    @property
    def percent(self) -> Fraction | None:
        return percent_of(self.difference, self.old)


class Unpriced(NamedTuple):
    """A case that one of the tariffs refuses. `under` is that tariff's name."""

    case: str
    under: str
    faults: tuple[Fault, ...]


class Spread(NamedTuple):
    least: Fraction
    median: Fraction
    most: Fraction


@frozen(kw_only=True)
class Summary:
    """Many cases together. `winners` are those whose results fall furthest, and `losers` those whose results rise."""

    count: int
    unit: Unit
    old: Fraction
    new: Fraction
    parts: tuple[ImpactPart, ...]
    falling: int
    rising: int
    differences: Spread
    percents: Spread | None
    winners: tuple[CaseImpact, ...]
    losers: tuple[CaseImpact, ...]

    @property
    def difference(self) -> Fraction:
        return self.new - self.old

    @property
    def percent(self) -> Fraction | None:
        return percent_of(self.difference, self.old)


@frozen(eq=False)
class Impact:
    """`summary` is there if several cases with results in one unit were priced."""

    cases: tuple[CaseImpact, ...]
    unpriced: tuple[Unpriced, ...] = ()
    summary: Summary | None = None
    warnings: tuple[Text, ...] = ()
    sources: tuple[Calculation, ...] = ()

    @property
    def _sources(self) -> tuple[Calculation, ...]:
        return self.sources


def percent_of(difference: Fraction, old: Fraction) -> Fraction | None:
    return 100 * difference / abs(old) if old else None


def split(
    diff: Diff,
    results: Collection[str],
    old: Sequence[Fraction],
    new: Sequence[Fraction],
    price: Callable[[Program], Totals],
) -> list[tuple[ImpactPart, ...]]:
    """The parts of each case's difference, less those of zero. `price` evaluates all the cases under a tariff.

    Each part is what the result moves by from one stage to the next, so where changes interact, the later one bears
    the joint effect. A stage that refuses a case is priced together with the next.
    """
    last = list(old)
    parts: list[list[ImpactPart]] = [[] for _ in old]
    waiting: list[tuple[Change, ...]] = [() for _ in old]
    latest: tuple[Change, ...] = ()
    for latest, program in stages(diff, results):
        for case, total in enumerate(new if program is diff.new.program else price(program)):
            waiting[case] += latest
            if total is not None:
                if total != last[case]:
                    parts[case].append(ImpactPart(waiting[case], total - last[case]))
                last[case], waiting[case] = total, ()
    for case, total in enumerate(new):
        # No step leads to a change that gives a name another role, such as a fact that becomes a rule.
        if total != last[case]:
            rest = (
                waiting[case] or latest or tuple(change for change in diff.changes if change.can_move_a_value)
            )
            parts[case].append(ImpactPart(rest or diff.changes, total - last[case]))
    return [tuple(found) for found in parts]


def spread_of(numbers: Sequence[Fraction]) -> Spread:
    return Spread(min(numbers), median(numbers), max(numbers))


def summary_of(diff: Diff, cases: Sequence[CaseImpact]) -> Summary | None:
    """That of the cases whose results are in the commonest unit, if they are several."""
    unit = mode(case.unit for case in cases) if cases else None
    if len(cases := [case for case in cases if case.unit == unit]) < 2:
        return None
    amounts: dict[tuple[Change, ...], Fraction] = {}
    for part in (part for case in cases for part in case.parts):
        amounts[part.changes] = amounts.get(part.changes, Fraction(0)) + part.amount
    place = {change: number for number, change in enumerate(diff.changes)}
    falling = sorted((case for case in cases if case.difference < 0), key=lambda case: case.difference)
    rising = sorted((case for case in cases if case.difference > 0), key=lambda case: -case.difference)
    percents = [case.percent for case in cases if case.percent is not None]
    return Summary(
        count=len(cases),
        unit=cases[0].unit,
        old=sum((case.old for case in cases), Fraction(0)),
        new=sum((case.new for case in cases), Fraction(0)),
        parts=tuple(
            ImpactPart(changes, amounts[changes])
            for changes in sorted(amounts, key=lambda found: place[found[0]])
        ),
        falling=len(falling),
        rising=len(rising),
        differences=spread_of([case.difference for case in cases]),
        percents=spread_of(percents) if percents else None,
        winners=tuple(falling[:MOST_RANKED]),
        losers=tuple(rising[:MOST_RANKED]),
    )
