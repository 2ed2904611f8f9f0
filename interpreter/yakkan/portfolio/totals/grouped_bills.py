"""The billing of a portfolio with the user's own columns beside each bill, and with totals and a ledger for each group."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from attrs import Factory, define, evolve, frozen

from yakkan.model.clause import Clause
from yakkan.portfolio import arrays
from yakkan.portfolio.arrays import Arrow
from yakkan.portfolio.billing import Billed, Job
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.portfolio import Portfolio
from yakkan.portfolio.totals.columns import Grouping, grouping_of, keys_of, own_cells
from yakkan.portfolio.totals.keys import GroupBy, Key, check_count, ordered
from yakkan.values import kinds
from yakkan.values.columns.grouping import composite, distinct
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Kind, Number

_SHORT_DECIMAL = r"^-?[0-9]{1,30}(\.[0-9]{1,18})?$"
_WIDE = pa.decimal256(60, 18)
_ZERO = Fraction(0)


class LedgerHead(NamedTuple):
    """What a line of a group's ledger is for. The label is in the job's language."""

    rule: str
    clause: str
    label: str


@define
class GroupTotal:
    """The sums of some bills: of each result that adds up, and of each line of their ledgers. `cases` counts their rows."""

    cases: int = 0
    bills: int = 0
    totals: dict[str, Fraction] = Factory(dict)
    lines: dict[LedgerHead, Fraction] = Factory(dict)

    def add(self, other: "GroupTotal") -> None:
        self.cases, self.bills = self.cases + other.cases, self.bills + other.bills
        for name, amount in other.totals.items():
            self.totals[name] = self.totals.get(name, _ZERO) + amount
        for head, amount in other.lines.items():
            self.lines[head] = self.lines.get(head, _ZERO) + amount

    @property
    def ledger(self) -> list[tuple[LedgerHead, Fraction]]:
        """Its lines in the document's order, with those that have no clause last."""
        cited = sorted(head for head in self.lines if head.clause)
        cited.sort(key=lambda head: Clause.parse(head.clause))
        return [(head, self.lines[head]) for head in (*cited, *sorted(self.lines.keys() - cited))]


@define
class GroupTotals:
    """The sums of a portfolio's bills, for the `whole` and for each group."""

    by: tuple[GroupBy, ...]
    whole: GroupTotal = Factory(GroupTotal)
    found: dict[Key, GroupTotal] = Factory(dict)

    def add(self, other: "GroupTotals") -> None:
        self.whole.add(other.whole)
        for key, group in other.found.items():
            self.found.setdefault(key, GroupTotal()).add(group)
        check_count(len(self.found), self.by)

    @property
    def groups(self) -> list[tuple[Key, GroupTotal]]:
        return [(key, self.found[key]) for key in ordered(self.by, self.found)]


