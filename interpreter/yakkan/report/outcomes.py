"""What `yakkan test` says of a failing case, and of the whole run."""

from typing import Any

from yakkan.diagnostics import Language, Text
from yakkan.report.faults import faults_json, place_json, print_faults
from yakkan.report.terminal import Terminal
from yakkan.run.expectations import Difference, Outcome
from yakkan.run.suite import Suite
from yakkan.values.kinds import Number

_MOST_DIFFERENCES = 20


def print_failure(terminal: Terminal, outcome: Outcome) -> None:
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
    terminal.line()


def _difference(difference: Difference) -> Text:
    name = difference.name + (f"[{', '.join(difference.key)}]" if difference.key else "")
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


def suite_json(suite: Suite, failures: list[Outcome], language: Language) -> dict[str, Any]:
    return {
        "passed": suite.passed,
        "failed": suite.failed,
        "skipped": suite.without_expectations,
        "failures": [
            {
                "file": outcome.case.place.file,
                "line": outcome.case.place.line,
                "case": outcome.case.number,
                "title": outcome.case.title,
                "differences": [
                    {
                        "name": difference.name,
                        "key": list(difference.key),
                        "expected": difference.expected,
                        "found": None if difference.found is None else difference.found.json(),
                        **place_json(difference.place),
                    }
                    for difference in outcome.differences
                ],
                "errors": faults_json(outcome.faults, language),
            }
            for outcome in failures
        ],
        "errors": faults_json(suite.unreadable.found, language),
    }
