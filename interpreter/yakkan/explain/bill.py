"""A bill: one result with its ledger, its derivation and all else that a report says of it."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from functools import cached_property
from operator import attrgetter, contains
from typing import TYPE_CHECKING, NamedTuple

from attrs import field, frozen

from yakkan.diagnostics import Text, YakkanError, error, one_of
from yakkan.evaluate.rowset import RowSet
from yakkan.explain.ledger import Line, lines_of
from yakkan.explain.query import Query, key_texts
from yakkan.explain.records import heading_of, own_row_name, rows_that_name
from yakkan.explain.trace import Entry, entries_of
from yakkan.model.clause import Clause
from yakkan.model.declarations import Fact, Reading
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.tables.cells.scalars import parse_value
from yakkan.values import calendar, kinds
from yakkan.values.columns.column import as_array
from yakkan.values.columns.rationals import Array
from yakkan.values.given import FileRead, GivenTable
from yakkan.values.kinds import Kind, ListOf, RowOf
from yakkan.values.shown import Keyed, Value

if TYPE_CHECKING:
    from yakkan.explain.allocation import Allocation
    from yakkan.explain.calculation import Calculation
    from yakkan.explain.workings.model import SheetModel
    from yakkan.explain.workings.results import Workings

_COMPARED = [attrgetter("calculation.program.digest", "id", "row", "total"), attrgetter("ledger", "trace")]
"""What two equal bills share, the cheapest to compare first."""
_MONTHS = "January February March April May June July August September October November December"


@frozen
class ReadingInForce:
    """A reading that a result rests on. `is_other` is true where the case chose its other meaning."""

    # A declaration is equal only to itself, since it knows its file, so its words are compared in its place.
    reading: Reading = field(eq=attrgetter("name", "clause", "used", "other"))
    is_other: bool
    can_switch: bool

    @property
    def meaning(self) -> Text:
        """The meaning that was taken."""
        return self.reading.other if self.is_other else self.reading.used


class DefaultInForce(NamedTuple):
    """A fact or a column that the case left to its default. Reports leave out one that `is_routine`.

    If the case is one that a table names, such as a statement's supply point, and the default is worked out, `row` names
    the row whose value this is, and `other_rows` counts the others that took the default, each at its own value.
    """

    name: str
    label: Text
    clause: Clause | None
    value: Value
    is_routine: bool
    row: str | None = None
    other_rows: int = 0

    @property
    def whose(self) -> Text:
        """The words to put after its label, which say whose value it is."""
        if not self.other_rows:
            return Text.plain(f" [{self.row}]" if self.row else "")
        return Text(
            f" [{self.row}; {self.other_rows:,} more, each at its own value]",
            f" [{self.row}。ほか {self.other_rows:,} 件はそれぞれの値]",
        )


@frozen(slots=False, eq=False, repr=False)
class Bill:
    """A result with its ledger and its derivation, as plain data that can be compared and pickled.

    Each member is made when it is first read, so a caller that wants only totals pays for no derivation. `row` holds
    the keys of the one row that was asked for, if any.

    >>> import pickle, yakkan
    >>> bill = yakkan.calculate_case("examples/chubu-factory/case.yaml").bill()
    >>> sum(line.amount for line in bill.ledger) == bill.total.held
    True
    >>> pickle.loads(pickle.dumps(bill)) == bill
    True
    """

    total: Value | Keyed
    row: tuple[Value, ...]
    _query: Query

    def __repr__(self) -> str:
        return f"<Bill of {self.name} under {self.calculation.program.tariff.edition.name}>"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Bill) and all(member(self) == member(other) for member in _COMPARED)

    def __hash__(self) -> int:
        return hash((self.id, self.row, self.total))

    @property
    def calculation(self) -> "Calculation":
        return self._query.calculation

    @property
    def id(self) -> DefinitionId:
        return self._query.definition.id

    @property
    def name(self) -> str:
        return str(self.id)

    @property
    def label(self) -> Text:
        return self._query.definition.declared.label

    @property
    def clause(self) -> Clause | None:
        return self._query.definition.declared.clause

    @property
    def is_money(self) -> bool:
        """Whether it is one amount of money, and so has a ledger."""
        total = self.total
        return isinstance(total, Value) and total.held is not None and kinds.is_money(total.kind)

    @cached_property
    def ledger(self) -> tuple[Line, ...]:
        """Lines that add up to the total exactly. There are none unless it is money."""
        with self._query.explaining():
            return lines_of(self._query) if self.is_money else ()

    @cached_property
    def trace(self) -> tuple[Entry, ...]:
        """The result's own entry, and then those of all the rules and facts behind it."""
        with self._query.explaining():
            return entries_of(self._query)

    @cached_property
    def workings(self) -> "Workings":
        """The derivation reduced to the few steps that a person would write down, with the price of each reading."""
        from yakkan.explain.workings import given, readings, results, unapplied

        query = self._query
        with query.explaining():
            # Each price takes a calculation of its own, so they come first, before the steps take up memory.
            prices = [readings.priced(query, used.reading, is_other=used.is_other) for used in self.readings]
            return results.Workings(
                given.given_facts(query.assembly, query.visits),
                query.assembly.steps,
                unapplied.not_applied(query.assembly),
                tuple(prices),
            )

    @cached_property
    def reached(self) -> tuple[DefinitionId, ...]:
        """The id of each rule and fact in the `trace`, found without making its entries."""
        return tuple(dict.fromkeys(visit.definition.id for visit in self._query.visits))

    @cached_property
    def readings(self) -> tuple[ReadingInForce, ...]:
        """The readings that bore on it, in the document's order."""
        program, visits = self.calculation.program, self._query.visits
        chosen = {(name, name in visit.other_readings) for visit in visits for name in visit.readings}
        found = [
            ReadingInForce(reading, is_other, name in program.switchable)
            for name, reading in program.tariff.readings.items()
            for is_other in (False, True)
            if (name, is_other) in chosen
        ]
        return tuple(sorted(found, key=lambda used: used.reading.clause.path if used.reading.clause else ()))

    @cached_property
    def defaults(self) -> tuple[DefaultInForce, ...]:
        """The defaults that bore on it, in the order in which they were read."""
        found: dict[DefinitionId, DefaultInForce] = {}
        takers: dict[DefinitionId, list[tuple[RowSet, Array] | None]] = {}
        for visit in self._query.visits:
            id, fact = visit.definition.id, visit.definition.declared
            if visit.definition.role == "fact" and (steps := visit.steps_for("default")):
                is_routine = isinstance(fact, Fact) and fact.routine
                if id not in found:
                    found[id] = DefaultInForce(str(id), fact.label, fact.clause, steps[0].value, is_routine)
                # A default that reads nothing is the same for every row.
                if any(isinstance(node, plan.Read) for node in plan.walk(steps[0].node)):
                    rowsets = (step.record.steps[step.node][0] for step in steps)
                    takers.setdefault(id, []).extend(map(rows_that_name, rowsets))
        for id, (first, *later) in takers.items():
            if first:
                outer, rows = first
                table = outer.record.definition.table or ""
                name = ", ".join(key.text() for key in own_row_name(outer, table, int(rows[0])))
                alike = (one for one in (first, *later) if one and one[0].record.definition.table == table)
                places = {place for some, at in alike for place in as_array(some.own, some.size)[at].tolist()}
                found[id] = found[id]._replace(row=name, other_rows=len(places) - 1)
        return tuple(found.values())

    @cached_property
    def files(self) -> tuple[tuple[str, FileRead], ...]:
        """What was read from each file, with the fact that it was read for."""
        given = self.calculation.facts.values.items()
        return tuple((name, read) for name, one in given if isinstance(one, GivenTable) for read in one.reads)

    def in_period(self, read: FileRead) -> FileRead | None:
        """Return the part of a file that lies in the bill's period, if that is less than the whole file."""
        period = self._version_fact()
        if period is None or period.kind != kinds.PERIOD:
            return None
        part = read.within(period.held.low * calendar.DAY, (period.held.high + 1) * calendar.DAY)
        return part if part and part.rows < read.rows else None

    def _version_fact(self) -> Value | None:
        """Return the fact that picks the tariff's version, if the case gives it."""
        program = self.calculation.program
        for name in program.tariff.edition.picked_by:
            if (held := self.calculation.facts.values.get(name.text)) is not None:
                return Value(held, program.definition(name.text).kind)
        return None

    @cached_property
    def heading(self) -> tuple[Text, ...]:
        """The tariff, its version, what the tariff has to say of the case, and the period."""
        edition = self.calculation.program.tariff.edition
        pieces = heading_of(self.calculation.evaluation.context, 0, self._query.definition)
        if picker := self._version_fact():
            pieces.append(_period_words(picker))
        version = [version_words([edition.version])] if edition.version else []
        return (edition.title, *version, *dict.fromkeys(pieces))


