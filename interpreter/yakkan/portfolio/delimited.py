"""The reader of a delimited text file of any size, a block at a time. Every cell is text.

The file's `Dialect` decides what the text means. Arrow splits each block that is plain, and the dialect any other.
"""

import csv
import io
import json
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from yakkan.diagnostics import Place
from yakkan.files.file_systems import DISK
from yakkan.portfolio.sources import Head, RowBatch, RowSource, end_to_end, head_among, no_id, text_table
from yakkan.tables.formats.dialect import (
    TEXT_FORMULA,
    Dialect,
    Opener,
    detect_dialect,
    long_rows,
    unclosed_quote,
    with_line_feeds,
)
from yakkan.tables.settings import Settings

_HEAD_LINES = 300
"""The header is looked for in this many lines, past any `header_line`."""
_END = "\0"
"""The first cell of a row that is added after a block. No file holds it, and a quote that is not closed swallows it."""


def open_delimited(path: Path, word: str, settings: Settings, data: bytes | None = None) -> RowSource:
    """Open a file whose header has a column of ids headed `word`. `data` is its content, if it is not on a disk."""
    name = str(path)
    opener: Opener = partial(DISK.open, path) if data is None else partial(io.BytesIO, data)
    dialect = detect_dialect(opener, name, settings)
    count = _HEAD_LINES + (settings.header_line or 0)
    start = list(islice(lines_of(next(dialect.blocks(opener), b"")), count))
    rows, lines, rest = dialect.split("".join(start))
    if head := head_among(name, rows, word, settings, dialect.separator):
        return RowSource(
            head, partial(_read, opener, head, dialect, len("".join(start[: lines[head.line] - 1]).encode()))
        )
    raise unclosed_quote(Place(name, len(rows) + 1)) if rest else no_id(name, word, rows)


def lines_of(block: bytes) -> Iterator[str]:
    """Decode a block a line at a time, keeping the line ends as they are."""
    return io.TextIOWrapper(io.BytesIO(block), "utf-8", newline="")


def _read(
    opener: Opener, head: Head, dialect: Dialect, skipped: int, size: int, _: Sequence[int] | None
) -> Iterator[RowBatch]:
    """Read the rows in batches of `size`, after the `skipped` bytes that hold the titles and the header."""
    waiting: list[RowBatch] = []
    line, rest = head.line + 1, b""
    for block in dialect.blocks(opener):
        data, skipped, rest = rest + block[skipped:], 0, b""
        if not data:
            continue
        if (cells := split_by_arrow(data, dialect, len(head.headers))) is None:
            split = dialect.split(data.decode())
            cells, rest = _table(split.rows, len(head.headers)), split.rest.encode()
        waiting.append(RowBatch(cells, range(line, line := line + len(cells))))
        while sum(map(len, waiting)) >= size:
            batch = end_to_end(waiting)
            yield batch.slice(0, size)
            waiting = [batch.slice(size, len(batch))]
        if len(rest.decode()) > csv.field_size_limit():
            break
    if rest:
        raise unclosed_quote(Place(head.name, line))
    if any(map(len, waiting)):
        yield end_to_end(waiting)


def split_by_arrow(block: bytes, dialect: Dialect, width: int) -> pa.Table | None:
    """Split a block quickly. Return None if it is not plain, or if it ends inside a quote."""
    if not dialect.is_plain(block):
        return None
    names, uneven = list(map(str, range(width))), dict[int, str]()

    def set_aside(row: Any) -> str:
        uneven[row.number - 1] = row.text
        return "skip"

    last = ("" if block.endswith(b"\n") else "\n") + _END + dialect.separator * (width - 1) + "\n"
    data = block + last.encode()
    try:
        # The text is one block to Arrow, which therefore needs no pass to find the line feeds that are inside quotes.
        cells = pyarrow.csv.read_csv(
            pa.BufferReader(data),
            pyarrow.csv.ReadOptions(use_threads=False, block_size=len(data) + 1, column_names=names),
            pyarrow.csv.ParseOptions(
                delimiter=dialect.separator, ignore_empty_lines=False, invalid_row_handler=set_aside
            ),
            pyarrow.csv.ConvertOptions(check_utf8=False, column_types=dict.fromkeys(names, pa.string())),
        )
    except pa.ArrowInvalid:
        return None
    if not len(cells) or cells.column(0)[-1].as_py() != _END:
        return None
    if (
        b"\r" in block
        and b'"' in block
        and any(b"\r" in bytes(c.chunk(0).buffers()[2]) for c in cells.columns)
    ):
        return split_by_arrow(with_line_feeds(block.decode()).encode(), dialect, width)
    columns, count = [column[:-1] for column in cells.columns], len(cells) - 1
    if b"=" in block and b'="' in block:
        columns = [pc.replace_substring_regex(column, TEXT_FORMULA, r"\1") for column in columns]
    cells = pa.table([*columns, pa.nulls(count, pa.string())], [*names, str(width)])
    if not uneven:
        return cells
    is_uneven = np.zeros(count + len(uneven), bool)
    is_uneven[list(uneven)] = True
    others = _table(dialect.split("\n".join(uneven.values())).rows, width, count)
    return pa.concat_tables([cells, others]).take(np.argsort(np.argsort(is_uneven, kind="stable")))


def _table(rows: Sequence[Sequence[str]], width: int, even: int = 0) -> pa.Table:
    """Make a table of some rows, with the column for the extra cells of long ones. `even` more rows of the block have no extra cell."""
    long = set(long_rows([*rows, *[[""] * width] * even], width))
    extra = [json.dumps(row[width:]) if number in long else None for number, row in enumerate(rows)]
    return text_table(rows, width).append_column(str(width), pa.array(extra, pa.string()))
