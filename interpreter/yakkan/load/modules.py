"""The finding of what an entry of `uses` names: a bundled module or tariff, or a file or folder of the user's."""

import re
from pathlib import Path
from typing import NamedTuple

from yakkan.diagnostics import Snippet, SourceFile, Text, error, one_of
from yakkan.files import folders
from yakkan.files.file_systems import Files
from yakkan.values.numerals import narrow

_USES = re.compile(r"""(?m)(?:^|[{,])\s*["']?uses["']?\s*[:：]""")


class ModulePlace(NamedTuple):
    """Where a module lies. A whole tariff may have a `version` that was asked for."""

    path: Path
    is_bundled: bool = False
    is_tariff: bool = False
    version: str | None = None

    @property
    def is_own(self) -> bool:
        """Whether it is a file or a folder of the user's rules, and so a part of the tariff that uses it."""
        return not (self.is_bundled or self.is_tariff)


def may_use_modules(source: SourceFile) -> bool:
    """Whether a rule file may have `uses`. This is told without a parse, since a cached program needs none."""
    return "uses" in source.text and _USES.search(source.text) is not None


def lone_module(reference: str, start: Path, files: Files) -> Path | None:
    """The module that a reference to a tariff names, if it names one: a bundled module, or a rule file in no version."""
    spelling = reference.strip().replace("\\", "/")
    path = start / spelling
    if not files.exists(path):
        return folders.shared_modules().get(spelling)
    if not (folders.is_yaml(path.name) and files.is_file(path)) or folders.version_around(
        path.absolute(), files
    ):
        return None
    return path if folders.is_module_file(files.source(path)) else None


def locate_module(name: Snippet, start: Path, files: Files) -> ModulePlace:
    """Find a module by its bundled name, by a tariff's id, or by a path from `start`, which may leave out `.yaml`."""
    spelling, bundled = name.text.strip().replace("\\", "/"), folders.shared_modules()
    if known := bundled.get(narrow(spelling)):
        return ModulePlace(folders.shown(known), is_bundled=True)
    tariffs, stem = folders.bundled(), spelling.rpartition("@")[0] or spelling
    paths = [start / spelling, start / stem]
    is_tariff = paths[0].name == folders.HEAD or any(folders.version_folders(path, files) for path in paths)
    if stem in tariffs or is_tariff:
        folder, version = folders.locate(spelling, start, name.place(), files)
        return ModulePlace(folder, stem in tariffs, True, version)
    for path in (start / spelling, start / f"{spelling}.yaml"):
        if files.is_folder(path) or (files.is_file(path) and folders.is_yaml(path.name)):
            return ModulePlace(folders.shown(path))
    hint: Text | None = one_of(stem, [*bundled, *tariffs])
    if files.exists(Path(spelling)) or files.exists(Path(f"{spelling}.yaml")):
        hint = folders.from_its_folder(Path(spelling), start)
    elif "/" in spelling or "." in spelling:
        hint = Text(
            "A path starts from the folder of the file that holds it.",
            "パスは、それを書いたファイルのあるフォルダーが起点です。",
        )
    raise error(
        "unknown-shared-file",
        f"there is no module {name.text}",
        f"{name.text} というモジュールはありません",
        name.place(),
        hint,
    )
