"""Which files some work read, and waiting until one of them changes."""

import os
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeAlias

Stamp: TypeAlias = tuple[int, int, int] | None
"""What tells one state of a file from the next. A file that is not there has none."""

_SECONDS_BETWEEN_LOOKS = 0.2
_watches: list["Watch"] = []


def stamp(path: Path | str) -> Stamp:
    try:
        status = os.stat(path)  # noqa: PTH116 (it takes either)
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino


class Watch:
    """Files as they were when they were read, and folders with the YAML files that they held.

    It looks again and again, since notices of change do not come from every network drive.
    """

    def __init__(self) -> None:
        self.files: dict[Path, Stamp] = {}
        self.folders: dict[tuple[Path, bool], list[Path]] = {}

    def add_folder(self, folder: Path, *, versions_only: bool = False) -> None:
        if (folder, versions_only) not in self.folders:
            self.folders[folder, versions_only] = _listing(folder, versions_only)

    def add_file(self, path: Path) -> None:
        self.files.setdefault(path, stamp(path))
        if path.name == "tariff.yaml":
            # A new rule file changes a version, and a new version changes a tariff.
            version = path.absolute().parent
            self.add_folder(version)
            if version.name[:4].isdigit():
                self.add_folder(version.parent, versions_only=True)

    def changed(self) -> Path | None:
        """A file that has been changed, added or taken away."""
        for path, was in self.files.items():
            if stamp(path) != was:
                return path
        for folder, held in self.folders.items():
            if differing := set(_listing(*folder)).symmetric_difference(held):
                return min(differing)
        return None

    def wait(self) -> Path:
        """The file that changes next, once it has been left alone for a moment."""
        while (path := self.changed()) is None:
            time.sleep(_SECONDS_BETWEEN_LOOKS)
        while True:
            before = stamp(path)
            time.sleep(_SECONDS_BETWEEN_LOOKS / 2)
            if stamp(path) == before:
                return path


def _listing(folder: Path, versions_only: bool) -> list[Path]:
    from yakkan.files.folders import version_folders, yaml_files

    return version_folders(folder) if versions_only else yaml_files(folder, into_tariffs=True)


@contextmanager
def watching() -> Iterator[Watch]:
    """A watch on every file that a block reads, or tries to."""
    _watches.append(Watch())
    try:
        yield _watches[-1]
    finally:
        _watches.pop()


def note_reading(path: Path) -> None:
    for watch in _watches:
        watch.add_file(path)
