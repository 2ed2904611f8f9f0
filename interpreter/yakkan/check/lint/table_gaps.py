"""Warnings about typed-out tables that are looked up: rows that never match, gaps, overlaps, and choices with no row."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, pairwise, product
from math import prod
from typing import Any, NamedTuple

from yakkan.check.grids import cells_of, entries_of
from yakkan.check.lint.conditions import COMPARISONS, Atom, in_span, samples
from yakkan.check.names import TRUTHS
from yakkan.diagnostics import Fault, Text
from yakkan.model.declarations import Cell, Rule
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition, Program
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Tree
from yakkan.values import kinds
from yakkan.values.columns.column import Span
from yakkan.values.kinds import Choice, Kind, Range

_MOST_COMBINATIONS = 5_000


class _Unknown(Exception):
    """Raised when a key cell is not a constant, so that what it matches depends on the case."""


class _Key(NamedTuple):
    """A key column. `matches` holds, for each row, the places among `values` of those that its cell matches."""

    name: str
    kind: Kind
    cells: list[Cell]
    values: list[Any]
    matches: list[frozenset[int]]
    has_ranges: bool


def _constant(tree: Tree, kind: Kind) -> Any:
    if isinstance(tree, nodes.Literal):
        return tree.value
    if isinstance(tree, nodes.Unary) and tree.operator == "-":
        return -_constant(tree.operand, kind)
    if isinstance(tree, nodes.Name) and isinstance(kind, Choice) and tree.name in kind.names:
        return tree.name
    if isinstance(tree, nodes.Name) and kind is kinds.YES_NO and tree.name in TRUTHS:
        return TRUTHS[tree.name]
    raise _Unknown


def _tests(cell: Cell, kind: Kind) -> Iterator[Atom]:
    """Yield a test for each entry of a key cell. The cell matches a value that passes any of them."""
    if cell.expression is None:
        yield Atom("", kind, lambda _: True)
    for tree in entries_of(cell):
        if isinstance(tree, nodes.Binary) and tree.operator in ("to", "until"):
            span = Span(_constant(tree.left, kind), _constant(tree.right, kind), tree.operator == "to")
            is_empty = span.low > span.high and kind not in (kinds.TIME, kinds.DAY_OF_YEAR)
            yield Atom("range", kind, (lambda _: False) if is_empty else in_span(span), span[:2])
        else:
            yield _compared(cell.comparator, _constant(tree, kind), kind)


def _compared(comparator: str, mark: Any, kind: Kind) -> Atom:
    compare = COMPARISONS[comparator or "=="]
    return Atom("range" if comparator else "", kind, lambda value: compare(value, mark), (mark,))


@lru_cache(maxsize=512)
def _key(table: Definition, column: Definition) -> _Key:
    rule, name = table.declared, column.declared.name
    assert isinstance(rule, Rule)
    kind = column.kind.of if isinstance(column.kind, Range) else column.kind
    cells = cells_of(rule, name)
    tests = [list(_tests(cell, kind)) for cell in cells]
    marks = [mark for row in tests for atom in row for mark in atom.marks]
    values = samples(kind, dict.fromkeys(marks))
    has_ranges = any(atom.subject for row in tests for atom in row)
    # One more value stands for all the words that only `any` matches.
    values += [None] * isinstance(kind, Choice)
    matches = [
        frozenset(n for n, value in enumerate(values) if any(atom.holds(value) for atom in row))
        for row in tests
    ]
    return _Key(name, kind, cells, values, matches, has_ranges)


def of_table(rule: Rule, program: Program, look_ups: Sequence[tuple[plan.Find, bool]]) -> Iterator[Fault]:
    """Yield the warnings about one table. Each look-up comes with whether it is sure to need a row."""
    with suppress(_Unknown):
        table = program.definition(rule.name)
        keys = [_key(table, program.definition(rule.name, name)) for name in rule.key_columns]
        hidden = list(_hidden_rows(keys))
        for row, above in hidden:
            yield Fault(
                "unreachable-row",
                Text(
                    f"this row of {rule.name} can never match",
                    f"{rule.name} のこの行に当てはまることはありません",
                ),
                keys[0].cells[row].snippet.place(),
                None if above else Text("Its range is empty.", "範囲が空です。"),
                related=tuple(
                    (Text("matched first by", "先に当てはまる行"), keys[0].cells[n].snippet.place())
                    for n in above[:3]
                ),
            )
        rows = sorted(set(range(len(keys[0].cells))) - {row for row, _ in hidden})
        for key in keys:
            if key.has_ranges:
                others = [other for other in keys if other is not key]
                yield from _overlaps(rule, key, others, rows)
                yield from _gaps(rule, key, others, rows)
        for find, is_needed in look_ups:
            if is_needed:
                yield from _choices_without_a_row(rule, keys, find)


def _hidden_rows(keys: Sequence[_Key]) -> Iterator[tuple[int, list[int]]]:
    """Yield each row that can never match, with the rows above it that match first."""
    first: dict[tuple[int, ...], int] = {}
    for row in range(len(keys[0].cells)):
        matches = [key.matches[row] for key in keys]
        if prod(map(len, matches)) <= _MOST_COMBINATIONS:
            takers = {first.setdefault(values, row) for values in product(*matches)}
            if row not in takers:
                yield row, sorted(takers)


def _overlaps(rule: Rule, key: _Key, others: Sequence[_Key], rows: Sequence[int]) -> Iterator[Fault]:
    """Warn of ranges that partly overlap. One that wholly contains another is allowed, as in a ladder of bounds."""
    told = set()
    for above, row in combinations(rows, 2):
        ours, theirs = key.matches[row], key.matches[above]
        if ours.isdisjoint(theirs) or ours >= theirs or ours <= theirs or row in told:
            continue
        if all(other.matches[row] & other.matches[above] for other in others):
            told.add(row)
            first, second = key.cells[above].snippet, key.cells[row].snippet
            yield Fault(
                "overlapping-rows",
                Text(
                    f"in {rule.name}, {second.text} overlaps {first.text}",
                    f"{rule.name} の {second.text} は {first.text} と重なっています",
                ),
                second.place(),
                Text(
                    "The upper row wins. A range written with until leaves out its end.",
                    "上の行が優先されます。終わりの値を含まない範囲は until で書きます。",
                ),
                related=((Text("the other row", "重なる行"), first.place()),),
            )


def _gaps(rule: Rule, key: _Key, others: Sequence[_Key], rows: Sequence[int]) -> Iterator[Fault]:
    """Warn of values that lie between two rows and match neither, for some values of the other keys."""
    if prod(len(other.values) for other in others) > _MOST_COMBINATIONS:
        return
    groups: dict[tuple[int, ...], list[int]] = {}
    for row in rows:
        for values in product(*(other.matches[row] for other in others)):
            groups.setdefault(values, []).append(row)
    for group in dict.fromkeys(map(tuple, groups.values())):
        taker = {n: row for row in reversed(group) for n in key.matches[row]}
        covered = sorted(taker)
        for low, high in pairwise(covered):
            if high > low + 1 and not _are_neighbours(key, key.values[low], key.values[high]):
                below, above = key.cells[taker[low]].snippet, key.cells[taker[high]].snippet
                if below is above or (key.kind is kinds.DAY_OF_YEAR and len(group) == 1):
                    continue
                yield Fault(
                    "table-gap",
                    Text(
                        f"{rule.name} has no row between {below.text} and {above.text}",
                        f"{rule.name} には {below.text} と {above.text} の間の行がありません",
                    ),
                    above.place(),
                    Text(
                        "If the document has that gap too, give it a row of - cells.",
                        "原文にも定めがない範囲なら、値を - とした行を加えてください。",
                    ),
                    related=((Text("the row before the gap", "手前の行"), below.place()),),
                )


def _are_neighbours(key: _Key, low: Fraction, high: Fraction) -> bool:
    """Whether two bounds are consecutive whole numbers, so that `1 to 5` and `6 to 10` leave no gap."""
    is_counted = isinstance(key.kind, kinds.Number) and key.kind.unit.is_plain
    return is_counted and high - low == 1 and Fraction(low).denominator == 1


def _choices_without_a_row(rule: Rule, keys: Sequence[_Key], find: plan.Find) -> Iterator[Fault]:
    for key, sought in zip(keys, find.keys, strict=True):
        if not isinstance(sought.kind, Choice) or not isinstance(key.kind, Choice) or find.site is None:
            continue
        matched = {key.values[n] for row in key.matches for n in row}
        if None not in matched and (
            left := ", ".join(word for word in sought.kind.names if word not in matched)
        ):
            yield Fault(
                "uncovered-choice",
                Text(f"{rule.name} has no row for {left}", f"{rule.name} には {left} の行がありません"),
                find.site.place(),
                Text(
                    "Add a row, or say with otherwise or a case what happens without one.",
                    "行を加えるか、行がないときの扱いを otherwise や cases で書いてください。",
                ),
                related=((Text("the table", "表"), rule.spelled.place()),),
            )
