"""The parsing of one value of a known type, as a person or a spreadsheet wrote it."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any, TypeAlias

from attrs import field, frozen

from yakkan.diagnostics import Place, Text, YakkanError, error, one_of
from yakkan.tables.cells import dates, habits
from yakkan.tables.cells.quantities import read_number
from yakkan.tables.words import fold, plain, words
from yakkan.values import calendar, kinds
from yakkan.values.calendar import DAY
from yakkan.values.columns.column import Span
from yakkan.values.kinds import Choice, Kind, ListOf, Number, Range
from yakkan.values.patterns import lazy_pattern
from yakkan.values.units import HOURS, UNITS, Unit

Written: TypeAlias = str | Sequence["Written"] | Mapping[str, "Written"]
"""A value as YAML holds it: text, a list, or a range as `{from, to}` or `{from, until}`."""

EXAMPLES: dict[Kind, str] = {
    kinds.DATE: "2023-07-01",
    kinds.MONTH: "2023-07",
    kinds.MOMENT: "2023-07-01 08:30",
    kinds.TIME: "08:30",
    kinds.DAY_OF_YEAR: "7月1日",
}


@frozen
class Notation:
    """The way in which one file writes the values of a column.

    `scale` is the size of a bare 1 in base units, if the numbers are not in the declared unit. `hours` is the time
    that one reading covers, over which a value in kW is a mean. `first_hour` and `may_hide_october` are as `habits`
    finds them. `shift` is the minutes that bring to Japan's time a moment with no zone of its own.
    """

    date_order: str | None = None
    decimal_comma: bool = False
    scale: Fraction | None = None
    hours: Fraction | None = None
    first_hour: int | None = field(default=None, repr=False)
    may_hide_october: bool = field(default=False, repr=False)
    shift: int = field(default=0, repr=False)


_USUAL = Notation()
_NEGATED = lazy_pattern(r"ない|なし|無し|以外|除く|\b(?:not|no|without)\b")
_COUNTED = lazy_pattern(r"([0-9][0-9,]*) ?(?:回|件|個|台|灯|口|極|孔|回線|地点|か所|箇所)")


def parse_value(text: Written, kind: Kind, notation: Notation = _USUAL) -> Any:
    """Parse a value into the form in which it is held: in base units, a list as a tuple and a range as a `Span`.

    A bare number is in the kind's unit. The error has no place; the caller knows it.

    >>> parse_value("▲1.234,5", kinds.PLAIN, Notation(decimal_comma=True))
    Fraction(-2469, 2)
    """
    if isinstance(kind, Range):
        return _range(text, kind, notation)
    if isinstance(kind, ListOf) and not isinstance(text, Mapping):
        if isinstance(text, str) and says_none(text) and not _may_be_item(text, kind.of):
            return ()
        return tuple(
            parse_value(item, kind.of, notation) for item in (_items(text) if isinstance(text, str) else text)
        )
    if not isinstance(text, str):
        wanted = kinds.describe(kind)
        raise error(
            "wrong-shape",
            f"this should be {wanted.en}, not a list or a mapping",
            f"ここには{wanted.ja}の値を一つだけ書きます",
        )
    if isinstance(kind, Number):
        return _number(text, kind, notation)
    if isinstance(kind, Choice):
        return _choice(text, kind)
    if kind is kinds.YES_NO:
        if (answer := words().answers.get(plain(text).lower())) is None:
            hint = Text("Write true or false.", "true か false と書きます。")
            raise error(
                "bad-value", f"{text} is not yes or no", f"{text} は「はい・いいえ」ではありません", hint=hint
            )
        return answer
    if kind in EXAMPLES:
        if kind is kinds.MONTH and notation.may_hide_october:
            habits.check_not_october(text)
        settled = habits.settled_twelve(text, notation.first_hour) if "午" in text else text
        if (held := _when(settled, kind, notation.date_order)) is None:
            raise not_a_time(text, kind)
        is_shifted = notation.shift and kind is kinds.MOMENT and not dates.has_zone(text)
        return held + notation.shift if is_shifted else held
    return unicodedata.normalize("NFC", text.replace("\xa0", " ")).strip()


def not_a_time(text: str, kind: Kind) -> YakkanError:
    wanted, example = kinds.describe(kind), EXAMPLES[kind]
    hint = Text(f"Write it like {example}.", f"{example} のように書きます。")
    return error("bad-value", f"{text} is not {wanted.en}", f"{text} は{wanted.ja}ではありません", hint=hint)


def says_none(text: str) -> bool:
    """Tell whether a text stands for a list with no items, or a table with no rows.

    >>> says_none("なし"), says_none("None"), says_none("[]"), says_none("-")
    (True, True, True, False)
    """
    return plain(text).lower() in words().no_items


def _may_be_item(text: str, kind: Kind) -> bool:
    """Tell whether a word for no items is also a value of a list's items, which it then stays."""
    if isinstance(kind, Choice):
        return bool(choices_called(text, kind))
    return kind is kinds.TEXT or (kind is kinds.YES_NO and plain(text).lower() in words().answers)


