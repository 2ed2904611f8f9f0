"""Column heads and other words that several views share."""

import re
from collections.abc import Iterable, Sequence
from pathlib import PurePath

from yakkan.diagnostics import Language, Place, Text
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


def labels(values: Sequence[Value], language: Language) -> str:
    """List some values, such as a row's keys, with each choice as its label."""
    return ", ".join(value.text(language, labels=True) for value in values)


def keyed_label(label: Text, keys: Sequence[Value], language: Language) -> str:
    """Write a label, followed by the keys of its row if it has any."""
    return label.say(language) + (f" [{labels(keys, language)}]" if keys else "")


def value_text(*values: Value) -> Text:
    """List some values in both languages, with each choice as its label."""
    return Text(labels(values, "en"), labels(values, "ja"))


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
