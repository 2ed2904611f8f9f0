"""A chunk of a portfolio, and the reading of one of its rows as a case of its own."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from attrs import evolve, frozen

from yakkan.cases.fact_reader import FactReader
from yakkan.diagnostics import Faults, Place, Text, error, given_twice
from yakkan.diagnostics.faults import placed
from yakkan.explain.calculation import Calculation
from yakkan.plan.program import Input
from yakkan.portfolio import arrays
from yakkan.portfolio.decoding import Decoder
from yakkan.portfolio.heading import RowsHeader
from yakkan.portfolio.joined.alone import Digest, check_length, read_alone
from yakkan.portfolio.joined.layouts import Joined, JoinedRows, join_file
from yakkan.portfolio.sources import Head, RowBatch, usual
from yakkan.portfolio.terms import Terms
from yakkan.run.calculation import file_warnings
from yakkan.values.columns.column import as_array, take
from yakkan.values.columns.grouping import composite, distinct
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Facts


@frozen(eq=False)
class Chunk:
    """A chunk: consecutive rows of a portfolio, which are billed in one process.

    `parts` are the rows of the joined tables that belong to them. `repeats` are the rows whose id another row has too.
    """

    heading: RowsHeader
    rows: RowBatch
    parts: tuple[JoinedRows, ...]
    repeats: Array

    def place(self, row: int) -> Place:
        return Place(self.heading.head.name, int(self.rows.lines[row]))

    def renamed(self, names: Mapping[str, str]) -> "Chunk":
        """Keep only the facts that `names` lists, each under the name that it gives."""
        facts = {names[name]: given for name, given in self.heading.facts.items() if name in names}
        kept = [part for part in self.parts if part.joined.fact in names]
        parts = tuple(evolve(part, joined=evolve(part.joined, fact=names[part.joined.fact])) for part in kept)
        return evolve(self, heading=evolve(self.heading, facts=facts), parts=parts)

    def unfolded(self, terms: Terms) -> "Chunk":
        """Turn each column whose cells are tables (lists of structs) into a joined table."""
        parts, facts = [*self.parts], dict(self.heading.facts)
        for name, given in self.heading.facts.items():
            cells, wanted = given.cells(self.rows), terms.inputs[name]
            if wanted.columns and arrays.is_list(cells.type):
                parts.append(self._part_in(cells, wanted))
                del facts[name]
        return evolve(self, heading=evolve(self.heading, facts=facts), parts=tuple(parts))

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

    def calculation(self, row: int, terms: Terms, digest: Digest = lambda _: "") -> Calculation:
        """Read one row as a case file would be read. This is slow, and gives a case file's messages."""
        heading, one, place = self.heading, self.rows.slice(row, row + 1), self.place(row)
        self._check(row, one, place)
        cells = {name: arrays.written(given.cells(one))[0] for name, given in heading.facts.items()}
        cells = {name: cell for name, cell in cells.items() if cell != ""}

        def read(wanted: Input, reader: FactReader | None = None) -> Any:
            name = wanted.fact.name
            if not wanted.columns:
                others = (reader.case,) if reader else ()
                return heading.spelling(wanted).read(cells[name], heading.facts[name].header, place, *others)
            assert reader is not None
            return reader.table_named(wanted, arrays.flat(cells[name]), place)

        picker = next((name for name in terms.pickers if name in cells), "")
        with placed(place, picker or next(iter(terms.pickers), "")):
            shared = terms.of((picker, read(terms.inputs[picker])) if picker else None)
        reader, faults, values, places = FactReader(shared.program), Faults(), {}, {}
        for name, parts in self._tables(row, cells).items():
            with faults.gathering(), placed(place, name):
                wanted = _input(shared, name)
                if parts and name in cells:
                    raise given_twice(name, place)
                value = read_alone(wanted, parts, reader.case, digest) if parts else read(wanted, reader)
                if value is not None:
                    values[name], places[name] = value, place
        faults.raise_any()
        facts = evolve(
            shared.facts, values={**shared.facts.values, **values}, places={**shared.facts.places, **places}
        )
        if heading.head.path and (own := digest(heading.head)):
            facts = evolve(facts, digests={**facts.digests, str(heading.head.path): own})
        return evolve(shared, facts=facts, warnings=(*shared.warnings, *file_warnings(Facts(values))))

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
            if part.given[row]:
                found.setdefault(part.joined.fact, []).append(part.of_one(row))
        return found


def _input(shared: Calculation, name: str) -> Input:
    """Find a fact in the row's own version of the tariff, which may lack one that another version has."""
    if name not in shared.program.inputs:
        version = shared.program.tariff.edition.name
        raise error(
            "unknown-fact", f"{version} has no fact {name}", f"{version} に {name} という事実はありません"
        )
    return shared.program.inputs[name]
