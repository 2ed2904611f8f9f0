"""The tariff of a what-if: each of its versions with some rates replaced, and the cells and readings to replace in a case."""

from collections.abc import Container, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from attrs import frozen

from yakkan.cases.case_files import Pairs
from yakkan.diagnostics import Faults, Notice, Snippet, SourceFile, Text, error
from yakkan.explain.stamps import ReplacedValue
from yakkan.load.tariffs import LoadedTariff
from yakkan.load.versions import AlteredVersion, Version
from yakkan.model.declarations import Rule
from yakkan.model.parts import replace
from yakkan.model.rates import Rate, rates_in
from yakkan.model.tariff import Tariff
from yakkan.plan.program import Program
from yakkan.values.given import Facts
from yakkan.values.kinds import Number
from yakkan.values.shown import Value
from yakkan.what_if.cells import with_cells, with_reading
from yakkan.what_if.rate_names import is_same_entry
from yakkan.what_if.targets import (
    CellTarget,
    FactTarget,
    NoFact,
    RateTarget,
    ReadingTarget,
    Supposition,
    target_of,
    value_for,
)


def rates_named(target: RateTarget, tariff: Tariff) -> list[Rate]:
    """Find a target's rates in any version. A case, a tier or a row goes by what it is for, since its number may differ."""
    first = target.rates[0]
    rule = tariff.rules.get(first.rule.name)
    rates = [rate for rate in (rates_in(rule) if rule else ()) if rate.unit.dimension == first.unit.dimension]
    if target.name != first.name:
        return [
            rate for rate in rates if (rate.address.section, rate.address.key) == ("table", first.address.key)
        ]
    return [rate for rate in rates if rate.address == first.address and not rate.address.repeat] or [
        rate for rate in rates if rate.name == first.name and is_same_entry(rate, first)
    ]


def _with_rates(supposed: Sequence[tuple[RateTarget, Supposition]], program: Program) -> Program:
    """Put new figures in a program, each spelled like the one that it replaces."""
    from yakkan.check.incremental import with_figures
    from yakkan.syntax.parser import parse

    rules: dict[str, Rule] = {}
    for target, (_, value, key) in supposed:
        for rate in rates_named(target, program.tariff):
            text = rate._replace(value=value.held / rate.unit.scale).spelling
            figure = parse(Snippet(text, SourceFile(key.file.path, text), 0))
            rules[rate.rule.name] = replace(rules.get(rate.rule.name, rate.rule), {rate.address: figure})
    return with_figures(program, rules.values())


class Supposed(NamedTuple):
    """A case's facts under a what-if, with all that was replaced, and a warning of each thing that could not be."""

    facts: Facts
    replaced: tuple[ReplacedValue, ...]
    warnings: tuple[Text, ...]


@frozen(eq=False)
class WhatIfTariff(LoadedTariff):
    """A tariff under some suppositions, which hold in every version and every month."""

    suppositions: tuple[Supposition, ...] = ()

    def applied(self, version: Version, facts: Facts) -> Supposed:
        """Replace the cells and the readings in some facts, and stamp those and the version's rates."""
        replaced, warnings, faults = list[ReplacedValue](), list[Text](), Faults()
        for supposed in self.suppositions:
            target, stamps = supposed.target, []
            lacking = [part for part in version.parts if not _has(part.as_written.program, target)]
            if isinstance(target, RateTarget):
                stamps = list(_stamps(target, supposed.value, version))
            elif len(lacking) < len(version.parts):
                with faults.gathering():
                    if isinstance(target, CellTarget):
                        facts, stamp = with_cells(facts, supposed, target)
                    else:
                        facts, stamp = with_reading(facts, supposed, version.program)
                    stamps.append(stamp)
            replaced += stamps
            pattern = Text(
                "{} has no {} to replace, so the what-if leaves that version as it is.",
                "{} には置き換える {} がないため、この版には試算の値を使いません。",
            )
            editions = ((part.edition.name, part.edition.full_title) for part in lacking)
            warnings += (Notice.naming(pattern, named, (target.name, target.label)) for named in editions)
        faults.raise_any()
        return Supposed(facts, tuple(dict.fromkeys(replaced)), tuple(warnings))


