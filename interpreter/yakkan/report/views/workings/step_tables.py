"""The table that some steps over the same rows share, such as the bids of a tender."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from yakkan.diagnostics import Text
from yakkan.explain.workings.results import (
    WorkingStep,
)
from yakkan.explain.workings.terms import TABLE_ROWS
from yakkan.report.document import Block, Paragraph, Table
from yakkan.report.views.workings.parts import WorkingsPart
from yakkan.values.kinds import Number
from yakkan.values.shown import Value

_MOST_COLUMNS, _MOST_ZEROS = 7, 12
_MOST_RUN_IN = 12
"""A step lists this many items among its own lines. More make a table."""


class _Column(NamedTuple):
    """A column of a table of steps, with each row's value by its position."""

    head: str
    values: dict[int, Value]
    is_elsewhere: bool


class StepTableView(WorkingsPart):
    """The tables of the steps that have too many rows to write each one out."""

    def blocks(self, steps: Sequence[WorkingStep]) -> Iterator[Block]:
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
            yield self._figure_table(steps[0].table_label, names, figures, total)
        if zeros:
            count = len(zeros)
            words = Text(
                f"{count} rows that come to 0 are left out.", f"値が 0 の {count} 件は省略しています。"
            )
            yield Paragraph(words, "note")

    def items(self, step: WorkingStep) -> Table | None:
        """Make a table of what each row of a step adds up, with a column for each row, if its rows have many items in common."""
        rows = [row for method in step.methods if not method.lists_one for row in method.rows]
        found = [(row, {each.row: each.value for each in row.items if each.value.held}) for row in rows]
        found = [(row, items) for row, items in found if items]
        used = {name for _, items in found for name in items}
        names = list(dict.fromkeys(each.row for row in rows for each in row.items if each.row in used))
        count = sum(len(items) for _, items in found)
        if count <= max(_MOST_RUN_IN, len(names)) or len(names) > TABLE_ROWS or len(found) > _MOST_RUN_IN:
            return None
        if any(len({each.row for each in row.items}) < len(row.items) for row in rows):
            return None  # Items that share a name cannot share a cell.
        columns = [(self.row_name(row.row), [items.get(name) for name in names]) for row, items in found]
        head = Text(f"The rows of ({step.number})", f"({step.number}) の内訳")
        return self._figure_table(head, [self.row_name(name) for name in names], columns)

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
                if operand.other_row:
                    key, label = (key, "other"), label + self._say(", from another row", "（別の行の値）")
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


def _is_zero(value: Value | None) -> bool:
    return value is None or (isinstance(value.kind, Number) and value.held == 0)
