"""The derivation of a value: every rule and fact that it reached, on just the rows that it reached."""

from collections.abc import Iterator
from functools import cache, cached_property, partial
from typing import Literal, TypeGuard

import numpy as np
from attrs import Factory, define, frozen

from yakkan.diagnostics import Place, Snippet, Text
from yakkan.evaluate.context import Context, Replacement
from yakkan.evaluate.rowset import ReadFrom, Record, RowSet
from yakkan.evaluate.showing import phrase, row_keys, value_at
from yakkan.explain import records
from yakkan.model.clause import Clause
from yakkan.model.ids import DefinitionId, rows_of
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition
from yakkan.values.columns import lists
from yakkan.values.columns.column import Column, Index, as_array, simplest, take
from yakkan.values.columns.grouping import is_rising
from yakkan.values.columns.rationals import Array
from yakkan.values.given import GivenTable
from yakkan.values.kinds import Number
from yakkan.values.shown import Phrase, Value

FEW_ROWS = 4
"""Up to so many rows of one rule have an entry each. More share one, which shows its first row."""
_MOST_SHARED_ENTRIES = 6
_PLACES = 2**32


@frozen(slots=False, eq=False)
class Step:
    """One expression that a rule evaluated. In an entry for many rows, the values are those of the first to reach it."""

    _record: Record
    _formula: plan.Formula | plan.TieredSum

    @property
    def _rowset(self) -> RowSet:
        return self._record.steps[self._formula][0]

    @property
    def _written(self) -> plan.Formula | None:
        return self._formula if isinstance(self._formula, plan.Formula) else None

    @property
    def purpose(self) -> plan.Purpose:
        """The key of the rule file that it stands under."""
        return self._written.purpose if self._written else "value"

    @property
    def name(self) -> str:
        """What it gives a value to, under `with` or `rows`."""
        return self._written.name if self._written else ""

    @property
    def expression(self) -> str:
        return records.text_of(self._formula) if self._written else "tiers"

    @property
    def place(self) -> Place | None:
        return self._formula.site.place() if self._formula.site else None

    @property
    def with_values(self) -> Phrase:
        if isinstance(self._formula, plan.TieredSum):
            return records.tiers_with_values(self._record, self._formula, self._rowset, 0)
        return records.with_values(self._record, self._formula, self._formula, self._rowset, 0)

    @property
    def written(self) -> Snippet | None:
        """Its expression's text in the rule file. Tiers have none."""
        return self._written.site.snippet if self._written and self._written.site else None

    @property
    def values(self) -> dict[tuple[int, int], Value]:
        """The values that it read, by where their names stand in that text."""
        leaves = self._written.leaves if self._written else ()
        found = ((leaf.site, records.value_of(self._record, leaf, self._rowset, 0)) for leaf in leaves)
        return {(site.start, site.end): value for site, value in found if site and value is not None}

    @property
    def value(self) -> Value:
        rowset, column = self._record.steps[self._formula]
        return value_at(column, 0, self._formula.kind, rowset.context, take(rowset.case, 0))

    @property
    def rows(self) -> int:
        """On how many rows it was evaluated."""
        return self._rowset.size

    @property
    def rows_true(self) -> int | None:
        """For a test, on how many of them it held."""
        if self.purpose not in ("when", "check", "require"):
            return None
        return int(np.count_nonzero(as_array(self._record.steps[self._formula][1].data, self.rows)))

    @property
    def clause(self) -> Clause | None:
        """That of its case, where the case has one of its own."""
        return self._written.branch.clause if self._written and self._written.branch else None

    @property
    def label(self) -> Text | None:
        return self._written.branch.label if self._written and self._written.branch else None

    @property
    def layer(self) -> str:
        """The version or overlay that it was written in."""
        branch = self._written and self._written.branch
        return (branch and branch.layer) or self._record.definition.declared.layer

    @property
    def note(self) -> Phrase | None:
        return (
            phrase(self._written.note, self._rowset.row(0)) if self._written and self._written.note else None
        )

    @property
    def readings(self) -> tuple[str, ...]:
        branch = self._written and self._written.branch
        return tuple(name.text for name in branch.readings) if branch and self.purpose == "value" else ()

    def taken_by(self, record: Record) -> Array:
        """The rows of its record that reached it."""
        rows = records.rows_outside(self._rowset, record.rowset, np.arange(self.rows))
        return np.zeros(0, np.int64) if rows is None else rows


