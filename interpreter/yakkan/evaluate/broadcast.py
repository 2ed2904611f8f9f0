"""Broadcasting: many cases paired with rows that they all share, such as the half-hours of one period.

Whatever is the same for every case is evaluated on the rows once, and whatever is the same for every row on the cases
once. Only the rest is evaluated on every pair, by the usual handlers.
"""

from functools import cached_property
from typing import Any

import numpy as np

from yakkan.evaluate.rowset import RowSet
from yakkan.plan import nodes as plan
from yakkan.plan.dependencies import dependencies, joint_mask
from yakkan.values.columns.column import Column, Index, as_array, check_rows, is_single, items_at, take
from yakkan.values.columns.rationals import Array


class Broadcast(RowSet):
    """The row set that pairs each of the `cases` with each of the `rows`, which are those of the first case.

    It keeps no record. Each pair's case, own row and item are written out only if a handler asks for them.
    """

    def __init__(self, cases: RowSet, rows: RowSet) -> None:
        self.cases, self.rows, self.context, self.record = cases, rows, cases.context, cases.record
        self.size, self.arguments, self.parent, self.origin = cases.size * rows.size, None, None, None
        check_rows(self.size)

    @cached_property
    def case(self) -> Index:  # type: ignore[override]
        return np.repeat(self.cases.case, self.rows.size)

    @cached_property
    def own(self) -> Index | None:  # type: ignore[override]
        return None if self.rows.own is None else take(self.rows.own, self._each_row())

    @cached_property
    def item(self) -> Column | None:  # type: ignore[override]
        return self.rows.item and self.rows.item.take(self._each_row())

    def _each_row(self) -> Array:
        return np.tile(np.arange(self.rows.size), self.cases.size)

    def but(self, **changes: Any) -> RowSet:
        if changes.keys() != {"arguments"}:
            return super().but(**changes)
        rowset = Broadcast(self.cases, self.rows)
        rowset.arguments = changes["arguments"]
        return rowset

    def on_rows(self, node: plan.Node) -> Column | None:
        """Evaluate a node on the shared rows alone. Return None if its value may differ from case to case.

        A value with a fault counts as differing, because each case words its own.
        """
        if dependencies(node, self.context.definitions).parameters or varies_by_case(node, self):
            return None
        column = self.rows.evaluate(node)
        return column if column.fault is None else None

    def only(self, rows: Array) -> "Broadcast":
        """Pair the same cases with just some of the shared rows."""
        return Broadcast(self.cases, self.rows.take(rows))

    def evaluate(self, node: plan.Node) -> Column:
        if not self.size:
            return super().evaluate(node)
        if (column := self.on_rows(node)) is not None:
            return column if is_single(column.data) else column.take(self._each_row())
        _, parameters, uses_row = dependencies(node, self.context.definitions)
        if not (parameters or uses_row) and (column := self.cases.evaluate(node)).fault is None:
            return column if is_single(column.data) else column.take(np.arange(self.size) // self.rows.size)
        if not isinstance(node, plan.Read | plan.Supplied) or node.row is None or node.path:
            return super().evaluate(node)
        if (places := self.on_rows(node.row)) is None:
            return super().evaluate(node)
        context, case = self.context.outermost_for(self.context.definitions[node.id].mask, self.cases.case)
        whole = context.read(node.id) if isinstance(node, plan.Read) else context.supplied(node.id)
        return items_at(whole.data.take(case), self.cases.size, as_array(places.data, self.rows.size))


def varies_by_case(node: plan.Node, rowset: RowSet) -> bool:
    """Whether a node reads a definition that may differ from case to case."""
    definitions = rowset.context.definitions
    return rowset.context.varies(joint_mask(dependencies(node, definitions).ids, definitions))


def can_broadcast(cases: RowSet, lists: Column) -> bool:
    """Whether several cases all have one list of several items, so that pairing them by a `Broadcast` saves work."""
    if cases.record.kept or isinstance(cases.case, int) or cases.own is not None or cases.arguments:
        return False
    if cases.context.filling or lists.fault is not None or not is_single(lists.data):
        return False
    return bool(take(lists.data.counts, lists.data.which) > 1)


def first_case(cases: RowSet, size: int) -> RowSet:
    """Make a row set of `size` rows that all belong to the first of some cases."""
    return RowSet(cases.context, cases.record, size, take(cases.case, 0))
