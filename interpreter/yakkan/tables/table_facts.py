"""The building of a table fact, from rows typed in a case or from files."""

import hashlib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
from attrs import evolve, field, frozen

from yakkan.diagnostics import Faults, Place, SourceFile, Text, error, limits, one_of
from yakkan.diagnostics.faults import placed
from yakkan.files.encodings import ARCHIVE_MARKS, WORKBOOK_MARKS
from yakkan.files.file_systems import DISK, Files
from yakkan.plan.program import Input
from yakkan.tables.assembly import TablePiece, assemble
from yakkan.tables.cells.cell_reader import CellReader, ReadCase
from yakkan.tables.cells.scalars import Notation, Written
from yakkan.tables.formats.caveats import chosen_among
from yakkan.tables.formats.delimited import read_delimited
from yakkan.tables.formats.sheets import Sheet
from yakkan.tables.layout.column_matching import column_named
from yakkan.tables.layout.headers import START, Wanted, is_memo
from yakkan.tables.layout.interval_times import HALF_HOUR, off_the_half_hour
from yakkan.tables.layout.months_across import by_month
from yakkan.tables.layout.table_region import TableRegion, find_region
from yakkan.tables.pasted import without_form_header
from yakkan.tables.settings import Settings, read_settings, state
from yakkan.tables.sheet_table import read_region
from yakkan.tables.words import fold
from yakkan.values.given import Cells, Facts, GivenTable

TOO_LARGE = frozenset({"file-too-large", "table-too-large"})
_SPLIT_IT = Text(
    "The limit is on each file. Split the rows among several files, each with the header, and name them all.",
    "上限はファイルごとです。行を複数のファイルに分けてそれぞれに見出しを付け、すべてを指定してください。",
)

ReadPiece: TypeAlias = Callable[[TableRegion, Wanted, Settings, Path, str, ReadCase], TablePiece]
"""A function that reads one region of a file, as `read_region` does."""


@frozen
class InlineRow:
    """A row typed in a case. A cell is under its column's name or label; None or "" is an empty one.

    `places` may hold the place of each cell, under the same key. Paths are relative to `place.file`.
    `case` holds the name of the table's column of cases and the facts for it, if the row spells them out.
    """

    cells: Mapping[str, Written | None]
    place: Place
    places: Mapping[str, Place] = field(factory=dict)
    case: tuple[str, Facts] | None = None


@frozen
class TableFile:
    """A table's file as a case names it: `{file: PATH, ...}`.

    `path` is already resolved, `place` is that of the mapping, and `settings` are its other keys, not yet checked.
    A workbook that is also the case has been `opened` already, and that holds its digest and its sheets.
    """

    path: Path
    place: Place
    settings: Mapping[str, Written] = field(factory=dict)
    files: Files = DISK
    opened: tuple[str, Sequence[Sheet]] | None = None

    def sheets(self, settings: Settings) -> tuple[str, list[Sheet]]:
        """Return its SHA-256, and the sheets that the settings name or else all."""
        if self.opened is None:
            return open_sheets(self.path, settings, self.files)
        return self.opened[0], _named_sheets(self.opened[1], self.path, settings)


class PlacedRows(SourceFile):
    """A stand-in for the file of some typed rows. It takes the number of a row for that of a line."""

    def __init__(self, places: Sequence[Place], cells: Mapping[tuple[int, str], Place] | None = None) -> None:
        super().__init__(places[0].file, "")
        self.places, self.cells = places, cells or {}

    def __reduce__(self) -> tuple[Any, ...]:
        return PlacedRows, (self.places, self.cells)

    def line(self, number: int) -> Place:
        return self.places[number]

    def cell(self, number: int, column: str) -> Place:
        return self.cells.get((number, column), self.places[number])


def build_table(wanted: Input, rows: list[InlineRow], read_case: ReadCase) -> GivenTable:
    """Build a table from the rows typed in a case."""
    if not rows:
        return assemble(wanted, [])
    table, faults = Wanted(wanted), Faults()
    keys, places = dict[str, dict[int, str]](), dict[tuple[int, str], Place]()
    for index, row in enumerate(rows):
        for word in (word for word in row.cells if not is_memo(word) or table.column_of(word)):
            with faults.gathering(), placed(row.places.get(word, row.place), table.name):
                name = column_named(word, table)
                places[index, name] = row.places.get(word, row.place)
                if keys.setdefault(name, {}).setdefault(index, word) != word:
                    raise error(
                        "given-twice",
                        f"this row gives {name} twice",
                        f"この行には {wanted.columns[name].in_japanese} が二つあります",
                    )
    faults.raise_any()
    source = PlacedRows([row.place for row in rows], places)
    with placed(rows[0].place, table.name):
        reader, columns = CellReader(read_case, Path(rows[0].place.file).parent, table.is_half_hourly), {}
        for name, spelled in keys.items():
            place = partial(source.cell, column=name)
            texts = [
                row.cells[spelled[index]] if index in spelled else None for index, row in enumerate(rows)
            ]
            columns[name] = reader.column(
                wanted.columns[name], name, np.arange(len(rows)), texts, Notation(), place
            )
        reader.raise_any()
        for index, (name, facts) in ((index, row.case) for index, row in enumerate(rows) if row.case):
            cells = columns.setdefault(name, Cells(np.full(len(rows), -1), []))
            cells.codes[index] = len(cells.values)
            cells.values.append(facts)
        if table.is_half_hourly and START in columns:
            for index, code in enumerate(columns[START].codes.tolist()):
                if code >= 0 and (moment := columns[START].values[code]) % HALF_HOUR:
                    raise off_the_half_hour(moment, rows[index].place)
        return assemble(wanted, [TablePiece(source, np.arange(len(rows)), columns)])


