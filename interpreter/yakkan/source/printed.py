"""The figures that a text prints, in any spelling: 467円50銭, 467.50円, 22 銭 0 厘, 十二分の一・五, 午後12時.

A printed figure has a set of meanings, as has a figure in a rule. The two agree if they share one.
"""

import re
from collections.abc import Hashable, Iterator
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from yakkan.diagnostics import YakkanError
from yakkan.model.numbering import KANJI_DIGITS
from yakkan.source.markup import GAP, unbroken
from yakkan.syntax.nodes import Literal
from yakkan.tables.words import words
from yakkan.values import calendar, kinds
from yakkan.values.patterns import lazy_pattern
from yakkan.values.units import DAYS, MONTHS, PLAIN, UNITS, YEN, Unit, parse_unit

_Meaning = tuple[Hashable, ...]
Meanings = frozenset[_Meaning]

_WORDS = {
    "kvar": "キロバール",
    "kvarh": "キロバール時",
    "kV": "キロボルト",
    "mA": "ミリアンペア",
    "MW": "メガワット",
    "MWh": "メガワット時",
    "Wh": "ワット時",
    "days": "営業日",
    "months": "月 カ月 ヵ月 ケ月 箇月",
    "kl": "キロリットル",
    "l": "リットル",
    "t": "トン",
    "kg": "キログラム",
    "m": "メートル",
    "mm": "ミリメートル",
    "km": "キロメートル",
}
_UNITS = {
    name: unit for name, unit in UNITS.items() if unit.dimension != YEN.dimension and name not in ("t", "l")
}
_UNITS |= {word: UNITS[name] for name, some in _WORDS.items() for word in some.split()}
_UNITS["割"] = Unit("割", PLAIN.dimension, Fraction(1, 10))
_ERAS = {era: year for era, year in words().eras.items() if not era.isascii()}
_SMALL, _LARGE = {"十": 10, "百": 100, "千": 1000}, {"万": 10**4, "億": 10**8, "兆": 10**12}
_IN_WORDS: dict[str, set[_Meaning]] = {
    "翌々月": {(MONTHS.dimension, 2)},
    "翌々日": {(DAYS.dimension, 2 * DAYS.scale)},
    "閏年": {("number", 29), ("day", "2月29日")},
}

_ARABIC = r"(?:[0-9]{1,3}(?:, ?[0-9]{3}(?![0-9])){1,6}|[0-9]{1,18})(?:\.[0-9]{1,12})?"
_KANJI = rf"[{KANJI_DIGITS}十百千][{KANJI_DIGITS}十百千万億]{{0,20}}(?:・[{KANJI_DIGITS}]{{1,12}})?"
_NUMBER = rf"(?:(?:{_ARABIC} ?[百千]?[万億兆] ?){{1,3}}(?:{_ARABIC}千?)?|{_ARABIC}(?: ?千(?= ?円))?|{_KANJI})"
_COUNT = rf"(?:[0-9]{{1,4}}|[{KANJI_DIGITS}十]{{1,4}}|元)"
_UNIT = unbroken(*sorted(_UNITS, key=len, reverse=True))
_FIGURE = lazy_pattern(
    rf"(?=[(第別附様※^0-9{KANJI_DIGITS}十百千元半{''.join(_ERAS)}午正翌閏])(?:"
    rf"(?P<reference>\([0-9]{{1,2}}\)|(?:第|別表|附則|様式|別紙|※|\^) ?{_NUMBER}(?![0-9]| ?営))"
    rf"|(?:(?P<era>{'|'.join(_ERAS)})?{GAP}(?P<year>{_COUNT}){GAP}年{GAP})?"
    rf"(?P<month>{_COUNT}){GAP}月{GAP}(?P<day>{_COUNT}|末){GAP}日"
    rf"|(?P<half_day>午前|午後)?{GAP}(?P<hour>{_COUNT})"
    rf"(?:{GAP}時(?!{GAP}間)(?:{GAP}(?P<minute>{_COUNT}){GAP}分)?|:(?P<clock>[0-5][0-9]))"
    rf"|(?P<below>{_NUMBER}){GAP}分の{GAP}(?P<above>{_NUMBER})"
    rf"|(?P<top>[0-9]{{1,3}})/(?P<bottom>[0-9]{{1,3}})(?![0-9,.])"
    rf"|(?P<money>(?:{_NUMBER}{GAP}[円銭厘毛])(?:{GAP}{_NUMBER}{GAP}[銭厘毛]){{0,3}})"
    rf"|(?P<number>{_NUMBER})(?:{GAP}(?P<unit>{_UNIT})(?![A-Za-z]))?"
    rf"|(?P<half>半{GAP}[額分量])|(?P<noon>正午)|(?P<word>{unbroken(*_IN_WORDS)}))"
)
_COIN = lazy_pattern(rf"({_NUMBER}){GAP}([円銭厘毛])")
_SLIP = lazy_pattern(
    rf"^0[0-9,]+(?![0-9]| ?銭)|十[{KANJI_DIGITS}]?[十百千]|百[{KANJI_DIGITS}]?[百千]|千[{KANJI_DIGITS}]?千"
    rf"|[{KANJI_DIGITS}]{{2}}[十百千]|[十百千][{KANJI_DIGITS}]{{2}}|万[^億兆]*[万億]円|万 ?[0-9]{{2}},?[0-9]{{3}}"
)
"""A leading zero, or a place such as 百 that is repeated, out of order or overfull."""
_COUNTER = lazy_pattern(r" ?[回点灯線相極次個件台機倍]| ?ヘルツ")
_AFTER_KANJI = lazy_pattern("[をにでとの対倍回]|以[上下]")
_ROUNDING = lazy_pattern(
    rf"{GAP}(?:{unbroken('の位', '単位', 'を単位', '未満の端数', '未満を', '未満は', '未満で')})"
)
_IS_SET_TO = lazy_pattern(f"{GAP}と")
_UNIT_IS = lazy_pattern(r"単位は[、,]?$")


