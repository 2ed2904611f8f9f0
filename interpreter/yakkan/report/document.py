"""A document: a report as plain data, which each writer draws in its own format.

Words are always text, never markup. They may be a `str`, or a `Text` in both languages.

>>> from yakkan.report.figures import adding_up
>>> (third, rest), total = adding_up([Fraction(1, 3), Fraction(2, 3)])
>>> rows = [Row(["A third", third]), Row(["The rest", rest]), Row([Text("Total", "合計"), total], "total")]
>>> table = Table("Shares", ["Item", "Amount"], rows)
>>> document = Document("An example", [Section("Shares", [table])])
>>> [[plain(cell, "ja") for cell in row.cells] for sheet in tables_of(document) for row in sheet.rows]
[['A third', '0.33*'], ['The rest', '0.67*'], ['合計', '1.00']]
"""

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias, TypeVar, assert_never

from attrs import field, frozen

from yakkan.diagnostics import Fault, Language, Text
from yakkan.model.clause import Clause
from yakkan.report.figures import MARK, MARK_NOTE, Figure
from yakkan.values.kinds import Number
from yakkan.values.shown import Value

_STEPS = (20, 62, 18)
_Separator = TypeVar("_Separator")
_Piece = TypeVar("_Piece")
Mark: TypeAlias = Literal["", "strong", "code", "quiet", "inserted", "deleted"]


@frozen
class Run:
    """A stretch of words that has one mark, such as bold.

    `link` is the anchor of a section, and is dropped where that section is not shown. `tint` is a style such as
    `bold red`, which the terminal uses in place of the mark's own.
    """

    words: str | Text
    mark: Mark = ""
    link: str = ""
    tint: str = ""


Runs: TypeAlias = list[str | Text | Run]
Words: TypeAlias = str | Text | Run | Runs
"""A line feed among them breaks the line."""


class Link(NamedTuple):
    """A reference to the live cell with a key, or to the range from one to another on the same sheet."""

    first: Hashable
    last: Hashable = None


class Live(NamedTuple):
    """A cell of a workbook that formulas can refer to by its `key`. Anywhere else it is just what it has `shown`.

    Its `formula` is pieces of text and links. One that `is_input` is meant to be typed over, and one that `is_check`
    stands out when it no longer shows what it did.
    """

    shown: "Cell"
    key: Hashable
    formula: Sequence[str | Link] = ()
    is_input: bool = False
    is_check: bool = False


class Inset(NamedTuple):
    """A small ruled table inside a cell. A row of one cell spans it. Where tables cannot nest, bars part its cells."""

    rows: Sequence[Sequence[Words]]

    @property
    def width(self) -> int:
        return max(map(len, self.rows), default=1)


Cell: TypeAlias = Words | Figure | Value | Clause | Live | Inset | None
"""A `Value` prints with its unit or its label. In a spreadsheet it is a number or a date if it can be."""
Blocks: TypeAlias = "Sequence[Block] | Callable[[], Sequence[Block]]"
"""Blocks, or a function that makes them only if they are to be shown."""


@frozen
class Row:
    """A row of a table. A `part` is a detail of the line above it, and a `heading` spans the table.

    In a `total`, a spreadsheet makes a live sum of each figure that the lines since the last total or heading add up to.
    On a web page, a click on the first cell shows the blocks in `opens`.
    """

    cells: Sequence[Cell]
    role: Literal["line", "part", "total", "heading"] = "line"
    opens: Blocks = ()


@frozen
class Table:
    """A table. Its `name` is that of its sheet in a workbook, and is not printed.

    `shares` fixes the columns' widths, in proportion, and rules lines between them. `right` names the columns to
    set flush right; by default they are those that hold a number.

    A `style` matters only to the text writer. `invoice` and `reasons` take rows of a label, a detail, a figure and a
    clause. An `invoice` lines up amounts of money, and may have no column of details.
    `reasons` gives each row a line, with its detail under it. So does `steps`, whose rows are a label, a detail and
    clauses, and whose detail takes most of a page's width. `csv` is bare CSV text, for a shell to redirect.
    """

    name: str | Text
    heads: Sequence[str | Text]
    rows: Sequence[Row]
    shares: Sequence[int] = ()
    right: Collection[int] | None = None
    style: Literal["", "invoice", "reasons", "steps", "csv"] = ""
    names: Mapping[str, Link] = field(factory=dict)
    """The names that a workbook defines for some live cells."""
    unit: str = "円"
    """The unit of an invoice's amounts."""

    def cells(self, row: Row) -> list[Cell]:
        """Return a row's cells, with blanks for those that it leaves out."""
        return [*row.cells, *[None] * (self.width - len(row.cells))]

    @property
    def width(self) -> int:
        return len(self.heads) or max((len(row.cells) for row in self.rows), default=0)

    @property
    def proportions(self) -> Sequence[int]:
        """The fixed proportions of its columns on a page, if it has any."""
        return self.shares or (_STEPS if self.style == "steps" else ())

    @property
    def flush_right(self) -> set[int]:
        if self.right is not None:
            return set(self.right)
        return {number for row in self.rows for number, cell in enumerate(row.cells) if is_number(cell)}


