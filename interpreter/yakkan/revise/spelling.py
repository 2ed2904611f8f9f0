"""The text that a diff shows for a part of a declaration: a line or a few, in the words of a rule file."""

from collections.abc import Iterable, Sequence

from yakkan.diagnostics import Snippet, Text
from yakkan.model.declarations import Branch, Cell, Fact, Named, Rule, Template, Tier
from yakkan.model.equivalence import figure_in
from yakkan.model.parts import Address, expressions_of, table_rows_of, tiers_of
from yakkan.revise.changes import Side
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Expression


def expression(written: Expression) -> str:
    return " ".join(written.snippet.text.split())


def is_single(tree: nodes.Tree) -> bool:
    """Whether it is one word or one figure."""
    return isinstance(tree, nodes.Name | nodes.Literal) or figure_in(tree) is not None


def template(written: Template) -> Text:
    return Text(
        *(
            "".join(part if isinstance(part, str) else f"{{{expression(part)}}}" for part in parts)
            for parts in (written.en, written.ja)
        )
    )


def branch(case: Branch) -> str:
    outcome = expression(case.value) if case.value else f"refuse {case.refuse.text if case.refuse else ''}"
    return f"when {expression(case.when)}: {outcome}" if case.when else outcome


def tier(step: Tier) -> str:
    return f"{step.word} {expression(step.size)}: {expression(step.rate)}"


def cells(row: Iterable[Cell]) -> str:
    return " | ".join(cell.snippet.text for cell in row)


def takes(rule: Rule) -> str:
    return ", ".join(f"{name.text}: {kind.text}" for name, kind in rule.takes)


def type_of(declared: Named) -> str:
    written = declared.type
    return written.text if isinstance(written, Snippet) else ", ".join(written.names if written else ())


def body(rule: Rule) -> str:
    """A line for each case, tier or row."""
    cases, parts, rows = rule.cases, list(expressions_of(rule)), list(table_rows_of(rule).values())
    lines = [branch(case) if case.when or len(cases) == 1 else f"otherwise: {branch(case)}" for case in cases]
    lines += [
        f"of {expression(part.expression)}" for part in parts if part.address == Address("tiers", key="of")
    ]
    lines += map(tier, tiers_of(rule).values())
    lines += [*(" | ".join(row) for row in rows[:1]), *(cells(row.values()) for row in rows)]
    lines += [f"{at.title}: {expression(items)}" for at, items, *_ in parts if at.section == "rows"]
    return "\n".join(lines)


def fact(declared: Fact) -> str:
    shape = type_of(declared) or f"columns: {', '.join(column.name for column in declared.columns)}"
    return f"{shape}; default: {expression(declared.default)}" if declared.default else shape


def marked_words(words: Sequence[str], others: Sequence[str]) -> Side:
    """A list of words, in which those that the other list lacks are marked."""
    spans, at = [], 0
    for word in words:
        if word not in others:
            spans.append((at, at + len(word)))
        at += len(word) + 2
    return Side(Text.plain(", ".join(words)), spans=tuple(spans))
