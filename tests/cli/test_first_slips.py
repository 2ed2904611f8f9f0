"""Slips that a newcomer makes with files and paths, and a tariff whose Japanese names need no labels."""

import shutil
from pathlib import Path

import pytest


@pytest.fixture
def revised(write, cli):
    cli("new", "tariff", "t", "2023-04-01")
    cli("new", "version", "t", "2024-04-01", "--clause", "2(1)")


@pytest.mark.parametrize(
    ("file", "command"),
    [
        ("t/2024-04-01/changes.yaml", "check"),
        ("t/2024-04-01/tariff.yaml", "check"),
        ("t/cases/edges.yaml", "test"),
    ],
)
def test_a_file_that_notepad_named_txt_is_not_passed_over(revised, cli, file, command):
    assert cli(command, "t").code == 0
    Path(file).rename(f"{file}.txt")
    ran = cli(command, "t")
    assert ran.code == 2
    assert f"Rename it to {Path(file).name}," in ran.err


def test_a_copied_version_does_not_silently_hide_its_original(revised, cli):
    assert "both have" not in "".join(cli("bill", "t/cases/month.yaml")[1:])
    shutil.copytree("t/2023-04-01", "t/2023-10-01")
    said = " ".join("".join(cli("bill", "t/cases/month.yaml")[1:]).split())
    assert "t@2023-04-01 and t@2023-10-01 both have in_force_from 2023-04-01" in said


@pytest.mark.parametrize(
    ("changes", "hint"),
    [
        ("rules: {basic_rate: {value: 1円/kW}}", "put it under replaces"),
        ("replaces: {levy: {value: 1円}}", "A new rule goes under rules"),
        ("facts: {energy: {unit: kWh}}", "list it under removes"),
    ],
)
def test_a_change_under_the_wrong_key_is_told_the_right_one(revised, write, cli, changes, hint):
    write("t/2024-04-01/changes.yaml", changes)
    assert hint in cli("check", "t").err


def test_a_rule_file_is_not_a_tariff(revised, cli):
    ran = cli("check", "t/2023-04-01/02-charges.yaml")
    assert (ran.code, "is a file, not a tariff" in ran.err) == (2, True)


@pytest.mark.parametrize(
    ("case", "meant"),
    [("tariff: small", "../small"), ("tariff: ../small\nfacts: {sites: {file: sites.csv}}", "../sites.csv")],
)
def test_a_path_from_the_working_folder_is_put_right(small, write, cli, case, meant):
    write("sites.csv", "name,load\na,1\n")
    write("cases/a.yaml", case)
    ran = cli("bill", "cases/a.yaml")
    assert (ran.code, f"Did you mean {meant}?" in ran.err) == (2, True)


def test_a_name_with_no_label_is_said_once(write, cli):
    write(
        "t/tariff.yaml",
        """
        result: 料金
        facts:
          契約電力: {clause: 1, unit: kW}
          単価: {clause: 2, unit: 円/kW, default: 3円/kW}
        rules:
          料金: {clause: 3, value: 単価 * 契約電力}
        """,
    )
    write("case.yaml", "tariff: t\nexpect: {単価: 3}")
    assert "契約電力 (1) is needed" in cli("bill", "case.yaml").err
    assert "料金, whole rule  " in cli("test", "case.yaml", "--coverage").out
    for form in ("text", "markdown"):
        assert cli("bill", "case.yaml", "--set", "契約電力=1", "--format", form).out.count("単価") == 1
