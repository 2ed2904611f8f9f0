"""The adding up of an invoice: its subtotals, its total and its tax, and the lines of the bill that it lacks."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from itertools import accumulate
from typing import Literal, NamedTuple

from attrs import evolve, frozen

from yakkan.analyse.invoices import wording
from yakkan.analyse.invoices.checks import YEN, InvoiceCheck, amount_in, compared, nearest, own_target
from yakkan.analyse.invoices.matching import InvoiceRow
from yakkan.analyse.invoices.names import InvoiceNames, InvoiceTarget, grouped, target_of
from yakkan.analyse.invoices.pieces import Piece, sum_of
from yakkan.cases.invoices import InvoiceLine, number_in
from yakkan.diagnostics import YakkanError
from yakkan.tables.words import mentions, words
from yakkan.values.shown import Value

_MOST_SUMS = 64
_ZERO = Fraction(0)


class Slip(NamedTuple):
    """A row whose amount is just what a total is out by: it was `left_out`, `counted_twice` or `added` for taken off."""

    line: InvoiceLine
    how: Literal["left_out", "counted_twice", "added"]


class Addition(NamedTuple):
    """An invoice's own rows added up, beside the total that it prints. They need add up only to within their rounding."""

    rows: Fraction
    total: Fraction
    adds_up: bool


def _total(amounts: Iterable[Fraction | None]) -> Fraction:
    return sum(filter(None, amounts), _ZERO)


def _is_a_line(check: InvoiceCheck) -> bool:
    return check.target.is_line or not check.calculated.held


