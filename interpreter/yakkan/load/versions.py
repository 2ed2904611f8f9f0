"""A version of a tariff: its files and its modules are found, laid together, and checked into a program."""

import hashlib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from attrs import evolve

from yakkan.diagnostics import (
    Faults,
    YakkanError,
    error,
    given_twice,
    limits,
    map_all,
    one_of,
)
from yakkan.files import cache, folders
from yakkan.files.file_systems import ReadFile, resolved
from yakkan.load.modules import ModulePlace, locate_module, may_use_modules
from yakkan.load.stacks import Layer, edition_of, module_layer, stack_under
from yakkan.model.tariff import Edition, RuleFile, Tariff
from yakkan.model.uses import ModuleUse
from yakkan.plan.program import Program
from yakkan.plan.references import References

if TYPE_CHECKING:
    from yakkan.load.expansion import CheckedModule
    from yakkan.model.modules import Expansion


class _Use(NamedTuple):
    """An entry of `uses` with the module that it names. One that only changes an earlier layer's use has none."""

    entry: ModuleUse
    place: ModulePlace | None = None
    module: "Version | None" = None


class _Contents(NamedTuple):
    """What one layer is made of: the `shared` files that it takes by name, its `own` files, and its other `uses`."""

    layer: Layer
    shared: list[ReadFile]
    own: list[ReadFile]
    uses: list[_Use]


class _Laid(NamedTuple):
    """One layer once it is laid: what its `files` declare, the `tariff` so far, and the `modules` so far by their keys."""

    files: list[RuleFile]
    tariff: Tariff
    modules: dict[str, tuple["CheckedModule", "Expansion"]]
    bundled: Tariff | None
    """The tariff as it stood with the last bundled layer."""


class _Groundwork(NamedTuple):
    """The layers that some versions have found and laid, so that each version adds only its own.

    With a layer's contents are the shared files that it and those under it have taken.
    """

    found: dict[Layer, tuple[_Contents, frozenset[Path]]]
    laid: dict[Layer, _Laid]


class Version:
    """One version of a tariff, or a module by itself. Its rule files are read, and checked, when its program is asked for.

    `users` are the versions and modules that led to it through `uses`. Unless it is `strict`, what is at fault is left out.
    """

    def __init__(
        self,
        layer: Layer,
        users: tuple["Version", ...] = (),
        *,
        strict: bool = True,
        done: _Groundwork | None = None,
    ) -> None:
        self.folder, self._users, self._strict = layer.folder, users, strict
        self._stack, self._module_count = stack_under(layer), 0
        self.edition, self._done = edition_of(self._stack), done or _Groundwork({}, {})

    @property
    def as_written(self) -> "Version":
        """The version as its files have it, with no figure replaced."""
        return self

    @property
    def parts(self) -> Sequence["Version"]:
        """The versions that were joined to make it, or else itself alone."""
        return (self,)

    @property
    def lineage(self) -> tuple["Version", ...]:
        """All that it extends, lowest first, and then itself."""
        return (*versions_of(self._stack[:-1]), self)

    @property
    def folders(self) -> list[Path]:
        """The folders of all its layers, lowest first."""
        return [layer.folder for layer in self._stack]

    @cached_property
    def _contents(self) -> list[_Contents]:
        found, before = self._done.found, frozenset[Path]()
        for layer in self._stack:
            if layer not in found:
                taken = set(before)
                found[layer] = self._contents_of(layer, taken), frozenset(taken)
            before = found[layer][1]
        return [found[layer][0] for layer in self._stack]

    def _contents_of(self, layer: Layer, taken: set[Path]) -> _Contents:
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

    def _module(self, place: ModulePlace, entry: ModuleUse, layer: Layer) -> "Version":
        """The module that an entry names, with all its files found. One that leads back to its user is a fault."""
        users = (*self._users, self)
        module = Version(module_layer(place, entry.at, layer), users, strict=self._strict)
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
        uses = {use.entry.key: use for one in self._contents for use in one.uses}
        found = []
        for _, place, module in uses.values():
            if place and module:
                found += [module._until_superseded(place)] * place.is_tariff + module.used_tariffs
        return found

    def _until_superseded(self, place: ModulePlace) -> Edition:
        """Its edition, which ends at the latest when the next version of its tariff begins."""
        edition = self.edition
        starts = (layer.edition.in_force_from for layer in self._stack[-1].versions_in(place.path))
        ends = [start - 1 for start in starts if start and start > (edition.in_force_from or start)]
        return evolve(edition, in_force_to=min([*ends, *filter(None, [edition.in_force_to])], default=None))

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
        laid, under = self._done.laid, None
        for contents in self._contents:
            if contents.layer not in laid:
                laid[contents.layer] = self._laid(contents, under)
            under = laid[contents.layer]
            yield under.files, under.tariff

    def _laid(self, contents: _Contents, under: _Laid | None) -> _Laid:
        from yakkan.load.later_names import with_room_for
        from yakkan.model.layers import lay

        layer, shared, own, uses = contents
        files = [layer.head, *map_all(layer.parse, [*shared, *own])]
        _, base, earlier, bundled = under or (None, None, {}, None)
        is_bundled = resolved(layer.folder).is_relative_to(resolved(folders.package_folder("tariffs")))
        if base and bundled and not is_bundled:
            base = with_room_for([files[0], *files[1 + len(shared) :]], base, bundled)
        faults = Faults()
        expanded = faults.map(partial(self._expanded, earlier=earlier, keys={}), uses)
        if self._strict:
            faults.raise_any()
        modules = [expansion for _, expansion in expanded]
        tariff = lay(layer.edition, files, base, modules, strict=self._strict)
        used = earlier | {pair[1].used.use.key: pair for pair in expanded}
        return _Laid(files, tariff, used, tariff if is_bundled else bundled)

    def _expanded(
        self,
        use: _Use,
        earlier: Mapping[str, tuple["CheckedModule", "Expansion"]],
        keys: dict[str, ModuleUse],
    ) -> tuple["CheckedModule", "Expansion"]:
        """Expand one use. `earlier` holds those of the lower layers by their keys, and `keys` gathers this layer's."""
        from yakkan.load.expansion import expand

        entry = use.entry
        if (first := keys.setdefault(entry.key, entry)) is not entry and entry.prefix and first.prefix:
            raise given_twice(entry.key, entry.prefix.place(), first.prefix.place())
        module, before = earlier.get(entry.key, (None, None))
        if before and bool(before.used.use.prefix) != bool(entry.prefix):
            module = before = None  # One module's prefix is only spelled like another's name.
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

        if any(part.as_written is not part for part in self.parts):
            return checked()
        return cache.remembered(["program", *self._key], checked)


