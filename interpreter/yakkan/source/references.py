"""The cross-references in a document's wording, such as 前条第二項 or 20(接続送電サービス)(3)イ, and what they point at."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from yakkan.model.numbering import NUMERAL, Step, numeral, steps_of
from yakkan.source.passages import Passage
from yakkan.values.patterns import lazy_pattern

_BRANCHES = rf"(?:の{NUMERAL}(?![分部般]))*"
_ARTICLE = rf"第{NUMERAL}[条章]{_BRANCHES}"
_SECTION = rf"(?:附則|別表|別紙|別冊|様式)(?:自社)?(?:第?{NUMERAL}(?![条項十百一二三四五六七八九]){_BRANCHES}|(?=第))"
_BARE = r"(?<![0-9.])(?<![0-9],)[0-9]{1,3}(?:の[0-9]{1,2})*(?=[(\[])"
_LOWER = (
    rf"第{NUMERAL}[項号]{_BRANCHES}|\((?:[0-9]{{1,2}}|[ァ-ン]|[a-z]{{1,4}})\)"
    r"|(?<![ァ-ヶー])[ァ-ン](?![ァ-ヶー])|(?<![A-Za-z0-9])(?:[a-z]|[ivx]{2,4})(?![A-Za-z])"
)
_CAPTION = r"(?:\((?![0-9a-z]{1,4}\))[^()。]{2,60}\)|\[[^\[\]。]{2,60}\])"
_HEAD = rf"{_SECTION}(?:{_ARTICLE})?|{_ARTICLE}|{_BARE}|[前次同本][条項号]"
REFERENCE = lazy_pattern(
    rf"(?P<head>{_HEAD})(?:(?P<caption>{_CAPTION})?(?P<tail>(?:{_LOWER})+))?|(?P<lower>(?:{_LOWER})+)"
)
"""A pattern for whatever could be a reference, in words that have no spaces."""
_MARKS = lazy_pattern(_LOWER)
_ARTICLE_MARK = lazy_pattern("[条章節]")
_COUNTED_BACK, _MOST_COUNTED = re.compile(rf"前({NUMERAL})([条項号])"), 99
_OF_A_LAW = lazy_pattern(r"(?<!本)(?<!この)(?:(?<!方)法|法律|(?<!指)令|規則|規程|号\))$")
_JOINS = lazy_pattern(
    rf"{_CAPTION}?(?:本文|ただし書|前段|後段|各号|の表|まで)?"
    r"(?:,|・|~|から|及び|又は|並びに|若しくは|および|または|ならびに|もしくは)*"
)
Target = tuple[Passage, tuple[Step, ...]]
"""The deepest passage that a reference leads to, and any further steps that the document lacks."""


class CrossReference(NamedTuple):
    """A reference, by its span in a passage's words. Its `caption` is the title that it repeats.

    It has several `targets` only if its words leave a choice, as 第二条 does in a 附則. One to another law has none.
    """

    start: int
    end: int
    caption: str
    targets: tuple[Target, ...]


def references_in(passage: Passage) -> Iterator[CrossReference]:
    """Find the references in a passage's own words."""
    words, last = passage.words, CrossReference(0, 0, "", ())
    for found in REFERENCE.finditer(words):
        head, is_joined = found["head"] or "", last.end and _JOINS.fullmatch(words, last.end, found.start())
        earlier = [one for target, _ in last.targets for one in target.upward()]
        bases: Sequence[Passage]
        if not head[:1].isdigit() and _OF_A_LAW.search(words, max(found.start() - 4, 0), found.start()):
            bases = ()
        elif head[:1] == "同":
            bases = earlier
        elif head[:1] in ("前", "次", "本"):
            bases = _relative(passage, head)
        elif head:
            bases = _articles(passage, head)
        elif is_joined and not last.targets:
            bases = ()
        else:
            bases = [*(earlier if is_joined else ()), *passage.upward()]
        if head[:1].isdigit() and not (
            bases := [one for one in bases if _is_titled(one, words[found.end("head") :])]
        ):
            continue
        marks = _MARKS.findall(found["tail"] or found["lower"] or "")
        if marks and head[:1] in ("", "同"):
            reached = _nearest(bases, marks, stands_alone=not (head or is_joined))
        else:
            reached = tuple(_below(base, marks) for base in bases)
        yield (last := CrossReference(*found.span(), found["caption"] or "", reached))


def fixed_references_in(passage: Passage) -> Iterator[CrossReference]:
    """Find the references that must go on leading to one clause of this document, whatever is inserted.

    Those in a list of another law's articles are left out, and so is the open end of 第三条から前条まで. One such as
    前二項 leads to the farthest clause that it takes in.
    """
    words, law_end = passage.words, 0
    for one in references_in(passage):
        is_listed = (
            law_end and _JOINS.fullmatch(words, law_end, one.start) and words[one.start] not in "前次本"
        )
        if is_listed or _OF_A_LAW.search(words, max(one.start - 4, 0), one.start):
            law_end = one.end
        elif not (
            words.endswith("から", 0, one.start)
            and words.startswith("まで", one.end)
            and words[one.start] == "前"
        ):
            yield one
    for found in _COUNTED_BACK.finditer(words):
        reached = [passage]
        for _ in range(min(numeral(found[1]), _MOST_COUNTED)):
            reached = [one for last in reached for one in _relative(last, f"前{found[2]}")]
        yield CrossReference(*found.span(), "", tuple((one, ()) for one in reached))


