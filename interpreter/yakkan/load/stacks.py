"""The layers of a version: its own folder, laid on the folder that it `extends`, and so on down. A module is a layer too."""

from difflib import get_close_matches
from functools import cached_property
from pathlib import Path
from typing import Protocol

from attrs import Factory, evolve, frozen

from yakkan.diagnostics import (
    Place,
    Snippet,
    SourceFile,
    Text,
    error,
    map_all,
    one_of,
)
from yakkan.files import cache, folders
from yakkan.files.file_systems import Files, ReadFile
from yakkan.load.modules import ModulePlace
from yakkan.model.tariff import Edition, RuleFile, inheriting


class RuleParser(Protocol):
    """A function that parses a rule file. An editor passes its own, which goes on past faults."""

    def __call__(self, source: ReadFile, *, is_head: bool = False) -> RuleFile: ...


def cached_parse(source: ReadFile, *, is_head: bool = False) -> RuleFile:
    """What a rule file declares, from the cache if its text was parsed before."""

    def parse(source: SourceFile) -> tuple[SourceFile, RuleFile]:
        from yakkan.load.rule_files import parse_rule_file

        return parse_rule_file(source, is_head=is_head)

    return cache.parsed("head" if is_head else "rules", source, parse)


@frozen(eq=False)
class Shelf:
    """The layers that one load has read, so that versions share those under them and no folder is read twice."""

    layers: dict[tuple[Path, bool], "Layer"] = Factory(dict)
    """Each layer by its folder, and by whether it was read as one version among others."""
    listings: dict[Path, list["Layer"]] = Factory(dict)
    """The versions in each folder, oldest first."""
    editions: dict["Layer", Edition] = Factory(dict)
    """Each layer's edition, with all that it inherits."""


@frozen(slots=False, eq=False)
class Layer:
    """One version's folder, with its `tariff.yaml` read. What it extends is read by the same `parse`.

    A module that is no tariff is a layer too. It has `module_files`, and its `folder` may be one file.
    """

    folder: Path
    source: ReadFile
    head: RuleFile
    edition: Edition
    parse: RuleParser
    module_files: dict[Path, ReadFile] | None = None
    shelf: Shelf = Factory(Shelf)

    def versions_in(self, folder: Path) -> list["Layer"]:
        return layers_in(folder, self.source.files, self.parse, self.shelf)

    @cached_property
    def base(self) -> "Layer | None":
        """The layer that it extends."""
        return None if self.edition.extends is None else _base_of(self, self.edition.extends)


def read_layer(folder: Path, files: Files, parse: RuleParser, shelf: Shelf, *, among_versions: bool) -> Layer:
    """Read a folder's `tariff.yaml`. An id or a version that it does not state comes from the folders' names."""
    folder = folders.shown(folder)
    whole = folder.absolute()
    is_version = among_versions or whole.name[:4].isdigit()
    if known := shelf.layers.get((folder, is_version)):
        return known
    source = files.source(folder / folders.HEAD)
    head = parse(source, is_head=True)
    assert head.edition is not None
    identity = head.edition.id or (whole.parent.name if is_version else whole.name)
    version = head.edition.version or (whole.name if is_version else "")
    title = head.edition.title if head.edition.title.en else Text.plain(identity)
    edition = evolve(head.edition, id=identity, version=version, title=title)
    layer = shelf.layers[folder, is_version] = Layer(folder, source, head, edition, parse, shelf=shelf)
    return layer


def layers_in(folder: Path, files: Files, parse: RuleParser, shelf: Shelf) -> list[Layer]:
    """The versions in a folder, oldest first."""
    if folder not in shelf.listings:
        inner = folders.version_folders(folder, files)
        layers = map_all(
            lambda own: read_layer(own, files, parse, shelf, among_versions=own != folder), inner
        )
        shelf.listings[folder] = sorted(
            layers, key=lambda layer: (layer.edition.in_force_from or -(10**9), layer.edition.version)
        )
    return shelf.listings[folder]


def version_named(layers: list[Layer], version: str, place: Place | None) -> Layer:
    for layer in layers:
        if version in (layer.edition.version, layer.folder.name):
            return layer
    name, known = layers[-1].edition.id, [layer.edition.version for layer in layers if layer.edition.version]
    hint = one_of(version, known) if known else None
    raise error(
        "unknown-version",
        f"{name} has no version {version}",
        f"{name} に {version} という版はありません",
        place,
        hint,
    )


