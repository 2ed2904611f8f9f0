"""The matching of a file's columns to those of a table fact: by the case's settings, by header, or by unit."""

from collections.abc import Mapping

from attrs import frozen

from yakkan.diagnostics import Text, YakkanError, error, one_of
from yakkan.tables.cells.zones import names_zone, without_zone
from yakkan.tables.formats.sheets import column_index
from yakkan.tables.layout.headers import (
    START,
    Header,
    Wanted,
    is_memo,
    match_headers,
    refuse_near_misses,
    spellings,
)
from yakkan.tables.layout.table_region import TableRegion
from yakkan.tables.layout.titles import title_units
from yakkan.tables.settings import Settings, state
from yakkan.tables.words import first_few, fold, mentions, plain, words
from yakkan.values.units import Unit


@frozen
class ColumnMatching:
    """The use of each column of a file, by its position.

    `columns` gives each wanted column's position and the unit in its header. `times` gives the role of each column
    that holds part of a half-hour's time. `free` lists the columns that are not used.
    """

    columns: Mapping[str, tuple[int, Unit | None]]
    times: Mapping[int, str]
    free: tuple[int, ...]


def match_columns(region: TableRegion, wanted: Wanted, settings: Settings) -> ColumnMatching:
    """Decide the use of each column of a region. A header that is nearly that of an absent column is refused."""
    columns: dict[str, tuple[int, Unit | None]] = {}
    times: dict[int, str] = {}
    for word, stated in settings.columns.items():
        name, places = column_named(word, wanted), [find_column(region, header) for header in stated]
        if name == START and wanted.is_half_hourly:
            times |= {place: wanted.time_role(region.headers[place]) or "time" for place in places}
        elif len(places) == 1:
            columns[name] = places[0], spellings(region.headers[places[0]])[-1].unit
        else:
            raise error(
                "bad-setting",
                f"columns: {word} takes one header",
                f"columns: {word} に指定できる見出しは一つです",
            )
    ignored = {find_column(region, header) for header in settings.ignore}
    taken = {*times, *(place for place, _ in columns.values()), *region.slots, *ignored}
    headers = [Header(p, text, region.groups[p]) for p, text in enumerate(region.headers) if p not in taken]
    roles = {
        h.position: role for h in headers if wanted.is_half_hourly and (role := wanted.time_role(h.text))
    }
    # Times in another zone count only if there are none in Japan's.
    if wanted.is_half_hourly and not {"start", "end", "time", "slot", "hour"} & set(roles.values()):
        zoned = (header for header in headers if names_zone(header.text))
        roles |= {h.position: role for h in zoned if (role := wanted.time_role(without_zone(h.text)))}
    # Beside a day's slots, a column such as 使用電力量 is that day's total.
    settled = {*columns, *(wanted.numbers if region.slots else ())}
    matches = match_headers(
        [h for h in headers if h.position not in roles and wanted.column_of(h.text, h.group) not in settled],
        wanted.names,
        region.heading_place,
        wanted.rank,
        lambda name: state(f"columns: {{{name}: HEADER}}", f"columns: {{{name}: LETTER}}"),
    )
    columns |= {name: (match.header.position, match.unit) for name, match in matches.items()}
    times = times or roles
    taken |= {*times, *(place for place, _ in columns.values())}
    free = [place for place in range(len(region.headers)) if place not in taken]
    if (
        wanted.is_half_hourly
        and not region.slots
        and wanted.numbers
        and not columns.keys() & wanted.numbers.keys()
    ):
        name = next(iter(wanted.numbers))
        # A table of events may need none of its numbers, and then its file has no column of numbers.
        is_optional = columns or wanted.table.columns[name].fact.default is not None
        if not is_optional or any(map(region.holds_figures, free)):
            columns[name] = _by_unit(region, wanted, name, free, settings)
            free.remove(columns[name][0])
    # A half-hour's column that has no default cannot be missed unseen: it is an error once a rule reads it.
    absent = [
        name
        for name, column in wanted.table.columns.items()
        if name not in columns and not (wanted.is_half_hourly and column.fact.default is None)
    ]
    refuse_near_misses(
        [header for header in headers if header.position in free],
        wanted.names,
        absent,
        region.heading_place,
        lambda name, header: state(f"columns: {{{name}: {header}}}", f"ignore: [{header}]"),
    )
    return ColumnMatching(columns, times, tuple(free))


