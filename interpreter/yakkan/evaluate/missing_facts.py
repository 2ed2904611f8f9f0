"""A partial evaluator, which finds the facts that a calculation would ask for if it could go on.

A calculation stops where a fact is missing. This walk of the plan does not: a test that is known picks its branch, and
one that is unknown takes every branch. A fact is needed if all the branches need it, and perhaps needed if only some
do. The walk does no arithmetic of its own. Where all of a node's operands are known, it asks the evaluator.
"""

from collections.abc import Iterable, Mapping
from enum import IntEnum
from typing import Any, NamedTuple, TypeAlias, assert_never

from attrs import evolve, field, frozen

from yakkan.diagnostics.stack import on_fresh_stack
from yakkan.evaluate.context import Context
from yakkan.evaluate.rowset import Record, RowSet
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Node
from yakkan.plan.program import Definition
from yakkan.values.columns.column import EMPTY, Column, Lists


class Necessity(IntEnum):
    """How surely a calculation needs a fact."""

    OPTIONAL = 1
    PERHAPS = 2
    NEEDED = 3


OPTIONAL, PERHAPS, NEEDED = Necessity


@frozen(eq=False)
class PartialValue:
    """What is known of a value while some facts are missing, and which of those facts it reads.

    >>> power = PartialValue(blank_for=frozenset({"power"}))
    >>> power.facts, power.used().facts
    ({}, {'power': <Necessity.NEEDED: 3>})
    >>> PartialValue(True).plus(power.used(), at_most=PERHAPS).facts
    {'power': <Necessity.PERHAPS: 2>}
    """

    known: Any = None
    """The value, as the data of a column of one row. None means that it is unknown."""
    facts: Mapping[str, Necessity] = field(factory=dict)
    blank_for: frozenset[str] | None = None
    """Set if the value is surely blank: the missing facts that make it so. They are needed only once it is used."""
    blank_items: frozenset[str] = frozenset()
    """The same, for the items of a list."""
    refused: frozenset[str] = frozenset()
    """The facts that some branch would refuse."""
    stops: bool = False
    """Whether every branch ends in a refusal."""

    def plus(self, *others: "PartialValue", at_most: Necessity = NEEDED) -> "PartialValue":
        """The same value, with the facts that some others read and refuse added to its own."""
        facts, refused = dict(self.facts), self.refused
        for other in others:
            refused = refused | other.refused if other.refused else refused
            for name, level in other.facts.items():
                if (level := at_most if level > at_most else level) > facts.get(name, 0):
                    facts[name] = level
        return PartialValue(self.known, facts, self.blank_for, self.blank_items, refused, self.stops)

    def used(self, level: Necessity = NEEDED) -> "PartialValue":
        """The value once something uses it, so that the facts for want of which it is blank are asked for."""
        if self.blank_for is None and not self.blank_items:
            return self
        return PartialValue(facts=dict.fromkeys(self.blank_items.union(self.blank_for or ()), level)).plus(
            self
        )

    @property
    def is_empty_list(self) -> bool:
        return isinstance(self.known, Lists) and not self.known.spread(1).size


_UNKNOWN, _BLANK = PartialValue(), PartialValue(blank_for=frozenset())
_Replaced: TypeAlias = Mapping[DefinitionId, PartialValue]
_Key: TypeAlias = tuple[DefinitionId, frozenset[tuple[DefinitionId, PartialValue]]]


class _Bindings(NamedTuple):
    """The definitions that a `with` has replaced, and the parameters, at some point of the walk."""

    replaced: _Replaced
    parameters: Mapping[str, PartialValue] = {}

    def binding(self, values: Mapping[str, PartialValue]) -> "_Bindings":
        return _Bindings(self.replaced, {**self.parameters, **values})


class _KnownOperands(RowSet):
    """A row set of one row, on which some nodes are not evaluated because their values are known."""

    known: Mapping[Node, PartialValue]

    def evaluate(self, node: Node) -> Column:
        return Column(self.known[node].known) if node in self.known else super().evaluate(node)


