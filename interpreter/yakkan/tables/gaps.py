"""The half-hours that a table of readings lacks, and those that it gives twice."""

import numpy as np

from yakkan.plan.program import Input
from yakkan.tables.layout.interval_times import HALF_HOUR
from yakkan.values import calendar
from yakkan.values.given import GivenTable


def gaps(wanted: Input, table: GivenTable) -> list[tuple[int, int]]:
    """Find the first and the last start of each stretch of half-hours that a table lacks."""
    if wanted.key != ("start",) or not any(read.span for read in table.reads):
        return []
    starts = np.array(table.columns["start"].values)[table.columns["start"].codes]
    before = np.flatnonzero(np.diff(starts) > HALF_HOUR)
    return list(
        zip((starts[before] + HALF_HOUR).tolist(), (starts[before + 1] - HALF_HOUR).tolist(), strict=True)
    )


def repeats(wanted: Input, table: GivenTable) -> list[str]:
    """List the start of each half-hour that a table gives more than once."""
    if not table.clashes:
        return []
    cells = table.columns[wanted.key[0]]
    return [calendar.moment_text(cells.values[cells.codes[row]]) for row in sorted(table.clashes)]
