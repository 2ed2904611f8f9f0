"""A CSV file of any size, read a block at a time. Every cell is text."""

import codecs
import csv
import io
from collections import deque
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.csv

from yakkan.diagnostics import Place, Text, YakkanError, error
from yakkan.files.encodings import decode, encodings_of
from yakkan.portfolio.sources import Head, RowBatch, RowSource, end_to_end, head_among, no_id
from yakkan.tables.formats.delimited import check_is_table, separator_of
from yakkan.tables.settings import Settings

_HEAD_BYTES = 400_000
_HEAD_LINES = 1_000
_BLOCK_BYTES = 1 << 20


def open_delimited(path: Path, word: str, settings: Settings) -> RowSource:
    name = str(path)
    encoding, has_odd_quotes, start = _survey(path, settings.encoding)
    text = decode(start.encode(), name).text
    check_is_table(text, name)
    separator = settings.separator or separator_of(text)
    rows = _records(text, separator, name)
    head = head_among(name, rows, word, settings, separator)
    if head is None:
        raise no_id(name, word, max(rows[:20], key=len, default=()))
    return RowSource(head, partial(_read, path, head, encoding, has_odd_quotes))


def _survey(path: Path, stated: str | None) -> tuple[str, bool, str]:
    """The encoding that the whole file is in, whether a quote is left over, and how the text starts."""
    with path.open("rb") as file:
        worst = 0
        for encoding in [stated] if stated else encodings_of(file.read(4096)):
            file.seek(0)
            decoder, quotes, lines, start = codecs.getincrementaldecoder(encoding)(), 0, 1, ""
            try:
                while block := file.read(_HEAD_BYTES):
                    text = decoder.decode(block)
                    quotes, start = quotes + ('"' in text and text.count('"')), start or text
                    lines += text.count("\n")
                decoder.decode(b"", final=True)
            except UnicodeError as failure:
                if "\0" in start or b"\0" in block:
                    decode(block, str(path))
                worst = max(worst, lines + block[: getattr(failure, "start", 0)].count(b"\n"))
            else:
                return encoding, quotes % 2 == 1, start
    if stated:
        raise error(
            "bad-encoding",
            f"this line is not in {stated}",
            f"この行の文字コードは {stated} ではありません",
            Place(str(path), worst),
        )
    raise error(
        "bad-encoding",
        "this line is not in UTF-8, CP932 (Shift_JIS) or UTF-16",
        "この行の文字コードは UTF-8、CP932 (Shift_JIS)、UTF-16 のいずれでもありません",
        Place(str(path), worst),
    )


def _records(text: str, separator: str, name: str, line: int = 0) -> list[list[str]]:
    try:
        return list(islice(csv.reader(io.StringIO(text, newline=""), delimiter=separator), _HEAD_LINES))
    except csv.Error:
        raise _unclosed(name, line) from None


def _unclosed(name: str, line: int) -> YakkanError:
    return error(
        "unclosed-quote",
        "a quote is never closed, or a row is too long",
        "引用符が閉じられていないか、行が長すぎます",
        Place(name, line),
        Text("Look at this row and those just below.", "この行とその直後の行を確認してください。")
        if line
        else None,
    )


def _read(
    path: Path, head: Head, encoding: str, has_odd_quotes: bool, size: int, _: Sequence[int] | None
) -> Iterator[RowBatch]:
    waiting: list[RowBatch] = []
    for rows in _blocks(path, head, encoding):
        waiting.append(rows)
        while sum(map(len, waiting)) > size:
            rows = end_to_end(waiting)
            yield rows.slice(0, size)
            waiting = [rows.slice(size, len(rows))]
    if waiting:
        rows = end_to_end(waiting)
        # A quote that is never closed makes one cell of all the rows after it.
        if has_odd_quotes and any("\n" in cell for cell in rows.slice(len(rows) - 1, len(rows)).texts()[0]):
            raise _unclosed(head.name, int(rows.lines[-1]))
        yield rows


def _blocks(path: Path, head: Head, encoding: str) -> Iterator[RowBatch]:
    """The rows under the header. Arrow sets aside those of another length, and they are put back in their places."""
    names, uneven = [str(place) for place in range(len(head.headers))], deque[tuple[int, str]]()

    def set_aside(row: Any) -> str:
        uneven.append((row.number, row.text))
        return "skip"

    reached = 0
    try:
        with pa.OSFile(str(path)) as file:
            reader = pyarrow.csv.open_csv(
                file,
                pyarrow.csv.ReadOptions(
                    use_threads=False,
                    block_size=_BLOCK_BYTES,
                    column_names=names,
                    encoding=encoding.removesuffix("-sig"),
                ),
                pyarrow.csv.ParseOptions(
                    delimiter=head.separator,
                    newlines_in_values=True,
                    ignore_empty_lines=False,
                    invalid_row_handler=set_aside,
                ),
                pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
            )
            for batch in _then_none(reader):
                count, odd = (0 if batch is None else len(batch)), list[tuple[int, str]]()
                while uneven and (batch is None or uneven[0][0] <= reached + count + len(odd)):
                    odd.append(uneven.popleft())
                if count or odd:
                    rows = _merged(head, batch, odd, reached)
                    reached += len(rows)
                    if reached > head.line:
                        yield rows.slice(max(len(rows) - (reached - head.line), 0), len(rows))
    except pa.ArrowInvalid:
        raise _unclosed(head.name, reached + 1) from None


def _then_none(batches: Any) -> Iterator[Any]:
    yield from batches
    yield None


def _merged(head: Head, batch: Any, odd: list[tuple[int, str]], reached: int) -> RowBatch:
    width, tables = len(head.headers), []
    names = [str(place) for place in range(width + 1)]
    if batch is not None:
        tables.append(pa.table([*batch.columns, pa.nulls(len(batch), pa.string())], names))
    if odd:
        evened = [_evened(_records(text, head.separator, head.name, line), width) for line, text in odd]
        tables.append(
            pa.table([pa.array(column, pa.string()) for column in zip(*evened, strict=True)], names)
        )
    cells = pa.concat_tables(tables)
    if odd:
        is_odd = np.zeros(len(cells), bool)
        is_odd[[line - reached - 1 for line, _ in odd]] = True
        cells = cells.take(np.argsort(np.argsort(is_odd, kind="stable")))
    return RowBatch(cells, range(reached + 1, reached + len(cells) + 1))


def _evened(records: list[list[str]], width: int) -> list[str | None]:
    cells = records[0] if records else []
    return [*cells[:width], *[""] * (width - len(cells)), "".join(cells[width:]).strip() or None]