def read_table(
    wanted: Input, files: list[TableFile], read_case: ReadCase, read_piece: ReadPiece = read_region
) -> GivenTable:
    """Read some files as one table."""
    table, faults, parts = Wanted(wanted), Faults(), list[TablePiece]()
    for file in files:
        with faults.gathering(), placed(file.place, table.name):
            settings = read_settings(file.settings)
            for path, digest, sheets in _opened(file, settings):
                own = [without_form_header(one, table, settings) for one in sheets] if file.opened else sheets
                for region in _regions([by_month(sheet, table) for sheet in own], table, settings, path):
                    parts.append(read_piece(region, table, settings, path, digest, read_case))
    faults.found = [
        evolve(
            fault,
            message=Text(*map(_cut, fault.message)),
            hint=fault.hint or (_SPLIT_IT if fault.code in TOO_LARGE else None),
        )
        for fault in faults.found
    ]
    faults.raise_any()
    with placed(files[0].place if files else Place(""), table.name):
        return assemble(wanted, parts)


def _cut(message: str) -> str:
    """Shorten a message that quotes a very long cell."""
    return message if len(message) <= 400 else f"{message[:100]}...{message[-100:]}"


def open_sheets(path: Path, settings: Settings, files: Files = DISK) -> tuple[str, list[Sheet]]:
    """Read a file's SHA-256 and its sheets. Those of a ZIP file are its CSV files."""
    data = files.read(path, limits.TABLE_BYTES)
    found = list(_unpacked(path, data, settings))
    digest = found[0][1] if found[0][0] == path else hashlib.sha256(data).hexdigest()
    return digest, [sheet for *_, sheets in found for sheet in sheets]


def _opened(file: TableFile, settings: Settings) -> Iterable[tuple[Path, str, list[Sheet]]]:
    if file.opened:
        return [(file.path, *file.sheets(settings))]
    return _unpacked(file.path, file.files.read(file.path, limits.TABLE_BYTES), settings)


def _unpacked(path: Path, data: bytes, settings: Settings) -> Iterator[tuple[Path, str, list[Sheet]]]:
    """Yield the path, the SHA-256 and the sheets of a file, or of each CSV file in it if it is a ZIP file."""
    if data.startswith(ARCHIVE_MARKS):
        from yakkan.tables.formats.archives import is_archive, unpack

        if is_archive(data):
            archive = unpack(data, path)
            for member, content in archive.members:
                sheet = evolve(read_delimited(content, str(member), settings), warnings=archive.warnings)
                yield member, hashlib.sha256(content).hexdigest(), [sheet]
            return
    yield path, hashlib.sha256(data).hexdigest(), _sheets(path, data, settings)


def _sheets(path: Path, data: bytes, settings: Settings) -> list[Sheet]:
    """Read a file's sheets. Its format goes by its bytes, not by its name."""
    if not data.startswith(WORKBOOK_MARKS):
        return [read_delimited(data, str(path), settings)]
    from yakkan.tables.formats.workbooks import read_workbook

    return _named_sheets(read_workbook(data, str(path)), path, settings)


def _named_sheets(sheets: Sequence[Sheet], path: Path, settings: Settings) -> list[Sheet]:
    by_name = {str(number): sheet for number, sheet in enumerate(sheets, 1)}
    by_name |= {fold(sheet.name): sheet for sheet in sheets} | {sheet.name: sheet for sheet in sheets}
    for name in settings.sheet:
        if name not in by_name and fold(name) not in by_name:
            hint = one_of(name, (sheet.name for sheet in sheets))
            raise error(
                "unknown-sheet",
                f"{path} has no sheet {name}",
                f"{path} に {name} というシートはありません",
                hint=hint,
            )
    return [by_name.get(name) or by_name[fold(name)] for name in settings.sheet] or list(sheets)


def _regions(sheets: list[Sheet], wanted: Wanted, settings: Settings, path: Path) -> list[TableRegion]:
    """Find the table in each sheet that was named, or else in the one sheet that looks most like it."""
    regions, faults = list[TableRegion](), Faults()
    for sheet in sheets:
        with faults.gathering():
            regions += filter(None, [find_region(sheet, wanted, settings)])
    if settings.sheet or not regions:
        faults.raise_any()
    if not regions:
        hint = Text("Download or save it again.", "ダウンロードか保存をやり直してください。")
        raise error("empty-file", "this file is empty", "ファイルが空です", Place(str(path)), hint)
    if settings.sheet:
        return regions
    alike = [region.sheet for region in regions if region.is_whole]
    regions = [region for region in regions if region.score and not region.sheet.hidden] or regions
    best = max(regions, key=lambda region: (region.is_whole, region.score))
    rivals = [region.sheet.name for region in regions if region.is_whole or region.score == best.score > 0]
    if len(rivals) > 1:
        raise error(
            "ambiguous-sheet",
            f"several sheets may hold {wanted.name}: {', '.join(rivals)}",
            f"{wanted.table.in_japanese} に当たるシートが複数あります: {', '.join(rivals)}",
            Place(str(path)),
            state(f"sheet: {rivals[0]}", f"sheet: [{', '.join(rivals)}]"),
        )
    return [evolve(best, sheet=chosen_among(best.sheet, alike, settings))]
