"""How a contractor's statement and one half-hour of its imbalance are shown."""

import csv
import re
import zipfile
from fractions import Fraction
from pathlib import Path

import pytest

from yakkan.report.views import derivation

ROOT = Path(__file__).parents[2]
EXAMPLE = ROOT / "examples/chubu-balancing-group"
STATEMENT = EXAMPLE / "statement.yaml"


def lines_of(text):
    """The amount and the clause of each printed line."""
    found = re.findall(r"  (−?[0-9,]+\.[0-9]+) +(\S+)$", text, flags=re.MULTILINE)
    return [(Fraction(amount.replace(",", "").replace("−", "-")), clause) for amount, clause in found]


def test_each_point_has_the_lines_of_its_own_bill(cli):
    _, factory, shop, *rest = cli("bill", STATEMENT).out.split("\n\n")
    for section, name, total in ((factory, "factory", "857,186"), (shop, "shop", "45,127")):
        assert section.splitlines()[0].endswith(f" · {name} · {total} 円")
        own = cli("bill", EXAMPLE / f"points/{name}.yaml", "--format", "json").json["ledger"]
        assert lines_of(section) == [(Fraction(line["amount"]), line["clause"]) for line in own]
    assert sum(amount for amount, _ in lines_of("\n".join((factory, shop, *rest[:3])))) == 1_149_062
    # The imbalance is a shortfall of 69,273 円 less a surplus of 69,064 円.
    assert [section.splitlines()[0].strip() for section in rest[:3]] == [
        "19(1)ロ What one supply point is billed · 268,410 円",
        "19(1) The contractor's charges · −21,870 円",
        "25 Demand imbalance · 209 円",
    ]


def test_the_workings_of_a_list_speak_of_no_case_files(cli):
    out = cli("why", EXAMPLE / "statement-from-list.yaml", "--lang", "ja").out
    assert "ケースファイル" not in out
    assert "points.csv:" not in out
    assert re.search(r"^ +供給地点 +料金算定日", out, re.MULTILINE)
    assert re.search(r"損失率 +低圧 7.1%、高圧 3.8%", out)
    assert "行ごとに求めたもの: 損失率\n" in out


def test_many_points_on_one_case_file_are_summed_until_they_are_opened(cli, write):
    write("shop.yaml", (EXAMPLE / "points/shop.yaml").read_bytes())
    rows = "".join(f"    - {{point: P{number}, date: 2023-08-01, case: shop.yaml}}\n" for number in range(7))
    write(
        "all.yaml", f"tariff: chubu-pg-wheeling\ncalculate: scheduled_total\nfacts:\n  point_bills:\n{rows}"
    )

    assert lines_of(cli("bill", "all.yaml").out)[0] == (7 * 2750, "20(3)イ(ロ)c(a)ii")
    for flag in ("--open", "--each-case"):
        opened = cli("bill", "all.yaml", flag).out
        assert re.findall(r"(P\d) · 45,127 円", opened) == [f"P{number}" for number in range(7)]


def test_each_case_lists_no_half_hours(cli):
    assert "2023-07-18 14:00" in cli("bill", STATEMENT, "--open").out
    assert "2023-07-18 14:00" not in cli("bill", STATEMENT, "--each-case").out


def test_a_rounding_is_named_after_the_row_that_calls_for_it(cli):
    case = ROOT / "tests/cases/chubu-pg-wheeling/settlement-payments.yaml"
    interest, rounding = cli("bill", case, "--case", 1, "--format", "json").json["ledger"]
    assert rounding["kind"] == "rounding"
    assert [part["row"] for part in rounding["parts"]] == [part["row"] for part in interest["parts"]]


