"""What a name, or a name after a dot, refers to."""

from yakkan.check.scope import Reference, Sight
from yakkan.check.types import key_kind, wrong_kind
from yakkan.diagnostics import Text, YakkanError, did_you_mean, one_of
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Node
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Tree
from yakkan.values import kinds
from yakkan.values.columns.column import from_values
from yakkan.values.kinds import Choice, Kind, ListOf, Row

TRUTHS = {"true": True, "false": False, "yes": True, "no": False}


def choices_in(expected: Kind | None, sight: Sight) -> Choice | None:
    """The words that may stand where a type is expected."""
    if isinstance(expected, ListOf):
        expected = expected.of
    kind = key_kind(sight.book, expected) if expected else None
    return kind if isinstance(kind, Choice) else None


def word(name: str, choice: Choice) -> Node:
    return plan.Const(Choice(((name, choice.label(name)),)), name)


def find(name: str, sight: Sight, tree: Tree) -> Reference | Node | None:
    """A name in the listed row, in the own row or the parameters, or among the facts and rules."""
    if name == sight.item_name:
        return sight.listed_item()
    if sight.item_name is None and (found := sight.in_listed_row(name)):
        return found
    if name in sight.parameters:
        return sight.parameter(name)
    if name == "this" and sight.own:
        return sight.own_row()
    return sight.in_own_row(name) or _declared(name, sight, tree, sight.path)


def _declared(name: str, sight: Sight, tree: Tree, path: plan.Path) -> Reference | None:
    rule = sight.book.tariff.rules.get(name)
    if rule is None and name not in sight.book.tariff.facts:
        return None
    if rule and rule.each:
        rows = rule.each.text
        raise sight.fault(
            tree,
            f"{name} has a value for each row of {rows}, and no such row is in sight",
            f"{name} は {rows} の行ごとの値ですが、ここでは行が定まりません",
            Text(
                f"List it, as in sum({rows}.{name}), or give this rule each: {rows}.",
                f"sum({rows}.{name}) のように集計するか、このルールに each: {rows} を付けてください。",
            ),
        )
    if rule and rule.takes:
        call = f"{name}({', '.join(parameter.text for parameter, _ in rule.takes)})"
        raise sight.fault(tree, f"{name} takes values: write {call}", f"{name} には引数が必要です: {call}")
    return Reference(sight.renamed.get(name, name), None, path)


def resolved(found: Reference | Node, sight: Sight, tree: Tree) -> Node:
    return sight.read(found, tree) if isinstance(found, Reference) else found


def name(tree: nodes.Name, sight: Sight, expected: Kind | None) -> Node:
    text, tariff = tree.name, sight.book.tariff
    choice = choices_in(expected, sight)
    if choice and text in choice.names:
        return word(text, choice)
    if (found := find(text, sight, tree)) is not None:
        return resolved(found, sight, tree)
    if text in TRUTHS:
        return plan.Const(kinds.YES_NO, TRUTHS[text])
    if text == "blank":
        owner = sight.work.name
        return plan.Blank(
            kinds.NOTHING, Text(f"{owner} has no value here", f"{owner} はこの場合、値を持ちません")
        )
    if text in tariff.choices:
        kind = tariff.choices[text].kind
        return plan.Const(ListOf(kind), from_values([kind.names]))
    for known in (*(choices.kind for choices in tariff.choices.values()), kinds.WEEKDAY):
        if text in known.names:
            return word(text, known)
    if choice:
        raise unknown_choice(text, choice, sight, tree)
    raise unknown_name(text, sight, tree)


def unknown_choice(text: str, choice: Choice, sight: Sight, tree: Tree) -> YakkanError:
    return sight.fault(
        tree, f"unknown choice {text}", f"{text} という選択肢はありません", one_of(text, choice.names)
    )


def unknown_name(text: str, sight: Sight, tree: Tree) -> YakkanError:
    tables = [
        table for table in (sight.own, sight.item.table if isinstance(sight.item, Row) else None) if table
    ]
    columns = [column for table in tables for column in sight.book.column_names(table)]
    known = [*sight.book.tariff.facts, *sight.book.tariff.rules, *sight.parameters, *columns]
    return sight.fault(
        tree, f"unknown name {text}", f"{text} という名前はありません", did_you_mean(text, known)
    )


def in_row(row: Node, column: str, sight: Sight, tree: Tree, row_tree: Tree) -> Reference:
    """A column of a row; or, of a row that is a small case, any fact or rule."""
    if not isinstance(row.kind, Row):
        raise wrong_kind(row, Text("a row of a table", "表の行"), sight, row_tree)
    table = row.kind.table
    if found := sight.book.column(table, column):
        return sight.cell(found, row)
    path = sight.inside(row)
    if path != sight.path and (reference := _declared(column, sight, tree, path)):
        return reference
    hint = one_of(column, sight.book.column_names(table))
    raise sight.fault(
        tree, f"{table} has no column {column}", f"{table} に {column} という列はありません", hint
    )


def same_sides(tree: nodes.Same, sight: Sight) -> tuple[Reference, Sight]:
    """The listed row's side of `same`, and the sight in which to find ours."""
    if not isinstance(sight.item, Row):
        raise sight.fault(
            tree, "same belongs in the where of a list of rows", "same は行のリストの where の中で使います"
        )
    return in_row(sight.listed_item(), tree.name, sight, tree, tree), sight.outside_list()


def our_side(tree: nodes.Same, sight: Sight) -> Node:
    found = find(tree.name, sight, tree)
    if found is None:
        raise sight.fault(
            tree,
            f"this rule has no {tree.name} of its own to match",
            f"このルールの側に、比較する {tree.name} がありません",
            Text(f"Write {tree.name} == ... instead.", f"{tree.name} == ... と書いてください。"),
        )
    return resolved(found, sight, tree)
