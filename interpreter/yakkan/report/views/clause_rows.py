"""The rows of a 新旧対照表 that set two documents side by side, in the official manner.

Each changed clause stands under the marks that lead to it. What changed is underlined, and what is the same is （略）.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, zip_longest
from typing import Literal, TypeAlias

from yakkan.diagnostics import Text
from yakkan.model.clause import Clause
from yakkan.model.declarations import TextSpan
from yakkan.model.revision import ClauseChangeKind
from yakkan.report.document import Cell, Inset, Mark, Row, Run, Runs, Table, separated
from yakkan.report.words import NEW, OLD
from yakkan.revise.quoted_changes import OMITTED
from yakkan.source.citing import Citers
from yakkan.source.comparison import PICTURES, ClauseChange, DocumentDiff
from yakkan.source.markup import BREAK, MERGED_LEFT, MERGED_UP
from yakkan.source.pairing import Pair
from yakkan.source.passages import Passage
from yakkan.source.quotes import paragraph_spans

MARKS: tuple[Mark, Mark] = ("deleted", "inserted")
ADDED, REMOVED = Text("(new)", "(新設)"), Text("(deleted)", "(削除)")
CLAUSE_KINDS: dict[ClauseChangeKind, Text] = {
    "changed": Text("Changed", "変更"),
    "added": Text("Added", "新設"),
    "removed": Text("Removed", "削除"),
    "renumbered": Text("Renumbered", "条項の移動"),
}
_FOLLOWS = Text("References follow the renumbering", "条項の移動に伴う引用の整理")
_MERGED = {MERGED_LEFT: "（左と結合）", MERGED_UP: "（上と結合）"}
_MOST_IN_FULL = 10
"""If more clauses than this have only their references changed, they share one row."""
_MOST_NAMED = 12
_LONGEST_HEADING = 40
_SPACE = "\u3000"
_Block: TypeAlias = Runs | Inset
_State: TypeAlias = Literal["same", "moved", "touched"]


class ClauseRows:
    """The rows for a comparison of two documents. `named` lists the rules to name beside a change."""

    def __init__(
        self, diff: DocumentDiff, named: Callable[[ClauseChange], Sequence[str]] | None = None
    ) -> None:
        self._diff, self._named = diff, named
        following = [one for one in diff.changes if one.kind == "renumbered" and one.edits]
        self._following = following if len(following) > _MOST_IN_FULL else []
        self._shown = {
            one for one in diff.changes if one.kind != "renumbered" or (one.edits and not self._following)
        }
        self._lines: tuple[list[Runs], list[Runs]] = [], []
        self._remarks: list[tuple[Passage | None, Runs]] = []
        """Each remark that is waiting, after its passage if it says only that this has another number."""

    def rows(self) -> Iterator[tuple[Clause | None, Row]]:
        """Yield each row, after the clause that it is about: that of the new document, unless the clause has gone."""
        yield from self._under(self._diff.old, self._diff.new)
        if self._following:
            yield None, self._references()

    def _state(self, pair: Pair) -> _State:
        """Whether a pair's wording is touched anywhere, or else whether its own mark has changed."""
        old, new = pair
        is_outside = self._diff.limit is not None and self._diff.limit.isdisjoint(pair)
        if not (old and new):
            pairing, passage = self._diff.pairing, old or new
            is_miscut = passage in pairing.uncut and passage not in pairing.partner
            return "same" if is_outside or is_miscut else "touched"
        if self._diff.change_of.get(new) in self._shown or any(
            self._state(one) != "same" for one in self._diff.pairing.aligned(old, new, parts_moves=True)
        ):
            return "touched"
        return "moved" if self._is_moved(old, new) and not is_outside else "same"

    def _is_moved(self, old: Passage, new: Passage) -> bool:
        if old.parent is None or new.parent is None or old.sort == "loose":
            return False
        marks = old.address[len(old.parent.address) :], new.address[len(new.parent.address) :]
        return marks[0] != marks[1] or self._diff.pairing.partner.get(old.parent) is not new.parent

    def _under(self, old: Passage | None, new: Passage | None) -> Iterator[tuple[Clause, Row]]:
        """The rows of what lies under a pair. Lines that only lead to a change wait for the row of that change."""
        is_top = old is self._diff.old
        aligned = self._diff.pairing.aligned(old, new, parts_moves=True)
        pairs = [pair for pair in aligned if not (is_top and self._is_quiet(pair))]
        for (state, _), found in groupby(pairs, lambda pair: (self._state(pair), is_top and _section(pair))):
            run = list(found)
            if state == "touched":
                for pair in run:
                    yield from self._touched(pair, is_within=not (old and new))
                    yield from self._row(pair) if is_top else ()
            elif state == "moved":
                for part in _consecutive(run):
                    self._omit(part, is_moved=True)
                    yield from self._row(part[0])
            elif not is_top:
                for side, first in enumerate(run[0]):
                    if _runs_on(first):
                        self._add(side, [OMITTED], joins=True)
                self._omit([pair for pair in run if all(pair) and not _runs_on(pair[1])])

    def _is_quiet(self, pair: Pair) -> bool:
        """Whether a pair is an unchanged heading of a chapter, which does not break a run of renumbered articles."""
        return bool(pair[1] and pair[1].sort == "chapter" and self._state(pair) == "same")

    def _omit(self, run: Sequence[Pair], *, is_moved: bool = False) -> None:
        """Add one line for some siblings whose wording is the same, such as イ～ハ （略）."""
        for side in (0, 1) if run else ():
            first, last = (_mark(pair[side]) for pair in (run[0], run[-1]))
            marks = first if len(run) == 1 else f"{first}{'・' if len(run) == 2 else '～'}{last}"
            lead: Runs = [Run(marks, MARKS[side] if is_moved else ""), _SPACE * bool(marks)]
            self._lines[side].append([_indent(run[0][side]), *lead, OMITTED])
        if is_moved:
            self._remark(None, [CLAUSE_KINDS["renumbered"], *self._moves(run)])

    def _remark(self, moved: Passage | None, words: Runs, about: Passage | None = None) -> None:
        """Add a remark. One `about` a clause gives both its numbers, and so replaces any that a clause over it has `moved`."""
        above = list(about.upward()) if about else []
        self._remarks = [*(one for one in self._remarks if one[0] not in above), (moved, words)]

    def _moves(self, run: Sequence[Pair]) -> Runs:
        """The old and the new citation of some clauses, such as 21～87 → 22～88."""
        ends = [
            dict.fromkeys(one.clause.text for one in (run[0][side], run[-1][side]) if one) for side in (0, 1)
        ]
        return ["\n", " → ".join(dict.fromkeys("～".join(side) for side in ends if side))]

    def _touched(self, pair: Pair, *, is_within: bool) -> Iterator[tuple[Clause, Row]]:
        """The rows of a pair that differs. It `is_within` a clause that only one side has, or else stands by itself."""
        old, new = pair
        passage = new or old
        assert passage is not None
        change = self._diff.change_of.get(passage)
        change = change if change in self._shown else None
        is_moved = bool(old and new and self._is_moved(old, new))
        edits = change.edits if change else ()
        # A clause that moved under another is struck out where it stood, and set out in full where it now stands.
        partner = None if all(pair) else self._diff.pairing.partner.get(passage)
        both = (old or partner, new or partner)
        has_left = bool(
            partner
            and passage.parent
            and self._diff.pairing.partner.get(passage.parent) is not partner.parent
        )
        stands_alone = not is_within and (change is not None or has_left)
        sides: list[list[_Block]] = [
            _blocks(
                one,
                side,
                None if not all(pair) else [edit.new if side else edit.old for edit in edits],
                is_moved,
            )
            if one
            else [[_indent(passage), REMOVED if side else ADDED]] * stands_alone
            for side, one in enumerate(pair)
        ]
        if change:
            kind = _FOLLOWS if change.kind == "renumbered" else CLAUSE_KINDS[change.kind]
            kinds: Runs = [CLAUSE_KINDS["renumbered"], "\n", kind] if has_left else [kind]
            words = [*kinds, *self._moves([both]), *self._rules(change), *_doubt(change)]
            self._remark(None, words, passage if all(pair) else None)
        elif is_moved or has_left:
            words = [CLAUSE_KINDS["renumbered"], *self._moves([both])]
            self._remark(passage if is_moved else None, words, passage if is_moved else None)
        for blocks in zip_longest(*sides):
            if any(isinstance(block, Inset) for block in blocks):
                yield from self._row(pair)
                yield passage.clause, Row([blocks[1], blocks[0], self._taken_remarks()])
                continue
            for side, block in enumerate(blocks):
                if isinstance(block, list):
                    self._add(side, block, joins=_runs_on(passage) and blocks[side] is sides[side][0])
        if change and passage.sort != "article" and all(pair):
            yield from self._row(pair)
        yield from self._under(old, new)
        if stands_alone and not all(pair):
            yield from self._row(pair)

    def _add(self, side: int, line: Runs, *, joins: bool) -> None:
        """Add a line to one side. An unmarked paragraph `joins` the line of its article's mark."""
        if joins and self._lines[side]:
            self._lines[side][-1] += line
        else:
            self._lines[side].append(line)

    def _rules(self, change: ClauseChange) -> Runs:
        names = self._named(change) if self._named else ()
        return ["\n", Run(_some(names), "quiet")] if names else []

    def _taken_remarks(self) -> Cell:
        remarks, self._remarks = self._remarks, []
        return list(separated("\n", [words for _, words in remarks]))

    def _row(self, pair: Pair) -> Iterator[tuple[Clause, Row]]:
        """Make a row of the lines that are waiting, if there are any."""
        (old, new), self._lines = self._lines, ([], [])
        if (passage := pair[1] or pair[0]) and (old or new):
            yield (
                passage.clause,
                Row([list(separated("\n", new)), list(separated("\n", old)), self._taken_remarks()]),
            )

    def _references(self) -> Row:
        """One row for all the references that follow a renumbering: each once, and the articles that hold them."""
        texts = self._diff.old.document.shown.text, self._diff.new.document.shown.text
        moves: dict[tuple[str, ...], None] = {}
        for edit in (edit for change in self._following for edit in change.edits):
            was, now = (
                "".join(text[slice(*span)].split())
                for text, span in zip(texts, (edit.old, edit.new), strict=True)
            )
            heads = tuple(re.split(r"[(（\[〔]|(?<=条)(?=第)", words)[0] for words in (was, now))
            moves[heads if heads[0] != heads[1] else (was, now)] = None
        order = sorted(moves, key=lambda move: Clause.parse(move[1]))
        old, new = (
            list(separated("、", ([Run(move[side], MARKS[side])] for move in order))) for side in (0, 1)
        )
        cells: list[Cell] = []
        for side, references in ((1, new), (0, old)):
            passages = ((change.old, change.new)[side] for change in self._following)
            articles = list(dict.fromkeys(one.clause.article.text for one in passages if one))
            where = Text(
                f"In {', '.join(articles)}, the references to:",
                f"{'、'.join(articles)} の中で引用する次の条項",
            )
            cells.append([Run(where, "quiet"), "\n", *references])
        count = len(self._following)
        return Row([*cells, [_FOLLOWS, "\n", Text(f"{count} clauses", f"{count} か所")]])


