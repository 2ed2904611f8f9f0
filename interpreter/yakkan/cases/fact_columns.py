"""The matching of a header to the facts that its columns give, for any table in which each row is a case."""

from collections.abc import Callable, Collection, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from yakkan.diagnostics import Faults, Place, Text, error
from yakkan.plan.program import Input
from yakkan.tables.cells.scalars import wrong_unit
from yakkan.tables.layout.headers import (
    BY_HEADERS,
    Header,
    HeaderMatch,
    HeaderNames,
    match_headers,
    names_of,
    refuse_near_misses,
    short_labels,
    spellings,
)
from yakkan.tables.layout.plain_tables import unit_around
from yakkan.tables.layout.table_region import TableRegion
from yakkan.tables.words import fold, words
from yakkan.values.kinds import ListOf, Number, Range
from yakkan.values.units import Unit

ENDS = ("from", "to")


class FactPlaces(NamedTuple):
    """The position of a fact's column, or of the two that hold the ends of a range. `scale` is that of a unit in the header."""

    header: str
    places: tuple[int, ...]
    scale: Fraction | None = None


def fact_headers(inputs: Mapping[str, Input]) -> HeaderNames:
    """Index the headers of some facts. Each end of a range is a column too, as "period from", and ranks last."""
    ranges = tuple(name for name, wanted in inputs.items() if isinstance(wanted.kind, Range))
    facts = tuple(
        (name, tuple(own), label, tuple(others)) for name, (own, label, others) in names_of(inputs).items()
    )
    return _indexed(facts, ranges)


@lru_cache(8)
def _indexed(facts: tuple[tuple[Any, ...], ...], ranges: tuple[str, ...]) -> HeaderNames:
    columns = {name: lists for name, *lists in facts}
    for name in ranges:
        stems = [spellings(stem)[0].name for some in columns[name] for stem in some]
        for end, suffixes in words().range_ends.items():
            columns[f"{name} {end}"] = [[], [], [], [stem + suffix for stem in stems for suffix in suffixes]]
    return HeaderNames(columns, {name: short_labels(labels) for name, _, labels, _ in facts})


def match_facts(
    headers: Sequence[Header],
    inputs: Mapping[str, Input],
    region: TableRegion,
    place: Place,
    hint: Callable[[str, str], Text],
    left_out: Collection[str] = (),
) -> dict[str, FactPlaces]:
    """Find the columns of the facts that some headers name, but for the facts whose folded names are `left_out`.

    `region` has the titles, which may give a unit. `hint` is given a fact and a header that is nearly its name.
    """
    names, faults, found = fact_headers(inputs), Faults(), dict[str, list[HeaderMatch]]()
    for match in filter(None, map(names.match, headers)):
        found.setdefault(match.column.partition(" ")[0], []).append(match)
    with faults.gathering():
        refuse_near_misses(headers, names, inputs.keys() - found.keys(), lambda _: place, hint)
    facts = {}
    for name in (name for name in found if fold(name) not in left_out):
        # One of a fact's `headers` gives way to its name or its label.
        best = [match for match in found[name] if match.rank != BY_HEADERS] or found[name]
        with faults.gathering():
            facts[name] = _places(inputs[name], [match.header for match in best], names, region, place)
    faults.raise_any()
    return facts


def _places(
    wanted: Input, headers: list[Header], names: HeaderNames, region: TableRegion, place: Place
) -> FactPlaces:
    """Make a fact's column from the headers that name it: one for the whole fact, or one for each end of a range."""
    name, first = wanted.fact.name, headers[0].text
    matches = match_headers(headers, names, lambda _: place)
    if len(headers) > len(matches) or (name in matches and len(matches) > 1):
        raise error(
            "ambiguous-column",
            f"two columns give {name}: {first} and {headers[-1].text}",
            f"{wanted.in_japanese} の列が二つあります: {first} と {headers[-1].text}",
            place,
        )
    if name in matches:
        position = headers[0].position
        unit = matches[name].unit or unit_around(region, name, position, wanted.kind)
        return FactPlaces(first, (position,), scale_in(first, unit, wanted, place))
    if len(matches) < 2:
        raise error(
            "missing-column",
            f"{first} is one end of {name}, and the other has no column",
            f"{first} は {wanted.in_japanese} の片方の端ですが、もう一方の列がありません",
            place,
            Text(f"Give {name}_from and {name}_to.", f"{name}_from と {name}_to の両方が必要です。"),
        )
    return FactPlaces(name, tuple(matches[f"{name} {end}"].header.position for end in ENDS))


def scale_in(header: str, unit: Unit | None, wanted: Input, place: Place) -> Fraction | None:
    """Find the size in base units of a bare 1 under a header that gives a unit."""
    kind = wanted.kind.of if isinstance(wanted.kind, ListOf | Range) else wanted.kind
    if unit is None or not isinstance(kind, Number):
        return None
    if not kind.measures(unit):
        raise wrong_unit(Text.plain(header), unit, kind, place)
    return unit.scale
