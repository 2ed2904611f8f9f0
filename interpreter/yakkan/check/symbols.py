"""The definitions of a tariff, each checked when it is first needed."""

from collections.abc import Iterable, Iterator

import numpy as np
from attrs import evolve

from yakkan.check import bare_names, bodies, grids
from yakkan.check.bodies import as_tree, whole
from yakkan.check.expressions import can_be_blank, plan_of
from yakkan.check.operators import truth
from yakkan.check.scope import Broken, Circular, Findings, Resolved, Scope, Use
from yakkan.check.types import declared_kind, is_table, wrong_kind
from yakkan.diagnostics import Faults, Snippet, Text, YakkanError, did_you_mean, error, limits, one_of
from yakkan.diagnostics.stack import on_fresh_stack
from yakkan.model.declarations import Fact, GeneratedRows, Grid, Named, Rule
from yakkan.model.ids import DefinitionId, reading_switch, rows_of
from yakkan.model.tariff import Tariff
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Node
from yakkan.plan.program import Definition
from yakkan.plan.references import Reference
from yakkan.syntax.nodes import Expression, Tree
from yakkan.values import kinds
from yakkan.values.columns.column import EMPTY, Column, Lists
from yakkan.values.kinds import Kind, ListOf, RowOf


class SymbolTable:
    def __init__(self, tariff: Tariff) -> None:
        self.tariff = tariff
        self.faults = Faults()
        self.definitions: dict[DefinitionId, Definition] = {}
        self.findings: dict[DefinitionId, Findings] = {}
        self.blankable: dict[DefinitionId, bool] = {}
        self.sizes: dict[DefinitionId, int] = {}
        self.untyped: list[DefinitionId] = []
        """Definitions whose type could not be found without knowing it."""
        self.has_masks = False
        self._broken: set[DefinitionId] = set()
        self._open: set[DefinitionId] = set()
        self._waiting_for: dict[DefinitionId, DefinitionId] = {}
        self._sets: dict[str, tuple[frozenset[str], bool]] = {}
        self._columns = {
            name: _columns_of(declared)
            for name, declared in self.tariff.facts_and_rules.items()
            if declared.is_table
        }

    def give_up(self, owners: Iterable[str]) -> None:
        """Treat some facts and rules as faulty, with all their columns, and never plan them."""
        for owner in owners:
            self._broken.update(self._ids_of(owner))

    def _ids_of(self, name: str) -> list[DefinitionId]:
        if name not in self._columns:
            return [DefinitionId(name)]
        return [
            rows_of(name),
            *(DefinitionId(name, column) for column in self._columns[name]),
            DefinitionId(name),
        ]

    def ids(self) -> list[DefinitionId]:
        """The id of every definition that the tariff needs."""
        switches = map(reading_switch, self.tariff.readings)
        return [*switches, *(id for name in self.tariff.facts_and_rules for id in self._ids_of(name))]

    def references(self, heading: Findings) -> Iterator[Reference]:
        """Every reference in the tariff, with its type. `heading` holds what was found in the tariff's heading."""
        for name, declared in self.tariff.facts_and_rules.items():
            noted = [found for id in self._ids_of(name) for found in self.findings[id].references]
            yield from self._typed([*bare_names.in_declaration(declared, self.tariff), *noted], name)
        yield from self._typed([*bare_names.in_tariff(self.tariff), *heading.references], "")

    def _typed(self, references: list[Reference], within: str) -> Iterator[Reference]:
        # Some expressions are planned more than once.
        for (snippet, start, symbol), kind in {found[:3]: found.kind for found in references}.items():
            named = self.definitions.get(symbol.definition) if symbol.space == "value" else None
            yield Reference(snippet, start, symbol, named.kind if named else kind, within)

    def plan(self, tree: Tree, scope: Scope, expected: Kind | None) -> Node:
        if scope.findings.size % 16:
            return plan_of(tree, scope, expected)
        return on_fresh_stack(plan_of, tree, scope, expected)

    def kind(self, id: DefinitionId) -> Kind:
        if id.owner in self._columns and not id.column and id.role != "reading":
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
        if name in self._columns[table]:
            return DefinitionId(table, name)
        return DefinitionId(name) if self.each_table(name) == table else None

    def column_names(self, table: str) -> list[str]:
        return list(self._columns[table])

    def each_table(self, name: str) -> str | None:
        rule = self.tariff.rules.get(name)
        if rule is None or rule.each is None:
            return None
        rows = self.tariff.declared(rule.each.text)
        if rows is None or (isinstance(rows, Rule) and (rows.each or rows.takes)):
            raise Broken
        return kinds.table_of(self.kind(DefinitionId(rows.name)))

    def key(self, table: str) -> tuple[str, ...]:
        declared, columns = self.tariff.facts_and_rules[table], self._columns[table]
        if declared.key or isinstance(declared, Fact):
            key = tuple(name.text for name in declared.key)
            if not set(key) <= set(columns):
                raise Broken
            return key
        return columns if isinstance(declared.body, GeneratedRows) else columns[:1]

    def sets(self, table: str) -> tuple[frozenset[str], bool]:
        """What a table's `with` replaces, and whether only where its row has values."""
        if table not in self._sets:
            rule = self.tariff.rules.get(table)
            if rule and isinstance(rule.settings, Expression):
                settings = bodies.settings(
                    rule, Scope(self, Findings(DefinitionId(table)), rule.spelled, own=table)
                )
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
        return self.has_masks or not findings.reads_through

    def define(self, id: DefinitionId) -> Definition:
        if id in self.definitions:
            return self.definitions[id]
        if id in self._broken:
            raise Broken
        if id in self._open or self._waiting_for.get(id) in self._open:
            raise Circular(id if id in self._open else self._waiting_for[id])
        self._open.add(id)
        try:
            self.definitions[id] = on_fresh_stack(self.planned, id)
        except Circular as circular:
            if circular.id != id:
                self._waiting_for[id] = circular.id
                raise
            self.untyped.append(id)
        except YakkanError as problem:
            self.faults.add(problem)
        except Broken:
            pass
        finally:
            self._open.discard(id)
        if id not in self.definitions:
            self._broken.add(id)
            raise Broken
        return self.definitions[id]

    def planned(self, id: DefinitionId) -> Definition:
        """A definition, planned afresh."""
        findings = self.findings[id] = Findings(id)
        owner, column, role = id
        if role == "reading":
            reading = self.tariff.readings[owner]
            body = plan.Otherwise(
                kinds.YES_NO, plan.Supplied(kinds.YES_NO, id), plan.Const(kinds.YES_NO, False)
            )
            named = Named(spelled=reading.spelled, clause=reading.clause, label=reading.used)
            return Definition(id=id, role="reading", declared=named, kind=body.kind, body=body)
        declared = self.tariff.facts_and_rules[owner]
        scope = Scope(self, findings, declared.spelled)
        if column:
            definition = self._column(declared, column, scope)
        elif declared.is_table:
            definition = self._table(declared, scope) if role == "value" else self._rows(declared, scope)
        elif isinstance(declared, Fact):
            kind = self._required_kind(declared)
            definition = Definition(
                id=id,
                role="fact",
                declared=declared,
                kind=kind,
                body=bodies.fact(declared, id, kind, scope),
            )
        else:
            definition = self._rule(declared, scope)
        definition.makes_lists = findings.makes_lists
        self.sizes[id] = findings.size
        over_some = definition.is_for_some_rows
        self.blankable[id] = findings.is_provisional or over_some or can_be_blank(definition.body, self)
        return definition

    def _required_kind(self, fact: Fact) -> Kind:
        if fact.type is None:
            raise error(
                "missing-type",
                f"{fact.name} needs a unit, a type or choices",
                f"{fact.name} には unit、type、choices のいずれかが必要です",
                fact.spelled.place(),
            )
        return declared_kind(fact.type, self.tariff)

    def _column(self, table: Fact | Rule, column: str, scope: Scope) -> Definition:
        id, rows = scope.findings.id, rows_of(table.name)
        scope.findings.uses.append(Use(rows, "any", whole(table.spelled), frozenset()))
        declared: Named
        if isinstance(table, Fact):
            declared = next(found for found in table.columns if found.name == column)
            declared = evolve(declared, clause=declared.clause or table.clause, layer=table.layer)
            kind = self._required_kind(declared)
            body = bodies.fact(declared, id, kind, evolve(scope, own=table.name, snippet=declared.spelled))
        elif isinstance(table.body, Grid):
            declared, body = grids.declared_column(table, column), grids.column(table, column, scope)
        else:
            generate = self.define(rows).body
            assert isinstance(generate, plan.Generate) and isinstance(table.body, GeneratedRows)
            items = dict(generate.lists)[column].kind
            assert isinstance(items, ListOf)
            spelled = next(spelled for spelled, _ in table.body.lists if spelled.text == column)
            declared = Named(spelled=spelled, clause=table.clause, label=Text.plain(column))
            body = plan.Read(items.of, rows)
            return Definition(
                id=id,
                role="key",
                declared=declared,
                kind=items.of,
                body=body,
                table=table.name,
                over=rows,
            )
        return Definition(
            id=id,
            role="fact" if isinstance(table, Fact) else "rule",
            declared=declared,
            kind=body.kind,
            body=body,
            table=table.name,
            over=rows,
        )

    def _rows(self, table: Fact | Rule, scope: Scope) -> Definition:
        kind, columns = ListOf(RowOf(table.name)), self._columns[table.name]
        for name in (*table.key, *(column.spelled for column in table.columns)):
            if name.text not in columns:
                raise error(
                    "unknown-column",
                    f"{table.name} has no column {name.text}",
                    f"{table.name} に {name.text} という列はありません",
                    name.place(),
                    one_of(name.text, columns),
                )
        body: Node
        if isinstance(table, Fact):
            default: Node = plan.Missing(kind, DefinitionId(table.name))
            if table.default:
                default = scope.formula(table.default, "default", bodies.of_kind(None))
                if default.kind != ListOf(kinds.NOTHING):
                    raise error(
                        "table-default",
                        "the only default of a table is []",
                        "表の既定値に書けるのは [] だけです",
                        table.default.snippet.place(),
                    )
                default.body = plan.Const(kind, EMPTY)
            body = plan.Otherwise(kind, plan.Supplied(kind, scope.findings.id), default)
        elif isinstance(table.body, Grid):
            body = plan.Const(kind, Lists.of(len(table.body.rows), Column(np.arange(len(table.body.rows)))))
        else:
            body = bodies.generate(table, scope)
        return Definition(id=scope.findings.id, role="rows", declared=table, kind=kind, body=body)

    def _table(self, table: Fact | Rule, scope: Scope) -> Definition:
        name = table.name
        rows = scope.read(Resolved(rows_of(name), None, ()), as_tree(table.spelled))
        own_checks = evolve(scope, renamed={name: rows_of(name)})
        definition = Definition(
            id=scope.findings.id, role="fact", declared=table, kind=rows.kind, body=rows, key=self.key(name)
        )
        if isinstance(table, Fact):
            definition.body = bodies.required(rows, table, name, own_checks)
            return definition
        if table.each or table.takes or table.adjusts or (table.settings and isinstance(table.body, Grid)):
            raise error(
                "conflicting-keys",
                "a table cannot have each, takes or adjusts, nor a typed-out one with",
                "表には each、takes、adjusts を書けません (table には with も書けません)",
                table.spelled.place(),
            )
        definition.role, definition.body = "rule", bodies.checked(table, rows, own_checks)
        if table.settings:
            definition.settings = bodies.settings(table, evolve(scope, own=name))
            # Its settings are read apart from its rows, so no rule of the table can be filled down through them.
            scope.findings.uses[:] = [
                use._replace(how="any") if use.how == "own" else use for use in scope.findings.uses
            ]
        if isinstance(table.body, GeneratedRows) and table.body.stop_when:
            definition.stop_when = self._on_row(name, name, scope).formula(
                table.body.stop_when, "stop_when", truth
            )
        return definition

    def _on_row(self, table: str, rows: str, scope: Scope) -> Scope:
        return evolve(scope, own=table, own_rows=rows, path=scope.inside(plan.Own(RowOf(table))))

    def _rule(self, rule: Rule, scope: Scope) -> Definition:
        table = None
        if rule.each:
            table = self._own_table(rule, rule.each, scope)
            scope = self._on_row(table, rule.each.text, scope)
        parameters = {name.text: declared_kind(written, self.tariff) for name, written in rule.takes}
        stated = declared_kind(rule.type, self.tariff) if rule.type else None
        body, kind = bodies.value(rule, stated, evolve(scope, parameters=parameters))
        for step in scope.path:
            scope.keep_rows_inside(step.table, kind, whole(rule.spelled))
        if scope.findings.size > limits.EXPANDED_STEPS:
            most = f"{limits.EXPANDED_STEPS:,}"
            raise error(
                "rule-too-large",
                f"with the rules that it calls, {rule.name} passes the limit of {most} steps",
                f"{rule.name} は、呼び出すルールを含めると上限の {most} ステップを超えます",
                rule.spelled.place(),
            )
        return Definition(
            id=DefinitionId(rule.name),
            role="rule",
            declared=rule,
            kind=kind,
            body=body,
            table=table,
            over=DefinitionId(rule.each.text) if rule.each else None,
            parameters=tuple(parameters.items()),
        )

    def _own_table(self, rule: Rule, each: Snippet, scope: Scope) -> str:
        if rule.takes:
            raise error(
                "conflicting-keys",
                "a rule cannot have both each and takes",
                "each と takes は同時に使えません",
                each.place(),
            )
        rows = self.tariff.declared(each.text)
        if rows is None:
            tables = [name for name in self.tariff.facts_and_rules if is_table(self.tariff, name)]
            raise error(
                "unknown-table",
                f"unknown table {each.text}",
                f"{each.text} という表はありません",
                each.place(),
                did_you_mean(each.text, tables),
            )
        if isinstance(rows, Rule) and (rows.each or rows.takes):
            raise error(
                "not-a-table",
                f"{each.text} is not one list of rows",
                f"{each.text} は1つの行のリストではありません",
                each.place(),
            )
        at = evolve(scope, snippet=each)
        read = at.read(Resolved(DefinitionId(each.text), None, ()), as_tree(each), "rows")
        if (table := kinds.table_of(read.kind)) is None:
            raise wrong_kind(
                read, Text("a table, or a list of its rows", "表またはその行のリスト"), at, as_tree(each)
            )
        if rule.name in self._columns[table]:
            raise error(
                "declared-twice",
                f"{table} already has a column {rule.name}",
                f"{table} にはすでに {rule.name} という列があります",
                rule.spelled.place(),
            )
        return table

    def original_kind(self, rule: Rule) -> Kind:
        """The type that a rule had before it was replaced."""
        scope = Scope(self, Findings(DefinitionId(rule.name)), rule.spelled)
        return self._rule(rule, scope).kind


def _columns_of(table: Fact | Rule) -> tuple[str, ...]:
    if isinstance(table, Fact):
        return tuple(column.name for column in table.columns)
    if isinstance(table.body, Grid):
        return tuple(header.text for header in table.body.header)
    assert isinstance(table.body, GeneratedRows)
    return tuple(name.text for name, _ in table.body.lists)
