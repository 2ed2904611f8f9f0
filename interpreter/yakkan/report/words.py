"""Column heads and other words that several views share."""

import re
from collections.abc import Iterable, Sequence
from pathlib import PurePath

from yakkan.diagnostics import Language, Place, Text
from yakkan.values.kinds import Number
from yakkan.values.shown import Value

ITEM = Text("Item", "項目")
DETAIL = Text("Calculation", "算定")
AMOUNT = Text("Amount (円)", "金額 (円)")
CLAUSE = Text("Clause", "条項")
VALUE = Text("Value", "値")
UNIT = Text("Unit", "単位")
NAME = Text("Name", "名前")
ROW = Text("Row", "行")
REASON = Text("Reason", "理由")
TOTAL = Text("Total", "合計")
WORKINGS = Text("Workings", "計算書")
OLD, NEW = Text("Old", "旧"), Text("New", "新")
_DECIMAL = re.compile(r"^([-−]?[\d,]+)(?:\.(\d+))?(?=$|[ %])")


def labels(values: Sequence[Value], language: Language) -> str:
    """List some values, such as a row's keys, with each choice as its label."""
    return ", ".join(value.text(language, labels=True) for value in values)


def keyed_label(label: Text, keys: Sequence[Value], language: Language) -> str:
    """Write a label, followed by the keys of its row if it has any."""
    return label.say(language) + (f" [{labels(keys, language)}]" if keys else "")


def value_text(*values: Value) -> Text:
    """List some values in both languages, with each choice as its label."""
    return Text(labels(values, "en"), labels(values, "ja"))


def old_and_new(old: Value, new: Value) -> tuple[Text, Text]:
    """Write a value before and after a change. Two numbers in one unit get the same decimal places.

    >>> from fractions import Fraction
    >>> from yakkan.values.kinds import PLAIN
    >>> [words.en for words in old_and_new(Value(Fraction("1.25"), PLAIN), Value(Fraction(1200), PLAIN))]
    ['1.25', '1,200.00']
    """
    was, now = value_text(old), value_text(new)
    found = [_DECIMAL.match(words.en) for words in (was, now)]
    if not (isinstance(old.kind, Number) and old.kind == new.kind and all(found)):
        return was, now
    places = max(len(one[2] or "") for one in found if one)

    def padded(number: re.Match[str]) -> str:
        return f"{number[1]}.{(number[2] or '').ljust(places, '0')}" if places else number[0]

    was, now = (Text(*(_DECIMAL.sub(padded, said) for said in words)) for words in (was, now))
    return was, now


def listed(items: Iterable[Text]) -> Text:
    """Join words with each language's comma."""
    items = list(items)
    return Text(", ".join(item.en for item in items), "、".join(item.ja for item in items))


def suffixed(words: Text, suffix: str) -> Text:
    """Add the same ending to words in both languages."""
    return Text(words.en + suffix, words.ja + suffix)


def typeset(words: str) -> str:
    """Give figures a true minus sign and ellipsis, and leave the hyphens of dates and names.

    >>> typeset("2023-07-01: B-2, -0.3333... × (-5)")
    '2023-07-01: B-2, −0.3333… × (−5)'
    """
    return re.sub(r"(?<![0-9A-Za-z_)])-(?=[0-9])", "−", re.sub(r"(?<=[0-9 ])\.\.\.", "…", words))


def short(place: Place) -> str:
    """Name a place by its file's name and its line, without the folder."""
    return f"{PurePath(place.file).name}:{place.line}" if place.line else PurePath(place.file).name
