"""The handlers of comprehensions, and of the functions of the own row's place in one."""

from functools import cached_property
from typing import assert_never

import numpy as np

from yakkan.diagnostics import Text
from yakkan.diagnostics.budget import SORTING_STEPS, spend
from yakkan.evaluate import messages
from yakkan.evaluate.broadcast import Broadcast, can_broadcast, first_case, varies_by_case
from yakkan.evaluate.per_row import lists_by_row
from yakkan.evaluate.rowset import RowSet, except_where, faults_where, first_fault, on_values
from yakkan.evaluate.whole_lists import WholeLists, are_long
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.values import kinds
from yakkan.values.columns import lists
from yakkan.values.columns.column import (
    EMPTY,
    Column,
    Index,
    Lists,
    as_array,
    counting,
    every,
    is_every,
    owners,
    runs,
    simplest,
    take,
    take_faults,
)
from yakkan.values.columns.grouping import (
    distinct,
    find,
    grouped_codes,
    is_rising,
    places_among,
    sort_key,
    stable_order,
)
from yakkan.values.columns.operations import to_number
from yakkan.values.columns.rationals import Array

_MANY_ITEMS = 2**16


class Selection:
    """The items that a comprehension selects, for each row of the row set `ours` on which it is evaluated.

    `inner` has a row for each item. The items are in `count` groups, and `which` gives each of our rows its group, so
    that rows may share one. The steps run in the order written, each on what the last left, so a test guards those to
    its right.
    """

    def __init__(self, node: plan.Select, rowset: RowSet) -> None:
        self.ours = base = rowset
        self.which: Index = every(rowset.size)
        if node.shared and rowset.size > 1 and _is_the_same_in_every_case(node, rowset):
            base, self.which = first_case(rowset, 1), 0
        elif node.shared and (rowset.own is not None or rowset.arguments):
            if isinstance(rowset.case, int):
                base, self.which = first_case(rowset, 1), 0
            else:
                firsts, self.which = distinct(rowset.case)
                base = RowSet(rowset.context, rowset.record, len(firsts), simplest(rowset.case[firsts]))
        source = base.used(node.source)
        self.fault = None if source.fault is None else take_faults(source.fault, self.which)
        self.count = base.size
        if base.size > 1 and can_broadcast(base, source):
            items = source.data.spread(1)
            self.inner: RowSet = Broadcast(base, first_case(base, items.size).but(item=items.items))
        elif are_long(base, items := lists_by_row(source, base.size)):
            self.inner = WholeLists(base, items, are_own=False, are_places=_is_a_table(node.source))
        else:
            self.groups = np.zeros(items.size, np.int64) if base.size == 1 else owners(items.counts)
            self.inner = base.take(self.groups)
            self.inner.item = items.items.take(0) if items.size == 1 else items.items
        for step in node.steps:
            if not self.inner.size:
                break
            match step:
                case plan.Keep():
                    self._keep(step)
                case plan.MatchKeys():
                    self._match(step)
                case plan.PairRows():
                    self._pair()
                case plan.Sort():
                    self._sort(step)
                case _:
                    assert_never(step)

    @cached_property
    def groups(self) -> Array:
        """Each item's group. This calculates them for a broadcast or whole lists; every step that ends those sets them."""
        if isinstance(self.inner, WholeLists):
            return owners(self.inner.counts)
        return np.repeat(np.arange(self.count), self.inner.size // self.count)

    @property
    def offsets(self) -> Array:
        """Where each group's items start, and then where the last group's end."""
        if isinstance(self.inner, Broadcast):
            return np.arange(self.count + 1) * self.inner.rows.size
        if isinstance(self.inner, WholeLists):
            return self.inner.offsets
        if is_every(self.groups, self.count):
            return counting(self.count + 1)
        if self.count == 1:
            return np.array((0, self.inner.size))
        return np.searchsorted(self.groups, counting(self.count + 1))

    def _only(self, rows: Array) -> None:
        if len(rows) == self.inner.size > _MANY_ITEMS and is_rising(rows):
            rows = counting(len(rows))  # So that no column is copied.
        self.groups = self.groups.take(rows)
        self.inner = self.inner.take(rows)

    def _valid(self, column: Column) -> Array | bool:
        """Which items have a value in a column. An item that has none gives its fault to the rows of its group."""
        if column.fault is None:
            return True
        by_group = lists.first_faults(column.fault, self.groups, self.count)
        self.fault = first_fault(self.fault, take_faults(by_group, self.which))
        return np.asarray(as_array(column.fault, self.inner.size) == 0)

    def _keep(self, step: plan.Keep) -> None:
        if isinstance(self.inner, Broadcast) and (shared := self.inner.on_rows(step.test)) is not None:
            self.inner = self.inner.only(np.flatnonzero(as_array(shared.data, self.inner.rows.size)))
            return
        test = self.inner.used(step.test)
        kept = self._valid(test) & (False if test.data is None else test.data)
        if kept is not True and not (type(kept) is np.ndarray and kept.all()):
            self._only(np.flatnonzero(as_array(kept, self.inner.size)))

    def _match(self, step: plan.MatchKeys) -> None:
        """Regroup the items by their key, and give each of our rows the group that has its key."""
        theirs, ours = self.inner.apart().used(step.listed), self.ours.used(step.ours)
        valid = self._valid(theirs)
        if ours.fault is not None:
            has_items = take(np.bincount(self.groups, minlength=self.count) > 0, self.which)
            fault = as_array(ours.fault * has_items, self.ours.size)
            self.fault = first_fault(self.fault, take_faults(fault, every(self.ours.size)))
        if theirs.data is None or ours.data is None:
            self._only(np.zeros(0, np.int64))
            return
        groups, which = (0, 0) if self.count == 1 else (self.groups, self.which)
        have, want = grouped_codes(groups, theirs.data, self.inner.size, which, ours.data, self.ours.size)
        wanted, which = np.unique(want, return_inverse=True)
        self.groups = places_among(wanted, have)
        # Those that match nothing sort first.
        places = self.groups + 1 if valid is True else (self.groups + 1) * valid
        self._only(stable_order(places, len(wanted) + 1)[len(places) - np.count_nonzero(places) :])
        self.count, self.which = len(wanted), simplest(which)
        if self.inner.record.kept:
            self.inner.evaluate(step.listed)  # The record holds only the items that matched.

    def _pair(self) -> None:
        """Give each of our rows a group of its own, with a copy of its items."""
        offsets, which = self.offsets, as_array(self.which, self.ours.size)
        counts = offsets[which + 1] - offsets[which]
        assert self.inner.item is not None
        item = self.inner.item.take(simplest(runs(offsets[which], counts)))
        self.count, self.groups, self.which = self.ours.size, owners(counts), every(self.ours.size)
        self.inner = self.ours.take(self.groups)
        self.inner.item = item

    def _sort(self, step: plan.Sort) -> None:
        keys = []
        for node, descending in step.keys:
            column = self.inner.used(node)
            self._valid(column)
            spend(self.inner.size * SORTING_STEPS)
            key = sort_key(column.data, self.inner.size)
            keys.append(-key if descending else key)
        self._only(np.lexsort((*reversed(keys), self.groups)))

    def lists(self, value: plan.Node) -> Lists:
        """Evaluate a node on the items, and return the list of its values for each of our rows."""
        return Lists(self.offsets, self.inner.evaluate(value), self.which)


def _is_a_table(node: plan.Node) -> bool:
    """Whether a node lists all the rows of a table, in their order."""
    return (
        isinstance(node, plan.Read)
        and node.row is None
        and node.id == DefinitionId(kinds.table_of(node.kind) or "")
    )


def _is_the_same_in_every_case(node: plan.Select, rowset: RowSet) -> bool:
    return not (rowset.record.kept or rowset.context.size == 1 or varies_by_case(node, rowset))


def select(node: plan.Select, rowset: RowSet) -> Column:
    if _lists_nothing(node, rowset):
        return Column(EMPTY)
    selection = Selection(node, rowset)
    return Column(selection.lists(node.value), selection.fault)


def _lists_nothing(node: plan.Select, rowset: RowSet) -> bool:
    """Whether many rows all list a table that is empty in every case, as that of changes to the contract mostly is."""
    source = node.source
    if (
        rowset.size == 1
        or rowset.record.kept
        or not isinstance(source, plan.Read)
        or source.row
        or source.path
    ):
        return False
    definition = rowset.context.definitions[source.id]
    column = rowset.context.outermost_for(definition.mask, 0)[0].value(definition)
    return column.fault is None and column.data.size == 0


def pick(node: plan.Pick, rowset: RowSet) -> Column:
    def value(rowset: RowSet, item: Column) -> Column:
        return rowset.but(item=item).evaluate(node.value)

    return on_values(rowset, [rowset.evaluate(node.item)], value, blanks_pass=True)


_NONE_ABOVE = Text("the first row has no previous row", "最初の行に前の行はありません")
_NONE_BELOW = Text("the last row has no next row", "最後の行に次の行はありません")
_NOT_LISTED = Text("the rule's own row is not in this list", "自分の行がこのリストに含まれていません")


def row_above(node: plan.RowAbove, rowset: RowSet) -> Column:
    assert rowset.own is not None
    fault = faults_where(rowset, rowset.own == 0, lambda first: -messages.about(node, first, _NONE_ABOVE))
    return except_where(rowset, fault, [], lambda rowset: Column(rowset.own - 1))


def own_place(node: plan.OwnPlace, rowset: RowSet) -> Column:
    """Find each own row in its list, and give its rank, its running total or the row beside it."""
    selection = Selection(node.listing, rowset)
    inner, offsets, which = selection.inner, selection.offsets, as_array(selection.which, rowset.size)
    rows = inner.item if inner.item is not None and inner.size else Column(None)
    size = 0 if rows.data is None else inner.size
    found = find([selection.groups, rows.data], size, [which, rowset.own], rowset.size)

    def blank(where: Array, why: Text) -> Index | None:
        return faults_where(rowset, where, lambda failed: -messages.about(node, failed, why))

    fault = first_fault(selection.fault, blank(found < 0, _NOT_LISTED))
    if node.function == "rank":
        values = Column(to_number(found - offsets[which] + 1))
    elif node.function == "running":
        if rowset.record.kept and rowset.size == 1 and found[0] >= 0:
            # What the row's total rests on is the items up to it.
            selection.inner = inner.take(np.arange(found[0] + 1))
            selection.groups = selection.groups[: found[0] + 1]
        totals = lists.running_totals(selection.lists(node.listing.value)) if inner.size else Column(None)
        totals = totals.take(np.maximum(found, 0))
        values = Column(totals.data, rowset.blanks_as_errors(totals.fault))
    elif node.function == "previous" or node.function == "next":
        is_previous = node.function == "previous"
        at_end = found == (offsets[which] if is_previous else offsets[which + 1] - 1)
        fault = first_fault(fault, blank(at_end, _NONE_ABOVE if is_previous else _NONE_BELOW))
        values = rows.take(np.clip(found + (-1 if is_previous else 1), 0, max(inner.size - 1, 0)))
    else:
        assert_never(node.function)
    return except_where(
        rowset, fault, [values.take(0) if rowset.size == 1 else values], lambda _, values: values
    )
