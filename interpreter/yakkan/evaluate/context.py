"""Contexts: sets of cases, each with the values that have been calculated for them.

A `with` nests one context in another, and the inner one's cases are the rows that it was evaluated on. A column of
cases is nested too: the facts that all its cases share are a context of one case, and those that differ replace them.
A definition is evaluated once, in the outermost context where nothing further in can change it.
"""

import functools
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import numpy as np

from yakkan.diagnostics import Fault, YakkanError, error, limits
from yakkan.diagnostics.budget import CURRENT, stopped_in
from yakkan.evaluate import per_row
from yakkan.evaluate.frames import in_one_chunk
from yakkan.evaluate.reasons import NOT_GIVEN
from yakkan.evaluate.rowset import Record, RowSet, either, rows_from
from yakkan.model.ids import DefinitionId, rows_of
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition
from yakkan.values import kinds
from yakkan.values.columns.column import (
    Column,
    Index,
    Lists,
    charge,
    every,
    is_every,
    is_long,
    is_single,
    rows_in,
    take,
)
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Facts

if TYPE_CHECKING:
    from yakkan.evaluate.evaluation import Evaluation
    from yakkan.evaluate.facts import Cases


class ValueSource:
    """What gives a context a name's value. Its `column` is `make(*arguments)`, and is made only if a rule reads it.

    Where a `partial` source is blank, the outer context's value is used.
    """

    def __init__(self, make: Callable[..., Column], *arguments: Any, partial: bool = False) -> None:
        self.column, self.partial = functools.partial(make, *arguments), partial


class Replacement(ValueSource):
    """The source of a value that a `with` sets, evaluated on the rows that became the inner context's cases."""

    def __init__(self, setting: plan.Setting, rowset: RowSet) -> None:
        super().__init__(lambda: rowset.apart().run(setting.value), partial=setting.partial)
        self.setting, self.rowset = setting, rowset


