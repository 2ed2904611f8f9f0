"""Which fact each column of a portfolio's rows gives."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from difflib import get_close_matches
from fractions import Fraction
from typing import NamedTuple

import pyarrow as pa
from attrs import evolve, frozen

from yakkan.diagnostics import Faults, Place, Text, YakkanError, error, one_of
from yakkan.diagnostics.faults import placed
from yakkan.plan.program import Input
from yakkan.portfolio import arrays
from yakkan.portfolio.arrays import Arrow
from yakkan.portfolio.decoding import ColumnSpelling
from yakkan.portfolio.sources import Head, RowBatch
from yakkan.tables.cells import dates
from yakkan.tables.cells.quantities import has_decimal_commas
from yakkan.tables.cells.scalars import Dialect
from yakkan.tables.layout.headers import Wanted, spellings
from yakkan.tables.settings import NAMES, Settings
from yakkan.tables.words import fold, words
from yakkan.values import kinds
from yakkan.values.kinds import ListOf, Number, Range
from yakkan.values.units import Unit

_NEAR = 0.86
_PLAIN_SETTINGS = ("sheet", "encoding", "separator", "header_line", "date_order", "decimal")
_ENDS = {"start": ("開始日", "初日"), "end": ("終了日", "末日")}


class FactColumn(NamedTuple):
    """A fact's column, or the two that hold the ends of a range. `scale` is that of a unit in the header."""

    header: str
    places: tuple[int, ...]
    scale: Fraction | None = None

    def cells(self, rows: RowBatch) -> Arrow:
        columns = [arrays.whole(rows.cells.column(place)) for place in self.places]
        return columns[0] if len(columns) == 1 else pa.StructArray.from_arrays(columns, ["from", "to"])


@frozen(eq=False)
class RowsHeader:
    """How one file of rows is read. `unused` are the headers that name no fact."""

    head: Head
    facts: Mapping[str, FactColumn]
    dialect: Dialect
    unused: tuple[str, ...]

    def spelling(self, wanted: Input) -> ColumnSpelling:
        return ColumnSpelling(wanted, evolve(self.dialect, scale=self.facts[wanted.fact.name].scale))


def dialect_of(head: Head, sample: Sequence[Sequence[str]], columns: Mapping[int, kinds.Kind]) -> Dialect:
    """How a file writes dates and decimals, as its first rows show."""

    def cells(wanted: Collection[int]) -> Iterator[str]:
        return (row[place] for row in sample for place in wanted)

    dated = [place for place, kind in columns.items() if kind in (kinds.DATE, kinds.MOMENT, kinds.PERIOD)]
    figures = [place for place, kind in columns.items() if isinstance(kind, Number)]
    stated = head.settings
    order = stated.date_order or dates.date_order(map(dates.tidy, cells(dated)))
    if stated.decimal or head.separator != ";":
        return Dialect(order, stated.decimal == "comma")
    with placed(Place(head.name)):
        return Dialect(order, has_decimal_commas(cells(figures)))


def check_plain_settings(head: Head) -> None:
    """Refuse the settings that only a table fact has a use for."""
    for name in NAMES:
        if name not in _PLAIN_SETTINGS and getattr(head.settings, name) != getattr(Settings(), name):
            raise error(
                "unknown-setting",
                f"this file takes no setting {name}",
                f"このファイルに {name} は指定できません",
                Place(head.name),
                one_of("", _PLAIN_SETTINGS),
            )


