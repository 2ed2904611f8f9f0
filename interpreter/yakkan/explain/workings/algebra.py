"""Making terms in their shortest form, by dropping only what no given figure can change.

A zero, a one or a proration of the whole is dropped if it is fixed. A rounding is dropped if what it rounds is always
whole. A calculated zero, a rounding that happened to change nothing and the loser of `min` or `max` all stay.
"""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from itertools import combinations
from typing import Literal

import numpy as np
from attrs import evolve

from yakkan.explain.workings.terms import (
    Aggregate,
    Applied,
    Chain,
    Citation,
    Fixed,
    Ground,
    Lookup,
    Nil,
    Piecewise,
    Term,
    Variable,
    grounded,
    is_fixed,
    is_zero,
    operands_of,
    rows_of,
    shape,
    subterms,
)
from yakkan.values.columns.column import counting, owners, take
from yakkan.values.columns.operations import OPERATIONS, Operation
from yakkan.values.columns.rationals import ROUNDINGS, Array
from yakkan.values.kinds import Kind, Number, is_money

_ZERO, _ONE = Fraction(0), Fraction(1)


def nils_of(term: Term) -> list[Nil]:
    """Return the reasons why a term that is a fixed zero is one."""
    found = [ground for ground in term.grounds if isinstance(ground, Nil)]
    if isinstance(term, Lookup):
        found += (
            nil
            for _, formula in term.variable.over(term.cells)
            for nil in nils_of(formula)
            if formula.size == term.size
        )
    return found


def chain(kind: Kind, operator: Literal["+", "*"], parts: Sequence[tuple[int, Term]]) -> Term:
    """Return the sum or the product of some terms, each after its sign."""
    size, flat, grounds = parts[0][1].size, list[tuple[int, Term]](), list[Ground]()
    for sign, part in parts:
        if isinstance(part, Chain) and part.operator == operator:
            flat += ((sign * own, operand) for own, operand in zip(part.signs, part.operands, strict=True))
            grounds += part.grounds
        elif not is_zero(part):
            flat.append((sign, part))
        elif operator == "*":
            return Fixed(kind=kind, size=size, data=_ZERO, grounds=tuple(nils_of(part)))
        else:
            grounds += nils_of(part)
    if operator == "*":
        flat = _cancelled(flat)
    elif not is_money(kind):
        flat = _netted(flat)
    if not flat:
        return Fixed(kind=kind, size=size, data=_ZERO if operator == "+" else _ONE, grounds=tuple(grounds))
    if len(flat) == 1 and flat[0][0] > 0:
        return grounded(flat[0][1], *grounds)
    signs, operands = zip(*flat, strict=True)
    return Chain(
        kind=kind,
        size=size,
        grounds=tuple(grounds),
        operator=operator,
        operands=operands,
        signs=signs,
    )


def _netted(parts: list[tuple[int, Term]]) -> list[tuple[int, Term]]:
    """Drop a quantity that is added and then taken away again, as in day + night − day, if something else is left."""
    for (sign, part), (other_sign, other) in combinations(parts, 2) if len(parts) > 2 else ():
        if sign != other_sign and isinstance(part, Lookup) and shape(part) == shape(other):
            rest = [*parts]
            rest.remove((sign, part))
            rest.remove((other_sign, other))
            return _netted(rest)
    return parts


def _cancelled(factors: list[tuple[int, Term]]) -> list[tuple[int, Term]]:
    """Drop fixed factors of one, and pairs such as 31 days ÷ 31 days."""
    kept: list[tuple[int, Term]] = []
    for sign, factor in factors:
        assert isinstance(factor.kind, Number)
        if not is_fixed(factor):
            kept.append((sign, factor))
        elif not (factor.kind.unit.is_plain and factor.everywhere(_ONE)):
            unit = factor.kind.unit
            for other in kept:
                fits = (
                    other[0] == -sign and isinstance(other[1].kind, Number) and other[1].kind.measures(unit)
                )
                if fits and is_fixed(other[1]) and other[1].everywhere(factor.data):
                    kept.remove(other)
                    break
            else:
                kept.append((sign, factor))
    return kept


