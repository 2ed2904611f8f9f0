"""A report shows the same rows in every format, and says which files it took from outside the case's folder."""

import json
import os
import re
import shutil
import zipfile
from contextlib import suppress
from pathlib import Path

import pytest

TENDER = Path(__file__).parents[2] / "examples/kyushu-tender/tender.yaml"
FACTS = "tariff: ../small\nfacts:\n  period: {from: 2023-07-01, to: 2023-07-31}\n  power: 600\n"
needs_pipes = pytest.mark.skipif(
    not hasattr(os, "mkfifo"), reason="Windows has no pipe that lies in a folder"
)


def words_of(path):
    if path.suffix == ".pdf":
        import pypdfium2

        return " ".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path))
    if not zipfile.is_zipfile(path):
        return re.sub("<script.*?</script>|<style.*?</style>", "", path.read_text("utf-8"), flags=re.DOTALL)
    with zipfile.ZipFile(path) as archive:
        parts = (name for name in archive.namelist() if re.search("sheet|Strings|document", name))
        return re.sub("<[^>]*>", " ", " ".join(archive.read(name).decode() for name in parts))


@pytest.mark.parametrize("suffix", ["html", "xlsx", "csv", "docx", "pdf", "md", "txt", "json"])
def test_depth_hides_the_rivals_in_every_format(cli, tmp_path, suffix):
    path = tmp_path / f"x.{suffix}"
    assert cli("explain", TENDER, "outcome", "--row", "B07", "--depth", 0, "-o", path).code == 0
    words = words_of(path).replace(",", "")
    # B06 won the last round, which the reason for B07's loss says.
    assert {"B07"} <= set(re.findall(r"\bB[01][0-9]\b", words)) <= {"B06", "B07"}
    assert re.findall("55800000|126000000|684640000|Steelworks", words) == []


@pytest.mark.parametrize("depth", [1, 2, 3])
def test_a_workbook_and_json_have_the_entries_of_the_page(cli, tmp_path, depth):
    import openpyxl

    for suffix in ("html", "xlsx", "json"):
        cli("explain", TENDER, "outcome", "--row", "B07", "--depth", depth, "-o", tmp_path / f"x.{suffix}")
    page = words_of(tmp_path / "x.html")
    count = len(set(re.findall(r'id="step-([0-9]+)"', page)))
    trace = json.loads((tmp_path / "x.json").read_text("utf-8"))["trace"]
    sheet = openpyxl.load_workbook(tmp_path / "x.xlsx")["Trace"]
    numbers = [int(row[0]) for row in sheet.values if str(row[0]).isdigit()]
    assert [entry["id"] for entry in trace] == numbers == list(range(1, count + 1))
    assert {used for entry in trace for used in entry["uses"]} == set(numbers[1:])
    bids = [set(re.findall(r"\bB[01][0-9]\b", words)) for words in (page, words_of(tmp_path / "x.xlsx"))]
    assert bids[0] == bids[1]


@pytest.mark.parametrize("rule", ["bid_unit_price", "evaluation_price"])
def test_the_workbook_of_one_row_holds_no_other(cli, tmp_path, rule):
    import openpyxl

    assert cli("why", TENDER, rule, "--row", "B07", "-o", tmp_path / "x.xlsx").code == 0
    book = openpyxl.load_workbook(tmp_path / "x.xlsx", data_only=True)
    words = " ".join(str(cell) for sheet in book for row in sheet.values for cell in row)
    assert set(re.findall(r"\bB[01][0-9]\b", words)) == {"B07"}
    assert ("78100000" in words, "55800000" in words) == (True, False)
    # The row's own figure is still checked, and is free to change.
    assert "Power bid compares with 0 kW" in words
    assert "Power bid is unchanged" not in words


def test_why_says_that_depth_leaves_the_workings_whole(cli, small):
    assert "--depth limits only the derivation" in cli("why", "case.yaml", "--depth", 0).err


