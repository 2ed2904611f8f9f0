"""The command `yakkan batch`."""

from collections.abc import Sequence
from contextlib import ExitStack, closing
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

import click

from yakkan.cli.case_options import (
    names_case,
)
from yakkan.cli.command import command, option
from yakkan.cli.output import Output
from yakkan.cli.portfolio_options import names_portfolio
from yakkan.diagnostics import Text, error

if TYPE_CHECKING:
    from yakkan.cases.case_files import Case, Pairs
    from yakkan.portfolio.opening import PortfolioFiles
    from yakkan.report.batch_files import Gathered

BAD_ROWS = 1
_SHOWN = 5


@command(
    Text(
        "Calculate a bill for each row of a table.\nCASE gives the facts that the rows share. With no NAME, writes the "
        "case's result. A bad row goes to an errors file, and the exit code is then 1.",
        "表の各行について料金を一括計算します。\n共通の事実は CASE に書きます。NAME を省くとケースの計算結果を出力します。"
        "誤りのある行はエラーファイルに書き出し、終了コードは 1 になります。",
    ),
    "yakkan batch case.yaml --rows sites.csv --output bills.csv",
    "yakkan batch case.yaml --rows sites.xlsx --table meter=meter.csv --output bills.xlsx --ledger",
    "yakkan batch case.yaml supply_point_bill billed_energy --rows sites/ --output bills.parquet",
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
@option(
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    about=Text(
        "Use N processes. By default a long run uses every core.",
        "プロセスの数。既定では、長い計算に全コアを使います。",
    ),
)
@option(
    "--scheduler",
    metavar="ADDRESS",
    about=Text(
        "Calculate on the Dask cluster whose scheduler is here.",
        "このスケジューラーの Dask クラスターで計算します。",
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
    jobs: int | None,
    scheduler: str | None,
) -> int:
    if portfolio is None:
        raise error("missing-option", "--rows is missing", "--rows を指定してください")
    from yakkan.cli.progress import Progress
    from yakkan.files.writing import check_writable
    from yakkan.portfolio import cluster, opening, workers
    from yakkan.report import batch_files
    from yakkan.report.provenance import provenance_of

    paths = _paths(Path(file), ledger, errors)
    terms, inputs = opening.terms_of(case, overrides, tariff), [case.path, *portfolio.paths()]
    for path in filter(None, paths):
        batch_files.check_name(path)
        check_writable(path, inputs)
    with ExitStack() as stack:
        client = stack.enter_context(cluster.connect(scheduler)) if scheduler else None
        progress = stack.enter_context(closing(Progress(output.errors)))
        opened = stack.enter_context(opening.opened(terms, portfolio, overrides, progress.advance))
        job = opened.job(names, ledger is not None, output.language)
        for path in filter(None, paths):
            check_writable(path, [Path(name) for name, _ in provenance_of(*terms.calculations).files])
        batch_files.check_room(Path(file), opened.size)
        bills, lines, faults = files = [
            batch_files.Gathered(path or Path(), empty, opened.store)
            for path, empty in zip(paths, job.empty(opened.id_type), strict=True)
        ]
        found = (
            cluster.on_cluster(opened, job, client) if client else workers.on_this_machine(opened, job, jobs)
        )
        for billed in stack.enter_context(closing(found)):
            for gathered, table in zip(files, billed, strict=True):
                gathered.add(table)
            progress.advance(None, len(billed.results) + len(billed.errors), opened.size)
        if bills.count + faults.count != opened.size:
            raise error(
                "file-changed", "the rows changed while they were read", "読込中に行の表が書き換えられました"
            )
        # An errors file of an earlier run is emptied, so that it is not taken for this one's.
        has_errors = bool(faults.count or errors or faults.path.exists())
        batch_files.write_all([bills, *[lines] * job.ledger, *[faults] * has_errors])
        progress.close()
        output.warn(opened.warnings)
        _summarise(
            output,
            bills,
            lines if job.ledger else None,
            faults,
            [w.say(output.language) for w in opened.warnings],
        )
    return BAD_ROWS if faults.count else 0


def _paths(results: Path, ledger: str | None, errors: str | None) -> tuple[Path, Path | None, Path]:
    def beside(word: str, suffix: str) -> Path:
        return results.parent / f"{results.stem}.{word}{suffix}"

    lines = None if ledger is None else Path(ledger or beside("ledger", results.suffix))
    paths = results, lines, Path(errors or beside("errors", ".csv"))
    if len({path.absolute() for path in paths if path}) < len(list(filter(None, paths))):
        raise error(
            "bad-option",
            "the results, the ledger and the errors each need a file of their own",
            "結果、内訳、エラーには別々のファイルを指定してください",
        )
    return paths


def _summarise(
    output: Output, bills: "Gathered", lines: "Gathered | None", faults: "Gathered", warnings: Sequence[str]
) -> None:
    good, bad, terminal = bills.count, faults.count, output.terminal
    if output.is_json:
        files = {"output": bills, "ledger": lines, "errors": faults if bad else None}
        counts = {"rows": good + bad, "calculated": good, "failed": bad}
        output.json(
            counts | {key: file and file.path for key, file in files.items()} | {"warnings": warnings}
        )
        return
    shown = list(islice((row for table in faults for row in table.slice(0, _SHOWN).to_pylist()), _SHOWN))
    for row in shown:
        output.errors.line(
            (f"{row['file']}:{row['line']}  ", "bold"), f"{row['id'] or '-'}: ", (row["message"], "red")
        )
    if more := bad - len(shown):
        output.errors.line(Text(f"... and {more:,} more", f"... ほか {more:,} 行"))
    terminal.line(
        (Text(f"{good:,} calculated, {bad:,} failed", f"計算 {good:,} 件、誤り {bad:,} 件"), "bold")
    )
    written = [
        (Text("Results", "結果"), bills),
        (Text("Ledger", "内訳"), lines),
        (Text("Errors", "エラー"), faults if bad else None),
    ]
    for words, file in written:
        if file:
            terminal.line("  ", words, f": {file.path}")
