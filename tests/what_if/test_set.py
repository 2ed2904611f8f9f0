"""`--set` of a rate, a cell or a reading: its figures, its stamp and its errors."""

import pickle
from fractions import Fraction
from pathlib import Path

import pytest

import yakkan
from yakkan.cases.python_values import written
from yakkan.check.checker import check
from yakkan.explain.calculation import Calculation
from yakkan.model.rates import rates_of
from yakkan.what_if.tariffs import sifted

EXAMPLES = Path(__file__).parents[2] / "examples"
OFFICE = EXAMPLES / "ennet-office/case.yaml"


@pytest.mark.parametrize(
    ("setting", "was", "now"),
    [
        ("basic_rate=500", "467円50銭/kW", "500円/kW"),
        ("Basic rate=500円12銭", "467円50銭/kW", "500.12円/kW"),
        ("basic_rate＝-3", "467円50銭/kW", "-3円/kW"),
        ("energy_charge.tier2=30,000円/MWh", "26円/kWh", "30円/kWh"),
        ("Energy charge: above 120 kWh=30", "26円/kWh", "30円/kWh"),
        ("area_prices[east].fee=1,300", "300円\n", "1,300円\n"),
        ("area_prices.levy=1.7", "1.4円/kWh", "1.7円/kWh"),
    ],
)
def test_a_rate_that_is_set_gives_the_bill_of_a_version_that_has_it(cli, revise, setting, was, now):
    revise(was, now)
    supposed = cli("bill", "case.yaml", "--set", setting, "--format", "json").json
    revised = cli("bill", "case.yaml", "--tariff", "new", "--format", "json").json
    plain = cli("bill", "case.yaml", "--format", "json").json
    first, second, third = (
        [(line["detail"], line["amount"]) for line in one["ledger"]] for one in (supposed, revised, plain)
    )
    assert first == second != third
    assert (supposed["what_if"], len(supposed["replaced"])) == (True, 1)
    assert (plain["what_if"], plain["replaced"]) == (False, [])


def test_planning_one_rule_again_is_as_good_as_checking_the_whole_tariff():
    office = yakkan.calculate_case(OFFICE)
    loaded, before = yakkan.load_tariff("ennet-retail"), office.value()
    rates = {
        rate.name: rate.value * Fraction(11, 10)
        for rate in rates_of(office.program.tariff)
        if rate.unit.is_price
    }
    program = sifted(loaded, [written(rates, "facts")])[0].latest.program
    patched, checked = (
        Calculation(program=one, facts=office.facts) for one in (program, check(program.tariff))
    )
    assert len(rates) > 100
    assert [(line.rule, line.amount) for line in patched.bill().ledger] == [
        (line.rule, line.amount) for line in checked.bill().ledger
    ]
    assert patched.value() != before == Calculation(program=loaded.latest.program, facts=office.facts).value()


def test_a_cell_or_a_whole_column_of_a_given_table(cli, small, write):
    write("case.yaml", small + "  sites: [{name: a, load: 2}, {name: 'b, c', load: 4}]\n")

    def charges(*settings):
        ran = cli(
            "eval", "case.yaml", "site_charge", *(f"--set={one}" for one in settings), "--format", "json"
        ).json
        return list(ran["site_charge"].values()), [(one["old"], one["new"]) for one in ran["replaced"]]

    assert charges("sites[b, c].load=10") == (["935", "4675"], [("4", "10")])
    assert charges("sites.load=1 MW", "sites[a].load=0") == (["0", "467500"], [(None, "1000"), ("1000", "0")])


def test_a_row_goes_by_the_first_part_of_its_key_and_the_column_by_its_label():
    rows = [
        {"first_month": "2026-05", "last_month": "2026-07", "crude_oil": 73950, "lng": 100000, "coal": 20640}
    ]
    given = yakkan.calculate_case(OFFICE, facts={"fuel_prices": rows})
    supposed = yakkan.calculate_case(OFFICE, facts={"fuel_prices[2026-05].平均液化天然ガス価格": 100000})
    assert pickle.loads(pickle.dumps(supposed)).value() == given.value() == 2760596
    assert (given.what_if, supposed.what_if, supposed.is_forced) == (False, True, False)


def test_a_reading_overrides_the_case_either_way(cli, small, write):
    assert "total = 283,493 円" in cli("eval", "case.yaml", "--set", "rounding=other").out
    write("case.yaml", small + "readings: {rounding: other}\n")
    assert "total = 283,492 円" in cli("eval", "case.yaml", "--set", "readings.rounding=used").out


@pytest.mark.parametrize("form", ["text", "markdown", "csv", "html"])
@pytest.mark.parametrize(
    "command", ["bill", "why", "explain total", "bill --months 2023-07..2023-08", "compare"]
)
def test_the_stamp_is_in_the_report_itself(cli, small, command, form):
    name, *rest = command.split()
    printed = cli(name, "case.yaml", *rest, "--set", "basic_rate=5", "--format", form, "--lang", "ja").out
    assert "を 467.50 円/kW から 5 円/kW に置き換えています。" in " ".join(printed.split())


VERSIONS = {
    "2023-04-01": """
        picked_by: period
        result: total
        facts: {period: {type: period}, size: {unit: kW}}
        rules:
          total:
            cases:
              - {when: size > 5 kW, value: 100円}
              - {value: 10円}
    """,
    "2023-08-01": """
        extends: ../2023-04-01
        replaces:
          total:
            cases:
              - {when: size > 50 kW, value: 900円}
              - {when: size > 5 kW, value: 200円}
              - {value: 10円}
    """,
}


