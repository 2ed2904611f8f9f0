"""The reading of an Excel workbook as sheets of text, each with the caveats that its text does not show."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cache

from yakkan.diagnostics import Place, Text, YakkanError, error
from yakkan.tables.cells.quantities import read_unit
from yakkan.tables.formats.sheets import Area, Caveat, ListedLines, Sheet, cell_at
from yakkan.tables.formats.worksheets import Style, Workbook, Worksheet, scaled_text
from yakkan.tables.words import mentions, plain, words
from yakkan.values.patterns import lazy_pattern
from yakkan.values.units import Unit

_SAVE_AGAIN = Text(
    "Open it in Excel and save it as .xlsx or CSV, with no password.",
    "Excel で開き、パスワードなしの .xlsx か CSV で保存し直してください。",
)
_UNIT_WORD = lazy_pattern(r"(?<![a-z/])[十百千万億]*(?:円|[kmg]?wh?)(?![a-z/])")
_AROUND = 100
"""A unit is looked for in so many rows at the top of a sheet, and at its foot."""


def read_workbook(data: bytes, name: str) -> list[Sheet]:
    """Read every worksheet of an .xlsx, .xlsm or .xls file."""
    book = Workbook(name)
    if data.startswith(b"PK"):
        from yakkan.tables.formats.xlsx import read_xlsx

        form, reading = "Excel", read_xlsx(data, book)
    else:
        from yakkan.tables.formats.xls import read_xls

        form, reading = "Excel 97-2003", read_xls(data, book)
    try:
        sheets = list(reading)
    except YakkanError:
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
    for sheet in sheets:
        sheet.wrap_times()
        _name_scales(sheet)
    _doubt_formulas(sheets)
    return [_finished(sheet, form) for sheet in sheets]


def _doubt_formulas(sheets: Sequence[Worksheet]) -> None:
    """Note the formulas whose results are in doubt. If all are 0 and the workbook asks to be calculated, none is a result."""
    are_placeholders = all(formula.is_zero for sheet in sheets for formula in sheet.formulas)
    for sheet in sheets:
        for row, column, text, is_zero in sheet.formulas:
            if are_placeholders and sheet.book.is_stale:
                sheet.oddities["unsaved", column].append(row)
                sheet.put(row, column, text, Style())
            elif are_placeholders or (sheet.book.is_stale and (is_zero or not sheet.book.is_fresh)):
                sheet.oddities["zeros" if are_placeholders else "stale", column].append(row)


def _name_scales(sheet: Worksheet) -> None:
    """Give its unit to each number that is shown in thousands, say, where a header or a title names that multiple.

    848000, shown as 848 under 単位:千円, becomes 848千円. The title's unit is then not applied a second time.
    """
    around = [*sheet.rows[:_AROUND], [sheet.title], *sheet.rows[_AROUND:][-_AROUND:]] if sheet.scaled else []
    anywhere = [unit for row in around for text in row for unit in _units_in(text)]

    @cache
    def units_for(column: int) -> list[Unit]:
        own = [unit for row in around if sum(map(bool, row)) > 1 for unit in _units_in(cell_at(row, column))]
        return own or [unit for unit in anywhere if unit.scale != 1]

    for row, column, scale in sheet.scaled:
        units, cells = units_for(column), sheet.rows[row]
        if not cells[column][-1].isdigit():
            continue  # A conditional format has put a word there.
        fitting = {unit.name for unit in units if scale > 0 and unit.scale == 10**scale}
        if len(fitting) == 1:
            cells[column] = scaled_text(Decimal(cells[column]), scale) + fitting.pop()
        else:
            # Nobody holds a smaller unit than the yen, so what is held under 円 is yen.
            is_at_odds = any(unit.name != "円" for unit in units)
            sheet.oddities["rescaled" if is_at_odds else "scaled", column].append(row)


def _units_in(text: str) -> Iterator[Unit]:
    """Yield the units of money, power and energy that a header or a title names. A figure names none."""
    if text[:1].isdigit() and len(text) < 30 and re.fullmatch(r"[0-9,. ]+\D{0,4}", text):
        return
    text = plain(text[:300]).lower().replace("_", " ")
    for phrase, spelled in words().unit_phrases.items():
        text = text.replace(phrase, spelled)
    yield from filter(None, map(read_unit, _UNIT_WORD.findall(text)))


def _finished(sheet: Worksheet, form: str) -> Sheet:
    rows, width = sheet.rows, max(map(len, sheet.rows), default=0)
    merges = []
    for down, across in sheet.merges:
        area = Area(
            range(down.start, min(down.stop, len(rows))), range(across.start, min(across.stop, width))
        )
        if len(area.rows) * len(area.columns) > 1:
            sheet.book.count(len(area.rows) * len(area.columns))
            _spread_unit(sheet, area)
            merges.append(area)
    caveats = [Caveat(oddity, found, column) for (oddity, column), found in sheet.oddities.items()]
    caveats += [
        Caveat("hidden column", range(len(rows)), n) for n in sorted(sheet.hidden_columns) if n < width
    ]
    caveats += [Caveat("hidden row", sheet.hidden_rows)] if sheet.hidden_rows else []
    source = ListedLines(f"{sheet.book.name}[{sheet.title}]", dict(enumerate(rows, 1)))
    lines = range(1, len(rows) + 1)
    return Sheet(
        rows, lines, source, form, sheet.title, hidden=sheet.is_hidden, merges=merges, caveats=caveats
    )


def _spread_unit(sheet: Worksheet, area: Area) -> None:
    """Write a unit that is merged across a row of units under each header that it spans."""
    (top, *_), (left, *others) = area
    cells, above = sheet.rows[top], sheet.rows[top - 1] if top else []
    text = cell_at(cells, left)
    if cell_at(above, left) and read_unit(text) and not mentions(text, words().unit_headers):
        for column in others:
            if cell_at(above, column) and not cell_at(cells, column):
                sheet.put(top, column, text, Style())