def _is_titled(article: Passage, after: str) -> bool:
    """Whether a bare number is followed by an article's title, or by a mark, and so is no quantity."""
    return bool(_MARKS.match(after)) or (len(article.words) > 1 and after[1:3] == article.words[:2])


def _articles(passage: Passage, head: str) -> list[Passage]:
    """The article, chapter or section that the head of a reference names. In a 附則, 第二条 may be its own."""
    *_, top, root = passage.upward()
    path = steps_of(head)
    tops = [one for one in root.children if one.sort != "loose"]
    found = [one for one in tops if one.clause.path == path]
    for one in tops if not found else ():
        if path[: len(one.clause.path)] == one.clause.path:
            found += (under for under in one.children if under.clause.path == path)
        elif one.clause.path[: len(path)] == path and path[0][1]:
            found.append(one)
    if top.clause.path[0][1] and not path[0][1]:
        found += (one for one in top.children if one.clause.path[-1:] == path[1:])
    if not found and head.endswith("章"):
        # Where chapters are the articles, they are cited by number alone.
        has_chapters = any(one.sort == "chapter" for one in tops)
        return [one for one in tops if one.clause.path == path[:-1] and not has_chapters][:1]
    if not found and len(path) > 2:
        # A rider that has one article may be described without it.
        found = [one for one in tops if one.clause.path == path[:-1] and path[0][1]]
    return found


def _relative(passage: Passage, head: str) -> list[Passage]:
    """What 前条, 次項 or the like names."""
    line = [one for one in passage.upward() if one.parent][::-1]
    if (
        len(line) > 1
        and line[0].clause.path[0][1]
        and not line[1].is_unmarked
        and line[1].clause.path[-1][0] == 2
    ):
        line = line[1:]
    own = line[min("条項号".index(head[1]), len(line) - 1)]
    peers = [one for one in own.parent.children if one.is_clause] if own.parent and own.is_clause else [own]
    at = peers.index(own) + {"前": -1, "本": 0, "次": 1}[head[0]]
    return peers[at : at + 1] if at >= 0 else []


@cache
def _steps(mark: str) -> tuple[Step, ...]:
    """The steps that a mark may stand for: 第3号 is 三 in a statute, and (3) in most terms.

    第3項 may also be a plain 3, which is how many terms number their paragraphs, and a notice or a 附則 its articles.
    """
    own = steps_of(mark)[-1]
    if found := re.match(rf"第({NUMERAL})([項号])", mark):
        number, branch = numeral(found[1]), own[2]
        return (3, number, branch), (2, number, branch) if found[2] == "項" else (4, number - 1, branch)
    return (own, steps_of(f"(a){mark}")[-1]) if mark.isalpha() else (own,)


def _is_paragraph(passage: Passage) -> bool:
    """Whether it is one of an article's paragraphs, which have plain numbers but for the first."""
    if not (passage.parent and passage.parent.parent):
        return False
    return bool(passage.parent.children[1:]) if passage.is_unmarked else passage.printed_mark[:1].isdigit()


def _is_named(passage: Passage, mark: str) -> bool:
    """Whether a mark names a passage. A 項 is no 第2条 and no item of a paragraph, and a 号 is no paragraph."""
    if passage.is_unmarked or passage.clause.path[-1] not in _steps(mark):
        return False
    unit = mark.partition("の")[0][-1]
    if unit == "項" and not _is_paragraph(passage):
        is_item = passage.clause.path[-1][0] == 3 and any(map(_is_paragraph, passage.upward()))
        return not (is_item or _ARTICLE_MARK.search(passage.printed_mark))
    return unit != "号" or not _is_paragraph(passage)


def _nearest(bases: Sequence[Passage], marks: Sequence[str], *, stands_alone: bool) -> tuple[Target, ...]:
    """Follow some marks from the first of some passages that has the most of them.

    Where articles have plain numbers, a 第2項 that `stands_alone` may mean article 2 as well as the (2) at hand.
    """
    found = [(base, target) for base in bases if len((target := _below(base, marks))[1]) < len(marks)]
    fewest = min((len(rest) for _, (_, rest) in found), default=0)
    best = [(base, target) for base, target in found if len(target[1]) == fewest]
    if not best:
        return ()
    (_, nearest), *others = best
    is_sure = not stands_alone or any(map(_is_paragraph, nearest[0].upward()))
    return nearest, *(target for base, target in others if not (is_sure or base.parent))


def _below(base: Passage, marks: Sequence[str]) -> Target:
    """Follow some marks down from a passage. An unmarked first paragraph may be named or passed over."""
    for number, mark in enumerate(marks):
        first = next((one for one in base.children if one.is_unmarked), None)
        if first and mark[-1] == "項" and _steps(mark)[0][1] == 1:
            base = first
            continue
        under = first.children if first and mark[-1] != "項" else ()
        named = (one for one in (*under, *base.children) if _is_named(one, mark))
        if (found := next(named, None)) is None:
            return base, tuple(_steps(rest)[0] for rest in marks[number:])
        base = found
    return base, ()
