"""A source of rows: a table of any size and any format, which is read in batches."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa
from attrs import field, frozen

from yakkan.diagnostics import Place, Text, YakkanError, error
from yakkan.portfolio import arrays
from yakkan.tables.formats.caveats import Columns, heed
from yakkan.tables.formats.sheets import Sheet, cell_at, column_index
from yakkan.tables.layout.headers import Header, HeaderNames
from yakkan.tables.layout.table_region import TITLE_LINES, is_blank, is_figure
from yakkan.tables.settings import Settings
from yakkan.tables.words import first_few, fold, is_total, plain, words
from yakkan.values import kinds
from yakkan.values.columns.rationals import Array

_WIDEST = 16_384
"""The id is looked for among as many columns as a worksheet has."""
SAMPLE = 100
"""The number of first rows from which a file's layout and notation are detected."""


@frozen(eq=False)
class RowBatch:
    """A batch of rows as an Arrow table, with the line of each. In a typed table, a row's line is its number."""

    cells: pa.Table
    lines: Array | range

    def __len__(self) -> int:
        return len(self.lines)

    def __reduce__(self) -> tuple[Callable[..., "RowBatch"], tuple[bytes, Array | range]]:
        return _unpacked, (arrays.packed(self.cells), self.lines)

    def slice(self, start: int, end: int) -> "RowBatch":
        return RowBatch(self.cells.slice(start, end - start), self.lines[start:end])

    def batches(self, size: int, _: Sequence[int] | None = None) -> Iterator["RowBatch"]:
        return (self.slice(start, min(start + size, len(self))) for start in range(0, len(self), size))

    def take(self, rows: Array) -> "RowBatch":
        lines = self.lines
        return RowBatch(
            self.cells.take(rows), rows + lines.start if isinstance(lines, range) else lines[rows]
        )

    @property
    def line_numbers(self) -> Array:
        lines = self.lines
        return np.arange(lines.start, lines.stop) if isinstance(lines, range) else lines

    def texts(self) -> list[list[str]]:
        """Convert the rows to text, as a CSV file would have them."""
        columns = [arrays.texts(column).to_pylist() for column in self.cells.columns]
        return list(map(list, zip(*columns, strict=True)))


def _unpacked(data: bytes, lines: Array | range) -> RowBatch:
    return RowBatch(arrays.unpacked(data), lines)


def end_to_end(batches: Sequence[RowBatch]) -> RowBatch:
    """Concatenate some batches."""
    if len(batches) == 1:
        return batches[0]
    cells = pa.concat_tables([rows.cells for rows in batches])
    return RowBatch(cells, np.concatenate([rows.line_numbers for rows in batches]))


@frozen(slots=False)
class Head:
    """The header of a portfolio's table, and all else in its file that holds for every bill.

    `id` is the position of the column of ids, and `line` that of the header, or 0 if there is none, as in Parquet.
    `titles` are the rows above the header, `subheaders` further rows of header, such as one of units, and `notes` the
    remarks under the table or `among` its rows. `sheet` is the name of a worksheet.

    Only a file of text has a `separator`. Its rows then have one more column, which is null unless a row is too long,
    and then holds its extra cells as a JSON list.
    """

    name: str
    headers: tuple[str, ...]
    id: int
    titles: tuple[tuple[str, ...], ...] = ()
    line: int = 0
    separator: str = ""
    sheet: str = ""
    subheaders: tuple[Sequence[str], ...] = ()
    notes: tuple[Sequence[str], ...] = ()
    among: tuple[Sequence[str], ...] = ()
    path: Path | None = None
    settings: Settings = field(factory=Settings, eq=False)

    @property
    def place(self) -> Place:
        return Place(self.name, self.line, text=(self.separator or " | ").join(self.headers))


Reader: TypeAlias = Callable[[int, Sequence[int] | None], Iterator[RowBatch]]
"""A function that reads rows in batches of at most some size. Columns other than those asked for may be left empty."""


@frozen(eq=False)
class RowSource:
    """A table that has been opened: its header, and a function that reads its rows from the start.

    A workbook's keeps its `sheet`, for the caveats. `warnings` hold whichever of its columns are read.
    """

    head: Head
    read: Reader
    sheet: Sheet | None = None
    warnings: tuple[Text, ...] = ()

    def heeded(self, columns: Columns) -> tuple[Text, ...]:
        """Return the warnings about the ids and some other columns, or refuse a workbook whose figures are in doubt."""
        head, sheet = self.head, self.sheet
        if sheet is None or not (sheet.caveats or sheet.merges):
            return self.warnings
        rows = (n for n in range(head.line, len(sheet.rows)) if not is_total(cell_at(sheet.rows[n], head.id)))
        return (
            *self.warnings,
            *heed(sheet, head.line - 1, rows, {head.id: kinds.TEXT, **columns}, head.settings),
        )


def _id_among(headers: Sequence[str], word: str) -> int | None:
    """Find the id's column. It is the first that is headed so: a second is a joined table's own column named id."""
    names = HeaderNames({"id": [[word]]})
    found = [
        position for position, text in enumerate(headers[:_WIDEST]) if names.match(Header(position, text))
    ]
    return min(found, key=lambda position: fold(headers[position]) != fold(word), default=None)


