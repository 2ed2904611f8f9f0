"""A copy of a document, cut into its articles, paragraphs and items."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from attrs import frozen

from yakkan.diagnostics import Faults, Place, Snippet, SourceFile, Text, YakkanError, error
from yakkan.model.clause import Clause
from yakkan.model.declarations import TextSpan
from yakkan.model.numbering import NumberingLevel, Step
from yakkan.model.renumbering import Renumbering
from yakkan.model.source_layout import DocumentPart, SourceLayout
from yakkan.source import markup
from yakkan.source.copies import ConvertedFile
from yakkan.source.furniture import PAGE_BREAK, is_contents_entry
from yakkan.source.items import USUAL_LEVELS, FoundItem, ItemFinder
from yakkan.source.printed import Printed, figures_in
from yakkan.source.sections import before_chapters, section_headings
from yakkan.values.patterns import lazy_pattern

_OWN_MARK = lazy_pattern(r"\s*(?:第 ?[0-9]+ ?[章節条]|\([0-9]+\)|[0-9]+\.?)")
_FIRST_NUMBER = lazy_pattern(r"^[ \f]*(1\.?) +(?![^\n]*\t)", re.MULTILINE)
_DELETED = lazy_pattern(r"\s*\(?削\s*除\)?。?\s*")
_PROVISOS = {
    "ただし書": re.compile(markup.unbroken("ただし") + "(?!書)"),
    "なお書": re.compile(markup.unbroken("なお、", "なお,")),
}
_MAIN_TEXT = "本文"


@frozen(slots=False, eq=False)
class ClauseText:
    """The place of one numbered item in a document's text, as far as the first item under it.

    Its printed mark lies from `mark` to `body`, after any caption. `depth` counts the marks that lead to it from the
    head of its section. An article of a statute `has_paragraphs`, and its text `is_first_paragraph` if there is a second.
    An item that says only 削除 `deletes` its own clause, or a run of them.
    """

    clause: Clause
    start: int
    body: int
    end: int
    mark: int
    depth: int
    has_paragraphs: bool = False
    is_first_paragraph: bool = False
    deletes: tuple[Clause, ...] = ()


class _Stretch(NamedTuple):
    """A part of a document that is numbered by itself. Its heading, if it has one, ends at `body`."""

    clause: Clause | None
    levels: Sequence[NumberingLevel] | None
    start: int
    body: int
    end: int


class SourceText:
    """A copy of a document, indexed by clause.

    `shown` is the text to quote, and `text` is the same with one form of each character, to search. `articles` are the
    clauses that a tariff must account for. `mended` holds the misread marks and words that were met, and `unplaced` the
    spans of what looks like an article but fits nowhere in the numbering. An empty span is text ahead of any clause.
    It `has_pictures` if it shows any that were not read, and `knows_merges` if its format tells which cells are merged.

    A revised copy may have lost or renumbered a part that `source` declares. If it `may_lack_parts`, that is no error.

    >>> document = SourceText(SourceFile("terms.txt", "1 料金\\n(1) 100円\\n(2) 200円\\n2 支払"), SourceLayout())
    >>> [item.clause.text for item in document.items]
    ['1', '1(1)', '1(2)', '2']
    """

    def __init__(self, file: SourceFile, source: SourceLayout, *, may_lack_parts: bool = False) -> None:
        text, self.mended = file.text, set()
        levels = {level for part in source.parts for level in part.numbering or ()} | {
            *(source.numbering or ())
        }
        marks = (
            {mark for level in (*levels, *USUAL_LEVELS) for mark in level.printed} if source.misread else ()
        )
        misread_marks = defaultdict(list)
        for wrong, right in source.misread:
            if right in marks:
                misread_marks[markup.plain(wrong.text)].append(right)
            elif wrong.text in text:
                text = text.replace(wrong.text, right)
                self.mended.add(markup.plain(wrong.text))
        self.has_pictures = markup.has_pictures(text)
        text = markup.readable(text)
        self.shown, self.text = SourceFile(file.path, text), markup.plain(text)
        self._has_lines = not isinstance(file, ConvertedFile)
        self.knows_merges = not (self._has_lines or text.startswith(PAGE_BREAK))
        self.items: list[ClauseText] = []
        self.articles: dict[Clause, ClauseText] = {}
        self.unplaced: list[TextSpan] = []
        finder = ItemFinder(self.text, misread_marks)
        whole = _Stretch(None, None, 0, 0, len(self.text))
        parts = self._declared_parts(source.parts, may_lack_parts) if source.parts else [whole]
        stretches = list(self._sections(parts, finder))
        main = finder.numbering(stretches[0].start, stretches[0].end) if source.numbering is None else ()
        for stretch in stretches:
            own = source.numbering if stretch.levels is None else stretch.levels
            self._read(stretch, finder, main if own is None else own, is_guess=own is None)
        if not (self.items and (source.parts or self._is_preamble(self.items[0].start))):
            first = len(self.text) - len(self.text.lstrip())
            self.unplaced.insert(0, (first, first))
        self.mended |= finder.mended
        placed = {item.mark for item in self.items}
        self._misfits = sorted(one for one in finder.misfits if one[0] not in placed)
        self._under: dict[tuple[Step, ...], list[ClauseText]] = defaultdict(list)
        for item in self.items:
            paths = (clause.path for clause in item.deletes or [item.clause])
            for above in {path[:length] for path in paths for length in range(1, len(path) + 1)}:
                self._under[above].append(item)
        self._paths = {item.clause.path for item in self.items}
        self._figures: dict[ClauseText, list[Printed]] = {}

    def _is_preamble(self, end: int) -> bool:
        """Whether the text ahead of the first clause can be passed over: it has no rate, and few of the sentences."""
        is_short = self.text.count("。", 0, end) <= max(self.text.count("。") // 4, 3)
        return is_short and not any(figure.is_rate for figure in figures_in(self.text, 0, end))

    def _read(
        self, stretch: _Stretch, finder: ItemFinder, levels: Sequence[NumberingLevel], *, is_guess: bool
    ) -> None:
        """Add the items of one part."""
        clause, _, start, body, end = stretch
        if is_guess and clause and levels[0].printed[0].endswith("章"):
            levels = finder.numbering(start, end)
        is_free = is_guess and levels[0].printed[0] != "第一条"
        found = list(finder.items(FoundItem((), start, start, body, end), levels, is_guess=is_free))
        for one, following in zip(found, [*found[1:], None], strict=True):
            if not (clause or one.marks):
                continue
            own, last = _joined(clause, one.marks), one.end
            if following is None or len(following.marks) - following.is_first_paragraph == 1:
                last = before_chapters(self.text, one.mark, last)
            deletes: tuple[Clause, ...] = ()
            if one.marks and _DELETED.fullmatch(self.text, one.body, last):
                deletes = (own, *(_joined(clause, (*one.marks[:-1], other)) for other in one.others))
            flags = one.has_paragraphs, one.is_first_paragraph
            item = ClauseText(own, one.start, one.body, last, one.mark, len(one.marks), *flags, deletes)
            self.items.append(item)
            if not deletes:
                is_numbered = clause is not None and len(clause.path) > 1
                self.articles.setdefault(_joined(clause, one.marks[: not is_numbered]), item)
        if levels:
            self.unplaced += finder.strays(body, end, levels, {one.mark for one in found if one.marks})

    def _sections(self, parts: Sequence[_Stretch], finder: ItemFinder) -> Iterator[_Stretch]:
        """Cut some parts at the heading of each 附則, 別表 or the like that they do not already stand for."""
        headings = section_headings(self.text)
        for part in parts:
            declared, own = part.clause, part
            for clause, start, body in (one for one in headings if part.start <= one.start < part.end):
                if declared and not self.text[part.start : start].strip():
                    own = own._replace(body=body)
                    continue
                is_repeat = "その" in clause.text
                if declared and declared.holds(clause) and not (is_repeat and declared.text == "附則"):
                    continue
                # Terms that are filed with a letter are headed 別紙, ahead of their first article.
                if (
                    own.clause is None
                    and clause.text[:2] in ("別紙", "別添", "別冊")
                    and not finder.has_articles(own.start, start)
                ):
                    continue
                yield own._replace(end=start)
                is_alike = declared is not None and declared.path[0] == clause.path[0]
                own = _Stretch(clause, part.levels if is_alike else None, start, body, part.end)
            yield own

    def _declared_parts(self, parts: Sequence[DocumentPart], may_lack: bool) -> list[_Stretch]:
        """Find each part that the tariff declares."""
        faults, at = Faults(), 0
        found: list[tuple[DocumentPart, int, int | None]] = []
        moved: list[tuple[Clause, Clause]] = []
        for declared in parts:
            part = declared
            if may_lack and declared.clause:
                part = self._renumbered(declared.moved_to(Renumbering(tuple(moved)).of(declared.clause)), at)
                moved += (
                    [(declared.clause, part.clause)] if part.clause and part.clause != declared.clause else []
                )
            with faults.gathering():
                start = self._anchor(part.starts, at, is_first=not found)
                found.append((part, start, None))
                at = start + 1
                if part.ends:
                    found[-1] = part, start, (at := self._anchor(part.ends, at))
            if not found and may_lack and part.clause is None:
                found.append((part, 0, None))
            if not found:
                break
        if not (may_lack and found):
            faults.raise_any()
        laters = [*(start for _, start, _ in found[1:]), len(self.text)]
        return [
            _Stretch(part.clause, part.numbering, start, self._after_mark(part, start), end or later)
            for (part, start, end), later in zip(found, laters, strict=True)
        ]

    def _after_mark(self, part: DocumentPart, start: int) -> int:
        """Where a part's own words start: after the mark in its first line, if that is its clause's number."""
        mark = _OWN_MARK.match(self.text, start) if part.own_number else None
        return mark.end() if mark else start

    def _renumbered(self, part: DocumentPart, after: int) -> DocumentPart:
        """A part as a revised copy has it, where the number in its first line may be a little higher or lower."""
        for shifted in dict.fromkeys((part, *map(part.shifted, (1, -1, 2, -2, 3, -3)))):
            with suppress(YakkanError):
                self._anchor(shifted.starts, after)
                return shifted
        return part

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

    def misfit_before(self, at: int) -> str | None:
        """A mark that restarts its numbering or fits nowhere in it, and so puts the citation of a place in doubt."""
        return next(
            (self.shown.text[start:end] for start, end, reach in self._misfits if start < at < reach), None
        )

    def first_number(self, item: ClauseText) -> TextSpan | None:
        """The span of the 1 that a first paragraph prints, though it needs none."""
        found = _FIRST_NUMBER.search(self.text, item.body, item.end) if item.is_first_paragraph else None
        return found.span(1) if found and "。" not in self.text[item.body : found.start()] else None

    def heading(self, item: ClauseText) -> str:
        """The rest of an item's first line, with no spaces."""
        return "".join(self.text[item.body : item.end].partition("\n")[0].split())

    def place(self, start: int, end: int) -> Place:
        """A place in a text by its line, in a PDF by its page, and in any other file by its words alone."""
        place = self.shown.place(start, end)
        line = place.text.replace(PAGE_BREAK, " ").replace(markup.BREAK, " ")
        if page := self.text.count(PAGE_BREAK, 0, start + 1):
            return Place(f"{place.file}#page={page}", 0, 0, 0, line)
        if not self._has_lines:
            return Place(place.file, 0, 0, 0, line)
        return Place(place.file, place.line, place.column, place.length, line)


def without_proviso(path: tuple[Step, ...]) -> tuple[Step, ...]:
    """A clause's path without a last step such as ただし書 or 本文, which has no number of its own."""
    return path[:-1] if path[-1][2] in (*_PROVISOS, _MAIN_TEXT) else path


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
