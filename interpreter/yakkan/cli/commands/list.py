"""`yakkan list`."""

from yakkan.cli.common import Output, command
from yakkan.diagnostics import Text


@command(
    Text("List the bundled tariffs and their versions.", "同梱の約款とその版を一覧にします。"),
    "yakkan list",
    "yakkan list --format json",
)
def run(output: Output) -> None:
    from yakkan.files import folders
    from yakkan.load import tariffs
    from yakkan.report.views.catalogue import print_tariffs, tariffs_json

    bundled = [tariffs.find(name) for name in folders.bundled()]
    if output.is_json:
        output.terminal.json(tariffs_json(bundled, output.language))
    else:
        print_tariffs(output.terminal, bundled)
