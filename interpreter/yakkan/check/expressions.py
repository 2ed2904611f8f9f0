"""An expression's tree to its plan."""

from typing import assert_never

from attrs import evolve

from yakkan.check import comprehensions, functions, lookups, names, operators
from yakkan.check.scope import OWN, Book, Circular, Sight
from yakkan.check.types import apply, as_key, listable, wrong_kind
from yakkan.diagnostics import Text
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Node
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Tree
from yakkan.values import kinds
from yakkan.values.columns.lists import NEED_AN_ITEM
from yakkan.values.kinds import MONTH, YES_NO, Kind, ListOf, Number, Range, describe

_SHOWN_AS_VALUES = (plan.HasValue, plan.OwnPlace, plan.Pick)


def plan_of(tree: Tree, sight: Sight, expected: Kind | None) -> Node:
    sight.work.size += 1
    node = _planned(tree, sight, expected)
    node.site = sight.site(tree)
    is_named = isinstance(tree, nodes.Name | nodes.Attribute | nodes.LookUp | nodes.Listing)
    picks = (
        isinstance(tree, nodes.Call)
        and isinstance(node, plan.Nth)
        and isinstance(tree.arguments[-1], nodes.Listing)
    )
    if (
        sight.shows_values
        and (is_named or picks or isinstance(node, _SHOWN_AS_VALUES))
        and not isinstance(node, plan.Const)
    ):
        sight.work.leaves.append(node)
    return node


def _planned(tree: Tree, sight: Sight, expected: Kind | None) -> Node:
    match tree:
        case nodes.Name():
            return names.name(tree, sight, expected)
        case nodes.Literal():
            if tree.kind is kinds.TEXT and (choice := names.choices_in(expected, sight)):
                if tree.value not in choice.names:
                    raise names.unknown_choice(tree.value, choice, sight, tree)
                return names.word(tree.value, choice)
            return plan.Const(tree.kind, tree.value)
        case nodes.Binary():
            return _binary(tree, sight, expected)
        case nodes.Call():
            return functions.call(tree, sight, expected)
        case nodes.Comparison():
            return operators.comparison(tree, sight)
        case nodes.Same():
            return apply(YES_NO, "==", *(side for side, _ in comprehensions.equality(tree, sight)))
        case nodes.Unary(operator="not"):
            return apply(YES_NO, "not", operators.truth(tree.operand, sight))
        case nodes.Unary():
            operand = sight.plan(tree.operand)
            if not isinstance(operand.kind, Number):
                raise wrong_kind(operand, Text("a number", "数値"), sight, tree.operand)
            return apply(operand.kind, "negative", operand)
        case nodes.Attribute():
            return _attribute(tree, sight)
        case nodes.LookUp():
            return lookups.look_up(tree, sight)
        case nodes.Items():
            return _items(tree, sight, expected)
        case nodes.Listing():
            return comprehensions.listed(tree, sight, expected).values(sight, tree)
        case _:
            assert_never(tree)


def _binary(tree: nodes.Binary, sight: Sight, expected: Kind | None) -> Node:
    match tree.operator:
        case "and" | "or":
            terms = tuple(operators.truth(term, sight) for term in operators.terms(tree, tree.operator))
            return plan.Logic(YES_NO, tree.operator == "or", terms)
        case "to" | "until":
            return operators.span(tree, sight)
        case "in" | "not in":
            operators.differ(tree, tree.left, tree.right, sight)
            test = operators.membership(sight.plan(tree.left), tree.left, tree.right, sight)
            return test if tree.operator == "in" else apply(YES_NO, "not", test)
        case "otherwise":
            return _otherwise(tree, sight, expected)
        case _:
            return operators.arithmetic(tree, sight)


def _otherwise(tree: nodes.Binary, sight: Sight, expected: Kind | None) -> Node:
    try:
        value = sight.plan(tree.left, expected)
    except Circular:
        if sight.own_rows is None:
            raise
        # A filled-down rule takes its type from its first row, and is planned again once that is known.
        sight.work.is_provisional = True
        return sight.plan(tree.right, expected)
    fallback = sight.plan(tree.right, expected or value.kind)
    if kinds.common(value.kind, fallback.kind) is None:
        value, fallback = as_key(value, sight, tree.left), as_key(fallback, sight, tree.right)
    if (kind := kinds.common(value.kind, fallback.kind)) is None:
        raise operators.clash("otherwise", value, fallback, sight, tree, (tree.left, tree.right))
    if not can_be_blank(value, sight.book):
        text = sight.text(tree.left)
        hint = Text(
            "To ask whether the case gave a fact, use given(...).",
            "ケースで指定されたかどうかは given(...) で調べます。",
        )
        raise sight.fault(
            tree,
            f"{text} is never blank, so otherwise does nothing",
            f"{text} は空欄にならないため、otherwise は働きません",
            hint,
        )
    return plan.Otherwise(kind, value, fallback)


def can_be_blank(node: Node, book: Book) -> bool:
    match node:
        case plan.Read():
            return book.blankable.get(node.name, True) or (
                node.row is not None and can_be_blank(node.row, book)
            )
        case plan.Call():
            return book.blankable.get(node.name, True)
        case plan.Formula() | plan.Bind() | plan.With() | plan.InCase():
            return can_be_blank(node.body, book)
        case plan.Require() | plan.Adjust():
            return can_be_blank(node.value, book)
        case plan.Otherwise():
            return can_be_blank(node.fallback, book)
        case plan.Cases():
            return any(can_be_blank(value, book) for value in (node.last, *(value for _, value in node.arms)))
        case plan.GridColumn():
            return any(can_be_blank(cell, book) for cell in node.cells)
        case plan.Reduce():
            return node.function in NEED_AN_ITEM
        case _:
            never = (
                plan.Const,
                plan.Apply,
                plan.Logic,
                plan.HasValue,
                plan.Contains,
                plan.Refuse,
                plan.Own,
                plan.Prorate,
            )
            return not isinstance(
                node, (*never, plan.Tiers, plan.Join, plan.Listing, plan.Several, plan.Split, plan.Generate)
            )


def _attribute(tree: nodes.Attribute, sight: Sight) -> Node:
    start, dots = comprehensions.dotted(tree)
    with sight.watching() as touched:
        node, dots = comprehensions.follow(sight.plan(start), dots, sight)
    if not dots:
        return node
    comprehensions.refuse_nesting(tree, sight)
    listing = evolve(nodes.Listing(dots[0].row), start=tree.start, end=tree.end)
    return comprehensions.over(node, not touched[0] & OWN, listing, sight, dots).values(sight, tree)


def _items(tree: nodes.Items, sight: Sight, expected: Kind | None) -> Node:
    wanted = expected.of if isinstance(expected, ListOf) else expected
    parts = [sight.plan(item, wanted) for item in tree.items]
    keeps_ranges = isinstance(wanted, Range) or (
        not isinstance(expected, ListOf)
        and all(
            isinstance(part.kind.of if isinstance(part.kind, ListOf) else part.kind, Range) for part in parts
        )
    )
    kind: Kind = kinds.NOTHING
    joined = []
    for part, item in zip(parts, tree.items, strict=True):
        if not keeps_ranges and part.kind is not MONTH:
            part = listable(part) or part
        own = part.kind.of if isinstance(part.kind, ListOf) else part.kind
        if (joint := kinds.common(kind, own)) is None:
            raise wrong_kind(part, describe(kind), sight, item)
        kind = joint
        joined.append((part, isinstance(part.kind, ListOf)))
    return plan.Join(ListOf(kind), tuple(joined))
