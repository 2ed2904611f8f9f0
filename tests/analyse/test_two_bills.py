from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import yakkan

EXAMPLES = Path(__file__).parents[2] / "examples"
FACTS = st.fixed_dictionaries(
    {
        "power": st.integers(1, 999),
        "energy": st.sampled_from([0, 7, 120, 121, 54_321]),
        "factor": st.sampled_from([70, 85, 90, 100]),
        "area": st.sampled_from(["east", "west"]),
    }
)


def adds_up(comparison):
    assert sum(part.amount for part in comparison.parts) == comparison.new - comparison.old
    assert (comparison.old, comparison.new) == (
        comparison.old_bill.total.held,
        comparison.new_bill.total.held,
    )
    for part in comparison.parts:
        assert not part.effects or sum(effect.amount for effect in part.effects) == part.amount
    return {part.rule: part for part in comparison.parts}


def facts_behind(part):
    return {cause.name for cause in part.causes if cause.is_fact}


@settings(max_examples=20, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(FACTS, FACTS, st.sampled_from(["old", "new"]))
@pytest.mark.slow
def test_parts_add_up_and_name_only_facts_that_differ(revise, one, other, tariff):
    revise("467円50銭", "480円", "26円", "27円")
    parts = adds_up(yakkan.compare_bills(yakkan.calculate("old", one), yakkan.calculate(tariff, other)))
    for part in parts.values():
        assert facts_behind(part) <= {name for name in one if one[name] != other[name]}
        assert part.causes or part.rule == "total"


def test_price_and_quantity(revise, write, cli):
    revise("467円50銭", "480円", "26円", "27円")
    write("later.yaml", "tariff: new\nfacts: {power: 12, energy: 900, area: west}\n")
    ran = cli("compare", "case.yaml", "later.yaml", "--format", "json")
    parts = {part["rule"]: part for part in ran.json["parts"]}
    assert (ran.code, ran.json["old"], ran.json["new"]) == (0, "31421", "30912")
    split = {rule: (part["quantity"], part["price"]) for rule, part in parts.items()}
    assert split["full_basic"] == ("935", "150")
    assert split["energy_charge"] == ("-2600", "780")
    assert split["levy"] == ("-140", "270")
    assert split["area_prices.fee"] == (None, None)
    assert [(fact["name"], fact["old"], fact["new"]) for fact in parts["full_basic"]["facts"]] == [
        ("power", "10", "12")
    ]
    assert [(rule["name"], rule["revised"]) for rule in parts["full_basic"]["rules"]] == [
        ("basic_rate", True)
    ]
    assert [fact["name"] for fact in parts["area_prices.fee"]["facts"]] == ["area"]


def test_one_case_and_what_makes_the_second(revise, cli):
    revise("26円", "27円")
    assert cli("compare", "case.yaml", "case.yaml", "--format", "json").json["parts"] == []
    assert cli("compare", "case.yaml", "--tariff", "new", "--format", "json").json["difference"] == "880"
    assert "(10 kW → 11 kW) × 467.50 円/kW" in cli("compare", "case.yaml", "--set", "power=11").out
    assert cli("compare", "case.yaml").code == 2


def test_a_result_that_is_not_money_is_refused(revise, write, cli):
    write("size.yaml", "tariff: old\ncalculate: power\nfacts: {power: 1}\n")
    ran = cli("compare", "case.yaml", "size.yaml")
    assert (ran.code, "not one amount of money" in ran.err) == (2, True)


def test_two_services_share_a_basic_charge():
    case = EXAMPLES / "chubu-factory" / "case.yaml"
    other = yakkan.calculate_case(case, facts={"service": "high_standard", "contract_power": 610})
    parts = adds_up(yakkan.compare_bills(yakkan.calculate_case(case), other))
    assert parts["high_standard_full_basic"].amount == 10 * Fraction("467.5")
    assert facts_behind(parts["high_tou_night_charge"]) == {"service"}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("ennet-office/case.yaml", "ennet-market-factory/case.yaml"),
        ("chubu-home/case.yaml", "chubu-balancing-group/statement.yaml"),
    ],
)
def test_unlike_bills_add_up(old, new):
    assert adds_up(
        yakkan.compare_bills(yakkan.calculate_case(EXAMPLES / old), yakkan.calculate_case(EXAMPLES / new))
    )


def test_a_shorter_period_is_named_behind_each_time_band():
    case = EXAMPLES / "ennet-office" / "case.yaml"
    shorter = yakkan.calculate_case(case, facts={"period": ("2026-09-10", "2026-09-30")})
    energy = adds_up(yakkan.compare_bills(yakkan.calculate_case(case), shorter))["band_charge"]
    assert {(effect.item[0].held, effect.of) for effect in energy.effects} == {
        ("night", "quantity"),
        ("other_daytime", "quantity"),
    }
    assert facts_behind(energy) == {"period"}
