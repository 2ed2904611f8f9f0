"""A whole document as a tree of passages, which is what two documents are compared by. No word of it is left out."""

import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import Literal

from attrs import define, field

from yakkan.model.clause import Clause
from yakkan.model.declarations import TextSpan
from yakkan.model.numbering import Step
from yakkan.source.document import ClauseText, SourceText
from yakkan.source.items import CAPTION
from yakkan.source.sections import CHAPTER
from yakkan.values.patterns import lazy_pattern

PREAMBLE = "前文"
_SAME_SIGNS = str.maketrans("、〜", ",~")
_CAPTION = lazy_pattern(rf" *{CAPTION}(?=\s|\Z)")
_FIRST_NUMBER = lazy_pattern(rf"\s*(?:{CAPTION}\s*)?(1)\s")
_LINE = lazy_pattern(r"[^\n]+")
_CONTENTS = lazy_pattern(r"\s*目\s*次\s*|\s*")


def squeezed(text: str) -> str:
    """Text that has been through `markup.plain`, without its spaces and line breaks, and with one form of comma."""
    return "".join(text.split()).translate(_SAME_SIGNS)


@define(slots=False, eq=False)
class Passage:
    """The own text of a clause, with the passages under it. It lies from `start` to `end`, less its mark.

    A statute's `article` holds only its caption, and its first paragraph `is_unmarked`. A `deletion` says only 削除.
    Text that is in no clause is the heading of a `chapter`, or else `loose`, as a preamble is.
    """

    document: SourceText = field(repr=False)
    sort: Literal["item", "article", "deletion", "chapter", "loose"]
    clause: Clause
    start: int
    mark: TextSpan
    end: int
    item: ClauseText | None = field(default=None, repr=False)
    is_unmarked: bool = False
    parent: "Passage | None" = field(default=None, repr=False)
    children: list["Passage"] = field(factory=list, repr=False)

    @property
    def spans(self) -> tuple[TextSpan, TextSpan]:
        """Its text before its mark, and after."""
        return (self.start, self.mark[0]), (self.mark[1], self.end)

    @cached_property
    def text(self) -> str:
        return "".join(self.document.text[start:end] for start, end in self.spans)

    @cached_property
    def words(self) -> str:
        return squeezed(self.text)

    @cached_property
    def positions(self) -> list[int]:
        """The place in the document of each character of `words`, and then that of their end."""
        text = self.document.text
        places = [at for span in self.spans for at in range(*span) if not text[at].isspace()]
        return [*places, places[-1] + 1 if places else self.mark[1]]

    @cached_property
    def printed_mark(self) -> str:
        """Its mark as the document prints it."""
        return " ".join(self.document.shown.text[slice(*self.mark)].split())

    @cached_property
    def whole(self) -> str:
        """Its words with all that lies under it, marks included."""
        text = self.document.text
        under = (
            ("" if one.is_unmarked else squeezed(text[slice(*one.mark)])) + one.whole for one in self.children
        )
        return unicodedata.normalize("NFC", self.words) + "".join(under)

    @cached_property
    def address(self) -> tuple[Step, ...]:
        """Its clause's path as the marks spell it, which does not change when a second paragraph comes or goes."""
        if self.parent is None or self.parent.parent is None:
            return self.clause.path
        return self.parent.address + (() if self.is_unmarked else self.clause.path[-1:])

    @property
    def is_clause(self) -> bool:
        """Whether a rule could cite it."""
        return self.sort in ("item", "article")

    def tree(self) -> Iterator["Passage"]:
        """It and all that lies under it, in the document's order."""
        yield self
        for child in self.children:
            yield from child.tree()

    def upward(self) -> Iterator["Passage"]:
        """It and each passage over it, ending with the whole document."""
        passage: Passage | None = self
        while passage:
            yield passage
            passage = passage.parent

    def part_at(self, at: int) -> None:
        """Make its text from a place on into a first paragraph with no mark, which takes all that lay under it."""
        paragraph = Passage(self.document, "item", self.clause, at, (at, at), self.end, self.item, True)
        under, self.children, self.end = self.children, [], at
        self.text = self.document.text[self.start : self.mark[0]] + self.document.text[self.mark[1] : at]
        self.words = squeezed(self.text)
        with suppress(AttributeError):
            del self.positions
        for child in under:
            paragraph.adopt(child)
        self.adopt(paragraph)

    def unmark(self) -> None:
        """Take it as a first paragraph, whose mark is there only because there is a second."""
        self.is_unmarked = True
        for passage in self.tree():
            with suppress(AttributeError):
                del passage.address

    def adopt(self, child: "Passage") -> "Passage":
        child.parent = self
        self.children.append(child)
        return child


