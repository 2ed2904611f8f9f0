"""The labels of a day's slots, which are usually half-hours: a number, a start, an end, or a range of times."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from yakkan.tables.cells import dates
from yakkan.tables.cells.dates import Clock
from yakkan.tables.words import fold, plain, words
from yakkan.values.calendar import DAY
from yakkan.values.patterns import lazy_pattern

_TIME_WITHIN = lazy_pattern(r"([^:~/]*?)(~? ?\d\d?:\d\d(?: ?[-~] ?(?:\d\d?:\d\d)?)?)([^:\d]*)", re.S)
_NUMBER_WITHIN = lazy_pattern(r"((?:30分)?\D*)(\d{1,4})(\D*)")
_FEWEST_TIMES = 6
_LAST_NUMBERS = (23, 24, 47, 48, 95, 96, 143, 144, 287, 288)


@lru_cache(4096)
def slot_number(text: str) -> int | None:
    """Parse the number in `7`, `07`, `7.0` or `第7コマ`, or return None."""
    if len(text) > 20:
        return None
    text = plain(text).removesuffix(".0")
    if (text and not text[0].isdigit()) or text[-1:].isalpha():
        if text[0] in "-+.":
            return None
        text = fold(text)
        for affix in words().slot_affixes:
            text = text.replace(affix, "")
    return int(text) if re.fullmatch(r"[0-9]{1,4}", text) else None


@lru_cache(4096)
def slot_clock(text: str) -> Clock | None:
    """Parse a time of day or a range of times that has no date, or return None."""
    if re.fullmatch(r"1900[-/]0?1[-/]0?1 0?0:00(:00)?", text):
        # This is how Excel writes out a cell that holds 24:00.
        return Clock(DAY)
    stamp = (
        dates.read_stamp(text)
        if re.search(r"[:：時~～〜]|^\d{4}-\d{4}$", text[:40]) and "/" not in text
        else None
    )
    return stamp.clock if stamp and stamp.day is None else None


def slot_labels(cells: Sequence[str]) -> tuple[list[str], str]:
    """Strip from some headers the words that a day's slots share, as in `0:00(kWh)` or `電力量01`. Also return those words."""
    texts = [plain(cell[:80]) for cell in cells]
    found = [_TIME_WITHIN.fullmatch(text) or _NUMBER_WITHIN.fullmatch(text) for text in texts]
    around = Counter((match[1], match[3]) for match in found if match).most_common(1)
    shared = around[0][0] if around and around[0][1] >= 23 else ("", "")
    if (
        not re.search(r"[^\W\d]", "".join(shared))
        or shared[1].strip().lower() in ("日", "時", "am", "pm")
        or "午" in shared[0]
    ):
        return texts, ""
    bare = [match[2] if match and (match[1], match[3]) == shared else "" for match in found]
    return bare, "".join(shared).strip(" _")


def is_hhmm(numbers: Sequence[int]) -> bool:
    """Tell whether some numbers are times written as 30, 100, 130."""
    return max(numbers) >= 100 and all(n % 100 < 60 and n % 5 == 0 and n <= 2400 for n in numbers)


def find_slots(cells: Sequence[str]) -> list[int]:
    """List the positions of the cells that label the slots of one day. The list is empty unless they make a run."""
    if len(cells) < _FEWEST_TIMES:
        return []
    labels = slot_labels(cells)[0]
    timed = [index for index, label in enumerate(labels) if slot_clock(label)]
    if len({labels[index] for index in timed}) >= _FEWEST_TIMES:
        return timed
    numbered = {index: n for index, label in enumerate(labels) if (n := slot_number(label)) is not None}
    numbers = list(numbered.values())
    if len(numbers) >= 23 and all(a < b for a, b in pairwise(numbers)):
        nearly_all = numbers[0] <= 2 and numbers[-1] in _LAST_NUMBERS and len(numbers) >= 0.9 * numbers[-1]
        if nearly_all or is_hhmm(numbers):
            return list(numbered)
    shares = {
        index: at for index, label in enumerate(labels) if (at := dates.read_day_fraction(label)) is not None
    }
    steps = {b - a for a, b in pairwise(shares.values())}
    return list(shares) if len(shares) >= 24 and steps == {DAY // len(shares)} else []
