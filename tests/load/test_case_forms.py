"""`by`, `applies` and `like`: what they calculate, and that overlays and tables of rates outlive a rewrite into them."""

from pathlib import Path

import pytest

from yakkan.editor.cursor import Cursor
from yakkan.editor.workspace import Workspace

FACTS = """
result: total
results: [total, fee, discount, halved, reserve]
choices: {plans: [small, medium, large, flat]}
facts:
  plan: {clause: 1, type: plans, default: small}
  power: {clause: 1, unit: kW, default: 10 kW}
rules:
  full: {clause: 4, value: power * 100円/kW}
  full_reserve: {clause: 5, value: power * 10円/kW}
  total: {clause: 9, value: fee - discount + halved + reserve}
"""
LONG = f"""{FACTS}
  fee:
    clause: 2
    label: Fee
    cases:
      - {{when: power > 99 kW, value: 9円}}
      - {{when: plan == small, value: 100円}}
      - {{when: "plan in [medium, flat]", value: 200円}}
      - {{value: 300円}}
  discount:
    clause: 3
    label: Discount
    cases:
      - {{when: power >= 10 kW, value: 0円}}
      - {{value: 7円}}
  halved:
    clause: 4(2)
    label: Half
    adjusts: full
    cases:
      - {{when: plan == flat, clause: 4(2)イ, note: "half of {{full}}", value: full / 2}}
      - value: full
  reserve:
    clause: 5(2)
    label: Half
    adjusts: full_reserve
    cases:
      - {{when: plan == flat, clause: 5(2)イ, note: "half of {{full_reserve}}", value: full_reserve / 2}}
      - value: full_reserve
"""
SHORT = f"""{FACTS}
  fee:
    clause: 2
    label: Fee
    cases:
      - {{when: power > 99 kW, value: 9円}}
      - by: plan
        cases:
          small: 100円
          medium, flat: 200円
          large: 300円
  discount: {{clause: 3, label: Discount, applies: power < 10 kW, value: 7円}}
{LONG[LONG.index("  halved:") : LONG.index("  reserve:")]}
  reserve: {{clause: 5(2), like: halved, swap: {{full: full_reserve}}}}
"""
MORE_PLANS = "extends: ../t\nremoves: [plans]\nchoices: {plans: [small, medium, large, flat, huge]}\n"


@pytest.fixture
def ask(write, cli):
    write("long/tariff.yaml", LONG)
    write("t/tariff.yaml", SHORT)

    def run(command, tariff, facts, *more):
        write("case.yaml", f"tariff: {tariff}\nfacts: {facts}\n")
        return cli(command, "case.yaml", *more)

    return run


@pytest.mark.parametrize("power", [5, 10, 100])
@pytest.mark.parametrize("plan", ["small", "medium", "large", "flat"])
def test_the_short_forms_give_the_bill_that_the_long_ones_do(ask, plan, power):
    bills = (
        ask("bill", name, f"{{plan: {plan}, power: {power}}}", "--format", "json") for name in ("long", "t")
    )
    long, short = ([{**line, "layer": ""} for line in bill.json["ledger"]] for bill in bills)
    assert short == long != []


def test_a_diff_finds_no_change_where_applies_stands_for_a_case_of_zero(write, cli):
    write("a/tariff.yaml", "rules: {fee: {cases: [{when: 1 < 2, value: 5円}, {value: 0円}]}}")
    write("b/tariff.yaml", "rules: {fee: {applies: 1 < 2, value: 5円}}")
    write("c/tariff.yaml", "rules: {fee: {applies: 1 < 3, value: 5円}}")
    assert [len(cli("diff", "a", new, "--format", "json").json["changes"]) for new in "bc"] == [0, 1]


def test_a_case_under_by_may_be_a_list_of_cases_a_list_of_values_or_otherwise(ask, write):
    write(
        "u/tariff.yaml",
        """
        facts: {side: {choices: [same, next, far, gone]}, n: {type: number, default: 1}}
        rules:
          steps:
            by: side
            cases:
              same: [1, 2]
              next:
                - {when: n > 1 or n < 0, value: [3]}
                - value: [4]
              otherwise: []
          total: {applies: n > 0, cases: [{when: n > 5, value: 1 kW}, {value: sum(steps) * 1 kW}]}
        """,
    )
    facts = ("side: same", "side: next, n: 2", "side: next", "side: far", "n: 6", "n: 0")
    assert [ask("eval", "u", f"{{{one}}}", "total").out.split()[2] for one in facts] == list("334010")


def test_an_overlay_that_adds_a_choice_loads_warns_and_refuses_it(ask, write, cli):
    write("o/tariff.yaml", MORE_PLANS)
    (warning,) = cli("check", "o", "--format", "json").json["warnings"]
    assert (warning["message"], warning["file"], warning["line"]) == (
        "fee has no case for plan being huge",
        "o/tariff.yaml",
        3,
    )
    assert ask("eval", "o", "{plan: large}", "fee").out == "fee = 300 円\n"
    (fault,) = ask("eval", "o", "{plan: huge}", "fee", "--format", "json").json["errors"]
    assert (fault["code"], fault["fact"], fault["file"]) == ("undecided-choice", "plan", "case.yaml")
    assert fault["message"] == "fee (2) has no case for plan being huge"


