"""Views of a test run: each failing case, and the summary."""

import re
from collections.abc import Sequence

from yakkan.diagnostics import Language, Text
from yakkan.explain.trace import Entry
from yakkan.report.document import (
    GAP,
    Block,
    Document,
    FaultList,
    Item,
    Run,
    Runs,
)
from yakkan.report.views.derivation import numbered, worksheet
from yakkan.testing.expectations import Difference, Outcome
from yakkan.testing.suite import Suite
from yakkan.values.kinds import Number

MOST_DERIVED = 5
"""So many failing cases are shown with a derivation. One wrong rate may fail hundreds."""
_MOST_DIFFERENCES = 20
_MOST_ENTRIES = 12


def failure_document(outcome: Outcome, language: Language, *, derived: bool = True) -> Document:
    """Show where a case differs from what it expects; and, if `derived`, how the first such value came about."""
    case = outcome.case
    lines = [Item(_difference(difference)) for difference in outcome.differences[:_MOST_DIFFERENCES]]
    if (more := len(outcome.differences) - _MOST_DIFFERENCES) > 0:
        lines.append(Item(Text(f"... and {more:,} more", f"... ほか {more:,} 件")))
    failed = Run(Text("FAILED", "不一致"), "strong", tint="bold red")
    head: Runs = [failed, f" {case.place} (--case {case.number})  ", Run(case.title, "strong")]
    blocks: list[Block] = [Item(head, [*lines, FaultList(outcome.faults)])]
    if first := outcome.first_difference:
        if derived and (trace := outcome.trace()):
            blocks += (*worksheet(trace, language, _depth_that_fits(trace)), GAP)
        rows = [word for key in first.key for word in ("--row", key)]
        rows += ["--month", first.month] if first.month else []
        words = ["yakkan", "explain", case.place.file, first.name, "--case", str(case.number), *rows]
        command = " ".join(word if re.fullmatch(r"[\w./\\:@-]+", word) else f'"{word}"' for word in words)
        blocks.append(Item([Text("  The whole derivation: ", "  計算過程の全体: "), Run(command, "strong")]))
    return Document("", [*blocks, GAP])


def _depth_that_fits(trace: Sequence[Entry]) -> int:
    depth = 1
    while depth < _MOST_ENTRIES and len(numbered(trace, depth + 1)) <= _MOST_ENTRIES:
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
        sign = "+" if difference.excess.held > 0 else ""
        figure = f"{found.json()} {found.kind.unit.name}".strip()
        en, ja = (f"{figure} ({sign}{difference.excess.text(language)})" for language in ("en", "ja"))
    return Text(f"{name}: expected {expected}, got {en}", f"{name}: 期待値 {expected}、計算値 {ja}")


def summary_document(suite: Suite) -> Document:
    """Count the cases that passed and failed. The last line is the same in both languages, for scripts to read."""
    count, tint = (
        suite.without_expectations,
        "bold red" if suite.failed or suite.unreadable.found else "bold green",
    )
    skipped = Text(
        f"Not run, with no expect or refused: {count}",
        f"expect も refused もないため実行しなかったケース: {count} 件",
    )
    counts = Item(Run(f"{suite.passed} passed, {suite.failed} failed", "strong", tint=tint))
    return Document("", [Item(skipped), counts] if count else [counts])
