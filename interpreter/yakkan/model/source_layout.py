"""The `source` section of a tariff: how its document is laid out, so that a user's copy can be read."""

from attrs import evolve, frozen

from yakkan.diagnostics import Snippet, Text
from yakkan.model.clause import Clause
from yakkan.model.numbering import NumberingLevel
from yakkan.syntax.nodes import Expression


@frozen(slots=False, kw_only=True)
class DocumentPart:
    """A stretch of the document, from the line that `starts` gives to the one that `ends` gives, or the next part."""

    starts: Snippet
    ends: Snippet | None = None
    clause: Clause | None = None
    numbering: tuple[NumberingLevel, ...] | None = None


@frozen(slots=False)
class Waiver:
    """An exemption from the source check, for one figure under a clause or, with no figure, for the clause's absence."""

    clause: Clause
    figure: Expression | None
    reason: Text


@frozen(slots=False, kw_only=True)
class SourceLayout:
    """A description of a tariff's document: its numbering, its parts, and the known flaws of its copies.

    `spelled` is the key `source` in the file. `misread` pairs what a scan prints with what it should have.
    """

    spelled: Snippet | None = None
    numbering: tuple[NumberingLevel, ...] | None = None
    parts: tuple[DocumentPart, ...] = ()
    misread: tuple[tuple[Snippet, str], ...] = ()
    waivers: tuple[Waiver, ...] = ()
    covers: tuple[Clause, ...] = ()
    """The clauses that the tariff encodes. If there are none, it answers for the whole document."""

    def is_covered(self, clause: Clause) -> bool:
        """Whether the tariff answers for a clause, or for some of it."""
        return not self.covers or any(one.holds(clause) or clause.holds(one) for one in self.covers)

    def laid_on(self, base: "SourceLayout | None") -> "SourceLayout":
        """Combine this with the layout of the tariff extended. Unless it has parts of its own, it adds to that one."""
        if base is None or self.parts:
            return self
        return evolve(
            base,
            numbering=base.numbering if self.numbering is None else self.numbering,
            misread=(*base.misread, *self.misread),
            covers=self.covers or base.covers,
            waivers=(*base.waivers, *self.waivers),
        )
