"""One case's results, taken from an evaluation's columns as values that can be shown."""

from collections.abc import Collection, Iterator

from yakkan.diagnostics import Text, YakkanError, did_you_mean, error
from yakkan.evaluate.context import Context
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.showing import row_keys, value_at
from yakkan.model.ids import DefinitionId
from yakkan.plan.program import Definition, Program
from yakkan.values import kinds
from yakkan.values.columns import lists
from yakkan.values.columns.column import Column, Lists, take
from yakkan.values.kinds import ListOf
from yakkan.values.shown import Keyed, Value

NAME_AN_AMOUNT = Text(
    "Name an amount under calculate in the case.", "ケースの calculate に金額の計算結果を指定してください。"
)
"""The hint for a case whose result cannot be compared, ranked or split, since it is not one amount."""


def askable(program: Program, name: str) -> Definition:
    """Find the fact, rule or `table.column` that a user asks for by its name or by its label."""
    definitions = program.definitions
    definition = definitions.get(DefinitionId.parse(name))
    if definition is None:
        names = program.tariff.facts_and_rules
        labelled = [other for other in names if name in definitions[DefinitionId(other)].declared.label]
        public = [
            other for other in labelled if any(other == result.text for result in program.tariff.results)
        ]
        if len(public or labelled) == 1:
            return askable(program, (public or labelled)[0])
        hint = did_you_mean(name, names)
        if labelled:
            hint = Text(
                f"It is the label of {', '.join(labelled)}.",
                f"{', '.join(labelled)} のラベルです。名前で指定してください。",
            )
        raise error(
            "unknown-name",
            f"the tariff has no fact or rule named {name}",
            f"この約款に {name} という名前の事実やルールはありません",
            hint=hint,
        )
    if definition.parameters:
        raise error(
            "argument-count",
            f"{name} takes values, so it has none of its own",
            f"{name} は引数を取るルールのため、単独では値がありません",
        )
    return definition


def sound(evaluation: Evaluation, column: Column, case: int = 0) -> Column:
    """Return one case's column of one row, or raise the fault that it or any of its items has.

    Where one case alone lacks a fact, the error also names the other facts that it was found to lack.
    """
    fault = column.fault
    if fault is None and isinstance(column.data, Lists):
        items = column.data.spread(1)
        errors = Column(
            None, None if items.items.fault is None else items.items.fault * (items.items.fault > 0)
        )
        fault = lists.item_faults(items._replace(items=errors)) or None
    if fault is None:
        return column
    codes, lacking = [abs(take(fault, 0))], evaluation.reasons.lacking
    if codes[0] in lacking and evaluation.context.size == 1:
        codes += [other for other, needed in lacking.items() if needed]
    raise YakkanError(evaluation.fault(code, case) for code in codes)


def _is_blank(evaluation: Evaluation, column: Column, case: int) -> bool:
    """Whether a column of one row is blank, and not for want of a fact."""
    code = take(column.fault, 0)
    return code is not None and code < 0 and not evaluation.fault(code, case).fact


def has_no_value(evaluation: Evaluation, definition: Definition) -> bool:
    """Whether a rule is blank in the first case, and not for want of an input."""
    return _is_blank(evaluation, evaluation.context.read(definition.id, 0), 0)


def value_or_blank(evaluation: Evaluation, name: str, case: int = 0) -> Value:
    """Return the one value of a fact or a rule in one case. Unlike `result`, it accepts a blank."""
    context, definition = evaluation.context, evaluation.program.definition(name)
    column = context.read(definition.id, case)
    if column.fault is None or take(column.fault, 0) > 0:
        sound(evaluation, column, case)
    return _whole(column, definition, context, case)


def _whole(column: Column, definition: Definition, context: Context, case: int) -> Value:
    """Return the value in a column of one row, with all its items if it is a list."""
    if column.fault is None and isinstance(column.data, Lists):
        context.list_rows(definition, "items", take(lists.lengths(column.data), 0))
    return value_at(column, 0, definition.kind, context, case, whole=True)


def rows(
    evaluation: Evaluation, definition: Definition, case: int = 0
) -> Iterator[tuple[int, tuple[Value, ...]]]:
    """Yield the place and the keys of each row that a per-row definition has a value for."""
    assert definition.over is not None
    return rows_of_table(evaluation, evaluation.program.definitions[definition.over.whole], case)


def rows_of_table(
    evaluation: Evaluation, listing: Definition, case: int = 0
) -> Iterator[tuple[int, tuple[Value, ...]]]:
    """Yield the place and the keys of each row of a table, or of a rule that lists some of its rows."""
    context, table = evaluation.context, kinds.table_of(listing.kind)
    assert table is not None
    listed: Lists = sound(evaluation, context.read(listing.id, case), case).data.spread(1)
    context.list_rows(listing, "keys", listed.size)
    for n in range(listed.size):
        place = sound(evaluation, listed.items.take(n), case).data
        yield place, row_keys(context, table, case, place)


def result(
    evaluation: Evaluation, name: str, case: int = 0, only: Collection[tuple[str, ...]] | None = None
) -> Value | Keyed:
    """Return the value of a fact or a rule in one case, or raise its fault.

    For a rule with a value for each row, `only` keeps the rows with those keys, so that the others cannot fail.
    """
    definition, context = askable(evaluation.program, name), evaluation.context
    kind = definition.kind
    if definition.table is None:
        return _whole(sound(evaluation, context.read(definition.id, case), case), definition, context, case)
    found, items = [], 0
    for place, keys in rows(evaluation, definition, case):
        if only is None or tuple(key.key_text() for key in keys) in only:
            cell = context.cell(definition.id, case, place)
            if not _is_blank(evaluation, cell, case):
                sound(evaluation, cell, case)
            if cell.fault is None and isinstance(cell.data, Lists):
                items += take(lists.lengths(cell.data), 0)
                context.list_rows(definition, "items", items)
            found.append((keys, value_at(cell, 0, kind, context, case, whole=isinstance(kind, ListOf))))
    return Keyed(context.definitions[DefinitionId(definition.table)].key, tuple(found), kind)
