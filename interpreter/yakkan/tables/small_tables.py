"""A small table that people fill in, read as a header and rows of text that knows its place."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from attrs import frozen

from yakkan.diagnostics import Place, Text, error, one_of
from yakkan.diagnostics.faults import placed
from yakkan.files.yaml.nodes import Scalar
from yakkan.tables.cells.quantities import has_decimal_commas
from yakkan.tables.formats.sheets import Sheet
from yakkan.tables.layout.headers import spellings
from yakkan.tables.layout.table_region import TITLE_LINES
from yakkan.tables.settings import read_settings, state
from yakkan.tables.table_facts import TableFile, open_sheets
from yakkan.tables.words import fold, plain, words

_SETTINGS = ("sheet", "encoding", "separator", "ignore", "decimal")
_NUMERAL = re.compile(r"[-+▲△]?[0-9][0-9.,]*( ?[^0-9]+)?")
_SWAPPED = str.maketrans(",.", ".,")


@frozen(slots=False, eq=False, kw_only=True)
class SheetCell(Scalar):
    """A cell of a sheet, standing where a case's own text could."""

    sheet: Sheet
    row: int
    column: int

    @property
    def place(self) -> Place:
        return self.sheet.place(self.row, self.column)


class SmallTable(NamedTuple):
    """Every row is as wide as `headers`. `digest` is the SHA-256 of the file."""

    file: str
    digest: str
    headers: list[SheetCell]
    rows: list[list[SheetCell]]


def role_of(header: str) -> str | None:
    """What a header says that its column holds, as a key of `listing_headers` in the words file."""
    return words().listing_headers.get(spellings(header)[0].name)


def read_listing(file: TableFile, roles: Sequence[str]) -> SmallTable:
    """The table under the first line that has a header for each of some roles. Blank lines and remarks are left out."""
    with placed(file.place):
        for name in file.settings.keys() - _SETTINGS:
            hint = one_of(name, _SETTINGS)
            raise error(
                "unknown-setting",
                f"this file takes no setting {name}",
                f"このファイルに {name} は指定できません",
                hint=hint,
            )
        settings = read_settings(file.settings)
        digest, sheets = open_sheets(file.path, settings)
    found = [
        (sheet, header)
        for sheet in sheets
        if (settings.sheet or not sheet.hidden) and (header := _header(sheet, roles)) is not None
    ]
    if not found:
        raise error(
            "missing-column",
            f"no line of this file has the headers {', '.join(roles)}",
            f"このファイルには見出し {'、'.join(roles)} の行がありません",
            Place(str(file.path)),
            Text(f"Start it with the line {','.join(roles)}", f"1行目を {','.join(roles)} としてください"),
        )
    if len(found) > 1:
        names = [sheet.name for sheet, _ in found]
        hint = Text(
            "Keep one of them, or hide the others.", "1つだけ残すか、ほかのシートを非表示にしてください。"
        )
        raise error(
            "ambiguous-sheet",
            f"several sheets hold such a table: {', '.join(names)}",
            f"該当する表のあるシートが複数あります: {', '.join(names)}",
            Place(str(file.path)),
            state(f"sheet: {names[0]}") if file.place.line else hint,
        )
    ((sheet, header),) = found
    numerals = (text for row in sheet.rows[header + 1 :] for text in row if _NUMERAL.fullmatch(plain(text)))
    with placed(Place(str(file.path))):
        commas = settings.decimal == "comma" or (
            not settings.decimal and sheet.separator == ";" and has_decimal_commas(numerals)
        )
    ignored = set(map(fold, settings.ignore))
    headers, *rows = _rows(sheet, header, _with_points if commas else str.strip)
    for cell in (cell for row in rows for cell, head in zip(row, headers, strict=True) if not head.text):
        if cell.text:
            hint = Text(
                'In a CSV file, a number with commas needs quotes: "1,234".',
                'CSV では、カンマを含む数値を "1,234" のように引用符で囲みます。',
            )
            raise error(
                "row-width",
                f"{cell.text} is under no header",
                f"{cell.text} の列に見出しがありません",
                cell.place,
                hint,
            )
    kept = [head.column for head in headers if head.text and fold(head.text) not in ignored]
    return SmallTable(
        str(file.path), digest, [headers[n] for n in kept], [[row[n] for n in kept] for row in rows]
    )


def _with_points(text: str) -> str:
    return plain(text).translate(_SWAPPED) if _NUMERAL.fullmatch(plain(text)) else text.strip()


def _header(sheet: Sheet, roles: Sequence[str]) -> int | None:
    lines = enumerate(sheet.rows[:TITLE_LINES])
    return next((number for number, row in lines if set(roles) <= set(map(role_of, filter(None, row)))), None)


def _rows(sheet: Sheet, header: int, tidy: Callable[[str], str]) -> Iterator[list[SheetCell]]:
    for number in range(header, len(sheet.rows)):
        texts = [tidy(text) for text in sheet.rows[number]]
        first = next(filter(None, texts), "")
        is_remark = sum(map(bool, texts)) == 1 and plain(first).lower().startswith(words().remarks)
        if first and (number == header or not is_remark):
            texts += [""] * (sheet.width - len(texts))
            yield [
                SheetCell(sheet.source, 0, 0, text, sheet=sheet, row=number, column=column)
                for column, text in enumerate(texts)
            ]
