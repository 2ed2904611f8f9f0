"""The handlers that read names, call rules, and evaluate under other values."""

from typing import Any

import numpy as np

from yakkan.evaluate import messages, per_row
from yakkan.evaluate.rowset import ReadFrom, Record, RowSet, on_values
from yakkan.plan import nodes as plan
from yakkan.values import kinds
from yakkan.values.columns.column import SINGLE, Column, Lists, as_array, is_single
from yakkan.values.columns.grouping import composite, distinct, few_distinct
from yakkan.values.columns.rationals import Array

_FEW_ROWS = 16
_MANY_ROWS = 2_000


def own(node: plan.Own, rowset: RowSet) -> Column:
    return Column(rowset.own)


def listed_item(node: plan.ListedItem, rowset: RowSet) -> Column:
    assert rowset.item is not None
    return rowset.item


def param(node: plan.Param, rowset: RowSet) -> Column:
    assert rowset.arguments is not None
    return rowset.arguments[node.name]


def rows_along(path: plan.Path, rowset: RowSet, row: plan.Node | None = None) -> list[Column]:
    """Evaluate the row of each `with` table on a path, and then the row of a cell if one is to be read."""
    rows = [rowset.evaluate(step.row) for step in path]
    return rows if row is None else [*rows, rowset.evaluate(row)]


def read(node: plan.Read, rowset: RowSet) -> Column:
    if node.row is None and not node.path:
        definition = rowset.context.definitions[node.id]
        context, case = rowset.context.outermost_for(definition.mask, rowset.case)
        if rowset.record.kept:
            rowset.record.targets[node] = ReadFrom(rowset, context, case, None)
        column = context.values.get(node.id) or context.value(definition)
        if column.fault is None and type(column.data) in SINGLE:
            return column
        return column.take(case) if context.size == 1 else context.some(column, case)
    rows = rows_along(node.path, rowset, node.row)
    return on_values(rowset, rows, lambda rowset, *rows: read_through(node, rowset, *rows), blanks_pass=True)


def read_through(node: plan.Read, rowset: RowSet, *rows: Column) -> Column:
    """Read a definition, given the rows along its path."""
    definition = rowset.context.definitions[node.id]
    context, case = rowset.through(node.path, rows[: len(node.path)], definition.mask)
    place = None if node.row is None else rows[-1].data
    if rowset.record.kept:
        rowset.record.targets[node] = ReadFrom(rowset, context, case, place)
    return context.read(node.id, case) if place is None else context.cell(node.id, case, place)


def supplied(node: plan.Supplied, rowset: RowSet) -> Column:
    if node.row is None and not node.path:
        context, case = rowset.through((), (), rowset.context.definitions[node.id].mask)
        return context.supplied(node.id).take(case)

    def get(rowset: RowSet, *rows: Column) -> Column:
        mask = rowset.context.definitions[node.id].mask
        context, case = rowset.through(node.path, rows[: len(node.path)], mask)
        column = context.supplied(node.id)
        return column.take(case) if node.row is None else per_row.cells(column.data, case, rows[-1].data)

    return on_values(rowset, rows_along(node.path, rowset, node.row), get, blanks_pass=True)


def missing(node: plan.Missing, rowset: RowSet) -> Column:
    reasons = rowset.context.reasons
    code = reasons.add(rowset.size, lambda row: messages.missing(node.id, rowset.row(row)))
    if isinstance(code, int) and rowset.own is None:
        reasons.lacking[code] = False
    return Column(None, -code)


def call_rule(node: plan.CallRule, rowset: RowSet) -> Column:
    """Evaluate the body of a rule with parameters. Rows that have the same arguments are evaluated once, where that pays."""
    definition = rowset.context.definitions[node.id]

    def call(rowset: RowSet, *rows: Column) -> Column:
        context, case = rowset.through(node.path, rows, definition.mask)
        arguments = {
            name: rowset.evaluate(value)
            for (name, _), value in zip(definition.parameters, node.arguments, strict=True)
        }
        record = Record(definition, rowset.record.kept)
        if record.kept:
            rowset.record.targets[node] = record
        inner = RowSet(context, record, rowset.size, case, arguments=arguments, parent=rowset)
        # A ledger follows money back through a call row by row, so those rows are not merged.
        if rowset.size > _FEW_ROWS and not (record.kept and kinds.is_money(node.kind)):
            repeats = _repeats(inner, at_any_cost=definition.makes_lists)
            if repeats is not None:
                return inner.take(repeats[0]).run(definition.body).take(repeats[1])
        return inner.run(definition.body)

    return on_values(rowset, rows_along(node.path, rowset), call, blanks_pass=True)


def _repeats(call: RowSet, *, at_any_cost: bool) -> tuple[Array, Array] | None:
    """Group the rows of a call by their arguments, as `distinct` does. It is None if that would not save work."""
    arguments = list((call.arguments or {}).values())
    if any(column.fault is not None or type(column.data) is Lists for column in arguments):
        return None
    keys = [call.case, *(column.data for column in arguments)]
    if at_any_cost:
        return distinct(composite(keys, call.size))
    # Otherwise only where the arguments are few for their rows, as the dates and the times of half-hours are.
    varying: list[Any] = [key for key in keys if not is_single(key)]
    if call.record.kept or not varying or any(type(key) is not np.ndarray for key in varying):
        return None
    if call.size < _MANY_ROWS and len(varying) > 1:
        return None
    return few_distinct(varying, call.size // 8)


def with_settings(node: plan.With, rowset: RowSet) -> Column:
    context = rowset.context.with_settings(node.settings, rowset)
    return rowset.but(context=context, case=context.every).evaluate(node.body)


def in_case(node: plan.InCase, rowset: RowSet) -> Column:
    """Evaluate the body in the context of the case files that the rows name."""

    def enter(rowset: RowSet, cases: Column) -> Column:
        numbers = as_array(cases.data, rowset.size)
        evaluation = rowset.context.evaluation
        if (rowset.record.kept or (evaluation.record and evaluation.is_lean)) and rowset.own is not None:
            # A ledger tells apart the rows that name one case, so they are not merged.
            first = each = np.arange(rowset.size)
        else:
            numbers, first, each = np.unique(numbers, return_index=True, return_inverse=True)
        context = evaluation.context_of_cases(tuple(numbers.tolist()))
        context.named_by = rowset, first
        inside = rowset.but(context=context, case=0 if context.size == 1 else each, own=None)
        return inside.evaluate(node.body)

    return on_values(rowset, [rowset.evaluate(node.case)], enter, blanks_pass=True)
