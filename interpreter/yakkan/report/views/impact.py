"""The view of an impact: what a revision does to some cases, split among its changes."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from yakkan.diagnostics import Text
from yakkan.report import figures
from yakkan.report.document import Bar, Block, Paragraph, Row, Run, Runs, Section, Table, Waterfall, titled
from yakkan.report.figures import Figure
from yakkan.report.words import CLAUSE, ITEM, NEW, OLD, UNIT, suffixed
from yakkan.revise.impact import CaseImpact, Impact, ImpactPart, Summary
from yakkan.values.apportioning import nearest
from yakkan.values.numerals import decimal_places
from yakkan.values.units import YEN, Unit

DIFFERENCE = Text("Difference", "増減")
MOST_OPENED = 12
"""The most cases whose parts are printed. A web page, a workbook and JSON have those of every case."""
_IMPACT = Text("Impact", "影響額")
_CASE = Text("Case", "ケース")
_METHOD = Text(
    "Each change is priced on top of those before it: charges that end come first, then the other changes in the "
    "document's order, then charges that begin. Where changes interact, the later one bears the joint effect.",
    "廃止される料金、その他の変更（条項の順）、新設される料金の順に1つずつ適用し、そのつどの増減を示します。"
    "変更が重なって生じる増減は、後の変更に含めます。",
)


def percentage(percent: Fraction) -> Figure:
    """Return a percentage as a signed figure with two places."""
    return Figure(nearest(percent, 2), 2, "%", plus=True)


def _places(numbers: Sequence[Fraction]) -> int:
    """Choose the decimal places for some numbers: none if all are whole."""
    return 0 if all(decimal_places(number) == 0 for number in numbers) else figures.places_for(numbers)


def _in(head: Text, unit: Unit) -> Text:
    """Add a unit to a column's head."""
    return suffixed(head, f" ({unit.name})") if unit.name else head


def impact_blocks(impact: Impact) -> list[Block]:
    """Return the section on the impact, which follows the changes in a diff."""
    blocks: list[Block] = [Paragraph(warning, "warning") for warning in impact.warnings]
    if impact.summary:
        blocks += _summary(impact.summary, len(impact.cases))
    is_few = len(impact.cases) <= MOST_OPENED
    ranked = len(impact.summary.winners + impact.summary.losers) if impact.summary else 1
    if len(impact.cases) > ranked:
        blocks.append(Section(Text("Every case", "ケースの一覧"), [_cases_table(impact.cases)]))
    blocks += (
        Section(_title(case), _split(case), folded=len(impact.cases) > 1, printed=is_few)
        for case in impact.cases
    )
    rows = [Row([case.case, case.under, case.faults[0].message]) for case in impact.unpriced]
    title = Text("Cases that could not be priced", "計算できなかったケース")
    blocks += titled([Table(title, [_CASE, Text("Under", "約款"), Text("Reason", "理由")], rows)])
    return [Section(_IMPACT, [Paragraph(_METHOD, "note"), *blocks], "impact")]


def _title(case: CaseImpact) -> Runs:
    return [case.label, Run(f" ({case.case})", "quiet")] if case.title else [case.case]


def _label(part: ImpactPart) -> Text:
    """Write a part's label, with what became of it, and the other rules that were priced with it."""
    first = part.changes[0]
    ending = {"added": Text(" (new)", "（新設）"), "removed": Text(" (ends)", "（廃止）")}.get(
        first.kind, Text("", "")
    )
    others = list(dict.fromkeys(change.rule for change in part.changes if change.rule != first.rule))
    joint = (
        Text(f", with {', '.join(others)}", f"（{'、'.join(others)} と合わせて）") if others else Text("", "")
    )
    return Text(*map("".join, zip(part.label, ending, joint, strict=True)))