@define(slots=False, eq=False, repr=False)
class Entry:
    """A fact, a rule or a call, on one row or on several. `uses` holds the entries that it read."""

    _context: Context
    _definition: Definition
    _case: Index
    _place: Index | None
    _record: Record | None = None
    number: int = 0
    steps: list[Step] = Factory(list)
    uses: list["Entry"] = Factory(list)
    source: Literal["rule", "given", "default", "set", "blank"] = "rule"
    """Whether it is worked out; or, for a fact, given, defaulted, set by a `with`, or none of those."""

    @property
    def id(self) -> DefinitionId:
        return self._definition.id

    @property
    def name(self) -> str:
        return self._definition.name

    @property
    def is_fact(self) -> bool:
        return self._definition.role == "fact"

    @property
    def clause(self) -> Clause | None:
        return self._definition.declared.clause

    @property
    def label(self) -> Text:
        return self._definition.declared.label

    @property
    def layer(self) -> str:
        return self._definition.declared.layer

    @property
    def place(self) -> Place:
        """Where it is declared."""
        return self._definition.declared.spelled.place()

    @property
    def rows(self) -> int:
        """How many rows it stands for."""
        return self._record.rowset.size if self._record else 1

    @property
    def row(self) -> tuple[Value, ...]:
        """The keys of its first row, if it has a value for each row of a table."""
        table = self._definition.table
        return row_keys(self._context, table, take(self._case, 0), take(self._place, 0)) if table else ()

    @property
    def within(self) -> tuple[Value, ...]:
        """The small cases that its first row is in, where there are others like them."""
        return records.enclosing_rows(self._context, take(self._case, 0))

    @property
    def arguments(self) -> dict[str, Value]:
        given = (self._record and self._record.rowset.arguments) or {}
        case = take(self._case, 0)
        return {
            name: value_at(given[name], 0, kind, self._context, case)
            for name, kind in self._definition.parameters
        }

    @property
    def column(self) -> Column:
        """Its values on all its rows."""
        if self._record and not self._definition.stop_when:
            return self._record.column
        if self._place is None:
            return self._context.read(self.id, self._case)
        return self._context.cell(self.id, self._case, self._place)

    @cached_property
    def value(self) -> Value:
        """Its value on its first row."""
        return value_at(self.column, 0, self._definition.kind, self._context, take(self._case, 0))

    def each_row(self) -> Iterator[tuple[tuple[Value, ...], Value, Step | None]]:
        """The keys and the value of each of its rows, with the expression that gave it."""
        table, kind, context = self._definition.table, self._definition.kind, self._context
        setters = {
            row: step
            for step in self.steps
            if step.purpose == "value" and self._record
            for row in step.taken_by(self._record).tolist()
        }
        for row in range(self.rows):
            case = take(self._case, row)
            keys = (
                row_keys(context, table, case, take(self._place, row))
                if table
                else records.enclosing_rows(context, case)
            )
            yield keys, value_at(self.column, row, kind, context, case), setters.get(row)

    def each_within(self) -> Iterator[tuple[Value, ...]]:
        """The small cases that each of its rows is in."""
        around = cache(partial(records.enclosing_rows, self._context))
        return (around(take(self._case, row)) for row in range(self.rows))

    @property
    def given_at(self) -> Place | None:
        """Where the case gave its first row."""
        if self.source != "given":
            return None
        facts, name = self._context.facts(take(self._case, 0)), self._definition.table or self.name
        table = facts.values.get(name)
        if self._place is not None and isinstance(table, GivenTable):
            return table.place(take(self._place, 0))
        return facts.places.get(name)

    @property
    def readings(self) -> tuple[str, ...]:
        names = [name.text for name in self._definition.declared.readings] if self.source != "set" else []
        for step in self.steps:
            names += step.readings
        return tuple(dict.fromkeys(names))

    @property
    def other_readings(self) -> frozenset[str]:
        """The readings whose other meaning its case chose."""
        return self._context.facts(take(self._case, 0)).other_readings

    def default(self) -> Value | None:
        """The default that it took, on any of its rows."""
        return next((step.value for step in self.steps if step.purpose == "default"), None)


def derive(
    context: Context,
    definition: Definition,
    case: Index,
    place: Index | None = None,
    tracer: "Tracer | None" = None,
) -> tuple[Entry, ...]:
    """The entries behind a definition's value on some rows, numbered from 1. Each is followed by those that it is first to use.

    Derivations that share a `tracer` leave out what an earlier one has given.
    """
    tracer = tracer or Tracer()
    context, case = context.outermost_for(definition.mask, case)
    stack, found = tracer.roots(context, definition, case, place), []
    while stack:
        entry = stack.pop()
        if not entry.number:
            found.append(entry)
            entry.number = len(found)
            tracer.open(entry)
            stack += reversed(entry.uses)
    return tuple(found)


