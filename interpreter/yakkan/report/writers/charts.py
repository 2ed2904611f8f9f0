"""Charts drawn as SVG, for the HTML and PDF writers, and in characters, for the terminal and Markdown."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from itertools import cycle, pairwise

from attrs import evolve

from yakkan.diagnostics import Language
from yakkan.report.document import Chart, Row, Series, Table, plain, said
from yakkan.report.figures import Figure
from yakkan.report.writers import measure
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

_HEIGHT = 220
_LINE = 16
_DASHES = ("", "7 3", "2 3", "9 3 2 3")
"""Lines differ in more than colour, so that a copy in black and white can be read."""
_MOST_DOTS = 40
_MOST_X_TICKS = 8
_LONGEST_BAR = 30
_ROWS, _MOST_COLUMNS = 13, 64
_SIGNS = "*o+#@%&="
_Scale = Callable[[Fraction], int]


def _amounts(chart: Chart) -> list[Fraction]:
    return [figure.value for series in chart.series for figure in series.figures if figure]


def ticks_up(chart: Chart) -> list[Fraction]:
    """Choose the marks of a chart's upright axis. Bars start from zero, and whole numbers get whole marks."""
    amounts = _amounts(chart) + [Fraction(0)] * (chart.style == "bars") or [Fraction(0)]
    ticks = round_ticks(min(amounts), max(amounts), 5)
    is_whole = all(amount.denominator == 1 for amount in amounts)
    if is_whole and ticks[1] - ticks[0] < 1:
        return [
            Fraction(n) for n in range(int(min(amounts)), max(int(max(amounts)), int(min(amounts)) + 1) + 1)
        ]
    return ticks


def _scale(low: Fraction, high: Fraction, start: int, end: int) -> _Scale:
    return lambda amount: start + round((amount - low) * (end - start) / (high - low or 1))


def _stretches(chart: Chart, series: Series) -> Iterator[list[tuple[Fraction, Fraction]]]:
    """Yield each unbroken stretch of a line. A missing figure leaves a gap."""
    stretch: list[tuple[Fraction, Fraction]] = []
    for position, figure in zip(chart.positions, series.figures, strict=True):
        if figure:
            stretch.append((position, figure.value))
        elif stretch:
            yield stretch
            stretch = []
    if stretch:
        yield stretch


