"""Look-ups in an evaluation's records: which rows reached a node, what values they read, and what names them."""

import re
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import lru_cache

import numpy as np

from yakkan.diagnostics import Text
from yakkan.evaluate.context import Context, Replacement
from yakkan.evaluate.rowset import Record, RowSet
from yakkan.evaluate.showing import phrase, row_name, value_at
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition
from yakkan.values.columns.column import as_array, rows_where, take
from yakkan.values.columns.grouping import positions
from yakkan.values.columns.rationals import Array
from yakkan.values.shown import Phrase, Value

_SIGNS = {" * ": " × ", " / ": " ÷ ", " - ": " − "}
_SPACES = re.compile(r"\s+")


def _chain(inner: RowSet, outer: RowSet) -> list[Array] | None:
    """Return the row mappings that lead from a row set out to the one it was made from, or None if it was not."""
    origins, rowset = [], inner
    while rowset is not outer:
        if rowset.parent is None:
            return None
        if rowset.origin is not None:
            origins.append(rowset.origin)
        rowset = rowset.parent
    return origins


def rows_within(inner: RowSet, outer: RowSet, rows: Array) -> tuple[Array | None, Array]:
    """Find some rows of `outer` in its subset `inner`: which of them are there (None for all), and where."""
    origins, kept = _chain(inner, outer), None
    if origins is None:
        return np.zeros(0, np.int64), rows[:0]
    for origin in reversed(origins):
        found, at = positions(origin, rows)
        if len(found) < len(rows):
            kept = found if kept is None else kept[found]
        rows = at
    return kept, rows


def rows_descended(inner: RowSet, outer: RowSet, rows: Array) -> Array:
    """Return every row of `inner` that came from some rows of `outer`, or all its rows if that is not known."""
    origins = _chain(inner, outer)
    if origins is None:
        return np.arange(inner.size)
    for origin in reversed(origins):
        rows = rows_where(np.isin(origin, rows))
    return rows


def rows_outside(inner: RowSet, outer: RowSet, rows: Array) -> Array | None:
    """Return the rows of `outer` that some rows of `inner` came from, or None if that is not known."""
    origins = _chain(inner, outer)
    if origins is None:
        return np.zeros(len(rows), np.int64) if outer.size == 1 else None
    for origin in origins:
        rows = take(origin, rows)
    return rows


def value_of(record: Record, node: plan.Node, rowset: RowSet, row: int) -> Value | None:
    """Return a node's value on one row of a row set, if it was evaluated there."""
    step = record.steps.get(node)
    if step is None:
        return None
    inner, column = step
    if inner is not rowset:
        origins = _chain(inner, rowset)
        if origins is None:
            return None
        for origin in reversed(origins):
            (found,) = (origin == row).nonzero()
            if not len(found):
                return None
            row = int(found[0])
    case = inner.case if type(inner.case) is int else take(inner.case, row)
    return value_at(column, row, node.kind, inner.context, case)


def text_of(site: plan.Site) -> str:
    """Return an expression as it was written, on one line."""
    return _tidy(site.snippet.text[site.start : site.end], False)


def leaf_values(
    record: Record, formula: plan.Formula, node: plan.Node, rowset: RowSet, row: int
) -> list[tuple[plan.Site, Value | None]]:
    """Return where each name stands in part of a formula, and its value if the row read it."""
    assert node.site is not None
    _, start, end = node.site
    return [
        (site, value_of(record, leaf, rowset, row))
        for leaf in formula.leaves
        if (site := leaf.site) and start <= site.start and site.end <= end
    ]


def with_values(
    node: plan.Node, leaves: Iterable[tuple[plan.Site, Value | None]], *, signs: bool = False
) -> Phrase:
    """Write an expression with its `leaf_values` in place of their names. `signs` prints `*` as `×`, and so on."""
    assert node.site is not None
    snippet, first, end = node.site
    text, at, skip_to = snippet.text, first, first
    parts: list[str | Value] = []
    for (_, start, stop), value in leaves:
        if start < skip_to:
            continue
        skip_to = stop
        if value is None:
            continue
        if start == first:
            parts.append(value)
        elif type(value.held) is Fraction and value.held.numerator < 0:
            parts += (_tidy(text[at:start] + "(", signs), value, ")")
        else:
            parts += (_tidy(text[at:start], signs), value)
        at = stop
    if at < end:
        parts.append(_tidy(text[at:end], signs))
    words = tuple(parts)
    return Phrase(words, words, signs)


