"""The impact of a revision on a portfolio, which is priced a chunk at a time."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from attrs import evolve, frozen

from yakkan.cases.case_files import Case
from yakkan.diagnostics import Text
from yakkan.plan.program import Input, Program
from yakkan.portfolio import arrays
from yakkan.portfolio.billing import Amounts, Job
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.opening import PortfolioFiles, on_each_chunk, opened
from yakkan.portfolio.portfolio import Progress
from yakkan.portfolio.terms import Terms
from yakkan.portfolio.unusual_rows import UnusualRows
from yakkan.revise.case_impact import RevisedCase, name_in, passing_over
from yakkan.revise.changes import Diff
from yakkan.revise.impact import (
    MOST_RANKED,
    CaseImpact,
    ChangeNumbers,
    Impact,
    Moves,
    Tally,
    Unpriced,
    route,
    split,
    summary_of,
)
from yakkan.values.columns import rationals
from yakkan.values.columns.column import counting, take

MOST_LISTED = 1_000
"""The bills of a larger portfolio are not listed one by one."""


class _StageJob(NamedTuple):
    """The job of billing under one tariff of the revision. `names` gives that tariff's name for each fact that it has."""

    job: Job
    names: Mapping[str, str]

    def amounts(self, chunk: Chunk) -> Amounts:
        return self.job.amounts(chunk.renamed(self.names))


class _PricedChunk(NamedTuple):
    """The impact on one chunk of a portfolio.

    `listed` holds the bills with these `ids`: every bill of a small portfolio, or else those that move most.
    """

    unpriced: Sequence[Unpriced]
    tally: Tally
    listed: Moves
    ids: Sequence[str]
    unusual: Sequence[UnusualRows]


@frozen(eq=False)
class _Pricing:
    """A pricing job: all that a process needs to price any chunk. `names` are those of the old and the new tariff."""

    old: _StageJob
    new: _StageJob
    way: Sequence[tuple[ChangeNumbers, _StageJob | None]]
    names: tuple[str, str]
    lists_all: bool

    def bill(self, chunk: Chunk) -> _PricedChunk:
        ids = arrays.texts(chunk.rows.cells.column(chunk.heading.head.id))
        before, after = self.old.amounts(chunk), self.new.amounts(chunk)
        old, by_old, new, by_new = before.column, before.faults, after.column, after.faults
        unpriced = [
            Unpriced(
                ids[row].as_py(),
                self.names[row not in by_old],
                (evolve(fault, place=fault.place or chunk.place(row)),),
            )
            for row, fault in sorted((by_new | by_old).items())
        ]
        rows = np.delete(counting(len(ids)), [*by_old, *by_new])
        priced = (
            (changes, job.amounts(chunk).column.take(rows) if job else None)
            for changes, job in self.way
            if len(rows)
        )
        moves = split(len(rows), take(old.data, rows), take(new.data, rows), priced)
        shown = counting(len(rows))
        if not self.lists_all:
            order = rationals.order(moves.new - moves.old)
            shown = np.union1d(*(np.argsort(key, kind="stable")[:MOST_RANKED] for key in (order, -order)))
        listed = ids.take(rows[shown]).to_pylist()
        return _PricedChunk(unpriced, moves.tally(), moves.take(shown), listed, after.unusual)


def _inputs(diff: Diff) -> dict[str, Input]:
    """Return the facts of both tariffs by their new names. Each also takes its old name as a header."""
    inputs = dict(diff.new.program.inputs)
    for name, wanted in diff.old.program.inputs.items():
        now = inputs.setdefault(renamed := diff.renames.get(name, name), wanted)
        inputs[renamed] = evolve(
            now, fact=evolve(now.fact, headers=(*now.fact.headers, name, *wanted.fact.label))
        )
    return inputs


def portfolio_impact(diff: Diff, case: Case, named: PortfolioFiles, progress: Progress) -> Impact:
    """Price a revision on each bill of a portfolio. `case` gives the facts that the rows share."""
    revised, inputs = RevisedCase(case, diff), _inputs(diff)
    kind = revised.number_under(diff.new.program)

    def job_under(program: Program) -> _StageJob:
        shared, result = revised.under(program)
        names = {name: own for name in inputs if (own := name_in(program, name, diff)) in program.inputs}
        terms, is_new = Terms(program.inputs, [shared]), program is diff.new.program
        return _StageJob(Job(terms, {result: kind}, False, "en", warns=is_new), names)

    old = job_under(diff.old.program)
    way = [(changes, job_under(stage) if stage else None) for changes, stage in route(diff, {revised.result})]
    new, (shared, _) = job_under(diff.new.program), revised.under(diff.new.program)
    cases, tallies, unpriced, left_out = list[CaseImpact](), list[Tally](), list[Unpriced](), 0
    with opened(Terms(inputs, [shared]), named, (), progress) as portfolio:
        pricing = _Pricing(old, new, way, (diff.old.name, diff.new.name), portfolio.size <= MOST_LISTED)
        for refused, tally, listed, ids, unusual in on_each_chunk(portfolio, pricing):
            portfolio.note(unusual)
            unpriced += refused[: MOST_LISTED - len(unpriced)]
            left_out += len(refused)
            tallies.append(tally)
            cases += (
                listed.case(diff, n, id, Text.plain(""), revised.result, kind.unit)
                for n, id in enumerate(ids)
            )
            progress(None, len(refused) + len(tally.old), portfolio.size)
        given = [name for _, heading in portfolio.sources for name in heading.facts]
        given += [join.joined.fact for join in portfolio.joins]
        passed = {name: None for name in given if name not in old.names or name not in new.names}
        warnings = [*portfolio.warnings, *passing_over(revised.passed_over | passed)]
    summary = summary_of(diff, tallies, cases)
    if not pricing.lists_all:
        cases = [*summary.winners, *summary.losers] if summary else cases
        warnings.append(
            Text(
                f"Of more than {MOST_LISTED:,} bills only the largest moves are listed. yakkan batch --tariff gives each bill under either tariff.",
                f"{MOST_LISTED:,} 件を超えるため、増減の大きいものだけを示します。各件の金額は yakkan batch --tariff で出力できます。",
            )
        )
    if left_out:
        warnings.append(
            Text(
                f"Bills that could not be priced, and are in no total: {left_out:,}",
                f"計算できず、合計に含まれない請求: {left_out:,} 件",
            )
        )
    return Impact(tuple(cases), tuple(unpriced), summary, tuple(warnings), (shared,))
