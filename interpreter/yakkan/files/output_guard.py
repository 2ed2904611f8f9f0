"""The guard on all output: it keeps a command from writing over a file that it read or was told of.

The disk notes each file that is read from it, and `writing.py` asks before each file that it writes. So a command
need do nothing to be guarded. Where no guard is on duty, as in the Python API, nothing is noted.

>>> with OutputGuard().on_duty() as guard:
...     note_input(Path(__file__))
>>> guard.check([Path(__file__).parent / "." / "output_guard.py"])
Traceback (most recent call last):
yakkan.diagnostics.faults.YakkanError: ...output_guard.py is one of the inputs...
"""

import os
import unicodedata
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import TypeAlias

from yakkan.diagnostics import Text, error

ANOTHER_NAME = Text(
    "Nothing was written. Choose another name.", "上書きはしません。別の名前を指定してください。"
)
_OR_FORCE = Text(
    "Nothing was written. Choose another name, or add --force to replace it.",
    "上書きはしません。別の名前を指定するか、置き換える場合は --force を付けてください。",
)
_ON_DUTY: ContextVar["OutputGuard | None"] = ContextVar("output_guard", default=None)

Objection: TypeAlias = Callable[[Path], Text | None]
"""A function that says why a file that is there may hold someone's work, if it may."""


class OutputGuard:
    """The record of one command's inputs and outputs, and the judge of what it may write.

    An input is never replaced. A file to which there is one of the `objections` is replaced only by the same
    content, unless the command `is_forced`.
    """

    def __init__(self) -> None:
        self.inputs: set[Path] = set()
        self.objections: list[Objection] = []
        self.is_forced = False
        self._named: dict[Hashable, Iterator[Path]] = {}
        self._written: set[Hashable] = set()
        """The spellings of the files that were written."""
        self._identities: dict[Hashable, Path] = {}
        """The outputs that were there already, by what each was known by."""
        self._of_inputs: tuple[int, set[Hashable]] = 0, set()

    @contextmanager
    def on_duty(self) -> Iterator["OutputGuard"]:
        """Guard all that is read and written within a block."""
        token = _ON_DUTY.set(self)
        try:
            yield self
        finally:
            _ON_DUTY.reset(token)

    def check(self, paths: Sequence[Path], content: bytes | None = None) -> None:
        """Refuse some outputs if one would replace an input, another output, or someone's work."""
        others = set[Hashable]()
        for path in paths:
            spelling, identity = _spelling(path), _identity(path)
            is_written = identity in self._identities and _is_same(path, self._identities[identity])
            if is_written or spelling in self._written or spelling in others or identity in others:
                raise error(
                    "bad-option",
                    f"the outputs each need a file of their own, and two would go to {path}",
                    f"出力先 {path} が重複しています。別々のファイルを指定してください",
                )
            others.add(spelling)
            if identity is not None:
                others.add(identity)
                self._check_replacing(path, content)

    def claim(self, path: Path, content: bytes | None) -> None:
        """Check an output that is about to be written, and keep any later one from replacing it."""
        self.check([path], content)
        self._written.add(_spelling(path))
        if (identity := _identity(path)) is not None:
            self._identities[identity] = path

    def is_input(self, path: Path) -> bool:
        """Whether a path leads to a file that was read or named. Any YAML file is taken for a rule file or a case."""
        if (identity := _identity(path)) is None:
            return False
        if os.path.realpath(path).lower().endswith((".yaml", ".yml")):
            return True
        # To follow one file's names may be to read another, which names more.
        count = 0
        while count < len(self._named):
            waiting, count = list(self._named.values())[count:], len(self._named)
            self.inputs.update([named for names in waiting for named in names])
        if self._of_inputs[0] != len(self.inputs):
            self._of_inputs = len(self.inputs), set(map(_identity, self.inputs))
        return identity in self._of_inputs[1]

    def _check_replacing(self, path: Path, content: bytes | None) -> None:
        if self.is_input(path):
            message = Text(f"{path} is one of the inputs", f"{path} は入力ファイルです")
            raise error("output-is-input", *message, hint=ANOTHER_NAME)
        target = Path(os.path.realpath(path))
        if self.is_forced or not (size := target.stat().st_size):
            return
        reason = next(filter(None, (objection(target) for objection in self.objections)), None)
        if reason and not (content and size == len(content) and target.read_bytes() == content):
            raise error("would-lose-work", f"{path} {reason.en}", f"{path} {reason.ja}", hint=_OR_FORCE)


def guard_on_duty() -> OutputGuard:
    """Return the guard of the command that is running, or else one that knows of no input."""
    return _ON_DUTY.get() or OutputGuard()


def note_input(path: Path) -> None:
    """Tell the guard of a file that is read."""
    if guard := _ON_DUTY.get():
        guard.inputs.add(path)


def note_named(holder: Hashable, paths: Iterable[Path]) -> None:
    """Tell the guard of the files that `holder` names, which may never be read.

    They are listed only if an output is there already, so a generator costs nothing until then.
    """
    if guard := _ON_DUTY.get():
        guard._named.setdefault(holder, iter(paths))


def _identity(path: Path) -> Hashable:
    """What a regular file is known by, under any of its names. None if the path leads to no such file."""
    try:
        # A path through a folder that is not there, such as new/../a.csv, is written all the same.
        real = Path(os.path.realpath(path))
        status = real.stat()
    except (OSError, ValueError):
        return None
    if not real.is_file():
        return None
    # Some network drives give every file the number 0.
    return (status.st_dev, status.st_ino) if status.st_ino else _spelling(real)


def _is_same(path: Path, other: Path) -> bool:
    return (identity := _identity(path)) is not None and identity == _identity(other)


def _spelling(path: Path) -> str:
    """A path as a disk that ignores case would know it. Whether this one does cannot be told of a file not yet made."""
    return unicodedata.normalize("NFC", os.path.realpath(path)).casefold()
