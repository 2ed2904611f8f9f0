"""The builder, which reads an evaluation's records and writes each rule that was reached as a variable with formulas.

Calls are written into their callers. A rule that only passes a value on leaves no variable, and is cited by the term.
"""

from fractions import Fraction
from typing import Any, assert_never

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Text
from yakkan.diagnostics.stack import on_fresh_stack
from yakkan.evaluate.context import Context, Replacement
from yakkan.evaluate.per_row import lists_by_row
from yakkan.evaluate.rowset import Record
from yakkan.explain.workings.algebra import ROUNDINGS, applied, chain, nils_of, piecewise, unbranched
from yakkan.explain.workings.cursor import ITEM, Navigator, RowCursor, inside
from yakkan.explain.workings.terms import (
    FEW_ROWS,
    Aggregate,
    Axis,
    Citation,
    Decision,
    Described,
    Fixed,
    Lookup,
    Nil,
    Picking,
    Term,
    Variable,
    VariableRole,
    Variant,
    grounded,
    is_provision,
    is_written_zero,
    is_zero,
    rows_of,
    shape,
)
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition
from yakkan.values import kinds
from yakkan.values.columns.column import Column, as_array, combine, offsets_of, simplest, take
from yakkan.values.columns.grouping import ordered_set
from yakkan.values.columns.operations import equal
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Kind, ListOf, Number

_ZERO = Fraction(0)
_ARITHMETIC = {"+", "-", "*", "/", "negative", "abs", "min", "max", *ROUNDINGS}
_FIRST = np.zeros(1, np.int64)
_MOST_WRITTEN_OUT = 13
"""A list of figures that is no longer than this, such as a year's demands, is written out in its formula."""


def is_arithmetic(node: plan.Node) -> bool:
    """Say whether a node is an operation on numbers that a formula can show. Any other is given in words."""
    if isinstance(node, plan.Apply):
        return node.operation.removesuffix(" sqrt") in _ARITHMETIC and isinstance(node.kind, Number)
    return isinstance(node, plan.Reduce) and node.function != "count" and isinstance(node.kind, Number)


def citation(definition: Definition, formula: plan.Formula | None = None) -> Citation:
    """Cite a definition, by the label and the clause of the case at hand if that has its own."""
    declared, branch = definition.declared, formula.branch if formula else None
    readings = tuple(name.text for name in (*declared.readings, *(branch.readings if branch else ())))
    label, clause = (branch and branch.label) or declared.label, (branch and branch.clause) or declared.clause
    return Citation(definition.id, label, clause, readings)


