"""What `yakkan bill` prints for a run of months."""

from collections.abc import Sequence

from attrs import evolve

from yakkan.cli.common import Output
from yakkan.cli.reports import emit
from yakkan.cli.source_option import quotations
from yakkan.report.document import Document
from yakkan.report.terminal import Terminal
from yakkan.report.views import quotes
from yakkan.report.views.month_run import months_document, months_json, provenance_of_runs, received
from yakkan.report.writers.text import print_document
from yakkan.run.months import MonthRun


def show_months(
    output: Output, run: MonthRun, *, opened: bool, trace: bool, sources: Sequence[str] = ()
) -> None:
    bills, language = run.bills, output.language
    output.warn(run.warnings)
    # A copy is of one version, which is taken to be the last month's.
    copies = quotations(bills[-1].calculation.program.tariff, sources)
    clauses = (clause for bill in bills for clause in quotes.clauses_of_bill(bill, int(trace)))
    wording = copies.quotes(clauses) if copies else []

    def text(terminal: Terminal) -> None:
        from yakkan.report.views import derivation, invoice

        print_document(terminal, months_document(run, language, opened=opened, trace=trace, in_terminal=True))
        for month, bill in zip(run.steps, bills, strict=True) if opened or trace else ():
            terminal.line()
            invoice.print_heading(terminal, bill)
            invoice.print_result(terminal, bill, None if opened else invoice.MOST_PARTS)
            print_document(terminal, Document("", received(month)))
            if trace:
                terminal.line("\n", (derivation.TITLE, "bold"))
                derivation.print_trace(terminal, bill.trace, None)
        if copies:
            quotes.print_quotes(terminal, wording)

    def document() -> Document:
        shown = months_document(run, language, opened=opened, trace=trace)
        return quotes.with_quotes(shown, wording) if copies else shown

    provenance = provenance_of_runs([run])
    emit(
        output,
        evolve(provenance, files=(*provenance.files, *(copies.files if copies else ()))),
        document=document,
        data=lambda: (
            months_json(run, language, opened=opened) | (quotes.quotes_json(wording) if copies else {})
        ),
        text=text,
    )
