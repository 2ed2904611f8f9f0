"""The budget of a calculation: the steps, the memory and the listed rows that it may use in all.

They are counted and not measured, so a calculation is refused at the same place on every machine. A step is about the
work of adding one pair of small numbers in a column, and the constants here price other work in steps.
"""

import os
import weakref
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from attrs import evolve

from yakkan.diagnostics import limits
from yakkan.diagnostics.faults import YakkanError, error
from yakkan.diagnostics.places import Place
from yakkan.diagnostics.text import Text

NODE_STEPS = 1_000
"""One node of a plan, apart from its rows."""
PYTHON_STEPS = 300
"""One number of a column that has to be handled as a Python fraction."""
SORTING_STEPS = 25
"""One row that is sorted, searched for, or turned from a date into a month."""
LINE_ROWS = 10
"""The listed rows that one line of a ledger counts as."""
CASE_CELLS = 500
"""The given cells that a case file which a fact names, or a month of a run, counts as."""
OVERRUNS = frozenset({"too-many-steps", "too-much-memory", "too-much-output", "out-of-memory"})
"""The codes of the faults that may take all the budget to find."""

_UNCOUNTED_BYTES = 4_000_000
"""The first arrays are not worth counting. An ordinary bill makes no others."""
_SCRATCH = 5
"""The arrays that an operation may need at once, each as large as its result."""
_SETTING = "YAKKAN_BUDGET"
_HINT = Text(
    f"If so much work is meant, set the environment variable {_SETTING} to 10 to allow ten times as much.",
    f"意図した規模であれば、環境変数 {_SETTING} を 10 にすると上限が 10 倍になります。",
)


class Budget:
    """What a calculation may still use. Its limits grow with the cells that its case gives.

    The steps are renewed for each question that is put to it, such as a value or a ledger. A budget that `is_shared`,
    as by the months of a run, renews only a hundredth of them. Memory is that of the arrays which are still alive.

    >>> budget = Budget()
    >>> with budget.question():
    ...     spend(limits.STEPS + 1)  # doctest: +ELLIPSIS
    Traceback (most recent call last):
    yakkan.diagnostics.faults.YakkanError: the calculation passes the limit of 1,000,000,000 steps. ...
    """

    def __init__(self, *, is_shared: bool = False) -> None:
        self._scale, self._is_shared, self._cells = _scale(), is_shared, 0
        self.steps = self._limit(limits.STEPS, 0)
        """The steps that are left."""
        self._most_bytes = self._limit(limits.MEMORY_BYTES, 0)
        self._held, self._uncounted = _Held(), _UNCOUNTED_BYTES
        self._listed: dict[Hashable, int] = {}
        self._listed_in_all = 0

    def _limit(self, base: int, for_each_cell: int) -> int:
        return self._scale * (base + for_each_cell * self._cells)

    def grant(self, cells: int) -> None:
        """Raise the limits for some cells that a case gave."""
        self._cells += cells
        self.steps += self._scale * limits.STEPS_A_CELL * cells
        self._most_bytes = self._limit(limits.MEMORY_BYTES, limits.BYTES_A_CELL)

    @contextmanager
    def question(self) -> Iterator[None]:
        """Count the work of a block against this budget, with renewed steps unless it is being counted already."""
        if CURRENT.get() is not self:
            renewed = limits.STEPS // 100 if self._is_shared else limits.STEPS
            self.steps = max(self.steps, self._limit(renewed, 0 if self._is_shared else limits.STEPS_A_CELL))
        token = CURRENT.set(self)
        try:
            yield
        finally:
            CURRENT.reset(token)

    def out_of_steps(self) -> YakkanError:
        most = f"{self._limit(limits.STEPS, limits.STEPS_A_CELL):,}"
        return error(
            "too-many-steps",
            f"the calculation passes the limit of {most} steps",
            f"計算量が上限の {most} ステップを超えます",
            hint=_HINT,
        )

    def make_room(self, size: int) -> None:
        """Raise an error unless there is memory to work on an array of so many bytes."""
        if self._held.size + _SCRATCH * size > self._most_bytes:
            most = f"{self._most_bytes // 10**6:,}"
            raise error(
                "too-much-memory",
                f"the calculation passes the limit of {most} MB of memory",
                f"計算に使うメモリが上限の {most} MB を超えます",
                hint=_HINT,
            )

    def hold(self, array: object, size: int) -> None:
        """Count an array's bytes for as long as it lives, unless they are counted already."""
        if size < self._uncounted:
            self._uncounted -= size
        elif id(array) not in self._held.arrays:
            self.make_room(size)
            self._held.add(array, size)

    def list_rows(self, what: Hashable, count: int) -> None:
        """Count the rows of something that is about to be listed one by one. Listing it again costs nothing."""
        more, most = count - self._listed.get(what, 0), self._limit(limits.LISTED_ROWS, limits.ROWS_A_CELL)
        if self._listed_in_all + more > most:
            raise error(
                "too-much-output",
                f"the rows to be listed pass the limit of {most:,}",
                f"表示する行数が上限の {most:,} 行を超えます",
                hint=_HINT,
            )
        if more > 0:
            self._listed[what], self._listed_in_all = count, self._listed_in_all + more


class _Held:
    """The arrays that are alive, by their identity, and their total `size` in bytes."""

    def __init__(self) -> None:
        self.arrays: dict[int, weakref.ref[Any]] = {}
        self.size = 0

    def add(self, array: object, size: int) -> None:
        key = id(array)

        def release(_: object) -> None:
            self.size -= size
            del self.arrays[key]

        self.arrays[key] = weakref.ref(array, release)
        self.size += size


CURRENT: ContextVar[Budget | None] = ContextVar("budget", default=None)
"""The budget of the question that is being answered, if one is."""


def spend(steps: int, size: int = 0) -> None:
    """Pay for some work before it is done. It makes an array of `size` bytes."""
    if (budget := CURRENT.get()) is not None:
        budget.steps -= steps
        if budget.steps < 0:
            raise budget.out_of_steps()
        if size:
            budget.make_room(size)


def _scale() -> int:
    """Read the number by which the environment multiplies every limit of a budget."""
    text = os.environ.get(_SETTING, "").strip() or "1"
    if not (text.isdecimal() and len(text) < 10 and int(text)):
        raise error(
            "bad-budget",
            f"{_SETTING} must be a whole number from 1, such as 10",
            f"{_SETTING} には 1 以上の整数（10 など）を指定してください",
        )
    return int(text)


def as_error(problem: YakkanError | MemoryError | RecursionError) -> YakkanError:
    """Word the failure of a machine that has less to give than a budget allows. Any other error stays as it is."""
    if isinstance(problem, MemoryError):
        return error("out-of-memory", "this computer ran out of memory", "コンピューターのメモリが足りません")
    if isinstance(problem, RecursionError):
        return error(
            "too-deep",
            "the input is nested too deeply to be followed",
            "入力の入れ子が深すぎて処理できません",
        )
    return problem


def stopped_in(
    problem: YakkanError | MemoryError | RecursionError, name: str, place: Callable[[], Place]
) -> YakkanError:
    """Say in which rule a limit was passed, unless a rule further in has been named."""
    return YakkanError(
        fault
        if fault.place
        else evolve(fault, place=place(), message=Text(*(f"{name}: {words}" for words in fault.message)))
        for fault in as_error(problem).faults
    )


@contextmanager
def within_the_machine() -> Iterator[None]:
    """Raise an error in words where a block exhausts the memory or the stack. It also serves as a decorator."""
    try:
        yield
    except (MemoryError, RecursionError) as problem:
        raise as_error(problem) from None
