"""The settings of a command's own process that make a portfolio quicker, or a statement smaller. A program that imports yakkan keeps its own."""

import os
import sys
from contextlib import suppress

_MALLOC = {"MALLOC_TRIM_THRESHOLD_": -1, "MALLOC_MMAP_THRESHOLD_": -3}
"""Two variables of glibc's allocator, each with its number for `mallopt`."""


class _NoPandas:
    """A finder of modules that refuses pandas. Arrow would import it, only to ask whether a value is one of its own."""

    @staticmethod
    def find_spec(name: str, *_: object) -> None:
        if name == "pandas":
            raise ModuleNotFoundError("a command does without pandas", name=name)


def tune_for_arrays() -> None:
    """Do without pandas, and keep the memory of one chunk for the next. Workers inherit the allocator's settings."""
    sys.meta_path.insert(0, _NoPandas)
    # Left to itself, glibc gives each freed array back to the kernel, which must then clear every page of the next.
    if _set_allocator(*(sizes := (1 << 29, 1 << 25))):
        os.environ.update(zip(_MALLOC, map(str, sizes), strict=True))
        os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")


def tune_for_one_case() -> None:
    """Give each array of 4 MB back when it is freed. Those of a long statement differ in size, and would leave holes."""
    _set_allocator(1 << 24, 1 << 22)


def _set_allocator(*sizes: int) -> bool:
    """Set the variables of `_MALLOC` in bytes, unless the user has set one. Say whether that was done."""
    if sys.platform != "linux" or not _MALLOC.keys().isdisjoint(os.environ):
        return False
    import ctypes

    with suppress(AttributeError, OSError):
        return all(map(ctypes.CDLL(None).mallopt, _MALLOC.values(), sizes))
    return False
