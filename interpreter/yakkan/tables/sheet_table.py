"""The table in one sheet, to values, with a record of how it was read."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from pathlib import Path

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Place, Text, error
from yakkan.diagnostics.faults import placed
from yakkan.tables.assembly import TablePiece, key_default
from yakkan.tables.cells import dates
from yakkan.tables.cells.cell_reader import CellReader, ReadCase
from yakkan.tables.cells.quantities import has_decimal_commas
from yakkan.tables.cells.scalars import Dialect
from yakkan.tables.formats.delimited import check_cells, check_row_lengths
from yakkan.tables.layout.column_matching import ColumnMatching, match_columns, no_column
from yakkan.tables.layout.column_units import check_stated_unit, find_unit, scale_of
from yakkan.tables.layout.data_rows import chosen_rows, data_rows
from yakkan.tables.layout.days import with_unheaded_times
from yakkan.tables.layout.headers import START, Wanted
from yakkan.tables.layout.interval_times import HALF_HOUR, Starts, read_starts
from yakkan.tables.layout.resampling import to_half_hours
from yakkan.tables.layout.table_region import TITLE_LINES, Coded, TableRegion
from yakkan.tables.layout.titles import remarks
from yakkan.tables.settings import Settings, state
from yakkan.tables.words import fold, mentions, words
from yakkan.values import kinds
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Cells, ColumnRead, FileRead
from yakkan.values.kinds import Number

_FEWEST_REPEATS = 12
"""So many repeated half-hours may be a second series, and not a few rows pasted twice."""


def read_region(
    region: TableRegion, wanted: Wanted, settings: Settings, path: Path, digest: str, read_case: ReadCase
) -> TablePiece:
    check_cells(len(region.headers) * len(region.rows), str(path))
    if region.header >= 0:
        check_row_lengths(region.sheet, region.header, region.rows)
    region, matching, skipped = _data(region, wanted, settings)
    starts = read_starts(region, matching.times, settings) if wanted.is_half_hourly and region.rows else None
    if starts and wanted.table.key == (START,):
        _check_one_series(region, matching, starts.moments)
    texts = _texts(region, wanted, matching)
    check_stated_unit(wanted, list(texts), settings)
    dialect, step = _notation(region, wanted, texts, settings), starts.step if starts else HALF_HOUR
    reader, columns, units = CellReader(read_case, path.parent, wanted.is_half_hourly), {}, {}
    for name, (heading, coded, place) in texts.items():
        units[name] = unit = find_unit(region, wanted, name, matching, settings)
        # A lone kW among bare numbers may be a slip for kWh.
        may_be_power = wanted.is_half_hourly and not any(text[-1:].isdigit() for text in coded.texts)
        hours = Fraction(step, 60) if may_be_power else None
        scaled = evolve(dialect, scale=scale_of(unit, wanted, name, step), hours=hours)
        columns[name] = reader.column(
            wanted.table.columns[name], heading, coded.codes, coded.texts, scaled, place
        )
    reader.raise_any()
    for name in columns.keys() & wanted.numbers.keys() if starts else ():
        _check_not_running_total(region, texts[name][0], columns[name])
    lines, moments = _lines(region), starts.moments if starts else np.zeros(0, np.int64)
    if step != HALF_HOUR:
        moments, columns, rows = to_half_hours(wanted, moments, step, columns)
        lines = lines[rows]
    read = []
    for name, cells in columns.items():
        column, unit = wanted.table.columns[name], units[name]
        differs = unit is not None and isinstance(column.kind, Number) and unit != column.kind.unit
        header = "" if name not in matching.columns else texts[name][0]
        read.append(
            ColumnRead(
                name, column.fact.label, header, column.kind, cells, unit.name if unit and differs else ""
            )
        )
    if wanted.is_half_hourly:
        columns[START] = Cells(np.arange(len(moments)), moments.tolist())
    record = _record(region, matching, starts, moments, skipped, path, digest, tuple(read), len(lines))
    return TablePiece(region.sheet.source, lines, columns, record)


def _data(
    region: TableRegion, wanted: Wanted, settings: Settings
) -> tuple[TableRegion, ColumnMatching, list[int]]:
    """The rows of data, what their columns are, and the rows that were left out."""
    matching = match_columns(region, wanted, settings)
    if wanted.is_half_hourly:
        matching = with_unheaded_times(region, matching)
    needed = wanted.table.key or (
        () if matching.columns or matching.times else tuple(wanted.table.columns)[:1]
    )
    for name in needed:
        if name in wanted.table.key and key_default(wanted.table.columns[name]) is not None:
            continue
        if name not in matching.columns and not (
            name == START and wanted.is_half_hourly and (matching.times or region.slots)
        ):
            raise no_column(region, wanted, name)
    region, skipped = data_rows(region, wanted, matching)
    notes = [region.sheet.rows[row] for row in skipped[-TITLE_LINES:]]
    notes += [[region.headers[place]] for place in matching.free if not any(region.column(place).texts)]
    if notes:
        region = evolve(region, notes=[*region.notes, *notes])
    return chosen_rows(region, settings), matching, skipped


def _texts(
    region: TableRegion, wanted: Wanted, matching: ColumnMatching
) -> dict[str, tuple[str, Coded, Callable[[int], Place]]]:
    """For each wanted column its heading, its cells, and how to find the place of one."""
    count = len(region.slots) or 1

    def of_column(place: int) -> tuple[str, Coded, Callable[[int], Place]]:
        codes, texts = region.column(place)
        return (
            region.heading(place),
            Coded(np.repeat(codes, count), texts),
            lambda at: region.place(at // count, place),
        )

    found = {
        name: of_column(matching.columns[name][0])
        for name in wanted.table.columns
        if name in matching.columns
    }
    if region.slots:
        name = _column_across(region, wanted, matching)
        found[name] = name, region.readings(), lambda at: region.place(at // count, region.slots[at % count])
    return found


def _column_across(region: TableRegion, wanted: Wanted, matching: ColumnMatching) -> str:
    """The column whose values run across a day's slots: the one that a title names, or else the first of numbers."""
    beside = [region.column(place).texts for place in matching.free]
    titles = [
        fold(text)
        for text in (*(remark.text for remark in remarks(region)), *(t[0] for t in beside if len(t) == 1))
    ]
    named = [
        (len(text), name)
        for text, (_, name) in wanted.names.best.items()
        if any(text in title for title in titles)
    ]
    if found := [pair for pair in named if pair[1] in wanted.numbers]:
        return max(found)[1]
    if 1 <= len(wanted.numbers) <= 2:
        return next(iter(wanted.numbers))
    raise error(
        "ambiguous-column",
        f"this sheet has one value for each half-hour, and no title says which column of {wanted.name} it is",
        f"各コマの値が {wanted.name} のどの列に当たるかが表題から決まりません",
        region.header_place,
    )


