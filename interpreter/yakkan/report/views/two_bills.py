"""The view of a comparison of two bills: why they differ, line by line, in price and quantity."""

from collections import Counter
from collections.abc import Iterator

from yakkan.analyse.key_figures import row_words
from yakkan.analyse.reasons import Reason
from yakkan.analyse.two_bills import BillComparison, Effect, LineChange
from yakkan.diagnostics import Text
from yakkan.explain.bill import Bill
from yakkan.explain.calculation import replaced_in
from yakkan.report import figures
from yakkan.report.document import (
    Bar,
    Block,
    Cell,
    Document,
    Paragraph,
    Row,
    Run,
    Runs,
    Section,
    Table,
    Waterfall,
    separated,
)
from yakkan.report.figures import Figure
from yakkan.report.views.impact import DIFFERENCE, percentage
from yakkan.report.words import AMOUNT, CLAUSE, ITEM, NAME, NEW, OLD, TOTAL, typeset
from yakkan.revise.changes import percent_of
from yakkan.values.kinds import Number
from yakkan.values.shown import Phrase, Value

_TITLE = Text("Why the bills differ", "料金の差の内訳")
_EFFECTS = {"quantity": Text("Quantity", "数量"), "price": Text("Price", "単価")}
_REASONS = Text("What moved it", "変動の理由")
_MOST_REASONS = 8
_METHOD = Text(
    "A change of quantity is priced at the old price, and a change of price on the new quantity.",
    "数量の増減は旧単価で、単価の増減は新しい数量で計算しています。",
)


def comparison_document(comparison: BillComparison) -> Document:
    """Return the document of a comparison."""
    old, new, parts = comparison.old, comparison.new, comparison.parts
    before, after = comparison.old_bill, comparison.new_bill
    stamps = (one.words for one in replaced_in([before.calculation, after.calculation]))
    warnings = dict.fromkeys((*stamps, *before.calculation.warnings, *after.calculation.warnings))
    blocks: list[Block] = [Paragraph(warning, "warning") for warning in warnings]
    if (percent := percent_of(new - old, old)) is not None and new != old:
        size = f"{Figure(new - old, unit='円', plus=True)} ({percentage(percent)})"
        blocks.append(Paragraph(Text(f"The bill changes by {size}.", f"料金の増減は {size} です。")))
    blocks.append(_lines(comparison))
    if parts:
        bars = [Bar(OLD, old, True), *(Bar(part.label, part.amount) for part in parts), Bar(NEW, new, True)]
        blocks.append(Waterfall(_TITLE, bars))
    blocks += (
        Section([part.label, Run(f"  {part.clause or ''}", "quiet")], list(_reasons(part)))
        for part in parts
        if part.effects or part.reasons
    )
    if any(part.effects for part in parts):
        blocks.append(Paragraph(_METHOD, "note"))
    return Document(
        _TITLE,
        blocks,
        [OLD, ": ", *_heading(before), "\n", NEW, ": ", *_heading(after)],
        sheets=lambda: [
            _lines(comparison, for_sheet=True),
            _effects_table(comparison),
            _reasons_table(comparison),
        ],
    )


def _heading(bill: Bill) -> Runs:
    label = bill.calculation.label
    pieces: Runs = [label, *bill.heading] if label.en else [*bill.heading]
    if bill.calculation.what_if:
        pieces.append(Text("what-if", "試算"))
    return separated(" · ", ([piece] for piece in pieces))


def _lines(comparison: BillComparison, *, for_sheet: bool = False) -> Table:
    """List each line's old and new amount and their difference, in figures that add up both ways."""
    lines = comparison.lines
    places = figures.places_for([amount for line in lines for amount in (line.old, line.new)])

    def change(old: Figure, new: Figure) -> Figure:
        return Figure(new.value - old.value, places, plus=True, rounded=new.shown - old.shown)

    before = figures.apportioned([line.old for line in lines], comparison.old, places)
    after = figures.apportioned([line.new for line in lines], comparison.new, places)
    rows, labels = [], Counter(line.label for line in lines)
    for line, old, new in zip(lines, before, after, strict=True):
        amounts = [old if line.old_lines else None, new if line.new_lines else None, change(old, new)]
        is_ambiguous = labels[line.label] > 1 and line.clause and not for_sheet
        name: Cell = [line.label, Run(f" {line.clause}", "quiet")] if is_ambiguous else line.label
        rows.append(Row([name, *amounts, *([line.clause, line.rule] if for_sheet else [])]))
    totals = Figure(comparison.old, places), Figure(comparison.new, places)
    heads = [
        ITEM,
        Text("Old (円)", "旧 (円)"),
        Text("New (円)", "新 (円)"),
        DIFFERENCE,
        *[CLAUSE, NAME] * for_sheet,
    ]
    return Table(_TITLE, heads, [*rows, Row([TOTAL, *totals, change(*totals)], "total")])


