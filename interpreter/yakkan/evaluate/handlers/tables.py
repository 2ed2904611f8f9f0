"""The handlers that make the rows and columns of tables, and that look rows up."""

from collections.abc import Sequence
from functools import reduce
from operator import and_

import numpy as np

from yakkan.evaluate import messages, per_row
from yakkan.evaluate.context import Context
from yakkan.evaluate.handlers.references import read_through, rows_along
from yakkan.evaluate.rowset import RowSet, as_error, except_where, faults_where, first_fault, on_values
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.dependencies import joint_mask
from yakkan.plan.program import Definition
from yakkan.values.columns import lists
from yakkan.values.columns.column import (
    Categorical,
    Column,
    Index,
    Lists,
    as_array,
    combine,
    counting,
    every,
    is_single,
    owners,
    simplest,
    take,
    take_faults,
)
from yakkan.values.columns.grouping import composite, find, find_in_runs, find_words, first_of_each, is_rising
from yakkan.values.columns.operations import equal


def grid_column(node: plan.GridColumn, rowset: RowSet) -> Column:
    """Give a typed-out column's cell on each own row. Only the cells that are not constants are evaluated."""
    assert rowset.own is not None
    if isinstance(rowset.own, int):
        return rowset.evaluate(node.cells[rowset.own])
    if not node.worked:
        return Column(take(node.constants, rowset.own))
    constant = np.flatnonzero(~np.isin(rowset.own, node.worked))
    pieces = [(constant, Column(take(node.constants, rowset.own[constant])))]
    for row in node.worked:
        rows = np.flatnonzero(rowset.own == row)
        pieces.append((rows, rowset.take(rows).evaluate(node.cells[row])))
    return combine(rowset.size, pieces)


def generate(node: plan.Generate, rowset: RowSet) -> Column:
    """Make a `rows` table: every combination of its lists' items, without repeats.

    Its value is each case's list of rows. As a side effect it stores the table's key columns in the context.
    """
    rows, cases, fault = rowset, np.arange(rowset.size), None
    for name, source in node.lists:
        column = rows.used(source)
        is_alone = len(node.lists) == 1 and rowset.context.size == rowset.size
        if is_alone and (items := _as_keys(column, rowset.size)):
            rowset.context.values[DefinitionId(node.table, name)] = Column(items)
            if rowset.size > 1:
                return Column(per_row.places(items.counts))
            return Column(Lists.of(items.size, Column(every(items.size))))
        if column.data is not None:
            in_items = rows.blanks_as_errors(lists.item_faults(column.data))
            column = Column(column.data, first_fault(column.fault, in_items))
        if column.fault is not None:
            by_case = lists.first_faults(column.fault, cases, rowset.size)
            fault = first_fault(fault, take_faults(by_case, every(rowset.size)))
        items = per_row.lists_by_row(column, rows.size) if rows.size else Lists.of(counting(0), column)
        makers = owners(items.counts)
        rows, cases = rows.take(makers).binding({name: Column(items.items.data)}), cases[makers]
    assert rows.arguments is not None
    data = {name: column.data for name, column in rows.arguments.items()}
    codes = composite([cases, *data.values()], rows.size)
    kept = first_of_each(codes)
    if node.is_sorted:
        order = take(codes if len(data) == 1 else composite([cases, data[node.key[0]]], rows.size), kept)
        kept = kept if is_rising(order) else kept[np.argsort(order, kind="stable")]
    counts = np.bincount(take(cases, kept), minlength=rowset.size)
    at = slice(None) if len(kept) == rows.size > 1 and is_rising(kept) else simplest(kept)
    columns = {
        name: Column(values if isinstance(at, slice) else take(values, at)) for name, values in data.items()
    }
    if len(node.key) < len(node.lists):
        codes = composite([cases[kept], *(columns[name].data for name in node.key)], len(kept))
        again = np.setdiff1d(np.arange(len(kept)), first_of_each(codes))
        codes = np.zeros(len(kept), np.int64)
        if len(again):
            codes[again] = rowset.context.reasons.add(
                len(again), lambda n: messages.repeated_key(node, rows.row(int(kept[again[n]])))
            )
            fault = first_fault(fault, lists.first_faults(codes, cases[kept], rowset.size))
    if rowset.size == rowset.context.size:  # A replay on fewer cases must not overwrite the keys.
        for name, column in columns.items():
            rowset.context.values[DefinitionId(node.table, name)] = Column(Lists.of(counts, column))
    return Column(per_row.places(counts), fault).take(every(rowset.size))


