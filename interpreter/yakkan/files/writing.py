"""Atomic writing: a file or a folder is written whole or not at all."""

import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from yakkan.diagnostics import Text, error
from yakkan.files.file_systems import CLOSE_IT

_PARTS = count()
ANOTHER_NAME = Text(
    "Nothing was written. Choose another name.", "上書きはしません。別の名前を指定してください。"
)


def write_new(path: Path, text: str) -> None:
    """Write a file that is not there yet, in UTF-8."""
    if os.path.lexists(path):
        raise error(
            "already-exists", f"{path} is there already", f"{path} はすでにあります", hint=ANOTHER_NAME
        )
    write_over(path, text.replace("\n", os.linesep).encode())


def write_over(path: Path, content: bytes, *, sparing: Iterable[Path] = ()) -> None:
    """Write a file, in place of any that is there. `sparing` lists the inputs, which must not be overwritten."""
    _refuse_input(path, sparing)
    with replacing(path) as part:
        part.write_bytes(content)


def check_writable(path: Path, sparing: Iterable[Path]) -> None:
    """Refuse, before a long run, a file that could not be written at its end."""
    _refuse_input(path, sparing)
    with _writing(path):
        folder = next(parent for parent in path.absolute().parents if parent.exists())
        if path.is_file() or path.is_dir():
            path.open("ab").close()
        if not (path.is_char_device() or path.is_fifo()):
            tempfile.TemporaryFile(dir=folder).close()


def _refuse_input(path: Path, inputs: Iterable[Path]) -> None:
    """Refuse a path that is one of the inputs."""
    for spared in inputs:
        with suppress(OSError, ValueError):
            if path.samefile(spared):
                raise error(
                    "output-is-input",
                    f"{path} is one of the inputs",
                    f"{path} は入力ファイルです",
                    hint=ANOTHER_NAME,
                )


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
def replacing(path: Path) -> Iterator[Path]:
    """Yield a temporary file to write, which takes the place of `path` if the block ends well."""
    with _writing(path):
        if path.is_char_device() or path.is_fifo():
            yield path
            return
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
