"""The URIs of files, spelled as the editor spells them, since an editor takes another spelling for another file."""

from pathlib import Path
from urllib.parse import quote

from pygls import uris

from yakkan.editor.buffers import identity
from yakkan.files.file_systems import resolved


def path_of(uri: str) -> str | None:
    """The path that a URI stands for, if it is a file's."""
    return uris.to_fs_path(uri) if uri.startswith("file:") else None


class Uris:
    """The URI of each file. One that the editor gave is kept as it was given, even after the file is closed.

    Any other file is reached from the nearest folder of those, so it keeps the editor's drive letter, links and escapes.
    """

    def __init__(self) -> None:
        self._files: dict[str, str] = {}
        self._folders: dict[str, str] = {}

    def note(self, path: str, uri: str) -> None:
        """Remember the URI that the editor gave for a file, and those of the folders above it."""
        self._files[identity(path)] = uri
        for folder in Path(path).parents:
            uri = uri.rpartition("/")[0]
            self._folders[identity(folder)] = uri

    def of(self, file: str) -> str:
        """The URI of a file."""
        if given := self._files.get(identity(file)):
            return given
        # On Windows this also gives each name the capitals that it has on the disk.
        path = resolved(Path(file))
        for folder in path.parents:
            if above := self._folders.get(identity(folder)):
                return f"{above}/{quote(path.relative_to(folder).as_posix())}"
        return uris.from_fs_path(str(path)) or file
