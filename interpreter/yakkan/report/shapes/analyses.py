"""The JSON keys of a comparison of two bills, a ranking of options and an audit of an invoice."""

from fractions import Fraction
from typing import TYPE_CHECKING

from yakkan.explain.ledger import amount_of
from yakkan.report.json import Shape, both_languages, pick, unit_name
from yakkan.report.shapes.what_ifs import sweep_shape

if TYPE_CHECKING:
    from yakkan.analyse.audit import Audit, MonthAudit
    from yakkan.analyse.causes import Cause
    from yakkan.analyse.invoices.checks import InvoiceCheck
    from yakkan.analyse.options import Option, Ranking
    from yakkan.analyse.reasons import Reason
    from yakkan.analyse.two_bills import BillComparison, Effect, LineChange
    from yakkan.run.months import MonthRun


def comparison_shape(comparison: "BillComparison") -> Shape:
    """Return the JSON of `compare`, for two bills."""
    bills = comparison.old_bill, comparison.new_bill
    return {
        **pick(comparison, "old new", difference=comparison.new - comparison.old),
        "parts": map(_line_change, comparison.parts),
        "warnings": list(dict.fromkeys(words for bill in bills for words in bill.calculation.warnings)),
    }


def _line_change(line: "LineChange") -> Shape:
    def total(of: str) -> Fraction | None:
        amounts = (effect.amount for effect in line.effects if effect.of == of)
        return sum(amounts, Fraction(0)) if line.effects else None

    return {
        **pick(line, "rule clause amount label old new", quantity=total("quantity"), price=total("price")),
        "effects": map(_effect, line.effects),
        "facts": [_cause(cause) for cause in line.causes if cause.is_fact],
        "rules": [_cause(cause) for cause in line.causes if not cause.is_fact],
        "reasons": map(_reason, line.reasons),
    }


def _reason(reason: "Reason") -> Shape:
    unit = unit_name(value.kind) if (value := reason.new or reason.old) else None
    keys = "kind name label clause old new unit old_row new_row old_note new_note"
    return pick(reason, keys, unit=unit, revised=reason.is_revised)


def _effect(effect: "Effect") -> Shape:
    causes = [cause.name for cause in effect.causes]
    return pick(effect, "of item amount old new", unit=unit_name(effect.new.kind), causes=causes)


def _cause(cause: "Cause") -> Shape:
    unit = unit_name(value.kind) if (value := cause.new or cause.old) else None
    return pick(cause, "name label clause old new", unit=unit, revised=cause.is_revised)


def options_shape(ranking: "Ranking") -> Shape:
    """Return the JSON of `compare --vary`."""
    options = [_option(option) for option in ranking.options if not option.exceptions]
    return {
        "current": _totals(ranking.current) if ranking.current else None,
        "best": options[0]["facts"] if ranking.best else None,
        "options": options,
        "by_exception": [_option(option) for option in ranking.options if option.exceptions],
        "sweep": sweep_shape(ranking.sweep),
        "warnings": ranking.warnings,
    }


def _totals(run: "MonthRun") -> Shape:
    months = {month.name: amount_of(bill.ledger) for month, bill in zip(run.steps, run.bills, strict=True)}
    return {"total": run.total or Fraction(0)} | ({"months": months} if run.shown else {})


def _option(option: "Option") -> Shape:
    facts = {setting.fact: setting.value for setting in option.settings}
    if why := option.refused:
        refused = pick(why, "fact clause reason", clause=why.clause or None, ruled_out=why.is_ruled_out)
        return {"facts": facts, "refused": refused}
    assert option.run is not None
    lines = [line for line in option.lines if line.amount and option.difference is not None]
    return {
        "facts": facts,
        **_totals(option.run),
        "difference": option.difference,
        "parts": [pick(line, "rule clause label amount", label=both_languages(line.label)) for line in lines],
        "exceptions": [pick(proviso, "clause", reason=proviso.because) for proviso in option.exceptions],
    }


def audit_shape(audit: "Audit") -> Shape:
    """Return the JSON of `audit`. Each of its lists runs through all the months."""
    lists: dict[str, list[Shape]] = {}
    for month in audit.months:
        for key, found in _findings(month).items():
            lists.setdefault(key, []).extend({"month": month.month or None} | one for one in found)
    return {
        **pick(audit, "agrees is_complete"),
        **lists,
        "unread_columns": audit.invoice.unread,
        "warnings": audit.run.warnings,
    }


def _findings(month: "MonthAudit") -> dict[str, list[Shape]]:
    from yakkan.analyse.invoices.pieces import sum_of

    other = month.other_fact
    return {
        "figures": [_check(check) for check in month.checks],
        "outside": [
            {"name": line.name.text, "figure": line.figure.text if amount is None else amount}
            for line, amount in month.outside
        ],
        "unchecked": [{"name": line.name.text, "why": why} for line, why in month.unchecked],
        "unlisted": [
            {"rule": target.name, "label": both_languages(target.label), "amount": sum_of(target.pieces)}
            for target in month.unlisted
        ],
        "additions": [pick(month.addition, "rows total adds_up")] if month.addition else [],
        "slips": [{"name": month.slip.line.name.text, "how": month.slip.how}] if month.slip else [],
        "earliest": [_check(month.earliest)] if month.earliest else [],
        "other_facts": [pick(other, "fact value", settles=map(_name, other.settles))] if other else [],
        "other_readings": [
            pick(found.reading.reading, "name clause")
            | {"meaning": both_languages(found.meaning), "settles": map(_name, found.settles)}
            for found in month.other_meanings
        ],
    }


def _name(check: "InvoiceCheck") -> str:
    return check.target.label.ja if check.flaw == "missing" else check.line.name.text


def _check(check: "InvoiceCheck") -> Shape:
    target, unit = check.target, unit_name(check.calculated.kind) or None
    return (
        pick(
            target,
            "name rule clause",
            name=_name(check),
            rule=target.name,
            label=both_languages(target.label),
        )
        | pick(
            check, "figure calculated difference unit agrees column flaw", figure=check.invoiced, unit=unit
        )
        | {"rounded": check.outcome == "rounded"}
    )
