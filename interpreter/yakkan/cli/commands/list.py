"""The command `yakkan list`."""

from yakkan.cli.command import command
from yakkan.cli.output import Output, Report
from yakkan.diagnostics import Text


@command(
    Text("List the bundled tariffs and their versions.", "同梱の約款とその版を一覧にします。"),
    "yakkan list",
    "yakkan list --format json",
)
def run(output: Output) -> None:
    from yakkan.files import folders
    from yakkan.load import tariffs
    from yakkan.report.shapes.tariffs import tariffs_shape
    from yakkan.report.views.catalogue import tariffs_document

    bundled = [tariffs.find(name) for name in folders.bundled()]
    output.show(Report(lambda: tariffs_document(bundled), lambda: tariffs_shape(bundled)))
