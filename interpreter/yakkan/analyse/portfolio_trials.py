"""Trials on a portfolio: its customers' totals under other facts, what-ifs or tariffs, several in each pass over its rows."""

from collections.abc import Container, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from fractions import Fraction
from typing import NamedTuple, TypeVar

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from attrs import evolve, frozen

from yakkan.analyse.option_warnings import OptionWarnings, warnings_at
from yakkan.analyse.options import not_money
from yakkan.analyse.solving import Basis
from yakkan.cases.case_files import Case, Pairs
from yakkan.diagnostics import Fault, Text, YakkanError, error
from yakkan.evaluate.naming import fact_named
from yakkan.evaluate.results import askable
from yakkan.explain.calculation import Calculation
from yakkan.load.tariffs import find
from yakkan.portfolio import arrays
from yakkan.portfolio.billing import Amounts, Job
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.opening import PortfolioFiles, facts_over_case, on_each_chunk, opened, terms_of
from yakkan.portfolio.portfolio import Portfolio, Progress
from yakkan.portfolio.terms import DatedTerms
from yakkan.portfolio.unusual_rows import UnusualRows, merged
from yakkan.portfolio.workers import Biller
from yakkan.run.schedule import Schedule
from yakkan.values import kinds
from yakkan.values.columns import rationals
from yakkan.values.columns.column import offsets_of, take
from yakkan.values.columns.rationals import Array, Rationals
from yakkan.what_if.targets import RateTarget
from yakkan.what_if.tariffs import refuse_own_cells, sifted
from yakkan.what_if.variations import Mix, VariedValue, under_mix

_Result = TypeVar("_Result")


class CustomerTotals(NamedTuple):
    """The total in 円 of each customer of a chunk. One with any bill refused is not `billed`, and its total means nothing."""

    totals: Rationals
    billed: Array
    amounts: Amounts

    def fault(self, chunk: Chunk, row: int) -> Fault:
        """Return the reason why a customer is not billed: that of its first bill to be refused."""
        first = int(np.searchsorted(self.amounts.rows, row))
        fault = next(
            self.amounts.faults[bill]
            for bill in range(first, len(self.amounts.rows))
            if bill in self.amounts.faults
        )
        return evolve(fault, place=fault.place or chunk.place(row))


@frozen(eq=False)
class PortfolioVariant:
    """One way to bill a portfolio. The rows are read for only the facts that are `kept`."""

    job: Job
    kept: Mapping[str, str]

    def with_warnings(self) -> "PortfolioVariant":
        """Return a copy that looks for facts that are not usual."""
        return evolve(self, job=evolve(self.job, warns=True))

    def customers(self, chunk: Chunk) -> CustomerTotals:
        amounts, size = self.job.amounts(chunk.renamed(self.kept)), len(chunk.rows)
        data, kind = amounts.column.data, next(iter(self.job.results.values()))
        if not isinstance(data, Rationals):
            data = Rationals.of([data or Fraction(0)]).take(np.zeros(len(amounts.rows), int))
        assert isinstance(kind, kinds.Number)
        totals = rationals.list_sums(
            data * kind.unit.scale, offsets_of(np.bincount(amounts.rows, minlength=size))
        )
        billed = np.ones(size, bool)
        billed[amounts.rows[list(amounts.faults)]] = False
        return CustomerTotals(totals, billed, amounts)


def sum_of(numbers: Rationals, chosen: Array) -> Fraction:
    """Add up the numbers that a mask chooses."""
    if not len(rows := np.flatnonzero(chosen)):
        return Fraction(0)
    return Fraction(take(rationals.list_sums(take(numbers, rows), np.array([0, len(rows)])), 0))


def ids_of(chunk: Chunk) -> arrays.Arrow:
    """Return the ids of a chunk's customers, as text."""
    return arrays.texts(chunk.rows.cells.column(chunk.heading.head.id)).fill_null("")


class _Sums(NamedTuple):
    """What one pass finds in one chunk: a sum or a fault for each variant, and the customers that it left out."""

    sums: list[Fraction | Fault]
    left_out: arrays.Arrow
    reason: Fault | None
    bills: int
    unusual: Sequence[UnusualRows]


