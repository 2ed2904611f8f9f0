"""The settling of what a table's cells leave unsaid, once its rows and columns are known."""

from attrs import evolve

from yakkan.tables.cells import habits
from yakkan.tables.formats.caveats import heed, unmerged
from yakkan.tables.layout.column_matching import ColumnMatching
from yakkan.tables.layout.headers import Wanted
from yakkan.tables.layout.table_region import TableRegion
from yakkan.tables.settings import Settings
from yakkan.values import kinds
from yakkan.values.kinds import Kind


def settled(region: TableRegion, wanted: Wanted, matching: ColumnMatching, settings: Settings) -> TableRegion:
    """Fill a region's merged cells, add its caveats to its sheet's warnings, and settle its twelve o'clocks."""
    return _with_twelves(_with_caveats(region, wanted, matching, settings), matching)


def _with_caveats(
    region: TableRegion, wanted: Wanted, matching: ColumnMatching, settings: Settings
) -> TableRegion:
    sheet = region.sheet
    if not sheet.caveats and not sheet.merges:
        return region
    reading = next(iter(wanted.numbers.values()), None)
    if sheet.turned_from is not None:
        origins = [sheet.origins[row] for row in region.rows]
        days = {column: reading for _, column in origins}
        rows = {top + slot for top, _ in origins for slot in region.slots}
        above = min(rows, default=0) - 1
        warnings = heed(
            unmerged(sheet.turned_from, above, range(sheet.turned_from.width)), above, rows, days, settings
        )
    else:
        columns: dict[int, Kind | None] = dict.fromkeys(matching.times, kinds.MOMENT)
        columns |= dict.fromkeys(region.slots, reading)
        columns |= {place: wanted.table.columns[name].kind for name, (place, _) in matching.columns.items()}
        sheet = unmerged(sheet, region.header, columns)
        warnings = heed(sheet, region.header, region.rows, columns, settings)
    return evolve(region, sheet=evolve(sheet, warnings=(*sheet.warnings, *warnings)))


def _with_twelves(region: TableRegion, matching: ColumnMatching) -> TableRegion:
    """Rewrite the twelfth hours of half-hours whose clock counts from 0. Any others are read as Windows writes them."""
    labels = [region.headers[slot] for slot in region.slots]
    for place in matching.times:
        labels += region.column(place).texts if "午" in "".join(region.samples(place)) else ()
    if habits.first_hour(labels) != 0:
        return region
    rows = [
        [habits.counted_from_zero(cell) if "午" in cell else cell for cell in row]
        for row in region.sheet.rows
    ]
    return evolve(region, sheet=evolve(region.sheet, rows=rows))
