"""Where the error of a calculation points: at what the user typed, sooner than at a rule."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from attrs import evolve

from yakkan.diagnostics import Fault, Place, YakkanError
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.facts import Cases
from yakkan.evaluate.messages import facts_behind_keys
from yakkan.evaluate.naming import fact_named
from yakkan.evaluate.unusual import unusual
from yakkan.files.folders import is_shipped
from yakkan.model.ids import DefinitionId
from yakkan.plan.program import Program
from yakkan.values.given import Facts


@contextmanager
def pointing_at_facts(program: Program, facts: Facts) -> Iterator[None]:
    """Place the faults that a block raises where the user can mend them."""
    try:
        yield
    except YakkanError as problem:
        faults = (_at_an_unusual_key(program, facts, fault) for fault in problem.faults)
        raise YakkanError(
            _in_workbook(facts, one) if facts.is_from_workbook else one for one in faults
        ) from None


def _at_an_unusual_key(program: Program, facts: Facts, fault: Fault) -> Fault:
    """If a table lacks a row, point at one whose key is not usual, since that may be the row that was meant.

    If a fact that decides the usual keys was left to its default, point at where that fact should be given.
    """
    table = fault.fact or ""
    if fault.code != "missing-row" or table not in facts.values or fault.place != facts.place_of(table):
        return fault
    keys = {str(DefinitionId(table, column)) for column in program.inputs[table].key}
    if not any(definition.name in keys for definition in program.with_usual):
        return fault
    with Evaluation(program, Cases([facts])) as scratch:
        for found in (found for found in unusual(scratch) if found.test[0] in keys):
            words, place = found.words(0)
            related = list(fault.related)
            for fact in facts_behind_keys(program, table):
                if fact in facts.places:
                    related.append((fact_named(program, fact), facts.places[fact]))
                else:
                    place, absent = facts.place_of(fact), f"{fact_named(program, fact).ja} の指定がなく、"
                    fault = evolve(fault, message=fault.message._replace(ja=absent + fault.message.ja))
            return evolve(fault, place=place or fault.place, hint=words, related=tuple(related))
    return fault


def _in_workbook(facts: Facts, fault: Fault) -> Fault:
    """Leave out the places in yakkan's own rule files, which someone who works in Excel does not open."""

    def is_in_rules(place: Place | None) -> bool:
        return place is not None and is_shipped(Path(place.file))

    place = facts.place_of(fault.fact or "") if is_in_rules(fault.place) else fault.place
    return evolve(fault, place=place, related=tuple(one for one in fault.related if not is_in_rules(one[1])))
