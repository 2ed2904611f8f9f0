"""A portfolio under two tariffs and those between them: `impact.split` on whole columns."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from attrs import evolve, frozen

from yakkan.cases.case_files import Case
from yakkan.diagnostics import Text, error
from yakkan.evaluate.results import askable
from yakkan.plan.program import Input, Program
from yakkan.portfolio import arrays
from yakkan.portfolio.billing import Job
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.opening import PortfolioFiles, opened
from yakkan.portfolio.portfolio import Progress
from yakkan.portfolio.terms import Terms
from yakkan.portfolio.workers import on_this_machine
from yakkan.revise.case_impact import EitherReader, passing_over, result_asked
from yakkan.revise.changes import Change, Diff
from yakkan.revise.impact import MOST_RANKED, CaseImpact, Impact, ImpactPart, Spread, Summary, Unpriced
from yakkan.revise.stages import stages
from yakkan.run.calculation import Calculation
from yakkan.values.columns import lists, operations, rationals
from yakkan.values.columns.column import Column, Data, Lists, as_array, choose, concatenate, counting, take
from yakkan.values.columns.rationals import Array, Rationals
from yakkan.values.kinds import Number

MOST_LISTED = 1_000
"""The bills of a larger portfolio are not listed one by one."""

_ZERO = Fraction(0)
_Stages = tuple[int, int]
"""The first and the last of some stages that were priced together."""


class _PricedBill(NamedTuple):
    id: str
    old: Fraction
    new: Fraction
    parts: Mapping[_Stages, Fraction]


class _PricedChunk(NamedTuple):
    """A chunk's bills that both tariffs take. `bills` are all of them in a small portfolio, and otherwise the extremes."""

    size: int
    old: Rationals
    new: Rationals
    parts: Mapping[_Stages, Fraction]
    bills: Sequence[_PricedBill]
    unpriced: Sequence[Unpriced]


def _column(data: Data, size: int) -> Rationals:
    column: Rationals = (
        data if type(data) is Rationals else take(Rationals.of([data or _ZERO]), np.zeros(size, np.int64))
    )
    return column


def _sum(numbers: Rationals) -> Fraction:
    return Fraction(lists.total(Lists.of(len(numbers), Column(numbers))))


@frozen(eq=False)
class _Pricing:
    """`jobs` are under the old tariff, each stage, and the new. Each comes with its own name for each fact that it has."""

    jobs: Sequence[tuple[Job, Mapping[str, str]]]
    names: tuple[str, str]
    lists_all: bool

    def bill(self, chunk: Chunk) -> _PricedChunk:
        size, ids = len(chunk.rows), arrays.texts(chunk.rows.cells.column(chunk.heading.head.id))
        (old, by_old), (new, by_new) = (
            job.amounts(chunk.renamed(names)) for job, names in (self.jobs[0], self.jobs[-1])
        )
        unpriced = [
            Unpriced(
                ids[row].as_py(),
                self.names[row not in by_old],
                (evolve(fault, place=fault.place or chunk.place(row)),),
            )
            for row, fault in sorted((by_new | by_old).items())
        ]
        rows = np.delete(counting(size), [*by_old, *by_new])
        before, after = (_column(take(end, rows), len(rows)) for end in (old, new))
        parts = dict(self._parts(chunk, rows, before, after))
        order = np.argsort(rationals.order(after - before), kind="stable")
        rises = np.argsort(rationals.order(before - after), kind="stable")
        shown = np.unique(
            order if self.lists_all else np.append(order[:MOST_RANKED], rises[:MOST_RANKED])
        ).tolist()
        bills = [
            _PricedBill(
                ids[rows[n]].as_py(),
                take(before, n),
                take(after, n),
                {key: take(part, n) for key, part in parts.items()},
            )
            for n in shown
        ]
        return _PricedChunk(
            size, before, after, {key: _sum(part) for key, part in parts.items()}, bills, unpriced
        )

    def _parts(self, chunk: Chunk, rows: Array, last: Data, new: Data) -> Iterator[tuple[_Stages, Rationals]]:
        """A stage that refuses a bill is priced together with the next."""
        waiting_since = np.ones(len(rows), np.int64)
        for stage, (job, names) in enumerate(self.jobs[1:] if len(rows) else (), 1):
            totals, is_priced = new, np.ones(len(rows), bool)
            if stage < len(self.jobs) - 1:
                amounts, refused = job.amounts(chunk.renamed(names))
                is_priced = ~np.isin(rows, list(refused))
                totals = choose(is_priced, _column(take(amounts, rows), len(rows)), last)
            moves = totals - last
            has_moved = operations.negate(operations.equal(moves, _ZERO))
            for first in np.unique(waiting_since[has_moved]).tolist():
                yield (first, stage), _column(choose(waiting_since == first, moves, _ZERO), len(rows))
            last, waiting_since[is_priced] = totals, stage + 1


