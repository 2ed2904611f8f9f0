"""Places in a user's files, and the texts that they point into."""

from bisect import bisect_right
from functools import cached_property
from itertools import accumulate

from attrs import field, frozen


@frozen
class Place:
    """A place in a file. `line` and `column` count from 1, and are 0 if unknown. `text` is the whole line.

    In a workbook, `file` ends in the name of the sheet, and `cell` is the address of a cell.

    >>> print(Place("case.yaml", 4, 12), Place("case.xlsx[Facts]", 4, 12, cell="B4"))
    case.yaml:4:12 case.xlsx[Facts]!B4
    """

    file: str
    line: int = 0
    column: int = 0
    length: int = 0
    text: str = ""
    cell: str = field(default="", repr=False)

    @property
    def is_sheet(self) -> bool:
        """Whether it is the whole of a workbook's sheet."""
        return self.file.endswith("]") and not self.line

    def __str__(self) -> str:
        if self.cell:
            return f"{self.file}!{self.cell}"
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part)


class SourceFile:
    """A file's path and text. Its lines end in line feeds.

    >>> SourceFile("case.yaml", "facts:\\n  power: 600").place(16, 19)
    Place(file='case.yaml', line=2, column=10, length=3, text='  power: 600')
    """

    digest = ""
    """The SHA-256 of its bytes, if it was read from a file."""

    def __init__(self, path: str, text: str) -> None:
        self.path = path
        self.text = text

    def __reduce__(self) -> tuple[type["SourceFile"], tuple[str, str]]:
        # A pickle leaves out the digest and the file system, which `files.cache.parsed` gives back.
        return type(self), (self.path, self.text)

    @cached_property
    def _starts(self) -> list[int]:
        return [0, *accumulate(len(line) + 1 for line in self.text.split("\n"))]

    def line_at(self, index: int) -> int:
        """The number of the line that holds a character."""
        return min(bisect_right(self._starts, index), len(self._starts) - 1)

    def line(self, number: int) -> Place:
        """The place of a whole line."""
        return Place(self.path, number, text=self.text[self._starts[number - 1] : self._starts[number] - 1])

    def cell(self, number: int, column: str) -> Place:
        """The place of one column of a table on a line. A file that does not know its columns gives the whole line."""
        return self.line(number)

    def place(self, start: int, end: int) -> Place:
        """The place of a run of characters, cut at the end of its first line."""
        line = self.line(self.line_at(start))
        column = start - self._starts[line.line - 1]
        length = max(1, min(end - start, len(line.text) - column))
        return Place(self.path, line.line, column + 1, length, line.text)


@frozen(slots=False, eq=False)
class Snippet:
    """A value's text, with where it starts in its file. Quotes, indents and folded lines may lie between its characters there."""

    text: str
    file: SourceFile
    start: int

    def indexes(self, end: int) -> list[int]:
        """Where each of the first `end` characters stands in the file."""
        source, at, found = self.file.text, self.start, []
        for character in self.text[:end]:
            if character.isspace():
                found.append(at)
                continue
            # A character written as an escape is not in the file; it stays where its neighbour is.
            index = source.find(character, at, at + 200)
            found.append(at if index < 0 else index)
            at = max(at, index + 1)
        return found

    def place(self, start: int = 0, end: int | None = None) -> Place:
        """The place of part of the text, by default all of it."""
        end = len(self.text) if end is None else end
        indexes = self.indexes(max(end, start + 1)) or [self.start]
        first = indexes[start] if start < len(indexes) else indexes[-1] + bool(self.text)
        return self.file.place(first, indexes[-1] + 1)

    def part(self, start: int, end: int, indexes: list[int] | None = None) -> "Snippet":
        """Part of the text. Pass `indexes` to save finding them again for each of many parts."""
        indexes = indexes or self.indexes(start + 1) or [self.start]
        return Snippet(self.text[start:end], self.file, indexes[min(start, len(indexes) - 1)])
