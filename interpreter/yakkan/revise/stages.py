"""The stages of a revision: the tariffs that lie between an old one and a new one, each a step further than the last.

A step is the changes to one declaration under one clause. Terms that a sum loses are set to zero first; then come the
other changes, in the document's order; then the terms that a sum gains, which have been zero until then. So a charge
that ends or begins is priced under its own clause, and not under that of the total.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from attrs import evolve

from yakkan.diagnostics import Snippet, YakkanError
from yakkan.model.declarations import Branch, Choices, Fact, Rule
from yakkan.model.ids import DefinitionId
from yakkan.model.parts import bare_names_of, expressions_of, replace
from yakkan.model.tariff import Tariff
from yakkan.plan.program import Program
from yakkan.revise.changes import Change, Diff, Renames, Subject
from yakkan.revise.renames import SPACES, declarations, meaning_after, renamed
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Expression
from yakkan.values.kinds import Number

_Key = tuple[Subject, str]
_Declared = Rule | Fact | Choices
_State = Mapping[_Key, _Declared]


class Stage(NamedTuple):
    """One tariff between the old and the new, and the changes that were made to the stage before to get it."""

    changes: tuple[Change, ...]
    program: Program


class _StageStep(NamedTuple):
    """Some changes to one declaration. They make it `whole`, or else each swaps one of its expressions for another."""

    key: _Key
    changes: tuple[Change, ...]
    whole: _Declared | None = None


def stages(diff: Diff, results: Collection[str]) -> Iterator[Stage]:
    """Make the stages that can move some results, which go by their new names. The last is the new tariff itself.

    A step that leaves the rules unfit to run, as a change of unit may, waits for those that it needs and is taken
    with them.
    """
    planner = _StagePlanner(diff)
    reached = planner.reached_from(results)
    steps = [step for step in planner.steps if step.key[0] == "choices" or step.key[1] in reached]
    # What cannot move the results is made at once, so that it is never in the way.
    state = planner.after(planner.start, [step for step in planner.steps if step not in steps])
    program, waiting = diff.old.program, list[_StageStep]()
    for step in steps:
        tries = [[step], [*waiting, step]] if waiting else [[step]]
        waiting.append(step)
        while tries:
            group = tries.pop(0)
            if step is steps[-1] and len(group) == len(waiting):
                break
            later = planner.after(state, group)
            if made := _patched(program, group, later, diff.new.program) or planner.program(later):
                state, program = later, made
                waiting = [other for other in waiting if other not in group]
                tries = [[other] for other in waiting]
                yield Stage(tuple(change for taken in group for change in taken.changes), program)
    if waiting:
        yield Stage(tuple(change for step in waiting for change in step.changes), diff.new.program)


def _patched(program: Program, steps: Sequence[_StageStep], state: _State, new: Program) -> Program | None:
    """A program with one constant in place of another, if that is all that a step does. That needs no check."""
    subject, name = key = steps[0].key
    was, now = program.definitions.get(DefinitionId(name)), new.definitions.get(DefinitionId(name))
    if len(steps) > 1 or subject != "rule" or not (was and now) or state[key] is not now.declared:
        return None
    are_constants = not any(each.uses or each.parameters for each in (was, now))
    if not (are_constants and was.kind == now.kind and isinstance(now.kind, Number)):
        return None
    definitions = {**program.definitions, was.id: evolve(was, declared=now.declared, body=now.body)}
    tariff = evolve(program.tariff, rules={**program.tariff.rules, name: new.tariff.rules[name]})
    return evolve(program, tariff=tariff, definitions=definitions)


def _declared(tariff: Tariff) -> dict[_Key, _Declared]:
    """A tariff's facts, rules and sets of choices, each under its subject and its name."""
    groups = (group for group in declarations(tariff).items() if group[0] != "reading")
    return {(subject, name): declared for subject, group in groups for name, declared in group.items()}


