"""Slips that the bundled tariffs refuse or warn of, alone and in a portfolio, and lawful oddities that they let pass."""

import json
import re
import shutil
from pathlib import Path

import pytest

from yakkan.run.calculation import run_case, tariff_of
from yakkan.testing.suite import cases_in

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples"

JULY = {"period": "2023-07-01 to 2023-07-31"}
HOME = JULY | {
    "service": "lighting_standard",
    "contract_basis": "current",
    "contract_current": 30,
    "energy": 287,
}
RATCHET = JULY | {
    "service": "high_standard",
    "previous_max_demands": [300, 310, 320],
    "power_factor": 98,
    "energy": 100000,
    "max_demand": 330,
}
FACTORY = RATCHET | {"contract_power": 600, "max_demand": 500}
OFFICE = {
    "period": "2026-07-01 to 2026-07-31",
    "area": "kansai",
    "voltage": "high",
    "contract_type": "negotiated",
    "contract_power": 600,
    "basic_rate": 1800,
    "power_factor": 98,
    "energy": 100000,
    "max_demand": 500,
}
RESERVE = OFFICE | {"reserve_supply": True, "reserve_basic_rate": 93}
PAYMENT = OFFICE | {
    "payment_method": "bank_transfer",
    "invoiced_amount": 1100000,
    "invoiced_levy": 0,
    "payment_date": "2026-09-30",
}
RETURN = {"industry_roe": 8, "bond_yield": 1, "proposed_equity_rate": 5}
TYPED = {
    "home": ("chubu-pg-wheeling", "supply_point_bill", HOME),
    "ratchet": ("chubu-pg-wheeling", "supply_point_bill", RATCHET),
    "factory": ("chubu-pg-wheeling", "supply_point_bill", FACTORY),
    "office": ("ennet-retail", "basic_charge", OFFICE),
    "reserve": ("ennet-retail", "reserve_basic_charge", RESERVE),
    "payment": ("ennet-retail", "late_interest", PAYMENT),
    "return": ("wheeling-rate-ordinance", "equity_rate", RETURN),
}
SAVED = {
    "metered": "chubu-factory/case.yaml",
    "group": "chubu-balancing-group/statement.yaml",
    "metered office": "ennet-office/case.yaml",
    "market": "ennet-market-factory/case.yaml",
    "blackout": "hokkaido-retailer/case.yaml",
    "winner": "kyushu-winner-year/august-energy.yaml",
}


@pytest.fixture
def case_of(write, tmp_path):
    """Put one of the named cases in the working folder, with some more facts if it is a typed one."""

    def place(name, **more):
        if name in SAVED:
            shutil.copytree((EXAMPLES / SAVED[name]).parent, tmp_path, dirs_exist_ok=True)
            return Path(SAVED[name]).name
        tariff, result, facts = TYPED[name]
        write("case.yaml", json.dumps({"tariff": tariff, "calculate": result, "facts": facts | more}))
        return "case.yaml"

    return place


def doubts(warnings):
    return [words for words in warnings if re.search(r"which is unusual|Check \w+\.", words)]


def in_a_portfolio(cli, write, case, fact, value):
    write("rows.csv", f"id,{fact}\nsound,\nslip,{value}\n")
    return cli("batch", case, "--rows", "rows.csv", "-o", "out.csv", "--format", "json").json


@pytest.mark.parametrize(
    "file",
    [
        "files/04-percent-as-fraction.yaml",
        "files/10-error-code-as-reading.yaml",
        "others/excess-power-factor-suspended.yaml",
        "others/above-standard-charged-twice.yaml",
        "others/mistyped-year.yaml",
        "others/totals-disagree.yaml",
    ],
)
def test_a_saved_slip_comes_out_as_its_case_expects(cli, file):
    ran = cli("test", Path(__file__).parent / file)
    assert (ran.code, ran.out.strip()) == (0, "1 passed, 0 failed")


