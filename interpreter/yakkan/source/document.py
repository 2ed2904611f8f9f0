"""A copy of a document, cut into its articles, paragraphs and items."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from attrs import frozen

from yakkan.diagnostics import Faults, Place, Snippet, SourceFile, Text, error
from yakkan.model.clause import Clause
from yakkan.model.declarations import TextSpan
from yakkan.model.numbering import NumberingLevel, Step
from yakkan.model.source_layout import DocumentPart, SourceLayout
from yakkan.source import markup
from yakkan.source.copies import PAGE_BREAK
from yakkan.source.items import ItemFinder, is_contents_entry
from yakkan.source.printed import Printed, figures_in

_USUAL = ("第1条", "1", "(1)", "イ", "(イ)", "a", "(a)", "i")
_STATUTE = ("第一条", "2", "一", "イ", "(1)", "(i)")
_SECTION = re.compile(r"^[ \f]*((?:附 *則|別 *表|別 *紙)(?: *[0-9]+)?) *$", re.MULTILINE)
_MORE_CONTENTS = re.compile(r"\s*(?:附 *則|別 *[表紙]|I |第1章|第1条\s*適)")
"""What follows such a heading when it is only an entry in the table of contents."""
_PROVISOS = {
    "ただし書": re.compile(markup.unbroken("ただし") + "(?!書)"),
    "なお書": re.compile(markup.unbroken("なお、", "なお,")),
}
_MAIN_TEXT = "本文"


@frozen(slots=False, eq=False)
class ClauseText:
    """The place of one numbered item in a document's text, as far as the first item under it.

    Its words start at `body`, after its mark.
    """

    clause: Clause
    start: int
    body: int
    end: int


class SourceText:
    """A copy of a document, indexed by clause.

    `shown` is the text to quote, and `text` is the same with one form of each character, to search. `articles` are the
    clauses that a tariff must account for. `mended` holds the misread marks and words that were met.

    >>> document = SourceText(SourceFile("terms.txt", "1 料金\\n(1) 100円\\n(2) 200円\\n2 支払"), SourceLayout())
    >>> [item.clause.text for item in document.items]
    ['1', '1(1)', '1(2)', '2']
    """

    def __init__(self, file: SourceFile, source: SourceLayout) -> None:
        text, self.mended = file.text, set()
        levels = {level for part in source.parts for level in part.numbering or ()} | {
            *(source.numbering or ())
        }
        marks = {mark for level in (*levels, *_levels(_USUAL + _STATUTE)) for mark in level.printed}
        misread_marks = defaultdict(list)
        for wrong, right in source.misread:
            if right in marks:
                misread_marks[markup.plain(wrong.text)].append(right)
            elif wrong.text in text:
                text = text.replace(wrong.text, right)
                self.mended.add(markup.plain(wrong.text))
        text = markup.readable(text)
        self.shown, self.text = SourceFile(file.path, text), markup.plain(text)
        finder = ItemFinder(self.text, misread_marks)
        is_statute = re.search(r"^\s?第一条\s", self.text, re.MULTILINE)
        usual = _levels(_STATUTE if is_statute else _USUAL) if source.numbering is None else source.numbering
        self.items: list[ClauseText] = []
        self.articles: dict[Clause, ClauseText] = {}
        parts = self._declared_parts(source.parts) if source.parts else self._sections()
        for clause, own_levels, span in parts:
            for found in finder.items(*span, usual if own_levels is None else own_levels):
                if clause or found.marks:
                    item = ClauseText(_joined(clause, found.marks), found.start, found.body, found.end)
                    self.items.append(item)
                    is_numbered = clause is not None and len(clause.path) > 1
                    self.articles.setdefault(_joined(clause, found.marks[: not is_numbered]), item)
        self.mended |= finder.mended
        self._under: dict[tuple[Step, ...], list[ClauseText]] = defaultdict(list)
        for item in self.items:
            for length in range(1, len(item.clause.path) + 1):
                self._under[item.clause.path[:length]].append(item)
        self._paths = {item.clause.path for item in self.items}
        self._figures: dict[ClauseText, list[Printed]] = {}

    def _sections(self) -> Iterator[tuple[Clause | None, None, TextSpan]]:
        """Guess the parts of a document: the main text, and whatever follows a line that says only 附則, 別表 or 別紙."""
        clause, start = None, 0
        for heading in _SECTION.finditer(self.text):
            if not _MORE_CONTENTS.match(self.text, heading.end()):
                yield clause, None, (start, heading.start())
                clause, start = Clause.parse(heading[1].replace(" ", "")), heading.start()
        yield clause, None, (start, len(self.text))

    def _declared_parts(
        self, parts: Sequence[DocumentPart]
    ) -> list[tuple[Clause | None, Sequence[NumberingLevel] | None, TextSpan]]:
        """Find each part that the tariff declares. Gives its clause, its numbering and its span."""
        faults, at = Faults(), 0
        starts: list[int] = []
        ends: list[int | None] = []
        for part in parts:
            with faults.gathering():
                starts.append(self._anchor(part.starts, at, is_first=not starts))
                at = starts[-1] + 1
                ends.append(self._anchor(part.ends, at) if part.ends else None)
                at = ends[-1] or at
            if not starts:
                break
        faults.raise_any()
        bounds = zip(parts, starts, ends, [*starts[1:], len(self.text)], strict=True)
        return [(part.clause, part.numbering, (start, end or later)) for part, start, end, later in bounds]

    def _anchor(self, anchor: Snippet, after: int, *, is_first: bool = False) -> int:
        """Find the start of the next line, cell or paragraph that is just these words. A `…` in them stands for any text."""
        pieces = [
            "[ \t]*".join(map(re.escape, "".join(piece.split())))
            for piece in markup.plain(anchor.text).split("…")
        ]
        words = pieces[0] + "".join(f"(?>[^\n\t\v]{{0,300}}?{piece})" for piece in pieces[1:] if piece)
        ending = "" if not pieces[-1] else r"(?= *(?:[\n\t\v]|\Z)|  )"
        pattern = re.compile(rf"(?:^|(?<=[\t\v]))[ \f]*{words}{ending}", re.MULTILINE)
        for found in pattern.finditer(self.text, after):
            if not (is_first and is_contents_entry(self.text[found.start() :].partition("\n")[0])):
                return found.start()
        path = self.shown.path
        if is_first:
            hint = Text("Is it a copy of this tariff's document?", "この約款の原文かどうか確認してください。")
        else:
            line = self.place(after, after)
            hint = Text(f"It was sought after {line}.", f"{line} より後ろを探しました。")
        message = Text(f"{path} has no line {anchor.text}", f"{path} に「{anchor.text}」の行がありません")
        raise error("line-not-found", *message, anchor.place(), hint)

    def under(self, clause: Clause) -> list[ClauseText]:
        """The items at and under a clause. A proviso is looked for in those of the clause that it closes."""
        return self._under.get(without_proviso(clause.path), [])

    def depth(self, clause: Clause) -> int:
        """The depth of a clause: 1 for an article or a table, 2 for an item directly under it, and so on."""
        above = (clause.path[:length] for length in range(2, len(clause.path) + 1))
        return max(sum(path in self._paths for path in above), 1)

    def passage(self, clause: Clause) -> list[tuple[ClauseText, TextSpan]]:
        """All the text of a clause, item by item. There is none if the document lacks the clause."""
        items, last = self.under(clause), clause.path[-1][2]
        if last == _MAIN_TEXT:
            return [(item, (item.start, self._proviso(item, "ただし書") or item.end)) for item in items[:1]]
        if last not in _PROVISOS:
            return [(item, (item.start, item.end)) for item in items]
        # What follows a clause's last item cannot be told from that item's own text.
        for item in (*items[:1], *items[:0:-1]):
            if opening := self._proviso(item, last):
                return [(item, (opening, item.end))]
        return []

    def _proviso(self, item: ClauseText, name: str) -> int | None:
        """Where an item's proviso starts. One in brackets will do only if there is no other."""
        starts = [opening.start() for opening in _PROVISOS[name].finditer(self.text, item.body, item.end)]
        unbracketed = (
            at for at in starts if self.text.count("(", item.body, at) <= self.text.count(")", item.body, at)
        )
        return next(unbracketed, starts[0] if starts else None)

    def figures(self, item: ClauseText) -> list[Printed]:
        """The figures that an item's own text prints."""
        if item not in self._figures:
            self._figures[item] = list(figures_in(self.text, item.body, item.end))
        return self._figures[item]

    def heading(self, item: ClauseText) -> str:
        """The rest of an item's first line, with no spaces."""
        return "".join(self.text[item.body : item.end].partition("\n")[0].split())

    def place(self, start: int, end: int) -> Place:
        """A place in a text by its line, and in a PDF by its page."""
        place = self.shown.place(start, end)
        line = place.text.replace(PAGE_BREAK, " ").replace(markup.BREAK, " ")
        if page := self.text.count(PAGE_BREAK, 0, start + 1):
            return Place(f"{place.file}#page={page}", 0, 0, 0, line)
        return Place(place.file, place.line, place.column, place.length, line)


def without_proviso(path: tuple[Step, ...]) -> tuple[Step, ...]:
    """A clause's path without a last step such as ただし書 or 本文, which has no number of its own."""
    return path[:-1] if path[-1][2] in (*_PROVISOS, _MAIN_TEXT) else path


def _levels(marks: Sequence[str]) -> tuple[NumberingLevel, ...]:
    """The levels of numbering that start with these marks."""
    return tuple(filter(None, map(NumberingLevel.starting_with, marks)))


def _joined(clause: Clause | None, marks: Sequence[str]) -> Clause:
    """The clause of the item that some marks lead to from a part, with a separator wherever two would run together."""
    text = clause.text if clause else ""
    for mark in marks:
        if re.fullmatch("[0-9]{2}", text[-1:] + mark[0]):
            text += "." if text.isdigit() else " "
        elif re.fullmatch("[A-Za-z]{2}", text[-1:] + mark[0]) or (" " in text and mark.isdigit()):
            text += " "
        text += mark
    return Clause.parse(text)
