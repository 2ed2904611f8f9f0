"""The `source` section of a tariff: how its document is laid out, so that a user's copy can be read."""

import re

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

    @property
    def own_number(self) -> re.Match[str] | None:
        """The number that opens its first line, if that is the last number of its clause, as in 8(4) and (4) 計量器."""
        found = re.match(r"(?:第|[(（])?([0-9０-９]+)", self.starts.text)
        return found if found and self.clause and self.clause.path[-1][1:] == (int(found[1]), "") else None

    def moved_to(self, clause: Clause) -> "DocumentPart":
        """The same part once its clause has another number, which its first line then has too."""
        starts = self.starts
        if (own := self.own_number) and clause.path[-1][1] != int(own[1]):
            words = f"{starts.text[: own.start(1)]}{clause.path[-1][1]}{starts.text[own.end(1) :]}"
            starts = Snippet(words, starts.file, starts.start)
        return evolve(self, starts=starts, clause=clause)

    def shifted(self, by: int) -> "DocumentPart":
        """The same part with its own number, if it has one, some places further on."""
        if not (self.clause and (own := self.own_number)):
            return self
        return self.moved_to(Clause.parse(re.sub(r"\d+(?=\D*$)", str(int(own[1]) + by), self.clause.text)))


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
    may_lack: tuple[Clause, ...] = ()
    """The parts of the document, such as its tables, that an abridged copy may leave out whole."""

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
            may_lack=(*base.may_lack, *self.may_lack),
            waivers=(*base.waivers, *self.waivers),
        )
