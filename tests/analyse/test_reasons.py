"""What `compare` names as having moved a line. The expected figures are read from the examples' own files."""

import csv
import re
import shutil
from fractions import Fraction
from pathlib import Path

import pytest

import yakkan

EXAMPLES = Path(__file__).parents[2] / "examples"
YEAR, BACKTEST, OFFICE, FACTORY = (
    str(EXAMPLES / name / "case.yaml")
    for name in ("chubu-factory-year", "ennet-backtest", "ennet-office", "chubu-factory")
)


def half_hours(path, month):
    """Read a file with a row a day into each half-hour's figure, for one month."""
    rows = csv.reader(path.read_text(encoding="utf-8-sig").splitlines())
    return {
        f"{day} {number // 2:02}:{number % 2 * 30:02}": Fraction(cell)
        for row in rows
        if row and (day := row[0].replace("/", "-")).startswith(month)
        for number, cell in enumerate(row[1:49])
    }


def reasons(ran):
    assert ran.code == 0, ran.err
    return {part["label"]: part["reasons"] for part in ran.json["parts"]}


def values(found):
    return [(reason["name"], reason["old"], reason["new"]) for reason in found]


@pytest.mark.parametrize("month", ["2023-08", "2023-10"])
def test_a_new_peak_is_traced_to_its_half_hour_even_when_it_was_handed_on(cli, month):
    august = half_hours(EXAMPLES / "chubu-factory-year/meter.csv", "2023-08")
    moment = max(august, key=august.get)
    found = reasons(cli("compare", YEAR, "--month", "2023-07", "--month", month, "--format", "json"))
    (peak,) = found["Basic charge"]
    assert (peak["kind"], peak["old"], peak["new"]) == ("peak", "382", str(august[moment] * 2))
    assert (peak["old_row"], peak["new_row"]) == ([], [moment])


def test_a_backtest_names_the_peak_the_market_price_and_the_levy(cli):
    found = reasons(cli("compare", BACKTEST, "--months", "2024-04..2024-09", "--format", "json"))
    july = half_hours(EXAMPLES / "ennet-backtest/meter.csv", "2024-07")
    (peak,) = found["Basic charge"]
    assert (peak["old"], peak["old_row"]) == ("324", ["2023-08"])
    assert (peak["new"], peak["new_row"]) == (str(max(july.values()) * 2), [max(july, key=july.get)])
    price, energy = found["Market procurement charge"]
    for side, month in (("old", "2024-04"), ("new", "2024-09")):
        prices, used = (
            half_hours(EXAMPLES / "ennet-backtest" / file, month) for file in ("spot-prices.csv", "meter.csv")
        )
        assert Fraction(price[side]) == sum(prices.values()) / (30 * 48)
        assert Fraction(energy[side]) == sum(used.values())
    assert (price["kind"], energy["kind"]) == ("mean", "total")
    assert values(found["Renewable levy"])[-1] == ("levy_rates.rate", "1.4", "3.49")


def test_fuel_prices_are_named_with_their_windows():
    september = {"rate_plan": "flat", "energy_rates": [{"band": "all_day", "rate": 15}], "meter": None}
    september |= {"energy": 100_000, "max_demand": 300, "contract_type": "negotiated", "contract_power": 600}
    old, new = (
        yakkan.calculate_case(OFFICE, facts=september | {"period": period, "demand_history": None})
        for period in (("2026-08-10", "2026-09-09"), ("2026-09-10", "2026-10-09"))
    )
    (fuel,) = yakkan.compare_bills(old, new).parts
    prices = [(each.old.python(), each.new.python()) for each in fuel.reasons]
    assert prices == [(72_480, 73_950), (86_310, 87_120), (20_270, 20_640)]
    windows = {tuple(key.json() for key in (*each.old_row, *each.new_row)) for each in fuel.reasons}
    assert windows == {("2026-04", "2026-06", "2026-05", "2026-07")}


def test_the_days_of_a_proration(cli):
    shorter = "--set", "period=2023-07-11 to 2023-07-31", "--set", "previous_reading_date=2023-07-01"
    (days,) = reasons(cli("compare", FACTORY, *shorter, "--format", "json"))["Basic charge"]
    assert (days["kind"], days["old"], days["new"], days["new_note"]) == (
        "proration",
        None,
        "21",
        "of 31 days",
    )


def test_a_provision_that_only_one_bill_has_says_why(cli):
    excess = reasons(cli("compare", FACTORY, "--set", "contract_power=550", "--format", "json"))[
        "Excess charge"
    ][0]
    assert (excess["kind"], excess["old"], excess["new"]) == ("provision", False, True)
    assert "600 kW" in excess["old_note"]
    assert excess["new_note"].startswith("23 kW × 467.50 円/kW")


def test_a_users_own_tariff(revise, write, cli):
    revise("467円50銭", "480円")
    write("later.yaml", "tariff: new\nfacts: {power: 12, energy: 1000, area: west}\n")
    found = reasons(cli("compare", "case.yaml", "later.yaml", "--format", "json"))
    assert values(found["Basic charge"]) == [("basic_rate", "467.5", "480"), ("power", "10", "12")]
    assert [reason["revised"] for reason in found["Basic charge"]] == [True, False]
    assert values(found["Rebate"]) == [("full_basic", "4675", "5760")]
    assert values(found["Levy"]) == [("area_prices.levy", "1.4", "1.7"), ("area", "east", "west")]


