"""The terminal: styled lines, paragraphs and columns on a stream, fitted to its width and its encoding.

All printing goes through it. Text from a user's file is never read as markup or as a control sequence.
"""

import codecs
import errno
import json
import os
import re
import unicodedata
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cached_property
from typing import IO, TYPE_CHECKING, Any, TextIO, TypeAlias, cast

from yakkan.diagnostics import Language, Text, error

if TYPE_CHECKING:
    import rich.console
    import rich.text

Piece: TypeAlias = str | Text | tuple[str | Text, str]
"""Words, with or without the name of a style such as `bold`."""

_CONTROLS = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_KANA = re.compile("[ぁ-ん]")
# A CP932 console lacks some of these, and draws the rest two columns wide where others draw one.
_LOOK_ALIKES = str.maketrans(
    {"−": "-", "–": "-", "—": "-", "‐": "-", "×": "x", "÷": "/", "·": "|", "•": "*", "→": "->", "←": "<-"}
    | {
        "…": "...",
        "≤": "<=",
        "≥": ">=",
        "≠": "!=",
        "≈": "~",
        "¥": "\\",
        "〜": "～",
        "‘": "'",
        "’": "'",
        "“": '"',
        "”": '"',
    }
    | {"─": "-", "━": "=", "│": "|", "├": "|", "└": "`", "†": "*", "✓": "+", "✗": "x"}
)


def _escape(character: str) -> str:
    code = ord(character)
    return f"\\x{code:02x}" if code < 0x100 else f"\\u{code:04x}" if code < 0x10000 else f"\\U{code:08x}"


def visible(words: str) -> str:
    """Replace each control character with its escape, since no format can be trusted to show one."""
    return _CONTROLS.sub(lambda found: _escape(found[0]), words.replace("\t", " "))


class _SafeStream:
    """A wrapper of a stream that replaces what its encoding lacks, and ignores a closed pipe."""

    def __init__(self, stream: TextIO) -> None:
        self.stream = stream
        self.encoding = codecs.lookup(getattr(stream, "encoding", None) or "utf-8").name
        self.is_unicode = self.encoding.startswith("utf")
        self.has_sent_utf8 = False

    def fitted(self, text: str) -> str:
        """Replace each character that the encoding lacks with a look-alike or an escape."""
        if self.is_unicode or text.isascii():
            return text
        return "".join(map(self._fitted_character, text.translate(_LOOK_ALIKES)))

    def _fitted_character(self, character: str) -> str:
        for form in (
            character,
            unicodedata.normalize("NFKC", character),
            {"円": "yen"}.get(character, character),
        ):
            with suppress(UnicodeError):
                form.encode(self.encoding)
                return form
        return _escape(character)

    def write(self, text: str | bytes) -> None:
        self.has_sent_utf8 |= (self.is_unicode or isinstance(text, bytes)) and not text.isascii()
        try:
            if isinstance(text, bytes):
                self.stream.buffer.write(text)
            else:
                self.stream.write(self.fitted(text))
            self.stream.flush()
        except OSError as problem:
            # Windows reports a closed pipe as an invalid argument.
            if problem.errno not in (errno.EPIPE, errno.EINVAL):
                reason = problem.strerror
                raise error(
                    "unwritable-file",
                    f"the output cannot be written: {reason}",
                    f"出力を書き込めません: {reason}",
                ) from None
            with suppress(OSError, ValueError):
                os.dup2(os.open(os.devnull, os.O_WRONLY), self.stream.fileno())

    def flush(self) -> None:
        """Do nothing, since each write has been flushed already."""

    def isatty(self) -> bool:
        return self.stream.isatty()

    def fileno(self) -> int:
        return self.stream.fileno()


