"""The model behind a workbook: every cell that the steps and the guards need, and the formula of each."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from yakkan.diagnostics import Text
from yakkan.explain.tracer import Visit
from yakkan.explain.workings.algebra import unbranched
from yakkan.explain.workings.assembly import Assembly
from yakkan.explain.workings.given import own_visits
from yakkan.explain.workings.guards import all_guards, unchanged
from yakkan.explain.workings.results import GivenFact
from yakkan.explain.workings.terms import (
    Aggregate,
    Applied,
    Axis,
    Lookup,
    Term,
    Variable,
    Variant,
    add_needed,
    is_fixed,
    rows_of,
    subterms,
)
from yakkan.values.columns.grouping import without
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Number

MOST_CELLS = 20_000
"""A column with more rows than this is left out of a workbook, and what is worked out from it is a plain value."""
_MOST_RANGES, _FEW_RANGES = 200, 8


class SheetModel:
    """What a workbook of some workings holds.

    `cells` has the cells of each variable that are needed, and `formulas` how the calculated ones are worked. `shown`
    gives the number of the step that a variable belongs to. A variable that is `frozen` has values in place of some
    formulas. `picked` has, for a total of scattered rows, a column that holds just those rows. `derived` has the term of
    each fact whose default is worked out from other figures.
    """

    def __init__(self, assembly: Assembly, given: Sequence[GivenFact], visits: Sequence[Visit]) -> None:
        self.assembly, builder = assembly, assembly.builder
        self.cells: dict[Variable, Array] = {}
        self.formulas: dict[Variable, list[Variant]] = {}
        self.picked: dict[Aggregate, Variable] = {}
        self.frozen: set[Variable] = set()
        self.derived: dict[str, Term] = {}
        self.guards: list[Applied] = []
        self._left_out: list[Term] = []
        steps = [
            (number, each)
            for number, step in enumerate(assembly.planned, 1)
            for each in (step.column, step)
            if each
        ]
        self.shown = {step.variable: number for number, step in steps}
        self._shortened = {step.variable: step.variants for _, step in steps}
        self.facts = [
            fact
            for fact in given
            if fact.source == "given" or (fact.source == "default" and "." not in fact.name)
        ]
        for _, step in steps:
            if len(step.cells) <= MOST_CELLS:
                self._need(step.variable, step.cells, step.name.label)
        for visit in own_visits(assembly, visits):
            definition = visit.definition
            if (
                visit.source == "default"
                and not definition.table
                and isinstance(definition.kind, Number)
                and visit.context.size == 1
            ):
                term = builder.variables.lookup(
                    builder.variable(visit.context, definition), np.zeros(1, np.int64)
                )
                is_own = (
                    isinstance(term, Lookup)
                    and term.variable.role == "default"
                    and term.variable.name.id == definition.id
                )
                if self._fits(term) and not is_fixed(term):
                    self._use(term)
                    self.derived.update({} if is_own else {definition.name: term})
        asked = _RowsAsked(assembly, self.cells)
        for guard in all_guards(builder, assembly.context, assembly.definition):
            for part in (own for _, arm in unbranched(guard) for own in asked.parts_of(arm)):
                assert isinstance(part, Applied)
                if not is_fixed(part) and self._fits(part):
                    self._use(part)
                    self.guards.append(part)
        self._pin_inputs()
        for variable, cells in asked.pinned.items():
            if len(held := np.intersect1d(cells, self.cells.get(variable, cells[:0]))):
                self.guards.append(unchanged(builder.variables.lookup(variable, held)))

    def _fits(self, term: Term) -> bool:
        """Say whether a workbook can hold a formula and all that it reads. If not, its inputs must stay as they are."""
        fits = term.size <= MOST_CELLS and all(
            len(part.variable.cells) <= MOST_CELLS or part.size <= 1
            if isinstance(part, Lookup)
            else not isinstance(part, Aggregate) or part.size == 1 or _most_ranges(part) <= _MOST_RANGES
            for part in subterms(term)
        )
        self._left_out += [] if fits else [term]
        return fits

    def _use(self, term: Term, label: Text | None = None) -> None:
        for variable, cells in self._read_by(term, label):
            self._need(variable, cells)

    def _read_by(self, term: Term, label: Text | None) -> Iterator[tuple[Variable, Array]]:
        for part in subterms(term):
            if isinstance(part, Lookup) and part.size:
                yield part.variable, part.cells
            elif (
                isinstance(part, Aggregate)
                and part.size == 1
                and _most_ranges(part) > _FEW_RANGES
                and part not in self.picked
            ):
                assert isinstance(part.items, Lookup)
                source, cells = part.items.variable, np.sort(part.items.cells)
                name = source.name._replace(label=label or source.name.label)
                picked = self.picked[part] = Variable(
                    name, "calculated", source.kind, source.axis, cells, source.at(cells)
                )
                picked.variants = [
                    Variant(
                        cells,
                        Lookup(kind=source.kind, size=len(cells), variable=source, cells=cells),
                    )
                ]
                yield picked, cells

    def _need(self, first: Variable, cells: Array, label: Text | None = None) -> None:
        """Add some cells and all that they read. `label` names a column that is picked out for their own total."""

        def reads(variable: Variable, new: Array) -> Iterator[tuple[Variable, Array]]:
            for variant in self._variants(variable, new) if isinstance(variable.kind, Number) else ():
                if self._fits(variant.term):
                    self.formulas.setdefault(variable, []).append(variant)
                    yield from self._read_by(variant.term, label if variable is first else None)
                else:
                    self.frozen.add(variable)

        add_needed(self.cells, (first, cells), reads)

    def _variants(self, variable: Variable, cells: Array) -> Iterator[Variant]:
        """Yield the formulas of some cells: those that the steps print, where they print one."""
        printed = Variable(
            variable.name,
            variable.role,
            variable.kind,
            variable.axis,
            variable.cells,
            variable.data,
            self._shortened.get(variable, []),
        )
        for source in (printed, variable):
            found = [Variant(cells[rows], term) for rows, term in source.over(cells)] if len(cells) else []
            yield from found
            cells = without(cells, np.concatenate([cells[:0], *(variant.cells for variant in found)]))

    def _pin_inputs(self) -> None:
        """Guard every input that something which was left out depends on."""
        for variable in _variables_behind(self._left_out):
            if variable.role != "calculated" and (cells := self.cells.get(variable)) is not None:
                held = Lookup(
                    kind=variable.kind,
                    size=len(cells),
                    data=variable.at(cells),
                    variable=variable,
                    cells=cells,
                )
                self.guards.append(unchanged(held))


class _RowsAsked:
    """The rows that the steps use, when one row of a result was asked for. A workbook shows no others, as a page does not.

    A rule is evaluated on all its rows at once, so its guards cover the others too. Those are left out, and the inputs
    that they read are `pinned`: any that the workbook holds must stay as they are.
    """

    def __init__(self, assembly: Assembly, needed: Mapping[Variable, Array]) -> None:
        self.pinned: dict[Variable, Array] = {}
        self._axis, self._rows = assembly.result.axis, dict[Axis, Array]()
        for variable, cells in needed.items():
            self._rows[variable.axis] = np.union1d(self._rows.get(variable.axis, cells), cells)
        is_one_row = len(assembly.cells) < len(assembly.result.cells)
        self._hides = is_one_row and len(self._rows.get(self._axis, ())) < self._axis.size

    def parts_of(self, guard: Term) -> Iterator[Term]:
        """Yield a guard on just those of its rows that read nothing from a row that is not shown."""
        if not self._hides:
            yield guard
        elif kept := [row for rows in self._sift(guard, np.arange(guard.size)) for row in rows]:
            yield rows_of(guard, np.array(kept))

    def _sift(self, guard: Term, rows: Array) -> Iterator[Array]:
        read = _cells_behind(rows_of(guard, rows))
        shown = [
            np.isin(cells, self._rows.get(variable.axis, ()))
            for variable, cells in read.items()
            if variable.axis.size > 1
            and (variable.axis is self._axis or variable.role in ("given", "default"))
        ]
        if all(each.all() for each in shown):
            yield rows
        elif len(rows) > 1 and any(each.any() for each in shown):
            for half in np.array_split(rows, 2):
                yield from self._sift(guard, half)
        else:
            for variable, cells in read.items():
                if variable.role != "calculated":
                    self.pinned[variable] = np.union1d(self.pinned.get(variable, cells), cells)


def _cells_behind(term: Term) -> dict[Variable, Array]:
    """Find every cell that a term reads, directly or through the formulas of others."""

    def lookups(term: Term) -> Iterator[tuple[Variable, Array]]:
        return (
            (part.variable, part.cells) for part in subterms(term) if isinstance(part, Lookup) and part.size
        )

    found: dict[Variable, Array] = {}
    for first in lookups(term):
        add_needed(found, first, lambda one, new: (pair for _, own in one.over(new) for pair in lookups(own)))
    return found


def _most_ranges(term: Aggregate) -> int:
    """Count the runs of neighbouring cells that the longest of an aggregate's lists makes."""
    if not isinstance(term.items, Lookup) or not term.items.size:
        return 0
    owner = np.repeat(np.arange(term.size), term.counts)
    cells = term.items.cells[np.lexsort((term.items.cells, owner))]
    starts = np.append(True, (np.diff(cells) != 1) | (np.diff(owner) != 0))
    return int(np.bincount(owner[starts]).max())


def _variables_behind(terms: Iterable[Term]) -> list[Variable]:
    found: dict[Variable, None] = {}
    waiting = list(terms)
    while waiting:
        for part in subterms(waiting.pop()):
            if isinstance(part, Lookup) and part.variable not in found:
                found[part.variable] = None
                waiting += (variant.term for variant in part.variable.variants)
    return list(found)
