"""The planning of typed-out tables: the type and cells of each column, and the matching of keys to rows."""

from attrs import evolve

from yakkan.check import names
from yakkan.check.operators import comparable, membership
from yakkan.check.scope import Scope
from yakkan.check.types import apply, declared_kind, fitted
from yakkan.diagnostics import Text, error
from yakkan.model.declarations import Cell, Fact, Grid, Rule
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Node
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Tree
from yakkan.values import kinds
from yakkan.values.columns.column import from_values
from yakkan.values.columns.operations import operation_named
from yakkan.values.kinds import YES_NO, Choice, Kind, ListOf, Range, RowOf, describe


def declared_column(rule: Rule, name: str) -> Fact:
    """The declaration of a column. One that states no clause or label takes them from its table."""
    assert isinstance(rule.body, Grid)
    spelled = next(header for header in rule.body.header if header.text == name)
    column = next(
        (column for column in rule.columns if column.name == name),
        Fact(spelled=spelled, label=Text.plain(name)),
    )
    label = (
        Text(f"{rule.label.en} ({name})", f"{rule.label.ja} ({name})")
        if column.label == Text.plain(name)
        else column.label
    )
    return evolve(column, spelled=spelled, label=label, clause=column.clause or rule.clause, layer=rule.layer)


def cells_of(rule: Rule, name: str) -> list[Cell]:
    """The cells of one column, from the top."""
    assert isinstance(rule.body, Grid)
    at = [header.text for header in rule.body.header].index(name)
    return [row[at] for row in rule.body.rows]


def entries_of(cell: Cell) -> tuple[Tree, ...]:
    """The items of a cell that holds a list, or else its one expression."""
    if cell.expression is None:
        return ()
    tree = cell.expression.tree
    return tree.items if isinstance(tree, nodes.ListLiteral) else (tree,)


def _words(cell: Cell) -> list[nodes.Name]:
    """The bare words in a cell, which may be choices."""
    plain = (*names.TRUTHS, "blank")
    return [
        tree
        for tree in entries_of(cell)
        if isinstance(tree, nodes.Name) and tree.name not in plain and not cell.comparator
    ]


def _names_a_value(cell: Cell, scope: Scope) -> bool:
    """Whether a bare word in a cell is the name of a fact or a rule."""
    at = scope.reading(cell.expression.snippet) if cell.expression else scope
    words = (word for word in _words(cell) if at.meant(word) != ("choice", ""))
    return any(scope.symbols.tariff.declared(word.name) for word in words)


def stated_kind(rule: Rule, name: str, scope: Scope) -> Kind | None:
    """The type of a column's entries, if it is declared or they are bare words."""
    tariff = scope.symbols.tariff
    if written := declared_column(rule, name).type:
        return declared_kind(written, tariff)
    cells = cells_of(rule, name)
    words = [word.name for cell in cells for word in _words(cell)]
    entries = [tree for cell in cells for tree in entries_of(cell)]
    quoted = [tree.value for tree in entries if isinstance(tree, nodes.Literal) and tree.kind is kinds.TEXT]
    if not words or len(words) + len(quoted) < len(entries):
        return None
    if name not in scope.symbols.key(rule.name) and any(_names_a_value(cell, scope) for cell in cells):
        return None
    words = list(dict.fromkeys(words + quoted))
    known = next(
        (choices.kind for choices in tariff.choices.values() if set(words) <= set(choices.kind.names)),
        Choice(()),
    )
    return Choice(
        tuple((word, known.label(word)) for word in words),
        tuple(pair for pair in known.words if pair[0] in words),
    )