class TermBuilder:
    """Makes the variables of one evaluation, each when it is first asked for.

    `pinned` lists the terms whose figures some formula uses without following them, so that they must not change.
    """

    def __init__(self, root: Context) -> None:
        self.navigator, self.single = Navigator(), Axis(root, 1)
        self.inputs: dict[object, Variable] = {}
        self.pinned: list[Term] = []
        self.filled: dict[DefinitionId, tuple[Context, Array]] = {}
        """The empty cells of each given column that hold its default."""
        self._variables: dict[tuple[Context, DefinitionId], Variable] = {}
        self._alike: dict[object, Variable] = {}
        self._axes: dict[object, Axis] = {}

    def axis(self, context: Context, table: str | None = None, column: Column | None = None) -> Axis:
        """Return the axis of a context's cases or, given a `column` of lists, that of the items of all its lists."""
        if column is None:
            return (
                self.single
                if context.size == 1
                else self._axes.setdefault(context, Axis(context, context.size))
            )
        offsets = offsets_of(lists_by_row(column, context.size).counts)
        if context.size == 1 and table:
            outer, _ = context.outermost_for(context.definitions[DefinitionId(table)].mask, 0)
            context = outer if outer.size == 1 else context
        axis = Axis(context, int(offsets[-1]), table, offsets)
        return self._axes.setdefault((context, table, offsets.tobytes()), axis) if table else axis

    def variable(self, context: Context, definition: Definition) -> Variable:
        """Return the variable of a definition, in the outermost context for it. Its value must not be a list."""
        if (found := self._variables.get((context, definition.id))) is None:
            found = self._variables[context, definition.id] = on_fresh_stack(
                self._new_variable, context, definition
            )
        return found

    def _new_variable(self, context: Context, definition: Definition) -> Variable:
        column = context.value(definition)
        axis = self.axis(context, definition.table, column if definition.table else None)
        values = lists_by_row(column, context.size).items if definition.table else column
        cells = _valued(values, axis.size)
        data = take(values.data, simplest(cells)) if len(cells) else None
        variable = Variable(citation(definition), "calculated", definition.kind, axis, cells, data)
        if definition.cycle and axis.size > context.size:
            variable.is_circular = True
            self._variables[context, definition.id] = variable
        if not len(cells):
            return variable
        cases = cells if axis.offsets is None else np.searchsorted(axis.offsets, cells, "right") - 1
        term = self._body(
            context, definition, cases, None if axis.offsets is None else cells - axis.offsets[cases]
        )
        return self._settled(variable, term)

    def _settled(self, variable: Variable, term: Term) -> Variable:
        """Give a variable its formulas. If another already has the same ones, return that one in its place."""
        variable.variants = [Variant(variable.cells[rows], _claimed(each)) for rows, each in unbranched(term)]
        variable.variants.sort(key=lambda variant: int(variant.cells[0]))
        if variable.is_circular:
            return variable
        if variable.axis.offsets is None and 1 < term.size <= FEW_ROWS and len(variable.variants) == 1:
            rows = [rows_of(variable.variants[0].term, np.array([row])) for row in range(term.size)]
            if len(set(map(shape, rows))) == 1:
                # The parts of a split month often have the very same formula, which is then worked once.
                variable.axis, variable.cells, variable.data = self.single, _FIRST, rows[0].data
                variable.variants = [Variant(_FIRST, rows[0])]
        formulas = tuple((cells.tobytes(), shape(each)) for cells, each in variable.variants)
        return self._alike.setdefault((variable.name.id, variable.axis, formulas), variable)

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

    def lookup(self, variable: Variable, cells: Array) -> Term:
        """Return a term for some cells of a variable. If it only passes values on, the term is of those."""
        data = variable.at(cells)
        if variable.role == "rate" and np.all(equal(data, _ZERO)):
            return Fixed(kind=variable.kind, size=len(cells), data=_ZERO)
        if variable.variants and not variable.is_circular and self._may_vanish(variable):
            arms = list(variable.over(cells))
            if all(isinstance(term, Fixed | Lookup) and not is_provision(term) for _, term in arms):
                return piecewise(variable.kind, len(cells), [(rows, _passed_on(term)) for rows, term in arms])
        return Lookup(kind=variable.kind, size=len(cells), data=data, variable=variable, cells=cells)

    def _may_vanish(self, variable: Variable) -> bool:
        """A column that picks among several values stays, since its table shows what each row picked."""
        definition = variable.axis.context.definitions[variable.name.id]
        is_typed_out = isinstance(definition.body, plan.GridColumn)
        return (
            variable.axis.table is None
            or len(variable.variants) == 1
            or is_typed_out
            or definition.role == "fact"
        )

    def _input(
        self, key: object, name: Citation, role: VariableRole, kind: Kind, axis: Axis, values: Column
    ) -> Variable:
        if key not in self.inputs:
            cells = _valued(values, axis.size)
            self.inputs[key] = Variable(name, role, kind, axis, cells, take(values.data, simplest(cells)))
        return self.inputs[key]

    def given(self, context: Context, definition: Definition) -> Variable:
        """Return the variable of a fact or a column that the cases of a context gave."""
        column, wanted = (
            context.supplied(definition.id),
            context.evaluation.program.inputs[definition.id.owner],
        )
        kind = (wanted.columns[definition.id.column] if definition.id.column else wanted).kind
        is_listed = definition.table is not None or isinstance(kind, ListOf)
        axis = self.axis(context, definition.table, column if is_listed else None)
        values = lists_by_row(column, context.size).items if is_listed else column
        if (filler := _filler(context, definition)) and values.fault is not None:
            empty = np.flatnonzero(values.fault < 0)
            others = np.flatnonzero(values.fault >= 0)
            values = combine(axis.size, [(empty, Column(filler.value)), (others, values.take(others))])
            self.filled[definition.id] = context, empty
        kind = kind.of if isinstance(kind, ListOf) and not definition.table else kind
        return self._input((context, definition.id), citation(definition), "given", kind, axis, values)

    def _supplied(self, context: Context, definition: Definition, cases: Array, places: Array | None) -> Term:
        """Return the term of what a case or a `with` gave. `places` are rows of a table, or items of a list."""
        while (source := context.sources.get(definition.id)) is None:
            assert context.parent is not None
            context, cases = context.parent, as_array(take(context.up, cases), len(cases))
        if not isinstance(source, Replacement):
            variable = self.given(context, definition)
            return self.lookup(variable, variable.axis.cells(cases, places))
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
            case plan.Otherwise(value=plan.Supplied()) if _filler(
                cursor.rowset.context, cursor.record.definition
            ):
                return self.term(cursor, node.value)
            case plan.Otherwise():
                has_value = cursor.moved(cursor.rowset, cursor.rows).has_value(node.value)
                sides = (np.flatnonzero(has_value), node.value), (np.flatnonzero(~has_value), node.fallback)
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
                return self._aggregate(cursor.at(node), node)
            case plan.Nth() if isinstance(node.kind, Number):
                return self._item(cursor, node)
            case plan.Several() if cursor.items is not None:
                return self._item(cursor, node)
            case plan.Select() if cursor.items is not None:
                return self.term(self._listed(cursor, node), node.value)
            case plan.Concatenate() if cursor.items is not None:
                return self._concatenated(cursor, node)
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
        variable = self._input(node, name, role, kind, self.single, Column(node.value))
        return self.lookup(variable, np.zeros(cursor.size, np.int64))

    def _read(self, cursor: RowCursor, node: plan.Read) -> Term:
        context, cases, places = cursor.target(node)
        definition = context.definitions[node.id]
        if definition.role in ("key", "rows", "reading") or (definition.table and places is None):
            # A key speaks for itself, unless it is an amount of money.
            is_named = definition.role != "key" or (
                kinds.is_money(definition.kind) and definition.declared.name == node.id.column
            )
            return evolve(self._fixed(cursor, node), label=definition.declared.label if is_named else None)
        if cursor.items is not None:
            return self._body(context, definition, cases, places, cursor.items)
        if isinstance(definition.kind, ListOf):
            return self._described(cursor, node)
        variable = self.variable(context, definition)
        term = self.lookup(variable, variable.axis.cells(cases, places))
        is_sought = node.row is not None and not isinstance(node.row, plan.Own | plan.ListedItem | plan.Param)
        return grounded(term, Picking(cursor, node.row)) if node.row and is_sought else term

    def _parameter(self, cursor: RowCursor, node: plan.Param | plan.ListedItem) -> Term:
        name = node.name if isinstance(node, plan.Param) else ITEM
        binding = cursor.bound.get(name)
        if binding and name == ITEM and isinstance(listing := binding.node, plan.Select):
            if isinstance(node.kind, Number) and not any(
                isinstance(step, plan.PairRows) for step in listing.steps
            ):
                return self.term(_in_source(cursor, binding.cursor), listing.source)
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

    def _aggregate(self, cursor: RowCursor, node: plan.Reduce) -> Term:
        counts, each = cursor.spread(node.items)
        if not each.size:
            return Fixed(kind=node.kind, size=cursor.size, data=_ZERO, grounds=(Nil(cursor, (node.items,)),))
        items, count = self.term(each, node.items), int(counts[0])
        listed = self._listed_rows(each, node.items)
        is_short = count == 1 or (
            listed is None and count <= _MOST_WRITTEN_OUT and node.function in ("sum", "min", "max")
        )
        if is_short and (counts == count).all():
            operands = [rows_of(items, np.arange(place, each.size, count)) for place in range(count)]
            if node.function == "sum" or count == 1:
                return chain(node.kind, "+", [(1, operand) for operand in operands])
            return applied(node.kind, "min" if node.function == "min" else "max", operands)
        if is_zero(items):
            reasons = [nil for _, formula in unbranched(items) for nil in nils_of(formula)]
            first = tuple(
                nil._replace(cursor=nil.cursor.only(np.zeros(cursor.size, np.int64))) for nil in reasons
            )
            return Fixed(kind=node.kind, size=cursor.size, data=_ZERO, grounds=first)
        if not (
            isinstance(items, Lookup)
            and (len(ordered_set(items.cells)) == each.size or (listed and items.variable.axis is listed[0]))
        ):
            items = self._column_of(cursor, items, listed)
        data = cursor.column(node).data
        return Aggregate(
            kind=node.kind,
            size=cursor.size,
            data=data,
            function=node.function,
            items=items,
            counts=counts,
            listing=(cursor, node.items),
        )

    def _listed(self, cursor: RowCursor, node: plan.Select) -> RowCursor:
        """Move from some items of a comprehension's lists to the rows on which their values were evaluated."""
        assert cursor.items is not None
        outer = cursor.moved(cursor.rowset, cursor.rows).at(node)
        lists: Any = outer.column(node).data
        rows = as_array(take(lists.offsets, lists.which) + cursor.items, cursor.size)
        return inside(outer, node).moved(cursor.record.steps[node.value][0], rows)

    def _listed_rows(self, cursor: RowCursor, node: plan.Node) -> tuple[Axis, Array] | None:
        """Return the cells of a table's axis that some items stand for, if the list is one over a table's rows."""
        if not isinstance(node, plan.Select) or (table := kinds.table_of(node.source.kind)) is None:
            return None
        inner = self._listed(cursor, node)
        context, item = inner.rowset.context, inner.rowset.item
        assert item is not None
        outer, cases = context.outermost_for(context.definitions[DefinitionId(table)].mask, inner.cases)
        axis = self.axis(outer, table, outer.read(DefinitionId(table)))
        return axis, axis.cells(
            as_array(cases, inner.size), as_array(take(item.data, inner.rows), inner.size)
        )

    def _column_of(self, cursor: RowCursor, items: Term, listed: tuple[Axis, Array] | None) -> Term:
        """Make a variable for the items of a list whose formula has no name of its own."""
        if listed and len(ordered_set(listed[1])) == items.size:
            axis, cells = listed
        else:
            axis, cells = (
                Axis(self.single.context, items.size, None, np.array([0, items.size])),
                np.arange(items.size),
            )
        order = np.argsort(cells)
        rising = rows_of(items, order)
        name = _passer_of(rising) or citation(cursor.record.definition, cursor.formula)
        variable = self._settled(
            Variable(name, "calculated", items.kind, axis, cells[order], rising.data), rising
        )
        return Lookup(kind=items.kind, size=items.size, data=items.data, variable=variable, cells=cells)

    def _item(self, cursor: RowCursor, node: plan.Nth | plan.Several) -> Term:
        plain = cursor.moved(cursor.rowset, cursor.rows)
        counts, number = plain.spread(node.items)[0], as_array(plain.column(node.number).data, cursor.size)
        if cursor.items is None:
            items = counts - number if node.from_end else number - 1
        else:
            items = cursor.items + (np.maximum(counts - number, 0) if node.from_end else 0)
        return self.term(cursor.moved(cursor.rowset, cursor.rows, items), node.items)

    def _concatenated(self, cursor: RowCursor, node: plan.Concatenate) -> Term:
        assert cursor.items is not None
        plain, items, arms = cursor.moved(cursor.rowset, cursor.rows), cursor.items, []
        for part, is_list in node.parts:
            length = plain.spread(part)[0] if is_list else 1
            if len(rows := np.flatnonzero((items >= 0) & (items < length))):
                inner = cursor.moved(cursor.rowset, cursor.rows[rows], items[rows] if is_list else None)
                arms.append((rows, self.term(inner, part)))
            items = items - length
        return piecewise(arms[0][1].kind, cursor.size, arms)

    def _grid_cells(self, cursor: RowCursor, node: plan.GridColumn) -> Term:
        own, arms = as_array(take(cursor.rowset.own, cursor.rows), cursor.size), []
        for row in node.worked:
            if len(rows := np.flatnonzero(own == row)):
                arms.append((rows, self.term(cursor.only(rows), node.cells[row])))
        if len(rows := np.flatnonzero(~np.isin(own, node.worked))):
            definition, size = cursor.record.definition, len(node.cells)
            if isinstance(node.kind, Number):
                root = self.single.context
                axis = self.axis(root, definition.table, root.read(definition.id.whole))
                blank = np.isin(np.arange(size), node.worked).astype(np.int64)
                values = Column(node.constants, blank if blank.any() else None)
                rates = self._input(node, citation(definition), "rate", definition.kind, axis, values)
                arms.append((rows, grounded(self.lookup(rates, own[rows]), rates.name)))
            else:
                arms.append(
                    (
                        rows,
                        Fixed(kind=node.kind, size=len(rows), data=take(node.constants, simplest(own[rows]))),
                    )
                )
        return piecewise(node.kind, cursor.size, arms)


