"""The cache: parsed files, checked programs and whatever else is slow to make, pickled between runs.

Each is keyed by the text that it was made from, and by yakkan's own code. A cache that is damaged, full or read-only
costs only time.
"""

import hashlib
import os
import pickle
import sys
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, TypeVar

from yakkan.diagnostics import SourceFile, YakkanError
from yakkan.files.file_systems import ReadFile
from yakkan.files.folders import package_folder

MOST_BYTES = 200_000_000
MOST_ENTRIES = 3_000
_SUFFIX = ".yakkan-cache"
_LIBRARIES = ("attr", "holidays", "jsonschema", "lark", "ruamel.yaml")
"""The libraries that have a hand in what is cached."""
_CHECKSUM_BYTES = 4
_Kept = TypeVar("_Kept")
_written_since_pruning: dict[Path, int] = {}


def folder() -> Path:
    """The folder that the cache is kept in."""
    if chosen := os.environ.get("YAKKAN_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("yakkan", appauthor=False)


@cache
def _code_digest() -> bytes:
    """A hash of all that makes cached values: yakkan's code and grammar, the libraries, and Python.

    As for Python's own bytecode, a file stands for its time and size.
    """
    package = Path(__file__).parents[1]
    paths = [f"{at}/{name}" for at, _, names in os.walk(package) for name in names if name.endswith(".py")]
    paths += map(str, package_folder("grammar").glob("*.*"))
    paths += (spec.origin for spec in map(find_spec, _LIBRARIES) if spec and spec.origin)
    digest = hashlib.sha256(sys.version.encode())
    for path in sorted(paths):
        with suppress(OSError):
            status = os.stat(path)  # noqa: PTH116 - to make a Path of each would take longer than the rest
            digest.update(f"{path!a} {status.st_mtime_ns} {status.st_size}".encode())
    return digest.digest()


def remembered(key: Iterable[str], make: Callable[[], _Kept]) -> _Kept:
    """Call `make`, or return its cached result, which must depend on the key alone. An error is never cached."""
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
    """Parse a file, or return the cached parse of the same text. `parse` also returns the file object that its nodes point to."""
    file, kept = remembered((purpose, source.text), lambda: parse(source))
    # Warning: every node shares this one object, so changing it in place moves the whole parse to `source`.
    assert isinstance(file, ReadFile)
    file.path, file.digest, file.files = source.path, source.digest, source.files
    return kept


def _checksum(path: Path, body: bytes | memoryview) -> bytes:
    """The bytes that an entry starts with, which reveal one that is damaged or has been renamed."""
    return zlib.crc32(body, zlib.crc32(path.name.encode())).to_bytes(_CHECKSUM_BYTES)


def _read(path: Path) -> Any:
    try:
        # Unpickling runs code, so only the user's own entries are trusted.
        if hasattr(os, "getuid") and path.stat().st_uid != os.getuid():
            return None
        data = memoryview(path.read_bytes())
        if data[:_CHECKSUM_BYTES] != _checksum(path, body := data[_CHECKSUM_BYTES:]):
            return None
        with suppress(OSError):
            os.utime(path)
        return pickle.loads(body)
    except Exception:
        return None


def _write(path: Path, kept: object) -> None:
    from yakkan.files.writing import replacing_own

    with suppress(OSError, RecursionError, YakkanError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        body = pickle.dumps(kept, pickle.HIGHEST_PROTOCOL)
        with replacing_own(path) as part:
            part.touch(0o600)
            part.write_bytes(_checksum(path, body) + body)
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
