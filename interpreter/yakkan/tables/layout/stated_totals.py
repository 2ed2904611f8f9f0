"""The check of a meter file's own row of totals against the readings above it."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

import numpy as np

from yakkan.diagnostics import Text, YakkanError
from yakkan.tables.cells.quantities import read_number
from yakkan.tables.formats.sheets import cell_at
from yakkan.tables.layout.table_region import TableRegion
from yakkan.tables.words import is_total, mentions, words
from yakkan.values.numerals import readable

_SLACK = Fraction(1, 200)
"""A total may be this share out, since it may have been made before the readings were rounded."""


def total_warnings(region: TableRegion, place: int, skipped: Sequence[int]) -> Iterator[Text]:
    """Warn if a column has one total, which is not its sum. Where it has several, they may be those of days."""
    rows = region.sheet.rows
    totals = [row for row in skipped if cell_at(rows[row], place) and any(map(_is_sum, rows[row]))]
    if len(totals) != 1 or region.sheet.is_turned:
        return
    codes, texts = region.column(place)
    try:
        stated, unit = read_number(cell_at(rows[totals[0]], place))
        counted = zip(texts, np.bincount(codes, minlength=len(texts)).tolist(), strict=True)
        numbers = [(read_number(text), count) for text, count in counted if text and count]
    except YakkanError:
        return
    found = sum((number * count for (number, _), count in numbers), Fraction(0))
    if all(own == unit for (_, own), _ in numbers) and abs(stated - found) > 1 + abs(found) * _SLACK:
        line, said, summed = region.sheet.lines[totals[0]], readable(stated), readable(found)
        yield Text(
            f"The total on line {line} is {said}, but the rows come to {summed}. The rows were used.",
            f"{line} 行目の合計は {said} ですが、各行の和は {summed} です。各行の値を使いました。",
        )


def _is_sum(label: str) -> bool:
    return is_total(label) and not mentions(label, words().partial_totals)
