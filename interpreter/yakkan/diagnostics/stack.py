"""A guard against Python's recursion limit, for very long chains of rules and very deep expressions."""

import sys
import threading
from collections.abc import Callable
from contextvars import copy_context
from functools import cache
from typing import TypeVar, TypeVarTuple

_Result = TypeVar("_Result")
_Arguments = TypeVarTuple("_Arguments")

_FRAMES_FOR_ONE_RULE = 650
"""Enough for an expression at the limit of nesting."""


def on_fresh_stack(function: Callable[[*_Arguments], _Result], *arguments: *_Arguments) -> _Result:
    """Call a function, on a fresh stack if this one is nearly full.

    Python counts recursion for each thread, so a deep chain goes on in a new thread while this one
    waits. Nothing runs in parallel, and the process's recursion limit is left as the caller set it.
    """
    try:
        sys._getframe(_deepest(sys.getrecursionlimit()))
    except ValueError:
        pass
    else:
        return _in_new_thread(lambda: function(*arguments))
    return function(*arguments)


@cache
def _deepest(recursion_limit: int) -> int:
    """Return how many frames a stack may hold and still have room for a rule."""
    return min(max(recursion_limit - _FRAMES_FOR_ONE_RULE, 50), 350)


def _in_new_thread(function: Callable[[], _Result]) -> _Result:
    results: list[_Result] = []
    raised: list[BaseException] = []

    def run() -> None:
        try:
            results.append(function())
        except BaseException as exception:
            raised.append(exception)

    thread = threading.Thread(target=copy_context().run, args=(run,), daemon=True)
    try:
        thread.start()
    except RuntimeError:
        raise MemoryError("no room for another stack") from None
    thread.join()
    if raised:
        raise raised.pop()
    return results[0]
