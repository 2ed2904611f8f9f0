"""The tariffs and cases that an editor has open, and the answers to its requests. It knows nothing of the protocol."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from operator import attrgetter
from pathlib import Path

from yakkan.cases.case_format import parse_case_file
from yakkan.cases.fact_reader import named_facts
from yakkan.check.checker import check
from yakkan.check.incremental import IncrementalChecker
from yakkan.check.lint.warnings import warnings
from yakkan.diagnostics import Fault, Faults, Place, SourceFile, YakkanError
from yakkan.diagnostics.faults import placed
from yakkan.editor import completion
from yakkan.editor.buffers import Buffers, Salvage, columns_of, identity
from yakkan.editor.cursor import Cursor
from yakkan.editor.index import Index, declarations_in, narrowed_to
from yakkan.evaluate.results import askable
from yakkan.files import folders
from yakkan.files.file_systems import resolved
from yakkan.files.yaml.nodes import Entries
from yakkan.load import tariffs
from yakkan.load.modules import lone_module
from yakkan.load.versions import Version
from yakkan.model.ids import DefinitionId
from yakkan.model.tariff import RuleFile
from yakkan.plan.program import Program
from yakkan.plan.references import Reference, Symbol
from yakkan.values.kinds import Kind
from yakkan.values.numerals import narrow

_position = attrgetter("file", "line", "column")
_TARIFF = re.compile(r"""tariff\s*[:：]\s*["']?([^"'#]*[^"'#\s])""")


class Draft:
    """One version of a tariff as it stands in the editor, with unsaved edits. Its check and its index are cached."""

    def __init__(self, folder: Path, buffers: Buffers) -> None:
        self.folder, self._buffers = folder, buffers
        self._checker: IncrementalChecker | None = None
        self._kinds: dict[DefinitionId, Kind] = {}
        self._parsed: dict[str, RuleFile] = {}
        self._modules: list[Path] = []
        self.forget()

    def forget(self) -> None:
        """Drop the cached check and index, because a file may have changed."""
        self._index: Index | None = None
        self._version: Version | None = None
        self._checked: tuple[Program | None, list[Fault], list[Fault]] | None = None

    @property
    def version(self) -> Version:
        """The version with its files as they now stand."""
        self._version = self._version or tariffs.version_in(self.folder, self._buffers, self._buffers.parsed)
        return self._version

    def module_around(self, path: Path) -> Path | None:
        """The file or folder of the module that a file belongs to, if this version uses it as one."""
        with suppress(YakkanError):
            self._modules = self.version.module_paths
        return next((module for module in self._modules if resolved(path).is_relative_to(module)), None)

    def checked(self) -> tuple[Program | None, list[Fault], list[Fault]]:
        """Its program, its faults and its warnings, just as `yakkan check` would find them if it were saved."""
        if self._checked is None:
            try:
                version = self.version
                tariff = version.unchecked()
                self._checker = IncrementalChecker(tariff, self._checker)
                program = check(tariff, self._checker)
            except YakkanError as problem:
                self._checked = None, list(problem.faults), []
            else:
                self._kinds = {name: definition.kind for name, definition in program.definitions.items()}
                self._checked = program, [], warnings(program, version.own_files)
        return self._checked

    @property
    def index(self) -> Index | None:
        """The index of what can be read. If the tariff that it extends cannot be found, the version is read alone."""
        for alone in (False, True):
            with suppress(YakkanError):
                if self._index is None:
                    files = Salvage(self._buffers, alone=alone)
                    version = tariffs.version_in(self.folder, self._buffers, files.parsed, strict=False)
                    layers = list(version.layers())
                    self._index = Index(layers, files.faulty_lines, self._kinds, self._checker)
                    self._parsed = files.parsed_files
        return self._index

    def names_near(self, path: str, line: int) -> Iterator[Reference]:
        """The names in a rule file, where declared and where used, less those in the facts and rules that are off a line."""
        if (index := self.index) and (file := self._parsed.get(own := identity(path))):
            file = narrowed_to(file, line)
            yield from declarations_in(file)
            yield from (found for found in index.uses([file]) if identity(found.snippet.file.path) == own)


class Workspace:
    """All the files that an editor has open, with a draft for each tariff version that they belong to."""

    def __init__(self) -> None:
        self.buffers = Buffers()
        self._drafts: dict[str, Draft] = {}

    def changed(self) -> None:
        """Note that a file has changed, in the editor or on disk."""
        for draft in self._drafts.values():
            draft.forget()

    def _draft_in(self, folder: Path) -> Draft:
        return self._drafts.setdefault(identity(folder), Draft(folder, self.buffers))

    def _source(self, path: str) -> SourceFile:
        return SourceFile(path, "\n".join(self.buffers.lines(path)))

    def is_case(self, path: str) -> bool:
        """Whether a file is a case file and not a rule file."""
        return folders.is_case_file(self._source(path))

    def _named_drafts(self, path: str, reference: str, place: Place | None = None) -> list[Draft]:
        """The drafts of all the versions of the tariff that a case names, the latest first."""
        versions = tariffs.find(reference, Path(path).parent, place, self.buffers).versions
        return [self._draft_in(version.folder) for version in reversed(versions)]

    def draft(self, path: str, cursor: Cursor | None = None) -> Draft | None:
        """The version that a rule file is part of, or that the case at a cursor names."""
        if not self.is_case(path):
            folder = folders.version_around(Path(path), self.buffers)
            return (
                self._draft_in(self._draft_in(folder).module_around(Path(path)) or folder)
                if folder
                else self._module(path)
            )
        lines, at = self.buffers.lines(path), cursor.line if cursor else 0
        first = max((n for n, line in enumerate(lines[: at + 1]) if line.startswith("---")), default=0)
        with suppress(YakkanError):
            for found in filter(None, map(_TARIFF.match, lines[first:])):
                return self._named_drafts(path, found[1])[0]
        return None

    def _module(self, path: str) -> Draft | None:
        """The module that a file outside every version is, or is part of, if an open tariff uses that folder."""
        found = (draft.module_around(Path(path)) for draft in list(self._drafts.values()))
        folder = next(filter(None, found), None) or lone_module(path, Path(), self.buffers)
        return self._draft_in(folder) if folder else None

    def problems(self, path: str) -> tuple[list[Fault], list[Fault]]:
        """The faults and the warnings of a case file, or of the whole version that a rule file is part of."""
        if self.is_case(path):
            return self._faults_of_cases(path), []
        draft = self.draft(path)
        return draft.checked()[1:] if draft else ([], [])

    def _faults_of_cases(self, path: str) -> list[Fault]:
        """Check the form of a case file and the names in it. Its data files are not read, and nothing is calculated."""
        cases, found = _cases_in(path, self._source(path).text)
        faults, versions = list(found), dict[str, list[Draft]]()
        for case in cases:
            tariff = case.scalar("tariff")
            assert tariff is not None
            if tariff.text not in versions:
                versions[tariff.text] = []
                try:
                    versions[tariff.text] = self._named_drafts(path, tariff.text, tariff.place)
                except YakkanError as problem:
                    faults += problem.faults
            # Its dates pick the version, so a name that any version knows may be right.
            programs = filter(None, (draft.checked()[0] for draft in versions[tariff.text]))
            if unknown := [_unknown_names(case, program) for program in programs]:
                fewest = min(unknown, key=len)
                faults += fewest
        return faults

    def symbols_at(self, path: str, cursor: Cursor) -> list[Symbol]:
        """What the word at a cursor names. After `same`, it names two things."""
        draft = self.draft(path, cursor)
        if draft is None or (index := draft.index) is None:
            return []
        if self.is_case(path):
            return list(filter(None, [_in_case(index, cursor)]))
        found = []
        for mention in draft.names_near(path, cursor.line + 1):
            if mention.snippet.file.line_at(mention.snippet.start) <= cursor.line + 1:
                place = mention.place()
                start, end = columns_of(place, cursor.lines)
                if place.line == cursor.line + 1 and start <= cursor.column <= end:
                    found.append(mention.symbol)
        if not found and not _is_key(cursor) and (symbol := cursor.symbol(index)):
            found.append(symbol)
        return list(dict.fromkeys(found))

    def references(self, draft: Draft, symbol: Symbol, *, with_declaration: bool) -> Iterator[Place]:
        """Find every place where a symbol is used."""
        index = draft.index
        if index is None:
            return
        uses = [
            found for found in index.uses(index.files, in_modules=True) if found.symbol.name == symbol.name
        ]
        places = sorted((found.place() for found in uses if found.symbol == symbol), key=_position)
        if with_declaration and (declared := index.declared(symbol)):
            places.insert(0, declared.spelled.place())
        yield from dict.fromkeys(places)
        read = {_position(found.place()) for found in uses}
        # What could not be read in a faulty file is searched word by word.
        for path in index.faulty_lines:
            lines = self.buffers.lines(path)
            for number, line in enumerate(lines):
                for word in re.finditer(rf"(?<!\w){re.escape(symbol.name)}(?!\w)", narrow(line)):
                    cursor = Cursor(lines, number, word.start())
                    is_new = (path, number + 1, word.start() + 1) not in read and not _is_key(cursor)
                    if is_new and cursor.symbol(index) == symbol:
                        yield Place(path, number + 1, word.start() + 1, len(symbol.name), line)

    def offers(self, path: str, cursor: Cursor) -> tuple[Index | None, list[completion.Offer]]:
        """The completions at a cursor, with the index that describes them."""
        draft = self.draft(path, cursor)
        index = draft.index if draft else None
        if self.is_case(path):
            return index, completion.in_case_file(index, cursor)
        offers = completion.in_rule_file(index, cursor) if index else []
        if index and any(isinstance(offer, Symbol) for offer in offers):
            # Each is shown with its type. Most of the last check's plans hold if they are asked for in its order.
            index.symbols.define_all()
        return index, offers


@lru_cache(maxsize=32)
def _cases_in(path: str, text: str) -> tuple[list[Entries], tuple[Fault, ...]]:
    try:
        return parse_case_file(SourceFile(path, text))[1], ()
    except YakkanError as problem:
        return [], problem.faults


def _unknown_names(case: Entries, program: Program) -> list[Fault]:
    faults = Faults()
    named_facts(program, [case.under("facts")], faults)
    for name in filter(None, [case.scalar("calculate"), *(key for key, _ in case.under("expect"))]):
        with faults.gathering(), placed(name.place):
            askable(program, narrow(name.text))
    return faults.found


def _is_key(cursor: Cursor) -> bool:
    return re.match(r" *:(\s|$)", cursor.text[cursor.word[1] :]) is not None


def _in_case(index: Index, cursor: Cursor) -> Symbol | None:
    """The symbol that the word at a cursor names in a case file."""
    word, keys = cursor.text[slice(*cursor.word)], cursor.keys
    if keys[:1] == ("readings",):
        return Symbol("reading", word)
    if keys[:1] not in (("facts",), ("expect",), ("tolerance",), ("calculate",), ("refused",)):
        return None
    if len(keys) > 1:
        return index.in_row(keys[1], word) if _is_key(cursor) else index.choice(word)
    labelled = (name for name, fact in index.tariff.facts.items() if word in fact.label)
    return Symbol("value", word if index.tariff.declared(word) else next(labelled, word))