def _passer_of(term: Term) -> Citation | None:
    """Return the rule that passed on a term's values, if one did on all its rows."""
    names = [
        next((each for each in formula.grounds if isinstance(each, Citation) and each.is_alias), None)
        if isinstance(formula, Fixed | Lookup)
        else None
        for _, formula in unbranched(term)
    ]
    is_one = names[0] and all(name and name.id == names[0].id for name in names)
    return names[0]._replace(is_alias=False) if is_one and names[0] else None


def _filler(context: Context, definition: Definition) -> plan.Const | None:
    """Return the default of a column of figures, if it is one figure and only some of the cells are empty."""
    if definition.role != "fact" or not definition.table or not isinstance(definition.kind, Number):
        return None
    default = next((node for node in plan.walk(definition.body) if isinstance(node, plan.Formula)), None)
    if default is None or default.purpose != "default" or not isinstance(default.body, plan.Const):
        return None
    lists = context.supplied(definition.id).data
    return default.body if lists is not None and lists.items.data is not None else None


def _valued(values: Column, size: int) -> Array:
    return np.arange(size) if values.fault is None else np.flatnonzero(as_array(values.fault, size) == 0)


def _in_source(cursor: RowCursor, listing: RowCursor) -> RowCursor:
    """Move from some items of a comprehension back to those items in the list that it runs over."""
    rowset, rows = cursor.rowset, cursor.rows
    while rowset.parent is not None and rowset.parent.item is not None:
        rowset, rows = rowset.parent, rows if rowset.origin is None else rowset.origin[rows]
    assert rowset.parent is not None and rowset.origin is not None
    groups = rowset.origin[rows]
    return listing.moved(rowset.parent, groups, rows - np.searchsorted(rowset.origin, groups))


def _claimed(term: Term) -> Term:
    """Mark the reasons for a zero as those of this rule, if it is the first rule of money that they make zero."""
    name = next((ground for ground in term.grounds if isinstance(ground, Citation)), None)
    if not (name and kinds.is_money(term.kind) and is_zero(term)):
        return term
    grounds = (
        each._replace(of=name) if isinstance(each, Nil) and not each.of else each for each in term.grounds
    )
    return evolve(term, grounds=tuple(grounds))


def _passed_on(term: Term) -> Term:
    """Return the formula of a rule that only passes a value on, as its user is to hold it."""
    grounds = [each._replace(is_alias=True) if isinstance(each, Citation) else each for each in term.grounds]
    name = next((ground for ground in grounds if isinstance(ground, Citation)), None)
    if isinstance(term, Lookup):
        return evolve(term, grounds=tuple(grounds), alias=name or term.alias)
    assert isinstance(term, Fixed)
    return evolve(term, grounds=tuple(grounds), label=name.label if name else term.label)
