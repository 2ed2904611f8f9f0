"""Case files under two tariffs and those between them, whatever the tariff and the dates that each case states."""

from collections.abc import Hashable, Iterable, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cached_property

from attrs import evolve

from yakkan.cases.case_files import Case, Pairs
from yakkan.cases.fact_reader import FactReader, fact_name
from yakkan.diagnostics import Place, Text, YakkanError, error
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.facts import Cases
from yakkan.evaluate.results import askable, result
from yakkan.files.yaml.nodes import Scalar
from yakkan.plan.program import Program
from yakkan.revise.changes import Compared, Diff
from yakkan.revise.impact import CaseImpact, Impact, Totals, Unpriced, split, summary_of
from yakkan.run.calculation import Calculation
from yakkan.values.given import Facts
from yakkan.values.kinds import Number
from yakkan.values.numerals import narrow
from yakkan.values.shown import Value


class EitherReader(FactReader):
    """Reads, for one tariff on the way, a case that was written for either end.

    It follows renames, and passes over the facts and readings that only another tariff on the way knows.
    """

    def __init__(self, program: Program, diff: Diff) -> None:
        super().__init__(program)
        self._ends = diff.old.program, diff.new.program
        self._renames = diff.renames
        self.passed_over: dict[str, None] = {}

    def own_name(self, name: str) -> str:
        """This tariff's name for a fact, a rule or a reading."""
        known = self.program.tariff.facts_and_rules, self.program.tariff.readings
        names = [
            name,
            *(new if old == name else old for old, new in self._renames.items() if name in (old, new)),
        ]
        return next((other for other in names if any(other in group for group in known)), name)

    def facts(self, layers: Sequence[Pairs], readings: Pairs, origin: Case | None) -> Facts:
        kept = [[(name, node) for key, node in pairs if (name := self._fact(key))] for pairs in layers]
        return super().facts(
            kept, [(name, node) for key, node in readings if (name := self._reading(key))], origin
        )

    def _fact(self, key: Scalar) -> Scalar | None:
        for program in (self.program, *self._ends):
            with suppress(YakkanError):
                name = self.own_name(fact_name(program, key))
                if name in self.program.inputs:
                    return evolve(key, text=name)
                self.passed_over[name] = None
                return None
        return key

    def _reading(self, key: Scalar) -> Scalar | None:
        written = narrow(key.text)
        name = self.own_name(written)
        if name not in self.program.switchable and any(written in end.switchable for end in self._ends):
            return None
        if name not in self.program.tariff.readings and any(
            written in end.tariff.readings for end in self._ends
        ):
            return None
        return evolve(key, text=name)


def result_asked(diff: Diff, written: str | None, place: Place | None = None) -> str:
    """The new name of the result that a case names; by default, of a default result that both tariffs have."""
    old, new = diff.old.program, diff.new.program
    if written is not None:
        with suppress(YakkanError):
            name = askable(old, narrow(written)).name
            return diff.renames.get(name, name)
        return askable(new, narrow(written)).name
    for default in (new.tariff.edition.result, old.tariff.edition.result):
        name = diff.renames.get(default.text, default.text) if default else ""
        if new.tariff.declared(name) and (old.tariff.declared(name) or name in diff.renames.values()):
            return name
    raise error(
        "no-result",
        "the two tariffs share no default result, so the case must name one with calculate",
        "2つの約款に共通する既定の計算結果がないので、ケースの calculate で指定してください",
        place,
    )


