"""The text writer, which draws a document in the terminal or in a text file. Of the pictures, it draws only charts."""

import io
import re
from itertools import compress
from typing import TYPE_CHECKING, assert_never

from attrs import evolve

from yakkan.diagnostics import Language, Place, Text
from yakkan.report import document
from yakkan.report.document import (
    Blocks,
    Cell,
    Document,
    Row,
    Section,
    Table,
    as_runs,
    mark_note,
    plain,
    said,
)
from yakkan.report.writers import Written, csv, measure
from yakkan.report.writers.terminal import Terminal

if TYPE_CHECKING:
    from yakkan.report.provenance import Provenance

_STYLES = {"": "", "strong": "bold", "code": "", "quiet": "dim", "inserted": "green", "deleted": "red"}
# A change must show with no colour too.
_BRACKETS = {"inserted": "{{+{}+}}", "deleted": "[-{}-]"}
_PARAGRAPHS = {"warning": "yellow", "note": "dim"}
_ROWS = {"line": "", "part": "dim", "total": "bold", "heading": "bold"}
_FILE_WIDTH = 110
_MOST_LEAD = 28
_LEAST_HEAD = 16
_MOST_INDENT = 6
_MOST_FAULTS = 50
_BEFORE_FAULT = 30
"""How many characters of a long line are kept ahead of the fault."""


def written(shown: Document, provenance: "Provenance", language: Language) -> Written:
    """Write a document as a text file."""
    stream, whole = io.StringIO(), evolve(shown, blocks=[*shown.blocks, *provenance.sections()])
    draw(Terminal(stream, language, _FILE_WIDTH), whole)
    return Written(stream.getvalue().encode())


def draw(terminal: Terminal, shown: Document) -> None:
    """Draw a document on a terminal."""
    writer = _TextWriter(terminal)
    for words, style in ((shown.title, "bold"), (shown.subtitle, "")):
        if words:
            writer.paragraph(words, 0, style)
    writer.blocks(shown.blocks, 0, is_spaced=True)


