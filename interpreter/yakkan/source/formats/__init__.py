"""The formats that a document comes in. Each is turned into lines of text, with a line for each row of a table."""

import re
from collections.abc import Mapping, Sequence

from yakkan.source.markup import BREAK, MERGED_LEFT, MERGED_UP


def table_row(cells: Sequence[str]) -> str:
    r"""A row of a table as one line, with tabs between its cells. A table that only frames other things gives their lines.

    >>> table_row(["甲\n乙", "100円"]), table_row(["第1条\n第2条"])
    ('甲\x0b乙\t100円', '第1条\n第2条')
    """
    own = [cell for cell in cells if cell != MERGED_LEFT]
    if len(own) == 1 or any("\t" in cell for cell in own):
        return "\n".join(own) + MERGED_LEFT * (len(cells) - len(own))
    return "\t".join(
        cell
        if cell in (MERGED_LEFT, MERGED_UP)
        else BREAK.join(filter(None, map(str.strip, cell.split("\n"))))
        for cell in cells
    )


def span_of(written: str | None) -> int:
    """The number of rows or columns that a cell says it spans."""
    return max(int(written), 1) if written and re.fullmatch("[0-9]{1,2}", written) else 1


class SpannedRows:
    """The rows of one table whose cells have `rowspan` and `colspan`, with a place kept for each cell that those cover."""

    def __init__(self) -> None:
        self._count = 0
        self._covered: dict[tuple[int, int], str] = {}

    def row(self, cells: Sequence[tuple[str, Mapping[str, str]]]) -> str:
        """The line for the next row, from the words and the attributes of each of its cells."""
        made: list[str] = []
        for cell in (*cells, None):
            while covered := self._covered.pop((self._count, len(made)), None):
                made.append(covered)
            if cell:
                rest = [MERGED_LEFT] * (span_of(cell[1].get("colspan")) - 1)
                for down in range(1, span_of(cell[1].get("rowspan"))):
                    for column, mark in enumerate((MERGED_UP, *rest), len(made)):
                        self._covered[self._count + down, column] = mark
                made += (cell[0], *rest)
        self._count += 1
        return table_row(made)
