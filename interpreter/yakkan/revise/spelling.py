"""The text that a diff shows for a part of a declaration: a line or a few, in the words of a rule file."""

from collections.abc import Iterable, Sequence

from yakkan.diagnostics import Snippet, Text
from yakkan.model.declarations import Branch, Cell, Fact, Named, Rule, Template, Tier
from yakkan.model.parts import TIERED_AMOUNT, expressions_of, table_rows_of, tiers_of
from yakkan.revise.changes import Side
from yakkan.syntax.nodes import Expression


def expression(written: Expression) -> str:
    """An expression as it was written, on one line."""
    return " ".join(written.snippet.text.split())


def names(written: Iterable[Snippet]) -> str:
    return ", ".join(name.text for name in written)


def template(written: Template) -> Text:
    """A note or a reason, with its expressions in braces."""

    def joined(pieces: Iterable[str | Expression]) -> str:
        return "".join(piece if isinstance(piece, str) else f"{{{expression(piece)}}}" for piece in pieces)

    return Text(joined(written.en), joined(written.ja))


def branch(case: Branch) -> str:
    """A case or a check, such as `when is_low: 30円`."""
    outcome = expression(case.value) if case.value else f"refuse {case.refuse.text if case.refuse else ''}"
    return f"when {expression(case.when)}: {outcome}" if case.when else outcome


def tier(step: Tier) -> str:
    """A tier, such as `first 120 kWh: 20円/kWh`."""
    return f"{step.word} {expression(step.size)}: {expression(step.rate)}"


def cells(row: Iterable[Cell]) -> str:
    """Some cells with bars between them."""
    return " | ".join(cell.snippet.text for cell in row)


def takes(rule: Rule) -> str:
    """A rule's parameters with their types."""
    return ", ".join(f"{name.text}: {kind.text}" for name, kind in rule.takes)


def type_of(declared: Named) -> str:
    """A declared type or unit, or the names of its choices."""
    written = declared.type
    return written.text if isinstance(written, Snippet) else ", ".join(written.names if written else ())


def body(rule: Rule) -> str:
    """A rule's body, with a line for each case, tier or row."""
    cases, parts, rows = rule.cases, list(expressions_of(rule)), list(table_rows_of(rule).values())
    lines = [branch(case) if case.when or len(cases) == 1 else f"otherwise: {branch(case)}" for case in cases]
    lines += [f"of {expression(amount)}" for at, amount, *_ in parts if at == TIERED_AMOUNT]
    lines += map(tier, tiers_of(rule).values())
    lines += [*(" | ".join(row) for row in rows[:1]), *(cells(row.values()) for row in rows)]
    lines += [f"{at.title}: {expression(items)}" for at, items, *_ in parts if at.section == "rows"]
    return "\n".join(lines)


def fact(declared: Fact) -> str:
    """A fact's type or columns, and its default."""
    shape = type_of(declared) or f"columns: {', '.join(column.name for column in declared.columns)}"
    return f"{shape}; default: {expression(declared.default)}" if declared.default else shape


def marked_words(words: Sequence[str], others: Sequence[str]) -> Side:
    """The side that shows a list of words, with those marked that the other list lacks."""
    spans, at = [], 0
    for word in words:
        if word not in others:
            spans.append((at, at + len(word)))
        at += len(word) + 2
    return Side(Text.plain(", ".join(words)), spans=tuple(spans))
