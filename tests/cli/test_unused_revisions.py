"""A revision that `--tariff` names: the warning if no bill falls under it, and the stamp if it is forced."""

from pathlib import Path

import openpyxl
import pytest

BASE = """
    in_force_from: 2023-04-01
    picked_by: period
    result: total
    facts:
      period: {type: period}
      power: {unit: kW}
    rules:
      rate: {clause: 2, label: {ja: 単価, en: Rate}, value: 100 円/kW}
      total: {value: rate * power}
"""
REVISED = """
    title: 改定案
    extends: ../../base/2023-04-01
    in_force_from: 2024-04-01
    replaces: {rate: {value: 120 円/kW}}
"""
BATCH = "batch", "case.yaml", "--rows=rows.csv"
ADVICE = "write revised@2024-04-01"


@pytest.fixture(autouse=True)
def files(write):
    write("base/2023-04-01/tariff.yaml", BASE)
    write("revised/2024-04-01/tariff.yaml", REVISED)
    write("case.yaml", "tariff: ./base\nfacts: {period: 2024-03, power: 1}\n")
    write("rows.csv", "id,power\na,2\n")


@pytest.mark.parametrize(
    "line",
    [
        "bill case.yaml --tariff {}",
        "bill case.yaml --months 2024-02..2024-03 --tariff {}",
        "compare case.yaml --vary power=1,2 --tariff {}",
        "solve case.yaml --for rate --total-under base --tariff {}",
        "solve case.yaml --for rate --total-under {}",
        "solve case.yaml --rows rows.csv --for rate --total-under base --tariff {}",
        "solve case.yaml --rows rows.csv --for rate --total-under {}",
        "compare case.yaml --rows rows.csv --vary rate=1,2 --tariff {}",
        "explain case.yaml --rows rows.csv --row a --tariff {}",
        "batch case.yaml --rows rows.csv --months 2024-02..2024-03 -o out.csv --tariff {}",
    ],
)
def test_a_revision_that_reaches_no_bill_is_warned_of(cli, line):
    for tariff, is_warned in (("revised", True), ("revised@2024-04-01", False)):
        ran = cli(*line.format(tariff).split())
        assert (ran.code, ADVICE in " ".join((ran.out + ran.err).split())) == (0, is_warned)


def test_one_bill_under_it_is_enough(cli):
    for command in (("bill", "case.yaml"), (*BATCH, "-oout.csv")):
        ran = cli(*command, "--tariff=revised", "--months=2024-03..2024-04")
        assert (ran.code, "No bill falls" in ran.out + ran.err) == (0, False)


@pytest.mark.parametrize(
    "line",
    [
        "eval case.yaml",
        "bill case.yaml --months 2024-02..2024-03",
        "compare case.yaml --set power=2",
        "compare case.yaml --vary power=1,2",
        "compare case.yaml --rows rows.csv --vary power=1,2",
        "solve case.yaml --for power --total 600",
        "solve case.yaml --rows rows.csv --for power --total 600",
        "audit case.yaml invoice.csv",
    ],
)
def test_a_forced_version_stamps_every_result(cli, write, line):
    write("invoice.csv", "item,amount\ntotal,120\n")
    forced = *line.split(), "--tariff=revised@2024-04-01"
    found = cli(*forced, "--format=json").json
    assert (found["what_if"], found["replaced"]) == (True, [])
    # The lines of eval are read by scripts.
    assert ("what-if" in cli(*forced).out.lower()) != line.startswith("eval")
    assert not {"what_if", "errors"} & cli(*line.split(), "--format=json").json.keys()


def test_a_diff_of_a_forced_case_is_no_what_if(cli, write):
    write("forced.yaml", "tariff: ./base@2023-04-01\nfacts: {period: 2024-03, power: 1}\n")
    found = cli("diff", "base", "revised", "--impact", "forced.yaml", "--format=json").json
    assert found["impact"] and "what_if" not in found


def test_a_forced_version_stamps_a_batch_but_adds_no_column_to_its_csv(cli):
    forced = *BATCH, "--tariff=revised@2024-04-01"
    assert "What-if: this version was chosen by name" in cli(*forced, "-oout.csv").out
    assert Path("out.csv").read_text(encoding="utf-8").split() == ["id,total", "a,240"]
    assert cli(*forced, "--set=rate=130", "-oout.xlsx", "--lang=ja", "--format=json").json["what_if"]
    heads, row, _ = openpyxl.load_workbook("out.xlsx").worksheets[0].values
    assert (heads[-1], row[-1]) == (
        "試算",
        "期間にかかわらず 改定案（2024-04-01） を適用; 2 単価 = 130 円/kW",
    )
    assert cli(*forced, "-oout.csv", "--format=json").json["what_if"]
    assert "what_if" not in cli(*BATCH, "-oout.csv", "--format=json").json
