"""Priced bills added up in two ways: for each customer, and for each group. A customer is a case file or a row."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from attrs import Factory, define

from yakkan.diagnostics import Text
from yakkan.portfolio.totals.keys import GroupBy, Key, check_count
from yakkan.revise.impact import ChangeNumbers, Moves
from yakkan.values.columns import rationals
from yakkan.values.columns.column import offsets_of, take
from yakkan.values.columns.grouping import composite, distinct
from yakkan.values.columns.rationals import Array, Rationals

_ZERO = Fraction(0)


class Energies(NamedTuple):
    """The energy of some bills or customers under each tariff. It is zero for those that `lack` it under either."""

    old: Rationals
    new: Rationals
    lack: Array


class PricedBills(NamedTuple):
    """Some bills that both tariffs priced. `customers` numbers the customer of each, rising from 0 without a gap.

    `each` gives each bill's place among the distinct `keys`.
    """

    customers: Array
    moves: Moves
    energies: Energies
    keys: Sequence[Key]
    each: Array


class Customers(NamedTuple):
    """Some customers, each with the sums of its bills. `each` gives the place among `classes` of its last bill's key.

    A class is a key without its month. `kept` has a list of cells for each of the user's own columns. Case files have
    `titles` and `results` of their own.
    """

    ids: Sequence[str]
    bills: Array
    moves: Moves
    energies: Energies
    classes: Sequence[Key]
    each: Array
    kept: Sequence[Sequence[str]] = ()
    titles: Sequence[Text] = ()
    results: Sequence[str] = ()


@define
class Sums:
    """The sums of some bills. `lacking` counts those whose energy is not known."""

    cases: int = 0
    bills: int = 0
    lacking: int = 0
    old: Fraction = _ZERO
    new: Fraction = _ZERO
    old_energy: Fraction = _ZERO
    new_energy: Fraction = _ZERO
    parts: dict[ChangeNumbers, Fraction] = Factory(dict)

    def add(self, other: "Sums") -> None:
        for name in ("cases", "bills", "lacking", "old", "new", "old_energy", "new_energy"):
            setattr(self, name, getattr(self, name) + getattr(other, name))
        for changes, amount in other.parts.items():
            self.parts[changes] = self.parts.get(changes, _ZERO) + amount


def customers_of(bills: PricedBills, by: Sequence[GroupBy], ids: Sequence[str]) -> Customers:
    """Add up the bills of each customer."""
    counts = np.bincount(bills.customers)
    offsets, moves, energies = offsets_of(counts), bills.moves, bills.energies

    def summed(numbers: Rationals) -> Rationals:
        return rationals.list_sums(numbers, offsets)

    parts = {changes: summed(part) for changes, part in moves.parts.items()}
    lack = np.logical_or.reduceat(energies.lack, offsets[:-1])
    classes = [
        tuple(value for one, value in zip(by, key, strict=True) if one.source != "month")
        for key in bills.keys
    ]
    places = {key: place for place, key in enumerate(dict.fromkeys(classes))}
    return Customers(
        ids,
        counts,
        Moves(summed(moves.old), summed(moves.new), parts),
        Energies(summed(energies.old), summed(energies.new), lack),
        list(places),
        np.array([places[key] for key in classes], np.int64)[bills.each[offsets[1:] - 1]],
    )


def group_sums(bills: PricedBills, by: Sequence[GroupBy]) -> Mapping[Key, Sums]:
    """Add up the bills of each group. A customer counts in each group that has a bill of its."""
    check_count(size := len(bills.keys), by)
    order, counts = np.argsort(bills.each, kind="stable"), np.bincount(bills.each, minlength=size)
    offsets, moves, energies = offsets_of(counts), bills.moves, bills.energies
    firsts = distinct(composite([bills.each, bills.customers], len(order)))[0]

    def summed(numbers: Rationals) -> Rationals:
        return rationals.list_sums(take(numbers, order), offsets)

    counted = (
        np.bincount(some, minlength=size)
        for some in (bills.each[firsts], bills.each, bills.each[energies.lack])
    )
    totals = (summed(numbers).fractions() for numbers in (moves.old, moves.new, energies.old, energies.new))
    groups = [Sums(*found) for found in zip(*(one.tolist() for one in counted), *totals, strict=True)]
    for changes, part in moves.parts.items():
        moved = np.flatnonzero(np.bincount(bills.each[part.num != 0]))
        amounts = take(summed(part), moved).fractions() if len(moved) else ()
        for group, amount in zip(moved.tolist(), amounts, strict=True):
            groups[group].parts[changes] = amount
    return {key: group for key, group in zip(bills.keys, groups, strict=True) if group.bills}
