"""The workings as blocks: what was given, the steps, what did not apply, and what each reading is worth."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from yakkan.diagnostics import Language, Text
from yakkan.explain.bill import Bill
from yakkan.explain.workings.results import (
    OTHERWISE,
    GivenFact,
    GivenRows,
    Method,
    NotApplied,
    PricedReading,
    WorkedRow,
    WorkingStep,
)
from yakkan.explain.workings.terms import FEW_ROWS, TABLE_ROWS
from yakkan.explain.workings.wording import TermWorder
from yakkan.model.clause import Clause
from yakkan.report.document import Block, Cell, Paragraph, Row, Run, Runs, Section, Table, separated
from yakkan.report.figures import Figure
from yakkan.report.words import CLAUSE, DETAIL, ITEM, ROW, TOTAL, UNIT, VALUE
from yakkan.values.kinds import Number, Simple
from yakkan.values.shown import Keyed, Value

GIVEN = Text("Given", "前提")
STEPS = Text("Steps", "計算")
NOT_APPLIED = Text("Provisions that did not apply", "適用しなかった規定")
READINGS = Text("What the readings are worth", "解釈による違い")
_DEFAULTS = Text("Defaults for what was not given: ", "指定がないものの既定値: ")
_WORKED_OUT = Text("Worked out from the other facts: ", "ほかの事実から求めた値: ")
_MOST_COLUMNS, _MOST_ZEROS = 7, 12


class _Column(NamedTuple):
    """A column of a table of steps, with each row's value by its position."""

    head: str
    values: dict[int, Value]
    is_elsewhere: bool


