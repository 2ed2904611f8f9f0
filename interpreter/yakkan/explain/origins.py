"""The grouping of a total's origins into the lines of a ledger, and the description of each part of a line."""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import chain
from typing import NamedTuple

import numpy as np
from attrs import frozen

from yakkan.diagnostics import Text
from yakkan.diagnostics.budget import LINE_ROWS
from yakkan.evaluate.context import Context
from yakkan.evaluate.rowset import RowSet
from yakkan.evaluate.showing import phrase, row_name
from yakkan.explain import records
from yakkan.explain.flow import LineSort, Origin, Proration, totals_by_owner
from yakkan.model.clause import Clause
from yakkan.model.declarations import Rule
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.values import kinds, units
from yakkan.values.columns import operations
from yakkan.values.columns.column import Data, as_array, take
from yakkan.values.columns.grouping import ordered_set
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import RowOf
from yakkan.values.shown import Phrase, Value

_NO_WORDS = Phrase((), ())
_CODE = re.compile(r"[a-z_]{2}|[<>=\[]")
"""What marks an expression as more than arithmetic: a word of the rule language, a comparison or a look-up."""
_ROUNDING = Text("Rounding", "端数処理")
_TOWARD = {
    "round": Text("to the nearest ", "単位に四捨五入"),
    "round_down": Text("down to ", "未満を切り捨て"),
    "round_up": Text("up to ", "未満を切り上げ"),
}


@frozen
class LineHead:
    """The identity of a ledger's line. Amounts that have the same head are added up into one line."""

    id: DefinitionId
    """The rule or fact that the amount is charged to."""
    clause: Clause | None
    label: Text
    sort: LineSort
    steps: tuple[Proration, ...]
    """The prorations that scaled it, from the first applied."""
    layer: str
    """The version or overlay that set it."""

    @property
    def rule(self) -> str:
        return str(self.id)

    @property
    def item(self) -> "LineHead":
        """The head that it shares with the same amount under other prorations."""
        return LineHead(self.id, self.clause, self.label, self.sort, (), self.layer)


class LinePart(NamedTuple):
    """One of the amounts that a line adds up, such as one half-hour's charge.

    `row` names the row that it arose on, and `within` the rows whose `with` or case file it arose in.
    """

    amount: Fraction
    detail: Phrase
    row: tuple[Value, ...]
    within: tuple[Value, ...]


class CaseFileShare(NamedTuple):
    """The share of a line that arose in one case file, with the names of the `row` that gave the file.

    `case` is the file's context and its number there. What arose in no case file has neither.
    """

    row: tuple[Value, ...]
    case: tuple[Context, int] | None
    origins: list[Origin]


def group_into_lines(origins: list[Origin]) -> list[tuple[LineHead, list[Origin]]]:
    """Group origins into lines."""
    lines: dict[LineHead, list[Origin]] = {}
    for origin in chain.from_iterable(map(_by_item, origins)):
        call = origin.call
        definition, branch = call.record.definition, call.formula and call.formula.branch
        label = origin.item or (branch and branch.label) or definition.declared.label
        label = _ROUNDING if origin.sort == "rounding" else label
        layer = (branch and branch.layer) or definition.declared.layer
        head = LineHead(definition.id, origin.clause, label, origin.sort, origin.flow.steps, layer)
        lines.setdefault(head, []).append(origin)
    return list(lines.items())


def _by_item(origin: Origin) -> Iterator[Origin]:
    """Split an origin by the names of its rows, if its rule is `itemised`."""
    flow, definition = origin.flow, origin.call.record.definition
    rowset, declared = flow.rowset, definition.declared
    if not (isinstance(declared, Rule) and declared.itemised and definition.table) or rowset.own is None:
        yield origin
        return
    rowset.context.list_rows(definition, "itemised", len(flow.rows))
    items: dict[Text, list[int]] = {}
    for number, row in enumerate(flow.rows.tolist()):
        keys = records.own_row_name(rowset, definition.table, row)
        items.setdefault(joined(keys), []).append(number)
        rowset.context.list_rows(definition, "itemised", LINE_ROWS * len(items))
    for item, numbers in items.items():
        yield origin.only(np.array(numbers))._replace(item=item)


