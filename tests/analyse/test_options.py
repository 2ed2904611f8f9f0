from fractions import Fraction
from pathlib import Path

import pytest

import yakkan

EXAMPLES = Path(__file__).parents[2] / "examples"
FACTORY = EXAMPLES / "chubu-factory/case.yaml"


def clauses(option):
    return [why["clause"] for why in option["exceptions"]]


def test_every_service_is_ranked_set_apart_or_refused(cli):
    found = cli("compare", FACTORY, "--vary", "service", "--format", "json").json
    options = {option["facts"]["service"]: option for option in found["options"] + found["by_exception"]}
    assert len(options) == 19
    assert [option.get("total") for option in found["options"][:3]] == ["781335", "801044", None]
    apart = [int(option["total"]) for option in found["by_exception"]]
    assert apart == sorted(apart)
    assert found["best"] == {"service": "high_standard"}
    # 600 × 467.5 × 0.87 + 196,095 × 2.74, cut to the yen
    assert options["high_standard"]["total"] == "781335"
    assert int(options["extra_high_standard"]["total"]) < 781335
    assert clauses(options["extra_high_standard"]) == ["13(3)", "20(3)"]
    assert clauses(options["high_temporary"]) == ["21(1)"]
    refusals = [options[name]["refused"] for name in ("high_energy_only", "lighting_flat")]
    assert [(why["fact"], why["clause"], why["ruled_out"]) for why in refusals] == [
        ("self_wheeling", "20(3)", True),
        ("equipment", "20(3)イ(イ)c", False),
    ]
    for option in (option for option in options.values() if "total" in option):
        difference = Fraction(option["total"]) - Fraction(found["current"]["total"])
        assert sum(Fraction(part["amount"]) for part in option["parts"]) == difference
        assert Fraction(option["difference"]) == difference


def test_each_mix_costs_what_its_own_run_does():
    year, months = EXAMPLES / "chubu-factory-year/case.yaml", "2023-04..2023-05"
    vary = {"service": ["high_standard", "high_time_of_use"], "power_factor": [90, 99]}
    options = yakkan.compare_options(year, vary, months).options
    totals = [option.total for option in options]
    assert totals == sorted(set(totals))
    assert totals == [yakkan.calculate_months(year, months, facts=option.facts).total for option in options]
    assert all(sum(line.amount for line in option.lines) == option.difference for option in options)


@pytest.mark.parametrize(
    ("facts", "vary", "expected"),
    [
        ({}, {"contract_power": [499]}, ["20(2)イ"]),
        ({}, {"contract_power": [500]}, []),
        ({}, {"contract_power": [2000]}, ["20(3)"]),
        ({"contract_power": 450}, {"service": ["high_standard"]}, []),
        ({"service_since": "2023-04-01"}, {"service": ["high_standard"]}, ["20(3)ホ"]),
        ({"service_since": "2022-07-01"}, {"service": ["high_standard"]}, []),
        ({"service": "power_standard", "contract_power": 9}, {"service": ["lighting_standard"]}, ["20(3)イ"]),
    ],
)
def test_chubus_exceptions(facts, vary, expected):
    ranking = yakkan.compare_options(FACTORY, vary, facts=facts)
    assert [str(why.clause) for why in ranking.options[0].exceptions] == expected
    assert (ranking.best is None) == bool(expected)


def test_ennets_area_is_not_a_choice():
    ranking = yakkan.compare_options(
        EXAMPLES / "ennet-market-factory/case.yaml", {"area": ["kyushu", "kansai"]}
    )
    assert [(option.facts["area"], bool(option.exceptions)) for option in ranking.options] == [
        ("kansai", False),
        ("kyushu", True),
    ]


def test_a_tariff_of_ones_own(small, write, cli):
    write(
        "small/more.yaml",
        "exceptions: [{clause: 9, unless: big, because: Small}]\nrules: {big: {value: power > 9 kW}}",
    )
    found = cli("compare", "case.yaml", "--vary", "契約電力=700,5,0,550,600,0.6 MW", "--format", "json").json
    assert [option["facts"]["power"] for option in found["options"]] == ["550", "600", "700", "0"]
    assert [option["facts"]["power"] for option in found["by_exception"]] == ["5"]
    assert found["options"][-1]["refused"]["clause"] == "2(1)"
    assert "23,375 円 less than" in cli("compare", "case.yaml", "--vary", "power=550;1,200").out


def test_a_case_may_leave_the_varied_fact_open(small, cli):
    arguments = (
        "compare",
        "case.yaml",
        "--set",
        "power=",
        "--vary",
        "power=20,10",
        "--vary",
        "history=[1, 2],",
    )
    found = cli(*arguments, "--format", "json").json
    assert found["current"] is None
    assert [option["facts"] for option in found["options"][:2]] == [
        {"power": "10", "history": ["1", "2"]},
        {"power": "10", "history": None},
    ]
    assert "Cheapest: 10 kW" in cli(*arguments).out


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("--vary power", "list the values to try"),
        ("--vary powr=1", "Did you mean power?"),
        ("--vary power=1,many", "many is not a number"),
        ("--vary power=1,200", "thousands"),
        ("--vary power=1 --vary power=2", "varied twice"),
        ("--vary energy=1 --set power=", "power (Contract power, 2(1)) is needed"),
        ("case.yaml --vary power=1", "takes one case"),
        (
            " ".join(f"--vary {name}={';'.join(map(str, range(30)))}" for name in ("power", "energy")),
            "at most 500",
        ),
    ],
)
def test_bad_input_is_told(small, cli, arguments, said):
    ran = cli("compare", "case.yaml", *arguments.split())
    assert (ran.code, ran.out) == (2, "")
    assert said in ran.err
