"""The listing of every customer of a portfolio, with the totals, as the CSV file and the workbook of its paper."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

import pyarrow as pa

from yakkan.diagnostics import Language, Text
from yakkan.portfolio import arrays, encoding
from yakkan.portfolio.arrays import Arrow
from yakkan.portfolio.totals.keys import key_words
from yakkan.report.document import Cell, Document, Row, Table
from yakkan.report.figures import Figure
from yakkan.report.provenance import Provenance
from yakkan.report.views.impact import DIFFERENCE, with_unit
from yakkan.report.views.paper.page import CASE_HEADS, part_head
from yakkan.report.views.paper.tables import BILLS, ENERGY, PaperTables, count_of
from yakkan.report.words import REASON, TOTAL
from yakkan.report.writers import csv
from yakkan.report.writers.long_tables import LongTable, csv_lines
from yakkan.revise.changes import Diff
from yakkan.revise.impact import Impact, SplitAmount, as_column
from yakkan.revise.paper.customers import Customers
from yakkan.revise.portfolio_impact import Listing
from yakkan.values import kinds
from yakkan.values.apportioning import nearest
from yakkan.values.columns import rationals
from yakkan.values.columns.column import Column, choose
from yakkan.values.columns.rationals import Array, Rationals

_PERCENT = Text("Change (%)", "増減率 (%)")
_NOT_PRICED = Text("Not priced", "計算できなかった理由")
_FINEST = Fraction(1, 10_000)
_BLOCK = 1 << 20


def _table(words: Sequence[Arrow], numbers: Sequence[Arrow]) -> pa.Table:
    fields = [
        *(pa.field("", pa.string()) for _ in words),
        *(encoding.field_for("", kinds.PLAIN) for _ in numbers),
    ]
    return encoding.table_of([*words, *numbers], pa.schema(fields))


class CustomerListing:
    """The rows of a portfolio with all their figures. It has these columns, in the order of a workbook:

    the id, the kept columns, the class, the bills, the energy, the old and the new amount, their difference, and each part.
    """

    def __init__(self, diff: Diff, impact: Impact, listing: Listing, language: Language) -> None:
        assert impact.portfolio
        self._impact, self._listing, self._language = impact, listing, language
        self._portfolio, self._tables = impact.portfolio, PaperTables(impact)
        self._whole = whole = impact.summary or impact.cases[0]
        numbers = {change: number for number, change in enumerate(diff.changes)}
        self._parts = [tuple(numbers[change] for change in part.changes) for part in whole.parts]
        self._classes = impact.classes_by if impact.groups else ()
        known = (one.energy for one in (whole, *impact.groups) if one.energy)
        self._energy = next((energy.unit for energy in known), None)
        kept = [self._portfolio.kept[place] for place in self._tables.named_by]
        self._words: list[str | Text] = [self._tables.case, *kept, *(one.label for one in self._classes)]
        self._measures = [BILLS] * self._tables.has_months + (
            [with_unit(ENERGY, self._energy)] if self._energy else []
        )

    def _columns(self, customers: Customers, *, with_zeros: bool) -> pa.Table:
        size, moves = len(customers.ids), customers.moves

        def cells(numbers: Rationals, is_blank: Array | None = None) -> Arrow:
            found = encoding.with_nulls(Column(numbers, is_blank), kinds.PLAIN, size)
            if not arrays.is_text(found.type):
                return found
            # A spreadsheet cannot add up fractions.
            return encoding.with_nulls(
                Column(rationals.rounded(numbers, _FINEST, "round"), is_blank), kinds.PLAIN, size
            )

        words = [pa.array(customers.ids, pa.string())]
        words += (pa.array(customers.kept[place], pa.string()) for place in self._tables.named_by)
        for place, one in enumerate(self._classes):
            labels = [one.words(key[place]).say(self._language) for key in customers.classes]
            words.append(pa.array(labels, pa.string()).take(customers.each))
        numbers = [pa.array(customers.bills)] * self._tables.has_months
        numbers += [cells(customers.energies.old, customers.energies.lack)] if self._energy else []
        is_free = moves.old.num == 0
        percents = (
            (moves.new - moves.old)
            * Fraction(100)
            / as_column(choose(is_free, Fraction(1), abs(moves.old)), size)
        )
        rounded = as_column(rationals.rounded(percents, Fraction(1, 100), "round"), size)
        numbers += (cells(moves.old), cells(moves.new), cells(moves.new - moves.old), cells(rounded, is_free))
        for part in (as_column(moves.parts.get(changes), size) for changes in self._parts):
            numbers.append(cells(part, None if with_zeros else part.num == 0))
        return _table(words, numbers)

    def _figures(self, of: SplitAmount, bills: int) -> list[Cell]:
        """The cells of a total, from its bills to its last part."""
        amounts = {part.changes: part.amount for part in of.parts}
        cells: list[Cell] = [count_of(bills)] * self._tables.has_months
        cells += [Figure(of.energy.old) if of.energy else None] * bool(self._energy)
        cells += (Figure(of.old), Figure(of.new), Figure(of.difference))
        cells.append(None if of.percent is None else Figure(nearest(of.percent, 2), 2))
        return [*cells, *(Figure(amounts.get(part.changes, Fraction(0))) for part in self._whole.parts)]

    def _refusals(self) -> Iterator[pa.Table]:
        for fetch in self._listing.unpriced:
            rows = [
                (one.case, one.month, one.under, one.faults[0].message.say(self._language)) for one in fetch()
            ]
            yield _table([pa.array(cells, pa.string()) for cells in zip(*rows, strict=True)], [])

    def long_tables(self) -> list[LongTable]:
        """Return the sheet of the customers, and that of the rows which could not be priced if there are any."""
        whole, tables, summary = self._whole, self._tables, self._impact.summary
        money = [with_unit(head, whole.unit) for head in (tables.old, tables.new, DIFFERENCE)]
        heads = [
            *self._words,
            *self._measures,
            *money,
            _PERCENT,
            *(part_head(part, self._impact) for part in whole.parts),
        ]
        total = [TOTAL, *[None] * (len(self._words) - 1), *self._figures(whole, whole.bills)]
        found = [
            LongTable(
                Text("Customers", "需要家別"),
                heads,
                summary.count if summary else 1,
                lambda: (self._columns(fetch(), with_zeros=False) for fetch in self._listing.customers),
                total,
                [place for place, head in enumerate(heads) if head is not _PERCENT],
            )
        ]
        if count := self._portfolio.left_out:
            shown = [0, *[1] * tables.has_months, 2, 3]
            heads = [tables.case, Text("Month", "月"), Text("Under", "約款"), REASON]
            name, heads = Text("Not priced", "計算できなかった需要家"), [heads[place] for place in shown]
            found.append(
                LongTable(name, heads, count, lambda: (piece.select(shown) for piece in self._refusals()))
            )
        return found

    def workbook(self, document: Document, provenance: Provenance) -> Iterator[bytes]:
        """Yield the bytes of a workbook that has a document's sheets and then the listing."""
        from yakkan.report.writers.long_sheets import write_workbook

        store = self._listing.store
        with store.scratch() as stream:
            write_workbook(stream, store.folder, self._language, document, self.long_tables(), provenance)
            stream.seek(0)
            yield from iter(lambda: stream.read(_BLOCK), b"")

    def csv(self, document: Document, provenance: Provenance) -> Iterator[bytes]:
        """Yield the bytes of a CSV file: a row for each customer, each group and the whole, and then the remarks.

        Its first columns are those that case files have, and the rest follow the parts.
        """
        whole, impact, language = self._whole, self._impact, self._language
        first = len(self._words) + len(self._measures)
        # The places of the columns in the order of a workbook, after which come a title, a unit and a reason.
        title = first + 4 + len(self._parts)
        order = [
            0,
            title,
            title + 1,
            *range(first, first + 3),
            *range(first + 4, title),
            first + 3,
            *range(1, first),
        ]
        order += [title + 2] * bool(self._portfolio.left_out)
        parts = [part_head(part, impact) for part in whole.parts]
        heads = [
            CASE_HEADS[0],
            *self._words[1:],
            *self._measures,
            *CASE_HEADS[3:],
            _PERCENT,
            *parts,
            *CASE_HEADS[1:3],
            _NOT_PRICED,
        ]
        yield csv.text_of(csv.table_rows(Table("", [heads[n] for n in order], []), language), "\r\n").encode(
            "utf-8-sig"
        )

        def lines(table: pa.Table, titles: Arrow, reasons: Arrow) -> bytes:
            for cells in (titles, pa.repeat(whole.unit.name, len(table)), reasons):
                table = table.append_column("", cells)
            return bytes(csv_lines(table.select(order), csv.CONVERTED))

        for fetch in self._listing.customers:
            customers = fetch()
            kept = [customers.kept[place] for place in self._tables.named_by] or [[""] * len(customers.ids)]
            titles = pa.array(
                [" ".join(filter(None, cells)) for cells in zip(*kept, strict=True)], pa.string()
            )
            yield lines(self._columns(customers, with_zeros=True), titles, pa.nulls(len(titles), pa.string()))
        for piece in self._refusals():
            blank = pa.nulls(len(piece), pa.string())
            yield lines(_table([piece.column(0), *[blank] * (title - 1)], []), blank, piece.column(3))
        totals: list[tuple[Text, Cell, SplitAmount, int]] = [
            *(
                (Text("Subtotal", "小計"), key_words(impact.by, one.key), one, one.bills)
                for one in impact.groups
            ),
            (TOTAL, None, whole, whole.bills),
        ]
        rows = []
        for words, name, amount, bills in totals:
            cells = [
                words,
                *[None] * (len(self._words) - 1),
                *self._figures(amount, bills),
                name,
                whole.unit.name,
                None,
            ]
            rows.append(Row([cells[place] for place in order]))
        found = csv.table_rows(Table("", [], rows), language)
        yield csv.text_of(
            [*found, *csv.remark_rows(document, provenance, len(order), language)], "\r\n"
        ).encode()
