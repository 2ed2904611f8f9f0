"""The calls that `import yakkan` offers. Each imports what only it needs, so that a single bill starts quickly.

A call that takes `files` reads everything from it: the tariff, the case and the files that they name. Among
`facts` there may be a rate, a cell or a reading, as with `--set`, which makes the result a what-if.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from yakkan.cases.case_files import Case, Pairs, read_case
from yakkan.cases.fact_reader import is_blank
from yakkan.cases.python_values import text_of, written
from yakkan.diagnostics import Language, Text, error
from yakkan.diagnostics.budget import within_the_machine
from yakkan.explain.calculation import Calculation, replaced_in
from yakkan.files.file_systems import DISK, Files
from yakkan.files.yaml.nodes import Scalar, listed
from yakkan.load.tariffs import LoadedTariff, find
from yakkan.portfolio import check_installed
from yakkan.run.calculation import calculation_of, run_case
from yakkan.run.months import MonthRun, months_asked, run_months, schedule_of
from yakkan.what_if.tariffs import refuse_own_cells, sifted

if TYPE_CHECKING:
    import pyarrow as pa

    from yakkan.analyse.audit import Audit
    from yakkan.analyse.options import Ranking
    from yakkan.analyse.solving import Solution
    from yakkan.analyse.two_bills import BillComparison
    from yakkan.explain.bill import Bill
    from yakkan.explain.stamps import ReplacedValue
    from yakkan.revise.changes import Compared, Diff
    from yakkan.revise.impact import Impact

_Path = str | os.PathLike[str]
_Tariff = LoadedTariff | _Path
_Facts = Mapping[str, object]


@within_the_machine()
def load_tariff(tariff: _Path, *, files: Files = DISK) -> LoadedTariff:
    """A bundled id, `ID@VERSION` or a folder, with every version checked. Load once to calculate many times."""
    loaded = _found(tariff, files)
    for version in loaded.versions:
        _ = version.program
    return loaded


@within_the_machine()
def calculate(
    tariff: _Tariff,
    facts: _Facts,
    *,
    readings: Mapping[str, Literal["used", "other"]] | None = None,
    files: Files = DISK,
) -> Calculation:
    """A calculation from facts, each by its name or label. A float is refused, since it is not exact."""
    loaded, layers = sifted(_found(tariff, files), [written(facts, "facts", files)])
    return calculation_of(loaded, layers, written(readings or {}, "readings"))


@within_the_machine()
def calculate_case(
    path: _Path, *, case: int | None = None, facts: _Facts | None = None, files: Files = DISK
) -> Calculation:
    """A calculation from a case file. `case` picks one of several, from 1, and `facts` override the file's."""
    return run_case(*_read(path, case, facts, files))


@within_the_machine()
def calculate_months(
    path: _Path,
    months: str | None = None,
    *,
    case: int | None = None,
    facts: _Facts | None = None,
    files: Files = DISK,
) -> MonthRun:
    """A run of months, such as `"2023-04..2024-03"`; by default those that the case lists, or else its own period."""
    schedule = schedule_of(*_read(path, case, facts, files))
    return run_months(schedule, months_asked(schedule, months))


class _Bills(NamedTuple):
    results: pa.Table
    ledger: pa.Table
    errors: pa.Table
    warnings: tuple[Text, ...]


class Batch(_Bills):
    """The bills of many rows, as Arrow tables in the order of the rows.

    A bad row is in `errors` alone, and `ledger` is empty unless it was asked for. If the bills were grouped, `groups`
    has the totals of each group and `group_ledger` its amounts by clause. `replaced` is what a what-if replaced.
    """

    replaced: tuple[ReplacedValue, ...] = ()
    groups: pa.Table | None = None
    group_ledger: pa.Table | None = None


