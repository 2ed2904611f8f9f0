"""The impact of a revision: what each change does to each case's result, and what a paper says of many cases.

`route` gives the tariffs between the old and the new, and `split` turns the cases' results under each into parts.
Both work on columns. `case_impact` prices case files for them, and `portfolio_impact` prices a portfolio's rows.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from attrs import field, frozen

from yakkan.diagnostics import Fault, Text
from yakkan.explain.calculation import Calculation
from yakkan.model.clause import Clause
from yakkan.model.declarations import Named
from yakkan.portfolio.totals.keys import GroupBy, Key
from yakkan.revise.changes import Change, Diff, percent_of
from yakkan.revise.stages import Stage, stages
from yakkan.values.columns.column import Column, Data, as_array, choose, take
from yakkan.values.columns.rationals import Array, Rationals
from yakkan.values.units import Unit

ChangeNumbers: TypeAlias = tuple[int, ...]
"""Some changes, by their places in a diff. Unlike the changes, these mean the same in a worker process."""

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


class Energy(NamedTuple):
    """The energy that is billed under the old and the new tariff, in `unit`."""

    old: Fraction
    new: Fraction
    unit: Unit


@frozen
class SplitAmount:
    """An amount under the old and the new tariff, in `unit`. The `parts` add up to the difference exactly."""

    unit: Unit
    old: Fraction
    new: Fraction
    parts: tuple[ImpactPart, ...]
    energy: Energy | None = field(default=None, kw_only=True)

    @property
    def difference(self) -> Fraction:
        return self.new - self.old

    @property
    def percent(self) -> Fraction | None:
        return percent_of(self.difference, self.old)

    @property
    def unit_prices(self) -> tuple[Fraction, Fraction] | None:
        """The old and the new amount for each unit of energy, if there was any."""
        energy = self.energy
        return (
            (self.old / energy.old, self.new / energy.new) if energy and energy.old and energy.new else None
        )


@frozen
class CaseImpact(SplitAmount):
    """The impact on one case. `result` names the fact or rule whose amount is split.

    `key` is its class. A row of a portfolio may have several `bills`, and has the cells of the columns that are `kept`.
    """

    case: str
    label: Text
    result: str
    key: Key = ()
    bills: int = 1
    kept: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        """The case's title in English. `label` has it in both languages."""
        return self.label.en


class Unpriced(NamedTuple):
    """A case that one of the tariffs refuses. `under` is that tariff's name. In a run, `month` is the first refused."""

    case: str
    under: str
    faults: tuple[Fault, ...]
    month: str = ""


class Spread(NamedTuple):
    """The least, the median and the greatest of some numbers."""

    least: Fraction
    median: Fraction
    most: Fraction


class Bin(NamedTuple):
    """A bin of a histogram, from `low` up to but not including `high`. An end is None if it is open.

    A zero is counted only in the bin whose ends are both zero.
    """

    low: Fraction | None
    high: Fraction | None
    cases: int


@frozen
class GroupImpact(SplitAmount):
    """The impact on the `bills` that have one key. `cases` counts the case files or the rows that they are of."""

    key: Key
    cases: int
    bills: int


class ClassSpread(NamedTuple):
    """How the cases of one class move. The `median` case is the one in the middle by its old amount."""

    key: Key
    cases: int
    falling: int
    rising: int
    percents: Spread | None
    median: CaseImpact


@frozen
class Summary(SplitAmount):
    """The impact on many cases together. `winners` are those whose results fall most, and `losers` those that rise most.

    The steepest are ranked by percentage, and the `histogram` is of the percentages too.
    """

    count: int
    falling: int
    rising: int
    differences: Spread
    percents: Spread | None
    winners: tuple[CaseImpact, ...]
    losers: tuple[CaseImpact, ...]
    bills: int
    steepest_falls: tuple[CaseImpact, ...]
    steepest_rises: tuple[CaseImpact, ...]
    histogram: tuple[Bin, ...]
    classes: tuple[ClassSpread, ...]


@frozen(eq=False)
class Impact:
    """The impact of a revision on some cases.

    There is a `summary` if several cases with results in one unit were priced, and the `groups` add up to it. `sources`
    are the calculations whose files a report cites. `services` names the service that a change belongs to.
    """

    cases: tuple[CaseImpact, ...]
    unpriced: tuple[Unpriced, ...] = ()
    summary: Summary | None = None
    warnings: tuple[Text, ...] = ()
    sources: tuple[Calculation, ...] = ()
    by: tuple[GroupBy, ...] = ()
    groups: tuple[GroupImpact, ...] = ()
    models: tuple[CaseImpact, ...] = ()
    """The model customers that were named."""
    services: Mapping[Change, Text] = field(factory=dict)
    portfolio: "PricedPortfolio | None" = None
    for_author: tuple[Text, ...] = ()
    """Those of the `warnings` that are about the files of a portfolio, and so are no part of its paper."""

    @property
    def classes_by(self) -> tuple[GroupBy, ...]:
        """What the class of a case goes by: all that the groups do but the month."""
        return tuple(one for one in self.by if one.source != "month")

    @property
    def lists_all(self) -> bool:
        """Whether `cases` has every case that was priced, and not only those that move most."""
        return self.summary is None or len(self.cases) >= self.summary.count


