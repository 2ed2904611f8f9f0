"""The JSON keys of a diff of two tariffs, and of its impact on cases."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from yakkan.report.json import Shape, pick, unit_name
from yakkan.report.shapes.sources import quote_shape
from yakkan.revise.changes import Change, Compared, Diff, Side
from yakkan.revise.impact import Impact, ImpactPart
from yakkan.values import kinds
from yakkan.values.shown import Value

if TYPE_CHECKING:
    from yakkan.revise.quoted_changes import QuotedChanges

_TOTALS = "old new difference percent unit"
_CASE = f"case title result {_TOTALS}"


def diff_shape(diff: Diff, impact: Impact | None, wording: "QuotedChanges | None") -> Shape:
    """Return the JSON of `diff`, with what `--impact` and `--source` add."""
    shape = {"old": _tariff(diff.old), "new": _tariff(diff.new), "changes": map(_change, diff.changes)}
    shape |= _impact(impact, diff) if impact else {}
    if wording:
        shape["wording"] = [
            {"old": quote_shape(old), "new": quote_shape(new)} for old, new in wording.pairs.values()
        ]
    return shape


def _tariff(side: Compared) -> Shape:
    edition = side.program.tariff.edition
    return pick(
        edition, "name id version", name=side.name, in_force_from=Value(edition.in_force_from, kinds.DATE)
    )


def _change(change: Change) -> Shape:
    sides = [side for side in (change.new, change.old) if side]
    figures = [side.figure.kind for side in sides if side.figure]
    # Figures stand for their sides only if every side has one, and they can share a unit.
    is_shared = len(figures) == len(sides) and (
        change.difference or all(one == figures[0] for one in figures)
    )
    kind = figures[0] if figures and is_shared else None

    def held(side: Side | None) -> object:
        return side and (Value(side.figure.held, kind) if side.figure and kind else side.text)

    def marked(side: Side | None) -> list[str]:
        return [side.text.en[start:end] for start, end in side.spans] if side else []

    return pick(
        change,
        "rule clause kind old new unit difference percent subject label key where marked reaches",
        old=held(change.old),
        new=held(change.new),
        unit=unit_name(kind),
        marked={"old": marked(change.old), "new": marked(change.new)},
    )


def _impact(impact: Impact, diff: Diff) -> Shape:
    numbers, summary = {change: number for number, change in enumerate(diff.changes)}, impact.summary

    def parts(each: Iterable[ImpactPart]) -> list[Shape]:
        return [
            pick(part, "rule clause amount label", changes=map(numbers.get, part.changes)) for part in each
        ]

    return {
        "impact": [pick(case, _CASE, parts=parts(case.parts)) for case in impact.cases],
        "summary": summary
        and pick(
            summary,
            f"cases {_TOTALS} parts falling rising",
            cases=summary.count,
            parts=parts(summary.parts),
            spread={"difference": summary.differences, "percent": summary.percents},
            winners=[pick(case, _CASE) for case in summary.winners],
            losers=[pick(case, _CASE) for case in summary.losers],
        ),
        "unpriced": [pick(case, "case under", errors=case.faults) for case in impact.unpriced],
        "warnings": impact.warnings,
    }
