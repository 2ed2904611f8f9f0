"""Where tariffs lie: the bundled ones, a folder of versions, and the rule files of one version."""

import os
import re
from collections.abc import Iterable
from importlib.resources import files
from pathlib import Path

from yakkan.diagnostics import Fault, Place, SourceFile, Text, YakkanError, error, limits, one_of
from yakkan.files.encodings import from_its_folder, read_source

HEAD = "tariff.yaml"
_YAML = (".yaml", ".yml")
_CASE = re.compile(r"""(?m)^["']?tariff["']?\s*[:：]""")


def _package_folder(name: str) -> Path:
    return Path(str(files(f"yakkan.{name}")))


def bundled() -> dict[str, Path]:
    """The folder of each bundled tariff, by its id."""
    return {
        folder.name: folder
        for folder in sorted(_package_folder("tariffs").iterdir())
        if version_folders(folder)
    }


def shared_files() -> dict[str, Path]:
    """The files that `uses` may name."""
    return {path.stem: path for path in sorted(_package_folder("rules").glob("*.yaml"))}


def shown(path: Path) -> Path:
    """A path as the user would type it: from the working folder if it lies under it."""
    whole = Path(os.path.realpath(path))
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


def version_folders(folder: Path) -> list[Path]:
    """The folder itself if it holds a `tariff.yaml`, or else those inside it that do."""
    try:
        if (folder / HEAD).is_file():
            return [folder]
        return sorted(
            inner for inner in folder.iterdir() if not inner.name.startswith(".") and (inner / HEAD).is_file()
        )
    except (OSError, ValueError):
        return []


def locate(reference: str, start: Path, place: Place | None = None) -> tuple[Path, str | None]:
    """The folder that an id or a path from `start` names, and the version after its `@`."""
    whole = reference.strip().replace("\\", "/")
    name, at, version = whole.rpartition("@")
    known = bundled()
    for spelling, forced in [(whole, None), *([(name, version)] if at else [])]:
        path = known.get(spelling) or start / spelling
        folder = path.parent if path.name == HEAD else path
        if spelling and spelling not in known:
            _refuse_as_text(_heads_as_text(folder))
        if spelling and version_folders(folder):
            return folder, forced
    if whole and os.path.isdir(start / whole):  # noqa: PTH112 (it never raises)
        hint = None
        if near := next((start / whole).glob("tariff.y*"), None):
            hint = Text(f"Rename {near.name} to {HEAD}.", f"{near.name} の名前を {HEAD} に変えてください。")
        raise error(
            "not-a-tariff",
            f"{reference} holds no {HEAD}, and no folder with one",
            f"{reference} にも、その直下のフォルダーにも {HEAD} がありません",
            place,
            hint,
        )
    if whole and os.path.isfile(start / whole):  # noqa: PTH113 (it never raises)
        raise error(
            "not-a-tariff",
            f"{reference} is a file, not a tariff",
            f"{reference} は約款のフォルダーではなく、ファイルです",
            place,
            Text(f"Name the folder that holds {HEAD}.", f"{HEAD} のあるフォルダーを指定してください。"),
        )
    hint = one_of(name or whole, known) if known and "/" not in whole else None
    if whole and version_folders(Path(name or whole)):
        hint = from_its_folder(Path(name or whole), start)
    raise error(
        "unknown-tariff",
        f"there is no tariff or folder {reference}",
        f"{reference} という約款やフォルダーはありません",
        place,
        hint,
    )


def _heads_as_text(folder: Path) -> list[Path]:
    try:
        return [*folder.glob(f"{HEAD}.txt"), *folder.glob(f"[!.]*/{HEAD}.txt")]
    except (OSError, ValueError):
        return []


def _refuse_as_text(paths: Iterable[Path]) -> None:
    faults = [
        Fault(
            "saved-as-txt",
            Text(
                f"{shown(path)} ends in .txt, so it would not be read",
                f"{shown(path)} は、名前の末尾が .txt のため読み込めません",
            ),
            hint=Text(
                f"Rename it to {path.stem}, or move it out of the folder. Explorer may hide the .txt.",
                f"名前を {path.stem} に変えるか、フォルダーの外に移してください。"
                "エクスプローラーでは .txt が表示されないことがあります。",
            ),
        )
        for path in paths
    ]
    if faults:
        raise YakkanError(faults)


def refuse_yaml_saved_as_text(folder: Path, *, into_tariffs: bool) -> None:
    """Notepad adds .txt to a new file's name. To pass that file over would drop its rules or cases unseen."""
    _refuse_as_text(_files(folder, tuple(f"{ending}.txt" for ending in _YAML), into_tariffs=into_tariffs))


def yaml_files(folder: Path, *, into_tariffs: bool) -> list[Path]:
    """The YAML files under a folder, in order, without hidden ones and editors' leavings."""
    return _files(folder, _YAML, into_tariffs=into_tariffs)


def _files(folder: Path, endings: tuple[str, ...], *, into_tariffs: bool) -> list[Path]:
    found: list[Path] = []
    for parent, folders, names in os.walk(folder):
        here = Path(parent)
        folders[:] = [
            name for name in folders if name[0] != "." and (into_tariffs or not (here / name / HEAD).exists())
        ]
        found += [here / name for name in names if name.lower().endswith(endings) and name[0] not in ".~"]
    return sorted(found, key=natural_order)


def is_case_file(source: SourceFile) -> bool:
    """Cases may lie among the rule files of their tariff. Only a case names a tariff."""
    return _CASE.search(source.text) is not None


def rule_paths(folder: Path) -> list[Path]:
    """The YAML files of a version, without its `tariff.yaml`."""
    refuse_yaml_saved_as_text(folder, into_tariffs=False)
    paths = [path for path in yaml_files(folder, into_tariffs=False) if path != folder / HEAD]
    if len(paths) > limits.RULE_FILES:
        most = f"{limits.RULE_FILES:,}"
        raise error(
            "too-many-files",
            f"a tariff may have at most {most} files",
            f"約款のファイルは {most} 個までです",
            Place(str(folder)),
        )
    return paths


def rule_sources(folder: Path) -> list[SourceFile]:
    """Those that hold rules."""
    sources = (read_source(path, limits.YAML_BYTES) for path in rule_paths(folder))
    return [source for source in sources if not is_case_file(source)]
