"""Assembling the steps of the workings, in words and figures, from those that were planned."""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from itertools import compress

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Text
from yakkan.evaluate.context import Context
from yakkan.evaluate.showing import value_at
from yakkan.explain.workings.builder import TermBuilder
from yakkan.explain.workings.conditions import Condition, conditions_of
from yakkan.explain.workings.cursor import RowCursor
from yakkan.explain.workings.results import (
    OTHERWISE,
    ListedFigure,
    Method,
    NamedFigure,
    WorkedRow,
    WorkingStep,
)
from yakkan.explain.workings.steps import PlannedStep, StepPlanner, is_bare, is_rounding
from yakkan.explain.workings.terms import (
    FEW_ROWS,
    TABLE_ROWS,
    Aggregate,
    Applied,
    Axis,
    Citation,
    Decision,
    Described,
    Fixed,
    Lookup,
    Nil,
    Term,
    Variable,
    Variant,
    grounds_of,
    is_fixed,
    is_zero,
    operands_of,
    rows_of,
    subterms,
)
from yakkan.explain.workings.wording import MOST_LISTED, Bilingual, StepName, TermWorder, count_of, joined
from yakkan.model.clause import Clause
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition
from yakkan.values import kinds
from yakkan.values.columns.column import LONG_ROWS, as_array, offsets_of
from yakkan.values.columns.operations import equal
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Number
from yakkan.values.shown import Keyed, Value

UNASKED = Text("the case does not call for it", "該当する指定がない")
_NOTHING = Text("there is nothing to work on", "対象がない")
_NO_WORDS, _QUOTED = Text.plain(""), Text("“{0}”", "「{0}」")
_MOST_ITEMS = 300
"""A formula's rows list their items while they have no more than this between them."""


