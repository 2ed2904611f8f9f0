"""Dates, months, moments and times, held as integers so that they can be columns.

A date counts days from 1970-01-01, a month counts months from 1970-01, and a moment counts minutes from
the start of 1970 in Japan, which has no summer time. A time is minutes after midnight. A day of the year,
such as 7月1日, is its place in a leap year, from 0.

>>> date_text(add_months(parse_date("2024年1月31日"), 1))
'2024-02-29'
"""

import datetime as dt
import re
from collections.abc import Callable
from functools import cache
from typing import Any, TypeAlias, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from yakkan.diagnostics import Text, YakkanError, error
from yakkan.diagnostics.budget import SORTING_STEPS, spend
from yakkan.files.cache import remembered

Integers: TypeAlias = int | NDArray[Any]
"""One date, month, moment or time, or an array of them."""
_Integers = TypeVar("_Integers", bound=Integers)

DAY = 1440
_EPOCH = dt.date(1970, 1, 1).toordinal()
FIRST_DAY, LAST_DAY = dt.date.min.toordinal() - _EPOCH, dt.date.max.toordinal() - _EPOCH
_LEAP_YEAR = dt.date(2000, 1, 1).toordinal() - _EPOCH
_FEW = 256
_LEAP_MONTH_STARTS = np.cumsum([0, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30])

HOLIDAY_YEARS = range(1949, 2100)
"""Outside these years the `holidays` package reports no holidays, and no error."""

_MONTH = r"([0-9]{4})[-/年]([0-9]{1,2})"
_DATE = _MONTH + r"[-/月]([0-9]{1,2})日?"
_TIME = r"([0-9]{1,2}):([0-5][0-9])(?::00)?"


def _not_a(text: str, en: str, ja: str, example: str) -> YakkanError:
    hint = Text(f"Write it like {example}.", f"{example} のように書きます。")
    return error("bad-date", f"{text} is not {en}", f"{text} は{ja}ではありません", hint=hint)


def _day_number(*parts: str | int) -> int | None:
    try:
        return from_date(dt.date(*map(int, parts)))
    except ValueError:
        return None


def parse_date(text: str) -> int:
    match = re.fullmatch(_DATE + r"(?:[ T]0?0:00(?::00)?)?", text)
    if match is None or (day := _day_number(*match.groups())) is None:
        raise _not_a(text, "a date", "日付", "2023-07-01")
    return day


def parse_month(text: str) -> int:
    match = re.fullmatch(_MONTH + "月?", text)
    if match is None or _day_number(*match.groups(), 1) is None:
        raise _not_a(text, "a month", "年月", "2023-07")
    return (int(match[1]) - 1970) * 12 + int(match[2]) - 1


def parse_time(text: str) -> int:
    match = re.fullmatch(_TIME, text)
    if match is None or (minutes := int(match[1]) * 60 + int(match[2])) > DAY:
        raise _not_a(text, "a time of day", "時刻", "08:30")
    return minutes


_parse_date, _parse_time = cache(parse_date), cache(parse_time)


def parse_moment(text: str) -> int:
    date, _, time = text.removesuffix("+09:00").replace("T", " ").partition(" ")
    try:
        moment = _parse_date(date) * DAY + _parse_time(time.strip())
    except YakkanError:
        moment = None
    if moment is None or moment // DAY > LAST_DAY:
        raise _not_a(text, "a date with a time", "日時", "2023-07-01 08:30")
    return moment


def parse_day_of_year(text: str) -> int:
    match = re.fullmatch(r"([0-9]{1,2})月([0-9]{1,2})日", text)
    if match is None or (day := _day_number(2000, *match.groups())) is None:
        raise _not_a(text, "a day of the year", "月日", "7月1日")
    return day - _LEAP_YEAR


def from_date(date: dt.date) -> int:
    return date.toordinal() - _EPOCH


def to_date(day: int) -> dt.date:
    return dt.date.fromordinal(day + _EPOCH)


def date_text(day: int) -> str:
    return to_date(day).isoformat()


def month_text(month: int) -> str:
    return f"{1970 + month // 12:04}-{month % 12 + 1:02}"


def time_text(minutes: int) -> str:
    return f"{minutes // 60:02}:{minutes % 60:02}"


def moment_text(moment: int) -> str:
    return f"{date_text(moment // DAY)} {time_text(moment % DAY)}"


def day_of_year_text(day: int) -> str:
    date = to_date(day + _LEAP_YEAR)
    return f"{date.month}月{date.day}日"


def _plain(array: Any) -> Any:
    """A numpy scalar as a Python value, and an array as it is."""
    return array.item() if array.ndim == 0 else array


def _recount(counts: _Integers, old: str, new: str) -> _Integers:
    if isinstance(counts, np.ndarray):
        spend(counts.size * SORTING_STEPS)
    converted = np.asarray(counts).astype(f"datetime64[{old}]").astype(f"datetime64[{new}]")
    return cast(_Integers, _plain(converted.astype(np.int64)))


def _once_each(convert: Callable[[Any], Any], counts: Any) -> Any:
    """Convert some dates or months. Where many lie within a short span, each of that span is converted once."""
    if type(counts) is np.ndarray and counts.size > _FEW:
        first, last = counts.min(), counts.max()
        if 4 * (last - first) < counts.size:
            return convert(np.arange(first, last + 1)).take(counts - first)
    return convert(counts)


def month_of(days: _Integers) -> _Integers:
    return cast(_Integers, _once_each(lambda some: _recount(some, "D", "M"), days))


def first_day(months: _Integers) -> _Integers:
    return cast(_Integers, _once_each(lambda some: _recount(some, "M", "D"), months))


def add_months(days: Integers, count: Integers) -> Any:
    """The same day `count` months on, or that month's last day if it is too short."""
    month = month_of(days)
    same_day = first_day(month + count) + days - first_day(month)
    return _plain(np.minimum(same_day, first_day(month + count + 1) - 1))


def day_of_year(days: Any) -> Any:
    return _once_each(_day_of_year, days)


def _day_of_year(days: Any) -> Any:
    month = month_of(days)
    return _plain(_LEAP_MONTH_STARTS[month % 12] + days - first_day(month))


def weekday(days: Integers) -> Any:
    """The day of the week, from 0 for Monday."""
    return (days + 3) % 7


@cache
def _holidays(year: int) -> list[int]:
    """A year's holidays. They are cached, since importing the library takes longer than calculating a bill."""

    def listed() -> list[int]:
        from holidays.countries.japan import Japan

        return [from_date(date) for date in Japan(years=year)]

    return remembered(("holidays", str(year)), listed)


def is_holiday(days: Integers) -> Any:
    """Whether each date is a 休日 under the National Holidays Act, substitute days included."""
    first, last = int(np.min(days)), int(np.max(days))
    found = np.zeros(last - first + 1, bool)
    for year in range(to_date(first).year, to_date(last).year + 1):
        found[[day - first for day in _holidays(year) if first <= day <= last]] = True
    return _plain(found[days - first])
