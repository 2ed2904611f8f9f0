"""The command `yakkan explain`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from yakkan.cli.bills import show_bill
from yakkan.cli.case_options import reads_case
from yakkan.cli.command import command, option
from yakkan.cli.commands.bill import opens_lines
from yakkan.cli.output import Output
from yakkan.cli.portfolio_options import names_rows
from yakkan.cli.source_option import quotes_source
from yakkan.diagnostics import Text
from yakkan.report.views import ViewOptions

if TYPE_CHECKING:
    from yakkan.explain.calculation import Calculation

picks_row = option(
    "--row",
    multiple=True,
    metavar="KEY",
    about=Text(
        "One row of a per-row rule. Repeat it for a second key. With --rows, the first is the id of a bill.",
        "行ごとのルールの1行を選びます。キーが複数あれば繰り返します。--rows があれば、最初は請求の id です。",
    ),
)
limits_depth = option(
    "--depth",
    type=click.IntRange(min=0),
    metavar="N",
    about=Text("Go at most N rules deep.", "N 段までの計算過程を表示します。"),
)


@command(
    Text(
        "Show why one value is what it is, down to the facts.\nRULE is a name or a label; without it, the case's result.",
        "1つの値の計算過程を、事実までさかのぼって表示します。\nRULE は名前かラベルです。省くとケースの計算結果を説明します。",
    ),
    "yakkan explain case.yaml power_factor_discount",
    'yakkan explain case.yaml is_daytime --row "2023-07-01 21:30"',
    "yakkan explain case.yaml basic_charge --depth 3",
    "yakkan explain case.yaml --rows sites.csv --row A-102",
    is_report=True,
)
@names_rows
@reads_case
@click.argument("rule", metavar="[RULE]", required=False)
@picks_row
@limits_depth
@opens_lines
@quotes_source
def run(
    output: Output,
    calculation: "Calculation",
    rule: str | None,
    row: Sequence[str],
    depth: int | None,
    opened: bool,
    sources: Sequence[str],
) -> None:
    options = ViewOptions(output.language, output.is_text, opened, trace=True, depth=depth)
    show_bill(output, calculation.explain(rule or calculation.result_name, *row), options, sources)
