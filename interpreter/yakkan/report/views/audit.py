"""The view of an audit: an invoice's figures beside the calculated ones, and what would explain a difference."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial

from attrs import evolve

from yakkan.analyse.audit import Audit, MonthAudit
from yakkan.analyse.invoice_checks import InvoiceCheck
from yakkan.diagnostics import Language, Text
from yakkan.report.document import Block, Cell, Document, Paragraph, Row, Run, Section, Table
from yakkan.report.figures import Figure, yen
from yakkan.report.views import ViewOptions
from yakkan.report.views.bill import BillView
from yakkan.report.views.month_run import MONTH, subtitle, warning_blocks
from yakkan.report.words import CLAUSE, ITEM, listed, value_text
from yakkan.values import kinds
from yakkan.values.kinds import Number
from yakkan.values.shown import Value

_OUTCOMES = {
    "agrees": Text("agrees", "一致"),
    "rounded": Text("as rounded", "端数のみ"),
    "differs": Text("DIFFERS", "不一致"),
}
_OUTSIDE = Text("outside", "約款外")
_HEADS = [
    ITEM,
    Text("Invoice", "請求書"),
    Text("Calculated", "計算値"),
    Text("Difference", "差"),
    Text("Result", "結果"),
]
_CHECKS = Text("Invoice check", "請求書の照合")


def audit_document(audit: Audit, options: ViewOptions) -> Document:
    """Return the document of an audit."""
    language = options.language
    blocks = [*warning_blocks([audit.run], options), Paragraph(Run(_verdict(audit.checks), "strong"))]
    if len(audit.months) == 1:
        blocks += _month_blocks(audit.months[0], language)
    else:
        earliest = Text("Earliest to differ", "最初の不一致")
        heads = [MONTH, Text("Agree", "一致"), Text("Differ", "不一致"), earliest]
        blocks.append(Table(Text("By month", "月別"), heads, list(map(_summary, audit.months))))
        for month in audit.months:
            inside, is_plain = partial(_month_blocks, month, language), not (month.differing or month.outside)
            blocks.append(
                Section(month.month, inside, f"m{month.month}", folded=is_plain, printed=not is_plain)
            )
    return Document(_CHECKS, blocks, subtitle(audit.run, language), sheets=lambda: _sheets(audit))


def _verdict(checks: Sequence[InvoiceCheck]) -> Text:
    """Say how many of the figures differ."""
    count, wrong = len(checks), sum(not check.agrees for check in checks)
    if not wrong:
        return Text(
            f"All {count} figures agree." if count > 1 else "The figure agrees.",
            f"{count} 件すべて一致します。",
        )
    return Text(
        f"{wrong} of {count} {'figure' if count == 1 else 'figures'} {'differs' if wrong == 1 else 'differ'}.",
        f"{count} 件のうち {wrong} 件が一致しません。",
    )


def _summary(month: MonthAudit) -> Row:
    """Return a month's row in the table of all the months."""
    wrong = len(month.differing)
    counts = [Figure(Fraction(len(month.checks) - wrong)), Figure(Fraction(wrong)) if wrong else None]
    first = month.earliest.target.label if month.earliest else None
    return Row([Run(month.month, link=f"m{month.month}"), *counts, first])


def _figure(value: Value | None, *, plus: bool = False) -> Cell:
    if value is None or value.held is None or not isinstance(value.kind, Number):
        return value
    if kinds.is_money(value.kind):
        return evolve(yen(value.held, plus=plus), unit="円")
    return Figure(value.held / value.kind.unit.scale, unit=value.kind.unit.name, plus=plus)


