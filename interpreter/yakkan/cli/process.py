"""The settings of a command's own process that make a portfolio quicker. A program that imports yakkan keeps its own."""

import os
import sys
from contextlib import suppress

_MALLOC = {"MALLOC_TRIM_THRESHOLD_": (-1, 1 << 29), "MALLOC_MMAP_THRESHOLD_": (-3, 1 << 25)}
"""Two variables of glibc's allocator, each with its number for `mallopt` and its value in bytes."""


class _NoPandas:
    """A finder of modules that refuses pandas. Arrow would import it, only to ask whether a value is one of its own."""

    @staticmethod
    def find_spec(name: str, *_: object) -> None:
        if name == "pandas":
            raise ModuleNotFoundError("a command does without pandas", name=name)


def tune_for_arrays() -> None:
    """Do without pandas, and keep the memory of one chunk for the next. Workers inherit the allocator's settings."""
    sys.meta_path.insert(0, _NoPandas)
    if sys.platform != "linux" or not _MALLOC.keys().isdisjoint(os.environ):
        return
    import ctypes

    # Left to itself, glibc gives each freed array back to the kernel, which must then clear every page of the next.
    with suppress(AttributeError, OSError):
        if all(ctypes.CDLL(None).mallopt(*setting) for setting in _MALLOC.values()):
            os.environ.update({name: str(size) for name, (_, size) in _MALLOC.items()})
            os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
