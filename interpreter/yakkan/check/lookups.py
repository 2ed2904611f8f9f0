"""The planning of look-ups: `table[key]`, which finds a row, and `row[choice]`, which picks a column."""

from yakkan.check import grids
from yakkan.check.operators import holds, narrowed
from yakkan.check.scope import Resolved, Scope
from yakkan.check.types import apply, as_key, key_kind, link, overlap, unit_hint, wrong_kind
from yakkan.diagnostics import Text
from yakkan.model.declarations import Grid
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Node
from yakkan.plan.references import Symbol
from yakkan.syntax import nodes
from yakkan.syntax.composed import own_name
from yakkan.syntax.nodes import Tree
from yakkan.values import kinds
from yakkan.values.kinds import YES_NO, Choice, Kind, ListOf, Range, RowOf, describe


def look_up(tree: nodes.LookUp, scope: Scope) -> Node:
    """Plan a look-up of either sort."""
    symbols = scope.symbols
    # Only a table can follow the name, so a column of the same name does not hide it.
    if isinstance(tree.table, nodes.Name) and tree.table.name in symbols.columns:
        table = tree.table.name
        scope.note(tree.table, Symbol("value", table))
    elif isinstance((row := scope.plan(tree.table)).kind, RowOf) and len(tree.keys) == 1:
        return _chosen_column(row, row.kind.table, tree, scope)
    else:
        raise wrong_kind(row, Text("a table or a row", "表または行"), scope, tree.table)
    columns = symbols.key(table)
    if len(columns) != len(tree.keys):
        if not columns:
            raise scope.fault(
                tree,
                "bad-look-up",
                f"{table} has no key to look up",
                f"{table} には検索に使うキーがありません",
            )
        usage = f"{table}[{', '.join(columns)}]"
        raise scope.fault(
            tree, "bad-look-up", f"{table} is looked up as {usage}", f"{table} は {usage} の形で検索します"
        )
    reads = [scope.read(Resolved(symbols.id_of(table, column), None, scope.path), tree) for column in columns]
    rows = scope.read(Resolved(scope.id_of(table), None, scope.path), tree)
    rows.path = max((read.path for read in (rows, *reads)), key=len)
    keys = [_key(key, read.kind, scope) for key, read in zip(tree.keys, reads, strict=True)]
    rule, matcher = symbols.tariff.rules.get(table), None
    by_range = any(
        isinstance(read.kind, Range) and not isinstance(key.kind, Range)
        for key, read in zip(keys, reads, strict=True)
    )
    if rule and isinstance(rule.body, Grid):
        for column, key in zip(columns, keys, strict=True):
            grids.check_words(rule, column, key.kind, scope)
        if by_range or not all(grids.is_plain(rule, column, scope) for column in columns):
            matcher = grids.matcher(rule, keys, scope)
    elif by_range:
        tests = (
            holds(
                plan.Read(read.kind, read.id, plan.ListedItem(RowOf(table))),
                plan.Param(key.kind, plan.key_parameter(n)),
                scope,
                at,
                at,
            )
            for n, (read, key, at) in enumerate(zip(reads, keys, tree.keys, strict=True))
        )
        source = plan.Read(rows.kind, rows.id)
        listing = plan.Select(
            ListOf(RowOf(table)), source, False, tuple(map(plan.Keep, tests)), plan.ListedItem(RowOf(table))
        )
        first = plan.Nth(RowOf(table), listing, plan.Const(kinds.PLAIN, 1), False)
        matcher = plan.Otherwise(RowOf(table), first, plan.Const(RowOf(table), -1))
    return plan.Find(RowOf(table), rows, tuple(keys), matcher)


def _key(tree: Tree, column: Kind, scope: Scope) -> Node:
    """Plan one key of a look-up, converted to the type of its column."""
    node = scope.plan(tree, column)
    if node.kind == column:
        return node
    node = as_key(node, scope, tree)
    if isinstance(column, RowOf) and key_kind(scope.symbols, column) != column:
        return link(column.table, node, scope, tree)
    wanted = column.of if isinstance(column, Range) and not isinstance(node.kind, Range) else column
    node = narrowed(node, wanted)
    if not overlap(node.kind, wanted):
        raise wrong_kind(node, describe(wanted), scope, tree, unit_hint(node, tree, wanted))
    return node


def _column(table: str, word: str, scope: Scope) -> DefinitionId | None:
    """The column, or the rule for each row, that a choice names. A module's rule has another name in the tariff."""
    is_column = word in scope.symbols.columns[table]
    return scope.symbols.column(table, word if is_column else own_name(scope.snippet, word))


def _chosen_column(row: Node, table: str, tree: nodes.LookUp, scope: Scope) -> Node:
    """Plan `row[choice]` as a conditional over the columns that the choice can name."""
    (key,) = tree.keys
    words = Choice(tuple((name, Text.plain(name)) for name in scope.symbols.columns[table]))
    choice = as_key(scope.plan(key, words), scope, key)
    options = choice.kind.names if isinstance(choice.kind, Choice) else ()
    columns = {option: column for option in options if (column := _column(table, option, scope))}
    if not columns:
        wanted = Text(f"a choice that names a column of {table}", f"{table} の列名となる選択肢")
        raise wrong_kind(choice, wanted, scope, key)
    if isinstance(choice, plan.Const) and isinstance(key, nodes.Naming):
        scope.note(key, Symbol.of(columns[choice.value]))
    held_row = plan.Param(row.kind, plan.Temporary.ROW)
    held_choice = plan.Param(choice.kind, plan.Temporary.COLUMN)
    arms: list[tuple[Node, Node]] = []
    kind: Kind = kinds.NOTHING
    for option in options:
        value: Node
        if option in columns:
            value = scope.read(scope.cell(columns[option], held_row), tree)
        else:
            why = Text(f"{table} has no column for {option}", f"{table} には {option} の列がありません")
            value = plan.Blank(kinds.NOTHING, why, site=scope.site(tree))
        if (joint := kinds.common(kind, value.kind)) is None:
            raise scope.fault(
                tree,
                "wrong-type",
                f"the columns of {table} that this may name differ in type",
                f"選ばれうる {table} の列の型が一致しません",
            )
        kind = joint
        arms.append((apply(YES_NO, "==", held_choice, plan.Const(kinds.TEXT, option)), value))
    return plan.Bind(
        kind,
        ((held_row.name, row), (held_choice.name, choice)),
        plan.Conditional(kind, tuple(arms[:-1]), arms[-1][1]),
    )
