"""Terms: the arithmetic of a rule with its branches already taken, as a formula over facts, rates and other rules.

A term stands for several rows at once, as a column of a spreadsheet does, and holds its value on each. One value is a
term of one row. Whatever a test, a date or a look-up decided is fixed in a term, so a term stays right for other
figures only as long as the same provisions apply.
"""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import cached_property
from hashlib import sha256
from typing import Any, Literal, NamedTuple, TypeAlias, assert_never

import numpy as np
from attrs import Factory, define, evolve, frozen

from yakkan.diagnostics import Text
from yakkan.evaluate.context import Context
from yakkan.evaluate.showing import row_name, value_at
from yakkan.explain.records import enclosing_rows
from yakkan.explain.workings.cursor import RowCursor
from yakkan.model.clause import Clause
from yakkan.model.declarations import Rule
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.values.columns.column import (
    LONG_ROWS,
    Column,
    as_array,
    as_view,
    combine,
    is_every,
    offsets_of,
    runs,
    simplest,
    take,
)
from yakkan.values.columns.grouping import is_rising, ordered_set, positions, without
from yakkan.values.columns.lists import Reduction
from yakkan.values.columns.operations import OPERATIONS, Operation, equal
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import YES_NO, Choice, Kind, ListOf, Number, is_money
from yakkan.values.shown import Value

FEW_ROWS = 4
"""Up to this many rows are each written out with their figures."""
TABLE_ROWS = 60
"""Up to this many rows are printed as a table. More are only on a sheet of the workbook."""


class Citation(NamedTuple):
    """A rule that a term came through. One that `is_alias` only passed a value on."""

    id: DefinitionId
    label: Text
    clause: Clause | None
    readings: tuple[str, ...] = ()
    is_alias: bool = False


class Decision(NamedTuple):
    """The choice of one of a rule's cases, by its position, on the rows of a cursor."""

    cursor: RowCursor
    node: plan.Conditional
    taken: int

    @property
    def tests(self) -> list[plan.Node]:
        """The tests that decided it: that of the case taken, or all of them if it is the last case."""
        return [test for test, _ in self.node.arms[self.taken : self.taken + 1] or self.node.arms]

    @property
    def held(self) -> bool:
        """Whether a test held, so that the case was not taken for want of any other."""
        return self.taken < len(self.node.arms)

    @property
    def applied(self) -> bool | None:
        """Whether the rule's `applies` held. It is None if the rule has none.

        One case with a test and then a zero is the long way to write `applies`.
        """
        if len(self.node.arms) == 1 and is_written_zero(self.node.last):
            return self.held
        values = (*(value for _, value in self.node.arms), self.node.last)
        absent = [
            isinstance(one, plan.Formula) and bool(one.branch and one.branch.is_absence) for one in values
        ]
        return not absent[self.taken] if any(absent) else None


class Picking(NamedTuple):
    """The finding of the row or the item that a term is the value of, by a look-up or by its place in a list."""

    cursor: RowCursor
    node: plan.Node


class Nil(NamedTuple):
    """Why a term is zero: the tests that chose a zero, or else the node of an empty list or of a default.

    `formula` is the zero as it was written, and `of` the first rule of money that was zero for this reason.
    """

    cursor: RowCursor
    tests: tuple[plan.Node, ...]
    formula: plan.Formula | None = None
    of: Citation | None = None


Ground: TypeAlias = Citation | Decision | Picking | Nil
"""What a term rests on that its formula does not show."""


@frozen(eq=False, kw_only=True, repr=False)
class _BaseTerm:
    """What every term has. `data` is its value on each of its `size` rows.

    A term that is made of others, or that looks up a variable, need not be given its data. It holds what it works out
    only if that is short.
    """

    kind: Kind
    size: int
    _data: Any = None
    grounds: tuple[Ground, ...] = ()

    def __attrs_post_init__(self) -> None:
        if self._data is None and self.size <= LONG_ROWS:
            object.__setattr__(self, "_data", self._worked_out())

    @property
    def data(self) -> Any:
        return self._worked_out() if self._data is None else self._data

    def _worked_out(self) -> Any:
        return None

    def value(self, row: int = 0) -> Value:
        return Value(take(self.data, row), self.kind)

    def everywhere(self, data: Any) -> bool:
        """Say whether it has the given value on all its rows."""
        return bool(np.all(equal(self.data, data)))


