"""The rules, branches and table rows that a test can reach, and those that a derivation did reach."""

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Snippet
from yakkan.evaluate.rowset import Record
from yakkan.explain.tracer import Tracer, Visit
from yakkan.model.clause import Clause
from yakkan.model.declarations import Grid, Rule
from yakkan.model.parts import Address, cases_of, checks_of, table_rows_of, tiers_of
from yakkan.plan import nodes as plan
from yakkan.values.columns import operations
from yakkan.values.columns.column import Column, as_array

PartKind: TypeAlias = Literal["rule", "case", "check", "amendment", "other", "tier", "row"]
PartId: TypeAlias = tuple[str, str, Address]
_Reached: TypeAlias = Iterator[tuple[Snippet, Rule]]
_ZERO = Fraction(0)


class RulePart(NamedTuple):
    """A rule, or one of its branches, tiers or rows, as something for a test to reach.

    `number` counts those of its kind, and `words` is how it begins. `snippet` is the text that stands for it.
    """

    rule: Rule
    address: Address
    kind: PartKind
    number: int
    snippet: Snippet
    clause: Clause | None
    words: str = ""

    @property
    def id(self) -> PartId:
        """Its file, rule and address. They are the same in every tariff that is laid on the file, or that uses it."""
        path, rule, address = self.snippet.file.path, self.rule, evolve(self.address, layer="")
        if rule.copied_from and not rule.copied_from.is_bound:
            # A test is spelled with the prefix of each use, so here a part goes by its place in the file.
            return path, rule.copied_from.name, Address(title=f"{self.kind} {self.snippet.start}")
        return path, rule.copy_of or rule.name, address


def parts_to_reach(rule: Rule) -> Iterator[RulePart]:
    """The rule itself, and then each way through it."""
    yield RulePart(rule, Address(), "rule", 0, rule.spelled, rule.clause)
    for address, branch in (checks_of(rule) | cases_of(rule)).items():
        kind: PartKind = "check" if address.section == "checks" else "amendment" if branch.layer else "case"
        number = (address.number or 1) - len(rule.amendments) * (kind == "case")
        clause = branch.clause or rule.clause
        outcome = branch.value.snippet if branch.value else branch.refuse
        # A plain value is the rule itself, unless there is a way round it.
        if outcome and branch.span and (address.number or branch.other or rule.checks):
            yield RulePart(rule, address, kind, number, outcome, clause, address.title)
        if branch.other:
            reading = (branch.readings or rule.readings)[0].text
            yield RulePart(rule, address.at("other"), "other", number, branch.other.snippet, clause, reading)
    for address, tier in tiers_of(rule).items():
        yield RulePart(rule, address, "tier", address.number, tier.size.snippet, rule.clause, address.title)
    for address, row in table_rows_of(rule).items():
        words = " | ".join(cell.snippet.text for name, cell in row.items() if name in rule.key_columns)
        first = next(iter(row.values())).snippet
        yield RulePart(rule, address, "row", address.number, first, rule.clause, words)


def reached(visits: Iterable[Visit], tracer: Tracer) -> _Reached:
    """The snippet and the rule of each part that a derivation went through. A test that was only tried does not count."""
    for visit in visits:
        record, definition = visit.record, visit.definition
        if record is None:
            continue
        rules = visit.context.evaluation.program.tariff.rules
        table, column, _ = definition.id
        if (rule := rules.get(table)) and not column:
            yield rule.spelled, rule
        elif rule and visit.place is not None and _tells_rows(rule, column):
            yield rule.spelled, rule
            yield from _rows(rule, Column(visit.place), record.rowset.size)
        yield from _in_record(record, rule, rules)
        if definition.over and definition.over.owner in rules and definition.is_for_some_rows:
            # A derivation does not say why a row is among those that `each` names, but the value rests on it.
            rows = visit.context.definitions[definition.over]
            for case in np.unique(visit.case).tolist():
                yield from reached(tracer.derive(visit.context, rows, case), tracer)


def _tells_rows(rule: Rule, column: str) -> bool:
    """Whether to read a column is to use its row. Any search of a table reads the keys of all its rows."""
    if not isinstance(rule.body, Grid):
        return False
    return column not in (keys := rule.key_columns) or len(keys) == len(rule.body.header)


def _in_record(record: Record, owner: Rule | None, rules: Mapping[str, Rule]) -> _Reached:
    """The branches, tiers and table rows that were used while one value of `owner` was calculated."""
    for node, (rowset, column) in record.steps.items():
        if type(node) is plan.Formula:
            if owner and node.branch and node.purpose == "value" and node.site:
                yield node.site.snippet, owner
        elif type(node) is plan.Refuse:
            if owner and node.branch and node.branch.refuse:
                yield node.branch.refuse, owner
        elif type(node) is plan.TierPortion and owner:
            if node.site and column.data is not None and not np.all(operations.equal(column.data, _ZERO)):
                yield node.site.snippet, owner
        elif type(node) is plan.Find and node.table.id.role == "value" and node.table.id.owner in rules:
            yield from _rows(rules[node.table.id.owner], column, rowset.size)


def _rows(rule: Rule, places: Column, size: int) -> _Reached:
    """The rows of a typed-out table that a column of row numbers picks."""
    if isinstance(rule.body, Grid) and places.data is not None:
        found = as_array(places.data, size)
        if places.fault is not None:
            found = found[as_array(places.fault, size) == 0]
        yield from ((rule.body.rows[row][0].snippet, rule) for row in np.unique(found).tolist())
