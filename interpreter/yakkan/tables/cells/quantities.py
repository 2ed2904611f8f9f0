"""The parsing of numbers and units, as portals, spreadsheets and people spell them."""

import re
from collections.abc import Iterable
from fractions import Fraction
from functools import cache, lru_cache

from yakkan.diagnostics import Text, YakkanError, error
from yakkan.tables.words import plain, words
from yakkan.values.numerals import check_no_footnote, parse_quantity
from yakkan.values.patterns import lazy_pattern
from yakkan.values.units import UNITS, Unit, parse_unit

_MINUS = lazy_pattern(r"[▲△ー] ?(.+)|\((.+)\)|(.*[0-9]) ?-")
_CLOSED = lazy_pattern(
    r"金 ?(.*[0-9] ?円) ?也?|([-▲△]? ?[¥\\].*[0-9]|.*[0-9] ?円|.*[0-9](?=[.,]-))[.,]? ?(?:[-ー―─=]{1,2}|也)"
)
"""An amount that is closed so that no digit can be added to it: ¥1,000-, 1,000.- or 金1,000円也."""
_GROUP_GAP = lazy_pattern(r"(?<=[0-9])[ '’](?=[0-9]{3}(?![0-9]))")
_UNIT_AFTER = lazy_pattern(r"([-+0-9., ]*[0-9]) ?([^-+0-9., ].*)")
_SWAPPED = str.maketrans(",.", ".,")
_THREE_PLACES = lazy_pattern(r"-?[1-9][0-9]{0,2}[.,][0-9]{3}")


@cache
def _spellings() -> dict[str, str]:
    # Of two units that differ only in case, such as mm and MM, there is none; mWh is read as MWh.
    return {name.lower(): name for name in UNITS} | {
        word.lower(): name for word, name in words().units.items()
    }


def _one_unit(text: str) -> Unit | None:
    if name := _spellings().get(text):
        return UNITS[name]
    for prefix, size in words().multiples.items():
        if text.startswith(prefix) and (name := _spellings().get(text.removeprefix(prefix))):
            unit = UNITS[name]
            return Unit(prefix + unit.name, unit.dimension, unit.scale * int(size))
    return None


def without_asides(text: str) -> str:
    """Remove from the text in a header's brackets the words that change nothing, such as 30分値."""
    text = plain(text).lower()
    for word in (*words().unit_headers[::-1], *words().asides):
        # 時 is an aside, but 時間 and キロワット時 are units.
        if word in text and (len(word) > 1 or text == word):
            text = text.replace(word, "")
    return re.sub(r"[ ()]", "", text).strip("/:,、・=")


@lru_cache(1024)
def read_unit(text: str) -> Unit | None:
    """Find the unit that some text names, in any case or width: `KWH`, `単位:千円`, `MW平均`, `JPY/MWh`."""
    if len(text) > 40:
        return None
    parts = [_one_unit(part) for part in without_asides(text).split("/")]
    known = [part for part in parts if part]
    if len(known) < len(parts):
        return None
    unit = known[0]
    for divisor in known[1:]:
        dimension = tuple(a - b for a, b in zip(unit.dimension, divisor.dimension, strict=True))
        unit = Unit(f"{unit.name}/{divisor.name}", dimension, unit.scale / divisor.scale)
    return unit


def stated_unit(text: str) -> Unit:
    """Parse the unit that a setting names. It may have a factor: `0.1 kWh`."""
    if (parts := _UNIT_AFTER.fullmatch(plain(text))) and (unit := read_unit(parts[2])):
        if (factor := parse_quantity(parts[1])[0]) <= 0:
            raise error("bad-factor", "a unit's factor must be above zero", "単位の倍率は正の数にします")
        return Unit(plain(text), unit.dimension, unit.scale * factor)
    return read_unit(text) or parse_unit(plain(text))


@lru_cache(maxsize=2**16)
def plain_decimal(text: str) -> Fraction | None:
    """Parse quickly a number that has only digits and a point, as nearly all do. Return None for any other.

    The meter files of many sites hold much the same numbers, and so share one `Fraction` for each.
    """
    if len(text) > 30 or not text.isascii():
        return None
    if text.isdigit():
        return Fraction(int(text))
    whole, _, places = text.partition(".")
    return Fraction(int(whole + places), 10 ** len(places)) if whole.isdigit() and places.isdigit() else None


def read_number(text: str, *, decimal_comma: bool = False) -> tuple[Fraction, Unit | None]:
    """Parse a number into base units, with its unit if one is written. Minus may be ▲, △, brackets or a sign behind.

    A dash behind an amount that is marked as yen only closes it.

    >>> read_number("500-")[0], read_number("¥500-")[0]
    (Fraction(-500, 1), Fraction(500, 1))
    """
    if not decimal_comma and (number := plain_decimal(text)) is not None:
        return number, None
    if len(text) > 200:
        return parse_quantity(text)
    if text.startswith("="):
        raise _not_a_number(text)
    check_no_footnote(text)
    spelled, sign = _GROUP_GAP.sub("", plain(text)), 1
    if closed := _CLOSED.fullmatch(spelled):
        spelled = closed[1] or closed[2]
    if (minus := _MINUS.fullmatch(spelled)) and "-" not in (rest := minus[1] or minus[2] or minus[3])[:1]:
        spelled, sign = rest, -1
    spelled = re.sub(r"^(-?)[¥\\] ?(.+)", r"\1\2円", spelled)
    if decimal_comma:
        spelled = spelled.translate(_SWAPPED)
    try:
        number, unit = parse_quantity(spelled)
    except YakkanError:
        parts = _UNIT_AFTER.fullmatch(spelled)
        if parts is None or (unit := read_unit(parts[2])) is None:
            if parts and parts[2].replace("/", "").isalpha():
                raise
            raise _not_a_number(text) from None
        number = parse_quantity(parts[1])[0] * unit.scale
    return sign * number, unit


def _not_a_number(text: str) -> YakkanError:
    hint = Text("Write it like 1234.5 or 1,234.5.", "1234.5 や 1,234.5 のように書きます。")
    if text.startswith("="):
        hint = Text(
            "The formula's result was not saved. Open the file in Excel and save it again.",
            "数式の計算結果が保存されていません。Excel で開いて保存し直してください。",
        )
    elif re.fullmatch(r"-?[0-9. ]+,[0-9]+", plain(text)):
        hint = Text(
            "Write it like 1234.5. For a file whose commas are decimal marks, state decimal: comma.",
            "1234.5 のように書きます。小数点がカンマのファイルでは decimal: comma と指定してください。",
        )
    return error("bad-value", f"{text} is not a number", f"{text} は数値ではありません", hint=hint)


def has_decimal_commas(texts: Iterable[str]) -> bool:
    """Tell whether the numbers of a file parted by semicolons have decimal commas, as such files often do."""
    unsure = None
    for text in texts:
        digits = re.sub(r"[^0-9.,]", "", text)
        if _THREE_PLACES.fullmatch(digits):
            unsure = unsure or text
        elif marks := re.findall(r"[.,]", digits):
            # A mark that comes twice parts thousands; otherwise the last is the decimal mark.
            return bool(marks[-1] == ",") == (marks.count(marks[-1]) == 1)
    if unsure:
        raise error(
            "ambiguous-comma",
            f"in a file parted by semicolons, {unsure} may have a decimal mark or a thousands separator",
            f"セミコロン区切りのファイルでは、{unsure} の記号が小数点か桁区切りかが決まりません",
            hint=Text(
                "State decimal: point or decimal: comma.",
                "decimal: point か decimal: comma を指定してください。",
            ),
        )
    return False
