"""Arithmetic, tests and choices between values."""

from fractions import Fraction

import numpy as np

from yakkan.diagnostics import Text
from yakkan.evaluate import messages
from yakkan.evaluate.rowset import Scope, either, except_where, flagged, handles, on_values
from yakkan.plan import nodes as plan
from yakkan.values.columns import operations
from yakkan.values.columns.column import Column, as_array, combine, counting, settled, take
from yakkan.values.columns.operations import OPERATIONS, Undefined
from yakkan.values.columns.rationals import Array

_ZERO = Fraction(0)


@handles(plan.Const)
def _const(node: plan.Const, scope: Scope) -> Column:
    return Column(node.value)


@handles(plan.Formula)
def _formula(node: plan.Formula, scope: Scope) -> Column:
    return scope.evaluate(node.body)


@handles(plan.Blank)
def _blank(node: plan.Blank, scope: Scope) -> Column:
    return Column(None, -messages.about(node, scope, node.why))


@handles(plan.Apply)
def _apply(node: plan.Apply, scope: Scope) -> Column:
    return operate(node, node.operation, scope, *[scope.evaluate(operand) for operand in node.operands])


def operate(node: plan.Node, operation: str, scope: Scope, *columns: Column) -> Column:
    for column in columns:
        if column.fault is not None:
            return on_values(
                scope,
                columns,
                lambda scope, *columns: operate(node, operation, scope, *(Column(c.data) for c in columns)),
            )
    try:
        data = OPERATIONS[operation](*[column.data for column in columns])
        return Column(settled(data) if type(data) is np.ndarray else data)
    except Undefined as undefined:
        why = undefined.why
        fault = flagged(undefined.rows, scope.size, lambda rows: messages.about(node, scope.take(rows), why))
    return except_where(
        scope, fault, columns, lambda scope, *columns: operate(node, operation, scope, *columns)
    )


def _divide(
    scope: Scope, rows: Array | None, test: Column, pieces: list[tuple[Array, Column]]
) -> tuple[Array, Array, Array]:
    """Set aside the rows on which a test failed. Gives all the rows, and those of the scope where it holds and does not."""
    rows = counting(scope.size) if rows is None else rows
    holds = as_array(False if test.data is None else test.data, scope.size)
    if test.fault is None:
        return rows, np.flatnonzero(holds), np.flatnonzero(~holds)
    fault = as_array(test.fault, scope.size)
    sound = fault == 0
    pieces.append((rows[~sound], Column(None, fault[~sound])))
    return rows, np.flatnonzero(holds & sound), np.flatnonzero(~holds & sound)


def _some(scope: Scope, rows: Array) -> Scope:
    return scope if len(rows) == scope.size else scope.take(rows)


@handles(plan.Cases)
def _cases(node: plan.Cases, scope: Scope) -> Column:
    pieces: list[tuple[Array, Column]] = []
    rest, rows, last = scope, None, node.last
    for when, value in node.arms:
        test = rest.used(when)
        if test.fault is None and type(test.data) is bool:
            if test.data:
                last = value
                break
            continue
        rows, yes, no = _divide(rest, rows, test, pieces)
        if len(yes):
            pieces.append((take(rows, yes), _some(rest, yes).evaluate(value)))
        if not len(no):
            return combine(scope.size, pieces)
        rest, rows = _some(rest, no), take(rows, no)
    column = rest.evaluate(last)
    return column if rows is None else combine(scope.size, [*pieces, (rows, column)])


@handles(plan.Logic)
def _logic(node: plan.Logic, scope: Scope) -> Column:
    pieces: list[tuple[Array, Column]] = []
    rest, rows, column = scope, None, Column(not node.stops_on)
    for term in node.terms:
        column = rest.used(term)
        if term is node.terms[-1] or (column.fault is None and column.data is node.stops_on):
            break
        if column.fault is None and type(column.data) is bool:
            continue
        rows, yes, no = _divide(rest, rows, column, pieces)
        stopped, going = (yes, no) if node.stops_on else (no, yes)
        pieces.append((take(rows, stopped), Column(node.stops_on)))
        if not len(going):
            return combine(scope.size, pieces)
        rest, rows = _some(rest, going), take(rows, going)
    return column if rows is None else combine(scope.size, [*pieces, (rows, column)])


