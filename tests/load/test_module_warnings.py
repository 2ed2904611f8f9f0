"""What a tariff that uses modules is warned of, and what its reports say of a module that is used twice."""

from pathlib import Path

import openpyxl
import pytest

import yakkan

TEPCO = Path(__file__).parents[2] / "examples/tepco-lighting-b"
DISCOUNT = """
    facts:
      amount: {unit: 円}
      qualifies: {type: yes_no}
    rules:
      discount: {applies: qualifies, value: amount * 10%}
"""
TWICE = """
    result: total
    uses:
      - {from: ../discount, as: loyal, clause: 2, with: {amount: 1000円, qualifies: is_loyal}}
      - {from: ../discount, as: large, clause: 3, with: {amount: 1000円, qualifies: is_large}}
    facts:
      is_loyal: {type: yes_no}
      is_large: {type: yes_no}
    rules:
      total: {clause: 1, value: 1000円 - loyal_discount - large_discount}
"""


@pytest.mark.parametrize("label", ["", "label: Discount, "])
def test_each_use_of_a_module_says_why_it_did_not_apply(cli, write, label):
    write("discount.yaml", DISCOUNT.replace("{applies", "{" + label + "applies"))
    write("t/tariff.yaml", TWICE)
    bill = yakkan.calculate("t", {"is_loyal": False, "is_large": True}).bill()
    assert [(one.rule, str(one.clause)) for one in bill.workings.not_applied] == [("loyal_discount", "2")]
    assert bill.ledger[-1].label.en == ("Discount" if label else "large_discount")
    assert cli("check", "t", "--format", "json").json["warnings"] == []


@pytest.mark.parametrize(("month", "warns"), [("2025-09", False), ("2025-10", True)])
def test_a_tariff_inside_another_is_out_of_force_once_its_next_version_begins(write, month, warns):
    write("inner/1/tariff.yaml", "in_force_from: 2025-04-01\nrules: {fee: {value: 1円}}")
    write("inner/2/tariff.yaml", "extends: inner\nin_force_from: 2025-10-01\nreplaces: {fee: {value: 2円}}")
    head = "in_force_from: 2025-04-01\npicked_by: month\nfacts: {month: {type: month}}\n"
    write("outer/1/tariff.yaml", head + "uses: [{from: ../../inner, as: inner}]")
    assert (
        any("not in force" in words.en for words in yakkan.calculate("outer", {"month": month}).warnings)
        == warns
    )
    write(
        "outer/2/tariff.yaml",
        "extends: outer\nin_force_from: 2025-10-01\nuses: [{from: ../../inner, as: inner}]",
    )
    followed = yakkan.calculate("outer", {"month": month})
    assert (followed.value("inner_fee"), followed.warnings) == (1 + warns, ())


def test_the_library_refuses_a_power_factor_typed_as_a_fraction(write):
    write("t/tariff.yaml", "facts: {pf: {unit: '%'}}\nuses: [{from: power_factor, with: {power_factor: pf}}]")
    with pytest.raises(yakkan.YakkanError, match="pf cannot be 0"):
        yakkan.calculate("t", {"pf": "0.97"}).value("measured_power_factor")


def test_an_announced_price_is_said_to_serve_both_sides_of_a_revision(cli, write):
    said = "fuel_unit_price is given, so the one figure is used on both sides"
    ran = [
        cli("bill", TEPCO / name, "--set", "fuel_unit_price=1")
        for name in ("changeover.yaml", "june-2023.yaml")
    ]
    assert [said in " ".join((one.out + one.err).split()) for one in ran] == [True, False]
    facts = "{billing_month: 2023-06, contract_current: 30, energy: 260, fuel_unit_price: 1}"
    case = write("case.yaml", f"tariff: {TEPCO / 'terms'}\nfacts: {facts}")
    for old, new, warns in (("2023-04-01", "2023-06-01", True), ("2023-06-01", "2024-04-01", False)):
        diff = cli("diff", f"{TEPCO}/terms@{old}", f"{TEPCO}/terms@{new}", "--impact", case)
        assert (diff.code, said in " ".join((diff.out + diff.err).split())) == (1, warns)


def test_a_tariffs_own_rates_are_listed_before_the_published_ones(cli):
    names = [line.partition(",")[0] for line in cli("show", TEPCO / "terms", "--rates").out.splitlines()[1:]]
    are_published = [name.startswith("published_") for name in names]
    assert are_published == sorted(are_published)
    assert {"first_tier_rate", "published_levy_rates[2012].rate"} <= set(names)


def test_a_year_of_the_levy_has_no_separator_in_the_workbook(cli, write):
    cli("why", TEPCO / "june-2023.yaml", "--output", "why.xlsx")
    year = openpyxl.load_workbook("why.xlsx")["Published levy rates"]["B2"]
    assert (year.value, year.number_format) == (2012, "0_)")


def test_an_overlay_that_adds_a_choice_is_told_of_an_inherited_table_that_lacks_it(cli, write):
    rates = "rules:\n  rates:\n    table: |\n      plan | rate\n      day | 1円\n      night | 2円\n  fee: {value: 'rates[plan].rate'}"
    write(
        "base/tariff.yaml",
        f"choices: {{plans: {{day: Day, night: Night}}}}\nfacts: {{plan: {{type: plans}}}}\n{rates}",
    )
    write(
        "mine/tariff.yaml",
        "extends: ../base\nremoves: [plans]\nchoices: {plans: {day: Day, night: Night, ev: EV}}",
    )
    (warning,) = cli("check", "mine", "--format", "json").json["warnings"]
    assert (warning["code"], warning["file"], "ev" in warning["message"]) == (
        "uncovered-choice",
        "mine/tariff.yaml",
        True,
    )
