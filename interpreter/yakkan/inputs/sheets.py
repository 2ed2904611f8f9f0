"""A grid of text, whatever kind of file it came from."""

import re
from collections.abc import Sequence
from functools import cached_property

from attrs import evolve, frozen

from yakkan.diagnostics import Place, SourceFile


class ListedLines(SourceFile):
    """Stands for a file that has no text of its own, such as a workbook. Its lines are made when asked for."""

    def __init__(self, path: str, rows: Sequence[Sequence[str]]) -> None:
        super().__init__(path, "")
        self.rows = rows

    def line(self, number: int) -> Place:
        cells = self.rows[number - 1] if number <= len(self.rows) else ()
        return Place(self.path, number, text=" | ".join(cells).replace("\n", " "))


@frozen(slots=False, eq=False)
class Sheet:
    """Rows of cells, which may differ in length, and the line of the file on which each starts.

    `name` is a worksheet's. `form` says how the file was saved, and `separator` what parts its cells if it is text.
    """

    rows: Sequence[Sequence[str]]
    lines: Sequence[int]
    source: SourceFile
    form: str
    name: str = ""
    separator: str = ""
    hidden: bool = False
    is_turned: bool = False

    def line_of(self, row: int, column: int) -> int:
        return self.lines[column if self.is_turned else row]

    def place(self, row: int, column: int | None = None) -> Place:
        """The place of a row, or of one of its cells."""
        if self.is_turned:
            if column is None:
                return Place(self.source.path)
            cells, line, index = [other[column] for other in self.rows], self.lines[column], row
        elif column is None:
            return self.source.line(self.lines[row])
        else:
            cells, line, index = list(self.rows[row]), self.lines[row], column
        place, at = self.source.line(line), 0
        for cell in cells[:index]:
            at = max(at, place.text.find(cell, at)) + len(cell) + 1
        cell = cells[index] if index < len(cells) else ""
        found = place.text.find(cell, at)
        return evolve(place, column=found + 1, length=len(cell)) if cell and found >= 0 else place

    @cached_property
    def width(self) -> int:
        return max(map(len, self.rows), default=0)

    def turned(self) -> "Sheet":
        """The sheet with its columns as rows."""
        padded = ([*row, *[""] * (self.width - len(row))] for row in self.rows)
        return evolve(self, rows=list(zip(*padded, strict=True)), is_turned=True)


def column_letters(column: int) -> str:
    """A column's name in a spreadsheet: A for 0."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def column_index(letters: str) -> int | None:
    if not re.fullmatch(r"[A-Z]{1,3}", letters):
        return None
    return int(
        sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters))) - 1
    )
