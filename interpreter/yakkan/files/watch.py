"""The form of `Files` behind `--watch`: it records what is read through it, and waits until some of that changes."""

import time
from collections.abc import Hashable
from pathlib import Path

from yakkan.diagnostics import Faults
from yakkan.files.file_systems import DISK, Files
from yakkan.files.folders import is_yaml, yaml_files

_SECONDS_BETWEEN_LOOKS = 0.2


class Watch(Files):
    """The disk, with a record of each file that was read or looked for, and of each folder that was listed.

    It polls, since not every network drive sends notices of change.
    """

    def __init__(self) -> None:
        self._stamps: dict[Path, Hashable] = {}
        self._listings: dict[Path, dict[str, bool]] = {}

    def _content(self, path: Path, limit: int) -> bytes | None:
        self.stamp(path)
        return DISK._content(path, limit)

    def listing(self, folder: Path) -> dict[str, bool] | None:
        found = DISK.listing(folder)
        self._listings.setdefault(folder, found or {})
        return found

    def stamp(self, path: Path) -> Hashable:
        now = DISK.stamp(path)
        self._stamps.setdefault(path, now)
        return now

    def changed(self) -> Path | None:
        """A recorded file that has changed, come or gone, or a YAML file that is new in a recorded folder."""
        for path, was in self._stamps.items():
            if DISK.stamp(path) != was:
                return path
        for folder, held in self._listings.items():
            for name in sorted((DISK.listing(folder) or {}).keys() - held.keys()):
                path = folder / name
                if is_yaml(name):
                    return path
                if name[0] != "." and (inside := yaml_files(path, DISK, Faults(), into_tariffs=True)):
                    return inside[0]
        return None

    def wait(self) -> Path:
        """Wait until a file has changed and then been left alone for a moment, and return it."""
        while (path := self.changed()) is None:
            time.sleep(_SECONDS_BETWEEN_LOOKS)
        while True:
            before = DISK.stamp(path)
            time.sleep(_SECONDS_BETWEEN_LOOKS / 2)
            if DISK.stamp(path) == before:
                return path
