"""What the commands that make a report share: `--output FILE`, and every format.

    @command(Text("...", "..."), "yakkan audit case.yaml invoice.csv", formats=FORMATS)
    @reads_case
    @writes_report
    def run(output: Output, calculation: Calculation) -> None:
        result = ...
        emit(
            output,
            provenance_of(calculation),
            document=lambda: audit_document(result, output.language),
            data=lambda: audit_json(result, output.language),
        )

`report.document` says how to build a document, and `report.bill_document.bill_sections` puts a bill in one.
Only the view that was asked for is made, and the provenance is added to it.
"""

import functools
import io
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from yakkan.cli.common import FORMATS, Output, option
from yakkan.diagnostics import Text, error, one_of
from yakkan.report.terminal import Terminal

if TYPE_CHECKING:
    from yakkan.report.document import Document
    from yakkan.report.provenance import Provenance

__all__ = ["FORMATS", "emit", "writes_report"]

_SUFFIXES = {".txt": "text", ".md": "markdown", ".htm": "html"} | {
    f".{name}": name for name in FORMATS if name != "text"
}
_BINARY = ("pdf", "docx", "xlsx")
_FILE_WIDTH = 110


def writes_report(run: Callable[..., int | None]) -> Callable[..., int | None]:
    """Give a command `--output FILE`, which sets `output.file` and, by its name, `output.format`."""

    @option(
        "-o",
        "--output",
        "report_file",
        metavar="FILE",
        about=Text(
            "Write to a file, in the format that its name ends with.",
            "ファイルに書き出します。形式は拡張子で決まります。",
        ),
    )
    @functools.wraps(run)
    def writing(output: Output, *arguments: Any, report_file: str | None, **others: Any) -> int | None:
        if report_file is not None:
            output.file = Path(report_file)
            output.format = _format_of(output.file, output.format if output.is_format_stated else None)
        elif (name := output.format) in _BINARY:
            raise error(
                "missing-option",
                f"--format {name} needs a file: add --output report.{name}",
                f"--format {name} にはファイルが必要です。--output report.{name} を指定してください",
            )
        return run(output, *arguments, **others)

    return writing


def _format_of(file: Path, stated: str | None) -> str:
    named = _SUFFIXES.get(file.suffix.lower())
    # A YAML file is a case or a rule file, which a report must never replace.
    if stated and (named not in (None, stated) or file.suffix.lower() in (".yaml", ".yml")):
        raise error(
            "bad-format",
            f"{file} is not a name for --format {stated}",
            f"{file} の拡張子が --format {stated} と合いません",
        )
    if chosen := named or stated:
        return chosen
    raise error(
        "bad-format",
        f"the name {file} does not say which format to write",
        f"{file} の拡張子からは形式が分かりません",
        hint=one_of(file.suffix, sorted(set(_SUFFIXES) - {".htm", ".markdown"})),
    )


def emit(
    output: Output,
    provenance: "Provenance",
    *,
    document: "Callable[[], Document]",
    data: Callable[[], dict[str, Any]],
    text: Callable[[Terminal], None] | None = None,
) -> None:
    """Print or write a result in the format asked for. `text` prints it, if it has a terminal view of its own."""
    if output.format not in ("text", "json"):
        writer = import_module(f"yakkan.report.writers.{output.format}")
        content, warnings = writer.written(document(), provenance, output.language)
        output.warn(warnings)
        _deliver(output, provenance, content)
        return
    stream = io.StringIO()
    terminal = Terminal(stream, output.language, _FILE_WIDTH) if output.file else output.terminal
    if output.is_json:
        terminal.json(data() | {"provenance": provenance.json()})
    else:
        from yakkan.report.document import Document
        from yakkan.report.writers.text import print_document

        if text:
            text(terminal)
        else:
            print_document(terminal, document())
        if output.file:
            print_document(terminal, Document("", [provenance.section()]))
    if output.file:
        _deliver(output, provenance, stream.getvalue().encode())


def _deliver(output: Output, provenance: "Provenance", content: bytes) -> None:
    from yakkan.files.writing import write_over

    if (file := output.file) is None:
        output.terminal.verbatim(content)
        return
    write_over(file, content, sparing=[Path(path) for path, _ in provenance.files])
    output.errors.line(Text(f"Wrote {file}", f"{file} に書き出しました"))
