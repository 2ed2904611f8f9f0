"""Row sets: the rows on which an expression is evaluated, and the ways in which they are split.

A handler does its work only on the rows that have values. `on_values`, `except_where` and `either` split a row set,
call back with each part, and put the results together again.
"""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

import numpy as np

from yakkan.diagnostics.budget import CURRENT, NODE_STEPS
from yakkan.diagnostics.stack import on_fresh_stack
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Node
from yakkan.plan.program import Definition
from yakkan.values.columns.column import (
    LONG_ROWS,
    SINGLE,
    Column,
    Index,
    as_array,
    charge,
    combine,
    counting,
    every,
    is_long,
    rows_where,
    simplest,
    take,
)
from yakkan.values.columns.rationals import Array

if TYPE_CHECKING:
    from yakkan.evaluate.context import Context

NOTHING = Column(None)
"""The value of anything on no rows."""


class ReadFrom(NamedTuple):
    """The place from which a name was read: each row of `rowset` read a `case` of `context` and, in a table, a `place`."""

    rowset: "RowSet"
    context: "Context"
    case: Index
    place: Index | None


class Record:
    """The record of one evaluation of a definition on some rows, from which a ledger and a derivation are made.

    Only a record that is `kept` is filled in. It then holds its `rowset`, its result `column`, and in `steps` the value of
    every node on the way.
    """

    __slots__ = ("__weakref__", "column", "definition", "kept", "rowset", "steps", "targets")
    rowset: "RowSet"
    column: Column

    def __init__(self, definition: Definition, kept: bool) -> None:
        self.definition = definition
        self.kept = kept
        self.steps: dict[Node, tuple[RowSet, Column]] = {}
        self.targets: dict[Node, ReadFrom | Record] = {}
        """What each name was read from, and the record of each call, in the order of evaluation."""

    def close(self) -> None:
        """Drop the row sets, which point back to this record, and close the records of its calls."""
        for called in self._calls():
            called.close()
        self.steps, self.targets = {}, {}
        with suppress(AttributeError):
            del self.rowset, self.column

    def is_long(self) -> bool:
        """Whether it holds very many rows or items, in its calls too."""
        steps = (rowset.size > LONG_ROWS or is_long(column.data) for rowset, column in self.steps.values())
        return any(steps) or any(called.is_long() for called in self._calls())

    def _calls(self) -> list["Record"]:
        return [target for target in self.targets.values() if isinstance(target, Record)]


class RowSet:
    """The rows on which a node is evaluated, all at once.

    Each of the `size` rows has a `case` of the context. It may also have the rule's `own` row, the `item` being listed
    and `arguments` for parameters. `origin` gives each row's row in the `parent` row set; None means the same rows.

    >>> import yakkan
    >>> context = yakkan.calculate("kyushu-reserve-tender", {}).evaluation.context
    >>> bids = RowSet(context, Record(context.definitions[DefinitionId("bids")], False), 3, 0, own=np.arange(3))
    >>> bids.take(np.array([2, 0])).evaluate(plan.Own(None)).data
    array([2, 0])
    """

    __slots__ = ("arguments", "case", "context", "item", "origin", "own", "parent", "record", "size")

    def __init__(
        self,
        context: "Context",
        record: Record,
        size: int,
        case: Index,
        own: Index | None = None,
        item: Column | None = None,
        arguments: Mapping[str, Column] | None = None,
        parent: "RowSet | None" = None,
        origin: Array | None = None,
    ) -> None:
        self.context, self.record, self.size, self.case, self.own = context, record, size, case, own
        self.item, self.arguments, self.parent, self.origin = item, arguments, parent, origin

    def evaluate(self, node: Node) -> Column:
        """Evaluate a node on these rows, by calling its handler, and charge the budget for it."""
        if not self.size:
            return NOTHING
        column = self.context.handlers[type(node)](node, self)
        if (budget := CURRENT.get()) is not None:
            budget.steps -= NODE_STEPS
            if type(column.data) not in SINGLE:
                charge(budget, column.data)
            if column.fault is not None:
                charge(budget, column.fault)
            if budget.steps < 0:
                raise budget.out_of_steps()
        if self.record.kept:
            self.record.steps[node] = self, column
        return column

    def run(self, node: Node) -> Column:
        """Evaluate the whole body of the record's definition, and note the result in the record."""
        column = on_fresh_stack(self.evaluate, node)
        # A record that is not kept must not point back here: the cycle would hold its arrays until the collector ran.
        if self.record.kept:
            self.record.rowset, self.record.column = self, column
            if self.context.records.get(self.record.definition.id) is not self.record:
                self.context.evaluation.kept.add(self.record)  # A context closes its own records.
        return column

    def take(self, rows: Array) -> "RowSet":
        """Make the row set of some of these rows, which may repeat."""
        at = simplest(rows)
        arguments = self.arguments and {name: column.take(at) for name, column in self.arguments.items()}
        item = self.item and self.item.take(at)
        case, own = take(self.case, at), take(self.own, at)
        if len(rows) > 1 and (budget := CURRENT.get()) is not None:
            for data in (rows, case, own, *(c.data for c in (item, *(arguments or {}).values()) if c)):
                charge(budget, data)
        return RowSet(self.context, self.record, len(rows), case, own, item, arguments, self, rows)

    def but(self, **changes: Any) -> "RowSet":
        """Make a row set of the same rows, with some attributes replaced."""
        rowset = RowSet(
            self.context, self.record, self.size, self.case, self.own, self.item, self.arguments, self
        )
        for name, value in changes.items():
            setattr(rowset, name, value)
        return rowset

    def binding(self, values: Mapping[str, Column]) -> "RowSet":
        """Make a row set of the same rows, with some more parameters."""
        return self.but(arguments={**(self.arguments or {}), **values})

    def apart(self, *, kept: bool = False) -> "RowSet":
        """Make a row set of the same rows with a new record, so that what it evaluates is no part of this derivation."""
        return self.but(record=Record(self.record.definition, kept), parent=None)

    def row(self, row: int) -> "RowSet":
        """Make the row set of one row, on which to evaluate what a message quotes."""
        return self.take(np.array([row])).apart()

    def through(self, path: plan.Path, rows: Sequence[Column], mask: int) -> tuple["Context", Index]:
        """Find the context, and the cases there, in which to read a definition that has this mask.

        `path` leads through `with` tables, and `rows` gives the row that is entered in each.
        """
        if not path and not self.context.all_masks & mask and (root := self.context.root).size == 1:
            return root, 0
        context, case = self.context, self.case
        if path:
            tables = [context.definitions[DefinitionId(step.table)] for step in path]
            wanted = mask if len(path) > 1 or tables[0].settings[0].partial else mask & ~tables[0].sets
            for table in tables:
                wanted |= table.mask
            context, case = context.outermost_for(wanted, case)
            for table, row in zip(tables, rows, strict=True):
                context, case = context.inside(table, case, row.data)
        return context.outermost_for(mask, case)

    def blanks_as_errors(self, fault: Index | None) -> Index | None:
        """Turn the blanks of a value that is being used into errors, and note a missing fact among them as needed."""
        if fault is None:
            return None
        if type(fault) is int and -fault in (lacking := self.context.reasons.lacking):
            lacking[-fault] = True
        return as_error(fault)

    def used(self, node: Node) -> Column:
        """Evaluate a node whose value is needed, so that a blank is an error."""
        column = self.evaluate(node)
        return column if column.fault is None else Column(column.data, self.blanks_as_errors(column.fault))