def _split(of: CaseImpact | Summary) -> list[Block]:
    """Show the way from the old amount to the new, a change at a time, as a table and a waterfall."""
    amounts = [part.amount for part in of.parts]
    places = _places([of.old, of.new, *amounts])
    old, new = Figure(of.old, places), Figure(of.new, places)
    shown = figures.apportioned(amounts, new.shown - old.shown, places, plus=True)
    percent: Runs = [DIFFERENCE] if of.percent is None else [DIFFERENCE, f" ({percentage(of.percent)})"]
    rows = [
        Row([OLD, old]),
        *(Row([_label(part), figure, part.clause]) for part, figure in zip(of.parts, shown, strict=True)),
        Row([NEW, new], "total"),
        Row([percent, Figure(of.difference, places, plus=True, rounded=new.shown - old.shown)], "part"),
    ]
    blocks: list[Block] = [Table(_IMPACT, [ITEM, _in(Text("Amount", "金額"), of.unit), CLAUSE], rows)]
    if of.parts and of.unit == YEN:
        bars = (Bar(suffixed(_label(part), f" {part.clause or ''}"), part.amount) for part in of.parts)
        blocks.append(Waterfall(_IMPACT, [Bar(OLD, of.old, True), *bars, Bar(NEW, of.new, True)]))
    return blocks


def _cases_table(cases: Sequence[CaseImpact]) -> Table:
    places = _places([number for case in cases for number in (case.old, case.new)])
    is_uniform = len({case.unit for case in cases}) == 1
    by_title = len({case.title for case in cases} - {""}) == len(cases)
    rows = []
    for case in cases:
        unit = "" if is_uniform else case.unit.name
        old, new = Figure(case.old, places, unit), Figure(case.new, places, unit)
        difference = Figure(case.difference, places, unit, plus=True)
        percent = None if case.percent is None else percentage(case.percent)
        rows.append(Row([case.label if by_title else case.case, old, new, difference, percent]))
    titles = [_in(head, cases[0].unit) if is_uniform else head for head in (OLD, NEW)]
    return Table(Text("Cases", "ケース"), [_CASE, *titles, DIFFERENCE, "%"], rows)


def _summary(summary: Summary, priced: int) -> Iterator[Block]:
    """Yield the sections on all the cases together: their total, their spread, and the largest moves."""
    count, falling, rising = summary.count, summary.falling, summary.rising
    same = count - falling - rising
    places = _places(summary.differences)
    differences = (Figure(number, places, plus=True) for number in summary.differences)
    spread = [Row([_in(DIFFERENCE, summary.unit), *differences])]
    if summary.percents:
        spread.append(Row([Text("Percent", "増減率"), *map(percentage, summary.percents)]))
    words = Text(
        f"{falling:,} fall, {rising:,} rise and {same:,} stay the same.",
        f"減少 {falling:,} 件、増加 {rising:,} 件、変化なし {same:,} 件。",
    )
    ends: list[str | Text] = ["", Text("Least", "最小"), Text("Median", "中央値"), Text("Most", "最大")]
    unit = summary.unit.name
    some = Text(f"The {count:,} cases in {unit or 'plain numbers'}", f"単位が「{unit}」の {count:,} 件の合計")
    yield Section(
        some if count < priced else Text(f"All {count:,} cases", f"全 {count:,} 件の合計"), _split(summary)
    )
    title = Text("Spread", "分布")
    yield Section(title, [Paragraph(words), Table(title, ends, spread)])
    for title, cases in (
        (Text("Largest falls", "減少の大きいケース"), summary.winners),
        (Text("Largest rises", "増加の大きいケース"), summary.losers),
    ):
        if cases:
            yield Section(title, [_cases_table(cases)])


def impact_tables(impact: Impact) -> list[Table]:
    """Return a sheet with a row for each case and a column for each change."""
    columns = {part.changes: part for case in impact.cases for part in case.parts}
    if impact.summary:
        columns = {part.changes: part for part in impact.summary.parts}
    rows = []
    for case in impact.cases:
        amounts = {part.changes: part.amount for part in case.parts}
        numbers = [case.old, case.new, case.difference, *(amounts.get(key, Fraction(0)) for key in columns)]
        rows.append(Row([case.case, case.label, case.unit.name, *map(Figure, numbers)]))
    titles = (
        Text(*(f"{part.clause or part.rule} {words}" for words in _label(part))) for part in columns.values()
    )
    heads = [_CASE, Text("Title", "表題"), UNIT, OLD, NEW, DIFFERENCE, *titles]
    return [Table(_IMPACT, heads, rows)] if rows else []
