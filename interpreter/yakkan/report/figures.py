"""Amounts as they are printed, so that a column of them still adds up to the total shown."""

import math
from collections.abc import Sequence
from fractions import Fraction

from yakkan.diagnostics import Text
from yakkan.values.numerals import decimal, decimal_places

MARK = "*"
MARK_NOTE = Text(
    f"{MARK} Shown rounded, so that the lines add up. --format json gives the exact amounts.",
    f"{MARK} は合計が合うように丸めて表示しています。正確な値は --format json で確認できます。",
)
_MOST_PLACES = 4


def signed(number: Fraction, places: int) -> str:
    return decimal(number, places, grouped=True).replace("-", "−")


def places_for(amounts: Sequence[Fraction]) -> int:
    """Two places, or a few more if that shows every amount in full."""
    needed = [decimal_places(amount) for amount in amounts]
    most = max([2, *(_MOST_PLACES + 1 if places is None else places for places in needed)])
    return most if most <= _MOST_PLACES else 2


def nearest(amount: Fraction, places: int) -> Fraction:
    return Fraction(math.floor(amount * 10**places + Fraction(1, 2)), 10**places)


def apportioned(amounts: Sequence[Fraction], total: Fraction, places: int) -> list[Fraction]:
    """Amounts to so many places that add up to a total shown. Those with the largest remainders go up."""
    scaled = [amount * 10**places for amount in amounts]
    shown = [math.floor(amount) for amount in scaled]
    by_remainder = sorted(range(len(shown)), key=lambda n: shown[n] - scaled[n])
    for n in by_remainder[: int(total * 10**places) - sum(shown)]:
        shown[n] += 1
    return [Fraction(amount, 10**places) for amount in shown]


def marked(shown: Fraction, exact: Fraction, places: int) -> str:
    return signed(shown, places) + MARK * (shown != exact)
