"""The warnings about given facts that are not `usual`, or that break a limit though no result reads them.

They are sought apart from any result, on which they have no bearing.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from fractions import Fraction
from functools import partial
from typing import NamedTuple, TypeAlias

import numpy as np

from yakkan.diagnostics import Fault, Notice, Place, Text, YakkanError
from yakkan.evaluate import messages, per_row
from yakkan.evaluate.context import Context
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.rowset import Record, RowSet
from yakkan.model.declarations import Fact
from yakkan.model.ids import rows_of
from yakkan.plan import nodes as plan
from yakkan.plan.dependencies import dependencies, joint_mask
from yakkan.plan.program import Definition
from yakkan.values.columns import operations
from yakkan.values.columns.column import Column, as_array
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Number

_Words: TypeAlias = Callable[[int], tuple[Notice, Place | None]]


class Unusual(NamedTuple):
    """The `cases` that fail one test of what is usual. `words(n)` gives the warning for the nth of them, and its place."""

    test: tuple[str, int]
    """The fact or column, and which of its tests it is."""
    cases: Array
    words: _Words


def unusual(evaluation: Evaluation) -> Iterator[Unusual]:
    """Test what the cases gave. A test that cannot be calculated, as for want of another fact, finds nothing."""
    context = evaluation.context
    for definition in evaluation.program.with_usual:
        given = rows_of(definition.id.owner) if definition.declared.columns else definition.id
        if context.definitions[given].bit & context.all_masks:
            for number, test in enumerate(definition.usual):
                with suppress(YakkanError):
                    if found := (_failing_rows if definition.over else _failing)(context, definition, test):
                        yield Unusual((definition.name, number), *found)
    for definition in dict.fromkeys(_limited(context)):
        with suppress(YakkanError):
            if found := _refused(context, definition):
                yield Unusual((definition.name, len(definition.usual)), *found)


def _limited(context: Context) -> Iterator[Definition]:
    """Yield the facts and the columns that the cases give, and that have bounds or a `require`."""
    if context.parent:
        yield from _limited(context.parent)
    for definition in map(context.definitions.__getitem__, context.sources):
        fact = definition.declared
        if isinstance(fact, Fact) and not fact.is_table and (fact.bounds or fact.require):
            yield definition


def _refused(context: Context, definition: Definition) -> tuple[Array, _Words] | None:
    """Find the cases that give a value which would be refused if it were read. One that was read costs nothing more."""
    whole, up = context, context.every
    if definition.over:
        context, up = context.outermost_for(definition.mask, up)
    value, size, cases = context.read(definition.id), context.size, context.every
    if definition.over and value.data is not None:
        value = value.data.items
    if value.fault is None or not np.any(value.fault > 0):
        return None
    value, given = context.read(definition.id), context.supplied(definition.id)
    if definition.over:
        if value.data is None or given.data is None:
            return None
        rows = per_row.rowset_of(
            context, Record(definition, False), per_row.rows_for(context, definition.over)[0]
        )
        assert rows.own is not None
        size, cases = rows.size, rows.case
        value, given = (per_row.cells(column.data, cases, rows.own) for column in (value, given))
    codes = as_array(0 if value.fault is None else value.fault, size)
    is_bad = (codes > 0) & _has(given, size)
    if isinstance(definition.kind, Number) and given.data is not None:
        # People write 0 for what does not apply, such as the power factor of a month of no use.
        is_bad &= ~as_array(operations.equal(given.data, Fraction(0)), size)
    bad = np.flatnonzero(is_bad)
    owners, first, counts = np.unique(as_array(cases, size)[bad], return_index=True, return_counts=True)
    failed, places = _cases_of(owners, as_array(up, whole.size))

    def fault(n: int) -> Fault:
        return context.evaluation.fault(codes.item(bad[first[places[n]]]), failed.item(n))

    # A test that fails only for want of another fact, or for the fault of another, says nothing of this one.
    if not len(bad) or (fault(0).code, fault(0).fact) != ("refused", definition.id.owner):
        return None
    return failed, lambda n: _unread(fault(n), counts.item(places[n]) - 1)


def _cases_of(tables: Array, up: Array) -> tuple[Array, Array]:
    """Find the cases that have one of some tables, where `up` gives each case's. Also give that table's place among them."""
    cases = np.flatnonzero(np.isin(up, tables))
    return cases, np.searchsorted(tables, up[cases])


def _unread(fault: Fault, others: int) -> tuple[Notice, Place | None]:
    more = Text(f"Other rows like it: {others:,}", f"ほかに {others:,} 行あります") if others else None
    then = Text("A result that reads it is refused", "この値を使う計算はできません")
    said = messages.sentences(fault.message, fault.hint, more, then)
    return Notice.of(said, said), fault.place


def _failing_rows(
    context: Context, definition: Definition, node: plan.Require
) -> tuple[Array, _Words] | None:
    """Find the cases that fail a column's test. A table that several share is tested once."""
    mask = joint_mask((definition.id, *dependencies(node, context.definitions).ids), context.definitions)
    outer, up = context.outermost_for(mask, context.every)
    if (found := _failing(outer, definition, node)) is None:
        return None
    cases, places = _cases_of(found[0], as_array(up, context.size))
    return cases, lambda n: found[1](places.item(n))


def _failing(context: Context, definition: Definition, node: plan.Require) -> tuple[Array, _Words] | None:
    """Find the cases that fail a test, on any row if it is a column's."""
    record = Record(definition, False)
    if definition.over:
        rowset = per_row.rowset_of(
            context, record, per_row.rows_for(context, definition.over)[0], are_all=True
        )
    else:
        rowset = RowSet(context, record, context.size, context.every)
    value = rowset.evaluate(node.value)
    if value.data is None:
        return None
    rowset = rowset.binding({node.name: value})
    test = rowset.evaluate(node.test)
    if test.data is None or test.data is True:
        return None
    rows = np.flatnonzero(
        ~as_array(test.data, rowset.size) & _has(test, rowset.size) & _has(value, rowset.size)
    )
    if not len(rows):
        return None
    cases, first, counts = np.unique(
        as_array(rowset.case, rowset.size)[rows], return_index=True, return_counts=True
    )
    return cases, partial(_words, node.refusal, rowset, rows[first], counts)


def _has(column: Column, size: int) -> Array | bool:
    return column.fault is None or as_array(column.fault, size) == 0


def _words(
    node: plan.Refuse, rowset: RowSet, rows: Array, counts: Array, n: int
) -> tuple[Notice, Place | None]:
    return messages.unusual(node, rowset.row(rows.item(n)), counts.item(n) - 1)