def column(rule: Rule, name: str, scope: Scope) -> Node:
    """The plan of one column. A key cell that is not a single value is blank when it is read."""
    is_key = name in scope.symbols.key(rule.name)
    stated, cells = stated_kind(rule, name, scope), cells_of(rule, name)
    holds_lists = not is_key and any(
        cell.expression and isinstance(cell.expression.tree, nodes.ListLiteral) for cell in cells
    )
    if stated and holds_lists and not isinstance(stated, ListOf):
        stated = ListOf(stated)
    planned = [_cell(cell, stated, is_key, scope) for cell in cells]
    all_ranges = all(isinstance(node.kind, Range) for node in planned if node)
    kind: Kind = kinds.NOTHING
    for n, (cell, node) in enumerate(zip(cells, planned, strict=True)):
        if node is None:
            continue
        own = node.kind
        if is_key and (
            cell.comparator or isinstance(own, ListOf) or (isinstance(own, Range) and not all_ranges)
        ):
            planned[n] = None
            while isinstance(own, ListOf) or (isinstance(own, Range) and not all_ranges):
                own = own.of
        if (joint := kinds.common(kind, own)) is None:
            found, above = describe(own), describe(kind)
            raise error(
                "wrong-type",
                f"this cell is {found.en}, but those above it are {above.en}",
                f"このセルは {found.ja} ですが、上のセルは {above.ja} です",
                cell.snippet.place(),
            )
        kind = joint
    if stated and kinds.common(stated, kind):
        kind = stated
    why = Text(
        f"the table {rule.name} has no {name} in this row", f"表 {rule.name} のこの行には {name} がありません"
    )
    filled = [
        node or plan.Blank(kind, why, site=plan.Site(cell.snippet, 0, len(cell.snippet.text)))
        for cell, node in zip(cells, planned, strict=True)
    ]
    values = {
        n: node.body.value
        for n, node in enumerate(planned)
        if node and isinstance(node.body, plan.Const) and not isinstance(kind, ListOf)
    }
    filler = next(iter(values.values()), None)
    constants = from_values([values.get(n, filler) for n in range(len(cells))]) if values else None
    return plan.GridColumn(
        kind, tuple(filled), constants, tuple(n for n in range(len(cells)) if n not in values)
    )


def _cell(cell: Cell, stated: Kind | None, is_key: bool, scope: Scope) -> plan.Formula | None:
    if cell.expression is None:
        return None
    if stated and not is_key:
        return scope.formula(cell.expression, "value", lambda tree, scope: fitted(tree, stated, scope))
    return scope.formula(cell.expression, "value", lambda tree, scope: scope.plan(tree, stated))


def is_plain(rule: Rule, name: str, scope: Scope) -> bool:
    """Whether every cell of a key column is one value, written out."""
    definition = scope.symbols.definitions.get(DefinitionId(rule.name, name))
    return (
        definition is not None and isinstance(definition.body, plan.GridColumn) and not definition.body.worked
    )


def check_words(rule: Rule, name: str, key: Kind, scope: Scope) -> None:
    """Refuse a word in a key column that is not a choice of the key looked up, since that row could never match."""
    if not isinstance(key, Choice) or len(key.names) == 1 or declared_column(rule, name).type:
        return
    if rule.copied_from:
        return  # Its module has been checked, and the tariff may bind fewer choices.
    everywhere = {word for choices in scope.symbols.tariff.choices.values() for word in choices.kind.names}
    for cell in cells_of(rule, name):
        for word in _words(cell):
            if word.name not in key.names and word.name not in everywhere:
                assert cell.expression is not None
                raise names.unknown_choice(word.name, key, scope.reading(cell.expression.snippet), word)


def matcher(rule: Rule, keys: list[Node], scope: Scope) -> Node:
    """Plan the search for the first row whose key cells match the keys. The plan reads the keys as parameters."""
    assert isinstance(rule.body, Grid)
    plain = Scope(scope.symbols, scope.findings, scope.snippet, shielded=scope.shielded, shows_values=False)
    noted = len(scope.findings.references)
    tests: list[list[Node]] = [[] for _ in rule.body.rows]
    for n, (name, key) in enumerate(zip(scope.symbols.key(rule.name), keys, strict=True)):
        sought, stated = plan.Param(key.kind, plan.key_parameter(n)), stated_kind(rule, name, scope)
        for row, cell in zip(tests, cells_of(rule, name), strict=True):
            if cell.expression is None:
                continue
            tree, at = cell.expression.tree, plain.reading(cell.expression.snippet)
            if cell.comparator:
                pair = comparable(cell.comparator, sought, at.plan(tree, stated), at, tree, (tree, tree))
                row.append(apply(YES_NO, operation_named(cell.comparator), *pair))
            else:
                wide = plan.Param(kinds.common(key.kind, stated or key.kind) or key.kind, sought.name)
                row.append(membership(wide, tree, tree, at, stated))
    # The names in the key cells belong to the table, which has recorded them itself.
    del scope.findings.references[noted:]
    kind = RowOf(rule.name)
    arms = tuple(
        (row[0] if len(row) == 1 else plan.Logic(YES_NO, False, tuple(row)), plan.Const(kind, n))
        for n, row in enumerate(tests)
    )
    return plan.Conditional(kind, arms, plan.Const(kind, -1))
