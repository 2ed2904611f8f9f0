"""What a comparison varies, be it a fact, a rate, a cell or a reading, each with the values to try."""

import re
from collections.abc import Collection, Iterator, Sequence
from fractions import Fraction
from itertools import product
from math import prod
from typing import NamedTuple, TypeAlias

from yakkan.cases.case_files import Pairs, equals_in
from yakkan.cases.fact_reader import FactReader, TablesRead, is_blank
from yakkan.diagnostics import Faults, SourceFile, Text, error, limits
from yakkan.diagnostics.faults import placed
from yakkan.evaluate.naming import fact_named
from yakkan.files.yaml.nodes import Node, Scalar, plain_data
from yakkan.load.tariffs import LoadedTariff
from yakkan.model.clause import Clause, document_order
from yakkan.model.ids import reading_switch
from yakkan.plan.program import Input
from yakkan.tables.cells.scalars import parse_value
from yakkan.values import kinds
from yakkan.values.kinds import Choice, ListOf, Number
from yakkan.values.numerals import exact
from yakkan.values.shown import Value
from yakkan.what_if.ranges import WrittenRange, ends_of, range_in, round_step, stepped
from yakkan.what_if.rate_names import rate_figure
from yakkan.what_if.targets import (
    MEANINGS,
    READINGS,
    FactTarget,
    RateTarget,
    ReadingTarget,
    Supposition,
    Target,
    reading_target,
    target_of,
    value_for,
)
from yakkan.what_if.tariffs import supposing

_FLAG = "--vary"
_THOUSANDS = re.compile(r"(?:^|[,，])\s*[1-9１-９][,，][0-9０-９]{3}(?![0-9０-９])|[,，]0[0-9]{2}")
_EVERY_READING = Text("Reading, in its other meaning", "別の解釈に替える箇所")


class Variation(NamedTuple):
    """Something to vary, and the values to try. With no `values`, each of its choices is tried."""

    fact: Scalar
    values: Sequence[Node] | None


class VariedValue(NamedTuple):
    """One value of what is varied, which a case takes as the `pair` of a fact or else as a `supposition`.

    A blank takes a fact away, and a table's value is the words that gave it.
    """

    fact: str
    label: Text
    value: Value
    pair: tuple[Scalar, Node] | None = None
    supposition: Supposition | None = None


Mix: TypeAlias = tuple[VariedValue, ...]
"""One value of each thing that is varied."""


def turned_reading(mix: Mix) -> tuple[str, Clause | None, Text] | None:
    """Return the name, the clause and the meaning that is tried, if a mix is one reading of `--vary readings`."""
    if len(mix) != 1 or mix[0].fact != READINGS or not (supposed := mix[0].supposition):
        return None
    if not isinstance(target := supposed.target, ReadingTarget) or target.name == READINGS:
        return None
    reading = target.program.tariff.readings[target.name]
    return target.name, target.clause, reading.other if supposed.value.held == "other" else reading.used


def mix_name(mix: Mix) -> Text:
    """Name a mix: a choice goes by the name that a case writes, and in Japanese by its label.

    A reading that is turned goes by its clause and the meaning that is tried, and then by its name.
    """
    if turned := turned_reading(mix):
        name, clause, meaning = turned
        return Text(*(f"{clause or ''} {words} [{name}]".lstrip() for words in meaning))
    values = [setting.value for setting in mix]
    return Text(
        ", ".join("(not given)" if value.held is None else value.text() for value in values),
        "、".join("(指定なし)" if value.held is None else value.text("ja", labels=True) for value in values),
    )


class Dial(NamedTuple):
    """A number, a date or a month that can be given any value, with the key that named it."""

    target: Target
    key: Scalar

    def read(self, text: str) -> Fraction:
        """Read one of its values, in base units. A date or a month is its number."""
        if isinstance(self.target, RateTarget):
            return rate_figure(self.target.rates[0], text, "") * self.target.rates[0].unit.scale
        return Fraction(parse_value(text, self.target.kind))

    def at(self, number: Fraction) -> VariedValue:
        """Give it a value."""
        target, key = self
        if isinstance(kind := target.kind, Number):
            # Without its sign, a percentage of less than 1 would be queried as a slip.
            value, text = Value(number, kind), exact(number / kind.unit.scale) + "%" * (kind.unit.name == "%")
        else:
            value = Value(int(number), kind)
            text = value.text()
        if not isinstance(target, FactTarget):
            return VariedValue(target.name, target.label, value, None, Supposition(target, value, key))
        return VariedValue(
            target.name, target.label, value, (key, Scalar(key.file, key.start, key.end, text))
        )


