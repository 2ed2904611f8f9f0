"""The comparison of two documents, clause by clause."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from attrs import frozen

from yakkan.diagnostics import Fault, Place, Text
from yakkan.model.declarations import TextSpan
from yakkan.model.revision import ClauseChangeKind
from yakkan.model.source_layout import SourceLayout
from yakkan.source.copies import read_document
from yakkan.source.document import SourceText
from yakkan.source.edits import WordingEdit, edits_between
from yakkan.source.pairing import Pairing
from yakkan.source.passages import PREAMBLE, Passage, passages_of
from yakkan.source.quotes import paragraph_spans
from yakkan.source.references import CrossReference, fixed_references_in
from yakkan.source.verdict import unplaced_fault

PICTURES = Text("pictures were not compared", "図や画像は比較していません")


@frozen(slots=False, eq=False)
class ClauseChange:
    """What happened to one clause. One that was `added` or `removed` stands for all that lies under it.

    One that is `renumbered` has another number, or references that follow a renumbering, and no other edit.
    """

    kind: ClauseChangeKind
    old: Passage | None
    new: Passage | None
    edits: tuple[WordingEdit, ...] = ()

    @property
    def passage(self) -> Passage:
        """The clause in the new document, or else in the old."""
        passage = self.new or self.old
        assert passage is not None
        return passage


@frozen(slots=False, eq=False)
class StaleReference:
    """A reference whose `words` are the same in a pair of clauses, but no longer lead to the clause that they `meant`.

    That clause is `now` elsewhere, or is gone. `span` is the reference's place in the new document.
    """

    old: Passage
    new: Passage
    span: TextSpan
    words: str
    meant: Passage
    now: Passage | None

    @property
    def message(self) -> Text:
        """Say what it meant, and what became of that."""
        clause, was = self.new.clause, self.meant.clause
        if self.now is None:
            fate = Text(f"{was}, which is gone", f"{was} は削除されています")
        elif self.now.clause == was:
            fate = Text(f"{was}, and no longer leads there", f"{was} を指さなくなりました")
        else:
            fate = Text(f"{was}, which is now {self.now.clause}", f"{was} は {self.now.clause} になりました")
        return Text(
            f"{clause} still says {self.words}. That meant {fate.en}",
            f"{clause} の「{self.words}」は元のままですが、参照先だった {fate.ja}",
        )


class DocumentDiff:
    """The changes from one document to another, in the order of the new one. It is true if there are any.

    `files` holds the path and the SHA-256 of each. `warnings` say what could not be placed or compared, and
    name each of the `stale` references.

    >>> from yakkan.diagnostics import SourceFile
    >>> texts = "第1条 料金は100円です。\\n第2条 第1条によります。", "第1条 新設します。\\n第2条 料金は120円です。\\n第3条 第2条によります。"
    >>> diff = DocumentDiff(*(SourceText(SourceFile("", text), SourceLayout()) for text in texts))
    >>> [(change.kind, change.passage.clause.text) for change in diff.changes]
    [('added', '1'), ('changed', '2'), ('renumbered', '3')]
    """

    def __init__(self, old: SourceText, new: SourceText, files: tuple[tuple[str, str], ...] = ()) -> None:
        self.old, self.new, self.files = passages_of(old), passages_of(new), files
        self.warnings = [unplaced_fault(one, *span) for one in (old, new) for span in one.unplaced]
        self._drop_lone_preamble()
        self.pairing = Pairing(self.old, self.new)
        self.limit: set[Passage] | None = None
        """If it is limited to some clauses, their passages on both sides."""
        self.changes = list(self._under(self.old, self.new))
        self.change_of = {side: one for one in self.changes for side in (one.old, one.new) if side}
        has_moved = any(
            not (one.old and one.new) or one.old.address != one.new.address for one in self.changes
        )
        self.stale = [one for passage in self.new.tree() if has_moved for one in self._stale_in(passage)]
        self.skips_pictures = old.has_pictures or new.has_pictures
        self.warnings += (
            Fault("text-unplaced", PICTURES, Place(one.shown.path)) for one in (old, new) if one.has_pictures
        )
        self.warnings += (Fault("bad-renumbering", one.message, new.place(*one.span)) for one in self.stale)

    @classmethod
    def of_files(
        cls, paths: tuple[Path, Path], layouts: tuple[SourceLayout | None, SourceLayout | None]
    ) -> "DocumentDiff":
        """Read and compare two files, each with its description if it has one."""
        (old, old_digest), (new, new_digest) = map(read_document, paths)
        return cls(
            SourceText(old, layouts[0] or SourceLayout(), may_lack_parts=True),
            SourceText(new, layouts[1] or SourceLayout(), may_lack_parts=True),
            ((old.path, old_digest), (new.path, new_digest)),
        )

    def __bool__(self) -> bool:
        return bool(self.changes)

    def wording(self, change: ClauseChange) -> tuple[str | None, str | None]:
        """The words of a changed clause on each side, a paragraph to a line. A clause that came or went is given whole."""

        def of(passage: Passage | None) -> str | None:
            if passage is None:
                return None
            text, lines = passage.document.shown.text, list[str]()
            for one in [passage] if change.old and change.new else passage.tree():
                paragraphs = paragraph_spans(text, one.start, one.end)
                own = ["".join(text[slice(*line)] for line in paragraph) for paragraph in paragraphs]
                lines += [f"{lines.pop()} {own[0]}", *own[1:]] if one.is_unmarked and lines and own else own
            return "\n".join(lines)

        return of(change.old), of(change.new)

    def _stale_in(self, new: Passage) -> Iterator[StaleReference]:
        """The references that no edit touched in a clause, and that lead to another clause than they did."""
        partner = self.pairing.partner
        if (old := partner.get(new)) is None:
            return
        edits = change.edits if (change := self.change_of.get(new)) else ()
        olds = _kept_references(old, [edit.old for edit in edits])
        news = _kept_references(new, [edit.new for edit in edits]) if olds else {}
        for words, references in olds.items():
            # A bare number is read as a reference only while its article has the title that follows it.
            if words[0].isdigit() and words not in news and (at := new.words.find(words)) >= 0:
                kept = (one for one, _ in references[0].targets if one in partner)
                if not any(partner[one].address == one.address for one in kept):
                    news[words] = [CrossReference(at, at + len(words), "", ())]
            for was, now in zip(references, news.get(words, ()), strict=False):
                # Where the text lacks the item that is named, only the clause over it can be followed.
                reached = {target for target, _ in now.targets}
                over = {one for target in reached for one in target.upward()}
                if was.targets and not any(
                    partner[target] in (over if rest else reached)
                    if target in partner
                    else target in self.pairing.uncut
                    for target, rest in was.targets
                ):
                    meant = was.targets[0][0]
                    span = new.positions[now.start], new.positions[now.end - 1] + 1
                    yield StaleReference(old, new, span, words, meant, partner.get(meant))
                    break

    def _drop_lone_preamble(self) -> None:
        """Leave out a title and a preamble that only one copy has, since many copies start at the first article."""
        having = [
            root
            for root in (self.old, self.new)
            if root.children and root.children[0].clause.text == PREAMBLE
        ]
        if len(having) == 1 and len(having[0].children) > 1:
            del having[0].children[0]
            message = Text(
                "only this copy has a title or a preamble, so that was not compared",
                "題名や前文はこの原文にしかないため、比較していません",
            )
            self.warnings.append(Fault("text-unplaced", message, Place(having[0].document.shown.path)))

    def _under(
        self, old: Passage | None, new: Passage | None, *, is_listed: bool = False
    ) -> Iterator[ClauseChange]:
        """The changes under a pair. If it came or went and `is_listed`, only what moved into it is."""
        pairs = list(self.pairing.aligned(old, new))
        for was, now in pairs:
            if was and now:
                own, under = list(self._of_pair(was, now)), list(self._under(was, now))
                # An article of one paragraph is cited as that paragraph is, and is listed once.
                is_twice = any(one.new and one.new.clause == now.clause for one in under[:1])
                yield from (one for one in own if one.edits or not is_twice)
                yield from under
                continue
            change = ClauseChange("removed" if was else "added", was, now)
            passage = change.passage
            if passage in self.pairing.uncut:
                continue
            # A line that says 削除 only stands for the clauses that went, or makes way for those that came.
            deleted = passage.item.deletes if passage.item else ()
            others = (one[bool(was)] for one in pairs if not all(one))
            if not (is_listed or (deleted and any(other and other.clause in deleted for other in others))):
                yield change
            yield from self._under(was, now, is_listed=True)

    def _of_pair(self, old: Passage, new: Passage) -> Iterator[ClauseChange]:
        is_cut_alike = new not in self.pairing.uncut or old.words == new.words
        edits = tuple(edits_between(old, new, self.pairing.partner)) if is_cut_alike else ()
        is_moved = old.sort != "loose" and old.address != new.address
        if (
            old.is_unmarked
            and new.is_unmarked
            and old.parent
            and self.pairing.partner.get(old.parent) is new.parent
        ):
            # A lone paragraph is cited as its article, which is listed already.
            is_moved = is_moved and old.clause != old.parent.clause
        if any(edit.kind != "reference" for edit in edits):
            yield ClauseChange("changed", old, new, edits)
        elif edits or is_moved:
            yield ClauseChange("renumbered", old, new, edits)


def _kept_references(passage: Passage, edited: Sequence[TextSpan]) -> dict[str, list[CrossReference]]:
    """A passage's references that lie outside some spans of its document, by their words."""
    kept: dict[str, list[CrossReference]] = {}
    for one in fixed_references_in(passage):
        if not any(
            start <= passage.positions[one.end - 1] and passage.positions[one.start] < end
            for start, end in edited
        ):
            kept.setdefault(passage.words[one.start : one.end], []).append(one)
    return kept
