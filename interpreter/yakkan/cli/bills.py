"""The showing of a bill or a run of months, for every command that prints one."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from yakkan.cli.output import Output, Report
from yakkan.cli.source_option import quoting
from yakkan.diagnostics import Text
from yakkan.report.views import ViewOptions

if TYPE_CHECKING:
    from yakkan.explain.bill import Bill
    from yakkan.report.provenance import Provenance
    from yakkan.run.months import MonthRun


def show_bill(output: Output, bill: "Bill", options: ViewOptions, sources: Sequence[str]) -> None:
    """Show one bill. What only JSON or a file needs is imported when it is asked for."""
    from yakkan.report.views.bill import bill_document

    def data() -> dict[str, Any]:
        from yakkan.report.shapes.bills import bill_shape

        return bill_shape(bill, options)

    def provenance() -> "Provenance":
        from yakkan.report.provenance import provenance_of

        return _for_its_reader(provenance_of(bill.calculation), [bill], options)

    output.warn(bill.calculation.warnings)
    report = Report(lambda: bill_document(bill, options), data, provenance)
    output.show(_quoted(report, [bill], options, sources))


def show_months(output: Output, run: "MonthRun", options: ViewOptions, sources: Sequence[str]) -> None:
    from yakkan.explain.calculation import unread_in
    from yakkan.report.shapes.bills import months_shape
    from yakkan.report.views.month_run import months_document, provenance_of_runs

    last = run.steps[-1].name
    hint = Text(
        f"To open one month, add --month {last}; and --trace for its derivation.",
        f"1か月分を表示するには --month {last} を、計算過程も見るには --trace も付けます。",
    )
    report = Report(
        lambda: months_document(run, options, hint),
        lambda: months_shape(run, options),
        lambda: _for_its_reader(provenance_of_runs([run]), run.bills, options),
    )
    output.warn([*run.warnings, *unread_in(run.months.values())])
    output.show(_quoted(report, run.bills, options, sources))


def _for_its_reader(provenance: "Provenance", bills: "Sequence[Bill]", options: ViewOptions) -> "Provenance":
    if options.workings in ("", "after") and not options.for_customer:
        return provenance
    return provenance.for_reader(
        (bill.calculation.program for bill in bills), with_digests=not options.for_customer
    )


def _quoted(report: Report, bills: "Sequence[Bill]", options: ViewOptions, sources: Sequence[str]) -> Report:
    """Add to a report the wording of its bills' clauses, if copies of the document were given."""
    if not sources:
        return report
    from yakkan.report.views.quotes import clauses_of_bill

    depth = options.depth or int(options.trace)
    clauses = (clause for bill in bills for clause in clauses_of_bill(bill, depth))
    # A copy is of one version, which is taken to be the last bill's.
    tariff = bills[-1].calculation.program.tariff
    return quoting(report, tariff, sources, lambda copies: copies.quotes(clauses))