@frozen(eq=False)
class PricedPortfolio:
    """What an impact on a portfolio has besides: its `months`, and the headers of its `kept` columns.

    `left_out` counts the rows that could not be priced. `result` and `energy` are the declarations of what it adds up.
    `files` gives the path and the digest of each of its files.
    """

    months: range | None
    kept: tuple[str, ...]
    left_out: int
    result: Named
    energy: Named | None
    unmoving: tuple[Change, ...]
    """The changes of figures and formulas that move no bill."""
    files: Callable[[], Iterable[tuple[str, str]]]


def route(diff: Diff, results: Collection[str]) -> Iterator[tuple[ChangeNumbers, Stage | None]]:
    """Yield each stage of a revision, after the numbers of the changes that it makes.

    The last stage is None, since it is the new tariff, whose results the caller already has.
    """
    numbers = {change: number for number, change in enumerate(diff.changes)}
    latest = tuple(numbers[change] for change in diff.changes if change.can_move_a_value)
    for stage in stages(diff, results):
        latest = tuple(numbers[change] for change in stage.changes)
        if stage.program is diff.new.program:
            break
        yield latest, stage
    # No stage makes a change that gives a name another role, such as a fact that becomes a rule. If the stages stop short
    # of the new tariff, what is left goes to the latest changes.
    yield latest or tuple(numbers.values()), None


class Moves(NamedTuple):
    """The results of a column of cases under both tariffs, and the parts into which their differences are split."""

    old: Rationals
    new: Rationals
    parts: Mapping[ChangeNumbers, Rationals]

    def take(self, rows: Array) -> "Moves":
        parts = {changes: take(part, rows) for changes, part in self.parts.items()}
        return Moves(take(self.old, rows), take(self.new, rows), parts)

    def case(
        self, diff: Diff, row: int, name: str, label: Text, result: str, unit: Unit, **more: Any
    ) -> CaseImpact:
        """Return the impact on one of the cases, without the parts that are zero for it."""
        amounts = [(changes, take(part, row)) for changes, part in self.parts.items() if part.num[row]]
        old, new = take(self.old, row), take(self.new, row)
        return CaseImpact(unit, old, new, parts_of(diff, amounts), name, label, result, **more)


def split(size: int, old: Data, new: Data, priced: Iterable[tuple[ChangeNumbers, Column | None]]) -> Moves:
    """Split the difference of each of `size` cases into parts, given their results at each stage of the `route`.

    Each part is what a result moves by from one stage to the next, so where changes interact, the later one bears the
    joint effect. A stage that refuses a case is priced together with the next, as it is here for the second case:

    >>> old, halfway, new = (Rationals.whole(np.array(totals)) for totals in ([10, 20], [11, 0], [15, 27]))
    >>> moves = split(2, old, new, [((0,), Column(halfway, np.array([0, 1]))), ((1,), None)])
    >>> {changes: list(map(int, part.fractions())) for changes, part in moves.parts.items()}
    {(0,): [1, 0], (0, 1): [0, 7], (1,): [4, 0]}
    """
    old, new = as_column(old, size), as_column(new, size)
    made, parts = list[ChangeNumbers](), dict[ChangeNumbers, Rationals]()
    last, waiting_since = old, np.zeros(size, np.int64)
    for changes, column in priced:
        made.append(changes)
        totals, is_priced = new, np.ones(size, bool)
        if column is not None:
            is_priced = as_array(0 if column.fault is None else column.fault, size) == 0
            totals = as_column(choose(is_priced, as_column(column.data, size), last), size)
        moves = totals - last
        for first in np.unique(waiting_since[_is_not_zero(moves)]).tolist():
            together = tuple(dict.fromkeys(change for some in made[first:] for change in some))
            part = as_column(choose(waiting_since == first, moves, _ZERO), size)
            parts[together] = part + parts.get(together, _ZERO)
        last, waiting_since[is_priced] = totals, len(made)
    return Moves(old, new, parts)


def parts_of(diff: Diff, amounts: Iterable[tuple[ChangeNumbers, Fraction]]) -> tuple[ImpactPart, ...]:
    return tuple(ImpactPart(tuple(diff.changes[n] for n in numbers), amount) for numbers, amount in amounts)


def as_column(data: Any, size: int) -> Rationals:
    """Broadcast numbers to a row for each case, if one value stands for them all."""
    if type(data) is Rationals:
        return data
    repeated: Rationals = take(Rationals.of([data or _ZERO]), np.zeros(size, np.int64))
    return repeated


def _is_not_zero(numbers: Rationals) -> Array:
    return np.asarray(numbers.num != 0)