@handles(plan.Otherwise)
def _otherwise(node: plan.Otherwise, scope: Scope) -> Column:
    column = scope.evaluate(node.value)
    if column.fault is None:
        return column
    return either(
        scope,
        column.fault < 0,
        lambda scope, _: scope.evaluate(node.fallback),
        lambda _, rows: column.take(rows),
    )


@handles(plan.HasValue)
def _has_value(node: plan.HasValue, scope: Scope) -> Column:
    fault = scope.evaluate(node.value).fault
    if fault is None:
        return Column(True)
    if isinstance(fault, int):
        return Column(None, fault) if fault > 0 else Column(False)
    return Column(fault == 0, np.maximum(fault, 0) if (fault > 0).any() else None)


@handles(plan.Refuse)
def _refuse(node: plan.Refuse, scope: Scope) -> Column:
    return Column(
        None, scope.world.reasons.add(scope.size, lambda row: messages.refusal(node, scope.row(row)))
    )


@handles(plan.Require)
def _require(node: plan.Require, scope: Scope) -> Column:
    def judge(scope: Scope, test: Column, column: Column) -> Column:
        if test.data is True:
            return column
        return either(
            scope, test.data, lambda _, rows: column.take(rows), lambda scope, _: scope.evaluate(node.refusal)
        )

    def test(scope: Scope, column: Column) -> Column:
        scope = scope.binding({node.name: column})
        return on_values(scope, [scope.evaluate(node.test), column], judge)

    return on_values(scope, [scope.evaluate(node.value)], test, blanks_pass=True)


@handles(plan.Bind)
def _bind(node: plan.Bind, scope: Scope) -> Column:
    return scope.binding({name: scope.evaluate(value) for name, value in node.values}).evaluate(node.body)


@handles(plan.Adjust)
def _adjust(node: plan.Adjust, scope: Scope) -> Column:
    return on_values(scope, [scope.evaluate(node.base)], lambda scope, _: scope.evaluate(node.value))


@handles(plan.Prorate)
def _prorate(node: plan.Prorate, scope: Scope) -> Column:
    def share(scope: Scope, amount: Column) -> Column:
        part, whole = scope.evaluate(node.part), scope.evaluate(node.whole)
        return operate(node, "*", scope, amount, operate(node, "/", scope, part, whole))

    def scale(scope: Scope, amount: Column) -> Column:
        is_zero = operations.equal(amount.data, _ZERO)
        return either(
            scope,
            is_zero,
            lambda *_: Column(_ZERO),
            lambda scope, rows: share(scope, Column(take(amount.data, rows))),
        )

    return on_values(scope, [scope.evaluate(node.amount)], scale)


@handles(plan.Tier)
def _tier(node: plan.Tier, scope: Scope) -> Column:
    assert scope.arguments is not None
    return operate(node, "portion", scope, *(scope.arguments[name] for name in ("#amount", "#low", "#high")))


@handles(plan.Tiers)
def _tiers(node: plan.Tiers, scope: Scope) -> Column:
    amount, low, total = scope.evaluate(node.amount), Column(_ZERO), Column(_ZERO)
    for tier in node.tiers:
        size = scope.evaluate(tier.size)
        if tier is node.tiers[-1]:
            low = _where_tiers_end(tier, scope, operate(tier, "==", scope, size, low), low)
        high = amount if tier is node.tiers[-1] else operate(tier, "+", scope, low, size)
        portion = scope.binding({"#amount": amount, "#low": low, "#high": high}).evaluate(tier)
        total, low = (
            operate(tier, "+", scope, total, operate(tier, "*", scope, portion, scope.evaluate(tier.rate))),
            high,
        )
    return total


def _where_tiers_end(tier: plan.Tier, scope: Scope, agrees: Column, end: Column) -> Column:
    why = Text("this is not where the tiers before it end", "この値は、前の段階の合計と一致しません")

    def judge(scope: Scope, agrees: Column, end: Column) -> Column:
        return either(
            scope,
            agrees.data,
            lambda _, rows: end.take(rows),
            lambda scope, _: Column(None, messages.about(tier, scope, why)),
        )

    return on_values(scope, [agrees, end], judge)
