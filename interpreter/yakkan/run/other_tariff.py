"""A case under a tariff other than its own, such as the base of its overlay."""

from collections.abc import Callable, Sequence

from attrs import evolve

from yakkan.check.program import Program
from yakkan.diagnostics import Text, YakkanError
from yakkan.inputs.cases import Case, Pairs
from yakkan.inputs.facts import fact_name, origin_of
from yakkan.load.documents import Scalar
from yakkan.load.tariffs import find
from yakkan.run.calculation import Calculation, calculation_of, tariff_of
from yakkan.run.versions import pick
from yakkan.values.numerals import narrow


def run_under(reference: str, case: Case, overrides: Sequence[Pairs] = ()) -> Calculation:
    """The case's calculation under the tariff that `reference` names.

    Facts and readings that only the case's own tariff knows are passed over, with a warning. One that neither
    knows is still an error, and so is an override that the other tariff lacks.
    """
    tariff, document = find(reference), case.document
    facts, readings = document.under("facts"), document.under("readings")
    other = pick(tariff, [facts, *overrides])[0].program

    def sift(pairs: Pairs, knows: Callable[[Program, Scalar], bool]) -> tuple[Pairs, list[str]]:
        unknown = [key for key, _ in pairs if not knows(other, key)]
        own = tariff_of(case).versions if unknown else ()
        passed = [key.text for key in unknown if any(knows(version.program, key) for version in own)]
        return [(key, node) for key, node in pairs if key.text not in passed], passed

    facts, passed_facts = sift(facts, _has_fact)
    readings, passed_readings = sift(readings, _has_reading)
    calculation = calculation_of(
        tariff,
        [facts, *overrides],
        readings,
        origin=origin_of(case),
        title=case.title,
        calculate=document.scalar("calculate") or _own_result(case, other),
    )
    if not (passed := [*passed_facts, *passed_readings]):
        return calculation
    own, name = case.tariff.text, other.tariff.edition.id
    notice = Text(
        f"Passed over what {own} knows and {name} does not: {', '.join(passed)}",
        f"{own} にあって {name} にない次の指定は使いません: {'、'.join(passed)}",
    )
    return evolve(calculation, warnings=(*calculation.warnings, notice))


def _own_result(case: Case, other: Program) -> Scalar | None:
    """The default result of the case's own tariff, if the other has it, so that both answer one question."""
    result = tariff_of(case).latest.edition.result
    if result is None or result.text not in other.tariff.rules:
        return None
    return Scalar(result.file, result.start, result.start + len(result.text), result.text)


def _has_fact(program: Program, key: Scalar) -> bool:
    try:
        fact_name(program, key)
    except YakkanError:
        return False
    return True


def _has_reading(program: Program, key: Scalar) -> bool:
    return narrow(key.text) in program.tariff.readings
