"""What `yakkan test --coverage` says of the parts that no case reached."""

from collections.abc import Sequence
from typing import Any

from yakkan.diagnostics import Text
from yakkan.explain.reach import PartKind, RulePart
from yakkan.model.declarations import Grid
from yakkan.report.bill_json import clause_json
from yakkan.report.faults import place_json
from yakkan.report.terminal import Terminal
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


def print_coverage(terminal: Terminal, versions: Sequence[VersionCoverage]) -> None:
    language = terminal.language
    for version in versions:
        counts = [(_GROUPS[group].say(language), *version.counts(group)) for group in GROUPS]
        said = [f"{name} {count:,}/{total:,}" for name, count, total in counts if total]
        terminal.line(
            (version.edition.name, "bold"),
            Text("  reached: ", "  到達: "),
            (Text(", ".join(said) or "-", "、".join(said) or "-"), "yellow" if version.missed else "green"),
        )
        whole = {part.rule.name for part in version.missed if part.kind == "rule"}
        clause = None
        for part in version.missed:
            if part.kind != "rule" and part.rule.name in whole:
                continue
            if clause != (clause := str(part.clause or Text("(no clause)", "(条項なし)").say(language))):
                terminal.line("  ", (clause, "bold"))
            place = part.snippet.place()
            terminal.line("    ", part.rule.name, _what(part), (f"  {place.file}:{place.line}", "dim"))
        if version.missed:
            terminal.line()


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


def coverage_json(versions: Sequence[VersionCoverage]) -> list[dict[str, Any]]:
    return [
        {
            "id": version.edition.id,
            "version": version.edition.version,
            **{
                group: dict(zip(("reached", "total"), version.counts(group), strict=True)) for group in GROUPS
            },
            "missed": [
                {
                    "clause": clause_json(part.clause),
                    "rule": part.rule.name,
                    "kind": part.kind,
                    "number": part.number or None,
                    "text": part.words or None,
                    **place_json(part.snippet.place()),
                }
                for part in version.missed
            ],
        }
        for version in versions
    ]
