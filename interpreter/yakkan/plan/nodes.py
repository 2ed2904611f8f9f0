"""The nodes of a plan. A plan is a checked expression: its names are resolved, and its operations are chosen by type.

The checker makes plans, and the evaluator runs them. Nodes are compared by identity, so that the record of an
evaluation can be keyed by them. To add a kind of node, write its class and put it in `Node`. mypy then names each pass
that lacks it, beginning with `children`, and a test asks for its handler in `evaluate.handlers.HANDLERS`.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import Any, Literal, NamedTuple, TypeAlias, TypeVar, assert_never, dataclass_transform

from yakkan.diagnostics import Place, Snippet, Text
from yakkan.model.declarations import Branch
from yakkan.model.ids import DefinitionId
from yakkan.syntax.nodes import Expression
from yakkan.values.columns.lists import Reduction
from yakkan.values.columns.operations import Operation
from yakkan.values.kinds import Kind

_Class = TypeVar("_Class")


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def _node(cls: type[_Class]) -> type[_Class]:
    """Make a class a node. Only `__init__` is generated, since every command pays to import these classes."""
    return dataclass(eq=False, repr=False, match_args=False)(cls)


class Site(NamedTuple):
    """The part of an expression's text that a node came from."""

    snippet: Snippet
    start: int
    end: int

    def place(self) -> Place:
        return self.snippet.place(self.start, self.end)


class Dependencies(NamedTuple):
    """The definitions and the parameters that a node reads, and whether it reads the own row or the listed item.

    It holds ids and not their masks, because the editor reuses a plan in programs that number their bits differently.
    """

    ids: frozenset[DefinitionId]
    parameters: frozenset[str]
    uses_row: bool


@_node
class _BaseNode:
    """The fields that every node has: the type of its value, and where it was written."""

    kind: Kind
    site: Site | None = field(default=None, kw_only=True)
    dependencies: Dependencies | None = field(default=None, init=False)
    """Set by `plan.dependencies.dependencies`, which is the way to read it."""


class Through(NamedTuple):
    """One step of a path: the row of a `with` table inside which a name is read, as in `parts[day].charge`."""

    table: str
    row: Node


Path: TypeAlias = tuple[Through, ...]


@_node
class TemplatePlan:
    """A text with values in it, such as a note or the reason for a refusal, in both languages.

    Its parts are set after all the rules are checked, since it may name any of them.
    """

    en: tuple[str | Node, ...] = ()
    ja: tuple[str | Node, ...] = ()


Purpose: TypeAlias = Literal[
    "value", "when", "check", "adjusts", "default", "require", "bound", "with", "rows", "stop_when", "tier"
]


@_node
class Formula(_BaseNode):
    """One whole expression of a rule file, with what a derivation needs to show it.

    `purpose` is the part of its declaration that it is. `leaves` are the nodes whose values are put in to show it with its
    figures. `name` is what it gives a value to, under `with` or `rows`. `other` names the reading whose other meaning it is.
    """

    body: Node
    purpose: Purpose
    leaves: tuple[Node, ...]
    branch: Branch | None = None
    note: TemplatePlan | None = None
    name: str = ""
    other: str = ""
    expression: Expression | None = None

    @cached_property
    def leaf_sites(self) -> tuple[Site, ...]:
        """Where each of its leaves is written."""
        return tuple(leaf.site for leaf in self.leaves if leaf.site)


@_node
class Const(_BaseNode):
    """A value that is known when the tariff is checked."""

    value: Any


@_node
class Blank(_BaseNode):
    """A blank, such as a `-` in a typed-out table, with the reason that is given if it is used."""

    why: Text


@_node
class Own(_BaseNode):
    """The own row: the row of its table for which a rule with `each` is being evaluated."""


@_node
class ListedItem(_BaseNode):
    """The current item of the comprehension (`X for LIST`) that the node is in."""