@frozen(eq=False, kw_only=True, repr=False)
class Fixed(_BaseTerm):
    """A figure that is written in a formula, or that no figure can change, such as a row's key."""

    label: Text | None = None


@frozen(eq=False, kw_only=True, repr=False)
class Lookup(_BaseTerm):
    """The value of a variable: for each row, one of its `cells`. `alias` is the outermost rule that passed it on."""

    variable: "Variable"
    cells: Array
    alias: Citation | None = None

    def _worked_out(self) -> Any:
        return self.variable.at(self.cells)


@frozen(eq=False, kw_only=True, repr=False)
class Chain(_BaseTerm):
    """A sum or a product. An operand whose sign is -1 is subtracted, or divided by."""

    operator: Literal["+", "*"]
    operands: tuple["Term", ...]
    signs: tuple[int, ...]

    def _worked_out(self) -> Any:
        is_sum = self.operator == "+"
        data: Any = Fraction(0 if is_sum else 1)
        for sign, operand in zip(self.signs, self.operands, strict=True):
            data = OPERATIONS[self.operator if sign > 0 else "-" if is_sum else "/"](data, operand.data)
        return data


@frozen(eq=False, kw_only=True, repr=False)
class Applied(_BaseTerm):
    """Any other operation on numbers, such as a rounding or a comparison."""

    operation: Operation
    operands: tuple["Term", ...]

    def _worked_out(self) -> Any:
        return OPERATIONS[self.operation](*(operand.data for operand in self.operands))


@frozen(eq=False, kw_only=True, repr=False)
class Aggregate(_BaseTerm):
    """The sum, or the like, of a list on each row. `items` has the lists end to end, and `counts` their lengths.

    `listing` is the expression that made the lists, with a cursor on it.
    """

    function: Reduction
    items: "Term"
    counts: Array
    listing: tuple[RowCursor, plan.Node]


@frozen(eq=False, kw_only=True, repr=False)
class Described(_BaseTerm):
    """A value that is not arithmetic, such as a count, a rank or a date. Its expression is given in words."""

    cursor: RowCursor
    node: plan.Node

    def is_place(self, function: plan.PlaceFunction) -> bool:
        return isinstance(self.node, plan.OwnPlace) and self.node.function == function


@frozen(eq=False, kw_only=True, repr=False)
class Piecewise(_BaseTerm):
    """A term whose rows took different branches. Each arm is some of the row numbers, rising, and their term."""

    arms: tuple[tuple[Array, "Term"], ...]

    def _worked_out(self) -> Any:
        return combine(self.size, [(rows, Column(arm.data)) for rows, arm in self.arms]).data


Term: TypeAlias = Fixed | Lookup | Chain | Applied | Aggregate | Described | Piecewise


@define(eq=False, slots=False, repr=False)
class Axis:
    """The rows that several variables share: the rows of a table, the cases of a `with`, or just one.

    Its cells are numbered from 0. `offsets` gives the first cell of each case, where the rows are a table's.
    """

    context: Context
    size: int
    table: str | None = None
    offsets: Array | None = None

    def cells(self, cases: Array, places: Array | None) -> Array:
        if self.offsets is None or places is None:
            return cases if self.size > 1 else np.zeros(len(cases), np.int64)
        return places if len(self.offsets) == 2 else np.asarray(self.offsets[cases] + places)

    def cases_and_places(self, cells: Array) -> tuple[Array, Array | None]:
        if self.offsets is None:
            return cells, None
        if len(self.offsets) == 2:
            return as_view(0, len(cells)), cells
        cases = np.searchsorted(self.offsets, cells, "right") - 1
        return cases, cells - self.offsets[cases]

    def case_of(self, cell: int) -> int:
        return cell if self.offsets is None else int(np.searchsorted(self.offsets, cell, "right")) - 1

    def names(self, cell: int) -> tuple[Value, ...]:
        """Return what a person would know a cell's row by."""
        case = self.case_of(cell)
        within = enclosing_rows(self.context, case) if self.context.size > 1 else ()
        if self.offsets is None:
            return within
        place = cell - int(self.offsets[case])
        keys = row_name(self.context, self.table, case, place) if self.table else ()
        return (*within, *(self._flags_by_label(keys) if len(keys) > 1 else keys))

    def _flags_by_label(self, keys: tuple[Value, ...]) -> Iterator[Value]:
        """Among other keys, a bare "yes" or "no" says nothing. Such a key goes by its label, and only where it holds."""
        assert self.table is not None
        definitions = self.context.definitions
        for id, key in zip(definitions[DefinitionId(self.table)].key_ids, keys, strict=True):
            if key.kind is not YES_NO or definitions[id].declared.name != id.column:
                yield key
            elif key.held:
                yield Value(id.column, Choice(((id.column, definitions[id].declared.label),)))


