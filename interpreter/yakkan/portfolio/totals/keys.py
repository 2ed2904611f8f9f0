"""The keys of groups: the facts, rules and columns that bills are grouped by, and the words and the order of their values."""

import re
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any, Literal, TypeAlias

from attrs import frozen

from yakkan.diagnostics import Text, YakkanError, did_you_mean, error
from yakkan.evaluate.results import askable
from yakkan.plan.program import Definition, Program
from yakkan.tables.words import fold
from yakkan.values import kinds
from yakkan.values.kinds import Choice, Kind, Number
from yakkan.values.numerals import narrow
from yakkan.values.shown import Value

Key: TypeAlias = tuple[str | None, ...]
"""A group's value for each thing that it goes by, as a case file writes it, or None where it has none."""

MOST_GROUPS = 20_000
_MONTH = Text("Month", "月")
_BLANK = Text("(blank)", "（空欄）")


@frozen
class GroupBy:
    """One thing that bills are grouped by: a fact or a rule of the `tariff`, a `column` of the rows, or the `month` of a run."""

    name: str
    label: Text
    source: Literal["tariff", "column", "month"]
    kind: Kind = kinds.TEXT

    @classmethod
    def of(cls, definition: Definition) -> "GroupBy":
        return cls(definition.name, definition.declared.label, "tariff", definition.kind)

    def json(self, value: str | None) -> str | bool | None:
        return value == "true" if value and self.kind is kinds.YES_NO else value

    def words(self, value: str | None) -> Text:
        """Write a value for a reader: a choice by its label, and a number with its unit."""
        if value is None:
            return _BLANK
        if isinstance(self.kind, Choice):
            return self.kind.label(value)
        if isinstance(self.kind, Number):
            shown = Value(Fraction(value) * self.kind.unit.scale, self.kind)
        else:
            shown = Value(self.json(value), self.kind if self.kind is kinds.YES_NO else kinds.TEXT)
        return Text(shown.text("en"), shown.text("ja"))

    def rank(self, value: str | None) -> tuple[Any, ...]:
        """Give a value its place: choices go as the tariff lists them, numbers by size, and a blank last."""
        if value is None:
            return (2,)
        if isinstance(self.kind, Choice) and value in self.kind.names:
            return 0, self.kind.names.index(value)
        if isinstance(self.kind, Number):
            return 0, Fraction(value)
        # Digits in a text sort by their number, so that 2 comes before 10.
        return 1, re.sub(r"[0-9]+", lambda digits: digits[0].zfill(30), narrow(value)), value


def key_text(value: Value) -> str | None:
    """Write a value as a key holds it."""
    written = value.json()
    return str(written).lower() if isinstance(written, bool) else written or None


def key_words(by: Sequence[GroupBy], key: Key) -> Text:
    """Name a group in both languages."""
    words = [one.words(value) for one, value in zip(by, key, strict=True)]
    return Text(" · ".join(one.en for one in words), " · ".join(one.ja for one in words))


def key_shape(by: Sequence[GroupBy], key: Key) -> list[str | bool | None]:
    """Write a key as JSON has it. One that is empty stays so."""
    return [one.json(value) for one, value in zip(by, key, strict=False)]


def ordered(by: Sequence[GroupBy], keys: Iterable[Key]) -> list[Key]:
    return sorted(keys, key=lambda key: [one.rank(value) for one, value in zip(by, key, strict=True)])


def words_of(options: Iterable[str], headers: Iterable[str] = ()) -> list[str]:
    """Part the values of an option at their commas, but for one that is a whole header."""
    whole = set(map(fold, headers))
    parted = ([option] if fold(option) in whole else re.split("[,、，]", option) for option in options)
    return list(dict.fromkeys(word.strip() for words in parted for word in words if word.strip()))


def grouped_by(
    options: Iterable[str],
    programs: Sequence[Program],
    headers: Sequence[str] = (),
    *,
    has_months: bool = False,
) -> tuple[GroupBy, ...]:
    """Find what `--by` names, in the first of some programs that has it.

    `headers` are those of the user's own columns, which come before a rule that has the same name or label.
    """
    found = []
    for word in words_of(options, headers):
        header = next((header for header in headers if fold(header) == fold(word)), None)
        if has_months and fold(word) in map(fold, _MONTH):
            found.append(GroupBy("month", _MONTH, "month"))
        elif header:
            found.append(GroupBy(header, Text.plain(header), "column"))
        else:
            found.append(GroupBy.of(_named(word, programs, headers)))
    return tuple({(one.source, one.name): one for one in found}.values())


def _named(word: str, programs: Sequence[Program], headers: Sequence[str]) -> Definition:
    hints = []
    for program, spelling in ((program, text) for program in programs for text in (word, narrow(word))):
        try:
            definition = askable(program, spelling)
        except YakkanError as problem:
            hints.append(problem.faults[0].hint)
            continue
        if definition.is_one_value:
            return definition
        raise error(
            "bad-group",
            f"--by {word} is not one value for each bill, such as a choice, a number or a date",
            f"--by の {word} は、選択肢、数値、日付など、請求ごとに1つに決まる値ではありません",
        )
    months = Text("To group by month, add --months.", "月別に集計するには --months を指定します。")
    raise error(
        "bad-group",
        f"--by {word} is no fact or rule of the tariff, and no column of the rows",
        f"--by の {word} は、約款の事実やルールでも、行の表の列でもありません",
        hint=months if fold(word) in map(fold, _MONTH) else did_you_mean(word, headers) or hints[0],
    )


def check_count(count: int, by: Sequence[GroupBy]) -> None:
    """Refuse more groups than a report can hold."""
    if count > MOST_GROUPS:
        names = ", ".join(one.name for one in by)
        raise error(
            "too-many-groups",
            f"--by {names} makes more than {MOST_GROUPS:,} groups",
            f"--by {names} では、区分が {MOST_GROUPS:,} を超えます",
            hint=Text(
                "To carry a column beside each bill, name it with --keep.",
                "列を各行にそのまま出力するには --keep を使います。",
            ),
        )
