"""Options over a portfolio: the total under each, and each customer's cheapest."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from attrs import frozen

from yakkan.analyse.option_warnings import OptionWarnings, warnings_over
from yakkan.analyse.options import axes_for
from yakkan.analyse.portfolio_trials import CustomerTotals, PortfolioTrials, PortfolioVariant, ids_of, sum_of
from yakkan.analyse.sweeps import Sweep, sweep_of
from yakkan.diagnostics import Fault, Text
from yakkan.explain.calculation import Calculation
from yakkan.model.carries import Proviso
from yakkan.portfolio import arrays
from yakkan.portfolio.billing import Amounts
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.totals.columns import grouping_of, own_cells
from yakkan.portfolio.unusual_rows import UnusualRows
from yakkan.values.columns import rationals
from yakkan.values.columns.column import as_array, choose, counting, take
from yakkan.values.columns.operations import equal, less
from yakkan.values.columns.rationals import Array, Rationals
from yakkan.what_if.variations import Mix, Variation, mixes_of

MOST_SIDE_BY_SIDE = 20
"""Of more options than this, only each customer's cheapest is kept."""


class OptionTotal(NamedTuple):
    """The `total` of some customers, of which there are `cases`.

    `current` and `difference` are of those among them that can also be billed as they stand, and None if none can.
    """

    cases: int
    total: Fraction
    current: Fraction | None
    difference: Fraction | None


@frozen(eq=False)
class PortfolioOption:
    """One option over a portfolio. Its first figures are those of an `OptionTotal`, over the customers that it can bill.

    It is open only `by_exception` to some of them, and `refused` to the rest, the first for this `reason`. It is
    `cheaper` or `dearer` than as they stand for so many, and the cheapest that is open to `cheapest_for`.
    """

    settings: Mix
    cases: int
    total: Fraction
    current: Fraction | None
    difference: Fraction | None
    refused: int
    by_exception: int
    cheaper: int
    dearer: int
    cheapest_for: int
    reason: Fault | None


class CustomerChoice(NamedTuple):
    """One customer's total as it stands, and its cheapest option. `kept` has the cells of the user's own columns."""

    id: str
    current: Fraction | None
    best: PortfolioOption | None
    total: Fraction | None
    kept: tuple[str, ...] = ()

    @property
    def difference(self) -> Fraction | None:
        return None if self.total is None or self.current is None else self.total - self.current


class PricedRows(NamedTuple):
    """A total for each customer of a chunk, which means something only where it is `billed`."""

    totals: Rationals
    billed: Array

    def listed(self, rows: Array) -> list[Fraction | None]:
        pairs = zip(take(self.totals, rows).fractions(), self.billed[rows].tolist(), strict=True)
        return [total if is_billed else None for total, is_billed in pairs]


class _Tally(NamedTuple):
    """What adds up from chunk to chunk of one option. `compared` counts the customers that `current` is of."""

    cases: int
    total: Fraction
    compared: int
    current: Fraction
    difference: Fraction
    cheaper: int
    dearer: int
    by_exception: int = 0

    @classmethod
    def of(cls, priced: PricedRows, standing: PricedRows) -> "_Tally":
        both, moves = priced.billed & standing.billed, priced.totals - standing.totals
        sums = sum_of(standing.totals, both), sum_of(moves, both)
        lower, higher = (int((both & side).sum()) for side in (moves.num < 0, moves.num > 0))
        return cls(
            int(priced.billed.sum()),
            sum_of(priced.totals, priced.billed),
            int(both.sum()),
            *sums,
            lower,
            higher,
        )

    @classmethod
    def added(cls, tallies: Sequence["_Tally"]) -> "_Tally":
        return cls._make(map(sum, zip(*tallies, strict=True)))

    @property
    def shown(self) -> OptionTotal:
        if not self.compared:
            return OptionTotal(self.cases, self.total, None, None)
        return OptionTotal(self.cases, self.total, self.current, self.difference)


