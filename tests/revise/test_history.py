"""A tariff's history, a diff that is limited to a clause, and the cost of many versions."""

import openpyxl
import pytest

from yakkan.load import stacks
from yakkan.load.tariffs import find
from yakkan.model import layers

FIRST = """
    title: {ja: 見本, en: Sample}
    in_force_from: 2020-04-01
    result: total
    facts:
      energy: {clause: 1, unit: kWh}
    rules:
      rate: {clause: 2(1), label: Rate, value: 20円/kWh}
      rebate: {clause: 2(2), label: Rebate, value: energy * rate * 3%}
      fee: {clause: 3, label: Fee, value: 300円}
      total: {clause: 4, value: "round_down(energy * rate - rebate + fee, 1円)"}
"""
LATER = {
    "2021-04-01": "replaces: {rate: {value: 21円50銭/kWh}}",
    # A new 2(2) moves the rebate to 2(3).
    "2022-04-01": """
        rules: {levy: {clause: 2(2), label: Levy, value: 50円}}
        replaces:
          rebate: {clause: 2(3), value: energy * rate * 5%}
          total: {value: "round_down(energy * rate - rebate + levy + fee, 1円)"}
    """,
    "2023-04-01": """
        removes: [fee]
        rules: {dues: {clause: 3, label: Fee, value: 0.33千円}}
        replaces: {total: {value: "round_down(energy * rate - rebate + levy + dues, 1円)"}}
    """,
}


@pytest.fixture
def terms(write):
    write("terms/2020-04-01/tariff.yaml", FIRST)
    for day, changes in LATER.items():
        write(f"terms/{day}/tariff.yaml", f"extends: terms\nin_force_from: {day}\n")
        write(f"terms/{day}/changes.yaml", changes)


def history(cli, *words, tariff="terms"):
    shown = cli("history", tariff, *words, "--format", "json").json
    figures = {figure["rule"]: figure["values"] for figure in shown["figures"]}
    return (
        figures,
        [[(one["rule"], one["kind"]) for one in version["changes"]] for version in shown["versions"]],
        shown,
    )


def test_a_whole_tariff_lists_the_figures_that_changed(cli, terms):
    figures, _, shown = history(cli)
    assert figures == {
        "rate": ["20", "21.5", "21.5", "21.5"],
        "levy": [None, None, "50", "50"],
        "rebate": ["3", "3", "5", "5"],
        "dues": ["300", "300", "300", "330"],
    }
    assert [version["in_force_to"] for version in shown["versions"]] == [
        "2021-03-31",
        "2022-03-31",
        "2023-03-31",
        None,
    ]


def test_a_clause_is_followed_through_a_renumbering(cli, terms):
    figures, changes, shown = history(cli, "2(3)")
    assert figures == {"rebate": ["3", "3", "5", "5"]}
    assert changes == [[], [], [("rebate", "renumbered"), ("rebate", "figure")], []]
    assert [version["clause"] for version in shown["versions"]] == ["2(2)", "2(2)", "2(3)", "2(3)"]


def test_an_inserted_clause_has_no_past_under_its_number(cli, terms):
    figures, changes, shown = history(cli, "第2条第2項")
    assert figures == {"levy": [None, None, "50", "50"]}
    assert changes == [[], [], [("levy", "added")], []]
    assert [version["clause"] for version in shown["versions"]][:2] == [None, None]


@pytest.mark.parametrize("name", ["fee", "dues", "Fee"])
def test_a_rule_is_followed_through_a_rename_by_either_name(cli, terms, name):
    figures, changes, _ = history(cli, name)
    assert list(figures) == ["dues"]
    assert changes[-1] == [("dues", "renamed"), ("dues", "figure")]


def test_a_named_version_ends_the_history(cli, terms):
    assert history(cli, "rate", tariff="terms@2021-04-01")[0] == {"rate": ["20", "21.5"]}


def test_a_figure_is_followed_when_the_test_of_its_case_changes(cli, write):
    text = "facts: {a: {unit: kW}}\nrules: {fee: {cases: [{when: a < 50 kW, value: 7円}, {value: 9円}]}}"
    write("terms/2020-04-01/tariff.yaml", text)
    write("terms/2021-04-01/tariff.yaml", text.replace("50", "60").replace("7円", "8円"))
    figures = history(cli, "fee")[2]["figures"]
    assert [(one["formula"], one["values"]) for one in figures] == [
        ("a < □", ["50", "60"]),
        ("", ["7", "8"]),
        ("", ["9", "9"]),
    ]


def test_what_no_version_has_is_refused(cli, terms):
    ran = cli("history", "terms", "rebat")
    assert (ran.code, "Did you mean rebate?" in ran.err) == (2, True)


