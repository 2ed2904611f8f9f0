"""Overlays as a user meets them: checking one, and asking what a case would give without it."""

import json
from pathlib import Path

import pytest

from yakkan.cli import main

ROOT = Path(__file__).parents[2]
RETAILER = str(ROOT / "examples/hokkaido-retailer/case.yaml")
OTHER_AREAS = str(ROOT / "tests/cases/hokkaido-2018-imbalance/special-measure-other-areas.yaml")
UNDER_THE_ORDINANCE = ["--tariff", "wheeling-rate-ordinance"]


@pytest.fixture
def yakkan(capsys):
    def run(*arguments):
        code = main([*map(str, arguments), "--lang", "en"])
        return code, *capsys.readouterr()

    return run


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
def test_a_change_in_the_same_unit_passes(yakkan, overlay, change):
    assert yakkan("check", overlay(change("rate", "12円/kWh")))[0] == 0


@pytest.mark.parametrize(
    "changes", [replacing("rat", "12円/kWh"), amending("rat", "12円/kWh"), "removes:\n  - rat\n"]
)
def test_naming_a_rule_that_the_base_lacks_fails(yakkan, overlay, changes):
    code, _, errors = yakkan("check", overlay(changes))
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
def test_changing_a_unit_fails_even_where_nothing_uses_the_rule(yakkan, overlay, changes):
    code, _, errors = yakkan("check", overlay(changes))
    assert code == 2
    assert "overlay" in errors.splitlines()[0]
    assert "円/kWh" in errors


def test_the_base_tariff_gives_the_charge_without_the_measure(yakkan):
    code, output, errors = yakkan("eval", RETAILER, *UNDER_THE_ORDINANCE, "--format", "json")
    assert (code, errors) == (0, "")
    # The sum over September of energy × (average_price × alpha + 4) × 1.08.
    assert json.loads(output) == {"imbalance_charge": "2043217.660968"}


def test_a_fact_of_the_overlay_alone_is_passed_over_with_a_notice(yakkan):
    code, output, errors = yakkan(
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


def test_a_reading_of_the_overlay_alone_is_passed_over_too(yakkan, tmp_path):
    case = written_case(tmp_path, "readings: {nothing_is_rounded: other}\nfacts: {stated_beta: 4}\n")
    code, output, errors = yakkan("eval", case, *UNDER_THE_ORDINANCE)
    assert code == 0
    assert "4" in output
    assert "nothing_is_rounded" in errors


def test_a_misspelt_fact_is_not_passed_over(yakkan, tmp_path):
    case = written_case(tmp_path, "facts: {stated_beta: 4, on_iland: true}\n")
    code, _, errors = yakkan("eval", case, *UNDER_THE_ORDINANCE)
    assert code == 2
    assert "has no fact on_iland" in errors
