"""The command `yakkan compare`."""

from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from yakkan.cli.case_options import calculated, runs_months
from yakkan.cli.command import command, option
from yakkan.cli.output import Output, Report
from yakkan.cli.portfolio_options import keeps_columns, names_portfolio
from yakkan.diagnostics import Text, error

if TYPE_CHECKING:
    from yakkan.analyse.two_bills import BillComparison
    from yakkan.cases.case_files import Case, Pairs
    from yakkan.portfolio.opening import PortfolioFiles
    from yakkan.run.schedule import Schedule


@command(
    Text(
        "Say why two bills differ: line by line, in price and quantity, with the figures that moved.\n"
        "Give two cases; or one, with the --set or --tariff that makes the second.\n"
        "Give --month twice to compare two months of one run; --months alone compares its first and last.\n"
        "With --vary, rank one case's options by cost; --set and --tariff then apply to all of them.\n"
        "A range is plotted. With --rows, the options are totalled over a portfolio, and each customer's cheapest is found.",
        "2つの料金の差を、行ごとに単価と数量に分け、変動した値とともに示します。\n"
        "ケースを2つ指定するか、1つのケースと、その変更点（--set、--tariff）を指定します。\n"
        "--month を2回指定すると、引継ぎを反映した2つの月を比べます。--months だけなら最初と最後の月を比べます。\n"
        "--vary を付けると、1つのケースの選択肢を安い順に並べます。--set と --tariff はすべての選択肢に適用します。\n"
        "範囲を指定するとグラフにします。--rows を付けると、選択肢ごとの合計と、需要家ごとに最も安い選択肢を示します。",
    ),
    "yakkan compare june.yaml july.yaml",
    "yakkan compare year.yaml --month 2023-06 --month 2023-07",
    "yakkan compare july.yaml --set service=high_standard",
    "yakkan compare year.yaml --case 3 --case 4",
    "yakkan compare july.yaml --vary service --vary contract_power=550,600,650",
    "yakkan compare july.yaml --vary fuel_prices.lng=60000..120000:10000",
    "yakkan compare case.yaml --rows sites.csv --vary service --output cheapest.xlsx",
    is_report=True,
)
@names_portfolio
@keeps_columns
@click.argument("first", metavar="CASE_A")
@click.argument("second", metavar="[CASE_B]", required=False)
@option(
    "--case",
    "numbers",
    type=int,
    multiple=True,
    metavar="N",
    about=Text(
        "Pick the Nth case of a file that holds several: once for both bills, or once for each.",
        "複数のケースがあるファイルから N 番目を選びます。2回指定すると、それぞれの料金に使います。",
    ),
)
@option(
    "--set",
    "settings",
    multiple=True,
    metavar="NAME=VALUE",
    about=Text(
        "Set a fact, a rate, a table's cell or a reading of the second bill.",
        "2つ目の料金の事実、単価、表のセルまたは解釈を指定します。",
    ),
)
@option(
    "--tariff",
    metavar="TARIFF",
    about=Text("Calculate the second bill under this tariff.", "2つ目の料金を、この約款で計算します。"),
)
@option(
    "--vary",
    "varied",
    multiple=True,
    metavar="NAME[=A,B]",
    about=Text(
        "Try these values of a fact, rate, cell or reading; or FROM..TO:STEP; or every choice. Repeat it to try every mix. "
        "--vary readings prices each reading.",
        "事実、単価、セル、解釈に、指定した各値、「始め..終わり:刻み」、または (省くと) すべての選択肢を試します。"
        "繰り返すと、すべての組合せを試します。--vary readings は、解釈ごとの影響額を示します。",
    ),
)
@runs_months
@option(
    "--month",
    "picked",
    multiple=True,
    metavar="MONTH",
    about=Text(
        "Pick a month of the run, with what earlier months hand on: once for both bills, or once for each.",
        "前月までの引継ぎを反映して、比べる月を選びます。2回指定すると、それぞれの料金に使います。",
    ),
)
def run(
    output: Output,
    first: str,
    second: str | None,
    numbers: Sequence[int],
    settings: Sequence[str],
    tariff: str | None,
    varied: Sequence[str],
    months: str | None,
    picked: Sequence[str],
    portfolio: "PortfolioFiles | None",
    keep: Sequence[str],
) -> None:
    from yakkan.cases.case_files import read_case, read_setting
    from yakkan.run.months import schedule_of

    has_two_cases = bool(second or numbers[1:])
    has_two_months = len(picked) > 1 if picked else months is not None
    if varied and (has_two_cases or picked):
        raise error(
            "bad-option",
            "--vary takes one case, and --months rather than --month",
            "--vary にはケースを1つだけ指定します。月は --month ではなく --months で指定します",
        )
    if portfolio and not varied:
        hint = Text(
            "To price a revision on a portfolio, use yakkan diff --impact.",
            "改定の影響額は yakkan diff --impact で計算します。",
        )
        raise error("missing-option", "--rows needs --vary", "--rows には --vary が必要です", hint=hint)
    if keep and not portfolio:
        raise error("missing-option", "--keep needs --rows", "--keep には --rows が必要です")
    for flag, given in (("--case", numbers), ("--month", picked)):
        if len(given) > 2:
            raise error("bad-option", f"{flag} may be given at most twice", f"{flag} は2回まで指定できます")
    if has_two_cases and months is not None and not picked:
        raise error(
            "missing-option",
            "with two cases, --months needs --month, the month to compare",
            "ケースが2つのときは、--months とあわせて、比べる月を --month で指定します",
        )
    if not (varied or has_two_cases or has_two_months or settings or tariff):
        hint = Text(
            "Give a second case, change this one with --set or --tariff, or give --month twice.",
            "2つ目のケース、--set や --tariff による変更点、または2つの --month を指定してください。",
        )
        raise error(
            "missing-option", "there is nothing to compare the case with", "比べる相手がありません", hint=hint
        )
    overrides = [[read_setting(setting)] for setting in settings]
    case = read_case(Path(first), numbers[0] if numbers else None)
    if portfolio:
        _show_portfolio(output, case, overrides, tariff, portfolio, varied, keep)
        return
    if varied:
        _show_options(output, schedule_of(case, overrides, tariff), months, varied)
        return
    from yakkan.analyse.two_bills import comparison_of
    from yakkan.report.provenance import provenance_of
    from yakkan.report.shapes.analyses import comparison_shape
    from yakkan.report.views.two_bills import comparison_document

    other = read_case(Path(second or first), numbers[-1] if numbers else None)
    if picked or months is not None:
        changed = schedule_of(other, overrides, tariff)
        is_one_run = has_two_months and not has_two_cases
        comparison = _of_months(changed if is_one_run else schedule_of(case), changed, months, picked)
    else:
        comparison = comparison_of(
            calculated(case, (), None).bill(), calculated(other, overrides, tariff).bill()
        )
    report = Report(
        lambda: comparison_document(comparison),
        lambda: comparison_shape(comparison),
        lambda: provenance_of(comparison.old_bill.calculation, comparison.new_bill.calculation),
    )
    output.show(report)