def query_of(bill: Bill) -> Query:
    """Return the link from a bill to its live evaluation."""
    return bill._query


def allocation(bill: Bill) -> "Allocation":
    """Return the items of a bill that is an allocated cost, each with its amount before and after allocation."""
    from yakkan.explain.allocation import allocation_of

    return allocation_of(bill._query)


def sheet_model(bill: Bill) -> "SheetModel":
    """Return the cells and the formulas from which a workbook of a bill's workings is made."""
    from yakkan.explain.workings.model import SheetModel

    given = bill.workings.given
    return SheetModel(bill._query.assembly, given, bill._query.visits)


def _period_words(value: Value) -> Text:
    """Write a period or a date. One whole calendar month is written by its name."""
    month = value.held if value.kind is kinds.MONTH else None
    if value.kind == kinds.PERIOD:
        first = calendar.month_of(value.held.low)
        if (calendar.first_day(first), calendar.first_day(first + 1) - 1) == value.held[:2]:
            month = first
    if month is None:
        return Text(value.text("en"), value.text("ja"))
    return month_words(month)


def version_words(versions: Collection[str]) -> Text:
    """Name some versions as such, since a bare date at the top of a bill reads as the day of its issue."""
    names = ", ".join(versions)
    return Text(f"version{'s' * (len(versions) > 1)} {names}", f"{names} 版") if names else Text.plain("")