class _PricedCase:
    """One case. Its facts are read again only for a tariff that declares them differently."""

    def __init__(self, case: Case, name: str, diff: Diff) -> None:
        self.case, self.name, self._diff = case, name, diff
        self._facts: dict[Hashable, tuple[Program, Facts]] = {}
        self.passed_over: dict[str, None] = {}

    @cached_property
    def result(self) -> str:
        written = self.case.document.scalar("calculate")
        return result_asked(self._diff, written.text if written else None, self.case.place)

    def under(self, program: Program) -> tuple[Facts, str]:
        """Its facts for a tariff, and that tariff's name for its result."""
        reader, document = EitherReader(program, self._diff), self.case.document
        key = tuple(map(id, program.tariff.facts.values())), program.switchable
        if key not in self._facts:
            facts = reader.facts([document.under("facts")], document.under("readings"), self.case)
            self._facts[key] = program, facts
            self.passed_over |= reader.passed_over
        return self._facts[key][1], reader.own_name(self.result)

    def calculation(self, side: Compared) -> tuple[Calculation, Value]:
        facts, name = self.under(side.program)
        calculation = Calculation(program=side.program, facts=facts, title=self.case.title, what_if=True)
        total = calculation.result(name)
        if not (isinstance(total, Value) and isinstance(total.kind, Number)):
            hint = Text(
                "Name an amount under calculate in the case.",
                "ケースの calculate に金額の計算結果を指定してください。",
            )
            raise error(
                "not-one-number",
                f"{name} is not one number, so its change cannot be split",
                f"{name} は単一の数値ではないため、増減を分解できません",
                self.case.place,
                hint,
            )
        return calculation, total


def impact_of(diff: Diff, cases: Sequence[Case]) -> Impact:
    """What the changes do to some cases. One that either tariff refuses is set apart, with the reason."""
    several = {case.path for case in cases if case.number > 1}
    priced, ends, unpriced, inputs = (
        list[_PricedCase](),
        list[list[Value]](),
        list[Unpriced](),
        list[Calculation](),
    )
    for case in cases:
        one = _PricedCase(
            case, case.path.as_posix() + (f"#{case.number}" if case.path in several else ""), diff
        )
        totals = []
        for side in (diff.old, diff.new):
            try:
                calculation, total = one.calculation(side)
            except YakkanError as problem:
                unpriced.append(Unpriced(one.name, side.name, problem.faults))
                break
            totals.append(total)
        else:
            priced.append(one)
            ends.append(totals)
            inputs.append(Calculation(program=calculation.program, facts=calculation.facts))
    units = [total.kind.unit for _, total in ends if isinstance(total.kind, Number)]
    old, new = (
        [totals[end].held / unit.scale for totals, unit in zip(ends, units, strict=True)] for end in (0, 1)
    )

    def price(program: Program) -> Totals:
        totals = _together(priced, program)
        return [
            None if total is None else total / unit.scale for total, unit in zip(totals, units, strict=True)
        ]

    parts = split(diff, {one.result for one in priced}, old, new, price) if priced else []
    found = tuple(
        CaseImpact(one.name, one.case.title, one.result, units[n], old[n], new[n], parts[n])
        for n, one in enumerate(priced)
    )
    notices = passing_over({name: None for one in priced for name in one.passed_over})
    return Impact(found, tuple(unpriced), summary_of(diff, found), notices, tuple(inputs))


def passing_over(facts: Iterable[str]) -> tuple[Text, ...]:
    passed = ", ".join(facts)
    notice = Text(
        f"Only one of the two tariffs knows these facts, and the other passes over them: {passed}",
        f"次の事実は一方の約款にしかないため、もう一方では使いません: {passed}",
    )
    return (notice,) if passed else ()


def _together(cases: Sequence[_PricedCase], program: Program) -> list[Fraction | None]:
    """The results of some cases in base units, from one evaluation."""
    read: dict[int, tuple[Facts, str]] = {}
    for number, case in enumerate(cases):
        with suppress(YakkanError):
            read[number] = case.under(program)
    totals: list[Fraction | None] = [None] * len(cases)
    if read:
        evaluation = Evaluation.of(program, Cases([facts for facts, _ in read.values()]))
        for row, (number, (_, name)) in enumerate(read.items()):
            with suppress(YakkanError):
                total = result(evaluation, name, row)
                if isinstance(total, Value) and isinstance(total.held, Fraction):
                    totals[number] = total.held
    return totals
