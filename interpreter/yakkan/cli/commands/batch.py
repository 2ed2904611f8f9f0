"""The command `yakkan batch`."""

from collections.abc import Sequence
from contextlib import ExitStack, closing
from itertools import starmap
from pathlib import Path
from typing import TYPE_CHECKING

import click

from yakkan.cli.case_options import names_case
from yakkan.cli.command import command, option
from yakkan.cli.commands.bill import for_customer
from yakkan.cli.output import FORMATS, Output, Report
from yakkan.cli.portfolio_options import groups_bills, names_portfolio
from yakkan.diagnostics import Text, YakkanError, error

if TYPE_CHECKING:
    from yakkan.cases.case_files import Case, Pairs
    from yakkan.portfolio.opening import PortfolioFiles

BAD_ROWS = 1


@command(
    Text(
        "Calculate a bill for each row of a table.\nCASE gives the facts that the rows share. With no NAME, writes the "
        "case's result. A bad row goes to an errors file, and the exit code is then 1.",
        "表の各行について料金を一括計算します。\n共通の事実は CASE に書きます。NAME を省くとケースの計算結果を出力します。"
        "誤りのある行はエラーファイルに書き出し、終了コードは 1 になります。",
    ),
    "yakkan batch case.yaml --rows sites.csv --output bills.csv",
    "yakkan batch case.yaml --rows sites.xlsx --table meter=meter.csv --output bills.xlsx --ledger",
    "yakkan batch case.yaml --rows sites.csv --months 2023-05..2024-04 --table months=usage.csv -o bills.csv",
    "yakkan batch case.yaml --rows sites.csv --keep 需要家名 --by service --output bills.xlsx --documents bills",
    "yakkan batch case.yaml supply_point_bill billed_energy --rows sites/ --output bills.parquet",
    replaces_files=True,
)
@names_case
@click.argument("names", metavar="[NAME]...", nargs=-1)
@names_portfolio
@groups_bills
@option(
    "-o",
    "--output",
    "file",
    required=True,
    metavar="FILE",
    about=Text(
        "Where the results go: a .csv, .parquet or .xlsx file.", "結果の出力先（.csv、.parquet、.xlsx）。"
    ),
)
@option(
    "--ledger",
    is_flag=False,
    flag_value="",
    metavar="[FILE]",
    about=Text(
        "Write each bill's amounts by clause too. For bills.csv they go by default to bills.ledger.csv.",
        "条項ごとの内訳も書き出します。既定の出力先は、bills.csv なら bills.ledger.csv です。",
    ),
)
@option(
    "--errors",
    metavar="FILE",
    about=Text(
        "Where bad rows go. For bills.csv it is by default bills.errors.csv.",
        "誤りのある行の出力先。既定は、bills.csv なら bills.errors.csv です。",
    ),
)
@option(
    "--documents",
    "folder",
    metavar="FOLDER",
    about=Text(
        "Print each bill's invoice and workings too, as a file in this folder that is named after its id.",
        "各請求の明細と計算書を、id を名前とするファイルとして、このフォルダーに書き出します。",
    ),
)
@option(
    "--document-format",
    type=click.Choice(FORMATS),
    metavar="FORMAT",
    about=Text(
        "The format of those documents: pdf (the default), docx, xlsx, html, markdown, text, csv or json.",
        "計算書の形式。pdf（既定）、docx、xlsx、html、markdown、text、csv、json のいずれかです。",
    ),
)
@for_customer
def run(
    output: Output,
    case: "Case",
    overrides: "Sequence[Pairs]",
    tariff: str | None,
    names: Sequence[str],
    portfolio: "PortfolioFiles | None",
    file: str,
    ledger: str | None,
    errors: str | None,
    by: Sequence[str],
    keep: Sequence[str],
    folder: str | None,
    document_format: str | None,
    for_customer: bool,
) -> int:
    if portfolio is None:
        raise error("missing-option", "--rows is missing", "--rows を指定してください")
    if folder is None and (document_format or for_customer):
        name = "--document-format" if document_format else "--customer"
        raise error("missing-option", f"{name} needs --documents", f"{name} には --documents が必要です")
    from yakkan.cli.bill_documents import BillDocuments
    from yakkan.cli.progress import Progress
    from yakkan.explain.calculation import replaced_in, stamps
    from yakkan.explain.stamps import settings_text
    from yakkan.files.writing import check_writable, keeping_older
    from yakkan.portfolio import opening
    from yakkan.portfolio.totals.columns import own_words
    from yakkan.portfolio.totals.grouped_bills import GroupedJob, GroupTotals
    from yakkan.report import batch_files
    from yakkan.report.failures import commonest_failures
    from yakkan.report.provenance import what_if_shape
    from yakkan.report.shapes.portfolios import groups_shape
    from yakkan.report.views.batch import (
        batch_document,
        failed_rows_document,
        groups_table,
        sheet_looks,
        sheet_stamp,
    )

    paths = _paths(Path(file), ledger, errors)
    # A workbook has the groups as further sheets.
    of_groups = _group_paths(paths[0]) if by and not _is_workbook(paths[0]) else {}
    terms, wanted = opening.terms_of(case, overrides, tariff), [*filter(None, paths), *of_groups.values()]
    documents = (
        None if folder is None else BillDocuments(Path(folder), document_format or "pdf", for_customer)
    )
    for path in wanted:
        batch_files.check_name(path)
    # The outputs are checked as soon as the inputs are named, and again when the files that the rows name are known.
    portfolio.note()
    check_writable(wanted)
    if documents:
        documents.check()
    portfolio = portfolio._replace(own=own_words(by, keep))
    with ExitStack() as stack:
        progress = stack.enter_context(closing(Progress(output.errors)))
        opened = stack.enter_context(opening.opened(terms, portfolio, overrides, progress.advance))
        asked = opened.job(names, ledger is not None, output.language)
        job = GroupedJob.of(opened, asked, by, keep, needs_totals=any(map(_is_workbook, wanted)))
        totals = GroupTotals(job.grouping.by)
        check_writable(wanted)
        batch_files.check_room(Path(file), opened.bills)
        replaced = replaced_in(terms.calculations)
        in_words, settings = (
            sheet_stamp(terms.calculations, output.language),
            "; ".join(settings_text(replaced)),
        )

        def stamp(path: Path | None) -> str:
            return in_words if path and _is_workbook(path) else settings

        bills, lines, faults = files = [
            batch_files.Gathered(path or Path(), empty, opened.store, stamp(path))
            for path, empty in zip(paths, job.empty(opened.id_type).tables, strict=True)
        ]
        for billed, sums in stack.enter_context(closing(opening.on_each_chunk(opened, job))):
            for gathered, table in zip(files, billed.tables, strict=True):
                gathered.add(table)
            totals.add(sums)
            opened.note(billed.unusual)
            progress.advance(None, len(billed.results) + len(billed.errors), opened.bills)
        if bills.count + faults.count != opened.bills:
            raise error(
                "file-changed", "the rows changed while they were read", "読込中に行の表が書き換えられました"
            )
        # An errors file of an earlier run is emptied, so that it is not taken for this one's.
        has_errors = bool(faults.count or errors or faults.path.exists())
        bills.look, lines.look, faults.look = sheet_looks(asked, totals, faults.count)
        bills.failed = lines.failed = faults if faults.count else None
        grouped = []
        for path, table in zip(
            of_groups.values(), batch_files.group_tables(totals, job.summed) if of_groups else (), strict=True
        ):
            grouped.append(batch_files.Gathered(path, table.slice(0, 0), opened.store, stamp(path)))
            grouped[-1].add(table)
        if documents:
            output.guard.check([*wanted, *documents.paths(bills, has_months=asked.by_month)])
        results = [bills, *[lines] * asked.ledger, *grouped]
        # A run that bills nothing has only headers to write, which must not take the place of results.
        with keeping_older([] if bills.count else [one.path for one in results]) as kept:
            batch_files.write_all([*results, *[faults] * has_errors])
        said = documents.write(output, opened, bills, job, progress) if documents else []
        progress.close()
        output.warn([*opened.warnings, *said, *starmap(_kept, kept.items())])
        if unused := [header for _, heading in opened.sources for header in heading.unused]:
            output.errors.line(_to_keep(unused[0]))
        _set_aside_older(
            output, wanted, [*_paths(Path(file), "", None)[1:], *_group_paths(Path(file)).values()]
        )
        failures = commonest_failures(faults)
        if output.is_text:
            output.draw(failed_rows_document(failures, faults.count), output.errors)
    good, bad = bills.count, faults.count
    written = {"output": bills.path, "ledger": paths[1], "errors": faults.path if bad else None}
    others = {**of_groups, "documents": documents.folder if documents else None}
    counts = {"rows": good + bad, "calculated": good, "failed": bad}
    data = {**counts, **written, "reasons": [one.json() for one in failures], "warnings": opened.warnings}
    data |= {
        "groups_output": of_groups.get("groups"),
        "groups_ledger": of_groups.get("groups_ledger"),
        "documents": others["documents"],
    }
    sites = opened.size if asked.by_month else None
    output.show(
        Report(
            lambda: batch_document(
                good,
                bad,
                written | others,
                groups_table(asked, totals) if by else None,
                sites,
                stamps(terms.calculations),
            ),
            lambda: data | groups_shape(totals) | what_if_shape(replaced, is_forced=terms.tariff.forced),
        )
    )
    return BAD_ROWS if bad else 0


