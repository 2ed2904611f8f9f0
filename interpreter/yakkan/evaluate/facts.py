"""A column of cases, and its facts turned into the columns that the evaluator reads."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from yakkan.diagnostics import Place
from yakkan.evaluate import messages, per_row
from yakkan.evaluate.context import Context, ValueSource
from yakkan.evaluate.reasons import NOT_GIVEN
from yakkan.model.ids import DefinitionId, reading_switch, rows_of
from yakkan.plan.program import Input
from yakkan.values import kinds
from yakkan.values.columns.column import (
    Column,
    Lists,
    as_array,
    combine,
    concatenate_columns,
    every,
    from_values,
    is_single,
    settled,
    take,
)
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Facts, GivenTable

if TYPE_CHECKING:
    from yakkan.evaluate.evaluation import Evaluation


class Cases:
    """A column of cases: the facts of everything that one evaluation calculates. One bill is a column of one.

    >>> cases = Cases([Facts({"power": 600}, {"power": Place("a.yaml", 3)}), Facts({}, origin=Place("b.yaml", 2))])
    >>> cases.size, cases.gives(1, "power"), str(cases.place(0, "power")), str(cases.place(1, "power"))
    (2, False, 'a.yaml:3', 'b.yaml:2')
    """

    def __init__(self, given: Sequence[Facts]) -> None:
        self._given, self.size = given, len(given)

    def facts(self, case: int) -> Facts:
        """Return all the facts of one case."""
        return self._given[case]

    def gives(self, case: int, fact: str) -> bool:
        """Whether a case gives a fact."""
        return fact in self._given[case].values

    def placed_alike(self, fact: str) -> Array:
        """Mark the cases that leave a fact to one file which they share, so that its `place` is the same for them all."""
        return np.zeros(self.size, bool)

    def place(self, case: int, fact: str, row: int | None = None, column: str = "") -> Place | None:
        """Return where a case gave a fact or one row or cell of a table, or else where it should add the fact."""
        return _place(self._given[case], fact, row, column)

    def context(self, evaluation: "Evaluation", *, apart: bool = False) -> Context:
        """Make a context with a row for each case, nested in a context of the facts that they all share.

        Cases kept `apart` share nothing, so that a ledger can tell in which of them each amount arose.
        """
        cases, shared, own = self._given, dict[DefinitionId, ValueSource](), dict[DefinitionId, ValueSource]()
        for name in dict.fromkeys(name for case in cases for name in case.values):
            values = [case.values.get(name) for case in cases]
            if not apart and all(value is values[0] or value == values[0] for value in values):
                shared.update(_sources(evaluation, name, values[:1]))
            else:
                own.update(_sources(evaluation, name, values))
        for reading in set[str]().union(*(case.other_readings for case in cases)):
            chosen = [reading in case.other_readings for case in cases]
            switch = ValueSource(Column, all(chosen) or np.array(chosen))
            (shared if all(chosen) else own)[reading_switch(reading)] = switch
        if apart:
            return Context(evaluation, self.size, shared | own, cases=self)
        return self._inside(Context(evaluation, 1, shared, cases=self), own, len(cases))

    def _inside(self, common: Context, own: Mapping[DefinitionId, ValueSource], size: int) -> Context:
        return common if size == 1 else Context(common.evaluation, size, own, common, cases=self)


class ColumnarCases(Cases):
    """Cases whose facts come as whole columns, such as the rows of a portfolio.

    A `shared` fact serves wherever its column is blank or absent. A table that the cases have of their own comes as
    its rows and all its columns. `locate` gives the place of a case's row, and `read` reads that row as a case file
    would be read. That is slow, and is done only to find the line of a table's row.
    """

    def __init__(
        self,
        shared: Facts,
        columns: Mapping[DefinitionId, Column],
        size: int,
        locate: Callable[[int], Place],
        read: Callable[[int], Facts],
    ) -> None:
        super().__init__([shared])
        self.size, self._columns, self._locate, self._read = size, columns, locate, read

    def facts(self, case: int) -> Facts:
        return self._read(case)

    def _has_own(self, case: int, fact: str) -> bool:
        column = self._columns.get(DefinitionId(fact)) or self._columns.get(rows_of(fact))
        return column is not None and not take(column.fault, case)

    def placed_alike(self, fact: str) -> Array:
        column = self._columns.get(DefinitionId(fact)) or self._columns.get(rows_of(fact), NOT_GIVEN)
        return np.asarray(as_array(0 if column.fault is None else column.fault, self.size) != 0)

    def gives(self, case: int, fact: str) -> bool:
        return self._has_own(case, fact) or super().gives(0, fact)

    def place(self, case: int, fact: str, row: int | None = None, column: str = "") -> Place | None:
        if not self._has_own(case, fact):
            return super().place(0, fact, row, column)
        return self._locate(case) if row is None else _place(self._read(case), fact, row, column)

    def context(self, evaluation: "Evaluation", *, apart: bool = False) -> Context:
        """Make nested contexts: the `shared` facts, the columns that hold one value, and the columns that vary.

        Between the last two lies one for a long table that several cases share, such as a site's year of half-hours.
        """
        alike, own = dict[DefinitionId, ValueSource](), dict[DefinitionId, ValueSource]()
        for id, column in self._columns.items():
            data, fault = settled(column.data), settled(column.fault)
            if is_single(fault):
                data, fault = (None, fault) if fault else (data, None)
            source = ValueSource(Column, data, fault, partial=True)
            (alike if is_single(data) and is_single(fault) else own)[id] = source
        common = Context(evaluation, 1, alike, super().context(evaluation))
        if not (shared := _shared_table({id: self._columns[id] for id in own})):
            return self._inside(common, own, self.size)
        first = next(iter(shared.values()))
        count = len(first.counts)
        sources = {
            id: ValueSource(Column, lists._replace(which=every(count)), partial=True)
            for id, lists in shared.items()
        }
        rest = {id: source for id, source in own.items() if id not in shared}
        return Context(
            evaluation, self.size, rest, Context(evaluation, count, sources, common), first.which, self
        )


def _shared_table(columns: Mapping[DefinitionId, Column]) -> dict[DefinitionId, Lists]:
    """Find the columns of the longest table, if they hold at most one list for every two cases and share them out alike."""
    tables = {id: column.data for id, column in columns.items() if type(column.data) is Lists}
    if not tables or (longest := max(tables, key=lambda id: tables[id].size)) == DefinitionId(longest.owner):
        return {}
    first, ids = tables[longest], [id for id in columns if id.owner == longest.owner]
    if isinstance(first.which, int) or 2 * len(first.counts) > len(first.which):
        return {}
    is_alike = all(
        columns[id].fault is None
        and np.array_equal(tables[id].offsets, first.offsets)
        and np.array_equal(tables[id].which, first.which)
        for id in ids
    )
    return {id: tables[id] for id in ids} if is_alike else {}


def _place(facts: Facts, fact: str, row: int | None, column: str) -> Place | None:
    table = facts.values.get(fact)
    if row is not None and isinstance(table, GivenTable):
        return table.place(row, column)
    return facts.place_of(fact)


def _sources(evaluation: "Evaluation", name: str, values: list[Any]) -> dict[DefinitionId, ValueSource]:
    """Make the sources of a fact from its value in each case: one source, or for a table its rows and each column."""
    wanted = evaluation.program.inputs[name]
    if not wanted.fact.is_table:
        return {DefinitionId(name): ValueSource(_single_values, evaluation, wanted, values)}
    sources: dict[DefinitionId, ValueSource] = {rows_of(name): ValueSource(_rows, values)}
    for column in wanted.columns:
        sources[DefinitionId(name, column)] = ValueSource(_cells, evaluation, wanted, column, values)
    return sources


def _as_data(evaluation: "Evaluation", wanted: Input, values: Sequence[Any]) -> Any:
    """Turn given values into a column's data. A case file is held as its number in the evaluation."""
    if wanted.kind is kinds.CASE:
        values = [evaluation.number_of(facts) for facts in values]
    return from_values(values)


