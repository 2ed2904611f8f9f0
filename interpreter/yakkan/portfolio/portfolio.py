"""A portfolio: a case's shared facts, a row for each bill, and the tables that are joined to those rows by id."""

import hashlib
import os
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from attrs import evolve

from yakkan.diagnostics import Language, Place, Text, did_you_mean, error
from yakkan.evaluate.naming import fact_named
from yakkan.evaluate.results import askable
from yakkan.explain.calculation import Calculation
from yakkan.files.file_systems import DISK
from yakkan.plan.program import Input
from yakkan.portfolio import arrays, encoding
from yakkan.portfolio.billing import Job
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.decoding import Decoder
from yakkan.portfolio.groups import MOST_WORK, TABLE_ROWS, cuts
from yakkan.portfolio.heading import RowsHeader, heading_of, note_files_named, unused_warnings
from yakkan.portfolio.ids import Ids
from yakkan.portfolio.joined.alone import Digest
from yakkan.portfolio.joined.named import names_files, work_of
from yakkan.portfolio.joined.sorting import JoinedFiles, joins_of, sample_of
from yakkan.portfolio.own_rows import Notes, OddRows, is_aside, own_rows
from yakkan.portfolio.sources import Head, RowBatch, RowSource, check_same_ids
from yakkan.portfolio.store import Store
from yakkan.portfolio.terms import Terms
from yakkan.portfolio.unusual_rows import UnusualRows, merged
from yakkan.tables.layout.other_tables import changed_header, header_over_numbers, not_this_table
from yakkan.tables.sheet_table import about_file
from yakkan.tables.words import fold
from yakkan.values import kinds
from yakkan.values.columns.grouping import is_rising
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Kind, ListOf, Number
from yakkan.values.numerals import narrow

BATCH = MOST_WORK // TABLE_ROWS
"""The most rows in a chunk."""

Progress: TypeAlias = Callable[[str | None, int, int | None], None]
"""A callback for progress. It takes the table being read, the rows done since the last call, and the total if it is known.

The table is "" for the rows themselves, and None once they are being billed.
"""

_BATCH_CELLS = 3_000_000
_MOST_CITED = 12
_NO_ROWS = np.zeros(0, np.int64)


def _digest(head: Head) -> str:
    if head.path is None:
        return ""
    with DISK.open(head.path) as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def is_named(word: str, wanted: Input) -> bool:
    """Whether a word is a fact's name, or one of its labels or its `headers`."""
    return narrow(word) == wanted.fact.name or fold(word) in map(
        fold, (*wanted.fact.label, *wanted.fact.headers)
    )


