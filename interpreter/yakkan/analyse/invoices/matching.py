"""The choice of what each row of an invoice stands for, so that no amount of the bill is claimed twice."""

from collections import Counter
from collections.abc import Hashable, Sequence
from fractions import Fraction
from typing import Literal

from attrs import define, evolve, field

from yakkan.analyse.invoices import wording
from yakkan.analyse.invoices.checks import (
    YEN,
    Flaw,
    InvoiceCheck,
    amount_in,
    check_figure,
    compared,
    figure_of,
    is_in_yen,
    is_taken_off,
    own_target,
)
from yakkan.analyse.invoices.names import InvoiceNames, InvoiceTarget, divisions
from yakkan.analyse.invoices.pieces import Piece, prices_of, quantities_of
from yakkan.cases.invoices import InvoiceLine, number_in
from yakkan.diagnostics import Faults, YakkanError
from yakkan.diagnostics.faults import placed
from yakkan.tables.words import fold, mentions, words
from yakkan.values.shown import Value

Role = Literal["known", "like", "outside", "total", "subtotal", "tax", "blank", "uncalculated"]


@define(eq=False)
class InvoiceRow:
    """A row of an invoice, with the part that it plays and the `check` of its figure.

    A `known` row names something of the tariff's, and one that is `like` only resembles a line of the bill. `targets`
    are all that it may stand for, and `options` the check of its figure against each. `amount` is what it adds, in 円.
    """

    line: InvoiceLine
    role: Role
    targets: list[InvoiceTarget] = field(factory=list)
    is_rule_name: bool = False
    options: list[InvoiceCheck] = field(factory=list)
    check: InvoiceCheck | None = None
    amount: Fraction | None = None

    @property
    def name(self) -> str:
        return self.line.name.text

    @property
    def is_within(self) -> bool:
        """Whether it only restates some of the other rows."""
        is_memorandum = self.role == "outside" and mentions(self.name, words().invoice_memoranda)
        return self.line.is_in_title or is_memorandum or wording.is_within(self.name)

    @property
    def charges(self) -> frozenset[Piece]:
        """The amounts of the bill that it was found to give."""
        is_given = self.check and not self.check.flaw and self.role in ("known", "like")
        return self.check.target.charges if self.check and is_given else frozenset()

    def is_beneath(self, other: "InvoiceRow") -> bool:
        return self.line.under is other.line.name


def matched(lines: Sequence[InvoiceLine], names: InvoiceNames, *, is_ledger: bool) -> list[InvoiceRow]:
    """Find what each row stands for, and check its figure; but for totals and tax, which rest on the other rows."""
    rows, faults = [], Faults()
    for line in lines:
        with faults.gathering(), placed(line.name.place):
            try:
                row = _row(line, names, is_ledger)
            except YakkanError:
                if not line.is_in_title and (line.figure.text or line.quantity or line.price):
                    raise
                row = InvoiceRow(line, "outside" if line.is_in_title else "blank")
            if not line.is_in_title or row.role in ("known", "total", "tax"):
                rows.append(row)
            elif is_in_yen(line):
                rows.append(InvoiceRow(line, "outside"))
    faults.raise_any()
    _widen(rows, names)
    for row in rows:
        if row.role in ("known", "like", "outside"):
            with faults.gathering(), placed(row.line.name.place):
                _try_targets(row, names, is_ledger)
    faults.raise_any()
    _settle(rows)
    for row in rows:
        row.amount = _amount(row, names)
    return [
        row
        for row in rows
        if not row.line.is_in_title or row.check or row.role in ("total", "tax") or is_in_yen(row.line)
    ]


