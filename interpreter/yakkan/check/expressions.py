"""The type checker of expressions, which turns each syntax tree into a plan."""

from typing import assert_never

from attrs import evolve

from yakkan.check import comprehensions, functions, lookups, names, operators
from yakkan.check.scope import OWN, Broken, Circular, Scope, Symbols
from yakkan.check.types import apply, as_key, choices_in, listable, wrong_kind
from yakkan.diagnostics import Text, YakkanError
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Node
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Tree
from yakkan.values import kinds
from yakkan.values.columns.lists import NEED_AN_ITEM
from yakkan.values.kinds import MONTH, YES_NO, Kind, ListOf, Number, Range, describe

_NAMES = (nodes.Name, nodes.Attribute, nodes.LookUp, nodes.Comprehension)


def plan_of(tree: Tree, scope: Scope, expected: Kind | None) -> Node:
    """Plan an expression. A fault is left in the scope's findings, and the faulty part gets a type that fits anywhere."""
    findings = scope.findings
    # Going on after a fault comes back to parts that are done, and to plan them again would take exponential time.
    if findings.is_muted and id(tree) in findings.planned:
        return findings.planned[id(tree)]
    findings.size += 1
    try:
        node = _planned(tree, scope, expected)
    except (YakkanError, Broken) as problem:
        node = scope.recover(problem, tree)
    except Circular:
        if not findings.is_muted:
            raise
        node = scope.recover(Broken(), tree)
    findings.planned[id(tree)] = node
    node.site = scope.site(tree)
    if scope.shows_values and _is_shown_as_value(tree, node):
        findings.leaves.append(node)
    return node


def _is_shown_as_value(tree: Tree, node: Node) -> bool:
    """Whether an explanation puts a node's value in place of its text."""
    if isinstance(tree, _NAMES):
        return not isinstance(node, plan.Const)
    if isinstance(node, plan.Nth) and isinstance(tree, nodes.Call):
        return isinstance(tree.arguments[-1], nodes.Comprehension)
    return isinstance(node, (plan.HasValue, plan.OwnPlace, plan.Pick))


def _planned(tree: Tree, scope: Scope, expected: Kind | None) -> Node:
    match tree:
        case nodes.Name():
            return names.name(tree, scope, expected)
        case nodes.Literal():
            if tree.kind is kinds.TEXT and (choice := choices_in(expected, scope.symbols)):
                if tree.value not in choice.names:
                    raise names.unknown_choice(tree.value, choice, scope, tree)
                return names.word(tree.value, choice, scope, tree)
            return plan.Const(tree.kind, tree.value)
        case nodes.Binary():
            return _binary(tree, scope, expected)
        case nodes.Call():
            return functions.call(tree, scope, expected)
        case nodes.Comparison():
            return operators.comparison(tree, scope)
        case nodes.Same():
            return apply(YES_NO, "==", *(side for side, _ in comprehensions.equality(tree, scope)))
        case nodes.Unary(operator="not"):
            return apply(YES_NO, "not", operators.truth(tree.operand, scope))
        case nodes.Unary():
            operand = scope.plan(tree.operand)
            if not isinstance(operand.kind, Number):
                raise wrong_kind(operand, Text("a number", "数値"), scope, tree.operand)
            return apply(operand.kind, "negative", operand)
        case nodes.Attribute():
            return _attribute(tree, scope)
        case nodes.LookUp():
            return lookups.look_up(tree, scope)
        case nodes.ListLiteral():
            return _items(tree, scope, expected)
        case nodes.Comprehension():
            return comprehensions.listed(tree, scope, expected).values(scope, tree)
        case _:
            assert_never(tree)


def _binary(tree: nodes.Binary, scope: Scope, expected: Kind | None) -> Node:
    match tree.operator:
        case "and" | "or":
            terms = tuple(operators.truth(term, scope) for term in operators.terms(tree, tree.operator))
            return plan.Logic(YES_NO, tree.operator == "or", terms)
        case "to" | "until":
            return operators.span(tree, scope)
        case "in" | "not in":
            operators.refuse_self_comparison(tree, tree.left, tree.right, scope)
            test = operators.membership(scope.plan(tree.left), tree.left, tree.right, scope)
            return test if tree.operator == "in" else apply(YES_NO, "not", test)
        case "otherwise":
            return _otherwise(tree, scope, expected)
        case "+" | "-" | "*" | "/":
            return operators.arithmetic(tree, scope)
        case _:
            assert_never(tree.operator)


