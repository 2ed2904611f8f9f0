"""A bill as JSON. A number is a string: a decimal, or `n/d` if it has no finite one."""

from typing import Any

from yakkan.diagnostics import Language, Place, Text
from yakkan.explain.bill import Bill
from yakkan.explain.ledger import Line
from yakkan.explain.trace import Entry, Step
from yakkan.model.clause import Clause
from yakkan.report.provenance import provenance_of
from yakkan.report.views.files_read import bill_files_json
from yakkan.values.kinds import Kind, Number
from yakkan.values.numerals import exact
from yakkan.values.shown import Value

MOST_PARTS = 50


def both(text: Text) -> dict[str, str]:
    return {"ja": text.ja, "en": text.en}


def clause_json(clause: Clause | None) -> str | None:
    return str(clause) if clause else None


def _unit(kind: Kind) -> str | None:
    return kind.unit.name or None if isinstance(kind, Number) else None


def _place(place: Place | None) -> dict[str, Any] | None:
    return {"file": place.file, "line": place.line or None} if place else None


def _value(value: Value) -> dict[str, Any]:
    return {"value": value.json(), "unit": _unit(value.kind)} | (
        {"items_left_out": value.left_out} if value.left_out else {}
    )


def _keys(values: tuple[Value, ...]) -> list[str]:
    return [value.key_text() for value in values]


def line_json(line: Line, language: Language, most_parts: int | None = MOST_PARTS) -> dict[str, Any]:
    return {
        "rule": line.rule,
        "clause": clause_json(line.clause),
        "amount": exact(line.amount),
        "label": both(line.label),
        "kind": line.sort,
        "detail": line.detail.say(language),
        "layer": line.layer,
        "steps": [{"rule": step.rule, "clause": clause_json(step.clause)} for step in line.steps],
        "part_count": line.count,
        "parts": [
            {
                "amount": exact(part.amount),
                "detail": part.detail.say(language),
                "row": _keys(part.row),
                "within": _keys(part.within),
            }
            for part in line.parts(most_parts)
        ],
    }


def _step_json(step: Step, language: Language) -> dict[str, Any]:
    return {
        "kind": step.purpose,
        "name": step.name or None,
        "expression": step.expression,
        "with_values": step.with_values.say(language),
        **_value(step.value),
        "rows": step.rows,
        "rows_true": step.rows_true,
        "clause": clause_json(step.clause),
        "layer": step.layer,
    }


def entry_json(entry: Entry, language: Language) -> dict[str, Any]:
    return {
        "id": entry.number,
        "rule": entry.name,
        "clause": clause_json(entry.clause),
        "label": both(entry.label),
        "file": entry.place.file,
        "line": entry.place.line,
        "layer": entry.layer,
        "source": entry.source,
        "given_at": _place(entry.given_at),
        **_value(entry.value),
        "row": _keys(entry.row),
        "rows": entry.rows,
        "within": _keys(entry.within),
        "arguments": {name: value.json() for name, value in entry.arguments.items()},
        "steps": [_step_json(step, language) for step in entry.steps],
        "readings": list(entry.readings),
        "uses": [used.number for used in entry.uses],
    }


def bill_json(bill: Bill, language: Language, most_parts: int | None = MOST_PARTS) -> dict[str, Any]:
    calculation = bill.calculation
    edition = calculation.program.tariff.edition
    # A ledger is in 円, whatever unit its result is shown in.
    is_money = bill.is_money and isinstance(bill.total, Value)
    return {
        "tariff": edition.id,
        "version": edition.version,
        "what_if": calculation.what_if,
        "title": calculation.title,
        "result": bill.name,
        "row": _keys(bill.row),
        "clause": clause_json(bill.clause),
        "label": both(bill.label),
        "total": exact(bill.total.held) if is_money and isinstance(bill.total, Value) else bill.total.json(),
        "unit": "円" if is_money else _unit(bill.total.kind),
        "ledger": [line_json(line, language, most_parts) for line in bill.ledger],
        "readings": [
            {
                "name": used.reading.name,
                "clause": clause_json(used.reading.clause),
                "chosen": "other" if used.is_other else "used",
                "used": both(used.reading.used),
                "other": both(used.reading.other),
                "can_choose": used.can_switch,
            }
            for used in bill.readings
        ],
        "defaults": [
            {
                "fact": default.name,
                "clause": clause_json(default.clause),
                "label": both(default.label),
                **_value(default.value),
            }
            for default in bill.defaults
        ],
        "files": bill_files_json(bill),
        "provenance": provenance_of(calculation).json(),
        "warnings": [warning.say(language) for warning in calculation.warnings],
        "trace": [entry_json(entry, language) for entry in bill.trace],
    }
