"""The loader of tariffs: it finds a tariff's versions, and makes each one a checked program.

A version is a stack of layers: its own folder, laid on the folder that it `extends`, and so on down.
"""

import hashlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from difflib import get_close_matches
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Protocol

from attrs import evolve, frozen

from yakkan.diagnostics import (
    Faults,
    Place,
    Snippet,
    SourceFile,
    Text,
    YakkanError,
    error,
    given_twice,
    limits,
    map_all,
    one_of,
)
from yakkan.files import cache, folders
from yakkan.files.file_systems import DISK, Files, ReadFile, resolved
from yakkan.load.modules import ModulePlace, locate_module, may_use_modules
from yakkan.model.layers import inheriting, lay
from yakkan.model.modules import Expansion
from yakkan.model.tariff import Edition, RuleFile, Tariff
from yakkan.model.uses import ModuleUse
from yakkan.plan.program import Program
from yakkan.plan.references import References

if TYPE_CHECKING:
    from yakkan.load.expansion import CheckedModule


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
    """One version's folder, with its `tariff.yaml` read. What it extends is read by the same `parse`.

    A module that is no tariff is a layer too. It has `module_files`, and its `folder` may be one file.
    """

    folder: Path
    source: ReadFile
    head: RuleFile
    edition: Edition
    parse: RuleParser
    module_files: dict[Path, ReadFile] | None = None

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


def _module_layer(place: ModulePlace, name: Snippet, user: _Layer) -> _Layer:
    """The layer that a module is by itself. Of a tariff with no `@`, it is the version in force on its user's first day."""
    if not place.is_tariff:
        return _rule_files(place.path, name.place(), user.source.files, user.parse)
    layers = user.versions_in(place.path)
    if place.version is None:
        return _in_force_before(layers, user)
    return _version_named(layers, place.version, name.place())


def _rule_files(path: Path, named_at: Place | None, files: Files, parse: RuleParser) -> _Layer:
    """A rule file, or a folder of them that has no `tariff.yaml`, as a layer."""
    sources = folders.rule_sources(path, files) if files.is_folder(path) else {path: files.source(path)}
    if not sources:
        name = files.name(path)
        en, ja = f"{name} holds no rule files", f"{name} にルールファイルがありません"
        raise error("unknown-shared-file", en, ja, named_at)
    edition = Edition(id=path.stem, version="", title=Text.plain(path.stem), is_module=True)
    return _Layer(path, next(iter(sources.values())), RuleFile(), edition, parse, sources)


class _Use(NamedTuple):
    """An entry of `uses` with the module that it names. One that only changes an earlier layer's use has none."""

    entry: ModuleUse
    place: ModulePlace | None = None
    module: "Version | None" = None


class _Contents(NamedTuple):
    """What one layer is made of: the `shared` files that it takes by name, its `own` files, and its other `uses`."""

    layer: _Layer
    shared: list[ReadFile]
    own: list[ReadFile]
    uses: list[_Use]


