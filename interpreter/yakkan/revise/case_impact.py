"""The impact of a revision on case files, whatever tariff and dates each of them states."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from statistics import mode
from typing import NamedTuple, TypeAlias

import numpy as np
from attrs import evolve

from yakkan.cases.case_files import Case, Pairs
from yakkan.cases.fact_reader import FactReader, fact_name
from yakkan.diagnostics import Text, YakkanError, error
from yakkan.diagnostics.text import labelled
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.facts import Cases
from yakkan.evaluate.naming import fact_named
from yakkan.evaluate.results import NAME_AN_AMOUNT, askable, result
from yakkan.explain.calculation import Calculation
from yakkan.files.yaml.nodes import Scalar
from yakkan.model.ids import DefinitionId
from yakkan.plan.program import Program
from yakkan.portfolio.totals.keys import GroupBy, grouped_by, key_text
from yakkan.revise.changes import Diff
from yakkan.revise.impact import CaseImpact, Impact, Unpriced, route, split
from yakkan.revise.paper.customers import Energies, PricedBills, customers_of, group_sums
from yakkan.revise.paper.gathering import Gatherer
from yakkan.revise.paper.services import services_of
from yakkan.run.calculation import fixed_prices
from yakkan.values.columns.column import Column, from_values, take
from yakkan.values.columns.rationals import Rationals
from yakkan.values.given import Facts
from yakkan.values.kinds import Kind, Number
from yakkan.values.numerals import narrow
from yakkan.values.shown import Keyed, Value
from yakkan.values.units import Unit

_Values: TypeAlias = Mapping[str, dict["RevisedCase", Value]]


def name_in(program: Program, name: str, diff: Diff) -> str:
    """Return the name that one tariff of a revision has for a fact, a rule or a reading that may have been renamed."""
    known = program.tariff.facts_and_rules, program.tariff.readings
    others = (new if old == name else old for old, new in diff.renames.items() if name in (old, new))
    return next((other for other in (name, *others) if any(other in group for group in known)), name)


class _StageReader(FactReader):
    """A reader of facts for one stage of a revision. The case may be written for the old tariff or for the new one.

    It follows renames, and passes over the facts and readings that only the old or the new tariff knows.
    """

    def __init__(self, program: Program, diff: Diff) -> None:
        super().__init__(program)
        self._diff, self._ends = diff, (diff.old.program, diff.new.program)
        self.passed_over: dict[str, None] = {}

    def facts(self, layers: Sequence[Pairs], readings: Pairs, origin: Case | None) -> Facts:
        kept = [[(name, node) for key, node in pairs if (name := self._fact(key))] for pairs in layers]
        return super().facts(
            kept, [(name, node) for key, node in readings if (name := self._reading(key))], origin
        )

    def _fact(self, key: Scalar) -> Scalar | None:
        for program in (self.program, *self._ends):
            with suppress(YakkanError):
                name = name_in(self.program, fact_name(program, key), self._diff)
                if name in self.program.inputs:
                    return evolve(key, text=name)
                self.passed_over[name] = None
                return None
        return key

    def _reading(self, key: Scalar) -> Scalar | None:
        written = narrow(key.text)
        name = name_in(self.program, written, self._diff)
        if name not in self.program.switchable and any(written in end.switchable for end in self._ends):
            return None
        if name not in self.program.tariff.readings and any(
            written in end.tariff.readings for end in self._ends
        ):
            return None
        return evolve(key, text=name)


class RevisedCase:
    """A case file under each tariff of a revision. Its facts are read again only where they are declared differently."""

    def __init__(self, case: Case, diff: Diff) -> None:
        self.case, self._diff = case, diff
        self._facts: dict[Hashable, tuple[Program, Facts]] = {}
        self.passed_over: dict[str, None] = {}

    @cached_property
    def result(self) -> str:
        """The new name of the result that the case asks for, or else of a default result that both tariffs have."""
        old, new, renames = self._diff.old.program, self._diff.new.program, self._diff.renames
        if written := self.case.document.scalar("calculate"):
            with suppress(YakkanError):
                name = askable(old, narrow(written.text)).name
                return renames.get(name, name)
            return askable(new, narrow(written.text)).name
        for default in (new.tariff.edition.result, old.tariff.edition.result):
            name = renames.get(default.text, default.text) if default else ""
            if new.tariff.declared(name) and (old.tariff.declared(name) or name in renames.values()):
                return name
        raise error(
            "no-result",
            "the two tariffs share no default result, so the case must name one with calculate",
            "2つの約款に共通する既定の計算結果がないので、ケースの calculate で指定してください",
            self.case.place,
        )

    def under(self, program: Program) -> tuple[Calculation, str]:
        """Return the case's calculation under one tariff of the revision, and that tariff's name for its result."""
        # The program is kept beside the facts so that the ids in the key cannot be used again.
        key = tuple(map(id, program.tariff.facts.values())), program.switchable
        if key not in self._facts:
            reader, document = _StageReader(program, self._diff), self.case.document
            facts = reader.facts([document.under("facts")], document.under("readings"), self.case)
            self._facts[key] = program, facts
            self.passed_over |= reader.passed_over
        calculation = Calculation(program=program, facts=self._facts[key][1])
        return calculation, name_in(program, self.result, self._diff)

    def number_under(self, program: Program) -> Number:
        """Return the type of the case's result under a tariff, which must be one number."""
        definition = askable(program, name_in(program, self.result, self._diff))
        if definition.table is None and isinstance(definition.kind, Number):
            return definition.kind
        raise error(
            "not-one-number",
            f"{definition.name} is not one number, so its change cannot be split",
            f"{fact_named(program, definition.name).ja} は単一の数値ではないため、増減を分解できません",
            self.case.place,
            NAME_AN_AMOUNT,
        )


