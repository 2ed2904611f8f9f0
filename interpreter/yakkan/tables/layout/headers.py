"""The matching of a file's headers to the columns that are wanted, for every kind of table.

A case's tables, a portfolio's rows, months, invoices and tables of rates all go through `match_headers`. They differ
only in their `HeaderNames`.
"""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from difflib import get_close_matches
from functools import cached_property, lru_cache
from typing import NamedTuple

from attrs import frozen

from yakkan.diagnostics import Faults, Place, Text, error
from yakkan.diagnostics.text import labelled
from yakkan.plan.program import Input
from yakkan.tables.cells.quantities import read_unit, without_asides
from yakkan.tables.words import fold, mentions, plain, words
from yakkan.values import kinds
from yakkan.values.kinds import Number
from yakkan.values.patterns import lazy_pattern
from yakkan.values.units import HOURS, UNITS, Unit

START = "start"
"""The column of a half-hour table that holds the moment at which each half-hour begins."""
BY_HEADERS = 2
"""The rank that `names_of` gives a fact's `headers`."""

_BRACKETS = lazy_pattern(r"\(([^()]*)\)")
_ENDS_IN_BRACKETS = lazy_pattern(r"([^()]+)\([^()]*\)")
_UNIT_MAY_START = lazy_pattern(r"^|(?<=[ _\n])|(?<=[^\0-\x7f])(?=[a-z%円千万百])")
_LONGEST = 200
_NEAR = 0.86
"""A header that is this similar to a column's name, by difflib's ratio, is taken for a slip."""


class HeaderSpelling(NamedTuple):
    """One way to read a header: as a folded name and a unit."""

    name: str
    unit: Unit | None


@lru_cache(1024)
def spellings(header: str) -> tuple[HeaderSpelling, ...]:
    """List the ways to read a header: without the unit in its brackets, and then without a unit at its end.

    >>> [(name, unit and unit.name) for name, unit in spellings("energy_kwh")]
    [('energykwh', None), ('energy', 'kWh')]
    """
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


class Header(NamedTuple):
    """A cell of a file's header: its position in the row, its text, and the text that spans it in the row above."""

    position: int
    text: str
    group: str = ""


class HeaderMatch(NamedTuple):
    """A header that names a column, with the unit that it gives. Of two for one column, the lower `rank` wins."""

    header: Header
    column: str
    unit: Unit | None
    rank: int


class HeaderNames:
    """An index of the names by which a header may call each of some columns.

    Each column has lists of names, best first: its own name, say, and then its labels. A name that two columns have
    at the same rank names neither. Its `short` names rank as `headers` do, but count only where no other name is the
    same, and no header is taken for a slip of one.

    >>> names = HeaderNames({"power": [["power"], ["契約電力"]]})
    >>> match = names.match(Header(0, "契約電力（ＭＷ）"))
    >>> match.column, match.unit.name, match.rank
    ('power', 'MW', 1)
    """

    def __init__(
        self, columns: Mapping[str, Sequence[Sequence[str]]], short: Mapping[str, Sequence[str]] | None = None
    ) -> None:
        self.columns = columns
        self.bearers: dict[str, set[tuple[int, str]]] = {}
        """For each folded name, the columns that have it, each after its rank."""
        for column, lists in columns.items():
            for rank, names in enumerate(lists):
                for text in (
                    text for name in names for text in (fold(name), spellings(name)[0].name) if text
                ):
                    self.bearers.setdefault(text, set()).add((rank, column))
        ranked = {text: sorted(some) for text, some in self.bearers.items()}
        self.best = {
            text: some[0] for text, some in ranked.items() if len(some) == 1 or some[0][0] < some[1][0]
        }
        """For each folded name that names one column, the rank and that column."""
        owners: dict[str, set[str]] = {}
        for column, names in (short or {}).items():
            for text in filter(None, map(fold, names)):
                owners.setdefault(text, set()).add(column)
        for text, (column, *others) in owners.items():
            if not others and text not in self.bearers:
                self.best[text] = BY_HEADERS, column

    def in_japanese(self, column: str) -> str:
        """Name a column in a Japanese message: by its label too, if it has one."""
        labels = [names.ja for names in self.columns.get(column, ()) if isinstance(names, Text)]
        return labelled(column, *labels[:1]) if labels else column

    def match(self, header: Header) -> HeaderMatch | None:
        """Find the column that a header names, after the header of its group or alone."""
        grouped = spellings(header.group)[0] if header.group else None
        for name, unit in spellings(header.text):
            tries = [(grouped.name + name, unit or grouped.unit)] if grouped and header.text else []
            for text, its_unit in [*tries, (name, unit)]:
                if found := self.best.get(text):
                    return HeaderMatch(header, found[1], its_unit, found[0])
        return None


