"""`batch --months` and `explain --rows --month`, under a tariff small enough to work out by hand."""

import csv
import datetime as dt
from pathlib import Path

import pyarrow as pa
import pytest

import yakkan
from yakkan.portfolio import portfolio
from yakkan.portfolio.months import alone

TARIFF = """
    in_force_from: 2023-01-01
    picked_by: period
    result: total
    facts:
      period: {type: period}
      demand: {unit: kW, min: 0 kW, label: {ja: 需要電力, en: Demand}}
      energy: {unit: kWh, default: "sum(meter[start].energy for slots)"}
      peak: {unit: kW, default: 0 kW}
      meter: {key: start, columns: {start: {type: moment}, energy: {unit: kWh, min: 0 kWh}}}
      fees: {key: name, default: [], columns: {name: {type: text}, fee: {unit: 円}}}
    months:
      carries: {peak: power}
      one_month: [demand]
    rules:
      slots: {rows: {start: half_hours(period)}}
      rate: {value: 1000 円/kW}
      power: {value: "max(demand, peak)"}
      total: {value: rate * power + energy * 1 円/kWh + sum(fees.fee)}
      days_billed: {value: count(period)}
      opens: {value: first(period)}
"""
MONTHS = "id,month,demand,energy\nA,2023-04,5,10\nA,2023-05,9,20\nA,2023-06,7,30\n"
TOTALS = {("A", "2023-04"): "5010", ("A", "2023-05"): "9020", ("A", "2023-06"): "9030"}