@frozen(eq=False)
class GroupedJob:
    """A billing job that also carries the user's own columns, and adds up the results named in `summed`."""

    job: Job
    grouping: Grouping
    summed: tuple[str, ...]
    writes_ledger: bool

    @classmethod
    def of(
        cls,
        portfolio: Portfolio,
        job: Job,
        by: Sequence[str],
        keep: Sequence[str],
        *,
        needs_totals: bool = False,
    ) -> "GroupedJob":
        """Extend a job with what `--by` and `--keep` name. Without groups, it adds nothing up unless it `needs_totals`."""
        programs = [job.terms.any().program, *(one.program for one in job.terms.calculations)]
        grouping = grouping_of(portfolio, by, keep, programs)
        keys = {
            one.name: one.kind
            for one in grouping.by
            if one.source == "tariff" and one.name not in job.results
        }
        first = next(iter(job.results.values()))
        ledger = job.ledger or bool(grouping.by and first and kinds.is_money(first))
        wider = evolve(job, results={**job.results, **keys}, optional=frozenset(keys), ledger=ledger)
        summed = tuple(_adding_up(job.results)) if needs_totals or grouping.by else ()
        # A fact that is asked for as a result has its column already.
        kept = tuple(
            header for header in grouping.kept if header not in job.results.keys() & job.terms.inputs
        )
        return cls(wider, grouping._replace(kept=kept), summed, job.ledger)

    def empty(self, ids: pa.DataType) -> Billed:
        billed = self.job.empty(ids)
        nothing = [pa.array([], pa.string())] * len(self.grouping.kept)
        return billed._replace(results=self._as_written(billed.results, nothing))

    def bill(self, chunk: Chunk) -> tuple[Billed, GroupTotals]:
        billed, (by, kept) = self.job.bill(chunk), self.grouping
        results, totals = billed.results, GroupTotals(by)
        if len(results) and (by or kept or self.summed):
            ids = arrays.texts(chunk.rows.cells.column(chunk.heading.head.id))
            rows = arrays.numbers(pc.index_in(arrays.texts(results["id"]), ids))
            self._add_up(totals, chunk, rows, billed)
            results = self._as_written(results, [own_cells(chunk, header).take(rows) for header in kept])
        ledger = billed.ledger if self.writes_ledger else billed.ledger.schema.empty_table()
        return billed._replace(results=results, ledger=ledger), totals

    def _as_written(self, results: pa.Table, kept: Iterable[Arrow]) -> pa.Table:
        """Put the kept columns before the results, and drop the results that only the groups needed."""
        place = results.num_columns - len(self.job.results)
        results = results.select(range(results.num_columns - len(self.job.optional)))
        for number, (header, cells) in enumerate(zip(self.grouping.kept, kept, strict=True), place):
            name = f"{header} (rows)" if header in results.column_names else header
            results = results.add_column(number, name, cells)
        return results

    def _add_up(self, totals: GroupTotals, chunk: Chunk, rows: Array, billed: Billed) -> None:
        results, whole = billed.results, totals.whole
        own = results.num_columns - len(self.job.results)
        values = dict(zip(self.job.results, results.columns[own:], strict=True))
        keys, each = keys_of(totals.by, chunk, rows, results.column(1) if own > 1 else None, values)
        check_count(len(keys), totals.by)
        firsts = distinct(composite([each, rows], len(rows)))[0]
        counts = (np.bincount(some, minlength=len(keys)).tolist() for some in (each[firsts], each))
        groups = [GroupTotal(cases, bills) for cases, bills in zip(*counts, strict=True)]
        for name in self.summed:
            for group, total in zip(groups, _sums(values[name], each, len(keys)), strict=True):
                group.totals[name] = total
        if totals.by and len(ledger := billed.ledger):
            owners = each[arrays.numbers(pc.index_in(_bills_of(ledger, own), _bills_of(results, own)))]
            heads = [ledger[word] for word in LedgerHead._fields]
            firsts, lines = distinct(
                composite([owners, *(arrays.coded(one)[0] for one in heads)], len(ledger))
            )
            words = zip(*(one.take(firsts).to_pylist() for one in heads), strict=True)
            amounts = _sums(ledger["amount"], lines, len(firsts))
            for owner, head, amount in zip(owners[firsts].tolist(), words, amounts, strict=True):
                groups[owner].lines[LedgerHead(*head)] = amount
        for group in groups:
            whole.add(group)
        whole.cases = len(distinct(rows)[0])
        totals.found.update(zip(keys, groups, strict=True) if totals.by else ())


def _adding_up(results: Mapping[str, Kind | None]) -> Iterator[str]:
    """Yield the results whose sum means something: amounts, and not rates or ratios. A plain number counts if it is first."""
    for number, (name, kind) in enumerate(results.items()):
        if isinstance(kind, Number):
            unit = kind.unit.name
            if "/" not in unit and unit != "%" and (unit or not number):
                yield name


def _bills_of(table: pa.Table, count: int) -> Arrow:
    """Name the bill of each row of a table by its first columns: the id, and in a run the month."""
    return pc.binary_join_element_wise(*map(arrays.texts, table.columns[:count]), "\0")


def _sums(numbers: Arrow, each: Array, count: int) -> list[Fraction]:
    """Add up a column of results exactly, for each of `count` groups. `each` gives the group of each number."""
    numbers, totals = arrays.whole(numbers), [_ZERO] * count
    if arrays.is_text(numbers.type):
        is_short = pc.match_substring_regex(numbers, _SHORT_DECIMAL)
        rest = np.flatnonzero(~arrays.truths(is_short))
        for group, text in zip(each[rest].tolist(), numbers.take(rest).to_pylist(), strict=True):
            totals[group] += Fraction(text)
        numbers = pc.if_else(is_short, numbers, "0")
    table = pa.table({"group": each, "number": numbers.cast(_WIDE)})
    found = table.group_by("group", use_threads=False).aggregate([("number", "sum")])
    for group, total in zip(found["group"].to_pylist(), found["number_sum"].to_pylist(), strict=True):
        totals[group] += Fraction(total)
    return totals
