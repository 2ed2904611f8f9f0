"""The review of one month's invoice: every check, all that could not be checked, and the figure to blame."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import Literal, NamedTuple

from attrs import frozen

from yakkan.analyse.invoices.checks import InvoiceCheck, check_factor, check_factors, check_product
from yakkan.analyse.invoices.matching import InvoiceRow, matched
from yakkan.analyse.invoices.names import Column, InvoiceNames, InvoiceTarget
from yakkan.analyse.invoices.totals import Addition, Slip, Totals
from yakkan.cases.invoices import Invoice, InvoiceLine
from yakkan.diagnostics import Faults, YakkanError
from yakkan.explain.bill import Bill
from yakkan.tables.words import mentions, words
from yakkan.values import kinds


class Outside(NamedTuple):
    """A line of an invoice that the tariff does not know. It has an `amount` in 円 if its figure can be one."""

    line: InvoiceLine
    amount: Fraction | None


class Unchecked(NamedTuple):
    """A line that could not be checked, or not in full.

    It is from `outside` the tariff; it is `blank`; the case lacks the facts for it, so that it is `uncalculated`; or the
    bill has nothing to compare its `quantity` or its `price` with.
    """

    line: InvoiceLine
    why: Literal["outside", "blank", "uncalculated", "quantity", "price"]


@frozen(eq=False)
class Review:
    """What was found on one month's invoice.

    `unlisted` are the bill's lines that an invoice lacks, where it need not add up. `guessed` are the checks of rows
    whose names only resemble their targets'.
    """

    checks: tuple[InvoiceCheck, ...]
    outside: tuple[Outside, ...]
    unchecked: tuple[Unchecked, ...]
    unlisted: tuple[InvoiceTarget, ...]
    guessed: tuple[InvoiceCheck, ...]
    total: InvoiceCheck | None
    addition: Addition | None
    slip: Slip | None

    @property
    def differing(self) -> tuple[InvoiceCheck, ...]:
        return tuple(check for check in self.checks if not check.agrees)

    @property
    def adds_up(self) -> bool:
        """Whether the rows come to the total, if they are meant to."""
        return self.addition is None or self.addition.adds_up


def review_of(invoice: Invoice, lines: Sequence[InvoiceLine], bill: Bill) -> Review:
    """Check some lines of an invoice against a bill."""
    names, faults = InvoiceNames(bill), Faults()
    rows = matched(lines, names, is_ledger=invoice.is_ledger)
    totals, sums = Totals(rows, names, invoice.is_printed), dict[InvoiceRow, InvoiceCheck]()
    for row in sorted(rows, key=lambda row: row.role == "tax"):
        with faults.gathering():
            if row.role in ("total", "subtotal"):
                sums[row] = totals.check_total(row) if row.role == "total" else totals.check_subtotal(row)
            elif row.role == "tax":
                payable = [sums[totals.payable]] if totals.payable in sums and totals.payable else []
                if tax := totals.check_tax(row, payable):
                    sums[row] = tax
    faults.raise_any()
    checks, unchecked, missing = list[InvoiceCheck](), list[Unchecked](), list(totals.missing())
    for at, row in enumerate(rows):
        checks += missing if row is totals.payable else []
        own = row.check or sums.get(row)
        factors, left = _factors(row, own, names)
        checks += [*factors, *filter(None, [own])]
        unchecked += (
            Unchecked(row.line, "price" if column == "price" else "quantity") for column in left[:1]
        )
        if row.role == "blank" and not _is_heading(row, rows[at + 1 :], rows):
            unchecked.append(Unchecked(row.line, "blank"))
        elif row.role != "blank" and not own:
            unchecked.append(Unchecked(row.line, "uncalculated" if row.role == "uncalculated" else "outside"))
    total = sums.get(totals.payable) if totals.payable else None
    blank = {piece for row in rows if row.role == "blank" for one in row.targets for piece in one.pieces}
    return Review(
        tuple(checks),
        tuple(
            Outside(row.line, row.amount)
            for row in rows
            if row.role in ("outside", "tax") and row not in sums
        ),
        tuple({one.line.name: one for one in unchecked}.values()),
        tuple(target for target in totals.unlisted if not missing and not target.charges <= blank),
        tuple(row.check for row in rows if row.role == "like" and row.check and not row.check.flaw),
        total,
        totals.addition(total) if total else None,
        totals.slip(total) if total and not total.agrees else None,
    )


def _factors(
    row: InvoiceRow, own: InvoiceCheck | None, names: InvoiceNames
) -> tuple[list[InvoiceCheck], list[Column]]:
    """Check a row's quantity and price, and list those of the two that cannot be checked."""
    line = row.line
    cells: dict[Column, object] = {"quantity": line.quantity, "price": line.price}
    left = [column for column, cell in cells.items() if cell]
    if not left or (own and own.flaw) or (row.role == "tax" and own):
        return [], []
    if row.role == "outside":
        return list(filter(None, [None if row.amount is None else check_product(line)])), []
    if row.role in ("total", "subtotal") and own and left == ["quantity"]:
        with suppress(YakkanError):
            energy = names.by_label("energy used")
            check = energy and check_factor(line, energy, "quantity", [energy.value(names.bill)])
            if check and (check.agrees or row.role == "total"):
                return [check], []
    target = own.target if own else min(row.targets, key=lambda one: len(one.pieces), default=None)
    if target and target.pieces and row.role in ("known", "like", "blank") and names.is_money(target):
        return check_factors(line, target, names.bill)
    is_absent = own and own.is_amount and own.agrees and row.role == "known"
    return list(filter(None, [check_product(line) if is_absent else None])), left


