"""The key figures of a bill's line: the few in its workings that a person would name as what the line rests on."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from attrs import evolve, frozen

from yakkan.diagnostics import Text, YakkanError
from yakkan.explain.bill import Bill, query_of
from yakkan.explain.calculation import Calculation
from yakkan.explain.ledger import Line, in_case_files
from yakkan.explain.query import Query
from yakkan.explain.workings.results import NotApplied
from yakkan.explain.workings.steps import is_rounding
from yakkan.explain.workings.terms import (
    TABLE_ROWS,
    Aggregate,
    Applied,
    Chain,
    Citation,
    Lookup,
    Term,
    Variable,
    operands_of,
    rows_of,
    subterms,
)
from yakkan.explain.workings.unapplied import not_applied
from yakkan.explain.workings.wording import count_of
from yakkan.model.clause import Clause
from yakkan.model.ids import DefinitionId
from yakkan.values import kinds
from yakkan.values.columns.column import Column, Lists, as_array, take
from yakkan.values.columns.lists import total
from yakkan.values.columns.operations import equal
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Facts
from yakkan.values.kinds import Number
from yakkan.values.shown import Phrase, Value

FigureKind: TypeAlias = Literal["value", "total", "mean", "peak", "proration", "provision"]
_MOST_NAMED = 6
"""Up to this many rows of a column are named one by one. More are given as their total or their mean."""


@frozen
class KeyFigure:
    """A figure that a line rests on.

    `row` has the keys of the row that it was read from, such as a window of months or a peak's half-hour. `note` says
    in words where it came from.
    """

    kind: FigureKind
    id: DefinitionId
    label: Text
    clause: Clause | None
    value: Value
    row: tuple[Value, ...] = ()
    note: Text | None = None
    is_given: bool = False


class _Contender(NamedTuple):
    """One of the figures that a greatest or a least was chosen among. `source` is the innermost rule or fact of it."""

    term: Term
    source: Variable | None
    row: tuple[Value, ...]
    wins: bool
    is_of_rows: bool = False
    """Whether it is the extreme of a table's rows."""


