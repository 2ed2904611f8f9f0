"""The plan of a calculation: an expression with its names resolved and its operations chosen by type.

Nodes are compared by identity, so that a record of an evaluation can be keyed by them.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, Literal, NamedTuple, TypeAlias, TypeVar, assert_never, dataclass_transform

from yakkan.diagnostics import Place, Snippet, Text
from yakkan.model.declarations import Branch
from yakkan.model.ids import DefinitionId
from yakkan.values.columns.lists import Reduction
from yakkan.values.columns.operations import Operation
from yakkan.values.kinds import Kind

_Class = TypeVar("_Class")


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def _node(cls: type[_Class]) -> type[_Class]:
    """A class with only an `__init__` made for it: there are many here, and every command imports them."""
    return dataclass(eq=False, repr=False, match_args=False)(cls)


class Site(NamedTuple):
    """The part of an expression's text that a node came from."""

    snippet: Snippet
    start: int
    end: int

    def place(self) -> Place:
        return self.snippet.place(self.start, self.end)


class Dependencies(NamedTuple):
    """What a node's value depends on: definitions, parameters, and whether it reads the own row or the listed item.

    It holds ids and not their masks, because the editor reuses a plan in programs that number their bits differently.
    """

    ids: frozenset[DefinitionId]
    parameters: frozenset[str]
    uses_row: bool


@_node
class _BaseNode:
    """What every node has: the type of its value, and where it was written."""

    kind: Kind
    site: Site | None = field(default=None, kw_only=True)
    dependencies: Dependencies | None = field(default=None, init=False)
    """Set by `plan.dependencies.dependencies`, which is the way to read it."""


class Through(NamedTuple):
    """A row of a `with` table, inside which something is read."""

    table: str
    row: Node


Path: TypeAlias = tuple[Through, ...]


@_node
class TemplatePlan:
    """A template. It is filled in after all the rules are checked, since it may name any of them."""

    en: tuple[str | Node, ...] = ()
    ja: tuple[str | Node, ...] = ()


Purpose: TypeAlias = Literal[
    "value", "when", "check", "adjusts", "default", "require", "with", "rows", "stop_when", "tier"
]


@_node
class Formula(_BaseNode):
    """One expression of a rule file. `leaves` are the nodes whose values are put in to show it, as written.

    `name` is what it gives a value to, under `with` or `rows`. `other` names the reading whose other meaning it is.
    """

    body: Node
    purpose: Purpose
    leaves: tuple[Node, ...]
    branch: Branch | None = None
    note: TemplatePlan | None = None
    name: str = ""
    other: str = ""


@_node
class Const(_BaseNode):
    """A value known at load."""

    value: Any


@_node
class Blank(_BaseNode):
    """No value, and why."""

    why: Text


@_node
class Own(_BaseNode):
    """The rule's own row."""


@_node
class ListedItem(_BaseNode):
    """The item being listed."""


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
    """The value of a definition; for a column, on one row."""

    id: DefinitionId
    row: Node | None = None
    path: Path = ()


@_node
class Supplied(_BaseNode):
    """A fact or cell as the case or a `with` gave it, before its default and its requirement."""

    id: DefinitionId
    row: Node | None = None
    path: Path = ()


@_node
class Missing(_BaseNode):
    """The blank of a fact or cell that has no default."""

    id: DefinitionId


@_node
class HasValue(_BaseNode):
    """Whether a value is not blank."""

    value: Node


@_node
class Apply(_BaseNode):
    """One of `values.operations.OPERATIONS`."""

    operation: Operation
    operands: tuple[Node, ...]


@_node
class Logic(_BaseNode):
    """`or` if it stops on true, `and` if on false."""

    stops_on: bool
    terms: tuple[Node, ...]


@_node
class Otherwise(_BaseNode):
    """The first value, or the second where that is blank."""

    value: Node
    fallback: Node


@_node
class Conditional(_BaseNode):
    """The value of the first arm whose test passes, or else the last."""

    arms: tuple[tuple[Node, Node], ...]
    last: Node


@_node
class Refuse(_BaseNode):
    """An error about a fact. `value` is the value that failed a requirement."""

    fact: str
    because: TemplatePlan | None
    value: Node | None = None
    branch: Branch | None = None


@_node
class Require(_BaseNode):
    """A value that must pass a test unless it is blank. The test and the refusal see it as the parameter `name`."""

    value: Node
    name: str
    test: Node
    refusal: Refuse


