"""Each place where a rule file names something, and what it names.

The checker stops at a rule's first fault, and at any rule that uses a faulty one. This follows the same order of
search, but goes on whatever it meets.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple, assert_never

from attrs import evolve, field, frozen

from yakkan.check.functions import FUNCTIONS
from yakkan.diagnostics import Place, Snippet
from yakkan.editor.index import Index, Space, Symbol
from yakkan.model.declarations import (
    Branch,
    Branches,
    Fact,
    GeneratedRows,
    Grid,
    Named,
    Rule,
    Template,
    Tiers,
)
from yakkan.model.ids import DefinitionId
from yakkan.model.tariff import RuleFile
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Expression, Tree
from yakkan.values import kinds
from yakkan.values.kinds import Choice, Kind, ListOf, RowOf
from yakkan.values.numerals import narrow

_OWN_PLACE = ("rank", "running", "previous", "next")


class Mention(NamedTuple):
    symbol: Symbol
    snippet: Snippet
    start: int
    declares: bool = False

    @property
    def place(self) -> Place:
        return self.snippet.place(self.start, self.start + len(self.symbol.name))


@frozen
class VisibleNames:
    """What an expression can see: its own row, the item being listed, and parameters with their types."""

    own: str | None = None
    item: Kind | None = None
    item_name: str | None = None
    parameters: Mapping[str, tuple[Symbol, Kind | None]] = field(factory=dict)
    column: str | None = None
    """The column whose default this is, which may name a fact of the same name."""

    @property
    def listed(self) -> str | None:
        return self.item.table if isinstance(self.item, RowOf) and not self.item_name else None


def sight_of(index: Index, named: Named | None) -> VisibleNames:
    """What the expressions of a fact or a rule see."""
    if not isinstance(named, Rule):
        return VisibleNames(own=named.name if isinstance(named, Fact) and named.is_table else None)
    parameters = {
        name.text: (Symbol("parameter", name.text, named.name), index.stated(kind))
        for name, kind in named.takes
    }
    return VisibleNames(
        own=named.name if isinstance(named.body, GeneratedRows) else index.rows_of(named),
        parameters=parameters,
    )


def item_of(kind: Kind | None) -> Kind | None:
    return kind.of if isinstance(kind, ListOf) else kind


def choices_in(index: Index, kind: Kind | None) -> Choice | None:
    """The words that may stand where a type is expected."""
    kind = item_of(kind)
    if isinstance(kind, RowOf) and len(key := index.key(kind.table)) == 1:
        kind = index.kind(DefinitionId(kind.table, key[0]))
    return kind if isinstance(kind, Choice) else None


class Finder:
    """Gathers the mentions in expressions and declarations."""

    def __init__(self, index: Index) -> None:
        self.index = index
        self.found: list[Mention] = []

    def expression(
        self, written: Expression | None, sight: VisibleNames, expected: Kind | None = None
    ) -> Kind | None:
        """Gives its type, as far as that tells which table or choices are meant."""
        return self._tree(written.tree, written.snippet, sight, expected) if written else None

    def _note(self, symbol: Symbol | None, snippet: Snippet, tree: Tree) -> Kind | None:
        if symbol is None:
            return None
        text = narrow(snippet.text)
        seek = text.rfind if isinstance(tree, nodes.Attribute | nodes.Same) else text.find
        self.found.append(Mention(symbol, snippet, max(seek(symbol.name, tree.start, tree.end), 0)))
        return self.index.kind(symbol.definition) if symbol.space == "value" else None

    def _tree(
        self, tree: Tree, snippet: Snippet, sight: VisibleNames, expected: Kind | None = None
    ) -> Kind | None:
        def inner(part: Tree, expected: Kind | None = None) -> Kind | None:
            return self._tree(part, snippet, sight, expected)

        index = self.index
        match tree:
            case nodes.Literal():
                if tree.kind is kinds.TEXT and (among := choices_in(index, expected)):
                    self._note(index.choice(tree.value, among), snippet, tree)
                return None
            case nodes.Name():
                return self._name(tree, snippet, sight, expected)
            case nodes.Same():
                self._note(self._in_row(sight.item, tree.name), snippet, tree)
                self._name(tree, snippet, evolve(sight, item=None, item_name=None), None)
                return None
            case nodes.Attribute():
                row = inner(tree.row)
                kind = self._note(self._in_row(item_of(row), tree.name), snippet, tree)
                return ListOf(kind) if kind and isinstance(row, ListOf) else kind
            case nodes.LookUp():
                return self._look_up(tree, snippet, sight)
            case nodes.Call():
                return self._call(tree, snippet, sight, expected)
            case nodes.Comprehension():
                return self._listing(tree, snippet, sight, expected, None)
            case nodes.Binary(operator="otherwise"):
                left = inner(tree.left, expected)
                right = inner(tree.right, expected or left)
                return left or right
            case nodes.Binary():
                left = inner(tree.left)
                inner(tree.right, left if tree.operator in ("in", "not in") else None)
                return None
            case nodes.Comparison():
                kind = None
                for operand in tree.operands:
                    kind = inner(operand, kind)
                return None
            case nodes.ListLiteral():
                items = [item_of(inner(item, expected)) for item in tree.items]
                return ListOf(items[0]) if items and items[0] else None
            case nodes.Unary():
                inner(tree.operand)
                return None
            case _:
                assert_never(tree)

    def _in_row(self, row: Kind | None, name: str) -> Symbol | None:
        """Through a row that is a small case, any fact or rule can be read."""
        found = self.index.in_row(row.table if isinstance(row, RowOf) else None, name)
        return found or (Symbol("value", name) if self.index.named(name) else None)

    def _name(
        self, tree: nodes.Name | nodes.Same, snippet: Snippet, sight: VisibleNames, expected: Kind | None
    ) -> Kind | None:
        index, name = self.index, tree.name
        if (among := choices_in(index, expected)) and name in among.names:
            self._note(index.choice(name, among), snippet, tree)
            return among
        if name == sight.item_name:
            return sight.item
        if symbol := index.in_row(sight.listed, name):
            return self._note(symbol, snippet, tree)
        if name in sight.parameters:
            symbol, kind = sight.parameters[name]
            self._note(symbol, snippet, tree)
            return kind
        if name == "this" and sight.own:
            return RowOf(sight.own)
        if symbol := index.in_row(None if name == sight.column else sight.own, name) or self._in_row(
            None, name
        ):
            return self._note(symbol, snippet, tree)
        if choices := index.tariff.choices.get(name):
            self._note(Symbol("choices", name), snippet, tree)
            return ListOf(choices.kind)
        return self._note(index.choice(name), snippet, tree)

    def _look_up(self, tree: nodes.LookUp, snippet: Snippet, sight: VisibleNames) -> Kind | None:
        index, table = self.index, tree.table
        if isinstance(table, nodes.Name) and (named := index.named(table.name)) and named.is_table:
            self._note(Symbol("value", table.name), snippet, table)
            columns = [index.kind(DefinitionId(table.name, column)) for column in index.key(table.name)]
            for number, key in enumerate(tree.keys):
                self._tree(key, snippet, sight, columns[number] if number < len(columns) else None)
            return RowOf(table.name)
        row = self._tree(table, snippet, sight)
        for key in tree.keys:
            if (
                isinstance(key, nodes.Name)
                and isinstance(row, RowOf)
                and key.name in index.columns(row.table)
            ):
                return self._note(Symbol("value", key.name, row.table), snippet, key)
            self._tree(key, snippet, sight)
        return None

    def _call(
        self, tree: nodes.Call, snippet: Snippet, sight: VisibleNames, expected: Kind | None
    ) -> Kind | None:
        rule = self.index.tariff.rules.get(tree.name)
        if rule and (rule.takes or tree.name not in FUNCTIONS):
            wanted = [self.index.stated(written) for _, written in rule.takes]
            for number, argument in enumerate(tree.arguments):
                self._tree(argument, snippet, sight, wanted[number] if number < len(wanted) else None)
            return self._note(Symbol("value", tree.name), snippet, tree)
        self._note(Symbol("function", tree.name) if tree.name in FUNCTIONS else None, snippet, tree)
        kind, own = None, sight.own if tree.name in _OWN_PLACE else None
        for argument in tree.arguments:
            if isinstance(argument, nodes.Comprehension):
                kind = self._listing(argument, snippet, sight, expected, own)
            else:
                kind = self._tree(
                    argument, snippet, sight, expected if tree.name in ("first", "last") else None
                )
        keeps_several = tree.name in ("first", "last") and len(tree.arguments) == 2
        return kind if keeps_several else item_of(kind)

    def _listing(
        self,
        tree: nodes.Comprehension,
        snippet: Snippet,
        sight: VisibleNames,
        expected: Kind | None,
        own: str | None,
    ) -> Kind | None:
        """`own` is the table that is listed if nothing else is."""
        value = None
        if tree.source:
            item = item_of(self._tree(tree.source, snippet, sight))
        else:
            value, start = self._tree(tree.value, snippet, sight), tree.value
            # The rows are the first list among the dots.
            chain = [value]
            while isinstance(start, nodes.Attribute):
                chain.insert(0, Finder(self.index)._tree(start := start.row, snippet, sight))
            item = next((kind.of for kind in chain if isinstance(kind, ListOf)), RowOf(own) if own else None)
        inside = evolve(sight, item=item, item_name=tree.item)
        for part in (tree.test, *(key for key, _ in tree.order)):
            if part:
                self._tree(part, snippet, inside)
        if tree.source:
            value = self._tree(tree.value, snippet, inside, expected)
        return ListOf(of) if (of := item_of(value)) else None

    def words(
        self, space: Space, words: Iterable[Snippet | None], owner: str = "", *, declares: bool = False
    ) -> None:
        self.found += (Mention(Symbol(space, word.text, owner), word, 0, declares) for word in words if word)

    def template(self, template: Template | None, sight: VisibleNames) -> None:
        for part in (*template.en, *template.ja) if template else ():
            if not isinstance(part, str):
                self.expression(part, sight)

    def type(self, written: Snippet | Choice | None) -> None:
        if isinstance(written, Snippet):
            name = written.text.rpartition(" ")[2]
            named = self.index.named(name)
            if name in self.index.tariff.choices or (named and named.is_table):
                space: Space = "choices" if name in self.index.tariff.choices else "value"
                self.found.append(Mention(Symbol(space, name), written, len(written.text) - len(name)))

    def _named(self, named: Named, space: Space = "value", owner: str = "") -> None:
        self.words(space, [named.spelled], owner, declares=True)
        self.words("reading", named.readings)
        self.words("value", named.key, named.name)
        self.type(named.type)

    def fact(self, fact: Fact, space: Space = "value", table: str = "") -> None:
        self._named(fact, space, table)
        self.words("layout", [fact.layout])
        sight = VisibleNames(own=table or None)
        self.expression(fact.default, evolve(sight, column=fact.name), self.index.stated(fact.type))
        self.expression(fact.require, sight)
        self.template(fact.because, sight)
        for column in fact.columns:
            self.fact(column, "value", fact.name)

    def rule(self, rule: Rule) -> None:
        index, body, sight = self.index, rule.body, sight_of(self.index, rule)
        self._named(rule)
        self.words("value", [rule.each])
        for name, written in rule.takes:
            self.words("parameter", [name], rule.name, declares=True)
            self.type(written)
        for column in rule.columns:
            self.words("value", [column.spelled], rule.name)
            self.words("reading", column.readings)
            self.type(column.type)
        if isinstance(rule.settings, Expression):
            self.expression(rule.settings, sight)
        else:
            for name, value in rule.settings:
                self.words("value", [name])
                self.expression(value, sight, index.kind(DefinitionId(name.text)))
        self.expression(rule.adjusts, sight)
        self.branches(rule, rule.checks, VisibleNames() if rule.is_table else sight)
        if isinstance(body, Branches):
            self.branches(rule, body.cases, sight)
        elif isinstance(body, Tiers):
            for part in (body.of, *(part for tier in body.steps for part in (tier.size, tier.rate))):
                self.expression(part, sight)
        elif isinstance(body, Grid):
            self.words("value", body.header, rule.name, declares=True)
            for header, *cells in zip(body.header, *body.rows, strict=True):
                kind = index.kind(DefinitionId(rule.name, header.text))
                for cell in cells:
                    self.expression(cell.expression, sight, kind)
        else:
            before: dict[str, tuple[Symbol, Kind | None]] = {}
            for name, items in body.lists:
                self.words("value", [name], rule.name, declares=True)
                kind = item_of(self.expression(items, VisibleNames(parameters=dict(before))))
                before[name.text] = Symbol("value", name.text, rule.name), kind
            self.expression(body.stop_when, sight)

    def branches(self, rule: Named | None, branches: Iterable[Branch], sight: VisibleNames) -> None:
        expected = self.index.stated(rule.type) if rule else None
        for branch in branches:
            self.expression(branch.when, sight)
            self.expression(branch.value, sight, expected)
            self.expression(branch.other, sight, expected)
            self.template(branch.note, sight)
            self.template(branch.because, sight)
            self.words("value", [branch.refuse])
            self.words("reading", branch.readings)


def mentions_in(index: Index, file: RuleFile) -> Iterator[Mention]:
    finder = Finder(index)
    if edition := file.edition:
        finder.words("value", (edition.result, edition.picked_by, edition.split_on, edition.split_days))
        finder.template(edition.heading, VisibleNames())
    finder.words("choices", (choices.spelled for choices in file.choices), declares=True)
    finder.words("reading", (reading.spelled for reading in file.readings), declares=True)
    finder.words("value", (*file.results, *file.removes))
    finder.words("value", (name for proviso in file.exceptions for name in proviso.names))
    for name in file.months.names if file.months else ():
        finder.words("value", [name.part(0, len(name.text.partition(".")[0]))])
    for layout in file.layouts:
        finder.fact(layout, "layout")
    for fact in file.facts:
        finder.fact(fact)
    for rule in (*file.rules, *file.replaces):
        finder.rule(rule)
    for name, branches in file.amends:
        finder.words("value", [name])
        finder.branches(amended := index.named(name.text), branches, sight_of(index, amended))
    return iter(finder.found)
