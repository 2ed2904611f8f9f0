"""The stages of a revision: the tariffs that lie between an old one and a new one, each a step further than the last.

A step is the changes to one declaration under one clause. Terms that a sum loses are set to zero first; then come the
other changes, in the document's order; then the terms that a sum gains, which have been zero until then. So a charge
that ends or begins is priced under its own clause, and not under that of the total.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from attrs import evolve, frozen

from yakkan.diagnostics import Snippet, Text, YakkanError, error
from yakkan.model.declarations import Branch, Choices, Fact, Rule
from yakkan.model.ids import DefinitionId
from yakkan.model.parts import bare_names_of, expressions_of, replace
from yakkan.model.tariff import Tariff
from yakkan.plan.nodes import Const
from yakkan.plan.program import Definition, Program
from yakkan.revise.changes import Change, Diff, Renames, Subject
from yakkan.revise.renames import SPACES, declarations, meaning_after, renamed
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Expression
from yakkan.values.kinds import Number

_Key = tuple[Subject, str]
_Declared = Rule | Fact | Choices
_State = Mapping[_Key, _Declared]
_Definitions = Mapping[DefinitionId, Definition]


class Stage(NamedTuple):
    """One tariff between the old and the new, and the changes that were made to the stage before to get it.

    If it differs from the stage before only in some definitions that can take the others' place, they are `swapped`.
    """

    changes: tuple[Change, ...]
    program: Program
    swapped: _Definitions


@frozen(eq=False, repr=False)
class PartialDiff(Diff):
    """The changes of a `whole` diff that are `wanted`, and those that they need. Its new tariff is the old one with just those made."""

    whole: Diff
    wanted: Collection[Change]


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
    planner = _StagePlanner(diff.whole if isinstance(diff, PartialDiff) else diff)
    reached = planner.reached_from(results)
    every = planner.steps_for(diff.wanted) if isinstance(diff, PartialDiff) else planner.steps
    steps = [step for step in every if step.key[0] == "choices" or step.key[1] in reached]
    # What cannot move the results is made at once, so that it is never in the way.
    state = planner.after(planner.start, [step for step in every if step not in steps])
    program, waiting = diff.old.program, list[_StageStep]()
    for step in steps:
        tries = [[step], [*waiting, step]] if waiting else [[step]]
        waiting.append(step)
        while tries:
            group = tries.pop(0)
            if step is steps[-1] and len(group) == len(waiting):
                break
            later = planner.after(state, group)
            swapped = _swapped(program, group[0], later, diff.new.program) if len(group) == 1 else {}
            if made := _patched(program, swapped) if swapped else planner.program(later, results):
                state, program = later, made
                waiting = [other for other in waiting if other not in group]
                tries = [[other] for other in waiting]
                yield Stage(tuple(change for taken in group for change in taken.changes), program, swapped)
    if waiting:
        yield Stage(tuple(change for step in waiting for change in step.changes), diff.new.program, {})


def only(diff: Diff, wanted: Collection[Change]) -> PartialDiff:
    """The diff from the old tariff to one in which only some of the changes are made.

    An added term is put into the old sum. For any other added or removed rule, the formulas that use it change too.
    """
    planner = _StagePlanner(diff)
    steps = planner.steps_for(wanted)
    program = planner.program(planner.after(planner.start, steps))
    if program is None:
        raise error(
            "inseparable-changes",
            "these changes cannot be priced by themselves, since the rules do not run without some of the others",
            "他の変更がないとルールが成り立たないため、これらの変更だけの影響額は求められません",
            hint=Text(
                "Name more clauses, or leave --clause out.",
                "--clause に条項を加えるか、--clause を外してください。",
            ),
        )
    made = {*wanted, *(change for step in steps for change in step.changes)}
    changes = tuple(change for change in diff.changes if change in made)
    return PartialDiff(diff.old, evolve(diff.new, program=program), changes, diff.new_names, diff, wanted)


def _swapped(program: Program, step: _StageStep, state: _State, new: Program) -> _Definitions:
    """The definitions to put in place of a program's own, if a step only changes a rule's figures or makes it zero.

    That needs no check. Any other step has none.
    """
    name, declared = step.key[1], state[step.key]
    was = {id: one for id, one in program.definitions.items() if id.owner == name and id.role != "reading"}
    if not isinstance(declared, Rule) or not was or any(one.cycle for one in was.values()):
        return {}
    if step.changes[0].kind == "removed":
        return {
            id: evolve(one, declared=declared, body=Const(one.kind, Fraction(0))) for id, one in was.items()
        }
    now = {id: new.definitions[id] for id in was if id in new.definitions}
    if declared is not new.tariff.rules.get(name) or len(now) < len(was):
        return {}
    is_constant = all(isinstance(one.kind, Number) and not one.uses for one in (*was.values(), *now.values()))
    if not (is_constant or all(change.kind in ("figure", "cell") for change in step.changes)):
        return {}
    if any(_footing(was[id], program) != _footing(now[id], new) for id in was):
        return {}
    return {
        id: evolve(now[id], bit=one.bit, mask=one.mask, sets=one.sets, rank=one.rank)
        for id, one in was.items()
    }


def _footing(definition: Definition, program: Program) -> object:
    """All that a definition's plan rests on: its own form, the forms of what it uses, and which a `with` can change."""
    used = [program.definitions[id] for id in definition.uses]
    forms = [(one.id, one.kind, one.parameters, one.over, one.key, one.cycle) for one in (definition, *used)]
    return forms, [bool(table.sets & one.mask) for table in used if table.sets for one in used]


