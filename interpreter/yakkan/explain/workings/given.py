"""What the steps start from: the facts that the case gave, the defaults that it left, and the tariff's rates."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from pathlib import PurePath

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Text
from yakkan.evaluate.row_facts import case_column
from yakkan.evaluate.showing import phrase, value_at
from yakkan.explain.tracer import RecordedStep, Visit
from yakkan.explain.workings.assembly import Assembly
from yakkan.explain.workings.results import GivenFact, GivenRows
from yakkan.explain.workings.terms import TABLE_ROWS, Axis, Lookup, Variable, subterms
from yakkan.explain.workings.wording import TermWorder, count_of
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.values import units
from yakkan.values.columns.column import Column, Lists, as_array, take
from yakkan.values.columns.grouping import ordered_set, positions
from yakkan.values.columns.lists import total
from yakkan.values.columns.operations import equal
from yakkan.values.columns.rationals import Array
from yakkan.values.given import GivenTable, RowFacts
from yakkan.values.kinds import CASE, Number
from yakkan.values.shown import Value

_BY_ROW = Text("by row", "行ごとの値")
"""The note of a default whose value is only that of the first row to take it."""


def own_visits(assembly: Assembly, visits: Sequence[Visit]) -> list[Visit]:
    """Leave out the visits that were made under the facts of another case file."""
    return [visit for visit in visits if visit.context.root is assembly.context.root]


def given_facts(assembly: Assembly, visits: Sequence[Visit]) -> tuple[GivenFact, ...]:
    """Return what was given in the case's own order, then the findings, the defaults and the rates."""
    visits, facts = own_visits(assembly, visits), assembly.context.facts(0)
    read: dict[str, list[Visit]] = {}
    for visit in visits:
        if visit.definition.role == "fact":
            read.setdefault(visit.definition.id.owner, []).append(visit)
    found: list[GivenFact] = []
    for name in (name for name in facts.values if any(visit.source != "set" for visit in read.get(name, ()))):
        definition = assembly.context.definitions[DefinitionId(name)]
        head = name, definition.declared.label, definition.declared.clause
        if isinstance(table := facts.values[name], GivenTable):
            found.append(GivenFact(*head, "given", table=_given_rows(assembly, name, table, read[name])))
        else:
            kind = assembly.context.evaluation.program.inputs[name].kind
            value = value_at(
                assembly.context.supplied(definition.id), 0, kind, assembly.context, 0, whole=True
            )
            found.append(GivenFact(*head, "given", value))
    return (*found, *_findings(visits), *_defaults(assembly, visits), *_rates(assembly))


def _given_rows(assembly: Assembly, name: str, table: GivenTable, visits: Sequence[Visit]) -> GivenRows:
    context, builder = assembly.context, assembly.builder
    key = context.definitions[DefinitionId(name)].key
    cells = [
        visit for visit in visits if visit.place is not None and visit.definition.id.column not in key[:1]
    ]
    read = {visit.definition.id.column for visit in cells}
    places = ordered_set(*(as_array(visit.place, 1) for visit in cells)) if cells else np.arange(table.size)
    ids = (
        DefinitionId(name, column)
        for column in context.evaluation.program.inputs[name].columns
        if column in read and column not in key
    )
    columns = [
        column
        for id in ids
        if id.column in table.columns
        and len((column := builder.variables.given(context.root, context.definitions[id])).cells)
    ]
    files = tuple(dict.fromkeys(PurePath(each.file).name for each in table.reads))
    axis = builder.variables.axis(context.root, name, context.read(DefinitionId(name)))
    # A row that a step is worked on was used, even if only its key was read.
    steps = (each for step in assembly.planned for each in (step.column, step) if each)
    places = ordered_set(places, *(step.cells for step in steps if step.variable.axis is axis))
    rows = _rows(assembly, axis, columns, places, files)
    if case_column(declared := context.evaluation.program.inputs[name]):
        first = DefinitionId(name, next(iter(key or declared.columns)))
        rows = evolve(rows, head=assembly.names.term(first).label)
    if len(places) == table.size:
        return rows
    used, held = rows.rows_in_words, count_of(table.size, axis)
    return evolve(rows, rows_in_words=Text(f"{used.en} of its {table.size:,}", f"{held.ja}のうち {used.ja}"))