def _of_months(
    old: "Schedule", new: "Schedule", months: str | None, picked: Sequence[str]
) -> "BillComparison":
    """Compare the months that were picked, or else the first and the last of `--months`."""
    from yakkan.analyse.two_bills import bill_in_run, comparison_of
    from yakkan.cases.month_facts import read_month, read_months

    named = None if months is None else read_months(months)
    wanted = [read_month(month) for month in picked] or list(named or ())

    def run_of(schedule: "Schedule") -> range:
        # One case's two months are of one run, but each of two cases starts from its own opening values.
        own = wanted if old is new else [wanted[0 if schedule is old else -1]]
        start = min(own) if schedule.own_month is None else min(schedule.own_month, *own)
        return named or schedule.listed or range(start, max(own) + 1)

    first, before_first = bill_in_run(old, run_of(old), wanted[0])
    second, before_second = bill_in_run(new, run_of(new), wanted[-1])
    return comparison_of(first, second, (before_first, before_second))


def _show_options(output: Output, schedule: "Schedule", months: str | None, varied: Sequence[str]) -> None:
    """Rank and show the options that `--vary` names."""
    from yakkan.analyse.options import ranking_of
    from yakkan.report.shapes.analyses import options_shape
    from yakkan.report.views import ViewOptions
    from yakkan.report.views.month_run import provenance_of_runs
    from yakkan.report.views.options.ranking import options_document
    from yakkan.run.months import months_asked
    from yakkan.what_if.variations import read_variation

    ranking = ranking_of(schedule, months_asked(schedule, months), list(map(read_variation, varied)))
    output.warn(ranking.warnings)
    report = Report(
        lambda: options_document(ranking, ViewOptions(output.language, output.is_text)),
        lambda: options_shape(ranking),
        lambda: provenance_of_runs(ranking.runs),
    )
    output.show(report)


def _show_portfolio(
    output: Output,
    case: "Case",
    overrides: "Sequence[Pairs]",
    tariff: str | None,
    named: "PortfolioFiles",
    varied: Sequence[str],
    keep: Sequence[str],
) -> None:
    """Total and show the options that `--vary` names over a portfolio."""
    from yakkan.analyse.portfolio_options import options_over
    from yakkan.analyse.portfolio_trials import trials_on
    from yakkan.cli.progress import Progress
    from yakkan.portfolio.totals.columns import own_words
    from yakkan.report.provenance import provenance_of
    from yakkan.report.shapes.what_ifs import portfolio_options_shape
    from yakkan.report.views import ViewOptions
    from yakkan.report.views.options.portfolio import (
        customer_table,
        lists_customers,
        portfolio_options_document,
    )
    from yakkan.report.writers import long_files
    from yakkan.what_if.variations import read_variation

    variations, named = list(map(read_variation, varied)), named._replace(own=own_words((), keep))
    with (
        closing(Progress(output.errors)) as progress,
        trials_on(case, overrides, tariff, named, progress.advance) as trials,
    ):
        found, files = options_over(trials, variations, keep), trials.portfolio.digests()
    output.warn(found.warnings)
    options, provenance = (
        ViewOptions(output.language, output.is_text),
        provenance_of(*found.calculations, files=files),
    )
    report = Report(
        lambda: portfolio_options_document(found, named.months, options),
        lambda: portfolio_options_shape(found),
        lambda: provenance,
    )
    write = {"csv": long_files.csv_pieces, "xlsx": long_files.workbook_pieces}.get(output.format)
    if write and lists_customers(found):
        pieces = write(report.document(), customer_table(found, output.language), provenance, output.language)
        report = report._replace(pieces=lambda: pieces)
    output.show(report)
