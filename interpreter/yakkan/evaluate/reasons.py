"""Fault codes, which say why a row has no value. A column holds only the codes, and words are made when one is reported."""

from bisect import bisect_right
from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Fault, Place, Text
from yakkan.values.columns.column import Column, Index
from yakkan.values.columns.rationals import Array

if TYPE_CHECKING:
    from yakkan.evaluate.facts import Cases

NOT_GIVEN = Column(None, -1)
"""The blank of a fact that a case did not give, before its default applies."""
_FILL_IT_IN = Text(
    "Fill in this cell, or for a table its sheet. The cell's row says how.",
    "このセル (表の場合は、そのシートでも可) に記入してください。書き方は同じ行にあります。",
)
_NO_CELL = Text(
    "This workbook has no cell for it. Write a new form with yakkan new case, or add --set.",
    "このブックには記入欄がありません。yakkan new case でひな形を作り直すか、--set で指定してください。",
)


class Blame(NamedTuple):
    """A fault that lies in a fact, and has no place yet.

    A rule that many cases share fails once for them all, but each case gave the fact, or left it out, in its own place.
    """

    fault: Fault
    row: int | None = None
    """The row of the fact's table that is at fault, if one is."""
    column: str = ""
    """The column of that row that is at fault, if one is."""
    if_absent: Text | None = None
    """Another message, for a case that does not give the fact."""
    is_common: bool = False
    """Whether the words quote no value, and so serve every row on which the same node failed."""

    def against(self, cases: "Cases", case: int) -> Fault:
        """Return the fault as one case has it, placed where that case gave the fact or should give it."""
        fact, message = self.fault.fact or "", self.fault.message
        if self.if_absent and not cases.gives(case, fact):
            message = self.if_absent
        return placed_at(evolve(self.fault, message=message), cases.place(case, fact, self.row, self.column))


def placed_at(fault: Fault, place: Place | None) -> Fault:
    """Give a fault its place. If a workbook lacks a fact, the hint says what to do there, and not in a case file."""
    if fault.code != "missing-fact" or place is None or not (place.cell or place.is_sheet):
        return evolve(fault, place=place)
    return evolve(fault, place=place, hint=_FILL_IT_IN if place.cell else _NO_CELL)


class Reasons:
    """The fault codes of one evaluation. They are given out in blocks, each with a function that words its faults.

    >>> reasons = Reasons()
    >>> codes = reasons.add(3, lambda row: Fault("cannot-calculate", Text.plain(f"row {row} has no value")))
    >>> codes.tolist(), str(reasons.describe(-4))
    ([2, 3, 4], 'row 2 has no value')
    """

    def __init__(self) -> None:
        self._starts = [1]
        self._describers: list[Callable[[int], Fault | Blame]] = [
            lambda _: Fault("missing-fact", Text("not given", "指定されていません"))
        ]
        self._next = 2
        self.lacking: dict[int, bool] = {}
        """The code of each missing fact that the evaluation has read, with whether a rule needed its value."""

    def add(self, count: int, describe: Callable[[int], Fault | Blame]) -> Index:
        """Give out `count` new error codes. Negated, they are blanks. `describe(n)` words the fault of the nth."""
        first = self._next
        self._starts.append(first)
        self._describers.append(describe)
        self._next += count
        return first if count == 1 else np.arange(first, first + count)

    def blocks_of(self, codes: Array) -> Array:
        """Number the block that each of some codes was given out in."""
        return np.searchsorted(self._starts, np.abs(codes), "right") - 1

    def describe(self, code: int) -> Fault | Blame:
        """Return the fault that a code stands for. Words that serve a whole block of codes are made only once."""
        block = bisect_right(self._starts, abs(code)) - 1
        found = self._describers[block](abs(code) - self._starts[block])
        if isinstance(found, Blame) and found.is_common:
            self._describers[block] = lambda _: found
        return found

    def clear(self) -> None:
        """Drop the functions, which hold the rows that they describe."""
        self._describers.clear()