def names_of(inputs: Mapping[str, Input]) -> dict[str, Sequence[Sequence[str]]]:
    """List, for `HeaderNames`, what each of some facts or columns is called: by name, by label, or by its `headers`."""
    return {name: [[name], wanted.fact.label, wanted.fact.headers] for name, wanted in inputs.items()}


def short_labels(labels: Iterable[str]) -> list[str]:
    """List some labels less the brackets that end them.

    >>> short_labels(["前回の検針日（計量日）", "昼間（移行元）時間の最大値", "Energy"])
    ['前回の検針日']
    """
    return [found[1] for label in labels if (found := _ENDS_IN_BRACKETS.fullmatch(plain(label)))]


def is_memo(header: str) -> bool:
    """Tell whether a header is that of a column of remarks, which no table reads unless it has such a column.

    >>> is_memo("備考欄"), is_memo("Note 2"), is_memo("備考(任意)"), is_memo("備考単価")
    (True, True, True, False)
    """
    return fold(plain(header[:_LONGEST]).partition("(")[0]).rstrip("0123456789") in words().memos


def header_row(rows: Sequence[Sequence[str]], names: HeaderNames, needed: Collection[str]) -> int | None:
    """Find the first of some rows that has a header for each of the needed columns."""
    for number, row in enumerate(rows):
        matches = (names.match(Header(position, text)) for position, text in enumerate(row) if text)
        if set(needed) <= {match.column for match in matches if match}:
            return number
    return None


def match_headers(
    headers: Sequence[Header],
    names: HeaderNames,
    place: Callable[[int], Place],
    rank: Callable[[HeaderMatch], int] = lambda match: match.rank,
    hint: Callable[[str], Text | None] = lambda _: None,
) -> dict[str, HeaderMatch]:
    """Choose the header for each column that has one. Two that rank equally for one column are refused.

    `place` locates the header at a position, and `hint` says how the user can settle the doubt about a column.
    """
    rivals: dict[str, list[HeaderMatch]] = {}
    for match in filter(None, map(names.match, headers)):
        rivals.setdefault(match.column, []).append(match)
    found = {}
    for name, matches in rivals.items():
        found[name], *others = sorted(matches, key=rank)
        if others and rank(others[0]) == rank(found[name]):
            first, second = (" ".join(match.header.text.split()) for match in (found[name], others[0]))
            raise error(
                "ambiguous-column",
                f"two columns may be {name}: {first} and {second}",
                f"{names.in_japanese(name)} に当たる列が二つあります: {first} と {second}",
                place(others[0].header.position),
                hint(name),
            )
    return found


def refuse_near_misses(
    headers: Sequence[Header],
    names: HeaderNames,
    absent: Collection[str],
    place: Callable[[int], Place],
    hint: Callable[[str, str], Text],
) -> None:
    """Refuse a header that is nearly the name of an absent column, which would otherwise take its default unseen.

    `hint` is given the column and the header.
    """
    known = {
        text: near for text, some in names.bearers.items() if (near := [c for _, c in some if c in absent])
    }
    faults = Faults()
    for header in (header for header in headers if known and not names.match(header)):
        text, heading = plain(header.text[:100]), " ".join(header.text.split())
        stems = {spellings(text)[0].name, fold(re.sub(r"\(.*\)", "", text)), fold(text.partition("(")[0])}
        if near := sorted(
            {c for stem in stems for n in get_close_matches(stem, known, 1, _NEAR) for c in known[n]}
        ):
            message = Text(
                f"{heading} is not a known header, but it is near to {', '.join(near)}",
                f"見出し {heading} は {'、'.join(map(names.in_japanese, near))} に似ていますが、一致しません",
            )
            faults.add(error("near-header", *message, place(header.position), hint(near[0], heading)))
    faults.raise_any()


