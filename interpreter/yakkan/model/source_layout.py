"""What a tariff says of its document, so that a user's copy can be read and compared with the rules."""

import re
from functools import cache
from typing import NamedTuple

from attrs import evolve, frozen

from yakkan.diagnostics import Snippet, Text
from yakkan.model.clause import Clause
from yakkan.syntax.nodes import Expression

KANJI_DIGITS = "〇一二三四五六七八九"


def _kanji(number: int) -> str:
    hundreds, tens, ones = number // 100, number // 10 % 10, number % 10
    places = ((hundreds, "百"), (tens, "十"), (ones, ""))
    return "".join((KANJI_DIGITS[n] if n > 1 or not place else "") + place for n, place in places if n)


_DIGITS = tuple(map(str, range(1, 300)))
_KANJI = tuple(map(_kanji, range(1, 300)))
_SERIES = (
    _DIGITS,
    _KANJI,
    tuple("イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセス"),
    tuple("アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホ"),
    tuple("abcdefghijklmnopqrstuvwxyz"),
    tuple("ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
    tuple(
        tens + ones
        for tens in ("", "x")
        for ones in ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"]
    )[1:],
    tuple("①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳"),
)


class NumberingLevel(NamedTuple):
    """One level of a document's numbering: each of its marks as it is printed, and as a clause cites it.

    In a statute the first paragraph has no mark, so that `first_is_unmarked`.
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
            return cls(printed, series if after == "号" else _DIGITS)
        return cls(printed, tuple(word.strip(".[]") for word in printed))


@frozen(slots=False, kw_only=True)
class DocumentPart:
    """A stretch of the document, from the line that `starts` gives to the one that `ends` gives, or the next part."""

    starts: Snippet
    ends: Snippet | None = None
    clause: Clause | None = None
    numbering: tuple[NumberingLevel, ...] | None = None


@frozen(slots=False)
class Waiver:
    """Excuses one figure under a clause or, with no figure, the clause's absence."""

    clause: Clause
    figure: Expression | None
    reason: Text


@frozen(slots=False, kw_only=True)
class SourceLayout:
    """`spelled` is its key in the file. `misread` pairs what a scan prints with what it should have."""

    spelled: Snippet | None = None
    numbering: tuple[NumberingLevel, ...] | None = None
    parts: tuple[DocumentPart, ...] = ()
    misread: tuple[tuple[Snippet, str], ...] = ()
    waivers: tuple[Waiver, ...] = ()

    def laid_on(self, base: "SourceLayout | None") -> "SourceLayout":
        """One with no parts of its own describes the same document as its base's, and adds to it."""
        if base is None or self.parts:
            return self
        return evolve(
            base,
            numbering=base.numbering if self.numbering is None else self.numbering,
            misread=(*base.misread, *self.misread),
            waivers=(*base.waivers, *self.waivers),
        )