@within_the_machine()
def calculate_batch(
    tariff: _Tariff,
    rows: Any,
    *,
    facts: _Facts | None = None,
    tables: Mapping[str, Any] | None = None,
    readings: Mapping[str, Literal["used", "other"]] | None = None,
    results: Sequence[str] = (),
    ledger: bool = False,
    language: Language = "en",
    months: str | None = None,
    by: Sequence[str] = (),
    keep: Sequence[str] = (),
) -> Batch:
    """A bill for each row of an Arrow, pandas or Polars table that has an `id` column and a column for each fact.

    `facts` are those that the rows share, and `tables` holds each table or list fact that is joined by `id`. With
    `months`, such as `"2023-04..2024-03"`, each row is a site, and `tables` may also hold `months` and `reading_days`.
    `by` names the facts, rules or columns to group the bills by, and `keep` the columns to carry to the results.
    """
    check_installed()
    from yakkan.cases.month_facts import read_months
    from yakkan.portfolio import encoding
    from yakkan.portfolio.months.shared_run import MonthsAsked
    from yakkan.portfolio.months.sites import Sites
    from yakkan.portfolio.portfolio import Portfolio
    from yakkan.portfolio.sources import from_frame
    from yakkan.portfolio.store import Store
    from yakkan.portfolio.terms import DatedTerms
    from yakkan.portfolio.totals.columns import own_words
    from yakkan.portfolio.totals.grouped_bills import GroupedJob, GroupTotals

    loaded = tariff if isinstance(tariff, LoadedTariff) else load_tariff(tariff)
    loaded, (shared,) = sifted(loaded, [written(facts or {}, "facts")])
    chosen = written(readings or {}, "readings")
    terms = DatedTerms(loaded, [shared], lambda layer: calculation_of(loaded, [shared, layer], chosen))
    joined = {name: [from_frame(name, table)] for name, table in (tables or {}).items()}
    opening = terms, [from_frame("rows", rows)], joined, Store()
    asked = None if months is None else MonthsAsked(read_months(months), [shared])
    results, by, keep = map(_several, (results, by, keep))
    own = own_words(by, keep)
    portfolio = Sites(*opening, asked=asked, own=own) if asked else Portfolio(*opening, own=own)
    refuse_own_cells(loaded, portfolio.given_facts)
    job = GroupedJob.of(portfolio, portfolio.job(results, ledger, language), by, keep)
    billed, empty, totals = [], job.empty(portfolio.id_type), GroupTotals(job.grouping.by)
    for one, sums in map(job.bill, portfolio.chunks()):
        billed.append(one)
        totals.add(sums)
    found, lines, errors = (
        encoding.stacked([one.tables[number] for one in billed], table.schema)
        for number, table in enumerate(empty.tables)
    )
    portfolio.note([rows for one in billed for rows in one.unusual])
    batch = Batch(found, lines, errors, tuple(portfolio.warnings))
    batch.replaced = replaced_in(terms.calculations)
    if by:
        from yakkan.report.batch_files import group_tables

        batch.groups, batch.group_ledger = group_tables(totals, job.summed)
    return batch


def _several(names: Sequence[str]) -> Sequence[str]:
    return [names] if isinstance(names, str) else names


@within_the_machine()
def diff_tariffs(old: _Tariff, new: _Tariff, *, files: Files = DISK) -> Diff:
    """The changes of meaning between two tariffs: each a bundled id, `ID@VERSION`, a folder or `REVISION:PATH`."""
    from yakkan.revise.diff import diff_of

    return diff_of(_compared(old, files), _compared(new, files))


def _compared(tariff: _Tariff, files: Files) -> Compared:
    from yakkan.load.git_revisions import program_of
    from yakkan.revise.changes import Compared

    if isinstance(tariff, LoadedTariff):
        return Compared(tariff.latest.edition.name, tariff.latest.program)
    return Compared(os.fspath(tariff), program_of(_reference(tariff), files))


@within_the_machine()
def price_changes(
    diff: Diff, cases: Iterable[_Path] | _Path, *, by: Sequence[str] = (), files: Files = DISK
) -> Impact:
    """What a diff's changes do to the cases in some files and folders, whatever their own tariffs and dates.

    A case that is meant to be refused is left out. `by` names the facts or rules to group them by.
    """
    from yakkan.revise.case_impact import impact_of
    from yakkan.testing.suite import cases_in

    paths = [Path(cases)] if isinstance(cases, str | os.PathLike) else list(map(Path, cases))
    found = [case for case in cases_in(paths, files) if "refused" not in case.document.values]
    if not found:
        where = ", ".join(map(str, paths))
        raise error(
            "no-case",
            f"there is no case to price in {where}",
            f"{where} には影響額を計算できるケースがありません",
        )
    return impact_of(diff, found, _several(by))


