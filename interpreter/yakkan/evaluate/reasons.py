"""Why a row has no value. A column holds only codes; the words are made when one is reported."""

from bisect import bisect_right
from collections.abc import Callable

import numpy as np

from yakkan.diagnostics import Fault, Text
from yakkan.values.columns.column import Column, Index

NOT_GIVEN = Column(None, -1)


class Reasons:
    def __init__(self) -> None:
        self._starts = [1]
        self._describers: list[Callable[[int], Fault]] = [
            lambda _: Fault("missing-fact", Text("not given", "指定されていません"))
        ]
        self._next = 2
        self.lacking: dict[int, bool] = {}
        """The codes of facts that a case lacks, each with whether a rule has needed it."""

    def add(self, count: int, describe: Callable[[int], Fault]) -> Index:
        """Codes of errors for so many rows; negated, they are blanks. `describe` gives the fault of the nth."""
        first = self._next
        self._starts.append(first)
        self._describers.append(describe)
        self._next += count
        return first if count == 1 else np.arange(first, first + count)

    def fault(self, code: int) -> Fault:
        block = bisect_right(self._starts, abs(code)) - 1
        return self._describers[block](abs(code) - self._starts[block])