class Version:
    """One version of a tariff, or a module by itself. Its rule files are read, and checked, when its program is asked for.

    `users` are the versions and modules that led to it through `uses`. Unless it is `strict`, what is at fault is left out.
    """

    def __init__(self, layer: _Layer, users: tuple["Version", ...] = (), *, strict: bool = True) -> None:
        self.folder, self._users, self._strict = layer.folder, users, strict
        self._stack, self._module_count = _stack(layer), 0
        self.edition = self._stack[0].edition
        for above in self._stack[1:]:
            self.edition = inheriting(above.edition, self.edition)

    @property
    def folders(self) -> list[Path]:
        """The folders of all its layers, lowest first."""
        return [layer.folder for layer in self._stack]

    @cached_property
    def _contents(self) -> list[_Contents]:
        taken = set[Path]()
        return [self._contents_of(layer, taken) for layer in self._stack]

    def _contents_of(self, layer: _Layer, taken: set[Path]) -> _Contents:
        """Find a layer's files and modules. A shared file is `taken` once, and a module's files are not the layer's own."""
        files, faults = layer.source.files, Faults()
        own = layer.module_files or folders.rule_sources(layer.folder, files)
        shared: list[ReadFile] = []
        entries = [(layer.folder / folders.HEAD, entry) for entry in layer.head.uses]
        entries += ((path, entry) for path, source in own.items() for entry in _uses_in(source, layer))
        found: list[tuple[Path, _Use]] = []
        for path, entry in entries:
            with faults.gathering():
                place = locate_module(entry.source, path.parent, files) if entry.source else None
                if not (place and entry.is_plain and place.is_bundled and files.is_file(place.path)):
                    found.append(
                        (path, _Use(entry, place, self._module(place, entry, layer) if place else None))
                    )
                elif place.path not in taken and not _lies_in(path, found):
                    taken.add(place.path)
                    shared.append(source := files.source(place.path))
                    entries += ((place.path, inner) for inner in _uses_in(source, layer))
        if self._strict:
            faults.raise_any()
        kept = [source for path, source in own.items() if not _lies_in(path, found)]
        return _Contents(layer, shared, kept, [use for path, use in found if not _lies_in(path, found)])

    def _module(self, place: ModulePlace, entry: ModuleUse, layer: _Layer) -> "Version":
        """The module that an entry names, with all its files found. One that leads back to its user is a fault."""
        users = (*self._users, self)
        module = Version(_module_layer(place, entry.at, layer), users, strict=self._strict)
        if any(module.folder == user.folder for user in users):
            loop = " → ".join(one.edition.name for one in (*users, module))
            en, ja = f"a module cannot use itself: {loop}", f"uses が循環しています: {loop}"
            raise error("uses-cycle", en, ja, entry.at.place())
        if len(users) > limits.MODULE_NESTING:
            most = limits.MODULE_NESTING
            en, ja = f"modules may nest at most {most} deep", f"モジュールの入れ子は {most} 段までです"
            raise error("too-deep", en, ja, entry.at.place())
        users[0]._module_count += 1
        if users[0]._module_count > limits.MODULES:
            en = f"a tariff may use at most {limits.MODULES} modules, with those that they use"
            ja = f"モジュールは、間接に使うものを含めて {limits.MODULES} 個までです"
            raise error("too-many-files", en, ja, entry.at.place())
        _ = module._contents
        return module

    @cached_property
    def modules(self) -> list["Version"]:
        """The modules that it uses, with those that they use."""
        direct = (use.module for contents in self._contents for use in contents.uses if use.module)
        return [one for module in direct for one in (module, *module.modules)]

    @cached_property
    def used_tariffs(self) -> list[Edition]:
        """The edition of each whole tariff that it uses. A later layer may have put another in an earlier one's place."""
        uses = {use.entry.key: use.module for one in self._contents for use in one.uses if use.module}
        own = [module.edition for module in uses.values() if not module._stack[-1].module_files]
        return [*own, *(edition for module in uses.values() for edition in module.used_tariffs)]

    @cached_property
    def _sources(self) -> list[ReadFile]:
        """Every file that has a say in it."""
        layers = (contents for version in (self, *self.modules) for contents in version._contents)
        return [source for layer, shared, own, _ in layers for source in (layer.source, *shared, *own)]

    @cached_property
    def own_files(self) -> frozenset[str]:
        """The paths of the files in its own folder and of the user's own modules: none that is bundled or extended."""
        layer, _, own, uses = self._contents[-1]
        modules = (module.own_files for _, place, module in uses if place and module and place.is_own)
        return frozenset(source.path for source in (layer.source, *own)).union(*modules)

    @cached_property
    def module_paths(self) -> list[Path]:
        """The whole path of the file or the folder of each module that it uses, other than a whole tariff."""
        return [resolved(module.folder) for module in self.modules if module._stack[-1].module_files]

    def layers(self) -> Iterator[tuple[list[RuleFile], Tariff]]:
        """For each layer from the lowest, what its files declare, and the tariff as it stands with that layer laid."""
        tariff, earlier = None, dict[str, tuple["CheckedModule", Expansion]]()
        for layer, shared, own, uses in self._contents:
            files = [layer.head, *map_all(layer.parse, [*shared, *own])]
            faults, keys = Faults(), dict[str, ModuleUse]()
            expanded = faults.map(partial(self._expanded, earlier=earlier, keys=keys), uses)
            if self._strict:
                faults.raise_any()
            earlier |= {pair[1].used.use.key: pair for pair in expanded}
            modules = [expansion for _, expansion in expanded]
            tariff = lay(layer.edition, files, tariff, modules, strict=self._strict)
            yield files, tariff

    def _expanded(
        self, use: _Use, earlier: Mapping[str, tuple["CheckedModule", Expansion]], keys: dict[str, ModuleUse]
    ) -> tuple["CheckedModule", Expansion]:
        """Expand one use. `earlier` holds those of the lower layers by their keys, and `keys` gathers this layer's."""
        from yakkan.load.expansion import expand

        entry = use.entry
        if (first := keys.setdefault(entry.key, entry)) is not entry and entry.prefix and first.prefix:
            raise given_twice(entry.key, entry.prefix.place(), first.prefix.place())
        module, before = earlier.get(entry.key, (None, None))
        if use.place and use.module:
            module = use.module._as_module(use.place)
        if module is None:
            raise error(
                "missing-key",
                f"this needs from, since no tariff that this one extends has a module as {entry.key}",
                f"元の約款に as が {entry.key} のモジュールがないため、from が必要です",
                entry.at.place(),
                one_of(entry.key, earlier) if earlier else None,
            )
        return module, expand(module, entry, before, self._strict)

    def _as_module(self, place: ModulePlace) -> "CheckedModule":
        """Check it by itself. The last few are remembered by their text, since an editor asks again after each edit."""
        from yakkan.check.symbols import SymbolTable
        from yakkan.load.expansion import CheckedModule

        key = (place.is_own, self._strict, *self._key)
        if key not in _checked_modules:
            if self._strict:
                tariff, references = self.program.tariff, self.program.references
            else:
                references = References(SymbolTable(tariff := self.unchecked()).references)
            shared = frozenset(source.path for contents in self._contents for source in contents.shared)
            document = self.edition.title if place.is_tariff else None
            if len(_checked_modules) >= limits.MODULES:
                _checked_modules.clear()
            _checked_modules[key] = CheckedModule(tariff, references, shared, document, place.is_own)
        return _checked_modules[key]

    def unchecked(self) -> Tariff:
        """The rules of all its layers merged into one tariff, which has not been checked."""
        *_, (_, tariff) = self.layers()
        return tariff

    @cached_property
    def _key(self) -> list[str]:
        """All that its program depends on."""
        names = (contents.layer.edition.name for one in (self, *self.modules) for contents in one._contents)
        return [*names, *(part for source in self._sources for part in (source.path, source.text))]

    @cached_property
    def program(self) -> Program:
        """The checked rules, from the cache if no file has changed."""

        def checked() -> Program:
            from yakkan.check.checker import check

            texts = b"".join(source.text.encode("utf-8", "surrogatepass") + b"\0" for source in self._sources)
            return evolve(check(self.unchecked()), digest=hashlib.sha256(texts).hexdigest())

        return cache.remembered(["program", *self._key], checked)


