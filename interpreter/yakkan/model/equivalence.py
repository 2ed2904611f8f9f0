"""Equivalence of declarations: hashable keys that are equal when two things mean the same, however each was written.

>>> from yakkan.diagnostics import SourceFile
>>> from yakkan.syntax.parser import parse
>>> old, new = (parse(Snippet(text, SourceFile("", text), 0)) for text in ("(energy) * 1 MW", "usage * 1,000 kW"))
>>> Meaning().expression(old) == Meaning().expression(new)
False
>>> renaming = Meaning({old.snippet: {1: "usage"}})
>>> renaming.expression(old) == renaming.expression(new)
True
"""

import re
from collections.abc import Hashable, Mapping
from fractions import Fraction
from typing import Any, assert_never

from attrs import evolve, field, fields, frozen

from yakkan.diagnostics import Snippet
from yakkan.model.declarations import Branch, Cell, Fact, Rule, Template
from yakkan.model.parts import expressions_of, table_rows_of, tiers_of
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Expression, Tree
from yakkan.values import kinds
from yakkan.values.kinds import Choice, Kind
from yakkan.values.shown import Value
from yakkan.values.units import UNITS, parse_unit


def figure_in(tree: Tree) -> Value | None:
    """The number, date or time that a tree is, if it is nothing more. A sign is part of a number."""
    if isinstance(tree, nodes.Literal) and tree.kind is not kinds.TEXT:
        return Value(tree.value, tree.kind)
    if isinstance(tree, nodes.Unary) and tree.operator == "-":
        inner = figure_in(tree.operand)
        if inner and isinstance(inner.held, Fraction):
            return Value(-inner.held, inner.kind)
    return None


def measure(kind: Kind) -> Hashable:
    """A type without the unit that it is shown in."""
    return kind.unit.dimension if isinstance(kind, kinds.Number) else kind


def node_key(tree: Tree) -> Hashable:
    """The key of one node of an expression, without its operands."""
    match tree:
        case nodes.Literal():
            return tree.value, measure(tree.kind)
        case nodes.Name() | nodes.Same() | nodes.Attribute() | nodes.Call():
            return type(tree).__name__, tree.name
        case nodes.Unary() | nodes.Binary():
            return type(tree).__name__, tree.operator
        case nodes.Comparison():
            return tree.operators
        case nodes.LookUp() | nodes.ListLiteral():
            return type(tree).__name__
        case nodes.Comprehension():
            descents = tuple(descends for _, descends in tree.order)
            return type(tree).__name__, tree.item, tree.source is None, tree.test is None, descents
        case _:
            assert_never(tree)


def tree_key(tree: Tree) -> Hashable:
    """The key of a whole expression's tree."""
    if figure := figure_in(tree):
        return figure.held, measure(figure.kind)
    return node_key(tree), *map(tree_key, nodes.branches(tree))


def _with_names(part: Any, names: Mapping[int, str]) -> Any:
    """A copy of a tree with other names at some places of its text. Every node keeps its span in that text."""
    if type(part) is tuple:
        return tuple(_with_names(item, names) for item in part)
    if not isinstance(part, Tree) or isinstance(part, nodes.Literal):
        return part
    inner = {each.name: _with_names(getattr(part, each.name), names) for each in fields(type(part))}
    if isinstance(part, nodes.Naming) and part.name_start in names:
        inner["name"] = names[part.name_start]
    return evolve(part, **inner)