class KeyFigures:
    """A reader of one bill's workings. `earlier` gives the months before it in its run, if it is in one."""

    def __init__(self, bill: Bill, earlier: Callable[[], Sequence[Calculation]] = tuple) -> None:
        self._bill, self._earlier, self.program = bill, earlier, bill.calculation.program
        query = query_of(bill)
        self._assembly, self._lines = query.assembly, query.lines if bill.is_money else []
        self._charges = {line.id for line in bill.ledger if line.sort == "amount"}

    @cached_property
    def not_applied(self) -> tuple[NotApplied, ...]:
        return not_applied(self._assembly)

    @cached_property
    def case_files(self) -> dict[tuple[Value, ...], Facts]:
        """The facts of each case file of a statement, by the row that names it."""
        return {row: facts for row, (_, facts) in in_case_files(self._bill.ledger).items()}

    @cached_property
    def _formulas(self) -> dict[DefinitionId, list[Term]]:
        """The terms that each rule gave, including a rule that only passed a value on."""
        found: dict[DefinitionId, list[Term]] = defaultdict(list)
        for variable, cells in self._assembly.planner.cells.items():
            for term in (term for _, formula in variable.over(cells) for term in subterms(formula)):
                for id in dict.fromkeys(each.id for each in term.grounds if isinstance(each, Citation)):
                    found[id].append(term)
        return found

    def of_lines(self, lines: Sequence[Line], agrees: Callable[[DefinitionId], bool]) -> list[KeyFigure]:
        """Return the figures behind some lines. Nothing is sought behind a rule for which `agrees` holds."""
        own = {line.id for line in lines}
        waiting = [
            (term, False) for id in dict.fromkeys(line.id for line in lines) for term in self._formulas[id]
        ]
        waiting.reverse()
        found, seen = list[KeyFigure](), set[object]()
        # A line that is an amount which the case gave has no formula, and is its own figure.
        cells_of = self._assembly.planner.cells.items()
        columns = {
            each: cells
            for each, cells in cells_of
            if each.role == "given" and each.name.id in own and each.axis.table
        }
        while waiting:
            term, is_summed = waiting.pop()
            # A rule that only passes a value on is cited by the term, and may do so in just one of the bills.
            if any(isinstance(each, Citation) and agrees(each.id) for each in term.grounds):
                continue
            further = operands_of(term)
            if isinstance(term, Lookup) and term.size:
                variable, cells = term.variable, np.unique(term.cells)
                id, key = variable.name.id, (variable, cells.tobytes(), is_summed)
                if key in seen or agrees(id):
                    continue
                seen.add(key)
                further = tuple(formula for _, formula in variable.over(cells))
                if (
                    variable.role != "calculated"
                    or id in self._charges - own
                    or all(map(_is_opaque, further))
                ):
                    # A total stands for its rows. Only a figure that serves them all is named beside it.
                    if not (is_summed and variable.axis.offsets is not None):
                        columns[variable] = np.union1d(columns.get(variable, cells), cells)
                    continue
                if not is_summed and (totals := self._totals(variable, cells)):
                    found += totals
                    is_summed = True
                elif not is_summed and len(cells) == 1 and (peak := self._peak(variable, int(cells[0]))):
                    found.append(peak)
                    continue
            elif _is_choice(term) and term.size == 1 and isinstance(term, Applied):
                further = tuple(each for each in further if each.everywhere(term.value().held))[:1]
            waiting += ((each, is_summed) for each in reversed(further))
        given = (figure for variable, cells in columns.items() for figure in self._read(variable, cells))
        return list(dict.fromkeys((*found, *given)))

    def prorations(self, lines: Collection[Line]) -> list[KeyFigure]:
        """Return the part and the whole of each proration of some lines, such as 20 days of 30."""
        heads = {(line.id, line.label, line.steps) for line in lines}
        found = []
        for head, origins in self._lines:
            if not head.steps or (head.id, head.label, head.steps) not in heads:
                continue
            step = head.steps[0]
            for flow in (origin.flow for origin in origins):
                for part, whole, kind in flow.shares or ():
                    for row in range(min(len(flow.rows), _MOST_NAMED)):
                        value, of = Value(take(part, row), kind), Value(take(whole, row), kind)
                        note = Phrase(("of ", of), (of, "のうち")).text()
                        if value != of:
                            label = Text("Prorated for", "日割・按分")
                            found.append(
                                KeyFigure("proration", step.id, label, step.clause, value, note=note)
                            )
        return list(dict.fromkeys(found))

    def _figure(
        self, kind: FigureKind, variable: Variable, value: Value, row: tuple[Value, ...] = ()
    ) -> KeyFigure:
        name, is_given = variable.name, variable.role == "given"
        return KeyFigure(kind, name.id, self._label(variable), name.clause, value, row, is_given=is_given)

    def _label(self, variable: Variable) -> Text:
        """Name a variable as the workings do. The only column of a given table, such as "Rate", goes by the table."""
        id, inputs = variable.name.id, self._bill.calculation.program.inputs
        if step := self._assembly.numbers.get(variable):
            return step.label
        if not id.column:
            return variable.name.label
        is_only = id.owner in inputs and len(inputs[id.owner].columns) == len(inputs[id.owner].key) + 1
        return self._assembly.names.term(id.whole if is_only else id).label

    def _read(self, variable: Variable, cells: Array) -> Iterator[KeyFigure]:
        """Yield the figures in some cells. Many prices or ratios are given as their mean, and other figures as their total."""
        kind, axis = variable.kind, variable.axis
        if len(cells) <= _MOST_NAMED:
            for cell in cells.tolist():
                yield self._figure("value", variable, variable.value(cell), axis.names(cell))
        elif isinstance(kind, Number):
            summed: Fraction = total(Lists.of(len(cells), Column(variable.at(cells))))
            is_rate = not kinds.is_money(kind) and (
                kind.unit.dimension[0] != 0 or not any(kind.unit.dimension)
            )
            figure = (
                self._figure("mean", variable, Value(summed / len(cells), kind))
                if is_rate
                else self._figure("total", variable, Value(summed, kind))
            )
            yield evolve(figure, note=_over(figure.kind, count_of(len(cells), axis)))

    def _totals(self, variable: Variable, cells: Array) -> list[KeyFigure]:
        """Return some cells of a rule that adds rows up or takes their mean, unless it is money."""
        if kinds.is_money(variable.kind) or len(cells) > _MOST_NAMED:
            return []
        found = []
        for cell in cells.tolist():
            term = _unrounded(next(variable.over(np.array([cell])))[1])
            while isinstance(term, Lookup) and term.variable.role == "calculated":
                term = _unrounded(next(term.variable.over(term.cells))[1])
            if not (isinstance(term, Aggregate) and isinstance(term.items, Lookup)) or _is_choice(term):
                return []
            kind: FigureKind = "total" if term.function == "sum" else "mean"
            figure = self._figure(kind, variable, variable.value(cell), variable.axis.names(cell))
            axis = term.items.variable.axis
            is_many = axis.size > TABLE_ROWS and term.function != "median"
            found.append(
                evolve(figure, note=_over(kind, count_of(term.items.size, axis)) if is_many else None)
            )
        return found

    def _peak(self, variable: Variable, cell: int) -> KeyFigure | None:
        """Return a rule that is the greatest or the least of some rows or past figures, with where that one was set."""
        if kinds.is_money(variable.kind):
            return None
        contenders = list(_contenders(next(variable.over(np.array([cell])))[1], variable))
        if not any(each.is_of_rows or _is_listed(each) for each in contenders):
            return None
        winner = next(each for each in contenders if each.wins)
        if (
            winner.source
            and winner.source.name.id.owner in self._bill.calculation.program.tariff.months.carries
        ):
            winner = self._set_earlier(winner) or winner
        figure = self._figure("peak", variable, variable.value(cell), winner.row)
        where = [row_words(winner.row)] if winner.row else []
        if winner.source and winner.source is not variable:
            id = winner.source.name.id
            where.insert(
                0, self._assembly.names.term(id.whole).label if id.column else winner.source.name.label
            )
        note = Text(", ".join(each.en for each in where), " ".join(each.ja for each in where))
        return evolve(figure, note=note if where else None)

    def _set_earlier(self, carried: _Contender) -> _Contender | None:
        """Find the latest earlier month whose own peak is a figure that was handed on, but for its rounding."""
        sought = carried.term.value()
        for calculation in reversed(self._earlier()):
            with suppress(YakkanError):
                carries = calculation.program.tariff.months.carries
                for variable, cells in Query(calculation, self._bill.name).assembly.planner.cells.items():
                    if variable.kind != sought.kind or not isinstance(sought.kind, Number) or len(cells) > 1:
                        continue
                    for _, formula in variable.over(cells):
                        for each in _contenders(formula, variable):
                            is_own = (
                                each.is_of_rows and each.source and each.source.name.id.owner not in carries
                            )
                            if (
                                is_own
                                and abs(each.term.value().held - sought.held) * 2 <= sought.kind.unit.scale
                            ):
                                return each
        return None


