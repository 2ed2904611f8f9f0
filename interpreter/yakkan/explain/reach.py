"""The parts of a tariff's rules that a test can reach, and those that a derivation did."""

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from yakkan.diagnostics import Snippet
from yakkan.evaluate.rowset import Record
from yakkan.explain.trace import Entry, Tracer, derive
from yakkan.model.clause import Clause
from yakkan.model.declarations import Branch, Grid, Rule, Tiers
from yakkan.model.equivalence import key_columns
from yakkan.plan import nodes as plan
from yakkan.values.columns import operations
from yakkan.values.columns.column import Column, as_array

PartKind: TypeAlias = Literal["rule", "case", "check", "amendment", "other", "tier", "row"]
Spot: TypeAlias = tuple[str, int]
"""A file and a character of it. It is the same in every tariff that is laid on the file."""

_ZERO = Fraction(0)


class RulePart(NamedTuple):
    """A rule, or one of its branches or rows. `number` counts those of its kind, and `words` is how it begins."""

    rule: Rule
    kind: PartKind
    number: int
    snippet: Snippet
    clause: Clause | None
    words: str = ""

    @property
    def spot(self) -> Spot:
        return _spot(self.snippet)


def _spot(snippet: Snippet) -> Spot:
    return snippet.file.path, snippet.start


def parts_to_reach(rule: Rule) -> Iterator[RulePart]:
    """The rule itself, and then each way through it."""
    yield RulePart(rule, "rule", 0, rule.spelled, rule.clause)
    yield from _branches(rule, "check", rule.checks)
    yield from _branches(rule, "amendment", rule.amendments)
    yield from _branches(rule, "case", rule.own_cases)
    if isinstance(rule.body, Tiers):
        for number, tier in enumerate(rule.body.steps, 1):
            size = tier.size.snippet
            yield RulePart(rule, "tier", number, size, rule.clause, f"{tier.word} {size.text}")
    elif isinstance(rule.body, Grid):
        at = [n for n, header in enumerate(rule.body.header) if header.text in key_columns(rule)]
        for number, row in enumerate(rule.body.rows, 1):
            words = " | ".join(row[n].snippet.text for n in at)
            yield RulePart(rule, "row", number, row[0].snippet, rule.clause, words)


def _branches(rule: Rule, kind: PartKind, branches: tuple[Branch, ...]) -> Iterator[RulePart]:
    for number, branch in enumerate(branches, 1):
        clause = branch.clause or rule.clause
        words = " ".join(branch.when.snippet.text.split()) if branch.when else ""
        # A plain value is the rule itself, unless there is a way round it.
        is_plain = branch.when is None and len(branches) == 1
        if not is_plain or branch.other or rule.checks or rule.amendments:
            outcome = branch.value.snippet if branch.value else branch.refuse
            assert outcome is not None
            yield RulePart(rule, kind, number, outcome, clause, words)
        if branch.other:
            reading = (branch.readings or rule.readings)[0].text
            yield RulePart(rule, "other", number, branch.other.snippet, clause, reading)


def reached(trace: Iterable[Entry], tracer: Tracer) -> Iterator[Spot]:
    """The spots of the parts that a derivation went through. A test that was only tried does not count."""
    for entry in trace:
        record, definition = entry._record, entry._definition
        if record is None:
            continue
        rules = entry._context.evaluation.program.tariff.rules
        table, column, _ = definition.id
        if (rule := rules.get(table)) and not column:
            yield _spot(rule.spelled)
        elif rule and entry._place is not None and _tells_rows(rule, column):
            yield _spot(rule.spelled)
            yield from _rows(rule, Column(entry._place), record.rowset.size)
        yield from _in_record(record, rules)
        if definition.over and definition.over.owner in rules and definition.is_for_some_rows:
            # A derivation does not say why a row is among those that `each` names, but the value rests on it.
            rows = entry._context.definitions[definition.over]
            for case in np.unique(entry._case).tolist():
                yield from reached(derive(entry._context, rows, case, None, tracer), tracer)


def _tells_rows(rule: Rule, column: str) -> bool:
    """Whether to read a column is to use its row. Any search of a table reads the keys of all its rows."""
    if not isinstance(rule.body, Grid):
        return False
    return column not in (keys := key_columns(rule)) or len(keys) == len(rule.body.header)


def _in_record(record: Record, rules: Mapping[str, Rule]) -> Iterator[Spot]:
    for node, (rowset, column) in record.steps.items():
        if type(node) is plan.Formula:
            if node.branch and node.purpose == "value" and node.site:
                yield _spot(node.site.snippet)
        elif type(node) is plan.Refuse:
            if node.branch and node.branch.refuse:
                yield _spot(node.branch.refuse)
        elif type(node) is plan.TierPortion:
            if node.site and column.data is not None and not np.all(operations.equal(column.data, _ZERO)):
                yield _spot(node.site.snippet)
        elif type(node) is plan.Find and (
            rule := node.table.id.role == "value" and rules.get(node.table.id.owner)
        ):
            yield from _rows(rule, column, rowset.size)


def _rows(rule: Rule, places: Column, size: int) -> Iterator[Spot]:
    if isinstance(rule.body, Grid) and places.data is not None:
        found = as_array(places.data, size)
        if places.fault is not None:
            found = found[as_array(places.fault, size) == 0]
        yield from (_spot(rule.body.rows[row][0].snippet) for row in np.unique(found).tolist())
