"""The planning of one definition: a fact, a rule, a table, a table's rows or column, or a reading's switch."""

import numpy as np
from attrs import evolve

from yakkan.check import bodies, grids
from yakkan.check.bare_names import require_known
from yakkan.check.bodies import as_tree, whole
from yakkan.check.names import unknown_column
from yakkan.check.operators import truth
from yakkan.check.requirements import demanded, on_every_row, required
from yakkan.check.scope import Broken, Resolved, Scope, Use
from yakkan.check.types import declared_kind, wrong_kind
from yakkan.diagnostics import Snippet, Text, error, limits
from yakkan.model.declarations import Fact, GeneratedRows, Grid, Named, Rule
from yakkan.model.ids import DefinitionId, rows_of
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Node
from yakkan.plan.program import Definition, Role
from yakkan.values import kinds
from yakkan.values.columns.column import EMPTY, Column, Lists
from yakkan.values.kinds import Choice, Kind, ListOf, RowOf


def definition_of(id: DefinitionId, scope: Scope) -> Definition:
    """Plan one definition. Where it has faults, they are left in the scope's findings or raised."""
    tariff = scope.symbols.tariff
    if id.role == "reading":
        reading = tariff.readings[id.owner]
        body: Node = plan.Otherwise(
            kinds.YES_NO, plan.Supplied(kinds.YES_NO, id), plan.Const(kinds.YES_NO, False)
        )
        named = Named(spelled=reading.spelled, clause=reading.clause, label=reading.used)
        return Definition(id=id, role="reading", declared=named, kind=body.kind, body=body)
    declared = tariff.facts_and_rules[id.owner]
    scope = scope.reading(declared.spelled)
    if id.column:
        return _column(declared, id.column, scope)
    if declared.is_table:
        return _table(declared, scope) if id.role == "value" else _rows(declared, scope)
    if isinstance(declared, Rule):
        if declared.like and not declared.like.model:
            raise Broken  # Its model was not found, and an editor has kept the rest of the tariff.
        return demanded(of_rule(declared, scope), scope)
    kind = _required_kind(declared, scope)
    body = bodies.fact(declared, id, kind, scope)
    definition = Definition(id=id, role="fact", declared=declared, kind=kind, body=body)
    return demanded(required(definition, scope), scope)


def _written_kind(written: Snippet | Choice, scope: Scope) -> Kind:
    with scope.findings.recovering():
        return declared_kind(written, scope.symbols.tariff)
    return kinds.NOTHING


def _required_kind(fact: Fact, scope: Scope) -> Kind:
    if fact.type is None:
        raise error(
            "missing-key",
            f"{fact.name} needs a unit, a type or choices",
            f"{fact.name} には unit、type、choices のいずれかが必要です",
            fact.spelled.place(),
        )
    return _written_kind(fact.type, scope)


def _column(table: Fact | Rule, column: str, scope: Scope) -> Definition:
    id, rows = scope.findings.id, rows_of(table.name)
    scope.findings.uses.append(Use(rows, "any", whole(table.spelled), frozenset()))
    declared: Named
    role: Role
    if isinstance(table, Fact):
        declared = next(found for found in table.columns if found.name == column)
        declared = evolve(declared, clause=declared.clause or table.clause, layer=table.layer)
        role, kind = "fact", _required_kind(declared, scope)
        if declared.unless and kind not in (kinds.CASE, kinds.NOTHING):
            raise error(
                "conflicting-keys",
                "only a column of cases can have unless",
                "unless を書けるのはケースの列だけです",
                declared.unless[0].place(),
            )
        scope = evolve(scope, own=table.name, snippet=declared.spelled)
        body = bodies.fact(declared, id, kind, scope)
    elif isinstance(table.body, Grid):
        role, declared = "rule", grids.declared_column(table, column)
        body = grids.column(table, column, scope)
    else:
        generate = scope.symbols.define(rows).body
        assert isinstance(generate, plan.Generate) and isinstance(table.body, GeneratedRows)
        items = dict(generate.lists)[column].kind
        assert isinstance(items, ListOf)
        spelled = next(spelled for spelled, _ in table.body.lists if spelled.text == column)
        label = next((each.label for each in table.columns if each.name == column), Text.plain(column))
        declared = Named(spelled=spelled, clause=table.clause, label=label)
        role, body = "key", plan.Read(items.of, rows)
    definition = Definition(
        id=id, role=role, declared=declared, kind=body.kind, body=body, table=table.name, over=rows
    )
    return demanded(required(definition, scope), scope) if role == "fact" else definition


