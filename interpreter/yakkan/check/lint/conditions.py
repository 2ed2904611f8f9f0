"""A small solver for the tests of a rule's cases. It tells, without any facts, whether a test can hold after others fail.

A subject is a value that tests compare with constants. A few samples, at and between those constants, stand for
all that it can be. Whatever else a test does is a yes/no subject of its own, so nothing is ruled out in error.
"""

import operator
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from fractions import Fraction
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

from yakkan.plan import nodes as plan
from yakkan.values import kinds
from yakkan.values.columns.column import Span
from yakkan.values.kinds import Choice, Kind

COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_MOST_BOXES = 200
_ANY_OTHER = object()


class Atom(NamedTuple):
    """A test of one subject. Its outcome can change only at the `marks`."""

    subject: Hashable
    kind: Kind
    holds: Callable[[Any], bool]
    marks: tuple[Any, ...] = ()
    words: str = ""


class Not(NamedTuple):
    """The negation of a condition."""

    inner: "Condition"


class Every(NamedTuple):
    """A condition that holds when all of its parts do."""

    parts: tuple["Condition", ...]


Condition: TypeAlias = Atom | Not | Every
ALWAYS = Every(())
Box: TypeAlias = Mapping[Hashable, frozenset[Any]]
"""The samples that each subject may still be. One that is not named may be any."""


class TooManyBoxes(Exception):
    """Raised when tests divide the possible situations into too many boxes to follow."""


def either(parts: Iterable[Condition]) -> Condition:
    """A condition that holds when any of some conditions does."""
    return Not(Every(tuple(map(Not, parts))))


def opaque(subject: Hashable) -> Atom:
    """A test that is not understood, and so may be either true or false."""
    return Atom(subject, kinds.YES_NO, bool)


def in_span(span: Span) -> Callable[[Any], bool]:
    """Make the test for a range. One of days of the year, or of times of day, may wrap round the year's or the day's end."""
    before_end = operator.le if span.includes_end else operator.lt
    if span.low > span.high:
        return lambda value: value >= span.low or before_end(value, span.high)
    return lambda value: span.low <= value and before_end(value, span.high)


def atoms(condition: Condition) -> Iterator[Atom]:
    """Yield the tests of single subjects that a condition is made of."""
    if isinstance(condition, Atom):
        yield condition
    else:
        for part in condition.parts if isinstance(condition, Every) else (condition.inner,):
            yield from atoms(part)


def samples(kind: Kind, marks: Iterable[Any]) -> list[Any]:
    """Choose values that stand for all those of a type, given the constants that it is compared with."""
    if isinstance(kind, Choice):
        return list(kind.names)
    if kind is kinds.YES_NO:
        return [True, False]
    if not kinds.is_ordered(kind):
        return [*marks, _ANY_OTHER]
    known = sorted(set(marks)) or [0]
    if kind in (kinds.DATE, kinds.MONTH, kinds.DAY_OF_YEAR):
        return sorted({mark + step for mark in known for step in (-1, 0, 1)})
    between = (Fraction(low + high, 2) for low, high in pairwise(known))
    return sorted({known[0] - 1, *known, *between, known[-1] + 1})


class SampleSpace:
    """All the situations that some conditions can tell apart."""

    def __init__(self, conditions: Iterable[Condition]) -> None:
        self.atoms: dict[Hashable, list[Atom]] = {}
        for condition in conditions:
            for atom in atoms(condition):
                self.atoms.setdefault(atom.subject, []).append(atom)
        self.samples = {
            subject: frozenset(samples(found[0].kind, [mark for atom in found for mark in atom.marks]))
            for subject, found in self.atoms.items()
        }

    def split(self, boxes: list[Box], condition: Condition) -> tuple[list[Box], list[Box]]:
        """The situations in which a condition holds, and those in which it does not."""
        if len(boxes) > _MOST_BOXES:
            raise TooManyBoxes
        yes: list[Box] = []
        no: list[Box] = []
        if isinstance(condition, Not):
            no, yes = self.split(boxes, condition.inner)
        elif isinstance(condition, Every):
            yes = boxes
            for part in condition.parts:
                yes, failed = self.split(yes, part)
                no += failed
        else:
            subject = condition.subject
            passing = frozenset(filter(condition.holds, self.samples[subject]))
            for box in boxes:
                left = box.get(subject, self.samples[subject])
                for side, kept in ((yes, left & passing), (no, left - passing)):
                    if kept:
                        side.append(box if len(kept) == len(left) else {**box, subject: kept})
        return yes, no


