"""The entry point: it finds the command, and turns whatever stops it into a message and an exit code."""

import atexit
import gc
import os
import signal
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

import click

import yakkan
from yakkan.cli.command import Command, CommandGroup, shared_option
from yakkan.cli.language import language_of
from yakkan.cli.output import FORMATS, Output
from yakkan.cli.usage import usage_fault
from yakkan.cli.wildcards import expanded
from yakkan.diagnostics import Text, YakkanError, error, one_of
from yakkan.diagnostics.budget import within_the_machine
from yakkan.diagnostics.libraries import reporting_failed_imports

COMMANDS = (
    "bill",
    "why",
    "explain",
    "eval",
    "batch",
    "diff",
    "history",
    "compare",
    "solve",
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


class _Commands(CommandGroup):
    """The commands of `yakkan`, each imported when it is asked for."""

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in COMMANDS:
            en, ja = f"there is no command {cmd_name}", f"{cmd_name} というコマンドはありません"
            raise error("unknown-command", en, ja, hint=one_of(cmd_name, COMMANDS))
        found: Command = import_module(f"yakkan.cli.commands.{cmd_name}").run
        return found

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)


def _show_version(context: click.Context, _: click.Parameter, asked: bool) -> None:
    if asked:
        context.obj.terminal.line(f"yakkan {yakkan.__version__}")
        context.exit()


_VERSION = Text("Show the version.", "バージョンを表示します。")
_YAKKAN = _Commands(
    "yakkan",
    params=[shared_option("--version", is_flag=True, callback=_show_version, about=_VERSION)],
    formats=FORMATS,
    about=Text(
        "Calculate and explain Japanese electricity tariffs. Every yen has a clause.",
        "電気の約款にもとづいて料金を計算し、1円ごとに根拠の条項を示します。",
    ),
    examples=["yakkan list", "yakkan bill case.yaml", "yakkan test cases/", "yakkan show --help"],
)


class _Stopped(BaseException):
    """A signal to end, raised so that working files are removed on the way out."""


def _stop(number: int, _: object) -> NoReturn:
    # A second signal ends the process at once.
    signal.signal(number, signal.SIG_DFL)
    raise _Stopped(number)


def _catch_stops() -> None:
    """Catch each signal that would end the process with no tidying up. One that is ignored, as by nohup, stays so."""
    for number in signal.Signals:
        if number.name in ("SIGTERM", "SIGHUP", "SIGBREAK") and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, _stop)


def _tune_process(*, is_server: bool) -> None:
    """Spare a short run the work that it has no use for. Only here may the garbage collector be tuned."""
    # numpy starts a thread for each core to multiply floats, which yakkan never does.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A server collects more often, so that no pause is long.
    gc.set_threshold(100_000 if is_server else 1_000_000)
    atexit.register(gc.freeze)
    if any(argument.startswith("--rows") for argument in sys.argv):
        from yakkan.cli.process import tune_for_arrays

        tune_for_arrays()
    elif not {"bill", "why", "explain"}.isdisjoint(sys.argv):
        from yakkan.cli.process import tune_for_one_case

        tune_for_one_case()


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command line, by default this process's, and return its exit code."""
    if arguments is None:
        _tune_process(is_server=(is_server := "lsp" in sys.argv[1:]))
        # The language server has no working files, and its own tidying up would wait for its input to end.
        if not is_server:
            _catch_stops()
        # Left to read the arguments itself, click would also expand the pattern after --rows.
        arguments = list(expanded(sys.argv[1:])) if os.name == "nt" else sys.argv[1:]
    output = Output(language_of(arguments))
    try:
        with within_the_machine(), reporting_failed_imports(), output.guard.on_duty():
            code = _YAKKAN.main(arguments, prog_name="yakkan", standalone_mode=False, obj=output)
        output.warn_of_garbling()
        return code or 0
    except YakkanError as problem:
        return output.refuse(problem.faults)
    except click.UsageError as mistake:
        return output.refuse([usage_fault(mistake)])
    except click.Abort:
        return _INTERRUPTED
    except _Stopped as stopped:
        number = signal.Signals(stopped.args[0])
        try:
            output.errors.line(
                Text(f"Stopped by {number.name}.", f"{number.name} を受けたため、中止しました。")
            )
        finally:
            # Whoever sent it sees the usual status, and no waiting thread holds the process up.
            signal.raise_signal(number)
        return 128 + number
