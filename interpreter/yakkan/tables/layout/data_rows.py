"""The choice of the rows under a header that are data, and not blanks, totals, remarks or the header again."""

import re
from collections.abc import Iterable, Sequence

import numpy as np

from yakkan.diagnostics import Text, error, one_of
from yakkan.tables.cells.slots import slot_clock
from yakkan.tables.formats.sheets import cell_at
from yakkan.tables.layout.column_matching import ColumnMatching, find_column
from yakkan.tables.layout.headers import Wanted, is_memo
from yakkan.tables.layout.other_tables import is_same_header
from yakkan.tables.layout.table_region import TableRegion, is_blank, is_date, is_figure
from yakkan.tables.settings import Settings
from yakkan.tables.words import first_few, fold, is_likely_total, is_total, mentions, plain, words
from yakkan.values import kinds
from yakkan.values.kinds import Choice


def data_rows(region: TableRegion, wanted: Wanted, matching: ColumnMatching) -> tuple[TableRegion, list[int]]:
    """Narrow a region to its rows of data. Also return the rows of totals and remarks that were left out."""
    rows = region.sheet.rows
    last = len(region.rows)
    while last and is_blank(rows[region.rows[last - 1]]):
        last -= 1
    region = region.keeping(region.rows[:last])
    is_aside = _is_aside_among_half_hours if wanted.is_half_hourly else _is_aside
    doubtful = _doubtful(region, wanted, matching) if wanted.is_half_hourly else region.rows
    blank = {row for row in doubtful if is_blank(rows[row])}
    skipped = [row for row in doubtful if row not in blank and is_aside(rows[row], region, wanted, matching)]
    if left_out := blank.union(skipped):
        region = region.keeping([row for row in region.rows if row not in left_out])
    return region, skipped


def chosen_rows(region: TableRegion, settings: Settings) -> TableRegion:
    """Narrow a region to the rows that the `where` setting asks for."""
    keep = np.ones(len(region.rows), bool)
    for header, values in settings.where.items():
        place = find_column(region, header)
        column = region.column(place).filled_down()
        known = list(map(fold, column.texts))
        for value in values:
            if fold(value) not in known:
                hint = one_of(value, filter(None, column.texts[:1000]))
                raise error(
                    "unknown-row",
                    f"no row has {value} under {header}",
                    f"{header} が {value} の行はありません",
                    region.header_place,
                    hint,
                )
        keep &= np.isin(column.codes, [code for code, text in enumerate(known) if text in map(fold, values)])
    return region if keep.all() else region.keeping(np.asarray(region.rows)[keep].tolist())


def _doubtful(region: TableRegion, wanted: Wanted, matching: ColumnMatching) -> list[int]:
    """List the rows of a half-hour table that may not be data. Each distinct text is looked at once."""
    doubt = np.zeros(len(region.rows), bool)
    for place in matching.times:
        column = region.column(place)
        odd = [
            code for code, text in enumerate(column.texts) if not (text[:1].isdigit() and text[-1:].isdigit())
        ]
        doubt |= np.isin(column.codes, odd) if odd else False
    for place in [*region.slots, *(place for place, _ in matching.columns.values())][:1]:
        column = region.column(place)
        empty = [code for code, text in enumerate(column.texts) if not text]
        doubt |= np.isin(column.codes, empty) if empty else False
    for place in _series_names(wanted, matching):
        column = region.column(place)
        doubt |= np.isin(column.codes, [code for code, text in enumerate(column.texts) if is_total(text)])
    return [region.rows[position] for position in np.flatnonzero(doubt).tolist()]


def _series_names(wanted: Wanted, matching: ColumnMatching) -> list[int]:
    """List the columns that name the series of a half-hour table, such as its metered points."""
    names = (name for name in wanted.table.key if wanted.table.columns[name].kind is kinds.TEXT)
    return [matching.columns[name][0] for name in names if name in matching.columns]


