"""The page of a paper, and its sheets. A portfolio's is a document of its own, and that of case files follows their diff."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from itertools import count as count_from

from attrs import evolve

from yakkan.diagnostics import Notice, Text
from yakkan.explain.bill import month_words
from yakkan.report.document import Block, Document, Paragraph, Row, Run, Runs, Section, Table, titled
from yakkan.report.figures import Figure
from yakkan.report.views.impact import (
    DIFFERENCE,
    IMPACT,
    part_name,
    percentage,
    split_blocks,
    split_figures,
    waterfall,
)
from yakkan.report.views.paper.tables import PaperTables
from yakkan.report.words import NEW, OLD, REASON, TOTAL, UNIT, listed, suffixed
from yakkan.revise.changes import Diff
from yakkan.revise.impact import CaseImpact, Impact, ImpactPart, Summary
from yakkan.revise.paper.gathering import MOST_CLASSES
from yakkan.values.apportioning import nearest

MOST_OPENED = 12
"""The most cases whose parts are printed. A web page, a workbook and JSON have those of every case."""
MOST_PRINTED = 100
"""The most groups, or rows of a portfolio, that a page lists."""
_MOST_UNPRICED = 20
_MOST_UNMOVING = 8
_MOST_SUMMARISED = 6
_BY_CLASS = Text("Revenue by class", "区分別の収入と単価")
_MODELS = Text("Model customers", "モデル需要家")
_UNPRICED = Text("Cases that could not be priced", "計算できなかったケース")
_ELSEWHERE = Text("Excel and CSV hold them all.", "全件は Excel と CSV の出力に収めています。")
_METHOD = Text(
    "Each change is priced on top of those before it: charges that end come first, then the other changes in the "
    "document's order, then charges that begin. Where changes interact, the later one bears the joint effect.",
    "廃止される料金、その他の変更（条項の順）、新設される料金の順に1つずつ適用し、そのつどの増減を示します。"
    "変更が重なって生じる増減は、後の変更に含めます。",
)


def _sentences(*texts: Text) -> Text:
    return Text(" ".join(text.en for text in texts), "".join(text.ja for text in texts))


def _warnings(impact: Impact) -> list[Block]:
    """Give the warnings that a reader must know. A portfolio's paper has them without names and flags."""
    kept = (words for words in impact.warnings if words not in impact.for_author)
    said = (words.for_reader if impact.portfolio and isinstance(words, Notice) else words for words in kept)
    return [Paragraph(words, "warning") for words in dict.fromkeys(said)]


def impact_blocks(impact: Impact) -> list[Block]:
    """Return the section on the impact, which follows the changes in a diff."""
    warnings = _warnings(impact)
    blocks = list(_sections(impact)) if impact.portfolio else [Paragraph(_METHOD, "note"), *_of_cases(impact)]
    return [Section(IMPACT, [*warnings, *blocks], "impact")]


def _title(diff: Diff) -> Text:
    title = diff.new.program.tariff.edition.title
    return Text(f"{title.en}: the impact of the revision", f"{title.ja} 改定による影響額")


def paper_document(diff: Diff, impact: Impact, changes: Document) -> Document:
    """Return the paper on a portfolio, with the document of the changes as its annex."""
    warnings = _warnings(impact)
    annex = Section(Text("Annex: what changes", "別紙 新旧対照表"), changes.blocks)
    return evolve(changes, title=_title(diff), blocks=[*warnings, *_numbered(_sections(impact)), annex])


def _numbered(blocks: Iterable[Block]) -> Iterator[Block]:
    """Number the sections that are printed, so that a reader can cite them."""
    numbers = count_from(1)
    for block in blocks:
        if isinstance(block, Section) and block.printed and isinstance(block.title, Text):
            yield evolve(block, title=[f"{next(numbers)}  ", block.title])
        else:
            yield block


