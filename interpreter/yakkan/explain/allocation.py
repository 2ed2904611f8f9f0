"""An allocated cost by item: what each item came to before it was allocated, and how much of it reached the result."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from yakkan.diagnostics import YakkanError
from yakkan.explain import origins
from yakkan.explain.flow import Origin, follow
from yakkan.explain.origins import LineHead
from yakkan.explain.query import Query
from yakkan.values import kinds
from yakkan.values.columns.column import Index, take
from yakkan.values.shown import Keyed, Value

_MOST_RECIPIENTS = 4


class AllocatedItem(NamedTuple):
    """An item of cost, in 円. Its `head` has no steps, since it stands for every route by which the item was allocated."""

    head: LineHead
    before: Fraction
    allocated: Fraction
    by_recipient: tuple[Fraction, ...]


class Allocation(NamedTuple):
    """The items of an allocated cost, in the order of their clauses.

    If the result adds up a few rows, such as classes of demand, `recipients` has the names of each.

    >>> import yakkan
    >>> from yakkan.explain.bill import allocation
    >>> found = allocation(yakkan.calculate_case("examples/ordinance-chubu-filing/case.yaml").bill())
    >>> [row[0].text() for row in found.recipients], found.items[1].before
    (['extra_high', 'high', 'low'], Fraction(569000000, 1))
    """

    items: tuple[AllocatedItem, ...]
    recipients: tuple[tuple[Value, ...], ...]


def allocation_of(query: Query) -> Allocation:
    """Return the items of one amount of money. One of which nothing is allocated to it is among them."""
    items, recipients = _items(query, query.places), _recipients(query)
    parts = [_items(each, place) for each, place in recipients.values()]
    found = [
        AllocatedItem(
            head,
            _before(arising),
            origins.total(arising),
            tuple(origins.total(part.get(head, ())) for part in parts),
        )
        for head, arising in sorted(
            items.items(), key=lambda item: item[0].clause.path if item[0].clause else ()
        )
    ]
    found = [item for item in found if item.before or item.allocated]
    if not all(sum(item.by_recipient) == item.allocated for item in found):
        return Allocation(tuple(item._replace(by_recipient=()) for item in found), ())
    return Allocation(tuple(found), tuple(recipients))


def _items(query: Query, places: Index | None) -> dict[LineHead, list[Origin]]:
    found = follow(query.calculation.evaluation.context, query.definition, 0, places, keeps_unallocated=True)
    items: dict[LineHead, list[Origin]] = {}
    for head, arising in origins.group_into_lines(found):
        items.setdefault(head.item, []).extend(arising)
    return items


def _recipients(query: Query) -> dict[tuple[Value, ...], tuple[Query, int]]:
    """Find the few rows whose amounts the result adds up, each with the query of its rule and its place."""
    total = query.result()
    for definition in dict.fromkeys(used.definition for used in query.visits[0].uses):
        if (
            isinstance(total, Value)
            and definition.table
            and definition.role == "rule"
            and kinds.is_money(definition.kind)
        ):
            each = Query(query.calculation, definition.name)
            try:
                values = each.result()
            except YakkanError:
                continue
            assert isinstance(values, Keyed)
            amounts = [value.held for _, value in values.rows]
            if 1 < len(amounts) <= _MOST_RECIPIENTS and None not in amounts and sum(amounts) == total.held:
                return {row: (each, place) for place, row in each.rows().items()}
    return {}


def _before(arising: Sequence[Origin]) -> Fraction:
    """Add up an item's amounts before allocation. One that takes several routes counts once."""
    amounts: Counter[tuple[Hashable, Fraction]] = Counter()
    weights: dict[tuple[Hashable, Fraction], Fraction] = {}
    for origin in arising:
        own = list(_amounts(origin))
        amounts |= Counter(own)
        for number, key in enumerate(own):
            weights[key] = weights.get(key, Fraction(0)) + take(origin.flow.weight, number)
    # An amount with no share has no weight to show whether it is added or subtracted, so it goes as the others do.
    usual = sum(weights.values())
    return sum(
        (key[1] * count * (-1 if (weights[key] or usual) < 0 else 1) for key, count in amounts.items()),
        Fraction(0),
    )


def _amounts(origin: Origin) -> Iterator[tuple[Hashable, Fraction]]:
    """Yield where each of an origin's amounts arose, and what it was there."""
    rowset, rows = origins.charged_on(origin, origin.flow.rows)
    for number, row in enumerate(rows.tolist()):
        place = None if rowset.own is None else take(rowset.own, row)
        yield (rowset.context, origin.node, take(rowset.case, row), place), take(origin.unweighted, number)
