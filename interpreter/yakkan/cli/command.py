"""The base of every command: help in both languages, and the options `--lang`, `--format` and `--output`.

A command is a module in `cli/commands`, named after it and listed in `group.COMMANDS`, with a function `run`:

    @command(Text("Say what it does.", "..."), "yakkan audit case.yaml", is_report=True)
    @reads_case
    @option("--brief", is_flag=True, about=Text("...", "..."))
    def run(output: Output, calculation: Calculation, brief: bool) -> None:
        result = ...
        output.show(Report(lambda: its_document(result), lambda: its_data(result), lambda: provenance_of(calculation)))

It may return an exit code. A `YakkanError` that it raises is printed, and the exit code is 2. It imports what
it needs inside `run`, since the list of commands imports them all.
"""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeAlias

import click

from yakkan.cli.output import BAD_INPUT, FORMATS
from yakkan.diagnostics import Text, error, one_of

Action: TypeAlias = Callable[..., int | None]
"""What a command does: a function of the `Output` and the options, which may return an exit code."""


class CliOption(click.Option):
    """An option whose help is in both languages."""

    def __init__(self, *declarations: Any, about: Text, **settings: Any) -> None:
        super().__init__(*declarations, **settings)
        self.about = about

    @property
    def usage(self) -> str:
        """Its spellings and its value as the help shows them, such as `-o, --output FILE`."""
        value = "|".join(self.type.choices) if isinstance(self.type, click.Choice) else self.metavar
        return f"{', '.join(self.opts)} {value or ''}".strip()


def option(*declarations: str, about: Text, **settings: Any) -> Callable[[Action], Action]:
    """Give a command an option, as `click.option` does, with its help in both languages."""
    return click.option(*declarations, cls=CliOption, about=about, **settings)


def _set_file(context: click.Context, _: click.Parameter, name: str | None) -> None:
    if name is not None:
        context.obj.file = Path(name)


def _set_format(context: click.Context, _: click.Parameter, chosen: str | None) -> None:
    if chosen:
        context.obj.format, context.obj.is_format_stated = chosen, True


def _set_force(context: click.Context, _: click.Parameter, asked: bool) -> None:
    context.obj.guard.is_forced = asked


def _show_help(context: click.Context, _: click.Parameter, asked: bool) -> None:
    if asked:
        assert isinstance(context.command, Command)
        context.command.write_help(context)
        context.exit()


def shared_option(*declarations: str, about: Text, **settings: Any) -> CliOption:
    """Make an option that acts on the `Output`, and is not passed to the command."""
    return CliOption(declarations, about=about, expose_value=False, is_eager=True, **settings)


_FILE = Text(
    "Write to a file, in the format that its name ends with.",
    "ファイルに書き出します。形式は拡張子で決まります。",
)
_FORCE = Text(
    "Replace a file that may hold your edits, such as a table of rates. An input is never replaced.",
    "単価の表など、編集済みの可能性があるファイルも上書きします。入力ファイルは上書きしません。",
)
_LANGUAGE = Text("The language. By default, the locale's.", "表示する言語。既定はロケールに従います。")
_FORMAT = Text("The form of the output.", "出力の形式。")
_HELP = Text("Show this help.", "このヘルプを表示します。")


class Command(click.Command):
    """A command with `--lang`, `--format` and a `--help` that shows examples.

    One that `is_report` has every format, and `--output`. Both it and one that `replaces_files` have `--force`.
    """

    def __init__(
        self,
        name: str,
        about: Text,
        examples: Sequence[str],
        formats: Sequence[str] = ("text", "json"),
        is_report: bool = False,
        replaces_files: bool = False,
        **settings: Any,
    ) -> None:
        super().__init__(name, add_help_option=False, **settings)
        self.about, self.examples, self.formats = about, examples, FORMATS if is_report else formats
        if is_report:
            self.params.append(
                shared_option("-o", "--output", metavar="FILE", callback=_set_file, about=_FILE)
            )
        if is_report or replaces_files:
            self.params.append(shared_option("--force", is_flag=True, callback=_set_force, about=_FORCE))
        self.params += [
            shared_option("--lang", type=click.Choice(["ja", "en"]), about=_LANGUAGE),
            shared_option("--format", type=click.Choice(self.formats), callback=_set_format, about=_FORMAT),
            shared_option("-h", "--help", is_flag=True, callback=_show_help, about=_HELP),
        ]

    def invoke(self, ctx: click.Context) -> Any:
        # A format that stood before the command has not been checked against it.
        if (name := ctx.obj.format) not in self.formats:
            raise error(
                "bad-output-format",
                f"{ctx.command_path} has no format {name}",
                f"{ctx.command_path} に {name} という形式はありません",
                hint=one_of("", self.formats),
            )
        ctx.obj.settle_format()
        return super().invoke(ctx)

    def sections(self, context: click.Context) -> list[tuple[Text, list[tuple[str, Text]]]]:
        """Return the titled lists of the help."""
        rows = [(one.usage, one.about) for one in self.params if isinstance(one, CliOption)]
        return [(Text("Options:", "オプション:"), rows)]

    def write_help(self, context: click.Context) -> None:
        """Print the usage, what the command does, its options and its examples."""
        terminal = context.obj.terminal
        usage = " ".join([context.command_path, *self.collect_usage_pieces(context)])
        terminal.line((Text("Usage: ", "使い方: "), "bold"), usage)
        terminal.line()
        terminal.paragraph(self.about, indent=2)
        for title, rows in self.sections(context):
            terminal.line("\n", (title, "bold"))
            terminal.columns(rows)
        terminal.line("\n", (Text("Examples:", "例:"), "bold"))
        for example in self.examples:
            terminal.line("  ", example)


class CommandGroup(Command, click.Group):
    """A command that holds other commands. Given none of them, it prints its help."""

    def __init__(self, name: str, **settings: Any) -> None:
        super().__init__(name, invoke_without_command=True, subcommand_metavar="COMMAND ...", **settings)
        self.callback = click.pass_context(self._help_if_alone)

    def _help_if_alone(self, context: click.Context) -> None:
        if context.invoked_subcommand is None:
            self.write_help(context)
            context.exit(BAD_INPUT)

    def invoke(self, ctx: click.Context) -> Any:
        # The format is checked by the command that is picked.
        return click.Group.invoke(self, ctx)

    def sections(self, context: click.Context) -> list[tuple[Text, list[tuple[str, Text]]]]:
        rows = [
            (name, Text(*(words.partition("\n")[0] for words in found.about)))
            for name in self.list_commands(context)
            if isinstance(found := self.get_command(context, name), Command)
        ]
        return [(Text("Commands:", "コマンド:"), rows), *super().sections(context)]


def command(about: Text, *examples: str, name: str = "", **settings: Any) -> Callable[[Action], Command]:
    """Make a function a `Command`, by default named after its module. The first line of `about` is its summary."""

    def decorate(run: Action) -> Command:
        named = name or run.__module__.rpartition(".")[2]
        return click.command(named, Command, about=about, examples=examples, **settings)(click.pass_obj(run))

    return decorate