def paper_sheets(diff: Diff, impact: Impact, changes: Document) -> Document:
    """Return the paper on a portfolio as a spreadsheet has it: the sheets of its diff, with paragraphs around the first."""
    tables, summary = PaperTables(impact), impact.summary
    notes = (
        *_findings(impact),
        *[_OVERLAP] * tables.counts_overlap,
        *_unmoving(impact),
        *_notes(tables, is_listed=True),
    )
    blocks = _warnings(impact)
    blocks += (Paragraph(note, "note") for note in notes)
    blocks += [tables.histogram(summary)] if summary and summary.histogram else []
    return evolve(changes, title=_title(diff), blocks=blocks)


def _of_cases(impact: Impact) -> Iterator[Block]:
    """Yield the sections on some case files: all together, and then each."""
    tables, summary, cases = PaperTables(impact), impact.summary, impact.cases
    if summary:
        count, unit = summary.count, summary.unit.name
        some = Text(
            f"The {count:,} cases in {unit or 'plain numbers'}", f"単位が「{unit}」の {count:,} 件の合計"
        )
        title = some if count < len(cases) else Text(f"All {count:,} cases", f"全 {count:,} 件の合計")
        yield Section(title, split_blocks(summary, impact.services))
    if impact.groups:
        yield Section(_BY_CLASS, [*_by_class(tables), *_shares_by_class(tables)])
    if summary:
        yield _spread(tables, summary)
        yield from _models(tables)
        yield from titled(_rankings(tables, summary))
    if len(cases) > (len(summary.winners + summary.losers) if summary else 1):
        yield Section(Text("Every case", "ケースの一覧"), [tables.customers(Text("Cases", "ケース"), cases)])
    yield from _each(impact, cases, folded=len(cases) > 1, printed=len(cases) <= MOST_OPENED)
    yield from _unpriced(impact)


def _sections(impact: Impact) -> Iterator[Block]:
    """Yield the sections of a portfolio's paper."""
    tables, summary = PaperTables(impact), impact.summary
    whole = summary or impact.cases[0]
    yield Section(Text("Summary", "概要"), list(map(Paragraph, _findings(impact))))
    if impact.groups or summary:
        yield Section(_BY_CLASS, list(_by_class(tables)))
    count = summary.count if summary else 1
    shares: list[Block] = [tables.shares(whole), *(Paragraph(note, "note") for note in _unmoving(impact))]
    shares += waterfall(whole, impact.services, (tables.old, tables.new))
    every = Section(Text(f"All {count:,} cases", f"全 {count:,} 件の合計"), shares)
    if tables.has_months:
        every = evolve(every, title=Text(f"All {count:,} customers", f"全 {count:,} 件の合計"))
    yield Section(Text("Each change's share", "改定事項別の影響額"), [every, *_shares_by_class(tables)])
    if summary:
        yield _spread(tables, summary)
    yield from _models(tables)
    if summary:
        yield Section(
            Text("Winners and losers", "増減の大きい需要家"),
            titled(_rankings(tables, summary)) or [Paragraph(_moves(summary))],
        )
    title, is_few = Text("Every customer", "需要家の一覧"), count <= MOST_PRINTED
    if impact.lists_all:
        opened = _each(impact, impact.cases, folded=True, printed=count <= MOST_OPENED)
        yield Section(
            title, [tables.customers(title, impact.cases), *opened], folded=not is_few, printed=is_few
        )
    yield from _unpriced(impact)
    yield Section(
        Text("Basis", "試算の前提"), [Paragraph(note, "note") for note in _notes(tables, is_listed=is_few)]
    )


def _unmoving(impact: Impact) -> Iterator[Text]:
    """Name the changes that are in no table, since they move none of these bills."""
    changes = impact.portfolio.unmoving if impact.portfolio else ()
    names = list(dict.fromkeys(part_head(ImpactPart((change,), Fraction(0)), impact) for change in changes))
    if names:
        first, more = listed(names[:_MOST_UNMOVING]), len(names) - _MOST_UNMOVING
        rest = Text(f", and {more} more", f" ほか {more} 件") if more > 0 else Text("", "")
        yield Text(
            f"These changes move none of the bills: {first.en}{rest.en}.",
            f"次の改定事項によって金額が変わる請求はありません: {first.ja}{rest.ja}。",
        )


