"""Rounding for display: amounts are rounded so that they still add up to their rounded total."""

import math
from collections.abc import Sequence
from fractions import Fraction


def nearest(amount: Fraction, places: int) -> Fraction:
    """Round an amount to some decimal places, with a half going up."""
    return Fraction(math.floor(amount * 10**places + Fraction(1, 2)), 10**places)


def apportion(amounts: Sequence[Fraction], total: Fraction, places: int) -> list[Fraction]:
    """Round amounts so that they add up to the rounded total, by the largest remainder method.

    >>> [str(share) for share in apportion([Fraction(10, 3)] * 3, Fraction(10), 0)]
    ['4', '3', '3']
    """
    scaled = [amount * 10**places for amount in amounts]
    shown = [math.floor(amount) for amount in scaled]
    by_remainder = sorted(range(len(shown)), key=lambda n: shown[n] - scaled[n])
    for n in by_remainder[: int(nearest(total, places) * 10**places) - sum(shown)]:
        shown[n] += 1
    return [Fraction(units, 10**places) for units in shown]
