"""No command writes over a file that it read or was told of, another of its outputs, or an analyst's table of rates."""

import ast
import os
import shlex
import shutil
from pathlib import Path

import click
import openpyxl
import pytest

import yakkan
from yakkan.cli.group import _YAKKAN
from yakkan.portfolio import portfolio

FACTS = "tariff: small\nfacts:\n  period: {from: 2023-07-01, to: 2023-07-31}\n  power: 600\n"
SITES = "name,load\na,1\n"
SOURCE = "第1条 期間\n第2条 契約電力\n第3条 料金\n第4条 端数\n"
OF_CASE = ["small/tariff.yaml", "case.yaml", "sites.csv"]
OF_ROWS = [*OF_CASE, "rows/1.csv", "history.csv", "a.csv", "b.csv"]
ROWS = "--rows rows --table history=hist*.csv"
WRITERS = {
    "bill": [
        ("case.yaml --source terms.txt -o", [*OF_CASE, "terms.txt"]),
        ("case.yaml --set sites=a.csv --set sites=b.csv -o", ["sites.csv", "a.csv", "b.csv"]),
        ("two.yaml --case 1 -o", ["b.csv"]),
        ("year.yaml --month 2023-07 -o", ["months.csv", "a.csv", "b.csv"]),
        ("case.yaml --tariff other -o", ["small/tariff.yaml", "other/tariff.yaml"]),
    ],
    "why": [(f"case.yaml {ROWS} --row A -o", OF_ROWS)],
    "explain": [
        (f"case.yaml {ROWS} --row A -o", OF_ROWS),
        ("case.yaml --rows rows/*.csv --ignore sites --row A -o", ["rows/1.csv", "a.csv"]),
    ],
    "diff": [
        (f"small other --impact case.yaml {ROWS} -o", OF_ROWS),
        ("small other --impact two.yaml --source terms.txt --source terms.txt -o", ["b.csv", "terms.txt"]),
    ],
    "compare": [
        ("case.yaml --vary sites=a.csv,b.csv -o", [*OF_CASE, "a.csv", "b.csv"]),
        (f"case.yaml {ROWS} --vary basic_rate=1,2 -o", OF_ROWS),
    ],
    "solve": [("case.yaml --for basic_rate --total other -o", [*OF_CASE, "other/tariff.yaml"])],
    "audit": [("case.yaml invoice.csv -o", [*OF_CASE, "invoice.csv"])],
    "history": [("small -o", ["small/tariff.yaml"])],
    "docs": [("small -o", ["small/tariff.yaml"])],
    "show": [("small --rates -o", ["small/tariff.yaml"])],
    "batch": [
        (f"case.yaml {ROWS} -o", OF_ROWS),
        (f"case.yaml {ROWS} -o out.csv --ledger", OF_ROWS),
        (f"case.yaml {ROWS} --set sites= -o out.csv --errors", OF_ROWS),
    ],
}
"""Each command that can replace a file: lines that end with an output's flag, and the files that they read or name."""
MAKERS = {
    "new case": "small -o",
    "new rows": "small -o",
    "new rules": "terms.txt 1 -o",
    "new tariff": "",
    "new version": "small 2024-04-01 -o",
    "new vscode": "",
}
READERS = {"eval", "test", "inspect", "check", "list", "lsp"}


@pytest.fixture
def work(small, write):
    shutil.copytree("small", "other")
    write("case.yaml", FACTS + "  sites: sites.csv\n")
    write("two.yaml", f"{FACTS}---\n{FACTS}  sites: {{file: b.csv}}\n")
    write("year.yaml", FACTS + "months: {file: months.csv}\n")
    write("months.csv", "month,sites\n2023-07,a.csv\n2023-08,b.csv\n")
    for name in ("sites.csv", "a.csv", "b.csv"):
        write(name, SITES)
    write("rows/1.csv", "id,sites\nA,..\\a.csv\nB,../b.csv\n")
    write("history.csv", "id,kW\nA,2\n")
    write("invoice.csv", "name,figure\ntotal,280500\n")
    write("terms.txt", SOURCE)


def contents():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


def names_for(file):
    """Yield names that lead to a file, each ending in .csv."""
    if file.endswith(".csv"):
        yield from (file, str(Path(file).absolute()), f"small/../{file}", f"absent/../{file}")
        if Path(file.upper()).exists():
            yield file.upper()
    for link in (os.symlink, os.link):
        try:
            link(Path(file).absolute(), "link.csv")
        except OSError:  # Windows lets few users make a symbolic link.
            continue
        if Path("link.csv").exists():  # Wine 8 says that it made one, and does not.
            yield "link.csv"
            Path("link.csv").unlink()