def _moves(summary: Summary) -> Text:
    falling, rising = summary.falling, summary.rising
    same = summary.count - falling - rising
    return Text(
        f"{falling:,} fall{'s' * (falling == 1)}, {rising:,} rise{'s' * (rising == 1)} "
        f"and {same:,} stay{'s' * (same == 1)} the same.",
        f"減少 {falling:,} 件、増加 {rising:,} 件、変化なし {same:,} 件。",
    )


def _findings(impact: Impact) -> Iterator[Text]:
    """Say in a few sentences what was priced, and what the revision does to it."""
    summary, months = impact.summary, impact.portfolio and impact.portfolio.months
    whole = summary or impact.cases[0]
    count, bills = (summary.count, summary.bills) if summary else (1, impact.cases[0].bills)
    scope = Text(f"The revision was priced on {bills:,} bill{'s' * (bills > 1)}", f"請求 {bills:,} 件")
    if months:
        first, last = month_words(months[0]), month_words(months[-1])
        scope = Text(
            f"{scope.en} of {count:,} customer{'s' * (count > 1)}, for {first.en} to {last.en}",
            f"需要家 {count:,} 件の、{first.ja}分から{last.ja}分までの{scope.ja}",
        )
    if whole.energy:
        energy = Figure(nearest(whole.energy.old, 0), 0, whole.energy.unit.name)
        scope = Text(f"{scope.en}, with {energy} in all", f"{scope.ja}（電力量 {energy}）")
    yield Text(f"{scope.en}.", f"{scope.ja}について、現行と改定後の料金を計算しました。")
    old, _, new, difference = (
        evolve(one, unit=whole.unit.name) if isinstance(one, Figure) else one for one in split_figures(whole)
    )
    size = f"{difference}" + ("" if whole.percent is None else f", {percentage(whole.percent)}")
    found = [
        Text(
            f"Their total goes from {old} to {new} ({size}).",
            f"合計は {old} から {new} になります（{size.replace(', ', '、')}）。",
        )
    ]
    if whole.energy and whole.unit_prices:
        was, now = (
            Figure(nearest(one, 2), 2, f"{whole.unit.name}/{whole.energy.unit.name}")
            for one in whole.unit_prices
        )
        found.append(
            Text(f"The average price goes from {was} to {now}.", f"平均単価は {was} から {now} になります。")
        )
    yield _sentences(*found)
    subtotals = [
        (words, one.percent) for words, one in PaperTables(impact).subtotals() if one.percent is not None
    ]
    if 1 < len(subtotals) <= _MOST_SUMMARISED:
        each, by = (
            listed(suffixed(words, f" {percentage(percent)}") for words, percent in subtotals),
            impact.by[0].label,
        )
        yield Text(f"{by.en}: {each.en}.", f"{by.ja}別では、{each.ja} です。")
    if summary:
        moves, what = _moves(summary), "customers' totals" if months else "bills"
        yield Text(
            f"Of the {what}, {moves.en}",
            f"{'需要家' if months else '請求'}ごとに見ると、{moves.ja[:-1]}です。",
        )


def _notes(tables: PaperTables, *, is_listed: bool) -> Iterator[Text]:
    impact = tables.impact
    assert impact.portfolio
    for what, named in (
        (Text("amount", "金額"), impact.portfolio.result),
        (Text("energy", "電力量"), impact.portfolio.energy),
    ):
        if named:
            clause = Text(f", under {named.clause}", f"（{named.clause}）") if named.clause else Text("", "")
            said = Text(
                f"The {what.en} is “{named.label.en}”{clause.en}.",
                f"{what.ja}は「{named.label.ja}」{clause.ja}です。",
            )
            if about := named.about:
                # A rule file is written in the plain style and the paper in the polite, so its words stand apart as a note.
                said = _sentences(said, Text(about.en, f"\n（注）{about.ja}"))
            yield said
    yield Text(
        "Each bill is calculated from the same facts under both tariffs, whatever their dates of force. No change in use is allowed for.",
        "各請求を、実施日にかかわらず、同じ契約と使用実績によって両方の約款で計算しています。改定による使用量の変化は見込んでいません。",
    )
    yield _METHOD
    if any(one.energy for one in (*impact.groups, *filter(None, [impact.summary]))):
        yield Text(
            "An average price is the whole amount, fixed charges included, over the energy billed. "
            "Prices and percentages are rounded to two places, and a difference in price is that of the prices shown.",
            "単価は、基本料金や定額料金を含む金額の全体を電力量で割った平均です。単価と率は小数第3位を四捨五入し、単価の増減は表示した単価の差です。",
        )
    if tables.has_months:
        yield Text(
            "A customer's amount is the sum of its months. In the spread and the lists of customers, its class is that of its last bill.",
            "需要家の金額は各月の合計です。分布と需要家の表では、最後の月の区分によっています。",
        )
    if not is_listed:
        yield _sentences(
            Text("This paper does not list every customer.", "本書には需要家の全件は載せていません。"),
            _ELSEWHERE,
        )


