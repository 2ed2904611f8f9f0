"""The billing of a chunk of sites. They go forward together a month at a time, so each carry is one column."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Fault, Text, YakkanError
from yakkan.evaluate import results
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.facts import Cases
from yakkan.evaluate.rowset import first_fault
from yakkan.portfolio.billing import Billing, Job, billing_of
from yakkan.portfolio.groups import parted
from yakkan.portfolio.months.alone import SiteRun
from yakkan.portfolio.months.carries import Carried
from yakkan.portfolio.months.chunk import SiteChunk
from yakkan.portfolio.months.decoded import DecodedRows, decoded_sites
from yakkan.portfolio.months.look_ups import cases_that_missed
from yakkan.portfolio.months.month_facts import HandedOn, MonthOfSites, fits_columns, rows_of_step
from yakkan.portfolio.months.site_values import Tables, Values, has_value
from yakkan.portfolio.months.timetable import MonthStep, Stop, hinted
from yakkan.portfolio.unusual_rows import MOST_NAMED, UnusualRows, of_files
from yakkan.run.months import Month
from yakkan.values.calendar import month_text
from yakkan.values.columns.column import Column, counting, offsets_of, owners, runs
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Facts

_ALONE_AT_ONCE = 25
"""The most sites that are read alone and held at one time. Each may have years of half-hours."""
_MOST_KEPT = 50
_LACKS = ("missing-fact", "missing-row")


class BilledSites(SiteChunk):
    """A chunk of sites that any `Job` can bill. It is defined here so that a worker which unpickles one learns how."""

    __slots__ = ()


@billing_of.register
def _billing_of_sites(chunk: BilledSites, job: Job, needs_all: bool = True) -> Billing:
    return SiteBilling(job, chunk, needs_all)


class SiteBilling(Billing):
    """The state of one chunk of sites while its months are billed.

    The bills are numbered site by site. A month that is run only for what it hands on borrows, while it is run, a number
    past theirs. A site that is `doubtful` is run by itself, as a case would be.
    """

    chunk: SiteChunk

    def _run(self) -> None:
        timetable, terms, period = self.chunk.timetable, self.job.terms, self.chunk.run.period
        counts, self._site_ids = timetable.counts, self.ids
        self._offsets, self._count = offsets_of(counts), len(counts)
        self.size, rows = self._offsets.item(-1), owners(counts)
        self.rows, self.months = np.append(rows, counting(self._count)), runs(timetable.firsts, counts)
        self.ids = self.ids.take(rows)
        self._stops, self._is_stopped = dict(timetable.stops), np.zeros(self._count, bool)
        self._handed, self._read = HandedOn(self._count), dict[int, SiteRun]()
        steps = [(step, step.versions(terms, period)) for step in timetable.steps]
        pieces = [
            (step.of(at), versions.item(at[0]))
            for step, versions in steps
            for at in parted(counting(len(versions)), [versions])[0]
        ]
        decoded = {
            number: decoded_sites(self.chunk, terms.calculations[number], self.job.decoder)
            for number in {number for _, number in pieces} - {-1}
        }
        bad_rows = [self._doubt(step, number, decoded.get(number, ())) for step, number in pieces]
        for (step, number), bad in zip(pieces, bad_rows, strict=True):
            for site, fault in bad.items():
                if not self.doubtful[site]:
                    self._stop(site, step.month, fault)
            step = step.of(np.flatnonzero(~(self.doubtful | self._is_stopped)[step.sites]))
            if len(step.sites):
                self._in_columns(
                    MonthOfSites(self.chunk, step, terms.calculations[number], decoded[number], self._handed)
                )
        alone = np.flatnonzero(self.doubtful).tolist()
        for start in range(0, len(alone), _ALONE_AT_ONCE):
            self._alone(alone[start : start + _ALONE_AT_ONCE])
        self._refuse_stopped()
        self.rows = rows

    def _bills(self, sites: Any, month: int) -> Any:
        """Return the numbers of some sites' bills for a month."""
        if month < self.chunk.run.shown.start:
            return self.size + sites
        return self._offsets[sites] + month - self.chunk.timetable.firsts[sites]

    def _stop(self, site: int, month: int | None, fault: Fault, is_billed: bool = False) -> None:
        """End a site's run in a month, unless it ended earlier."""
        if not self._is_stopped[site]:
            self._stops[site], self._is_stopped[site] = Stop(month, fault, is_billed), True

    def _doubt(self, step: MonthStep, number: int, decoded: Sequence[DecodedRows]) -> dict[int, Fault]:
        """Mark as doubtful the sites that cannot be run in columns in a month, and return the faults of those that it refuses."""
        chunk, terms, faults = self.chunk, self.job.terms, {}
        if number < 0:
            for place, site in enumerate(step.sites.tolist()):
                try:
                    terms.of(step.dates(terms, chunk.run.period, place))
                except YakkanError as problem:
                    faults[site] = evolve(problem.faults[0], fact=chunk.run.period)
            return faults
        shared, givers = terms.calculations[number], dict[str, Array]()
        self.doubtful[step.sites] |= decoded[0].doubtful[step.sites] | (
            not fits_columns(shared, chunk.run.rows)
        )
        for rows, (facts, doubtful) in zip(chunk.month_rows, decoded[1:], strict=True):
            at = rows_of_step(rows, step, self._count)
            sites, at = step.sites[at >= 0], at[at >= 0]
            for site, row in zip(sites[doubtful[at]].tolist(), at[doubtful[at]].tolist(), strict=True):
                try:
                    if not self.doubtful[site]:
                        rows.given(row, shared)
                        self.doubtful[site] = True
                except YakkanError as problem:
                    faults.setdefault(site, problem.faults[0])
            for name, values in facts.items() if len(decoded) > 2 else ():
                given = givers.setdefault(name, np.zeros(self._count, bool))
                self.doubtful[sites] |= given[sites] & values.given[at]
                given[sites] |= values.given[at]
        return faults

    def _in_columns(self, month: MonthOfSites) -> None:
        """Bill one month of some sites under one version, and keep what it hands on."""
        step, facts = month.step, month.facts | month.cut
        columns = {name: values.column for name, values in facts.items() if isinstance(values, Values)}
        tables = {name: values for name, values in facts.items() if isinstance(values, Tables)}
        counts, bills = [values.counts for values in tables.values()], self._bills(step.sites, step.month)
        # A table that the case gives too, or that is long, is held more simply where every site has its own or none has.
        apart = [
            values.given
            for name, values in tables.items()
            if name in month.common.values or name in month.cut
        ]
        # A patch may move what is looked up, and its misses come too late to be made good.
        readers = set[str]().union(*(month.program.users.get(name, ()) for name in month.cut))
        is_cut = bool(month.cut) and all(
            readers.isdisjoint(patch.stale) for patch in self.job.patches.values()
        )
        carried = Carried(month, self.chunk.timetable.ends[step.sites] > step.month + 1)
        for alike in parted(counting(month.size), apart)[0]:
            for group in self._groups(month.program, columns, counts, alike, month.size):
                self._split_if_need_be(bills[group], partial(self._of_sites, month, carried, bills, is_cut))
        for at in np.flatnonzero(carried.is_wanted & ~carried.is_done).tolist():
            fault = self.faults.get(bills.item(at)) or carried.faults[at]
            self._stop(step.sites.item(at), step.month, fault, is_billed=True)
        carried.hand_on(self._handed)
        if self.job.warns and step.month >= self.chunk.run.shown.start:
            for words, holds in month.warnings():
                self._warn(words, step.sites[np.broadcast_to(holds, month.size)])
        self._forget_unshown(step)

    def _of_sites(
        self, month: MonthOfSites, carried: Carried, all_bills: Array, is_cut: bool, bills: Array
    ) -> None:
        """Bill one group as a column of cases. Any that looked for a half-hour outside those `cut` is billed again with all."""
        at, is_shown = np.searchsorted(all_bills, bills), month.step.month >= self.chunk.run.shown.start
        cases = month.cases(at, is_cut, partial(self._facts_of, month.step.month))
        with Evaluation(month.program, cases) as evaluation:
            fault = self._asked(evaluation) if is_shown and is_cut else None
            handed = carried.evaluated(evaluation, at)
            missed = cases_that_missed(evaluation, list(month.cut)) if is_cut else np.zeros(len(at), bool)
            is_refused = ~has_value(Column(None, fault), len(at)) | (not is_shown)
            if is_sound := not (missed & ~is_refused).any():
                if is_shown:
                    self._collect(evaluation, bills)
                carried.keep(evaluation, handed, at, ~missed)
        if not is_sound and not missed.all():
            self._split_if_need_be(bills[~missed], partial(self._of_sites, month, carried, all_bills, True))
        if missed.any():
            for bill in bills[missed].tolist():
                self.faults.pop(bill, None)
            self._split_if_need_be(bills[missed], partial(self._of_sites, month, carried, all_bills, False))

    def _asked(self, evaluation: Evaluation) -> Any:
        """Evaluate the results, and return the fault codes of the cases that they refuse."""
        fault, names = None, evaluation.program.tariff.facts_and_rules
        for name, kind in self.job.results.items():
            if name in self.needed or name in names:
                column = evaluation.column(results.askable(evaluation.program, name).id)
                fault = first_fault(fault, column.fault) if kind and name in self.needed else fault
        return fault

    def _facts_of(self, month: int, site: int) -> Facts:
        """Run a site by itself up to a month, for the lines that its tables' rows came from."""
        if site not in self._read and len(self._read) >= _MOST_KEPT:
            self._read.popitem()
        run = self._read.pop(site, None) or SiteRun(self.chunk, site, self.job.terms)
        facts = run.run_to(month).calculation.facts
        self._read[site] = run
        return facts

    def _warn(self, words: Text, sites: Array) -> None:
        if len(sites):
            ids = self._site_ids.take(sites[:MOST_NAMED]).to_pylist()
            self.unusual.append(UnusualRows((words.en, -2), len(sites), tuple(map(str, ids)), Text(*words)))

    def _forget_unshown(self, step: MonthStep) -> None:
        if step.month < self.chunk.run.shown.start:
            self.faults = {bill: fault for bill, fault in self.faults.items() if bill < self.size}

    def _alone(self, sites: Sequence[int]) -> None:
        """Run some doubtful sites, each from its own facts, and bill together each month of those that can be read."""
        runs = {site: SiteRun(self.chunk, site, self.job.terms) for site in sites}
        for step in self.chunk.timetable.steps:
            months = dict(self._opened(step, runs))
            for program in dict.fromkeys(month.calculation.program for month in months.values()):
                alike = [site for site, month in months.items() if month.calculation.program is program]
                self._split_if_need_be(
                    self._bills(np.array(alike), step.month), partial(self._together, step, runs, months)
                )
            for site, month in months.items():
                self._hand_on(step, runs[site], month)
            self._forget_unshown(step)

    def _opened(self, step: MonthStep, runs: Mapping[int, SiteRun]) -> Iterator[tuple[int, Month]]:
        for site in np.intersect1d(step.sites, list(runs), assume_unique=True).tolist():
            if self._is_stopped[site]:
                continue
            try:
                month = runs[site].open(step)
            except YakkanError as problem:
                self._stop(site, None if runs[site].is_unreadable else step.month, problem.faults[0])
                continue
            if self.job.warns and step.month >= self.chunk.run.shown.start:
                self.unusual += of_files(runs[site].own_facts, str(self._site_ids[site].as_py()))
                for words in runs[site].warnings:
                    self._warn(words, np.array([site]))
            yield site, month

    def _together(
        self, step: MonthStep, runs: Mapping[int, SiteRun], months: dict[int, Month], bills: Array
    ) -> None:
        """Bill one month of some sites that were read alone, hand it on, and take them out of `months`."""
        sites = self.rows[bills].tolist()
        cases = [months[site].calculation for site in sites]
        with Evaluation(cases[0].program, Cases([case.facts for case in cases])) as evaluation:
            if step.month >= self.chunk.run.shown.start:
                self._collect(evaluation, bills)
            for case, site in enumerate(sites):
                self._hand_on(step, runs[site], months.pop(site)._replace(column=(evaluation, case)))

    def _hand_on(self, step: MonthStep, run: SiteRun, month: Month) -> None:
        try:
            run.hand_on(step, month)
        except YakkanError as problem:
            fault = self.faults.get(int(self._bills(run.site, step.month))) or problem.faults[0]
            self._stop(run.site, step.month, fault, is_billed=True)

    def _refuse_stopped(self) -> None:
        """Give each bill from the month in which a site's run ended the fault that ended it, and add the hints."""
        timetable, bills = self.chunk.timetable, np.fromiter(self.faults, np.int64, len(self.faults))
        assert self.months is not None
        for bill in bills[timetable.is_outside_rows(self.rows[bills], self.months[bills])].tolist():
            self.faults[bill] = self._if_lacking(self.faults[bill])
        for site, (month, fault, is_billed) in self._stops.items():
            start, end = self._offsets[site : site + 2].tolist()
            if month is not None:
                fault = self._if_lacking(fault) if timetable.is_outside_rows(site, month) else fault
                if (own := start + month - timetable.firsts.item(site)) >= start and not is_billed:
                    self.faults[own] = fault
                name, (en, ja) = month_text(month), fault.message
                said = Text(f"the run stopped in {name}: {en}", f"{name} で計算が止まりました: {ja}")
                start, fault = max(start, own + 1), evolve(fault, message=said)
            self.faults |= dict.fromkeys(range(start, end), fault)

    def _if_lacking(self, fault: Fault) -> Fault:
        """Hint at a shorter run if a fault is a lack of data, or is about a fact that the rows of months give."""
        is_theirs = any(fault.fact in rows.heading.facts for rows in self.chunk.month_rows)
        return hinted(fault) if fault.code in _LACKS or (is_theirs and fault.code == "refused") else fault