def id_word(rows: Sequence[Sequence[str]], word: str) -> str:
    """Choose the header of the ids in some first rows. Where it is to be id and none is, an everyday word may do.

    >>> id_word([["お客さま番号", "0123"], ["契約電力", "供給地点特定番号"]], "id")
    '供給地点特定番号'
    """
    if word != "id" or any(_id_among(cells, word) is not None for cells in rows):
        return word
    # A line that has a figure is a title, which gives the number of one site or of the whole contract.
    headers = [cells for cells in rows if not any(map(is_figure, cells))]
    fitting = (
        other for other in words().id_headers for cells in headers if _id_among(cells, other) is not None
    )
    return next(fitting, word)


def head_among(
    name: str, rows: Sequence[Sequence[str]], word: str, settings: Settings, separator: str = ""
) -> Head | None:
    """Find the header, which is the first row that has a cell headed `word`. The rows above it are titles.

    In a file that is stated to have no header, `columns` gives the letter of that column.
    """
    if settings.header_line == 0 and len(letters := settings.columns.get(word, ())) == 1:
        width, place = max(map(len, rows), default=0), column_index(plain(letters[0]))
        if place is not None and place < width:
            return Head(
                name, tuple(word if n == place else "" for n in range(width)), place, (), 0, separator
            )
    rows = rows[: settings.header_line or 2 * TITLE_LINES]
    word, is_guessed = (found := id_word(rows, word)), found != word
    for number, cells in enumerate(rows):
        if is_guessed and any(map(is_figure, cells)):
            continue
        if settings.header_line in (None, number + 1) and (place := _id_among(cells, word)) is not None:
            titles = tuple(map(tuple, rows[:number]))
            return Head(name, tuple(cell.strip() for cell in cells), place, titles, number + 1, separator)
    return None


def check_same_ids(rows: Sequence["RowSource"], joined: Iterable["RowSource"]) -> None:
    """Refuse a joined table whose ids were found under an everyday word which does not head the rows' own."""
    own = {fold(source.head.headers[source.head.id]) for source in rows}
    for head in (source.head for source in joined):
        if fold(header := head.headers[head.id]) in words().id_headers and fold(header) not in own:
            first = rows[0].head.headers[rows[0].head.id]
            raise error(
                "missing-column",
                f"the rows go by {first}, but this table has no such column",
                f"行の表は {first} で識別していますが、この表にはその列がありません",
                head.place,
                Text(
                    f"If both have {header}, add --id {header}.",
                    f"どちらにも {header} があれば、--id {header} を付けてください。",
                ),
            )


def no_id(name: str, word: str, rows: Sequence[Sequence[str]]) -> YakkanError:
    """Word the lack of a column of ids. The longest of the first rows is taken for the header."""
    if all(map(is_blank, rows)):
        message = Text(
            f"this file is empty, so no column is headed {word}",
            f"ファイルが空のため、{word} の列がありません",
        )
        return error("missing-column", *message, Place(name))
    headers = max(rows[:20], key=len, default=())
    listed = first_few([header[:40] for header in headers if header], 12)
    hint = Text(
        f"Each row needs the name of its bill. Add the column, or name another with --id. The headers are: {listed}",
        f"各行に識別名が必要です。列を追加するか、--id で別の列を指定してください。見出し: {listed}",
    )
    return error(
        "missing-column",
        f"no column is headed {word}",
        f"{word} という見出しの列がありません",
        Place(name),
        hint,
    )


def typed_head(name: str, headers: Sequence[str], word: str) -> Head:
    """Make the header of a typed table, such as Parquet, from the names of its columns."""
    if (place := _id_among(headers, id_word([headers], word))) is None:
        raise no_id(name, word, [headers])
    return Head(name, tuple(headers), place)


def text_table(rows: Sequence[Sequence[str]], width: int) -> pa.Table:
    """Make a table of text from rows of any length, which are cut or filled to a width."""
    columns = [pa.array([row[n] if n < len(row) else "" for row in rows], pa.string()) for n in range(width)]
    return pa.table(columns, list(map(str, range(width))))


def usual(table: pa.Table) -> pa.Table:
    """Name a table's columns by their positions, and cast them to types that Arrow's functions take."""
    columns = list(map(arrays.unwrapped, table.columns, table.schema))
    table = pa.table(columns, [str(place) for place in range(table.num_columns)]) if columns else table
    kinds = [arrays.usual_type(kind) for kind in table.schema.types]
    if kinds == table.schema.types:
        return table
    return table.cast(pa.schema(zip(table.column_names, kinds, strict=True)))


def from_frame(name: str, table: Any) -> RowSource:
    """Open a table that is in memory, of any library that Arrow knows."""
    try:
        table = table if isinstance(table, pa.Table) else pa.table(table)
        rows = RowBatch(usual(table), range(1, len(table) + 1))
    except (TypeError, ValueError, OverflowError, pa.ArrowException) as problem:
        hint = Text(
            "Give each column one type. Text will do for any.",
            "各列の型を一つにそろえてください。文字列ならどの値も表せます。",
        )
        raise error(
            "not-a-table",
            f"{name} is not a table that Arrow can take: {problem}",
            f"{name} を Arrow の表にできません: {problem}",
            hint=hint,
        ) from None
    return RowSource(typed_head(name, table.column_names, "id"), rows.batches)
