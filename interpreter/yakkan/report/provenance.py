"""Provenance: what a report was made from, so that its reader can tell whether they hold the same rules and files."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from attrs import frozen

import yakkan
from yakkan.cases.fact_reader import given_within
from yakkan.diagnostics import Text
from yakkan.explain.calculation import Calculation
from yakkan.files.folders import path_from
from yakkan.plan.program import Program
from yakkan.report.document import Row, Run, Section, Table
from yakkan.values.given import Facts

_TITLE = Text("Made from", "作成に用いたデータ")
_SETTINGS = "--set"


@frozen
class Provenance:
    """The tariffs, files and settings that a report was made from.

    `tariffs` holds each version's name and digest, `files` each input's path and SHA-256, and `settings` each fact
    that was set on the command line.
    """

    tariffs: tuple[tuple[str, str], ...]
    files: tuple[tuple[str, str], ...] = ()
    settings: tuple[str, ...] = ()

    def _named_files(self) -> list[tuple[str, str]]:
        """Files by their paths from the first one's folder, which are the same wherever the command is run."""
        start = Path(self.files[0][0]).parent if self.files else Path()
        named = ((path_from(start, path) or Path(path).name, digest) for path, digest in self.files)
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
        """The tariffs and yakkan's version in one line, for the foot of each page."""
        tariffs = (f"{name} ({digest[:12]})" for name, digest in self.tariffs)
        return " · ".join([*tariffs, f"yakkan {yakkan.__version__}"])

    def section(self) -> Section:
        return Section(_TITLE, [self.table()], "made-from")


def provenance_of(*sources: Calculation | Program, files: Iterable[tuple[str, str]] = ()) -> Provenance:
    """The provenance of some calculations and tariff versions. `files` are the path and SHA-256 of any other inputs."""
    programs = [source if isinstance(source, Program) else source.program for source in sources]
    facts = [source.facts for source in sources if isinstance(source, Calculation)]
    settings = (place.text for given in facts for place in given.places.values() if place.file == _SETTINGS)
    return Provenance(
        tuple(dict.fromkeys((program.tariff.edition.name, program.digest) for program in programs)),
        tuple(dict.fromkeys([*(file for given in facts for file in _files(given)), *files])),
        tuple(dict.fromkeys(settings)),
    )


def _files(facts: Facts) -> Iterator[tuple[str, str]]:
    """The path and SHA-256 of a case's own file, those of its tables, and those of the cases that it names."""
    for given in given_within(facts):
        if isinstance(given, Facts):
            yield from given.digests.items()
        else:
            yield from ((read.file, read.digest) for read in given.reads)
