"""What a declaration means, apart from where and how it was written. Equal keys mean the same."""

from collections.abc import Hashable, Mapping
from fractions import Fraction
from typing import assert_never

from attrs import field, frozen

from yakkan.diagnostics import Snippet
from yakkan.model.declarations import Body, Branch, Cell, Fact, GeneratedRows, Grid, Rule, Template, Tiers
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


def key_columns(rule: Rule) -> tuple[str, ...]:
    """The key of a typed-out table."""
    assert isinstance(rule.body, Grid)
    return tuple(name.text for name in rule.key or rule.body.header[:1])


@frozen
class Meaning:
    """Makes keys in which a name and the one that `renames` gives for it are the same."""

    renames: Mapping[str, str] = field(factory=dict)

    def name(self, name: str | Snippet | None) -> str | None:
        text = name.text if isinstance(name, Snippet) else name
        return text and self.renames.get(text, text)

    def head(self, tree: Tree) -> Hashable:
        """A node without its branches."""
        match tree:
            case nodes.Literal():
                return tree.value, measure(tree.kind)
            case nodes.Name() | nodes.Same() | nodes.Attribute() | nodes.Call():
                return type(tree).__name__, self.name(tree.name)
            case nodes.Unary() | nodes.Binary():
                return type(tree).__name__, tree.operator
            case nodes.Comparison():
                return tree.operators
            case nodes.LookUp() | nodes.ListLiteral():
                return type(tree).__name__
            case nodes.Comprehension():
                descents = tuple(descends for _, descends in tree.order)
                return "Listing", tree.item, tree.source is None, tree.test is None, descents
            case _:
                assert_never(tree)

    def tree(self, tree: Tree) -> Hashable:
        if figure := figure_in(tree):
            return figure.held, measure(figure.kind)
        return self.head(tree), *map(self.tree, nodes.branches(tree))

    def expression(self, expression: Expression | None) -> Hashable:
        return expression and self.tree(expression.tree)

    def template(self, template: Template | None) -> Hashable:
        return template and tuple(
            tuple(" ".join(part.split()) if isinstance(part, str) else self.tree(part.tree) for part in parts)
            for parts in (template.en, template.ja)
        )

    def type(self, written: Snippet | Choice | None) -> Hashable:
        if not isinstance(written, Snippet):
            return written and written.names
        if all(name.strip() in UNITS for name in written.text.split("/")):
            return parse_unit(written.text)[1:]
        return tuple(map(self.name, written.text.split()))

    def branch(self, branch: Branch) -> Hashable:
        return *map(self.expression, (branch.when, branch.value, branch.other)), self.name(branch.refuse)

    def cell(self, cell: Cell) -> Hashable:
        return cell.comparator, self.expression(cell.expression)

    def settings(self, rule: Rule) -> Hashable:
        if isinstance(rule.settings, Expression):
            return self.expression(rule.settings)
        return frozenset((self.name(name), self.expression(value)) for name, value in rule.settings)

    def _body(self, body: Body) -> Hashable:
        if isinstance(body, Tiers):
            steps = ((self.expression(step.size), self.expression(step.rate)) for step in body.steps)
            return self.expression(body.of), body.steps[-1].word, *steps
        if isinstance(body, Grid):
            names = [name.text for name in body.header]
            return tuple(frozenset(zip(names, map(self.cell, row), strict=True)) for row in body.rows)
        if isinstance(body, GeneratedRows):
            lists = ((name.text, self.expression(items)) for name, items in body.lists)
            return self.expression(body.stop_when), *lists
        return ()

    def frame(self, rule: Rule) -> Hashable:
        """How a rule is used: its rows, its parameters and its key."""
        takes = tuple((name.text, self.type(written)) for name, written in rule.takes)
        key = key_columns(rule) if isinstance(rule.body, Grid) else tuple(name.text for name in rule.key)
        return self.name(rule.each), takes, key, rule.is_table

    def surroundings(self, rule: Rule) -> Hashable:
        """What holds for all of a rule's cases."""
        return self.settings(rule), self.expression(rule.adjusts), *map(self.branch, rule.checks)

    def of(self, declared: Fact | Rule) -> Hashable:
        """All that bears on the value of a fact or a rule."""
        if isinstance(declared, Rule):
            cases = tuple(map(self.branch, declared.cases))
            return self.frame(declared), self.surroundings(declared), cases, self._body(declared.body)
        return (
            self.type(declared.type),
            self.expression(declared.default),
            self.expression(declared.require),
            tuple(name.text for name in declared.key),
            frozenset((column.name, self.of(column)) for column in declared.columns),
        )
