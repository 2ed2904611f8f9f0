"""The view of one split amount: the way from the old amount to the new, a change at a time. `paper` puts many together."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from yakkan.diagnostics import Text
from yakkan.report import figures
from yakkan.report.document import Bar, Block, Row, Runs, Table, Waterfall
from yakkan.report.figures import Figure
from yakkan.report.words import CLAUSE, ITEM, NEW, OLD, suffixed
from yakkan.revise.changes import Change
from yakkan.revise.impact import ImpactPart, SplitAmount
from yakkan.values.apportioning import nearest
from yakkan.values.numerals import decimal_places
from yakkan.values.units import YEN, Unit

DIFFERENCE = Text("Difference", "増減")
IMPACT = Text("Impact", "影響額")
_NOTHING = Text("", "")


def percentage(percent: Fraction) -> Figure:
    """Return a percentage as a signed figure with two places."""
    return Figure(nearest(percent, 2), 2, "%", plus=True)


def places_of(numbers: Sequence[Fraction]) -> int:
    """Choose the decimal places for some numbers: none if all are whole."""
    return 0 if all(decimal_places(number) == 0 for number in numbers) else figures.places_for(numbers)


def with_unit(head: Text, unit: Unit) -> Text:
    """Add a unit to a column's head."""
    return suffixed(head, f" ({unit.name})") if unit.name else head


def with_service(label: Text, service: Text | None) -> Text:
    """Add to a label the service that it belongs to, if it has one."""
    return Text(f"{label.en} ({service.en})", f"{service.ja} {label.ja}") if service else label


def part_name(part: ImpactPart, services: Mapping[Change, Text]) -> Text:
    """Name a part: its label, its service, what became of it, and the other rules that were priced with it."""
    first = part.changes[0]
    label = with_service(part.label, services.get(first))
    ending = {"added": Text(" (new)", "（新設）"), "removed": Text(" (ends)", "（廃止）")}.get(
        first.kind, _NOTHING
    )
    others = list(dict.fromkeys(change.rule for change in part.changes if change.rule != first.rule))
    joint = Text(f", with {', '.join(others)}", f"（{'、'.join(others)} と合わせて）") if others else _NOTHING
    return Text(*map("".join, zip(label, ending, joint, strict=True)))


def split_figures(of: SplitAmount, places: int | None = None) -> tuple[Figure, list[Figure], Figure, Figure]:
    """Return the old amount, the parts, the new amount and the difference, so that they add up as they are printed."""
    amounts = [part.amount for part in of.parts]
    places = places_of([of.old, of.new, *amounts]) if places is None else places
    old, new = Figure(of.old, places), Figure(of.new, places)
    parts = figures.apportioned(amounts, new.shown - old.shown, places, plus=True)
    return old, parts, new, Figure(of.difference, places, plus=True, rounded=new.shown - old.shown)


def split_blocks(
    of: SplitAmount, services: Mapping[Change, Text], ends: tuple[Text, Text] = (OLD, NEW)
) -> list[Block]:
    """Show the way from the old amount to the new as a table and a waterfall."""
    old, parts, new, difference = split_figures(of)
    percent: Runs = [DIFFERENCE] if of.percent is None else [DIFFERENCE, f" ({percentage(of.percent)})"]
    rows = [
        Row([ends[0], old]),
        *(
            Row([part_name(part, services), one, part.clause])
            for part, one in zip(of.parts, parts, strict=True)
        ),
        Row([ends[1], new], "total"),
        Row([percent, difference], "part"),
    ]
    table = Table(IMPACT, [ITEM, with_unit(Text("Amount", "金額"), of.unit), CLAUSE], rows)
    return [table, *waterfall(of, services, ends)]


def waterfall(of: SplitAmount, services: Mapping[Change, Text], ends: tuple[Text, Text]) -> list[Block]:
    """Draw the parts of an amount of money between its two ends, if it has any."""
    if not of.parts or of.unit != YEN:
        return []
    bars = (
        Bar(
            suffixed(
                part_name(part, services), "" if part.changes[0] in services else f" {part.clause or ''}"
            ),
            part.amount,
        )
        for part in of.parts
    )
    return [Waterfall(IMPACT, [Bar(ends[0], of.old, True), *bars, Bar(ends[1], of.new, True)])]