def test_a_later_version_is_told_of_the_choices_that_an_earlier_one_left_undecided(ask, write, cli):
    write(
        "o/2024-01-01/tariff.yaml", MORE_PLANS.replace("../t", "../../t") + "id: o\nin_force_from: 2024-01-01"
    )
    write("o/2025-01-01/tariff.yaml", "extends: o\nin_force_from: 2025-01-01")
    for reference in ("o@2025-01-01", "o"):
        (warning,) = cli("check", reference, "--format", "json").json["warnings"]
        assert (warning["code"], warning["file"]) == ("undecided-choice", "o/2024-01-01/tariff.yaml")


def test_an_amendment_decides_a_new_choice(ask, write, cli):
    write("o/tariff.yaml", MORE_PLANS + "amends: {fee: [{when: plan == huge, value: 400円}]}")
    assert cli("check", "o").err == ""
    assert ask("eval", "o", "{plan: huge}", "fee").out == "fee = 400 円\n"


def test_a_portfolio_refuses_only_the_rows_with_an_undecided_choice(ask, write, cli):
    write("o/tariff.yaml", MORE_PLANS)
    write("sites.csv", "id,plan\na,large\nb,huge\n")
    ran = ask("batch", "o", "{}", "--rows", "sites.csv", "--output", "bills.csv")
    assert Path("bills.csv").read_text(encoding="utf-8-sig").split() == ["id,total", "a,1400"]
    assert "b: fee (2) has no case for plan being huge" in ran.err


def test_a_last_case_that_takes_in_several_choices_is_warned_of(ask, write, cli):
    assert cli("check", "long").err == ""
    write("long/tariff.yaml", LONG.replace("flat]}", "flat, huge]}"))
    (warning,) = cli("check", "long", "--format", "json").json["warnings"]
    assert warning["message"] == "the last case of fee takes in plan being large, huge"


@pytest.mark.parametrize(
    "change", ["replaces: {halved: {value: 1円}}", "amends: {halved: [{when: power > 0 kW, value: 1円}]}"]
)
def test_changing_a_rule_leaves_one_that_is_like_it_alone(ask, write, change):
    write("o/tariff.yaml", f"extends: ../t\n{change}")
    assert ask("eval", "o", "{plan: flat}", "halved", "reserve").out == "halved = 1 円\nreserve = 50 円\n"


def test_a_replacement_may_be_like_the_rule_that_it_replaces(ask, write):
    write(
        "o/tariff.yaml",
        "extends: ../t\nreplaces: {halved: {like: halved, swap: {full: full + 2円, flat: large}}}",
    )
    assert ask("eval", "o", "{plan: large}", "halved").out == "halved = 501 円\n"


def test_a_table_is_like_another_in_its_columns(ask, write, cli):
    write(
        "u/tariff.yaml",
        """
        rules:
          old:
            clause: 附則22
            label: Rates
            columns: {rate: {label: Rate, clause: 附則22(1)}, gone: {label: Gone}}
            table: |
              area | rate | gone
              east | 1円  | 5
          new:
            clause: 附則23
            like: old
            table: |
              area | rate
              east | 2円
        """,
    )
    listed = cli("show", "u", "--rates").out
    assert [
        line.split(",")[0] for line in listed.splitlines() if "附則23(1)" in line and "east, Rate" in line
    ] == ["new[east].rate"]


@pytest.mark.parametrize("has_labels", [True, False])
def test_a_table_of_rates_outlives_the_rewrite(ask, write, cli, has_labels):
    rows = cli("show", "long", "--rates").out.replace(",300,", ",333,").replace(",7,", ",8,")
    assert "fee.4,333" in rows and "discount.2,8" in rows
    write("rates.csv", rows if has_labels else "rule,value\nfee.4,333\ndiscount.2,8\n")
    assert cli("new", "version", "t", "2030-04-01", "--rates", "rates.csv").code == 0
    ran = ask("eval", "t-revised", "{plan: large, power: 5}", "fee", "discount")
    assert ran.out == "fee = 333 円\ndiscount = 8 円\n"


def test_a_new_version_copies_each_form_with_its_amendments(ask, write, cli):
    amendment = "[{when: power == 50 kW, value: 3円}]"
    write("o/tariff.yaml", f"extends: ../t\namends: {{fee: {amendment}, discount: {amendment}}}")
    write("rates.csv", "rule,value,label\ndiscount.2,8,power < 10 kW\n")
    clauses = ("--clause", "fee", "--clause", "reserve", "--rates", "rates.csv")
    assert cli("new", "version", "o", "2030-04-01", *clauses).code == 0
    found = [
        ask("eval", "o-revised", f"{{plan: flat, power: {power}}}", "fee", "discount", "reserve").out.split()[
            2::4
        ]
        for power in (5, 20, 50)
    ]
    assert found == [["200", "8", "25"], ["200", "0", "100"], ["3", "3", "250"]]


def test_the_editor_knows_the_choices_under_by_and_the_names_under_like(ask):
    workspace, path = Workspace(), "t/tariff.yaml"
    lines = workspace.buffers.lines(path)

    def names_at(words):
        line = next(n for n, text in enumerate(lines) if words in text)
        return [
            one.name for one in workspace.symbols_at(path, Cursor(lines, line, lines[line].index(words) + 1))
        ]

    assert [names_at(words) for words in ("flat: 200", "halved, swap", "full_reserve}}")] == [
        ["flat"],
        ["halved"],
        ["full_reserve"],
    ]
