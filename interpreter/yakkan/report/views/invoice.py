"""A bill for a person to read: its lines, and the readings and defaults that bore on it."""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from yakkan.diagnostics import Language, Text
from yakkan.explain.ledger import Line, LinePart, by_case_file
from yakkan.explain.products import products_of
from yakkan.explain.trace import Entry
from yakkan.model.clause import Clause
from yakkan.report import figures
from yakkan.report.figures import Figure
from yakkan.report.terminal import Piece, Terminal
from yakkan.report.views.files_read import bill_rows
from yakkan.run.bill import Bill
from yakkan.values.kinds import Number
from yakkan.values.numerals import decimal_places, readable
from yakkan.values.shown import Keyed, Value
from yakkan.values.units import UNITS

TOTAL = Text("Total", "合計")
WHAT_IF = Text(
    "What-if: this version was chosen by name, whatever the period.",
    "試算: 期間にかかわらず、指定された版で計算しています。",
)
_NOT_ALLOCATED = Text("Not allocated", "配分なし")
MOST_PARTS = 6
"""A line of up to so many parts is shown opened, and a ledger of up to so many case files is parted by them."""


class InvoiceRow(NamedTuple):
    """A line, or one of its parts, as it is printed. `section` heads the lines of one case file.

    `lines` are those of the ledger that it stands for.
    """

    label: str
    detail: str
    amount: str
    clause: str
    is_part: bool = False
    section: str = ""
    figure: Figure | None = None
    lines: Sequence[Line] = ()


def _row(
    label: str, detail: str, figure: Figure, clause: str | None, lines: Sequence[Line] = ()
) -> InvoiceRow:
    """A row with no clause is a part."""
    return InvoiceRow(label, detail, str(figure), clause or "", clause is None, figure=figure, lines=lines)


def names(values: Sequence[Value], language: Language) -> str:
    return ", ".join(value.text(language, labels=True) for value in values)


def clauses_of(line: Line) -> str:
    return " → ".join(
        str(clause) for clause in (line.clause, *(step.clause for step in line.steps)) if clause
    )


def _grouped(parts: list[LinePart], language: Language) -> list[tuple[str, str, Fraction]]:
    """The name, the detail and the amount of each part; parts that share a name are added."""
    groups: dict[str, list[LinePart]] = {}
    for number, part in enumerate(parts):
        groups.setdefault(names((*part.within, *part.row), language) or f"({number + 1})", []).append(part)
    return [
        (
            name,
            group[0].detail.say(language) if len(group) == 1 else "",
            sum((part.amount for part in group), Fraction(0)),
        )
        for name, group in groups.items()
    ]


def invoice_rows(
    bill: Bill, language: Language, most_parts: int | None = MOST_PARTS
) -> tuple[list[InvoiceRow], str]:
    """The rows of a bill whose total is money, and its total, with figures that add up as shown."""
    assert isinstance(bill.total, Value)
    amounts, total = [line.amount for line in bill.ledger], bill.total.held
    places = figures.places_for([*amounts, total])
    shown_total = figures.nearest(total, places)
    last = figures.marked(shown_total, total, places if decimal_places(total) != 0 else 0) + " 円"
    if any(step.allocates for line in bill.ledger for step in line.steps):
        return list(_allocated_rows(bill.ledger, language, shown_total, places, most_parts is None)), last
    files = by_case_file(bill.ledger)
    if most_parts is not None and sum(bool(keys) for keys, _ in files) > most_parts:
        files = [((), list(bill.ledger))]
    subtotals, rows = [sum((line.amount for line in lines), Fraction(0)) for _, lines in files], []
    for (keys, lines), subtotal, shown_subtotal in zip(
        files, subtotals, figures.apportioned(subtotals, shown_total, places), strict=True
    ):
        figure = figures.marked(shown_subtotal, subtotal, places if decimal_places(subtotal) != 0 else 0)
        section = f"{names(keys, language)} · {figure} 円" if keys else ""
        shown_lines = figures.apportioned([line.amount for line in lines], shown_subtotal, places)
        for line, shown in zip(lines, shown_lines, strict=True):
            printed = _line_rows(line, shown, places, language, most_parts, len(keys))
            rows += [row._replace(section=section) for row in printed]
    return rows, last


def wording_of(line: Line, language: Language, headed: int = 0) -> tuple[str, str]:
    """The label and the detail of a line that is not opened."""
    label, detail = line.label.say(language), line.detail.say(language)
    if line.count > 1:
        return label, detail if detail or line.sort == "rounding" else _summed_up(line).say(language)
    (part,) = line.parts()
    name = names((*part.within[headed:], *part.row), language)
    return f"{label} ({name})" if name else label, detail


