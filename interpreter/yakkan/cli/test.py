"""`yakkan test`."""

from collections.abc import Sequence
from pathlib import Path

import click

from yakkan.cli.common import BAD_INPUT, Output, command
from yakkan.diagnostics import Text
from yakkan.report.faults import print_faults


@command(
    Text(
        "Run cases, and compare their results with what they expect.\nA PATH is a case file or a folder of them. The exit code is 1 if a case fails.",
        "ケースを実行し、結果を期待値と比べます。\nPATH はケースファイルかそのフォルダーです。不一致があれば終了コードは 1 です。",
    ),
    "yakkan test cases/",
    "yakkan test july.yaml august.yaml --format json",
)
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
def run(output: Output, paths: Sequence[str]) -> int:
    from yakkan.report.outcomes import print_failure, print_summary, suite_json
    from yakkan.run.suite import Suite

    suite, failures = Suite(), []
    for outcome in suite.failures(list(map(Path, paths))):
        failures.append(outcome)
        if not output.is_json:
            print_failure(output.terminal, outcome)
    print_faults(output.errors, suite.unreadable.found)
    if output.is_json:
        output.terminal.json(suite_json(suite, failures, output.language))
    else:
        print_summary(output.terminal, suite)
    return BAD_INPUT if suite.unreadable.found else int(suite.failed > 0)