class ComparedChunk(NamedTuple):
    """The comparison of one chunk. `best` is the number of each customer's cheapest option, or -1 if none is open.

    `each` has the totals under each option, if those are few, and a bit of `by_exception` marks the customers to whom
    that option is open only so. `kept` has the user's own columns. `applied` numbers the exceptions that bore on anyone.
    """

    ids: arrays.Arrow
    standing: PricedRows
    cheapest: PricedRows
    best: Array
    each: Sequence[PricedRows]
    tallies: Sequence[_Tally]
    reasons: Sequence[Fault | None]
    left_out: arrays.Arrow
    reason: Fault | None
    unusual: Sequence[UnusualRows]
    applied: set[int]
    by_exception: Array
    kept: Sequence[arrays.Arrow]

    @property
    def moves(self) -> PricedRows:
        """What each customer's total moves by on its cheapest option."""
        return PricedRows(
            self.cheapest.totals - self.standing.totals, self.cheapest.billed & self.standing.billed
        )


@frozen(eq=False)
class _Comparing:
    """The job of billing a chunk as it stands and under each option."""

    standing: PortfolioVariant
    options: Sequence[PortfolioVariant]
    provisos: Sequence[Proviso]
    kept: Sequence[str]

    def bill(self, chunk: Chunk) -> tuple[int, ComparedChunk]:
        ids, before = ids_of(chunk), self.standing.customers(chunk)
        standing, best, least = PricedRows(before.totals, before.billed), np.full(len(ids), -1), before.totals
        each, tallies, reasons, ever = [], [], [], np.zeros(len(ids), bool)
        applied, by_exception = set[int](), np.zeros(len(ids), np.int64)
        for number, option in enumerate(self.options):
            found = option.customers(chunk)
            is_exception = np.zeros(len(ids), bool)
            for place, marked in enumerate(self._exceptions(before, found)):
                is_exception |= marked
                applied.update([place] * bool(marked.any()))
            wins = found.billed & ~is_exception & ((best < 0) | less(found.totals, least))
            best[wins], least = number, choose(wins, found.totals, least)
            ever |= found.billed
            priced = PricedRows(found.totals, found.billed)
            if len(self.options) <= MOST_SIDE_BY_SIDE:
                each.append(priced)
                by_exception[is_exception] |= 1 << number
            tallies.append(_Tally.of(priced, standing)._replace(by_exception=int(is_exception.sum())))
            reasons.append(None if found.billed.all() else found.fault(chunk, int(np.argmin(found.billed))))
        never, reason = np.flatnonzero(~ever), None
        if len(never):
            reason = (found if before.billed[never[0]] else before).fault(chunk, int(never[0]))
        cheapest = PricedRows(least, best >= 0)
        return len(ids), ComparedChunk(
            ids,
            standing,
            cheapest,
            best,
            each,
            tallies,
            reasons,
            ids.take(never),
            reason,
            before.amounts.unusual,
            applied,
            by_exception,
            [own_cells(chunk, header).fill_null("") for header in self.kept],
        )

    def _exceptions(self, before: CustomerTotals, found: CustomerTotals) -> Iterator[Array]:
        """For each of the tariff's exceptions, mark the customers to whom it applies in any month, as for one case."""
        rows = found.amounts.rows
        for proviso in self.provisos:
            applies = found.billed[rows]
            if proviso.only_while:
                applies &= before.billed[rows] & _is_true(before.amounts, proviso.only_while.text)
            if proviso.changes:
                applies &= before.billed[rows] & _differs(before.amounts, found.amounts, proviso.changes.text)
            if proviso.unless:
                applies &= ~_is_true(found.amounts, proviso.unless.text)
            yield np.bincount(rows[applies], minlength=len(found.billed)) > 0


def _has_value(amounts: Amounts, name: str) -> Array:
    column = amounts.columns[name]
    return as_array(
        column.data is not None and (column.fault is None or column.fault == 0), len(amounts.rows)
    )


def _is_true(amounts: Amounts, name: str) -> Array:
    data = amounts.columns[name].data
    return _has_value(amounts, name) & as_array(data is not None and data, len(amounts.rows))


def _differs(old: Amounts, new: Amounts, name: str) -> Array:
    had, has = _has_value(old, name), _has_value(new, name)
    both = had & has
    same = equal(old.columns[name].data, new.columns[name].data) if both.any() else True
    return np.asarray((had != has) | (both & ~as_array(same, len(both))))


