"""A file's bytes to its text, however Notepad or Excel saved it."""

import codecs
import hashlib
import os
import stat
from pathlib import Path

from yakkan.diagnostics import Place, SourceFile, Text, YakkanError, did_you_mean, error
from yakkan.files.watch import note_reading

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAVE_AS_UTF8 = Text("Save it as UTF-8.", "文字コードを UTF-8 にして保存し直してください。")


def read_source(path: Path, limit: int) -> SourceFile:
    """The text of a file of at most `limit` bytes. An error has no place unless it lies inside the file."""
    source = decode(data := read_bytes(path, limit), str(path))
    source.digest = hashlib.sha256(data).hexdigest()
    return source


def read_bytes(path: Path, limit: int) -> bytes:
    """The bytes of a file of at most `limit` bytes."""
    note_reading(path)
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise error(
                "not-a-file", f"{path} is a folder, not a file", f"{path} はファイルではなくフォルダーです"
            )
        if status.st_size <= limit:
            with path.open("rb") as file:
                # A pipe has no size.
                data = file.read() if stat.S_ISREG(status.st_mode) else file.read(limit + 1)
            if len(data) <= limit:
                return data
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise error(
            "no-file", f"there is no file {path}", f"{path} というファイルはありません", hint=_near(path)
        ) from None
    except PermissionError:
        hint = Text(
            "If another program has it open, close it there.", "他のアプリで開いている場合は閉じてください。"
        )
        raise error(
            "no-permission", f"{path} may not be read", f"{path} を読む権限がありません", hint=hint
        ) from None
    except OSError as problem:
        reason = problem.strerror
        raise error(
            "unreadable-file", f"{path} cannot be read: {reason}", f"{path} を読めません: {reason}"
        ) from None
    raise error(
        "file-too-large",
        f"{path} is larger than the limit of {limit:,} bytes",
        f"{path} は上限の {limit:,} バイトを超えています",
    )


def from_its_folder(meant: Path, start: Path) -> Text | None:
    """The hint for a path in a file in `start` that was written from the working folder."""
    try:
        path = Path(os.path.relpath(meant, start)).as_posix()
    except ValueError:
        return None
    return Text(
        f"A path starts from the folder of the file that holds it. Did you mean {path}?",
        f"パスは、それを書いたファイルのあるフォルダーが起点です。{path} のことですか。",
    )


def _near(path: Path) -> Text | None:
    try:
        return did_you_mean(path.name, [entry.name for entry in path.parent.iterdir()][:2000])
    except (OSError, ValueError):
        return None


def decode(data: bytes, name: str, hint: Text = _SAVE_AS_UTF8) -> SourceFile:
    """Bytes in UTF-8, UTF-16 or CP932, with or without a mark, as text whose lines end in line feeds."""
    failures = []
    for encoding in encodings_of(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as failure:
            failures.append((failure.start, encoding))
            continue
        if "\0" in text:
            raise _not_text(data, name)
        if "\r" in text:
            text = text.replace("\r\n", "\n").replace("\r", "\n")
        return SourceFile(name, text.lstrip("\ufeff").rstrip("\x1a"))
    at, encoding = max(failures)
    if b"\0" in data and encoding in ("utf-8", "cp932"):
        raise _not_text(data, name)
    raise error(
        "bad-encoding",
        "this line is not in UTF-8, CP932 (Shift_JIS) or UTF-16",
        "この行の文字コードは UTF-8、CP932 (Shift_JIS)、UTF-16 のいずれでもありません",
        Place(name, data[:at].decode(encoding, "ignore").count("\n") + 1),
        hint,
    )


def encodings_of(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    # Without a mark, UTF-16 shows itself by the zero half of each digit and Latin letter.
    head = data[:4096]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > max(len(head) // 16, 4 * min(even, odd)):
        return ("utf-16-le" if odd > even else "utf-16-be",)
    return ("utf-8", "cp932")


def _not_text(data: bytes, name: str) -> YakkanError:
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return error(
            "not-text",
            "this is a workbook or an archive, not a text file",
            "テキストファイルではなく、Excel ブックか圧縮ファイルです",
            Place(name),
        )
    return error(
        "not-text", "this is not a text file", "テキストファイルではありません", Place(name), _SAVE_AS_UTF8
    )
