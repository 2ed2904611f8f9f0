"""Guards: the comparisons of figures that must come out as they did, for the same formulas to give the right result.

A term fixes whatever is not arithmetic. So wherever a figure flows into something else (a test, a sort, a look-up or a
date) there is a guard on it. While all the guards hold, the evaluator takes the same path, and the terms stay exact.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np

from yakkan.evaluate.context import Context, Replacement
from yakkan.evaluate.rowset import ReadFrom
from yakkan.explain.tracer import stop_tests
from yakkan.explain.workings import terms
from yakkan.explain.workings.builder import TermBuilder, is_arithmetic
from yakkan.explain.workings.cursor import RowCursor, inside
from yakkan.explain.workings.terms import Applied, Fixed, Term, is_fixed, shape
from yakkan.model.ids import DefinitionId, rows_of
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition
from yakkan.values import kinds
from yakkan.values.columns.grouping import sort_key
from yakkan.values.columns.operations import Operation
from yakkan.values.kinds import Kind, ListOf, Number

COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")


def _compared(operation: Operation, left: Term, right: Term) -> Applied:
    return Applied(kind=kinds.YES_NO, size=left.size, operation=operation, operands=(left, right))


def unchanged(term: Term) -> Applied:
    """Return the guard that a term keeps its value."""
    return _compared("==", term, Fixed(kind=term.kind, size=term.size, data=term.data))


def _is_numeric(kind: Kind) -> bool:
    return isinstance(kind.of if isinstance(kind, ListOf) else kind, Number)


def _figures(builder: TermBuilder, cursor: RowCursor, node: plan.Node) -> Iterator[Term]:
    """Yield the term of a number, or of the items of a list of numbers, wherever these rows gave it a value."""
    if (
        isinstance(node, plan.Const)
        or not _is_numeric(node.kind)
        or (step := cursor.record.steps.get(node)) is None
    ):
        return
    if not isinstance(node, plan.Param):
        cursor = cursor.below(step[0])
        cursor = cursor.valued(node) if cursor.size else cursor
    if isinstance(node.kind, ListOf) and cursor.size:
        cursor = cursor.spread(node)[1]
        cursor = cursor.valued(node) if cursor.size else cursor
    if cursor.size:
        yield builder.term(cursor, node)


def guards_at(builder: TermBuilder, cursor: RowCursor, node: plan.Node) -> Iterator[Applied]:
    """Yield the guards on the figures that one node takes in and does not pass on as arithmetic."""
    held: tuple[plan.Node, ...] = ()
    if (
        isinstance(node, plan.Apply)
        and isinstance(node.operands[0].kind, Number)
        and node.operation in (*COMPARISONS, "within")
    ):
        if (cursor := cursor.valued(node)).size:
            yield from _tests(builder, cursor, node)
    elif isinstance(node, plan.Select):
        yield from _listing(builder, inside(cursor, node), node)
    elif isinstance(node, plan.Nth | plan.Several):
        held = (node.number,)
    elif isinstance(node, plan.Find):
        held = () if node.matcher else node.keys
        for id in cursor.rowset.context.definitions[node.table.id.whole].key_ids:
            yield from _whole_column(builder, cursor.rowset.context, id)
    elif isinstance(node, plan.OwnPlace) and node.function == "running":
        cursor, held = inside(cursor, node.listing), (node.listing.value,)
    elif isinstance(node, plan.Contains | plan.Generate) or (
        isinstance(node, plan.Apply) and not is_arithmetic(node)
    ):
        held = plan.children(node)
    for child in held:
        yield from map(unchanged, _figures(builder, cursor, child))


def _tests(builder: TermBuilder, cursor: RowCursor, node: plan.Apply) -> Iterator[Applied]:
    left, right = builder.term(cursor, node.operands[0]), node.operands[1]
    if node.operation in COMPARISONS:
        yield _compared(node.operation, left, builder.term(cursor, right))
        return
    # A figure is sought in a range, whose ends have guards of their own.
    span: Any = builder.term(cursor, right).data
    low, high = (Fixed(kind=left.kind, size=left.size, data=end) for end in (span.low, span.high))
    yield _compared(">=", left, low)
    includes = np.asarray(span.includes_end)
    yield from (_compared("<=", left, high),) if includes.any() else ()
    yield from () if includes.all() else (_compared("<", left, high),)


def _listing(builder: TermBuilder, cursor: RowCursor, node: plan.Select) -> Iterator[Applied]:
    for step in node.steps:
        if isinstance(step, plan.Sort):
            # The order stands if each key, taken from its least to its greatest, still rises and ties as it did.
            for keys in (
                term for key, _ in step.keys for term in _figures(builder, cursor, key) if term.size > 1
            ):
                order = np.argsort(sort_key(keys.data, keys.size), kind="stable")
                lower, higher = terms.rows_of(keys, order[:-1]), terms.rows_of(keys, order[1:])
                yield from (_compared("<", lower, higher), _compared("<=", lower, higher))
        elif isinstance(step, plan.MatchKeys):
            yield from map(unchanged, _figures(builder, cursor, step.ours))
            for read in plan.walk(step.listed):
                if isinstance(read, plan.Read):
                    yield from _whole_column(builder, cursor.rowset.context, read.id)
        elif isinstance(step, plan.PairRows):
            yield from map(unchanged, _figures(builder, cursor, node.source))


def _whole_column(builder: TermBuilder, context: Context, id: DefinitionId) -> Iterator[Applied]:
    """Yield the guard that a column of figures, by which rows are found, does not change on any row."""
    definition = context.definitions[id]
    context, _ = context.outermost_for(definition.mask, 0)
    if isinstance(definition.kind, Number) and definition.role != "key" and context.has_evaluated(id):
        variable = builder.variable(context, definition)
        if len(variable.cells):
            yield unchanged(builder.variables.lookup(variable, variable.cells))


def all_guards(builder: TermBuilder, context: Context, result: Definition) -> list[Applied]:
    """Return the guards of everything that was evaluated for a result, less those that no figure can trip."""
    found: list[Applied] = []
    asked_if_given: set[DefinitionId] = set()
    seen: set[object] = set()
    waiting = [(context, result.id)]
    if isinstance(result.kind, ListOf) and (whole := builder.navigator.whole(context, result)):
        # A list is shown as it was, so the figures in it must not change.
        found += map(unchanged, _figures(builder, whole, result.body))
    while waiting:
        context, id = waiting.pop()
        definition = context.definitions.get(id)
        if definition is None or definition.role == "reading":
            continue
        context, _ = context.outermost_for(definition.mask, 0)
        if (context, id) in seen or not context.has_evaluated(id):
            continue
        seen.add((context, id))
        waiting += ((context, other) for other in (definition.over, rows_of(id.owner)) if other)
        for start in _evaluated(builder, context, definition):
            for cursor, node in builder.navigator.walk(*start):
                found += guards_at(builder, cursor, node)
                if isinstance(node, plan.Read) and isinstance(
                    target := cursor.record.targets.get(node), ReadFrom
                ):
                    waiting.append((target.context, node.id))
                elif isinstance(node, plan.Select | plan.Find):
                    # Keys are matched outside the record, on rows that may have left no trace in it.
                    waiting += ((cursor.rowset.context, key) for key in _keys_of(cursor.rowset.context, node))
                elif isinstance(node, plan.HasValue) and isinstance(node.value, plan.Supplied):
                    asked_if_given.add(node.value.id)
                    waiting.append((cursor.rowset.context, node.value.id))
    # To type over a default is to give the fact, which a rule may have asked about.
    defaults = (
        each
        for each in builder.variables.inputs.values()
        if each.role == "default" and each.name.id in asked_if_given
    )
    found += (unchanged(builder.variables.lookup(default, default.cells)) for default in defaults)
    for id, (owner, cells) in builder.variables.filled.items():
        if id in asked_if_given and len(cells):
            found.append(
                unchanged(
                    builder.variables.lookup(builder.variables.given(owner, owner.definitions[id]), cells)
                )
            )
    found += map(unchanged, builder.pinned)
    return list({shape(guard): guard for guard in found if not is_fixed(guard)}.values())


def _keys_of(context: Context, node: plan.Select | plan.Find) -> Iterator[DefinitionId]:
    if isinstance(node, plan.Find):
        yield from context.definitions[node.table.id.whole].key_ids
        return
    listed = (step.listed for step in node.steps if isinstance(step, plan.MatchKeys))
    yield from (read.id for each in listed for read in plan.walk(each) if isinstance(read, plan.Read))


def _evaluated(
    builder: TermBuilder, context: Context, definition: Definition
) -> Iterator[tuple[RowCursor, plan.Node]]:
    """Yield each expression that was evaluated for a definition: its body, its settings and its test for stopping."""
    outer: Context | None = context
    while outer is not None:
        if isinstance(source := outer.sources.get(definition.id), Replacement):
            yield builder.navigator.setting(outer, source, np.arange(outer.size)), source.setting.value
        outer = outer.parent
    if definition.role == "key" or context.is_replaced(definition):
        return
    if whole := builder.navigator.whole(context, definition):
        yield whole, definition.body
    for case in range(context.size) if definition.stop_when else ():
        assert definition.stop_when is not None
        yield RowCursor.on(stop_tests(context, definition, case).rowset), definition.stop_when
