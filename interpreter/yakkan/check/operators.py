"""The planning of arithmetic, comparisons and ranges, which picks the operation for each pair of types."""

from yakkan.check.scope import Scope
from yakkan.check.types import apply, as_key, overlap, unit_hint, wrong_kind
from yakkan.diagnostics import Text, YakkanError
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Node
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Tree
from yakkan.values import kinds, units
from yakkan.values.columns.operations import Operation, operation_named
from yakkan.values.kinds import (
    DATE,
    DAY_OF_YEAR,
    MOMENT,
    MONTH,
    TIME,
    YES_NO,
    Kind,
    ListOf,
    Number,
    Range,
    RowOf,
    describe,
)

_DAYS, _HOURS, _MONTHS = Number(units.DAYS), Number(units.HOURS), Number(units.MONTHS)
_MOVES: dict[tuple[Kind, units.Dimension], Operation] = {
    (DATE, units.HOURS.dimension): "date + days",
    (DATE, units.MONTHS.dimension): "date + months",
    (MONTH, units.MONTHS.dimension): "month + months",
    (MOMENT, units.HOURS.dimension): "moment + hours",
    (MOMENT, units.MONTHS.dimension): "moment + months",
    (TIME, units.HOURS.dimension): "time + hours",
}
_GAPS: dict[Kind, tuple[Kind, Operation]] = {
    DATE: (_DAYS, "days between"),
    MONTH: (_MONTHS, "months between"),
    MOMENT: (_HOURS, "hours between"),
    TIME: (_HOURS, "hours between"),
}
_VERBS = {
    "+": Text("cannot add {} and {}", "{} と {} は足せません"),
    "-": Text("cannot subtract {1} from {0}", "{} から {} は引けません"),
    "*": Text("cannot multiply {} by {}", "{} と {} は掛けられません"),
    "/": Text("cannot divide {} by {}", "{} を {} で割ることはできません"),
    "to": Text("cannot make a range from {} to {}", "{} から {} までの範囲は作れません"),
    "==": Text("cannot compare {} with {}", "{} と {} は比較できません"),
    "in": Text("cannot look for {} in {}", "{} を {} の中から探すことはできません"),
    "otherwise": Text(
        "one side of otherwise is {}, and the other {}", "otherwise の両側が {} と {} で、一致しません"
    ),
}
_PER = Text(
    "Does a rate lack what it is per, such as /kW or /kWh?", "単価に /kW や /kWh を付け忘れていませんか。"
)


def clash(
    verb: str, left: Node, right: Node, scope: Scope, tree: Tree, sides: tuple[Tree, Tree]
) -> YakkanError:
    """The fault for two operands whose types do not go together, with a hint at the likeliest cause."""
    a, b = describe(left.kind), describe(right.kind)
    hint = unit_hint(right, sides[1], left.kind) or unit_hint(left, sides[0], right.kind)
    if {left.kind, right.kind} == {DATE, MOMENT}:
        hint = Text(
            "Use date(...) on the one, or add a time to the other.",
            "date(...) で日付にするか、日付に時刻を足してください。",
        )
    if hint is None and verb in "+-*/":
        hint = _row_hint(left, sides[0], scope) or _row_hint(right, sides[1], scope)
    if hint is None and _lacks_per(left.kind, right.kind):
        text = scope.text(sides[0])
        hint = Text(f"{text} is in {a.en}. {_PER.en}", f"{text} は {a.ja} です。{_PER.ja}")
    if hint is None:
        text = scope.text(sides[1])
        hint = Text(f"{text} is {'in ' * isinstance(right.kind, Number)}{b.en}.", f"{text} は {b.ja} です。")
        if _lacks_per(right.kind, left.kind):
            hint = Text(f"{hint.en} {_PER.en}", hint.ja + _PER.ja)
        elif (
            isinstance(sides[1], nodes.Name)
            and verb not in "*/"
            and (near := _near_name(text, left.kind, scope))
        ):
            hint = Text(
                f"{hint.en} Did you mean {near} ({a.en})?", f"{hint.ja}{near} ({a.ja}) のことですか。"
            )
    return scope.fault(
        tree, "wrong-type", _VERBS[verb].en.format(a.en, b.en), _VERBS[verb].ja.format(a.ja, b.ja), hint
    )


def _row_hint(node: Node, tree: Tree, scope: Scope) -> Text | None:
    if not isinstance(node.kind, RowOf):
        return None
    written = f"{scope.text(tree)}."
    return Text(f"Name a column: {written}COLUMN.", f"{written}列名 のように列を指定してください。")


