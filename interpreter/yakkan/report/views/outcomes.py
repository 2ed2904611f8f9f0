"""What `yakkan test` says of a failing case, and of the whole run."""

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from yakkan.diagnostics import Language, Text, YakkanError
from yakkan.explain.trace import Entry
from yakkan.report.bill_json import entry_json
from yakkan.report.faults import faults_json, place_json, print_faults
from yakkan.report.terminal import Terminal
from yakkan.report.views.coverage import coverage_json
from yakkan.report.views.derivation import print_trace, within_depth
from yakkan.testing.expectations import Difference, Outcome
from yakkan.testing.suite import Suite
from yakkan.values.kinds import Number

MOST_DERIVED = 5
"""So many failing cases are shown with a derivation. One wrong rate may fail hundreds."""
_MOST_DIFFERENCES = 20
_MOST_ENTRIES = 12


def print_failure(terminal: Terminal, outcome: Outcome, *, derived: bool = True) -> None:
    case = outcome.case
    terminal.line(
        (Text("FAILED", "不一致"), "bold red"),
        f" {case.place} (--case {case.number})  ",
        (case.title, "bold"),
    )
    for difference in outcome.differences[:_MOST_DIFFERENCES]:
        terminal.line("  ", _difference(difference))
    if (more := len(outcome.differences) - _MOST_DIFFERENCES) > 0:
        terminal.line("  ", Text(f"... and {more:,} more", f"... ほか {more:,} 件"))
    print_faults(terminal, outcome.faults, indent=2)
    if first := outcome.first_difference:
        if derived and (trace := _derivation(first)):
            print_trace(terminal, trace, _depth_that_fits(trace))
            terminal.line()
        rows = [word for key in first.key for word in ("--row", key)]
        rows += ["--month", first.month] if first.month else []
        words = ["yakkan", "explain", case.place.file, first.name, "--case", str(case.number), *rows]
        command = " ".join(word if re.fullmatch(r"[\w./\\:@-]+", word) else f'"{word}"' for word in words)
        terminal.line("  ", Text("The whole derivation: ", "計算過程の全体: "), (command, "bold"))
    terminal.line()


def _derivation(difference: Difference | None) -> tuple[Entry, ...]:
    with suppress(YakkanError):
        return difference.asked.trace() if difference and difference.asked else ()
    return ()


def _depth_that_fits(trace: Sequence[Entry]) -> int:
    depth = 1
    while depth < _MOST_ENTRIES and len(within_depth(trace, depth + 1)) <= _MOST_ENTRIES:
        depth += 1
    return depth


def _difference(difference: Difference) -> Text:
    name = difference.name + (f"[{', '.join(difference.key)}]" if difference.key else "")
    name = f"{difference.month}: {name}" if difference.month else name
    found, expected = difference.found, difference.expected
    if found is None:
        return Text(
            f"{name}: expected {expected}, but there is no such row",
            f"{name}: 期待値 {expected}、該当する行がありません",
        )
    en, ja = found.text("en"), found.text("ja")
    if difference.excess is not None and isinstance(found.kind, Number):
        # In the form that a case takes, so that the two can be read digit by digit.
        sign, figure = (
            "+" if difference.excess.held > 0 else "",
            f"{found.json()} {found.kind.unit.name}".strip(),
        )
        en, ja = (f"{figure} ({sign}{difference.excess.text(language)})" for language in ("en", "ja"))
    return Text(f"{name}: expected {expected}, got {en}", f"{name}: 期待値 {expected}、計算値 {ja}")


def print_summary(terminal: Terminal, suite: Suite) -> None:
    """The last line is the same in both languages, for scripts that read it."""
    if count := suite.without_expectations:
        terminal.line(
            Text(
                f"Not run, with no expect or refused: {count}",
                f"expect も refused もないため実行しなかったケース: {count} 件",
            )
        )
    style = "bold red" if suite.failed or suite.unreadable.found else "bold green"
    terminal.line((f"{suite.passed} passed, {suite.failed} failed", style))


def failure_json(outcome: Outcome, language: Language, *, derived: bool = True) -> dict[str, Any]:
    trace = _derivation(outcome.first_difference) if derived else ()
    return {
        "file": outcome.case.place.file,
        "line": outcome.case.place.line,
        "case": outcome.case.number,
        "title": outcome.case.title,
        "differences": [
            {
                "name": difference.name,
                "key": list(difference.key),
                **({"month": difference.month} if difference.month else {}),
                "expected": difference.expected,
                "found": None if difference.found is None else difference.found.json(),
                **place_json(difference.place),
            }
            for difference in outcome.differences
        ],
        "errors": faults_json(outcome.faults, language),
        "trace": [entry_json(entry, language) for entry in trace],
    }


def suite_json(suite: Suite, failures: list[dict[str, Any]], language: Language) -> dict[str, Any]:
    return {
        "passed": suite.passed,
        "failed": suite.failed,
        "skipped": suite.without_expectations,
        "failures": failures,
        "errors": faults_json(suite.unreadable.found, language),
        **({"coverage": coverage_json(suite.coverage.versions())} if suite.coverage else {}),
    }
