"""The workings as blocks: what was given, the steps, what did not apply, and what each reading is worth."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from yakkan.diagnostics import Language, Text
from yakkan.explain.bill import Bill
from yakkan.explain.workings.results import (
    OTHERWISE,
    Method,
    WorkedRow,
    WorkingStep,
)
from yakkan.explain.workings.terms import FEW_ROWS, TABLE_ROWS
from yakkan.report.document import Block, Cell, Row, Run, Runs, Section, Table, separated
from yakkan.report.figures import Figure
from yakkan.report.views.workings.alternatives import NOT_APPLIED, READINGS, AlternativesView
from yakkan.report.views.workings.given import GIVEN, GivenView
from yakkan.report.views.workings.parts import WorkingsPart
from yakkan.report.views.workings.step_tables import StepTableView
from yakkan.report.words import CLAUSE, DETAIL, ITEM, ROW, UNIT, VALUE
from yakkan.values.kinds import Number
from yakkan.values.shown import Value

STEPS = Text("Steps", "計算")


class WorkingsView(WorkingsPart):
    """A bill's workings in one language. `opens` gives the derivation behind a rule, which a web page can open."""

    def __init__(
        self,
        bill: Bill,
        language: Language,
        opens: Callable[[str], Sequence[Block]] | None = None,
        *,
        names_files: bool = True,
    ) -> None:
        super().__init__(bill, language)
        self.given = GivenView(bill, language, names_files=names_files)
        self.alternatives = AlternativesView(bill, language)
        self._tables, self._opens = StepTableView(bill, language), opens
        self._said: set[tuple[tuple[Value, ...], Text]] = set()

    def blocks(self, *, with_readings: bool = True) -> list[Block]:
        sections: list[tuple[Text, list[Block]]] = [
            (GIVEN, list(self.given.blocks())),
            (STEPS, list(self._steps())),
            (NOT_APPLIED, [table] if (table := self.alternatives.not_applied()).rows else []),
            (READINGS, [table] if with_readings and (table := self.alternatives.readings()).rows else []),
        ]
        return [Section(title, blocks) for title, blocks in sections if blocks]

    def _steps(self) -> Iterator[Block]:
        """Yield the steps as a table, broken after each run of steps whose rows make a table of their own."""
        self._said.clear()
        rows: list[Row] = []
        steps, run = self._workings.steps, list[WorkingStep]()
        for step, following in zip(steps, (*steps[1:], None), strict=False):
            items = self._tables.items(step)
            rows += self._step_rows(step, lists_items=items is None)
            if items:
                yield from (Table(STEPS, [], rows, right=(), style="steps"), items)
                rows = []
            run += [step] * _is_tabled(step)
            joins = (
                following
                and _is_tabled(following)
                and following.table == step.table
                and not _has_beside(following)
            )
            if run and (step.total or _has_beside(step) or not joins):
                yield from [Table(STEPS, [], rows, right=(), style="steps")] * bool(rows)
                yield from self._tables.blocks(run)
                rows, run = [], []
        if rows:
            yield Table(STEPS, [], rows, right=(), style="steps")

    def clauses(self, step: WorkingStep, between: str = "\n") -> Runs:
        """List a step's own clause, with any source of a module's, and then the others. Their document is not named again."""
        own = step.clause
        others = [
            Run(other.text if own and other.document == own.document else str(other), "quiet")
            for other in step.other_clauses
        ]
        return list(separated(between, ([each] for each in (*([own.in_full] if own else ()), *others))))

    def _step_rows(self, step: WorkingStep, *, lists_items: bool) -> Iterator[Row]:
        lines: list[Runs] = []
        for method in step.methods:
            lines += self._method_lines(step, method, lists_items=lists_items)
        if step.total:
            (row,) = step.total.rows
            lines.append(
                self.worked(step.total, row, self._say("Total: ", "合計: ") if step.count <= FEW_ROWS else "")
            )
            lines += self._conditions(row)
        remarks = (remark.say(self._language).rstrip(".。") for remark in step.remarks)
        lines += [[Run(self._say(". ", "。").join(remarks), "quiet")]] if step.remarks else []
        opens = partial(self._opens, step.rule) if self._opens else ()
        yield Row([self.title(step), list(separated("\n", lines)), self.clauses(step)], opens=opens)

    def method_words(self, method: Method) -> str:
        """Say how a method is worked, with its rounding and the rows that it is for."""
        words = method.formula.say(self._language)
        if method.rounding:
            words += self._say(", ", " → ") + method.rounding.say(self._language)
        if method.when is None:
            return words
        when = method.when.say(self._language)
        when = when if method.when == OTHERWISE else self._say(f"Where {when}", f"{when}場合")
        rows = self._say(f"{method.count:,} row{'s' * (method.count != 1)}", f"{method.count:,} 件")
        return self._say("{} ({}): {}", "{}（{}）: {}").format(when, rows, words)

    def _method_lines(self, step: WorkingStep, method: Method, *, lists_items: bool) -> Iterator[Runs]:
        if step.count <= FEW_ROWS:
            # A rounding that several rows share is said once, with their formula.
            is_one = step.count == 1
            if method.formula.say(self._language) != self.figure(method.rows[0].value) or (
                method.rounding and not is_one
            ):
                yield [Run(method.formula if is_one else self.method_words(method), "quiet")]
            for row in method.rows:
                name = self.row_name(row.row)
                yield self.worked(
                    method, row, f"{name}: " if name else "", is_result=step.total is None, says_how=is_one
                )
                if lists_items and (items := self._items(row)):
                    yield [Run(self._say("The rows: ", "内訳: ") + items, "quiet")]
                yield from self._conditions(row)
        elif step.count <= TABLE_ROWS:
            yield [self._share(step, method) + self.method_words(method)]
            lead = self._say("For example, ", "例 ") if method.lists_one else ""
            for row in method.rows:
                if lists_items and (items := self._items(row)):
                    yield [f"{lead}{self.row_name(row.row)}: ", Run(items, "quiet")]
        else:
            rows = step.rows_in_words.say(self._language)
            lead = (
                self._say(f"For each of {rows}: ", f"{rows}のそれぞれについて: ")
                if len(step.methods) == 1
                else self._share(step, method)
            )
            yield [lead + self.method_words(method)]
            (row,) = method.rows
            if method.formula.say(self._language) == self.figure(row.value):
                return
            name = self.row_name(row.row)
            example = self.worked(
                method,
                row,
                self._say(f"For example, {name}: ", f"例 {name}: "),
                is_result=False,
                says_how=False,
            )
            yield [Run(piece, "quiet") if isinstance(piece, str) else piece for piece in example]

    def _items(self, row: WorkedRow) -> str:
        """List the figures that a row adds up or averages. Its zeros are only counted, and nothing but zeros is not listed."""
        said = [
            f"{self.row_name(each.row)} {self.figure(each.value)}".strip()
            for each in row.items
            if each.value.held
        ]
        if said and (zeros := len(row.items) - len(said)):
            said.append(self._say(f"and {zeros} of 0", f"ほか {zeros} 件は 0"))
        return self._say("; ", "／").join(said)

    def _share(self, step: WorkingStep, method: Method) -> str:
        """Say how many of a step's rows take a method, where no test tells them from the others."""
        is_untold = len(step.methods) > 1 and method.when is None
        return self._say("For {:,} of the rows: ", "うち {:,} 件: ").format(method.count) if is_untold else ""

    def _conditions(self, row: WorkedRow) -> Iterator[Runs]:
        """Yield the comparisons that chose a row's formula, each only under the first step that it decided."""
        for condition in row.conditions:
            if (row.row, condition) not in self._said:
                self._said.add((row.row, condition))
                yield [Run(self._say("Because ", "条件: ") + condition.say(self._language), "quiet")]

    def worked(
        self, method: Method, row: WorkedRow, lead: str = "", *, is_result: bool = True, says_how: bool = True
    ) -> Runs:
        """Write a row's figures, then what they come to, and then its rounding."""
        figures, value = row.figures.say(self._language), self.figure(row.value)
        parts = [figures] if figures else []
        if row.unrounded and method.rounding and (says_how or row.unrounded.held != row.value.held):
            exact, how = self.figure(row.unrounded), method.rounding.say(self._language)
            rounding = f"\n→ {how}: " if says_how else " → "
            words = " = ".join([*parts, exact]) + rounding
        else:
            words = "".join(f"{part} = " for part in parts)
        return [lead + words, Run(value, "strong") if is_result else value]

    def sheet(self, name: Text) -> Table:
        """Return all of the workings as one table of values, for a file that holds just one table or many months."""
        rows: list[Row] = []

        def add(part: Text, item: Cell, row: str, words: Cell, value: Value | None, clause: Cell) -> None:
            number = value if value and isinstance(value.kind, Number) and value.held is not None else None
            unit = number.kind.unit if number and isinstance(number.kind, Number) else None
            shown: Cell = (
                Figure(number.held / unit.scale, is_cut=True)
                if number and unit
                else value and self.listed(value)
            )
            unit_words = number.unit_text(self._language) if number else ""
            rows.append(Row([part, item, row, words, shown, unit_words, clause]))

        for fact in self._workings.given:
            add(
                GIVEN,
                fact.label,
                "",
                self.given.words(fact) if fact.table or fact.note else "",
                fact.value,
                fact.clause,
            )
        for step in self._workings.steps:
            for method in (*step.methods, *([step.total] if step.total else ())):
                for row in method.rows:
                    figures = row.figures.say(self._language)
                    words = "\n".join(filter(None, (self.method_words(method), figures, self._items(row))))
                    add(
                        STEPS,
                        self.title(step),
                        self.row_name(row.row),
                        words,
                        row.value,
                        self.clauses(step, ", "),
                    )
        for entry in self._workings.not_applied:
            add(NOT_APPLIED, entry.label, "", entry.why, None, entry.clause)
        return Table(name, [Text("Part", "区分"), ITEM, ROW, DETAIL, VALUE, UNIT, CLAUSE], rows)


def _has_beside(step: WorkingStep) -> bool:
    return bool(step.methods and step.methods[0].rows[0].beside)


def _is_tabled(step: WorkingStep) -> bool:
    return FEW_ROWS < step.count <= TABLE_ROWS