def test_one_half_hour_is_derived_from_that_half_hour_alone(cli):
    start = "2023-07-18 14:00"
    bill = cli("explain", STATEMENT, "demand_slot_settlement", "--row", start, "--format", "json").json
    assert bill["total"] == "522.17"
    by_half_hour = [entry for entry in bill["trace"] if entry["row"] and entry["row"][0].startswith("2023")]
    assert {entry["row"][0] for entry in by_half_hour} == {start}
    assert {"demand_meter.energy", "imbalance_prices.price"} <= {entry["rule"] for entry in by_half_hour}
    assert len(bill["trace"]) < 100


@pytest.fixture
def eight_points(write):
    """Four shops and four factories, of which one has its contract changed on the 17th."""
    factory = (EXAMPLE / "points/factory.yaml").read_text("utf-8").partition("expect:")[0]
    write("shop.yaml", (EXAMPLE / "points/shop.yaml").read_bytes())
    write("factory.yaml", factory)
    write("grown.yaml", factory + "  contract_changes: [{date: 2023-07-17, contract_power: 662}]\n")
    files = ["factory", "shop"] * 3 + ["grown", "shop"]
    rows = "".join(
        f"    - {{point: P{n}, date: 2023-08-01, case: {file}.yaml}}\n" for n, file in enumerate(files)
    )
    return write(
        "all.yaml", f"tariff: chubu-pg-wheeling\ncalculate: scheduled_total\nfacts:\n  point_bills:\n{rows}"
    )


def test_a_statement_sums_by_service(cli, eight_points):
    _, shops, factories, total, *_ = cli("bill", eight_points, "--lang", "ja").out.split("\n\n")
    assert shops.startswith(f"  電灯標準接続送電サービス · 4 件 · {4 * 45_127:,} 円\n")
    assert [amount for amount, _ in lines_of(shops)] == [11_000, Fraction("169510.64"), Fraction("-2.64")]
    # 62 kW more for 15 days of 31 is 30 kW, at 467.50 円 less 13%. With the 0.97 円 that was cut, that is 12,202 円.
    assert factories.startswith(f"  高圧時間帯別接続送電サービス · 4 件 · {4 * 837_054 + 12_202:,} 円\n")
    labels = re.findall(r"^  (\S+) +−?[0-9,]+\.", factories, re.MULTILINE)
    assert labels == [
        "基本料金",
        "力率割引",
        "電力量料金（昼間）",
        "電力量料金（夜間）",
        "端数処理（接続送電サービス料金）",
    ]
    assert f"{2430 * 467.5:,.2f}" in factories
    assert total.split()[:2] == ["合計", "3,540,926"]


def test_a_statements_csv_says_which_service_each_line_is_of(cli, eight_points):
    heads, first, *_ = csv.reader(cli("bill", eight_points, "--format", "csv").out.splitlines())
    assert heads[-1] == "Group"
    assert first[:3] == ["Basic charge", "80 kVA × 137.50 円/kVA (4 parts)", "11000.00"]
    assert first[-1] == "Lighting, standard · 4 cases"


@pytest.mark.slow
@pytest.mark.parametrize("command", ["bill", "why"])
def test_a_page_has_the_points_derivations_only_on_request(cli, eight_points, command):
    def has_them(*flags):
        return "Power factor [" in cli(command, eight_points, "--format", "html", *flags).out

    assert (has_them(), has_them("--open"), has_them("--trace")) == (False, True, True)


@pytest.mark.slow
@pytest.mark.parametrize(("flags", "is_listed"), [((), False), (("--open",), True)])
def test_a_workbook_has_a_long_table_only_on_request(cli, tmp_path, monkeypatch, flags, is_listed):
    monkeypatch.setattr(derivation, "_MOST_ROWS_IN_STATEMENT", 4_000)
    assert cli("bill", STATEMENT, "--output", tmp_path / "out.xlsx", *flags).code == 0
    with zipfile.ZipFile(tmp_path / "out.xlsx") as book:
        words = book.read("xl/sharedStrings.xml").decode()
    assert ("tables of over 4,000 rows are left out" not in words) == is_listed
