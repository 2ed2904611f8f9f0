"""The facts that a case has yet to give for a result, and the error that tells them all at once."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import NamedTuple

from attrs import evolve

from yakkan.diagnostics import Fault, Text, YakkanError
from yakkan.evaluate import messages
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.facts import Cases
from yakkan.evaluate.results import askable
from yakkan.plan.program import Definition


class Need(NamedTuple):
    """A fact that is not given. `certain` is false if only some branches ask for it.

    One that is `optional` has a default, or is read only if it is there. `instead` are the facts from which one that
    is left out would be worked out.
    """

    name: str
    certain: bool = False
    optional: bool = False
    instead: tuple[str, ...] = ()


def needs(evaluation: Evaluation, definition: Definition) -> list[Need]:
    """Every fact that bears on a value and that the case has not given, in the tariff's order."""
    from yakkan.evaluate.missing_facts import MissingFactFinder, Necessity

    # Looking ahead must leave no mark on the evaluation that is being reported.
    finder = MissingFactFinder(Evaluation.of(evaluation.program, Cases([evaluation.context.facts(0)])))
    reached, defaults = dict(finder.of(definition.id).facts), finder.defaults
    asked = {name for name, level in reached.items() if level > Necessity.OPTIONAL and name not in defaults}
    inputs = evaluation.program.inputs
    lacks: dict[str, dict[str, Necessity]] = {}

    def lacking(name: str) -> dict[str, Necessity]:
        """What a fact's default needs beyond what is asked for anyway; the fact itself, if that refuses it."""
        if name not in lacks:
            lacks[name], default = {}, defaults[name]
            is_sure = default.stops or default.facts.get(name) is Necessity.NEEDED
            found = (
                {name: Necessity.NEEDED if is_sure else Necessity.PERHAPS} if name in default.refused else {}
            )
            for other, level in default.facts.items():
                reached.setdefault(other, Necessity.OPTIONAL)
                if other in defaults:
                    level = min(level, max(lacking(other).values(), default=Necessity.OPTIONAL))
                # A default that refuses does so for want of the facts that it looked for.
                is_sought = is_sure and (bool(lacks.get(other)) or inputs[other].fact.default is None)
                if (level > Necessity.OPTIONAL or is_sought) and other not in asked and other != name:
                    found[other] = level
            lacks[name] = found
        return lacks[name]

    for name in [name for name in reached if name in defaults]:
        reached[name] = min(reached[name], max(lacking(name).values(), default=Necessity.OPTIONAL))
    order = [name for name in inputs if name in reached]
    return [
        Need(
            name,
            reached[name] is Necessity.NEEDED,
            reached[name] is Necessity.OPTIONAL,
            tuple(other for other in order if other != name and other in lacks.get(name, ())),
        )
        for name in order
    ]


@contextmanager
def telling_all_needs(evaluation: Evaluation, name: str) -> Iterator[None]:
    """If a block stops for want of a fact, add every other fact that the value is sure to need."""
    try:
        yield
    except YakkanError as problem:
        facts = evaluation.context.facts(0)
        told = {fault.fact for fault in problem.faults}
        if evaluation.context.size > 1 or None in told or told & facts.values.keys():
            raise
        more = []
        with suppress(YakkanError):
            for need in needs(evaluation, askable(evaluation.program, name)):
                if need.certain and told.isdisjoint((need.name, *need.instead)):
                    fault = messages.not_given(evaluation.program.definition(need.name), facts.origin)
                    more.append(_with_alternatives(fault, need.instead))
        raise YakkanError([*problem.faults, *more]) from None


def _with_alternatives(fault: Fault, instead: tuple[str, ...]) -> Fault:
    if not instead or fault.hint is None:
        return fault
    names = ", ".join(instead)
    hint = Text(
        f"{fault.hint.en} Or give what it is worked out from: {names}.",
        f"{fault.hint.ja}。代わりに {names} から算定することもできます。",
    )
    return evolve(fault, hint=hint)
