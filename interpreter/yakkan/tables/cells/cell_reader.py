"""The reading of a column's texts as values. Each distinct text is read once."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
from attrs import define, evolve, field

from yakkan.diagnostics import Fault, Place, Text, YakkanError, error
from yakkan.plan.program import Input
from yakkan.tables.cells.quantities import plain_decimal
from yakkan.tables.cells.scalars import Notation, Written, parse_value
from yakkan.tables.words import plain, words
from yakkan.values import kinds
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Cells, Facts
from yakkan.values.kinds import Kind, Number

ReadCase: TypeAlias = Callable[[Path, Place], Facts]
"""A function that reads the case file that a cell names. It is given the file's path and the cell's place."""

_MOST_FAULTS = 10


@define
class CellReader:
    """The reader of one file's columns, which gathers their faults. Paths in cells are relative to `folder`."""

    read_case: ReadCase
    folder: Path
    is_half_hourly: bool
    faults: list[Fault] = field(factory=list)
    _known: dict[tuple[Kind, Notation], dict[str, Any]] = field(factory=dict)

    def column(
        self,
        column: Input,
        heading: str,
        codes: Array,
        texts: Sequence[Written | None],
        notation: Notation,
        place: Callable[[int], Place],
    ) -> Cells:
        """Read one column. `codes` gives each row's index in `texts`, and `place` locates a row's cell."""
        kind, values, places = column.kind, list[Any](), []
        known = self._known.setdefault((kind, notation), {})
        is_bare = (
            isinstance(kind, Number)
            and (notation.scale or kind.unit.scale) == 1
            and not notation.decimal_comma
        )
        for code, text in enumerate(texts):
            value = known.get(text) if type(text) is str else None
            if value is None and is_bare and type(text) is str:
                value = known[text] = plain_decimal(text)
            if value is None and text not in (None, "") and not self._is_empty(text, column):
                assert text is not None
                try:
                    if kind is kinds.CASE:
                        path = self.folder / parse_value(text, kinds.TEXT).replace("\\", "/")
                        value = self.read_case(path, place(int(np.argmax(codes == code))))
                    else:
                        value = parse_value(text, kind, notation)
                        _check_not_mangled(text, kind)
                except YakkanError as problem:
                    self._note(problem, heading, place(int(np.argmax(codes == code))))
                if isinstance(text, str):
                    known[text] = value
            places.append(-1 if value is None else len(values))
            if value is not None:
                values.append(value)
        return Cells(np.array(places, np.int32)[codes], values)

    def _is_empty(self, text: Written | None, column: Input) -> bool:
        if not isinstance(text, str) or text[0].isdigit() or column.kind is kinds.TEXT:
            return False
        mark = plain(text).lower()
        # A reading that was not taken is a gap. Anywhere else such a word must not turn into a default.
        is_gap = self.is_half_hourly and column.fact.default is None and mark in words().not_measured
        return is_gap or not mark or mark in words().dashes

    def _note(self, problem: YakkanError, heading: str, place: Place) -> None:
        for fault in problem.faults:
            if fault.place is None:
                message = Text(*(f"{heading}: {said}" for said in fault.message))
                fault = evolve(fault, message=message, place=place)
            self.faults.append(fault)
        if len(self.faults) >= _MOST_FAULTS:
            self.raise_any()

    def raise_any(self) -> None:
        if self.faults:
            raise YakkanError(sorted(self.faults, key=lambda fault: fault.place.line if fault.place else 0))


def is_mangled(text: str) -> bool:
    """Tell whether a text is a long id that Excel has turned into a number such as 4E+20."""
    return re.fullmatch(r"[0-9](\.[0-9]+)?E\+[12][0-9]", text) is not None


def lost_digits(text: str) -> Text:
    return Text(
        f"{text} is what Excel leaves of a long number, with its last digits lost",
        f"{text} は Excel が長い番号を指数表記にしたもので、下の桁が失われています",
    )


def _check_not_mangled(text: Written, kind: Kind) -> None:
    if kind is kinds.TEXT and isinstance(text, str) and is_mangled(text):
        hint = Text(
            "Use the file as it was downloaded, or keep that column as text.",
            "元のファイルを使うか、その列を文字列にしてください。",
        )
        raise error("lost-digits", *lost_digits(text), hint=hint)