def _rows(table: Fact | Rule, scope: Scope) -> Definition:
    """A table's rows as they are given or generated, before its checks and its `stop_when`."""
    kind, columns = ListOf(RowOf(table.name)), scope.symbols.columns[table.name]
    unless = [name for column in table.columns if isinstance(column, Fact) for name in column.unless]
    for name in (*table.key, *(column.spelled for column in table.columns), *unless):
        if name.text not in columns:
            raise unknown_column(table.name, name.text, name.place(), scope)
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


def _table(table: Fact | Rule, scope: Scope) -> Definition:
    """A table as other rules see it: its rows, once they have passed its checks."""
    name = table.name
    rows = scope.read(Resolved(rows_of(name), None, ()), as_tree(table.spelled))
    own_checks = evolve(scope, renamed={name: rows_of(name)})
    id, key = scope.findings.id, scope.symbols.key(name)
    definition = Definition(id=id, role="fact", declared=table, kind=rows.kind, body=rows, key=key)
    if isinstance(table, Fact):
        return demanded(required(on_every_row(definition, own_checks), own_checks), own_checks)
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
        definition.stop_when = _on_row(name, name, scope).formula(table.body.stop_when, "stop_when", truth)
    return definition


def _on_row(table: str, rows: str, scope: Scope) -> Scope:
    return evolve(scope, own=table, own_rows=rows, path=scope.inside(plan.Own(RowOf(table))))


def inside_rule(rule: Rule, scope: Scope) -> Scope:
    """The scope of a rule's expressions, which has its own row and its parameters."""
    if rule.each:
        with scope.findings.recovering():
            scope = _on_row(_own_table(rule, rule.each, scope), rule.each.text, scope)
    parameters = {name.text: _written_kind(kind, scope) for name, kind in rule.takes}
    return evolve(scope, parameters=parameters) if parameters else scope


def of_rule(rule: Rule, scope: Scope) -> Definition:
    """The definition of a rule that is not a table."""
    scope = inside_rule(rule, scope)
    body, kind = bodies.value(rule, _written_kind(rule.type, scope) if rule.type else None, scope)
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
        id=scope.findings.id,
        role="rule",
        declared=rule,
        kind=kind,
        body=body,
        table=scope.own,
        over=scope.symbols.id_of(rule.each.text) if rule.each else None,
        parameters=tuple(scope.parameters.items()),
    )


def _own_table(rule: Rule, each: Snippet, scope: Scope) -> str:
    """The table whose rows a rule's `each` names."""
    if rule.takes:
        raise error(
            "conflicting-keys",
            "a rule cannot have both each and takes",
            "each と takes は同時に使えません",
            each.place(),
        )
    rows = scope.symbols.tariff.declared(each.text)
    if rows is None:
        require_known(each, scope.symbols.columns, Text("table", "表"))
    if isinstance(rows, Rule) and (rows.each or rows.takes):
        raise error(
            "not-a-table",
            f"{each.text} is not one list of rows",
            f"{each.text} は1つの行のリストではありません",
            each.place(),
        )
    at = scope.reading(each)
    read = at.read(Resolved(scope.symbols.id_of(each.text), None, ()), as_tree(each), "rows")
    if (table := kinds.table_of(read.kind)) is None:
        raise wrong_kind(
            read, Text("a table, or a list of its rows", "表またはその行のリスト"), at, as_tree(each)
        )
    if rule.name in scope.symbols.columns[table]:
        raise error(
            "declared-twice",
            f"{table} already has a column {rule.name}",
            f"{table} にはすでに {rule.name} という列があります",
            rule.spelled.place(),
        )
    return table