def clauses_counted(diff: DocumentDiff) -> Text:
    """Say how many clauses of the document changed in each way, and whether there are pictures that were not compared."""
    counted = _counted(diff)
    if not diff.skips_pictures:
        return counted
    return Text(f"{counted.en} {PICTURES.en.capitalize()}.", f"{counted.ja}（{PICTURES.ja}）")


def _counted(diff: DocumentDiff) -> Text:
    counts = Counter(change.kind for change in diff.changes)
    found = [(words, counts[kind]) for kind, words in CLAUSE_KINDS.items() if counts[kind]]
    if not found:
        return Text("The wording of the two documents is the same.", "原文の文言に違いはありません。")
    return Text(
        "Clauses: " + ", ".join(f"{words.en.lower()} {count:,}" for words, count in found) + ".",
        "条項: " + "、".join(f"{words.ja} {count:,} 件" for words, count in found),
    )


def clauses_sheet(diff: DocumentDiff, citers: Citers | None) -> Table:
    """Return a sheet with a row for each clause that changed, and its whole wording on each side."""
    rows = []
    for change in diff.changes:
        cells: list[Cell] = [
            CLAUSE_KINDS[change.kind],
            *(one.clause.text if one else None for one in (change.old, change.new)),
        ]
        rows.append(
            Row([*cells, *diff.wording(change), *([", ".join(citers.concerned(change))] if citers else ())])
        )
    heads = [
        Text("Change", "変更"),
        Text("Old clause", "現行の条項"),
        Text("New clause", "改定後の条項"),
        OLD,
        NEW,
    ]
    return Table(Text("Clauses", "条項"), [*heads, *[Text("Rules", "ルール")] * bool(citers)], rows)


