"""The builder, which reads an evaluation's records and writes each rule that was reached as a variable with formulas.

Calls are written into their callers. A rule that only passes a value on leaves no variable, and is cited by the term.
"""

from fractions import Fraction
from typing import assert_never

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Text
from yakkan.diagnostics.stack import on_fresh_stack
from yakkan.evaluate.context import Context, Replacement
from yakkan.evaluate.per_row import lists_by_row
from yakkan.evaluate.rowset import Record
from yakkan.explain.workings.algebra import applied, chain, piecewise
from yakkan.explain.workings.cursor import ITEM, Navigator, RowCursor, inside
from yakkan.explain.workings.lists import ListTerms, in_source
from yakkan.explain.workings.terms import (
    Citation,
    Decision,
    Described,
    Fixed,
    Nil,
    Picking,
    Term,
    Variable,
    VariableRole,
    grounded,
    is_written_zero,
    is_zero,
    rows_of,
)
from yakkan.explain.workings.variables import Variables, citation, filler, valued_cells
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition
from yakkan.values import kinds
from yakkan.values.columns.column import Column, as_array, rows_where, simplest, take
from yakkan.values.columns.operations import equal
from yakkan.values.columns.rationals import ROUNDINGS, Array
from yakkan.values.kinds import ListOf, Number

_ZERO = Fraction(0)
_ARITHMETIC = {"+", "-", "*", "/", "negative", "abs", "min", "max", *ROUNDINGS}


def is_arithmetic(node: plan.Node) -> bool:
    """Say whether a node is an operation on numbers that a formula can show. Any other is given in words."""
    if isinstance(node, plan.Apply):
        return node.operation.removesuffix(" sqrt") in _ARITHMETIC and isinstance(node.kind, Number)
    return isinstance(node, plan.Reduce) and node.function != "count" and isinstance(node.kind, Number)


