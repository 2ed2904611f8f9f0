"""`Files`, the file system that rule files, cases and tables are read from, in its disk and memory forms.

A form gives three things: a file's bytes, a folder's listing and a file's stamp. `git.py` and `watch.py` hold two
more forms. A text that was read remembers its `Files`, so a path written in it is read from the same one, and
only the first call of a piece of work needs to be given one.
"""

import hashlib
import os
import re
import stat
from abc import ABC, abstractmethod
from collections.abc import Hashable, Mapping, Sequence
from io import BufferedReader
from pathlib import Path
from typing import Generic, TypeVar

from yakkan.diagnostics import SourceFile, Text, did_you_mean, error, limits
from yakkan.files.encodings import decode
from yakkan.files.output_guard import note_input

CLOSE_IT = Text(
    "If another program has it open, close it there.", "他のアプリで開いている場合は閉じてください。"
)
_Held = TypeVar("_Held", bound=Hashable)


def resolved(path: str | os.PathLike[str]) -> Path:
    """A path made absolute, with its links followed. Unlike `Path.resolve`, it accepts a loop of links or a NUL."""
    return Path(path if "\0" in os.fspath(path) else os.path.realpath(path))


class Files(ABC):
    """A file system that can be read."""

    @abstractmethod
    def _content(self, path: Path, limit: int) -> bytes | None:
        """A file's bytes, or None if it is known to have more than `limit`. It raises what `open` would."""

    @abstractmethod
    def listing(self, folder: Path) -> dict[str, bool] | None:
        """Each name in a folder, and whether it is a folder (a link to one is not). None if this is no folder."""

    @abstractmethod
    def stamp(self, path: Path) -> Hashable:
        """A value that changes whenever a file does. None if this is no regular file."""

    def name(self, path: Path) -> str:
        """A path as messages spell it."""
        return str(path)

    def is_file(self, path: Path) -> bool:
        return self.stamp(path) is not None

    def is_folder(self, path: Path) -> bool:
        return self.listing(path) is not None

    def exists(self, path: Path) -> bool:
        return self.is_file(path) or self.is_folder(path)

    def read(self, path: Path, limit: int) -> bytes:
        """The bytes of a file of at most `limit` bytes. A fault has no place: the caller knows what named the file."""
        name = self.name(path)
        if not self.is_file(path) and self.is_folder(path):
            raise error(
                "not-a-file", f"{name} is a folder, not a file", f"{name} はファイルではなくフォルダーです"
            )
        try:
            data = self._content(path, limit)
        except (FileNotFoundError, NotADirectoryError, ValueError):
            hint = _file_meant(path.name, list(self.listing(path.parent) or ())[:2000])
            raise error(
                "no-file", f"there is no file {name}", f"{name} というファイルはありません", hint=hint
            ) from None
        except PermissionError:
            raise error(
                "unreadable-file", f"{name} may not be read", f"{name} を読む権限がありません", hint=CLOSE_IT
            ) from None
        except OSError as problem:
            reason = problem.strerror
            raise error(
                "unreadable-file", f"{name} cannot be read: {reason}", f"{name} を読めません: {reason}"
            ) from None
        if data is None or len(data) > limit:
            raise error(
                "file-too-large",
                f"{name} is larger than the limit of {limit:,} bytes",
                f"{name} は上限の {limit:,} バイトを超えています",
            )
        return data

    def source(self, path: Path, limit: int = limits.YAML_BYTES) -> "ReadFile":
        """The text of a file, whatever its encoding."""
        data, name = self.read(path, limit), self.name(path)
        return ReadFile(name, decode(data, name).text, self, hashlib.sha256(data).hexdigest())


class DiskFiles(Files):
    """The operating system's files."""

    def open(self, path: Path) -> BufferedReader:
        """Open a file to read it piece by piece. Every file of a user's is opened here, so the guard knows of all."""
        note_input(path)
        return path.open("rb")

    def _content(self, path: Path, limit: int) -> bytes | None:
        status = path.stat()
        if status.st_size > limit:
            return None
        with self.open(path) as file:
            # A pipe has no size, and may have no end.
            return file.read() if stat.S_ISREG(status.st_mode) else file.read(limit + 1)

    def listing(self, folder: Path) -> dict[str, bool] | None:
        try:
            with os.scandir(folder) as entries:
                return {entry.name: entry.is_dir(follow_symlinks=False) for entry in entries}
        except (OSError, ValueError):
            return {} if os.path.isdir(folder) else None  # noqa: PTH112 (it never raises)

    def stamp(self, path: Path) -> Hashable:
        try:
            status = path.stat()
        except (OSError, ValueError):
            return None
        return (status.st_mtime_ns, status.st_size, status.st_ino) if stat.S_ISREG(status.st_mode) else None


