"""The JSON keys of a result's workings."""

from yakkan.explain.query import key_texts
from yakkan.explain.workings.results import (
    GivenFact,
    GivenRows,
    Method,
    NamedFigure,
    WorkedRow,
    Workings,
    WorkingStep,
)
from yakkan.report.json import Shape, pick, unit_name
from yakkan.values.shown import Keyed, Value


def workings_shape(workings: Workings) -> Shape:
    """Return what `why` prints under `workings`."""
    return {
        "given": map(_given, workings.given),
        "steps": map(_step, workings.steps),
        "not_applied": workings.not_applied,
        "readings": workings.readings,
    }


def _value(value: Value | Keyed | None) -> Shape:
    return {"value": value, "unit": (value and unit_name(value.kind)) or None}


def _given(fact: GivenFact) -> Shape:
    return (
        pick(fact, "name label clause source note")
        | _value(fact.value)
        | {"table": fact.table and _table(fact.table)}
    )


def _table(table: GivenRows) -> Shape:
    rows = [{"row": key_texts(keys), "values": map(_value, values)} for keys, values in table.rows]
    return pick(table, "count files columns rows", rows=rows)


def _step(step: WorkingStep) -> Shape:
    head = pick(step, "number rule label clause other_clauses readings") | _value(step.value)
    return head | pick(
        step,
        "count methods total remarks",
        methods=map(_method, step.methods),
        total=step.total and _method(step.total),
    )


def _method(method: Method) -> Shape:
    return pick(method, "formula rounding when count rows", rows=map(_row, method.rows))


def _row(row: WorkedRow) -> Shape:
    operands, beside = map(_operand, row.operands), map(_operand, row.beside)
    items = [pick(item, "row", row=key_texts(item.row)) | _value(item.value) for item in row.items]
    return pick(
        row,
        "row figures unrounded conditions",
        row=key_texts(row.row),
        operands=operands,
        beside=beside,
        items=items,
    ) | _value(row.value)


def _operand(operand: NamedFigure) -> Shape:
    return pick(operand, "name label step", name=operand.name or None) | _value(operand.value)
