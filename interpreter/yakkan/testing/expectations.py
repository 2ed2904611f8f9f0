"""Judging a test case: its calculated values against its `expect`, or its error against its `refused`."""

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from operator import itemgetter
from typing import NamedTuple

from yakkan.cases.case_files import Case
from yakkan.cases.fact_reader import FactReader, fact_name, is_blank
from yakkan.cases.month_facts import read_month
from yakkan.diagnostics import Fault, Faults, Place, Text, YakkanError, error, given_twice
from yakkan.diagnostics.faults import placed
from yakkan.evaluate.results import askable
from yakkan.explain.bill import key_spelling
from yakkan.explain.calculation import Calculation
from yakkan.explain.query import Query, key_texts
from yakkan.explain.trace import Entry, entries_of
from yakkan.files.yaml.nodes import Entries, Items, Node, Scalar, listed
from yakkan.load.tariffs import LoadedTariff
from yakkan.plan.program import Program
from yakkan.run.calculation import run_case
from yakkan.run.months import in_month, months_asked, run_months
from yakkan.run.schedule import Schedule
from yakkan.values.calendar import month_text
from yakkan.values.kinds import Kind, ListOf, Number, RowOf
from yakkan.values.numerals import narrow
from yakkan.values.shown import Keyed, Value


class Difference(NamedTuple):
    """A value that is not the one expected.

    `found` is None where there is no row with that key. `excess` is the number found less the number expected.
    """

    name: str
    key: tuple[str, ...]
    expected: str
    found: Value | None
    place: Place
    excess: Value | None = None
    asked: Query | None = None
    month: str = ""


class Outcome(NamedTuple):
    """The result of one test case: the values that differ, the faults, and all the values that it asked for."""

    case: Case
    differences: tuple[Difference, ...] = ()
    faults: tuple[Fault, ...] = ()
    asked: tuple[Query, ...] = ()

    @property
    def passed(self) -> bool:
        return not self.differences and not self.faults

    @property
    def first_difference(self) -> Difference | None:
        """The difference that comes earliest in the calculation, from which the others may follow."""
        ranked = [(one.asked.definition.rank, one) for one in self.differences if one.asked]
        return min(ranked, key=itemgetter(0))[1] if ranked else None

    def trace(self) -> tuple[Entry, ...]:
        """Return the derivation of the first difference, if there is one and it can be made."""
        first = self.first_difference
        with suppress(YakkanError):
            return entries_of(first.asked) if first and first.asked else ()
        return ()


def judge(case: Case, tariff: LoadedTariff) -> Outcome:
    """Run a case that has `expect` or `refused`."""
    faults, differences, asked = Faults(), list[Difference](), list[Query]()
    with faults.gathering():
        if refused := case.document.scalar("refused"):
            _require_refusal(case, tariff, refused, asked)
        else:
            months = _months(case, tariff)
            tolerances = {name.text: amount for name, amount in case.document.under("tolerance")}
            for name, expected in case.document.under("expect"):
                with faults.gathering(), placed(name.place):
                    differences += _differences(months, name, expected, tolerances.get(name.text), asked)
    return Outcome(case, tuple(differences), tuple(dict.fromkeys(faults.found)), tuple(asked))


def _months(case: Case, tariff: LoadedTariff) -> dict[str, Calculation]:
    """Calculate each month that the case lists, or else its own period, which has the empty name."""
    if case.lists_months:
        schedule = Schedule(case, tariff)
        if shown := months_asked(schedule, None):
            return run_months(schedule, shown).months
    return {"": run_case(case, tariff=tariff)}


def _differences(
    months: dict[str, Calculation], name: Scalar, expected: Node, tolerance: Node | None, asked: list[Query]
) -> Iterator[Difference]:
    """Compare one name with what is expected. In a run, that is a value for each month, or one for their sum."""
    if "" in months:
        yield from _Judge(months[""], name, tolerance).differences(expected, asked)
    elif isinstance(expected, Entries):
        for written, node in expected.pairs():
            with placed(written.place):
                month = month_text(read_month(written.text))
                if month not in months:
                    raise error(
                        "month-out-of-run",
                        f"{month} is not one of the case's months",
                        f"{month} はケースの月に含まれません",
                    )
            with in_month(month):
                found = list(_Judge(months[month], name, tolerance).differences(node, asked))
            yield from (difference._replace(month=month) for difference in found)
    else:
        total = _sum(months, narrow(name.text), asked)
        comparison = _Judge(next(iter(months.values())), name, tolerance)
        yield from (found._replace(asked=None) for found in comparison.compare(expected, total, ()))


def _sum(months: dict[str, Calculation], name: str, asked: list[Query]) -> Value:
    """Add up a number over the months of a run."""
    total = Fraction(0)
    for month, calculation in months.items():
        with in_month(month):
            found = calculation.result(name)
        if not isinstance(found, Value) or not isinstance(found.kind, Number) or found.held is None:
            raise error(
                "bad-expectation",
                f"{name} cannot be added up over the months, so expect it as MONTH: VALUE",
                f"{name} は月をまたいで合計できないので、「年月: 値」の形で書きます",
            )
        asked.append(Query(calculation, name))
        total, kind = total + found.held, found.kind
    return Value(total, kind)


