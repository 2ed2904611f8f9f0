"""Conditions: the few comparisons and facts that decided a test, found by following it through the yes/no rules."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Text
from yakkan.explain.records import rows_outside
from yakkan.explain.workings.algebra import nils_of
from yakkan.explain.workings.builder import TermBuilder
from yakkan.explain.workings.cursor import RowCursor, inside
from yakkan.explain.workings.guards import COMPARISONS
from yakkan.explain.workings.terms import Described, Term, is_fixed, is_zero
from yakkan.plan import nodes as plan
from yakkan.values import kinds
from yakkan.values.columns.column import take
from yakkan.values.kinds import ListOf, Number
from yakkan.values.shown import Value

_DEEPEST = 40
"""A test is followed through at most this many rules."""


class Condition(NamedTuple):
    """One thing that decided a test on one row.

    Its sort is `figures` for a comparison of `sides`, `dates` for one of times, `choice` for a choice or a yes/no fact
    that the case gave, `absent` for something that the case left out, and `rule` for any other test, which is known
    by the `label` of the yes/no rule that it stands in.
    """

    sort: Literal["figures", "dates", "choice", "absent", "rule"]
    cursor: RowCursor
    node: plan.Node
    holds: bool = False
    sides: tuple[Term, ...] = ()
    label: Text | None = None

    def chosen(self) -> tuple[RowCursor, plan.Node, Value]:
        """Return what a `choice` tested, with a cursor on it, and its value."""
        cursor, node = self.cursor, self.node.operands[0] if isinstance(self.node, plan.Apply) else self.node
        while isinstance(node, plan.Param) and (argument := cursor.argument(node.name)):
            cursor, node = argument
        return (
            cursor,
            node,
            Value(node.value, node.kind) if isinstance(node, plan.Const) else cursor.value(node),
        )


def conditions_of(builder: TermBuilder, cursor: RowCursor, tests: Iterable[plan.Node]) -> list[Condition]:
    """Return what decided some tests on the first row of a cursor."""
    first = evolve(cursor.only(np.zeros(1, np.int64)), items=None)
    return [condition for test in tests for condition in _deciding(builder, first, test, 0)]


def _truth(cursor: RowCursor, node: plan.Node) -> bool | None:
    """Return a test's value on a cursor's one row, or None if the row did not reach it."""
    return bool(cursor.column(node).data) if len(cursor.reaching(node)[0]) else None


def _deciding(builder: TermBuilder, cursor: RowCursor, node: plan.Node, depth: int) -> Iterator[Condition]:
    if depth > _DEEPEST or not len(cursor.reaching(node)[0]):
        return
    under: list[tuple[RowCursor, plan.Node]] = []
    if isinstance(node, plan.Formula):
        if node.purpose == "default":
            yield Condition("absent", cursor, node)
        else:
            under = [(evolve(cursor, formula=node), node.body)]
    elif isinstance(node, plan.Logic):
        reached = [term for term in node.terms if _truth(cursor, term) is not None]
        stopped = reached and _truth(cursor, reached[-1]) is node.stops_on
        under = [(cursor, term) for term in (reached[-1:] if stopped else reached)]
    elif isinstance(node, plan.Conditional):
        taken = next(
            value
            for value in (*(value for _, value in node.arms), node.last)
            if len(cursor.reaching(value)[0])
        )
        is_stated = isinstance(taken, plan.Formula) and isinstance(taken.body, plan.Const)
        tests = [test for test, value in node.arms if value is taken] or [test for test, _ in node.arms]
        under = [(cursor, each) for each in (tests if is_stated else [taken])]
    elif isinstance(node, plan.Bind | plan.With):
        under = [(inside(cursor.at(node), node), node.body)]
    elif isinstance(node, plan.Apply) and node.operation == "not":
        under = [(cursor, node.operands[0])]
    elif isinstance(node, plan.Read) and (node.kind is kinds.YES_NO or isinstance(node.kind, ListOf)):
        context, cases, places = cursor.target(node)
        definition = context.definitions[node.id]
        if definition.role == "fact" or context.is_replaced(definition):
            is_given = node.kind is kinds.YES_NO and not _is_defaulted(cursor, node)
            yield Condition("choice" if is_given else "absent", cursor, node)
        elif definition.role != "key" and (
            inner := builder.navigator.enter(context, definition, cases, places)
        ):
            under, depth = [(inner, definition.body)] if inner.size else [], depth + 1
    elif isinstance(node, plan.CallRule):
        inner = builder.navigator.call(cursor.at(node), node)
        under, depth = [(inner, inner.record.definition.body)], depth + 1
    elif not isinstance(node, plan.Const):
        yield from _leaf(builder, cursor, node, depth)
    for inner, child in under:
        yield from _deciding(builder, inner, child, depth)


def _leaf(builder: TermBuilder, cursor: RowCursor, node: plan.Node, depth: int) -> Iterator[Condition]:
    label = cursor.record.definition.declared.label
    if isinstance(node, plan.HasValue):
        if not _truth(cursor, node):
            yield Condition("absent", cursor, node)
    elif _has_no_rows(cursor, node):
        yield Condition("absent", cursor, node)
    elif (
        isinstance(node, plan.Apply)
        and node.operation in COMPARISONS
        and isinstance(node.operands[0].kind, Number)
    ):
        sides = tuple(builder.term(cursor, operand) for operand in node.operands)
        # To say that nothing is not more than nothing explains nothing. The reason is why it is nothing.
        nils = [nil for side in sides if is_zero(side) for nil in nils_of(side)]
        if any(
            isinstance(side, Described) and isinstance(side.node, plan.Reduce) and is_zero(side)
            for side in sides
        ):
            yield Condition("absent", cursor, node)
        elif nils and any(map(is_fixed, sides)):
            yield from (
                each
                for nil in nils
                for test in nil.tests
                for each in _deciding(builder, nil.cursor, test, depth + 1)
            )
        else:
            yield Condition("figures", cursor, node, bool(_truth(cursor, node)), sides)
    elif isinstance(node, plan.Apply) and kinds.is_word(node.operands[0].kind):
        yield Condition("absent" if _is_defaulted(cursor, node.operands[0]) else "choice", cursor, node)
    elif node.kind is kinds.YES_NO:
        is_dated = (
            isinstance(node, plan.Apply) and kinds.is_ordered(node.operands[0].kind) and node.site is not None
        )
        record = cursor.record
        rows = rows_outside(cursor.rowset, record.rowset, cursor.rows)
        if not is_dated and record.definition.kind is kinds.YES_NO and rows is not None:
            # It goes by its rule's label, so what holds or fails is the whole rule, which may deny this part of it.
            cursor, node = cursor.moved(record.rowset, rows), record.definition.body
        yield Condition(
            "dates" if is_dated else "rule", cursor, node, bool(_truth(cursor, node)), label=label
        )


def _is_defaulted(cursor: RowCursor, node: plan.Node) -> bool:
    """Say whether a node reads a single fact that the case did not give."""
    if not isinstance(node, plan.Read) or node.row is not None or node not in cursor.record.targets:
        return False
    context, cases, _ = cursor.target(node)
    return context.definitions[node.id].role == "fact" and bool(
        take(context.supplied(node.id).fault, int(cases[0]))
    )


def _has_no_rows(cursor: RowCursor, node: plan.Node) -> bool:
    """Say whether a node lists, counts or tests the rows of a table that has none."""
    while isinstance(node, plan.Reduce | plan.Select):
        node = node.items if isinstance(node, plan.Reduce) else node.source
    step = cursor.record.steps.get(node) if isinstance(node.kind, ListOf) else None
    return step is not None and getattr(step[1].data, "size", None) == 0
