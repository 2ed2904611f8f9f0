"""The impact of a revision: what each change does to each case's result, and a summary over many cases.

`route` gives the tariffs between the old and the new, and `split` turns the cases' results under each into parts.
Both work on columns. `case_impact` prices case files for them, and `portfolio_impact` prices a portfolio's rows.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from random import Random
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from attrs import frozen

from yakkan.diagnostics import Fault, Text
from yakkan.explain.calculation import Calculation
from yakkan.model.clause import Clause
from yakkan.plan.program import Program
from yakkan.revise.changes import Change, Diff, percent_of
from yakkan.revise.stages import stages
from yakkan.values.columns import lists, operations, rationals
from yakkan.values.columns.column import Column, Data, Lists, as_array, choose, take
from yakkan.values.columns.rationals import Array, Rationals
from yakkan.values.units import Unit

ChangeNumbers: TypeAlias = tuple[int, ...]
"""Some changes, by their places in a diff. Unlike the changes, these mean the same in a worker process."""

MOST_RANKED = 5
_ZERO = Fraction(0)


@frozen
class ImpactPart:
    """One part of a difference: the amount that some changes added to a result. It is named after the first change.

    The changes are those of one rule under one clause, unless they could not be priced apart from others.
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
class SplitAmount:
    """An amount under the old and the new tariff, in `unit`. The `parts` add up to the difference exactly."""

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


@frozen
class CaseImpact(SplitAmount):
    """The impact on one case. `result` names the fact or rule whose amount is split."""

    case: str
    label: Text
    result: str

    @property
    def title(self) -> str:
        """The case's title in English. `label` has it in both languages."""
        return self.label.en


class Unpriced(NamedTuple):
    """A case that one of the tariffs refuses. `under` is that tariff's name."""

    case: str
    under: str
    faults: tuple[Fault, ...]


class Spread(NamedTuple):
    """The least, the median and the greatest of some numbers."""

    least: Fraction
    median: Fraction
    most: Fraction


@frozen
class Summary(SplitAmount):
    """The impact on many cases together. `winners` are those whose results fall most, and `losers` those that rise most."""

    count: int
    falling: int
    rising: int
    differences: Spread
    percents: Spread | None
    winners: tuple[CaseImpact, ...]
    losers: tuple[CaseImpact, ...]


@frozen(eq=False)
class Impact:
    """The impact of a revision on some cases.

    There is a `summary` if several cases with results in one unit were priced. `sources` are the calculations whose
    files a report cites.
    """

    cases: tuple[CaseImpact, ...]
    unpriced: tuple[Unpriced, ...] = ()
    summary: Summary | None = None
    warnings: tuple[Text, ...] = ()
    sources: tuple[Calculation, ...] = ()


def route(diff: Diff, results: Collection[str]) -> Iterator[tuple[ChangeNumbers, Program | None]]:
    """Yield each stage of a revision, as the changes that it makes and the tariff after them.

    The last stage's tariff is None, since it is the new tariff, whose results the caller already has.
    """
    numbers = {change: number for number, change in enumerate(diff.changes)}
    latest = tuple(numbers[change] for change in diff.changes if change.can_move_a_value)
    for changes, program, _ in stages(diff, results):
        latest = tuple(numbers[change] for change in changes)
        if program is diff.new.program:
            break
        yield latest, program
    # No stage makes a change that gives a name another role, such as a fact that becomes a rule. If the stages stop short
    # of the new tariff, what is left goes to the latest changes.
    yield latest or tuple(numbers.values()), None


class Tally(NamedTuple):
    """The figures that a summary needs: each case's old and new result, and the total of each part."""

    old: Rationals
    new: Rationals
    parts: Mapping[ChangeNumbers, Fraction]


class Moves(NamedTuple):
    """The results of a column of cases under both tariffs, and the parts into which their differences are split."""

    old: Rationals
    new: Rationals
    parts: Mapping[ChangeNumbers, Rationals]

    def take(self, rows: Array) -> "Moves":
        parts = {changes: take(part, rows) for changes, part in self.parts.items()}
        return Moves(take(self.old, rows), take(self.new, rows), parts)

    def tally(self) -> Tally:
        parts = {changes: _sum(part) for changes, part in self.parts.items() if _is_not_zero(part).any()}
        return Tally(self.old, self.new, parts)

    def case(self, diff: Diff, row: int, name: str, label: Text, result: str, unit: Unit) -> CaseImpact:
        """Return the impact on one of the cases, without the parts that are zero for it."""
        amounts = ((changes, take(part, row)) for changes, part in self.parts.items())
        parts = _parts(diff, [(changes, amount) for changes, amount in amounts if amount])
        return CaseImpact(unit, take(self.old, row), take(self.new, row), parts, name, label, result)


