"""The reader of Excel workbooks. Each cell becomes the text of the value that Excel holds in it."""

import datetime as dt
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import lru_cache
from itertools import repeat
from typing import Any, TypeAlias

from yakkan.diagnostics import Place, Text, YakkanError, error, limits
from yakkan.tables.formats.sheets import ListedLines, Sheet, check_cells
from yakkan.tables.words import plain

_DAY = 86_400
_UNSAVED_FORMULA = re.compile(rb"(?:</f>|<f [^<>]*/>)(?:<v ?/>|<v></v>)?</c>")
_UNIT_SHOWN = re.compile(r"(?:[0#]|general) ?([kmg]?wh?|[千万]円|百万円)(?![a-z/])", re.I)
"""A unit that a number format shows. After a comma it is none of the value's: `#,##0,"千円"` shows yen in thousands."""
_SAVE_AGAIN = Text(
    "Open it in Excel and save it as .xlsx or CSV, with no password.",
    "Excel で開き、パスワードなしの .xlsx か CSV で保存し直してください。",
)

_Cell: TypeAlias = tuple[Any, str]
"""A value and its number format."""
_Worksheet: TypeAlias = tuple[str, bool, Iterable[Iterable[_Cell]]]
"""A name, whether it is hidden, and the rows."""


def read_workbook(data: bytes, name: str) -> list[Sheet]:
    """Read every worksheet of an .xlsx, .xlsm or .xls file."""
    form, reader = ("Excel", _xlsx) if data.startswith(b"PK") else ("Excel 97-2003", _xls)
    sheets, cells = [], 0
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            for title, hidden, values in reader(data, name):
                rows, cells = _texts(values, cells, name)
                source = ListedLines(f"{name}[{title}]", dict(enumerate(rows, 1)))
                sheets.append(Sheet(rows, range(1, len(rows) + 1), source, form, title, hidden=hidden))
    except (YakkanError, ImportError):
        raise
    except Exception as problem:
        # The readers have no one exception for a damaged file: they fail wherever the damage leads them.
        raise error(
            "damaged-file",
            "this is not a workbook that can be read: it is damaged, has a password or is of another kind",
            "ブックを読めません。壊れているか、パスワード付きか、別の形式のファイルです",
            Place(name),
            _SAVE_AGAIN,
        ) from problem
    return sheets


def _xlsx(data: bytes, name: str) -> Iterator[_Worksheet]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # zipfile unpacks no more of a member than the size that it declares.
        if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
            raise error(
                "file-too-large",
                f"unpacked, this workbook is larger than the limit of {limits.WORKBOOK_UNPACKED_BYTES:,} bytes",
                f"ブックの展開後の大きさが上限の {limits.WORKBOOK_UNPACKED_BYTES:,} バイトを超えています",
                Place(name),
            )
        parts = (part for part in archive.namelist() if "worksheets/" in part)
        unsaved = any(_UNSAVED_FORMULA.search(archive.read(part)) for part in parts)
    from openpyxl import load_workbook

    def rows(values: Any, formulas: Any) -> Iterator[list[_Cell]]:
        # The size that a sheet declares is often wrong, and rows past it would be lost.
        values.reset_dimensions()
        if formulas is not None:
            formulas.reset_dimensions()
        written = repeat(()) if formulas is None else formulas.iter_rows(values_only=True)
        for row, texts in zip(values.iter_rows(), written, strict=False):
            cells = [(cell.value, "" if cell.value is None else cell.number_format or "") for cell in row]
            for index, text in enumerate(texts):
                if text is not None and cells[index][0] is None and row[index].data_type != "str":
                    cells[index] = (text if isinstance(text, str) else "=", "")
            yield cells

    book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    other = load_workbook(io.BytesIO(data), read_only=True, keep_links=False) if unsaved else None
    for sheet in book.worksheets:
        yield sheet.title, sheet.sheet_state != "visible", rows(sheet, other and other[sheet.title])


def _xls(data: bytes, name: str) -> Iterator[_Worksheet]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )

    def cell_of(cell: Any) -> _Cell:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value], ""
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value), ""
        shape = book.format_map[book.xf_list[cell.xf_index].format_key].format_str or ""
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode), shape
        return cell.value, shape

    for sheet in book.sheets():
        yield sheet.name, bool(sheet.visibility), (map(cell_of, row) for row in sheet.get_rows())


def _texts(values: Iterable[Iterable[_Cell]], cells: int, name: str) -> tuple[list[list[str]], int]:
    """Convert a sheet's rows to text. `cells` counts the workbook's cells so far, and is returned with these added."""
    rows: list[list[str]] = []
    times: list[tuple[list[str], int, int]] = []
    for cells_of_row in values:
        row: list[str] = []
        for value, shape in cells_of_row:
            seconds = _time_of_day(value)
            if seconds is not None:
                times.append((row, len(row), seconds))
            row.append(_text(value, shape) if seconds is None else "")
        rows.append(row)
        check_cells(cells := cells + len(row) + 1, name)
    # A time of exactly one day is 24:00, unless the sheet's times run on through the days, as =A1+1/48 does.
    runs_on = any(seconds > _DAY for _, _, seconds in times)
    for row, index, seconds in times:
        row[index] = _clock_text(seconds % _DAY if runs_on else seconds)
    for row in rows:
        while row and not row[-1]:
            row.pop()
    return rows, cells


def _time_of_day(value: Any) -> int | None:
    """Count the seconds in a cell that holds a time and no date. The libraries date such a time in the calendar's first days."""
    if isinstance(value, dt.time):
        value = dt.datetime.combine(dt.date(1899, 12, 31), value)
    if isinstance(value, dt.datetime) and value.year < 1915:
        value -= dt.datetime(1904, 1, 1) if value.year == 1904 else dt.datetime(1899, 12, 31)
    return round(value / dt.timedelta(seconds=1)) if isinstance(value, dt.timedelta) else None


def _clock_text(seconds: int) -> str:
    minutes, rest = divmod(seconds, 60)
    return f"{minutes // 60:02}:{minutes % 60:02}" + (f":{rest:02}" if rest else "")


@lru_cache(256)
def _unit_shown(shape: str) -> str:
    """Find the unit that a number format shows after the number, or return ""."""
    # A literal point, as in 0"."0"万円", moves the digits as a comma does.
    if re.search(r'[!\\"]\.', shape):
        return ""
    found = _UNIT_SHOWN.search(plain(re.sub(r'["\\]|_.', "", shape.split(";")[0])))
    return found[1] if found else ""


def _text(value: Any, shape: str) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, dt.datetime):
        # Times made by adding 1/48 again and again drift by milliseconds.
        moment = (value + dt.timedelta(milliseconds=500)).replace(microsecond=0)
        seconds = moment.hour * 3600 + moment.minute * 60 + moment.second
        return (
            f"{moment.date()} {_clock_text(seconds)}"
            if seconds or "h" in shape.lower()
            else str(moment.date())
        )
    if isinstance(value, int | float):
        # Excel works to 15 digits. Beyond them lies only the noise of binary fractions: its 0.1 is one tenth.
        number = Decimal(value if isinstance(value, int) else f"{value:.15g}")
        if "%" in shape and "%" in re.sub(r'"[^"]*"|\\.', "", shape):
            return f"{number.scaleb(2):f}%"
        return f"{number:f}{_unit_shown(shape)}"
    return str(value)
