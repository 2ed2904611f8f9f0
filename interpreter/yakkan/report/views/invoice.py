"""The invoice: a bill's ledger as a table whose printed figures add up, and as sheets.

A statement's lines are summed under the headings of its cases, and the rest under their articles.
An allocated cost is a table of its items.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property, partial
from itertools import groupby
from typing import TYPE_CHECKING

from attrs import evolve

from yakkan.diagnostics import Text
from yakkan.explain.bill import Bill, allocation
from yakkan.explain.ledger import CaseGroup, Line, amount_of, by_case_file, products_of
from yakkan.explain.origins import LineHead, LinePart
from yakkan.model.ids import DefinitionId
from yakkan.report.document import (
    Bar,
    Block,
    Cell,
    Paragraph,
    Row,
    Runs,
    Section,
    Table,
    Waterfall,
    Words,
    plain,
    separated,
)
from yakkan.report.figures import Figure, adding_up, apportioned, apportioned_both_ways, in_full, places_for
from yakkan.report.views.derivation import DerivationView
from yakkan.report.words import AMOUNT, CLAUSE, DETAIL, ITEM, ROW, TOTAL, labels, suffixed, typeset
from yakkan.values import kinds, units
from yakkan.values.apportioning import apportion
from yakkan.values.kinds import Number
from yakkan.values.shown import Phrase, Value
from yakkan.values.units import Unit

if TYPE_CHECKING:
    from yakkan.explain.allocation import AllocatedItem

LEDGER = Text("Ledger", "内訳")
WATERFALL = Text("From the first line to the total", "各項目から合計まで")
_ALLOCATION = Text("Allocation", "配分表")
_OTHER_LINES = Text("Other items", "その他の項目")
_NOT_ALLOCATED = Text("Not allocated", "配分なし")
_AMOUNT, _SUBTOTAL = Text("Amount", "金額"), Text("Subtotal", "小計")
_BEFORE, _ALLOCATED = Text("Before allocation", "配分前の額"), Text("Allocated", "配分額")
_RATIO = Text("Ratio (%)", "比率 (%)")
_CANCEL_OUT = Text("It is zero because the lines cancel out.", "各項目が相殺されるため 0 円です。")
_PART_PLACES, _RATIO_PLACES = 4, 3
_MOST_PARTS = 6
"""The most parts that a line lists unasked, unless they have names that the case gave them."""
_MOST_NAMED_FILES = 3
_MOST_LISTED_PARTS = 3_000
"""The most parts that a line opens into on a web page: two months of half-hours."""


def clauses_of(line: Line) -> str:
    """Write a line's own clause, and then that of each rule which prorated or allocated it."""
    clauses = (line.clause, *(step.clause for step in line.steps))
    return " → ".join(clause.in_full for clause in clauses if clause)


def _allocates(lines: Sequence[Line]) -> bool:
    """Tell whether any of some lines is a share of an allocated cost."""
    return any(step.allocates for line in lines for step in line.steps)


def _unnumbered(words: str) -> str:
    """Take out the numbers by which a formula refers to other steps, since those are not printed on an invoice."""
    return re.sub(r"(?<![\w)])\(\d+\) ?", "", words)


def _as_total(figure: Figure) -> Figure:
    """Print a total that is whole with no decimal places."""
    return evolve(figure, places=0) if figure.value.denominator == 1 else figure


