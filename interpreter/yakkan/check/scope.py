"""Scopes, which say what the names in an expression can mean, and the findings of checking one definition."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from operator import attrgetter
from typing import Literal, NamedTuple, Protocol, TypeAlias

from attrs import define, evolve, field, fields

from yakkan.diagnostics import Fault, Snippet, Text, YakkanError, error
from yakkan.model.ids import DefinitionId
from yakkan.model.tariff import Tariff
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Formula, Node, Path, Purpose, Read, Site, Through
from yakkan.plan.program import Definition
from yakkan.plan.references import Reference, Symbol
from yakkan.syntax.composed import Composed, is_from_module, meant_at
from yakkan.syntax.nodes import Expression, Naming, Tree, branches
from yakkan.values import kinds
from yakkan.values.kinds import Kind, RowOf

How: TypeAlias = Literal["any", "own", "previous", "rows", "given"]
"""How a definition is read: on any row, on the own row, on an earlier row, for its rows alone, or to ask if it was given."""

OWN, ITEM = 1, 2
"""The bits of `Findings.touched`: an expression used the rule's own row or a parameter, or the item being listed."""


class Use(NamedTuple):
    """An edge of the dependency graph: one place where a definition reads another.

    `shielded` holds the names that a `with` replaces around that place. None stands for every name.
    """

    id: DefinitionId
    how: How
    site: Site
    shielded: frozenset[str] | None


class Broken(Exception):
    """Raised when a definition that is needed has a fault that is already reported. `kind` is its type, if that was found."""

    def __init__(self, kind: Kind = kinds.NOTHING) -> None:
        self.kind = kind


class Circular(Exception):
    """Raised when the type of a definition is needed while that definition is still being checked."""

    def __init__(self, id: DefinitionId) -> None:
        self.id = id


class Symbols(Protocol):
    """The part of `SymbolTable` that planners use. They cannot import that class, since it imports them."""

    tariff: Tariff
    columns: dict[str, tuple[str, ...]]
    definitions: dict[DefinitionId, Definition]
    id_of: Callable[..., DefinitionId]

    def plan(self, tree: Tree, scope: "Scope", expected: Kind | None) -> Node: ...
    def define(self, id: DefinitionId) -> Definition: ...
    def kind(self, id: DefinitionId) -> Kind: ...
    def is_blankable(self, id: DefinitionId) -> bool: ...
    def size(self, id: DefinitionId) -> int: ...
    def column(self, table: str, name: str) -> DefinitionId | None: ...
    def key(self, table: str) -> tuple[str, ...]: ...
    def sets(self, table: str) -> tuple[frozenset[str], bool]: ...
    def changes(self, table: str, id: DefinitionId) -> bool | None: ...
    def is_settled(self, findings: "Findings") -> bool: ...


@define
class Findings:
    """All that is learnt in checking one definition, apart from its plan.

    The check goes on after a fault, so that the remaining names are resolved. But it is then muted: what else it finds
    wrong may only follow from the first fault, and is not reported.
    """

    id: DefinitionId
    uses: list[Use] = field(factory=list)
    references: list[Reference] = field(factory=list)
    time_comparisons: list[Site] = field(factory=list)
    templates: list[Callable[[Symbols, "Findings"], None]] = field(factory=list)
    """A planner for each of its templates. They are run last, since a template may name any rule, even its own."""
    faults: list[Fault] = field(factory=list)
    is_faulty: bool = False
    """Whether it has a fault, or needs a definition that has one."""
    is_muted: bool = False
    planned: dict[int, Node] = field(factory=dict)
    """The plans of the parts of the current expression, by the `id()` of their trees."""
    leaves: list[Node] = field(factory=list)
    """The nodes of the current expression whose values an explanation shows."""
    touched: int = 0
    size: int = 0
    makes_lists: bool = False
    can_be_blank: bool = True
    is_provisional: bool = False
    """Whether a part was skipped because it is in a cycle, so that the definition must be planned again."""
    reads_through: bool = False
    """Whether it reads anything inside a row of a `with` table."""

    def fail(self, problem: YakkanError | Broken) -> None:
        """Record a fault, and mute those that follow."""
        if isinstance(problem, YakkanError) and not self.is_muted:
            self.faults += problem.faults
        self.is_faulty = self.is_muted = True

    @contextmanager
    def recovering(self) -> Iterator[None]:
        """Record the fault that a block raises, and go on after the block."""
        try:
            yield
        except (YakkanError, Broken) as problem:
            self.fail(problem)


