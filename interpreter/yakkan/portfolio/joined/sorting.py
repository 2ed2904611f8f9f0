"""The sorting of a joined table's rows by the bill that each belongs to, in runs that each fit in memory."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pyarrow as pa
from attrs import evolve

from yakkan.diagnostics import Place, Text
from yakkan.diagnostics.faults import placed
from yakkan.plan.program import Input
from yakkan.portfolio import arrays
from yakkan.portfolio.ids import Ids
from yakkan.portfolio.joined.layouts import FILE, Joined, JoinedRows, join_file
from yakkan.portfolio.own_rows import Notes, is_aside, own_rows
from yakkan.portfolio.sources import SAMPLE, Head, RowBatch, RowSource, end_to_end
from yakkan.portfolio.store import Store
from yakkan.tables.cells.slots import find_slots
from yakkan.tables.formats.caveats import Columns
from yakkan.tables.layout.headers import Wanted
from yakkan.tables.layout.other_tables import another_header, check_other_table
from yakkan.tables.sheet_table import about_file
from yakkan.values import kinds
from yakkan.values.columns.column import runs
from yakkan.values.columns.rationals import Array

_RUN_CELLS = 2_000_000
_LONGEST_ID = 32
_EXAMPLES = 3


def sample_of(source: RowSource) -> list[list[str]]:
    """Read a source's first rows as text."""
    return next((rows.texts() for rows in source.read(SAMPLE, None)), [])


class _SortedRun(NamedTuple):
    """Some rows sorted by bill, kept in the store. `first` and `last` are the numbers of the bills at its ends.

    `bills` fetches an index with a column for each bill that has rows here: its number, its first row and their
    count. Half-hours are kept without their ids, which would take half the room, and `ids` then fetches each bill's.
    """

    first: int
    last: int
    bills: Callable[[], Array]
    rows: Callable[[], RowBatch]
    ids: Callable[[], pa.Table] | None = None

    def within(self, start: int, end: int) -> Array:
        index = self.bills()
        return np.array(index[:, slice(*np.searchsorted(index[0], (start, end)))])

    def with_ids(self, rows: RowBatch, place: int, bills: Array, counts: Array) -> RowBatch:
        """Give back their ids to the rows of some bills."""
        if self.ids is None:
            return rows
        names = arrays.whole(self.ids().column(0).take(np.searchsorted(self.bills()[0], bills)))
        codes = np.arange(len(bills), dtype=np.int32).repeat(counts)
        return _with_column(rows, place, pa.DictionaryArray.from_arrays(codes, names, safe=False))


def _with_column(rows: RowBatch, place: int, cells: arrays.Arrow) -> RowBatch:
    return RowBatch(rows.cells.set_column(place, rows.cells.column_names[place], cells), rows.lines)


def _lost_zeros(strays: Sequence[str], ids: Ids) -> Text | None:
    """Say so if one of some ids that no bill has is a bill's but for its leading zeros, which a spreadsheet drops."""
    for stray in (stray for stray in strays if stray.isascii() and stray.isdigit()):
        bare = stray.lstrip("0") or "0"
        others = [bare.zfill(width) for width in range(len(bare), _LONGEST_ID + 1)]
        for at in np.flatnonzero(ids.rows_of(pa.array(others, pa.string())) >= 0)[:1].tolist():
            is_in_rows = len(others[at]) < len(stray)
            en, ja = Text("the rows", "行の表") if is_in_rows else Text("this table", "この表")
            return Text(
                f"The ids of {en} seem to have lost their leading zeros: the rows have {others[at]} for {stray}. "
                "Keep the column of ids as text in Excel.",
                f"{ja}の id は、先頭の 0 が落ちているようです（{stray} が、行の表では {others[at]}）。"
                "Excel では id の列を文字列にしてください。",
            )
    return None


