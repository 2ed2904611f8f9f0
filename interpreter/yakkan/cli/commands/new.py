"""`yakkan new`, and the things that it starts."""

from collections.abc import Sequence
from pathlib import Path

import click

from yakkan.cli.common import BAD_INPUT, Command, Output, option
from yakkan.diagnostics import Text, error, one_of
from yakkan.report.terminal import Piece


class _Things(Command, click.Group):
    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in self.commands:
            hint = one_of(cmd_name, self.commands)
            raise error(
                "unknown-command",
                f"yakkan new cannot make a {cmd_name}",
                f"yakkan new で {cmd_name} は作れません",
                hint=hint,
            )
        return self.commands[cmd_name]

    def sections(self, context: click.Context) -> list[tuple[Text, list[list[Piece]]]]:
        rows: list[list[Piece]] = [
            [name, Text(*(words.partition("\n")[0] for words in thing.about))]
            for name, thing in self.commands.items()
            if isinstance(thing, Command)
        ]
        return [(Text("Commands:", "コマンド:"), rows), *super().sections(context)]


@click.command(
    "new",
    cls=_Things,
    invoke_without_command=True,
    subcommand_metavar="COMMAND ...",
    about=Text("Start a file from a template.", "ひな形からファイルを作ります。"),
    examples=["yakkan new case chubu-pg-wheeling --set service=high_time_of_use -o case.yaml"],
)
def run() -> None:
    context = click.get_current_context()
    if context.invoked_subcommand is None:
        run.print_help(context)
        context.exit(BAD_INPUT)


@click.command(
    "case",
    cls=Command,
    about=Text(
        "Write a commented case with the facts that a result needs.\nEach choice made with --set leaves out the facts that it does not need.",
        "計算に必要な事実を並べた、説明付きのケースを作ります。\n--set で選んだ内容に不要な事実は省きます。",
    ),
    examples=[
        "yakkan new case chubu-pg-wheeling --set service=high_time_of_use",
        "yakkan new case ennet-retail --set area=tokyo --set voltage=high -o office.yaml",
        "yakkan new case kyushu-reserve-tender --calculate awarded_cost",
    ],
)
@click.argument("reference", metavar="TARIFF")
@option(
    "--calculate",
    metavar="NAME",
    about=Text(
        "The result to calculate. By default, the tariff's own.",
        "計算する値。既定では約款の既定の計算結果です。",
    ),
)
@option(
    "--set",
    "settings",
    multiple=True,
    metavar="FACT=VALUE",
    about=Text("Give a fact now.", "事実の値を先に指定します。"),
)
@option(
    "-o",
    "--output",
    "file",
    metavar="FILE",
    about=Text("Write to a new file, and not to the terminal.", "画面ではなく新しいファイルに書き出します。"),
)
@click.pass_obj
def _case(
    output: Output, reference: str, calculate: str | None, settings: Sequence[str], file: str | None
) -> None:
    from yakkan.files.writing import write_new
    from yakkan.scaffold.blank_case import blank_case
    from yakkan.scaffold.new_case import case_json, case_text

    blank = blank_case(reference, calculate, settings, Path(file).parent if file else Path())
    text = case_text(blank, output.language)
    if file:
        write_new(Path(file), text)
    if output.is_json:
        output.terminal.json(case_json(blank, text))
    elif file:
        output.terminal.line(
            Text(
                f"Wrote {file}. Fill it in, then run: yakkan bill {file}",
                f"{file} を作りました。記入して yakkan bill {file} を実行してください。",
            )
        )
    else:
        output.terminal.line(text.removesuffix("\n"))


