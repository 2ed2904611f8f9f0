"""The writing of a portfolio's results, ledger and errors as CSV, Parquet or Excel. All are written whole, or none is."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from fractions import Fraction
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from yakkan.diagnostics import Text, error, one_of
from yakkan.files.writing import replacing
from yakkan.portfolio import arrays, encoding
from yakkan.portfolio.store import Store
from yakkan.portfolio.totals.grouped_bills import GroupTotals, LedgerHead
from yakkan.portfolio.totals.keys import Key
from yakkan.report.document import Document
from yakkan.report.figures import Figure
from yakkan.report.views.batch import SheetLook, total_label
from yakkan.report.writers.long_tables import LongTable, csv_lines
from yakkan.values import kinds

_SHEET_ROWS = 1_048_575
_GROUP_ROWS = 250_000


class Gathered:
    """The rows gathered for one output file. They wait on disk, since a column's type is not known until the last has come.

    The rows of a what-if end with a column that holds its `stamp`, so that no copy of them is taken for real bills.
    """

    def __init__(self, path: Path, empty: pa.Table, store: Store, stamp: str = "") -> None:
        self._stamp = stamp
        self.path, self.count, self.schema = path, 0, self._stamped(empty).schema
        self.store, self._tables = store, list[Callable[[], pa.Table]]()
        self.look = SheetLook("", "en")
        """How the rows look in a workbook."""
        self.failed: Gathered | None = None
        """The bad rows of the same run. A workbook lists them, and says that its total leaves them out."""

    def _stamped(self, table: pa.Table) -> pa.Table:
        return table.append_column("what_if", pa.repeat(self._stamp, len(table))) if self._stamp else table

    def add(self, table: pa.Table) -> None:
        if len(table := self._stamped(table)):
            self.schema = encoding.widest([self.schema, table.schema])
            self._tables.append(self.store.table(table))
            self.count += len(table)
            check_room(self.path, self.count)

    def __iter__(self) -> Iterator[pa.Table]:
        return (fetch() for fetch in self._tables)

    def texts(self, places: Sequence[int]) -> Iterator[tuple[str, ...]]:
        """Yield the cells of some columns as text, a row at a time."""
        for table in self:
            yield from zip(*(arrays.texts(table.column(place)).to_pylist() for place in places), strict=True)


def check_name(path: Path) -> None:
    if path.suffix.lower() not in _WRITERS:
        raise error(
            "bad-output-format",
            f"the name {path} does not say which format to write",
            f"{path} の拡張子からは形式が決まりません",
            hint=one_of("", _WRITERS),
        )


def check_room(path: Path, count: int) -> None:
    if path.suffix.lower() == ".xlsx" and count > _SHEET_ROWS:
        raise error(
            "sheet-too-large",
            f"{path} would have more rows than the {_SHEET_ROWS:,} that a sheet holds",
            f"{path} の行数が、シートの上限の {_SHEET_ROWS:,} 行を超えます",
            hint=Text("Write .csv or .parquet.", ".csv か .parquet に出力してください。"),
        )


def write_all(files: Sequence[Gathered]) -> None:
    """Write some files. The first is put in its place last, so that it is never there without the others."""
    with ExitStack() as stack:
        for file in files:
            _WRITERS[file.path.suffix.lower()](stack.enter_context(replacing(file.path)), file)


def _csv(path: Path, file: Gathered) -> None:
    names = file.schema.names
    words = (column for table in file for column in table.columns if arrays.is_text(column.type))
    is_ascii = "".join(names).isascii() and all(
        pc.all(pc.string_is_ascii(c)).as_py() is not False for c in words
    )
    with path.open("wb") as stream:
        # Without the mark, Japanese Excel takes the file for CP932.
        stream.write(b"" if is_ascii else "\ufeff".encode())
        stream.write(csv_lines(pa.table([[name] for name in names], names)))
        for table in file:
            stream.write(csv_lines(table))


def _parquet(path: Path, file: Gathered) -> None:
    import pyarrow.parquet

    with path.open("wb") as stream, pyarrow.parquet.ParquetWriter(stream, file.schema) as writer:
        waiting: list[pa.Table] = []
        for table in file:
            waiting.append(encoding.widened(table, file.schema))
            if sum(map(len, waiting)) >= _GROUP_ROWS:
                writer.write_table(pa.concat_tables(waiting))
                waiting = []
        if waiting:
            writer.write_table(pa.concat_tables(waiting))


def _long_table(file: Gathered) -> LongTable:
    look, names = file.look, file.schema.names

    def labelled(table: pa.Table) -> pa.Table:
        for name, kind in look.choices.items():
            codes, words = arrays.coded(table[name])
            labels = [word and kind.label(word).say(look.language) for word in words.to_pylist()]
            table = table.set_column(names.index(name), name, pa.array(labels, pa.string()).take(codes))
        return table

    heads = [look.heads.get(name, name) for name in names]
    total = [
        total_label(file.failed.count if file.failed else 0),
        *(Figure(look.totals[name]) if name in look.totals else None for name in names[1:]),
    ]
    summed = [names.index(name) for name in look.totals]
    return LongTable(
        look.name, heads, file.count, lambda: map(labelled, file), total if summed else (), summed
    )


def _xlsx(path: Path, file: Gathered) -> None:
    from yakkan.report.writers.long_sheets import write_workbook

    look, tables = file.look, [_long_table(one) for one in (file, file.failed) if one]
    with path.open("wb") as stream:
        # Its working files go with the store's, which are removed however the run ends.
        write_workbook(stream, file.store.folder, look.language, Document("", look.tables), tables)


def group_tables(totals: GroupTotals, summed: Sequence[str]) -> tuple[pa.Table, pa.Table]:
    """Return a table with a row for each group, and one with a row for each line of each group's ledger."""
    groups, names = totals.groups, [one.name for one in totals.by]

    def table(keys: Sequence[Key], others: Sequence[tuple[str, Sequence[Any], bool]]) -> pa.Table:
        fields = [pa.field(name, pa.string()) for name in names]
        columns = [pa.array([key[place] for key in keys], pa.string()) for place in range(len(names))]
        for name, cells, is_number in others:
            fields.append(
                encoding.field_for(name + "_" * (name in names), kinds.PLAIN if is_number else None)
            )
            columns.append(
                encoding.of_fractions(cells) if is_number and cells else pa.array(cells, fields[-1].type)
            )
        return encoding.table_of(columns, pa.schema(fields))

    counts = [
        (name, [Fraction(getattr(group, name)) for _, group in groups], True) for name in ("cases", "bills")
    ]
    sums = [(name, [one.totals[name] for _, one in groups], True) for name in summed]
    lines = [(key, *head, amount) for key, group in groups for head, amount in group.ledger]
    words = enumerate((*LedgerHead._fields, "amount"), 1)
    ledger = [(name, [line[place] for line in lines], name == "amount") for place, name in words]
    return table([key for key, _ in groups], counts + sums), table([line[0] for line in lines], ledger)


_WRITERS: dict[str, Callable[[Path, Gathered], None]] = {".csv": _csv, ".parquet": _parquet, ".xlsx": _xlsx}