def row_words(row: tuple[Value, ...]) -> Text:
    """Write the keys of a row by their labels. Two months or two dates are the ends of a window."""
    # A plain number in a key, such as a year, has no commas.
    keys = [Value(key.key_text(), kinds.TEXT) if key.kind == kinds.PLAIN else key for key in row]
    en, ja = ([key.text(language, labels=True) for key in keys] for language in ("en", "ja"))
    is_window = len(row) == 2 and row[0].kind == row[1].kind and row[0].kind in (kinds.MONTH, kinds.DATE)
    return Text(" to ".join(en), "～".join(ja)) if is_window else Text(", ".join(en), "、".join(ja))


def _over(kind: FigureKind, rows: Text) -> Text:
    if kind == "mean":
        return Text(f"mean of {rows.en}", f"{rows.ja}の平均")
    return Text(f"sum of {rows.en}", f"{rows.ja}の合計")


def _unrounded(term: Term) -> Term:
    while is_rounding(term) or (isinstance(term, Chain) and term.signs == (1,)):
        term = operands_of(term)[0]
    return term


def _is_opaque(formula: Term) -> bool:
    """Say whether a formula has no named figure in it, as a count of days has none."""
    return not any(isinstance(term, Lookup) for term in subterms(formula))


def _is_choice(term: Term) -> bool:
    """Say whether a term is the greatest or the least of some figures."""
    if isinstance(term, Aggregate):
        return term.function in ("min", "max")
    return isinstance(term, Applied) and term.operation in ("min", "max")


def _is_listed(contender: _Contender) -> bool:
    """Say whether a contender is an item of a list that the case gave, such as the demands of earlier months."""
    source = contender.source
    return bool(
        source and source.role == "given" and source.axis.offsets is not None and not source.axis.table
    )


def _contenders(term: Term, source: Variable, wins: bool = True) -> Iterator[_Contender]:
    """Yield what a term of one row was chosen among, through roundings and rules that pass a value on."""
    term = _unrounded(term)
    if isinstance(term, Applied) and _is_choice(term):
        first = next(each for each in term.operands if each.everywhere(term.value().held))
        for operand in term.operands:
            yield from _contenders(operand, source, wins and operand is first)
    elif isinstance(term, Aggregate) and _is_choice(term) and isinstance(term.items, Lookup):
        ties = np.flatnonzero(as_array(equal(term.items.data, term.value().held), term.items.size))
        item = rows_of(term.items, ties[:1])
        assert isinstance(item, Lookup)
        given = next((each.variable for each in _lookups(item) if each.variable.role == "given"), None)
        is_copied = given is not None and isinstance(given.kind, Number) and given.kind == term.kind
        row = item.variable.axis.names(int(item.cells[0]))
        yield _Contender(term, given if is_copied else source, row, wins, True)
    elif isinstance(term, Lookup) and term.variable.role == "calculated":
        yield from _contenders(next(term.variable.over(term.cells))[1], term.variable, wins)
    elif isinstance(term, Lookup):
        row = term.variable.axis.names(int(term.cells[0])) if term.variable.axis.table else ()
        yield _Contender(term, term.variable, row, wins)
    else:
        # A peak may be scaled, as the highest half-hour's energy is to give a power.
        is_product = isinstance(term, Chain) and term.operator == "*"
        factors = (each for each in map(_unrounded, operands_of(term)) if is_product)
        peaks = [
            next(_contenders(each, source))
            for each in factors
            if isinstance(each, Aggregate) and _is_choice(each)
        ]
        yield _Contender(term, source, peaks[0].row if peaks else (), wins, bool(peaks))


def _lookups(term: Lookup) -> Iterable[Lookup]:
    """Return a look-up and those in the formula of its cells."""
    inner = (each for _, formula in term.variable.over(term.cells) for each in subterms(formula))
    return (term, *(each for each in inner if isinstance(each, Lookup)))
