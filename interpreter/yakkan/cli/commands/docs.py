"""The command `yakkan docs`."""

from pathlib import Path

import click

from yakkan.cli.command import command
from yakkan.cli.output import Output, Report
from yakkan.diagnostics import Text


@command(
    Text(
        "Write a tariff as a manual to browse and search.\nWith neither --output nor --format, writes ID.html in this folder.",
        "約款を、検索できる条文順のマニュアルとして書き出します。\n--output も --format もなければ、このフォルダーに ID.html を作ります。",
    ),
    "yakkan docs chubu-pg-wheeling",
    "yakkan docs my-tariff/ --output manual.pdf --lang ja",
    is_report=True,
)
@click.argument("reference", metavar="TARIFF")
def run(output: Output, reference: str) -> None:
    from yakkan.load.tariffs import find
    from yakkan.report.provenance import provenance_of
    from yakkan.report.shapes.tariffs import manual_shape
    from yakkan.report.views.manual import manual_document

    program = find(reference).latest.program
    if output.file is None and not output.is_format_stated:
        output.file, output.format = Path(f"{Path(program.tariff.edition.id).name}.html"), "html"
    report = Report(
        lambda: manual_document(program, output.language),
        lambda: manual_shape(program),
        lambda: provenance_of(program),
    )
    output.show(report)
