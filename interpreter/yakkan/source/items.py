"""The search for the numbered items in a stretch of a document's text.

A mark at the head of a line may be only a reference that a line break left there, and a scan loses or garbles some
real ones. So each level takes the rising run of marks that scores best, and the next level is sought inside each.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from yakkan.model.numbering import NUMERAL, PRINTED_MARK, NumberingLevel, numeral
from yakkan.source.furniture import is_contents_entry
from yakkan.values.patterns import lazy_pattern

_TRUNK = rf"第 ?{NUMERAL} ?[条号]|\([0-9ァ-ン]{{1,3}}\)|{NUMERAL}|[ァ-ン]"
_BRANCH = rf"(?: ?の ?{NUMERAL})"
_DELETED = r"(?=\s*\(?削\s*除)"
# A mark may open a line or a cell, or follow a full stop and a space inside a cell.
_MARK = lazy_pattern(
    rf"(?:^|(?<=[\t\v])|(?<=。 ))[ \f]*(?P<whole>"
    rf"(?P<first>{_TRUNK})(?P<from>{_BRANCH}*) ?(?:から|及び|および|[~〜・]) ?(?P<last>{_TRUNK})(?P<to>{_BRANCH}*)(?:まで)?{_DELETED}"
    rf"|(?P<trunk>{_TRUNK})(?P<branch>{_BRANCH}+)(?=[\s(\[【])"
    rf"|(?P<article>第{NUMERAL}条)(?P<unspaced>{_BRANCH}++)(?![分部般条])|(?P<mark>{PRINTED_MARK}))",
    re.MULTILINE,
)
_REFERENCE_GOES_ON = lazy_pattern(r"[のにをはがとで,、]|および|または|もしくは|ならびに|から|及び|又は")
_LOWER_REFERENCE = lazy_pattern(r"第.{1,3}[項号]")
_ANOTHER_MARK = lazy_pattern(r"\(|[a-zイロハニホヘ] ?[ (]")
CAPTION = r"[(\[【](?![0-9a-zァ-ン]{1,2}\))(?:[^()。\t]|\([^()。\t]{1,60}\)){1,120}?[)\]】]"
"""A pattern for the caption of an article, which is in brackets."""
_CAPTION_ABOVE = lazy_pattern(rf"^[ \f]*{CAPTION}[ \f]*\n\s*\Z", re.MULTILINE)
_CAPTION_AFTER = lazy_pattern(rf" ?{CAPTION}(?=\s|\Z)")
_LOWER_MARK_GOES_ON = lazy_pattern(rf" *[a-zァ-ン] ?(?:{_REFERENCE_GOES_ON.pattern})")
_GARBLED = lazy_pattern(r"\([^注略例※]\)")
_GAP_PENALTY = 0.6
_MOST_LOST = 4
"""How many marks in a row a scan may have lost."""
_LEAP_PENALTY = 0.45, 2.5
"""What any gap between articles costs, as in an extract: between those marked 第1条, and between bare numbers."""
_STATUTE = ("第一条", "2", "一", "イ", "(1)", "(i)", "(イ)")
_TERMS = ("(1)", "イ", "(イ)", "a", "(a)", "i", "(i)", "一", "ア", "(ア)", "①", "(一)", "イ.", "ア.", "a.")


class _ItemMark(NamedTuple):
    """A candidate for an item's mark: its span, its position in its level's series, and how likely it is to be real.

    A position is a number from 0 and then those of any branches. A run of deleted items also has a `last` one.
    """

    start: int
    end: int
    position: tuple[int, ...]
    last: tuple[int, ...]
    score: float
    printed: str


class FoundItem(NamedTuple):
    """A numbered item: the marks that cite it, and the span of its own text.

    Its printed mark lies from `mark` to `body`, after any caption. One line may delete a run of items, whose `others`
    are cited by those marks in place of its last. It `has_paragraphs` if it is an article whose first has no number,
    and it `is_first_paragraph` too if there is a second.
    """

    marks: tuple[str, ...]
    start: int
    mark: int
    body: int
    end: int
    others: tuple[str, ...] = ()
    has_paragraphs: bool = False
    is_first_paragraph: bool = False


def levels_of(marks: Sequence[str]) -> tuple[NumberingLevel, ...]:
    """The levels of numbering that start with these marks."""
    return tuple(filter(None, map(NumberingLevel.starting_with, marks)))


USUAL_LEVELS = levels_of((*_STATUTE, "第1条", "1", *_TERMS))


def _is_of_articles(level: NumberingLevel) -> bool:
    return level.printed[0].endswith("条")


def _cited(level: NumberingLevel, position: tuple[int, ...]) -> str:
    """The mark that cites a position, such as 26の2 or 三の二."""
    trunk = level.cited[position[0]]
    is_kanji = numeral(trunk) and not trunk.isascii()
    return trunk + "".join(f"の{level.cited[number - 1] if is_kanji else number}" for number in position[1:])


def _branches(words: str | None) -> tuple[int, ...]:
    return tuple(numeral(word) for word in re.findall(NUMERAL, words or ""))


class ItemFinder:
    """A finder of the numbered items in one text.

    `misread` gives the marks that a garbled one may stand for, and `mended` gathers the garbled ones that were used.
    `misfits` gathers the span of each mark that its level's run left out, and how far it may have put the citations out.
    """

    def __init__(self, text: str, misread: Mapping[str, Sequence[str]]) -> None:
        self._text, self._misread = text, misread
        self._heads = [
            (head, (head["mark"] or head["trunk"] or head["article"] or head["first"]).replace(" ", ""))
            for head in _MARK.finditer(text)
        ]
        self._marks: dict[str, list[_ItemMark]] = {}
        self.mended: set[str] = set()
        self.misfits: list[tuple[int, int, int]] = []

    def numbering(self, start: int, end: int) -> tuple[NumberingLevel, ...]:
        """Guess the levels of a span that has no description, from the marks that its articles have."""
        statute, terms, bare, dotted, chapters, kanji_chapters = (
            self._best_run(level, start, end, is_top=True)
            for level in levels_of(("第一条", "第1条", "1", "1.", "第1章", "第一章"))
        )
        if len(statute) >= max(len(terms), 1):
            return levels_of(_STATUTE)
        numbers = ("1.", "1") if len(dotted) > len(bare) else ("1", "1.")
        if terms:
            found = [mark.position[0] for mark in self._between(levels_of(["1"])[0], terms[0].start, end)]
            return levels_of(
                ("第1条", *(("2", "1.") if found.count(0) * 2 < found.count(1) else numbers), *_TERMS)
            )
        # Guidelines number their articles 第1, 第2.
        for level in levels_of(("第1", "第一")):
            if len(self._best_run(level, start, end)) > 1:
                return level, *levels_of((*numbers, *_TERMS))
        run, heads = max(bare, dotted, key=len), max(chapters, kanji_chapters, key=len)
        # Chapters are the articles only if no run of numbers goes through them.
        if len(heads) > 1 and not (run and run[0].start < heads[1].start and run[-1].start > heads[-1].start):
            return levels_of(("第1章" if heads is chapters else "第一章", *numbers, *_TERMS))
        return levels_of(("第1条", *numbers, *_TERMS))

    def has_articles(self, start: int, end: int) -> bool:
        """Whether a span has a run of articles, however they are numbered."""
        return any(self._best_run(level, start, end) for level in levels_of(("第一条", "第1条", "1", "1.")))

    def items(
        self,
        head: FoundItem,
        levels: Sequence[NumberingLevel],
        *,
        is_guess: bool = False,
        start: int | None = None,
    ) -> Iterator[FoundItem]:
        """Cut an item into the text ahead of its first mark and then each item, by the first of `levels` that it uses.

        If their order `is_guess`, then under an article the level whose run starts first is the outer one.
        """
        start, end = head.body if start is None else start, head.end
        if head.marks and levels and levels[0].first_is_unmarked:
            head = head._replace(has_paragraphs=True)
        runs = ((level, self._best_run(level, start, end, is_top=not head.marks)) for level in levels)
        found = (pair for pair in runs if pair[1])
        if (first := next(found, None)) is None:
            yield head
            return
        level, run = first
        deeper = levels[levels.index(level) + 1 :]
        if is_guess and not (_is_of_articles(level) or level.first_is_unmarked) and level is not levels[0]:
            earlier = [pair for pair in found if len(pair[1]) > 1 and pair[1][0].position == (0,)]
            if head.marks or len(run) < 3:
                level, run = min([first, *earlier], key=lambda pair: pair[1][0].start)
            deeper = [other for other in levels if other is not level and other.printed[0][0] not in "第1"]
        if head.marks and not _is_of_articles(level):
            run = self._with_garbled(run, level) if is_guess else run
            self.misfits += self._misfits(run, level, end)
        starts = [self._with_caption(mark, level, start) for mark in run]
        lead = head._replace(end=starts[0])
        if level.first_is_unmarked:
            lead = lead._replace(
                marks=head.marks + level.cited[:1], has_paragraphs=True, is_first_paragraph=True
            )
        is_preamble = is_guess and not lead.marks and _is_of_articles(level)
        yield from self.items(lead, () if is_preamble else deeper, is_guess=is_guess, start=start)
        for mark, opening, last in zip(run, starts, [*starts[1:], end], strict=True):
            if mark.printed != level.printed[mark.position[0]]:
                self.mended.add(mark.printed)
            covered: list[tuple[int, ...]] = [
                (number,) for number in range(mark.position[0] + 1, mark.last[0] + 1)
            ]
            covered += (
                (mark.last[0], number) for branch in mark.last[1:2] for number in range(2, branch + 1)
            )
            others = tuple(_cited(level, position) for position in covered if position > mark.position)
            item = FoundItem(
                (*head.marks, _cited(level, mark.position)), opening, mark.start, mark.end, last, others
            )
            yield from self.items(item, deeper, is_guess=is_guess)

    def _with_garbled(self, run: list[_ItemMark], level: NumberingLevel) -> list[_ItemMark]:
        """Fill each gap of one in a run of bracketed marks, if just one mark there fits nowhere, as (p) for (ロ)."""
        found = list(run)
        for before, after in pairwise(run) if level.printed[0].startswith("(") else ():
            if after.position != (before.last[0] + 2,):
                continue
            heads = [one for one in self._heads if before.end <= one[0].start("whole") < after.start]
            seen = {printed for _, printed in heads}
            fitting = {
                mark
                for series in USUAL_LEVELS
                for earlier, mark in pairwise(("", *series.printed))
                if not earlier or earlier in seen
            }
            place = (before.last[0] + 1,)
            odd = [
                _ItemMark(head.start("whole"), head.end(), place, place, 1, printed)
                for head, printed in heads
                if _GARBLED.fullmatch(printed)
                and printed not in fitting
                and self._score(head.start("whole"), head.end(), printed, level) >= 0.7
            ]
            found += odd if len(odd) == 1 else ()
        return sorted(found)

    def _misfits(
        self, run: list[_ItemMark], level: NumberingLevel, end: int
    ) -> Iterator[tuple[int, int, int]]:
        """The sure marks that a run left out. One that starts again puts all the rest in doubt, and any other its own item."""
        starts = [mark.start for mark in run]
        for mark in self._between(level, run[0].end, end):
            is_row = "\t" in self._text[mark.end : mark.end + 200].partition("\n")[0].strip()
            is_reference = _LOWER_MARK_GOES_ON.match(self._text, mark.end)
            if mark.score == 1 and mark.start not in starts and not (is_row or is_reference):
                later = (start for start in starts if start > mark.start and mark.position != (0,))
                yield mark.start, mark.end, next(later, end)

    def strays(
        self, start: int, end: int, levels: Sequence[NumberingLevel], placed: set[int]
    ) -> Iterator[tuple[int, int]]:
        """The marks in a span that look just like those of articles, but are not among those `placed`."""
        for level in levels_of(("第一条", "第1条")):
            for mark in self._between(level, start, end):
                rest = self._text[mark.end : mark.end + 200].partition("\n")[0]
                is_sure = mark.score >= 0.7 and "\t" not in rest.strip() and self._opens_line(mark.start)
                # A part that has only one article may be described without that level.
                if is_sure and mark.start not in placed and (level in levels or mark.position != (0,)):
                    yield mark.start, mark.end
        if levels and levels[0].printed[0] in ("1", "1."):
            left = [m for m in self._between(levels[0], start, end) if m.start not in placed and m.score == 1]
            left = [m for m in left if "\t" not in self._text[m.end : m.end + 200].partition("\n")[0]]
            for one, two, three in zip(left, left[1:], left[2:], strict=False):
                if one.position[0] + 2 == two.position[0] + 1 == three.position[0] and one.position[0] > 2:
                    yield one.start, one.end
                    break

    def _with_caption(self, mark: _ItemMark, level: NumberingLevel, earliest: int) -> int:
        """Where an item starts. A statute prints a caption, in brackets, on the line above the mark."""
        is_captioned = _is_of_articles(level) or level.first_is_unmarked
        caption = self._caption_above(mark.start, earliest) if is_captioned else None
        return caption.start() if caption else mark.start

    def _caption_above(self, at: int, earliest: int = 0) -> re.Match[str] | None:
        earliest = max(earliest, at - 140)
        is_closed = self._text[earliest:at].rstrip().endswith((")", "]", "】"))
        return _CAPTION_ABOVE.search(self._text, earliest, at) if is_closed else None

    def _between(self, level: NumberingLevel, start: int, end: int) -> list[_ItemMark]:
        """Every candidate for a mark of one level in a span."""
        if (key := level.printed[0] + level.cited[0]) not in self._marks:
            numbers = {mark: number for number, mark in enumerate(level.printed)}
            self._marks[key] = marks = []
            for head, printed in self._heads:
                start_at, last = head.start("whole"), (head["last"] or "").replace(" ", "")
                for meant in (printed, *self._misread.get(printed, ())):
                    if meant in numbers and (score := self._score(start_at, head.end(), printed, level)):
                        position = (
                            numbers[meant],
                            *_branches(head["branch"] or head["unspaced"] or head["from"]),
                        )
                        final = max(position, (numbers.get(last, -1), *_branches(head["to"])))
                        score = 1 if last else score - 0.1 * (meant != printed)
                        if all(position[1:]):
                            marks.append(_ItemMark(start_at, head.end(), position, final, score, printed))
        marks = self._marks[key]
        return marks[bisect_left(marks, (start,)) : bisect_left(marks, (end,))]

    def _opens_line(self, at: int) -> bool:
        return self._text[max(at - 200, 0) : at].rstrip(" \f")[-1:] in ("", "\n")

    def _score(self, start: int, end: int, printed: str, level: NumberingLevel) -> float:
        """How much a mark looks like the head of an item, and not like a reference or a quantity."""
        text, is_bare_number, is_article = self._text, printed.rstrip(".").isdigit(), _is_of_articles(level)
        caption = _CAPTION_AFTER.match(text, end) if is_article else None
        after = caption.end() if caption else end
        line = text[after : after + 200].partition("\n")[0]
        words, is_spaced, opens_line = line.lstrip(), line[:1].isspace() or not line, self._opens_line(start)
        if (is_bare_number and not (words and opens_line)) or (is_article and line.count("\t") > 1):
            return 0
        if caption and not words and _REFERENCE_GOES_ON.match(text[after : after + 20].lstrip()):
            return 0.25
        goes_on = bool(_REFERENCE_GOES_ON.match(words) or (not is_spaced and _LOWER_REFERENCE.match(words)))
        if not is_spaced and (goes_on or _ANOTHER_MARK.match(words)):
            return 0.25 if text[start] == "第" and words.startswith("(") else 0
        if is_article and is_spaced and words and (caption or self._caption_above(start)):
            return 0.7 ** is_contents_entry(line)
        previous = text[max(start - 200, 0) : start].rstrip().rpartition("\n")[2]
        doubts = (
            2 * goes_on + bool(_ANOTHER_MARK.match(words)),
            opens_line and len(previous) > 25 and "\t" not in previous and not previous.endswith("。"),
            is_contents_entry(line),
            not is_spaced or not opens_line,
            is_bare_number and len(words) > 30 and not level.first_is_unmarked,
            is_article and 2 * ((not caption and not words) or line.lstrip(" ").startswith("\t")),
        )
        return float(0.7 ** sum(doubts))

    def _best_run(
        self, level: NumberingLevel, start: int, end: int, *, is_top: bool = False
    ) -> list[_ItemMark]:
        """The rising run of a level's marks in a span that scores best. It is empty if none is convincing."""
        marks = self._between(level, start, end)
        if not marks:
            return []
        first, is_article = int(level.first_is_unmarked), _is_of_articles(level)
        leap = _LEAP_PENALTY[0] if is_article else _LEAP_PENALTY[1] if is_top else None
        best: dict[tuple[int, ...], tuple[float, tuple[_ItemMark, ...]]] = {(first - 1,): (0, ())}
        for mark in marks:
            score, run = 0.0, ()  # type: tuple[float, tuple[_ItemMark, ...]]
            for last, (so_far, before) in best.items():
                if last < mark.position and not (before and before[-1].start == mark.start):
                    lost = mark.position[0] - last[0] - (len(mark.position) == 1)
                    cost = _GAP_PENALTY * lost if lost <= _MOST_LOST else len(marks)
                    cost = cost if leap is None or mark.score < 0.7 else min(cost, leap)
                    if so_far + mark.score - cost > score or (so_far + mark.score - cost == score and run):
                        score, run = so_far + mark.score - cost, before
            if score > best.get(mark.last, (0, ()))[0] + 1e-9:
                best[mark.last] = score, (*run, mark)
        score, run = max(best.values(), key=lambda scored: scored[0])
        may_stand_alone = level.first_is_unmarked or level.printed[0][0] in "第※"
        return list(run) if len(run) > 1 or score >= (0.3 if may_stand_alone else 1) else []