class Variant(NamedTuple):
    """Some cells of a variable, rising, and the one formula that they share."""

    cells: Array
    term: Term


VariableRole: TypeAlias = Literal["given", "default", "rate", "calculated"]


@define(eq=False, slots=False, repr=False)
class Variable:
    """A named column of figures: a given fact, a default, a rate, or a rule with its formulas.

    It has values for `cells` of its axis, which rise. Only one that is `calculated` has `variants`.
    """

    name: Citation
    role: VariableRole
    kind: Kind
    axis: Axis
    cells: Array
    data: Any
    variants: list[Variant] = Factory(list)
    is_circular: bool = False
    """Whether it is filled down, so that its formula may use its own earlier cells."""

    def at(self, cells: Array) -> Any:
        """Return the data of some cells."""
        is_whole = len(self.cells) == self.axis.size
        return take(self.data, simplest(cells if is_whole else np.searchsorted(self.cells, cells)))

    def value(self, cell: int) -> Value:
        held = self.at(np.array([cell]))
        return value_at(Column(held), 0, self.kind, self.axis.context, self.axis.case_of(cell))

    def over(self, cells: Array) -> Iterator[tuple[Array, Term]]:
        """Yield each formula that some cells have, after the positions of those cells among the given ones."""
        for variant in self.variants:
            rows, at = positions(variant.cells, cells)
            if len(rows):
                yield rows, rows_of(variant.term, at)

    @cached_property
    def may_go(self) -> bool:
        """Whether its formulas may stand in its users' in place of it.

        Those of a column that is filled down cannot. A provision that might not have applied must be seen to,
        and so must a rule that asks to have others shown beside it.
        """
        declared = self.axis.context.definitions[self.name.id].declared
        if self.is_circular or (isinstance(declared, Rule) and declared.beside):
            return False
        return not any(_is_let_through(term) for _, term in self.variants)

    @cached_property
    def zeros(self) -> Array:
        """The cells whose formula is a zero that no figure can change."""
        found = [self.cells[:0]]
        for cells, term in self.variants if isinstance(self.kind, Number) and not self.is_circular else ():
            if isinstance(term, Lookup):
                found.append(cells[np.isin(term.cells, term.variable.zeros)])
            elif is_zero(term):
                found.append(cells)
        return np.concatenate(found)

    @cached_property
    def is_fixed(self) -> bool:
        if self.role != "calculated" or self.is_circular:
            return False
        return all(is_fixed(variant.term) for variant in self.variants)


def add_needed(
    needed: dict[Variable, Array],
    start: tuple[Variable, Array],
    reads: Callable[[Variable, Array], Iterable[tuple[Variable, Array]]],
) -> None:
    """Add some cells of a variable to those `needed`, and then all the cells that each new one `reads`."""
    waiting = [start]
    while waiting:
        variable, cells = waiting.pop()
        if variable.is_circular:
            cells = variable.cells[variable.cells <= cells.max()]
        known = needed.get(variable, cells[:0])
        if len(new := without(cells, known)):
            needed[variable] = ordered_set(known, new)
            waiting += reads(variable, new)


def operands_of(term: Term) -> tuple[Term, ...]:
    match term:
        case Fixed() | Lookup() | Described():
            return ()
        case Chain() | Applied():
            return term.operands
        case Aggregate():
            return (term.items,)
        case Piecewise():
            return tuple(arm for _, arm in term.arms)
        case _:
            assert_never(term)


def subterms(term: Term) -> Iterator[Term]:
    """Yield a term and all those under it, in the order in which they are written."""
    yield term
    for operand in operands_of(term):
        yield from subterms(operand)


def grounds_of(term: Term) -> Iterator[Ground]:
    """Yield the grounds of a term and of all those under it."""
    return (ground for part in subterms(term) for ground in part.grounds)


