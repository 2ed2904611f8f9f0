"""The types of the language, which the code calls kinds. They are checked at load, so a value does not carry its type."""

from enum import Enum
from typing import TypeAlias, assert_never

from attrs import field, frozen

from yakkan.diagnostics import Text
from yakkan.values import units
from yakkan.values.units import Unit


class Simple(Enum):
    """A type without parameters, by the name that a rule file gives it."""

    YES_NO = "yes_no"
    TEXT = "text"
    DATE = "date"
    MONTH = "month"
    MOMENT = "moment"
    TIME = "time"
    DAY_OF_YEAR = "day_of_year"
    CASE = "case"
    """A case file that a fact names, held as its `Facts`."""
    NOTHING = "nothing"
    """The type of a refusal, and of the items of `[]`: it fits anywhere."""


YES_NO, TEXT, DATE, MONTH, MOMENT, TIME, DAY_OF_YEAR, CASE, NOTHING = Simple


@frozen(slots=False)
class Number:
    """The type of an exact number, with the unit in which it is shown."""

    unit: Unit

    def measures(self, unit: Unit) -> bool:
        """Whether it has the dimension of a unit, so that the two can be added or compared."""
        return self.unit.dimension == unit.dimension


@frozen(slots=False)
class Choice:
    """The type of a value that is one of some words. Each word comes with its label.

    `words` pairs a choice with each of the other names by which a case or a file may give it. They are no part of the type.
    """

    options: tuple[tuple[str, Text], ...]
    words: tuple[tuple[str, str], ...] = field(default=(), eq=False, repr=False)

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(name for name, _ in self.options)

    def label(self, name: str) -> Text:
        return dict(self.options).get(name, Text.plain(name))


@frozen(slots=False)
class Range:
    """The type of a range of numbers, dates or times. A period is a range of dates."""

    of: "Kind"


@frozen(slots=False)
class ListOf:
    """The type of a list. A table is a list of its rows."""

    of: "Kind"


@frozen(slots=False)
class RowOf:
    """The type of a row of a table. Its value is its place among the rows of its case."""

    table: str


Kind: TypeAlias = Simple | Number | Choice | Range | ListOf | RowOf

PLAIN = Number(units.PLAIN)
PERIOD = Range(DATE)
WEEKDAY = Choice(
    tuple(
        (name, Text(name.title(), f"{letter}曜日"))
        for name, letter in zip(
            ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"),
            "月火水木金土日",
            strict=True,
        )
    )
)

_WORDS = {
    YES_NO: Text("yes/no", "はい・いいえ"),
    TEXT: Text("text", "文字列"),
    DATE: Text("a date", "日付"),
    MONTH: Text("a month", "年月"),
    MOMENT: Text("a date with a time", "日時"),
    TIME: Text("a time of day", "時刻"),
    DAY_OF_YEAR: Text("a day of the year", "月日"),
    CASE: Text("a case file", "ケースファイル"),
    NOTHING: Text("nothing", "空"),
}


def is_money(kind: Kind) -> bool:
    return isinstance(kind, Number) and kind.measures(units.YEN)


def is_unit_price(kind: Kind) -> bool:
    """Say whether a kind is money for each unit of something, as a plain amount of money is not."""
    return isinstance(kind, Number) and kind.unit.is_price and not is_money(kind)


def is_ordered(kind: Kind) -> bool:
    """Whether one value can be less than another."""
    return isinstance(kind, Number) or kind in (DATE, MONTH, MOMENT, TIME, DAY_OF_YEAR)


def is_word(kind: Kind) -> bool:
    """Whether it is a text or a choice."""
    return kind is TEXT or isinstance(kind, Choice)


def table_of(kind: Kind) -> str | None:
    """Return the table whose rows a list holds, if it holds rows."""
    return kind.of.table if isinstance(kind, ListOf) and isinstance(kind.of, RowOf) else None


def rows_in(kind: Kind) -> str | None:
    """Return the table that a row, or a list of rows, belongs to."""
    return kind.table if isinstance(kind, RowOf) else table_of(kind)


def common(left: Kind, right: Kind) -> Kind | None:
    """Return the type that holds the values of two types, if there is one. A number keeps the left's unit.

    >>> describe(common(ListOf(NOTHING), ListOf(DATE))).en, common(DATE, TEXT)
    ('a list of date values', None)
    """
    if left is NOTHING or right is NOTHING:
        return right if left is NOTHING else left
    if isinstance(left, Number) and isinstance(right, Number):
        return left if left.measures(right.unit) else None
    if isinstance(left, Choice) and isinstance(right, Choice):
        known = set(left.names)
        return Choice(left.options + tuple(option for option in right.options if option[0] not in known))
    if is_word(left) and is_word(right):
        return TEXT
    if isinstance(left, Range | ListOf) and type(left) is type(right):
        assert isinstance(right, Range | ListOf)
        inner = common(left.of, right.of)
        return None if inner is None else type(left)(inner)
    return left if left == right else None


def describe(kind: Kind) -> Text:
    """Describe a type in an analyst's words."""
    match kind:
        case Simple():
            return _WORDS[kind]
        case Number(unit=unit):
            return Text.plain(unit.name) if unit.name else Text("a plain number", "単位のない数")
        case Choice():
            names = ", ".join(kind.names[:4]) + (", ..." if len(kind.names) > 4 else "")
            return Text(f"a choice ({names})", f"選択肢 ({names})")
        case Range(of=of):
            inner = describe(of)
            return (
                Text("a period", "期間")
                if of is DATE
                else Text(f"a range of {_several(inner.en)}", f"{inner.ja}の範囲")
            )
        case ListOf(of=RowOf(table=table)):
            return Text(f"rows of {table}", f"{table} の行のリスト")
        case ListOf(of=of):
            inner = describe(of)
            return Text(f"a list of {_several(inner.en)}", f"{inner.ja}のリスト")
        case RowOf(table=table):
            return Text(f"a row of {table}", f"{table} の行")
        case _:
            assert_never(kind)


def _several(words: str) -> str:
    return f"{words[2:]} values" if words.startswith("a ") else words