def _has(program: Program, target: RateTarget | CellTarget | ReadingTarget) -> bool:
    if isinstance(target, RateTarget):
        return bool(rates_named(target, program.tariff))
    if isinstance(target, ReadingTarget):
        return target.name in (
            program.switchable if target.name in target.program.switchable else program.tariff.readings
        )
    table = program.inputs.get(target.table.fact.name)
    return table is not None and target.column in table.columns


def _stamps(target: RateTarget, new: Value, version: Version) -> Iterator[ReplacedValue]:
    """Say what a rate was in each version that has it."""
    for part in version.parts:
        if rates := rates_named(target, part.as_written.program.tariff):
            olds = {rate.value * rate.unit.scale for rate in rates}
            old = Value(olds.pop() if len(olds) == 1 else None, Number(target.kind.unit))
            yield ReplacedValue("rate", target.name, target.label, rates[0].clause, old, new)


def supposing(tariff: LoadedTariff, suppositions: Sequence[Supposition]) -> LoadedTariff:
    """Return a tariff under some more suppositions, of which a later one overrides an earlier.

    >>> from yakkan.cases.python_values import written
    >>> from yakkan.load.tariffs import find
    >>> tariff, _ = sifted(find("chubu-pg-wheeling"), [written({"high_tou_basic_rate": "500円"}, "facts")])
    >>> tariff.latest.program.tariff.rules["high_tou_basic_rate"].cases[0].value.snippet.text
    '500円00銭/kW'
    """
    if not suppositions:
        return tariff
    earlier = tariff.suppositions if isinstance(tariff, WhatIfTariff) else ()
    latest: dict[tuple[type, str], Supposition] = {}
    for one in (*earlier, *suppositions):
        latest.pop(key := (type(one.target), one.target.name), None)
        latest[key] = one
    rates = [(one.target, one) for one in latest.values() if isinstance(one.target, RateTarget)]
    versions = tariff.versions
    if any(isinstance(one.target, RateTarget) for one in suppositions):
        versions = tuple(
            AlteredVersion(version.as_written, partial(_with_rates, rates)) for version in versions
        )
    return WhatIfTariff(versions, tariff.forced, tuple(latest.values()))


def sifted(tariff: LoadedTariff, overrides: Sequence[Pairs]) -> tuple[LoadedTariff, list[Pairs]]:
    """Take the what-ifs out of some overrides. Return the tariff under them, and the overrides that are facts."""
    faults, suppositions, facts = Faults(), [], list[Pairs]()
    for pairs in overrides:
        facts.append([])
        for key, node in pairs:
            with faults.gathering():
                try:
                    target = target_of(tariff, key, node)
                except NoFact:
                    # The reader of facts refuses it, together with the case's other faults.
                    target = None
                if target is None or isinstance(target, FactTarget):
                    facts[-1].append((key, node))
                else:
                    suppositions.append(Supposition(target, value_for(target, key, node), key))
    faults.raise_any()
    return supposing(tariff, suppositions), facts


def refuse_own_cells(tariff: LoadedTariff, given: Container[str]) -> None:
    """Refuse a what-if on the cells of a table that a portfolio's rows give for themselves, since it would not reach them."""
    for one in tariff.suppositions if isinstance(tariff, WhatIfTariff) else ():
        if isinstance(one.target, CellTarget) and (name := one.target.table.fact.name) in given:
            raise error(
                "not-replaceable",
                f"a row or a month has its own {name}, and in a portfolio a what-if replaces cells only in a table that all share",
                f"{one.target.table.in_japanese} は行または月ごとに指定されています。一括計算でセルを置き換えられるのは、全体に共通の表だけです",
                one.key.place,
            )
