"""Every worked case and every example, run by the product itself."""

from pathlib import Path

import pytest

from yakkan.files import folders

ROOT = Path(__file__).parents[2]
CASES = ROOT / "tests/cases"


def test_each_folder_of_cases_is_a_bundled_tariffs_or_the_librarys():
    assert sorted(path.name for path in CASES.iterdir()) == sorted([*folders.bundled(), "library"])


@pytest.mark.parametrize("tariff", folders.bundled())
def test_a_tariffs_cases_pass(cli, tariff):
    ran = cli("test", CASES / tariff)
    assert ran.code == 0, ran.out + ran.err


@pytest.mark.slow
@pytest.mark.parametrize("tariff", folders.bundled())
def test_a_tariffs_cases_reach_every_rule_branch_and_row(cli, tariff):
    ran = cli("test", CASES / tariff, "--coverage", "--format", "json").json
    assert [failure["title"] for failure in ran["failures"]] + ran["errors"] == []
    versions = [version for version in ran["coverage"] if version["id"] == tariff]
    assert versions
    missed = [part for version in versions for part in version["missed"]]
    assert [f"{part['file']}:{part['line']} {part['rule']}, {part['kind']}" for part in missed] == []


def test_the_librarys_cases_pass_and_reach_every_rule_branch_and_row(cli):
    """Each module is named by its path, so that it counts in the coverage."""
    ran = cli("test", CASES / "library", "--coverage", "--format", "json").json
    assert ran["failures"] + ran["errors"] == []
    assert [part for version in ran["coverage"] for part in version["missed"]] == []
    uncovered = set(folders.shared_modules()) - {version["id"] for version in ran["coverage"]}
    assert uncovered == {"calendar", "consumption_tax", "jepx", "meter"}


def test_the_household_tariffs_cases_reach_all_of_its_four_versions(cli):
    ran = cli("test", ROOT / "examples/tepco-lighting-b", "--coverage", "--format", "json").json
    assert [version["missed"] for version in ran["coverage"]] == [[]] * 4


@pytest.mark.slow
def test_the_imbalance_rules_cases_reach_all_of_its_eight_versions(cli):
    ran = cli("test", ROOT / "examples/imbalance-rules", "--coverage", "--format", "json").json
    assert [version["missed"] for version in ran["coverage"]] == [[]] * 8


@pytest.mark.slow
def test_the_examples_pass(cli):
    ran = cli("test", ROOT / "examples")
    assert ran.code == 0, ran.out + ran.err
