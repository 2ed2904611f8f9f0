"""The warning about the cells of a workbook that were filled in, and that its result never read.

A form offers a cell for every choice at once, so a figure is easily typed in one that does not apply.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from attrs import evolve

from yakkan.diagnostics import Notice, Place, Text, YakkanError
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.facts import Cases
from yakkan.evaluate.results import askable, result, value_or_blank
from yakkan.plan.program import Program
from yakkan.values.given import Facts, GivenTable

_UNREAD = Text(
    "These were filled in, but the result does not read them: {}.",
    "次の記入は、この計算では使っていません: {}。",
)
_CHECK = Text(
    " If one should count, check the choices that its row names under When.",
    "使うはずのものは、その行の「いつ必要か」にある選択肢を確かめてください。",
)


def unread_warnings(cases: Sequence[tuple[Program, Facts, str]]) -> list[Text]:
    """Warn once of the facts in a workbook that no result read. Each of `cases` is a month, with the name of its result."""
    unread, read = dict[str, tuple[Text, Place]](), set[str]()
    for program, facts, name in cases:
        if not facts.is_from_workbook:
            return []
        try:
            read |= _facts_read(program, facts, name, has_months=len(cases) > 1)
        except YakkanError:
            return []
        for fact in _telling(program, facts, name, read):
            unread.setdefault(fact, (program.inputs[fact].fact.label, facts.places[fact]))
    if not (found := [one for fact, one in unread.items() if fact not in read]):
        return []
    said = Text(
        _UNREAD.en.format(", ".join(f"“{label.en}” ({place})" for label, place in found)),
        _UNREAD.ja.format("、".join(f"「{label.ja}」({place})" for label, place in found)),
    )
    return [Notice.of(Text(said.en + _CHECK.en, said.ja + _CHECK.ja), said)]


def _facts_read(program: Program, facts: Facts, name: str, *, has_months: bool) -> set[str]:
    """Name all that a result reads, with what picks the version and what a run hands on."""
    read = {picker.text for picker in program.tariff.edition.picked_by}
    # The records keep the context of each `with` alive.
    with Evaluation(program, Cases([facts]), record=True) as evaluation:
        result(evaluation, name)
        for carry in program.tariff.months.carries.values() if has_months else ():
            read.add(carry.fact.text)
            for rule in carry.rules:
                evaluation.column(program.definition(rule.text).id)
        return read | {id.owner for context in evaluation.contexts for id in context.values}


def _telling(program: Program, facts: Facts, name: str, read: set[str]) -> Iterator[str]:
    """Yield each unread fact in the workbook that some case's result would read, if it says more than an empty cell."""
    mask = askable(program, name).mask
    for fact, held in facts.values.items():
        place = facts.places.get(fact)
        if fact in read or not (place and (place.cell or place.is_sheet)):
            continue
        is_nil = not held.size if isinstance(held, GivenTable) else held in (0, ())
        if program.definition(fact).bit & mask and not is_nil and not _is_default(program, facts, fact):
            yield fact


def _is_default(program: Program, facts: Facts, fact: str) -> bool:
    """Tell whether a fact has the value that it would have if it were not given."""
    if (wanted := program.inputs[fact]).fact.default is None or wanted.columns:
        return False
    without = evolve(facts, values={name: held for name, held in facts.values.items() if name != fact})
    with suppress(YakkanError), Evaluation(program, Cases([without])) as evaluation:
        return bool(value_or_blank(evaluation, fact).held == facts.values[fact])
    return False
