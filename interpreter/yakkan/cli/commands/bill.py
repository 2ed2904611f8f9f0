"""The command `yakkan bill`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from yakkan.cli.bills import show_bill, show_months
from yakkan.cli.case_options import reads_case_or_months
from yakkan.cli.command import command, option
from yakkan.cli.output import Output
from yakkan.cli.source_option import quotes_source
from yakkan.diagnostics import Text
from yakkan.report.views import ViewOptions

if TYPE_CHECKING:
    from yakkan.explain.calculation import Calculation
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

itemises_cases = option(
    "--each-case",
    is_flag=True,
    about=Text(
        "Give each case in a statement, such as a supply point, its own lines. No half-hours are listed.",
        "請求明細の内訳を、ケース (供給地点など) ごとに分けます。30分ごとの明細は表示しません。",
    ),
)

for_customer = option(
    "--customer",
    "for_customer",
    is_flag=True,
    about=Text(
        "Leave off the readings, and the names and digests of the files, for a customer's copy.",
        "需要家に渡す写しとして、解釈の一覧と、ファイルの名前やダイジェストを省きます。",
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
@itemises_cases
@for_customer
@quotes_source
def run(
    output: Output,
    calculation: "Calculation | MonthRun",
    trace: bool,
    opened: bool,
    each_case: bool,
    for_customer: bool,
    sources: Sequence[str],
) -> None:
    from yakkan.explain.calculation import Calculation

    options = ViewOptions(
        output.language, output.is_text, opened, trace, for_customer=for_customer, each_case=each_case
    )
    if not isinstance(calculation, Calculation):
        show_months(output, calculation, options, sources)
    elif output.format in _WITH_WORKINGS:
        show_bill(output, calculation.bill(), options._replace(workings="after"), sources)
    else:
        bill = calculation.bill()
        # One value that is not money has no ledger, so its derivation is all that explains it.
        is_one_value = not (bill.is_money or bill.trace[0].rows > 1)
        show_bill(output, bill, options._replace(trace=trace or is_one_value), sources)
