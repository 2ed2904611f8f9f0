"""The check of each figure of an invoice against the value that the tariff gives for one bill."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from typing import Literal, NamedTuple

from attrs import evolve, frozen

from yakkan.analyse.invoice_names import InvoiceNames, InvoiceTarget
from yakkan.cases.invoices import InvoiceLine
from yakkan.diagnostics import Faults, YakkanError
from yakkan.diagnostics.faults import placed
from yakkan.explain.bill import Bill
from yakkan.explain.calculation import Calculation
from yakkan.tables.cells.quantities import read_number, read_unit
from yakkan.tables.cells.scalars import parse_value
from yakkan.tables.layout.headers import spellings
from yakkan.tables.words import fold, mentions, plain, words
from yakkan.values import kinds, units
from yakkan.values.kinds import ListOf, Number
from yakkan.values.numerals import decimal_places
from yakkan.values.shown import Value

_YEN = Number(units.YEN)
_HALF = Fraction(1, 2)
_MOST_SUMS = 64


@frozen(eq=False)
class InvoiceCheck:
    """A figure of the invoice, and what was calculated for it, with the invoice's sign.

    A figure that is `rounded` agrees to as many places as it was printed. For a total, `carried` is the part of
    `calculated` that came from the invoice's own lines from outside the tariff.
    """

    line: InvoiceLine
    target: InvoiceTarget
    invoiced: Value
    calculated: Value
    outcome: Literal["agrees", "rounded", "differs"]
    carried: Fraction = Fraction(0)

    @property
    def agrees(self) -> bool:
        return self.outcome != "differs"

    @property
    def difference(self) -> Value | None:
        """The invoice's figure less the calculated one, if they are numbers."""
        if not isinstance(self.calculated.kind, Number) or self.calculated.held is None:
            return None
        return Value(self.invoiced.held - self.calculated.held, self.calculated.kind)


class Outside(NamedTuple):
    """A line of an invoice that the tariff does not know.

    It has an `amount` in 円 if its figure can be one. `near` is the known label that it is most like, if any.
    """

    line: InvoiceLine
    amount: Fraction | None
    near: InvoiceTarget | None


def checks_of(lines: Sequence[InvoiceLine], bill: Bill) -> tuple[list[InvoiceCheck], list[Outside]]:
    """Check the lines of an invoice that the tariff knows, and set the others apart."""
    targets, faults = InvoiceNames(bill), Faults()
    known, outside, checks = [], [], []
    for line in lines:
        with faults.gathering(), placed(line.name.place):
            if target := targets.find(line.name.text):
                known.append((line, target))
            else:
                outside.append(Outside(line, _amount(line), targets.near(line.name.text)))
    for line, target in known:
        with faults.gathering(), placed(line.name.place):
            check = _check(line, target, bill, outside)
            if (
                not check.agrees
                and line.name.text != target.name
                and (like := targets.line_like(line.name.text))
            ):
                check = min(check, _check(line, like, bill, outside), key=_distance)
            checks.append(check)
    faults.raise_any()
    return checks, outside


def _distance(check: InvoiceCheck) -> Fraction:
    return abs(check.difference.held) if check.difference and not check.agrees else Fraction(0)


def checked_again(
    checks: Sequence[InvoiceCheck], outside: Sequence[Outside], calculation: Calculation
) -> list[InvoiceCheck]:
    """Check the same figures against another calculation."""
    bill = calculation.bill()
    return [_check(check.line, check.target, bill, outside) for check in checks]


def _figure(line: InvoiceLine) -> str:
    """Return a line's figure. A bare number takes the unit of its row, or the one in its name: 使用電力量 (MWh)."""
    text, unit = line.figure.text, read_unit(line.unit) if line.unit else spellings(line.name.text)[0].unit
    with suppress(YakkanError):
        if unit and read_number(text)[1] is None:
            return f"{text} {unit.name}"
    return text


def _amount(line: InvoiceLine) -> Fraction | None:
    with suppress(YakkanError):
        figure = _figure(line)
        if fold(line.name.text).endswith(words().invoice_quantities) and read_number(figure)[1] is None:
            return None
        if not line.unit or read_unit(line.unit):
            return Fraction(parse_value(figure, _YEN))
    return None


def _carried(outside: Sequence[Outside], excess: Fraction) -> Fraction:
    """Return what the outside lines add to a total. Tax and subtotals may only restate it, and so may be left out."""
    sums = {Fraction(0)}
    for line, amount, _ in outside:
        if amount:
            added = {total + amount for total in sums}
            may_restate = mentions(line.name.text, words().invoice_restatements) and len(sums) < _MOST_SUMS
            sums = sums | added if may_restate else added
    return min(sorted(sums), key=lambda total: abs(excess - total))


def _check(line: InvoiceLine, target: InvoiceTarget, bill: Bill, outside: Sequence[Outside]) -> InvoiceCheck:
    calculated = target.value(bill.calculation)
    kind = calculated.kind
    with placed(line.figure.place):
        held = parse_value(_figure(line), kind)
    if isinstance(kind, ListOf):
        held = tuple(Value(item, kind.of) for item in held)
    invoiced = Value(held, kind)
    if not isinstance(kind, Number) or calculated.held is None:
        return InvoiceCheck(
            line, target, invoiced, calculated, "agrees" if held == calculated.held else "differs"
        )
    if kinds.is_money(kind) and held * calculated.held < 0 and target.is_deducted(bill):
        calculated = Value(-calculated.held, kind)
    check = InvoiceCheck(
        line, target, invoiced, calculated, "agrees" if held == calculated.held else "differs"
    )
    if not check.agrees and _is_rounded(check, target.name in bill.calculation.program.inputs):
        return evolve(check, outcome="rounded")
    is_total = target.name == bill.name and not target.is_line and bill.is_money
    carried = _carried(outside, held - calculated.held)
    if check.agrees or not is_total or not carried:
        return check
    gap = held - calculated.held - carried
    if abs(gap) > abs(held - calculated.held):
        return check
    # A total in whole yen was cut after the outside lines were added, not before.
    is_cut = abs(gap) < 1 and held.denominator == 1
    outcome: Literal["agrees", "rounded", "differs"] = "rounded" if is_cut else "differs"
    return InvoiceCheck(
        line, target, invoiced, Value(held - gap, kind), outcome if gap else "agrees", carried
    )


def _is_rounded(check: InvoiceCheck, is_fact: bool) -> bool:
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
    if "円" in kind.unit.name and (places or not is_money):
        places = max(places, 2)
    if not is_money and not is_fact and decimal_places(exact) is not None:
        return False
    scaled = abs(exact) * 10**places
    near = [math.floor(scaled + _HALF), *([math.floor(scaled)] if is_money else [])]
    return bool(exact * printed >= 0 and abs(printed) * 10**places in near)
