"""The editor's buffers: unsaved text laid over the disk, and parses that go on past a mistake."""

import os
import re
from collections import Counter
from collections.abc import Hashable, Iterator
from contextlib import suppress
from difflib import SequenceMatcher
from functools import cached_property, lru_cache
from itertools import pairwise
from pathlib import Path

from attrs import evolve

from yakkan.diagnostics import Fault, Faults, Place, SourceFile, YakkanError, limits
from yakkan.files.file_systems import MemoryFiles, ReadFile, resolved
from yakkan.files.yaml.nodes import Entries
from yakkan.files.yaml.reader import read_documents
from yakkan.load.rule_files import parse_rule_file
from yakkan.load.stacks import cached_parse
from yakkan.model.tariff import RuleFile

_LONGEST_LINE = 1_000
_resolved = lru_cache(maxsize=4 * limits.RULE_FILES)(resolved)
"""Paths are remembered, since every file's is resolved on every keystroke."""


def identity(path: str | os.PathLike[str]) -> str:
    """The canonical path of a file, however the editor or a fault spells it."""
    return os.path.normcase(_resolved(os.path.abspath(path)))  # noqa: PTH100 (it is quick)


class Parse:
    """The parse of one text of a rule file: either the `whole` of what it declares, or its `faults`."""

    def __init__(self, source: ReadFile, *, is_head: bool, is_saved: bool) -> None:
        self.source, self._is_head = source, is_head
        self.faults: tuple[Fault, ...] = ()
        self.whole: RuleFile | None = None
        try:
            # What is being typed would only crowd the cache on disk.
            if is_saved:
                self.whole = cached_parse(source, is_head=is_head)
            else:
                self.whole = parse_rule_file(source, is_head=is_head)[1]
        except YakkanError as problem:
            self.faults = problem.faults

    @cached_property
    def salvaged(self) -> tuple[RuleFile, frozenset[int]]:
        """As much of the file as can be read, and the numbers of the faulty lines. A line that is not YAML is left out."""
        if self.whole:
            return self.whole, frozenset()
        lines = self.source.text.split("\n")
        for mended in self._mends(lines):
            with suppress(YakkanError):
                source, faults = SourceFile(self.source.path, "\n".join(mended)), Faults()
                _, file = parse_rule_file(source, is_head=self._is_head, kept=faults)
                faulty_lines = {
                    n for n, pair in enumerate(zip(lines, mended, strict=True), 1) if pair[0] != pair[1]
                }
                return file, frozenset(
                    faulty_lines | {fault.place.line for fault in faults.found if fault.place}
                )
        raise AssertionError("an empty file can always be read")

    def _mends(self, lines: list[str]) -> Iterator[list[str]]:
        """The texts to try in turn, with more and more of their lines left blank."""
        yield lines
        for number in _suspects(self.faults[0], lines):
            yield [*lines[: number - 1], "", *lines[number:]]
        yield list(_sound_blocks(lines))
        yield [""] * len(lines)


def _suspects(fault: Fault, lines: list[str]) -> list[int]:
    """The lines that may have caused a fault: its own, and the one before, since it often shows a line late."""
    places = [fault.place, *(place for _, place in fault.related)]
    found = []
    for number in (min(place.line, len(lines)) for place in places if place and place.line):
        found += [n for n in range(number, 0, -1) if lines[n - 1].strip()][:2]
    return list(dict.fromkeys(found))


def _blocks(lines: list[str], indent: int) -> Iterator[list[str]]:
    """Split lines into blocks, starting a new one at each key that has this indent."""
    key = re.compile(rf" {{{indent}}}[^\s#-]")
    starts = [n for n, line in enumerate(lines) if n == 0 or key.match(line)]
    return (lines[start:end] for start, end in pairwise([*starts, len(lines)]))


def _is_yaml(lines: list[str]) -> bool:
    with suppress(YakkanError):
        return all(
            isinstance(one, Entries) for one in read_documents(SourceFile("", "\n".join(lines)), Faults())
        )
    return False


