"""Carries, which are the facts that one month hands to the next, and the share of a table of events that each month has."""

from collections.abc import Callable, Container, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Place, Text
from yakkan.diagnostics.budget import CASE_CELLS, Budget
from yakkan.explain.calculation import Calculation
from yakkan.model.carries import Carry
from yakkan.model.clause import Clause
from yakkan.model.ids import DefinitionId
from yakkan.plan.program import Input, Program
from yakkan.tables.assembly import TablePiece, assemble
from yakkan.tables.table_facts import PlacedRows
from yakkan.values.calendar import month_text
from yakkan.values.columns.column import Span
from yakkan.values.given import Cells, GivenTable
from yakkan.values.kinds import ListOf
from yakkan.values.shown import Value


class Handed(NamedTuple):
    """A fact that one month hands on to the next, and the `rule` that set it.

    `values` holds its one value; or, for a table, the cells of the row that it gains, under these `columns`. `held` is
    the whole fact as the next month is given it.
    """

    fact: str
    label: Text
    rule: str
    clause: Clause | None
    values: tuple[Value, ...]
    columns: tuple[str, ...]
    held: Any
    place: Place


class Handing:
    """What the months of one run have handed on so far. They share one budget."""

    def __init__(self) -> None:
        self._budget = Budget(is_shared=True)
        self._standing, self._received = dict[str, Handed](), tuple[Handed, ...]()

    def given_to(
        self, calculation: Calculation, own: Container[str], days: Span, is_first: bool
    ) -> tuple[Calculation, tuple[Handed, ...]]:
        """Give a month what was handed on, but for the facts that are its `own`, and its share of each table of events.

        Also return what it took from the month just before.
        """
        handed = {fact: value for fact, value in self._standing.items() if fact not in own}
        # A later version may lack a fact that an earlier one handed on.
        known = [value for value in handed.values() if value.fact in calculation.program.inputs]
        values = {**calculation.facts.values, **{value.fact: value.held for value in known}}
        places = {**calculation.facts.places, **{value.fact: value.place for value in known}}
        values |= _dated_rows(calculation.program, values, None if is_first else days.low, days.high)
        facts = evolve(calculation.facts, values=values, places=places)
        self._budget.grant(CASE_CELLS)
        received = tuple(value for value in self._received if value.fact in handed)
        return evolve(calculation, facts=facts, budget=self._budget), received

    def take_from(self, calculation: Calculation, read: Callable[[str], Value], month: int) -> None:
        """Work out what a month hands on to the next. `read` gives the month's value of a rule."""
        self._received = tuple(_handed_on(calculation, read, month))
        self._standing |= {value.fact: value for value in self._received}


def handed_at(program: Program, fact: str, month: int) -> Place:
    """Name the two months and the rule by which a fact was handed on, for the trace to show as its source."""
    rule = program.definition(program.tariff.months.carries[fact].rules[-1].text)
    step = f"{month_text(month)} → {month_text(month + 1)}"
    return Place(f"{step}: {rule.name} {rule.declared.clause or ''}".rstrip())


def _handed_on(calculation: Calculation, read: Callable[[str], Value], month: int) -> Iterator[Handed]:
    """Yield the facts that a month sets for the next. A carry with a blank value sets nothing."""
    program = calculation.program
    for name, carry in program.tariff.months.carries.items():
        values = tuple(read(rule.text) for rule in carry.rules)
        if any(value.held is None for value in values):
            continue
        rule, wanted = program.definition(carry.rules[-1].text), program.inputs[name]
        place, held = handed_at(program, name, month), _held(values[0])
        if carry.row:
            held = _with_row(wanted, calculation.facts.values.get(name), carry, values, place)
        columns = tuple(column.text for column, _ in carry.row)
        yield Handed(name, wanted.fact.label, rule.name, rule.declared.clause, values, columns, held, place)


def _held(value: Value) -> Any:
    return tuple(map(_held, value.held)) if isinstance(value.kind, ListOf) else value.held


def _with_row(
    wanted: Input, table: GivenTable | None, carry: Carry, values: tuple[Value, ...], place: Place
) -> GivenTable:
    """Add a row to a table, in place of any row with the same key."""
    row = {column.text: _held(value) for (column, _), value in zip(carry.row, values, strict=True)}
    cells = {name: Cells(np.zeros(1, np.int64), [held]) for name, held in row.items()}
    parts = [TablePiece(PlacedRows([place]), np.zeros(1, np.int64), cells)]
    if table is not None and table.size:
        kept = [
            number
            for number in range(table.size)
            if not wanted.key or any(_cell(table, key, number) != row[key] for key in wanted.key)
        ]
        places = PlacedRows([table.place(number) for number in range(table.size)])
        parts.insert(0, TablePiece(places, np.array(kept, np.int64), _only(table, kept).columns))
    return evolve(assemble(wanted, parts), clashes={}, reads=table.reads if table else ())


def _cell(table: GivenTable, column: str, row: int) -> Any:
    cells = table.columns.get(column)
    return None if cells is None or cells.codes[row] < 0 else cells.values[cells.codes[row]]


def _only(table: GivenTable, kept: list[int]) -> GivenTable:
    rows = np.array(kept, np.int64)
    columns = {name: Cells(cells.codes[rows], cells.values) for name, cells in table.columns.items()}
    clashes = {new: table.clashes[old] for new, old in enumerate(kept) if old in table.clashes}
    return GivenTable(len(kept), columns, table.files, table.origins[rows], clashes, table.reads)


def dated_columns(program: Program) -> list[tuple[str, str]]:
    """List each table of events, with the column that dates its rows."""
    ids = map(DefinitionId.parse, program.tariff.months.events)
    return [(id.owner, id.column) for id in ids if id.column]


def _dated_rows(
    program: Program, values: Mapping[str, Any], first: int | None, last: int
) -> dict[str, GivenTable]:
    """Cut each table of events down to the rows dated from `first` to `last`. A row with no date stays, for the tariff to refuse."""
    tables = {}
    for name, column in dated_columns(program):
        if (table := values.get(name)) is not None:
            days = [_cell(table, column, row) for row in range(table.size)]
            kept = [
                row
                for row, day in enumerate(days)
                if day is None or ((first is None or first <= day) and day <= last)
            ]
            tables[name] = _only(table, kept)
    return tables
