"""Units. A number is held in its base unit; a `Unit` says what it measures and how to show it."""

from fractions import Fraction
from functools import cache
from typing import NamedTuple

from yakkan.diagnostics import Text, did_you_mean, error

_BASES = ("円", "kW", "kvar", "A", "V", "h", "months", "kl", "t", "m")
Dimension = tuple[int, ...]


class Unit(NamedTuple):
    """A unit of measure. `dimension` has the power of each base unit, and `scale` is the unit's size in those.

    >>> parse_unit("円/kWh").times(parse_unit("MWh")).name, parse_unit("MWh").scale
    ('円', Fraction(1000, 1))
    """

    name: str
    dimension: Dimension
    scale: Fraction

    @property
    def is_plain(self) -> bool:
        """Whether it has no dimension, as a count or a percentage has none."""
        return not any(self.dimension)

    @property
    def is_price(self) -> bool:
        """Whether it is money, or money for each of something."""
        return self.dimension[0] == 1

    def times(self, other: "Unit") -> "Unit":
        """Return the unit of a product."""
        if other.is_plain:
            return self if not self.is_plain or self == other else PLAIN
        if self.is_plain:
            return other
        return usual_unit(_combined(self.dimension, other.dimension, 1))

    def over(self, other: "Unit") -> "Unit":
        """Return the unit of a quotient."""
        if other.is_plain and other != self:
            return self
        return usual_unit(_combined(self.dimension, other.dimension, -1))

    def root(self) -> "Unit | None":
        """Return the unit whose square this is, if there is one."""
        if any(power % 2 for power in self.dimension):
            return None
        return usual_unit(tuple(power // 2 for power in self.dimension))


def _combined(left: Dimension, right: Dimension, sign: int) -> Dimension:
    return tuple(a + sign * b for a, b in zip(left, right, strict=True))


def _table() -> dict[str, Unit]:
    milli = Fraction(1, 1000)
    # The bases that each measures, its size in them, then its spellings. The first unit of a dimension is
    # the one that a product is shown in.
    rows: list[tuple[str, Fraction | int, str]] = [
        ("", Fraction(1, 100), "% パーセント"),
        ("円", 1, "円 yen"),
        ("円", Fraction(1, 100), "銭"),
        ("円", milli, "厘"),
        ("円", Fraction(1, 10_000), "毛"),
        ("円", 1000, "千円"),
        ("円", 10_000, "万円"),
        ("円", 1_000_000, "百万円"),
        ("円", 100_000_000, "億円"),
        ("kW", 1, "kW キロワット"),
        ("kW", milli, "W ワット"),
        ("kW", 1000, "MW"),
        ("kW h", 1, "kWh キロワット時"),
        ("kW h", milli, "Wh"),
        ("kW h", 1000, "MWh"),
        ("kW h", 1_000_000, "GWh"),
        ("A V", 1000, "kVA キロボルトアンペア"),
        ("A V", 1, "VA ボルトアンペア"),
        ("kvar", 1, "kvar"),
        ("kvar h", 1, "kvarh"),
        ("A", 1, "A アンペア"),
        ("A", milli, "mA"),
        ("V", 1, "V ボルト"),
        ("V", 1000, "kV"),
        ("h", 1, "h hour hours 時間"),
        ("h", Fraction(1, 60), "min minute minutes 分"),
        ("h", 24, "days day 日"),
        ("months", 1, "months month か月 ヶ月"),
        ("months", 12, "years year 年"),
        ("kl", 1, "kl"),
        ("kl", milli, "l"),
        ("t", 1, "t"),
        ("t", milli, "kg"),
        ("m", 1, "m"),
        ("m", milli, "mm"),
        ("m", 1000, "km"),
    ]
    units = {}
    for bases, scale, spellings in rows:
        names = spellings.split()
        unit = Unit(names[0], tuple(int(base in bases.split()) for base in _BASES), Fraction(scale))
        units.update(dict.fromkeys(names, unit))
    return units


UNITS = _table()
PLAIN = Unit("", (0,) * len(_BASES), Fraction(1))
YEN, HOURS, DAYS, MONTHS = UNITS["円"], UNITS["h"], UNITS["days"], UNITS["months"]
_USUAL = {unit.dimension: unit for unit in reversed(UNITS.values())} | {PLAIN.dimension: PLAIN}


def _quotient(top: Unit, bottom: Unit) -> Unit:
    dimension = _combined(top.dimension, bottom.dimension, -1)
    return Unit(f"{top.name or 1}/{bottom.name}", dimension, top.scale / bottom.scale)


@cache
def usual_unit(dimension: Dimension) -> Unit:
    """Return the unit in which a product or a quotient of this dimension is shown."""
    if dimension in _USUAL:
        return _USUAL[dimension]
    top = tuple(max(power, 0) for power in dimension)
    bottom = tuple(max(-power, 0) for power in dimension)
    if any(bottom):
        return _quotient(usual_unit(top), usual_unit(bottom))
    powers = zip(_BASES, dimension, strict=True)
    name = "*".join(base if power == 1 else f"{base}^{power}" for base, power in powers if power)
    return Unit(name, dimension, Fraction(1))


def parse_unit(text: str) -> Unit:
    """Read a unit such as `kW` or `円/kWh`."""
    units: list[Unit] = []
    for name in map(str.strip, text.split("/")):
        if name not in UNITS:
            spaces = Text(
                "To divide by a name, put spaces around the /.", "名前で割るときは / の前後に空白を入れます。"
            )
            hint = did_you_mean(name, UNITS) or (spaces if units else None)
            raise error("unknown-unit", f"unknown unit {name}", f"{name} という単位はありません", hint=hint)
        units.append(UNITS[name])
    unit = units[0]
    for divisor in units[1:]:
        unit = _quotient(unit, divisor)
    return unit
