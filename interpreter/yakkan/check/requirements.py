"""The planning of what a fact or a column requires of its value: its bounds, its `require`, and what is `usual`."""

from copy import copy
from fractions import Fraction
from functools import partial

from attrs import evolve

from yakkan.check.bodies import as_tree, of_kind, wording
from yakkan.check.functions import length_of
from yakkan.check.operators import truth
from yakkan.check.scope import Findings, Resolved, Scope, Symbols
from yakkan.diagnostics import Text, error
from yakkan.model.bounds import BOUNDS
from yakkan.model.declarations import Fact, Requirement
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Node, TemplatePlan
from yakkan.plan.program import Definition
from yakkan.syntax.nodes import Expression
from yakkan.values import kinds
from yakkan.values.columns.operations import OPERATIONS
from yakkan.values.kinds import YES_NO, ListOf, Number, Range, RowOf, describe


def required(definition: Definition, scope: Scope) -> Definition:
    """Wrap the plan of a fact or a column in its requirements, and arrange for what is `usual` to be planned.

    What is usual has no bearing on any value. So it is planned last, with the templates, and may name any rule.
    """
    fact = definition.declared
    assert isinstance(fact, Fact)
    if not (fact.bounds or fact.require or fact.usual):
        return definition
    if not fact.is_table:
        scope = evolve(scope, parameters={fact.name: definition.kind}, tested=definition.id)
    for test, refusal in _tests(fact, definition, wording(fact.because, scope), scope):
        definition.body = plan.Require(definition.kind, definition.body, fact.name, test, refusal)
    if usual := fact.usual:
        scope = evolve(scope, renamed={}, shows_values=False)
        because, attach, planned = wording(usual.because, scope), scope.detached(), definition.usual

        def fill(symbols: Symbols, findings: Findings) -> None:
            apart, kind = attach(symbols, findings), definition.kind
            row = apart.own_row() if apart.own else None
            is_rows = fact.is_table or isinstance(kind, RowOf)
            value = (plan.Read if is_rows else plan.Supplied)(kind, definition.id, row)
            planned.clear()
            with findings.recovering():
                tests = _tests(usual, definition, because, apart)
                planned.extend(plan.Require(kind, value, fact.name, *pair) for pair in tests)

        scope.findings.templates.append(fill)
    return definition


def on_every_row(table: Definition, scope: Scope) -> Definition:
    """Have a table read each cell of its columns that say `every_row`, so that a bad one is refused though no rule reads it."""
    rows, name = table.body, table.id.owner
    for column in (column for column in table.declared.columns if column.every_row):
        found = Resolved(DefinitionId(name, column.name), plan.ListedItem(RowOf(name)), ())
        cell = scope.reading(column.spelled).read(found, as_tree(column.spelled))
        # The cell's own refusal passes through this test, which cannot itself fail.
        passes = plan.Logic(YES_NO, True, (plan.HasValue(YES_NO, cell), plan.Const(YES_NO, True)))
        test = plan.Reduce(YES_NO, "all", plan.Select(ListOf(YES_NO), copy(rows), True, (), passes))
        refusal = plan.Refuse(table.kind, name, None, None, site=cell.site)
        table.body = plan.Require(table.kind, table.body, name, test, refusal)
    return table


def demanded(definition: Definition, scope: Scope) -> Definition:
    """Wrap a plan in the requirements of the modules' inputs that its fact, rule or column stands in for."""
    name, column, _ = definition.id
    for one in scope.symbols.tariff.bound_inputs.get(name, ()):
        for wanted in (one.wanted, *one.wanted.columns):
            is_this = wanted.name == column if wanted is not one.wanted else not column
            is_this &= wanted.spelled is not definition.declared.spelled  # A column that the table gained.
            if is_this and isinstance(wanted, Fact) and (wanted.bounds or wanted.require):
                own, inner = definition.declared.name, scope
                if not wanted.is_table:
                    inner = evolve(scope, parameters={own: definition.kind}, tested=definition.id)
                for test, refusal in _tests(wanted, definition, wording(wanted.because, inner), inner):
                    definition.body = plan.Require(definition.kind, definition.body, own, test, refusal)
    return definition


