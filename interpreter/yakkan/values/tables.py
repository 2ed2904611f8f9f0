"""What a case supplies: its facts, and the rows of its tables, each with the place that it came from."""

from collections.abc import Mapping
from typing import Any

from attrs import field, frozen

from yakkan.diagnostics import Place, SourceFile
from yakkan.values.rationals import Array


@frozen(eq=False)
class Cells:
    """A column of a table that was given: for each row a place in `values`, or -1 for an empty cell."""

    codes: Array
    values: list[Any]


@frozen(eq=False)
class GivenTable:
    """The rows of a table fact, in their final order, with each key once.

    `origins` holds, for each row, its file's place in `files` and its line. `clashes` names the rows whose
    half-hour was given again, with the place of the other; reading such a row is an error.
    """

    size: int
    columns: Mapping[str, Cells]
    files: tuple[SourceFile, ...]
    origins: Array
    clashes: Mapping[int, Place] = field(factory=dict)

    def place(self, row: int) -> Place:
        file, line = self.origins[row].tolist()
        return self.files[file].line(line)


@frozen(eq=False)
class Facts:
    """The facts of one case, in base units, and the readings whose other meaning it chose.

    A list is a tuple. `origin` is where a fact that is missing should be added.
    """

    values: Mapping[str, Any]
    places: Mapping[str, Place] = field(factory=dict)
    origin: Place | None = None
    other_readings: frozenset[str] = frozenset()
