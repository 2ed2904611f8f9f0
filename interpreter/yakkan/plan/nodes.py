"""The plan of a calculation: an expression with its names resolved and its operations chosen by type.

Nodes are compared by identity, so that a record of an evaluation can be keyed by them.
"""

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypeAlias, TypeVar, dataclass_transform

from yakkan.diagnostics import Place, Snippet, Text
from yakkan.model.declarations import Branch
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


@_node
class Node:
    """A step of a calculation."""

    kind: Kind
    site: Site | None = field(default=None, kw_only=True)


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
class Formula(Node):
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
class Const(Node):
    """A value known at load."""

    value: Any


@_node
class Blank(Node):
    """No value, and why."""

    why: Text


@_node
class Own(Node):
    """The rule's own row."""


@_node
class ListedItem(Node):
    """The item being listed."""


@_node
class Param(Node):
    """A parameter, or a value that `Bind` holds."""

    name: str


@_node
class Read(Node):
    """The value of a definition; for a column, on one row."""

    name: str
    row: Node | None = None
    path: Path = ()


@_node
class Supplied(Node):
    """A fact or cell as the case or a `with` gave it, before its default and its requirement."""

    name: str
    row: Node | None = None
    path: Path = ()


@_node
class Missing(Node):
    """The blank of a fact or cell that has no default."""

    name: str


@_node
class HasValue(Node):
    """Whether a value is not blank."""

    value: Node


@_node
class Apply(Node):
    """One of `values.operations.OPERATIONS`."""

    operation: str
    operands: tuple[Node, ...]


@_node
class Logic(Node):
    """`or` if it stops on true, `and` if on false."""

    stops_on: bool
    terms: tuple[Node, ...]


@_node
class Otherwise(Node):
    """The first value, or the second where that is blank."""

    value: Node
    fallback: Node


@_node
class Conditional(Node):
    """The value of the first arm whose test passes, or else the last."""

    arms: tuple[tuple[Node, Node], ...]
    last: Node


@_node
class Refuse(Node):
    """An error about a fact. `value` is the value that failed a requirement."""

    fact: str
    because: TemplatePlan | None
    value: Node | None = None
    branch: Branch | None = None


@_node
class Require(Node):
    """A value that must pass a test unless it is blank. The test and the refusal see it as the parameter `name`."""

    value: Node
    name: str
    test: Node
    refusal: Refuse


@_node
class Bind(Node):
    """Evaluates some values once, for a body that uses them as parameters."""

    values: tuple[tuple[str, Node], ...]
    body: Node


@_node
class Concatenate(Node):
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
class Select(Node):
    """A value for each item left by some steps. A `shared` source is the same for all of a case's rows."""

    source: Node
    shared: bool
    steps: tuple[ListStep, ...]
    value: Node


@_node
class Pick(Node):
    """A value for one item of a list. Choosing the item first spares the others."""

    item: Node
    value: Node


@_node
class Reduce(Node):
    """One of `values.lists.REDUCTIONS`."""

    function: str
    items: Node


@_node
class Nth(Node):
    """An item, counted from 1 at the start or at the end."""

    items: Node
    number: Node
    from_end: bool


@_node
class Several(Node):
    """At most so many items from the start or the end."""

    items: Node
    number: Node
    from_end: bool


@_node
class OwnPlace(Node):
    """What follows from the own row's place in a list. `previous` and `next` give that row."""

    function: str
    listing: Select


@_node
class RowAbove(Node):
    """The row above the own row, in its whole table."""


@_node
class Contains(Node):
    """Whether a list holds a value."""

    value: Node
    items: Node


@_node
class Split(Node):
    """The periods left by cutting one before some dates."""

    period: Node
    dates: Node


@_node
class Find(Node):
    """The row of a table with some keys. A `matcher` finds it from the parameters `0`, `1`... where equality will not do.

    `link` names the column that holds the key, if a row that is not there is an error.
    """

    table: Read
    keys: tuple[Node, ...]
    matcher: Node | None = None
    link: str = ""


@_node
class CallRule(Node):
    """A rule with parameters."""

    name: str
    arguments: tuple[Node, ...]
    path: Path = ()


class Setting(NamedTuple):
    """One name that a `with` replaces. A `partial` one leaves it alone where the value is blank."""

    name: str
    value: Node
    partial: bool = False


@_node
class With(Node):
    """A value with some facts or rules replaced."""

    settings: tuple[Setting, ...]
    body: Node


@_node
class InCase(Node):
    """A value under the facts of another case file."""

    case: Node
    body: Node


@_node
class Adjust(Node):
    """A value that the ledger shows as another's lines and the difference."""

    base: Node
    value: Node


@_node
class Prorate(Node):
    """`amount * part / whole`. One that `allocates` is a step of the ledger even where the part is the whole."""

    amount: Node
    part: Node
    whole: Node
    allocates: bool = False


@_node
class TierPortion(Node):
    """The part of an amount that lies in one tier. The last has a `size` only to be read: it is where the others end."""

    size: Node
    rate: Node


@_node
class TieredSum(Node):
    """An amount split across tiers, each part times its rate."""

    amount: Node
    tiers: tuple[TierPortion, ...]


@_node
class GridColumn(Node):
    """A column of a typed-out table. `constants` is the data of all its rows, right for all but those in `worked`."""

    cells: tuple[Node, ...]
    constants: Any
    worked: tuple[int, ...]


@_node
class Generate(Node):
    """The rows of a `rows` table. Each list sees the names before it as parameters."""

    table: str
    lists: tuple[tuple[str, Node], ...]
    key: tuple[str, ...]
    is_sorted: bool
