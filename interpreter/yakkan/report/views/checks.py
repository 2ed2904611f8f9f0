"""Views of a tariff's checks: that it has no faults, and how it compares with the user's copy of its document."""

from typing import TYPE_CHECKING

from yakkan.diagnostics import Text
from yakkan.report.document import Block, Document, Item, Paragraph, Row, Run, Table

if TYPE_CHECKING:
    from yakkan.revise.from_documents import DocumentRevision
    from yakkan.source.verdict import Verdict

_HEADS = (
    Text("Depth", "深さ"),
    Text("Such as", "例"),
    Text("Figures matched", "一致した数値"),
    Text("Rates", "うち料率"),
    Text("In a lower item", "うち下位の項目"),
)


def checked_document(name: str, rules: int, facts: int, warnings: int, *, is_all: bool = True) -> Document:
    """Say that a version has no faults, with its counts. Unless that `is_all`, its source check has found some."""
    en, ja = ("no faults", "誤りはありません") if is_all else ("the rules load", "ルールは読み込めます")
    counts = Text(
        f": {en} (rules: {rules:,}, facts: {facts:,})",
        f": {ja} (ルール {rules:,}、事実 {facts:,})",
    )
    also = Text(f"; warnings: {warnings:,}", f"。警告 {warnings:,} 件") if warnings else ""
    return Document("", [Item([Run(name, "strong"), counts, also])])


def revision_summary(revision: "DocumentRevision") -> Document:
    """List what a new version took from two documents, how their clauses moved, and what is left open."""
    taken = [
        Row([change.passage.clause, figure.owner.name, f"{figure.literal.spelling} → {spelling}"])
        for figure, spelling, change in revision.taken
    ]
    moved = [Row([f"{old} → {new}"]) for old, new in revision.renumbering.moved]
    items = [Row([item.summary, ", ".join(name.text for name in item.rules)]) for item in revision.items]
    titled = {
        Text("Taken:", "取り込んだ数値:"): taken,
        Text("Renumbered:", "条項の移動:"): moved,
        Text(f"Open items: {len(items):,}", f"未対応の項目: {len(items):,} 件"): items,
    }
    return Document(
        "",
        [
            Item(title, [Table(title, [], rows)] * bool(rows))
            for title, rows in titled.items()
            if rows or rows is items
        ],
    )


def verdict_document(name: str, path: str, verdict: "Verdict") -> Document:
    """Count what was read and matched in the copy at `path`, and list what the tariff waives."""
    count = len(verdict.faults)
    faults = Text(f"{count:,} {'fault' if count == 1 else 'faults'}", f"不一致 {count:,} 件")
    clean = Text("no faults", "不一致はありません")
    if verdict.lacks:
        clean = Text("no faults in what this copy has", "この写しにある範囲では不一致はありません")
    outcome = Run(faults, "strong", tint="bold red") if count else clean
    read = Text(
        f"Read {verdict.articles:,} articles with {verdict.items:,} items, and found {verdict.clauses:,} cited clauses.",
        f"原文の条 {verdict.articles:,} 件と項目 {verdict.items:,} 件を読み、引用された条項 {verdict.clauses:,} 件を確認しました。",
    )
    rates = Text(
        f"Rates that the document prints: {verdict.printed_rates:,} in rules, {verdict.passed_over:,} under no_calculation.",
        f"原文の料率のうち、ルールにあるものは {verdict.printed_rates:,} 件、no_calculation の条項にあるものは {verdict.passed_over:,} 件です。",
    )
    constants = Text(
        f"Not looked for: {verdict.plumbing:,} constants of formulas, such as 0 kWh, 1 and 100%.",
        f"式の中の定数（0 kWh、1、100% など）{verdict.plumbing:,} 個は照合していません。",
    )
    rows = [
        Row([str(steps), depth.example, f"{depth.figures:,}", f"{depth.rates:,}", f"{depth.lower:,}"])
        for steps, depth in sorted(verdict.depths.items())
    ]
    depths = [Table(name, _HEADS, rows, right=(0, 2, 3, 4))] if rows else []
    blocks: list[Block] = [Paragraph(read), *depths, Paragraph(rates), Paragraph(constants)]
    if covers := ", ".join(map(str, verdict.covers)):
        only = Text(
            f"Limited to {covers}. The rest of the document was not checked.",
            f"照合したのは {covers} だけです。ほかの条項は照合していません。",
        )
        blocks.insert(0, Paragraph(only))
    if verdict.lacks:
        parts, cited = [str(part) for part in verdict.lacks], verdict.lacks.total()
        lacking = Text(
            f"This copy lacks the {', '.join(parts)}. Cited clauses that lie there, and were not checked: {cited:,}.",
            f"この写しには{'、'.join(parts)}がありません。そこにある引用条項 {cited:,} 件は照合していません。",
        )
        blocks.insert(0, Paragraph(lacking))
    if verdict.waived:
        absent, title = Text("(absent)", "(原文になし)"), Text("Waived:", "免除:")
        rows = [
            Row([one.clause, one.figure.snippet.text if one.figure else absent, one.reason])
            for one in verdict.waived
        ]
        blocks.append(Item(title, [Table(title, [], rows)]))
    return Document(
        "", [Item([Run(name, "strong"), Text(f" against {path}: ", f" と {path} の照合: "), outcome], blocks)]
    )