def _base_of(layer: Layer, extends: Snippet) -> Layer:
    """The layer that a layer extends.

    A version in a neighbouring folder is preferred, so that a copy of a bundled tariff stands on its own. So does
    a copy or a renamed folder of the user's, whose versions still call one another by its old name.
    """
    name, _, version = extends.text.partition("@")
    own = layer.folder.resolve()
    if name in (layer.edition.id, own.parent.name) or (version and _is_former_name(name, layer)):
        beside = [
            other
            for other in layer.versions_in(own.parent)
            if other.folder != layer.folder
            if other.edition.id == layer.edition.id and version in ("", other.edition.version)
        ]
        if beside:
            return _in_force_before(beside, layer)
    folder, forced = folders.locate(extends.text, own, extends.place(), layer.source.files)
    layers = layer.versions_in(folder)
    if forced is not None:
        return version_named(layers, forced, extends.place())
    return _in_force_before([other for other in layers if other.folder != layer.folder] or layers, layer)


def _is_former_name(name: str, layer: Layer) -> bool:
    """Whether a name in `extends` is that of no tariff, and no slip for a bundled one's."""
    is_path = "/" in name or "\\" in name or layer.source.files.exists(layer.folder / name)
    return not is_path and not get_close_matches(name, folders.bundled(), cutoff=0.9)


def _in_force_before(layers: list[Layer], later: Layer) -> Layer:
    """The last of some versions to begin no later than another, or else the first of them."""
    start = later.edition.in_force_from
    earlier = [layer for layer in layers if start is None or (layer.edition.in_force_from or start) <= start]
    return (earlier or layers[:1])[-1]


def stack_under(top: Layer) -> list[Layer]:
    """A layer and all those that it extends, lowest first."""
    stack, seen = [top], {top.folder}
    while (extends := stack[-1].edition.extends) is not None and (base := stack[-1].base):
        if base.folder in seen:
            loop = " → ".join(layer.edition.name for layer in (*stack, base))
            raise error(
                "extends-cycle",
                f"a tariff cannot extend itself: {loop}",
                f"extends が循環しています: {loop}",
                extends.place(),
            )
        stack.append(base)
        seen.add(base.folder)
    return stack[::-1]


def edition_of(stack: list[Layer]) -> Edition:
    """The edition of a stack's top layer, with what it leaves unsaid filled in from those under it."""
    known, under = stack[-1].shelf.editions, None
    for layer in stack:
        if layer not in known:
            known[layer] = inheriting(layer.edition, under) if under else layer.edition
        under = known[layer]
    return known[stack[-1]]


def module_layer(place: ModulePlace, name: Snippet, user: Layer) -> Layer:
    """The layer that a module is by itself. Of a tariff with no `@`, it is the version in force on its user's first day."""
    if not place.is_tariff:
        return rule_files_layer(place.path, name.place(), user.source.files, user.parse)
    layers = user.versions_in(place.path)
    if place.version is None:
        return _in_force_before(layers, user)
    return version_named(layers, place.version, name.place())


def rule_files_layer(path: Path, named_at: Place | None, files: Files, parse: RuleParser) -> Layer:
    """A rule file, or a folder of them that has no `tariff.yaml`, as a layer."""
    sources = folders.rule_sources(path, files) if files.is_folder(path) else {path: files.source(path)}
    if not sources:
        name = files.name(path)
        en, ja = f"{name} holds no rule files", f"{name} にルールファイルがありません"
        raise error("unknown-shared-file", en, ja, named_at)
    edition = Edition(id=path.stem, version="", title=Text.plain(path.stem), is_module=True)
    return Layer(path, next(iter(sources.values())), RuleFile(), edition, parse, sources)


def predecessors(first: Layer) -> list[Layer]:
    """The versions that come before a folder of revisions: those of the tariff that its first version extends.

    A first version with a last day of its own is a temporary measure, and has no predecessors.
    """
    edition = first.edition
    if edition.extends is None or edition.in_force_from is None or edition.in_force_to is not None:
        return []
    base = stack_under(first)[-2]
    start = base.edition.in_force_from
    if start is not None and start >= edition.in_force_from:
        return []
    is_dated = start is not None and base.folder.name[:4].isdigit()
    beside = base.versions_in(base.folder.resolve().parent) if is_dated else []
    earlier = [
        layer
        for layer in beside
        if layer.edition.id == base.edition.id and (layer.edition.in_force_from or 0) < (start or 0)
    ]
    return [*predecessors((earlier or [base])[0]), *earlier, base]
