"""The reading of a joined table in whole columns, for many bills at once, where its file has a `LongLayout`."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from yakkan.evaluate import per_row
from yakkan.evaluate.reasons import NOT_GIVEN
from yakkan.model.ids import DefinitionId, rows_of
from yakkan.plan.program import Input
from yakkan.portfolio import arrays
from yakkan.portfolio.decoding import DOUBTFUL, ColumnSpelling, Decoder, doubts
from yakkan.portfolio.joined.layouts import JoinedRows, LongLayout, NamedRows
from yakkan.portfolio.own_rows import labels_among, totals_among
from yakkan.tables.assembly import key_default
from yakkan.tables.cells import dates
from yakkan.tables.layout.headers import (
    START,
    Wanted,
)
from yakkan.tables.layout.interval_times import HALF_HOUR
from yakkan.tables.layout.running_totals import USE, judge_totals
from yakkan.tables.layout.starts_or_ends import judge_times
from yakkan.tables.layout.unread_columns import withdraws
from yakkan.tables.sheet_table import describes_slots
from yakkan.tables.words import words
from yakkan.values import kinds
from yakkan.values.calendar import DAY, FIRST_DAY, LAST_DAY, time_text
from yakkan.values.columns import operations
from yakkan.values.columns.column import Column, Lists, as_array, every, offsets_of, owners
from yakkan.values.columns.grouping import composite, is_rising
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import ListOf


class Decoded(NamedTuple):
    """The columns of a fact for some bills, by definition. They are valid only if no bill is `doubtful`."""

    columns: dict[DefinitionId, Column]
    doubtful: Array


def decoded(wanted: Input, part: JoinedRows, bills: Array, decoder: Decoder) -> Decoded:
    """Read the fact for some bills in whole columns."""
    if isinstance(part, NamedRows):
        files, each = np.unique(part.files[bills], return_inverse=True)
        columns, doubtful = decoded(wanted, part.by_file, files, decoder)
        which = every(len(each)) if is_rising(each) else each
        return Decoded({id: column.take(which) for id, column in columns.items()}, doubtful[each])
    layout, counts = part.joined.layout, part.counts[bills]
    if layout is None:
        return Decoded({}, np.ones(len(counts), bool))
    doubtful, cells = np.zeros(len(counts), bool), part.cells(bills)
    if part.joined.heads[0].separator and (surplus := cells.columns[-1]).null_count < len(cells):
        doubtful[owners(counts)[arrays.truths(surplus.is_valid())]] = True
    for place, unit in layout.units:
        doubtful[owners(counts)[arrays.truths(pc.not_equal(arrays.texts(cells.column(place)), unit))]] = True
    for status in layout.statuses:
        codes, distinct = arrays.coded(cells.column(status.place))
        if any(verdicts := [status.verdict(text) for text in arrays.texts(distinct).to_pylist()]):
            doubtful[owners(counts)[np.array(verdicts, bool)[codes]]] = True
    if isinstance(wanted.kind, ListOf) and not wanted.columns:
        ((_, place, notation),) = layout.columns
        lists = decoder.lists(
            counts, cells.column(place), ColumnSpelling(wanted, notation).of(wanted.kind.of)
        )
        return Decoded(
            {DefinitionId(wanted.fact.name): Column(lists.data)}, doubtful | doubts(lists, len(counts))
        )
    if not {name for name, _, _ in layout.columns} <= wanted.columns.keys():
        return Decoded({}, np.ones(len(counts), bool))
    for place in layout.labels:
        codes, distinct = arrays.coded(cells.column(place))
        doubtful[owners(counts)[np.isin(codes, _describing(arrays.texts(distinct), wanted))]] = True
    if layout.slots:
        cells, counts = _made_long(cells, layout), counts * len(layout.slots)
    return _JoinedTable(wanted, cells, counts, layout, decoder, doubtful).decoded()


def decoded_where_given(wanted: Input, part: JoinedRows, bills: Array, decoder: Decoder) -> Decoded:
    """Read the fact for some bills, of which at least one has rows here. For the others it is not given."""
    if (given := part.given[bills]).all():
        return decoded(wanted, part, bills, decoder)
    found, doubtful = decoded(wanted, part, bills[given], decoder), np.zeros(len(bills), bool)
    doubtful[given], columns = found.doubtful, {}
    for id, column in found.columns.items():
        lists, counts = column.data.spread(len(found.doubtful)), part.sizes[bills] * given
        fault = None if id.column else np.where(given, 0, NOT_GIVEN.fault or 0)
        columns[id] = Column(Lists.of(counts, lists.items), fault)
    return Decoded(columns, doubtful)


def _describing(labels: arrays.Arrow, wanted: Input) -> list[int]:
    """Find the labels that may describe a day's slots. One that is all figures does not."""
    worded, table = (
        np.flatnonzero(arrays.truths(pc.match_substring_regex(labels, "[^-0-9.,]"))),
        Wanted(wanted),
    )
    pairs = zip(worded.tolist(), labels.take(worded).to_pylist(), strict=True)
    return [number for number, label in pairs if describes_slots(label, table)]


