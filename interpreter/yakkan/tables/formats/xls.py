"""The reader of .xls files, as Excel 97 to 2003 saved them."""

import io
import struct
from collections.abc import Iterator
from typing import NamedTuple

import xlrd

from yakkan.tables.formats.number_formats import format_code
from yakkan.tables.formats.sheets import Area
from yakkan.tables.formats.worksheets import FormulaCell, Style, Workbook, Worksheet

_FORMULA, _END, _UNCALCULATED, _SHEET, _CALCULATOR, _BEGIN = 0x06, 0x0A, 0x5E, 0x85, 0x1C1, 0x809
"""The types of the records that tell of formulas, which xlrd passes over."""
_ON_LOAD = 2
"""The flag by which a formula asks to be calculated when its file is opened."""


class _Formulas(NamedTuple):
    """The formulas of one worksheet. `asking` are the places of those whose 0 is to be calculated when the file is opened."""

    cells: list[FormulaCell]
    asking: list[tuple[int, int]]
    is_uncalculated: bool


def read_xls(data: bytes, book: Workbook) -> Iterator[Worksheet]:
    """Read each worksheet of a file."""
    file = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    book.is_1904 = bool(file.datemode)
    custom = {number: one.format_str for number, one in file.format_map.items()}
    styles = [
        Style(format_code(one.format_key, custom), bool(file.font_list[one.font_index].struck_out))
        for one in file.xf_list
    ]
    formulas, is_from_excel = _formulas(data)
    book.is_from_calc = file.user_name.strip() == "Calc"
    is_uncalculated = any(some.is_uncalculated for some in formulas)
    # LibreOffice sets the flag on every formula, and Excel may on one that it did calculate.
    book.is_fresh = not is_uncalculated
    book.is_stale = is_uncalculated or (
        not (is_from_excel or book.is_from_calc) and any(some.asking for some in formulas)
    )
    for source, own in zip(file.sheets(), formulas, strict=True):
        sheet = Worksheet(book, source.name, bool(source.visibility))
        if book.is_stale or not is_from_excel:
            sheet.formulas = own.cells
        else:
            for row, column in own.asking:
                sheet.oddities["stale", column].append(row)
        sheet.merges = [Area(range(a, b), range(c, d)) for a, b, c, d in source.merged_cells]
        sheet.hidden_rows = sorted(row for row, info in source.rowinfo_map.items() if info.hidden)
        sheet.hidden_columns = {n for n, info in source.colinfo_map.items() if info.hidden or not info.width}
        for row, cells in enumerate(source.get_rows()):
            for column, cell in enumerate(cells):
                style = styles[cell.xf_index]
                if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                    sheet.put_number(row, column, repr(cell.value), style)
                elif cell.ctype == xlrd.XL_CELL_ERROR:
                    sheet.put(row, column, xlrd.error_text_from_code[cell.value], style)
                elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                    sheet.put(row, column, str(bool(cell.value)).upper(), style)
                else:
                    sheet.put(row, column, cell.value, style)
                    if cell.ctype == xlrd.XL_CELL_TEXT and not cell.value:
                        sheet.oddities["empty", column].append(row)
        yield sheet


def _formulas(data: bytes) -> tuple[list[_Formulas], bool]:
    """Find each worksheet's formulas, and whether Excel has calculated the file, as it then names its calculator."""
    container = xlrd.compdoc.CompDoc(data, logfile=io.StringIO())
    stream = container.get_named_stream("Workbook") or container.get_named_stream("Book")
    shared = list(_records(stream, 0))
    starts = [int.from_bytes(body[:4], "little") for kind, body in shared if kind == _SHEET and not body[5]]
    return [_of_sheet(stream, start) for start in starts], any(kind == _CALCULATOR for kind, _ in shared)


def _of_sheet(stream: bytes, start: int) -> _Formulas:
    cells, asking, is_uncalculated = [], [], False
    for kind, body in _records(stream, start):
        is_uncalculated |= kind == _UNCALCULATED
        if kind == _FORMULA:
            row, column, _, result, flags = struct.unpack_from("<3H8sH", body)
            is_zero = not any(result)
            # A result that is an empty text has a warning of its own.
            if not (result[0] == 3 and result.endswith(b"\xff\xff")):
                cells.append(FormulaCell(row, column, "=...", is_zero))
            if is_zero and flags & _ON_LOAD:
                asking.append((row, column))
    return _Formulas(cells, asking, is_uncalculated)


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Yield the type and the body of each record of the part that starts at a place. A chart's part may lie within it."""
    depth = 0
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<2H", stream, at)
        yield kind, stream[at + 4 : (at := at + 4 + size)]
        depth += (kind == _BEGIN) - (kind == _END)
        if depth <= 0:
            return
