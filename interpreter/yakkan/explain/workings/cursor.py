"""Cursors, which follow some rows through the records of an evaluation: into operands, calls and other rules."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
from attrs import evolve, field, frozen

from yakkan.evaluate.context import Context, Replacement
from yakkan.evaluate.per_row import rows_for, rowset_of
from yakkan.evaluate.rowset import ReadFrom, Record, RowSet
from yakkan.evaluate.showing import value_at
from yakkan.explain.records import rows_descended, rows_outside, rows_within
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition
from yakkan.values.columns.column import (
    Column,
    Lists,
    as_array,
    as_view,
    counting,
    is_every,
    owners,
    rows_where,
    runs,
    simplest,
    take,
)
from yakkan.values.columns.grouping import positions
from yakkan.values.columns.rationals import Array
from yakkan.values.shown import Value

ITEM = "#item"
"""The name under which a cursor keeps what gives the listed item. No parameter can have it."""


class Binding(NamedTuple):
    """What a parameter stands for: a node, and a cursor on the row set where the node was evaluated."""

    cursor: "RowCursor"
    node: plan.Node


@frozen(eq=False)
class RowCursor:
    """Some `rows` of a row set in a record. They may repeat, and be in any order.

    Where the value at hand is a list, `items` says which of its items each row stands for. `formula` is the expression
    of the rule file that the cursor is in.
    """

    rowset: RowSet
    rows: Array
    items: Array | None = None
    bound: Mapping[str, Binding] = field(factory=dict)
    formula: plan.Formula | None = None

    @classmethod
    def on(cls, rowset: RowSet) -> "RowCursor":
        """Return a cursor on all the rows of a row set."""
        return cls(rowset, counting(rowset.size))

    @property
    def record(self) -> Record:
        return self.rowset.record

    @property
    def size(self) -> int:
        return len(self.rows)

    @property
    def cases(self) -> Array:
        return as_view(take(self.rowset.case, self.rows), self.size)

    def only(self, kept: Array) -> "RowCursor":
        items = None if self.items is None else take(self.items, kept)
        return RowCursor(self.rowset, take(self.rows, kept), items, self.bound, self.formula)

    def moved(self, rowset: RowSet, rows: Array, items: Array | None = None) -> "RowCursor":
        return RowCursor(rowset, rows, items, self.bound, self.formula)

    def reaching(self, node: plan.Node) -> tuple[Array, "RowCursor"]:
        """Return which of these rows went on to evaluate a node, and a cursor on them there."""
        if (step := self.record.steps.get(node)) is None:
            return self.rows[:0], self.only(self.rows[:0])
        kept, rows = rows_within(step[0], self.rowset, self.rows)
        kept = counting(self.size) if kept is None else kept
        return kept, self.moved(step[0], rows, None if self.items is None else self.items[kept])

    def at(self, node: plan.Node) -> "RowCursor":
        """Move to the row set on which a node was evaluated. All of these rows must have reached it."""
        return self if self.record.steps[node][0] is self.rowset else self.reaching(node)[1]

    def below(self, rowset: RowSet) -> "RowCursor":
        """Move to every row of an inner row set that came from these, such as the items of their lists."""
        return self.moved(
            rowset, self.rows if rowset is self.rowset else rows_descended(rowset, self.rowset, self.rows)
        )

    def column(self, node: plan.Node) -> Column:
        """Return a node's values on these rows, or those of the items that they stand for."""
        column = self.record.steps[node][1].take(simplest(self.at(node).rows))
        if self.items is None:
            return column
        lists: Lists = column.data
        return lists.items.take(simplest(as_array(take(lists.offsets, lists.which) + self.items, self.size)))

    def value(self, node: plan.Node) -> Value:
        """Return a node's value on the first of these rows."""
        here = self.only(np.zeros(1, np.int64)).at(node)
        return value_at(
            self.record.steps[node][1], int(here.rows[0]), node.kind, here.rowset.context, int(here.cases[0])
        )

    def has_value(self, node: plan.Node) -> Array:
        """Say for each row whether a node has a value there, and neither a blank nor an error."""
        fault = self.column(node).fault
        return np.asarray(as_array(0 if fault is None else fault, self.size) == 0)

    def valued(self, node: plan.Node) -> "RowCursor":
        """Keep the rows on which a node has a value."""
        return self.only(rows_where(self.has_value(node)))

    def spread(self, node: plan.Node) -> tuple[Array, "RowCursor"]:
        """Return the length of a node's list on each row, and a cursor with a row for each of their items."""
        lists: Any = self.moved(self.rowset, self.rows).column(node).data
        counts = as_array(take(lists.counts, lists.which), self.size)
        return counts, self.moved(self.rowset, self.rows[owners(counts)], runs(0, counts))

    def binding(self, values: Mapping[str, plan.Node]) -> "RowCursor":
        """Return this cursor with some more parameters, whose values were evaluated on its own row set."""
        return evolve(
            self, bound={**self.bound, **{name: Binding(self, node) for name, node in values.items()}}
        )

    def argument(self, name: str) -> Binding | None:
        """Move out to the node that gives a parameter its value, if the rows can be followed there."""
        if (binding := self.bound.get(name)) is None:
            return None
        outer = binding.cursor
        rows = rows_outside(self.rowset, outer.rowset, self.rows)
        return None if rows is None else Binding(outer.moved(outer.rowset, rows, self.items), binding.node)

    def target(self, node: plan.Read) -> tuple[Context, Array, Array | None]:
        """Return the context that a name was read in, and the case and the row of its table for each of these rows."""
        target = self.record.targets[node]
        assert isinstance(target, ReadFrom)
        rows = rows_within(target.rowset, self.rowset, self.rows)[1]
        places = None if target.place is None else as_array(take(target.place, rows), len(rows))
        return target.context, as_view(take(target.case, rows), len(rows)), places


