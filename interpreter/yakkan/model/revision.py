"""The `revision` of a version: how its document was renumbered, the figures taken from it, and what is still open."""

from typing import Literal, TypeAlias

from attrs import frozen

from yakkan.diagnostics import Snippet, Text
from yakkan.model.clause import Clause
from yakkan.model.renumbering import Renumbering
from yakkan.syntax.nodes import Expression

ClauseChangeKind: TypeAlias = Literal["added", "removed", "changed", "renumbered"]
_SAYS: dict[ClauseChangeKind, Text] = {
    "changed": Text("the wording of {} changed", "{} の文言が変わりました"),
    "added": Text("{} is new", "{} が新設されました"),
    "removed": Text("{} was deleted", "{} が削除されました"),
    "renumbered": Text(
        "{}, or a clause that it refers to, has moved", "{} か、その参照先の位置が変わりました"
    ),
}


@frozen(slots=False, kw_only=True)
class OpenItem:
    """A change to the document that no rule has followed yet, with the facts and `rules` that it concerns.

    `wording` shows the change. It is closed by a reason why all `stands` as it is.
    """

    clause: Clause
    kind: ClauseChangeKind
    rules: tuple[Snippet, ...] = ()
    wording: tuple[str, ...] = ()
    stands: Text | None = None

    @property
    def summary(self) -> Text:
        """Say what happened to its clause."""
        return Text(*(words.format(self.clause) for words in _SAYS[self.kind]))


@frozen(slots=False)
class TakenFigure:
    """The record that a figure of a rule was taken from the new document. That alone is no answer to an open item."""

    rule: Snippet
    old: Expression
    new: Expression


@frozen(slots=False, kw_only=True)
class Revision:
    """What one version records about its document. `spelled` is the key `revision` in the file."""

    spelled: Snippet
    renumbering: Renumbering
    taken: tuple[TakenFigure, ...] = ()
    items: tuple[OpenItem, ...] = ()
