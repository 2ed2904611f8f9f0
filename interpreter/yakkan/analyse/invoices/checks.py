"""The comparison of each figure on an invoice's row with the value that the tariff gives for it."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from typing import Literal

from attrs import evolve, frozen

from yakkan.analyse.invoices import wording
from yakkan.analyse.invoices.names import Column, InvoiceTarget
from yakkan.analyse.invoices.pieces import prices_of, quantities_of, sum_of
from yakkan.cases.invoices import InvoiceLine, number_in
from yakkan.diagnostics import Text, YakkanError
from yakkan.diagnostics.faults import placed
from yakkan.explain.bill import Bill
from yakkan.tables.cells.quantities import read_unit
from yakkan.tables.cells.scalars import parse_value
from yakkan.tables.layout.headers import spellings
from yakkan.tables.small_tables import SheetCell
from yakkan.tables.words import fold, plain, words
from yakkan.values import kinds, units
from yakkan.values.kinds import ListOf, Number
from yakkan.values.numerals import decimal_places
from yakkan.values.shown import Value

YEN = Number(units.YEN)
_HALF = Fraction(1, 2)
_WORD_AFTER = re.compile(r"(.*[0-9]) ?([^0-9.,)]+)")

Flaw = Literal["missing", "repeated", "resembles", "product"]


@frozen(eq=False)
class InvoiceCheck:
    """A figure of the invoice, from one `column` of its line, and what was calculated for it, with the invoice's sign.

    A figure that is `rounded` agrees to as many places as it was printed. For a total, `carried` is the part of
    `calculated` that came from the invoice's own lines from outside the tariff.

    A `flaw` says that the row itself is wrong. A line of the bill is `missing`, and then `line` is the invoice's total.
    A row is `repeated`, or `resembles` a line that another row gives, and is checked against zero. The amount of a row
    from outside the tariff is not the `product` of its quantity and price.
    """

    line: InvoiceLine
    target: InvoiceTarget
    invoiced: Value
    calculated: Value
    outcome: Literal["agrees", "rounded", "differs"]
    carried: Fraction = Fraction(0)
    column: Column = "figure"
    flaw: Flaw | None = None

    @property
    def agrees(self) -> bool:
        return self.outcome != "differs"

    @property
    def difference(self) -> Value | None:
        """The invoice's figure less the calculated one, if they are numbers."""
        if not isinstance(self.calculated.kind, Number) or self.calculated.held is None:
            return None
        return Value(self.invoiced.held - self.calculated.held, self.calculated.kind)

    @property
    def is_amount(self) -> bool:
        return self.column == "figure" and kinds.is_money(self.calculated.kind) and bool(self.difference)

    @property
    def distance(self) -> Fraction:
        """How far apart the two values are: 0 if they agree, and otherwise their difference over their size."""
        if self.agrees or not self.difference:
            return Fraction(not self.agrees)
        return Fraction(abs(self.difference.held), max(abs(self.invoiced.held), abs(self.calculated.held)))


def own_target(line: InvoiceLine) -> InvoiceTarget:
    """Make a target for a row that is checked against the invoice itself, and not against a rule."""
    return InvoiceTarget("", Text.plain(line.name.text), None, is_line=True)


def figure_of(line: InvoiceLine) -> str:
    """Return a line's figure. A bare number takes the unit of its row, or the one in its name: 使用電力量 (MWh)."""
    text, unit = line.figure.text, read_unit(line.unit) if line.unit else spellings(line.name.text)[0].unit
    number = number_in(text)
    return f"{text} {unit.name}" if unit and number and number[1] is None else text


def is_in_yen(line: InvoiceLine) -> bool:
    """Whether a line's figure is marked as an amount of money."""
    number = number_in(figure_of(line))
    return bool(number and number[1] and YEN.measures(number[1]))