def _single_values(evaluation: "Evaluation", wanted: Input, values: list[Any]) -> Column:
    if len(values) == 1:
        return NOT_GIVEN if values[0] is None else Column(_as_data(evaluation, wanted, values))
    given = np.array([value is not None for value in values])
    column = Column(_as_data(evaluation, wanted, [value for value in values if value is not None]))
    return combine(len(values), [(np.flatnonzero(given), column), (np.flatnonzero(~given), NOT_GIVEN)])


def _counts(tables: list[GivenTable | None]) -> Any:
    return np.array([table.size if table else 0 for table in tables])


def _rows(tables: list[GivenTable | None]) -> Column:
    """Make the list of rows of a table fact in each case."""
    fault = None if all(tables) else np.array([0 if table else NOT_GIVEN.fault for table in tables])
    return Column(per_row.places(_counts(tables)), fault)


def _cells(evaluation: "Evaluation", wanted: Input, name: str, tables: list[GivenTable | None]) -> Column:
    """Make one column of a table fact, as a list of cells for each case."""
    given = [table for table in tables if table and table.size]
    columns = [_column(evaluation, wanted, name, table) for table in given]
    return Column(Lists.of(_counts(tables), concatenate_columns(columns, [table.size for table in given])))


def _column(evaluation: "Evaluation", wanted: Input, name: str, table: GivenTable) -> Column:
    """Make one column of one case's table. An empty cell is blank, and a half-hour that is given twice is an error."""
    cells = table.columns.get(name)
    if cells is None or not len(cells.values):
        return NOT_GIVEN
    of = wanted.columns[name]
    distinct = _as_data(evaluation, of, cells.values) if of.kind is kinds.CASE else cells.data
    data = take(distinct, np.maximum(cells.codes, 0))
    fault = np.where(cells.codes < 0, as_array(NOT_GIVEN.fault, 1), 0)
    if table.clashes and name not in wanted.key:
        rows = list(table.clashes)
        fault[rows] = evaluation.reasons.add(len(rows), lambda n: messages.doubled(wanted, table, rows[n]))
    return Column(data, fault if fault.any() else None)