def _items(text: str) -> list[str]:
    """Split a list that is written in one cell. A comma before exactly three digits parts thousands, not items."""
    inner = text.strip().removeprefix("[").removesuffix("]")
    return [
        item.strip()
        for item in re.split(r"[;；、\n]|(?<!\d)[,，]|[,，](?!\d{3}(?!\d))", inner)
        if item.strip()
    ]


def _number(text: str, kind: Number, notation: Notation) -> Fraction:
    if kind.unit.is_plain and kind.unit.scale == 1 and not text.isdigit():
        if (year := dates.read_year(text)) is not None:
            return Fraction(year)
        text = counted[1] if (counted := _COUNTED.fullmatch(plain(text))) else text
    number, unit = read_number(text, decimal_comma=notation.decimal_comma)
    if unit is None:
        scale = notation.scale or kind.unit.scale
        return number if scale == 1 else number * scale
    if notation.hours and unit.dimension == UNITS["kW"].dimension and kind.measures(unit.times(HOURS)):
        return number * notation.hours
    if not kind.measures(unit):
        raise wrong_unit(Text.plain(text), unit, kind)
    return number


def wrong_unit(
    what: Text, unit: Unit, kind: Number, place: Place | None = None, hint: Text | None = None
) -> YakkanError:
    """Return the error for a figure or a column whose unit does not measure what is wanted."""
    wanted = kinds.describe(kind)
    return error(
        "wrong-unit",
        f"{what.en} is in {unit.name}, which cannot be converted to {wanted.en}",
        f"{what.ja} の単位 {unit.name} は {wanted.ja} に換算できません",
        place,
        hint,
    )


def choices_called(text: str, kind: Choice) -> list[str]:
    """List the choices that have a text as their name, or else as a label, or else as one of their other words."""
    folded = fold(text)
    return (
        [name for name in kind.names if fold(name) == folded]
        or [name for name, label in kind.options if folded in map(fold, label)]
        or list(
            dict.fromkeys(name for name, word in kind.words if fold(word) == folded and name in kind.names)
        )
    )


def _shortened(text: str, kind: Choice) -> list[str]:
    """List the choices of which a text may be a short form: the start of a name, a label or a word, with or without の.

    A text from the middle of a label is never enough, as 高圧 is not 特別高圧. But if several have it, they are listed.

    >>> bands = Choice(tuple((name, Text(name, ja)) for name, ja in zip("abc", ("昼間時間", "夏季の昼間時間", "昼時間"))))
    >>> [_shortened(text, bands) for text in ("昼間", "夏季昼間", "昼", "時間", "の昼")]
    [['a'], ['b'], ['a', 'c'], ['a', 'b', 'c'], []]
    """
    if not (short := _spaced(text)):
        return []
    called = [(name, _spaced(said)) for name, label in kind.options for said in (name, *label)]
    called += ((name, _spaced(word)) for name, word in kind.words)

    def starts(whole: str) -> bool:
        rest = whole.removeprefix(short)
        # It may not stop inside a number or an English word, nor short of a negation: 直課 is not 直課しない.
        is_cut = re.fullmatch(r"[a-z]{2}|[0-9]{2}", short[-1] + rest[:1]) or _NEGATED.search(rest)
        return rest != whole and not is_cut

    found = list(dict.fromkeys(name for name, whole in called if starts(whole)))
    within = list(dict.fromkeys(name for name, whole in called if short in whole and not short.isascii()))
    return found or (within if len(within) > 1 else [])


def _spaced(text: str) -> str:
    """Fold a text, but for one space between its English words. A の that joins two words is dropped."""
    joined = " ".join(filter(None, map(fold, re.split(r"[\s_-]+", plain(text[:200])))))
    return re.sub(r"(?<![a-z]) | (?![a-z])|(?<=[^そ])の(?=.)", "", joined)