def shares_by_case_file(origins: list[Origin]) -> dict[Text, CaseFileShare]:
    """Divide a line's origins among the case files that they arose in. Shares of zero are left out."""
    files: dict[Text, CaseFileShare] = {}
    for origin in origins:
        rowset, rows = charged_on(origin, origin.flow.rows)
        cases = as_array(take(rowset.case, rows), len(rows))
        for case in ordered_set(cases).tolist():
            file = records.case_file(rowset.context, case)
            row = records.enclosing_rows(*file) if file else ()
            share = files.setdefault(joined(row), CaseFileShare(row, file, []))
            share.origins.append(origin.only(np.flatnonzero(cases == case)))
    return {name: share for name, share in files.items() if total(share.origins)}


def nonzero(amounts: Data, size: int) -> Array:
    """Return the positions of the amounts that are not zero."""
    return np.flatnonzero(as_array(operations.negate(operations.equal(amounts, Fraction(0))), size))


def parts_in(origins: list[Origin]) -> Iterator[tuple[Origin, int]]:
    """Yield each part of a line as an origin and a position among its amounts. An amount of zero is no part."""
    return ((one, int(n)) for one in origins for n in nonzero(one.amounts, len(one.flow.rows)))


def count_parts(origins: list[Origin]) -> int:
    """Count the parts of a line."""
    return sum(len(nonzero(one.amounts, len(one.flow.rows))) for one in origins)


def shared_note(origins: list[Origin]) -> Phrase:
    """Return the note that a line's parts share, if all arose in one expression that was evaluated on one row."""
    (record, formula), *others = {origin.call[:2] for origin in origins}
    if others or formula is None or formula.note is None or record.steps[formula][0].size > 1:
        return _NO_WORDS
    return phrase(formula.note, record.steps[formula][0].row(0))


def total(origins: Sequence[Origin]) -> Fraction:
    """Add up the origins of one case's line."""
    return sum((take(totals_by_owner(origin, 1), 0) for origin in origins), Fraction(0))


def joined(keys: Sequence[Value]) -> Text:
    """Join a row's names with commas."""
    words = tuple(part for key in keys for part in (", ", key))[1:]
    return Phrase(words, words, labels=True).text()


def charged_on(origin: Origin, rows: Array) -> tuple[RowSet, Array]:
    """Find some of an origin's rows in the rule that it is charged to. For a rounding, that may be a caller."""
    rowset = origin.flow.rowset
    while rowset.record is not origin.call.record and rowset.parent is not None:
        rowset, rows = rowset.parent, rows if rowset.origin is None else rowset.origin[rows]
    return rowset, rows


def origin_row(origin: Origin, number: int) -> tuple[Value, ...]:
    """Return the names of the row that one of an origin's amounts arose on."""
    rowset, rows = charged_on(origin, origin.flow.rows[number : number + 1])
    record, row = origin.call.record, int(rows[0])
    case, names = take(rowset.case, row), list[Value]()
    table = record.definition.table
    if table and rowset.own is not None and origin.item is None:
        names += records.own_row_name(rowset, table, row)
    for node, (listing, _) in record.steps.items():
        if isinstance(node, plan.ListedItem) and isinstance(node.kind, RowOf):
            if rowset.item is not None and listing.item is rowset.item:
                names += row_name(rowset.context, node.kind.table, case, take(rowset.item.data, row))
            break
    return tuple(names)


def line_part(origin: Origin, number: int, *, in_words: bool = False) -> LinePart:
    """Describe one of an origin's amounts."""
    rowset, rows = charged_on(origin, origin.flow.rows[number : number + 1])
    within = records.enclosing_rows(rowset.context, take(rowset.case, int(rows[0])))
    detail = part_detail(origin, number, in_words=in_words)
    return LinePart(take(origin.amounts, number), detail, origin_row(origin, number), within)


