"""The check for a factor, such as a meter's 乗率, that a title or a column gives and the numbers may not have had."""

import re
from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise

from yakkan.diagnostics import Place, Text, YakkanError, error
from yakkan.tables.cells.quantities import plain_decimal, read_unit
from yakkan.tables.layout.column_matching import ColumnMatching
from yakkan.tables.layout.headers import Wanted, spellings
from yakkan.tables.layout.table_region import TableRegion
from yakkan.tables.layout.titles import title_factor
from yakkan.tables.settings import state
from yakkan.tables.words import first_few, fold, mentions, plain, words
from yakkan.values.columns.grouping import ordered_set
from yakkan.values.patterns import lazy_pattern
from yakkan.values.units import Unit

_ROWS_COMPARED = 500
_FIGURE = lazy_pattern(r"[\d十百千万]")


def factor_columns(region: TableRegion, matching: ColumnMatching) -> list[int]:
    """List the unread columns that are headed as factors."""
    return [place for place in matching.free if is_factor(region.headers[place])]


def is_factor(header: str) -> bool:
    """Tell whether a header is that of a column of factors. 乗率適用後電力量 is not: it holds energy."""
    if mentions(header, words().factors):
        return spellings(header)[-1].unit is None and not mentions(header, words().energy)
    return fold(header) in words().factor_headers


def _digits(text: str) -> str:
    return plain(text).lower().strip("×x*倍 ").replace(",", "")


def _number(text: str) -> Fraction | None:
    return plain_decimal(_digits(text))


def is_neutral(text: str) -> bool:
    """Tell whether a cell under a factor's header changes nothing: it has no figure, or is 1."""
    return not _FIGURE.search(text) or _number(text) == 1


def has_factor(unit: Unit) -> bool:
    """Tell whether a stated unit is one such as `100 kWh`."""
    return unit.name[:1].isdigit()


def is_settled(text: str, stated: Unit | None) -> bool:
    """Tell whether a cell under a factor's header agrees with the stated unit, or changes nothing if none is stated."""
    if stated is None or _number(text) is None:
        return stated is not None or is_neutral(text)
    return _number(text) == _number(re.split(r"[^0-9.,]", stated.name)[0])


def check_title_factor(
    region: TableRegion, wanted: Wanted, name: str, matching: ColumnMatching, unit: Unit | None
) -> None:
    """Refuse where a title gives a factor. `unit` is the column's, if the file gives one."""
    header = region.headers[matching.columns[name][0]] if name in matching.columns else ""
    if name not in wanted.numbers or (found := title_factor(region, header)) is None:
        return
    said, factor = found
    own = read_unit(said.rpartition(factor[-1])[2])
    own = own if own and wanted.takes(name, own) else None
    is_only = wanted.is_half_hourly and len(matching.columns.keys() & wanted.numbers.keys()) <= 1
    is_meant = own or is_only or wanted.is_metered(name)
    if is_meant and not _was_applied(region, name, matching, [factor] * len(region.rows)):
        raise _unsettled(wanted, name, matching, factor, own or unit, said, region.header_place)


def check_factor_columns(
    region: TableRegion,
    wanted: Wanted,
    name: str,
    matching: ColumnMatching,
    unit: Unit | None,
    stated: Unit | None,
) -> None:
    """Refuse readings beside a column of factors, unless the `stated` unit has the one factor that they all have."""
    for place in factor_columns(region, matching) if wanted.is_metered(name) else ():
        codes, texts = region.column(place).filled_down()
        used = [texts[code] for code in ordered_set(codes).tolist() if _FIGURE.search(texts[code])]
        if all(map(is_neutral, used)):
            continue
        heading, at = region.heading(place), region.heading_place(place)
        if not stated and _was_applied(region, name, matching, [texts[c] for c in codes[:_ROWS_COMPARED]]):
            continue
        if len({_number(text) or text for text in used}) > 1:
            settle = state(f"ignore: [{heading}]")
            raise error(
                "ambiguous-unit",
                f"the numbers of {name} may still have to be multiplied by {heading}, which varies: {first_few(used)}",
                f"{name} の値に {heading} を掛けるかどうかが決まらず、その値も一定ではありません: {first_few(used)}",
                at,
                Text(
                    f"Unless they have been, add a column of the products and name it under columns. {settle.en}",
                    f"まだ掛けていなければ、掛けた値の列を作って columns で指定します。{settle.ja}",
                ),
            )
        factor = _digits(used[0]) if _number(used[0]) else "FACTOR"
        if not stated:
            raise _unsettled(wanted, name, matching, factor, unit, f"{heading} {used[0]}", at)
        if not is_settled(used[0], stated):
            raise error(
                "ambiguous-unit",
                f"the unit is stated as {stated.name}, but the file says {heading} {used[0]}",
                f"単位の指定は {stated.name} ですが、ファイルの {heading} は {used[0]} です",
                at,
                state("unit: FACTOR UNIT", f"ignore: [{heading}]"),
            )


def _was_applied(region: TableRegion, name: str, matching: ColumnMatching, factors: Sequence[str]) -> bool:
    """Tell whether the readings are the factors times another column, such as the meter's dial, or times its steps."""
    if name not in matching.columns:
        return False

    def numbers(place: int) -> list[Fraction]:
        codes, texts = region.column(place)
        return [_number(texts[code]) or Fraction(0) for code in codes[:_ROWS_COMPARED].tolist()]

    pairs = zip(numbers(matching.columns[name][0]), map(_number, factors), strict=False)
    bare = {row: reading / factor for row, (reading, factor) in enumerate(pairs) if reading and factor}
    for place in set(filter(region.holds_figures, matching.free)) - set(factor_columns(region, matching)):
        dial = numbers(place)
        steps = [abs(b - a) for a, b in pairwise(dial)]
        for other in (dial, [None, *steps], [*steps, None]):
            if sum(other[row] == value for row, value in bare.items()) * 10 > len(bare) * 9:
                return True
    return False


def _unsettled(
    wanted: Wanted,
    name: str,
    matching: ColumnMatching,
    factor: str,
    unit: Unit | None,
    said: str,
    place: Place,
) -> YakkanError:
    units = {
        n: its or wanted.numbers[n].unit for n, (_, its) in matching.columns.items() if wanted.is_metered(n)
    }
    units[name] = unit = unit or wanted.numbers[name].unit
    each = ", ".join(f"{column}: {factor} {its.name}" for column, its in units.items())
    return error(
        "ambiguous-unit",
        f"the numbers of {name} may still have to be multiplied by {factor}: the file says {said}",
        f"{name} の値に {factor} を掛けるかどうかが決まりません。ファイルの記載: {said}",
        place,
        state(f"unit: {{{each}}}" if len(units) > 1 else f"unit: {factor} {unit.name}", f"unit: {unit.name}"),
    )