def leaves(command, context, name=""):
    if not isinstance(command, click.Group):
        return {name: command}
    inner = (
        (command.get_command(context, own), f"{name} {own}".strip()) for own in command.list_commands(context)
    )
    return {name: leaf for one, whole in inner for name, leaf in leaves(one, context, whole).items()}


def test_every_command_is_accounted_for():
    commands = leaves(_YAKKAN, click.Context(_YAKKAN))
    assert set(commands) == {*WRITERS, *MAKERS, *READERS}
    flags = {
        name: {flag for one in command.params for flag in one.opts} for name, command in commands.items()
    }
    assert [name for name in READERS if "--output" in flags[name]] == []
    assert {name for name in commands if "--force" in flags[name]} == set(WRITERS)


def test_nothing_is_opened_or_written_behind_the_guard():
    package, found = Path(yakkan.__file__).parent, set()
    calls = {"write_bytes", "write_text", "replacing_own", "OSFile", "copyfile", "copytree", "move", "unlink"}
    for path in package.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call):
                name = getattr(node.func, "id", "") or "." + getattr(node.func, "attr", "")
                has_mode = any(getattr(one, "value", 0) in ("rb", "w", "wb", "a", "ab") for one in node.args)
                is_open = name == "open" or (name.endswith(".open") and has_mode)
                if is_open or name.rpartition(".")[2] in calls:
                    found.add(path.relative_to(package).as_posix())
    # The store has a temporary folder of its own, and a portfolio's writers are handed a file by `replacing`.
    assert found == {
        *("files/file_systems.py", "files/writing.py", "files/cache.py"),
        *("portfolio/store.py", "report/batch_files.py"),
    }


@pytest.mark.slow
@pytest.mark.parametrize(
    ("line", "files"), [(f"{name} {line}", files) for name in WRITERS for line, files in WRITERS[name]]
)
def test_no_input_is_replaced_under_any_name(cli, work, line, files):
    for file in files:
        for name in names_for(file):
            before = contents()
            ran = cli(*shlex.split(line), name, "--force")
            assert (ran.code, "is one of the inputs" in ran.err) == (2, True), (file, name, ran.err)
            assert contents() == before
    Path("earlier.csv").write_text("an earlier report")
    assert cli(*shlex.split(line), "earlier.csv", *["--force"] * ("--rates" in line)).code in (0, 1)
    assert b"earlier" not in Path("earlier.csv").read_bytes()


@pytest.mark.parametrize("name", MAKERS)
@pytest.mark.parametrize("target", ["case.yaml", "absent/../case.yaml", "small", "absent/../small"])
def test_what_makes_new_files_changes_no_old_one(cli, work, name, target):
    before = contents()
    cli(*name.split(), *MAKERS[name].split(), target)
    assert before.items() <= contents().items()


def test_a_file_that_only_a_worker_reads_is_known(cli, work, monkeypatch):
    monkeypatch.setattr(portfolio, "note_files_named", lambda *_: None)
    ran = cli("batch", "case.yaml", "--rows", "rows", "--jobs", 2, "-o", "b.csv")
    assert (ran.code, "is one of the inputs" in ran.err, Path("b.csv").read_text()) == (2, True, SITES)


def test_a_file_of_a_case_that_an_unused_fact_names_is_known(cli, work, write):
    write("group/tariff.yaml", "result: one\nfacts: {member: {type: case}}\nrules: {one: {value: 1円}}")
    write("group.yaml", "tariff: group\nfacts: {member: case.yaml}")
    ran = cli("bill", "group.yaml", "--set", "member=", "-o", "sites.csv")
    assert (ran.code, "is one of the inputs" in ran.err) == (2, True), ran.err


@pytest.mark.parametrize("flag", ["--ledger", "--errors"])
@pytest.mark.parametrize("name", ["out.csv", "OUT.csv", "rows/../out.csv"])
def test_two_outputs_need_two_files(cli, work, flag, name):
    before = contents()
    ran = cli("batch", "case.yaml", "--rows", "rows", "-o", "out.csv", flag, name)
    assert (ran.code, "a file of their own" in ran.err, contents() == before) == (2, True, True)


