"""The reading of one sheet's table as values, with a record of how it was read."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Notice, Place, SourceFile, Text, error
from yakkan.plan.program import Input
from yakkan.tables.assembly import TablePiece, key_default
from yakkan.tables.cell_doubts import settled
from yakkan.tables.cells.cell_reader import CellReader, ReadCase
from yakkan.tables.formats.dialect import long_rows, too_long
from yakkan.tables.formats.sheets import PlacedCells, check_cells
from yakkan.tables.layout.column_matching import ColumnMatching, match_columns, no_column
from yakkan.tables.layout.column_units import (
    check_stated_unit,
    find_unit,
    is_said_unscaled,
    scale_of,
    unit_stated,
)
from yakkan.tables.layout.data_rows import chosen_rows, data_rows, subtotal_warnings
from yakkan.tables.layout.days import dated_rows, with_unheaded_times
from yakkan.tables.layout.factors import check_factor_columns
from yakkan.tables.layout.headers import START, Wanted, spellings
from yakkan.tables.layout.interval_times import HALF_HOUR, read_starts, zone_shift
from yakkan.tables.layout.other_tables import without_other_tables
from yakkan.tables.layout.resampling import to_half_hours
from yakkan.tables.layout.running_totals import check_running_total
from yakkan.tables.layout.stated_totals import total_warnings
from yakkan.tables.layout.statuses import heed_statuses, zeros_in_doubt
from yakkan.tables.layout.table_region import TITLE_LINES, Coded, TableRegion
from yakkan.tables.layout.titles import may_bear_on_readings, remarks
from yakkan.tables.layout.unread_columns import unread_columns, unread_warnings
from yakkan.tables.settings import Settings, detect_notation, state
from yakkan.tables.words import first_few, fold, mentions, words
from yakkan.values import kinds
from yakkan.values.columns.grouping import ordered_set
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Cells, ColumnRead, FileRead
from yakkan.values.kinds import Number
from yakkan.values.units import Unit

_MARGIN_ROWS = 20
_FEWEST_REPEATS = 12
"""At least this many repeated half-hours may be a second series, and not a few rows pasted twice."""


class _FileColumn(NamedTuple):
    """The cells that a file has for one wanted column. `place` locates the cell of a row."""

    heading: str
    cells: Coded
    place: Callable[[int], Place]


def read_region(
    region: TableRegion, wanted: Wanted, settings: Settings, path: Path, digest: str, read_case: ReadCase
) -> TablePiece:
    """Read a region's rows as values of the wanted table, with a record of how they were read."""
    sheet, inputs = region.sheet, wanted.table.columns
    check_cells(len(region.headers) * len(region.rows), str(path))
    region, others, warnings = without_other_tables(region, wanted, settings)
    _check_row_lengths(region)
    matching = match_columns(region, wanted, settings)
    region, matching, skipped = select_data(region, wanted, matching, settings)
    region = settled(region, wanted, matching, settings)
    starts = None
    if wanted.is_half_hourly and region.rows:
        rows_before = region.rows
        region, days = dated_rows(region, matching, wanted.table.key, settings)
        if len(region.rows) < len(rows_before):
            skipped += set(rows_before).difference(region.rows)
        starts = read_starts(region, days, matching.times, settings)
    if starts and wanted.table.key == (START,):
        _check_one_series(region, matching, starts.moments)
    found, step = _file_columns(region, wanted, matching), starts.step if starts else HALF_HOUR
    check_stated_unit(wanted, list(found), settings)
    spelt = [(inputs[name].kind, column.cells.texts) for name, column in found.items()]
    notation = detect_notation(spelt, sheet.source.path, sheet.separator, settings)
    reader, columns, units = CellReader(read_case, path.parent, wanted.is_half_hourly), {}, {}
    for name, (heading, (codes, texts), place) in found.items():
        units[name] = unit = find_unit(region, wanted, name, matching, settings)
        if not is_said_unscaled(wanted, name, settings):
            check_factor_columns(region, wanted, name, matching, unit, unit_stated(wanted, name, settings))
        # A lone kW among bare numbers may be a slip for kWh.
        may_be_power = wanted.is_half_hourly and not any(text[-1:].isdigit() for text in texts)
        hours = Fraction(step, 60) if may_be_power else None
        scaled = evolve(notation, scale=scale_of(unit, wanted, name, step), hours=hours)
        if inputs[name].kind is kinds.MOMENT:
            scaled = evolve(scaled, shift=zone_shift(region, [matching.columns[name][0]]))
        columns[name] = reader.column(inputs[name], heading, codes, texts, scaled, place)
    reader.raise_any()
    lines, moments = _lines(region), starts.moments if starts else np.zeros(0, np.int64)
    warnings += unread_warnings(region, wanted, matching, settings)
    warnings += subtotal_warnings(region, wanted, matching, skipped)
    if starts:
        columns, marked = heed_statuses(region, wanted, matching, moments, columns)
        warnings += [*marked, *zeros_in_doubt(region, wanted, moments, columns)]
        for name in (name for name in columns if name in wanted.numbers and not settings.running_total):
            warnings += check_running_total(
                region, wanted, name, found[name].heading, units[name], moments, columns
            )
        if (main := wanted.main_column) in matching.columns and main and not settings.where:
            warnings += (
                total_warnings(region, matching.columns[main][0], skipped) if wanted.is_metered(main) else ()
            )
    if step != HALF_HOUR:
        moments, columns, rows = to_half_hours(wanted, moments, step, columns)
        lines = lines[rows]
    coded = None
    if len(moments) and (np.diff(moments) == HALF_HOUR).all():
        moments, coded = _unbroken(int(moments[0]), len(moments))
    record = FileRead(
        file=str(path),
        digest=digest,
        form=sheet.form,
        sheet=sheet.name,
        header_line=0 if region.header < 0 else sheet.line_of(region.header, 0),
        layout=region.layout,
        times=starts.times if starts else None,
        step=step,
        rows=len(lines),
        starts=moments if starts else None,
        columns=tuple(
            _column_read(
                name,
                inputs[name],
                found[name].heading if name in matching.columns else "",
                cells,
                units[name],
            )
            for name, cells in columns.items()
        ),
        skipped=() if sheet.is_turned else tuple(sheet.lines[row] for row in sorted([*skipped, *others])),
        unused=tuple(region.heading(place) for place in unread_columns(region, matching)),
        warnings=(*region.sheet.warnings, *(about_file(path.name, sheet.name, said) for said in warnings)),
    )
    if wanted.is_half_hourly:
        columns[START] = coded or _coded_moments(moments)
    return TablePiece(_source(region, wanted, matching), lines, columns, record)


