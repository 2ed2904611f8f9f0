"""Making a case's calculation: its version is picked, and its facts are read."""

from collections.abc import Iterator, Sequence

from attrs import evolve

from yakkan.cases.case_files import Case, Pairs
from yakkan.cases.fact_reader import FactReader, TablesRead
from yakkan.diagnostics import Notice, Text
from yakkan.explain.calculation import Calculation, warned
from yakkan.explain.stamps import ReplacedValue
from yakkan.files.yaml.nodes import Scalar
from yakkan.load.tariffs import LoadedTariff, find
from yakkan.load.versions import JoinedVersions, Version
from yakkan.plan.program import Program
from yakkan.run.versions import pick, pick_for_named_cases
from yakkan.values.given import Facts, given_within
from yakkan.values.kinds import Number
from yakkan.what_if.tariffs import WhatIfTariff, sifted


def calculation_of(
    tariff: LoadedTariff,
    layers: Sequence[Pairs],
    readings: Pairs,
    *,
    origin: Case | None = None,
    calculate: Scalar | None = None,
    tables: TablesRead | None = None,
) -> Calculation:
    """Make a calculation from layers of facts, of which a later one overrides an earlier."""
    version, warnings = pick(tariff, layers)
    facts = FactReader(version.program, tables).facts(layers, readings, origin)
    if wider := pick_for_named_cases(tariff, version, facts):
        version, warnings = wider
        facts = FactReader(version.program, tables).facts(layers, readings, origin)
    replaced: tuple[ReplacedValue, ...] = ()
    if isinstance(tariff, WhatIfTariff):
        facts, replaced, unreplaced = tariff.applied(version, facts)
        warnings += unreplaced
    return Calculation(
        program=version.program,
        facts=facts,
        label=origin.label if origin else Text.plain(""),
        warnings=(*warnings, *_split_prices(version, facts), *file_warnings(facts)),
        is_forced=tariff.forced,
        replaced=replaced,
        calculate=calculate,
    )


def _split_prices(version: Version, facts: Facts) -> Iterator[Text]:
    """Warn of each price that is given for a whole period, though its formula changes at a revision within it."""
    if isinstance(version, JoinedVersions) and (day := version.edition.split_on):
        yield from fixed_prices(version.program, facts, version.program.definition(day.text).bit)


def fixed_prices(program: Program, facts: Facts, changed: int) -> Iterator[Text]:
    """Warn of each given price whose default a revision changes. `changed` has the bits of what the revision moves."""
    pattern = Text(
        "{} is given, so the one figure is used on both sides of the revision, though its formula changes.",
        "{} が指定されているため、算式が変わっても、改定の前後で同じ値を使います。",
    )
    for name in facts.values:
        fact, definition = program.inputs[name].fact, program.definition(name)
        is_price = isinstance(definition.kind, Number) and definition.kind.unit.is_price
        if is_price and fact.default and definition.mask & changed & ~definition.bit:
            yield Notice.naming(pattern, (name, fact.label))


def file_warnings(facts: Facts) -> tuple[Text, ...]:
    """Gather what the readers said of the files of some facts, and of the cases that those name."""
    within = given_within(facts)
    said = (
        one.warnings for given in within for one in ((given,) if isinstance(given, Facts) else given.reads)
    )
    return tuple(dict.fromkeys(words for some in said for words in some))


def tariff_of(case: Case) -> LoadedTariff:
    """Find the tariff that a case names."""
    return find(case.tariff.text, case.path.parent, case.tariff.place, case.files)


def unread_months(case: Case) -> tuple[Text, ...]:
    """Return a warning if a case lists months, for use when only its own period is calculated."""
    warning = Text(
        "This is the case's own period alone: months and reading_days are read only with --months or --month.",
        "ケースの算定期間だけを計算します。月ごとの値 (months) と検針日 (reading_days) は、--months か --month を付けたときに使います。",
    )
    for_reader = Text("This is the case's own period alone.", "ケースの算定期間だけを計算します。")
    return (Notice.of(warning, for_reader),) if case.lists_months else ()


def run_case(
    case: Case,
    overrides: Sequence[Pairs] = (),
    tariff: LoadedTariff | None = None,
    *,
    is_shared: bool = False,
) -> Calculation:
    """Make a case's calculation, under its own tariff unless another is given. `overrides` may hold what-ifs.

    A case `is_shared` if it gives the facts that a portfolio's rows have in common.
    """
    document = case.document
    tariff, overrides = sifted(tariff or tariff_of(case), overrides)
    calculation = calculation_of(
        tariff,
        [document.under("facts"), *overrides],
        document.under("readings"),
        origin=case,
        calculate=document.scalar("calculate"),
    )
    return warned(evolve(calculation, stands_alone=not is_shared), *unread_months(case))
