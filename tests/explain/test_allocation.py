"""The ledger of an allocated cost: `allocate` and `itemised`."""

from fractions import Fraction
from pathlib import Path

import pytest

FILING = Path(__file__).parents[2] / "examples/ordinance-chubu-filing/case.yaml"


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


def test_a_bill_shows_each_item_with_its_ratio(cli, shared_out):
    case = shared_out("quarter + allocate(all_costs, 50%)")
    assert "Rent 120 75.000 90 Fuel 40 75.000 30 Total 160 75.000 120" in " ".join(
        cli("bill", case).out.split()
    )
    opened = " ".join(cli("bill", case, "--open").out.split())
    assert "→ 2: 100 円 × 0.25 25 → 2: 20 円 × 0.25 5 → 3: 100 円 × 0.5 50" in opened


def test_a_deduction_keeps_its_sign_before_allocation(cli, shared_out):
    assert "Rent −120 25.000 −30" in " ".join(cli("bill", shared_out("0円 - quarter")).out.split())


def form(ran):
    """The rows of a Markdown invoice that have figures, by their labels, and its heads."""
    table = ran.out[ran.out.index("| Item") :].partition("\n\n")[0]
    heads, _, *rows = ([cell.strip(" *\\") for cell in line.split("|")[1:-1]] for line in table.splitlines())
    return heads, [
        (label, [Fraction(cell.replace(",", "").replace("−", "-")) for cell in cells])
        for label, *cells in rows
        if cells[0]
    ]


def test_the_filing_is_a_form_in_thousands_that_adds_up_both_ways(cli):
    heads, rows = form(cli("bill", FILING, "--format", "markdown"))
    assert (heads[1], heads[-1]) == ("Before allocation (千円)", "Allocated (千円)")
    total = rows[-1][1]
    assert total[::2] == [3_179_229_086, 433_046_508, 911_607_064, 1_834_575_514]
    items = [figures for label, figures in rows[:-1] if label != "Subtotal"]
    assert [sum(column) for column in zip(*items, strict=True)][::2] == total[::2]
    for _, figures in rows:
        assert sum(figures[2:7:2]) == figures[7]
        assert sum(figures[1:6:2]) == 100
    # The staff costs of 4(4)一, as costs.csv has them.
    assert next(figures for label, figures in rows if label == "Subtotal")[0] == 477_283_920


def test_one_classs_form_has_the_whole_of_each_item_before_allocation(cli):
    _, rows = form(cli("why", FILING, "class_cost", "--row", "high", "--format", "markdown"))
    assert dict(rows)["Officers' pay"] == [569_000, Fraction("25.672"), 146_071]
    assert rows[-1][1] == [3_179_229_086, Fraction("28.674"), 911_607_064]
