"""What a table of rows says in everyday ways: that a list is empty, a label less its brackets, and ids without their zeros."""

import csv
from pathlib import Path

import pytest

import yakkan

TERMS = """
    result: total
    facts:
      history: {label: {ja: 実績（前月まで）, en: History}, type: list of kW}
      fees: {key: name, columns: {name: {type: text}, fee: {unit: 円}}}
      tags: {type: list of text, default: []}
      day_rate: {label: {ja: 単価（昼）, en: By day}, unit: 円, default: 0円}
      night_rate: {label: {ja: 単価（夜）, en: By night}, unit: 円, default: 0円}
    rules:
      total: {value: count(history) * 1円 + sum(fees.fee) + count(tags) * 100円 + day_rate + night_rate}
"""


@pytest.fixture
def batch(cli, write):
    write("terms/tariff.yaml", TERMS)
    write("case.yaml", "tariff: ./terms\n")

    def run(rows, *more):
        write("rows.csv", rows)
        return cli("batch", "case.yaml", "--rows=rows.csv", "-oout.csv", *more)

    return run


def column(path, name):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return [row[name] for row in csv.DictReader(file)]


@pytest.mark.parametrize("word", ["なし", "None", "[]"])
def test_a_list_or_a_table_may_be_said_to_be_empty(batch, write, word):
    assert batch(f"id,history,fees\na,{word},{word}\nb,1; 2,{word}\n").code == 0
    assert column("out.csv", "total") == ["0", "2"]
    write("one.yaml", f"tariff: ./terms\nfacts:\n  history: {word}\n  fees: {word}\n  tags: {word}\n")
    # In a list of text, a word is still an item.
    assert yakkan.calculate_case("one.yaml").value() == (0 if word == "[]" else 100)


def test_a_missing_fact_is_asked_for_in_its_column(batch):
    batch("id,history,fees\na,,none\nb,-,none\nc,1,\n", "--lang=ja")
    blank, dash, table = column("out.errors.csv", "hint")
    assert (blank == dash, "「実績（前月まで）」の列" in blank, "「なし」" in blank) == (True, True, True)
    assert "--table fees=" in table


def test_a_label_may_lose_its_brackets_unless_two_are_then_alike(batch):
    ran = batch("id,実績,fees,単価\na,1; 2,none,7\n")
    assert (column("out.csv", "total"), "were not used: 単価" in ran.err) == (["2"], True)


@pytest.mark.parametrize(
    ("in_rows", "joined", "said"),
    [("401", "00401", "the rows"), ("0401", "401", "this table"), ("401", "402", None)],
)
def test_ids_that_lost_their_zeros_are_pointed_out(batch, write, in_rows, joined, said):
    write("fees.csv", f"id,name,fee\n{joined},visit,5\n")
    warned = " ".join(batch(f"id,history\n{in_rows},1\n", "--table=fees=fees.csv").err.split())
    assert f"of {said} seem to have lost their leading zeros" in warned if said else "zeros" not in warned
