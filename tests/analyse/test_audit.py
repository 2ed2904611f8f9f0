from pathlib import Path

import openpyxl
import pytest

import yakkan

EXAMPLES = Path(__file__).parents[2] / "examples"
FACTORY = EXAMPLES / "chubu-factory/case.yaml"
OFFICE = EXAMPLES / "ennet-office/case.yaml"


@pytest.fixture
def audit(write, cli):
    def audited(case, *rows, header="name,figure"):
        ran = cli("audit", case, write("invoice.csv", "\n".join([header, *rows])), "--format", "json")
        assert ran.code == (0 if ran.json["agrees"] else 1)
        return ran.json

    return audited


@pytest.mark.parametrize(
    ("case", "row", "agrees"),
    [
        (FACTORY, "supply_point_bill,801044", True),
        (FACTORY, "ご請求金額,801045", False),
        (FACTORY, "Basic Charge,280500.01", False),
        (FACTORY, "力率割引,36465", True),
        (FACTORY, "力率割引,▲36465", True),
        (FACTORY, "基本料金,-280500", False),
        (FACTORY, "Daytime energy,414458", True),
        (FACTORY, "電力量料金(昼間),414457", False),
        (FACTORY, "電力量料金(昼間),414458.8", False),
        (FACTORY, "契約電力 (MW),0.6", True),
        (FACTORY, "service,高圧標準接続送電サービス", False),
        (FACTORY, "力率割増し,100", False),
        (FACTORY, "契約超過金,0", True),
        (FACTORY, "最大需要電力,573kW", True),
        (FACTORY, "当月最大需要電力,999kW", False),
        (FACTORY, "ご使用量,196095", True),
        (FACTORY, "使用電力量(kWh),196094", False),
        (FACTORY, "昼間電力量,138615", True),
        (FACTORY, "使用電力量（夜間）,57480", True),
        (FACTORY, "夜間電力量料金,142550.40", True),
        (FACTORY, "力率割引額,▲36465", True),
        (FACTORY, "力率割引額,▲1", False),
        (FACTORY, "今月のご請求額,801044", True),
        (OFFICE, "ご使用量,102124", True),
        (OFFICE, "再エネ発電賦課金,426878", True),
        (OFFICE, "band_energy[night],32720", True),
        (OFFICE, "電力量料金,1607117.29", True),
        (OFFICE, "基本料金,545842.18", True),
        (OFFICE, "基本料金,627404.80", True),
        (OFFICE, "basic_charge,627404.80", False),
        (OFFICE, "adjustment_unit_price,1", False),
    ],
)
@pytest.mark.slow
def test_one_figure(audit, case, row, agrees):
    found = audit(case, row)
    assert (found["agrees"], found["outside"]) == (agrees, [])


def test_the_earliest_is_by_derivation_and_not_by_row(audit):
    found = audit(FACTORY, "total,809459", "power_factor_discount,28050", "applied_power_factor,95")
    assert [figure["difference"] for figure in found["figures"]] == ["8415", "-8415", "-3"]
    assert found["earliest"][0]["rule"] == "applied_power_factor"
    assert [(other["fact"], other["value"], len(other["settles"])) for other in found["other_facts"]] == [
        ("power_factor", "95", 3)
    ]
    assert (
        audit(FACTORY, "total,1", "energy_charge,2", "Night energy,3")["earliest"][0]["name"]
        == "Night energy"
    )


def test_the_other_meaning_of_a_reading_is_named_only_if_it_accounts(audit, small, write, cli):
    (found,) = audit("case.yaml", "total,283493", "basic_charge,280500")["other_readings"]
    assert (found["name"], found["settles"]) == ("rounding", ["total"])
    assert "readings: {rounding: other}" in " ".join(cli("audit", "case.yaml", "invoice.csv").out.split())
    assert audit("case.yaml", "total,283494")["other_readings"] == []
    write("case.yaml", small + "readings: {rounding: other}")
    assert audit("case.yaml", "total,283492")["other_readings"][0]["meaning"]["en"] == "Down"


@pytest.mark.parametrize(
    ("total", "difference"), [("280492", "0.5"), ("280491", "-0.5"), ("283492", "3000.5"), ("280493", "1.5")]
)
def test_a_subsidy_is_carried(audit, small, total, difference):
    found = audit("case.yaml", '政府支援,"▲3,000.5"', "お客さま番号,A-17", f"合計,{total}")
    assert [line["figure"] for line in found["outside"]] == ["-3000.5", "A-17"]
    assert (found["figures"][0]["difference"], found["agrees"]) == (difference, difference in ("0.5", "-0.5"))


@pytest.mark.parametrize(("total", "agrees"), [("280492", True), ("280493", False)])
def test_quantities_and_included_tax_do_not_add_to_the_total(audit, small, total, agrees):
    rows = [
        "当月指示数,4521",
        "お客さま番号,1234",
        "小計,283492",
        "政府支援,▲3000",
        "うち消費税等相当額,25499",
    ]
    assert audit("case.yaml", *rows, f"合計,{total}")["agrees"] == agrees


def test_a_year_from_a_workbook(tmp_path, cli):
    year = EXAMPLES / "chubu-factory-year/case.yaml"
    book = openpyxl.Workbook()
    for row in (
        ["請求一覧"],
        ["年月", "項目", "値", "単位"],
        ["2023年7月分", "契約電力", 382, "kW"],
        ["2023年9月分", "契約電力", 382, "kW"],
        [None, "基本料金", 178585, "円"],
    ):
        book.active.append(row)
    book.save(path := tmp_path / "invoices.xlsx")
    july, september = yakkan.audit_invoice(year, path).months
    assert (july.differing, len(september.differing)) == ((), 2)
    assert september.earliest.difference.python() == -80
    ran = cli("audit", year, path)
    assert ran.code == 1
    assert "With contract_power at 382 kW, every figure would agree." in ran.out


def test_an_invoice_for_the_cases_own_month_keeps_its_period(audit):
    assert audit(OFFICE, "2026-10,retail_bill,2728938", header="month,name,figure")["agrees"]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("item;price\ntotal;1", "has the headers name, figure"),
        ("name,figure\n", "has no figures"),
        ("name,figure\ntotal,283,492", "needs quotes"),
        ("name,figure\ntotal,many", "invoice.csv:2:7  many is not a number"),
        ("name,figure\npower,600 kWh", "cannot be converted"),
        ("name,figure\n,5", "has no name"),
        ("name,figure\nbasic_chrge,5", "Did you mean basic_charge?"),
        ("name,figure\nSubsidy,5", "nothing can be checked"),
        ("name,figure\nsite_charge,5", "site_charge[KEY]"),
        ("name,figure\n基本料金,5", "basic_charge (3(2)), other_basic (7)"),
        ("month,name,figure\n,total,5", "has no month"),
    ],
)
def test_bad_input_is_told(small, write, cli, text, said):
    write(
        "small/more.yaml",
        "results: [other_basic]\nrules: {other_basic: {clause: 7, label: 基本料金, value: 1円}}",
    )
    ran = cli("audit", "case.yaml", write("invoice.csv", text).name)
    assert (ran.code, ran.out) == (2, "")
    assert said in ran.err
