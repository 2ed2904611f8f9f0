"""The command `yakkan batch`."""

from collections.abc import Sequence
from contextlib import ExitStack, closing
from itertools import starmap
from pathlib import Path
from typing import TYPE_CHECKING

import click

from yakkan.cli.case_options import names_case
from yakkan.cli.command import command, option
from yakkan.cli.output import Output, Report
from yakkan.cli.portfolio_options import names_portfolio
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
    "yakkan batch case.yaml supply_point_bill billed_energy --rows sites/ --output bills.parquet",
    replaces_files=True,
)
@names_case
@click.argument("names", metavar="[NAME]...", nargs=-1)
@names_portfolio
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
) -> int:
    if portfolio is None:
        raise error("missing-option", "--rows is missing", "--rows を指定してください")
    from yakkan.cli.progress import Progress
    from yakkan.files.writing import check_writable, keeping_older
    from yakkan.portfolio import opening
    from yakkan.report import batch_files
    from yakkan.report.views.batch import batch_document, failed_rows_document

    paths = _paths(Path(file), ledger, errors)
    terms, wanted = opening.terms_of(case, overrides, tariff), list(filter(None, paths))
    for path in wanted:
        batch_files.check_name(path)
    # The outputs are checked as soon as the inputs are named, and again when the files that the rows name are known.
    portfolio.note()
    check_writable(wanted)
    with ExitStack() as stack:
        progress = stack.enter_context(closing(Progress(output.errors)))
        opened = stack.enter_context(opening.opened(terms, portfolio, overrides, progress.advance))
        job = opened.job(names, ledger is not None, output.language)
        check_writable(wanted)
        batch_files.check_room(Path(file), opened.bills)
        bills, lines, faults = files = [
            batch_files.Gathered(path or Path(), empty, opened.store)
            for path, empty in zip(paths, job.empty(opened.id_type).tables, strict=True)
        ]
        for billed in stack.enter_context(closing(opening.on_each_chunk(opened, job))):
            for gathered, table in zip(files, billed.tables, strict=True):
                gathered.add(table)
            opened.note(billed.unusual)
            progress.advance(None, len(billed.results) + len(billed.errors), opened.bills)
        if bills.count + faults.count != opened.bills:
            raise error(
                "file-changed", "the rows changed while they were read", "読込中に行の表が書き換えられました"
            )
        # An errors file of an earlier run is emptied, so that it is not taken for this one's.
        has_errors = bool(faults.count or errors or faults.path.exists())
        # A run that bills nothing has only headers to write, which must not take the place of results.
        with keeping_older([] if bills.count else [bills.path, *[lines.path] * job.ledger]) as kept:
            batch_files.write_all([bills, *[lines] * job.ledger, *[faults] * has_errors])
        progress.close()
        output.warn([*opened.warnings, *starmap(_kept, kept.items())])
        _set_aside_older(output, wanted, _paths(Path(file), "", None)[1:])
        if output.is_text:
            output.draw(failed_rows_document(faults), output.errors)
    good, bad = bills.count, faults.count
    written = {"output": bills.path, "ledger": paths[1], "errors": faults.path if bad else None}
    data = {"rows": good + bad, "calculated": good, "failed": bad, **written, "warnings": opened.warnings}
    output.show(Report(lambda: batch_document(good, bad, written), lambda: data))
    return BAD_ROWS if bad else 0


def _paths(results: Path, ledger: str | None, errors: str | None) -> tuple[Path, Path | None, Path]:
    """Return the paths of the results, the ledger if it is wanted, and the errors."""

    def beside(word: str, suffix: str) -> Path:
        return results.parent / f"{results.stem}.{word}{suffix}"

    lines = None if ledger is None else Path(ledger or beside("ledger", results.suffix))
    return results, lines, Path(errors or beside("errors", ".csv"))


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
