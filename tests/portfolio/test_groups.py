"""Groups, the user's own columns and the paper, on `batch` and on `diff --impact`."""

import csv
import runpy
import statistics
from collections import defaultdict
from fractions import Fraction
from pathlib import Path

import numpy as np
import openpyxl
import pyarrow as pa
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import yakkan
from yakkan.portfolio import portfolio
from yakkan.portfolio.totals import keys
from yakkan.report.writers import long_sheets
from yakkan.revise import portfolio_impact
from yakkan.revise.paper import gathering, quantiles
from yakkan.values.columns.rationals import Rationals

OLD = """
picked_by: period
result: total
impact: {energy: energy, by: plan}
months:
  carries: {paid: paid_so_far}
choices:
  plans:
    home: {ja: 家庭用, en: Home}
    shop: {ja: 業務用, en: Shop}
facts:
  period: {type: period}
  plan: {label: {ja: 契約種別, en: Plan}, type: plans, default: home}
  power: {unit: kW, require: power > 0 kW}
  energy: {label: {ja: 電力量, en: Energy}, unit: kWh}
  paid: {unit: 円, default: 0円}
  history: {type: list of kW, default: []}
rules:
  home_rate: {clause: 1(1), label: {ja: 単価, en: Rate}, value: 20円/kWh}
  shop_rate: {clause: 1(2), label: {ja: 単価, en: Rate}, value: 15円/kWh}
  energy_charge:
    clause: 1
    by: plan
    cases: {home: energy * home_rate, shop: energy * shop_rate}
  basic_rate: {clause: 2, label: Basic rate, value: 100円/kW}
  basic: {clause: 2, label: {ja: 基本料金, en: Basic}, value: power * basic_rate / 3}
  paid_so_far: {clause: 3, value: paid + basic}
  loyalty: {clause: 3, value: paid / 10}
  is_large: {clause: 4, value: power > 5 kW}
  per_kwh: {clause: 4, value: basic / energy}
  total:
    clause: 5
    label: {ja: 料金, en: Bill}
    value: round_down(basic + energy_charge - loyalty, 1 円)
"""
NEW = OLD.replace("20円", "18円").replace("15円", "16円").replace("100円", "160円")
LONG_ID = "0400000000000000000001"
ROWS = f"""id,需要家名,地域,plan,power,energy
{LONG_ID},=山田,東,,3,100
b,"佐藤, 花子",西,shop,10,200
c,鈴木,東,shop,6,0
d,,,home,2,50
"""
IMPACT = "diff", "old", "new", "--impact", "case.yaml", "--rows", "rows.csv"
BATCH = "batch", "case.yaml", "--rows", "rows.csv"


@pytest.fixture(autouse=True)
def files(write):
    write("old/tariff.yaml", OLD)
    write("new/tariff.yaml", NEW)
    write("case.yaml", "tariff: old\nfacts: {period: 2023-07}\n")
    write("rows.csv", ROWS)


