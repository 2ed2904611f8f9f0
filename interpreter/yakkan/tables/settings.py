"""The settings that a user may state for a table file, in place of having them detected."""

import codecs
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from attrs import evolve, field, frozen

from yakkan.diagnostics import Place, Text, YakkanError, error, one_of
from yakkan.diagnostics.faults import placed
from yakkan.tables.cells import dates, habits
from yakkan.tables.cells.quantities import has_decimal_commas, stated_unit
from yakkan.tables.cells.scalars import Notation, Written, parse_value
from yakkan.tables.words import plain
from yakkan.values import kinds
from yakkan.values.units import UNITS, Unit

SEPARATORS = {"comma": ",", "tab": "\t", "semicolon": ";", "bar": "|", "space": " "}
STEPS = (1, 2, 3, 5, 6, 10, 15, 30, 60)
"""The minutes that a reading may cover: those that make up a half-hour, and an hour."""


@frozen(kw_only=True)
class Settings:
    """The settings stated beside a table's `file`, which docs/table-files.md describes.

    A `unit` for no column in particular is under the key "". `step` is in minutes.
    """

    sheet: tuple[str, ...] = ()
    encoding: str | None = None
    separator: str | None = None
    header_line: int | None = None
    layout: str | None = None
    columns: Mapping[str, tuple[str, ...]] = field(factory=dict)
    ignore: tuple[str, ...] = ()
    where: Mapping[str, tuple[str, ...]] = field(factory=dict)
    unit: Mapping[str, Unit] = field(factory=dict)
    times: str | None = None
    step: int | None = None
    first_day: int | None = None
    date_order: str | None = None
    decimal: str | None = None
    running_total: str | None = None


def _text(written: Written) -> str:
    if not isinstance(written, str):
        raise error("wrong-shape", "this should be one value", "値を一つだけ書きます")
    return written


def _texts(written: Written) -> tuple[str, ...]:
    return tuple(map(_text, [written] if isinstance(written, str | Mapping) else written))


def _pairs(written: Written) -> dict[str, tuple[str, ...]]:
    if not isinstance(written, Mapping):
        raise error(
            "wrong-shape", "this should be a mapping, like {name: value}", "{名前: 値} の形で書きます"
        )
    return {name: _texts(value) for name, value in written.items()}


def _among(*options: str) -> Callable[[Written], str]:
    """Make the reader of a setting that is one of some words."""

    def read(written: Written) -> str:
        if (word := plain(_text(written)).lower()) not in options:
            raise error(
                "unknown-choice",
                f"{word} is not one of the choices",
                f"{word} は選択肢にありません",
                hint=one_of(word, options),
            )
        return word

    return read


def _encoding(written: Written) -> str:
    try:
        name = codecs.lookup(plain(_text(written))).name
        "".encode(name), b"0000".decode(name)
    except (LookupError, ValueError):
        hint = one_of(str(written), ("utf-8", "cp932", "utf-16", "euc-jp"))
        raise error(
            "bad-setting",
            f"there is no encoding {written}",
            f"{written} という文字コードはありません",
            hint=hint,
        ) from None
    # What Windows calls Shift_JIS is CP932, which also has ㈱, 髙 and ①.
    return "cp932" if name == "shift_jis" else name


def _separator(written: Written) -> str:
    text = _text(written)
    return text if len(text) == 1 and text not in '"\r\n' else SEPARATORS[_among(*SEPARATORS)(text)]


def _line(written: Written) -> int:
    if not re.fullmatch(r"[0-9]{1,7}", text := plain(_text(written))):
        raise error("bad-setting", f"{text} is not the number of a line", f"{text} は行番号ではありません")
    return int(text)


def _units(written: Written) -> dict[str, Unit]:
    named = written if isinstance(written, Mapping) else {"": written}
    return {name: stated_unit(_text(unit)) for name, unit in named.items()}


def _step(written: Written) -> int:
    minutes = parse_value(written, kinds.Number(UNITS["min"])) * 60
    if minutes not in STEPS:
        hint = one_of("", (f"{step} min" for step in STEPS))
        raise error(
            "bad-setting",
            f"readings of {written} make no half-hours",
            f"{written} ごとの値からは30分値を作れません",
            hint=hint,
        )
    return int(minutes)


_READERS: dict[str, Callable[[Written], Any]] = {
    "sheet": _texts,
    "encoding": _encoding,
    "separator": _separator,
    "header_line": _line,
    "layout": _among("long", "row_per_day", "column_per_day"),
    "columns": _pairs,
    "ignore": _texts,
    "where": _pairs,
    "unit": _units,
    "times": _among("start", "end", "range", "number"),
    "step": _step,
    "first_day": lambda written: parse_value(written, kinds.DATE),
    "date_order": _among("ymd", "dmy", "mdy"),
    "decimal": _among("point", "comma"),
    "running_total": _among("no", "false"),
}
NAMES = tuple(_READERS)


def read_settings(written: Mapping[str, Written]) -> Settings:
    """Check and convert the settings written beside a `file`. The error has no place; the caller knows it."""
    values = {}
    for name, value in written.items():
        if name not in _READERS:
            raise error(
                "unknown-setting",
                f"a file has no setting {name}",
                f"ファイルに {name} という設定はありません",
                hint=one_of(name, NAMES),
            )
        try:
            values[name] = _READERS[name](value)
        except YakkanError as problem:
            fault = problem.faults[0]
            raise error(
                "bad-setting", f"{name}: {fault.message.en}", f"{name}: {fault.message.ja}", hint=fault.hint
            ) from None
    return Settings(**values)


def check_only(settings: Settings, allowed: Sequence[str]) -> None:
    """Refuse any setting that a kind of file has no use for. The error has no place; the caller knows it."""
    for name in NAMES:
        if name not in allowed and getattr(settings, name) != getattr(Settings(), name):
            raise error(
                "unknown-setting",
                f"this file takes no setting {name}",
                f"このファイルに {name} は指定できません",
                hint=one_of(name, allowed),
            )


def detect_notation(
    columns: Sequence[tuple[kinds.Kind, Iterable[str]]],
    name: str,
    separator: str,
    settings: Settings,
    *,
    is_all: bool = True,
) -> Notation:
    """Find how a file writes dates and decimals, from the kind and the cells of each column, unless the settings say.

    `is_all` says that these are all the file's rows, and not only its first.

    >>> detect_notation([(kinds.DATE, ["13/07/2023"]), (kinds.PLAIN, ["0,5"])], "a.csv", ";", Settings())
    Notation(date_order='dmy', decimal_comma=True, scale=None, hours=None)
    """

    def cells(*wanted: kinds.Kind) -> Iterable[str]:
        return (text for kind, texts in columns if kind in wanted for text in texts)

    notation = Notation(
        settings.date_order or dates.date_order(cells(kinds.DATE, kinds.MOMENT, kinds.PERIOD)),
        settings.decimal == "comma",
        first_hour=habits.first_hour(cells(kinds.MOMENT, kinds.TIME)),
        may_hide_october=habits.may_hide_october(cells(kinds.MONTH, kinds.PERIOD), is_all=is_all),
    )
    if settings.decimal or separator != ";":
        return notation
    figures = (text for kind, texts in columns if isinstance(kind, kinds.Number) for text in texts)
    with placed(Place(name)):
        return evolve(notation, decimal_comma=has_decimal_commas(figures))


def state(*settings: str) -> Text:
    """Word a hint that names the setting, or the alternative settings, that would settle a doubt."""
    return Text(
        f"Beside file: in the case, state {' or '.join(settings)}",
        f"ケースの file: と並べて {' または '.join(settings)} と指定してください",
    )
