"""The command `yakkan compare`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from yakkan.cli.case_options import calculated, runs_months
from yakkan.cli.command import command, option
from yakkan.cli.output import Output, Report
from yakkan.diagnostics import Text, error

if TYPE_CHECKING:
    from yakkan.analyse.two_bills import BillComparison
    from yakkan.run.schedule import Schedule


@command(
    Text(
        "Say why two bills differ: line by line, in price and quantity, with the figures that moved.\n"
        "Give two cases; or one, with the --set or --tariff that makes the second.\n"
        "Give --month twice to compare two months of one run; --months alone compares its first and last.\n"
        "With --vary, rank one case's options by cost; --set and --tariff then apply to all of them.",
        "2つの料金の差を、行ごとに単価と数量に分け、変動した値とともに示します。\n"
        "ケースを2つ指定するか、1つのケースと、その変更点（--set、--tariff）を指定します。\n"
        "--month を2回指定すると、引継ぎを反映した2つの月を比べます。--months だけなら最初と最後の月を比べます。\n"
        "--vary を付けると、1つのケースの選択肢を安い順に並べます。--set と --tariff はすべての選択肢に適用します。",
    ),
    "yakkan compare june.yaml july.yaml",
    "yakkan compare year.yaml --month 2023-06 --month 2023-07",
    "yakkan compare july.yaml --set service=high_standard",
    "yakkan compare year.yaml --case 3 --case 4",
    "yakkan compare july.yaml --vary service --vary contract_power=550,600,650",
    is_report=True,
)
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
    metavar="FACT=VALUE",
    about=Text("Give or override a fact of the second bill.", "2つ目の料金の事実を指定または上書きします。"),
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
    metavar="FACT[=A,B]",
    about=Text(
        "Try these values of a fact, or every choice. Repeat it to try every mix.",
        "事実に指定した各値 (省くとすべての選択肢) を試します。繰り返すと、すべての組合せを試します。",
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
    from yakkan.cases.variations import read_variation
    from yakkan.report.shapes.analyses import options_shape
    from yakkan.report.views import ViewOptions
    from yakkan.report.views.month_run import provenance_of_runs
    from yakkan.report.views.options import options_document
    from yakkan.run.months import months_asked

    ranking = ranking_of(schedule, months_asked(schedule, months), list(map(read_variation, varied)))
    output.warn(warning for run in ranking.runs for warning in run.warnings)
    report = Report(
        lambda: options_document(ranking, ViewOptions(output.language, output.is_text)),
        lambda: options_shape(ranking),
        lambda: provenance_of_runs(ranking.runs),
    )
    output.show(report)
