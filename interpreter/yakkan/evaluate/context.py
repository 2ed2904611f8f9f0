"""Some cases, and the value of each definition for all of them.

A `with` makes a world inside another, whose cases are the rows that it was evaluated on. So does a portfolio: the
facts that its cases share are a world of one case, and those that differ replace them. A definition is evaluated
once, in the outermost world that nothing further in can change it.
"""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Protocol

import numpy as np
from attrs import evolve

from yakkan.diagnostics import YakkanError, error, limits
from yakkan.evaluate import per_row
from yakkan.evaluate.reasons import NOT_GIVEN
from yakkan.evaluate.rowset import Record, Scope, either
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition, rows_of
from yakkan.values.columns.column import Column, Index, Lists, every, is_every, is_single, rows_in, take
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Facts

if TYPE_CHECKING:
    from yakkan.evaluate.evaluation import Evaluation


class Source(Protocol):
    """Where a world gets a name's value from. A `partial` one gives way where it is blank."""

    @property
    def partial(self) -> bool: ...
    def column(self) -> Column: ...


class Replacement:
    """One setting of a `with`, on the rows that became a world's cases."""

    def __init__(self, setting: plan.Setting, scope: Scope) -> None:
        self.setting, self.scope, self.partial = setting, scope, setting.partial

    def column(self) -> Column:
        return self.scope.apart().run(self.setting.value)


