"""Reading names, calling rules, and evaluating under other values."""

import numpy as np

from yakkan.evaluate import messages, per_row
from yakkan.evaluate.rowset import Record, Scope, Target, handles, on_values
from yakkan.plan import nodes as plan
from yakkan.values import kinds
from yakkan.values.columns.column import Column, Lists, as_array, every, is_single
from yakkan.values.columns.grouping import composite, distinct
from yakkan.values.columns.rationals import Array

_FEW_ROWS = 16


@handles(plan.Own)
def _own(node: plan.Own, scope: Scope) -> Column:
    return Column(scope.own)


@handles(plan.Item)
def _item(node: plan.Item, scope: Scope) -> Column:
    assert scope.item is not None
    return scope.item


@handles(plan.Param)
def _param(node: plan.Param, scope: Scope) -> Column:
    assert scope.arguments is not None
    return scope.arguments[node.name]


def rows_of_path(path: plan.Path, scope: Scope) -> list[Column]:
    return [scope.evaluate(step.row) for step in path]


@handles(plan.Read)
def _read(node: plan.Read, scope: Scope) -> Column:
    if node.row is None and not node.path:
        definition = scope.world.definitions[node.name]
        world, case = scope.world.home(definition.mask, scope.case)
        if scope.record.kept:
            scope.record.targets[node] = Target(scope, world, case, None)
        return world.some(world.values.get(node.name) or world.value(definition), case)
    rows = rows_of_path(node.path, scope) + ([] if node.row is None else [scope.evaluate(node.row)])
    return on_values(scope, rows, lambda scope, *rows: read(node, scope, *rows), blanks_pass=True)


def read(node: plan.Read, scope: Scope, *rows: Column) -> Column:
    definition = scope.world.definitions[node.name]
    world, case = scope.through(node.path, rows[: len(node.path)], definition.mask)
    place = None if node.row is None else rows[-1].data
    if scope.record.kept:
        scope.record.targets[node] = Target(scope, world, case, place)
    return world.read(node.name, case) if place is None else world.cell(node.name, case, place)


@handles(plan.Supplied)
def _supplied(node: plan.Supplied, scope: Scope) -> Column:
    def get(scope: Scope, *rows: Column) -> Column:
        world, case = scope.through(
            node.path, rows[: len(node.path)], scope.world.definitions[node.name].mask
        )
        column = world.supplied(node.name)
        return column.take(case) if node.row is None else per_row.cells(column.data, case, rows[-1].data)

    rows = rows_of_path(node.path, scope) + ([] if node.row is None else [scope.evaluate(node.row)])
    return on_values(scope, rows, get, blanks_pass=True)


@handles(plan.Missing)
def _missing(node: plan.Missing, scope: Scope) -> Column:
    reasons = scope.world.reasons
    code = reasons.add(scope.size, lambda row: messages.missing(node.name, scope.row(row)))
    if isinstance(code, int) and scope.own is None:
        reasons.lacking[code] = False
    return Column(None, -code)


@handles(plan.Call)
def _call(node: plan.Call, scope: Scope) -> Column:
    definition = scope.world.definitions[node.name]

    def call(scope: Scope, *rows: Column) -> Column:
        world, case = scope.through(node.path, rows, definition.mask)
        arguments = {
            name: scope.evaluate(value)
            for (name, _), value in zip(definition.parameters, node.arguments, strict=True)
        }
        record = Record(definition, scope.record.kept)
        if record.kept:
            scope.record.targets[node] = record
        inner = Scope(world, record, scope.size, case, arguments=arguments, parent=scope)
        # A ledger follows money back through a call row by row, so those rows are not merged.
        if scope.size > _FEW_ROWS and not (record.kept and kinds.is_money(node.kind)):
            repeats = _repeats(inner, at_any_cost=definition.makes_lists)
            if repeats is not None:
                return inner.take(repeats[0]).run(definition.body).take(repeats[1])
        return inner.run(definition.body)

    return on_values(scope, rows_of_path(node.path, scope), call, blanks_pass=True)


def _repeats(call: Scope, *, at_any_cost: bool) -> tuple[Array, Array] | None:
    """A row for each distinct set of arguments, and each row's place among those, if they are worth finding."""
    arguments = list((call.arguments or {}).values())
    if any(column.fault is not None or type(column.data) is Lists for column in arguments):
        return None
    keys = [call.case, *(column.data for column in arguments)]
    if at_any_cost:
        return distinct(composite(keys, call.size))
    # Otherwise only where one argument is of a few values that lie close together, such as the dates of half-hours.
    varying = [key for key in keys if not is_single(key)]
    if call.record.kept or len(varying) != 1 or type(varying[0]) is not np.ndarray:
        return None
    codes = composite(varying, call.size)
    return distinct(codes) if 8 * int(codes.max()) < call.size else None


@handles(plan.With)
def _with(node: plan.With, scope: Scope) -> Column:
    world = scope.world.with_settings(node.settings, scope)
    return scope.but(world=world, case=world.every).evaluate(node.body)


@handles(plan.InCase)
def _in_case(node: plan.InCase, scope: Scope) -> Column:
    def enter(scope: Scope, cases: Column) -> Column:
        numbers = as_array(cases.data, scope.size)
        if scope.record.kept and scope.own is not None:
            # A ledger tells apart the rows that name one case, so they are not merged.
            first = each = np.arange(scope.size)
        else:
            numbers, first, each = np.unique(numbers, return_index=True, return_inverse=True)
        world = scope.world.evaluation.world_of_cases(tuple(numbers.tolist()))
        world.named_by = scope, first
        return scope.but(world=world, case=every(1) if world.size == 1 else each, own=None).evaluate(
            node.body
        )

    return on_values(scope, [scope.evaluate(node.case)], enter, blanks_pass=True)