def _require_refusal(case: Case, tariff: LoadedTariff, refused: Scalar, asked: list[Query]) -> None:
    """Raise an error unless calculating the case raises one about the fact that `refused` names."""
    fact = refused.text
    with suppress(YakkanError):
        fact = fact_name(tariff.latest.program, refused)
    try:
        for calculation in _months(case, tariff).values():
            asked.append(Query(calculation, calculation.result_name))
            calculation.result()
    except YakkanError as problem:
        if any(fault.fact == fact for fault in problem.faults):
            return
        message = Text(
            f"expected an error about {fact}, but got another",
            f"{fact} についてのエラーのはずが、別のエラーになりました",
        )
        raise YakkanError([Fault("other-refusal", message, refused.place), *problem.faults]) from None
    name = calculation.result_name
    raise error(
        "not-refused",
        f"expected an error about {fact}, but {name} was calculated",
        f"{fact} についてのエラーのはずが、{name} が計算されました",
        refused.place,
    )


def _key_kinds(program: Program, table: str) -> list[Kind | None]:
    """Return the types of a table's key columns. A link is written as the key of the table that it points to."""
    found: list[Kind | None] = []
    for column in program.definition(table).key:
        kind = program.definition(table, column).kind
        linked = _key_kinds(program, kind.table) if isinstance(kind, RowOf) else []
        found.append(linked[0] if len(linked) == 1 else kind)
    return found


class _Judge:
    """The comparison of one name's value in one calculation with what a case expects of it."""

    def __init__(self, calculation: Calculation, name: Scalar, tolerance: Node | None) -> None:
        self.calculation, self.name, self.tolerance = calculation, narrow(name.text), tolerance
        self.reader = FactReader(calculation.program)

    def differences(self, expected: Node, asked: list[Query]) -> Iterator[Difference]:
        """Yield each value that differs from the expected one, and add the query that was made to `asked`."""
        program = self.calculation.program
        definition = askable(program, self.name)
        columns = _key_kinds(program, definition.table) or [None] if definition.table else []
        wanted = dict(self._rows(expected, (), columns))
        query = Query(self.calculation, self.name, frozenset(wanted))
        found = Value(None, definition.kind) if is_blank(expected) and query.is_blank() else query.result()
        asked.append(query)
        if not isinstance(found, Keyed):
            yield from self.compare(expected, found, ())
            return
        rows = {key_texts(key): value for key, value in found.rows}
        for key, node in wanted.items():
            yield from self.compare(node, rows.get(key), key)

    def _rows(
        self, node: Node, key: tuple[str, ...], kinds: list[Kind | None]
    ) -> Iterator[tuple[tuple[str, ...], Node]]:
        """Flatten an expectation that is nested by keys into each row's keys and its expected value."""
        if not kinds:
            yield key, node
            return
        if not isinstance(node, Entries):
            raise error(
                "bad-expectation",
                f"{self.name} has a value for each row, so expect it as KEY: VALUE",
                f"{self.name} は行ごとの値なので、「キー: 値」の形で書きます",
                node.place,
            )
        seen = set()
        for written, inner in node.pairs():
            if (text := key_spelling(written.text, kinds[0])) in seen:
                raise given_twice(text, written.place)
            seen.add(text)
            yield from self._rows(inner, (*key, text), kinds[1:])

    def compare(self, node: Node, found: Value | None, key: tuple[str, ...]) -> Iterator[Difference]:
        """Yield a difference unless one value is as expected. `found` is None where there is no such row."""
        if found is not None and self._matches(node, found):
            return
        if found is None and is_blank(node):
            return
        excess = None
        if found and found.held is not None and isinstance(found.kind, Number) and not is_blank(node):
            excess = Value(found.held - self.reader.value(node, found.kind), found.kind)
        asked = None if found is None else Query(self.calculation, self.name, frozenset([key]))
        yield Difference(self.name, key, _written(node), found, node.place, excess, asked)

    def _matches(self, node: Node, found: Value) -> bool:
        held, kind = found.held, found.kind
        if held is None:
            return is_blank(node)
        if is_blank(node, kind):
            return False
        if isinstance(kind, ListOf | RowOf):
            items = listed(node)
            return len(items) == len(held) and all(map(self._matches, items, held))
        expected = self.reader.value(node, kind)
        if isinstance(kind, Number):
            allowed = Fraction(0) if self.tolerance is None else self.reader.value(self.tolerance, kind)
            return bool(abs(held - expected) <= allowed)
        return bool(held == expected)


def _written(node: Node) -> str:
    """Write an expected value on one line."""
    if isinstance(node, Scalar):
        return node.text or "null"
    if isinstance(node, Items):
        return f"[{', '.join(map(_written, node.items))}]"
    return "{" + ", ".join(f"{key}: {_written(value)}" for key, value in node.values.items()) + "}"
