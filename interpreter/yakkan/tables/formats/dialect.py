r"""The dialect of a delimited text file: its encoding, its separator, its quoting, and which of its rows are too long.

Two engines split such files. Python's `csv`, in `Dialect.split`, defines what a file means and reads a case's tables.
Arrow, in `portfolio/delimited.py`, is a quicker way to the same cells for the text that `Dialect.is_plain` passes.

>>> dialect = detect_dialect(lambda: io.BytesIO('地点;電力量\r\n="04"; "1;5"\r\n'.encode("cp932")), "a.csv", Settings())
>>> dialect
Dialect(encoding='cp932', separator=';', line_end='\n')
>>> dialect.split('地点;電力量\n="04"; "1;5"\n').rows
[['地点', '電力量'], ['04', '1;5']]
"""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice
from typing import BinaryIO, NamedTuple, TypeAlias

from attrs import frozen

from yakkan.diagnostics import Place, Text, YakkanError, error
from yakkan.files.encodings import bad_encoding, encodings_of, not_text
from yakkan.tables.formats.long_files import FlatRows, blocks_of
from yakkan.tables.settings import SEPARATORS, Settings, state
from yakkan.values.patterns import lazy_pattern

Opener: TypeAlias = Callable[[], BinaryIO]
"""A function that opens a file at its start."""

_Holder: TypeAlias = Callable[[Iterable[Sequence[str]]], Sequence[Sequence[str]]]

TEXT_FORMULA = r'^ *="(.*)"$'
"""A cell such as ="0400", which keeps Excel from dropping the zero. Both engines replace it with its one group."""

_BLOCK_SIZE = 1 << 20
_START_SIZE = 100_000
_LINES_SAMPLED = 120
_SPLIT_NUMBER = lazy_pattern(r"(^|,)[0-9]{1,3},[0-9]{3}(,|\.|$)")
_STATE_ENCODING = Text(
    "Save it as UTF-8 or, beside file: in the case, state its encoding, such as encoding: euc-jp",
    "UTF-8 で保存し直すか、ケースの file: と並べて encoding: euc-jp のように文字コードを指定してください",
)


class SplitText(NamedTuple):
    """The rows of some text.

    `lines` gives the line on which each row starts, and then that on which `rest` starts. `rest` is empty unless a
    row has a quote that is not closed, and is then the text from that row on.
    """

    rows: Sequence[Sequence[str]]
    lines: Sequence[int]
    rest: str = ""


@frozen
class Dialect:
    """The way in which one delimited file was saved. `line_end` is the last character of its lines."""

    encoding: str
    separator: str
    line_end: str

    def blocks(self, opener: Opener) -> Iterator[bytes]:
        """Read a file as UTF-8, in blocks of whole lines, without its byte order mark or its end-of-file mark."""
        with opener() as file, io.TextIOWrapper(file, self.encoding, newline=self.line_end) as text:
            is_ready = self.encoding.startswith("utf-8") and self.line_end == "\n"
            while block := (
                file.read(_BLOCK_SIZE) + file.readline()
                if is_ready
                else (text.read(_BLOCK_SIZE) + text.readline()).encode()
            ):
                yield block.removeprefix(codecs.BOM_UTF8).rstrip(b"\x1a")

    def split(self, text: str) -> SplitText:
        """Split text into rows of cells. Spaces may stand before a quote, and a run of spaces is one separator."""
        text, lines = with_line_feeds(text), [1]
        held: _Holder = FlatRows.of if len(text) > _BLOCK_SIZE else list
        if '"' not in text and self.separator != " ":
            # The garbage collector soon stops tracking a tuple of text, but would visit a list again and again.
            rows = held(tuple(line.split(self.separator)) for line in _lines_of(text))
            return SplitText(rows, range(1, len(rows) + 2))
        rows = held(self._quoted_rows(text, lines))
        rest = islice(_lines_of(text), lines[-1] - 1, None)
        return SplitText(rows, lines, "".join(f"{line}\n" for line in rest))

    def _quoted_rows(self, text: str, lines: list[int]) -> Iterator[Sequence[str]]:
        """Yield the rows of a text, and add to `lines` the line that follows each."""
        # A quote that is not closed swallows the blank line at the end, so the last row is dropped either way.
        texts = (f"{line}\n" for line in chain(_lines_of(text), [""]))
        reader = csv.reader(texts, delimiter=self.separator, skipinitialspace=True)
        count, has_formulas = text.count("\n") + (not text.endswith("\n")), '="' in text
        with suppress(csv.Error):
            for row in reader:
                if reader.line_num <= count:
                    lines.append(reader.line_num + 1)
                    yield [re.sub(TEXT_FORMULA, r"\1", cell) for cell in row] if has_formulas else row

    def is_plain(self, block: bytes) -> bool:
        """Tell whether a parser that knows only RFC 4180, and ASCII separators, would split a block as `split` does."""
        # The search for one character is far quicker than that for two, which is quicker from the right.
        if self.separator == " " or (b'"' in block and b" " in block and block.rfind(b' "') >= 0):
            padding = b" " if self.separator == " " else b' +"'
            marks = (b"\n", b"\r", self.separator.encode())
            if any(re.search(re.escape(mark) + padding, b"\n" + block) for mark in marks):
                return False
        return self.separator.isascii()


