"""Which facts a calculation would ask for, from the ones that it has.

A calculation stops where a fact is missing. This walk goes on: what is known picks its branch, and what is not
takes every branch. A fact that all the branches need is needed; one that only some need may be.
"""

import dataclasses
from collections.abc import Iterable, Iterator, Mapping
from enum import IntEnum
from typing import Any, NamedTuple, TypeAlias

from yakkan.diagnostics.stack import on_fresh_stack
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.rowset import Record, RowSet
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Node
from yakkan.plan.program import Definition
from yakkan.values.columns.column import EMPTY, Column, Lists


class Necessity(IntEnum):
    OPTIONAL = 1
    PERHAPS = 2
    NEEDED = 3


@dataclasses.dataclass(frozen=True, eq=False)
class PartialValue:
    """What is known of a value, and the facts that were not given and that it reads.

    A value that is blank has `blank_for`, the facts for want of which it is: they are needed once it is used.
    `blank_items` are the same for the items of a list.
    `refused` are the facts that a branch would refuse, and `stops` says that every branch does.
    """

    known: Any = None
    facts: Mapping[str, Necessity] = dataclasses.field(default_factory=dict)
    blank_for: frozenset[str] | None = None
    refused: frozenset[str] = frozenset()
    stops: bool = False
    blank_items: frozenset[str] = frozenset()

    def after(self, *others: "PartialValue", most: Necessity = Necessity.NEEDED) -> "PartialValue":
        """This outlook, with what some others read as well."""
        facts = dict(self.facts)
        for other in others:
            for name, level in other.facts.items():
                facts[name] = max(facts.get(name, Necessity.OPTIONAL), min(level, most))
        return dataclasses.replace(
            self, facts=facts, refused=self.refused.union(*(o.refused for o in others))
        )

    def settled(self, level: Necessity) -> "PartialValue":
        """The outlook once its blank is used, or tested."""
        if self.blank_for is None and not self.blank_items:
            return self
        return PartialValue(facts=dict.fromkeys(self.blank_items | (self.blank_for or set()), level)).after(
            self
        )


_UNKNOWN = PartialValue()
_Names: TypeAlias = Mapping[DefinitionId, PartialValue]
_CALCULABLE = (plan.Apply, plan.Contains, plan.Reduce, plan.Nth, plan.Several, plan.Split)


class _Bindings(NamedTuple):
    replaced: _Names
    parameters: Mapping[str, PartialValue]