def _inputs(diff: Diff) -> dict[str, Input]:
    """The facts of both tariffs by their new names. A column may be headed by an old one."""
    inputs = dict(diff.new.program.inputs)
    for name, wanted in diff.old.program.inputs.items():
        now = inputs.setdefault(renamed := diff.renames.get(name, name), wanted)
        inputs[renamed] = evolve(
            now, fact=evolve(now.fact, headers=(*now.fact.headers, name, *wanted.fact.label))
        )
    return inputs


def portfolio_impact(diff: Diff, case: Case, named: PortfolioFiles, progress: Progress) -> Impact:
    """What the changes do to each bill of a portfolio whose shared facts a case gives."""
    written, inputs, passed = case.document.scalar("calculate"), _inputs(diff), dict[str, None]()
    result = result_asked(diff, written.text if written else None, case.place)
    definition = askable(diff.new.program, result)
    kind = definition.kind
    if definition.table or not isinstance(kind, Number):
        raise error(
            "not-one-number",
            f"{result} is not one number, so its change cannot be split",
            f"{result} は単一の数値ではないため、増減を分解できません",
            case.place,
        )

    def job_under(program: Program) -> tuple[Job, dict[str, str]]:
        reader, document = EitherReader(program, diff), case.document
        facts = reader.facts([document.under("facts")], document.under("readings"), case)
        passed.update(reader.passed_over)
        names = {name: own for name in inputs if (own := reader.own_name(name)) in program.inputs}
        terms = Terms.fixed(Calculation(program=program, facts=facts), program.inputs)
        return Job(terms, {reader.own_name(result): kind}, False, "en"), names

    way = list(stages(diff, {result}))
    changes = [(), *(stage.changes for stage in way)]
    if not way or way[-1].program is not diff.new.program:
        # No step leads to a change that gives a name another role, such as a fact that becomes a rule.
        changes.append(changes[-1] or tuple(c for c in diff.changes if c.can_move_a_value) or diff.changes)
    between = [stage.program for stage in way if stage.program is not diff.new.program]
    jobs = [job_under(program) for program in (diff.old.program, *between, diff.new.program)]
    shared = jobs[-1][0].terms.any()
    with opened(Terms.fixed(shared, inputs), named, (), progress) as portfolio:
        given = [name for _, heading in portfolio.sources for name in heading.facts]
        given += [join.joined.fact for join in portfolio.joins]
        passed.update({name: None for name in given if name not in jobs[0][1] or name not in jobs[-1][1]})
        pricing, priced = _Pricing(jobs, (diff.old.name, diff.new.name), portfolio.size <= MOST_LISTED), []
        unpriced, left_out = list[Unpriced](), 0
        for chunk in on_this_machine(portfolio, pricing):
            unpriced += chunk.unpriced[: MOST_LISTED - len(unpriced)]
            left_out += len(chunk.unpriced)
            priced.append(chunk._replace(unpriced=()))
            progress(None, chunk.size, portfolio.size)
        warnings = [*portfolio.warnings, *passing_over(passed)]
    impact = _impact(diff, priced, changes, result, kind)
    if not pricing.lists_all:
        warnings.append(
            Text(
                f"Of more than {MOST_LISTED:,} bills only the largest moves are listed. yakkan batch --tariff gives each bill under either tariff.",
                f"{MOST_LISTED:,} 件を超えるため、増減の大きいものだけを示します。各件の金額は yakkan batch --tariff で出力できます。",
            )
        )
        impact = (
            evolve(impact, cases=impact.summary.winners + impact.summary.losers) if impact.summary else impact
        )
    if left_out:
        warnings.append(
            Text(
                f"Bills that could not be priced, and are in no total: {left_out:,}",
                f"計算できず、合計に含まれない請求: {left_out:,} 件",
            )
        )
    return evolve(impact, unpriced=tuple(unpriced), warnings=tuple(warnings), sources=(shared,))