class Assembly:
    """The planned steps of a definition's value on some rows, with all that is needed to word them or to make a workbook."""

    def __init__(
        self, context: Context, definition: Definition, places: Array | None, kept: Collection[DefinitionId]
    ) -> None:
        self.context, self.definition = context, definition
        self.builder = TermBuilder(context)
        self.result = self.builder.variable(context.outermost_for(definition.mask, 0)[0], definition)
        self.cells = self.result.cells if places is None else np.intersect1d(self.result.cells, places)
        self.planner = StepPlanner(self.builder, kept)
        self.planned = self.planner.steps_of(self.result, self.cells) if len(self.cells) else []
        self.numbers = {
            step.variable: StepName(number, step.name.label) for number, step in enumerate(self.planned, 1)
        }
        english = TermWorder.of(context.evaluation.program, definition.id, "en", self.numbers)
        english = evolve(english, used=self.planner.cells)
        self.words, self.names = Bilingual(english, evolve(english, language="ja")), english.names
        self._tables: dict[Axis, int] = {}

    @cached_property
    def steps(self) -> tuple[WorkingStep, ...]:
        return tuple(self._step(number, step) for number, step in enumerate(self.planned, 1))

    def _step(self, number: int, step: PlannedStep) -> WorkingStep:
        whole, name = step.column or step, step.name
        rows = _without_empty_rows(whole)
        methods, axis = self._methods(rows), rows.variable.axis
        formulas = [variant.term for each in (step, step.column) if each for variant in each.variants]
        terms = [term for formula in formulas for term in subterms(formula)]
        cited = [ground for term in terms for ground in term.grounds if isinstance(ground, Citation)]
        filters = list(self._filters_of(formulas))
        clauses = [
            *(each.clause for each in cited if not each.is_alias),
            *(
                term.variable.name.clause
                for term in terms
                if isinstance(term, Lookup) and term.variable.role == "rate"
            ),
            *(clause for _, found in filters for clause in found),
        ]
        remarks = [words for words, _ in filters]
        if empty := len(whole.cells) - len(rows.cells):
            remarks.append(
                Text(
                    f"The other {empty:,} rows have nothing to work on, and are 0",
                    f"ほかの {empty:,} 件は対象がなく 0",
                )
            )
        return WorkingStep(
            number=number,
            rule=str(name.id),
            label=name.label,
            clause=name.clause,
            other_clauses=tuple(
                dict.fromkeys(
                    each
                    for each in clauses
                    if each
                    and not (
                        name.clause and each.document == name.clause.document and each.holds(name.clause)
                    )
                )
            ),
            readings=tuple(dict.fromkeys(reading for each in cited for reading in each.readings)),
            value=_value_of(step if step.column else rows, methods),
            methods=methods,
            total=self._methods(step)[0] if step.column else None,
            remarks=tuple(dict.fromkeys(remarks)),
            count=len(rows.cells),
            rows_in_words=count_of(len(rows.cells), axis),
            table=self._tables.setdefault(axis, len(self._tables)),
            table_label=self.names.term(DefinitionId(axis.table)).label if axis.table else _NO_WORDS,
            is_rank=any(isinstance(each, Described) and each.is_place("rank") for each in formulas),
        )

    def _methods(self, step: PlannedStep) -> tuple[Method, ...]:
        """Word each of a step's formulas. Those that read the same are one method."""
        count, found = len(step.cells), dict[tuple[Text, Text | None], Method]()
        words = self.words.over(step.variable.axis, is_many=count > FEW_ROWS)
        whens = self._whens(step.variants, words) if count > FEW_ROWS else [None] * len(step.variants)
        for variant, when in zip(step.variants, whens, strict=True):
            top, body = variant.term, _unrounded(variant.term)
            rounding = (
                words(TermWorder.rounding, top) if isinstance(top, Applied) and body is not top else None
            )
            shown = range(top.size) if count <= TABLE_ROWS else [_example(top)]
            rows = tuple(self._row(step, variant, row, words) for row in shown)
            lists_one = False
            if isinstance(body, Aggregate) and count <= TABLE_ROWS:
                rows, lists_one = self._with_items(rows, body, is_tabled=count > FEW_ROWS)
            formula = words(TermWorder.formula, body, "labels")
            method = Method(formula, rounding, when, top.size, rows, lists_one)
            if known := found.get(key := (method.formula, rounding)):
                rows = (
                    tuple(sorted((*known.rows, *rows), key=lambda row: row.position))
                    if count <= TABLE_ROWS
                    else known.rows
                )
                tests = [each for each in (known.when, when) if each]
                when = (
                    OTHERWISE
                    if OTHERWISE in tests
                    else joined(tests, Text("; or ", "場合、または、"))
                    if tests
                    else None
                )
                method = evolve(method, when=when, count=known.count + top.size, rows=rows)
            found[key] = method
        if len(found) == 1:
            return tuple(evolve(method, when=None) for method in found.values())
        methods = sorted(found.values(), key=lambda method: method.when == OTHERWISE)
        is_one_rest = sum(method.when == OTHERWISE for method in methods) == 1
        return tuple(
            method if is_one_rest or method.when != OTHERWISE else evolve(method, when=None)
            for method in methods
        )

    def _with_items(
        self, rows: tuple[WorkedRow, ...], total: Aggregate, *, is_tabled: bool
    ) -> tuple[tuple[WorkedRow, ...], bool]:
        """Give each row of a sum or a mean its items, if nothing else prints them. Say too if only one row has them."""
        items = total.items
        assert isinstance(items, Lookup)
        if total.function in ("min", "max") or len(self.planner.cells.get(items.variable, ())) <= TABLE_ROWS:
            return rows, False
        ends = offsets_of(total.counts).tolist()
        least = 0 if is_tabled else MOST_LISTED  # Fewer stand among the row's own figures.
        places = [place for place in range(len(rows)) if least < ends[place + 1] - ends[place] <= TABLE_ROWS]
        lists_one = sum(ends[place + 1] - ends[place] for place in places) > _MOST_ITEMS
        listed = list(rows)
        for place in places[:1] if lists_one else places:
            cells = items.cells[ends[place] : ends[place + 1]].tolist()
            names = [items.variable.axis.names(cell) for cell in cells]
            telling = [
                any(key != keys[0] for key in keys) or len(cells) == 1 for keys in zip(*names, strict=True)
            ]
            figures = (
                ListedFigure(tuple(compress(keys, telling)), items.variable.value(cell))
                for keys, cell in zip(names, cells, strict=True)
            )
            listed[place] = evolve(rows[place], items=tuple(figures))
        return tuple(listed), lists_one

    def _whens(self, variants: Sequence[Variant], words: Bilingual) -> Iterator[Text | None]:
        """Yield for each formula the tests that set its rows apart from those of the others."""
        decisions = [
            {each.node: each for each in grounds_of(term) if isinstance(each, Decision)}
            for _, term in variants
        ]
        is_empty = [_is_empty(term) for _, term in variants]
        for own, has_nothing in zip(decisions, is_empty, strict=True):
            telling = [
                decision
                for node, decision in own.items()
                if any(node in other and other[node].taken != decision.taken for other in decisions)
            ]
            held = [
                words(TermWorder.prose, each.cursor, each.tests[0], "labels", holds=True)
                for each in telling
                if each.held
            ]
            if held or telling:
                yield joined(held) if held else OTHERWISE
            else:
                yield _NOTHING if has_nothing else OTHERWISE if any(is_empty) else None

    def _row(self, step: PlannedStep, variant: Variant, row: int, words: Bilingual) -> WorkedRow:
        cell, term = int(variant.cells[row]), rows_of(variant.term, np.array([row]))
        body, axis, figures = _unrounded(term), step.variable.axis, _NO_WORDS
        if isinstance(body, Aggregate):
            figures = words(TermWorder.items, body)
        elif isinstance(body, Described):
            figures = words(TermWorder.prose, body.cursor, body.node, "figures")
            if figures in (
                words(TermWorder.prose, body.cursor, body.node, "labels"),
                words(TermWorder.formula, body, "figures"),
            ):
                figures = _NO_WORDS
        elif not is_bare(body):
            figures = words(TermWorder.formula, body, "figures")
        if isinstance(body.kind, Number) and figures.en == words.en.figure(body.value()):
            figures = _NO_WORDS
        names = axis.names(cell) if axis.size > 1 or axis.table else ()
        if axis.size == 1 and all(kinds.is_money(key.kind) for key in names):
            names = ()  # An amount that names the only row stands in its figures too.
        return WorkedRow(
            row=names,
            figures=figures,
            unrounded=None if body is term else body.value(),
            value=step.variable.value(cell),
            operands=tuple(self._operands(variant.term, row, cell, words)),
            conditions=() if words.en.rows else self._conditions(term, names, step.variable),
            beside=tuple(self._beside(step, cell)),
            position=cell,
        )

    def _beside(self, step: PlannedStep, cell: int) -> Iterator[NamedFigure]:
        """Yield the values that the rules of a step ask to have shown next to it. One that cannot be had is blank."""
        axis, rules = step.variable.axis, self.names.program.tariff.rules
        if axis.offsets is None:
            return
        cited = (
            each.id
            for variant in step.variants
            for each in grounds_of(variant.term)
            if isinstance(each, Citation)
        )
        names = (
            name.text for id in dict.fromkeys(cited) if id.owner in rules for name in rules[id.owner].beside
        )
        case = axis.case_of(cell)
        for definition in map(self.names.program.definition, dict.fromkeys(names)):
            if definition.table == axis.table:
                column = axis.context.cell(definition.id, case, cell - int(axis.offsets[case]))
                number = next(
                    (name.number for each, name in self.numbers.items() if each.name.id == definition.id),
                    None,
                )
                yield NamedFigure(
                    definition.name,
                    definition.declared.label,
                    value_at(column, 0, definition.kind, axis.context, case),
                    number,
                )

    def _operands(self, term: Term, row: int, cell: int, words: Bilingual) -> Iterator[NamedFigure]:
        """Yield the named figures of one row of a formula, less those that the formula's own words give."""
        if isinstance(term, Lookup):
            if not words.en.is_one_figure(term):
                step, value = self.numbers.get(term.variable), term.variable.value(int(term.cells[row]))
                label = step.label if step else words(TermWorder.formula, term, "labels")
                is_own_table, at = term.variable.axis is words.en.rows, int(term.cells[row])
                yield NamedFigure(
                    str(term.variable.name.id),
                    label,
                    value,
                    step.number if step else None,
                    is_own_table and at == cell,
                    term.variable.axis.names(at) if is_own_table and at != cell else (),
                )
        elif isinstance(term, Aggregate | Described) or (
            isinstance(term, Fixed) and not term.everywhere(term.value().held)
        ):
            value = (
                term.cursor.only(np.array([row])).value(term.node)
                if isinstance(term, Described)
                else term.value(row)
            )
            yield NamedFigure("", words(TermWorder.formula, term, "labels"), value)
        else:
            yield from (
                found for operand in operands_of(term) for found in self._operands(operand, row, cell, words)
            )

    def _conditions(self, term: Term, row: tuple[Value, ...], variable: Variable) -> tuple[Text, ...]:
        """Word the comparisons of figures that chose a formula.

        The result, a provision and a zero have their other reasons too, if they are only chosen.
        """
        is_result = variable is self.result
        found, is_chosen = list[Condition](), is_bare(term) or term.kind is kinds.YES_NO
        for ground in grounds_of(term):
            if (isinstance(ground, Decision) and (ground.held or is_chosen)) or (
                isinstance(ground, Nil) and is_result and is_chosen
            ):
                found += conditions_of(self.builder, ground.cursor, ground.tests)
        if isinstance(term, Described) and term.kind is kinds.YES_NO:
            found += conditions_of(self.builder, term.cursor, [term.node])
        compared = [
            each
            for each in found
            if each.sort == "figures"
            and not all(isinstance(side, Fixed) for side in each.sides)
            and not (all(map(is_fixed, each.sides)) and any(map(is_zero, each.sides)))
        ]
        # A formula's reader has no need to be told which sign its figures have.
        shown = [each for each in compared if is_chosen or not any(map(is_zero, each.sides))]
        if is_chosen and not shown and (is_result or not variable.may_go or _is_nil(term)):
            if is_result and found and all(each.sort == "absent" for each in found):
                return (UNASKED,)
            # A choice that the row is named after needs no second mention.
            named = {key.held for key in row if kinds.is_word(key.kind)}
            shown = [
                each
                for each in found
                if each.sort != "absent" and not (each.sort == "choice" and each.chosen()[2].held in named)
            ]
        return tuple(dict.fromkeys(self.words(TermWorder.condition, each) for each in shown))

    def _filters_of(self, formulas: Sequence[Term]) -> Iterator[tuple[Text, list[Clause | None]]]:
        """Yield the words and the clauses of each list's filters. If a formula has several lists, the words say which."""
        lists = [[term for term in subterms(each) if isinstance(term, Aggregate)] for each in formulas]
        is_one = all(len({term.listing[1] for term in totals}) < 2 for totals in lists)
        for total in (term for totals in lists for term in totals):
            if found := list(self._filters(total)):
                said = joined((words for words, _ in found), Text(". ", "。"))
                if not is_one:
                    name = self.words(TermWorder.formula, total.items, "labels")
                    said = Text(f"{name.en}: {said.en[0].lower()}{said.en[1:]}", f"{name.ja}は、{said.ja}")
                yield said, [clause for _, clauses in found for clause in clauses]

    def _filters(self, term: Aggregate) -> Iterator[tuple[Text, list[Clause | None]]]:
        """Yield the words and the clauses of each test that left some rows out of a list."""
        cursor, listing = term.listing
        steps = listing.steps if isinstance(listing, plan.Select) else ()
        matches = [step for step in steps if isinstance(step, plan.MatchKeys)]
        for step in steps:
            if isinstance(step, plan.MatchKeys):
                words, test = self.words(_matched, cursor.at(listing), matches), step.listed
            elif (
                isinstance(step, plan.Keep)
                and (tested := cursor.record.steps.get(step.test))
                and not np.all(tested[1].data)
            ):
                item, test = cursor.moved(tested[0], np.zeros(1, np.int64)), step.test
                # As in a step of many rows, a limit that serves them all is given with its figure.
                over_many = self.words.over(self.result.axis, is_many=True)
                said = over_many(TermWorder.prose, item, test, "labels", holds=True)
                words = Text(f"Only where {said.en}", f"{said.ja}ものに限る")
            else:
                continue
            reads = (node for node in plan.walk(test) if isinstance(node, plan.Read | plan.CallRule))
            read = (
                self.context.definitions[node.id]
                for node in reads
                if node.kind is kinds.YES_NO or node is test
            )
            rules = [definition.declared for definition in read if definition.role == "rule"]
            abouts = (rule.about for rule in rules if rule.about)
            yield joined([words, *abouts], Text(". ", "。")), [rule.clause for rule in rules]


