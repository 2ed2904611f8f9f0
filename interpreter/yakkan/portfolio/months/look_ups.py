"""The test of whether a month may be given only its own half-hours of a table.

That changes nothing if the rules read the table only by looking up its rows, and every row that they look up is there.
The first is found from the plans, and the second from the evaluation.
"""

from functools import lru_cache

import numpy as np

from yakkan.evaluate.context import Context
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.rowset import RowSet
from yakkan.model.ids import DefinitionId, rows_of
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition, Program
from yakkan.values import kinds
from yakkan.values.columns.column import Index, is_single, take
from yakkan.values.columns.rationals import Array


@lru_cache(64)
def is_only_looked_up(program: Program, table: str) -> bool:
    """Whether a table is sorted by a moment, and no rule reads more of it than the rows that it finds by their keys."""
    wanted, section = program.inputs[table], program.tariff.months
    if not wanted.key or wanted.columns[wanted.key[0]].kind is not kinds.MOMENT or table in section.carries:
        return False
    return all(
        _only_looks_up(definition, table)
        for definition in program.definitions.values()
        if definition.table == table or any(used.owner == table for used in definition.uses)
        if definition.id != rows_of(table)
    )


def _only_looks_up(definition: Definition, table: str) -> bool:
    if definition.id == DefinitionId(table):
        return isinstance(definition.body, plan.Read)
    if definition.table == table and definition.id.owner != table:
        return False
    harmless, read_whole = set[plan.Node](), False
    for node in plan.walk(definition.body):
        if isinstance(node, plan.Find) and node.matcher is None:
            harmless.add(node.table)
        elif isinstance(node, plan.HasValue):
            harmless.add(node.value)
        elif isinstance(node, plan.RowAbove) and definition.table == table:
            return False
        elif isinstance(node, plan.Read | plan.Supplied) and node not in harmless:
            read_whole |= node.id.owner == table and node.row is None
    return not read_whole


def cases_that_missed(evaluation: Evaluation, tables: list[str]) -> Array:
    """Mark the cases in which a look-up in one of some tables may have found no row."""
    missed = np.zeros(evaluation.context.size, bool)
    for table, rowset in evaluation.misses:
        if table in tables:
            missed[_cases_of(rowset, evaluation.context)] = True
    return missed


def _cases_of(rowset: RowSet, top: Context) -> Index | slice:
    """Find the cases that some rows were evaluated for. What was evaluated for just one may stand for them all."""
    context, case, first = rowset.context, rowset.case, rowset
    while first.parent is not None:
        first = first.parent
    while context is not top and context.parent is not None and not is_single(context.up):
        context, case = context.parent, take(context.up, case)
    return case if context is top and not is_single(first.case) else slice(None)