class MissingFactFinder:
    """`defaults` holds, for each fact reached that has a default and is not routine, what that default reads."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._context = evaluation.context
        self._definitions = evaluation.program.definitions
        self._given = evaluation.context.facts(0).values
        self._seen: dict[tuple[DefinitionId, frozenset[tuple[DefinitionId, PartialValue]]], PartialValue] = {}
        self._inside: dict[tuple[str, frozenset[tuple[DefinitionId, PartialValue]]], _Names] = {}
        self.defaults: dict[str, PartialValue] = {}

    def of(self, name: DefinitionId) -> PartialValue:
        partial = self._definition(self._definitions[name], {}).settled(Necessity.NEEDED)
        refused = partial.refused - self._given.keys() if partial.stops else ()
        return partial.after(PartialValue(facts=dict.fromkeys(refused, Necessity.NEEDED)))

    def _bearing(self, definition: Definition, replaced: _Names) -> _Names:
        return {name: o for name, o in replaced.items() if self._definitions[name].bit & definition.mask}

    def _definition(self, definition: Definition, replaced: _Names) -> PartialValue:
        name = definition.id
        if name in replaced:
            return replaced[name]
        replaced = self._bearing(definition, replaced)
        key = name, frozenset(replaced.items())
        if key not in self._seen:
            self._seen[key] = _UNKNOWN
            partial = on_fresh_stack(self._walk, definition.body, _Bindings(replaced, {}))
            if definition.over is not None and definition.over != name:
                rows = self._definition(self._definitions[definition.over], replaced).settled(
                    Necessity.NEEDED
                )
                partial = rows if _is_empty(rows) else dataclasses.replace(partial, known=None).after(rows)
            elif partial.known is None and not replaced and Necessity.NEEDED not in partial.facts.values():
                column = self._context.read(name, 0)
                if column.fault is None:
                    partial = dataclasses.replace(partial, known=column.data, blank_for=None)
            self._seen[key] = partial
        return self._seen[key]

    def _used(self, node: Node, bindings: _Bindings) -> PartialValue:
        return self._walk(node, bindings).settled(Necessity.NEEDED)

    def _walk(self, node: Node, bindings: _Bindings) -> PartialValue:
        match node:
            case plan.Const():
                return PartialValue(node.value)
            case plan.Formula():
                return self._walk(node.body, bindings)
            case plan.Param():
                return bindings.parameters.get(node.name, _UNKNOWN)
            case plan.Blank():
                return PartialValue(blank_for=frozenset())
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
            case plan.HasValue():
                value = self._walk(node.value, bindings)
                known = False if value.blank_for is not None else None if value.known is None else True
                return PartialValue(known).after(value.settled(Necessity.OPTIONAL))
            case plan.Require():
                value = self._walk(node.value, bindings)
                test = self._walk(
                    node.test, bindings._replace(parameters={**bindings.parameters, node.name: value})
                )
                return value.after(test, most=Necessity.OPTIONAL)
            case plan.Logic():
                return self._logic(node, bindings)
            case plan.Conditional():
                return self._cases(node, bindings)
            case plan.Bind():
                values = {name: self._walk(value, bindings) for name, value in node.values}
                return self._walk(node.body, bindings._replace(parameters={**bindings.parameters, **values}))
            case plan.CallRule():
                return self._call(node, bindings)
            case plan.With():
                return self._walk(node.body, bindings._replace(replaced=self._with(node.settings, bindings)))
            case plan.InCase():
                return _UNKNOWN.after(self._used(node.case, bindings))
            case plan.Select():
                return self._listing(node, bindings)
            case plan.Concatenate():
                return self._join(node, bindings)
            case plan.GridColumn():
                cells = (self._used(node.cells[row], bindings) for row in node.worked)
                return _UNKNOWN.after(*cells, most=Necessity.PERHAPS)
            case plan.Pick():
                item = self._walk(node.item, bindings)
                return (
                    item
                    if item.blank_for is not None
                    else _UNKNOWN.after(item, self._used(node.value, bindings))
                )
            case plan.Prorate():
                amount = self._used(node.amount, bindings)
                return (
                    amount
                    if amount.known == 0
                    else _UNKNOWN.after(amount, *self._parts(node, bindings).values())
                )
            case _:
                parts = self._parts(node, bindings)
                result = _UNKNOWN
                if isinstance(node, _CALCULABLE) and all(part.known is not None for part in parts.values()):
                    result = self._calculated(node, parts)
                return result.after(*parts.values())

    def _parts(self, node: Node, bindings: _Bindings) -> dict[Node, PartialValue]:
        return {part: self._used(part, bindings) for part in _nodes_in(list(vars(node).values()))}

    def _calculated(self, node: Node, parts: Mapping[Node, PartialValue]) -> PartialValue:
        """The value of a node, with the known values of some of its parts put in."""

        def put_in(held: Any) -> Any:
            if isinstance(held, Node):
                return plan.Const(held.kind, parts[held].known) if held in parts else held
            return tuple(map(put_in, held)) if type(held) is tuple else held

        changes = {name: put_in(held) for name, held in vars(node).items()}
        record = Record(next(iter(self._definitions.values())), False)
        column: Column = RowSet(self._context, record, 1, 0).evaluate(type(node)(**changes))
        if column.fault is None:
            return PartialValue(column.data)
        return (
            PartialValue(blank_for=frozenset())
            if isinstance(column.fault, int) and column.fault < 0
            else _UNKNOWN
        )

    def _supplied(self, node: plan.Supplied, bindings: _Bindings) -> PartialValue:
        replaced, name = self._through(node.path, bindings), node.id.owner
        if node.id in replaced:
            return replaced[node.id]
        if node.row is not None:
            return _UNKNOWN.after(self._used(node.row, bindings))
        if node.id.role == "reading":
            return PartialValue(blank_for=frozenset())
        if name in self._given:
            return PartialValue(self._context.supplied(node.id).take(0).data)
        return PartialValue(facts={name: Necessity.OPTIONAL}, blank_for=frozenset())

    def _otherwise(self, node: plan.Otherwise, bindings: _Bindings) -> PartialValue:
        value = self._walk(node.value, bindings)
        if value.known is not None:
            return value
        fallback = self._walk(node.fallback, bindings)
        if value.blank_for is None:
            return value.after(fallback.settled(Necessity.PERHAPS), most=Necessity.PERHAPS)
        is_default = isinstance(node.fallback, plan.Formula) and node.fallback.purpose == "default"
        if not (is_default and isinstance(node.value, plan.Supplied)):
            return fallback.after(value.settled(Necessity.OPTIONAL))
        name = node.value.id.owner
        if self._context.evaluation.program.inputs[name].fact.routine and name not in fallback.refused:
            return fallback.after(value)
        self.defaults[name] = fallback.settled(Necessity.NEEDED).after(self.defaults.get(name, _UNKNOWN))
        is_blank = fallback.blank_for is not None and not fallback.blank_for
        return PartialValue(fallback.known, {name: Necessity.NEEDED}, frozenset() if is_blank else None)

    def _through(self, path: plan.Path, bindings: _Bindings) -> _Names:
        replaced = bindings.replaced
        for step in path:
            key = step.table, frozenset(replaced.items())
            if key not in self._inside:
                self._inside[key] = self._with(
                    self._definitions[DefinitionId(step.table)].settings, _Bindings(replaced, {})
                )
            replaced = self._inside[key]
        return replaced

    def _with(self, settings: Iterable[plan.Setting], bindings: _Bindings) -> _Names:
        replaced = dict(bindings.replaced)
        for name, node, is_partial in settings:
            value = self._walk(node, bindings)
            if is_partial:
                own = self._definition(self._definitions[name], bindings.replaced).settled(Necessity.PERHAPS)
                value = _UNKNOWN.after(value, own, most=Necessity.PERHAPS)
            # Values that are alike stand as one, so that what was found under one serves for the other.
            replaced[name] = (
                _UNKNOWN
                if value.known is None and not (value.facts or value.blank_items) and value.blank_for is None
                else value
            )
        return replaced

    def _read(self, node: plan.Read, bindings: _Bindings) -> PartialValue:
        definition, replaced = self._definitions[node.id], self._through(node.path, bindings)
        partial = self._definition(definition, replaced).after(
            *(self._used(step.row, bindings) for step in node.path)
        )
        if node.row is None:
            return partial
        row = self._walk(node.row, bindings)
        if row.blank_for is not None:
            return row
        if row.known is None or node.path or self._bearing(definition, replaced):
            return PartialValue(blank_for=partial.blank_for).after(partial, row)
        return self._calculated(node, {node.row: row}).after(partial, row)

    def _find(self, node: plan.Find, bindings: _Bindings) -> PartialValue:
        table, keys = self._walk(node.table, bindings), {key: self._used(key, bindings) for key in node.keys}
        if table.blank_for is not None or _is_empty(table):
            return PartialValue(blank_for=table.blank_for or frozenset()).after(table, *keys.values())
        is_known = (
            table.known is not None
            and not node.table.path
            and all(k.known is not None for k in keys.values())
        )
        return (self._calculated(node, keys) if is_known else _UNKNOWN).after(table, *keys.values())

    def _call(self, node: plan.CallRule, bindings: _Bindings) -> PartialValue:
        definition = self._definitions[node.id]
        values = zip(definition.parameters, node.arguments, strict=True)
        arguments = {name: self._walk(value, bindings) for (name, _), value in values}
        return on_fresh_stack(
            self._walk, definition.body, _Bindings(self._through(node.path, bindings), arguments)
        )

    def _join(self, node: plan.Concatenate, bindings: _Bindings) -> PartialValue:
        parts, blank_items = dict[Node, PartialValue](), set[str]()
        for part, is_list in node.parts:
            partial = parts[part] = self._walk(part, bindings)
            blank_items |= partial.blank_items
            if is_list and partial.blank_for is not None:
                parts[part] = partial.settled(Necessity.NEEDED)
            else:
                blank_items |= partial.blank_for or set()
        if all(part.known is not None for part in parts.values()):
            return self._calculated(node, parts).after(*parts.values())
        return PartialValue(blank_items=frozenset(blank_items)).after(*parts.values())

    def _listing(self, node: plan.Select, bindings: _Bindings) -> PartialValue:
        source = self._walk(node.source, bindings)
        tests = [step.test for step in node.steps if isinstance(step, plan.Keep)]
        if source.blank_items and any(map(_tests_for_blank, tests)):
            source = source.settled(Necessity.OPTIONAL)
        source = source.settled(Necessity.NEEDED)
        if _is_empty(source):
            return PartialValue(EMPTY).after(source)
        partial, most = _UNKNOWN.after(source), Necessity.NEEDED
        for step in node.steps:
            parts = [self._used(part, bindings) for part in _nodes_in(step)]
            partial = partial.after(*parts, most=most)
            if isinstance(step, plan.Keep) and parts[0].known is False:
                return PartialValue(EMPTY).after(partial)
            if isinstance(step, plan.MatchKeys) or (isinstance(step, plan.Keep) and parts[0].known is None):
                most = Necessity.PERHAPS
        return partial.after(self._used(node.value, bindings), most=most)

    def _logic(self, node: plan.Logic, bindings: _Bindings) -> PartialValue:
        partial, most = PartialValue(not node.stops_on), Necessity.NEEDED
        for term in node.terms:
            value = self._used(term, bindings)
            partial = partial.after(value, most=most)
            if value.known is node.stops_on:
                return PartialValue(node.stops_on).after(partial)
            if value.known is None:
                partial, most = _UNKNOWN.after(partial), Necessity.PERHAPS
        return partial

    def _cases(self, node: plan.Conditional, bindings: _Bindings) -> PartialValue:
        tests, ways, last = _UNKNOWN, list[PartialValue](), node.last
        for when, value in node.arms:
            test = self._used(when, bindings)
            tests = tests.after(
                test, most=Necessity.NEEDED if all(way.stops for way in ways) else Necessity.PERHAPS
            )
            if test.known is True and isinstance(value, plan.Refuse) and value.fact not in self._given:
                # Giving the fact lifts the refusal, and then the later cases are reached.
                tests = tests.after(
                    PartialValue(facts={value.fact: Necessity.NEEDED}, refused=frozenset([value.fact]))
                )
            elif test.known is True:
                last = value
                break
            elif test.known is None:
                ways.append(self._walk(value, bindings))
        ways.append(self._walk(last, bindings))
        going = [way for way in ways if not way.stops] or ways[-1:]
        if len(going) == 1:
            return going[0].after(tests, *(way for way in ways if way.stops))
        going = [way.settled(Necessity.NEEDED) for way in going]
        everywhere = {
            name: Necessity.NEEDED
            for name in going[0].facts
            if all(w.facts.get(name) is Necessity.NEEDED for w in going)
        }
        return PartialValue(facts=everywhere).after(tests).after(*going, *ways, most=Necessity.PERHAPS)


def _is_empty(partial: PartialValue) -> bool:
    return isinstance(partial.known, Lists) and not partial.known.spread(1).size


def _tests_for_blank(node: Node) -> bool:
    return isinstance(node, plan.HasValue) or any(map(_tests_for_blank, _nodes_in(list(vars(node).values()))))


def _nodes_in(held: Any) -> Iterator[Node]:
    if isinstance(held, Node):
        yield held
    elif isinstance(held, tuple | list) and not isinstance(held, Lists):
        for item in held:
            yield from _nodes_in(item)
