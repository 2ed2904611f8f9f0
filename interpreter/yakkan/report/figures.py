"""Figures: exact amounts as they are printed, so that a column of them still adds up to the total shown."""

import math
from collections.abc import Sequence
from fractions import Fraction

from attrs import frozen

from yakkan.diagnostics import Text
from yakkan.values.apportioning import apportion, nearest
from yakkan.values.numerals import decimal, decimal_places, exact, places_to_work_with

MARK = "*"
MARK_NOTE = Text(
    f"{MARK} Shown rounded, so that the lines add up. The amounts themselves are exact.",
    f"{MARK} は合計が合うように丸めて表示しています。計算は丸める前の値で行っています。",
)
_MOST_PLACES = 4
_MOST_DIGITS = 32


def places_for(amounts: Sequence[Fraction]) -> int:
    """Choose two decimal places, or a few more if that shows every amount in full."""
    needed = [decimal_places(amount) for amount in amounts]
    most = max([2, *(_MOST_PLACES + 1 if places is None else places for places in needed)])
    return most if most <= _MOST_PLACES else 2


@frozen
class Figure:
    """An exact number with the way to print it. A spreadsheet holds it as a number.

    It is printed to `places`, by default as many as it has, and is marked if that is not exact. `rounded` is what to
    print in place of the nearest number. `plus` puts a sign before a rise. A column's unit is best left to its head.
    One that `is_cut` is not rounded but cut short, as the workings print a decimal that goes on. One that
    `is_name`, such as a year, has no separator of thousands.

    >>> str(Figure(Fraction(-12345, 10), unit="円")), str(Figure(Fraction(2, 3), 2, plus=True))
    ('−1,234.5 円', '+0.67*')
    """

    value: Fraction
    places: int | None = None
    unit: str = ""
    plus: bool = False
    rounded: Fraction | None = None
    is_cut: bool = False
    is_name: bool = False

    @property
    def shown_places(self) -> int:
        if self.places is not None:
            return self.places
        places = decimal_places(self.value)
        if places is not None and places <= 8:
            return places
        return places_to_work_with(self.value) if self.is_cut else 4

    @property
    def shown(self) -> Fraction:
        if self.is_cut:
            return Fraction(int(self.value * 10**self.shown_places), 10**self.shown_places)
        return nearest(self.value, self.shown_places) if self.rounded is None else self.rounded

    @property
    def mark(self) -> str:
        """What follows a figure that is not printed exactly."""
        return "" if self.shown == self.value else "…" if self.is_cut else MARK

    def __str__(self) -> str:
        digits = decimal(self.shown, self.shown_places, grouped=not self.is_name).replace("-", "−")
        digits += self.mark
        return "+" * (self.plus and self.shown > 0) + digits + " " * (self.unit not in ("", "%")) + self.unit


def apportioned(
    amounts: Sequence[Fraction], total: Fraction, places: int, *, plus: bool = False
) -> list[Figure]:
    """Return amounts as figures that add up to the total as it is printed."""
    pairs = zip(amounts, apportion(amounts, total, places), strict=True)
    return [
        Figure(amount, _own_places(amount, shown, places), plus=plus, rounded=shown)
        for amount, shown in pairs
    ]


def _own_places(amount: Fraction, shown: Fraction, places: int) -> int:
    """Return the places for one figure of a column. It needs no zeros past the second to match a longer neighbour."""
    return min(places, places_for([amount])) if shown == amount and places <= _MOST_PLACES else places


def apportioned_both_ways(
    rows: Sequence[Sequence[Fraction]], across: Sequence[Figure], down: Sequence[Figure]
) -> list[list[Figure]]:
    """Return a table of amounts as figures whose rows add up to those `across`, and whose columns to those `down`.

    Each is its amount rounded up or down. If no such table is found, only the columns add up.

    >>> half, one = Fraction(1, 2), Figure(Fraction(1), 0)
    >>> [list(map(str, row)) for row in apportioned_both_ways([[half, half]] * 2, [one] * 2, [one] * 2)]
    [['0*', '1*'], ['1*', '0*']]
    """
    places = max(figure.shown_places for figure in (*across, *down))
    scale = 10**places
    floors = [[math.floor(amount * scale) for amount in row] for row in rows]
    owed = [
        int(total.shown * scale) - sum(column)
        for total, column in zip(down, zip(*floors, strict=True), strict=True)
    ]
    ups: list[set[int]] = [set() for _ in rows]

    def round_up_one(row: int, full: set[int]) -> bool:
        """Round up one more amount of a row. Where its column is full, another row moves to a different column."""
        rests = [amount * scale - floor for amount, floor in zip(rows[row], floors[row], strict=True)]
        for column in sorted(range(len(rests)), key=lambda column: -rests[column]):
            if not rests[column] or column in ups[row] or column in full:
                continue
            full.add(column)
            if owed[column] > 0:
                owed[column] -= 1
            elif moved := next(
                (up for other, up in enumerate(ups) if column in up and round_up_one(other, full)), None
            ):
                moved.remove(column)
            else:
                continue
            ups[row].add(column)
            return True
        return False

    wanted = [
        row for row, total in enumerate(across) for _ in range(int(total.shown * scale) - sum(floors[row]))
    ]
    if not all(round_up_one(row, set()) for row in wanted) or any(owed):
        columns = (
            apportioned(column, total.shown, places)
            for column, total in zip(zip(*rows, strict=True), down, strict=True)
        )
        return list(map(list, zip(*columns, strict=True)))
    return [
        [
            Figure(amount, places, rounded=Fraction(floors[row][n] + (n in ups[row]), scale))
            for n, amount in enumerate(amounts)
        ]
        for row, amounts in enumerate(rows)
    ]


def in_full(number: Fraction) -> str:
    """Write a number exactly, or if that is too long to read, cut short after 20 decimal places.

    >>> in_full(Fraction(1, 3)), in_full(Fraction(2**80, 3**51))
    ('1/3', '0.56132665101973756462…')
    """
    if len(written := exact(number)) <= _MOST_DIGITS:
        return written
    cut = Fraction(int(number * 10**20), 10**20)
    return written if cut == number else f"{decimal(cut, 20)}…"


def adding_up(amounts: Sequence[Fraction], *, plus: bool = False) -> tuple[list[Figure], Figure]:
    """Return amounts and their total, as figures that still add up as they are printed."""
    total = sum(amounts, Fraction(0))
    places = places_for([*amounts, total])
    return apportioned(amounts, total, places, plus=plus), Figure(total, places, plus=plus)


def yen(amount: Fraction, *, plus: bool = False) -> Figure:
    """Return a total as a figure: whole if it is, and otherwise to two places or more."""
    return Figure(amount, 0 if amount.denominator == 1 else places_for([amount]), plus=plus)