class Measures(NamedTuple):
    """What each bill gives besides its result: the things that it is grouped `by`, and its energy under each tariff.

    A fact or a rule is taken from the old tariff if that has it. `keys` gives that tariff's number, 0 or 1, for each.
    """

    by: tuple[GroupBy, ...]
    keys: Mapping[str, tuple[int, str]]
    energies: tuple[str, str] | None
    energy_kind: Number | None

    @classmethod
    def of(cls, diff: Diff, by: Sequence[GroupBy]) -> "Measures":
        """With nothing to group by, the classes are those that the tariff declares."""
        ends = diff.old.program, diff.new.program
        if not by:
            declaring = next((end for end in reversed(ends) if end.tariff.impact.by), ends[1])
            by = [GroupBy.of(declaring.definition(name.text)) for name in declaring.tariff.impact.by]
        found, keys = [], {}
        for one in by:
            for number, end in enumerate(ends if one.source == "tariff" else ()):
                named = end.definitions.get(DefinitionId.parse(name_in(end, one.name, diff)))
                if named and named.is_one_value and one.name not in keys:
                    keys[one.name], one = (number, named.name), evolve(one, kind=named.kind)
            found.append(one)
        stated = [end.tariff.impact.energy for end in ends]
        names = [
            name_in(end, name.text, diff) if (name := own or stated[1] or stated[0]) else ""
            for end, own in zip(ends, stated, strict=True)
        ]
        named_energies = (
            end.definitions.get(DefinitionId(name)) for end, name in zip(ends, names, strict=True)
        )
        old, new = (named.kind if named and named.is_one_value else None for named in named_energies)
        if isinstance(old, Number) and isinstance(new, Number) and new.measures(old.unit):
            return cls(tuple(found), keys, (names[0], names[1]), new)
        return cls(tuple(found), keys, None, None)

    @property
    def energy_unit(self) -> Unit | None:
        return self.energy_kind.unit if self.energy_kind else None

    def wanted(self, side: int) -> dict[str, Kind]:
        """The facts and rules to ask of the old tariff, which is 0, or of the new."""
        kinds = {one.name: one.kind for one in self.by if one.source == "tariff"}
        found = {name: kinds[key] for key, (number, name) in self.keys.items() if number == side}
        return found | ({self.energies[side]: self.energy_kind} if self.energies and self.energy_kind else {})


