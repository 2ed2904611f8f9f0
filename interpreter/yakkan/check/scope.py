"""What an expression can see, and what it turns out to use."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from operator import attrgetter
from typing import Literal, NamedTuple, Protocol, TypeAlias

from attrs import define, evolve, field, fields

from yakkan.diagnostics import Snippet, Text, YakkanError, error
from yakkan.model.ids import DefinitionId
from yakkan.model.tariff import Tariff
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Formula, Node, Path, Purpose, Read, Site, Through
from yakkan.plan.program import Definition
from yakkan.plan.references import Reference, Symbol
from yakkan.syntax.nodes import Expression, Naming, Tree
from yakkan.values import kinds
from yakkan.values.kinds import Kind, RowOf

How: TypeAlias = Literal["any", "own", "previous", "rows", "given"]
"""Which values are read: any; those on the own row or an earlier one; the own table's rows; only whether given."""

OWN, ITEM = 1, 2


class Use(NamedTuple):
    """One definition's use of another. `shielded` holds what a `with` replaces on the way; None stands for everything."""

    id: DefinitionId
    how: How
    site: Site
    shielded: frozenset[str] | None


class Broken(Exception):
    """A definition that is needed has a fault, which has been reported."""


class Circular(Exception):
    """The type of a definition is needed while it is being worked out."""

    def __init__(self, id: DefinitionId) -> None:
        self.id = id


class Symbols(Protocol):
    """The definitions of a tariff, each checked when it is first needed."""

    tariff: Tariff
    definitions: dict[DefinitionId, Definition]
    blankable: dict[DefinitionId, bool]
    sizes: dict[DefinitionId, int]

    def plan(self, tree: Tree, scope: "Scope", expected: Kind | None) -> Node: ...
    def kind(self, id: DefinitionId) -> Kind: ...
    def column(self, table: str, name: str) -> DefinitionId | None: ...
    def column_names(self, table: str) -> list[str]: ...
    def each_table(self, name: str) -> str | None: ...
    def key(self, table: str) -> tuple[str, ...]: ...
    def sets(self, table: str) -> tuple[frozenset[str], bool]: ...
    def changes(self, table: str, id: DefinitionId) -> bool | None: ...
    def is_settled(self, findings: "Findings") -> bool: ...


@define
class Findings:
    """What is found while one definition is checked. `touched` says which rows the latest expression used."""

    id: DefinitionId
    uses: list[Use] = field(factory=list)
    shown: list[Use] = field(factory=list)
    """What its templates use, which has no bearing on its value."""
    references: list[Reference] = field(factory=list)
    leaves: list[Node] = field(factory=list)
    later: list[Callable[[], None]] = field(factory=list)
    touched: int = 0
    size: int = 0
    makes_lists: bool = False
    is_provisional: bool = False
    reads_through: bool = False


class Resolved(NamedTuple):
    """A name that was found: a definition, the row that it is read on, and the `with` rows around it."""

    id: DefinitionId
    row: Node | None
    path: Path


