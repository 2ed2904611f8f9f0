"""What a portfolio's rows share: for each row's dates, the version of the tariff and the case's facts under it."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeAlias

from attrs import evolve

from yakkan.cases.case_files import Pairs
from yakkan.cases.python_values import written
from yakkan.diagnostics import Fault, Text, YakkanError
from yakkan.load.tariffs import LoadedTariff
from yakkan.plan.program import Input
from yakkan.run.calculation import Calculation
from yakkan.run.versions import pick
from yakkan.values.shown import Value

Calculate: TypeAlias = Callable[[Pairs], Calculation]
"""The shared case, with one more layer of facts."""


class Terms:
    """`picker` is the fact that picks a version. Its value is called the dates, and is None where a row leaves it to the case.

    Pickled, the terms are only those that were already asked for: they hold the rules and the case's facts, and need no file.
    """

    def __init__(self, tariff: LoadedTariff, layers: Sequence[Pairs], calculate: Calculate) -> None:
        self.tariff, self._layers, self._calculate = tariff, layers, calculate
        self.inputs: dict[str, Input] = {}
        for version in tariff.versions:
            self.inputs |= version.program.inputs
        picked_by = tariff.latest.edition.picked_by
        self.picker = picked_by.text if picked_by else ""
        self.calculations: list[Calculation] = []
        self._numbers: dict[tuple[str, bool], int] = {}
        self._picked: dict[Any, tuple[int, tuple[Text, ...]]] = {}
        self._refused: dict[Any, tuple[Fault, ...]] = {}

    @classmethod
    def fixed(cls, shared: Calculation, inputs: Mapping[str, Input]) -> "Terms":
        """One calculation, whatever a row's dates."""
        terms = cls.__new__(cls)
        terms.inputs, terms.picker, terms.calculations = dict(inputs), "", [shared]
        terms._picked, terms._refused = {None: (0, ())}, {}
        return terms

    def __getstate__(self) -> dict[str, Any]:
        return {
            name: value
            for name, value in vars(self).items()
            if name not in ("tariff", "_layers", "_calculate")
        }

    @property
    def warnings(self) -> list[Text]:
        shared = (warning for calculation in self.calculations for warning in calculation.warnings)
        return list(dict.fromkeys((*shared, *(text for _, texts in self._picked.values() for text in texts))))

    def number(self, dates: Any) -> int:
        """The place among the `calculations` of the one for some dates, or -1 if they are refused."""
        if dates not in self._picked and dates not in self._refused:
            self._pick(dates)
        return self._picked[dates][0] if dates in self._picked else -1

    def of(self, dates: Any) -> Calculation:
        if self.number(dates) < 0:
            raise YakkanError(self._refused[dates])
        number, warnings = self._picked[dates]
        shared = self.calculations[number]
        return evolve(shared, warnings=tuple(dict.fromkeys((*warnings, *shared.warnings))))

    def any(self) -> Calculation:
        """A calculation from which to learn the results' names and types, even if no row has one."""
        if not self.calculations:
            return self._calculate(written({self.picker: None} if self.picker else {}, self.picker))
        return max(self.calculations, key=lambda shared: shared.program.tariff.edition.in_force_from or 0)

    def _pick(self, dates: Any) -> None:
        facts = {} if dates is None else {self.picker: Value(dates, self.inputs[self.picker].kind).json()}
        layer = written(facts, self.picker)
        try:
            version, warnings = pick(self.tariff, [*self._layers, layer])
        except YakkanError as problem:
            self._refused[dates] = tuple(evolve(f, place=None) if facts else f for f in problem.faults)
            return
        key = (version.program.digest, dates is None)
        if key not in self._numbers:
            shared = self._calculate(layer)
            self._numbers[key] = len(self.calculations)
            self.calculations.append(
                evolve(shared, warnings=tuple(w for w in shared.warnings if w not in warnings))
            )
        self._picked[dates] = self._numbers[key], warnings


DatedTerms = Terms
