"""The finding of the table in a sheet: its titles, its header and its rows, and which way the half-hours run."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from itertools import count, islice
from operator import itemgetter
from typing import NamedTuple

import numpy as np
from attrs import define, evolve, field

from yakkan.diagnostics import Place, Text, YakkanError, error
from yakkan.tables.cells import dates
from yakkan.tables.cells.quantities import read_unit
from yakkan.tables.cells.slots import find_slots, slot_clock, slot_number
from yakkan.tables.formats.long_files import FlatRows
from yakkan.tables.formats.sheets import Sheet, cell_at, check_cells, column_letters
from yakkan.tables.layout.headers import START, Wanted, groups, spellings
from yakkan.tables.settings import Settings, state
from yakkan.tables.words import fold, plain, words
from yakkan.values.columns.rationals import Array
from yakkan.values.patterns import lazy_pattern
from yakkan.values.units import Unit

TITLE_LINES = 100
"""How many lines that are not blank may stand above the header before `header_line` must be stated."""

_LABEL_COLUMNS = 8
_MOST_SLOTS = 320
_SMALL_TABLE = 3
"""A header that is followed by a better one within so many rows heads only a small table of titles."""
_FIGURE = lazy_pattern(r"[-+▲△]?[0-9][0-9,.]*(?:[eE][-+][0-9]+| ?[a-zA-Z%円]+)?")
_DAY_OF_MONTH = lazy_pattern(r"([0-9][0-9]?)(?:\.0)? ?日?")


class Coded(NamedTuple):
    """A dictionary-encoded column: its distinct texts in the order in which they first come, and each row's index in them.

    >>> Coded.of(["7/1", "", "7/2", ""]).filled_down()
    Coded(codes=array([0, 0, 2, 2]), texts=['7/1', '', '7/2'])
    """

    codes: Array
    texts: list[str]

    @classmethod
    def of(cls, cells: Iterable[str]) -> "Coded":
        places: defaultdict[str, int] = defaultdict(count().__next__)
        codes = np.fromiter(map(places.__getitem__, cells), np.int64)
        return cls(codes, list(map(str.strip, places)))

    def first_row(self, code: int) -> int:
        return int(np.argmax(self.codes == code))

    def filled_down(self) -> "Coded":
        """Give each empty cell the text above it, as a merged cell has."""
        if all(self.texts):
            return self
        filled = np.array([bool(text) for text in self.texts])[self.codes]
        return Coded(self.codes[np.maximum.accumulate(np.arange(len(filled)) * filled)], self.texts)


@define(slots=False, eq=False)
class TableRegion:
    """The part of a sheet that holds a table, with the text around it.

    `header` (-1 if there is none) and `rows` are indexes in the sheet. `titles` are the rows above the header, and
    `notes` the remarks under the table, beside it or among its rows; `among` repeats those that may hold for only some rows. Where a row is a
    day, `slots` are the columns of its half-hours.

    `score` says how like the wanted table's this header is. It `is_whole` if it names both a key and another column.
    """

    sheet: Sheet
    header: int
    titles: Sequence[Sequence[str]]
    rows: Sequence[int]
    slots: Sequence[int] = ()
    score: int = 0
    unit_row: Sequence[str] = ()
    is_whole: bool = False
    notes: Sequence[Sequence[str]] = ()
    among: Sequence[Sequence[str]] = ()
    _columns: dict[int, Coded] = field(factory=dict, init=False)

    @property
    def layout(self) -> str:
        return "column_per_day" if self.sheet.is_turned else "row_per_day" if self.slots else "long"

    @cached_property
    def above(self) -> Sequence[str]:
        """The row above the header, which may hold the names of groups of columns."""
        return self.sheet.rows[self.header - 1] if self.header > 0 else ()

    @cached_property
    def headers(self) -> list[str]:
        """The header of each column. One that is empty under a filled cell was merged with that cell, and takes its text."""
        if self.header < 0:
            return [""] * self.sheet.width
        cells = self.sheet.rows[self.header]
        # A workbook's row ends at its last filled cell, so a column with no header shows only in the rows.
        near = () if self.sheet.separator else self.sheet.rows[max(self.header - 1, 0) : self.header + 6]
        width = max([len(cells), *map(len, near)])
        found = (cell_at(cells, index) or cell_at(self.above, index) for index in range(width))
        return [text if index != self.sheet.id_column else "" for index, text in enumerate(found)]

    @cached_property
    def groups(self) -> list[str]:
        """The text that spans each column in the row above the header."""
        return groups(self.above, len(self.headers))

    def heading(self, column: int) -> str:
        """Name a column for a message: by its header, or else by its letter."""
        return " ".join(self.headers[column].split()) or column_letters(column)

    @cached_property
    def _cells(self) -> list[Sequence[str]]:
        width, rows = len(self.headers), map(self.sheet.rows.__getitem__, self.rows)
        return [row if len(row) >= width else [*row, *[""] * (width - len(row))] for row in rows]

    def column(self, index: int) -> Coded:
        if index not in self._columns:
            self._columns[index] = Coded.of(self._down(index))
        return self._columns[index]

    def _down(self, column: int) -> Iterable[str]:
        if isinstance(rows := self.sheet.rows, FlatRows):
            return rows.column(self.rows, column)
        return map(itemgetter(column), self._cells)

    def is_empty(self, column: int) -> bool:
        """Tell whether a column has nothing in it."""
        return not any(map(str.strip, self._down(column)))

    def readings(self) -> Coded:
        """Gather the cells of all the slots, day after day."""
        return Coded.of([row[index] for row in self._cells for index in self.slots])

    def samples(self, column: int) -> list[str]:
        """List the first few cells of a column that hold a digit."""
        cells = (cell_at(self.sheet.rows[row], column) for row in self.rows[:200])
        return list(islice((cell for cell in cells if re.search(r"\d", cell)), 3))

    def holds_figures(self, column: int) -> bool:
        """Tell whether a column is one of numbers, to judge by its first few."""
        return 2 * sum(map(is_figure, samples := self.samples(column))) > len(samples)

    def place(self, position: int, column: int) -> Place:
        """Locate a cell, by its row's position among the region's rows."""
        return self.sheet.place(self.rows[position], column)

    def reading_place(self, reading: int) -> Place:
        """Locate one of the `readings` by its number."""
        position, slot = divmod(reading, len(self.slots))
        return self.place(position, self.slots[slot])

    @property
    def header_place(self) -> Place:
        return self.sheet.place(self.header) if self.header >= 0 else Place(self.sheet.source.path)

    def heading_place(self, column: int) -> Place:
        return self.sheet.place(self.header, column) if self.header >= 0 else self.header_place

    def keeping(self, rows: Sequence[int]) -> "TableRegion":
        """Narrow the region to some of its rows."""
        return self if len(rows) == len(self.rows) else evolve(self, rows=rows)

    def unit_under(self, column: int) -> Unit | None:
        return read_unit(cell_at(self.unit_row, column))


def is_blank(row: Sequence[str]) -> bool:
    return not "".join(row).strip()


@lru_cache(4096)
def is_figure(text: str) -> bool:
    return bool(_FIGURE.fullmatch(plain(text)))


def is_date(text: str) -> bool:
    try:
        stamp = dates.read_stamp(text)
    except YakkanError:
        return True
    return bool(stamp and stamp.day is not None) or dates.read_month_and_day(text) is not None


def day_of_month(text: str) -> int | None:
    match = _DAY_OF_MONTH.fullmatch(dates.tidy(text[:40]))
    return int(match[1]) if match and 1 <= int(match[1]) <= 31 else None


def find_region(sheet: Sheet, wanted: Wanted, settings: Settings) -> TableRegion | None:
    """Find the table in a sheet, or return None if the sheet is empty. The score is 0 if no header in it is known."""
    filled = list(
        islice((index for index, row in enumerate(sheet.rows) if not is_blank(row)), TITLE_LINES + 1)
    )
    if not filled:
        return None
    if settings.header_line == 0:
        return _region_under(sheet, -1, wanted, 1)
    candidates = filled if settings.header_line is None else [_row_on_line(sheet, settings.header_line)]
    layouts = ("long", "row_per_day", "column_per_day")
    may_be = {settings.layout or layout for layout in layouts} - set(
        () if wanted.is_half_hourly else layouts[1:]
    )
    best, best_score, is_whole = candidates[0], 0, False
    for row in candidates:
        if is_whole and row > best + 2:
            break
        if "row_per_day" in may_be and (slots := find_slots(sheet.rows[row][:2000])):
            return _region_under(sheet, row, wanted, 100, slots)
        score, has_all = _score(sheet, row, wanted, settings)
        # A file's own date may stand in a small table above the header: 更新日,更新時間,対象年月日.
        is_wider = (
            score == best_score > 0 and not is_whole and _filled(sheet.rows[row]) > _filled(sheet.rows[best])
        )
        is_fuller = has_all and not is_whole and (score == best_score or row <= best + _SMALL_TABLE)
        if score > best_score or is_fuller or (is_wider and not any(map(is_figure, sheet.rows[row][:2000]))):
            best, best_score, is_whole = row, score, has_all
    is_long = is_whole and "long" in may_be
    if "column_per_day" in may_be and not is_long and (region := _days_across(sheet, wanted)):
        return region
    if "long" not in may_be:
        raise error(
            "layout-not-found",
            f"no run of times or of half-hour numbers was found, as {settings.layout} needs",
            f"{settings.layout} の形に必要な、時刻またはコマ番号の並びが見つかりません",
            Place(sheet.source.path),
            state("layout: long"),
        )
    return evolve(_region_under(sheet, best, wanted, best_score), is_whole=is_whole)


def _filled(row: Sequence[str]) -> int:
    return sum(bool(cell.strip()) for cell in row)


def _row_on_line(sheet: Sheet, line: int) -> int:
    if line not in sheet.lines or is_blank(sheet.rows[sheet.lines.index(line)]):
        place = Place(sheet.source.path)
        raise error(
            "bad-setting",
            f"line {line}, the header_line, holds no header",
            f"header_line の {line} 行目に見出しがありません",
            place,
        )
    return sheet.lines.index(line)


def _score(sheet: Sheet, row: int, wanted: Wanted, settings: Settings) -> tuple[int, bool]:
    """Score how like the header a row is, and tell whether it names both a key and another column."""
    cells, above = sheet.rows[row][:2000], sheet.rows[row - 1] if row else ()
    stated = {fold(header): name for name, headers in settings.columns.items() for header in headers}
    named, roles, has_unit, has_figure = set(), set(), False, False
    for index, group in enumerate(groups(above, len(cells))):
        if is_figure(text := cells[index].strip() or cell_at(above, index)):
            has_figure = True
        elif fold(text) in stated:
            named.add(stated[fold(text)])
        elif wanted.is_half_hourly and (role := wanted.time_role(text)):
            roles.add(role)
        elif name := wanted.column_of(text, group):
            named.add(name)
        elif wanted.is_half_hourly and (unit := spellings(text)[-1].unit):
            has_unit = has_unit or any(wanted.takes(name, unit) for name in wanted.numbers)
    score = 4 * (len(named) + len(roles)) + 2 * has_unit
    has_key = bool(roles) or (START in named if wanted.is_half_hourly else named >= set(wanted.table.key))
    others = named - {START, *wanted.table.key}
    # A title line such as 契約電力,600 names a column too, but a header holds no figure.
    return score // 3 if has_figure else score, has_key and bool(others) and not has_figure


def _region_under(
    sheet: Sheet, header: int, wanted: Wanted, score: int, slots: Sequence[int] = ()
) -> TableRegion:
    """Make the region under a header, past any further rows of header: units, a second language, more labels of slots."""
    first, unit_row = header + 1, []
    while header >= 0 and first < min(len(sheet.rows), header + 5):
        cells = [cell.strip() for cell in sheet.rows[first]]
        units = [index for index, cell in enumerate(cells) if read_unit(cell)]
        if slots and _labels_slots(cells, slots):
            pass
        elif any(is_figure(cell) or is_date(cell) or slot_clock(cell) for cell in cells):
            break
        elif any(_may_have_unit(cell_at(sheet.rows[header], index), wanted) for index in units):
            unit_row = cells
        elif not _is_ruled(cells, wanted) and not _is_translation(cells, sheet.rows[header], wanted):
            break
        first += 1
    titles = [row for row in sheet.rows[: max(header, 0)] if not is_blank(row)]
    return TableRegion(
        sheet, header, titles, range(first, len(sheet.rows)), slots, score, unit_row, bool(slots)
    )


def _labels_slots(cells: Sequence[str], slots: Sequence[int]) -> bool:
    """Tell whether a row labels the slots again. One with a day is that day's, even if its readings count up."""
    if any(is_date(cell) or day_of_month(cell) for cell in cells[: slots[0]] if cell):
        return False
    return bool(find_slots(cells[:2000])) or {plain(cell_at(cells, slot)) for slot in slots} == {"~"}


