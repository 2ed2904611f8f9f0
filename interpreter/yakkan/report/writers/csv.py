"""The CSV writer, which writes a document's first table in UTF-8 with a byte order mark, as Japanese Excel needs."""

import csv
import io
import re
import unicodedata
from itertools import chain
from typing import TYPE_CHECKING

from yakkan.diagnostics import Language
from yakkan.report.document import Cell, Document, Paragraph, Table, charts_of, figure_of, plain, tables_of
from yakkan.report.writers import Written
from yakkan.report.writers.terminal import visible
from yakkan.values.numerals import decimal

if TYPE_CHECKING:
    from yakkan.report.provenance import Provenance

# What a spreadsheet would run as a formula, or turn into some other number or a date.
CONVERTED = r"^(?:\([0-9][0-9,.]*\)|0[0-9]+|[0-9]{16,}|[0-9]+[eE][0-9]+|[0-9]{1,2}[-/][0-9]{1,2})$"
_NOT_LEFT_ALONE = re.compile(rf"\s*[-+=@].+|{CONVERTED}", re.DOTALL)


def table_rows(table: Table, language: Language) -> list[list[str]]:
    """Return a table's heads and cells as the fields of CSV."""
    units = [_unit(table, column) for column in range(table.width)]
    heads = [
        plain(head, language) + (f" ({unit})" if unit and unit not in plain(head, language) else "")
        for head, unit in zip(table.heads, units, strict=False)
    ]
    rows = [list(map(_text, heads))] if heads else []
    rows += (
        [_cell(cell, unit, language) for cell, unit in zip(table.cells(row), units, strict=False)]
        for row in table.rows
    )
    return rows


def written(document: Document, provenance: "Provenance", language: Language) -> Written:
    """Write the first table, or else that of a chart, an empty row, and then remarks, each in one cell that starts with `#`."""
    charted = (chart.table for chart in charts_of(document)) if not document.sheets else ()
    table = next(chain(tables_of(document), charted), Table("", [], []))
    rows = [*table_rows(table, language), *remark_rows(document, provenance, table.width, language)]
    return Written(text_of(rows, "\r\n").encode("utf-8-sig"))


def remark_rows(
    document: Document, provenance: "Provenance", width: int, language: Language
) -> list[list[str]]:
    """Return the rows that end a file: an empty one, and then its title, its warnings and its provenance."""
    remarks = [
        plain(document.title, language),
        *plain(document.subtitle, language).split("\n"),
        *(
            plain(block.words, language)
            for block in document.blocks
            if isinstance(block, Paragraph) and block.style == "warning"
        ),
        *(
            " ".join(plain(cell, language) for cell in row.cells)
            for table in provenance.tables()
            for row in table.rows
        ),
    ]
    blanks = [""] * (width - 1)
    return [["", *blanks], *([f"# {visible(remark)}", *blanks] for remark in remarks if remark)]


def text_of(rows: list[list[str]], line_end: str) -> str:
    """Write rows as CSV text."""
    stream = io.StringIO()
    csv.writer(stream, lineterminator=line_end).writerows(rows)
    return stream.getvalue()


def _unit(table: Table, column: int) -> str | None:
    """Return the unit that all of a column's figures share, if any. It then goes in the column's head."""
    units = {figure.unit for row in table.rows if (figure := figure_of(table.cells(row)[column]))}
    return units.pop() if len(units) == 1 else None


def _text(words: str) -> str:
    """Put an apostrophe before text that a spreadsheet would run or convert."""
    words = visible(words)
    return (
        f"'{words}"
        if _NOT_LEFT_ALONE.fullmatch(unicodedata.normalize("NFKC", words).replace("−", "-"))
        else words
    )


def _cell(cell: Cell, unit: str | None, language: Language) -> str:
    figure = figure_of(cell)
    if figure is None:
        return _text(plain(cell, language))
    digits = decimal(figure.shown, figure.shown_places)
    # With a unit it is text, which must not start as a formula does.
    return f"{digits.replace('-', '−')} {figure.unit}" if figure.unit and unit is None else digits