def applied(kind: Kind, operation: Operation, operands: Sequence[Term]) -> Term:
    """Return an operation on some terms."""
    first = operands[0]
    if (
        operation in ROUNDINGS
        and is_fixed(step := operands[1])
        and step.everywhere(unit := take(step.data, 0))
    ):
        if _is_multiple(first, unit, set()):
            return first
    elif operation in ("min", "max") and len({shape(operand) for operand in operands}) == 1:
        return first
    term = Applied(kind=kind, size=first.size, operation=operation, operands=tuple(operands))
    if isinstance(kind, Number) and is_zero(term):
        nils = (nil for operand in operands if is_zero(operand) for nil in nils_of(operand))
        return Fixed(kind=kind, size=first.size, data=_ZERO, grounds=tuple(nils))
    return term


def _is_multiple(term: Term, step: Fraction, assumed: set[Variable]) -> bool:
    """Say whether a term is a whole multiple of a step, whatever figures are given."""
    if is_fixed(term):
        return term.everywhere(OPERATIONS["round"](term.data, step))
    if isinstance(term, Applied) and term.operation in ROUNDINGS:
        return _is_multiple(term.operands[1], step, assumed)
    if isinstance(term, Lookup):
        if (variable := term.variable) in assumed:
            return True
        assumed.add(variable)
        return bool(variable.variants) and all(
            _is_multiple(each.term, step, assumed) for each in variable.variants
        )
    keeps_whole = (
        isinstance(term, Piecewise)
        or (isinstance(term, Chain) and term.operator == "+")
        or (isinstance(term, Applied) and term.operation in ("min", "max", "abs"))
        or (isinstance(term, Aggregate) and term.function in ("sum", "min", "max"))
    )
    return keeps_whole and all(_is_multiple(operand, step, assumed) for operand in operands_of(term))


def piecewise(kind: Kind, size: int, arms: Sequence[tuple[Array, Term]]) -> Term:
    """Return the term that is each arm's on that arm's rows."""
    if len(arms) == 1:
        return arms[0][1]
    return Piecewise(kind=kind, size=size, arms=tuple(arms))


def rebuilt(term: Term, change: Callable[[Term], Term]) -> Term:
    """Return a term with each of its operands changed, in its shortest form again."""
    operands = [change(operand) for operand in operands_of(term)]
    if isinstance(term, Chain):
        return grounded(
            chain(term.kind, term.operator, list(zip(term.signs, operands, strict=True))), *term.grounds
        )
    if isinstance(term, Applied):
        return grounded(applied(term.kind, term.operation, operands), *term.grounds)
    return evolve(term, items=operands[0]) if isinstance(term, Aggregate) else term


def unbranched(term: Term) -> Iterator[tuple[Array, Term]]:
    """Divide a term's rows by the branches that they took, and yield each group's rows and its one formula."""
    branching = next((part for part in subterms(term) if isinstance(part, Piecewise)), None)
    if branching is None:
        yield counting(term.size), term
        return
    for rows, _ in branching.arms:
        for inner, formula in unbranched(_shortened(rows_of(term, rows))):
            yield take(rows, inner), formula


def zeros_apart(term: Term) -> Iterator[tuple[Array, Term]]:
    """Divide a formula's rows into those that need it, and those on which it only works on fixed zeros."""
    if is_zero(term) or not (is_nil := _zero_rows(term)).any():
        yield counting(term.size), term
        return
    if len(rows := np.flatnonzero(~is_nil)):
        yield rows, rows_of(term, rows)
    cited = tuple(ground for ground in term.grounds if isinstance(ground, Citation))
    yield np.flatnonzero(is_nil), Fixed(kind=term.kind, size=int(is_nil.sum()), data=_ZERO, grounds=cited)


def _zero_rows(term: Term) -> Array:
    if isinstance(term, Lookup):
        return np.isin(term.cells, term.variable.zeros)
    if isinstance(term, Aggregate):
        others = owners(term.counts)[~_zero_rows(term.items)]
        return np.asarray(np.bincount(others, minlength=term.size) == 0)
    if isinstance(term, Chain) and term.operator == "+":
        return np.asarray(np.all([_zero_rows(part) for part in term.operands], axis=0))
    if isinstance(term, Chain):
        return np.asarray(np.any([_zero_rows(part) for part in term.operands], axis=0))
    return np.zeros(term.size, bool)


def _shortened(term: Term) -> Term:
    return rebuilt(term, _shortened)