class TermBuilder:
    """Makes the variables of one evaluation, each when it is first asked for.

    `pinned` lists the terms whose figures some formula uses without following them, so that they must not change.
    """

    def __init__(self, root: Context) -> None:
        self.navigator, self.variables = Navigator(), Variables(root)
        self.pinned: list[Term] = []
        self._lists = ListTerms(self.variables, self.term)
        self._made: dict[tuple[Context, DefinitionId], Variable] = {}

    def variable(self, context: Context, definition: Definition) -> Variable:
        """Return the variable of a definition, in the outermost context for it. Its value must not be a list."""
        if (found := self._made.get((context, definition.id))) is None:
            found = self._made[context, definition.id] = on_fresh_stack(
                self._new_variable, context, definition
            )
        return found

    def _new_variable(self, context: Context, definition: Definition) -> Variable:
        column = context.value(definition)
        axis = self.variables.axis(context, definition.table, column if definition.table else None)
        values = lists_by_row(column, context.size).items if definition.table else column
        cells = valued_cells(values, axis.size)
        data = take(values.data, simplest(cells)) if len(cells) else None
        variable = Variable(citation(definition), "calculated", definition.kind, axis, cells, data)
        if definition.cycle and axis.size > context.size:
            variable.is_circular = True
            self._made[context, definition.id] = variable
        if not len(cells):
            return variable
        return self.variables.settled(
            variable, self._body(context, definition, *axis.cases_and_places(cells))
        )

    def _body(
        self,
        context: Context,
        definition: Definition,
        cases: Array,
        places: Array | None,
        items: Array | None = None,
    ) -> Term:
        if context.is_replaced(definition):
            return self._supplied(context, definition, cases, items)
        cursor = self.navigator.enter(context, definition, cases, places)
        assert cursor is not None
        return self.term(cursor.moved(cursor.rowset, cursor.rows, items), definition.body)

    def _supplied(self, context: Context, definition: Definition, cases: Array, places: Array | None) -> Term:
        """Return the term of what a case or a `with` gave. `places` are rows of a table, or items of a list."""
        while (source := context.sources.get(definition.id)) is None:
            assert context.parent is not None
            context, cases = context.parent, as_array(take(context.up, cases), len(cases))
        if not isinstance(source, Replacement):
            variable = self.variables.given(context, definition)
            return self.variables.lookup(variable, variable.axis.cells(cases, places))
        cursor, arms = self.navigator.setting(context, source, cases), []
        is_set = cursor.has_value(source.setting.value)
        if len(rows := np.flatnonzero(is_set)):
            arms.append((rows, self.term(evolve(cursor, items=places).only(rows), source.setting.value)))
        if len(rows := np.flatnonzero(~is_set)):
            assert context.parent is not None
            outer = as_array(take(context.up, cases[rows]), len(rows))
            arms.append(
                (
                    rows,
                    self._supplied(
                        context.parent, definition, outer, None if places is None else places[rows]
                    ),
                )
            )
        return piecewise(arms[0][1].kind, len(cases), arms)

    def term(self, cursor: RowCursor, node: plan.Node) -> Term:
        """Return a node's term on the rows of a cursor, all of which reached the node and have a value there."""
        match node:
            case plan.Const() if cursor.items is None:
                return Fixed(kind=node.kind, size=cursor.size, data=node.value)
            case plan.Param() | plan.ListedItem():
                return self._parameter(cursor, node)
            case plan.Formula():
                return self._formula(evolve(cursor.at(node), formula=node), node)
            case plan.Read():
                return self._read(cursor, node)
            case plan.Supplied() if kinds.rows_in(cursor.record.definition.kind) is None and (
                cursor.items is not None or not isinstance(node.kind, ListOf)
            ):
                cursor = cursor.at(node)
                places = (
                    cursor.items
                    if node.row is None
                    else as_array(take(cursor.rowset.own, cursor.rows), cursor.size)
                )
                return self._supplied(cursor.rowset.context, cursor.record.definition, cursor.cases, places)
            case plan.Conditional():
                return self._conditional(cursor.at(node), node)
            case plan.Otherwise(value=plan.Supplied()) if filler(
                cursor.rowset.context, cursor.record.definition
            ):
                return self.term(cursor, node.value)
            case plan.Otherwise():
                has_value = cursor.moved(cursor.rowset, cursor.rows).has_value(node.value)
                sides = (rows_where(has_value), node.value), (rows_where(~has_value), node.fallback)
                arms = [(rows, self.term(cursor.only(rows), side)) for rows, side in sides if len(rows)]
                return piecewise(arms[0][1].kind, cursor.size, arms)
            case plan.Require() | plan.Adjust():
                return self.term(cursor, node.value)
            case plan.Pick() if isinstance(node.kind, Number) or cursor.items is not None:
                return grounded(
                    self.term(inside(cursor.at(node), node), node.value), Picking(cursor, node.item)
                )
            case plan.Bind() if node.kind is not kinds.YES_NO:
                return self.term(inside(cursor.at(node), node), node.body)
            case plan.With():
                self.navigator.note_with(cursor.at(node), node)
                return self.term(cursor, node.body)
            case plan.CallRule() if isinstance(
                node.kind.of if isinstance(node.kind, ListOf) else node.kind, Number
            ):
                called = cursor.record.targets[node]
                assert isinstance(called, Record)
                term = self.term(self.navigator.call(cursor.at(node), node), called.definition.body)
                # Words about the inside of a call would speak of its parameters, which mean nothing to a reader.
                return self._described(cursor, node) if isinstance(term, Described) else term
            case plan.Apply() if is_arithmetic(node):
                return self._arithmetic(cursor, node)
            case plan.Prorate():
                return self._prorated(cursor, node)
            case plan.TieredSum():
                return self._tiered(cursor, node)
            case plan.Reduce() if is_arithmetic(node):
                return self._lists.aggregate(cursor.at(node), node)
            case plan.Nth() if isinstance(node.kind, Number):
                return self._lists.item(cursor, node)
            case plan.Several() if cursor.items is not None:
                return self._lists.item(cursor, node)
            case plan.Select() if cursor.items is not None:
                return self.term(self._lists.listed(cursor, node), node.value)
            case plan.Concatenate() if cursor.items is not None:
                return self._lists.concatenated(cursor, node)
            case plan.GridColumn():
                return self._grid_cells(cursor.at(node), node)
            case (
                plan.Const() | plan.Supplied() | plan.Bind() | plan.CallRule() | plan.Apply() | plan.Reduce()
            ):
                return self._described(cursor, node)
            case (
                plan.Nth()
                | plan.Several()
                | plan.Select()
                | plan.Concatenate()
                | plan.Split()
                | plan.Generate()
            ):
                return self._described(cursor, node)
            case plan.InCase() | plan.OwnPlace() | plan.Own() | plan.RowAbove() | plan.Find():
                return self._described(cursor, node)
            case plan.HasValue() | plan.Logic() | plan.Contains() | plan.Pick():
                return self._described(cursor, node)
            case plan.Blank() | plan.Missing() | plan.Refuse() | plan.TierPortion():
                raise AssertionError("a blank or a refusal has no value, and a tier is part of its sum")
            case _:
                assert_never(node)

    def _fixed(self, cursor: RowCursor, node: plan.Node) -> Fixed:
        kind = node.kind.of if isinstance(node.kind, ListOf) and cursor.items is not None else node.kind
        return Fixed(kind=kind, size=cursor.size, data=cursor.column(node).data)

    def _described(self, cursor: RowCursor, node: plan.Node) -> Term:
        if cursor.items is not None:
            return self._fixed(cursor, node)
        return Described(
            kind=node.kind, size=cursor.size, data=cursor.column(node).data, cursor=cursor, node=node
        )

    def _formula(self, cursor: RowCursor, node: plan.Formula) -> Term:
        definition, body = cursor.record.definition, node.body
        if node.purpose not in ("value", "default"):
            return self.term(cursor, body)
        name = citation(definition, node)
        if is_written_zero(node):
            return Fixed(
                kind=node.kind, size=cursor.size, data=_ZERO, grounds=(name, Nil(cursor, (node,), node))
            )
        return grounded(self._rate(cursor, body, name) or self.term(cursor, body), name)

    def _rate(self, cursor: RowCursor, node: plan.Node, name: Citation) -> Term | None:
        """Return the term of an expression that only states a figure, such as `137円50銭 / 10 A`, if it is one."""
        if (
            isinstance(node, plan.Apply)
            and node.operation == "/"
            and isinstance(per := node.operands[1], plan.Const)
        ):
            rate = self._rate(cursor, node.operands[0], name)
            return rate and chain(node.kind, "*", [(1, rate), (-1, self.term(cursor, per))])
        if not (isinstance(node, plan.Const) and isinstance(node.kind, Number)):
            return None
        if node.kind == kinds.PLAIN and node.value == 1:
            return None
        definition = cursor.record.definition
        role: VariableRole = "default" if definition.role == "fact" else "rate"
        is_whole = cursor.formula is not None and cursor.formula.body is node
        kind = definition.kind if is_whole and isinstance(definition.kind, Number) else node.kind
        variable = self.variables.input_of(node, name, role, kind, self.variables.single, Column(node.value))
        return self.variables.lookup(variable, np.zeros(cursor.size, np.int64))

    def _read(self, cursor: RowCursor, node: plan.Read) -> Term:
        context, cases, places = cursor.target(node)
        definition = context.definitions[node.id]
        if definition.role in ("key", "rows", "reading") or (definition.table and places is None):
            # A key speaks for itself, unless it is an amount of money, which has workings of its own.
            is_amount = definition.role == "key" and kinds.is_money(definition.kind)
            is_named = definition.role != "key" or (is_amount and definition.declared.name == node.id.column)
            fixed = evolve(self._fixed(cursor, node), label=definition.declared.label if is_named else None)
            return grounded(fixed, Picking(cursor, node)) if is_amount else fixed
        if cursor.items is not None:
            return self._body(context, definition, cases, places, cursor.items)
        if isinstance(definition.kind, ListOf):
            return self._described(cursor, node)
        variable = self.variable(context, definition)
        term = self.variables.lookup(variable, variable.axis.cells(cases, places))
        is_sought = node.row is not None and not isinstance(node.row, plan.Own | plan.ListedItem | plan.Param)
        return grounded(term, Picking(cursor, node.row)) if node.row and is_sought else term

    def _parameter(self, cursor: RowCursor, node: plan.Param | plan.ListedItem) -> Term:
        name = node.name if isinstance(node, plan.Param) else ITEM
        binding = cursor.bound.get(name)
        if binding and name == ITEM and isinstance(listing := binding.node, plan.Select):
            if isinstance(node.kind, Number) and not any(
                isinstance(step, plan.PairRows) for step in listing.steps
            ):
                return self.term(in_source(cursor, binding.cursor), listing.source)
        elif outer := cursor.argument(name):
            return self.term(*outer)
        elif binding and isinstance(node.kind, Number):
            whole = RowCursor.on(binding.cursor.record.steps[binding.node][0])
            self.pinned.append(
                self.term(evolve(whole, bound=binding.cursor.bound).valued(binding.node), binding.node)
            )
        rowset = cursor.rowset
        column = rowset.item if name == ITEM else (rowset.arguments or {}).get(name)
        if column is None or cursor.items is not None:
            return self._fixed(cursor, node)
        return Fixed(kind=node.kind, size=cursor.size, data=column.take(simplest(cursor.rows)).data)

    def _conditional(self, cursor: RowCursor, node: plan.Conditional) -> Term:
        arms, test = [], node.arms[0][0]
        is_written = isinstance(test, plan.Formula) and test.purpose == "when"
        for taken, value in enumerate((*(value for _, value in node.arms), node.last)):
            rows, inner = cursor.reaching(value)
            if not len(rows):
                continue
            term = self.term(inner, value)
            if is_written:
                decision = Decision(cursor.only(rows), node, taken)
                # A zero that is written as a case is there because of the tests that led to it.
                grounds = (
                    Nil(decision.cursor, tuple(decision.tests), each.formula)
                    if isinstance(each, Nil) and each.tests == (value,)
                    else each
                    for each in term.grounds
                )
                term = evolve(term, grounds=(decision, *grounds))
            arms.append((rows, term))
        return piecewise(arms[0][1].kind, cursor.size, arms)

    def _arithmetic(self, cursor: RowCursor, node: plan.Apply) -> Term:
        operands = [self.term(cursor, operand) for operand in node.operands]
        if node.operation == "negative":
            return chain(node.kind, "+", [(-1, operands[0])])
        if node.operation in ("+", "-", "*", "/"):
            parts = [(1, operands[0]), (1 if node.operation in "+*" else -1, operands[1])]
            return chain(node.kind, "+" if node.operation in "+-" else "*", parts)
        return applied(node.kind, node.operation, operands)

    def _prorated(self, cursor: RowCursor, node: plan.Prorate) -> Term:
        amount = self.term(cursor, node.amount)
        if is_zero(amount):
            return amount
        share = self.navigator.share(cursor, node)
        is_known = share.has_value(node.part) & share.has_value(node.whole)
        if is_known.any():
            is_known[is_known] = ~as_array(
                equal(share.only(np.flatnonzero(is_known)).column(node.whole).data, _ZERO), 1
            )
        arms = []
        if len(rows := np.flatnonzero(is_known)):
            part, whole = (self.term(share.only(rows), each) for each in (node.part, node.whole))
            arms.append((rows, chain(node.kind, "*", [(1, rows_of(amount, rows)), (1, part), (-1, whole)])))
        if len(rows := np.flatnonzero(~is_known)):
            # Nothing is shared out of nothing, so these rows need no ratio. They would if their amount changed.
            arms.append((rows, rows_of(amount, rows)))
            self.pinned.append(arms[-1][1])
        return piecewise(node.kind, cursor.size, arms)

    def _tiered(self, cursor: RowCursor, node: plan.TieredSum) -> Term:
        amount, kind, charges = self.term(cursor, node.amount), node.amount.kind, []
        low: Term = Fixed(kind=kind, size=cursor.size, data=_ZERO)
        for number, tier in enumerate(node.tiers, 1):
            high = (
                amount
                if tier is node.tiers[-1]
                else chain(kind, "+", [(1, low), (1, self.term(cursor, tier.size))])
            )
            if (
                all(isinstance(each, Fixed) for each in (low, self.term(cursor, tier.size)))
                and high is not amount
            ):
                high = Fixed(kind=kind, size=cursor.size, data=high.data)
            portion = applied(kind, "portion", (amount, low, high))
            assert isinstance(tier.rate, plan.Formula)
            here = evolve(cursor, formula=None)
            label = Text(f"Rate of tier {number}", f"第{number}段階の単価")
            name = citation(cursor.record.definition)._replace(label=label)
            rate = self._rate(here, tier.rate.body, name) or self.term(cursor, tier.rate)
            charges.append((1, chain(node.kind, "*", [(1, portion), (1, rate)])))
            low = high
        return grounded(chain(node.kind, "+", charges), citation(cursor.record.definition))

    def _grid_cells(self, cursor: RowCursor, node: plan.GridColumn) -> Term:
        own, arms = as_array(take(cursor.rowset.own, cursor.rows), cursor.size), []
        for row in node.worked:
            if len(rows := np.flatnonzero(own == row)):
                arms.append((rows, self.term(cursor.only(rows), node.cells[row])))
        if len(rows := np.flatnonzero(~np.isin(own, node.worked))):
            definition, size = cursor.record.definition, len(node.cells)
            if isinstance(node.kind, Number):
                root = self.variables.single.context
                axis = self.variables.axis(root, definition.table, root.read(definition.id.whole))
                blank = np.isin(np.arange(size), node.worked).astype(np.int64)
                values = Column(node.constants, blank if blank.any() else None)
                rates = self.variables.input_of(
                    node, citation(definition), "rate", definition.kind, axis, values
                )
                arms.append((rows, grounded(self.variables.lookup(rates, own[rows]), rates.name)))
            else:
                arms.append(
                    (
                        rows,
                        Fixed(kind=node.kind, size=len(rows), data=take(node.constants, simplest(own[rows]))),
                    )
                )
        return piecewise(node.kind, cursor.size, arms)