def read(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def sheets(path, *, data_only=True):
    book = openpyxl.load_workbook(path, data_only=data_only)
    return {sheet.title: list(sheet.iter_rows(values_only=True)) for sheet in book}


def bill(plan, power, energy, month, *, is_new):
    """The tariff of these tests, worked out apart from it."""
    basic = Fraction(power * (160 if is_new else 100), 3)
    rate = {"home": (20, 18), "shop": (15, 16)}[plan][is_new]
    return int(basic + energy * rate - basic * month / 10)


def added(lines, name):
    found = defaultdict(Fraction)
    for line in lines:
        found[line[name]] += Fraction(line["amount"])
    return {key: amount for key, amount in found.items() if amount}


SITES = st.tuples(
    st.sampled_from(["東", "西", ""]),
    st.sampled_from(["home", "shop"]),
    st.integers(0, 9),
    st.integers(0, 999),
)


@settings(max_examples=8, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.lists(SITES, min_size=2, max_size=9).filter(lambda sites: sum(site[2] > 0 for site in sites) > 1),
    st.lists(st.sampled_from(["地域", "plan", "is_large", "month"]), min_size=1, max_size=3, unique=True),
    st.booleans(),
)
def test_groups_add_up_to_the_whole(cli, write, monkeypatch, sites, by, over_months):
    monkeypatch.setattr(portfolio, "BATCH", 4)
    monkeypatch.setattr(gathering, "MOST_IN_MEMORY", 3)
    rows = "".join(f"s{n},{','.join(map(str, site))}\n" for n, site in enumerate(sites))
    write("rows.csv", f"id,地域,plan,power,energy\n{rows}")
    months = ["2023-07", "2023-08", "2023-09"][: 3 if over_months or "month" in by else 1]
    options = ["--by", ",".join(by), "--format=json", *["--months=2023-07..2023-09"] * (len(months) > 1)]
    wanted = defaultdict(list)
    for site, (area, plan, power, energy) in enumerate(sites):
        for number, month in enumerate(months if power else ()):
            values = {"地域": area or None, "plan": plan, "is_large": power > 5, "month": month}
            amounts = (bill(plan, power, energy, number, is_new=is_new) for is_new in (False, True))
            wanted[tuple(map(values.get, by))].append((site, energy, *amounts))

    paper, batch = cli(*IMPACT, *options).json, cli(*BATCH, "-o", "out.csv", *options).json
    assert [group["key"] for group in paper["groups"]] == [group["key"] for group in batch["groups"]]
    assert len(paper["groups"]) == len(wanted)
    for group, billed in zip(paper["groups"], batch["groups"], strict=True):
        own, energy, old, new = zip(*wanted[tuple(group["key"])], strict=True)
        assert (
            (group["cases"], group["bills"])
            == (billed["cases"], billed["bills"])
            == (len(set(own)), len(own))
        )
        figures = (group["energy"]["old"], group["old"], group["new"], billed["totals"]["total"])
        assert list(map(int, figures)) == [sum(energy), sum(old), sum(new), sum(old)]
        assert sum(added(group["parts"], "rule").values()) == int(group["difference"]) == sum(new) - sum(old)
        assert sum(added(billed["ledger"], "rule").values()) == sum(old)
    summary = paper["summary"]
    for name in ("old", "new", "bills"):
        assert sum(int(group[name]) for group in paper["groups"]) == int(summary[name])
    parts = [part for group in paper["groups"] for part in group["parts"]]
    assert added(parts, "rule") == added(summary["parts"], "rule")
    assert batch["totals"] == {"total": summary["old"]}
    assert sum(one["cases"] for one in summary["histogram"]) == summary["cases"] == len(paper["impact"])


def test_kept_columns_and_the_files_of_groups(cli):
    ran = cli(*BATCH, "-o", "out.csv", "--keep", "需要家名", "--by", "地域", "--by", "契約種別")
    assert (ran.code, ran.err) == (0, "")
    assert read("out.csv")[:3] == [
        ["id", "需要家名", "地域", "total"],
        [LONG_ID, "'=山田", "東", "2100"],
        ["b", "佐藤, 花子", "西", "3333"],
    ]
    assert read("out.groups.csv") == [
        ["地域", "plan", "cases", "bills", "total"],
        ["東", "home", "1", "1", "2100"],
        ["東", "shop", "1", "1", "200"],
        ["西", "shop", "1", "1", "3333"],
        ["", "home", "1", "1", "1066"],
    ]
    assert ["西", "shop", "basic", "2", "Basic", "1000/3"] in read("out.groups.ledger.csv")
    assert "Total" in ran.out
    assert "6,699" in ran.out
    again = cli(*BATCH, "-o", "out.csv")
    assert (read("out.csv")[0], Path("out.groups.csv").exists()) == (["id", "total"], False)
    assert "not used: 需要家名, 地域" in again.err


def test_a_key_that_a_bill_lacks_refuses_nothing(cli):
    ran = cli(*BATCH, "-o", "out.parquet", "--by", "per_kwh", "--format", "json")
    assert (ran.code, [group["key"] for group in ran.json["groups"]]) == (
        0,
        [["1"], ["4/3"], ["5/3"], [None]],
    )


def test_a_workbook_has_labels_totals_and_whole_ids(cli):
    options = "--keep", "需要家名", "--by", "plan", "--lang", "ja", "--ledger"
    assert cli("batch", "case.yaml", "total", "plan", *BATCH[2:], "-o", "out.xlsx", *options).code == 0
    book = sheets("out.xlsx")
    assert book["結果"][:2] == [
        ("ID", "需要家名", "料金 (円)", "契約種別"),
        (LONG_ID, "=山田", 2100, "家庭用"),
    ]
    assert book["結果"][-1] == ("合計", None, 6699, None)
    assert sheets("out.xlsx", data_only=False)["結果"][-1][2] == "=SUM(C2:C5)"
    assert book["区分別"][1:] == [("家庭用", 2, 3166), ("業務用", 2, 3533), ("合計", 4, 6699)]
    assert ("業務用", "2", "基本料金") in [row[:3] for row in book["区分別の内訳"]]
    assert sheets("out.ledger.xlsx")["内訳"][-1][-1] == 6699


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ((*BATCH, "-o", "o.csv", "--by", "plam"), "Did you mean plan?"),
        ((*BATCH, "-o", "o.csv", "--by", "month"), "add --months"),
        ((*BATCH, "-o", "o.csv", "--by", "history"), "not one value"),
        ((*BATCH, "-o", "o.csv", "--keep", "需要家"), "Did you mean 需要家名?"),
        ((*BATCH, "-o", "o.csv", "--by", "id"), "more than 3 groups"),
        ((*BATCH, "-o", "o.csv", "--document-format", "html"), "needs --documents"),
        (
            (*BATCH, "-o", "o.csv", "--documents", "case.yaml", "--document-format", "html"),
            "cannot be written",
        ),
        ((*IMPACT, "--by", "需要家名"), "more than 3 groups"),
        ((*IMPACT, "--model", "nobody"), "no row that could be priced"),
        ((*IMPACT[:5], "--keep", "需要家名"), "needs --rows"),
        ((*IMPACT[:3], "--by", "plan"), "needs --impact"),
    ],
)
def test_bad_options(cli, monkeypatch, line, words):
    monkeypatch.setattr(keys, "MOST_GROUPS", 3)
    ran = cli(*line)
    assert (ran.code, words in ran.err, Path("o.csv").exists()) == (2, True, False), ran.err