def _line_rows(
    line: Line, shown: Fraction, places: int, language: Language, most_parts: int | None, headed: int
) -> Iterator[InvoiceRow]:
    """A line, and its parts if it is opened. So many of each part's names are `headed` by its section."""
    (label, detail), opened = wording_of(line, language, headed), []
    if line.count > 1 and (most_parts is None or (line.count <= most_parts and line.sort != "rounding")):
        detail = line.detail.say(language)
        opened = _grouped([part._replace(within=part.within[headed:]) for part in line.parts()], language)
    yield _row(label, detail, Figure(line.amount, places, rounded=shown), clauses_of(line), [line])
    exact = [amount for _, _, amount in opened]
    for (name, words, amount), part_shown in zip(
        opened, figures.apportioned(exact, shown, places), strict=True
    ):
        yield _row(name, words, Figure(amount, places, rounded=part_shown), None)


def _summed_up(line: Line) -> Text:
    """What a line folds; with its energy, where each part is a price times some."""
    products = products_of((line,))
    if products is None or products.quantity_unit.dimension != UNITS["kWh"].dimension:
        return Text(f"{line.count:,} parts", f"{line.count:,} 件の合計")
    energy = readable(abs(sum((product.quantity for product in products.each), Fraction(0))), UNITS["kWh"])
    return Text(f"{energy} in {line.count:,} parts", f"{energy} ({line.count:,} 件の合計)")


def _allocated_rows(
    ledger: Sequence[Line], language: Language, shown_total: Fraction, places: int, opened: bool
) -> Iterator[InvoiceRow]:
    """Each amount once, in the order of the clauses, and under it each route by which it was allocated."""
    items: dict[tuple[object, ...], list[Line]] = {}
    for line in sorted(ledger, key=lambda line: line.clause.path if line.clause else ()):
        items.setdefault((line.rule, line.clause, line.label, line.sort, line.layer), []).append(line)
    totals = [sum((line.amount for line in lines), Fraction(0)) for lines in items.values()]
    for lines, total, shown in zip(
        items.values(), totals, figures.apportioned(totals, shown_total, places), strict=True
    ):
        first = lines[0]
        figure = Figure(total, places, rounded=shown)
        yield _row(first.label.say(language), "", figure, str(first.clause or ""), lines)
        routes = [
            (" ".join(f"→ {step.clause or step.rule}" for step in line.steps), words, amount)
            for line in sorted(lines, key=lambda line: [s.clause.path for s in line.steps if s.clause])
            for words, amount in (
                [(part.detail.say(language), part.amount) for part in line.parts()]
                if opened
                else [("", line.amount)]
            )
        ]
        amounts = figures.apportioned([amount for _, _, amount in routes], shown, places)
        for (route, words, amount), part_shown in zip(routes, amounts, strict=True):
            figure = Figure(amount, places, rounded=part_shown)
            yield _row(route or _NOT_ALLOCATED.say(language), words, figure, None)


def print_heading(terminal: Terminal, bill: Bill) -> None:
    terminal.paragraph((" · ".join(piece.say(terminal.language) for piece in bill.heading), "bold"))
    if bill.calculation.title:
        terminal.paragraph(bill.calculation.title)
    if bill.calculation.what_if:
        terminal.paragraph((WHAT_IF, "yellow"))
    terminal.line()


def print_result(terminal: Terminal, bill: Bill, most_parts: int | None = MOST_PARTS) -> None:
    """The ledger; or the value or the table, if the result is not money."""
    language = terminal.language
    title = bill.label.say(language) + (f" [{names(bill.row, language)}]" if bill.row else "")
    if isinstance(bill.total, Keyed):
        terminal.paragraph((title, "bold"), f"  {bill.clause or ''}", indent=2)
        _print_table(terminal, bill, bill.total)
    elif not bill.is_money:
        terminal.paragraph(
            (title, "bold"),
            "  ",
            (bill.total.text(language, labels=True), "bold"),
            f"  {bill.clause or ''}",
            indent=2,
        )
        _print_reasons(terminal, bill)
    else:
        rows, total = invoice_rows(bill, language, most_parts)
        _print_rows(terminal, [*rows, InvoiceRow(title if bill.row else TOTAL.say(language), "", total, "")])
        if figures.MARK in "".join([total, *(row.amount for row in rows)]):
            terminal.paragraph((figures.MARK_NOTE, "dim"), indent=2)


def reasons(bill: Bill, language: Language) -> dict[str, tuple[Entry, Clause | None, str]]:
    """A value's own note; and, for one row, the notes of the other rules that it reached on that row."""
    own = bill.trace[0]
    return {
        entry.name: (entry, step.clause or entry.clause, note.say(language))
        for entry in (bill.trace if bill.row else [own])
        if entry.rows == 1 and entry.row == own.row and entry.within == own.within
        for step in entry.steps
        if step.purpose == "value" and (note := step.note)
    }


