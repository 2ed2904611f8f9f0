"""The files that an output destroys only with `--force`, since they may hold an analyst's work."""

import re
import zipfile
from pathlib import Path

from yakkan.diagnostics import Text, YakkanError
from yakkan.files.output_guard import OutputGuard

_MOST_BYTES = 2_000_000
_DATES = re.compile(rb"[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9:]{8}(?=[.Z])")
_MADE_BY = re.compile(rb"yakkan [0-9]+\.[0-9]+")


def table_of_rates(path: Path) -> Text | None:
    """Object to replacing a table with the columns that `show --rates` writes, in CSV or a workbook."""
    if path.stat().st_size > _MOST_BYTES or not _may_hold_rates(path):
        return None
    from yakkan.tables.layout.table_region import TITLE_LINES
    from yakkan.tables.settings import Settings
    from yakkan.tables.table_facts import open_sheets

    try:
        # This look must not make it one of the command's inputs.
        with OutputGuard().on_duty():
            _, sheets = open_sheets(path, Settings())
    except YakkanError:
        return None
    if not any({"rule", "value"} <= set(row) for sheet in sheets for row in sheet.rows[:TITLE_LINES]):
        return None
    return Text("is a table of rates, which may have been edited", "は単価の表で、編集済みの可能性があります")


def _may_hold_rates(path: Path) -> bool:
    """Look quickly for the header, so that a report that is written again need not be read as a table."""
    if not zipfile.is_zipfile(path):
        start = path.read_bytes()[:4096].replace(b"\0", b"")
        return b"rule" in start and b"value" in start and not start.startswith((b"<", b"{", b"%PDF"))
    try:
        with zipfile.ZipFile(path) as archive:
            for name in {"xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"} & set(archive.namelist()):
                with archive.open(name) as part:
                    if b">rule<" in (start := part.read(_MOST_BYTES)) and b">value<" in start:
                        return True
    except (zipfile.BadZipFile, RuntimeError):
        pass
    return False


def any_other_table(_: Path) -> Text:
    """Object to replacing any file with a table of rates. An edited one may have lost its header."""
    return Text(
        "differs from the table of rates that would be written, and may have been edited",
        "は、書き出す単価の表と内容が異なります。編集済みの可能性があります",
    )


def is_saved_by_another(path: Path) -> bool:
    """Whether a file is a workbook or a Word file that some other program made, or has saved since yakkan did."""
    try:
        with zipfile.ZipFile(path) as archive:
            if "docProps/core.xml" not in archive.namelist():
                return "[Content_Types].xml" in archive.namelist()
            with archive.open("docProps/core.xml") as part:
                about = part.read(_MOST_BYTES)
    except (zipfile.BadZipFile, RuntimeError, OSError):
        return False
    # yakkan gives its files one fixed date, which any program that saves them replaces.
    return not (_MADE_BY.search(about) and len(set(_DATES.findall(about))) == 1)


def page_of_another(path: Path) -> Text | None:
    """Object to replacing a page that yakkan did not write, under a name that the user did not choose."""
    if _MADE_BY.search(path.read_bytes()):
        return None
    return Text(
        "is there already, and yakkan did not write it", "はすでにあり、yakkan が作成したものではありません"
    )
