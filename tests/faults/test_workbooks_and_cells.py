"""Odd workbooks and cells through the commands: each gives the right figure, a warning or a refusal."""

import datetime as dt
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.parquet
import pytest
from workbook_forms import book

import yakkan

TARIFF = """
    uses: [meter]
    facts:
      period: {type: period, default: 2023-07}
      month: {type: month, default: 2023-07}
      fee: {unit: 円, default: 0円}
      power: {unit: kW, default: 1 kW}
      meter: {layout: half_hour_energy}
      calls: {key: id, columns: {id: {type: text}, at: {type: moment}}}
    rules:
      rate: {value: 10円/kW}
      total: {value: fee + rate * power}
      first: {value: min(meter.start)}
      called: {value: min(calls.at)}
      length: {value: count(half_hours(period)) / 48}
    result: total
"""


@pytest.fixture
def here(write, tmp_path, monkeypatch):
    write("t/tariff.yaml", TARIFF)
    write("case.yaml", "tariff: t\nfacts: {}")
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def batch(cli, here):
    def run(*arguments):
        ran = cli("batch", "case.yaml", *arguments, "-o", "out.csv")
        lines = Path("out.csv").read_text("utf-8-sig").splitlines()[1:] if ran.code != 2 else []
        return ran, lines

    return run


@pytest.mark.parametrize("number", ["01", "02", "03", "06", "12", "14", "20", "22"])
def test_the_cases_pass(cli, inputs, number):
    (case,) = inputs("files").glob(f"{number}-*.yaml")
    assert "1 passed, 0 failed" in cli("test", case).out


def test_october_is_not_taken_for_january(cli, inputs):
    inputs("files")
    ran = cli(
        "eval",
        "11-october-as-january.yaml",
        "supply_point_bill",
        "--months",
        "2024-09..2024-11",
        "--month",
        "2024-10",
    )
    assert ran.code == 2 and "2024.1 may be January or October" in ran.err


def test_a_closing_dash_is_no_minus(cli, inputs):
    inputs("files")
    assert cli("audit", "13-yen-closing-dash.yaml", "13-yen-closing-dash.csv").code == 0


@pytest.mark.parametrize(
    "pattern", ["21-workbook-open-in-excel/*.xlsx", "21-*/*", "**/*sites*", "21-*-excel"]
)
def test_a_pattern_passes_over_a_lock_file(cli, inputs, pattern):
    inputs("files")
    ran = cli(
        "batch", "21-workbook-open-in-excel.yaml", "--rows", pattern, "-o", "out.csv", "--format", "json"
    )
    assert ran.json["calculated"] == 1 and ran.code == 0


def test_warnings_reach_a_bill_and_an_inspection(cli, write, here):
    write("m.xlsx", book([["start", "energy"], ["2023-07-01 0:00", 1]], hide_rows=[2]))
    write("months.xlsx", book([["month", "power"], ["2023-07", 5]], hide_columns="B"))
    write("case.yaml", "tariff: t\nfacts: {meter: m.xlsx}\nmonths: {file: months.xlsx}")
    for command in (["bill", "case.yaml"], ["inspect", "case.yaml"], ["inspect", "m.xlsx"]):
        assert "m.xlsx[S]: rows that are hidden" in cli(*command).err
    assert (
        "hidden"
        in cli("inspect", "m.xlsx", "--format", "json").json["half_hour_energy"]["files"][0]["warnings"][0]
    )
    assert "months.xlsx[S]: a hidden column" in cli("bill", "case.yaml", "--month", "2023-07").err


def test_warnings_reach_an_audit_and_a_new_version(cli, write, here):
    write("invoice.xlsx", book([["name", "figure"], ["total", 10]], hide_rows=[2]))
    ran = cli("audit", "case.yaml", "invoice.xlsx")
    assert ran.code == 0 and "invoice.xlsx[S]: rows that are hidden" in ran.err
    write("rates.xlsx", book([["rule", "value"], ["rate", 11]], hide_rows=[2]))
    ran = cli("new", "version", "t", "2025-04-01", "--rates", "rates.xlsx")
    assert ran.code == 0 and "rates.xlsx[S]: rows that are hidden" in ran.err