def amount_in(line: InvoiceLine) -> Fraction | None:
    """Return the figure of a row that the tariff does not know, in 円, if it can be an amount."""
    number = number_in(figure := figure_of(line))
    is_bare = number is not None and number[1] is None and not (line.quantity and line.price)
    if is_bare and fold(wording.unqualified(line.name.text)).endswith(words().invoice_quantities):
        return None
    with suppress(YakkanError):
        if not line.unit or read_unit(line.unit):
            return Fraction(parse_value(figure, YEN))
    return None


def compared(
    line: InvoiceLine,
    target: InvoiceTarget,
    calculated: Value,
    *,
    is_fact: bool = False,
    is_ledger: bool = False,
) -> InvoiceCheck:
    """Compare a line's figure with a value. A ledger's amounts may be rounded up, so that they add up."""
    kind = calculated.kind
    with placed(line.figure.place):
        held = parse_value(figure_of(line), kind)
    if isinstance(kind, ListOf):
        held = tuple(Value(item, kind.of) for item in held)
    check = InvoiceCheck(line, target, Value(held, kind), calculated, "agrees")
    if held == calculated.held:
        return check
    is_rounded = bool(check.difference) and _is_rounded(check, is_fact, is_ledger)
    return evolve(check, outcome="rounded" if is_rounded else "differs")


def nearest(line: InvoiceLine, target: InvoiceTarget, amounts: Sequence[Fraction]) -> InvoiceCheck:
    """Compare a line's figure with the nearest of some amounts."""
    checks = (compared(line, target, Value(amount, YEN)) for amount in amounts)
    return min(checks, key=lambda check: (check.distance, check.outcome != "agrees"))


def check_figure(line: InvoiceLine, target: InvoiceTarget, bill: Bill, *, is_ledger: bool) -> InvoiceCheck:
    """Check a line's figure. Only an amount that is always a deduction may have either sign."""
    calculated, number = target.value(bill), number_in(line.figure.text)
    if target.column == "price":
        line = line._replace(figure=_bare_price(line.figure), unit="" if line.unit == "円" else line.unit)
    is_opposite = (
        number and calculated.held and kinds.is_money(calculated.kind) and number[0] * calculated.held < 0
    )
    if is_opposite and is_taken_off(line, target, calculated):
        calculated = Value(-calculated.held, calculated.kind)
    is_fact = target.name in bill.calculation.program.inputs
    return compared(line, target, calculated, is_fact=is_fact, is_ledger=is_ledger)


def is_taken_off(line: InvoiceLine, target: InvoiceTarget, value: Value) -> bool:
    """Whether a row's amount is always taken off: by its target's label, or because the bill subtracts that rule.

    A row that calls itself a surcharge or an adjustment has the sign that it prints.
    """
    if not kinds.is_money(value.kind) or sum_of(target.pieces) >= 0 or wording.is_two_way(line.name.text):
        return False
    labels = {said for piece in target.charges for said in piece.line.label}
    is_subtracted = value.held > 0 or all(piece.is_subtracted for piece in target.charges)
    return bool(labels) and (
        wording.is_deduction(*labels) or (is_subtracted and not wording.is_two_way(*labels))
    )


def check_factors(
    line: InvoiceLine, target: InvoiceTarget, bill: Bill
) -> tuple[list[InvoiceCheck], list[Column]]:
    """Check the quantity and the price on a row of money. Also return those of the two that the bill has nothing for."""
    quantities, prices, value = quantities_of(target.pieces), prices_of(target.pieces), target.value(bill)
    if _is_lump_sum(line, has_quantity=bool(quantities)):
        quantities, prices = [Value(Fraction(1), kinds.PLAIN)], [value]
    printed = number_in(line.figure.text)
    # An invoice may put the minus on the amount alone.
    if value.held and (is_taken_off(line, target, value) or (printed and printed[0] < 0)):
        prices += [Value(-price.held, price.kind) for price in prices]
    checks, left = [], list[Column]()
    if line.quantity:
        if check := check_factor(line, target, "quantity", quantities):
            checks.append(check)
        else:
            left.append("quantity")
    if line.price:
        # A price is for each of its quantity, so it cannot be checked if that is in some other unit.
        if not left and (check := check_factor(line, target, "price", prices)):
            checks.append(check)
        else:
            left.append("price")
    return checks, left


