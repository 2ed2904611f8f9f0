"""The test runner: it finds the cases in some files and folders, and runs those that expect something."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from attrs import define, field

from yakkan.cases.case_files import Case, is_case, read_cases
from yakkan.diagnostics import Faults
from yakkan.files import folders
from yakkan.files.file_systems import DISK, Files
from yakkan.load.tariffs import LoadedTariff, locate
from yakkan.run.calculation import tariff_of
from yakkan.testing.coverage import Coverage
from yakkan.testing.expectations import Outcome, judge


@define
class Suite:
    """A run of test cases, with its counts so far.

    `unreadable` gathers the faults of case files and tariffs. A case whose tariff does not load has failed.
    """

    passed: int = 0
    failed: int = 0
    without_expectations: int = 0
    unreadable: Faults = field(factory=Faults)
    coverage: Coverage | None = None
    _tariffs: dict[object, LoadedTariff | None] = field(factory=dict)

    def failures(self, paths: Sequence[Path], files: Files = DISK) -> Iterator[Outcome]:
        """Run the cases, and yield each that fails as soon as it does."""
        for case in _cases(paths, files, self.unreadable):
            if not case.is_test:
                self.without_expectations += 1
                continue
            tariff = self._tariff(case)
            outcome = tariff and judge(case, tariff)
            if self.coverage and tariff and outcome:
                self.coverage.add(tariff, outcome)
            if outcome and outcome.passed:
                self.passed += 1
                continue
            self.failed += 1
            if outcome:
                yield outcome
        if not (self.passed or self.failed or self.unreadable.found):
            where = ", ".join(map(str, paths))
            self.unreadable.report(
                "no-case",
                f"no case in {where} has expect or refused",
                f"{where} には expect や refused のあるケースがありません",
            )

    def _tariff(self, case: Case) -> LoadedTariff | None:
        """A case's tariff, or None if it is faulty. Each is loaded once, however the cases spell its path."""
        name = case.tariff
        with self.unreadable.gathering():
            folder, version = locate(name.text, case.path.parent, name.place, case.files)
            key = folder.resolve(), version
            if key not in self._tariffs:
                self._tariffs[key] = None
                tariff = tariff_of(case)
                _ = tariff.latest.program
                self._tariffs[key] = tariff
            return self._tariffs[key]
        return None


def cases_in(paths: Sequence[Path], files: Files = DISK) -> list[Case]:
    """All the cases in some files and folders, each once."""
    faults = Faults()
    cases = list(_cases(paths, files, faults))
    faults.raise_any()
    return cases


def _cases(paths: Sequence[Path], files: Files, unreadable: Faults) -> Iterator[Case]:
    seen = set()
    for given in paths:
        in_folder = files.is_folder(given)
        for path in _files_in(given, files, unreadable) if in_folder else [given]:
            cases = []
            with unreadable.gathering():
                if path.absolute() not in seen and not (in_folder and _is_rule_file(path, files)):
                    cases = read_cases(path, files=files)
            seen.add(path.absolute())
            yield from cases


def _files_in(folder: Path, files: Files, unreadable: Faults) -> list[Path]:
    """The YAML files under a folder, and the workbooks there that are cases."""
    books = [path for path in folders.workbooks_in(folder, files) if is_case(path, files)]
    texts = folders.yaml_files(folder, files, unreadable, into_tariffs=True)
    return sorted([*texts, *books], key=folders.natural_order)


def _is_rule_file(path: Path, files: Files) -> bool:
    if folders.is_workbook(path.name):
        return False
    in_tariff = folders.version_around(path.absolute(), files) is not None
    source = files.source(path)
    return not folders.is_case_file(source) if in_tariff else folders.is_module_file(source)
