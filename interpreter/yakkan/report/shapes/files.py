"""The JSON keys of what was read from a table's files, for a bill and for `inspect`."""

from collections.abc import Sequence

from yakkan.plan.program import Input
from yakkan.report.json import Shape, pick, unit_name
from yakkan.tables.gaps import gaps, repeats
from yakkan.values.calendar import moment_text
from yakkan.values.given import ColumnRead, FileRead, GivenTable
from yakkan.values.kinds import Number
from yakkan.values.shown import Value


def inspected_shape(tables: Sequence[tuple[Input, GivenTable]]) -> Shape:
    """Return the JSON of `inspect`."""
    return {
        wanted.fact.name: {
            "rows": table.size,
            "files": map(file_shape, table.reads),
            "missing": [{"from": moment_text(a), "to": moment_text(b)} for a, b in gaps(wanted, table)],
            "given_twice": repeats(wanted, table),
        }
        for wanted, table in tables
    }


def file_shape(read: FileRead, with_totals: bool = True) -> Shape:
    """Say how one file was read, and what it held."""
    first, last = map(moment_text, read.span) if read.span else (None, None)
    return {
        **pick(read, "file", sheet=read.sheet or None, sha256=read.digest, saved_as=read.form),
        **pick(read, "header_line layout times", step=read.step if read.times else None),
        **pick(read, "rows", first=first, last=last),
        "columns": {column.name: _column(column, read.rows, with_totals) for column in read.columns},
        "lines_left_out": read.skipped,
        "columns_not_read": read.unused,
        "warnings": read.warnings,
    }


def part_shape(part: FileRead, with_totals: bool) -> Shape:
    """Sum up the part of a file that lies in a bill's period."""
    return pick(part, "rows", totals={column.name: _total(column, with_totals) for column in part.columns})


def _column(column: ColumnRead, rows: int, with_total: bool) -> Shape:
    return {
        "header": column.header or None,
        "unit": unit_name(column.kind),
        "converted_from": column.unit or None,
        "blanks": rows - column.filled,
        "total": _total(column, with_total),
    }


def _total(column: ColumnRead, is_shown: bool) -> Value | None:
    return Value(column.total, column.kind) if is_shown and isinstance(column.kind, Number) else None
