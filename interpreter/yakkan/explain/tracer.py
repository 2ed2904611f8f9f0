"""The tracer, which walks an evaluation's records to find every rule and fact that a value rests on.

What it finds is live: a `Visit` refers to the evaluator's contexts and records. `trace` turns visits into plain data.
"""

from collections.abc import Iterator
from functools import cache, partial
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from attrs import Factory, define

from yakkan.evaluate.context import Context, Replacement
from yakkan.evaluate.rowset import ReadFrom, Record, RowSet
from yakkan.evaluate.showing import row_keys, value_at
from yakkan.explain import long_records, records
from yakkan.model.ids import DefinitionId, rows_of
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition
from yakkan.values.columns import lists
from yakkan.values.columns.column import LONG_ROWS, Column, Index, as_array, is_every, simplest, take
from yakkan.values.columns.grouping import ordered_set, without
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Number
from yakkan.values.shown import Value

EntrySource: TypeAlias = Literal["rule", "given", "default", "set", "blank"]
"""Where a value came from: a rule; or for a fact the case, its default, a `with`, or nowhere."""

_FEW_ROWS = 4
"""Up to this many rows of one rule have a visit each. More rows share one visit."""
_MOST_SHARED_VISITS = 6
_MANY_ROWS = 50_000
"""Once a rule has been visited on this many rows, no row is visited twice, since each visit evaluates its rows again."""
_PLACES = 2**32
"""A case and a row of its table are packed into one integer, as `case * _PLACES + place`."""


def readings_of(formula: plan.Formula) -> tuple[str, ...]:
    """Return the readings of the case that an expression is the value of."""
    branch = formula.branch
    if branch and branch.readings and formula.purpose == "value":
        return tuple(name.text for name in branch.readings)
    return ()


class RecordedStep(NamedTuple):
    """One expression of a rule file, with the record that holds its values."""

    record: Record
    node: plan.Formula | plan.TieredSum

    @property
    def purpose(self) -> plan.Purpose:
        return self.node.purpose if isinstance(self.node, plan.Formula) else "value"

    @property
    def value(self) -> Value:
        """Its value on the first row that reached it."""
        rowset, column = self.record.steps[self.node]
        return value_at(column, 0, self.node.kind, rowset.context, take(rowset.case, 0))

    def taken_by(self, record: Record) -> Array:
        """Return the rows of a record that reached this expression."""
        rowset = self.record.steps[self.node][0]
        rows = records.rows_outside(rowset, record.rowset, np.arange(rowset.size))
        return np.zeros(0, np.int64) if rows is None else rows


@define(eq=False, repr=False)
class Visit:
    """A fact, a rule or a call that the tracer reached, on one row or on several.

    Each row is a `case` of the `context` and, for a per-row definition, a `place` in its table. There is no
    `record` where a `with` replaced the rule, or where the rule is not for these rows.
    """

    context: Context
    definition: Definition
    case: Index
    place: Index | None
    record: Record | None = None
    steps: list[RecordedStep] = Factory(list)
    uses: list["Visit"] = Factory(list)
    source: EntrySource = "rule"
    readings: tuple[str, ...] = ()
    """The readings of its rule, and of the cases that it took."""

    @property
    def rows(self) -> int:
        return self.record.rowset.size if self.record else 1

    @property
    def column(self) -> Column:
        """Its values on all its rows."""
        if self.record and not self.definition.stop_when:
            return self.record.column
        if self.place is None:
            return self.context.read(self.definition.id, self.case)
        return self.context.cell(self.definition.id, self.case, self.place)

    @property
    def other_readings(self) -> frozenset[str]:
        """The readings whose other meaning its case chose."""
        return self.context.facts(take(self.case, 0)).other_readings

    def steps_for(self, purpose: plan.Purpose) -> list[RecordedStep]:
        return [step for step in self.steps if step.purpose == purpose]

    def each_row(self) -> Iterator[tuple[tuple[Value, ...], Value, int | None]]:
        """Yield each row's keys, its value, and the index of the step that gave the value."""
        table, kind, context, column = self.definition.table, self.definition.kind, self.context, self.column
        context.list_rows(self.definition, (id(context), self.rows), self.rows)
        setters = {
            row: index
            for index, step in enumerate(self.steps)
            if step.purpose == "value" and self.record
            for row in step.taken_by(self.record).tolist()
        }
        for row in range(self.rows):
            case = take(self.case, row)
            keys = row_keys(context, table, case, take(self.place, row)) if table else None
            value = value_at(column, row, kind, context, case)
            yield keys or records.enclosing_rows(context, case), value, setters.get(row)

    def each_within(self) -> Iterator[tuple[Value, ...]]:
        """Yield, for each row, the names of the rows that enclose its case."""
        around = cache(partial(records.enclosing_rows, self.context))
        return (around(take(self.case, row)) for row in range(self.rows))


