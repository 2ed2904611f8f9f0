"""Which facts a calculation would ask for, from the ones that it has.

A calculation stops where a fact is missing. This walk goes on: what is known picks its branch, and what is not
takes every branch. A fact that all the branches need is needed; one that only some need may be.
"""

import dataclasses
from collections.abc import Iterable, Iterator, Mapping
from enum import IntEnum
from typing import Any, NamedTuple, TypeAlias

from yakkan.diagnostics.stack import with_room
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.rowset import Record, Scope
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Node
from yakkan.plan.program import Definition
from yakkan.values.columns.column import EMPTY, Column, Lists


class Level(IntEnum):
    OPTIONAL = 1
    PERHAPS = 2
    NEEDED = 3


@dataclasses.dataclass(frozen=True, eq=False)
class Outlook:
    """What is known of a value, and the facts that were not given and that it reads.

    A value that is blank has `blank_for`, the facts for want of which it is: they are needed once it is used.
    `blank_items` are the same for the items of a list.
    `refused` are the facts that a branch would refuse, and `stops` says that every branch does.
    """

    known: Any = None
    facts: Mapping[str, Level] = dataclasses.field(default_factory=dict)
    blank_for: frozenset[str] | None = None
    refused: frozenset[str] = frozenset()
    stops: bool = False
    blank_items: frozenset[str] = frozenset()

    def after(self, *others: "Outlook", most: Level = Level.NEEDED) -> "Outlook":
        """This outlook, with what some others read as well."""
        facts = dict(self.facts)
        for other in others:
            for name, level in other.facts.items():
                facts[name] = max(facts.get(name, Level.OPTIONAL), min(level, most))
        return dataclasses.replace(
            self, facts=facts, refused=self.refused.union(*(o.refused for o in others))
        )

    def settled(self, level: Level) -> "Outlook":
        """The outlook once its blank is used, or tested."""
        if self.blank_for is None and not self.blank_items:
            return self
        return Outlook(facts=dict.fromkeys(self.blank_items | (self.blank_for or set()), level)).after(self)


_UNKNOWN = Outlook()
_Names: TypeAlias = Mapping[str, Outlook]
_CALCULABLE = (plan.Apply, plan.Contains, plan.Reduce, plan.Nth, plan.Several, plan.Split)


class _Sight(NamedTuple):
    replaced: _Names
    parameters: _Names