def _lacks_per(kind: Kind, other: Kind) -> bool:
    """Whether it is money times a quantity where money is wanted, as when a rate is written without its /kW."""
    return other == Number(units.YEN) and isinstance(kind, Number) and "円*" in kind.unit.name


def _near_name(name: str, kind: Kind, scope: Scope) -> str | None:
    """Find a checked rule whose name contains this name and whose type would fit, to suggest in a hint."""
    fitting = [
        other.owner
        for other, definition in scope.symbols.definitions.items()
        if name in other.owner and other == other.whole and kinds.common(definition.kind, kind)
    ]
    return min(fitting, key=len, default=None)


def arithmetic(tree: nodes.Binary, scope: Scope) -> Node:
    """Plan `+`, `-`, `*` or `/`, on numbers or on dates and times."""
    operator, left, right = operation_named(tree.operator), scope.plan(tree.left), scope.plan(tree.right)
    a, b = left.kind, right.kind
    if isinstance(a, Number) and isinstance(b, Number):
        if operator in "*/":
            unit = a.unit.times(b.unit) if operator == "*" else a.unit.over(b.unit)
            return apply(Number(unit), operator, left, right)
        if a.measures(b.unit):
            return apply(a, operator, left, right)
    elif operator in "+-":
        if isinstance(b, Number) and (move := _MOVES.get((a, b.unit.dimension))):
            return apply(a, move, left, right if operator == "+" else apply(b, "negative", right))
        if operator == "+" and isinstance(a, Number) and (move := _MOVES.get((b, a.unit.dimension))):
            return apply(b, move, right, left)
        if operator == "+" and (a, b) == (DATE, TIME):
            return apply(MOMENT, "date + time", left, right)
        if operator == "-" and a == b and a in _GAPS:
            return apply(*_GAPS[a], left, right)
    raise clash(operator, left, right, scope, tree, (tree.left, tree.right))


def span(tree: nodes.Binary, scope: Scope) -> Node:
    """Plan a range, `A to B` or `A until B`."""
    low, high = scope.plan(tree.left), scope.plan(tree.right)
    kind = kinds.common(low.kind, high.kind)
    if kind is None or not kinds.is_ordered(kind):
        raise clash("to", low, high, scope, tree, (tree.left, tree.right))
    by_days = tree.operator == "until" and kind in (DATE, MONTH, DAY_OF_YEAR)
    return apply(
        Range(kind), "until the day before" if by_days else operation_named(tree.operator), low, high
    )


def narrowed(node: Node, kind: Kind) -> Node:
    """Convert a moment or a date to a coarser type, such as its month. Anything else is left alone."""
    if node.kind is MOMENT and kind is TIME:
        return apply(TIME, "time", node)
    if node.kind is MOMENT and kind in (DATE, MONTH, DAY_OF_YEAR):
        node = apply(DATE, "date", node)
    if node.kind is DATE and kind in (MONTH, DAY_OF_YEAR):
        return apply(kind, "month" if kind is MONTH else "day of year", node)
    return node


def comparable(
    operator: str, left: Node, right: Node, scope: Scope, tree: Tree, sides: tuple[Tree, Tree]
) -> tuple[Node, Node]:
    """Convert two values to types that can be compared, or refuse them."""
    if left.kind != right.kind and RowOf in (type(left.kind), type(right.kind)):
        left, right = as_key(left, scope, sides[0]), as_key(right, scope, sides[1])
    if {left.kind, right.kind} == {DATE, DAY_OF_YEAR}:
        left, right = narrowed(left, DAY_OF_YEAR), narrowed(right, DAY_OF_YEAR)
    fits = overlap(left.kind, right.kind) and not isinstance(left.kind, ListOf)
    if not fits or not (operator in ("==", "!=") or kinds.is_ordered(left.kind)):
        raise clash("==", left, right, scope, tree, sides)
    return left, right


def refuse_self_comparison(tree: Tree, left: Tree, right: Tree, scope: Scope) -> None:
    """Refuse a comparison of a name with itself."""
    if left == right and isinstance(left, nodes.Name) and not scope.is_in_module:
        name = left.name
        hint = Text(
            f"For the own row's, write same {name} or this.{name}.",
            f"自分の行の値は same {name} または this.{name} と書きます。",
        )
        raise scope.fault(
            tree,
            "self-comparison",
            f"{name} is compared with itself",
            f"{name} を自分自身と比較しています",
            hint if scope.item else None,
        )


