"""Facts given as Python values, written out as a case file would hold them, so that one reader serves both."""

import datetime as dt
import numbers
import os
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction

from yakkan.cases.case_files import Pairs
from yakkan.diagnostics import Faults, Text, error, limits
from yakkan.diagnostics.faults import placed
from yakkan.files.file_systems import DISK, Files, ReadFile
from yakkan.files.yaml.nodes import Entries, Items, Node, Scalar
from yakkan.values.numerals import exact

_JAPAN = dt.timezone(dt.timedelta(hours=9))
_TOO_LONG = 10**limits.WRITTEN_DIGITS


def written(values: Mapping[str, object], name: str, files: Files = DISK) -> Pairs:
    """Turn Python values into YAML nodes. A path among them is read from `files`.

    Faults point into a made-up text called `name`, in which each fact and each row of a table has a line.

    >>> ((key, node),) = written({"history": [410, Fraction(1, 2)]}, "facts")
    >>> node.place.text
    'history: [410, 0.5]'
    """
    faults, writer, pairs = Faults(), _Writer(ReadFile(name, "", files)), []
    for key, value in values.items():
        with faults.gathering():
            pairs.append(writer.pair(key, value, 0))
        writer.add("\n")
    writer.file.text = "".join(writer.parts)
    faults.raise_any()
    return pairs


class _Writer:
    """A builder of nodes, and of the text that their places are in."""

    def __init__(self, file: ReadFile) -> None:
        self.file = file
        self.parts: list[str] = []
        self.at = 0

    def add(self, text: str) -> None:
        self.parts.append(text)
        self.at += len(text)

    def scalar(self, value: object) -> Scalar:
        start, text = self.at, text_of(value)
        self.add(text.replace("\n", " "))
        return Scalar(self.file, start, self.at, text, plain=value is None)

    def pair(self, key: object, value: object, depth: int) -> tuple[Scalar, Node]:
        name = self.scalar(key)
        self.add(": ")
        if depth:
            return name, self.node(value, depth + 1)
        with placed(None, name.text):
            return name, self.node(value, 1)

    def node(self, value: object, depth: int) -> Node:
        if depth > limits.YAML_NESTING:
            most = limits.YAML_NESTING
            raise error(
                "too-deep", f"a value may nest at most {most} deep", f"値の入れ子は {most} 段までです"
            )
        start = self.at
        if isinstance(value, Mapping):
            pairs = []
            self.add("{")
            for number, (key, item) in enumerate(value.items()):
                self.add(", " if number else "")
                pairs.append(self.pair(key, item, depth))
            self.add("}")
            return Entries(
                self.file, start, self.at, {k.text: v for k, v in pairs}, {k.text: k for k, _ in pairs}
            )
        if isinstance(value, Iterable) and not isinstance(value, str | bytes):
            items = []
            self.add("[")
            for number, item in enumerate(value):
                self.add((", " if number else "") + ("\n  " if isinstance(item, Mapping) else ""))
                items.append(self.node(item, depth + 1))
            self.add("]")
            return Items(self.file, start, self.at, items)
        return self.scalar(value)


def text_of(value: object) -> str:
    """A single Python value as a case file would spell it."""
    match value:
        case None:
            return ""
        case bool():
            return str(value).lower()
        case str():
            return value
        case Decimal():
            return str(value)
        case numbers.Rational():
            number = Fraction(int(value.numerator), int(value.denominator))
            if max(abs(number.numerator), number.denominator) >= _TOO_LONG:
                most = f"{limits.WRITTEN_DIGITS:,}"
                raise error(
                    "too-many-digits", f"a number may have at most {most} digits", f"数値は {most} 桁までです"
                )
            return exact(number)
        case numbers.Real():
            hint = Text(
                f'Pass "{value}", a Decimal or a Fraction.',
                f'"{value}"、Decimal、Fraction のいずれかで渡してください。',
            )
            raise error(
                "inexact-float",
                f"{value} is a float, which is not exact",
                f"{value} は float なので、正確な値ではありません",
                hint=hint,
            )
        case dt.datetime():
            local = value.astimezone(_JAPAN).replace(tzinfo=None) if value.tzinfo else value
            return local.isoformat(" ")
        case dt.date() | dt.time():
            return value.isoformat()
        case os.PathLike():
            return os.fsdecode(value)
    kind = type(value).__name__
    if kind == "Period" and getattr(value, "freqstr", None) in ("M", "D"):
        # One of pandas, which is not imported just to ask.
        return str(value)
    raise error("bad-python-value", f"a {kind} cannot be a fact", f"{kind} 型の値は事実に使えません")
