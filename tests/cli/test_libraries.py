"""A library that is absent, and one that is installed but fails to load, for every extra."""

import os
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

import yakkan
from yakkan.diagnostics.libraries import EXTRAS, reporting_failed_imports

BATCH = "batch case.yaml --rows rows.csv -o out.csv"
USES = [
    ("pdf", "typst", "bill case.yaml -o out.pdf"),
    ("pdf", "noto_cjk_sans_jp_bold", "bill case.yaml -o out.pdf"),
    ("word", "docx", "bill case.yaml -o out.docx"),
    ("lsp", "pygls", "lsp"),
    ("batch", "pyarrow", BATCH),
    ("dask", "distributed", f"{BATCH} --scheduler tcp://127.0.0.1:0"),
    ("source", "pypdfium2", "check small --source terms.pdf"),
    ("source", "lxml", "check small --source terms.html"),
]
IMPORTERS = ("editor.server", "report.writers.docx", "source.formats.pdf_text", "source.formats.html_text")
NO_DLL = 'raise ImportError("DLL load failed while importing lib", name="lib")'


@pytest.fixture
def spoil(small, write, monkeypatch, tmp_path):
    """Put some code in the place of a library, or with no code take the library away."""
    write("rows.csv", "id,power\nA,1\n")
    write("terms.pdf", "%PDF-1.7")
    write("terms.html", "<html>1</html>")

    def spoiled(library, code=None):
        for name in [name for name in sys.modules if name.partition(".")[0] == library]:
            monkeypatch.delitem(sys.modules, name)
        for name in (f"yakkan.{name}" for name in IMPORTERS):
            if name in sys.modules:
                monkeypatch.delattr(name)
                monkeypatch.delitem(sys.modules, name)
        if code is None:
            monkeypatch.setitem(sys.modules, library, None)
        else:
            write(f"site/{library}/__init__.py", code)
            monkeypatch.syspath_prepend(tmp_path / "site")

    return spoiled


def test_every_extra_that_a_user_installs_is_known_and_tried():
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text("utf-8"))["project"]
    extras = set(project["optional-dependencies"]) - {"bench", "test", "dev"}
    assert extras == set(EXTRAS) == {extra for extra, _, _ in USES}


@pytest.mark.parametrize(("extra", "library", "command"), USES)
def test_an_absent_library_names_its_extra(cli, spoil, extra, library, command):
    spoil(library)
    ran = cli(*command.split())
    assert (ran.code, ran.err.count(f'pip install ".[{extra}]"'), list(Path().glob("out.*"))) == (2, 1, [])


@pytest.mark.parametrize(("extra", "library", "command"), USES)
def test_a_library_that_fails_to_load_is_reported_with_its_cause(cli, spoil, extra, library, command):
    spoil(library, NO_DLL)
    ran = cli(*command.split())
    assert (ran.code, f".[{extra}]" in ran.err) == (2, False)
    assert f"{library} is installed, but failed to load: ImportError: DLL load failed" in ran.err


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("import its_own_helper", "ModuleNotFoundError: No module named 'its_own_helper'"),
        ("raise OSError('blocked by policy')", "OSError: blocked by policy"),
        ("raise ImportError('A page of advice') from ValueError('old\\n  CPU')", "ValueError: old CPU"),
    ],
)
def test_any_cause_is_given_in_japanese_and_in_json(cli, spoil, code, cause):
    spoil("pyarrow", code)
    (fault,) = cli(*BATCH.split(), "--format", "json", "--lang", "ja").json["errors"]
    assert fault["code"] == "broken-library"
    assert (
        fault["message"] == f"ライブラリ pyarrow はインストールされていますが、読み込めませんでした: {cause}"
    )


def test_python_gets_the_same_fault(spoil):
    spoil("pyarrow", NO_DLL)
    with pytest.raises(yakkan.YakkanError, match="DLL load failed") as raised:
        yakkan.calculate_batch("small", {"power": [1]})
    assert isinstance(raised.value.__cause__, ImportError)


def test_a_library_that_every_bill_needs_is_reported_too(small, write, tmp_path):
    write("site/numpy/__init__.py", NO_DLL)
    path = os.pathsep.join([str(tmp_path / "site"), os.environ.get("PYTHONPATH", "")])
    ran = subprocess.run(
        [sys.executable, "-m", "yakkan", "bill", "case.yaml", "--lang", "en"],
        env=os.environ | {"PYTHONPATH": path},
        input=b"",
        capture_output=True,
    )
    assert (ran.returncode, b"numpy is installed, but failed to load" in ran.stderr) == (2, True), ran.stderr


def test_a_bad_import_of_yakkans_own_is_not_blamed_on_a_library():
    with pytest.raises(ModuleNotFoundError), reporting_failed_imports():
        __import__("yakkan.nothing")


def test_the_extension_is_written_with_a_warning_if_its_extra_is_absent(cli, spoil):
    spoil("pygls")
    ran = cli("new", "vscode")
    assert (ran.code, 'pip install ".[lsp]"' in ran.err) == (0, True)
