"""The loader of the tariffs that a diff compares, which may be at a git revision, written `REVISION:PATH` as in git."""

import re
from pathlib import Path

from yakkan.diagnostics import error
from yakkan.files import folders
from yakkan.files.file_systems import DISK, Files, resolved
from yakkan.files.git import GitFiles
from yakkan.load.tariffs import find
from yakkan.plan.program import Program

_REVISED = re.compile(r"(?![A-Za-z]:[/\\])((?:[^:{}]|\{[^{}]*\})+):(.*)")


def program_of(reference: str, files: Files = DISK) -> Program:
    """The checked rules of a bundled id, `ID@VERSION`, a folder or `REVISION:PATH`. Of several versions, the latest."""
    revised = _REVISED.fullmatch(reference.strip())
    if revised is None or any(files.exists(Path(n)) for n in (reference, reference.rpartition("@")[0]) if n):
        return find(reference, files=files).latest.program
    path = revised[2].replace("\\", "/")
    git = GitFiles(revised[1], path, files)
    git.fetch(file for file in git.paths if file.name == folders.HEAD)
    version = find(str(git.top / _from_the_root(path, git)), files=git).latest
    needed = [folder.absolute() for folder in version.folders]
    git.fetch(file for file in git.paths if any(map(file.is_relative_to, needed)))
    return version.program


def _from_the_root(path: str, git: GitFiles) -> str:
    """A tariff's path from the repository's root. As in git, it may be written from there or from the working folder."""
    inside = resolved(path).relative_to(git.root)
    for name in (inside.as_posix(), path):
        if any(folders.version_folders(git.top / at, git) for at in (name, name.rpartition("@")[0] or name)):
            return name
    if inside.name == folders.HEAD:
        return inside.as_posix()
    raise error(
        "unknown-tariff",
        f"at {git.revision}, there is no tariff in {path or '.'}",
        f"{git.revision} の時点では、{path or '.'} に約款がありません",
    )
