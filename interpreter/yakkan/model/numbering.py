"""The numbering of a legal document: the series that its marks run in, and how a mark is read.

A clause that a rule cites and an item that a document prints are both read by these series.

>>> steps_of("20(3)ロ") < steps_of("20(10)イ") < steps_of("附則1")
True
>>> steps_of("26(9)") < steps_of("26の2") == steps_of("第二十六条の二") < steps_of("27")
True
>>> NumberingLevel.starting_with("第一条").printed[11], NumberingLevel.starting_with("第一条").cited[11]
('第十二条', '12')
"""

import re
import unicodedata
from functools import cache
from typing import NamedTuple, TypeAlias

from yakkan.values.patterns import lazy_pattern

Step: TypeAlias = tuple[int, int, str]
"""One mark of a clause in a form that sorts: the rank of its style, its number, and then its branch or its words."""

SECTIONS = ("附則", "別表", "別紙", "様式")
KANJI_DIGITS = "〇一二三四五六七八九"


def _kanji(number: int) -> str:
    """Write a number below 1,000 in kanji, as a statute does: 百二十三."""
    places = ((number // 100, "百"), (number // 10 % 10, "十"), (number % 10, ""))
    return "".join((KANJI_DIGITS[n] if n > 1 or not place else "") + place for n, place in places if n)


_DIGITS = tuple(map(str, range(1, 1000)))
_KANJI = tuple(map(_kanji, range(1, 1000)))
_KANJI_VALUES = {word: number for number, word in enumerate(_KANJI, 1)}
NUMERAL = rf"(?:[0-9]{{1,3}}(?![0-9])|[{KANJI_DIGITS[1:]}十百]{{1,5}})"
"""A pattern for the number of an article, an item or a branch, in digits or in kanji."""
_IROHA = "イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセス"
_AIUEO = "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホ"
_LETTERS = "abcdefghijklmnopqrstuvwxyz"
_ONES = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x")
_ROMAN = (*_ONES, *(f"x{ones}" for ones in _ONES[:-1]))
_SERIES = (_DIGITS, _KANJI, _IROHA, _AIUEO, _LETTERS, _LETTERS.upper(), _ROMAN, "①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳")
# A clause does not say which series its kana is from. This one order suits イロハ as far as ム, and アイウ as far as ソ.
_KANA = tuple(dict.fromkeys(_AIUEO[:5] + _IROHA[:13] + _AIUEO[5:14] + _IROHA))

PRINTED_MARK = (
    rf"第 ?[0-9{KANJI_DIGITS[1:]}十百]{{1,5}} ?[章節条項号]|[(\[] ?[^\s()\[\]]{{1,5}} ?[)\]]|※ ?[0-9]{{1,2}}|[①-⑳]"
    r"|[0-9]{1,3}\.(?![0-9])|[^\s()]{1,5}(?=\s)"
)
"""A pattern for whatever could be the mark of an item in a document, even one that a scan has garbled."""
_CITED_MARK = lazy_pattern(
    rf"\([^()]*\)|{'|'.join(SECTIONS)}|[0-9]{{1,9}}|[{KANJI_DIGITS}十][{KANJI_DIGITS}十百]*|[ァ-ン]|[a-z]+|[A-Z]+"
    rf"|[^\s.()第条項号0-9A-Za-z{KANJI_DIGITS}十ァ-ン]+"
)
_PARAGRAPH = lazy_pattern(r"第 *([0-9]{1,9}) *項")
_IN_KANJI = lazy_pattern(rf"(?<=第){NUMERAL}(?= *[条項])|(?:(?<=別表第)|(?<=別紙第)|(?<=様式第)){NUMERAL}")
_PROVISO = lazy_pattern(r"(?:(ただし|但し?)|なお|尚)書き?")


def numeral(word: str) -> int:
    """Read the number of an article, an item or a branch. It is 0 if the word is none."""
    return int(word) if word.isascii() and word.isdigit() else _KANJI_VALUES.get(word, 0)


def steps_of(citation: str) -> tuple[Step, ...]:
    """Read a citation such as `20(3)ロ`. Its first step is its section: the main text, or one of `SECTIONS`."""
    plain = _IN_KANJI.sub(lambda found: str(numeral(found[0])), unicodedata.normalize("NFKC", citation))
    plain = _PARAGRAPH.sub(r"(\1)", plain)
    marks = _CITED_MARK.findall(_PROVISO.sub(lambda found: "ただし書" if found[1] else "なお書", plain))
    steps: list[Step] = []
    for mark, after in zip(marks, ["", *marks], strict=False):
        if after == "の" and numeral(mark) and len(steps) > 1 and 1 < steps[-2][0] < 11:
            # A branch, such as 26の2, follows its trunk and does not lie under it.
            rank, number, branch = steps[-2]
            steps[-2:] = [(rank, number, f"{branch}の{numeral(mark):03}")]
        else:
            steps.append(_step(mark, after))
    return tuple(steps) if marks and marks[0] in SECTIONS else ((0, 0, ""), *steps)


def _step(mark: str, after: str) -> Step:
    """Read one mark. The mark that it comes `after` tells the numeral i from the letter."""
    bracketed, mark = mark.startswith("("), mark.strip("() ")
    if mark in SECTIONS:
        return 0, 1 + SECTIONS.index(mark), ""
    if re.fullmatch("[0-9]{1,9}", mark):
        return 2 + bracketed, int(mark), ""
    if mark in _ROMAN and not bracketed and re.fullmatch(r"\([a-z]\)", after):
        return 10, _ROMAN.index(mark), ""
    for rank, series in ((6, _KANA), (8, tuple(_LETTERS)), (4, _KANJI)):
        if mark in series:
            return rank + bracketed, series.index(mark), ""
    # A proviso closes the text of its own clause, ahead of the items under it.
    return 1 if mark in ("ただし書", "本文", "なお書") else 11, 0, mark


class NumberingLevel(NamedTuple):
    """One level of a document's numbering: each of its marks as it is printed, and as a clause cites it.

    `first_is_unmarked` holds for the paragraphs of a statute, where the first has no number.
    """

    printed: tuple[str, ...]
    cited: tuple[str, ...]
    first_is_unmarked: bool = False

    @classmethod
    @cache
    def starting_with(cls, mark: str) -> "NumberingLevel | None":
        """The level whose first mark is this one, such as `第1条`, `(イ)` or `※1`."""
        if mark == "2":
            return cls(_DIGITS, tuple(f"({number})" for number in _DIGITS), first_is_unmarked=True)
        shape = re.fullmatch(r"(第|[(\[※]|)(.)([章節条項号).\]]?)", mark)
        series = next((series for series in _SERIES if shape and series[0] == shape[2]), None)
        if shape is None or series is None:
            return None
        before, after = shape[1], shape[3]
        printed = tuple(before + word + after for word in series)
        if before == "第":
            return cls(printed, tuple(series) if after == "号" else _DIGITS)
        return cls(printed, tuple(word.strip(".[]") for word in printed))
