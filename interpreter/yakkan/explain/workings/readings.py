"""The price of doubt: a result under the other meaning of each reading that bore on it."""

from typing import TYPE_CHECKING, Any

from attrs import evolve

from yakkan.diagnostics import YakkanError
from yakkan.diagnostics.budget import OVERRUNS
from yakkan.evaluate import results
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.facts import Cases
from yakkan.explain.workings.results import PricedReading
from yakkan.model.declarations import Reading
from yakkan.values.given import Cells, Facts, GivenTable
from yakkan.values.kinds import Number
from yakkan.values.shown import Keyed, Value

if TYPE_CHECKING:
    from yakkan.explain.query import Query


def priced(query: "Query", reading: Reading, *, is_other: bool) -> PricedReading:
    """Calculate a result again with one reading turned round. `is_other` says that the case chose its other meaning."""
    program, facts = query.calculation.program, query.calculation.facts
    used, other = (reading.other, reading.used) if is_other else (reading.used, reading.other)
    head = reading.name, reading.clause, used, other
    if reading.name not in program.switchable:
        return PricedReading(*head, "unwritten", why_unwritten=reading.unwritten)
    first = query.calculation.evaluation
    first.shed()
    try:
        cases = Cases([_chosen(facts, reading.name, not is_other)])
        with Evaluation(program, cases, is_lean=first.is_lean, budget=first.budget) as evaluation:
            found = results.result(evaluation, query.name, only=query.keys)
    except YakkanError as problem:
        if problem.faults[0].code in OVERRUNS:
            raise
        fact = program.tariff.facts.get((problem.faults[0].fact or "").partition(".")[0])
        return PricedReading(*head, "refused", refused_on=fact.label if fact else None)
    total, difference = query.result(), None
    if (
        query.keys
        and isinstance(total, Keyed)
        and isinstance(found, Keyed)
        and len(total.rows) == len(found.rows) == 1
    ):
        total, found = total.rows[0][1], found.rows[0][1]
    if (
        isinstance(found, Value)
        and isinstance(total, Value)
        and isinstance(total.kind, Number)
        and None not in (found.held, total.held)
    ):
        difference = Value(found.held - total.held, total.kind)
    return PricedReading(*head, "same" if found == total else "moves", found, difference)


def _chosen(given: Any, reading: str, is_other: bool) -> Any:
    """Return what a case gave with one meaning of a reading chosen, in the case and in each case that it names."""
    if isinstance(given, Facts):
        values = {name: _chosen(value, reading, is_other) for name, value in given.values.items()}
        others = given.other_readings | {reading} if is_other else given.other_readings - {reading}
        return evolve(given, values=values, other_readings=others)
    if isinstance(given, GivenTable) and any(map(_names_cases, given.columns.values())):
        columns = {
            name: Cells(cells.codes, [_chosen(case, reading, is_other) for case in cells.values])
            if _names_cases(cells)
            else cells
            for name, cells in given.columns.items()
        }
        return evolve(given, columns=columns)
    return given


def _names_cases(cells: Cells) -> bool:
    return bool(cells.values) and isinstance(cells.values[0], Facts)
