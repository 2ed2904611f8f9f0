"""A diff, and its effect on cases, as JSON. Numbers are exact strings."""

from fractions import Fraction
from typing import Any

from yakkan.diagnostics import Language
from yakkan.report.faults import faults_json
from yakkan.revise.changes import Change, Compared, Diff, Side
from yakkan.revise.impact import CaseImpact, Impact, ImpactPart, Spread, Summary
from yakkan.values.calendar import date_text
from yakkan.values.kinds import Number
from yakkan.values.numerals import exact
from yakkan.values.shown import Value


def diff_json(diff: Diff, language: Language, impact: Impact | None = None) -> dict[str, Any]:
    data: dict[str, Any] = {
        "old": _tariff(diff.old),
        "new": _tariff(diff.new),
        "changes": [_change(change, language) for change in diff.changes],
    }
    if impact is not None:
        place = {change: number for number, change in enumerate(diff.changes)}
        data["impact"] = [
            _case(case) | {"parts": [_part(part, place, language) for part in case.parts]}
            for case in impact.cases
        ]
        data["summary"] = impact.summary and _summary(impact.summary, place, language)
        data["unpriced"] = [
            {"case": case.case, "under": case.under, "errors": faults_json(case.faults, language)}
            for case in impact.unpriced
        ]
        data["warnings"] = [warning.say(language) for warning in impact.warnings]
    return data


def _exact(number: Fraction | None) -> str | None:
    return None if number is None else exact(number)


def _tariff(side: Compared) -> dict[str, Any]:
    edition = side.program.tariff.edition
    first = edition.in_force_from
    return {
        "name": side.name,
        "id": edition.id,
        "version": edition.version,
        "in_force_from": None if first is None else date_text(first),
    }


def _change(change: Change, language: Language) -> dict[str, Any]:
    sides = [side for side in (change.new, change.old) if side]
    figures = [side.figure for side in sides if side.figure]
    difference = change.difference
    # Figures stand for their sides only if they can share a unit.
    kind = (
        figures[0].kind
        if figures and (difference or all(figure.kind == figures[0].kind for figure in figures))
        else None
    )
    if len(figures) < len(sides):
        kind = None

    def held(side: Side | None) -> Any:
        if side is None:
            return None
        return Value(side.figure.held, kind).json() if side.figure and kind else side.text.say(language)

    return {
        "rule": change.rule,
        "clause": change.clause.text if change.clause else None,
        "kind": change.kind,
        "old": held(change.old),
        "new": held(change.new),
        "unit": kind.unit.name if isinstance(kind, Number) else None,
        "difference": difference.json() if difference else None,
        "percent": _exact(change.percent),
        "subject": change.subject,
        "label": change.label.say(language),
        "key": change.key,
        "where": change.where.say(language),
        "marked": {
            name: [side.text.en[start:end] for start, end in side.spans] if side else []
            for name, side in (("old", change.old), ("new", change.new))
        },
        "reaches": list(change.reaches),
    }


def _part(part: ImpactPart, place: dict[Change, int], language: Language) -> dict[str, Any]:
    return {
        "rule": part.rule,
        "clause": part.clause.text if part.clause else None,
        "amount": exact(part.amount),
        "label": part.label.say(language),
        "changes": [place[change] for change in part.changes],
    }


def _totals(of: CaseImpact | Summary) -> dict[str, Any]:
    return {
        "old": exact(of.old),
        "new": exact(of.new),
        "difference": exact(of.difference),
        "percent": _exact(of.percent),
        "unit": of.unit.name,
    }


def _case(case: CaseImpact) -> dict[str, Any]:
    return {"case": case.case, "title": case.title, "result": case.result} | _totals(case)


def _spread(spread: Spread) -> dict[str, str]:
    return {name: exact(number) for name, number in spread._asdict().items()}


def _summary(summary: Summary, place: dict[Change, int], language: Language) -> dict[str, Any]:
    return {
        "cases": summary.count,
        **_totals(summary),
        "parts": [_part(part, place, language) for part in summary.parts],
        "falling": summary.falling,
        "rising": summary.rising,
        "spread": {
            "difference": _spread(summary.differences),
            "percent": summary.percents and _spread(summary.percents),
        },
        "winners": list(map(_case, summary.winners)),
        "losers": list(map(_case, summary.losers)),
    }
