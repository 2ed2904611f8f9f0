"""The opening of a portfolio's files: CSV, a ZIP of CSV, Excel or Parquet, named singly, by a folder or by a pattern."""

import glob
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import unquote

import pyarrow as pa
from attrs import evolve, frozen

from yakkan.cases.case_files import read_setting
from yakkan.cases.fact_reader import table_file
from yakkan.diagnostics import Place, Text, error, limits
from yakkan.diagnostics.faults import placed
from yakkan.files.encodings import ARCHIVE_MARKS, WORKBOOK_MARKS
from yakkan.files.file_systems import CLOSE_IT, DISK
from yakkan.files.yaml.nodes import Entries
from yakkan.portfolio import arrays
from yakkan.portfolio.delimited import open_delimited
from yakkan.portfolio.sources import (
    SAMPLE,
    Head,
    RowBatch,
    RowSource,
    head_among,
    no_id,
    text_table,
    typed_head,
    usual,
)
from yakkan.tables.formats.archives import is_archive, unpack
from yakkan.tables.formats.caveats import chosen_among, unmerged
from yakkan.tables.formats.sheets import Sheet
from yakkan.tables.settings import Settings, read_settings
from yakkan.tables.table_facts import open_sheets

_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".parquet", ".pq", ".parq")
_LOCKS = ("~$", ".~lock.", "._")
"""The starts of the names of files that Excel, LibreOffice and macOS keep beside a table."""


def files_of(pattern: str) -> list[Path]:
    """List the files that a path or a pattern names, in the order of their names."""
    path = Path(pattern)
    if DISK.is_folder(path):
        inside = [
            file
            for file in path.rglob("*")
            if file.suffix.lower() in (*_SUFFIXES, ".zip")
            and DISK.is_file(file)
            and not any(part.startswith((".", "_", *_LOCKS)) for part in file.relative_to(path).parts)
        ]
        # Beside other tables, a ZIP file is likely the one that they were unpacked from.
        found = [file for file in inside if file.suffix.lower() != ".zip"] or inside
    elif os.path.lexists(pattern) or not glob.has_magic(pattern):
        return [path]
    else:
        names = glob.glob(pattern, recursive=True)  # noqa: PTH207
        found = [file for name in names if not Path(name).name.startswith(_LOCKS) for file in files_of(name)]
    if not found:
        raise error(
            "no-file", f"there is no table file in {pattern}", f"{pattern} に表のファイルがありません"
        )
    return sorted(set(found))


def with_settings(written: str) -> tuple[str, Settings]:
    """Split the settings from a path or a pattern, which may be written as in a case: `{file: PATH, SETTING: VALUE}`."""
    if not written.startswith("{") or os.path.lexists(written):
        return written, Settings()
    _, node = read_setting(f"file={written}")
    if not isinstance(node, Entries) or "file" not in node.values:
        raise error("no-file", f"{written} names no file", f"{written} に file がありません")
    file = table_file(node)
    return str(file.path), read_settings(file.settings)


def open_files(patterns: Sequence[str], word: str) -> list[RowSource]:
    """Open the files that some patterns name, whose ids are headed `word`. A format goes by a file's bytes, not its name."""
    sources = []
    for pattern, settings in map(with_settings, patterns):
        for path in files_of(pattern):
            if not DISK.is_file(path):
                if not os.path.exists(path):  # noqa: PTH110
                    DISK.read(path, 0)  # Says so, with the nearest name.
                raise error(
                    "not-a-file", f"{path} is not a file on a disk", f"{path} は通常のファイルではありません"
                )
            with _reading(path):
                with DISK.open(path) as file:
                    mark = file.read(4)
                if mark in ARCHIVE_MARKS and is_archive(data := DISK.read(path, limits.TABLE_BYTES)):
                    members, warnings = unpack(data, path)
                    opened = (open_delimited(one.path, word, settings, one.data) for one in members)
                    found = [evolve(source, warnings=warnings) for source in opened]
                elif mark in WORKBOOK_MARKS:
                    found = _workbook(path, word, settings)
                else:
                    found = [
                        _parquet(path, pattern, word)
                        if mark == b"PAR1"
                        else open_delimited(path, word, settings)
                    ]
            columns = {
                n: some for n, some in settings.columns.items() if n != word or settings.header_line != 0
            }
            own = evolve(settings, columns=columns)
            sources += [evolve(one, head=evolve(one.head, path=path, settings=own)) for one in found]
    return sources


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    """Turn a failure to read a file into a fault."""
    try:
        yield
    except (OSError, pa.ArrowException) as problem:
        reason = getattr(problem, "strerror", None) or str(problem).partition("\n")[0]
        raise error(
            "unreadable-file",
            f"{path} cannot be read: {reason}",
            f"{path} を読めません: {reason}",
            hint=CLOSE_IT if isinstance(problem, PermissionError) else None,
        ) from None


