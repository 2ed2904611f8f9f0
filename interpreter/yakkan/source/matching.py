"""The search for each figure of a tariff in the clause that it cites, at the deepest item that can be told."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import groupby
from typing import Literal, NamedTuple

from yakkan.model.clause import Clause
from yakkan.model.equivalence import measure
from yakkan.source import markup
from yakkan.source.document import ClauseText, SourceText
from yakkan.source.printed import Printed
from yakkan.source.stated import StatedFigure


class Hit(NamedTuple):
    """A printed figure, and the item that it stands in."""

    item: ClauseText
    printed: Printed


class FigureMatch(NamedTuple):
    """The result of looking for one figure in one clause: the `hits`, and the `flaw` if something is wrong."""

    figure: StatedFigure
    clause: Clause
    hits: tuple[Hit, ...]
    flaw: Literal["absent", "out_of_order", "other_row"] | None = None

    @property
    def accounts_for(self) -> tuple[Hit, ...]:
        """The printed rates that the figure answers. A bare whole number, such as a month, answers none."""
        figure = self.figure
        is_idle = figure.is_plumbing and not (figure.is_money and figure.literal.value)
        if is_idle or figure.literal.spelling.isdigit():
            return ()
        return tuple(hit for hit in self.hits if hit.printed.is_rate)


class Matcher:
    """A finder of a tariff's figures in one document."""

    def __init__(self, document: SourceText) -> None:
        self.document = document
        self._indexes: dict[Clause, dict[Hashable, list[Hit]]] = {}
        self._narrowed: dict[tuple[Clause, str, str], Clause] = {}

    def printed_in(self, clause: Clause) -> Iterator[Hit]:
        """Every figure that a clause prints, with those of the items under it."""
        for item, (start, end) in self.document.passage(clause):
            yield from (Hit(item, p) for p in self.document.figures(item) if start <= p.start < end)

    def _hits(self, figure: StatedFigure, clause: Clause) -> tuple[Hit, ...]:
        """The places where a clause prints a figure, in any spelling."""
        if clause not in self._indexes:
            self._indexes[clause] = defaultdict(list)
            for hit in self.printed_in(clause):
                for meaning in hit.printed.meanings:
                    self._indexes[clause][meaning].append(hit)
        index = self._indexes[clause]
        hits = {hit.printed.start: hit for meaning in figure.meanings for hit in index.get(meaning, ())}
        ordered = tuple(hits[start] for start in sorted(hits))
        # The 1 of 1キロワット時 is not the coefficient 1.0000 that the clause also prints.
        return (figure.is_rate and tuple(hit for hit in ordered if hit.printed.is_rate)) or ordered

    def matches(self, figures: Iterable[StatedFigure]) -> list[FigureMatch]:
        """One match for each figure and each place of its clause that the document has."""
        matches = [
            self._match(figure, self.deepest(figure, place))
            for figure in figures
            for place in (figure.clause.places if figure.clause else ())
            if self.document.passage(place)
        ]
        runs: dict[Hashable, list[int]] = defaultdict(list)
        for number, match in enumerate(matches):
            if not match.flaw and (run := _run_of(match)):
                runs[run].append(number)
        for numbers in runs.values():
            for place, hit in _placed([matches[number] for number in numbers]).items():
                match = matches[numbers[place]]
                if hit is None:
                    matches[numbers[place]] = match._replace(flaw="out_of_order")
                elif match.figure.cell and match.figure.is_rate:
                    # A cell answers one printed rate, so that a table cannot leave out a rate that it repeats.
                    matches[numbers[place]] = match._replace(hits=(hit,))
        return [match for match in matches if not (match.flaw and match.figure.is_optional)]

    def _match(self, figure: StatedFigure, clause: Clause) -> FigureMatch:
        """Look for one figure in a clause. The test of a case is also sought in its rule's clause."""
        hits = self._hits(figure, clause)
        for other in figure.elsewhere.places if figure.elsewhere and not hits else ():
            if hits := self._hits(figure, other):
                return FigureMatch(figure, other, hits)
        if not hits:
            return FigureMatch(figure, clause, (), "absent")
        in_row = tuple(hit for hit in hits if self._is_in_its_row(figure, hit))
        return FigureMatch(figure, clause, in_row or hits, None if in_row else "other_row")

    def deepest(self, figure: StatedFigure, clause: Clause) -> Clause:
        """Narrow the clause of a table's cell to the item that prints its row.

        That is the item that the row's key names, and then the one whose heading starts with the table's label.
        """
        if figure.cell is None:
            return clause
        key = (clause, figure.cell.word, figure.owner.label.ja)
        if key not in self._narrowed:
            named = Clause.parse(f"{clause} {figure.cell.word}")
            if figure.cell.word and self.document.under(named):
                clause = named
            for words in key[1:]:
                heading = "".join(markup.plain(words).split())
                under = self.document.under(clause)
                items = [item for item in under if self.document.heading(item).startswith(heading)]
                if heading and len(items) == 1:
                    clause = items[0].clause
            self._narrowed[key] = clause
        return self._narrowed[key]

    def _is_in_its_row(self, figure: StatedFigure, hit: Hit) -> bool:
        """Whether a hit is on the right line. A line that names any of the rows' choices must name the figure's own."""
        cell = figure.cell
        if cell is None or not cell.word:
            return True
        # The longest first, so that 特別高圧 is not taken for 高圧.
        words = sorted(map(markup.plain, filter(None, (cell.word, *cell.other_words))), key=len, reverse=True)
        text = self.document.text
        line = text[text.rfind("\n", 0, hit.printed.start) + 1 : hit.printed.start].replace(" ", "")
        named = re.findall("|".join(re.escape(word.replace(" ", "")) for word in words), line)
        return not named or markup.plain(cell.word).replace(" ", "") in named