def _tests(
    wanted: Requirement, definition: Definition, because: TemplatePlan | None, scope: Scope
) -> list[tuple[Node, plan.Refuse]]:
    """Plan the test of the bounds and then that of `require`, each with its refusal. A reason goes with the last."""
    declared, owner, kind = definition.declared, definition.id.owner, definition.kind
    value, tests = plan.Param(kind, declared.name), []
    if wanted.bounds:
        test, bounds = _within(wanted, value, scope)
        reason = None if wanted.require else because
        tests.append((test, plan.Refuse(kind, owner, reason, value, bounds=bounds, site=test.site)))
    if wanted.require:
        test = scope.formula(wanted.require, "require", truth)
        shown = None if declared.columns else value
        tests.append((test, plan.Refuse(kind, owner, because, shown, site=test.site)))
    return tests


def _within(wanted: Requirement, value: plan.Param, scope: Scope) -> tuple[Node, plan.Bounds]:
    """Plan the test that a value lies within its bounds. Those of a list hold for each item, and of a range for its length."""
    written = wanted.bounds
    first, last = (list(written.values())[end] for end in (0, -1))
    item: Node = plan.ListedItem(value.kind.of) if isinstance(value.kind, ListOf) else value
    measured = (length_of(item) if isinstance(item.kind, Range) else None) or item
    if not (kinds.is_ordered(measured.kind) or measured.kind is kinds.NOTHING):
        words = describe(value.kind)
        raise error(
            "bad-bounds",
            f"{value.name} is {words.en}, so it cannot have bounds",
            f"{value.name} は{words.ja}のため、上限や下限は書けません",
            first.snippet.place(),
            Text(
                "Numbers, dates, times, ranges and lists of them can. For anything else, write require.",
                "上限と下限は、数値、日付、時刻、範囲とそのリストに書けます。ほかの条件は require に書きます。",
            ),
        )
    limits = {key: _limit(limit, measured.kind, scope) for key, limit in written.items()}
    compare = partial(plan.Apply, YES_NO)
    tests = tuple(compare(BOUNDS[key].operator, (measured, limit)) for key, limit in limits.items())
    test: Node = tests[0] if len(tests) == 1 else plan.Logic(YES_NO, False, tests)
    fixed = [(key, limit.value) for key, limit in limits.items() if isinstance(limit, plan.Const)]
    if len(fixed) == 2 and not all(
        OPERATIONS[BOUNDS[key].operator](other, own) for (key, own), (_, other) in (fixed, fixed[::-1])
    ):
        raise error(
            "bad-bounds",
            f"no value of {value.name} lies within these bounds",
            f"この上限と下限を満たす {value.name} の値はありません",
            last.snippet.place(),
        )
    if wanted.or_zero:
        if not isinstance(measured.kind, Number) and measured.kind is not kinds.NOTHING:
            raise error(
                "bad-bounds",
                f"{value.name} is not a number, so it cannot have or_zero",
                f"{value.name} は数値ではないため、or_zero は書けません",
                first.snippet.place(),
            )
        is_zero = compare("==", (measured, plan.Const(measured.kind, Fraction(0))))
        test = plan.Logic(YES_NO, True, (test, is_zero))
    if item is not value:
        test = plan.Reduce(YES_NO, "all", plan.Select(ListOf(YES_NO), value, False, (), test))
    test.site = scope.reading(first.snippet).site(first.tree)
    return test, plan.Bounds(tuple(limits.items()), wanted.or_zero)


def _limit(written: Expression, kind: kinds.Kind, scope: Scope) -> Node:
    """Plan one bound. A plain figure is no step of a derivation."""
    formula = scope.formula(written, "bound", of_kind(kind))
    return formula.body if isinstance(formula.body, plan.Const) else formula
