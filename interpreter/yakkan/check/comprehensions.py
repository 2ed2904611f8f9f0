"""The planning of list comprehensions, `X for ROWS where TEST by KEY`.

A list is planned as steps. Those that do not use the rule's own row run once for all the rule's rows.
"""

from attrs import define, evolve

from yakkan.check import names
from yakkan.check.operators import comparable, refuse_self_comparison, terms, truth
from yakkan.check.scope import ITEM, OWN, Broken, How, Scope
from yakkan.check.types import apply, as_key, as_list, wrong_kind
from yakkan.diagnostics import Text, YakkanError
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import ListStep, Node
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Tree
from yakkan.values import kinds
from yakkan.values.kinds import YES_NO, Choice, Kind, ListOf, RowOf


@define
class ListBuilder:
    """A list comprehension that is being planned.

    Its source is `shared` if it is the same for all the rule's rows. It is `paired` once each of those rows has its own
    copy of the items.
    """

    source: Node
    item: Kind
    shared: bool
    paired: bool
    steps: list[ListStep]
    value: Node
    value_sees_own: bool = False

    def add(self, step: ListStep, touched: int) -> None:
        """Add a step. If it is the first to use the rule's own row, pair the rows with the items before it."""
        if touched & OWN and not self.paired:
            self.steps.append(plan.PairRows())
            self.paired = True
        self.steps.append(step)

    def items(self) -> plan.Select:
        """Plan the list of the items themselves, once they are filtered and sorted."""
        return plan.Select(
            ListOf(self.item), self.source, self.shared, tuple(self.steps), plan.ListedItem(self.item)
        )

    def values(self, scope: Scope, tree: Tree) -> plan.Select:
        """Plan the list of the values that the comprehension gives for its items."""
        if isinstance(self.value.kind, ListOf):
            raise scope.fault(
                tree, "nested-list", "a list cannot hold lists", "リストの中にリストは入れられません"
            )
        pair = (plan.PairRows(),) if self.value_sees_own and not self.paired else ()
        return plan.Select(
            ListOf(self.value.kind), self.source, self.shared, (*self.steps, *pair), self.value
        )

    def picked(self, item: Node) -> Node:
        """Plan the value that the comprehension gives for one item."""
        return (
            item if isinstance(self.value, plan.ListedItem) else plan.Pick(self.value.kind, item, self.value)
        )


def refuse_nesting(tree: Tree, scope: Scope) -> None:
    """Note that the definition makes a list, and record a fault if that is inside another list."""
    scope.findings.makes_lists = True
    if scope.item is not None:
        hint = Text(
            "Make the inner one a rule, with each if it depends on the row.",
            "内側のリストを別のルールにしてください。行ごとに変わるなら each を付けます。",
        )
        en, ja = "a list cannot be made inside another", "リストの中で別のリストは作れません"
        scope.findings.fail(scope.fault(tree, "nested-list", en, ja, hint))


def dotted(tree: Tree) -> tuple[Tree, list[nodes.Attribute]]:
    """Split `a.b.c` into the tree that it starts from and its attributes."""
    dots: list[nodes.Attribute] = []
    while isinstance(tree, nodes.Attribute):
        dots.insert(0, tree)
        tree = tree.row
    return tree, dots


def follow(node: Node, dots: list[nodes.Attribute], scope: Scope) -> tuple[Node, list[nodes.Attribute]]:
    """Plan attributes in turn until the value is a list, and give back those that are left."""
    while dots and not isinstance(node.kind, ListOf):
        node, dots = scope.read(names.in_row(node, dots[0], scope), dots[0]), dots[1:]
    return node, dots


def listed(tree: nodes.Comprehension, scope: Scope, expected: Kind | None = None) -> ListBuilder:
    """Plan a comprehension with its source."""
    refuse_nesting(tree, scope)
    start, dots = dotted(tree.value) if tree.source is None else (tree.source, [])
    with scope.watching() as touched:
        source, dots = follow(scope.plan(start), dots, scope)
    return over(
        source, not touched[0] & OWN, tree, scope, tree.value if tree.source else dots, expected=expected
    )


