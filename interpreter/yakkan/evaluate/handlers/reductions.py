"""The operations on whole lists."""

from yakkan.evaluate import messages
from yakkan.evaluate.rowset import Scope, except_where, first_fault, flagged, handles, on_values
from yakkan.plan import nodes as plan
from yakkan.values.columns import lists
from yakkan.values.columns.column import EMPTY, Column, Lists, is_single, take


def _items_used(scope: Scope, column: Column) -> Column:
    """A list whose items are all read, so that a fault in any is the list's."""
    if column.data is None or column.data.items.fault is None:
        return column
    return Column(column.data, first_fault(column.fault, lists.item_faults(column.data)))


@handles(plan.Join)
def _join(node: plan.Join, scope: Scope) -> Column:
    if not node.parts:
        return Column(EMPTY)
    columns = [scope.evaluate(part) for part, _ in node.parts]
    wrapped = [
        column if is_list else Column(lists.of_one(column, scope.size))
        for column, (_, is_list) in zip(columns, node.parts, strict=True)
    ]
    return on_values(
        scope, wrapped, lambda scope, *parts: Column(lists.join([part.data for part in parts], scope.size))
    )


@handles(plan.Reduce)
def _reduce(node: plan.Reduce, scope: Scope) -> Column:
    def reduce(scope: Scope, column: Column) -> Column:
        return Column(lists.REDUCTIONS[node.function](column.data))

    def unless_empty(scope: Scope, column: Column) -> Column:
        empty = lists.lengths(column.data) == 0
        return except_where(
            scope,
            flagged(empty, scope.size, lambda rows: -messages.no_item(node, scope.take(rows))),
            [column],
            reduce,
        )

    column = scope.evaluate(node.items)
    if node.function != "count":
        column = _items_used(scope, column)
    return on_values(scope, [column], unless_empty if node.function in lists.NEED_AN_ITEM else reduce)


@handles(plan.Nth)
def _nth(node: plan.Nth, scope: Scope) -> Column:
    def item(scope: Scope, column: Column, number: Column) -> Column:
        data: Lists = column.data
        place = lists.lengths(data) - number.data if node.from_end else number.data - 1
        return data.items.take(take(data.offsets, data.which) + place)

    def if_there(scope: Scope, column: Column, number: Column) -> Column:
        beyond = (number.data < 1) | (number.data > lists.lengths(column.data))
        fault = flagged(beyond, scope.size, lambda rows: -messages.no_item(node, scope.take(rows)))
        return except_where(scope, fault, [column, number], item)

    return on_values(scope, [scope.evaluate(node.items), scope.evaluate(node.number)], if_there)


@handles(plan.Several)
def _several(node: plan.Several, scope: Scope) -> Column:
    def keep(scope: Scope, column: Column, number: Column) -> Column:
        size = 1 if is_single(column.data) and is_single(number.data) else scope.size
        return Column(lists.keep(column.data, number.data, size, last=node.from_end))

    return on_values(scope, [scope.evaluate(node.items), scope.evaluate(node.number)], keep)


@handles(plan.Contains)
def _contains(node: plan.Contains, scope: Scope) -> Column:
    columns = [scope.evaluate(node.value), _items_used(scope, scope.evaluate(node.items))]
    return on_values(
        scope, columns, lambda scope, value, items: Column(lists.contains(value.data, items.data, scope.size))
    )


@handles(plan.Split)
def _split(node: plan.Split, scope: Scope) -> Column:
    columns = [scope.evaluate(node.period), _items_used(scope, scope.evaluate(node.dates))]
    return on_values(
        scope, columns, lambda scope, period, dates: Column(lists.split(period.data, dates.data, scope.size))
    )
