"""The page furniture of a document: page numbers, running heads and tables of contents. Lines keep their numbers."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from yakkan.values.numerals import narrow
from yakkan.values.patterns import lazy_pattern

PAGE_BREAK = "\f"

_PAGE_NUMBER = lazy_pattern(
    r"[-―‐–—−]\d{1,4}[-―‐–—−]|\d{1,4}(?:/\d{1,4})?(?:ページ|頁)|(?i:page|p\.)\d{1,4}(?:(?:of|/)\d{1,4})?"
)
_BARE_NUMBER = lazy_pattern(r"(\d{1,4})(?:/\d{1,4})?")
_NUMBER_AT_AN_END = lazy_pattern(r"^[-―‐–—−]?(\d{1,4})(?:/\d{1,4})?|(\d{1,4})(?:/\d{1,4})?[-―‐–—−]?$")
_IS_CONTENT = lazy_pattern(r"[。円銭%※]|税[込抜別]|^\(.{1,3}\)|^附則|^削除")
_CONTENTS_ENTRY = lazy_pattern(r"(?:\t|\.{3}|…|・{3})[ \t]*[0-9０-９]{1,3}[ \t]*$")
_ENDS_IN_A_PAGE = lazy_pattern(r"[\s.…・][0-9０-９]{1,3}\s*$")
_CHAPTER_ENTRY = lazy_pattern(r"第.{1,5}[編章節款目].{1,60}\(第.{1,12}条[^()]{0,30}\)")
_SHORTEST_PAGE = 8
"""Bare numbers on lines that are closer together than this are a column of a table, and not the numbers of pages."""
_MOST_UNNUMBERED = 4


def is_contents_entry(line: str) -> bool:
    """Whether a line ends in a page number, as those of a table of contents do."""
    return bool(_CONTENTS_ENTRY.search(line[-40:]))


def is_content(line: str) -> bool:
    """Whether a line at the head or the foot of a page says something, as a sentence, a note or a price does."""
    words = narrow("".join(line.split()))
    return bool(_IS_CONTENT.search(words))


def _squeezed(lines: Sequence[str]) -> dict[int, str]:
    """Each line that is not blank, by its number, without its spaces. A long one keeps only its ends."""
    ends = (line if len(line) < 160 else line[:80] + line[-80:] for line in lines)
    return {number: narrow(words) for number, line in enumerate(ends) if (words := "".join(line.split()))}


def _blanked(lines: Sequence[str], numbers: set[int]) -> str:
    return "\n".join(
        PAGE_BREAK * line.count(PAGE_BREAK) if n in numbers else line for n, line in enumerate(lines)
    )


def without_furniture(text: str) -> str:
    r"""Blank the page numbers, and the lines that recur at the head or the foot of most pages.

    >>> without_furniture("\f約款\n甲\n1\n\f約款\n乙\n2\n\f約款\n丙\n3\n").split()
    ['甲', '乙', '丙']
    """
    lines = text.split("\n")
    words = _squeezed(lines)
    numbers = {n for n, line in words.items() if _PAGE_NUMBER.fullmatch(line)}
    breaks = [n for n, line in enumerate(lines) if PAGE_BREAK in line]
    bare = {n: int(found[1]) for n, line in words.items() if (found := _BARE_NUMBER.fullmatch(line))}
    if not (breaks or numbers):
        numbers = set(_counting(bare))
    cuts = sorted({0, *(breaks or numbers), len(lines)})
    pages = [[n for n in range(*span) if n in words and n not in numbers] for span in pairwise(cuts)]
    pages = [page for page in pages if page]
    if breaks and not numbers:
        feet = {page[-1]: bare[page[-1]] - count for count, page in enumerate(pages) if page[-1] in bare}
        heads = {page[0]: bare[page[0]] - count for count, page in enumerate(pages) if page[0] in bare}
        # A page's number keeps step with the pages, which a figure that happens to end a page does not.
        steps = Counter([*feet.values(), *heads.values()])
        numbers = {n for n, step in (heads | feet).items() if steps[step] > 1 or step in (0, 1)}
    for _ in range(3):
        kept = [(count, [n for n in page if n not in numbers]) for count, page in enumerate(pages)]
        edges = {n: _forms(words[n], count) for count, own in kept for n in own[:1] + own[-1:]}
        counts = Counter(form for forms in edges.values() for form in forms)
        least = max(2 if len(pages) < 4 else 3, len(pages) * 2 // 5)
        recurring = (n for n, forms in edges.items() if max(map(counts.__getitem__, forms)) >= least)
        numbers |= {n for n in recurring if not is_content(words[n])}
    return _blanked(lines, numbers) if numbers else text


def _forms(line: str, page: int) -> set[tuple[str, int | None]]:
    """The forms in which a running head may recur: as it is, or with a number that keeps step with the pages."""
    ends = (
        (line[: one.start()] + line[one.end() :], int(one[1] or one[2]))
        for one in _NUMBER_AT_AN_END.finditer(line)
    )
    return {(line, None), *((rest, number - page) for rest, number in ends if not rest.startswith("."))}


def _counting(bare: dict[int, int]) -> list[int]:
    """The lines of the longest run of bare numbers that count up a page apart, if there are at least three."""
    runs: dict[int, list[int]] = {}
    for line, number in bare.items():
        before = runs.get(number - 1, [])
        run = [*before, line] if before and line - before[-1] >= _SHORTEST_PAGE else [line]
        runs[number] = max(runs.get(number, []), run, key=len)
    longest = max(runs.values(), key=len, default=[])
    return longest if len(longest) > 2 else []


def without_contents(text: str) -> str:
    r"""Blank the entries of each table of contents.

    >>> without_contents("目次\n第1条 適用\n附則\n第1条 適用\n見本です。").split("\n")
    ['目次', '', '', '第1条 適用', '見本です。']
    """
    if not re.search(r"目\s*次|第.{1,5}章.{1,60}[(（]第", text):
        return text
    lines = text.split("\n")
    words = list(_squeezed(lines).items())
    entries: set[int] = set()
    for at, (number, line) in enumerate(words):
        if number not in entries and (line.strip("[]【】()<>") == "目次" or _CHAPTER_ENTRY.fullmatch(line)):
            entries.update(_entries(lines, words[at + ("目次" in line) :]))
    return _blanked(lines, entries)


def _entries(lines: Sequence[str], words: Sequence[tuple[int, str]]) -> Iterator[int]:
    """The lines of the table of contents that some lines start with.

    It ends where its first entry comes again as a heading, or else after the last entry that has a page or articles.
    """
    titles = (re.sub(r"\(第.*|[.…・]*[0-9]*$", "", line) for _, line in words)
    first, sure = next(titles, ""), 0
    for at, (number, line) in enumerate(words):
        has_page = _ENDS_IN_A_PAGE.search(lines[number][-40:])
        if at and next(titles) == first and not has_page:
            if not sure or at - sure <= _MOST_UNNUMBERED:
                sure = at
            break
        if "。" in line or re.search("[0-9]円", line):
            break
        if has_page or _CHAPTER_ENTRY.fullmatch(line):
            sure = at + 1
        elif sure and at - sure > _MOST_UNNUMBERED:
            break
        elif at == sure > 0 and line in ("附則", "別表"):
            sure += 1
    yield from (number for number, _ in words[:sure])
