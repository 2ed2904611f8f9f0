"""The operations that work row by row, on single values and on columns alike.

To add one, name it in `Operation` and put its function in `OPERATIONS`. It is never given a blank or an error.

>>> OPERATIONS["<"](Rationals.whole(np.array([1, 5])), Fraction(3))
array([ True, False])
"""

import datetime as dt
import operator
from collections.abc import Callable
from fractions import Fraction
from functools import partial, reduce
from typing import Any, Literal, TypeAlias

import numpy as np

from yakkan.diagnostics import Text
from yakkan.values import calendar
from yakkan.values.calendar import DAY, Integers
from yakkan.values.columns import rationals
from yakkan.values.columns.column import (
    Categorical,
    Column,
    Data,
    Lists,
    Span,
    as_array,
    choose,
    offsets_of,
    rows_in,
)
from yakkan.values.columns.grouping import joint_codes
from yakkan.values.columns.rationals import Array, Number, Rationals, Rounding
from yakkan.values.kinds import WEEKDAY

Operation: TypeAlias = Literal[
    "+", "-", "*", "/", "negative", "abs", "min", "max", "portion", "whole",
    "round", "round_down", "round_up", "round sqrt", "round_down sqrt", "round_up sqrt",
    "==", "!=", "<", "<=", ">", ">=", "not", "among", "place among", "within", "within the year", "within the day",
    "only", "to", "until", "until the day before", "first of range", "last of range",
    "date + days", "date + months", "month + months", "moment + hours", "moment + months", "time + hours",
    "date + time", "days between", "months between", "hours between",
    "days in", "months in", "hours in", "hours of the day in", "width of",
    "date", "time", "month", "year", "month number", "day number", "day of year", "weekday", "is_holiday",
    "days of month", "days of months", "moments of days",
    "items of", "days of the year in", "whole numbers in", "half_hours", "half_hours of the day",
]  # fmt: skip
"""The name of an operation. mypy refuses any other name, and a test names one that `OPERATIONS` lacks."""
Truths: TypeAlias = bool | Array

_ZERO = Fraction(0)
_LARGEST_COUNT = Fraction(10**12)
_MONTHS = (calendar.month_of(calendar.FIRST_DAY), calendar.month_of(calendar.LAST_DAY))
_HOLIDAY_DAYS = (
    calendar.from_date(dt.date(calendar.HOLIDAY_YEARS[0], 1, 1)),
    calendar.from_date(dt.date(calendar.HOLIDAY_YEARS[-1], 12, 31)),
)
_WEEKDAYS = Categorical.of(WEEKDAY.names)


class Undefined(Exception):
    """The exception by which an operation says that it has no result on some rows. It is then run again on the rest."""

    def __init__(self, rows: Truths, why: Text) -> None:
        self.rows = rows
        self.why = why


def _forbid(rows: Truths, en: str, ja: str) -> None:
    """Raise `Undefined` if a condition holds on any row."""
    if rows if isinstance(rows, bool) else rows.any():
        raise Undefined(rows, Text(en, ja))


def negate(truth: Truths) -> Truths:
    return not truth if isinstance(truth, bool) else ~truth


def compare(test: Callable[[Any, Any], Truths], left: Any, right: Any) -> Truths:
    """Apply a comparison to two values of one type."""
    is_unsigned = type(right) is Rationals and right.is_unsigned
    if is_unsigned and test is operator.le and type(left) is Fraction and not left:
        return True
    is_capped = test is operator.le and type(left) is Rationals and type(right) is Fraction and left.shared
    if is_capped and left.top <= right * left.den:
        return True
    if type(left) is Rationals or type(right) is Rationals:
        left, right = (column.num for column in rationals.aligned(left, right))
    return test(left, right)


less, at_most = partial(compare, operator.lt), partial(compare, operator.le)


def equal(left: Any, right: Any) -> Any:
    """Whether two values of one type are equal."""
    if type(left) is Span:
        return reduce(operator.and_, map(equal, left, right))
    if type(right) is Categorical:
        left, right = right, left
    if type(left) is not Categorical:
        return compare(operator.eq, left, right)
    if type(right) is str:
        return left.codes == (left.vocabulary.index(right) if right in left.vocabulary else -1)
    return operator.eq(*joint_codes([left], len(left.codes), [right], len(right.codes)))


def within(value: Number | Integers, span: Span) -> Truths:
    """Whether a value lies in a range."""
    to_the_end = at_most(value, span.high) if span.includes_end is True else less(value, span.high)
    if type(span.includes_end) is not bool:
        to_the_end = to_the_end | (span.includes_end & equal(value, span.high))
    return at_most(span.low, value) & to_the_end


def _within_year(day: Integers, span: Span) -> Any:
    """Whether a day of the year lies in a range, which may run over New Year."""
    return (day >= span.low) ^ (day > span.high) ^ (span.low > span.high)