def _row(line: InvoiceLine, names: InvoiceNames, is_ledger: bool) -> InvoiceRow:
    text, under = line.name.text, line.under.text if line.under else ""
    named = names.by_name(text)
    printed = names.lines_printed_as(text) if is_ledger and not wording.is_total(text) else []
    targets = printed or ([named] if named else names.find(text, under))
    if not line.figure.text:
        cell = line.quantity or line.price
        others = [target for target in targets if not names.is_money(target)]
        if cell and others and not (line.quantity and line.price):
            return InvoiceRow(line._replace(figure=cell, quantity=None, price=None), "known", others)
        return InvoiceRow(line, "blank", [target for target in targets if names.is_money(target)])
    if targets and targets[0].name == names.bill.name and not targets[0].is_line and names.bill.is_money:
        return InvoiceRow(line, "total", [names.total])
    is_charged = any(target.pieces or (named and not target.is_line) for target in targets)
    if wording.is_tax(text) and (wording.is_within(text) or not is_charged):
        return InvoiceRow(line, "tax", targets)
    if targets and not named and wording.is_foreign(text) and all(map(names.is_unasked, targets)):
        return InvoiceRow(line, "outside")
    number = number_in(figure_of(line))
    if number and number[1] and not YEN.measures(number[1]):
        targets += _factors(targets)
    elif line.quantity:
        targets = list(filter(names.is_money, targets))
    if targets:
        return InvoiceRow(line, "known", targets, is_rule_name=named is not None)
    if wording.is_subtotal(text):
        return InvoiceRow(line, "subtotal")
    names.refuse_misspelling(text)
    if (amount := amount_in(line)) is None or wording.is_within(text) or line.is_in_title:
        return InvoiceRow(line, "outside")
    targets = names.resembled(text)
    if wording.is_subsidy(text) and (amount < 0 or mentions(text, words().invoice_state_aid)):
        # Retailers pass a subsidy on through one of their own charges, and name its line after that.
        targets = [target for target in targets if any(map(wording.is_subsidy, target.label))]
    if not targets and under and not wording.is_foreign(text):
        targets = [target for target in names.find(under) if target.charges and target != names.total]
    return InvoiceRow(line, "like" if targets else "outside", targets)


def _factors(targets: Sequence[InvoiceTarget]) -> list[InvoiceTarget]:
    """List the quantities and the prices of some lines, for a figure that is not in 円: 夜間時間, 83,840 kWh."""
    lines = [target for target in targets if target.is_line and target.column == "figure"]
    return [
        *(line._replace(column="quantity") for line in lines if quantities_of(line.pieces)),
        *(line._replace(column="price") for line in lines if prices_of(line.pieces)),
    ]


def _widen(rows: Sequence[InvoiceRow], names: InvoiceNames) -> None:
    """Add the targets that a row may have only because of the other rows."""
    labels = Counter(row.targets[0].label for row in rows if row.targets and row.role != "blank")
    for at, row in enumerate(rows):
        if row.role == "outside" and not (row.is_within or wording.is_foreign(row.name)):
            # A row of any name may be a line of the bill, if it has that line's very amount, or that cut to the yen.
            amount = amount_in(row.line)
            whole = (part for line in names.lines for part in (line, *divisions(line)))
            amounts = ((part, part.value(names.bill).held) for part in whole if part.charges)
            row.targets = [part for part, held in amounts if amount and amount in (held, int(held))]
        if row.role not in ("known", "like"):
            continue
        first = row.targets[0]
        if row.role == "like" or labels[first.label] > 1 or (first.pieces and not first.charges):
            parts = (part for target in row.targets for part in divisions(target))
            row.targets += [part for part in parts if part.charges or row.role == "known"]
        if first.charges and (inner := _inner_pieces(row, rows[at + 1 :])):
            pieces = tuple(dict.fromkeys([*first.pieces, *inner]))
            row.targets.append(first._replace(is_line=True, pieces=pieces))


def _inner_pieces(row: InvoiceRow, below: Sequence[InvoiceRow]) -> list[Piece]:
    """List the pieces of the rows that stand beneath a row, which its amount may include: うち燃料費調整額."""
    pieces = list[Piece]()
    for other in below:
        if not (other.is_beneath(row) or other.is_within):
            break
        if other.role == "known" and (some := [target.pieces for target in other.targets if target.pieces]):
            pieces += sorted(some, key=len)[0]
    return pieces


def _try_targets(row: InvoiceRow, names: InvoiceNames, is_ledger: bool) -> None:
    """Check a row's figure against each target that can be calculated, and that the figure can be read as."""
    errors = []
    for target in dict.fromkeys(row.targets):
        try:
            row.options.append(check_figure(row.line, target, names.bill, is_ledger=is_ledger))
        except YakkanError as failure:
            errors.append(failure)
    if row.options or not errors:
        return
    is_unasked = all(fault.code == "missing-fact" for fault in errors[0].faults)
    if row.line.is_in_title or (is_unasked and not row.is_rule_name):
        # The tariff could calculate it, as it can late interest, but this case does not ask it to.
        row.role = "outside" if names.is_money(row.targets[0]) else "uncalculated"
    else:
        raise errors[0]


