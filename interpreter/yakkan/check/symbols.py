"""The symbol table of a tariff, which checks each definition when its type is first needed."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache

from attrs import evolve

from yakkan.check import bare_names, bodies
from yakkan.check.definitions import definition_of, inside_rule
from yakkan.check.expressions import can_be_blank, plan_of
from yakkan.check.scope import Broken, Circular, Findings, Scope
from yakkan.check.types import declared_kind
from yakkan.diagnostics import Fault, Faults, Snippet, SourceFile, Text, YakkanError
from yakkan.diagnostics.stack import on_fresh_stack
from yakkan.model.declarations import Fact, GeneratedRows, Grid, Named, Rule
from yakkan.model.ids import DefinitionId, reading_switch, rows_of
from yakkan.model.tariff import Tariff
from yakkan.plan.nodes import Node, TemplatePlan
from yakkan.plan.program import Definition
from yakkan.plan.references import Reference
from yakkan.syntax.nodes import Expression, Tree
from yakkan.values import kinds
from yakkan.values.kinds import Kind, ListOf, RowOf

_MOST_NESTED = 6
"""How many checks of definitions may be nested on Python's stack."""
_HEADING = DefinitionId("")
"""The id under which the tariff's heading is checked. No declaration has an empty name."""
_NO_TEXT = Snippet("", SourceFile("", ""), 0)


class _Postponed(Exception):
    """Unwinds Python's stack, leaving the definitions on it open, so that the innermost can be checked from the top."""


