"""The loader of tariffs: it finds a tariff's versions, and makes each one a checked program.

A version is a stack of layers: its own folder, laid on the folder that it `extends`, and so on down.
"""

import hashlib
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from functools import cached_property
from pathlib import Path
from typing import Protocol

from attrs import evolve, frozen

from yakkan.diagnostics import Place, Snippet, SourceFile, Text, error, map_all, one_of
from yakkan.files import cache, folders
from yakkan.files.file_systems import DISK, Files, ReadFile
from yakkan.model.layers import inheriting, lay
from yakkan.model.tariff import Edition, RuleFile, Tariff
from yakkan.plan.program import Program


class RuleParser(Protocol):
    """A function that parses a rule file. An editor passes its own, which goes on past faults."""

    def __call__(self, source: ReadFile, *, is_head: bool = False) -> RuleFile: ...


def cached_parse(source: ReadFile, *, is_head: bool = False) -> RuleFile:
    """What a rule file declares, from the cache if its text was parsed before."""

    def parse(source: SourceFile) -> tuple[SourceFile, RuleFile]:
        from yakkan.load.rule_files import parse_rule_file

        return parse_rule_file(source, is_head=is_head)

    return cache.parsed("head" if is_head else "rules", source, parse)


@frozen(slots=False, eq=False)
class _Layer:
    """One version's folder, with its `tariff.yaml` read. What it extends is read by the same `parse`."""

    folder: Path
    source: ReadFile
    head: RuleFile
    edition: Edition
    parse: RuleParser

    def versions_in(self, folder: Path) -> list["_Layer"]:
        return _layers_in(folder, self.source.files, self.parse)


def _layer(folder: Path, files: Files, parse: RuleParser, *, among_versions: bool) -> _Layer:
    """Read a folder's `tariff.yaml`. An id or a version that it does not state comes from the folders' names."""
    folder = folders.shown(folder)
    source = files.source(folder / folders.HEAD)
    head = parse(source, is_head=True)
    assert head.edition is not None
    whole = folder.absolute()
    is_version = among_versions or whole.name[:4].isdigit()
    identity = head.edition.id or (whole.parent.name if is_version else whole.name)
    version = head.edition.version or (whole.name if is_version else "")
    title = head.edition.title if head.edition.title.en else Text.plain(identity)
    edition = evolve(head.edition, id=identity, version=version, title=title)
    return _Layer(folder, source, head, edition, parse)


def _layers_in(folder: Path, files: Files, parse: RuleParser) -> list[_Layer]:
    """The versions in a folder, oldest first."""
    inner = folders.version_folders(folder, files)
    layers = map_all(lambda own: _layer(own, files, parse, among_versions=own != folder), inner)
    return sorted(layers, key=lambda layer: (layer.edition.in_force_from or -(10**9), layer.edition.version))


def _version_named(layers: list[_Layer], version: str, place: Place | None) -> _Layer:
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


def _base_of(layer: _Layer, extends: Snippet) -> _Layer:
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
        return _version_named(layers, forced, extends.place())
    return _in_force_before([other for other in layers if other.folder != layer.folder] or layers, layer)


def _is_former_name(name: str, layer: _Layer) -> bool:
    """Whether a name in `extends` is that of no tariff, and no slip for a bundled one's."""
    is_path = "/" in name or "\\" in name or layer.source.files.exists(layer.folder / name)
    return not is_path and not get_close_matches(name, folders.bundled(), cutoff=0.9)


def _in_force_before(layers: list[_Layer], later: _Layer) -> _Layer:
    """The last of some versions to begin no later than another, or else the first of them."""
    start = later.edition.in_force_from
    earlier = [layer for layer in layers if start is None or (layer.edition.in_force_from or start) <= start]
    return (earlier or layers[:1])[-1]


def _stack(top: _Layer) -> list[_Layer]:
    """A layer and all those that it extends, lowest first."""
    stack = [top]
    while (extends := stack[-1].edition.extends) is not None:
        base = _base_of(stack[-1], extends)
        if any(base.folder == layer.folder for layer in stack):
            loop = " → ".join(layer.edition.name for layer in (*stack, base))
            raise error(
                "extends-cycle",
                f"a tariff cannot extend itself: {loop}",
                f"extends が循環しています: {loop}",
                extends.place(),
            )
        stack.append(base)
    return stack[::-1]


def _shared_file(name: Snippet) -> Path:
    """The path of a file that `uses` names."""
    shared = folders.shared_files()
    if name.text not in shared:
        raise error(
            "unknown-shared-file",
            f"there is no shared file {name.text}",
            f"{name.text} という共通ファイルはありません",
            name.place(),
            one_of(name.text, shared),
        )
    return folders.shown(shared[name.text])