@pytest.mark.slow
def test_months_are_those_of_the_run(cli):
    def totals(*options):
        ran = cli("compare", YEAR, *options, "--format", "json")
        return Fraction(ran.json["old"]), Fraction(ran.json["new"])

    run = yakkan.calculate_months(YEAR)
    changed = yakkan.calculate_months(YEAR, facts={"power_factor": 85})
    july, october = (run.bills[number].total.held for number in (3, 6))
    assert totals("--months", "2023-07..2023-10") == (july, october)
    assert totals("--months", "2023-04..2024-03", "--month", "2023-10", "--month", "2023-07") == (
        october,
        july,
    )
    assert totals("--month", "2023-10", "--set", "power_factor=85") == (october, changed.bills[6].total.held)
    both = totals("--months", "2023-07..2023-10", "--set", "power_factor=85")
    assert both == (changed.bills[3].total.held, changed.bills[6].total.held)
    assert yakkan.compare_bills("2023-07", "2023-10", run=run).new == october
    with pytest.raises(yakkan.YakkanError, match="give a run of months"):
        yakkan.compare_bills("2023-07", "2023-10")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--month 2023-07 --month 2025-01", "2025-01 is not in the run"),
        ("--month 2023-06 --month 2023-07 --month 2023-08", "at most twice"),
        ("--month 2023-07 --vary service", "rather than --month"),
        ("--case 1 --case 1 --months 2023-06..2023-07", "needs --month"),
    ],
)
def test_months_that_cannot_be_compared(cli, options, message):
    ran = cli("compare", YEAR, *options.split())
    assert (ran.code, message in ran.err) == (2, True)


def test_japanese_shows_no_identifier(cli):
    out = cli("compare", BACKTEST, "--months", "2024-04..2024-09", "--lang", "ja").out
    assert set(re.findall("[A-Za-z_]+", out[out.index("基本料金") :])) == {"kW", "kWh"}


def test_a_page_shows_eight_reasons_for_a_line_and_counts_the_rest(write, cli):
    names = [f"fee_{letter}" for letter in "abcdefghij"]
    facts = ", ".join(f"{name}: {{clause: 1, unit: kWh}}" for name in names)
    value = f"({' + '.join(names)}) * 1円/kWh"
    write(
        "many/tariff.yaml",
        f"result: total\nfacts: {{{facts}}}\nrules: {{total: {{clause: 2, value: {value}}}}}\n",
    )
    for size in (1, 2):
        write(f"{size}.yaml", f"tariff: many\nfacts: {{{', '.join(f'{name}: {size}' for name in names)}}}\n")
    out = cli("compare", "1.yaml", "2.yaml").out
    assert (len(re.findall("1 kWh +2 kWh", out)), "And 2 more" in out) == (8, True)


def test_a_figure_that_takes_the_place_of_another_keeps_both_names():
    old = yakkan.calculate_case(OFFICE)
    metered = yakkan.calculate_case(EXAMPLES / "ennet-market-factory" / "case.yaml")
    levy = next(
        part for part in yakkan.compare_bills(old, metered).parts if part.label.en == "Renewable levy"
    )
    (energy,) = levy.reasons
    assert (energy.old.held, energy.new.held, energy.old_note.en) == (102_124, 471_735, "Energy billed")


def test_a_statement_names_the_point_that_moved_and_its_facts(tmp_path):
    group = EXAMPLES / "chubu-balancing-group"
    shutil.copytree(group, copy := tmp_path / "group")
    for name, old, new in (
        ("points/factory", "power: 600", "power: 640"),
        ("points/shop", "5056.95", "5156.95"),
        ("statement", "268410", "270000"),
    ):
        case = copy / f"{name}.yaml"
        case.write_text(case.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    bills = (yakkan.calculate_case(folder / "statement.yaml").bill() for folder in (group, copy))
    found = {
        part.label.en: [
            (each.label.en, each.item[0].text(), each.old.text(), each.new.text())
            for each in part.reasons
            if each.old and each.new and each.item
        ]
        for part in yakkan.compare_bills(*bills).parts
    }
    assert [each[1:] for each in found["Wheeling service charge"]] == [("clinic", "268,410 円", "270,000 円")]
    assert found["Basic charge"] == [
        ("Basic charge", "factory", "280,500 円", "299,200 円"),
        ("Contract power", "factory", "600 kW", "640 kW"),
    ]
    # The excess charge has gone, so it has no second amount.
    assert found["Excess charge"] == [("Contract power", "factory", "600 kW", "640 kW")]
    assert [(row, old, new) for _, row, old, new in found["Energy charge"]] == [
        ("shop", "42,377.66 円", "43,215.66 円"),
        ("shop", "5,056.95 kWh", "5,156.95 kWh"),
    ]
