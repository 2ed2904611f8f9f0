"""Many cases crossed with the rows that they all share, such as the half-hours of one period.

Whatever is the same for every case is evaluated on the rows once, and whatever is the same for every row on the cases
once. Only the rest is evaluated on every pair, by the usual handlers.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from yakkan.evaluate.rowset import RowSet
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.values.columns.column import Column, as_array, block, check_rows, is_single, take
from yakkan.values.columns.rationals import Array

if TYPE_CHECKING:
    from yakkan.evaluate.context import Context

_ROW = "#own or item"
_TIER = "#tier"
_SEE_THE_ROW = (plan.Own, plan.ListedItem, plan.RowAbove, plan.OwnPlace, plan.GridColumn)
_NOT_EVALUATED = frozenset({"kind", "site", "leaves", "branch", "constants"})


class Sees(NamedTuple):
    """All that can change a node's value: the bits of definitions, and the parameters and the row that are in sight."""

    mask: int
    names: frozenset[str]


_SEEN: "WeakKeyDictionary[plan.Node, Sees]" = WeakKeyDictionary()


def _nodes_in(held: Any) -> Iterator[plan.Node | plan.Through]:
    if isinstance(held, plan.Node | plan.Through):
        yield held
    if isinstance(held, tuple):
        for item in held:
            yield from _nodes_in(item)


def sees(node: plan.Node, context: "Context") -> Sees:
    if node not in _SEEN:
        definitions, mask, names = context.definitions, 0, set[str]()
        for inner in _nodes_in(
            tuple(held for field, held in vars(node).items() if field not in _NOT_EVALUATED)
        ):
            found = (
                Sees(definitions[DefinitionId(inner.table)].mask, frozenset())
                if isinstance(inner, plan.Through)
                else sees(inner, context)
            )
            mask, names = mask | found.mask, names | (found.names - _bound(node, inner))
        if isinstance(node, plan.Read | plan.Supplied | plan.CallRule):
            mask |= definitions[node.id].mask
        elif isinstance(node, plan.Find):
            table = definitions[node.table.id.whole]
            for key in table.key_ids:
                mask |= definitions[key].mask
        elif isinstance(node, (plan.Param, plan.TierPortion, *_SEE_THE_ROW)):
            names.add(
                node.name
                if isinstance(node, plan.Param)
                else _TIER
                if isinstance(node, plan.TierPortion)
                else _ROW
            )
        _SEEN[node] = Sees(mask, frozenset(names))
    return _SEEN[node]


def _bound(node: plan.Node, inner: object) -> set[str]:
    """The parameters that a node gives to one of its parts."""
    if isinstance(node, plan.Bind) and inner is node.body:
        return {name for name, _ in node.values}
    if isinstance(node, plan.Require) and inner is not node.value:
        return {node.name}
    if isinstance(node, plan.Find) and inner is node.matcher:
        return set(map(str, range(len(node.keys))))
    return {_TIER} if isinstance(node, plan.TieredSum) else set()


class Broadcast(RowSet):
    """Each of the `cases` with each of the `rows`, which are those of the first case. It keeps no record.

    Each pair's case and row are written out only if something asks for them.
    """

    __slots__ = ("cases", "rows")

    def __init__(self, cases: RowSet, rows: RowSet) -> None:
        self.cases, self.rows, self.context, self.record = cases, rows, cases.context, cases.record
        self.size, self.arguments, self.parent, self.origin = cases.size * rows.size, None, None, None
        check_rows(self.size)

    def __getattr__(self, name: str) -> Any:
        held: Any
        if name == "case":
            held = np.repeat(self.cases.case, self.rows.size)
        elif name in ("own", "item"):
            held = getattr(self.rows, name)
            held = held if held is None else take(held, self._each_row())
        else:
            raise AttributeError(name)
        setattr(self, name, held)
        return held

    def _each_row(self) -> Array:
        return np.tile(np.arange(self.rows.size), self.cases.size)

    def but(self, **changes: Any) -> RowSet:
        if changes.keys() != {"arguments"}:
            return super().but(**changes)
        rowset = Broadcast(self.cases, self.rows)
        rowset.arguments = changes["arguments"]
        return rowset

    def on_rows(self, node: plan.Node) -> Column | None:
        """A node's value on the shared rows, if it is the same in every case. A fault is each case's own to describe."""
        mask, names = sees(node, self.context)
        if (
            names <= {_ROW}
            and not self.context.varies(mask)
            and (column := self.rows.evaluate(node)).fault is None
        ):
            return column
        return None

    def only(self, rows: Array) -> "Broadcast":
        return Broadcast(self.cases, self.rows.take(rows))

    def evaluate(self, node: plan.Node) -> Column:
        if not self.size:
            return super().evaluate(node)
        if (column := self.on_rows(node)) is not None:
            return column if is_single(column.data) else column.take(self._each_row())
        if not sees(node, self.context).names and (column := self.cases.evaluate(node)).fault is None:
            return column if is_single(column.data) else column.take(np.arange(self.size) // self.rows.size)
        if not isinstance(node, plan.Read | plan.Supplied) or node.row is None or node.path:
            return super().evaluate(node)
        if (places := self.on_rows(node.row)) is None:
            return super().evaluate(node)
        context, case = self.context.outermost_for(self.context.definitions[node.id].mask, self.cases.case)
        whole = context.read(node.id) if isinstance(node, plan.Read) else context.supplied(node.id)
        return block(whole.data.take(case), self.cases.size, as_array(places.data, self.rows.size))


def can_broadcast(cases: RowSet, lists: Column) -> bool:
    """Whether several cases have the same list of several items."""
    if cases.record.kept or isinstance(cases.case, int) or cases.own is not None or cases.arguments:
        return False
    if cases.context.filling or lists.fault is not None or not is_single(lists.data):
        return False
    return bool(take(lists.data.counts, lists.data.which) > 1)


def first_case(cases: RowSet, size: int) -> RowSet:
    """So many rows of the first of some cases."""
    return RowSet(cases.context, cases.record, size, take(cases.case, 0))