def _lines_of(text: str) -> Iterator[str]:
    """Yield the lines of a text, without holding them all at once. An empty text has one."""
    return chain.from_iterable(block.removesuffix("\n").split("\n") for block in blocks_of(text or "\n"))


def with_line_feeds(text: str) -> str:
    """Make every line end a line feed, in a cell too."""
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def detect_dialect(opener: Opener, name: str, settings: Settings) -> Dialect:
    """Find a file's dialect, as far as the settings do not state it. A file that is not a table of text is refused."""
    encoding, start = _detect_encoding(opener, name, settings.encoding)
    if re.match(r"\s*(<\?xml|<!doctype|<html|<table|%pdf-)", start[:200], re.I):
        raise error(
            "not-a-table",
            "this is XML, a web page or a PDF, not a table",
            "表ではなく、XML、ウェブページまたは PDF です",
            Place(name),
            Text(
                "Open it in Excel and save it as CSV or .xlsx.",
                "Excel で開き、CSV か .xlsx で保存し直してください。",
            ),
        )
    return Dialect(encoding, settings.separator or _detect_separator(start), "\n" if "\n" in start else "\r")


def _detect_encoding(opener: Opener, name: str, stated: str | None) -> tuple[str, str]:
    """Find the encoding that the whole file is in, and return it with the start of the text."""
    with opener() as file:
        head = file.read(4096)
    encodings = encodings_of(head)
    if stated:
        # A stream of UTF-16 or UTF-32 that has no mark can be decoded only under a name that gives its byte order.
        exact = f"{stated}-le" if stated in ("utf-16", "utf-32") else stated
        encodings = tuple(encoding for encoding in encodings if encoding.startswith(stated)) or (exact,)
    for encoding in encodings:
        with suppress(UnicodeError), io.TextIOWrapper(opener(), encoding, newline="\n") as text:
            start = block = text.read(_START_SIZE)
            while block and "\0" not in block:
                block = text.read(_START_SIZE)
            if block:
                raise not_text(head, name)
            return encoding, start.lstrip("\ufeff")
    place = Place(name, max(_first_bad_line(opener, encoding) for encoding in encodings))
    if stated:
        message = Text(f"this line is not in {stated}", f"この行の文字コードは {stated} ではありません")
        raise error("bad-encoding", *message, place)
    raise (
        not_text(head, name)
        if b"\0" in head and "cp932" in encodings
        else bad_encoding(place, _STATE_ENCODING)
    )


def _first_bad_line(opener: Opener, encoding: str) -> int:
    with suppress(UnicodeError), io.TextIOWrapper(opener(), encoding, "replace") as file:
        return next((number for number, line in enumerate(file, 1) if "\ufffd" in line), 0)
    return 0


def _detect_separator(text: str) -> str:
    """Find the separator that the first line states, or else that which parts the most lines into one number of cells."""
    lines = with_line_feeds(text).split("\n", _LINES_SAMPLED)[:_LINES_SAMPLED]
    if told := re.fullmatch(r'"?sep=([^"])"?', lines[0], re.I):
        return told[1]
    unquoted = [re.sub(r'"[^"]*"', "", line) if '"' in line else line for line in lines if line.strip()]

    def regularity(separator: str) -> int:
        counts = Counter(line.count(separator) for line in unquoted if separator in line)
        return max(counts.values(), default=0)

    # A comma may lie inside a number, so it loses a tie. A space may lie inside a date, so it is never guessed.
    best = max((SEPARATORS[name] for name in ("tab", "semicolon", "bar", "comma")), key=regularity)
    if best == "," and 2 * regularity("\t") > regularity(","):
        return "\t"
    return best if regularity(best) else ","


def unclosed_quote(place: Place) -> YakkanError:
    return error(
        "unclosed-quote",
        "a quote that opens here is never closed, or its cell is too long",
        "この行で始まる引用符が閉じられていないか、セルが長すぎます",
        place,
    )


def long_rows(rows: Sequence[Sequence[str]], width: int) -> list[int]:
    """Find the rows that have more cells than a header of some width, such as one with 1,234 and no quotes around it.

    Empty cells at the end of a row do no harm, unless the other rows lack them and a number may have been split.

    >>> long_rows([["a", "5", ""], ["b", "1", "234", ""], ["c", "5", "", ""], ["d", "5", ""], ["e", "5", ""]], 3)
    [1]
    """
    if max(map(len, rows), default=0) <= width:
        return []
    ((usual, _),) = Counter(map(len, rows)).most_common(1)
    return [
        number
        for number, cells in enumerate(rows)
        if len(cells) > width
        and ("".join(cells[width:]).strip() or (len(cells) > usual and _SPLIT_NUMBER.search(",".join(cells))))
    ]


def too_long(count: int, width: int, place: Place) -> YakkanError:
    """Word the refusal of a row that has `count` cells, under a header that has `width`."""
    hint = state("separator: ...", "header_line: ...")
    return error(
        "row-width",
        f"this row has {count} cells, and the header has {width}",
        f"この行のセルは {count} 個ですが、見出しは {width} 個です",
        place,
        Text(
            f'Put quotes around a number like "1,234". {hint.en}',
            f'"1,234" のような数値は引用符で囲みます。{hint.ja}',
        ),
    )
