"""Terms as a spreadsheet's formulas.

A cell holds a figure in the unit printed with it, so a formula converts between units where they differ. A spreadsheet
works in binary fractions, in which 0.29 × 100 is just under 29. So whatever is rounded or compared is first rounded to
the places that can be trusted at its size.
"""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias, assert_never

import numpy as np

from yakkan.explain.workings.guards import COMPARISONS
from yakkan.explain.workings.terms import (
    Aggregate,
    Applied,
    Chain,
    Described,
    Fixed,
    Lookup,
    Piecewise,
    Term,
    subterms,
)
from yakkan.report.document import Link
from yakkan.values.columns.column import offsets_of, take
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Number
from yakkan.values.numerals import decimal_places, exact

Part: TypeAlias = str | Link
Piece: TypeAlias = str | Callable[[int], Sequence[Part]]
"""Text that all rows share, or a function that gives one row's own."""

_ROUNDINGS = {"round": "ROUND", "round_down": "ROUNDDOWN", "round_up": "ROUNDUP"}
_FUNCTIONS = {"sum": "SUM", "min": "MIN", "max": "MAX", "mean": "AVERAGE", "median": "MEDIAN", "abs": "ABS"}
_NEGATED = {"==": "<>", "!=": "=", "<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_TRUSTED_DIGITS, _MOST_PLACES = 13, 9
_SAMPLED_ROWS = 64


class CellFormula(NamedTuple):
    """A formula for all the rows of a term. Its figure times `scale` is the term's value in base units."""

    pieces: Sequence[Piece]
    scale: Fraction
    is_atom: bool = True

    def on(self, row: int) -> list[Part]:
        """Return the formula of one row."""
        return [part for piece in self.pieces for part in ([piece] if isinstance(piece, str) else piece(row))]

    def bracketed(self) -> list[Piece]:
        return [*self.pieces] if self.is_atom else ["(", *self.pieces, ")"]

    def in_scale(self, scale: Fraction) -> "CellFormula":
        """Convert the formula to another unit."""
        factor = self.scale / scale
        if factor == 1:
            return self
        steps = f"*{factor.numerator}" * (factor.numerator != 1) + f"/{factor.denominator}" * (
            factor.denominator != 1
        )
        return CellFormula([*self.bracketed(), steps], scale, False)


def scale_of(term: Term) -> Fraction:
    assert isinstance(term.kind, Number)
    return term.kind.unit.scale


def runs_of(cells: Array) -> list[tuple[int, int]]:
    """Return the first and the last of each run of cells that follow one another, from the lowest."""
    cells = np.sort(cells)
    breaks = np.flatnonzero(np.diff(cells) != 1)
    return list(
        zip(cells[np.append(0, breaks + 1)].tolist(), cells[np.append(breaks, -1)].tolist(), strict=True)
    )


def literal(number: Fraction) -> str:
    """Write a figure exactly, or as the quotient that it is if that is short."""
    places = decimal_places(number)
    is_long = max(abs(number.numerator), number.denominator) > 10**15
    text = (
        exact(number)
        if (places is not None and places < 16) or not is_long
        else exact(Fraction(round(number * 10**15), 10**15))
    )
    return f"({text})" if number < 0 or "/" in text else text


def template(term: Term, ranges: Callable[[Aggregate], Sequence[Link] | None]) -> CellFormula:
    """Write a term as a formula. `ranges` may give the cells to add up for an aggregate, in place of its own items."""
    match term:
        case Fixed() | Described():
            scale = scale_of(term)
            return CellFormula([lambda row: [literal(take(term.data, row) / scale)]], scale)
        case Lookup():
            variable, cells = term.variable, term.cells.tolist()
            assert isinstance(variable.kind, Number)
            return CellFormula([lambda row: [Link((variable, cells[row]))]], variable.kind.unit.scale)
        case Chain():
            return _chain(term, [template(operand, ranges) for operand in term.operands])
        case Applied():
            return _applied(term, [template(operand, ranges) for operand in term.operands])
        case Aggregate():
            return _aggregate(term, ranges(term))
        case Piecewise():
            raise AssertionError("a variable's formulas have no branches")
        case _:
            assert_never(term)


def _chain(term: Chain, operands: list[CellFormula]) -> CellFormula:
    pieces: list[Piece] = []
    scale = operands[0].scale if term.operator == "+" else Fraction(1)
    for sign, operand in zip(term.signs, operands, strict=True):
        if term.operator == "+":
            converted = operand.in_scale(scale)
            pieces += ("+" * bool(pieces) if sign > 0 else "-", *converted.pieces)
        else:
            pieces += ("*" * bool(pieces) if sign > 0 else "/" if pieces else "1/", *operand.bracketed())
            scale *= operand.scale**sign
    return CellFormula(pieces, scale, False)


def _places(term: Term, scale: Fraction) -> int:
    """Return the decimal places that can be trusted in a term's figure, given the largest figure that goes into it."""
    assert isinstance(term.kind, Number)
    unit, largest = term.kind.unit, 1
    for part in subterms(term):
        if isinstance(part.kind, Number) and part.kind.measures(unit) and part.size:
            rows = range(0, part.size, 1 + part.size // _SAMPLED_ROWS)
            largest = max(largest, *(int(abs(take(part.data, row)) / scale) for row in rows))
    return trusted_places(largest)


def trusted_places(largest: Fraction | int) -> int:
    """Return the decimal places that a spreadsheet gets right in figures up to some size."""
    return max(0, min(_MOST_PLACES, _TRUSTED_DIGITS - len(str(int(largest)))))


def _applied(term: Applied, operands: list[CellFormula]) -> CellFormula:
    first, operation = operands[0], term.operation
    scale, others = first.scale, [operand.in_scale(first.scale) for operand in operands[1:]]
    if operation in COMPARISONS:
        truth, operator = term.data, {"==": "=", "!=": "<>"}.get(operation, operation)
        places = min(_places(side, scale) for side in term.operands)
        expected: Piece = lambda row: [operator if take(truth, row) else _NEGATED[operation]]  # noqa: E731
        return CellFormula(
            ["ROUND(", *first.pieces, "-", *others[0].bracketed(), f",{places})", expected, "0"],
            Fraction(1),
            False,
        )
    if operation == "portion":
        low, high = others
        return CellFormula(
            ["MAX(MIN(", *first.pieces, ",", *high.pieces, ")-", *low.bracketed(), ",0)"], scale
        )
    if operation in _FUNCTIONS:
        arguments = [piece for operand in (first, *others) for piece in (",", *operand.pieces)][1:]
        return CellFormula([f"{_FUNCTIONS[operation]}(", *arguments, ")"], scale)
    function, _, root = operation.partition(" ")
    if root:
        first = CellFormula(["SQRT(", *first.in_scale(Fraction(1)).pieces, ")"], Fraction(1))
    return _rounded(
        term,
        _ROUNDINGS[function],
        first.in_scale(scale := scale_of(term)),
        operands[1].in_scale(scale),
        bool(root),
    )


def _rounded(
    term: Applied, function: str, figure: CellFormula, step: CellFormula, is_root: bool
) -> CellFormula:
    size = take(term.operands[1].data, 0) / figure.scale
    places = _places(term if is_root else term.operands[0], figure.scale)
    digits = next((digits for digits in range(-9, 10) if size * Fraction(10) ** digits == 1), None)
    if (
        isinstance(term.operands[1], Fixed)
        and term.operands[1].everywhere(size * figure.scale)
        and digits is not None
    ):
        return CellFormula([f"{function}(ROUND(", *figure.pieces, f",{places}),{digits})"], figure.scale)
    places = _places(term if is_root else term.operands[0], figure.scale * abs(size))
    quotient = [*figure.bracketed(), "/", *step.bracketed()]
    return CellFormula(
        [f"{function}(ROUND(", *quotient, f",{places}),0)*", *step.bracketed()], figure.scale, False
    )


def _aggregate(term: Aggregate, links: Sequence[Link] | None) -> CellFormula:
    items = term.items
    assert isinstance(items, Lookup) and isinstance(items.variable.kind, Number)
    variable, offsets = items.variable, offsets_of(term.counts).tolist()

    def ranges(row: int) -> Iterator[Part]:
        cells = items.cells[offsets[row] : offsets[row + 1]]
        own = (
            [Link((variable, first), (variable, last)) for first, last in runs_of(cells)]
            if len(cells)
            else []
        )
        yield from [] if links or own else ["0"]
        for number, link in enumerate(links or own):
            yield from [","] * bool(number)
            yield link

    return CellFormula(
        [f"{_FUNCTIONS[term.function]}(", lambda row: list(ranges(row)), ")"], items.variable.kind.unit.scale
    )