def _some(names: Sequence[str]) -> Text:
    shown, more = ", ".join(names[:_MOST_NAMED]), len(names) - _MOST_NAMED
    return Text(f"{shown} and {more} more", f"{shown} ほか {more} 件") if more > 0 else Text.plain(shown)


def _runs_on(passage: Passage | None) -> bool:
    """Whether a passage is a statute's first paragraph, which is printed on the line of its article's mark."""
    return bool(passage and passage.is_unmarked and passage.parent and passage.parent.sort == "article")


def _doubt(change: ClauseChange) -> Runs:
    """A warning if the numbering ahead of a change is out of order."""
    at = change.edits[-1].new[0] if change.edits else change.passage.mark[1]
    if not (mark := change.passage.document.misfit_before(at)):
        return []
    return [
        "\n",
        Text(
            f"The citation may be off: {mark} before it is out of order.",
            f"手前の {mark} が番号の並びに合わないため、条項の表示がずれているおそれがあります。",
        ),
    ]


def _section(pair: Pair) -> object:
    passage = pair[1] or pair[0]
    return passage and passage.clause.path[0]


def _consecutive(run: Sequence[Pair]) -> Iterator[list[Pair]]:
    """Cut some moved pairs into runs that were next to each other before, too."""
    part: list[Pair] = []
    for pair in run:
        old, last = pair[0], part[-1][0] if part else None
        peers = [one for one in old.parent.children if one.sort != "chapter"] if old and old.parent else []
        if part and not (last in peers and old in peers[peers.index(last) + 1 :][:1]):
            yield part
            part = []
        part.append(pair)
    yield part