class World:
    """`up` gives each case's case in the parent. `mask` has the bits of the names that this world has `sources` for."""

    def __init__(
        self,
        evaluation: "Evaluation",
        size: int,
        sources: Mapping[str, Source],
        parent: "World | None" = None,
        up: Index = 0,
        cases: Sequence[Facts] = (),
    ) -> None:
        self.evaluation, self.reasons, self.definitions = (
            evaluation,
            evaluation.reasons,
            evaluation.program.definitions,
        )
        self.size, self.sources, self.parent, self.up, self.cases = size, sources, parent, up, cases
        self.every = every(size)
        self.mask = sum(self.definitions[name].bit for name in sources)
        self.all_masks: int = self.mask | (parent.all_masks if parent else 0)
        self.root: World = parent.root if parent else self
        self.values: dict[str, Column] = {}
        self.records: dict[str, Record] = {}
        self.filling: dict[str, per_row.FillDown] = {}
        self.named_by: tuple[Scope, Array] | None = None
        """For the world of case files that facts name: the scope that named them, and each one's row there."""
        self._supplied: dict[str, Column] = {}
        self._inside: dict[str, tuple[World, Lists]] = {}

    def with_settings(self, settings: Sequence[plan.Setting], scope: Scope) -> "World":
        self.evaluation.what_ifs += 1
        if self.evaluation.what_ifs > limits.WHAT_IFS:
            most = f"{limits.WHAT_IFS:,}"
            raise error(
                f"one calculation may evaluate with at most {most} times",
                f"1回の計算で with を評価できるのは {most} 回までです",
            )
        return World(
            self.evaluation, scope.size, {s.name: Replacement(s, scope) for s in settings}, self, scope.case
        )

    def home(self, mask: int, case: Index) -> tuple["World", Index]:
        """The outermost world in which a definition has the same value, and these cases there."""
        world = self
        while not world.mask & mask and world.parent is not None:
            world, case = world.parent, world.up if case is world.every else take(world.up, case)
        return world, 0 if world.size == 1 else case

    def inside(self, table: Definition, case: Index, place: Index) -> tuple["World", Index]:
        """The world whose cases are the rows of a `with` table, and some of those rows as its cases."""
        if table.name not in self._inside:
            rows, _ = per_row.rows_for(self, rows_of(table.name))
            scope = per_row.scope_of(self, Record(table, False), rows)
            self._inside[table.name] = self.with_settings(table.settings, scope), rows
        world, rows = self._inside[table.name]
        if world.size == 1:
            return world, 0
        if is_every(rows.offsets, self.size + 1) and not isinstance(case, int):
            return world, case  # Each case has just one row.
        return world, take(rows.offsets, case) + place

    def facts(self, case: int) -> Facts:
        """What was given for a case."""
        world = self
        while not world.cases:
            assert world.parent is not None
            world, case = world.parent, take(world.up, case)
        return world.cases[case]

    def source(self, name: str, case: int) -> tuple[Source, int] | None:
        """What supplies a name's value to a case, and the case's row there."""
        world: World | None = self
        while world is not None:
            if (source := world.sources.get(name)) and not (
                source.partial and source.column().take(case).fault
            ):
                return source, case
            case, world = take(world.up, case), world.parent
        return None

    def supplied(self, name: str) -> Column:
        """A name's value as a case or a `with` gave it."""
        if name not in self._supplied:
            source = self.sources.get(name)
            column = source.column() if source else NOT_GIVEN
            if self.parent is not None and (source is None or (source.partial and column.fault is not None)):
                assert column.fault is not None
                own, outer = column, self.parent.supplied(name).take(self.up)
                scope = Scope(self, Record(self.definitions[name], False), self.size, self.every)
                column = either(
                    scope, column.fault < 0, lambda _, rows: outer.take(rows), lambda _, rows: own.take(rows)
                )
            self._supplied[name] = column
        return self._supplied[name]

    def varies(self, mask: int) -> bool:
        """Whether what has a mask may differ from case to case."""
        if self.size == 1:
            return False
        for name in self.sources if self.mask & mask else ():
            if self.definitions[name].bit & mask:
                column = self.supplied(name)
                if not (is_single(column.data) and is_single(column.fault)):
                    return True
        return self.parent is not None and self.parent.varies(mask)

    def is_replaced(self, definition: Definition) -> bool:
        """Whether a `with` gives a rule its value here."""
        return definition.role == "rule" and bool(definition.bit & self.all_masks)

    def read(self, name: str, case: Index | None = None) -> Column:
        """A definition's value for some cases, by default all. That of a column is a list for each."""
        definition = self.definitions[name]
        world, case = self.home(definition.mask, self.every if case is None else case)
        return world.some(world.value(definition), case)

    def some(self, column: Column, case: Index) -> Column:
        """A value of this world for some of its cases."""
        return column if case is self.every and self.size > 1 else column.take(case)

    def cell(self, name: str, case: Index, place: Index) -> Column:
        """A column's value on some rows."""
        definition = self.definitions[name]
        world, case = self.home(definition.mask, case)
        if name in world.filling:
            return world.filling[name].cell(name, case, place)
        return per_row.cells(world.value(definition).data, case, place)

    def value(self, definition: Definition) -> Column:
        """A definition's value for all the cases of this world, which is its home."""
        name = definition.name
        if name not in self.values:
            try:
                self._evaluate(definition)
            except YakkanError as problem:
                # Only a limit stops a whole evaluation, and it does not know where it was passed.
                place = definition.declared.spelled.place()
                raise YakkanError(
                    evolve(fault, place=fault.place or place) for fault in problem.faults
                ) from None
        return self.values[name]

    def _evaluate(self, definition: Definition) -> None:
        name = definition.name
        if self.is_replaced(definition):
            self.values[name] = self.supplied(name)
        elif definition.role == "key":
            assert definition.over is not None
            self.value(self.definitions[definition.over])  # Making the rows stores their keys.
        elif definition.cycle or definition.stop_when:
            per_row.FillDown(self, definition).run()
        elif definition.table:
            self.values[name] = per_row.column(self, definition)
        else:
            self.values[name] = Scope(self, self.new_record(definition), self.size, self.every).run(
                definition.body
            )

    def new_record(self, definition: Definition) -> Record:
        record = Record(definition, self.evaluation.record)
        if record.kept:
            self.records[definition.name] = record
        return record

    def replay(self, definition: Definition, case: Index, place: Index | None) -> Record:
        """The record of a definition on exactly some rows. If it was first evaluated on others, it is evaluated again."""
        size = rows_in(case, place)
        if not definition.parameters and definition.name not in self.values:
            self.value(definition)
        first = self.records.get(definition.name)
        if (
            first
            and first.scope.size == size
            and _same(first.scope.case, case)
            and _same(first.scope.own, place)
        ):
            return first
        scope = Scope(self, Record(definition, True), size, case, place)
        scope.run(definition.body)
        return scope.record


def _same(left: Index | None, right: Index | None) -> bool:
    equal = left == right
    return equal if isinstance(equal, bool) else bool(np.all(equal))
