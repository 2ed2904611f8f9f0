"""The lines of an amount of money. They add up to it exactly."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import chain, islice
from typing import Literal, NamedTuple

import numpy as np
from attrs import evolve, frozen

from yakkan.diagnostics import Text
from yakkan.evaluate.context import Context
from yakkan.evaluate.rowset import RowSet
from yakkan.evaluate.showing import phrase, row_name
from yakkan.explain import records
from yakkan.explain.flow import Origin, Proration, follow, totals_by_owner
from yakkan.model.clause import Clause
from yakkan.model.declarations import Rule
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition
from yakkan.values import kinds, units
from yakkan.values.columns import operations
from yakkan.values.columns.column import Data, Index, as_array, simplest, take
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import RowOf
from yakkan.values.shown import Phrase, Value

NO_WORDS = Phrase((), ())
_ROUNDING = Text("Rounding", "端数処理")
_TOWARD = {
    "round": (Text("to the nearest ", ""), " 未満四捨五入"),
    "round_down": (Text("down to ", ""), " 未満切捨て"),
    "round_up": (Text("up to ", ""), " 未満切上げ"),
}


class LinePart(NamedTuple):
    """One of the amounts that a line folds. `row` names the row that it arose on, and `within` the small cases around it."""

    amount: Fraction
    detail: Phrase
    row: tuple[Value, ...]
    within: tuple[Value, ...]


@frozen(slots=False, eq=False)
class Line:
    """All that one rule adds under one clause, after the same prorations. `amount` is in 円.

    `steps` are the prorations, from the first applied. `layer` names the version or overlay that set it.
    """

    rule: str
    clause: Clause | None
    label: Text
    sort: Literal["amount", "adjustment", "rounding"]
    steps: tuple[Proration, ...]
    layer: str
    amount: Fraction
    _origins: tuple[Origin, ...]

    def _rows(self) -> Iterator[tuple[Origin, int]]:
        for origin in self._origins:
            counts = operations.negate(operations.equal(origin.amounts, Fraction(0)))
            for row in np.flatnonzero(as_array(counts, len(origin.flow.rows))).tolist():
                yield origin, row

    @cached_property
    def count(self) -> int:
        """How many parts it folds."""
        return sum(1 for _ in self._rows())

    def parts(self, most: int | None = None) -> list[LinePart]:
        """The line, opened."""
        return [_part(origin, row) for origin, row in islice(self._rows(), most)]

    def _by_case_file(self) -> "dict[Text, tuple[tuple[Value, ...], Line]]":
        shares: dict[Text, tuple[tuple[Value, ...], list[Origin]]] = {}
        for origin in self._origins:
            rowset, rows = _charged_on(origin, origin.flow.rows)
            cases = as_array(take(rowset.case, rows), len(rows))
            for case in np.unique(cases).tolist():
                keys, kept = records.case_file(rowset.context, case), np.flatnonzero(cases == case)
                share = origin._replace(flow=origin.flow.only(kept), amounts=take(origin.amounts, kept))
                shares.setdefault(_joined(keys), (keys, []))[1].append(share)
        return {
            name: (keys, evolve(self, amount=amount, origins=tuple(origins)))
            for name, (keys, origins) in shares.items()
            if (amount := _total(origins))
        }

    @cached_property
    def detail(self) -> Phrase:
        """How it came about. A line of several parts has one only where they all share it."""
        if self.count == 1:
            return self.parts()[0].detail
        (record, formula), *others = {origin.frame[:2] for origin in self._origins}
        if others or formula is None or formula.note is None or record.steps[formula][0].size > 1:
            return NO_WORDS
        return phrase(formula.note, record.steps[formula][0].row(0))


def folded(origins: list[Origin]) -> list[list[Origin]]:
    """The origins of each line."""
    lines: dict[tuple[object, ...], list[Origin]] = {}
    for origin in chain.from_iterable(map(_by_item, origins)):
        frame = origin.frame
        key = (
            frame.record.definition.name,
            frame.clause,
            origin.sort,
            _label(origin),
            _layer(origin),
            origin.flow.steps,
        )
        lines.setdefault(key, []).append(origin)
    return list(lines.values())


def _by_item(origin: Origin) -> Iterator[Origin]:
    """The origin, split by the names of its rows if its rule is `itemised`."""
    flow, definition = origin.flow, origin.frame.record.definition
    rowset, declared = flow.rowset, definition.declared
    if not (isinstance(declared, Rule) and declared.itemised and definition.table) or rowset.own is None:
        yield origin
        return
    items: dict[Text, list[int]] = {}
    for number, row in enumerate(flow.rows.tolist()):
        keys = row_name(rowset.context, definition.table, take(rowset.case, row), take(rowset.own, row))
        items.setdefault(_joined(keys), []).append(number)
    for item, numbers in items.items():
        kept = np.array(numbers)
        yield origin._replace(flow=flow.only(kept), amounts=take(origin.amounts, kept), item=item)


def ledger(
    context: Context, definition: Definition, case: Index, place: Index | None = None
) -> tuple[Line, ...]:
    """The lines of a definition's value on one row. Lines of zero are left out."""
    found = ((origins, _total(origins)) for origins in folded(follow(context, definition, case, place)))
    return tuple(_line(origins, amount) for origins, amount in found if amount)


def lines_of_each(
    context: Context, definition: Definition, cases: Array
) -> Iterator[tuple[Line, Array, Data]]:
    """The ledgers of some cases at once: each line, which of the cases have it, and its amount in each of those."""
    for origins in folded(follow(context, definition, simplest(cases))):
        amounts = sum((totals_by_owner(origin, len(cases)) for origin in origins), Fraction(0))
        owners = np.flatnonzero(
            as_array(operations.negate(operations.equal(amounts, Fraction(0))), len(cases))
        )
        if len(owners):
            yield _line(origins, Fraction(0)), owners, take(amounts, simplest(owners))


