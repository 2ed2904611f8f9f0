"""The facts of some cases, as the columns of a world."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary

import numpy as np

from yakkan.evaluate import messages, per_row
from yakkan.evaluate.context import Context, ValueSource
from yakkan.evaluate.reasons import NOT_GIVEN
from yakkan.model.ids import DefinitionId, reading_switch, rows_of
from yakkan.plan.program import Input
from yakkan.values import kinds
from yakkan.values.columns.column import (
    Column,
    Lists,
    as_array,
    combine,
    concatenate_columns,
    from_values,
    is_single,
    settled,
    take,
)
from yakkan.values.given import Cells, Facts, GivenTable

if TYPE_CHECKING:
    from yakkan.evaluate.evaluation import Evaluation

_CONVERTED: WeakKeyDictionary[Cells, Any] = WeakKeyDictionary()
"""A column's values as an array, kept because a run of months reads one meter file in many evaluations."""


class _GivenColumn:
    def __init__(self, make: Callable[..., Column], *arguments: Any, partial: bool = False) -> None:
        self._make, self._arguments, self.partial = make, arguments, partial

    def column(self) -> Column:
        return self._make(*self._arguments)


def context_of(evaluation: "Evaluation", cases: Sequence[Facts], *, apart: bool = False) -> Context:
    """A world of the cases, inside one of what they all share.

    Cases kept `apart` share nothing, so that a ledger can tell in which of them each amount arose.
    """
    shared: dict[DefinitionId, ValueSource] = {}
    own: dict[DefinitionId, ValueSource] = {}
    for name in dict.fromkeys(name for case in cases for name in case.values):
        values = [case.values.get(name) for case in cases]
        if not apart and all(value is values[0] or value == values[0] for value in values):
            shared.update(_sources(evaluation, name, values[:1]))
        else:
            own.update(_sources(evaluation, name, values))
    for reading in set[str]().union(*(case.other_readings for case in cases)):
        chosen = [reading in case.other_readings for case in cases]
        (shared if all(chosen) else own)[reading_switch(reading)] = _GivenColumn(
            Column, all(chosen) or np.array(chosen)
        )
    if apart:
        return Context(evaluation, len(cases), shared | own, cases=cases)
    common = Context(evaluation, 1, shared, cases=cases[:1])
    return common if len(cases) == 1 else Context(evaluation, len(cases), own, common, cases=cases)


def context_of_columns(
    evaluation: "Evaluation",
    facts: Mapping[DefinitionId, Column],
    tables: Mapping[DefinitionId, Column],
    cases: Sequence[Facts],
) -> Context:
    """A world of the cases, inside the evaluation's one case, whose facts serve wherever one of these `facts` is blank.

    `tables` holds the rows and every column of the tables that the cases have of their own. Only a message reads `cases`.
    """
    shared: dict[DefinitionId, ValueSource] = {}
    own: dict[DefinitionId, ValueSource] = {}
    for name, column in (*facts.items(), *tables.items()):
        data, fault = settled(column.data), settled(column.fault)
        column = (
            Column(None, fault)
            if isinstance(fault, int) and fault
            else Column(data, fault if not is_single(fault) else None)
        )
        is_shared = is_single(column.data) and is_single(column.fault)
        (shared if is_shared else own)[name] = _GivenColumn(
            Column, column.data, column.fault, partial=name in facts
        )
    common = Context(evaluation, 1, shared, evaluation.context, cases=cases[:1])
    return common if len(cases) == 1 else Context(evaluation, len(cases), own, common, cases=cases)


def _sources(evaluation: "Evaluation", name: str, values: list[Any]) -> dict[DefinitionId, ValueSource]:
    wanted = evaluation.program.inputs[name]
    if not wanted.fact.is_table:
        return {DefinitionId(name): _GivenColumn(_single_values, evaluation, wanted, values)}
    sources: dict[DefinitionId, ValueSource] = {rows_of(name): _GivenColumn(_rows, values)}
    for column in wanted.columns:
        sources[DefinitionId(name, column)] = _GivenColumn(_cells, evaluation, wanted, column, values)
    return sources


def _held(evaluation: "Evaluation", wanted: Input, values: Sequence[Any]) -> Any:
    if wanted.kind is kinds.CASE:
        values = [evaluation.number_of(facts) for facts in values]
    return from_values(values)


def _single_values(evaluation: "Evaluation", wanted: Input, values: list[Any]) -> Column:
    if len(values) == 1:
        return NOT_GIVEN if values[0] is None else Column(_held(evaluation, wanted, values))
    given = np.array([value is not None for value in values])
    column = Column(_held(evaluation, wanted, [value for value in values if value is not None]))
    return combine(len(values), [(np.flatnonzero(given), column), (np.flatnonzero(~given), NOT_GIVEN)])


def _counts(tables: list[GivenTable | None]) -> Any:
    return np.array([table.size if table else 0 for table in tables])


def _rows(tables: list[GivenTable | None]) -> Column:
    rows = per_row.places(_counts(tables))
    return Column(
        rows, None if all(tables) else np.array([0 if table else NOT_GIVEN.fault for table in tables])
    )


def _cells(evaluation: "Evaluation", wanted: Input, name: str, tables: list[GivenTable | None]) -> Column:
    given = [table for table in tables if table and table.size]
    columns = [_column(evaluation, wanted, name, table) for table in given]
    return Column(Lists.of(_counts(tables), concatenate_columns(columns, [table.size for table in given])))


def _distinct(evaluation: "Evaluation", wanted: Input, cells: Cells) -> Any:
    if wanted.kind is kinds.CASE:
        return _held(evaluation, wanted, cells.values)
    if cells not in _CONVERTED:
        _CONVERTED[cells] = from_values(cells.values)
    return _CONVERTED[cells]


def _column(evaluation: "Evaluation", wanted: Input, name: str, table: GivenTable) -> Column:
    cells = table.columns.get(name)
    if cells is None or not len(cells.values):
        return NOT_GIVEN
    data = take(_distinct(evaluation, wanted.columns[name], cells), np.maximum(cells.codes, 0))
    fault = np.where(cells.codes < 0, as_array(NOT_GIVEN.fault, 1), 0)
    if table.clashes and name not in wanted.key:
        rows = list(table.clashes)
        fault[rows] = evaluation.reasons.add(len(rows), lambda n: messages.doubled(wanted, table, rows[n]))
    return Column(data, fault if fault.any() else None)