@click.command(
    "version",
    cls=Command,
    about=Text(
        "Start a version that extends the last and holds only what changes.\n"
        "It goes beside your own versions; for a bundled tariff, in a new folder ID-revised.",
        "直前の版を引き継ぎ、変更点だけを書く新しい版を作ります。\n"
        "自分の約款では既存の版の隣に、同梱の約款では ID-revised というフォルダーに作ります。",
    ),
    examples=[
        'yakkan new version chubu-pg-wheeling 2025-04-01 --clause "20(3)ロ"',
        "yakkan new version my-tariff 2025-04-01 --rates rates.csv",
    ],
)
@click.argument("reference", metavar="TARIFF")
@click.argument("date", metavar="DATE")
@option(
    "--clause",
    "clauses",
    multiple=True,
    metavar="CLAUSE",
    about=Text(
        "Copy out the rules under this clause, or one rule by name, to be edited.",
        "この条項以下のルール（または名前で指定したルール）を、編集用に書き写します。",
    ),
)
@option(
    "--rates",
    "table",
    metavar="TABLE",
    about=Text(
        "Take new figures from a table of rule and value, such as show --rates writes.",
        "rule と value の表（show --rates で書き出せます）から、新しい単価を取り込みます。",
    ),
)
@option(
    "-o",
    "--output",
    "home",
    metavar="FOLDER",
    about=Text(
        "The folder of versions to put it in.", "新しい版を置くフォルダー（版をまとめたフォルダー）。"
    ),
)
@click.pass_obj
def _version(
    output: Output, reference: str, date: str, clauses: Sequence[str], table: str | None, home: str | None
) -> None:
    from yakkan.files.writing import write_new_folder
    from yakkan.revise.new_version import new_version

    made = new_version(
        reference,
        date,
        clauses,
        Path(table) if table else None,
        Path(home) if home else None,
        output.language,
    )
    write_new_folder(made.folder, made.files)
    files = [(made.folder / name).as_posix() for name in made.files]
    if table and not made.rates:
        output.warn([Text(f"{table} changes no figure.", f"{table} には、現行と異なる値がありません。")])
    if output.is_json:
        rates = [rate.name for rate in made.rates]
        output.terminal.json(
            {"folder": made.folder.as_posix(), "files": files, "rules": made.rules, "rates": rates}
        )
        return
    for file in files:
        output.terminal.line(Text(f"Wrote {file}", f"{file} を作りました"))
    if made.rules:
        rules, rates_set = len(made.rules), len(made.rates)
        output.terminal.line(
            Text(
                f"Rules copied: {rules}. Figures changed: {rates_set}.",
                f"書き写したルール: {rules} 件、変更した値: {rates_set} 件",
            )
        )
    sides = " ".join(f'"{name}"' if " " in name else name for name in (made.base, made.folder.as_posix()))
    output.terminal.line(Text("To see what it changes:", "変更点の確認:"))
    output.terminal.line(f"  yakkan diff {sides}")


@click.command(
    "tariff",
    cls=Command,
    about=Text(
        "Start a small working tariff, with cases that test it.\n"
        "DATE is its first day of force: by default, the latest 1 April.",
        "そのまま動く小さな約款を、テスト用のケース付きで作ります。\n"
        "DATE は実施日です。省くと直近の4月1日になります。",
    ),
    examples=["yakkan new tariff my-tariff", "yakkan new tariff my-tariff 2025-04-01 --lang ja"],
)
@click.argument("folder", metavar="FOLDER")
@click.argument("date", metavar="[DATE]", required=False)
@click.pass_obj
def _tariff(output: Output, folder: str, date: str | None) -> None:
    from yakkan.scaffold.new_tariff import write_tariff

    files = write_tariff(Path(folder), date, output.language)
    quoted = f'"{folder}"' if " " in folder else folder
    _tell(
        output,
        files,
        Text("To check it and run its cases:", "検査とテスト:"),
        f"yakkan check {quoted}",
        f"yakkan test {quoted} --coverage",
    )


@click.command(
    "vscode",
    cls=Command,
    about=Text(
        "Set a folder up for VS Code: the JSON Schemas, and an extension that runs yakkan lsp.\n"
        "They go in FOLDER/.vscode. By default, FOLDER is this one.",
        "フォルダーを VS Code 用に設定します (JSON Schema と、yakkan lsp を起動する拡張機能)。\n"
        "FOLDER/.vscode に作ります。FOLDER を省くと現在のフォルダーです。",
    ),
    examples=["yakkan new vscode", "yakkan new vscode my-tariff"],
)
@click.argument("folder", metavar="[FOLDER]", default=".")
@click.pass_obj
def _vscode(output: Output, folder: str) -> None:
    from yakkan.scaffold.vscode import set_up

    files, warnings = set_up(Path(folder))
    output.warn(warnings)
    extension = f'"{files[0]}"' if " " in files[0] else files[0]
    _tell(
        output,
        files,
        Text("To install the extension:", "拡張機能のインストール:"),
        f"code --install-extension {extension}",
    )


def _tell(output: Output, files: Sequence[str], next_step: Text, *commands: str) -> None:
    if output.is_json:
        output.terminal.json({"files": list(files)})
        return
    for file in files:
        output.terminal.line(Text(f"Wrote {file}", f"{file} を作りました"))
    output.terminal.line(next_step)
    for line in commands:
        output.terminal.line(f"  {line}")


run.add_command(_case)
run.add_command(_tariff)
run.add_command(_version)
run.add_command(_vscode)