def _line(origins: list[Origin], amount: Fraction) -> Line:
    first, frame = origins[0], origins[0].frame
    name = frame.record.definition.name
    return Line(
        name, frame.clause, _label(first), first.sort, first.flow.steps, _layer(first), amount, tuple(origins)
    )


def by_case_file(lines: Sequence[Line]) -> list[tuple[tuple[Value, ...], list[Line]]]:
    """A ledger's lines, parted by the row whose case file they arose in. Those that arose in none come last."""
    files: dict[Text, tuple[tuple[Value, ...], list[Line]]] = {}
    for line in lines:
        for name, (keys, share) in line._by_case_file().items():
            files.setdefault(name, (keys, []))[1].append(share)
    return sorted(files.values(), key=lambda file: not file[0])


def _total(origins: Sequence[Origin]) -> Fraction:
    return sum((take(totals_by_owner(origin, 1), 0) for origin in origins), Fraction(0))


def _joined(keys: Sequence[Value]) -> Text:
    words = tuple(part for key in keys for part in (", ", key))[1:]
    return Phrase(words, words, labels=True).text()


def _label(origin: Origin) -> Text:
    branch = origin.frame.formula and origin.frame.formula.branch
    return (
        _ROUNDING
        if origin.sort == "rounding"
        else origin.item or (branch and branch.label) or origin.frame.record.definition.declared.label
    )


def _layer(origin: Origin) -> str:
    branch = origin.frame.formula and origin.frame.formula.branch
    return (branch and branch.layer) or origin.frame.record.definition.declared.layer


def _charged_on(origin: Origin, rows: Array) -> tuple[RowSet, Array]:
    """Some of an origin's rows in the rule that it is charged to, which for a rounding may be a caller."""
    rowset = origin.flow.rowset
    while rowset.record is not origin.frame.record and rowset.parent is not None:
        rowset, rows = rowset.parent, rows if rowset.origin is None else rowset.origin[rows]
    return rowset, rows


def origin_row(origin: Origin, number: int) -> tuple[Value, ...]:
    """What names the row that one of an origin's amounts arose on."""
    rowset, rows = _charged_on(origin, origin.flow.rows[number : number + 1])
    record, row = origin.frame.record, int(rows[0])
    case, names = take(rowset.case, row), list[Value]()
    table = record.definition.table
    if table and rowset.own is not None and origin.item is None:
        names += row_name(rowset.context, table, case, take(rowset.own, row))
    item = next(
        (node for node in record.steps if isinstance(node, plan.ListedItem) and isinstance(node.kind, RowOf)),
        None,
    )
    if rowset.item is not None and item is not None and record.steps[item][0].item is rowset.item:
        assert isinstance(item.kind, RowOf)
        names += row_name(rowset.context, item.kind.table, case, take(rowset.item.data, row))
    return tuple(names)


def _part(origin: Origin, number: int) -> LinePart:
    rowset, rows = _charged_on(origin, origin.flow.rows[number : number + 1])
    case = take(rowset.case, int(rows[0]))
    detail, scaled = _detail(origin, number), _scaling(origin, number)
    if scaled and detail.en:
        formula = origin.flow.frame.formula
        is_sentence = origin.sort != "amount" or (formula is not None and formula.note is not None)
        before, after = ("(", ")") if is_sentence else ("", "")
        detail = Phrase(
            (before, *detail.en, after, *scaled), (before, *detail.ja, after, *scaled), labels=True
        )
    return LinePart(
        take(origin.amounts, number),
        detail,
        origin_row(origin, number),
        records.enclosing_rows(rowset.context, case),
    )


def _scaling(origin: Origin, number: int) -> tuple[str | Value, ...]:
    flow = origin.flow
    if flow.shares:
        return tuple(
            words
            for part, whole, kind in flow.shares
            for words in (" × ", Value(take(part, number), kind), " ÷ ", Value(take(whole, number), kind))
        )
    weight = abs(take(flow.weight, number))
    return () if weight == 1 else (" × ", Value(weight, kinds.PLAIN))


def _detail(origin: Origin, number: int) -> Phrase:
    flow, node = origin.flow, origin.node
    record, formula, rowset, row = flow.frame.record, flow.frame.formula, flow.rowset, int(flow.rows[number])
    if origin.sort == "rounding":
        assert isinstance(node, plan.Apply)
        step = records.value_of(record, node.operands[1], rowset, row)
        assert step is not None
        before, after = _TOWARD[node.operation]
        return Phrase((before.en, step), (step, after))
    if formula and formula.note:
        outer = record.steps[formula][0]
        rows = records.rows_outside(rowset, outer, flow.rows[number : number + 1])
        if rows is not None and rowset.size <= outer.size:
            return phrase(formula.note, outer.row(int(rows[0])))
    if isinstance(node, plan.TieredSum):
        return records.tiers_with_values(record, node, rowset, row)
    if formula is None or node.site is None or flow.items is not None:
        if not _scaling(origin, number):
            return NO_WORDS
        amount = Value(take(flow.amounts(node), number), kinds.Number(units.YEN))
        return Phrase((amount,), (amount,))
    detail = records.with_values(record, formula, node, rowset, row, signs=True)
    if origin.sort == "adjustment":
        return Phrase(("becomes ", *detail.en), (*detail.ja, " とする"), labels=True)
    return detail
