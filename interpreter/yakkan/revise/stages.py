"""The tariffs that lie between an old one and a new one, each a step further than the last.

A step is the changes to one declaration under one clause. Terms that a sum loses are set to zero first; then come the
other changes, in the document's order; then the terms that a sum gains, which have been zero until then. So a charge
that ends or begins is priced under its own clause, and not under that of the total.
"""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from attrs import evolve

from yakkan.diagnostics import Snippet, YakkanError
from yakkan.model.declarations import Branch, Branches, Choices, Fact, Rule
from yakkan.model.ids import DefinitionId
from yakkan.model.rewriting import names_in, parts, renamed, rewritten
from yakkan.model.tariff import Tariff
from yakkan.plan.program import Program
from yakkan.revise.changes import Change, Diff
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Expression
from yakkan.values.kinds import Number

_Key = tuple[str, str]
_Declared = Rule | Fact | Choices
_State = Mapping[_Key, _Declared]


class Stage(NamedTuple):
    """A tariff on the way, and the changes that were made to the one before to get it."""

    changes: tuple[Change, ...]
    program: Program


class _StageStep(NamedTuple):
    key: _Key
    changes: tuple[Change, ...]
    make: Callable[[Any], _Declared]


def stages(diff: Diff, results: Collection[str]) -> Iterator[Stage]:
    """The stages that can move some results, which go by their new names. The last is the new tariff itself.

    A step that leaves the rules unfit to run, as a change of unit may, waits for those that it needs and is taken
    with them.
    """
    way = _StagePlanner(diff)
    reached = way.reached_from(results)
    steps = [step for step in way.steps if step.key[0] == "choices" or step.key[1] in reached]
    # What cannot move the results is made at once, so that it is never in the way.
    state = _after(way.start, [step for step in way.steps if step not in steps])
    program, waiting = diff.old.program, list[_StageStep]()
    for step in steps:
        tries = [[step], [*waiting, step]] if waiting else [[step]]
        waiting.append(step)
        while tries:
            group = tries.pop(0)
            if step is steps[-1] and len(group) == len(waiting):
                break
            later = _after(state, group)
            if made := _patched(program, group, later, diff.new.program) or way.program(later):
                state, program = later, made
                waiting = [other for other in waiting if other not in group]
                tries = [[other] for other in waiting]
                yield Stage(tuple(change for taken in group for change in taken.changes), program)
    if waiting:
        yield Stage(tuple(change for step in waiting for change in step.changes), diff.new.program)


def _after(state: _State, steps: Sequence[_StageStep]) -> _State:
    later = dict(state)
    for step in steps:
        later[step.key] = step.make(later[step.key])
    return later


def _patched(program: Program, steps: Sequence[_StageStep], state: _State, new: Program) -> Program | None:
    """A program with one constant in place of another. Most changes are such, and need no check."""
    (subject, name), *_ = steps[0]
    was, now = program.definitions.get(DefinitionId(name)), new.definitions.get(DefinitionId(name))
    if (
        len(steps) > 1
        or subject != "rule"
        or was is None
        or now is None
        or state[subject, name] is not now.declared
    ):
        return None
    if (
        was.uses
        or now.uses
        or was.parameters
        or now.parameters
        or was.kind != now.kind
        or not isinstance(now.kind, Number)
    ):
        return None
    definitions = {**program.definitions, was.id: evolve(was, declared=now.declared, body=now.body)}
    tariff = evolve(program.tariff, rules={**program.tariff.rules, name: new.tariff.rules[name]})
    return evolve(program, tariff=tariff, definitions=definitions)


def _declared(tariff: Tariff) -> dict[_Key, _Declared]:
    groups: dict[str, Mapping[str, _Declared]] = {
        "choices": tariff.choices,
        "fact": tariff.facts,
        "rule": tariff.rules,
    }
    return {
        (subject, name): declared for subject, group in groups.items() for name, declared in group.items()
    }


