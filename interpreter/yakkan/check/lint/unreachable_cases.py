"""Warnings about cases that can never be reached, and about choices that no case covers or that a last case takes in."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from yakkan.check.lint.conditions import (
    ALWAYS,
    Atom,
    Box,
    Condition,
    SampleSpace,
    TooManyBoxes,
    condition_of,
    subject_of,
)
from yakkan.diagnostics import Fault, Snippet, Text
from yakkan.model.declarations import Branch, Rule
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition
from yakkan.values.kinds import Choice

_UNDECIDED = Branch()
"""Stands for the refusal that follows the cases under a `by`."""


class _TakenBranch(NamedTuple):
    """A branch with the situations that take it."""

    branch: Branch
    condition: Condition
    taken: list[Box]


def _runs(rule: Rule, node: plan.Node) -> list[list[tuple[Branch, Condition]]]:
    """List the branches in the order in which they are tried. A `with` starts a new run, since it changes what names mean."""
    runs: list[list[tuple[Branch, Condition]]] = [[]]
    while True:
        if isinstance(node, plan.With | plan.InCase):
            runs.append([])
            node = node.body
        elif isinstance(node, plan.Adjust):
            node = node.value
        elif isinstance(node, plan.Conditional) and isinstance(node.arms[0][0], plan.Formula):
            tests = (test for test, _ in node.arms if isinstance(test, plan.Formula))
            runs[-1] += [(test.branch, condition_of(test)) for test in tests if test.branch]
            node = node.last
        else:
            break
    if rule.own_cases:
        runs[-1].append((_UNDECIDED if rule.own_cases[-1].when else rule.own_cases[-1], ALWAYS))
    return runs


def _taken_branches(definition: Definition) -> Iterator[tuple[SampleSpace, list[_TakenBranch]]]:
    """For each run of a rule's branches, work out the situations in which each branch is taken."""
    rule = definition.declared
    if not isinstance(rule, Rule) or definition.id != DefinitionId(rule.name):
        return
    if not (rule.checks or rule.amendments or rule.by or len(rule.own_cases) > 1):
        return
    for run in _runs(rule, definition.body):
        space, branches = SampleSpace(condition for _, condition in run), []
        left: list[Box] = [{}]
        with suppress(TooManyBoxes):
            for branch, condition in run:
                taken, left = space.split(left, condition)
                branches.append(_TakenBranch(branch, condition, taken))
        yield space, branches


def _is_guard(entry: _TakenBranch) -> bool:
    """Whether a branch is a last case that refuses. It may be unreachable on purpose, in case a choice is added later."""
    return entry.branch.when is None and entry.branch.value is None


def idle_guard(definition: Definition) -> Snippet | None:
    """The fact that a rule's last case refuses, if that case can never be reached."""
    branches = (entry for _, branches in _taken_branches(definition) for entry in branches)
    return next((entry.branch.refuse for entry in branches if _is_guard(entry) and not entry.taken), None)


@lru_cache(maxsize=4096)
def of_cases(definition: Definition) -> tuple[Fault, ...]:
    """The warnings about one rule's cases. They are cached, since an editor asks again after every edit."""
    return tuple(_of_cases(definition))


def _of_cases(definition: Definition) -> Iterator[Fault]:
    for space, branches in _taken_branches(definition):
        for entry in branches:
            # A case under `by` must be written even if another is tried ahead of it.
            if not (entry.taken or _is_guard(entry) or entry.branch.choices):
                yield _unreachable(definition.name, entry, space)
        yield from _uncovered(definition, space, branches)
        yield from _catch_all(definition, space, branches)


def undecided_choices(definition: Definition) -> list[str]:
    """The choices that can come to a rule's `by` and have no case there, nor in an amendment ahead of it."""
    rule = definition.declared
    if not (isinstance(rule, Rule) and rule.own_cases and rule.own_cases[-1].when):
        return []
    refusals = (node for node in plan.walk(definition.body) if isinstance(node, plan.Refuse))
    choice = next(node.value for node in refusals if node.is_undecided and node.value)
    lacking = rule.lacking(choice.kind.names) if isinstance(choice.kind, Choice) else []
    for _, branches in _taken_branches(definition) if lacking else ():
        if branches and branches[-1].branch is _UNDECIDED:
            boxes, subject = branches[-1].taken, subject_of(choice, {})
            return [word for word in lacking if any(word in box.get(subject, lacking) for box in boxes)]
    return lacking


