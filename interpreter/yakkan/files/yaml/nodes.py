"""A YAML document as nodes that know their place. Every scalar is text."""

from collections.abc import Callable
from typing import Any, TypeAlias

from attrs import frozen

from yakkan.diagnostics import Place, Snippet, SourceFile, error


@frozen(slots=False, eq=False)
class _Located:
    """What every node has: its file, and the characters there that it spans."""

    file: SourceFile
    start: int
    end: int

    @property
    def place(self) -> Place:
        return self.file.place(self.start, self.end)


@frozen(slots=False, eq=False)
class Scalar(_Located):
    """A single value, as text. A `plain` one was written without quotes."""

    text: str
    plain: bool = True

    @property
    def is_empty(self) -> bool:
        return self.plain and not self.text

    @property
    def snippet(self) -> Snippet:
        return Snippet(self.text, self.file, self.start)


@frozen(slots=False, eq=False)
class Items(_Located):
    """A list. A `flow` one was written in brackets."""

    items: list["Node"]
    flow: bool = False


@frozen(slots=False, eq=False)
class Entries(_Located):
    """A mapping. `values` holds the value of each key, and `keys` the node of the key itself."""

    values: dict[str, "Node"]
    keys: dict[str, Scalar]

    def pairs(self) -> list[tuple[Scalar, "Node"]]:
        return [(self.keys[key], value) for key, value in self.values.items()]

    def scalar(self, key: str) -> Scalar | None:
        """The value of a key, if it is a scalar."""
        value = self.values.get(key)
        return value if isinstance(value, Scalar) else None

    def under(self, key: str) -> list[tuple[Scalar, "Node"]]:
        """The pairs of the mapping under a key, if there is one."""
        value = self.values.get(key)
        return value.pairs() if isinstance(value, Entries) else []

    def flag(self, key: str) -> bool:
        """Whether a key is given as `true`."""
        value = self.scalar(key)
        return value is not None and value.text == "true"


Node: TypeAlias = Scalar | Items | Entries


def listed(node: Node | None) -> list[Node]:
    """The items of a list; a lone value is a list of one."""
    if node is None:
        return []
    return node.items if isinstance(node, Items) else [node]


def plain_data(node: Node, on_empty: Callable[[Scalar], None] = lambda _: None) -> Any:
    """A node as dictionaries, lists and strings, with None where nothing was written."""
    if isinstance(node, Scalar):
        return on_empty(node) if node.is_empty else node.text
    if isinstance(node, Items):
        return [plain_data(item, on_empty) for item in node.items]
    return {key: plain_data(value, on_empty) for key, value in node.values.items()}


def filled_data(node: Node) -> Any:
    """A node as `plain_data` gives it, except that an empty value is a fault."""

    def refuse(empty: Scalar) -> None:
        raise error("missing-value", "a value is missing here", "ここに値がありません", empty.place)

    return plain_data(node, refuse)
