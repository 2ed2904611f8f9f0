"""The parts of a fact or a rule: an address for each, one walk over them, and one way to replace them.

>>> from yakkan.diagnostics import SourceFile
>>> from yakkan.load.rule_files import parse_rule_file
>>> text = "rules: {rate: {clause: 3, cases: [{when: is_low, value: 30円}, {value: 20円, clause: 3(2)}]}}"
>>> (rule,) = parse_rule_file(SourceFile("rates.yaml", text), is_head=False)[1].rules
>>> test, low, other = expressions_of(rule)
>>> [(str(part.address), part.expression.snippet.text, str(part.clause)) for part in (test, low, other)]
[('cases.1.when', 'is_low', '3'), ('cases.1.value', '30円', '3'), ('cases.2.value', '20円', '3(2)')]
>>> low.address.title, low.address.rate_name("rate")
('is_low', 'rate.1')
>>> replace(rule, {low.address: other.expression}).cases[0].value.snippet.text
'20円'
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, Literal, NamedTuple, TypeAlias, TypeVar, cast

from attrs import evolve, field, frozen

from yakkan.diagnostics import Snippet, Text
from yakkan.model.bounds import BOUNDS
from yakkan.model.clause import Clause
from yakkan.model.declarations import (
    Branch,
    Cell,
    Fact,
    GeneratedRows,
    Grid,
    Requirement,
    Rule,
    Template,
    Tier,
    Tiers,
)
from yakkan.syntax.nodes import Expression

Section: TypeAlias = Literal["", "checks", "cases", "tiers", "table", "rows", "with", "columns"]
_Route: TypeAlias = tuple[str | int, ...]
_Holder: TypeAlias = Requirement | Rule | Branch | Tier | Cell
_Whole = TypeVar("_Whole")
_Declared = TypeVar("_Declared", bound=Fact | Rule)
_Entry = TypeVar("_Entry")


@frozen
class Address:
    """A place within a fact or a rule: a `key`, of the declaration itself or of an entry in one of its sections.

    An entry is known by its `title`: a case's test, a tier's size, a row's key or a column's name. So its address
    stays the same when other entries are put ahead of it. Position only breaks a tie: `repeat` counts the earlier
    entries that have the same title, and that the same `layer` wrote.

    `number` is the entry's position from 1, and `label` is a case's label. They say how the address is spelled, and
    are no part of its identity. A rule's only value has the number 0, as has an entry that goes by a name.
    """

    section: Section = ""
    title: str = ""
    key: str = ""
    layer: str = ""
    repeat: int = 0
    number: int = field(default=0, eq=False)
    label: Text | None = field(default=None, eq=False)

    def at(self, key: str) -> "Address":
        """The address of a key within this place."""
        inner = f"{self.key}.{key}" if self.key else key
        return Address(self.section, self.title, inner, self.layer, self.repeat, self.number, self.label)

    def __str__(self) -> str:
        """The spelling that a diff uses, which follows the keys of a rule file: `cases.2.when`."""
        if self.number:
            steps = ["tiers.steps" if self.section == "tiers" else self.section, str(self.number)]
        else:
            steps = [] if self.section == "cases" else [self.section, self.title]
        return ".".join(filter(None, (*steps, self.key)))

    @property
    def row_name(self) -> str:
        """A table row's key, with its position if an earlier row has the same key."""
        return f"{self.title} #{self.number}" if self.repeat else self.title

    def rate_name(self, rule: str) -> str:
        """The spelling that a table of rates uses: `NAME`, `NAME.2`, `NAME.tier2` or `NAME[KEY].COLUMN`."""
        if self.section == "table":
            return f"{rule}[{self.row_name}].{self.key}"
        return f"{rule}.{'tier' * (self.section == 'tiers')}{self.number}" if self.number else rule


TIERED_AMOUNT, STOP_WHEN = Address("tiers", key="of"), Address(key="stop_when")


class Part(NamedTuple):
    """One expression of a fact or a rule, with its address and the narrowest clause that it stands under.

    `holder` is the declaration, column, case, tier or cell that it belongs to. `route` is the attributes and indexes
    that lead to it from the declaration, which `replace` follows.
    """

    address: Address
    expression: Expression
    clause: Clause | None
    holder: _Holder
    route: _Route

    @property
    def is_wording(self) -> bool:
        """Whether it stands in braces in a note or a reason, or under `usual`, where it bears on no value."""
        is_aside = self.address.key.startswith(("note.", "because.", "usual."))
        return is_aside and not isinstance(self.holder, Cell)

    @property
    def is_bound(self) -> bool:
        """Whether it is a bound of a fact or a column."""
        return self.address.key in BOUNDS and isinstance(self.holder, Fact)


def _addressed(section: Section, entries: Iterable[tuple[str, _Entry]]) -> dict[Address, _Entry]:
    """Give an address to each entry of a section, from its title and its position."""
    found, seen = {}, Counter[tuple[str, str]]()
    for number, (title, entry) in enumerate(entries, 1):
        layer, label = (entry.layer, entry.label) if isinstance(entry, Branch) else ("", None)
        found[Address(section, title, "", layer, seen[title, layer], number, label)] = entry
        seen[title, layer] += 1
    return found


