"""`yakkan check`."""

from collections.abc import Sequence

import click

from yakkan.cli.common import Output, command
from yakkan.diagnostics import Faults, Text


@command(
    Text(
        "Check a tariff's names, types, units and cycles.\nWith no TARIFF, checks all the bundled ones.",
        "約款の名前、型、単位、循環参照を検査します。\nTARIFF を省くと、同梱の約款をすべて検査します。",
    ),
    "yakkan check my-tariff/",
    "yakkan check chubu-pg-wheeling@2023-04-01",
)
@click.argument("references", metavar="[TARIFF]...", nargs=-1)
def run(output: Output, references: Sequence[str]) -> None:
    from yakkan.load import folders, tariffs

    faults, checked = Faults(), []
    for reference in references or folders.bundled():
        with faults.gathering():
            for version in tariffs.find(reference).versions:
                with faults.gathering():
                    tariff = version.program.tariff
                    name, rules, facts = tariff.edition.name, len(tariff.rules), len(tariff.facts)
                    checked.append(
                        {
                            "id": tariff.edition.id,
                            "version": tariff.edition.version,
                            "rules": rules,
                            "facts": facts,
                        }
                    )
                    if not output.is_json:
                        counts = Text(
                            f": no faults (rules: {rules:,}, facts: {facts:,})",
                            f": 誤りはありません (ルール {rules:,}、事実 {facts:,})",
                        )
                        output.terminal.line((name, "bold"), counts)
    faults.raise_any()
    if output.is_json:
        output.terminal.json({"checked": checked, "errors": []})