class Context:
    """A set of cases and the values calculated for them. A `with` nests one context in another.

    `sources` give the values that this context sets, and `mask` has the bits of their definitions. `up` gives, for each
    case, the case of the `parent` that it came from. `cases` is set where the cases are those of a column of cases.

    Here two cases differ only in their power factor, so the contract power is held once, in the context around theirs:

    >>> import yakkan
    >>> from yakkan.evaluate.evaluation import Evaluation
    >>> from yakkan.evaluate.facts import Cases
    >>> sites = [yakkan.calculate("chubu-pg-wheeling", {"contract_power": 600, "power_factor": n}) for n in (98, 85)]
    >>> context = Evaluation(sites[0].program, Cases([site.facts for site in sites])).context
    >>> [str(id) for id in context.sources], [str(id) for id in context.parent.sources]
    (['power_factor'], ['contract_power'])
    >>> context.read(DefinitionId("power_factor")).data.fractions()
    [Fraction(49, 50), Fraction(17, 20)]
    """

    def __init__(
        self,
        evaluation: "Evaluation",
        size: int,
        sources: Mapping[DefinitionId, ValueSource],
        parent: "Context | None" = None,
        up: Index = 0,
        cases: "Cases | None" = None,
    ) -> None:
        self.evaluation, self.reasons = evaluation, evaluation.reasons
        self.definitions, self.handlers = evaluation.program.definitions, evaluation.handlers
        self.size, self.sources, self.parent, self.up, self.cases = size, sources, parent, up, cases
        self.every = every(size)
        self.mask = sum(self.definitions[id].bit for id in sources)
        self.all_masks: int = self.mask | (parent.all_masks if parent else 0)
        self.root: Context = parent.root if parent else self
        self.values: dict[DefinitionId, Column] = {}
        self.records: dict[DefinitionId, Record] = {}
        self.filling: dict[DefinitionId, per_row.FillDown] = {}
        self.named_by: tuple[RowSet, Array] | None = None
        """For the context of case files that facts name: the row set that named them, and each one's row there."""
        self._stopped: dict[DefinitionId, tuple[Fault, ...]] = {}
        self._supplied: dict[DefinitionId, Column] = {}
        self._in_part: dict[DefinitionId, per_row.InPart] = {}
        self._inside: dict[DefinitionId, tuple[Context, Lists]] = {}
        self._shed: frozenset[DefinitionId] = frozenset()
        self._granted: frozenset[DefinitionId] = frozenset()
        evaluation.contexts.add(self)

    def close(self) -> None:
        """Drop the references that lead back to this context, so that it is freed without the garbage collector."""
        for record in self.records.values():
            record.close()
        del self.root, self.records, self.named_by, self._inside, self._in_part

    @property
    def known(self) -> tuple[Any, ...]:
        """All that it has calculated. Setting it undoes each `forget` since it was read."""
        return self.values, self._inside, self._stopped

    @known.setter
    def known(self, known: tuple[Any, ...]) -> None:
        self.values, self._inside, self._stopped = known

    def forget(self, names: frozenset[str]) -> None:
        """Drop what was calculated for some facts and rules, so that they are evaluated again."""
        self.known = tuple(
            {id: held for id, held in found.items() if id.owner not in names} for found in self.known
        )

    def shed(self) -> None:
        """Drop the long lists, which are made again if they are read. A table's keys go with its rows."""
        long = {id.owner for id, column in self.values.items() if is_long(column.data)}
        self._shed |= {id for id in self.values if id.owner in long}
        self.values = {id: column for id, column in self.values.items() if id.owner not in long}
        # A case file would get a new number if it were supplied again.
        self._supplied = {
            id: column
            for id, column in self._supplied.items()
            if not is_long(column.data) or self.definitions[id].kind is kinds.CASE
        }
        self._in_part = {}

    def has_evaluated(self, id: DefinitionId) -> bool:
        """Whether a definition was evaluated here, though its value may have been shed."""
        return id in self.values or id in self._shed

    def with_settings(self, settings: Sequence[plan.Setting], rowset: RowSet) -> "Context":
        """Make the inner context of a `with`. It has one case for each row of the row set."""
        self.evaluation.what_ifs += 1
        if self.evaluation.what_ifs > limits.WHAT_IFS:
            most = f"{limits.WHAT_IFS:,}"
            raise error(
                "too-many-withs",
                f"one calculation may evaluate with at most {most} times",
                f"1回の計算で with を評価できるのは {most} 回までです",
            )
        sources = {setting.id: Replacement(setting, rowset) for setting in settings}
        return Context(self.evaluation, rowset.size, sources, self, rowset.case)

    def outermost_for(self, mask: int, case: Index) -> tuple["Context", Index]:
        """Find the outermost context that gives a definition the same value as this one, and these cases' numbers there.

        `mask` is the definition's: it has a bit for everything that can change its value.
        """
        context = self
        while not context.mask & mask and context.parent is not None:
            context, case = context.parent, context.up if case is context.every else take(context.up, case)
        return context, 0 if context.size == 1 else case

    def inside(self, table: Definition, case: Index, place: Index) -> tuple["Context", Index]:
        """Return the context whose cases are the rows of a `with` table, and the case numbers there of some of its rows."""
        if table.id not in self._inside:
            rows, _ = per_row.rows_for(self, rows_of(table.name))
            rowset = per_row.rowset_of(self, Record(table, False), rows)
            self._inside[table.id] = self.with_settings(table.settings, rowset), rows
        context, rows = self._inside[table.id]
        if context.size == 1:
            return context, 0
        if is_every(rows.offsets, self.size + 1) and not isinstance(case, int):
            return context, case  # Each case has just one row.
        return context, take(rows.offsets, case) + place

    def given_by(self, case: int) -> tuple["Cases", int]:
        """Return the column of cases that a case of this context came from, and its number there."""
        context = self
        while context.cases is None:
            assert context.parent is not None
            context, case = context.parent, take(context.up, case)
        return context.cases, case

    def facts(self, case: int) -> Facts:
        """Return the facts that were given for a case."""
        cases, number = self.given_by(case)
        return cases.facts(number)

    def source(self, id: DefinitionId, case: int) -> tuple[ValueSource, int] | None:
        """Find the source, here or further out, that gives a name its value in a case, and the case's row in it."""
        context: Context | None = self
        while context is not None:
            if (source := context.sources.get(id)) and not (
                source.partial and source.column().take(case).fault
            ):
                return source, case
            case, context = take(context.up, case), context.parent
        return None

    def supplied(self, id: DefinitionId) -> Column:
        """Return a name's value as the cases or a `with` gave it, before any default applies."""
        if id not in self._supplied:
            source = self.sources.get(id)
            column = source.column() if source else NOT_GIVEN
            if type(column.data) is Lists and not isinstance(source, Replacement) and id not in self._granted:
                self._granted |= {id}
                self.evaluation.budget.grant(column.data.size)
            if self.parent is not None and (source is None or (source.partial and column.fault is not None)):
                assert column.fault is not None
                outer = self.parent.supplied(id).take(self.up)
                rowset = RowSet(self, Record(self.definitions[id], False), self.size, self.every)
                column = either(rowset, column.fault < 0, rows_from(outer), rows_from(column))
            self._supplied[id] = column
        return self._supplied[id]

    def varies(self, mask: int) -> bool:
        """Whether a definition with this mask may differ from case to case."""
        if self.size == 1:
            return False
        for id in self.sources if self.mask & mask else ():
            if self.definitions[id].bit & mask:
                column = self.supplied(id)
                if not (is_single(column.data) and is_single(column.fault)):
                    return True
        return self.parent is not None and self.parent.varies(mask)

    def is_replaced(self, definition: Definition) -> bool:
        """Whether a `with` gives a rule its value here."""
        return definition.role == "rule" and bool(definition.bit & self.all_masks)

    def read(self, id: DefinitionId, case: Index | None = None) -> Column:
        """Return a definition's value for some cases, by default all. A table's column is a list for each case."""
        definition = self.definitions[id]
        context, case = self.outermost_for(definition.mask, self.every if case is None else case)
        return context.some(context.value(definition), case)

    def some(self, column: Column, case: Index) -> Column:
        """Take the rows of some cases from a column that has a row for each case of this context."""
        return column if case is self.every and self.size > 1 else column.take(case)

    def cell(self, id: DefinitionId, case: Index, place: Index) -> Column:
        """Return a column's value on some rows, each given as a case and a place among that case's rows."""
        definition = self.definitions[id]
        context, case = self.outermost_for(definition.mask, case)
        if id in context.filling:
            return context.filling[id].cell(id, case, place)
        return per_row.cells(context.value(definition).data, case, place)

    def lists(self, definition: Definition, case: Index) -> Lists | None:
        """Return a column's list for some cases. A rule is evaluated for just those, where that saves work."""
        id = definition.id
        is_plain = definition.role == "rule" and not (definition.cycle or definition.is_for_some_rows)
        if is_plain and id not in self.values and not self.is_replaced(definition) and self.size > 1:
            if id not in self._in_part:
                self._in_part[id] = per_row.InPart(self, definition)
            if (lists := self._in_part[id].of(case)) is not None:
                return lists
            self._in_part.pop(id, None)
        whole: Lists | None = take(self.value(definition).data, case)
        return whole

    def value(self, definition: Definition) -> Column:
        """Return a definition's value for all the cases, evaluating it once. This context must be the outermost for it."""
        id = definition.id
        if id not in self.values:
            budget = self.evaluation.budget
            if CURRENT.get() is not budget:
                return self._asked_for(definition)
            try:
                self._evaluate(definition)
                if definition.table:
                    charge(budget, self.values[id].data)
                if self.evaluation.is_lean and is_long(self.values[id].data):
                    self.evaluation.shed(but=self.root)
            except (YakkanError, MemoryError, RecursionError) as problem:
                # Only a limit stops a whole evaluation, and it does not know where it was passed.
                raise stopped_in(problem, definition.name, definition.declared.spelled.place) from None
        return self.values[id]

    def _asked_for(self, definition: Definition) -> Column:
        """Evaluate a definition as a question of its own. One that passed a limit is not tried again."""
        if definition.id in self._stopped:
            raise YakkanError(self._stopped[definition.id])
        try:
            with self.evaluation.budget.question():
                return in_one_chunk(self.value, definition)
        except YakkanError as problem:
            self._stopped[definition.id] = problem.faults
            raise

    @contextmanager
    def explaining(self, definition: Definition) -> Iterator[None]:
        """Count a block's work on a definition's value as one question, and name the definition if it passes a limit."""
        try:
            with self.evaluation.budget.question():
                yield
        except (YakkanError, MemoryError, RecursionError) as problem:
            raise stopped_in(problem, definition.name, definition.declared.spelled.place) from None

    def list_rows(self, definition: Definition, purpose: Hashable, count: int) -> None:
        """Count some rows of a definition against the budget, before they are listed one by one for some purpose."""
        try:
            self.evaluation.budget.list_rows((definition.id, purpose), count)
        except YakkanError as problem:
            raise stopped_in(problem, definition.name, definition.declared.spelled.place) from None

    def _evaluate(self, definition: Definition) -> None:
        id = definition.id
        if self.is_replaced(definition):
            self.values[id] = self.supplied(id)
        elif definition.role == "key":
            assert definition.over is not None
            self.value(self.definitions[definition.over])  # Making the rows stores their keys.
        elif definition.cycle or definition.stop_when:
            per_row.FillDown(self, definition).run()
        elif id in self._in_part and (lists := self._in_part.pop(id).of(self.every)) is not None:
            self.values[id] = Column(lists.spread(self.size))
        elif definition.table:
            self.values[id] = per_row.column(self, definition)
        else:
            self.values[id] = self.all_cases(definition).run(definition.body)

    def all_cases(self, definition: Definition) -> RowSet:
        """Make the row set that has a row for each case, under a new record of a definition."""
        record = Record(definition, self.evaluation.is_recording)
        if record.kept:
            self.records[definition.id] = record
        return RowSet(self, record, self.size, self.every)

    def replay(self, definition: Definition, case: Index, place: Index | None) -> Record:
        """Return the record of a definition on exactly these rows. If it was evaluated on others, evaluate it again."""
        if not definition.parameters and not self.has_evaluated(definition.id):
            self.value(definition)
        first = self.records.get(definition.id)
        if first and (was := first.rowset).size == 1 and was.case is case and was.own is place:
            return first
        size = rows_in(case, place)
        if first and was.size == size and _same(was.case, case) and _same(was.own, place):
            return first
        rowset = RowSet(self, Record(definition, True), size, case, place)
        rowset.run(definition.body)
        return rowset.record


def _same(left: Index | None, right: Index | None) -> bool:
    equal = left == right
    return equal if isinstance(equal, bool) else bool(np.all(equal))
