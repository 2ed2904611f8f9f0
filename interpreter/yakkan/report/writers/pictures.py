"""Waterfalls, plots and charts drawn as SVG, for the HTML and PDF writers."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from html import escape
from itertools import groupby

from yakkan.diagnostics import Language, Text
from yakkan.report.document import Bar, Chart, TimePlot, Waterfall, said
from yakkan.report.figures import Figure
from yakkan.report.writers import charts, measure
from yakkan.report.writers.drawing import (
    COLOURS,
    GRID,
    INK,
    QUIET,
    SIZE,
    SMALL,
    WIDTH,
    round_ticks,
    svg_text,
    text_width,
)
from yakkan.report.writers.terminal import visible
from yakkan.values import calendar
from yakkan.values.apportioning import nearest

_ZERO = Fraction(0)
_RISE, _FALL, _TOTAL = COLOURS[:3]
_MOST_BARS = 24
_BAR_STEP, _BAR_HEIGHT = 24, 16
_MOST_LABEL = 270
_PLOT_HEIGHT = 140
_HALF_HOUR = 30
_FINE = 10
"""A plot's line is drawn in tenths of a unit."""


def svg(picture: Waterfall | TimePlot | Chart, language: Language) -> str:
    """Draw a picture as one SVG element."""
    if isinstance(picture, Chart):
        height, parts = charts.drawn(picture, language)
    else:
        height, parts = _waterfall(picture, language) if isinstance(picture, Waterfall) else _plot(picture)
    title = escape(visible(said(picture.title, language)))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" role="img" aria-label="{title}"'
        f' font-family="Noto Sans CJK JP" font-size="{SIZE}" fill="{INK}">{"".join(parts)}</svg>'
    )


def _fewer(bars: Sequence[Bar]) -> list[Bar]:
    """Keep the largest changes, and merge the rest into one bar, if there are too many to draw."""
    changes = [number for number, bar in enumerate(bars) if not bar.is_total]
    if len(changes) <= _MOST_BARS:
        return list(bars)
    small = set(sorted(changes, key=lambda number: -abs(bars[number].amount))[_MOST_BARS - 1 :])
    rest = Bar(
        Text(f"{len(small):,} smaller items", f"その他 {len(small):,} 項目"),
        sum((bars[number].amount for number in small), _ZERO),
    )
    kept = [bar for number, bar in enumerate(bars) if number not in small]
    kept.insert(changes[-1] + 1 - len(small), rest)
    return kept


def _waterfall(picture: Waterfall, language: Language) -> tuple[int, list[str]]:
    bars, level, spans = _fewer(picture.bars), _ZERO, []
    for bar in bars:
        start = _ZERO if bar.is_total else level
        spans.append((start, level := start + bar.amount))
    ends = [end for _, end in spans] or [level]
    low, high = min(_ZERO, *ends), max(_ZERO, *ends)
    # Small changes between two large totals would be slivers, so then the totals are drawn cut.
    spread = max(ends) - min(ends)
    is_cut = bool(bars) and bars[0].is_total and 0 < 4 * spread < min(ends)
    if is_cut:
        low = min(ends) - spread / 2
    places = 0 if all(bar.amount.denominator == 1 for bar in bars) else 2
    amounts = [_amount(bar, places) for bar in bars]
    labels = [said(bar.label, language) for bar in bars]
    left = min(max(map(text_width, labels), default=0) + 4, _MOST_LABEL) + 12
    room = max(WIDTH - left - max(map(text_width, amounts), default=0) - 16, 40)

    def x(amount: Fraction) -> int:
        return left + round((max(amount, low) - low) * room / (high - low or 1))

    height = _BAR_STEP * len(bars) + 4
    parts = [f'<path d="M{x(_ZERO)} 0V{height}" stroke="{GRID}"/>']
    for number, (bar, (start, end)) in enumerate(zip(bars, spans, strict=True)):
        top, weight = _BAR_STEP * number + 8, ' font-weight="bold"' * bar.is_total
        colour = _TOTAL if bar.is_total else _RISE if bar.amount >= 0 else _FALL
        first, last = sorted((x(start), x(end)))
        parts += _label(labels[number], top + 12, left - 12, weight)
        parts.append(
            f'<rect x="{first}" y="{top}" width="{max(last - first, 1)}" height="{_BAR_HEIGHT}" fill="{colour}"/>'
        )
        if is_cut and bar.is_total:
            parts.append(
                f'<path d="M{first + 14} {top - 1}l-5 18m11 -18l-5 18" stroke="#fff" stroke-width="3"/>'
            )
        if number + 1 < len(bars):
            parts.append(
                f'<path d="M{x(end)} {top + _BAR_HEIGHT}v{_BAR_STEP - _BAR_HEIGHT}" stroke="{QUIET}" stroke-width=".6"/>'
            )
        parts.append(svg_text(WIDTH - 2, top + 12, amounts[number], "end", weight))
    return height, parts


