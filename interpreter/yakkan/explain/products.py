"""The parts of a ledger's line, factored into prices and quantities."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from yakkan.diagnostics import Text
from yakkan.evaluate.rowset import Record
from yakkan.explain.flow import Origin
from yakkan.explain.origins import origin_row
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.values import units
from yakkan.values.columns import lists, operations, rationals
from yakkan.values.columns.column import Column, Lists, take
from yakkan.values.kinds import Choice, Number, is_money
from yakkan.values.shown import Value
from yakkan.values.units import Unit


class Product(NamedTuple):
    """One part of a line as `sign` × `price` × `quantity`, in base units. A proration scales the quantity.

    `item` names the row or the tier that it arose on. It is empty in a line of many parts.
    """

    item: tuple[Value, ...]
    sign: int
    price: Fraction
    quantity: Fraction


class Products(NamedTuple):
    """The products that some lines add up, with the facts and rules that their prices and their quantities read."""

    each: list[Product]
    price_unit: Unit
    quantity_unit: Unit
    price_ids: list[DefinitionId]
    quantity_ids: list[DefinitionId]


class _Factor(NamedTuple):
    node: plan.Node
    divides: bool


def products_in(origins: list[Origin], *, is_named: bool, is_summed: bool = False) -> Products | None:
    """Factor some origins. Return None unless each is a product, and all their prices measure the same.

    If only the quantity is wanted, `is_summed` adds it up over each origin's rows, and leaves the price at zero.
    """
    found: list[Products] = []
    for origin in origins:
        products = _of_origin(origin, is_named, is_summed)
        if products is None or (found and products.price_unit.dimension != found[0].price_unit.dimension):
            return None
        found.append(products)
    if not found:
        return None
    return found[0]._replace(
        each=[product for products in found for product in products.each],
        price_ids=[id for products in found for id in products.price_ids],
        quantity_ids=[id for products in found for id in products.quantity_ids],
    )


def _of_origin(origin: Origin, is_named: bool, is_summed: bool) -> Products | None:
    """Factor one origin: a product gives one for each row, and a tiered sum one for each row and tier."""
    flow, node, record = origin.flow, origin.node, origin.flow.call.record
    if origin.sort != "amount" or flow.items is not None:
        return None
    if isinstance(node, plan.TieredSum):
        reached = [tier for tier in node.tiers if tier in record.steps and tier.rate in record.steps]
        pairs = [([_Factor(tier.rate, False)], [_Factor(tier, False)]) for tier in reached]
        quantities = [_Factor(node.amount, False)]
    elif pair := _price_and_quantity(node, record):
        pairs, quantities = [pair], pair[1]
    else:
        return None
    if not pairs:
        return None
    each = []
    for number, (price, quantity) in enumerate(pairs, 1):
        tier = (Value(str(number), _tier_name(number)),) if isinstance(node, plan.TieredSum) else ()
        rates, sizes = _values(origin, price), _values(origin, quantity)
        if is_summed:
            sized = Lists.of(len(flow.rows), Column(sizes * operations.greatest(flow.weight, -flow.weight)))
            each.append(Product((), 1, Fraction(0), lists.total(sized)))
            continue
        flow.rowset.context.list_rows(record.definition, "products", len(flow.rows))
        for row in range(len(flow.rows)):
            weight = take(flow.weight, row)
            item = (*origin_row(origin, row), *tier) if is_named else ()
            each.append(
                Product(item, -1 if weight < 0 else 1, take(rates, row), take(sizes, row) * abs(weight))
            )
    prices = [factor for price, _ in pairs for factor in price]
    return Products(
        each, _unit(pairs[0][0]), _unit(pairs[0][1]), _ids_read(prices, record), _ids_read(quantities, record)
    )


def _tier_name(number: int) -> Choice:
    return Choice(((str(number), Text(f"Tier {number}", f"第{number}段階")),))


def _factors(node: plan.Node, divides: bool = False) -> Iterator[_Factor]:
    """Flatten a chain of multiplications and divisions."""
    if isinstance(node, plan.Apply) and node.operation in ("*", "/"):
        yield from _factors(node.operands[0], divides)
        yield from _factors(node.operands[1], divides != (node.operation == "/"))
    else:
        yield _Factor(node, divides)


def _price_and_quantity(node: plan.Node, record: Record) -> tuple[list[_Factor], list[_Factor]] | None:
    """Divide a product's factors into its price and its quantity.

    The factor in yen is the price, unless it is an amount worked out from the facts. Then the others are a rate on it.
    """
    factors = list(_factors(node))
    if len(factors) < 2 or not all(isinstance(factor.node.kind, Number) for factor in factors):
        return None
    in_yen = [factor for factor in factors if not factor.divides and _unit([factor]).dimension[0] == 1]
    if len(in_yen) != 1:
        return None
    rest = [factor for factor in factors if factor is not in_yen[0]]
    if is_money(in_yen[0].node.kind):
        definitions = record.rowset.context.definitions
        read = [definitions[id] for id in _ids_read(in_yen, record)]
        if any(used.role == "rule" and _is_worked_out(used.body) for used in read):
            return rest, in_yen
    return in_yen, rest


def _is_worked_out(body: plan.Node) -> bool:
    """Whether a rule calculates its value, and does not merely state it as a figure or a table."""
    while isinstance(body, plan.Conditional | plan.Formula):
        body = body.last if isinstance(body, plan.Conditional) else body.body
    return not isinstance(body, plan.Const | plan.GridColumn)


def _values(origin: Origin, factors: list[_Factor]) -> rationals.Number:
    """Multiply some factors out, on each of an origin's rows."""
    product: rationals.Number = Fraction(1)
    for node, divides in factors:
        product = product / origin.flow.amounts(node) if divides else product * origin.flow.amounts(node)
    return product


def _unit(factors: list[_Factor]) -> Unit:
    unit = None
    for node, divides in factors:
        assert isinstance(node.kind, Number)
        own = node.kind.unit
        unit = (unit or units.PLAIN).over(own) if divides else unit.times(own) if unit else own
    return unit or units.PLAIN


def _ids_read(factors: list[_Factor], record: Record) -> list[DefinitionId]:
    """Return the facts and rules that some factors read."""
    inside = {part for node, _ in factors for part in plan.walk(node)}
    return [
        node.id for node in record.targets if isinstance(node, plan.Read | plan.CallRule) and node in inside
    ]
