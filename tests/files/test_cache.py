import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import yakkan
from yakkan.files import cache
from yakkan.load import rule_files


@pytest.fixture
def folder(tmp_path, monkeypatch, small):
    monkeypatch.setenv("YAKKAN_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def total():
    return yakkan.calculate_case("case.yaml").value()


def test_an_edit_parses_one_file(folder, write, monkeypatch):
    write("small/6.yaml", "rules: {fee: {value: 1 円}}")
    write("small/7.yaml", "rules: {other_fee: {value: 5 円}}")
    total()
    parse, seen = rule_files.parse_rule_file, []
    monkeypatch.setattr(
        rule_files, "parse_rule_file", lambda source, **how: seen.append(source.text) or parse(source, **how)
    )
    write("small/6.yaml", "rules: {fee: {value: 2 円}}")
    assert yakkan.calculate_case("case.yaml").value("fee") == 2
    assert seen == ["rules: {fee: {value: 2 円}}"]


def test_a_warm_run_imports_no_parser(folder):
    total()
    script = "import sys, yakkan.cli; yakkan.cli.main(['eval', 'case.yaml']); print({'lark', 'jsonschema', 'ruamel.yaml'} & set(sys.modules))"
    ran = subprocess.run([sys.executable, "-X", "utf8", "-c", script], capture_output=True, encoding="utf-8")
    assert ran.stdout.splitlines() == ["total = 283,492 円", "set()"]


def test_a_warm_bill_from_half_hours_takes_its_holidays_from_the_cache(folder):
    case = Path(__file__).parents[2] / "examples/chubu-factory/case.yaml"
    script = "import sys, yakkan.cli; yakkan.cli.main(['bill', sys.argv[1]]); print(sorted({'holidays', 'yakkan.source'} & set(sys.modules)))"
    command = [sys.executable, "-X", "utf8", "-c", script, case]
    (*cold, imported), (*warm, still_imported) = (
        subprocess.run(command, capture_output=True, encoding="utf-8", input="").stdout.splitlines()
        for _ in range(2)
    )
    assert (imported, still_imported) == ("['holidays']", "[]")
    assert warm == cold
    assert any("801,044" in line for line in warm)


def test_a_copy_has_its_own_places(folder):
    total()
    shutil.copytree("small", "copy")
    for name in ("copy", "small"):
        assert (
            yakkan.load_tariff(name)
            .latest.program.tariff.rules["total"]
            .spelled.place()
            .file.startswith(name)
        )


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data.replace(b"600", b"700")]
)
def test_damage_costs_only_time(folder, damage):
    total()
    for path in folder.iterdir():
        path.write_bytes(damage(path.read_bytes()))
    assert total() == 283492


def test_a_cache_that_cannot_be_written_costs_only_time(folder):
    folder.write_text("A file is in the way.")
    assert total() == 283492


def test_the_cache_is_bounded_and_deletes_only_its_own(folder, write, monkeypatch):
    monkeypatch.setattr(cache, "MOST_ENTRIES", 5)
    notes = write("cache/notes.txt", "mine")
    for number in range(101):
        cache.remembered([str(number)], lambda: "kept")
    assert len(list(folder.iterdir())) == 6
    assert notes.exists()


def test_a_change_to_any_code_makes_a_new_key(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "__file__", str(tmp_path / "files" / "cache.py"))
    (tmp_path / "cases").mkdir()
    digests = set()
    for code in ("limit = 1", "limit = 10"):
        (tmp_path / "cases" / "case_format.py").write_text(code)
        digests.add(cache._code_digest.__wrapped__())
    assert len(digests) == 2


def test_a_library_installed_anew_makes_a_new_key(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(cache, "_LIBRARIES", ["a_parser"])
    (tmp_path / "a_parser.py").write_text("version = 9")
    before = cache._code_digest.__wrapped__()
    (tmp_path / "a_parser.py").write_text("version = 10")
    assert cache._code_digest.__wrapped__() != before
