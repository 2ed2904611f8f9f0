"""A tariff's folder as it was at a git revision, written `REVISION:PATH` as git itself writes it."""

import os
import re
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from attrs import evolve

from yakkan.diagnostics import Text, YakkanError, error, limits
from yakkan.files import folders
from yakkan.load.tariffs import find
from yakkan.plan.program import Program

_REVISED = re.compile(r"(?![A-Za-z]:[/\\])((?:[^:{}]|\{[^{}]*\})+):(.*)")
_SECONDS = 60


class _Blob(NamedTuple):
    path: PurePosixPath
    name: str
    size: int


def program_of(reference: str) -> Program:
    """The checked rules of a bundled id, `ID@VERSION`, a folder or `REVISION:PATH`. Of several versions, the latest."""
    revised = _REVISED.fullmatch(reference.strip())
    if revised is None or any(os.path.lexists(name) for name in (reference, reference.rpartition("@")[0])):
        return find(reference).latest.program
    with tempfile.TemporaryDirectory(prefix="yakkan-") as scratch:
        return _at_revision(revised[1], revised[2].replace("\\", "/"), Path(os.path.realpath(scratch)))


def _git(folder: Path, *arguments: str, given: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    try:
        return subprocess.run(
            ["git", "-C", str(folder), *arguments], input=given, capture_output=True, timeout=_SECONDS
        )
    except subprocess.TimeoutExpired:
        raise error("git-failed", "git did not answer", "git が応答しません") from None
    except (OSError, ValueError):
        raise error(
            "needs-git",
            "reading a revision needs git, which could not be run",
            "リビジョンの読み込みには git が必要ですが、実行できませんでした",
        ) from None


def _at_revision(revision: str, path: str, scratch: Path) -> Program:
    whole = Path(os.path.realpath(path))
    near = next(folder for folder in (whole, *whole.parents) if os.path.isdir(folder))  # noqa: PTH112 (it never raises)
    top = _git(near, "rev-parse", "--show-toplevel")
    if top.returncode:
        said = top.stderr.decode(errors="replace").strip().partition("\n")[0]
        raise error(
            "not-in-git",
            f"{path or '.'} is not in a git repository that can be read",
            f"{path or '.'} は、読み込める git リポジトリの中にありません",
            hint=Text.plain(f"git: {said}"),
        )
    root = Path(os.path.realpath(os.fsdecode(top.stdout.rstrip(b"\r\n"))))
    tree = _git(root, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{tree}}")
    if tree.returncode:
        hint = Text(
            "Write a commit, branch or tag before the colon, such as HEAD or HEAD~1.",
            "コロンの前には、HEAD や HEAD~1 などのコミット、ブランチ、タグを書きます。",
        )
        raise error(
            "unknown-revision",
            f"git has no revision {revision}",
            f"git に {revision} というリビジョンはありません",
            hint=hint,
        )
    blobs = _yaml_blobs(root, tree.stdout.decode().strip())
    # Ids and versions come from the names of folders, so the copy keeps those above the root too.
    copy = scratch.joinpath(*root.parts[1:][-2:])
    _copy(root, [blob for blob in blobs if blob.path.name == folders.HEAD], copy)
    inside = whole.relative_to(root).as_posix()
    # As in git, a path may also start from the root.
    known = [
        name
        for name in (inside, path)
        if any(folders.version_folders(copy / at) for at in (name, name.rpartition("@")[0] or name))
    ]
    if not known and PurePosixPath(inside).name != folders.HEAD:
        raise error(
            "unknown-tariff",
            f"at {revision}, there is no tariff in {path or '.'}",
            f"{revision} の時点では、{path or '.'} に約款がありません",
        )

    def shown(name: str) -> str:
        lies = Path(os.path.realpath(name))
        return f"{revision}:{lies.relative_to(copy).as_posix()}" if lies.is_relative_to(copy) else name

    try:
        version = find(str(copy / (known or [inside])[0])).latest
        needed = [folder.resolve() for folder in version.folders]
        _copy(
            root,
            [blob for blob in blobs if any((copy / blob.path).is_relative_to(at) for at in needed)],
            copy,
        )
        version.show_files_as(shown)
        return version.program
    except YakkanError as problem:
        raise YakkanError(
            evolve(fault, place=evolve(fault.place, file=shown(fault.place.file))) if fault.place else fault
            for fault in problem.faults
        ) from None


def _yaml_blobs(root: Path, tree: str) -> list[_Blob]:
    blobs = []
    for entry in filter(None, _git(root, "ls-tree", "-r", "-l", "-z", tree).stdout.split(b"\0")):
        about, _, name = entry.partition(b"\t")
        mode, _, blob, size = about.decode().split()
        path = PurePosixPath(os.fsdecode(name))
        is_inside = not path.is_absolute() and not any(
            part == ".." or "\\" in part or ":" in part for part in path.parts
        )
        if mode.startswith("100") and path.suffix.lower() in (".yaml", ".yml") and is_inside:
            blobs.append(_Blob(path, blob, int(size)))
    return blobs


def _copy(root: Path, blobs: Sequence[_Blob], copy: Path) -> None:
    if len(blobs) > limits.RULE_FILES or sum(blob.size for blob in blobs) > limits.TABLE_BYTES:
        most, size = f"{limits.RULE_FILES:,}", f"{limits.TABLE_BYTES:,}"
        raise error(
            "too-many-files",
            f"at most {most} rule files, of {size} bytes in all, can be read from a revision",
            f"リビジョンから読み込めるルールファイルは {most} 個、合計 {size} バイトまでです",
        )
    answer = _git(root, "cat-file", "--batch", given="".join(f"{blob.name}\n" for blob in blobs).encode())
    data, at = answer.stdout, 0
    for blob in blobs:
        head = f"{blob.name} blob {blob.size}\n".encode()
        if not data.startswith(head, at):
            raise error(
                "git-failed", f"git could not give {blob.path}", f"git から {blob.path} を取り出せません"
            )
        start = at + len(head)
        at = start + blob.size + 1
        try:
            (copy / blob.path).parent.mkdir(parents=True, exist_ok=True)
            (copy / blob.path).write_bytes(data[start : at - 1])
        except OSError as problem:
            raise error(
                "unwritable-file",
                f"a passing copy of {blob.path} cannot be written: {problem.strerror}",
                f"{blob.path} の一時ファイルを書き込めません: {problem.strerror}",
            ) from None
