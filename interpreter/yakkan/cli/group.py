"""`yakkan` itself: it finds the command, and turns whatever stops it into a message and an exit code."""

import atexit
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module

import click

import yakkan
from yakkan.cli.common import BAD_INPUT, FORMATS, Command, Output, option
from yakkan.cli.language import language_of
from yakkan.cli.usage import usage_fault
from yakkan.diagnostics import Text, YakkanError, error, one_of
from yakkan.report.terminal import Piece

COMMANDS = (
    "bill",
    "explain",
    "eval",
    "batch",
    "diff",
    "compare",
    "audit",
    "test",
    "inspect",
    "new",
    "check",
    "list",
    "show",
    "docs",
    "lsp",
)
"""Each is the `run` of the module of that name, which is imported only when it is needed."""

_INTERRUPTED = 130


def _command(name: str) -> Command:
    if name not in COMMANDS:
        raise error(
            "unknown-command",
            f"there is no command {name}",
            f"{name} というコマンドはありません",
            hint=one_of(name, COMMANDS),
        )
    found: Command = import_module(f"yakkan.cli.commands.{name}").run
    return found


class _Commands(Command, click.Group):
    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        return _command(cmd_name)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def sections(self, context: click.Context) -> list[tuple[Text, list[list[Piece]]]]:
        rows: list[list[Piece]] = [
            [name, Text(*(words.partition("\n")[0] for words in _command(name).about))] for name in COMMANDS
        ]
        return [(Text("Commands:", "コマンド:"), rows), *super().sections(context)]


def _show_version(context: click.Context, _: click.Parameter, asked: bool) -> None:
    if asked:
        context.obj.terminal.line(f"yakkan {yakkan.__version__}")
        context.exit()


@click.command(
    "yakkan",
    cls=_Commands,
    invoke_without_command=True,
    formats=FORMATS,
    subcommand_metavar="COMMAND ...",
    about=Text(
        "Calculate and explain Japanese electricity tariffs. Every yen has a clause.",
        "電気の約款にもとづいて料金を計算し、1円ごとに根拠の条項を示します。",
    ),
    examples=["yakkan list", "yakkan bill case.yaml", "yakkan test cases/", "yakkan show --help"],
)
@option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_show_version,
    about=Text("Show the version.", "バージョンを表示します。"),
)
def _yakkan() -> None:
    context = click.get_current_context()
    if context.invoked_subcommand is None:
        _yakkan.print_help(context)
        context.exit(BAD_INPUT)


def _tune_process() -> None:
    """Spare a short run the work that it has no use for."""
    # numpy starts a thread for each core to multiply floats, which yakkan never does.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(1_000_000)
    atexit.register(gc.freeze)


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command line, by default this process's, and return its exit code."""
    if arguments is None:
        _tune_process()
    output = Output(language_of(sys.argv[1:] if arguments is None else arguments))
    try:
        # Left to read the process's arguments itself, click expands *.yaml on Windows.
        return _yakkan.main(arguments, prog_name="yakkan", standalone_mode=False, obj=output) or 0
    except YakkanError as problem:
        return output.refuse(problem.faults)
    except click.UsageError as mistake:
        return output.refuse([usage_fault(mistake)])
    except click.Abort:
        return _INTERRUPTED