class VariedAxis(NamedTuple):
    """The values to try of one variation. Numbers that came from one range have its `dial` and its `step`."""

    values: list[VariedValue]
    dial: Dial | None = None
    step: Fraction = Fraction(0)


def read_variation(text: str) -> Variation:
    """Read `NAME`, `NAME=A,B,C` or `NAME=FROM..TO:STEP`. Values that hold commas are separated by semicolons."""
    file = SourceFile(_FLAG, text)
    name = text[: equals_in(text)]
    fact, listed = Scalar(file, 0, len(name), name.strip()), text[len(name) + 1 :]
    if name == text:
        return Variation(fact, None)
    if "[" not in listed and range_in(listed):
        return Variation(fact, [_node(file, len(name) + 1, len(text))])
    marks = ";；、" if re.search("[;；、]", listed) else ",，"
    if "," in marks and "[" not in listed and _THOUSANDS.search(listed):
        raise error(
            "ambiguous-comma",
            "a comma here may part two values, or the thousands of one",
            "このカンマが、値の区切りか桁区切りかが決まりません",
            file.place(len(name) + 1, len(text)),
            Text(
                "Write 1200 for 1,200, or part the values with ;",
                "1,200 は 1200 と書くか、値を ; で区切ってください。",
            ),
        )
    values, start, depth = [], len(name) + 1, 0
    for at in range(start, len(text) + 1):
        character = text[at : at + 1]
        depth += (character in ("[", "{")) - (character in ("]", "}"))
        if not character or (character in marks and depth <= 0):
            values.append(_node(file, start, at))
            start = at + 1
    return Variation(fact, values)


def _node(file: SourceFile, start: int, end: int) -> Node:
    text = file.text[start:end].strip()
    if not text.startswith(("[", "{")):
        return Scalar(file, start, end, text)
    from yakkan.files.yaml.reader import read_documents

    return read_documents(SourceFile(_FLAG, text))[0]


def axes_of(
    variations: Sequence[Variation],
    tariff: LoadedTariff,
    tables: TablesRead,
    result: str,
    others: Collection[str],
) -> list[VariedAxis]:
    """Read the distinct values of each variation. One that cannot be read is bad input, not an option that is refused.

    The word `readings` stands for each reading under a `result` in turn. `others` are in their other meaning already.
    """
    faults, found = Faults(), dict[str, VariedAxis]()
    for key, nodes in variations:
        with faults.gathering():
            if (
                key.text in (READINGS, "解釈")
                and nodes is None
                and key.text not in tariff.latest.program.inputs
            ):
                axis = VariedAxis(list(_every_reading(tariff, key, result, others)))
            else:
                axis = _axis(Dial(target_of(tariff, key, nodes[0] if nodes else None), key), nodes, tables)
            if (name := axis.values[0].fact) in found:
                raise error(
                    "given-twice", f"{name} is varied twice", f"{name} が2回指定されています", key.place
                )
            found[name] = axis
    faults.raise_any()
    return list(found.values())


def mixes_of(axes: Sequence[VariedAxis]) -> list[Mix]:
    """List every mix of some axes' values, or refuse if they are too many."""
    if (count := prod(len(axis.values) for axis in axes)) > limits.OPTIONS:
        raise error(
            "too-many-options",
            f"these make {count:,} options, and at most {limits.OPTIONS} can be compared",
            f"組合せが {count:,} 通りあります。比較できるのは {limits.OPTIONS} 通りまでです",
        )
    return list(product(*(axis.values for axis in axes)))


def under_mix(tariff: LoadedTariff, mix: Mix) -> tuple[LoadedTariff, Pairs]:
    """Return a tariff under the what-ifs of a mix, and the mix's facts."""
    suppositions = [one.supposition for one in mix if one.supposition]
    return supposing(tariff, suppositions), [one.pair for one in mix if one.pair]


