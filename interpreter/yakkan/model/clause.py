"""The clause: a citation in a document's own numbering, which sorts in the document's order."""

import re
from functools import cached_property

from attrs import evolve, field, frozen

from yakkan.diagnostics import Snippet, Text
from yakkan.model.numbering import SECTIONS, Step, steps_of
from yakkan.values.patterns import lazy_pattern

_LAW = lazy_pattern(r"\D+(?:法|法律|令|規則)(?:第?\d|$)")
_RUN = lazy_pattern(r"(?<!\d)(\d{1,2})[〜～~](\d{1,2})(?!\d)")


@frozen(slots=False, order=True)
class Clause:
    """A citation of a place in a document, such as `20(3)ロ(イ)c(a)`, `附則10(1)` or `別表23 東京`.

    Two spellings of one place are equal. `spelled` is where a rule file cites it. A rule that a module supplies cites
    the clause of the tariff that uses it, and the `basis` of that is the module's own source, such as a law. A clause of
    another tariff that is used whole has the title of that tariff as its `document`.

    >>> Clause.parse("第20条第3項") == Clause.parse("20(3)") < Clause.parse("20(10)")
    True
    >>> Clause.parse("附則22〜26").holds(Clause.parse("附則24(1)イ"))
    True
    """

    path: tuple[Step, ...]
    text: str = field(eq=False, order=False)
    spelled: Snippet | None = field(default=None, eq=False, order=False, repr=False)
    basis: "Clause | None" = field(default=None, eq=False, order=False, repr=False)
    document: Text | None = field(default=None, order=False, repr=False)

    @classmethod
    def parse(cls, text: str, spelled: Snippet | None = None) -> "Clause":
        """Read a citation. Any text is one, since words that are no known mark are kept as they are."""
        return cls(steps_of(text), text, spelled)

    @cached_property
    def places(self) -> tuple["Clause", ...]:
        """The clauses that this one stands for: itself, or each of a run such as `附則22〜26(1)イ`."""
        run = _RUN.search(self.text)
        if run is None or int(run[1]) >= int(run[2]):
            return (self,)
        before, after = self.text[: run.start()], self.text[run.end() :]
        return tuple(
            evolve(Clause.parse(f"{before}{number}{after}"), document=self.document)
            for number in range(int(run[1]), int(run[2]) + 1)
        )

    @property
    def file(self) -> str | None:
        """The path of the rule file that cites it, which tells two documents' clause 3 apart."""
        return self.spelled.file.path if self.spelled else None

    @property
    def is_of_a_law(self) -> bool:
        """Whether it names an act or an order, as 消費税法29 does, and so is not of the tariff's own document."""
        return bool(_LAW.match(self.text))

    @property
    def article(self) -> "Clause":
        """The article that it lies in, such as `20` or `附則10`."""
        found = re.match(rf"(?:{'|'.join(SECTIONS)})?第?\d+条?(?:の\d+)*|[^(（\s]+", self.text)
        return Clause(steps_of(found[0]), found[0], document=self.document) if found else self

    def holds(self, other: "Clause") -> bool:
        """Whether the other is this clause or lies under it. For a run, any one of its places will do."""
        return any(
            inner.path[: len(outer.path)] == outer.path for outer in self.places for inner in other.places
        )

    def is_cited_as(self, text: str) -> bool:
        """Whether some text, such as a cell of a table of rates, cites this clause."""
        return text == str(self) or Clause.parse(text).path == self.path

    @property
    def in_full(self) -> str:
        """The citation with its basis beside it, such as `別表1〔再エネ特措法36〕`."""
        return f"{self}〔{self.basis.in_full}〕" if self.basis else str(self)

    def __str__(self) -> str:
        return f"{self.document.ja} {self.text}" if self.document else self.text


def document_order(clause: Clause | None) -> tuple[tuple[str, ...], tuple[Step, ...]]:
    """The key that sorts by clause. A run sorts as its first place. What has no clause comes first, and other documents last."""
    return (clause.document or (), clause.places[0].path) if clause else ((), ())