def test_each_bill_has_a_document_with_a_safe_name(cli, write):
    write("rows.csv", "id,需要家名,power,energy\nA,山田,3,100\na,,3,1\n../up,,3,2\nNUL,,3,3\nbad,,0,4\n")
    options = "-o", "out.csv", "--keep", "需要家名", "--documents", "docs", "--document-format", "markdown"
    assert cli(*BATCH, *options).code == 1
    names = sorted(path.name for path in Path("docs").iterdir())
    assert [name.partition("-")[0] for name in names] == ["A.md", "_NUL", "_up", "a"]
    page = Path("docs/A.md").read_text(encoding="utf-8")
    assert all(words in page for words in ("山田", "2,100", "## Steps"))
    assert cli(*BATCH, *options, "--months", "2023-07..2023-08").code == 1
    assert "2,090" in Path("docs/A_2023-08.md").read_text(encoding="utf-8")


def test_a_document_never_replaces_an_input(cli, write):
    before = write("rows.csv", "id,power,energy\nrows,3,100\n").read_bytes()
    ran = cli(*BATCH, "-o", "out.csv", "--documents", ".", "--document-format", "csv")
    assert (ran.code, "one of the inputs" in ran.err) == (2, True)
    assert (Path("rows.csv").read_bytes(), Path("out.csv").exists()) == (before, False)


