"""A worksheet while it is read: each cell becomes the text of the value that Excel holds, and oddities are noted."""

import datetime as dt
import math
from collections import defaultdict
from decimal import Decimal
from typing import NamedTuple

from attrs import Factory, define

from yakkan.tables.formats.number_formats import shown
from yakkan.tables.formats.sheets import Area, Oddity, check_cells

_DAY = 86_400
_FIRST_DATE = 5480
"""A smaller serial, which would be before 1915, is a time with no date."""


class Style(NamedTuple):
    """What matters of a cell's style: the code of its number format, and whether its text is struck out."""

    code: str = "General"
    is_struck: bool = False


@define
class Workbook:
    """What the sheets of a file share. `cells` counts theirs so far. It `is_stale` if it asks to be calculated again.

    It `is_from_calc` if LibreOffice saved it, which keeps the zeros that a program left for results and drops that request.
    It `is_fresh` if a program made it that always asks, as XlsxWriter does, and writes 0 unless it is given a result.
    """

    name: str
    is_1904: bool = False
    is_stale: bool = False
    is_from_calc: bool = False
    is_fresh: bool = False
    cells: int = 0

    def count(self, cells: int) -> None:
        self.cells += cells
        check_cells(self.cells, self.name)

    @property
    def day_zero(self) -> dt.datetime:
        return dt.datetime(1904, 1, 1) if self.is_1904 else dt.datetime(1899, 12, 30)


class FormulaCell(NamedTuple):
    """A cell that holds a formula. It `is_zero` if its saved result is 0 or empty."""

    row: int
    column: int
    text: str
    is_zero: bool


@define
class Worksheet:
    """The cells of one sheet, counted from 0.

    `oddities` lists the rows that have each oddity in each column, and `scaled` the cells whose format moves their
    digits and gives no unit, each with its power of ten. `formulas` are kept only if their results are in doubt.
    """

    book: Workbook
    title: str
    is_hidden: bool
    rows: list[list[str]] = Factory(list)
    merges: list[Area] = Factory(list)
    hidden_rows: list[int] = Factory(list)
    hidden_columns: set[int] = Factory(set)
    oddities: defaultdict[tuple[Oddity, int], list[int]] = Factory(lambda: defaultdict(list))
    scaled: list[tuple[int, int, int]] = Factory(list)
    formulas: list[FormulaCell] = Factory(list)
    _times: list[tuple[int, int, int]] = Factory(list)

    def put(self, row: int, column: int, text: str, style: Style) -> None:
        if not text:
            return
        if row >= len(self.rows):
            self.book.count(row + 1 - len(self.rows))
            self.rows += [[] for _ in range(row + 1 - len(self.rows))]
        cells = self.rows[row]
        if column >= len(cells):
            self.book.count(column + 1 - len(cells))
            cells += [""] * (column + 1 - len(cells))
        cells[column] = text
        if style.is_struck:
            self.oddities["struck", column].append(row)

    def put_number(self, row: int, column: int, written: str, style: Style) -> None:
        """Put a number in a cell, as the date, the time, the percentage or the quantity that its format makes it."""
        if not math.isfinite(value := float(written)):
            return self.put(row, column, "#NUM!", style)
        form = shown(style.code, value)
        if form.says_missing:
            return self.put(row, column, form.word, style)
        if form.word:
            self.oddities["worded", column].append(row)
        if form.is_elapsed or (form.has_time and 0 <= value < _FIRST_DATE):
            self._times.append((row, column, seconds := round(value * _DAY)))
            return self.put(row, column, _clock_text(seconds), style)
        if form.is_date and value >= _FIRST_DATE:
            return self.put(row, column, self._date_text(value, form.has_time), style)
        # Excel works to 15 digits. Beyond them lies only the noise of binary fractions: its 0.1 is one tenth.
        number = Decimal(written if written.isdigit() else f"{value:.15g}")
        if form.is_hidden:
            self.oddities["invisible", column].append(row)
        if abs(value) >= 1e15:
            self.oddities["long", column].append(row)
        elif self.book.is_1904 and 20_000 <= value < 80_000:
            self.oddities["serial", column].append(row)
        if form.is_percent:
            text = f"{number.scaleb(2):f}%"
        elif form.unit:
            text = scaled_text(number, form.scale) + form.unit
        else:
            text = f"{number:f}"
            if form.scale:
                self.scaled.append((row, column, form.scale))
            elif form.places == 2 and text[4:] == ".1":
                text += "0"  # It may be a month: 2024.10.
        return self.put(row, column, text, style)

    def _date_text(self, serial: float, has_time: bool) -> str:
        # Times made by adding 1/48 again and again drift by milliseconds.
        days, seconds = divmod(round(serial * _DAY), _DAY)
        try:
            date = (self.book.day_zero + dt.timedelta(days)).date()
        except OverflowError:
            return "#VALUE!"
        return f"{date} {_clock_text(seconds)}" if seconds or has_time else str(date)

    def wrap_times(self) -> None:
        """A time of exactly one day is 24:00, unless the sheet's times run on through the days, as =A1+1/48 does."""
        if any(seconds > _DAY for _, _, seconds in self._times):
            for row, column, seconds in self._times:
                self.rows[row][column] = _clock_text(seconds % _DAY)


def scaled_text(number: Decimal, scale: int) -> str:
    """Write a number divided by a power of ten, with all its digits."""
    return f"{number.scaleb(-scale).normalize() if scale else number:f}"


def _clock_text(seconds: int) -> str:
    minutes, rest = divmod(seconds, 60)
    return f"{minutes // 60:02}:{minutes % 60:02}" + (f":{rest:02}" if rest else "")
