"""The reading in whole columns of the files of half-hours that rows name in a cell, such as one for each site.

Each file is read once, however many bills name it. Any that is not plain is left to the reader of a case's own files.
"""

import io
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from yakkan.diagnostics import SourceFile, YakkanError
from yakkan.files.encodings import WORKBOOK_MARKS
from yakkan.files.file_systems import DISK, paths_in_cell, refuse_stream
from yakkan.plan.program import Input
from yakkan.portfolio import arrays
from yakkan.portfolio.delimited import lines_of, split_by_arrow
from yakkan.portfolio.groups import MOST_WORK
from yakkan.portfolio.joined.layouts import Joined, NamedRows, layout_of
from yakkan.portfolio.sources import SAMPLE, Head, RowBatch
from yakkan.tables.formats.dialect import Dialect, detect_dialect
from yakkan.tables.formats.sheets import Sheet
from yakkan.tables.layout.headers import Wanted
from yakkan.tables.layout.table_region import TITLE_LINES, find_region
from yakkan.tables.settings import Settings
from yakkan.values.columns.rationals import Array

_BYTES_OF_WORK = 10
"""The bytes of a file that count as one row of work."""
_MOST_BYTES = MOST_WORK * _BYTES_OF_WORK
"""No larger file is read here, and no more files once a chunk has read four times as much."""
_HEAD_LINES = TITLE_LINES + SAMPLE
_HEADS_KEPT = 8


def names_files(wanted: Input, cells: arrays.Arrow) -> bool:
    """Whether a column of the rows may name files that are read here."""
    is_text = arrays.is_text(cells.type) or pa.types.is_dictionary(cells.type)
    return is_text and bool(wanted.columns) and Wanted(wanted).is_half_hourly


def work_of(cells: arrays.Arrow, folder: Path) -> Array:
    """Reckon the work of the files that some rows name. Where a run of rows share a file, it all falls on the last."""
    names = arrays.texts(cells)
    work = np.zeros(len(names), np.int64)
    lasts = np.append(arrays.run_starts(names)[1:], len(names)) - 1
    for row, text in zip(lasts.tolist(), names.take(lasts).to_pylist(), strict=True):
        for path in paths_in_cell(text, folder) if text else ():
            with suppress(OSError, ValueError):
                work[row] += path.stat().st_size // _BYTES_OF_WORK
    return work


class _Top(NamedTuple):
    """The `text` of a file's titles and header, and the plan for the rows under any file that starts so."""

    dialect: Dialect
    text: bytes
    joined: Joined


def named_parts(wanted: Input, cells: arrays.Arrow, folder: Path) -> Iterator[NamedRows]:
    """Read the files that a column names, in one part for each way in which they are laid out."""
    codes, names = arrays.coded(arrays.texts(cells))
    tops, room = list[_Top](), 4 * _MOST_BYTES
    alike: dict[object, tuple[Joined, dict[int, pa.Table]]] = {}
    for code, text in enumerate(names.to_pylist()):
        path, *others = paths_in_cell(text, folder)
        if not text or others or room < 0:
            continue
        # Whatever is wrong with a file is told by the reader of a case's own, for each bill.
        with suppress(YakkanError):
            refuse_stream(path)
            room -= len(data := DISK.read(path, _MOST_BYTES))
            if found := _split(Wanted(wanted), str(path), data, tops):
                joined, rows = found
                way = joined.heads[0].headers, joined.layout, joined.warnings
                alike.setdefault(way, (joined, {}))[1][code] = rows
    for joined, tables in alike.values():
        lengths, numbers = np.array([len(table) for table in tables.values()]), np.full(len(names), -1)
        numbers[list(tables)] = np.arange(len(tables))
        given, files = numbers[codes] >= 0, np.maximum(numbers[codes], 0)
        batch = RowBatch(pa.concat_tables(tables.values()), range(int(lengths.sum())))
        yield NamedRows(joined, batch, lengths[files] * given, given, files, lengths)


def _split(table: Wanted, name: str, data: bytes, tops: list[_Top]) -> tuple[Joined, pa.Table] | None:
    """Split the rows under a file's header. `tops` are those of the last few files, and this file's is added to them."""
    if data.startswith(WORKBOOK_MARKS):
        return None
    opener = partial(io.BytesIO, data)
    dialect = detect_dialect(opener, name, Settings())
    text = b"".join(dialect.blocks(opener)).rstrip(b"\r\n")
    top = next((top for top in tops if top.dialect == dialect and text.startswith(top.text)), None)
    if top is None:
        if (top := _top_of(table, name, dialect, text)) is None:
            return None
        tops[:] = [top, *tops[:_HEADS_KEPT]]
    rows = split_by_arrow(text[len(top.text) :], dialect, len(top.joined.heads[0].headers))
    return None if rows is None else (top.joined, rows)


def _top_of(table: Wanted, name: str, dialect: Dialect, text: bytes) -> _Top | None:
    """Plan the reading of a file from its first lines. There is no plan if another file under this header might differ."""
    start = list(islice(lines_of(text), _HEAD_LINES))
    rows, lines, _ = dialect.split("".join(start))
    sheet = Sheet(rows, lines[:-1], SourceFile(name, "".join(start)), "CSV", separator=dialect.separator)
    region = find_region(sheet, table, Settings())
    if region is None or not region.is_whole or not region.rows or dialect.separator == ";":
        return None
    width = len(region.headers)
    head = Head(name, tuple(region.headers), -1, line=lines[region.header], separator=dialect.separator)
    sample = [[*rows[row], *[""] * width][:width] for row in region.rows]
    layout, warnings = layout_of(region, table, head, sample)
    if layout is None or layout.notation.date_order or layout.notation.first_hour is not None:
        return None
    read = layout.places | set(layout.slots)
    unheaded = tuple((place, "") for place in range(width) if not head.headers[place] and place not in read)
    # A warning that names its file would not serve the next.
    if any(said.en.startswith(Path(name).name) for said in warnings):
        return None
    if not all(region.is_empty(place) for place, _ in unheaded):
        return None
    joined = Joined(table.name, (head,), layout._replace(units=layout.units + unheaded), tuple(warnings))
    return _Top(dialect, "".join(start[: lines[region.rows[0]] - 1]).encode(), joined)
