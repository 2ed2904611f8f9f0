"""The options that name a portfolio, for the commands that take one."""

import functools
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import click

from yakkan.cli.case_options import runs_months
from yakkan.cli.command import Action, option
from yakkan.diagnostics import Text, error
from yakkan.portfolio import check_installed

if TYPE_CHECKING:
    from yakkan.portfolio.opening import PortfolioFiles


def names_rows(run: Action) -> Action:
    """Give a command `--rows`, `--table`, `--id` and `--ignore`, and pass it what they name as `portfolio`, or None."""

    @option(
        "--rows",
        multiple=True,
        metavar="TABLE",
        about=Text(
            "A portfolio: a CSV, Excel or Parquet file, folder or pattern, with an id column and a column for each fact.",
            "一括計算の表。id 列と事実ごとの列を持つ CSV、Excel、Parquet のファイル、フォルダーまたはパターン。",
        ),
    )
    @option(
        "--table",
        "tables",
        multiple=True,
        metavar="NAME=FILES",
        about=Text(
            "Join a table or list fact to the rows by id, such as meter=readings.csv. With --months, months=FILE gives each month's facts.",
            "表やリストの事実を id で各行に結び付けます（例: meter=readings.csv）。--months では、月ごとの事実を months=ファイル で指定します。",
        ),
    )
    @option(
        "--id",
        "id_header",
        metavar="HEADER",
        about=Text(
            "The header of the id column, if it is not id.", "id 列の見出しが id 以外のときに指定します。"
        ),
    )
    @option(
        "--ignore",
        multiple=True,
        metavar="HEADER",
        about=Text("A column of the rows that is not to be read.", "行の表のうち、読まない列。"),
    )
    @functools.wraps(run)
    def naming(
        *arguments: Any,
        rows: Sequence[str],
        tables: Sequence[str],
        id_header: str | None,
        ignore: Sequence[str],
        **others: Any,
    ) -> int | None:
        portfolio: PortfolioFiles | None = None
        if rows:
            check_installed()
            from yakkan.portfolio import opening

            portfolio = opening.PortfolioFiles(rows, tables, id_header or "id", ignore)
        elif tables or id_header or ignore:
            raise error(
                "missing-option",
                "--table, --id and --ignore need --rows",
                "--table、--id、--ignore には --rows が必要です",
            )
        return run(*arguments, portfolio=portfolio, **others)

    return naming


keeps_columns = option(
    "--keep",
    multiple=True,
    metavar="HEADER",
    about=Text(
        "Carry this column of the rows, such as the customer's name, to the output.",
        "需要家名など、行の表の列をそのまま出力に載せます。",
    ),
)


def groups_bills(run: Action) -> Action:
    """Give a command `--by` and `--keep`."""
    by = Text(
        "Give totals for each value of these facts, rules or columns of the rows, parted by commas.",
        "これらの事実、ルール、行の表の列の値ごとに集計します。複数はカンマで区切ります。",
    )
    return option("--by", multiple=True, metavar="NAME", about=by)(keeps_columns(run))


def names_portfolio(run: Action) -> Action:
    """Give a command those of `names_rows` with `--months`, `--jobs` and `--scheduler`, and pass it `portfolio`, or None.

    A command that has `--months` for a case too declares it beneath this, and is passed it as well.
    """
    takes_months = any(one.name == "months" for one in getattr(run, "__click_params__", ()))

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
    @functools.wraps(run)
    def naming(
        *arguments: Any,
        portfolio: "PortfolioFiles | None",
        months: str | None,
        jobs: int | None,
        scheduler: str | None,
        **others: Any,
    ) -> int | None:
        if portfolio:
            from yakkan.cases.month_facts import read_months

            shown = None if months is None else read_months(months)
            portfolio = portfolio._replace(jobs=jobs, scheduler=scheduler, months=shown)
        elif jobs or scheduler or (months is not None and not takes_months):
            name = "--jobs" if jobs else "--scheduler" if scheduler else "--months"
            raise error("missing-option", f"{name} needs --rows", f"{name} には --rows が必要です")
        return run(*arguments, portfolio=portfolio, **others, **({"months": months} if takes_months else {}))

    return names_rows(naming if takes_months else runs_months(naming))