def test_a_tier_of_negative_width_is_named(cli, inputs):
    inputs("files")
    ran = cli("eval", "15-tier-of-negative-width.yaml")
    assert ran.code == 2
    assert "tier 2 cannot have a width of -30 kWh" in ran.err


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "fact", "value"),
    [
        ("factory", "power_factor", "0.98"),
        ("factory", "power_factor", "1"),
        ("office", "power_factor", "0.98"),
        ("market", "wheeling_loss_rate", "0.038"),
        ("market", "consumption_tax_rate", "0.1"),
        ("metered office", "levy_reduction_rate", "0.8"),
        ("blackout", "consumption_tax_rate", "0.08"),
        ("winner", "consumption_tax_rate", "0.08"),
        ("winner", "business_tax_rate", "0.013"),
        ("return", "proposed_equity_rate", "0.05"),
        ("home", "period", "2023-07-01 to 2032-07-31"),
        ("metered", "period", "2023-07-01 to 3023-07-31"),
        ("group", "period", "2023-07-01 to 3023-07-31"),
        ("office", "period", "2026-07-01 to 2062-07-31"),
        ("metered office", "period", "2026-09-10 to 3026-10-09"),
        ("blackout", "period", "2018-09-01 to 3018-09-30"),
        ("winner", "period", "2019-08-01 to 3019-08-31"),
        ("home", "previous_reading_date", "2022-07-01"),
        ("home", "next_reading_date", "2032-08-01"),
        ("office", "meter_period", "2026-07-01 to 2062-07-31"),
        ("metered office", "energy", "5"),
    ],
)
def test_a_slip_is_refused_by_its_fact(cli, write, case_of, name, fact, value):
    case = case_of(name)
    ran = cli("eval", case, "--set", f"{fact}={value}")
    assert ran.code == 2
    assert re.search(rf"\b{fact}\b", ran.err.splitlines()[0])

    summary = in_a_portfolio(cli, write, case, fact, value)
    assert (summary["calculated"], summary["failed"]) == (1, 1)
    assert re.search(rf"slip,.*\b{fact}\b", Path(summary["errors"]).read_text(encoding="utf-8-sig"))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "fact", "value"),
    [
        ("home", "energy", "65535"),
        ("home", "energy", "9999999"),
        ("home", "period", "2023-07-01 to 2023-08-31"),
        ("ratchet", "max_demand", "65535"),
        ("ratchet", "max_demand", "33"),
        ("ratchet", "previous_max_demands", "65535"),
        ("factory", "contract_power", "60"),
        ("factory", "contract_power", "600000"),
        ("office", "contract_power", "600000"),
        ("factory", "power_factor", "9.8"),
        ("factory", "active_energy", "9999999"),
        ("metered", "energy", "5"),
        ("office", "basic_rate", "180000"),
        ("office", "max_demand", "50"),
        ("office", "power_factor", "0"),
        ("reserve", "reserve_basic_rate", "9300"),
        ("reserve", "reserve_energy", "5000"),
        ("payment", "payment_date", "2062-09-30"),
        ("blackout", "stated_beta", "400"),
        ("winner", "contract_energy_cap", "2100"),
        ("return", "industry_roe", "80"),
    ],
)
def test_a_likely_slip_is_used_with_a_warning_that_names_its_fact(cli, write, case_of, name, fact, value):
    case = case_of(name)
    ran = cli("eval", case, "--set", f"{fact}={value}")
    assert ran.code == 0
    assert f" {fact} is " in ran.err

    summary = in_a_portfolio(cli, write, case, fact, value)
    assert summary["calculated"] == 2
    assert {words.split(":")[0] for words in doubts(summary["warnings"])} == {"slip"}


@pytest.mark.slow
@pytest.mark.parametrize("code", ["65535", "9999999"])
@pytest.mark.parametrize(
    ("name", "file", "line", "fact"),
    [
        ("metered", "meter.csv", 25, "meter"),
        ("group", "demand-meter.csv", 25, "demand_meter"),
        ("group", "solar-meter.csv", 25, "proximity_meter"),
        ("metered office", "meter.csv", 25, "meter"),
        ("blackout", "imbalance.csv", 25, "imbalance"),
        ("winner", "meter.csv", 10, "meter"),
    ],
)
def test_an_error_code_among_the_half_hours_is_never_billed_in_silence(
    cli, write, case_of, name, file, line, fact, code
):
    case = case_of(name)
    lines = Path(file).read_bytes().splitlines()
    lines[line] = lines[line].rpartition(b",")[0] + b"," + code.encode()
    write(file, b"\n".join(lines))
    said = rf"\b{fact}(\.energy is|\. The half-hour)|energy cannot be"
    # The plants' discount comes off a later statement.
    results = ["proximity_discount"] if fact == "proximity_meter" else []
    assert re.search(said, cli("eval", case, *results).err)

    write("rows.csv", "id\nslip\n")
    summary = cli("batch", case, *results, "--rows", "rows.csv", "-o", "out.csv", "--format", "json").json
    errors = Path(summary["errors"]).read_text(encoding="utf-8-sig") if summary["failed"] else ""
    assert re.search(said, errors + " ".join(summary["warnings"]))


