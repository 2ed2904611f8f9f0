"""The view of a bill: its result, the readings, defaults and files that bore on it, and its derivation."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from attrs import evolve

from yakkan.diagnostics import Notice, Text
from yakkan.explain.bill import Bill, ReadingInForce
from yakkan.explain.calculation import stamps
from yakkan.report.document import (
    Block,
    Cell,
    Document,
    Item,
    Paragraph,
    Row,
    Run,
    Runs,
    Section,
    Table,
    Words,
    titled,
)
from yakkan.report.views import ViewOptions
from yakkan.report.views.derivation import DerivationView
from yakkan.report.views.files_read import files_table
from yakkan.report.views.invoice import InvoiceView
from yakkan.report.words import CLAUSE, DETAIL, ITEM, TOTAL, VALUE, WORKINGS, keyed_label
from yakkan.values.kinds import Number
from yakkan.values.shown import Keyed, Value

if TYPE_CHECKING:
    from yakkan.report.views.workings.page import WorkingsView

DEFAULTS = Text("Defaults: facts that the case does not give", "既定値: ケースに指定がない事実")
_READINGS = Text("Readings: where the text allows two meanings", "解釈: 約款の文言が二通りに読める箇所")
_AS_WRITTEN = Text("Result as first calculated", "作成時の計算結果")
_OTHER = Text(" (the other meaning, chosen by the case)", " (ケースの指定による別の解釈)")


def bill_document(bill: Bill, options: ViewOptions) -> Document:
    """Return the document of a bill."""
    view = BillView(bill, options)
    if options.workings == "flat":
        view = BillView(bill, options._replace(workings="only"))
        return Document(view.title, view.blocks(), view.heading, lambda: [view.flat_workings(WORKINGS)])
    # In the terminal the heading is among the blocks, since each bill of a run of months has one too.
    if options.in_terminal:
        return Document("", view.blocks(), sheets=view.sheets)
    subtitle = "\n".join(filter(None, [view.heading, bill.calculation.label.say(options.language)]))
    pattern = Text("{}: workings", "{} 計算書") if options.workings == "only" else Text.plain("{}")
    return Document(pattern.say(options.language).format(view.title), view.blocks(), subtitle, view.sheets)


def worded(warnings: Iterable[Text], options: ViewOptions) -> list[Text]:
    """Return each different warning once. A reader of the workings gets them without names and flags."""
    is_for_reader = options.workings in ("only", "flat") or options.for_customer
    said = (each.for_reader if is_for_reader and isinstance(each, Notice) else each for each in warnings)
    return list(dict.fromkeys(said))


def warning_paragraphs(warnings: Iterable[Text], options: ViewOptions) -> list[Block]:
    """Return warnings for a page."""
    return [Paragraph(words, "warning") for words in worded(warnings, options)]


class BillView:
    """A bill as blocks and sheets. Where a document holds several bills, each needs its own `prefix` for anchors."""

    def __init__(self, bill: Bill, options: ViewOptions, prefix: str = "") -> None:
        self._bill, self._options, self._language = bill, options, options.language
        self._derivation = DerivationView(bill, options, prefix)
        self.title = keyed_label(bill.label, bill.row, self._language)
        self.heading = self._derivation.typeset(
            " · ".join(piece.say(self._language) for piece in bill.heading)
        )

    def blocks(self, after_result: Sequence[Block] = (), *, with_notes: bool = True) -> list[Block]:
        """Return the warnings, the result, the notes and the derivation."""
        calculation, result = self._bill.calculation, self._result()
        what_if = worded(stamps([calculation]), self._options)
        if self._options.in_terminal:
            marked = (Run(words, tint="yellow") for words in what_if)
            heading: Runs = [Run(self.heading, "strong"), calculation.label.say(self._language), *marked]
            result = [*(Item(words, wraps=True) for words in heading if words), Section("", result)]
        else:
            result[:0] = warning_paragraphs((*what_if, *calculation.warnings), self._options)
        if self._options.workings and not self._options.in_terminal:
            # The derivation lets go of its long records, and the workings do not, so it is made first.
            _ = self._bill.trace
        workings = (
            self._workings.blocks(with_readings=not self._options.for_customer)
            if self._options.workings
            else []
        )
        notes = titled(self._notes()) if with_notes else []
        return [*result, *after_result, *workings, *notes, *self._derivation.blocks()]

    @cached_property
    def _workings(self) -> "WorkingsView":
        from yakkan.report.views.workings.page import WorkingsView

        names_files = not self._options.for_customer
        return WorkingsView(self._bill, self._language, self._derivation.of_rule, names_files=names_files)

    def sheets(self) -> Iterator[Table]:
        """Yield the tables of a workbook. Each is made only when it is reached, since CSV takes just the first."""
        workings = self._options.workings
        if workings == "only":
            yield from self._workings_sheets()
        if self._bill.is_money and workings != "only":
            yield from InvoiceView(self._bill, self._derivation).sheets()
        else:
            tables = (block for block in self._result() if isinstance(block, Table))
            yield from (evolve(table, name=_AS_WRITTEN) if workings == "only" else table for table in tables)
        if workings == "after":
            yield from self._workings_sheets()
        if workings != "only" or self._options.trace:
            yield from self._derivation.sheets()
        yield from (table for table in self._notes() if table.rows)

    def _workings_sheets(self) -> Iterator[Table]:
        from yakkan.report.views.workings.workbook import WorkbookView

        yield from WorkbookView(self._bill, self._workings, self._language).sheets()
        notes = [
            self._workings.alternatives.not_applied(),
            *([] if self._options.for_customer else [self._workings.alternatives.readings()]),
        ]
        yield from (table for table in notes if table.rows)

    def flat_workings(self, name: Text) -> Table:
        """Return the workings as one table of values."""
        return self._workings.sheet(name)

    def _result(self) -> list[Block]:
        """Show the result as a table of rows, as an invoice if it is money, or else as one value."""
        bill = self._bill
        if isinstance(bill.total, Keyed):
            return [self._each_row(bill.total)]
        if bill.is_money:
            total_label = self.title if bill.row and self._options.in_terminal else TOTAL
            return InvoiceView(bill, self._derivation).blocks(total_label)
        return [self._one_value(bill.total)]

    def _each_row(self, result: Keyed) -> Block:
        """Show a result that has a value for each row of a table."""
        bill, clauses, cell = self._bill, self._row_clauses(), self._derivation.cell
        width = len(result.rows[0][0] if result.rows else result.keys)
        if self._options.in_terminal:
            rows = [Row([*map(cell, (*keys, value)), clauses.get(keys)]) for keys, value in result.rows]
            table = Table(bill.label, [], rows, right=[width] if isinstance(result.kind, Number) else [])
            title: Words = [Run(self.title, "strong"), f"  {bill.clause or ''}"]
            return Item(title, [table if rows else Item(Text("no rows", "行なし"))], wraps=True)
        from yakkan.report.views.values import key_heads

        own = self._derivation.clause(bill.clause, bill.name)
        rows = [
            Row([*map(cell, (*keys, value)), Run(clauses.get(keys, own.words), link=own.link)])
            for keys, value in result.rows
        ]
        heads = key_heads(self._derivation.stater.names, bill.id, width)
        return Table(bill.label, [*heads, bill.label, CLAUSE], rows)

    def _row_clauses(self) -> dict[tuple[Value, ...], str]:
        """Find the clause that set each row of the result. There are none if it is the result's own for all."""
        entry = self._bill.trace[0]
        layered = self._derivation.names_rules and len({step.layer for step in entry.steps}) > 1
        clauses = {
            keys: f"{step.clause or entry.clause or ''}{f' ({step.layer})' if layered else ''}"
            for keys, _, step in (entry.each_row() if entry.name == self._bill.name else ())
            if step
        }
        return clauses if set(clauses.values()) - {str(entry.clause)} else {}

    def _one_value(self, value: Value) -> Table:
        """Show a value with its rule's note; and, for one row, the notes of the other rules on that row."""
        bill, own, cite = self._bill, self._bill.trace[0], self._derivation.clause
        noted: dict[str, list[Cell]] = {
            entry.name: [
                entry.label,
                self._derivation.typeset(note.say(self._language)),
                self._derivation.cell(entry.value),
                cite(step.clause or entry.clause, entry.name),
            ]
            for entry in (bill.trace if bill.row else [own])
            if entry.rows == 1 and entry.row == own.row and entry.within == own.within
            for step in entry.steps
            if step.purpose == "value" and (note := step.note)
        }
        reason = noted.pop(own.name)[1] if own.name in noted else ""
        rows = [
            Row(
                [
                    Run(self.title, "strong"),
                    reason,
                    self._derivation.cell(value),
                    cite(bill.clause, bill.name),
                ]
            )
        ]
        rows += (Row(noted[name], "part") for name in bill.calculation.program.tariff.rules if name in noted)
        return Table(bill.label, [ITEM, DETAIL, VALUE, CLAUSE], rows, style="reasons")

    def _notes(self) -> list[Table]:
        """List the readings and the defaults that bore on the bill, and the files that it read."""
        if self._options.workings == "only":
            return []
        is_short, defaults = self._options.in_terminal, []
        for one in (one for one in self._bill.defaults if not one.is_routine):
            name, words, whose = one.name, one.label.say(self._language), one.whose.say(self._language)
            named: Words = f"{words} ({name}){whose}" if is_short else [words, " ", Run(name, "code"), whose]
            cited = self._derivation.clause(one.clause, name)
            defaults.append(Row([name + whose if words == name else named, one.value, cited]))
        is_bare = not (self._options.workings or self._options.for_customer)
        tables = [
            readings_table(self._bill.readings * is_bare, with_other=not is_short),
            Table(DEFAULTS, [ITEM, VALUE, CLAUSE], defaults),
            *([] if self._options.for_customer else [files_table(self._bill)]),
        ]
        return [Table(table.name, [], table.rows, right=()) for table in tables] if is_short else tables


def readings_table(readings: Iterable[ReadingInForce], *, with_other: bool) -> Table:
    """List the meaning that was used of each reading; and, if `with_other`, the one that was not."""
    heads = [CLAUSE, Text("Meaning used", "採用した解釈"), Text("The other meaning", "別の解釈")]
    rows = []
    for used in readings:
        other = Run(used.reading.used if used.is_other else used.reading.other, "quiet")
        meaning: Words = [used.meaning, _OTHER if used.is_other else ""]
        rows.append(Row([used.reading.clause, meaning, *[other] * with_other]))
    return Table(_READINGS, heads if with_other else heads[:2], rows)