def versions_of(layers: Iterable[Layer]) -> tuple[Version, ...]:
    """The version that each layer tops. They share the work on what lies under them, so each costs about the same."""
    done = _Groundwork({}, {})
    return tuple(Version(layer, done=done) for layer in layers)


_checked_modules: dict[tuple[object, ...], "CheckedModule"] = {}


def _uses_in(source: ReadFile, layer: Layer) -> tuple[ModuleUse, ...]:
    """The entries of a rule file's `uses`. A file at fault has none for now, and is reported with the others."""
    with suppress(YakkanError):
        return layer.parse(source).uses if may_use_modules(source) else ()
    return ()


def _lies_in(path: Path, uses: Iterable[tuple[Path, _Use]]) -> bool:
    """Whether a rule file belongs to one of the user's own modules."""
    return any(place and place.is_own and path.is_relative_to(place.path) for _, (_, place, _) in uses)


class AlteredVersion(Version):
    """A version whose program has gone through a function, as for a what-if. Its files and its dates are the same."""

    def __init__(self, written: Version, alter: Callable[[Program], Program]) -> None:
        super().__init__(written._stack[-1], done=written._done)
        self._written, self._alter = written, alter

    @property
    def as_written(self) -> Version:
        return self._written

    @cached_property
    def program(self) -> Program:
        return self._alter(self._written.program)


class JoinedVersions(Version):
    """Consecutive versions joined into one, whose rules change on the day that each begins."""

    def __init__(self, versions: Sequence[Version]) -> None:
        super().__init__(versions[-1]._stack[-1])
        self._versions = versions
        self._contents = [contents for version in versions for contents in version._contents]

    @property
    def parts(self) -> Sequence[Version]:
        return self._versions

    def unchecked(self) -> Tariff:
        from yakkan.model.joining import joined

        *earlier, later = self._versions
        starts = [version.edition.in_force_from or 0 for version in self._versions[1:]]
        return joined((JoinedVersions(earlier) if earlier[1:] else earlier[0]).program, later.program, starts)