def _impact(
    diff: Diff,
    priced: Sequence[_PricedChunk],
    changes: Sequence[tuple[Change, ...]],
    result: str,
    kind: Number,
) -> Impact:
    def parts_of(amounts: Iterator[tuple[_Stages, Fraction]]) -> dict[tuple[Change, ...], Fraction]:
        found: dict[tuple[Change, ...], Fraction] = {}
        for (first, last), amount in amounts:
            together = tuple(dict.fromkeys(change for some in changes[first : last + 1] for change in some))
            found[together] = found.get(together, _ZERO) + amount
        return found

    cases = [
        CaseImpact(
            bill.id,
            "",
            result,
            kind.unit,
            bill.old,
            bill.new,
            tuple(ImpactPart(*part) for part in parts_of(iter(bill.parts.items())).items() if part[1]),
        )
        for chunk in priced
        for bill in chunk.bills
    ]
    sizes = [len(chunk.old) for chunk in priced]
    if sum(sizes) < 2:
        return Impact(tuple(cases))
    old, new = (concatenate([chunk[end] for chunk in priced], sizes) for end in (1, 2))
    moves, amounts = new - old, parts_of(part for chunk in priced for part in chunk.parts.items())
    charged = np.flatnonzero(operations.negate(operations.equal(old, _ZERO)))
    place = {change: number for number, change in enumerate(diff.changes)}
    summary = Summary(
        count=sum(sizes),
        unit=kind.unit,
        old=_sum(old),
        new=_sum(new),
        parts=tuple(
            ImpactPart(some, amounts[some]) for some in sorted(amounts, key=lambda some: place[some[0]])
        ),
        falling=int(np.count_nonzero(operations.less(moves, _ZERO))),
        rising=int(np.count_nonzero(operations.less(_ZERO, moves))),
        differences=_spread(moves),
        percents=_spread(take(moves, charged) * Fraction(100) / abs(take(old, charged)))
        if len(charged)
        else None,
        winners=tuple(
            sorted((c for c in cases if c.difference < 0), key=lambda c: c.difference)[:MOST_RANKED]
        ),
        losers=tuple(
            sorted((c for c in cases if c.difference > 0), key=lambda c: -c.difference)[:MOST_RANKED]
        ),
    )
    return Impact(tuple(cases), summary=summary)


def _spread(numbers: Rationals) -> Spread:
    last = len(numbers) - 1
    return Spread(
        _nth(numbers, 0), (_nth(numbers, last // 2) + _nth(numbers, (last + 1) // 2)) / 2, _nth(numbers, last)
    )


def _nth(numbers: Data, place: int) -> Fraction:
    """The number at a place once they are sorted, found by halving, since fractions do not sort as a column."""
    random = np.random.default_rng(0)
    while True:
        pivot: Fraction = take(numbers, int(random.integers(len(numbers))))
        below, above = (
            as_array(operations.less(*pair), len(numbers)) for pair in ((numbers, pivot), (pivot, numbers))
        )
        if place < np.count_nonzero(below):
            numbers = take(numbers, np.flatnonzero(below))
        elif place >= (rest := np.count_nonzero(~above)):
            numbers, place = take(numbers, np.flatnonzero(above)), place - int(rest)
        else:
            return pivot