@frozen
class Paragraph:
    """A paragraph. A `warning` stands out, a `note` is small, and a `formula` or `code` is set apart.

    A `quotation` is the wording of a tariff's document.
    """

    words: Words
    style: Literal["", "warning", "note", "formula", "code", "quotation"] = ""


@frozen
class Section:
    """A heading with blocks under it.

    On a web page a `folded` section starts closed. One that is not `printed` is on a web page only.
    """

    title: Words
    blocks: Blocks
    anchor: str = ""
    folded: bool = False
    printed: bool = True


@frozen
class Excerpt:
    """A reference to the section with this anchor. A web page opens it in place; elsewhere it is a link."""

    title: Words
    anchor: str


class Bar(NamedTuple):
    """A bar of a waterfall: a change, or a total that is drawn from zero.

    `figure` is the amount as the table beside the picture prints it.
    """

    label: str | Text
    amount: Fraction
    is_total: bool = False
    figure: Figure | None = None


@frozen
class Waterfall:
    """A picture of amounts of money, each starting where the last ended. It is drawn in HTML and PDF."""

    title: str | Text
    bars: Sequence[Bar]


@frozen
class TimePlot:
    """A plot of half-hourly values, drawn in HTML and PDF. Each point is a start, in minutes from 1970, and a value.

    If there are `levels`, the values are not amounts but positions in that list of names.
    """

    title: str | Text
    unit: str
    points: Sequence[tuple[int, Fraction]]
    levels: Sequence[str] = ()


class Series(NamedTuple):
    """A line of a chart, or a set of its bars: a figure for each place across it, or None where there is none."""

    name: str | Text
    figures: Sequence[Figure | None]


class ChartPoint(NamedTuple):
    """A point to ring and name on a chart of lines, such as where two of them cross."""

    across: Fraction
    up: Fraction
    words: str | Text


@frozen
class Chart:
    """A chart of lines or of bars, which every format draws, or else gives as its `table`.

    `at` holds the places across it: rising figures for lines, and any labels for bars. `across` and `up` name its
    axes, with their units. One that `repeats_table` shows figures that the document also prints, so a format that
    cannot draw it leaves it out. In a workbook it has a sheet of its own, and in Word it can be edited.
    """

    title: str | Text
    style: Literal["lines", "bars"]
    across: str | Text
    up: str | Text
    at: Sequence[Figure | str | Text]
    series: Sequence[Series]
    points: Sequence[ChartPoint] = ()
    repeats_table: bool = False

    @property
    def positions(self) -> list[Fraction]:
        """The numbers across a chart of lines. A label that is no figure stands at its own number."""
        return [at.value if isinstance(at, Figure) else Fraction(n) for n, at in enumerate(self.at)]

    @property
    def table(self) -> Table:
        """Its figures, with a row for each place across it and a column for each series."""
        rows = zip(self.at, *(series.figures for series in self.series), strict=True)
        return Table(
            self.title, [self.across, *(series.name for series in self.series)], list(map(Row, rows))
        )


@frozen
class Item:
    """A line of an outline, with blocks indented close under it. With no words it is a blank line.

    The terminal leaves the line unbroken, so that a path or a command can be copied, unless it `wraps`.
    A `lead`, such as a number, stands in the margin, and the words wrap beside it.
    """

    words: Words
    blocks: "Sequence[Block]" = ()
    lead: str = ""
    wraps: bool = False


@frozen
class FaultList:
    """A list of faults, which the terminal shows with a caret under the place of each."""

    faults: Sequence[Fault]
    are_warnings: bool = False


PageBlock: TypeAlias = Paragraph | Table | Section | Excerpt | Waterfall | TimePlot | Chart
Block: TypeAlias = PageBlock | Item | FaultList
"""On a page, the last two become paragraphs: see `on_page`."""

GAP = Item("")


@frozen
class Document:
    """A whole report: a title and blocks.

    `sheets` makes the tables of a workbook, of which CSV holds the first. By default they are the printed tables.
    A `searchable` web page has a box that narrows it to the sections that hold some words.
    """

    title: str | Text
    blocks: Sequence[Block]
    subtitle: Words = ""
    sheets: Callable[[], Iterable[Table]] | None = None
    landscape: bool = False
    searchable: bool = False


def titled(tables: Iterable[Table]) -> list[Block]:
    """Put each table that has rows under its name as a heading."""
    return [Section(table.name, [table]) for table in tables if table.rows]