class MissingFactFinder:
    """The partial evaluator, for the one case of a context. `needs.needs` turns what it finds into a list for the user."""

    def __init__(self, context: Context, *, takes_defaults: bool = True) -> None:
        self._takes_defaults = takes_defaults
        """If not, any fact that is not given may have any value, so that every fact that could matter is reached."""
        self._context, self._definitions, self._given = context, context.definitions, context.facts(0).values
        self._seen: dict[_Key, PartialValue] = {}
        self._inside: dict[_Key, _Replaced] = {}
        self.defaults: dict[str, PartialValue] = {}
        """The default of each missing fact that was reached, unless the fact is routine."""

    def of(self, id: DefinitionId) -> Mapping[str, Necessity]:
        """The missing facts that a definition reads."""
        value = self._definition(id, {}).used()
        refused = value.refused - self._given.keys() if value.stops else ()
        return {**value.facts, **dict.fromkeys(refused, NEEDED)}

    def _relevant(self, definition: Definition, replaced: _Replaced) -> _Replaced:
        """The replacements that can change a definition."""
        return {id: value for id, value in replaced.items() if self._definitions[id].bit & definition.mask}

    def _definition(self, id: DefinitionId, replaced: _Replaced) -> PartialValue:
        if id in replaced:
            return replaced[id]
        definition = self._definitions[id]
        replaced = self._relevant(definition, replaced)
        if (key := (id, frozenset(replaced.items()))) not in self._seen:
            self._seen[key] = _UNKNOWN  # A rule may read its own earlier rows.
            value = on_fresh_stack(self._walk, definition.body, _Bindings(replaced))
            if definition.over is not None and definition.over != id:
                rows = self._definition(definition.over, replaced).used()
                value = rows if rows.is_empty_list else evolve(value, known=None).plus(rows)
            elif value.known is None and not replaced and self._may_be_known(value):
                column = self._context.read(id, 0)
                if column.fault is None:
                    value = evolve(value, known=column.data, blank_for=None)
            self._seen[key] = value
        return self._seen[key]

    def _may_be_known(self, value: PartialValue) -> bool:
        return NEEDED not in value.facts.values() if self._takes_defaults else not value.facts

    def _used(self, nodes: Iterable[Node], bindings: _Bindings) -> list[PartialValue]:
        return [self._walk(node, bindings).used() for node in nodes]

    def _walk(self, node: Node, bindings: _Bindings) -> PartialValue:
        match node:
            case plan.Const():
                return PartialValue(node.value)
            case plan.Formula():
                return self._walk(node.body, bindings)
            case plan.Param():
                return bindings.parameters.get(node.name, _UNKNOWN)
            case plan.Blank():
                return _BLANK
            case plan.Missing():
                return _UNKNOWN if node.id.column else PartialValue(blank_for=frozenset([node.id.owner]))
            case plan.Refuse():
                return PartialValue(refused=frozenset([node.fact]), stops=True)
            case plan.Supplied():
                return self._supplied(node, bindings)
            case plan.Read():
                return self._read(node, bindings)
            case plan.Find():
                return self._find(node, bindings)
            case plan.Otherwise():
                return self._otherwise(node, bindings)
            case plan.Logic():
                return self._and_or(node, bindings)
            case plan.Conditional():
                return self._conditional(node, bindings)
            case plan.Select():
                return self._select(node, bindings)
            case plan.Concatenate():
                return self._concatenate(node, bindings)
            case plan.HasValue():
                value = self._walk(node.value, bindings)
                known = False if value.blank_for is not None else None if value.known is None else True
                return PartialValue(known).plus(value.used(OPTIONAL))
            case plan.Require():
                value = self._walk(node.value, bindings)
                return value.plus(
                    self._walk(node.test, bindings.binding({node.name: value})), at_most=OPTIONAL
                )
            case plan.Bind():
                values = {name: self._walk(value, bindings) for name, value in node.values}
                return self._walk(node.body, bindings.binding(values))
            case plan.CallRule():
                rule = self._definitions[node.id]
                arguments = zip(dict(rule.parameters), node.arguments, strict=True)
                values = {name: self._walk(value, bindings) for name, value in arguments}
                return on_fresh_stack(self._walk, rule.body, _Bindings(self._through(node, bindings), values))
            case plan.With():
                return self._walk(node.body, bindings._replace(replaced=self._with(node.settings, bindings)))
            case plan.InCase():
                return _UNKNOWN.plus(*self._used([node.case], bindings))
            case plan.GridColumn():
                cells = self._used((node.cells[row] for row in node.worked), bindings)
                return _UNKNOWN.plus(*cells, at_most=PERHAPS)
            case plan.Pick():
                if (item := self._walk(node.item, bindings)).blank_for is not None:
                    return item
                return _UNKNOWN.plus(item, *self._used([node.value], bindings))
            case plan.Prorate():
                if (amount := self._walk(node.amount, bindings).used()).known == 0:
                    return amount
                return _UNKNOWN.plus(amount, *self._used([node.part, node.whole], bindings))
            case plan.Apply() | plan.Contains() | plan.Reduce() | plan.Nth() | plan.Several() | plan.Split():
                return self._calculated(node, plan.children(node), self._used(plan.children(node), bindings))
            case (plan.Own() | plan.ListedItem() | plan.RowAbove() | plan.OwnPlace() | plan.Generate()) | (
                plan.Adjust() | plan.TierPortion() | plan.TieredSum()
            ):
                return _UNKNOWN.plus(*self._used(plan.children(node), bindings))
            case _:
                assert_never(node)

    def _calculated(self, node: Node, operands: Iterable[Node], values: list[PartialValue]) -> PartialValue:
        """A node's value, from the evaluator, if the values of these operands are all known."""
        if any(value.known is None for value in values):
            return _UNKNOWN.plus(*values)
        # No fault is worded here, so it does not matter which definition the record names.
        rowset = _KnownOperands(self._context, Record(next(iter(self._definitions.values())), False), 1, 0)
        rowset.known = dict(zip(operands, values, strict=True))
        column = rowset.evaluate(node)
        if column.fault is None:
            return PartialValue(column.data).plus(*values)
        return (_BLANK if isinstance(column.fault, int) and column.fault < 0 else _UNKNOWN).plus(*values)

    def _supplied(self, node: plan.Supplied, bindings: _Bindings) -> PartialValue:
        if node.id in (replaced := self._through(node, bindings)):
            return replaced[node.id]
        if node.row is not None:
            return _UNKNOWN.plus(*self._used([node.row], bindings))
        if node.id.role == "reading":
            return _BLANK
        if node.id.owner in self._given:
            return PartialValue(self._context.supplied(node.id).take(0).data)
        return evolve(_BLANK if self._takes_defaults else _UNKNOWN, facts={node.id.owner: OPTIONAL})

    def _otherwise(self, node: plan.Otherwise, bindings: _Bindings) -> PartialValue:
        if (value := self._walk(node.value, bindings)).known is not None:
            return value
        fallback = self._walk(node.fallback, bindings)
        if value.blank_for is None:
            return value.plus(fallback.used(PERHAPS), at_most=PERHAPS)
        is_default = isinstance(node.fallback, plan.Formula) and node.fallback.purpose == "default"
        if not (is_default and isinstance(node.value, plan.Supplied)):
            return fallback.plus(value.used(OPTIONAL))
        name = node.value.id.owner
        if self._context.evaluation.program.inputs[name].fact.routine and name not in fallback.refused:
            return fallback.plus(value)
        # What the default reads is kept apart, since the user may give either the fact or those.
        self.defaults[name] = fallback.used().plus(self.defaults.get(name, _UNKNOWN))
        return PartialValue(
            fallback.known, {name: NEEDED}, None if fallback.blank_for else fallback.blank_for
        )

    def _through(self, node: plan.Read | plan.Supplied | plan.CallRule, bindings: _Bindings) -> _Replaced:
        """What is replaced inside the `with` tables on a node's path."""
        replaced = bindings.replaced
        for table in (DefinitionId(step.table) for step in node.path):
            if (key := (table, frozenset(replaced.items()))) not in self._inside:
                self._inside[key] = self._with(self._definitions[table].settings, _Bindings(replaced))
            replaced = self._inside[key]
        return replaced

    def _with(self, settings: Iterable[plan.Setting], bindings: _Bindings) -> _Replaced:
        replaced = dict(bindings.replaced)
        for id, node, is_partial in settings:
            value = self._walk(node, bindings)
            if is_partial:
                own = self._definition(id, bindings.replaced).used(PERHAPS)
                value = _UNKNOWN.plus(value, own, at_most=PERHAPS)
            # All values of which nothing is known are one object, so that `_seen` serves for them all.
            is_bare = (
                value.known is None and value.blank_for is None and not (value.facts or value.blank_items)
            )
            replaced[id] = _UNKNOWN if is_bare else value
        return replaced

    def _read(self, node: plan.Read, bindings: _Bindings) -> PartialValue:
        replaced = self._through(node, bindings)
        value = self._definition(node.id, replaced).plus(*self._used((s.row for s in node.path), bindings))
        if node.row is None:
            return value
        if (row := self._walk(node.row, bindings)).blank_for is not None:
            return row
        if row.known is None or node.path or self._relevant(self._definitions[node.id], replaced):
            return PartialValue(blank_for=value.blank_for).plus(value, row)
        return self._calculated(node, [node.row], [row]).plus(value)

    def _find(self, node: plan.Find, bindings: _Bindings) -> PartialValue:
        table, keys = self._walk(node.table, bindings), self._used(node.keys, bindings)
        if table.blank_for is not None or table.is_empty_list:
            return PartialValue(blank_for=table.blank_for or frozenset()).plus(table, *keys)
        if table.known is None or node.table.path:
            return _UNKNOWN.plus(table, *keys)
        return self._calculated(node, node.keys, keys).plus(table)

    def _concatenate(self, node: plan.Concatenate, bindings: _Bindings) -> PartialValue:
        values, blank_items = list[PartialValue](), frozenset[str]()
        for part, is_list in node.parts:
            value = self._walk(part, bindings)
            blank_items = blank_items.union(value.blank_items, () if is_list else value.blank_for or ())
            values.append(value.used() if is_list and value.blank_for is not None else value)
        joined = self._calculated(node, plan.children(node), values)
        return joined if joined.known is not None else evolve(joined, blank_items=blank_items)

    def _select(self, node: plan.Select, bindings: _Bindings) -> PartialValue:
        source = self._walk(node.source, bindings)
        tested = (part for step in node.steps if isinstance(step, plan.Keep) for part in plan.walk(step.test))
        skips_blanks = source.blank_items and any(isinstance(part, plan.HasValue) for part in tested)
        source = source.used(OPTIONAL if skips_blanks else NEEDED)
        if source.is_empty_list:
            return PartialValue(EMPTY).plus(source)
        result, level = _UNKNOWN.plus(source), NEEDED
        for step in node.steps:
            parts = self._used(plan.step_children(step), bindings)
            result = result.plus(*parts, at_most=level)
            if isinstance(step, plan.Keep) and parts[0].known is False:
                return PartialValue(EMPTY).plus(result)
            if isinstance(step, plan.MatchKeys) or (isinstance(step, plan.Keep) and parts[0].known is None):
                level = PERHAPS  # The step may leave no item.
        return result.plus(*self._used([node.value], bindings), at_most=level)

    def _and_or(self, node: plan.Logic, bindings: _Bindings) -> PartialValue:
        result, level = PartialValue(not node.stops_on), NEEDED
        for term in node.terms:
            value = self._walk(term, bindings).used()
            result = result.plus(value, at_most=level)
            if value.known is node.stops_on:
                return PartialValue(node.stops_on).plus(result)
            if value.known is None:
                result, level = _UNKNOWN.plus(result), PERHAPS
        return result

    def _conditional(self, node: plan.Conditional, bindings: _Bindings) -> PartialValue:
        tests, branches, last = _UNKNOWN, list[PartialValue](), node.last
        for when, value in node.arms:
            test = self._walk(when, bindings).used()
            tests = tests.plus(test, at_most=NEEDED if all(branch.stops for branch in branches) else PERHAPS)
            if test.known is True and isinstance(value, plan.Refuse) and value.fact not in self._given:
                # Giving the fact lifts the refusal, and then the later arms are reached.
                tests = tests.plus(PartialValue(facts={value.fact: NEEDED}, refused=frozenset([value.fact])))
            elif test.known is True:
                last = value
                break
            elif test.known is None:
                branches.append(self._walk(value, bindings))
        branches.append(self._walk(last, bindings))
        going = [branch for branch in branches if not branch.stops] or branches[-1:]
        if len(going) == 1:
            return going[0].plus(tests, *(branch for branch in branches if branch.stops))
        going = [branch.used() for branch in going]
        by_all = {name: NEEDED for name in going[0].facts if all(b.facts.get(name) is NEEDED for b in going)}
        return PartialValue(facts=by_all).plus(tests).plus(*going, *branches, at_most=PERHAPS)