@frozen
class Meaning:
    """A maker of keys for declarations and their parts.

    `new_names` holds the uses of renamed declarations: for a snippet, the name to read at each of some places in its
    text. They come from the checker's references, so a column or a parameter that is only spelled alike is left alone.
    """

    new_names: Mapping[Snippet, Mapping[int, str]] = field(factory=dict)

    def name(self, written: Snippet | None) -> str:
        """The text of a bare name or a type, in the new names. It is empty if nothing was written."""
        if written is None or written not in self.new_names:
            return written.text if written else ""
        names = self.new_names[written]
        return re.sub(r"\w+", lambda word: names.get(word.start(), word[0]), written.text)

    def tree(self, expression: Expression) -> Tree:
        """The tree of an expression, in the new names."""
        names = self.new_names.get(expression.snippet)
        return _with_names(expression.tree, names) if names else expression.tree

    def expression(self, expression: Expression | None) -> Hashable:
        """The key of an expression, in which spacing, brackets and the spelling of figures do not count."""
        return expression and tree_key(self.tree(expression))

    def is_same(self, old: Expression | None, new: Expression | None) -> bool:
        """Whether two expressions have one key. Nearly all that a diff compares have equal trees, which is quicker told."""
        if old is None or new is None:
            return old is new
        was, now = self.tree(old), self.tree(new)
        return was == now or tree_key(was) == tree_key(now)

    def template(self, template: Template | None) -> Hashable:
        """The key of a note, a reason or a heading."""
        return template and tuple(
            tuple(
                " ".join(part.split()) if isinstance(part, str) else self.expression(part) for part in parts
            )
            for parts in (template.en, template.ja)
        )

    def type(self, written: Snippet | Choice | None) -> Hashable:
        """The key of a declared type. Two spellings of one unit share a key."""
        if not isinstance(written, Snippet):
            return written and written.names
        if all(name.strip() in UNITS for name in written.text.split("/")):
            return parse_unit(written.text)[1:]
        return tuple(self.name(written).split())

    def branch(self, branch: Branch) -> Hashable:
        """The key of a case or a check: its test and its outcomes, but not its words."""
        outcomes = self.outcome(branch), self.expression(branch.other), self.name(branch.refuse)
        return self.expression(branch.when), *outcomes

    def outcome(self, branch: Branch) -> Hashable:
        """The key of a case's value. A zero has no unit in it, since the one that `applies` stands for is written with none."""
        figure = branch.value and figure_in(branch.value.tree)
        return (
            0
            if figure and isinstance(figure.kind, kinds.Number) and not figure.held
            else self.expression(branch.value)
        )

    def cell(self, cell: Cell) -> Hashable:
        """The key of a cell of a typed-out table."""
        return cell.comparator, self.expression(cell.expression)

    def settings(self, rule: Rule) -> Hashable:
        """The key of a rule's `with`, in which the order of the names does not count."""
        if isinstance(rule.settings, Expression):
            return self.expression(rule.settings)
        return frozenset((self.name(name), self.expression(value)) for name, value in rule.settings)

    def parameters(self, rule: Rule) -> Hashable:
        """The key of a rule's `takes`."""
        return tuple((name.text, self.type(written)) for name, written in rule.takes)

    def frame(self, rule: Rule) -> Hashable:
        """The key of how a rule is used: its rows, its parameters and its key."""
        return self.name(rule.each), self.parameters(rule), rule.key_columns, rule.is_table

    def surroundings(self, rule: Rule) -> Hashable:
        """The key of what holds for all of a rule's cases."""
        return self.settings(rule), self.expression(rule.adjusts), *map(self.branch, rule.checks)

    def of(self, declared: Fact | Rule) -> Hashable:
        """The key of all that bears on the value of a fact or a rule."""
        bearing = (part for part in expressions_of(declared) if not part.is_wording)
        parts = [part for part in bearing if part.address.section != "with" and part.address.key != "by"]
        expressions = frozenset((str(part.address), self.expression(part.expression)) for part in parts)
        if isinstance(declared, Fact):
            columns = frozenset(
                (one.name, self.type(one.type), one.or_zero, one.every_row) for one in declared.columns
            )
            key = tuple(name.text for name in declared.key)
            return expressions, self.type(declared.type), declared.or_zero, key, columns
        rows = table_rows_of(declared).values()
        return (
            expressions,
            self.frame(declared),
            self.settings(declared),
            tuple(self.name(branch.refuse) for branch in declared.branches),
            tuple(tier.word == "above" for tier in tiers_of(declared).values()),
            tuple(frozenset((name, cell.comparator) for name, cell in row.items()) for row in rows),
            tuple(part.address for part in parts if part.address.section == "rows"),
        )
