"""Why two bills differ, as a document and as JSON."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from yakkan.analyse.causes import Cause
from yakkan.analyse.two_bills import BillComparison, Effect, LineChange
from yakkan.diagnostics import Language, Text
from yakkan.report import figures, heads
from yakkan.report.document import Bar, Block, Document, Paragraph, Row, Run, Section, Table, Waterfall
from yakkan.report.figures import Figure
from yakkan.report.views.impact import DIFFERENCE, NEW, OLD, percentage
from yakkan.revise.impact import percent_of
from yakkan.run.bill import Bill
from yakkan.values.kinds import Number
from yakkan.values.numerals import exact
from yakkan.values.shown import Phrase, Value

_TITLE = Text("Why the bills differ", "料金の差の内訳")
_TOTAL = Text("Total", "合計")
_EFFECTS = {"quantity": Text("Quantity", "数量"), "price": Text("Price", "単価")}
_METHOD = Text(
    "A change of quantity is priced at the old price, and a change of price on the new quantity.",
    "数量の増減は旧単価で、単価の増減は新しい数量で計算しています。",
)
_Words = list[str | Text | Run]


def comparison_document(comparison: BillComparison) -> Document:
    old, new, parts = comparison.old, comparison.new, comparison.parts
    blocks: list[Block] = [
        Paragraph(warning, "warning")
        for warning in dict.fromkeys(
            (*comparison.old_bill.calculation.warnings, *comparison.new_bill.calculation.warnings)
        )
    ]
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
        if part.effects or part.causes
    )
    if any(part.effects for part in parts):
        blocks.append(Paragraph(_METHOD, "note"))
    subtitle: _Words = [
        OLD,
        ": ",
        *_heading(comparison.old_bill),
        "\n",
        NEW,
        ": ",
        *_heading(comparison.new_bill),
    ]
    return Document(
        _TITLE,
        blocks,
        subtitle,
        sheets=lambda: [_lines(comparison, for_sheet=True), _effects_table(comparison)],
    )


def _heading(bill: Bill) -> _Words:
    pieces: _Words = [*filter(None, [bill.calculation.title]), *bill.heading]
    if bill.calculation.what_if:
        pieces.append(Text("what-if", "試算"))
    return [words for piece in pieces for words in (" · ", piece)][1:]


def _lines(comparison: BillComparison, *, for_sheet: bool = False) -> Table:
    lines = comparison.lines
    places = figures.places_for([amount for line in lines for amount in (line.old, line.new)])
    totals = Figure(comparison.old, places), Figure(comparison.new, places)
    before = figures.apportioned([line.old for line in lines], totals[0].shown, places)
    after = figures.apportioned([line.new for line in lines], totals[1].shown, places)
    rows = [
        Row(
            [
                line.label,
                Figure(line.old, places, rounded=was) if line.old_lines else None,
                Figure(line.new, places, rounded=now) if line.new_lines else None,
                Figure(line.amount, places, plus=True, rounded=now - was),
                *([str(line.clause or ""), line.rule] if for_sheet else []),
            ]
        )
        for line, was, now in zip(lines, before, after, strict=True)
    ]
    change = Figure(
        comparison.new - comparison.old, places, plus=True, rounded=totals[1].shown - totals[0].shown
    )
    titles = [heads.ITEM, Text("Old (円)", "旧 (円)"), Text("New (円)", "新 (円)"), DIFFERENCE]
    return Table(
        _TITLE,
        [*titles, *([heads.CLAUSE, heads.NAME] if for_sheet else [])],
        [*rows, Row([_TOTAL, *totals, change], "total")],
    )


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
    item = _phrase(*[words for key in effect.item for words in (", ", key)][1:])
    return Text(f"{item.en}: {name.en.lower()}", f"{item.ja}の{name.ja}")


def _reasons(line: LineChange) -> Iterator[Block]:
    if line.effects:
        shown = figures.apportioned(
            [effect.amount for effect in line.effects], figures.nearest(line.amount, 2), 2
        )
        rows = [
            Row(
                [
                    _effect_name(effect),
                    _phrase("(", effect.old, " → ", effect.new, ") × ", effect.at),
                    Figure(effect.amount, 2, plus=True, rounded=near),
                ]
            )
            for effect, near in zip(line.effects, shown, strict=True)
        ]
        yield Table(line.label, [], rows)
    shown_above = {
        pair
        for effect in line.effects
        for pair in ((effect.old, effect.new), (effect.old, None), (None, effect.new))
    }
    causes = [
        cause
        for cause in line.causes
        if cause.is_fact or cause.is_revised or (cause.old, cause.new) not in shown_above
    ]
    for title, is_fact in ((Text("Rules: ", "ルール: "), False), (Text("Facts: ", "事実: "), True)):
        said = [
            words
            for cause in causes
            if cause.is_fact == is_fact
            for words in (Text("; ", "、"), *_cause(cause))
        ]
        if said:
            yield Paragraph([title, *said[1:]], "note")


def _cause(cause: Cause) -> _Words:
    words: _Words = [cause.label]
    if cause.is_revised:
        words.append(
            Text(f" (revised, {cause.clause})", f"（{cause.clause} の改定）")
            if cause.clause
            else Text(" (revised)", "（改定）")
        )
    if cause.old or cause.new:
        words += (" ", _phrase(cause.old or "–", " → ", cause.new or "–"))
    return words


def _effects_table(comparison: BillComparison) -> Table:
    rows = [
        Row(
            [
                line.label,
                str(line.clause or ""),
                _effect_name(effect),
                effect.old,
                effect.new,
                effect.at,
                Figure(effect.amount),
                ", ".join(cause.name for cause in effect.causes),
            ]
        )
        for line in comparison.parts
        for effect in line.effects
    ]
    titles = [
        heads.ITEM,
        heads.CLAUSE,
        Text("Effect", "要因"),
        OLD,
        NEW,
        Text("Times", "乗じる値"),
        heads.AMOUNT,
        Text("Behind it", "原因"),
    ]
    return Table(Text("Price and quantity", "単価と数量"), titles, rows)


def comparison_json(comparison: BillComparison, language: Language) -> dict[str, Any]:
    bills = comparison.old_bill, comparison.new_bill
    return {
        "old": exact(comparison.old),
        "new": exact(comparison.new),
        "difference": exact(comparison.new - comparison.old),
        "parts": [_line_json(line, language) for line in comparison.parts],
        "warnings": list(
            {warning.say(language): None for bill in bills for warning in bill.calculation.warnings}
        ),
    }


def _unit(value: Value | None) -> str | None:
    return value.kind.unit.name if value and isinstance(value.kind, Number) else None


def _line_json(line: LineChange, language: Language) -> dict[str, Any]:
    def total(of: str) -> str | None:
        return (
            exact(sum((effect.amount for effect in line.effects if effect.of == of), Fraction(0)))
            if line.effects
            else None
        )

    return {
        "rule": line.rule,
        "clause": line.clause.text if line.clause else None,
        "amount": exact(line.amount),
        "label": line.label.say(language),
        "old": exact(line.old),
        "new": exact(line.new),
        "quantity": total("quantity"),
        "price": total("price"),
        "effects": [
            {
                "of": effect.of,
                "item": [key.json() for key in effect.item],
                "amount": exact(effect.amount),
                "old": effect.old.json(),
                "new": effect.new.json(),
                "unit": _unit(effect.new),
                "causes": [cause.name for cause in effect.causes],
            }
            for effect in line.effects
        ],
        "facts": [_cause_json(cause, language) for cause in line.causes if cause.is_fact],
        "rules": [_cause_json(cause, language) for cause in line.causes if not cause.is_fact],
    }


def _cause_json(cause: Cause, language: Language) -> dict[str, Any]:
    return {
        "name": cause.name,
        "label": cause.label.say(language),
        "clause": cause.clause.text if cause.clause else None,
        "old": cause.old.json() if cause.old else None,
        "new": cause.new.json() if cause.new else None,
        "unit": _unit(cause.new or cause.old),
        "revised": cause.is_revised,
    }
