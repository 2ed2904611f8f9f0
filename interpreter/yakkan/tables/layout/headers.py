"""Which column of a table each header of a file names."""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from attrs import frozen

from yakkan.plan.program import Input
from yakkan.tables.cells.quantities import read_unit, without_asides
from yakkan.tables.words import fold, plain, words
from yakkan.values import kinds
from yakkan.values.kinds import Number
from yakkan.values.units import HOURS, UNITS, Unit

START = "start"
"""The column of a half-hour table that holds the moment at which each half-hour begins."""

_BRACKETS = re.compile(r"\(([^()]*)\)")
_UNIT_MAY_START = re.compile(r"^|(?<=[ _\n])|(?<=[^\0-\x7f])(?=[a-z%円千万百])")
_LONGEST = 200


class HeaderSpelling(NamedTuple):
    """One way to read a header: as this folded name, with this unit."""

    name: str
    unit: Unit | None


@lru_cache(1024)
def spellings(header: str) -> tuple[HeaderSpelling, ...]:
    """A header less the units and asides in its brackets; and then less a unit at its end, as in `energy_kwh`."""
    units = []

    def unwrapped(brackets: re.Match[str]) -> str:
        if unit := read_unit(brackets[1]):
            units.append(unit)
        return "" if unit or not without_asides(brackets[1]) else brackets[0]

    text = _BRACKETS.sub(unwrapped, plain(header[:_LONGEST]).lower()).strip()
    found = [HeaderSpelling(fold(text), units[0] if units else None)]
    if not units:
        ends = ((cut.start(), read_unit(text[cut.start() :])) for cut in _UNIT_MAY_START.finditer(text))
        found += [HeaderSpelling(fold(text[:at]), unit) for at, unit in ends if unit][:1]
    return tuple(found)


class HeaderMatch(NamedTuple):
    """A header's claim to be a column. The lowest `rank` wins."""

    rank: int
    column: str
    unit: Unit | None


@frozen(slots=False, eq=False)
class Wanted:
    """A table fact, with the names that its columns may have in a file."""

    table: Input

    @property
    def name(self) -> str:
        return self.table.fact.name

    @cached_property
    def is_half_hourly(self) -> bool:
        """Whether each row is a half-hour. A table that also gives an end or a length holds events of any length."""
        spans = [
            name
            for name, column in self.table.columns.items()
            if column.kind is kinds.MOMENT
            or (isinstance(column.kind, Number) and column.kind.measures(HOURS))
        ]
        return spans == [START] and self.table.columns[START].kind is kinds.MOMENT

    @cached_property
    def numbers(self) -> Mapping[str, Number]:
        """The columns of numbers, but for keys."""
        columns = self.table.columns.items()
        return {
            name: c.kind for name, c in columns if isinstance(c.kind, Number) and name not in self.table.key
        }

    @cached_property
    def names(self) -> Mapping[str, tuple[int, str]]:
        """For each folded name its rank and its column. A name that two columns have equal claim to names neither."""
        matching: dict[str, set[tuple[int, str]]] = {}
        for name, column in self.table.columns.items():
            ranked = [
                (0, name),
                *((1, label) for label in column.fact.label),
                *((2, h) for h in column.fact.headers),
            ]
            for rank, text in ranked:
                matching.setdefault(fold(text), set()).add((rank, name))
                matching.setdefault(spellings(text)[0].name, set()).add((rank, name))
        best = {text: sorted(some) for text, some in matching.items() if text}
        return {text: some[0] for text, some in best.items() if len(some) == 1 or some[0][0] < some[1][0]}

    def takes_power(self, column: str, unit: Unit) -> bool:
        """Whether a unit is the mean power that, over a half-hour, makes a column's energy."""
        kind = self.table.columns[column].kind
        is_power = unit.dimension in (UNITS["kW"].dimension, UNITS["kvar"].dimension)
        return (
            self.is_half_hourly and is_power and isinstance(kind, Number) and kind.measures(unit.times(HOURS))
        )

    def takes(self, column: str, unit: Unit) -> bool:
        kind = self.table.columns[column].kind
        return isinstance(kind, Number) and (kind.measures(unit) or self.takes_power(column, unit))

    def match(self, header: str, group: str = "") -> HeaderMatch | None:
        """The column that a header names, alone or after the header of its group in the row above."""
        grouped = spellings(group)[0] if group else None
        for name, unit in spellings(header):
            tries = [(grouped.name + name, unit or grouped.unit)] if grouped and (name or header) else []
            for text, its_unit in [*tries, (name, unit)]:
                if found := self.names.get(text):
                    rank, column = found
                    fits = its_unit is None or self.takes(column, its_unit)
                    is_power = its_unit is not None and self.takes_power(column, its_unit)
                    return HeaderMatch(rank + 3 * is_power + 6 * (not fits), column, its_unit)
        return None

    def time_role(self, header: str) -> str | None:
        """What a header of a half-hour table says of when, as a key of `time_headers` in the words file."""
        name = spellings(header)[0].name
        rank, column = self.names.get(name, (None, None))
        if column not in (None, START):
            return None
        if rank is not None and rank < 2:
            return "start"
        # 時刻(終了) is a time that says which end it is.
        inner = (words().time_headers.get(fold(text)) for text in _BRACKETS.findall(plain(header[:_LONGEST])))
        side = next((role for role in inner if role in ("start", "end")), None)
        return side or words().time_headers.get(name) or ("time" if column else None)


def groups(above: Sequence[str], width: int) -> list[str]:
    """For each column, the cell in the row above that spans it."""
    spanning, last = [], ""
    for index in range(width):
        last = (above[index].strip() if index < len(above) else "") or last
        spanning.append(last)
    return spanning
