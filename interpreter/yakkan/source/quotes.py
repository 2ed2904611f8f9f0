"""Quotations of a tariff's clauses, from the user's copies of its documents."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from yakkan.diagnostics import Place, SourceFile, Text, YakkanError, error
from yakkan.model.clause import Clause
from yakkan.model.declarations import TextSpan
from yakkan.model.source_layout import SourceLayout
from yakkan.model.tariff import Tariff
from yakkan.source.copies import read_document
from yakkan.source.document import SourceText
from yakkan.source.matching import Matcher
from yakkan.source.stated import StatedFigure, own_citations
from yakkan.values.patterns import lazy_pattern

BRIEF = 500
"""The characters after which a quotation takes in no further item."""

_LINE = lazy_pattern(r"[^\n\v]+")
_ROW_OR_LINE = lazy_pattern(r"[^\n\t]*\t[^\n]*|[^\n\v]+")
_FULL_LINE = 25
_LEADS_ON = lazy_pattern("次[のに]|以下の|下表")


class Quote(NamedTuple):
    """The words of one clause, as paragraphs with tabs between the cells of a table.

    If it `is_cut`, the clause has more items after these.
    """

    clause: Clause
    paragraphs: tuple[str, ...]
    place: Place
    is_cut: bool

    @property
    def text(self) -> str:
        return "\n".join((*self.paragraphs, "…") if self.is_cut else self.paragraphs)


class Quotations:
    """A source of quotations for one tariff, from some files.

    Each file is taken for the tariff's own document or, failing that, for that of a tariff that it extends.
    `files` holds each one's path and SHA-256.
    """

    def __init__(self, tariff: Tariff, paths: Sequence[Path], *, may_lack_parts: bool = False) -> None:
        self._documents: dict[str | None, SourceText] = {}
        self._first: SourceText | None = None
        self.files: list[tuple[str, str]] = []
        for path in paths:
            file, digest = read_document(path)
            owner, document = _opened(tariff, file, may_lack_parts)
            self.files.append((file.path, digest))
            self._documents |= {clause.file: document for clause in own_citations(owner)}
            self._first = self._first or document

    def _document_of(self, clause: Clause) -> SourceText | None:
        """The copy that a citation refers to, if it was given. A clause that the user typed refers to the first."""
        if clause.file is None:
            return self._first
        return None if clause.document or clause.is_of_a_law else self._documents.get(clause.file)

    def quote(
        self, clause: Clause, most: int | None = BRIEF, *, row: StatedFigure | None = None
    ) -> Quote | None:
        """Quote a clause, if a copy has it. Given a figure in a table's `row`, quote only the item that holds that row."""
        document = self._document_of(clause)
        if document and row:
            clause = Matcher(document).deepest(row, clause.places[0])
        return quote(document, clause, most) if document else None

    def quotes(self, clauses: Iterable[Clause | None], most: int | None = BRIEF) -> list[Quote]:
        """Quote each of the clauses that a copy has, once."""
        found = (self.quote(clause, most) for clause in clauses if clause)
        return list({(quoted.clause, quoted.place.file): quoted for quoted in found if quoted}.values())


def _opened(tariff: Tariff, file: SourceFile, may_lack_parts: bool = False) -> tuple[Tariff, SourceText]:
    """Index a copy, and find whose document it is: the tariff's own, or that of a tariff that it extends."""
    try:
        document = SourceText(file, tariff.source or SourceLayout(), may_lack_parts=may_lack_parts)
    except YakkanError as problem:
        if tariff.earlier is None:
            raise
        try:
            return _opened(tariff.earlier, file)
        except YakkanError:
            raise problem from None
    if not any(document.passage(place) for clause in own_citations(tariff) for place in clause.places):
        name = tariff.edition.id
        message = Text(f"none of the clauses of {name} was found here", f"{name} の条項が1つも見つかりません")
        raise error("wrong-document", *message, Place(file.path))
    return tariff, document


def quote(document: SourceText, clause: Clause, most: int | None = BRIEF) -> Quote | None:
    """Quote a clause, up to about `most` characters. A run of provisions such as 附則22〜26 is quoted from its first."""
    clause = clause.places[0]
    passage = document.passage(clause)
    if not passage:
        return None
    paragraphs: list[str] = []
    is_cut = False
    for item, (start, end) in passage:
        text = document.shown.text
        own = ["".join(text[slice(*line)] for line in lines) for lines in paragraph_spans(text, start, end)]
        # A proviso is one paragraph, unless it leads on to more or there is a second one.
        if start > item.start and not _LEADS_ON.search(own[0]) and own[0][:2] not in "".join(own[1:]):
            own = own[:1]
        if is_cut := bool(most and paragraphs and sum(map(len, (*paragraphs, *own))) > most):
            break
        paragraphs += own
    start = passage[0][1][0]
    return Quote(clause, tuple(paragraphs), document.place(start, start), is_cut)


def paragraph_spans(text: str, start: int, end: int, *, keeps_rows: bool = False) -> list[list[TextSpan]]:
    """Split a span into paragraphs, each as the spans of its lines. Lines that a page's width or end broke are joined.

    The paragraphs of a table's cell stand apart too, unless it `keeps_rows` whole.
    """
    paragraphs, is_open = list[list[TextSpan]](), False
    for found in (_ROW_OR_LINE if keeps_rows else _LINE).finditer(text, start, end):
        if not found[0].strip():
            continue
        line = found[0].lstrip(" \f\u3000")
        at, line = found.end() - len(line), line if keeps_rows and "\t" in line else line.rstrip()
        is_prose = "\t" not in line and not re.search("[=＝]", line)
        paragraphs.append([*(paragraphs.pop() if is_open and is_prose else ()), (at, at + len(line))])
        is_open = is_prose and len(line) > _FULL_LINE and not line.endswith(("。", "場合", "とき"))
    return paragraphs
