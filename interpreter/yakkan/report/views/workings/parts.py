"""What all the parts of the workings share: how a figure, a row and a step are named, and a table of figures."""

from collections.abc import Iterable, Sequence

from yakkan.diagnostics import Language, Text
from yakkan.explain.bill import Bill
from yakkan.explain.workings.results import (
    WorkingStep,
)
from yakkan.explain.workings.wording import TermWorder
from yakkan.report.document import Cell, Row, Table
from yakkan.report.figures import Figure
from yakkan.report.words import TOTAL
from yakkan.values.kinds import Number
from yakkan.values.shown import Value


class WorkingsPart:
    """One part of a bill's workings, in one language."""

    def __init__(self, bill: Bill, language: Language) -> None:
        self._bill, self._language, self._workings = bill, language, bill.workings
        self._worder = TermWorder.of(bill.calculation.program, bill.id, language, {})
        self._comma = Text(", ", "、").say(language)

    def _say(self, en: str, ja: str) -> str:
        return Text(en, ja).say(self._language)

    def figure(self, value: Value) -> str:
        return self._worder.figure(value)

    def row_name(self, keys: Iterable[Value]) -> str:
        return self._worder.row_name(keys)

    def listed(self, value: Value) -> str:
        is_list = (
            isinstance(value.held, tuple)
            and value.held
            and all(isinstance(item, Value) for item in value.held)
        )
        return self.row_name(value.held) if is_list else self.figure(value)

    def title(self, step: WorkingStep) -> str:
        return f"({step.number}) {step.label.say(self._language)}"

    def _figure_table(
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
