"""What every picture in SVG shares: its size, its colours, its type, and round numbers for an axis."""

import math
from fractions import Fraction
from html import escape

from yakkan.report.writers import measure
from yakkan.report.writers.terminal import visible

WIDTH = 720
SIZE = 12
INK, QUIET, GRID = "#1c2430", "#566070", "#dfe3e8"
COLOURS = ("#3f7cb8", "#d0702c", "#22364f", "#4c9a6a", "#a04f9b", "#b59a1c", "#c0454e")
SMALL = f' fill="{QUIET}" font-size="{SIZE - 1}"'
"""The attributes of the words on an axis."""


def svg_text(x: int, y: int, words: str, anchor: str = "start", more: str = "") -> str:
    """Write words as an element of SVG, with any `more` attributes."""
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}"{more}>{escape(visible(words))}</text>'


def text_width(words: str) -> int:
    """Estimate the width of words in a picture."""
    return measure.width_of(words) * SIZE // measure.EM


def round_ticks(low: Fraction, high: Fraction, most: int = 4) -> list[Fraction]:
    """Choose round numbers for an axis that covers `low` to `high`, which is at `most` so many steps.

    >>> [int(tick) for tick in round_ticks(Fraction(3), Fraction(68))]
    [0, 20, 40, 60, 80]
    """
    span = high - low or Fraction(1)
    power = Fraction(10) ** (len(str(span.numerator)) - len(str(span.denominator)) - 2)
    step = next(power * n for n in (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000) if span <= most * power * n)
    first = math.floor(low / step)
    return [step * n for n in range(first, max(math.ceil(high / step), first + 1) + 1)]