class Navigator:
    """Moves cursors from one record into another, and keeps the records that it had to make for that."""

    def __init__(self) -> None:
        self._whole: dict[tuple[Context, Definition], Record] = {}
        self._calls: dict[Record, RowSet] = {}
        self._settings: dict[Replacement, RowSet] = {}
        self._withs: dict[Context, RowCursor] = {}
        self._shares: dict[tuple[Record, plan.Prorate], RowSet] = {}

    def whole(self, context: Context, definition: Definition) -> RowCursor | None:
        """Return a cursor on all the rows on which a context evaluated a definition, if there are any."""
        if (record := self._whole.get((context, definition))) is None:
            context.value(definition)
            # A lean evaluation leaves no record. Nor does a rule that is filled down, which goes a row at a time.
            if (record := context.records.get(definition.id)) is None:
                record = Record(definition, True)
                if definition.over is None:
                    rowset = RowSet(context, record, context.size, context.every)
                else:
                    rowset = rowset_of(context, record, rows_for(context, definition.over)[0])
                rowset.run(definition.body)
                if context.evaluation.is_lean and record.steps:
                    # A derivation can then read this record, and need not make a second.
                    context.records[definition.id] = record
            self._whole[context, definition] = record
        return RowCursor.on(record.rowset) if record.steps else None

    def enter(
        self, context: Context, definition: Definition, cases: Array, places: Array | None
    ) -> RowCursor | None:
        """Return a cursor on some rows of a definition's record. Rows that the record lacks are left out."""
        if (whole := self.whole(context, definition)) is None:
            return None
        if places is None:
            return whole.only(cases)
        own = as_array(whole.rowset.own, whole.size)
        if context.size == 1 and is_every(own, whole.size):
            return whole.only(positions(own, places)[1])
        width = int(max(own.max(), places.max(initial=0))) + 1
        have, want = whole.cases * width + own, cases * width + places
        order = np.argsort(have, kind="stable")
        rows = order[np.minimum(np.searchsorted(have, want, sorter=order), len(have) - 1)]
        return whole.only(rows[have[rows] == want])

    def call(self, cursor: RowCursor, node: plan.CallRule) -> RowCursor:
        """Move into the body of a rule with parameters."""
        called = cursor.record.targets[node]
        assert isinstance(called, Record)
        if (inner := self._calls.get(called)) is None:
            inner = called.rowset
            if inner.origin is not None and inner.parent is not None:
                # The evaluator merged rows whose arguments are equal. Here each row needs its own.
                inner = inner.parent.but(record=Record(called.definition, True))
                inner.run(called.definition.body)
            self._calls[called] = inner
        rows = rows_within(inner, cursor.rowset, cursor.rows)[1]
        names = (name for name, _ in called.definition.parameters)
        bound = {name: Binding(cursor, value) for name, value in zip(names, node.arguments, strict=True)}
        return RowCursor(inner, rows, cursor.items, bound)

    def note_with(self, cursor: RowCursor, node: plan.With) -> None:
        """Remember where a `with` was evaluated, since its settings may use the parameters in sight there."""
        self._withs[cursor.record.steps[node.body][0].context] = cursor

    def setting(self, context: Context, source: Replacement, cases: Array) -> RowCursor:
        """Return a cursor on the expression with which a `with` gave some cases of its context a value."""
        if (rowset := self._settings.get(source)) is None:
            rowset = self._settings[source] = source.rowset.but(
                record=Record(source.rowset.record.definition, True)
            )
            rowset.run(source.setting.value)
        outer = self._withs.get(context)
        return RowCursor(rowset, cases, bound=outer.bound if outer else {})

    def share(self, cursor: RowCursor, node: plan.Prorate) -> RowCursor:
        """Return a cursor where a proration's part and whole are evaluated even on rows whose amount is zero."""
        cursor = cursor.at(node)
        if cursor.record.steps.get(node.part, (None,))[0] is cursor.rowset:
            return cursor
        if (rowset := self._shares.get((cursor.record, node))) is None:
            record = Record(cursor.record.definition, True)
            rowset = self._shares[cursor.record, node] = cursor.rowset.but(record=record)
            rowset.run(node.part)
            rowset.run(node.whole)
        return cursor.moved(rowset, cursor.rows)

    def list_steps(self, cursor: RowCursor, node: plan.Select) -> Iterator[tuple[RowCursor, plan.Node]]:
        """Yield the source of a comprehension, and the tests and the keys of its steps."""
        inner = inside(cursor.at(node), node)
        yield from ((inner, part) for part in plan.children(node) if part is not node.value)

    def walk(
        self, cursor: RowCursor, node: plan.Node, *, into_calls: bool = True, with_checks: bool = True
    ) -> Iterator[tuple[RowCursor, plan.Node]]:
        """Yield a node and each node under it that these rows evaluated, with a cursor on the rows that did.

        It goes into the bodies of calls, but not into other rules or another case file.
        """
        stack = [(cursor, node)]
        while stack:
            cursor, node = stack.pop()
            step = cursor.record.steps.get(node) or cursor.record.targets.get(node)
            if not isinstance(step, tuple) or not (cursor := cursor.below(step[0])).size:
                continue
            if (
                not with_checks
                and isinstance(node, plan.Formula)
                and node.purpose in ("check", "require", "bound")
            ):
                continue
            yield cursor, node
            under = plan.children(node)
            if isinstance(node, plan.Formula):
                cursor = evolve(cursor, formula=node)
            elif isinstance(node, plan.InCase):
                under = (node.case,)
            elif isinstance(node, plan.With) and node.body in cursor.record.steps:
                self.note_with(cursor, node)
            elif isinstance(node, plan.OwnPlace):
                yield cursor, node.listing
                cursor, under = inside(cursor, node.listing), plan.children(node.listing)
            elif isinstance(node, plan.Prorate):
                share = self.share(cursor, node)
                stack += (share, node.whole), (share, node.part)
                under = (node.amount,)
            elif (
                into_calls
                and isinstance(node, plan.CallRule)
                and isinstance(called := cursor.record.targets.get(node), Record)
            ):
                stack.append((self.call(cursor, node), called.definition.body))
            inner = inside(cursor, node)
            outside = _bound_by(node).values()
            stack += ((cursor if child in outside else inner, child) for child in reversed(under))


def _bound_by(node: plan.Node) -> Mapping[str, plan.Node]:
    """Return the parameters that a node gives to the nodes under it."""
    if isinstance(node, plan.Bind):
        return dict(node.values)
    if isinstance(node, plan.Require):
        return {node.name: node.value}
    if isinstance(node, plan.Find):
        return {plan.key_parameter(number): key for number, key in enumerate(node.keys)}
    if isinstance(node, plan.Pick):
        return {ITEM: node.item}
    return {ITEM: node} if isinstance(node, plan.Select) else {}


def inside(cursor: RowCursor, node: plan.Node) -> RowCursor:
    """Return a cursor that knows the parameters which a node gives to those under it."""
    bound = _bound_by(node)
    return cursor.binding(bound) if bound else cursor
