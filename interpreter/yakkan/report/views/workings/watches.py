"""The tests that a workbook is still whole: each formula is there, each input is a number, and each marked value stands."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import groupby
from typing import Literal

from yakkan.diagnostics import Language, Text
from yakkan.report.document import Cell, Link, Live, Table, figure_of, said
from yakkan.report.views.workings.formulas import Part, literal, trusted_places

_Sort = Literal["formula", "input", "value"]
_WORDS: dict[_Sort, Text] = {
    "formula": Text("On “{}”, no formula is typed over", "「{}」の計算式が上書きされていない"),
    "input": Text("On “{}”, each tinted cell holds a number", "「{}」の色付きのセルがすべて数値である"),
    "value": Text(
        "On “{}”, the figures that do not recalculate are unchanged", "「{}」の再計算されない値が変わらない"
    ),
}
_MOST_TESTS = 40
"""A spreadsheet limits the length of a formula, so one cell makes no more tests than this."""


def watches(table: Table, language: Language) -> Iterator[tuple[str, list[Part]]]:
    """Yield the words and the formula of each test of a sheet's figures."""
    tests: dict[_Sort, list[list[Part]]] = {}
    for column in range(table.width):
        cells = (cell for row in table.rows for cell in row.cells[column : column + 1] if cell is not None)
        for sort, stretch in groupby(cells, _sort_of):
            if sort:
                tests.setdefault(sort, []).append(
                    _test(sort, [cell for cell in stretch if isinstance(cell, Live)])
                )
    for sort, each in tests.items():
        for start in range(0, len(each), _MOST_TESTS):
            parts = [part for test in each[start : start + _MOST_TESTS] for part in (",", *test)]
            yield _WORDS[sort].say(language).format(said(table.name, language)), ["AND(", *parts[1:], ")"]


def _sort_of(cell: Cell) -> _Sort | None:
    if not (isinstance(cell, Live) and figure_of(cell)):
        return None
    return "formula" if cell.formula else "input" if cell.is_input else "value"


def _test(sort: _Sort, cells: Sequence[Live]) -> list[Part]:
    """Test some cells of one column, with nothing but empty cells between them."""
    span = Link(cells[0].key, cells[-1].key)
    if sort == "formula":
        return ["SUMPRODUCT(--_xlfn.ISFORMULA(", span, f"))={len(cells)}"]
    counted: list[Part] = ["COUNT(", span, f")={len(cells)}"]
    if sort == "input":
        return counted
    figures = [figure.value for cell in cells if (figure := figure_of(cell))]
    places = trusted_places(sum(map(abs, figures), Fraction(0)))
    return [*counted, ",ROUND(SUM(", span, f")-{literal(sum(figures, Fraction(0)))},{places})=0"]
