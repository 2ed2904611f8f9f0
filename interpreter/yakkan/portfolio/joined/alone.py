"""The reading of one bill's rows of a joined table, as if they were its own file."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Place, error
from yakkan.diagnostics.faults import placed
from yakkan.plan.program import Input
from yakkan.portfolio.decoding import ColumnSpelling
from yakkan.portfolio.joined.layouts import FILE, JoinedRows, LongLayout, region_of
from yakkan.portfolio.sources import Head
from yakkan.tables.assembly import assemble
from yakkan.tables.cells.cell_reader import ReadCase
from yakkan.tables.layout.headers import (
    Wanted,
)
from yakkan.tables.sheet_table import read_region
from yakkan.values.kinds import ListOf

Digest: TypeAlias = Callable[[Head], str]


def read_alone(wanted: Input, parts: Sequence[JoinedRows], read_case: ReadCase, digest: Digest) -> Any:
    """Read the fact's value for one bill, as if its rows were that bill's own files."""
    table, read, items = Wanted(wanted), [], list[Any]()
    for part in parts:
        numbers, layout = part.rows.line_numbers, part.joined.layout
        for file in np.unique(numbers // FILE).tolist():
            head, rows = part.joined.heads[file], part.rows.take(np.flatnonzero(numbers // FILE == file))
            lines = (rows.line_numbers % FILE).tolist()
            with placed(Place(head.name, lines[0]), table.name):
                if not wanted.columns:
                    assert layout is not None
                    items += _items(wanted, head, layout, rows.texts(), lines)
                    continue
                settings = head.settings
                if layout:
                    decimal = "comma" if layout.notation.decimal_comma else "point"
                    settings = evolve(settings, date_order=layout.notation.date_order, decimal=decimal)
                region = region_of(table, head, rows.texts(), lines)
                read.append(
                    read_region(
                        region, table, settings, head.path or Path(head.name), digest(head), read_case
                    )
                )
    with placed(None, table.name):
        return assemble(wanted, read) if wanted.columns else tuple(items)


def _items(
    wanted: Input, head: Head, layout: LongLayout, rows: list[list[str]], lines: list[int]
) -> list[Any]:
    assert isinstance(wanted.kind, ListOf)
    ((_, place, notation),), items = layout.columns, []
    for cells, line in zip(rows, lines, strict=True):
        where = Place(head.name, line)
        check_length(head, cells, where)
        items.append(
            ColumnSpelling(wanted, notation).of(wanted.kind.of).read(cells[place], head.headers[place], where)
        )
        if items[-1] is None:
            raise error("missing-value", "a value is missing here", "ここに値がありません", where)
    return items


def check_length(head: Head, cells: Sequence[str], place: Place) -> None:
    """Refuse a row of a text file that has extra cells."""
    if head.separator and cells[-1]:
        raise error(
            "row-width",
            'this row has more cells than the header: put quotes around a number like "1,234"',
            'この行のセルが見出しより多くあります。"1,234" のような数値は引用符で囲みます',
            place,
        )
