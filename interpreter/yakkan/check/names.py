"""Name resolution: what a name in an expression means, in the order in which scopes are searched."""

from yakkan.check.scope import Resolved, Scope
from yakkan.check.types import choices_in, wrong_kind
from yakkan.diagnostics import Place, Text, YakkanError, did_you_mean, error, one_of
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Node
from yakkan.plan.references import Symbol
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Tree
from yakkan.values import kinds
from yakkan.values.columns.column import from_values
from yakkan.values.kinds import Choice, Kind, ListOf, RowOf

TRUTHS = {"true": True, "false": False, "yes": True, "no": False}
PLAIN_WORDS = (*TRUTHS, "blank", "this")
"""The words that mean something without being declared."""
_DECLARED, _CHOICE = ("value", ""), ("choice", "")


def word(name: str, choice: Choice, scope: Scope, tree: nodes.Naming) -> Node:
    """Plan one of a set of choices as a constant."""
    scope.note(tree, Symbol("choice", name), choice)
    return plan.Const(Choice(((name, choice.label(name)),)), name)


def _modules_word(name: str, expected: Choice | None, scope: Scope, tree: nodes.Naming) -> Node:
    """Plan a word that was a choice in its module."""
    if expected and name not in expected.names:
        scope.note(tree, Symbol("choice", name), expected)
        return plan.Const(Choice((*expected.options, (name, Text.plain(name)))), name)
    known = (expected, *(choices.kind for choices in scope.symbols.tariff.choices.values()), kinds.WEEKDAY)
    return word(name, next((one for one in known if one and name in one.names), Choice(())), scope, tree)


def find(tree: nodes.Name | nodes.Same, scope: Scope) -> Resolved | Node | None:
    """Look for a name in the listed row, the parameters, the own row, and then the facts and rules.

    A module's name passes over whatever is not the sort of thing that it meant there.
    """
    name, meant = tree.name, scope.meant(tree)
    if name == scope.item_name and (meant is None or meant[0] == "item"):
        scope.note(tree, Symbol("item", name, scope.findings.id.owner), scope.item)
        return scope.listed_item()
    if scope.item_name is None and (found := _on_row(name, scope, meant, is_listed=True)):
        scope.note(tree, Symbol.of(found.id))
        return found
    if name in scope.parameters and (meant != _DECLARED or scope.tested):
        scope.note(tree, scope.parameter_symbol(name), scope.parameters[name])
        return scope.parameter(name)
    if name == "this" and scope.own:
        return scope.own_row()
    if found := _on_row(name, scope, meant, is_listed=False):
        scope.note(tree, Symbol.of(found.id))
    return found or (_declared(tree, scope, scope.path) if meant in (None, _DECLARED) else None)


def _on_row(name: str, scope: Scope, meant: tuple[str, str] | None, *, is_listed: bool) -> Resolved | None:
    """Resolve a name on the listed row or on the own row, unless it is a module's and meant something else."""
    table = (scope.item.table if isinstance(scope.item, RowOf) else None) if is_listed else scope.own
    if meant and table and meant != ("value", table if name in scope.symbols.columns[table] else ""):
        return None
    return scope.in_listed_row(name) if is_listed else scope.in_own_row(name)


def _declared(
    tree: nodes.Name | nodes.Same | nodes.Attribute, scope: Scope, path: plan.Path
) -> Resolved | None:
    """Resolve the name of a fact or a rule, and refuse a rule that needs a row or arguments."""
    name = tree.name
    if scope.symbols.tariff.declared(name) is None:
        return None
    rule = scope.symbols.tariff.rules.get(name)
    scope.note(tree, Symbol("value", name))
    if rule and rule.each:
        rows = rule.each.text
        raise scope.fault(
            tree,
            "needs-row",
            f"{name} has a value for each row of {rows}, and no such row is in sight",
            f"{name} は {rows} の行ごとの値ですが、ここでは行が定まりません",
            Text(
                f"List it, as in sum({rows}.{name}), or give this rule each: {rows}.",
                f"sum({rows}.{name}) のように集計するか、このルールに each: {rows} を付けてください。",
            ),
        )
    if rule and rule.takes:
        call = f"{name}({', '.join(parameter.text for parameter, _ in rule.takes)})"
        raise scope.fault(
            tree, "argument-count", f"{name} takes values: write {call}", f"{name} には引数が必要です: {call}"
        )
    return Resolved(scope.id_of(name), None, path)


def resolved(found: Resolved | Node, scope: Scope, tree: Tree) -> Node:
    """Plan the value of what `find` found."""
    return scope.read(found, tree) if isinstance(found, Resolved) else found


