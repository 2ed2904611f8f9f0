"""The questions of a form: which facts it asks for, and when each is needed.

The conditions are found by trying each choice in turn, and asking what the result would then need.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from enum import IntEnum
from fractions import Fraction
from functools import cached_property
from itertools import product
from typing import NamedTuple, TypeAlias

from attrs import evolve

from yakkan.diagnostics import YakkanError
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.facts import Cases
from yakkan.evaluate.needs import Need, bearing_on, needs
from yakkan.model.ids import DefinitionId
from yakkan.scaffold.blank_case import BlankCase
from yakkan.values import kinds
from yakkan.values.kinds import Choice, Number

Answer: TypeAlias = str | bool
Condition: TypeAlias = Mapping[str, Sequence[Answer]]
"""For each of some facts, the answers of which it must have one."""
_Chosen: TypeAlias = tuple[tuple[str, Answer], ...]

_MOST_ANSWERS, _MOST_PAIRS, _MOST_TRIES = 40, 80, 400


class Urgency(IntEnum):
    """The sections of a form, in their order."""

    NEEDED = 0
    TO_CHOOSE = 1
    CONDITIONAL = 2
    OPTIONAL = 3
    RARE = 4


class Question(NamedTuple):
    """A fact in a form.

    It matters only `when` one of some conditions holds, if there are any, and not where one of `unless` does.
    It `is_certain` if no value of any other fact lets a case do without it. `instead` are the facts that it may be worked out
    from, and `stands_for` those that may be worked out from it. `spared_by` are the figures that are worked out from it unless
    they are given, and with which some cases do without it.
    """

    name: str
    urgency: Urgency
    when: Sequence[Condition] = ()
    unless: Sequence[Condition] = ()
    is_certain: bool = False
    instead: Sequence[str] = ()
    stands_for: Sequence[str] = ()
    spared_by: Sequence[str] = ()


def questions_of(blank: BlankCase) -> list[Question]:
    """List the facts that are set and all that could bear on the result: by urgency, with dates and choices first."""
    trials, program = _Trials(blank), blank.program
    found = [Question(name, Urgency.NEEDED, is_certain=True) for name in blank.given]
    with Evaluation(program, Cases([blank.facts])) as evaluation:
        names = dict.fromkeys([*bearing_on(evaluation, blank.result), *trials.base])
    found += map(trials.question, names)
    pickers, order = {name.text for name in program.tariff.edition.picked_by}, list(program.inputs)

    def position(question: Question) -> tuple[object, ...]:
        wanted = program.inputs[question.name]
        if question.urgency is not Urgency.NEEDED:
            need = trials.base.get(question.name)
            return question.urgency, need is None, bool(need and need.optional), order.index(question.name)
        is_choice = isinstance(wanted.kind, Choice)
        return (
            0,
            question.name not in pickers,
            not is_choice,
            bool(wanted.columns),
            order.index(question.name),
        )

    return sorted(found, key=position)


class _Trials:
    """What a result needs under each choice that could be made next."""

    def __init__(self, blank: BlankCase) -> None:
        self._blank, self._tried = blank, dict[_Chosen, Mapping[str, Need]]()
        self.base = {need.name: need for need in blank.needs}
        choices = [name for name in self.base if self._answers(name)]
        self._open = [name for name in choices if not self.base[name].optional]
        self._defaulted = [name for name in choices if self.base[name].optional]
        self._steps = list(self._next_steps())

    def _answers(self, name: str) -> Sequence[Answer]:
        kind = self._blank.program.inputs[name].kind
        if isinstance(kind, Choice) and len(kind.names) <= _MOST_ANSWERS:
            return kind.names
        return (True, False) if kind is kinds.YES_NO else ()

    def _under(self, *chosen: tuple[str, Answer]) -> Mapping[str, Need]:
        """List the needs after some choices. Past a limit on the trials, a choice is taken to change nothing."""
        if chosen not in self._tried:
            if len(self._tried) >= _MOST_TRIES:
                return self.base
            try:
                with self._evaluation(chosen) as evaluation:
                    self._tried[chosen] = {need.name: need for need in needs(evaluation, self._blank.result)}
            except YakkanError:
                self._tried[chosen] = self.base
        return self._tried[chosen]

    def _is_needed(self, name: str, *chosen: tuple[str, Answer]) -> bool:
        need = self._under(*chosen).get(name)
        return need is not None and not need.optional

    def _next_steps(self) -> Iterator[_Chosen]:
        """Yield each single choice, and then each further choice that one of those first brings into play."""
        firsts = [
            (name, answer) for name in (*self._defaulted, *self._open) for answer in self._answers(name)
        ]
        yield from ((first,) for first in firsts)
        for first in firsts:
            for name in (name for name in self._under(first) if name not in self.base):
                yield from ((first, (name, answer)) for answer in self._answers(name))

    def question(self, name: str) -> Question:
        need = self.base.get(name)
        if need and not need.optional:
            when, sparing = ([], []) if need.certain else self._narrowed(name)
            changing = self._changing
            unless = [chosen for chosen in changing if not self._is_needed(name, *chosen)]
            if not sparing:
                spared_by = self._sparing_figures(name) if need.certain else []
                is_certain = need.certain and not (unless or spared_by)
                return Question(
                    name, Urgency.NEEDED, (), _merged(unless), is_certain, need.instead, spared_by=spared_by
                )
            # A choice that can spare a fact is the likeliest to ask for it too, so it is tried with more of the others.
            deciding = {chosen[0][0] for chosen in unless}
            asking = [
                chosen
                for chosen in changing
                if chosen not in unless
                and any(
                    self._is_needed(name, *others, *chosen)
                    for others in sparing[: None if chosen[0][0] in deciding else 1]
                )
            ]
            return Question(name, Urgency.CONDITIONAL, [*when, *_merged(asking)], instead=need.instead)
        if stands_for := [n.name for n in self.base.values() if name in n.instead and not n.optional]:
            return Question(name, Urgency.CONDITIONAL, stands_for=stands_for)
        if needing := _merged([chosen for chosen in self._steps if self._is_needed(name, *chosen)]):
            return Question(name, Urgency.CONDITIONAL, needing)
        if need:
            return Question(name, Urgency.TO_CHOOSE if name in self._defaulted else Urgency.OPTIONAL)
        using = _merged([chosen for chosen in self._steps if name in self._under(*chosen)])
        return Question(name, Urgency.OPTIONAL if using else Urgency.RARE, using)

    def _sparing_figures(self, name: str) -> list[str]:
        """Find the figures whose defaults read a table, if a case that gives them all need not surely give the table."""
        program = self._blank.program
        if not program.inputs[name].columns:
            return []
        figures = [
            other
            for other, need in self.base.items()
            if need.optional
            and program.inputs[other].fact.default
            and isinstance(program.inputs[other].kind, Number)
            if program.definition(other).mask & program.definition(name).bit
        ]
        with (
            suppress(YakkanError),
            self._evaluation([(other, Fraction(1)) for other in figures]) as evaluation,
        ):
            if not any(need.certain for need in needs(evaluation, self._blank.result) if need.name == name):
                return figures
        return []

    def _narrowed(self, name: str) -> tuple[list[Condition], list[_Chosen]]:
        """Find the answers, to the choices that have no default, under which a fact may be needed; and some that spare it."""
        each, sparing = dict[str, Sequence[Answer]](), list[_Chosen]()
        for other in (other for other in self._open if other != name):
            answers = [answer for answer in self._answers(other) if self._is_needed(name, (other, answer))]
            if rest := [answer for answer in self._answers(other) if answer not in answers]:
                each[other] = answers
                sparing += (((other, answer),) for answer in rest)
        if not all(each.values()):
            return [], sparing
        pairs = [two for two in self._pairs if all(o != name and a in each.get(o, [a]) for o, a in two)]
        needing = [two for two in pairs if self._is_needed(name, *two)]
        if 0 < len(needing) < len(pairs):
            others = {other: answers for other, answers in each.items() if other not in dict(pairs[0])}
            return [{**both, **others} for both in _merged(needing)], [
                two for two in pairs if two not in needing
            ]
        return [each] if each else [], sparing

    @cached_property
    def _changing(self) -> list[_Chosen]:
        """The answers, to the choices that have a default, that change what else is needed."""
        return [
            ((name, answer),)
            for name in self._defaulted
            for answer in self._answers(name)
            if {**self._under((name, answer)), name: self.base[name]} != self.base
        ]

    @cached_property
    def _pairs(self) -> list[_Chosen]:
        """The answers that may go together to the two widest choices, such as an area and a kind of contract."""
        pair = sorted(self._open, key=lambda other: len(self._answers(other)))[-2:]
        pairs = list(product(*([(other, answer) for answer in self._answers(other)] for other in pair)))
        return list(filter(self._is_allowed, pairs)) if len(pair) == 2 and len(pairs) <= _MOST_PAIRS else []

    def _is_allowed(self, chosen: _Chosen) -> bool:
        with self._evaluation(chosen) as evaluation:
            codes = [evaluation.column(DefinitionId(name)).fault for name, _ in chosen]
            return all(evaluation.fault(int(code)).code == "missing-fact" for code in codes if code)

    def _evaluation(self, chosen: Sequence[tuple[str, object]]) -> Evaluation:
        facts = evolve(self._blank.facts, values={**self._blank.facts.values, **dict(chosen)})
        return Evaluation(self._blank.program, Cases([facts]))


def _merged(steps: Sequence[_Chosen]) -> list[Condition]:
    """Gather some choices into few conditions. A pair is dropped if its first choice is there alone."""
    alone = {chosen[0] for chosen in steps if len(chosen) == 1}
    lasts = dict[tuple[_Chosen, str], list[Answer]]()
    for *before, (name, answer) in (chosen for chosen in steps if len(chosen) == 1 or chosen[0] not in alone):
        lasts.setdefault((tuple(before), name), []).append(answer)
    found = dict[tuple[object, ...], dict[str, list[Answer]]]()
    for (earlier, name), answers in lasts.items():
        condition = found.setdefault((*(first for first, _ in earlier), name, *answers), {})
        for first, answer in earlier:
            condition.setdefault(first, []).append(answer)
        condition[name] = answers
    return list(found.values())