def _matched(worder: TermWorder, cursor: RowCursor, steps: Sequence[plan.MatchKeys]) -> str:
    """Say which rows of a list were matched: by the values that were sought, if those are the same for all."""
    listed = [_key_words(worder, cursor, step.listed) for step in steps]
    both = worder.say(Text(" and ", "、"))
    if cursor.size == 1 and all(len(cursor.reaching(step.ours)[0]) for step in steps):
        sought = (
            worder.say(_QUOTED, worder.figure(value)) if kinds.is_word(value.kind) else worder.figure(value)
            for value in (cursor.value(step.ours) for step in steps)
        )
        tests = (
            worder.say(Text("{0} is {1}", "{0}が{1}"), *pair) for pair in zip(listed, sought, strict=True)
        )
        return worder.say(Text("Only where {0}", "{0}のものに限る"), both.join(tests))
    is_told = len(steps) == 1 and (
        isinstance(steps[0].ours, plan.Read)
        or (steps[0].ours.site and not isinstance(steps[0].listed, plan.Read))
    )
    if is_told and (ours := _key_words(worder, cursor, steps[0].ours)) != listed[0]:
        return worder.say(
            Text("Only where {0} is this row's {1}", "{0}がこの行の{1}であるものに限る"), listed[0], ours
        )
    return worder.say(Text("Only those with the same {0}", "{0}が同じものに限る"), both.join(listed))