_checked_modules: dict[tuple[object, ...], "CheckedModule"] = {}


def _uses_in(source: ReadFile, layer: _Layer) -> tuple[ModuleUse, ...]:
    """The entries of a rule file's `uses`. A file at fault has none for now, and is reported with the others."""
    with suppress(YakkanError):
        return layer.parse(source).uses if may_use_modules(source) else ()
    return ()


def _lies_in(path: Path, uses: Iterable[tuple[Path, _Use]]) -> bool:
    """Whether a rule file belongs to one of the user's own modules."""
    return any(place and place.is_own and path.is_relative_to(place.path) for _, (_, place, _) in uses)


class JoinedVersions(Version):
    """Consecutive versions joined into one, whose rules change on the day that each begins."""

    def __init__(self, versions: Sequence[Version]) -> None:
        super().__init__(versions[-1]._stack[-1])
        self._versions = versions
        self._contents = [contents for version in versions for contents in version._contents]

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


def version_in(
    folder: Path, files: Files, parse: RuleParser = cached_parse, *, strict: bool = True
) -> Version:
    """The version whose `tariff.yaml` is in a folder. Any other file or folder of rules is taken as a module by itself."""
    if files.is_file(folder / folders.HEAD):
        return Version(_layer(folder, files, parse, among_versions=False), strict=strict)
    return Version(_rule_files(folders.shown(folder), None, files, parse), strict=strict)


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
