"""Judging a test case: its calculated values against its `expect`, or its error against its `refused`."""

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from yakkan.cases.case_files import Case
from yakkan.cases.fact_reader import FactReader, fact_name, is_blank
from yakkan.cases.month_facts import read_month
from yakkan.diagnostics import Fault, Faults, Place, Text, YakkanError, error
from yakkan.diagnostics.faults import placed
from yakkan.evaluate.results import askable, has_no_value, result
from yakkan.evaluate.results import rows as rows_of
from yakkan.explain.calculation import Calculation
from yakkan.explain.trace import Entry, entries_of
from yakkan.explain.tracer import Tracer, Visit
from yakkan.explain.workings import Workings
from yakkan.files.yaml.nodes import Entries, Items, Node, Scalar, listed
from yakkan.load.tariffs import LoadedTariff
from yakkan.plan.program import Program
from yakkan.run.calculation import run_case
from yakkan.run.months import in_month, months_asked, run_months
from yakkan.run.schedule import Schedule
from yakkan.tables.cells.scalars import parse_value
from yakkan.values.calendar import month_text
from yakkan.values.columns.column import simplest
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
    asked: "Asked | None" = None
    month: str = ""


class Asked(NamedTuple):
    """A value that a test asked for. `rows` holds the keys of the rows that it named, if it named some."""

    calculation: Calculation
    name: str
    rows: frozenset[tuple[str, ...]] | None = None

    def _workings(self) -> Workings:
        evaluation = self.calculation.evaluation
        definition, places = askable(evaluation.program, self.name), []
        if not definition.table:
            return Workings(self.calculation, definition)
        with suppress(YakkanError):
            places = [
                place
                for place, keys in rows_of(evaluation, definition)
                if self.rows is None or tuple(key.key_text() for key in keys) in self.rows
            ]
        return Workings(self.calculation, definition, simplest(np.array(places, np.int64)))

    def trace(self) -> tuple[Entry, ...]:
        """Return its derivation, as far as that got. A value that is refused has one too."""
        return entries_of(self._workings())

    def visits(self, tracer: Tracer) -> list[Visit]:
        """Return what its derivation reaches that the tracer has not reached before."""
        return self._workings().derive(tracer)


class Outcome(NamedTuple):
    """The result of one test case: the values that differ, the faults, and all the values that it asked for."""

    case: Case
    differences: tuple[Difference, ...] = ()
    faults: tuple[Fault, ...] = ()
    asked: tuple[Asked, ...] = ()

    @property
    def passed(self) -> bool:
        return not self.differences and not self.faults

    @property
    def first_difference(self) -> Difference | None:
        """The difference that comes earliest in the calculation, from which the others may follow."""

        def rank(difference: Difference) -> int:
            asked = difference.asked
            return askable(asked.calculation.program, asked.name).rank if asked else 0

        return min((one for one in self.differences if one.asked), key=rank, default=None)

    def trace(self) -> tuple[Entry, ...]:
        """Return the derivation of the first difference, if there is one and it can be made."""
        first = self.first_difference
        with suppress(YakkanError):
            return first.asked.trace() if first and first.asked else ()
        return ()


def judge(case: Case, tariff: LoadedTariff) -> Outcome:
    """Run a case that has `expect` or `refused`."""
    faults, differences, asked = Faults(), list[Difference](), list[Asked]()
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
    months: dict[str, Calculation], name: Scalar, expected: Node, tolerance: Node | None, asked: list[Asked]
) -> Iterator[Difference]:
    """In a run of months a value is expected month by month, or as one figure for their sum."""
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


def _sum(months: dict[str, Calculation], name: str, asked: list[Asked]) -> Value:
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
        asked.append(Asked(calculation, name))
        total, kind = total + found.held, found.kind
    return Value(total, kind)


def _require_refusal(case: Case, tariff: LoadedTariff, refused: Scalar, asked: list[Asked]) -> None:
    fact = refused.text
    with suppress(YakkanError):
        fact = fact_name(tariff.latest.program, refused)
    try:
        for calculation in _months(case, tariff).values():
            asked.append(Asked(calculation, calculation.result_name))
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


def _key_kinds(program: Program, table: str) -> list[Kind]:
    """Return the types of a table's key columns. A link is written as the key of the table that it points to."""
    found = []
    for column in program.definition(table).key:
        kind = program.definition(table, column).kind
        linked = _key_kinds(program, kind.table) if isinstance(kind, RowOf) else []
        found.append(linked[0] if len(linked) == 1 else kind)
    return found


def _key_text(written: str, kind: Kind | None) -> str:
    """Spell a row's key as a result does, however it was written."""
    if kind is not None and not isinstance(kind, RowOf | ListOf):
        with suppress(YakkanError):
            return Value(parse_value(written, kind), kind).key_text()
    return written


class _Judge:
    """The comparison of one name's value in one calculation with what a case expects of it."""

    def __init__(self, calculation: Calculation, name: Scalar, tolerance: Node | None) -> None:
        self.calculation, self.name, self.tolerance = calculation, narrow(name.text), tolerance
        self.reader = FactReader(calculation.program)

    def differences(self, expected: Node, asked: list[Asked]) -> Iterator[Difference]:
        program, name = self.calculation.program, self.name
        definition = askable(program, name)
        columns: list[Kind | None] = (
            [*_key_kinds(program, definition.table)] or [None] if definition.table else []
        )
        wanted = dict(self._rows(expected, (), columns))
        evaluation = self.calculation.evaluation
        is_as_expected = not definition.table and is_blank(expected) and has_no_value(evaluation, definition)
        found = Value(None, definition.kind) if is_as_expected else result(evaluation, name, only=wanted)
        asked.append(Asked(self.calculation, name, frozenset(wanted)))
        if not isinstance(found, Keyed):
            yield from self.compare(expected, found, ())
            return
        rows = {tuple(part.key_text() for part in key): value for key, value in found.rows}
        for key, node in wanted.items():
            yield from self.compare(node, rows.get(key), key)

    def _rows(
        self, node: Node, key: tuple[str, ...], kinds: list[Kind | None]
    ) -> Iterator[tuple[tuple[str, ...], Node]]:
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
            if (text := _key_text(written.text, kinds[0])) in seen:
                raise error(
                    "given-twice", f"{text} is given twice", f"{text} が2回書かれています", written.place
                )
            seen.add(text)
            yield from self._rows(inner, (*key, text), kinds[1:])

    def compare(self, node: Node, found: Value | None, key: tuple[str, ...]) -> Iterator[Difference]:
        if found is not None and self._matches(node, found):
            return
        if found is None and is_blank(node):
            return
        excess = None
        if found and found.held is not None and isinstance(found.kind, Number) and not is_blank(node):
            excess = Value(found.held - self.reader.value(node, found.kind), found.kind)
        asked = None if found is None else Asked(self.calculation, self.name, frozenset([key]))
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
    if isinstance(node, Scalar):
        return node.text or "null"
    if isinstance(node, Items):
        return f"[{', '.join(map(_written, node.items))}]"
    return "{" + ", ".join(f"{key}: {_written(value)}" for key, value in node.values.items()) + "}"
