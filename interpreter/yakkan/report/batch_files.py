"""The writing of a portfolio's results, ledger and errors as CSV, Parquet or Excel. All are written whole, or none is."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from yakkan.diagnostics import Text, error, one_of
from yakkan.files.writing import replacing
from yakkan.portfolio import arrays, encoding
from yakkan.portfolio.arrays import Arrow
from yakkan.portfolio.store import Store
from yakkan.report.writers import NO_DATE
from yakkan.report.writers.terminal import visible

_SHEET_ROWS = 1_048_575
_SHEET_DIGITS = 15
_GROUP_ROWS = 250_000
_FORMULA = r"^[\s　]*[-+=@－＋＝＠−]."
_UNPRINTABLE = r"[\x00-\x1f\x7f-\x9f\x{2028}\x{2029}\x{202a}-\x{202e}\x{2066}-\x{2069}]"


class Gathered:
    """The rows gathered for one output file. They wait on disk, since a column's type is not known until the last has come."""

    def __init__(self, path: Path, empty: pa.Table, store: Store) -> None:
        self.path, self.count, self.schema = path, 0, empty.schema
        self.store, self._tables = store, list[Callable[[], pa.Table]]()

    def add(self, table: pa.Table) -> None:
        if len(table):
            self.schema = encoding.widest([self.schema, table.schema])
            self._tables.append(self.store.table(table))
            self.count += len(table)
            check_room(self.path, self.count)

    def __iter__(self) -> Iterator[pa.Table]:
        return (fetch() for fetch in self._tables)


def check_name(path: Path) -> None:
    if path.suffix.lower() not in _WRITERS:
        raise error(
            "bad-output-format",
            f"the name {path} does not say which format to write",
            f"{path} の拡張子からは形式が決まりません",
            hint=one_of("", _WRITERS),
        )


def check_room(path: Path, count: int) -> None:
    if path.suffix.lower() == ".xlsx" and count > _SHEET_ROWS:
        raise error(
            "sheet-too-large",
            f"{path} would have more rows than the {_SHEET_ROWS:,} that a sheet holds",
            f"{path} の行数が、シートの上限の {_SHEET_ROWS:,} 行を超えます",
            hint=Text("Write .csv or .parquet.", ".csv か .parquet に出力してください。"),
        )


def write_all(files: Sequence[Gathered]) -> None:
    """Write some files. The first is put in its place last, so that it is never there without the others."""
    with ExitStack() as stack:
        for file in files:
            _WRITERS[file.path.suffix.lower()](stack.enter_context(replacing(file.path)), file)


def _holds_words(field: pa.Field) -> bool:
    return arrays.is_text(field.type) and field.metadata != encoding.NUMERALS


def _csv_cells(column: Arrow, field: pa.Field) -> Arrow:
    text = encoding.as_text(column).fill_null("")
    if not _holds_words(field):
        return text
    codes, words = arrays.coded(text)
    if (odd := pc.match_substring_regex(words, _UNPRINTABLE)).true_count:
        shown = [visible(word).replace("\n", " ") for word in words.filter(odd).to_pylist()]
        words = pc.replace_with_mask(words, odd, pa.array(shown))
    if (odd := pc.match_substring_regex(words, _FORMULA)).true_count:
        words = pc.if_else(odd, pc.binary_join_element_wise("'", words, ""), words)
    if (odd := pc.match_substring_regex(words, '[,"]')).true_count:
        words = pc.if_else(
            odd, pc.binary_join_element_wise('"', pc.replace_substring(words, '"', '""'), '"', ""), words
        )
    return words.take(codes)


def _csv_lines(table: pa.Table) -> pa.Buffer:
    cells = pc.binary_join_element_wise(*map(_csv_cells, table.columns, table.schema), ",")
    lines = pc.binary_join_element_wise(cells, "", "\r\n")
    return lines.buffers()[2][: int(np.frombuffer(lines.buffers()[1], np.int32)[len(lines)])]


def _csv(path: Path, file: Gathered) -> None:
    names = file.schema.names
    words = (column for table in file for column in table.columns if arrays.is_text(column.type))
    is_ascii = "".join(names).isascii() and all(
        pc.all(pc.string_is_ascii(c)).as_py() is not False for c in words
    )
    with path.open("wb") as stream:
        # Without the mark, Japanese Excel takes the file for CP932.
        stream.write(b"" if is_ascii else "\ufeff".encode())
        stream.write(_csv_lines(pa.table([[name] for name in names], names)))
        for table in file:
            stream.write(_csv_lines(table))


def _parquet(path: Path, file: Gathered) -> None:
    import pyarrow.parquet

    with path.open("wb") as stream, pyarrow.parquet.ParquetWriter(stream, file.schema) as writer:
        waiting: list[pa.Table] = []
        for table in file:
            waiting.append(encoding.widened(table, file.schema))
            if sum(map(len, waiting)) >= _GROUP_ROWS:
                writer.write_table(pa.concat_tables(waiting))
                waiting = []
        if waiting:
            writer.write_table(pa.concat_tables(waiting))


def _sheet_cells(column: Arrow, field: pa.Field) -> Iterable[Any]:
    """Convert a column to cells. A number with more digits than a spreadsheet holds becomes text, which loses none."""
    if pa.types.is_boolean(field.type):
        return list(column.to_pylist())
    texts: list[str | None] = encoding.as_text(column).to_pylist()
    if field.metadata != encoding.NUMERALS and not pa.types.is_integer(field.type):
        return texts
    return (
        text
        if text is None or "/" in text or len(text.lstrip("-").replace(".", "")) > _SHEET_DIGITS
        else Decimal(text)
        for text in texts
    )


def _xlsx(path: Path, file: Gathered) -> None:
    import xlsxwriter

    with path.open("wb") as stream:
        # Its working files go with the store's, which are removed however the run ends.
        book = xlsxwriter.Workbook(stream, {"constant_memory": True, "tmpdir": file.store.folder})
        book.set_properties({"created": NO_DATE})
        sheet, bold, number = book.add_worksheet(), book.add_format({"bold": True}), 0
        sheet.freeze_panes(1, 1)
        for place, field in enumerate(file.schema):
            width = 40 if field.name in ("label", "message", "hint", "rule") else max(len(field.name) + 2, 14)
            sheet.set_column(place, place, width)
            sheet.write_string(0, place, field.name, bold)
        for table in file:
            for row in zip(*map(_sheet_cells, table.columns, table.schema), strict=True):
                number += 1
                for place, cell in enumerate(row):
                    if not isinstance(cell, str):
                        sheet.write(number, place, cell)
                    elif cell.startswith("<r>") and cell.endswith("</r>"):
                        # XlsxWriter takes a string of this shape for markup of its own.
                        sheet.write_string(number, place, " " + visible(cell))
                    elif cell:
                        sheet.write_string(number, place, visible(cell))
        try:
            book.close()
        except xlsxwriter.exceptions.FileCreateError as problem:
            raise problem.args[0] from None


_WRITERS: dict[str, Callable[[Path, Gathered], None]] = {".csv": _csv, ".parquet": _parquet, ".xlsx": _xlsx}
