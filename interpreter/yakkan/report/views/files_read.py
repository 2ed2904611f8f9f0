"""Views of what was read from a table's files: a line each for a bill, and in full for `yakkan inspect`."""

from collections.abc import Sequence
from pathlib import Path

from yakkan.diagnostics import Text
from yakkan.explain.bill import Bill
from yakkan.files.folders import path_if_outside
from yakkan.plan.program import Input
from yakkan.report.document import GAP, Block, Document, Item, Paragraph, Row, Run, Table, separated
from yakkan.report.provenance import provenance_of
from yakkan.report.words import listed, value_text
from yakkan.tables.gaps import gaps, repeats
from yakkan.tables.layout.interval_times import HALF_HOUR
from yakkan.tables.layout.resampling import adds_up
from yakkan.tables.words import first_few
from yakkan.values import calendar
from yakkan.values.given import ColumnRead, FileRead, GivenTable
from yakkan.values.kinds import Number
from yakkan.values.numerals import readable
from yakkan.values.shown import Value

_LAYOUTS = {
    "long": Text("a row a half-hour", "1行に1コマ"),
    "row_per_day": Text("a row a day", "1行に1日"),
    "column_per_day": Text("a column a day", "1列に1日"),
}
_TIMES = {
    "start": Text("times are starts", "時刻はコマの開始"),
    "end": Text("times are ends", "時刻はコマの終了"),
    "range": Text("times are ranges", "時刻は開始～終了"),
    "number": Text("slots by number", "コマ番号"),
}
_COLUMN_HEADS = (
    Text("Column", "列"),
    Text("Unit", "単位"),
    Text("Sum", "合計"),
    Text("Lowest", "最小"),
    Text("Highest", "最大"),
    Text("Blank", "空欄"),
)
_OUTSIDE = Text("from outside the case's folder", "ケースのフォルダーの外のファイル")
_MOST_UNREAD = 12


def layout_words(read: FileRead) -> Text:
    """Say how a file was laid out, and what was converted."""
    parts = [_LAYOUTS[read.layout], _TIMES[read.times]] if read.times else []
    if read.step < HALF_HOUR:
        parts.append(Text(f"{read.step}-minute readings added up", f"{read.step}分値を合算"))
    elif read.step > HALF_HOUR:
        parts.append(Text("hourly readings spread evenly", "1時間値を均等に分割"))
    for unit in dict.fromkeys(column.unit for column in read.columns if column.unit):
        parts.append(Text(f"converted from {unit}", f"{unit} から換算"))
    return listed(parts)


def _rows_words(read: FileRead) -> Text:
    if read.span is None:
        return Text(f"{read.rows:,} row{'' if read.rows == 1 else 's'}", f"{read.rows:,} 行")
    first, last = map(calendar.moment_text, read.span)
    return Text(f"{read.rows:,} half-hours from {first} to {last}", f"{first}～{last} の {read.rows:,} コマ")


def file_total(read: FileRead) -> Text | None:
    """Return the total of a file's readings. A market's file has none, since a bill does not read its volumes."""
    numbers = [column for column in read.columns if isinstance(column.kind, Number) and column.filled]
    column = next((column for column in numbers if adds_up(column.kind)), None)
    return None if column is None or len(numbers) > 2 else value_text(Value(column.total, column.kind))


def files_table(bill: Bill) -> Table:
    """List each file that a bill read, with its layout, its rows, its total and the columns that were not read.

    One outside the case's folder goes by its path from there. So does any other such file that the case leads to.
    """
    paths = [path for path, _ in provenance_of(bill.calculation).files]
    folder = Path(next(iter(bill.calculation.facts.digests), "")).parent
    outside = {path: shown for path in paths[1:] if (shown := path_if_outside(folder, path))}
    rows = []
    for _, read in bill.files:
        parts = [words for words in (layout_words(read), _rows_words(read)) if words.en]
        if total := file_total(read):
            parts.append(Text(f"{total.en} in all", f"合計 {total.ja}"))
        if (part := bill.in_period(read)) and (total := file_total(part)):
            parts.append(
                Text(
                    f"of which {part.rows:,} in the period, {total.en}",
                    f"うち期間内は {part.rows:,} コマで {total.ja}",
                )
            )
        if read.unused:
            parts.append(_unread_words(read.unused))
        rows.append(Row([read_name(read, outside.get(read.file) or Path(read.file).name), listed(parts)]))
    own = {read.file for _, read in bill.files}
    rows += (Row([shown, _OUTSIDE]) for path, shown in outside.items() if path not in own)
    heads = [Text("File", "ファイル"), Text("What was read", "読み込んだ内容")]
    return Table(Text("Files read", "読み込んだファイル"), heads, rows)


