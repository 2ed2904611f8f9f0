"""The figures that a new document changes, and those of them that can be taken into the rules without a guess."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator
from contextlib import suppress
from fractions import Fraction
from typing import Any, NamedTuple

from yakkan.diagnostics import Snippet, SourceFile, YakkanError
from yakkan.model.declarations import Rule, TextSpan
from yakkan.model.equivalence import measure
from yakkan.model.parts import expressions_of
from yakkan.model.rates import spelled_like
from yakkan.source.citing import Citers
from yakkan.source.comparison import ClauseChange, DocumentDiff
from yakkan.source.edits import WordingEdit
from yakkan.source.matching import FigureMatch
from yakkan.source.printed import Printed, figures_in, is_well_formed, meanings_of
from yakkan.source.stated import StatedFigure
from yakkan.syntax import nodes
from yakkan.syntax.parser import parse
from yakkan.values import calendar, kinds
from yakkan.values.units import PLAIN, parse_unit

_PER = re.compile(r"[一-龥ァ-ヶーA-Za-z\s]{0,8}(?:に\s*つ\s*き|[当あ]\s*た?\s*り|ご\s*と)")
_SLIP_FACTOR, _SLIP_DAYS = 8, 3650
"""A number that is multiplied or divided by this much may be a slip, as may a date that moves by this many days."""
_NUMERALS = re.compile(r"[0-9,.・〇一二三四五六七八九十百千\s]")


class NewFigure(NamedTuple):
    """A figure of a rule with its new spelling, and the change to the document that it comes from."""

    figure: StatedFigure
    spelling: str
    change: ClauseChange


class FigureTaker:
    """A judge of each changed figure.

    A rule's figure is `taken` only if each place where its clause printed it now prints one and the same new figure,
    and all else that changed in its sentence, or in its row and its table's head, is a figure that is taken too.
    """

    def __init__(self, diff: DocumentDiff, citers: Citers) -> None:
        self._texts, self._citers = (diff.old.document.text, diff.new.document.text), citers
        self._diff = diff
        self._edits = {
            edit.figures[0].start: (change, edit.figures)
            for change in diff.changes
            if change.edits and not _is_in_doubt(diff, change)
            for edit in change.edits
            if edit.figures
            and is_well_formed(self._texts[1], edit.figures[1])
            and self._stands_alone(edit, change)
            and self._is_per_the_same(edit, change)
        }
        matches: dict[tuple[Snippet, int, str], list[FigureMatch]] = defaultdict(list)
        for match in citers.matches:
            matches[_identity(match.figure)].append(match)
        found = ((key, self._new_figure(same)) for key, same in matches.items())
        self.taken = {key: new for key, new in found if new}
        # A figure that is left open leaves those beside it open, and they may do so to others.
        while doubtful := [key for key in self.taken if any(map(self._has_open_neighbour, matches[key]))]:
            for key in doubtful:
                del self.taken[key]

    def doubts(self, printed: Printed) -> list[str] | None:
        """Name the facts and rules whose figure this was, and that have not wholly taken the new one. It is None if none had it."""
        if (matches := self._citers.printed_at.get(printed.start)) is None:
            return None
        unsure = (one for one in matches if _identity(one.figure) not in self.taken or _recurs(one.figure))
        return [self._citers.name_of(one.figure) for one in unsure]

    def _has_open_neighbour(self, match: FigureMatch) -> bool:
        """Whether a figure that no rule takes has changed in the sentence, the row or the table's head of one that is printed."""
        for change, (old, _) in (self._edits[hit.printed.start] for hit in match.hits):
            spans = _sentence(self._texts[0], old.start, old.end), _table_head(change, old.start)
            for other in (edit.figures[0] for edit in change.edits if edit.figures):
                owners = self._citers.printed_at.get(other.start, ())
                if any(first <= other.start < last for first, last in spans) and not any(
                    _identity(one.figure) in self.taken for one in owners
                ):
                    return True
        return False

    def _is_per_the_same(self, edit: WordingEdit, change: ClauseChange) -> bool:
        """Whether nothing that a figure may be counted per has changed, up to its sentence's end or in a clause over it."""
        text = self._texts[0]
        end = _sentence(text, *edit.old)[1]
        over = filter(None, map(self._diff.change_of.get, change.passage.upward()))
        return not any(
            other is not edit and other.old[0] <= end and _PER.match(text, other.old[1])
            for one in over
            for other in one.edits
            if other.kind != "reference"
        )

    def _stands_alone(self, edit: WordingEdit, change: ClauseChange) -> bool:
        """Whether no words changed in a figure's sentence, or in its row and its table's head, and it kept its column."""
        text, (start, end) = self._texts[0], edit.old
        first, last = _sentence(text, start, end)
        is_row = "\t" in text[slice(*_line(text, start))]
        if is_row:
            head, line = _table_head(change, start), _line(self._texts[1], edit.new[0])
            column = self._texts[1].count("\t", line[0], edit.new[0])
            if "\t" in self._texts[1][slice(*line)] and column != text.count("\t", first, start):
                return False
            if any(one.kind == "words" and head[0] <= one.old[0] <= head[1] for one in change.edits):
                return False
        # Where rows or sentences with figures come or go, only one that still opens as it did is known to be the same.
        if any(one.kind == "words" and self._has_figures(one) for one in change.edits):
            opening = text.find("\t", first) if is_row else start
            if any(
                first <= one.old[0] <= opening and (is_row or one is not edit)
                for one in change.edits
                if one.figures
            ):
                return False
        for other in (other for other in change.edits if other.kind == "words"):
            # A whole row or sentence that comes in just ahead is no part of this one.
            added = self._texts[1][slice(*other.new)] if other.old[0] == other.old[1] else ""
            is_whole = not text[first : other.old[0]].strip() and (
                "\t" in added if is_row else added.endswith("。")
            )
            if (
                other.old[0] <= last
                and first < other.old[1] + (other.old[0] == other.old[1])
                and not is_whole
            ):
                return False
        return True

    def _has_figures(self, edit: WordingEdit) -> bool:
        return any(
            any(figures_in(text, *span)) for text, span in zip(self._texts, (edit.old, edit.new), strict=True)
        )

    def _new_figure(self, matches: list[FigureMatch]) -> NewFigure | None:
        """The new value of one figure, which is sought in several places if its clause is a run."""
        figure = matches[0].figure
        places = [hit.printed.start for match in matches for hit in match.hits]
        if figure.is_plumbing or not isinstance(figure.owner, Rule) or any(match.flaw for match in matches):
            return None
        if figure.is_optional:
            return None
        if not all(at in self._edits for at in places) or (
            figure.owner.amendments and not figure.owner.own_cases
        ):
            return None
        # A bare whole number may mean something else in each formula that has it.
        rivals = {_identity(match.figure) for at in places for match in self._citers.printed_at[at]}
        if figure.literal.spelling.isdigit() and not figure.cell and len(rivals) > 1:
            return None
        spellings = {self._respelled(figure, *self._edits[at][1]) for at in places}
        spelling = spellings.pop() if len(spellings) == 1 else None
        return NewFigure(figure, spelling, self._edits[places[0]][0]) if spelling else None

    def _respelled(self, figure: StatedFigure, old: Printed, new: Printed) -> str | None:
        """Spell a newly printed figure as the rule spells the old one, if it has one meaning of the same sort."""
        around = [
            _NUMERALS.sub("", text[one.start : one.end])
            for text, one in zip(self._texts, (old, new), strict=True)
        ]
        shared = [meaning[0] for meaning in figure.meanings & old.meanings]
        if (PLAIN.dimension, figure.literal.value) in old.meanings and shared == ["number"]:
            shared = [PLAIN.dimension]
        sorts = [sort for sort in shared if around[0] == around[1] or sort not in ("number", "bare")]
        for sort in sorted(sorts, key=str):
            values = [meaning[1] for meaning in new.meanings if meaning[0] == sort]
            with suppress(YakkanError):
                for spelling in _spellings(figure.literal, sort, values[0]) if len(values) == 1 else ():
                    tree = parse(Snippet(spelling, SourceFile("", spelling), 0)).tree
                    is_alike = isinstance(tree, nodes.Literal) and measure(tree.kind) == measure(
                        figure.literal.kind
                    )
                    if isinstance(tree, nodes.Literal) and is_alike and meanings_of(tree) & new.meanings:
                        return spelling if _is_likely(figure.literal, tree) else None
        return None