def _rows(
    assembly: Assembly, axis: Axis, columns: Sequence[Variable], cells: Array, files: tuple[str, ...] = ()
) -> GivenRows:
    assert axis.table is not None
    keys = assembly.context.definitions[DefinitionId(axis.table)].key_ids
    rows = tuple(
        (axis.names(cell), tuple(_value(column, cell) for column in columns))
        for cell in (cells.tolist() if len(cells) <= TABLE_ROWS else ())
    )
    energies = [
        column
        for column in columns
        if isinstance(column.kind, Number) and column.kind.measures(units.UNITS["kWh"])
    ]
    summed = None
    if not rows and len(energies) == 1 and len(used := take(cells, positions(energies[0].cells, cells)[0])):
        held: Fraction = total(Lists.of(len(used), Column(energies[0].at(used))))
        summed = Value(held, energies[0].kind)
    heads = tuple(assembly.names.term(id).label for id in (*keys, *(column.name.id for column in columns)))
    return GivenRows(
        len(cells), count_of(len(cells), axis), files, heads[: len(keys)], heads[len(keys) :], rows, summed
    )


def _value(column: Variable, cell: int) -> Value:
    """Return what a cell holds. A row that spells out its own case names no file."""
    is_empty = cell not in column.cells or (
        column.kind is CASE
        and isinstance(column.axis.context.evaluation.named_case(column.at(np.array([cell]))), RowFacts)
    )
    return Value(None, column.kind) if is_empty else column.value(cell)


def _findings(visits: Sequence[Visit]) -> Iterator[GivenFact]:
    """Yield each single value that is no figure, such as a window of dates, if its rule has a note on it."""
    found: dict[tuple[str, Text], GivenFact] = {}
    for visit in visits:
        definition = visit.definition
        if (
            definition.role != "rule"
            or definition.table
            or definition.parameters
            or isinstance(definition.kind, Number)
        ):
            continue
        for step in visit.steps_for("value"):
            if isinstance(node := step.node, plan.Formula) and node.note:
                note, clause = (
                    phrase(node.note, step.record.steps[node][0].row(0)).text(),
                    node.branch and node.branch.clause,
                )
                declared = definition.declared
                found.setdefault(
                    (definition.name, note),
                    GivenFact(
                        definition.name,
                        declared.label,
                        clause or declared.clause,
                        "derived",
                        step.value,
                        note=note,
                    ),
                )
    return iter(found.values())


def _defaults(assembly: Assembly, visits: Sequence[Visit]) -> Iterator[GivenFact]:
    found: dict[DefinitionId, GivenFact] = {}
    for visit in visits:
        definition = visit.definition
        if definition.role == "fact" and (steps := visit.steps_for("default")):
            label = (
                assembly.names.term(definition.id).label
                if definition.id.column
                else definition.declared.label
            )
            head = definition.name, label, definition.declared.clause
            is_worked = any(isinstance(node, plan.Read) for node in plan.walk(steps[0].node))
            values = [found[definition.id].value] if definition.id in found else []
            fact = found.setdefault(
                definition.id, GivenFact(*head, "default", steps[0].value, is_worked=is_worked)
            )
            if is_worked and (any(value != steps[0].value for value in values) or _varies(steps[0])):
                found[definition.id] = evolve(fact, note=_BY_ROW)
    return iter(found.values())


def _varies(step: RecordedStep) -> bool:
    """Say whether a default is a figure that is not the same on all the rows that took it."""
    column = step.record.steps[step.node][1]
    is_whole = isinstance(step.node.kind, Number) and column.fault is None
    return is_whole and not np.all(equal(column.data, take(column.data, 0)))


def _rates(assembly: Assembly) -> Iterator[GivenFact]:
    """Yield the rates in the steps' formulas. One that differs from row to row comes with the rows that were used."""
    steps = (each for step in assembly.planned for each in (step.column, step) if each)
    lookups = (
        term
        for step in steps
        for variant in step.variants
        for term in subterms(variant.term)
        if isinstance(term, Lookup)
    )
    for rate in dict.fromkeys(
        term.variable for term in lookups if term.variable.role == "rate" and term.size
    ):
        cells, name = assembly.planner.cells[rate], rate.name
        head = str(name.id), assembly.words(TermWorder.label, rate), name.clause
        if len(cells) == 1:
            yield GivenFact(*head, "rate", rate.value(int(cells[0])))
        else:
            yield GivenFact(*head, "rate", table=_rows(assembly, rate.axis, [rate], cells))
