"""A comparison of two bills: their lines paired, and each pair's change split into price and quantity."""

from collections.abc import Callable, Hashable, Sequence
from fractions import Fraction
from functools import cache, cached_property
from typing import Literal, NamedTuple

from attrs import frozen

from yakkan.analyse.causes import Cause, Causes
from yakkan.analyse.key_figures import KeyFigures
from yakkan.analyse.reasons import Reason, reasons_for
from yakkan.diagnostics import Text, error
from yakkan.diagnostics.text import labelled
from yakkan.evaluate.results import NAME_AN_AMOUNT
from yakkan.explain.bill import Bill
from yakkan.explain.calculation import Calculation
from yakkan.explain.ledger import Line, amount_of, products_of
from yakkan.explain.products import Product, Products
from yakkan.model.clause import Clause
from yakkan.model.ids import DefinitionId
from yakkan.run.months import in_month, run_months, run_to_month
from yakkan.run.schedule import Schedule
from yakkan.values.calendar import month_text
from yakkan.values.kinds import Number
from yakkan.values.shown import Value


@frozen(eq=False)
class LinePair:
    """The lines of two ledgers that stand for the same charge. A side has several where prorations set them apart."""

    old_lines: tuple[Line, ...]
    new_lines: tuple[Line, ...]

    @property
    def _named(self) -> Line:
        return (self.new_lines or self.old_lines)[0]

    @property
    def rule(self) -> str:
        return self._named.rule

    @property
    def clause(self) -> Clause | None:
        return self._named.clause

    @property
    def label(self) -> Text:
        return self._named.label

    @property
    def old(self) -> Fraction:
        return amount_of(self.old_lines)

    @property
    def new(self) -> Fraction:
        return amount_of(self.new_lines)

    @property
    def amount(self) -> Fraction:
        """The change, in 円."""
        return self.new - self.old


def line_up(old: Sequence[Line], new: Sequence[Line]) -> tuple[LinePair, ...]:
    """Pair the lines of two ledgers, keeping the order of both. The pairs' amounts add up to the change in the total.

    Lines pair first by their rule and label. Those left pair by their rule alone, and then by their label in either
    language, as the basic charges of two services do.
    """
    before, after = _grouped(old), _grouped(new)
    partner: dict[int, int] = {}
    keys: list[Callable[[Line], Hashable]] = [
        identity_of,
        lambda line: (line.id, line.sort, line.clause) if _is_only(line, before, after) else line,
        lambda line: (line.label.ja, line.sort),
        lambda line: (line.label.en, line.sort),
    ]
    for key in keys:
        free: dict[Hashable, list[int]] = {}
        for number in sorted(set(range(len(before))) - set(partner.values())):
            free.setdefault(key(before[number][0]), []).append(number)
        for number, lines in enumerate(after):
            if number not in partner and (waiting := free.get(key(lines[0]))):
                partner[number] = waiting.pop(0)
    # A line that only the old ledger has follows the line that it followed there.
    following: dict[int, list[LinePair]] = {}
    last, paired = -1, set(partner.values())
    for number, lines in enumerate(before):
        if number in paired:
            last = number
        else:
            following.setdefault(last, []).append(LinePair(lines, ()))
    pairs = following.get(-1, [])
    for number, lines in enumerate(after):
        pairs.append(LinePair(before[partner[number]] if number in partner else (), lines))
        pairs += following.get(partner[number], []) if number in partner else []
    return tuple(pairs)


def identity_of(line: Line) -> Hashable:
    """Return what makes a line the same line, whatever its amount and prorations."""
    return line.id, line.sort, line.label, line.clause


def _is_only(line: Line, *ledgers: list[tuple[Line, ...]]) -> bool:
    """Whether no ledger has two lines of this rule, as it would of one that is itemised."""
    return all(
        sum(lines[0].id == line.id and lines[0].sort == line.sort for lines in ledger) < 2
        for ledger in ledgers
    )


