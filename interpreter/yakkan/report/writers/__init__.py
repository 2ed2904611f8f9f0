"""Writers: one module for each format, named after it, which draws any `Document`.

Each has a function `written(document, provenance, language)` that returns a `Written`. `text` also draws on a
terminal, through `terminal`. `measure`, `pictures`, `charts` and `drawing` serve the writers of pages.
"""

import datetime as dt
from typing import NamedTuple

from yakkan.diagnostics import Text

NO_DATE = dt.datetime(2000, 1, 1)
"""The creation date of every file that must have one, so that the same input gives the same bytes."""


class Written(NamedTuple):
    """The output of a writer: a file's bytes, and warnings about anything that the format could not show."""

    content: bytes
    warnings: tuple[Text, ...] = ()