class Portfolio:
    """A portfolio that is ready to be billed a chunk at a time.

    Making one reads all the ids and dates, and sorts the joined tables. The rows are read again by `chunks`.
    `ignored` are the headers, or the names of facts, that are not to be read from the rows, and `own` those that may
    be the user's own columns.
    """

    processes: int | None = None
    """The number of processes that bill it on this machine, if one was asked for."""
    client: Any = None
    """The client of the Dask cluster that bills it, if one does."""
    months: range | None = None
    """The months that are billed, if its rows are sites."""
    _joins_more = False
    """Whether any table but those of `joins` is joined to its rows."""

    def __init__(
        self,
        terms: Terms,
        rows: Sequence[RowSource],
        tables: Mapping[str, Sequence[RowSource]],
        store: Store,
        ignored: Collection[str] = (),
        progress: Progress = lambda *_: None,
        *,
        own: Collection[str] = (),
    ) -> None:
        self._own, self._files = own, [rows, *tables.values()]
        self.terms, self.store, self.size, self._left_out = terms, store, 0, 0
        self._ignored, self._others, self._with_other_rows = ignored, dict[str, Text](), set[RowSource]()
        self.sources = [(source, self._heading(source, source.head)) for source in rows]
        self._caveats = [
            warning
            for source, heading in self.sources
            for warning in source.heeded(heading.kinds(terms.inputs))
        ]
        note_files_named(rows, terms.inputs)
        self.joins: list[JoinedFiles] = []
        self._odd_rows = OddRows()
        self._unusual: tuple[UnusualRows, ...] = ()
        for word, sources in tables.items():
            check_same_ids(rows, sources)
            note_files_named(sources, terms.inputs[name := self._joined_fact(word)].columns)
            if fold(name) not in map(fold, ignored):
                self.joins += self._joins_of(name, sources)
        is_dated = any(name in heading.facts for name in terms.pickers for _, heading in self.sources)
        if not is_dated and not (self.months and terms.pickers):
            terms.of(None)
        self._ids, self.id_type = Ids(store), pa.string()
        self._survey(progress)
        for join in self.joins:
            join.sort(self._ids, store, progress)

    @property
    def bills(self) -> int:
        """The number of its bills."""
        return self.size

    @property
    def given_facts(self) -> list[str]:
        """The facts that its files give."""
        in_rows = (name for _, heading in self.sources for name in heading.facts)
        return [*in_rows, *(join.joined.fact for join in self.joins)]

    def digests(self) -> list[tuple[str, str]]:
        """Return the path and the SHA-256 of each of its files. A table of many goes by their folder and the digest of their digests."""
        found: list[tuple[str, str]] = []
        for sources in self._files:
            digests = {str(one.head.path): _digest(one.head) for one in sources if one.head.path}
            if len(digests) > _MOST_CITED:
                folder = os.path.commonpath(list(map(os.path.abspath, digests)))
                digests = {folder: hashlib.sha256("".join(digests.values()).encode()).hexdigest()}
            found += digests.items()
        return found

    def _not_facts(self, head: Head) -> list[str]:
        """List the headers, or the names of facts, that are not to be read as facts from a file of rows."""
        return list(self._ignored)

    def _joins_of(self, name: str, sources: Sequence[RowSource]) -> list[JoinedFiles]:
        return joins_of(self.terms.inputs[name], sources)

    def _heading(self, source: RowSource, head: Head) -> RowsHeader:
        return heading_of(
            head, sample_of(source) if head.line else (), self.terms.inputs, self._not_facts(head), self._own
        )

    def _joined_fact(self, word: str) -> str:
        inputs = self.terms.inputs
        wanted = {
            name: fact for name, fact in inputs.items() if fact.columns or isinstance(fact.kind, ListOf)
        }
        names = [name for name in wanted if narrow(word) == name] or [
            name for name, fact in wanted.items() if is_named(word, fact)
        ]
        if not names and narrow(word) in ("months", "reading_days"):
            raise error(
                "missing-option", f"the table {word} needs --months", f"{word} の表には --months が必要です"
            )
        if len(names) != 1:
            hint = Text("Give it as a column of the rows.", "行の表の列として指定してください。")
            raise error(
                "unknown-table",
                f"the tariff has no table or list named {word}",
                f"この約款に {word} という表やリストはありません",
                hint=hint if word in inputs else did_you_mean(word, wanted),
            )
        return names[0]

    def batch_size(self, heading: RowsHeader) -> int:
        return max(min(BATCH, _BATCH_CELLS // len(heading.head.headers)), 1)

    def _batches(
        self,
        source: RowSource,
        heading: RowsHeader,
        wanted: Sequence[int] | None = None,
        notes: Notes | None = None,
    ) -> Iterator[RowBatch]:
        """Read a file's rows of bills. The survey, which takes `notes`, finds out whether it has any other rows."""
        head, batches = source.head, source.read(self.batch_size(heading), wanted)
        if not head.line or (notes is None and source not in self._with_other_rows):
            yield from filter(len, batches)
            return
        for rows in self._without_other_tables(source, heading, batches):
            aside = is_aside(rows, head)
            if notes is not None:
                self._odd_rows.add(rows, aside, heading.head, heading.kinds(self.terms.inputs))
            if notes is not None and aside.any():
                others = rows.take(np.flatnonzero(aside))
                notes.add(others, others.line_numbers, head)
                self._left_out += sum(map(any, others.texts()))
            aside[0] |= rows.lines[0] <= head.line + len(heading.head.subheaders)
            if aside.any():
                self._with_other_rows.add(source)
                rows = rows.take(np.flatnonzero(~aside))
            if len(rows):
                if notes is not None:
                    notes.has_data(int(rows.lines[0]), int(rows.lines[-1]))
                yield rows

    def _without_other_tables(
        self, source: RowSource, heading: RowsHeader, batches: Iterator[RowBatch]
    ) -> Iterator[RowBatch]:
        head, read = source.head, heading.kinds(self.terms.inputs)
        numbers = [place for place, kind in read.items() if isinstance(kind, Number)]

        def tell(row: Sequence[str], place: Place) -> None:
            if fold(head.headers[head.id]) in map(fold, row):
                raise changed_header(place)
            self._with_other_rows.add(source)
            self._others.setdefault(
                head.name, about_file(Path(head.name).name, "", not_this_table(row, place))
            )

        return own_rows(
            batches, head, partial(header_over_numbers, header=head.headers, numbers=numbers), tell
        )

    def _survey(self, progress: Progress) -> None:
        """Count the rows, index their ids, pick a version of the tariff for each of their dates, and heed the remarks."""
        decoder, types = Decoder(), set()
        is_indexed = bool(self.joins) or self._joins_more or not self._has_rising_ids()
        for number, (source, heading) in enumerate(self.sources):
            pickers = (heading.facts[name] for name in self.terms.pickers if name in heading.facts)
            places = (heading.head.id, *(place for picker in pickers for place in picker.places))
            for rows in self._batches(source, heading, places, notes := Notes()):
                ids = rows.cells.column(heading.head.id)
                types.add(pa.string() if pa.types.is_dictionary(ids.type) else ids.type)
                if is_indexed:
                    self._ids.add(ids)
                self._pick_versions(heading, rows, decoder)
                self.size += len(rows)
                progress("", len(rows), None)
            if notes:
                self.sources[number] = source, self._heading(source, notes.under(source.head))
        self.id_type = types.pop() if len(types) == 1 else pa.string()
        if is_indexed:
            self._ids.close()

    def _pick_versions(self, heading: RowsHeader, rows: RowBatch, decoder: Decoder) -> None:
        Chunk(heading, rows, (), _NO_ROWS).versions(self.terms, decoder)

    def _has_rising_ids(self) -> bool:
        """Whether the ids are numbers in order, which need no index to show that none is repeated."""
        last = None
        for source, heading in self.sources:
            for rows in () if heading.head.line else source.read(BATCH, (heading.head.id,)):
                ids = rows.cells.column(heading.head.id)
                if not pa.types.is_integer(ids.type) or ids.null_count:
                    return False
                numbers = arrays.numbers(ids)
                if not is_rising(numbers) or (last is not None and numbers[0] <= last):
                    return False
                last = int(numbers[-1])
        return not any(heading.head.line for _, heading in self.sources)

    def note(self, unusual: Sequence[UnusualRows]) -> None:
        """Add to its `warnings` the rows of a chunk that were billed on facts that are not usual."""
        self._unusual = merged((*self._unusual, *unusual))

    @property
    def warnings(self) -> list[Text]:
        joined = (text for join in self.joins for text in join.warnings)
        own = (*(text for _, heading in self.sources for text in heading.warnings), *self._others.values())
        found = list(dict.fromkeys((*self.terms.warnings, *self._caveats, *own, *joined)))
        found += [rows.warning for rows in self._unusual if rows.words not in found]
        found += unused_warnings([heading for _, heading in self.sources], self.terms.inputs)
        found += self._odd_rows.warnings
        if count := self._left_out:
            found.append(
                Text(
                    f"Rows of totals, remarks or headers were left out: {count:,}",
                    f"合計、注記または見出しの {count:,} 行は除きました",
                )
            )
        return found

    def that_apply(self, warnings: Sequence[Text]) -> list[Text]:
        """Keep those of a shared case's warnings that apply to these rows."""
        return list(warnings)

    def job(self, names: Sequence[str], ledger: bool, language: Language) -> Job:
        """Make the job that calculates some results, by default the case's, and perhaps the ledger of the first."""
        sample, results = self.terms.any(), dict[str, Kind | None]()
        for word in names or [sample.result_name]:
            definition = askable(sample.program, narrow(word))
            is_plain = definition.table is None and encoding.is_plain(definition.kind)
            results[definition.name] = definition.kind if is_plain else None
        name, kind = next(iter(results.items()))
        if ledger and not (kind and kinds.is_money(kind)):
            raise error(
                "not-money",
                f"{name} is not one amount of money, so it has no ledger",
                f"{fact_named(sample.program, name).ja} は単一の金額ではないため、内訳はありません",
                hint=Text(
                    "The ledger is that of the first result named.",
                    "内訳は、最初に指定した計算結果について作ります。",
                ),
            )
        return Job(self.terms, results, ledger, language)

    def repeats(self, start: int, end: int) -> Array:
        """Return the rows from `start` to `end` whose id is repeated, counted from `start`."""
        repeats = self._ids.repeats
        return np.asarray(repeats[slice(*np.searchsorted(repeats, (start, end)))] - start)

    def _chunk(self, heading: RowsHeader, rows: RowBatch, start: int) -> Chunk:
        end = start + len(rows)
        parts = tuple(part for join in self.joins for part in join.parts(start, end))
        return Chunk(heading, rows, parts, self.repeats(start, end))

    def _numbered(self) -> Iterator[tuple[RowsHeader, RowBatch, int]]:
        start = 0
        for source, heading in self.sources:
            for rows in self._batches(source, heading):
                yield heading, rows, start
                start += len(rows)

    def chunks(self) -> Iterator[Chunk]:
        for heading, rows, start in self._numbered():
            for low, high in self._cuts(self._work(heading, rows, start)):
                yield self._chunk(heading, rows.slice(low, high), start + low)

    def _work(self, heading: RowsHeader, rows: RowBatch, start: int) -> Array:
        """Reckon the work of each of some rows, with their joined tables."""
        work = np.full(len(rows), TABLE_ROWS)
        for join in self.joins:
            # Wide rows, and those of text, take more memory.
            head = join.joined.heads[0]
            work += (
                join.counts(start, start + len(rows))
                * max(len(head.headers) // 3, 1)
                * (2 if head.line else 1)
            )
        work += self._work_of_files(heading, rows)
        return work

    def _work_of_files(self, heading: RowsHeader, rows: RowBatch) -> Array:
        """Reckon the work of the files of half-hours that each of some rows names."""
        work = np.zeros(len(rows), np.int64)
        for name, given in heading.facts.items():
            if (wanted := self.terms.inputs[name]).columns and names_files(
                wanted, cells := given.cells(rows)
            ):
                work += work_of(cells, Path(heading.head.name).parent)
        return work

    def _cuts(self, work: Array) -> Iterator[tuple[int, int]]:
        """Cut rows into chunks by their work."""
        # Rows that are in memory already cost nothing to hold, and more of them make better groups.
        return cuts(work, MOST_WORK if self.store.folder else 8 * MOST_WORK)

    def _read_alone(self, chunk: Chunk, digest: Digest) -> Calculation:
        return chunk.calculation(0, self.terms, digest)

    def _read_bills(self, chunk: Chunk, months: Sequence[str], digest: Digest) -> Iterator[Calculation]:
        """Read a chunk's one row, for some months if it is a site."""
        yield self._read_alone(chunk, digest)

    def calculations(self, bills: Iterable[Sequence[str]]) -> Iterator[Calculation]:
        """Read some bills as cases of their own. Each is an id, with a month in a run, and they are in the order of the rows."""
        digests: dict[Path | None, str] = {}

        def digest(head: Head) -> str:
            return digests.get(head.path) or digests.setdefault(head.path, _digest(head))

        every = (
            (own, heading, rows, start, row)
            for heading, rows, start in self._numbered()
            for row, own in enumerate(arrays.texts(rows.cells.column(heading.head.id)).to_pylist())
        )
        for sought, found in groupby(bills, lambda bill: bill[0]):
            _, heading, rows, start, row = next(one for one in every if one[0] == sought)
            chunk = self._chunk(heading, rows.slice(row, row + 1), start + row).unfolded(self.terms)
            yield from self._read_bills(chunk, [month for _, *months in found for month in months], digest)

    def calculation(self, sought: str) -> Calculation:
        """Find the row with an id, and read it as a case of its own."""
        some: list[str] = []
        for heading, rows, start in self._numbered():
            ids = arrays.texts(rows.cells.column(heading.head.id))
            some = some or ids[:1000].to_pylist()
            if (row := pc.index(ids, sought.strip()).as_py()) >= 0:
                chunk = self._chunk(heading, rows.slice(row, row + 1), start + row).unfolded(self.terms)
                found = self._read_alone(chunk, _digest)
                label = Text(*(" · ".join(filter(None, (own, sought))) for own in found.label))
                unused = unused_warnings([heading], self.terms.inputs)
                return evolve(found, label=label, warnings=(*found.warnings, *heading.warnings, *unused))
        place = Place(self.sources[0][1].head.name)
        raise error(
            "unknown-id",
            f"no row has the id {sought}",
            f"id が {sought} の行はありません",
            place,
            did_you_mean(sought, some),
        )
