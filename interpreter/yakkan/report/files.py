"""Writing a file, whole or not at all."""

import os
from contextlib import suppress
from pathlib import Path

from yakkan.diagnostics import Text, error


def write_new(path: Path, text: str) -> None:
    """Write a file that is not there yet, in UTF-8."""
    if os.path.lexists(path):
        hint = Text(
            "Nothing was written. Choose another name.", "上書きはしません。別の名前を指定してください。"
        )
        raise error(f"{path} is there already", f"{path} はすでにあります", hint=hint)
    part = path.parent / f".{path.name}.{os.getpid()}.part"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        part.write_text(text, "utf-8")
        part.rename(path)
    except (OSError, ValueError) as problem:
        with suppress(OSError, ValueError):
            part.unlink()
        reason = getattr(problem, "strerror", None) or problem
        raise error(f"{path} cannot be written: {reason}", f"{path} に書き込めません: {reason}") from None
