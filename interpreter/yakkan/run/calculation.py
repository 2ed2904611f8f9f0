"""Making a case's calculation: its version is picked, and its facts are read."""

from collections.abc import Sequence

from yakkan.cases.case_files import Case, Pairs
from yakkan.cases.fact_reader import FactReader, TablesRead
from yakkan.diagnostics import Notice, Text
from yakkan.explain.calculation import Calculation, warned
from yakkan.files.yaml.nodes import Scalar
from yakkan.load.tariffs import LoadedTariff, find
from yakkan.run.versions import pick, pick_for_named_cases
from yakkan.values.given import Facts, GivenTable, given_within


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
    return Calculation(
        program=version.program,
        facts=facts,
        label=origin.label if origin else Text.plain(""),
        warnings=(*warnings, *file_warnings(facts)),
        what_if=tariff.forced,
        calculate=calculate,
    )


def file_warnings(facts: Facts) -> tuple[Text, ...]:
    """Gather what the readers said of the files of some facts, and of the cases that those name."""
    tables = (given for given in given_within(facts) if isinstance(given, GivenTable))
    return tuple(dict.fromkeys(words for table in tables for read in table.reads for words in read.warnings))


def tariff_of(case: Case) -> LoadedTariff:
    """Find the tariff that a case names."""
    return find(case.tariff.text, case.path.parent, case.tariff.place, case.files)


def unread_months(case: Case) -> tuple[Text, ...]:
    """Return a warning if a case lists months, for use when only its own period is calculated."""
    warning = Text(
        "This is the case's own period alone: months and reading_days are read only with --months or --month.",
        "ケースの算定期間だけを計算します。months と reading_days は --months か --month を付けたときに使います。",
    )
    for_reader = Text("This is the case's own period alone.", "ケースの算定期間だけを計算します。")
    return (Notice.of(warning, for_reader),) if case.lists_months else ()


def run_case(case: Case, overrides: Sequence[Pairs] = (), tariff: LoadedTariff | None = None) -> Calculation:
    """Make a case's calculation, under its own tariff unless another is given."""
    document = case.document
    calculation = calculation_of(
        tariff or tariff_of(case),
        [document.under("facts"), *overrides],
        document.under("readings"),
        origin=case,
        calculate=document.scalar("calculate"),
    )
    return warned(calculation, *unread_months(case))