@frozen(slots=False, eq=False)
class Wanted:
    """A table fact that is to be read, with the names and the units that its columns may have in a file."""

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
        """The columns that hold numbers and are not part of the key."""
        columns = self.table.columns.items()
        return {
            name: c.kind for name, c in columns if isinstance(c.kind, Number) and name not in self.table.key
        }

    @cached_property
    def main_column(self) -> str | None:
        """The column that a file's one series of numbers is taken for, if the table has one that stands out.

        It is the first of at most two; or the first of more, if all the others are known by a publisher's headers.
        """
        names = list(self.numbers)
        is_first = (
            len(names) <= 2 or [n for n in names if not self.table.columns[n].fact.headers] == names[:1]
        )
        return names[0] if names and is_first else None

    def is_metered(self, column: str) -> bool:
        """Tell whether a column holds each half-hour's energy, active or reactive."""
        kind = self.numbers.get(column) if self.is_half_hourly else None
        return kind is not None and (kind.measures(UNITS["kWh"]) or kind.measures(UNITS["kvarh"]))

    @cached_property
    def names(self) -> HeaderNames:
        return HeaderNames(names_of(self.table.columns))

    def takes_power(self, column: str, unit: Unit) -> bool:
        """Tell whether a unit is the mean power that, over a half-hour, makes a column's energy."""
        kind = self.table.columns[column].kind
        is_power = unit.dimension in (UNITS["kW"].dimension, UNITS["kvar"].dimension)
        return (
            self.is_half_hourly and is_power and isinstance(kind, Number) and kind.measures(unit.times(HOURS))
        )

    def takes(self, column: str, unit: Unit) -> bool:
        """Tell whether a column's numbers may be given in a unit."""
        kind = self.table.columns[column].kind
        return isinstance(kind, Number) and (kind.measures(unit) or self.takes_power(column, unit))

    def column_of(self, header: str, group: str = "") -> str | None:
        match = self.names.match(Header(0, header, group))
        return match and match.column

    def rank(self, match: HeaderMatch) -> int:
        """Rank a header for its column: one of energy comes before one of power, and one in a wrong unit last."""
        if match.unit is None:
            return match.rank + 3 * mentions(match.header.text, words().power)
        is_wrong = not self.takes(match.column, match.unit)
        return match.rank + 3 * self.takes_power(match.column, match.unit) + 6 * is_wrong

    def time_role(self, header: str) -> str | None:
        """Say which part of a half-hour's time a header stands over, as a key of `time_headers` in `words.yaml`."""
        name = spellings(header)[0].name
        rank, column = self.names.best.get(name, (None, None))
        if column not in (None, START):
            return None
        if rank is not None and rank < 2:
            return "start"
        # 時刻(終了) is a time that says which end it is.
        inner = (words().time_headers.get(fold(text)) for text in _BRACKETS.findall(plain(header[:_LONGEST])))
        side = next((role for role in inner if role in ("start", "end")), None)
        return (
            side or words().time_headers.get(name) or _side_after_time(name) or ("time" if column else None)
        )


def _side_after_time(name: str) -> str | None:
    """Find the word for a start or an end that follows one for a time, as in 時間帯_自."""
    roles = words().time_headers
    sides = (roles.get(name[at:]) for at in range(1, len(name)) if roles.get(name[:at]) == "time")
    return next((side for side in sides if side in ("start", "end")), None)


def groups(above: Sequence[str], width: int) -> list[str]:
    """List for each column the cell in the row above that spans it."""
    spanning, last = [], ""
    for index in range(width):
        last = (above[index].strip() if index < len(above) else "") or last
        spanning.append(last)
    return spanning