def column_named(word: str, wanted: Wanted) -> str:
    """Find the wanted column that a setting or a typed row names."""
    if word in wanted.table.columns:
        return word
    if (found := wanted.names.best.get(fold(word))) is None:
        raise error(
            "unknown-column",
            f"{wanted.name} has no column {word}",
            f"{wanted.table.in_japanese} に {word} という列はありません",
            hint=one_of(word, wanted.table.columns),
        )
    return found[1]


def find_column(region: TableRegion, header: str) -> int:
    """Find the position of the column that a setting names: by its header, with or without its unit, or by its letter."""
    tests = (
        lambda place: fold(region.headers[place]) == fold(header),
        lambda place: spellings(region.headers[place])[0].name == fold(header),
        lambda place: (
            spellings(region.groups[place] + region.headers[place])[0].name == spellings(header)[0].name
        ),
        lambda place: place == column_index(plain(header)),
    )
    for test in tests:
        found = list(filter(test, range(len(region.headers))))
        if len(found) == 1:
            return found[0]
        if found:
            hint = Text("Name it by its letter, such as C.", "C のように列の記号で指定してください。")
            raise error(
                "ambiguous-column",
                f"several columns are headed {header}",
                f"{header} という見出しの列が複数あります",
                region.header_place,
                hint,
            )
    hint = one_of(header, map(region.heading, range(len(region.headers))))
    raise error(
        "missing-column",
        f"no column is headed {header}",
        f"{header} という見出しの列がありません",
        region.header_place,
        hint,
    )


def _by_unit(
    region: TableRegion, wanted: Wanted, name: str, free: list[int], settings: Settings
) -> tuple[int, Unit | None]:
    """Find the readings when their header is not known: they are the one column of numbers whose unit fits."""
    numeric = [
        place
        for place in free
        if region.holds_figures(place) and not mentions(region.headers[place], words().other_series)
    ]
    units = {p: spellings(region.headers[p])[-1].unit or region.unit_under(p) for p in numeric}
    fitting = [place for place, unit in units.items() if unit and wanted.takes(name, unit)]
    is_told = settings.unit or any(wanted.takes(name, unit) for unit, _ in title_units(region))
    if not fitting and is_told:
        fitting = [place for place, unit in units.items() if unit is None]
    alike = [other for other, kind in wanted.numbers.items() if kind == wanted.numbers[name]]
    if len(fitting) == 1 and name == wanted.main_column and (alike == [name] or len(wanted.numbers) > 2):
        return fitting[0], units[fitting[0]]
    raise no_column(region, wanted, name)


def no_column(region: TableRegion, wanted: Wanted, name: str) -> YakkanError:
    """Word the lack of a column, with the headers that the file has."""
    label = wanted.table.columns[name].fact.label
    headers = [region.heading(place) for place, header in enumerate(region.headers) if header]
    strange = [
        region.heading(place)[:40]
        for place, header in enumerate(region.headers)
        if header
        and not (wanted.column_of(header, region.groups[place]) or is_memo(header))
        and not (wanted.is_half_hourly and wanted.time_role(header))
        and place not in region.slots
    ]
    listed = first_few([header[:40] for header in headers], 12)
    said = Text(f"The headers are: {listed}. ", f"見出し: {listed}。") if listed else Text("", "")
    if strange:
        listed = first_few(strange, 12)
        said = Text(
            f"These headers were not recognised: {listed}. ", f"次の見出しは読み取れませんでした: {listed}。"
        )
    settle = state(f"columns: {{{name}: HEADER}}")
    if not region.score:
        settle = Text(
            f"{settle.en}. If there is no header, state header_line: 0 and name the columns by letter",
            f"{settle.ja}。見出しがないファイルでは header_line: 0 とし、列を記号 (A、B など) で指定します",
        )
    return error(
        "missing-column",
        f"no column is headed {name} or {label.ja}",
        f"{wanted.table.columns[name].in_japanese} の列がありません",
        region.header_place,
        Text(said.en + settle.en, said.ja + settle.ja),
    )
