"""The names and the words by which a workbook is known as a case, and the nodes that only a workbook gives.

A fact's cell has the fact's own name. Every other name starts with an underscore.
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from attrs import field, frozen

from yakkan.diagnostics import Place, SourceFile, Text
from yakkan.files.file_systems import DISK, Files, ReadFile
from yakkan.files.yaml.nodes import Scalar

if TYPE_CHECKING:
    from yakkan.tables.formats.sheets import Sheet

TARIFF = "_tariff"
KEYS = {f"_{key}": key for key in ("format", "tariff", "calculate", "title", "refused", "published")}
"""The cells that stand for the keys of a case file."""
READING_DAYS, EXPECT, MONTHS = "_reading_days", "_expect", "_months"
ROWS = "_rows"
"""A cell on the sheet of a portfolio's rows."""
NAMES = "_names"
"""A cell in the column in which each fact's row shows its name."""
READING, SHEET, SETTINGS = "_readings_", "_sheet_", "_settings_"
"""What stands before the name of a reading, and before that of a table for its sheet and for its settings."""
ID = "id"
READING_DAY = Text("reading day", "検針日")
"""The header of the column of a portfolio's rows that only a run of months reads."""

MEANINGS = {"used": Text("used", "採用した解釈"), "other": Text("other", "別の解釈")}
FORMER_OTHER = "もう一方の解釈"
"""The word for `other` that the lists of older forms offer."""
EXPECTED = Text("Expected", "期待する値")
"""The header over the values that a test expects."""
UNIT, TO_ITS_SHEET = Text("Unit", "単位"), Text("Its sheet", "シートへ")
"""The header of the column beside the facts' cells, and the link that it holds in the row of a table."""
NO_ROWS = Text("none", "なし")
"""What the cell of a table holds to say that the table is given, and has no rows."""


@frozen(slots=False, eq=False)
class DoubtfulName(Scalar):
    """A name in a workbook that is passed over if the tariff has no such fact.

    One that has `ends` stands for a range, and is passed over only if the tariff has those as facts of their own.
    One that `is_a_tab` is the name of a sheet, and so counts only for a table.
    """

    ends: tuple[str, ...] = field(default=(), kw_only=True)
    is_a_tab: bool = field(default=False, kw_only=True)


class CaseWorkbook(ReadFile):
    """A workbook that holds a case. It has no text: a node's `start` is the number of its place in `places`.

    `warnings` tell of what its cells do not show. `sheets` are kept so that its tables need not open it again.
    `units` holds, by the name of each fact's cell, the filled cell beside it in the column of units.
    """

    def __init__(self, path: str, files: Files, digest: str, sheets: "Sequence[Sheet]" = ()) -> None:
        super().__init__(path, "", files, digest)
        self.sheets, self.places, self.warnings = sheets, list[Place](), list[Text]()
        self.units = dict[str, tuple[str, Place]]()

    def __reduce__(self) -> tuple[Any, ...]:
        return (
            CaseWorkbook,
            (self.path, DISK, self.digest),
            {"places": self.places, "warnings": self.warnings, "units": self.units},
        )

    def line_at(self, index: int) -> int:
        return index

    def line(self, number: int) -> Place:
        return self.places[number]

    def place(self, start: int, end: int) -> Place:
        return self.places[start]

    def at(self, place: Place) -> tuple[SourceFile, int, int]:
        """Return the first fields of a node that lies at a place."""
        self.places.append(place)
        return self, len(self.places) - 1, len(self.places)
