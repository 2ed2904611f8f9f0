"""The reading of what the lines around a table say of it: its unit, its month or its day."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from yakkan.tables.cells import dates
from yakkan.tables.cells.quantities import read_unit
from yakkan.tables.cells.zones import names_zone
from yakkan.tables.formats.sheets import cell_at
from yakkan.tables.layout.table_region import TableRegion, is_figure
from yakkan.tables.words import fold, mentions, plain, words
from yakkan.values import calendar
from yakkan.values.patterns import lazy_pattern
from yakkan.values.units import Unit

_PIECES = lazy_pattern(
    r"(?<![0-9.])(?<![0-9] )(?<![a-z/十百千万億])(?:[a-z¥%円十百千万億][a-z/円十百千万億]*)(?![a-z0-9])"
    r"(?!(?<=円)(?!単位)[ァ-ヶ一-龥])|[キワ][ァ-ヶ]+時?"
)
"""A word of a title that may be a unit. A figure's (5百万円) is none, nor is a part of a longer word (千円未満)."""
_DATES = lazy_pattern(
    r"(?<![0-9])((?:19|20)[0-9]{2}) ?[-/.年] ?([0-9]{1,2})(?![0-9])(?: ?[-/.月] ?([0-9]{1,2})(?![0-9分]))?"
)
_FIGURE_WITHIN = lazy_pattern(r"[0-9] ?[km]?wh?\b|wh?\)?[ :=]+[0-9][0-9,.]*$")
_FACTOR = r"[0-9][0-9,.]{0,12}(?:/[0-9]{1,6})?"
_LONGEST = 300


class Remark(NamedTuple):
    """A cell of text above or under a table.

    It `is_announced` if it has or follows a word such as 単位. It `is_doubtful` if it may be about something other than
    the readings, such as a peak. It has a `column` if it stands directly over a header.
    """

    text: str
    is_announced: bool
    is_doubtful: bool
    column: int | None


def _announces_unit(text: str) -> bool:
    """Tell whether some text announces a unit. 単位:kWh does; 30分単位 and "community" do not."""
    pattern = rf"(?<![a-z分間日月])(?:{'|'.join(words().unit_headers)})(?![a-z])"
    return re.search(pattern, plain(text).lower()) is not None


def remarks(region: TableRegion) -> Iterator[Remark]:
    """List the titles and the sheet's name, except those that give a figure of the site."""
    titles: list[Sequence[str]] = [*region.titles, [region.sheet.name]]
    for number, row in enumerate(titles):
        filled = [(index, cell.strip()[:_LONGEST]) for index, cell in enumerate(row[:200]) if cell.strip()]
        below = titles[number + 1] if number + 2 < len(titles) else ()
        is_over_header = number + 2 == len(titles) and row == region.above
        for order, (index, cell) in enumerate(filled):
            before = filled[order - 1][1] if order else ""
            after = filled[order + 1][1] if order + 1 < len(filled) else ""
            is_announced = _announces_unit(cell) or fold(before) in words().unit_headers
            is_peak = mentions(cell, words().peaks)
            has_figure = bool(_FIGURE_WITHIN.search(plain(cell).lower())) or is_figure(after)
            has_figure |= len(filled) > 1 and is_figure(cell_at(below, index))
            is_of_the_site = mentions(cell, words().about_the_site) or (is_peak and has_figure)
            if is_announced or not (is_of_the_site or (is_figure(before) and read_unit(cell))):
                is_doubtful = not is_announced and (is_peak or has_figure)
                yield Remark(cell, is_announced, is_doubtful, index if is_over_header else None)


def unit_notes(rows: Iterable[Sequence[str]]) -> Iterator[Remark]:
    """List those of some remarks that are only a unit, or announce one."""
    for row in rows:
        cells = [cell.strip()[:_LONGEST] for cell in row[:200] if cell.strip()]
        text = " ".join(cells)
        if len(cells) <= 2 and (_announces_unit(text) or read_unit(text)):
            yield Remark(text, _announces_unit(text), False, None)


def title_factor(region: TableRegion, header: str = "") -> tuple[str, str] | None:
    """Find a title, or a column's `header`, that may scale bare numbers, as 乗率,10 does. Return it with its factor."""
    # In a small table of titles, the factor stands under its label.
    stacked = [
        (cell, cell_at(below, index))
        for row, below in pairwise(region.titles)
        for index, cell in enumerate(row[:200])
        if mentions(cell[:_LONGEST], words().factors) and not any(map(is_figure, row[:200]))
    ]
    scaled = [[header]] if "×" in header else []
    for row in (*region.titles, *stacked, *scaled, *region.notes):
        text = " ".join(plain(cell[:_LONGEST]) for cell in row[:200] if cell.strip())
        for pattern in _factor_patterns():
            if (found := pattern.search(text.lower())) and not re.fullmatch(r"1(\.0*)?|(\d+)/\2", found[1]):
                return text[:_LONGEST], found[1].replace(",", "")
    return None


