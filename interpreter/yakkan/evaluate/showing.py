"""The conversion of one row of a column to a `Value` that can be shown. A table's row becomes its keys."""

from fractions import Fraction

from yakkan.evaluate.context import Context
from yakkan.evaluate.rowset import RowSet
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.values import kinds
from yakkan.values.columns.column import Column, Lists, take
from yakkan.values.given import RowFacts
from yakkan.values.kinds import Kind, ListOf, RowOf
from yakkan.values.shown import MOST_ITEMS, Phrase, Value

_YES, _NO = Value(True, kinds.YES_NO), Value(False, kinds.YES_NO)


def value_at(
    column: Column, row: int, kind: Kind, context: Context, case: int, *, whole: bool = False
) -> Value:
    """Return the value on one row, or a blank if it has a fault. Unless `whole`, a long list keeps only its first items."""
    held = column.data
    if column.fault is not None and take(column.fault, row):
        return Value(None, kind)
    if type(held) is Fraction or type(held) is str:  # Most values are numbers, choices or yes/no.
        return Value(held, kind)
    if type(held) is bool and kind is kinds.YES_NO:
        return _YES if held else _NO
    held = take(held, row)
    if type(kind) is RowOf:
        return Value(row_keys(context, kind.table, case, held), kind)
    if type(kind) is ListOf:
        items: Lists = held
        which = take(items.which, 0)
        start, end = items.offsets.item(which), items.offsets.item(which + 1)
        shown = end - start if whole or end - start <= MOST_ITEMS else 2
        values = tuple(
            [value_at(items.items, n, kind.of, context, case) for n in range(start, start + shown)]
        )
        return Value(values, kind, end - start - shown)
    if kind is kinds.CASE:
        named = context.evaluation.named_case(held)
        if named.origin and isinstance(named, RowFacts):
            return Value(f"{named.origin.file}:{named.origin.line}", kind)
        return Value(named.origin.file if named.origin else str(held), kind)
    return Value(held, kind)


def row_keys(context: Context, table: str, case: int, place: int) -> tuple[Value, ...]:
    """Return a row's keys, or its number if the table has none."""
    keys: list[Value] = []
    for column in context.definitions[DefinitionId(table)].key_ids:
        key = value_at(context.cell(column, case, place), 0, context.definitions[column].kind, context, case)
        keys += key.held if isinstance(key.kind, RowOf) and key.held else [key]
    return tuple(keys) or (Value(str(place + 1), kinds.TEXT),)


def row_name(context: Context, table: str, case: int, place: int) -> tuple[Value, ...]:
    """Return what a person would know a row by: its keys, or else its first cell."""
    definition = context.definitions[DefinitionId(table)]
    if not definition.key:
        column = context.definitions[DefinitionId(table, definition.declared.columns[0].name)]
        first = value_at(context.cell(column.id, case, place), 0, column.kind, context, case)
        if first.held is not None:
            return (first,)
    return row_keys(context, table, case, place)


def shown(node: plan.Node, rowset: RowSet) -> Value:
    """Evaluate a node on a row set of one row, as a value that can be shown."""
    return value_at(rowset.evaluate(node), 0, node.kind, rowset.context, take(rowset.case, 0))


def phrase(template: plan.TemplatePlan, rowset: RowSet) -> Phrase:
    """Fill in a template on a row set of one row. A node that both languages share is evaluated once."""
    nodes = dict.fromkeys(part for part in (*template.en, *template.ja) if not isinstance(part, str))
    values = {node: shown(node, rowset) for node in nodes}
    en, ja = (
        tuple(part if isinstance(part, str) else values[part] for part in parts)
        for parts in (template.en, template.ja)
    )
    return Phrase(en, ja, labels=True)
