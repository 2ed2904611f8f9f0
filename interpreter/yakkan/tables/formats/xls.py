"""The reader of .xls files, as Excel 97 to 2003 saved them."""

import io
from collections.abc import Iterator

import xlrd

from yakkan.tables.formats.number_formats import format_code
from yakkan.tables.formats.sheets import Area
from yakkan.tables.formats.worksheets import Style, Workbook, Worksheet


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
    for source in file.sheets():
        sheet = Worksheet(book, source.name, bool(source.visibility))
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
