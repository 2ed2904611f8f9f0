"""Room for the frames of an evaluation, in one piece.

CPython keeps frames in chunks of 16 kB. It asks the system for a chunk whenever a call passes the end of one, and gives
it back when that call returns. An evaluation passes those ends some fifty times, which took a sixth of a bill's time.
"""

from collections.abc import Callable
from typing import TypeVar

_Argument = TypeVar("_Argument")
_Result = TypeVar("_Result")

_WORDS = 2**14
"""A frame of 128 kB gets a chunk of twice that size. The frame's own half is never touched, and later frames use the rest."""


def in_one_chunk(function: Callable[[_Argument], _Result], argument: _Argument) -> _Result:
    """Call a function from a frame so large that the frames under it all fit in its chunk.

    >>> in_one_chunk(abs, -1)
    1
    """
    return function(argument)


in_one_chunk.__code__ = in_one_chunk.__code__.replace(co_stacksize=_WORDS)
