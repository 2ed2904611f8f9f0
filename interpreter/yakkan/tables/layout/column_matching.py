"""Which column of a file serves each column of a table."""

import re
from collections.abc import Mapping
from difflib import SequenceMatcher

from attrs import frozen

from yakkan.diagnostics import Text, YakkanError, error, one_of
from yakkan.tables.cells.quantities import read_unit
from yakkan.tables.formats.sheets import column_index
from yakkan.tables.layout.headers import START, HeaderMatch, Wanted, groups, spellings
from yakkan.tables.layout.table_region import TableRegion, cell_at, is_figure
from yakkan.tables.layout.titles import title_units
from yakkan.tables.settings import Settings, state
from yakkan.tables.words import fold, mentions, plain, words
from yakkan.values.units import Unit

_NEAR = 0.86


@frozen
class ColumnMatching:
    """`columns` gives each wanted column's place and the unit in its header, and `times` the role of each that says when.

    `free` are the places of the columns that are left.
    """

    columns: Mapping[str, tuple[int, Unit | None]]
    times: Mapping[int, str]
    free: tuple[int, ...]


def match_columns(region: TableRegion, wanted: Wanted, settings: Settings) -> ColumnMatching:
    columns: dict[str, tuple[int, Unit | None]] = {}
    times: dict[int, str] = {}
    for word, headers in settings.columns.items():
        name, places = column_named(word, wanted), [find_column(region, header) for header in headers]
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
    times_stated, matches = bool(times), dict[str, list[tuple[HeaderMatch, int]]]()
    for place, group in enumerate(groups(region.above, len(region.headers))):
        if place in taken:
            continue
        if wanted.is_half_hourly and (role := wanted.time_role(region.headers[place])):
            if not times_stated:
                times[place] = role
        elif (match := wanted.match(region.headers[place], group)) and match.column not in columns:
            matches.setdefault(match.column, []).append((match, place))
    for name, rivals in matches.items():
        # Beside a day's slots, a column such as 使用電力量 is that day's total.
        if not (region.slots and name in wanted.numbers):
            columns[name] = _best(region, name, rivals)
    taken |= {*times, *(place for place, _ in columns.values())}
    free = [place for place in range(len(region.headers)) if place not in taken]
    if (
        wanted.is_half_hourly
        and not region.slots
        and wanted.numbers
        and not columns.keys() & wanted.numbers.keys()
    ):
        name = next(iter(wanted.numbers))
        columns[name] = _by_unit(region, wanted, name, free, settings)
        free.remove(columns[name][0])
    _check_near_misses(region, wanted, [name for name in wanted.table.columns if name not in columns], free)
    return ColumnMatching(columns, times, tuple(free))


def column_named(word: str, wanted: Wanted) -> str:
    """The column that a setting or a typed row names."""
    if word in wanted.table.columns:
        return word
    if (found := wanted.names.get(fold(word))) is None:
        raise error(
            "unknown-column",
            f"{wanted.name} has no column {word}",
            f"{wanted.name} に {word} という列はありません",
            hint=one_of(word, wanted.table.columns),
        )
    return found[1]


def find_column(region: TableRegion, header: str) -> int:
    """The place of the column that a setting names: by its header, with or without its unit, or by its letter."""
    spanning = groups(region.above, len(region.headers))
    tests = (
        lambda place: fold(region.headers[place]) == fold(header),
        lambda place: spellings(region.headers[place])[0].name == fold(header),
        lambda place: spellings(spanning[place] + region.headers[place])[0].name == spellings(header)[0].name,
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


def _best(region: TableRegion, name: str, rivals: list[tuple[HeaderMatch, int]]) -> tuple[int, Unit | None]:
    def rank(match: HeaderMatch, place: int) -> int:
        return match.rank + 3 * (match.unit is None and mentions(region.headers[place], words().power))

    (match, place), *others = sorted(rivals, key=lambda rival: rank(*rival))
    if others and rank(*others[0]) == rank(match, place):
        first, second = region.heading(place), region.heading(others[0][1])
        raise error(
            "ambiguous-column",
            f"two columns may be {name}: {first} and {second}",
            f"{name} に当たる列が二つあります: {first} と {second}",
            region.sheet.place(region.header, others[0][1]),
            state(f"columns: {{{name}: HEADER}}", f"columns: {{{name}: LETTER}}"),
        )
    return place, match.unit


def _by_unit(
    region: TableRegion, wanted: Wanted, name: str, free: list[int], settings: Settings
) -> tuple[int, Unit | None]:
    """The readings under a header that is not known: the one column of numbers whose unit is right for them."""
    numeric = [
        place
        for place in free
        if (samples := region.samples(place))
        and all(map(is_figure, samples))
        and not mentions(region.headers[place], words().other_series)
    ]
    units = {
        p: spellings(region.headers[p])[-1].unit or read_unit(cell_at(region.unit_row, p)) for p in numeric
    }
    fitting = [place for place, unit in units.items() if unit and wanted.takes(name, unit)]
    is_told = settings.unit or any(wanted.takes(name, unit) for unit, _ in title_units(region))
    if not fitting and is_told:
        fitting = [place for place, unit in units.items() if unit is None]
    alike = [other for other, kind in wanted.numbers.items() if kind == wanted.numbers[name]]
    if len(fitting) == 1 and alike == [name] and len(wanted.numbers) <= 2:
        return fitting[0], units[fitting[0]]
    raise no_column(region, wanted, name)


def no_column(region: TableRegion, wanted: Wanted, name: str) -> YakkanError:
    label = wanted.table.columns[name].fact.label
    headers = [region.heading(place) for place, header in enumerate(region.headers) if header]
    listed = ", ".join(header[:40] for header in headers[:12]) + (", ..." if len(headers) > 12 else "")
    settle = state(f"columns: {{{name}: HEADER}}")
    if not region.score:
        settle = Text(
            f"{settle.en}. If there is no header, state header_line: 0 and name the columns by letter",
            f"{settle.ja}。見出しがないファイルでは header_line: 0 とし、列を記号 (A、B など) で指定します",
        )
    return error(
        "missing-column",
        f"no column is headed {name} or {label.ja}",
        f"{name} ({label.ja}) の列がありません",
        region.header_place,
        Text(f"The headers are: {listed}. {settle.en}", f"見出し: {listed}。{settle.ja}")
        if listed
        else settle,
    )


def _check_near_misses(region: TableRegion, wanted: Wanted, absent: list[str], free: list[int]) -> None:
    """Refuse a header that is nearly that of an absent column, which would otherwise take its default unseen."""
    if wanted.is_half_hourly:
        absent = [name for name in absent if wanted.table.columns[name].fact.default is not None]
    known = [(text, name) for text, (_, name) in wanted.names.items() if name in absent]
    for place in free if known else ():
        header = region.headers[place][:100]
        stem = fold(re.sub(r"\(.*\)", "", plain(header)))
        if not stem or wanted.match(header):
            continue
        for text, name in known:
            if stem == text or SequenceMatcher(None, stem, text).ratio() >= _NEAR:
                heading = region.heading(place)
                raise error(
                    "near-header",
                    f"{heading} is not a known header, but it is near to {name}",
                    f"見出し {heading} は {name} に似ていますが、一致しません",
                    region.sheet.place(region.header, place),
                    state(f"columns: {{{name}: {heading}}}", f"ignore: [{heading}]"),
                )