def _unread_words(headers: Sequence[str]) -> Text:
    some, count = ", ".join(header[:40] for header in headers[:_MOST_UNREAD]), len(headers) - _MOST_UNREAD
    more = Text(f" and {count} more", f" ほか {count} 列") if count > 0 else Text("", "")
    return Text(f"columns not read: {some}{more.en}", f"読んでいない列: {some}{more.ja}")


def read_name(read: FileRead, path: str) -> str:
    """Name a file that was read, with its sheet."""
    return f"{path}[{read.sheet}]" if read.sheet else path


def _column_row(column: ColumnRead, rows: int) -> Row:
    kind, figures = column.kind, ["", "", "", ""]
    if isinstance(kind, Number) and column.filled:
        numbers = (column.total, min(column.cells.values), max(column.cells.values))
        figures = [kind.unit.name, *(readable(number / kind.unit.scale) for number in numbers)]
    blanks = rows - column.filled
    return Row([column.name, *figures, f"{blanks:,}" if blanks else ""])


def inspected_document(tables: Sequence[tuple[Input, GivenTable]]) -> Document:
    """Say how each file of some tables was read, and which half-hours each table lacks or repeats."""
    items = []
    for wanted, table in tables:
        runs = [" to ".join(dict.fromkeys(map(calendar.moment_text, run))) for run in gaps(wanted, table)]
        slips = [
            Paragraph([Run(title, "strong", tint="bold yellow"), Text(words, words.replace(" to ", "～"))])
            for title, words in (
                (Text("Missing: ", "欠けている時間帯: "), first_few(runs)),
                (Text("Given twice: ", "重複している時間帯: "), first_few(repeats(wanted, table))),
            )
            if words
        ]
        for read in table.reads:
            blocks = [*_read_blocks(wanted, read), *(slips if read is table.reads[-1] else ())]
            items.append([Item(Run(read_name(read, read.file), "strong"), blocks)])
    nothing = Text("This case reads no table from a file.", "このケースはファイルから表を読み込みません。")
    return Document("", separated(GAP, items) if tables else [Item(nothing)])


def _read_blocks(wanted: Input, read: FileRead) -> list[Block]:
    """Describe how one file was read, and sum up each of its columns."""
    name, line, layout = wanted.fact.name, read.header_line, layout_words(read)
    about: dict[Text, str | Text] = {
        Text("Read as", "読み方"): Text(
            *(name if words == name else f"{name} ({words})" for words in wanted.fact.label)
        ),
        Text("Saved as", "形式"): read.form,
        Text("Header", "見出し"): Text(f"line {line}", f"{line} 行目") if line else "",
        Text("Layout", "並び"): layout if layout.en else "",
        Text("Rows", "行"): _rows_words(read),
        Text("Lines left out", "除いた行の番号"): first_few(list(map(str, read.skipped))),
        Text("Columns", "読んだ列"): first_few(
            [c.header for c in read.columns if c.header not in ("", c.name)]
        ),
        Text("Not read", "読まない列"): ", ".join(read.unused),
    }
    table = Table(name, [], [Row([title, words]) for title, words in about.items() if words])
    columns = [_column_row(column, read.rows) for column in read.columns]
    return [table, GAP, Table(name, _COLUMN_HEADS, columns, right=range(2, 6))] if columns else [table]
