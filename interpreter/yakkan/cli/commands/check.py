"""`yakkan check`."""

from collections.abc import Sequence

import click

from yakkan.cli.common import Output, command
from yakkan.cli.source_option import check_source, checks_source
from yakkan.diagnostics import Faults, Text
from yakkan.report.faults import faults_json, print_faults


@command(
    Text(
        "Check a tariff's names, types, units and cycles, and warn of likely slips.\nWith no TARIFF, checks all the bundled ones.",
        "約款の名前、型、単位、循環参照を検査し、書き誤りらしい箇所を警告します。\nTARIFF を省くと、同梱の約款をすべて検査します。",
    ),
    "yakkan check my-tariff/",
    "yakkan check chubu-pg-wheeling@2023-04-01",
    "yakkan check my-tariff/ --source terms.pdf",
)
@click.argument("references", metavar="[TARIFF]...", nargs=-1)
@checks_source
def run(output: Output, references: Sequence[str], source: str | None) -> None:
    from yakkan.check.lint.warnings import warnings
    from yakkan.files import folders
    from yakkan.load import tariffs

    faults, checked, warned = Faults(), [], []
    for reference in references or folders.bundled():
        with faults.gathering():
            for version in tariffs.find(reference).versions:
                with faults.gathering():
                    tariff = version.program.tariff
                    name, rules, facts = tariff.edition.name, len(tariff.rules), len(tariff.facts)
                    warned += (slips := warnings(version.program, version.own_files))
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
                        print_faults(output.errors, slips, warns=True)
                        also = (
                            Text(f"; warnings: {len(slips):,}", f"。警告 {len(slips):,} 件") if slips else ""
                        )
                        output.terminal.line((name, "bold"), counts, also)
    faults.raise_any()
    if source is not None:
        checked[-1]["source"] = check_source(output, references, source, warned)
    if output.is_json:
        output.terminal.json(
            {"checked": checked, "errors": [], "warnings": faults_json(warned, output.language)}
        )