class SymbolTable:
    """The definitions of one tariff, with their types and plans, and all that was found in checking them.

    A definition is checked on demand. One that has a fault is left out of `definitions`, but its names are still resolved.

    >>> from yakkan.load.rule_files import parse_rule_file
    >>> from yakkan.model.layers import lay
    >>> text = "rules: {rate: {value: 3円/kWh}, charge: {value: enrgy * rate}}"
    >>> _, file = parse_rule_file(SourceFile("tariff.yaml", text), is_head=True)
    >>> symbols = SymbolTable(lay(file.edition, [file]))
    >>> [(found.symbol.name, kinds.describe(found.kind).en) for found in symbols.references_in("charge")]
    [('rate', '円/kWh')]
    >>> [fault.message.en for fault in symbols.faults.found]
    ['unknown name enrgy']
    """

    def __init__(self, tariff: Tariff) -> None:
        self.tariff = tariff
        self.columns = {
            name: tuple(column.text for column in column_names(declared))
            for name, declared in tariff.facts_and_rules.items()
            if declared.is_table
        }
        """The names of each table's columns."""
        self.id_of: Callable[..., DefinitionId] = cache(DefinitionId)
        """Gives the same object for the same id each time, so that the cached program holds each id once."""
        self.faults = Faults()
        self.definitions: dict[DefinitionId, Definition] = {}
        self.findings: dict[DefinitionId, Findings] = {}
        self.in_templates: dict[DefinitionId, Findings] = {}
        """What was found in each definition's templates, which have no bearing on its value."""
        self.untyped: list[DefinitionId] = []
        """Definitions whose type could not be found without knowing it."""
        self.has_masks = False
        self._faulty: dict[DefinitionId, Kind] = {}
        self._open: dict[DefinitionId, None] = {}
        """The definitions being checked. Each is waiting for the type of the next."""
        self._most_open = 0
        self._waiting_for: dict[DefinitionId, DefinitionId] = {}
        self._sets: dict[str, tuple[frozenset[str], bool]] = {}

    def _ids_of(self, name: str) -> list[DefinitionId]:
        if name not in self.columns:
            return [self.id_of(name)]
        return [rows_of(name), *(self.id_of(name, column) for column in self.columns[name]), self.id_of(name)]

    def ids(self) -> list[DefinitionId]:
        """The id of every definition that the tariff needs."""
        switches = map(reading_switch, self.tariff.readings)
        return [*switches, *(id for name in self.tariff.facts_and_rules for id in self._ids_of(name))]

    def scope(self, id: DefinitionId) -> Scope:
        """Make an outermost scope for a definition, with empty findings."""
        return Scope(self, Findings(id), _NO_TEXT)

    def scope_in(self, name: str) -> Scope:
        """The scope for a new expression in a fact or a rule. An editor resolves half-typed text in it."""
        scope, rule = self.scope(DefinitionId(name)), self.tariff.rules.get(name)
        if name in self.columns and not (rule and isinstance(rule.body, Grid)):
            return evolve(scope, own=name)
        return inside_rule(rule, scope) if rule else scope

    def plan(self, tree: Tree, scope: Scope, expected: Kind | None) -> Node:
        """Plan an expression. Planners call this through their scope."""
        # Only an expression near the limit of nesting fills the stack, so it is enough to look now and then.
        if scope.findings.size % 16:
            return plan_of(tree, scope, expected)
        return on_fresh_stack(plan_of, tree, scope, expected)

    def kind(self, id: DefinitionId) -> Kind:
        """The type of a definition. It is checked first, unless it is a table or states its type."""
        if id.owner in self.columns and not id.column and id.role != "reading":
            return ListOf(RowOf(id.owner))
        if id not in self.definitions and (stated := self._stated(id)):
            return stated
        return self.define(id).kind

    def _stated(self, id: DefinitionId) -> Kind | None:
        declared: Named | None = self.tariff.declared(id.owner) if id.role == "value" else None
        if id.column:
            columns = declared.columns if isinstance(declared, Fact) else ()
            declared = next((column for column in columns if column.name == id.column), None)
        try:
            return declared_kind(declared.type, self.tariff) if declared and declared.type else None
        except YakkanError:
            return None  # Defining it reports this.

    def column(self, table: str, name: str) -> DefinitionId | None:
        """What a name means on a row of a table: one of its columns, or a rule for each of its rows."""
        if name in self.columns[table]:
            return self.id_of(table, name)
        return self.id_of(name) if self.each_table(name) == table else None

    def each_table(self, name: str) -> str | None:
        """The table that a rule has a value for each row of, if it has an `each`."""
        rule = self.tariff.rules.get(name)
        if rule is None or rule.each is None:
            return None
        rows = self.tariff.declared(rule.each.text)
        if rows is None or (isinstance(rows, Rule) and (rows.each or rows.takes)):
            raise Broken
        return kinds.table_of(self.kind(DefinitionId(rows.name)))

    def key(self, table: str) -> tuple[str, ...]:
        """The names of a table's key columns."""
        declared, columns = self.tariff.facts_and_rules[table], self.columns[table]
        if declared.key or isinstance(declared, Fact):
            key = tuple(name.text for name in declared.key)
            if not set(key) <= set(columns):
                raise Broken
            return key
        return columns if isinstance(declared.body, GeneratedRows) else columns[:1]

    def sets(self, table: str) -> tuple[frozenset[str], bool]:
        """The names that a table's `with` replaces, and whether it does so only where its row has a value."""
        if table not in self._sets:
            rule = self.tariff.rules.get(table)
            if rule and isinstance(rule.settings, Expression):
                scope = evolve(self.scope(DefinitionId(table)), own=table)
                settings = bodies.settings(rule, scope)
                self._sets[table] = frozenset(setting.id.owner for setting in settings), True
            else:
                pairs = rule.settings if rule and isinstance(rule.settings, tuple) else ()
                self._sets[table] = frozenset(name.text for name, _ in pairs), False
        return self._sets[table]

    def changes(self, table: str, id: DefinitionId) -> bool | None:
        """Whether a table's `with` can change a definition. It is not known until all have been planned once."""
        return (
            bool(self.definitions[DefinitionId(table)].sets & self.definitions[id].mask)
            if self.has_masks
            else None
        )

    def is_settled(self, findings: Findings) -> bool:
        """Whether the plan being made is final, or must be made again once `changes` has its answers."""
        return self.has_masks or not findings.reads_through

    def define(self, id: DefinitionId) -> Definition:
        """A definition, checked now if it has not been yet. Raises `Broken` if it has a fault."""
        if id not in self.definitions and id not in self._faulty:
            for needed in (id, self._waiting_for.get(id, id)):
                if needed in self._open and needed not in self._faulty:
                    raise Circular(needed)
            self._open[id] = None
            if len(self._open) == 1:
                self._check_all_open()
            elif len(self._open) > self._most_open:
                raise _Postponed
            else:
                self._check(id)
        if id in self._faulty:
            raise Broken(self._faulty[id])
        return self.definitions[id]

    def define_all(self) -> None:
        """Check every definition, in the tariff's order. Their faults are gathered in `faults`."""
        for id in self.ids():
            with suppress(Broken):
                self.define(id)

    def _check_all_open(self) -> None:
        """Check the open definitions in dependency order, the innermost first.

        What a rule depends on is known only by checking it. So a check that would nest too deep is given up,
        and starts again once what it waits for is done. A chain of any length then needs only a short stack.
        """
        while self._open:
            self._most_open = len(self._open) + _MOST_NESTED
            with suppress(_Postponed, Circular):
                self._check(next(reversed(self._open)))

    def _check(self, id: DefinitionId) -> None:
        try:
            self.definitions[id] = self.planned(id)
        except Broken as broken:
            self._faulty[id] = broken.kind
        except Circular as circular:
            if circular.id == id:
                # It needs its own type. It is checked once more, as a faulty one, for the rest of its names.
                self.untyped.append(id)
                self._faulty[id] = kinds.NOTHING
                raise _Postponed from None
            self._waiting_for[id] = circular.id
            del self._open[id]
            raise
        del self._open[id]

    def planned(self, id: DefinitionId) -> Definition:
        """Plan a definition afresh. If it has faults, they are added to `faults` and `Broken` is raised."""
        scope, definition = self.scope(id), None
        findings = self.findings[id] = scope.findings
        try:
            definition = definition_of(id, scope)
        except (YakkanError, Broken) as problem:
            findings.fail(problem)
        if definition is None or findings.is_faulty:
            self.faults.found += (self._in_context(fault, id) for fault in findings.faults)
            raise Broken(definition.kind if definition else kinds.NOTHING)
        definition.makes_lists = findings.makes_lists
        findings.can_be_blank = (
            findings.is_provisional or definition.is_for_some_rows or can_be_blank(definition.body, self)
        )
        return definition

    def _in_context(self, fault: Fault, id: DefinitionId) -> Fault:
        """A fault in a copy also points at what asked for the copy, since the text that was copied is sound by itself."""
        declared = self.tariff.declared(id.owner)
        if declared and (origin := declared.copied_from) and not origin.is_bound:
            asked = Text(f"as {id.owner}, used here", f"{id.owner} として使用"), origin.at.place()
        elif isinstance(declared, Rule) and declared.like:
            asked = Text(f"as {id.owner}, copied here", f"{id.owner} として複製"), declared.like.name.place()
        else:
            return fault
        return evolve(fault, related=(*fault.related, asked))

    def is_blankable(self, id: DefinitionId) -> bool:
        """Whether a definition's value can be blank. One that is not yet checked is taken to be."""
        return id not in self.definitions or self.findings[id].can_be_blank

    def size(self, id: DefinitionId) -> int:
        """The number of steps in a definition's plan, with those of the rules that it calls."""
        return self.findings[id].size if id in self.definitions else 0

    def fill_templates(self, findings: Findings) -> None:
        """Plan the templates that were met in checking a definition."""
        apart = self.in_templates[findings.id] = Findings(findings.id)
        for fill in findings.templates:
            fill(self, apart)
        self.faults.found += apart.faults

    def heading(self) -> TemplatePlan | None:
        """Plan the tariff's heading."""
        scope = self.scope(_HEADING)
        heading = bodies.wording(self.tariff.edition.heading, scope)
        self.fill_templates(scope.findings)
        return heading

    def references_in(self, name: str) -> Iterator[Reference]:
        """The references in one fact or rule, which is checked now if it has not been yet.

        The empty name stands for all that lies outside them, such as the tariff's heading and its results.
        """
        if declared := self.tariff.declared(name):
            found = list(bare_names.in_declaration(declared, self.tariff))
            for one in self.tariff.bound_inputs.get(name, ()):
                found += (r for r in bare_names.in_declaration(one.wanted, self.tariff) if not r.symbol.owner)
            for id in self._ids_of(name):
                with suppress(Broken):
                    self.define(id)
                    if self.findings[id].is_provisional:
                        self.planned(id)
                if id not in self.in_templates:
                    self.fill_templates(self.findings[id])
                found += (*self.findings[id].references, *self.in_templates[id].references)
        else:
            if _HEADING not in self.in_templates:
                self.heading()
            found = [*bare_names.in_tariff(self.tariff), *self.in_templates[_HEADING].references]
        # Some expressions are planned more than once.
        for (snippet, start, symbol), kind in {one[:3]: one.kind for one in found}.items():
            named = self.definitions.get(symbol.definition) if symbol.space == "value" else None
            yield Reference(snippet, start, symbol, named.kind if named else kind, name)

    def references(self) -> Iterator[Reference]:
        """Every reference in the tariff."""
        for name in (*self.tariff.facts_and_rules, ""):
            yield from self.references_in(name)


def column_names(declared: Fact | Rule) -> tuple[Snippet, ...]:
    """The names of a table's columns, where they are declared. Anything else has none."""
    if isinstance(declared, Fact):
        return tuple(column.spelled for column in declared.columns)
    if isinstance(declared.body, GeneratedRows):
        return tuple(name for name, _ in declared.body.lists)
    return declared.body.header if isinstance(declared.body, Grid) else ()
