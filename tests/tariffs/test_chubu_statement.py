"""How a contractor's statement and one half-hour of its imbalance are shown."""

import re
from fractions import Fraction
from pathlib import Path

ROOT = Path(__file__).parents[2]
EXAMPLE = ROOT / "examples/chubu-balancing-group"
STATEMENT = EXAMPLE / "statement.yaml"


def lines_of(text):
    """The amount and the clause of each printed line."""
    found = re.findall(r"  (−?[0-9,]+\.[0-9]+) +(\S+)$", text, flags=re.MULTILINE)
    return [(Fraction(amount.replace(",", "").replace("−", "-")), clause) for amount, clause in found]


def test_each_point_has_the_lines_of_its_own_bill(cli):
    _, factory, shop, rest, *_ = cli("bill", STATEMENT).out.split("\n\n")
    for section, name, total in ((factory, "factory", "857,186"), (shop, "shop", "45,127")):
        assert section.startswith(f"  {name} · {total} 円\n")
        own = cli("bill", EXAMPLE / f"points/{name}.yaml", "--format", "json").json["ledger"]
        assert lines_of(section) == [(Fraction(line["amount"]), line["clause"]) for line in own]
    assert sum(amount for amount, _ in lines_of("\n".join((factory, shop, rest)))) == 1_149_062


def test_many_points_on_one_case_file_fold_by_clause_until_they_are_opened(cli, write):
    write("shop.yaml", (EXAMPLE / "points/shop.yaml").read_bytes())
    rows = "".join(f"    - {{point: P{number}, date: 2023-08-01, case: shop.yaml}}\n" for number in range(7))
    write(
        "all.yaml", f"tariff: chubu-pg-wheeling\ncalculate: scheduled_total\nfacts:\n  point_bills:\n{rows}"
    )

    assert lines_of(cli("bill", "all.yaml").out)[0] == (7 * 2750, "20(3)イ(ロ)c(a)ii")
    opened = cli("bill", "all.yaml", "--open").out
    assert re.findall(r"(P\d) · 45,127 円", opened) == [f"P{number}" for number in range(7)]


def test_a_rounding_is_named_after_the_row_that_calls_for_it(cli):
    case = ROOT / "tests/cases/chubu-pg-wheeling/settlement-payments.yaml"
    interest, rounding = cli("bill", case, "--case", 1, "--format", "json").json["ledger"]
    assert rounding["kind"] == "rounding"
    assert [part["row"] for part in rounding["parts"]] == [part["row"] for part in interest["parts"]]


def test_one_half_hour_is_derived_from_that_half_hour_alone(cli):
    start = "2023-07-18 14:00"
    bill = cli("explain", STATEMENT, "demand_slot_settlement", "--row", start, "--format", "json").json
    assert bill["total"] == "522.17"
    by_half_hour = [entry for entry in bill["trace"] if entry["row"] and entry["row"][0].startswith("2023")]
    assert {entry["row"][0] for entry in by_half_hour} == {start}
    assert {"demand_meter.energy", "imbalance_prices.price"} <= {entry["rule"] for entry in by_half_hour}
    assert len(bill["trace"]) < 100
