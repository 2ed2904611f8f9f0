"""The values of facts and rules: those that `yakkan eval` prints, and those on every row of a table."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import partial
from typing import TYPE_CHECKING, TypeAlias

from yakkan.diagnostics import Language, Text
from yakkan.model.ids import DefinitionId
from yakkan.report.document import Block, Cell, Document, Item, Row, Run, Section, Table, TimePlot, figure_of
from yakkan.report.figures import Figure, in_full
from yakkan.report.words import CLAUSE, ROW, VALUE, keyed_label, labels
from yakkan.values import calendar, kinds
from yakkan.values.kinds import Choice, ListOf, Number
from yakkan.values.shown import Keyed, Value

if TYPE_CHECKING:
    from yakkan.explain.trace import Entry
    from yakkan.prose.labels import Names

_HALF_HOUR = 30
_MOST_PLOTS = 4
_MOST_PRINTED_ROWS = 24
_Keys: TypeAlias = tuple[Value, ...]
_Series: TypeAlias = dict[_Keys, dict[int, Value]]
"""Half-hourly values by their start, for each combination of the rows' other keys."""


def values_document(
    values: Mapping[str, Value | Keyed], language: Language, stamps: Sequence[Text] = ()
) -> Document:
    """Give each named value a line, or a table if it has a value for each row. The stamp of a what-if comes first."""
    items = [Item(Run(words, tint="yellow"), wraps=True) for words in stamps]
    for name, value in values.items():
        if isinstance(value, Keyed):
            rows = [
                Row([*(key.key_text() for key in keys), _whole(cell, language)]) for keys, cell in value.rows
            ]
            right = [len(rows[0].cells) - 1] if rows and isinstance(value.kind, Number) else []
            ending = "" if rows else Text(": no rows", ": 行なし")
            items.append(Item([Run(name, "strong"), ending], [Table(name, [], rows, right=right)]))
        else:
            items.append(Item([Run(name, "strong"), " = ", _whole(value, language)]))
    return Document("", items)


def _whole(value: Value, language: Language) -> str:
    """Write a list with all its items, and a figure that had to be cut with its exact fraction."""
    if isinstance(value.kind, ListOf) and value.held is not None:
        items = [item.text(language) for item in value.held]
        return "[" + ("; " if any(", " in item for item in items) else ", ").join(items) + "]"
    text = value.text(language)
    if isinstance(value.kind, Number) and "..." in text:
        return f"{text} ({in_full(value.held / value.kind.unit.scale)})"
    return text


def key_heads(names: "Names", id: DefinitionId, count: int) -> list[Text]:
    """Return a head for each key of the table that a fact or rule has its values for."""
    definitions = names.program.definitions
    table = definitions.get(DefinitionId(definitions[id].table or ""))
    heads = [names.term(key).label for key in table.key_ids] if table else []
    return heads if len(heads) == count else [ROW] * count


def with_unit(value: Value) -> tuple[Cell, str]:
    """Split a value from its unit, for two columns of a sheet."""
    figure = figure_of(value)
    return (Figure(figure.value), figure.unit) if figure else (value, "")


def row_blocks(
    entry: "Entry", names: "Names", language: Language, cell: Callable[[Value], Cell]
) -> list[Block]:
    """Show an entry's value on every row; and, if the rows are half-hours, a plot of them."""
    rows = list(entry.each_row())
    title = Text(f"All {len(rows):,} rows", f"全 {len(rows):,} 行の値")
    series = _series([(keys, value) for keys, value, _ in rows])
    if series is None:
        has_clauses = any(step and step.clause for _, _, step in rows)
        listed = [
            Row([*map(cell, (*keys, value)), *[(step and step.clause) or entry.clause] * has_clauses])
            for keys, value, step in rows
        ]
        heads = key_heads(names, entry.id, len(rows[0][0]))
        table = Table(title, [*heads, VALUE, *[CLAUSE] * has_clauses], listed)
        if len(rows) <= _MOST_PRINTED_ROWS:
            return [table]
        return [Section(title, [table], folded=True, printed=False)]
    plots = (_plot(entry, others, values, language) for others, values in list(series.items())[:_MOST_PLOTS])
    by_day = Section(title, partial(_by_day, series, language, cell), folded=True, printed=False)
    return [*filter(None, plots), by_day]


