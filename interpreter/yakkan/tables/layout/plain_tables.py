"""What the lines around a plain table say of it: a portfolio's rows, a file of months, an invoice or a table of rates.

Such a table has no layout to find, but it may have a second row of header, and a title or a note that gives a unit.
"""

from collections.abc import Sequence
from itertools import zip_longest

from yakkan.diagnostics import Text
from yakkan.tables.cells.quantities import read_unit
from yakkan.tables.layout.column_units import one_unit
from yakkan.tables.layout.headers import Header, HeaderNames, spellings
from yakkan.tables.layout.table_region import TableRegion, is_date, is_figure
from yakkan.tables.layout.titles import title_factor, title_units, unit_notes, units_in
from yakkan.tables.layout.unread_columns import not_multiplied
from yakkan.tables.words import plain, words
from yakkan.values.kinds import Kind, Number
from yakkan.values.units import Unit


def with_second_row(header: Sequence[str], under: Sequence[str], names: HeaderNames) -> list[str] | None:
    """Join to a header the row under it, if that holds units, names of columns or only dashes. Otherwise return None.

    >>> names = HeaderNames({"fee": [["工事費"]], "power": [["契約電力"]]})
    >>> with_second_row(["id", "工事費", "契約"], ["", "千円", "契約電力"], names)
    ['id', '工事費(千円)', '契約電力']
    """
    if any(is_figure(cell) or is_date(cell) for cell in under if cell):
        return None
    joined, has_more = [], False
    for upper, lower in zip_longest(header, map(str.strip, under), fillvalue=""):
        if upper and (unit := read_unit(lower)):
            joined.append(upper if spellings(upper)[-1].unit == unit else f"{upper}({unit.name})")
            has_more = True
        elif names.match(Header(0, lower)) and not names.match(Header(0, upper)):
            joined.append(lower)
            has_more = True
        else:
            joined.append(upper)
    filled = {plain(cell) for cell in under} - {""}
    return joined if has_more or (filled and filled <= set(words().dashes)) else None


def unit_around(region: TableRegion, name: str, place: int, kind: Kind | None) -> Unit | None:
    """Find the unit that a title or a note gives the column at a place: after 単位, in brackets, or alone in its cell."""
    if not isinstance(kind, Number) or kind.unit.is_plain:
        return None
    fitting = [
        (unit, said)
        for unit, said in title_units(region)
        if kind.measures(unit)
        and not said.is_doubtful
        and (
            said.is_announced or read_unit(said.text) or f"({unit.name.lower()})" in plain(said.text).lower()
        )
    ]
    above = {unit for unit, said in fitting if said.column == place}
    unit = one_unit(region, name, above or {unit for unit, _ in fitting})
    among = {other for other, _ in units_in(unit_notes(region.among)) if kind.measures(other)}
    one_unit(region, name, {unit or kind.unit, *among})
    return unit


def factor_warnings(region: TableRegion) -> list[Text]:
    """Warn of a factor that a title or a note gives, such as 乗率,10."""
    found = title_factor(region)
    return [not_multiplied(found[0])] if found else []
