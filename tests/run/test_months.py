"""A run of months against the same months billed one by one, with what is handed on worked out here."""

import datetime as dt
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import yakkan
from yakkan.files.file_systems import DiskFiles

YEAR = Path(__file__).parents[2] / "examples/chubu-factory-year/case.yaml"
DAY = dt.timedelta(1)
SOME_RUNS = settings(max_examples=12, suppress_health_check=[HealthCheck.function_scoped_fixture])


@pytest.fixture(scope="module")
def chubu():
    return yakkan.load_tariff("chubu-pg-wheeling")


@pytest.fixture(scope="module")
def ennet():
    return yakkan.load_tariff("ennet-retail")


def flow(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {flow(item)}" for key, item in value.items()) + "}"
    return "[" + ", ".join(map(flow, value)) + "]" if isinstance(value, list) else str(value)


def run_of(write, tariff, facts, rows, months=None, **keys):
    document = {"tariff": tariff, "facts": facts, "months": rows, **keys}
    text = "".join(f"{key}: {flow(value)}\n" for key, value in document.items())
    return yakkan.calculate_months(write("case.yaml", text), months)


def periods(year, day, count):
    """The reading days from April, and each period with its month."""
    days = [dt.date(year + (3 + n) // 12, (3 + n) % 12 + 1, day) for n in range(count + 1)]
    spans = [(days[n], days[n + 1] - DAY) for n in range(count)]
    return days, [(f"{last:%Y-%m}", first, last) for first, last in spans]


def lines(bill):
    return [(line.rule, str(line.clause), line.amount) for line in bill.ledger]


DEMANDS = st.integers(60, 480)


@pytest.mark.slow
@SOME_RUNS
@given(
    opening=st.lists(DEMANDS, max_size=13),
    demands=st.lists(st.tuples(DEMANDS, st.integers(80, 100), st.booleans()), min_size=2, max_size=14),
    day=st.sampled_from([1, 12]),
    is_corrected=st.booleans(),
    standby=st.sampled_from([0, 70]),
    reduced=st.none() | st.integers(0, 3),
    changed=st.none() | st.integers(0, 4),
)
def test_chubus_run_equals_its_months_one_by_one(
    write, chubu, opening, demands, day, is_corrected, standby, reduced, changed
):
    days, months = periods(2023, day, len(demands))
    terms = {"service": "high_standard", "standby_power": standby}
    terms |= {"metered_voltage": "lower"} if is_corrected else {}
    events, uses, rows, expected = {}, [], [], []
    history, kept, idle = list(map(Fraction, opening)), {}, None
    for number, ((name, first, last), (demand, factor, used)) in enumerate(zip(months, demands, strict=True)):
        row = {"energy": demand * 300, "max_demand": demand, "power_factor": factor}
        own, peak = {}, demand
        if used and standby:
            # One use starts in this month and runs 30 hours into the next.
            uses.append({"start": f"{last} 12:00", "end": f"{last + 2 * DAY} 06:00"})
        if number == reduced:
            peak = demand // 2
            row |= {"max_demand_before_change": demand, "max_demand_after_change": peak}
            own |= {"equipment_reduced_on": first + 9 * DAY, "reduced_contract_power": 150}
        if number == changed:
            own["contract_changes"] = [{"date": first + 5 * DAY, "reserve_service": "a"}]
        events |= own
        rows.append({"month": name, **row})
        typed = {"period": (first, last), "previous_max_demands": history, "standby_uses": list(uses)}
        typed["previous_standby_idle_hours"] = idle
        expected.append(yakkan.calculate(chubu, terms | kept | typed | row | own).bill())

        ran_on = bool(standby) and number > 0 and demands[number - 1][2]
        peak *= Fraction(103, 100) if is_corrected else 1
        peak = max(0, peak - standby) if ran_on or used else peak
        history = [peak] if number == reduced else [*history, peak]
        idle = ((last - first).days + 1) * 24 - 30 * ran_on - 12 * used
        kept |= {"reduced_contract_power": 150} if number == reduced else {}
        kept |= {"reserve_service": "a"} if number == changed else {}

    facts = terms | events | {"previous_max_demands": opening, "standby_uses": uses}
    run = run_of(write, "chubu-pg-wheeling", facts, rows, **({"reading_days": days} if day > 1 else {}))
    assert list(map(lines, run.bills)) == list(map(lines, expected))
    assert run.total == sum(bill.total.held for bill in expected)


ENNET = {
    "area": "kansai",
    "voltage": "high",
    "basic_rate": 1700,
    "energy_rates": [{"band": "all_day", "rate": 17}],
    "power_factor": 95,
    "adjustment_rider": "rider_22",
    "levy_rates": [{"year": year, "rate": 4} for year in (2025, 2026, 2027)],
    "fuel_prices": [
        {
            "first_month": f"{2025 + n // 12}-{n % 12 + 1:02}",
            "last_month": f"{2025 + (n + 2) // 12}-{(n + 2) % 12 + 1:02}",
            "crude_oil": 70000 + 300 * n,
            "lng": 86000,
            "coal": 20000,
        }
        for n in range(9, 30)
    ],
}


@pytest.mark.slow
@settings(SOME_RUNS, max_examples=5)
@given(demands=st.lists(DEMANDS, min_size=2, max_size=14), day=st.sampled_from([1, 20]), lossy=st.booleans())
def test_ennets_run_equals_its_months_one_by_one(write, ennet, demands, day, lossy):
    days, months = periods(2026, day, len(demands))
    terms = ENNET | {"contract_type": "demand_based", "first_supply_month": months[0][0]}
    terms["metered_at_other_voltage"] = lossy
    history, rows, expected = [], [], []
    for (name, first, last), demand in zip(months, demands, strict=True):
        row = {"energy": demand * 300, "max_demand": demand}
        rows.append({"month": name, **row})
        typed = {"period": (first, last), "demand_history": list(history)}
        expected.append(yakkan.calculate(ennet, terms | row | typed).bill())
        history.append({"month": name, "max_demand": (demand * (103 if lossy else 100) + 50) // 100})
    run = run_of(write, "ennet-retail", terms, rows, reading_days=days)
    assert list(map(lines, run.bills)) == list(map(lines, expected))


def test_ennets_changed_contract_power_goes_on(write):
    facts = ENNET | {"contract_type": "negotiated", "contract_power": 600, "energy": 1000, "max_demand": 500}
    facts["contract_changes"] = [{"date": "2026-05-16", "contract_power": 700}]
    run = run_of(write, "ennet-retail", facts, [], "2026-04..2026-07")
    assert [month.value("billed_contract_power") for month in run.months.values()] == [600, 700, 700, 700]
    assert [warning.en.split()[0] for warning in run.warnings] == ["energy", "max_demand"]


HIGH = {
    "service": "high_standard",
    "contract_power": 600,
    "power_factor": 85,
    "energy": 1000,
    "max_demand": 500,
}


def test_a_cancelled_peak_shift_pays_back_the_runs_discounts_and_ends(write):
    facts = HIGH | {"peak_shift_power": 100, "peak_shift_since": "2023-04-01"}
    facts["peak_shift_cancelled_on"] = "2023-06-10"
    months = run_of(write, "chubu-pg-wheeling", facts, [], "2023-04..2023-07").months.values()
    assert [month.value("peak_shift_discount") for month in months] == [27830, 27830, 0, 0]
    assert [month.value("peak_shift_clawback") for month in months] == [0, 0, 55660, 0]


def test_discounts_from_before_the_run_are_not_taken_as_zero(write):
    facts = HIGH | {"peak_shift_power": 100, "peak_shift_since": "2023-04-01"}
    facts["peak_shift_cancelled_on"] = "2023-06-10"
    with pytest.raises(yakkan.YakkanError, match="2023-06: peak_shift_discounts_to_date"):
        _ = run_of(write, "chubu-pg-wheeling", facts, [], "2023-05..2023-07").total


def test_the_floor_of_a_reduction_starts_with_it_and_lasts_twelve_months(write):
    facts = {"service": "high_standard", "power_factor": 85, "energy": 1000, "max_demand": 100}
    facts |= {"previous_max_demands": [], "reduced_contract_power": 200}
    row = {"month": "2023-05", "equipment_reduced_on": "2023-05-01", "max_demand_after_change": 100}
    months = run_of(write, "chubu-pg-wheeling", facts, [row], "2023-04..2024-05").months.values()
    assert [month.value("final_contract_power") for month in months] == [100, *[200] * 12, 100]


def test_a_set_figure_that_goes_with_an_event_holds_from_the_events_month(write):
    case = write(
        "case.yaml",
        """
        tariff: chubu-pg-wheeling
        facts: {service: high_standard, power_factor: 85, energy: 1000, max_demand: 100, previous_max_demands: []}
        months:
          - {month: 2023-05, equipment_reduced_on: 2023-05-01, reduced_contract_power: 150, max_demand_after_change: 100}
        """,
    )
    run = yakkan.calculate_months(case, "2023-04..2023-06", facts={"reduced_contract_power": 200})
    assert [month.value("final_contract_power") for month in run.months.values()] == [100, 200, 200]


def test_reading_dates_stay_with_the_cases_own_period(write):
    facts = HIGH | {"period": {"from": "2023-05-01", "to": "2023-05-31"}, "next_reading_date": "2023-06-03"}
    months = run_of(write, "chubu-pg-wheeling", facts, [], "2023-04..2023-06").months.values()
    assert [month.value("proration_days") for month in months] == [30, 33, 30]


def test_a_reading_that_strays_over_the_turn_of_a_month_keeps_its_place(write):
    days = ["2023-04-01", "2023-05-02", "2023-06-01", "2023-07-01"]
    run = run_of(write, "chubu-pg-wheeling", HIGH, [], reading_days=days)
    assert list(run.months) == ["2023-04", "2023-05", "2023-06"]


def test_a_later_start_still_counts_from_the_first_row():
    run = yakkan.calculate_months(YEAR, "2023-09..2023-10")
    assert [month.value("contract_power") for month in run.months.values()] == [462, 462]


def test_the_meter_file_is_read_once_for_every_month_and_option():
    read = []

    class CountingFiles(DiskFiles):
        def read(self, path, limit):
            read.append(path.name)
            return super().read(path, limit)

    yakkan.compare_options(YEAR, {"service": ["high_time_of_use"]}, "2023-04..2023-06", files=CountingFiles())
    assert read.count("meter.csv") == 1


OWN = """
    months:
      carries: {history: next_history}
    rules:
      next_history: {clause: 6, value: "[history, power]"}
"""


def test_each_month_takes_its_own_version_and_the_carry_crosses_them(write, small, cli):
    write("small/months.yaml", OWN)
    write("dated/2023-04-01/tariff.yaml", "extends: ../../small\nin_force_from: 2023-04-01")
    write(
        "dated/2023-06-01/tariff.yaml",
        "extends: dated@2023-04-01\nin_force_from: 2023-06-01\nreplaces: {basic_rate: {value: 500円/kW}}",
    )
    write(
        "rows.csv",
        "月別の値\n年月,契約電力 (MW),備考\n2023年4月分,0.1,a\n2023/5,-,b\n合計,0.1,\n".encode("cp932"),
    )
    write("case.yaml", "tariff: dated\nfacts: {power: 10}\nmonths: {file: rows.csv, ignore: [備考]}")
    found = cli("bill", "case.yaml", "--months", "2023-04..2023-06", "--format", "json").json
    assert [bill["total"] for bill in found["bills"]] == ["46750", "4675", "5000"]
    assert (found["total"], found["lines"][0]["amounts"]) == ("56425", ["46750", "4675", "5000"])
    carried = {"fact": "history", "rule": "next_history", "clause": "6", "value": ["100", "10"]}
    assert found["bills"][2]["carried"] == [carried]
    assert "rows.csv" in [file["file"] for file in found["provenance"]["inputs"]]
    one = cli("bill", "case.yaml", "--month", "2023-05", "--format", "json").json
    assert one["ledger"] == found["bills"][1]["ledger"]
    assert cli("eval", "case.yaml", "history", "--month", "2023-05").out == "history = [100 kW]\n"
    assert cli("bill", "case.yaml", "--set", "power=2", "--format", "json").json["total"] == "1870"


def test_a_result_that_is_not_money_is_listed_by_month(write, small, cli):
    write("case.yaml", small + "calculate: power\nmonths: [{month: 2023-08, power: 7}]")
    ran = cli("bill", "case.yaml", "--months", "2023-07..2023-08")
    assert "2023-07 600 kW 2023-08 7 kW" in " ".join(ran.out.split())
    assert "own period alone" in cli("bill", "case.yaml").err


@pytest.mark.parametrize(
    ("more", "arguments", "said"),
    [
        ("", "bill --months 2023-08..2023-07", "ends before it starts"),
        ("", "bill --months july", "is not a run of months"),
        ("", "bill --months 2023-04..2099-01", "at most 600 months"),
        ("", "bill --months 2023-03..2023-04", "not in force"),
        ("", "bill --months 2023-04..2023-05 --month 2023-06", "is not in the run"),
        ("", "eval --months 2023-04..2023-05", "--month 2023-05"),
        ("", "compare --month 2023-04", "nothing to compare"),
        ("months: [{power: 1}]", "bill --months 2023-07", "case.yaml:7:10  this row has no month"),
        ("months: [{month: 2023-07}, {month: 2023-07}]", "bill --months 2023-07", "two rows for 2023-07"),
        ("months: [{month: 2023-07, powr: 1}]", "bill --months 2023-07", "Did you mean power?"),
        (
            "months: [{month: 2023-08, power: 0}]",
            "bill --months 2023-07..2023-08",
            "2023-08: power cannot be",
        ),
        ("months: {2023-07: {power: 1}}", "bill --months 2023-07", "a row a month"),
        ("months: rows.csv", "bill --months 2023-07", "rows.csv:2:9  many is not a number"),
        ("reading_days: [2023-07-05, 2023-09-05]", "bill --months 2023-08", "reading day is missing"),
        ("reading_days: [2023-07-05, 2023-07-05]", "bill --months 2023-08", "does not come after"),
        ("reading_days: [2023-07-05, 2023-08-05]", "bill --months 2023-07", "no period for 2023-07"),
    ],
)
def test_bad_input_is_told(write, small, cli, more, arguments, said):
    write("rows.csv", "month,power\n2023-07,many")
    write("case.yaml", small + more)
    command, *rest = arguments.split()
    ran = cli(command, "case.yaml", *rest)
    assert (ran.code, ran.out) == (2, "")
    assert said in ran.err


@pytest.mark.parametrize(
    ("declared", "said"),
    [
        ("months: {carries: {histry: power}}", "Did you mean history?"),
        ("months: {carries: {power: total}}", "total is 円, but kW is needed"),
        ("months: {carries: {power: site_charge}}", "must have one value"),
        ("months: {carries: {sites: power}}", "a table takes"),
        ("months: {carries: {sites: {load: power}}}", "needs its key, name"),
        ("months: {events: {power: []}}", "a date is needed"),
        ("months: {one_month: [total]}", "unknown fact total"),
        ("months: {reading_days: {power: previous}}", "a date is needed"),
        ("months: {reading_days: {period: last}}", "previous"),
        ("exceptions: [{because: odd}]", "needs changes, unless or both"),
        ("exceptions: [{unless: power, because: odd}]", "yes/no is needed"),
    ],
)
def test_wrong_declarations_do_not_load(write, small, cli, declared, said):
    write("small/months.yaml", declared)
    ran = cli("check", "small")
    assert ran.code == 2
    assert "months.yaml:1" in ran.err
    assert said in ran.err


def test_a_diff_tells_a_changed_carry_and_a_layer_may_remove_one(write, small, cli):
    write("small/months.yaml", OWN)
    write("other/tariff.yaml", "extends: ../small\nremoves: [next_history]")
    changes = cli("diff", "small", "other", "--format", "json").json["changes"]
    assert ("setting", "next_history", None) in [
        (found["kind"], found["old"], found["new"]) for found in changes
    ]


def test_a_month_that_straddles_a_revision_is_split_and_still_hands_on(write):
    terms = YEAR.parents[1] / "chubu-revision/terms"
    facts = {"service": "high_standard", "previous_max_demands": [], "power_factor": 90}
    rows = [
        {"month": name, "max_demand": demand, "energy": 0}
        for name, demand in (("2025-03", 300), ("2025-04", 100), ("2025-05", 100))
    ]
    days = ["2025-02-17", "2025-03-17", "2025-04-16", "2025-05-17"]
    run = run_of(write, terms.as_posix(), facts, rows, reading_days=days)
    assert [month.value("contract_power") for month in run.months.values()] == [300, 300, 300]
    assert len({month.program.tariff.edition.version for month in run.months.values()}) == 3


def test_case_files_that_do_not_move_with_the_run_bring_a_warning():
    statement = YEAR.parents[1] / "chubu-balancing-group/statement.yaml"
    assert not yakkan.calculate_months(statement, "2023-07").warnings
    (warning,) = yakkan.calculate_months(statement, "2023-07..2023-08").warnings
    assert "names the same case files" in warning.en