def test_the_paper_names_services_and_takes_its_classes_from_the_tariff(cli, write):
    write("one.yaml", "title: A family\ntariff: old\nfacts: {period: 2023-07, power: 3, energy: 10}\n")
    paper = cli(*IMPACT, "--keep", "需要家名", "--model", "one.yaml", "--model", "b", "--format=json").json
    assert [(part["label"], part["service"]) for part in paper["summary"]["parts"]] == [
        ("Rate", "Home"),
        ("Rate", "Shop"),
        ("Basic rate", None),
    ]
    home = paper["groups"][0]
    assert (paper["by"], home["key"], home["unit_price"]) == (
        ["plan"],
        ["home"],
        {"old": "1583/75", "new": "1483/75"},
    )
    assert [(one["title"], one["difference"]) for one in paper["models"]] == [
        ("A family", "40"),
        ("佐藤, 花子", "400"),
    ]
    assert [one["median"]["case"] for one in paper["summary"]["classes"]] == ["d", "c"]
    assert [one["case"] for one in paper["summary"]["steepest_rises"]] == ["c", "b"]


def test_the_paper_has_only_what_its_reader_needs(cli, write):
    for side, text, title, day in (
        ("old", OLD, "現行約款", "2020-04-01"),
        ("new", NEW, "改定案", "2021-04-01"),
    ):
        write(f"{side}/tariff.yaml", f"{text}title: {title}\nin_force_from: {day}\n")
    write("rows.csv", ROWS + "bad,,,,-1,x\n")
    ran = cli(*IMPACT, "--lang=ja", "-opaper.html")
    paper = Path("paper.html").read_text(encoding="utf-8")
    assert ("使っていません: 需要家名" in ran.err, "使っていません" in paper) == (True, False)
    assert "合計に含まれない請求: 1 件" in paper
    assert "改定後: 改定案 (2021-04-01 実施)" in paper
    assert "使っていません" in " ".join(cli(*IMPACT, "--lang=ja", "--format=json").json["warnings"])


def test_a_list_of_changes_names_services_and_results_in_the_language_of_the_reader(cli):
    revised = str(Path(__file__).parents[2] / "examples" / "chubu-revision" / "terms")
    for name in ("changes.html", "changes.xlsx"):
        cli("diff", "chubu-pg-wheeling", revised, "--lang=ja", f"-o{name}")
    rate = "高圧時間帯別接続送電サービス 基本料金単価"
    assert rate in Path("changes.html").read_text(encoding="utf-8")
    (row,) = (row for row in sheets("changes.xlsx")["変更点"] if rate in row)
    assert ("送電サービス料金" in row[-1], "_" in row[-1]) == (True, False)


def test_excel_and_csv_hold_every_customer_and_the_rest_say_that_they_do_not(cli, write, monkeypatch):
    monkeypatch.setattr(portfolio_impact, "MOST_LISTED", 3)
    monkeypatch.setattr("yakkan.report.views.paper.page.MOST_PRINTED", 3)
    monkeypatch.setattr(long_sheets, "SHEET_ROWS", 10)
    rows = "".join(f"04{n:020},名{n},{n},{7 * n}\n" for n in range(15))
    write("rows.csv", f"id,需要家名,power,energy\n{rows}")
    old, new = (
        sum(bill("home", n, 7 * n, 0, is_new=is_new) for n in range(1, 15)) for is_new in (False, True)
    )
    for name in ("out.csv", "out.xlsx", "out.md"):
        assert cli(*IMPACT, "--keep", "需要家名", "-o", name).code == 2
    head, *rows = read("out.csv")
    assert head[:7] == ["Case", "Title", "Unit", "Old", "New", "Difference", "1(1) Rate (Home)"]
    assert [row[0] for row in rows[:17]] == [
        *(f"'04{n:020}" for n in (*range(1, 15), 0)),
        "Subtotal",
        "Total",
    ]
    assert (rows[0][1], rows[14][-1], rows[16][3:5]) == ("名1", "power cannot be 0 kW", [str(old), str(new)])
    book = sheets("out.xlsx")
    *customers, total = [*book["Customers"][1:], *book["Customers 2"][1:]]
    assert [row[0] for row in customers] == [f"04{n:020}" for n in range(1, 15)]
    assert (sum(row[4] for row in customers), total[4:6]) == (old, (old, new))
    assert sheets("out.xlsx", data_only=False)["Customers 2"][-1][4] == "=SUM('Customers'!E2:E11,E2:E5)"
    assert book["Not priced"][1] == (f"04{0:020}", "old", "power cannot be 0 kW")
    page = Path("out.md").read_text(encoding="utf-8")
    assert all(
        words in page for words in ("does not list every customer", "The change in bills", "Model customers")
    )
    assert "Excel and CSV hold them all" in cli(*IMPACT, "--format=json").json["warnings"][-1]


