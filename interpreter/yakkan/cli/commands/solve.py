"""The command `yakkan solve`."""

from collections.abc import Sequence
from contextlib import closing
from fractions import Fraction
from typing import TYPE_CHECKING

from yakkan.cli.case_options import names_case, runs_months
from yakkan.cli.command import command, option
from yakkan.cli.output import Output, Report
from yakkan.cli.portfolio_options import names_portfolio
from yakkan.diagnostics import SourceFile, Text

if TYPE_CHECKING:
    from yakkan.analyse.solving import Problem, Solution
    from yakkan.cases.case_files import Case, Pairs
    from yakkan.files.yaml.nodes import Scalar
    from yakkan.portfolio.opening import PortfolioFiles

NO_ANSWER = 1


@command(
    Text(
        "Find the rate, fact or cell that brings the total nearest to an amount.\n"
        "It takes a case, a run of months or a portfolio. With the total under another version, it gives a revenue-neutral rate. "
        "If there is no answer, the exit code is 1.",
        "合計が目標に最も近くなる単価、事実またはセルの値を逆算します。\n"
        "複数月や一括計算にも使えます。別の版による合計を目標にすると、収入が変わらない単価が求まります。解がないときの終了コードは 1 です。",
    ),
    "yakkan solve case.yaml --for contract_power --total 900000",
    "yakkan solve case.yaml --for high_tou_basic_rate --total 800000 --between 400..600",
    "yakkan solve case.yaml --rows sites.csv --tariff terms@2025-04-01 --for high_tou_night_rate --total-under terms@2023-04-01",
    is_report=True,
)
@names_case
@option(
    "--for",
    "name",
    required=True,
    metavar="NAME",
    about=Text(
        "The rate, fact or cell to find, as --set names it.",
        "求める単価、事実またはセル。--set と同じ書き方です。",
    ),
)
@option(
    "--total",
    metavar="AMOUNT",
    about=Text(
        "The total to aim for, or a tariff as for --total-under.",
        "目標の合計。--total-under と同じく約款も書けます。",
    ),
)
@option(
    "--total-under",
    "under",
    metavar="TARIFF",
    about=Text(
        "Aim for the total of the same facts under this tariff or version.",
        "同じ事実をこの約款（版）で計算した合計を、目標にします。",
    ),
)
@option(
    "--step",
    metavar="STEP",
    about=Text(
        "Go by this step, not by the figure's last place.", "値の刻み。既定は、その値の最後の桁です。"
    ),
)
@option(
    "--between",
    metavar="FROM..TO",
    about=Text("Search this range, and no further.", "この範囲だけを探します。"),
)
@names_portfolio
@runs_months
def run(
    output: Output,
    case: "Case",
    overrides: "Sequence[Pairs]",
    tariff: str | None,
    name: str,
    total: str | None,
    under: str | None,
    step: str | None,
    between: str | None,
    months: str | None,
    portfolio: "PortfolioFiles | None",
) -> int:
    from yakkan.analyse.solving import Problem, total_sought

    sought = total_sought(None if total is None else _given("--total", total), under, case.files)
    limits = (
        None if text is None else _given(flag, text)
        for flag, text in (("--step", step), ("--between", between))
    )
    problem = Problem(_given("--for", name), *limits)
    if portfolio:
        solution, report = _on_portfolio(output, case, overrides, tariff, portfolio, problem, sought)
    else:
        solution, report = _on_case(output, case, overrides, tariff, months, problem, sought)
    output.warn(solution.warnings)
    output.show(report)
    return 0 if solution.answers else NO_ANSWER


def _given(flag: str, text: str) -> "Scalar":
    """Give an option's value a place, so that a fault can point at it."""
    from yakkan.files.yaml.nodes import Scalar

    return Scalar(SourceFile(flag, text), 0, len(text), text.strip())


def _on_case(
    output: Output,
    case: "Case",
    overrides: "Sequence[Pairs]",
    tariff: str | None,
    months: str | None,
    problem: "Problem",
    sought: Fraction | str,
) -> tuple["Solution", Report]:
    from yakkan.analyse.solving import CaseSubject, solution_of
    from yakkan.report.shapes.what_ifs import solution_shape
    from yakkan.report.views import ViewOptions
    from yakkan.report.views.month_run import provenance_of_runs, subtitle
    from yakkan.report.views.options.solution import solution_document
    from yakkan.run.months import months_asked, schedule_of

    schedule = schedule_of(case, overrides, tariff)
    subject = CaseSubject(schedule, months_asked(schedule, months), sought, case)
    solution, under = solution_of(subject, problem), sought if isinstance(sought, str) else None
    options = ViewOptions(output.language, output.is_text)
    return solution, Report(
        lambda: solution_document(solution, subtitle(solution.runs[0], output.language), under, options),
        lambda: solution_shape(solution, under),
        lambda: provenance_of_runs(solution.runs),
    )


def _on_portfolio(
    output: Output,
    case: "Case",
    overrides: "Sequence[Pairs]",
    tariff: str | None,
    named: "PortfolioFiles",
    problem: "Problem",
    sought: Fraction | str,
) -> tuple["Solution", Report]:
    from yakkan.analyse.portfolio_trials import PortfolioSubject, trials_on
    from yakkan.analyse.solving import solution_of
    from yakkan.cli.progress import Progress
    from yakkan.report.provenance import provenance_of
    from yakkan.report.shapes.what_ifs import solution_shape
    from yakkan.report.views import ViewOptions
    from yakkan.report.views.options.portfolio import portfolio_subtitle
    from yakkan.report.views.options.solution import solution_document

    with (
        closing(Progress(output.errors)) as progress,
        trials_on(case, overrides, tariff, named, progress.advance) as trials,
    ):
        subject = PortfolioSubject(trials, sought)
        solution, files = solution_of(subject, problem), trials.portfolio.digests()
    left_out, under = len(trials.left_out or ()), sought if isinstance(sought, str) else None
    counts = {"cases": trials.portfolio.size - left_out, "bills": trials.bills, "left_out": left_out}
    heading = portfolio_subtitle(solution.calculations, counts["cases"], named.months).say(output.language)
    others = subject.reference.job.terms.calculations if subject.reference else []
    return solution, Report(
        lambda: solution_document(solution, heading, under, ViewOptions(output.language, output.is_text)),
        lambda: solution_shape(solution, under, counts),
        lambda: provenance_of(*solution.calculations, *others, files=files),
    )
