"""A tariff read straight from a git revision."""

import shutil
import subprocess
import tempfile

import pytest

from yakkan import YakkanError
from yakkan.diagnostics import limits
from yakkan.files import folders
from yakkan.files.git import GitFiles
from yakkan.load.git_revisions import program_of

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="needs git")


@pytest.fixture(autouse=True)
def _committed(write):
    write("base/tariff.yaml", "uses: [consumption_tax]")
    write("base/rates/1.yaml", "rules: {fee: {value: 300円}}")
    write("mine/tariff.yaml", "extends: ../base")
    for arguments in (["init"], ["add", "."], ["commit", "-m", "First"]):
        who = ["-c", "user.name=t", "-c", "user.email=t@example.invalid"]
        subprocess.run(["git", *who, *arguments], check=True, capture_output=True)


def test_the_working_tree_never_shows_through_and_nothing_is_copied(write, monkeypatch):
    write("base/rates/1.yaml", "rules: {fee: {value: 400円}}")
    write("base/2.yaml", "rules: {uncommitted: {value: 1}}")
    monkeypatch.delattr(tempfile, "mkdtemp")
    rules = program_of("HEAD:mine").tariff.rules
    place = rules["fee"].spelled.place()
    assert (place.file, "300円" in place.text, "uncommitted" in rules) == (
        "HEAD:base/rates/1.yaml",
        True,
        False,
    )


def test_shared_files_are_those_installed_even_inside_the_repository(write, monkeypatch):
    installed = write(".venv/rules/consumption_tax.yaml", "rules: {tax: {value: 1円}}")
    monkeypatch.setattr(folders, "shared_files", lambda: {"consumption_tax": installed})
    assert list(program_of("HEAD:mine").tariff.rules) == ["tax", "fee"]


def test_a_file_is_fetched_when_it_is_read():
    git = GitFiles("HEAD", ".")
    assert git.listing(git.top / "base") == {"rates": True, "tariff.yaml": False}
    assert git.source(git.top / "mine/tariff.yaml").text == "extends: ../base"


@pytest.mark.parametrize(("limit", "most"), [("RULE_FILES", 2), ("TABLE_BYTES", 50)])
def test_a_revision_is_read_within_limits(monkeypatch, limit, most):
    monkeypatch.setattr(limits, limit, most)
    with pytest.raises(YakkanError, match="can be read from a revision"):
        program_of("HEAD:mine")