def _key_words(worder: TermWorder, cursor: RowCursor, key: plan.Node) -> str:
    if isinstance(key, plan.Read):
        return worder.say(_QUOTED, worder.names.term(key.id).label.say(worder.language))
    return worder.prose(cursor, key, "labels")


def _without_empty_rows(step: PlannedStep) -> PlannedStep:
    """Leave out of very many rows those that are zero for want of anything to add up or to share out."""
    kept = (
        [variant for variant in step.variants if not _is_empty(variant.term)]
        if len(step.cells) > TABLE_ROWS
        else []
    )
    return evolve(step, variants=kept) if kept else step


def _is_empty(term: Term) -> bool:
    """Say whether a formula is a zero that no test chose."""
    is_chosen = any(isinstance(ground, Decision) for ground in term.grounds)
    return isinstance(term, Fixed) and _is_nil(term) and not is_chosen


def _is_nil(term: Term) -> bool:
    return isinstance(term.kind, Number) and is_zero(term)


def _unrounded(term: Term) -> Term:
    return operands_of(term)[0] if is_rounding(term) else term


def _example(term: Term) -> int:
    """Choose the row to show of very many: the first that is not zero."""
    for start in range(0, term.size, LONG_ROWS) if isinstance(term.kind, Number) else ():
        some = rows_of(term, np.arange(start, min(start + LONG_ROWS, term.size)))
        if not (is_nil := as_array(equal(some.data, 0 * some.data), some.size)).all():
            return start + int(np.argmin(is_nil))
    return 0


def _value_of(step: PlannedStep, methods: Sequence[Method]) -> Value | Keyed:
    if len(step.cells) == 1:
        return step.variable.value(int(step.cells[0]))
    rows = sorted((row for method in methods for row in method.rows), key=lambda row: row.position)
    if len(step.cells) > TABLE_ROWS:
        return rows[0].value
    keys = [row.row for row in rows]
    texts = {tuple(map(Value.key_text, key)) for key in keys}
    # Names can nest only if they are alike in length and tell the rows apart. Otherwise the rows are numbered.
    if not all(keys) or len(set(map(len, keys))) > 1 or len(texts) < len(keys):
        keys = [(Value(str(row.position + 1), kinds.TEXT),) for row in rows]
    return Keyed((), tuple(zip(keys, (row.value for row in rows), strict=True)), step.variable.kind)