def checks_of(rule: Rule) -> dict[Address, Branch]:
    """A rule's checks, in the order in which they are tried."""
    return _addressed("checks", ((check.title, check) for check in rule.checks))


def cases_of(rule: Rule) -> dict[Address, Branch]:
    """A rule's amendments and then its own cases, in the order in which they are tried."""
    cases = rule.cases
    if len(cases) == 1 and cases[0].when is None:
        return {Address("cases"): cases[0]}
    return _addressed("cases", ((case.title, case) for case in cases))


def tiers_of(rule: Rule) -> dict[Address, Tier]:
    """A rule's tiers, if it has any."""
    tiers = rule.body.steps if isinstance(rule.body, Tiers) else ()
    return _addressed("tiers", ((f"{tier.word} {tier.size.snippet.text}", tier) for tier in tiers))


def table_rows_of(rule: Rule) -> dict[Address, dict[str, Cell]]:
    """The rows of a rule's typed-out table, if it has one. Each has its cells by the name of their column."""
    if not isinstance(rule.body, Grid):
        return {}
    names, keys = [name.text for name in rule.body.header], rule.key_columns
    rows = (dict(zip(names, row, strict=True)) for row in rule.body.rows)
    titled = ((", ".join(row[key].snippet.text for key in keys if key in row), row) for row in rows)
    return _addressed("table", titled)


def expressions_of(declared: Fact | Rule) -> Iterator[Part]:
    """Every expression of a fact or a rule, with those of its columns and those in its notes and reasons."""
    if isinstance(declared, Rule):
        yield from _of_rule(declared)
        return
    yield from _of_fact(declared, Address(), declared.clause, ())
    for n, column in enumerate(declared.columns):
        clause = column.clause or declared.clause
        yield from _of_fact(column, Address("columns", column.name), clause, ("columns", n))


def _of_fact(fact: Fact, address: Address, clause: Clause | None, route: _Route) -> Iterator[Part]:
    """The expressions of a fact or of one column: its default, its requirement and what is usual."""
    keys = (*BOUNDS, "require", "because")
    yield from _under(fact, ("default", *keys), address, clause, route)
    if fact.usual:
        yield from _under(fact.usual, keys, address.at("usual"), clause, (*route, "usual"))


def _routed_branches(rule: Rule) -> list[tuple[_Route, Branch]]:
    """Each of a rule's `branches`, after the route to it."""
    lists = {("checks",): rule.checks, ("amendments",): rule.amendments, ("body", "cases"): rule.own_cases}
    return [((*route, n), branch) for route, branches in lists.items() for n, branch in enumerate(branches)]


def _of_rule(rule: Rule) -> Iterator[Part]:
    """The expressions of a rule: those of its branches, its `by`, its `adjusts` and its `with`, and then those of its body."""
    body, clause, addresses = rule.body, rule.clause, (*checks_of(rule), *cases_of(rule))
    for address, (route, branch) in zip(addresses, _routed_branches(rule), strict=True):
        keys = ("when", "value", "other", "because", "note")
        yield from _under(branch, keys, address, branch.clause or clause, route)
    if rule.by:
        yield Part(Address(key="by"), rule.by, clause, rule, ("body", "by"))
    yield from _under(rule, ("adjusts",), Address(), clause, ())
    if isinstance(rule.settings, Expression):
        yield Part(Address("with"), rule.settings, clause, rule, ("settings",))
    else:
        for n, (name, value) in enumerate(rule.settings):
            yield Part(Address("with", name.text), value, clause, rule, ("settings", n, 1))
    if isinstance(body, Tiers):
        yield Part(TIERED_AMOUNT, body.of, clause, rule, ("body", "of"))
        for n, (address, tier) in enumerate(tiers_of(rule).items()):
            yield from _under(tier, ("size", "rate"), address, clause, ("body", "steps", n))
    elif isinstance(body, GeneratedRows):
        for n, (name, items) in enumerate(body.lists):
            yield Part(Address("rows", name.text), items, clause, rule, ("body", "lists", n, 1))
        if body.stop_when:
            yield Part(STOP_WHEN, body.stop_when, clause, rule, ("body", "stop_when"))
    clauses = {column.name: column.clause for column in rule.columns}
    for n, (address, row) in enumerate(table_rows_of(rule).items()):
        for at, (column, cell) in enumerate(row.items()):
            if cell.expression:
                route = ("body", "rows", n, at, "expression")
                yield Part(address.at(column), cell.expression, clauses.get(column) or clause, cell, route)


