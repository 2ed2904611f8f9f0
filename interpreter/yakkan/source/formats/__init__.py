"""The formats that a document comes in. Each is turned into lines of text, with a line for each row of a table."""

from collections.abc import Sequence

from yakkan.source.markup import BREAK


def table_row(cells: Sequence[str]) -> str:
    r"""A row of a table as one line, with tabs between its cells. A table that only frames other things gives their lines.

    >>> table_row(["甲\n乙", "100円"]), table_row(["第1条\n第2条"])
    ('甲\x0b乙\t100円', '第1条\n第2条')
    """
    if len(cells) == 1 or any("\t" in cell for cell in cells):
        return "\n".join(cells)
    return "\t".join(BREAK.join(filter(None, map(str.strip, cell.split("\n")))) for cell in cells)
