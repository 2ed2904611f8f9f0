"""Workbooks for tests, with the features and in the forms that Excel and other programs give them."""

import io
import re
import zipfile

import xlsxwriter

_MAIN = b"http://schemas.openxmlformats.org/spreadsheetml/2006/main"


def book(rows, merge=(), hide_rows=(), hide_columns=(), hidden_sheet=None, **options):
    """Write a sheet named S. A cell is a value, or a value and its format, or a formula, its format and its result."""
    with xlsxwriter.Workbook(saved := io.BytesIO(), {"in_memory": True, **options}) as file:
        for name, lines in (("S", rows), ("old", hidden_sheet)):
            if lines is None:
                continue
            sheet = file.add_worksheet(name)
            for area in merge if name == "S" else ():
                sheet.merge_range(area, "")
            for row, line in enumerate(lines):
                for column, cell in enumerate(line):
                    value, shape, *result = cell if isinstance(cell, tuple) else (cell, None)
                    style = shape and file.add_format(
                        shape if isinstance(shape, dict) else {"num_format": shape}
                    )
                    sheet.write(row, column, value, style, *result)
            if name == "old":
                sheet.hide()
        for row in hide_rows:
            file.worksheets()[0].set_row(row - 1, options={"hidden": True})
        for column in hide_columns:
            file.worksheets()[0].set_column(f"{column}:{column}", options={"hidden": True})
    return saved.getvalue()


def edited(data, edit):
    """Pass each XML part of a workbook through a function."""
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(saved := io.BytesIO(), "w") as target:
        for name in source.namelist():
            target.writestr(name, edit(source.read(name)))
    return saved.getvalue()


def prefixed(xml):
    """Give every element a prefix, as the Open XML SDK does."""
    if b'xmlns="' + _MAIN not in xml:
        return xml
    return re.sub(rb"<(/?)(?=\w+[ />])", rb"<\1x:", xml).replace(b'xmlns="', b'xmlns:x="')


def strict(xml):
    return xml.replace(_MAIN, b"http://purl.oclc.org/ooxml/spreadsheetml/main").replace(
        b"http://schemas.openxmlformats.org/officeDocument/2006/",
        b"http://purl.oclc.org/ooxml/officeDocument/",
    )


def unnumbered(xml):
    """Leave out the numbers of the rows, which are optional."""
    return re.sub(rb'<row r="\d+"', b"<row", xml)
