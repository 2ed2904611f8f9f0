"""`compare --vary` and `solve` over a portfolio, against each customer's own case."""

import csv
from fractions import Fraction
from pathlib import Path

import pytest

import yakkan
from yakkan.portfolio import portfolio

SITES = {"a": (10, 100, "east"), "b": (20, 5000, "west"), "c": (2, 0, "east"), "d": (7, 700, "west")}
MONTHS = "2023-07..2023-09"


@pytest.fixture
def rows(revise, write, monkeypatch):
    """Write four sound sites and a bad one, to be billed two at a time. The west is cheaper for a small use."""
    revise(
        "450円",
        "50円",
        "no_calculation",
        "exceptions: [{clause: 9, changes: area, unless: small, because: Moved}]\nno_calculation",
        "rules:\n",
        "rules:\n  small: {value: power < 9 kW}\n",
        "26円/kWh",
        "25円/kWh",
    )
    write("case.yaml", Path("case.yaml").read_text(encoding="utf-8").replace("tariff: old", "tariff: new"))
    lines = [f"{id},{power},{energy},{area}" for id, (power, energy, area) in SITES.items()]
    write("rows.csv", "\n".join(["id,power,energy,area", *lines, "bad,0,1,east"]))
    monkeypatch.setattr(portfolio, "BATCH", 2)
    return "case.yaml", "--rows", "rows.csv", "--jobs", "1"


def facts_of(id):
    return dict(zip(("power", "energy", "area"), SITES[id], strict=True))


def total_of(months, **facts):
    return sum(yakkan.calculate_months("case.yaml", months, facts=facts_of(id) | facts).total for id in SITES)


@pytest.mark.parametrize("months", [None, MONTHS])
def test_each_customer_has_the_cheapest_option_that_its_own_case_has(cli, rows, months):
    found = cli(
        "compare", *rows, *(["--months", months] if months else []), "--vary", "area", "--format", "json"
    ).json
    *customers, bad = found["customers"]
    for customer in customers:
        own = yakkan.compare_options("case.yaml", {"area": None}, months, facts=facts_of(customer["id"]))
        assert (customer["best"], Fraction(customer["total"]), Fraction(customer["current"])) == (
            own.best.facts,
            own.best.total,
            own.current.total,
        )
    assert [one["best"]["area"] for one in customers] == ["east", "west", "west", "west"]
    assert (bad["best"], found["left_out"], "such as bad" in found["warnings"][-1]) == (None, 1, True)
    assert [
        (Fraction(one["total"]), one["by_exception"], one["cheapest_for"]) for one in found["options"]
    ] == [
        (total_of(months, area="east"), 1, 1),
        (total_of(months, area="west"), 1, 3),
    ]
    assert Fraction(found["cheapest"]["total"]) == sum(Fraction(one["total"]) for one in customers)


def test_csv_holds_every_customer_and_the_totals(cli, rows):
    lines = list(csv.reader(cli("compare", *rows, "--vary", "area", "--format", "csv").out.splitlines()))
    assert [line[0] for line in lines[1:7]] == [*SITES, "bad", "Total"]
    assert sum(int(line[6]) for line in lines[1:5]) == int(lines[6][6]) == total_of(None, area="east")
    assert ("exception" in lines[0][5], [line[5] for line in lines[1:5]]) == (True, ["west", "east", "", ""])


def test_a_column_is_kept_beside_each_customer(cli, rows, write):
    write("rows.csv", "id,需要家名,power\na,山田,10\nb,,20\nc,鈴木,2\n")
    asked = "compare", *rows, "--vary", "area", "--keep", "需要家名"
    found = cli(*asked, "--format", "json").json
    assert ([one["kept"]["需要家名"] for one in found["customers"]], found["warnings"]) == (
        ["山田", "", "鈴木"],
        [],
    )
    lines = list(csv.reader(cli(*asked, "--format", "csv").out.splitlines()))
    assert [line[1] for line in lines[:5]] == ["需要家名", "山田", "", "鈴木", ""]
    assert "鈴木" in cli(*asked).out
    assert "--keep needs --rows" in cli("compare", "case.yaml", "--vary", "area", "--keep", "x").err


def test_a_rate_is_swept_and_a_reading_priced(cli, rows, write):
    found = cli("compare", *rows, "--vary", "basic_rate=400..500:100", "--format", "json").json
    assert list(map(Fraction, found["sweep"]["curves"][0]["totals"])) == [
        total_of(None, basic_rate=rate) for rate in (400, 500)
    ]
    assert found["what_if"]
    text = Path("new/tariff.yaml").read_text(encoding="utf-8")
    write("new/tariff.yaml", text.replace("    reading: cut\n", "    reading: cut\n    other: 100,000円\n"))
    (option,) = cli("compare", *rows, "--vary", "readings", "--format", "json").json["options"]
    assert (Fraction(option["difference"]), option["cheaper"], option["dearer"]) == (
        400_000 - total_of(None),
        1,
        3,
    )
    said = cli("compare", *rows, "--vary", "readings", "--lang", "ja").out
    reading = yakkan.calculate_case("case.yaml").program.tariff.readings["cut"]
    assert "1 件が料金に影響します" in said
    for page in (said, cli("compare", "case.yaml", "--vary", "readings", "--lang", "ja").out):
        assert f"{reading.clause} {reading.other.ja}" in " ".join(page.split())


def test_a_revenue_neutral_rate_takes_few_passes(cli, rows):
    arguments = "--months", MONTHS, "--for", "energy_charge.tier2", "--step", "0.01", "--total-under", "old"
    found = cli("solve", *rows, *arguments, "--format", "json").json
    totals = {
        rate: total_of(MONTHS, **{"energy_charge.tier2": rate}) for rate in ("26.11", found["value"], "26.13")
    }
    old = sum(yakkan.calculate("old", facts_of(id) | {"period": "2023-07"}).value() for id in SITES) * 3
    assert (Fraction(found["sought"]), Fraction(found["total"])) == (old, totals[found["value"]])
    assert min(totals, key=lambda rate: abs(totals[rate] - old)) == found["value"]
    assert (found["portfolio"], found["searched"]["passes"]) == ({"cases": 4, "bills": 12, "left_out": 1}, 3)


def test_a_value_that_refuses_one_customer_has_no_total(cli, rows, write):
    text = Path("new/tariff.yaml").read_text(encoding="utf-8")
    write(
        "new/tariff.yaml",
        text.replace("require: power > 0 kW", "require: power > 0 kW and power * factor < 19 kW"),
    )
    found = cli(
        "solve", *rows, "--for", "factor", "--between", "90..100", "--total", "1", "--format", "json"
    ).json
    assert (found["outcome"], found["nearest"]["last"]) == ("none", "94")
    assert Fraction(found["nearest"]["total"]) == total_of(None, factor=94)


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ("--set area=east", "missing-option"),
        ("--vary period=2023-07,2023-08", "bad-option"),
        ("--vary power=0", "refused"),
    ],
)
def test_bad_input(cli, rows, arguments, code):
    ran = cli("compare", *rows, *arguments.split(), "--format", "json")
    assert (ran.code, ran.json["errors"][0]["code"]) == (2, code)
