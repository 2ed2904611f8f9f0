"""The command `yakkan why`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from yakkan.cli.bills import show_bill, show_months
from yakkan.cli.case_options import needs_one_month, reads_case_or_months
from yakkan.cli.command import command, option
from yakkan.cli.commands.bill import for_customer, itemises_cases, opens_lines
from yakkan.cli.commands.explain import limits_depth, picks_row
from yakkan.cli.output import Output
from yakkan.cli.portfolio_options import names_rows
from yakkan.cli.source_option import quotes_source
from yakkan.diagnostics import Text
from yakkan.report.views import ViewOptions

if TYPE_CHECKING:
    from yakkan.explain.calculation import Calculation
    from yakkan.run.months import MonthRun

_ALL_FIGURES = Text(
    "--depth limits only the derivation. The workings give every figure, other rows' too; yakkan explain leaves them out.",
    "--depth は計算過程だけを制限します。計算書には他の行の値も載ります。載せない場合は yakkan explain を使ってください。",
)


@command(
    Text(
        "Print a bill with its workings, as a person would write them.\nRULE is a name or a label; without it, the case's result.",
        "料金を、人が読める計算書とともに表示します。\nRULE は名前かラベルです。省くとケースの計算結果を説明します。",
    ),
    "yakkan why case.yaml --lang ja",
    "yakkan why case.yaml adjustment_unit_price --output price.pdf",
    "yakkan why case.yaml --output workings.xlsx",
    "yakkan why case.yaml --customer --output copy.pdf",
    is_report=True,
)
@names_rows
@reads_case_or_months
@click.argument("rule", metavar="[RULE]", required=False)
@picks_row
@option("--trace", is_flag=True, about=Text("Add the whole derivation.", "計算過程の全体も表示します。"))
@limits_depth
@opens_lines
@itemises_cases
@for_customer
@quotes_source
def run(
    output: Output,
    calculation: "Calculation | MonthRun",
    rule: str | None,
    row: Sequence[str],
    trace: bool,
    depth: int | None,
    opened: bool,
    each_case: bool,
    for_customer: bool,
    sources: Sequence[str],
) -> None:
    from yakkan.explain.calculation import Calculation

    options = ViewOptions(
        output.language, output.is_text, opened, trace, depth, "only", for_customer, each_case
    )
    if depth is not None:
        output.warn([_ALL_FIGURES])
    if output.format == "csv":
        options = options._replace(workings="flat")
    if isinstance(calculation, Calculation):
        show_bill(output, calculation.explain(rule or calculation.result_name, *row), options, sources)
    elif rule or row:
        raise needs_one_month(calculation)
    else:
        show_months(output, calculation, options, sources)