class Printed(NamedTuple):
    """A figure that a document prints: its span in the text, and the values that it could mean.

    It `is_rate` if it is an amount of money, a percentage or a coefficient. The unit of a rounding is not, nor is "is 0円".
    """

    start: int
    end: int
    meanings: Meanings
    is_rate: bool = False


def meanings_of(literal: Literal) -> Meanings:
    """The values that a document could print for a figure in a rule. What it is counted per is left to the type check."""
    value, kind = literal.value, literal.kind
    if isinstance(kind, kinds.Number):
        if kind.unit == PLAIN:
            return frozenset({("number", value)})
        first, _, per = kind.unit.name.partition("/")
        unit, written = parse_unit(first), value / kind.unit.scale
        return frozenset({(unit.dimension, written * unit.scale if per else value), ("bare", written)})
    if kind is kinds.DAY_OF_YEAR:
        return frozenset({("day", calendar.day_of_year_text(value))})
    if kind is kinds.DATE:
        return frozenset({("date", value), ("undated", _without_year(value))})
    if kind is kinds.MOMENT:
        day, minutes = divmod(value, calendar.DAY)
        # Midnight is also 24:00 of the day before.
        ways = [(day, minutes), (day - 1, calendar.DAY)][: 1 if minutes else 2]
        return frozenset({("moment", value), *(("undated", _without_year(day), time) for day, time in ways)})
    if kind is kinds.MONTH:
        return frozenset({("month", value)})
    return frozenset({("time", value)} if kind is kinds.TIME else ())


def _without_year(day: int) -> str:
    return calendar.day_of_year_text(calendar.day_of_year(day))


def figures_in(text: str, start: int, end: int) -> Iterator[Printed]:
    """Find the figures between two places in a text that has been through `markup.plain`.

    >>> [figure.is_rate for figure in figures_in("30日につき467円50銭", 0, 13)]
    [False, True]
    """
    date: re.Match[str] | None = None
    for found in _FIGURE.finditer(text, start, end):
        is_rate = False
        if found["month"]:
            meanings, date = _date(found), found
        elif found["hour"] or found["noon"]:
            meanings = _time(found, date if date and not text[date.end() : found.start()].strip() else None)
        elif found["money"]:
            meanings, is_rate = _money(found)
        elif found["number"]:
            meanings, is_rate = _quantity(found)
        elif found["word"]:
            meanings = _IN_WORDS["".join(found["word"].split())]
        elif found["reference"]:
            continue
        else:
            meanings = _fraction(found)
            is_rate = bool(found["below"]) and not 2 <= number(found["below"]) < 100
            is_rate = is_rate and number(found["above"]) != number(found["below"])
        if meanings:
            yield Printed(found.start(), found.end(), frozenset(meanings), is_rate)


def is_well_formed(text: str, figure: Printed) -> bool:
    """Whether a printed figure is spelled as one should be. It is read in any case, but a slip is not to be relied on.

    >>> texts = "311円75銭", "311円750銭", "3.5円20銭", "0300円", "三百二百円", "午後10時75分"
    >>> [is_well_formed(text, next(figures_in(text, 0, len(text)))) for text in texts]
    [True, False, False, False, False, False]
    """
    found = _FIGURE.match(text, figure.start, figure.end)
    if found and found["hour"]:
        hours = 12 if found["half_day"] else 24
        return number(found["hour"]) <= hours and number(found["minute"] or "0") < 60
    if found and found["month"]:
        return True
    coins = [(number(count), UNITS[coin].scale) for count, coin in _COIN.findall(found[0] if found else "")]
    for (whole, larger), (part, smaller) in pairwise(coins):
        if whole.denominator != 1 or smaller >= larger or part * smaller >= larger:
            return False
    return not _SLIP.search(text[figure.start : figure.end])


