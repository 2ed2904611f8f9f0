"""The loader of tariffs: it finds the versions of the tariff that an id or a path names."""

from pathlib import Path

from attrs import frozen

from yakkan.diagnostics import (
    Place,
    Text,
    YakkanError,
)
from yakkan.files import cache, folders
from yakkan.files.file_systems import DISK, Files
from yakkan.load.modules import lone_module
from yakkan.load.stacks import (
    RuleParser,
    Shelf,
    cached_parse,
    layers_in,
    predecessors,
    read_layer,
    rule_files_layer,
    version_named,
)
from yakkan.load.versions import Version, versions_of
from yakkan.model.tariff import Edition, RuleFile
from yakkan.plan.program import Program


@frozen(eq=False)
class LoadedTariff:
    """A tariff that has been found: its versions, oldest first. If one was `forced` with `@`, it is the only one.

    >>> from yakkan.files.file_systems import MemoryFiles
    >>> files = MemoryFiles({"flat/2024-04-01/tariff.yaml": "rules: {fee: {value: 300円}}"})
    >>> version = find("flat", files=files).latest
    >>> version.edition.name, list(version.program.tariff.rules)
    ('flat@2024-04-01', ['fee'])
    """

    versions: tuple[Version, ...]
    forced: bool = False

    @property
    def latest(self) -> Version:
        return self.versions[-1]


def locate(reference: str, start: Path, place: Place | None, files: Files) -> tuple[Path, str | None]:
    """The folder of a tariff with the version after its `@`, or else the path of a module that is named as one."""
    try:
        return folders.locate(reference, start, place, files)
    except YakkanError:
        if module := lone_module(reference, start, files):
            return module, None
        raise


def find(
    reference: str, start: Path = Path(), place: Place | None = None, files: Files = DISK
) -> LoadedTariff:
    """The tariff that a bundled id, `ID@VERSION` or a path from `start` names. `place` is where it was named."""
    folder, version = locate(reference, start, place, files)
    if not folders.version_folders(folder, files):
        return LoadedTariff((version_in(folder, files),))
    layers = layers_in(folder, files, cached_parse, Shelf())
    if not files.is_file(folder / folders.HEAD):
        layers = [*predecessors(layers[0]), *layers]
    if version is not None:
        return LoadedTariff((Version(version_named(layers, version, place)),), forced=True)
    return LoadedTariff(versions_of(layers))


def version_in(
    folder: Path, files: Files, parse: RuleParser = cached_parse, *, strict: bool = True
) -> Version:
    """The version whose `tariff.yaml` is in a folder. Any other file or folder of rules is taken as a module by itself."""
    if files.is_file(folder / folders.HEAD):
        return Version(read_layer(folder, files, parse, Shelf(), among_versions=False), strict=strict)
    return Version(rule_files_layer(folders.shown(folder), None, files, parse), strict=strict)


def shared_layouts() -> Program:
    """A program with a table fact for each layout of the shared files, under the layout's name."""
    sources = [DISK.source(path) for path in folders.shared_files().values()]

    def checked() -> Program:
        from yakkan.check.checker import check
        from yakkan.model.layers import lay

        layouts = tuple(layout for source in sources for layout in cached_parse(source).layouts)
        return check(
            lay(Edition(id="rules", version="", title=Text.plain("rules")), [RuleFile(facts=layouts)])
        )

    return cache.remembered(["layouts", *(source.text for source in sources)], checked)
