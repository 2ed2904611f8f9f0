"""`yakkan batch` and `explain --rows`, on files as people have them."""

import csv
import datetime as dt
from fractions import Fraction
from pathlib import Path

import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from yakkan.cli import progress
from yakkan.portfolio import ids, portfolio
from yakkan.portfolio.joined import sorting
from yakkan.report import batch_files
from yakkan.tables.formats import dialect

EXAMPLES = Path(__file__).parents[2] / "examples"
ROWS = 'id,power,energy\nA,600,1001\nB,100,\nC,0.5 MW,"2,000"\n'
TOTALS = {"A": "283492", "B": "49742", "C": "239730"}


def read(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def totals(path="out.csv"):
    return {row["id"]: row["total"] for row in read(path)}


@pytest.fixture
def batch(cli, small):
    return lambda *arguments, rows="rows.csv", out="out.csv": cli(
        "batch", "case.yaml", "--rows", rows, "-o", out, *arguments
    )


@pytest.mark.parametrize(
    "content",
    [
        ROWS.encode(),
        ROWS.replace("\n", "\r\n").encode("utf-8-sig"),
        ROWS.replace("\n", "\r").encode(),
        ROWS.encode("utf-16"),
        ROWS.rstrip().encode(),
        "お客さま一覧\n\nＩＤ,契約電力(MW),電力量\n A ,0.6,１００１\n\nB,0.1\nC,0.5,2000,\n合計,1.2,3001\n※ 速報\n".encode(
            "cp932"
        ),
        b"id\tPower\tenergy\nA\t600\t1001\nB\t100\t-\nC\t500\t2,000\n",
        b"id;power (MW);energy\nA;0,6;1001\nB;0,1;\nC;0,5;2000,0\n",
    ],
)
def test_rows_however_they_were_saved(batch, write, content):
    write("rows.csv", content)
    assert batch().code == 0
    assert totals() == TOTALS


def test_excel_in_and_out(batch):
    book = openpyxl.Workbook()
    for row in (
        ["July"],
        ["id", "power", "energy"],
        ["=A", 600, 1001],
        ["0400000000000000000001", 0.1, None],
    ):
        book.active.append(row)
    book.active["A3"].data_type = "s"
    book.save("rows.xlsx")
    assert batch("total", "basic_charge", "--ledger", rows="rows.xlsx", out="out.xlsx").code == 0
    sheet = openpyxl.load_workbook("out.xlsx").active
    assert list(sheet.values)[1:] == [
        ("=A", 283492, 280500),
        ("0400000000000000000001", 3039, 46.75),
        ("Total", "=SUM(B2:B3)", "=SUM(C2:C3)"),
    ]
    assert sheet["A2"].data_type == "s"
    assert openpyxl.load_workbook("out.ledger.xlsx").active["F2"].value == 280500


def test_a_partitioned_parquet_folder(batch):
    pq.write_to_dataset(
        pa.table({"id": [1, 2, 3], "power": [600, 100, 600], "energy": [1001, 5, None]}), "rows", ["power"]
    )
    assert batch("total", "basic_charge", rows="rows", out="out.parquet").code == 0
    found = pq.read_table("out.parquet").sort_by("id")
    assert found.to_pydict() == {
        "id": [1, 2, 3],
        "total": [283492, 46764, 283492],
        "basic_charge": [280500, 46750, 280500],
    }


def test_bad_rows_stop_no_others(batch, write):
    write(
        "rows.csv",
        "id,power,period\nA,600,\nB,-1,\nC,six,\n,5,\nD,1,000,x\nE,5,2020-01\nF,1,\nF,2,\nG,100,2025-01\n",
    )
    ran = batch("--format", "json")
    assert (ran.code, ran.json["calculated"], ran.json["failed"]) == (1, 2, 7)
    assert "current only until" in ran.err
    assert totals() == {"A": "283492", "G": "49742"}
    assert [(row["id"], row["line"], row["fact"], row["message"][:24]) for row in read("out.errors.csv")] == [
        ("B", "3", "power", "power cannot be -1 kW"),
        ("C", "4", "power", "power: six is not a numb"),
        ("", "5", "", "this row has no id"),
        ("D", "6", "", "this row has more cells "),
        ("E", "7", "period", "period takes in 2020-01-"),
        ("F", "8", "", "another row has the same"),
        ("F", "9", "", "another row has the same"),
    ]
    write("rows.csv", ROWS)
    assert batch().code == 0
    assert read("out.errors.csv") == []


def test_a_limit_stops_only_its_row(cli, write):
    write(
        "t/tariff.yaml",
        """
        result: total
        facts: {n: {type: number}}
        rules:
          total: {value: sum(k for k in 1 to n)}
        """,
    )
    write("case.yaml", "tariff: t")
    write("rows.csv", "id,n\na,3\nb,900000000\nc,1500000\nd,1500000\n")
    assert cli("batch", "case.yaml", "--rows", "rows.csv", "-o", "out.csv").code == 1
    assert totals() == {"a": "6", "c": "1125000750000", "d": "1125000750000"}
    assert "past the limit of 20,000,000" in read("out.errors.csv")[0]["message"]


@pytest.mark.parametrize(
    ("rows", "arguments", "words"),
    [
        ("name,power\nA,1\n", (), "no column is headed id"),
        ("", (), "no column is headed id"),
        ("id,enerrgy\nA,1\n", (), "near to energy"),
        ("id,power,契約電力\nA,1,2\n", (), "two columns give power"),
        ("id,power (kWh)\nA,1\n", (), "cannot be converted"),
        ("id,period_from\nA,2023-07-01\n", (), "the other has no column"),
        ('id,power\nA,"1\nB,2\nC,3\n', (), "never closed"),
        (b"id,power\nA,\x81\n\xff\xff\x81", (), "not in UTF-8"),
        (b"PAR1 and nothing more", (), "cannot be read"),
        (ROWS, ("totl",), "no fact or rule named totl"),
        (ROWS, ("power", "--ledger"), "has no ledger"),
        (ROWS, ("--table", "sights=rows.csv"), "no table or list named sights"),
        (ROWS, ("--table", "sites=rows.csv"), "no column is headed name"),
        (ROWS, ("--table", "sites=none*.csv"), "there is no table file"),
        (ROWS, ("--table", "sites=none.csv"), "there is no file"),
        (ROWS, ("--errors", "rows.csv"), "one of the inputs"),
        (ROWS, ("--ledger", "out.csv"), "a file of their own"),
        (ROWS, ("--ledger", "lines.doc"), "which format"),
    ],
)
def test_bad_input_writes_nothing(batch, write, rows, arguments, words):
    write("rows.csv", rows)
    write("out.csv", "earlier")
    ran = batch(*arguments)
    assert ran.code == 2
    assert words in ran.err
    assert Path("out.csv").read_text() == "earlier"


def test_a_failed_write_leaves_every_file_as_it_was(batch, write, monkeypatch, tmp_path):
    def full(path, file):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    write("rows.csv", ROWS)
    monkeypatch.setitem(batch_files._WRITERS, ".parquet", full)
    assert "No space left" in batch("--ledger", "lines.parquet").err
    assert sorted(path.name for path in tmp_path.iterdir()) == ["case.yaml", "rows.csv", "small"]


def test_no_rows_and_other_columns(batch, write):
    write("rows.csv", "番号,customer,enerrgy\n")
    ran = batch("--id", "番号", "--ignore", "enerrgy")
    assert (ran.code, Path("out.csv").read_text()) == (0, "id,total\n")
    assert "were not used: customer\n" in ran.err


def test_set_overrides_every_row(batch, write):
    write("rows.csv", ROWS)
    batch("--set", "power=100", "--set", "energy=1001")
    assert set(totals().values()) == {"49742"}


def test_ids_stay_text(batch, write):
    write("rows.csv", 'id,power\n=1+1,1\n"a,""b""",1\n007,1\n\x1b[2Jx,0\n')
    assert "\x1b" not in batch().err
    assert list(totals()) == ["'=1+1", 'a,"b"', "007"]


def test_joined_tables_and_lists_in_any_order_and_many_files(batch, write):
    write("rows.csv", "id,history\nA,\nB,\nC,7; 8\n")
    write("sites/1.csv", "id,name,load\nB,x,2\nA,x,1\nZ,x,1\n")
    write("sites/2.csv", "id,name,load\nA,y,3\nA,合計,4\n")
    write("sites/3.csv", "load (MW),id,name\n1,B,y\n")
    write("history.csv", "id,history (MW)\nB,2\nA,3\nB,1\n")
    ran = batch("site_charge", "history", "--table", "sites=sites/*.csv", "--table", "history=history.csv")
    assert "1, such as those of Z" in ran.err
    assert [list(row.values()) for row in read("out.csv")] == [
        ["A", '{"x": "467.5", "y": "1402.5"}', '["3000"]'],
        ["B", '{"x": "935", "y": "467500"}', '["2000", "1000"]'],
        ["C", "{}", '["7", "8"]'],
    ]


@pytest.mark.slow
@pytest.mark.parametrize("jobs", [1, 2])
def test_many_chunks_lose_and_double_nothing(batch, write, monkeypatch, jobs):
    for module, name, value in [
        (portfolio, "BATCH", 64),
        (ids, "RUN", 100),
        (sorting, "_RUN_CELLS", 300),
        (dialect, "_BLOCK_SIZE", 512),
        (progress, "QUIET_SECONDS", 0),
    ]:
        monkeypatch.setattr(module, name, value)
    count = 500
    write(
        "rows.csv",
        "id,power,energy\n" + "".join(f"site {n},{n}{',' * (n % 7 > 0)}\n" for n in [*range(count), 3]),
    )
    write("history.csv", "id,kW\n" + "".join(f"site {n * 7 % count},{n}\n" for n in range(2 * count)))
    ran = batch("total", "history", "--table", "history=history.csv", "--ledger", "--jobs", jobs)
    assert "Reading the rows: 64" in ran.err
    assert [(row["id"], row["line"]) for row in read("out.errors.csv")] == [
        ("site 0", "2"),
        ("site 3", "5"),
        ("site 3", "502"),
    ]
    good = [n for n in range(count) if n not in (0, 3)]
    first = {n * 7 % count: n for n in range(count)}
    assert [list(row.values()) for row in read("out.csv")] == [
        [f"site {n}", str((46750 * n + 299299) // 100), f'["{first[n]}", "{first[n] + count}"]'] for n in good
    ]
    sums = dict.fromkeys(totals(), 0)
    for line in read("out.ledger.csv"):
        sums[line["id"]] += Fraction(line["amount"])
    assert {name: str(amount) for name, amount in sums.items()} == totals()


DAY = [dt.datetime(2023, 7, 3) + dt.timedelta(minutes=30 * n) for n in range(48)]
LAYOUTS = {
    "id,start,energy": lambda t, n: f"{t},{n}",
    "id,日時,使用電力量(Wh)": lambda t, n: f"{t:%Y/%m/%d %H:%M},{n * 1000}",
    "id,日付,時刻,電力量": lambda t, n: f"{t:%Y%m%d},{t:%H:%M},{n}",
    "id,日付,時刻コード,デマンド(kW)": lambda t, n: f"{t:%Y/%m/%d},{DAY.index(t) + 1},{2 * n}",
    "id,end,energy": lambda t, n: f"{t + dt.timedelta(minutes=30)},{n}",
    "id,time,energy": lambda t, n: f"{t + dt.timedelta(minutes=30)},{n}",
}


@pytest.fixture
def metered(cli, write):
    write(
        "case.yaml",
        "tariff: chubu-pg-wheeling\nfacts: {period: 2023-07-03 to 2023-07-03, service: high_time_of_use}",
    )

    def run(meter, *arguments, sites="AB"):
        write("rows.csv", "id\n" + "\n".join(sites))
        write("meter.csv", meter)
        cli(
            "batch",
            "case.yaml",
            "billed_daytime_energy",
            "--rows=rows.csv",
            "--table=meter=meter.csv",
            "-o",
            "out.csv",
            *arguments,
        )
        return {row["id"]: int(row["billed_daytime_energy"]) for row in read("out.csv")}

    return run


@pytest.mark.parametrize("header", LAYOUTS)
@pytest.mark.parametrize("order", [1, -1])
def test_half_hours_in_long_layouts(metered, header, order):
    lines = [
        f"{site},{LAYOUTS[header](t, n * k)}" for n, t in enumerate(DAY) for site, k in (("B", 2), ("A", 1))
    ]
    assert metered("\n".join([header, *lines[::order]])) == {"A": 826, "B": 1652}


def test_half_hours_a_row_a_day(metered):
    lines = [
        f"{site},2023/7/3," + ",".join(str((n * 7 % 48 if n < 16 else n) * k) for n in range(48))
        for site, k in (("A", 1), ("B", 2))
    ]
    assert metered("\n".join(["id,日付," + ",".join(f"{t:%H:%M}" for t in DAY), *lines])) == {
        "A": 826,
        "B": 1652,
    }


def test_a_file_takes_settings(metered, cli, write):
    write("rows.csv", "id\nA\nB\n")
    write("hours/1.csv", "id,start,値\n" + "".join(f"{site},{t},2000\n" for site in "AB" for t in DAY[::2]))
    table = "--table=meter={file: hours/*.csv, step: 60 min, unit: Wh, columns: {energy: 値}}"
    arguments = ("batch", "case.yaml", "billed_daytime_energy", table, "-o", "out.csv")
    assert cli(*arguments, "--rows={file: rows.csv, encoding: cp932}").code == 0
    assert [row["billed_daytime_energy"] for row in read("out.csv")] == ["28", "28"]
    assert "takes no setting step" in cli(*arguments, "--rows={file: rows.csv, step: 60 min}").err


def test_faulty_half_hours_are_their_own_bills_errors(metered):
    series = {site: [f"{site},{t},{n}" for n, t in enumerate(DAY)] for site in "ABCDEFG"}
    del series["B"][20]
    series["C"].append(series["C"][20])
    series["D"][20] = "D,2023-07-03 10:00,-1"
    series["E"] = series["E"][::2]
    series["F"][20] = "F,2023-07-03 10:00,欠測"
    del series["G"][0]
    assert metered(
        "\n".join(["id,start,energy", *(line for some in series.values() for line in some)]), sites="ABCDEFG"
    ) == {"A": 826, "G": 826}
    errors = read("out.errors.csv")
    expected = [
        "no row for 2023-07-03 10:00",
        "2023-07-03 10:00 twice",
        "cannot be -1",
        "60 minutes each",
        "in the row 2023-07-03 10:00",
    ]
    assert all(words in row["message"] for words, row in zip(expected, errors, strict=True)), errors
    assert errors[2]["at"] == "meter.csv:166"


def test_a_cell_may_name_a_file(cli, write):
    write(
        "rows.csv",
        f"id,meter,power_factor\nown,{EXAMPLES / 'chubu-factory/meter.csv'},\nlost,none.csv,\nshared,,98\n",
    )
    assert cli("batch", EXAMPLES / "chubu-factory/case.yaml", "--rows=rows.csv", "-o", "out.csv").code == 1
    assert [row["supply_point_bill"] for row in read("out.csv")] == ["801044"] * 2


@pytest.mark.slow
def test_rows_pick_their_versions_as_a_bill_does(cli, write):
    terms = EXAMPLES / "chubu-revision/terms"
    start = dt.date.fromisoformat(max(path.name for path in terms.iterdir() if path.is_dir()))
    write(
        "case.yaml",
        f"tariff: {terms}\nfacts: {{service: lighting_standard, contract_basis: current, contract_current: 30, energy: 300, interval_meter: false}}",
    )
    periods = [
        f"{start + dt.timedelta(days)} to {start + dt.timedelta(days + 29)}"
        for days in (-60, -10, -5, 10, -4000)
    ]
    write("rows.csv", "id,period\n" + "".join(f"{n},{period}\n" for n, period in enumerate(periods)))
    assert cli("batch", "case.yaml", "--rows=rows.csv", "-o", "out.csv").code == 1
    alone = [
        cli("eval", "case.yaml", "--set", f"period={period}", "--format=json").json for period in periods
    ]
    assert [row["supply_point_bill"] for row in read("out.csv")] == [
        bill["supply_point_bill"] for bill in alone[:-1]
    ]
    assert len({bill["supply_point_bill"] for bill in alone[:-1]}) == 4
    assert read("out.errors.csv")[0]["message"] == alone[-1]["errors"][0]["message"]


def test_explain_one_row(cli, small, write):
    write("rows.csv", ROWS)
    write("sites.csv", "id,name,load\nC,x,2\nA,x,1\n")
    portfolio = ("case.yaml", "--rows=rows.csv", "--table=sites=sites.csv", "--format=json")
    bill = cli("explain", *portfolio, "--row=C").json
    assert bill["total"] == TOTALS["C"]
    assert cli("explain", *portfolio, "site_charge", "--row=C", "--row=x").json["total"] == "935"
    assert "no row has the id D" in cli("explain", *portfolio, "--row=D").err
    assert "needs --row ID" in cli("explain", *portfolio).err


def test_the_impact_on_rows_that_are_all_alike_or_refused(cli, small, write):
    write("new/tariff.yaml", "extends: ../small\nreplaces: {basic_rate: {value: 400円/kW}}")

    def priced(*powers):
        write("rows.csv", "id,power\n" + "".join(f"{n},{kw}\n" for n, kw in enumerate(powers)))
        return cli("diff", "small", "new", "--impact", "case.yaml", "--rows=rows.csv", "--format=json").json

    assert [case["difference"] for case in priced(2, 2)["impact"]] == ["-135", "-135"]
    assert [case["difference"] for case in priced(0, 2)["impact"]] == ["-135"]
    assert [(fault["fact"], fault["line"]) for fault in priced(0, 0)["errors"]] == [
        ("power", 2),
        ("power", 3),
    ]


def test_the_impact_on_a_portfolio_is_that_on_its_cases(cli, small, write, monkeypatch):
    old = Path("small/tariff.yaml").read_text(encoding="utf-8")
    write(
        "new/tariff.yaml",
        old.replace("467円50銭", "400円").replace("2円99銭", "3円50銭").replace("power > 0", "power > 1"),
    )
    sites = [(600, 1001), (1, 5), (10, 90000), (7, 0), (50, 3000), (50, 3000), (10**20, 3)]
    write(
        "rows.csv",
        "id,power,energy\n" + "".join(f"cases/{n}.yaml,{kw},{kwh}\n" for n, (kw, kwh) in enumerate(sites)),
    )
    for n, (kw, kwh) in enumerate(sites):
        write(f"cases/{n}.yaml", f"tariff: ../small\nfacts: {{power: {kw}, energy: {kwh}}}")
    monkeypatch.setattr(portfolio, "BATCH", 3)
    apart = cli("diff", "small", "new", "--impact", "cases", "--format=json").json
    together = cli("diff", "small", "new", "--impact", "case.yaml", "--rows=rows.csv", "--format=json").json
    assert len(together["summary"]["parts"]) == 2
    assert (together["summary"], together["impact"]) == (apart["summary"], apart["impact"])
    assert [(case["case"], case["under"]) for case in together["unpriced"]] == [("cases/1.yaml", "new")]
    monkeypatch.setattr("yakkan.revise.portfolio_impact.MOST_LISTED", 3)
    assert (
        cli("diff", "small", "new", "--impact", "case.yaml", "--rows=rows.csv", "--format=json").json[
            "summary"
        ]
        == apart["summary"]
    )
