"""The file of a report that has a long table, as CSV or as a workbook, a piece at a time."""

from collections.abc import Iterator

from yakkan.diagnostics import Language
from yakkan.portfolio.store import on_disk
from yakkan.report.document import Document, Row, Table
from yakkan.report.provenance import Provenance
from yakkan.report.writers import csv
from yakkan.report.writers.long_tables import LongTable, csv_lines

_BLOCK = 1 << 20


def csv_pieces(
    document: Document, table: LongTable, provenance: Provenance, language: Language
) -> Iterator[bytes]:
    """Yield the table with its total, and then the document's remarks."""
    yield csv.text_of(csv.table_rows(Table("", table.heads, []), language), "\r\n").encode("utf-8-sig")
    for piece in table.pieces():
        yield bytes(csv_lines(piece, csv.CONVERTED))
    total = csv.table_rows(Table("", [], [Row(table.total)]), language)
    yield csv.text_of(
        [*total, *csv.remark_rows(document, provenance, len(table.heads), language)], "\r\n"
    ).encode()


def workbook_pieces(
    document: Document, table: LongTable, provenance: Provenance, language: Language
) -> Iterator[bytes]:
    """Yield a workbook that has the document's sheets, and then the table."""
    from yakkan.report.writers.long_sheets import write_workbook

    with on_disk() as store, store.scratch() as stream:
        write_workbook(stream, store.folder, language, document, [table], provenance)
        stream.seek(0)
        yield from iter(lambda: stream.read(_BLOCK), b"")
