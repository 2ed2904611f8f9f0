"""Rows that are cases: in a table with a column of cases, a row may give its case's facts in its other cells."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
from attrs import evolve, frozen

from yakkan.cases.fact_columns import ENDS, FactPlaces, fact_headers, match_facts
from yakkan.diagnostics import Faults, Place, Text, error
from yakkan.diagnostics.faults import placed
from yakkan.evaluate.row_facts import case_column
from yakkan.plan.program import Input
from yakkan.tables.assembly import TablePiece
from yakkan.tables.cells.cell_reader import CellReader, ReadCase
from yakkan.tables.cells.scalars import Written
from yakkan.tables.formats.caveats import heed, unmerged
from yakkan.tables.formats.sheets import column_letters
from yakkan.tables.layout.column_matching import find_column
from yakkan.tables.layout.headers import Header, Wanted, spellings
from yakkan.tables.layout.table_region import Coded, TableRegion
from yakkan.tables.layout.unread_columns import likely_meanings
from yakkan.tables.settings import Settings, detect_notation, state
from yakkan.tables.sheet_table import about_file, read_region
from yakkan.tables.words import first_few, fold, plain, words
from yakkan.values.given import Cells, Facts, GivenTable, RowFacts

ReadTable: TypeAlias = Callable[[Input, str, Place], GivenTable]
"""A function that reads a table from the files that a cell names. It is given the cell's text and its place."""


def alternatives(table: Input) -> list[str]:
    """List the columns that stand in place of a row's own facts: the one that names a case file, and its `unless`."""
    name = case_column(table)
    return [name, *(other.text for other in table.columns[name].fact.unless)] if name else []


@frozen
class RowCaseReader:
    """The reader of a sheet whose rows may spell out their cases. `inputs` are the facts that such a row may give."""

    inputs: Mapping[str, Input]
    read_table: ReadTable

    def read_region(
        self,
        region: TableRegion,
        wanted: Wanted,
        settings: Settings,
        path: Path,
        digest: str,
        read_case: ReadCase,
    ) -> TablePiece:
        """Read a region as `read_region` does, and give a case to each row that has facts in its other columns."""
        names, column = fact_headers(self.inputs), case_column(wanted.table)
        headers, own_settings = self._other_headers(region, wanted, settings)
        places = [header.position for header in headers if names.match(header)]
        if column is None or not places or region.slots:
            return read_region(region, wanted, settings, path, digest, read_case)
        ignored = (*settings.ignore, *(_setting_for(region, place) for place in places))
        piece = read_region(region, wanted, evolve(own_settings, ignore=ignored), path, digest, read_case)
        row_on = dict(zip(region.sheet.lines, range(len(region.sheet.rows)), strict=True))
        rows = np.array([row_on[line] for line in piece.lines.tolist()], np.int64)
        region = evolve(region, sheet=unmerged(region.sheet, region.header, range(len(region.headers))))
        has_facts = _any_filled(map(evolve(region, rows=rows.tolist()).column, places), len(rows))
        settled = np.zeros(len(rows), bool)
        for name in filter(piece.columns.__contains__, alternatives(wanted.table)):
            settled |= piece.columns[name].codes >= 0
        if not (spelt := has_facts & ~settled).any():
            return read_region(region, wanted, own_settings, path, digest, read_case)
        own_rows = evolve(region, rows=rows[spelt].tolist())
        facts = match_facts(headers, self.inputs, own_rows, region.header_place, _correct_it)
        cases = self._cases(own_rows, facts, settings, CellReader(read_case, path.parent, False))
        named = piece.columns.get(column) or Cells(np.full(len(rows), -1), [])
        codes = np.where(spelt, len(named.values) + np.cumsum(spelt) - 1, named.codes)
        said = [
            *_passed_over(wanted.table, piece.lines[has_facts & settled].tolist()),
            *self._left_to_defaults([h.text for h in headers if not names.match(h)], facts),
        ]
        assert piece.read is not None
        read = {place: self.inputs[name].kind for name, fact in facts.items() for place in fact.places}
        warnings = (
            *piece.read.warnings,
            *heed(region.sheet, region.header, own_rows.rows, read, settings),
            *(about_file(path.name, region.sheet.name, one) for one in said),
        )
        return evolve(
            piece,
            columns={**piece.columns, column: Cells(codes, [*named.values, *cases])},
            read=evolve(piece.read, warnings=warnings),
        )

    def _other_headers(
        self, region: TableRegion, wanted: Wanted, settings: Settings
    ) -> tuple[list[Header], Settings]:
        """List the headers that are not the table's own, and return the settings that are.

        A header that the `columns` setting gives to a fact is listed under that fact's name.
        """
        names, texts, own = fact_headers(self.inputs), dict(enumerate(region.headers)), {}
        for word, stated in settings.columns.items():
            if wanted.column_of(word) or len(stated) > 1 or not names.match(Header(0, word)):
                own[word] = stated
            else:
                place = find_column(region, stated[0])
                unit = spellings(region.headers[place])[-1].unit
                texts[place] = f"{word}({unit.name})" if unit else word
        taken = {find_column(region, one) for some in (settings.ignore, *own.values()) for one in some}
        headers = [
            Header(place, text)
            for place, text in texts.items()
            if text and place not in taken and not wanted.column_of(text, region.groups[place])
        ]
        return headers, evolve(settings, columns=own)

    def _cases(
        self, region: TableRegion, facts: Mapping[str, FactPlaces], settings: Settings, reader: CellReader
    ) -> list[RowFacts]:
        """Read each row of a region as the facts of a case."""
        sheet, count, faults = region.sheet, len(region.rows), Faults()
        spelt = [(self.inputs[n].kind, region.column(p).texts) for n in facts for p in facts[n].places]
        notation = detect_notation(spelt, sheet.source.path, sheet.separator, settings)
        values, places = ([dict[str, Any]() for _ in range(count)] for _ in range(2))
        for name, (header, positions, scale) in facts.items():
            wanted, columns = self.inputs[name], list(map(region.column, positions))

            def place(row: int, position: int = positions[0]) -> Place:
                return region.place(row, position)

            with faults.gathering(), placed(None, name):
                if wanted.columns:
                    cells = self._tables(wanted, columns[0], place)
                else:
                    codes, texts = columns[0] if len(columns) == 1 else _ranges(name, columns, place)
                    cells = reader.column(wanted, header, codes, texts, evolve(notation, scale=scale), place)
                    reader.raise_any()
                for row in np.flatnonzero(cells.codes >= 0).tolist():
                    values[row][name], places[row][name] = cells.values[cells.codes[row]], place(row)
            reader.faults.clear()
        faults.raise_any()
        own = map(Facts, values, places, map(sheet.place, region.rows))
        return list(map(RowFacts.of, own))

    def _tables(self, wanted: Input, column: Coded, place: Callable[[int], Place]) -> Cells:
        """Read the table that each cell of a column names."""
        tables, codes = list[GivenTable](), []
        for code, text in enumerate(column.texts):
            codes.append(len(tables) if _is_filled(text) else -1)
            if _is_filled(text):
                tables.append(self.read_table(wanted, text, place(column.first_row(code))))
        return Cells(np.array(codes)[column.codes], tables)

    def _left_to_defaults(self, unused: Sequence[str], given: Collection[str]) -> Iterator[Text]:
        """Warn of each unread header that resembles a fact which is left to its default."""
        lacking = [name for name, one in self.inputs.items() if name not in given and one.fact.default]
        for name, header in likely_meanings(unused, lacking, fact_headers(self.inputs)).items():
            hint = _correct_it(name, header)
            yield Text(
                f"If {header} is {name}, it was not read: that takes the case's value or its default. {hint.en}",
                f"{header} が {self.inputs[name].in_japanese} のことであれば、読まれておらず、ケースの値か既定値になります。{hint.ja}",
            )


