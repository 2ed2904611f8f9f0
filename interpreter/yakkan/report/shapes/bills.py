"""The JSON keys of a bill with its ledger and its derivation, and of a run of months."""

from typing import TYPE_CHECKING

from yakkan.explain.bill import Bill, ReadingInForce
from yakkan.explain.ledger import Line
from yakkan.explain.query import key_texts
from yakkan.explain.trace import Entry, Step
from yakkan.report.json import Shape, both_languages, pick, unit_name
from yakkan.report.provenance import provenance_of, replaced_shape
from yakkan.report.shapes.files import file_shape, part_shape
from yakkan.report.views import ViewOptions
from yakkan.report.views.derivation import numbered
from yakkan.report.views.files_read import file_total
from yakkan.values.given import FileRead
from yakkan.values.shown import Value

if TYPE_CHECKING:
    from yakkan.run.carrying import Handed
    from yakkan.run.months import MonthRun

_MOST_PARTS = 50


def bill_shape(bill: Bill, options: ViewOptions) -> Shape:
    """Return the JSON of `bill`, `explain` and `why`. A line lists only its first parts, unless the bill is `opened`."""
    calculation, total = bill.calculation, bill.total
    edition = calculation.program.tariff.edition
    return {
        "tariff": edition.id,
        "version": edition.version,
        **pick(
            calculation,
            "what_if replaced title",
            replaced=replaced_shape(calculation.replaced),
            result=bill.name,
            row=key_texts(bill.row),
        ),
        **pick(bill, "clause", label=both_languages(bill.label)),
        # A ledger is in 円, whatever unit its result is shown in.
        "total": total.held if bill.is_money and isinstance(total, Value) else total,
        "unit": "円" if bill.is_money else unit_name(total.kind) or None,
        "ledger": [_line(line, None if options.opened else _MOST_PARTS) for line in bill.ledger],
        "readings": map(_reading, bill.readings),
        "defaults": [
            pick(one, "fact clause row other_rows", fact=one.name, label=both_languages(one.label))
            | _value(one.value)
            for one in bill.defaults
        ],
        "files": [{"fact": name, **_file(bill, read, options)} for name, read in bill.files],
        "provenance": provenance_of(calculation).json(),
        "warnings": calculation.warnings,
        **_explanation(bill, options),
    }


def _file(bill: Bill, read: FileRead, options: ViewOptions) -> Shape:
    """Return what was read from a file. A column's total may give a row away, so a `depth` hides it as a page does."""
    with_totals, part = options.depth is None or file_total(read) is not None, bill.in_period(read)
    return file_shape(read, with_totals) | {"in_period": part and part_shape(part, with_totals)}


def _explanation(bill: Bill, options: ViewOptions) -> Shape:
    """Return a bill's derivation. A report of the workings has those, and the derivation only if it was asked for."""
    numbers = numbered(bill.trace, options.depth) if options.trace or not options.workings else {}
    trace = (
        entry_shape(entry) | {"id": number, "uses": [numbers[used] for used in entry.uses if used in numbers]}
        for entry, number in numbers.items()
    )
    if not options.workings:
        return {"trace": trace}
    from yakkan.report.shapes.workings import workings_shape

    return {"workings": workings_shape(bill.workings), "trace": trace}


def _value(value: Value) -> Shape:
    cut = {"items_left_out": value.left_out} if value.left_out else {}
    return {"value": value, "unit": unit_name(value.kind) or None} | cut


def _reading(found: ReadingInForce) -> Shape:
    reading, chosen = found.reading, "other" if found.is_other else "used"
    meanings = {"used": both_languages(reading.used), "other": both_languages(reading.other)}
    return pick(reading, "name clause", chosen=chosen, **meanings, can_choose=found.can_switch)


def _line(line: Line, most_parts: int | None) -> Shape:
    parts, basis = line.parts(most_parts), line.clause and line.clause.basis
    document = line.clause and (line.clause.document or (basis and basis.document))
    return pick(
        line,
        "rule clause amount label kind detail layer",
        label=both_languages(line.label),
        kind=line.sort,
        basis=basis and basis.in_full,
        document=document and both_languages(document),
        steps=[pick(step, "rule clause") for step in line.steps],
        part_count=line.count,
        parts=[
            pick(part, "amount detail", row=key_texts(part.row), within=key_texts(part.within))
            for part in parts
        ],
    )


def entry_shape(entry: Entry) -> Shape:
    """Return one entry of a derivation. It refers to others by their numbers."""
    place = entry.given_at
    return {
        **pick(entry, "id rule clause", id=entry.number, rule=entry.name, label=both_languages(entry.label)),
        **pick(entry.place, "file line"),
        **pick(entry, "layer source", given_at=place and pick(place, "file", line=place.line or None)),
        **_value(entry.value),
        **pick(entry, "row rows within arguments", row=key_texts(entry.row), within=key_texts(entry.within)),
        "steps": [_step(step) for step in entry.steps],
        "readings": entry.readings,
        "uses": [used.number for used in entry.uses],
    }


def _step(step: Step) -> Shape:
    head = pick(step, "kind name expression with_values", kind=step.purpose, name=step.name or None)
    return head | _value(step.value) | pick(step, "rows rows_true clause layer")


def months_shape(run: "MonthRun", options: ViewOptions) -> Shape:
    """Return the JSON of `bill --months`."""
    from yakkan.analyse.side_by_side import spread

    lines = [
        pick(charge.lines[-1], "rule clause", label=both_languages(charge.label))
        | {"amount": charge.total, "amounts": charge.amounts}
        for charge in spread([bill.ledger for bill in run.bills])
    ]
    bills = [
        {"month": month.name, **bill_shape(bill, options), "carried": map(_carried, month.received)}
        for month, bill in zip(run.steps, run.bills, strict=True)
    ]
    return {"total": run.total, "lines": lines, "bills": bills}


def _carried(handed: "Handed") -> Shape:
    value = dict(zip(handed.columns, handed.values, strict=True)) if handed.columns else handed.values[0]
    return pick(handed, "fact rule clause", value=value)
