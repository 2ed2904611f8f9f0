"""Each construct of the sampler tariff, against figures worked out apart from it."""

import datetime as dt
from fractions import Fraction
from pathlib import Path

import pytest

import yakkan

SAMPLER = Path(__file__).parent / "sampler"
FACTS = {
    "period": {"from": "2023-07-01", "to": "2023-07-10"},
    "power": 21,
    "changes": [{"date": "2023-07-05", "power": 40}, {"date": "2023-07-08"}],
    "sites": [{"name": "A", "side": "buy", "power": 5}, {"name": "B"}, {"name": "C", "side": "buy"}],
    "orders": [
        {"site": "C", "date": "2023-07-06", "amount": 20},
        {"site": "A", "date": "2023-07-02", "amount": 10},
        {"site": "C", "date": "2023-07-20", "amount": 5},
    ],
}


def july(day):
    return dt.date(2023, 7, day)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("monthly", Fraction("52.5")),
        ("basic", 81),  # 52.5 × 4/10 + 100 × 6/10
        ("raises", 1),
        ("as_seller", Fraction("34.668")),  # 1.07 × (21 × 4 + 40 × 6) / 10
        ("tiered", Fraction("26.5")),
        ("site_orders", {"A": 10, "B": 0, "C": 25}),
        ("site_rank", {"A": 2, "B": 1, "C": 1}),
        ("site_running", {"A": 35, "B": 0, "C": 25}),
        ("site_after", {"A": "B", "B": "C", "C": "none"}),
        ("site_bill", {"A": Fraction("16.65"), "B": Fraction("22.47"), "C": Fraction("52.5")}),
        ("buyer_extra", {"C": 7, "A": 0}),
        ("day_monday", {july(2): july(3), july(6): july(10), july(20): july(24)}),
        ("day_power", {july(2): 21, july(6): 40, july(20): 0}),
        ("used", {july(2): 10, july(6): Fraction("16.5"), july(20): 0}),
        ("left", {1: Fraction("10.5"), 2: Fraction("5.25")}),
        ("halving_count", 2),
        ("crossed_median", {site: {"buy": Fraction("17.5"), "sell": 0} for site in "ABC"}),
        ("total", 177),  # 81 + (26.5 + 15 - 34.668 + 91.62) - 26.5, cut to 152; + 25
    ],
)
def test_value(name, expected):
    assert yakkan.calculate(SAMPLER, FACTS).value(name) == expected


def test_a_case_may_choose_the_other_meaning():
    assert yakkan.calculate(SAMPLER, FACTS, readings={"halves": "other"}).value("total") == 81


@pytest.mark.parametrize(
    ("changed", "name", "fact", "words"),
    [
        ({"power": -1}, "total", "power", "power cannot be -1 kW"),
        ({"power": 77}, "total", "power", "power is refused under 3"),
        ({"power": 101}, "monthly", "side", "rates has no row for buy, 101 kW"),
        (
            {"orders": [{"site": "Z", "date": "2023-07-01", "amount": 1}]},
            "site_orders",
            "orders",
            "sites has no row for Z",
        ),
        (
            {"orders": [{"site": "A", "date": "2023-07-01", "amount": 13}]},
            "total",
            "orders",
            "orders.amount cannot be 13 円",
        ),
    ],
)
def test_a_refusal_names_its_fact(changed, name, fact, words):
    with pytest.raises(yakkan.YakkanError) as raised:
        yakkan.calculate(SAMPLER, FACTS | changed).value(name)
    assert (raised.value.faults[0].fact, raised.value.faults[0].message.en) == (fact, words)


def test_a_value_that_nothing_reads_cannot_fail():
    orders = [{"site": "A", "date": "2023-07-01", "amount": 13}]
    assert yakkan.calculate(SAMPLER, FACTS | {"orders": orders}).value("day_power") == {july(1): 21}