def _every_reading(
    tariff: LoadedTariff, key: Scalar, result: str, others: Collection[str]
) -> Iterator[VariedValue]:
    """Turn each reading that a result may rest on to the meaning that is not in force, in the document's order."""
    found = {
        name: target
        for program in (version.as_written.program for version in tariff.versions)
        if program.tariff.declared(result)
        for name in program.tariff.readings
        if name in program.switchable
        and program.definition(result).mask & program.definitions[reading_switch(name)].bit
        and (target := reading_target(program, name))
    }
    if not found:
        called = fact_named(tariff.latest.program, result).ja
        raise error(
            "reading-not-switchable",
            f"{result} rests on no reading whose other meaning can be calculated",
            f"{called} には、別の解釈で計算できる箇所がありません",
            key.place,
        )
    for name, target in sorted(found.items(), key=lambda pair: document_order(pair[1].clause)):
        flipped = Supposition(target, Value("used" if name in others else "other", MEANINGS), key)
        yield VariedValue(READINGS, _EVERY_READING, Value(name, kinds.TEXT), None, flipped)


def _axis(dial: Dial, nodes: Sequence[Node] | None, tables: TablesRead) -> VariedAxis:
    kind, found, step = dial.target.kind, list[VariedValue](), Fraction(0)
    can_step = isinstance(kind, Number) or kind in (kinds.DATE, kinds.MONTH)
    for node in nodes or _every(dial):
        if can_step and isinstance(node, Scalar) and (written := range_in(node.text)):
            with placed(node.place):
                numbers, step = _stepped(dial, written)
            found += map(dial.at, numbers)
        else:
            found.append(_varied(dial, node, tables))
    distinct = list({repr(one.value.json()): one for one in found}.values())
    is_plotted = step and isinstance(kind, Number) and nodes and len(nodes) == 1 and len(distinct) > 1
    return VariedAxis(distinct, dial, step) if is_plotted else VariedAxis(distinct)


def _stepped(dial: Dial, written: WrittenRange) -> tuple[list[Fraction], Fraction]:
    """List a range's values, and return its step too. Dates and months go by a whole number of them."""
    (first, last), kind = ends_of(written, dial.read), dial.target.kind
    if isinstance(kind, Number):
        scale = kind.unit.scale
        step = dial.read(written.step) if written.step else round_step((last - first) / scale) * scale
    elif (step := parse_value(written.step or "1", kinds.PLAIN)).denominator != 1:
        raise error("bad-value", "this step must be a whole number", "この刻みは整数で指定します")
    return stepped(first, last, step), step


def _varied(dial: Dial, node: Node, tables: TablesRead) -> VariedValue:
    target, key = dial
    if isinstance(target, FactTarget):
        wanted, reader = target.program.inputs[target.name], FactReader(target.program, tables)
        return VariedValue(target.name, target.label, _fact_value(reader, wanted, key, node), (key, node))
    value = value_for(target, key, node)
    return VariedValue(target.name, target.label, value, None, Supposition(target, value, key))


def _every(dial: Dial) -> list[Node]:
    name, kind, key = dial.target.name, dial.target.kind, dial.key
    if kind is not kinds.YES_NO and not isinstance(kind, Choice):
        en, ja = (
            (f", or --vary {name}=1..5:0.5", f" または --vary {name}=1..5:0.5")
            if isinstance(kind, Number)
            else ("", "")
        )
        raise error(
            "not-a-choice",
            f"{name} is not a choice, so list the values to try",
            f"{name} は選択肢ではないため、試す値を並べてください",
            key.place,
            Text(f"Write it like --vary {name}=A,B,C{en}.", f"--vary {name}=A,B,C{ja} のように書きます。"),
        )
    words = kind.names if isinstance(kind, Choice) else ("false", "true")
    return [Scalar(key.file, key.start, key.end, word, plain=False) for word in words]


def _fact_value(reader: FactReader, wanted: Input, key: Scalar, node: Node) -> Value:
    if is_blank(node, wanted.kind):
        return Value(None, wanted.kind)
    with placed(node.place):
        held = reader.facts([[(key, node)]], [], None).values[wanted.fact.name]
    if wanted.columns or wanted.kind is kinds.CASE:
        written = plain_data(node)
        file = written.get("file") if isinstance(written, dict) else written
        return Value(file if isinstance(file, str) else node.file.text[node.start : node.end], kinds.TEXT)
    if isinstance(wanted.kind, ListOf):
        held = tuple(Value(item, wanted.kind.of) for item in held)
    return Value(held, wanted.kind)