DISK = DiskFiles()


class VirtualFiles(Files, Generic[_Held]):
    """Files that are not on a disk, laid over another `Files`. What is held for each also serves as its stamp."""

    def __init__(self, under: Files) -> None:
        self._under = under
        self._held: dict[Path, _Held] = {}

    @abstractmethod
    def _bytes_of(self, held: _Held) -> bytes: ...

    def _key(self, path: str | os.PathLike[str]) -> Path:
        """The one spelling of a path that files are held by."""
        return resolved(path)

    def _content(self, path: Path, limit: int) -> bytes | None:
        held = self._held.get(self._key(path))
        return self._under._content(path, limit) if held is None else self._bytes_of(held)

    def listing(self, folder: Path) -> dict[str, bool] | None:
        found, start = self._under.listing(folder), str(self._key(folder)).rstrip(os.sep) + os.sep
        inside = [name[len(start) :] for name in map(str, self._held) if name.startswith(start)]
        own = {name: bool(rest) for name, _, rest in (path.partition(os.sep) for path in inside)}
        return own | (found or {}) if own else found

    def stamp(self, path: Path) -> Hashable:
        held = self._held.get(self._key(path))
        return self._under.stamp(path) if held is None else held


class MemoryFiles(VirtualFiles[bytes]):
    """Unsaved files, each a text or bytes under its path. Any other path is read from `under`, by default the disk.

    A relative path starts from the working folder, and no folder of a path needs to exist.

    >>> files = MemoryFiles({"draft/rates/1.yaml": "rules: {}"})
    >>> files.listing(Path("draft"))
    {'rates': True}
    >>> files.source(Path("draft/rates/1.yaml")).text
    'rules: {}'
    """

    def __init__(
        self,
        contents: Mapping[str, str | bytes] | Mapping[Path, str | bytes] | None = None,
        under: Files = DISK,
    ) -> None:
        super().__init__(under)
        for path, content in (contents or {}).items():
            self.put(path, content)

    def put(self, path: str | os.PathLike[str], content: str | bytes) -> None:
        """Add a file or replace it."""
        self._held[self._key(path)] = (
            content.encode(errors="replace") if isinstance(content, str) else content
        )

    def drop(self, path: str | os.PathLike[str]) -> None:
        """Forget a file, so that any file under it shows again."""
        self._held.pop(self._key(path), None)

    def _bytes_of(self, held: bytes) -> bytes:
        return held


class ReadFile(SourceFile):
    """A source file with the `Files` that the paths written in it are read from."""

    def __init__(self, path: str, text: str, files: Files = DISK, digest: str = "") -> None:
        super().__init__(path, text)
        self.files, self.digest = files, digest


def _file_meant(name: str, beside: Sequence[str]) -> Text | None:
    """Suggest a file of the same folder for a name that lacks its ending or is misspelt, or semicolons for a list of names."""
    if re.search(r"\.[A-Za-z]{3,7}[、,，/／・\s]+\S+\.[A-Za-z]{3,7}$", name):
        return Text(
            "In a cell, part the names of several files with a semicolon: a.csv;b.csv",
            "1つのセルに複数のファイルを書くときは、a.csv;b.csv のように「;」で区切ります。",
        )
    if whole := sorted(other for other in beside if other.rpartition(".")[0] == name):
        return Text(f"Did you mean {' or '.join(whole)}?", f"{' か '.join(whole)} のことですか。")
    return did_you_mean(name, beside)


def paths_in_cell(text: str, folder: Path) -> list[Path]:
    """List the paths that a cell names, from a folder. Semicolons part several, and one written on Windows is read anywhere."""
    return [folder / path.strip() for path in text.replace("\\", "/").split(";")]


def refuse_stream(path: Path) -> None:
    """Refuse a pipe or a device that a file names or a folder holds. It might never end, or take what a user types."""
    try:
        mode = path.stat().st_mode
    except (OSError, ValueError):
        return
    if not (stat.S_ISREG(mode) or stat.S_ISDIR(mode)):
        raise error(
            "not-a-file",
            f"{path} is a pipe or a device, not a file",
            f"{path} はファイルではなく、パイプかデバイスです",
        )


def files_behind(source: SourceFile) -> Files:
    """Where the paths written in a text are read from. For a text that no file holds, such as a flag's, the disk."""
    return source.files if isinstance(source, ReadFile) else DISK