def _made_long(days: pa.Table, layout: LongLayout) -> pa.Table:
    """Turn rows that are each a day into a row for each half-hour. Only the columns that are read are filled."""
    count, width = len(days), len(layout.slots)
    readings = [arrays.whole(days.column(place)) for place in layout.slots]
    if len({column.type for column in readings}) > 1 or pa.types.is_dictionary(readings[0].type):
        readings = list(map(arrays.texts, readings))
    codes, distinct = arrays.coded(pa.concat_arrays(readings))
    columns = {
        layout.slots[0]: (codes.reshape(width, count).T.ravel(), distinct),
        layout.slots[1]: (
            np.tile(np.arange(width), count),
            pa.array(map(time_text, range(0, DAY, HALF_HOUR))),
        ),
    }
    for place in layout.places - columns.keys():
        codes, distinct = arrays.coded(days.column(place))
        columns[place] = codes.repeat(width), distinct
    filled = {place: pa.DictionaryArray.from_arrays(*pair, safe=False) for place, pair in columns.items()}
    empty = pa.nulls(count * width)
    return pa.table([filled.get(place, empty) for place in range(days.num_columns)], days.column_names)


class _JoinedTable:
    """The state of one table while it is read in whole columns.

    If every bill has the same keys, as with a month's half-hours, the keys are read once and shared.
    """

    def __init__(
        self,
        wanted: Input,
        cells: pa.Table,
        counts: Array,
        layout: LongLayout,
        decoder: Decoder,
        doubtful: Array,
    ) -> None:
        self.wanted, self.layout, self.decoder, self.doubtful = wanted, layout, decoder, doubtful
        self.cells, self.counts, self.size = cells, counts, len(cells)
        self.is_half_hourly = Wanted(wanted).is_half_hourly
        keyed = [place for name, place, _ in layout.columns if name in wanted.key]
        keyed += [place for _, place in layout.times]
        width = int(self.counts[0])
        self.is_shared = bool((self.counts == width).all()) and all(
            cells.column(place)[width:].equals(cells.column(place)[: self.size - width]) for place in keyed
        )
        self.key_counts = self.counts[:1] if self.is_shared else self.counts
        self.key_size = int(self.key_counts.sum())

    def _doubt(self, rows: Array, counts: Array) -> None:
        """Mark as doubtful the bills that own some rows. If the rows are shared, that is all of them."""
        if rows.any():
            self.doubtful[owners(counts)[rows] if counts is self.counts else slice(None)] = True

    def _read(self, place: int, spelling: ColumnSpelling, is_key: bool) -> Column:
        size, counts = (self.key_size, self.key_counts) if is_key else (self.size, self.counts)
        column = self.decoder.column(self.cells.column(place)[:size], spelling) if size else Column(None)
        if column.fault is not None:
            fault = as_array(column.fault, size)
            self._doubt(fault != 0 if is_key else fault == DOUBTFUL, counts)
        return column

    def decoded(self) -> Decoded:
        wanted, name = self.wanted, self.wanted.fact.name
        columns = {
            column: self._read(
                place,
                ColumnSpelling(wanted.columns[column], notation, self.is_half_hourly),
                column in wanted.key,
            )
            for column, place, notation in self.layout.columns
        }
        if not self.is_half_hourly:
            self._doubt_asides(list(columns.values()))
        elif self.size:
            columns[START] = Column(self._starts())
            for place in (place for column, place, _ in self.layout.columns if column in wanted.key):
                self._doubt_labels(self.cells.column(place)[: self.key_size], self.key_counts)
        for column in set(wanted.key) - columns.keys():
            columns[column] = Column(key_default(wanted.columns[column]))
        if self.doubtful.any():
            return Decoded({}, self.doubtful)
        if wanted.key and self.size:
            columns = self._in_order(columns)
            self._doubt_totals(columns)
        shared = {*wanted.key, *(wanted.columns.keys() - columns.keys())}
        sources = {
            DefinitionId(name, column): Column(
                Lists.of(self.key_counts if column in shared else self.counts, columns.get(column, NOT_GIVEN))
            )
            for column in wanted.columns
        }
        return Decoded(sources | {rows_of(name): Column(per_row.places(self.key_counts))}, self.doubtful)

    def _doubt_asides(self, columns: list[Column]) -> None:
        """Mark as doubtful the bills with a row that is empty, that may be a total, or that a remark withdraws."""
        if columns and not self.wanted.key and all(column.fault is not None for column in columns):
            self._doubt(np.all([as_array(c.fault, self.size) != 0 for c in columns], axis=0), self.counts)
        read = {place for _, place, _ in self.layout.columns}
        for place, cells in enumerate(self.cells.columns):
            self._doubt_labels(cells, self.counts, place not in read)

    def _doubt_labels(self, cells: arrays.Arrow, counts: Array, is_remark: bool = False) -> None:
        if arrays.is_text(cells.type) or pa.types.is_dictionary(cells.type):
            codes, distinct = arrays.coded(cells)
            withdrawn = (
                labels_among(distinct, words().withdrawals, withdraws)[0] if is_remark else np.zeros(0)
            )
            self._doubt(np.isin(codes, np.append(totals_among(distinct)[0], withdrawn)), counts)

    def _doubt_totals(self, columns: Mapping[str, Column]) -> None:
        """Mark as doubtful the bills with a series that may be a running total. The rows are in the order of their key."""
        if not self.layout.series:
            return
        rows, counts, bills = None, self.counts, np.arange(len(self.counts))
        if others := [columns[name].data for name in self.wanted.key if name != START]:
            codes = composite([owners(self.key_counts), *others], self.key_size)
            order, counts = (
                np.lexsort([as_array(columns[START].data, self.key_size), codes]),
                np.unique(codes, return_counts=True)[1],
            )
            rows = np.add.outer(np.arange(0, self.size, self.key_size), order).ravel()
            counts = np.tile(counts, self.size // self.key_size)
            bills = owners(self.counts)[rows[offsets_of(counts)[:-1]]]
        for name, _, notation in (
            column for column in self.layout.columns if column[0] in self.layout.series
        ):
            column, sizes = columns[name] if rows is None else columns[name].take(rows), counts
            if column.fault is not None:
                filled = np.flatnonzero(as_array(column.fault, self.size) == 0)
                column, sizes = (
                    column.take(filled),
                    np.bincount(owners(counts)[filled], minlength=len(counts)),
                )
            self.doubtful[bills[judge_totals(column.data, sizes, notation.scale) != USE]] = True

    def _starts(self) -> Array:
        """Read the start of each half-hour. A bill is doubtful if its times are unclear, or may be of another step."""
        times, counts = dict(self.layout.times), self.key_counts
        (role,) = times.keys() - {"date"}
        days, minutes = self._days_and_minutes(times, role)
        if self.doubtful.any():
            return days
        self._doubt((minutes < 0) | (minutes > DAY - (role == "slot")), counts)
        self._doubt((days <= FIRST_DAY) | (days >= LAST_DAY - 2), counts)
        if self.layout.slots:
            # The header was judged once, when the layout was planned.
            return np.asarray(days * DAY + minutes + self.layout.shift)
        hours = minutes // 60
        rest = minutes - hours * 60
        self._doubt((rest != 0) & (rest != HALF_HOUR), counts)
        filled = np.flatnonzero(counts)
        firsts, sizes = offsets_of(counts)[filled], counts[filled]
        judged = judge_times(
            days, minutes, firsts, HALF_HOUR, {"slot": "start", "time": None}.get(role, role)
        )
        if role == "slot":
            # Numbers that stop short of a day's last hour may count hours.
            may_be_hourly = np.maximum.reduceat(hours, firsts) < 23
        else:
            may_be_hourly = (sizes > 2) & (np.add.reduceat(rest != 0, firsts, dtype=np.int64) % sizes == 0)
        is_odd = may_be_hourly | judged.is_unsure | (judged.wraps >= 0)
        self.doubtful[filled[is_odd] if counts is self.counts else slice(None) if is_odd.any() else []] = True
        return judged.starts + self.layout.shift

    def _days_and_minutes(self, times: Mapping[str, int], role: str) -> tuple[Array, Array]:
        """Read each row's day and its time of day, as the file writes them: 24:00 is not 0:00 of the next day."""
        spelling, size = ColumnSpelling(self.wanted.columns[START], self.layout.notation), self.key_size
        wanted = {"date": kinds.DATE, role: kinds.PLAIN if role == "slot" else kinds.TIME}
        read = {
            name: self._read(place, spelling.of(wanted[name] if "date" in times else kinds.MOMENT), True).data
            for name, place in times.items()
        }
        if self.doubtful.any():
            return np.zeros(size, np.int64), np.zeros(size, np.int64)
        if role == "slot":
            try:
                read[role] = (operations.whole(read[role]) - 1) * HALF_HOUR
            except operations.Undefined:
                read[role] = -1
        if "date" in times:
            return as_array(read["date"], size), as_array(read[role], size)
        moments, cells = as_array(read[role], size), self.cells.column(times[role])[:size]
        days = moments // DAY
        if not pa.types.is_timestamp(cells.type):
            midnights = np.flatnonzero(moments == days * DAY)
            codes, texts = arrays.coded(arrays.texts(cells.take(midnights)))
            stamps = [dates.read_stamp(text, spelling.notation.date_order) for text in texts.to_pylist()]
            days[midnights] -= np.array([bool(s and s.clock == dates.Clock(DAY)) for s in stamps], bool)[
                codes
            ]
        return days, moments - days * DAY

    def _in_order(self, columns: dict[str, Column]) -> dict[str, Column]:
        """Sort the columns as `assemble` sorts a table. A bill that has a key twice is doubtful."""
        key, size, bills = self.wanted.key, self.key_size, owners(self.key_counts)
        codes = composite([bills, *(columns[name].data for name in key)], size)
        if is_rising(codes):
            return columns
        order = np.argsort(codes, kind="stable")
        is_repeat = np.zeros(size, bool)
        is_repeat[order[1:]] = np.diff(codes[order]) == 0
        self._doubt(is_repeat, self.key_counts)
        if not kinds.is_ordered(self.wanted.columns[key[0]].kind):
            return columns
        order = np.argsort(composite([bills, columns[key[0]].data], size), kind="stable")
        of_all = np.add.outer(np.arange(0, self.size, size), order).ravel()
        return {name: column.take(order if name in key else of_all) for name, column in columns.items()}