def over(
    source: Node,
    shared: bool,
    tree: nodes.Comprehension,
    scope: Scope,
    value: Tree | list[nodes.Attribute],
    how: How = "any",
    expected: Kind | None = None,
) -> ListBuilder:
    """Plan a comprehension over a source that is already planned.

    `value` is what it gives for each item: an expression, or the attributes that lead there from the item.
    """
    source, item = as_list(source, scope, tree.source or tree.value)
    if tree.item is None and not isinstance(item, RowOf):
        hint = Text(
            "Name its items, as in d for d in LIST.", "d for d in LIST のように、要素に名前を付けてください。"
        )
        raise wrong_kind(source, Text("a list of rows", "行のリスト"), scope, tree.source or tree.value, hint)
    inner = scope.listing(item, tree.item)
    result = ListBuilder(source, item, shared, not shared, [], plan.ListedItem(item))
    for term in terms(tree.test, "and") if tree.test else ():
        try:
            _add_term(term, result, inner)
        except (YakkanError, Broken) as problem:
            inner.recover(problem, term)
    if tree.order:
        with scope.watching() as touched:
            keys = tuple((_sort_key(key, inner), descending) for key, descending in tree.order)
        result.add(plan.Sort(keys), touched[0])
    inner = inner if how == inner.listed else evolve(inner, listed=how)
    with scope.watching() as touched:
        if isinstance(value, list):
            # The dots are read on the item itself, which is not also a row in sight.
            on_item = inner if inner.path is scope.path else evolve(inner, path=scope.path)
            for dot in value:
                result.value = on_item.read(names.in_row(result.value, dot, on_item), dot)
        else:
            result.value = inner.plan(value, expected)
    result.value_sees_own = bool(touched[0] & OWN)
    return result


def _sort_key(tree: Tree, scope: Scope) -> Node:
    node = scope.plan(tree)
    if isinstance(node.kind, Choice):
        return apply(
            kinds.PLAIN, "place among", node, *(plan.Const(kinds.TEXT, name) for name in node.kind.names)
        )
    if isinstance(node.kind, ListOf):
        raise wrong_kind(node, Text("a single value", "単一の値"), scope, tree)
    return node


def equality(tree: nodes.Same | nodes.Comparison, scope: Scope) -> list[tuple[Node, int]]:
    """Plan the two sides of `same` or `==`. Each comes with the bits that say which rows it uses."""
    sides: tuple[Tree, Tree] = (
        (tree, tree) if isinstance(tree, nodes.Same) else (tree.operands[0], tree.operands[1])
    )
    with scope.watching() as first:
        if isinstance(tree, nodes.Same):
            reference, outside = names.same_sides(tree, scope)
            left: Node = scope.read(reference, tree)
        else:
            refuse_self_comparison(tree, *sides, scope)
            left = scope.plan(sides[0])
    with scope.watching() as second:
        right = (
            names.our_side(tree, outside) if isinstance(tree, nodes.Same) else scope.plan(sides[1], left.kind)
        )
    if left.kind != right.kind:
        with scope.watching() as more:
            left = as_key(left, scope, sides[0])
        first[0] |= more[0]
        with scope.watching() as more:
            right = as_key(right, outside if isinstance(tree, nodes.Same) else scope, sides[1])
        second[0] |= more[0]
    left, right = comparable("==", left, right, scope, tree, sides)
    return [(left, first[0]), (right, second[0])]


def _add_term(term: Tree, result: ListBuilder, scope: Scope) -> None:
    """Add one term of a `where`. An equality between the item and the own row becomes a join, and any other a filter."""
    if isinstance(term, nodes.Same) or (isinstance(term, nodes.Comparison) and term.operators == ("==",)):
        (left, by_left), (right, by_right) = equality(term, scope)
        if not result.paired and {by_left, by_right} == {ITEM, OWN}:
            result.steps.append(
                plan.MatchKeys(left, right) if by_left == ITEM else plan.MatchKeys(right, left)
            )
        else:
            equal = plan.Apply(YES_NO, "==", (left, right), site=scope.site(term))
            result.add(plan.Keep(equal), by_left | by_right)
        return
    with scope.watching() as touched:
        test = truth(term, scope)
    result.add(plan.Keep(test), touched[0])
