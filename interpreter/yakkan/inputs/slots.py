"""The labels of a day's half-hours: by number, by start, by end, or as a range."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from yakkan.inputs import dates
from yakkan.inputs.dates import Clock
from yakkan.inputs.headers import spellings
from yakkan.inputs.words import fold, plain, words
from yakkan.values.calendar import DAY

_FEWEST_TIMES = 6
_LAST_NUMBERS = (23, 24, 47, 48, 95, 96, 143, 144, 287, 288)


@lru_cache(4096)
def slot_number(text: str) -> int | None:
    """The number in `7`, `07`, `7.0` or `第7コマ`."""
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


def slot_clock(text: str) -> Clock | None:
    """A time of day or a range of times, with no date."""
    stamp = (
        dates.read_stamp(text)
        if re.search(r"[:：時~～〜]|^\d{4}-\d{4}$", text[:40]) and "/" not in text
        else None
    )
    return stamp.clock if stamp and stamp.day is None else None


def bare_label(text: str) -> str:
    """A slot's header less its unit: `0:00(kWh)` is `0:00`."""
    return (
        re.sub(r"\(.*\)$", "", plain(text)).strip()
        if text[-1:] in ")）]" and spellings(text)[0].unit
        else text
    )


def is_hhmm(numbers: Sequence[int]) -> bool:
    """Whether numbers are times written as 30, 100, 130."""
    return max(numbers) >= 100 and all(n % 100 < 60 and n % 5 == 0 and n <= 2400 for n in numbers)


def find_slots(cells: Sequence[str]) -> list[int]:
    """Which of some cells label the slots of one day; none unless they make a run."""
    if len(cells) < _FEWEST_TIMES:
        return []
    labels = [bare_label(cell.strip()) for cell in cells]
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