@pytest.mark.parametrize(
    ("written", "listed"),
    [
        ("../private/sites.csv", "../private/sites.csv"),
        ("link.csv", "../private/sites.csv"),
        ("data/sites.csv", "sites.csv"),
    ],
)
def test_a_file_outside_the_folder_is_listed_by_its_path(cli, small, write, written, listed):
    write("cases/data/sites.csv", write("private/sites.csv", "name,load\na,1\n").read_text())
    if written == "link.csv":
        with suppress(OSError):
            Path("cases/link.csv").symlink_to(Path("../private/sites.csv"))
        if not Path("cases/link.csv").is_symlink():
            pytest.skip("Windows lets few users make a symbolic link, and Wine 8 makes none")
    write("cases/case.yaml", f"{FACTS}  sites: {written}\n")
    assert f" {listed} " in cli("bill", "cases/case.yaml").out
    inputs = cli("bill", "cases/case.yaml", "--format", "json").json["provenance"]["inputs"]
    assert inputs[1]["file"] == (listed if "/" in listed else written)


GROUP = "result: one\nfacts: {member: {type: case}, members: {default: [], columns: {bill: {type: case}}}}\nrules: {one: {value: 1円}}"


def test_a_case_outside_the_folder_is_listed(cli, write):
    write("group/tariff.yaml", GROUP)
    write("other.yaml", "tariff: group")
    write("cases/case.yaml", "tariff: ../group\nfacts: {member: ../other.yaml}")
    assert re.search(r"\.\./other.yaml +from outside", cli("bill", "cases/case.yaml").out)


@pytest.mark.parametrize("path", [pytest.param("pipe.csv", marks=needs_pipes), os.devnull])
@pytest.mark.parametrize(
    "lines",
    [
        "facts: {member: PATH}",
        "facts: {members: {file: PATH}}",
        "facts: {members: [{bill: PATH}]}",
        "months: {file: PATH}",
    ],
)
def test_a_case_may_not_name_a_pipe_or_a_device(cli, write, lines, path):
    write("group/tariff.yaml", GROUP.replace("facts: {", "facts: {period: {type: period}, "))
    if path != os.devnull:
        os.mkfifo(path)
    write("case.yaml", "tariff: group\n" + lines.replace("PATH", path))
    ran = cli("bill", "case.yaml")
    assert (ran.code, "case.yaml:2" in ran.err, "is a pipe or a device" in ran.err) == (2, True, True), (
        ran.err
    )


@needs_pipes
def test_nor_may_a_row_name_one_or_a_folder_hold_one(cli, small, write):
    os.mkfifo("pipe.csv")
    write("rows.csv", "id,sites\nA,pipe.csv\n")
    assert "is a pipe" in cli("batch", "case.yaml", "--rows", "rows.csv", "-o", "out.csv").err
    os.mkfifo("small/pipe.yaml")
    assert ["is a pipe" in cli(command, "small").err for command in ("check", "test")] == [True, True]


@needs_pipes
def test_the_command_line_may_name_a_pipe(cli, small):
    reading, writing = os.pipe()
    os.write(writing, b"name,load\na,2\n")
    os.close(writing)
    ran = cli("eval", "case.yaml", "site_charge", "--set", f"sites={{file: /dev/fd/{reading}}}")
    os.close(reading)
    assert "935" in ran.out, ran.err


@pytest.mark.parametrize("extends", [None, "a@2023-04-01"])
@pytest.mark.parametrize("move", [shutil.copytree, shutil.move])
def test_a_copy_of_a_tariff_stands_on_its_own(cli, write, move, extends):
    cli("new", "tariff", "a", "2023-04-01")
    cli("new", "version", "a", "2024-04-01")
    if extends:
        write("a/2024-04-01/tariff.yaml", f"extends: {extends}\nin_force_from: 2024-04-01\n")
    move("a", "b")
    write("b/2023-04-01/more.yaml", "rules: {only_in_b: {value: 1円}}")
    assert cli("new", "version", "b", "2025-04-01").code == 0
    assert [cli(*line.split()).code for line in ("check b", "test b", "show b only_in_b")] == [0, 0, 0]


def test_a_slip_in_a_bundled_name_is_not_taken_for_a_former_one(cli, write):
    cli("new", "tariff", "a", "2023-04-01")
    write("a/2024-04-01/tariff.yaml", "extends: chubu-pg-wheelng@2023-04-01\nin_force_from: 2024-04-01\n")
    assert "there is no tariff or folder" in cli("check", "a").err
