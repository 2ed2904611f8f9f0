"""The facts that a case gives, tables included, each with the place that it came from."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np
from attrs import evolve, field, frozen

from yakkan.diagnostics import Place, SourceFile, Text
from yakkan.values.columns.column import from_values
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Kind


@frozen(eq=False, slots=False)
class Cells:
    """A dictionary-encoded column of a given table. `codes` has, for each row, a place in `values`, or -1 if it is empty."""

    codes: Array
    values: list[Any]

    @cached_property
    def data(self) -> Any:
        """The values as a column's data. It is kept, because a run of months reads one meter file many times."""
        return from_values(self.values)


@frozen(eq=False)
class ColumnRead:
    """The record of one column as one file gave it. `unit` is the file's, where that is not the declared one."""

    name: str
    label: Text
    header: str
    kind: Kind
    cells: Cells
    unit: str = ""

    @property
    def filled(self) -> int:
        """The number of cells that are not empty."""
        return int((self.cells.codes >= 0).sum())

    @property
    def total(self) -> Fraction:
        """The sum of a column of numbers, in base units."""
        counts = np.bincount(self.cells.codes + 1, minlength=len(self.cells.values) + 1)[1:]
        numerators: Counter[int] = Counter()
        for number, count in zip(self.cells.values, counts.tolist(), strict=True):
            numerators[number.denominator] += number.numerator * count
        return sum((Fraction(top, bottom) for bottom, top in numerators.items()), Fraction(0))


@frozen(eq=False, kw_only=True)
class FileRead:
    """The record of how one file, or one sheet of it, was read as a table.

    `digest` is the SHA-256 of its bytes. `form` says how it was saved. `layout` and `times` are the settings that
    were stated or detected, and `step` the minutes of one reading; `times` is None unless it holds half-hours.
    `starts` holds each row's half-hour. `skipped` are the lines of totals and remarks, and `unused` the headers of
    the columns that were not wanted. `warnings` tell of anything in the file that may have changed a figure.
    """

    file: str
    digest: str
    form: str
    sheet: str = ""
    header_line: int
    layout: str
    times: str | None = None
    step: int = 30
    rows: int
    starts: Array | None = None
    columns: tuple[ColumnRead, ...]
    skipped: tuple[int, ...] = ()
    unused: tuple[str, ...] = ()
    warnings: tuple[Text, ...] = ()

    @property
    def span(self) -> tuple[int, int] | None:
        """The first and the last half-hour."""
        return None if self.starts is None else (int(self.starts.min()), int(self.starts.max()))

    def within(self, first: int, end: int) -> "FileRead | None":
        """Narrow the record to the half-hours from one moment until another. Return None if there are none."""
        if self.starts is None or not (kept := (first <= self.starts) & (self.starts < end)).any():
            return None
        columns = tuple(evolve(c, cells=Cells(c.cells.codes[kept], c.cells.values)) for c in self.columns)
        return evolve(self, rows=int(kept.sum()), starts=self.starts[kept], columns=columns)


@frozen(eq=False)
class GivenTable:
    """The rows of a table fact, in their final order, with each key once.

    `origins` holds, for each row, its file's place in `files` and its line. `clashes` names the rows whose
    half-hour was given again, with the place of the other; reading such a row is an error. `reads` has a
    record for each file.
    """

    size: int
    columns: Mapping[str, Cells]
    files: tuple[SourceFile, ...]
    origins: Array
    clashes: Mapping[int, Place] = field(factory=dict)
    reads: tuple[FileRead, ...] = ()

    def place(self, row: int, column: str = "") -> Place:
        """Return the file and the line that a row came from, and the cell of a `column` if that is known."""
        file, line = self.origins[row].tolist()
        return self.files[int(file)].cell(line, column)


@frozen(eq=False)
class Facts:
    """The facts of one case, in base units, and the readings whose other meaning it chose.

    A list is a tuple. `origin` is where a fact that is missing should be added. `digests` holds the SHA-256 of
    each case file that gave some. A workbook also gives `blanks`, the cell of each fact that it leaves empty, and
    `warnings` of what its cells do not show.
    """

    values: Mapping[str, Any]
    places: Mapping[str, Place] = field(factory=dict)
    origin: Place | None = None
    other_readings: frozenset[str] = frozenset()
    digests: Mapping[str, str] = field(factory=dict)
    blanks: Mapping[str, Place] = field(factory=dict)
    warnings: tuple[Text, ...] = ()

    @property
    def is_from_workbook(self) -> bool:
        return self.origin is not None and self.origin.is_sheet

    def place_of(self, fact: str) -> Place | None:
        """Return where a fact was given, or else where it should be."""
        return self.places.get(fact) or self.blanks.get(fact) or self.origin


@frozen(eq=False)
class RowFacts(Facts):
    """The facts of a case that a table's row spells out: its `own`, laid over some of those of the case around it."""

    own: Facts = field(kw_only=True)

    @classmethod
    def of(cls, own: Facts) -> "RowFacts":
        return cls(own.values, own.places, own.origin, own=own)

    def within(self, around: Facts) -> "RowFacts":
        """Lay the row's own facts over others, and take their readings."""
        values, places = {**around.values, **self.own.values}, {**around.places, **self.own.places}
        return RowFacts(values, places, self.origin, around.other_readings, own=self.own)


def given_within(value: object) -> Iterator[Facts | GivenTable]:
    """Walk a case's facts, yielding them and then each table and each named case within them."""
    inner: Iterable[object] = value if isinstance(value, tuple) else ()
    if isinstance(value, Facts):
        yield value
        inner = value.values.values()
    elif isinstance(value, GivenTable):
        yield value
        # A column holds one type, so its first value tells whether it names cases.
        columns = (cells.values for cells in value.columns.values())
        inner = (case for column in columns if column and isinstance(column[0], Facts) for case in column)
    for held in inner:
        yield from given_within(held)
