"""The turning of a publisher's file that has a column for each month into a table that has a row for each.

The files that are known are in `publishers.yaml`.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from attrs import evolve

from yakkan.diagnostics import Text, error
from yakkan.files.cache import remembered
from yakkan.files.folders import package_folder
from yakkan.tables.cells.scalars import choices_called
from yakkan.tables.formats.dialect import long_rows, too_long
from yakkan.tables.formats.sheets import Sheet, cell_at
from yakkan.tables.layout.headers import Wanted
from yakkan.tables.words import first_few, fold, parsed
from yakkan.values.kinds import Choice

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_TITLE_LINES = 10


@cache
def _publishers() -> Mapping[str, Any]:
    text = (package_folder("tables") / "publishers.yaml").read_text("utf-8")
    return dict(remembered(("publishers", text), lambda: parsed(text)))


def by_month(sheet: Sheet, wanted: Wanted) -> Sheet:
    """Turn a sheet if it is a known publisher's, keeping the rows whose codes the table has choices for."""
    for top, cells in enumerate(sheet.rows[:_TITLE_LINES]):
        if len(cells) < len(_MONTHS) or not any(fold(cell).endswith(_MONTHS[0]) for cell in cells[:100]):
            continue
        places = {fold(cell): place for place, cell in enumerate(cells)}
        for name, form in _publishers().items():
            monthly = [start + month for start in form["months"] for month in _MONTHS]
            if places.keys() >= set(map(fold, (form["year"], *form["code"], *form["where"], *monthly))):
                return _turned(sheet, top, places, form, _choice_of(sheet, top, name, form, wanted))
    return sheet


def _choice_of(sheet: Sheet, top: int, name: str, form: Mapping[str, Any], wanted: Wanted) -> Choice | None:
    """Find the choices that the codes stand for. Refuse a table that has no column for the codes."""
    (header,) = form["code"].values()
    if (column := wanted.column_of(header)) is None:
        raise error(
            "missing-column",
            f"this file holds {name.replace('_', ' ')} by month, and {wanted.name} is another kind of table",
            f"このファイルは月別の統計 ({name}) で、{wanted.table.in_japanese} とは別の種類の表です",
            sheet.place(top),
            Text(
                f"Give it for a table with a column headed {header}, such as {name}.",
                f"{name} など、{header} の列を持つ表に指定してください。",
            ),
        )
    kind = wanted.table.columns[column].kind
    return kind if isinstance(kind, Choice) else None


def _turned(
    sheet: Sheet, top: int, places: Mapping[str, int], form: Mapping[str, Any], choice: Choice | None
) -> Sheet:
    ((coded, header),), below = form["code"].items(), sheet.rows[top + 1 :]
    for at in long_rows(below, len(sheet.rows[top])) if sheet.separator else ():
        raise too_long(len(below[at]), len(sheet.rows[top]), sheet.place(top + 1 + at))

    def cell(row: int, name: str) -> str:
        return cell_at(sheet.rows[row], places[fold(name)]).strip("' ").removesuffix(".0")

    def months(rows: Sequence[int]) -> Iterator[tuple[int, list[str]]]:
        for number, month in enumerate(_MONTHS, 1):
            figures = {row: [cell(row, start + month) for start in form["months"]] for row in rows}
            # A month that is not published yet has 0 in every row of its year.
            published = {
                cell(row, form["year"]) for row in rows if any(text.strip("0") for text in figures[row])
            }
            for row in rows:
                year, code = cell(row, form["year"]), cell(row, coded)
                if year in published and (choice is None or choices_called(code, choice)):
                    yield row, [f"{year}-{number:02}", code, *figures[row]]

    tests = form["where"].items()
    own = [row for row in range(top + 1, len(sheet.rows)) if all(cell(row, at) == text for at, text in tests)]
    if not (found := list(months(own))):
        sought = ", ".join(f"{at} = {text}" for at, text in tests)
        sought += f", {coded} = {first_few([w for _, w in choice.words if w.isdigit()])}" if choice else ""
        raise error("unknown-row", f"no row has {sought}", f"{sought} の行がありません", sheet.place(top))
    said = form["warning"]
    return evolve(
        sheet,
        rows=[["年月", header, *form["months"].values()], *(cells for _, cells in found)],
        lines=[sheet.lines[top], *(sheet.lines[row] for row, _ in found)],
        warnings=(*sheet.warnings, Text(said["en"], said["ja"])),
        merges=(),
        caveats=(),
    )
