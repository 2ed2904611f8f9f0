"""The view of coverage: the rules, branches and table rows that no test case reached."""

from collections.abc import Sequence
from itertools import groupby

from yakkan.diagnostics import Text
from yakkan.explain.reach import PartKind, RulePart
from yakkan.model.declarations import Grid
from yakkan.report.document import (
    GAP,
    Block,
    Document,
    Item,
    Run,
)
from yakkan.report.words import listed, suffixed
from yakkan.testing.coverage import GROUPS, VersionCoverage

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


def coverage_document(versions: Sequence[VersionCoverage]) -> Document:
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
    return Document("", blocks)


def _missed(part: RulePart) -> Item:
    place = part.snippet.place()
    return Item([part.rule.name, _what(part), Run(f"  {place.file}:{place.line}", "quiet")])


def _what(part: RulePart) -> Text:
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