def impact_of(diff: Diff, cases: Sequence[Case], by: Sequence[str] = ()) -> Impact:
    """Price a revision on some case files, grouped by some facts or rules.

    A case that either tariff refuses is set apart, with the reason.
    """
    measures = Measures.of(diff, grouped_by(by, (diff.new.program, diff.old.program)))
    several = {case.path for case in cases if case.number > 1}
    revised = {
        RevisedCase(case, diff): case.path.as_posix() + f"#{case.number}" * (case.path in several)
        for case in cases
    }
    values: tuple[_Values, _Values] = (
        {name: {} for name in measures.wanted(0)},
        {name: {} for name in measures.wanted(1)},
    )
    old, new = _totals(revised, diff.old.program, values[0]), _totals(revised, diff.new.program, values[1])
    units, unpriced = dict[RevisedCase, Unit](), list[Unpriced]()
    for one in revised:
        try:
            for side, totals in ((diff.old, old), (diff.new, new)):
                if one not in totals:
                    # Calculated by itself, a case that is refused tells all that it lacks.
                    calculation, name = one.under(side.program)
                    totals |= _if_number(one, calculation.result(name))
                unit = one.number_under(side.program).unit
            units[one] = unit
        except YakkanError as problem:
            unpriced.append(Unpriced(revised[one], side.name, problem.faults))
    if not units:
        return Impact((), tuple(unpriced))

    def column(totals: Mapping[RevisedCase, Fraction]) -> Column:
        amounts = from_values([totals.get(one, 0) / unit.scale for one, unit in units.items()])
        return Column(amounts, np.array([one not in totals for one in units], np.int64))

    way = route(diff, {one.result for one in units})
    priced = ((changes, column(_totals(units, stage.program)) if stage else None) for changes, stage in way)
    moves = split(len(units), column(old).data, column(new).data, priced)
    keys = {
        one: tuple(_key(values[side][name].get(one)) for side, name in measures.keys.values())
        for one in units
    }
    is_grouped = bool(by) or (len(units) > 1 and any(map(any, keys.values())))
    gatherers, found = dict[Unit, Gatherer](), dict[RevisedCase, CaseImpact]()
    for unit in dict.fromkeys(units.values()):
        rows, some = zip(*((row, one) for row, one in enumerate(units) if units[one] == unit), strict=True)
        places = {key: place for place, key in enumerate(dict.fromkeys(keys[one] for one in some))}
        each, energies = np.array([places[keys[one]] for one in some]), _energies(measures, values, some)
        bills = PricedBills(np.arange(len(some)), moves.take(np.array(rows)), energies, list(places), each)
        customers = customers_of(bills, measures.by, [revised[one] for one in some])._replace(
            titles=[one.case.label for one in some], results=[one.result for one in some]
        )
        gatherers[unit] = Gatherer(diff, measures.by, "", unit, measures.energy_unit)
        gatherers[unit].add(customers, group_sums(bills, measures.by))
        found.update(zip(some, gatherers[unit].cases(), strict=True))
    commonest = gatherers[mode(units.values())]
    calculations, program = tuple(one.under(diff.new.program)[0] for one in units), diff.new.program
    changed = {
        change.rule for change in diff.changes if change.kind not in ("renamed", "renumbered", "wording")
    }
    bits = sum(program.definition(name).bit for name in changed & program.tariff.rules.keys())
    fixed = dict.fromkeys(words for one in calculations for words in fixed_prices(program, one.facts, bits))
    return Impact(
        tuple(found[one] for one in units),
        tuple(unpriced),
        commonest.summary(),
        (*passing_over({name: None for one in units for name in one.passed_over}, diff), *fixed),
        calculations,
        measures.by,
        commonest.groups() if is_grouped else (),
        services=services_of(diff, diff.changes, {one.result for one in units}),
    )


def _key(value: Value | None) -> str | None:
    return value and key_text(value)


def _energies(measures: Measures, values: Sequence[_Values], cases: Sequence[RevisedCase]) -> Energies:
    """The energy of some cases under each tariff."""
    sides = (
        [side[name] for side, name in zip(values, measures.energies, strict=True)]
        if measures.energies
        else [{}, {}]
    )
    scale = measures.energy_kind.unit.scale if measures.energy_kind else 1
    lack = [any(case not in side for side in sides) for case in cases]
    old, new = (
        Rationals.of(
            [
                Fraction(0 if lacks else side[case].held / scale)
                for case, lacks in zip(cases, lack, strict=True)
            ]
        )
        for side in sides
    )
    return Energies(old, new, np.array(lack))


def passing_over(facts: Iterable[str], diff: Diff) -> tuple[Text, ...]:
    """Warn of the facts, if there are any, that only one of the two tariffs knows."""
    declared = {**diff.old.program.tariff.facts, **diff.new.program.tariff.facts}
    passed = {name: labelled(name, declared[name].label.ja) if name in declared else name for name in facts}
    notice = Text(
        f"Only one of the two tariffs knows these facts, and the other passes over them: {', '.join(passed)}",
        f"次の事実は一方の約款にしかないため、もう一方では使いません: {'、'.join(passed.values())}",
    )
    return (notice,) if passed else ()


def _totals(
    cases: Iterable[RevisedCase], program: Program, values: _Values | None = None
) -> dict[RevisedCase, Fraction]:
    """Evaluate some cases as one column, and return the result in base units of each that the tariff does not refuse.

    The facts and rules that `values` names are filled in too, for each case that has them.
    """
    read, totals = dict[RevisedCase, tuple[Calculation, str]](), dict[RevisedCase, Fraction]()
    for case in cases:
        with suppress(YakkanError):
            read[case] = case.under(program)
    with Evaluation(program, Cases([calculation.facts for calculation, _ in read.values()])) as evaluation:
        for number, (case, (_, name)) in enumerate(read.items()):
            with suppress(YakkanError):
                totals |= _if_number(case, result(evaluation, name, number))
                for other, found in (values or {}).items():
                    with suppress(YakkanError):
                        column = evaluation.context.read(DefinitionId(other), number)
                        if column.fault is None:
                            found[case] = Value(take(column.data, 0), program.definition(other).kind)
    return totals


def _if_number(case: RevisedCase, total: Value | Keyed) -> dict[RevisedCase, Fraction]:
    return {case: total.held} if isinstance(total, Value) and isinstance(total.held, Fraction) else {}
