"""The calculation of a case under a tariff other than its own, such as the base of its overlay."""

from collections.abc import Iterable, Sequence

from attrs import evolve

from yakkan.cases.case_files import Case, Pairs
from yakkan.cases.fact_reader import fact_name, is_blank
from yakkan.cases.form_names import DoubtfulName
from yakkan.diagnostics import Notice, Text, YakkanError
from yakkan.explain.calculation import Calculation, warned
from yakkan.files.yaml.nodes import Entries, Node, Scalar
from yakkan.load.tariffs import LoadedTariff, find
from yakkan.plan.program import Program
from yakkan.run.calculation import run_case, tariff_of
from yakkan.run.versions import force_text, pick
from yakkan.values.numerals import narrow


def run_under(reference: str | LoadedTariff, case: Case, overrides: Sequence[Pairs] = ()) -> Calculation:
    """The case's calculation under the tariff that `reference` is, or names."""
    tariff = find(reference, files=case.files) if isinstance(reference, str) else reference
    case, warnings = case_under(tariff, case, overrides)
    calculation = run_case(case, overrides, tariff)
    unused = unused_revision(reference, tariff, [calculation]) if isinstance(reference, str) else ()
    return warned(calculation, *warnings, *unused)


def unused_revision(
    reference: str | None, tariff: LoadedTariff, calculations: Iterable[Calculation]
) -> tuple[Text, ...]:
    """Warn if a tariff that was asked for by `reference` is a revision whose own versions none of some calculations used.

    Their dates then picked a version of the tariff that it extends, and so it changed nothing.
    """
    own = [one.edition for one in tariff.versions if one.folder.parent == tariff.latest.folder.parent]
    if reference is None or len(own) == len(tariff.versions):
        return ()
    editions = (calculation.program.tariff.edition for calculation in calculations)
    # Versions that are joined for a period that straddles them are named together, the latest last.
    used = {(edition.id, edition.version.rpartition(" + ")[2]) for edition in editions}
    if not used or any((edition.id, edition.version) in used for edition in own):
        return ()
    folder, version = reference.rstrip("/\\"), own[-1].version
    said = Text(
        f"No bill falls under {own[0].title.en}, which is in force {force_text(own[0].in_force_from, None).en}, so the earlier terms were used.",
        f"「{own[0].title.ja}」の適用は {force_text(own[0].in_force_from, None).ja}で、該当する請求がないため、改定前の約款で計算しています。",
    )
    hint = Text(
        f" To apply it whatever the period, write {folder}@{version}",
        f"期間にかかわらず適用するには {folder}@{version} と指定します。",
    )
    return (Notice.of(Text(said.en + hint.en, said.ja + hint.ja), said),)


def case_under(
    tariff: LoadedTariff, case: Case, overrides: Sequence[Pairs] = ()
) -> tuple[Case, tuple[Text, ...]]:
    """The case as another tariff can read it, and any warning about that.

    Facts and readings that only the case's own tariff knows are passed over. One that neither knows is still an
    error, and so is an override that the other tariff lacks.
    """
    document, passed = case.document, list[str]()
    other = pick(tariff, [document.under("facts"), *overrides])[0].program
    values = dict(document.values)
    for part, knows in (("facts", _has_fact), ("readings", _has_reading)):
        unknown = [
            key for key, node in document.under(part) if not knows(other, key) and not _is_unused(key, node)
        ]
        versions = tariff_of(case).versions if unknown else ()
        passed += (key.text for key in unknown if any(knows(version.program, key) for version in versions))
        if isinstance(given := values.get(part), Entries):
            kept = {key: node for key, node in given.values.items() if given.keys[key].text not in passed}
            values[part] = evolve(given, values=kept)
    if "calculate" not in values and (result := _own_result(case, other)):
        values["calculate"] = result
    own, name = case.tariff.text, other.tariff.edition.id
    notice = Text(
        f"Passed over what {own} knows and {name} does not: {', '.join(passed)}",
        f"{own} にあって {name} にない次の指定は使いません: {'、'.join(passed)}",
    )
    return evolve(case, document=evolve(document, values=values)), (notice,) if passed else ()


def _own_result(case: Case, other: Program) -> Scalar | None:
    """The default result of the case's own tariff, if the other has it, so that both answer one question."""
    result = tariff_of(case).latest.edition.result
    if result is None or result.text not in other.tariff.rules:
        return None
    return Scalar(result.file, result.start, result.start + len(result.text), result.text)


def _is_unused(key: Scalar, node: Node) -> bool:
    """Whether this is a cell of a form that was left empty."""
    return isinstance(key, DoubtfulName) and is_blank(node)


def _has_fact(program: Program, key: Scalar) -> bool:
    try:
        fact_name(program, key)
    except YakkanError:
        return False
    return True


def _has_reading(program: Program, key: Scalar) -> bool:
    return narrow(key.text) in program.tariff.readings
