"""The tables of a paper: revenue by class, each change's share, the spread of the bills, and lists of customers."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import groupby

from attrs import evolve

from yakkan.diagnostics import Text
from yakkan.portfolio.totals.keys import Key, key_words
from yakkan.report.document import Cell, Chart, Row, Run, Series, Table
from yakkan.report.figures import Figure
from yakkan.report.views.impact import DIFFERENCE, part_name, percentage, places_of, split_figures, with_unit
from yakkan.report.words import CLAUSE, ITEM, NEW, OLD, TOTAL, listed, old_and_new, suffixed
from yakkan.revise.changes import percent_of
from yakkan.revise.impact import (
    Bin,
    CaseImpact,
    Energy,
    GroupImpact,
    Impact,
    ImpactPart,
    SplitAmount,
    Summary,
)
from yakkan.values.apportioning import nearest
from yakkan.values.numerals import decimal, decimal_places

ENERGY = Text("Energy", "電力量")
PERCENT = Text("%", "増減率")
BILLS = Text("Months", "月数")
_CHANGE = Text("Change", "改定内容")
_SHARE = Text("% of current", "寄与度")
_LEAST, _MEDIAN, _MOST = Text("Least", "最小"), Text("Median", "中央値"), Text("Most", "最大")
_ZERO = Fraction(0)
_MOST_KEPT = 3
"""The most kept columns that a page has room for."""


def count_of(number: int) -> Figure:
    return Figure(Fraction(number), 0)


def _percent(of: SplitAmount) -> Figure | None:
    return None if of.percent is None else percentage(of.percent)


class PaperTables:
    """The tables of one impact. Those of a portfolio are in a filing's words, and those of case files in a diff's."""

    def __init__(self, impact: Impact) -> None:
        self.impact, portfolio = impact, impact.portfolio
        self.has_months = bool(portfolio and portfolio.months)
        self.old, self.new = (Text("Current", "現行"), Text("Revised", "改定後")) if portfolio else (OLD, NEW)
        self.case = Text("Id", "ID") if portfolio else Text("Case", "ケース")
        self.cases = Text("Bills" if portfolio else "Cases", "件数")
        if self.has_months:
            self.cases = Text("Customers", "需要家数")

    @property
    def counts_overlap(self) -> bool:
        """Whether some customers are counted in more than one group."""
        summary = self.impact.summary
        return bool(summary and sum(group.cases for group in self.impact.groups) > summary.count)

    def subtotals(self) -> list[tuple[Text, SplitAmount]]:
        """The sums of the groups for each value of their first key."""
        found = groupby(self.impact.groups, lambda group: group.key[0])
        return [(self.impact.by[0].words(first), _added(list(groups))) for first, groups in found]

    def by_class(self, groups: Sequence[GroupImpact], summary: Summary | None) -> Table:
        """Revenue, energy and their ratio for each group. With several keys, the first has subtotals over the others."""
        by, entries = self.impact.by, list[tuple[Cell, SplitAmount, int | None, bool]]()
        for first, found in groupby(groups, lambda group: group.key[0]):
            some = list(found)
            if len(by) > 1:
                whole = (
                    [group for group in self.impact.groups if group.key[0] == first]
                    if some[-1] is groups[-1]
                    else some
                )
                is_counted = all(one.source != "month" for one in by[1:])
                cases = sum(group.cases for group in whole) if is_counted else None
                entries.append((Run(by[0].words(first), "strong"), _added(whole), cases, False))
            start = int(len(by) > 1)
            entries += ((key_words(by[start:], one.key[start:]), one, one.cases, bool(start)) for one in some)
        entries += [(TOTAL, summary, summary.count, False)] if summary else []
        amounts, unit = [amount for _, amount, *_ in entries], entries[0][1].unit
        energies = [amount.energy for amount in amounts if amount.energy]
        places = places_of([number for amount in amounts for number in (amount.old, amount.new)])
        energy_heads, rows = self._energy_heads(energies), []
        for words, amount, cases, is_part in entries:
            old, _, new, difference = split_figures(evolve(amount, parts=()), places)
            cells = [
                words,
                None if cases is None else count_of(cases),
                *_energy_cells(amount, len(energy_heads)),
            ]
            cells += (old, new, difference, _percent(amount), *(_unit_prices(amount) if energies else ()))
            rows.append(Row(cells, "total" if amount is summary else "part" if is_part else "line"))
        heads: list[str | Text] = [listed(one.label for one in by), self.cases, *energy_heads]
        heads += (*(with_unit(head, unit) for head in (self.old, self.new, DIFFERENCE)), PERCENT)
        if energies:
            heads += (
                suffixed(head, f"\n({unit.name}/{energies[0].unit.name})")
                for head in (self.old, self.new, DIFFERENCE)
            )
        return Table(Text("By class", "区分別"), heads, rows)

    def _energy_heads(self, energies: Sequence[Energy]) -> list[Text]:
        """One head for the energy, or two if the revision changes how it is counted."""
        if any(energy.old != energy.new for energy in energies):
            sides = (Text(f"{side.en} energy", f"{side.ja}の電力量") for side in (self.old, self.new))
            return [with_unit(head, energies[0].unit) for head in sides]
        return [with_unit(ENERGY, energy.unit) for energy in energies[:1]]

    def shares(self, summary: SplitAmount) -> Table:
        """What each change adds to the whole, also as a percentage of the old amount."""
        old, parts, new, difference = split_figures(summary)
        rows = [Row([self.old, None, None, old])]
        for part, figure in zip(summary.parts, parts, strict=True):
            share = percent_of(part.amount, summary.old)
            cells = [self._name(part), part.clause, _figures_changed(part), figure]
            rows.append(Row([*cells, None if share is None else percentage(share)]))
        rows += (
            Row([self.new, None, None, new], "total"),
            Row([DIFFERENCE, None, None, difference, _percent(summary)], "part"),
        )
        heads = [ITEM, CLAUSE, _CHANGE, with_unit(Text("Amount", "金額"), summary.unit), _SHARE]
        return Table(Text("By change", "改定事項別"), heads, rows)

    def _name(self, part: ImpactPart) -> Text:
        return part_name(part, self.impact.services)

    def shares_by_class(self, groups: Sequence[GroupImpact]) -> Table:
        """Each group's difference, with its parts under it. A group that no change moves is left out."""
        rows = []
        for group in (group for group in groups if group.parts):
            _, parts, _, difference = split_figures(group)
            rows.append(
                Row([Run(key_words(self.impact.by, group.key), "strong"), None, difference, _percent(group)])
            )
            own = [one.words(value) for one, value in zip(self.impact.by, group.key, strict=True)]
            # The group's own service is not said again on each of its lines.
            services = {change: words for change, words in self.impact.services.items() if words not in own}
            for part, figure in zip(group.parts, parts, strict=True):
                share = percent_of(part.amount, group.old)
                rows.append(
                    Row(
                        [
                            part_name(part, services),
                            part.clause,
                            figure,
                            None if share is None else percentage(share),
                        ],
                        "part",
                    )
                )
        heads = [ITEM, CLAUSE, with_unit(DIFFERENCE, groups[0].unit), PERCENT]
        return Table(Text("By class and change", "区分別・改定事項別"), heads, rows)

    def ledger_sheet(self) -> Table:
        """A row for each part of each group, for a spreadsheet to filter and pivot."""
        by, groups, rows = self.impact.by, self.impact.groups, list[Row]()
        for group in groups:
            key = [one.words(value) for one, value in zip(by, group.key, strict=True)]
            rows += (
                Row([*key, part.clause, self._name(part), Figure(part.amount, plus=True)])
                for part in group.parts
            )
        total = Figure(sum((group.difference for group in groups), _ZERO), plus=True)
        rows.append(Row([TOTAL, *[None] * (len(by) + 1), total], "total"))
        heads = [*(one.label for one in by), CLAUSE, ITEM, with_unit(DIFFERENCE, groups[0].unit)]
        return Table(Text("By class and change", "区分別・改定事項別"), heads, rows)

    def spread(self, summary: Summary) -> Table:
        """The least, the median and the greatest move of all."""
        places = places_of(summary.differences)
        differences = (Figure(number, places, plus=True) for number in summary.differences)
        rows = [Row([with_unit(DIFFERENCE, summary.unit), *differences])]
        if summary.percents:
            rows.append(Row([Text("Percent", "増減率"), *map(percentage, summary.percents)]))
        return Table(Text("Spread", "分布"), ["", _LEAST, _MEDIAN, _MOST], rows)

    def spread_by_class(self, summary: Summary) -> Table:
        """How many of each class fall and rise, and by how much."""
        by, rows = self.impact.classes_by, []
        entries = [
            (self.class_words(one.key), one.cases, one.falling, one.rising, one.percents)
            for one in summary.classes
        ]
        for words, cases, falling, rising, percents in (
            *(entries if by and self.impact.groups else ()),
            (TOTAL, summary.count, summary.falling, summary.rising, summary.percents),
        ):
            counts = map(count_of, (cases, falling, cases - falling - rising, rising))
            rows.append(
                Row([words, *counts, *map(percentage, percents or ())], "total" if words is TOTAL else "line")
            )
        moves = Text("Fall", "減少"), Text("Same", "変化なし"), Text("Rise", "増加")
        ends = (Text(f"{head.en} %", f"増減率の{head.ja}") for head in (_LEAST, _MEDIAN, _MOST))
        return Table(
            Text("Spread by class", "区分別の分布"), [self._class_head, self.cases, *moves, *ends], rows
        )

    @property
    def _class_head(self) -> Text:
        by = self.impact.classes_by
        return by[0].label if len(by) == 1 else Text("Class", "区分")

    def class_words(self, key: Key) -> Text:
        """Name a class by as few of its last values as tell it from the others."""
        by, summary = self.impact.classes_by, self.impact.summary
        keys = [one.key for one in summary.classes] if summary else []
        if not key:
            return Text("", "")
        is_told = len(keys) > 1 and len({other[-1] for other in keys}) == len(keys) and key in keys
        return key_words(by[-1:], key[-1:]) if is_told else key_words(by, key)

    def histogram(self, summary: Summary) -> Chart:
        title = Text("The change in bills", "増減率の分布")
        counts = Series(self.cases, [count_of(one.cases) for one in summary.histogram])
        labels = list(map(_bin_words, summary.histogram))
        return Chart(title, "bars", Text("Change (%)", "増減率 (%)"), self.cases, labels, [counts])

    def customers(self, name: Text, cases: Sequence[CaseImpact], *, in_full: bool = False) -> Table:
        """Some customers, a row each. `in_full` adds their energy and, over months, the difference in an average month."""
        places = places_of([number for case in cases for number in (case.old, case.new)])
        is_uniform, impact = len({case.unit for case in cases}) == 1, self.impact
        by_title = not impact.portfolio and len({case.title for case in cases} - {""}) == len(cases)
        has_class = bool(impact.portfolio and impact.groups and any(case.key for case in cases))
        kept = self.named_by[:_MOST_KEPT] if any(case.kept for case in cases) else []
        headers = impact.portfolio.kept if impact.portfolio else ()
        energy_heads = self._energy_heads([case.energy for case in cases if case.energy and in_full])
        is_monthly, rows = in_full and self.has_months, []
        for case in cases:
            unit = "" if is_uniform else case.unit.name
            is_titled = by_title or (impact.portfolio and case.title and not case.kept)
            cells: list[Cell] = [case.label if is_titled else case.case]
            cells += (case.kept[place] if case.kept else None for place in kept)
            cells += [self.class_words(case.key)] * has_class + [count_of(case.bills)] * self.has_months
            cells += (
                *_energy_cells(case, len(energy_heads)),
                Figure(case.old, places, unit),
                Figure(case.new, places, unit),
            )
            cells += (Figure(case.difference, places, unit, plus=True), _percent(case))
            cells += [
                Figure(nearest(case.difference / case.bills, places), places, unit, plus=True)
            ] * is_monthly
            rows.append(Row(cells))
        money = [self.old, self.new, DIFFERENCE, Text("Difference\na month", "月平均の\n増減")]
        if is_uniform:
            money = [
                head if head is DIFFERENCE and not impact.portfolio else with_unit(head, cases[0].unit)
                for head in money
            ]
        heads: list[str | Text] = [
            Text("Customer", "需要家") if impact.portfolio and impact.models and in_full else self.case,
            *(headers[place] for place in kept),
            *[self._class_head] * has_class,
            *[BILLS] * self.has_months,
        ]
        return Table(name, [*heads, *energy_heads, *money[:3], PERCENT, *money[3:] * is_monthly], rows)

    @property
    def named_by(self) -> list[int]:
        """The places of the kept columns that no group goes by."""
        shown = {words for one in self.impact.by for words in (one.name, *one.label)}
        kept = self.impact.portfolio.kept if self.impact.portfolio else ()
        return [place for place, header in enumerate(kept) if header not in shown]


