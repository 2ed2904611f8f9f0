"""The search for the numbered items in a stretch of a document's text.

A mark at the head of a line may be only a reference that a line break left there, and a scan loses or garbles some
real ones. So each level takes the rising run of marks that scores best, and the next level is sought inside each.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from yakkan.model.numbering import PRINTED_MARK, NumberingLevel

# A mark may open a line or a cell, or follow a full stop and a space inside a cell.
_MARK = re.compile(rf"(?:^|(?<=[\t\v])|(?<=。 ))[ \f]*(?P<mark>{PRINTED_MARK})", re.MULTILINE)
_REFERENCE_GOES_ON = re.compile(
    r"(?:[のにをはがとで,、]|および|または|もしくは|ならびに|から|及び|又は|第.{1,3}[項号])"
)
_ANOTHER_MARK = re.compile(r"\(|[a-zイロハニホヘ] ?[ (]")
_CONTENTS_ENTRY = re.compile(r"(?:\t|\.{3}|…|・{3})[ \t]*[0-9]{1,3} *$")
_CAPTION = re.compile(r"^[ \f]*\([^()\n]{1,40}\) *\n\Z", re.MULTILINE)
_GAP_PENALTY = 0.6
_MOST_LOST = 4
"""How many marks in a row a scan may have lost."""


class _ItemMark(NamedTuple):
    """A candidate for an item's mark: its span, its position in its level's series, and how likely it is to be real."""

    start: int
    end: int
    number: int
    score: float


class FoundItem(NamedTuple):
    """A numbered item: the marks that cite it, and the span of its own text. Its words start at `body`, after its mark."""

    marks: tuple[str, ...]
    start: int
    body: int
    end: int


def is_contents_entry(line: str) -> bool:
    """Whether a line ends in a page number, as those of a table of contents do."""
    return bool(_CONTENTS_ENTRY.search(line[-40:]))


class ItemFinder:
    """A finder of the numbered items in one text.

    `misread` gives the marks that a garbled one may stand for, and `mended` gathers the garbled ones that were used.
    """

    def __init__(self, text: str, misread: Mapping[str, Sequence[str]]) -> None:
        self._text, self._misread = text, misread
        self._heads = [
            (head.start("mark"), head.end(), head["mark"].replace(" ", "")) for head in _MARK.finditer(text)
        ]
        self._marks: dict[str, list[_ItemMark]] = {}
        self.mended: set[str] = set()

    def items(
        self, start: int, end: int, levels: Sequence[NumberingLevel], under: FoundItem | None = None
    ) -> Iterator[FoundItem]:
        """Cut a span into the text ahead of its first mark and then each item, by the first of `levels` that it uses."""
        under = under or FoundItem((), start, start, end)
        for depth, level in enumerate(levels):
            if run := self._best_run(level, start, end):
                deeper = levels[depth + 1 :]
                starts = [self._with_caption(mark, level, start) for mark in run]
                unmarked = level.cited[:1] if level.first_is_unmarked else ()
                head = under._replace(marks=under.marks + unmarked)
                yield from self.items(start, starts[0], deeper, head)
                for mark, first, last in zip(run, starts, [*starts[1:], end], strict=True):
                    printed = self._text[mark.start : mark.end].replace(" ", "")
                    if printed != level.printed[mark.number]:
                        self.mended.add(printed)
                    item = FoundItem((*under.marks, level.cited[mark.number]), first, mark.end, last)
                    yield from self.items(mark.end, last, deeper, item)
                return
        yield under._replace(end=end)

    def _with_caption(self, mark: _ItemMark, level: NumberingLevel, earliest: int) -> int:
        """Where an item starts. A statute prints an article's caption, in brackets, on the line above its mark."""
        if not level.printed[0].endswith("条"):
            return mark.start
        caption = _CAPTION.search(self._text, max(earliest, mark.start - 60), mark.start)
        return caption.start() if caption else mark.start

    def _marks_of(self, level: NumberingLevel) -> list[_ItemMark]:
        """Every candidate for a mark of one level, in the whole text."""
        if (key := level.printed[0]) not in self._marks:
            numbers = {mark: number for number, mark in enumerate(level.printed)}
            self._marks[key] = [
                _ItemMark(start, end, numbers[meant], score - (0.1 if meant != printed else 0))
                for start, end, printed in self._heads
                for meant in (printed, *self._misread.get(printed, ()))
                if meant in numbers and (score := self._score(start, end, printed.rstrip(".").isdigit()))
            ]
        return self._marks[key]

    def _score(self, start: int, end: int, is_bare_number: bool) -> float:
        """How much a mark looks like the head of an item, and not like a reference or a quantity."""
        text = self._text
        line = text[end : end + 200].partition("\n")[0]
        words, is_spaced = line.lstrip(), line[:1].isspace() or not line
        before = text[max(start - 200, 0) : start].rstrip(" \f")
        opens_line = not before or before.endswith("\n")
        if is_bare_number and not (words and opens_line):
            return 0
        if not is_spaced and (_REFERENCE_GOES_ON.match(words) or _ANOTHER_MARK.match(words)):
            return 0.25 if text[start] == "第" and words.startswith("(") else 0
        previous = before.rstrip().rpartition("\n")[2]
        doubts = (
            2 * bool(_REFERENCE_GOES_ON.match(words)) + bool(_ANOTHER_MARK.match(words)),
            opens_line and len(previous) > 25 and "\t" not in previous and not previous.endswith("。"),
            is_contents_entry(line),
            not is_spaced or not opens_line,
            is_bare_number and len(words) > 30,
        )
        return 0.7 ** sum(doubts)

    def _best_run(self, level: NumberingLevel, start: int, end: int) -> list[_ItemMark]:
        """The rising run of a level's marks in a span that scores best. It is empty if none is convincing."""
        marks = self._marks_of(level)
        marks = marks[bisect_left(marks, (start,)) : bisect_left(marks, (end,))]
        first = int(level.first_is_unmarked)
        best: dict[int, tuple[float, tuple[_ItemMark, ...]]] = {first - 1: (0, ())}
        for mark in marks:
            earlier = (
                (best[number][0] + mark.score - _GAP_PENALTY * (mark.number - number - 1), best[number][1])
                for number in range(mark.number - 1, mark.number - _MOST_LOST - 2, -1)
                if number in best and all(last.start < mark.start for last in best[number][1][-1:])
            )
            score, run = max(earlier, key=lambda scored: scored[0], default=(0, ()))
            if mark.number >= first and score > best.get(mark.number, (0, ()))[0] + 1e-9:
                best[mark.number] = score, (*run, mark)
        score, run = max(best.values(), key=lambda scored: scored[0])
        may_stand_alone = level.first_is_unmarked or level.printed[0][0] in "第※"
        return list(run) if len(run) > 1 or score >= (0.3 if may_stand_alone else 1) else []
