"""The writing of a workbook that has long tables. Their rows go straight to disk, and on to further sheets if need be."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import chain, islice
from pathlib import Path
from typing import Any, BinaryIO

import pyarrow as pa
import xlsxwriter
from xlsxwriter.utility import xl_range

from yakkan.diagnostics import Language
from yakkan.portfolio import encoding
from yakkan.portfolio.arrays import Arrow
from yakkan.report.document import Document, figure_of, plain, said
from yakkan.report.provenance import Provenance
from yakkan.report.writers import measure
from yakkan.report.writers.long_tables import LongTable
from yakkan.report.writers.terminal import visible
from yakkan.report.writers.xlsx import A4, ROLES, WorkbookWriter

SHEET_ROWS = 1_048_574
"""The rows of a sheet, less its heads and its total."""
_SHEET_DIGITS = 15
_AT_ONCE = 5_000
_MEASURED_ROWS = 300
_NARROWEST, _WIDEST_HEAD, _WIDEST = 10, 24, 60
_LINE_POINTS = 17


def write_workbook(
    stream: BinaryIO,
    folder: Path | None,
    language: Language,
    document: Document,
    tables: Sequence[LongTable],
    provenance: Provenance | None = None,
) -> None:
    """Write a document's sheets and some long tables, with working files in a folder.

    The long tables follow the document's first sheet if it has a title, and otherwise come first.
    """
    book = _LongWorkbookWriter(language, stream, folder)

    def add_long() -> None:
        for table in tables:
            book.add_long(table)

    try:
        if not document.title:
            add_long()
        book.add(document, provenance, add_long if document.title else lambda: None)
        book.close(plain(document.title, language))
    except xlsxwriter.exceptions.FileCreateError as problem:
        raise problem.args[0] from None
    finally:
        book.close_working_files()


def _cells(column: Arrow, field: pa.Field) -> list[Any]:
    """Convert a column to cells. A number with more digits than a spreadsheet holds becomes text, which loses none."""
    if pa.types.is_boolean(field.type):
        return list(column.to_pylist())
    texts: list[str | None] = encoding.as_text(column).to_pylist()
    if field.metadata != encoding.NUMERALS:
        return texts
    return [
        text
        if text is None or "/" in text or len(text.lstrip("-").replace(".", "")) > _SHEET_DIGITS
        else Decimal(text)
        if "." in text
        else int(text)
        for text in texts
    ]


def _rows(table: LongTable) -> Iterator[tuple[Any, ...]]:
    for piece in table.pieces():
        for start in range(0, len(piece), _AT_ONCE):
            some = piece.slice(start, _AT_ONCE)
            yield from zip(*map(_cells, some.columns, some.schema), strict=True)


class _LongWorkbookWriter(WorkbookWriter):
    def close_working_files(self) -> None:
        """Close the file that holds each sheet's rows. After a run that is stopped, Windows could not delete an open one."""
        for sheet in self._book.worksheets():
            if sheet.row_data_fh:
                with suppress(OSError):
                    sheet.row_data_fh.close()

    def add_long(self, table: LongTable) -> None:
        """Add as many sheets as a table takes. Its total is under the last."""
        rows = _rows(table)
        sample = list(islice(rows, _MEASURED_ROWS))
        rows, sheets, texts = chain(sample, rows), list[tuple[Any, int]](), set[int]()
        # Text stays text when a cell is edited, so that an id keeps its digits.
        words, whole = self._format(num_format="@"), self._format(num_format="#,##0_)")
        decimal = self._format(num_format="#,##0.00##########_)")
        if table.size * len(table.heads) > 20_000_000:
            self._book.use_zip64()
        for _ in range(max(-(-table.size // SHEET_ROWS), 1)):
            sheet, number = self._long_sheet(table, sample), 0
            for number, row in enumerate(islice(rows, SHEET_ROWS), 1):
                for place, cell in enumerate(row):
                    if type(cell) is str:
                        texts.add(place)
                        # XlsxWriter takes a string of this shape for markup of its own.
                        lead = " " * (cell.startswith("<r>") and cell.endswith("</r>"))
                        if cell:
                            sheet.write_string(number, place, lead + visible(cell), words)
                    elif type(cell) is bool:
                        sheet.write_boolean(number, place, cell)
                    elif cell is not None:
                        sheet.write_number(number, place, cell, whole if type(cell) is int else decimal)
            sheet.autofilter(0, 0, number, len(table.heads) - 1)
            sheets.append((sheet, number))
        for place, cell in enumerate(table.total if table.size else ()):
            # SUM would pass over a number that had to be written as text.
            is_live = place in table.summed and place not in texts and figure_of(cell)
            ranges = (
                f"'{one.get_name()}'!" * (one is not sheet) + xl_range(1, place, last, place)
                for one, last in sheets
            )
            self._put(
                sheet,
                number + 1,
                place,
                cell,
                ROLES["total"],
                f"=SUM({','.join(ranges)})" if is_live else None,
            )

    def _long_sheet(self, table: LongTable, sample: Sequence[Sequence[Any]]) -> Any:
        """Add a sheet that keeps no row in memory, with a table's heads over columns that fit its first rows."""
        self._book.constant_memory = True
        sheet = self._book.add_worksheet(self._sheet_name(said(table.name, self.language)))
        self._book.constant_memory = False
        lines, heads = 1, [plain(head, self.language) for head in table.heads]
        for place, head in enumerate(heads):
            cells = [row[place] for row in sample if row[place] is not None]
            texts = [cell if isinstance(cell, str) else f"{cell:,}" for cell in cells]
            texts += (plain(cell, self.language) for cell in table.total[place : place + 1])
            widths = (2 * measure.width_of(text) // measure.EM + 4 for text in (head, *texts))
            width = min(max(min(next(widths), _WIDEST_HEAD), _NARROWEST, *widths), _WIDEST)
            sheet.set_column(place, place, width)
            lines = max(lines, len(measure.broken(head, (width - 3) * measure.EM // 2)))
        sheet.set_row(0, lines * _LINE_POINTS)
        for place, head in enumerate(heads):
            self._put(sheet, 0, place, head, ROLES["head"])
        sheet.freeze_panes(1, 1)
        sheet.set_paper(A4)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)
        return sheet
