"""A chunk of a portfolio, and the reading of one of its rows as a case of its own."""

from collections.abc import Iterable, Mapping
from functools import reduce
from operator import or_
from pathlib import Path
from typing import Any, Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from attrs import evolve, field, frozen

from yakkan.cases.fact_reader import FactReader
from yakkan.diagnostics import Faults, Place, Text, error, given_twice
from yakkan.diagnostics.faults import placed
from yakkan.evaluate.row_facts import shared_names
from yakkan.explain.calculation import Calculation, standing_warnings
from yakkan.plan.program import Input
from yakkan.portfolio import arrays
from yakkan.portfolio.decoding import Decoder, doubts
from yakkan.portfolio.heading import RowsHeader
from yakkan.portfolio.joined.alone import Digest, check_length, read_alone
from yakkan.portfolio.joined.layouts import FILE, Joined, JoinedRows, NamedRows, join_file
from yakkan.portfolio.joined.named import named_parts, names_files
from yakkan.portfolio.sources import Head, RowBatch, usual
from yakkan.portfolio.terms import Terms
from yakkan.run.calculation import file_warnings
from yakkan.tables.cells.scalars import Written
from yakkan.tables.layout.headers import Wanted
from yakkan.values.columns.column import Column, as_array, take
from yakkan.values.columns.grouping import composite, distinct
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Facts, GivenTable

_RECENT = 4


