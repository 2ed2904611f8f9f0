"""The gathering of priced customers, a piece at a time, into the figures of a paper."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from yakkan.diagnostics import Text
from yakkan.portfolio.totals.keys import GroupBy, Key, check_count, ordered
from yakkan.revise.changes import Diff
from yakkan.revise.impact import CaseImpact, ClassSpread, Energy, GroupImpact, Summary, parts_of
from yakkan.revise.paper.customers import Customers, Sums
from yakkan.revise.paper.quantiles import Numbers
from yakkan.values.columns import operations, rationals
from yakkan.values.columns.column import as_array, counting, take
from yakkan.values.columns.rationals import Array, Rationals
from yakkan.values.units import Unit

MOST_RANKED = 5
MOST_CLASSES = 60
"""More classes than this get no spread and no median customer each."""
MOST_IN_MEMORY = 100_000
"""The customers after so many are shelved."""

Shelf: TypeAlias = Callable[[Any], Callable[[], Any]]
"""A function that puts something away, and returns one that fetches it."""


def in_memory(held: Any) -> Callable[[], Any]:
    return lambda: held


class _Bills(NamedTuple):
    """The old and the new amounts of some customers, which are some `rows` of the piece with a `number`."""

    number: int
    rows: Array
    old: Rationals
    new: Rationals


class Gatherer:
    """A gatherer of customers whose results are in one unit. Its memory does not grow with them, if its `shelf` is a disk."""

    def __init__(
        self,
        diff: Diff,
        by: Sequence[GroupBy],
        result: str,
        unit: Unit,
        energy_unit: Unit | None,
        shelf: Shelf = in_memory,
    ) -> None:
        self._diff, self._by, self._result, self._unit = diff, by, result, unit
        self._energy_unit, self._shelf = energy_unit, shelf
        self.count, self.pieces = 0, list[Callable[[], Customers]]()
        self._groups: dict[Key, Sums] = {}
        self._bills: dict[Key | None, list[Callable[[], _Bills]]] = {}
        """The amounts of each class. Those of the classes past the most are all under None."""
        self._ranked: list[CaseImpact] = []

    def add(self, customers: Customers, groups: Mapping[Key, Sums]) -> None:
        self.count += len(customers.ids)
        shelf, moves = self._shelf if self.count > MOST_IN_MEMORY else in_memory, customers.moves
        for key, sums in groups.items():
            self._groups.setdefault(key, Sums()).add(sums)
        check_count(len(self._groups), self._by)
        present = np.flatnonzero(np.bincount(customers.each)).tolist()
        classes: dict[Key | None, int | None] = {customers.classes[place]: place for place in present}
        if None in self._bills or len(self._bills.keys() | classes.keys()) > MOST_CLASSES:
            classes = {None: None}
        for own, place in classes.items():
            rows = counting(len(customers.ids)) if place is None else np.flatnonzero(customers.each == place)
            bills = _Bills(len(self.pieces), rows, take(moves.old, rows), take(moves.new, rows))
            self._bills.setdefault(own, []).append(shelf(bills))
        self.pieces.append(shelf(customers))
        charged = np.flatnonzero(moves.old.num != 0)
        ends = {*_ends(moves.new - moves.old), *charged[_ends(_percents(moves.old, moves.new))].tolist()}
        self._ranked += (self.case(customers, row) for row in sorted(ends))
        kept = {id(case) for cases in self._rankings().values() for case in cases}
        self._ranked = [case for case in self._ranked if id(case) in kept]

    def case(self, customers: Customers, row: int) -> CaseImpact:
        """Return the impact on one of some customers."""
        kept, energies = tuple(cells[row] for cells in customers.kept), customers.energies
        label = customers.titles[row] if customers.titles else Text.plain(" ".join(filter(None, kept)))
        result = customers.results[row] if customers.results else self._result
        return customers.moves.case(
            self._diff,
            row,
            customers.ids[row],
            label,
            result,
            self._unit,
            key=customers.classes[customers.each[row]],
            bills=int(customers.bills[row]),
            kept=kept,
            energy=self._energy(take(energies.old, row), take(energies.new, row), bool(energies.lack[row])),
        )

    def cases(self) -> Iterator[CaseImpact]:
        for fetch in self.pieces:
            customers = fetch()
            yield from (self.case(customers, row) for row in range(len(customers.ids)))

    def _energy(self, old: Fraction, new: Fraction, is_lacking: bool) -> Energy | None:
        return None if is_lacking or self._energy_unit is None else Energy(old, new, self._energy_unit)

    def groups(self) -> tuple[GroupImpact, ...]:
        """The impact on each group, in order. With nothing to group by there are none."""
        found = ((key, self._groups[key]) for key in ordered(self._by, self._groups) if self._by)
        return tuple(
            GroupImpact(
                self._unit,
                sums.old,
                sums.new,
                parts_of(self._diff, (part for part in sorted(sums.parts.items()) if part[1])),
                key,
                sums.cases,
                sums.bills,
                energy=self._energy(sums.old_energy, sums.new_energy, sums.lacking > 0),
            )
            for key, sums in found
        )

    def summary(self) -> Summary | None:
        """The impact on all the customers together, if there are several."""
        if self.count < 2:
            return None
        whole = Sums()
        for sums in self._groups.values():
            whole.add(sums)
        every = [fetch for fetches in self._bills.values() for fetch in fetches]
        percents, (falling, rising) = _numbers(every, _percents), _counted(every)
        by = [one for one in self._by if one.source != "month"]
        classes = () if None in self._bills else ordered(by, filter(lambda key: key is not None, self._bills))  # type: ignore[arg-type]
        return Summary(
            unit=self._unit,
            old=whole.old,
            new=whole.new,
            parts=parts_of(self._diff, sorted(whole.parts.items())),
            energy=self._energy(whole.old_energy, whole.new_energy, whole.lacking > 0),
            count=self.count,
            bills=whole.bills,
            falling=falling,
            rising=rising,
            differences=_numbers(every, lambda old, new: new - old).spread,
            percents=percents.spread if percents.size else None,
            histogram=percents.histogram() if percents.size else (),
            classes=tuple(map(self._class, classes)),
            **self._rankings(),
        )

    def _rankings(self) -> dict[str, tuple[CaseImpact, ...]]:
        """The customers that move most each way, by amount and by percentage. Of equals, the first come first."""

        def top(size: Callable[[CaseImpact], Fraction | None], sign: int) -> tuple[CaseImpact, ...]:
            moved = [(sign * (size(case) or 0), case) for case in self._ranked]
            moved.sort(key=lambda pair: -pair[0])
            return tuple(case for amount, case in moved[:MOST_RANKED] if amount > 0)

        return {
            "winners": top(lambda case: case.difference, -1),
            "losers": top(lambda case: case.difference, 1),
            "steepest_falls": top(lambda case: case.percent, -1),
            "steepest_rises": top(lambda case: case.percent, 1),
        }

    def _class(self, key: Key) -> ClassSpread:
        fetches = self._bills[key]
        amounts, percents = _numbers(fetches, lambda old, _: old), _numbers(fetches, _percents)
        middle = amounts.nth((amounts.size - 1) // 2)
        found = (
            (bills, as_array(operations.equal(bills.old, middle), len(bills.rows)))
            for bills in _fetched(fetches)
        )
        bills, is_middle = next(pair for pair in found if pair[1].any())
        median = self.case(self.pieces[bills.number](), int(bills.rows[is_middle.argmax()]))
        return ClassSpread(
            key, amounts.size, *_counted(fetches), percents.spread if percents.size else None, median
        )


def _fetched(fetches: Sequence[Callable[[], _Bills]]) -> Iterator[_Bills]:
    return (fetch() for fetch in fetches)


def _numbers(
    fetches: Sequence[Callable[[], _Bills]], of: Callable[[Rationals, Rationals], Rationals]
) -> Numbers:
    return Numbers(lambda: (of(bills.old, bills.new) for bills in _fetched(fetches)))


def _counted(fetches: Sequence[Callable[[], _Bills]]) -> tuple[int, int]:
    """Count the customers whose amounts fall, and those whose amounts rise."""
    falling = rising = 0
    for bills in _fetched(fetches):
        moves = (bills.new - bills.old).num
        falling, rising = (
            falling + int(np.count_nonzero(moves < 0)),
            rising + int(np.count_nonzero(moves > 0)),
        )
    return falling, rising


def _percents(old: Rationals, new: Rationals) -> Rationals:
    """The move of each amount that was not zero, as a percentage of its size."""
    if not len(charged := np.flatnonzero(old.num != 0)):
        return Rationals.whole(charged)
    percents: Rationals = take(new - old, charged) * Fraction(100) / abs(take(old, charged))
    return percents


def _ends(numbers: Rationals) -> list[int]:
    """The rows of the least and of the greatest numbers."""
    if not len(numbers):
        return []
    order = rationals.order(numbers)
    return [row for key in (order, -order) for row in np.argsort(key, kind="stable")[:MOST_RANKED].tolist()]
