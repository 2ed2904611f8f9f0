"""Provenance: what a report was made from, so that its reader can tell whether they hold the same rules and files."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from attrs import evolve, frozen

import yakkan
from yakkan.diagnostics import Text
from yakkan.explain.calculation import Calculation, replaced_in
from yakkan.explain.stamps import ReplacedValue, settings_text
from yakkan.files.folders import path_from, path_if_outside
from yakkan.plan.program import Program
from yakkan.report.document import Paragraph, Row, Run, Section, Table, separated
from yakkan.report.json import unit_name
from yakkan.report.words import suffixed
from yakkan.values.given import Facts, given_within

_TITLE = Text("Made from", "作成に用いたデータ")
_DIGESTS = Text("Made from (SHA-256)", "作成に用いたデータ（SHA-256）")
_SETTINGS = "--set"
_WHAT_IF = Text("What-if", "試算")
_CHANGED = Text("Some facts were set apart from these files", "一部の前提はファイルの値を変更しています")


@frozen
class Provenance:
    """The tariffs, files and settings that a report was made from.

    `tariffs` holds each version's name and digest, `files` each input's path and SHA-256, and `settings` each fact
    that was set on the command line.
    """

    tariffs: tuple[tuple[str, str], ...]
    files: tuple[tuple[str, str], ...] = ()
    settings: tuple[str, ...] = ()
    titles: tuple[Text, ...] = ()
    """What to call each tariff in place of its name, for a reader who knows no names and no command line."""
    with_digests: bool = True
    replaced: tuple[ReplacedValue, ...] = ()
    """All that a what-if replaced."""
    is_forced: bool = False
    """Whether `ID@VERSION` chose the version of any calculation, which also makes a what-if."""

    def _named_files(self) -> list[tuple[str, str]]:
        """Files by their paths from the first one's folder, which are the same wherever the command is run.

        A link that leads out of that folder goes by where it leads.
        """
        start = Path(self.files[0][0]).parent if self.files else Path()
        named = (
            ((number and path_if_outside(start, path)) or path_from(start, path) or path, digest)
            for number, (path, digest) in enumerate(self.files)
        )
        return list(dict.fromkeys(named))

    def json(self) -> dict[str, Any]:
        return {
            "yakkan": yakkan.__version__,
            "tariffs": [{"tariff": name, "sha256": digest} for name, digest in self.tariffs],
            "inputs": [{"file": name, "sha256": digest} for name, digest in self._named_files()],
            "settings": list(self.settings),
        }

    def stamp(self) -> dict[str, Any]:
        """Return the keys that a report's JSON ends with: this, and for a what-if all that it replaced."""
        return what_if_shape(self.replaced, is_forced=self.is_forced) | {"provenance": self.json()}

    def _named_tariffs(self) -> Iterator[tuple[Text, str]]:
        for number, (name, digest) in enumerate(self.tariffs):
            yield self.titles[number] if self.titles else Text.plain(name), digest

    def tables(self) -> list[Table]:
        """Return the table of what a report was made from, unless the report is to have no digests."""
        rules, file = Text("Rules", "ルール"), Text("Input", "入力")
        changed = [Row([file, _CHANGED])] if self.settings else []
        rows = [
            *(Row([rules, name, Run(digest, "code")]) for name, digest in self._named_tariffs()),
            *(Row([file, name, Run(digest, "code")]) for name, digest in self._named_files()),
            *(changed if self.titles else (Row([_SETTINGS, setting]) for setting in self.settings)),
            *(Row([_WHAT_IF, setting]) for setting in settings_text(self.replaced) if not self.titles),
            Row([Text("Program", "プログラム"), f"yakkan {yakkan.__version__}"]),
        ]
        return [
            Table(_TITLE, [Text("Kind", "区分"), Text("Name", "名称"), "SHA-256"], rows)
        ] * self.with_digests

    def line(self) -> Text:
        """The tariffs and yakkan's version in one line, for the foot of each page. Of many, it has the first and the last."""
        named = [
            suffixed(name, f" ({digest[:12]})" * self.with_digests) for name, digest in self._named_tariffs()
        ]
        if len(named) > 3:
            named[1:-1] = [Text.plain("…")]
        named[:0] = [_WHAT_IF] * bool(self.replaced or self.is_forced)
        return Text(*map(" · ".join, zip(*named, Text.plain(f"yakkan {yakkan.__version__}"), strict=True)))

    def sections(self) -> list[Section]:
        """Return the same for a page. For a reader who has titles it is a note, which takes less room."""
        if not self.titles:
            return [Section(_TITLE, [table], "made-from") for table in self.tables()]
        lines = (
            separated("  ", ([cell] for cell in row.cells[1:] if isinstance(cell, str | Text | Run)))
            for table in self.tables()
            for row in table.rows[:-1]
        )
        note = list(separated("\n", lines))
        return [Section(_DIGESTS, [Paragraph(note, "note")], "made-from")] if note else []

    def for_reader(self, programs: Iterable[Program], *, with_digests: bool) -> "Provenance":
        """Return the same, with each of these tariff versions called by its title."""
        titles = {each.tariff.edition.name: each.tariff.edition.full_title for each in programs}
        return evolve(
            self,
            titles=tuple(titles.get(name, Text.plain(name)) for name, _ in self.tariffs),
            with_digests=with_digests,
        )


def replaced_shape(replaced: Iterable[ReplacedValue]) -> list[dict[str, Any]]:
    """Return the JSON of what a what-if replaced."""
    return [one._asdict() | {"unit": unit_name(one.new.kind)} for one in replaced]


def what_if_shape(replaced: Sequence[ReplacedValue], *, is_forced: bool) -> dict[str, Any]:
    """Return the keys that stamp a result's JSON as a what-if. There are none if nothing was replaced and no version forced."""
    return {"what_if": True, "replaced": replaced_shape(replaced)} if replaced or is_forced else {}


def provenance_of(*sources: Calculation | Program, files: Iterable[tuple[str, str]] = ()) -> Provenance:
    """The provenance of some calculations and tariff versions. `files` are the path and SHA-256 of any other inputs."""
    programs = [source if isinstance(source, Program) else source.program for source in sources]
    calculations = [source for source in sources if isinstance(source, Calculation)]
    facts = [calculation.facts for calculation in calculations]
    settings = (place.text for given in facts for place in given.places.values() if place.file == _SETTINGS)
    return Provenance(
        tuple(dict.fromkeys((program.tariff.edition.name, program.digest) for program in programs)),
        tuple(dict.fromkeys([*(file for given in facts for file in _files(given)), *files])),
        tuple(dict.fromkeys(settings)),
        replaced=replaced_in(calculations),
        is_forced=any(calculation.is_forced for calculation in calculations),
    )


def _files(facts: Facts) -> Iterator[tuple[str, str]]:
    """The path and SHA-256 of a case's own file, those of its tables, and those of the cases that it names."""
    for given in given_within(facts):
        if isinstance(given, Facts):
            yield from given.digests.items()
        else:
            yield from ((read.file, read.digest) for read in given.reads)
