"""A portfolio's form as the files that it stands for: the sheet of its rows, and the sheets of the tables joined to them."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path

from yakkan.cases import form_names as names
from yakkan.diagnostics import limits
from yakkan.files.file_systems import DISK
from yakkan.files.folders import is_workbook


def with_sheets_of_forms(
    rows: Sequence[str], tables: Mapping[str, Sequence[str]], *, has_months: bool
) -> tuple[list[str], dict[str, list[str]], list[str]]:
    """Replace each form among the files of rows with its sheet of rows, and add its sheets that have ids to the tables.

    Its sheet of months is added only for a run of months. Also return the headers of its rows that are not to be read.
    """
    own_rows, joined = [], {name: list(patterns) for name, patterns in tables.items()}
    for pattern in rows:
        found = None
        if is_workbook(pattern) and DISK.is_file(Path(pattern)):
            from yakkan.cases.workbook_cases import sheets_by_id

            found = sheets_by_id(DISK.read(Path(pattern), limits.TABLE_BYTES), pattern)
        own_rows.append(_sheet(pattern, found[0]) if found else pattern)
        for name, sheet in found[1].items() if found else ():
            if name != names.MONTHS or has_months:
                joined.setdefault("months" if name == names.MONTHS else name, []).append(
                    _sheet(pattern, sheet)
                )
    return own_rows, joined, [] if has_months or own_rows == list(rows) else [*names.READING_DAY]


def _sheet(path: str, sheet: str) -> str:
    return json.dumps({"file": path, "sheet": sheet}, ensure_ascii=False)