class Temporary(StrEnum):
    """The name of a parameter that the checker makes up. No name in a rule file can begin with `#`, so none can clash."""

    PORTION = "#portion"
    """The part of its amount that a `TieredSum` gives to one tier."""
    KEY = "#key"
    """The key in a fact that links to a table."""
    ROW = "#row"
    """The row, and `COLUMN` the choice, in a look-up whose column is chosen by a value."""
    COLUMN = "#column"
    OPERAND = "#operand"
    """With its number after it, an inner operand of a chain such as `a < b < c`."""
    MEMBER = "#member"
    """The left side of an `in` whose right side is a written list."""
    SOUGHT = "#sought"
    """The left side of an `in` whose right side is a list of ranges."""


@_node
class Param(_BaseNode):
    """A parameter, or a value that `Bind` holds."""

    name: str


@_node
class Read(_BaseNode):
    """The value of a fact or a rule. With a `row`, it is a column's value on that row."""

    id: DefinitionId
    row: Node | None = None
    path: Path = ()


@_node
class Supplied(_BaseNode):
    """A fact or a cell as the case or a `with` gave it, before its default and its `require` apply."""

    id: DefinitionId
    row: Node | None = None
    path: Path = ()


@_node
class Missing(_BaseNode):
    """The blank that stands for a fact or a cell that was not given and has no default."""

    id: DefinitionId


@_node
class HasValue(_BaseNode):
    """The test `given(X)`, which is true unless the value is blank."""

    value: Node


@_node
class Apply(_BaseNode):
    """An operation of `values.columns.operations.OPERATIONS`, applied row by row to some operands."""

    operation: Operation
    operands: tuple[Node, ...]


@_node
class Logic(_BaseNode):
    """An `or`, which stops on the first true term, or an `and`, which stops on the first false one."""

    stops_on: bool
    terms: tuple[Node, ...]


@_node
class Otherwise(_BaseNode):
    """`X otherwise Y`, or a fact and its default: the first value, or the second where the first is blank."""

    value: Node
    fallback: Node


class ArmIndex(NamedTuple):
    """The arms under a `by`, which begin at `start`, sorted by the word of the `subject` that they are for.

    It lists only the words that some arm is sure to take. Each arm's test reads the subject too, so it is no child.
    """

    start: int
    subject: Node
    arms: Mapping[str, tuple[tuple[Node, Node], ...]]


@_node
class Conditional(_BaseNode):
    """A choice between values, such as a rule's `cases`. Each arm is a test and a value; `last` serves if no test passes.

    An `index` tells which tests need not be tried, and never changes the value.
    """

    arms: tuple[tuple[Node, Node], ...]
    last: Node
    index: ArmIndex | None = None


class Bounds(NamedTuple):
    """The bounds that a value failed, for its message: each one's key with its limit, and whether zero would do.

    The limits are nodes of the test that failed, so they are no children of the refusal.
    """

    limits: tuple[tuple[str, Node], ...]
    or_zero: bool


@_node
class Refuse(_BaseNode):
    """An error that blames a fact. `value` is set if it is the value that failed a `require`, or else these `bounds`.

    One that `is_undecided` follows the cases under a `by`. Its `value` is the choice, and it names no fact in advance.
    """

    fact: str
    because: TemplatePlan | None
    value: Node | None = None
    branch: Branch | None = None
    bounds: Bounds | None = None
    is_undecided: bool = False


@_node
class Require(_BaseNode):
    """A value that must pass a test unless it is blank. The test and the refusal see it as the parameter `name`."""

    value: Node
    name: str
    test: Node
    refusal: Refuse


@_node
class Bind(_BaseNode):
    """A `let`: some values are evaluated once, and the body reads them as parameters."""

    values: tuple[tuple[str, Node], ...]
    body: Node


@_node
class Concatenate(_BaseNode):
    """A written list, `[A, B]`. Each part comes with whether it is itself a list, whose items are then spliced in."""

    parts: tuple[tuple[Node, bool], ...]


class Keep(NamedTuple):
    """A `where` in a comprehension: the step that keeps the items which pass a test."""

    test: Node


class MatchKeys(NamedTuple):
    """An equi-join in a comprehension: each outer row gets the items whose `listed` equals its own `ours`."""

    listed: Node
    ours: Node


