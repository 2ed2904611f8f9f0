"""The page of an audit: an invoice's figures beside the calculated ones, and then the findings."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from attrs import evolve

from yakkan.analyse.audit import Audit, MonthAudit
from yakkan.analyse.invoices.checks import YEN, InvoiceCheck
from yakkan.diagnostics import Language, Text
from yakkan.report.document import Block, Cell, Document, Paragraph, Row, Run, Section, Table
from yakkan.report.figures import Figure, yen
from yakkan.report.views import ViewOptions
from yakkan.report.views.audit.findings import COLUMNS, findings, label_of, verdict
from yakkan.report.views.bill import BillView
from yakkan.report.views.month_run import MONTH, subtitle, warning_blocks
from yakkan.report.words import CLAUSE, ITEM
from yakkan.values import kinds
from yakkan.values.kinds import Number
from yakkan.values.shown import Value

_OUTCOMES = {
    "agrees": Text("agrees", "一致"),
    "rounded": Text("as rounded", "端数のみ"),
    "differs": Text("DIFFERS", "不一致"),
}
_FLAWS = {
    "missing": Text("MISSING", "記載なし"),
    "repeated": Text("REPEATED", "重複"),
    "resembles": Text("EXTRA", "該当なし"),
    "product": _OUTCOMES["differs"],
}
_OUTSIDE, _UNCHECKED = Text("outside", "約款外"), Text("not checked", "未照合")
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
    blocks = [*warning_blocks([audit.run], options), Paragraph(Run(verdict(audit), "strong"))]
    if len(audit.months) == 1:
        blocks += _month_blocks(audit.months[0], language)
    else:
        counts = Text("Agree", "一致"), Text("Differ", "不一致"), Text("Not checked", "未照合")
        heads = [MONTH, *counts, Text("Cause", "原因")]
        blocks.append(Table(Text("By month", "月別"), heads, list(map(_summary, audit.months))))
        for month in audit.months:
            inside, is_plain = (
                partial(_month_blocks, month, language),
                month.adds_up and not (month.differing or month.unchecked or month.unlisted),
            )
            blocks.append(
                Section(month.month, inside, f"m{month.month}", folded=is_plain, printed=not is_plain)
            )
    return Document(_CHECKS, blocks, subtitle(audit.run, language), sheets=lambda: _sheets(audit))


def _summary(month: MonthAudit) -> Row:
    """Return a month's row in the table of all the months."""
    wrong = len(month.differing)
    others = (Figure(Fraction(count)) if count else None for count in (wrong, len(month.unchecked)))
    counts = [Figure(Fraction(len(month.checks) - wrong)), *others]
    return Row(
        [
            Run(month.month, link=f"m{month.month}"),
            *counts,
            label_of(month.earliest) if month.earliest else None,
        ]
    )


def _figure(value: Value | None, *, plus: bool = False) -> Cell:
    if value is None or value.held is None or not isinstance(value.kind, Number):
        return value
    if kinds.is_money(value.kind):
        return evolve(yen(value.held, plus=plus), unit="円")
    return Figure(value.held / value.kind.unit.scale, unit=value.kind.unit.name, plus=plus)


def _check_row(check: InvoiceCheck, label: Text) -> Row:
    if check.carried:
        label = Text(f"{label.en}, with the outside lines", f"{label.ja} (約款外を含む)")
    invoiced = None if check.flaw == "missing" else _figure(check.invoiced)
    difference = _figure(check.difference if check.outcome != "agrees" else None, plus=True)
    outcome = _FLAWS[check.flaw] if check.flaw else _OUTCOMES[check.outcome]
    result = outcome if check.agrees else Run(outcome, "strong")
    return Row([label, invoiced, _figure(check.calculated), difference, result, check.target.clause])


def _rows(month: MonthAudit, *, is_sheet: bool = False) -> Iterator[Row]:
    """Yield a row for each figure, in the invoice's order. A line's quantity and price stand beneath its amount."""
    amounts, unchecked = dict(month.outside), dict(month.unchecked)
    for line in month.lines:
        checks = [check for check in month.checks if check.line.name is line.name]
        yield from (_check_row(check, label_of(check)) for check in checks if check.flaw == "missing")
        own = [check for check in checks if check.column == "figure" and check.flaw != "missing"]
        yield from (_check_row(check, label_of(check)) for check in own)
        if not own and line in unchecked:
            amount = amounts.get(line)
            figure = (
                f"{line.figure.text} {line.unit}".strip() if amount is None else _figure(Value(amount, YEN))
            )
            yield Row([line.name.text, figure, None, None, _OUTSIDE if line in amounts else _UNCHECKED, None])
        for check in (check for check in checks if check.column != "figure"):
            row = _check_row(check, label_of(check) if is_sheet else COLUMNS[check.column])
            yield row if is_sheet else evolve(row, role="part")


def _month_blocks(month: MonthAudit, language: Language) -> list[Block]:
    """Show one month's figures and findings, and on a web page its bill."""
    prefix = f"m{month.month}-"
    title = Text("The bill as calculated", "計算した料金")
    view = BillView(month.bill, ViewOptions(language), prefix)
    return [
        Table(_CHECKS, _HEADS, [evolve(row, cells=row.cells[:-1]) for row in _rows(month)]),
        *map(Paragraph, findings(month)),
        Section(title, view.blocks, f"{prefix}bill", folded=True, printed=False),
    ]


def _sheets(audit: Audit) -> list[Table]:
    rows = [Row([month.month, *row.cells]) for month in audit.months for row in _rows(month, is_sheet=True)]
    found = [Row([month.month, words]) for month in audit.months for words in findings(month)]
    title = Text("Findings", "所見")
    return [
        Table(_CHECKS, [MONTH, *_HEADS, CLAUSE], rows),
        Table(title, [MONTH, title], found),
    ]