class JoinedFiles:
    """The files of one fact that are read alike, with their rows sorted by bill once `sort` has run."""

    def __init__(self, wanted: Input, joined: Joined, sources: Sequence[RowSource]) -> None:
        self.joined, self._wanted, self._sources = joined, wanted, sources
        self._notes = [Notes() for _ in sources]
        self._runs: list[_SortedRun] = []
        self._others: dict[str, Text] = {}
        self._strays, self._examples = 0, dict[str, None]()
        self._lost_zeros: Text | None = None
        self._caveats = [warning for source in sources for warning in source.heeded(self._columns())]

    def _columns(self) -> Columns:
        """Give the columns that are read. Where the layout has no plan, any may be."""
        wanted, layout, headers = self._wanted, self.joined.layout, self.joined.heads[0].headers
        if layout is None:
            reading = next(iter(Wanted(wanted).numbers.values()), None)
            return dict.fromkeys(range(len(headers))) | dict.fromkeys(find_slots(headers), reading)
        read = {place: wanted.columns[name].kind if name else None for name, place, _ in layout.columns}
        across = dict.fromkeys(layout.slots, read[layout.slots[0]]) if layout.slots else {}
        return {place: kinds.MOMENT for _, place in layout.times} | read | across

    def sort(self, ids: Ids, store: Store, advance: Callable[[str, int, None], None]) -> None:
        """Read all the rows and store them in sorted runs. `advance` is told of the progress."""
        head = self.joined.heads[0]
        size = max(_RUN_CELLS // len(head.headers), 1) if store.folder else 2**40
        waiting: list[RowBatch] = []
        for number, source in enumerate(self._sources):
            for rows in self._own_rows(source, size):
                if waiting and (
                    sum(map(len, waiting)) + len(rows) > size or rows.cells.schema != waiting[0].cells.schema
                ):
                    self._add(end_to_end(waiting), head, ids, store)
                    waiting = []
                waiting.append(RowBatch(rows.cells, rows.line_numbers + number * FILE) if number else rows)
                advance(self.joined.fact, len(rows), None)
        if waiting:
            self._add(end_to_end(waiting), head, ids, store)
        if any(self._notes):
            self._heed_notes()

    def _own_rows(self, source: RowSource, size: int) -> Iterator[RowBatch]:
        """Read a file's rows, less those of any other table."""
        head, table = source.head, Wanted(self._wanted)

        def find(rows: Sequence[Sequence[str]]) -> int | None:
            return another_header(rows, head.headers, table) if self._wanted.columns else None

        def tell(row: Sequence[str], place: Place) -> None:
            with placed(None, table.name):
                for said in check_other_table(row, table, head.settings, place):
                    self._others.setdefault(head.name, about_file(Path(head.name).name, "", said))

        return own_rows(source.read(size, None), head, find, tell)

    def _heed_notes(self) -> None:
        """Plan the reading again, now that the remarks under the tables are known: one may give a unit."""
        files = [
            join_file(self._wanted, notes.under(source.head), sample_of(source))
            for source, notes in zip(self._sources, self._notes, strict=True)
        ]
        layout = files[0].layout if len({file.layout for file in files}) == 1 else None
        self.joined = evolve(self.joined, heads=tuple(file.heads[0] for file in files), layout=layout)

    def _add(self, rows: RowBatch, head: Head, ids: Ids, store: Store) -> None:
        starts, names = arrays.runs_of(rows.cells.column(head.id))
        counts, bills = np.diff(starts, append=len(rows)), ids.rows_of(names)
        if (strays := np.flatnonzero(bills < 0)).size:
            self._note(rows.take(runs(starts[strays], counts[strays])), head, ids)
            names = names.filter(bills >= 0)
            starts, counts, bills = (np.delete(array, strays) for array in (starts, counts, bills))
        if not len(bills):
            return
        if head.line:
            files, lines = np.divmod(rows.line_numbers[np.append(starts, starts + counts - 1)], FILE)
            for file in np.unique(files).tolist():
                self._notes[file].has_data(int(lines[files == file].min()), int(lines[files == file].max()))
        is_long = bool(head.line and self._wanted.columns and Wanted(self._wanted).is_half_hourly)
        if is_long:
            rows = _with_column(rows, head.id, pa.nulls(len(rows)))
        if not (bills[1:] > bills[:-1]).all():
            order = np.argsort(bills, kind="stable")
            rows, (bills, firsts) = (
                rows.take(runs(starts[order], counts[order])),
                np.unique(bills[order], return_index=True),
            )
            counts, names = np.add.reduceat(counts[order], firsts), names.take(order[firsts])
            starts = np.cumsum(counts) - counts
        index, its_ids = store.array(np.stack((bills, starts, counts))), pa.table({"id": names})
        self._runs.append(
            _SortedRun(
                bills[0], bills[-1], index, store.rows(rows), store.table(its_ids) if is_long else None
            )
        )

    def _note(self, strays: RowBatch, head: Head, ids: Ids) -> None:
        """Count the rows that belong to no bill, and keep the remarks among them that may bear on every bill."""
        files, lines = np.divmod(strays.line_numbers, FILE)
        for file in np.unique(files).tolist() if head.line else ():
            own = np.flatnonzero(files == file)
            self._notes[file].add(strays.take(own), lines[own], head)
        tops = np.array([other.line + len(other.subheaders) for other in self.joined.heads])
        strays = strays.take(np.flatnonzero(~is_aside(strays, head) & (lines > tops[files])))
        self._strays += len(strays)
        names = arrays.texts(strays.cells.column(head.id)).unique()[:_EXAMPLES].to_pylist()
        self._examples |= dict.fromkeys(name[:40] or '""' for name in names)
        self._lost_zeros = self._lost_zeros or _lost_zeros(names, ids)

    @property
    def warnings(self) -> list[Text]:
        fact, count, some = self.joined.fact, f"{self._strays:,}", ", ".join(list(self._examples)[:_EXAMPLES])
        text = Text(
            f"Rows of {fact} whose id is not among the bills were not used: {count}, such as those of {some}.",
            f"{self._wanted.in_japanese} のうち、id が一覧にない {count} 行 ({some} など) は使っていません。",
        )
        if lost := self._lost_zeros:
            text = Text(f"{text.en} {lost.en}", text.ja + lost.ja)
        found = [*self._caveats, *self.joined.warnings, *self._others.values()]
        return [*found, text] if self._strays else found

    def _overlapping(self, start: int, end: int) -> Iterator[tuple[_SortedRun, Array]]:
        for run in self._runs:
            if run.first < end and start <= run.last and (index := run.within(start, end)).size:
                yield run, index

    def counts(self, start: int, end: int) -> Array:
        """Count the rows of each bill from `start` until `end`."""
        counts = np.zeros(end - start, np.int64)
        for _, (bills, _, sizes) in self._overlapping(start, end):
            counts[bills - start] += sizes
        return counts

    def parts(self, start: int, end: int) -> Iterator[JoinedRows]:
        """Fetch the rows of the bills from `start` until `end`: in one part, unless the files' columns differ in type."""
        pieces: dict[str, list[tuple[RowBatch, Array, Array]]] = {}
        for run, (bills, starts, counts) in self._overlapping(start, end):
            rows = run.rows().slice(int(starts[0]), int(starts[-1] + counts[-1]))
            if len(rows) > counts.sum():
                rows = rows.take(runs(starts - starts[0], counts))
            rows = run.with_ids(rows, self.joined.heads[0].id, bills, counts)
            pieces.setdefault(str(rows.cells.schema), []).append((rows, bills - start, counts))
        for alike in pieces.values():
            rows = end_to_end([piece[0] for piece in alike])
            bills, counts = (np.concatenate([piece[n] for piece in alike]) for n in (1, 2))
            if (bills[1:] < bills[:-1]).any():
                order = np.argsort(bills, kind="stable")
                rows = rows.take(runs((np.cumsum(counts) - counts)[order], counts[order]))
            totals = np.zeros(end - start, np.int64)
            np.add.at(totals, bills, counts)
            yield JoinedRows(self.joined, rows, totals, totals > 0)


def joins_of(wanted: Input, sources: Sequence[RowSource]) -> list[JoinedFiles]:
    """Group a fact's files by the way in which they are read."""
    alike: dict[object, list[tuple[Joined, RowSource]]] = {}
    for source in sources:
        head, file = source.head, join_file(wanted, source.head, sample_of(source))
        alike.setdefault((head.headers, head.separator, file.layout, repr(head.settings)), []).append(
            (file, source)
        )
    return [
        JoinedFiles(wanted, evolve(files[0], heads=tuple(file.heads[0] for file in files)), its_sources)
        for files, its_sources in (zip(*pairs, strict=True) for pairs in alike.values())
    ]
