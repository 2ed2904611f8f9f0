"""The workings as a workbook that recalculates: facts and rates are cells, and each step is a formula over them.

The formulas are those of the provisions that applied. A check cell holds while every comparison of figures comes out as
it did, and nothing else that was given has changed; a second one compares the result with the exact one.
"""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Language, Text
from yakkan.explain.bill import Bill, sheet_model
from yakkan.explain.workings.algebra import chain
from yakkan.explain.workings.results import GivenFact, WorkingStep
from yakkan.explain.workings.steps import PlannedStep, is_rounding
from yakkan.explain.workings.terms import (
    FEW_ROWS,
    Aggregate,
    Applied,
    Axis,
    Chain,
    Described,
    Lookup,
    Term,
    Variable,
    is_fixed,
    operands_of,
    rows_of,
    subterms,
)
from yakkan.model.ids import DefinitionId
from yakkan.report.document import Cell, Link, Live, Row, Table
from yakkan.report.figures import Figure
from yakkan.report.views.workings.formulas import CellFormula, Part, scale_of, template, trusted_places
from yakkan.report.views.workings.given import GIVEN
from yakkan.report.views.workings.page import STEPS, WorkingsView
from yakkan.report.views.workings.watches import watches
from yakkan.report.words import CLAUSE, DETAIL, ITEM, ROW, VALUE, WORKINGS
from yakkan.values import kinds, units
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Number
from yakkan.values.shown import Value

SAME_PROVISIONS, SAME_TOTAL = "same_provisions", "same_as_exact"
"""The defined names of the two check cells."""

_CHECKS = Text("Checks", "検算")
_RATES = Text("Rates and figures of the tariff", "約款の単価・係数")
_CONDITIONS = Text("Conditions", "適用条件")
_CONDITIONS_BY_ROW = Text("Conditions by row", "適用条件（行ごと）")
_HEADS = [
    ITEM,
    DETAIL,
    Text("Quantity", "数量"),
    Text("Price", "単価"),
    Text("Amount or value", "金額・値"),
    CLAUSE,
]
_HOLDS = Text("OK: the same provisions apply", "○ 同じ規定が適用されます")
_TRIPPED = Text(
    "CHANGED: other provisions may apply, so calculate again",
    "× 適用される規定が変わります。計算し直してください",
)
_BROKEN = Text(
    "DAMAGED: a step was typed over or a figure is missing, so undo that",
    "× 計算のセルが上書きされたか、数値が空欄です。元に戻してください",
)
_EQUAL = Text("OK: equal to the exact result", "○ 厳密な計算結果と一致します")
_UNEQUAL = Text(
    "DIFFERS from the exact result for the original figures", "× 作成時の厳密な計算結果と異なります"
)
_MARKED = Text("(a value: it does not recalculate)", "（値。再計算されません）")
_PARTLY_MARKED = Text(
    "(a part of it is a value, which does not recalculate)", "（一部は値。その部分は再計算されません）"
)
_INTRODUCTION = Text(
    "Only the tinted cells may be changed. The result follows them for as long as the first check holds.",
    "書き換えてよいのは色の付いたセルだけです。最初の検算が ○ である限り、結果は正しく再計算されます。",
)


