"""Patches: an evaluation goes on under a program with a few definitions replaced, and keeps the values that they leave alone."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from attrs import evolve

from yakkan.evaluate.evaluation import Evaluation
from yakkan.model.ids import DefinitionId
from yakkan.plan.program import Definition, Program
from yakkan.values.columns.column import Column


class Patch(NamedTuple):
    """Definitions to put in place of a program's own. Each has the type, the bit and the mask of the one that it replaces.

    `stale` names the facts and rules whose values that can change.
    """

    definitions: Mapping[DefinitionId, Definition]
    stale: frozenset[str]

    @classmethod
    def of(cls, program: Program, definitions: Mapping[DefinitionId, Definition]) -> "Patch":
        stale = {id.owner for id in definitions}
        waiting = list(stale)
        for name in waiting:
            waiting += (further := program.users.get(name, set()) - stale)
            stale |= further
        return cls(definitions, frozenset(stale))


def under_each(evaluation: Evaluation, id: DefinitionId, patches: Sequence[Patch]) -> list[Column]:
    """Return a result after each of some patches, which are laid one on another. The evaluation is left as it was.

    Only what a patch makes stale is calculated again, and nothing is if no case has read what it replaces. The fault
    codes say which cases have no value, and cannot be worded.
    """
    program, what_ifs = evaluation.program, evaluation.what_ifs
    kept = {context: context.known for context in evaluation.contexts}
    try:
        return list(_in_turn(evaluation, id, patches))
    finally:
        evaluation.program, evaluation.what_ifs = program, what_ifs
        for context in list(evaluation.contexts):
            context.definitions = program.definitions
            if context in kept:
                context.known = kept[context]
            else:
                context.forget(frozenset().union(*(patch.stale for patch in patches)))


def _in_turn(evaluation: Evaluation, id: DefinitionId, patches: Sequence[Patch]) -> Iterator[Column]:
    definitions, column = dict(evaluation.program.definitions), evaluation.column(id)
    evaluation.program = evolve(evaluation.program, definitions=definitions)
    for context in evaluation.contexts:
        context.definitions = definitions
    for patch in patches:
        is_read = _may_be_read(evaluation, patch)
        definitions.update(patch.definitions)
        if is_read:
            for context in list(evaluation.contexts):
                context.forget(patch.stale)
            evaluation.what_ifs = 0
            column = evaluation.column(id)
        yield column


def _may_be_read(evaluation: Evaluation, patch: Patch) -> bool:
    """Whether what a patch replaces may have been read. A constant that was read is held by an outermost context."""
    was = [evaluation.program.definitions[id] for id in patch.definitions]
    if any(one.parameters or any(id not in patch.definitions for id in one.uses) for one in was):
        return True
    return any(id in context.values for context in evaluation.contexts for id in patch.definitions)
