"""How Chubu's supply-point bill cuts a period into parts, and what an ordinary month shows."""

from fractions import Fraction
from pathlib import Path

import pytest

import yakkan
from yakkan.cases.case_files import read_cases
from yakkan.testing.expectations import judge

ROOT = Path(__file__).parents[2]
CASES = ROOT / "tests/cases/chubu-pg-wheeling"
FILES = sorted(path for path in CASES.glob("supply-point-*.yaml") if "refused" not in path.name)
FACTORY = ROOT / "examples/chubu-factory/case.yaml"


def overlay(folder, changes):
    (folder / "tariff.yaml").write_text("extends: chubu-pg-wheeling\n" + changes, encoding="utf-8")
    return yakkan.load_tariff(folder)


@pytest.fixture(scope="module")
def day_by_day(tmp_path_factory):
    changes = "replaces:\n  change_days:\n    value: d for d in period\n"
    return overlay(tmp_path_factory.mktemp("day-by-day"), changes)


def test_the_overlay_makes_a_part_of_each_day(day_by_day):
    july = yakkan.calculate(day_by_day, {"period": {"from": "2023-07-01", "to": "2023-07-31"}})
    assert len(july.value("parts")) == 31


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_one_part_for_each_day_gives_the_same_results(day_by_day, path):
    """A day left out of `change_days` would go unnoticed otherwise."""
    assert [case.title for case in read_cases(path) if not judge(case, day_by_day).passed] == []


def test_rates_revised_in_the_period_split_the_basic_charge_and_the_energy(tmp_path):
    revised = overlay(
        tmp_path,
        "replaces:\n"
        "  revision_days:\n"
        "    value: [2023-10-08]\n"
        "amends:\n"
        "  high_standard_basic_rate:\n"
        "    - {when: day >= 2023-10-08, value: 500円/kW}\n"
        "  high_standard_energy_rate:\n"
        "    - {when: day >= 2023-10-08, value: 3円/kWh}\n",
    )
    half_hours = [
        f"2023-10-0{day} {slot // 2:02}:{slot % 2 * 30:02}" for day in (7, 8, 9) for slot in range(48)
    ]
    calculation = yakkan.calculate(
        revised,
        {
            "period": {"from": "2023-10-07", "to": "2023-10-09"},
            "next_reading_date": "2023-11-07",
            "service": "high_standard",
            "contract_power": 31,
            "meter": [{"start": start, "energy": 10} for start in half_hours],
        },
    )
    assert calculation.value("basic_charge") == Fraction("467.5") + 2 * 500
    assert calculation.value("energy_charge") == 480 * Fraction("2.74") + 960 * 3


def test_an_ordinary_month_shows_nothing_of_proration(cli):
    ledger = cli("bill", FACTORY, "--format", "json").json["ledger"]
    assert [line["clause"] for line in ledger] == [
        "20(3)ロ(ロ)c(a)",
        "20(3)ニ(ロ)",
        "20(3)ロ(ロ)c(b)i",
        "20(3)ロ(ロ)c(b)ii",
        "20(3)ホ(イ)",
    ]
    assert "34(" not in cli("bill", FACTORY).out


def test_an_ordinary_month_rests_on_one_reading():
    readings = yakkan.calculate_case(FACTORY).bill().readings
    assert [used.reading.name for used in readings] == ["half_hour_rounding"]
