"""The warnings about given facts that are not `usual`. They are sought apart from any result, on which they have no bearing."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import NamedTuple

import numpy as np

from yakkan.diagnostics import Notice, Place, YakkanError
from yakkan.evaluate import messages, per_row
from yakkan.evaluate.context import Context
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.rowset import Record, RowSet
from yakkan.model.ids import rows_of
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition
from yakkan.values.columns.column import Column, as_array
from yakkan.values.columns.rationals import Array


class Unusual(NamedTuple):
    """The `cases` that fail one test of what is usual. `words(n)` gives the warning for the nth of them, and its place."""

    test: tuple[str, int]
    """The fact or column, and which of its tests it is."""
    cases: Array
    words: Callable[[int], tuple[Notice, Place | None]]


def unusual(evaluation: Evaluation) -> Iterator[Unusual]:
    """Test what the cases gave. A test that cannot be calculated, as for want of another fact, finds nothing."""
    context = evaluation.context
    for definition in evaluation.program.with_usual:
        given = rows_of(definition.id.owner) if definition.declared.columns else definition.id
        if context.definitions[given].bit & context.all_masks:
            for number, test in enumerate(definition.usual):
                with suppress(YakkanError):
                    if found := _failing(context, definition, test):
                        yield Unusual((definition.name, number), *found)


def _failing(
    context: Context, definition: Definition, node: plan.Require
) -> tuple[Array, Callable[[int], tuple[Notice, Place | None]]] | None:
    """Find the cases that fail a test, on any row if it is a column's."""
    record = Record(definition, False)
    if definition.over:
        rowset = per_row.rowset_of(context, record, per_row.rows_for(context, definition.over)[0])
    else:
        rowset = RowSet(context, record, context.size, context.every)
    value = rowset.evaluate(node.value)
    if value.data is None:
        return None
    rowset = rowset.binding({node.name: value})
    test = rowset.evaluate(node.test)
    if test.data is None or test.data is True:
        return None
    rows = np.flatnonzero(~as_array(test.data, rowset.size) & _has(test, rowset) & _has(value, rowset))
    if not len(rows):
        return None
    cases, first, counts = np.unique(
        as_array(rowset.case, rowset.size)[rows], return_index=True, return_counts=True
    )
    return cases, partial(_words, node.refusal, rowset, rows[first], counts)


def _has(column: Column, rowset: RowSet) -> Array | bool:
    return column.fault is None or as_array(column.fault, rowset.size) == 0


def _words(
    node: plan.Refuse, rowset: RowSet, rows: Array, counts: Array, n: int
) -> tuple[Notice, Place | None]:
    return messages.unusual(node, rowset.row(rows.item(n)), counts.item(n) - 1)
