"""`yakkan show`."""

from collections.abc import Sequence

import click

from yakkan.cli.common import Output, command
from yakkan.diagnostics import Text


@command(
    Text(
        "Show a tariff's outline, a rule, or all that lies under a clause.\nA rule is shown as it is written, with what it uses and what uses it.",
        "約款の概要、ルール、または条項以下のすべてを表示します。\nルールは書かれたとおりに、参照先と参照元を添えて表示します。",
    ),
    "yakkan show chubu-pg-wheeling",
    "yakkan show chubu-pg-wheeling contract_power",
    'yakkan show chubu-pg-wheeling "20(3)ロ"',
)
@click.argument("reference", metavar="TARIFF")
@click.argument("words", metavar="[RULE or CLAUSE]", nargs=-1)
def run(output: Output, reference: str, words: Sequence[str]) -> None:
    from yakkan.load.tariffs import find
    from yakkan.report import catalogue
    from yakkan.run.outline import look_up

    program, terminal = find(reference).latest.program, output.terminal
    if words:
        found, passed_over = look_up(program.tariff, " ".join(words))
        if output.is_json:
            terminal.json(catalogue.declarations_json(program, found, passed_over, output.language))
        else:
            catalogue.print_declarations(terminal, program, found, passed_over)
    elif output.is_json:
        terminal.json(catalogue.outline_json(program, output.language))
    else:
        catalogue.print_outline(terminal, program)
