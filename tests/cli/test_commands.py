import pytest
from rich.cells import cell_len

from yakkan.cli.group import COMMANDS


def test_eval(small, cli):
    assert cli("eval", "case.yaml") == (0, "total = 283,492 円\n", "")
    assert cli("--format", "json", "eval", "case.yaml", "basic_rate", "power").json == {
        "basic_rate": "467.5",
        "power": "600",
    }


def test_a_warning_keeps_out_of_the_json(small, cli):
    ran = cli("eval", "case.yaml", "--set", "period={from: 2024-04-01, to: 2024-04-30}", "--format", "json")
    assert (ran.json, "current only until 2024-03-31" in ran.err) == ({"total": "283492"}, True)


def test_one_case_of_several(small, write, cli):
    write("case.yaml", f"{small}---\n{small.replace('600', '2')}---\n")
    assert cli("eval", "case.yaml", "power", "--case", 2).out == "power = 2 kW\n"
    assert "holds 2 cases" in cli("eval", "case.yaml").err
    assert "has no case 0" in cli("eval", "case.yaml", "--case", 0).err


def test_an_error_as_json(small, write, cli):
    write("case.yaml", small.replace("600", "6 kWh"))
    ran = cli("eval", "case.yaml", "--format", "json")
    (fault,) = ran.json["errors"]
    assert (ran.code, fault["fact"], fault["file"], fault["line"], fault["column"]) == (
        2,
        "power",
        "case.yaml",
        5,
        10,
    )


@pytest.mark.parametrize(
    ("arguments", "en", "ja"),
    [
        ("evl", "Did you mean eval?", "eval のことですか"),
        ("eval", "CASE is missing", "CASE を指定してください"),
        ("eval a --sett x", "Did you mean --set?", "--sett というオプションはありません"),
        ("eval a --case x", "not a valid integer", "整数を指定します"),
        ("eval a --set", "--set needs a value", "--set には値が必要です"),
        ("eval a --set power", "--set needs FACT=VALUE", "「事実=値」"),
        ("list --format xml", "text, json", "その値は指定できません"),
        ("list x", "too many arguments: x", "引数が多すぎます"),
        ("bill a.xlsx total", "run: yakkan why CASE total", "yakkan why CASE total で"),
        ("bill my case.xlsx", "yakkan bill --help", "yakkan bill --help"),
        ("eval nowhere.yaml", "there is no file", "というファイルはありません"),
    ],
)
def test_wrong_arguments(cli, arguments, en, ja):
    english, japanese = cli(*arguments.split()), cli("--lang", "ja", *arguments.split())
    assert (english.code, japanese.code, en in english.err, ja in japanese.err) == (2, 2, True, True)


def test_the_locale_sets_the_language_unless_one_is_asked_for(cli, monkeypatch):
    monkeypatch.setenv("LC_ALL", "ja_JP.UTF-8")
    assert cli("list", "--help").out.startswith("使い方")
    assert cli("list", "--help", "--lang=en").out.startswith("Usage")


@pytest.mark.parametrize("name", ["", *COMMANDS])
def test_help_has_examples(cli, name):
    ran = cli(*name.split(), "--help")
    assert (ran.code, f"Examples:\n  yakkan {name}" in ran.out) == (0, True)


def test_check(small, write, cli):
    assert cli("check", "small").out == "small: no faults (rules: 4, facts: 5); warnings: 2\n"
    write("small/9.yaml", "rules: {a: {value: total + power}}")
    assert cli("check", "small").code == 2


def test_list(cli):
    assert "chubu-pg-wheeling" in [tariff["id"] for tariff in cli("list", "--format", "json").json["tariffs"]]
    assert max(map(cell_len, cli("list", "--lang", "ja").out.splitlines())) <= 80


def test_show_an_outline(small, cli):
    assert "Energy: kWh; default 0 kWh [2(2)]" in cli("show", "small").out
    outline = cli("show", "small", "--format", "json").json
    assert [result["name"] for result in outline["results"]] == ["total", "basic_charge"]


def test_show_a_rule_as_written(small, cli):
    lines = cli("show", "small", "基本料金").out.splitlines()
    assert lines[2:] == [
        "    basic_charge:",
        "      clause: 3(2)",
        "      label: {ja: 基本料金, en: Basic charge}",
        "      value: basic_rate * power",
        "  uses     basic_rate, power",
        "  used by  total",
    ]


def test_show_a_clause(small, cli):
    found = cli("show", "small", "第3条", "--format", "json").json["declarations"]
    assert [rule["name"] for rule in found] == ["basic_rate", "basic_charge", "site_charge"]
    assert "How to pay" in cli("show", "small", "5(1)").out
    assert "Did you mean total?" in cli("show", "small", "totl").err