@define
class Scope:
    """`own` is the table of the own row, and `own_rows` what the rule's `each` names.

    `item` is the type of what is being listed. `path` holds the rows in sight that are small cases.
    `renamed` lets a table's own checks see its rows. `tested` is the fact or cell whose `require` this is.
    """

    symbols: Symbols
    findings: Findings
    snippet: Snippet
    own: str | None = None
    own_rows: str | None = None
    parameters: Mapping[str, Kind] = field(factory=dict)
    item: Kind | None = None
    item_name: str | None = None
    listed: How = "any"
    path: Path = ()
    shielded: frozenset[str] | None = frozenset()
    renamed: Mapping[str, DefinitionId] = field(factory=dict)
    shows_values: bool = True
    tested: DefinitionId | None = None

    def plan(self, tree: Tree, expected: Kind | None = None) -> Node:
        """The plan of an expression. `expected` only helps to read bare words."""
        return self.symbols.plan(tree, self, expected)

    def formula(
        self, expression: Expression, purpose: Purpose, planner: Callable[[Tree, "Scope"], Node]
    ) -> Formula:
        """The plan of one whole expression of a rule file."""
        self.findings.leaves, scope = [], self.reading(expression.snippet)
        node = planner(expression.tree, scope)
        return plan.Formula(
            node.kind,
            node,
            purpose,
            tuple(sorted(self.findings.leaves, key=_outermost_first)),
            site=scope.site(expression.tree),
        )

    def reading(self, snippet: Snippet) -> "Scope":
        """The same sight, for another text. It is what `evolve` gives, in a fifth of the time."""
        return Scope(self.symbols, self.findings, snippet, *_AFTER_SNIPPET(self))

    def site(self, tree: Tree) -> Site:
        return Site(self.snippet, tree.start, tree.end)

    def fault(self, tree: Tree, code: str, en: str, ja: str, hint: Text | None = None) -> YakkanError:
        return error(code, en, ja, self.site(tree).place(), hint)

    def text(self, tree: Tree) -> str:
        return " ".join(self.snippet.text[tree.start : tree.end].split())

    def note(self, tree: Naming, symbol: Symbol, kind: Kind | None = None) -> None:
        """Record what a name means. The type of a fact, a rule or a column is filled in once all are checked."""
        self.findings.references.append(Reference(self.snippet, tree.name_start, symbol, kind))

    @contextmanager
    def watching(self) -> Iterator[list[int]]:
        """Yields a list that ends up holding which rows the block used."""
        before, self.findings.touched = self.findings.touched, 0
        touched: list[int] = []
        try:
            yield touched
        finally:
            touched.append(self.findings.touched)
            self.findings.touched |= before

    def id_of(self, name: str) -> DefinitionId:
        """The definition that the name of a fact or a rule stands for here."""
        return self.renamed.get(name) or DefinitionId(name)

    def own_row(self) -> Node:
        assert self.own is not None
        self.findings.touched |= OWN
        return plan.Own(RowOf(self.own))

    def listed_item(self) -> Node:
        assert self.item is not None
        self.findings.touched |= ITEM
        return plan.ListedItem(self.item)

    def parameter_symbol(self, name: str) -> Symbol:
        """What a parameter stands for. The value that a `require` tests, and a generated key, are passed as parameters."""
        if self.tested:
            return Symbol.of(self.tested)
        return Symbol(
            "value" if self.findings.id.role == "rows" else "parameter", name, self.findings.id.owner
        )

    def parameter(self, name: str) -> Node:
        self.findings.touched |= OWN
        return plan.Param(self.parameters[name], name)

    def listing(self, item: Kind, name: str | None) -> "Scope":
        """The sight inside a list."""
        path = self.path if name else self.inside(plan.ListedItem(item))
        return evolve(self, item=item, item_name=name, path=path)

    def outside_list(self) -> "Scope":
        path = tuple(step for step in self.path if not isinstance(step.row, plan.ListedItem))
        return evolve(self, item=None, item_name=None, path=path)

    def inside(self, row: Node) -> Path:
        """The path in sight, with one more row if that is a small case."""
        if isinstance(row.kind, RowOf) and self.symbols.sets(row.kind.table)[0]:
            return (*self.path, Through(row.kind.table, row))
        return self.path

    def in_listed_row(self, name: str) -> Resolved | None:
        if isinstance(self.item, RowOf) and (column := self.symbols.column(self.item.table, name)):
            return self.cell(column, self.listed_item())
        return None

    def in_own_row(self, name: str) -> Resolved | None:
        column = self.symbols.column(self.own, name) if self.own else None
        # A column's default may name a fact of the same name.
        if column is None or (column == self.findings.id and column.column):
            return None
        return self.cell(column, self.own_row())

    def cell(self, column: DefinitionId, row: Node) -> Resolved:
        assert isinstance(row.kind, RowOf)
        table, path = row.kind.table, self.path
        if isinstance(row, plan.Own):
            # The own row was not found inside any of the rows in sight, so it means nothing in one that changes its table.
            ours = any(
                step.table == table or self.symbols.changes(step.table, DefinitionId(table)) for step in path
            )
            return Resolved(column, row, () if ours else path)
        return Resolved(column, row, tuple(step for step in path if step.table != table))

    def use(self, reference: Resolved, tree: Tree, how: How | None = None) -> Path:
        """Note that a definition is used. Gives the rows of its path that can change it."""
        path: list[Through] = []
        shielded = self.shielded
        for step in reversed(reference.path):
            if DefinitionId(step.table) == reference.id:
                continue
            self.findings.reads_through = True
            if any(
                self.symbols.changes(step.table, n) is not False
                for n in (reference.id, *(DefinitionId(s.table) for s in path))
            ):
                path.insert(0, step)
                self.findings.touched |= {plan.Own: OWN, plan.ListedItem: ITEM}.get(type(step.row), 0)
                names, is_partial = self.symbols.sets(step.table)
                shielded = shielded if shielded is None or is_partial else shielded | names
        if how is None:
            how = "any"
            if self.shielded == frozenset() and not path:
                hows: dict[type, How] = {plan.Own: "own", plan.ListedItem: self.listed}
                how = hows.get(type(reference.row), "any")
        self.findings.uses.append(Use(reference.id, how, self.site(tree), shielded))
        return tuple(path)

    def read(self, reference: Resolved, tree: Tree, how: How | None = None) -> Read:
        path = self.use(reference, tree, how)
        kind = self.symbols.kind(reference.id)
        for step in path:
            if not isinstance(step.row, plan.Own):
                self.keep_rows_inside(step.table, kind, self.site(tree))
        return plan.Read(kind, reference.id, reference.row, path, site=self.site(tree))

    def keep_rows_inside(self, with_table: str, kind: Kind, site: Site) -> None:
        """Rows of a table that a `with` changes mean nothing outside it."""
        table = kinds.rows_in(kind)
        if table and table != with_table and self.symbols.changes(with_table, DefinitionId(table)):
            raise rows_escape(table, site)


_AFTER_SNIPPET = attrgetter(*(one.name for one in fields(Scope)[3:]))


def _outermost_first(leaf: Node) -> tuple[int, int]:
    assert leaf.site is not None
    return leaf.site.start, -leaf.site.end


def rows_escape(table: str, site: Site) -> YakkanError:
    return error(
        "rows-escape",
        f"the with changes the rows of {table}, so they cannot be used outside it",
        f"with によって {table} の行が変わるため、その行を with の外で使うことはできません",
        site.place(),
        Text(
            "Read the values that you need in a rule of their own.", "必要な値を別のルールで求めてください。"
        ),
    )
