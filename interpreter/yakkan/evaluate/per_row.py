"""The evaluation of definitions that have a value for each row of a table. Such a value is a list for each case."""

from typing import TYPE_CHECKING

import numpy as np

from yakkan.diagnostics import Fault, Text
from yakkan.diagnostics.budget import NODE_STEPS, spend
from yakkan.diagnostics.stack import on_fresh_stack
from yakkan.evaluate.broadcast import Broadcast, can_broadcast, first_case
from yakkan.evaluate.rowset import Record, RowSet, as_error, first_fault
from yakkan.evaluate.whole_lists import WholeLists, are_long
from yakkan.model.ids import DefinitionId, rows_of
from yakkan.plan.program import Definition
from yakkan.values.columns import lists
from yakkan.values.columns.column import (
    EMPTY,
    Column,
    Index,
    Lists,
    as_array,
    charge,
    combine,
    concatenate_columns,
    counting,
    every,
    is_every,
    is_single,
    offsets_of,
    owners,
    runs,
    simplest,
    take,
    take_runs,
)
from yakkan.values.columns.rationals import Array

if TYPE_CHECKING:
    from yakkan.evaluate.context import Context

_MOST_ROUNDS = 2
_MOST_IN_PART = 0.75
"""A rule is evaluated in part if at most this share of the cases ask for it first. After so many rounds, the rest follow."""


def cells(column: Lists, case: Index, place: Index) -> Column:
    """Take cells from a table's column, given each one's case and its place among that case's rows."""
    start = take(column.offsets, take(column.which, case))
    if is_every(column.offsets, len(column.offsets)) and not isinstance(start, int):
        return column.items.take(start)  # Each list has just one item.
    return column.items.take(place if isinstance(start, int) and not start else start + place)


def lists_by_row(column: Column, size: int) -> Lists:
    """Spread a column of lists so that list `k` is that of row `k`. A row with a fault gets an empty list."""
    data: Lists = EMPTY if column.data is None else column.data
    if column.fault is None:
        return data.spread(size)
    which = as_array(data.which, size)
    counts = np.where(as_array(column.fault, size) == 0, data.counts[which], 0)
    return Lists.of(counts, take_runs(data.items, data.offsets[which], counts))


def places(counts: Array) -> Lists:
    """Number the rows of a table from 0 in each case. `counts` gives how many rows each case has."""
    return Lists.of(counts, Column(counting(int(counts[0])) if len(counts) == 1 else runs(0, counts)))


def rows_for(context: "Context", id: DefinitionId) -> tuple[Lists, Index | None]:
    """Read a list of rows in every case. Return the lists, and the faults of the cases whose list failed."""
    column = context.read(id)
    fault = column.fault
    if column.data is not None:
        fault = first_fault(fault, lists.item_faults(column.data))
    return lists_by_row(Column(column.data, fault), context.size), as_error(fault)


def rowset_of(context: "Context", record: Record, rows: Lists, *, are_all: bool = False) -> RowSet:
    """Make the row set that has one row for each of some `rows` of a table in each case, which perhaps `are_all` its rows."""
    if are_all and are_long(cases := RowSet(context, record, context.size, context.every), rows):
        return WholeLists(cases, rows, are_own=True, are_places=True)
    case: Index = 0 if context.size == 1 else owners(rows.counts)
    if rows.size == 1:
        return RowSet(context, record, 1, take(case, 0), take(rows.items.data, 0))
    return RowSet(context, record, rows.size, case, rows.items.data)


def column(context: "Context", definition: Definition) -> Column:
    """Evaluate a definition on all its rows, in all the cases of a context."""
    assert definition.over is not None and definition.table is not None
    cases = context.all_cases(definition)
    listed = context.read(definition.over)
    if not definition.is_for_some_rows and can_broadcast(cases, listed):
        rows = listed.data.spread(1)
        if rows.items.fault is None:
            return _on_shared_rows(cases, definition, rows)
    rows, fault = rows_for(context, definition.over)
    values = rowset_of(context, cases.record, rows, are_all=not definition.is_for_some_rows).run(
        definition.body
    )
    return _on_whole_table(context, definition, rows, fault, values)


