"""Clauses, in the document's own numbering, as paths that sort in the document's order."""

import re
import unicodedata
from functools import cached_property

from attrs import field, frozen

from yakkan.diagnostics import Snippet

_SECTIONS = ("附則", "別表", "別紙", "様式")
# ア to オ come first, so that lists lettered either way sort rightly for as long as documents run them.
_KANA = "アイウエオロハニホヘトチリヌルヲワカヨタレソツネナラムヰノクヤマケフコテサキユメミシヱヒモセス"
_KANJI = "〇一二三四五六七八九"
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x")
_STEP = re.compile(
    rf"\([^()]*\)|{'|'.join(_SECTIONS)}|[0-9]{{1,9}}|[{_KANJI}十]+|[ァ-ン]|[a-z]+|[A-Z]+|[^\s.()第条項号0-9A-Za-z{_KANJI}十ァ-ン]+"
)
_RUN = re.compile(r"(?<!\d)(\d{1,2})[〜～~](\d{1,2})(?!\d)")
_PARAGRAPH = re.compile(r"第 *([0-9]{1,9}) *項")
_PROVISO = re.compile(r"(?:(ただし|但し?)|なお|尚)書き?")

Step = tuple[int, int, str]


@frozen(slots=False, order=True)
class Clause:
    """Such as `20(3)ロ(イ)c(a)`, `附則10(1)` or `別表23 東京`. `spelled` is where a rule file cites it."""

    path: tuple[Step, ...]
    text: str = field(eq=False, order=False)
    spelled: Snippet | None = field(default=None, eq=False, order=False, repr=False)

    @classmethod
    def parse(cls, text: str, spelled: Snippet | None = None) -> "Clause":
        plain = _PARAGRAPH.sub(r"(\1)", unicodedata.normalize("NFKC", text))
        marks = _STEP.findall(_PROVISO.sub(lambda found: "ただし書" if found[1] else "なお書", plain))
        steps = [_step(mark, after) for mark, after in zip(marks, ["", *marks], strict=False)]
        if not marks or marks[0] not in _SECTIONS:
            steps.insert(0, (0, 0, ""))
        return cls(tuple(steps), text, spelled)

    @cached_property
    def places(self) -> tuple["Clause", ...]:
        """The clauses that this one stands for: itself, or each of a run such as `附則22〜26(1)イ`."""
        run = _RUN.search(self.text)
        if run is None or int(run[1]) >= int(run[2]):
            return (self,)
        before, after = self.text[: run.start()], self.text[run.end() :]
        return tuple(
            Clause.parse(f"{before}{number}{after}") for number in range(int(run[1]), int(run[2]) + 1)
        )

    @property
    def file(self) -> str | None:
        """The path of the rule file that cites it, which tells two documents' clause 3 apart."""
        return self.spelled.file.path if self.spelled else None

    @property
    def article(self) -> "Clause":
        """The article that it lies in, such as `20` or `附則10`."""
        found = re.match(rf"(?:{'|'.join(_SECTIONS)})?第?\d+条?(?:の\d+)?|[^(（\s]+", self.text)
        return Clause.parse(found[0]) if found else self

    def holds(self, other: "Clause") -> bool:
        """Whether the other is this clause or lies under it. For a run, any one of its places will do."""
        return any(
            inner.path[: len(outer.path)] == outer.path for outer in self.places for inner in other.places
        )

    def __str__(self) -> str:
        return self.text


def _step(mark: str, after: str) -> Step:
    """The style of a mark, its number, and its words if it has no number."""
    bracketed = mark.startswith("(")
    mark = mark.strip("() ")
    if mark in _SECTIONS:
        return 0, 1 + _SECTIONS.index(mark), ""
    if re.fullmatch("[0-9]{1,9}", mark):
        return 2 + bracketed, int(mark), ""
    if re.fullmatch(f"[{_KANJI}]?十[{_KANJI}]?|[{_KANJI}]", mark):
        tens, ten, ones = mark.rpartition("十")
        return 4 + bracketed, 10 * (_KANJI.index(tens) if tens else len(ten)) + _KANJI.index(ones or "〇"), ""
    if len(mark) == 1 and mark in _KANA:
        return 6 + bracketed, _KANA.index(mark), ""
    if mark in _ROMAN and not bracketed and re.fullmatch(r"\([a-z]\)", after):
        return 10, _ROMAN.index(mark), ""
    if re.fullmatch("[a-z]", mark):
        return 8 + bracketed, ord(mark), ""
    # A proviso closes the text of its own clause, ahead of the items under it.
    return 1 if mark in ("ただし書", "本文", "なお書") else 11, 0, mark
