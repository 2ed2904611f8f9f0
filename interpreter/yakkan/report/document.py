"""A report as plain data, which each writer sets in its own format.

Words are always text, never markup. They may be a `str` or a `Text` in both languages:

    lines, total = figures.adding_up([part.amount for part in parts])
    table = Table(
        Text("Changes", "変更"),
        [Text("Item", "項目"), Text("Amount (円)", "金額 (円)")],
        [*(Row([part.label, line]) for part, line in zip(parts, lines)), Row([TOTAL, total], "total")],
    )
    Document(Text("Impact", "影響額"), [Paragraph(["See ", Run("20(3)", link="c20")]), table])
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias

from attrs import frozen

from yakkan.diagnostics import Language, Text
from yakkan.report.figures import MARK, MARK_NOTE, Figure
from yakkan.values.kinds import Number
from yakkan.values.shown import Value

Mark: TypeAlias = Literal["", "strong", "code", "quiet", "inserted", "deleted"]


@frozen
class Run:
    """Words with one mark. `link` is the anchor of a section or a row; it is dropped where that is not shown."""

    words: str | Text
    mark: Mark = ""
    link: str = ""


Words: TypeAlias = str | Text | Run | list[str | Text | Run]
"""A line feed among them breaks the line."""


Cell: TypeAlias = Words | Figure | Value | None
"""A `Value` prints with its unit or its label. In a spreadsheet it is a number or a date if it can be."""
Blocks: TypeAlias = "Sequence[Block] | Callable[[], Sequence[Block]]"
"""Blocks, or a function that makes them only if they are to be shown."""


@frozen
class Row:
    """A `part` is a detail of the line above it, and a `heading` spans the table with its first cell.

    In a `total`, a spreadsheet makes a live sum of each figure that the lines since the last total add up to.
    On a web page, the row's first cell `opens` into these blocks.
    """

    cells: Sequence[Cell]
    role: Literal["line", "part", "total", "heading"] = "line"
    opens: Blocks = ()
    anchor: str = ""


@frozen
class Table:
    """`name` is that of its sheet in a workbook, and is not printed. A column of figures is set flush right.

    `shares` fixes the columns' widths, in proportion, and rules lines between them.
    """

    name: str | Text
    heads: Sequence[str | Text]
    rows: Sequence[Row]
    shares: Sequence[int] = ()

    def cells(self, row: Row) -> list[Cell]:
        """A row's cells, with blanks for those that it leaves out."""
        return [*row.cells, *[None] * (self.width - len(row.cells))]

    @property
    def width(self) -> int:
        return len(self.heads) or max((len(row.cells) for row in self.rows), default=0)

    @property
    def flush_right(self) -> set[int]:
        return {number for row in self.rows for number, cell in enumerate(row.cells) if is_number(cell)}


@frozen
class Paragraph:
    """A `warning` stands out, a `note` is small, a `formula` or `code` is set apart, and a `quotation` is a document's wording."""

    words: Words
    style: Literal["", "warning", "note", "formula", "code", "quotation"] = ""


@frozen
class Section:
    """Blocks under a heading. On a web page a `folded` one starts closed; no other format has one that is not `printed`."""

    title: Words
    blocks: Blocks
    anchor: str = ""
    folded: bool = False
    printed: bool = True


@frozen
class Excerpt:
    """Stands for the section with this anchor. A web page opens it in place; elsewhere it is a link."""

    title: Words
    anchor: str


class Bar(NamedTuple):
    """A change, or else a total that is drawn from zero. `figure` is how a table beside it prints the amount."""

    label: str | Text
    amount: Fraction
    is_total: bool = False
    figure: Figure | None = None


@frozen
class Waterfall:
    """A picture of amounts in 円, each starting where the last ended. It is drawn in HTML and PDF."""

    title: str | Text
    bars: Sequence[Bar]


