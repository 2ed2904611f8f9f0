"""Choosing the steps: which variables a person would write down, in what order, and which to write into their users."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence

import numpy as np
from attrs import Factory, define

from yakkan.diagnostics.stack import on_fresh_stack
from yakkan.evaluate.context import Context
from yakkan.evaluate.rowset import ReadFrom
from yakkan.explain.workings.algebra import rebuilt
from yakkan.explain.workings.builder import TermBuilder
from yakkan.explain.workings.cursor import RowCursor
from yakkan.explain.workings.guards import guards_at
from yakkan.explain.workings.terms import (
    Aggregate,
    Applied,
    Chain,
    Citation,
    Decision,
    Described,
    Fixed,
    Lookup,
    Picking,
    Term,
    Variable,
    Variant,
    add_needed,
    grounded,
    is_fixed,
    key_of,
    operands_of,
    rows_of,
    subterms,
)
from yakkan.model.ids import DefinitionId
from yakkan.model.ids import rows_of as rows_id
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition
from yakkan.values import kinds
from yakkan.values.columns.column import take
from yakkan.values.columns.grouping import ordered_set
from yakkan.values.columns.rationals import ROUNDINGS, Array
from yakkan.values.kinds import Choice, Number, Range, RowOf

_MOST_FIGURES = 6
"""A subtotal that is used once is written into its user, as long as that then has no more figures than this."""
_MOST_IN_ORDER_OF_NEED = 40
"""More steps than this follow the order of their clauses where they can, so that a reader can follow in the document."""


@define(eq=False)
class PlannedStep:
    """A variable that is shown, with the formulas of the cells that matter, after subtotals were written in.

    Where it is the total of a column that nothing else uses, that `column` is shown in the same step.
    """

    variable: Variable
    name: Citation
    variants: list[Variant]
    column: "PlannedStep | None" = None
    needs: list[Variable] = Factory(list)
    """All that it rests on: what was `compared` to choose its formulas, and then what stands in them."""
    compared: set[Variable] = Factory(set)

    @property
    def cells(self) -> Array:
        own = [variant.cells for variant in self.variants]
        is_all = sum(map(len, own)) == len(self.variable.cells)
        return self.variable.cells if is_all else ordered_set(np.zeros(0, np.int64), *own)


def is_rounding(term: Term) -> bool:
    return isinstance(term, Applied) and term.operation in ROUNDINGS


def conversions(term: Chain) -> set[int]:
    """Return the positions of factors such as `× 1 t ÷ 1 kl`, which change a price's unit and not its figure."""
    if not kinds.is_unit_price(term.kind):
        return set()
    ones = {
        number: sign
        for number, (sign, factor) in enumerate(zip(term.signs, term.operands, strict=True))
        if isinstance(factor, Fixed)
        and isinstance(factor.kind, Number)
        and factor.everywhere(factor.kind.unit.scale)
    }
    return set(ones) if term.operator == "*" and sum(ones.values()) == 0 else set()


def figures_in(term: Term) -> int:
    """Count the figures that a formula shows."""
    if isinstance(term, Applied):
        return (
            1
            if term.operation == "portion"
            else figures_in(term.operands[0])
            if is_rounding(term)
            else sum(map(figures_in, term.operands))
        )
    return sum(map(figures_in, term.operands)) - len(conversions(term)) if isinstance(term, Chain) else 1


