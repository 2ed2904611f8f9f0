"""The parsing of dates and times, as portals, spreadsheets and people spell them."""

import datetime as dt
import re
from collections.abc import Iterable
from fractions import Fraction
from functools import cache, lru_cache
from typing import NamedTuple

from yakkan.diagnostics import Text, error
from yakkan.tables.cells.zones import split_zone
from yakkan.tables.words import plain, words
from yakkan.values import calendar
from yakkan.values.calendar import DAY
from yakkan.values.patterns import lazy_pattern

_EXCEL_DAY_ZERO = calendar.from_date(dt.date(1899, 12, 30))
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH_NAME = lazy_pattern(rf"({'|'.join(_MONTHS)})[a-z]{{0,6}}\.?")
_WEEKDAY = lazy_pattern(
    r"\([月火水木金土日祝休曜・, ]+\)|[月火水木金土日]曜日?|(?:(?<=[-/]\d)|(?<=[-/]\d\d)|(?<=\d日)) [月火水木金土日]\b|"
    r"\(?\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\b\)?,?"
)
_YEAR_FIRST = lazy_pattern(r"(\d{4})(?: ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?) ?日?|(\d\d)(\d\d))", re.A)
_YEAR_UNSURE = lazy_pattern(r"(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d?)", re.A)
_NO_YEAR = lazy_pattern(r"(\d\d?) ?[-/月] ?(\d\d?) ?日?", re.A)
_MONTH = lazy_pattern(r"(\d{4})(?: ?[-/.年] ?(\d\d?) ?(?:月[分度]?)?|(\d\d))", re.A)
_DATE_AS_NUMBER = lazy_pattern(r"(\d{8})\.0|([12])\.(\d{6,7})0*e\+0?7", re.A)
_SERIAL = lazy_pattern(r"[2-7]\d{4}(?:\.\d+)?", re.A)
_COMPACT = lazy_pattern(
    r"(\d{8}|\d{4}[-/]\d\d[-/]\d\d(?=[ t]))[- t_]?(\d\d)(\d\d)(\d\d(?:\.\d{1,9})?)?( ?(?:[+zugj]|(?<=t\d{4})-|(?<=\d{6})-).*)?",
    re.A,
)
_CLOCK = lazy_pattern(
    r"(?P<before>午前|午後|am|pm)? ?(?P<hour>\d\d?)"
    r"(?::(?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d(?:\.\d{1,9})?))?|時(?:(?P<fun>[0-5]?\d)分(?:0?0秒)?|(?P<half>半))?)"
    r" ?(?P<after>午前|午後|[ap]\.?m\.?)?",
    re.A,
)
_CLOCK_STARTS = lazy_pattern(r"(?:(?<=\d)t|(?:午前|午後|\b[ap]m) ?|~ ?)?(?<![\d:])\d\d?[:時]", re.A)
_BETWEEN = lazy_pattern(r" ?(?:~|-|ー|から| to ) ?")


class Clock(NamedTuple):
    """A time of day, in minutes. A range such as 0:00～0:30 has a `start` and an `end`, or one of them."""

    at: int | None = None
    start: int | None = None
    end: int | None = None


class Stamp(NamedTuple):
    """The time that one cell gives: a day, a time of day, or both."""

    day: int | None
    clock: Clock | None


def tidy(text: str) -> str:
    """Normalise a date or a time: in lower case, with no day of the week, and with its year in the common era."""
    text = plain(text).lower()
    if number := _DATE_AS_NUMBER.fullmatch(text):
        return number[1] or number[2] + number[3].ljust(7, "0")
    if text.isascii() and text[:1].isdigit() and text[-1].isdigit():
        return text
    text = " ".join(_WEEKDAY.sub(" ", text).split())
    return _era().sub(lambda year: str(words().eras[year[1]] + int(year[2].replace("元", "1"))), text)


@cache
def _era() -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])({'|'.join(words().eras)})[ .]?(元|[0-9][0-9]?)(?= ?[-/.年])")


def day_number(year: int, month: int, day: int) -> int | None:
    """Number a date as `values.calendar` does, or return None if there is no such date."""
    try:
        return calendar.from_date(dt.date(year, month, day))
    except (ValueError, OverflowError):
        return None