class Tracer:
    """A walk over records that opens each definition once on the same rows, however many derivations it makes."""

    def __init__(self) -> None:
        self._single: dict[tuple[Context, DefinitionId, int, int | None], Visit] = {}
        self._shared: dict[tuple[Context, DefinitionId], list[tuple[Array, Visit]]] = {}
        self._opened: set[Visit] = set()
        self._long: list[tuple[Array, Index, Array]] = []

    def derive(
        self, context: Context, definition: Definition, case: Index, place: Index | None = None
    ) -> list[Visit]:
        """Return the visits behind a definition's value on some rows, depth first, less those returned before."""
        context, case = context.outermost_for(definition.mask, case)
        stack, found = [Visit(context, definition, case, place)], []
        if self._single and isinstance(case, int) and (place is None or isinstance(place, int)):
            stack = [self._single_visit(context, definition, case, place)]
        while stack:
            visit = stack.pop()
            if visit not in self._opened:
                self._opened.add(visit)
                found.append(visit)
                self._open(visit)
                visit.readings = _readings(visit)
                stack += reversed(visit.uses)
        return found

    def _open(self, visit: Visit) -> None:
        """Fill in a visit's record, its steps, the visits that it uses, and where its value came from."""
        context, definition, case = visit.context, visit.definition, visit.case
        replaced, is_fact = context.is_replaced(definition), definition.role == "fact"
        if definition.table is None and (replaced or (is_fact and definition.bit & context.all_masks)):
            source, row = context.source(definition.id, take(case, 0)) or (None, 0)
            if isinstance(source, Replacement):
                visit.source = "set"
                rowset = source.rowset.take(np.array([row])).apart(kept=True)
                rowset.run(source.setting.value)
                self._read(visit, rowset.record)
        if replaced or (definition.table and self._is_left_out(visit)):
            return
        if visit.record is None:
            visit.record = long_records.replay(context, definition, case, visit.place)
        record = visit.record
        if not definition.id.column and definition.declared.is_table:
            rows = context.definitions[rows_of(definition.id.owner)]
            outer, at = context.outermost_for(rows.mask, case)
            self._read(visit, long_records.replay(outer, rows, at, None))
        self._read(visit, record)
        if definition.stop_when:
            self._read(visit, stop_tests(context, definition, take(case, 0)))
        if is_fact and visit.source != "set":
            defaults = visit.steps_for("default")
            defaulted = any(visit.rows == 1 or 0 in step.taken_by(step.record) for step in defaults)
            is_given = record.column.take(0).fault is None
            visit.source = "default" if defaulted else "given" if is_given else "blank"

    def _is_left_out(self, visit: Visit) -> bool:
        """Narrow a visit to the rows that its rule is for, and say whether none is left.

        A rule is blank on the other rows of its table. The list that its `each` names says why, so it is used too.
        """
        context, definition = visit.context, visit.definition
        if definition.role != "rule" or definition.over is None or not definition.is_for_some_rows:
            return False
        over = context.definitions[definition.over]
        listed = context.read(over.id, visit.case)
        size = 1 if isinstance(visit.place, int) else len(as_array(visit.place, 1))
        is_listed = listed.data is not None and lists.contains(visit.place, listed.data, size)
        inside = np.flatnonzero(as_array(is_listed, size))
        if len(inside) < size:
            visit.uses += self._visits(*context.outermost_for(over.mask, visit.case), over, None)
            if len(inside):
                kept = simplest(inside)
                visit.case, visit.place = take(visit.case, kept), take(visit.place, kept)
        return not len(inside)

    def _read(self, visit: Visit, record: Record) -> None:
        """Add a record's expressions to a visit's steps, and what they read to its uses."""
        for step in record.steps:
            if (type(step) is plan.Formula and step.purpose != "tier") or type(step) is plan.TieredSum:
                visit.steps.append(RecordedStep(record, step))
        if not record.targets:
            return
        uses = visit.uses
        for node, target in record.targets.items():
            if isinstance(target, Record):
                rowset = target.rowset
                uses.append(Visit(rowset.context, target.definition, rowset.case, None, target))
            else:
                uses += self._read_by(node, target, visit)
        if len(uses) > 1 or visit in uses:
            # Quantities come first, so that a reader follows the arithmetic before the conditions.
            uses[:] = [used for used in dict.fromkeys(uses) if used is not visit]
            uses.sort(key=lambda used: type(used.definition.kind) is not Number)

    def _read_by(self, node: plan.Node, target: ReadFrom, visit: Visit) -> list[Visit]:
        """Return the visits for a name that an expression read. A key or a row stands for its whole table."""
        assert isinstance(node, plan.Read)
        definitions = target.context.definitions
        definition = definitions[node.id]
        if definition.role in ("fact", "rule") and target.place is None and isinstance(target.case, int):
            return [self._single_visit(target.context, definition, target.case, None)]
        is_own_rows = definition.role == "rows" and node.id.whole == visit.definition.id
        if definition.role == "reading" or is_own_rows:
            return []
        if definition.role in ("key", "rows"):
            table = definitions[definition.id.whole]
            return self._visits(target.context, target.case, table, None)
        return self._visits(target.context, target.case, definition, target.place)

    def _visits(
        self, context: Context, case: Index, definition: Definition, place: Index | None
    ) -> list[Visit]:
        """Return the visits for a definition on some rows: one each for a few rows, or one shared by many."""
        if isinstance(case, int) and (place is None or isinstance(place, int)):
            return [self._single_visit(context, definition, case, place)]
        if (
            isinstance(case, int)
            and not case
            and isinstance(place, np.ndarray)
            and is_every(place, len(place))
        ):
            codes = place  # All the rows of one case's table, which may be many.
        else:
            codes = ordered_set(np.asarray(np.int64(_PLACES) * case + (0 if place is None else place)))
        if len(codes) <= _FEW_ROWS:
            return [
                self._single_visit(
                    context, definition, code // _PLACES, None if place is None else code % _PLACES
                )
                for code in codes.tolist()
            ]
        known = self._shared.setdefault((context, definition.id), [])
        for rows, visit in known:
            if len(rows) == len(codes) and (rows == codes).all():
                return [visit]
        sharing: list[Visit] = []
        if sum(len(rows) for rows, _ in known) > _MANY_ROWS:
            for rows, visit in known:
                if len(rest := without(codes, rows)) < len(codes):
                    codes, sharing = rest, [*sharing, visit]
            if not len(codes):
                return sharing
        elif len(known) >= _MOST_SHARED_VISITS or definition.cycle:
            # A filled-down rule reads one row fewer each time round, and must not get a visit for each.
            for rows, visit in known:
                if not len(without(codes, rows)):
                    return [visit]
            codes = ordered_set(codes, *(rows for rows, _ in known))
        codes, cases, places = self._unpacked(codes)
        at = 0 if context.size == 1 else as_array(cases, len(codes)), None if place is None else places
        known.append((codes, Visit(context, definition, *at)))
        return [*sharing, known[-1][1]]

    def _unpacked(self, codes: Array) -> tuple[Array, Index, Array]:
        """Return some codes with their cases and places. Long ones are narrow, and shared by the visits to those rows."""
        if codes[-1] < _PLACES:
            return codes, 0, codes
        if len(codes) <= LONG_ROWS:
            return codes, codes // _PLACES, codes % _PLACES
        if not (found := next((one for one in self._long if np.array_equal(one[0], codes)), None)):
            found = codes, (codes // _PLACES).astype(np.int32), (codes % _PLACES).astype(np.int32)
            self._long.append(found)
        return found

    def _single_visit(self, context: Context, definition: Definition, case: int, place: int | None) -> Visit:
        key = (context, definition.id, case, place)
        if (visit := self._single.get(key)) is None:
            visit = self._single[key] = Visit(context, definition, case, place)
        return visit


def _readings(visit: Visit) -> tuple[str, ...]:
    own = visit.definition.declared.readings
    names = [name.text for name in own] if own and visit.source != "set" else []
    for _, node in visit.steps:
        if type(node) is plan.Formula:
            names += readings_of(node)
    return tuple(dict.fromkeys(names)) if names else ()


def stop_tests(context: Context, table: Definition, case: int) -> Record:
    """Evaluate a table's `stop_when` again on the rows that it kept, and return the record."""
    assert table.stop_when is not None
    count = context.read(table.id, case).data.spread(1).size
    rowset = RowSet(context, Record(table, True), count, case, simplest(np.arange(count)))
    rowset.run(table.stop_when)
    return rowset.record