def _mark(passage: Passage | None) -> str:
    """A passage's mark. A 附則 that has only its order to tell it from the others is given that."""
    if passage is None:
        return ""
    order = re.fullmatch("附則(その[0-9]+)", passage.clause.text)
    return passage.printed_mark + (
        f"〔{order[1]}〕" if order and passage.sort == "article" and "号" not in passage.printed_mark else ""
    )


def _indent(passage: Passage | None) -> str:
    if passage is None or _runs_on(passage):
        return ""
    above = [one for one in passage.upward() if one.parent and one.parent.sort != "article"]
    return _SPACE * min(len(above) - 1, 6)


def _blocks(passage: Passage, side: int, edits: Sequence[TextSpan] | None, is_moved: bool) -> list[_Block]:
    """One side of a passage, as its prose and its tables in turn. With no list of `edits`, all of it is underlined."""
    text = passage.document.shown.text
    marked = [(passage.start, passage.end)] if edits is None else list(edits)

    def is_shown(lines: Sequence[TextSpan]) -> bool:
        return any(start <= lines[-1][1] and lines[0][0] <= end - (end > start) for start, end in marked)

    def runs(lines: Sequence[TextSpan]) -> Runs:
        return [run for line in lines for run in _underlined(text, line, marked, MARKS[side])]

    def cells(row: TextSpan) -> list[Runs]:
        # The span of a line lacks any cells at its ends that have no words.
        start = max(text.rfind("\n", 0, row[0]) + 1, passage.mark[1])
        end = min(text.find("\n", row[1]) % (len(text) + 1), passage.end)
        row = (start, end) if _MERGED.keys() & set(text[start:end]) else row
        return [
            [Run(_MERGED[words], "quiet")] if words in _MERGED else runs([cell])
            for cell, words in zip(_cells(text, row), text[slice(*row)].split("\t"), strict=True)
        ]

    caption = paragraph_spans(text, *passage.spans[0])
    mark = _mark(passage)
    lead: Runs = [
        _indent(passage),
        Run(mark, MARKS[side] if is_moved or edits is None else ""),
        _SPACE * bool(mark),
    ]
    lines: list[Runs] = [runs(paragraph) for paragraph in caption]
    paragraphs = paragraph_spans(text, *passage.spans[1], keeps_rows=True)
    blocks: list[_Block] = []
    for is_table, found in groupby(paragraphs, lambda one: "\t" in text[slice(*one[0])]):
        group = list(found)
        if is_table and any(map(is_shown, group)):
            blocks.append(list(separated("\n", [*lines, lead] if lead else lines)))
            lines, lead = [], []
            rows = [cells(one[0]) if one is group[0] or is_shown(one) else None for one in group]
            blocks.append(
                Inset(
                    [row or [OMITTED] for row, _ in groupby(rows)] if None in rows else [*filter(None, rows)]
                )
            )
            continue
        for one in group:
            words = text[one[0][0] : one[-1][1]]
            is_heading = (
                one is paragraphs[0] and len(words) <= _LONGEST_HEADING and not re.search("[。\t]", words)
            )
            margin = lead or [_indent(passage) + _SPACE]
            if is_heading and words.split() == mark.split():
                continue  # A title page repeats the heading.
            if is_shown(one) or is_heading or passage.sort == "article":
                lines.append([*margin, *runs(one), _SPACE * (passage.sort == "article")])
            elif lead or not lines or lines[-1][-1] != OMITTED:
                lines.append([*margin, OMITTED])
            lead = []
    return [*blocks, list(separated("\n", [*lines, lead] if lead else lines))] if lines or lead else blocks


def _cells(text: str, row: TextSpan) -> Iterator[TextSpan]:
    """The span of each cell of a row, without the spaces around it."""
    at = row[0]
    for cell in text[slice(*row)].split("\t"):
        start = at + len(cell) - len(cell.lstrip())
        yield start, start + len(cell.strip())
        at += len(cell) + 1


def _underlined(text: str, line: TextSpan, marked: Sequence[TextSpan], mark: Mark) -> Iterator[Run]:
    """A line's words, with those in some spans marked."""
    at, end = line
    pieces: list[tuple[str, Mark]] = []
    for first, last in marked:
        if (first := max(first, at)) < (last := min(last, end)):
            pieces += ((text[at:first], ""), (text[first:last], mark))
            at = last
    for words, own in (*pieces, (text[at:end], "")):
        if words:
            yield Run(re.sub(rf"[ {BREAK}]*{BREAK}[ {BREAK}]*", "\n", words).replace("\f", ""), own)