def heading_of(
    head: Head, sample: Sequence[Sequence[str]], inputs: Mapping[str, Input], ignored: Collection[str]
) -> RowsHeader:
    """`ignored` are headers, or the names of facts, whose columns are not to be read."""
    check_plain_settings(head)
    known = Wanted(Input(next(iter(inputs.values())).fact, kinds.NOTHING, inputs, ())) if inputs else None
    found: dict[str, dict[str, tuple[int, Unit | None]]] = {}
    faults, unused, left_out = Faults(), [], set(map(fold, ignored))
    for place, header in enumerate(head.headers):
        if place == head.id or not header or fold(header) in left_out or header.startswith("__index_level_"):
            continue
        with faults.gathering():
            claim = known and _claim(header, known, head)
            if not claim:
                unused.append(header)
            elif fold(claim[0]) not in left_out:
                name, end, unit = claim
                ends = found.setdefault(name, {})
                if ends and (end in ends or "" in (end, *ends)):
                    raise _twice(name, head.headers[next(iter(ends.values()))[0]], header, head)
                ends[end] = place, unit
    facts = {}
    for name, ends in found.items():
        with faults.gathering():
            facts[name] = _given(inputs[name], ends, head)
    faults.raise_any()
    columns = {place: inputs[name].kind for name, given in facts.items() for place in given.places}
    return RowsHeader(head, facts, dialect_of(head, sample, columns), tuple(unused))


def _claim(header: str, known: Wanted, head: Head) -> tuple[str, str, Unit | None] | None:
    """The fact that a header names, which end of it if it is a range, and the header's unit."""
    if match := known.match(header):
        return match.column, "", match.unit
    folded, inputs = spellings(header)[0].name, known.table.columns
    ends = {word: role for word, role in words().time_headers.items() if role in _ENDS and word != "until"}
    for word, end in (ends | {word: role for role, some in _ENDS.items() for word in some}).items():
        match = known.match(folded.removesuffix(word)) if folded.endswith(word) else None
        if match and isinstance(inputs[match.column].kind, Range):
            return match.column, end, None
    # A column that was passed over for a slip in its header would leave its fact to the default, unseen.
    near = [name for name, wanted in inputs.items() if folded in map(fold, wanted.fact.label)]
    stems = (folded, fold(header.replace("（", "(").partition("(")[0]))
    near = near or [
        known.names[text][1] for stem in stems for text in get_close_matches(stem, known.names, 1, _NEAR)
    ]
    if not near:
        return None
    names = ", ".join(dict.fromkeys(near))
    raise error(
        "near-header",
        f"{header} is not the name of one fact, but it is near to {names}",
        f"見出し {header} は {names} に似ていますが、一つの事実に決まりません",
        head.place,
        Text(
            f'Correct the header, or add --ignore "{header}".',
            f'見出しを直すか、--ignore "{header}" を付けてください。',
        ),
    )


def _twice(name: str, first: str, second: str, head: Head) -> YakkanError:
    return error(
        "ambiguous-column",
        f"two columns give {name}: {first} and {second}",
        f"{name} の列が二つあります: {first} と {second}",
        head.place,
    )


def _given(wanted: Input, ends: Mapping[str, tuple[int, Unit | None]], head: Head) -> FactColumn:
    name, (place, unit) = wanted.fact.name, next(iter(ends.values()))
    header = head.headers[place]
    if "" not in ends:
        if len(ends) < 2:
            raise error(
                "missing-column",
                f"{header} is one end of {name}, and the other has no column",
                f"{header} は {name} の片方の端ですが、もう一方の列がありません",
                head.place,
                Text(f"Give {name}_from and {name}_to.", f"{name}_from と {name}_to の両方が必要です。"),
            )
        return FactColumn(name, (ends["start"][0], ends["end"][0]))
    return FactColumn(header, (place,), scale_in(header, unit, wanted, head))


def scale_in(header: str, unit: Unit | None, wanted: Input, head: Head) -> Fraction | None:
    """The size of a bare 1 under a header with a unit."""
    kind = wanted.kind.of if isinstance(wanted.kind, ListOf | Range) else wanted.kind
    if unit is None or not isinstance(kind, Number):
        return None
    if not kind.measures(unit):
        declared = kinds.describe(kind)
        raise error(
            "wrong-unit",
            f"{header} is in {unit.name}, which cannot be converted to {declared.en}",
            f"{header} の単位 {unit.name} は {declared.ja} に換算できません",
            head.place,
        )
    return unit.scale