def _under(
    holder: _Holder, keys: Iterable[str], address: Address, clause: Clause | None, route: _Route
) -> Iterator[Part]:
    """The expressions under some keys of a holder. Each key is also the name of the attribute that keeps it."""
    for key in keys:
        held = getattr(holder, key)
        if isinstance(held, Expression):
            yield Part(address.at(key), held, clause, holder, (*route, key))
        elif isinstance(held, Template):
            for language, pieces in (("en", held.en), ("ja", held.ja)):
                for n, piece in enumerate(pieces):
                    if isinstance(piece, Expression):
                        inner = address.at(f"{key}.{language}.{n}")
                        yield Part(inner, piece, clause, holder, (*route, key, language, n))


def replace(
    declared: _Declared, expressions: Mapping[Address, Expression], original: _Declared | None = None
) -> _Declared:
    """A copy of a fact or a rule with other expressions at some addresses, each of which it must have.

    To replace a row's key or a tier's size is to change its address. So in a series of replacements, pass the
    `original` that the addresses were taken from.
    """
    routes = {part.address: part.route for part in expressions_of(original or declared)}
    return _put(declared, {routes[address]: expression for address, expression in expressions.items()})


class BareName(NamedTuple):
    """A name that a fact or a rule uses outside its expressions. `route` leads to it, as for a `Part`."""

    sort: Literal["reading", "column", "layout", "value", "type"]
    snippet: Snippet
    route: _Route


def bare_names_of(declared: Fact | Rule) -> Iterator[BareName]:
    """Every bare name of a fact or a rule: its readings, key, `layout`, `like`, `each`, `beside`, `with`, `refuse` and types."""
    holders: list[tuple[_Route, Fact | Rule]] = [((), declared)]
    holders += ((("columns", n), column) for n, column in enumerate(declared.columns))
    branches = _routed_branches(declared) if isinstance(declared, Rule) else []
    for route, part in (*holders, *branches):
        for n, name in enumerate(part.readings):
            yield BareName("reading", name, (*route, "readings", n))
    for n, name in enumerate(declared.key):
        yield BareName("column", name, ("key", n))
    for route, holder in holders:
        if isinstance(holder.type, Snippet):
            yield BareName("type", holder.type, (*route, "type"))
    if isinstance(declared, Fact):
        if declared.layout:
            yield BareName("layout", declared.layout, ("layout",))
        return
    if declared.like:
        yield BareName("value", declared.like.name, ("like", "name"))
    if declared.each:
        yield BareName("value", declared.each, ("each",))
    for n, name in enumerate(declared.beside):
        yield BareName("value", name, ("beside", n))
    for n, (name, _) in enumerate(declared.settings if isinstance(declared.settings, tuple) else ()):
        yield BareName("value", name, ("settings", n, 0))
    for route, branch in branches:
        if branch.refuse:
            yield BareName("value", branch.refuse, (*route, "refuse"))
    for n, column in enumerate(declared.columns):
        yield BareName("column", column.spelled, ("columns", n, "spelled"))
    for n, (_, kind) in enumerate(declared.takes):
        yield BareName("type", kind, ("takes", n, 1))


def replace_bare_names(declared: _Declared, names: Mapping[Snippet, Snippet]) -> _Declared:
    """A copy of a fact or a rule with others in place of some of its bare names."""
    return _put(declared, {route: names[name] for _, name, route in bare_names_of(declared) if name in names})


def rewritten(
    declared: _Declared, expression: Callable[[Expression], Expression], name: Callable[[Snippet], Snippet]
) -> _Declared:
    """A copy of a fact or a rule in which each expression, and each bare name but a column's, has gone through a function."""
    changes: dict[_Route, object] = {}
    for part in expressions_of(declared):
        changes[part.route] = new = expression(part.expression)
        if isinstance(part.holder, Cell) and not part.holder.comparator:
            changes[*part.route[:-1], "snippet"] = new.snippet
    changes |= {route: name(written) for sort, written, route in bare_names_of(declared) if sort != "column"}
    copy = _put(declared, changes)
    if isinstance(copy, Rule):
        return with_branches(copy, Branch.retitled)  # type: ignore[return-value]
    return copy


def with_branches(rule: Rule, change: Callable[[Branch], Branch]) -> Rule:
    """A copy of a rule in which each check, amendment and case has gone through a function."""
    changed = ((route, branch, change(branch)) for route, branch in _routed_branches(rule))
    return _put(rule, {route: new for route, old, new in changed if new is not old})


def _put(whole: _Whole, changes: Mapping[_Route, _Whole | Any]) -> _Whole:
    """A copy of a frozen structure with something else at the end of each route. Each piece on the way is copied once."""
    if not changes or () in changes:
        return changes.get((), whole)
    by_step: dict[Any, dict[_Route, object]] = {}
    for route, new in changes.items():
        by_step.setdefault(route[0], {})[route[1:]] = new
    if isinstance(whole, tuple):
        return cast(_Whole, tuple(_put(item, by_step.get(n, {})) for n, item in enumerate(whole)))
    pieces = {step: _put(getattr(whole, step), inner) for step, inner in by_step.items()}
    return cast(_Whole, evolve(cast(Any, whole), **pieces))
