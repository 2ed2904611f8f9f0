"""`yakkan compare`."""

from collections.abc import Sequence
from pathlib import Path

import click

from yakkan.cli.common import Output, command, option, runs_months
from yakkan.cli.reports import FORMATS, emit, writes_report
from yakkan.diagnostics import Text, error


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
    formats=FORMATS,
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
@writes_report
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
    if varied or months is not None:
        from yakkan.cli.option_output import show_options

        if not varied or second or numbers[1:]:
            raise error(
                "bad-option",
                "--vary takes one case, and --months goes with --vary",
                "--vary にはケースを1つだけ指定します。--months は --vary とあわせて使います",
            )
        show_options(output, Path(first), numbers[0] if numbers else None, settings, tariff, months, varied)
        return
    from yakkan.analyse.two_bills import comparison_of
    from yakkan.cases.case_files import read_case, read_setting
    from yakkan.report.provenance import provenance_of
    from yakkan.report.views.two_bills import comparison_document, comparison_json
    from yakkan.run.calculation import run_case
    from yakkan.run.other_tariff import run_under

    if len(numbers) > 2:
        raise error("bad-option", "--case may be given at most twice", "--case は2回まで指定できます")
    if not (second or settings or tariff or numbers[1:]):
        hint = Text(
            "Give a second case, or change this one with --set or --tariff.",
            "2つ目のケースを指定するか、--set や --tariff で変更点を指定してください。",
        )
        raise error(
            "missing-option", "there is nothing to compare the case with", "比べる相手がありません", hint=hint
        )
    old = run_case(read_case(Path(first), numbers[0] if numbers else None))
    case = read_case(Path(second or first), numbers[-1] if numbers else None)
    overrides = [[read_setting(setting)] for setting in settings]
    new = run_case(case, overrides) if tariff is None else run_under(tariff, case, overrides)
    comparison = comparison_of(old.bill(), new.bill())
    emit(
        output,
        provenance_of(old, new),
        document=lambda: comparison_document(comparison),
        data=lambda: comparison_json(comparison, output.language),
    )