def _is_ruled(cells: Sequence[str], wanted: Wanted) -> bool:
    """Tell whether a row holds only dashes: a line under the header, or a row of units where no column has one."""
    filled = [plain(cell) for cell in cells if cell]
    is_dashes = all(cell in words().dashes or not cell.strip("-=:") for cell in filled)
    return is_dashes and (len(cells) > 1 or wanted.is_half_hourly or not filled)


def _may_have_unit(header: str, wanted: Wanted) -> bool:
    return wanted.is_half_hourly or wanted.column_of(header) in wanted.numbers


def _is_translation(cells: Sequence[str], header: Sequence[str], wanted: Wanted) -> bool:
    """Tell whether a row repeats the header in other words, such as English under Japanese."""

    def named(text: str) -> str | None:
        return START if wanted.is_half_hourly and wanted.time_role(text) else wanted.column_of(text)

    return sum(bool(named(a)) and named(a) == named(b) for a, b in zip(cells, header, strict=False)) >= 2


def _days_across(sheet: Sheet, wanted: Wanted) -> TableRegion | None:
    """Find a table that has the slots down its side and a column for each day, and transpose it to a row for each day."""
    for column in range(min(_LABEL_COLUMNS, sheet.width)):
        labels = [cell_at(row, column) for row in sheet.rows[: TITLE_LINES + _MOST_SLOTS]]
        slots = find_slots(labels[: _first_repeat(labels)])
        if not slots or (top := _first_date_row(sheet, slots[0], column, wanted)) is None:
            continue
        # The days may go on in further blocks of the same shape, one under another.
        labels, day = [cell_at(row, column) for row in sheet.rows], labels[slots[0] : slots[-1] + 1]
        firsts = [row for row, label in enumerate(labels) if label == day[0] and row >= slots[0]]
        tops, height = [first - slots[0] + top for first in firsts], slots[-1] + 1 - top
        for first, its_top in zip(firsts[1:], tops[1:], strict=True):
            if (
                labels[first : first + len(day)] != day
                or _first_date_row(sheet, first, column, wanted) != its_top
            ):
                hint = Text(
                    "Put it in a file or a sheet of its own.", "別のファイルかシートに分けてください。"
                )
                raise error(
                    "uneven-blocks",
                    "this block of days is not laid out as the first is",
                    "この表は、最初の表と並びが異なります",
                    sheet.place(first, column),
                    hint,
                )
        check_cells(len(tops) * height * sheet.width, sheet.source.path)
        region = _region_under(
            sheet.turned(tops, height, column), 0, wanted, 100, [slot - top for slot in slots]
        )
        between = [
            row
            for end, first in zip([-height, *tops], firsts, strict=False)
            for row in sheet.rows[end + height : first]
        ]
        titles = [row for row in between if not is_blank(row)][: 2 * TITLE_LINES]
        return evolve(region, titles=titles, notes=sheet.rows[tops[-1] + height :][:TITLE_LINES])
    return None


def _first_repeat(labels: Sequence[str]) -> int:
    """Find the index at which a time or a number comes for the second time."""
    seen = set()
    for index, label in enumerate(labels):
        if label in seen and (slot_clock(label) or slot_number(label) is not None):
            return index
        seen.add(label)
    return len(labels)


def _first_date_row(sheet: Sheet, first_slot: int, column: int, wanted: Wanted) -> int | None:
    """Find the first of the rows, just above the slots, that give each column its day."""
    top = None
    for row in range(first_slot - 1, max(first_slot - 9, -1), -1):
        label, cells = cell_at(sheet.rows[row], column), sheet.rows[row][column + 1 : column + 41]
        days = sum(is_date(cell) or day_of_month(cell) is not None for cell in cells)
        if top is None and days >= min(2, first_slot - row):
            top = row
        elif top is None and len(cells) < 3 and any(map(wanted.column_of, cells)):
            return None
        elif top is not None and wanted.time_role(label) in ("year", "month", "year_month"):
            top = row
    return top
