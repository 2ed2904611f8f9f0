"""The command `yakkan test`, which runs cases once or after every change."""

import re
import time
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from yakkan.cli.command import command, option
from yakkan.cli.output import BAD_INPUT, Output, Report
from yakkan.diagnostics import Text
from yakkan.files.file_systems import DISK, Files

if TYPE_CHECKING:
    from yakkan.testing.expectations import Outcome


@command(
    Text(
        "Run cases, and compare their results with what they expect.\nA PATH is a case file or a folder of them. The exit code is 1 if a case fails.",
        "ケースを実行し、結果を期待値と比べます。\nPATH はケースファイルかそのフォルダーです。不一致があれば終了コードは 1 です。",
    ),
    "yakkan test cases/",
    "yakkan test my-tariff/ --coverage --watch",
    "yakkan test july.yaml august.yaml --format json",
)
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@option(
    "--coverage",
    is_flag=True,
    about=Text(
        "List, by clause, the rules, branches and table rows that no case reached.",
        "どのケースも通らなかったルール、分岐、表の行を条項ごとに示します。",
    ),
)
@option(
    "--watch",
    is_flag=True,
    about=Text(
        "Run again whenever a rule, case or data file is saved.",
        "ルール、ケース、データのファイルが保存されるたびに再実行します。",
    ),
)
def run(output: Output, paths: Sequence[str], coverage: bool, watch: bool) -> int:
    if not watch:
        return _once(output, paths, coverage, DISK)
    from yakkan.files.folders import shown
    from yakkan.files.watch import Watch

    while True:
        _once(output, paths, coverage, files := Watch())
        output.errors.line(
            (Text("Waiting for a change. Ctrl+C stops.", "変更を待っています。Ctrl+C で終了します。"), "dim")
        )
        changed = shown(files.wait())
        now = time.strftime("%H:%M:%S")
        output.errors.line(
            "\n", (Text(f"{now} {changed} changed", f"{now} {changed} が変更されました"), "bold")
        )


def _once(output: Output, paths: Sequence[str], coverage: bool, files: Files) -> int:
    """Run the cases once, showing each failure as it is found, and return the exit code."""
    from yakkan.report.shapes.suites import failure_shape, suite_shape
    from yakkan.report.views.outcomes import MOST_DERIVED, failure_document, summary_document
    from yakkan.testing.coverage import Coverage
    from yakkan.testing.suite import Suite

    suite, failures = Suite(coverage=Coverage() if coverage else None), []
    for number, outcome in enumerate(suite.failures(list(map(Path, paths)), files)):
        derived = number < MOST_DERIVED
        if output.is_json:
            failures.append(failure_shape(outcome, derived=derived))
        else:
            output.draw(failure_document(outcome, output.language, _explaining(outcome), derived=derived))
    output.show_faults(suite.unreadable.found)
    output.show(Report(lambda: summary_document(suite), lambda: suite_shape(suite, failures)))
    return BAD_INPUT if suite.unreadable.found else int(suite.failed > 0)


def _explaining(outcome: "Outcome") -> str:
    """Write the command line that explains the first value in which a case differs, if there is one."""
    if (first := outcome.first_difference) is None:
        return ""
    words = ["yakkan", "explain", outcome.case.place.file, first.name, "--case", str(outcome.case.number)]
    words += [word for key in first.key for word in ("--row", key)]
    words += ["--month", first.month] if first.month else []
    return " ".join(word if re.fullmatch(r"[\w./\\:@-]+", word) else f'"{word}"' for word in words)
