"""Rules as YAML for a later version to edit: each as it now stands, with its amendments among its cases."""

import io
from collections.abc import Sequence
from typing import Any

from rich.cells import cell_len
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import LiteralScalarString

from yakkan.diagnostics import SourceFile, Text, error
from yakkan.files.yaml.nodes import Entries, Items, Node, Scalar, listed
from yakkan.files.yaml.reader import read_documents
from yakkan.load.field_readers import word
from yakkan.model.declarations import Grid, Rule, Tiers
from yakkan.revise.rates import Rate


class _AllText(VersionedResolver):
    """Every scalar is read as text, so one that looks like a number or a date needs no quotes."""

    @property
    def versioned_resolver(self) -> Any:
        return {}


def dumped(data: object) -> str:
    yaml, stream = YAML(pure=True), io.StringIO()
    yaml.Resolver, yaml.width = _AllText, 10_000
    yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.dump(data, stream)
    return stream.getvalue()


def _data(node: Node) -> Any:
    """A node as data that is written back in the style that it had."""
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Items):
        data: Any = CommentedSeq(map(_data, node.items))
    else:
        data = CommentedMap((key, _data(value)) for key, value in node.values.items())
    if node.file.text[node.start : node.start + 1] in ("{", "["):
        data.fa.set_flow_style()
    return data


class Copier:
    def __init__(self) -> None:
        self._documents: dict[str, Entries] = {}

    def _entry(self, file: SourceFile, name: str, *keys: str) -> Node:
        if file.text not in self._documents:
            document = read_documents(file)[0]
            assert isinstance(document, Entries)
            self._documents[file.text] = document
        pairs = (pair for key in keys for pair in self._documents[file.text].under(key))
        return next(node for spelled, node in pairs if word(spelled).text == name)

    def text(self, rule: Rule, rates: Sequence[Rate]) -> str:
        """A rule under its name, with some of its figures changed."""
        data = _data(self._entry(rule.spelled.file, rule.name, "rules", "replaces"))
        data.fa.set_block_style()
        if rule.amendments:
            self._fold_amendments(rule, data)
        for rate in rates:
            match rate.path:
                case ("cases", int(number)):
                    (data["cases"][number] if "cases" in data else data)["value"] = rate.spelling
                case ("tiers", int(number)):
                    data["tiers"]["steps"][number]["rate"] = rate.spelling
        if isinstance(rule.body, Grid):
            data["table"] = LiteralScalarString(
                _table(rule.body, {rate.path: rate.spelling for rate in rates})
            )
        return dumped({rule.name: data})

    def _fold_amendments(self, rule: Rule, data: Any) -> None:
        if isinstance(rule.body, Tiers):
            hint = Text(
                "Change it by hand, under amends or replaces.",
                "amends か replaces に手で書いて変更してください。",
            )
            raise error(
                "cannot-copy",
                f"{rule.name} has tiers and amendments, which one rule cannot hold",
                f"{rule.name} は tiers に amends を重ねており、1つのルールには書き写せません",
                rule.spelled.place(),
                hint,
            )
        files = {case.when.snippet.file.text: case.when.snippet.file for case in rule.amendments if case.when}
        ahead = [
            _data(case) for file in files.values() for case in listed(self._entry(file, rule.name, "amends"))
        ]
        own = data.pop("cases", None) or [{key: data.pop(key) for key in ("value", "other") if key in data}]
        if note := data.pop("note", None):
            own = [
                {**case, "note": case.get("note") or note.copy()} if "value" in case else case for case in own
            ]
        data["cases"] = [*ahead, *own]


def _table(grid: Grid, spellings: dict[Any, str]) -> str:
    rows = [[name.text for name in grid.header]]
    for n, row in enumerate(grid.rows):
        rows.append([spellings.get(("table", n, at), cell.snippet.text) for at, cell in enumerate(row)])
    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    padded = (
        [cell + " " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True)]
        for row in rows
    )
    return "".join(" | ".join(row).rstrip() + "\n" for row in padded)