class InvoiceView:
    """The invoice of a bill whose result is money. Its page is in the tariff's unit of money, and its ledger in 円."""

    def __init__(self, bill: Bill, derivation: DerivationView, unit: Unit | None = None) -> None:
        self._bill, self._derivation = bill, derivation
        self._options, self._language = derivation.options, derivation.language
        self._unit = unit or bill.calculation.program.money_unit(bill.id) or units.YEN
        self._in_words = bool(self._options.workings)

    def blocks(self, total_label: str | Text) -> list[Block]:
        """Return the invoice, the reason if it comes to zero, and a waterfall of its lines."""
        bill = self._bill
        if _allocates(bill.ledger):
            table, bars = self._allocation(total_label)
        else:
            table, bars = self._invoice(total_label)
        blocks: list[Block] = [table]
        if not bill.ledger and (cancelled := list(self._cancelling())):
            blocks.append(Paragraph("\n".join([_CANCEL_OUT.say(self._language), *cancelled])))
        # Where the workings follow, they give any other reason.
        elif not amount_of(bill.ledger) and not self._options.workings:
            blocks.append(Paragraph("\n".join(dict.fromkeys(self._why_zero()))))
        if len(bars) > 2 and self._options.workings != "only":
            blocks.append(Waterfall(self._headed(WATERFALL) if self._unit.scale != 1 else WATERFALL, bars))
        return blocks

    def _say(self, en: str, ja: str) -> str:
        return Text(en, ja).say(self._language)

    def _headed(self, head: Text) -> Text:
        return suffixed(head, f" ({self._unit.name})")

    def _scaled(self, lines: Sequence[Line]) -> list[Fraction]:
        return [line.amount / self._unit.scale for line in lines]

    @cached_property
    def _groups(self) -> list[CaseGroup]:
        groups = by_case_file(
            self._bill.ledger, by_heading=not (self._options.opened or self._options.each_case)
        )
        if not (cases := [group for group in groups if group.rows]):
            return groups
        others: dict[Text, list[Line]] = {}
        for line in (line for group in groups if not group.rows for line in group.lines):
            others.setdefault(self._article_of(line), []).append(line)
        return [*cases, *(CaseGroup(heading, (), lines) for heading, lines in others.items())]

    def _article_of(self, line: Line) -> Text:
        """Return the title of the article that has a line's rule, so that a rounding stays with what it rounds."""
        program = self._bill.calculation.program
        clause = program.definitions[line.id].declared.clause
        article = clause and program.tariff.article_around(clause)
        return Text(*(f"{article.clause} {words}" for words in article.words)) if article else _OTHER_LINES

    @property
    def _is_statement(self) -> bool:
        return any(group.rows for group in self._groups)

    def _invoice(self, total_label: str | Text) -> tuple[Table, list[Bar]]:
        """Make a row for each line. In a statement they stand under headings, each with its subtotal."""
        amounts = [self._scaled(group.lines) for group in self._groups]
        subtotals = [sum(each, Fraction(0)) for each in amounts]
        amount = sum(subtotals, Fraction(0))
        places = places_for([*(one for each in amounts for one in each), amount])
        rows, bars = list[Row](), list[Bar]()
        for group, each, subtotal in zip(
            self._groups, amounts, apportioned(subtotals, amount, places), strict=True
        ):
            figures = apportioned(each, subtotal.shown, places)
            own = [
                row
                for line, label, figure in zip(group.lines, self._labels(group), figures, strict=True)
                for row in self._line_rows(line, label, figure, group)
            ]
            if self._is_statement:
                name = self._group_name(group)
                rows.append(Row([f"{name} · {_as_total(subtotal)} {self._unit.name}"], "heading"))
            rows += own
            if group.rows and len(self._groups) > 1:
                bars.append(Bar(name, subtotal.value, figure=_as_total(subtotal)))
            else:
                named = (plain(row.cells[0], self._language) for row in own if row.role == "line")
                bars += (Bar(label, one.value, figure=one) for label, one in zip(named, figures, strict=True))
        total = _as_total(apportioned([amount], amount, places)[0])
        bill, derivation = self._bill, self._derivation
        cited, opens = derivation.clause(bill.clause, bill.name), partial(derivation.of_rule, bill.name)
        rows.append(Row([total_label, self._total_note(), total, cited], "total", opens))
        heads = [ITEM, DETAIL, self._headed(_AMOUNT), CLAUSE]
        if not any(row.cells[1] for row in rows if row.role != "heading"):
            heads.remove(DETAIL)
            rows = [evolve(row, cells=[row.cells[0], *row.cells[2:]]) for row in rows]
        table = Table(LEDGER, heads, rows, style="invoice", unit=self._unit.name)
        return table, [*bars, Bar(TOTAL, amount, True, total)]

    def _total_note(self) -> str | None:
        """Return the result's own note, such as that it includes tax, if it holds no figure and no line shows it."""
        rule = self._bill.calculation.program.tariff.rules.get(self._bill.name)
        if not (rule and len(rule.cases) == 1 and (note := rule.cases[0].note)):
            return None
        words, *more = (note.ja if self._language == "ja" else note.en) or ("",)
        if more or not isinstance(words, str):
            return None
        return None if any(line.detail.say(self._language) == words for line in self._bill.ledger) else words

    def _group_name(self, group: CaseGroup) -> str:
        """Name some case files by their heading, and by their rows if those are few."""
        count, heading = len(group.rows), group.heading.say(self._language)
        rows = self._say(", ", "、").join(labels(row, self._language) for row in group.rows)
        rows = rows if count <= _MOST_NAMED_FILES else self._say(f"{count:,} cases", f"{count:,} 件")
        return " · ".join(filter(None, [heading[:1].upper() + heading[1:], rows]))

    def _labels(self, group: CaseGroup) -> list[str]:
        """Label a group's lines.

        A rounding says what it rounds in a statement, and in workings that have several. In a statement, namesakes take
        their clauses.
        """
        found = [line.label.say(self._language) for line in group.lines]
        has_several = sum(line.sort == "rounding" for line in group.lines) > 1
        if not (self._is_statement or (has_several and self._options.workings)):
            return found
        pattern = self._say("{} ({})", "{}（{}）")
        for number, line in enumerate(group.lines):
            if line.sort == "rounding":
                found[number] = pattern.format(found[number], self._label_of(line.id))
        counts = Counter(found if self._is_statement else ())
        return [
            f"{label} [{clauses_of(line)}]" if counts[label] > 1 and clauses_of(line) else label
            for label, line in zip(found, group.lines, strict=True)
        ]

    def _parts(self, line: Line, most: int | None = None) -> list[LinePart]:
        return line.parts(most, in_words=self._in_words)

    def _said(self, detail: Phrase) -> str:
        """Write a detail, with its amounts of money in the invoice's unit."""
        if self._unit.scale != 1:
            parts = tuple(
                part._replace(kind=Number(self._unit))
                if isinstance(part, Value) and kinds.is_money(part.kind)
                else part
                for part in (detail.ja if self._language == "ja" else detail.en)
            )
            detail = Phrase(parts, parts, detail.labels)
        return typeset(detail.say(self._language))

    def _part_name(self, part: LinePart, group: CaseGroup | None = None) -> str:
        """Name a part by its rows, less the one case file that the heading above it names."""
        headed = len(group.rows[0]) if group and len(group.rows) == 1 else 0
        return self._derivation.said(*part.within[headed:], *part.row)

    def _lists_parts(self, line: Line) -> bool:
        """Tell whether a line of several parts lists them. Rows that the case named, such as bids, are always listed."""
        if self._options.opened or line.sort == "rounding":
            return self._options.opened
        if line.count <= _MOST_PARTS:
            return True
        keys = {key.kind for key in line.parts(1)[0].row}
        return keys == {kinds.TEXT} and not self._is_statement

    def _line_rows(self, line: Line, label: str, figure: Figure, group: CaseGroup) -> Iterator[Row]:
        """Yield a line, and its parts if they are listed."""
        # Parts that share a name are added up, and then have no detail.
        parts: dict[str, tuple[str, Fraction]] = {}
        if line.count > 1 and self._lists_parts(line):
            detail = self._said(line.detail)
            for number, part in enumerate(self._parts(line), 1):
                name = self._part_name(part, group) or f"({number})"
                if name in parts:
                    parts[name] = "", parts[name][1] + part.amount
                else:
                    parts[name] = self._said(part.detail), part.amount
        else:
            label, detail = self._wording(line, label, group)
        cited = dict.fromkeys([(line.clause, line.rule), *((step.clause, step.rule) for step in line.steps)])
        clauses: Runs = [*separated(" → ", ([self._derivation.clause(*pair)] for pair in cited if pair[0]))]
        yield Row(
            [label, detail, figure, clauses], opens=partial(self._opened, [line], is_listed=bool(parts))
        )
        amounts = [amount / self._unit.scale for _, amount in parts.values()]
        places = figure.shown_places if figure.mark else places_for([*amounts, figure.value])
        places = max(places, figure.shown_places)
        for (name, (detail, _)), shown in zip(
            parts.items(), apportioned(amounts, figure.shown, places), strict=True
        ):
            yield Row([name, detail, shown], "part")

    def _wording(self, line: Line, label: str, group: CaseGroup) -> tuple[str, str]:
        """Return the label and the detail of a line whose parts are not listed."""
        if line.count > 1:
            detail = self._said(line.detail)
            return label, detail if detail or line.sort == "rounding" else self._summed_up(line, group)
        (part,) = self._parts(line)
        name = self._part_name(part, group)
        return f"{label} ({name})" if name else label, self._said(part.detail)

    def _summed_up(self, line: Line, group: CaseGroup) -> str:
        """Say how many parts a line has; and their energy, if each part is a price times some energy.

        Where several case files pay one price, it is their quantity times that price.
        """
        count = self._say(f"{line.count:,} parts", f"{line.count:,} 件の合計")
        products = products_of([line]) if len(group.rows) > 1 else None
        if products and len({(each.sign, each.price) for each in products.each}) == 1:
            quantity = sum(each.quantity for each in products.each)
            factors = (
                Value(quantity, Number(products.quantity_unit)),
                Value(products.each[0].price, Number(products.price_unit)),
            )
            summed = typeset(" × ".join(factor.text(self._language) for factor in factors))
            return f"{summed} ({count})"
        if (energy := line.energy) is None:
            return count
        return self._say(f"{energy.text()} in {count}", f"{energy.text()} ({count})")

    def _cancelling(self) -> Iterator[str]:
        """Yield each sum in which charges cancel exactly, as an exemption does its charge. No line is left of those."""
        for step in self._bill.workings.steps:
            for method in step.methods:
                row = method.rows[0]
                amounts = [
                    each for each in row.operands if kinds.is_money(each.value.kind) and each.value.held
                ]
                figures = row.figures.say(self._language)
                if len(amounts) > 1 and not (row.unrounded or row.value).held and "−" in figures:
                    formula = _unnumbered(method.formula.say(self._language))
                    yield f"{formula} = {figures} = {row.value.text(self._language)}"

    def _why_zero(self) -> Iterator[str]:
        """Say why a bill comes to zero: its lines cancel, a figure of its last step is zero, or nothing applied."""
        if self._bill.ledger:
            yield _CANCEL_OUT.say(self._language)
            return
        yield self._say("Why it is zero:", "0 円となる理由:")
        workings, language = self._bill.workings, self._language
        for step in workings.steps[-1:]:
            for method in [step.total] if step.total else step.methods:
                row, formula = method.rows[0], _unnumbered(method.formula.say(language))
                if figures := row.figures.say(language):
                    yield f"{formula} = {figures}"
                if not workings.not_applied:
                    yield from (
                        _unnumbered(words.say(language)) for words in (method.when, *row.conditions) if words
                    )
                    yield from [f"{formula} = 0"] * (not figures and formula != "0 円")
        for entry in workings.not_applied:
            cited = f" [{entry.clause}]" if entry.clause else ""
            yield f"{entry.label.say(language)}{cited}: {_unnumbered(entry.why.say(language))}"

    def _allocation(self, total_label: str | Text) -> tuple[Table, list[Bar]]:
        """Make a row for each item of an allocated cost, by clause. Several of one clause have a heading and a subtotal."""
        items, recipients = allocation(self._bill)
        groups = [list(group) for _, group in groupby(items, lambda item: item.head.clause)]
        scale, lines = self._unit.scale, dict[LineHead, list[Line]]()
        for line in self._bill.ledger:
            lines.setdefault(line.item, []).append(line)

        def amounts(some: Sequence["AllocatedItem"]) -> list[Fraction]:
            columns = zip(*((one.before, one.allocated, *one.by_recipient) for one in some), strict=True)
            return [sum(column) / scale for column in columns]

        def divided(parts: Sequence[list[Fraction]], whole: Sequence[Figure]) -> list[list[Figure]]:
            before, allocated = (
                apportioned([part[n] for part in parts], whole[n].shown, places) for n in (0, 1)
            )
            shares = [part[2:] for part in parts]
            split = apportioned_both_ways(shares, allocated, whole[2:]) if recipients else [[]] * len(parts)
            return [
                [first, second, *rest] for first, second, rest in zip(before, allocated, split, strict=True)
            ]

        before, allocated, *shares = amounts(items)
        every = [amount for item in items for amount in amounts([item])]
        # A form in thousands has no decimals, unless its amounts are too small to show without.
        is_whole = all(amount.denominator == 1 for amount in every) or (scale > 1 and abs(allocated) >= scale)
        places = 0 if is_whole else 2
        totals = [Figure(before, places), Figure(allocated, places), *apportioned(shares, allocated, places)]
        rows, bars = list[Row](), list[Bar]()
        for group, subtotals in zip(groups, divided(list(map(amounts, groups)), totals), strict=True):
            first, has_subtotal = group[0].head, len(group) > 1 and len(groups) > 1
            cited = self._derivation.clause(first.clause, first.rule)
            if len(group) > 1 and first.clause:
                rows.append(Row([cited], "heading"))
            for item, figures in zip(
                group, divided([amounts([item]) for item in group], subtotals), strict=True
            ):
                label: Runs = [item.head.label, " ", evolve(cited, mark="quiet")]
                own = lines.get(item.head, [])
                rows += self._item_rows(
                    label if len(group) == 1 and first.clause else item.head.label, figures, own
                )
                bars.append(Bar(item.head.label, figures[1].value, figure=figures[1]))
            rows += [Row([_SUBTOTAL, *_with_ratios(subtotals)], "total")] * has_subtotal
        opens = partial(self._derivation.of_rule, self._bill.name)
        rows.append(Row([total_label, *_with_ratios(totals)], "total", opens))
        names = (labels(row, self._language) for row in recipients)
        pairs = (
            (Text(f"{name}, ratio (%)", f"{name}の比率 (%)"), self._headed(Text.plain(name)))
            for name in names
        )
        split = [head for pair in pairs for head in pair] or [_RATIO]
        heads = [ITEM, self._headed(_BEFORE), *split, self._headed(_ALLOCATED)]
        return Table(_ALLOCATION, heads, rows), [*bars, Bar(TOTAL, allocated, True, totals[1])]

    def _item_rows(self, label: Words, figures: Sequence[Figure], lines: Sequence[Line]) -> Iterator[Row]:
        """Yield an item; and, if it is opened, each amount with the route by which it was allocated."""
        opens = partial(self._opened, lines, is_listed=True) if lines else ()
        cells = _with_ratios(figures)
        yield Row([label, *cells], opens=opens)
        routes = [
            (" ".join(f"→ {step.clause or self._label_of(step.id)}" for step in line.steps), part)
            for line in sorted(
                lines, key=lambda line: [step.clause.path for step in line.steps if step.clause]
            )
            for part in (self._parts(line) if self._options.opened else ())
        ]
        amounts = [part.amount / self._unit.scale for _, part in routes]
        shown = apportioned(amounts, figures[1].shown, figures[1].shown_places)
        for (route, part), figure in zip(routes, shown, strict=True):
            words = ": ".join(
                filter(None, [route or _NOT_ALLOCATED.say(self._language), self._said(part.detail)])
            )
            yield Row([words, *[None] * (len(cells) - 1), figure], "part")

    def _label_of(self, id: DefinitionId) -> str:
        return self._bill.calculation.program.definitions[id].declared.label.say(self._language)

    def _opened(self, lines: Sequence[Line], *, is_listed: bool) -> list[Block]:
        """Return what a line opens into on a web page: its rule, each rule that prorated it, and its parts."""
        first, derivation = lines[0], self._derivation
        steps = dict.fromkeys(step.rule for line in lines for step in line.steps)
        blocks = derivation.of_rule(first.rule)
        blocks += (excerpt for rule in steps for excerpt in derivation.excerpts(rule))
        # Only here do the parts of an allocated cost say how each was shared out.
        if _allocates(lines):
            return [self._all_parts(lines), *blocks]
        return blocks if is_listed or first.count == 1 else [*blocks, self._all_parts(lines)]

    def _all_parts(self, lines: Sequence[Line]) -> Section:
        """Return a folded section that lists the parts of some lines."""
        count, most = sum(line.count for line in lines), _MOST_LISTED_PARTS
        parts = [(line, part) for line in lines for part in self._parts(line, most)][:most]
        amounts, total = adding_up([part.amount / self._unit.scale for _, part in parts])
        rows = [
            Row([self._part_name(part) or line.label, self._said(part.detail), amount, clauses_of(line)])
            for (line, part), amount in zip(parts, amounts, strict=True)
        ]
        title = Text("The one part" if count == 1 else f"All {count:,} parts", f"明細 (全 {count:,} 件)")
        if len(parts) < count:
            how = Text(" (--open lists all)", "。--open ですべて表示")
            how = how if self._derivation.names_rules else Text.plain("")
            title = Text(
                f"The first {most:,} of {count:,} parts{how.en}",
                f"明細 (全 {count:,} 件のうち最初の {most:,} 件{how.ja})",
            )
        else:
            rows.append(Row([TOTAL, None, total], "total"))
        return Section(
            title, [Table(title, [ITEM, DETAIL, self._headed(_AMOUNT), CLAUSE], rows)], folded=True
        )

    def sheets(self) -> Iterator[Table]:
        """Yield a sheet with one row for each line, so that its amounts add up; and then one with every part.

        In a workbook, an allocated cost has its table before them.
        """
        bill = self._bill
        if self._options.workings and _allocates(bill.ledger):
            yield self._allocation(TOTAL)[0]
        in_yen = InvoiceView(bill, self._derivation, units.YEN)
        yield in_yen._ledger_sheet()
        if any(line.count > 1 for line in bill.ledger):
            rows = [
                Row(
                    [
                        line.label,
                        self._part_name(part),
                        in_yen._said(part.detail),
                        Figure(part.amount, _PART_PLACES),
                        clauses_of(line),
                    ]
                )
                for line in bill.ledger
                for part in self._parts(line)
            ]
            rows.append(Row([TOTAL, None, None, Figure(amount_of(bill.ledger), _PART_PLACES)], "total"))
            yield Table(Text("Parts", "明細"), [ITEM, ROW, DETAIL, AMOUNT, CLAUSE], rows)

    def _ledger_sheet(self) -> Table:
        """Make the sheet of the lines. A statement's has a last column that says which group each is in."""
        bill = self._bill
        lines = [
            (group, *pair)
            for group in self._groups
            for pair in zip(group.lines, self._labels(group), strict=True)
        ]
        amounts, total = adding_up([line.amount for _, line, _ in lines])
        is_cut, is_statement = any(amount.mark for amount in amounts), self._is_statement
        rows = []
        for (group, line, label), amount in zip(lines, amounts, strict=True):
            cells: list[Cell] = [*self._wording(line, label, group), amount, clauses_of(line), line.rule]
            rows.append(
                Row([*cells, *[in_full(line.amount)] * is_cut, *[self._group_name(group)] * is_statement])
            )
        rows.append(Row([TOTAL, self._total_note(), total, bill.clause, bill.name], "total"))
        heads = [ITEM, DETAIL, AMOUNT, CLAUSE, Text("Rule", "ルール")]
        heads += [Text("Exact amount", "正確な金額")] * is_cut + [Text("Group", "区分")] * is_statement
        return Table(LEDGER, heads, rows)


def _with_ratios(figures: Sequence[Figure]) -> list[Cell]:
    """Lay out an amount before allocation, the amount allocated, and each recipient's part, with ratios to the first."""
    before, allocated, *shares = figures
    ratios: list[Cell] = [None] * len(shares or [allocated])
    if before.value:
        exact = [100 * figure.value / before.value for figure in shares or [allocated]]
        ratios = [
            Figure(ratio, _RATIO_PLACES) for ratio in apportion(exact, sum(exact, Fraction(0)), _RATIO_PLACES)
        ]
    split = [cell for pair in zip(ratios, shares, strict=True) for cell in pair] if shares else ratios
    return [before, *split, allocated]