class WorkingsView:
    """A bill's workings in one language. `opens` gives the derivation behind a rule, which a web page can open."""

    def __init__(
        self, bill: Bill, language: Language, opens: Callable[[str], Sequence[Block]] | None = None
    ) -> None:
        self._bill, self._language, self._opens = bill, language, opens
        self._workings, self._worder = (
            bill.workings,
            TermWorder.of(bill.calculation.program, bill.id, language, {}),
        )
        self._said: set[tuple[tuple[Value, ...], Text]] = set()
        self._comma = Text(", ", "、").say(language)

    def blocks(self, *, with_readings: bool = True) -> list[Block]:
        sections: list[tuple[Text, list[Block]]] = [
            (GIVEN, list(self._given())),
            (STEPS, list(self._steps())),
            (NOT_APPLIED, [table] if (table := self.not_applied()).rows else []),
            (READINGS, [table] if with_readings and (table := self.readings()).rows else []),
        ]
        return [Section(title, blocks) for title, blocks in sections if blocks]

    def _say(self, en: str, ja: str) -> str:
        return Text(en, ja).say(self._language)

    def figure(self, value: Value) -> str:
        return self._worder.figure(value)

    def row_name(self, keys: Iterable[Value]) -> str:
        return self._worder.row_name(keys)

    def _given(self) -> Iterator[Block]:
        tables: dict[object, list[tuple[Text, GivenRows]]] = {}
        rows, defaults = list[Row](), dict[bool, dict[str, list[str]]]()
        for fact in self._workings.given:
            if fact.source == "default":
                assert fact.value is not None
                may_be_nil = not isinstance(fact.value.kind, Simple) or fact.value.kind is Simple.YES_NO
                is_nil = may_be_nil and not fact.value.held
                nil = self._say("no" if fact.value.kind is Simple.YES_NO else "none", "なし")
                value = nil if is_nil else self.listed(fact.value)
                value, is_nil = (fact.note.say(self._language), False) if fact.note else (value, is_nil)
                labels = defaults.setdefault(fact.is_worked and not is_nil, {})
                labels.setdefault(value, []).append(fact.label.say(self._language))
            elif fact.source != "rate" or (fact.table and self._is_only_on_a_sheet(fact)):
                rows.append(Row([fact.label, self.given_words(fact), fact.clause]))
                if fact.table and len(fact.table.rows) > 1 and fact.table.columns:
                    # Tables of one column for the same half-hours, such as a plan and its outcome, stand side by side.
                    keys = tuple(keys for keys, _ in fact.table.rows)
                    is_series = len(fact.table.columns) == 1 and [key.kind for key in keys[0]] == [
                        Simple.MOMENT
                    ]
                    tables.setdefault(keys if is_series else fact.name, []).append((fact.label, fact.table))
        if rows:
            yield Table(GIVEN, [], rows, right=())
        yield from map(self._given_table, tables.values())
        if defaults:
            sentences = (self._defaults(defaults[each], is_worked=each) for each in sorted(defaults))
            yield Paragraph("\n".join(sentences), "note")

    def _defaults(self, labels: dict[str, list[str]], *, is_worked: bool) -> str:
        """List the labels of the facts that have each value."""
        lead = _WORKED_OUT if is_worked else _DEFAULTS
        groups = (f"{self._comma.join(dict.fromkeys(each))} = {value}" for value, each in labels.items())
        return lead.say(self._language) + self._say("; ", "。").join(groups)

    def _is_only_on_a_sheet(self, rate: GivenFact) -> bool:
        """Say whether a table of rates is used by a step whose rows are too many to print."""
        steps = (step for step in self._workings.steps if step.count > TABLE_ROWS)
        rows = (row for step in steps for method in step.methods for row in method.rows)
        return any(operand.name == rate.name for row in rows for operand in row.operands)

    def given_words(self, fact: GivenFact) -> str:
        """Say what was given for a fact. A table of one row is written out, and a longer one is summed up."""
        if (table := fact.table) is None:
            assert fact.value is not None
            value = self.listed(fact.value)
            return (
                self._say("{}. {}", "{}。{}").format(value, fact.note.say(self._language))
                if fact.note
                else value
            )
        if len(table.rows) == 1:
            ((keys, values),) = table.rows
            pairs = zip(table.columns, values, strict=True)
            cells = (
                f"{label.say(self._language)} {self.figure(value)}"
                for label, value in pairs
                if value.held is not None
            )
            return ": ".join(
                filter(None, [self.row_name(keys) if table.keys else "", self._comma.join(cells)])
            )
        sizes = [table.rows_in_words.say(self._language)]
        sizes += [self._say("{} in all", "合計 {}").format(self.figure(table.total))] if table.total else []
        summary = self._comma.join(sizes)
        return (
            self._say("{} ({})", "{}（{}）").format(self._comma.join(table.files), summary)
            if table.files
            else summary
        )

    def listed(self, value: Value) -> str:
        is_list = (
            isinstance(value.held, tuple)
            and value.held
            and all(isinstance(item, Value) for item in value.held)
        )
        return self.row_name(value.held) if is_list else self.figure(value)

    def _given_table(self, tables: Sequence[tuple[Text, GivenRows]]) -> Table:
        """Make one table of some that have the same rows. If there are several, each column goes by its table."""
        first = tables[0][1]
        names, columns = [self.row_name(keys) for keys, _ in first.rows], []
        for label, table in tables:
            cells = zip(*(values for _, values in table.rows), strict=True)
            for head, values in zip([label] if tables[1:] else table.columns, cells, strict=True):
                # A column that the rows are named after is there already.
                if list(map(self.figure, values)) != names:
                    columns.append((head.say(self._language), values))
        return self._figures(first.keys[0] if tables[1:] else tables[0][0], names, columns)

    def _figures(
        self,
        name: Text,
        rows: Sequence[str],
        columns: Sequence[tuple[str, Sequence[Value | None]]],
        total: Value | None = None,
    ) -> Table:
        """Make a table with a column for each list of values. A unit is given once, in its column's head."""
        heads: list[str | Text] = [name]
        cells: list[list[Cell]] = [[row] for row in rows]
        for words, values in columns:
            figures = [value and self._worder.in_money_unit(value) for value in values]
            unit = next((each.kind.unit for each in figures if each and isinstance(each.kind, Number)), None)
            name_of_unit = Value(None, Number(unit)).unit_text(self._language) if unit else ""
            heads.append(f"{words} ({name_of_unit})" if name_of_unit else words)
            for row, value in zip(cells, figures, strict=True):
                if value is None or value.held is None:
                    row.append(None)
                else:
                    row.append(Figure(value.held / unit.scale, is_cut=True) if unit else self.figure(value))
        lines = [Row(row) for row in cells]
        if total and isinstance(kind := self._worder.in_money_unit(total).kind, Number):
            lines.append(
                Row(
                    [TOTAL, *[None] * (len(columns) - 1), Figure(total.held / kind.unit.scale, is_cut=True)],
                    "total",
                )
            )
        return Table(name, heads, lines)

    def _steps(self) -> Iterator[Block]:
        """Yield the steps as a table, broken after each run of steps whose rows make a table of their own."""
        self._said.clear()
        rows: list[Row] = []
        steps, run = self._workings.steps, list[WorkingStep]()
        for step, following in zip(steps, (*steps[1:], None), strict=False):
            rows += self._step_rows(step)
            run += [step] * _is_tabled(step)
            joins = (
                following
                and _is_tabled(following)
                and following.table == step.table
                and not _has_beside(following)
            )
            if run and (step.total or _has_beside(step) or not joins):
                yield from (Table(STEPS, [], rows, right=(), style="steps"), *self._table(run))
                rows, run = [], []
        if rows:
            yield Table(STEPS, [], rows, right=(), style="steps")

    def title(self, step: WorkingStep) -> str:
        return f"({step.number}) {step.label.say(self._language)}"

    def clauses(self, step: WorkingStep, between: str = "\n") -> Runs:
        others = [Run(str(clause), "quiet") for clause in step.other_clauses]
        return list(
            separated(between, ([each] for each in (*([str(step.clause)] if step.clause else ()), *others)))
        )

    def _step_rows(self, step: WorkingStep) -> Iterator[Row]:
        lines: list[Runs] = []
        for method in step.methods:
            lines += self._method_lines(step, method)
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

    def _method_lines(self, step: WorkingStep, method: Method) -> Iterator[Runs]:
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
                yield from self._conditions(row)
        elif step.count <= TABLE_ROWS:
            yield [self._share(step, method) + self.method_words(method)]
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

    def _table(self, steps: Sequence[WorkingStep]) -> Iterator[Block]:
        """Make the table of some steps over the same rows: each step's operands, and then its own value.

        If that is wide, operands that another table already gives for these rows are left out. So are many rows of zeros.
        """
        columns: dict[object, _Column] = {}
        for step in steps:
            for key, column in self._columns_of(step).items():
                columns.setdefault(key, column).values.update(column.values)
        if len(columns) > _MOST_COLUMNS:
            # In a table that is filled down, a step's own column may first be met as an earlier step's operand.
            numbers = {step.number for step in steps}
            columns = {key: each for key, each in columns.items() if key in numbers or not each.is_elsewhere}
        rows = {row.position: row.row for step in steps for method in step.methods for row in method.rows}
        ranking = (step for step in self._workings.steps if step.is_rank and step.table == steps[0].table)
        ranks = {
            row.position: row.value.held for step in ranking for method in step.methods for row in method.rows
        }
        order = sorted(rows, key=lambda position: (position not in ranks, ranks.get(position, position)))
        own = [columns[step.number].values for step in steps]
        zeros = {each for each in order if all(_is_zero(values.get(each)) for values in own)}
        if ranks or len(zeros) <= _MOST_ZEROS:
            zeros = set()
        order = [position for position in order if position not in zeros]
        names = [self.row_name(rows[position]) or str(position + 1) for position in order]
        figures = [
            (column.head, [column.values.get(position) for position in order]) for column in columns.values()
        ]
        last = steps[-1].total.rows[0] if steps[-1].total else None
        if order:
            total = (last.unrounded or last.value) if last else None
            yield self._figures(steps[0].table_label, names, figures, total)
        if zeros:
            count = len(zeros)
            words = Text(
                f"{count} rows that come to 0 are left out.", f"値が 0 の {count} 件は省略しています。"
            )
            yield Paragraph(words, "note")

    def _columns_of(self, step: WorkingStep) -> dict[object, _Column]:
        columns: dict[object, _Column] = {}
        worked = [row for method in step.methods for row in method.rows]
        # A value that is only looked up or added up is its own operand, and needs no second column.
        wanted = {
            operand.step or operand.label
            for method in step.methods
            if not all(
                len(row.operands) == 1 and row.operands[0].value.held == row.value.held for row in method.rows
            )
            or (
                len(step.methods) > 1
                and method.rows[0].operands[0].name
                and not method.rows[0].operands[0].step
            )
            for row in method.rows
            for operand in row.operands
        }
        for row in worked:
            for operand in (
                *(each for each in row.operands if (each.step or each.label) in wanted),
                *row.beside,
            ):
                key: object = operand.step or operand.label
                label = operand.label.say(self._language)
                while (
                    key in columns and columns[key].values.get(row.position, operand.value) != operand.value
                ):
                    key = (key,)  # One formula reads two rows of the same column.
                head = f"({operand.step}) {label}" if operand.step else label
                is_elsewhere = operand.is_on_row and operand not in row.beside
                columns.setdefault(key, _Column(head, {}, is_elsewhere)).values[row.position] = operand.value
        columns[step.number] = _Column(self.title(step), {row.position: row.value for row in worked}, False)
        # What stands beside a value follows it, unless the table ends with a total, which stands under its last column.
        for key in () if step.total else (each.step or each.label for each in worked[0].beside):
            columns[key] = columns.pop(key)
        return columns

    def not_applied(self) -> Table:
        """List the provisions that did not apply. Those with the same reason share a line."""
        by_reason: dict[Text, list[NotApplied]] = {}
        for entry in self._workings.not_applied:
            by_reason.setdefault(entry.why, []).append(entry)
        rows = []
        for why, entries in by_reason.items():
            if len(entries) == 1:
                rows.append(Row([entries[0].label, why, entries[0].clause]))
            else:
                named = (self._cited(entry.label, entry.clause) for entry in entries)
                rows.append(
                    Row([why._replace(en=why.en[:1].upper() + why.en[1:]), self._comma.join(named), None])
                )
        return Table(NOT_APPLIED, [], rows, right=(), style="steps")

    def _cited(self, label: Text, clause: Clause | None) -> str:
        return (
            self._say("{} [{}]", "{}［{}］").format(label.say(self._language), clause)
            if clause
            else label.say(self._language)
        )

    def readings(self) -> Table:
        """List each reading with the result under its other meaning. Those that move nothing share a line."""
        rows, same = [], list[str]()
        for reading in self._workings.readings:
            if reading.outcome == "same":
                same.append(
                    self._cited(Text(*(words.rstrip(".。") for words in reading.used)), reading.clause)
                )
                continue
            other = self._say("Otherwise: {}", "別の解釈: {}").format(reading.other.say(self._language))
            rows.append(
                Row([reading.clause, [reading.used, "\n", Run(other, "quiet"), "\n", *self._price(reading)]])
            )
        if same:
            words = self._say(
                "The result is the same under the other meaning of: ", "別の解釈でも結果が変わらないもの: "
            )
            rows.append(Row([None, Run(words + self._say("; ", "、").join(same), "quiet")]))
        return Table(READINGS, [], rows, right=())

    def _price(self, reading: PricedReading) -> Runs:
        total = reading.other_total
        if reading.outcome == "refused":
            return [self._say("→ The case could not be calculated.", "→ このケースは計算できなくなる")]
        if total is None:
            why = reading.why_unwritten.say(self._language) if reading.why_unwritten else ""
            return [Run(self._say("→ Not calculated. ", "→ 試算していない。") + why, "quiet")]
        if isinstance(total, Keyed):
            own = dict(self._bill.total.rows) if isinstance(self._bill.total, Keyed) else {}
            others = dict(total.rows)
            rows = ((keys, others.get(keys, Value(None, total.kind))) for keys in own | others)
            moved = [(keys, value) for keys, value in rows if own.get(keys) != value]
            shown = self._say("; ", "、").join(
                f"{self.row_name(keys)}: {self.figure(value)}" for keys, value in moved[:FEW_ROWS]
            )
            more = len(moved) - FEW_ROWS
            return ["→ ", shown, self._say(f"; and {more:,} more", f"、ほか {more:,} 件") if more > 0 else ""]
        if reading.difference is None:
            return ["→ ", Run(self.figure(total), "strong")]
        difference = "+" * (reading.difference.held > 0) + self.figure(reading.difference)
        return ["→ ", Run(self.figure(total), "strong"), self._say(" ({})", "（{}）").format(difference)]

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
                self.given_words(fact) if fact.table or fact.note else "",
                fact.value,
                fact.clause,
            )
        for step in self._workings.steps:
            for method in (*step.methods, *([step.total] if step.total else ())):
                for row in method.rows:
                    figures = row.figures.say(self._language)
                    words = self.method_words(method) + (f"\n{figures}" if figures else "")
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


def _is_zero(value: Value | None) -> bool:
    return value is None or (isinstance(value.kind, Number) and value.held == 0)


def _is_tabled(step: WorkingStep) -> bool:
    return FEW_ROWS < step.count <= TABLE_ROWS