def _as_keys(column: Column, size: int) -> Lists | None:
    """Return the lists of `size` cases if they can serve as a table's keys as they stand: one item, or times that rise."""
    if column.fault is not None or column.data.items.fault is not None:
        return None
    items: Lists = column.data.spread(size)
    if items.size == size == 1:
        return Lists.of(1, items.items.take(0))
    data = items.items.data
    if type(data) is not np.ndarray or not len(data) == items.size > 1:
        return None
    falls = np.flatnonzero(data[1:] <= data[:-1]) + 1
    return items if not len(falls) or np.isin(falls, items.offsets).all() else None


def find_row(node: plan.Find, rowset: RowSet) -> Column:
    """Look up a row for each set of keys. Keys that the table lacks give a blank, or for a link an error."""
    definitions = rowset.context.definitions
    table = definitions[node.table.id.whole]
    mask = joint_mask((node.table.id, *table.key_ids), definitions)
    depth = len(node.table.path)

    def search(rowset: RowSet, rows: Column, *rest: Column) -> Column:
        context, case = rowset.through(node.table.path, rest[:depth], mask)
        keys = rest[depth:]
        if node.matcher is None:
            found = _by_keys(context, case, table, keys, rowset.size)
        else:
            arguments = {plan.key_parameter(n): key for n, key in enumerate(keys)}
            found = rowset.but(context=context, case=case, arguments=arguments).evaluate(node.matcher)
        return on_values(rowset, [found, rows, *keys], if_there)

    def if_there(rowset: RowSet, found: Column, rows: Column, *_: Column) -> Column:
        def no_row(failed: RowSet) -> Index:
            codes = messages.no_row(node, table, failed)
            return codes if node.link else -codes

        absent = (found.data < 0) | (found.data >= lists.lengths(rows.data))
        return except_where(rowset, faults_where(rowset, absent, no_row), [found], lambda _, found: found)

    def in_table(rowset: RowSet, *path: Column) -> Column:
        keys = [rowset.evaluate(key) for key in node.keys]
        return on_values(rowset, [read_through(node.table, rowset, *path), *path, *keys], search)

    return on_values(rowset, rows_along(node.table.path, rowset), in_table, blanks_pass=True)


def _by_keys(context: Context, case: Index, table: Definition, keys: Sequence[Column], size: int) -> Column:
    """Find, for each key, the place of the first row of its case that has it, or -1."""
    columns: list[Lists] = [context.read(key).data.spread(context.size) for key in table.key_ids]
    first, fault = columns[0], None
    for column in columns:
        fault = first_fault(fault, lists.item_faults(column))
    if fault is not None:
        fault = take_faults(as_error(fault), case)
    if any(column.items.data is None for column in columns):
        return Column(-1, fault)
    if is_single(case) and all(is_single(key.data) for key in keys):
        size = 1
        if context.size == 1 and first.size > 1:
            tests = (equal(column.items.data, key.data) for column, key in zip(columns, keys, strict=True))
            matches = as_array(reduce(and_, tests), first.size)
            return Column(place if matches[place := int(matches.argmax())] else -1, fault)
    if context.size == len(keys) == 1 and type(first.items.data) is type(keys[0].data) is Categorical:
        return Column(find_words(first.items.data, keys[0].data), fault)
    # A fact's keys come once each, so any row that has one is the first.
    are_times = all(
        type(data) is np.ndarray and data.dtype != bool for data in (first.items.data, keys[0].data)
    )
    if table.role == "fact" and len(keys) == 1 and are_times and size > 1:
        places = find_in_runs(first.items.data, take(first.offsets, case), keys[0].data)
        if places is not None and (places < take(first.counts, case)).all():
            return Column(places, fault)
    cases = 0 if context.size == 1 else owners(first.counts)
    have, want = [column.items.data for column in columns], [key.data for key in keys]
    found = find([cases, *have], first.size, [case, *want], size)
    if context.size > 1:
        found = np.where(found < 0, -1, found - first.offsets[as_array(case, size)])
    return Column(take(found, every(size)) if size == 1 else found, fault)
