"""The command `yakkan show`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from yakkan.cli.command import command, option
from yakkan.cli.output import Output, Report
from yakkan.cli.source_option import quotes_source, quoting
from yakkan.diagnostics import Text, error

if TYPE_CHECKING:
    from yakkan.plan.program import Program


@command(
    Text(
        "Show a tariff's outline, a rule, or all that lies under a clause.\nA rule is shown as it is written, with what it uses and what uses it.",
        "約款の概要、ルール、または条項以下のすべてを表示します。\nルールは書かれたとおりに、参照先と参照元を添えて表示します。",
    ),
    "yakkan show chubu-pg-wheeling",
    "yakkan show chubu-pg-wheeling contract_power",
    'yakkan show chubu-pg-wheeling "20(3)ロ"',
    "yakkan show chubu-pg-wheeling --rates -o rates.csv",
    is_report=True,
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
def run(output: Output, reference: str, words: Sequence[str], rates: bool, sources: Sequence[str]) -> None:
    from yakkan.load.tariffs import find
    from yakkan.plan.outline import look_up
    from yakkan.report.shapes.tariffs import declarations_shape, outline_shape
    from yakkan.report.views import catalogue, quotes

    if sources and (rates or not words):
        raise error(
            "missing-option",
            "--source needs a RULE or a CLAUSE to quote",
            "--source には、引用する RULE か CLAUSE の指定が必要です",
        )
    if not rates and (output.file or not (output.is_text or output.is_json)):
        raise error(
            "bad-output-format",
            "only show --rates can be written to a file or in this format",
            "ファイルやこの形式に書き出せるのは show --rates だけです",
        )
    program, asked = find(reference).latest.program, " ".join(words)
    if rates:
        report = _rates(output, program, asked if words else None)
    elif words:
        found, passed_over = look_up(program.tariff, asked)
        report = Report(
            lambda: catalogue.declarations_document(program, found, passed_over),
            lambda: declarations_shape(program, found, passed_over),
        )
        if sources:
            report = quoting(
                report, program.tariff, sources, lambda copies: quotes.of_declarations(copies, asked, found)
            )
    else:
        report = Report(lambda: catalogue.outline_document(program), lambda: outline_shape(program))
    output.show(report)


def _rates(output: Output, program: "Program", asked: str | None) -> Report:
    """Return the report of a tariff's rates, or of those under the rule or clause that was asked for."""
    from yakkan.cli.kept_files import any_other_table
    from yakkan.model.rates import rates_of
    from yakkan.plan.outline import look_up
    from yakkan.report.provenance import provenance_of
    from yakkan.report.shapes.tariffs import rates_shape
    from yakkan.report.views.rates import descriptions, rates_document

    output.guard.objections.insert(0, any_other_table)
    rates, is_bare = rates_of(program.tariff), output.is_text and not output.file
    if asked is not None:
        names = {declared.name for declared in look_up(program.tariff, asked)[0]}
        rates = [rate for rate in rates if rate.rule.name in names]
    return Report(
        lambda: rates_document(program, rates, is_bare=is_bare),
        lambda: rates_shape(rates, descriptions(program, rates)),
        lambda: provenance_of(program),
    )
