"""The table of built-in functions, and the planning of calls, both of those and of rules with parameters."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from yakkan.check import comprehensions, names
from yakkan.check.operators import narrowed
from yakkan.check.scope import OWN, How, Resolved, Scope
from yakkan.check.types import apply, as_list, as_range, declared_kind, fitted, wrong_kind
from yakkan.diagnostics import Text, did_you_mean
from yakkan.model.ids import DefinitionId, rows_of
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Node
from yakkan.plan.references import Symbol
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Call, Tree
from yakkan.values import kinds, units
from yakkan.values.columns.lists import REDUCTIONS
from yakkan.values.columns.operations import Operation, operation_named
from yakkan.values.kinds import (
    DATE,
    MOMENT,
    MONTH,
    PERIOD,
    PLAIN,
    TIME,
    YES_NO,
    Kind,
    ListOf,
    Number,
    Range,
    RowOf,
    describe,
)

_A_NUMBER = Text("a number", "数値")

_EQUIVALENTS = {
    word: Text(f"Write it as {how}.", f"{how} と書きます。")
    for words, how in {
        "四捨五入": "round(X, STEP)",
        "切り捨て 切捨て int trunc floor": "round_down(X, STEP)",
        "切り上げ 切上げ ceiling": "round_up(X, STEP)",
        "合計": "sum(LIST)",
        "平均 average": "mean(LIST)",
        "vlookup xlookup": "TABLE[KEY].COLUMN",
        "sumif sumifs": "sum(X for ROWS where TEST)",
    }.items()
    for word in words.split()
} | dict.fromkeys(
    ("if", "ifs"), Text("Write the rule with cases, each with a when.", "cases と when で書きます。")
)
"""Hints on what to write in place of a function that Excel has, or that a document names."""


def call(tree: Call, scope: Scope, expected: Kind | None) -> Node:
    """Plan a call of a rule that has parameters, or else of a built-in function."""
    tariff = scope.symbols.tariff
    rule = tariff.rules.get(tree.name)
    if rule and rule.takes and scope.meant(tree) != ("function", ""):
        scope.note(tree, Symbol("value", tree.name))
        _count(tree, scope, (len(rule.takes),), ", ".join(name.text for name, _ in rule.takes))
        wanted = [declared_kind(written, tariff) for _, written in rule.takes]
        arguments = tuple(
            fitted(argument, kind, scope) for argument, kind in zip(tree.arguments, wanted, strict=True)
        )
        read = scope.read(Resolved(DefinitionId(tree.name), None, scope.path), tree)
        scope.findings.size += scope.symbols.size(read.id)
        return plan.CallRule(read.kind, read.id, arguments, read.path)
    if tree.name not in FUNCTIONS:
        hint = did_you_mean(
            tree.name, [*FUNCTIONS, *(name for name, rule in tariff.rules.items() if rule.takes)]
        )
        hint = _EQUIVALENTS.get(tree.name.lower(), hint)
        if tariff.declared(tree.name):
            hint = Text(
                f"{tree.name} takes no values. A look-up is written with [ ].",
                f"{tree.name} は引数を取りません。表の検索は [ ] で書きます。",
            )
        raise scope.fault(
            tree,
            "unknown-function",
            f"unknown function {tree.name}",
            f"{tree.name} という関数はありません",
            hint,
        )
    scope.note(tree, Symbol("function", tree.name))
    usage, counts, planner = FUNCTIONS[tree.name]
    _count(tree, scope, counts, usage)
    return planner(tree, scope, expected)


def _count(tree: Call, scope: Scope, counts: range | tuple[int, ...], usage: str) -> None:
    """Refuse a call that has the wrong number of arguments."""
    if (given := len(tree.arguments)) not in counts:
        raise scope.fault(
            tree,
            "argument-count",
            f"{tree.name} cannot take {given} value{'s' * (given != 1)}",
            f"{tree.name} の引数の数 ({given} 個) が合いません",
            Text(f"Write {tree.name}({usage}).", f"{tree.name}({usage}) のように書きます。"),
        )


def _number(tree: Tree, scope: Scope) -> tuple[Node, Number]:
    """Plan an argument that must be a number, and give its type too."""
    node = scope.plan(tree)
    if not isinstance(node.kind, Number):
        raise wrong_kind(node, _A_NUMBER, scope, tree)
    return node, node.kind


def _reduce(tree: Call, scope: Scope, expected: Kind | None) -> Node:
    """Plan a function that reduces a list to one value, such as `sum` or `any`."""
    function, (argument,) = tree.name, tree.arguments
    with scope.watching() as touched:
        items, item = as_list(scope.plan(argument), scope, argument)
    if (
        isinstance(items, plan.Select)
        and scope.own_rows
        and not touched[0] & OWN
        and scope.symbols.is_settled(scope.findings)
    ):
        hint = Text(
            "Is a same missing? If it is meant, make it a rule without each.",
            "same の書き忘れではありませんか。意図どおりなら、each のない別のルールにしてください。",
        )
        raise scope.fault(
            tree,
            "ignores-own-row",
            f"this {function} ignores the rule's own row",
            f"この {function} は自分の行を参照していません",
            hint,
        )
    assert function in REDUCTIONS
    if function == "count":
        return plan.Reduce(PLAIN, function, items)
    if function in ("any", "all"):
        if item is not YES_NO:
            raise wrong_kind(items, describe(ListOf(YES_NO)), scope, argument)
    elif not (isinstance(item, Number) or (function in ("min", "max") and kinds.is_ordered(item))):
        raise wrong_kind(items, Text("a list of numbers", "数値のリスト"), scope, argument)
    return plan.Reduce(item, function, items)


def _extreme(tree: Call, scope: Scope, expected: Kind | None) -> Node:
    """Plan `min` or `max`, either of one list or of several values."""
    if len(tree.arguments) == 1:
        return _reduce(tree, scope, expected)
    first = scope.plan(tree.arguments[0])
    if not kinds.is_ordered(first.kind):
        raise wrong_kind(first, Text("a number or a time", "数値または日時"), scope, tree.arguments[0])
    rest = (fitted(argument, first.kind, scope) for argument in tree.arguments[1:])
    return apply(first.kind, operation_named(tree.name), first, *rest)


def _select(tree: Call, scope: Scope, expected: Kind | None) -> Node:
    """Plan `first`, `last` or `nth`."""
    *counted, argument = tree.arguments
    from_end = tree.name == "last"
    number = apply(PLAIN, "whole", fitted(counted[0], PLAIN, scope)) if counted else plan.Const(PLAIN, 1)
    if counted and tree.name != "nth":
        items, _ = as_list(scope.plan(argument, expected), scope, argument)
        return plan.Several(items.kind, items, number, from_end)
    if isinstance(argument, nodes.Comprehension):
        listed = comprehensions.listed(argument, scope, expected)
        return listed.picked(plan.Nth(listed.item, listed.items(), number, from_end, site=scope.site(tree)))
    node = as_range(scope.plan(argument, expected))
    if isinstance(node.kind, Range) and not counted:
        return apply(node.kind.of, "last of range" if from_end else "first of range", node)
    items, item = as_list(node, scope, argument)
    return plan.Nth(item, items, number, from_end)


def _own_place(tree: Call, scope: Scope, expected: Kind | None) -> Node:
    """Plan `rank`, `running`, `previous` or `next`, which depend on where the rule's own row stands in a list."""
    function, (argument,) = tree.name, tree.arguments
    if scope.own is None or scope.own_rows is None:
        raise scope.fault(
            tree,
            "needs-each",
            f"{function} needs a rule with each",
            f"{function} は each のあるルールで使います",
        )
    listing = (
        argument
        if isinstance(argument, nodes.Comprehension)
        else nodes.Comprehension(argument, start=argument.start, end=argument.end)
    )
    comprehensions.refuse_nesting(tree, scope)
    row, is_previous = RowOf(scope.own), function == "previous"
    own_rows = listing.source == nodes.Name(scope.own_rows) or (
        listing.source is None and _lists_no_rows(listing, function, scope)
    )
    if own_rows:
        if isinstance(listing.source, nodes.Name):
            scope.note(listing.source, Symbol("value", scope.own_rows))
        # Earlier rows are the same before and after a table's `stop_when`, which may be what is being worked out.
        whole = is_previous and scope.own_rows == scope.own and not listing.order
        source = scope.read(
            Resolved(rows_of(scope.own) if whole else DefinitionId(scope.own_rows), None, ()),
            tree,
            "rows" if is_previous else None,
        )
        how: How = "previous" if is_previous and not listing.order else "any"
        listed = comprehensions.over(source, True, listing, scope, listing.value, how, expected)
        if whole and not listed.steps:
            scope.own_row()
            return listed.picked(plan.RowAbove(row, site=scope.site(tree)))
    else:
        listed = comprehensions.listed(listing, scope, expected)
    if listed.item != row:
        raise wrong_kind(listed.source, describe(ListOf(row)), scope, listing.source or listing.value)
    scope.own_row()
    if function == "rank":
        return plan.OwnPlace(PLAIN, "rank", listed.items())
    if function != "running":
        neighbour: plan.PlaceFunction = "previous" if is_previous else "next"
        return listed.picked(plan.OwnPlace(row, neighbour, listed.items(), site=scope.site(tree)))
    if not isinstance(listed.value.kind, Number):
        raise wrong_kind(listed.value, _A_NUMBER, scope, listing.value)
    return plan.OwnPlace(listed.value.kind, "running", listed.values(scope, tree))