@frozen(slots=False, eq=False)
class Totals:
    """The sums of an invoice's rows, once each has been matched. One that `is_printed` is a whole invoice."""

    rows: Sequence[InvoiceRow]
    names: InvoiceNames
    is_printed: bool

    @cached_property
    def payable(self) -> InvoiceRow | None:
        """The row that says what is to be paid: the last of the totals, unless the words of another say so."""
        return max(
            reversed([row for row in self.rows if row.role == "total"]),
            key=lambda row: (mentions(row.name, words().invoice_payable), wording.is_total(row.name)),
            default=None,
        )

    @cached_property
    def _charged(self) -> list[InvoiceRow]:
        """The rows of the bill's own amounts that add to the total, and are not parts of other rows."""
        rows = [row for row in self.rows if row.check and row.amount is not None and not row.is_within]
        rows = [row for row in rows if row.check and self.names.is_in_bill(row.check.target)]
        # An amount that the bill only reads, such as a ceiling, adds nothing.
        rows = [row for row in rows if row.charges or not row.check or _is_a_line(row.check)]
        return [
            row
            for at, row in enumerate(rows)
            if not row.charges
            or not any(
                row.charges < other.charges or (row.charges == other.charges and number < at)
                for number, other in enumerate(rows)
            )
        ]

    @cached_property
    def _foreign(self) -> list[InvoiceRow]:
        """The rows of amounts that are no part of the bill, less those that are the parts of another."""
        rows = [
            row
            for row in self.rows
            if row.amount
            and not row.is_within
            and (
                not self.names.is_in_bill(row.check.target)
                if row.check
                else row.role != "tax" or self._adds_tax
            )
        ]
        return [
            row for row in rows if not any(row.is_beneath(other) and self._is_sum(other) for other in rows)
        ]

    def _is_sum(self, row: InvoiceRow) -> bool:
        return row.amount == _total(other.amount for other in self.rows if other.is_beneath(row))

    @cached_property
    def _tax_rate(self) -> Fraction | None:
        """The rate of consumption tax, if the tariff has one."""
        with suppress(YakkanError):
            if target := self.names.by_label("consumption tax rate"):
                held = target.value(self.names.bill).held
                return held if isinstance(held, Fraction) else None
        return None

    @property
    def _adds_tax(self) -> bool:
        """Whether an invoice may add tax to the bill. A tariff that has a rate has already charged all that is due."""
        return self._tax_rate is None

    def _is_below(self, row: InvoiceRow, total: InvoiceRow) -> bool:
        """Whether a row comes after a total that closes a list of amounts."""
        at = self.rows.index(total)
        return self.rows.index(row) > at and any(
            other.amount and not other.is_within for other in self.rows[:at]
        )

    def _ways_to_add(self, row: InvoiceRow, total: InvoiceRow) -> set[Fraction]:
        """List what a row from outside the bill may add to a total."""
        assert row.amount is not None
        ways = {row.amount}
        if row.amount > 0 and mentions(row.name, words().invoice_subsidies):
            ways.add(-row.amount)
        is_last_word = total is self.payable and wording.is_total(total.name)
        is_footnote = row.amount > 0 and len(ways) == 1 and self._is_below(row, total)
        may_inform = row.check or row.role == "tax" or mentions(row.name, words().invoice_restatements)
        return ways | {_ZERO} if may_inform or is_footnote or not is_last_word else ways

    def _carried(self, total: InvoiceRow, excess: Fraction) -> Fraction:
        """Return what the rows from outside the bill add to a total: of the sums that they may, the nearest."""
        sums = [_ZERO]
        for row in self._foreign:
            ways = self._ways_to_add(row, total)
            sums = sorted({some + way for some in sums for way in ways}, key=lambda some: abs(excess - some))
            del sums[_MOST_SUMS:]
        return sums[0]

    def check_total(self, row: InvoiceRow) -> InvoiceCheck:
        """Check a total against the bill and the rows from outside it. An earlier 合計 may be only a subtotal."""
        calculated = self.names.total.value(self.names.bill)
        check = compared(row.line, self.names.total, calculated)
        held = check.invoiced.held
        if carried := self._carried(row, held - calculated.held):
            gap = held - calculated.held - carried
            # A total in whole yen was cut after the outside lines were added, not before.
            is_cut = abs(gap) < 1 and held.denominator == 1
            outcome: Literal["agrees", "rounded", "differs"] = "rounded" if is_cut else "differs"
            calculated = Value(held - gap, calculated.kind)
            check = evolve(
                check, calculated=calculated, outcome=outcome if gap else "agrees", carried=carried
            )
        if check.agrees or row is self.payable or mentions(row.name, words().invoice_payable):
            return check
        return min(check, self.check_subtotal(row), key=lambda check: check.distance)

    def _calculated(self, row: InvoiceRow) -> Fraction:
        """Return what a row should add."""
        assert row.amount is not None
        if row.check is None or row.check.flaw == "product":
            return row.amount
        return sum_of(row.check.target.pieces) if row.check.target.pieces and not row.check.flaw else _ZERO

    def check_subtotal(self, row: InvoiceRow) -> InvoiceCheck:
        """Check a subtotal against the rows just above it or just below it, or against the whole bill."""
        at, added = self.rows.index(row), {*self._charged, *self._foreign}
        beneath = [other for other in self.rows if other.is_beneath(row)]
        parts = {other for other in self.rows if other.charges and not other.is_within}
        sums = [sum_of(self.names.pieces)] * (not beneath)
        for run in [beneath] if beneath else [self.rows[:at][::-1], self.rows[at + 1 :]]:
            for counted in (added, parts):
                some = [other for other in run if other in counted]
                sums += accumulate(map(self._calculated, some))
                # A subtotal of rounded figures may be the sum of what is printed.
                sums += accumulate(
                    other.amount or _ZERO if other.check and other.check.agrees else self._calculated(other)
                    for other in some
                )
        if wording.is_tax_base(row.name):
            sums += self._tax_bases()
        return nearest(row.line, own_target(row.line), sums or [_ZERO])

    def _tax_bases(self) -> list[Fraction]:
        """List the amounts on which an invoice may reckon tax: its total, or any outside line, with or without the tax."""
        outside = [row.amount for row in self._foreign if row.amount and row.role != "tax"]
        own, printed = sum_of(self.names.pieces), self.payable and amount_in(self.payable.line)
        wholes = [
            whole - untaxed for whole in (own, printed or own + sum(outside)) for untaxed in (_ZERO, *outside)
        ]
        taxes = [row.amount for row in self.rows if row.role == "tax" and row.amount]
        bases = [_ZERO, *outside, *wholes, *(whole - tax for whole in wholes for tax in taxes)]
        if rate := self._tax_rate:
            bases += (whole - int(whole * rate / (1 + rate)) for whole in wholes)
            bases += (whole / (1 + rate) for whole in wholes)
        return bases

    def check_tax(self, row: InvoiceRow, totals: Sequence[InvoiceCheck]) -> InvoiceCheck | None:
        """Check a row of tax as the share of the total that the rate makes it, if a rate is known."""
        bill, cells = self.names.bill, (row.line.name, row.line.price, row.line.quantity)
        stated = next(filter(None, (number_in(wording.rate_in(cell.text)) for cell in cells if cell)), None)
        rate = self._tax_rate if self._tax_rate is not None or stated is None else stated[0]
        amounts = []
        for target in row.targets:
            with suppress(YakkanError):
                amounts += [target.value(bill).held] if target.pieces or not target.is_line else []
        if rate is not None and rate >= 0 and bill.is_money:
            own = sum_of(self.names.pieces)
            # Some lines from outside, such as interest, bear no tax.
            wholes = [
                whole - untaxed
                for check in totals
                for whole in (check.invoiced.held, check.calculated.held)
                for untaxed in (_ZERO, *(other.amount for other in self._foreign if other.amount))
            ]
            others = _total(other.amount for other in self._foreign if other is not row)
            amounts += [whole * rate / (1 + rate) for whole in wholes or [own, own + others]]
            amounts += [own * rate, (own + others) * rate] * (row in self._foreign)
        amounts = [amount for amount in amounts if isinstance(amount, Fraction)]
        if row.amount is not None and row.amount.denominator == 1:
            amounts = [Fraction(int(amount + half)) for amount in amounts for half in (0, Fraction(1, 2))]
        return nearest(row.line, own_target(row.line), amounts) if amounts else None

    def _given(self, row: InvoiceRow) -> Iterator[Piece]:
        """Yield the pieces that a row gives. One whose parts are listed gives only those that have its own label."""
        assert row.check is not None
        label = row.check.target.label
        parts = [other for other in self.rows if other.charges < row.charges and not other.is_within]
        own = {piece.line.label for piece in row.charges} if not row.check.target.is_line else {label}
        is_divided = any(piece.line.label in own for other in parts for piece in other.charges)
        return (piece for piece in row.charges if not is_divided or piece.label == label)

    @cached_property
    def unlisted(self) -> list[InvoiceTarget]:
        """The lines and the parts of the bill that no row gives, if the invoice has rows for any."""
        rows = [row for row in self.rows if row.charges and not (row.is_within and self.is_itemised)]
        given = {piece for row in rows for piece in self._given(row)}
        left = [piece for piece in self.names.pieces if piece.is_charge and piece not in given]
        if not given:
            return []
        touched = {piece.line.label for piece in given}
        return grouped(left, lambda piece: piece.label if piece.line.label in touched else piece.line.label)

    @cached_property
    def is_itemised(self) -> bool:
        """Whether the rows should add up to a total. A list of a few figures, or one by rules' names, need not."""
        rows = [row for row in self.rows if row.charges and not row.is_within]
        if not self.payable or not rows or any(row.is_rule_name for row in rows):
            return False
        listed = {piece.line.label for row in rows for piece in row.charges}
        return self.is_printed or 2 * len(listed) > sum(bool(line.charges) for line in self.names.lines)

    def missing(self) -> Iterator[InvoiceCheck]:
        """Yield a check of zero for each line of the bill that an itemised invoice lacks."""
        for target in self.unlisted if self.is_itemised and self.payable else ():
            assert self.payable is not None
            amounts = Value(_ZERO, YEN), Value(sum_of(target.pieces), YEN)
            yield InvoiceCheck(
                self.payable.line, target_of(target.pieces), *amounts, "differs", flaw="missing"
            )

    def addition(self, total: InvoiceCheck) -> Addition | None:
        """Add up the rows of an itemised invoice as they are printed."""
        if not self.is_itemised:
            return None
        rows = _total(row.amount for row in self._charged) + total.carried
        given = {piece for row in self._charged if row.check for piece in row.check.target.pieces}
        unprinted = sum_of(piece for piece in self.names.pieces if not piece.is_charge and piece not in given)
        cut = [row.check.difference for row in self._charged if row.check and row.check.outcome == "rounded"]
        slack = abs(unprinted) + _total(abs(gap.held) for gap in cut if gap)
        return Addition(rows, total.invoiced.held, abs(rows - total.invoiced.held) < slack + 1)

    def slip(self, total: InvoiceCheck) -> Slip | None:
        """Find a row whose amount accounts for the whole of a total's difference, though the row itself is right."""
        gap = total.invoiced.held - total.calculated.held
        for row in self.rows:
            if not row.amount or abs(row.amount) < 1 or (row.check and not row.check.agrees):
                continue
            is_added = row in self._charged or row in self._foreign
            if is_added and abs(gap + row.amount) < 1:
                return Slip(row.line, "left_out")
            if abs(gap - row.amount) < 1:
                return Slip(row.line, "counted_twice")
            if row.amount < 0 and abs(gap + 2 * row.amount) < 1:
                return Slip(row.line, "added")
        return None
