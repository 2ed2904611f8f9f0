"""The operations on whole lists."""

from yakkan.evaluate import messages
from yakkan.evaluate.rowset import RowSet, except_where, first_fault, flagged, handles, on_values
from yakkan.plan import nodes as plan
from yakkan.values.columns import lists
from yakkan.values.columns.column import EMPTY, Column, Lists, is_single, take


def _items_used(rowset: RowSet, column: Column) -> Column:
    """A list whose items are all read, so that a fault in any is the list's."""
    if column.data is None or column.data.items.fault is None:
        return column
    return Column(column.data, first_fault(column.fault, lists.item_faults(column.data)))


@handles(plan.Concatenate)
def concatenate(node: plan.Concatenate, rowset: RowSet) -> Column:
    if not node.parts:
        return Column(EMPTY)
    columns = [rowset.evaluate(part) for part, _ in node.parts]
    wrapped = [
        column if is_list else Column(lists.of_one(column, rowset.size))
        for column, (_, is_list) in zip(columns, node.parts, strict=True)
    ]
    return on_values(
        rowset, wrapped, lambda rowset, *parts: Column(lists.join([part.data for part in parts], rowset.size))
    )


@handles(plan.Reduce)
def reduction(node: plan.Reduce, rowset: RowSet) -> Column:
    def reduce(rowset: RowSet, column: Column) -> Column:
        return Column(lists.REDUCTIONS[node.function](column.data))  # type: ignore[index]

    def unless_empty(rowset: RowSet, column: Column) -> Column:
        empty = lists.lengths(column.data) == 0
        return except_where(
            rowset,
            flagged(empty, rowset.size, lambda rows: -messages.no_item(node, rowset.take(rows))),
            [column],
            reduce,
        )

    column = rowset.evaluate(node.items)
    if node.function != "count":
        column = _items_used(rowset, column)
    return on_values(rowset, [column], unless_empty if node.function in lists.NEED_AN_ITEM else reduce)


@handles(plan.Nth)
def nth(node: plan.Nth, rowset: RowSet) -> Column:
    def item(rowset: RowSet, column: Column, number: Column) -> Column:
        data: Lists = column.data
        place = lists.lengths(data) - number.data if node.from_end else number.data - 1
        return data.items.take(take(data.offsets, data.which) + place)

    def if_there(rowset: RowSet, column: Column, number: Column) -> Column:
        beyond = (number.data < 1) | (number.data > lists.lengths(column.data))
        fault = flagged(beyond, rowset.size, lambda rows: -messages.no_item(node, rowset.take(rows)))
        return except_where(rowset, fault, [column, number], item)

    return on_values(rowset, [rowset.evaluate(node.items), rowset.evaluate(node.number)], if_there)


@handles(plan.Several)
def several(node: plan.Several, rowset: RowSet) -> Column:
    def keep(rowset: RowSet, column: Column, number: Column) -> Column:
        size = 1 if is_single(column.data) and is_single(number.data) else rowset.size
        return Column(lists.keep(column.data, number.data, size, last=node.from_end))

    return on_values(rowset, [rowset.evaluate(node.items), rowset.evaluate(node.number)], keep)


@handles(plan.Contains)
def contains(node: plan.Contains, rowset: RowSet) -> Column:
    columns = [rowset.evaluate(node.value), _items_used(rowset, rowset.evaluate(node.items))]
    return on_values(
        rowset,
        columns,
        lambda rowset, value, items: Column(lists.contains(value.data, items.data, rowset.size)),
    )


@handles(plan.Split)
def split(node: plan.Split, rowset: RowSet) -> Column:
    columns = [rowset.evaluate(node.period), _items_used(rowset, rowset.evaluate(node.dates))]
    return on_values(
        rowset,
        columns,
        lambda rowset, period, dates: Column(lists.split(period.data, dates.data, rowset.size)),
    )