class InPart:
    """The values of a rule on the rows of only some cases, which are all that have been asked for so far.

    A band of the day may bear on one bill in twenty, and the half-hours of the others need not be sorted into it.
    """

    def __init__(self, context: "Context", definition: Definition) -> None:
        self.context, self.definition, self.rounds = context, definition, 0
        self.lists = Lists(EMPTY.offsets[:1], Column(None), np.full(context.size, -1))

    def of(self, case: Index) -> Lists | None:
        """Return the lists of some cases, or None if the rule is better evaluated for all the cases."""
        context, definition, known = self.context, self.definition, self.lists
        assert definition.over is not None and isinstance(known.which, np.ndarray)
        wanted = np.atleast_1d(case)
        if not len(new := np.unique(wanted[known.which[wanted] < 0])):
            return known.take(case)
        cases = RowSet(context, Record(definition, False), context.size, context.every)
        if not self.rounds and (
            len(new) > _MOST_IN_PART * context.size or is_single(context.read(definition.over).data)
        ):
            return None
        if self.rounds == _MOST_ROUNDS:
            new = np.flatnonzero(known.which < 0)
        rows, _ = rows_for(context, definition.over)
        if not are_long(cases, rows) or (counts := rows.counts[new]).sum() < 2:
            return None
        rowset = WholeLists(cases.take(new), rows.take(simplest(new)), are_own=True, are_places=True)
        values = concatenate_columns([known.items, rowset.run(definition.body)], [known.size, rowset.size])
        known.which[new] = len(known.counts) + np.arange(len(new))
        self.lists = Lists(offsets_of(np.append(known.counts, counts)), values, known.which)
        self.rounds += 1
        charge(context.evaluation.budget, self.lists)
        return self.lists.take(case)


def _on_shared_rows(cases: RowSet, definition: Definition, rows: Lists) -> Column:
    """Evaluate a definition on a table whose rows are the same in every case, by broadcasting."""
    broadcast = Broadcast(cases, first_case(cases, rows.size).but(own=rows.items.data))
    if (same := on_fresh_stack(broadcast.on_rows, definition.body)) is not None:
        return Column(Lists.of(rows.size, same))
    return Column(Lists.of(np.full(cases.size, rows.size), broadcast.run(definition.body)))


def _on_whole_table(
    context: "Context", definition: Definition, rows: Lists, fault: Index | None, values: Column
) -> Column:
    """Place the values of a definition's rows among all the rows of its table. The other rows are blank."""
    assert definition.table is not None
    if not definition.is_for_some_rows:
        return Column(Lists.of(rows.counts, values))
    table, _ = rows_for(context, rows_of(definition.table))
    name, over = definition.name, definition.over
    why = Text(f"{name} has a value only for the rows of {over}", f"{name} は {over} の行にのみ値があります")
    code = context.reasons.add(1, lambda _: Fault("row-left-out", why, definition.declared.spelled.place()))
    blanks = np.repeat(as_array(first_fault(fault, -code), context.size), table.counts)
    if not rows.size:
        return Column(Lists.of(table.counts, Column(None, blanks)))
    at = np.repeat(table.offsets[:-1], rows.counts) + rows.items.data
    blanks[at] = 0
    others = np.flatnonzero(blanks)
    chosen = np.zeros(table.size, np.int64)
    chosen[at] = np.arange(rows.size)
    at = np.flatnonzero(blanks == 0)
    pieces = [(others, Column(None, blanks[others])), (at, values.take(simplest(chosen[at])))]
    return Column(Lists.of(table.counts, combine(table.size, pieces)))


