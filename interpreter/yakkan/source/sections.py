"""The headings that part a document: those of its 附則, 別表 and 様式, and those of its chapters."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from yakkan.model.clause import Clause
from yakkan.model.numbering import NUMERAL, numeral
from yakkan.values.patterns import lazy_pattern

_HEADING = lazy_pattern(
    r"^[ \f]*(?P<mark>[\[【]?(?:別 *記 *)?(?P<kind>[附付] *則|別 *[表紙冊添]|様 *式)"
    rf"(?:(?P<name>[一-龥]{{2,4}}?)(?<!第)(?= *[0-9]))?(?: *(?P<th>第)? *(?P<number>{NUMERAL}(?: *の *{NUMERAL})*)号?)?[\]】]?)"
    r"(?P<title>(?: *\((?P<bracket>[^()\n。]{1,80})\))?(?: *抄| +(?![ぁ-ん(第]|及び|又は)[^\n\t。、,]{1,40})?) *$",
    re.MULTILINE,
)
_GOES_ON = lazy_pattern(r"\s*(?:[のにをはがで,、)]|と[^き]|および|または|及び|又は)")
_MORE_CONTENTS = lazy_pattern(r"\s*(?:I |第1章|第1条\s*適)")
"""What follows a heading when it is only an entry in a table of contents."""
CHAPTER = lazy_pattern(
    rf"[ \f]*(?P<mark>第 ?{NUMERAL} ?[編章節款目](?:の{NUMERAL})*|[IVXⅠ-Ⅻ]{{1,4}}\.?)"
    r"(?:[ \t]+|(?=[一-龥ァ-ン])(?!第|及び|又は))(?![のにをはがで])[^\n\t。]{1,60}"
)
"""The line that heads a chapter, or another group of articles."""
_FULL_LINE = 25


class SectionHeading(NamedTuple):
    """The heading of a section: the clause that cites it, where its line starts, and where its own words do."""

    clause: Clause
    start: int
    body: int


def section_headings(text: str) -> list[SectionHeading]:
    r"""Find the headings of the sections in a text that has been through `markup.plain`.

    Sections of one name are told apart by the words in their brackets or, failing that, by their order.

    >>> [one.clause.text for one in section_headings("附則\n甲。\n附 則 (令和元年省令第1号)\n乙。\n別表第二(第3条関係)\n丙")]
    ['附則', '附則その2', '別表第2']
    """
    found = list(_without_repeats(text, [one for one in _HEADING.finditer(text) if _stands_alone(one)]))
    counts, seen, headings = Counter(map(_name, found)), Counter[str](), []
    for one in found:
        name, is_rider = _name(one), _name(one) == "附則"
        if counts[name] > 1 and one["bracket"] and not is_rider and not one["bracket"].endswith("関係"):
            name += " " + one["bracket"].replace(" ", "")
        seen[name] += 1
        name += f"その{seen[name]}" * (seen[name] > 1)
        # The number of the law that brought a 附則 names it, and is no part of its wording.
        headings.append(
            SectionHeading(Clause.parse(name), one.start(), one.end("title" if is_rider else "mark"))
        )
    return headings


def _name(heading: re.Match[str]) -> str:
    numbers = "の".join(str(numeral(word.strip())) for word in (heading["number"] or "").split("の") if word)
    kind = heading["kind"].replace(" ", "").replace("付", "附")
    return f"{kind}{heading['name'] or ''}{heading['th'] or ''}{numbers}"


def _stands_alone(heading: re.Match[str]) -> bool:
    """Whether a line is a heading, and not a reference that line breaks have left by itself."""
    text = heading.string
    if _GOES_ON.match(text, heading.end()) or _MORE_CONTENTS.match(text, heading.end()):
        return False
    if heading["title"].strip() and not (heading["number"] or heading["bracket"] or "抄" in heading["title"]):
        return heading["kind"][0] == "別"
    previous = (
        text[max(heading.start() - 200, 0) : heading.start()]
        .removesuffix("\n")
        .rpartition("\n")[2]
        .strip(" ")
    )
    is_open = len(previous) > _FULL_LINE and "\t" not in previous and re.search("[ぁ-ん、,]$", previous)
    return not (is_open and heading["number"])


def _without_repeats(text: str, headings: Sequence[re.Match[str]]) -> Iterator[re.Match[str]]:
    """Drop a heading that only repeats the one just above it, as a title page and the page after it do."""
    for before, heading in zip([None, *headings], headings, strict=False):
        if (
            not before
            or before[0].split() != heading[0].split()
            or text[before.end() : heading.start()].strip()
        ):
            yield heading


def before_chapters(text: str, start: int, end: int) -> int:
    """Where a span ends once the headings of chapters are taken off its end. Its first line always stays."""
    while (at := text.rfind("\n", start, start + len(text[start:end].rstrip()))) >= 0:
        if not CHAPTER.fullmatch(text[at + 1 : end].rstrip()):
            break
        end = at + 1
    return end