def comparison(tree: nodes.Comparison, scope: Scope) -> Node:
    """Plan a comparison or a chain of them. An operand in the middle of a chain is evaluated once."""
    trees = tree.operands
    operands = [scope.plan(trees[0])]
    for operand in trees[1:]:
        operands.append(scope.plan(operand, operands[-1].kind))
    held = [(f"{plan.Temporary.OPERAND}{n}", operands[n]) for n in range(1, len(operands) - 1)]
    operands[1:-1] = [plan.Param(node.kind, name) for name, node in held]
    tests = []
    for n, operator in enumerate(tree.operators):
        refuse_self_comparison(tree, trees[n], trees[n + 1], scope)
        pair = comparable(operator, operands[n], operands[n + 1], scope, tree, (trees[n], trees[n + 1]))
        tests.append(apply(YES_NO, operation_named(operator), *pair))
        if kinds.is_ordered(pair[0].kind) and not isinstance(pair[0].kind, Number):
            scope.findings.time_comparisons.append(scope.site(tree))
    return plan.Bind(YES_NO, tuple(held), plan.Logic(YES_NO, False, tuple(tests))) if held else tests[0]


def membership(value: Node, value_tree: Tree, tree: Tree, scope: Scope, expected: Kind | None = None) -> Node:
    """Plan `VALUE in TREE`. Each item of a list that is written out is tested by itself."""
    expected = expected or value.kind
    if not isinstance(tree, nodes.ListLiteral):
        return holds(scope.plan(tree, expected), value, scope, tree, value_tree)
    parts = [scope.plan(item, expected) for item in tree.items]
    sought = plan.Param(value.kind, plan.Temporary.MEMBER)
    tests = [
        holds(part, sought, scope, item, value_tree) for part, item in zip(parts, tree.items, strict=True)
    ]
    words = [part.value for part in parts if isinstance(part, plan.Const) and kinds.is_word(part.kind)]
    if parts and kinds.is_word(value.kind) and len(words) == len(parts):
        return apply(YES_NO, "among", value, plan.Const(kinds.NOTHING, frozenset(words)))
    return plan.Bind(YES_NO, ((sought.name, value),), plan.Logic(YES_NO, True, tuple(tests)))


def holds(holder: Node, value: Node, scope: Scope, tree: Tree, value_tree: Tree) -> Node:
    """Plan the test that a list or a range contains a value, or that a single value equals it."""
    kind, sides = holder.kind, (value_tree, tree)
    if isinstance(kind, ListOf) and isinstance(kind.of, Range) and not isinstance(value.kind, Range):
        sought = plan.Param(value.kind, plan.Temporary.SOUGHT)
        test = holds(plan.ListedItem(kind.of), sought, scope, tree, value_tree)
        tests = plan.Select(ListOf(YES_NO), holder, False, (), test)
        return plan.Bind(YES_NO, ((sought.name, value),), plan.Reduce(YES_NO, "any", tests))
    if not isinstance(kind, ListOf | Range) or kind == value.kind:
        return apply(YES_NO, "==", *comparable("==", narrowed(value, kind), holder, scope, tree, sides))
    if isinstance(kind.of, RowOf) and kind.of != value.kind:
        keys = as_key(plan.ListedItem(kind.of), scope, tree)
        kind = ListOf(keys.kind)
        holder = plan.Select(kind, holder, False, (), keys)
    value = narrowed(value if kind.of == value.kind else as_key(value, scope, value_tree), kind.of)
    if not overlap(value.kind, kind.of):
        raise clash("in", value, holder, scope, tree, sides)
    if isinstance(kind, ListOf):
        return plan.Contains(YES_NO, value, holder)
    wrapping: dict[Kind, Operation] = {DAY_OF_YEAR: "within the year", TIME: "within the day"}
    return apply(YES_NO, wrapping.get(kind.of, "within"), value, holder)


def truth(tree: Tree, scope: Scope) -> Node:
    """Plan an expression that must be yes or no."""
    node = scope.plan(tree)
    if node.kind is not YES_NO:
        raise wrong_kind(node, describe(YES_NO), scope, tree)
    return node


def terms(tree: Tree, operator: str) -> list[Tree]:
    """The operands of a run of `and`, or of `or`."""
    if isinstance(tree, nodes.Binary) and tree.operator == operator:
        return terms(tree.left, operator) + terms(tree.right, operator)
    return [tree]