class _TextWriter:
    """A writer of blocks to a terminal. It remembers the last block, which decides whether a blank line comes next."""

    def __init__(self, terminal: Terminal) -> None:
        self._terminal, self._language = terminal, terminal.language
        self._last: document.Block | None = None

    def blocks(self, blocks: Blocks, indent: int, *, is_spaced: bool) -> None:
        """Draw blocks. If `is_spaced`, blank lines set a table apart; inside an item they do not."""
        for block in document.made(blocks):
            if isinstance(block, Section) and not block.printed:
                continue
            last = self._last
            match block:
                case Section():
                    self._terminal.line()
                    if block.title:
                        self.paragraph(block.title, indent, "bold")
                    self._last = block
                    self.blocks(block.blocks, min(indent + 2, _MOST_INDENT), is_spaced=True)
                    continue
                case document.Paragraph(style="quotation"):
                    self.paragraph(plain(block.words, self._language), indent)
                case document.Paragraph():
                    if is_spaced and not isinstance(last, Section | document.Paragraph):
                        self._terminal.line()
                    self.paragraph(block.words, indent, _PARAGRAPHS.get(block.style, ""))
                case Table(style="csv"):
                    self._terminal.line(csv.text_of(csv.table_rows(block, self._language), "\n")[:-1])
                case Table():
                    if is_spaced and not isinstance(last, Section):
                        self._terminal.line()
                    styles = {
                        "": self._columns,
                        "invoice": self._invoice,
                        "reasons": self._reasons,
                        "steps": self._steps,
                    }
                    styles[block.style](block, max(indent, 2))
                    self._note(mark_note(block), max(indent, 2))
                case document.Item():
                    self._item(block, indent)
                case document.FaultList():
                    self._faults(block, indent)
                case document.Excerpt():
                    self.paragraph(block.title, indent, "dim")
                case document.Chart():
                    self._chart(block, max(indent, 2))
                case document.Waterfall() | document.TimePlot():
                    continue
                case _:
                    assert_never(block)
            self._last = block

    def paragraph(self, words: Cell, indent: int, style: str = "", lead: str = "") -> None:
        self._terminal.paragraph(*self._pieces(words, style), indent=indent, lead=lead)

    def _chart(self, chart: document.Chart, indent: int) -> None:
        """Draw bars beside their figures, or lines on a grid of characters with their figures under it."""
        from yakkan.report.writers import charts

        terminal = self._terminal
        if not isinstance(self._last, Section):
            terminal.line()
        self.paragraph(chart.title, indent, "bold")
        if chart.style == "lines":
            for line in charts.in_characters(chart, self._language, terminal.width - indent):
                terminal.line(" " * indent, line)
            if chart.repeats_table:
                return
            terminal.line()
        self._columns(charts.with_bars(chart, "#"), indent)
        self._note(mark_note(chart.table), indent)

    def _note(self, words: Cell, indent: int) -> None:
        if words:
            self.paragraph(words, indent, "dim")

    def _pieces(self, cell: Cell, style: str = "") -> list[tuple[str, str]]:
        """Return a cell's runs as words with the terminal's styles."""
        return [
            (_BRACKETS.get(run.mark, "{}").format(words), run.tint or _STYLES[run.mark] or style)
            for run in as_runs(cell, self._language)
            if (words := said(run.words, self._language))
        ]

    def _item(self, item: document.Item, indent: int) -> None:
        if item.wraps or item.lead:
            self.paragraph(item.words, indent, lead=item.lead)
        else:
            self._terminal.line(" " * indent if item.words else "", *self._pieces(item.words))
        self.blocks(item.blocks, indent + (self._terminal.width_of(item.lead) or 2), is_spaced=False)

    def _faults(self, listed: document.FaultList, indent: int) -> None:
        """Draw each fault: its place and message, the line with a caret under it, related places, and a hint."""
        terminal, margin, warns = self._terminal, " " * indent, listed.are_warnings
        lead, style = (Text("warning: ", "警告: "), "bold yellow") if warns else ("", "bold red")
        for number, fault in enumerate(listed.faults[:_MOST_FAULTS]):
            if number and not indent:
                terminal.line()
            where = f"{fault.place}  " if fault.place else ""
            terminal.line(margin, (where, "bold"), (lead, style), (fault.message, style))
            if fault.place and fault.place.text.strip():
                self._source_line(fault.place, margin + "    ")
            widest = max((terminal.width_of(words) for words, _ in fault.related), default=0)
            for words, place in fault.related:
                gap = " " * (widest - terminal.width_of(words) + 3)
                terminal.line(margin, "    ", words, gap, (str(place), "dim"))
            if fault.hint:
                terminal.line(margin, "    ", fault.hint)
        if (more := len(listed.faults) - _MOST_FAULTS) > 0:
            en, ja = ("warnings", "警告") if warns else ("faults", "誤り")
            terminal.line(margin, Text(f"... and {more:,} more {en}", f"... ほか {more:,} 件の{ja}"))

    def _source_line(self, place: Place, margin: str) -> None:
        """Draw the line that a place is on, cut to fit around the place, with carets under it."""
        terminal, width_of = self._terminal, self._terminal.width_of
        room, start = terminal.width - len(margin), max(place.column - 1, 0)
        before, after = place.text[:start].lstrip(), place.text[start:].rstrip()
        marked, after = after[: place.length], after[place.length :]
        if width_of(before + marked[:room]) > room and len(before) > _BEFORE_FAULT:
            before = "..." + before[-_BEFORE_FAULT:]
        while width_of(before) > room - 10:
            before = "..." + before[4:]
        left = room - width_of(before)
        rest = (marked + after if place.column else after.lstrip())[: room + 1]
        if width_of(rest) > left:
            while width_of(rest) > left - 3:
                rest = rest[:-1]
            marked, rest = marked[: len(rest)], rest + "..."
        terminal.line(margin, before, rest)
        if place.column:
            terminal.line(margin, " " * width_of(before), ("^" * max(width_of(marked), 1), "red"))

    def _cell(self, cell: Cell, style: str, lead: str = "") -> tuple[str, str]:
        pieces = self._pieces(cell, style)
        return lead + "".join(words for words, _ in pieces), pieces[0][1] if len(pieces) == 1 else style

    def _columns(self, table: Table, indent: int) -> None:
        """Draw a table of no style, in aligned columns."""
        terminal, right = self._terminal, table.flush_right
        rows = [[self._cell(head, "dim") for head in table.heads]] if table.heads else []
        rows += (
            [
                self._cell(cell, _ROWS[row.role], "  " * (row.role == "part" and number == 0))
                for number, cell in enumerate(table.cells(row))
            ]
            for row in table.rows
        )
        widths = self._widths(rows)
        if table.heads and rows[1:] and sum(widths) + 2 * len(widths) - 2 > terminal.width - indent:
            # A long head over short figures is broken first.
            for column, width in enumerate(self._widths(rows[1:])):
                if column in right:
                    head = terminal.wrapped(terminal.text(rows[0][column]), max(width, _LEAST_HEAD))
                    rows[0][column] = "\n".join(line.plain for line in head), "dim"
            widths = self._widths(rows)
        for number, band in enumerate(_bands(widths, right, terminal.width - indent)):
            if number:
                terminal.line()
            kept = [True] * bool(table.heads) + [measure.is_in_band(table, row, band) for row in table.rows]
            shown = [[row[column] for column in band] for row in compress(rows, kept)]
            terminal.columns(
                shown, indent=indent, right=[n for n, column in enumerate(band) if column in right]
            )

    def _widths(self, rows: list[list[tuple[str, str]]]) -> list[int]:
        return [
            max(self._terminal.width_of(line) for words, _ in column for line in words.split("\n"))
            for column in zip(*rows, strict=True)
        ]

    def _four_cells(self, table: Table, row: Row) -> tuple[str, str, str, str]:
        """Return the label, the detail, the figure and the clause of a row in a styled table."""
        label, *detail, figure, clause = (plain(cell, self._language) for cell in table.cells(row))
        return label, "".join(detail), figure, clause

    def _reasons(self, table: Table, indent: int) -> None:
        """Draw a value in bold with its reason under it, and then the values behind it with theirs."""
        for number, row in enumerate(table.rows):
            label, detail, value, clause = self._four_cells(table, row)
            if number == 1:
                self._terminal.line()
            style = "" if number else "bold"
            self._terminal.paragraph((label, style), "  ", (value, style), f"  {clause}", indent=indent)
            if detail:
                self.paragraph(detail, indent + 2, "dim" if number else "")

    def _steps(self, table: Table, indent: int) -> None:
        """Draw each row's label with its clauses after it, and its detail under it."""
        for row in table.rows:
            label, detail, clauses = table.cells(row)
            cited = plain(clauses, self._language).replace("\n", ", ")
            self._terminal.paragraph(
                *self._pieces(label, "bold"), (f"  {cited}" * bool(cited), "dim"), indent=indent
            )
            self.paragraph(detail, indent + 4)

    def _invoice(self, table: Table, indent: int) -> None:
        """Draw an invoice. A line's detail stands beside its label if all of them fit, and otherwise under it."""
        terminal, width_of = self._terminal, self._terminal.width_of
        rows = [(row.role, *self._four_cells(table, row)) for row in table.rows]
        rows[-1] = (*rows[-1][:3], f"{rows[-1][3]} {table.unit}", "")
        if table.unit != "円":
            self._note(Text(f"(amounts in {table.unit})", f"（単位: {table.unit}）"), indent)
        labels, details, amounts, clauses = zip(
            *(row[1:] for row in rows if row[0] in ("line", "total")), strict=True
        )
        # The units of yen stand under one another, whatever follows them.
        whole = max(width_of(amount.removesuffix(_tail(amount))) for amount in amounts)
        tail = max(width_of(_tail(amount)) for amount in amounts)
        # A module's own source goes under its clause if need be, so it takes no room from the details.
        label_width, detail_width, clause_width = (
            max(map(width_of, cells)) for cells in (labels, details, map(_without_source, clauses))
        )
        room = max(terminal.width - whole - tail - clause_width - indent - 3, terminal.width // 3)
        is_beside = all(width_of(" ".join(pair)) <= room for pair in zip(labels, details, strict=True))
        left = min(1 + label_width + (2 + detail_width if is_beside and detail_width else 0), room)

        def padded(words: str, width: int) -> str:
            return words + " " * (width - width_of(words))

        heading = ""
        for number, (role, label, detail, amount, clause) in enumerate(rows):
            if (role == "heading" and number) or (role == "total" and heading):
                terminal.line()
            if role == "heading":
                if heading := label:
                    self.paragraph(heading, indent, "bold")
            elif role == "part":
                named = detail if _mentions(detail, label) else f"{label}: {detail}".rstrip()
                self._note(f"{named} {'= ' * bool(detail)}{amount}", indent + 2)
            else:
                if is_beside and detail:  # A long detail starts further left than the others.
                    label = padded(label, min(label_width + 2, left - width_of(detail))) + detail
                first, *more = (line.plain for line in terminal.wrapped(terminal.text(label), left))
                figure = padded(amount.rjust(whole + len(_tail(amount))), whole + tail)
                lead, own = f"{padded(first, left)} {figure}  ", _without_source(clause)
                if own != clause and indent + width_of(lead + clause) > terminal.width:
                    clause, source = own, clause.removeprefix(own)
                    more.append(" " * (terminal.width - indent - width_of(source)) + source)
                for line in ((lead + clause).rstrip(), *more):
                    terminal.line((" " * indent + line, _ROWS[role]))
                self._note("" if is_beside else detail, indent + 2)


def _without_source(clause: str) -> str:
    """Return a citation less the source in 〔 〕 that ends it, if one does."""
    return re.sub("〔[^〔]*〕$", "", clause)


def _mentions(detail: str, label: str) -> bool:
    """Tell whether a part's detail already names it. A short name or a number may be there only by chance."""
    is_distinct = len(label) > 8 or not (
        re.search("[0-9]", label) or len(label) < (4 if label.isascii() else 2)
    )
    return is_distinct and bool(
        re.search(rf"(?<![0-9a-z]){re.escape(label.lower())}(?![0-9a-z])", detail.lower())
    )


def _tail(amount: str) -> str:
    """Return what follows the whole yen of a printed amount."""
    return amount.lstrip("−0123456789,")


def _bands(widths: list[int], right: set[int], room: int) -> list[list[int]]:
    """Group the columns to print together. Many columns of figures go in bands, each led by the first column."""
    if len(right) <= 4:
        return [list(range(len(widths)))]
    needed = [width if column in right else min(width, _MOST_LEAD) for column, width in enumerate(widths)]
    return measure.banded([width + 2 for width in needed], room + 2)
