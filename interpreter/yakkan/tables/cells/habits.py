"""Spellings that mean one thing in some files and another in others, and the other cells that show which.

午前12:00 is midnight on a clock that runs from 12 to 11, as Windows shows it, and noon on one that runs from 0 to 12, as
the law counts. 2024.1 is January, unless a spreadsheet has taken 2024.10 for a number and dropped its zero.
"""

import re
from collections.abc import Iterable

from yakkan.diagnostics import Text, error
from yakkan.tables.words import plain
from yakkan.values.patterns import lazy_pattern

_HOUR = lazy_pattern(r"(午前|午後) ?(12|0?0)(?=[:時])(?:[:時]([0-9][0-9]?|半)?)")
_TWELVE = lazy_pattern(r"(午前|午後) ?12(?=[:時])")
_DOTTED_MONTH = lazy_pattern(r"([0-9]{4})\.([0-9][0-9]?)")


def first_hour(texts: Iterable[str]) -> int | None:
    """Find whether some times count each half of the day from 0 or from 12. Return None if none of them shows."""
    found = {hour for text in texts if "午" in text for hour in _HOUR.findall(plain(text))}
    hours = {(half, int(hour)) for half, hour, _ in found}
    if ("午後", 0) in hours or (("午前", 0) in hours and ("午後", 12) not in hours):
        return 0
    is_past_twelve = any(hour == "12" and minute.strip("0") for half, hour, minute in found if half == "午後")
    return 12 if is_past_twelve and ("午前", 0) not in hours else None


def counted_from_zero(text: str) -> str:
    """Rewrite on the 24-hour clock a twelfth hour that is counted from 0.

    >>> counted_from_zero("午前12時"), counted_from_zero("午後12:00")
    ('12時', '24:00')
    """
    return _TWELVE.sub(lambda hour: " 12" if hour[1] == "午前" else " 24", plain(text)).strip()


def settled_twelve(text: str, first: int | None) -> str:
    """Settle a time by the hour from which its file counts, and refuse one that may be noon or midnight."""
    if first is None and re.search(r"午前 ?12[:時]|午後 ?12時(?!半|0?[1-9])", plain(text)):
        raise error(
            "ambiguous-times",
            f"{text} may be at noon or at midnight",
            f"{text} は昼の12時か夜の12時かが決まりません",
            hint=Text(
                "Write it on the 24-hour clock: 0:00, 12:00 or 24:00.",
                "0:00、12:00、24:00 のように24時間制で書きます。",
            ),
        )
    return counted_from_zero(text) if first == 0 else text


def may_hide_october(texts: Iterable[str], *, is_all: bool = True) -> bool:
    """Tell whether 2024.1 may be October among some months. `is_all` says that they are all that the file has.

    >>> may_hide_october(["2024.9", "2024.1"]), may_hide_october(["2024.1", "2024.2"])
    (True, False)
    """
    found = (_DOTTED_MONTH.fullmatch(plain(text)) for text in texts if "." in text or "．" in text)
    months = {(int(month[1]), month[2]) for month in found if month}
    if any(month == "10" for _, month in months):
        return False
    return not is_all or any(
        not months & {(year - 1, "12"), (year, "2")} or months & {(year, "9"), (year, "11"), (year, "12")}
        for year, month in months
        if month == "1"
    )


def check_not_october(text: str) -> None:
    """Refuse a month such as 2024.1, in a file where it may be October."""
    if (month := _DOTTED_MONTH.fullmatch(plain(text))) and month[2] == "1":
        year = month[1]
        raise error(
            "ambiguous-date",
            f"{text} may be January or October, as Excel saves {year}.10 without its zero",
            f"{text} は1月か10月かが決まりません。Excel は {year}.10 の末尾の 0 を落とします",
            hint=Text(f"Write {year}-01 or {year}-10.", f"{year}-01 か {year}-10 と書いてください。"),
        )