@lru_cache(8192)
def _day(text: str, order: str | None) -> int | None:
    if match := _YEAR_FIRST.fullmatch(text):
        return day_number(*(int(part) for part in match.groups() if part))
    if name := _MONTH_NAME.search(text):
        numbers = re.findall(r"[0-9]+", text)
        if len(numbers) != 2 or max(map(len, numbers)) > 4:
            return None
        day, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
        return day_number(_full_year(year), _MONTHS.index(name[1]) + 1, int(day))
    if match := _YEAR_UNSURE.fullmatch(text):
        order = order or _order_shown(match)
        if order is None:
            hint = Text(
                "Write the year first, like 2023-07-01. For a file, state date_order: dmy, mdy or ymd.",
                "2023-07-01 のように西暦から書いてください。ファイルでは date_order: に dmy、mdy、ymd のいずれかを指定できます。",
            )
            raise error(
                "ambiguous-date",
                f"{text} may be more than one date",
                f"{text} は年・月・日の順序が決まりません",
                hint=hint,
            )
        parts = dict(zip(order, (match[1], match[3], match[4]), strict=True))
        return day_number(_full_year(parts["y"]), int(parts["m"]), int(parts["d"]))
    return None


def _full_year(year: str) -> int:
    return int(year) + (2000 if len(year) <= 2 else 0)


def _order_shown(match: re.Match[str]) -> str | None:
    """Tell the order of day and month, if this one date can be read in only one way."""
    first, second = int(match[1]), int(match[3])
    if len(match[4]) != 4:
        return None
    if second > 12:
        return "mdy"
    return "dmy" if first > 12 or match[2] == "." else None


def date_order(texts: Iterable[str]) -> str | None:
    """Find the order of day and month in dates that end with their year, if one of them settles it."""
    matches = (_YEAR_UNSURE.match(tidy(text)) for text in texts if not text[:4].isdigit())
    return next(filter(None, (_order_shown(match) for match in matches if match)), None)


def _seconds(text: str) -> int | None:
    match = _CLOCK.fullmatch(text)
    if match is None:
        return None
    hour, half_day = int(match["hour"]), match["before"] or match["after"]
    if half_day:
        if hour > 12:
            return None
        hour = hour % 12 + (12 if half_day.startswith(("p", "午後")) else 0)
    minute = 30 if match["half"] else int(match["minute"] or match["fun"] or 0)
    seconds = hour * 3600 + minute * 60 + round(Fraction(match["second"] or 0))
    return seconds if seconds <= DAY * 60 else None


def _minutes(seconds: int | None) -> int | None:
    return None if seconds is None or seconds % 60 else seconds // 60


@lru_cache(4096)
def _clock(text: str) -> Clock | None:
    ends = _BETWEEN.split(text)
    if len(ends) == 1:
        at = _minutes(_seconds(text))
        return None if at is None else Clock(at)
    if len(ends) != 2 or not any(ends):
        return None
    if ends[0].isdigit() and ends[1].endswith("時"):
        ends[0] += "時"
    low, high = (_seconds(re.sub(r"^(\d\d)(\d\d)$", r"\1:\2", end)) for end in ends)
    if high is not None and low is not None:
        # 0:00～0:29 and 0:01～0:30 are both the half-hour from midnight.
        low -= 60 * (low % 300 == 60)
        high += {240: 60, 299: 1}.get(high % 300, 0)
    start, end = _minutes(low), _minutes(high)
    if (start is None) == bool(ends[0]) or (end is None) == bool(ends[1]):
        return None
    return Clock(None, start, DAY if end == 0 else end)


