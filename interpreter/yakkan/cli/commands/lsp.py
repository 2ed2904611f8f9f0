"""The command `yakkan lsp`."""

import sys

from yakkan.cli.command import command
from yakkan.cli.output import Output
from yakkan.diagnostics import Text
from yakkan.diagnostics.libraries import needing


@command(
    Text(
        "Serve an editor: faults as you type, hover, definitions and completion.\n"
        "The editor starts it, and speaks the Language Server Protocol on standard input and output.",
        "エディターに、入力中の検査、説明の表示、定義への移動、入力補完を提供します。\n"
        "エディターから起動され、標準入出力で Language Server Protocol を話します。",
    ),
    "yakkan lsp",
    "yakkan lsp --lang ja",
    formats=("text",),
)
def run(output: Output) -> None:
    with needing("lsp", Text("the language server", "言語サーバー")):
        from yakkan.editor.server import serve
    if sys.stdin.isatty():
        output.errors.line(
            Text(
                "This command is for an editor to start: see yakkan new vscode. Ctrl+C stops it.",
                "このコマンドはエディターが起動するものです (yakkan new vscode を参照)。Ctrl+C で終了します。",
            )
        )
    serve(output.language, is_chosen=any(word.startswith("--lang") for word in sys.argv))
