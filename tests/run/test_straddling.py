import datetime as dt
from fractions import Fraction
from pathlib import Path

import pytest

import yakkan
from yakkan import YakkanError

REVISED = str(Path(__file__).parents[2] / "examples" / "chubu-revision" / "terms")
TERMS = """
    in_force_from: 2023-04-01
    picked_by: period
    split_on: day
    split_days: revision_days
    result: total
    facts:
      period: {type: period}
      size: {unit: kW, default: 1 kW}
    rules:
      day: {value: first(period)}
      revision_days: {type: list of date, value: []}
      parts:
        rows: {part: "split(period, revision_days)"}
        with: {day: first(part)}
      rate: {value: 300円/kW}
      fees:
        table: |
          size    | fee
          <= 5 kW | 30円
          any     | 90円
      doubled: {takes: {amount: 円}, value: amount * 2}
      monthly: {value: "rate * size + doubled(fees[size].fee)"}
      postage: {value: 7円}
      total: {value: "sum(prorate(monthly, length(part), length(period)) for parts) + postage"}
"""
SPRING = {"period": ("2025-03-22", "2025-04-20")}
FEES = 'replaces: {fees: {table: "size | fee\\n%s\\nany | 90円"}}'


@pytest.fixture
def revised(write):
    write("t/2023-04-01/tariff.yaml", TERMS)

    def add(changes, date="2025-04-01"):
        write(f"t/{date}/tariff.yaml", f"extends: t\nin_force_from: {date}\n{changes}\n")
        return yakkan.calculate("t", SPRING)

    return add


@pytest.mark.parametrize(
    ("changes", "later_month"),
    [
        ("", 360),
        ("replaces: {rate: {value: 600円/kW}}", 660),
        ("amends: {rate: [{when: size < 2 kW or size > 9 kW, value: 0円/kW}]}", 60),
        (FEES % "<= 5 kW | 45円", 390),
        ("replaces: {doubled: {takes: {amount: 円}, value: amount * 3}}", 390),
        (
            "replaces: {monthly: {tiers: {of: size, steps: [{first: 2 kW, rate: 9円/kW}, {above: 2 kW, rate: 1円/kW}]}}}",
            9,
        ),
        ("removes: [size]\nfacts: {size: {unit: kW, default: 2 kW}}", 660),
        ("replaces: {monthly: {value: flat}}\nrules: {flat: {value: 30円}}\nremoves: [rate]", 30),
        ("replaces: {postage: {cases: [{when: size > 9 kW, value: 0円}, {value: 7円}]}}", 360),
    ],
)
def test_ten_days_are_under_the_old_rules_and_twenty_under_the_new(revised, changes, later_month):
    calculation = revised(changes)
    bill = calculation.bill()
    assert (
        calculation.value()
        == sum(line.amount for line in bill.ledger)
        == 120 + Fraction(2 * later_month, 3) + 7
    )
    assert bill.trace and "split by days" in calculation.warnings[0].en and not calculation.what_if


def test_three_versions_in_one_period(revised):
    revised("replaces: {rate: {value: 600円/kW}}")
    assert revised(FEES % "<= 5 kW | 45円", "2025-04-11").value() == (360 + 660 + 690) / 3 + 7


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ("replaces: {postage: {value: 8円}}", "postage changes on 2025-04-01"),
        (FEES % "<= 6 kW | 30円", "fees changes on 2025-04-01"),
        (
            "removes: [postage]\nfacts: {postage: {unit: 円, default: 7円}}",
            "straddles t@2023-04-01 and t@2025-04-01",
        ),
    ],
)
def test_a_change_that_cannot_be_split_is_refused(revised, changes, words):
    with pytest.raises(YakkanError, match=words) as raised:
        revised(changes).value()
    assert raised.value.faults[0].fact == "period"


@pytest.mark.parametrize(
    ("was", "now", "words"),
    [
        ("    split_days: revision_days\n", "", "go together"),
        ("split_on: day", "split_on: dey", "unknown rule dey"),
        ("split_on: day", "split_on: rate", "must name a rule that is a date"),
    ],
)
def test_split_on_is_checked(write, was, now, words):
    write("t/tariff.yaml", TERMS.replace(was, now))
    with pytest.raises(YakkanError, match=words):
        yakkan.load_tariff("t")


def test_chubu_prorates_the_basic_charge_and_splits_the_half_hours():
    starts = (dt.datetime(2025, 3, 22) + dt.timedelta(minutes=30 * n) for n in range(30 * 48))
    meter = [{"start": start, "energy": 100 if start.month == 3 else 50} for start in starts]
    facts = SPRING | {"service": "high_standard", "contract_power": 600, "power_factor": 95, "meter": meter}
    basic = 600 * (Fraction("467.5") * 10 + 520 * 20) / 30 * Fraction("0.9")
    energy = 48 * (10 * 100 * Fraction("2.74") + 20 * 50 * Fraction("2.55"))
    assert yakkan.calculate(REVISED, facts).value() == int(basic + energy)
    outage = {"curtailments": [{"date": "2025-03-25", "minutes": 360}]}
    with pytest.raises(YakkanError, match="exact_service_charge"):
        yakkan.calculate(REVISED, facts | outage).value()


@pytest.mark.parametrize(
    ("inner", "bill"),
    [
        ("{from: 2025-03-01, to: 2025-03-30}", 367),
        ("{from: 2025-03-22, to: 2025-04-20}", 567),
        ("{from: 2025-04-01, to: 2025-04-30}", 667),
    ],
)
def test_a_case_that_another_names_is_billed_by_its_own_period(revised, write, inner, bill):
    write(
        "t/2023-04-01/statement.yaml",
        "facts: {point: {type: case}}\nrules:\n  billed: {with: point, value: total}\n  fee: {value: 1円}\n  statement: {value: billed + fee}\n",
    )
    revised("replaces: {rate: {value: 600円/kW}, fee: {value: 2円}}")
    write("point.yaml", f"tariff: t\nfacts: {{period: {inner}}}\n")
    outer = write(
        "outer.yaml", "tariff: t\nfacts: {period: {from: 2025-04-01, to: 2025-04-30}, point: point.yaml}\n"
    )
    assert yakkan.calculate_case(outer).value("statement") == bill + 2
