"""The result of a diff: the changes between two versions of a tariff, as small frozen records."""

from fractions import Fraction
from typing import Literal, TypeAlias

from attrs import frozen

from yakkan.diagnostics import Text
from yakkan.model.clause import Clause
from yakkan.model.declarations import Branch, Cell, Choices, Fact, Heading, Reading, Rule, TextSpan, Tier
from yakkan.model.parts import Address
from yakkan.plan.program import Program
from yakkan.plan.references import Space, Symbol
from yakkan.syntax.nodes import Expression
from yakkan.values.kinds import Number
from yakkan.values.shown import Value

Declaration: TypeAlias = Rule | Fact | Reading | Choices | Heading
Subject: TypeAlias = Literal["rule", "fact", "reading", "choices", "provision", "tariff"]
"""A `provision` is one with nothing to compute, and `tariff` is a key of `tariff.yaml`."""
ChangeKind: TypeAlias = Literal[
    "added",
    "removed",
    "renamed",
    "renumbered",
    "figure",
    "formula",
    "cell",
    "row",
    "column",
    "default",
    "type",
    "reading",
    "wording",
    "setting",
]
_NOWHERE, _WHOLE = Text("", ""), Address()


def percent_of(difference: Fraction, old: Fraction) -> Fraction | None:
    """A difference as a percentage of the size of the old amount, unless that is zero."""
    return 100 * difference / abs(old) if old else None


class Renames(dict[Symbol, str]):
    """The new name of each renamed declaration, by its symbol in the old tariff."""

    def of(self, name: str, space: Space = "value") -> str:
        """What a name of the old tariff is called in the new one. By default it is that of a fact or a rule."""
        return self.get(Symbol(space, name), name)


@frozen(eq=False)
class Side:
    """One side of a change: what stood there before it, or what stands there after it.

    Where that is an `expression`, `text` is its own text, and `spans` are the parts of it that changed: they
    compare with the `start` and `end` of its tree's nodes. `figure` is the number, date or time that changed, if
    that is all. `piece` is the whole case, tier, table row or column, where one was added or removed.
    """

    text: Text
    expression: Expression | None = None
    spans: tuple[TextSpan, ...] = ()
    figure: Value | None = None
    piece: Branch | Tier | tuple[Cell, ...] | Fact | None = None


@frozen(eq=False, kw_only=True)
class Change:
    """One difference between two tariffs. A side is None where nothing stood, or where nothing is left.

    `rule` is the name of the declaration, after any renaming. `clause` is that of the case or column that changed,
    if it has its own. `address` is the place within the declaration, and `old_address` is where that was before.
    `where` says the place in words. It is empty for the whole declaration and for a lone value.
    `reaches` names the tariff's results that the change can move.
    """

    kind: ChangeKind
    subject: Subject
    rule: str
    clause: Clause | None
    label: Text
    address: Address = _WHOLE
    old_address: Address = _WHOLE
    where: Text = _NOWHERE
    old: Side | None = None
    new: Side | None = None
    old_declaration: Declaration | None = None
    new_declaration: Declaration | None = None
    reaches: tuple[str, ...] = ()

    def __repr__(self) -> str:
        old, new = (side and side.text.en for side in (self.old, self.new))
        return f"<Change of {self.rule} ({self.kind}): {old} → {new}>"

    @property
    def key(self) -> str:
        """The address as a rule file's keys spell it, such as `cases.2.when`. It is empty for the whole declaration."""
        return str(self.address)

    @property
    def can_move_a_value(self) -> bool:
        """Whether it could change any result. A new name, clause or wording cannot."""
        is_idle = self.kind in ("renamed", "renumbered", "wording", "reading", "setting")
        return not is_idle and self.subject in ("rule", "fact", "choices")

    @property
    def difference(self) -> Value | None:
        """The new figure less the old, if both are numbers."""
        old, new = self.old and self.old.figure, self.new and self.new.figure
        if old and new and isinstance(old.kind, Number) and isinstance(new.kind, Number):
            return Value(new.held - old.held, new.kind) if new.kind.measures(old.kind.unit) else None
        return None

    @property
    def percent(self) -> Fraction | None:
        """The difference as a percentage of the size of the old figure, unless that is zero."""
        difference, old = self.difference, self.old and self.old.figure
        return percent_of(Fraction(difference.held), old.held) if difference and old else None


@frozen(eq=False)
class Compared:
    """One of the two tariffs of a diff. `name` is how the user named it."""

    name: str
    program: Program


@frozen(eq=False, repr=False)
class Diff:
    """The changes from one tariff to another, in the document's order. It is true if there are any."""

    old: Compared
    new: Compared
    changes: tuple[Change, ...]
    new_names: Renames

    def __repr__(self) -> str:
        return f"<Diff of {self.old.name} and {self.new.name}: {len(self.changes)} changes>"

    def __bool__(self) -> bool:
        return bool(self.changes)

    @property
    def renames(self) -> dict[str, str]:
        """The new name of each renamed fact and rule, by its old name."""
        return {symbol.name: name for symbol, name in self.new_names.items() if symbol.space == "value"}

    def article_of(self, change: Change) -> Heading | None:
        """The widest heading that a change lies under; or else the last one before it in the same article."""
        if change.clause is None:
            return None
        clause = change.clause.places[0]
        old, new = self.old.program.tariff, self.new.program.tariff
        articles = (*new.articles, *old.articles)
        if old.renumberings != new.renumberings:
            articles = old.articles if change.kind == "removed" else new.articles
        if around := [article for article in articles if article.clause.holds(clause)]:
            return min(around, key=lambda article: len(article.clause.path))
        before = [a for a in articles if a.clause.path[:2] == clause.path[:2] and a.clause < clause]
        return max(before, key=lambda article: article.clause, default=None)