def _grouped(ledger: Sequence[Line]) -> list[tuple[Line, ...]]:
    groups: dict[Hashable, list[Line]] = {}
    for line in ledger:
        groups.setdefault(identity_of(line), []).append(line)
    return [tuple(lines) for lines in groups.values()]


@frozen
class Effect:
    """The effect of a change of price or of quantity on a line, or to one `item` of it, such as a time band.

    The quantity is changed first, at the old price; then the price, on the new quantity. `at` is that other factor.
    A price that `is_average` is weighted over parts, such as half-hours.
    """

    of: Literal["quantity", "price"]
    item: tuple[Value, ...]
    amount: Fraction
    old: Value
    new: Value
    at: Value
    is_average: bool
    causes: tuple[Cause, ...]


@frozen(eq=False)
class LineChange(LinePair):
    """A pair of lines with why they differ. Where it has `effects`, they add up to its amount.

    `causes` are all the facts and rules behind it that differ. `reasons` are the few figures that a person would name.
    """

    effects: tuple[Effect, ...]
    causes: tuple[Cause, ...]
    reasons: tuple[Reason, ...]


class MonthsBefore(NamedTuple):
    """The months that a bill's run went through before it. A peak that was handed on is sought in them."""

    schedule: Schedule
    months: range

    def calculations(self) -> list[Calculation]:
        return list(run_months(self.schedule, self.months).months.values()) if self.months else []


@frozen(slots=False, eq=False, repr=False)
class BillComparison:
    """A comparison of two bills, line by line. `old` and `new` are their totals, in 円."""

    old_bill: Bill
    new_bill: Bill
    _before: tuple[MonthsBefore | None, MonthsBefore | None] = (None, None)

    def __repr__(self) -> str:
        return f"<Comparison of {self.old} and {self.new}>"

    @property
    def old(self) -> Fraction:
        return amount_of(self.old_bill.ledger)

    @property
    def new(self) -> Fraction:
        return amount_of(self.new_bill.ledger)

    @cached_property
    def lines(self) -> tuple[LineChange, ...]:
        """All the lines of both bills."""
        causes = Causes(self.old_bill, self.new_bill)
        old, new = (
            KeyFigures(bill, cache(before.calculations) if before else tuple)
            for bill, before in zip((self.old_bill, self.new_bill), self._before, strict=True)
        )
        changes: list[LineChange] = []
        for pair in line_up(self.old_bill.ledger, self.new_bill.ledger):
            above = {reason.name for change in changes for reason in change.reasons}
            changes.append(_explained(pair, causes, (old, new), above))
        return tuple(changes)

    @property
    def parts(self) -> tuple[LineChange, ...]:
        """The lines that changed. Their amounts add up to `new - old` exactly."""
        return tuple(line for line in self.lines if line.amount or line.effects)


def comparison_of(
    old: Bill, new: Bill, before: tuple[MonthsBefore | None, MonthsBefore | None] = (None, None)
) -> BillComparison:
    """Compare two bills, each of which must be one amount of money."""
    for bill in (old, new):
        if not bill.is_money:
            raise error(
                "not-money",
                f"{bill.name} is not one amount of money, so it has no lines to compare",
                f"{labelled(bill.name, bill.label.ja)} は単一の金額ではないため、比べる内訳がありません",
                bill.calculation.facts.origin,
                NAME_AN_AMOUNT,
            )
    return BillComparison(old, new, before)


def bill_in_run(schedule: Schedule, run: range, month: int) -> tuple[Bill, MonthsBefore]:
    """Return the bill of one month of a run, with what earlier months handed on, and those months."""
    found = run_to_month(schedule, f"{month_text(run[0])}..{month_text(run[-1])}", month_text(month))
    with in_month(found.name):
        return found.calculation.bill(), MonthsBefore(schedule, range(schedule.months_to(run).start, month))