def _notation(
    region: TableRegion,
    wanted: Wanted,
    texts: dict[str, tuple[str, Coded, Callable[[int], Place]]],
    settings: Settings,
) -> Dialect:
    def of_kind(test: Callable[[kinds.Kind], bool]) -> Iterator[str]:
        for name, (_, coded, _) in texts.items():
            yield from coded.texts if test(wanted.table.columns[name].kind) else ()

    order = settings.date_order or dates.date_order(
        map(dates.tidy, of_kind(lambda k: k in (kinds.DATE, kinds.MOMENT)))
    )
    if settings.decimal or region.sheet.separator != ";":
        return Dialect(order, settings.decimal == "comma")
    with placed(Place(region.sheet.source.path)):
        return Dialect(order, has_decimal_commas(of_kind(lambda kind: isinstance(kind, Number))))


def _check_one_series(region: TableRegion, matching: ColumnMatching, moments: Array) -> None:
    """Refuse a file that holds the half-hours of several meters, or of several quantities, and say how to pick one."""
    if len(moments) - len(np.unique(moments)) < _FEWEST_REPEATS:
        return
    for place in matching.free:
        codes, texts = region.column(place).filled_down()
        pairs = (moments - moments.min()) * len(texts) + np.repeat(codes, len(region.slots) or 1)
        if len(texts) * _FEWEST_REPEATS <= len(moments) and len(np.unique(pairs)) == len(pairs):
            heading, values = region.heading(place), list(filter(None, texts))
            listed = ", ".join(values[:5]) + (", ..." if len(values) > 5 else "")
            raise error(
                "several-series",
                f"this file holds a series of half-hours for each {heading}: {listed}",
                f"このファイルには {heading} ごとに複数の系列があります: {listed}",
                region.sheet.place(max(region.header, 0), place),
                state(f"where: {{{heading}: {values[0]}}}"),
            )


def _check_not_running_total(region: TableRegion, heading: str, cells: Cells) -> None:
    if not any(mentions(text, words().registers) for text in (heading, *(r.text for r in remarks(region)))):
        return
    values = [cells.values[code] for code in cells.codes.tolist() if code >= 0]
    if len(set(values)) >= _FEWEST_REPEATS and values in (sorted(values), sorted(values, reverse=True)):
        raise error(
            "running-total",
            f"{heading} holds a running total, and not what was used in each half-hour",
            f"{heading} は積算値で、30分ごとの値ではありません",
            region.header_place,
            Text(
                "Add a column of the differences between readings, and name it under columns.",
                "指示値の差の列を作り、その列を columns で指定してください。",
            ),
        )


def _lines(region: TableRegion) -> Array:
    lines = np.asarray(region.sheet.lines, np.int64)
    if region.sheet.is_turned:
        tops = np.array([region.sheet.origins[row][0] for row in region.rows], np.int64)
        return np.asarray(lines[np.add.outer(tops, region.slots).ravel()])
    return np.repeat(lines[np.asarray(region.rows, np.int64)], len(region.slots) or 1)


def _record(
    region: TableRegion,
    matching: ColumnMatching,
    starts: Starts | None,
    moments: Array,
    skipped: list[int],
    path: Path,
    digest: str,
    columns: tuple[ColumnRead, ...],
    rows: int,
) -> FileRead:
    sheet = region.sheet
    return FileRead(
        file=str(path),
        digest=digest,
        form=sheet.form,
        sheet=sheet.name,
        header_line=0 if region.header < 0 else sheet.line_of(region.header, 0),
        layout=region.layout,
        times=starts.times if starts else None,
        step=starts.step if starts else HALF_HOUR,
        rows=rows,
        starts=moments if starts else None,
        columns=columns,
        skipped=() if sheet.is_turned else tuple(sheet.lines[row] for row in skipped),
        unused=tuple(region.heading(place) for place in matching.free if region.headers[place]),
    )
