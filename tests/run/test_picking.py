"""A tariff whose version either of two facts may pick."""

import csv
from fractions import Fraction
from pathlib import Path

import pytest

import yakkan

TERMS = str(Path(__file__).parents[2] / "examples/tepco-lighting-b/terms")
HOME = {"contract_current": 30, "energy": 260, "fuel_unit_price": 0}
CASE = f"tariff: {Path(TERMS).as_posix()}\nfacts:\n  contract_current: 30\n  energy: 260\n"
MAY = ("2023-05-01", "2023-05-31")


@pytest.mark.parametrize(
    ("dates", "rate"),
    [
        ({"billing_month": "2020-04"}, "19.88"),
        ({"billing_month": "2023-06"}, "30"),
        ({"period": MAY}, "19.91"),
        ({"period": MAY, "billing_month": "2023-06"}, "19.91"),
        ({}, "29.8"),
    ],
)
def test_the_first_fact_that_is_given_picks(dates, rate):
    assert yakkan.calculate(TERMS, HOME | dates).value("first_tier_rate") == Fraction(rate)


def test_each_row_of_a_portfolio_picks_by_the_fact_that_it_gives(cli, write):
    rows = write(
        "rows.csv",
        "id,period,billing_month,fuel_unit_price\n"
        "a,,2020-04,-2.09\n"
        "b,2023-06-10 to 2023-07-09,,-2.95\n"
        "c,,2025-01,-6.51\n"
        "d,2023-05-01 to 2023-05-31,2023-06,0\n",
    )
    ran = cli("batch", write("case.yaml", CASE), "--rows", rows, "--output", "bills.csv")
    assert ran.code == 0, ran.err
    bills = csv.DictReader(Path("bills.csv").read_text("utf-8-sig").splitlines())
    assert [bill["household_bill"] for bill in bills] == ["7174", "7386", "8821", "5530"]


def test_a_run_of_months_sets_the_fact_that_the_case_gives(write):
    case = write("case.yaml", CASE + "  billing_month: 2023-05\n  fuel_unit_price: 0\n")
    months = yakkan.calculate_months(case, "2023-05..2023-06").months.values()
    assert [one.value("billing_month") for one in months] == ["2023-05", "2023-06"]
    assert [one.value("first_tier_rate") for one in months] == [Fraction("19.91"), 30]


def test_only_the_first_fact_is_split(cli, write):
    write("own/2024-05-15/tariff.yaml", f"extends: {Path(TERMS).as_posix()}\nin_force_from: 2024-05-15\n")
    ran = cli("bill", write("case.yaml", "tariff: own\nfacts: {billing_month: 2024-05}"))
    assert ran.code == 2
    assert "billing_month straddles" in ran.err