def _first_only(count: int, most: int, where: Text) -> Iterator[Block]:
    if count > most:
        said = Text(
            f"Only the first {most:,} of {count:,} are shown.",
            f"{count:,} 件のうち、最初の {most:,} 件だけを示しています。",
        )
        yield Paragraph(_sentences(said, where), "note")


_IN_EXCEL = Text("Excel and JSON hold them all.", "全件は Excel と JSON の出力に収めています。")
_OVERLAP = Text(
    "A customer is counted in each group that has a bill of its, and once in the total.",
    "複数の区分に請求のある需要家は、それぞれの区分で数え、合計では1件と数えています。",
)


def _by_class(tables: PaperTables) -> Iterator[Block]:
    groups = tables.impact.groups
    yield tables.by_class(groups[:MOST_PRINTED], tables.impact.summary)
    yield from _first_only(len(groups), MOST_PRINTED, _IN_EXCEL)
    if tables.counts_overlap:
        yield Paragraph(_OVERLAP, "note")


def _shares_by_class(tables: PaperTables) -> Iterator[Block]:
    groups = tables.impact.groups
    if len(groups) > 1 and (table := tables.shares_by_class(groups[:MOST_PRINTED])).rows:
        yield Section(table.name, [table, *_first_only(len(groups), MOST_PRINTED, _IN_EXCEL)])


def _spread(tables: PaperTables, summary: Summary) -> Block:
    blocks: list[Block] = [Paragraph(_moves(summary)), table := tables.spread(summary)]
    if summary.count > MOST_OPENED and summary.histogram:
        note = Text("Each bar includes its lower end.", "各階級は、下端以上、上端未満です。")
        if left := summary.count - sum(one.cases for one in summary.histogram):
            unbilled = Text(
                f"Those whose old amount is zero have no percentage, and are left out: {left:,}.",
                f"現行の金額が 0 の {left:,} 件は、率がないため除いています。",
            )
            note = _sentences(note, unbilled)
        blocks += (tables.histogram(summary), Paragraph(note, "note"))
    if summary.count > MOST_OPENED and len(summary.classes) > 1:
        blocks += titled([tables.spread_by_class(summary)])
    return Section(table.name, blocks)


def _model_tables(tables: PaperTables) -> list[Table]:
    """The model customers that were named, or else the median one of each class if there are many."""
    impact = tables.impact
    if impact.models:
        return [tables.customers(_MODELS, impact.models, in_full=True)]
    classes = impact.summary.classes if impact.summary and impact.summary.count > MOST_OPENED else ()
    return [tables.customers(_MODELS, [one.median for one in classes], in_full=True)] if classes else []


def _models(tables: PaperTables) -> Iterator[Block]:
    impact = tables.impact
    if found := _model_tables(tables):
        note = Text(
            "Each is the median customer of its class, by the amount that it pays now.",
            "各区分で、現行の金額が中位の需要家です。",
        )
        parts = _each(impact, impact.models, folded=True, printed=len(impact.models) <= MOST_OPENED)
        yield Section(_MODELS, [*found, *parts] if impact.models else [*found, Paragraph(note, "note")])
    elif impact.summary and impact.summary.count > MOST_OPENED:
        note = Text(
            f"With more than {MOST_CLASSES} classes, no median customers are chosen. Name some with --model.",
            f"区分が {MOST_CLASSES} を超えるため、中位の需要家は選んでいません。--model で指定できます。",
        )
        yield Section(_MODELS, [Paragraph(note, "note")])