def split(size: int, old: Data, new: Data, priced: Iterable[tuple[ChangeNumbers, Column | None]]) -> Moves:
    """Split the difference of each of `size` cases into parts, given their results at each stage of the `route`.

    Each part is what a result moves by from one stage to the next, so where changes interact, the later one bears the
    joint effect. A stage that refuses a case is priced together with the next, as it is here for the second case:

    >>> old, halfway, new = (Rationals.whole(np.array(totals)) for totals in ([10, 20], [11, 0], [15, 27]))
    >>> moves = split(2, old, new, [((0,), Column(halfway, np.array([0, 1]))), ((1,), None)])
    >>> {changes: list(map(int, part.fractions())) for changes, part in moves.parts.items()}
    {(0,): [1, 0], (0, 1): [0, 7], (1,): [4, 0]}
    """
    old, new = _column(old, size), _column(new, size)
    made, parts = list[ChangeNumbers](), dict[ChangeNumbers, Rationals]()
    last, waiting_since = old, np.zeros(size, np.int64)
    for changes, column in priced:
        made.append(changes)
        totals, is_priced = new, np.ones(size, bool)
        if column is not None:
            is_priced = as_array(0 if column.fault is None else column.fault, size) == 0
            totals = _column(choose(is_priced, _column(column.data, size), last), size)
        moves = totals - last
        for first in np.unique(waiting_since[_is_not_zero(moves)]).tolist():
            together = tuple(dict.fromkeys(change for some in made[first:] for change in some))
            part = _column(choose(waiting_since == first, moves, _ZERO), size)
            parts[together] = part + parts.get(together, _ZERO)
        last, waiting_since[is_priced] = totals, len(made)
    return Moves(old, new, parts)


def summary_of(diff: Diff, tallies: Sequence[Tally], cases: Sequence[CaseImpact]) -> Summary | None:
    """Summarise tallies in one unit, if they cover several cases. `cases` must include those that move most."""
    if sum(len(tally.old) for tally in tallies) < 2:
        return None
    old = rationals.joined([tally.old for tally in tallies])
    new = rationals.joined([tally.new for tally in tallies])
    moves, charged = new - old, np.flatnonzero(_is_not_zero(old))
    amounts = [
        (changes, sum((tally.parts.get(changes, _ZERO) for tally in tallies), _ZERO))
        for changes in sorted({changes for tally in tallies for changes in tally.parts})
    ]
    falling = sorted((case for case in cases if case.difference < 0), key=lambda case: case.difference)
    rising = sorted((case for case in cases if case.difference > 0), key=lambda case: -case.difference)
    percents = take(moves, charged) * Fraction(100) / abs(take(old, charged)) if len(charged) else None
    return Summary(
        count=len(old),
        unit=cases[0].unit,
        old=_sum(old),
        new=_sum(new),
        parts=_parts(diff, amounts),
        falling=int(np.count_nonzero(operations.less(moves, _ZERO))),
        rising=int(np.count_nonzero(operations.less(_ZERO, moves))),
        differences=_spread(moves),
        percents=None if percents is None else _spread(percents),
        winners=tuple(falling[:MOST_RANKED]),
        losers=tuple(rising[:MOST_RANKED]),
    )


def _parts(diff: Diff, amounts: Iterable[tuple[ChangeNumbers, Fraction]]) -> tuple[ImpactPart, ...]:
    return tuple(ImpactPart(tuple(diff.changes[n] for n in numbers), amount) for numbers, amount in amounts)


def _column(data: Any, size: int) -> Rationals:
    """Broadcast numbers to a row for each case, if one value stands for them all."""
    if type(data) is Rationals:
        return data
    repeated: Rationals = take(Rationals.of([data or _ZERO]), np.zeros(size, np.int64))
    return repeated


def _is_not_zero(numbers: Rationals) -> Array:
    return np.asarray(numbers.num != 0)


def _sum(numbers: Rationals) -> Fraction:
    return Fraction(lists.total(Lists.of(len(numbers), Column(numbers))))


def _spread(numbers: Rationals) -> Spread:
    last = len(numbers) - 1
    median = (_nth(numbers, last // 2) + _nth(numbers, (last + 1) // 2)) / 2
    return Spread(_nth(numbers, 0), median, _nth(numbers, last))


def _nth(numbers: Rationals, place: int) -> Fraction:
    """Find the number at a place in sorted order. Quickselect is used, since unlike fractions are slow to sort."""
    random = Random(0)
    while True:
        pivot: Fraction = take(numbers, random.randrange(len(numbers)))
        below, above = (
            as_array(operations.less(*pair), len(numbers)) for pair in ((numbers, pivot), (pivot, numbers))
        )
        if place < np.count_nonzero(below):
            numbers = take(numbers, np.flatnonzero(below))
        elif place >= (rest := np.count_nonzero(~above)):
            numbers, place = take(numbers, np.flatnonzero(above)), place - int(rest)
        else:
            return pivot
