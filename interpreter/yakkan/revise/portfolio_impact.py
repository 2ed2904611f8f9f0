"""The impact of a revision on a portfolio, which is priced a chunk at a time."""

import pickle
import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from attrs import evolve, frozen

from yakkan.cases.case_files import Case
from yakkan.diagnostics import Text, did_you_mean, error
from yakkan.evaluate.patching import Patch
from yakkan.model.declarations import Named
from yakkan.plan.program import Input, Program
from yakkan.portfolio import arrays, encoding
from yakkan.portfolio.billing import Amounts, Job
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.decoding import Decoder
from yakkan.portfolio.opening import PortfolioFiles, on_each_chunk, opened
from yakkan.portfolio.portfolio import Progress
from yakkan.portfolio.store import Store
from yakkan.portfolio.terms import Terms
from yakkan.portfolio.totals.columns import grouping_of, keys_of, own_cells, own_words
from yakkan.portfolio.totals.keys import Key
from yakkan.portfolio.unusual_rows import UnusualRows
from yakkan.revise.case_impact import Measures, RevisedCase, name_in, passing_over
from yakkan.revise.changes import Diff
from yakkan.revise.impact import (
    CaseImpact,
    ChangeNumbers,
    Impact,
    PricedPortfolio,
    Unpriced,
    as_column,
    route,
    split,
)
from yakkan.revise.paper.customers import Customers, Energies, PricedBills, Sums, customers_of, group_sums
from yakkan.revise.paper.gathering import Gatherer
from yakkan.revise.paper.services import services_of
from yakkan.values import kinds
from yakkan.values.calendar import month_text
from yakkan.values.columns.column import Column, as_array, choose, take
from yakkan.values.columns.grouping import distinct
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Kind

MOST_LISTED = 1_000
"""The customers of a larger portfolio are listed one by one only in its `Listing`."""


class PaperOptions(NamedTuple):
    """What a paper groups `by`, the columns that it is to `keep`, and the ids of its `models`."""

    by: Sequence[str] = ()
    keep: Sequence[str] = ()
    models: Sequence[str] = ()


class Listing(NamedTuple):
    """Every row of a portfolio, priced or not, as functions that each fetch some from a `store`."""

    customers: Sequence[Callable[[], Customers]]
    unpriced: Sequence[Callable[[], Sequence[Unpriced]]]
    store: Store


class _Leg(NamedTuple):
    """A leg of the route: one tariff that is billed in full, and the stages after it that only patch it.

    `names` gives that tariff's name for each fact that it has. `stages` names the job's result at each stage.
    """

    job: Job
    names: Mapping[str, str]
    stages: Sequence[tuple[ChangeNumbers, str]]

    def amounts(self, chunk: Chunk) -> Amounts:
        return self.job.amounts(chunk.renamed(self.names))


class _PricedChunk(NamedTuple):
    """The impact on one chunk of a portfolio. It has no `customers` if none could be priced."""

    unpriced: Sequence[Unpriced]
    customers: Customers | None
    groups: Mapping[Key, Sums]
    unusual: Sequence[UnusualRows]


