"""The pairing of the passages of two documents by their wording, so that a moved or renumbered one is followed.

Articles are paired first, and then what lies under each pair. Among siblings, those that are the same come first and
then those that are most alike. What is left is sought in the whole document, and lastly paired by its mark.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

from yakkan.source.passages import Passage, squeezed
from yakkan.source.references import REFERENCE
from yakkan.values.patterns import lazy_pattern

_ALIKE, _ALIKE_IN_PLACE, _ALIKE_ELSEWHERE = 0.6, 0.35, 0.8
"""The share of their pairs of letters that two passages must have in common: as siblings, in one gap, and anywhere."""
_SHORTEST_MOVED = 12
_MOST_TRIED = 250_000
"""Past this many candidates for a pair, only passages that are the same are paired."""
_DIGITS = lazy_pattern("[0-9][0-9,.]*")
Pair = tuple[Passage | None, Passage | None]


class Pairing:
    """The pairs of two trees. `partner` leads from each paired passage to the other, both ways.

    Two copies of one text may be cut differently, where a line break makes a reference look like a mark. The passages
    of such a text are `uncut`, and none of them is a change.
    """

    def __init__(self, old: Passage, new: Passage) -> None:
        self.partner: dict[Passage, Passage] = {}
        self.uncut: set[Passage] = set()
        self._keys: dict[Passage, str] = {}
        self._letters: dict[Passage, frozenset[str]] = {}
        self._pair(old, new)
        self._pair_moved(old, new)
        self._pair_by_mark(new)

    def aligned(
        self, old: Passage | None, new: Passage | None, *, parts_moves: bool = False
    ) -> Iterator[Pair]:
        """What lies directly under a pair, in the new order. What is gone comes where it stood.

        If it `parts_moves`, what moved from under one clause to under another is gone from the one and new in the other.
        """
        olds = old.children if old else []
        gone: dict[Passage | None, list[Passage]] = defaultdict(list)
        last = None
        for one in olds:
            if (partner := self.partner.get(one)) is None or (parts_moves and partner.parent is not new):
                gone[last].append(one)
            elif partner.parent is new:
                last = partner
        yield from ((one, None) for one in gone[None])
        for one in new.children if new else ():
            partner = self.partner.get(one)
            yield None if parts_moves and partner and partner.parent is not old else partner, one
            yield from ((other, None) for other in gone.get(one, ()))

    def _key(self, passage: Passage) -> str:
        """All the wording of a passage, less the marks and the references, which a renumbering changes."""
        if passage not in self._keys:
            self._keys[passage] = REFERENCE.sub("§", passage.words) + "".join(
                map(self._key, passage.children)
            )
        return self._keys[passage]

    def _likeness(self, old: Passage, new: Passage) -> float:
        if old.sort != new.sort or old.sort == "deletion" or not (self._key(old) and self._key(new)):
            return 0
        for passage in (old, new):
            if passage not in self._letters:
                self._letters[passage] = _letters(self._key(passage))
        share = _share(self._letters[old], self._letters[new])
        # The same title vouches for an article, however much was added under it.
        return (share + 1) / 2 if (title := _title(old)) and title == _title(new) else share

    def _open_alike(self, old: Passage, new: Passage) -> bool:
        """Whether two passages open with the same figure, which tells apart steps of a scale that are worded alike."""
        was, now = (_DIGITS.search(self._key(one)) for one in (old, new))
        return bool(was and now and was[0] == now[0])

    def has_rival(self, old: Passage, new: Passage) -> bool:
        """Whether a pair is in doubt, since a sibling that came or went is worded just like it but for its figures."""
        shapes = {_DIGITS.sub("#", self._key(one)) for one in (old, new)}
        siblings = (one for side in (old, new) if side.parent for one in self._free(side.parent.children))
        is_rivalled = any(_DIGITS.sub("#", self._key(one)) in shapes for one in siblings)
        return is_rivalled and not self._open_alike(old, new)

    def _free(self, passages: Sequence[Passage]) -> list[Passage]:
        return [one for one in passages if one not in self.partner]

    def _pair(self, old: Passage, new: Passage) -> None:
        """Pair two passages, and then what lies under them."""
        self.partner |= {old: new, new: old}
        olds, news = self._free(old.children), self._free(new.children)
        if old.whole == new.whole:
            self.uncut |= {old, new}
            marks = defaultdict(list)
            for one in news:
                marks[one.sort, one.address[len(new.address) :]].append(one)
            for one in olds:
                if same := marks[one.sort, one.address[len(old.address) :]]:
                    self._pair(one, same.pop(0))
            if any(one not in self.uncut for one in (*olds, *news)):
                self.uncut.update(old.tree(), new.tree())
            return
        if self._pair_lone_paragraph(old, new):
            olds, news = self._free(old.children), self._free(new.children)
        # A passage with no words, such as the title of a form, has only its number to go by.
        was, now = ([(one.sort, self._key(one) or one.address[-1:]) for one in side] for side in (olds, news))
        for at, other, size in SequenceMatcher(None, was, now, autojunk=False).get_matching_blocks():
            for step in range(size):
                self._pair(olds[at + step], news[other + step])
        self._pair_alike(self._free(olds), self._free(news), _ALIKE)
        for gap in list(self._gaps(old, new)):
            self._pair_alike(*gap, _ALIKE_IN_PLACE)

    def _pair_lone_paragraph(self, old: Passage, new: Passage) -> bool:
        """Pair the text of a clause that has one paragraph with the first of several, which has a mark. Say if it did."""
        for lone, several in ((old, new), (new, old)):
            if lone.sort != "item" or lone.is_unmarked or len(several.children) < 2:
                continue
            first, text = several.children[0], lone.document.text
            if first in self.partner or any(one.printed_mark == first.printed_mark for one in lone.children):
                continue
            if lone.words.startswith(several.words):
                at = lone.positions[len(several.words) - 1] + 1 if several.words else lone.mark[1]
            else:
                at = max(text.find("\n", lone.mark[1], lone.end), lone.mark[1])
            rest = squeezed(text[at : lone.end])
            mine, its, theirs = map(_letters, (rest, first.words, several.words))
            if rest and at >= lone.mark[1] and _share(mine, its) >= max(_ALIKE, _share(mine, theirs)):
                lone.part_at(at)
                first.unmark()
                paragraph = lone.children[0]
                self._pair(*((paragraph, first) if lone is old else (first, paragraph)))
                return True
        return False

    def _pair_alike(self, olds: Sequence[Passage], news: Sequence[Passage], least: float) -> None:
        """Pair the most alike first. Of those that are equally so, the ones with the same wording or the same place."""
        if len(olds) * len(news) > _MOST_TRIED:
            by_key = {self._key(one): (m, one) for m, one in enumerate(news)}
            tried = [
                ((n, one), by_key[key]) for n, one in enumerate(olds) if (key := self._key(one)) in by_key
            ]
        else:
            tried = [(one, other) for one in enumerate(olds) for other in enumerate(news)]
        scored = [
            (
                -likeness
                - 0.05 * self._open_alike(old, new)
                - 0.02 * (old.address[-1:] == new.address[-1:])
                - (self._key(old) == self._key(new)),
                abs(n - m),
                n,
                m,
            )
            for (n, old), (m, new) in tried
            if (likeness := self._likeness(old, new)) >= least
        ]
        for *_, n, m in sorted(scored):
            if olds[n] not in self.partner and news[m] not in self.partner:
                self._pair(olds[n], news[m])

    def _gaps(self, old: Passage, new: Passage) -> Iterator[tuple[list[Passage], list[Passage]]]:
        """The passages under a pair that have no partner, grouped by the pair that they follow."""
        gap: tuple[list[Passage], list[Passage]] = [], []
        for was, now in (*self.aligned(old, new), (old, new)):
            if was and now:
                if all(gap):
                    yield gap
                gap = [], []
            elif was:
                gap[0].append(was)
            elif now:
                gap[1].append(now)

    def _pair_moved(self, old: Passage, new: Passage) -> None:
        """Pair what has moved from under one clause to under another."""
        olds, news = (
            [one for one in self._free(list(root.tree())) if one.is_clause and one not in self.uncut]
            for root in (old, new)
        )
        olds, news = (
            [one for one in side if len(self._key(one)) >= _SHORTEST_MOVED] for side in (olds, news)
        )
        self._pair_alike(olds, news, _ALIKE_ELSEWHERE)

    def _pair_by_mark(self, new: Passage) -> None:
        """Pair what was rewritten: it has the same mark as before, and stands between the same neighbours."""
        if (old := self.partner.get(new)) and new not in self.uncut:
            for olds, news in list(self._gaps(old, new)):
                for one in olds:
                    mark = one.sort, one.address[len(old.address) :]
                    same = (
                        other
                        for other in self._free(news)
                        if mark == (other.sort, other.address[len(new.address) :])
                    )
                    if other := next(same, None):
                        self._pair(one, other)
        for child in new.children:
            self._pair_by_mark(child)


def _letters(words: str) -> frozenset[str]:
    """The pairs of letters in some words, whatever their figures."""
    words = f" {_DIGITS.sub('#', words)} "
    return frozenset(map(str.__add__, words, words[1:]))


def _share(was: frozenset[str], now: frozenset[str]) -> float:
    return 2 * len(was & now) / (len(was) + len(now))


def _title(passage: Passage) -> str:
    """The caption or the heading of a passage, if it has one."""
    line, _, rest = passage.text.strip().partition("\n")
    is_title = passage.sort == "article" or (
        (rest or passage.children) and len(line) <= 40 and "。" not in line
    )
    return "".join(line.split()) if is_title else ""