@lru_cache(maxsize=64)
def _unbroken(first: int, count: int) -> tuple[Array, Cells]:
    """Make a run of half-hours and its cells, which all the files of one period then share."""
    moments = first + HALF_HOUR * np.arange(count)
    cells = _coded_moments(moments)
    moments.flags.writeable = cells.codes.flags.writeable = False
    return moments, cells


def _coded_moments(moments: Array) -> Cells:
    """Make the cells of some half-hours. Where they repeat, as for each of many points, each is held once."""
    low, high = (int(moments.min()), int(moments.max())) if len(moments) else (0, 0)
    if 2 * ((high - low) // HALF_HOUR + 1) > len(moments):
        return Cells(np.arange(len(moments)), moments.tolist())
    steps = (moments - low) // HALF_HOUR
    is_there = np.bincount(steps) > 0
    return Cells((np.cumsum(is_there) - 1)[steps], (low + np.flatnonzero(is_there) * HALF_HOUR).tolist())


def about_file(name: str, sheet: str, said: Text) -> Text:
    """Put a file's name, and its sheet's, before a warning."""

    def named(words: Text) -> Text:
        return Text(*(f"{name}{f'[{sheet}]' if sheet else ''}: {text}" for text in words))

    return Notice.of(named(said), named(said.for_reader)) if isinstance(said, Notice) else named(said)


def _column_read(name: str, column: Input, header: str, cells: Cells, unit: Unit | None) -> ColumnRead:
    converted = unit.name if unit and isinstance(column.kind, Number) and unit != column.kind.unit else ""
    return ColumnRead(name, column.fact.label, header, column.kind, cells, converted)


def _check_row_lengths(region: TableRegion) -> None:
    sheet, rows = region.sheet, region.rows
    if (
        sheet.separator
        and region.header >= 0
        and not sheet.is_turned
        and sheet.width > (width := len(region.headers))
    ):
        for at in long_rows([sheet.rows[row] for row in rows], width):
            raise too_long(len(sheet.rows[rows[at]]), width, sheet.place(rows[at]))


def select_data(
    region: TableRegion, wanted: Wanted, matching: ColumnMatching, settings: Settings
) -> tuple[TableRegion, ColumnMatching, list[int]]:
    """Check that the key's columns are there, and keep only the rows of data. Also return the rows that were left out."""
    table = wanted.table
    if wanted.is_half_hourly:
        matching = with_unheaded_times(region, matching)
    present = {*matching.columns, *([START] if matching.times or region.slots else [])}
    needed = [name for name in table.key if key_default(table.columns[name]) is None]
    for name in needed if table.key or matching.columns or matching.times else list(table.columns)[:1]:
        if name not in present:
            raise no_column(region, wanted, name)
    region, skipped = data_rows(region, wanted, matching)
    return chosen_rows(_with_notes(region, matching, skipped), settings), matching, skipped


def _with_notes(region: TableRegion, matching: ColumnMatching, skipped: list[int]) -> TableRegion:
    """Add to a region's notes the rows that were left out, and what is written beside the table."""
    rows, headers, last = region.sheet.rows, region.headers, skipped[-TITLE_LINES:]
    notes = [rows[row] for row in last]
    notes += [[headers[place]] for place in matching.free if region.is_empty(place)]
    # Past a column with no header, the first rows may hold remarks. In a joined table they would be one bill's.
    among = [rows[row] for row in last if region.rows and region.rows[0] < row < region.rows[-1]]
    margin = max(set(range(len(headers))) - set(matching.free), default=0) + 1
    if "" in headers[margin:] and region.sheet.id_column is None:
        beside = (rows[row][headers.index("", margin) :] for row in region.rows[:_MARGIN_ROWS])
        found = list(filter(may_bear_on_readings, beside))
        notes, among = [*notes, *found], [*among, *found]
    return evolve(region, notes=[*region.notes, *notes], among=[*region.among, *among]) if notes else region


def _file_columns(region: TableRegion, wanted: Wanted, matching: ColumnMatching) -> dict[str, _FileColumn]:
    """Gather the cells of each wanted column. Where a row is a day, its other cells are repeated for each slot."""
    count = len(region.slots) or 1

    def at(place: int) -> _FileColumn:
        codes, texts = region.column(place)
        cells = Coded(np.repeat(codes, count), texts)
        return _FileColumn(region.heading(place), cells, lambda row: region.place(row // count, place))

    found = {name: at(matching.columns[name][0]) for name in wanted.table.columns if name in matching.columns}
    if region.slots:
        name = column_across(region, wanted, matching)
        found[name] = _FileColumn(name, region.readings(), region.reading_place)
    return found


def column_across(region: TableRegion, wanted: Wanted, matching: ColumnMatching) -> str:
    """Name the column whose values run across a day's slots: the one that a title names, or else the first of numbers."""
    beside = [region.column(place).texts for place in matching.free]
    titles = [
        fold(text)
        for text in (*(remark.text for remark in remarks(region)), *(t[0] for t in beside if len(t) == 1))
    ]
    if found := _numbers_named(titles, wanted):
        return max(found)[1]
    if wanted.main_column:
        return wanted.main_column
    raise error(
        "ambiguous-column",
        f"this sheet has one value for each half-hour, and no title says which column of {wanted.name} it is",
        f"各コマの値が {wanted.table.in_japanese} のどの列に当たるかが表題から決まりません",
        region.header_place,
    )


def _numbers_named(titles: Sequence[str], wanted: Wanted) -> list[tuple[int, str]]:
    """List the columns of numbers that some folded texts name, each with the length of that name."""
    return [
        (len(text), name)
        for text, (_, name) in wanted.names.best.items()
        if name in wanted.numbers and any(text in title for title in titles)
    ]


def describes_slots(label: str, wanted: Wanted) -> bool:
    """Tell whether a cell beside a day's slots may say which column they are, or give their unit."""
    return bool(
        _numbers_named([fold(label)], wanted)
        or spellings(label)[-1].unit
        or mentions(label, (*words().energy, *words().power))
    )


def _check_one_series(region: TableRegion, matching: ColumnMatching, moments: Array) -> None:
    """Refuse a file that holds the half-hours of several meters, or of several quantities, and say how to pick one."""
    if len(moments) - len(ordered_set(moments)) < _FEWEST_REPEATS:
        return
    for place in matching.free:
        codes, texts = region.column(place).filled_down()
        pairs = (moments - moments.min()) * len(texts) + np.repeat(codes, len(region.slots) or 1)
        if len(texts) * _FEWEST_REPEATS <= len(moments) and len(ordered_set(pairs)) == len(pairs):
            heading, values = region.heading(place), list(filter(None, texts))
            listed = first_few(values, 5)
            raise error(
                "several-series",
                f"this file holds a series of half-hours for each {heading}: {listed}",
                f"このファイルには {heading} ごとに複数の系列があります: {listed}",
                region.sheet.place(max(region.header, 0), place),
                state(f"where: {{{heading}: {values[0]}}}"),
            )


def _source(region: TableRegion, wanted: Wanted, matching: ColumnMatching) -> SourceFile:
    """Return the file that a table's rows point into. Half-hours point at lines alone, since their sheets are too large to keep."""
    sheet = region.sheet
    if wanted.is_half_hourly or sheet.is_turned or len(set(sheet.lines)) < len(sheet.lines):
        return sheet.source
    return PlacedCells(sheet, {name: places[0] for name, places in matching.columns.items()})


def _lines(region: TableRegion) -> Array:
    """List the line of the file that holds each row of the table."""
    lines = np.asarray(region.sheet.lines, np.int64)
    if region.sheet.is_turned:
        tops = np.array([region.sheet.origins[row][0] for row in region.rows], np.int64)
        return np.asarray(lines[np.add.outer(tops, region.slots).ravel()])
    return np.repeat(lines[np.asarray(region.rows, np.int64)], len(region.slots) or 1)