class Resolved(NamedTuple):
    """A name that has been resolved: its definition, the row that it is read on, and the `with` rows around it."""

    id: DefinitionId
    row: Node | None
    path: Path


@define
class Scope:
    """The scope of an expression: the rows, parameters and declarations that its names can mean.

    `own` is the table of the rule's own row, and `own_rows` is what the rule's `each` names. Inside a list, `item` is the
    type of its items, and `item_name` is the `d` of `d for d in LIST`. `path` holds the rows of `with` tables that the
    expression stands inside. `renamed` lets a table's own checks read its unchecked rows. `tested` is the fact or
    column whose `require` this is.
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
        """Plan an expression. `expected` is not enforced: it only says which choices a bare word may be."""
        return self.symbols.plan(tree, self, expected)

    def formula(
        self, expression: Expression, purpose: Purpose, planner: Callable[[Tree, "Scope"], Node]
    ) -> Formula:
        """The plan of one whole expression of a rule file."""
        self.findings.leaves, self.findings.planned, scope = [], {}, self.reading(expression.snippet)
        try:
            node = planner(expression.tree, scope)
        except (YakkanError, Broken) as problem:
            node = scope.recover(problem)
        return plan.Formula(
            node.kind,
            node,
            purpose,
            tuple(sorted(self.findings.leaves, key=_outermost_first)),
            expression=expression,
            site=scope.site(expression.tree),
        )

    def recover(self, problem: YakkanError | Broken, tree: Tree | None = None) -> Node:
        """Record a fault, resolve the names in the rest of its tree, and give a stand-in whose type fits anywhere."""
        self.findings.fail(problem)
        for branch in branches(tree) if tree else ():
            self.plan(branch)
        return plan.Blank(kinds.NOTHING, Text.plain(""))

    def reading(self, snippet: Snippet) -> "Scope":
        """The same scope, for another text. It is what `evolve` gives, in a fifth of the time."""
        return Scope(self.symbols, self.findings, snippet, *_AFTER_SNIPPET(self))

    def detached(self) -> Callable[[Symbols, Findings], "Scope"]:
        """Return a function that makes this scope again for another symbol table, since a kept plan outlives its table."""
        snippet, rest = self.snippet, _AFTER_SNIPPET(self)
        return lambda symbols, findings: Scope(symbols, findings, snippet, *rest)

    def site(self, tree: Tree) -> Site:
        """Where a tree stands in the scope's text."""
        return Site(self.snippet, tree.start, tree.end)

    def fault(self, tree: Tree, code: str, en: str, ja: str, hint: Text | None = None) -> YakkanError:
        """Make a fault that points at a tree."""
        return error(code, en, ja, self.site(tree).place(), hint)

    def text(self, tree: Tree) -> str:
        """A tree's text on one line, for a message."""
        return " ".join(self.snippet.text[tree.start : tree.end].split())

    @property
    def is_in_module(self) -> bool:
        """Whether the text is a module's. It was checked by itself, so only a binding can make a part of it idle."""
        return is_from_module(self.snippet)

    def meant(self, tree: Naming) -> tuple[str, str] | None:
        """The space and the owner that a name had in its module. A name that the tariff wrote has none."""
        return meant_at(self.snippet, tree.name_start) if isinstance(self.snippet, Composed) else None

    def note(self, tree: Naming, symbol: Symbol, kind: Kind | None = None) -> None:
        """Record what a name means. The type of a fact, a rule or a column is filled in once all are checked."""
        self.findings.references.append(Reference(self.snippet, tree.name_start, symbol, kind))

    @contextmanager
    def watching(self) -> Iterator[list[int]]:
        """Yield a list that is given one item when the block ends: the bits of `touched` that the block set."""
        before, self.findings.touched = self.findings.touched, 0
        touched: list[int] = []
        try:
            yield touched
        finally:
            touched.append(self.findings.touched)
            self.findings.touched |= before

    def id_of(self, name: str) -> DefinitionId:
        """The definition that the name of a fact or a rule stands for here."""
        return self.renamed.get(name) or self.symbols.id_of(name)

    def own_row(self) -> Node:
        """Plan the rule's own row, and note that the expression uses it."""
        assert self.own is not None
        self.findings.touched |= OWN
        return plan.Own(RowOf(self.own))

    def listed_item(self) -> Node:
        """Plan the item being listed, and note that the expression uses it."""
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
        """Plan a parameter, and note that the expression uses it."""
        self.findings.touched |= OWN
        return plan.Param(self.parameters[name], name)

    def listing(self, item: Kind, name: str | None) -> "Scope":
        """The scope inside a list, whose items have this type and perhaps a name."""
        path = self.path if name else self.inside(plan.ListedItem(item))
        return evolve(self, item=item, item_name=name, path=path)

    def outside_list(self) -> "Scope":
        """The scope around the list that this scope is inside."""
        path = tuple(step for step in self.path if not isinstance(step.row, plan.ListedItem))
        return evolve(self, item=None, item_name=None, path=path)

    def inside(self, row: Node) -> Path:
        """The scope's path, with a row added if that is a row of a `with` table."""
        if isinstance(row.kind, RowOf) and self.symbols.sets(row.kind.table)[0]:
            return (*self.path, Through(row.kind.table, row))
        return self.path

    def in_listed_row(self, name: str) -> Resolved | None:
        """Resolve a name on the row being listed, if that has such a column."""
        if isinstance(self.item, RowOf) and (column := self.symbols.column(self.item.table, name)):
            return self.cell(column, self.listed_item())
        return None

    def in_own_row(self, name: str) -> Resolved | None:
        """Resolve a name on the rule's own row, if that has such a column."""
        column = self.symbols.column(self.own, name) if self.own else None
        # A column's default may name a fact of the same name.
        if column is None or (column == self.findings.id and column.column):
            return None
        return self.cell(column, self.own_row())

    def cell(self, column: DefinitionId, row: Node) -> Resolved:
        """Resolve a column on one row, keeping the part of the path that it is read through."""
        assert isinstance(row.kind, RowOf)
        table, path = row.kind.table, self.path
        if isinstance(row, plan.Own):
            # The own row belongs to the table as it is outside the path. A `with` on the path may give that table
            # other rows, so the cell must then be read outside the path too.
            ours = any(
                step.table == table or self.symbols.changes(step.table, DefinitionId(table)) for step in path
            )
            return Resolved(column, row, () if ours else path)
        return Resolved(column, row, tuple(step for step in path if step.table != table))

    def use(self, found: Resolved, tree: Tree, how: How | None = None) -> Path:
        """Record that a definition is used, and return the rows of its path that can change its value."""
        path: list[Through] = []
        shielded = self.shielded
        for step in reversed(found.path):
            if DefinitionId(step.table) == found.id:
                continue
            self.findings.reads_through = True
            if any(
                self.symbols.changes(step.table, n) is not False
                for n in (found.id, *(DefinitionId(s.table) for s in path))
            ):
                path.insert(0, step)
                self.findings.touched |= {plan.Own: OWN, plan.ListedItem: ITEM}.get(type(step.row), 0)
                names, is_partial = self.symbols.sets(step.table)
                shielded = shielded if shielded is None or is_partial else shielded | names
        if how is None:
            how = "any"
            if found.row and self.shielded == frozenset() and not path:
                hows: dict[type, How] = {plan.Own: "own", plan.ListedItem: self.listed}
                how = hows.get(type(found.row), "any")
        # After a fault, a name may be read in the wrong way, and so seem to close a cycle.
        if not self.findings.is_muted:
            self.findings.uses.append(Use(found.id, how, self.site(tree), shielded))
        return tuple(path)

    def read(self, found: Resolved, tree: Tree, how: How | None = None) -> Read:
        """Record that a definition is used, and plan the reading of its value."""
        path, site = self.use(found, tree, how), self.site(tree)
        try:
            kind = self.symbols.kind(found.id)
        except Broken as broken:
            self.findings.fail(broken)
            kind = broken.kind
        for step in path:
            if not isinstance(step.row, plan.Own):
                self.keep_rows_inside(step.table, kind, site)
        return plan.Read(kind, found.id, found.row, path, site=site)

    def keep_rows_inside(self, with_table: str, kind: Kind, site: Site) -> None:
        """Refuse a value that would carry rows out of the `with` that changes their table."""
        table = kinds.rows_in(kind)
        if table and table != with_table and self.symbols.changes(with_table, DefinitionId(table)):
            raise rows_escape(table, site)


_AFTER_SNIPPET = attrgetter(*(one.name for one in fields(Scope)[3:]))


def _outermost_first(leaf: Node) -> tuple[int, int]:
    assert leaf.site is not None
    return leaf.site.start, -leaf.site.end


def rows_escape(table: str, site: Site) -> YakkanError:
    """The fault for rows that are used outside the `with` that changes their table."""
    return error(
        "rows-escape",
        f"the with changes the rows of {table}, so they cannot be used outside it",
        f"with によって {table} の行が変わるため、その行を with の外で使うことはできません",
        site.place(),
        Text(
            "Read the values that you need in a rule of their own.", "必要な値を別のルールで求めてください。"
        ),
    )