def test_an_amount_merged_over_two_lines_of_an_invoice_or_two_months(cli, write, here):
    write("invoice.xlsx", book([["name", "figure"], ["total", 10], ["fee"]], ["B2:B3"]))
    assert "B2:B3 is a merged cell" in cli("audit", "case.yaml", "invoice.xlsx").err
    write("months.xlsx", book([["month", "fee"], ["2023-07", 5], ["2023-08"]], ["B2:B3"]))
    write("case.yaml", "tariff: t\nfacts: {}\nmonths: {file: months.xlsx}")
    assert "B2:B3 is a merged cell" in cli("bill", "case.yaml", "--month", "2023-08").err


def test_a_portfolios_rows(batch, write):
    lines = [["id", "power", "fee(千円)"], [4e21, 5, (2000, "#,##0,")], ["B"]]
    write("rows.xlsx", book(lines, ["B2:B3"], hide_rows=[3]))
    ran, found = batch("--rows", "rows.xlsx")
    assert [line.split(",")[1] for line in found] == ["2050", "50"]
    assert all(
        words in " ".join(ran.err.split()) for words in ("15 digits", "filtered out", "each of its rows")
    )
    write("rows.xlsx", book(lines, ["C2:C3"]))
    assert "C2:C3 is a merged cell" in batch("--rows", "rows.xlsx")[0].err


def test_a_portfolios_joined_table(batch, write):
    write("rows.csv", "id\nA")
    lines = [["id", "start", "energy"], ["A", "2023-07-01 0:30", 1], [None, "2023-07-01 0:00", 1]]
    write("m.xlsx", book(lines, ["A2:A3"], hide_rows=[3]))
    ran, found = batch("first", "--rows", "rows.csv", "--table", "meter=m.xlsx")
    assert found == ["A,2023-07-01 00:00"] and "filtered out" in ran.err


def test_a_portfolios_month_that_may_be_october(batch, write):
    write("rows.csv", "id,period\nA,2024.9\nB,2024.1")
    ran, found = batch("length", "--rows", "rows.csv")
    assert found == ["A,30"] and ran.code == 1


def test_the_zone_of_a_table_of_events(cli, batch, write):
    write("rows.csv", "id\nA")
    write("calls.csv", "Zone: UTC\nid,calls.id,at\nA,1,2023-07-01 00:10")
    assert batch("called", "--rows", "rows.csv", "--table", "calls=calls.csv")[1] == ["A,2023-07-01 09:10"]
    assert "2023-07-01 09:10" in cli("eval", "case.yaml", "called", "--set", "calls=calls.csv").out


@pytest.mark.parametrize(
    ("header", "is_int96", "first"),
    [("start", True, "07-01 00"), ("Start (UTC)", True, "07-01 00"), ("start", False, "06-30 15")],
)
def test_int96_times_are_in_utc(batch, write, header, is_int96, first):
    write("rows.csv", "id\nA")
    times = [dt.datetime(2023, 6, 30, 15) + dt.timedelta(minutes=30 * slot) for slot in range(48)]
    table = pa.table({"id": ["A"] * 48, header: times, "energy": [1] * 48})
    pyarrow.parquet.write_table(
        table, "m.parquet", use_deprecated_int96_timestamps=is_int96, store_schema=False
    )
    ran, found = batch("first", "--rows", "rows.csv", "--table", "meter=m.parquet")
    assert found == [f"A,2023-{first}:00"]
    assert ("INT96" in ran.err) == is_int96


def test_pandas_periods(batch):
    months = pd.PeriodIndex(["2024-02", None, "2024-04"], freq="M")
    quarters = pd.period_range("2024-01", periods=3, freq="Q")
    rows = pd.DataFrame({"id": list("ABC"), "period": months, "month": months, "quarter": quarters})
    billed = yakkan.calculate_batch("t", rows, results=["length"])
    assert billed.results["length"].to_pylist() == [29, 31, 30]
    assert yakkan.calculate("t", {"period": months[0]}).value("length") == 29
    refused = yakkan.calculate_batch("t", rows[["id"]].assign(period=quarters), results=["length"])
    assert len(refused.errors) == 3
    starts = pd.period_range("2023-07-01 00:30", periods=2, freq="30min")
    meter = pd.DataFrame({"id": ["A", "A"], "start": starts, "energy": [1, 1]})
    billed = yakkan.calculate_batch("t", rows[:1], tables={"meter": meter}, results=["first"])
    assert f"{billed.results['first'][0].as_py():%F %R}" == "2023-07-01 00:30"
    rows.to_parquet("rows.parquet")
    assert batch("length", "--rows", "rows.parquet")[1] == ["A,29", "B,31", "C,30"]


