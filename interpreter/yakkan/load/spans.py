"""Where an entry of a YAML file starts and ends in the file's text, with the comments that belong to it."""

import re

from yakkan.files.yaml.nodes import Entries, Node, Scalar
from yakkan.model.declarations import TextSpan

_ALIAS = re.compile(r"(?:[^*#]|#.*+)*+(\*[^\s,\]}]+)")
_COMMENT = re.compile(r"(?:[ \t]+#.*)?")


def alias_after(text: str, start: int) -> TextSpan:
    """The span of the next alias, such as `*rates`. Only punctuation and comments may come before it."""
    found = _ALIAS.match(text, start)
    assert found is not None
    return found.span(1)


def is_flow(node: Node) -> bool:
    """Whether a list or a mapping is written in brackets. One that is not ends in white space, or with its file."""
    return not isinstance(node, Scalar) and node.file.text[node.end - 1] in "]}"


def is_block_text(node: Scalar) -> bool:
    """Whether a scalar is written on the lines under a `|` or a `>`."""
    return not node.plain and node.file.text[node.start - 1] == "\n"


def extent(node: Node) -> TextSpan:
    """The span of a node, with its quotes or its brackets."""
    is_quoted = isinstance(node, Scalar) and not node.plain and not is_block_text(node)
    return node.start - is_quoted, node.end + is_quoted


def span_of(node: Node, key: Scalar | None = None) -> TextSpan:
    """The span of a key with its value, or of a list's item without its dash.

    It takes in a comment on its last line, and any after that which are indented more deeply than it is.
    """
    text = node.file.text
    first = key or (
        next(iter(node.keys.values())) if isinstance(node, Entries) and not is_flow(node) else node
    )
    start, end = extent(first)[0], extent(node)[1]
    if key and node.start < key.start:
        # An alias is read as the node that it stands for, which lies further up the file.
        end = alias_after(text, key.end)[1]
    depth = start - text.rfind("\n", 0, start) - 1
    # A block runs on to the next token, so it may end with blank lines and with the next entry's comments.
    lines = text[start:end].split("\n")
    while not lines[-1].strip() or re.match(rf" {{0,{depth}}}#", lines[-1]):
        lines.pop()
    comment = _COMMENT.match(text, start + len("\n".join(lines)))
    assert comment is not None
    return start, comment.end()
