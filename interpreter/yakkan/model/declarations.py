"""What a rule file declares, as it was written. Names are kept as snippets, so that a fault can point at them."""

from typing import TypeAlias

from attrs import frozen

from yakkan.diagnostics import Snippet, Text
from yakkan.model.clause import Clause
from yakkan.syntax.nodes import Expression
from yakkan.values.kinds import Choice


@frozen(slots=False)
class Template:
    """Words in both languages, with expressions in braces among them."""

    en: tuple[str | Expression, ...]
    ja: tuple[str | Expression, ...]


@frozen(slots=False)
class Branch:
    """One of a rule's `cases`, `checks` or amendments. A plain `value` is a branch with no `when`."""

    when: Expression | None = None
    value: Expression | None = None
    other: Expression | None = None
    refuse: Snippet | None = None
    because: Template | None = None
    clause: Clause | None = None
    label: Text | None = None
    note: Template | None = None
    readings: tuple[Snippet, ...] = ()
    layer: str = ""


@frozen(slots=False)
class Branches:
    """The body of a rule that has `cases`, or a plain `value`, which is one case with no `when`."""

    cases: tuple[Branch, ...] = ()


@frozen(slots=False)
class Tier:
    """`word` is `first`, `next` or `above`."""

    word: str
    size: Expression
    rate: Expression


@frozen(slots=False)
class Tiers:
    of: Expression
    steps: tuple[Tier, ...]


@frozen(slots=False)
class Cell:
    """A cell of a typed-out table. It has no expression if it is `-` or `any`; a key may start with a comparator."""

    snippet: Snippet
    expression: Expression | None
    comparator: str = ""


@frozen(slots=False)
class Grid:
    header: tuple[Snippet, ...]
    rows: tuple[tuple[Cell, ...], ...]


@frozen(slots=False)
class GeneratedRows:
    lists: tuple[tuple[Snippet, Expression], ...]
    stop_when: Expression | None = None


@frozen(slots=False, kw_only=True)
class Named:
    """What facts, columns and rules all have. `type` is also where a `unit` is kept."""

    spelled: Snippet
    clause: Clause | None = None
    label: Text
    about: Text | None = None
    type: Snippet | Choice | None = None
    readings: tuple[Snippet, ...] = ()
    key: tuple[Snippet, ...] = ()
    columns: tuple["Fact", ...] = ()
    layer: str = ""

    @property
    def name(self) -> str:
        return self.spelled.text


@frozen(slots=False, kw_only=True)
class Fact(Named):
    """A fact, or a column of a table.

    A `routine` default is left off the invoice. `headers` are a column's other names in a file.
    """

    default: Expression | None = None
    require: Expression | None = None
    because: Template | None = None
    routine: bool = False
    layout: Snippet | None = None
    headers: tuple[str, ...] = ()

    @property
    def is_table(self) -> bool:
        return bool(self.columns or self.layout)


Body: TypeAlias = Branches | Tiers | Grid | GeneratedRows


@frozen(slots=False, kw_only=True)
class Rule(Named):
    """`settings` is the rule's `with`: names with their values, or one row whose cells set facts."""

    body: Body
    each: Snippet | None = None
    takes: tuple[tuple[Snippet, Snippet], ...] = ()
    settings: tuple[tuple[Snippet, Expression], ...] | Expression = ()
    adjusts: Expression | None = None
    checks: tuple[Branch, ...] = ()
    amendments: tuple[Branch, ...] = ()
    one_line: bool = False
    itemised: bool = False

    @property
    def is_table(self) -> bool:
        return isinstance(self.body, Grid | GeneratedRows)

    @property
    def own_cases(self) -> tuple[Branch, ...]:
        """The cases of its own body. Tiers and tables have none."""
        return self.body.cases if isinstance(self.body, Branches) else ()

    @property
    def cases(self) -> tuple[Branch, ...]:
        """Its cases in the order in which they are tried: its amendments, and then its own."""
        return (*self.amendments, *self.own_cases)

    @property
    def branches(self) -> tuple[Branch, ...]:
        """All of its branches in the order in which they are tried: its checks, and then its cases."""
        return (*self.checks, *self.cases)


def parts_of(named: Named) -> list[Named | Branch]:
    """A fact or rule with its columns and cases, each of which may have a clause and readings of its own."""
    return [named, *named.columns, *(named.branches if isinstance(named, Rule) else ())]


@frozen(slots=False)
class Reading:
    """A place where the text allows two meanings: the one used, why, and the other."""

    spelled: Snippet
    clause: Clause | None
    used: Text
    why: Text | None
    other: Text

    @property
    def name(self) -> str:
        return self.spelled.text


@frozen(slots=False)
class Choices:
    """A named set of choices."""

    spelled: Snippet
    kind: Choice

    @property
    def name(self) -> str:
        return self.spelled.text


@frozen(slots=False)
class Heading:
    """A clause with some words: an article's title, or why a provision has nothing to compute."""

    clause: Clause
    words: Text
