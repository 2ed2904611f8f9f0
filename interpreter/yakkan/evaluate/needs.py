"""The facts that a case has yet to give for a result, and the error that names them all at once.

An evaluation's own error names the missing facts that it reached (`Reasons.lacking`). Those that lie beyond the place
where it stopped are found by `missing_facts`, and added here.
"""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import NamedTuple

from attrs import evolve

from yakkan.diagnostics import Fault, Text, YakkanError
from yakkan.evaluate import messages
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.facts import Cases
from yakkan.evaluate.naming import fact_named
from yakkan.evaluate.reasons import placed_at
from yakkan.evaluate.results import askable
from yakkan.plan.program import Definition, Program


class Need(NamedTuple):
    """A fact that a result reads and that the case has not given."""

    name: str
    certain: bool = False
    """Whether every branch needs it."""
    optional: bool = False
    """Whether it has a default, or is read only if it is there."""
    instead: tuple[str, ...] = ()
    """The facts from which its default would be worked out, which the case may give in its place."""


def needs(evaluation: Evaluation, definition: Definition) -> list[Need]:
    """List every fact that bears on a value and that the first case has not given, in the tariff's order.

    >>> import yakkan
    >>> empty = yakkan.calculate("ennet-retail", {})
    >>> [need.name for need in needs(empty.evaluation, empty.program.definition("retail_bill")) if need.certain][:2]
    ['basic_rate', 'meter']
    """
    from yakkan.evaluate.missing_facts import NEEDED, OPTIONAL, PERHAPS, MissingFactFinder, Necessity

    # The look ahead has an evaluation of its own, so that it leaves no mark on the one that is being reported.
    with Evaluation(evaluation.program, Cases([evaluation.context.facts(0)])) as scratch:
        finder = MissingFactFinder(scratch.context)
        reached, defaults = dict(finder.of(definition.id)), finder.defaults
    asked = {name for name, level in reached.items() if level > OPTIONAL and name not in defaults}
    inputs = evaluation.program.inputs
    lacks: dict[str, dict[str, Necessity]] = {}

    def weigh(name: str) -> Necessity:
        """How surely a fact's default lacks a fact that is not asked for anyway. It notes those facts in `lacks`."""
        if name not in lacks:
            lacks[name], default = {}, defaults[name]
            is_sure = default.stops or default.facts.get(name) is NEEDED
            found = {name: NEEDED if is_sure else PERHAPS} if name in default.refused else {}
            for other, level in default.facts.items():
                reached.setdefault(other, OPTIONAL)
                level = min(level, weigh(other)) if other in defaults else level
                # A default that refuses does so for want of the facts that it looked for.
                is_sought = is_sure and (bool(lacks.get(other)) or inputs[other].fact.default is None)
                if (level > OPTIONAL or is_sought) and other not in asked and other != name:
                    found[other] = level
            lacks[name] = found
        return max(lacks[name].values(), default=OPTIONAL)

    for name in [name for name in reached if name in defaults]:
        reached[name] = min(reached[name], weigh(name))
    order = [name for name in inputs if name in reached]
    instead = {name: tuple(n for n in order if n != name and n in lacks.get(name, ())) for name in order}
    return [Need(name, reached[name] is NEEDED, reached[name] is OPTIONAL, instead[name]) for name in order]


def bearing_on(evaluation: Evaluation, definition: Definition) -> list[str]:
    """List every fact that the first case has not given and that could bear on a value, whatever else it goes on to give."""
    from yakkan.evaluate.missing_facts import MissingFactFinder

    with Evaluation(evaluation.program, Cases([evaluation.context.facts(0)])) as scratch:
        reached = MissingFactFinder(scratch.context, takes_defaults=False).of(definition.id)
    return [name for name in evaluation.program.inputs if name in reached]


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
                    fault = messages.not_given(evaluation.program.definition(need.name), None)
                    fault = placed_at(fault, facts.place_of(need.name))
                    more.append(_with_alternatives(evaluation.program, fault, need.instead))
        raise YakkanError([*problem.faults, *more]) from None


def _with_alternatives(program: Program, fault: Fault, instead: tuple[str, ...]) -> Fault:
    if not instead or fault.hint is None:
        return fault
    names, ja = ", ".join(instead), "、".join(fact_named(program, name).ja for name in instead)
    hint = Text(
        f"{fault.hint.en} Or give what it is worked out from: {names}.",
        f"{fault.hint.ja.removesuffix('。')}。代わりに {ja} から算定することもできます。",
    )
    return evolve(fault, hint=hint)