class Version:
    """One version of a tariff. Its rule files are read, and checked, when its program is first asked for."""

    def __init__(self, layer: _Layer) -> None:
        self.folder = layer.folder
        self._stack = _stack(layer)
        self.edition = self._stack[0].edition
        for above in self._stack[1:]:
            self.edition = inheriting(above.edition, self.edition)

    @property
    def folders(self) -> list[Path]:
        """The folders of all its layers, lowest first."""
        return [layer.folder for layer in self._stack]

    @cached_property
    def _sources(self) -> list[tuple[_Layer, list[ReadFile]]]:
        """Each layer with its rule files: the shared ones that no lower layer uses, then its own."""
        sources, used = [], set[Path]()
        for layer in self._stack:
            shared = [
                path for path in dict.fromkeys(map(_shared_file, layer.edition.uses)) if path not in used
            ]
            used.update(shared)
            files = layer.source.files
            sources.append((layer, [*map(files.source, shared), *folders.rule_sources(layer.folder, files)]))
        return sources

    @cached_property
    def own_files(self) -> frozenset[str]:
        """The paths of the files in its own folder: not the shared ones, nor those of what it extends."""
        shared = {str(folders.shown(path)) for path in folders.shared_files().values()}
        top, sources = self._sources[-1]
        return frozenset(source.path for source in (top.source, *sources)) - shared

    def layers(self) -> Iterator[tuple[Edition, list[RuleFile]]]:
        """What the files of each layer declare, lowest first."""
        for layer, sources in self._sources:
            yield layer.edition, [layer.head, *map_all(layer.parse, sources)]

    def unchecked(self) -> Tariff:
        """The rules of all its layers merged into one tariff, which has not been checked."""
        tariff = None
        for edition, files in self.layers():
            tariff = lay(edition, files, tariff)
        assert tariff is not None
        return tariff

    @cached_property
    def program(self) -> Program:
        """The checked rules, from the cache if no file has changed."""
        files = [source for layer, sources in self._sources for source in (layer.source, *sources)]

        def checked() -> Program:
            from yakkan.check.checker import check

            texts = b"".join(source.text.encode("utf-8", "surrogatepass") + b"\0" for source in files)
            return evolve(check(self.unchecked()), digest=hashlib.sha256(texts).hexdigest())

        key = ["program", *(layer.edition.name for layer, _ in self._sources)]
        return cache.remembered(
            key + [part for source in files for part in (source.path, source.text)], checked
        )


class JoinedVersions(Version):
    """Consecutive versions joined into one, whose rules change on the day that each begins."""

    def __init__(self, versions: Sequence[Version]) -> None:
        super().__init__(versions[-1]._stack[-1])
        self._versions = versions
        self._sources = [pair for version in versions for pair in version._sources]

    def unchecked(self) -> Tariff:
        from yakkan.model.joining import joined

        *earlier, later = self._versions
        starts = [version.edition.in_force_from or 0 for version in self._versions[1:]]
        return joined((JoinedVersions(earlier) if earlier[1:] else earlier[0]).program, later.program, starts)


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


def _predecessors(first: _Layer) -> list[_Layer]:
    """The versions that come before a folder of revisions: those of the tariff that its first version extends.

    A first version with a last day of its own is a temporary measure, and has no predecessors.
    """
    edition = first.edition
    if edition.extends is None or edition.in_force_from is None or edition.in_force_to is not None:
        return []
    base = _stack(first)[-2]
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
    return [*_predecessors((earlier or [base])[0]), *earlier, base]


def find(
    reference: str, start: Path = Path(), place: Place | None = None, files: Files = DISK
) -> LoadedTariff:
    """The tariff that a bundled id, `ID@VERSION` or a path from `start` names. `place` is where it was named."""
    folder, version = folders.locate(reference, start, place, files)
    layers = _layers_in(folder, files, cached_parse)
    if not files.is_file(folder / folders.HEAD):
        layers = [*_predecessors(layers[0]), *layers]
    if version is not None:
        return LoadedTariff((Version(_version_named(layers, version, place)),), forced=True)
    return LoadedTariff(tuple(map(Version, layers)))


def version_in(folder: Path, files: Files, parse: RuleParser = cached_parse) -> Version:
    """The version whose `tariff.yaml` is in a folder."""
    return Version(_layer(folder, files, parse, among_versions=False))


def shared_layouts() -> Program:
    """A program with a table fact for each layout of the shared files, under the layout's name."""
    sources = [DISK.source(path) for path in folders.shared_files().values()]

    def checked() -> Program:
        from yakkan.check.checker import check

        layouts = tuple(layout for source in sources for layout in cached_parse(source).layouts)
        return check(
            lay(Edition(id="rules", version="", title=Text.plain("rules")), [RuleFile(facts=layouts)])
        )

    return cache.remembered(["layouts", *(source.text for source in sources)], checked)
