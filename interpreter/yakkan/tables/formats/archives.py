"""The unpacking of a ZIP archive of CSV files, in memory and within the limits on a table file."""

import io
import zipfile
import zlib
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from yakkan.diagnostics import Place, Text, YakkanError, error, limits
from yakkan.files.encodings import ARCHIVE_MARKS
from yakkan.tables.formats.sheets import check_cells
from yakkan.tables.words import first_few

_OF_A_DOCUMENT = frozenset(("[content_types].xml", "mimetype", "_rels/.rels"))
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OSError)
_OTHER_TABLES = (".xlsx", ".xlsm", ".xls", ".parquet", ".zip")
_IS_ENCRYPTED, _IS_UTF8 = 0x1, 0x800
_UNPACK_IT = Text("Unpack it, and name the files.", "展開して、中のファイルを指定してください。")


class Member(NamedTuple):
    """A file of an archive. Its `path` is the archive's, with its own name in brackets as a worksheet's is."""

    path: Path
    data: bytes


class Archive(NamedTuple):
    """The CSV files of an archive in the order of their names, and a warning of any other files."""

    members: list[Member]
    warnings: tuple[Text, ...] = ()


def is_archive(data: bytes) -> bool:
    """Tell whether a file is a ZIP archive, and not a workbook or another document that is packed as one."""
    if not data.startswith(ARCHIVE_MARKS):
        return False
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return _OF_A_DOCUMENT.isdisjoint(name.replace("\\", "/").lower() for name in archive.namelist())
    except _DAMAGE:
        return any(suffix in data[:1000].lower() for suffix in (b".csv", b".tsv", b".txt"))


def unpack(data: bytes, path: Path) -> Archive:
    """Unpack the CSV and TSV files of an archive, or its text files if it has none. Nothing is written to a disk."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = sorted(
                ((_name(entry), entry) for entry in archive.infolist()), key=lambda pair: pair[0]
            )
            entries = [(name, entry) for name, entry in entries if _is_content(name)]
            tables = _tables_among(entries, path)
            members = [
                Member(path.with_name(f"{path.name}[{name.replace('/', '／')}]"), _content(archive, entry))
                for name, entry in tables
            ]
    except _DAMAGE as problem:
        raise error(
            "damaged-file",
            "this ZIP file cannot be read: it is damaged, or packed in a rare way",
            "ZIP ファイルを読めません。壊れているか、対応していない圧縮方式です",
            Place(str(path)),
            Text("Download or save it again.", "ダウンロードか保存をやり直してください。"),
        ) from problem
    marks = (b"\n", b",", b"\t", b";", b"|")
    check_cells(sum(member.data.count(mark) for member in members for mark in marks), str(path))
    taken = {name for name, _ in tables}
    others = first_few([name[:60] for name, _ in entries if name not in taken])
    said = Text(
        f"{path.name}: these are not CSV files, and were not read: {others}",
        f"{path.name}: 次のファイルは CSV ではないため、読んでいません: {others}",
    )
    return Archive(members, (said,) if others else ())


def _name(entry: zipfile.ZipInfo) -> str:
    """Decode a member's name. Japanese Windows writes CP932, and macOS UTF-8, and neither says so."""
    name = entry.orig_filename
    if not entry.flag_bits & _IS_UTF8:
        written = name.encode("cp437")
        try:
            name = written.decode("utf-8")
        except UnicodeDecodeError:
            name = written.decode("cp932", "replace")
    return "".join(letter if letter.isprintable() or letter == "　" else "?" for letter in name).replace(
        "\\", "/"
    )


def _is_content(name: str) -> bool:
    """Tell whether a member is a file, and not a folder or what an operating system keeps beside one."""
    parts = name.split("/")
    is_litter = "__MACOSX" in parts or parts[-1].lower() in ("thumbs.db", "desktop.ini")
    return bool(parts[-1]) and not is_litter and not parts[-1].startswith((".", "~$"))


def _tables_among(
    entries: list[tuple[str, zipfile.ZipInfo]], path: Path
) -> list[tuple[str, zipfile.ZipInfo]]:
    def ending(*suffixes: str) -> list[tuple[str, zipfile.ZipInfo]]:
        return [pair for pair in entries if PurePosixPath(pair[0]).suffix.lower() in suffixes]

    def refusal(code: str, english: str, japanese: str) -> YakkanError:
        return error(code, english, japanese, Place(str(path)), _UNPACK_IT)

    for name, _ in ending(*_OTHER_TABLES):
        raise refusal(
            "unreadable-file",
            f"only CSV files are read from a ZIP file, and this one holds {name}",
            f"ZIP ファイルから読めるのは CSV だけですが、{name} が入っています",
        )
    tables = ending(".csv", ".tsv") or ending(".txt")
    if not tables:
        raise refusal(
            "empty-file", "this ZIP file holds no CSV file", "この ZIP ファイルには CSV がありません"
        )
    if any(entry.flag_bits & _IS_ENCRYPTED for _, entry in tables):
        raise refusal(
            "unreadable-file",
            "this ZIP file has a password",
            "この ZIP ファイルにはパスワードがかかっています",
        )
    if len(tables) > limits.ARCHIVE_FILES:
        raise refusal(
            "file-too-large",
            f"this ZIP file holds more than the limit of {limits.ARCHIVE_FILES:,} files",
            f"ZIP ファイルの中のファイル数が上限の {limits.ARCHIVE_FILES:,} を超えています",
        )
    if sum(entry.file_size for _, entry in tables) > limits.TABLE_BYTES:
        raise refusal(
            "file-too-large",
            f"unpacked, this ZIP file is larger than the limit of {limits.TABLE_BYTES:,} bytes",
            f"ZIP ファイルの展開後の大きさが上限の {limits.TABLE_BYTES:,} バイトを超えています",
        )
    return tables


def _content(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    """Unpack no more than a member declares. zipfile can stop there only with the two usual methods."""
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise NotImplementedError(entry.compress_type)
    with archive.open(entry) as file:
        return file.read(entry.file_size + 1)
