"""The edits that turn one passage's wording into another's: figures, references that follow a renumbering, and words."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from itertools import pairwise
from typing import Literal, NamedTuple

from yakkan.model.declarations import TextSpan
from yakkan.source.furniture import PAGE_BREAK
from yakkan.source.markup import MERGED_LEFT, MERGED_UP
from yakkan.source.passages import Passage, squeezed
from yakkan.source.printed import Printed, figures_in
from yakkan.source.references import CrossReference, references_in
from yakkan.values.patterns import lazy_pattern

_WORD = lazy_pattern(r"[一-龥々]+|[ァ-ヶー\u3099\u309a]+|[A-Za-z]+|[0-9]+|.")
_ROW = lazy_pattern(f"^.*[\t{MERGED_LEFT}].*", re.MULTILINE)
_MOST_COMPARED = 1_000_000
"""Past this many pairs of words, the commonest are not used to line two texts up."""


class WordingEdit(NamedTuple):
    """One edit, by its span in each document. A span is empty where words only come or go.

    A `figure` is one printed figure in the place of another, and a `reference` points at the same clause as before.
    """

    kind: Literal["figure", "reference", "words"]
    old: TextSpan
    new: TextSpan
    figures: tuple[Printed, Printed] | None = None


class _Token(NamedTuple):
    """A word, a figure or a reference, by its span in a passage's words. Its `shape` is what it is, whatever its value."""

    start: int
    end: int
    text: str
    shape: str
    held: Printed | CrossReference | None = None


def edits_between(old: Passage, new: Passage, partner: Mapping[Passage, Passage]) -> list[WordingEdit]:
    """List the edits to a passage's own words. `partner` pairs the clauses of the two documents."""
    whole = WordingEdit("words", (old.start, old.end), (new.start, new.end))
    if _composed(old.words) == _composed(new.words):
        return [whole] if _have_cells_moved(old, new) else _merges(old, new)
    was, now = _tokens(old), _tokens(new)
    edits: list[WordingEdit] = []
    last_end = -1
    for i, j, k, m in _differences(old, new, was, now):
        before, after = _extent(was, i, j), _extent(now, k, m)
        if _composed(old.words[slice(*before)]) == _composed(new.words[slice(*after)]):
            continue
        before, after = _trimmed(was[i:j], now[k:m], before, after)
        edit = WordingEdit("words", _span(old, before, new, after), _span(new, after, old, before))
        one, other = (
            (was[i].held, now[k].held)
            if j - i == m - k == 1 and was[i].shape == now[k].shape
            else (None, None)
        )
        if isinstance(one, Printed) and isinstance(other, Printed):
            edit = edit._replace(kind="figure", figures=(one, other))
        elif isinstance(one, CrossReference) and isinstance(other, CrossReference):
            if {(partner.get(target), rest) for target, rest in one.targets} & set(other.targets):
                edit = edit._replace(kind="reference")
        elif edits and edits[-1].kind == "words" and before[0] - last_end <= 1:
            # One character that two edits happen to share would only break the underline.
            first = edits.pop()
            edit = WordingEdit("words", (first.old[0], edit.old[1]), (first.new[0], edit.new[1]))
        edits.append(edit)
        last_end = before[1]
    merges = [] if any(edit.kind == "words" for edit in edits) else _merges(old, new)
    return sorted([*edits, *merges], key=lambda edit: edit.old[0]) if merges else edits


def _trimmed(
    was: Sequence[_Token], now: Sequence[_Token], before: TextSpan, after: TextSpan
) -> tuple[TextSpan, TextSpan]:
    """Take from an edit the word at each end that only runs on into another, where a sign between them came or went."""
    short, long = sorted((was, now), key=len)
    if len(short) != 1 or len(long) < 2 or short[0].held or short[0].text.isdigit():
        return before, after
    word, first, last = short[0].text, long[0], long[-1]
    head = len(first.text) if not first.held and word.startswith(first.text) else 0
    tail = len(last.text) if not last.held and word[head:].endswith(last.text) else 0
    if head + tail < len(word):
        return before, after
    return (before[0] + head, before[1] - tail), (after[0] + head, after[1] - tail)


def _merges(old: Passage, new: Passage) -> list[WordingEdit]:
    """An edit for each row of a table in which other cells are merged, if both formats tell."""
    if not (old.document.knows_merges and new.document.knows_merges):
        return []
    was, now = (
        [
            (row.span(), re.sub(f"[^\t{MERGED_LEFT}{MERGED_UP}]", "", row[0]).rstrip("\t"))
            for row in _ROW.finditer(one.document.shown.text, one.mark[1], one.end)
        ]
        for one in (old, new)
    )
    if len(was) == len(now):
        return [WordingEdit("words", a[0], b[0]) for a, b in zip(was, now, strict=True) if a[1] != b[1]]
    is_same = [row for _, row in was if row] == [row for _, row in now if row]
    return [] if is_same else [WordingEdit("words", (old.start, old.end), (new.start, new.end))]