@frozen(eq=False)
class _Pricing:
    """A pricing job: all that a process needs to price any chunk.

    The first of the `legs` is the old tariff's and the last is the new one's. `names` are those of the two.
    """

    legs: Sequence[_Leg]
    names: tuple[str, str]
    measures: Measures
    kept: Sequence[str]

    def bill(self, chunk: Chunk) -> _PricedChunk:
        ids = arrays.texts(chunk.rows.cells.column(chunk.heading.head.id))
        ends = old, new = self.legs[0].amounts(chunk), self.legs[-1].amounts(chunk)
        unpriced: dict[int, Unpriced] = {}
        for bill, fault in sorted((new.faults | old.faults).items()):
            if (row := int(old.rows[bill])) not in unpriced:
                placed = evolve(fault, place=fault.place or chunk.place(row))
                month = "" if old.months is None else month_text(int(old.months[bill]))
                unpriced[row] = Unpriced(
                    ids[row].as_py(), self.names[bill not in old.faults], (placed,), month
                )
        bills = np.flatnonzero(~np.isin(old.rows, list(unpriced)))
        if not len(bills):
            return _PricedChunk(list(unpriced.values()), None, {}, new.unusual)
        totals = (take(end.column.data, bills) for end in ends)
        moves = split(len(bills), next(totals), next(totals), self._stages(chunk, old, bills))
        firsts, owners = distinct(old.rows[bills])
        priced = PricedBills(owners, moves, self._energies(ends, bills), *self._keys(chunk, ends, bills))
        rows, by = old.rows[bills[firsts]], self.measures.by
        kept = [own_cells(chunk, header).take(rows).to_pylist() for header in self.kept]
        customers = customers_of(priced, by, ids.take(rows).to_pylist())._replace(kept=kept)
        return _PricedChunk(list(unpriced.values()), customers, group_sums(priced, by), new.unusual)

    def _stages(
        self, chunk: Chunk, old: Amounts, bills: Array
    ) -> Iterator[tuple[ChangeNumbers, Column | None]]:
        for leg in self.legs[:-1]:
            amounts = old if leg is self.legs[0] else leg.amounts(chunk)
            yield from ((changes, amounts.columns[name].take(bills)) for changes, name in leg.stages)
        yield self.legs[-1].stages[0][0], None

    def _energies(self, ends: Sequence[Amounts], bills: Array) -> Energies:
        size, names = len(bills), self.measures.energies or ("", "")
        columns = [
            end.columns.get(name, Column(None, 1)).take(bills) for end, name in zip(ends, names, strict=True)
        ]
        lack = np.logical_or(*(as_array(0 if one.fault is None else one.fault, size) for one in columns))
        old, new = (as_column(choose(lack, Fraction(0), as_column(one.data, size)), size) for one in columns)
        return Energies(old, new, lack)

    def _keys(self, chunk: Chunk, ends: Sequence[Amounts], bills: Array) -> tuple[list[Key], Array]:
        values, months, size = {}, ends[0].months, len(bills)
        for one in (one for one in self.measures.by if one.source == "tariff"):
            side, name = self.measures.keys[one.name]
            column = ends[side].columns[name].take(bills)
            if isinstance(one.kind, kinds.Number) and column.data is not None:
                column = Column(column.data * one.kind.unit.scale, column.fault)
            values[one.name] = encoding.with_nulls(column, one.kind, size)
        named = None if months is None else encoding.encoded(months[bills], kinds.MONTH, size)
        return keys_of(self.measures.by, chunk, ends[0].rows[bills], named, values)


def _inputs(diff: Diff) -> dict[str, Input]:
    """Return the facts of both tariffs by their new names. Each also takes its old name as a header."""
    inputs = dict(diff.new.program.inputs)
    for name, wanted in diff.old.program.inputs.items():
        now = inputs.setdefault(renamed := diff.renames.get(name, name), wanted)
        inputs[renamed] = evolve(
            now, fact=evolve(now.fact, headers=(*now.fact.headers, name, *wanted.fact.label))
        )
    return inputs


def _legs(diff: Diff, revised: RevisedCase, measures: Measures, *, has_months: bool) -> list[_Leg]:
    """Make the jobs that bill each stage of a revision. They share a decoder, so that a cell is read once."""
    old, new, decoder, inputs = diff.old.program, diff.new.program, Decoder(), _inputs(diff)
    kind = revised.number_under(new)
    carries = [carry for end in (old, new) for carry in end.tariff.months.carries.values() if has_months]
    carried = {
        name
        for carry in carries
        for rule in carry.rules
        for name in (rule.text, name_in(new, rule.text, diff))
    }
    # Each leg's tariff, the changes that lead to it, and its patches.
    planned: list[tuple[Program, ChangeNumbers, list[tuple[ChangeNumbers, Patch]]]] = [(old, (), [])]
    for changes, stage in route(diff, {revised.result, *carried}):
        patch = Patch.of(planned[-1][0], stage.swapped) if stage and stage.swapped else None
        # What one month hands to the next is calculated only once in a leg.
        if patch and carried.isdisjoint(patch.stale):
            planned[-1][2].append((changes, patch))
        else:
            planned.append((stage.program if stage else new, changes, []))
    legs = []
    for number, (program, changes, patches) in enumerate(planned):
        shared, result = revised.under(program)
        is_last = number == len(planned) - 1
        stages = [(own, f"#{place}") for place, (own, _) in enumerate(patches)]
        patched = {name: patch for (_, name), (_, patch) in zip(stages, patches, strict=True)}
        others = measures.wanted(int(is_last)) if is_last or not number else {}
        results: dict[str, Kind] = {result: kind, **others, **dict.fromkeys(patched, kind)}
        terms = Terms(program.inputs, [shared], case=revised.case)
        job = Job(terms, results, False, "en", is_last, by_month=has_months, patches=patched, decoder=decoder)
        names = {name: own for name in inputs if (own := name_in(program, name, diff)) in program.inputs}
        legs.append(_Leg(job, names, [(changes, result), *stages] if number else stages))
    return legs