def _overnight(span: Span) -> Span:
    """Move the end of a range of times to the next day, if it ends before it starts."""
    return span._replace(high=span.high + DAY * (span.high < span.low))


def _within_day(time: Integers, span: Span) -> Truths:
    if not np.any(span.high < span.low):
        return within(time, span)
    return within(time + DAY * (time < span.low) * (span.high < span.low), _overnight(span))


def _among(value: str | Categorical, words: frozenset[str]) -> Truths:
    if isinstance(value, str):
        return value in words
    return np.array([word in words for word in value.vocabulary]).take(value.codes)


def _sized(operation: Callable[[Number, Number], Number]) -> Callable[[Number, Number], Number]:
    """Wrap an operation so that a single result is held to the limit on digits. `Rationals` checks its own."""

    def checked(left: Number, right: Number) -> Number:
        result = operation(left, right)
        if type(result) is Fraction:
            rationals.check_size(abs(result.numerator) | result.denominator)
        return result

    return checked


def _divide(left: Number, right: Number) -> Number:
    _forbid(equal(right, _ZERO), "division by zero", "0 で割ることはできません")
    return left / right


def _round(mode: Rounding, number: Number, step: Number, *, root: bool = False) -> Number:
    _forbid(
        at_most(step, _ZERO),
        "a rounding step must be above zero",
        "端数処理の単位は 0 より大きくしてください",
    )
    if not root:
        return rationals.rounded(number, step, mode)
    _forbid(less(number, _ZERO), "the square root of a negative number", "負の数の平方根は計算できません")
    return rationals.rounded_root(number, step, mode)


def least(*values: Number | Integers) -> Any:
    return reduce(lambda best, value: choose(less(value, best), value, best), values)


def greatest(*values: Number | Integers) -> Any:
    return reduce(lambda best, value: choose(less(best, value), value, best), values)


def _portion(amount: Number, low: Number, high: Number) -> Any:
    """The part of an amount that lies in one tier."""
    return greatest(least(amount, high) - low, _ZERO)


def to_number(integers: Integers) -> Number:
    """Turn integers into exact numbers."""
    return Fraction(integers) if isinstance(integers, int) else Rationals.whole(integers)


