"""Ennet's terms with the state's subsidy, and under overlays and tables of rates that were saved from an earlier release."""

from pathlib import Path

import pytest

OFFICE = Path(__file__).parents[2] / "examples/ennet-office/case.yaml"
SAVED_RATES = """\
rule,value,unit,clause,label
standard_power_factor,90,%,6(2)ロ,Standard power factor
billed_power_factor.1,85,%,6(2)ロ,Power factor billed: is_unused
fuel_price_step.1,1000,円/kl,附則自社25(1)ホ,Price change that the base unit price is for: adjustment_rider == own_25
fuel_price_step.2,500,円/kl,附則22〜26(1)ホ,Price change that the base unit price is for: otherwise
fuel_table_23[kyushu].high,0.2,円/kWh,別表23,"Figures of the fuel adjustment: kyushu, Base unit price at high voltage"
"""


@pytest.mark.parametrize(
    ("setting", "outside", "agrees"),
    [
        ("power_factor=98", True, True),
        ("national_subsidy_rate=1.8", False, True),
        ("national_subsidy_rate=2", False, False),
        ("national_subsidy_rate=0", False, False),
    ],
)
@pytest.mark.parametrize("name", ["電気・ガス料金支援値引き", "政府支援", "激変緩和措置による値引き"])
@pytest.mark.slow
def test_an_audit_checks_the_subsidy_only_if_the_case_asks(cli, write, name, setting, outside, agrees):
    invoice = write("invoice.csv", f"項目,金額\n再エネ賦課金,426878\n{name},▲183823.2\nご請求金額,2545115\n")
    found = cli("audit", OFFICE, invoice, "--set", setting, "--format", "json").json
    assert (bool(found["outside"]), found["agrees"]) == (outside, agrees)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("change", "result", "value"),
    [
        ("replaces: {average_fuel_price: {value: '28,400円/kl'}}", "fuel_unit_price", "0.13"),
        ("replaces: {exact_fuel_unit_price: {value: 1.234円/kWh}}", "fuel_unit_price", "1.23"),
        ("replaces: {price_to_sen: {takes: {price: 円/kWh}, value: price}}", "fuel_unit_price", "1.482"),
        ("replaces: {levy_rate: {value: 1円/kWh}}", "renewable_levy", "102124"),
        ("replaces: {earlier_demand: {value: 400 kW}}", "billed_contract_power", "400"),
        ("amends: {billed_power_factor: [{when: area == kyushu, value: 85%}]}", "basic_charge", "627404.8"),
        ("amends: {base_fuel_price: [{when: area == kyushu, value: '38,800円/kl'}]}", "fuel_unit_price", "0"),
    ],
)
def test_an_overlay_changes_a_rule_by_its_released_name(cli, write, change, result, value):
    write("own/tariff.yaml", f"extends: ennet-retail\n{change}\n")
    assert cli("eval", OFFICE, result, "--tariff", "./own", "--format", "json").json == {result: value}


def test_an_overlay_may_have_a_subsidy_of_its_own(cli, write):
    write(
        "own/tariff.yaml",
        """
        extends: ennet-retail
        facts: {subsidy_rate: {unit: 円/kWh, default: 1円/kWh}}
        rules: {state_subsidy: {value: billed_energy * subsidy_rate}}
        replaces: {retail_bill: {value: whole_yen(total_charges - state_subsidy)}}
        """,
    )
    assert "2,626,814 円" in cli("eval", OFFICE, "retail_bill", "--tariff", "./own").out


def test_a_saved_table_of_rates_sets_the_same_figures(cli, write):
    made = cli(
        "new", "version", "ennet-retail", "2026-09-01", "--rates", write("r.csv", SAVED_RATES), "-o", "next"
    )
    assert made.code == 0, made.err
    changes = cli("diff", "ennet-retail", "next", "--format", "json").json["changes"]
    changed = {"standard_power_factor", "fuel_price_step", "fuel_table_23"}
    assert sorted(change["rule"] for change in changes) == sorted(changed)
    assert "2.96" in cli("eval", OFFICE, "fuel_unit_price", "--tariff", "./next").out
