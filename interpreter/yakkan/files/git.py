"""The git form of `Files`: the YAML files of a repository at one revision."""

import os
import subprocess
from collections.abc import Iterable
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from yakkan.diagnostics import Text, error, limits
from yakkan.files.file_systems import DISK, Files, VirtualFiles, resolved

_SECONDS = 60


class _Blob(NamedTuple):
    """A file as git lists it. `name` is the hash that git knows its content by."""

    path: PurePosixPath
    name: str
    size: int


class GitFiles(VirtualFiles[_Blob]):
    """The YAML files at a revision of the repository that `path` lies in. Messages name one `REVISION:PATH`.

    They are found under `top`, a folder that no disk has, and not under the repository's own `root`. So the
    working tree never shows through, and a yakkan that is installed inside it still finds its bundled files.
    """

    def __init__(self, revision: str, path: str, under: Files = DISK) -> None:
        super().__init__(under)
        self.revision, self.root = revision, _root_of(path)
        # Ids and versions come from the names of folders, so `top` ends as the root does.
        self.top = Path(self.root.anchor, "(yakkan revision)", *self.root.parts[1:])
        self._held = {self.top / blob.path: blob for blob in _yaml_blobs(self.root, revision)}
        self._fetched: dict[_Blob, bytes] = {}

    @property
    def paths(self) -> Iterable[Path]:
        """The paths of all its files, under `top`."""
        return self._held.keys()

    def name(self, path: Path) -> str:
        whole = self._key(path)
        if whole.is_relative_to(self.top):
            return f"{self.revision}:{whole.relative_to(self.top).as_posix()}"
        return self._under.name(path)

    def fetch(self, paths: Iterable[Path]) -> None:
        """Get some files ahead of reading them, with one run of git for all."""
        blobs = [self._held[path] for path in paths]
        if len(blobs) > limits.RULE_FILES or sum(blob.size for blob in blobs) > limits.TABLE_BYTES:
            most, size = f"{limits.RULE_FILES:,}", f"{limits.TABLE_BYTES:,}"
            raise error(
                "too-many-files",
                f"at most {most} rule files, of {size} bytes in all, can be read from a revision",
                f"リビジョンから読み込めるルールファイルは {most} 個、合計 {size} バイトまでです",
            )
        asked = "".join(f"{blob.name}\n" for blob in blobs).encode()
        data, at = _git(self.root, "cat-file", "--batch", given=asked).stdout, 0
        for blob in blobs:
            head = f"{blob.name} blob {blob.size}\n".encode()
            if not data.startswith(head, at):
                raise error(
                    "git-failed", f"git could not give {blob.path}", f"git から {blob.path} を取り出せません"
                )
            at += len(head) + blob.size + 1
            self._fetched[blob] = data[at - blob.size - 1 : at - 1]

    def _bytes_of(self, held: _Blob) -> bytes:
        if held not in self._fetched:
            self.fetch([self.top / held.path])
        return self._fetched[held]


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


def _root_of(path: str) -> Path:
    """The root of the repository that a path lies in. The path itself may have been deleted since the revision."""
    whole = resolved(path)
    top = _git(next(filter(DISK.is_folder, (whole, *whole.parents))), "rev-parse", "--show-toplevel")
    if top.returncode:
        said = top.stderr.decode(errors="replace").strip().partition("\n")[0]
        raise error(
            "not-in-git",
            f"{path or '.'} is not in a git repository that can be read",
            f"{path or '.'} は、読み込める git リポジトリの中にありません",
            hint=Text.plain(f"git: {said}"),
        )
    return resolved(os.fsdecode(top.stdout.rstrip(b"\r\n")))


def _yaml_blobs(root: Path, revision: str) -> Iterable[_Blob]:
    """The regular YAML files at a revision, without any whose path could lead out of the repository."""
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
    listed = _git(root, "ls-tree", "-r", "-l", "-z", tree.stdout.decode().strip()).stdout
    for entry in filter(None, listed.split(b"\0")):
        about, _, name = entry.partition(b"\t")
        mode, _, blob, size = about.decode().split()
        path = PurePosixPath(os.fsdecode(name))
        is_inside = not path.is_absolute() and not any(
            part == ".." or "\\" in part or ":" in part for part in path.parts
        )
        if mode.startswith("100") and path.suffix.lower() in (".yaml", ".yml") and is_inside:
            yield _Blob(path, blob, int(size))