class StepPlanner:
    """Finds the steps of one result. The rules that are `kept`, such as a bill's lines, have steps of their own."""

    def __init__(self, builder: TermBuilder, kept: Collection[DefinitionId]) -> None:
        self._builder, self._kept = builder, kept
        self._steps: dict[Variable, PlannedStep] = {}
        self._compared: dict[object, list[Term]] = {}
        self.cells: dict[Variable, Array] = {}
        """The cells of each variable that the result rests on. Given facts and rates are among them."""

    def steps_of(self, result: Variable, cells: Array) -> list[PlannedStep]:
        """Return the steps in the order in which they are worked. The last is the result."""
        self._result = result
        add_needed(self.cells, (result, cells), self._read_by)
        for variable, step in self._steps.items():
            used = self.cells[variable]
            step.variants = [Variant(take(used, rows), term) for rows, term in variable.over(used)]
        order = self._in_order()
        self._uses = self._count_uses(order)
        self._absorbed: set[Variable] = set()
        self._aliases: set[Variable] = set()
        for step in order:
            self._shorten(step)
        gone = self._absorbed | self._aliases
        if len(order) - len(gone) > _MOST_IN_ORDER_OF_NEED:
            cited = {each.variable: each.name.clause.path for each in order[:-1] if each.name.clause}
            order = self._in_order(
                sorted((each for each in cited if each not in gone), key=cited.__getitem__)
            )
        return [step for step in order if step.variable not in gone]

    def _read_by(self, variable: Variable, cells: Array) -> Iterator[tuple[Variable, Array]]:
        """Note the step of some cells, if they have one, and yield the cells that it rests on."""
        if not self._is_step(variable):
            return
        step = self._steps.setdefault(variable, PlannedStep(variable, variable.name, []))
        for _, formula in variable.over(cells):
            compared = list(_lookups_in(*self._compared_for(formula)))
            step.compared.update(lookup.variable for lookup in compared)
            for lookup in (*compared, *_lookups_in(formula)):
                step.needs.append(lookup.variable)
                yield lookup.variable, lookup.cells

    def _is_step(self, variable: Variable) -> bool:
        """A default that only follows from a date, such as the day of the last reading, is listed and not worked."""
        is_fact = variable.axis.context.definitions[variable.name.id].role == "fact"
        is_dated = is_fact and all(isinstance(variant.term, Described) for variant in variable.variants)
        return variable is self._result or (variable.role == "calculated" and not is_dated)

    def _compared_for(self, formula: Term) -> list[Term]:
        """Return the figures that a formula's tests, filters and sorts compared."""
        behind: list[Term] = []
        for term in subterms(formula):
            for ground in term.grounds:
                if isinstance(ground, Picking):
                    behind += self._figures_behind(ground.cursor, ground.node)
                elif isinstance(ground, Decision) and (ground.held or (term is formula and is_bare(formula))):
                    behind += (
                        each for test in ground.tests for each in self._figures_behind(ground.cursor, test)
                    )
            if isinstance(term, Aggregate) and isinstance(listing := term.listing[1], plan.Select):
                for cursor, node in self._builder.navigator.list_steps(term.listing[0], listing):
                    behind += self._figures_behind(cursor, node)
            elif isinstance(term, Described):
                behind += self._figures_behind(term.cursor, term.node)
                behind += self._dates_in(term)
        return behind

    def _dates_in(self, term: Described) -> Iterator[Term]:
        for cursor, node in self._builder.navigator.walk(term.cursor, term.node, into_calls=False):
            is_date = kinds.is_ordered(node.kind.of if isinstance(node.kind, Range) else node.kind)
            if (
                isinstance(node, plan.Read)
                and is_date
                and node in cursor.record.steps
                and (cursor := cursor.valued(node)).size
            ):
                yield self._builder.term(cursor, node)

    def _figures_behind(self, start: RowCursor, top: plan.Node) -> list[Term]:
        """Return the figures that were compared to give a node that is not a number its value."""
        key = (start.rowset, top, key_of(start.rows))
        if key not in self._compared:
            found = self._compared[key] = []
            for cursor, node in self._builder.navigator.walk(start, top, with_checks=False):
                guards = guards_at(self._builder, cursor, node)
                found += (side for guard in guards for side in guard.operands if not is_fixed(side))
                if isinstance(node, plan.Read) and isinstance(cursor.record.targets.get(node), ReadFrom):
                    found += on_fresh_stack(self._behind_name, cursor, node)
            found[:] = dict.fromkeys(found)
        return self._compared[key]

    def _behind_name(self, cursor: RowCursor, node: plan.Read) -> list[Term]:
        context, cases, places = cursor.target(node)
        definition: Definition = context.definitions[node.id]
        if definition.role == "key" and kinds.is_money(definition.kind):
            definition, places = context.definitions[rows_id(node.id.owner)], None
        if (
            definition.role not in ("rule", "rows")
            or isinstance(definition.kind, Number)
            or context.is_replaced(definition)
        ):
            return []
        inner = self._builder.navigator.enter(context, definition, cases, places)
        if inner is None or not inner.size:
            return []
        found = self._figures_behind(inner.moved(inner.rowset, ordered_set(inner.rows)), definition.body)
        # An outcome that the figures decided, such as which bid won, is a step itself.
        is_outcome = (
            isinstance(definition.kind, Choice)
            if definition.table
            else _is_one_of_several(context, definition)
        )
        if found and is_outcome and node in cursor.record.steps and (valued := cursor.valued(node)).size:
            return [self._builder.term(valued, node)]
        return found

    def _in_order(self, first: Sequence[Variable] = ()) -> list[PlannedStep]:
        """Put each step after those that it needs, taking up some steps `first`."""
        order, last = list[PlannedStep](), self._steps[self._result]
        seen, stack = {self._result}, [(last, iter([*first, *last.needs]))]
        while stack:
            variable = next((each for each in stack[-1][1] if each in self._steps and each not in seen), None)
            if variable is None:
                order.append(stack.pop()[0])
            else:
                seen.add(variable)
                stack.append((self._steps[variable], iter(self._steps[variable].needs)))
        return order

    def _count_uses(self, order: list[PlannedStep]) -> Counter[Variable]:
        """Count the places where each variable stands in a formula, and name a quantity as all its users name it."""
        uses, aliases = Counter[Variable](), dict[Variable, set[Citation | None]]()
        for step in order:
            within = Counter[Variable]()
            for variant in step.variants:
                lookups = [term for term in subterms(variant.term) if isinstance(term, Lookup)]
                within |= Counter(lookup.variable for lookup in lookups)
                for lookup in lookups:
                    aliases.setdefault(lookup.variable, set()).add(lookup.alias)
            uses += within
            # A column that was compared is needed in its table, even if one formula is all that uses it.
            uses.update(each for each in step.compared if each.axis.table)
        for step in order:
            # A rule whose rows all took one case goes by that case's label and clause.
            own = {next((g for g in v.term.grounds if isinstance(g, Citation)), None) for v in step.variants}
            if len(own) == 1 and (cited := own.pop()) and cited.id == step.name.id:
                step.name = cited
            alias, *others = aliases.get(step.variable) or [None]
            if (
                alias
                and not others
                and not kinds.is_money(step.variable.kind)
                and not step.variable.axis.table
            ):
                step.name = step.name._replace(label=alias.label)
        return uses

    def _shorten(self, step: PlannedStep) -> None:
        step.variants = [Variant(cells, self._past_aliases(term)) for cells, term in step.variants]
        bare = step.variants[0].term if len(step.variants) == 1 else None
        if (
            isinstance(bare, Lookup)
            and (inner := self._used_once(bare))
            and not (bare.size > 1 and inner.variable.axis is not step.variable.axis)
        ):
            # This rule only passes on another rule's value, so it takes that rule's place.
            step.name = inner.name if kinds.is_money(bare.kind) else step.name
            step.variants = [Variant(step.variants[0].cells, _written_in(bare, inner))]
            step.column = inner.column
            self._absorbed.add(inner.variable)
            return
        if (
            isinstance(bare, Lookup)
            and isinstance(bare.kind, Number)
            and self._may_go(step.variable)
            and not step.compared
        ):
            self._aliases.add(step.variable)
            self._uses[bare.variable] += self._uses[step.variable]
            return
        for candidate in dict.fromkeys(
            term.variable
            for variant in step.variants
            for term in subterms(variant.term)
            if isinstance(term, Lookup)
        ):
            self._write_in(step, candidate)
        if len(step.variants) == 1 and step.variants[0].term.size == 1 and step.column is None:
            total = step.variants[0].term
            total = operands_of(total)[0] if is_rounding(total) else total
            if isinstance(total, Aggregate) and isinstance(total.items, Lookup) and total.function == "sum":
                column = self._steps.get(total.items.variable)
                if column and self._uses[column.variable] == 1 and len(column.cells) == total.items.size:
                    step.column = column
                    self._absorbed.add(column.variable)

    def _past_aliases(self, term: Term) -> Term:
        """Look past each column that, on the rows which matter, only passes on the values of another."""
        if isinstance(term, Lookup) and term.variable in self._aliases and term.size:
            return _written_in(term, self._steps[term.variable])
        return (
            rebuilt(term, self._past_aliases)
            if any(each.variable in self._aliases for each in _lookups_in(term))
            else term
        )

    def _used_once(self, lookup: Lookup) -> PlannedStep | None:
        """Return the step of a variable if it has one formula, all of whose rows this is the only use of."""
        inner = self._steps.get(lookup.variable)
        if inner is None or self._uses[lookup.variable] != 1 or len(inner.variants) != 1:
            return None
        is_whole = len(ordered_set(lookup.cells)) == lookup.size
        return inner if is_whole and self._may_go(lookup.variable) else None

    def _may_go(self, variable: Variable) -> bool:
        return variable.may_go and variable is not self._result

    def _write_in(self, step: PlannedStep, candidate: Variable) -> None:
        """Write a variable's formula into a step wherever it stands there, if all those formulas stay short."""
        inner, changed = self._steps.get(candidate), []
        if inner is None or candidate.axis.context.definitions[candidate.name.id].role == "fact":
            return
        for cells, formula in step.variants:
            lookup = next((term for term in _outside_lists(formula) if term.variable is candidate), None)
            if lookup is None and not any(
                isinstance(t, Lookup) and t.variable is candidate for t in subterms(formula)
            ):
                changed.append(Variant(cells, formula))
                continue
            if lookup is None or not self._used_once(lookup):
                return
            own = inner.variants[0].term
            is_joined = is_rounding(formula) and operands_of(formula)[0] is lookup and not is_rounding(own)
            is_joined = is_joined and (inner.column is None or len(step.cells) == 1)
            names = (
                ground.id for ground in (candidate.name, *lookup.grounds) if isinstance(ground, Citation)
            )
            if not is_joined and (any(id in self._kept for id in names) or not _is_slight(own)):
                return
            whole = _replaced(formula, lookup, _written_in(lookup, inner))
            if not is_joined and figures_in(whole) > max(_MOST_FIGURES, figures_in(formula)):
                return
            changed.append(Variant(cells, whole))
        step.variants, step.column = changed, step.column or inner.column
        self._absorbed.add(candidate)


