"""The terms of a portfolio: for each row's dates, the version of the tariff and the shared facts as it reads them."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeAlias

from attrs import Factory, define, evolve, field

from yakkan.cases.case_files import Case, Pairs
from yakkan.cases.python_values import written
from yakkan.diagnostics import Fault, Text, YakkanError
from yakkan.explain.calculation import Calculation, possible_open_items, standing_warnings
from yakkan.load.tariffs import LoadedTariff
from yakkan.plan.program import Input
from yakkan.run.calculation import run_case
from yakkan.run.other_tariff import run_under, unused_revision
from yakkan.run.versions import pick, pick_by_value
from yakkan.values.shown import Value

Calculate: TypeAlias = Callable[[Pairs], Calculation]
"""A function that makes the shared case's calculation with one more layer of facts."""


@define(eq=False)
class Terms:
    """The `calculations` of a portfolio's shared case, one for each version that its rows fall under.

    `inputs` are the facts that a row may give. `pickers` are the facts that may pick a version. The first that a row
    gives, as its name and its value, is called the row's dates; they are None where the row leaves it to the case. With no
    picker, one calculation serves every row. The `case` is read for its months and reading days, where the rows are sites.
    """

    inputs: Mapping[str, Input]
    calculations: list[Calculation]
    pickers: tuple[str, ...] = ()
    _picked: dict[Any, tuple[int, tuple[Text, ...]]] = Factory(lambda: {None: (0, ())})
    _refused: dict[Any, tuple[Fault, ...]] = Factory(dict)
    case: Case | None = field(default=None, kw_only=True)

    @property
    def warnings(self) -> list[Text]:
        shared = (
            warning
            for calculation in self.calculations
            for warning in (*standing_warnings(calculation), *possible_open_items(calculation))
        )
        return list(dict.fromkeys((*shared, *(text for _, texts in self._picked.values() for text in texts))))

    def number(self, dates: Any) -> int:
        """Return the index in `calculations` for some dates, or -1 if they are refused."""
        return self._picked[dates][0] if dates in self._picked else -1

    def of(self, dates: Any) -> Calculation:
        """Return the calculation for some dates, with the warnings about them, or raise the reason that they are refused."""
        if self.number(dates) < 0:
            raise YakkanError(self._refused[dates])
        number, warnings = self._picked[dates]
        shared = self.calculations[number]
        return evolve(shared, warnings=tuple(dict.fromkeys((*warnings, *standing_warnings(shared)))))

    def any(self) -> Calculation:
        """Return a calculation from which to learn the results' names and types."""
        return max(self.calculations, key=lambda shared: shared.program.tariff.edition.in_force_from or 0)


class DatedTerms(Terms):
    """Terms that pick a version of a tariff, and read the shared case under it, when some dates are first asked for.

    Pickled, they become plain `Terms` with the dates asked for so far, so that a worker process needs no file.
    """

    def __init__(
        self, tariff: LoadedTariff, layers: Sequence[Pairs], calculate: Calculate, case: Case | None = None
    ) -> None:
        inputs = {
            name: wanted for version in tariff.versions for name, wanted in version.program.inputs.items()
        }
        super().__init__(inputs, [], tuple(name.text for name in tariff.latest.edition.picked_by), {})
        self.tariff, self.layers, self._calculate, self.case = tariff, layers, calculate, case
        self._numbers: dict[tuple[str, str], int] = {}
        self.reference: str | None = None
        """How the tariff was named, if it was asked for in place of the case's own."""

    @property
    def warnings(self) -> list[Text]:
        return [*super().warnings, *unused_revision(self.reference, self.tariff, self.calculations)]

    @classmethod
    def of_case(
        cls, tariff: LoadedTariff, case: Case, facts: Sequence[Pairs], *, is_own: bool
    ) -> "DatedTerms":
        """Make a case's terms under a tariff that `is_own`, or else another, with some `facts` over the case's."""

        def calculate(layer: Pairs) -> Calculation:
            return (
                run_case(case, [*facts, layer], tariff, is_shared=True)
                if is_own
                else run_under(tariff, case, [*facts, layer])
            )

        return cls(tariff, [case.document.under("facts"), *facts], calculate, case)

    def follow(self, other: Terms) -> None:
        """Pick a version for all the dates that other terms were asked for, so as to serve the same rows."""
        for dates in (*other._picked, *other._refused):
            if dates is None or dates[0] in self.inputs:
                self.number(dates)

    def __reduce__(self) -> tuple[Any, ...]:
        return Terms, (self.inputs, self.calculations, self.pickers, self._picked, self._refused)

    def number(self, dates: Any) -> int:
        if dates not in self._picked and dates not in self._refused:
            self._pick(dates)
        return super().number(dates)

    def any(self) -> Calculation:
        """Return a calculation as `Terms` does. If no row has one, make that of the latest version."""
        if self.calculations:
            return super().any()
        return self._calculate(written(dict.fromkeys(self.pickers), ", ".join(self.pickers)))

    def _pick(self, dates: Any) -> None:
        picker, held = dates or ("", None)

        def layer() -> Pairs:
            return written({picker: Value(held, self.inputs[picker].kind).json()} if picker else {}, picker)

        try:
            # Nothing in the case outranks the first picker, and a portfolio may have thousands of its values.
            if self.pickers[:1] == (picker,):
                version, warnings = pick_by_value(self.tariff, picker, held)
            else:
                version, warnings = pick(self.tariff, [*self.layers, layer()])
        except YakkanError as problem:
            self._refused[dates] = tuple(evolve(f, place=None) if picker else f for f in problem.faults)
            return
        key = (version.program.digest, picker)
        if key not in self._numbers:
            shared = self._calculate(layer())
            self._numbers[key] = len(self.calculations)
            self.calculations.append(
                evolve(shared, warnings=tuple(w for w in standing_warnings(shared) if w not in warnings))
            )
        self._picked[dates] = self._numbers[key], warnings
