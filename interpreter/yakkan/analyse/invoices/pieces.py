"""A bill's ledger, cut into the smallest amounts that an invoice may give a row, each with its quantity and price."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from fractions import Fraction

from attrs import evolve, frozen

from yakkan.diagnostics import Text
from yakkan.explain.bill import Bill
from yakkan.explain.ledger import Line, by_case_file, products_of
from yakkan.explain.origins import joined
from yakkan.values import kinds, units
from yakkan.values.kinds import Number
from yakkan.values.shown import Phrase, Value

_MOST_PIECES = 24


@frozen(eq=False)
class Piece:
    """A line of a bill, or one part of it, such as a time band or a tier. `item` names the part.

    The `price` has the sign of the amount. `shown` are the numbers that the bill prints beside it. One that
    `is_subtracted` is a product that the bill takes off.
    """

    line: Line
    amount: Fraction
    item: tuple[Value, ...] = ()
    quantity: Value | None = None
    price: Value | None = None
    shown: tuple[Value, ...] = ()
    is_subtracted: bool = False

    @property
    def label(self) -> Text:
        return part_label(self.line.label, joined(self.item)) if self.item else self.line.label

    @property
    def is_charge(self) -> bool:
        """Whether an invoice has to show it. It need not show a rounding, or an amount of zero."""
        return self.line.sort != "rounding" and self.amount != 0


def part_label(line: Text, item: Text) -> Text:
    return Text(f"{line.en} ({item.en})", f"{line.ja}（{item.ja}）")


def sum_of(pieces: Iterable[Piece]) -> Fraction:
    return sum((piece.amount for piece in pieces), Fraction(0))


def pieces_of(bill: Bill) -> tuple[Piece, ...]:
    """Cut a bill into pieces that add up to its total. A statement's lines are those that it prints."""
    groups = by_case_file(bill.ledger, by_heading=True)
    return tuple(piece for group in groups for line in group.lines for piece in _cut(line))


def _numbers(detail: Phrase) -> tuple[Value, ...]:
    values = (part for part in detail.en if isinstance(part, Value) and part.held is not None)
    return tuple(value for value in values if isinstance(value.kind, Number))


def _cut(line: Line) -> list[Piece]:
    whole = Piece(line, line.amount, shown=_numbers(line.detail))
    if line.sort == "rounding":
        return [Piece(line, line.amount)]
    parts = line.parts() if line.count <= _MOST_PIECES else []
    products = products_of([line])
    if products is None:
        return [Piece(line, part.amount, part.row, shown=_numbers(part.detail)) for part in parts] or [whole]
    each = [
        (one.item, one.sign * one.price, one.quantity) for one in products.each if one.quantity or one.item
    ]
    if not parts:
        by_price: dict[Fraction, Fraction] = {}
        for _, price, quantity in each:
            by_price[price] = by_price.get(price, 0) + quantity
        if len(by_price) > _MOST_PIECES:
            return [evolve(whole, quantity=Value(sum(by_price.values()), Number(products.quantity_unit)))]
        each = [((), price, quantity) for price, quantity in by_price.items()]
    shown = {part.amount: _numbers(part.detail) for part in parts}
    return [
        Piece(
            line,
            price * quantity,
            item,
            Value(quantity, Number(products.quantity_unit)),
            Value(price, Number(products.price_unit)),
            shown.get(price * quantity, ()),
            all(one.sign < 0 for one in products.each),
        )
        for item, price, quantity in each
    ]


def _priced(pieces: Collection[Piece]) -> Iterator[list[Piece]]:
    """Yield the pieces that a row's quantity and price may be those of: the first line's, and all that are like them.

    So a basic charge with its discount taken off has the quantity and the price of the basic charge.
    """
    charges = [piece for piece in pieces if piece.line.sort != "rounding"]
    if charges:
        first = charges[0]
        yield [piece for piece in charges if piece.line.label == first.line.label]
        if first.quantity:
            yield [
                piece for piece in charges if piece.quantity and piece.quantity.kind == first.quantity.kind
            ]


def _is_a_rate_on_money(piece: Piece) -> bool:
    return piece.quantity is not None and kinds.is_money(piece.quantity.kind)


def _rates(piece: Piece) -> list[Value]:
    """List the ways to print the rate of a piece that is a rate on some money: with either sign, and as a fraction."""
    assert piece.price is not None
    held, kind, _ = piece.price
    return [Value(signed, each) for each in (kind, kinds.PLAIN) for signed in (abs(held), held)]


def quantities_of(pieces: Collection[Piece]) -> list[Value]:
    """List what an invoice may print as the quantity of some pieces, the likeliest first.

    A line that is not simply a quantity times a price has the figures that the bill prints for it, such as the power
    factor of a discount, or the contract power before a proration.
    """
    found = []
    for some in _priced(pieces):
        first, sizes = some[0], [piece.quantity for piece in some if piece.quantity]
        if len(sizes) == len(some):
            found.append(Value(sum(size.held for size in sizes), sizes[0].kind))
        if first.quantity is None or first.line.steps or _is_a_rate_on_money(first):
            found += _first_of_each_unit(first.shown)
        if first.price and _is_a_rate_on_money(first):
            found += _rates(first)
    return found


def _first_of_each_unit(shown: Sequence[Value]) -> list[Value]:
    firsts = {value.kind: value for value in reversed(shown)}
    return [
        value for value in firsts.values() if isinstance(value.kind, Number) and not value.kind.unit.is_price
    ]


def prices_of(pieces: Collection[Piece]) -> list[Value]:
    """List what an invoice may print as the price of some pieces. Where they have several prices, it is their mean.

    The price of a charge with its discount taken off may have that taken off too.
    """
    found = []
    for some in _priced(pieces):
        first, prices = some[0], {piece.price for piece in some if piece.amount}
        if len(prices) == 1 and (price := prices.pop()):
            found += (
                [*_rates(first), *filter(None, [first.quantity])] if _is_a_rate_on_money(first) else [price]
            )
        elif (sizes := quantities_of(some)) and sizes[0].held and isinstance(sizes[0].kind, Number):
            unit = units.YEN.over(sizes[0].kind.unit)
            found.append(Value(sum_of(some) / sizes[0].held, Number(unit)))
        else:
            found += filter(None, [first.price])
    charges = [piece for piece in pieces if piece.is_charge]
    if found and len({piece.line.label for piece in charges}) > 1 and (sizes := quantities_of(pieces)):
        found += [Value(sum_of(charges) / sizes[0].held, found[0].kind)] if sizes[0].held else []
    return found
