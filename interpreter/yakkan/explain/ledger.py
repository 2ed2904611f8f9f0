"""A ledger as plain data: the lines of an amount of money, which add up to it exactly."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction

from attrs import asdict, field, frozen

from yakkan.diagnostics import Text
from yakkan.evaluate.context import Context
from yakkan.explain import origins
from yakkan.explain.flow import Origin, follow, totals_by_owner
from yakkan.explain.products import Products, products_in
from yakkan.explain.query import Query
from yakkan.plan.program import Definition
from yakkan.values.columns import rationals
from yakkan.values.columns.column import simplest, take
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Number
from yakkan.values.shown import Phrase, Value
from yakkan.values.units import UNITS

_MOST_NAMED_PRODUCTS = 24


@frozen(repr=False)
class Line(origins.LineHead):
    """A line of a ledger: all that one rule adds under one clause, after the same prorations.

    A line may add up many parts, such as one for each half-hour. `parts` fetches them from the calculation.

    >>> import yakkan
    >>> line = yakkan.calculate_case("examples/chubu-factory/case.yaml").bill().ledger[0]
    >>> line.label.en, line.amount, line.detail.say("en")
    ('Basic charge', Fraction(280500, 1), '600 kW × 467.50 円/kW')
    """

    amount: Fraction
    """The amount in 円."""
    count: int
    """The number of parts that it adds up."""
    detail: Phrase
    """How it was calculated. A line of several parts has a detail only if they all share one note."""
    _query: Query = field(eq=False)
    _index: int = field(eq=False)
    _case_file: Text | None = field(eq=False)

    def __repr__(self) -> str:
        return f"<Line of {self.rule}: {self.amount}>"

    def _origins(self) -> list[Origin]:
        """Fetch where its amounts arose. After a pickle, this calculates the result again."""
        if self._case_file is None:
            return self._query.lines[self._index][1]
        return self._query.shares[self._index][self._case_file].origins

    def parts(self, most: int | None = None) -> list[origins.LinePart]:
        """Return the amounts that it adds up, or the first `most` of them."""
        return [origins.line_part(*part) for part in origins.parts_in(self._origins())[:most]]

    @property
    def energy(self) -> Value | None:
        """The energy that it charges for, if each of its parts is a price times some energy."""
        products, unit = products_of([self]), UNITS["kWh"]
        if products is None or products.quantity_unit.dimension != unit.dimension:
            return None
        return Value(abs(sum((product.quantity for product in products.each), Fraction(0))), Number(unit))


def _line(query: Query, index: int, arising: list[Origin], amount: Fraction, file: Text | None) -> Line:
    head, parts = query.lines[index][0], origins.parts_in(arising)
    detail = origins.part_detail(*parts[0]) if len(parts) == 1 else origins.shared_note(arising)
    shared = asdict(head, recurse=False)
    return Line(
        **shared, amount=amount, count=len(parts), detail=detail, query=query, index=index, case_file=file
    )


def lines_of(query: Query) -> tuple[Line, ...]:
    """Return the ledger of one amount of money. Lines of zero are left out."""
    return tuple(
        _line(query, index, arising, amount, None)
        for index, (_, arising) in enumerate(query.lines)
        if (amount := origins.total(arising))
    )


def lines_of_each(
    context: Context, definition: Definition, cases: Array
) -> Iterator[tuple[origins.LineHead, Array, rationals.Number]]:
    """Yield the ledgers of many cases at once: each line, the cases that have it, and its amount in each."""
    for head, arising in origins.group_into_lines(follow(context, definition, simplest(cases))):
        amounts = sum((totals_by_owner(origin, len(cases)) for origin in arising), Fraction(0))
        if len(owners := origins.nonzero(amounts, len(cases))):
            yield head, owners, take(amounts, simplest(owners))


def amount_of(lines: Iterable[Line]) -> Fraction:
    """Add up some lines, in 円."""
    return sum((line.amount for line in lines), Fraction(0))


def by_case_file(
    ledger: Sequence[Line], most: int | None = None
) -> list[tuple[tuple[Value, ...], list[Line]]]:
    """Divide a ledger among the rows whose case files its amounts arose in, each with the names of the row.

    Amounts that arose in no such file come last, with no names. A ledger of more than `most` files is left whole.
    """
    files: dict[Text, list[tuple[Line, origins.CaseFileShare]]] = {}
    for line in ledger:
        for name, share in line._query.shares[line._index].items():
            files.setdefault(name, []).append((line, share))
    named = sum(bool(shares[0][1].row) for shares in files.values())
    if not named or (most is not None and named > most):
        return [((), list(ledger))]
    divided = [
        (shares[0][1].row, [_line(line._query, line._index, s.origins, s.amount, name) for line, s in shares])
        for name, shares in files.items()
    ]
    return sorted(divided, key=lambda file: not file[0])


def products_of(lines: Sequence[Line]) -> Products | None:
    """Return some lines as prices times quantities, if every part is one and all the prices measure the same."""
    is_named = sum(line.count for line in lines) <= _MOST_NAMED_PRODUCTS
    return products_in([origin for line in lines for origin in line._origins()], is_named=is_named)