def test_case_files_are_grouped_too(write):
    for name, facts in {"a": "power: 3", "b": "power: 6", "c": "power: 9"}.items():
        write(f"cases/{name}.yaml", f"tariff: old\nfacts: {{period: 2023-07, energy: 10, {facts}}}\n")
    impact = yakkan.price_changes(yakkan.diff_tariffs("old", "new"), "cases", by=["is_large"])
    assert [(group.key, group.cases, group.difference) for group in impact.groups] == [
        (("false",), 1, 40),
        (("true",), 2, 260),
    ]


def test_groups_in_python():
    rows = pa.table({"id": [1, 2], "name": ["x", "y"], "power": [3, 6], "energy": [1, 2]})
    batch = yakkan.calculate_batch("old", rows, facts={"period": "2023-07"}, by=["plan"], keep=["name"])
    assert batch.results.to_pydict() == {"id": [1, 2], "name": ["x", "y"], "total": [120, 240]}
    assert batch.groups.to_pylist() == [{"plan": "home", "cases": 2, "bills": 2, "total": 360}]
    assert (batch.group_ledger["amount"].to_pylist(), batch.warnings) == ([60, 300], ())


@settings(max_examples=40, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.lists(
        st.lists(st.fractions(-50, 50, max_denominator=7), min_size=1, max_size=12), min_size=1, max_size=4
    )
)
def test_quantiles_of_more_numbers_than_are_held(monkeypatch, pieces):
    monkeypatch.setattr(quantiles, "MOST_HELD", 5)
    numbers, every = quantiles.Numbers(lambda: map(Rationals.of, pieces)), sorted(np.concatenate(pieces))
    assert numbers.spread == (every[0], statistics.median(every), every[-1])
    bins = numbers.histogram()
    assert sum(one.cases for one in bins) == len(every)
    for low, high, count in bins:
        assert count == sum(n == 0 if low == high else n != 0 and low <= n < high for n in every)


@pytest.mark.parametrize(
    ("section", "words"),
    [("energy: plan", "one number"), ("by: history", "single values"), ("by: plam", "plan?")],
)
def test_the_impact_section_is_checked(cli, write, section, words):
    write("old/tariff.yaml", OLD.replace("energy: energy, by: plan", section))
    ran = cli("check", "old")
    assert (ran.code > 0, words in ran.out + ran.err) == (True, True)


@pytest.mark.slow
def test_the_example_paper(cli):
    example = Path(__file__).parents[2] / "examples" / "impact-paper"
    runpy.run_path(str(example / "make_customers.py"))["main"](Path("made"), 40)
    rows = "--rows=made/customers.csv", "--table=months=made/usage.csv", "--months=2023-05..2023-06"
    options = example / "case.yaml", *rows, "--keep=需要家名,業種", "--format=json"
    paper = cli("diff", "chubu-pg-wheeling", example / "revision", "--impact", *options).json
    assert (paper["by"], paper["summary"]["bills"], paper["unpriced"]) == (
        ["supply_voltage", "service"],
        80,
        [],
    )
    for group in paper["groups"]:
        assert len({part["service"] for part in group["parts"]} - {None}) == 1
    # The first customer is billed for its energy at 0.33 円 less a kWh, and each bill is cut to whole yen.
    first = paper["impact"][0]
    (saved,) = (
        int(part["amount"]) for part in first["parts"] if part["rule"] == "lighting_standard_energy_rate"
    )
    assert abs(saved + Fraction(33, 100) * int(first["energy"]["old"])) < first["bills"]
