"""The opening of a portfolio from the case and the files that a command line names."""

from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from functools import partial
from typing import NamedTuple, TypeVar

from yakkan.cases.case_files import Case, Pairs
from yakkan.cases.fact_reader import fact_name
from yakkan.cases.portfolio_forms import with_sheets_of_forms
from yakkan.diagnostics import Faults, Text, error
from yakkan.files.output_guard import note_input
from yakkan.load.tariffs import find
from yakkan.portfolio import cluster
from yakkan.portfolio.files import files_of, open_files, with_settings
from yakkan.portfolio.months.shared_run import MonthsAsked
from yakkan.portfolio.months.sites import Sites
from yakkan.portfolio.portfolio import Portfolio, Progress
from yakkan.portfolio.store import on_disk
from yakkan.portfolio.terms import DatedTerms, Terms
from yakkan.portfolio.workers import Biller, on_this_machine
from yakkan.run.calculation import tariff_of
from yakkan.what_if.tariffs import refuse_own_cells, sifted

_Result = TypeVar("_Result")


class PortfolioFiles(NamedTuple):
    """The files of a portfolio, its months and where it is billed, as the options of `names_portfolio` give them."""

    rows: Sequence[str]
    tables: Sequence[str] = ()
    id: str = "id"
    ignore: Sequence[str] = ()
    jobs: int | None = None
    scheduler: str | None = None
    months: range | None = None
    own: Sequence[str] = ()
    """The headers that may be those of the user's own columns."""

    def joined(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for table in self.tables:
            name, _, pattern = (table if "=" in table else table.replace("＝", "=", 1)).partition("=")
            if not name.strip() or not pattern:
                hint = Text(
                    "Write it like --table meter=meter.csv.", "--table meter=meter.csv のように書きます。"
                )
                raise error(
                    "bad-option",
                    f"--table needs NAME=FILES, not {table}",
                    f"--table には「名前=ファイル」を指定します: {table}",
                    hint=hint,
                )
            found.setdefault(name.strip(), []).append(pattern)
        return found

    def note(self) -> None:
        """Tell the guard on output of every file, before any is opened."""
        patterns = [*self.rows, *(pattern for some in self.joined().values() for pattern in some)]
        for path in (path for pattern in patterns for path in files_of(with_settings(pattern)[0])):
            note_input(path)


def terms_of(case: Case, overrides: Sequence[Pairs] = (), reference: str | None = None) -> DatedTerms:
    """Return a case's terms, under its own tariff unless `reference` names another."""
    tariff = tariff_of(case) if reference is None else find(reference, files=case.files)
    tariff, overrides = sifted(tariff, overrides)
    terms = DatedTerms.of_case(tariff, case, overrides, is_own=reference is None)
    terms.reference = reference
    return terms


def _overridden(terms: Terms, overrides: Sequence[Pairs]) -> list[str]:
    """List the names of the facts that some overrides set."""
    names = []
    for key, _ in (pair for pairs in overrides for pair in pairs):
        for version in terms.tariff.versions if isinstance(terms, DatedTerms) else ():
            # One that no version has is refused when the case is read.
            with Faults().gathering():
                names.append(fact_name(version.program, key))
    return names


@contextmanager
def opened(
    terms: Terms,
    named: PortfolioFiles,
    overrides: Sequence[Pairs] = (),
    progress: Progress = lambda *_: None,
    *,
    starts_at_readings: bool = False,
) -> Iterator[Portfolio]:
    """Open a portfolio, with a temporary folder for its working data. `overrides` outrank the files in every row.

    With months, a run that `starts_at_readings` goes back to each site's first reading day.
    """
    with cluster.connect(named.scheduler) if named.scheduler else nullcontext() as client:
        of_rows, joined, unread = with_sheets_of_forms(
            named.rows, named.joined(), has_months=bool(named.months)
        )
        rows = open_files(of_rows, named.id)
        tables = {name: open_files(patterns, named.id) for name, patterns in joined.items()}
        overridden = _overridden(terms, overrides)
        opener: Callable[..., Portfolio] = Portfolio
        if named.months:
            case = terms.case
            layers = (
                terms.layers
                if isinstance(terms, DatedTerms)
                else [case.document.under("facts")]
                if case
                else []
            )
            opener = partial(
                Sites, asked=MonthsAsked(named.months, layers, case, overridden, starts_at_readings)
            )
        with on_disk() as store:
            portfolio = opener(
                terms, rows, tables, store, [*named.ignore, *unread, *overridden], progress, own=named.own
            )
            portfolio.processes, portfolio.client = named.jobs, client
            if isinstance(terms, DatedTerms):
                refuse_own_cells(terms.tariff, facts_over_case(portfolio))
            yield portfolio


def facts_over_case(portfolio: Portfolio) -> list[str]:
    """List the facts that a bill may take from elsewhere than the case's own facts: from a file, or from a month's row."""
    rows = portfolio.run.rows.values() if isinstance(portfolio, Sites) else ()
    return [*portfolio.given_facts, *(name for row in rows for name in row.values)]


def on_each_chunk(portfolio: Portfolio, job: Biller[_Result]) -> Generator[_Result, None, None]:
    """Apply a job to each chunk of an open portfolio, on its cluster or on this machine, and yield the results in order."""
    if portfolio.client:
        return cluster.on_cluster(portfolio, job, portfolio.client)
    return on_this_machine(portfolio, job, portfolio.processes)