def _rankings(tables: PaperTables, summary: Summary) -> Iterator[Table]:
    what = "需要家" if tables.impact.portfolio else "ケース"
    ranked = [
        (Text("Largest falls", f"減少の大きい{what}"), summary.winners),
        (Text("Largest rises", f"増加の大きい{what}"), summary.losers),
        (Text("Largest falls in percent", f"減少率の大きい{what}"), summary.steepest_falls),
        (Text("Largest rises in percent", f"増加率の大きい{what}"), summary.steepest_rises),
    ]
    return (
        tables.customers(title, cases)
        for title, cases in ranked[: 4 if summary.count > MOST_OPENED else 2]
        if cases
    )


def _each(impact: Impact, cases: Sequence[CaseImpact], *, folded: bool, printed: bool) -> Iterator[Block]:
    tables = PaperTables(impact)
    for case in cases:
        # A paper names a model's file only among those that it was made from.
        own = "" if impact.portfolio and not case.kept else f" ({case.case})"
        title: Runs = [case.label, Run(own, "quiet")] if case.title else [case.case]
        yield Section(
            title,
            partial(split_blocks, case, impact.services, (tables.old, tables.new)),
            folded=folded,
            printed=printed,
        )


def _unpriced_table(impact: Impact, most: int | None = None) -> Table:
    rows = [
        Row([" ".join(filter(None, (case.case, case.month))), case.under, case.faults[0].message])
        for case in impact.unpriced[:most]
    ]
    return Table(_UNPRICED, [PaperTables(impact).case, Text("Under", "約款"), REASON], rows)


def _unpriced(impact: Impact) -> Iterator[Block]:
    if impact.unpriced and impact.portfolio:
        rest = _first_only(impact.portfolio.left_out, _MOST_UNPRICED, _ELSEWHERE)
        yield Section(_UNPRICED, [_unpriced_table(impact, _MOST_UNPRICED), *rest])
    else:
        yield from titled([_unpriced_table(impact)])


def part_head(part: ImpactPart, impact: Impact) -> Text:
    """Head the column of a part with its clause and its name."""
    return Text(*(f"{part.clause or part.rule} {words}" for words in part_name(part, impact.services)))


CASE_HEADS = (Text("Case", "ケース"), Text("Title", "表題"), UNIT, OLD, NEW, DIFFERENCE)


def impact_tables(impact: Impact) -> list[Table]:
    """Return the sheets of a workbook. Case files come first, a row each; a portfolio's rows are its `listing`."""
    tables, summary = PaperTables(impact), impact.summary
    found = [] if impact.portfolio else [_cases_sheet(impact)]
    found += [tables.by_class(impact.groups, summary)] if impact.groups or summary else []
    found += [tables.shares(summary or impact.cases[0])] if summary or impact.portfolio else []
    found += [tables.ledger_sheet()] if impact.groups else []
    found += _model_tables(tables)
    if summary:
        found += (tables.spread_by_class(summary), *_rankings(tables, summary))
    return [*found, *[_unpriced_table(impact)] * bool(impact.unpriced and not impact.portfolio)]


def _cases_sheet(impact: Impact) -> Table:
    """Return a sheet with a row for each case and a column for each change, and their totals if they share a unit."""
    summary = impact.summary if impact.summary and impact.summary.count == len(impact.cases) else None
    columns = {part.changes: part for one in ([summary] if summary else impact.cases) for part in one.parts}

    def figures(of: CaseImpact | Summary) -> Iterator[Figure]:
        amounts = {part.changes: part.amount for part in of.parts}
        return map(
            Figure, (of.old, of.new, of.difference, *(amounts.get(key, Fraction(0)) for key in columns))
        )

    rows = [Row([case.case, case.label, case.unit.name, *figures(case)]) for case in impact.cases]
    rows += [Row([TOTAL, None, summary.unit.name, *figures(summary)], "total")] if summary else []
    return Table(IMPACT, [*CASE_HEADS, *(part_head(part, impact) for part in columns.values())], rows)