@frozen(eq=False)
class Chunk:
    """A chunk: consecutive rows of a portfolio, which are billed in one process.

    `parts` are the rows of the joined tables that belong to them. `repeats` are the rows whose id another row has too.
    """

    heading: RowsHeader
    rows: RowBatch
    parts: tuple[JoinedRows, ...]
    repeats: Array
    named: dict[object, tuple[NamedRows, ...]] = field(factory=dict, kw_only=True)
    """The files that each column names, once they have been read in whole columns. Every tariff uses the same."""
    recent: dict[object, GivenTable] = field(factory=dict, kw_only=True)
    """The last few tables that were read from the files in a cell, which the next rows are likely to name too."""

    def head(self, row: int) -> Head:
        """Return the header of the file that a row came from."""
        return self.heading.head

    def place(self, row: int) -> Place:
        return Place(self.head(row).name, int(self.rows.lines[row]) % FILE)

    def renamed(self, names: Mapping[str, str]) -> Self:
        """Keep only the facts that `names` lists, each under the name that it gives."""
        facts = {names[name]: given for name, given in self.heading.facts.items() if name in names}
        kept = [part for part in self.parts if part.joined.fact in names]
        parts = tuple(evolve(part, joined=evolve(part.joined, fact=names[part.joined.fact])) for part in kept)
        return evolve(self, heading=evolve(self.heading, facts=facts), parts=parts)

    def unfolded(self, terms: Terms) -> Self:
        """Turn each column whose cells are tables (lists of structs) into a joined table."""
        parts, facts = [*self.parts], dict(self.heading.facts)
        for name, given in self.heading.facts.items():
            cells, wanted = given.cells(self.rows), terms.inputs[name]
            if wanted.columns and arrays.is_list(cells.type):
                parts.append(self._part_in(cells, wanted))
                del facts[name]
        return evolve(self, heading=evolve(self.heading, facts=facts), parts=tuple(parts))

    def with_files_read(self, terms: Terms) -> Self:
        """Add as joined tables the files of half-hours that the cells name, as far as they can be read in whole columns."""
        parts, folder = [*self.parts], Path(self.heading.head.name).parent
        for name, given in self.heading.facts.items():
            if (wanted := terms.inputs[name]).columns and names_files(
                wanted, cells := given.cells(self.rows)
            ):
                if (key := (name, given.places)) not in self.named:
                    self.named[key] = tuple(named_parts(wanted, cells, folder))
                parts += self.named[key]
        return evolve(self, parts=tuple(parts))

    def _part_in(self, cells: arrays.Arrow, wanted: Input) -> JoinedRows:
        name, items = wanted.fact.name, pc.list_flatten(cells)
        counts, given = (
            arrays.numbers(pc.list_value_length(cells)).astype(np.int64),
            arrays.truths(cells.is_valid()),
        )
        fields = [field.name for field in items.type] if pa.types.is_struct(items.type) else []
        if len(items) and not fields:
            raise error(
                "not-a-table",
                f"{name} is a table, so its cells are lists of structs",
                f"{name} は表なので、セルは構造体のリストにします",
                self.heading.head.place,
            )
        head = Head(f"{self.heading.head.name}.{name}", ("", *fields), 0)
        columns = [pa.nulls(len(items)), *(items.flatten() if fields else ())]
        rows = RowBatch(usual(pa.table(columns, head.headers)), range(1, len(items) + 1))
        sample = rows.slice(0, min(len(rows), 3)).texts()
        joined = join_file(wanted, head, sample) if sample else Joined(name, (head,), None)
        return JoinedRows(joined, rows, counts, given)

    def versions(self, terms: Terms, decoder: Decoder) -> Array | int:
        """Return each row's place in `terms.calculations`, or -1 where its dates are refused."""
        size, heading = len(self.rows), self.heading
        columns = {
            name: decoder.column(heading.facts[name].cells(self.rows), heading.spelling(terms.inputs[name]))
            for name in terms.pickers
            if name in heading.facts
        }
        if not columns:
            return terms.number(None)
        firsts, each = distinct(
            composite([part for one in columns.values() for part in (one.data, one.fault)], size)
        )
        faults = {
            name: as_array(0 if one.fault is None else one.fault, size) for name, one in columns.items()
        }

        def number(row: int) -> int:
            for name, column in columns.items():
                if (fault := faults[name][row]) >= 0:
                    return -1 if fault else terms.number((name, take(column.data, row)))
            return terms.number(None)

        numbers = [number(row) for row in firsts.tolist()]
        return numbers[0] if len(set(numbers)) == 1 else np.array(numbers)[each]

    def odd_rows(self) -> Array:
        """Mark the rows that have no id, or that of another row, or more cells than the header."""
        head, cells = self.heading.head, self.rows.cells
        odd, ids = np.zeros(len(self.rows), bool), cells.column(head.id)
        odd[self.repeats] = True
        if ids.null_count or not pa.types.is_integer(ids.type):
            odd |= arrays.is_empty(ids)
        if head.separator:
            odd |= arrays.truths(cells.columns[-1].is_valid())
        return odd

    def columns(self, shared: Calculation, decoder: Decoder) -> tuple[dict[str, Column], Array]:
        """Decode the facts in the rows' cells for one version, and mark the rows that are doubtful.

        A row is also doubtful if it names a table's file, gives a fact twice, or gives one that a table's rows take from it.
        """
        passed_on, size = shared_names(shared.program, shared.facts), len(self.rows)
        heading, inputs, columns, doubtful = self.heading, shared.program.inputs, {}, np.zeros(size, bool)
        for name, given in heading.facts.items():
            cells = given.cells(self.rows)
            if name not in inputs or inputs[name].columns or name in passed_on:
                read = (
                    part.given
                    for part in self.parts
                    if isinstance(part, NamedRows) and part.joined.fact == name
                )
                doubtful |= ~reduce(or_, read, arrays.is_empty(cells))
                continue
            columns[name] = column = decoder.column(cells, heading.spelling(inputs[name]))
            if column.fault is not None:
                doubtful |= doubts(column, size)
        givers: dict[str, Any] = {}
        for part in self.parts:
            name = part.joined.fact
            if name in columns and name not in givers:
                givers[name] = (fault := columns[name].fault) is None or fault == 0
            doubtful |= part.given & (name not in inputs or name in passed_on or givers.get(name, False))
            givers[name] = part.given | givers.get(name, False)
        return columns, doubtful

    def calculation(self, row: int, terms: Terms, digest: Digest = lambda _: "") -> Calculation:
        """Read one row as a case file would be read. This is slow, and gives a case file's messages."""
        place, cells = self.place(row), self._cells(row)
        picker, dates = next((name for name in terms.pickers if name in cells), ""), None
        with placed(place, picker or next(iter(terms.pickers), "")):
            if picker:
                header = self.heading.facts[picker].header
                dates = picker, self.heading.spelling(terms.inputs[picker]).read(cells[picker], header, place)
            shared = terms.of(dates)
        return with_facts(shared, self.given(row, shared, digest))

    def given(self, row: int, shared: Calculation, digest: Digest = lambda _: "") -> Facts:
        """Read the facts that one row gives, with its joined tables, under one version."""
        heading, place, cells = self.heading, self.place(row), self._cells(row)
        reader, faults, values = FactReader(shared.program), Faults(), {}
        for name, parts in self._tables(row, cells).items():
            with faults.gathering(), placed(place, name):
                wanted = input_of(shared, name)
                if parts and name in cells:
                    raise given_twice(name, place)
                if parts:
                    value = read_alone(wanted, parts, reader.case, digest)
                elif wanted.columns:
                    value = self._table_named(reader, wanted, arrays.flat(cells[name]), place)
                else:
                    header = heading.facts[name].header
                    value = heading.spelling(wanted).read(cells[name], header, place, reader.case)
                if value is not None:
                    values[name] = value
        faults.raise_any()
        head = self.head(row)
        digests = {str(head.path): own} if head.path and (own := digest(head)) else {}
        return Facts(values, dict.fromkeys(values, place), digests=digests)

    def _table_named(self, reader: FactReader, wanted: Input, text: str, place: Place) -> GivenTable:
        if not Wanted(wanted).is_half_hourly:
            return reader.table_named(wanted, text, place)
        if (key := (reader.program, wanted.fact.name, place.file, text)) not in self.recent:
            if len(self.recent) >= _RECENT:
                del self.recent[next(iter(self.recent))]
            self.recent[key] = reader.table_named(wanted, text, place)
        return self.recent[key]

    def _cells(self, row: int) -> dict[str, Written]:
        """Return a row's cells that are not empty, by their facts, or refuse a row that is odd."""
        one = self.rows.slice(row, row + 1)
        self._check(row, one, self.place(row))
        cells = {name: arrays.written(given.cells(one))[0] for name, given in self.heading.facts.items()}
        return {name: cell for name, cell in cells.items() if cell != ""}

    def _check(self, row: int, one: RowBatch, place: Place) -> None:
        head = self.heading.head
        check_length(head, [one.cells.columns[-1][0].as_py() if head.separator else ""], place)
        if arrays.is_empty(one.cells.column(head.id))[0]:
            raise error("missing-value", "this row has no id", "この行には id がありません", place)
        if row in self.repeats:
            hint = Text("Give each bill an id of its own.", "請求ごとに別の id を付けてください。")
            raise error(
                "duplicate-key", "another row has the same id", "同じ id の行が他にもあります", place, hint
            )

    def _tables(self, row: int, names: Iterable[str]) -> dict[str, list[JoinedRows]]:
        """Map each fact that a row gives to the joined rows that it has for that fact."""
        found: dict[str, list[JoinedRows]] = {name: [] for name in names}
        for part in self.parts:
            if part.given[row] and not isinstance(part, NamedRows):
                found.setdefault(part.joined.fact, []).append(part.of_one(row))
        return found


def with_facts(shared: Calculation, *layers: Facts) -> Calculation:
    """Lay some facts over those of a calculation, with the warnings about their files."""
    facts, warnings = shared.facts, standing_warnings(shared)
    for own in layers:
        facts = evolve(
            facts,
            values={**facts.values, **own.values},
            places={**facts.places, **own.places},
            digests={**facts.digests, **own.digests},
        )
        warnings += file_warnings(own)
    return evolve(shared, facts=facts, warnings=warnings)


def input_of(shared: Calculation, name: str) -> Input:
    """Find a fact in the row's own version of the tariff, which may lack one that another version has."""
    if name not in shared.program.inputs:
        version = shared.program.tariff.edition.name
        raise error(
            "unknown-fact", f"{version} has no fact {name}", f"{version} に {name} という事実はありません"
        )
    return shared.program.inputs[name]