def _sound_blocks(lines: list[str], indent: int = 0) -> Iterator[str]:
    """Keep each section and declaration that is valid YAML by itself. Of any other, keep only the name."""
    for block in _blocks(lines, indent):
        key = re.match(rf" {{{indent}}}\w+:", block[0])
        if _is_yaml(block) and (key or not any(line.strip()[:1].strip("#") for line in block)):
            yield from block
            continue
        yield key[0] if key else ""
        depths = Counter(
            len(found[1]) for line in block[1:] if (found := re.match(r"( +)\w+:( *$| \{)", line))
        )
        if key and not indent and depths:
            yield from _sound_blocks(block[1:], min(depths, key=lambda depth: (depths[depth] < 2, depth)))
        else:
            yield from [""] * len(block[1:])


class Buffers(MemoryFiles):
    """The editor's files: the text of each open one, laid over the disk. Each is read and parsed once for each change."""

    def __init__(self) -> None:
        super().__init__()
        self._sources: dict[Path, tuple[Hashable, ReadFile]] = {}
        self._parses: dict[str, Parse] = {}

    def _key(self, path: str | os.PathLike[str]) -> Path:
        return _resolved(os.path.abspath(path))  # noqa: PTH100 (it is quick)

    def source(self, path: Path, limit: int = limits.YAML_BYTES) -> ReadFile:
        now = self.stamp(path)
        if now is None or path not in self._sources or self._sources[path][0] != now:
            self._sources[path] = now, super().source(path, limit)
        return self._sources[path][1]

    def parse(self, source: ReadFile, *, is_head: bool) -> Parse:
        """Parse a rule file, unless its text is the same as when it was last parsed."""
        known = self._parses.get(source.path)
        if known is None or known.source.text != source.text:
            is_saved = self._key(source.path) not in self._held
            known = self._parses[source.path] = Parse(source, is_head=is_head, is_saved=is_saved)
        return known

    def parsed(self, source: ReadFile, *, is_head: bool = False) -> RuleFile:
        """What a rule file declares. Its faults are raised if it has any."""
        parse = self.parse(source, is_head=is_head)
        if parse.whole is None:
            raise YakkanError(parse.faults)
        return parse.whole

    def lines(self, path: str) -> list[str]:
        """A file's lines as the editor shows them."""
        with suppress(YakkanError):
            return self.source(Path(path)).text.split("\n")
        return []


class Salvage:
    """A parser that gives as much of each rule file as can be read. `faulty_lines` gathers the lines at fault in each."""

    def __init__(self, buffers: Buffers, *, alone: bool = False) -> None:
        self._buffers, self._alone = buffers, alone
        self.faulty_lines: dict[str, frozenset[int]] = {}
        self.parsed_files: dict[str, RuleFile] = {}

    def parsed(self, source: ReadFile, *, is_head: bool = False) -> RuleFile:
        """What can be read of a file. If the version is to be read `alone`, it is as if it extended nothing."""
        file, lines = self._buffers.parse(source, is_head=is_head).salvaged
        self.parsed_files[identity(source.path)] = file
        if lines:
            self.faulty_lines[source.path] = lines
        if file.edition:
            extends = None if self._alone else file.edition.extends
            file = evolve(file, edition=evolve(file.edition, extends=extends))
        return file


def columns_of(place: Place, lines: list[str]) -> tuple[int, int]:
    """Where a place starts and ends on its line, counted from 0 in the line as it was typed.

    A line was read with its full-width indent and punctuation put right, which may have moved what follows.
    """
    typed = lines[place.line - 1] if 0 < place.line <= len(lines) else place.text
    if not place.column:
        return len(typed) - len(typed.lstrip()), len(typed)
    start = place.column - 1
    if typed != place.text and len(typed) < _LONGEST_LINE:
        blocks = SequenceMatcher(None, place.text, typed, autojunk=False).get_matching_blocks()
        start = next((at + max(start - was, 0) for was, at, size in blocks if start < was + size), len(typed))
    return min(start, len(typed)), min(start + place.length, len(typed))
