"""The wording of the clauses that changed, from the user's copies of the old and the new document."""

from collections.abc import Sequence
from difflib import SequenceMatcher
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from yakkan.diagnostics import Text, YakkanError, error
from yakkan.model.clause import Clause
from yakkan.model.declarations import Choices, Heading, Rule
from yakkan.model.tariff import Tariff
from yakkan.plan.outline import clauses_of
from yakkan.revise.changes import Change, Declaration, Diff
from yakkan.source.comparison import DocumentDiff
from yakkan.source.copies import read_document
from yakkan.source.quotes import BRIEF, Quotations, Quote
from yakkan.source.stated import StatedFigure, statement
from yakkan.source.verdict import compare

OMITTED = "（略）"


class QuotedPair(NamedTuple):
    """One clause in the old document and in the new. A side is None if it has no such clause, or no copy was given."""

    old: Quote | None
    new: Quote | None


class QuotedChanges:
    """The quotations for a diff.

    `pairs` holds each clause once, under the first change to it. `given` says which sides have a copy.
    """

    def __init__(self, diff: Diff, paths: Sequence[Path]) -> None:
        if len(paths) > 2:
            hint = Text.plain("--source OLD --source NEW")
            message = Text("diff takes at most two sources", "diff に指定できる --source は2つまでです")
            raise error("bad-option", *message, hint=hint)
        tariffs = diff.old.program.tariff, diff.new.program.tariff
        sides = (0, 1) if len(paths) == 2 else (_side_of(paths[0], tariffs),)
        is_revised = len(paths) == 2 and tariffs[1].earlier is None
        self._copies = {
            side: Quotations(tariffs[side], [paths[n]], may_lack_parts=is_revised)
            for n, side in enumerate(sides)
        }
        self._is_one_document = _have_one_document(diff)
        self._rows = [
            {
                (figure.owner.name, figure.cell.row): figure
                for figure in statement(tariff).figures
                if figure.cell
            }
            for tariff in tariffs
        ]
        self.given = 0 in sides, 1 in sides
        self.files = [file for copy in self._copies.values() for file in copy.files]
        self.pairs: dict[Change, QuotedPair] = {}
        seen = set()
        for change in diff.changes:
            pair = QuotedPair(self._quote(change, 0), self._quote(change, 1))
            if any(pair) and (key := tuple(quote and quote.clause for quote in pair)) not in seen:
                seen.add(key)
                self.pairs[change] = _abridged(pair)

    def _quote(self, change: Change, side: int) -> Quote | None:
        """Quote the clause of a change from the old copy (side 0) or the new (side 1)."""
        copy = self._copies.get(side)
        if copy is None or change.clause is None or change.subject == "tariff":
            return None
        own = _clauses((change.old_declaration, change.new_declaration)[side])
        clause = next((clause for clause in own if clause == change.clause), None)
        is_renumbered = _clauses(change.old_declaration)[:1] != _clauses(change.new_declaration)[:1]
        if clause is None and self._is_one_document and not (own and is_renumbered):
            clause = Clause.parse(change.clause.text)
        clause = clause or next(iter(own), None)
        if clause is None:
            return None
        return copy.quote(clause, None if all(self.given) else BRIEF, row=self._row_of(change))

    def _row_of(self, change: Change) -> StatedFigure | None:
        """A figure in the row of a table that changed, which may lead to an item under the table's clause."""
        if change.kind not in ("cell", "row") or not isinstance(change.old_declaration, Rule):
            return None
        was = self._rows[0].get((change.old_declaration.name, change.old_address.number))
        return self._rows[1].get((change.rule, change.address.number)) if change.new else was


def _have_one_document(diff: Diff) -> bool:
    """Whether two versions are of one document, and the new is no overlay with a document of its own."""
    return diff.new.program.tariff.earlier is None or diff.old.program.tariff.earlier is not None


def documents_of(diff: Diff, paths: Sequence[Path]) -> DocumentDiff | None:
    """Compare the documents of two versions, if both were given and one is a revision of the other."""
    if len(paths) != 2 or not _have_one_document(diff):
        return None
    old, new = diff.old.program.tariff.source, diff.new.program.tariff.source
    return DocumentDiff.of_files((paths[0], paths[1]), (old, new))


def _side_of(path: Path, tariffs: tuple[Tariff, Tariff]) -> int:
    """Which side a lone copy belongs to: 0 or 1, for the version in which the source check finds fewer faults."""
    file, counts, problems = read_document(path)[0], {}, []
    for side, tariff in enumerate(tariffs):
        try:
            counts[side] = len(compare(tariff, file).faults)
        except YakkanError as problem:
            problems.append(problem)
    if not counts:
        raise problems[0]
    return min(counts, key=lambda side: counts[side])


def _clauses(declared: Declaration | None) -> list[Clause]:
    """The clauses that a declaration cites, its own first."""
    if isinstance(declared, Heading):
        return [declared.clause]
    return [] if declared is None or isinstance(declared, Choices) else clauses_of(declared)


def _abridged(pair: QuotedPair) -> QuotedPair:
    """Shorten a long clause to its first paragraph and those that the other side lacks."""
    if not (pair.old and pair.new) or max(len(pair.old.text), len(pair.new.text)) <= BRIEF:
        return pair
    was, now = pair.old.paragraphs, pair.new.paragraphs
    blocks = SequenceMatcher(None, was, now, autojunk=False).get_matching_blocks()
    shortened = []
    for side, quote in enumerate((pair.old, pair.new)):
        shared = {block[side] + step for block in blocks for step in range(block.size)} - {0}
        kept = (OMITTED if number in shared else words for number, words in enumerate(quote.paragraphs))
        shortened.append(quote._replace(paragraphs=tuple(words for words, _ in groupby(kept))))
    return QuotedPair(*shortened)
