"""Types in the checker: reading a declared type, and converting a value to the type that is needed."""

from yakkan.check.scope import Resolved, Scope, Symbols
from yakkan.diagnostics import Snippet, Text, YakkanError, did_you_mean, error
from yakkan.model.ids import DefinitionId
from yakkan.model.tariff import Tariff
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Node
from yakkan.plan.references import Symbol
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Tree
from yakkan.values import kinds
from yakkan.values.columns.operations import OPERATIONS, Operation
from yakkan.values.kinds import Choice, Kind, ListOf, Number, Range, RowOf, describe
from yakkan.values.numerals import narrow
from yakkan.values.units import UNITS, parse_unit

NAMED_TYPES: dict[str, Kind] = {
    **{kind.value: kind for kind in kinds.Simple if kind is not kinds.NOTHING},
    "number": kinds.PLAIN,
    "period": kinds.PERIOD,
    "weekday": kinds.WEEKDAY,
}
_FOLDED = frozenset({"to", "until", "until the day before", "negative"})


def is_table(tariff: Tariff, name: str) -> bool:
    """Whether a name is that of a table."""
    declared = tariff.declared(name)
    return declared is not None and declared.is_table


def type_symbol(written: Snippet, tariff: Tariff) -> Symbol | None:
    """The set of choices or the table that a written type ends with, unless it is a built-in type or a unit."""
    name = narrow(written.text).rpartition(" ")[2]
    if name in tariff.choices:
        return Symbol("choices", name)
    return Symbol("value", name) if name not in NAMED_TYPES and is_table(tariff, name) else None


def declared_kind(written: Snippet | Choice, tariff: Tariff) -> Kind:
    """Read the type or unit that a declaration states."""
    if isinstance(written, Choice):
        return with_known_words(written, tariff)
    words = " ".join(narrow(written.text).split())
    is_list, words = words.startswith("list of "), words.removeprefix("list of ")
    is_range, words = words.startswith("range of "), words.removeprefix("range of ")
    kind: Kind
    if words in tariff.choices:
        kind = tariff.choices[words].kind
    elif words in NAMED_TYPES:
        kind = NAMED_TYPES[words]
    elif is_table(tariff, words):
        kind = RowOf(words)
    else:
        try:
            kind = Number(parse_unit(words))
        except YakkanError:
            tables = [name for name in tariff.facts_and_rules if is_table(tariff, name)]
            hint = did_you_mean(words, [*NAMED_TYPES, *UNITS, *tariff.choices, *tables])
            raise error(
                "unknown-type",
                f"unknown type or unit {words}",
                f"{words} という型や単位はありません",
                written.place(),
                hint,
            ) from None
    if is_range and not kinds.is_ordered(kind):
        raise error(
            "unknown-type", f"there is no range of {words}", f"{words} の範囲は作れません", written.place()
        )
    kind = Range(kind) if is_range else kind
    return ListOf(kind) if is_list else kind


def with_known_words(choice: Choice, tariff: Tariff) -> Choice:
    """Let each choice that has no label be given by the label and the words that it has in the tariff's named sets."""
    bare = {name for name, label in choice.options if label.ja == name}
    sets = [named.kind for named in tariff.choices.values()] if bare else []
    labels = ((name, said) for known in sets for name, label in known.options for said in label)
    others = (
        pair for pair in (*labels, *(pair for known in sets for pair in known.words)) if pair[0] in bare
    )
    return Choice(choice.options, tuple(dict.fromkeys((*choice.words, *others)))) if sets else choice


def apply(kind: Kind, operation: Operation, *operands: Node) -> Node:
    """Plan an operation. A range or a negation of constants is folded into a constant."""
    values = [operand.value for operand in operands if isinstance(operand, plan.Const)]
    if operation in _FOLDED and len(values) == len(operands):
        return plan.Const(kind, OPERATIONS[operation](*values))
    return plan.Apply(kind, operation, operands)


def key_kind(symbols: Symbols, kind: Kind) -> Kind:
    """The type of a row's key, if its table has one key column. Any other type is given back as it is."""
    if isinstance(kind, RowOf) and len(key := symbols.key(kind.table)) == 1:
        return key_kind(symbols, symbols.kind(DefinitionId(kind.table, key[0])))
    return kind


def choices_of(kind: Kind) -> Choice | None:
    """The choices of a type, or those of its items."""
    kind = kind.of if isinstance(kind, ListOf) else kind
    return kind if isinstance(kind, Choice) else None


def choices_in(expected: Kind | None, symbols: Symbols) -> Choice | None:
    """The words that may stand where a type is expected."""
    if isinstance(expected, ListOf):
        expected = expected.of
    kind = key_kind(symbols, expected) if expected else None
    return kind if isinstance(kind, Choice) else None