def _is_heading(row: InvoiceRow, below: Sequence[InvoiceRow], rows: Sequence[InvoiceRow]) -> bool:
    """Whether a row needs no figure: other rows give its parts, or the bill has nothing for it, or its words say so."""
    if row.line.quantity or row.line.price:
        return False
    if row.targets:
        given = {piece for other in rows for piece in other.charges}
        own = min((target.charges for target in row.targets), key=lambda charges: (not charges, len(charges)))
        return own <= given
    return any(other.is_beneath(row) for other in below[:1]) or mentions(row.name, words().invoice_headings)


def blamed(review: Review, bill: Bill) -> InvoiceCheck | None:
    """Find the figure that explains the differences: one that rests on no other that differs, and moves the most money.

    A quantity or a price comes before the amount on its row, and a rounding comes after everything else.
    """
    wrong = review.differing
    entries = {check: check.target.behind(bill) for check in wrong}
    behind = {check: {entry.name for entry in entries[check]} for check in wrong}
    # A figure such as the power factor as it is billed also stands for the fact that it is rounded from.
    sources = {
        check: {one.name for one in entries[check] if one.is_fact and one.value.kind == check.calculated.kind}
        for check in wrong
    }
    causes = [check for check in wrong if not _is_rounding(check)] or wrong

    def rests_on(check: InvoiceCheck, other: InvoiceCheck) -> bool:
        if check.line is other.line and "missing" not in (check.flaw, other.flaw):
            return check.column == "figure" and other.column != "figure"
        if check is review.total and other.is_amount and other.target.name:
            return review.adds_up or bool(other.flaw)
        if not check.target.name and not check.flaw:
            return bool(other.target.name or other.flaw)
        if other.is_amount and other.target.charges:
            return check.is_amount and other.target.charges < check.target.charges
        if other.column != "figure":
            return False
        is_money = check.target.pieces and not other.target.pieces
        names = {other.target.name, *(sources[other] if is_money else ())}
        return not names.isdisjoint(behind[check] - {check.target.name})

    def moved(check: InvoiceCheck) -> Iterator[Fraction]:
        if check is review.total and review.addition:
            yield abs(review.addition.rows - review.addition.total) - 1
            return
        for other in wrong:
            is_own = other is check or (other is not review.total and rests_on(other, check))
            if is_own and other.is_amount and other.difference:
                yield abs(other.difference.held)

    def lateness(check: InvoiceCheck) -> tuple[bool, Fraction, bool, int]:
        is_derived = any(rests_on(check, other) for other in causes if other is not check)
        size = max(moved(check), default=Fraction(0))
        return is_derived, -size, kinds.is_money(check.calculated.kind), len(behind[check])

    return min(causes, key=lateness, default=None)


def _is_rounding(check: InvoiceCheck) -> bool:
    pieces = check.target.pieces
    return bool(pieces) and all(piece.line.sort == "rounding" for piece in pieces)
