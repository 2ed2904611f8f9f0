"""A ledger as plain data: the lines of an amount of money, which add up to it exactly."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

from attrs import asdict, evolve, field, frozen

from yakkan.diagnostics import Text
from yakkan.evaluate.context import Context
from yakkan.explain import origins, records
from yakkan.explain.flow import Origin, follow, totals_by_owner
from yakkan.explain.products import Products, products_in
from yakkan.explain.query import Query
from yakkan.plan.program import Definition
from yakkan.values.columns import rationals
from yakkan.values.columns.column import simplest, take
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Facts
from yakkan.values.kinds import Number
from yakkan.values.shown import Phrase, Value
from yakkan.values.units import UNITS

_MOST_NAMED_PRODUCTS = 24
_MOST_HEADINGS = 30


class _Source(NamedTuple):
    """One of a query's lines by its index, or just the share of it that arose in one case file."""

    line: int
    case_file: Text | None = None

    def origins(self, query: Query) -> list[Origin]:
        if self.case_file is None:
            return query.lines[self.line][1]
        return query.shares[self.line][self.case_file].origins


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
    _sources: tuple["_Source", ...] = field(eq=False)

    def __repr__(self) -> str:
        return f"<Line of {self.rule}: {self.amount}>"

    def _origins(self) -> list[Origin]:
        """Fetch where its amounts arose. After a pickle, this calculates the result again."""
        return [origin for source in self._sources for origin in source.origins(self._query)]

    def parts(self, most: int | None = None, *, in_words: bool = False) -> list[origins.LinePart]:
        """Return the amounts that it adds up, or the first `most` of them. Details `in_words` have no rule language."""
        arising, count = self._origins(), self.count if most is None else min(most, self.count)
        if arising:
            arising[0].flow.rowset.context.list_rows(arising[0].call.record.definition, self._sources, count)
        parts = islice(origins.parts_in(arising), most)
        return [origins.line_part(*part, in_words=in_words) for part in parts]

    @property
    def energy(self) -> Value | None:
        """The energy that it charges for, if each of its parts is a price times some energy."""
        products, unit = products_in(self._origins(), is_named=False, is_summed=True), UNITS["kWh"]
        if products is None or products.quantity_unit.dimension != unit.dimension:
            return None
        return Value(abs(sum((product.quantity for product in products.each), Fraction(0))), Number(unit))


class CaseGroup(NamedTuple):
    """Some of a statement's case files, with the lines that arose in them.

    `heading` is what the tariff says that they are, such as their service, and `rows` has the names of the row that gave
    each. What arose in no case file is a group with no rows.
    """

    heading: Text
    rows: tuple[tuple[Value, ...], ...]
    lines: list[Line]


def _line(query: Query, sources: Sequence[_Source]) -> Line:
    """Make one line of some sources, which differ at most in their prorations."""
    heads = [query.lines[source.line][0] for source in sources]
    head = (
        evolve(heads[0], steps=tuple(dict.fromkeys(s for one in heads for s in one.steps)))
        if heads[1:]
        else heads[0]
    )
    arising = [origin for source in sources for origin in source.origins(query)]
    count = origins.count_parts(arising)
    return Line(
        **asdict(head, recurse=False),
        amount=origins.total(arising),
        count=count,
        detail=origins.part_detail(*next(origins.parts_in(arising)))
        if count == 1
        else origins.shared_note(arising),
        query=query,
        sources=tuple(sources),
    )


def lines_of(query: Query) -> tuple[Line, ...]:
    """Return the ledger of one amount of money. Lines of zero are left out."""
    return tuple(
        _line(query, [_Source(index)])
        for index, (_, arising) in enumerate(query.lines)
        if origins.total(arising)
    )


