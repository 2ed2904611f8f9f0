"""Words that a file gives in one language, or in both as `{ja: ..., en: ...}`."""

import re

from yakkan.diagnostics import Text, error
from yakkan.files.yaml.nodes import Entries, Node, Scalar


def languages(node: Node) -> tuple[Scalar, Scalar]:
    """The English and the Japanese of a text. Either stands in for the other."""
    if isinstance(node, Scalar):
        return node, node
    assert isinstance(node, Entries)
    en, ja = node.scalar("en") or node.scalar("ja"), node.scalar("ja") or node.scalar("en")
    if en is None or ja is None:
        raise error("missing-key", "ja and en are missing", "ja と en がありません", node.place)
    return en, ja


def unfolded(japanese: str) -> str:
    """Japanese text without the spaces that YAML put where it joined lines."""
    return re.sub(r"(?<=[、。]) (?=[^\x00-\x7f])", "", japanese)


def text(node: Node) -> Text:
    """The words of a node, in both languages."""
    en, ja = languages(node)
    return Text(en.text, unfolded(ja.text))