@frozen(eq=False)
class _Summing:
    """The job of adding up each variant over the same customers.

    The first pass has no `left_out`. It leaves out the customers that no variant bills, or that the last does not
    if that `is_reference`.
    """

    variants: Sequence[PortfolioVariant]
    left_out: arrays.Arrow | None
    is_reference: bool = False

    def bill(self, chunk: Chunk) -> tuple[int, _Sums]:
        ids, found = ids_of(chunk), [variant.customers(chunk) for variant in self.variants]
        reason = None
        if self.left_out is None:
            kept = np.any([one.billed for one in found[: -1 if self.is_reference else None]], axis=0)
            kept &= found[-1].billed | (not self.is_reference)
            for row in np.flatnonzero(~kept)[:1].tolist():
                reason = next(one for one in (found[len(found) // 2], *found) if not one.billed[row]).fault(
                    chunk, row
                )
        else:
            kept = ~arrays.truths(pc.is_in(ids, self.left_out))
        refused = (np.flatnonzero(kept & ~one.billed) for one in found)
        sums = [
            one.fault(chunk, int(rows[0])) if len(rows) else sum_of(one.totals, kept)
            for one, rows in zip(found, refused, strict=True)
        ]
        bills = int(kept[found[0].amounts.rows].sum())
        warned = (one for one, variant in zip(found, self.variants, strict=True) if variant.job.warns)
        unusual = [rows for one in warned for rows in one.amounts.unusual]
        return len(ids), _Sums(sums, ids.take(np.flatnonzero(~kept)), reason, bills, unusual)


class _Doubts(NamedTuple):
    """Whether a variant `bills` anyone, and the tallies of the rows that it bills on facts that are not usual."""

    bills: bool
    tallies: Sequence[UnusualRows]

    def under(self, mix: Mix, *, is_open: bool) -> OptionWarnings:
        doubts = {rows.warning: rows.test for rows in self.tallies}
        return OptionWarnings(mix, is_open, list(doubts), doubts)


@frozen(eq=False)
class _Doubting:
    """The job of looking for facts that are not usual under each variant."""

    variants: Sequence[PortfolioVariant]

    def bill(self, chunk: Chunk) -> tuple[int, list[_Doubts]]:
        found = (variant.with_warnings().customers(chunk) for variant in self.variants)
        return len(chunk.rows), [
            _Doubts(bool(one.billed.any()), [rows for rows in one.amounts.unusual if rows.is_doubt])
            for one in found
        ]


class PortfolioTrials:
    """An open portfolio with its case, which can be billed again and again.

    Sums are of the same customers every time. Those that are `left_out` are settled by the first that are asked for,
    and `reason` is why the first of them was. `bills` counts the bills of the others. `has_doubts` is whether that
    first pass met a fact that is not usual, which may be the doing of a value that it tried.
    """

    def __init__(
        self, portfolio: Portfolio, terms: DatedTerms, schedule: Schedule, is_own: bool, progress: Progress
    ) -> None:
        self.portfolio, self.terms, self.schedule = portfolio, terms, schedule
        self._is_own, self._progress, self._job = is_own, progress, portfolio.job([], False, "en")
        self.left_out: arrays.Arrow | None = None
        self.reason: Fault | None = None
        self.bills = self._passes = 0
        self.has_doubts = False

    def variant(self, mix: Mix = (), more: Sequence[str] = ()) -> PortfolioVariant:
        """Make the variant with some values in every row. It also calculates any `more` facts and rules."""
        tariff, pairs = under_mix(self.terms.tariff, mix)
        varied = {one.fact for one in mix if one.pair}
        for name in varied.intersection(self.terms.pickers):
            raise error(
                "bad-option",
                f"{name} says when each bill is, so it cannot be varied over a portfolio",
                f"{fact_named(tariff.latest.program, name).ja} は各請求の時期を決めるため、一括計算では変えられません",
            )
        refuse_own_cells(tariff, facts_over_case(self.portfolio))
        facts = [*self.schedule.overrides, pairs]
        terms = (
            DatedTerms.of_case(tariff, self.schedule.case, facts, is_own=self._is_own) if mix else self.terms
        )
        return self._under(terms, more, varied)

    def under(self, reference: str) -> PortfolioVariant:
        """Make the variant under another tariff, with the same facts and no what-if."""
        case = self.schedule.case
        terms = DatedTerms.of_case(
            find(reference, files=case.files), case, self.schedule.overrides, is_own=False
        )
        terms.reference = reference
        return self._under(terms, (), ())

    def _under(self, terms: DatedTerms, more: Sequence[str], varied: Container[str]) -> PortfolioVariant:
        terms.follow(self.terms)
        sample = terms.any()
        result, *others = (askable(sample.program, name) for name in (sample.result_name, *more))
        if result.table or not kinds.is_money(result.kind):
            raise not_money(sample)
        results = {one.name: one.kind for one in (result, *others)}
        job = evolve(self._job, terms=terms, results=results, warns=terms is self.terms)
        return PortfolioVariant(job, {name: name for name in terms.inputs if name not in varied})

    def each_chunk(self, job: Biller[tuple[int, _Result]]) -> Iterator[_Result]:
        """Make one pass over the rows, with a job that returns the size of a chunk with its result."""
        self._passes += 1
        with closing(on_each_chunk(self.portfolio, job)) as results:
            for size, result in results:
                self._progress(None, size, self._passes * self.portfolio.size)
                yield result

    def sums(
        self, variants: Sequence[PortfolioVariant], *, ends_with_reference: bool = False
    ) -> list[Fraction | Fault]:
        """Add up each variant in one pass. One that refuses a customer who is not left out gives its reason."""
        found = list(self.each_chunk(_Summing(variants, self.left_out, ends_with_reference)))
        if self.left_out is None:
            self.leave_out([one.left_out for one in found], [one.reason for one in found])
            unusual = [rows for one in found for rows in one.unusual]
            self.portfolio.note([rows for rows in unusual if not rows.is_doubt])
            self.has_doubts = any(rows.is_doubt for rows in unusual)
            self.bills = sum(one.bills for one in found)
        return [_added(column) for column in zip(*(one.sums for one in found), strict=True)]

    def doubts(self, variants: Sequence[PortfolioVariant]) -> list[_Doubts]:
        """Look for facts that are not usual under each variant, in one pass."""
        return [
            _Doubts(any(one.bills for one in parts), merged(rows for one in parts for rows in one.tallies))
            for parts in zip(*self.each_chunk(_Doubting(variants)), strict=True)
        ]

    def leave_out(self, ids: Sequence[arrays.Arrow], reasons: Sequence[Fault | None]) -> None:
        """Settle who is left out of every sum, or refuse if that is everyone."""
        self.left_out = pa.concat_arrays([pa.array([], pa.string()), *(one.cast(pa.string()) for one in ids)])
        self.reason = next(filter(None, reasons), None)
        if self.reason and len(self.left_out) == self.portfolio.size:
            raise YakkanError([self.reason])
        if not self.portfolio.size:
            raise error("empty-table", "the portfolio has no rows", "一括計算の表に行がありません")

    def warnings_under(self, variant: PortfolioVariant) -> list[Text]:
        """Return the warnings about the terms on which a variant has billed."""
        return self.portfolio.that_apply(variant.job.terms.warnings)

    def warnings(self, of_variants: Sequence[Text]) -> list[Text]:
        """Return the warnings about the portfolio, then those of some variants, and count the customers left out."""
        found = [*self.portfolio.warnings, *of_variants]
        if self.reason and self.left_out is not None:
            count, first, why = len(self.left_out), self.left_out[0].as_py(), self.reason.message
            found.append(
                Text(
                    f"Customers that could not be billed, and are left out of what is compared: {count:,}, such as {first}: {why.en}",
                    f"計算できず、比較から除いた需要家: {count:,} 件（{first} など）。{why.ja}",
                )
            )
        return list(dict.fromkeys(found))


def _added(parts: Sequence[Fraction | Fault]) -> Fraction | Fault:
    """Add up the sums of some chunks, or return the first fault among them."""
    faults = [part for part in parts if isinstance(part, Fault)]
    return faults[0] if faults else sum((part for part in parts if isinstance(part, Fraction)), Fraction(0))


@contextmanager
def trials_on(
    case: Case, overrides: Sequence[Pairs], reference: str | None, named: PortfolioFiles, progress: Progress
) -> Iterator[PortfolioTrials]:
    """Open a portfolio for trials, under the case's own tariff unless `reference` names another."""
    terms = terms_of(case, overrides, reference)
    schedule = Schedule(case, terms.tariff, sifted(terms.tariff, overrides)[1])
    with opened(terms, named, overrides, progress) as portfolio:
        yield PortfolioTrials(portfolio, terms, schedule, reference is None, progress)


class PortfolioSubject:
    """A portfolio whose total is solved for. The total that is sought may be its own under another tariff."""

    parts = 4

    def __init__(self, trials: PortfolioTrials, sought: Fraction | str) -> None:
        self._trials, self.tariff = trials, trials.terms.tariff
        self._sought = sought if isinstance(sought, Fraction) else None
        self.reference = trials.under(sought) if isinstance(sought, str) else None

    def standing(self) -> Calculation:
        return self._trials.terms.any()

    def totals(self, values: Sequence[VariedValue]) -> list[Fraction | YakkanError]:
        variants = [self._trials.variant((value,)) for value in values]
        if self._trials.left_out is None:
            # The middle of the first survey is usually the value as it stands, so it is the one to look for unusual facts.
            variants[len(variants) // 2] = variants[len(variants) // 2].with_warnings()
        if self._sought is None and self.reference:
            *sums, sought = self._trials.sums([*variants, self.reference], ends_with_reference=True)
            assert isinstance(sought, Fraction)
            self._sought = sought
        else:
            sums = self._trials.sums(variants)
        return [YakkanError([one]) if isinstance(one, Fault) else one for one in sums]

    def sought(self) -> Fraction:
        assert self._sought is not None
        return self._sought

    def under(self, value: VariedValue, *, is_answer: bool) -> Basis:
        trials, variant = self._trials, self._trials.variant((value,))
        found = [words for one in (variant, self.reference) if one for words in trials.warnings_under(one)]
        # A rate is no fact of the customers', so if the survey met no doubt, they need no further pass.
        if trials.has_doubts or not (value.supposition and isinstance(value.supposition.target, RateTarget)):
            before, after = trials.doubts([trials.variant(), variant])
            standing = before.under((), is_open=True) if before.bills else None
            found += warnings_at(standing, after.under((value,), is_open=is_answer))
        return Basis(variant.job.terms.calculations, trials.warnings(found))
