"""One case under the version of its tariff that applies."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from attrs import evolve, frozen

from yakkan.cases.case_files import Case, Pairs
from yakkan.cases.fact_reader import FactReader, TablesRead, origin_of
from yakkan.diagnostics import Place, Text, error, one_of
from yakkan.diagnostics.faults import placed
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.needs import telling_all_needs
from yakkan.evaluate.results import result
from yakkan.files.yaml.nodes import Scalar
from yakkan.load.tariffs import LoadedTariff, find
from yakkan.plan.program import Program
from yakkan.run.bill import Bill, bill_of
from yakkan.run.versions import pick, pick_for_named_cases
from yakkan.values.given import Facts
from yakkan.values.numerals import narrow
from yakkan.values.shown import Keyed, Value


@frozen(slots=False, eq=False, repr=False, kw_only=True)
class Calculation:
    """A case's facts under one version of a tariff. A value is calculated when it is first asked for.

    `what_if` is true where `ID@VERSION` forced the version.
    """

    program: Program
    facts: Facts
    title: str = ""
    warnings: tuple[Text, ...] = ()
    what_if: bool = False
    _calculate: Scalar | None = None

    def __repr__(self) -> str:
        return f"<Calculation under {self.program.tariff.edition.name}>"

    @cached_property
    def evaluation(self) -> Evaluation:
        return Evaluation(self.program, [self.facts], record=True)

    @property
    def result_name(self) -> str:
        """The result that the case asks for, or else the tariff's default."""
        if self._calculate is not None:
            return narrow(self._calculate.text)
        tariff = self.program.tariff
        if tariff.edition.result is not None:
            return tariff.edition.result.text
        offered = [name.text for name in tariff.results] or list(tariff.rules)
        raise error(
            "no-result",
            f"{tariff.edition.id} has no default result, so the case must name one with calculate",
            f"{tariff.edition.id} には既定の計算結果がないので、ケースの calculate で指定してください",
            self.facts.origin and Place(self.facts.origin.file),
            one_of("", offered) if offered else None,
        )

    def result(self, name: str | None = None) -> Value | Keyed:
        """A fact's or rule's value with its type. One with a value for each row is `Keyed`."""
        with placed(self._calculate.place if name is None and self._calculate else None):
            name = self.result_name if name is None else narrow(name)
            with telling_all_needs(self.evaluation, name):
                return result(self.evaluation, name)

    def value(self, name: str | None = None) -> Any:
        """A fact's or rule's value in plain Python: a number is a `Fraction` in its declared unit."""
        return self.result(name).python()

    def bill(self) -> Bill:
        """The case's result, with its ledger and its derivation."""
        with placed(self._calculate.place if self._calculate else None):
            return self.explain(self.result_name)

    def explain(self, name: str, *row: str) -> Bill:
        """The same for any fact or rule; for one with a value for each row, on the row with these keys."""
        with telling_all_needs(self.evaluation, narrow(name)):
            return bill_of(self, narrow(name), row)


def calculation_of(
    tariff: LoadedTariff,
    layers: Sequence[Pairs],
    readings: Pairs,
    *,
    origin: Place | None = None,
    title: str = "",
    calculate: Scalar | None = None,
    tables: TablesRead | None = None,
) -> Calculation:
    """A calculation from layers of facts, of which a later one overrides an earlier."""
    version, warnings = pick(tariff, layers)
    facts = FactReader(version.program, tables).facts(layers, readings, origin)
    if wider := pick_for_named_cases(tariff, version, facts):
        version, warnings = wider
        facts = FactReader(version.program, tables).facts(layers, readings, origin)
    return Calculation(
        program=version.program,
        facts=facts,
        title=title,
        warnings=warnings,
        what_if=tariff.forced,
        calculate=calculate,
    )


def tariff_of(case: Case) -> LoadedTariff:
    return find(case.tariff.text, case.path.parent, case.tariff.place)


def unread_months(case: Case) -> tuple[Text, ...]:
    """A warning for a case that lists months, when only its own period is calculated."""
    warning = Text(
        "This is the case's own period alone: months and reading_days are read only with --months or --month.",
        "ケースの算定期間だけを計算します。months と reading_days は --months か --month を付けたときに使います。",
    )
    return (warning,) if case.lists_months else ()


def run_case(case: Case, overrides: Sequence[Pairs] = (), tariff: LoadedTariff | None = None) -> Calculation:
    """A case's calculation, under its own tariff unless another is given."""
    document = case.document
    calculation = calculation_of(
        tariff or tariff_of(case),
        [document.under("facts"), *overrides],
        document.under("readings"),
        origin=origin_of(case),
        title=case.title,
        calculate=document.scalar("calculate"),
    )
    return evolve(calculation, warnings=(*calculation.warnings, *unread_months(case)))
