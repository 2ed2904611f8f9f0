"""The command `yakkan bill`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from yakkan.cli.case_options import reads_case_or_months
from yakkan.cli.command import command, option
from yakkan.cli.output import Output, Report
from yakkan.cli.source_option import quotes_source, quoting
from yakkan.diagnostics import Text
from yakkan.report.views import ViewOptions

if TYPE_CHECKING:
    from yakkan.explain.bill import Bill
    from yakkan.explain.calculation import Calculation
    from yakkan.report.provenance import Provenance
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

for_customer = option(
    "--customer",
    "for_customer",
    is_flag=True,
    about=Text(
        "Leave off the readings and the digests of the files, for a customer's copy.",
        "需要家に渡す写しとして、解釈の一覧とファイルのダイジェストを省きます。",
    ),
)
_WITH_WORKINGS = ("html", "pdf", "docx", "xlsx")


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
    is_report=True,
)
@reads_case_or_months
@option("--trace", is_flag=True, about=Text("Add the derivation.", "計算過程も表示します。"))
@opens_lines
@for_customer
@quotes_source
def run(
    output: Output,
    calculation: "Calculation | MonthRun",
    trace: bool,
    opened: bool,
    for_customer: bool,
    sources: Sequence[str],
) -> None:
    from yakkan.explain.calculation import Calculation

    options = ViewOptions(output.language, output.is_text, opened, trace, for_customer=for_customer)
    if not isinstance(calculation, Calculation):
        show_months(output, calculation, options, sources)
    elif output.format in _WITH_WORKINGS:
        show_bill(output, calculation.bill(), options._replace(workings="after"), sources)
    else:
        bill = calculation.bill()
        # One value that is not money has no ledger, so its derivation is all that explains it.
        is_one_value = not (bill.is_money or bill.trace[0].rows > 1)
        show_bill(output, bill, options._replace(trace=trace or is_one_value), sources)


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
