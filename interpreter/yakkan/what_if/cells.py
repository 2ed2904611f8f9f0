"""A case's facts with other values in some cells of their tables, and with other meanings of some readings."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Text, YakkanError, error, one_of
from yakkan.explain.stamps import ReplacedValue
from yakkan.plan.program import Program
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Cells, Facts, GivenTable, RowFacts, given_within
from yakkan.values.shown import Value
from yakkan.what_if.targets import MEANINGS, CellTarget, Supposition

_MOST_NAMED = 8


def _changed(value: Any, change: Callable[[Facts], Facts]) -> Any:
    """Make a change to a case's facts, and to those of each case that they name."""
    if isinstance(value, RowFacts):
        value = evolve(value, own=_changed(value.own, change))
    if isinstance(value, Facts):
        return change(
            evolve(value, values={name: _changed(one, change) for name, one in value.values.items()})
        )
    if isinstance(value, tuple) and value and isinstance(value[0], Facts):
        return tuple(_changed(one, change) for one in value)
    if isinstance(value, GivenTable):
        naming = {
            name: Cells(cells.codes, [_changed(one, change) for one in cells.values])
            for name, cells in value.columns.items()
            if cells.values and isinstance(cells.values[0], Facts)
        }
        return evolve(value, columns={**value.columns, **naming}) if naming else value
    return value


def with_reading(facts: Facts, supposed: Supposition, program: Program) -> tuple[Facts, ReplacedValue]:
    """Choose one meaning of a reading."""
    reading, is_other = program.tariff.readings[supposed.target.name], supposed.value.held == "other"

    def change(case: Facts) -> Facts:
        others = case.other_readings - {reading.name}
        return evolve(case, other_readings=others | {reading.name} if is_other else others)

    old = Value("other" if reading.name in facts.other_readings else "used", MEANINGS)
    meaning = reading.other if is_other else reading.used
    return _changed(facts, change), ReplacedValue(
        "reading", reading.name, meaning, reading.clause, old, supposed.value
    )


def _rows(table: GivenTable, target: CellTarget) -> Array:
    """Tell of each row whether the target takes it in."""
    if target.keys and not target.table.key:
        return np.array([number + 1 == target.keys[0] for number in range(table.size)], bool)
    chosen = np.ones(table.size, bool)
    for name, key in zip(target.table.key, target.keys, strict=False):
        cells = table.columns.get(name) or _empty(table)
        chosen &= np.isin(cells.codes, [code for code, held in enumerate(cells.values) if held == key])
    return chosen


def _empty(table: GivenTable) -> Cells:
    return Cells(np.full(table.size, -1), [])


def tables_in(facts: Facts, target: CellTarget) -> list[GivenTable]:
    """List the tables of the target's name that a case gives, or that the cases which it names give."""
    cases = (case for case in given_within(facts) if isinstance(case, Facts))
    return [
        table for case in cases if isinstance(table := case.values.get(target.table.fact.name), GivenTable)
    ]


def held_in(facts: Facts, target: CellTarget) -> Iterator[Any]:
    """Yield the different values that the target's cells hold, with None for an empty one."""
    for table in tables_in(facts, target):
        cells = table.columns.get(target.column) or _empty(table)
        for code in np.unique(cells.codes[_rows(table, target)]).tolist():
            yield None if code < 0 else cells.values[code]


def with_cells(facts: Facts, supposed: Supposition, target: CellTarget) -> tuple[Facts, ReplacedValue]:
    """Put a value in some cells, or refuse if the case has none of them."""
    name, new = target.table.fact.name, supposed.value.held

    def change(case: Facts) -> Facts:
        if not isinstance(table := case.values.get(name), GivenTable):
            return case
        cells = table.columns.get(target.column) or _empty(table)
        codes = np.where(_rows(table, target), -1 if new is None else len(cells.values), cells.codes)
        column = Cells(codes, cells.values if new is None else [*cells.values, new])
        table = evolve(table, columns={**table.columns, target.column: column})
        return evolve(case, values={**case.values, name: table})

    if not (olds := set(held_in(facts, target))):
        raise _no_cell(facts, supposed, target)
    old = Value(olds.pop() if len(olds) == 1 else None, target.kind)
    return _changed(facts, change), ReplacedValue(
        "cell", target.name, target.label, target.clause, old, supposed.value
    )


def _no_cell(facts: Facts, supposed: Supposition, target: CellTarget) -> YakkanError:
    name, wanted = target.table.fact.name, target.table
    hint = Text(
        f"The case gives no rows of {name}, and a what-if reaches no table that is given elsewhere, such as by a portfolio's rows.",
        f"ケースに {wanted.in_japanese} の行がありません。一括計算の行ごとの表など、ケース以外で指定した表のセルは置き換えられません。",
    )
    if table := next((table for table in tables_in(facts, target) if table.size), None):

        def key(row: int) -> str:
            columns = ((table.columns[one], wanted.columns[one].kind) for one in wanted.key)
            return ", ".join(
                Value(cells.values[cells.codes[row]], kind).key_text() for cells, kind in columns
            )

        rows = range(min(table.size, _MOST_NAMED + 1))
        hint = one_of("", [f"{name}[{key(row) or row + 1}].{target.column}" for row in rows], _MOST_NAMED)
    return error(
        "unknown-cell",
        f"the case has no {target.name} to replace",
        f"置き換える {target.name} がケースにありません",
        supposed.key.place,
        hint,
    )