def _otherwise(tree: nodes.Binary, scope: Scope, expected: Kind | None) -> Node:
    try:
        value = scope.plan(tree.left, expected)
    except Circular:
        if scope.own_rows is None:
            raise
        # A filled-down rule takes its type from its first row, and is planned again once that is known.
        scope.findings.is_provisional = True
        return scope.plan(tree.right, expected)
    fallback = scope.plan(tree.right, expected or value.kind)
    if kinds.common(value.kind, fallback.kind) is None:
        value, fallback = as_key(value, scope, tree.left), as_key(fallback, scope, tree.right)
    if (kind := kinds.common(value.kind, fallback.kind)) is None:
        raise operators.clash("otherwise", value, fallback, scope, tree, (tree.left, tree.right))
    if not (scope.is_in_module or can_be_blank(value, scope.symbols)):
        text = scope.text(tree.left)
        hint = Text(
            "To ask whether the case gave a fact, use given(...).",
            "ケースで指定されたかどうかは given(...) で調べます。",
        )
        raise scope.fault(
            tree,
            "idle-otherwise",
            f"{text} is never blank, so otherwise does nothing",
            f"{text} は空欄にならないため、otherwise は働きません",
            hint,
        )
    return plan.Otherwise(kind, value, fallback)


def can_be_blank(node: Node, symbols: Symbols) -> bool:
    """Whether a node's value can be blank. An operation on a blank is an error, so its result never is."""
    match node:
        case plan.Read():
            return symbols.is_blankable(node.id) or (node.row is not None and can_be_blank(node.row, symbols))
        case plan.CallRule():
            return symbols.is_blankable(node.id)
        case plan.Formula() | plan.Bind() | plan.With() | plan.InCase():
            return can_be_blank(node.body, symbols)
        case plan.Require() | plan.Adjust():
            return can_be_blank(node.value, symbols)
        case plan.Otherwise():
            return can_be_blank(node.fallback, symbols)
        case plan.Conditional():
            return any(
                can_be_blank(value, symbols) for value in (node.last, *(value for _, value in node.arms))
            )
        case plan.GridColumn():
            return any(can_be_blank(cell, symbols) for cell in node.cells)
        case plan.Reduce():
            return node.function in NEED_AN_ITEM
        case plan.Blank() | plan.Missing() | plan.Supplied() | plan.Param() | plan.ListedItem():
            return True
        case plan.Find() | plan.Nth() | plan.Pick() | plan.OwnPlace() | plan.RowAbove() | plan.TierPortion():
            return True
        case plan.Const() | plan.Own() | plan.Apply() | plan.Prorate() | plan.TieredSum() | plan.Refuse():
            return False
        case plan.Logic() | plan.HasValue() | plan.Contains():
            return False
        case plan.Concatenate() | plan.Select() | plan.Several() | plan.Split() | plan.Generate():
            return False
        case _:
            assert_never(node)


def _attribute(tree: nodes.Attribute, scope: Scope) -> Node:
    start, dots = comprehensions.dotted(tree)
    with scope.watching() as touched:
        node, dots = comprehensions.follow(scope.plan(start), dots, scope)
    if not dots:
        return node
    comprehensions.refuse_nesting(tree, scope)
    listing = evolve(nodes.Comprehension(dots[0].row), start=tree.start, end=tree.end)
    return comprehensions.over(node, not touched[0] & OWN, listing, scope, dots).values(scope, tree)


def _items(tree: nodes.ListLiteral, scope: Scope, expected: Kind | None) -> Node:
    wanted = expected.of if isinstance(expected, ListOf) else expected
    parts = [scope.plan(item, wanted) for item in tree.items]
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
            raise wrong_kind(part, describe(kind), scope, item)
        kind = joint
        joined.append((part, isinstance(part.kind, ListOf)))
    return plan.Concatenate(ListOf(kind), tuple(joined))