def _series(rows: list[tuple[_Keys, Value]]) -> _Series | None:
    """Return rows as series of half-hours, or None if they are not half-hours or one is repeated."""
    at = next((number for number, key in enumerate(rows[0][0]) if key.kind is kinds.MOMENT), None)
    if at is None:
        return None
    series: _Series = {}
    for keys, value in rows:
        values, start = series.setdefault(keys[:at] + keys[at + 1 :], {}), keys[at].held
        if start is None or start % _HALF_HOUR or start in values:
            return None
        values[start] = value
    return series


def _plot(entry: "Entry", others: _Keys, values: dict[int, Value], language: Language) -> TimePlot | None:
    """Plot one series of half-hours, if its values are numbers, choices or yes and no."""
    title = keyed_label(entry.label, others, language)
    filled = {start: value for start, value in sorted(values.items()) if value.held is not None}
    kind = entry.value.kind
    if filled and isinstance(kind, Number):
        points = [(start, value.held / kind.unit.scale) for start, value in filled.items()]
        return TimePlot(title, kind.unit.name, points)
    if filled and (kind is kinds.YES_NO or isinstance(kind, Choice)):
        levels = sorted({value.held for value in filled.values()})
        points = [(start, Fraction(levels.index(value.held))) for start, value in filled.items()]
        return TimePlot(title, "", points, [Value(held, kind).text(language, labels=True) for held in levels])
    return None


def _by_day(series: _Series, language: Language, cell: Callable[[Value], Cell]) -> list[Block]:
    """Lay half-hours out as meter data is, with a row for each day."""
    times = sorted({start % calendar.DAY for values in series.values() for start in values})
    rows, unit = [], ""
    for others, values in series.items():
        if others:
            rows.append(Row([labels(others, language)], "heading"))
        for day in sorted({start // calendar.DAY for start in values}):
            cells: list[Cell] = [calendar.date_text(day)]
            for value in (values.get(day * calendar.DAY + time) for time in times):
                if value and isinstance(value.kind, Number):
                    unit = value.kind.unit.name
                    value = Value(value.held and value.held / value.kind.unit.scale, kinds.PLAIN)
                cells.append(value and cell(value))
            rows.append(Row(cells))
    return [Table("", [unit, *map(calendar.time_text, times)], rows)]


def table_sheets(trace: "Sequence[Entry]", names: "Names", language: Language) -> Iterator[Table]:
    """Yield a sheet for each table that was read, with a column for each fact and rule that was read on its rows."""
    definitions, tables = names.program.definitions, dict[str, list["Entry"]]()
    for entry in trace:
        if table := definitions[entry.id].table:
            tables.setdefault(table, []).append(entry)
    for name, entries in tables.items():
        found: dict[tuple[_Keys, _Keys], dict[tuple[str, int], Value]] = {}
        columns: dict[tuple[str, int], str] = {}
        for entry in sorted(entries, key=lambda entry: definitions[entry.id].rank):
            for within, (keys, value, _) in zip(entry.each_within(), entry.each_row(), strict=True):
                cells, version = found.setdefault((within, keys), {}), 0
                # Under a `with`, a rule may have a second value on the same row.
                while cells.setdefault((entry.name, version), value) != value:
                    version += 1
                if (entry.name, version) not in columns:
                    unit = f" ({unit})" if (unit := with_unit(value)[1]) else ""
                    number = f" [{version + 1}]" if version else ""
                    columns[entry.name, version] = entry.label.say(language) + unit + number
        has_cases = any(within for within, _ in found)
        width = len(next(iter(found))[1])
        heads = [Text("Case", "ケース")] * has_cases + key_heads(names, entries[0].id, width)
        rows = []
        for (within, keys), cells in sorted(found.items(), key=lambda item: _order(language, *item[0])):
            values = (with_unit(cells[column])[0] if column in cells else None for column in columns)
            rows.append(Row([*[labels(within, language)] * has_cases, *keys, *values]))
        yield Table(names.program.definition(name).declared.label, [*heads, *columns.values()], rows)


def _order(language: Language, within: _Keys, keys: _Keys) -> tuple[str, list[int]]:
    """Sort rows that are keyed by dates or half-hours, and leave others in the order in which they were met."""
    is_timed = len(keys) == 1 and isinstance(keys[0].held, int) and not isinstance(keys[0].held, bool)
    return labels(within, language), [keys[0].held] if is_timed else []