def _choice(text: str, kind: Choice) -> str:
    if text in kind.names:
        return text
    called = choices_called(text, kind)
    found = called or _shortened(text, kind)
    if len(found) == 1:
        return found[0]
    if found:
        listed = Text(*(", ".join(f"{name} ({kind.label(name)[n]})" for name in found[:24]) for n in (0, 1)))
        listed = listed if text.isascii() else Text(listed.ja, listed.ja)
        raise error(
            "ambiguous-label",
            f"{text} {'is the label of' if called else 'may be short for'} several choices: {listed.en}",
            f"{text} に当たる選択肢が複数あります: {listed.ja}",
            hint=Text("Write the one that is meant in full.", "どれか一つを略さずに書いてください。"),
        )
    hint = one_of(text, kind.names)
    labelled = ", ".join(
        name if label.ja == name else f"{name} ({label.ja})" for name, label in kind.options[:24]
    )
    if not text.isascii():
        ja = "、".join(
            name if label.ja == name else f"{label.ja} ({name})" for name, label in kind.options[:24]
        )
        hint = Text(f"Use one of: {labelled}", f"次のいずれかを指定してください: {ja}")
    raise error(
        "unknown-choice", f"{text} is not one of the choices", f"{text} は選択肢にありません", hint=hint
    )


def _when(text: str, kind: Kind, order: str | None) -> int | None:
    """Parse a date, a month, a moment, a time or a day of the year. Return None if the text is not of that kind."""
    if kind is kinds.DAY_OF_YEAR and (parts := dates.read_month_and_day(text)):
        return int(calendar.day_of_year(dates.day_number(2000, *parts)))
    if kind is kinds.MONTH and (month := dates.read_month(text)) is not None:
        return month
    if kind is kinds.TIME and "." in text and (minutes := dates.read_day_fraction(text)) is not None:
        return minutes
    stamp = dates.read_stamp(text, order)
    if stamp is None or (stamp.clock and stamp.clock.at is None):
        return None
    day, at = stamp.day, stamp.clock and stamp.clock.at
    if kind is kinds.TIME:
        return at if day is None else None
    if day is None:
        return None
    if kind is kinds.MOMENT:
        # A date alone is not a moment, but a spreadsheet's serial for midnight has no fraction.
        if at is None and not re.fullmatch(r"[0-9]{5}(\.[0-9]+)?", plain(text)):
            return None
        moment = day * DAY + (at or 0)
        return moment if moment // DAY <= calendar.LAST_DAY else None
    if at:
        return None
    if kind is kinds.MONTH:
        return int(calendar.month_of(day)) if calendar.to_date(day).day == 1 else None
    return day if kind is kinds.DATE else int(calendar.day_of_year(day))


def _range(text: Written, kind: Range, notation: Notation) -> Span:
    if isinstance(text, str):
        parts = re.split(r"( to | until |~|から)", plain(text).removesuffix("まで"))
        if len(parts) == 3:
            text = {"from": parts[0].strip(), "until" if parts[1] == " until " else "to": parts[2].strip()}
        elif kind.of in (kinds.DATE, kinds.MONTH) and (months := dates.read_fiscal_year(text)):
            days = Span(calendar.first_day(months.start), calendar.first_day(months.stop) - 1)
            return days if kind.of is kinds.DATE else Span(months.start, months.stop - 1)
        elif kind.of is kinds.DATE and (month := dates.read_month(text)) is not None:
            if notation.may_hide_october:
                habits.check_not_october(text)
            return Span(calendar.first_day(month), calendar.first_day(month + 1) - 1)
    if not isinstance(text, Mapping) or set(text) not in ({"from", "to"}, {"from", "until"}):
        wanted = kinds.describe(kind)
        example = "{from: 2023-07-01, to: 2023-07-31}" if kind.of is kinds.DATE else "{from: ..., to: ...}"
        hint = Text(f"Write it like {example}.", f"{example} のように書きます。")
        raise error("bad-value", f"this is not {wanted.en}", f"{wanted.ja}として読めません", hint=hint)
    closed = "to" in text
    low, high = (parse_value(text[end], kind.of, notation) for end in ("from", "to" if closed else "until"))
    if not closed and kind.of in (kinds.DATE, kinds.MONTH):
        high, closed = high - 1, True
    if high < low and kind.of not in (kinds.TIME, kinds.DAY_OF_YEAR):
        raise error("backward-range", "this range ends before it starts", "範囲の終わりが始まりより前です")
    return Span(low, high, closed)