def number(spelled: str) -> Fraction:
    """Read a number in digits, kanji or both, such as 1万5,000 or 一・五."""
    if spelled == "元":
        return Fraction(1)
    digits = re.sub("[, ]", "", spelled).translate(str.maketrans(KANJI_DIGITS + "・", "0123456789."))
    total = group = last = Fraction(0)
    for piece in re.findall(r"[0-9.]+|.", digits):
        if piece in _SMALL:
            group, last = group + (last or 1) * _SMALL[piece], Fraction(0)
        elif piece in _LARGE:
            total, group, last = total + (group + last) * _LARGE[piece], Fraction(0), Fraction(0)
        else:
            last = Fraction(piece)
    return total + group + last


def _day_number(found: re.Match[str]) -> int | None:
    """The day number of a printed date, if it has a year and exists."""
    if not found["year"]:
        return None
    year = number(found["year"]) + _ERAS.get(found["era"], 0)
    month, day = number(found["month"]), number(found["day"].replace("末", "0"))
    try:
        return calendar.parse_date(f"{year}-{month}-{day}")
    except YakkanError:
        return None


def _day_text(found: re.Match[str]) -> str:
    """A printed date without its year, such as 4月30日 for 四月末日."""
    month = int(number(found["month"]))
    last = 29 if month == 2 else 30 if month in (4, 6, 9, 11) else 31
    return f"{month}月{last if found['day'] == '末' else number(found['day'])}日"


def _date(found: re.Match[str]) -> set[_Meaning]:
    """The meanings of a printed date."""
    day = _day_number(found)
    return {("day", _day_text(found)), ("undated", _day_text(found)) if day is None else ("date", day)}


def _time(found: re.Match[str], date: re.Match[str] | None) -> set[_Meaning]:
    """The meanings of a printed time of day, which may follow a date."""
    hours = number(found["hour"] or "12") + 12 * (found["half_day"] == "午後")
    minutes = int(hours * 60 + number(found["minute"] or found["clock"] or "0"))
    meanings: set[_Meaning] = {("time", minutes), (UNITS["h"].dimension, Fraction(minutes, 60))}
    if date:
        day = _day_number(date)
        meanings.add(
            ("undated", _day_text(date), minutes) if day is None else ("moment", day * calendar.DAY + minutes)
        )
    return meanings


def _money(found: re.Match[str]) -> tuple[set[_Meaning], bool]:
    """The meanings of a printed amount of money, and whether it is a rate."""
    coins = _COIN.findall(found["money"])
    amount = sum(number(count) * UNITS[coin].scale for count, coin in coins)
    is_power_of_ten = not str(amount).replace("1/", "").rstrip("0").removeprefix("1")
    is_nil = not amount and (len(coins) == 1 or bool(_IS_SET_TO.match(found.string, found.end())))
    is_rounding = is_power_of_ten and _names_a_unit(found)
    return {(YEN.dimension, amount)}, not (is_nil or is_rounding)


def _names_a_unit(found: re.Match[str]) -> bool:
    """Whether the words around an amount make it the unit of a rounding."""
    before = "".join(found.string[max(found.start() - 12, 0) : found.start()].split())
    return bool(_ROUNDING.match(found.string, found.end()) or _UNIT_IS.search(before) or "単位:" in before)


def _quantity(found: re.Match[str]) -> tuple[set[_Meaning], bool]:
    """The meanings of a printed number with any unit but money's, and whether it is a rate."""
    text, spelled = found.string, found["number"]
    if not found["unit"] and not spelled[0].isascii():
        # Kanji digits are also parts of words, such as 一般 and 統一.
        before = text[max(found.start() - 1, 0) : found.start()]
        if not _AFTER_KANJI.match(text, found.end()) or ("\u4e00" <= before <= "\u9fff" and before != "対"):
            return set(), False
    written = number(spelled)
    meanings: set[_Meaning] = {("number", written)}
    if not found["unit"]:
        if not _COUNTER.match(text, found.end()):
            meanings |= {("bare", written), (PLAIN.dimension, written)}
        return meanings, bool(re.search("[.・]", spelled))
    unit = _UNITS["".join(found["unit"].split())]
    meanings.add((unit.dimension, written * unit.scale))
    if unit.is_plain:
        meanings.add(("number", written * unit.scale))
    if unit.name == "years" and (
        month := re.compile(rf"{GAP}([0-9]{{1,2}}){GAP}月").match(text, found.end())
    ):
        before = text[max(found.start() - 3, 0) : found.start()]
        era = next((start for name, start in _ERAS.items() if name in before), 0)
        meanings.add(("month", (written + era - 1970) * 12 + int(month[1]) - 1))
    return meanings, unit.is_plain and written not in (1, 100)


def _fraction(found: re.Match[str]) -> set[_Meaning]:
    """The meanings of a printed fraction: its value, and each of its two numbers."""
    above = number(found["above"] or found["top"] or "1")
    below = number(found["below"] or found["bottom"] or "2")
    parts: set[_Meaning] = {("number", above), ("number", below)}
    return parts | {("number", above / below), (PLAIN.dimension, above / below)} if below else parts