@pytest.mark.parametrize("suffix", ["md", "csv", "html", "docx", "pdf"])
def test_every_format_is_written(cli, terms, tmp_path, suffix):
    assert cli("history", "terms", "--lang", "ja", "-o", f"h.{suffix}").code == 0
    assert suffix in ("docx", "pdf") or "21.50" in (tmp_path / f"h.{suffix}").read_text("utf-8")


def test_a_workbook_holds_each_versions_figures_as_numbers(cli, terms):
    cli("history", "terms", "rate", "-o", "h.xlsx")
    book = openpyxl.load_workbook("h.xlsx")
    assert [row[-4:] for row in book["Figures"].values if "Rate" in row] == [(20, 21.5, 21.5, 21.5)]
    assert [row[0] for row in book["Changes"].values if "rate" in row] == ["2021-04-01"]


@pytest.mark.parametrize(
    ("asked", "rules"),
    [(["2(1)"], ["rate"]), (["2(2)"], ["levy"]), (["fee", "2(1)"], ["rate", "dues", "dues"])],
)
def test_a_diff_is_limited_to_some_clauses(cli, terms, asked, rules):
    ran = cli("diff", "terms@2020-04-01", "terms", *(f"--clause={one}" for one in asked), "--format", "json")
    assert (ran.code, [change["rule"] for change in ran.json["changes"]]) == (1, rules)


def test_a_limited_diff_with_no_change_says_what_it_compared(cli, terms):
    ran = cli("diff", "terms@2020-04-01", "terms", "--clause", "1")
    assert (ran.code, "Only 1 was compared" in ran.out) == (0, True)


def write_many(write, count):
    write("many/2000-01-01/tariff.yaml", "in_force_from: 2000-01-01\nrules: {rate: {clause: 1, value: 1円}}")
    for year in range(2001, 2000 + count):
        base = "many" if year % 2 else f"../{year - 1}-01-01"
        changes = f"replaces: {{rate: {{value: {year}円}}}}"
        write(f"many/{year}-01-01/tariff.yaml", f"extends: {base}\nin_force_from: {year}-01-01\n{changes}")


def test_each_of_many_versions_is_read_and_laid_once(write, monkeypatch):
    write_many(write, 30)
    calls = []

    def counting(module, name):
        plain = getattr(module, name)
        monkeypatch.setattr(module, name, lambda *some, **more: calls.append(name) or plain(*some, **more))

    counting(layers, "lay")
    counting(stacks, "_base_of")
    programs = [version.program for version in find("many").versions]
    assert (calls.count("lay"), calls.count("_base_of"), len(programs[-1].tariff.replaced)) == (30, 29, 2)


def test_many_versions_are_listed_down_the_page(cli, write):
    write_many(write, 8)
    assert "2007-01-01 2,007 +0.05%" in " ".join(cli("history", "many").out.split())


@pytest.mark.parametrize(
    ("asked", "found"),
    [
        ("3", [("changed", "2", "3")]),
        ("1", [("added", None, "1")]),
        ("第2条", [("renumbered", "1", "2")]),
        ("9", None),
    ],
)
def test_a_diff_of_documents_is_limited_to_a_clause(cli, write, asked, found):
    write("old.txt", "第1条 この約款は見本です。\n第2条 料金は1月につき100円とします。\n")
    write(
        "new.txt",
        "第1条 新設の定めです。\n第2条 この約款は見本です。\n第3条 料金は1月につき120円とします。\n",
    )
    shown = cli("diff", "old.txt", "new.txt", "--clause", asked, "--format", "json").json
    assert ("clauses" in shown and [(one["kind"], one["old"], one["new"]) for one in shown["clauses"]]) == (
        found or False
    )


def test_a_renumbering_that_is_recorded_once_is_followed(cli, write):
    write("terms/2020-04-01/tariff.yaml", FIRST)
    write(
        "terms/2021-04-01/tariff.yaml",
        "extends: terms\nin_force_from: 2021-04-01\nrevision: {renumbered: {3〜4: 4〜5}}",
    )
    figures, _, shown = history(cli, "4")
    assert (figures, shown["figures"][0]["clause"]) == ({"fee": ["300", "300"]}, "4")
    assert [version["clause"] for version in shown["versions"]] == ["3", "4"]


def test_a_limited_table_leaves_out_what_came_and_moved_elsewhere(cli, write):
    write("old.txt", "第1条 料金は1月につき100円とします。\n第2条 この約款は見本です。\n")
    write(
        "new.txt",
        "第1条 料金は1月につき120円とします。\n第2条 新設の定めです。\n第3条 この約款は見本です。\n",
    )
    shown = cli("diff", "old.txt", "new.txt", "--clause", "1", "--format", "markdown").out
    assert ("120" in shown, "新設の定め" in shown, "Renumbered" in shown) == (True, False, False)