@frozen
class TimePlot:
    """A picture of half-hours: each is its start, in minutes from 1970, and its value. It is drawn in HTML and PDF.

    Where there are `levels`, the values are not amounts: each is the place of its name among them.
    """

    title: str | Text
    unit: str
    points: Sequence[tuple[int, Fraction]]
    levels: Sequence[str] = ()


Block: TypeAlias = Paragraph | Table | Section | Excerpt | Waterfall | TimePlot


@frozen
class Document:
    """`sheets` makes the tables of a workbook, and CSV holds the first. By default they are the printed tables.

    A `searchable` web page has a box that narrows it to the sections that hold some words.
    """

    title: str | Text
    blocks: Sequence[Block]
    subtitle: Words = ""
    sheets: Callable[[], Iterable[Table]] | None = None
    landscape: bool = False
    searchable: bool = False


def said(words: str | Text, language: Language) -> str:
    return words.say(language) if isinstance(words, Text) else words


def is_number(cell: Cell) -> bool:
    return isinstance(cell, Figure) or (
        isinstance(cell, Value) and isinstance(cell.kind, Number) and cell.held is not None
    )


def figure_of(cell: Cell) -> Figure | None:
    """A cell as a number, if it is one."""
    if isinstance(cell, Value) and isinstance(cell.kind, Number) and cell.held is not None:
        return Figure(cell.held / cell.kind.unit.scale, unit=cell.kind.unit.name)
    return cell if isinstance(cell, Figure) else None


def runs(cell: Cell, language: Language) -> list[tuple[str, Mark, str]]:
    """The words, the mark and the link of each run of a cell."""
    if cell is None:
        return []
    if isinstance(cell, Figure):
        return [(str(cell), "", "")]
    if isinstance(cell, Value):
        return [(cell.text(language, labels=True), "", "")]
    found: list[tuple[str, Mark, str]] = [
        (said(run.words, language), run.mark, run.link)
        if isinstance(run, Run)
        else (said(run, language), "", "")
        for run in (cell if isinstance(cell, list) else [cell])
    ]
    return [run for run in found if run[0]]


def plain(cell: Cell, language: Language) -> str:
    return "".join(words for words, _, _ in runs(cell, language))


def made(blocks: Blocks) -> Sequence[Block]:
    return blocks() if callable(blocks) else blocks


def printed(blocks: Blocks, depth: int = 0) -> Iterator[tuple[Block, int]]:
    """The blocks that go on paper, each with its depth. A section is followed by what it holds."""
    for block in made(blocks):
        if not isinstance(block, Section):
            yield block, depth
        elif block.printed:
            yield block, depth
            yield from printed(block.blocks, depth + 1)


def tables_of(document: Document) -> Iterable[Table]:
    """The tables for a spreadsheet."""
    if document.sheets:
        return document.sheets()
    return (block for block, _ in printed(document.blocks) if isinstance(block, Table))


def tails(table: Table) -> Callable[[int, Cell], str]:
    """For a column and a cell of it, the unseen characters that would put its units under those of the others."""
    places, marked = [0] * table.width, set()
    for row in table.rows:
        for column, cell in enumerate(row.cells):
            if isinstance(cell, Figure) and not cell.unit:
                places[column] = max(places[column], cell.shown_places)
                marked |= {column} if cell.shown != cell.value else set()

    def tail(column: int, cell: Cell) -> str:
        if not isinstance(cell, Figure) or cell.unit:
            return ""
        missing = places[column] - cell.shown_places
        point = "." if missing and not cell.shown_places else ""
        return point + "0" * missing + MARK * (column in marked and cell.shown == cell.value)

    return tail


def mark_note(table: Table) -> Text | None:
    """What to say under a table in which a figure is marked as rounded."""
    cells = (cell for row in table.rows for cell in row.cells)
    is_marked = any(isinstance(cell, Figure) and cell.shown != cell.value for cell in cells)
    return MARK_NOTE if is_marked else None
