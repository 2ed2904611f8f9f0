"""The JSON keys of a diff of two tariffs, and of its impact on cases."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from yakkan.diagnostics import Text
from yakkan.portfolio.totals.keys import key_shape
from yakkan.report.json import Shape, pick, unit_name
from yakkan.report.shapes.sources import quote_shape
from yakkan.revise.changes import Change, Compared, Diff, Side
from yakkan.revise.impact import CaseImpact, ClassSpread, Impact, SplitAmount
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

    def parts(of: SplitAmount) -> list[Shape]:
        return [
            pick(
                part,
                "rule clause amount label",
                changes=map(numbers.get, part.changes),
                service=impact.services.get(part.changes[0]),
            )
            for part in of.parts
        ]

    def case(one: CaseImpact, *, with_parts: bool = True) -> Shape:
        kept = dict(zip(impact.portfolio.kept, one.kept, strict=False)) if impact.portfolio else {}
        shape = pick(one, _CASE, **({"parts": parts(one)} if with_parts else {}))
        return (
            shape
            | {"key": key_shape(impact.classes_by, one.key), "bills": one.bills, "kept": kept}
            | _energy(one)
        )

    def spread(one: ClassSpread) -> Shape:
        key = key_shape(impact.classes_by, one.key)
        return pick(one, "key cases falling rising", key=key, percent=one.percents, median=case(one.median))

    ranked = "winners", "losers", "steepest_falls", "steepest_rises"
    return {
        "impact": map(case, impact.cases),
        "summary": summary
        and pick(
            summary,
            f"cases {_TOTALS} parts falling rising",
            cases=summary.count,
            parts=parts(summary),
            spread={"difference": summary.differences, "percent": summary.percents},
            **{name: [case(one, with_parts=False) for one in getattr(summary, name)] for name in ranked},
            bills=summary.bills,
            **_energy(summary),
            histogram=summary.histogram,
            classes=map(spread, summary.classes),
        ),
        "by": [one.name for one in impact.by],
        "groups": [
            pick(
                group,
                "key cases old new difference parts bills percent",
                key=key_shape(impact.by, group.key),
                parts=parts(group),
            )
            | _energy(group)
            for group in impact.groups
        ],
        "models": map(case, impact.models),
        "unpriced": [
            pick(one, "case under", errors=one.faults, month=one.month or None) for one in impact.unpriced
        ],
        "warnings": [*impact.warnings, *_cut_short(impact)],
    }


def _energy(of: SplitAmount) -> Shape:
    prices = of.unit_prices
    return {"energy": of.energy, "unit_price": prices and {"old": prices[0], "new": prices[1]}}


def _cut_short(impact: Impact) -> Iterator[Text]:
    """Say so if JSON does not list every row of a portfolio."""
    if not impact.lists_all or (impact.portfolio and impact.portfolio.left_out > len(impact.unpriced)):
        yield Text(
            "Of so many rows, only the largest moves and the first refusals are listed. Excel and CSV hold them all.",
            "件数が多いため、増減の大きいものと、計算できなかった最初のものだけを示します。全件は Excel と CSV の出力に収めています。",
        )
