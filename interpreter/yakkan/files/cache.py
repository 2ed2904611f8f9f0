"""The cache: parsed files and checked programs, pickled between runs and keyed by their text and by yakkan's own code.

A cache that is damaged, full or read-only costs only time.
"""

import gc
import hashlib
import os
import pickle
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any, TypeVar

from yakkan.diagnostics import SourceFile
from yakkan.files.file_systems import ReadFile

MOST_BYTES = 200_000_000
MOST_ENTRIES = 3_000
_SUFFIX = ".yakkan-cache"
_CACHED_PARTS = ("diagnostics", "values", "syntax", "model", "plan", "check", "files", "load")
_DIGEST_BYTES = 32
_Kept = TypeVar("_Kept")
_written_since_pruning: dict[Path, int] = {}


def folder() -> Path:
    """Where the cache is kept."""
    if chosen := os.environ.get("YAKKAN_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("yakkan", appauthor=False)


@cache
def _code_digest() -> bytes:
    package = Path(__file__).parent.parent
    paths = [path for part in _CACHED_PARTS for path in (package / part).rglob("*.py")]
    paths += Path(str(files("yakkan.grammar"))).glob("*.*")
    digest = hashlib.sha256(sys.version.encode())
    for path in sorted(paths):
        with suppress(OSError):
            digest.update(path.read_bytes())
    return digest.digest()


def remembered(key: Iterable[str], make: Callable[[], _Kept]) -> _Kept:
    """What `make` returns, from the cache if it is there. It must follow from the key alone. An error is never kept."""
    digest = hashlib.sha256(_code_digest())
    for part in key:
        digest.update(part.encode("utf-8", "surrogatepass") + b"\0")
    path = folder() / (digest.hexdigest()[:40] + _SUFFIX)
    kept: _Kept | None = _read(path)
    if kept is None:
        kept = make()
        _write(path, kept)
    return kept


def parsed(purpose: str, source: ReadFile, parse: Callable[[SourceFile], tuple[SourceFile, _Kept]]) -> _Kept:
    """A file's parse, cached by its text alone. `parse` also returns the file object that its nodes point to."""
    file, kept = remembered((purpose, source.text), lambda: parse(source))
    # Warning: every node shares this one object, so changing it in place moves the whole parse to `source`.
    assert isinstance(file, ReadFile)
    file.path, file.digest, file.files = source.path, source.digest, source.files
    return kept


@contextmanager
def collector_paused() -> Iterator[None]:
    """Loading makes many objects and frees few, so looking for garbage meanwhile only takes time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _seal(path: Path, body: bytes) -> bytes:
    """The checksum that opens an entry. It shows damage, and an entry under another's name."""
    return hashlib.sha256(path.name.encode() + body).digest()


def _read(path: Path) -> Any:
    try:
        # Unpickling runs code, so only the user's own entries are trusted.
        if hasattr(os, "getuid") and path.stat().st_uid != os.getuid():
            return None
        data = path.read_bytes()
        if data[:_DIGEST_BYTES] != _seal(path, body := data[_DIGEST_BYTES:]):
            return None
        with suppress(OSError):
            os.utime(path)
        return pickle.loads(body)
    except Exception:
        return None


def _write(path: Path, kept: object) -> None:
    with suppress(OSError, RecursionError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        body = pickle.dumps(kept, pickle.HIGHEST_PROTOCOL)
        handle, name = tempfile.mkstemp(_SUFFIX, "part-", path.parent)
        try:
            with os.fdopen(handle, "wb") as file:
                file.write(_seal(path, body) + body)
            Path(name).replace(path)
        finally:
            Path(name).unlink(missing_ok=True)
        written = _written_since_pruning.get(path.parent, 0)
        _written_since_pruning[path.parent] = (written + 1) % 100
        if not written:
            _prune(path.parent)


def _prune(directory: Path) -> None:
    """Delete the entries that were used longest ago, down to the limits."""
    entries = [(path.stat(), path) for path in directory.glob("*" + _SUFFIX)]
    entries.sort(key=lambda entry: entry[0].st_mtime_ns, reverse=True)
    size = 0
    for count, (status, path) in enumerate(entries, 1):
        size += status.st_size
        if count > MOST_ENTRIES or size > MOST_BYTES:
            path.unlink(missing_ok=True)
