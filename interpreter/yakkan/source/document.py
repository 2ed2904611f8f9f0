"""A copy of a document, cut into its articles, paragraphs and items."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from attrs import frozen

from yakkan.diagnostics import Faults, Place, Snippet, SourceFile, Text, error
from yakkan.model.clause import Clause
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


class TextSpan(NamedTuple):
    start: int
    end: int


@frozen(slots=False, eq=False)
class ClauseText:
    """A clause with its own text, up to the first item under it. Its words start at `body`, after its mark."""

    clause: Clause
    start: int
    body: int
    end: int


class SourceText:
    """`shown` is the text to quote, and `text` is the same with its characters made plain, to search.

    `articles` are the clauses that a tariff must account for, and `mended` the misread marks and words that were met.
    """

    def __init__(self, file: SourceFile, source: SourceLayout) -> None:
        text, self.mended = file.text, set()
        levels = [
            *(source.numbering or ()),
            *(level for part in source.parts for level in part.numbering or ()),
        ]
        marks = {mark for level in {*levels, *_levels(_USUAL + _STATUTE)} for mark in level.printed}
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
        for clause, own_levels, span in (
            self._declared_parts(source.parts) if source.parts else self._sections()
        ):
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
        """With no parts declared: the main text, and whatever follows a line that says only 附則, 別表 or 別紙."""
        clause, start = None, 0
        for heading in _SECTION.finditer(self.text):
            if not _MORE_CONTENTS.match(self.text, heading.end()):
                yield clause, None, TextSpan(start, heading.start())
                clause, start = Clause.parse(heading[1].replace(" ", "")), heading.start()
        yield clause, None, TextSpan(start, len(self.text))

    def _declared_parts(
        self, parts: Sequence[DocumentPart]
    ) -> list[tuple[Clause | None, Sequence[NumberingLevel] | None, TextSpan]]:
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
        return [
            (part.clause, part.numbering, TextSpan(start, end or following))
            for part, start, end, following in zip(
                parts, starts, ends, [*starts[1:], len(self.text)], strict=True
            )
        ]

    def _anchor(self, anchor: Snippet, after: int, *, is_first: bool = False) -> int:
        """Where the next line, cell or paragraph that is just these words starts."""
        pieces = [
            "[ \t]*".join(map(re.escape, "".join(piece.split())))
            for piece in markup.plain(anchor.text).split("…")
        ]
        words = pieces[0] + "".join(f"(?>[^\n\t\v]{{0,300}}?{piece})" for piece in pieces[1:] if piece)
        ending = "" if not pieces[-1] else r"(?= *(?:[\n\t\v]|\Z)|  )"
        for found in re.compile(rf"(?:^|(?<=[\t\v]))[ \f]*{words}{ending}", re.MULTILINE).finditer(
            self.text, after
        ):
            if not (is_first and is_contents_entry(self.text[found.start() :].partition("\n")[0])):
                return found.start()
        path = self.shown.path
        if is_first:
            hint = Text("Is it a copy of this tariff's document?", "この約款の原文かどうか確認してください。")
        else:
            line = self.place(after, after)
            hint = Text(f"It was sought after {line}.", f"{line} より後ろを探しました。")
        raise error(
            "line-not-found",
            f"{path} has no line {anchor.text}",
            f"{path} に「{anchor.text}」の行がありません",
            anchor.place(),
            hint,
        )

    def under(self, clause: Clause) -> list[ClauseText]:
        """The items at and under a clause. A proviso is looked for in those of the clause that it closes."""
        return self._under.get(without_proviso(clause.path), [])

    def depth(self, clause: Clause) -> int:
        """1 for an article or a table, 2 for an item directly under it, and so on."""
        above = (clause.path[:length] for length in range(2, len(clause.path) + 1))
        return max(sum(path in self._paths for path in above), 1)

    def passage(self, clause: Clause) -> list[tuple[ClauseText, TextSpan]]:
        """All the text of a clause, item by item. There is none if the document lacks the clause."""
        items, last = self.under(clause), clause.path[-1][2]
        if last == _MAIN_TEXT:
            return [
                (item, TextSpan(item.start, self._proviso(item, "ただし書") or item.end))
                for item in items[:1]
            ]
        if last not in _PROVISOS:
            return [(item, TextSpan(item.start, item.end)) for item in items]
        # What follows a clause's last item cannot be told from that item's own text.
        for item in (*items[:1], *items[:0:-1]):
            if opening := self._proviso(item, last):
                return [(item, TextSpan(opening, item.end))]
        return []

    def _proviso(self, item: ClauseText, name: str) -> int | None:
        """Where an item's proviso starts. One in brackets will do only if there is no other."""
        starts = [opening.start() for opening in _PROVISOS[name].finditer(self.text, item.body, item.end)]
        unbracketed = (
            at for at in starts if self.text.count("(", item.body, at) <= self.text.count(")", item.body, at)
        )
        return next(unbracketed, starts[0] if starts else None)

    def figures(self, item: ClauseText) -> list[Printed]:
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
    return path[:-1] if path[-1][2] in (*_PROVISOS, _MAIN_TEXT) else path


def _levels(marks: Sequence[str]) -> tuple[NumberingLevel, ...]:
    return tuple(filter(None, map(NumberingLevel.starting_with, marks)))


def _joined(clause: Clause | None, marks: Sequence[str]) -> Clause:
    text = clause.text if clause else ""
    for mark in marks:
        if re.fullmatch("[0-9]{2}", text[-1:] + mark[0]):
            text += "." if text.isdigit() else " "
        elif re.fullmatch("[A-Za-z]{2}", text[-1:] + mark[0]) or (" " in text and mark.isdigit()):
            text += " "
        text += mark
    return Clause.parse(text)
