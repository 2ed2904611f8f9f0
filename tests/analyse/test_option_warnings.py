"""The warnings of `compare --vary` and `solve`, where only some options or values give rise to one."""

import re

import pytest

import yakkan

TERMS = """
in_force_from: 2023-04-01
picked_by: period
result: total
choices:
  plans: {large: Large, small: Small, tiny: Tiny}
exceptions: [{clause: 9, changes: is_tiny, because: It takes other equipment}]
facts:
  period: {clause: 1, type: period}
  plan: {clause: 2, label: {en: Plan, ja: プラン}, type: plans}
  power: {clause: 3, unit: kW, usual: {max: 100 kW}}
  energy:
    clause: 4
    unit: kWh
    usual:
      require: energy <= power * hours
      because: It is too much for the contract
rules:
  is_tiny: {clause: 5, value: plan == tiny}
  hours:
    clause: 6
    cases:
      - {when: plan == large, value: 500 h}
      - {value: 50 h}
  rate: {clause: 7, value: 100円/kW}
  total: {clause: 8, value: "rate * power + 1円/kWh * min(energy, hours * 100 kW)"}
"""
CASE = "tariff: ./terms\nfacts:\n  period: 2023-07\n  plan: large\n  power: 10\n  energy: 1000\n"
DOUBT = "energy is 1,000 kWh, which is unusual. It is too much for the contract."
ROWS = ("--rows", "rows.csv", "--jobs", "1")


@pytest.fixture
def warned(cli, write):
    """Run a command on the case, with any of its words replaced, and give its warnings without their places."""
    write("terms/tariff.yaml", TERMS)
    write("rows.csv", "id,energy\na,1000\nb,100\n")

    def run(command, *arguments, case=("", "")):
        write("case.yaml", CASE.replace(*case))
        found = cli(command, "case.yaml", *arguments, "--format", "json").json["warnings"]
        return [re.sub(r"\S+:\d+:\d+  ", "", words) for words in found]

    return run


def test_a_doubt_under_an_open_option_names_it_and_no_exception(cli, warned):
    assert warned("compare", "--vary", "plan") == [f"With plan = small: {DOUBT}"]
    assert (
        "「プラン」(plan) が Small の場合: " in cli("compare", "case.yaml", "--vary", "plan", "--lang=ja").err
    )
    (words,) = yakkan.compare_options("case.yaml", {"plan": None}).warnings
    assert words.en.startswith("With plan = small: ")


@pytest.mark.parametrize("format", ["text", "json", "html", "markdown", "csv"])
def test_a_doubt_under_an_exception_alone_is_printed_nowhere(cli, warned, format):
    assert warned("compare", "--vary", "plan=large,tiny") == []
    for plans, is_said in (("large,tiny", False), ("large,small", True)):
        ran = cli("compare", "case.yaml", "--vary", f"plan={plans}", "--format", format)
        assert ("is unusual" in ran.out + ran.err) == is_said


def test_a_doubt_about_the_case_as_it_stands_names_no_option(warned):
    assert warned("compare", "--vary", "plan", case=("power: 10", "power: 1")) == [DOUBT]


def test_a_case_that_needs_the_varied_fact_has_its_doubts_under_the_options(warned):
    found = warned("compare", "--vary", "plan", case=("  plan: large\n", ""))
    assert found == [f"With plan = small or tiny: {DOUBT}"]


def test_a_mix_is_named_whole(warned):
    found = warned("compare", "--vary", "plan=large,small", "--vary", "power=1,50")
    assert found == [f"With (plan, power) = (large, 1 kW) or (small, 1 kW): {DOUBT}"]


def test_the_values_of_a_range_that_fail_one_test_share_a_warning(warned):
    (words,) = warned("compare", "--vary", "power=90..250:10")
    assert words.startswith("With power = 110 kW: power is 110 kW, which is unusual.")
    assert "Likewise with 120 kW, 130 kW, " in words and words.endswith("230 kW or 2 more.")


@pytest.mark.parametrize(("rows", "who"), [((), ""), (ROWS, "a: ")], ids=["a case", "a portfolio"])
def test_solving_doubts_only_the_facts_as_they_stand_and_the_answer(warned, rows, who):
    def solved(power, *more, **changed):
        total = 200 * power + 1100 if rows else 100 * power + 1000
        return warned("solve", *rows, "--for", "power", "--total", str(total), *more, **changed)

    assert solved(20) == solved(20, "--between", "1..1000") == []
    assert solved(1) == [f"With power = 1 kW: {who}{DOUBT}"]
    assert solved(20, "--between", "200..300") == []
    assert solved(20, case=("power: 10", "power: 1")) == []
    assert solved(15, case=("large", "small")) == [f"{who}{DOUBT}"]
    assert solved(1, case=("  power: 10\n", "")) == [f"With power = 1 kW: {who}{DOUBT}"]


def test_if_no_customer_can_be_billed_as_it_stands_a_doubt_names_the_nearest_value(warned):
    search = "--for", "power", "--total", "1", "--between", "200..300"
    (words,) = warned("solve", *ROWS, *search, case=("  power: 10\n", ""))
    assert words.startswith("With power = 200 kW: ")


def test_a_portfolio_is_doubted_as_it_stands_whatever_is_tried(warned):
    assert warned("compare", *ROWS, "--vary", "plan") == []
    for command in (("compare", "--vary", "plan"), ("solve", "--for", "rate", "--total", "5000")):
        assert warned(*command, *ROWS, case=("large", "small")) == [f"a: {DOUBT}"]