def as_key(node: Node, scope: Scope, tree: Tree) -> Node:
    """Convert a row to its key, if its table has one key column. Anything else is left alone."""
    if isinstance(node.kind, RowOf) and len(key := scope.symbols.key(node.kind.table)) == 1:
        return as_key(
            scope.read(scope.cell(scope.symbols.id_of(node.kind.table, key[0]), node), tree), scope, tree
        )
    return node


def as_range(node: Node) -> Node:
    """Convert a month to the period of its days. Anything else is left alone."""
    return apply(kinds.PERIOD, "days of month", node) if node.kind is kinds.MONTH else node


def listable(node: Node) -> Node | None:
    """Convert a value to a list, if it is a list or a range whose items can be counted."""
    node = as_range(node)
    if isinstance(node.kind, ListOf):
        return node
    if not isinstance(node.kind, Range):
        return None
    of = node.kind.of
    if of in (kinds.DATE, kinds.MONTH, kinds.DAY_OF_YEAR):
        return apply(ListOf(of), "days of the year in" if of is kinds.DAY_OF_YEAR else "items of", node)
    return (
        apply(ListOf(of), "whole numbers in", node) if isinstance(of, Number) and of.unit.is_plain else None
    )


def as_list(node: Node, scope: Scope, tree: Tree) -> tuple[Node, Kind]:
    """Convert a value to a list or refuse it, and give the type of its items too."""
    items = listable(node)
    if items is None:
        raise wrong_kind(node, Text("a list", "リスト"), scope, tree)
    assert isinstance(items.kind, ListOf)
    return items, items.kind.of


def wrong_kind(node: Node, wanted: Text, scope: Scope, tree: Tree, hint: Text | None = None) -> YakkanError:
    """The fault for a value that is not of the type wanted."""
    found, text = describe(node.kind), scope.text(tree)
    is_in = "is in" if isinstance(node.kind, Number) and node.kind.unit.name else "is"
    return scope.fault(
        tree,
        "wrong-type",
        f"{wanted.en} is needed here, but {text} {is_in} {found.en}",
        f"ここには{wanted.ja}が必要ですが、{text} は{found.ja}です",
        hint,
    )


def unit_hint(node: Node, tree: Tree, wanted: Kind) -> Text | None:
    """A hint for a bare number that stands where a quantity is wanted."""
    if (
        isinstance(tree, nodes.Literal)
        and node.kind == kinds.PLAIN
        and isinstance(wanted, Number)
        and wanted.unit.name
    ):
        written = f"{tree.spelling} {wanted.unit.name}"
        return Text(f"Give the number its unit: {written}.", f"{written} のように単位を付けてください。")
    return None


def overlap(left: Kind, right: Kind) -> bool:
    """Whether a value of one type can be a value of the other."""
    if isinstance(left, Choice) and isinstance(right, Choice):
        return not set(left.names).isdisjoint(right.names)
    if isinstance(left, ListOf) and isinstance(right, ListOf):
        return overlap(left.of, right.of)
    return kinds.common(left, right) is not None


def fits(kind: Kind, wanted: Kind) -> bool:
    """Whether every value of one type is a value of another."""
    if isinstance(kind, ListOf) and isinstance(wanted, ListOf):
        return fits(kind.of, wanted.of)
    if isinstance(wanted, Choice):
        return isinstance(kind, Choice) and set(kind.names) <= set(wanted.names)
    return kinds.common(kind, wanted) is not None


def fitted(tree: Tree, wanted: Kind, scope: Scope) -> Node:
    """Plan an expression, and convert it to the type wanted or refuse it."""
    node = scope.plan(tree, wanted)
    if isinstance(wanted, RowOf) and not isinstance(node.kind, RowOf) and node.kind is not kinds.NOTHING:
        if key_kind(scope.symbols, wanted) != wanted:
            return link(wanted.table, node, scope, tree)
    elif isinstance(wanted, ListOf):
        node = listable(node) or node
    elif wanted == kinds.PERIOD:
        node = as_range(node)
    elif not isinstance(wanted, RowOf):
        node = as_key(node, scope, tree)
    if not overlap(node.kind, wanted) or (isinstance(wanted, Choice) and node.kind is kinds.TEXT):
        raise wrong_kind(node, describe(wanted), scope, tree, unit_hint(node, tree, wanted))
    return node


def link(table: str, key: Node, scope: Scope, tree: Tree, column: DefinitionId | None = None) -> Node:
    """Plan the look-up of a row in a table that has one key column."""
    (name,) = scope.symbols.key(table)
    wanted = scope.read(Resolved(scope.symbols.id_of(table, name), None, scope.path), tree).kind
    if isinstance(wanted, RowOf):
        key = link(wanted.table, key, scope, tree, column)
    elif not overlap(key.kind, wanted):
        raise wrong_kind(key, describe(wanted), scope, tree)
    rows = scope.read(Resolved(scope.symbols.id_of(table), None, scope.path), tree)
    return plan.Find(RowOf(table), rows, (key,), link=column, site=scope.site(tree))