def drawn(chart: Chart, language: Language) -> tuple[int, list[str]]:
    """Return the height of a chart, and its parts in SVG."""
    if not chart.at:
        return 1, []
    ticks = {tick: str(Figure(tick)) for tick in ticks_up(chart)}
    left, top = min(max(map(text_width, ticks.values())), WIDTH // 3) + 8, 30
    bottom = top + _HEIGHT
    y = _scale(min(ticks), max(ticks), bottom, top)
    parts = [svg_text(0, 11, said(chart.up, language), more=SMALL)]
    for tick, name in ticks.items():
        parts += (
            f'<path d="M{left} {y(tick)}H{WIDTH - 2}" stroke="{GRID if tick else QUIET}"/>',
            svg_text(left - 6, y(tick) + 4, name, "end", SMALL),
        )
    draw = _bars if chart.style == "bars" else _lines
    height = bottom + draw(chart, language, parts, left, y, (top, bottom)) + _LINE
    parts.append(svg_text((left + WIDTH) // 2, height, said(chart.across, language), "middle", SMALL))
    return _legend(chart, language, parts, left, height) + 6, parts


def _stroke(number: int) -> str:
    dash = _DASHES[number % len(_DASHES)]
    dashes = f' stroke-dasharray="{dash}"' * bool(dash)
    return f'fill="none" stroke="{COLOURS[number % len(COLOURS)]}" stroke-width="1.8"{dashes}'


def _legend(chart: Chart, language: Language, parts: list[str], left: int, height: int) -> int:
    """Name the series under a chart that has several, and return the chart's height with their names."""
    x = WIDTH
    for number, series in enumerate(chart.series if chart.series[1:] else ()):
        name, *rest = measure.broken(
            said(series.name, language), (WIDTH - left - 60) * measure.EM // SIZE
        ) or [""]
        name += "…" * bool(rest)
        if x + 32 + text_width(name) > WIDTH:
            x, height = left, height + _LINE + 2
        colour = COLOURS[number % len(COLOURS)]
        parts += (
            f'<rect x="{x + 14}" y="{height - 10}" width="12" height="12" fill="{colour}"/>'
            if chart.style == "bars"
            else f'<path d="M{x} {height - 4}h26" {_stroke(number)}/>',
            svg_text(x + 32, height, name),
        )
        x += 52 + text_width(name)
    return height


def _lines(
    chart: Chart, language: Language, parts: list[str], left: int, y: _Scale, ends: tuple[int, int]
) -> int:
    """Draw a line for each series, and return the height of what stands under the axis."""
    (top, bottom), low, high = ends, min(chart.positions), max(chart.positions)
    x, reached = _scale(low, high, left + 10, WIDTH - 30), 0
    for tick in round_ticks(low, high, _MOST_X_TICKS):
        name = str(Figure(tick))
        if low <= tick <= high and x(tick) - text_width(name) // 2 > reached:
            parts += (
                f'<path d="M{x(tick)} {top}V{bottom + 4}" stroke="{GRID}"/>',
                svg_text(x(tick), bottom + _LINE, name, "middle", SMALL),
            )
            reached = x(tick) + text_width(name) // 2 + 4
    for number, (series, colour) in enumerate(zip(chart.series, cycle(COLOURS))):
        for stretch in _stretches(chart, series):
            path = "L".join(f"{x(across)} {y(up)}" for across, up in stretch)
            parts.append(f'<path d="M{path}" {_stroke(number)} stroke-linejoin="round"/>')
            if len(chart.at) <= _MOST_DOTS or len(stretch) == 1:
                parts += (
                    f'<circle cx="{x(at)}" cy="{y(up)}" r="2.2" fill="{colour}"/>' for at, up in stretch
                )
    for number, point in enumerate(chart.points):
        across, up, words = x(point.across), y(point.up), said(point.words, language)
        is_left, level = across + text_width(words) + 8 > WIDTH, top + 12 + _LINE * (number % 4)
        parts += (
            f'<path d="M{across} {top}V{bottom}" stroke="{QUIET}" stroke-width=".7" stroke-dasharray="3 3"/>',
            f'<circle cx="{across}" cy="{up}" r="5" fill="none" stroke="{INK}" stroke-width="1.5"/>',
            svg_text(across + (-6 if is_left else 6), level, words, "end" if is_left else "start"),
        )
    return _LINE


def _bars(
    chart: Chart, language: Language, parts: list[str], left: int, y: _Scale, ends: tuple[int, int]
) -> int:
    """Draw the bars of each label side by side, and return the height of the labels under them."""
    step, bottom = Fraction(WIDTH - 2 - left, len(chart.at)), ends[1]
    width = min(
        step * Fraction(9 if len(chart.series) == 1 else 8, 10) / max(len(chart.series), 1), Fraction(90)
    )
    figures = [figure for series in chart.series for figure in series.figures if figure]
    has_room = all(text_width(str(figure)) <= width + 6 for figure in figures)
    for number, (series, colour) in enumerate(zip(chart.series, cycle(COLOURS))):
        for place, figure in enumerate(series.figures):
            if figure and figure.value:
                start = left + step * place + (step - width * len(chart.series)) / 2 + width * number
                first, last = sorted((y(figure.value), y(Fraction(0))))
                parts.append(
                    f'<rect x="{round(start)}" y="{min(first, last - 1)}" width="{max(round(width), 1)}"'
                    f' height="{max(last - first, 1)}" fill="{colour}"/>'
                )
                if has_room:
                    parts.append(svg_text(round(start + width / 2), first - 4, str(figure), "middle", SMALL))
    labels = [plain(label, language) for label in chart.at]
    middles = [round(left + step * place + step / 2) for place in range(len(labels))]
    room = max(int(step - 4) * measure.EM // (SIZE - 1), 1)
    lines = [measure.broken(label, room) for label in labels]
    is_whole = all(measure.width_of(word) <= room for label in labels for word in label.split())
    if (most := max(map(len, lines))) <= 3 and is_whole:
        for middle, broken in zip(middles, lines, strict=True):
            parts += (
                svg_text(middle, bottom + _LINE + 13 * n, line, "middle", SMALL)
                for n, line in enumerate(broken)
            )
        return _LINE + 13 * max(most - 1, 0)
    # Labels that do not fit under their bars are turned upright, and thinned if they still would touch.
    cut = [label[:23] + "…" if label[24:] else label for label in labels]
    for middle, label in list(zip(middles, cut, strict=True))[:: -(-SIZE // max(int(step), 1))]:
        turned = f' transform="rotate(-90 {middle + 4} {bottom + 6})"'
        parts.append(svg_text(middle + 4, bottom + 6, label, "end", SMALL + turned))
    return max(map(text_width, cut)) + 4


def with_bars(chart: Chart, sign: str) -> Table:
    """Return a chart's table. A single series of bars has each bar beside its figure, as a run of some sign."""
    table = chart.table
    if chart.style != "bars" or len(chart.series) != 1:
        return table
    most = max(map(abs, _amounts(chart)), default=0) or 1
    lengths = (
        -(-abs(figure.value) * _LONGEST_BAR // most) if figure else 0 for figure in chart.series[0].figures
    )
    rows = [Row([*row.cells, sign * length]) for row, length in zip(table.rows, lengths, strict=True)]
    return evolve(table, heads=[*table.heads, ""], rows=rows)


def in_characters(chart: Chart, language: Language, room: int) -> list[str]:
    """Draw a chart of lines in ASCII, to fit so many columns. `X` marks each of its points."""
    if not (amounts := _amounts(chart)):
        return []
    low, high, first, last = min(amounts), max(amounts), min(chart.positions), max(chart.positions)
    figures = [figure for series in chart.series for figure in series.figures if figure]
    ends = [str(choose(figures, key=lambda figure: figure.value)) for choose in (max, min)]
    margin = max(map(len, ends))
    columns = max(min(room - margin - 2, _MOST_COLUMNS), 10)
    rows = _ROWS if high > low else 1
    x, y = _scale(first, last, 0, columns - 1), _scale(low, high, rows - 1, 0)
    grid = [[" "] * columns for _ in range(rows)]
    for series, sign in zip(chart.series, cycle(_SIGNS)):
        for stretch in _stretches(chart, series):
            for across, up in _along(stretch, x):
                grid[y(up)][across] = sign
    for point in chart.points:
        grid[y(point.up)][x(point.across)] = "X"
    names = {rows - 1: ends[1], 0: ends[0]}
    start, end = str(Figure(first)), str(Figure(last))
    keys = [f"{sign} {said(series.name, language)}" for series, sign in zip(chart.series, cycle(_SIGNS))]
    under = [
        start + end.rjust(max(columns - len(start), len(end) + 1)),
        said(chart.across, language),
        *(keys if keys[1:] else ()),
        *(f"X {said(point.words, language)}" for point in chart.points),
    ]
    return [
        said(chart.up, language),
        *(f"{names.get(number, ''):>{margin}} |{''.join(row)}".rstrip() for number, row in enumerate(grid)),
        f"{'':>{margin}} +{'-' * columns}",
        *(" " * (margin + 2) + line for line in under),
    ]


def _along(stretch: Sequence[tuple[Fraction, Fraction]], x: _Scale) -> Iterator[tuple[int, Fraction]]:
    """Yield each column that a stretch of line passes, with its height there."""
    for (start, low), (end, high) in pairwise(stretch):
        for column in range(x(start), x(end)):
            yield column, low + (high - low) * (column - x(start)) / (x(end) - x(start))
    yield from ((x(across), up) for across, up in stretch)