class _StagePlanner:
    """`start` is the old tariff under the new names, with all that only the new one has at hand."""

    def __init__(self, diff: Diff) -> None:
        self._diff, self._renames = diff, diff.renames
        self._new = _declared(diff.new.program.tariff)
        self._names: dict[int, tuple[_Declared, set[str]]] = {}
        moving: dict[_Key, list[Change]] = {}
        for change in diff.changes:
            if change.can_move_a_value:
                moving.setdefault((change.subject, change.rule), []).append(change)
        self._lone = {key: found[0] for key, found in moving.items() if found[0].kind in ("added", "removed")}
        self.start = dict(self._new)
        for (subject, name), declared in _declared(diff.old.program.tariff).items():
            if (key := (subject, self._renames.get(name, name))) in moving:
                self.start[key] = renamed(declared, self._renames)
        edited = {key: found for key, found in moving.items() if key not in self._lone}
        steps = [step for key, found in edited.items() for step in self._steps_of(key, found)]
        place = {change: number for number, change in enumerate(diff.changes)}
        steps.sort(key=lambda step: place[step.changes[0]])
        ending = self._terms([self.start[key] for key in edited], "removed", diff.old.program)
        beginning = self._terms([self._new[key] for key in edited], "added", diff.new.program)
        self.start.update(beginning)
        self.steps = [
            *(_StageStep(key, (self._lone[key],), _always(zero)) for key, zero in ending.items()),
            *steps,
            *(_StageStep(key, (self._lone[key],), _always(self._new[key])) for key in beginning),
        ]

    def _steps_of(self, key: _Key, changes: list[Change]) -> Iterator[_StageStep]:
        """A step for each clause, if every change only puts one expression in place of another."""
        by_clause: dict[object, list[Change]] = {}
        for change in changes:
            by_clause.setdefault(change.clause, []).append(change)
        sides = (side for change in changes for side in (change.old, change.new))
        if len(by_clause) == 1 or not all(side and side.expression for side in sides):
            yield _StageStep(key, tuple(changes), _always(self._new[key]))
            return
        for found in by_clause.values():
            yield _StageStep(key, tuple(found), _swapping(found))

    def _terms(self, users: list[_Declared], kind: str, program: Program) -> dict[_Key, Rule]:
        """The added or the removed rules that are terms of a sum in some others, each made zero."""
        terms = {
            term.name
            for part in parts(tuple(users))
            if isinstance(part, nodes.Binary) and part.operator in ("+", "-")
            for term in (part.left, part.right)
            if isinstance(term, nodes.Name | nodes.Call)
        }
        zeros = {}
        for key, change in self._lone.items():
            rule = self.start[key]
            if change.kind == kind and change.rule in terms and isinstance(rule, Rule):
                unit = program.definition(change.rule).kind
                if isinstance(unit, Number):
                    zero = nodes.Literal(Fraction(0), unit, "0", end=1)
                    body = (
                        Branch(value=Expression(zero, Snippet("0", rule.spelled.file, rule.spelled.start))),
                    )
                    zeros[key] = evolve(
                        rule, body=Branches(body), amendments=(), checks=(), adjusts=None, settings=()
                    )
        return zeros

    def _names_in(self, declared: _Declared | None) -> set[str]:
        if not isinstance(declared, Fact | Rule):
            return set()
        if id(declared) not in self._names:
            self._names[id(declared)] = declared, names_in(declared)
        return self._names[id(declared)][1]

    def _closure(self, roots: Collection[str], *states: _State) -> set[str]:
        reached, waiting = set(roots), list(roots)
        for name in waiting:
            for declared in (state.get((subject, name)) for state in states for subject in ("fact", "rule")):
                further = self._names_in(declared) - reached
                reached |= further
                waiting += further
        return reached

    def reached_from(self, results: Collection[str]) -> set[str]:
        return self._closure(results, self.start, self._new)

    def program(self, state: _State) -> Program | None:
        """The checked tariff of a state, with only those added and removed rules that it uses; None if it is unfit."""
        from yakkan.check.checker import check

        old, new = self._diff.old.program.tariff, self._diff.new.program.tariff
        roots = [key[1] for key in state if key not in self._lone or key[0] == "fact"]
        used = self._closure(
            [*roots, *(name.text for name in (new.edition.split_on, new.edition.split_days) if name)], state
        )
        groups: dict[str, dict[str, Any]] = {"choices": {}, "fact": {}, "rule": {}}
        for (subject, name), declared in state.items():
            is_other_now = (subject, name) not in self._new and (name in new.facts or name in new.rules)
            if subject == "choices" or (name in used and not is_other_now):
                groups[subject][name] = declared
        gone = {name: reading for name, reading in old.readings.items() if name not in self._renames}
        tariff = Tariff(
            edition=evolve(new.edition, heading=None, result=None),
            choices=groups["choices"],
            facts=groups["fact"],
            rules=groups["rule"],
            readings=gone | dict(new.readings),
        )
        try:
            return check(tariff)
        except YakkanError:
            return None


def _always(declared: _Declared) -> Callable[[Any], _Declared]:
    return lambda _: declared


def _swapping(changes: Sequence[Change]) -> Callable[[Any], _Declared]:
    """Puts each change's new expression where its old one stands, which is known by its place in its file."""
    swaps = {
        (change.old.expression.snippet.file, change.old.expression.snippet.start): change.new.expression
        for change in changes
        if change.old and change.old.expression and change.new
    }

    def swap(part: object) -> object:
        return (
            swaps.get((part.snippet.file, part.snippet.start), part) if isinstance(part, Expression) else part
        )

    return lambda declared: rewritten(declared, swap)