@frozen(eq=False, repr=False)
class PortfolioOptions:
    """The result of comparing options over a portfolio of so many `cases`, which are its customers.

    `options` are in the order in which they were given. `current` is the portfolio as it stands, and `cheapest` the
    same with each customer on the cheapest option that is open to it. No option can bill those that are `left_out`.
    `kept` has the headers of the user's own columns.
    """

    cases: int
    left_out: int
    current: OptionTotal
    options: tuple[PortfolioOption, ...]
    cheapest: OptionTotal
    provisos: tuple[Proviso, ...]
    sweep: Sweep | None
    calculations: tuple[Calculation, ...]
    warnings: tuple[Text, ...]
    chunks: Sequence[ComparedChunk]
    kept: tuple[str, ...] = ()

    def customers(self) -> Iterator[CustomerChoice]:
        """Yield each customer, in the order of the rows."""
        for chunk in self.chunks:
            yield from self._choices(chunk, counting(len(chunk.ids)))

    def largest_savings(self, count: int) -> list[CustomerChoice]:
        """List the customers that their cheapest option would save the most, as many as `count`."""
        found: list[CustomerChoice] = []
        for chunk in self.chunks:
            moves = chunk.moves
            if len(rows := np.flatnonzero(moves.billed & (moves.totals.num < 0))):
                order = np.argsort(rationals.order(take(moves.totals, rows)), kind="stable")
                found += self._choices(chunk, rows[order[:count]])
        return sorted(found, key=lambda one: one.difference or Fraction(0))[:count]

    def _choices(self, chunk: ComparedChunk, rows: Array) -> Iterator[CustomerChoice]:
        cells = (
            chunk.ids.take(rows).to_pylist(),
            chunk.best[rows].tolist(),
            chunk.standing.listed(rows),
            chunk.cheapest.listed(rows),
            *(column.take(rows).to_pylist() for column in chunk.kept),
        )
        for id, best, current, total, *kept in zip(*cells, strict=True):
            yield CustomerChoice(id, current, None if best < 0 else self.options[best], total, tuple(kept))


def options_over(
    trials: PortfolioTrials, variations: Sequence[Variation], keep: Sequence[str] = ()
) -> PortfolioOptions:
    """Bill a portfolio as it stands and under every mix of some variations, in one pass. `keep` is as `--keep`."""
    kept = grouping_of(trials.portfolio, (), keep, [trials.terms.any().program]).kept
    axes, size = axes_for(trials.schedule, variations), trials.portfolio.size
    mixes, provisos = mixes_of(axes), trials.terms.any().program.tariff.exceptions
    # A rate or a reading is nobody's choice, so no exception bears on it.
    provisos = provisos if any(one.pair for one in mixes[0]) else ()
    names = list(dict.fromkeys(name.text for proviso in provisos for name in proviso.names))
    standing, *variants = (trials.variant(mix, names) for mix in ((), *mixes))
    chunks = list(trials.each_chunk(_Comparing(standing, variants, provisos, kept)))
    trials.leave_out([chunk.left_out for chunk in chunks], [chunk.reason for chunk in chunks])
    trials.portfolio.note([rows for chunk in chunks for rows in chunk.unusual])
    options = []
    for number, mix in enumerate(mixes):
        tally = _Tally.added([chunk.tallies[number] for chunk in chunks])
        counts = size - tally.cases, tally.by_exception, tally.cheaper, tally.dearer
        wins = sum(int((chunk.best == number).sum()) for chunk in chunks)
        reason = next(filter(None, (chunk.reasons[number] for chunk in chunks)), None)
        options.append(PortfolioOption(mix, *tally.shown, *counts, wins, reason))

    def totals(others: Sequence[Mix]) -> list[Fraction | None]:
        sums = trials.sums([trials.variant(mix) for mix in others])
        return [total if isinstance(total, Fraction) else None for total in sums]

    warned = [
        OptionWarnings(one.settings, True, trials.warnings_under(variant), {})
        for one, variant in zip(options, variants, strict=True)
        if one.cases
    ]
    # A curve is of the same customers all along, so an option that lacks one of them has no point on it.
    left_out = sum(len(chunk.left_out) for chunk in chunks)
    return PortfolioOptions(
        size,
        left_out,
        _Tally.added([_Tally.of(chunk.standing, chunk.standing) for chunk in chunks]).shown,
        tuple(options),
        _Tally.added([_Tally.of(chunk.cheapest, chunk.standing) for chunk in chunks]).shown,
        tuple(one for place, one in enumerate(provisos) if any(place in chunk.applied for chunk in chunks)),
        sweep_of(axes, [option.total if option.refused == left_out else None for option in options], totals),
        tuple(calculation for one in (standing, *variants) for calculation in one.job.terms.calculations),
        tuple(trials.warnings(warnings_over(trials.warnings_under(standing), warned))),
        chunks,
        kept,
    )
