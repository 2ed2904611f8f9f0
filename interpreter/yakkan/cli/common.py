"""What the commands share: their options, their help in both languages, and where their output goes.

A command is a module named after it, with a function `run`:

    @command(Text("Say what it does.", "..."), "yakkan bill case.yaml")
    @reads_case
    @option("--trace", is_flag=True, about=Text("...", "..."))
    def run(output: Output, calculation: Calculation, trace: bool) -> None: ...

It may return an exit code. A `YakkanError` that it raises is printed, and the exit code is 2.
"""

import functools
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

import click

from yakkan.diagnostics import Fault, Language, Text, error, one_of
from yakkan.report.faults import faults_json, print_faults
from yakkan.report.terminal import Piece, Terminal

if TYPE_CHECKING:
    from yakkan.cases.case_files import Case, Pairs
    from yakkan.run.calculation import Calculation
    from yakkan.run.months import MonthRun

BAD_INPUT = 2
FORMATS = ("text", "json", "markdown", "csv", "html", "pdf", "docx", "xlsx")
"""The formats of a report. Each but the first two has a module of its name in `report.writers`."""
_Run: TypeAlias = Callable[..., int | None]


class Output:
    """Results go to `terminal`; faults and warnings go to `errors`."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.format = "text"
        self.is_format_stated = False
        self.file: Path | None = None
        self.terminal = Terminal(sys.stdout, language)
        self.errors = Terminal(sys.stderr, language)

    @property
    def is_json(self) -> bool:
        return self.format == "json"

    def warn(self, warnings: Sequence[Text]) -> None:
        for warning in warnings:
            self.errors.line((Text("Warning: ", "警告: "), "bold yellow"), warning)

    def refuse(self, faults: Sequence[Fault]) -> int:
        """Report bad input: always for a person, and as JSON too if that was asked for."""
        print_faults(self.errors, faults)
        if self.is_json and self.is_format_stated:
            self.terminal.json({"errors": faults_json(faults, self.language)})
        return BAD_INPUT


class CliOption(click.Option):
    def __init__(self, *declarations: Any, about: Text, **settings: Any) -> None:
        super().__init__(*declarations, **settings)
        self.about = about


def option(*declarations: str, about: Text, **settings: Any) -> Callable[[_Run], _Run]:
    """`click.option`, with its help in both languages."""
    return click.option(*declarations, cls=CliOption, about=about, **settings)


def _set_format(context: click.Context, _: click.Parameter, chosen: str | None) -> None:
    if chosen:
        context.obj.format, context.obj.is_format_stated = chosen, True


def _show_help(context: click.Context, _: click.Parameter, asked: bool) -> None:
    if asked:
        assert isinstance(context.command, Command)
        context.command.print_help(context)
        context.exit()


class Command(click.Command):
    """A command with `--lang`, `--format` and a `--help` that shows examples."""

    def __init__(
        self,
        *arguments: Any,
        about: Text,
        examples: Sequence[str],
        formats: Sequence[str] = ("text", "json"),
        **settings: Any,
    ) -> None:
        super().__init__(*arguments, **settings)
        self.add_help_option = False
        self.about, self.examples, self.formats = about, examples, formats
        shared: dict[str, Any] = {"expose_value": False, "is_eager": True}
        self.params += [
            CliOption(
                ["--lang"],
                type=click.Choice(["ja", "en"]),
                about=Text(
                    "The language. By default, the locale's.", "表示する言語。既定はロケールに従います。"
                ),
                **shared,
            ),
            CliOption(
                ["--format"],
                type=click.Choice(formats),
                callback=_set_format,
                about=Text("The form of the output.", "出力の形式。"),
                **shared,
            ),
            CliOption(
                ["-h", "--help"],
                is_flag=True,
                callback=_show_help,
                about=Text("Show this help.", "このヘルプを表示します。"),
                **shared,
            ),
        ]

    def invoke(self, ctx: click.Context) -> Any:
        # A format that stood before the command has not been checked against it.
        if (name := ctx.obj.format) not in self.formats and not isinstance(self, click.Group):
            raise error(
                "bad-format",
                f"{ctx.command_path} has no format {name}",
                f"{ctx.command_path} に {name} という形式はありません",
                hint=one_of("", self.formats),
            )
        return super().invoke(ctx)

    def usage(self, context: click.Context) -> str:
        return " ".join([context.command_path, *self.collect_usage_pieces(context)])

    def sections(self, context: click.Context) -> list[tuple[Text, list[list[Piece]]]]:
        rows: list[list[Piece]] = []
        for parameter in self.params:
            if isinstance(parameter, CliOption):
                value = (
                    "|".join(parameter.type.choices)
                    if isinstance(parameter.type, click.Choice)
                    else parameter.metavar
                )
                rows.append([f"{', '.join(parameter.opts)} {value or ''}".strip(), parameter.about])
        return [(Text("Options:", "オプション:"), rows)]

    def print_help(self, context: click.Context) -> None:
        terminal: Terminal = context.obj.terminal
        terminal.line((Text("Usage: ", "使い方: "), "bold"), self.usage(context))
        terminal.line()
        terminal.paragraph(self.about, indent=2)
        for title, rows in self.sections(context):
            terminal.line("\n", (title, "bold"))
            terminal.columns(rows)
        terminal.line("\n", (Text("Examples:", "例:"), "bold"))
        for example in self.examples:
            terminal.line("  ", example)


def command(
    about: Text, *examples: str, formats: Sequence[str] = ("text", "json")
) -> Callable[[_Run], Command]:
    """Make a function a command. The first line of `about` is its line in the list of commands."""

    def decorate(run: _Run) -> Command:
        name = run.__module__.rpartition(".")[2]
        return click.command(name, cls=Command, about=about, examples=examples, formats=formats)(
            click.pass_obj(run)
        )

    return decorate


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


def names_case(run: _Run) -> _Run:
    """Give a command the argument CASE, with `--case`, `--set` and `--tariff`. Pass it the case, the overrides and the tariff."""

    @click.argument("case_file", metavar="CASE")
    @picks_case
    @option(
        "--set",
        "settings",
        multiple=True,
        metavar="FACT=VALUE",
        about=Text(
            "Give or override a fact. FACT= takes it away.",
            "事実の値を指定または上書きします。FACT= は指定を取り消します。",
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


def reads_case_or_months(run: _Run) -> _Run:
    """The same with `--months` and `--month`. Pass it their calculation, or else their run of months.

    Under `names_portfolio`, the calculation is that of the bill whose id is the first `--row`.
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
        from yakkan.run.calculation import run_case
        from yakkan.run.other_tariff import run_under

        if portfolio := others.pop("portfolio", None):
            from yakkan.cli.portfolio_options import row_of

            calculation = row_of(case, overrides, tariff, portfolio, others["row"], months or month)
            return run(output, calculation, **others | {"row": others["row"][1:]})
        if months is not None or month is not None or case.lists_months:
            from yakkan.run.months import months_asked, run_months, run_to_month, schedule_of

            schedule = schedule_of(case, overrides, tariff)
            if month is not None:
                return run(output, run_to_month(schedule, months, month).calculation, **others)
            if shown := months_asked(schedule, months):
                return run(output, run_months(schedule, shown), **others)
        calculation = run_case(case, overrides) if tariff is None else run_under(tariff, case, overrides)
        return run(output, calculation, **others)

    return reading


def reads_case(run: _Run) -> _Run:
    """The same for a command that takes one `calculation`, and so of a run of months just one."""

    @reads_case_or_months
    @functools.wraps(run)
    def reading(output: Output, found: "Calculation | MonthRun", **others: Any) -> int | None:
        from yakkan.run.calculation import Calculation

        if isinstance(found, Calculation):
            return run(output, found, **others)
        name = found.steps[-1].name
        hint = Text(f"Pick one, like --month {name}.", f"--month {name} のように1つ選んでください。")
        raise error("run-of-months", "this is a run of months", "複数の月が対象になっています", hint=hint)

    return reading