def _lists_no_rows(listing: nodes.Comprehension, function: str, scope: Scope) -> bool:
    """Whether what stands before the `where` is a value of each row, and not a list of rows."""
    assert scope.own is not None
    start, dots = comprehensions.dotted(listing.value)
    if not isinstance(start, nodes.Name):
        return True
    if function in ("previous", "next") and scope.symbols.column(scope.own, start.name):
        return True
    node, _ = comprehensions.follow(names.name(start, scope, None), dots, scope)
    return node.kind != ListOf(RowOf(scope.own))


def _round(tree: Call, scope: Scope, expected: Kind | None) -> Node:
    """Plan a rounding. One of a square root is a single operation, so that its result is exact."""
    argument, step = tree.arguments
    if not (isinstance(argument, Call) and argument.name == "sqrt" and len(argument.arguments) == 1):
        node, kind = _number(argument, scope)
        if isinstance(step, nodes.Literal) and step.spelling == "0":
            usual = f"{tree.name}(X, {f'1 {kind.unit.name}'.strip()})"
            hint = Text(
                f"It is a step, not a count of digits as in Excel. Write it like {usual}.",
                f"Excel と違い、桁数ではなく単位を指定します。{usual} のように書きます。",
            )
            raise scope.fault(
                step, "zero-step", "a rounding's step cannot be 0", "端数処理の単位は 0 にできません", hint
            )
        return apply(kind, operation_named(tree.name), node, fitted(step, kind, scope))
    scope.note(argument, Symbol("function", argument.name))
    square, kind = _number(argument.arguments[0], scope)
    if (unit := kind.unit.root()) is None:
        raise scope.fault(
            argument,
            "no-square-root",
            f"{kind.unit.name} has no square root",
            f"{kind.unit.name} の平方根は単位になりません",
        )
    return apply(
        Number(unit), operation_named(f"{tree.name} sqrt"), square, fitted(step, Number(unit), scope)
    )