def part_detail(origin: Origin, number: int, *, in_words: bool = False) -> Phrase:
    """Say how one of an origin's amounts was calculated, prorations included.

    With `in_words`, it has labels and words in place of any function, name or unit of the rule language.
    """
    detail, scaled, formula = (
        _detail(origin, number, in_words),
        _scaling(origin, number),
        origin.flow.call.formula,
    )
    if not (scaled and detail.en):
        return detail
    is_sentence = origin.sort != "amount" or (formula is not None and formula.note is not None)
    before, after = ("(", ")") if is_sentence else ("", "")
    base: tuple[str | Value, ...] = ()
    has_money = any(
        isinstance(part, Value) and (kinds.is_money(part.kind) or kinds.is_unit_price(part.kind))
        for part in detail.en
    )
    if is_sentence and not has_money and (weight := take(origin.flow.weight, number)):
        # Words such as "at 98%" give nothing to multiply, so the amount that they describe leads.
        base = Value(abs(take(origin.amounts, number) / weight), kinds.Number(units.YEN)), " "
    en, ja = ((*base, before, *words, after, *scaled) for words in (detail.en, detail.ja))
    return Phrase(en, ja, labels=True)


def rounding_words(operation: str, step: str) -> Text:
    """Say how a number is rounded to a step. In Japanese, 0.01 円 is 1銭, as the documents have it."""
    toward = _TOWARD[operation]
    unit = step.replace("0.01 円", "1銭").replace("0.001 円", "1厘").partition("/")[0].replace(" ", "")
    return Text(f"rounded {toward.en}{step}", re.sub("^1(単位に|未満を)", "小数点以下を", unit + toward.ja))


def _scaling(origin: Origin, number: int) -> tuple[str | Value, ...]:
    """Write what an amount was multiplied by on its way to the total, such as ` × 15 days ÷ 31 days`."""
    flow = origin.flow
    if flow.shares:
        return tuple(
            words
            for part, whole, kind in flow.shares
            for words in (" × ", Value(take(part, number), kind), " ÷ ", Value(take(whole, number), kind))
        )
    weight = abs(take(flow.weight, number))
    return () if weight == 1 else (" × ", Value(weight, kinds.PLAIN))


def _detail(origin: Origin, number: int, in_words: bool) -> Phrase:
    """Say how an amount was calculated before any proration: by its note, or else by its expression with values."""
    flow, node = origin.flow, origin.node
    record, formula, rowset, row = flow.call.record, flow.call.formula, flow.rowset, int(flow.rows[number])
    if origin.sort == "rounding":
        assert isinstance(node, plan.Apply)
        step = records.value_of(record, node.operands[1], rowset, row)
        assert step is not None
        said = rounding_words(node.operation, step.text("ja")).ja
        return Phrase((_TOWARD[node.operation].en, step), (said,))
    if formula and formula.note:
        outer = record.steps[formula][0]
        rows = records.rows_outside(rowset, outer, flow.rows[number : number + 1])
        if rows is not None and rowset.size <= outer.size:
            return phrase(formula.note, outer.row(int(rows[0])))
    if isinstance(node, plan.TieredSum):
        return records.tiers_with_values(record, node, rowset, row)
    if formula is None or node.site is None or flow.items is not None:
        if not _scaling(origin, number):
            return _NO_WORDS
        amount = Value(take(flow.amounts(node), number), kinds.Number(units.YEN))
        return Phrase((amount,), (amount,))
    leaves = records.leaf_values(record, formula, node, rowset, row)
    detail = records.with_values(node, leaves, signs=True)
    if in_words and any(isinstance(part, str) and _CODE.search(part) for part in detail.en):
        from yakkan.explain.sentences import sentence

        detail = sentence(record, node.site, leaves) or detail
    if origin.sort == "adjustment":
        return Phrase(("becomes ", *detail.en), (*detail.ja, " とする"), labels=True)
    return detail
