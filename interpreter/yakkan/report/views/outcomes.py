"""Views of a test run: each failing case, and then the summary with what no case reached."""

from collections.abc import Sequence
from itertools import groupby

from yakkan.diagnostics import Language, Text
from yakkan.explain.reach import PartKind, RulePart
from yakkan.explain.trace import Entry
from yakkan.model.declarations import Grid
from yakkan.report.document import GAP, Block, Document, FaultList, Item, Run, Runs
from yakkan.report.views.derivation import numbered, worksheet
from yakkan.report.words import listed, suffixed
from yakkan.testing.coverage import GROUPS, VersionCoverage
from yakkan.testing.expectations import Difference, Outcome
from yakkan.testing.suite import Suite
from yakkan.values.kinds import Number

MOST_DERIVED = 5
"""How many failing cases are shown with a derivation. One wrong rate may fail hundreds."""
_MOST_DIFFERENCES = 20
_MOST_ENTRIES = 12
_GROUPS = {
    "rules": Text("rules", "ルール"),
    "branches": Text("branches", "分岐"),
    "rows": Text("table rows", "表の行"),
}
_KINDS: dict[PartKind, Text] = {
    "case": Text("case {}", "場合 {}"),
    "check": Text("check {}", "チェック {}"),
    "amendment": Text("amendment {}", "改定 {}"),
    "tier": Text("tier {}", "段階 {}"),
    "row": Text("row {}", "行 {}"),
    "other": Text("other meaning", "別の解釈"),
}


def failure_document(outcome: Outcome, language: Language, command: str, *, derived: bool = True) -> Document:
    """Show where a case differs from what it expects; and, if `derived`, how the first such value came about.

    `command` is the command line that explains that value in full.
    """
    case = outcome.case
    lines = [Item(_difference(difference)) for difference in outcome.differences[:_MOST_DIFFERENCES]]
    if (more := len(outcome.differences) - _MOST_DIFFERENCES) > 0:
        lines.append(Item(Text(f"... and {more:,} more", f"... ほか {more:,} 件")))
    failed = Run(Text("FAILED", "不一致"), "strong", tint="bold red")
    head: Runs = [failed, f" {case.place} (--case {case.number})  ", Run(case.label, "strong")]
    blocks: list[Block] = [Item(head, [*lines, FaultList(outcome.faults)])]
    if outcome.first_difference:
        if derived and (trace := outcome.trace()):
            blocks += (*worksheet(trace, language, _depth_that_fits(trace)), GAP)
        blocks.append(Item([Text("  The whole derivation: ", "  計算過程の全体: "), Run(command, "strong")]))
    return Document("", [*blocks, GAP])


def _depth_that_fits(trace: Sequence[Entry]) -> int:
    """Find the greatest depth at which a derivation is still short, and at least 1."""
    depth = 1
    while depth < _MOST_ENTRIES and len(numbered(trace, depth + 1)) <= _MOST_ENTRIES:
        depth += 1
    return depth


def _difference(difference: Difference) -> Text:
    """Say what was expected of one value, and what was found."""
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
    """Show the coverage, if it was measured, and count the cases. The last line is the same in both languages."""
    count = suite.without_expectations
    tint = "bold red" if suite.failed or suite.unreadable.found else "bold green"
    skipped = Text(
        f"Not run, with no expect or refused: {count}",
        f"expect も refused もないため実行しなかったケース: {count} 件",
    )
    counts = Item(Run(f"{suite.passed} passed, {suite.failed} failed", "strong", tint=tint))
    coverage = _coverage(suite.coverage.versions()) if suite.coverage else []
    return Document("", [*coverage, *([Item(skipped)] if count else []), counts])


def _coverage(versions: Sequence[VersionCoverage]) -> list[Block]:
    """Count what was reached of each version, and list by clause what was not."""
    blocks: list[Block] = []
    for version in versions:
        counts = [(_GROUPS[group], *version.counts(group)) for group in GROUPS]
        said = [suffixed(name, f" {count:,}/{total:,}") for name, count, total in counts if total]
        reached = Run(listed(said) if said else "-", tint="yellow" if version.missed else "green")
        whole = {part.rule.name for part in version.missed if part.kind == "rule"}
        missed = (part for part in version.missed if part.kind == "rule" or part.rule.name not in whole)
        clauses = [
            Item(Run(clause or Text("(no clause)", "(条項なし)"), "strong"), list(map(_missed, parts)))
            for clause, parts in groupby(missed, lambda part: str(part.clause or ""))
        ]
        blocks.append(
            Item([Run(version.edition.name, "strong"), Text("  reached: ", "  到達: "), reached], clauses)
        )
        blocks += [GAP] if clauses else []
    return blocks


def _missed(part: RulePart) -> Item:
    place = part.snippet.place()
    return Item([part.rule.name, _what(part), Run(f"  {place.file}:{place.line}", "quiet")])


def _what(part: RulePart) -> Text:
    """Say which part of its rule was not reached."""
    if part.kind == "rule":
        whole = (
            Text("whole table", "表全体")
            if isinstance(part.rule.body, Grid)
            else Text("whole rule", "ルール全体")
        )
        if part.rule.label == Text.plain(part.rule.name):
            return Text(f", {whole.en}", f"、{whole.ja}")
        return Text(f", {whole.en}: {part.rule.label.en}", f"、{whole.ja}: {part.rule.label.ja}")
    if not part.words:
        if part.number == 1:
            return Text(", its value", "、通常の値")
        return Text(", last case", "、最後の場合")
    en, ja = (words.format(part.number) for words in _KINDS[part.kind])
    return Text(f", {en}: {part.words}", f"、{ja}: {part.words}")
