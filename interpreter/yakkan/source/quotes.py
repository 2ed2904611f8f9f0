"""The wording of a tariff's clauses, from the user's copies of its documents."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from yakkan.diagnostics import Place, SourceFile, YakkanError, error
from yakkan.model.clause import Clause
from yakkan.model.source_layout import SourceLayout
from yakkan.model.tariff import Tariff
from yakkan.source.copies import read_document
from yakkan.source.document import SourceText
from yakkan.source.matching import Matcher
from yakkan.source.stated import StatedFigure, is_another_law, own_citations

BRIEF = 500
"""The characters after which a quotation takes in no further item."""

_CHAPTER = re.compile(r"(?:第.{1,3}章|[IVXⅠ-Ⅻ]{1,4})\s.{1,30}")
_FULL_LINE = 25
_LEADS_ON = re.compile("次[のに]|以下の|下表")


class Quote(NamedTuple):
    """A clause's paragraphs, with tabs between the cells of a table. One that `is_cut` has more items after them."""

    clause: Clause
    paragraphs: tuple[str, ...]
    place: Place
    is_cut: bool

    @property
    def text(self) -> str:
        return "\n".join((*self.paragraphs, "…") if self.is_cut else self.paragraphs)


class Quotations:
    """Each file is taken for the tariff's own document or, if it is not that, for one that the tariff is laid on.

    `files` holds each one's path and SHA-256.
    """

    def __init__(self, tariff: Tariff, paths: Sequence[Path]) -> None:
        self._documents: dict[str | None, SourceText] = {}
        self._first: SourceText | None = None
        self.files: list[tuple[str, str]] = []
        for path in paths:
            file, digest = read_document(path)
            owner, document = _opened(tariff, file)
            self.files.append((file.path, digest))
            self._documents |= {clause.file: document for clause in own_citations(owner)}
            self._first = self._first or document

    def _document_of(self, clause: Clause) -> SourceText | None:
        """The copy that a citation refers to, if it was given. A clause that the user typed refers to the first."""
        if clause.file is None:
            return self._first
        return None if is_another_law(clause) else self._documents.get(clause.file)

    def quote(
        self, clause: Clause, most: int | None = BRIEF, *, row: StatedFigure | None = None
    ) -> Quote | None:
        """With a figure of a table's `row`, only the item that holds that row, where there is one."""
        document = self._document_of(clause)
        if document and row:
            clause = Matcher(document).deepest(row, clause.places[0])
        return quote(document, clause, most) if document else None

    def quotes(self, clauses: Iterable[Clause | None], most: int | None = BRIEF) -> list[Quote]:
        """Each of the clauses that a copy has, once."""
        found = (self.quote(clause, most) for clause in clauses if clause)
        return list({(quoted.clause, quoted.place.file): quoted for quoted in found if quoted}.values())


def _opened(tariff: Tariff, file: SourceFile) -> tuple[Tariff, SourceText]:
    try:
        document = SourceText(file, tariff.source or SourceLayout())
    except YakkanError as problem:
        if tariff.earlier is None:
            raise
        try:
            return _opened(tariff.earlier, file)
        except YakkanError:
            raise problem from None
    if not any(document.passage(place) for clause in own_citations(tariff) for place in clause.places):
        name = tariff.edition.id
        raise error(
            "wrong-document",
            f"none of the clauses of {name} was found here",
            f"{name} の条項が1つも見つかりません",
            Place(file.path),
        )
    return tariff, document


def quote(document: SourceText, clause: Clause, most: int | None = BRIEF) -> Quote | None:
    """A run of provisions that repeat one formula is quoted from its first."""
    clause = clause.places[0]
    passage = document.passage(clause)
    if not passage:
        return None
    paragraphs: list[str] = []
    is_cut = False
    for item, span in passage:
        own = list(_paragraphs(document.shown.text[span.start : span.end]))
        # A proviso is one paragraph, unless it leads on to more or there is a second one.
        if span.start > item.start and not _LEADS_ON.search(own[0]) and own[0][:2] not in "".join(own[1:]):
            own = own[:1]
        if is_cut := bool(most and paragraphs and sum(map(len, (*paragraphs, *own))) > most):
            break
        paragraphs += own
    start = passage[0][1].start
    return Quote(clause, tuple(paragraphs), document.place(start, start), is_cut)


def _paragraphs(text: str) -> Iterator[str]:
    """Lines that a page's width or end broke are joined, and the next chapter's title is dropped."""
    lines = [line.strip(" \f\u3000").rstrip() for line in re.split("[\n\v]", text) if line.strip()]
    if len(lines) > 1 and _CHAPTER.fullmatch(lines[-1]):
        lines.pop()
    paragraph, is_open = "", False
    for line in lines:
        is_prose = "\t" not in line and not re.search("[=＝]", line)
        if is_open and is_prose:
            paragraph += line
        else:
            if paragraph:
                yield paragraph
            paragraph = line
        is_open = is_prose and len(line) > _FULL_LINE and not line.endswith(("。", "場合", "とき"))
    if paragraph:
        yield paragraph