def name(tree: nodes.Name, scope: Scope, expected: Kind | None) -> Node:
    """Plan a name. An expected choice comes first, then what `find` finds, then the plain words and the other choices."""
    text, tariff = tree.name, scope.symbols.tariff
    choice = choices_in(expected, scope.symbols)
    meant = scope.meant(tree)
    if meant == _CHOICE:
        # What the tariff has bound may have fewer choices than the module knows of.
        return _modules_word(text, choice, scope, tree)
    if choice and text in choice.names and meant is None:
        return word(text, choice, scope, tree)
    if (found := find(tree, scope)) is not None:
        return resolved(found, scope, tree)
    if text in TRUTHS:
        return plan.Const(kinds.YES_NO, TRUTHS[text])
    if text == "blank":
        owner = scope.findings.id
        return plan.Blank(
            kinds.NOTHING, Text(f"{owner} has no value here", f"{owner} はこの場合、値を持ちません")
        )
    if text in tariff.choices:
        kind = tariff.choices[text].kind
        scope.note(tree, Symbol("choices", text), ListOf(kind))
        return plan.Const(ListOf(kind), from_values([kind.names]))
    for known in (*(choices.kind for choices in tariff.choices.values()), kinds.WEEKDAY):
        if text in known.names:
            return word(text, known, scope, tree)
    if choice:
        raise unknown_choice(text, choice, scope, tree)
    raise unknown_name(text, scope, tree)


def unknown_choice(text: str, choice: Choice, scope: Scope, tree: Tree) -> YakkanError:
    """The fault for a word that is not one of the choices expected."""
    return scope.fault(
        tree,
        "unknown-choice",
        f"unknown choice {text}",
        f"{text} という選択肢はありません",
        one_of(text, choice.names),
    )


def unknown_name(text: str, scope: Scope, tree: Tree) -> YakkanError:
    """The fault for a name that means nothing here, with the nearest name in scope as a hint."""
    tables = [
        table for table in (scope.own, scope.item.table if isinstance(scope.item, RowOf) else None) if table
    ]
    columns = [column for table in tables for column in scope.symbols.columns[table]]
    known = [*scope.symbols.tariff.facts_and_rules, *scope.parameters, *columns]
    return scope.fault(
        tree,
        "unknown-name",
        f"unknown name {text}",
        f"{text} という名前はありません",
        did_you_mean(text, known),
    )


def in_row(row: Node, tree: nodes.Attribute | nodes.Same, scope: Scope) -> Resolved:
    """Resolve a name after a dot. It is a column of the row or, if the row's table has a `with`, any fact or rule."""
    if not isinstance(row.kind, RowOf):
        row_tree = tree.row if isinstance(tree, nodes.Attribute) else tree
        raise wrong_kind(row, Text("a row of a table", "表の行"), scope, row_tree)
    table, column = row.kind.table, tree.name
    if found := scope.symbols.column(table, column):
        scope.note(tree, Symbol.of(found))
        return scope.cell(found, row)
    path = scope.inside(row)
    if path != scope.path and (reference := _declared(tree, scope, path)):
        return reference
    raise unknown_column(table, column, scope.site(tree).place(), scope)


def unknown_column(table: str, name: str, place: Place, scope: Scope) -> YakkanError:
    """The fault for a name that is not one of a table's columns."""
    hint = one_of(name, scope.symbols.columns[table])
    return error(
        "unknown-column",
        f"{table} has no column {name}",
        f"{table} に {name} という列はありません",
        place,
        hint,
    )


def same_sides(tree: nodes.Same, scope: Scope) -> tuple[Resolved, Scope]:
    """Resolve the listed row's side of `same NAME`, and give the scope in which to find the rule's own side."""
    if not isinstance(scope.item, RowOf):
        raise scope.fault(
            tree,
            "misplaced-same",
            "same belongs in the where of a list of rows",
            "same は行のリストの where の中で使います",
        )
    return in_row(scope.listed_item(), tree, scope), scope.outside_list()


def our_side(tree: nodes.Same, scope: Scope) -> Node:
    """Plan the rule's own side of `same NAME`."""
    found = find(tree, scope)
    if found is None:
        raise scope.fault(
            tree,
            "misplaced-same",
            f"this rule has no {tree.name} of its own to match",
            f"このルールの側に、比較する {tree.name} がありません",
            Text(f"Write {tree.name} == ... instead.", f"{tree.name} == ... と書いてください。"),
        )
    return resolved(found, scope, tree)