def whole(number: Number, en: str = "this must be a whole number", ja: str = "整数が必要です") -> Integers:
    """Turn exact numbers into integers. One that is not whole is `Undefined`, with the given words."""
    count = rationals.rounded(number, Fraction(1), "round_down")
    _forbid(negate(equal(count, number)), en, ja)
    _forbid(less(_LARGEST_COUNT, abs(count)), "this number is too large to count with", "数が大きすぎます")
    return int(count) if isinstance(count, Fraction) else (count.num // count.den).astype(np.int64)


def _between(value: Integers, low: int, high: int) -> Integers:
    _forbid(
        (value < low) | (value > high),
        "this leaves the calendar (years 1 to 9999)",
        "暦の範囲 (1〜9999年) を外れます",
    )
    return value


def _minutes(hours: Number) -> Integers:
    return whole(hours * Fraction(60), "a time moves by whole minutes only", "時刻は分単位でのみ動かせます")


def _months(months: Number) -> Integers:
    return whole(months, "a date moves by whole months only", "月数は整数にしてください")


def _add_days(days: Integers, hours: Number) -> Integers:
    count = whole(hours / Fraction(24), "a date moves by whole days only", "日付は日単位でのみ動かせます")
    return _between(days + count, calendar.FIRST_DAY, calendar.LAST_DAY)


def _add_months(days: Integers, months: Number) -> Any:
    count = _months(months)
    _between(calendar.month_of(days) + count, *_MONTHS)
    return calendar.add_months(days, count)


def _moment(minutes: Integers) -> Integers:
    _between(minutes // DAY, calendar.FIRST_DAY, calendar.LAST_DAY)
    return minutes


def _add_to_time(time: Integers, hours: Number) -> Integers:
    time = time + _minutes(hours)
    _forbid(
        (time < 0) | (time > DAY),
        "this leaves the day (00:00 to 24:00)",
        "1日の範囲 (00:00〜24:00) を外れます",
    )
    return time


def _is_holiday(days: Integers) -> Any:
    first, last = calendar.HOLIDAY_YEARS[0], calendar.HOLIDAY_YEARS[-1]
    _forbid(
        (days < _HOLIDAY_DAYS[0]) | (days > _HOLIDAY_DAYS[1]),
        f"national holidays are known for {first} to {last} only",
        f"祝日を判定できるのは {first} 年から {last} 年までです",
    )
    return calendar.is_holiday(days)


def _sequence(
    first: Integers, count: Integers, step: int = 1, then: Callable[[Array], Data] = lambda items: items
) -> Lists:
    """For each row, the list of `count` integers from `first`, converted by `then`."""
    counts = np.maximum(as_array(count, rows_in(first, count)), 0)
    starts = offsets_of(counts)
    items = np.repeat(first - starts[:-1] * step, counts) + np.arange(0, starts[-1] * step, step)
    return Lists.of(counts, Column(then(items) if len(items) else None))


def _whole_numbers(span: Span) -> Lists:
    low, high = whole(span.low), whole(span.high)
    return _sequence(low, high - low + span.includes_end, then=to_number)


def _half_hours(span: Span, then: Callable[[Array], Data] = lambda items: items) -> Lists:
    first, end = -(-span.low // 30), -(-(span.high + span.includes_end) // 30)
    return _sequence(first * 30, end - first, 30, then)


def _end(span: Span, *, last: bool) -> Any:
    _forbid(less(span.high, span.low), "the range is empty", "範囲が空です")
    return span.high if last else span.low


OPERATIONS: dict[Operation, Callable[..., Data]] = {
    "+": _sized(operator.add),
    "-": _sized(operator.sub),
    "*": _sized(operator.mul),
    "/": _sized(_divide),
    "negative": operator.neg,
    "abs": abs,
    "min": least,
    "max": greatest,
    "portion": _portion,
    **{mode: partial(_round, mode) for mode in rationals.ROUNDINGS},
    "round sqrt": partial(_round, "round", root=True),
    "round_down sqrt": partial(_round, "round_down", root=True),
    "round_up sqrt": partial(_round, "round_up", root=True),
    "==": equal,
    "!=": lambda left, right: negate(equal(left, right)),
    "<": less,
    "<=": at_most,
    ">": lambda left, right: less(right, left),
    ">=": lambda left, right: at_most(right, left),
    "not": negate,
    "among": _among,
    "place among": lambda value, *options: sum(equal(value, option) * n for n, option in enumerate(options)),
    "within": within,
    "within the year": _within_year,
    "within the day": _within_day,
    "only": lambda day: Span(day, day),
    "to": Span,
    "until": lambda low, high: Span(low, high, False),
    "until the day before": lambda low, high: Span(low, high - 1),
    "first of range": partial(_end, last=False),
    "last of range": partial(_end, last=True),
    "date + days": _add_days,
    "date + months": _add_months,
    "month + months": lambda month, months: _between(month + _months(months), *_MONTHS),
    "moment + hours": lambda moment, hours: _moment(moment + _minutes(hours)),
    "moment + months": lambda moment, months: _add_months(moment // DAY, months) * DAY + moment % DAY,
    "time + hours": _add_to_time,
    "date + time": lambda day, time: _moment(day * DAY + time),
    "days between": lambda later, earlier: to_number((later - earlier) * 24),
    "months between": lambda later, earlier: to_number(later - earlier),
    "hours between": lambda later, earlier: to_number(later - earlier) / Fraction(60),
    "days in": lambda span: to_number(greatest(span.high - span.low + 1, 0) * 24),
    "months in": lambda span: to_number(greatest(span.high - span.low + 1, 0)),
    "hours in": lambda span: to_number(greatest(span.high - span.low, 0)) / Fraction(60),
    "hours of the day in": lambda span: to_number(_overnight(span).high - span.low) / Fraction(60),
    "width of": lambda span: greatest(span.high - span.low, _ZERO),
    "date": lambda moment: moment // DAY,
    "time": lambda moment: moment - moment // DAY * DAY,
    "month": calendar.month_of,
    "year": lambda month: to_number(1970 + month // 12),
    "month number": lambda month: to_number(month % 12 + 1),
    "day number": lambda days: to_number(days - calendar.first_day(calendar.month_of(days)) + 1),
    "day of year": calendar.day_of_year,
    "weekday": lambda days: _WEEKDAYS.take(calendar.weekday(days)),
    "is_holiday": _is_holiday,
    "days of month": lambda month: Span(calendar.first_day(month), calendar.first_day(month + 1) - 1),
    "days of months": lambda span: Span(calendar.first_day(span.low), calendar.first_day(span.high + 1) - 1),
    "moments of days": lambda span: Span(span.low * DAY, (span.high + 1) * DAY, False),
    "items of": lambda span: _sequence(span.low, span.high - span.low + 1),
    "days of the year in": lambda span: _sequence(
        span.low, (span.high - span.low) % 366 + 1, then=lambda d: d % 366
    ),
    "whole numbers in": _whole_numbers,
    "half_hours": _half_hours,
    "half_hours of the day": lambda span: _half_hours(_overnight(span), lambda times: times % DAY),
    "whole": whole,
}


def operation_named(name: str) -> Operation:
    """The operation that is named after an operator or a function of the language."""
    assert name in OPERATIONS
    return name
