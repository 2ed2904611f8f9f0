"""The folders of tariffs: the bundled ones, a folder of versions, and the rule files of one version."""

import os
import re
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

from yakkan.diagnostics import Faults, Place, SourceFile, Text, error, limits, map_all, one_of
from yakkan.files.file_systems import DISK, Files, ReadFile, refuse_stream, resolved

HEAD = "tariff.yaml"
"""The file that makes a folder a version of a tariff."""

_CASE = re.compile(r"""\n["']?tariff["']?\s*[:：]""")
_RULES = re.compile(r"""\n["']?(?:rules|layouts|choices|uses|article)["']?\s*[:：]""")


def package_folder(name: str) -> Path:
    """The folder in which some data is shipped, such as `tariffs`."""
    return Path(import_module(f"yakkan.{name}").__path__[0])


def is_shipped(path: Path) -> bool:
    """Whether a file is one of yakkan's own tariffs or shared rules."""
    return any(resolved(path).is_relative_to(resolved(package_folder(name))) for name in ("tariffs", "rules"))


def bundled() -> dict[str, Path]:
    """The folder of each bundled tariff, by its id."""
    return {
        folder.name: folder
        for folder in sorted(package_folder("tariffs").iterdir())
        if version_folders(folder)
    }


def shared_files() -> dict[str, Path]:
    """The shared rule files, by the names that `uses` knows them by."""
    return {path.stem: path for path in sorted(package_folder("rules").glob("*.yaml"))}


def shared_modules() -> dict[str, Path]:
    """The bundled modules by name: the shared files, and the folders of rule files beside them."""
    home = package_folder("rules")
    inner = (
        name for name, is_folder in (DISK.listing(home) or {}).items() if is_folder and name[0] not in "._"
    )
    return shared_files() | {name: home / name for name in sorted(inner)}


def shown(path: Path) -> Path:
    """A path as the user would type it: from the working folder if it lies under it."""
    whole = resolved(path)
    try:
        return whole.relative_to(Path.cwd())
    except (ValueError, OSError):
        return whole


def natural_order(path: Path) -> list[list[tuple[bool, int, str]]]:
    """A key that puts 3.yaml before 20.yaml, 20.yaml before 20-2.yaml, and all of them before supplement-1.yaml."""
    names = [*path.parent.parts, path.stem]
    return [
        [(not digits, int(digits or 0), rest) for digits, rest in re.findall(r"(?=.)([0-9]*)([^0-9]*)", name)]
        for name in names
    ]


def path_from(folder: Path, path: str | Path) -> str | None:
    """A path as it is written from a folder, with forward slashes. On Windows, none leads to another drive."""
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:
        return None


def path_if_outside(folder: Path, path: str | Path) -> str | None:
    """The path from a folder to a file that lies outside it, with links followed. None for a file inside it."""
    start, whole = resolved(folder), resolved(path)
    return None if whole.is_relative_to(start) else path_from(start, whole) or whole.as_posix()


def from_its_folder(meant: Path, start: Path) -> Text | None:
    """The hint for a path that was written from the working folder, in a file that lies in `start`."""
    if (path := path_from(start, meant)) is None:
        return None
    return Text(
        f"A path starts from the folder of the file that holds it. Did you mean {path}?",
        f"パスは、それを書いたファイルのあるフォルダーが起点です。{path} のことですか。",
    )


def _holding(name: str, folder: Path, files: Files) -> list[Path]:
    """The folders directly inside a folder that hold a file of some name."""
    inner = (folder / entry for entry in files.listing(folder) or () if entry[0] != ".")
    return sorted(path for path in inner if files.is_file(path / name))


def version_folders(folder: Path, files: Files = DISK) -> list[Path]:
    """The folder itself if it holds a `tariff.yaml`, or else those inside it that do."""
    return [folder] if files.is_file(folder / HEAD) else _holding(HEAD, folder, files)


def version_around(path: Path, files: Files) -> Path | None:
    """The folder of the version that a file lies in, if it lies in one."""
    return next((folder for folder in path.parents if files.is_file(folder / HEAD)), None)