class Terminal:
    """A stream to print to, in one language. Given a `width`, it stands for a text file and gets no colour.

    >>> import sys
    >>> Terminal(sys.stdout, "ja", 40).columns([[Text("Basic charge", "基本料金"), "1,000"], ["Tax", "5"]], right=[1])
      基本料金  1,000
      Tax           5
    """

    def __init__(self, stream: TextIO, language: Language, width: int | None = None) -> None:
        self._width = width
        self.language = language
        self._stream = _SafeStream(stream)

    @cached_property
    def console(self) -> "rich.console.Console":
        from rich.console import Console

        return Console(
            file=cast(IO[str], self._stream),
            width=self._width,
            color_system=None if self._width else "auto",
            # rich takes any pipe on Windows for an old console, and would give it one column less.
            legacy_windows=None if self._stream.isatty() else False,
            markup=False,
            emoji=False,
            highlight=False,
        )

    @property
    def width(self) -> int:
        """The number of columns to fill."""
        return max(self.console.width, 40)

    @property
    def has_sent_utf8(self) -> bool:
        """Whether anything but ASCII has been printed as UTF-8."""
        return self._stream.has_sent_utf8

    def plain(self, words: str | Text) -> str:
        """Return words as they will be printed: in this language, and with nothing that the stream cannot show."""
        said = words.say(self.language) if isinstance(words, Text) else words
        return self._stream.fitted(visible(said))

    def width_of(self, words: str | Text) -> int:
        """Count the columns that words take up. A kanji takes two."""
        from rich.cells import cell_len

        return cell_len(self.plain(words))

    def text(self, *pieces: Piece) -> "rich.text.Text":
        """Join pieces into rich's styled text."""
        from rich.text import Text as Styled

        styled = Styled()
        for piece in pieces:
            words, style = (piece, "") if isinstance(piece, str | Text) else piece
            styled.append(self.plain(words), style)
        return styled

    def line(self, *pieces: Piece) -> None:
        """Print pieces as one line, however long."""
        self.console.print(self.text(*pieces), soft_wrap=True)

    def wrapped(self, text: "rich.text.Text", width: int) -> list["rich.text.Text"]:
        """Break text into lines of at most `width` columns."""
        if _KANA.search(text.plain) or self.language == "ja":
            from yakkan.report.writers.line_breaks import japanese_lines

            lines = [
                line[start:end]
                for line in text.split("\n", allow_blank=True)
                for start, end in japanese_lines(line.plain, max(width, 2))
            ]
        else:
            lines = list(text.wrap(self.console, max(width, 2), overflow="fold"))
        for line in lines:
            line.rstrip()
        return lines

    def paragraph(self, *pieces: Piece, indent: int = 0, lead: str = "") -> None:
        """Print pieces, broken into lines that fit. A `lead` stands before the first line, and the rest hang under it."""
        margin = indent + self.width_of(lead)
        lines = enumerate(self.wrapped(self.text(*pieces), self.width - margin))
        self._print(
            self.text(" " * margin if number else " " * indent + lead) + line for number, line in lines
        )

    def columns(self, rows: Sequence[Sequence[Piece]], *, indent: int = 2, right: Iterable[int] = ()) -> None:
        """Print rows in columns, those in `right` flush right. The widest columns wrap until all fit."""
        from rich.cells import cell_len

        cells = [[self.text(cell) for cell in row] for row in rows]
        by_column = list(zip(*cells, strict=True))
        widths = [
            max(cell_len(line) for cell in column for line in cell.plain.split("\n")) for column in by_column
        ]
        flush_right = set(right)
        # A name or a figure is worth keeping in one piece, so columns of prose give way first.
        floors = [
            width
            if number in flush_right
            else max(
                [min(width, 12), *(len(word) for cell in column for word in re.findall("[!-~]+", cell.plain))]
            )
            for number, (width, column) in enumerate(zip(widths, by_column, strict=True))
        ]
        excess = indent + sum(width + 2 for width in widths if width) - 2 - self.width
        while excess > 0 and (loose := [n for n, width in enumerate(widths) if width > floors[n]]):
            widths[max(loose, key=lambda n: widths[n])] -= 1
            excess -= 1
        self._print(line for row in cells for line in self._row(row, widths, indent, flush_right))

    def _row(
        self, row: list["rich.text.Text"], widths: list[int], indent: int, right: set[int]
    ) -> Iterable["rich.text.Text"]:
        parts = [
            [cell] if cell.cell_len <= width and "\n" not in cell.plain else self.wrapped(cell, width)
            for cell, width in zip(row, widths, strict=True)
        ]
        for depth in range(max(map(len, parts))):
            line = self.text(" " * indent)
            for number, (part, width) in enumerate(zip(parts, widths, strict=True)):
                if width:
                    cell = part[depth] if depth < len(part) else self.text()
                    gap = " " * (width - cell.cell_len)
                    line += self.text(gap) + cell + "  " if number in right else cell + gap + "  "
            line.rstrip()
            yield line

    def _print(self, lines: Iterable["rich.text.Text"]) -> None:
        """Print lines that `text` made, as they are."""
        if made := list(lines):
            self.console.print(self.text("\n").join(made), soft_wrap=True)

    def verbatim(self, content: bytes) -> None:
        """Print a file that is in UTF-8. A pipe gets its very bytes, whatever the locale."""
        is_pipe = hasattr(self._stream.stream, "buffer") and not self._stream.isatty()
        self._stream.write(content if is_pipe else content.decode("utf-8-sig").replace("\r\n", "\n"))

    def json(self, data: Any) -> None:
        """Print data as JSON. Where the stream is not Unicode it is all ASCII, so that nothing is lost."""
        written = json.dumps(data, ensure_ascii=not self._stream.is_unicode, indent=2)
        self._stream.write(_CONTROLS.sub(lambda found: f"\\u{ord(found[0]):04x}", written) + "\n")
