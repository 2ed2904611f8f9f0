"""What a report was made from, so that its reader can tell whether they hold the same rules and files."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path, PurePath
from typing import Any

from attrs import frozen

import yakkan
from yakkan.diagnostics import Text
from yakkan.files.file_systems import DISK
from yakkan.plan.program import Program
from yakkan.report.document import Row, Run, Section, Table
from yakkan.run.calculation import Calculation
from yakkan.values.given import Facts, GivenTable

_TITLE = Text("Made from", "作成に用いたデータ")
_SETTINGS = "--set"


@frozen
class Provenance:
    """`tariffs` holds each version's name and digest, `files` each input's path and SHA-256, and `settings` each `--set`."""

    tariffs: tuple[tuple[str, str], ...]
    files: tuple[tuple[str, str], ...] = ()
    settings: tuple[str, ...] = ()

    def _named_files(self) -> list[tuple[str, str]]:
        """Files by their paths from the first one's folder, which are the same wherever the command is run."""
        named = []
        for path, digest in self.files:
            name = PurePath(path).name
            with suppress(ValueError):
                name = PurePath(os.path.relpath(path, PurePath(self.files[0][0]).parent)).as_posix()
            named.append((name, digest))
        return list(dict.fromkeys(named))

    def json(self) -> dict[str, Any]:
        return {
            "yakkan": yakkan.__version__,
            "tariffs": [{"tariff": name, "sha256": digest} for name, digest in self.tariffs],
            "inputs": [{"file": name, "sha256": digest} for name, digest in self._named_files()],
            "settings": list(self.settings),
        }

    def table(self) -> Table:
        rules, file = Text("Rules", "ルール"), Text("Input", "入力")
        rows = [
            *(Row([rules, name, Run(digest, "code")]) for name, digest in self.tariffs),
            *(Row([file, name, Run(digest, "code")]) for name, digest in self._named_files()),
            *(Row([_SETTINGS, setting]) for setting in self.settings),
            Row([Text("Program", "プログラム"), f"yakkan {yakkan.__version__}"]),
        ]
        return Table(_TITLE, [Text("Kind", "区分"), Text("Name", "名称"), "SHA-256"], rows)

    def line(self) -> str:
        """For the foot of each page."""
        tariffs = (f"{name} ({digest[:12]})" for name, digest in self.tariffs)
        return " · ".join([*tariffs, f"yakkan {yakkan.__version__}"])

    def section(self) -> Section:
        return Section(_TITLE, [self.table()], "made-from")


def provenance_of(*sources: Calculation | Program, files: Iterable[tuple[str, str]] = ()) -> Provenance:
    """That of some calculations and tariff versions. `files` are the path and SHA-256 of any other inputs."""
    programs = [source if isinstance(source, Program) else source.program for source in sources]
    facts = [source.facts for source in sources if isinstance(source, Calculation)]
    settings = (place.text for given in facts for place in given.places.values() if place.file == _SETTINGS)
    return Provenance(
        tuple(dict.fromkeys((program.tariff.edition.name, program.digest) for program in programs)),
        tuple(dict.fromkeys([*(file for given in facts for file in _files(given)), *files])),
        tuple(dict.fromkeys(settings)),
    )


def _files(facts: Facts) -> Iterator[tuple[str, str]]:
    """A case's own file, those of its tables, and those of the cases that it names."""
    if (
        facts.origin
        and facts.origin.file not in facts.digests
        and (path := Path(facts.origin.file)).is_file()
    ):
        # A case that gives no fact has left no record of its file.
        yield facts.origin.file, DISK.source(path).digest
    yield from facts.digests.items()
    for value in facts.values.values():
        held = list(value) if isinstance(value, tuple) else [value]
        if isinstance(value, GivenTable):
            yield from ((read.file, read.digest) for read in value.reads)
            held = [cell for cells in value.columns.values() for cell in cells.values]
        for inner in held:
            if isinstance(inner, Facts):
                yield from _files(inner)
