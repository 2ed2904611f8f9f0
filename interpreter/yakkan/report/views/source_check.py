"""Views of the source check."""

from collections.abc import Sequence
from typing import Any

from yakkan.diagnostics import Language, Text
from yakkan.report.terminal import Piece, Terminal
from yakkan.source.verdict import Verdict


def print_verdict(terminal: Terminal, name: str, path: str, verdict: Verdict) -> None:
    count = len(verdict.faults)
    outcome = (
        (Text(f"{count:,} {'fault' if count == 1 else 'faults'}", f"不一致 {count:,} 件"), "bold red")
        if count
        else (Text("no faults", "不一致はありません"), "")
    )
    terminal.line((name, "bold"), Text(f" against {path}: ", f" と {path} の照合: "), outcome)
    terminal.paragraph(
        Text(
            f"Read {verdict.articles:,} articles with {verdict.items:,} items, and found {verdict.clauses:,} cited clauses.",
            f"原文の条 {verdict.articles:,} 件と項目 {verdict.items:,} 件を読み、引用された条項 {verdict.clauses:,} 件を確認しました。",
        ),
        indent=2,
    )
    if verdict.depths:
        header = (
            Text("Depth", "深さ"),
            Text("Such as", "例"),
            Text("Figures matched", "一致した数値"),
            Text("Rates", "うち料率"),
            Text("In a lower item", "うち下位の項目"),
        )
        rows: list[Sequence[Piece]] = [[(words, "dim") for words in header]]
        for steps, depth in sorted(verdict.depths.items()):
            rows.append(
                [str(steps), depth.example.text, f"{depth.figures:,}", f"{depth.rates:,}", f"{depth.lower:,}"]
            )
        terminal.columns(rows, right=(0, 2, 3, 4))
    for words in (
        Text(
            f"Rates that the document prints: {verdict.printed_rates:,} in rules, {verdict.passed_over:,} under no_calculation.",
            f"原文の料率のうち、ルールにあるものは {verdict.printed_rates:,} 件、no_calculation の条項にあるものは {verdict.passed_over:,} 件です。",
        ),
        Text(
            f"Not looked for: {verdict.plumbing:,} constants of formulas, such as 0 kWh, 1 and 100%.",
            f"式の中の定数（0 kWh、1、100% など）{verdict.plumbing:,} 個は照合していません。",
        ),
    ):
        terminal.paragraph(words, indent=2)
    if verdict.waived:
        terminal.line("  ", Text("Waived:", "免除:"))
        absent = Text("(absent)", "(原文になし)")
        waivers: list[list[Piece]] = [
            [waiver.clause.text, waiver.figure.snippet.text if waiver.figure else absent, waiver.reason]
            for waiver in verdict.waived
        ]
        terminal.columns(waivers, indent=4)


def verdict_json(path: str, verdict: Verdict, language: Language) -> dict[str, Any]:
    return {
        "file": path,
        "articles": verdict.articles,
        "items": verdict.items,
        "clauses": verdict.clauses,
        "depths": [
            {"depth": steps, "figures": depth.figures, "rates": depth.rates, "in_lower_item": depth.lower}
            for steps, depth in sorted(verdict.depths.items())
        ],
        "printed_rates": {"in_rules": verdict.printed_rates, "no_calculation": verdict.passed_over},
        "constants": verdict.plumbing,
        "waived": [
            {
                "clause": waiver.clause.text,
                "figure": waiver.figure.snippet.text if waiver.figure else None,
                "reason": waiver.reason.say(language),
                "count": count,
            }
            for waiver, count in verdict.waived.items()
        ],
    }
