"""The view of a tariff's history: its versions, its figures in each, and the changes that each made."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from yakkan.diagnostics import Text
from yakkan.report.document import Block, Cell, Document, Paragraph, Row, Run, Runs, Section, Table, tables_of
from yakkan.report.figures import Figure
from yakkan.report.views.diff import counted, diff_document
from yakkan.report.views.impact import percentage
from yakkan.report.words import CLAUSE, ITEM, NAME, UNIT, VALUE, value_text
from yakkan.revise.changes import percent_of
from yakkan.revise.history import FigureHistory, History, HistoryEntry
from yakkan.values.kinds import DATE
from yakkan.values.numerals import decimal_places
from yakkan.values.shown import Value

_MOST_COLUMNS = 5
"""The most versions that stand side by side on a page. With more, each figure has a line for each of its values."""
_VERSION, _VERSIONS = Text("Version", "版"), Text("Versions", "版の一覧")
_FIGURES, _CHANGES = Text("Figures", "数値の推移"), Text("Changes", "変更点")
_ABSENT = "–"


def history_document(history: History) -> Document:
    """List the versions, then the figures, and then the changes of each version that has any."""
    title, asked = history.entries[-1].edition.title, history.asked
    blocks: list[Block] = [Section(_VERSIONS, [_versions(history)])]
    steps = sorted({0, *(at for figure in history.figures for at in figure.steps)})
    if history.figures:
        table = _side_by_side(history, steps) if len(steps) <= _MOST_COLUMNS else _one_by_one(history)
        blocks.append(Section(_FIGURES, [table]))
    elif not history.entries[1:] and not asked:
        blocks.append(Paragraph(Text("It has only one version.", "版は1つだけです。")))
    for entry in history.entries:
        if entry.diff:
            name = _name(entry, history)
            blocks.append(
                Section(Text(f"Changes in {name}", f"{name} の変更点"), diff_document(entry.diff).blocks[1:])
            )
    return Document(
        Text(f"History of {title.en}", f"{title.ja} の改定履歴"),
        blocks,
        asked or "",
        sheets=lambda: [_figures_sheet(history), *_changes_sheets(history), _versions(history)],
    )


def _name(entry: HistoryEntry, history: History) -> str:
    """A version by its date, unless the history takes in several tariffs."""
    edition = entry.edition
    return (
        edition.version if edition.version and edition.id == history.entries[-1].edition.id else edition.name
    )


def _heads(history: History, positions: Sequence[int]) -> list[str]:
    """The heads of some versions' columns: their dates alone, if those tell them apart."""
    entries = [history.entries[at] for at in positions]
    dates = [entry.edition.version for entry in entries]
    return (
        dates
        if all(dates) and len(set(dates)) == len(dates)
        else [_name(entry, history) for entry in entries]
    )


def _versions(history: History) -> Table:
    is_renumbered = len({entry.clause for entry in history.entries}) > 1
    rows = []
    for entry in history.entries:
        days = (
            None if day is None else Value(day, DATE) for day in (entry.edition.in_force_from, entry.last_day)
        )
        nothing = Text("The first", "最初の版") if entry.diff is None else Text("None", "なし")
        changes = counted(entry.diff.changes) if entry.diff else nothing
        rows.append(Row([_name(entry, history), *days, *[entry.clause or _ABSENT] * is_renumbered, changes]))
    heads = [
        _VERSION,
        Text("From", "適用開始日"),
        Text("To", "適用終了日"),
        *[CLAUSE] * is_renumbered,
        _CHANGES,
    ]
    return Table(_VERSIONS, heads, rows)


def _cells(figure: FigureHistory) -> list[Cell]:
    """A figure's value in each version. Numbers are in one unit, and prices have as many places as each other."""
    unit = figure.unit
    if unit is None:
        return list(figure.values)
    numbers = [None if value is None else Fraction(value.held) / unit.scale for value in figure.values]
    needed = [decimal_places(number) for number in numbers if number is not None]
    places = None if None in needed else max(filter(None, needed), default=0)
    places = 2 if places == 1 and unit.name.startswith("円") else places
    return [None if number is None else Figure(number, places) for number in numbers]


def _item(figure: FigureHistory) -> Runs:
    return [figure.label, "\n", Run(figure.formula, "quiet")] if figure.formula else [figure.label]


def _side_by_side(history: History, steps: Sequence[int]) -> Table:
    """A row for each figure, and a column for the first version and each that changed one. A new value stands out."""
    rows = []
    for figure in history.figures:
        cells, unit, own = _cells(figure), figure.unit, figure.steps
        words = (value_text(cell) if isinstance(cell, Value) else str(cell or _ABSENT) for cell in cells)
        marked = [Run(said, "strong" if at and at in own else "") for at, said in enumerate(words)]
        rows.append(
            Row([figure.clause, _item(figure), unit.name if unit else None, *(marked[at] for at in steps)])
        )
    heads: list[str | Text] = [CLAUSE, ITEM, UNIT, *_heads(history, steps)]
    return Table(_FIGURES, heads, rows, right=range(3, len(heads)))


def _one_by_one(history: History) -> Table:
    rows = []
    for figure in history.figures:
        cells, unit = _cells(figure), figure.unit
        before: Cell = None
        for number, at in enumerate(figure.steps):
            cell = cells[at]
            rise = (
                percent_of(cell.value - before.value, before.value)
                if isinstance(cell, Figure) and isinstance(before, Figure)
                else None
            )
            lead: list[Cell] = (
                [None, None, None] if number else [figure.clause, _item(figure), unit.name if unit else None]
            )
            version = _name(history.entries[at], history)
            rows.append(Row([*lead, version, cell or _ABSENT, None if rise is None else percentage(rise)]))
            before = cell
    return Table(_FIGURES, [CLAUSE, ITEM, UNIT, _VERSION, VALUE, Text("Change", "増減率")], rows)


def _figures_sheet(history: History) -> Table:
    """A row for each figure and a column for every version, with numbers as numbers."""
    rows = [
        Row([one.clause, one.rule, one.label, one.formula, one.unit.name if one.unit else None, *_cells(one)])
        for one in history.figures
    ]
    heads = [CLAUSE, NAME, ITEM, Text("Formula", "算式"), UNIT]
    return Table(_FIGURES, [*heads, *(_name(entry, history) for entry in history.entries)], rows)


def _changes_sheets(history: History) -> Iterator[Table]:
    """The sheet that `diff` writes, for all the versions together, if any has a change."""
    sheets = [
        (_name(entry, history), sheet)
        for entry in history.entries
        if entry.diff
        for sheet in tables_of(diff_document(entry.diff))
    ]
    if sheets:
        rows = [Row([name, *row.cells]) for name, sheet in sheets for row in sheet.rows]
        yield Table(_CHANGES, [_VERSION, *sheets[0][1].heads], rows)