def _print_reasons(terminal: Terminal, bill: Bill) -> None:
    language, own = terminal.language, bill.trace[0]
    noted = reasons(bill, language)
    if own.name in noted:
        terminal.paragraph(noted.pop(own.name)[2], indent=4)
    if noted:
        terminal.line()
    for name in bill.calculation.program.tariff.rules:
        if name in noted:
            entry, clause, words = noted[name]
            value = entry.value.text(language, labels=True)
            terminal.paragraph(entry.label.say(language), f"  {value}  {clause or ''}", indent=2)
            terminal.paragraph((words, "dim"), indent=4)


def _print_rows(terminal: Terminal, rows: list[InvoiceRow]) -> None:
    """A line's detail stands beside its label where all fit, and under it otherwise. Its parts stand under it."""
    lines = [row for row in rows if not row.is_part]
    # The units of yen stand under one another, whatever follows them.
    tails = [terminal.width_of(re.sub("^−?[0-9,]+", "", row.amount)) for row in lines]
    amounts = iter(row.amount + " " * (max(tails) - tail) for row, tail in zip(lines, tails, strict=True))
    rows = [row if row.is_part else row._replace(amount=next(amounts)) for row in rows]
    label, detail, amount, clause = (
        max(map(terminal.width_of, column))
        for column in zip(*(row[:4] for row in rows if not row.is_part), strict=True)
    )
    room = max(terminal.width - amount - clause - 5, terminal.width // 3)
    is_beside = all(terminal.width_of(f"{row.label} {row.detail}") <= room for row in lines)
    left = min(1 + (label + 2 + detail if is_beside and detail else label), room)

    def padding(words: str, width: int) -> str:
        return " " * (width - terminal.width_of(words))

    for before, row in zip([None, *rows], rows, strict=False):
        if before and row.section != before.section:
            terminal.line()
        if row.section and not (before and row.section == before.section):
            terminal.paragraph((row.section, "bold"), indent=2)
        if row.is_part:
            named = (
                row.detail
                if row.label.lower() in row.detail.lower()
                else f"{row.label}: {row.detail}".rstrip()
            )
            terminal.paragraph((f"{named} {'= ' * bool(row.detail)}{row.amount}", "dim"), indent=4)
            continue
        style = "bold" if row is rows[-1] else ""
        words = row.label
        if is_beside and row.detail:  # A long detail starts further left than the others.
            words += padding(words, min(label + 2, left - terminal.width_of(row.detail))) + row.detail
        first, *more = (line.plain for line in terminal.wrapped(terminal.text(words), left))
        figure = padding(row.amount, amount) + row.amount
        terminal.line((f"  {first}{padding(first, left)} {figure}  {row.clause}".rstrip(), style))
        for line in more:
            terminal.line((f"  {line}", style))
        if row.detail and not is_beside:
            terminal.paragraph((row.detail, "dim"), indent=4)


def setters_of(bill: Bill) -> dict[tuple[Value, ...], str]:
    """For a result that is a table, the clause that set each row, unless it is the result's own for all."""
    entry = bill.trace[0]
    layered = len({step.layer for step in entry.steps}) > 1
    setters = {
        keys: f"{step.clause or entry.clause or ''}{f' ({step.layer})' if layered else ''}"
        for keys, _, step in (entry.each_row() if entry.name == bill.name else ())
        if step
    }
    return setters if set(setters.values()) - {str(entry.clause)} else {}


def _print_table(terminal: Terminal, bill: Bill, table: Keyed) -> None:
    if not table.rows:
        terminal.line("    ", Text("no rows", "行なし"))
        return
    language, setters = terminal.language, setters_of(bill)
    rows: list[list[Piece]] = [
        [
            *(key.text(language, labels=True) for key in keys),
            value.text(language, labels=True),
            setters.get(keys, ""),
        ]
        for keys, value in table.rows
    ]
    terminal.columns(rows, indent=4, right=[len(rows[0]) - 2] if isinstance(table.kind, Number) else [])


def print_notes(terminal: Terminal, bill: Bill) -> None:
    """The readings and the defaults that bore on a bill, and the files that it read."""
    language = terminal.language
    readings: list[list[Piece]] = [
        [
            str(used.reading.clause or ""),
            used.meaning.say(language) + (OTHER.say(language) if used.is_other else ""),
        ]
        for used in bill.readings
    ]
    defaults: list[list[Piece]] = [
        [
            label if (label := default.label.say(language)) == default.name else f"{label} ({default.name})",
            default.value.text(language, labels=True),
            str(default.clause or ""),
        ]
        for default in bill.defaults
        if not default.is_routine
    ]
    for title, rows in ((READINGS, readings), (DEFAULTS, defaults), (FILES, bill_rows(bill))):
        if rows:
            terminal.line("\n", (title, "bold"))
            terminal.columns(rows)


READINGS = Text("Readings: where the text allows two meanings", "解釈: 約款の文言が二通りに読める箇所")
DEFAULTS = Text("Defaults: facts that the case does not give", "既定値: ケースに指定がない事実")
FILES = Text("Files read", "読み込んだファイル")
OTHER = Text(" (the other meaning, chosen by the case)", " (ケースの指定による別の解釈)")
