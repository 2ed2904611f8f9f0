"""The view of a ranking of options, cheapest first."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial

from attrs import evolve

from yakkan.analyse.options import Option, Ranking
from yakkan.analyse.sweeps import Sweep
from yakkan.diagnostics import Language, Text
from yakkan.explain.calculation import doubts_of
from yakkan.report.document import Block, Cell, Document, Paragraph, Row, Run, Section, Table, titled
from yakkan.report.figures import Figure, adding_up, yen
from yakkan.report.views import ViewOptions
from yakkan.report.views.month_run import TOTAL_YEN, month_blocks, run_tables, subtitle
from yakkan.report.views.options.mixes import AS_IT_STANDS, DIFFERENCE, stamp_blocks
from yakkan.report.views.options.sweep import sweep_blocks, sweep_table, sweep_title
from yakkan.report.words import CLAUSE, ITEM, REASON, listed
from yakkan.run.months import MonthRun
from yakkan.what_if.variations import mix_name

_SOME_BY_EXCEPTION = Text("Some of these are open only by exception", "一部は例外的にだけ認められます")
_BY_EXCEPTION = Text("Only by exception", "例外的にだけ認められる選択肢")
_RULED_OUT = Text("Ruled out", "約款上選べない選択肢")
_LACKING = Text("Cannot be billed from this case", "このケースの事実では計算できない選択肢")
_MOST_OPENED = 24
"""The most options that open into their bills on a web page."""


def _varied(ranking: Ranking) -> Text:
    """List the labels of the facts that are varied."""
    return listed(setting.label for setting in ranking.options[0].settings)


def options_document(ranking: Ranking, options: ViewOptions) -> Document:
    """Return the document of a ranking."""
    language = options.language
    if ranking.sweep:
        return _swept(ranking, ranking.sweep, options)
    usual = [option for option in ranking.options if option.run and not option.exceptions]
    blocks = [*_heading_blocks(ranking, options), Paragraph(Run(_verdict(ranking), "strong"))]
    ranked = _table(ranking, usual, language)
    if current := ranking.current:
        opens = partial(_opened, current, language, "o-")
        standing = Row([Run(AS_IT_STANDS, "quiet"), yen(current.total or Fraction(0))], opens=opens)
        ranked = evolve(ranked, rows=[*ranked.rows, standing])
    blocks += [ranked] if ranked.rows else []
    if unusual := [option for option in ranking.options if option.exceptions]:
        provisos = dict.fromkeys(why for option in unusual for why in option.exceptions)
        reasons = Table(REASON, [], [Row([why.clause, why.because]) for why in provisos])
        blocks.append(Section(_BY_EXCEPTION, [reasons, _table(ranking, unusual, language)]))
    return Document(
        Text("Options, cheapest first", "選択肢の比較 (安い順)"),
        [*blocks, *_refusals(ranking)],
        subtitle(ranking.runs[0], language, of_tariff_alone=True),
        sheets=lambda: _sheets(ranking),
    )


def _heading_blocks(ranking: Ranking, options: ViewOptions) -> list[Block]:
    calculations = [month.calculation for run in ranking.runs for month in run.steps]
    mixes = [option.settings for option in ranking.options]
    return stamp_blocks(calculations, mixes, ranking.warnings, options)


def _refusals(ranking: Ranking) -> Iterator[Block]:
    for title, is_ruled_out in ((_RULED_OUT, True), (_LACKING, False)):
        rows = [
            Row([mix_name(option.settings), refused.clause, refused.reason])
            for option in ranking.options
            if (refused := option.refused) and refused.is_ruled_out == is_ruled_out
        ]
        yield from titled([Table(title, [_varied(ranking), CLAUSE, REASON], rows)])


def _swept(ranking: Ranking, sweep: Sweep, options: ViewOptions) -> Document:
    """Return the document of a ranking over a range, whose options go in the range's order."""
    current = ranking.current.total if ranking.current else None
    blocks = [*_heading_blocks(ranking, options), *sweep_blocks(sweep, current)]
    provisos = dict.fromkeys(why for option in ranking.options for why in option.exceptions)
    reasons = Table(_SOME_BY_EXCEPTION, [], [Row([why.clause, why.because]) for why in provisos])
    return Document(
        sweep_title(sweep),
        [*blocks, *titled([reasons]), *_refusals(ranking)],
        subtitle(ranking.runs[0], options.language, of_tariff_alone=True),
        sheets=lambda: [sweep_table(sweep, current), *_sheets(ranking)],
    )