def _sqrt(tree: Call, scope: Scope, expected: Kind | None) -> Node:
    """Refuse a square root that is not directly inside a rounding."""
    hint = Text("Write it like round(sqrt(x), 1 kWh).", "round(sqrt(x), 1 kWh) のように書きます。")
    raise scope.fault(
        tree,
        "bare-sqrt",
        "sqrt is exact only directly inside a rounding",
        "sqrt は端数処理の関数の直下でのみ使えます",
        hint,
    )


def _of_numbers(operation: Operation, gives: Kind | None = None) -> "Planner":
    """The planner of a function of numbers that all have one unit. Its value has that unit too, unless it `gives` another type."""

    def planner(tree: Call, scope: Scope, expected: Kind | None) -> Node:
        first, kind = _number(tree.arguments[0], scope)
        return apply(
            gives or kind, operation, first, *(fitted(one, kind, scope) for one in tree.arguments[1:])
        )

    return planner


def _prorate(tree: Call, scope: Scope, expected: Kind | None) -> Node:
    """Plan `prorate` or `allocate`."""
    amount, kind = _number(tree.arguments[0], scope)
    if len(tree.arguments) == 2:
        part, whole = fitted(tree.arguments[1], PLAIN, scope), plan.Const(PLAIN, Fraction(1))
        return plan.Prorate(kind, amount, part, whole, allocates=True)
    part, measure = _number(tree.arguments[1], scope)
    return plan.Prorate(
        kind, amount, part, fitted(tree.arguments[2], measure, scope), allocates=tree.name == "allocate"
    )


def _given(tree: Call, scope: Scope, expected: Kind | None) -> Node:
    """Plan `given`. Of a fact it asks whether the case gave it, and of anything else whether it is not blank."""
    (argument,), tariff = tree.arguments, scope.symbols.tariff
    found: Resolved | Node | None = None
    if isinstance(argument, nodes.Name):
        found = names.find(argument, scope)
    elif isinstance(argument, nodes.Attribute):
        found = names.in_row(scope.plan(argument.row), argument, scope)
    if isinstance(found, plan.Param) and scope.tested:
        row = scope.own_row() if scope.own else None
        return plan.HasValue(YES_NO, plan.Supplied(kinds.NOTHING, scope.tested, row))
    if isinstance(found, Resolved) and (fact := found.id.owner) in tariff.facts:
        whole = rows_of(fact) if fact in scope.symbols.columns else found.id.whole
        name, path = found.id if found.row else whole, scope.use(found._replace(id=whole), argument, "given")
        if found.row is not None:
            # A portfolio's cases may share a table's rows and differ in its cells.
            scope.use(found, argument, "given")
        return plan.HasValue(YES_NO, plan.Supplied(kinds.NOTHING, name, found.row, path))
    return plan.HasValue(
        YES_NO, scope.plan(argument) if found is None else names.resolved(found, scope, argument)
    )


