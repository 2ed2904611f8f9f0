"""The handlers of arithmetic, of tests and of choices between values."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import partial
from itertools import chain, repeat
from typing import TypeAlias

import numpy as np

from yakkan.diagnostics import Text
from yakkan.evaluate import messages
from yakkan.evaluate.rowset import (
    NOTHING,
    RowSet,
    either,
    except_where,
    faults_where,
    on_values,
    rows_from,
    value_of,
)
from yakkan.evaluate.whole_lists import WholeLists
from yakkan.plan import nodes as plan
from yakkan.values.columns.column import Column, as_array, combine, counting, settled, take
from yakkan.values.columns.operations import OPERATIONS, Operation, Undefined, equal, less, negate
from yakkan.values.columns.rationals import Array

_ZERO = Fraction(0)
_Arms: TypeAlias = Iterable[tuple[plan.Node, plan.Node | None]]


def const(node: plan.Const, rowset: RowSet) -> Column:
    return Column(node.value)


def formula(node: plan.Formula, rowset: RowSet) -> Column:
    return rowset.evaluate(node.body)


def blank(node: plan.Blank, rowset: RowSet) -> Column:
    return Column(None, -messages.about(node, rowset, node.why))


def apply(node: plan.Apply, rowset: RowSet) -> Column:
    return operate(node, node.operation, rowset, *[rowset.evaluate(operand) for operand in node.operands])


def operate(node: plan.Node, operation: Operation, rowset: RowSet, *columns: Column) -> Column:
    """Apply an operation on the rows where it has operands and is defined. The other rows get errors."""
    operands = []
    for column in columns:
        if column.fault is not None:
            return on_values(rowset, columns, partial(_operate_again, node, operation))
        operands.append(column.data)
    try:
        data = OPERATIONS[operation](*operands)
        return Column(settled(data) if type(data) is np.ndarray else data)
    except Undefined as undefined:
        why = undefined.why
        fault = faults_where(rowset, undefined.rows, lambda failed: messages.about(node, failed, why))
    return except_where(rowset, fault, columns, partial(_operate_again, node, operation))


def _operate_again(node: plan.Node, operation: Operation, rowset: RowSet, *columns: Column) -> Column:
    return operate(node, operation, rowset, *(Column(column.data) for column in columns))


def conditional(node: plan.Conditional, rowset: RowSet) -> Column:
    if node.index is None:
        return _first_arm(rowset, node.arms, True, lambda rest: rest.evaluate(node.last))
    return _first_arm(rowset, node.arms[: node.index.start], True, partial(_looked_up, node, node.index))


def _looked_up(node: plan.Conditional, index: plan.ArmIndex, rowset: RowSet) -> Column:
    """Evaluate the arms under a `by`. Where all the rows have one word, only the arms for that word are tried."""
    word = rowset.apart().evaluate(index.subject)
    own = index.arms.get(word.data) if word.fault is None and type(word.data) is str else None
    return _first_arm(rowset, own or node.arms[index.start :], True, lambda rest: rest.evaluate(node.last))


def and_or(node: plan.Logic, rowset: RowSet) -> Column:
    if not node.terms:
        return Column(not node.stops_on)
    arms = zip(node.terms[:-1], repeat(None))
    return _first_arm(rowset, arms, node.stops_on, lambda rest: rest.used(node.terms[-1]))


def _first_arm(rowset: RowSet, arms: _Arms, wanted: bool, last: Callable[[RowSet], Column]) -> Column:
    """Give each row the value of the first arm whose test comes out as `wanted`, or else that of `last`.

    An arm without a value gives `wanted` itself. Each test sees only the rows that no earlier arm took.
    """
    if type(rowset) is WholeLists:
        return _case_by_case(rowset, arms, wanted, last)
    return _row_by_row(rowset, arms, wanted, last)


def _case_by_case(rowset: WholeLists, arms: _Arms, wanted: bool, last: Callable[[RowSet], Column]) -> Column:
    """Part the cases by the first tests, for as long as those are the same for all the rows of a case."""
    pieces: list[tuple[Array, Column]] = []
    rest: RowSet = rowset
    cases, arms = counting(rowset.cases.size), iter(arms)
    for when, value in arms:
        if not isinstance(rest, WholeLists) or (test := rest.on_cases(when)) is None:
            arms = chain([(when, value)], arms)
            break
        is_taken = as_array(test.data == wanted, len(cases))
        if len(yes := np.flatnonzero(is_taken)):
            pieces.append((cases[yes], rest.of_cases(yes).evaluate(value) if value else Column(wanted)))
            if not len(no := np.flatnonzero(~is_taken)):
                return rowset.combined(pieces)
            rest, cases = rest.of_cases(no), cases[no]
    return rowset.combined(
        [*pieces, (cases, _row_by_row(rest, arms, wanted, last) if rest.size else NOTHING)]
    )


def _row_by_row(rowset: RowSet, arms: _Arms, wanted: bool, last: Callable[[RowSet], Column]) -> Column:
    pieces: list[tuple[Array, Column]] = []
    rest, rows = rowset, None  # `rows` numbers the rest within the whole, once they are not the whole.
    for when, value in arms:
        test = rest.evaluate(when)
        if test.fault is not None:
            test = Column(test.data, rest.blanks_as_errors(test.fault))
        elif type(test.data) is bool:
            if test.data is not wanted:
                continue
            column = rest.evaluate(value) if value else Column(wanted)
            break
        rows = counting(rest.size) if rows is None else rows
        holds = as_array(False if test.data is None else test.data, rest.size)
        taken, left = (holds, ~holds) if wanted else (~holds, holds)
        if test.fault is not None:
            fault = as_array(test.fault, rest.size)
            valid = fault == 0
            pieces.append((rows[~valid], Column(None, fault[~valid])))
            taken, left = taken & valid, left & valid
        yes, no = np.flatnonzero(taken), np.flatnonzero(left)
        if len(yes):
            pieces.append((take(rows, yes), _some(rest, yes).evaluate(value) if value else Column(wanted)))
        if not len(no):
            return combine(rowset.size, pieces)
        rest, rows = _some(rest, no), take(rows, no)
    else:
        column = last(rest)
    return column if rows is None else combine(rowset.size, [*pieces, (rows, column)])


def _some(rowset: RowSet, rows: Array) -> RowSet:
    return rowset if len(rows) == rowset.size else rowset.take(rows)


def otherwise(node: plan.Otherwise, rowset: RowSet) -> Column:
    column = rowset.evaluate(node.value)
    if column.fault is None:
        return column
    if type(column.fault) is int and column.fault < 0:
        return rowset.evaluate(node.fallback)
    return either(rowset, column.fault < 0, value_of(node.fallback), rows_from(column))


def has_value(node: plan.HasValue, rowset: RowSet) -> Column:
    fault = rowset.evaluate(node.value).fault
    if fault is None:
        return Column(True)
    if isinstance(fault, int):
        return Column(None, fault) if fault > 0 else Column(False)
    return Column(fault == 0, np.maximum(fault, 0) if (fault > 0).any() else None)


def refuse(node: plan.Refuse, rowset: RowSet) -> Column:
    return Column(
        None, rowset.context.reasons.add(rowset.size, lambda row: messages.refusal(node, rowset.row(row)))
    )


def require(node: plan.Require, rowset: RowSet) -> Column:
    """Pass a value on where it is blank or passes its test, and refuse it elsewhere."""

    def judge(rowset: RowSet, test: Column, column: Column) -> Column:
        return either(rowset, test.data, rows_from(column), value_of(node.refusal))

    def test(rowset: RowSet, column: Column) -> Column:
        rowset = rowset.binding({node.name: column})
        passes = rowset.evaluate(node.test)
        return (
            column
            if passes.data is True and passes.fault is None
            else on_values(rowset, [passes, column], judge)
        )

    return on_values(rowset, [rowset.evaluate(node.value)], test, blanks_pass=True)


def bind(node: plan.Bind, rowset: RowSet) -> Column:
    return rowset.binding({name: rowset.evaluate(value) for name, value in node.values}).evaluate(node.body)


def adjust(node: plan.Adjust, rowset: RowSet) -> Column:
    return on_values(rowset, [rowset.evaluate(node.base)], value_of(node.value))


def prorate(node: plan.Prorate, rowset: RowSet) -> Column:
    """Evaluate `amount * part / whole`. Where the amount is zero, the part and the whole are not needed."""

    def share(rowset: RowSet, amount: Column) -> Column:
        part, whole = rowset.evaluate(node.part), rowset.evaluate(node.whole)
        return operate(node, "*", rowset, amount, operate(node, "/", rowset, part, whole))

    def scale(rowset: RowSet, amount: Column) -> Column:
        return either(
            rowset,
            equal(amount.data, _ZERO),
            lambda *_: Column(_ZERO),
            lambda rowset, rows: share(rowset, Column(take(amount.data, rows))),
        )

    return on_values(rowset, [rowset.evaluate(node.amount)], scale)


def tier_portion(node: plan.TierPortion, rowset: RowSet) -> Column:
    assert rowset.arguments is not None
    return rowset.arguments[plan.Temporary.PORTION]


def tiered_sum(node: plan.TieredSum, rowset: RowSet) -> Column:
    """Split an amount across the tiers from the lowest up, and add up each portion times its rate."""
    amount, low, total = rowset.evaluate(node.amount), Column(_ZERO), Column(_ZERO)
    for number, tier in enumerate(node.tiers, 1):
        size = on_values(rowset, [rowset.evaluate(tier.size)], partial(_tier_width, tier, number))
        if tier is node.tiers[-1]:
            low = _where_tiers_end(tier, rowset, operate(tier, "==", rowset, size, low), low)
        high = amount if tier is node.tiers[-1] else operate(tier, "+", rowset, low, size)
        portion = operate(tier, "portion", rowset, amount, low, high)
        rowset.binding({plan.Temporary.PORTION: portion}).evaluate(
            tier
        )  # This puts the portion in the record.
        charge = operate(tier, "*", rowset, portion, rowset.evaluate(tier.rate))
        total, low = operate(tier, "+", rowset, total, charge), high
    return total


def _tier_width(tier: plan.TierPortion, number: int, rowset: RowSet, size: Column) -> Column:
    """Return a tier's size, with an error on the rows where it is negative."""
    fault = faults_where(rowset, less(size.data, _ZERO), partial(messages.negative_tier, tier, number))
    return except_where(rowset, fault, [size], lambda _, size: size)


def _where_tiers_end(tier: plan.TierPortion, rowset: RowSet, agrees: Column, end: Column) -> Column:
    """Return where the tiers before the last end, with an error on the rows where the last states another figure."""
    why = Text("this is not where the tiers before it end", "この値は、前の段階の合計と一致しません")

    def judge(rowset: RowSet, agrees: Column, end: Column) -> Column:
        fault = faults_where(rowset, negate(agrees.data), lambda failed: messages.about(tier, failed, why))
        return except_where(rowset, fault, [end], lambda _, end: end)

    return on_values(rowset, [agrees, end], judge)