def test_two_outputs_may_not_be_links_to_one_file(cli, work, write):
    os.link(write("out.csv", "old"), "lines.csv")
    ran = cli("batch", "case.yaml", "--rows", "rows", "-o", "out.csv", "--ledger", "lines.csv")
    assert (ran.code, "a file of their own" in ran.err) == (2, True)


@pytest.mark.parametrize("line", ["show small --rates", "bill case.yaml", "batch case.yaml --rows rows"])
@pytest.mark.parametrize("name", ["rates.csv", "rates.xlsx"])
def test_an_edited_table_of_rates_is_replaced_only_with_a_flag(cli, work, line, name):
    assert [cli("show", "small", "--rates", "-o", name).code for _ in range(2)] == [0, 0]
    if name.endswith(".csv"):
        Path(name).write_bytes(
            Path(name).read_text("utf-8-sig").replace("467.5", "480").encode("cp932", "replace")
        )
    else:
        book = openpyxl.load_workbook(name)
        book.active["B5"] = 480
        book.save(name)
    before = contents()
    ran = cli(*line.split(), "-o", name)
    assert (ran.code, "--force" in ran.err, contents() == before) == (2, True, True), ran.err
    assert (cli(*line.split(), "-o", name, "--force").code, contents() == before) == (0, False)


@pytest.mark.parametrize("name", ["bill.csv", "bill.xlsx", "bill.md", "bill.json", "bill.txt"])
def test_a_report_replaces_an_earlier_one(cli, work, name):
    assert [cli("bill", "case.yaml", "--set", f"power={n}", "-o", name).code for n in (1, 2)] == [0, 0]
    assert not list(Path().glob("*.old.*"))


@pytest.mark.parametrize("is_edited_report", [True, False])
def test_a_workbook_that_was_saved_elsewhere_is_kept(cli, work, is_edited_report):
    cli("bill", "case.yaml", "-o", "mine.xlsx")
    book = openpyxl.load_workbook("mine.xlsx") if is_edited_report else openpyxl.Workbook()
    book.active["H1"] = "my note"
    book.save("mine.xlsx")
    ran = cli("bill", "case.yaml", "-o", "mine.xlsx")
    assert (ran.code, "kept as mine.old.xlsx" in ran.err) == (0, True)
    assert [openpyxl.load_workbook(name).active["H1"].value for name in ("mine.xlsx", "mine.old.xlsx")] == [
        None,
        "my note",
    ]
    book.save("mine.xlsx")
    assert "kept" not in cli("bill", "case.yaml", "-o", "mine.xlsx", "--force").err


@pytest.mark.parametrize(
    ("id", "name"),
    [
        ("../../x/index", "x-index"),
        ("..\\x\\index", "x-index"),
        ("C:index", "C-index"),
        ("..", "tariff"),
        ("nul", "tariff-nul"),
        ("架空 電力", "架空 電力"),
    ],
)
def test_a_manual_has_a_safe_name(cli, write, id, name):
    write("t/tariff.yaml", f"id: '{id}'\nrules: {{fee: {{value: 1円}}}}")
    write("index.html", "mine")
    assert [cli("docs", "t", "--lang", language).code for language in ("en", "ja")] == [0, 0]
    assert {path.name for path in Path().glob("*.html")} == {"index.html", f"{name}.html"}
    assert Path("index.html").read_text() == "mine"


def test_a_manual_replaces_no_page_of_another_unasked(cli, write):
    write("t/tariff.yaml", "id: index\nrules: {fee: {value: 1円}}")
    write("index.html", "mine")
    assert (cli("docs", "t").code, Path("index.html").read_text()) == (2, "mine")
    assert cli("docs", "t", "--force").code == 0


def test_an_old_ledger_is_set_aside(cli, work):
    line = ["batch", "case.yaml", "--rows", "rows", "-o", "out.csv"]
    for kept in ("out.ledger.old.csv", "out.ledger.old2.csv"):
        assert cli(*line, "--ledger").err == ""
        ledger = Path("out.ledger.csv").read_bytes()
        assert f"is now {kept}" in cli(*line).err
        assert (Path("out.ledger.csv").exists(), Path(kept).read_bytes()) == (False, ledger)
    shutil.copy("history.csv", "out.ledger.csv")
    assert cli(*line, "--table", "history=out.ledger.csv").code == 0
    assert Path("out.ledger.csv").exists()
