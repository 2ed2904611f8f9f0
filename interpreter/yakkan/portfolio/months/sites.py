"""A portfolio of sites: its rows are opened as any portfolio's are, and each has a bill for every month of a run."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from attrs import evolve

from yakkan.cases.month_facts import read_month
from yakkan.diagnostics import Fault, Language, Text, YakkanError, error
from yakkan.explain.calculation import Calculation, standing_warnings
from yakkan.plan.program import Program
from yakkan.portfolio.billing import Job
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.decoding import Decoder
from yakkan.portfolio.groups import MOST_WORK, TABLE_ROWS
from yakkan.portfolio.heading import RowsHeader, note_files_named, unused_warnings
from yakkan.portfolio.joined.alone import Digest
from yakkan.portfolio.joined.layouts import Joined
from yakkan.portfolio.joined.sorting import JoinedFiles, joins_of
from yakkan.portfolio.months.alone import SiteRun
from yakkan.portfolio.months.billing import BilledSites
from yakkan.portfolio.months.chunk import SiteChunk
from yakkan.portfolio.months.month_rows import (
    MONTHS,
    MonthRows,
    month_column_of,
    month_files,
    parted_by_month,
    passing_over_month,
)
from yakkan.portfolio.months.shared_run import MonthsAsked, SharedRun
from yakkan.portfolio.months.site_columns import READING_DAYS, SiteColumns
from yakkan.portfolio.months.timetable import Timetable, TimetableMaker
from yakkan.portfolio.own_rows import Notes
from yakkan.portfolio.portfolio import Portfolio, Progress, is_named
from yakkan.portfolio.sources import Head, RowBatch, RowSource
from yakkan.portfolio.store import Store
from yakkan.portfolio.terms import DatedTerms, Terms
from yakkan.run.calculation import unread_months
from yakkan.values.calendar import month_text
from yakkan.values.columns.column import owners
from yakkan.values.columns.rationals import Array

_MORE_TEXT, _MORE_FILES, _MORE_BILLS = 6, 3, 2
"""Only one month of a chunk is evaluated at a time, so it may hold these multiples of the usual joined text, files and bills."""
_MOST_DECODED = 3_700_000
"""The most rows of tables that a chunk holds decoded: the half-hours of some 200 sites for a year."""
_MORE_LIGHT_BILLS, _FEW_RESULTS = 7, 4
"""The multiple where all that is kept of a bill is a few plain results."""
_NO_ROWS = np.zeros(0, np.int64)


class Sites(Portfolio):
    """A portfolio whose rows are sites. Its `size` counts those that have a month in the run, and `bills` their months.

    Besides the tariff's tables, `tables` may have `months` and `reading_days`.
    """

    def __init__(
        self,
        terms: Terms,
        rows: Sequence[RowSource],
        tables: Mapping[str, Sequence[RowSource]],
        store: Store,
        ignored: Collection[str] = (),
        progress: Progress = lambda *_: None,
        *,
        asked: MonthsAsked,
        **others: Any,
    ) -> None:
        self.months, self._asked, self._outside, self._decoder = asked.shown, asked, 0, Decoder()
        self._columns: dict[tuple[str, ...], SiteColumns] = {}
        theirs = {word: sources for word, sources in tables.items() if not _is_of_run(word, terms)}
        ours = [
            (word, source) for word, sources in tables.items() if word not in theirs for source in sources
        ]
        self._joins_more, self._more_bills = bool(ours), _MORE_BILLS
        super().__init__(terms, rows, theirs, store, ignored, progress, **others)
        by_month = [source for word, source in ours if is_named(word, MONTHS)]
        self._readings = joins_of(
            READING_DAYS, [source for word, source in ours if not is_named(word, MONTHS)]
        )
        has_readings = bool(self._readings) or any(
            columns.reading_day is not None or columns.reading_days is not None
            for columns in self._columns.values()
        )
        given = {name for _, heading in self.sources for name in heading.facts}
        self.run = SharedRun.of(asked, _programs(terms), given, has_readings)
        note_files_named(by_month, terms.inputs)
        # An override of the period moves the case's own, and no month's.
        self._month_files = month_files(by_month, terms.inputs, set(ignored) - {self.run.period})
        for join in (*self._readings, *self._month_files):
            join.sort(self._ids, store, progress)
        self._files.append([source for _, source in ours])
        self._bills = sum(map(self._survey_months, self._timetables()))

    @property
    def bills(self) -> int:
        return self._bills

    @property
    def given_facts(self) -> list[str]:
        return [*super().given_facts, *(name for files in self._month_files for name in files.heading.facts)]

    def _site_columns(self, head: Head) -> SiteColumns:
        if head.headers not in self._columns:
            self._columns[head.headers] = SiteColumns.of(head, self.terms.inputs, self._ignored)
        return self._columns[head.headers]

    def _not_facts(self, head: Head) -> list[str]:
        return [*super()._not_facts(head), *(head.headers[at] for at in self._site_columns(head).places)]

    def _joins_of(self, name: str, sources: Sequence[RowSource]) -> list[JoinedFiles]:
        return super()._joins_of(name, [passing_over_month(self.terms.inputs[name], one) for one in sources])

    def _batches(
        self,
        source: RowSource,
        heading: RowsHeader,
        wanted: Sequence[int] | None = None,
        notes: Notes | None = None,
    ) -> Iterator[RowBatch]:
        """Read a file's sites, less those that have no month in the run."""
        columns, shown = self._site_columns(heading.head), self._asked.shown
        for rows in super()._batches(source, heading, wanted and [*wanted, *columns.places], notes):
            firsts, ends, _ = columns.spans(rows)
            kept = np.flatnonzero((firsts < shown.stop) & (shown.start < ends))
            self._outside += (len(rows) - len(kept)) * (notes is not None)
            if len(kept):
                yield rows if len(kept) == len(rows) else rows.take(kept)

    def _pick_versions(self, heading: RowsHeader, rows: RowBatch, decoder: Decoder) -> None:
        """Pick none yet: the versions follow from the months, which are known once their table is sorted."""

    def _timetables(self) -> Iterator[Timetable]:
        for heading, rows, start in self._numbered():
            for low, high in self._cuts(self._work_of_months(start, start + len(rows))):
                yield self._timetable(heading, rows.slice(low, high), start + low, {})[0]

    def _survey_months(self, timetable: Timetable) -> int:
        """Pick a version of the tariff for each month of some sites, and count their bills."""
        for step in timetable.steps:
            step.versions(self.terms, self.run.period)
        return int(timetable.counts.sum())

    def _timetable(
        self, heading: RowsHeader, rows: RowBatch, start: int, faults: dict[int, Fault]
    ) -> tuple[Timetable, list[MonthRows]]:
        """Work out the months of some sites, of which some already have `faults`, and fetch their rows of months."""
        end, columns, sites = (
            start + len(rows),
            self._site_columns(heading.head),
            Chunk(heading, rows, (), _NO_ROWS),
        )
        firsts, ends, refused = columns.spans(rows)
        faults |= refused
        listed = [part for join in self._readings for part in join.parts(start, end)]
        which, periods = columns.periods(sites, listed, self.run.periods, faults)
        month_rows = [
            files.month_rows(part, faults) for files in self._month_files for part in files.parts(start, end)
        ]
        maker = TimetableMaker(self.run, (firsts, ends), which, periods, faults)
        return maker.made(sites, month_rows, self.terms.inputs[self.run.period], self._decoder), month_rows

    def _chunk(self, heading: RowsHeader, rows: RowBatch, start: int) -> SiteChunk:
        whole, faults, parts, by_month = super()._chunk(heading, rows, start), dict[int, Fault](), [], []
        for part in whole.parts:
            column = month_column_of(self.terms.inputs[part.joined.fact], part.joined.heads[0])
            if column is not None:
                part, tables = parted_by_month(part, column, heading, faults)
                by_month += [tables] * bool(len(tables.rows))
            parts += [part] * bool(part.given.any())
        timetable, month_rows = self._timetable(heading, rows, start, faults)
        others = {name: name for name in self.terms.inputs if name != self.run.period}
        chunk = BilledSites(
            heading, rows, tuple(parts), whole.repeats, self.run, timetable, (*month_rows, *by_month)
        )
        return chunk.renamed(others)

    def _work(self, heading: RowsHeader, rows: RowBatch, start: int) -> Array:
        """Reckon the work of some sites: their months, their joined tables, and the files that they or their months name."""
        end, inputs = start + len(rows), self.terms.inputs
        joined, named = super()._work(heading, rows, start), self._work_of_files(heading, rows)
        for files in self._month_files:
            names_some = any(inputs[name].columns for name in files.heading.facts)
            for part in files.parts(start, end) if names_some else ():
                np.add.at(named, owners(part.counts), self._work_of_files(files.heading, part.rows))
        decoded = sum(join.counts(start, end) * _rows_in_a_row(join.joined) for join in self.joins)
        tables = np.maximum(joined // _MORE_TEXT, decoded * MOST_WORK // _MOST_DECODED)
        return np.asarray(np.maximum(tables, named // _MORE_FILES) + self._work_of_months(start, end))

    def _work_of_months(self, start: int, end: int) -> Array:
        """Reckon the work of some sites' months, or of their rows of months where they have more of those."""
        months = np.full(end - start, len(self._asked.shown))
        for files in self._month_files:
            months = np.maximum(months, files.counts(start, end))
        return np.asarray(months * TABLE_ROWS // self._more_bills)

    def job(self, names: Sequence[str], ledger: bool, language: Language, *more: Any, **others: Any) -> Job:
        job = super().job(names, ledger, language, *more, **others)
        if ledger or None in job.results.values():
            self._more_bills = 1
        elif len(job.results) <= _FEW_RESULTS:
            self._more_bills = _MORE_LIGHT_BILLS
        return evolve(job, by_month=True)

    @property
    def warnings(self) -> list[Text]:
        found = self.that_apply(super().warnings)
        found += [
            *self.run.warnings,
            *(words for join in (*self._readings, *self._month_files) for words in join.warnings),
        ]
        found += unused_warnings([files.heading for files in self._month_files], self.terms.inputs)
        if count := self._outside:
            found.append(
                Text(
                    f"Sites that have no month in this run were left out: {count:,}",
                    f"対象の月がない {count:,} 地点は除きました",
                )
            )
        return list(dict.fromkeys(found))

    def calculation(self, sought: str) -> Calculation:
        """Find the site with an id, and run it up to the last month of the run."""
        try:
            return super().calculation(sought)
        except YakkanError as problem:
            if problem.faults[0].code != "unknown-id" or not self._outside:
                raise
            month = month_text(self._asked.shown[-1])
            message = Text(
                f"no site with the id {sought} has a bill for {month}",
                f"id が {sought} で、{month} の請求がある地点はありません",
            )
            raise YakkanError([evolve(problem.faults[0], message=message)]) from None

    def _read_alone(self, chunk: Chunk, digest: Digest) -> Calculation:
        """Run a chunk's one site up to the last month of the run, and return that month."""
        assert isinstance(chunk, SiteChunk)
        month, last = self._asked.shown[-1], chunk.timetable.ends.item(0) - 1
        if last < month:
            raise error(
                "month-out-of-run",
                f"this site has no bill for {month_text(month)}: its last_month is {month_text(last)}",
                f"この地点に {month_text(month)} の請求はありません。last_month は {month_text(last)} です",
                chunk.place(0),
            )
        found = SiteRun(chunk, 0, self.terms, digest).run_to(month).calculation
        return evolve(found, warnings=tuple(self.that_apply(standing_warnings(found))))

    def _read_bills(self, chunk: Chunk, months: Sequence[str], digest: Digest) -> Iterator[Calculation]:
        assert isinstance(chunk, SiteChunk)
        site = SiteRun(chunk, 0, self.terms, digest)
        for found in (site.run_to(read_month(month)).calculation for month in months):
            yield evolve(found, warnings=tuple(self.that_apply(standing_warnings(found))))

    def that_apply(self, warnings: Sequence[Text]) -> list[Text]:
        """Leave out the warning that the case's months are not read."""
        unread = unread_months(self._asked.case) if self._asked.case else ()
        return [words for words in warnings if words not in unread]


def _rows_in_a_row(joined: Joined) -> int:
    """Count the rows of the fact that one row of a file holds: all the half-hours of a day, or else one."""
    return len(joined.layout.slots) if joined.layout and joined.layout.slots else 1


def _is_of_run(word: str, terms: Terms) -> bool:
    """Whether a table's name is `months` or `reading_days`, and no fact of the tariff's has that name."""
    return word not in terms.inputs and (is_named(word, MONTHS) or is_named(word, READING_DAYS))


def _programs(terms: Terms) -> list[Program]:
    """List the programs that the sites may fall under, the latest first."""
    if isinstance(terms, DatedTerms):
        return [version.program for version in reversed(terms.tariff.versions)]
    return [terms.any().program]
