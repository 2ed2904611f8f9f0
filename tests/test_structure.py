"""The house rules that the source can be asked about, and the paths that the pages for contributors name."""

import ast
import re
import tomllib
from collections import defaultdict
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PACKAGE = ROOT / "interpreter/yakkan"
TREES = {
    path.relative_to(PACKAGE).as_posix(): ast.parse(path.read_text(encoding="utf-8"))
    for path in sorted(PACKAGE.rglob("*.py"))
}
FOLDERS = sorted(path.parent for path in PACKAGE.rglob("__init__.py"))


def test_a_package_has_at_most_twenty_files():
    sizes = {folder.name: len(list(folder.glob("[!_]*.py"))) for folder in FOLDERS}
    assert {name: size for name, size in sizes.items() if size > 20} == {}


def test_every_package_is_shipped():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["setuptools"]
    found = {".".join(folder.relative_to(PACKAGE.parent).parts) for folder in FOLDERS}
    assert set(listed["packages"]) == found | set(listed["package-dir"])


def test_a_public_class_name_has_one_meaning():
    files = defaultdict(list)
    for file, tree in TREES.items():
        for node in tree.body:
            if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
                files[node.name].append(file)
    assert {name: found for name, found in files.items() if len(found) > 1} == {}


def test_every_module_and_public_class_says_what_it_is():
    silent = [
        f"{file} {getattr(node, 'name', '')}"
        for file, tree in TREES.items()
        for node in (tree, *(node for node in tree.body if isinstance(node, ast.ClassDef)))
        if not getattr(node, "name", "").startswith("_") and not ast.get_docstring(node)
    ]
    assert silent == []


@pytest.mark.parametrize(("name", "files"), [("vars", []), ("gc", ["cli/group.py"])])
def test_reflection_and_the_collector_are_left_alone(name, files):
    uses = (
        file
        for file, tree in TREES.items()
        if any(isinstance(node, ast.Name) and node.id == name for node in ast.walk(tree))
    )
    assert list(uses) == files


@pytest.mark.parametrize("page", ["CONTRIBUTING.md", "docs/architecture.md"])
def test_the_paths_that_a_page_names_exist(page):
    paths = re.findall(r"`([a-z.][\w.]*/[\w./-]*)`", (ROOT / page).read_text(encoding="utf-8"))
    inside = [path for path in paths if not path.startswith("..")]
    assert len(inside) > 20
    assert [path for path in inside if not ((ROOT / path).exists() or (PACKAGE / path).exists())] == []