def is_fixed(term: Term) -> bool:
    """Say whether no given fact or rate can change a term while the same provisions apply."""
    if isinstance(term, Lookup):
        return term.variable.is_fixed
    if isinstance(term, Described):
        of_figures = isinstance(term.node, plan.Apply) and isinstance(term.node.operands[0].kind, Number)
        return not (of_figures or term.is_place("running") or isinstance(term.node, plan.InCase))
    return all(map(is_fixed, operands_of(term)))


def is_zero(term: Term) -> bool:
    """Say whether a term is a zero that no figure can change."""
    return is_fixed(term) and term.everywhere(Fraction(0))


def _is_let_through(term: Term) -> bool:
    """Say whether a formula is another rule's amount that an `applies` let through."""
    is_optional = any(isinstance(ground, Decision) and ground.applied for ground in term.grounds)
    is_worked = isinstance(term, Lookup) and term.variable.role == "calculated"
    return is_worked and is_money(term.kind) and is_optional


def is_written_zero(node: plan.Node) -> bool:
    """Say whether a node is a formula that only states a zero."""
    body = node.body if isinstance(node, plan.Formula) else None
    return isinstance(body, plan.Const) and isinstance(body.kind, Number) and not body.value


def grounded(term: Term, *grounds: Ground) -> Term:
    """Return a term with some more grounds, ahead of its own."""
    return evolve(term, grounds=(*grounds, *term.grounds)) if grounds else term


def rows_of(term: Term, rows: Array) -> Term:
    """Return the term of some rows, which may repeat."""
    if len(rows) == term.size and (term.size == 1 or is_every(rows, term.size) or is_rising(rows)):
        return term
    grounds = tuple(
        ground if isinstance(ground, Citation) else ground._replace(cursor=ground.cursor.only(rows))
        for ground in term.grounds
    )
    changed: Callable[..., Term] = lambda **more: evolve(  # noqa: E731
        term, size=len(rows), data=take(term._data, simplest(rows)), grounds=grounds, **more
    )
    match term:
        case Fixed():
            return changed()
        case Lookup():
            return changed(cells=take(term.cells, rows))
        case Chain() | Applied():
            return changed(operands=tuple(rows_of(operand, rows) for operand in term.operands))
        case Aggregate():
            counts, (cursor, node) = term.counts[rows], term.listing
            items = rows_of(term.items, runs(offsets_of(term.counts)[rows], counts))
            return changed(items=items, counts=counts, listing=(cursor.only(rows), node))
        case Described():
            return changed(cursor=term.cursor.only(rows))
        case Piecewise():
            arms = []
            for own, arm in term.arms:
                kept, at = positions(own, rows)
                if len(kept):
                    arms.append((kept, rows_of(arm, at)))
            return grounded(arms[0][1], *grounds) if len(arms) == 1 else changed(arms=tuple(arms))
        case _:
            assert_never(term)


def key_of(rows: Array) -> bytes:
    """Return a key that equal arrays of row numbers share. That of a long one is a digest, and not a copy."""
    return rows.tobytes() if len(rows) <= LONG_ROWS else sha256(np.ascontiguousarray(rows).data).digest()


def shape(term: Term, *, with_cells: bool = True) -> object:
    """Return a key that two terms share if they are the same formula over the same cells, whatever their values."""
    match term:
        case Fixed():
            held = _all_held(term) if with_cells or not _is_uniform(term) else take(term.data, 0)
            return term.kind, held
        case Lookup():
            return term.variable, key_of(term.cells) if with_cells else None
        case Chain():
            own: object = term.operator, term.signs
        case Applied():
            own = term.operation
        case Aggregate():
            own = term.function, term.listing[1], key_of(term.counts) if with_cells else None
        case Described():
            return term.node, _all_held(term) if with_cells else None
        case Piecewise():
            own = tuple(key_of(rows) for rows, _ in term.arms)
        case _:
            assert_never(term)
    return own, tuple(shape(operand, with_cells=with_cells) for operand in operands_of(term))


def _is_uniform(term: Term) -> bool:
    return bool(np.all(as_array(equal(term.data, take(term.data, 0)), 1)))


def _all_held(term: Term) -> object:
    if term.size <= FEW_ROWS and not isinstance(term.kind, ListOf):
        return tuple(take(term.data, row) for row in range(term.size))
    return (term.size, term.data) if isinstance(term.data, Fraction | int | str) else id(term.data)