def _of_time(takes: Kind, gives: Kind, operation: Operation | None) -> "Planner":
    """The planner of a function of one date, month or time. A finer value is first narrowed to what it `takes`."""

    def planner(tree: Call, scope: Scope, expected: Kind | None) -> Node:
        node = narrowed(scope.plan(tree.arguments[0]), takes)
        if node.kind is not takes:
            raise wrong_kind(node, describe(MOMENT if takes is TIME else DATE), scope, tree.arguments[0])
        return apply(gives, operation, node) if operation else node

    return planner


def length_of(node: Node) -> Node | None:
    """Plan the length of a range. Anything else has none."""
    measures: dict[Kind, tuple[units.Unit, Operation]] = {
        DATE: (units.DAYS, "days in"),
        MONTH: (units.MONTHS, "months in"),
        MOMENT: (units.HOURS, "hours in"),
        TIME: (units.HOURS, "hours of the day in"),
    }
    if isinstance(node.kind, Range) and node.kind.of in measures:
        unit, operation = measures[node.kind.of]
        return apply(Number(unit), operation, node)
    if isinstance(node.kind, Range) and isinstance(node.kind.of, Number):
        return apply(node.kind.of, "width of", node)
    return None


def _length(tree: Call, scope: Scope, expected: Kind | None) -> Node:
    node = as_range(scope.plan(tree.arguments[0]))
    if length := length_of(node):
        return length
    hint = Text("For a list, use count.", "リストの要素の数は count で求めます。")
    raise wrong_kind(node, Text("a range", "範囲"), scope, tree.arguments[0], hint)


def _half_hours(tree: Call, scope: Scope, expected: Kind | None) -> Node:
    node = as_range(scope.plan(tree.arguments[0]))
    if node.kind is DATE:
        node = apply(PERIOD, "only", node)
    if node.kind == Range(MONTH):
        node = apply(PERIOD, "days of months", node)
    if node.kind == PERIOD:
        node = apply(Range(MOMENT), "moments of days", node)
    if node.kind not in (Range(MOMENT), Range(TIME)):
        raise wrong_kind(node, describe(PERIOD), scope, tree.arguments[0])
    assert isinstance(node.kind, Range)
    return apply(
        ListOf(node.kind.of), "half_hours" if node.kind.of is MOMENT else "half_hours of the day", node
    )


def _split(tree: Call, scope: Scope, expected: Kind | None) -> Node:
    period, dates = tree.arguments
    return plan.Split(ListOf(PERIOD), fitted(period, PERIOD, scope), fitted(dates, ListOf(DATE), scope))


Planner = Callable[[Call, Scope, Kind | None], Node]


class Function(NamedTuple):
    """A built-in function: how its arguments are written, how many it may take, and what plans a call of it."""

    usage: str
    counts: range | tuple[int, ...]
    planner: Planner


FUNCTIONS: dict[str, Function] = {
    **dict.fromkeys(("sum", "count", "mean", "median", "any", "all"), Function("LIST", (1,), _reduce)),
    **dict.fromkeys(("min", "max"), Function("LIST", range(1, 10_000), _extreme)),
    **dict.fromkeys(("first", "last"), Function("LIST", (1, 2), _select)),
    "nth": Function("N, LIST", (2,), _select),
    **dict.fromkeys(("rank", "running", "previous", "next"), Function("LIST", (1,), _own_place)),
    **dict.fromkeys(("round", "round_down", "round_up"), Function("X, STEP", (2,), _round)),
    "sqrt": Function("X", (1,), _sqrt),
    "abs": Function("X", (1,), _of_numbers("abs")),
    "prorate": Function("AMOUNT, PART, WHOLE", (3,), _prorate),
    "allocate": Function("AMOUNT, SHARE", (2, 3), _prorate),
    "given": Function("X", (1,), _given),
    "date": Function("MOMENT", (1,), _of_time(DATE, DATE, None)),
    "time": Function("MOMENT", (1,), _of_time(TIME, TIME, None)),
    "month": Function("DATE", (1,), _of_time(MONTH, MONTH, None)),
    "year": Function("DATE", (1,), _of_time(MONTH, PLAIN, "year")),
    "month_number": Function("DATE", (1,), _of_time(MONTH, PLAIN, "month number")),
    "day_number": Function("DATE", (1,), _of_time(DATE, PLAIN, "day number")),
    "weekday": Function("DATE", (1,), _of_time(DATE, kinds.WEEKDAY, "weekday")),
    "is_holiday": Function("DATE", (1,), _of_time(DATE, YES_NO, "is_holiday")),
    "length": Function("RANGE", (1,), _length),
    "half_hours": Function("RANGE", (1,), _half_hours),
    "split": Function("PERIOD, DATES", (2,), _split),
}
"""The built-in functions, by name. tests/check/test_functions.py names any other place that lacks a new one."""