def test_a_metered_point_with_no_bill_is_named(cli, write, case_of):
    case = case_of("group")
    write(case, re.sub(r".*point: clinic, date.*\n", "", Path(case).read_text(encoding="utf-8")))
    (warning,) = doubts(cli("bill", case, "--format", "json").json["warnings"])
    assert "no bill for [clinic]" in warning


@pytest.mark.parametrize(
    ("name", "more"),
    [
        ("home", {"period": "2023-07-01 to 2023-08-09"}),
        ("home", {"energy": 0}),
        ("home", {"energy": 2232}),
        ("factory", {"energy": 0, "max_demand": 0, "power_factor": 0}),
        ("factory", {"energy": 372000}),
        (
            "factory",
            {"contract_power": 100, "contract_changes": [{"date": "2023-07-10", "contract_power": 600}]},
        ),
        (
            "factory",
            {
                "standby_power": 1300,
                "max_demand": 1900,
                "previous_standby_idle_hours": 792,
                "standby_uses": [],
            },
        ),
        ("office", {"period": "2026-07-01 to 2026-08-05"}),
        ("office", {"energy": 0, "max_demand": 0, "power_factor": 0}),
        (
            "office",
            {"max_demand": 1900, "contract_changes": [{"date": "2026-07-10", "contract_power": 1950}]},
        ),
        ("office", {"max_demand": 1900, "backup_supply": "shared_meter", "backup_contract_power": 1300}),
        ("payment", {"payment_date": "2028-09-30"}),
        ("return", {"industry_roe": -0.5, "proposed_equity_rate": 1}),
    ],
)
def test_a_lawful_oddity_is_calculated_without_a_warning(cli, case_of, name, more):
    ran = cli("eval", case_of(name, **more))
    assert (ran.code, ran.err) == (0, "")


@pytest.mark.slow
def test_only_the_worked_cases_whose_facts_are_odd_on_purpose_earn_a_warning():
    tariffs, warned = {}, set()
    for case in cases_in([EXAMPLES, ROOT / "tests/cases"]):
        if case.is_test and not case.lists_months and not case.document.scalar("refused"):
            key = case.path.parent, case.tariff.text
            tariffs[key] = tariffs.get(key) or tariff_of(case)
            calculation = run_case(case, tariff=tariffs[key])
            if found := doubts(words.en for words in calculation.warnings):
                is_spike = all("published_index.alpha is 12," in words for words in found)
                warned.add(case.path.parent.name if is_spike else calculation.title)
    assert warned == {
        # Its one file of α has a spike, so that the price reaches its cap.
        "imbalance-rules",
        # A point has no bill.
        "A metered point may have no bill among those given",
        "The discount stops at a point's service charges and leaves its excess charge to pay",
        # A line may be charged twice.
        "A dedicated line that does not say its age is taken for an existing one",
        # It takes 141 kW at low voltage.
        "At low voltage, demand on each side of a change of equipment is never from rounded half-hours",
        # Two fuels cost nothing, to make a tie.
        "Tokyo's exact -1.685 rounds away from zero",
        "With ties upward, -1.685 is -1.68",
        # The half-hours peak above the maximum demand that is given.
        "A shared meter's own peak is used even when a maximum demand is given",
        "First bill of a new supply: no history is needed, and the basic charge is prorated",
        # It lasts 61 days.
        "A meter month a day short of two months is still one month",
    }


def test_a_meter_file_of_another_year_is_said_to_be_so(cli):
    ran = cli("bill", EXAMPLES / "chubu-factory/case.yaml", "--set", "period=2024-07")
    assert (ran.code, "The rows run from 2023-07-01 00:00 to 2023-07-31 23:30." in ran.err) == (2, True)
