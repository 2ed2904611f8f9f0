"""Views of the wording that is quoted from a user's copy of a document."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain

from attrs import evolve

from yakkan.diagnostics import Text
from yakkan.explain.bill import Bill
from yakkan.model.clause import Clause
from yakkan.plan.outline import Declared, clauses_of
from yakkan.report.document import Block, Document, Item, Paragraph, Row, Run, Section, Table, tables_of
from yakkan.report.words import CLAUSE, NEW, OLD, short
from yakkan.revise.quoted_changes import QuotedChanges
from yakkan.source.quotes import Quotations, Quote

TITLE = Text("Wording", "原文")
NO_COPY = Text("(no copy was given)", "(原文の指定なし)")
_NONE = Text("The copy has none of these clauses.", "該当する条項は原文にありません。")


def clauses_of_bill(bill: Bill, depth: int) -> Iterator[Clause | None]:
    """Yield the clauses of a bill's lines, or else its own; then those of its derivation, down to a depth."""
    for line in bill.ledger:
        yield line.clause
        yield from (step.clause for step in line.steps)
    level = list(bill.trace[:1]) if depth or not bill.ledger else []
    seen = set(level)
    for _ in range(min(depth + 1, len(bill.trace))):
        for entry in level:
            taken = [step.clause for step in entry.steps if step.purpose == "value" and step.clause]
            yield from taken if taken else [entry.clause]
        level = list(dict.fromkeys(used for entry in level for used in entry.uses if used not in seen))
        seen.update(level)


def of_declarations(copies: Quotations, asked: str, found: Sequence[Declared]) -> list[Quote]:
    """Quote the whole of a clause that was asked for, or else the clauses of what was asked for by name."""
    whole = copies.quote(Clause.parse(asked), None)
    if whole and all(declared.name != asked for declared in found):
        return [whole]
    return copies.quotes(clause for declared in found for clause in clauses_of(declared))


def wording(quote: Quote) -> str:
    """Write a quotation with a line for each paragraph, and bars between the cells of a table."""
    return "\n".join(re.sub(r" *\t\s*", " | ", paragraph.strip()) for paragraph in quote.text.split("\n"))


def with_pairs(document: Document, changed: QuotedChanges) -> Document:
    """Add the old and the new wording of the changed clauses to a list of changes."""
    rows = []
    for pair in changed.pairs.values():
        clauses = " → ".join(dict.fromkeys(quote.clause.text for quote in pair if quote))
        sides = (
            wording(q) if q else "-" if given else NO_COPY
            for q, given in zip(pair, changed.given, strict=True)
        )
        rows.append(Row([clauses, *sides]))
    table = Table(TITLE, [CLAUSE, OLD, NEW], rows, (1, 3, 3))
    return with_section(document, [table] if rows else [], table)


def with_quotes(document: Document, quotes: Sequence[Quote]) -> Document:
    """Add quoted wording to a report, as its last section and its last sheet."""
    items, rows = [], []
    for quote in quotes:
        clause, place = Run(quote.clause.text, "strong", tint="cyan"), short(quote.place)
        items.append(Item([clause, "  ", Run(place, "quiet")], [Paragraph(wording(quote), "quotation")]))
        rows.append(Row([quote.clause, wording(quote), place]))
    return with_section(document, items, Table(TITLE, [CLAUSE, TITLE, Text("Place", "位置")], rows))


def with_section(document: Document, blocks: Sequence[Block], sheet: Table) -> Document:
    """Add the section of wording to a document, and its sheet to the workbook."""
    return evolve(
        document,
        blocks=[*document.blocks, Section(TITLE, blocks or [Paragraph(_NONE)], "wording")],
        sheets=lambda: chain(tables_of(document), [sheet]),
    )