def as_error(fault: Index | None) -> Index | None:
    """Turn each blank among some fault codes into an error."""
    return None if fault is None else abs(fault) if isinstance(fault, int) else np.abs(fault)


def first_fault(fault: Index | None, later: Index | None) -> Index | None:
    """Merge two masks of fault codes. Each row keeps its `fault`, or takes its `later` one if it has none."""
    if fault is None or later is None:
        return later if fault is None else fault
    return fault if isinstance(fault, int) else np.where(fault != 0, fault, later)


def except_where(
    rowset: RowSet, fault: Index | None, columns: Sequence[Column], then: Callable[..., Column]
) -> Column:
    """Call `then(rowset, *columns)` on the rows that have no fault. The other rows keep their faults."""
    if fault is None:
        return then(rowset, *columns)
    if isinstance(fault, int):
        return Column(None, fault) if fault else then(rowset, *columns)
    good = np.flatnonzero(fault == 0)
    if len(good) == 0:
        return Column(None, fault if rowset.size > 1 else fault.item(0))
    if len(good) == rowset.size:
        return then(rowset, *(Column(column.data) if column.fault is fault else column for column in columns))
    bad, at = np.flatnonzero(fault), simplest(good)
    result = then(rowset.take(good), *(column.take(at) for column in columns))
    return combine(rowset.size, [(bad, Column(None, fault[bad])), (good, result)])


def on_values(
    rowset: RowSet, columns: Sequence[Column], then: Callable[..., Column], *, blanks_pass: bool = False
) -> Column:
    """Call `then(rowset, *columns)` on the rows where every column has a value.

    On the other rows the result is an error, or with `blanks_pass` a blank where the column was blank.
    """
    fault = None
    for column in columns:
        if column.fault is not None:
            fault = first_fault(fault, column.fault if blanks_pass else rowset.blanks_as_errors(column.fault))
    return then(rowset, *columns) if fault is None else except_where(rowset, fault, columns, then)


def faults_where(rowset: RowSet, test: bool | Array, codes: Callable[[RowSet], Index]) -> Index | None:
    """Make a mask with faults on the rows where a test holds. `codes` makes them, given the row set of those rows."""
    if test is True:
        return codes(rowset.take(counting(rowset.size)))
    if test is False or not len(found := rows_where(as_array(test, rowset.size))):
        return None
    if rowset.size == 1:
        return codes(rowset.take(found))
    fault = np.zeros(rowset.size, np.int64)
    fault[found] = codes(rowset.take(found))
    return fault


_Branch: TypeAlias = Callable[[RowSet, Any], Column]


def value_of(node: Node) -> _Branch:
    """Make a branch for `either` that evaluates a node."""
    return lambda rowset, _: rowset.evaluate(node)


def rows_from(column: Column) -> _Branch:
    """Make a branch for `either` that takes its rows from a column."""
    return lambda _, rows: column.take(rows)


def either(rowset: RowSet, test: Any, if_true: _Branch, if_false: _Branch) -> Column:
    """Branch on a test. Each function is called with the row set that takes its branch, and with those rows' numbers."""
    if type(test) is not bool and (count := int(np.count_nonzero(test))) in (0, rowset.size):
        test = count > 0
    if type(test) is bool:
        return (if_true if test else if_false)(rowset, every(rowset.size))
    yes, no = np.flatnonzero(test), np.flatnonzero(~test)
    return combine(
        rowset.size,
        [(yes, if_true(rowset.take(yes), simplest(yes))), (no, if_false(rowset.take(no), simplest(no)))],
    )