def passages_of(document: SourceText) -> Passage:
    """The root of a document's tree, which has no text of its own."""
    root = Passage(document, "loose", Clause((), ""), 0, (0, 0), 0)
    stack: list[tuple[int, Passage]] = []
    at = 0
    for item in document.items:
        _add_between(root, at, item.start)
        at = item.end
        depth = 2 * (item.depth - item.is_first_paragraph)
        while stack and (stack[-1][0] >= depth or not stack[-1][1].clause.holds(item.clause)):
            stack.pop()
        parent = stack[-1][1] if stack else root
        is_rider = depth == 0 and item.clause.text.startswith("附則")
        if item.deletes or not (
            is_rider or (item.has_paragraphs and len(item.clause.path) > 1 + item.is_first_paragraph)
        ):
            sort: Literal["item", "deletion"] = "deletion" if item.deletes else "item"
            own = Passage(document, sort, item.clause, item.start, (item.mark, item.body), item.end, item)
            stack.append((2 * item.depth, parent.adopt(own)))
            continue
        article, paragraph = _article(document, item, is_rider=is_rider)
        stack.append((depth, parent.adopt(article)))
        if paragraph.words or item.is_first_paragraph or not is_rider:
            article.adopt(paragraph)
            if item.has_paragraphs:
                stack.append((depth + 1 + item.is_first_paragraph, paragraph))
    _add_between(root, at, len(document.text))
    return root


def _article(document: SourceText, item: ClauseText, *, is_rider: bool) -> tuple[Passage, Passage]:
    """An article of a statute, or a 附則, and its first paragraph."""
    clause = Clause.parse(item.clause.text.removesuffix("(1)")) if item.is_first_paragraph else item.clause
    caption = None if is_rider else _CAPTION.match(document.text, item.body, item.end)
    start = caption.end() if caption else item.body
    number = _FIRST_NUMBER.match(document.text, start, item.end) if is_rider else None
    mark = number.span(1) if number else (start, start)
    return (
        Passage(document, "article", clause, item.start, (item.mark, item.body), start, item),
        Passage(document, "item", item.clause, start, mark, item.end, item, is_unmarked=True),
    )


def _add_between(root: Passage, start: int, end: int) -> None:
    """Add the text that lies between two items: the headings of chapters, and whatever else there is."""
    document, loose = root.document, None
    for line in _LINE.finditer(document.text, start, end):
        if heading := CHAPTER.fullmatch(line[0].rstrip()):
            mark = line.start() + heading.start("mark"), line.start() + heading.end("mark")
            clause = Clause.parse(heading["mark"].replace(" ", ""))
            root.adopt(Passage(document, "chapter", clause, line.start(), mark, line.end()))
            loose = None
        elif _CONTENTS.fullmatch(line[0]):
            continue
        elif loose:
            loose.end = line.end()
        else:
            last = next((one for one in reversed(root.children) if one.is_clause), None)
            name = f"{last.clause}の後" if last else PREAMBLE
            at = line.start()
            loose = root.adopt(
                Passage(document, "loose", Clause(((0, 0, name),), name), at, (at, at), line.end())
            )
