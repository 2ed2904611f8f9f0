"""Runs the examples at each end of what pyproject.toml allows. It needs uv, which the extra `dev` has.

    python .ci/versions.py lowest      the oldest Python, with exactly the lowest version of every library
    python .ci/versions.py newest      the newest Python of the classifiers, if it is installed or micromamba can fetch it

An extra may need more of a library than yakkan does, so `lowest` first runs with no extra, and then with all of them.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SETTINGS = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
PROJECT = SETTINGS["project"]
PYTHONS = re.findall(r"Python :: (3\.\d+)", " ".join(PROJECT["classifiers"]))
WITH_NO_EXTRA = [
    "test examples",
    "why examples/ennet-office/case.yaml --output {scratch}/why.xlsx",
    "bill examples/chubu-factory/case.yaml --output {scratch}/bill.html",
    "audit tests/faults/others/bill.yaml {scratch}/invoice.csv",
]
WITH_EXTRAS = [
    "tests/test_docs.py::test_a_page_runs[README.md]",
    "tests/test_docs.py::test_a_page_runs[docs/portfolios.md]",
    "tests/editor/test_server.py",
    "tests/portfolio/test_arrow.py",
    "tests/portfolio/test_cluster.py",
    "tests/report/test_formats.py",
    "tests/source/test_formats.py",
    "tests/tables/test_workbooks.py",
]
"""The examples that need an extra, and the tests of the code that calls each library."""


def run(*command):
    subprocess.run(list(map(str, command)), cwd=ROOT, check=True)


def uv(*arguments):
    run(sys.executable, "-m", "uv", "--quiet", *arguments)


def floors(requirements):
    """Pin each requirement to its lowest version. One that states none is an error."""
    for requirement in requirements:
        if not requirement.startswith("yakkan["):
            assert re.search("[>=]=", requirement), f"{requirement} has no lowest version"
            yield requirement.replace(">=", "==")


def python_of(version, scratch):
    """Find a Python of some version, or fetch it from conda-forge. Return None if it cannot be had."""
    found = shutil.which(f"python{version}")
    if found and subprocess.run([found, "--version"], capture_output=True).returncode == 0:
        return found
    if not shutil.which("micromamba"):
        return None
    folder = scratch / "python"
    create = ["micromamba", "create", "--yes", "--quiet", "--channel", "conda-forge", "--prefix", folder]
    return None if subprocess.run([*create, f"python={version}"]).returncode else folder / "bin/python"


def main(end, scratch):
    version = {"lowest": PYTHONS[0], "newest": PYTHONS[-1]}[end]
    base = python_of(version, scratch)
    if base is None:
        print(f"Python {version} cannot be had here" + ", so it was not tried" * (end == "newest"))
        if end == "newest":
            return
    python = scratch / "venv/bin/python"
    uv("venv", "--python", base or sys.executable, scratch / "venv")
    core, extras, builders = [], [], []
    if end == "lowest":
        core, builders = floors(PROJECT["dependencies"]), floors(SETTINGS["build-system"]["requires"])
        wanted = (
            one for name, one in PROJECT["optional-dependencies"].items() if name not in ("bench", "dev")
        )
        extras = [pin for requirements in wanted for pin in floors(requirements)]
    (scratch / "builders.txt").write_text("\n".join(builders), "utf-8")
    (scratch / "invoice.csv").write_text("項目,金額\n合計,4890104\n", "utf-8")
    install = ["pip", "install", "--python", python, "--build-constraints", scratch / "builders.txt"]
    # The build is from a copy, so that it leaves nothing in the working tree.
    tree = shutil.copytree(ROOT, scratch / "tree", ignore=shutil.ignore_patterns(".*", "build", "tests"))
    os.environ["YAKKAN_CACHE"] = str(scratch / "cache")

    print(f"== The {end} versions, with no extra", flush=True)
    uv(*install, tree, *core)
    run(python, "--version")
    for command in WITH_NO_EXTRA:
        run(python, "-m", "yakkan", *(word.format(scratch=scratch) for word in command.split()))
    print(f"== The {end} versions, with every extra", flush=True)
    uv(*install, f"{tree}[test]", *extras)
    run(python, "-m", "pytest", "-q", "-p", "no:cacheprovider", *WITH_EXTRAS)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(sys.argv[1], Path(folder))