@cache
def _factor_patterns() -> list[re.Pattern[str]]:
    """Compile the ways in which a title gives a factor: 単位:0.1kWh, 乗率は10, 係数 10, (×10kWh) and 値は1/10."""
    announced, factors = "|".join(words().unit_headers), "|".join(map(" ?".join, words().factors))
    patterns = (
        rf"(?<![a-z分間日月])(?:{announced})[ :=は(]*[×x]?({_FACTOR}) ?(?=[km]?w|[千万]?円)",
        rf"(?:{factors})(?:\([^()0-9]*\))?[ :=は×x]*({_FACTOR})",
        rf"^(?:{'|'.join(words().factor_headers)})[ :=×x]+({_FACTOR})$",
        rf"(?:^|\(|h\) ?)× ?({_FACTOR}) ?(?:[km]?wh?|[千万]?円)?(?:\)|$)",
        r"値[はを] ?(10+(?=倍)|1/10+)",
    )
    return list(map(re.compile, patterns))


def title_units(region: TableRegion) -> list[tuple[Unit, Remark]]:
    """List the units that the titles and the notes name, each with its remark."""
    around = list(region.notes)
    for row in region.among:
        around.remove(row)
    return units_in([*remarks(region), *unit_notes(around)])


def units_in(some: Iterable[Remark]) -> list[tuple[Unit, Remark]]:
    found = []
    for remark in some:
        text = plain(remark.text).lower()
        for phrase, spelled in words().unit_phrases.items():
            text = text.replace(phrase, spelled)
        whole = read_unit(text)
        for unit in [whole] if whole else filter(None, map(read_unit, _PIECES.findall(text))):
            # A lone letter in a title, or the 円 of a name, is no unit unless it is announced as one.
            is_word = len(unit.name) > 1 and unit.name not in ("min", "days", "months", "years")
            if (
                remark.is_announced
                or is_word
                or (unit.name in ("円", "W") and f"({unit.name.lower()})" in text)
            ):
                found.append((unit, remark))
    return found


def units_within(header: str) -> tuple[list[Unit], bool]:
    """List the units among other words in a header's brackets, as in `価格(税抜・千円)`, and tell whether one has a factor."""
    text = " ".join(re.findall(r"\(([^()]*)\)", plain(header[:_LONGEST]).lower()))
    units = filter(None, map(read_unit, _PIECES.findall(text)))
    return list(units), bool(re.search(r"[0-9] ?(?:[km]?w|[千万]?円)", text))


def may_bear_on_readings(row: Sequence[str]) -> bool:
    """Tell whether a remark may give a unit, a factor or a zone, or speak of ends or of readings not taken."""
    text = " ".join(row[:200])[:_LONGEST].strip()
    return (
        bool(read_unit(text) or names_zone(text))
        or mentions(text, (*words().unit_headers, *words().factors, *words().said_ends, *words().failed))
        or any(pattern.search(plain(text).lower()) for pattern in _factor_patterns())
    )


def says_running_total(region: TableRegion, heading: str) -> bool:
    """Tell whether a column's heading or a title speaks of a meter's running total."""
    return any(mentions(text, words().registers) for text in (heading, *(r.text for r in remarks(region))))


def says_ends(region: TableRegion) -> bool:
    """Tell whether a remark says that the times are ends. One with a date or a time in it gives the end of the file."""
    texts = (plain(" ".join(row[:20])[:_LONGEST]) for row in (*region.titles, *region.notes))
    return any(mentions(text, words().said_ends) and not re.search(r"\d[:/-]\d", text) for text in texts)


def title_dates(region: TableRegion) -> tuple[list[int], list[int]]:
    """List the days, and the months with no day, that the titles say the table covers."""
    return dates_in([*region.titles, [region.sheet.name]])


def dates_in(titles: Sequence[Sequence[str]]) -> tuple[list[int], list[int]]:
    days, months = [], []
    for row in titles:
        before = ""
        for cell in filter(str.strip, row[:200]):
            text = dates.tidy(cell[:_LONGEST])
            for found in _DATES.finditer(text):
                day = dates.day_number(int(found[1]), int(found[2]), int(found[3] or 1))
                if day is not None and not mentions(before + text[: found.start()][-12:], words().made_on):
                    days.append(day) if found[3] else months.append(int(calendar.month_of(day)))
            before = cell[:_LONGEST]
    return sorted(set(days)), sorted(set(months))
