"""The `source` of a rule file, from a mapping that the schema has passed."""

from yakkan.diagnostics import Snippet, Text, error
from yakkan.files.yaml.nodes import Node, Scalar, listed
from yakkan.load import field_readers
from yakkan.load.declaration_reader import Declarations, clause, mapping
from yakkan.model.source_layout import DocumentPart, NumberingLevel, SourceLayout, Waiver
from yakkan.syntax.nodes import Literal


def read_source_declaration(key: Scalar, node: Node, reader: Declarations) -> SourceLayout:
    given = mapping(node).values
    parts = (reader.read(lambda part: _part(part, reader), part) for part in listed(given.get("parts")))
    waivers = (reader.read(_waiver, waiver) for waiver in listed(given.get("waivers")))
    return SourceLayout(
        spelled=key.snippet,
        numbering=reader.read(_numbering, given.get("numbering")),
        parts=tuple(filter(None, parts)),
        misread=tuple(pair for pairs in reader.each(_misread, mapping(node), "misread") for pair in pairs),
        waivers=tuple(filter(None, waivers)),
    )


def _numbering(node: Node) -> tuple[NumberingLevel, ...]:
    levels = []
    for mark in field_readers.words(node):
        if (level := NumberingLevel.starting_with(mark.text)) is None:
            examples = "第1条, 第一条, 1, 1., (1), 一, イ, ア, (イ), a, (a), i, ①"
            raise error(
                "unknown-numbering",
                f"no numbering starts with {mark.text}",
                f"{mark.text} で始まる番号の付け方はありません",
                mark.place(),
                Text(
                    f"Give each level's first mark, such as {examples}",
                    f"各階層の最初の番号を書きます。例: {examples}",
                ),
            )
        levels.append(level)
    return tuple(levels)


def _words_to_find(node: Node) -> Snippet:
    assert isinstance(node, Scalar)
    if not node.text.replace("…", "").strip():
        raise error(
            "missing-value", "this needs some words to look for", "探す文字を書いてください", node.place
        )
    return node.snippet


def _part(node: Node, reader: Declarations) -> DocumentPart:
    given = mapping(node).values
    return DocumentPart(
        starts=_words_to_find(given["starts"]),
        ends=reader.read(_words_to_find, given.get("ends")),
        clause=reader.read(clause, given.get("clause")),
        numbering=reader.read(_numbering, given.get("numbering")),
    )


def _misread(wrong: Scalar, right: Node) -> list[tuple[Snippet, str]]:
    return [(_words_to_find(wrong), word.text) for word in field_readers.words(right)]


def _waiver(node: Node) -> Waiver:
    given = mapping(node).values
    figure = field_readers.expression(given["figure"]) if "figure" in given else None
    if figure is not None and not isinstance(figure.tree, Literal):
        raise error(
            "bad-waiver",
            "a waiver takes one figure, such as 467円50銭",
            "figure には 467円50銭 のような数値を1つ書きます",
            figure.snippet.place(),
        )
    return Waiver(clause(given["clause"]), figure, field_readers.text(node))