def _lookups_in(*terms: Term) -> Iterator[Lookup]:
    return (part for term in terms for part in subterms(term) if isinstance(part, Lookup) and part.size)


def _written_in(lookup: Lookup, inner: PlannedStep) -> Term:
    """Return a step's one formula, to stand in place of a look-up of its value."""
    cells, term = inner.variants[0]
    return grounded(rows_of(term, np.searchsorted(cells, lookup.cells)), *lookup.grounds)


def _is_one_of_several(context: Context, definition: Definition) -> bool:
    """Say whether a rule's value is a row of a table that has others."""
    kind = definition.kind
    return isinstance(kind, RowOf) and context.read(DefinitionId(kind.table)).data.size > context.size


def is_bare(term: Term) -> bool:
    """Say whether a formula is just a figure, so that the test which chose it is all the working there is."""
    return isinstance(term, Fixed | Lookup)


def _is_slight(term: Term) -> bool:
    """Say whether a formula is plain arithmetic, in which at most single figures are rounded."""
    return all(
        isinstance(part, Fixed | Lookup | Chain)
        or (isinstance(part, Described) and part is not term and isinstance(part.node, plan.Apply))
        or (
            isinstance(part, Applied)
            and (is_bare(part.operands[0]) if is_rounding(part) else part.operation == "abs")
        )
        for part in subterms(term)
    )


def _outside_lists(term: Term) -> Iterator[Lookup]:
    if isinstance(term, Lookup):
        yield term
    elif not isinstance(term, Aggregate):
        yield from (lookup for operand in operands_of(term) for lookup in _outside_lists(operand))


def _replaced(term: Term, old: Term, new: Term) -> Term:
    return new if term is old else rebuilt(term, lambda operand: _replaced(operand, old, new))
