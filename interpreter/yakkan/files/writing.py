"""All writing of a user's files. Each passes the guard on output, and is written whole or not at all."""

import filecmp
import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from yakkan.diagnostics import error
from yakkan.files.file_systems import CLOSE_IT, resolved
from yakkan.files.output_guard import ANOTHER_NAME, guard_on_duty

_PARTS = count()


def write_new(path: Path, content: str | bytes) -> None:
    """Write a file that is not there yet. Text is written in UTF-8."""
    if os.path.lexists(path) or os.path.lexists(resolved(path)):
        raise error(
            "already-exists", f"{path} is there already", f"{path} はすでにあります", hint=ANOTHER_NAME
        )
    write_over(path, content.replace("\n", os.linesep).encode() if isinstance(content, str) else content)


def write_over(path: Path, content: bytes) -> None:
    """Write a file, in place of any that is there."""
    with replacing(path, content) as part:
        part.write_bytes(content)


def write_pieces(path: Path, pieces: Iterable[bytes]) -> None:
    """Write a file that is too large to hold, in place of any that is there."""
    with replacing(path) as part, part.open("wb") as stream:
        stream.writelines(pieces)


def check_writable(paths: Sequence[Path]) -> None:
    """Refuse, before a long run, files that could not be written at its end."""
    files = [path for path in paths if not _is_stream(path)]
    for number, path in enumerate(files, 1):
        with _writing(path):
            guard_on_duty().check(files[:number])
            folder = next(parent for parent in path.absolute().parents if parent.exists())
            if path.is_file() or path.is_dir():
                path.open("ab").close()
            tempfile.TemporaryFile(dir=folder).close()


def set_aside(path: Path) -> Path | None:
    """Rename an earlier run's output to NAME.old.SUFFIX, and return that name. An input is left as it is."""
    with _writing(path):
        if not path.is_file() or guard_on_duty().is_input(path):
            return None
        names = (path.with_stem(f"{path.stem}.old{number if number > 1 else ''}") for number in count(1))
        return path.rename(next(name for name in names if not os.path.lexists(name)))


@contextmanager
def keeping_older(paths: Sequence[Path]) -> Iterator[dict[Path, Path]]:
    """Set some files aside while others are written in their places. Yield, for after the block, the new name of each.

    One that is the same as its successor is not kept, and each goes back to its place if the block fails.
    """
    kept: dict[Path, Path] = {}
    try:
        for path in paths:
            if name := set_aside(path):
                kept[path] = name
        yield kept
    finally:
        for path, name in list(kept.items()):
            with _writing(path):
                if not path.exists() or filecmp.cmp(path, name, shallow=False):
                    kept.pop(path).replace(path)


def _is_stream(path: Path) -> bool:
    with _writing(path):
        return path.is_char_device() or path.is_fifo()


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    """Report a failure of the operating system as a fault about `path`."""
    try:
        yield
    except (OSError, ValueError) as problem:
        reason = getattr(problem, "strerror", None) or problem
        hint = CLOSE_IT if isinstance(problem, PermissionError) else None
        raise error(
            "unwritable-file",
            f"{path} cannot be written: {reason}",
            f"{path} に書き込めません: {reason}",
            hint=hint,
        ) from None


@contextmanager
def replacing(path: Path, content: bytes | None = None) -> Iterator[Path]:
    """Yield a temporary file to write, which takes the place of `path` if the block ends well.

    `content` is what will be written, if that is known already.
    """
    with _writing(path):
        if _is_stream(path):
            yield path
            return
        guard_on_duty().claim(path, content)
    with replacing_own(path) as part:
        yield part


@contextmanager
def replacing_own(path: Path) -> Iterator[Path]:
    """Do as `replacing` does, without asking the guard. This is only for yakkan's own files, those of the cache."""
    with _writing(path):
        target = Path(os.path.realpath(path))
        target.parent.mkdir(parents=True, exist_ok=True)
        part = target.parent / f".{target.name[:40]}.{os.getpid()}.{next(_PARTS)}.part"
        try:
            yield part
            if target.is_file():
                shutil.copymode(target, part)
            part.replace(target)
        finally:
            with suppress(OSError, ValueError):
                part.unlink()


def write_new_folder(path: Path, files: dict[str, str]) -> None:
    """Make a folder that is not there yet, with all of its files or none."""
    part = path.parent / f".{path.name}.{os.getpid()}.part"
    try:
        with _writing(path):
            part.mkdir(parents=True)
            for name, text in files.items():
                write_new(part / name, text)
            part.rename(path)
    finally:
        with suppress(ValueError):
            shutil.rmtree(part, ignore_errors=True)
