import csv
import io
from pathlib import Path

import pytest

import yakkan
from yakkan.revise.splice import revised

JULY = {"power": 10, "energy": 1000, "period": ("2023-07-01", "2023-07-31")}
LATER = JULY | {"period": ("2025-07-01", "2025-07-31")}


def changes(old, new):
    return [(change.rule, change.new.text.en) for change in yakkan.diff_tariffs(old, new).changes]


def test_rates_go_out_and_come_back(revise, write, cli):
    rows = list(csv.DictReader(io.StringIO(cli("show", "old", "--rates").out)))
    assert [(row["rule"], row["value"], row["unit"]) for row in rows][:3] == [
        ("basic_rate", "467.5", "円/kW"),
        ("energy_charge.tier1", "20", "円/kWh"),
        ("energy_charge.tier2", "26", "円/kWh"),
    ]
    table = 'ルール,値\nbasic_rate,４８０\nenergy_charge.tier1,20\nenergy_charge.tier2,27円50銭/kWh\narea_prices[west].fee,"1,450"\n'
    write("rates.csv", table.encode("cp932"))
    assert cli("new", "version", "old", "2025-04-01", "--rates", "rates.csv").code == 0
    assert changes("old", "old-revised") == [
        ("basic_rate", "480円00銭/kW"),
        ("energy_charge", "27.5円/kWh"),
        ("area_prices", "1,450円"),
    ]
    assert [yakkan.calculate("old-revised", facts).value() for facts in (JULY, LATER)] == [31_421, 32_860]


@pytest.mark.parametrize("file", ["rates.csv", "rates.xlsx"])
def test_a_table_left_alone_changes_nothing(revise, cli, file):
    assert cli("show", "old", "--rates", "-o", file, "--lang", "ja").code == 0
    ran = cli("new", "version", "old", "2025-04-01", "--rates", file)
    assert (ran.code, "changes no figure" in ran.err) == (0, True), ran.err
    assert not yakkan.diff_tariffs("old", "old-revised")


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("rule,value\nbasic_rat,1\n", "Did you mean basic_rate?"),
        ("rule,value\ntotal,1\n", "not a single figure"),
        ("rule,value\nbasic_rate,1円/kWh\n", "rates.csv:2  basic_rate is 円/kW, not 円/kWh"),
        ("rule,value\nbasic_rate,1,760\n", "rates.csv:2  this row has more cells than the header"),
        ("rule,value\nenergy_charge,1\n", "such as energy_charge.tier1."),
        ("rule,value\nbasic_rate,cheap\n", "not a number"),
        ("rule,value\nbasic_rate,\n", "has no value"),
        ("rule,value\nbasic_rate,1\nbasic_rate,2\n", "given twice"),
        ("rule,price\nbasic_rate,1\n", "value"),
    ],
)
def test_a_bad_table_writes_nothing(revise, write, cli, table, words):
    ran = cli("new", "version", "old", "2025-04-01", "--rates", write("rates.csv", table).name)
    assert (ran.code, words in ran.err, Path("old-revised").exists()) == (2, True, False), ran.err


def test_versions_pile_up_and_a_copy_holds_its_amendments(revise, write, cli):
    assert cli("new", "version", "old", "2024-04-01", "-o", "mine").code == 0
    write(
        "mine/2024-04-01/more.yaml", "amends:\n  basic_rate:\n    - {when: power > 5 kW, value: 400円/kW}\n"
    )
    ran = cli("new", "version", "mine", "2025/4/1", "--clause", "3", "--clause", "levy", "--format", "json")
    assert (ran.json["folder"], ran.json["rules"]) == (
        "mine/2025-04-01",
        ["basic_rate", "full_basic", "basic", "levy"],
    )
    assert not yakkan.diff_tariffs("mine@2024-04-01", "mine@2025-04-01")
    for arguments, words in [
        (["mine", "2025-04-01"], "there already"),
        (["mine", "2024-10-01"], "is not after 2025-04-01"),
        (["mine", "2026-02-30"], "2026-02-30"),
        (["mine", "2026-04-01", "--clause", "99"], "no rule, fact or clause 99"),
        (["mine", "2026-04-01", "-o", "old"], "is itself a version"),
    ]:
        ran = cli("new", "version", *arguments)
        assert (ran.code, words in ran.err) == (2, True), ran.err


def test_a_fact_is_changed_by_removing_it_and_declaring_it_again(revise, write):
    write(
        "v/tariff.yaml",
        'extends: ../old\nremoves: [factor]\nfacts:\n  factor: {clause: 2(4), label: Power factor, unit: "%", default: 95%}\n',
    )
    assert changes("old", "v") == [("factor", "95%")]


@pytest.mark.parametrize("name", ["hokkaido-2018-imbalance"])
def test_a_copy_of_every_rule_is_no_change(write, name):
    rules = yakkan.load_tariff(name).latest.program.tariff.rules
    copies = "\n".join(revised(rule, {}) for rule in rules.values())
    write(
        "copy/tariff.yaml",
        (f"extends: {name}\nreplaces:\n" + "".join(f"  {line}\n" for line in copies.splitlines())).encode(),
    )
    assert not yakkan.diff_tariffs(name, "copy")


@pytest.mark.parametrize(
    ("old", "value", "new"),
    [
        ("17円50銭/kWh", "18.1", "18円10銭/kWh"),
        ("１，６５０円００銭/kW", "1760.05", "1,760円05銭/kW"),
        ("18銭4厘/kWh", "0.2", "20銭0厘/kWh"),
        ("18銭4厘/kWh", "1.025", "1円02銭5厘/kWh"),
        ("2円99銭/kWh", "-0.5", "-0円50銭/kWh"),
        ("2円99銭/kWh", "2.12345", "2.12345円/kWh"),
        ("467.50円/kW", "480", "480.00円/kW"),
        ("7.1%", "8", "8%"),
    ],
)
def test_a_new_figure_is_spelled_like_the_old(write, cli, old, value, new):
    write("t/tariff.yaml", f"rules:\n  rate:\n    value: {old}\n")
    write("rates.csv", f"rule,value\nrate,{value}\n")
    assert cli("new", "version", "t", "2025-04-01", "--rates", "rates.csv").code == 0
    assert f"value: {new}\n" in Path("t-revised/2025-04-01/changes.yaml").read_text(encoding="utf-8")
    assert cli("diff", "t", "t-revised", "--format", "json").json["changes"][0]["new"] == value


@pytest.mark.parametrize(
    ("cells", "new"),
    [
        ("1760円50銭,", "1760.5"),
        ('"\\1,760",円/kW', "1760"),
        ("▲1.5,", "-1.5"),
        ("1760円,円/MW", "1.76"),
        ("1760円,千円/kW", "1760"),
    ],
)
def test_a_rate_is_read_as_a_document_or_excel_spells_it(revise, write, cli, cells, new):
    write("rates.csv", f"rule,value,unit\nbasic_rate,{cells}\n")
    assert cli("new", "version", "old", "2025-04-01", "--rates", "rates.csv").code == 0
    assert cli("diff", "old", "old-revised", "--format", "json").json["changes"][0]["new"] == new
