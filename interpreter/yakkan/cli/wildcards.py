"""The work that a shell does on a command line elsewhere, and on Windows leaves to the program."""

import glob
import os
from collections.abc import Iterator, Sequence
from itertools import pairwise

_OWN_PATTERNS = ("--rows", "--months", "--table")
"""The options that read a pattern themselves, and take all of its files as one table."""


def expanded(words: Sequence[str]) -> Iterator[str]:
    """Expand `~`, variables, and the wildcards `*` and `?`. A pattern that fits no file is left as it is."""
    for before, typed in pairwise(["", *words]):
        word = os.path.expandvars(os.path.expanduser(typed))  # noqa: PTH111 (a Path would respell the word)
        if before in _OWN_PATTERNS or not {"*", "?"} & set(word):
            yield word
        else:
            # Brackets are no wildcard on Windows, and are common in the names of downloads.
            yield from sorted(glob.glob(word.replace("[", "[[]"), recursive=True)) or [word]  # noqa: PTH207