def _explained(
    pair: LinePair, causes: Causes, figures: tuple[KeyFigures, KeyFigures], above: set[str]
) -> LineChange:
    old, new = products_of(pair.old_lines), products_of(pair.new_lines)
    is_product = old and new and old.price_unit.dimension == new.price_unit.dimension
    lines = (*pair.old_lines, *pair.new_lines)
    prorations = [step.id for line in lines for step in line.steps]
    effects = _effects(old, new, prorations, causes) if old and new and is_product else ()
    found: list[Cause] = []
    if has_moved := (pair.amount or effects) and lines[0].sort != "rounding":
        rules = list(dict.fromkeys(line.id for line in lines))
        if len(rules) > 1 or not (pair.old_lines and pair.new_lines):
            found += causes.of_presence(rules[-1])
        if effects:
            found += causes.revised(rules)
            found += (cause for effect in effects for cause in effect.causes)
        elif not found or causes.reaches_in_both(rules[-1]):
            found += causes.of_look_up(rules[-1])
            found += causes.behind(rules, of_line=True) or causes.behind(prorations, of_line=True)
    named = tuple({cause.name: cause for cause in found}.values())
    sides = pair.old_lines, pair.new_lines
    return LineChange(
        *sides, effects, named, reasons_for(sides, figures, named, causes.agrees, above) if has_moved else ()
    )


class _Pool(NamedTuple):
    """Some products added up."""

    quantity: Fraction
    amount: Fraction
    prices: set[Fraction]

    @property
    def price(self) -> Fraction | None:
        if len(self.prices) == 1:
            return min(self.prices)
        return self.amount / self.quantity if self.quantity else None


def _pool(products: Sequence[Product]) -> _Pool:
    quantity = sum((product.quantity for product in products), Fraction(0))
    amount = sum((product.price * product.quantity for product in products), Fraction(0))
    return _Pool(quantity, amount, {product.price for product in products})


def _effects(
    old: Products, new: Products, prorations: list[DefinitionId], causes: Causes
) -> tuple[Effect, ...]:
    """Split a change into price and quantity: item by item if the lines share any, or else at the average price."""
    signs = {product.sign for product in (*old.each, *new.each)}
    if len(signs) != 1:
        return ()
    sign, price_kind, quantity_kind = signs.pop(), Number(new.price_unit), Number(new.quantity_unit)
    before, after = ([product.item for product in side.each] for side in (old, new))
    shared = [item for item in dict.fromkeys(after) if item in before]
    lone = list(dict.fromkeys(item for item in (*before, *after) if item not in shared))
    # Beside items that go on, one that comes or goes, such as a summer band, is a quantity of its own.
    groups = [[item] for item in (*shared, *lone)] if shared else [lone]
    effects = []
    for items in groups:
        was, now = (_pool([product for product in side.each if product.item in items]) for side in (old, new))
        if any(pool.price is None and pool.amount for pool in (was, now)):
            return ()
        first = next((pool.price for pool in (was, now) if pool.price is not None), Fraction(0))
        last = first if now.price is None else now.price
        item = items[0] if shared and len(groups) > 1 else ()
        prices = Value(first, price_kind), Value(last, price_kind)
        quantities = Value(was.quantity, quantity_kind), Value(now.quantity, quantity_kind)
        if amount := sign * (now.quantity - was.quantity) * first:
            behind = causes.behind([*old.quantity_ids, *new.quantity_ids])
            behind = behind or causes.behind(prorations, of_line=True)
            effects.append(
                Effect("quantity", item, amount, *quantities, prices[0], len(was.prices) > 1, behind)
            )
        if amount := sign * (last - first) * now.quantity:
            behind = causes.behind([*old.price_ids, *new.price_ids])
            is_average = len(was.prices) > 1 or len(now.prices) > 1
            effects.append(Effect("price", item, amount, *prices, quantities[1], is_average, behind))
    return tuple(effects)
