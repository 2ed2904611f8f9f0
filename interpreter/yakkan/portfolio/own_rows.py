"""The telling of a streamed table's own rows from all else in its file: totals, remarks, headers and other tables."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import chain, compress, pairwise

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from attrs import evolve

from yakkan.diagnostics import Place, Text
from yakkan.portfolio import arrays
from yakkan.portfolio.sources import Head, RowBatch
from yakkan.tables.layout.data_rows import may_be_subtotals, taken_for_subtotals
from yakkan.tables.layout.headers import is_memo
from yakkan.tables.layout.other_tables import LOOK_AHEAD, Row, changed_header, is_same_header
from yakkan.tables.layout.table_region import is_blank
from yakkan.tables.layout.titles import may_bear_on_readings
from yakkan.tables.layout.unread_columns import memo_warnings, withdraws
from yakkan.tables.words import fold, is_likely_total, is_total, words
from yakkan.values import kinds
from yakkan.values.columns.column import runs
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Kind

_MOST_NOTES = 10_000


def own_rows(
    batches: Iterable[RowBatch],
    head: Head,
    find: Callable[[Sequence[Row]], int | None],
    tell: Callable[[Row, Place], None],
) -> Iterator[RowBatch]:
    """Leave out the rows of any other table, as `without_other_tables` does for a case's file.

    `find` looks for another header among the rows after a blank line, and `tell` is given each that it finds.
    """
    if not head.line:
        yield from batches
        return
    is_outside = False
    for rows, ahead in pairwise(chain(batches, [None])):
        assert rows is not None
        start = 0
        for row in _edges(rows, head).tolist():
            line, (first, *after) = int(rows.lines[row]), _rows_from(row, rows, ahead, head)
            if is_same_header(first, head.headers):
                start, is_outside = row if is_outside else start, False
            elif is_outside:
                continue
            elif not is_blank(first):
                # The row under the header may repeat it in another language.
                if line > head.line + 1:
                    raise changed_header(Place(head.name, line))
            elif (at := find(after)) is not None:
                tell(after[at], Place(head.name, line + at + 1))
                is_outside = True
                if row > start:
                    yield rows.slice(start, row)
        if not is_outside and len(rows):
            yield rows.slice(start, len(rows)) if start else rows


def _rows_from(row: int, rows: RowBatch, ahead: RowBatch | None, head: Head) -> list[list[str]]:
    """Give a row and the few after it as text. They may run into the next batch."""
    texts = rows.slice(row, min(row + 1 + LOOK_AHEAD, len(rows))).texts()
    if ahead and len(texts) <= LOOK_AHEAD:
        texts += ahead.slice(0, min(LOOK_AHEAD, len(ahead))).texts()
    return [cells[: len(head.headers)] for cells in texts]


def _edges(rows: RowBatch, head: Head) -> Array:
    """List the rows at which a table may end or go on: the last of each run of blank ones, and any header."""
    starts, ids = arrays.runs_of(rows.cells.column(head.id))
    counts, names = np.diff(starts, append=len(rows)), arrays.texts(ids)
    is_blank_id, is_header = (arrays.truths(pc.equal(names, text)) for text in ("", head.headers[head.id]))
    maybe = runs(starts[is_blank_id], counts[is_blank_id])
    if len(maybe):
        maybe = maybe[np.all([arrays.is_empty(column) for column in rows.cells.take(maybe).columns], axis=0)]
    return np.union1d(np.setdiff1d(maybe, maybe - 1), starts[is_header]).astype(np.int64)


@cache
def _pattern(some: tuple[str, ...]) -> str:
    """Make a pattern that finds any of some words however it is spaced, by which a column is searched at once."""
    return f"(?i){'|'.join('[ 　]*'.join(map(re.escape, word)) for word in some)}"


def _total_words() -> tuple[str, ...]:
    return (*words().totals, *words().total_affixes, *words().subtotal_endings)


def labels_among(
    cells: arrays.Arrow, some: tuple[str, ...], test: Callable[[str], bool]
) -> tuple[Array, list[str]]:
    """Find the rows of a column whose text has one of some words and passes a test, with those texts."""
    if not (arrays.is_text(cells.type) or pa.types.is_dictionary(cells.type)):
        return np.zeros(0, np.int64), []
    texts = arrays.texts(cells)
    worded = np.flatnonzero(arrays.truths(pc.match_substring_regex(texts, _pattern(some))))
    found = {
        row: text for row, text in zip(worded, texts.take(worded).to_pylist(), strict=True) if test(text)
    }
    return np.array(list(found), np.int64), list(found.values())


def totals_among(cells: arrays.Arrow) -> tuple[Array, list[str]]:
    return labels_among(cells, _total_words(), is_total)


def is_aside(rows: RowBatch, head: Head) -> Array:
    """Mark the rows of a sheet that are empty, or a total, a remark or a row of header."""
    aside = np.zeros(len(rows), bool)
    if not head.line:
        return aside
    ids, word = arrays.texts(rows.cells.column(head.id)), head.headers[head.id]
    worded = np.flatnonzero(
        arrays.truths(pc.match_substring_regex(ids, f"{_pattern(_total_words())}|^{re.escape(word)}$"))
    )
    aside[worded] = [is_total(text) or fold(text) == fold(word) for text in ids.take(worded).to_pylist()]
    maybe = np.flatnonzero(~arrays.truths(pc.ascii_is_alnum(pc.utf8_slice_codeunits(ids, 0, 1))))
    if len(maybe):
        some = rows.cells.take(maybe)
        filled = np.sum([~arrays.is_empty(column) for column in some.columns], axis=0)
        first = pc.utf8_lower(arrays.texts(some.column(0)))
        is_remark = np.any([arrays.truths(pc.starts_with(first, mark)) for mark in words().remarks], axis=0)
        aside[maybe] |= (filled == 0) | ((filled == 1) & is_remark)
    return aside


class OddRows:
    """The labels of rows that may have been misjudged: left out as subtotals, or billed though totals or withdrawn."""

    def __init__(self) -> None:
        self._left_out: list[str] = []
        self._kept: list[str] = []
        self._remarks: list[str] = []

    def add(self, rows: RowBatch, aside: Array, head: Head, read: Mapping[int, Kind]) -> None:
        """Look through a batch, of which some rows are `aside`. `read` gives the kind of each column that names a fact."""
        if len(self._left_out) < _MOST_NOTES and aside.any():
            ids = totals_among(rows.cells.column(head.id).take(np.flatnonzero(aside)))[1]
            self._left_out += filter(is_likely_total, ids)
        for place, header in enumerate(head.headers if len(self._kept + self._remarks) < _MOST_NOTES else ()):
            if is_memo(header) and place not in read:
                self._remarks += labels_among(rows.cells.column(place), words().withdrawals, withdraws)[1]
            elif place != head.id and read.get(place, kinds.TEXT) is kinds.TEXT:
                found, labels = totals_among(rows.cells.column(place))
                self._kept += compress(labels, ~aside[found]) if len(found) < len(rows) else ()

    @property
    def warnings(self) -> list[Text]:
        return [
            *taken_for_subtotals(self._left_out),
            *may_be_subtotals(self._kept),
            *memo_warnings(self._remarks),
        ]


class Notes:
    """The remarks of one file that may bear on every bill, by their lines, and the lines of its first and last data."""

    def __init__(self) -> None:
        self._rows: dict[int, list[str]] = {}
        self._data: list[int] = []

    def __bool__(self) -> bool:
        return bool(self._rows)

    def add(self, others: RowBatch, lines: Array, head: Head) -> None:
        """Keep the remarks among some rows that are no bill's."""
        filled = sum(arrays.truths(pc.not_equal(column, "")) for column in others.cells.columns)
        sparse = np.flatnonzero((filled > 0) & (filled < min(len(head.headers), 3)))[-_MOST_NOTES:]
        for line, row in zip(lines[sparse].tolist(), others.take(sparse).texts(), strict=True):
            if may_bear_on_readings(row):
                self._rows[line] = row

    def has_data(self, first: int, last: int) -> None:
        self._data = [min([first, *self._data]), max([last, *self._data])]

    def under(self, head: Head) -> Head:
        """Add the remarks to their file's header."""
        first, last = self._data or (0, 0)
        among = tuple(row for line, row in self._rows.items() if first < line < last)
        return evolve(head, notes=tuple(self._rows.values()), among=among)
