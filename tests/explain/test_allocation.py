"""The ledger of an allocated cost: `allocate` and `itemised`."""

from fractions import Fraction
from pathlib import Path

import pytest

ORDINANCE = Path(__file__).parents[1] / "cases/wheeling-rate-ordinance"


@pytest.fixture
def shared_out(write):
    def case(value):
        write(
            "costs/tariff.yaml",
            f"""
            result: total
            facts:
              costs:
                columns:
                  item:
                    choices:
                      rent: {{ja: 賃借料, en: Rent}}
                      fuel: {{ja: 燃料費, en: Fuel}}
                  amount: {{unit: 円}}
            rules:
              cost: {{clause: 1, each: costs, itemised: true, value: amount}}
              all_costs: {{clause: 1, value: sum(costs.cost)}}
              quarter: {{clause: 2, value: "allocate(all_costs, 1, 4)"}}
              total: {{clause: 3, value: "{value}"}}
            """,
        )
        return write(
            "case.yaml",
            """
            tariff: costs
            facts:
              costs: [{item: rent, amount: 100}, {item: fuel, amount: 40}, {item: rent, amount: 20}]
            """,
        )

    return case


def lines(ran):
    return [
        (line["label"]["en"], line["amount"], [step["clause"] for step in line["steps"]])
        for line in ran.json["ledger"]
    ]


def test_rows_of_one_name_are_one_line(cli, shared_out):
    ran = cli("bill", shared_out("all_costs"), "--format", "json")
    assert lines(ran) == [("Rent", "120", []), ("Fuel", "40", [])]
    assert ran.json["ledger"][0]["label"]["ja"] == "賃借料"


@pytest.mark.parametrize(
    ("value", "steps"),
    [
        ("allocate(quarter, 100%)", ["2", "3"]),
        ("allocate(quarter, 5, 5)", ["2", "3"]),
        ("prorate(quarter, 5, 5)", ["2"]),
    ],
)
def test_allocating_the_whole_is_still_a_step(cli, shared_out, value, steps):
    ran = cli("bill", shared_out(value), "--format", "json")
    assert lines(ran) == [("Rent", "30", steps), ("Fuel", "10", steps)]


def test_a_share_has_no_unit(cli, shared_out):
    ran = cli("bill", shared_out("allocate(quarter, 5 kW)"))
    assert ran.code == 2
    assert "plain number" in ran.err


def test_a_bill_shows_each_item_once_with_its_routes(cli, shared_out):
    printed = " ".join(cli("bill", shared_out("quarter + allocate(all_costs, 50%) + all_costs")).out.split())
    assert "Rent 210 1 Not allocated: 120 → 2: 30 → 3: 60 Fuel 70 1" in printed.replace(".00", "")


def test_every_yen_of_a_class_has_an_item_and_an_allocating_clause(cli):
    case = ORDINANCE / "ordinance-classes.yaml"
    bill = cli("explain", case, "class_cost", "--case", 8, "--row", "low", "--format", "json").json
    assert sum(Fraction(line["amount"]) for line in bill["ledger"]) == Fraction(bill["total"])
    assert {line["steps"][-1]["clause"] for line in bill["ledger"]} == {
        *("13(2)", "14(2)", "15(2)", "16(3)", "17(2)", "18(2)", "19(2)"),
        *("20(3)", "20(5)", "20(8)", "21(2)", "22(2)"),
    }
    items = {(line["label"]["ja"], line["clause"]) for line in bill["ledger"]}
    assert {("給料手当", "4(4)一"), ("他社購入電源費", "4(4)八"), ("託送収益", "7(1)")} <= items


def test_what_no_article_allocates_is_shown_as_such(cli):
    case = (ORDINANCE / "ordinance-classes.yaml", "--case", 7)
    ledger = cli("explain", *case, "unallocated_cost", "--format", "json").json["ledger"]
    assert [(line["clause"], Fraction(line["amount"])) for line in ledger] == [
        ("7(1)", -1_526_000_000),
        ("7(1)", -510_000_000),
        ("21(1)", Fraction(-427785347600000, 211227) + 2_036_000_000),
    ]
    assert "left unallocated" in " ".join(cli("bill", *case).out.split())
