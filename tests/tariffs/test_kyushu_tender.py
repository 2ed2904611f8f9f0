"""The tender's ranking against a closed form that has no rounds, and what a bidder is told."""

from fractions import Fraction
from math import floor
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import yakkan

EXAMPLE = Path(__file__).parents[2] / "examples/kyushu-tender/tender.yaml"
POWER = 1000
ROUNDS_TO_99 = Fraction(197, 198)
"""98.5 / 99: the lowest ratio of the reference price to a bid's own that earns all the price points."""


class Bid(NamedTuple):
    """`price` is in 円/kW and needs no correction. A `fast` bid has the non-price point."""

    row: int
    price: int
    fast: bool


def closed_form(bids):
    """The bids in order of rank with their price points, and the corrected reference price."""
    dearest_fast = max((bid.price for bid in bids if bid.fast), default=0)
    outliers = [bid for bid in bids if dearest_fast > 198 * bid.price]
    dearest_slow_outlier = max((bid.price for bid in outliers if not bid.fast), default=0)
    early = [
        bid
        for bid in bids
        if bid in outliers or (bid.fast and bid.price * ROUNDS_TO_99 <= dearest_slow_outlier)
    ]
    early.sort(key=lambda bid: (bid.price * (ROUNDS_TO_99 if bid.fast else 1), not bid.fast, bid.row))

    others = [bid for bid in bids if bid not in early]
    reference = min(bid.price for bid in others)
    points = {bid: floor(Fraction(99 * reference, bid.price) + Fraction(1, 2)) for bid in others}
    others.sort(key=lambda bid: (-points[bid] - bid.fast, -points[bid], bid.price, bid.row))
    return [(bid, points.get(bid, 99)) for bid in early + others], reference


def as_row(bid):
    return {
        "id": f"B{bid.row}",
        "bid_power": POWER,
        "bid_price": POWER * bid.price,
        "bid_energy_cap": 0,
        "bid_duration": 4,
        "response_time": 30 if bid.fast else 180,
        "facility_capacity": POWER,
    }


@pytest.fixture(scope="module")
def tender():
    return yakkan.load_tariff("kyushu-reserve-tender")


# Prices that stand to each other as 197 to 198 or as 1 to 198, or just miss, lie on the edges of both roundings.
EDGES = [base * factor + miss for base in (1, 198) for factor in (197, 198, 198 * 197) for miss in (-1, 0, 1)]
PRICES = st.sampled_from(EDGES) | st.integers(1, 400) | st.integers(20_000, 80_000)


@settings(max_examples=100)
@given(st.lists(st.tuples(PRICES, st.booleans()), min_size=1, max_size=12))
@example([(197, False), (198, True), (39_007, True)])
@example([(197, False), (199, True), (39_007, True)])
@example([(197, False), (198, True), (39_006, True)])
def test_the_rounds_rank_as_the_closed_form_does(tender, offers):
    bids = [Bid(row, price, fast) for row, (price, fast) in enumerate(offers)]
    ranked, reference = closed_form(bids)

    result = yakkan.calculate(tender, {"price_ceiling": 10**8, "bids": [as_row(bid) for bid in bids]})

    assert result.value("bid_rank") == {f"B{bid.row}": rank for rank, (bid, _) in enumerate(ranked, 1)}
    assert result.value("price_points") == {f"B{bid.row}": points for bid, points in ranked}
    assert result.value("corrected_reference_price") == reference


def summary(cli, bid, language="en"):
    """What `yakkan explain` says of a bid's outcome ahead of the derivation, on one line."""
    ran = cli("explain", EXAMPLE, "outcome", "--row", bid, "--lang", language)
    assert ran.code == 0, ran.err
    return " ".join(ran.out.partition("[1]")[0].split())


def test_a_losing_bidder_is_shown_its_own_arithmetic_in_the_documents_order(cli):
    said = summary(cli, "B07")
    steps = [
        "it scored 63.387, and B06 won with 87",
        "78,100,000 円 ÷ 22,000 kW",
        "41 円/kWh × 3.6 activations × 4 h",
        "3,380.80 円/kW ÷ 4,140.40 円/kW × 99",
        "81 points × 14,086 kW ÷ 18,000 kW",
    ]
    assert sorted(steps, key=said.index) == steps
    assert "126,000,000" not in said, "the price of another bid"


@pytest.mark.parametrize(
    ("language", "ground"),
    [("en", "9,500 円/kW is above the ceiling of 8,000 円/kW"), ("ja", "上限価格 8,000 円/kW を超える")],
)
def test_an_excluded_bidder_is_shown_the_ground_and_its_clause(cli, language, ground):
    said = summary(cli, "B09", language)
    assert said.index("5 上限価格") < said.index(ground)


@pytest.mark.parametrize(("power", "listed"), [(12_000, False), (60_000, True)])
def test_only_a_month_that_goes_negative_rests_on_the_order_of_rebates(cli, power, listed):
    case = EXAMPLE.parents[1] / "kyushu-winner-year/september-capacity.yaml"
    ran = cli("bill", case, "--set", f"contract_power={power}", "--set", "utility_business_tax_rate=1")
    assert ran.code == 0, ran.err
    assert ("Rebates come off in time order" in ran.out) == listed
