"""The command `yakkan new`, which starts a case, a portfolio, a rule file, a tariff, a version or a set-up of VS Code."""

from collections.abc import Sequence
from pathlib import Path

import click

from yakkan.cli.command import CommandGroup, command, option
from yakkan.cli.output import Output
from yakkan.diagnostics import Text, YakkanError, error, one_of
from yakkan.files.endings import YAML, check_ending, wrong_ending

_WORKBOOK = ".xlsx"


class _Things(CommandGroup):
    """The things that `yakkan new` can make, each a command."""

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in self.commands:
            en, ja = f"yakkan new cannot make a {cmd_name}", f"yakkan new で {cmd_name} は作れません"
            raise error("unknown-command", en, ja, hint=one_of(cmd_name, self.commands))
        return self.commands[cmd_name]


_for_result = option(
    "--calculate",
    metavar="NAME",
    about=Text(
        "The result to calculate. By default, the tariff's own.",
        "計算する値。既定では約款の既定の計算結果です。",
    ),
)
_sets_facts = option(
    "--set",
    "settings",
    multiple=True,
    metavar="FACT=VALUE",
    about=Text("Give a fact now.", "事実の値を先に指定します。"),
)


@command(
    Text(
        "Write a case to fill in: a workbook, or YAML with comments.\nEach choice made with --set leaves out the facts that it does not need.",
        "記入用のケースを、Excel ブックか説明付きの YAML で作ります。\n--set で選んだ内容に不要な事実は省きます。",
    ),
    "yakkan new case ennet-retail -o office.xlsx",
    "yakkan new case chubu-pg-wheeling --set service=high_time_of_use",
    "yakkan new case ennet-retail --set area=tokyo --set voltage=high -o office.yaml",
    "yakkan new case kyushu-reserve-tender --calculate awarded_cost",
    name="case",
)
@click.argument("reference", metavar="TARIFF")
@_for_result
@_sets_facts
@option(
    "-o",
    "--output",
    "file",
    metavar="FILE",
    about=Text(
        "Write to a new .xlsx or .yaml file, and not to the terminal.",
        "画面ではなく、新しい .xlsx か .yaml のファイルに書き出します。",
    ),
)
def _case(
    output: Output, reference: str, calculate: str | None, settings: Sequence[str], file: str | None
) -> None:
    from yakkan.files.writing import write_new
    from yakkan.scaffold.blank_case import blank_case
    from yakkan.scaffold.new_case import case_shape, case_text

    check_ending(path := Path(file or ""), (_WORKBOOK, *YAML))
    blank = blank_case(reference, calculate, settings, path.parent)
    text = case_text(blank, output.language)
    if path.suffix.lower() == _WORKBOOK:
        from yakkan.scaffold.forms.case_form import case_form

        write_new(path, case_form(blank, path.name, output.language))
    elif file:
        write_new(path, text)
    if output.is_json:
        output.json(case_shape(blank, text))
    elif file:
        output.terminal.line(
            Text(
                f"Wrote {file}. Fill it in, then run: yakkan bill {_quoted(file)}",
                f"{file} を作りました。記入して yakkan bill {_quoted(file)} を実行してください。",
            )
        )
    else:
        output.terminal.line(text.removesuffix("\n"))


@command(
    Text(
        "Write a workbook for a portfolio, with a row for each bill.\n"
        "It is both the CASE and the --rows of batch. A fact given with --set is shared by all the rows.",
        "一括計算用のブックを作ります。請求1件ごとに1行を記入します。\n"
        "batch の CASE と --rows の両方に指定します。--set で指定した事実は、すべての行に共通になります。",
    ),
    "yakkan new rows chubu-pg-wheeling -o sites.xlsx",
    "yakkan new rows ennet-retail --set area=tokyo -o sites.xlsx",
    name="rows",
)
@click.argument("reference", metavar="TARIFF")
@_for_result
@_sets_facts
@option(
    "-o",
    "--output",
    "file",
    metavar="FILE",
    required=True,
    about=Text("The new .xlsx file to write.", "書き出す新しい .xlsx ファイル。"),
)
def _rows(output: Output, reference: str, calculate: str | None, settings: Sequence[str], file: str) -> None:
    from yakkan.files.writing import write_new
    from yakkan.scaffold.blank_case import blank_case
    from yakkan.scaffold.forms.rows_form import rows_form

    if (path := Path(file)).suffix.lower() != _WORKBOOK:
        raise wrong_ending(path, [_WORKBOOK])
    blank = blank_case(reference, calculate, settings, path.parent)
    write_new(path, rows_form(blank, path.name, output.language))
    next_step = f"  yakkan batch {_quoted(file)} --rows {_quoted(file)} -o {Text('bills', '結果').say(output.language)}.xlsx"
    _tell(output, [file], Text("Fill it in, then run:", "記入してから、次を実行してください:"), next_step)


