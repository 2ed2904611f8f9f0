"""The facts that a comparison varies, each with the values to try."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from yakkan.cases.fact_reader import FactReader, TablesRead, fact_name, is_blank
from yakkan.diagnostics import Faults, SourceFile, Text, error
from yakkan.diagnostics.faults import placed
from yakkan.files.yaml.nodes import Node, Scalar, plain_data
from yakkan.plan.program import Input, Program
from yakkan.values import kinds
from yakkan.values.kinds import Choice, ListOf
from yakkan.values.shown import Value

_FLAG = "--vary"
_THOUSANDS = re.compile(r"(?:^|[,，])\s*[1-9１-９][,，][0-9０-９]{3}(?![0-9０-９])|[,，]0[0-9]{2}")


class Variation(NamedTuple):
    """A fact to vary, and the values to try. With no `values`, every choice of the fact is tried."""

    fact: Scalar
    values: Sequence[Node] | None


class VariedValue(NamedTuple):
    """One value of a varied fact. A blank takes the fact away, and a table's value is the words that gave it."""

    fact: str
    label: Text
    value: Value
    pair: tuple[Scalar, Node]


def read_variation(text: str) -> Variation:
    """Read `FACT` or `FACT=A,B,C`. Values that hold commas are separated by semicolons."""
    file = SourceFile(_FLAG, text)
    name, *listed = re.split("[=＝]", text, maxsplit=1)
    fact = Scalar(file, 0, len(name), name.strip())
    if not listed:
        return Variation(fact, None)
    marks = ";；、" if re.search("[;；、]", listed[0]) else ",，"
    if "," in marks and "[" not in text and _THOUSANDS.search(listed[0]):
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


def settings_of(
    variations: Sequence[Variation], program: Program, tables: TablesRead
) -> list[list[VariedValue]]:
    """Read the distinct values of each variation. One that cannot be read is bad input, not an option that is refused."""
    faults, found = Faults(), dict[str, list[VariedValue]]()
    for key, nodes in variations:
        with faults.gathering():
            name = fact_name(program, key)
            if name in found:
                raise error(
                    "given-twice", f"{name} is varied twice", f"{name} が2回指定されています", key.place
                )
            wanted, reader = program.inputs[name], FactReader(program, tables)
            values = [(_value(reader, wanted, key, node), node) for node in nodes or _every(wanted, key)]
            distinct = {repr(value.json()): (value, node) for value, node in values}
            found[name] = [
                VariedValue(name, wanted.fact.label, value, (key, node)) for value, node in distinct.values()
            ]
    faults.raise_any()
    return list(found.values())


def _every(wanted: Input, key: Scalar) -> list[Node]:
    if wanted.kind is not kinds.YES_NO and not isinstance(wanted.kind, Choice):
        name = wanted.fact.name
        raise error(
            "not-a-choice",
            f"{name} is not a choice, so list the values to try",
            f"{name} は選択肢ではないため、試す値を並べてください",
            key.place,
            Text(f"Write it like --vary {name}=A,B,C.", f"--vary {name}=A,B,C のように書きます。"),
        )
    words = wanted.kind.names if isinstance(wanted.kind, Choice) else ("false", "true")
    return [Scalar(key.file, key.start, key.end, word, plain=False) for word in words]


def _value(reader: FactReader, wanted: Input, key: Scalar, node: Node) -> Value:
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
