"""A document for the terminal. Pictures are left out."""

from typing import assert_never

from yakkan.report.document import (
    Cell,
    Document,
    Excerpt,
    Paragraph,
    Section,
    Table,
    TimePlot,
    Waterfall,
    mark_note,
    printed,
    runs,
)
from yakkan.report.terminal import Piece, Terminal

_STYLES = {"": "", "strong": "bold", "code": "", "quiet": "dim", "inserted": "green", "deleted": "red"}
# A change must show with no colour too.
_BRACKETS = {"inserted": "{{+{}+}}", "deleted": "[-{}-]"}
_PARAGRAPHS = {"": "", "warning": "yellow", "note": "dim", "formula": "", "code": "", "quotation": "italic"}
_ROWS = {"line": "", "part": "dim", "total": "bold", "heading": "bold"}
_MOST_LEAD = 28


def print_document(terminal: Terminal, document: Document) -> None:
    if document.title:
        terminal.paragraph((document.title, "bold"))
    if document.subtitle:
        terminal.paragraph(*_pieces(terminal, document.subtitle))
    last: object = None
    for block, depth in printed(document.blocks):
        indent = 2 * min(depth, 3)
        match block:
            case Section():
                terminal.line()
                terminal.paragraph(*_pieces(terminal, block.title, "bold"), indent=indent)
            case Paragraph():
                if not isinstance(last, Section | Paragraph):
                    terminal.line()
                terminal.paragraph(*_pieces(terminal, block.words, _PARAGRAPHS[block.style]), indent=indent)
            case Table():
                if not isinstance(last, Section):
                    terminal.line()
                _print_table(terminal, block, max(indent, 2))
            case Excerpt():
                terminal.paragraph(*_pieces(terminal, block.title, "dim"), indent=indent)
            case Waterfall() | TimePlot():
                continue
            case _:
                assert_never(block)
        last = block


def _pieces(terminal: Terminal, cell: Cell, style: str = "") -> list[tuple[str, str]]:
    return [
        (_BRACKETS.get(mark, "{}").format(words), _STYLES[mark] or style)
        for words, mark, _ in runs(cell, terminal.language)
    ]


def _piece(terminal: Terminal, cell: Cell, style: str, lead: str = "") -> tuple[str, str]:
    pieces = _pieces(terminal, cell, style)
    return lead + "".join(words for words, _ in pieces), pieces[0][1] if len(pieces) == 1 else style


def _print_table(terminal: Terminal, table: Table, indent: int) -> None:
    rows = [[_piece(terminal, head, "dim") for head in table.heads]] if table.heads else []
    rows += (
        [
            _piece(terminal, cell, _ROWS[row.role], "  " * (row.role == "part" and number == 0))
            for number, cell in enumerate(table.cells(row))
        ]
        for row in table.rows
    )
    if not rows:
        return
    right = table.flush_right
    widths = [max(terminal.width_of(words) for words, _ in column) for column in zip(*rows, strict=True)]
    for number, band in enumerate(_bands(widths, right, terminal.width - indent)):
        if number:
            terminal.line()
        shown: list[list[Piece]] = [[row[column] for column in band] for row in rows]
        terminal.columns(shown, indent=indent, right=[n for n, column in enumerate(band) if column in right])
    if note := mark_note(table):
        terminal.paragraph((note, "dim"), indent=indent)


def _bands(widths: list[int], right: set[int], room: int) -> list[list[int]]:
    """The columns to print together. Many columns of figures go in bands, each led by the first column."""
    if len(right) <= 4:
        return [list(range(len(widths)))]
    lead = min(widths[0], _MOST_LEAD)
    bands, used = [[0]], lead
    for column, width in enumerate(widths[1:], 1):
        needed = 2 + (width if column in right else min(width, _MOST_LEAD))
        if used + needed > room and len(bands[-1]) > 1:
            bands.append([0])
            used = lead
        bands[-1].append(column)
        used += needed
    return bands
