"""A month that starts or ends between two readings, for one case and for sites."""

import csv
import json
from pathlib import Path

import pytest

import yakkan
from yakkan.portfolio.months import billing

HOME = {"service": "lighting_standard", "contract_basis": "current", "contract_current": 30, "energy": 0}
READINGS = ["2023-06-09", "2023-07-12", "2023-08-09"]
PREVIOUS, NEXT = "previous_reading_date", "next_reading_date"


@pytest.fixture(params=["in columns", pytest.param("alone", marks=pytest.mark.slow)])
def batch(request, cli, write, monkeypatch):
    if request.param == "alone":
        monkeypatch.setattr(billing, "fits_columns", lambda *_: False)

    def run(sites, months, *more, case=None):
        write("case.yaml", json.dumps(case or {"tariff": "chubu-pg-wheeling", "facts": HOME}))
        write("sites.csv", sites)
        write("months.csv", months)
        ran = cli("batch", "case.yaml", *more, "--rows=sites.csv", "--table=months=months.csv", "-oout.csv")
        with Path("out.csv").open(encoding="utf-8-sig", newline="") as file:
            return ran, [row[2:] for row in csv.reader(file)][1:]

    return run


@pytest.mark.parametrize(
    ("row", "days", "supplied"),
    [
        ({"period": "2023-06-20 to 2023-07-11"}, 33, [PREVIOUS]),
        ({"period": "2023-06-09 to 2023-07-02"}, 33, [NEXT]),
        ({"period": "2023-06-20 to 2023-07-02"}, 33, [PREVIOUS, NEXT]),
        ({"period": "2023-07-12 to 2023-07-20"}, 28, [NEXT]),
        ({"period": "2023-06-20 to 2023-07-11", PREVIOUS: "2023-06-10"}, 32, []),
        ({"period": "2023-06-09 to 2023-07-11"}, 33, []),
        ({"period": "2023-06-10 to 2023-07-12"}, 33, []),
    ],
)
def test_a_short_month_takes_the_readings_around_it(batch, write, row, days, supplied):
    case = {"tariff": "chubu-pg-wheeling", "facts": HOME, "reading_days": READINGS}
    path = write("one.yaml", json.dumps(case | {"months": [{"month": "2023-07", **row}]}))
    month = yakkan.calculate_months(path, "2023-07").months["2023-07"]
    assert month.result("reading_period_days").text() == f"{days} days"
    ran, rows = batch(
        f"id,reading_days\nA,{';'.join(READINGS)}\n",
        f"id,month,{','.join(row)}\nA,2023-07,{','.join(row.values())}\n",
        *("reading_period_days", "supply_point_bill", "--months=2023-07"),
    )
    assert rows == [[str(days), str(month.value())]]
    for said in (ran.err, " ".join(warning.en for warning in month.warnings)):
        assert [name for name in (PREVIOUS, NEXT) if f"{name} is taken from" in said] == supplied


def test_only_known_reading_days_are_taken_and_each_site_has_its_own(batch):
    months = "id,month,period,前回の検針日\n" + "".join(
        f"{id},2023-07,2023-07-05 to 2023-07-09,\n" for id in "ABC"
    )
    months += "D,2023-07,2023-07-05 to 2023-07-09,2023-06-13\n"
    _, rows = batch("id,reading_day\nA,\nB,1\nC,12\nD,12\n", months, PREVIOUS, NEXT, "--months=2023-07")
    assert rows == [
        ["2023-07-05", "2023-07-10"],
        ["2023-07-01", "2023-08-01"],
        ["2023-06-12", "2023-07-12"],
        ["2023-06-13", "2023-07-12"],
    ]


def test_ennet_takes_its_meter_month(batch):
    months = "id,month,period\nA,2026-07,2026-07-01 to 2026-07-11\nB,2026-07,\n"
    asked = "meter_period", "--months=2026-07"
    _, rows = batch("id,reading_day\nA,12\nB,5\n", months, *asked, case={"tariff": "ennet-retail"})
    assert [list(json.loads(cell).values()) for (cell,) in rows] == [
        ["2026-06-12", "2026-07-11"],
        ["2026-06-05", "2026-07-04"],
    ]


def test_a_month_that_opens_before_the_tariff_is_told_the_remedies(batch):
    sites, asked = "id,reading_day,first_month\nA,12,\nB,12,2023-05\nC,12,\n", "--months=2023-04..2023-05"
    _, rows = batch(sites, "id,month,period\nC,2023-04,2023-04-01 to 2023-04-11\n", asked)
    errors = Path("out.errors.csv").read_text(encoding="utf-8")
    assert ("a month later" in errors, "that month's row" in errors, "@" in errors) == (True, True, False)
    assert len(rows) == 3