def _phrase(*parts: str | Value) -> Text:
    return Phrase(parts, parts, labels=True).text()


def _effect_name(effect: Effect) -> Text:
    name = (
        Text("Average price", "平均単価")
        if effect.of == "price" and effect.is_average
        else _EFFECTS[effect.of]
    )
    if not effect.item:
        return name
    item = _phrase(*separated(", ", ([key] for key in effect.item)))
    return Text(f"{item.en}: {name.en.lower()}", f"{item.ja}の{name.ja}")


def _reasons(line: LineChange) -> Iterator[Block]:
    """Yield why a line moved: its effects of price and quantity, and the figures behind them."""
    if line.effects:
        shown = figures.apportioned([effect.amount for effect in line.effects], line.amount, 2, plus=True)
        rows = [
            Row(
                [_effect_name(effect), _phrase("(", effect.old, " → ", effect.new, ") × ", effect.at), figure]
            )
            for effect, figure in zip(line.effects, shown, strict=True)
        ]
        yield Table(line.label, [], rows)
    reasons = _untold(line)
    if len(reasons) > _MOST_REASONS:
        reasons.sort(key=lambda reason: reason.old is None or reason.new is None)
    if rows := [Row([_reason_name(reason), *_both_sides(reason)]) for reason in reasons[:_MOST_REASONS]]:
        yield Table(_REASONS, [_REASONS, OLD, NEW], rows, shares=(1, 1, 1), right=())
    if more := len(reasons[_MOST_REASONS:]):
        words = Text(
            f"And {more} more, which Excel and JSON list.", f"ほか {more} 件は Excel と JSON に載せています。"
        )
        yield Paragraph(words, "note")


def _untold(line: LineChange) -> list[Reason]:
    """Return a line's reasons, less the quantities and prices that its effects already give item by item."""
    told = {(effect.item, effect.old, effect.new) for effect in line.effects if effect.item}
    items = {effect.item for effect in line.effects if effect.item and effect.of == "quantity"}
    return [
        reason
        for reason in line.reasons
        if reason.is_revised
        or not (
            (reason.new_row, reason.old, reason.new) in told
            or (reason.kind == "total" and (reason.new_row or reason.old_row) in items)
        )
    ]


def _reason_name(reason: Reason) -> Text:
    name, clause = reason.label, reason.clause
    if reason.item:
        name = _aside(name, row_words(reason.item))
    if reason.is_revised:
        name = _aside(
            name, Text(f"revised, {clause}", f"{clause} の改定") if clause else Text("revised", "改定")
        )
    return name


def _aside(words: Text, aside: Text) -> Text:
    return Text(f"{words.en} ({aside.en})", f"{words.ja}（{aside.ja}）")


def _both_sides(reason: Reason) -> Iterator[Runs]:
    """Yield a reason's old and new value, each over a line that says where it came from."""
    if reason.old is None and reason.new is None:
        yield ["–"]
        yield [Text("changed", "変更あり")]
        return
    for value, note, row in (
        (reason.old, reason.old_note, reason.old_row),
        (reason.new, reason.new_note, reason.new_row),
    ):
        under = note or (row_words(row) if row and not reason.item else None)
        yield [_one_value(reason, value), *(("\n", Run(under, "quiet")) if under else ())]


def _one_value(reason: Reason, value: Value | None) -> Text:
    if value is None:
        return Text("not prorated", "なし") if reason.kind == "proration" else Text.plain("–")
    if reason.kind == "provision":
        return Text("applied", "適用あり") if value.held else Text("did not apply", "適用なし")
    if reason.kind == "mean" and isinstance(value.kind, Number):
        scale = value.kind.unit.scale
        if (near := round(value.held / scale, 2) * scale) != value.held:
            words = _phrase(value._replace(held=near))
            return Text(f"about {words.en}", f"約 {words.ja}")
    return Text(*map(typeset, _phrase(value)))


def _reasons_table(comparison: BillComparison) -> Table:
    """Return a sheet with a row for each reason of each line."""
    rows = [
        Row([line.label, _reason_name(reason), reason.clause, *_both_sides(reason)])
        for line in comparison.parts
        for reason in line.reasons
    ]
    return Table(_REASONS, [ITEM, _REASONS, CLAUSE, OLD, NEW], rows)


def _effects_table(comparison: BillComparison) -> Table:
    """Return a sheet with a row for each effect of price or quantity."""
    rows = []
    for line in comparison.parts:
        for effect in line.effects:
            numbers = effect.old, effect.new, effect.at, Figure(effect.amount)
            causes = ", ".join(cause.name for cause in effect.causes)
            rows.append(Row([line.label, line.clause, _effect_name(effect), *numbers, causes]))
    heads = [ITEM, CLAUSE, Text("Effect", "要因"), OLD, NEW, Text("Times", "乗じる値"), AMOUNT]
    return Table(Text("Price and quantity", "単価と数量"), [*heads, Text("Behind it", "原因")], rows)
