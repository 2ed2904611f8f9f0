"""The declarations of a rule file, as they were written: facts, rules, readings and sets of choices.

Names are kept as snippets, so that a fault can point at them. A declaration's `span` is its whole text in the file
where its name is `spelled`, and an amendment's is its text in the file that holds its test.
"""

from collections.abc import Iterable
from typing import TypeAlias

from attrs import evolve, field, frozen

from yakkan.diagnostics import Snippet, Text
from yakkan.model.bounds import BOUNDS, allowed
from yakkan.model.clause import Clause
from yakkan.syntax.nodes import Expression
from yakkan.values.kinds import Choice, Kind
from yakkan.values.units import Unit

TextSpan: TypeAlias = tuple[int, int]
"""The start and the end of a run of characters."""
OTHERWISE = "otherwise"
"""The key under `by` for all the choices that no other key names."""


@frozen(slots=False)
class Template:
    """A note, a reason or a heading in both languages: words, with expressions in braces among them."""

    en: tuple[str | Expression, ...]
    ja: tuple[str | Expression, ...]


@frozen(slots=False)
class Branch:
    """One of a rule's `cases`, `checks` or amendments. A plain `value` is a branch with no `when`.

    Its `title` is its test as it was written. A copy with another `when` keeps the title, and so keeps its address.
    One that no file holds, such as those that join two versions, has no `span`.

    A case under `by` has the `choices` that it is for, and its `when` was made from them. The case that `is_absence` was
    made for where the rule's `applies` fails.
    """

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
    span: TextSpan | None = field(default=None, eq=False)
    choices: tuple[Snippet, ...] = field(default=(), eq=False)
    is_absence: bool = False
    title: str = field(eq=False)

    @title.default
    def _test_as_written(self) -> str:
        return " ".join(self.when.snippet.text.split()) if self.when else ""

    def retitled(self) -> "Branch":
        """A copy whose title is its test as that now stands."""
        return evolve(self, title=self._test_as_written()) if self.when else self


@frozen(slots=False)
class Branches:
    """The body of a rule that has `cases`, or a plain `value`, which is one case with no `when`.

    If it chooses `by` a choice and has no `otherwise`, even the last case has a `when`, and a choice that none takes is refused.
    """

    cases: tuple[Branch, ...] = ()
    by: Expression | None = None


@frozen(slots=False)
class Tier:
    """One step of a tiered rate. Its `word` is `first`, `next` or `above`."""

    word: str
    size: Expression
    rate: Expression


@frozen(slots=False)
class Tiers:
    """The body of a rule that splits an amount across tiers, and prices each part at the rate of its tier."""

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
    """The body of a rule that is a typed-out table."""

    header: tuple[Snippet, ...]
    rows: tuple[tuple[Cell, ...], ...]


@frozen(slots=False)
class GeneratedRows:
    """The body of a rule whose rows are made from named lists, as far as the row where `stop_when` holds."""

    lists: tuple[tuple[Snippet, Expression], ...]
    stop_when: Expression | None = None


@frozen(slots=False, eq=False)
class CopiedFrom:
    """The origin of a declaration that a module supplies.

    `at` and `span` are the entry of `uses` that asked for it, and `use` is that entry's key. `name` is the module's own
    name for it. One that `is_bound` has the tariff's expression in place of the module's.
    """

    at: Snippet
    span: TextSpan
    name: str
    use: str
    is_bound: bool = False


@frozen(slots=False, kw_only=True)
class Named:
    """The base class of facts, columns and rules. A declared `unit` is kept as the `type`."""

    spelled: Snippet
    span: TextSpan = field(default=(0, 0), eq=False)
    clause: Clause | None = None
    label: Text
    about: Text | None = None
    type: Snippet | Choice | None = None
    readings: tuple[Snippet, ...] = ()
    key: tuple[Snippet, ...] = ()
    columns: tuple["Fact", ...] = ()
    layer: str = ""
    copied_from: CopiedFrom | None = field(default=None, eq=False)

    @property
    def stated_label(self) -> Text | None:
        """Its label, unless it has none and so goes by its name."""
        return None if self.label == Text.plain(self.name) else self.label

    @property
    def name(self) -> str:
        return self.spelled.text

    @property
    def is_table(self) -> bool:
        return bool(self.columns)


@frozen(slots=False, kw_only=True)
class Requirement:
    """What is asked of a fact's value: that it lie within some bounds, `or_zero`, and that it pass the test `require`."""

    min: Expression | None = None
    above: Expression | None = None
    max: Expression | None = None
    below: Expression | None = None
    or_zero: bool = False
    require: Expression | None = None
    because: Template | None = None

    @property
    def bounds(self) -> dict[str, Expression]:
        """The bounds that it has, by their keys."""
        return {key: limit for key in BOUNDS if (limit := getattr(self, key))}

    def bounds_in_words(self, kind: Kind) -> Text:
        """Say what its bounds allow a value of a kind to be, with each limit as it was written."""
        limits = [" ".join(limit.snippet.text.split()) for limit in self.bounds.values()]
        return Text(*(words.format(*limits) for words in allowed(self.bounds, self.or_zero, kind)))


