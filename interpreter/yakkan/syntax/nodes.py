"""The syntax tree of an expression. Two trees are equal if they mean the same, wherever and however they were written."""

import typing
from collections.abc import Iterator
from typing import Any, TypeAlias, assert_never

from attrs import field, frozen

from yakkan.diagnostics import Snippet
from yakkan.values.kinds import Kind

KEYWORDS = frozenset(
    ("for", "where", "by", "then", "descending", "otherwise", "or", "and", "not", "in", "same", "to", "until")
)
BinaryOperator: TypeAlias = typing.Literal[
    "+", "-", "*", "/", "and", "or", "in", "not in", "to", "until", "otherwise"
]


@frozen(slots=False)
class _Spanned:
    """The base class of nodes. `start` and `end` are offsets in the expression's text."""

    start: int = field(default=0, eq=False, kw_only=True)
    end: int = field(default=0, eq=False, kw_only=True)


@frozen(slots=False)
class Naming(_Spanned):
    """A node that can name something. `name_start` is where the name itself starts, past any bracket, dot or quote."""

    name_start: int = field(default=0, eq=False, kw_only=True)


@frozen(slots=False)
class Literal(Naming):
    """A number, a date, a time or quoted text. Quoted text can name a choice."""

    value: Any
    kind: Kind
    spelling: str = field(eq=False)


@frozen(slots=False)
class Name(Naming):
    """A name by itself."""

    name: str


@frozen(slots=False)
class Same(Naming):
    """`same name`, which tests that a listed row has the same value in a column as the rule's own row."""

    name: str


@frozen(slots=False)
class Unary(_Spanned):
    """`not x` or `-x`."""

    operator: str
    operand: "Tree"


@frozen(slots=False)
class Binary(_Spanned):
    """An operator with two operands, other than a comparison."""

    operator: BinaryOperator
    left: "Tree"
    right: "Tree"


@frozen(slots=False)
class Comparison(_Spanned):
    """A comparison, or a chain of them such as `a < b <= c`."""

    operators: tuple[str, ...]
    operands: tuple["Tree", ...]


@frozen(slots=False)
class Attribute(Naming):
    """`row.name`: a column of a row, or of each row in a list."""

    row: "Tree"
    name: str


@frozen(slots=False)
class LookUp(_Spanned):
    """`table[keys]`, which finds a row, or `row[choice]`, which picks a column."""

    table: "Tree"
    keys: tuple["Tree", ...]


@frozen(slots=False)
class Call(Naming):
    """`name(arguments)`: a call of a built-in function, or of a rule with parameters."""

    name: str
    arguments: tuple["Tree", ...]


@frozen(slots=False)
class ListLiteral(_Spanned):
    """`[a, b, c]`."""

    items: tuple["Tree", ...]


@frozen(slots=False)
class Comprehension(_Spanned):
    """`value for item in source where test by order`. Each sort key comes with whether it descends."""

    value: "Tree"
    item: str | None = None
    source: "Tree | None" = None
    test: "Tree | None" = None
    order: tuple[tuple["Tree", bool], ...] = ()


Tree: TypeAlias = (
    Literal
    | Name
    | Same
    | Unary
    | Binary
    | Comparison
    | Attribute
    | LookUp
    | Call
    | ListLiteral
    | Comprehension
)


@frozen(slots=False)
class Expression:
    """A parsed expression: its tree, with the text that the tree's offsets refer to."""

    tree: Tree
    snippet: Snippet = field(eq=False)


def branches(tree: Tree) -> tuple[Tree, ...]:
    """The nodes directly under a node."""
    match tree:
        case Literal() | Name() | Same():
            return ()
        case Unary():
            return (tree.operand,)
        case Binary():
            return tree.left, tree.right
        case Comparison():
            return tree.operands
        case Attribute():
            return (tree.row,)
        case LookUp():
            return tree.table, *tree.keys
        case Call():
            return tree.arguments
        case ListLiteral():
            return tree.items
        case Comprehension():
            parts = (tree.value, tree.source, tree.test, *(key for key, _ in tree.order))
            return tuple(part for part in parts if part is not None)
        case _:
            assert_never(tree)


def levels(tree: Tree) -> Iterator[list[Tree]]:
    """Yield the nodes at each depth of a tree, from the top."""
    level = [tree]
    while level:
        yield level
        level = [branch for node in level for branch in branches(node)]
