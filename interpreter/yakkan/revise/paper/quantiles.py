"""Exact quantiles and a histogram of numbers that come in pieces, and need not all be in memory at once."""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from itertools import count
from random import Random

import numpy as np

from yakkan.revise.impact import Bin, Spread
from yakkan.values.columns import operations, rationals
from yakkan.values.columns.column import as_array, take
from yakkan.values.columns.rationals import Array, Rationals

MOST_HELD = 250_000
"""The most numbers that are joined in memory."""
_MOST_BINS = 16
_OUTLYING = 200
"""One number in so many, at each end, may fall in an open bin."""


class Numbers:
    """Some numbers, of which `pieces` gives a column at a time. It is called again for each pass over very many.

    >>> numbers = Numbers(lambda: [Rationals.whole(np.array(piece)) for piece in ([7, 1], [4, 2])])
    >>> list(map(int, numbers.spread))
    [1, 3, 7]
    """

    def __init__(self, pieces: Callable[[], Iterable[Rationals]]) -> None:
        self._pieces, self.size, held = pieces, 0, list[Rationals]()
        for piece in filter(len, pieces()):
            self.size += len(piece)
            held = [*held, piece] if self.size <= MOST_HELD else []
        if held:
            whole = [rationals.joined(held)]
            self._pieces = lambda: whole

    @property
    def spread(self) -> Spread:
        last = self.size - 1
        middle = [self.nth(place) for place in {last // 2, (last + 1) // 2}]
        return Spread(self.nth(0), sum(middle, Fraction(0)) / len(middle), self.nth(last))

    def nth(self, place: int) -> Fraction:
        """Find the number at a place in sorted order. Very many are narrowed down by a sample, until few are left."""
        low: Fraction | None = None
        high: Fraction | None = None
        size = self.size
        while True:
            stride = -(-size // MOST_HELD)
            some = (take(piece, np.arange(0, len(piece), stride)) for piece in self._between(low, high))
            sample = rationals.joined(list(some))
            pivot = _nth(sample, place * len(sample) // size)
            if stride == 1:
                return pivot
            below = above = 0
            for piece in self._between(low, high):
                below += int(np.count_nonzero(_less(piece, pivot, len(piece))))
                above += int(np.count_nonzero(_less(pivot, piece, len(piece))))
            if place < below:
                high, size = pivot, below
            elif place >= size - above:
                low, place, size = pivot, place - (size - above), above
            else:
                return pivot

    def _between(self, low: Fraction | None, high: Fraction | None) -> Iterator[Rationals]:
        for piece in self._pieces():
            is_inside = np.ones(len(piece), bool)
            is_inside &= True if low is None else _less(low, piece, len(piece))
            is_inside &= True if high is None else _less(piece, high, len(piece))
            if is_inside.any():
                yield piece if is_inside.all() else take(piece, np.flatnonzero(is_inside))

    def histogram(self) -> tuple[Bin, ...]:
        """Count the numbers in bins of one round width. Zeros have a bin of their own, and so have outliers at either end.

        >>> bins = Numbers(lambda: [Rationals.whole(np.array([-3, 0, 0, 1, 26]))]).histogram()
        >>> [(int(one.low), int(one.high), one.cases) for one in bins if one.cases]
        [(-4, -2, 1), (0, 0, 2), (0, 2, 1), (26, 28, 1)]
        """
        outliers = self.size // _OUTLYING
        low, high = self.nth(outliers), self.nth(self.size - 1 - outliers)
        widths = (Fraction(digit * 10**power, 100) for power in count() for digit in (1, 2, 5))
        width = next(one for one in widths if high // one - low // one < _MOST_BINS)
        first, size = low // width, high // width - low // width + 1
        counts, zeros = np.zeros(size + 2, np.int64), 0
        for piece in filter(len, self._pieces()):
            moved = np.flatnonzero(piece.num != 0)
            zeros += len(piece) - len(moved)
            if len(moved):
                scaled = take(piece, moved) / width - Fraction(first - 1)
                places = np.clip(scaled.num // scaled.den, 0, size + 1).astype(np.int64)
                counts += np.bincount(places, minlength=size + 2)
        edges = [None, *(width * (first + number) for number in range(size + 1)), None]
        bins = [Bin(edges[number], edges[number + 1], int(found)) for number, found in enumerate(counts)]
        if zeros:
            place = sum(one.high is not None and one.high <= 0 for one in bins)
            bins.insert(place, Bin(Fraction(0), Fraction(0), zeros))
        filled = [number for number, one in enumerate(bins) if one.cases]
        return tuple(bins[filled[0] : filled[-1] + 1])


def _less(left: Rationals | Fraction, right: Rationals | Fraction, size: int) -> Array:
    return as_array(operations.less(left, right), size)


def _nth(numbers: Rationals, place: int) -> Fraction:
    """Find the number at a place in sorted order. Quickselect is used, since unlike fractions are slow to sort."""
    random = Random(0)
    while True:
        pivot: Fraction = take(numbers, random.randrange(len(numbers)))
        below, above = _less(numbers, pivot, len(numbers)), _less(pivot, numbers, len(numbers))
        if place < np.count_nonzero(below):
            numbers = take(numbers, np.flatnonzero(below))
        elif place >= (rest := np.count_nonzero(~above)):
            numbers, place = take(numbers, np.flatnonzero(above)), place - int(rest)
        else:
            return pivot