def _correct_it(name: str, header: str) -> Text:
    return state(f"columns: {{{name}: {header}}}", f"ignore: [{header}]")


def _setting_for(region: TableRegion, place: int) -> str:
    """Name a column as a setting does: by its header, or by its letter if another has that header too."""
    is_alone = [fold(text) for text in region.headers].count(fold(region.headers[place])) == 1
    return region.headers[place] if is_alone else column_letters(place)


def _is_filled(text: str) -> bool:
    return bool(text) and plain(text) not in words().dashes


def _any_filled(columns: Iterable[Coded], count: int) -> Any:
    filled = np.zeros(count, bool)
    for codes, texts in columns:
        filled |= np.array(list(map(_is_filled, texts)), bool)[codes]
    return filled


def _ranges(
    name: str, ends: Sequence[Coded], place: Callable[[int], Place]
) -> tuple[Any, list[Written | None]]:
    """Pair the two columns of a range's ends, as the codes and the texts of one."""
    texts = list[Written | None]()
    for row, pair in enumerate(zip(*([end.texts[code] for code in end.codes] for end in ends), strict=True)):
        filled = list(map(_is_filled, pair))
        if any(filled) and not all(filled):
            message = Text(f"{name} needs both its ends", f"{name} には始まりと終わりの両方が必要です")
            raise error("missing-value", *message, place(row))
        texts.append(dict(zip(ENDS, pair, strict=True)) if all(filled) else None)
    return np.arange(len(texts)), texts


def _passed_over(table: Input, lines: Sequence[int]) -> Iterator[Text]:
    """Warn of the rows whose facts were not read, because they give something that stands in their place."""
    if lines:
        some, names = first_few(list(map(str, lines))), alternatives(table)
        yield Text(
            f"A row that gives {' or '.join(names)} takes no facts from its other cells. Lines: {some}.",
            f"{' または '.join(names)} のある行では、ほかのセルの事実を読みません。該当する行: {some}。",
        )