def _rows(month: MonthAudit) -> list[list[Cell]]:
    """Return the cells of each figure, in the invoice's order."""
    rows: dict[int, list[Cell]] = {}
    for check in month.checks:
        difference = check.difference if check.outcome != "agrees" else None
        label, outcome = check.target.label, _OUTCOMES[check.outcome]
        if check.carried:
            label = Text(f"{label.en}, with the outside lines", f"{label.ja} (約款外を含む)")
        figures = _figure(check.invoiced), _figure(check.calculated), _figure(difference, plus=True)
        result = outcome if check.agrees else Run(outcome, "strong")
        rows[check.line.name.row] = [label, *figures, result, check.target.clause]
    for line, amount, _ in month.outside:
        figure = (
            f"{line.figure.text} {line.unit}".strip() if amount is None else evolve(yen(amount), unit="円")
        )
        rows[line.name.row] = [line.name.text, figure, None, None, _OUTSIDE, None]
    return [rows[number] for number in sorted(rows)]


def _month_blocks(month: MonthAudit, language: Language) -> list[Block]:
    """Show one month's figures and findings, and on a web page its bill."""
    prefix = f"m{month.month}-"
    title = Text("The bill as calculated", "計算した料金")
    view = BillView(month.bill, ViewOptions(language), prefix)
    return [
        Table(_CHECKS, _HEADS, [Row(cells[:-1]) for cells in _rows(month)]),
        *map(Paragraph, _findings(month)),
        Section(title, view.blocks, f"{prefix}bill", folded=True, printed=False),
    ]


def _extent(settles: Sequence[InvoiceCheck], month: MonthAudit) -> Text:
    """Say which of a month's differences an explanation would settle."""
    if len(settles) == len(month.differing):
        return Text("every figure would agree", "すべての値が一致します")
    en, ja = listed(check.target.label for check in settles)
    return Text(f"these would agree: {en}", f"{ja} は一致します")


def _findings(month: MonthAudit) -> Iterator[Text]:
    """Yield a sentence for the earliest difference, for each thing that would explain it, and for outside lines."""
    if first := month.earliest:
        label = first.target.label
        invoiced, calculated = value_text(first.invoiced), value_text(first.calculated)
        where = ", ".join(filter(None, (first.target.name, str(first.target.clause or ""))))
        yield Text(
            f"The earliest figure that differs is {label.en} ({where}): the invoice has {invoiced.en}, and the case gives {calculated.en}.",
            f"計算の順で最初に食い違うのは {label.ja} ({where}) です。請求書は {invoiced.ja}、ケースからの計算は {calculated.ja} です。",
        )
    if other := month.other_fact:
        value, extent = value_text(other.value), _extent(other.settles, month)
        yield Text(
            f"With {other.fact} at {value.en}, {extent.en}.",
            f"{other.label.ja} ({other.fact}) を {value.ja} とすれば、{extent.ja}。",
        )
    for found in month.other_meanings:
        reading, extent = found.reading.reading, _extent(found.settles, month)
        setting = f"readings: {{{reading.name}: {'used' if found.reading.is_other else 'other'}}}"
        clause = str(reading.clause or reading.name)
        yield Text(
            f"Under the other meaning of {clause} ({found.meaning.en}), {extent.en}. To take it, write {setting} in the case.",
            f"{clause} のもう一方の解釈 (「{found.meaning.ja}」) によれば、{extent.ja}。この解釈で計算するには、ケースに {setting} と書きます。",
        )
    if month.outside:
        yield Text(
            "A line from outside the tariff is carried as it stands, and is not checked.",
            "約款外の項目は請求書の値のまま扱い、照合しません。",
        )
    for line, _, near in month.outside:
        if near:
            yield Text(
                f"If {line.name.text} means {near.label.en}, name it so to have it checked.",
                f"{line.name.text} が {near.label.ja} のことであれば、その名前で書くと照合します。",
            )


def _sheets(audit: Audit) -> list[Table]:
    rows = [Row([month.month, *cells]) for month in audit.months for cells in _rows(month)]
    findings = [Row([month.month, words]) for month in audit.months for words in _findings(month)]
    title = Text("Findings", "所見")
    return [Table(_CHECKS, [MONTH, *_HEADS, CLAUSE], rows), Table(title, [MONTH, title], findings)]