def read_stamp(text: str, order: str | None = None) -> Stamp | None:
    """Parse a date, a time or both, or return None. A spreadsheet's serial is taken to the second."""
    if len(text) > 80:
        return None
    text = tidy(text)
    date, _, time = text.partition(" ")
    if time and (clock := _clock(time)) and (day := _day(date, order)) is not None:
        return Stamp(day, clock)
    if _SERIAL.fullmatch(text):
        # A serial cut to five places is still within a second of its minute.
        exact = Fraction(text) * DAY
        if abs(exact - round(exact)) * 60 > 1:
            return None
        day, at = divmod(round(exact), DAY)
        return Stamp(day + _EXCEL_DAY_ZERO, Clock(at) if at else None)
    if match := _COMPACT.fullmatch(text):
        text = f"{match[1]} {match[2]}:{match[3]}:{match[4] or '00'}{match[5] or ''}"
    if clock := _clock(text):
        return Stamp(None, clock)
    if (found := _CLOCK_STARTS.search(text)) is None:
        day = _day(text, order)
        return None if day is None else Stamp(day, None)
    return _dated_clock(text[: found.start()].rstrip(" ,_"), text[found.start() :].removeprefix("t"), order)


def has_zone(text: str) -> bool:
    """Tell whether a moment gives its own zone, which outranks that of a header."""
    text = tidy(text)
    if match := _COMPACT.fullmatch(text):
        return bool(match[5])
    return split_zone(text)[1] is not None


def _dated_clock(date: str, time: str, order: str | None) -> Stamp | None:
    time, shift = split_zone(time)
    # A range may repeat its date: 2023/7/1 0:00～2023/7/1 0:30.
    time = re.sub(r"(?<=~) ?\d{4}\S+ ", "", time)
    day, clock = _day(date, order), _clock(time)
    if day is None or clock is None or (shift and clock.at is None):
        return None
    if shift and clock.at is not None:
        day, at = divmod(day * DAY + clock.at + shift, DAY)
        clock = Clock(at)
    return Stamp(day, clock) if calendar.FIRST_DAY <= day <= calendar.LAST_DAY else None


def read_month(text: str) -> int | None:
    """Parse a month, such as 2023-07, 2023年7月 or Jul-23, or return None."""
    text = re.sub("(?<=月) ?[分度]$", "", tidy(text[:80]))
    if match := _MONTH.fullmatch(text):
        day = day_number(int(match[1]), int(match[2] or match[3]), 1)
    elif (name := _MONTH_NAME.match(text)) and (
        year := re.fullmatch(r"[- ]([0-9]{4}|[0-9]{2})", text[name.end() :])
    ):
        day = day_number(_full_year(year[1]), _MONTHS.index(name[1]) + 1, 1)
    else:
        day = None
    return None if day is None else int(calendar.month_of(day))


def read_year(text: str) -> int | None:
    """Parse a year that says it is one, or return None.

    >>> [read_year(text) for text in ("2026年度", "令和8年度", "R8年", "FY2026", "2026", "5年")]
    [2026, 2026, 2026, 2026, None, None]
    """
    match = re.fullmatch(r"([0-9]{4}) ?年度?分?|fy ?([0-9]{4})", tidy(text[:80]))
    return int(match[1] or match[2]) if match else None


def read_fiscal_year(text: str) -> range | None:
    """Parse a Japanese fiscal year, such as 2026年度, into its months from April to March, or return None."""
    if (year := read_year(text)) is None or not re.search("度|fy", plain(text).lower()):
        return None
    april = int(calendar.month_of(day_number(year, 4, 1) or 0))
    return range(april, april + 12) if 0 < year < 9999 else None


def read_month_and_day(text: str) -> tuple[int, int] | None:
    """Parse a date with no year, such as 7/1 or 7月1日, or return None."""
    match = _NO_YEAR.fullmatch(tidy(text[:80]))
    return (
        (int(match[1]), int(match[2])) if match and day_number(2000, int(match[1]), int(match[2])) else None
    )


@lru_cache(4096)
def read_day_fraction(text: str) -> int | None:
    """Parse into minutes a time of day as a spreadsheet holds it, where 0.5 is noon, or return None."""
    if not re.fullmatch(r"[01](?:\.[0-9]{1,20})?|[0-9]\.[0-9]{1,20}e-0?2", text := plain(text).lower()):
        return None
    exact = Fraction(text) * DAY
    return round(exact) if abs(exact - round(exact)) * 60 <= 1 and round(exact) <= DAY else None
