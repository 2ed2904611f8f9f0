"""After any nudge, the workbook either gives what yakkan gives or trips its check cell.

The formulas are worked here in binary fractions, as a spreadsheet works them. test_libreoffice.py uses a real one.
"""

import math
import random
import re
import statistics
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal
from fractions import Fraction
from functools import cache, partial
from itertools import count

import pytest
from attrs import evolve

import yakkan
from yakkan.diagnostics.stack import on_fresh_stack
from yakkan.report.document import Link, Live, figure_of, plain
from yakkan.report.views.workings.page import WorkingsView
from yakkan.report.views.workings.workbook import SAME_PROVISIONS, WorkbookView
from yakkan.values.kinds import Number
from yakkan.values.shown import Keyed

NUDGES = 6


def _rounded(way, number, digits):
    return float(Decimal(repr(number)).quantize(Decimal(1).scaleb(-digits), way))


def _over_cells(function):
    return lambda *items: function(
        [one for item in items for one in (item if isinstance(item, list) else [item])]
    )


FUNCTIONS = {
    "ROUND": partial(_rounded, ROUND_HALF_UP),
    "ROUNDDOWN": partial(_rounded, ROUND_DOWN),
    "ROUNDUP": partial(_rounded, ROUND_UP),
    "SUM": _over_cells(sum),
    "MIN": _over_cells(min),
    "MAX": _over_cells(max),
    "AVERAGE": _over_cells(statistics.fmean),
    "MEDIAN": _over_cells(statistics.median),
    "ABS": abs,
    "SQRT": math.sqrt,
    "IF": lambda test, yes, no: yes if test else no,
    "IFERROR": lambda value, _: value,
    "TRUE": True,
    "ISNUMBER": lambda value: isinstance(value, int | float),
    "COUNT": lambda cells: sum(figure_of(cell) is not None for cell in cells),
    "FORMULAS": lambda cells: sum(bool(cell.formula) for cell in cells),
    "AND": lambda *tests: all(tests),
}


@cache
def compiled(formula):
    """Turn a formula into Python. Both of its branches are worked, as `IF` is only a function here."""
    code = re.sub("(?<![<>])=", "==", formula).replace("<>", "!=")
    code = code.replace("SUMPRODUCT(--_xlfn.ISFORMULA(LINK))", "FORMULAS(CELLS)").replace(
        "COUNT(LINK)", "COUNT(CELLS)"
    )
    numbers = count()
    code = re.sub(
        "LINK|CELLS", lambda found: f"{'value' if found[0] == 'LINK' else 'cells'}({next(numbers)})", code
    )
    return compile(code, "", "eval")


class Spreadsheet:
    """The cells of some sheets. After a change, only those that read the changed cell are worked again."""

    def __init__(self, tables):
        self.cells, self.places, self.grid, self.names = {}, {}, {}, tables[0].names
        for sheet, table in enumerate(tables):
            for number, row in enumerate(table.rows):
                for column, cell in enumerate(row.cells):
                    if isinstance(cell, Live):
                        assert cell.key not in self.cells
                        self.cells[cell.key], self.places[cell.key] = cell, (sheet, column, number)
                        self.grid[sheet, column, number] = cell.key
        self.values, self.readers, self.nudged = {}, {}, None

    def keys(self, link):
        (sheet, column, first), (other, same, last) = (
            self.places[link.first],
            self.places[link.last or link.first],
        )
        assert (sheet, column) == (other, same)
        return [key for row in range(first, last + 1) if (key := self.grid.get((sheet, column, row)))]

    def range(self, link, reader=None):
        keys = self.keys(link)
        for key in keys:
            self.readers.setdefault(key, []).append(reader)
        return list(map(self.value, keys)) if link.last else self.value(link.first)

    def value(self, key):
        if key not in self.values:
            cell = self.cells[key]
            if cell.formula:
                links = [part for part in cell.formula if isinstance(part, Link)]
                text = "".join("LINK" if isinstance(part, Link) else part for part in cell.formula)
                names = {
                    "value": lambda n: self.range(links[n], key),
                    "cells": lambda n: [self.cells[each] for each in self.keys(links[n])],
                }
                self.values[key] = on_fresh_stack(eval, compiled(text), FUNCTIONS, names)
            else:
                self.values[key] = float(figure.value) if (figure := figure_of(cell)) else plain(cell, "en")
        return self.values[key]

    def with_input(self, key=None, figure=None):
        """Recalculate, and give the result if the check holds."""
        stale = [self.nudged, key]
        while stale:
            self.values.pop(each := stale.pop(), None)
            stale += self.readers.pop(each, ())
        self.nudged = key
        self.values.update({} if key is None else {key: float(figure)})
        try:
            return self.value(SAME_PROVISIONS).startswith("OK")
        except ZeroDivisionError:
            return False


def figures_of(total):
    values = [value for _, value in total.rows] if isinstance(total, Keyed) else [total]
    return [value for value in values if value.held is not None]


def agrees(sheet, bill, total):
    if not isinstance(total.kind, Number):
        return total == bill.total
    if not (exact := [float(value.held / value.kind.unit.scale) for value in figures_of(total)]):
        return not figures_of(bill.total)
    found = sheet.range(sheet.names[bill.name])
    return len(found) == len(exact) and all(
        math.isclose(a, b, rel_tol=1e-12, abs_tol=1e-7) for a, b in zip(found, exact, strict=True)
    )


@pytest.mark.slow
def test_a_nudged_workbook_is_right_or_says_that_it_is_not(bills, with_fact, with_rate):
    chance, followed, wrong = random.Random(0), 0, []
    for bill in bills:
        sheet = Spreadsheet(list(WorkbookView(bill, WorkingsView(bill, "en"), "en").sheets()))
        assert sheet.with_input(), bill.calculation.title
        assert agrees(sheet, bill, bill.total), (bill.calculation.title, bill.name)
        by_variable = {}
        for key, cell in sheet.cells.items():
            if cell.is_input and not (key[0].role == "default" and key[0].name.id.column):
                by_variable.setdefault(key[0], []).append(key)
        sources = {
            variable: source for source, variable in bill._query.assembly.builder.variables.inputs.items()
        }
        for variable in chance.choices(list(by_variable), k=NUDGES) if by_variable else ():
            _, place = key = chance.choice(by_variable[variable])
            old, scale = variable.value(place).held, variable.kind.unit.scale
            new = chance.choice(
                [old + scale, old - scale, old * Fraction(107, 100), old * Fraction(1, 2), old * 3, old * 0]
            )
            if not sheet.with_input(key, new / scale):
                continue
            try:
                if variable.role == "rate":
                    with with_rate(sources[variable], place, new):
                        total = evolve(bill.calculation).result(bill.name)
                else:
                    total = with_fact(bill.calculation, variable.name.id, place, new).result(bill.name)
            except yakkan.YakkanError as problem:
                wrong.append(
                    (bill.calculation.title, bill.name, str(variable.name.id), str(new), str(problem))
                )
                continue
            followed += total != bill.total
            if not agrees(sheet, bill, total):
                wrong.append((bill.calculation.title, bill.name, str(variable.name.id), str(new)))
    assert wrong == []
    # A check cell that always tripped would pass all the above.
    assert followed >= len(bills) / 2
