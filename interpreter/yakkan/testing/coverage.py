"""Which rules, branches and table rows some tests reached."""

from contextlib import suppress
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

from yakkan.check.lint.unreachable_cases import idle_guard
from yakkan.diagnostics import YakkanError
from yakkan.explain.reach import RulePart, Spot, parts_to_reach, reached
from yakkan.explain.trace import Tracer
from yakkan.load.tariffs import LoadedTariff, Version
from yakkan.model.tariff import Edition
from yakkan.testing.expectations import Outcome

Group: TypeAlias = Literal["rules", "branches", "rows"]
GROUPS: tuple[Group, ...] = ("rules", "branches", "rows")


def group_of(part: RulePart) -> Group:
    return "rules" if part.kind == "rule" else "rows" if part.kind == "row" else "branches"


class VersionCoverage(NamedTuple):
    """The parts that one version's own files hold, and those that no case reached, in the document's order."""

    edition: Edition
    parts: list[RulePart]
    missed: list[RulePart]

    def counts(self, group: Group) -> tuple[int, int]:
        """How many were reached, and of how many."""
        total, missed = (
            sum(group_of(part) == group for part in parts) for parts in (self.parts, self.missed)
        )
        return total - missed, total


class Coverage:
    """Only what lies in the derivation of an expected value, or of a refusal, counts as reached."""

    def __init__(self) -> None:
        self._versions: dict[Path, Version] = {}
        self._reached: set[Spot] = set()

    def add(self, tariff: LoadedTariff, outcome: Outcome) -> None:
        for version in tariff.versions:
            self._versions.setdefault(version.folder, version)
        tracer = Tracer()
        for asked in outcome.asked:
            with suppress(YakkanError):
                self._reached.update(reached(asked.trace(tracer), tracer))

    def versions(self) -> list[VersionCoverage]:
        """Every version of each tariff that a case named. What it extends has cases of its own."""
        found = []
        for version in sorted(self._versions.values(), key=lambda version: version.edition.name):
            with suppress(YakkanError):
                program = version.program
                guards = {idle_guard(definition) for definition in program.definitions.values()}
                parts = [
                    part
                    for rule in program.tariff.rules.values()
                    for part in parts_to_reach(rule)
                    if part.snippet.file.path in version.own_files and part.snippet not in guards
                ]
                missed = [part for part in parts if part.spot not in self._reached]
                missed.sort(key=lambda part: (part.clause is None, part.clause.path if part.clause else ()))
                found.append(VersionCoverage(version.edition, parts, missed))
        return found
