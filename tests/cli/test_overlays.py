"""Overlays as a user meets them: checking one, and asking what a case would give without it."""

import json
from collections import Counter
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
RETAILER = str(ROOT / "examples/hokkaido-retailer/case.yaml")
OTHER_AREAS = str(ROOT / "tests/cases/hokkaido-2018-imbalance/special-measure-other-areas.yaml")
UNDER_THE_ORDINANCE = ["--tariff", "wheeling-rate-ordinance"]


@pytest.fixture
def overlay(tmp_path):
    def write(changes):
        for name, text in {
            "base": "rules:\n  rate:\n    value: 10円/kWh\n",
            "overlay": "extends: ../base\n" + changes,
        }.items():
            (tmp_path / name).mkdir()
            (tmp_path / name / "tariff.yaml").write_text(text, encoding="utf-8")
        return tmp_path / "overlay"

    return write


def replacing(name, value):
    return f"replaces:\n  {name}:\n    value: {value}\n"


def amending(name, value):
    return f"amends:\n  {name}:\n    - when: 1 < 2\n      value: {value}\n"


@pytest.mark.parametrize("change", [replacing, amending])
def test_a_change_in_the_same_unit_passes(cli, overlay, change):
    assert cli("check", overlay(change("rate", "12円/kWh")))[0] == 0


@pytest.mark.parametrize(
    "changes", [replacing("rat", "12円/kWh"), amending("rat", "12円/kWh"), "removes:\n  - rat\n"]
)
def test_naming_a_rule_that_the_base_lacks_fails(cli, overlay, changes):
    code, _, errors = cli("check", overlay(changes))
    assert code == 2
    assert "tariff.yaml:3:" in errors
    assert "has no rule rat" in errors
    assert "Did you mean rate" in errors


@pytest.mark.parametrize(
    "changes",
    [
        replacing("rate", "12円/kW"),
        replacing("rate", "12円/kW") + "    unit: 円/kW\n",
        amending("rate", "12円/kW"),
    ],
)
def test_changing_a_unit_fails_even_where_nothing_uses_the_rule(cli, overlay, changes):
    code, _, errors = cli("check", overlay(changes))
    assert code == 2
    assert "overlay" in errors.splitlines()[0]
    assert "円/kWh" in errors


def test_the_base_tariff_gives_the_charge_without_the_measure(cli):
    code, output, errors = cli("eval", RETAILER, *UNDER_THE_ORDINANCE, "--format", "json")
    assert (code, errors) == (0, "")
    # The sum over September of energy × (average_price × alpha + 4) × 1.08.
    assert json.loads(output) == {"imbalance_charge": "2043217.660968"}


def test_a_fact_of_the_overlay_alone_is_passed_over_with_a_notice(cli):
    code, output, errors = cli(
        "eval", OTHER_AREAS, "alpha", "--case", 2, *UNDER_THE_ORDINANCE, "--format", "json"
    )
    assert code == 0
    assert json.loads(output)["alpha"]["2018-09-06 03:00"] == "0.93"
    assert "Passed over" in errors
    assert "special_index" in errors


def written_case(tmp_path, text):
    path = tmp_path / "case.yaml"
    path.write_text("tariff: hokkaido-2018-imbalance\ncalculate: beta\n" + text, encoding="utf-8")
    return path


def test_a_reading_of_the_overlay_alone_is_passed_over_too(cli, tmp_path):
    case = written_case(tmp_path, "readings: {nothing_is_rounded: other}\nfacts: {stated_beta: 4}\n")
    code, output, errors = cli("eval", case, *UNDER_THE_ORDINANCE)
    assert code == 0
    assert "4" in output
    assert "nothing_is_rounded" in errors


def test_a_misspelt_fact_is_not_passed_over(cli, tmp_path):
    case = written_case(tmp_path, "facts: {stated_beta: 4, on_iland: true}\n")
    code, _, errors = cli("eval", case, *UNDER_THE_ORDINANCE)
    assert code == 2
    assert "has no fact on_iland" in errors


def test_each_half_hour_names_the_layer_that_set_its_price(cli):
    lines = " ".join(cli("explain", RETAILER, "imbalance_price_before_tax", "--depth", 0).out.split())
    for start, setter in [
        ("2018-09-06 02:30", "26 (wheeling-rate-ordinance@"),
        ("2018-09-06 03:00", "別紙2 (hokkaido-2018-imbalance@"),
        ("2018-09-26 23:30", "別紙2 (hokkaido-2018-imbalance@"),
        ("2018-09-27 00:00", "26 (wheeling-rate-ordinance@"),
    ]:
        assert lines.partition(start)[2].partition("円/kWh ")[2].startswith(setter)


def test_the_bill_keeps_the_two_layers_on_lines_of_their_own(cli):
    half_hours = Counter()
    for line in cli("bill", RETAILER, "--format", "json").json["ledger"]:
        half_hours[line["layer"].partition("@")[0], line["clause"]] += line["part_count"]
    assert half_hours == {("hokkaido-2018-imbalance", "別紙2"): 1002, ("wheeling-rate-ordinance", "26"): 438}
