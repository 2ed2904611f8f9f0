"""Writing a file, whole or not at all."""

import os
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from yakkan.diagnostics import Text, error

_ANOTHER_NAME = Text(
    "Nothing was written. Choose another name.", "上書きはしません。別の名前を指定してください。"
)
_CLOSE_IT = Text(
    "If another program has it open, close it there.", "他のアプリで開いている場合は閉じてください。"
)


def write_new(path: Path, text: str) -> None:
    """Write a file that is not there yet, in UTF-8."""
    if os.path.lexists(path):
        raise error(f"{path} is there already", f"{path} はすでにあります", hint=_ANOTHER_NAME)
    write_over(path, text.replace("\n", os.linesep).encode())


def write_over(path: Path, content: bytes, *, sparing: Iterable[Path] = ()) -> None:
    """Write a file, in place of any that is there, unless that is one of the inputs that it is `sparing`."""
    for spared in sparing:
        with suppress(OSError, ValueError):
            if path.samefile(spared):
                raise error(f"{path} is one of the inputs", f"{path} は入力ファイルです", hint=_ANOTHER_NAME)
    part = None
    try:
        if path.is_char_device() or path.is_fifo():
            path.write_bytes(content)
            return
        target = Path(os.path.realpath(path))
        target.parent.mkdir(parents=True, exist_ok=True)
        part = target.parent / f".{target.name[:40]}.{os.getpid()}.part"
        part.write_bytes(content)
        if target.is_file():
            shutil.copymode(target, part)
        part.replace(target)
    except (OSError, ValueError) as problem:
        reason = getattr(problem, "strerror", None) or problem
        hint = _CLOSE_IT if isinstance(problem, PermissionError) else None
        raise error(
            f"{path} cannot be written: {reason}", f"{path} に書き込めません: {reason}", hint=hint
        ) from None
    finally:
        if part:
            with suppress(OSError, ValueError):
                part.unlink()


def write_new_folder(path: Path, files: dict[str, str]) -> None:
    """Make a folder that is not there yet, with all of its files or none."""
    part = path.parent / f".{path.name}.{os.getpid()}.part"
    try:
        part.mkdir(parents=True)
        for name, text in files.items():
            write_new(part / name, text)
        part.rename(path)
    except OSError as problem:
        raise error(
            f"{path} cannot be written: {problem.strerror}", f"{path} に書き込めません: {problem.strerror}"
        ) from None
    finally:
        with suppress(ValueError):
            shutil.rmtree(part, ignore_errors=True)