def _workbook(path: Path, word: str, settings: Settings) -> list[RowSource]:
    """Open the sheets that the settings name, or else the one visible sheet that has a column of ids."""
    with placed(Place(str(path))):
        _, sheets = open_sheets(path, settings)
    heads = [(head, s) for s in sheets if (head := head_among(s.source.path, s.rows, word, settings))]
    alike = [sheet for _, sheet in heads]
    heads = [(head, sheet) for head, sheet in heads if settings.sheet or not sheet.hidden] or heads
    if not heads:
        raise no_id(str(path), word, sheets[0].rows if sheets else ())
    if len(heads) > 1 and not settings.sheet:
        names = ", ".join(sheet.name for _, sheet in heads)
        raise error(
            "ambiguous-sheet",
            f"several sheets have a column headed {word}: {names}",
            f"{word} の列を持つシートが複数あります: {names}",
            Place(str(path)),
            Text(
                f'Name one: "{{file: {path}, sheet: {heads[0][1].name}}}"; or all, with sheet: [{names}]',
                f'"{{file: {path}, sheet: {heads[0][1].name}}}" のように一つ指定するか、sheet: [{names}] ですべて指定してください。',
            ),
        )
    return [_worksheet(head, chosen_among(sheet, alike, settings)) for head, sheet in heads]


def _worksheet(head: Head, sheet: Sheet) -> RowSource:
    # A workbook's row ends at its last filled cell, so a column with no header shows only in the rows.
    width = max(map(len, sheet.rows[head.line : head.line + SAMPLE]), default=0)
    head = evolve(head, headers=(*head.headers, *[""] * (width - len(head.headers))))
    sheet = unmerged(sheet, head.line - 1, range(len(head.headers)))
    cells = text_table(sheet.rows[head.line :], len(head.headers))
    rows = RowBatch(cells, range(head.line + 1, len(sheet.rows) + 1))
    return RowSource(evolve(head, sheet=sheet.name), rows.batches, sheet, sheet.warnings)


@frozen
class Parquet:
    """The reader of some row groups of a Parquet file, each with its lines.

    `constants` are the cells of the columns that its folders' names give, as in area=tokyo. `in_utc` names the
    columns of INT96 times, which Spark and Hive write in UTC with no mark of it.
    """

    path: Path
    groups: tuple[tuple[int, range], ...]
    constants: tuple[str, ...]
    in_utc: tuple[str, ...] = ()

    def _plain(self, array: arrays.Arrow, field: pa.Field) -> arrays.Arrow:
        if field.name in self.in_utc:
            return array.cast(pa.timestamp(array.type.unit, "UTC"))
        return arrays.unwrapped(array, field)

    def __call__(self, size: int, wanted: Sequence[int] | None) -> Iterator[RowBatch]:
        import pyarrow.parquet

        with (
            _reading(self.path),
            pyarrow.parquet.ParquetFile(self.path, buffer_size=1 << 20, pre_buffer=False) as file,
        ):
            names = file.schema_arrow.names
            # Arrow takes a name with a dot in it for a path, and cannot tell two of one name apart.
            is_plain = len(set(names)) == len(names) and not any("." in name for name in names)
            places = [n for n in range(len(names)) if wanted is None or n in wanted or not is_plain]
            chosen = [names[place] for place in places] if is_plain else None
            for group, lines in self.groups:
                for batch in file.iter_batches(size, [group], chosen, use_threads=False):
                    count = len(batch)
                    found = dict(zip(places, map(self._plain, batch.columns, batch.schema), strict=True))
                    columns = [found[n] if n in found else pa.nulls(count) for n in range(len(names))]
                    columns += [pa.repeat(text, count) for text in self.constants]
                    yield RowBatch(usual(pa.table(columns, [""] * len(columns))), lines[:count])
                    lines = lines[count:]


def _parquet(path: Path, pattern: str, word: str) -> RowSource:
    import pyarrow.parquet

    with pyarrow.parquet.ParquetFile(path) as file:
        names, groups, line = file.schema_arrow.names, [], 1
        for group in range(file.num_row_groups):
            groups.append((group, range(line, line := line + file.metadata.row_group(group).num_rows)))
        old = {column.path for column in file.schema if column.physical_type == "INT96"}
        in_utc = tuple(f.name for f in file.schema_arrow if f.name in old and pa.types.is_timestamp(f.type))
    folders = [part.partition("=") for part in path.parent.parts if part not in Path(pattern).parts]
    constants = {name: unquote(text) for name, equals, text in folders if equals and name not in names}
    cells = tuple("" if text == "__HIVE_DEFAULT_PARTITION__" else text for text in constants.values())
    warning = Text(
        f"Parquet's INT96 times were read as UTC, as Spark and Hive write them: {', '.join(in_utc)}",
        f"Parquet の INT96 形式の時刻は、Spark や Hive にならい UTC として読みました: {', '.join(in_utc)}",
    )
    head = typed_head(str(path), [*names, *constants], word)
    return RowSource(head, Parquet(path, tuple(groups), cells, in_utc), warnings=(warning,) if in_utc else ())
