"""What `yakkan bill` prints for a run of months."""

from yakkan.cli.common import Output
from yakkan.cli.reports import emit
from yakkan.report.document import Document
from yakkan.report.months import months_document, months_json, provenance_of_runs, received
from yakkan.report.terminal import Terminal
from yakkan.report.writers.text import print_document
from yakkan.run.months import MonthRun


def show_months(output: Output, run: MonthRun, *, opened: bool, trace: bool) -> None:
    bills, language = run.bills, output.language
    output.warn(run.warnings)

    def text(terminal: Terminal) -> None:
        from yakkan.report import derivation, invoice

        print_document(terminal, months_document(run, language, opened=opened, trace=trace, in_terminal=True))
        for month, bill in zip(run.steps, bills, strict=True) if opened or trace else ():
            terminal.line()
            invoice.print_heading(terminal, bill)
            invoice.print_result(terminal, bill, None if opened else invoice.MOST_PARTS)
            print_document(terminal, Document("", received(month)))
            if trace:
                terminal.line("\n", (derivation.TITLE, "bold"))
                derivation.print_trace(terminal, bill.trace, None)

    emit(
        output,
        provenance_of_runs([run]),
        document=lambda: months_document(run, language, opened=opened, trace=trace),
        data=lambda: months_json(run, language, opened=opened),
        text=text,
    )
