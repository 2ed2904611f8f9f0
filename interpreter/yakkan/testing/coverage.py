"""Test coverage: the rules, branches and table rows that some test cases reached."""

from contextlib import suppress
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

from yakkan.check.lint.unreachable_cases import idle_guard
from yakkan.diagnostics import Snippet, YakkanError
from yakkan.explain.reach import PartId, RulePart, parts_to_reach, reached
from yakkan.explain.tracer import Tracer
from yakkan.load.tariffs import LoadedTariff
from yakkan.load.versions import Version
from yakkan.model.tariff import Edition
from yakkan.testing.expectations import Outcome

Group: TypeAlias = Literal["rules", "branches", "rows"]
GROUPS: tuple[Group, ...] = ("rules", "branches", "rows")


def group_of(part: RulePart) -> Group:
    """The group that a part is counted in. Cases, checks, amendments and tiers are all branches."""
    return "rules" if part.kind == "rule" else "rows" if part.kind == "row" else "branches"


class VersionCoverage(NamedTuple):
    """The coverage of one version: the parts that its own files and modules hold, and those of them that no case reached."""

    edition: Edition
    parts: list[RulePart]
    missed: list[RulePart]

    def counts(self, group: Group) -> tuple[int, int]:
        """Count the parts of one group that were reached, and all the parts of that group."""
        total = sum(group_of(part) == group for part in self.parts)
        return total - sum(group_of(part) == group for part in self.missed), total


class Coverage:
    """A running record of what test cases reach.

    Only what lies in the derivation of an expected value, or of a refusal, counts as reached.
    """

    def __init__(self) -> None:
        self._versions: dict[Path, Version] = {}
        self._snippets: set[tuple[Snippet, str]] = set()
        self._reached: set[PartId] = set()

    def add(self, tariff: LoadedTariff, outcome: Outcome) -> None:
        """Record what one test case reached."""
        for version in tariff.versions:
            self._versions.setdefault(version.folder, version)
        tracer = Tracer()
        for asked in outcome.asked:
            with suppress(YakkanError):
                for snippet, rule in reached(asked.derive(tracer), tracer):
                    if (snippet, rule.name) not in self._snippets:
                        self._snippets.add((snippet, rule.name))
                        self._reached.update(
                            part.id for part in parts_to_reach(rule) if part.snippet is snippet
                        )

    def versions(self) -> list[VersionCoverage]:
        """The coverage of every version of each tariff that a case named, but not of the tariffs that those extend."""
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
                parts = list({part.id: part for part in parts}.values())
                missed = [part for part in parts if part.id not in self._reached]
                missed.sort(key=lambda part: (part.clause is None, part.clause.path if part.clause else ()))
                found.append(VersionCoverage(version.edition, parts, missed))
        return found
