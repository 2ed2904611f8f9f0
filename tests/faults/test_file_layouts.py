"""Files whose layout could hide a figure, through the whole product: a case, `inspect` and a portfolio."""

import json
from pathlib import Path

import pytest


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ("05-use-beside-purchase", "two columns may be energy: 使用電力量(kWh) and 買電(kWh)"),
        ("07-multiplier-column", "unit: 100 kWh or unit: kWh"),
        ("08-zero-flagged-missing", "2023-07-03 13:00 to 2023-07-03 14:30"),
        ("09-running-total-unnamed", "running total"),
    ],
)
def test_a_meter_file_that_would_give_a_wrong_bill(cli, inputs, case, words):
    inputs("files")
    ran = cli("bill", f"{case}.yaml")
    assert ran.code == 2 and words in " ".join(ran.err.split())


@pytest.mark.parametrize(
    ("folder", "case"), [("files", "16-grid-operator-layout"), ("others", "optional-column-in-file")]
)
def test_a_file_that_needs_no_setting(cli, inputs, folder, case):
    inputs(folder)
    assert cli("test", f"{case}.yaml").code == 0


@pytest.mark.parametrize(
    ("words", "column", "total"),
    [
        ("17-jepx-other-files.csv --tariff ennet-retail --fact avoidable_costs", "price", "14.7"),
        ("17-jepx-other-files.csv --tariff wheeling-rate-ordinance --fact avoidable_costs", "kansai", "16.3"),
        (
            "18-alpha-as-published.csv --tariff wheeling-rate-ordinance --fact published_index",
            "alpha_times_price",
            "18.2",
        ),
        ("19-blank-day-31.csv", "energy", "480"),
        ("23-second-table-below.csv --set step=60", "energy", "242760000"),
    ],
)
def test_a_public_file(cli, inputs, words, column, total):
    inputs("files")
    (table,) = json.loads(cli("inspect", *words.split(), "--format", "json").out).values()
    assert table["files"][0]["columns"][column]["total"] == total


INDEX = "スポット・時間前平均価格(円/kWh),α速報値×スポット・時間前平均価格(円/kWh),α確報値×スポット・時間前平均価格(円/kWh)"
INTRADAY = "始値(円/kWh),高値(円/kWh),安値(円/kWh),終値(円/kWh),平均(円/kWh),約定量合計({}),約定件数"
DERIVED = "index_source: derived, spot_prices: spot.csv, intraday_prices: jepx.csv"


@pytest.mark.parametrize(
    ("rule", "header", "cells", "facts", "value"),
    [
        ("alpha", INDEX, "8.00,9.99,7.20", "published_index: jepx.csv", "0.9"),
        (
            "avoidable_cost",
            "回避可能原価全国値,回避可能原価関西,回避可能原価中国",
            "9,8,7",
            "area: kansai, avoidable_costs: jepx.csv",
            "8",
        ),
        ("avoidable_cost", "回避可能費用(円/kWh)", "6", "avoidable_costs: jepx.csv", "6"),
        # (10 × 3,000 + 14 × 1,000) / 4,000
        ("market_price", INTRADAY.format("kWh"), "1,20,1,2,14,1000,9", DERIVED, "11"),
        ("market_price", INTRADAY.format("MWh/h"), "1,20,1,2,14,2,9", DERIVED, "11"),
    ],
    ids=range(5),
)
def test_jepxs_other_files_give_the_ordinance_its_prices(cli, tmp_path, rule, header, cells, facts, value):
    for name, top, row in (
        ("jepx", header, cells),
        ("spot", "約定総量(kWh),システムプライス(円/kWh)", "3000,10"),
    ):
        lines = [f"年月日,時刻コード,{top}", *(f"2016/07/01,{slot + 1},{row}" for slot in range(48))]
        (tmp_path / f"{name}.csv").write_text("\n".join(lines), "cp932")
    case = f"tariff: wheeling-rate-ordinance\nfacts: {{period: 2016-07-01 to 2016-07-01, {facts}}}"
    (tmp_path / "case.yaml").write_text(
        f"{case}\nexpect:\n  {rule}: {{2016-07-01 00:30: {value}}}\n", "utf-8"
    )
    ran = cli("test", str(tmp_path / "case.yaml"))
    assert ran.code == 0, ran.out


