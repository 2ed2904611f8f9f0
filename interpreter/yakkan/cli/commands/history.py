"""The command `yakkan history`."""

from collections.abc import Sequence

import click

from yakkan.cli.command import command
from yakkan.cli.output import Output, Report
from yakkan.diagnostics import Text


@command(
    Text(
        "Show a tariff's figures and changes over all its versions.\n"
        "A clause is followed through renumberings, and a rule through renames. Both go by the latest version that has them.",
        "約款の数値の推移と変更点を、すべての版にわたって示します。\n"
        "条項は番号の変更を、ルールは名前の変更をたどります。どちらも、それがある最新の版の表記で指定します。",
    ),
    "yakkan history my-tariff",
    'yakkan history my-tariff "20(3)ロ"',
    "yakkan history my-tariff basic_rate --lang ja --output 改定履歴.xlsx",
    is_report=True,
)
@click.argument("reference", metavar="TARIFF")
@click.argument("words", metavar="[CLAUSE or RULE]", nargs=-1)
def run(output: Output, reference: str, words: Sequence[str]) -> None:
    from yakkan.load.tariffs import find
    from yakkan.report.provenance import provenance_of
    from yakkan.report.shapes.histories import history_shape
    from yakkan.report.views.history import history_document
    from yakkan.revise.history import history_of

    history = history_of(find(reference), " ".join(words) or None)
    output.show(
        Report(
            lambda: history_document(history),
            lambda: history_shape(history),
            lambda: provenance_of(*(entry.program for entry in history.entries)),
        )
    )
