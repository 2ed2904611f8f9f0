"""A sheet: a grid of text, whatever kind of file it came from."""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import zip_longest
from typing import Any, Literal, NamedTuple, TypeAlias

from attrs import evolve, frozen

from yakkan.diagnostics import Place, SourceFile, Text, error, limits

Oddity: TypeAlias = Literal[
    "hidden row",
    "hidden column",
    "invisible",
    "worded",
    "struck",
    "long",
    "serial",
    "scaled",
    "rescaled",
    "unsaved",
    "stale",
    "zeros",
    "empty",
    "merged down",
    "merged across",
    "merged header",
]
"""Something about a workbook's cell that its text does not show. `caveats.py` has the words for each."""


class Caveat(NamedTuple):
    """An oddity of some rows of a sheet, in one column or in all."""

    oddity: Oddity
    rows: Sequence[int]
    column: int | None = None


class Area(NamedTuple):
    """A rectangle of cells, such as a merged one."""

    rows: range
    columns: range


class ListedLines(SourceFile):
    """A stand-in for a file whose text is not at hand, such as a workbook. It makes a line from the cells of that row."""

    def __init__(self, path: str, rows: Mapping[int, Sequence[str]], separator: str = "") -> None:
        super().__init__(path, "")
        self.rows, self.separator = rows, separator or " | "

    def __reduce__(self) -> tuple[Any, ...]:
        return ListedLines, (self.path, self.rows, self.separator)

    def line(self, number: int) -> Place:
        return Place(
            self.path, number, text=self.separator.join(self.rows.get(number, ())).replace("\n", " ")
        )


@frozen(slots=False, eq=False)
class Sheet:
    """A grid of text cells, whose rows may differ in length, with the line of the file on which each row starts.

    `name` is a worksheet's. `form` says how the file was saved, and `separator` what parts its cells if it is text.
    `id_column` is the column, now empty, that held the bills' ids in a portfolio's joined table.
    Each row of a turned sheet was part of a column: `origins` gives the row at which that started, and the column.
    `warnings` tell of anything that the grid does not show and that may change a figure. A workbook's `merges`
    and `caveats` may do so, depending on which of its cells are read.
    """

    rows: Sequence[Sequence[str]]
    lines: Sequence[int]
    source: SourceFile
    form: str
    name: str = ""
    separator: str = ""
    hidden: bool = False
    id_column: int | None = None
    turned_from: "Sheet | None" = None
    origins: Sequence[tuple[int, int]] = ()
    warnings: tuple[Text, ...] = ()
    merges: Sequence[Area] = ()
    caveats: Sequence[Caveat] = ()

    @property
    def is_turned(self) -> bool:
        return self.turned_from is not None

    def line_of(self, row: int, column: int) -> int:
        return self.lines[self.origins[row][0] + column if self.is_turned else row]

    def place(self, row: int, column: int | None = None) -> Place:
        """Locate a row, or one of its cells."""
        if self.turned_from is not None:
            top, across = self.origins[row]
            return (
                self.turned_from.place(top)
                if column is None
                else self.turned_from.place(top + column, across)
            )
        if column is None:
            return self.source.line(self.lines[row])
        cells, line, index = self.rows[row], self.lines[row], column
        place, at = self.source.line(line), 0
        for cell in cells[:index]:
            at = max(at, place.text.find(cell, at)) + len(cell) + 1
        cell = cells[index] if index < len(cells) else ""
        found = place.text.find(cell, at)
        if self.name and not self.separator:
            place = evolve(place, cell=f"{column_letters(column)}{line}")
        return evolve(place, column=found + 1, length=len(cell)) if cell and found >= 0 else place

    @cached_property
    def width(self) -> int:
        return max(map(len, self.rows), default=0)

    def turned(self, tops: Sequence[int], height: int, first_column: int) -> "Sheet":
        """Transpose some blocks of rows, so that each column becomes a row. Later blocks lose their column of labels."""
        rows, origins = list[Sequence[str]](), list[tuple[int, int]]()
        for top in tops:
            start = first_column + (top != tops[0])
            columns = list(zip_longest(*self.rows[top : top + height], fillvalue=""))[start:]
            rows += columns
            origins += [(top, start + index) for index in range(len(columns))]
        return evolve(self, rows=rows, id_column=None, turned_from=self, origins=origins)


class PlacedCells(SourceFile):
    """A stand-in for a sheet's file that knows where a table's `columns` are. Each row of the sheet must have its own line."""

    def __init__(self, sheet: Sheet, columns: Mapping[str, int]) -> None:
        super().__init__(sheet.source.path, "")
        self.sheet, self.columns = sheet, columns

    def __reduce__(self) -> tuple[Any, ...]:
        return PlacedCells, (self.sheet, self.columns)

    def line(self, number: int) -> Place:
        return self.sheet.source.line(number)

    def cell(self, number: int, column: str) -> Place:
        if column not in self.columns:
            return self.line(number)
        return self.sheet.place(self.sheet.lines.index(number), self.columns[column])


def cell_at(row: Sequence[str], column: int) -> str:
    return row[column].strip() if column < len(row) else ""


def check_cells(count: int, name: str) -> None:
    """Refuse a table that has more cells than the limit."""
    if count > limits.TABLE_CELLS:
        raise error(
            "table-too-large",
            f"this table is past the limit of {limits.TABLE_CELLS:,} cells",
            f"表のセル数が上限の {limits.TABLE_CELLS:,} を超えています",
            Place(name),
        )


def column_letters(column: int) -> str:
    """Name a column as a spreadsheet does: A for 0."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def column_index(letters: str) -> int | None:
    """Convert a spreadsheet's name of a column to its position, or return None if it is no such name."""
    if not re.fullmatch(r"[A-Z]{1,3}", letters):
        return None
    return int(
        sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters))) - 1
    )