def read(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return {(row["id"], row["month"]): row for row in csv.DictReader(file)}


def column(name, path="out.csv"):
    return {key: row[name] for key, row in read(path).items()}


@pytest.fixture
def files(write):
    write("terms/2023-01-01/tariff.yaml", TARIFF)
    write("case.yaml", "tariff: ./terms\nfacts: {}\n")
    write("sites.csv", "id\nA\n")
    write("months.csv", MONTHS)
    return "case.yaml", "--rows=sites.csv", "--table=months=months.csv"


@pytest.fixture
def batch(cli, files):
    return lambda *more, months="2023-04..2023-06": cli(
        "batch", *files, f"--months={months}", "-oout.csv", *more
    )


def half_hours(site, first, days):
    starts = (dt.datetime.fromisoformat(first) + dt.timedelta(minutes=30 * n) for n in range(48 * days))
    return "".join(f"{site},{start:%Y-%m-%d %H:%M},{start.month}\n" for start in starts)


def test_a_site_has_a_bill_for_each_month_with_what_the_last_hands_on(batch):
    ran = batch("--ledger", "--format=json")
    assert (ran.code, ran.json["calculated"], ran.json["warnings"]) == (0, 3, [])
    assert Path("out.csv").read_text(encoding="utf-8").splitlines()[:2] == [
        "id,month,total",
        "A,2023-04,5010",
    ]
    assert column("total") == TOTALS
    assert list(read("out.ledger.csv")) == list(TOTALS)


@pytest.mark.parametrize(
    ("header", "cell", "opens", "days"),
    [
        ("reading_day", "", "2024-03-01", "31"),
        ("reading_day", "1", "2024-03-01", "31"),
        ("検針日", "１０日", "2024-02-10", "29"),
        ("検針日", "末日", "2024-02-29", "31"),
        ("reading_day", "30", "2024-02-29", "30"),
        ("reading_days", "2024/1/9; 2024/2/8; 2024/3/11", "2024-02-08", "32"),
    ],
)
def test_reading_days_give_the_periods(batch, write, header, cell, opens, days):
    write("sites.csv", f"id,{header},demand\nB,{cell},1\n")
    assert batch("opens", "days_billed", months="2024-03").code == 0
    assert list(read("out.csv")["B", "2024-03"].values())[2:] == [opens, days]


def test_the_case_gives_what_a_site_does_not(batch, write):
    days = "[2023-03-20, 2023-04-21, 2023-05-22, 2023-06-20]"
    write(
        "case.yaml",
        f"tariff: ./terms\nreading_days: {days}\nmonths: [{{month: 2023-05, demand: 50, energy: 1}}]\n",
    )
    write("sites.csv", "id,reading_day,demand,energy\nA,,,\nB,5,2,0\n")
    ran = batch("total", "opens")
    assert column("total") == TOTALS | {
        ("B", "2023-04"): "2000",
        ("B", "2023-05"): "50001",
        ("B", "2023-06"): "50000",
    }
    assert [column("opens")[site, "2023-05"] for site in "AB"] == ["2023-04-21", "2023-04-05"]
    assert "B: demand is one month's figure" in ran.err
    assert "own period alone" not in ran.err


def test_a_site_starts_and_ends_where_it_says(batch, write):
    write(
        "sites.csv", "id,開始月,終了月,demand,energy\nA,2023-05,,,\nB,2019-01,2023年4月,3,0\nC,2023-07,,1,1\n"
    )
    write("months.csv", MONTHS.replace("2023-04,5", "2023-04,99"))
    ran = batch()
    assert column("total") == {("A", "2023-05"): "9020", ("A", "2023-06"): "9030", ("B", "2023-04"): "3000"}
    assert (ran.code, "no month in this run were left out: 1" in ran.err) == (0, True)


def test_the_run_starts_no_later_than_the_table(batch):
    assert batch(months="2023-06").code == 0
    assert column("total") == {("A", "2023-06"): "9030"}


def test_set_overrides_the_rows_but_not_a_carry(batch):
    batch("--set=energy=0", "--set=peak=6")
    assert list(column("total").values()) == ["6000", "9000", "9000"]


def test_each_month_takes_its_version(batch, write):
    write(
        "terms/2023-06-01/tariff.yaml",
        "extends: ../2023-01-01\nin_force_from: 2023-06-01\nreplaces: {rate: {value: 2000 円/kW}}\n",
    )
    write("sites.csv", "id,reading_day,demand,energy\nA,,,\nB,10,1,0\n")
    assert batch(months="2023-04..2023-07").code == 1
    assert column("total")["A", "2023-06"] == "18030"
    errors = column("message", "out.errors.csv")
    assert errors["B", "2023-06"].startswith("period straddles")
    assert errors["B", "2023-07"].startswith("the run stopped in 2023-06: period straddles")


def test_a_fault_stops_later_months_only_if_they_need_it(batch, write):
    write("sites.csv", "id\nA\nB\nC\n")
    others = MONTHS.partition("\n")[2]
    write(
        "months.csv",
        MONTHS.replace("9,20", "9,") + others.replace("A", "B").replace(",9,", ",-9,") + "C,2023-05,1,1\n",
    )
    assert batch().code == 1
    assert list(column("total")) == [("A", "2023-04"), ("A", "2023-06"), ("B", "2023-04")]
    errors = read("out.errors.csv")
    assert [errors["B", "2023-06"][name] for name in ("line", "fact", "message", "at")] == [
        "3", "demand", "the run stopped in 2023-05: demand cannot be -9 kW", "months.csv:6"
    ]  # fmt: skip
    assert "first_month" in errors["C", "2023-04"]["hint"]


@pytest.mark.parametrize(
    ("sites", "months", "words"),
    [
        ("id,reading_day\nA,32\n", "", "no month has a day 32"),
        ("id,reading_day\nA,Monday\n", "", "Monday"),
        ("id,reading_days\nA,2023-04-01; 2023-07-01\n", "", "a reading day is missing between"),
        ("id,reading_days\nA,2023-05-01; 2023-06-01\n", "", "reading_days has no period for 2023-04"),
        ("id,first_month,last_month\nA,2023-06,2023-04\n", "", "last_month, 2023-04, is before first_month"),
        ("id,first_month\nA,soon\n", "", "soon"),
        ("id,peak\nA,high\n", "", "high is not a number"),
        ("id\nA\nA\n", "", "another row has the same id"),
        ("id\nA\n", "A,2023-05,1,1\n", "months has two rows for 2023-05"),
        ("id\nA\n", "A,,1,1\n", "this row has no month"),
        ("id\nA\n", "A,1923-01,1,1\n", "a run has at most 600 months"),
    ],
)
def test_a_site_that_cannot_be_run_is_refused_in_every_month(batch, write, sites, months, words):
    write("sites.csv", sites)
    write("months.csv", MONTHS + months)
    assert batch().code == 1
    errors = column("message", "out.errors.csv")
    assert (list(errors), all(words in message for message in errors.values())) == (list(TOTALS), True)


def test_a_fault_that_sites_share_is_placed_at_each_ones_row(batch, write):
    write("sites.csv", "id\nA\nB\n")
    write(
        "months.csv", "id,month,demand,energy\nA,2023-04,,1\nB,2023-04,,1\nA,2023-05,-1,1\nB,2023-05,-1,1\n"
    )
    batch(months="2023-04")
    assert list(column("at", "out.errors.csv").values()) == ["months.csv:2", "months.csv:3"]
    batch("--set=peak=1", months="2023-05")
    assert list(column("at", "out.errors.csv").values()) == ["months.csv:2", "months.csv:3"]


def test_a_revision_and_options_are_priced_with_each_ones_own_carries(cli, files, write):
    rules = "{power: {value: 'max(demand, peak - 1 kW)'}, rate: {value: 2000 円/kW}}"
    write("revised/tariff.yaml", f"extends: ../terms/2023-01-01\nreplaces: {rules}\n")
    write("case.yaml", "tariff: ./terms\nmonths: [{month: 2023-06, fees: [{name: visit, fee: 7}]}]\n")
    named = *files, "--months=2023-04..2023-06", "--format=json"
    (site,) = cli("diff", "terms", "revised", "--impact", *named).json["impact"]
    assert (site["old"], site["new"]) == ("23067", "44067")
    ran = cli("compare", *named, "--vary=peak=0,10")
    assert [option["total"] for option in ran.json["options"]] == ["23067", "30067"]
    assert "own period alone" not in ran.out + ran.err


def test_options_that_do_not_go_together(cli, files, write):
    assert "needs --months" in cli("batch", *files, "-oout.csv").err
    assert "--month 2023-06" in cli("explain", *files, "--row=A", "--months=2023-04..2023-06").err
    write("months.csv", "id,demand\nA,1\n")
    ran = cli("batch", *files, "--months=2023-04", "-oout.csv")
    assert (ran.code, "no column headed month" in ran.err) == (2, True)


def test_months_from_several_files_and_a_table_by_month(batch, write):
    write(
        "months.csv",
        "id,年月,需要電力 (MW),備考\nA,2023年4月分,0.005,x\nA,2023年5月分,0.009,\nA,2023年6月分,0.007,\n",
    )
    for month, energy in (("04", 10), ("05", 20), ("06", 30)):
        write(f"usage/{month}.csv", f"id,month,energy\nA,2023{month},{energy}\n")
    write("fees.csv", "id,month,name,fee\nA,,meter,100\nA,2023-05,visit,300\nA,2023-05,paper,400\n")
    assert batch("--table=months=usage", "--table=fees=fees.csv").code == 0
    assert list(column("total").values()) == ["5110", "9720", "9130"]
    write("more.csv", "id,month,demand\nA,2023-06,1\n")
    batch("--table=months=usage", "--table=months=more.csv")
    assert column("message", "out.errors.csv") == {("A", "2023-06"): "demand is given twice"}


@pytest.mark.parametrize(
    ("rule", "may"),
    [
        ("sum(meter[start].energy for slots)", 5 * 48 * 31),
        ("sum(meter.energy)", 4 * 48 * 30 + 5 * 48 * 31),
        ("meter[first(slots.start) - 30 min].energy otherwise 0 kWh", 4),
    ],
)
def test_half_hours_are_cut_to_the_month_only_where_that_changes_nothing(
    batch, write, monkeypatch, rule, may
):
    write("terms/2023-01-01/tariff.yaml", TARIFF + f"      asked: {{value: '{rule}'}}\n")
    write("sites.csv", "id\nA\nB\n")
    write(
        "meter.csv",
        "id,start,energy\n" + half_hours("A", "2023-04-01", 61) + half_hours("B", "2023-04-01", 61),
    )
    monkeypatch.setattr(alone.SiteRun, "open", None)
    assert batch("asked", "--table=meter=meter.csv", "--set=demand=1", months="2023-04..2023-05").code == 0
    assert [column("asked")[site, "2023-05"] for site in "AB"] == [str(may)] * 2


def test_a_bad_half_hour_is_told_at_its_line(batch, write):
    readings = half_hours("A", "2023-04-01", 61).replace("05-02 00:00,5", "05-02 00:00,-5")
    write("meter.csv", "id,start,energy\n" + readings)
    batch("--table=meter=meter.csv", "--ignore=energy", months="2023-04..2023-05")
    assert column("at", "out.errors.csv") == {("A", "2023-05"): f"meter.csv:{31 * 48 + 2}"}


def test_explain_opens_one_month_of_a_site(cli, files, write):
    ran = cli("explain", *files, "power", "--row=A", "--month=2023-06")
    assert (ran.code, "2023-05 → 2023-06" in ran.out, "months.csv:4" in ran.out) == (0, True, True), ran.out
    write("sites.csv", "id,last_month\nA,2023-05\n")
    assert (
        "no bill for 2023-06"
        in cli("explain", *files, "--row=A", "--month=2023-06", "--months=2023-04..2023-06").err
    )


def test_explain_says_that_a_site_has_not_started(cli, files, write):
    write("sites.csv", "id,first_month\nA,2023-05\n")
    ran = cli("explain", *files, "--row=A", "--month=2023-04")
    assert (ran.code, "no site with the id A has a bill for 2023-04" in ran.err) == (2, True)


@pytest.mark.parametrize("jobs", [1, 2])
def test_many_chunks_lose_and_double_nothing(batch, write, monkeypatch, jobs):
    monkeypatch.setattr(portfolio, "MOST_WORK", 100)
    names = [f"s{number:02}" for number in range(30)]
    write("sites.csv", "id\n" + "".join(f"{name}\n" for name in names))
    rows = (f"{name},2023-0{month},{n + month},0\n" for month in (6, 4, 5) for n, name in enumerate(names))
    write("months.csv", "id,month,demand,energy\n" + "".join(rows))
    assert batch(f"--jobs={jobs}").code == 0
    expected = [((name, f"2023-0{m}"), f"{n + m}000") for n, name in enumerate(names) for m in (4, 5, 6)]
    assert list(column("total").items()) == expected


def test_in_python(files):
    sites = pa.table({"id": [1, 2], "reading_day": [None, 10], "peak": [0, 8]})
    days = [dt.date(2023, month, 1) for month in (4, 5, 4, 5)]
    months = pa.table({"id": [1, 1, 2, 2], "month": days, "demand": [5, 3, 7, 9]})
    batch = yakkan.calculate_batch(
        "terms", sites, facts={"energy": 0}, tables={"months": months}, months="2023-04..2023-05"
    )
    assert batch.results.to_pydict() == {
        "id": [1, 1, 2, 2],
        "month": ["2023-04", "2023-05"] * 2,
        "total": [5000, 5000, 8000, 9000],
    }


def test_a_reading_that_slips_from_the_usual_day_is_no_move():
    periods = ["2023-06-12 to 2023-07-13", "2023-07-14 to 2023-08-09", "2023-08-10 to 2023-09-11"]
    months = {"id": ["a"] * 3, "month": ["2023-07", "2023-08", "2023-09"], "period": periods}
    batch = yakkan.calculate_batch(
        "chubu-pg-wheeling",
        pa.table({"id": ["a"], "reading_day": [12]}),
        facts={
            "service": "lighting_standard",
            "contract_basis": "current",
            "contract_current": 30,
            "energy": 100,
        },
        tables={"months": pa.table(months)},
        months="2023-07..2023-09",
        results=["basic_charge"],
    )
    # 30 A at 137円50銭 for each 10 A, whole in August too, whose 27 days lie within those from one 12th to the next.
    assert list(map(str, batch.results["basic_charge"].to_pylist())) == ["412.5"] * 3
    assert not [warning for warning in batch.warnings if "reading days" in warning.en]