def _catch_all(
    definition: Definition, space: SampleSpace, branches: Sequence[_TakenBranch]
) -> Iterator[Fault]:
    """Warn of a last case with a value that takes in several choices, below cases that each test only for others."""
    last = branches[-1] if branches else None
    if (
        last is None
        or last.branch.when
        or last.branch.is_absence
        or last.branch.choices
        or last.branch.value is None
    ):
        return
    own = (entry for entry in branches if entry.branch.value and not entry.branch.layer)
    tests = [entry.condition for entry in own if isinstance(entry.condition, Atom)]
    for subject, found in space.atoms.items():
        kind, named = found[0].kind, {mark for atom in found for mark in atom.marks}
        if not isinstance(kind, Choice) or sum(test.subject == subject for test in tests) < 2:
            continue
        taken = {word for box in last.taken for word in box.get(subject, kind.names)} - named
        if len(taken) > 1 and len(named) > 1:
            name, words = definition.name, found[0].words
            left = ", ".join([word for word in kind.names if word in taken][:5]) + ", ..." * (len(taken) > 5)
            yield Fault(
                "catch-all",
                Text(
                    f"the last case of {name} takes in {words} being {left}",
                    f"{name} の最後の場合は、{words} が {left} のときをすべて含みます",
                ),
                last.branch.value.snippet.place(),
                Text(
                    f"A new choice would fall into it unseen. Write the rule with by: {words}.",
                    f"選択肢を加えても、気付かないままここに含まれます。by: {words} で選択肢ごとに書いてください。",
                ),
            )


def _unreachable(name: str, entry: _TakenBranch, space: SampleSpace) -> Fault:
    branch = entry.branch
    written = branch.when or branch.value
    assert written is not None
    hint = Text(
        "The cases above it take all that it would. Move it up, or delete it.",
        "上にある場合がすべて先に当てはまります。順序を入れ替えるか、削除してください。",
    )
    with suppress(TooManyBoxes):
        if not space.split([{}], entry.condition)[0]:
            hint = Text("Its test is never true.", "この条件は成り立つことがありません。")
    if branch.when is None:
        hint = Text(
            "The cases above it take everything. Delete it, and the when of the one before.",
            "上にある場合ですべて尽くされています。この場合と、直前の場合の when を削除してください。",
        )
    message = Text(f"this case of {name} can never be reached", f"{name} のこの場合には到達しません")
    return Fault("unreachable-case", message, written.snippet.place(), hint)


def _uncovered(
    definition: Definition, space: SampleSpace, branches: Sequence[_TakenBranch]
) -> Iterator[Fault]:
    """Warn of choices that fall through to a last case that refuses, where the cases above name the other choices."""
    if not branches or branches[-1].branch.when or not branches[-1].taken:
        return
    *named, last = branches
    written = last.branch.refuse
    for subject, found in space.atoms.items():
        kind, mentioned = found[0].kind, {mark for atom in found for mark in atom.marks}
        if written is None or not isinstance(kind, Choice) or len(mentioned) < 2:
            continue
        covered = mentioned.union(
            *(box.get(subject, kind.names) for entry in named if entry.branch.value for box in entry.taken)
        )
        if left := ", ".join(word for word in kind.names if word not in covered):
            name, words = definition.name, found[0].words
            yield Fault(
                "uncovered-choice",
                Text(
                    f"no case of {name} covers {words} being {left}",
                    f"{name} には、{words} が {left} のときの場合がありません",
                ),
                written.place(),
                Text(
                    "Add a case. If that is meant to be refused, name it in a when all the same.",
                    "場合を加えてください。拒否するのが正しいなら、その選択肢も when に明記します。",
                ),
            )
