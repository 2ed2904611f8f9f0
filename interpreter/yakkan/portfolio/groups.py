"""The grouping of a chunk's rows into evaluations.

A rule that any case needs is evaluated for all the cases of its evaluation, and a fact that they all share is worked on
once. So rows with the same choices and dates go together, wherever there are enough to repay an evaluation's fixed cost.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from yakkan.values.columns.column import Data, is_single, take
from yakkan.values.columns.grouping import composite, distinct, stable_order
from yakkan.values.columns.rationals import Array

TABLE_ROWS = 16
"""The number of rows of a joined table that cost as much as one bill. Work is counted in such rows."""

MOST_WORK = 131_072 * TABLE_ROWS
"""The work of one chunk. With less, the fixed cost of each evaluation tells; more would only take more memory."""

_SHARING = 4
_LEAST_WORK = 16_384 * TABLE_ROWS
_MOST_SAVED = 64 * TABLE_ROWS
"""The most work that a bill is reckoned to save by being among its like. Long tables are nearly as quick in any group."""


def parted(rows: Array, keys: Sequence[Data], work: Array | None = None) -> tuple[list[Array], Array]:
    """Group some rows by their keys, and return the groups and the rows left over.

    Rows are left over only if the `work` of each is given, and their group has too little.

    >>> found, rest = parted(np.arange(4), [np.array([7, 5, 7, 7])])
    >>> sorted(group.tolist() for group in found), rest.tolist()
    ([[0, 2, 3], [1]], [])
    """
    keys = [take(key, rows) for key in keys if not is_single(key)]
    if not keys or not len(rows):
        return [rows] if len(rows) else [], rows[:0]
    firsts, each = distinct(composite(keys, len(rows)))
    if len(firsts) == 1:
        return [rows], rows[:0]
    rest = rows[:0]
    if work is not None:
        totals = np.zeros(len(firsts), np.int64)
        np.add.at(totals, each, np.minimum(work[rows], _MOST_SAVED))
        is_small = (totals < _LEAST_WORK)[each]
        rest, rows, each = rows[is_small], rows[~is_small], each[~is_small]
    order = stable_order(each, len(firsts))
    return [group for group in np.split(rows[order], np.cumsum(np.bincount(each))) if len(group)], rest


def groups(
    rows: Array, levels: Sequence[Sequence[Data]], choices: Sequence[Data], work: Array
) -> Iterator[Array]:
    """Yield the groups of rows to evaluate together.

    Each level's keys are tried on the rows that the level before left over, and then the choices alone.
    The rows of a level's group share their periods, so they take less memory and more of them can go together.
    """
    for number, keys in enumerate((*levels, choices, ())):
        found, rows = parted(rows, keys, work)
        most = MOST_WORK * (_SHARING if number < len(levels) else 1)
        for group in found:
            yield from (group[start:end] for start, end in cuts(take(work, group), most))


def cuts(work: Array, most: int) -> Iterator[tuple[int, int]]:
    """Cut rows into ranges of about equal work. Without its last row, a range has no more work than `most`."""
    total = int(work.sum())
    if total <= most:
        return iter([(0, len(work))])
    count = -(-total // most)
    starts = np.searchsorted(np.cumsum(work) - work, np.arange(count) * total // count)
    bounds = np.unique(np.append(starts, len(work))).tolist()
    return pairwise(bounds)
