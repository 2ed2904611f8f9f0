"""Finished values, which know their types and can be written as words, as JSON or as plain Python values."""

import datetime as dt
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple, assert_never

from yakkan.diagnostics import Language, Text
from yakkan.values import kinds
from yakkan.values.kinds import Choice, Kind, ListOf, Number, Range, RowOf, Simple
from yakkan.values.numerals import exact, readable

_JAPANESE_UNITS = {"days": "日", "h": "時間", "min": "分", "months": "か月", "years": "年"}
MOST_ITEMS = 12


@cache
def _writers() -> dict[Kind, Callable[[int], str]]:
    """The function that writes each type of date or time. Importing them loads numpy, which showing a fault need not."""
    from yakkan.values import calendar

    return {
        kinds.DATE: calendar.date_text,
        kinds.MONTH: calendar.month_text,
        kinds.MOMENT: calendar.moment_text,
        kinds.TIME: calendar.time_text,
        kinds.DAY_OF_YEAR: calendar.day_of_year_text,
    }


class Value(NamedTuple):
    """One value with its type, ready to be shown.

    `held` is in base units, or None for a blank. A list holds its items, and a row its keys, as Values. A long list may
    hold only its first items, and then `left_out` counts the rest.

    >>> from yakkan.values.numerals import parse_quantity
    >>> held, unit = parse_quantity("1.5 MW")
    >>> power = Value(held, Number(unit))
    >>> power.held, power.text(), power.json(), power.python()
    (Fraction(1500, 1), '1.5 MW', '1.5', Fraction(3, 2))
    """

    held: Any
    kind: Kind
    left_out: int = 0

    def text(self, language: Language = "en", *, labels: bool = False) -> str:
        """Write the value for a person to read. With `labels`, a choice is its label and not its name."""
        held, kind = self.held, self.kind
        if held is None:
            return Text("(blank)", "(空欄)").say(language)
        match kind:
            case Number(unit=unit):
                name = self.unit_text(language)
                is_one = held == unit.scale and name in ("days", "months", "years")
                return readable(held, unit._replace(name=name[:-1] if is_one else name))
            case Choice():
                return kind.label(held).say(language) if labels else str(held)
            case Simple.YES_NO:
                return (Text("yes", "はい") if held else Text("no", "いいえ")).say(language)
            case Simple():
                return _writers().get(kind, str)(held)
            case Range():
                low, high = (end.text(language) for end in self._ends(kind))
                if language == "ja":
                    return f"{low}～{high}" + ("" if held.includes_end else " の前まで")
                return f"{low} {'to' if held.includes_end else 'until'} {high}"
            case RowOf():
                return ", ".join(key.text(language, labels=labels) for key in held)
            case ListOf():
                return self._list_text(language, labels)
            case _:
                assert_never(kind)

    def unit_text(self, language: Language) -> str:
        """Write a number's unit as a person would. Any other value has none."""
        name = self.kind.unit.name if isinstance(self.kind, Number) else ""
        return (
            "/".join(_JAPANESE_UNITS.get(part, part) for part in name.split("/"))
            if language == "ja"
            else name
        )

    def _ends(self, kind: Range) -> tuple["Value", "Value"]:
        return Value(self.held.low, kind.of), Value(self.held.high, kind.of)

    def _list_text(self, language: Language, labels: bool) -> str:
        count = len(self.held) + self.left_out
        if count == 0 and labels:
            return Text("none", "なし").say(language)
        shown = self.held if count <= MOST_ITEMS and not self.left_out else self.held[:2]
        items = [item.text(language, labels=labels) for item in shown]
        if len(shown) < count:
            items.append(Text(f"... {count:,} in all", f"... 全 {count:,} 件").say(language))
        return "[" + ("; " if any(", " in item for item in items) else ", ").join(items) + "]"

    def json(self) -> Any:
        """Return the value as a case file writes it. A number is a string, in its declared unit."""
        held, kind = self.held, self.kind
        if held is None:
            return None
        match kind:
            case Number(unit=unit):
                return exact(held / unit.scale)
            case Simple() | Choice():
                return write(held) if isinstance(kind, Simple) and (write := _writers().get(kind)) else held
            case Range():
                low, high = self._ends(kind)
                return {"from": low.json(), "to" if held.includes_end else "until": high.json()}
            case RowOf():
                return held[0].json() if len(held) == 1 else [key.json() for key in held]
            case ListOf():
                return [item.json() for item in held]
            case _:
                assert_never(kind)

    def key_text(self) -> str:
        """Write the value as the key of a row in a result."""
        written = self.json()
        if isinstance(written, bool):
            return str(written).lower()
        return written if isinstance(written, str) else self.text()

    def python(self) -> Any:
        """Return the value as a `Fraction` in its declared unit, or a `date`, `datetime`, `bool`, `str`, pair or list."""
        held, kind = self.held, self.kind
        if held is None:
            return None
        match kind:
            case Number(unit=unit):
                return held / unit.scale
            case Simple.DATE:
                return dt.date(1970, 1, 1) + dt.timedelta(days=held)
            case Simple.MOMENT:
                return dt.datetime(1970, 1, 1) + dt.timedelta(minutes=held)
            case Range():
                return tuple(end.python() for end in self._ends(kind))
            case RowOf():
                return held[0].python() if len(held) == 1 else tuple(key.python() for key in held)
            case ListOf():
                return [item.python() for item in held]
            case Simple() | Choice():
                return self.json()
            case _:
                assert_never(kind)


class Keyed(NamedTuple):
    """A value for each row of a table. `keys` names the table's key columns, and is empty if its rows are numbered."""

    keys: tuple[str, ...]
    rows: tuple[tuple[tuple[Value, ...], Value], ...]
    kind: Kind

    def _nested(self, key: Callable[[Value], Any], value: Callable[[Value], Any]) -> dict[Any, Any]:
        nested: dict[Any, Any] = {}
        for (*outer, last), held in self.rows:
            level = nested
            for part in outer:
                level = level.setdefault(key(part), {})
            level[key(last)] = value(held)
        return nested

    def json(self) -> dict[str, Any]:
        return self._nested(Value.key_text, Value.json)

    def python(self) -> dict[Any, Any]:
        return self._nested(Value.python, Value.python)


class Phrase(NamedTuple):
    """Words with values among them, in both languages. The values are written out only when it is shown."""

    en: tuple[str | Value, ...]
    ja: tuple[str | Value, ...]
    labels: bool = False

    def say(self, language: Language) -> str:
        parts = self.ja if language == "ja" else self.en
        return "".join(
            part if isinstance(part, str) else part.text(language, labels=self.labels) for part in parts
        )

    def text(self) -> Text:
        return Text(self.say("en"), self.say("ja"))