def _amount(bar: Bar, places: int) -> str:
    if bar.figure:
        return str(Figure(bar.figure.shown, bar.figure.places, plus=not bar.is_total))
    places = 0 if bar.is_total and bar.amount.denominator == 1 else places
    return str(Figure(nearest(bar.amount, places), places, plus=not bar.is_total))


def _label(words: str, y: int, room: int, weight: str) -> Iterator[str]:
    """Draw a label on one line, or on two in smaller type. A longer one is cut, since the table beside it has it all."""
    if text_width(words) <= room:
        yield svg_text(0, y, words, more=weight)
        return
    first, *rest = measure.broken(words, (room - SIZE) * measure.EM // (SIZE - 2))
    small = f' font-size="{SIZE - 2}"{weight}'
    yield svg_text(0, y - 6 * bool(rest), first, more=small)
    if rest:
        yield svg_text(0, y + 6, rest[0] + "…" * (len(rest) > 1), more=small)


def _times(first: int, end: int) -> list[tuple[int, str]]:
    """Choose the moments to mark on an axis: hours within a day or two, days within a season, and otherwise months."""
    days = range(-(-first // calendar.DAY), (end - 1) // calendar.DAY + 1)
    if end - first <= 2 * calendar.DAY:
        step = next(step for step in (30, 60, 180, 360, 720) if end - first <= 6 * step)
        return [(at, calendar.moment_text(at)[5:]) for at in range(-(-first // step) * step, end, step)]
    if len(days) <= 100:
        marks = [(day * calendar.DAY, calendar.date_text(day)) for day in days]
    else:
        dates = ((day, calendar.date_text(day)) for day in days)
        marks = [(day * calendar.DAY, text[:-3]) for day, text in dates if text.endswith("-01")]
    return marks[:: -(-len(marks) // 7)]


def _plot(picture: TimePlot) -> tuple[int, list[str]]:
    if not picture.points:
        return 1, []
    values = [value for _, value in picture.points]
    if picture.levels:
        ticks = {
            Fraction(n): measure.broken(name, 14 * measure.EM)[0] for n, name in enumerate(picture.levels)
        }
    else:
        ticks = {tick: str(Figure(tick)) for tick in round_ticks(min(_ZERO, *values), max(_ZERO, *values))}
    low, high, top = min(ticks), max(ticks), 24
    height = 18 * len(ticks) if picture.levels else _PLOT_HEIGHT
    first, end = picture.points[0][0], picture.points[-1][0] + _HALF_HOUR
    left = min(max(map(text_width, ticks.values())), WIDTH // 3) + 8
    room, levels = WIDTH - left - 2, dict.fromkeys((*values, *ticks), 0)
    for value in levels:
        levels[value] = round(_FINE * (top + height - (value - low) * height / (high - low or 1)))

    def x(moment: int) -> int:
        return _FINE * left + _FINE * room * (moment - first) // (end - first)

    parts = [svg_text(0, 11, picture.unit, more=SMALL)]
    for tick, name in ticks.items():
        y = levels[tick] // _FINE
        parts += (
            f'<path d="M{left} {y}h{room}" stroke="{GRID}"/>',
            svg_text(left - 6, y + 4, name, "end", SMALL),
        )
    for moment, name in _times(first, end):
        at = x(moment) // _FINE
        parts.append(f'<path d="M{at} {top}v{height + 5}" stroke="{GRID}"/>')
        if at + text_width(name) <= WIDTH:
            parts.append(svg_text(at, top + height + 17, name, more=SMALL))
    line = _line([(x(start), x(start + _HALF_HOUR), levels[value]) for start, value in picture.points])
    parts.append(
        f'<path d="{line}" transform="scale(.1)" fill="none" stroke="{_RISE}" stroke-width="{_FINE}" stroke-linecap="round" stroke-linejoin="round"/>'
    )
    return top + height + 22, parts


def _line(steps: list[tuple[int, int, int]]) -> str:
    """Write the SVG path of some steps, each from one x to another at a y. Those too close to tell apart are merged."""
    moves, at, level = [], None, None
    for _, group in groupby(steps, lambda step: 2 * step[0] // _FINE):
        near = list(group)
        heights = [y for _, _, y in near]
        if near[0][0] != at:
            moves.append(f"M{near[0][0]} {heights[0]}")
            level = heights[0]
        for y in (min(heights), max(heights), heights[-1]):
            if y != level:
                moves.append(f"V{y}")
                level = y
        at = near[-1][1]
        if moves[-1].startswith("H"):
            moves.pop()
        moves.append(f"H{at}")
    return "".join(moves)
