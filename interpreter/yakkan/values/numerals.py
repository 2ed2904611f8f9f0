"""The reading of exact numbers from text, and the writing of them as text."""

import re
import unicodedata
from collections.abc import Callable
from fractions import Fraction

from yakkan.diagnostics import Text, error, limits
from yakkan.values.patterns import lazy_pattern
from yakkan.values.units import PLAIN, UNITS, YEN, Unit, parse_unit

_DIGITS = r"(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+|[0-9]+)(?:\.[0-9]+)?|\.[0-9]+"
_QUANTITY = lazy_pattern(
    rf"(?P<sign>[-+]?)\s*(?P<digits>{_DIGITS})(?:[eE](?P<power>[-+]?[0-9]{{1,3}})|/(?P<divisor>[0-9]+))?"
    r"\s*(?P<unit>(?:[^\W\d]|%).*)?"
)
_SMALL_CHANGE = lazy_pattern(
    r"(?P<first>円|銭|厘)(?:(?<=円)(?P<sen>[0-9]{1,2})銭)?(?:(?<!厘)(?P<rin>[0-9])厘)?(?:(?P<mo>[0-9])毛)?(?P<per>/.*)?"
)
_LOOK_ALIKES = {"−": "-", "×": "*", "÷": "/"}
MARK = "[²³¹⁰⁴-⁹₀-₉①-⒛⓪-⓿❶-➓㉑-㉟㊱-㊿🄀-🄊]"
"""A pattern for a raised, lowered or circled number, such as refers to a footnote."""
_MARKS_BY_A_FIGURE = lazy_pattern(rf"((?<=\d)[.,．，]?\s?{MARK}+|{MARK}+(?=[.,．，]?\s?\d))")


def keeping_marks(text: str, normalise: Callable[[str], str]) -> str:
    """Normalise a text, all but the marks beside its figures, which would become further digits.

    >>> narrow("６００¹"), narrow("区分①")
    ('600¹', '区分1')
    """
    parts = _MARKS_BY_A_FIGURE.split(text)
    return "".join(part if number % 2 else normalise(part) for number, part in enumerate(parts))


def check_no_footnote(text: str) -> None:
    """Refuse a number that has a footnote's mark."""
    if re.search(rf"{MARK}|[※＊*†‡注]", text):
        hint = Text(
            "It seems to have a footnote's mark. Take that off.",
            "脚注の印が付いているようです。印を除いてください。",
        )
        raise error("bad-value", f"{text} is not a number", f"{text} は数値ではありません", hint=hint)


def narrow(text: str) -> str:
    """Make full-width digits, letters, spaces and signs half-width. The text keeps its length."""
    return text if text.isascii() else keeping_marks(text, _narrowed)


def _narrowed(text: str) -> str:
    forms = (_LOOK_ALIKES.get(c) or unicodedata.normalize("NFKC", c) for c in text)
    return "".join(form if len(form) == 1 else c for c, form in zip(text, forms, strict=True))


def parse_quantity(text: str) -> tuple[Fraction, Unit | None]:
    """Read a number such as `1,000 kW` or `1/3`. Return it in base units, with its unit if one is written.

    >>> readable(*parse_quantity("467円50銭/kW"))
    '467.50 円/kW'
    """
    if len(text) > 2 * limits.WRITTEN_DIGITS + 100 or any(
        len(run) > limits.WRITTEN_DIGITS for run in re.sub(r"[^\d/]", "", text).split("/")
    ):
        raise error(
            "too-many-digits",
            f"a number may have at most {limits.WRITTEN_DIGITS:,} digits",
            f"数値は {limits.WRITTEN_DIGITS:,} 桁までです",
        )
    check_no_footnote(text)
    match = _QUANTITY.fullmatch(narrow(text).strip())
    if match is None or (match["divisor"] and not int(match["divisor"])):
        hint = Text("Write it like 1234.5 or 1,234.5.", "1234.5 や 1,234.5 のように書きます。")
        raise error("bad-value", f"{text} is not a number", f"{text} は数値ではありません", hint=hint)
    number = Fraction(match["digits"].replace(",", "")) / int(match["divisor"] or 1)
    if match["power"]:
        number *= Fraction(10) ** int(match["power"])
    unit = None
    if match["unit"]:
        number, unit = _with_unit(number, match["unit"])
    return -number if match["sign"] == "-" else number, unit


def _with_unit(number: Fraction, spelling: str) -> tuple[Fraction, Unit]:
    if coins := _SMALL_CHANGE.fullmatch(spelling):
        number *= UNITS[coins["first"]].scale
        number += Fraction(int(coins["sen"] or 0), 100) + Fraction(int(coins["rin"] or 0), 1000)
        number += Fraction(int(coins["mo"] or 0), 10_000)
        spelling = "円" + (coins["per"] or "")
    unit = parse_unit(spelling)
    first, slash, rest = spelling.partition("/")
    is_money = UNITS[first.strip()].dimension == YEN.dimension
    return number * unit.scale, parse_unit("円" + slash + rest) if is_money else unit


def decimal_places(number: Fraction) -> int | None:
    """Count the places of a number's decimal. Return None if it never ends, or is too long to write."""
    rest = number.denominator
    twos = (rest & -rest).bit_length() - 1
    rest >>= twos
    fives = 0
    while rest % 5 == 0:
        rest, fives = rest // 5, fives + 1
    return max(twos, fives) if rest == 1 and max(twos, fives) <= limits.WRITTEN_DIGITS else None


def decimal(number: Fraction, places: int, *, grouped: bool = False) -> str:
    """Write a number with a given number of decimal places, cut toward zero."""
    whole, rest = divmod(abs(number.numerator), number.denominator)
    digits = f"{whole:,}" if grouped else str(whole)
    if places:
        digits += f".{rest * 10**places // number.denominator:0{places}}"
    return "-" + digits if number < 0 else digits


def exact(number: Fraction) -> str:
    """Write a number as a decimal, or as `n/d` if it has no finite one."""
    places = decimal_places(number)
    return str(number) if places is None else decimal(number, places)


def places_to_work_with(number: Fraction) -> int:
    """Choose where to cut a decimal that goes on, for a reader who will redo the sums.

    A ratio or a price multiplies a large amount, so it needs more places than the amount does.
    """
    return 8 if abs(number) < 100 else 4


def readable(number: Fraction, unit: Unit = PLAIN) -> str:
    """Write a number, given in base units, for a person to read. A decimal that does not end is cut and marked `...`."""
    shown = number if unit.scale == 1 else number / unit.scale
    places = decimal_places(shown)
    if places is None or places > 12:
        digits = decimal(shown, 4 if abs(shown) >= 1 else 8, grouped=True) + "..."
    else:
        digits = decimal(shown, 2 if places == 1 and unit.name.startswith("円") else places, grouped=True)
    return digits + ("" if unit.name in ("", "%") else " ") + unit.name