def _added(groups: Sequence[GroupImpact]) -> SplitAmount:
    """Add up some groups, without their parts."""

    def total(numbers: Iterable[Fraction]) -> Fraction:
        return sum(numbers, _ZERO)

    known = [group.energy for group in groups if group.energy]
    energy = None
    if len(known) == len(groups):
        energy = Energy(total(one.old for one in known), total(one.new for one in known), known[0].unit)
    return SplitAmount(
        groups[0].unit, total(one.old for one in groups), total(one.new for one in groups), (), energy=energy
    )


def _energy_cells(of: SplitAmount, count: int) -> Iterator[Cell]:
    for side in range(count):
        energy = (of.energy.old, of.energy.new)[side] if of.energy else None
        yield None if energy is None else Figure(energy, places_of([energy]))


def _unit_prices(of: SplitAmount) -> list[Cell]:
    """The old and the new price of a unit of energy, to two places, and the difference of those two."""
    if of.unit_prices is None:
        return [None] * 3
    old, new = (nearest(price, 2) for price in of.unit_prices)
    return [Figure(old, 2), Figure(new, 2), Figure(new - old, 2, plus=True)]


def _figures_changed(part: ImpactPart) -> Cell:
    """Say what a part's figure was and is, if it has just one."""
    first = part.changes[0]
    if len(part.changes) == 1 and first.old and first.new and first.old.figure and first.new.figure:
        old, new = old_and_new(first.old.figure, first.new.figure)
        return [old, " → ", new]
    if all(change.kind in ("figure", "cell") for change in part.changes):
        return Text(f"{len(part.changes)} figures", f"数値 {len(part.changes)} 件")
    kinds = {"added": Text("Added", "新設"), "removed": Text("Removed", "廃止")}
    return kinds.get(first.kind, Text("Calculation", "算定方法の変更"))


def _bin_words(one: Bin) -> Text:
    low, high = (
        "" if end is None else ("+" * (end > 0) + decimal(end, decimal_places(end) or 0)).replace("-", "−")
        for end in (one.low, one.high)
    )
    if low == high:
        return Text("Same", "変化なし")
    if not (low and high):
        return Text(f"under {high}", f"{high} 未満") if high else Text(f"{low} or more", f"{low} 以上")
    return Text(f"{low} to {high}", f"{low}～{high}")
