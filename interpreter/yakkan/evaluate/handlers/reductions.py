"""The handlers of the operations on whole lists."""

from yakkan.evaluate import messages
from yakkan.evaluate.rowset import RowSet, except_where, faults_where, first_fault, on_values
from yakkan.plan import nodes as plan
from yakkan.values.columns import lists
from yakkan.values.columns.column import EMPTY, SINGLE, Column, Lists, from_values, is_single, take


def _items_used(column: Column) -> Column:
    """Give each list the first fault among its items, for an operation that reads them all."""
    if column.data is None or column.data.items.fault is None:
        return column
    return Column(column.data, first_fault(column.fault, lists.item_faults(column.data)))


def concatenate(node: plan.Concatenate, rowset: RowSet) -> Column:
    if not node.parts:
        return Column(EMPTY)
    columns = [rowset.evaluate(part) for part, _ in node.parts]
    if all(type(column.data) in SINGLE and column.fault is None for column in columns):
        return Column(Lists.of(len(columns), Column(from_values([column.data for column in columns]))))
    wrapped = [
        column if is_list else Column(lists.of_one(column, rowset.size))
        for column, (_, is_list) in zip(columns, node.parts, strict=True)
    ]
    return on_values(
        rowset, wrapped, lambda rowset, *parts: Column(lists.join([part.data for part in parts], rowset.size))
    )


def reduction(node: plan.Reduce, rowset: RowSet) -> Column:
    def reduce(rowset: RowSet, column: Column) -> Column:
        return Column(lists.REDUCTIONS[node.function](column.data))

    def unless_empty(rowset: RowSet, column: Column) -> Column:
        empty = lists.lengths(column.data) == 0
        fault = faults_where(rowset, empty, lambda failed: -messages.no_item(node, failed))
        return except_where(rowset, fault, [column], reduce)

    column = rowset.evaluate(node.items)
    if node.function != "count":
        column = _items_used(column)
    return on_values(rowset, [column], unless_empty if node.function in lists.NEED_AN_ITEM else reduce)


def nth(node: plan.Nth, rowset: RowSet) -> Column:
    def item(rowset: RowSet, column: Column, number: Column) -> Column:
        data: Lists = column.data
        place = lists.lengths(data) - number.data if node.from_end else number.data - 1
        return data.items.take(take(data.offsets, data.which) + place)

    def if_there(rowset: RowSet, column: Column, number: Column) -> Column:
        beyond = (number.data < 1) | (number.data > lists.lengths(column.data))
        fault = faults_where(rowset, beyond, lambda failed: -messages.no_item(node, failed))
        return except_where(rowset, fault, [column, number], item)

    return on_values(rowset, [rowset.evaluate(node.items), rowset.evaluate(node.number)], if_there)


def several(node: plan.Several, rowset: RowSet) -> Column:
    def keep(rowset: RowSet, column: Column, number: Column) -> Column:
        size = 1 if is_single(column.data) and is_single(number.data) else rowset.size
        return Column(lists.keep(column.data, number.data, size, last=node.from_end))

    return on_values(rowset, [rowset.evaluate(node.items), rowset.evaluate(node.number)], keep)


def contains(node: plan.Contains, rowset: RowSet) -> Column:
    def search(rowset: RowSet, value: Column, items: Column) -> Column:
        return Column(lists.contains(value.data, items.data, rowset.size))

    return on_values(rowset, [rowset.evaluate(node.value), _items_used(rowset.evaluate(node.items))], search)


def split(node: plan.Split, rowset: RowSet) -> Column:
    def cut(rowset: RowSet, period: Column, dates: Column) -> Column:
        return Column(lists.split(period.data, dates.data, rowset.size))

    return on_values(rowset, [rowset.evaluate(node.period), _items_used(rowset.evaluate(node.dates))], cut)
