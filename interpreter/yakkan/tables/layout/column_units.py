"""The finding of a column's unit: from the case, its header, the row under that, or the titles."""

from fractions import Fraction

from yakkan.diagnostics import Text, YakkanError, error
from yakkan.tables.cells.quantities import read_unit, without_asides
from yakkan.tables.cells.scalars import wrong_unit
from yakkan.tables.cells.slots import slot_labels
from yakkan.tables.formats.sheets import cell_at
from yakkan.tables.layout.column_matching import ColumnMatching, column_named
from yakkan.tables.layout.factors import check_title_factor, has_factor
from yakkan.tables.layout.headers import Wanted, spellings
from yakkan.tables.layout.table_region import TableRegion
from yakkan.tables.layout.titles import remarks, title_units, unit_notes, units_in, units_within
from yakkan.tables.settings import Settings, state
from yakkan.tables.words import fold, mentions, plain, words
from yakkan.values.kinds import Number
from yakkan.values.patterns import lazy_pattern
from yakkan.values.units import UNITS, Unit

_SCALED = lazy_pattern(r"[×x*]? ?(?!1 ?[km]?wh?$|1$|30$)[0-9][0-9,./]* ?(?:[km]?wh?)?|パルス.*|pulses?")
"""A cell of units that gives a factor, or a count that needs one."""


def find_unit(
    region: TableRegion, wanted: Wanted, name: str, matching: ColumnMatching, settings: Settings
) -> Unit | None:
    """Find the unit of a column's bare numbers. Return None if nothing says, and they are in the declared unit."""
    kind = wanted.table.columns[name].kind
    if not isinstance(kind, Number):
        return None
    unit = unit_stated(wanted, name, settings)
    place, in_header = matching.columns.get(name, (None, None))
    if place is None:
        own = {spellings(region.headers[slot])[0].unit or region.unit_under(slot) for slot in region.slots}
        unit = unit or one_unit(region, name, {unit for unit in own if unit})
    else:
        unit = unit or in_header or _in_unit_row(region, name, place)
        unit = unit or _among_words(region, wanted, name, place)
    if unit_stated(wanted, name, settings) is None and not is_said_unscaled(wanted, name, settings):
        check_title_factor(region, wanted, name, matching, unit)
    unit = unit or _from_around(region, wanted, name, matching)
    if unit_stated(wanted, name, settings) is None:
        _check_other_units(region, wanted, name, matching, unit or kind.unit)
    if unit and not wanted.takes(name, unit):
        raise wrong_unit(
            Text(name, wanted.table.columns[name].in_japanese),
            unit,
            kind,
            region.header_place if place is None else region.heading_place(place),
            state(f"columns: {{{name}: HEADER}}", f"unit: {{{name}: UNIT}}"),
        )
    return unit


def unit_stated(wanted: Wanted, name: str, settings: Settings) -> Unit | None:
    """Find the unit that the settings give a column: by its name, or for any column that it fits."""
    stated = {column_named(word, wanted) if word else "": unit for word, unit in settings.unit.items()}
    return stated.get(name) or (stated[""] if "" in stated and wanted.takes(name, stated[""]) else None)


def is_said_unscaled(wanted: Wanted, name: str, settings: Settings) -> bool:
    """Tell whether the settings give a meter's readings a unit with no factor, which settles its other readings too."""
    units = (unit_stated(wanted, other, settings) for other in wanted.numbers if wanted.is_metered(other))
    return (
        wanted.is_metered(name)
        and any(unit and not has_factor(unit) for unit in units)
        and not any(map(has_factor, settings.unit.values()))
    )


def scale_of(unit: Unit | None, wanted: Wanted, name: str, step: int) -> Fraction | None:
    """Find the size of a bare 1 in base units. Power becomes the energy of one reading's time."""
    if unit is None:
        return None
    return unit.scale * Fraction(step, 60) if wanted.takes_power(name, unit) else unit.scale


def check_stated_unit(wanted: Wanted, names: list[str], settings: Settings) -> None:
    """Refuse a `unit` setting that fits none of the columns that were found."""
    unit = settings.unit.get("")
    if unit and not any(wanted.takes(name, unit) for name in names):
        raise error(
            "wrong-unit",
            f"no column of {wanted.name} can be in {unit.name}",
            f"{wanted.table.in_japanese} には単位が {unit.name} の列がありません",
        )


def unit_columns(region: TableRegion, matching: ColumnMatching) -> list[int]:
    """List the columns that give each row's unit."""
    headers = (*words().unit_headers, *words().unit_columns)
    return [place for place in matching.free if fold(region.headers[place]) in headers]


def _check_other_units(
    region: TableRegion, wanted: Wanted, name: str, matching: ColumnMatching, unit: Unit
) -> None:
    """Refuse where a remark among the rows, or a column of units beside readings, says other than the column's unit."""
    others = {other for other, _ in units_in(unit_notes(region.among)) if wanted.takes(name, other)}
    for place in unit_columns(region, matching) if wanted.is_metered(name) else ():
        for text in region.column(place).texts:
            if (other := read_unit(text)) and other.dimension == unit.dimension:
                others.add(other)
            elif not other and name == wanted.main_column and _SCALED.fullmatch(plain(text).lower()):
                raise error(
                    "ambiguous-unit",
                    f"the unit under {region.heading(place)}, {text}, may have a factor",
                    f"{region.heading(place)} の {text} には倍率があるかもしれません",
                    region.heading_place(place),
                    state("unit: FACTOR UNIT", "unit: UNIT"),
                )
    one_unit(region, name, {unit, *others})


