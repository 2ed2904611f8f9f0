"""The facts and rules of a tariff that a change to its document concerns."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from yakkan.model.clause import Clause
from yakkan.model.numbering import Step
from yakkan.model.tariff import Tariff
from yakkan.plan.outline import clauses_of
from yakkan.source.comparison import ClauseChange, DocumentDiff
from yakkan.source.document import without_proviso
from yakkan.source.matching import FigureMatch, Matcher
from yakkan.source.passages import Passage
from yakkan.source.printed import Printed
from yakkan.source.stated import StatedFigure, own_citation_test, statement


class Citers:
    """A tariff's facts and rules, by the clauses that they cite in the old document of a comparison."""

    def __init__(self, tariff: Tariff, diff: DocumentDiff) -> None:
        self.stated, self.diff, is_own = statement(tariff), diff, own_citation_test(tariff)
        self._tariff = tariff
        self._citing: dict[tuple[Step, ...], list[tuple[str, Clause]]] = defaultdict(list)
        for name, declared in tariff.facts_and_rules.items():
            for place in (
                place for clause in clauses_of(declared) if is_own(clause) for place in clause.places
            ):
                self._citing[without_proviso(place.path)].append((name, place))
        self._passed_over = {place.path for clause in self.stated.passed_over for place in clause.places}

    @cached_property
    def matches(self) -> list[FigureMatch]:
        """Where the old document prints each of the tariff's figures."""
        return Matcher(self.diff.old.document).matches(self.stated.figures)

    @cached_property
    def printed_at(self) -> dict[int, list[FigureMatch]]:
        """The same, by the place of each printed figure."""
        found = defaultdict(list)
        for match in self.matches:
            for hit in match.hits if not match.figure.is_plumbing else ():
                found[hit.printed.start].append(match)
        return dict(found)

    def concerned(self, change: ClauseChange) -> list[str]:
        """Name the facts and rules that cite a changed clause, and those that take a figure from its changed words.

        If none cites the clause itself, they are those that cite the nearest clause over it, and any under it.
        """
        old = change.old
        if old is None:
            above = (self.diff.pairing.partner.get(one) for one in change.passage.upward())
            return list(dict.fromkeys(self._nearest(next(filter(None, above)).clause)))
        if not old.is_clause:
            return []
        names = [
            name for name, place in self._citing.get(old.clause.path, ()) if self._is_touched(place, change)
        ]
        if change.kind == "renumbered":
            return list(dict.fromkeys(names))
        if not names:
            names += self._nearest(old.clause)
        if change.kind == "removed" or old.clause.path not in self._citing:
            names += self._under(old)
        spans = [(old.start, old.end)] if change.kind == "removed" else [edit.old for edit in change.edits]
        for at, matches in self.printed_at.items():
            if any(start <= at < end for start, end in spans):
                names += (self.name_of(match.figure) for match in matches)
        return list(dict.fromkeys(names))

    def borrowers(self, printed: Printed) -> list[str]:
        """Name the facts and rules that have a figure which their own clause does not print, and so may have it from here.

        A waiver excuses such a figure. One that is a bare whole number could be from anywhere, and is left out.
        """
        absent = (match.figure for match in self.matches if match.flaw == "absent")
        alike = (one for one in absent if one.meanings & printed.meanings and not one.is_plumbing)
        return [self.name_of(one) for one in alike if not one.literal.spelling.isdigit()]

    def name_of(self, figure: StatedFigure) -> str:
        """The name of the fact or the rule that has a figure, which may be in one of its columns."""
        owners = (
            one
            for one in self._tariff.facts.values()
            if any(column is figure.owner for column in one.columns)
        )
        return next(owners, figure.owner).name

    def _is_touched(self, place: Clause, change: ClauseChange) -> bool:
        """Whether a change reaches a citation of its clause. It may lie outside a proviso that is cited by itself."""
        if change.kind != "changed" or not change.edits or without_proviso(place.path) == place.path:
            return True
        spans = [span for _, span in self.diff.old.document.passage(place)]
        return not spans or any(
            start <= edit.old[1] and edit.old[0] <= end for start, end in spans for edit in change.edits
        )

    def _nearest(self, clause: Clause) -> Iterator[str]:
        """What cites a clause, or else the nearest one over it. Nothing does if that has nothing to calculate."""
        for path in (clause.path[:length] for length in range(len(clause.path), 0, -1)):
            if path in self._citing or path in self._passed_over:
                yield from (name for name, _ in self._citing.get(path, ()))
                return

    def _under(self, passage: Passage) -> Iterator[str]:
        """What cites a clause under a passage, unless that clause has moved elsewhere."""
        partner = self.diff.pairing.partner
        moved = [one.clause for one in passage.tree() if passage not in partner and one in partner]
        for path, citers in self._citing.items():
            if path[: len(passage.clause.path)] == passage.clause.path:
                yield from (name for name, place in citers if not any(one.holds(place) for one in moved))
