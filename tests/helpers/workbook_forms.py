"""Workbooks for tests, with the features and in the forms that Excel and other programs give them."""

import io
import re
import struct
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


def old_book(rows, user="", is_from_excel=False, is_uncalculated=False):
    """Write an .xls file. A cell is a text, a number, or a formula's saved result and its flags."""

    def record(kind, body=b""):
        return struct.pack("<2H", kind, len(body)) + body

    def begin(part):
        return record(0x809, struct.pack("<4H2I", 0x600, part, 0, 1997, 0, 0))

    def cell(row, column, value):
        at = struct.pack("<3H", row, column, 0)
        if isinstance(value, str):
            return record(0x204, at + struct.pack("<HB", len(value), 1) + value.encode("utf-16-le"))
        if isinstance(value, tuple):
            return record(0x06, at + struct.pack("<dHIHBH", *value, 0, 3, 0x1E, 1))
        return record(0x203, at + struct.pack("<d", value))

    head = begin(5) + record(0x42, b"\xb0\x04")
    head += record(0x5C, (struct.pack("<HB", len(user), 0) + user.encode()).ljust(112))
    head += record(0x31, bytes(14) + b"\x01\x00A") + record(0xE0, bytes(20)) * 16
    head += record(0x1C1, bytes(8)) * is_from_excel
    stream = head + record(0x85, struct.pack("<I", len(head) + 17) + b"\0\0\x01\0S") + record(0x0A)
    stream += begin(0x10) + record(0x5E, bytes(2)) * is_uncalculated
    stream += b"".join(cell(row, n, value) for row, line in enumerate(rows) for n, value in enumerate(line))
    return _compound((stream + record(0x0A)).ljust(4096, b"\0"))


def _compound(stream):
    """Wrap a stream of eight sectors as the Workbook of an OLE file, after a sector of links and one of names."""

    def entry(name, kind, child, first, size):
        written = f"{name}\0".encode("utf-16-le")
        start = struct.pack("<64sH2B3i", written, len(written), kind, 1, -1, -1, child)
        return start.ljust(116, b"\0") + struct.pack("<iQ", first, size)

    header = bytes.fromhex("d0cf11e0a1b11ae1") + bytes(16)
    header += struct.pack("<5H6x10i", 0x3E, 3, 0xFFFE, 9, 6, 0, 1, 1, 0, 4096, -2, 0, -2, 0, 0)
    links = struct.pack("<10i", -3, -2, *range(3, 10), -2)
    names = entry("Root Entry", 5, 1, -2, 0) + entry("Workbook", 2, -1, 2, len(stream))
    return header.ljust(512, b"\xff") + links.ljust(512, b"\xff") + names.ljust(512, b"\0") + stream