class FillDown:
    """The evaluation of rules that read their own earlier rows, and of a table that has a `stop_when`.

    It fills one row at a time, in all the cases at once. A row's position is its number among the rows being filled.
    """

    def __init__(self, context: "Context", start: Definition) -> None:
        group = [context.definitions[id] for id in start.cycle or (start.id,)]
        self.context = context
        self.rules = [definition for definition in group if definition.table]
        self.table = next((definition for definition in group if not definition.table), None)
        self.cases: list[Array] = []
        """For each position, the cases that reach it."""
        self.values: dict[DefinitionId, list[Column]] = {rule.id: [] for rule in self.rules}
        if self.table:
            unstopped = context.all_cases(self.table).run(self.table.body)
            self.fault = as_error(unstopped.fault)
            self.rows = lists_by_row(unstopped, context.size)
        else:
            assert start.over is not None
            self.rows, self.fault = rows_for(context, start.over)
        self.places = as_array(self.rows.items.data if self.rows.size else 0, self.rows.size)
        self.width = int(self.places.max(initial=0)) + 1
        codes = owners(self.rows.counts) * self.width + self.places
        self.order = np.argsort(codes, kind="stable")
        self.codes = codes[self.order]
        self.position_steps = (3 + 4 * len(self.rules)) * NODE_STEPS
        """The cost of filling one position, apart from its nodes."""

    def run(self) -> None:
        """Fill all the rows, and store the values in the context."""
        context, counts = self.context, self.rows.counts.copy()
        # Without a `stop_when` the rows are known, so too many are refused before the first is filled.
        if not self.table:
            spend(int(counts.max(initial=0)) * self.position_steps)
        context.filling.update(dict.fromkeys(self.values, self))
        try:
            while len(cases := np.flatnonzero(counts > len(self.cases))):
                self._fill(cases, counts)
        finally:
            for id in self.values:
                del context.filling[id]
        rows = lists.keep(self.rows, counts, context.size, last=False)
        if self.table:
            context.values[self.table.id] = Column(rows, self.fault).take(every(context.size))
        sizes = [len(cases) for cases in self.cases]
        by_case = np.argsort(np.concatenate([*self.cases, np.zeros(0, np.int64)]), kind="stable")
        for rule in self.rules:
            values = concatenate_columns(self.values[rule.id], sizes).take(by_case)
            context.values[rule.id] = _on_whole_table(context, rule, rows, self.fault, values)

    def _fill(self, cases: Array, counts: Array) -> None:
        """Fill the next row of the cases that have one. Where `stop_when` holds, cut the count of rows there."""
        position, case = len(self.cases), simplest(cases)
        place = take(self.places, take(self.rows.offsets, case) + position)
        self.cases.append(cases)
        for rule in self.rules:
            rowset = RowSet(self.context, Record(rule, False), len(cases), case, place)
            self.values[rule.id].append(rowset.run(rule.body))
        if self.table and self.table.stop_when:
            spend(2 * self.position_steps)
            rowset = RowSet(self.context, Record(self.table, False), len(cases), case, place)
            stops = rowset.used(self.table.stop_when)
            failed = as_array(0 if stops.fault is None else stops.fault, len(cases))
            counts[cases[(failed != 0) | (stops.data is None or stops.data)]] = position + 1
            if failed.any():
                fault = np.zeros(self.context.size, np.int64)
                fault[cases] = failed
                self.fault = first_fault(self.fault, fault)

    def cell(self, id: DefinitionId, case: Index, place: Index) -> Column:
        """Return a rule's value on rows that are already filled."""
        if self.context.size == 1 and isinstance(place, int):
            return self.values[id][self.order.item(self.codes.searchsorted(place))].take(0)
        spend(10 * NODE_STEPS)
        at = take(self.order, np.searchsorted(self.codes, np.atleast_1d(case * self.width + place)))
        positions, cases = at - take(self.rows.offsets, case), as_array(case, len(at))
        pieces = []
        for position in np.unique(positions).tolist():
            rows = np.flatnonzero(positions == position)
            filled = simplest(np.searchsorted(self.cases[position], cases[rows]))
            pieces.append((rows, self.values[id][position].take(filled)))
        return combine(len(at), pieces)
