"""The argument and the options that name a case, or a run of months, for the commands that take one."""

import functools
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from yakkan.cli.command import Action, option
from yakkan.cli.output import Output
from yakkan.diagnostics import Text, YakkanError, error

if TYPE_CHECKING:
    from yakkan.cases.case_files import Case, Pairs
    from yakkan.explain.calculation import Calculation
    from yakkan.portfolio.opening import PortfolioFiles
    from yakkan.run.months import MonthRun

picks_case = option(
    "--case",
    "number",
    type=int,
    metavar="N",
    about=Text(
        "Pick the Nth case of a file that holds several.",
        "複数のケースがあるファイルから N 番目を選びます。",
    ),
)
runs_months = option(
    "--months",
    metavar="FIRST..LAST",
    about=Text(
        "Run these months in turn, such as 2023-04..2024-03.",
        "2023-04..2024-03 のように指定した各月を、順に計算します。",
    ),
)


def calculated(case: "Case", overrides: "Sequence[Pairs]", tariff: str | None) -> "Calculation":
    """Calculate a case under its own tariff, or under the one that `--tariff` names."""
    from yakkan.run.calculation import run_case

    if tariff is None:
        return run_case(case, overrides)
    from yakkan.run.other_tariff import run_under

    return run_under(tariff, case, overrides)


def names_case(run: Action) -> Action:
    """Give a command CASE, `--case`, `--set` and `--tariff`, and pass it the case, the overrides and the tariff."""

    @click.argument("case_file", metavar="CASE")
    @picks_case
    @option(
        "--set",
        "settings",
        multiple=True,
        metavar="NAME=VALUE",
        about=Text(
            "Give or override a fact; FACT= takes it away. For a what-if, set a rate, a table's cell or a reading.",
            "事実の値を指定または上書きします。FACT= は指定を取り消します。単価、表のセル、解釈を指定すると試算になります。",
        ),
    )
    @option(
        "--tariff",
        metavar="TARIFF",
        about=Text(
            "Calculate under this tariff, not the case's own, such as the base of an overlay.",
            "ケースの約款の代わりに、この約款（特別措置の元の約款など）で計算します。",
        ),
    )
    @functools.wraps(run)
    def reading(
        output: Output,
        case_file: str,
        number: int | None,
        settings: Sequence[str],
        tariff: str | None,
        **others: Any,
    ) -> int | None:
        from yakkan.cases.case_files import read_case, read_setting

        overrides = [[read_setting(setting)] for setting in settings]
        return run(output, read_case(Path(case_file), number), overrides, tariff, **others)

    return reading


def reads_case_or_months(run: Action) -> Action:
    """Give a command those of `names_case` with `--months` and `--month`, and pass it a calculation or a run of months.

    Under `names_rows`, the calculation is that of the bill whose id is the first `--row`.
    """

    @names_case
    @runs_months
    @option(
        "--month",
        metavar="MONTH",
        about=Text(
            "Open one month of the run, with what earlier months hand on.",
            "前月までの引継ぎを反映して、1か月分だけを表示します。",
        ),
    )
    @functools.wraps(run)
    def reading(
        output: Output,
        case: "Case",
        overrides: "Sequence[Pairs]",
        tariff: str | None,
        months: str | None,
        month: str | None,
        **others: Any,
    ) -> int | None:
        if portfolio := others.pop("portfolio", None):
            calculation = _row_of(case, overrides, tariff, portfolio, others["row"], months, month)
            return run(output, calculation, **others | {"row": others["row"][1:]})
        if months is not None or month is not None or case.lists_months:
            from yakkan.run.months import months_asked, run_months, run_to_month, schedule_of

            schedule = schedule_of(case, overrides, tariff)
            if month is not None:
                return run(output, run_to_month(schedule, months, month).calculation, **others)
            if shown := months_asked(schedule, months):
                return run(output, run_months(schedule, shown), **others)
        return run(output, calculated(case, overrides, tariff), **others)

    return reading


def reads_case(run: Action) -> Action:
    """Give a command the options of `reads_case_or_months`, and pass it one calculation. A run of months is refused."""

    @reads_case_or_months
    @functools.wraps(run)
    def reading(output: Output, found: "Calculation | MonthRun", **others: Any) -> int | None:
        from yakkan.explain.calculation import Calculation

        if isinstance(found, Calculation):
            return run(output, found, **others)
        raise needs_one_month(found)

    return reading


def needs_one_month(run: "MonthRun") -> YakkanError:
    """Return the error for a run of months where one calculation is needed."""
    return _pick_a_month(run.steps[-1].name)


def _pick_a_month(name: str) -> YakkanError:
    hint = Text(f"Pick one, like --month {name}.", f"--month {name} のように1つ選んでください。")
    return error("run-of-months", "this is a run of months", "複数の月が対象になっています", hint=hint)


def _row_of(
    case: "Case",
    overrides: "Sequence[Pairs]",
    tariff: str | None,
    portfolio: "PortfolioFiles",
    row: Sequence[str],
    months: str | None,
    month: str | None,
) -> "Calculation":
    """Calculate the bill of a portfolio whose id is the first of `row`, or one month of the site that has that id."""
    from yakkan.explain.calculation import warned
    from yakkan.portfolio import opening
    from yakkan.run.other_tariff import unused_revision

    if not row:
        raise error(
            "missing-option",
            "--rows needs --row ID, the bill to explain",
            "--rows には、説明する請求の --row ID が必要です",
        )
    terms = opening.terms_of(case, overrides, tariff)
    if months is not None or month is not None:
        from yakkan.cases.month_facts import read_months
        from yakkan.run.months import months_up_to, schedule_of
        from yakkan.values.calendar import month_text

        if month is None and len(whole := read_months(months or "")) > 1:
            raise _pick_a_month(month_text(whole[-1]))
        shown = whole if month is None else months_up_to(schedule_of(case, overrides, tariff), months, month)
        portfolio = portfolio._replace(months=shown)
    with opening.opened(terms, portfolio, overrides, starts_at_readings=months is None) as opened:
        calculation = opened.calculation(row[0])
    return warned(calculation, *unused_revision(tariff, terms.tariff, [calculation]))
