"""`yakkan bill`."""

from typing import TYPE_CHECKING

from yakkan.cli.common import Output, command, option, reads_case
from yakkan.diagnostics import Text

if TYPE_CHECKING:
    from yakkan.run.bill import Bill
    from yakkan.run.calculation import Calculation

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
)
@reads_case
@option("--trace", is_flag=True, about=Text("Add the derivation.", "計算過程も表示します。"))
@opens_lines
def run(output: Output, calculation: "Calculation", trace: bool, opened: bool) -> None:
    bill = calculation.bill()
    show(output, bill, opened=opened, trace=trace or not (bill.is_money or bill.trace[0].rows > 1))


def show(output: Output, bill: "Bill", *, opened: bool, trace: bool, depth: int | None = None) -> None:
    output.warn(bill.calculation.warnings)
    if output.is_json:
        from yakkan.report import bill_json

        output.terminal.json(
            bill_json.bill_json(bill, output.language, None if opened else bill_json.MOST_PARTS)
        )
        return
    from yakkan.report import derivation, invoice

    invoice.print_heading(output.terminal, bill)
    invoice.print_result(output.terminal, bill, None if opened else invoice.MOST_PARTS)
    invoice.print_notes(output.terminal, bill)
    if trace:
        output.terminal.line("\n", (Text("Derivation", "計算過程"), "bold"))
        derivation.print_trace(output.terminal, bill.trace, depth)