def check_factor(
    line: InvoiceLine, target: InvoiceTarget, column: Column, values: Sequence[Value]
) -> InvoiceCheck | None:
    """Compare a quantity or a price with the nearest of the values that its unit can measure, if there are any."""
    cell = line.quantity if column == "quantity" else line.price
    assert cell is not None
    cell = _without_counter(cell)
    checks = []
    for value in values:
        with suppress(YakkanError):
            figure = cell if column == "quantity" or kinds.is_money(value.kind) else _bare_price(cell)
            name = evolve(line.name, text="")
            checks.append(compared(line._replace(name=name, figure=figure, unit=""), target, value))
    check = min(checks, key=lambda check: check.distance, default=None)
    return check and evolve(check, line=line, column=column)


def check_product(line: InvoiceLine) -> InvoiceCheck | None:
    """Check the size of an outside row's amount against its own quantity and price, if it has both."""
    product = Fraction(1)
    for cell in (line.quantity, line.price):
        if not (number := cell and number_in(_without_counter(cell).text)):
            return None
        held, unit = number
        product *= (
            held
            if unit is None or unit.is_plain or unit.dimension == units.YEN.dimension
            else held / unit.scale
        )
    is_either_sign = product > 0 or wording.is_deduction(line.name.text)
    check = nearest(line, own_target(line), [product, -product] if is_either_sign else [product])
    return None if check.agrees else evolve(check, flaw="product")


def _without_counter(cell: SheetCell) -> SheetCell:
    """Drop a word that only counts, such as the 式 of 1式."""
    parts = None if number_in(cell.text) else _WORD_AFTER.fullmatch(plain(cell.text[:100]))
    return evolve(cell, text=parts[1]) if parts and not parts[2].isascii() else cell


def _bare_price(cell: SheetCell) -> SheetCell:
    """Write 15円50銭 as 15.5. An invoice prints a price in 円, and leaves out what it is for each of."""
    number = number_in(cell.text)
    if not number or not number[1] or number[1].dimension != units.YEN.dimension:
        return cell
    return evolve(cell, text=Value(number[0], kinds.PLAIN).text())


def _is_lump_sum(line: InvoiceLine, *, has_quantity: bool) -> bool:
    """Whether a row charges for one of something, such as 1式 or one month, so that its price is its amount."""
    number = line.quantity and number_in(_without_counter(line.quantity).text)
    if not line.quantity or not number or number[0] != (number[1].scale if number[1] else 1):
        return False
    if number[1]:
        return number[1].dimension == units.UNITS["months"].dimension
    price, figure = (
        cell and (found := number_in(cell.text)) and found[0] for cell in (line.price, line.figure)
    )
    return not has_quantity or not number_in(line.quantity.text) or price == figure


def _is_rounded(check: InvoiceCheck, is_fact: bool, is_ledger: bool) -> bool:
    """Say whether a figure is the calculated value as an invoice may print it.

    An amount may be printed to the yen or the sen, cut or rounded, and a reading to its last place.
    A rule's quantity or price has had all the rounding that the tariff allows, unless no decimal can print it.
    """
    kind = check.calculated.kind
    assert isinstance(kind, Number)
    is_money = kinds.is_money(kind)
    scale = 1 if is_money else kind.unit.scale
    exact, printed = check.calculated.held / scale, check.invoiced.held / scale
    written = re.search(r"\.([0-9]+)", plain(check.line.figure.text))
    places = max(decimal_places(printed) or 0, len(written[1]) if written else 0)
    if "円" in kind.unit.name and (places or not is_money or is_ledger):
        places = max(places, 2)
    if not is_money and not is_fact and decimal_places(exact) is not None:
        return False
    scaled = abs(exact) * 10**places
    near = [math.floor(scaled + _HALF), *[math.floor(scaled)] * is_money, *[math.ceil(scaled)] * is_ledger]
    return bool(exact * printed >= 0 and abs(printed) * 10**places in near)