def _paths(results: Path, ledger: str | None, errors: str | None) -> tuple[Path, Path | None, Path]:
    """Return the paths of the results, the ledger if it is wanted, and the errors."""

    def beside(word: str, suffix: str) -> Path:
        return results.parent / f"{results.stem}.{word}{suffix}"

    lines = None if ledger is None else Path(ledger or beside("ledger", results.suffix))
    return results, lines, Path(errors or beside("errors", ".csv"))


def _group_paths(results: Path) -> dict[str, Path]:
    """Return the paths of the totals of the groups, and of their ledgers."""
    words = {"groups": "groups", "groups_ledger": "groups.ledger"}
    return {role: results.parent / f"{results.stem}.{word}{results.suffix}" for role, word in words.items()}


def _is_workbook(path: Path) -> bool:
    return path.suffix.lower() == ".xlsx"


def _to_keep(header: str) -> Text:
    header = " ".join(header.split())
    option = f"--keep {header}" if header.isalnum() else f'--keep "{header}"'
    return Text(
        f"To carry an unused column to the results, name it, as in {option}",
        f"使っていない列を結果に載せるには、{option} のように指定します。",
    )


def _kept(path: Path, name: Path) -> Text:
    return Text(
        f"No row was calculated, so the earlier {path} was kept as {name}",
        f"計算できた行がないため、以前の {path} は {name} として残しました",
    )


def _set_aside_older(output: Output, paths: Sequence[Path], usual: Sequence[Path | None]) -> None:
    """Rename a ledger or errors of an earlier run that this one did not replace, lest they be taken for its own."""
    from yakkan.files.writing import set_aside

    for old in usual:
        if old is None or not old.is_file() or any(path.exists() and old.samefile(path) for path in paths):
            continue
        stale = Text(f"{old} is not from this run", f"{old} は今回の計算結果ではありません")
        try:
            name = set_aside(old)
        except YakkanError:
            name = None
        renamed = Text(f"{stale.en}, so it is now {name}", f"{stale.ja}。{name} に名前を変えました")
        output.warn([renamed if name else stale])