def test_a_what_if_follows_its_case_through_the_versions_of_a_run(write):
    for day, text in VERSIONS.items():
        write(f"terms/{day}/tariff.yaml", f"        in_force_from: {day}{text}")
    write("case.yaml", "tariff: terms\nfacts: {size: 6}")
    run = yakkan.calculate_months("case.yaml", "2023-07..2023-08", facts={"total.2": 7})
    assert [(month.value(), month.replaced[0].old.held) for month in run.months.values()] == [
        (7, 100),
        (7, 200),
    ]
    run = yakkan.calculate_months("case.yaml", "2023-07..2023-08", facts={"total.1": 7})
    assert [month.value() for month in run.months.values()] == [100, 200]
    assert "terms@2023-04-01 has no total.1 to replace" in run.warnings[0].en


def test_a_period_that_is_split_between_versions_has_the_rate_on_both_sides(write):
    write(
        "t/2023-04-01/tariff.yaml",
        """
        in_force_from: 2023-04-01
        picked_by: period
        split_on: day
        split_days: revision_days
        result: total
        facts: {period: {type: period}}
        rules:
          day: {value: first(period)}
          revision_days: {type: list of date, value: []}
          parts: {rows: {part: "split(period, revision_days)"}, with: {day: first(part)}}
          fee: {value: 300円}
          monthly: {value: fee}
          total: {value: "sum(prorate(monthly, length(part), length(period)) for parts)"}
        """,
    )
    write(
        "t/2025-04-01/tariff.yaml", "extends: t\nin_force_from: 2025-04-01\nreplaces: {fee: {value: 600円}}"
    )
    spring = {"period": ("2025-03-22", "2025-04-20")}
    plain, supposed, again = (yakkan.calculate("t", spring | more) for more in ({}, {"fee": 90}, {}))
    assert (plain.value(), supposed.value(), again.value()) == (500, 90, 500)
    assert [one.old.held for one in supposed.replaced] == [300, 600]


@pytest.mark.parametrize(
    ("setting", "code", "words"),
    [
        ("basic_rat=1", "unknown-fact", "Did you mean basic_rate?"),
        ("load=1", "unknown-fact", "sites.load"),
        ("basic_charge=1", "not-a-fact", "calculated by the tariff"),
        ("basic_rate=1 kW", "wrong-unit", "円/kW"),
        ("basic_rate=", "missing-value", "no value"),
        ("basic_rate=[1]", "wrong-shape", "not a list"),
        ("basic_rate.2=1", "unknown-rate", "basic_rate"),
        ("sites[z].load=1", "unknown-cell", "sites[a].load"),
        ("sites.name=x", "not-replaceable", "key"),
        ("sites.lod=1", "unknown-column", "Did you mean load?"),
        ("rounding=up", "unknown-choice", "used or other"),
        ("readings.round=other", "unknown-reading", "rounding"),
    ],
)
def test_what_cannot_be_set_is_refused_at_its_place(cli, small, write, setting, code, words):
    write("case.yaml", small + "  sites: [{name: a, load: 2}]\n")
    ran = cli("eval", "case.yaml", "--set", setting, "--format", "json")
    (fault,) = ran.json["errors"]
    assert (ran.code, fault["code"], fault["file"]) == (2, code, "--set")
    assert words in f"{fault['message']} {fault['hint']}"


def test_a_label_that_two_rates_share_is_refused(cli, small, write):
    write("small/more.yaml", "rules: {night_rate: {clause: 9, label: Basic rate, value: 1円/kW}}")
    assert "basic_rate (3(1)), night_rate (9)" in cli("eval", "case.yaml", "--set", "Basic rate=1").err


def test_a_batch_stamps_each_row_and_refuses_cells_that_its_rows_give(cli, small, write):
    write("case.yaml", small + "  sites: [{name: a, load: 2}]\n")
    write("rows.csv", "id,power\na,1\n")
    batch = "batch", "case.yaml", "--rows", "rows.csv", "-o", "bills.csv"
    assert "What-if" in cli(*batch, "--set", "basic_rate=8", "--set", "rounding=other").out
    lines = Path("bills.csv").read_text(encoding="utf-8-sig").splitlines()
    assert lines == ["id,total,what_if", "a,3001,basic_rate=8 円/kW; rounding=other"]
    write("sites.csv", "id,name,load\na,b,1\n")
    ran = cli(*batch, "--table", "sites=sites.csv", "--set", "sites.load=1", "--format", "json")
    assert ran.json["errors"][0]["code"] == "not-replaceable"


@pytest.mark.parametrize("own", ["rows.csv --table sites=joined.csv", "naming.csv"])
@pytest.mark.parametrize(
    "line",
    [
        "compare case.yaml --vary sites.load=1,2",
        "solve case.yaml --for sites.load --total 1",
        "explain case.yaml --row a --set sites.load=1",
    ],
)
def test_no_command_passes_over_a_what_if_on_a_table_that_a_row_gives(cli, small, write, line, own):
    write("rows.csv", "id\na\n")
    write("joined.csv", "id,name,load\na,b,1\n")
    write("naming.csv", "id,sites\na,own.csv\n")
    write("own.csv", "name,load\nb,1\n")
    for shared in ("", "  sites: [{name: a, load: 2}]\n"):
        write("case.yaml", small + shared)
        ran = cli(*line.split(), "--rows", *own.split())
        assert (ran.code, "portfolio" in ran.err) == (2, True)


def test_an_unknown_fact_is_reported_with_the_other_faults(small):
    with pytest.raises(yakkan.YakkanError) as raised:
        yakkan.calculate("small", {"powr": 1, "energy": "1 kW"})
    assert [fault.code for fault in raised.value.faults] == ["unknown-fact", "wrong-unit"]