def condition_of(node: plan.Node, bound: Mapping[str, plan.Node] | None = None) -> Condition:
    """Turn a planned test into a condition. `bound` holds the values of the parameters that the plan itself made."""
    bound = bound or {}
    if isinstance(node, plan.Formula):
        return condition_of(node.body, bound)
    if isinstance(node, plan.Bind):
        return condition_of(node.body, {**bound, **dict(node.values)})
    if isinstance(node, plan.Const):
        return ALWAYS if node.value else Not(ALWAYS)
    if isinstance(node, plan.Logic):
        parts = tuple(condition_of(term, bound) for term in node.terms)
        return either(parts) if node.stops_on else Every(parts)
    if isinstance(node, plan.Apply) and node.operation == "not":
        return Not(condition_of(node.operands[0], bound))
    if isinstance(node, plan.Apply) and len(node.operands) == 2:
        left, right = (
            bound.get(side.name, side) if isinstance(side, plan.Param) else side for side in node.operands
        )
        if found := _comparison(node.operation, left, right, bound):
            return found
    return opaque(subject_of(node, bound))


def _comparison(
    operation: str, left: plan.Node, right: plan.Node, bound: Mapping[str, plan.Node]
) -> Condition | None:
    compare = COMPARISONS.get(operation)
    if compare and isinstance(left, plan.Const) and not isinstance(right, plan.Const):
        mark = left.value
        return _atom(right, bound, lambda value: compare(mark, value), (mark,))
    if not isinstance(right, plan.Const):
        if compare is None:
            return None
        # Of two unknown values, one is less than, equal to or greater than the other.
        ours, theirs = subject_of(left, bound), subject_of(right, bound)
        sign = 1 if repr(ours) < repr(theirs) else -1
        return Atom(frozenset((ours, theirs)), kinds.PLAIN, lambda gap: compare(sign * gap, 0), (0,))
    known = right.value
    if compare and isinstance(left, plan.Const):
        return ALWAYS if compare(left.value, known) else Not(ALWAYS)
    if compare:
        return _atom(left, bound, lambda value: compare(value, known), (known,))
    if operation == "among":
        return _atom(left, bound, known.__contains__, tuple(known))
    if operation.startswith("within") and known.low != known.high:
        wraps = operation != "within" or known.low < known.high
        return _atom(left, bound, in_span(known), (known.low, known.high)) if wraps else Not(ALWAYS)
    return None


def _atom(
    node: plan.Node, bound: Mapping[str, plan.Node], holds: Callable[[Any], bool], marks: tuple[Any, ...]
) -> Atom:
    return Atom(subject_of(node, bound), node.kind, holds, marks, words_of(node))


def words_of(node: plan.Node) -> str:
    """A node's source text on one line."""
    site = node.site
    return " ".join(site.snippet.text[site.start : site.end].split()) if site else ""


def subject_of(node: plan.Node, bound: Mapping[str, plan.Node]) -> Hashable:
    """A key for a node's value. Two nodes of one rule have equal keys only if they have the same value."""
    if isinstance(node, plan.Param):
        inner = bound.get(node.name)
        return ("parameter", node.name) if inner is None else subject_of(inner, {})
    if isinstance(node, plan.Read) and not node.path:
        return "read", node.id, node.row and subject_of(node.row, bound)
    if isinstance(node, plan.Apply):
        return node.operation, *(subject_of(operand, bound) for operand in node.operands)
    if isinstance(node, plan.Own):
        return "this"
    if isinstance(node, plan.Const):
        return "constant", repr(node.value) if isinstance(node.value, int | str | Fraction) else words_of(
            node
        ) or id(node)
    return type(node).__name__, getattr(node, "id", ""), words_of(node) or id(node)