def _is_likely(old: nodes.Literal, new: nodes.Literal) -> bool:
    """Whether a figure has moved, but not so far as a digit or a point in the wrong place would move it."""
    if old.value == new.value:
        return False
    if isinstance(old.kind, kinds.Number) and old.value:
        return bool(Fraction(1, _SLIP_FACTOR) < Fraction(new.value) / old.value < _SLIP_FACTOR)
    return old.kind is not kinds.DATE or bool(abs(new.value - old.value) < _SLIP_DAYS)


def _line(text: str, at: int) -> TextSpan:
    return text.rfind("\n", 0, at) + 1, text.find("\n", at) % (len(text) + 1)


def _sentence(text: str, start: int, end: int) -> TextSpan:
    """The row of a table that some words lie in, or else their sentence."""
    line = _line(text, start)[0], _line(text, end)[1]
    if "\t" in text[slice(*line)]:
        return line
    return text.rfind("。", 0, start) + 1, text.find("。", end) % (len(text) + 1)


def _table_head(change: ClauseChange, at: int) -> TextSpan:
    """The head of the old table that a place lies in: the line that leads into it, and its rows before the first rate.

    A table that prints no rate has one row for a head. Outside a table, the span holds nothing.
    """
    assert change.old
    text, rows = change.old.document.text, list[TextSpan]()
    line = _line(text, at)
    while "\t" in text[slice(*line)] or (rows and not text[slice(*line)].strip()):
        rows.insert(0, line)
        if line[0] <= change.old.start:
            break
        line = _line(text, line[0] - 1)
    if not rows:
        return -1, -1
    has_rate = (n for n, row in enumerate(rows) if any(one.is_rate for one in figures_in(text, *row)))
    count = next(has_rate, min(1, len(rows) - 1))
    return line[0], rows[count][0] - 1