@frozen(slots=False, kw_only=True)
class Fact(Named, Requirement):
    """An input that a case gives, or a column of a table.

    A value that fails its own requirement is refused, and one that fails only that of `usual` earns a warning. A `routine`
    default is left off the invoice. `headers` are a column's other names in a file. A column of cases takes no facts from
    a row that fills one of the columns under `unless`.
    """

    default: Expression | None = None
    usual: Requirement | None = None
    routine: bool = False
    every_row: bool = False
    """Whether a column's cells are all tested as soon as its table is read."""
    layout: Snippet | None = None
    headers: tuple[str, ...] = ()
    unless: tuple[Snippet, ...] = ()

    @property
    def is_table(self) -> bool:
        return bool(self.columns or self.layout)

    def ranges(self, kind: Kind) -> Text | None:
        """Say in a few words what its bounds allow and what is usual, if it states either."""
        said = [self.bounds_in_words(kind)] if self.bounds else []
        if self.usual and self.usual.bounds:
            usual = self.usual.bounds_in_words(kind)
            said.append(Text(f"usually {usual.en}", f"通常は {usual.ja}"))
        return Text(", ".join(one.en for one in said), "、".join(one.ja for one in said)) if said else None


@frozen(slots=False, eq=False)
class Likeness:
    """A rule's `like` and `swap`. Once the rule has been given its copy of the body, `model` is the rule that was copied."""

    name: Snippet
    swaps: tuple[tuple[Snippet, Expression], ...] = ()
    model: "Rule | None" = None


Body: TypeAlias = Branches | Tiers | Grid | GeneratedRows


@frozen(slots=False, kw_only=True)
class Rule(Named):
    """A named value or table that the tariff calculates.

    `settings` is its `with`: names with their values, or one row whose cells set facts. Where two versions are joined,
    a rule may be kept under a made-up name, and `copy_of` is then the name that its file gives it.
    """

    body: Body
    each: Snippet | None = None
    takes: tuple[tuple[Snippet, Snippet], ...] = ()
    settings: tuple[tuple[Snippet, Expression], ...] | Expression = ()
    adjusts: Expression | None = None
    checks: tuple[Branch, ...] = ()
    amendments: tuple[Branch, ...] = ()
    one_line: bool = False
    itemised: bool = False
    beside: tuple[Snippet, ...] = ()
    """Other rules of the same rows, whose values the workings show next to its own."""
    money_in: Unit | None = None
    """The unit in which a report of this rule prints money, if that is not its tariff's."""
    copy_of: str = ""
    like: Likeness | None = field(default=None, eq=False)

    @property
    def is_table(self) -> bool:
        return isinstance(self.body, Grid | GeneratedRows)

    @property
    def key_columns(self) -> tuple[str, ...]:
        """The columns of its key. A typed-out table that states no key is keyed by its first column."""
        names = self.key or (self.body.header[:1] if isinstance(self.body, Grid) else ())
        return tuple(name.text for name in names)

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

    @property
    def by(self) -> Expression | None:
        """The choice that its cases go by, if they do."""
        return self.body.by if isinstance(self.body, Branches) else None

    @property
    def has_applies(self) -> bool:
        """Whether it is a provision that applies or does not."""
        return any(case.is_absence for case in self.own_cases)

    def lacking(self, choices: Iterable[str]) -> list[str]:
        """Those of some choices that no case under its `by` is for."""
        named = {word.text for case in self.own_cases for word in case.choices}
        return [word for word in choices if not named & {word, OTHERWISE}]

    def with_only(self, *cases: Branch) -> "Rule":
        """A copy with these cases, and with nothing else that bears on its value or on how it is explained."""
        plain = evolve(self, body=Branches(cases), amendments=(), checks=(), adjusts=None, settings=())
        return evolve(plain, readings=(), one_line=False)


def parts_of(named: Named) -> list[Named | Branch]:
    """List a fact or rule with its columns and branches, each of which may have a clause and readings of its own.

    To walk its expressions, see `model.parts`.
    """
    return [named, *named.columns, *(named.branches if isinstance(named, Rule) else ())]


@frozen(slots=False)
class Reading:
    """A place where the text allows two meanings: the one used, why, and the other."""

    spelled: Snippet
    clause: Clause | None
    used: Text
    why: Text | None
    other: Text
    span: TextSpan = field(default=(0, 0), eq=False)
    unwritten: Text | None = None
    """Why no rule has an `other` for it, so that its other meaning cannot be chosen or priced."""

    @property
    def name(self) -> str:
        return self.spelled.text


@frozen(slots=False)
class Choices:
    """A named set of choices."""

    spelled: Snippet
    kind: Choice
    span: TextSpan = field(default=(0, 0), eq=False)

    @property
    def name(self) -> str:
        return self.spelled.text


@frozen(slots=False)
class Heading:
    """A clause with some words: an article's title, or the reason why a provision has nothing to compute."""

    clause: Clause
    words: Text