@pytest.fixture(params=["rows", "months"])
def plain_table(request, cli, batch, write):
    """Read a table as a portfolio's rows or as months. Its first column has KEY and FIRST, and may have SECOND."""

    def total_of_the_first(content):
        keys = ("id", "A", "B") if request.param == "rows" else ("月", "2023-07", "2023-08")
        for mark, key in zip(("KEY", "FIRST", "SECOND"), keys, strict=True):
            content = content.replace(mark, key)
        write("table.csv", content.encode("cp932"))
        if request.param == "rows":
            ran, lines = batch("--rows", "table.csv")
            assert len(lines) <= 2
            return ran, lines[0].partition(",")[2] if lines else None
        write("case.yaml", "tariff: t\nfacts: {}\nmonths: {file: table.csv}")
        ran = cli("eval", "case.yaml", "total", "--month", "2023-07")
        return ran, ran.out.split()[2].replace(",", "") if ran.out else None

    return total_of_the_first


@pytest.mark.parametrize(
    ("content", "total", "words"),
    [
        ("単位:千円\nKEY,fee\nFIRST,2\n", "2010", ""),
        ("一覧 (MW)\nKEY,power\nFIRST,2\n", "20000", ""),
        ("KEY,fee\nFIRST,2\n※単位:千円\n", "2010", ""),
        ("KEY,fee,power\n,千円,MW\nFIRST,2,1\n", "12000", ""),
        ("KEY,契約,\n,power,fee\nFIRST,2,1\n", "21", ""),
        ("上限5百万円 1MW未満\nKEY,fee,power\nFIRST,2,1\n", "12", ""),
        ("KEY,fee\nFIRST,2\nKEY,fee\nSECOND,3\n合　計,5\n2023年度 合計,5\n", "12", ""),
        ("KEY,power,備考\nFIRST,2,7月に増設\n", "20", ""),
        ("KEY,fee,power\n,-,-\nFIRST,2,1\n", "12", ""),
        ("乗率,10\nKEY,power\nFIRST,2\n", "20", "No number was multiplied by 乗率 10"),
        ("KEY,power\nFIRST,2\nSECOND,3\n\n区分,件数\n高圧,2\n", "20", "starts on line 5"),
        ("KEY,fee,power\nFIRST,2,1\n\nKEY,power,fee\nSECOND,1,2\n", None, "this header differs"),
        ("KEY,fee\nFIRST,2\n単位:千円\nSECOND,3\n", None, "more than one unit"),
    ],
    ids=range(13),
)
def test_what_stands_around_a_plain_table(plain_table, content, total, words):
    ran, found = plain_table(content)
    assert (found, ran.code) == (total, 0 if total else 2) and words in " ".join(ran.err.split())


def test_rows_that_are_nearly_empty_are_no_other_table(batch, write):
    write("rows.csv", "id,month,power\nA,,1\n\nB,,\nC,,\nD,,2\n")
    assert batch("--rows", "rows.csv")[1] == ["A,10", "B,10", "C,10", "D,20"]


def test_a_joined_table_whose_header_changes(batch, write):
    write("rows.csv", "id\nA")
    write("m.csv", "id,start,energy,売電\nA,2023-07-01 0:00,1,2\nid,start,売電,energy\nA,2023-07-01 0:30,2,1")
    ran, _ = batch("first", "--rows", "rows.csv", "--table", "meter=m.csv")
    assert ran.code == 2 and "m.csv:3" in ran.err


def test_ids_that_excel_cut_and_cells_under_no_header(batch, write):
    write("rows.csv", "id,power\n4.00012E+20,1")
    assert "last digits lost" in " ".join(batch("--rows", "rows.csv")[0].err.split())
    write("rows.xlsx", book([["id", "power"], ["A", 650, "700に変更"]]))
    assert "were not used: C" in batch("--rows", "rows.xlsx")[0].err


def test_a_unit_for_a_whole_invoice_or_table_of_rates(cli, write, here):
    write("invoice.csv", "単位:千円\nname,figure\ntotal,0.01")
    assert cli("audit", "case.yaml", "invoice.csv").code == 0
    write("rates.csv", "rule,value(千円)\nrate,0.011")
    ran = cli("new", "version", "t", "2025-04-01", "--rates", "rates.csv")
    assert ran.code == 2 and "a unit of its own" in ran.err
