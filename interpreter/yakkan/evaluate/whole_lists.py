"""Whole lists: many cases, each with all the rows of a long list of its own, such as the half-hours of its period.

Whatever is the same for all the rows of a case is evaluated on the cases. A test of that kind parts the cases and not
the rows, and a column of the table is read a list at a time, with no index for each row.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from yakkan.evaluate.rowset import RowSet
from yakkan.plan import nodes as plan
from yakkan.plan.dependencies import dependencies
from yakkan.values.columns.column import (
    Column,
    Index,
    Lists,
    as_array,
    combine,
    concatenate_columns,
    is_single,
    offsets_of,
    repeated,
    runs,
    simplest,
    take,
    take_runs,
)
from yakkan.values.columns.rationals import Array

FEWEST_ROWS = 4_000
"""With fewer rows than this, in all, the short cuts cost more than they save."""
SHORTEST_LIST = 16
"""Nor do they pay if the lists are shorter than this on average."""


class WholeLists(RowSet):
    """The row set that has a row for each item of the `lists` of some `cases`. It keeps no record.

    The items are each row's own row if `are_own`, and otherwise the item being listed. They `are_places` if they number
    the rows of a table from 0. Parameters that are the same for a whole list are held by `cases`, and the others by
    `of_rows`. Each row's case, own row, item and arguments are written out only if a handler asks for them.
    """

    def __init__(
        self,
        cases: RowSet,
        lists: Lists,
        *,
        are_own: bool,
        are_places: bool,
        of_rows: Mapping[str, Column] | None = None,
    ) -> None:
        self.cases, self.lists, self.context, self.record = cases, lists, cases.context, cases.record
        self.are_own, self.are_places, self.of_rows = are_own, are_places, of_rows or {}
        self.counts = as_array(take(lists.counts, lists.which), cases.size)
        self.offsets = offsets_of(self.counts)
        self.size, self.parent, self.origin = self.offsets.item(-1), None, None

    @cached_property
    def case(self) -> Index:  # type: ignore[override]
        case: Index = repeated(Column(self.cases.case), self.counts).data
        return case

    @cached_property
    def own(self) -> Index | None:  # type: ignore[override]
        own = self._items() if self.are_own else repeated(Column(self.cases.own), self.counts)
        return own.data  # type: ignore[no-any-return]

    @cached_property
    def item(self) -> Column | None:  # type: ignore[override]
        return self.cases.item and repeated(self.cases.item, self.counts) if self.are_own else self._items()

    @cached_property
    def arguments(self) -> Mapping[str, Column] | None:  # type: ignore[override]
        of_cases = {name: repeated(one, self.counts) for name, one in (self.cases.arguments or {}).items()}
        return {**of_cases, **self.of_rows} or None

    def _items(self) -> Column:
        return self.lists.spread(self.cases.size).items

    def _with(self, cases: RowSet, lists: Lists, of_rows: Mapping[str, Column]) -> "WholeLists":
        return WholeLists(cases, lists, are_own=self.are_own, are_places=self.are_places, of_rows=of_rows)

    def binding(self, values: Mapping[str, Column]) -> RowSet:
        return self._with(self.cases, self.lists, {**self.of_rows, **values})

    def apart(self, *, kept: bool = False) -> RowSet:
        return super().apart(kept=True) if kept else self

    def of_cases(self, some: Array) -> RowSet:
        """Make the row set of the rows of some of the cases."""
        starts, counts = self.offsets[some], self.counts[some]
        if len(some) == self.cases.size:
            return self
        if counts.sum() < 2:
            return self.take(runs(starts, counts))
        of_rows = {name: take_runs(column, starts, counts) for name, column in self.of_rows.items()}
        return self._with(self.cases.take(some), self.lists.take(simplest(some)), of_rows)

    def combined(self, pieces: Sequence[tuple[Array, Column]]) -> Column:
        """Put into one column the values of the rows of some cases, and of others, which together are all."""
        pieces = [(some, column) for some, column in pieces if self.counts[some].any()]
        if len(pieces) == 1:
            return pieces[0][1]
        if all(is_single(column.data) and is_single(column.fault) for _, column in pieces):
            return repeated(combine(self.cases.size, pieces), self.counts)
        order, starts = np.concatenate([some for some, _ in pieces]), np.zeros(self.cases.size, np.int64)
        starts[order] = offsets_of(self.counts[order])[:-1]
        sizes = [int(self.counts[some].sum()) for some, _ in pieces]
        return take_runs(concatenate_columns([column for _, column in pieces], sizes), starts, self.counts)

    def on_cases(self, node: plan.Node) -> Column | None:
        """Evaluate a node on the cases alone. Return None if its value may differ from row to row.

        A value with a fault counts as differing, because each row words its own.
        """
        _, parameters, uses_row = dependencies(node, self.context.definitions)
        if uses_row or not parameters.isdisjoint(self.of_rows):
            return None
        column = self.cases.evaluate(node)
        has_fault = type(column.data) is Lists and column.data.items.fault is not None
        return None if has_fault or column.fault is not None else column

    def evaluate(self, node: plan.Node) -> Column:
        if (column := self.on_cases(node)) is not None:
            return repeated(column, self.counts)
        if isinstance(node, plan.Param) and node.name in self.of_rows:
            return self.of_rows[node.name]
        if isinstance(node, plan.Bind):
            return self._bound(node).evaluate(node.body)
        if isinstance(node, plan.Read | plan.Supplied) and (column := self._whole_column(node)) is not None:
            return column
        return super().evaluate(node)

    def _bound(self, node: plan.Bind) -> "WholeLists":
        of_cases, of_rows = dict[str, Column](), dict(self.of_rows)
        for name, value in node.values:
            if (column := self.on_cases(value)) is None:
                of_rows[name] = self.evaluate(value)
            else:
                of_cases[name] = column
                of_rows.pop(name, None)
        return self._with(self.cases.binding(of_cases), self.lists, of_rows)

    def _whole_column(self, node: plan.Read | plan.Supplied) -> Column | None:
        """Read a column of the table whose rows these are. Return None for any other name."""
        if (
            node.path
            or not self.are_places
            or type(node.row) is not (plan.Own if self.are_own else plan.ListedItem)
        ):
            return None
        definition = self.context.definitions[node.id]
        context, case = self.context.outermost_for(definition.mask, self.cases.case)
        if context.filling:
            return None
        if isinstance(node, plan.Read):
            lists: Any = context.lists(definition, case)
        else:
            lists = take(context.supplied(node.id).data, case)
        if lists is None or not (take(lists.counts, lists.which) == self.counts).all():
            return None
        return take_runs(
            lists.items, as_array(take(lists.offsets, lists.which), self.cases.size), self.counts
        )


def are_long(cases: RowSet, lists: Lists) -> bool:
    """Whether some cases, each with one of some lists, have enough rows for `WholeLists` to save work."""
    if cases.record.kept or cases.size == 1 or cases.context.filling:
        return False
    return lists.size >= max(FEWEST_ROWS, SHORTEST_LIST * cases.size, 2)