def test_an_unread_column_is_listed_and_warned_of(cli, inputs):
    inputs("others")
    assert "columns not read: 途中辞退" in cli("bill", "unread-column.yaml").out
    bill = json.loads(cli("bill", "unread-column.yaml", "--format", "json").out)
    assert bill["files"][0]["columns_not_read"] == ["途中辞退"]
    assert "columns: {is_withdrawn: 途中辞退}" in bill["warnings"][0]
    assert cli("bill", "unread-column.yaml", "-o", "bill.html").code == 0
    assert "途中辞退" in Path("bill.html").read_text("utf-8")
    bids = Path("unread-column.csv")
    bids.write_bytes(bids.read_bytes().replace("途中".encode(), "入札".encode()))
    ran = cli("eval", "unread-column.yaml", "bids.is_withdrawn")
    assert (ran.out.split(), ran.err) == (["bids.is_withdrawn", "A", "no", "B", "yes"], "")


@pytest.fixture
def sites(inputs, write):
    """A portfolio of sites with one day's readings each, to which a function adds the last cells."""

    def write_sites(header, cells):
        inputs("files")
        lines = Path("08-zero-flagged-missing.csv").read_text("utf-8").splitlines()[1:]
        times = [line.partition(",")[0] for line in lines]
        rows = (f"{id},{at},{cells(id, slot)}\n" for id in "ABC" for slot, at in enumerate(times))
        write("meter.csv", f"id,日時,{header}\n" + "".join(rows))
        write("rows.csv", "id\nA\nB\nC\n")
        return "16-grid-operator-layout.yaml", "--rows", "rows.csv", "--table", "meter=meter.csv"

    return write_sites


@pytest.mark.parametrize(
    ("header", "cells", "words"),
    [
        ("使用量,乗率", lambda id, slot: f"5,{10 if id == 'C' else 1}", "multiplied by 10"),
        ("使用量,状態", lambda id, slot: "0,欠測" if (id, slot) == ("C", 9) else "5,正常", "has no energy"),
        ("使用量", lambda id, slot: 900 * slot + slot % 3 if id == "C" else 5 + slot % 3, "running total"),
    ],
    ids=["a factor", "a status", "a running total"],
)
def test_one_bill_of_a_portfolio_is_refused(cli, sites, header, cells, words):
    ran = cli("batch", *sites(header, cells), "-o", "out.csv", "--errors", "errors.csv")
    assert ran.code == 1
    assert [line[0] for line in Path("out.csv").read_text("utf-8-sig").splitlines()[1:]] == ["A", "B"]
    assert words in Path("errors.csv").read_text("utf-8-sig")


def test_a_portfolio_gives_its_bills_warnings(cli, sites):
    words = sites("使用量,状態", lambda id, slot: "5,推定" if (id, slot) == ("C", 9) else "5,正常")
    listed, marked = json.loads(cli("batch", *words, "-o", "out.csv", "--format", "json").out)["warnings"]
    assert listed == "These columns of meter were not read: 状態"
    assert marked.startswith("C: meter.csv: Readings marked 推定") and "2023-07-03 04:30" in marked
    assert "Readings marked 推定" in cli("explain", *words, "--row", "C").err
    assert "Readings marked" not in cli("explain", *words, "--row", "A").err


def test_a_file_that_a_row_names_gives_its_warnings(cli, inputs, write):
    inputs("others")
    write("rows.csv", "id,bids,今回の募集容量\nX,unread-column.csv,5\n")
    write("case.yaml", "tariff: kyushu-reserve-tender\ncalculate: awarded_cost\nfacts: {price_ceiling: 8000}")
    ran = cli("batch", "case.yaml", "--rows", "rows.csv", "-o", "out.csv", "--format", "json")
    said = "\n".join(json.loads(ran.out)["warnings"])
    assert "X: unread-column.csv: Not read: 途中辞退" in said
    assert "If 今回の募集容量 is capacity_sought" in said