def _run_of(match: FigureMatch) -> Hashable:
    """The key of the run that a match belongs to, or None.

    A run is like figures that could be swapped, and so must come in the document's order: a table's, or a clause's prices.
    """
    figure, like = match.figure, measure(match.figure.literal.kind)
    if figure.cell is None:
        return (match.clause, like) if figure.is_rate and (figure.is_money or figure.is_whole_value) else None
    if figure.cell.is_key and figure.cell.column:
        return None
    return figure.owner.name, match.clause, like, figure.cell.is_key


def _placed(run: Sequence[FigureMatch]) -> dict[int, Hit | None]:
    """Choose a hit for as many matches of a run as can be in order, and None for the rest.

    A table may be printed on its side, so each layout is tried.
    """
    numbers = list(range(len(run)))
    cells = [cell for match in run if (cell := match.figure.cell)]
    if not cells:
        # A price may be used by several rules and printed several times, so the first of each is compared.
        firsts = [match._replace(hits=match.hits[:1]) for match in run]
        return _in_order(firsts, sorted({run[n].figure.meanings: n for n in reversed(numbers)}.values()))
    if cells[0].is_key:
        # A cell that spans rows, and a bound that two ranges share, may be printed once.
        return _in_order(run, [next(same) for _, same in groupby(numbers, lambda n: run[n].figure.meanings)])
    groups = {group: number for number, group in enumerate(dict.fromkeys(cell.group for cell in cells))}
    layouts = (
        numbers,
        sorted(numbers, key=lambda n: cells[n].column),
        sorted(numbers, key=lambda n: (groups[cells[n].group], cells[n].column)),
    )
    placings = (_in_order(run, layout) for layout in layouts)
    return min(placings, key=lambda placing: list(placing.values()).count(None))


def _in_order(run: Sequence[FigureMatch], order: Sequence[int]) -> dict[int, Hit | None]:
    """Choose one hit for each match so that as many as possible are in order: a longest increasing subsequence."""
    ends: list[int] = []
    chains: list[tuple[tuple[int, Hit], ...]] = []
    for number in order:
        for hit in reversed(run[number].hits):
            length = bisect_left(ends, hit.printed.start)
            if length == len(ends) or hit.printed.start < ends[length]:
                ends[length : length + 1] = [hit.printed.start]
                chains[length : length + 1] = [(*(chains[length - 1] if length else ()), (number, hit))]
    kept = dict(chains[-1])
    return {number: kept.get(number) for number in order}
