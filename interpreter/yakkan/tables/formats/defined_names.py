"""A workbook's defined names: how one is spelled, and the cells that each refers to."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import NamedTuple

from yakkan.diagnostics import limits
from yakkan.tables.formats.sheets import Area, column_index
from yakkan.values.patterns import lazy_pattern

_ADDRESS = lazy_pattern(r"[A-Z]{1,3}[0-9]+|(R[0-9]*)?(C[0-9]*)?", re.IGNORECASE)
_REFERENCE = lazy_pattern(r"=?(?:'((?:[^']|'')+)'|([^'!\[\](),#]+))!(#REF!|[$A-Z0-9:]+)")
_CORNER = lazy_pattern(r"([A-Z]{0,3})([0-9]{0,7})")
_ROWS, _COLUMNS = 1 << 20, 1 << 14


class DefinedName(NamedTuple):
    """A name for some cells. `scope` is the sheet on which alone it holds, if there is one.

    Once its cells are deleted it has no `area`, and perhaps no `sheet`.
    """

    name: str
    scope: str
    sheet: str
    area: Area | None


def defined_name(name: str) -> str:
    """Return a name as it is, unless a spreadsheet would take it for the address of a cell.

    >>> defined_name("co2"), defined_name("power")
    ('co2_', 'power')
    """
    return name + "_" * bool(_ADDRESS.fullmatch(name))


def name_meant(defined: str) -> str:
    """Undo `defined_name`."""
    stem = defined.removesuffix("_")
    return stem if stem and _ADDRESS.fullmatch(stem) else defined


def read_defined_names(data: bytes) -> list[DefinedName]:
    """Read the names that refer to cells, and not to formulas or other files. A file that is no workbook has none."""
    try:
        return list(_of_xlsx(data) if data.startswith(b"PK") else _of_xls(data))
    except Exception:
        # The readers have no one exception for a damaged file. Whoever reads its sheets reports the damage.
        return []


def _of_xlsx(data: bytes) -> Iterator[DefinedName]:
    from yakkan.tables.formats.xlsx import _Package

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
            return
        package = _Package(archive)
        root = package.tree(dict(package.related("").values())["officeDocument"])
    titles = [sheet.attrib["name"] for sheet in root.iterfind("{*}sheets/{*}sheet")]
    for entry in root.iterfind("{*}definedNames/{*}definedName"):
        name, text, local = entry.attrib["name"], (entry.text or "").strip(), entry.get("localSheetId")
        scope = titles[int(local)] if local else ""
        if found := _REFERENCE.fullmatch(text):
            yield DefinedName(name, scope, (found[1] or found[2]).replace("''", "'"), _area(found[3]))
        elif "#REF!" in text:
            yield DefinedName(name, scope, "", None)


def _of_xls(data: bytes) -> Iterator[DefinedName]:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, on_demand=True, logfile=io.StringIO())
    titles = book.sheet_names()
    for entry in (entry for entry in book.name_obj_list if not entry.builtin and entry.result):
        scope = titles[entry.scope] if entry.scope >= 0 else ""
        if entry.result.kind == xlrd.oREF and len(entry.result.value or ()) == 1:
            sheet, _, top, bottom, left, right = entry.result.value[0].coords
            area = Area(range(top, bottom), range(left, right))
            yield DefinedName(entry.name, scope, *((titles[sheet], area) if sheet >= 0 else ("", None)))
        elif entry.result.kind == xlrd.oERR:
            yield DefinedName(entry.name, scope, "", None)


def _area(reference: str) -> Area | None:
    """Read a cell, a rectangle, or some whole rows or columns."""
    first, _, last = reference.replace("$", "").partition(":")
    start, end = _CORNER.fullmatch(first), _CORNER.fullmatch(last or first)
    if not start or not end:
        return None
    left, right = column_index(start[1]), column_index(end[1])
    columns = range(left or 0, _COLUMNS if right is None else right + 1)
    return Area(range(max(int(start[2] or 1), 1) - 1, int(end[2] or _ROWS)), columns)
