"""One value of a known type, from the way a person or a spreadsheet wrote it."""

import re
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any, TypeAlias

from yakkan.diagnostics import Text, error, one_of
from yakkan.values import calendar, kinds
from yakkan.values.columns import Span
from yakkan.values.kinds import Choice, Kind, ListOf, Number, Range
from yakkan.values.numerals import narrow, parse_quantity

Written: TypeAlias = str | Sequence["Written"] | Mapping[str, "Written"]
"""A value as YAML holds it: text, a list, or a range as `{from, to}` or `{from, until}`."""

_TIMES: dict[Kind, Any] = {
    kinds.DATE: calendar.parse_date,
    kinds.MONTH: calendar.parse_month,
    kinds.MOMENT: calendar.parse_moment,
    kinds.TIME: calendar.parse_time,
    kinds.DAY_OF_YEAR: calendar.parse_day_of_year,
}
_YES_NO = {"true": True, "yes": True, "はい": True, "false": False, "no": False, "いいえ": False}


def parse_value(text: Written, kind: Kind) -> Any:
    """The value as it is held: in base units, a list as a tuple and a range as a `Span`.

    A bare number is in the kind's unit. The error has no place; the caller knows it.
    """
    if isinstance(kind, Range):
        return _range(text, kind)
    if isinstance(kind, ListOf) and not isinstance(text, Mapping):
        if isinstance(text, str):
            text = [item for item in re.split(r"[;、]|,(?!\d{3})", text.strip("[]")) if item.strip()]
        return tuple(parse_value(item, kind.of) for item in text)
    if not isinstance(text, str):
        wanted = kinds.describe(kind)
        raise error(f"this should be {wanted.en}", f"ここには{wanted.ja}を書きます")
    if isinstance(kind, Number):
        return _number(text, kind)
    if isinstance(kind, Choice):
        for name, label in kind.options:
            if text.strip() in (name, *label):
                return name
        raise error(
            f"{text} is not a choice here", f"{text} は選択肢にありません", hint=one_of(text, kind.names)
        )
    if kind is kinds.YES_NO:
        if (answer := _YES_NO.get(narrow(text).strip().lower())) is None:
            hint = Text("Write true or false.", "true か false と書きます。")
            raise error(f"{text} is not yes or no", f"{text} は「はい・いいえ」ではありません", hint=hint)
        return answer
    return _TIMES[kind](narrow(text).strip()) if kind in _TIMES else text


def _number(text: str, kind: Number) -> Fraction:
    number, unit = parse_quantity(text)
    if unit is None:
        return number * kind.unit.scale
    if not kind.measures(unit):
        wanted = kinds.describe(kind)
        raise error(f"{text} cannot be converted to {wanted.en}", f"{text} は {wanted.ja} に換算できません")
    return number


def _range(text: Written, kind: Range) -> Span:
    if isinstance(text, str) and len(parts := re.split(r" (to|until) ", text)) == 3:
        text = {"from": parts[0], parts[1]: parts[2]}
    if not isinstance(text, Mapping) or set(text) not in ({"from", "to"}, {"from", "until"}):
        raise error("a range is written {from: ..., to: ...}", "範囲は {from: ..., to: ...} と書きます")
    closed = "to" in text
    low, high = parse_value(text["from"], kind.of), parse_value(text["to" if closed else "until"], kind.of)
    if not closed and kind.of in (kinds.DATE, kinds.MONTH):
        high, closed = high - 1, True
    if high < low and kind.of not in (kinds.TIME, kinds.DAY_OF_YEAR):
        raise error("this range ends before it starts", "範囲の終わりが始まりより前です")
    return Span(low, high, closed)