def _is_in_doubt(diff: DocumentDiff, change: ClauseChange) -> bool:
    """Whether a clause, or one over it, might as well have been paired with another."""
    pairs = ((diff.pairing.partner.get(new), new) for new in change.passage.upward())
    return any(old is None or diff.pairing.has_rival(old, new) for old, new in pairs)


def _identity(figure: StatedFigure) -> tuple[Snippet, int, str]:
    """What tells one figure from another. A key of a table is stated once for each clause that prints it."""
    return figure.snippet, figure.literal.start, figure.owner.name


def _recurs(figure: StatedFigure) -> bool:
    """Whether a rule also has a figure in the other meaning of a reading, where no document vouches for it."""
    others = (
        (part for part in expressions_of(figure.owner) if part.address.key == "other")
        if isinstance(figure.owner, Rule)
        else ()
    )
    literals = (node for part in others for level in nodes.levels(part.expression.tree) for node in level)
    return not figure.cell and any(
        isinstance(one, nodes.Literal) and meanings_of(one) == figure.meanings for one in literals
    )


def _spellings(like: nodes.Literal, sort: Hashable, value: Any) -> Iterator[str]:
    """The spelling of a value of one sort of meaning, in the manner of a figure, if it has one."""
    if isinstance(like.kind, kinds.Number):
        unit = like.kind.unit
        scale = (
            1
            if sort in ("number", "bare") or unit == PLAIN
            else parse_unit(unit.name.partition("/")[0]).scale
        )
        yield spelled_like(Fraction(value) / scale, unit, like.spelling)
    elif sort == "date":
        yield calendar.date_text(value)
    elif sort == "day":
        yield value
    elif sort == "time":
        yield f"{value // 60:02}:{value % 60:02}"
    elif sort == "month":
        yield f"{1970 + int(value) // 12}-{int(value) % 12 + 1:02}"