@within_the_machine()
def compare_bills(
    old: Bill | Calculation | str, new: Bill | Calculation | str, *, run: MonthRun | None = None
) -> BillComparison:
    """Why two bills differ, line by line. A calculation stands for its bill, and `"2023-07"` for that month of `run`."""
    from yakkan.analyse.two_bills import MonthsBefore, bill_in_run, comparison_of
    from yakkan.cases.month_facts import read_month

    def found(side: Bill | Calculation | str) -> tuple[Bill, MonthsBefore | None]:
        if not isinstance(side, str):
            return side.bill() if isinstance(side, Calculation) else side, None
        if run is None or run.shown is None:
            raise error(
                "missing-option",
                f"to compare the month {side}, give a run of months as run",
                f"{side} の月を比べるには、複数月の計算を run に指定します",
            )
        return bill_in_run(run.schedule, run.shown, read_month(side))

    (first, before_first), (second, before_second) = found(old), found(new)
    return comparison_of(first, second, (before_first, before_second))


@within_the_machine()
def compare_options(
    path: _Path,
    vary: Mapping[str, Iterable[object] | None],
    months: str | None = None,
    *,
    case: int | None = None,
    facts: _Facts | None = None,
    files: Files = DISK,
) -> Ranking:
    """A case under each mix of some facts' values, cheapest first.

    `None` for the values tries every choice, and text such as `"1..5:0.5"` a range. A key may name a rate, a cell or a reading.
    """
    from yakkan.analyse.options import ranking_of
    from yakkan.what_if.variations import Variation

    schedule = schedule_of(*_read(path, case, facts, files))
    variations = [
        Variation(key, None if is_blank(node) else listed(node)) for key, node in written(vary, "vary", files)
    ]
    return ranking_of(schedule, months_asked(schedule, months), variations)


@within_the_machine()
def solve_case(
    path: _Path,
    name: str,
    total: object = None,
    months: str | None = None,
    *,
    total_under: _Path | None = None,
    step: object = None,
    between: tuple[object, object] | None = None,
    case: int | None = None,
    facts: _Facts | None = None,
    files: Files = DISK,
) -> Solution:
    """The value of a rate, a fact or a cell that brings a case nearest to a `total`, or to its total under another tariff."""
    from yakkan.analyse.solving import CaseSubject, Problem, solution_of, total_sought

    span = between and "..".join(map(text_of, between))
    given = {"total": total, "step": step, "between": span}
    nodes = {
        key.text: node for key, node in written(given, "solve") if isinstance(node, Scalar) and node.text
    }
    read, overrides = _read(path, case, facts, files)
    schedule = schedule_of(read, overrides)
    sought = total_sought(nodes.get("total"), (total_under and _reference(total_under)) or None, files)
    subject = CaseSubject(schedule, months_asked(schedule, months), sought, read)
    return solution_of(
        subject, Problem(written({name: None}, "solve")[0][0], nodes.get("step"), nodes.get("between"))
    )


@within_the_machine()
def audit_invoice(
    path: _Path,
    invoice: _Path,
    months: str | None = None,
    *,
    case: int | None = None,
    facts: _Facts | None = None,
    files: Files = DISK,
) -> Audit:
    """An invoice's figures, from a table file, checked against a case."""
    from yakkan.analyse.audit import audit_of
    from yakkan.cases.invoices import read_invoice

    schedule = schedule_of(*_read(path, case, facts, files))
    return audit_of(schedule, read_invoice(Path(invoice), files), months)


def _reference(tariff: _Path) -> str:
    """A path object is always a folder, even one named like a bundled tariff."""
    return tariff if isinstance(tariff, str) else str(Path(tariff).absolute())


def _found(tariff: _Tariff, files: Files) -> LoadedTariff:
    return tariff if isinstance(tariff, LoadedTariff) else find(_reference(tariff), files=files)


def _read(path: _Path, number: int | None, facts: _Facts | None, files: Files) -> tuple[Case, list[Pairs]]:
    """A case of a file, and the facts that override its own."""
    return read_case(Path(path), number, files), [written(facts or {}, "facts", files)]
