"""A sweep: totals over a range of one number, with a curve for each mix of whatever else is varied."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from itertools import pairwise, product
from typing import NamedTuple, TypeAlias

from yakkan.analyse.search import Search
from yakkan.values.kinds import Number
from yakkan.values.shown import Value
from yakkan.what_if.ranges import power_of_ten
from yakkan.what_if.targets import RateTarget
from yakkan.what_if.variations import Dial, Mix, VariedAxis

Totals: TypeAlias = Callable[[Sequence[Mix]], Sequence[Fraction | None]]
"""A function that gives the total under each of some mixes, or None for one that is refused."""

_FINER = 100
_MOST_REFINED = 8


class Curve(NamedTuple):
    """The totals of one mix of the other variations, at each value of the range."""

    settings: Mix
    totals: tuple[Fraction | None, ...]


class Crossing(NamedTuple):
    """A place where the cheapest curve changes, from `below` to `above`, between two values of the range.

    `value` is where the two come nearest, to the nearest `step`, and `totals` are theirs there. It is None if a
    refusal lies in the way, or if there are too many crossings to look into each.
    """

    below: Curve
    above: Curve
    between: tuple[Value, Value]
    step: Value
    value: Value | None = None
    totals: tuple[Fraction, Fraction] | None = None


class Sweep(NamedTuple):
    """The curves over the `values` of a range, and their crossings."""

    dial: Dial
    values: tuple[Value, ...]
    curves: tuple[Curve, ...]
    crossings: tuple[Crossing, ...]

    def cheapest(self, place: int) -> list[Curve]:
        """List the curves that have the least total at one place of the range."""
        totals = [total for curve in self.curves if (total := curve.totals[place]) is not None]
        return [curve for curve in self.curves if totals and curve.totals[place] == min(totals)]


def sweep_of(
    axes: Sequence[VariedAxis], totals: Sequence[Fraction | None], calculate: Totals
) -> Sweep | None:
    """Arrange the `totals` of every mix along the first axis that is a range, if one is, and find the crossings."""
    across = next((number for number, axis in enumerate(axes) if axis.dial), None)
    if across is None or (dial := axes[across].dial) is None:
        return None
    others, curves = [*axes[:across], *axes[across + 1 :]], dict[tuple[int, ...], list[Fraction | None]]()
    for places, total in zip(product(*(range(len(axis.values)) for axis in axes)), totals, strict=True):
        curves.setdefault(places[:across] + places[across + 1 :], []).append(total)
    made = (
        Curve(tuple(axis.values[place] for axis, place in zip(others, places, strict=True)), tuple(found))
        for places, found in curves.items()
    )
    sweep = Sweep(dial, tuple(one.value for one in axes[across].values), tuple(made), ())
    crossings = enumerate(_crossings(sweep, axes[across].step))
    found = (_refined(one, dial, calculate) if number < _MOST_REFINED else one for number, one in crossings)
    return sweep._replace(crossings=tuple(found))


def _crossings(sweep: Sweep, step: Fraction) -> Iterator[Crossing]:
    """Find where one curve passes under the cheapest. A tie is passed over, and one that only begins or ends is no crossing."""
    target = sweep.dial.target
    assert isinstance(target.kind, Number)
    scale = target.kind.unit.scale
    fine = power_of_ten(step / scale) * scale / _FINER
    fine = min(target.rates[0].step, step) if isinstance(target, RateTarget) else fine
    leaders = [
        (place, least[0]) for place in range(len(sweep.values)) if len(least := sweep.cheapest(place)) == 1
    ]
    for (start, below), (end, above) in pairwise(leaders):
        if below is not above and below.totals[end] is not None and above.totals[start] is not None:
            yield Crossing(below, above, (sweep.values[start], sweep.values[end]), Value(fine, target.kind))


def _refined(crossing: Crossing, dial: Dial, calculate: Totals) -> Crossing:
    """Search between a crossing's two values for the one at which its curves come nearest."""
    (start, end), step = (one.held for one in crossing.between), crossing.step.held
    found: dict[int, tuple[Fraction, Fraction]] = {}

    def at(position: int) -> Fraction:
        return Fraction(min(max(position * step, start), end))

    def gaps(positions: Sequence[int]) -> list[Fraction | None]:
        curves = crossing.below, crossing.above
        totals = calculate([(*curve.settings, dial.at(at(one))) for one in positions for curve in curves])
        for position, first, second in zip(positions, totals[::2], totals[1::2], strict=True):
            if first is not None and second is not None:
                found[position] = first, second
        return [found[one][0] - found[one][1] if one in found else None for one in positions]

    search = Search(gaps, start // step, -(-end // step))
    search.run(1)
    if not search.answers:
        return crossing
    first, last, _ = min(search.answers, key=lambda answer: abs(answer.remainder))
    position = min(
        (one for one in found if first <= one <= last), key=lambda one: abs(2 * one - first - last)
    )
    return crossing._replace(value=dial.at(at(position)).value, totals=found[position])
