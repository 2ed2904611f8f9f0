"""The output of a command: its language, its format, and the terminal or the file that it goes to."""

import io
import sys
from collections.abc import Callable, Iterable, Sequence
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from yakkan.cli import powershell
from yakkan.diagnostics import Fault, Language, Text, error, one_of
from yakkan.files.endings import check_ending
from yakkan.files.output_guard import OutputGuard
from yakkan.report.writers.terminal import Terminal

if TYPE_CHECKING:
    from yakkan.report.document import Document
    from yakkan.report.provenance import Provenance
    from yakkan.report.writers import Written

BAD_INPUT = 2
FORMATS = ("text", "json", "markdown", "csv", "html", "pdf", "docx", "xlsx")
"""The formats of a report. Each but JSON has a module of its name in `report.writers`."""
_SUFFIXES = {".txt": "text", ".md": "markdown", ".htm": "html"} | {f".{name}": name for name in FORMATS[1:]}
_BINARY = ("pdf", "docx", "xlsx")


class Report(NamedTuple):
    """A result to show, as functions of which only those that the format needs are called.

    `document` gives its view and `data` its JSON. `provenance` says what it was made from; a command that can
    write a file must give it. One that is too large to hold gives its file's `pieces`, in the format that was asked for.
    """

    document: "Callable[[], Document]"
    data: Callable[[], dict[str, Any]]
    provenance: "Callable[[], Provenance] | None" = None
    pieces: Callable[[], Iterable[bytes]] | None = None


class Output:
    """Where a command's output goes: results to `terminal` or to `file`, and faults and warnings to `errors`."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.format = "text"
        self.is_format_stated = False
        self.file: Path | None = None
        self.guard = OutputGuard()
        self.guard.objections.append(_table_of_rates)
        self.terminal = Terminal(sys.stdout, language)
        self.errors = Terminal(sys.stderr, language)

    @property
    def is_json(self) -> bool:
        return self.format == "json"

    @property
    def is_text(self) -> bool:
        return self.format == "text"

    def settle_format(self) -> None:
        """Take the format from the file's name, and refuse one that needs a file if there is none."""
        if self.file:
            self.format = _format_of(self.file, self.format if self.is_format_stated else None)
        elif (name := self.format) in _BINARY:
            raise error(
                "missing-option",
                f"--format {name} needs a file: add --output report.{name}",
                f"--format {name} にはファイルが必要です。--output report.{name} を指定してください",
            )

    def warn(self, warnings: Iterable[Text]) -> None:
        """Print each different warning once."""
        for warning in dict.fromkeys(warnings):
            self.errors.line((Text("Warning: ", "警告: "), "bold yellow"), warning)

    def warn_of_garbling(self) -> None:
        """Advise --output if what was printed is known to have been garbled by the shell."""
        if self.terminal.has_sent_utf8 and powershell.is_piped_to_old_powershell(sys.stdout):
            self.warn([powershell.ADVICE])

    def show_faults(self, faults: Sequence[Fault], *, are_warnings: bool = False) -> None:
        """Draw some faults on standard error."""
        from yakkan.report.document import Document, FaultList

        self.draw(Document("", [FaultList(faults, are_warnings)]), self.errors)

    def refuse(self, faults: Sequence[Fault]) -> int:
        """Report bad input: always for a person, and as JSON too if that was asked for."""
        self.show_faults(faults)
        if self.is_json and self.is_format_stated:
            self.json({"errors": faults})
        return BAD_INPUT

    def json(self, data: dict[str, Any], terminal: Terminal | None = None) -> None:
        """Print data as JSON."""
        from yakkan.report.json import to_json

        (terminal or self.terminal).json(to_json(data, self.language))

    def draw(self, document: "Document", terminal: Terminal | None = None) -> None:
        """Print a document as text. A command that reports as it goes draws a small one at a time."""
        from yakkan.report.writers.text import draw

        draw(terminal or self.terminal, document)

    def show(self, report: Report) -> None:
        """Print or write a result in the format that was asked for."""
        if report.pieces:
            self._stream(report.pieces())
        elif self.is_text and not self.file:
            self.draw(report.document())
        elif report.provenance is None:
            self.json(report.data())
        elif self.is_json and not self.file:
            self.json(report.data() | report.provenance().stamp())
        elif self.file is None:
            self.terminal.verbatim(self._content(report, report.provenance()))
        else:
            from yakkan.files.writing import write_over

            content = self._content(report, report.provenance())
            self._keep_edits(self.file, content)
            write_over(self.file, content)
            self.announce()

    def announce(self) -> None:
        """Say that the file was written."""
        self.errors.line(Text(f"Wrote {self.file}", f"{self.file} に書き出しました"))

    def _stream(self, pieces: Iterable[bytes]) -> None:
        """Print or write a file a piece at a time."""
        from yakkan.files.writing import write_pieces

        if self.file is None:
            for piece in pieces:
                self.terminal.verbatim(piece)
            return
        self._keep_edits(self.file, None)
        write_pieces(self.file, pieces)
        self.announce()

    def _keep_edits(self, path: Path, content: bytes | None) -> None:
        """Rename a workbook or a Word file that is about to be replaced, if someone may have worked in it."""
        from yakkan.cli.kept_files import is_saved_by_another
        from yakkan.files.writing import set_aside

        if (
            not self.guard.is_forced
            and path.is_file()
            and not path.is_symlink()
            and is_saved_by_another(path)
        ):
            self.guard.check([path], content)
            if old := set_aside(path):
                self.errors.line(
                    Text(
                        f"{path} may hold your own work, so it is kept as {old}",
                        f"{path} は編集済みの可能性があるため、{old} として残しました",
                    )
                )

    def _content(self, report: Report, provenance: "Provenance") -> bytes:
        """Return a report as the bytes of a file."""
        if self.is_json:
            stream = io.StringIO()
            self.json(report.data() | provenance.stamp(), Terminal(stream, self.language))
            return stream.getvalue().encode()
        writer = import_module(f"yakkan.report.writers.{self.format}")
        written: Written = writer.written(report.document(), provenance, self.language)
        self.warn(written.warnings)
        return written.content


def _table_of_rates(path: Path) -> Text | None:
    from yakkan.cli.kept_files import table_of_rates

    return table_of_rates(path)


def _format_of(file: Path, stated: str | None) -> str:
    """Return the format that a file's name stands for. It must agree with one that was stated."""
    named = _SUFFIXES.get(file.suffix.lower())
    # A YAML file is a case or a rule file, which a report must never replace.
    if stated and (named not in (None, stated) or file.suffix.lower() in (".yaml", ".yml")):
        raise error(
            "bad-output-format",
            f"{file} is not a name for --format {stated}",
            f"{file} の拡張子が --format {stated} と合いません",
        )
    if stated and not named:
        check_ending(file, [suffix for suffix, name in _SUFFIXES.items() if name == stated])
    if chosen := named or stated:
        return chosen
    raise error(
        "bad-output-format",
        f"the name {file} does not say which format to write",
        f"{file} の拡張子からは形式が分かりません",
        hint=one_of(file.suffix, sorted(set(_SUFFIXES) - {".htm", ".markdown"})),
    )