class Foresight:
    """`defaults` holds, for each fact reached that has a default and is not routine, what that default reads."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._world = evaluation.world
        self._definitions = evaluation.program.definitions
        self._given = evaluation.world.facts(0).values
        self._seen: dict[tuple[str, frozenset[tuple[str, Outlook]]], Outlook] = {}
        self._inside: dict[tuple[str, frozenset[tuple[str, Outlook]]], _Names] = {}
        self.defaults: dict[str, Outlook] = {}

    def of(self, name: str) -> Outlook:
        outlook = self._definition(self._definitions[name], {}).settled(Level.NEEDED)
        refused = outlook.refused - self._given.keys() if outlook.stops else ()
        return outlook.after(Outlook(facts=dict.fromkeys(refused, Level.NEEDED)))

    def _bearing(self, definition: Definition, replaced: _Names) -> _Names:
        return {name: o for name, o in replaced.items() if self._definitions[name].bit & definition.mask}

    def _definition(self, definition: Definition, replaced: _Names) -> Outlook:
        name = definition.name
        if name in replaced:
            return replaced[name]
        replaced = self._bearing(definition, replaced)
        key = name, frozenset(replaced.items())
        if key not in self._seen:
            self._seen[key] = _UNKNOWN
            outlook = with_room(self._walk, definition.body, _Sight(replaced, {}))
            if definition.over is not None and definition.over != name:
                rows = self._definition(self._definitions[definition.over], replaced).settled(Level.NEEDED)
                outlook = rows if _is_empty(rows) else dataclasses.replace(outlook, known=None).after(rows)
            elif outlook.known is None and not replaced and Level.NEEDED not in outlook.facts.values():
                column = self._world.read(name, 0)
                if column.fault is None:
                    outlook = dataclasses.replace(outlook, known=column.data, blank_for=None)
            self._seen[key] = outlook
        return self._seen[key]

    def _used(self, node: Node, sight: _Sight) -> Outlook:
        return self._walk(node, sight).settled(Level.NEEDED)

    def _walk(self, node: Node, sight: _Sight) -> Outlook:
        match node:
            case plan.Const():
                return Outlook(node.value)
            case plan.Formula():
                return self._walk(node.body, sight)
            case plan.Param():
                return sight.parameters.get(node.name, _UNKNOWN)
            case plan.Blank():
                return Outlook(blank_for=frozenset())
            case plan.Missing():
                return _UNKNOWN if "." in node.name else Outlook(blank_for=frozenset([_fact_of(node.name)]))
            case plan.Refuse():
                return Outlook(refused=frozenset([node.fact]), stops=True)
            case plan.Supplied():
                return self._supplied(node, sight)
            case plan.Read():
                return self._read(node, sight)
            case plan.Find():
                return self._find(node, sight)
            case plan.Otherwise():
                return self._otherwise(node, sight)
            case plan.HasValue():
                value = self._walk(node.value, sight)
                known = False if value.blank_for is not None else None if value.known is None else True
                return Outlook(known).after(value.settled(Level.OPTIONAL))
            case plan.Require():
                value = self._walk(node.value, sight)
                test = self._walk(
                    node.test, sight._replace(parameters={**sight.parameters, node.name: value})
                )
                return value.after(test, most=Level.OPTIONAL)
            case plan.Logic():
                return self._logic(node, sight)
            case plan.Cases():
                return self._cases(node, sight)
            case plan.Bind():
                values = {name: self._walk(value, sight) for name, value in node.values}
                return self._walk(node.body, sight._replace(parameters={**sight.parameters, **values}))
            case plan.Call():
                return self._call(node, sight)
            case plan.With():
                return self._walk(node.body, sight._replace(replaced=self._with(node.settings, sight)))
            case plan.InCase():
                return _UNKNOWN.after(self._used(node.case, sight))
            case plan.Listing():
                return self._listing(node, sight)
            case plan.Join():
                return self._join(node, sight)
            case plan.GridColumn():
                cells = (self._used(node.cells[row], sight) for row in node.worked)
                return _UNKNOWN.after(*cells, most=Level.PERHAPS)
            case plan.Pick():
                item = self._walk(node.item, sight)
                return (
                    item
                    if item.blank_for is not None
                    else _UNKNOWN.after(item, self._used(node.value, sight))
                )
            case plan.Prorate():
                amount = self._used(node.amount, sight)
                return (
                    amount
                    if amount.known == 0
                    else _UNKNOWN.after(amount, *self._parts(node, sight).values())
                )
            case _:
                parts = self._parts(node, sight)
                result = _UNKNOWN
                if isinstance(node, _CALCULABLE) and all(part.known is not None for part in parts.values()):
                    result = self._calculated(node, parts)
                return result.after(*parts.values())

    def _parts(self, node: Node, sight: _Sight) -> dict[Node, Outlook]:
        return {part: self._used(part, sight) for part in _nodes_in(list(vars(node).values()))}

    def _calculated(self, node: Node, parts: Mapping[Node, Outlook]) -> Outlook:
        """The value of a node, with the known values of some of its parts put in."""

        def put_in(held: Any) -> Any:
            if isinstance(held, Node):
                return plan.Const(held.kind, parts[held].known) if held in parts else held
            return tuple(map(put_in, held)) if type(held) is tuple else held

        changes = {name: put_in(held) for name, held in vars(node).items()}
        record = Record(next(iter(self._definitions.values())), False)
        column: Column = Scope(self._world, record, 1, 0).evaluate(type(node)(**changes))
        if column.fault is None:
            return Outlook(column.data)
        return (
            Outlook(blank_for=frozenset()) if isinstance(column.fault, int) and column.fault < 0 else _UNKNOWN
        )

    def _supplied(self, node: plan.Supplied, sight: _Sight) -> Outlook:
        replaced, name = self._through(node.path, sight), _fact_of(node.name)
        if node.name in replaced:
            return replaced[node.name]
        if node.row is not None:
            return _UNKNOWN.after(self._used(node.row, sight))
        if name in self._given:
            return Outlook(self._world.supplied(node.name).take(0).data)
        if name not in self._world.evaluation.program.inputs:
            return Outlook(blank_for=frozenset())
        return Outlook(facts={name: Level.OPTIONAL}, blank_for=frozenset())

    def _otherwise(self, node: plan.Otherwise, sight: _Sight) -> Outlook:
        value = self._walk(node.value, sight)
        if value.known is not None:
            return value
        fallback = self._walk(node.fallback, sight)
        if value.blank_for is None:
            return value.after(fallback.settled(Level.PERHAPS), most=Level.PERHAPS)
        is_default = isinstance(node.fallback, plan.Formula) and node.fallback.purpose == "default"
        if not (is_default and isinstance(node.value, plan.Supplied)):
            return fallback.after(value.settled(Level.OPTIONAL))
        name = _fact_of(node.value.name)
        if self._world.evaluation.program.inputs[name].fact.routine and name not in fallback.refused:
            return fallback.after(value)
        self.defaults[name] = fallback.settled(Level.NEEDED).after(self.defaults.get(name, _UNKNOWN))
        is_blank = fallback.blank_for is not None and not fallback.blank_for
        return Outlook(fallback.known, {name: Level.NEEDED}, frozenset() if is_blank else None)

    def _through(self, path: plan.Path, sight: _Sight) -> _Names:
        replaced = sight.replaced
        for step in path:
            key = step.table, frozenset(replaced.items())
            if key not in self._inside:
                self._inside[key] = self._with(self._definitions[step.table].settings, _Sight(replaced, {}))
            replaced = self._inside[key]
        return replaced

    def _with(self, settings: Iterable[plan.Setting], sight: _Sight) -> _Names:
        replaced = dict(sight.replaced)
        for name, node, is_partial in settings:
            value = self._walk(node, sight)
            if is_partial:
                own = self._definition(self._definitions[name], sight.replaced).settled(Level.PERHAPS)
                value = _UNKNOWN.after(value, own, most=Level.PERHAPS)
            # Values that are alike stand as one, so that what was found under one serves for the other.
            replaced[name] = (
                _UNKNOWN
                if value.known is None and not (value.facts or value.blank_items) and value.blank_for is None
                else value
            )
        return replaced

    def _read(self, node: plan.Read, sight: _Sight) -> Outlook:
        definition, replaced = self._definitions[node.name], self._through(node.path, sight)
        outlook = self._definition(definition, replaced).after(
            *(self._used(step.row, sight) for step in node.path)
        )
        if node.row is None:
            return outlook
        row = self._walk(node.row, sight)
        if row.blank_for is not None:
            return row
        if row.known is None or node.path or self._bearing(definition, replaced):
            return Outlook(blank_for=outlook.blank_for).after(outlook, row)
        return self._calculated(node, {node.row: row}).after(outlook, row)

    def _find(self, node: plan.Find, sight: _Sight) -> Outlook:
        table, keys = self._walk(node.table, sight), {key: self._used(key, sight) for key in node.keys}
        if table.blank_for is not None or _is_empty(table):
            return Outlook(blank_for=table.blank_for or frozenset()).after(table, *keys.values())
        is_known = (
            table.known is not None
            and not node.table.path
            and all(k.known is not None for k in keys.values())
        )
        return (self._calculated(node, keys) if is_known else _UNKNOWN).after(table, *keys.values())

    def _call(self, node: plan.Call, sight: _Sight) -> Outlook:
        definition = self._definitions[node.name]
        values = zip(definition.parameters, node.arguments, strict=True)
        arguments = {name: self._walk(value, sight) for (name, _), value in values}
        return with_room(self._walk, definition.body, _Sight(self._through(node.path, sight), arguments))

    def _join(self, node: plan.Join, sight: _Sight) -> Outlook:
        parts, blank_items = dict[Node, Outlook](), set[str]()
        for part, is_list in node.parts:
            outlook = parts[part] = self._walk(part, sight)
            blank_items |= outlook.blank_items
            if is_list and outlook.blank_for is not None:
                parts[part] = outlook.settled(Level.NEEDED)
            else:
                blank_items |= outlook.blank_for or set()
        if all(part.known is not None for part in parts.values()):
            return self._calculated(node, parts).after(*parts.values())
        return Outlook(blank_items=frozenset(blank_items)).after(*parts.values())

    def _listing(self, node: plan.Listing, sight: _Sight) -> Outlook:
        source = self._walk(node.source, sight)
        tests = [step.test for step in node.steps if isinstance(step, plan.Keep)]
        if source.blank_items and any(map(_tests_for_blank, tests)):
            source = source.settled(Level.OPTIONAL)
        source = source.settled(Level.NEEDED)
        if _is_empty(source):
            return Outlook(EMPTY).after(source)
        outlook, most = _UNKNOWN.after(source), Level.NEEDED
        for step in node.steps:
            parts = [self._used(part, sight) for part in _nodes_in(step)]
            outlook = outlook.after(*parts, most=most)
            if isinstance(step, plan.Keep) and parts[0].known is False:
                return Outlook(EMPTY).after(outlook)
            if isinstance(step, plan.Match) or (isinstance(step, plan.Keep) and parts[0].known is None):
                most = Level.PERHAPS
        return outlook.after(self._used(node.value, sight), most=most)

    def _logic(self, node: plan.Logic, sight: _Sight) -> Outlook:
        outlook, most = Outlook(not node.stops_on), Level.NEEDED
        for term in node.terms:
            value = self._used(term, sight)
            outlook = outlook.after(value, most=most)
            if value.known is node.stops_on:
                return Outlook(node.stops_on).after(outlook)
            if value.known is None:
                outlook, most = _UNKNOWN.after(outlook), Level.PERHAPS
        return outlook

    def _cases(self, node: plan.Cases, sight: _Sight) -> Outlook:
        tests, ways, last = _UNKNOWN, list[Outlook](), node.last
        for when, value in node.arms:
            test = self._used(when, sight)
            tests = tests.after(test, most=Level.NEEDED if all(way.stops for way in ways) else Level.PERHAPS)
            if test.known is True and isinstance(value, plan.Refuse) and value.fact not in self._given:
                # Giving the fact lifts the refusal, and then the later cases are reached.
                tests = tests.after(
                    Outlook(facts={value.fact: Level.NEEDED}, refused=frozenset([value.fact]))
                )
            elif test.known is True:
                last = value
                break
            elif test.known is None:
                ways.append(self._walk(value, sight))
        ways.append(self._walk(last, sight))
        going = [way for way in ways if not way.stops] or ways[-1:]
        if len(going) == 1:
            return going[0].after(tests, *(way for way in ways if way.stops))
        going = [way.settled(Level.NEEDED) for way in going]
        everywhere = {
            name: Level.NEEDED
            for name in going[0].facts
            if all(w.facts.get(name) is Level.NEEDED for w in going)
        }
        return Outlook(facts=everywhere).after(tests).after(*going, *ways, most=Level.PERHAPS)


def _fact_of(name: str) -> str:
    return name.partition(".")[0].removesuffix("[]")


def _is_empty(outlook: Outlook) -> bool:
    return isinstance(outlook.known, Lists) and not outlook.known.spread(1).size


def _tests_for_blank(node: Node) -> bool:
    return isinstance(node, plan.HasValue) or any(map(_tests_for_blank, _nodes_in(list(vars(node).values()))))


def _nodes_in(held: Any) -> Iterator[Node]:
    if isinstance(held, Node):
        yield held
    elif isinstance(held, tuple | list) and not isinstance(held, Lists):
        for item in held:
            yield from _nodes_in(item)