def _shelved(store: Store, held: Any) -> Callable[[], Any]:
    fetch = store.array(np.frombuffer(zlib.compress(pickle.dumps(held), 1), np.uint8))
    return lambda: pickle.loads(zlib.decompress(fetch().data))


def portfolio_impact(
    diff: Diff, case: Case, named: PortfolioFiles, options: PaperOptions, store: Store, progress: Progress
) -> tuple[Impact, Listing]:
    """Price a revision on each row of a portfolio. `case` gives the facts that the rows share.

    The listing can be read for as long as the `store` lasts.
    """
    revised, ends = RevisedCase(case, diff), (diff.new.program, diff.old.program)
    unit, (shared, _) = revised.number_under(ends[0]).unit, revised.under(ends[0])
    shelf, has_months = partial(_shelved, store), named.months is not None
    unpriced, refusals, left_out = list[Unpriced](), list[Callable[[], Sequence[Unpriced]]](), 0
    models: dict[str, CaseImpact | None] = dict.fromkeys(name.strip() for name in options.models)
    named = named._replace(own=own_words(options.by, options.keep))
    with opened(Terms(_inputs(diff), [shared], case=case), named, (), progress) as portfolio:
        by, kept = grouping_of(portfolio, options.by, options.keep, ends)
        measures = Measures.of(diff, by)
        legs = _legs(diff, revised, measures, has_months=has_months)
        gatherer = Gatherer(diff, measures.by, revised.result, unit, measures.energy_unit, shelf)
        for priced in on_each_chunk(
            portfolio, _Pricing(legs, (diff.old.name, diff.new.name), measures, kept)
        ):
            portfolio.note(priced.unusual)
            unpriced += priced.unpriced[: MOST_LISTED - len(unpriced)]
            refusals += [shelf(priced.unpriced)] if priced.unpriced else []
            left_out += len(priced.unpriced)
            if customers := priced.customers:
                gatherer.add(customers, priced.groups)
                for name in (name for name in models if name in customers.ids):
                    models[name] = gatherer.case(customers, customers.ids.index(name))
            progress(None, len(priced.unpriced) + (len(customers.ids) if customers else 0), portfolio.size)
        given = portfolio.given_facts
        passed = {name: None for name in given if name not in legs[0].names or name not in legs[-1].names}
        warnings = [*portfolio.warnings, *passing_over(revised.passed_over | passed, diff)]
        for_author = tuple(words for words in portfolio.warnings if words not in portfolio.terms.warnings)
    summary, listing = gatherer.summary(), Listing(gatherer.pieces, refusals, store)
    if gatherer.count:
        _check_models([name for name, found in models.items() if found is None], listing)
    is_long = summary and gatherer.count + left_out > MOST_LISTED
    if left_out:
        what = Text("Customers", "需要家") if has_months else Text("Bills", "請求")
        warnings.append(
            Text(
                f"{what.en} that could not be priced, and are in no total: {left_out:,}",
                f"計算できず、合計に含まれない{what.ja}: {left_out:,} 件",
            )
        )
    groups = gatherer.groups()
    is_classed = bool(by) or any(any(group.key) for group in groups)
    cases = (*summary.winners, *summary.losers) if summary and is_long else tuple(gatherer.cases())
    moving = {
        change
        for whole in ([summary] if summary else cases)
        for part in whole.parts
        for change in part.changes
    }
    edits = (one for one in diff.changes if one.can_move_a_value and one.kind not in ("added", "removed"))
    unmoving = tuple(change for change in edits if change not in moving)

    def declared(name: str) -> Named:
        return ends[0].definition(name).declared

    energy = declared(measures.energies[1]) if measures.energies else None
    impact = Impact(
        cases,
        tuple(unpriced),
        summary,
        tuple(warnings),
        (shared,),
        measures.by,
        groups if is_classed else (),
        tuple(filter(None, models.values())),
        services_of(diff, diff.changes, {revised.result}),
        PricedPortfolio(
            named.months, kept, left_out, declared(revised.result), energy, unmoving, portfolio.digests
        ),
        for_author,
    )
    return impact, listing


def _check_models(lacking: Sequence[str], listing: Listing) -> None:
    """Refuse a model customer that is not among the rows that were priced."""
    for name in lacking:
        refused = (case for fetch in listing.unpriced for case in fetch() if case.case == name)
        reason = next(refused, None)
        raise error(
            "unknown-id",
            f"--model {name} is no case file, and no row that could be priced has that id",
            f"--model の {name} は、ケースのファイルでも、計算できた行の id でもありません",
            hint=reason.faults[0].message
            if reason
            else did_you_mean(name, listing.customers[0]().ids[:1000]),
        )