def _verdict(ranking: Ranking) -> Text:
    """Say which option is the cheapest, and how it compares with the case as it stands."""
    best = ranking.best
    if best is None:
        return Text("None of these can simply be chosen.", "そのまま選べる選択肢はありません。")
    name, difference = mix_name(best.settings), best.difference
    if difference is None:
        return Text(f"Cheapest: {name.en}.", f"最も安いのは {name.ja} です。")
    gap = f"{yen(abs(difference))} 円"
    if difference < 0:
        said = Text(f"{gap} less than", f"現状より {gap} 安くなります")
    elif difference > 0:
        said = Text(f"but {gap} more than", f"ただし現状より {gap} 高くなります")
    else:
        said = Text("the same as", "現状と同額です")
    return Text(
        f"Cheapest: {name.en}, {said.en} the case as it stands.", f"最も安いのは {name.ja} です。{said.ja}。"
    )


def _table(ranking: Ranking, options: Sequence[Option], language: Language) -> Table:
    """List each option, and under it the lines in which it differs."""
    rows = []
    for option in options:
        assert option.run is not None and option.total is not None
        number, difference = ranking.options.index(option), option.difference
        opens = partial(_opened_option, option, language, f"o{number}-") if number < _MOST_OPENED else ()
        change = None if difference is None else yen(difference, plus=True)
        rows.append(
            Row(
                [Run(mix_name(option.settings), "strong"), yen(option.total), change, _clauses(option)],
                opens=opens,
            )
        )
        lines = [line for line in option.lines if line.amount]
        changes, _ = adding_up([line.amount for line in lines], plus=True)
        for line, figure in zip(lines, changes, strict=True):
            amount = Figure(line.new, figure.places) if line.new else None
            rows.append(Row([line.label, amount, None if change is None else figure, line.clause], "part"))
    return Table(Text("Options", "選択肢"), [_varied(ranking), TOTAL_YEN, DIFFERENCE, CLAUSE], rows)


def _clauses(option: Option) -> str:
    return ", ".join(str(why.clause) for why in option.exceptions if why.clause)


def _opened(run: MonthRun, language: Language, prefix: str) -> list[Block]:
    """Return what an option opens into on a web page: its bill, or its table of months."""
    if len(run.steps) > 1:
        return [run_tables(run)[0]]
    return month_blocks(run.steps[0], run.bills[0], ViewOptions(language), prefix)


def _opened_option(option: Option, language: Language, prefix: str) -> list[Block]:
    """Open an option. The bill of an exception goes without its doubts, which say only that it does not suit the facts."""
    assert option.run is not None
    doubts = list(doubts_of(option.run.steps[0].calculation)) if option.exceptions else []
    blocks = _opened(option.run, language, prefix)
    return [block for block in blocks if not (isinstance(block, Paragraph) and block.words in doubts)]


def _sheets(ranking: Ranking) -> list[Table]:
    labels = [setting.label for setting in ranking.options[0].settings]
    options, lines = [], []
    for option in ranking.options:
        values = [None if setting.value.held is None else setting.value for setting in option.settings]
        figures = [None if amount is None else Figure(amount) for amount in (option.total, option.difference)]
        why: list[Cell]
        if refused := option.refused:
            why = [_RULED_OUT if refused.is_ruled_out else _LACKING, refused.clause, refused.reason]
        elif provisos := option.exceptions:
            reasons = Text(
                *("; ".join(words) for words in zip(*(one.because for one in provisos), strict=True))
            )
            why = [_BY_EXCEPTION, _clauses(option), reasons]
        else:
            why = [Text("Cheapest", "最安")] if option is ranking.best else []
        options.append(Row([*values, *figures, *why]))
        for line in option.lines:
            amounts = map(Figure, (line.old, line.new, line.amount))
            lines.append(Row([*values, line.label, *amounts, line.clause]))
    status, chosen = Text("Status", "区分"), Text("This option", "この選択肢")
    return [
        Table(Text("Options", "選択肢"), [*labels, TOTAL_YEN, DIFFERENCE, status, CLAUSE, REASON], options),
        Table(Text("By line", "項目別"), [*labels, ITEM, AS_IT_STANDS, chosen, DIFFERENCE, CLAUSE], lines),
    ]