class PairRows(NamedTuple):
    """A cross join in a comprehension: each outer row gets a copy of its items, so that later steps can read both."""


class Sort(NamedTuple):
    """A `by` in a comprehension: the step that sorts the items. Each key comes with whether it descends."""

    keys: tuple[tuple[Node, bool], ...]


ListStep: TypeAlias = Keep | MatchKeys | PairRows | Sort


@_node
class Select(_BaseNode):
    """A comprehension: the list of a `value` for each item of `source` that some steps leave.

    A `shared` source is the same for all the rows of a case, so it is evaluated once for them.
    """

    source: Node
    shared: bool
    steps: tuple[ListStep, ...]
    value: Node


@_node
class Pick(_BaseNode):
    """A comprehension's `value` for just one `item`, which is chosen first so that the others need not be evaluated."""

    item: Node
    value: Node


@_node
class Reduce(_BaseNode):
    """A function of `values.columns.lists.REDUCTIONS`, such as `sum`, which makes one value of a list."""

    function: Reduction
    items: Node


@_node
class Nth(_BaseNode):
    """The item of a list that has some `number`, counted from 1 at the start or at the end."""

    items: Node
    number: Node
    from_end: bool


@_node
class Several(_BaseNode):
    """The first or the last `number` items of a list, or all of them if it has fewer."""

    items: Node
    number: Node
    from_end: bool


PlaceFunction: TypeAlias = Literal["rank", "running", "previous", "next"]


@_node
class OwnPlace(_BaseNode):
    """A window function: the own row's rank, running total, previous row or next row within a list."""

    function: PlaceFunction
    listing: Select


@_node
class RowAbove(_BaseNode):
    """The row above the own row, in its whole table."""


@_node
class Contains(_BaseNode):
    """The test `X in LIST`."""

    value: Node
    items: Node


@_node
class Split(_BaseNode):
    """The list of periods that comes of cutting a period before each of some dates."""

    period: Node
    dates: Node


@_node
class Find(_BaseNode):
    """A look-up, `TABLE[KEYS]`, whose value is the row that has those keys.

    Where keys match by more than equality, as ranges do, `matcher` finds the row and reads the keys as parameters. `link`
    names the column that holds the key, if a row that is not there is an error and not a blank.
    """

    table: Read
    keys: tuple[Node, ...]
    matcher: Node | None = None
    link: DefinitionId | None = None


def key_parameter(number: int) -> str:
    """The name of the parameter in which a `Find` gives its matcher one of the keys, counted from 0."""
    return str(number)


@_node
class CallRule(_BaseNode):
    """A call of a rule that takes parameters."""

    id: DefinitionId
    arguments: tuple[Node, ...]
    path: Path = ()


class Setting(NamedTuple):
    """One name that a `with` replaces, and its new value. A `partial` one keeps the old value where the new is blank."""

    id: DefinitionId
    value: Node
    partial: bool = False


@_node
class With(_BaseNode):
    """A `body` that is evaluated with some facts or rules replaced."""

    settings: tuple[Setting, ...]
    body: Node


@_node
class InCase(_BaseNode):
    """A `body` that is evaluated under the facts of another case file."""

    case: Node
    body: Node


@_node
class Adjust(_BaseNode):
    """The `value` of a rule that `adjusts` another. The ledger shows the lines of the `base`, and then the difference."""

    base: Node
    value: Node


@_node
class Prorate(_BaseNode):
    """A proration, `amount * part / whole`. One that `allocates` is a step of the ledger even if the part is the whole."""

    amount: Node
    part: Node
    whole: Node
    allocates: bool = False


@_node
class TierPortion(_BaseNode):
    """One tier of a `TieredSum`. Its value is the part of the amount that lies in the tier.

    The last tier is unbounded. Its `size` is the point at which it says that the others end, which is checked.
    """

    size: Node
    rate: Node


@_node
class TieredSum(_BaseNode):
    """A charge by `tiers`: an amount is split across them, and each part is multiplied by its rate."""

    amount: Node
    tiers: tuple[TierPortion, ...]


