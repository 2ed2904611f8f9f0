"""What the lines above a table say of it: its unit, its month or its day."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from yakkan.inputs import dates
from yakkan.inputs.frames import Frame, cell_at, is_figure
from yakkan.inputs.quantities import read_unit
from yakkan.inputs.words import mentions, plain, words
from yakkan.values import calendar
from yakkan.values.units import Unit

_PIECES = re.compile(
    r"(?<![0-9.])(?<![0-9] )(?<![a-z/])(?:[a-z¥%円千万百][a-z/円千万百]*)(?![a-z0-9])|[キワ][ァ-ヶ]+時?"
)
_DATES = re.compile(
    r"(?<![0-9])((?:19|20)[0-9]{2}) ?[-/.年] ?([0-9]{1,2})(?![0-9])(?: ?[-/.月] ?([0-9]{1,2})(?![0-9分]))?"
)
_LONGEST = 300


class TitleUnit(NamedTuple):
    """`is_announced` if it follows a word such as 単位. `column` is given if it stands right above a header."""

    unit: Unit
    is_announced: bool
    column: int | None


def remarks(frame: Frame) -> Iterator[tuple[str, str, int | None]]:
    """Each title that is neither a figure of the site nor its label, with the cell before it and the column under it."""
    titles: list[Sequence[str]] = [*frame.titles, [frame.sheet.name]]
    for number, row in enumerate(titles):
        filled = [(index, cell.strip()[:_LONGEST]) for index, cell in enumerate(row[:200]) if cell.strip()]
        below = titles[number + 1] if number + 2 < len(titles) else ()
        for order, (index, cell) in enumerate(filled):
            before = filled[order - 1][1] if order else ""
            after = filled[order + 1][1] if order + 1 < len(filled) else ""
            is_announced = mentions(cell, words().unit_headers) or mentions(before, words().unit_headers)
            labels_a_figure = is_figure(after) or (len(filled) > 1 and is_figure(cell_at(below, index)))
            if is_announced or not (
                labels_a_figure or is_figure(before) or mentions(cell, words().about_the_site)
            ):
                yield cell, before, index if row is frame.above and len(filled) > 1 else None


def title_units(frame: Frame) -> list[TitleUnit]:
    found = []
    for cell, before, column in remarks(frame):
        is_announced = mentions(cell, words().unit_headers) or mentions(before, words().unit_headers)
        text = plain(cell).lower()
        whole = read_unit(text)
        for unit in [whole] if whole else filter(None, map(read_unit, _PIECES.findall(text))):
            # A lone letter in a title, or the 円 of a name, is no unit unless it is announced as one.
            is_word = len(unit.name) > 1 and unit.name not in ("min", "days", "months", "years")
            if is_announced or is_word or (unit.name in ("円", "W") and f"({unit.name.lower()})" in text):
                found.append(TitleUnit(unit, is_announced, column))
    return found


def title_dates(frame: Frame) -> tuple[list[int], list[int]]:
    """The days, and the months with no day, that the titles say the table covers."""
    days, months = [], []
    for row in (*frame.titles, [frame.sheet.name]):
        before = ""
        for cell in filter(str.strip, row[:200]):
            text = dates.tidy(cell[:_LONGEST])
            for found in _DATES.finditer(text):
                day = dates.day_number(int(found[1]), int(found[2]), int(found[3] or 1))
                if day is not None and not mentions(before + text[: found.start()][-12:], words().made_on):
                    days.append(day) if found[3] else months.append(int(calendar.month_of(day)))
            before = cell[:_LONGEST]
    return sorted(set(days)), sorted(set(months))
