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
    from yakkan.run.schedule import Schedule


@command(
    Text(
        "Say why two bills differ: line by line, in price and quantity.\n"
        "Give two cases; or one, with the --set or --tariff that makes the second.\n"
        "With --vary, rank one case's options by cost; --set and --tariff then apply to all of them.",
        "2つの料金の差を、行ごとに単価と数量に分けて示します。\n"
        "ケースを2つ指定するか、1つのケースと、その変更点（--set、--tariff）を指定します。\n"
        "--vary を付けると、1つのケースの選択肢を安い順に並べます。--set と --tariff はすべての選択肢に適用します。",
    ),
    "yakkan compare june.yaml july.yaml",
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
def run(
    output: Output,
    first: str,
    second: str | None,
    numbers: Sequence[int],
    settings: Sequence[str],
    tariff: str | None,
    varied: Sequence[str],
    months: str | None,
) -> None:
    from yakkan.cases.case_files import read_case, read_setting

    if (second or numbers[1:]) if varied else months is not None:
        raise error(
            "bad-option",
            "--vary takes one case, and --months goes with --vary",
            "--vary にはケースを1つだけ指定します。--months は --vary とあわせて使います",
        )
    if len(numbers) > 2:
        raise error("bad-option", "--case may be given at most twice", "--case は2回まで指定できます")
    if not (varied or second or settings or tariff or numbers[1:]):
        hint = Text(
            "Give a second case, or change this one with --set or --tariff.",
            "2つ目のケースを指定するか、--set や --tariff で変更点を指定してください。",
        )
        raise error(
            "missing-option", "there is nothing to compare the case with", "比べる相手がありません", hint=hint
        )
    overrides = [[read_setting(setting)] for setting in settings]
    case = read_case(Path(first), numbers[0] if numbers else None)
    if varied:
        from yakkan.run.months import schedule_of

        _show_options(output, schedule_of(case, overrides, tariff), months, varied)
        return
    from yakkan.analyse.two_bills import comparison_of
    from yakkan.report.provenance import provenance_of
    from yakkan.report.shapes.analyses import comparison_shape
    from yakkan.report.views.two_bills import comparison_document

    old = calculated(case, (), None)
    new = calculated(read_case(Path(second or first), numbers[-1] if numbers else None), overrides, tariff)
    comparison = comparison_of(old.bill(), new.bill())
    report = Report(
        lambda: comparison_document(comparison),
        lambda: comparison_shape(comparison),
        lambda: provenance_of(old, new),
    )
    output.show(report)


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