def locate(
    reference: str, start: Path, place: Place | None = None, files: Files = DISK
) -> tuple[Path, str | None]:
    """The folder that an id or a path from `start` names, and the version after its `@`."""
    whole = reference.strip().replace("\\", "/")
    name, at, version = whole.rpartition("@")
    known = bundled()
    for spelling, forced in [(whole, None), *([(name, version)] if at else [])]:
        path = known.get(spelling) or start / spelling
        folder = path.parent if path.name == HEAD else path
        if spelling and spelling not in known:
            heads = (at / f"{HEAD}.txt" for at in (folder, *_holding(f"{HEAD}.txt", folder, files)))
            map_all(_refuse_as_text, filter(files.is_file, heads))
        if spelling and version_folders(folder, files):
            return folder, forced
    if whole and (names := files.listing(start / whole)) is not None:
        hint = None
        if near := next((name for name in names if name.startswith("tariff.y")), None):
            hint = Text(f"Rename {near} to {HEAD}.", f"{near} の名前を {HEAD} に変えてください。")
        raise error(
            "not-a-tariff",
            f"{reference} holds no {HEAD}, and no folder with one",
            f"{reference} にも、その直下のフォルダーにも {HEAD} がありません",
            place,
            hint,
        )
    if whole and files.is_file(start / whole):
        raise error(
            "not-a-tariff",
            f"{reference} is a file, not a tariff",
            f"{reference} は約款のフォルダーではなく、ファイルです",
            place,
            Text(f"Name the folder that holds {HEAD}.", f"{HEAD} のあるフォルダーを指定してください。"),
        )
    hint = one_of(name or whole, known) if known and "/" not in whole else None
    if whole and version_folders(Path(name or whole), files):
        hint = from_its_folder(Path(name or whole), start)
    raise error(
        "unknown-tariff",
        f"there is no tariff or folder {reference}",
        f"{reference} という約款やフォルダーはありません",
        place,
        hint,
    )


def _refuse_as_text(path: Path) -> None:
    """Refuse a YAML file to whose name Notepad added .txt. To pass it over would drop its rules or cases unseen."""
    hint = Text(
        f"Rename it to {path.stem}, or move it out of the folder. Explorer may hide the .txt.",
        f"名前を {path.stem} に変えるか、フォルダーの外に移してください。"
        "エクスプローラーでは .txt が表示されないことがあります。",
    )
    raise error(
        "saved-as-txt",
        f"{shown(path)} ends in .txt, so it would not be read",
        f"{shown(path)} は、名前の末尾が .txt のため読み込めません",
        hint=hint,
    )


def is_yaml(name: str) -> bool:
    """Whether a file's name is that of a YAML file, other than a hidden one or an editor's backup."""
    return name.lower().endswith((".yaml", ".yml")) and name[0] not in ".~"


def is_workbook(name: str) -> bool:
    """Whether a file's name is that of a workbook."""
    return name.lower().endswith((".xlsx", ".xlsm", ".xls"))


def workbooks_in(folder: Path, files: Files) -> list[Path]:
    """The workbooks under a folder, other than hidden ones and the locks that Excel keeps beside them."""
    paths = (path for path in _walk(folder, files, True) if path.name[0] not in ".~")
    return [path for path in paths if is_workbook(path.name) and files.is_file(path)]


def _walk(folder: Path, files: Files, into_tariffs: bool) -> Iterator[Path]:
    for name, is_folder in (files.listing(folder) or {}).items():
        if not is_folder:
            yield folder / name
        elif name[0] != "." and (into_tariffs or not files.is_file(folder / name / HEAD)):
            yield from _walk(folder / name, files, into_tariffs)


def yaml_files(folder: Path, files: Files, faults: Faults, *, into_tariffs: bool) -> list[Path]:
    """The YAML files under a folder, in natural order. Versions inside it are entered only `into_tariffs`.

    One that was saved as `.txt`, or that is a pipe, is reported to `faults`.
    """
    paths = list(_walk(folder, files, into_tariffs))
    with faults.gathering():
        texts = (path for path in paths if path.suffix.lower() == ".txt" and is_yaml(path.stem))
        map_all(_refuse_as_text, sorted(texts, key=natural_order))
    found = []
    for path in sorted((path for path in paths if is_yaml(path.name)), key=natural_order):
        with faults.gathering():
            refuse_stream(path)
            found.append(path)
    return found


def is_case_file(source: SourceFile) -> bool:
    """Whether a file holds cases, which may lie among the rule files. Only a case has the key `tariff`."""
    return _CASE.search("\n" + source.text) is not None


def is_module_file(source: SourceFile) -> bool:
    """Whether a file that lies in no version holds rules. A case that lacks its `tariff` has none of these keys."""
    return not is_case_file(source) and _RULES.search("\n" + source.text) is not None


def rule_sources(folder: Path, files: Files) -> dict[Path, ReadFile]:
    """The rule files of a version or a module by their paths, without its `tariff.yaml`."""
    faults = Faults()
    paths = [path for path in yaml_files(folder, files, faults, into_tariffs=False) if path != folder / HEAD]
    faults.raise_any()
    if len(paths) > limits.RULE_FILES:
        most = f"{limits.RULE_FILES:,}"
        raise error(
            "too-many-files",
            f"a tariff may have at most {most} files",
            f"約款のファイルは {most} 個までです",
            Place(files.name(folder)),
        )
    return {path: source for path in paths if not is_case_file(source := files.source(path))}