def _level(row: InvoiceRow) -> Hashable:
    """Return what two rows must share for one to repeat the other, and not merely to sum it up or restate it."""
    is_sum = fold(row.name).endswith(words().invoice_subtotals)
    return row.is_within, is_sum, row.name if row.is_rule_name else ""


def _is_free(row: InvoiceRow, option: InvoiceCheck, settled: Sequence[InvoiceRow]) -> bool:
    """Whether a row may stand for a target, given what some other rows stand for."""
    target = option.target
    own = target.charges or frozenset(target.pieces if option.is_amount else ())
    for other in settled:
        assert other.check is not None
        theirs = other.charges if target.charges else frozenset(other.check.target.pieces)
        if not own or not theirs or row.is_beneath(other) or other.is_beneath(row):
            continue
        if row.role != "known" and not other.is_within:
            is_divided = any(part.charges and part.charges < theirs for part in settled)
            if theirs <= own or (own < theirs and not is_divided):
                return False
        is_namesake = other.check.target.label == target.label or other.targets[0] == row.targets[0]
        if (
            is_namesake
            and _level(other) == _level(row)
            and (own == theirs or (own & theirs and not option.agrees))
        ):
            return False
    return True


def _settle(rows: Sequence[InvoiceRow]) -> None:
    """Give each row one of its options: known rows before the others, and those that agree before those that do not."""
    settled: list[InvoiceRow] = []
    for role in ("known", "like", "outside"):
        waiting = [row for row in rows if row.role == role and row.options]
        for agrees in (True, False):
            given = {row.charges for row in settled}
            pairs = [(row, option) for row in waiting for option in row.options if option.agrees == agrees]
            # A figure that differs is compared first with an amount that holds no other row's.
            pairs.sort(
                key=lambda pair: (
                    not agrees and any(some and some < pair[1].target.charges for some in given),
                    pair[1].distance,
                    not pair[1].target.pieces,
                )
            )
            for row, option in pairs:
                if row.check is None and _is_free(row, option, settled):
                    row.check, row.role = option, "like" if role == "outside" else role
                    settled.append(row)
            waiting = [row for row in waiting if not any(option.agrees for option in row.options)]
    for row in rows:
        # A row of an unknown name has options only if it has the very amount of a line. That is no coincidence.
        is_sum = any(other.is_beneath(row) for other in rows)
        if row.role == "outside" and row.options and not is_sum and not _may_inform(row, rows):
            row.role = "like"
        if row.check is None and row.options and row.role != "outside":
            flaw: Flaw = "repeated" if row.role == "known" else "resembles"
            target = next((option for option in row.options if option.agrees), row.options[0]).target
            check = compared(row.line, target, Value(Fraction(0), YEN))
            row.check = check if check.agrees else evolve(check, flaw=flaw)
    for row in rows:
        beneath = [other for other in rows if other.is_beneath(row) and other.check]
        if row.role == "outside" and beneath and not row.is_within and amount_in(row.line) is not None:
            row.role, row.targets = "subtotal", [own_target(row.line)]


def _may_inform(row: InvoiceRow, rows: Sequence[InvoiceRow]) -> bool:
    """Whether a row may add nothing: its words say so, or no total comes after it, though one comes before."""
    totals = [at for at, other in enumerate(rows) if other.role == "total" and not other.line.is_in_title]
    is_footnote = bool(totals) and 0 < totals[-1] < rows.index(row)
    return is_footnote or mentions(row.name, words().invoice_restatements)


def _amount(row: InvoiceRow, names: InvoiceNames) -> Fraction | None:
    """Return what a row adds to the invoice, as it is printed. A deduction is taken off, whatever its sign."""
    if row.check and row.check.is_amount:
        held, target = Fraction(row.check.invoiced.held), row.check.target
        is_deducted = bool(target.pieces) and is_taken_off(row.line, target, target.value(names.bill))
        return -abs(held) if is_deducted else held
    amount = amount_in(row.line) if row.role in ("outside", "tax") else None
    return -abs(amount) if amount and wording.is_deduction(row.name) else amount
