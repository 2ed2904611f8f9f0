"""The search for the whole numbers at which some function comes nearest to zero, in few passes.

It knows nothing of tariffs. A position is a count of steps, and its remainder is how far its total is from the one
that is sought, or None if it has no total. Each pass asks for all the positions that the last one called for.

>>> found = Search(lambda positions: [Fraction(7 * position - 100) for position in positions], 0, 40)
>>> found.run(4)
>>> found.answers, found.passes
([Stretch(first=14, last=14, remainder=Fraction(-2, 1))], 3)
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import groupby, pairwise
from math import floor
from typing import NamedTuple

_MOST_PASSES = 80
_MOST_CROSSINGS, _MOST_DIPS = 8, 3
_GROWTH = 8
"""The search reaches at most so many times as far in one pass, when it looks beyond the range that it began with."""


class Stretch(NamedTuple):
    """Positions in a row, both ends included, at which all that were tried have one remainder."""

    first: int
    last: int
    remainder: Fraction


class Search:
    """One search, from `low` to `high`. Where it finds no zero there, it may go on as far as the `limits`."""

    def __init__(
        self,
        remainders: Callable[[Sequence[int]], Sequence[Fraction | None]],
        low: int,
        high: int,
        limits: tuple[int, int] | None = None,
    ) -> None:
        self._remainders, self.low, self.high, self._limits = remainders, low, high, limits or (low, high)
        self.tried: dict[int, Fraction | None] = {}
        self.passes, self.is_complete = 0, True
        self._widths: list[tuple[int, int]] = []
        """The gaps that the last pass tried to close."""

    def run(self, parts: int, also: Iterable[int] = ()) -> None:
        """Survey the range in so many equal parts, with any other positions, and then close in on what that shows."""
        self._try([*(self.low + (self.high - self.low) * n // parts for n in range(parts + 1)), *also])
        while wanted := set(self._wanted()) - self.tried.keys():
            if self.passes >= _MOST_PASSES:
                self.is_complete = False
                return
            self._try(wanted)

    def _try(self, positions: Iterable[int]) -> None:
        if new := sorted(set(positions) - self.tried.keys()):
            found = self.tried | dict(zip(new, self._remainders(new), strict=True))
            self.tried, self.passes = dict(sorted(found.items())), self.passes + 1
        self.low, self.high = min(self.tried), max(self.tried)

    def _runs(self) -> list[Stretch | None]:
        """Group the positions tried by their remainder, in order. None stands for some that have none."""
        groups = ((remainder, list(run)) for remainder, run in groupby(self.tried, self.tried.get))
        return [
            None if remainder is None else Stretch(run[0], run[-1], remainder) for remainder, run in groups
        ]

    def _crossings(self) -> list[tuple[Stretch, Stretch]]:
        """List the neighbours between which the remainder changes its sign, with nothing refused between them."""
        return [(a, b) for a, b in pairwise(self._runs()) if a and b and a.remainder * b.remainder < 0]

    @property
    def answers(self) -> list[Stretch]:
        """Each stretch with no remainder, and the nearer side of each change of sign, or both if they tie."""
        found = {run for run in self._runs() if run and not run.remainder}
        for sides in self._crossings():
            least = min(abs(side.remainder) for side in sides)
            found |= {side for side in sides if abs(side.remainder) == least}
        return sorted(found)

    @property
    def nearest(self) -> Stretch | None:
        """The stretch with the least remainder, though it may be no answer."""
        return min(filter(None, self._runs()), key=lambda run: abs(run.remainder), default=None)

    @property
    def is_monotone(self) -> bool:
        """Whether the remainders that were found never rise, or never fall."""
        runs = list(filter(None, self._runs()))
        return len({a.remainder < b.remainder for a, b in pairwise(runs) if a.remainder != b.remainder}) < 2

    def _wanted(self) -> Iterator[int]:
        """Yield the positions for the next pass."""
        crossings, before = self._crossings(), self._widths
        self.is_complete = len(crossings) <= _MOST_CROSSINGS
        open_ones = [(a, b) for a, b in crossings[:_MOST_CROSSINGS] if b.first - a.last > 1]
        self._widths = [(a.last, b.first) for a, b in open_ones]
        for a, b in open_ones:
            width = b.first - a.last
            guess = a.last + floor(width * a.remainder / (a.remainder - b.remainder))
            yield from (guess, guess + 1)
            # A straight line is a poor guide where the last guess took less than half of the gap away.
            if any(start <= a.last and b.first <= end and 2 * width > end - start for start, end in before):
                yield (a.last + b.first) // 2
        unsettled = {side for sides in crossings if sides[1].first - sides[0].last > 1 for side in sides}
        answers = self.answers
        for answer in [one for one in answers if one not in unsettled][: 2 * _MOST_CROSSINGS]:
            yield from self._beside(answer, halves=answer.first < answer.last)
        for dip in self._dips()[:_MOST_DIPS]:
            yield from self._beside(dip, halves=True)
        if not answers and (nearest := self.nearest):
            yield from (further := list(self._further(nearest)))
            yield from self._beside(nearest, halves=True) if not further else ()

    def _dips(self) -> list[Stretch]:
        """List where the remainder heads for zero and turns back, the nearest first. It may reach zero in between."""
        runs = self._runs()
        found = (
            b
            for a, b, c in zip(runs, runs[1:], runs[2:], strict=False)
            if a and b and c and b.remainder and min(a.remainder / b.remainder, c.remainder / b.remainder) > 1
        )
        return sorted(found, key=lambda dip: abs(dip.remainder))

    def _beside(self, stretch: Stretch, *, halves: bool) -> Iterator[int]:
        """Look for the ends of a stretch: at its neighbours, and if it `halves`, halfway to the next that was tried."""
        for end, sign in ((stretch.first, -1), (stretch.last, 1)):
            if gaps := [(position - end) * sign for position in self.tried if (position - end) * sign > 0]:
                yield from (end + sign, end + sign * (min(gaps) // 2) * halves)
            elif (
                stretch.first == stretch.last
                and not halves
                and self._limits[0] <= end + sign <= self._limits[1]
            ):
                yield end + sign

    def _further(self, nearest: Stretch) -> Iterator[int]:
        """Go on past an end of the range if the nearest total is there, a little beyond where the trend points."""
        runs, span = list(filter(None, self._runs())), max(self.high - self.low, 1)
        for end, sign, limit, inner in (
            (self.low, -1, self._limits[0], runs[1:2]),
            (self.high, 1, self._limits[1], runs[-2:-1]),
        ):
            if end in (nearest.first, nearest.last) and end != limit:
                reach = _GROWTH * span
                if inner and nearest.first == nearest.last:
                    width = abs(end - (inner[0].last if sign > 0 else inner[0].first))
                    ahead = abs(nearest.remainder * width / (nearest.remainder - inner[0].remainder))
                    reach = min(reach, max(floor(ahead * Fraction(9, 8)) + 1, span // 4))
                yield end + sign * min(reach, abs(limit - end))
