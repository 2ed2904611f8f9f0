"""`yakkan bill`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from yakkan.cli.common import Output, command, option, reads_case_or_months
from yakkan.cli.reports import FORMATS, emit, writes_report
from yakkan.cli.source_option import quotations, quotes_source
from yakkan.diagnostics import Text

if TYPE_CHECKING:
    from yakkan.report.document import Document
    from yakkan.report.terminal import Terminal
    from yakkan.run.bill import Bill
    from yakkan.run.calculation import Calculation
    from yakkan.run.months import MonthRun

opens_lines = option(
    "--open",
    "opened",
    is_flag=True,
    about=Text(
        "Show every part of each line, such as each half-hour.",
        "各行の明細 (30分ごとの金額など) をすべて表示します。",
    ),
)


@command(
    Text(
        "Print a case's bill, each line with its clause.\nIt ends with the readings and defaults that bore on it.",
        "ケースの料金を、行ごとに根拠の条項を付けて表示します。\n最後に、計算に関わった解釈と既定値を示します。",
    ),
    "yakkan bill case.yaml",
    "yakkan bill case.yaml --trace --lang ja",
    "yakkan bill case.yaml --set contract_power=650 --format json",
    "yakkan bill case.yaml --months 2023-04..2024-03",
    "yakkan bill case.yaml --output bill.pdf",
    formats=FORMATS,
)
@reads_case_or_months
@option("--trace", is_flag=True, about=Text("Add the derivation.", "計算過程も表示します。"))
@opens_lines
@quotes_source
@writes_report
def run(
    output: Output, calculation: "Calculation | MonthRun", trace: bool, opened: bool, sources: Sequence[str]
) -> None:
    from yakkan.run.calculation import Calculation

    if not isinstance(calculation, Calculation):
        from yakkan.cli.month_output import show_months

        show_months(output, calculation, opened=opened, trace=trace, sources=sources)
        return
    bill = calculation.bill()
    show(
        output,
        bill,
        opened=opened,
        trace=trace or not (bill.is_money or bill.trace[0].rows > 1),
        sources=sources,
    )


def show(
    output: Output,
    bill: "Bill",
    *,
    opened: bool,
    trace: bool,
    depth: int | None = None,
    sources: Sequence[str] = (),
) -> None:
    output.warn(bill.calculation.warnings)
    copies = quotations(bill.calculation.program.tariff, sources)
    if copies:
        from yakkan.report.views import quotes

        wording = copies.quotes(quotes.clauses_of_bill(bill, depth or int(trace)))

    def text(terminal: "Terminal") -> None:
        from yakkan.report.views import derivation, invoice

        invoice.print_heading(terminal, bill)
        invoice.print_result(terminal, bill, None if opened else invoice.MOST_PARTS)
        invoice.print_notes(terminal, bill)
        if trace:
            terminal.line("\n", (derivation.TITLE, "bold"))
            derivation.print_trace(terminal, bill.trace, depth)
        if copies:
            quotes.print_quotes(terminal, wording)

    def data() -> dict[str, Any]:
        from yakkan.report import bill_json

        shown = bill_json.bill_json(bill, output.language, None if opened else bill_json.MOST_PARTS)
        return shown | quotes.quotes_json(wording) if copies else shown

    def document() -> "Document":
        from yakkan.report.views.bill import bill_document

        shown = bill_document(bill, output.language, opened=opened, trace=trace, depth=depth)
        return quotes.with_quotes(shown, wording) if copies else shown

    if output.format == "text" and not output.file:
        text(output.terminal)
        return
    from yakkan.report.provenance import provenance_of

    provenance = provenance_of(bill.calculation, files=copies.files if copies else ())
    emit(output, provenance, document=document, data=data, text=text)
