"""The finding of another table under the one that is read, as in でんき予報's daily file.

A table ends where a blank line is followed by another header. It goes on if its own header comes again.
"""

import re
from collections.abc import Collection, Sequence
from itertools import zip_longest

from attrs import evolve

from yakkan.diagnostics import Place, Text, YakkanError, error
from yakkan.tables.cells.slots import find_slots, slot_clock
from yakkan.tables.formats.sheets import cell_at
from yakkan.tables.layout.headers import START, Wanted
from yakkan.tables.layout.table_region import TableRegion, is_blank, is_date, is_figure
from yakkan.tables.layout.titles import may_bear_on_readings
from yakkan.tables.settings import Settings, state
from yakkan.tables.words import fold, is_total, mentions, plain, words

LOOK_AHEAD = 6
"""Another table's titles, its header and its first row lie within this many rows of a blank line."""

Row = Sequence[str]


def is_same_header(row: Row, header: Row) -> bool:
    return all(a == b or fold(a) == fold(b) for a, b in zip_longest(row, header, fillvalue=""))


def _has_values(row: Row) -> bool:
    return any(
        is_figure(cell) or is_date(cell) or slot_clock(cell) for cell in map(str.strip, row[:200]) if cell
    )


def another_header(rows: Sequence[Row], header: Row, wanted: Wanted) -> int | None:
    """Find another table's header among the rows that follow a blank line, past any titles of one cell."""
    for at, row in enumerate(rows[: LOOK_AHEAD - 1]):
        filled = [plain(cell).lower() for cell in row if cell.strip()]
        if len(filled) == 1 and not _has_values(row):
            continue
        if wanted.is_half_hourly and len(filled) > 1 and _are_labelled(rows[at:], header, wanted):
            return at
        below = [other for other in rows[at + 1 : at + 3] if not is_same_header(other, header)]
        if not filled or is_same_header(row, header) or not any(map(_has_values, below)):
            return None
        if any(is_same_header(other, header) for other in rows[at + 1 : at + 2]):
            return None
        if wanted.is_half_hourly and find_slots(row[:2000]):
            return at
        is_aside = filled[0].startswith(words().remarks) or is_total(filled[0])
        return None if is_aside or _has_values(row) or _may_be_data(row, below[0], header, wanted) else at
    return None


def header_over_numbers(rows: Sequence[Row], header: Row, numbers: Collection[int]) -> int | None:
    """Do as `another_header` for a plain table, whose rows may be nearly empty: a header has words where it has `numbers`."""
    for at, row in enumerate(rows[: LOOK_AHEAD - 1]):
        if len([cell for cell in row if cell.strip()]) == 1 and not _has_values(row):
            continue
        if is_same_header(row, header) or _has_values(row) or any(map(is_total, row)):
            return None
        if any(is_same_header(other, header) for other in rows[at + 1 : at + 2]):
            return None
        marks = {"", *words().dashes, *words().not_measured, *words().undecided}
        return at if {plain(cell_at(row, place)).lower() for place in numbers} - marks else None
    return None


def _are_labelled(rows: Sequence[Row], header: Row, wanted: Wanted) -> bool:
    """Tell whether some rows have words where the table has its times, as 契約電力,600 does, and are no totals or remarks."""
    labels = [plain(cell_at(row, 0)).lower() for row in rows if not is_blank(row)]
    return (
        wanted.time_role(cell_at(header, 0)) is not None
        and all(label and not re.search(r"\d", label) and not wanted.time_role(label) for label in labels)
        and not (is_total(labels[0]) or mentions(labels[0], words().summaries))
        and not labels[0].startswith(words().remarks)
        and not any(map(may_bear_on_readings, rows))
    )


def _may_be_data(row: Row, below: Row, header: Row, wanted: Wanted) -> bool:
    """Tell whether a row of words may be one of the table's own, whose numbers are blank or still to come."""
    if wanted.is_half_hourly:
        return False
    places = [place for place, text in enumerate(header) if wanted.column_of(text) in wanted.numbers]
    cells = [plain(cell_at(row, place)).lower() for place in places]
    if any(cell in words().not_measured or cell in words().undecided for cell in cells):
        return True
    is_worded = any(cell and cell not in words().dashes for cell in cells)
    return not is_worded and (not places or any(cell_at(below, place) for place in places))


def check_other_table(row: Row, wanted: Wanted, settings: Settings, place: Place) -> list[Text]:
    """Refuse another table that could be the one wanted, and warn of any other; unless `header_line` has chosen."""
    if settings.header_line is not None:
        return []
    named = {
        START if wanted.is_half_hourly and wanted.time_role(text) else wanted.column_of(text)
        for text in row[:2000]
    }
    key = {START} if wanted.is_half_hourly else set(wanted.table.key)
    if (key <= named and named - key - {None}) or (wanted.is_half_hourly and find_slots(row[:2000])):
        settle = state("header_line: LINE")
        raise error(
            "second-table",
            f"another table that may be {wanted.name} starts here, under another header",
            f"ここから、{wanted.table.in_japanese} に当たりうる別の表が始まります",
            place,
            Text(
                f"To read both, give them the same header. To read one: {settle.en}",
                f"両方を読むには見出しをそろえます。一方だけを読むには、{settle.ja}",
            ),
        )
    return [not_this_table(row, place)]


def not_this_table(header: Row, place: Place) -> Text:
    first = next(cell.strip()[:40] for cell in header if cell.strip())
    return Text(
        f"The table that starts on line {place.line} ({first}, ...) is another, and was not read.",
        f"{place.line} 行目から始まる表 ({first} など) は別の表なので、読んでいません。",
    )


def changed_header(place: Place) -> YakkanError:
    return error(
        "second-table",
        "this header differs from the first, so the rows under it may hold other columns or units",
        "この見出しは最初の見出しと異なり、以降の行は列や単位が違うおそれがあります",
        place,
        Text(
            "Give the two tables the same header, or a file each.",
            "二つの表の見出しをそろえるか、ファイルを分けてください。",
        ),
    )


def without_other_tables(
    region: TableRegion, wanted: Wanted, settings: Settings
) -> tuple[TableRegion, list[int], list[Text]]:
    """Narrow a region to its own table. Also return the rows that were left out, and a warning of the first other table."""
    rows, left_out, warnings, end = region.sheet.rows, list[int](), list[Text](), 0
    if region.header < 0 or region.sheet.is_turned:
        return region, [], []
    first = region.rows[0] if region.rows else len(rows)
    for blank in [n for n, row in enumerate(rows[first:], first) if not (row and row[0]) and is_blank(row)]:
        if blank < end:
            continue
        at = another_header(rows[blank + 1 : blank + 1 + LOOK_AHEAD], rows[region.header], wanted)
        if at is not None:
            top = blank + 1 + at
            found = check_other_table(rows[top], wanted, settings, region.sheet.place(top))
            end = next(
                (r for r in range(top, len(rows)) if is_same_header(rows[r], rows[region.header])), len(rows)
            )
            left_out += range(blank, end)
            warnings = warnings or found
    if left_out:
        region = evolve(region, rows=sorted(set(region.rows).difference(left_out)))
    return region, [row for row in left_out if not is_blank(rows[row])], warnings
