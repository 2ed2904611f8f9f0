"""The command `yakkan docs`."""

import re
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
    from yakkan.cli.kept_files import page_of_another
    from yakkan.load.tariffs import find
    from yakkan.report.provenance import provenance_of
    from yakkan.report.shapes.tariffs import manual_shape
    from yakkan.report.views.manual import manual_document

    program = find(reference).latest.program
    if output.file is None and not output.is_format_stated:
        output.file, output.format = Path(f"{_file_stem(program.tariff.edition.id)}.html"), "html"
        output.guard.objections.append(page_of_another)
    report = Report(
        lambda: manual_document(program, output.language),
        lambda: manual_shape(program),
        lambda: provenance_of(program),
    )
    output.show(report)


def _file_stem(id: str) -> str:
    """Spell a tariff's id so that it names a plain file in the working folder, on any system."""
    stem = re.sub(r'[\x00-\x1f\x7f/\\:*?"<>|]+', "-", id).lstrip(".- ")[:80] or "tariff"
    is_device = re.match(r"(?i)(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", stem)
    return f"tariff-{stem}" if is_device else stem