class WorkbookView:
    """The sheets of a bill's workings, in one language."""

    def __init__(self, bill: Bill, page: WorkingsView, language: Language) -> None:
        self._bill, self._page, self._language = bill, page, language
        self._model = sheet_model(bill)
        assembly = self._model.assembly
        self._worder = assembly.words.ja if language == "ja" else assembly.words.en
        self._templates: dict[Variable, dict[int, tuple[CellFormula, int]]] = {}
        self._placed: set[Variable] = set()
        self._names: dict[str, Link] = {}
        self._tests: list[Row] = []

    def sheets(self) -> Iterator[Table]:
        """Yield the sheet of the steps, one for each table of many rows, and those of the conditions."""
        model = self._model
        body = [*self._given(), *self._rates(), *self._steps()]
        by_axis: dict[Axis, list[Variable]] = {}
        for variable, cells in model.cells.items():
            if len(cells) > FEW_ROWS:
                by_axis.setdefault(variable.axis, []).append(variable)
        tables = [self._table_sheet(axis, variables) for axis, variables in by_axis.items()]
        by_row = self._conditions_by_row()
        figures = self._figures_of_conditions()
        watched = [Table(WORKINGS, _HEADS, body), *tables, Table(_CONDITIONS, [], figures)]
        if isinstance(model.assembly.result.kind, Number) and model.assembly.result in model.cells:
            words = self._say(
                "The result has a value: nothing is divided by 0", "結果を計算できる（0 での除算がない）"
            )
            self._test(words, ["ISNUMBER(SUM(", self._names[self._bill.name], "))"])
        compared = len(self._tests)
        for table in watched:
            for words, formula in watches(table, self._language):
                self._test(words, formula)
        rows = [Row([_INTRODUCTION], "heading"), *self._checks(compared), *body]
        yield Table(WORKINGS, _HEADS, rows, right=(2, 3, 4), names=self._names)
        yield from tables
        heads = [ITEM, Text("Holds (1) or not (0)", "成立 (1)・不成立 (0)"), VALUE]
        yield Table(_CONDITIONS, heads, [*self._tests, *figures])
        yield from by_row

    def _figure(self, value: Value) -> Cell:
        if isinstance(value.kind, Number) and value.held is not None:
            unit = value.unit_text(self._language)
            return Figure(value.held / value.kind.unit.scale, unit=unit, is_cut=True)
        return (
            value
            if value.kind in (kinds.DATE, kinds.MOMENT) and value.held is not None
            else self._page.listed(value)
        )

    def _template(self, term: Term) -> CellFormula:
        return template(term, self._ranges)

    def _ranges(self, term: Aggregate) -> Sequence[Link] | None:
        picked = self._model.picked.get(term)
        return [Link((picked, int(picked.cells[0])), (picked, int(picked.cells[-1])))] if picked else None

    def _formula(self, variable: Variable, cell: int) -> list[Part]:
        if variable not in self._templates:
            found = self._templates[variable] = {}
            for cells, term in self._model.formulas.get(variable, ()):
                if isinstance(variable.kind, Number) and not isinstance(term, Described):
                    made = self._template(term).in_scale(variable.kind.unit.scale)
                    found.update((own, (made, row)) for row, own in enumerate(cells.tolist()))
        own = self._templates[variable].get(cell)
        return own[0].on(own[1]) if own else []

    def _cell(self, variable: Variable, cell: int, formula: list[Part] | None = None) -> Live:
        self._placed.add(variable)
        parts = self._formula(variable, cell) if formula is None else formula
        figure, axis = self._figure(variable.value(cell)), variable.axis
        keys = axis.context.definitions[DefinitionId(axis.table)].key_ids if axis.table else ()
        if isinstance(figure, Figure) and not figure.unit and variable.name.id in keys:
            figure = evolve(figure, is_name=True)
        return Live(figure, (variable, cell), parts, is_input=variable.role != "calculated")

    def _lines(self, variable: Variable) -> Iterator[Row]:
        """Yield a row for each cell of a variable that has few."""
        label = self._worder.label(variable)
        for cell in self._model.cells[variable].tolist():
            name = self._page.row_name(variable.axis.names(cell)) if variable.axis.size > 1 else ""
            yield Row([label, name, None, None, self._cell(variable, cell), variable.name.clause])

    def _few(self, *roles: str) -> list[Variable]:
        cells = self._model.cells
        return [
            each
            for each in cells
            if each.role in roles and len(cells[each]) <= FEW_ROWS and each not in self._placed
        ]

    def _name(self, name: str, variable: Variable, cells: Array) -> None:
        self._names.setdefault(name, Link((variable, int(cells[0])), (variable, int(cells[-1]))))

    def _given(self) -> Iterator[Row]:
        yield Row([GIVEN], "heading")
        for fact in self._model.facts:
            yield from self._fact(fact)
        for variable in self._few("given", "default"):
            yield from self._lines(variable)

    def _fact(self, fact: GivenFact) -> Iterator[Row]:
        """Yield the cell of a fact. If the formulas do not read it, a condition says that it must stay as it is."""
        model, is_default = self._model, Text("default", "既定値") if fact.source == "default" else None
        inputs = [
            each
            for each in model.cells
            if each.name.id.owner == fact.name and each.role in ("given", "default")
        ]
        if fact.table or (len(inputs) == 1 and inputs[0].axis.size > 1):
            key = ("fact", fact.name)
            self._names[fact.name] = Link(key)
            if inputs and len(model.cells[inputs[0]]) > FEW_ROWS:
                del self._names[fact.name]
                self._name(fact.name, inputs[0], model.cells[inputs[0]])
            words = self._page.given.words(fact)
            self._unchanged(fact, Live(words, ("original", fact.name)))
            yield Row([fact.label, Live(words, key), None, None, None, fact.clause])
            for variable in inputs:
                yield from self._lines(variable) if len(model.cells[variable]) <= FEW_ROWS else ()
            return
        assert fact.value is not None
        if (term := model.derived.get(fact.name)) is None and inputs:
            self._name(fact.name, inputs[0], model.cells[inputs[0]])
            yield Row([fact.label, is_default, None, None, self._cell(inputs[0], 0), fact.clause])
            return
        key, shown = ("fact", fact.name), self._figure(fact.value)
        formula = (
            self._template(term).in_scale(fact.value.kind.unit.scale).on(0)
            if term and isinstance(fact.value.kind, Number)
            else []
        )
        self._names[fact.name] = Link(key)
        self._unchanged(fact, Live(shown, ("original", fact.name), formula))
        yield Row([fact.label, is_default, None, None, Live(shown, key, formula), fact.clause])

    def _unchanged(self, fact: GivenFact, original: Live) -> None:
        """Add the condition that a fact's cell still equals a copy of it."""
        words = self._say("{} is unchanged", "{}が変わらない", fact.label)
        self._test(words, [Link(("fact", fact.name)), "=", Link(original.key)], original)

    def _say(self, en: str, ja: str, *words: Text | str) -> str:
        said = (each if isinstance(each, str) else each.say(self._language) for each in words)
        return Text(en, ja).say(self._language).format(*said)

    def _rates(self) -> Iterator[Row]:
        assembly, few = self._model.assembly, self._few("rate")
        used = (*(each for step in assembly.planned for each in step.needs), *assembly.planner.cells)
        if rates := [rate for rate in dict.fromkeys(used) if rate in few]:
            yield Row([_RATES], "heading")
        for rate in rates:
            yield from self._lines(rate)

    def _steps(self) -> Iterator[Row]:
        yield Row([STEPS], "heading")
        assembly = self._model.assembly
        for planned, step in zip(assembly.planned, self._bill.workings.steps, strict=True):
            if planned.column:
                yield from self._step(
                    planned.column, step, "\n".join(map(self._page.method_words, step.methods))
                )
            methods = [step.total] if step.total else step.methods
            yield from self._step(planned, step, "\n".join(map(self._page.method_words, methods)))
        if assembly.result in self._model.cells:
            self._names.pop(self._bill.name, None)
            self._name(self._bill.name, assembly.result, assembly.cells)

    def _step(self, planned: PlannedStep, step: WorkingStep, words: str) -> Iterator[Row]:
        variable, title, clauses = planned.variable, self._page.title(step), self._page.clauses(step, ", ")
        formulas = self._model.formulas.get(variable, ())
        parts = (part for _, term in formulas for part in subterms(term))
        if (
            not isinstance(variable.kind, Number)
            or any(isinstance(term, Described) for _, term in formulas)
            or variable in self._model.frozen
        ):
            words += f"\n{_MARKED.say(self._language)}"
        elif any(isinstance(part, Described) and not is_fixed(part) for part in parts):
            words += f"\n{_PARTLY_MARKED.say(self._language)}"
        cells = self._model.cells.get(variable)
        if cells is None or len(cells) > FEW_ROWS:
            where = (
                self._say("On the sheet “{}”", "シート「{}」", self._sheet_name(variable.axis))
                if cells is not None
                else None
            )
            yield Row([title, words, None, None, where, clauses])
            return
        for number, cell in enumerate(cells.tolist()):
            name = self._page.row_name(variable.axis.names(cell)) if variable.axis.size > 1 else ""
            term = next(
                (rows_of(term, np.flatnonzero(own == cell)) for own, term in formulas if cell in own), None
            )
            detail = "\n".join(filter(None, [words * (not number), name]))
            yield Row(
                [title, detail, *self._priced(variable, cell, term), clauses],
                "total" if variable is self._model.assembly.result else "line",
            )

    def _priced(self, variable: Variable, cell: int, term: Term | None) -> tuple[Cell, Cell, Cell]:
        """Return the cells of a quantity, its price and their amount, if a formula is such a product."""
        product = operands_of(term)[0] if term and is_rounding(term) else term
        if not (
            term and isinstance(product, Chain) and product.operator == "*" and kinds.is_money(product.kind)
        ):
            return None, None, self._cell(variable, cell)
        parts = list(zip(product.signs, product.operands, strict=True))
        prices = [part for part in parts if part[0] > 0 and kinds.is_unit_price(part[1].kind)]
        if len(prices) != 1:
            return None, None, self._cell(variable, cell)
        price = prices[0][1]
        assert isinstance(price.kind, Number) and isinstance(variable.kind, Number)
        # A share or a multiplier is no part of the quantity.
        ratios = [
            part for part in parts if isinstance(kind := part[1].kind, Number) and kind.measures(units.PLAIN)
        ]
        measures = [part for part in parts if part is not prices[0] and part not in ratios]
        quantity = chain(Number(units.YEN.over(price.kind.unit)), "*", measures)
        cells, links = [], []
        for factor in (quantity, price):
            own = Variable(
                variable.name, "calculated", factor.kind, variable.axis, np.array([cell]), factor.data
            )
            formula = self._template(factor).in_scale(scale_of(factor)).on(0)
            cells.append(Live(self._figure(factor.value()), (own, cell), formula))
            links.append(Lookup(kind=factor.kind, size=1, data=factor.data, variable=own, cells=own.cells))
        signs, operands = zip(*((1, link) for link in links), *ratios, strict=True)
        whole: Term = evolve(product, operands=operands, signs=signs)
        if isinstance(term, Applied):
            whole = evolve(term, operands=(whole, term.operands[1]))
        return (
            cells[0],
            cells[1],
            self._cell(variable, cell, self._template(whole).in_scale(variable.kind.unit.scale).on(0)),
        )

    def _sheet_name(self, axis: Axis) -> Text:
        return self._worder.names.term(DefinitionId(axis.table)).label if axis.table else Text("Rows", "明細")

    def _table_sheet(self, axis: Axis, variables: list[Variable]) -> Table:
        """Make the sheet of one table: a row for each of its rows, and a column for each input and each step."""
        model, numbers = self._model, self._model.assembly.numbers
        variables.sort(
            key=lambda each: (each.role == "calculated", each not in model.shown, model.shown.get(each, 0))
        )
        cells = np.unique(np.concatenate([model.cells[each] for each in variables])).tolist()
        rows: dict[int, list[Cell]] = {
            cell: [self._row_head(axis, cell), *[None] * len(variables)] for cell in cells
        }
        heads: list[str | Text] = [ROW]
        for column, variable in enumerate(variables, 1):
            label = self._worder.label(variable)
            number = model.shown.get(variable)
            heads.append(f"({number}) {label}" if number and variable not in numbers else label)
            for cell in model.cells[variable].tolist():
                rows[cell][column] = self._cell(variable, cell)
        return Table(self._sheet_name(axis), heads, [Row(row) for row in rows.values()])

    def _row_head(self, axis: Axis, cell: int) -> Cell:
        """Name a row. One that is known by a date or a half-hour alone has that as a spreadsheet's own."""
        keys = axis.names(cell)
        is_dated = len(keys) == 1 and keys[0].kind in (kinds.DATE, kinds.MOMENT)
        return keys[0] if is_dated else self._page.row_name(keys) or str(cell + 1)

    def _test(self, words: str, formula: Iterable[Part], beside: Cell = None) -> None:
        test = Live(Figure(Fraction(1)), ("test", len(self._tests)), ["IFERROR(IF(", *formula, ",1,0),0)"])
        self._tests.append(Row([words, test, beside]))

    def _conditions_by_row(self) -> list[Table]:
        """Add a test for each comparison that must still hold, and return the sheet of those that are made row by row."""
        columns: list[tuple[str, list[Cell]]] = []
        for guard in self._model.guards:
            words, made = self._worder.guard(guard), self._template(guard)
            if guard.size == 1:
                self._test(words, made.on(0))
                continue
            column = len(columns)
            tests = (["IFERROR(IF(", *made.on(row), ",1,0),0)"] for row in range(guard.size))
            columns.append(
                (
                    words,
                    [
                        Live(Figure(Fraction(1)), ("guard", column, row), test)
                        for row, test in enumerate(tests)
                    ],
                )
            )
            self._test(words, ["MIN(", Link(("guard", column, 0), ("guard", column, guard.size - 1)), ")=1"])
        depth = max((len(cells) for _, cells in columns), default=0)
        rows = [
            Row([cells[row] if row < len(cells) else None for _, cells in columns]) for row in range(depth)
        ]
        return [Table(_CONDITIONS_BY_ROW, [words for words, _ in columns], rows)] if columns else []

    def _figures_of_conditions(self) -> list[Row]:
        lines = (row.cells for variable in self._few("rate", "calculated") for row in self._lines(variable))
        figures = [
            Row([f"{label} ({name})" if name else label, None, cell]) for label, name, _, _, cell, _ in lines
        ]
        heading = Row([Text("Figures that only the conditions use", "条件の判定だけに用いる値")], "heading")
        return [heading, *figures] if figures else []

    def _checks(self, compared: int) -> Iterator[Row]:
        """Yield the two checks. Of the tests, so many are comparisons, and the rest watch the cells themselves."""

        def all_hold(tests: range) -> list[Part]:
            return ["MIN(", Link(("test", tests[0]), ("test", tests[-1])), ")=1"] if tests else ["TRUE"]

        yield Row([_CHECKS], "heading")
        tests = (all_hold(range(compared, len(self._tests))), _BROKEN), (all_hold(range(compared)), _TRIPPED)
        yield self._check(SAME_PROVISIONS, Text("Provisions", "適用される規定"), _HOLDS, tests)
        total, assembly = self._bill.total, self._model.assembly
        if isinstance(total, Value) and isinstance(total.kind, Number) and total.held is not None:
            exact = Live(self._figure(total), "exact")
            places = min(6, trusted_places(abs(total.held / total.kind.unit.scale)))
            same: list[Part] = [
                "ROUND(",
                Link((assembly.result, int(assembly.cells[0]))),
                "-",
                Link(exact.key),
                f",{places})=0",
            ]
            yield self._check(
                SAME_TOTAL, Text("Exact result", "厳密な計算結果"), _EQUAL, [(same, _UNEQUAL)], exact
            )

    def _check(
        self, name: str, label: Text, yes: Text, tests: Sequence[tuple[list[Part], Text]], beside: Cell = None
    ) -> Row:
        """Make a check cell, which gives the words of the first of its tests to fail."""
        formula: list[Part] = [f'"{yes.say(self._language)}"']
        for test, no in reversed(tests):
            formula = ["IF(", *test, ",", *formula, f',"{no.say(self._language)}")']
        formula = ["IFERROR(", *formula, f',"{tests[-1][1].say(self._language)}")']
        self._names.setdefault(name, Link(name))
        return Row([label, Live(yes, name, formula, is_check=True), None, None, beside])
