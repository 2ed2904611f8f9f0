"""The sheet of a form in which a table was pasted, with a header of its own, under the header that the form had."""

from attrs import evolve

from yakkan.tables.formats.sheets import Sheet, cell_at
from yakkan.tables.layout.headers import Header, Wanted
from yakkan.tables.layout.table_region import find_region, is_blank, is_date, is_figure
from yakkan.tables.settings import Settings

_TWO_HEADERS = 8
"""The score of a row in which two cells name columns."""


def without_form_header(sheet: Sheet, wanted: Wanted, settings: Settings) -> Sheet:
    """Empty a sheet's first row if another header follows it, so that the pasted table's own units and times hold.

    The row must say nothing that would be lost: it names the table's columns, in their declared units.
    """
    if len(sheet.rows) < 2 or settings.header_line is not None or not _is_bare_header(sheet, wanted):
        return sheet
    rest = evolve(sheet, rows=[(), *sheet.rows[1:]])
    region = find_region(rest, wanted, settings)
    if region is None or not region.is_whole or (region.score < _TWO_HEADERS and not wanted.is_half_hourly):
        return sheet
    firsts = [
        cell_at(row, 0)
        for row in rest.rows[: region.sheet.line_of(region.header, 0) - 1]
        if not is_blank(row)
    ]
    may_be_data = any(is_date(text) or is_figure(text) or not wanted.is_half_hourly for text in firsts)
    return sheet if may_be_data else rest


def _is_bare_header(sheet: Sheet, wanted: Wanted) -> bool:
    matches = [wanted.names.match(Header(at, text)) for at, text in enumerate(sheet.rows[0]) if text]
    return all(
        match
        and (
            match.unit is None
            or (match.column in wanted.numbers and match.unit == wanted.numbers[match.column].unit)
        )
        for match in matches
    )
