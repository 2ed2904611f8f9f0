"""The variables of one evaluation: their axes, those that were given, and which calculated ones are worth keeping."""

from fractions import Fraction

import numpy as np
from attrs import evolve

from yakkan.evaluate.context import Context
from yakkan.evaluate.per_row import lists_by_row
from yakkan.explain.workings.algebra import piecewise, unbranched, zeros_apart
from yakkan.explain.workings.terms import (
    FEW_ROWS,
    TABLE_ROWS,
    Axis,
    Citation,
    Fixed,
    Lookup,
    Nil,
    Term,
    Variable,
    VariableRole,
    Variant,
    is_zero,
    key_of,
    rows_of,
    shape,
)
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition
from yakkan.values import kinds
from yakkan.values.columns.column import Column, as_array, combine, counting, offsets_of, simplest, take
from yakkan.values.columns.operations import equal
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Kind, ListOf, Number

_ZERO = Fraction(0)
_FIRST = np.zeros(1, np.int64)


class Variables:
    """Keeps one axis for each set of rows, and one variable for each input and for each set of formulas."""

    def __init__(self, root: Context) -> None:
        self.single = Axis(root, 1)
        self.inputs: dict[object, Variable] = {}
        self.filled: dict[DefinitionId, tuple[Context, Array]] = {}
        """The empty cells of each given column that hold its default."""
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

    def settled(self, variable: Variable, term: Term) -> Variable:
        """Give a variable its formulas. If another already has the same ones, return that one in its place."""
        arms = list(unbranched(term))
        # A column that only passes another on is left whole, so that it can give way to that one.
        if _is_sparse(variable) and not (len(arms) == 1 and isinstance(arms[0][1], Lookup)):
            arms = [(take(rows, some), part) for rows, each in arms for some, part in zeros_apart(each)]
        variable.variants = [Variant(take(variable.cells, rows), _claimed(each)) for rows, each in arms]
        variable.variants.sort(key=lambda variant: int(variant.cells[0]))
        if variable.is_circular:
            return variable
        if variable.axis.offsets is None and 1 < term.size <= FEW_ROWS and len(variable.variants) == 1:
            rows = [rows_of(variable.variants[0].term, np.array([row])) for row in range(term.size)]
            if len(set(map(shape, rows))) == 1:
                # The parts of a split month often have the very same formula, which is then worked once.
                variable.axis, variable.cells, variable.data = self.single, _FIRST, rows[0].data
                variable.variants = [Variant(_FIRST, rows[0])]
        formulas = tuple((key_of(cells), shape(each)) for cells, each in variable.variants)
        return self._alike.setdefault((variable.name.id, variable.axis, formulas), variable)

    def lookup(self, variable: Variable, cells: Array) -> Term:
        """Return a term for some cells of a variable. If it only passes values on, the term is of those."""
        if variable.role == "rate" and np.all(equal(variable.at(cells), _ZERO)):
            return Fixed(kind=variable.kind, size=len(cells), data=_ZERO)
        is_nil = _is_sparse(variable) and len(cells) and np.isin(cells, variable.zeros).all()
        if variable.variants and (is_nil or self._may_vanish(variable)):
            arms = list(variable.over(cells))
            if all(isinstance(term, Fixed | Lookup) for _, term in arms):
                return piecewise(variable.kind, len(cells), [(rows, _passed_on(term)) for rows, term in arms])
        return Lookup(kind=variable.kind, size=len(cells), variable=variable, cells=cells)

    def _may_vanish(self, variable: Variable) -> bool:
        """A column that picks among several values stays, since its table shows what each row picked."""
        definition = variable.axis.context.definitions[variable.name.id]
        is_typed_out = isinstance(definition.body, plan.GridColumn)
        return variable.may_go and (
            variable.axis.table is None
            or len(variable.variants) == 1
            or is_typed_out
            or definition.role == "fact"
        )

    def input_of(
        self, key: object, name: Citation, role: VariableRole, kind: Kind, axis: Axis, values: Column
    ) -> Variable:
        if key not in self.inputs:
            cells = valued_cells(values, axis.size)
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
        if (default := filler(context, definition)) and values.fault is not None:
            empty = np.flatnonzero(values.fault < 0)
            others = np.flatnonzero(values.fault >= 0)
            values = combine(axis.size, [(empty, Column(default.value)), (others, values.take(others))])
            self.filled[definition.id] = context, empty
        kind = kind.of if isinstance(kind, ListOf) and not definition.table else kind
        return self.input_of((context, definition.id), citation(definition), "given", kind, axis, values)


def _is_sparse(variable: Variable) -> bool:
    """Say whether a variable is for every combination of some keys, such as each item in each department.

    Most of those rows are often empty, and need no formula.
    """
    axis = variable.axis
    if (
        axis.table is None
        or axis.size <= TABLE_ROWS
        or variable.is_circular
        or not isinstance(variable.kind, Number)
    ):
        return False
    rows = axis.context.definitions[DefinitionId(axis.table)]
    return rows.role != "fact" and len(rows.key_ids) > 1


def citation(definition: Definition, formula: plan.Formula | None = None) -> Citation:
    """Cite a definition, by the label and the clause of the case at hand if that has its own."""
    declared, branch = definition.declared, formula.branch if formula else None
    readings = tuple(name.text for name in (*declared.readings, *(branch.readings if branch else ())))
    label, clause = (branch and branch.label) or declared.label, (branch and branch.clause) or declared.clause
    return Citation(definition.id, label, clause, readings)


def filler(context: Context, definition: Definition) -> plan.Const | None:
    """Return the default of a column of figures, if it is one figure and only some of the cells are empty."""
    if definition.role != "fact" or not definition.table or not isinstance(definition.kind, Number):
        return None
    default = next((node for node in plan.walk(definition.body) if isinstance(node, plan.Formula)), None)
    if default is None or default.purpose != "default" or not isinstance(default.body, plan.Const):
        return None
    lists = context.supplied(definition.id).data
    return default.body if lists is not None and lists.items.data is not None else None


def valued_cells(values: Column, size: int) -> Array:
    return counting(size) if values.fault is None else np.flatnonzero(as_array(values.fault, size) == 0)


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