def subtotal_warnings(
    region: TableRegion, wanted: Wanted, matching: ColumnMatching, skipped: Sequence[int]
) -> list[Text]:
    """Name the rows that were left out only for the ending of a label, and those that were kept though they may be totals."""
    rows = region.sheet.rows
    labels = (cell for row in skipped for cell in rows[row] if cell and is_likely_total(cell))
    places = [place for place in matching.free if not is_memo(region.headers[place])]
    if not wanted.is_half_hourly:
        read = matching.columns.items()
        places += (place for name, (place, _) in read if wanted.table.columns[name].kind is kinds.TEXT)
    # A label that every row has, as under 区分 in a file of 合計, sets no row apart.
    columns = (region.column(place).texts for place in places if not region.holds_figures(place))
    kept = (text for texts in columns if len(texts) > 1 for text in texts if is_total(text))
    return [*taken_for_subtotals(labels), *may_be_subtotals(kept)]


def taken_for_subtotals(labels: Iterable[str]) -> list[Text]:
    listed = first_few([label.strip()[:40] for label in dict.fromkeys(labels)])
    said = Text(
        f"These rows were taken for subtotals, and left out: {listed}. If one is none, give it another name.",
        f"次の行は小計とみなして除きました: {listed}。小計でなければ、名前を変えてください。",
    )
    return [said] if listed else []


def may_be_subtotals(labels: Iterable[str]) -> list[Text]:
    listed = first_few([label.strip()[:40] for label in dict.fromkeys(labels)])
    said = Text(
        f"These rows may be totals, but were read with the rest: {listed}. Delete any that is one.",
        f"次の行は合計かもしれませんが、ほかの行と同じく読みました: {listed}。合計の行であれば削除してください。",
    )
    return [said] if listed else []


def _repeats_header(cells: Sequence[str], region: TableRegion) -> bool:
    return region.header >= 0 and is_same_header(cells, region.sheet.rows[region.header])


def _is_summary(text: str) -> bool:
    return is_total(text) or mentions(text, words().summaries)


def _is_remark(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells if cell.strip()]
    return len(filled) == 1 and plain(filled[0]).lower().startswith(words().remarks)


def _is_aside_among_half_hours(
    cells: Sequence[str], region: TableRegion, wanted: Wanted, matching: ColumnMatching
) -> bool:
    """Tell whether a row of a half-hour table is a total, a remark or the header again."""
    times = [cell_at(cells, place) for place in matching.times]
    if any(map(_is_summary, times)) or _repeats_header(cells, region):
        return True
    if any(is_total(cell_at(cells, place)) for place in _series_names(wanted, matching)):
        return True
    if mentions(label := "".join(times), (*words().unit_headers, *words().factors)) and not is_date(label):
        return True
    values = [
        cell_at(cells, place) for place in (*region.slots, *(place for place, _ in matching.columns.values()))
    ]
    if any(values) and all(times):
        return False
    is_timed = any(is_date(text) or slot_clock(text) or is_figure(text) for text in times)
    if not any(values):
        # A row with a time and no reading is kept, to be reported as a blank if a rule reads it.
        return not is_timed or (not all(times) and len(list(filter(str.strip, cells))) == 1)
    others = (
        cell for place, cell in enumerate(cells) if place not in matching.times and not re.search(r"\d", cell)
    )
    if any(map(_is_summary, others)) and not (is_timed and times[-1]):
        return True
    return not is_timed and plain(next(filter(str.strip, cells))).lower().startswith(words().remarks)


def _is_aside(cells: Sequence[str], region: TableRegion, wanted: Wanted, matching: ColumnMatching) -> bool:
    """Tell whether a row of any other table is a total, a remark or the header again."""
    if _repeats_header(cells, region) or (len(region.headers) > 1 and _is_remark(cells)):
        return True
    if not any(map(is_total, cells)):
        return False
    names = {place: name for name, (place, _) in matching.columns.items()}
    keys = [cell_at(cells, place) for place, name in names.items() if name in wanted.table.key]
    first = next(place for place, cell in enumerate(cells) if cell.strip())
    for place, cell in enumerate(cells):
        is_label = place == first or names.get(place) in wanted.table.key
        if not is_total(cell) or not (is_label or fold(cell) in words().totals):
            continue
        kind = wanted.table.columns[names[place]].kind if place in names else None
        if isinstance(kind, Choice) and any(
            fold(cell) in map(fold, (n, *label)) for n, label in kind.options
        ):
            continue
        if is_label or not all(keys):
            return True
    return False
