"""The terms of lists: their totals and extremes, and the items that are picked from them."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

import numpy as np

from yakkan.explain.workings.algebra import applied, chain, nils_of, piecewise, unbranched
from yakkan.explain.workings.cursor import RowCursor, inside
from yakkan.explain.workings.terms import (
    Aggregate,
    Axis,
    Citation,
    Fixed,
    Lookup,
    Nil,
    Term,
    Variable,
    is_zero,
    rows_of,
)
from yakkan.explain.workings.variables import Variables, citation
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.values import kinds
from yakkan.values.columns.column import LONG_ROWS, as_array, counting, take
from yakkan.values.columns.grouping import is_rising, ordered_set
from yakkan.values.columns.rationals import Array

_ZERO = Fraction(0)
_MOST_WRITTEN_OUT = 13
"""A list of figures that is no longer than this, such as a year's demands, is written out in its formula."""


class ListTerms:
    """Makes the terms of the nodes that take lists. `term` makes that of any node under them."""

    def __init__(self, variables: Variables, term: Callable[[RowCursor, plan.Node], Term]) -> None:
        self.variables, self.term = variables, term

    def aggregate(self, cursor: RowCursor, node: plan.Reduce) -> Term:
        """Return the term of a total or the like. A short list is written out."""
        counts, each = cursor.spread(node.items)
        if not each.size:
            return Fixed(kind=node.kind, size=cursor.size, data=_ZERO, grounds=(Nil(cursor, (node.items,)),))
        listed = self._listed_rows(each, node.items)
        items, count = self.term(each, node.items), int(counts[0])
        is_short = count == 1 or (
            listed is None and count <= _MOST_WRITTEN_OUT and node.function in ("sum", "min", "max")
        )
        if is_short and (counts == count).all():
            operands = [rows_of(items, np.arange(place, each.size, count)) for place in range(count)]
            if node.function == "sum" or count == 1:
                return chain(node.kind, "+", [(1, operand) for operand in operands])
            return applied(node.kind, "min" if node.function == "min" else "max", operands)
        if is_zero(items):
            reasons = [nil for _, formula in unbranched(items) for nil in nils_of(formula)]
            first = tuple(
                nil._replace(cursor=nil.cursor.only(np.zeros(cursor.size, np.int64))) for nil in reasons
            )
            return Fixed(kind=node.kind, size=cursor.size, data=_ZERO, grounds=first)
        if not (
            isinstance(items, Lookup)
            and (len(ordered_set(items.cells)) == each.size or (listed and items.variable.axis is listed[0]))
        ):
            items = self._column_of(cursor, items, listed)
        data = cursor.column(node).data
        return Aggregate(
            kind=node.kind,
            size=cursor.size,
            data=data,
            function=node.function,
            items=items,
            counts=counts,
            listing=(cursor, node.items),
        )

    def listed(self, cursor: RowCursor, node: plan.Select) -> RowCursor:
        """Move from some items of a comprehension's lists to the rows on which their values were evaluated."""
        assert cursor.items is not None
        outer = cursor.moved(cursor.rowset, cursor.rows).at(node)
        lists: Any = outer.column(node).data
        rows = as_array(take(lists.offsets, lists.which) + cursor.items, cursor.size)
        if cursor.size > LONG_ROWS and rows[-1] == cursor.size - 1 and is_rising(rows):
            rows = counting(cursor.size)  # So that no column is copied.
        return inside(outer, node).moved(cursor.record.steps[node.value][0], rows)

    def _listed_rows(self, cursor: RowCursor, node: plan.Node) -> tuple[Axis, Array] | None:
        """Return the cells of a table's axis that some items stand for, if the list is one over a table's rows."""
        if not isinstance(node, plan.Select) or (table := kinds.table_of(node.source.kind)) is None:
            return None
        inner = self.listed(cursor, node)
        context, item = inner.rowset.context, inner.rowset.item
        assert item is not None
        outer, cases = context.outermost_for(context.definitions[DefinitionId(table)].mask, inner.cases)
        axis = self.variables.axis(outer, table, outer.read(DefinitionId(table)))
        return axis, axis.cells(
            as_array(cases, inner.size), as_array(take(item.data, inner.rows), inner.size)
        )

    def _column_of(self, cursor: RowCursor, items: Term, listed: tuple[Axis, Array] | None) -> Term:
        """Make a variable for the items of a list whose formula has no name of its own."""
        if listed and len(ordered_set(listed[1])) == items.size:
            axis, cells = listed
        else:
            axis, cells = (
                Axis(self.variables.single.context, items.size, None, np.array([0, items.size])),
                np.arange(items.size),
            )
        order = np.argsort(cells)
        rising = rows_of(items, order)
        name = _passer_of(rising) or citation(cursor.record.definition, cursor.formula)
        variable = self.variables.settled(
            Variable(name, "calculated", items.kind, axis, cells[order], rising.data), rising
        )
        return Lookup(kind=items.kind, size=items.size, variable=variable, cells=cells)

    def item(self, cursor: RowCursor, node: plan.Nth | plan.Several) -> Term:
        plain = cursor.moved(cursor.rowset, cursor.rows)
        counts, number = plain.spread(node.items)[0], as_array(plain.column(node.number).data, cursor.size)
        if cursor.items is None:
            items = counts - number if node.from_end else number - 1
        else:
            items = cursor.items + (np.maximum(counts - number, 0) if node.from_end else 0)
        return self.term(cursor.moved(cursor.rowset, cursor.rows, items), node.items)

    def concatenated(self, cursor: RowCursor, node: plan.Concatenate) -> Term:
        assert cursor.items is not None
        plain, items, arms = cursor.moved(cursor.rowset, cursor.rows), cursor.items, []
        for part, is_list in node.parts:
            length = plain.spread(part)[0] if is_list else 1
            if len(rows := np.flatnonzero((items >= 0) & (items < length))):
                inner = cursor.moved(cursor.rowset, cursor.rows[rows], items[rows] if is_list else None)
                arms.append((rows, self.term(inner, part)))
            items = items - length
        return piecewise(arms[0][1].kind, cursor.size, arms)


def _passer_of(term: Term) -> Citation | None:
    """Return the rule that passed on a term's values, if one did on all its rows."""
    names = [
        next((each for each in formula.grounds if isinstance(each, Citation) and each.is_alias), None)
        if isinstance(formula, Fixed | Lookup)
        else None
        for _, formula in unbranched(term)
    ]
    is_one = names[0] and all(name and name.id == names[0].id for name in names)
    return names[0]._replace(is_alias=False) if is_one and names[0] else None


def in_source(cursor: RowCursor, listing: RowCursor) -> RowCursor:
    """Move from some items of a comprehension back to those items in the list that it runs over."""
    rowset, rows = cursor.rowset, cursor.rows
    while rowset.parent is not None and rowset.parent.item is not None:
        rowset, rows = rowset.parent, rows if rowset.origin is None else rowset.origin[rows]
    assert rowset.parent is not None and rowset.origin is not None
    groups = rowset.origin[rows]
    return listing.moved(rowset.parent, groups, rows - np.searchsorted(rowset.origin, groups))