@_node
class GridColumn(_BaseNode):
    """A column of a typed-out table, with a cell for each row.

    `constants` holds the whole column ready-made, except for the rows in `worked`, whose cells must be evaluated.
    """

    cells: tuple[Node, ...]
    constants: Any
    worked: tuple[int, ...]


@_node
class Generate(_BaseNode):
    """The rows of a `rows` table: every combination of the items of some lists. Each list may read the names before it."""

    table: str
    lists: tuple[tuple[str, Node], ...]
    key: tuple[str, ...]
    is_sorted: bool


Node: TypeAlias = (
    Formula
    | Const
    | Blank
    | Own
    | ListedItem
    | Param
    | Read
    | Supplied
    | Missing
    | HasValue
    | Apply
    | Logic
    | Otherwise
    | Conditional
    | Refuse
    | Require
    | Bind
    | Concatenate
    | Select
    | Pick
    | Reduce
    | Nth
    | Several
    | OwnPlace
    | RowAbove
    | Contains
    | Split
    | Find
    | CallRule
    | With
    | InCase
    | Adjust
    | Prorate
    | TierPortion
    | TieredSum
    | GridColumn
    | Generate
)
"""Any node of a plan. A pass that matches on it ends in `assert_never`, so mypy names each pass that lacks a new node."""


def children(node: Node) -> tuple[Node, ...]:
    """Return the nodes directly under a node. Templates and the definitions that it reads are not among them.

    >>> from yakkan.values.kinds import PLAIN
    >>> total = Apply(PLAIN, "+", (Const(PLAIN, 1), Param(PLAIN, "x")))
    >>> [type(child).__name__ for child in children(total)]
    ['Const', 'Param']
    """
    match node:
        case Const() | Blank() | Own() | ListedItem() | Param() | Missing() | RowAbove():
            return ()
        case Read() | Supplied():
            return *((node.row,) if node.row else ()), *(step.row for step in node.path)
        case Formula():
            return (node.body,)
        case HasValue():
            return (node.value,)
        case Apply():
            return node.operands
        case Logic():
            return node.terms
        case Otherwise():
            return node.value, node.fallback
        case Conditional():
            return *(part for arm in node.arms for part in arm), node.last
        case Refuse():
            return (node.value,) if node.value else ()
        case Require():
            return node.value, node.test, node.refusal
        case Bind():
            return *(value for _, value in node.values), node.body
        case Concatenate():
            return tuple(part for part, _ in node.parts)
        case Select():
            return node.source, *(part for step in node.steps for part in step_children(step)), node.value
        case Pick():
            return node.item, node.value
        case Reduce():
            return (node.items,)
        case Nth() | Several():
            return node.items, node.number
        case OwnPlace():
            return (node.listing,)
        case Contains():
            return node.value, node.items
        case Split():
            return node.period, node.dates
        case Find():
            return node.table, *node.keys, *((node.matcher,) if node.matcher else ())
        case CallRule():
            return *node.arguments, *(step.row for step in node.path)
        case With():
            return *(setting.value for setting in node.settings), node.body
        case InCase():
            return node.case, node.body
        case Adjust():
            return node.base, node.value
        case Prorate():
            return node.amount, node.part, node.whole
        case TierPortion():
            return node.size, node.rate
        case TieredSum():
            return node.amount, *node.tiers
        case GridColumn():
            return node.cells
        case Generate():
            return tuple(items for _, items in node.lists)
        case _:
            assert_never(node)


def step_children(step: ListStep) -> tuple[Node, ...]:
    """Return the nodes that one step of a `Select` evaluates."""
    match step:
        case Keep():
            return (step.test,)
        case MatchKeys():
            return step.listed, step.ours
        case PairRows():
            return ()
        case Sort():
            return tuple(key for key, _ in step.keys)
        case _:
            assert_never(step)


def walk(node: Node) -> Iterator[Node]:
    """Yield a node and every node under it, each parent before its children."""
    waiting = [node]
    while waiting:
        yield (node := waiting.pop())
        waiting += reversed(children(node))