def _composed(words: str) -> str:
    return unicodedata.normalize("NFC", words)


def _have_cells_moved(old: Passage, new: Passage) -> bool:
    """Whether the same words lie in other cells of a table. A PDF does not say where its cells are."""
    was, now = old.text.split("\t"), new.text.split("\t")
    if (
        len(was) != len(now)
        or len(was) == 1
        or any(one.document.text[:1] == PAGE_BREAK for one in (old, new))
    ):
        return False
    return any(
        _composed(squeezed(one)) != _composed(squeezed(other)) for one, other in zip(was, now, strict=True)
    )


def _extent(tokens: Sequence[_Token], first: int, last: int) -> TextSpan:
    start = tokens[first].start if first < len(tokens) else tokens[-1].end if tokens else 0
    return start, tokens[last - 1].end if last > first else start


def _span(passage: Passage, words: TextSpan, other: Passage, others: TextSpan) -> TextSpan:
    """The span in the document of some of a passage's words. An empty one ends a line if the `others` in its place do."""
    start = passage.positions[words[0]]
    if words[0] == words[1] > 0 and others[0] > 0:
        text, at = other.document.text, other.positions
        if (
            "\n" not in text[at[others[0] - 1] : at[others[0]]]
            and "\n" in text[at[others[1] - 1] : at[others[1]]]
        ):
            start = passage.positions[words[0] - 1] + 1
    return start, passage.positions[words[1] - 1] + 1 if words[1] > words[0] else start


def _tokens(passage: Passage) -> list[_Token]:
    words, positions = passage.words, passage.positions
    found = [
        _Token(one.start, one.end, words[one.start : one.end], f"\0§{one.caption}", one)
        for one in references_in(passage)
    ]
    taken = {at for token in found for at in range(token.start, token.end)}
    for span in passage.spans:
        for figure in figures_in(passage.document.text, *span):
            start, end = (bisect_left(positions, at, hi=len(words)) for at in (figure.start, figure.end))
            if taken.isdisjoint(range(start, end)):
                found.append(_Token(start, end, words[start:end], "\0#", figure))
    tokens, at = list[_Token](), 0
    for token in (*sorted(found, key=lambda token: token.start), _Token(len(words), len(words), "", "")):
        tokens += (_Token(*word.span(), word[0], word[0]) for word in _WORD.finditer(words, at, token.start))
        tokens.append(token)
        at = token.end
    return tokens[:-1]


def _sentences(passage: Passage, tokens: Sequence[_Token]) -> list[int]:
    """The number of the token that starts each sentence or row of a table, and then the count of all."""
    text, positions = passage.document.text, passage.positions
    rows = {found.end() - 1 for found in re.compile(r"\t[^\n]*\S").finditer(text, passage.start, passage.end)}
    ends = (n for n, token in enumerate(tokens, 1) if token.text == "。" or positions[token.end - 1] in rows)
    return sorted({0, *ends, len(tokens)})


def _differences(
    old: Passage, new: Passage, was: Sequence[_Token], now: Sequence[_Token]
) -> Iterator[tuple[int, int, int, int]]:
    """The ranges of tokens that differ. Sentences are lined up first, and then the words of those that changed."""

    def one_by_one(i: int, j: int, k: int, m: int) -> list[tuple[int, int, int, int]] | None:
        if [token.shape for token in was[i:j]] != [token.shape for token in now[k:m]]:
            return None
        return [
            (i + n, i + n + 1, k + n, k + n + 1) for n in range(j - i) if was[i + n].text != now[k + n].text
        ]

    def unequal(a: Sequence[str], b: Sequence[str]) -> Iterator[list[int]]:
        matcher = SequenceMatcher(None, a, b, autojunk=len(a) * len(b) > _MOST_COMPARED)
        return (ranges for tag, *ranges in matcher.get_opcodes() if tag != "equal")

    if (whole := one_by_one(0, len(was), 0, len(now))) is not None:
        yield from whole
        return
    a, b = _sentences(old, was), _sentences(new, now)
    olds, news = (
        ["".join(token.text for token in tokens[start:end]) for start, end in pairwise(cuts)]
        for tokens, cuts in ((was, a), (now, b))
    )
    for p, q, r, s in unequal(olds, news):
        i, j, k, m = a[p], a[q], b[r], b[s]
        if (block := one_by_one(i, j, k, m)) is not None:
            yield from block
            continue
        for p, q, r, s in unequal([token.text for token in was[i:j]], [token.text for token in now[k:m]]):
            yield from one_by_one(i + p, i + q, k + r, k + s) or [(i + p, i + q, k + r, k + s)]
