"""What a change to Chubu's rules does: a new service, a replaced half charge, and a table of rates that was saved."""

import csv
import shutil
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest

import yakkan
from yakkan.model.rates import rates_of
from yakkan.revise.rate_tables import new_rates

ROOT = Path(__file__).parents[2]
TERMS = ROOT / "tariffs/chubu-pg-wheeling/2023-04-01"
JULY = {"from": "2023-07-01", "to": "2023-07-31"}
HALF_CHARGES = {
    "lighting_standard": "lighting_standard_basic",
    "lighting_time_of_use": "lighting_tou_basic",
    "lighting_temporary": "lighting_temporary_basic",
    "power_standard": "power_standard_basic",
    "power_time_of_use": "power_tou_basic",
    "power_temporary": "power_temporary_basic",
    "high_standard": "high_standard_basic",
    "high_time_of_use": "high_tou_basic",
    "high_temporary": "high_temporary_basic",
    "extra_high_standard": "extra_high_standard_basic",
    "extra_high_time_of_use": "extra_high_tou_basic",
    "extra_high_temporary": "extra_high_temporary_basic",
}


def test_a_new_service_is_a_fault_at_every_rule_that_must_decide_about_it(tmp_path):
    copy = Path(shutil.copytree(TERMS, tmp_path / "terms/2023-04-01"))
    services = copy / "20-connection/0-services.yaml"
    text = services.read_text(encoding="utf-8")
    services.write_text(
        text.replace("  services:\n", "  services:\n    high_night: 高圧夜間\n"), encoding="utf-8"
    )
    with pytest.raises(yakkan.YakkanError) as raised:
        yakkan.calculate(copy, {})
    assert {fault.code for fault in raised.value.faults} == {"undecided-choice"}
    assert {fault.message.en.split()[0] for fault in raised.value.faults} == {
        "service_basic_charge",
        "service_energy_charge",
        "service_daytime_charge",
        "service_night_charge",
        "high_voltage_basic_rate",
        "low_voltage_basic_rate",
        "exit_service_family",
    }


def new_service(write, amendments):
    """An overlay that adds a metered service at high voltage."""
    overlay = (ROOT / "tests/cases/chubu-pg-wheeling/data/new-service/tariff.yaml").read_text(
        encoding="utf-8"
    )
    choices = overlay.partition("amends:")[0].replace("street_flat", "high_night")
    kinds = {"service_plan": "standard", "supply_voltage": "high", "service_family": "high"}
    values = {**kinds, "is_temporary_service": "false", **amendments}
    cases = (
        f"  {name}:\n    - when: service == high_night\n      value: {value}\n"
        for name, value in values.items()
    )
    facts = {"period": JULY, "service": "high_night", "contract_power": 100, "power_factor": 85}
    folder = write("night/tariff.yaml", choices + "amends:\n" + "".join(cases)).parent
    return yakkan.calculate(folder, {**facts, "energy": 1000, "max_demand": 90})


def test_an_overlay_that_adds_a_service_and_its_charges_bills_it(write):
    charges = {
        "service_basic_charge": "charged_power * 300円/kW",
        "service_energy_charge": "charged_energy * 2円/kWh",
    }
    assert new_service(write, charges).value("supply_point_bill") == 32_000


@pytest.mark.slow
def test_an_overlay_that_adds_a_service_without_a_basic_charge_is_refused(write):
    with pytest.raises(yakkan.YakkanError, match="service_basic_charge"):
        new_service(write, {"service_energy_charge": "charged_energy * 2円/kWh"}).value("supply_point_bill")


def unused_month(tariff, service):
    facts = {"period": JULY, "service": service, "contract_power": 10, "contract_capacity": 10}
    return yakkan.calculate(tariff, {**facts, "energy": 0, "daytime_energy": 0, "night_energy": 0})


@pytest.mark.slow
@pytest.mark.parametrize(
    "service", ["lighting_standard", "high_standard", "high_temporary", "power_time_of_use"]
)
def test_replacing_one_half_charge_leaves_the_other_services_alone(write, service):
    """The first three are the rules that the others are like."""
    text = f"extends: chubu-pg-wheeling\nreplaces:\n  {HALF_CHARGES[service]}:\n    value: 1円\n"
    tariffs = yakkan.load_tariff("chubu-pg-wheeling"), yakkan.load_tariff(write("o/tariff.yaml", text).parent)
    old, new = ({one: unused_month(t, one).value("basic_charge") for one in HALF_CHARGES} for t in tariffs)
    assert min(old.values()) > 1
    assert new == {**old, service: 1}


def test_replacing_the_average_power_factor_replaces_its_refusal_too(write):
    text = "extends: chubu-pg-wheeling\nreplaces:\n  average_power_factor:\n    value: 90%\n"
    assert yakkan.calculate(write("o/tariff.yaml", text).parent, {}).value("power_factor") == 90


@pytest.mark.parametrize("columns", [("rule", "value", "unit"), ("rule", "value", "unit", "clause", "label")])
def test_a_saved_table_of_rates_sets_the_same_cases(tmp_path, columns):
    """The table holds the rates that go by a case's number, as the first release wrote them."""
    with (Path(__file__).parent / "data/chubu-numbered-rates.csv").open(encoding="utf-8") as file:
        saved = list(csv.DictReader(file))
    with (path := tmp_path / "rates.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, columns, extrasaction="ignore")
        writer.writeheader()
        writer.writerows({**row, "value": Decimal(row["value"]) + 1} for row in saved)
    tariff = yakkan.load_tariff("chubu-pg-wheeling").latest.program.tariff
    was = {rate.name: rate.value for rate in rates_of(tariff)}
    changed, *_ = new_rates(tariff, path, [])
    assert [(rate.name, was[rate.name], str(rate.clause), rate.value - 1) for rate in changed] == [
        (row["rule"], Fraction(row["value"]), row["clause"], Fraction(row["value"])) for row in saved
    ]