def separated(separator: _Separator, groups: Iterable[Iterable[_Piece]]) -> list[_Separator | _Piece]:
    """Join groups of runs or of blocks into one list, with a separator between each two groups."""
    joined: list[_Separator | _Piece] = []
    for group in groups:
        joined.append(separator)
        joined += group
    return joined[1:]


def said(words: str | Text, language: Language) -> str:
    """Return words in one language."""
    return words.say(language) if isinstance(words, Text) else words


def is_number(cell: Cell) -> bool:
    """Tell whether a cell holds a number."""
    cell = cell.shown if isinstance(cell, Live) else cell
    return isinstance(cell, Figure) or (
        isinstance(cell, Value) and isinstance(cell.kind, Number) and cell.held is not None
    )


def figure_of(cell: Cell) -> Figure | None:
    """Return a cell as a number, if it is one."""
    cell = cell.shown if isinstance(cell, Live) else cell
    if isinstance(cell, Value) and isinstance(cell.kind, Number) and cell.held is not None:
        return Figure(cell.held / cell.kind.unit.scale, unit=cell.kind.unit.name)
    return cell if isinstance(cell, Figure) else None


def as_runs(cell: Cell, language: Language) -> list[Run]:
    """Return any cell as a list of runs."""
    if isinstance(cell, Live):
        return as_runs(cell.shown, language)
    if isinstance(cell, Inset):
        rows = (separated(Run(" | "), (as_runs(words, language) for words in row)) for row in cell.rows)
        return separated(Run("\n"), rows)
    if isinstance(cell, Value):
        cell = cell.text(language, labels=True)
    elif cell is None or isinstance(cell, Figure | Clause):
        cell = str(cell or "")
    return [run if isinstance(run, Run) else Run(run) for run in (cell if isinstance(cell, list) else [cell])]


def runs(cell: Cell, language: Language) -> list[tuple[str, Mark, str]]:
    """Return the words, the mark and the link of each run of a cell that is not empty."""
    return [
        (words, run.mark, run.link) for run in as_runs(cell, language) if (words := said(run.words, language))
    ]


def plain(cell: Cell, language: Language) -> str:
    """Return a cell's words, without their marks and links."""
    return "".join(words for words, _, _ in runs(cell, language))


def made(blocks: Blocks) -> Sequence[Block]:
    """Return blocks, making them now if they were deferred."""
    return blocks() if callable(blocks) else blocks


def on_page(blocks: Blocks) -> Iterator[PageBlock]:
    """Yield blocks as every writer but the terminal's takes them: with outlines and faults as paragraphs."""
    for block in made(blocks):
        match block:
            case Item(words=words):
                if words:
                    yield Paragraph([block.lead, *(words if isinstance(words, list) else [words])])
                yield from on_page(block.blocks)
            case FaultList():
                for fault in block.faults:
                    where = f"{fault.place}  " if fault.place else ""
                    yield Paragraph([where, fault.message, "\n", fault.hint or ""], "warning")
            case Paragraph() | Table() | Section() | Excerpt() | Waterfall() | TimePlot() | Chart():
                yield block
            case _:
                assert_never(block)


def printed(blocks: Blocks, depth: int = 0) -> Iterator[tuple[PageBlock, int]]:
    """Yield the blocks that go on paper, each with its depth. A section is followed by what it holds."""
    for block in on_page(blocks):
        if not isinstance(block, Section):
            yield block, depth
        elif block.printed:
            yield block, depth
            yield from printed(block.blocks, depth + 1)


def tables_of(document: Document) -> Iterable[Table]:
    """Return the tables that go in a spreadsheet."""
    if document.sheets:
        return document.sheets()
    return (block for block, _ in printed(document.blocks) if isinstance(block, Table))


def charts_of(document: Document) -> list[Chart]:
    """Return the charts that go on paper."""
    return [block for block, _ in printed(document.blocks) if isinstance(block, Chart)]


def tails(table: Table) -> Callable[[int, Cell], str]:
    """Return a function that pads a figure, with unseen characters, so that the decimal points of a column line up."""
    places, marks = [0] * table.width, [""] * table.width
    for row in table.rows:
        for column, cell in enumerate(row.cells):
            if isinstance(cell, Figure) and not cell.unit:
                places[column] = max(places[column], cell.shown_places)
                marks[column] = marks[column] or cell.mark

    def tail(column: int, cell: Cell) -> str:
        if not isinstance(cell, Figure) or cell.unit:
            return ""
        missing = places[column] - cell.shown_places
        point = "." if missing and not cell.shown_places else ""
        return point + "0" * missing + ("" if cell.mark else marks[column])

    return tail


def mark_note(table: Table) -> Text | None:
    """Return the note that goes under a table in which a figure is marked as rounded."""
    cells = (cell for row in table.rows for cell in row.cells)
    is_marked = any(isinstance(cell, Figure) and cell.mark == MARK for cell in cells)
    return MARK_NOTE if is_marked else None