@lru_cache(maxsize=1024)
def _tidy(text: str, signs: bool) -> str:
    text = _SPACES.sub(" ", text)
    for written, printed in _SIGNS.items() if signs else ():
        text = text.replace(written, printed)
    return text


def tiers_with_values(record: Record, node: plan.TieredSum, rowset: RowSet, row: int) -> Phrase:
    """Write a tiered sum as each tier's portion times its rate. Empty tiers after the first are left out."""
    parts: list[str | Value] = []
    for tier in node.tiers:
        portion, rate = value_of(record, tier, rowset, row), value_of(record, tier.rate, rowset, row)
        if portion and rate and (portion.held or tier is node.tiers[0]):
            parts += (" + ", portion, " × ", rate)
    return Phrase(tuple(parts[1:]), tuple(parts[1:]))


def own_row_name(rowset: RowSet, table: str, row: int) -> tuple[Value, ...]:
    """Name the row of a table that one row of a row set stands on."""
    return row_name(rowset.context, table, take(rowset.case, row), take(rowset.own, row))


def _has_siblings(context: Context, case: int) -> bool:
    return int(np.count_nonzero(as_array(context.up, context.size) == take(context.up, case))) > 1


def case_file(context: Context, case: int) -> tuple[Context, int] | None:
    """Find the outermost case file that a case is evaluated in, as its context and its number there."""
    while context.named_by is None:
        if context.parent is None:
            return None
        context, case = context.parent, take(context.up, case)
    outer, rows = context.named_by
    return case_file(outer.context, take(outer.case, int(rows[case]))) or (context, case)


def heading_of(context: Context, case: int, definition: Definition) -> list[Text]:
    """Fill in the tariff's `heading` for a case, and split it at ` · `. A piece with a blank in it is left out."""

    def split(parts: Sequence[str | Value]) -> list[tuple[str | Value, ...]]:
        pieces: list[tuple[str | Value, ...]] = [()]
        for part in parts:
            first, *rest = part.split(" · ") if isinstance(part, str) else [part]
            pieces[-1:] = [(*pieces[-1], first), *((more,) for more in rest)]
        return [one for one in pieces if all(isinstance(part, str) or part.held is not None for part in one)]

    if not (template := context.evaluation.program.heading):
        return []
    heading = phrase(template, RowSet(context, Record(definition, False), 1, case))
    pairs = zip(split(heading.en), split(heading.ja), strict=False)
    return [Phrase(en, ja, labels=True).text() for en, ja in pairs]


def rows_that_name(rowset: RowSet) -> tuple[RowSet, Array] | None:
    """Find the rows of a table whose cases some rows belong to, if they are those of cases that a table names."""
    context, cases = rowset.context, as_array(rowset.case, rowset.size)
    while context.named_by is None and context.parent is not None:
        context, cases = context.parent, as_array(take(context.up, cases), len(cases))
    if context.named_by is None or not len(cases):
        return None
    outer, rows = context.named_by
    return (outer, rows[cases]) if outer.own is not None and outer.record.definition.table else None


def enclosing_rows(context: Context, case: int) -> tuple[Value, ...]:
    """Return the names of the rows whose `with` or case file made a case, outermost first.

    A `with` that made only one case is not named, since there is nothing to tell that case from.
    """
    names: list[Value] = []
    while True:
        made = next((source for source in context.sources.values() if isinstance(source, Replacement)), None)
        if made and made.rowset.own is not None and _has_siblings(context, case):
            definition = made.rowset.record.definition
            names[:0] = own_row_name(made.rowset, definition.table or definition.name, case)
        if context.named_by is not None:
            outer, rows = context.named_by
            row = int(rows[case])
            if outer.own is not None and outer.record.definition.table:
                names[:0] = own_row_name(outer, outer.record.definition.table, row)
            context, case = outer.context, take(outer.case, row)
        elif context.parent is not None:
            context, case = context.parent, take(context.up, case)
        else:
            return tuple(names)