class Tracer:
    def __init__(self) -> None:
        self._single: dict[tuple[Context, DefinitionId, int, int | None], Entry] = {}
        self._shared: dict[tuple[Context, DefinitionId], list[tuple[Array, Entry]]] = {}

    def roots(
        self, context: Context, definition: Definition, case: Index, place: Index | None
    ) -> list[Entry]:
        if self._single and isinstance(case, int) and (place is None or isinstance(place, int)):
            return [self._one(context, definition, case, place)]
        return [Entry(context, definition, case, place)]

    def open(self, entry: Entry) -> None:
        context, definition, case = entry._context, entry._definition, entry._case
        replaced = context.is_replaced(definition)
        if definition.table is None and (replaced or (entry.is_fact and definition.bit & context.all_masks)):
            source, row = context.source(definition.id, take(case, 0)) or (None, 0)
            if isinstance(source, Replacement):
                entry.source = "set"
                rowset = source.rowset.take(np.array([row])).apart(kept=True)
                rowset.run(source.setting.value)
                self._read(entry, rowset.record)
        if replaced or self._is_left_out(entry):
            return
        if entry._record is None:
            entry._record = context.replay(definition, case, entry._place)
        record = entry._record
        if not definition.id.column and (rows := context.definitions.get(rows_of(definition.name))):
            outer, at = context.outermost_for(rows.mask, case)
            self._read(entry, outer.replay(rows, at, None))
        self._read(entry, record)
        if definition.stop_when:
            self._read(entry, _stop_tests(context, definition, take(case, 0)))
        if entry.is_fact and entry.source != "set":
            defaulted = [
                step for step in entry.steps if step.purpose == "default" and 0 in step.taken_by(step._record)
            ]
            entry.source = (
                "default" if defaulted else "given" if record.column.take(0).fault is None else "blank"
            )

    def _is_left_out(self, entry: Entry) -> bool:
        """A rule for some of a table's rows is blank on the others, and the list of those rows says why."""
        context, definition = entry._context, entry._definition
        if definition.role != "rule" or definition.over is None or not definition.is_for_some_rows:
            return False
        over = context.definitions[definition.over]
        listed = context.read(over.id, entry._case)
        size = 1 if isinstance(entry._place, int) else len(as_array(entry._place, 1))
        inside = np.flatnonzero(
            as_array(listed.data is not None and lists.contains(entry._place, listed.data, size), size)
        )
        if len(inside) < size:
            entry.uses += self._entries(*context.outermost_for(over.mask, entry._case), over, None)
            if len(inside):
                entry._case, entry._place = (
                    take(entry._case, simplest(inside)),
                    take(entry._place, simplest(inside)),
                )
        return not len(inside)

    def _read(self, entry: Entry, record: Record) -> None:
        entry.steps += [Step(record, node) for node in record.steps if _is_step(node)]
        if not record.targets:
            return
        for node, target in record.targets.items():
            if isinstance(target, Record):
                entry.uses.append(
                    Entry(target.rowset.context, target.definition, target.rowset.case, None, target)
                )
            else:
                entry.uses += self._behind(node, target, entry)
        # Quantities come first, so that a reader follows the arithmetic before the conditions.
        distinct = dict.fromkeys(used for used in entry.uses if used is not entry)
        entry.uses[:] = sorted(distinct, key=lambda used: not isinstance(used._definition.kind, Number))

    def _behind(self, node: plan.Node, target: ReadFrom, entry: Entry) -> list[Entry]:
        assert isinstance(node, plan.Read)
        definitions = target.context.definitions
        definition = definitions[node.id]
        if definition.role == "reading" or definition.id == rows_of(entry.name):
            return []
        if definition.role in ("key", "rows"):
            table = definitions[definition.id.whole]
            return self._entries(target.context, target.case, table, None)
        return self._entries(target.context, target.case, definition, target.place)

    def _entries(
        self, context: Context, case: Index, definition: Definition, place: Index | None
    ) -> list[Entry]:
        if isinstance(case, int) and (place is None or isinstance(place, int)):
            return [self._one(context, definition, case, place)]
        codes = np.asarray(case * _PLACES + (0 if place is None else place))
        codes = codes if is_rising(codes) else np.unique(codes)
        if len(codes) <= FEW_ROWS:
            return [
                self._one(context, definition, code // _PLACES, None if place is None else code % _PLACES)
                for code in codes.tolist()
            ]
        known = self._shared.setdefault((context, definition.id), [])
        for rows, entry in known:
            if len(rows) == len(codes) and (rows == codes).all():
                return [entry]
        if len(known) >= _MOST_SHARED_ENTRIES or definition.cycle:
            # A filled-down rule reads one row fewer each time round, and must not get an entry for each.
            for rows, entry in known:
                if np.isin(codes, rows).all():
                    return [entry]
            codes = np.unique(np.concatenate([codes, *(rows for rows, _ in known)]))
        cases: Index = 0 if context.size == 1 else codes // _PLACES
        known.append((codes, Entry(context, definition, cases, None if place is None else codes % _PLACES)))
        return [known[-1][1]]

    def _one(self, context: Context, definition: Definition, case: int, place: int | None) -> Entry:
        key = (context, definition.id, case, place)
        if key not in self._single:
            self._single[key] = Entry(context, definition, case, place)
        return self._single[key]


def _is_step(node: plan.Node) -> TypeGuard[plan.Formula | plan.TieredSum]:
    return type(node) is plan.TieredSum or (type(node) is plan.Formula and node.purpose != "tier")


def _stop_tests(context: Context, table: Definition, case: int) -> Record:
    """The record of a table's `stop_when` on the rows that it kept."""
    assert table.stop_when is not None
    count = context.read(table.id, case).data.spread(1).size
    rowset = RowSet(context, Record(table, True), count, case, simplest(np.arange(count)))
    rowset.run(table.stop_when)
    return rowset.record
