"""The view of a sweep: totals against a range, as a chart and a table, with the places where the cheapest changes."""

from collections.abc import Iterator
from fractions import Fraction

from yakkan.analyse.sweeps import Crossing, Curve, Sweep
from yakkan.diagnostics import Text
from yakkan.report.document import Block, Cell, Chart, ChartPoint, Paragraph, Row, Run, Series, Table
from yakkan.report.figures import Figure, places_for, yen
from yakkan.report.views.month_run import TOTAL_YEN
from yakkan.report.views.options.mixes import with_unit
from yakkan.report.words import listed, value_text
from yakkan.values.kinds import Number
from yakkan.values.numerals import decimal_places
from yakkan.values.shown import Value
from yakkan.what_if.variations import mix_name

_CHEAPEST = Text("Cheapest", "最安")
_FROM_CURRENT = Text("From the case as it stands", "現状との差額")


def sweep_title(sweep: Sweep) -> Text:
    """Return the title of a sweep."""
    label = sweep.dial.target.label
    return Text(f"The total against {label.en}", f"{label.ja}と料金の合計")


def _in_unit(value: Value) -> Fraction:
    assert isinstance(value.kind, Number)
    return Fraction(value.held / value.kind.unit.scale)


def _across(sweep: Sweep) -> list[Figure]:
    """Return the range's values, all to the same places."""
    numbers = list(map(_in_unit, sweep.values))
    places = [decimal_places(number) for number in numbers]
    return [
        Figure(number, None if None in places else max(filter(None, places), default=0)) for number in numbers
    ]


def _series(sweep: Sweep) -> list[Series]:
    totals = [total for curve in sweep.curves for total in curve.totals if total is not None]
    places = 0 if all(total.denominator == 1 for total in totals) else places_for(totals)
    return [
        Series(_name(curve), [None if total is None else Figure(total, places) for total in curve.totals])
        for curve in sweep.curves
    ]


def _name(curve: Curve) -> Text:
    return mix_name(curve.settings) if curve.settings else TOTAL_YEN


def sweep_table(sweep: Sweep, current: Fraction | None) -> Table:
    """List the totals at each value. One curve is set against the `current` total, and several against each other."""
    series, is_alone, rows = _series(sweep), len(sweep.curves) == 1, []
    for place, at in enumerate(_across(sweep)):
        total = sweep.curves[0].totals[place]
        last: Cell = listed(map(_name, sweep.cheapest(place)))
        if is_alone:
            last = None if total is None or current is None else yen(total - current, plus=True)
        rows.append(
            Row(
                [at, *(one.figures[place] for one in series), last][
                    : None if current is not None or not is_alone else -1
                ]
            )
        )
    heads = [
        with_unit(sweep.dial.target),
        *(one.name for one in series),
        _FROM_CURRENT if is_alone else _CHEAPEST,
    ]
    return Table(Text("Totals", "合計の一覧"), heads[: len(rows[0].cells)], rows)


def sweep_blocks(sweep: Sweep, current: Fraction | None) -> Iterator[Block]:
    """Yield what a sweep shows in words, then its chart, and then its table."""
    yield from (Paragraph(Run(_crossing(one), "strong")) for one in sweep.crossings)
    if not sweep.crossings and (verdict := _no_crossing(sweep)):
        yield Paragraph(Run(verdict, "strong"))
    if current is not None:
        yield Paragraph(
            Text(f"As it stands, the total is {yen(current)} 円.", f"現状の合計は {yen(current)} 円です。")
        )
    points = [
        ChartPoint(_in_unit(one.value), min(one.totals), Text(f"They cross at {at.en}", f"分岐点 {at.ja}"))
        for one in sweep.crossings
        if one.value and one.totals and (at := value_text(one.value))
    ]
    across = with_unit(sweep.dial.target)
    yield Chart(
        sweep_title(sweep),
        "lines",
        across,
        TOTAL_YEN,
        _across(sweep),
        _series(sweep),
        points,
        repeats_table=True,
    )
    yield sweep_table(sweep, current)


def _crossing(crossing: Crossing) -> Text:
    below, above = _name(crossing.below), _name(crossing.above)
    after = Text(
        f"{below.en} is cheaper below that, and {above.en} above.",
        f"それより下では {below.ja}、上では {above.ja} が安くなります。",
    )
    if crossing.value is None:
        first, last = (value_text(one) for one in crossing.between)
        return Text(
            f"They cross between {first.en} and {last.en}. {after.en}",
            f"分岐点は {first.ja} と {last.ja} の間です。{after.ja}",
        )
    at, step = value_text(crossing.value), value_text(crossing.step)
    return Text(
        f"They cross at {at.en}, to the nearest {step.en}. {after.en}",
        f"分岐点は {at.ja} です（{step.ja} 単位）。{after.ja}",
    )


def _no_crossing(sweep: Sweep) -> Text | None:
    """Say how one curve moves from end to end, or that one of several is the cheapest wherever it was tried."""
    first = sweep.curves[0]
    if len(sweep.curves) == 1:
        known = [
            (value, total)
            for value, total in zip(sweep.values, first.totals, strict=True)
            if total is not None
        ]
        if len({total for _, total in known}) == 1:
            return Text("The total is the same at every value.", "どの値でも合計は同じです。")
        if not known:
            return None
        (low, start), (high, end) = ((value_text(value), total) for value, total in (known[0], known[-1]))
        change = yen(end - start, plus=True)
        return Text(
            f"From {low.en} to {high.en}, the total changes by {change} 円.",
            f"{low.ja} から {high.ja} までで、合計は {change} 円 変わります。",
        )
    cheapest = [least for place in range(len(sweep.values)) if (least := sweep.cheapest(place))]
    always = [
        curve for curve in sweep.curves if all(any(curve is one for one in least) for least in cheapest)
    ]
    if not (always and cheapest):
        return None
    name = listed(map(_name, always))
    return Text(
        f"No crossing was found: nothing is cheaper than {name.en} at any of these values.",
        f"分岐点はありません。どの値でも、{name.ja} より安いものはありません。",
    )