def month_words(month: int) -> Text:
    """Write a month by its name and its year."""
    year, number = 1970 + month // 12, month % 12
    return Text(f"{_MONTHS.split()[number]} {year}", f"{year}年{number + 1}月")


def bill_of(calculation: "Calculation", name: str, row: Sequence[str] = ()) -> Bill:
    """Make the bill of a fact or a rule. `row` picks the rows of a per-row result by their first keys."""
    query = Query(calculation, name)
    if not row:
        return Bill(query.result(), (), query)
    if query.definition.table is None:
        raise error(
            "no-rows",
            f"{name} has one value, and no rows to pick from",
            f"{name} は単一の値のため、行は指定できません",
        )
    # A row that the rule leaves out is still asked about: the answer is why.
    rows = _matching(query.rows().values(), row) or _matching(query.rows(of_table=True).values(), row)
    if not rows:
        sought, known = (
            ", ".join(row),
            [", ".join(key_texts(one)) for one in query.rows(of_table=True).values()],
        )
        hint = one_of(sought, known, 6)
        raise error(
            "unknown-row", f"{name} has no row {sought}", f"{name} に {sought} の行はありません", hint=hint
        )
    query = Query(calculation, name, frozenset(map(key_texts, rows)))
    total = query.result()
    if isinstance(total, Keyed) and len(rows) == 1:
        return Bill(total.rows[0][1] if total.rows else Value(None, total.kind), rows[0], query)
    return Bill(total, (), query)


def _matching(rows: Collection[tuple[Value, ...]], texts: Sequence[str]) -> list[tuple[Value, ...]]:
    """Return the rows whose first keys are those that a user typed, in any spelling that a case file allows."""
    keys = next(iter(rows), ())
    if len(texts) == 1 and len(keys) > 1:
        texts = texts[0].split(",")
    if len(texts) > len(keys):
        return []
    wanted = [
        (text, key_spelling(text, key.kind)) for text, key in zip(map(str.strip, texts), keys, strict=False)
    ]
    return [row for row in rows if all(map(contains, wanted, key_texts(row)))]


def key_spelling(written: str, kind: Kind | None) -> str:
    """Spell a row's key as a result does, however it was written."""
    if kind is not None and not isinstance(kind, RowOf | ListOf):
        with suppress(YakkanError):
            return Value(parse_value(written, kind), kind).key_text()
    return written