def lines_of_each(
    context: Context, definition: Definition, cases: Array
) -> Iterator[tuple[origins.LineHead, Array, rationals.Number]]:
    """Yield the ledgers of many cases at once: each line, the cases that have it, and its amount in each."""
    with context.explaining(definition):
        lines = origins.group_into_lines(follow(context, definition, simplest(cases)))
    for head, arising in lines:
        amounts = sum((totals_by_owner(origin, len(cases)) for origin in arising), Fraction(0))
        if len(owners := origins.nonzero(amounts, len(cases))):
            yield head, owners, take(amounts, simplest(owners))


def amount_of(lines: Iterable[Line]) -> Fraction:
    """Add up some lines, in 円."""
    return sum((line.amount for line in lines), Fraction(0))


def by_case_file(ledger: Sequence[Line], *, by_heading: bool = False) -> list[CaseGroup]:
    """Divide a ledger among the case files that its amounts arose in. What arose in none comes last.

    With `by_heading`, files that have the same heading are one group, or all are if the headings are very many. Lines of
    several files are then added up, whether they were prorated or not.
    """
    if not ledger:
        return []
    query, sources = ledger[0]._query, dict[Text, list[_Source]]()
    files: dict[Text, origins.CaseFileShare] = {}
    for index in (source.line for line in ledger for source in line._sources):
        for name, share in query.shares[index].items():
            sources.setdefault(name, []).append(_Source(index, name))
            files.setdefault(name, share)
    named = {name: share.case for name, share in files.items() if share.row and share.case}
    if not named:
        return [CaseGroup(Text.plain(""), (), list(ledger))]
    named = dict(sorted(named.items(), key=lambda file: _position(*file[1])))
    headings = {name: _heading(query, *case) for name, case in named.items()}
    if by_heading and len(set(headings.values())) > _MOST_HEADINGS:
        headings = dict.fromkeys(named, Text.plain(""))
    groups: dict[Text, list[Text]] = {}
    for name in named:
        groups.setdefault(headings[name] if by_heading else name, []).append(name)
    found = []
    for names in (*groups.values(), *([name] for name in files if name not in named)):
        lines: dict[object, list[_Source]] = {}
        for source in sorted(source for name in names for source in sources[name]):
            head = query.lines[source.line][0]
            lines.setdefault(head.item if names[1:] else head, []).append(source)
        rows = tuple(files[name].row for name in names if name in named)
        found.append(
            CaseGroup(
                headings.get(names[0], Text.plain("")), rows, [_line(query, each) for each in lines.values()]
            )
        )
    return sorted(found, key=_in_order_of_clauses) if len(groups) < len(named) else found


def in_case_files(lines: Sequence[Line]) -> dict[tuple[Value, ...], tuple[Fraction, Facts]]:
    """Return how much of some lines arose in each case file, and that file's facts, by the row that names it."""
    found: dict[tuple[Value, ...], tuple[Fraction, Facts]] = {}
    for line in lines:
        for share in (
            share for source in line._sources for share in line._query.shares[source.line].values()
        ):
            if share.row and share.case:
                amount, facts = found.get(share.row) or (Fraction(0), share.case[0].facts(share.case[1]))
                found[share.row] = amount + origins.total(share.origins), facts
    return found


def _in_order_of_clauses(group: CaseGroup) -> tuple[object, ...]:
    clause = group.lines[0].clause
    return not group.rows, clause.path if clause else ()


def _position(context: Context, case: int) -> int:
    """Return the position of the row that named a case file."""
    return int(context.named_by[1][case]) if context.named_by else case


def _heading(query: Query, context: Context, case: int) -> Text:
    pieces = records.heading_of(context, case, query.definition)
    return Text(" · ".join(piece.en for piece in pieces), " · ".join(piece.ja for piece in pieces))


def products_of(lines: Sequence[Line]) -> Products | None:
    """Return some lines as prices times quantities, if every part is one and all the prices measure the same."""
    is_named = sum(line.count for line in lines) <= _MOST_NAMED_PRODUCTS
    return products_in([origin for line in lines for origin in line._origins()], is_named=is_named)
