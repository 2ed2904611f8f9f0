"""The printer, which turns a syntax tree back into text with no more brackets than it needs."""

from typing import assert_never

from yakkan.syntax import nodes
from yakkan.syntax.nodes import Tree

(_LISTING, _FALLBACK, _OR, _AND, _NOT, _COMPARISON, _RANGE, _SUM, _PRODUCT, _SIGN, _SELECTION) = range(11)
_LEVELS = {
    "otherwise": _FALLBACK,
    "or": _OR,
    "and": _AND,
    "in": _COMPARISON,
    "not in": _COMPARISON,
    "to": _RANGE,
    "until": _RANGE,
    "+": _SUM,
    "-": _SUM,
    "*": _PRODUCT,
    "/": _PRODUCT,
}


def to_text(tree: Tree, level: int = _LISTING) -> str:
    """Text that parses to an equal tree. `level` is the loosest kind of expression that may stand unbracketed."""
    text, own_level = _written(tree)
    return text if own_level >= level else f"({text})"


def _each(trees: tuple[Tree, ...]) -> str:
    return ", ".join(map(to_text, trees))


def _written(tree: Tree) -> tuple[str, int]:
    match tree:
        case nodes.Literal():
            return tree.spelling, _SELECTION
        case nodes.Name():
            return tree.name, _SELECTION
        case nodes.Same():
            return f"same {tree.name}", _COMPARISON
        case nodes.Unary(operator="not"):
            return f"not {to_text(tree.operand, _NOT)}", _NOT
        case nodes.Unary():
            return f"-{to_text(tree.operand, _SIGN)}", _SIGN
        case nodes.Binary():
            level = _LEVELS[tree.operator]
            left = to_text(tree.left, level + (level in (_COMPARISON, _RANGE)))
            return f"{left} {tree.operator} {to_text(tree.right, level + 1)}", level
        case nodes.Comparison():
            first, *rest = (to_text(operand, _RANGE) for operand in tree.operands)
            return " ".join([first, *map("{} {}".format, tree.operators, rest)]), _COMPARISON
        case nodes.Attribute():
            return f"{to_text(tree.row, _SELECTION)}.{tree.name}", _SELECTION
        case nodes.LookUp():
            return f"{to_text(tree.table, _SELECTION)}[{_each(tree.keys)}]", _SELECTION
        case nodes.Call():
            return f"{tree.name}({_each(tree.arguments)})", _SELECTION
        case nodes.ListLiteral():
            return f"[{_each(tree.items)}]", _SELECTION
        case nodes.Comprehension():
            return _listing(tree), _LISTING
        case _:
            assert_never(tree)


def _listing(tree: nodes.Comprehension) -> str:
    text = to_text(tree.value, _FALLBACK)
    if tree.source is not None:
        text += (
            f" for {tree.item} in {to_text(tree.source, _RANGE)}"
            if tree.item
            else f" for {to_text(tree.source, _FALLBACK)}"
        )
    if tree.test is not None:
        text += f" where {to_text(tree.test, _FALLBACK)}"
    keys = [to_text(key, _FALLBACK) + (" descending" if descending else "") for key, descending in tree.order]
    return f"{text} by {' then '.join(keys)}" if keys else text