@command(
    Text(
        "Draft a rule file from one article of a document.\n"
        "Its printed figures become rules, with their clauses and units, and its wording is listed under to_do.",
        "原文の1つの条から、ルールファイルの下書きを作ります。\n"
        "原文の数値は条項と単位を付けたルールになり、文章は to_do に並びます。",
    ),
    "yakkan new rules terms.pdf 20 -o my-tariff/2025-04-01/20.yaml",
    'yakkan new rules terms.docx "別表1" --tariff my-tariff',
    name="rules",
)
@click.argument("document", metavar="DOCUMENT")
@click.argument("words", metavar="CLAUSE", nargs=-1, required=True)
@option(
    "--tariff",
    metavar="TARIFF",
    about=Text(
        "Read the document as this tariff describes its own, and avoid its names.",
        "この約款の source に従って原文を読み、既存の名前との重複を避けます。",
    ),
)
@option(
    "-o",
    "--output",
    "file",
    metavar="FILE",
    about=Text("Write to a new file, and not to the terminal.", "画面ではなく新しいファイルに書き出します。"),
)
def _rules(output: Output, document: str, words: Sequence[str], tariff: str | None, file: str | None) -> None:
    from yakkan.files.writing import write_new
    from yakkan.load.tariffs import find
    from yakkan.scaffold.draft import draft_of

    check_ending(Path(file or ""), YAML)
    lender = find(tariff).latest.program.tariff if tariff else None
    draft = draft_of(Path(document), " ".join(words), lender, output.language)
    if file:
        write_new(Path(file), draft.text)
    if output.is_json:
        output.json(draft._asdict())
    elif file:
        rules, left = len(draft.rules), len(draft.to_do)
        _tell(
            output,
            [file],
            Text(
                f"Figures taken: {rules}. Clauses to do: {left}.",
                f"取り込んだ数値: {rules} 件、未作成の条項: {left} 件",
            ),
        )
    else:
        output.terminal.verbatim(draft.text.encode())


