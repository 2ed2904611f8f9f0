"""Views of the wording that is quoted from a user's copy of a document."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import PurePath
from typing import Any

from attrs import evolve
from rich.cells import cell_len

from yakkan.diagnostics import Text
from yakkan.model.clause import Clause
from yakkan.plan.outline import Declared, clauses_of
from yakkan.report.document import Block, Document, Paragraph, Row, Run, Section, Table, tables_of
from yakkan.report.faults import place_json
from yakkan.report.heads import CLAUSE
from yakkan.report.terminal import Terminal
from yakkan.report.views.impact import NEW, OLD
from yakkan.revise.quoted_changes import QuotedChanges
from yakkan.run.bill import Bill
from yakkan.source.quotes import Quotations, Quote

TITLE = Text("Wording", "原文")
_UNBROKEN = re.compile(r"[(（「〔]?(?:[0-9A-Za-z][0-9A-Za-z,.]{0,20}|.)[、。，)）」〕 ]{0,3}")
NO_COPY = Text("(no copy was given)", "(原文の指定なし)")
_NONE = Text("The copy has none of these clauses.", "該当する条項は原文にありません。")


def clauses_of_bill(bill: Bill, depth: int) -> Iterator[Clause | None]:
    """Those of its lines, or else its own; then those of its derivation, down to a depth."""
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
    """The whole of a clause that was asked for, or else the clauses of what was asked for by name."""
    whole = copies.quote(Clause.parse(asked), None)
    if whole and all(declared.name != asked for declared in found):
        return [whole]
    return copies.quotes(clause for declared in found for clause in clauses_of(declared))


def wording(quote: Quote) -> str:
    """Its paragraphs, a line each, with bars between the cells of a table."""
    return "\n".join(re.sub(r" *\t\s*", " | ", paragraph.strip()) for paragraph in quote.text.split("\n"))


def print_quotes(terminal: Terminal, quotes: Sequence[Quote]) -> None:
    terminal.line("\n", (TITLE, "bold"))
    if not quotes:
        terminal.line("  ", _NONE)
    for quote in quotes:
        terminal.line("  ", (quote.clause.text, "cyan"), "  ", (_where(quote), "dim"))
        for paragraph in wording(quote).split("\n"):
            for line in _lines(terminal.plain(paragraph), terminal.width - 4):
                terminal.line("    ", line)


def _lines(paragraph: str, width: int) -> Iterator[str]:
    """Japanese breaks anywhere but before a stop or a closing bracket. A figure is kept whole."""
    line, used = "", 0
    for piece in _UNBROKEN.findall(paragraph):
        if line and used + cell_len(piece) > width:
            yield line
            line, used = "", 0
        line, used = line + piece, used + cell_len(piece)
    yield line


def _where(quote: Quote) -> str:
    name = PurePath(quote.place.file).name
    return f"{name}:{quote.place.line}" if quote.place.line else name


def quotes_json(quotes: Sequence[Quote]) -> dict[str, Any]:
    return {"wording": list(map(_quote_json, quotes))}


def _quote_json(quote: Quote) -> dict[str, Any]:
    return {"clause": quote.clause.text, "text": quote.text, **place_json(quote.place)}


def pairs_json(changed: QuotedChanges) -> dict[str, Any]:
    sides = ([_quote_json(quote) if quote else None for quote in pair] for pair in changed.pairs.values())
    return {"wording": [{"old": old, "new": new} for old, new in sides]}


def with_pairs(document: Document, changed: QuotedChanges) -> Document:
    """A list of changes, with the old and new wording of their clauses after it."""
    rows = []
    for pair in changed.pairs.values():
        clauses = " → ".join(dict.fromkeys(quote.clause.text for quote in pair if quote))
        sides = (
            wording(q) if q else "-" if given else NO_COPY
            for q, given in zip(pair, changed.given, strict=True)
        )
        rows.append(Row([clauses, *sides]))
    table = Table(TITLE, [CLAUSE, OLD, NEW], rows, (1, 3, 3))
    return _with_section(document, [table] if rows else [], table)


def with_quotes(document: Document, quotes: Sequence[Quote]) -> Document:
    """A report with the wording as its last section, and as its last sheet."""
    blocks = [
        paragraph
        for quote in quotes
        for paragraph in (
            Paragraph([Run(quote.clause.text, "strong"), "  ", Run(_where(quote), "quiet")]),
            Paragraph(wording(quote), "quotation"),
        )
    ]
    rows = [Row([quote.clause.text, wording(quote), _where(quote)]) for quote in quotes]
    sheet = Table(TITLE, [CLAUSE, TITLE, Text("Place", "位置")], rows)
    return _with_section(document, blocks, sheet)


def _with_section(document: Document, blocks: Sequence[Block], sheet: Table) -> Document:
    return evolve(
        document,
        blocks=[*document.blocks, Section(TITLE, blocks or [Paragraph(_NONE)], "wording")],
        sheets=lambda: chain(tables_of(document), [sheet]),
    )
