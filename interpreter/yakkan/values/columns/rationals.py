"""A column of exact numbers.

Numerators are int64 over a denominator that is either shared or given for each row, unreduced. A column
carries bounds on both as Python integers, and each operation checks them before it runs. Past 63 bits
the operands are rescanned, then reduced, and only then widened to arrays of Python integers.
"""

import math
import operator
from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import chain
from typing import Any, Literal, TypeAlias, get_args

import numpy as np
from numpy.typing import NDArray

from yakkan.diagnostics import error, limits
from yakkan.diagnostics.budget import PYTHON_STEPS, SORTING_STEPS, spend

Array: TypeAlias = NDArray[Any]
Rounding = Literal["round", "round_down", "round_up"]
ROUNDINGS: tuple[Rounding, ...] = get_args(Rounding)

_INT64 = 2**63 - 1
_SHARED_DENOMINATOR = 2**40
_SHORT_BITS = 256
_MOST_BITS = limits.CALCULATED_DIGITS * 3322 // 1000
_BATCH = 2**16
"""The most numbers of a column that are turned into Python integers at once, only to be looked at."""


class Rationals:
    """A column of exact fractions, held as an array of numerators `num` over `den`, an integer or an array.

    `top` and `bottom` are bounds: `abs(num) <= top` and `0 < den <= bottom`. A column that `is_unsigned` is known to
    hold nothing negative.

    >>> thirds = Rationals.of([Fraction(1, 3), Fraction(2)])
    >>> thirds.num, thirds.den
    (array([1, 6]), 3)
    >>> (thirds * Fraction(2**64)).fractions()[1] == 2**65
    True
    """

    __slots__ = ("bottom", "den", "is_unsigned", "num", "top")
    __array_ufunc__ = None  # Keeps numpy from treating a column as a sequence in arithmetic.

    def __init__(self, num: Any, den: Any, top: int, bottom: int, is_unsigned: bool = False) -> None:
        self.num, self.den = num, den
        self.top, self.bottom, self.is_unsigned = top or 1, bottom, is_unsigned

    @classmethod
    def of(cls, numbers: Sequence[Fraction]) -> "Rationals":
        """Make a column of some fractions, over one denominator unless that would be very large."""
        ratios = [number.as_integer_ratio() for number in numbers]
        den = _common_denominator({bottom for _, bottom in ratios})
        if den is None:
            return _tightened(*(np.array(part, object) for part in zip(*ratios, strict=True)))
        return _tightened(np.array([top * (den // bottom) for top, bottom in ratios], object), den)

    @classmethod
    def whole(cls, integers: Array) -> "Rationals":
        """Make a column of some integers."""
        integers = integers.astype(np.int64, copy=False)
        # One pass gives a bound, and the sign bit if any has it.
        bits = int(np.bitwise_or.reduce(integers, initial=0))
        return Rationals(integers, 1, bits, 1, True) if bits >= 0 else _tightened(integers, 1)

    def __len__(self) -> int:
        return len(self.num)

    @property
    def shared(self) -> bool:
        """Whether all the rows have one denominator."""
        return type(self.den) is int

    @property
    def is_wide(self) -> bool:
        """Whether it is held as Python integers, because int64 is too narrow."""
        return _is_wide(self.num)

    def reduced(self) -> "Rationals":
        """The same numbers with common factors cancelled."""
        return _reduced(self.num, self.den)

    def take(self, rows: "int | Array") -> "Number":
        if isinstance(rows, int):
            return Fraction(self.num.item(rows), self.den if self.shared else self.den.item(rows))
        den = self.den if self.shared else self.den.take(rows)
        return Rationals(self.num.take(rows), den, self.top, self.bottom, self.is_unsigned)

    def fractions(self) -> list[Fraction]:
        _pay(len(self), (self.top * self.bottom).bit_length(), PYTHON_STEPS)
        dens = [self.den] * len(self) if self.shared else self.den.tolist()
        return [Fraction(num, den) for num, den in zip(self.num.tolist(), dens, strict=True)]

    def __neg__(self) -> "Rationals":
        return Rationals(-self.num, self.den, self.top, self.bottom)

    def __abs__(self) -> "Rationals":
        return Rationals(abs(self.num), self.den, self.top, self.bottom)

    def __add__(self, other: "Number") -> "Rationals":
        return self._summed(operator.add, other)

    def _summed(self, operation: Callable[[Any, Any], Array], other: "Number") -> "Rationals":
        if type(other) is Fraction and not other:
            return self
        left, right = aligned(self, other)
        return _result(operation(left.num, right.num), left.den, left.top + right.top, left.bottom)

    __radd__ = __add__

    def __sub__(self, other: "Number") -> "Rationals":
        return self._summed(operator.sub, other)

    def __rsub__(self, other: Fraction) -> "Rationals":
        return -self + other

    def __mul__(self, other: "Number") -> "Rationals":
        a, b = self, _as_column(other)
        if type(b.num) is int and b.num == 1 and a.shared and not a.is_wide and a.den * b.den <= _INT64:
            return Rationals(a.num, a.den * b.den, a.top, a.den * b.den, a.is_unsigned)
        if type(b.num) is int and a.shared and (divisor := math.gcd(b.num, a.den)) > 1:
            a = Rationals(a.num, a.den // divisor, a.top, a.den // divisor)
            b = Rationals(b.num // divisor, b.den, abs(b.num) // divisor, b.den)
        a, b = _without_overflow(a, b, lambda a, b: max(a.top * b.top, a.bottom * b.bottom))
        return _result(_times(a.num, b.num), _times(a.den, b.den), a.top * b.top, a.bottom * b.bottom)

    __rmul__ = __mul__

    def __truediv__(self, other: "Number") -> "Rationals":
        return self * (1 / other if isinstance(other, Fraction) else other._reciprocal())

    def __rtruediv__(self, other: Fraction) -> "Rationals":
        return self._reciprocal() * other

    def _reciprocal(self) -> "Rationals":
        """Return one over each number. The caller has ruled out zeros."""
        return Rationals(_times(np.sign(self.num), self.den), abs(self.num), self.bottom, self.top)


Number: TypeAlias = Fraction | Rationals


def _as_column(number: Number) -> Rationals:
    """A number as an operand. Warning: a single number's `num` is a plain integer, so it has no length."""
    if isinstance(number, Rationals):
        return number
    return Rationals(number.numerator, number.denominator, abs(number.numerator), number.denominator)


def _common_denominator(denominators: set[int]) -> int | None:
    common = 1
    for denominator in denominators:
        common = math.lcm(common, denominator)
        if common > _SHARED_DENOMINATOR and len(denominators) > 1:
            return None
    return common


def _is_wide(array: Any) -> bool:
    return type(array) is not int and array.dtype == object


def _as(array: Any, dtype: type) -> Any:
    return array if type(array) is int else array.astype(dtype, copy=False)


def _largest(array: Any) -> int:
    return abs(array) if type(array) is int else max(int(array.max(initial=0)), -int(array.min(initial=0)))


def _tightened(num: Any, den: Any) -> Rationals:
    """Scan a column for its true bounds, and hold it in the narrowest form that they allow."""
    top, bottom = _largest(num), _largest(den) or 1
    check_size(max(top, bottom))
    dtype = np.int64 if max(top, bottom) <= _INT64 else object
    return Rationals(_as(num, dtype), _as(den, dtype), top, bottom)


def _reduced(num: Any, den: Any) -> Rationals:
    if type(num) is int:
        return _tightened(num, den)
    if type(den) is int:
        divisor = math.gcd(int(np.gcd.reduce(num, initial=0)), den)
        return _tightened(num // divisor, den // divisor)
    spend(len(num) * SORTING_STEPS)
    divisors = np.gcd(num, den)
    num, den = num // divisors, den // divisors
    return _tightened(num, int(den[0]) if len(den) and (den == den[0]).all() else den)


def _result(num: Array, den: Any, top: int, bottom: int) -> Rationals:
    return _reduced(num, den) if _is_wide(num) else Rationals(num, den, top, bottom)


def _without_overflow(
    a: Rationals, b: Rationals, need: Callable[[Rationals, Rationals], int]
) -> tuple[Rationals, Rationals]:
    """Put two operands in a form in which a result as large as `need(a, b)` cannot overflow."""
    if not (_is_wide(a.num) or _is_wide(b.num)):
        if need(a, b) <= _INT64:
            return a, b
        for shrink in (_tightened, _reduced):
            a, b = shrink(a.num, a.den), shrink(b.num, b.den)
            if need(a, b) <= _INT64:
                return a, b
    _pay(max(np.size(a.num), np.size(b.num)), need(a, b).bit_length())
    return _widened(a), _widened(b)


def width_of(bits: int) -> int:
    """The bytes of a Python integer that has so many bits."""
    return 32 + bits // 7


def _pay(count: int, bits: int, each: int = PYTHON_STEPS // 5) -> None:
    """Pay for an operation on some Python integers. Multiplying and cancelling take the square of their length."""
    spend(count * (each + bits // 4 + bits * bits // 4_000), count * width_of(bits))


def _widened(a: Rationals) -> Rationals:
    return Rationals(_as(a.num, object), _as(a.den, object), a.top, a.bottom)


def _multipliers(a: Rationals, b: Rationals) -> tuple[Any, Any, int, int]:
    """The factors that take two columns to a common denominator, and then a bound on each factor."""
    if a.den is b.den:
        return 1, 1, 1, 1
    if a.shared and b.shared:
        divisor = math.gcd(a.den, b.den)
        return b.den // divisor, a.den // divisor, b.den // divisor, a.den // divisor
    return b.den, a.den, b.bottom, a.bottom


def aligned(left: Number, right: Number) -> tuple[Rationals, Rationals]:
    """Put two operands over one denominator, in a form that leaves room for their sum."""

    def need(a: Rationals, b: Rationals) -> int:
        _, _, for_a, for_b = _multipliers(a, b)
        return max(a.top * for_a + b.top * for_b, a.bottom * for_a)

    a, b = _without_overflow(_as_column(left), _as_column(right), need)
    by_a, by_b, most_a, most_b = _multipliers(a, b)
    den, bottom = _times(a.den, by_a), a.bottom * most_a
    return (
        Rationals(_times(a.num, by_a), den, a.top * most_a, bottom),
        Rationals(_times(b.num, by_b), den, b.top * most_b, bottom),
    )


def _times(array: Any, factor: Any) -> Any:
    return array if type(factor) is int and factor == 1 else array * factor


def check_size(integer: int) -> None:
    """Raise an error if an integer has more digits than the limit. A long one is paid for."""
    if (bits := integer.bit_length()) < _SHORT_BITS:
        return
    _pay(1, bits)
    if bits > _MOST_BITS:
        raise error(
            "too-many-digits",
            f"a number has grown past the limit of {limits.CALCULATED_DIGITS:,} digits",
            f"計算途中の数値が上限の {limits.CALCULATED_DIGITS:,} 桁を超えました",
        )


def _to_whole(num: Any, den: Any, mode: Rounding) -> Any:
    """`num / den` as a whole number. The magnitude is rounded, so that signs are symmetrical."""
    if (num if type(num) is int else num.min(initial=0)) < 0:
        return _to_whole(abs(num), den, mode) * ((num >= 0) * 2 - 1)
    return (num if mode == "round_down" else num + (den // 2 if mode == "round" else den - 1)) // den


def rounded(number: Number, step: Number, mode: Rounding) -> Number:
    """Round a number to a multiple of a positive step."""
    steps = number / step
    if isinstance(steps, Fraction):
        return Fraction(_to_whole(steps.numerator, steps.denominator, mode)) * step
    if steps.shared and steps.den == 1:
        return number
    steps, _ = _without_overflow(steps, _as_column(Fraction(1)), lambda a, _: a.top + a.bottom)
    wholes = _to_whole(steps.num, steps.den, mode)
    is_bounded = steps.shared and not steps.is_wide
    steps = Rationals(wholes, 1, steps.top // steps.den + 1, 1) if is_bounded else _tightened(wholes, 1)
    return steps * step


def rounded_root(number: Number, step: Number, mode: Rounding) -> Number:
    """The square root of a number that is not negative, rounded exactly to a multiple of a step."""

    def root(square: Fraction) -> Fraction:
        if mode == "round":
            return Fraction((math.isqrt(math.floor(4 * square)) + 1) // 2)
        below = math.isqrt(math.floor(square))
        return Fraction(below + (mode == "round_up" and below * below != square))

    squares = number / step / step
    if isinstance(squares, Fraction):
        return root(squares) * step
    spend(len(squares) * 5 * PYTHON_STEPS)
    return Rationals.of([root(square) for square in squares.fractions()]) * step


def over_one_denominator(column: Rationals) -> Rationals | None:
    """Put a column over one denominator. Return None if that would make its numbers much longer."""
    if column.shared:
        return column
    # A long column is not cancelled unless it must be, since that takes three more arrays.
    den = _denominator_of(column) if len(column) > _BATCH and not column.is_wide else None
    if den is None or column.top * den > _INT64:
        if (column := _reduced(column.num, column.den)).shared:
            return column
        if (den := _denominator_of(column)) is None:
            return None
    dtype = np.int64 if column.top * den <= _INT64 else object
    return _tightened(_as(column.num, dtype) * (den // _as(column.den, dtype)), den)


def _denominator_of(column: Rationals) -> int | None:
    batches = (column.den[start : start + _BATCH].tolist() for start in range(0, len(column), _BATCH))
    return _common_denominator(set(chain.from_iterable(batches)))


def joined(parts: Sequence[Number]) -> Rationals:
    """Join columns end to end. A single number counts as a column of one."""
    columns = [_as_column(part) for part in parts]
    den = _common_denominator({c.den for c in columns}) if all(c.shared for c in columns) else None
    factors = [1 if den is None else den // c.den for c in columns]
    top = max(c.top * factor for c, factor in zip(columns, factors, strict=True))
    bottom = den or max(c.bottom for c in columns)
    dtype = np.int64 if max(top, bottom) <= _INT64 else object
    if dtype is object:
        _pay(sum(np.size(c.num) for c in columns), max(top, bottom).bit_length())
    nums = [_times(np.atleast_1d(np.asarray(c.num, dtype)), f) for c, f in zip(columns, factors, strict=True)]
    if den is not None:
        return _result(np.concatenate(nums), den, top, bottom)
    dens = [np.broadcast_to(np.asarray(c.den, dtype), len(num)) for c, num in zip(columns, nums, strict=True)]
    return _result(np.concatenate(nums), np.concatenate(dens), top, bottom)


def scattered(size: int, pieces: Sequence[tuple[Array, Number]]) -> Rationals | None:
    """Make one column from pieces that each give some of its rows. Return None if int64 over one denominator cannot hold it."""
    columns = [_as_column(number) for _, number in pieces]
    if not all(column.shared and not column.is_wide for column in columns):
        return None
    den = math.lcm(*(column.den for column in columns))
    top = max(column.top * (den // column.den) for column in columns)
    if den > _SHARED_DENOMINATOR or top > _INT64:
        return None
    num = np.zeros(size, np.int64)
    for (rows, _), column in zip(pieces, columns, strict=True):
        if type(column.num) is not int or column.num:
            num[rows] = _times(column.num, den // column.den)
    return Rationals(num, den, top, den)


def chosen(condition: Array, if_true: Number, if_false: Number) -> Rationals | None:
    """Choose one of two numbers for each row. Return None if int64 over one denominator cannot hold the result."""
    yes, no = aligned(if_true, if_false)
    if yes.is_wide or no.is_wide or not yes.shared or max(yes.top, no.top, yes.bottom) > _INT64:
        return None
    return Rationals(np.where(condition, yes.num, no.num), yes.den, max(yes.top, no.top), yes.bottom)


def list_sums(column: Rationals, offsets: Array) -> Rationals:
    """Sum each of some runs of rows that lie end to end."""
    counts = offsets[1:] - offsets[:-1]
    if not len(counts) or counts.min() == 0:
        return sums(column, offsets[:-1], offsets[1:])
    if len(counts) == len(column):
        return column
    if not column.shared or column.is_wide or column.top * int(counts.max()) > _INT64:
        return sums(column, offsets[:-1], offsets[1:])
    return _tightened(np.add.reduceat(column.num, offsets[:-1]), column.den)


def sums(column: Rationals, starts: Array, ends: Array) -> Rationals:
    """Sum each run of rows. The runs may overlap."""
    shared = over_one_denominator(column)
    if shared is None:
        return Rationals.of(_sums_of_fractions(column.fractions(), starts.tolist(), ends.tolist()))
    shared, _ = _without_overflow(shared, _as_column(Fraction(1)), lambda a, _: a.top * len(a))
    totals = np.zeros(len(shared) + 1, shared.num.dtype)
    np.cumsum(shared.num, out=totals[1:])
    return _tightened(totals[ends] - totals[starts], shared.den)


def _sums_of_fractions(numbers: list[Fraction], starts: list[int], ends: list[int]) -> list[Fraction]:
    results = []
    total, begun, reached = Fraction(0), -1, -1
    for start, end in zip(starts, ends, strict=True):
        if start != begun or end < reached:  # Otherwise this run extends the last, as in a running total.
            total, begun, reached = Fraction(0), start, start
        spend((end - reached) * PYTHON_STEPS)
        for number in numbers[reached:end]:
            total += number
            check_size(total.denominator)
        reached = end
        results.append(total)
    return results


def order(column: Rationals) -> Array:
    """Return integers that sort and compare as the numbers do."""
    shared = over_one_denominator(column)
    if shared is not None and not _is_wide(shared.num):
        return np.asarray(shared.num)
    spend(len(column) * PYTHON_STEPS * len(column).bit_length())
    # Two different fractions lie at least one over the product of their denominators apart, so these integers differ too.
    shift = 2 * column.bottom.bit_length()
    bottoms = np.broadcast_to(np.asarray(column.den, object), len(column)).tolist()
    keys = [(top << shift) // bottom for top, bottom in zip(column.num.tolist(), bottoms, strict=True)]
    ranks = {key: rank for rank, key in enumerate(sorted(set(keys)))}
    return np.array([ranks[key] for key in keys], np.int64)