def _patched(program: Program, swapped: _Definitions) -> Program:
    rules = {id.owner: one.declared for id, one in swapped.items() if isinstance(one.declared, Rule)}
    tariff = evolve(program.tariff, rules={**program.tariff.rules, **rules})
    return evolve(program, tariff=tariff, definitions={**program.definitions, **swapped})


def _with_term(old: nodes.Tree, new: nodes.Tree, name: str) -> nodes.Tree | None:
    """An old expression with a term put into the sum where the new one has it, if the two are alike around that sum."""
    term, rest = nodes.Name(name), new
    while isinstance(rest, nodes.Binary) and rest.operator in ("+", "-"):
        if term in (rest.right, rest.left):
            return nodes.Binary(rest.operator if rest.right == term else "+", old, term)
        rest = rest.left
    if isinstance(old, nodes.Binary) and isinstance(new, nodes.Binary) and old.operator == new.operator:
        left, right = _with_term(old.left, new.left, name), _with_term(old.right, new.right, name)
        return evolve(old, left=left or old.left, right=right or old.right) if left or right else None
    if isinstance(old, nodes.Call) and isinstance(new, nodes.Call) and old.name == new.name:
        grown = [_with_term(was, now, name) for was, now in zip(old.arguments, new.arguments, strict=False)]
        if any(grown) and len(grown) == len(old.arguments):
            return evolve(
                old, arguments=tuple(now or was for was, now in zip(old.arguments, grown, strict=True))
            )
    return None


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

    def steps_for(self, wanted: Collection[Change]) -> list[_StageStep]:
        """The steps that make some changes, with those that begin to use an added rule among them or cease to use a removed one."""
        lone = {key[1]: change for key, change in self._lone.items()}
        named = {name for name, change in lone.items() if change in wanted}
        # A term of a sum can end, as a zero, while the sum still names it.
        ended = named & {step.key[1] for step in self.steps if step.changes[0].kind == "removed"}
        named -= ended

        def lone_under(step: _StageStep) -> set[str]:
            sides = self.start[step.key], self.after(self.start, [step])[step.key]
            found = list((self._names_in(sides[0]) ^ self._names_in(sides[1])) & lone.keys())
            for name in (name for name in found if name not in ended):
                inner = self._names_in(self._new.get(("rule", name)) or self.start.get(("rule", name)))
                found += (inner & lone.keys()) - set(found)
            return set(found)

        steps = [step for step in self.steps if any(change in wanted for change in step.changes)]
        # An added term stands for the added rules that it rests on.
        for step in self.steps:
            if step.changes[0].kind == "added" and lone_under(step) & named:
                named.add(step.key[1])
                steps.append(step)
        terms = {step.key[1]: step for step in steps if step.changes[0].kind == "added"}
        edited = {step.key for step in steps}
        found = []
        for step in self.steps:
            if step in steps:
                found.append(step)
            elif needed := named and lone_under(step) & named:
                is_for_terms = (
                    step.key not in edited
                    and needed & self._names_in(self._new.get(step.key)) <= terms.keys()
                )
                found.append((is_for_terms and self._with_terms(step, terms)) or step)
                edited.add(step.key)
        return found

    def _with_terms(self, step: _StageStep, terms: Mapping[str, _StageStep]) -> _StageStep | None:
        """A step that only adds some terms to the old formulas, in place of one that may change more besides.

        There is none unless the old formulas have a sum for each where the new ones do.
        """
        declared, swaps, changes = self.start[step.key], {}, list[Change]()
        if not isinstance(declared, Rule):
            return None
        olds = {part.address: part.expression for part in expressions_of(declared)}
        for change in step.changes:
            new, old = change.new.expression if change.new else None, olds.get(change.old_address)
            if new is None or old is None:
                return None
            added = self._uses.get(new.snippet, set()) & terms.keys()
            tree: nodes.Tree | None = old.tree
            for name in sorted(added):
                tree = tree and _with_term(tree, new.tree, name)
                changes += terms[name].changes
            if tree is None:
                return None
            swaps[change.old_address] = grown = Expression(tree, evolve(old.snippet))
            self._uses[grown.snippet] = self._uses.get(old.snippet, set()) | added
        return _StageStep(step.key, tuple(changes[:1]), replace(declared, swaps)) if changes else None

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

    def program(self, state: _State, results: Collection[str] | None = None) -> Program | None:
        """The checked tariff of a state, with only those added and removed rules that it uses; None if it is unfit.

        If `results` are named, it may lack the rules that they do not rest on, which makes its check quicker.
        """
        from yakkan.check.checker import check

        old, new = self._diff.old.program.tariff, self._diff.new.program.tariff
        if results is None:
            roots = [key[1] for key in state if key not in self._lone or key[0] == "fact"]
        else:
            roots = [*results, *(name for subject, name in state if subject == "fact")]
        roots += (name.text for name in (new.edition.split_on, new.edition.split_days) if name)
        used = self._closure(roots, state)
        groups: dict[str, dict[str, Any]] = {"choices": {}, "fact": {}, "rule": {}}
        for (subject, name), declared in state.items():
            is_other_now = (subject, name) not in self._new and new.declared(name)
            if subject == "choices" or (name in used and not is_other_now):
                groups[subject][name] = declared
        kept = (name for name in old.readings if self._diff.new_names.of(name, "reading") == name)
        carries = new.months.carries.items()
        idle = {
            fact for fact, carry in carries if any(rule.text not in groups["rule"] for rule in carry.rules)
        }
        result = new.edition.result if new.edition.result and new.edition.result.text in used else None
        tariff = Tariff(
            edition=evolve(new.edition, heading=None, result=result),
            months=new.months.without(idle),
            articles=(*old.articles, *new.articles),
            impact=new.impact.among(used),
            choices=groups["choices"],
            facts=groups["fact"],
            rules=groups["rule"],
            readings={**{name: old.readings[name] for name in kept}, **new.readings},
        )
        try:
            return check(tariff)
        except YakkanError as problem:
            # A `with` is idle if the rules that it changes were left out.
            is_in_doubt = results is not None and any(fault.code == "idle-with" for fault in problem.faults)
            return self.program(state) if is_in_doubt else None
