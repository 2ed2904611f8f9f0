"""`yakkan show`."""

from collections.abc import Sequence

import click

from yakkan.cli.common import Output, command, option
from yakkan.cli.reports import FORMATS, emit, writes_report
from yakkan.cli.source_option import quotations, quotes_source
from yakkan.diagnostics import Text, error


@command(
    Text(
        "Show a tariff's outline, a rule, or all that lies under a clause.\nA rule is shown as it is written, with what it uses and what uses it.",
        "約款の概要、ルール、または条項以下のすべてを表示します。\nルールは書かれたとおりに、参照先と参照元を添えて表示します。",
    ),
    "yakkan show chubu-pg-wheeling",
    "yakkan show chubu-pg-wheeling contract_power",
    'yakkan show chubu-pg-wheeling "20(3)ロ"',
    "yakkan show chubu-pg-wheeling --rates -o rates.csv",
    formats=FORMATS,
)
@click.argument("reference", metavar="TARIFF")
@click.argument("words", metavar="[RULE or CLAUSE]", nargs=-1)
@option(
    "--rates",
    is_flag=True,
    about=Text(
        "List the figures as CSV, to edit for new version --rates.",
        "単価などの数値を CSV で出力します。編集して new version --rates に使えます。",
    ),
)
@quotes_source
@writes_report
def run(output: Output, reference: str, words: Sequence[str], rates: bool, sources: Sequence[str]) -> None:
    from yakkan.load.tariffs import find
    from yakkan.plan.outline import look_up
    from yakkan.report.views import catalogue, quotes

    if sources and (rates or not words):
        raise error(
            "missing-option",
            "--source needs a RULE or a CLAUSE to quote",
            "--source には、引用する RULE か CLAUSE の指定が必要です",
        )
    if rates:
        _show_rates(output, reference, words)
        return
    if output.file or output.format not in ("text", "json"):
        raise error(
            "bad-format",
            "only show --rates can be written to a file or in this format",
            "ファイルやこの形式に書き出せるのは show --rates だけです",
        )
    program, terminal = find(reference).latest.program, output.terminal
    if words:
        found, passed_over = look_up(program.tariff, " ".join(words))
        copies = quotations(program.tariff, sources)
        wording = quotes.of_declarations(copies, " ".join(words), found) if copies else []
        if output.is_json:
            shown = catalogue.declarations_json(program, found, passed_over, output.language)
            terminal.json(shown | quotes.quotes_json(wording) if copies else shown)
        else:
            catalogue.print_declarations(terminal, program, found, passed_over)
            if copies:
                quotes.print_quotes(terminal, wording)
    elif output.is_json:
        terminal.json(catalogue.outline_json(program, output.language))
    else:
        catalogue.print_outline(terminal, program)


def _show_rates(output: Output, reference: str, words: Sequence[str]) -> None:
    from yakkan.load.tariffs import find
    from yakkan.plan.outline import look_up
    from yakkan.report.provenance import provenance_of
    from yakkan.report.views.rates import print_rates, rates_document, rates_json
    from yakkan.revise.rates import rates_of

    program = find(reference).latest.program
    rates = rates_of(program.tariff)
    if words:
        names = {declared.name for declared in look_up(program.tariff, " ".join(words))[0]}
        rates = [rate for rate in rates if rate.rule.name in names]
    emit(
        output,
        provenance_of(program),
        document=lambda: rates_document(program.tariff.edition, rates),
        data=lambda: rates_json(rates, output.language),
        text=None if output.file else lambda terminal: print_rates(terminal, rates),
    )