def _in_unit_row(region: TableRegion, name: str, place: int) -> Unit | None:
    text, unit = cell_at(region.unit_row, place), region.unit_under(place)
    if unit is None and without_asides(text) and plain(text) not in words().dashes:
        raise error(
            "unknown-unit",
            f"{text}, under {region.heading(place)}, is not a known unit",
            f"{region.heading(place)} の下の {text} という単位はありません",
            region.header_place,
            state(f"unit: {{{name}: UNIT}}"),
        )
    return unit


def _among_words(region: TableRegion, wanted: Wanted, name: str, place: int) -> Unit | None:
    """Find a unit among the other words in a header's brackets."""
    units, has_factor = units_within(region.headers[place])
    if has_factor and not wanted.column_of(region.headers[place]):
        raise error(
            "ambiguous-unit",
            f"the unit in {region.heading(place)} may have a factor",
            f"{region.heading(place)} の単位には倍率があるかもしれません",
            region.header_place,
            state(f"unit: {{{name}: FACTOR UNIT}}", f"unit: {{{name}: UNIT}}"),
        )
    return one_unit(region, name, {unit for unit in units if wanted.takes(name, unit)})


def one_unit(region: TableRegion, name: str, units: set[Unit]) -> Unit | None:
    """Return the one unit among some, or None if there is none. Units that differ are refused."""
    if len({(unit.dimension, unit.scale) for unit in units}) > 1:
        listed = " / ".join(sorted(unit.name for unit in units))
        raise error(
            "ambiguous-unit",
            f"the file gives more than one unit that may be that of {name}: {listed}",
            f"{name} の単位の候補がファイルに複数あります: {listed}",
            region.header_place,
            state("unit: UNIT", "where: {HEADER: VALUE}"),
        )
    return next(iter(units), None)


def _from_around(region: TableRegion, wanted: Wanted, name: str, matching: ColumnMatching) -> Unit | None:
    """Find the unit that a column of units, a title or a remark gives."""
    place = matching.columns[name][0] if name in matching.columns else None
    is_readings = wanted.is_half_hourly and (
        place is None or len(matching.columns.keys() & wanted.numbers.keys()) == 1
    )
    labels = [] if region.header < 0 else [region.headers[other] for other in matching.times if region.slots]
    labels += [slot_labels(region.headers)[1]] if region.slots else []
    beside: set[Unit | None] = set()
    of_units = unit_columns(region, matching)
    for other in matching.free:
        if other in of_units:
            beside |= {read_unit(text) for text in region.column(other).texts}
        elif region.slots and len(texts := list(filter(None, region.column(other).texts))) == 1:
            labels.append(texts[0])
    beside |= {unit for text in labels if (unit := spellings(text)[-1].unit) and wanted.takes(name, unit)}
    if units := {unit for unit in beside if unit and (is_readings or wanted.takes(name, unit))}:
        return one_unit(region, name, units)
    titled = title_units(region)
    fitting = [(unit, remark) for unit, remark in titled if wanted.takes(name, unit)]
    sure = [(unit, remark) for unit, remark in fitting if not remark.is_doubtful]
    if above := [unit for unit, remark in sure if place is not None and remark.column == place]:
        return above[0]
    last = max(region.slots) if place is None else place
    # Over a later column, kW may be the unit of the sheet, or only of that column.
    doubtful = [
        remark.text
        for unit, remark in fitting
        if remark.is_doubtful
        or (not remark.is_announced and (remark.column or 0) > last and wanted.takes_power(name, unit))
    ]
    sure = [(unit, remark) for unit, remark in sure if remark.text not in doubtful]
    announced = [pair for pair in (sure or (titled if is_readings else ())) if pair[1].is_announced]
    unit = one_unit(region, name, {unit for unit, _ in announced or sure})
    hints = [r.text for other, r in fitting if r.text in doubtful and wanted.takes_power(name, other)]
    if is_readings:
        header = "" if place is None else region.headers[place]
        _check_not_power(region, wanted, name, header, labels, hints, unit)
    return unit


def _check_not_power(
    region: TableRegion,
    wanted: Wanted,
    name: str,
    header: str,
    labels: list[str],
    hints: list[str],
    unit: Unit | None,
) -> None:
    """Refuse where the words say power and no unit does, or a title's unit says power and the header energy.

    `labels` are words beside a day's slots, and `hints` are titles whose unit of power may be that of something else.
    """
    kind = wanted.numbers[name]
    if not wanted.takes_power(name, UNITS["kW"]):
        return
    texts = [*labels, *(remark.text for remark in remarks(region))]
    if unit is not None:
        if wanted.takes_power(name, unit) and mentions(header, words().energy):
            raise _power_or_energy(region, f"{header} / {unit.name}", kind)
    elif mentions(header, words().power):
        raise _power_or_energy(region, header, kind)
    elif not any(mentions(text, words().energy) for text in (header, *texts)):
        for text in texts:
            if text in hints or mentions(text, words().power):
                raise _power_or_energy(region, text, kind)


def _power_or_energy(region: TableRegion, said: str, kind: Number) -> YakkanError:
    settle = state("unit: kW", f"unit: {kind.unit.name}")
    return error(
        "ambiguous-unit",
        f"these readings may be power or energy: the file says {said}",
        f"値が電力 (kW) か電力量 (kWh) かが決まりません。ファイルの記載: {said}",
        region.header_place,
        Text(
            f"Power read as energy would double the total. {settle.en}",
            f"電力を電力量として読むと合計が2倍になります。{settle.ja}",
        ),
    )
