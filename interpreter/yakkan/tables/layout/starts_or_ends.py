"""The judge of whether the times of some readings are their starts or their ends.

It works on arrays that hold any number of series end to end: one for a case's file, or one for each bill of a
portfolio. Nothing is shifted on a guess, as a wrong one would move energy by a half-hour unseen.

>>> minutes = np.concatenate([np.arange(0, DAY, 30), np.arange(30, DAY + 30, 30), np.arange(600, 720, 30)])
>>> judged = judge_times(np.zeros(100, np.int64), minutes, np.array([0, 48, 96]), 30, said=None)
>>> judged.are_ends.tolist(), judged.is_unsure.tolist()
([False, True, False], [False, False, True])
"""

from typing import NamedTuple

import numpy as np

from yakkan.values.calendar import DAY
from yakkan.values.columns.grouping import ordered_set, without
from yakkan.values.columns.rationals import Array


class Judgement(NamedTuple):
    """The verdict on the times of some series.

    `starts` has an item for each reading, and the others one for each series. A series cannot be read if it
    `is_unsure`, or if it has a row in `wraps` (-1 if not) at which its times run past midnight under one date.
    """

    starts: Array
    are_ends: Array
    is_unsure: Array
    wraps: Array


def judge_times(
    days: Array, minutes: Array, firsts: Array, step: int, said: str | None, is_stated: bool = False
) -> Judgement:
    """Judge some series, given each reading's day and time of day as written (24:00 is `DAY`), and each series' first row.

    `said` is "start" or "end" if a header says which the times are, or if the user does: then it `is_stated`.
    Otherwise the days must be whole under one meaning alone.
    """
    moments, bounds, wraps = days * DAY + minutes, np.append(firsts, len(days)), np.full(len(firsts), -1)
    turns = np.flatnonzero((abs(np.diff(minutes)) == DAY - step) & (days[1:] == days[:-1])) + 1
    for series in ordered_set(np.searchsorted(firsts, without(turns, firsts)) - 1).tolist():
        rows = slice(bounds[series], bounds[series + 1])
        if _is_shuffled(moments[rows], step):
            continue
        if said != "start" and _ends_days_at_0(days[rows], minutes[rows], step):
            moments[rows] += DAY * (minutes[rows] == 0)
        wraps[series] = _wrap(moments[rows], days[rows], step)
    first, last = (extreme.reduceat(moments, firsts) % DAY for extreme in (np.minimum, np.maximum))
    has_0, has_24 = (np.logical_or.reduceat(minutes == midnight, firsts) for midnight in (0, DAY))
    if said:
        are_ends = np.full(len(firsts), said == "end")
        is_unsure = has_24 & (first == step) & (said == "start" and not is_stated)
    else:
        are_ends = np.where(has_24, ~has_0, (first == step) & (last == 0))
        are_starts = ~has_24 & (((first == 0) & (last != 0)) | ((last == DAY - step) & (first != step)))
        is_unsure = are_ends == are_starts
    if (are_ends := are_ends & ~is_unsure).any():
        moments -= np.repeat(step * are_ends, np.diff(bounds))
    return Judgement(moments, are_ends, is_unsure, wraps)


def _is_shuffled(moments: Array, step: int) -> bool:
    """Tell whether rows often go both forward and back in time, so that 0:00 may follow 23:30 by chance."""
    gaps = np.diff(moments)
    gaps = gaps[abs(gaps) != DAY - step]
    return bool(4 * min((gaps > 0).sum(), (gaps < 0).sum()) > len(gaps))


def _ends_days_at_0(days: Array, minutes: Array, step: int) -> bool:
    """Tell whether each day runs from one step past midnight to 0:00 of the same date, oldest first or newest first."""
    return any(
        minute[0] == step and ((minute[1:] == 0) & (minute[:-1] == DAY - step) & (day[1:] == day[:-1])).any()
        for day, minute in ((days, minutes), (days[::-1], minutes[::-1]))
    )


def _wrap(moments: Array, days: Array, step: int) -> int:
    """Find the row at which a working day, such as 8:00 to 7:30, passes midnight under one date; or return -1.

    Rows that hold several meters go back to 0:00 where the next meter starts, and show nothing.
    """
    wraps = np.flatnonzero((np.diff(moments) == step - DAY) & (np.diff(days) == 0))
    return int(wraps[0]) + 1 if len(wraps) and len(ordered_set(moments)) == len(moments) else -1