@_node
class Bind(_BaseNode):
    """Evaluates some values once, for a body that uses them as parameters."""

    values: tuple[tuple[str, Node], ...]
    body: Node


@_node
class Concatenate(_BaseNode):
    """Lists and single items, end to end. Each part comes with whether it is a list."""

    parts: tuple[tuple[Node, bool], ...]


class Keep(NamedTuple):
    """A step of a listing that keeps the items which pass a test."""

    test: Node


class MatchKeys(NamedTuple):
    """A step that gives each of our rows the items on which `listed` equals its own `ours`."""

    listed: Node
    ours: Node


class PairRows(NamedTuple):
    """A step that gives each of our rows its own copy of its items, so that later steps can see both."""


class Sort(NamedTuple):
    """A step that sorts. Each key comes with whether it descends."""

    keys: tuple[tuple[Node, bool], ...]


ListStep: TypeAlias = Keep | MatchKeys | PairRows | Sort


@_node
class Select(_BaseNode):
    """A value for each item left by some steps. A `shared` source is the same for all of a case's rows."""

    source: Node
    shared: bool
    steps: tuple[ListStep, ...]
    value: Node


@_node
class Pick(_BaseNode):
    """A value for one item of a list. Choosing the item first spares the others."""

    item: Node
    value: Node


@_node
class Reduce(_BaseNode):
    """One of `values.lists.REDUCTIONS`."""

    function: Reduction
    items: Node


@_node
class Nth(_BaseNode):
    """An item, counted from 1 at the start or at the end."""

    items: Node
    number: Node
    from_end: bool


@_node
class Several(_BaseNode):
    """At most so many items from the start or the end."""

    items: Node
    number: Node
    from_end: bool


PlaceFunction: TypeAlias = Literal["rank", "running", "previous", "next"]


@_node
class OwnPlace(_BaseNode):
    """What follows from the own row's place in a list. `previous` and `next` give that row."""

    function: PlaceFunction
    listing: Select


@_node
class RowAbove(_BaseNode):
    """The row above the own row, in its whole table."""


@_node
class Contains(_BaseNode):
    """Whether a list holds a value."""

    value: Node
    items: Node


@_node
class Split(_BaseNode):
    """The periods left by cutting one before some dates."""

    period: Node
    dates: Node


@_node
class Find(_BaseNode):
    """The row of a table with some keys. A `matcher` finds it from the parameters `0`, `1`... where equality will not do.

    `link` names the column that holds the key, if a row that is not there is an error.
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
    """A rule with parameters."""

    id: DefinitionId
    arguments: tuple[Node, ...]
    path: Path = ()


class Setting(NamedTuple):
    """One name that a `with` replaces. A `partial` one leaves it alone where the value is blank."""

    id: DefinitionId
    value: Node
    partial: bool = False


@_node
class With(_BaseNode):
    """A value with some facts or rules replaced."""

    settings: tuple[Setting, ...]
    body: Node


@_node
class InCase(_BaseNode):
    """A value under the facts of another case file."""

    case: Node
    body: Node


@_node
class Adjust(_BaseNode):
    """A value that the ledger shows as another's lines and the difference."""

    base: Node
    value: Node


@_node
class Prorate(_BaseNode):
    """`amount * part / whole`. One that `allocates` is a step of the ledger even where the part is the whole."""

    amount: Node
    part: Node
    whole: Node
    allocates: bool = False


@_node
class TierPortion(_BaseNode):
    """The part of an amount that lies in one tier. The last has a `size` only to be read: it is where the others end."""

    size: Node
    rate: Node


@_node
class TieredSum(_BaseNode):
    """An amount split across tiers, each part times its rate."""

    amount: Node
    tiers: tuple[TierPortion, ...]


@_node
class GridColumn(_BaseNode):
    """A column of a typed-out table. `constants` is the data of all its rows, right for all but those in `worked`."""

    cells: tuple[Node, ...]
    constants: Any
    worked: tuple[int, ...]


@_node
class Generate(_BaseNode):
    """The rows of a `rows` table. Each list sees the names before it as parameters."""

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
    """The nodes directly under a node. Templates and the definitions that it reads are not among them.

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
    """The nodes that one step of a `Select` evaluates."""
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
    """A node and every node under it, each parent before its children."""
    waiting = [node]
    while waiting:
        yield (node := waiting.pop())
        waiting += reversed(children(node))
