"""A tree diff: the parts in which two expressions differ, and the alignment of two lists that it rests on."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import NamedTuple, TypeVar

from yakkan.model.declarations import TextSpan
from yakkan.model.equivalence import figure_in, measure, node_key, tree_key
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Tree
from yakkan.values.shown import Value

_Item = TypeVar("_Item")
_CHAINS = {"+": "+", "-": "+", "*": "*", "/": "*", "and": "and", "or": "or"}


class TreeEdit(NamedTuple):
    """One place where two expressions differ. It has `figures` where one figure gave way to another."""

    old: tuple[TextSpan, ...]
    new: tuple[TextSpan, ...]
    figures: tuple[Value, Value] | None = None


class Operand(NamedTuple):
    """An operand of a run of like operators, with the one before it. `start` is where that operator stands."""

    operator: str
    tree: Tree
    start: int


def aligned(
    old: Sequence[_Item], new: Sequence[_Item], *keys: Callable[[_Item], Hashable], by_place: bool = True
) -> Iterator[tuple[_Item | None, _Item | None]]:
    """Align two lists, and give their items in order, in pairs or alone.

    They pair by the first key, those left between pairs by the next, and the rest `by_place` if they are as many.

    >>> list(aligned("abc", "bcd", str))
    [('a', None), ('b', 'b'), ('c', 'c'), (None, 'd')]
    """
    if not keys or (by_place and len(old) == len(new) <= 1):
        if by_place and len(old) == len(new):
            yield from zip(old, new, strict=True)
        else:
            yield from ((item, None) for item in old)
            yield from ((None, item) for item in new)
        return
    was, now = list(map(keys[0], old)), list(map(keys[0], new))
    if by_place and len(was) == len(now) and sum(a != b for a, b in zip(was, now, strict=True)) <= 1:
        # Among repeated items, the longest match could see one edit as a removal here and an addition there.
        yield from zip(old, new, strict=True)
        return
    for tag, i, j, k, m in SequenceMatcher(None, was, now, autojunk=False).get_opcodes():
        if tag == "equal":
            yield from zip_longest(old[i:j], new[k:m])
        else:
            yield from aligned(old[i:j], new[k:m], *keys[1:], by_place=by_place)


def terms(tree: Tree, family: str) -> list[Operand]:
    """The operands of a sum (`+`), a product (`*`), or a run of `and` or of `or`. Anything else is its one operand."""
    if isinstance(tree, nodes.Binary) and _CHAINS.get(tree.operator) == family:
        return [*terms(tree.left, family), Operand(tree.operator, tree.right, tree.left.end)]
    return [Operand(family, tree, tree.start)]


def edits_between(old: Tree, new: Tree) -> list[TreeEdit]:
    """The smallest parts in which two expressions differ, from left to right."""
    if tree_key(old) == tree_key(new):
        return []
    was, now = figure_in(old), figure_in(new)
    if was and now:
        alike = measure(was.kind) == measure(now.kind)
        return [TreeEdit((_span(old),), (_span(new),), (was, now) if alike else None)]
    operators = (tree.operator for tree in (old, new) if isinstance(tree, nodes.Binary))
    family = next((_CHAINS[operator] for operator in operators if operator in _CHAINS), None)
    if family and (found := _among(terms(old, family), terms(new, family))):
        return found
    before, after = nodes.branches(old), nodes.branches(new)
    if before and after and not (was or now):
        if node_key(old) == node_key(new):
            left, right = ([Operand("", tree, tree.start) for tree in trees] for trees in (before, after))
            if found := _among(left, right, any_pair=True):
                return found
        elif list(map(tree_key, before)) == list(map(tree_key, after)):
            return [TreeEdit(_around(old, before), _around(new, after))]
    if inside := _found(old, new):
        return [TreeEdit((), _around(new, [inside]))]
    if inside := _found(new, old):
        return [TreeEdit(_around(old, [inside]), ())]
    return [TreeEdit((_span(old),), (_span(new),))]


def _among(old: list[Operand], new: list[Operand], any_pair: bool = False) -> list[TreeEdit]:
    """The edits between two runs of operands. There are none if the runs have nothing in common."""
    pairs = list(aligned(old, new, lambda term: (term.operator, tree_key(term.tree))))
    if not any_pair and not any(a and b for a, b in pairs):
        return []
    found: list[TreeEdit] = []
    for a, b in pairs:
        if a and b and a.operator == b.operator:
            found += edits_between(a.tree, b.tree)
        else:
            was, now = (((term.start, term.tree.end),) if term else () for term in (a, b))
            found.append(TreeEdit(was, now))
    return found


def _span(tree: Tree) -> TextSpan:
    return tree.start, tree.end


def _around(tree: Tree, inner: Sequence[Tree]) -> tuple[TextSpan, ...]:
    """A tree's span without those of some trees inside it."""
    edges = [tree.start, *(edge for part in inner for edge in _span(part)), tree.end]
    return tuple((start, end) for start, end in zip(edges[::2], edges[1::2], strict=True) if start < end)


def _found(sought: Tree, tree: Tree) -> Tree | None:
    """Find a node inside a tree that means the same as another tree."""
    key, head = tree_key(sought), node_key(sought)
    inside = (node for level in nodes.levels(tree) for node in level)
    return next((node for node in inside if node_key(node) == head and tree_key(node) == key), None)