@command(
    Text(
        "Start a version that extends the last and holds only what changes.\n"
        "It goes beside your own versions; for a bundled tariff, in a new folder ID-revised.",
        "直前の版を引き継ぎ、変更点だけを書く新しい版を作ります。\n"
        "自分の約款では既存の版の隣に、同梱の約款では ID-revised というフォルダーに作ります。",
    ),
    'yakkan new version chubu-pg-wheeling 2025-04-01 --clause "20(3)ロ"',
    "yakkan new version my-tariff 2025-04-01 --rates rates.csv",
    "yakkan new version my-tariff 2025-04-01 --source old.pdf --source new.pdf",
    name="version",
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
    "--source",
    "sources",
    multiple=True,
    metavar="FILE",
    about=Text(
        "The old document, and then the new. Takes changed figures, follows a renumbering, and lists all else as open items.",
        "旧、新の順に原文を2回指定します。変わった数値と条項番号を取り込み、ほかの変更は未対応の項目として残します。",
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
def _version(
    output: Output,
    reference: str,
    date: str,
    clauses: Sequence[str],
    table: str | None,
    sources: Sequence[str],
    home: str | None,
) -> None:
    from yakkan.files.writing import write_new_folder
    from yakkan.report.shapes.sources import revision_shape
    from yakkan.report.views.checks import revision_summary
    from yakkan.revise.new_version import new_version

    made = new_version(
        reference,
        date,
        clauses,
        Path(table) if table else None,
        Path(home) if home else None,
        output.language,
        list(map(Path, sources)),
    )
    output.warn(made.warnings)
    write_new_folder(made.folder, made.files)
    if made.revision and made.revision.taken:
        _warn_if_faulty(output, made.folder)
    files = [(made.folder / name).as_posix() for name in made.files]
    if table and not (made.rates or made.rows):
        output.warn([Text(f"{table} changes no figure.", f"{table} には、現行と異なる値がありません。")])
    rules, rates = len(made.rules), [one.name for one in made.rates] + [one.name for one in made.rows]
    if output.is_json:
        written = {"folder": made.folder.as_posix(), "files": files, "rules": made.rules, "rates": rates}
        output.json(written | revision_shape(made.revision))
        return
    figures = len(rates) + (len(made.revision.taken) if made.revision else 0)
    counts = Text(
        f"Rules copied: {rules}. Figures changed: {figures}.",
        f"書き写したルール: {rules} 件、変更した値: {figures} 件",
    )
    _tell(output, files, *[counts] * bool(rules))
    folder, documents = _quoted(made.folder.as_posix()), [f" --source {_quoted(path)}" for path in sources]
    if made.revision:
        output.draw(revision_summary(made.revision))
        _tell(
            output,
            [],
            Text("To see what is still open:", "未対応の項目の確認:"),
            f"  yakkan check {folder}{documents[1]}",
        )
    next_step = f"  yakkan diff {_quoted(made.base)} {folder}{''.join(documents)}"
    _tell(output, [], Text("To see what it changes:", "変更点の確認:"), next_step)


@command(
    Text(
        "Start a small working tariff, with cases that test it.\n"
        "DATE is its first day of force: by default, the latest 1 April.",
        "そのまま動く小さな約款を、テスト用のケース付きで作ります。\n"
        "DATE は実施日です。省くと直近の4月1日になります。",
    ),
    "yakkan new tariff my-tariff",
    "yakkan new tariff my-tariff 2025-04-01 --lang ja",
    name="tariff",
)
@click.argument("folder", metavar="FOLDER")
@click.argument("date", metavar="[DATE]", required=False)
def _tariff(output: Output, folder: str, date: str | None) -> None:
    from yakkan.scaffold.new_tariff import write_tariff

    files = write_tariff(Path(folder), date, output.language)
    next_steps = f"  yakkan check {_quoted(folder)}", f"  yakkan test {_quoted(folder)} --coverage"
    _tell(output, files, Text("To check it and run its cases:", "検査とテスト:"), *next_steps)


@command(
    Text(
        "Set a folder up for VS Code: the JSON Schemas, and an extension that runs yakkan lsp.\n"
        "They go in FOLDER/.vscode. By default, FOLDER is this one.",
        "フォルダーを VS Code 用に設定します (JSON Schema と、yakkan lsp を起動する拡張機能)。\n"
        "FOLDER/.vscode に作ります。FOLDER を省くと現在のフォルダーです。",
    ),
    "yakkan new vscode",
    "yakkan new vscode my-tariff",
    name="vscode",
)
@click.argument("folder", metavar="[FOLDER]", default=".")
def _vscode(output: Output, folder: str) -> None:
    from yakkan.scaffold.vscode import set_up

    files, warnings = set_up(Path(folder))
    output.warn(warnings)
    next_step = f"  code --install-extension {_quoted(files[0])}"
    _tell(output, files, Text("To install the extension:", "拡張機能のインストール:"), next_step)


def _warn_if_faulty(output: Output, folder: Path) -> None:
    """Load a new version, since figures that were each rightly taken may not fit together, as tiers must."""
    from yakkan.load.tariffs import find

    try:
        _ = find(str(folder.absolute())).latest.program
    except YakkanError as problem:
        output.show_faults(problem.faults, are_warnings=True)


def _quoted(name: str) -> str:
    return f'"{name}"' if " " in name else name


def _tell(output: Output, files: Sequence[str], *lines: str | Text) -> None:
    """Say which files were written, and then what to do next."""
    if output.is_json:
        output.json({"files": list(files)})
        return
    for line in (*(Text(f"Wrote {file}", f"{file} を作りました") for file in files), *lines):
        output.terminal.line(line)


run = _Things(
    "new",
    commands=[_case, _rows, _rules, _tariff, _version, _vscode],
    about=Text("Start a file from a template.", "ひな形からファイルを作ります。"),
    examples=["yakkan new case chubu-pg-wheeling --set service=high_time_of_use -o case.yaml"],
)