class _StagePlanner:
    """The planner of a revision's `steps`, in the order in which they are taken.

    They begin from `start`, which is the old tariff under the new names, with all that only the new one declares.
    """

    def __init__(self, diff: Diff) -> None:
        old, new, renames = diff.old.program, diff.new.program, diff.new_names
        self._diff, self._new = diff, _declared(new.tariff)
        self._named: dict[int, tuple[Fact | Rule, set[str]]] = {}
        """What `_names_in` has found, by the `id()` of each declaration, which is kept so that it stays unique."""
        self._uses: dict[Snippet, set[str]] = {}
        """The facts and rules that each snippet of either tariff refers to, by their new names."""
        for program, names in ((old, renames), (new, Renames())):
            for found in program.references:
                uses = self._uses.setdefault(found.snippet, set())
                if found.symbol.space == "value":
                    uses.add(names.of(found.symbol.definition.owner))
        moving: dict[_Key, list[Change]] = {}
        for change in diff.changes:
            if change.can_move_a_value:
                moving.setdefault((change.subject, change.rule), []).append(change)
        # The declarations that only one of the two tariffs has.
        self._lone = {key: found[0] for key, found in moving.items() if found[0].kind in ("added", "removed")}
        self.start = dict(self._new)
        meaning = meaning_after(renames, old)
        for (subject, name), was in _declared(old.tariff).items():
            now = renames.of(name, SPACES[subject])
            if (subject, now) in moving:
                self.start[subject, now] = was if isinstance(was, Choices) else renamed(was, now, meaning)
        edited = {key: found for key, found in moving.items() if key not in self._lone}
        steps = [step for key, found in edited.items() for step in self._steps_of(key, found)]
        place = {change: number for number, change in enumerate(diff.changes)}
        steps.sort(key=lambda step: place[step.changes[0]])
        ending = self._terms([self.start[key] for key in edited], "removed", old)
        beginning = self._terms([self._new[key] for key in edited], "added", new)
        self.start.update(beginning)
        self.steps = [
            *(_StageStep(key, (self._lone[key],), zero) for key, zero in ending.items()),
            *steps,
            *(_StageStep(key, (self._lone[key],), self._new[key]) for key in beginning),
        ]

    def _steps_of(self, key: _Key, changes: list[Change]) -> list[_StageStep]:
        """A step for each clause, if every change only puts one expression in place of another."""
        by_clause: dict[object, list[Change]] = {}
        for change in changes:
            by_clause.setdefault(change.clause, []).append(change)
        sides = (side for change in changes for side in (change.old, change.new))
        if len(by_clause) == 1 or not all(side and side.expression for side in sides):
            return [_StageStep(key, tuple(changes), self._new[key])]
        return [_StageStep(key, tuple(found)) for found in by_clause.values()]

    def after(self, state: _State, steps: Sequence[_StageStep]) -> _State:
        """Take some steps from a state."""
        later: dict[_Key, Any] = dict(state)
        for key, changes, whole in steps:
            swaps = {c.old_address: c.new.expression for c in changes if c.new and c.new.expression}
            later[key] = whole or replace(later[key], swaps, self.start[key])
        return later

    def _terms(self, users: list[_Declared], kind: str, program: Program) -> dict[_Key, Rule]:
        """The added or the removed rules that are terms of a sum in some others, each made zero."""
        terms = {
            term.name
            for user in users
            if not isinstance(user, Choices)
            for _, expression, *_ in expressions_of(user)
            for level in nodes.levels(expression.tree)
            for node in level
            if isinstance(node, nodes.Binary) and node.operator in ("+", "-")
            for term in (node.left, node.right)
            if isinstance(term, nodes.Name | nodes.Call)
            and term.name in self._uses.get(expression.snippet, ())
        }
        zeros = {}
        for key, change in self._lone.items():
            rule = self.start[key]
            if change.kind == kind and change.rule in terms and isinstance(rule, Rule):
                unit = program.definition(change.rule).kind
                if isinstance(unit, Number):
                    zero = Expression(
                        nodes.Literal(Fraction(0), unit, "0", end=1), evolve(rule.spelled, text="0")
                    )
                    zeros[key] = rule.with_only(Branch(value=zero))
        return zeros

    def _names_in(self, declared: _Declared | None) -> set[str]:
        """The facts and rules that a declaration refers to. It may hold expressions of both tariffs."""
        if not isinstance(declared, Fact | Rule):
            return set()
        if id(declared) not in self._named:
            snippets = [part.expression.snippet for part in expressions_of(declared)]
            snippets += (name.snippet for name in bare_names_of(declared) if name.sort != "column")
            # A bare name that was renamed is a new snippet, which has no references. Its last word is the name.
            names = (self._uses.get(snippet, snippet.text.split()[-1:]) for snippet in snippets)
            self._named[id(declared)] = declared, set[str]().union(*names)
        return self._named[id(declared)][1]

    def _closure(self, roots: Collection[str], *states: _State) -> set[str]:
        """Some facts and rules, with all that they use directly or indirectly in any of some states."""
        reached, waiting = set(roots), list(roots)
        for name in waiting:
            for declared in (state.get((subject, name)) for state in states for subject in ("fact", "rule")):
                further = self._names_in(declared) - reached
                reached |= further
                waiting += further
        return reached

    def reached_from(self, results: Collection[str]) -> set[str]:
        """The facts and rules that some results rest on, in either tariff."""
        return self._closure(results, self.start, self._new)

    def program(self, state: _State) -> Program | None:
        """The checked tariff of a state, with only those added and removed rules that it uses; None if it is unfit."""
        from yakkan.check.checker import check

        old, new = self._diff.old.program.tariff, self._diff.new.program.tariff
        roots = [key[1] for key in state if key not in self._lone or key[0] == "fact"]
        roots += (name.text for name in (new.edition.split_on, new.edition.split_days) if name)
        used = self._closure(roots, state)
        groups: dict[str, dict[str, Any]] = {"choices": {}, "fact": {}, "rule": {}}
        for (subject, name), declared in state.items():
            is_other_now = (subject, name) not in self._new and new.declared(name)
            if subject == "choices" or (name in used and not is_other_now):
                groups[subject][name] = declared
        kept = (name for name in old.readings if self._diff.new_names.of(name, "reading") == name)
        tariff = Tariff(
            edition=evolve(new.edition, heading=None, result=None),
            choices=groups["choices"],
            facts=groups["fact"],
            rules=groups["rule"],
            readings={**{name: old.readings[name] for name in kept}, **new.readings},
        )
        try:
            return check(tariff)
        except YakkanError:
            return None
