"""A bill as a document: the invoice, then what bore on it, then the derivation."""

from collections.abc import Iterator, Sequence
from functools import partial

from attrs import evolve

from yakkan.diagnostics import Language, Text
from yakkan.explain.ledger import Line
from yakkan.report.document import Bar, Block, Document, Paragraph, Row, Run, Section, Table, Waterfall, Words
from yakkan.report.figures import Figure, adding_up
from yakkan.report.heads import AMOUNT, CLAUSE, DETAIL, ITEM, VALUE, key_heads
from yakkan.report.prose.labels import Names
from yakkan.report.views import invoice
from yakkan.report.views.bill_sheets import LEDGER, ledger_sheet, supporting_sheets
from yakkan.report.views.derivation_document import DerivationView
from yakkan.report.views.files_read import bill_rows
from yakkan.run.bill import Bill
from yakkan.values.numerals import decimal_places
from yakkan.values.shown import Keyed, Value

_OTHER_LINES = Text("Other items", "その他の項目")
_MOST_LISTED_PARTS = 3_000
"""Two months of half-hours. A line of more is cut on a web page, unless it was asked for opened."""


def bill_document(
    bill: Bill, language: Language, *, opened: bool = False, trace: bool = False, depth: int | None = None
) -> Document:
    heading = " · ".join(piece.say(language) for piece in bill.heading)
    title = bill.calculation.title
    return Document(
        _title(bill, language),
        bill_sections(bill, language, opened=opened, trace=trace, depth=depth),
        subtitle=f"{heading}\n{title}" if title else heading,
        sheets=partial(bill_sheets, bill, language),
    )


def bill_sheets(bill: Bill, language: Language) -> Iterator[Table]:
    """A bill's tables for a spreadsheet, each made only when it is reached."""
    derivation = DerivationView(bill, language)
    if isinstance(bill.total, Keyed):
        yield result_table(bill, bill.total, derivation)
    else:
        yield ledger_sheet(bill, language) if bill.is_money else _one_value(bill, bill.total, derivation)
    yield from supporting_sheets(bill, language)
    yield from notes(bill, derivation)


def bill_sections(
    bill: Bill,
    language: Language,
    *,
    prefix: str = "",
    opened: bool = False,
    trace: bool = False,
    depth: int | None = None,
) -> list[Block]:
    """All of a bill but its heading. Where a document holds several, give each a `prefix` for its anchors.

    A web page always has the derivation and every line's parts; paper has them if `trace` and `opened` say so.
    """
    calculation, derivation = bill.calculation, DerivationView(bill, language, prefix, depth)
    warnings = (*([invoice.WHAT_IF] if calculation.what_if else []), *calculation.warnings)
    if isinstance(bill.total, Keyed):
        result: list[Block] = [result_table(bill, bill.total, derivation)]
    elif bill.is_money:
        result = _invoice(bill, derivation, opened)
    else:
        result = [_one_value(bill, bill.total, derivation)]
    return [
        *(Paragraph(warning, "warning") for warning in warnings),
        *result,
        *(Section(table.name, [table]) for table in notes(bill, derivation)),
        *derivation.sections(trace),
    ]


def _title(bill: Bill, language: Language) -> str:
    return bill.label.say(language) + (f" [{invoice.names(bill.row, language)}]" if bill.row else "")


def total_of(bill: Bill, rows: Sequence[invoice.InvoiceRow]) -> Figure:
    """The total, to as many places as the lines above it unless it is whole."""
    assert isinstance(bill.total, Value)
    places = rows[0].figure.places if rows and rows[0].figure else None
    return Figure(bill.total.held, 0 if decimal_places(bill.total.held) == 0 else places)


def _invoice(bill: Bill, derivation: DerivationView, opened: bool) -> list[Block]:
    lines, _ = invoice.invoice_rows(bill, derivation.language, None if opened else invoice.MOST_PARTS)
    rows, total, section = [], total_of(bill, lines), ""
    for line, following in zip(lines, [*lines[1:], None], strict=False):
        if line.section != section:
            rows.append(Row([line.section or _OTHER_LINES], "heading"))
            section = line.section
        if line.is_part:
            rows.append(Row([line.label, line.detail, line.figure], "part"))
            continue
        first, clauses = line.lines[0], list[str | Text | Run]()
        links = [(first.clause, first.rule), *((step.clause, step.rule) for step in first.steps)]
        for clause, rule in links if line.clause == invoice.clauses_of(first) else links[:1]:
            clauses += (" → ", derivation.clause(clause, rule)) if clause else ()
        opens = partial(_opened, line.lines, derivation, is_listed=bool(following and following.is_part))
        rows.append(Row([line.label, line.detail, line.figure, clauses[1:]], opens=opens))
    rows.append(
        Row(
            [invoice.TOTAL, None, total, derivation.clause(bill.clause, bill.name)],
            "total",
            opens=partial(derivation.of_rule, bill.name),
        )
    )
    heads = [ITEM, DETAIL, AMOUNT, CLAUSE]
    if not any(line.detail for line in lines):
        heads, rows = (
            [ITEM, AMOUNT, CLAUSE],
            [evolve(row, cells=[row.cells[0], *row.cells[2:]]) for row in rows],
        )
    blocks: list[Block] = [Table(LEDGER, heads, rows)]
    bars = [
        Bar(line.label, line.figure.value, figure=line.figure)
        for line in lines
        if line.figure and not line.is_part
    ]
    if len(bars) > 1:
        title = Text("From the first line to the total", "各項目から合計まで")
        blocks.append(Waterfall(title, [*bars, Bar(invoice.TOTAL, total.value, True, total)]))
    return blocks


