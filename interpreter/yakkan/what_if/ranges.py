"""A range of values with a step, as `--vary` and `solve` take one: `1..5:0.5`, or `1..5 step 0.5`."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from yakkan.diagnostics import Text, error, limits
from yakkan.values.numerals import narrow

_RANGE = re.compile(
    r"(?P<first>[^:;]+?) *(?:\.\.\.?|[~〜]| to |から) *(?P<last>[^:;]+?)(?:まで)?"
    r"(?: *(?::|,? step[ =]?| by |刻み) *(?P<step>[^:;]+)|[ ,、]+(?P<before>[^:; ]+) *(?:刻み|ごと))?"
)
_GROUPED = re.compile(r"[^,]*[0-9](,[0-9]{3})+([^0-9,][^,]*)?|[^,]*")
_USUAL_STEPS = 10


class WrittenRange(NamedTuple):
    """The words for a range's ends, and for its step if it has one."""

    first: str
    last: str
    step: str | None


def range_in(text: str) -> WrittenRange | None:
    """Split a range into its parts. Text that is no range, or that also lists other values, gives None.

    >>> range_in("80,000..100,000 step 5,000")
    WrittenRange(first='80,000', last='100,000', step='5,000')
    >>> range_in("１～５:0.5").step, range_in("1..5").step, range_in("1,2..5")
    ('0.5', None, None)
    """
    if not (found := _RANGE.fullmatch(narrow(text).strip())):
        return None
    parts = WrittenRange(found["first"], found["last"], found["step"] or found["before"])
    return parts if all(_GROUPED.fullmatch(part or "") for part in parts) else None


def power_of_ten(number: Fraction) -> Fraction:
    """Return the greatest power of ten that is no more than a positive number."""
    power = Fraction(10) ** (len(str(number.numerator)) - len(str(number.denominator)))
    return power if power <= number else power / 10


def ends_of(written: WrittenRange, read: Callable[[str], Fraction]) -> tuple[Fraction, Fraction]:
    """Read a range's ends, of which the first must be the lesser."""
    first, last = read(written.first), read(written.last)
    if first >= last:
        raise error(
            "backward-range",
            f"a range must rise, and {written.last} is not after {written.first}",
            f"範囲は小さい方から書きます。{written.last} は {written.first} より後ではありません",
        )
    return first, last


def positive_step(step: Fraction) -> Fraction:
    """Return a step, or refuse one that leads nowhere."""
    if step <= 0:
        raise error("bad-value", "a step must be more than 0", "刻みは 0 より大きくしてください")
    return step


def round_step(span: Fraction) -> Fraction:
    """Choose a round step that cuts a span into ten parts or a few fewer.

    >>> round_step(Fraction(4)), round_step(Fraction(60_000))
    (Fraction(1, 2), Fraction(10000, 1))
    """
    power = power_of_ten(span / _USUAL_STEPS)
    return next(power * n for n in (1, 2, 5, 10) if power * n * _USUAL_STEPS >= span)


def stepped(first: Fraction, last: Fraction, step: Fraction) -> list[Fraction]:
    """List the values from the first that do not pass the last."""
    if (count := (last - first) // positive_step(step) + 1) > limits.OPTIONS:
        raise error(
            "too-many-options",
            f"this range has {count:,} values, and at most {limits.OPTIONS} can be compared",
            f"この範囲には {count:,} 個の値があります。比較できるのは {limits.OPTIONS} 通りまでです",
            hint=Text("Take a larger step.", "刻みを大きくしてください。"),
        )
    return [first + step * n for n in range(count)]
