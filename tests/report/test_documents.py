"""`--output`, the formats that need no extra, and what every report says it was made from."""

import hashlib
import shutil
from pathlib import Path

import pytest

import yakkan

EXAMPLES = Path(__file__).parents[2] / "examples"


def sha256(path):
    return hashlib.sha256(Path(path).read_bytes()).hexdigest()


def test_markdown_has_the_invoice_and_the_readings(cli, small):
    page = cli("bill", "case.yaml", "--format", "markdown").out
    assert "| Basic charge | 467.50 円/kW × 600 kW | 280,500.00 | 3(2) |" in page
    assert "| **Total** |  | **283,492** | **4** |" in page
    assert "| 4 | Down | To the nearest |" in page
    assert "Derivation" not in page
    assert (
        "Basic rate = <b>467.50 円/kW</b>" in cli("bill", "case.yaml", "--format", "markdown", "--trace").out
    )


@pytest.mark.parametrize(
    ("name", "holds"), [("a.md", "| Basic"), ("A.JSON", '"ledger"'), ("b/c.txt", "  Basic")]
)
def test_the_name_picks_the_format_and_every_file_says_what_it_was_made_from(cli, small, name, holds):
    ran = cli("bill", "case.yaml", "--output", name)
    assert (ran.code, ran.out) == (0, "")
    written = Path(name).read_text("utf-8")
    for words in (holds, sha256("case.yaml"), yakkan.__version__):
        assert words in written


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["bill", "case.yaml", "-o", "bill.odt"], "does not say which format"),
        (["bill", "case.yaml", "-o", "bill.md", "--format", "json"], "not a name for --format json"),
        (["bill", "case.yaml", "-o", "case.yaml", "--format", "text"], "not a name for --format text"),
        (["bill", "case.yaml", "-o", "case.yaml/bill.md"], "cannot be written"),
        (["bill", "case.yaml", "-o", "small", "--format", "text"], "cannot be written"),
        (["--format", "markdown", "list"], "has no format markdown"),
    ],
)
def test_a_report_that_cannot_be_written_changes_nothing(cli, small, arguments, message):
    before = sorted(Path().rglob("*"))
    ran = cli(*arguments)
    assert ran.code == 2
    assert message in ran.err
    assert sorted(Path().rglob("*")) == before
    assert Path("case.yaml").read_text("utf-8") == small


def test_a_report_never_replaces_one_of_its_tables(cli, small, write):
    write("case.yaml", small + "  sites: sites.csv\n")
    table = write("sites.csv", "name,load\nA,5\n")
    ran = cli("bill", "case.yaml", "-o", table)
    assert (ran.code, table.read_text()) == (2, "name,load\nA,5\n")
    assert "is one of the inputs" in ran.err


def test_a_failed_bill_leaves_the_old_report(cli, small, write):
    old = write("bill.md", "old")
    assert cli("bill", "case.yaml", "--set", "power=", "-o", old).code == 2
    assert old.read_text() == "old"
    assert cli("bill", "case.yaml", "-o", old).code == 0
    assert "283,492" in old.read_text("utf-8")


def test_the_digest_of_the_rules_follows_their_text_and_not_their_folder(cli, small, write):
    def digest(*more):
        return cli("bill", "case.yaml", "--format", "json", *more).json["provenance"]["tariffs"][0]["sha256"]

    rules = Path("small/tariff.yaml").read_text("utf-8")
    write("moved/tariff.yaml", rules.replace("\n", "\r\n").encode("utf-8-sig"))
    write("edited/tariff.yaml", rules.replace("467円50銭", "467円51銭"))
    assert digest() == digest("--tariff", "moved") != digest("--tariff", "edited")


def test_every_input_is_named_with_its_digest_wherever_the_command_is_run(cli, tmp_path):
    folder = shutil.copytree(EXAMPLES / "chubu-balancing-group", tmp_path / "copy")
    here, there = (
        cli("bill", case / "statement.yaml", "--format", "json").json["provenance"]
        for case in (EXAMPLES / "chubu-balancing-group", folder)
    )
    assert here == there
    inputs = {entry["file"]: entry["sha256"] for entry in here["inputs"]}
    assert {"statement.yaml", "trades.csv", "points/factory.yaml"} <= set(inputs)
    assert inputs == {name: sha256(folder / name) for name in inputs}


def test_a_setting_is_named_since_no_digest_covers_it(cli, small):
    made_from = cli("bill", "case.yaml", "--set", "power=650", "--format", "json").json["provenance"]
    assert made_from["settings"] == ["power: 650"]