def _opened(lines: Sequence[Line], derivation: DerivationView, *, is_listed: bool) -> list[Block]:
    """The derivation of a line's rule, that of each rule which prorated it, and its parts."""
    first, language = lines[0], derivation.language
    steps = dict.fromkeys(step.rule for line in lines for step in line.steps)
    blocks = derivation.of_rule(first.rule)
    blocks += (excerpt for rule in steps for excerpt in derivation.excerpts(rule))
    # The parts of an allocated cost are listed by route, and only here say how each was shared out.
    if any(step.allocates for line in lines for step in line.steps):
        return [_parts(lines, language), *blocks]
    return blocks if is_listed or first.count == 1 else [*blocks, _parts(lines, language)]


def _parts(lines: Sequence[Line], language: Language) -> Section:
    count = sum(line.count for line in lines)
    parts = [(line, part) for line in lines for part in line.parts(_MOST_LISTED_PARTS)][:_MOST_LISTED_PARTS]
    amounts, total = adding_up([part.amount for _, part in parts])
    rows = [
        Row(
            [
                invoice.names((*part.within, *part.row), language) or line.label,
                part.detail.say(language),
                amount,
                invoice.clauses_of(line),
            ]
        )
        for (line, part), amount in zip(parts, amounts, strict=True)
    ]
    title = Text("The one part" if count == 1 else f"All {count:,} parts", f"明細 (全 {count:,} 件)")
    if len(parts) < count:
        title = Text(
            f"The first {len(parts):,} of {count:,} parts (--open lists all)",
            f"明細 (全 {count:,} 件のうち最初の {len(parts):,} 件。--open ですべて表示)",
        )
    else:
        rows.append(Row([invoice.TOTAL, None, total], "total"))
    return Section(title, [Table(title, [ITEM, DETAIL, AMOUNT, CLAUSE], rows)], folded=True)


def result_table(bill: Bill, table: Keyed, derivation: DerivationView) -> Table:
    """A result that has a value for each row."""
    setters, program = invoice.setters_of(bill), bill.calculation.program
    link = derivation.clause(bill.clause, bill.name).link
    rows = [
        Row([*keys, value, Run(setters.get(keys, str(bill.clause or "")), link=link)])
        for keys, value in table.rows
    ]
    width = len(table.rows[0][0]) if table.rows else len(table.keys)
    return Table(bill.label, [*key_heads(Names(program), bill.id, width), bill.label, CLAUSE], rows)


def _one_value(bill: Bill, value: Value, derivation: DerivationView) -> Table:
    noted = invoice.reasons(bill, derivation.language)
    own = noted.pop(bill.name)[2] if bill.name in noted else ""
    title = _title(bill, derivation.language)
    rows = [Row([Run(title, "strong"), own, value, derivation.clause(bill.clause, bill.name)])]
    for name in bill.calculation.program.tariff.rules:
        if name in noted:
            entry, clause, words = noted[name]
            rows.append(Row([entry.label, words, entry.value, derivation.clause(clause, name)], "part"))
    return Table(bill.label, [ITEM, DETAIL, VALUE, CLAUSE], rows)


def notes(bill: Bill, derivation: DerivationView) -> list[Table]:
    """The readings and the defaults that bore on a bill, and the files that it read."""
    readings = []
    for used in bill.readings:
        meaning: Words = [used.meaning, invoice.OTHER if used.is_other else ""]
        other = used.reading.used if used.is_other else used.reading.other
        readings.append(Row([str(used.reading.clause or ""), meaning, Run(other, "quiet")]))
    defaults = [
        Row(
            [
                default.label
                if default.label == Text.plain(default.name)
                else [default.label, " ", Run(default.name, "code")],
                default.value,
                derivation.clause(default.clause, default.name),
            ]
        )
        for default in bill.defaults
        if not default.is_routine
    ]
    files = [Row([cell for cell in row if isinstance(cell, str | Text)]) for row in bill_rows(bill)]
    meanings = Text("Meaning used", "採用した解釈"), Text("The other meaning", "もう一方の解釈")
    tables = [
        Table(invoice.READINGS, [CLAUSE, *meanings], readings),
        Table(invoice.DEFAULTS, [ITEM, VALUE, CLAUSE], defaults),
        Table(invoice.FILES, [Text("File", "ファイル"), Text("What was read", "読み込んだ内容")], files),
    ]
    return [table for table in tables if table.rows]
