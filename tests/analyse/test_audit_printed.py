"""Invoices as they are printed: their layouts, their own sums, and what an audit says that it could not check."""

from pathlib import Path

import openpyxl
import pytest

ROOT = Path(__file__).parents[2]
OTHERS = ROOT / "tests/faults/others"
BILL = OTHERS / "bill.yaml"
FACTORY = ROOT / "examples/chubu-factory/case.yaml"
LINES = "項目,金額\n基本料金,765000\n電力量料金,3784400\n燃料費等調整額,▲501984\n再エネ賦課金,842688\n"


@pytest.fixture
def audit(write, cli):
    def audited(case, text):
        ran = cli("audit", case, text if isinstance(text, Path) else write("i.csv", text), "--format", "json")
        assert ran.code == (0 if ran.json["agrees"] else 1)
        return ran.json

    return audited


def cause(found):
    (check,) = found["earliest"]
    return check["name"], check["column"], check["difference"]


@pytest.mark.parametrize(
    ("name", "code", "said"),
    [
        ("band", 1, ["+83,840 円", "starts at Energy charge (Night)"]),
        ("sign", 1, ["It is charged, where it should be taken off."]),
        (
            "subsidy",
            1,
            ["電気・ガス料金支援値引き is listed, but the total leaves it out.", "come to 4,527,224 円"],
        ),
        (
            "blank",
            0,
            ["2 figures agree. 1 line could not be checked.", "No figure, so not checked: 電力量料金"],
        ),
        (
            "as-printed",
            1,
            [
                "starts at Energy charge (Night), unit price",
                "the invoice has 16 円/kWh, and the case gives 15 円/kWh",
                "the whole of the total's difference, +83,840 円",
            ],
        ),
    ],
)
def test_a_wrong_invoice_is_never_said_to_agree(cli, name, code, said):
    ran = cli("audit", BILL, OTHERS / f"invoice-{name}.csv")
    out = " ".join(ran.out.split())
    assert (ran.code, "All " in out) == (code, False)
    assert [words for words in said if words not in out] == []


@pytest.mark.parametrize(
    ("case", "name", "language"),
    [
        ("ennet-office/case.yaml", "bill.csv", "ja"),
        ("chubu-home/case.yaml", "bill.xlsx", "en"),
        ("chubu-balancing-group/statement.yaml", "bill.csv", "ja"),
    ],
)
def test_a_bill_that_yakkan_wrote_agrees_in_full(audit, cli, tmp_path, case, name, language):
    case = ROOT / "examples" / case
    assert cli("bill", case, "--output", tmp_path / name, "--lang", language).code == 0
    found = audit(case, tmp_path / name)
    assert (found["agrees"], found["is_complete"], found["additions"][0]["adds_up"]) == (True, True, True)


def test_a_workbook_with_a_title_block_and_merged_names(audit, tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["電気料金等請求書"],
        ["料金種別", "高圧電力", "ご請求金額", "¥4,890,105"],
        ["契約電力", 500, "kW", "力率 100%"],
        ["No", "区分", "内訳", "数量", "単価", "金額"],
        [1, "基本料金", "基本料金", "500kW", "1,800円", 900000],
        [2, None, "力率割引", "15%", None, "△135,000円"],
        [3, "電力量料金", "ピーク", 18000, "23円00銭", 414000],
        [4, None, "夏季昼間", 58800, 22, 1293600],
        [5, None, "その他季昼間", 40960, 20, 819200],
        [6, None, "夜間", 83840, 15, 1257600],
        [7, None, "小計", 201600, None, 3784400],
        [8, "燃料費調整額", None, 201600, -2.49, -501984],
        [9, "再エネ賦課金", None, 201600, 4.18, 842688],
        [None, None, None, None, "合計", 4890104],
        [None, None, "内消費税等相当額(10%)", None, None, 444554],
    ):
        book.active.append(row)
    for cells in ("B5:B6", "B7:B11", "B12:C12", "A1:F1"):
        book.active.merge_cells(cells)
    book.save(path := tmp_path / "invoice.xlsx")
    found = audit(BILL, path)
    assert [check["name"] for check in found["figures"] if not check["agrees"]] == ["ご請求金額"]
    assert (len(found["figures"]), found["is_complete"]) == (30, True)


def test_a_line_may_include_the_one_that_is_said_to_be_within_it(audit):
    lines = LINES.replace("3784400", "3282416").replace("燃料費等調整額", "（うち燃料費調整額）")
    others = "その他,220\n  発行手数料,110\n  郵送料,110\n前月ご請求額,4000000\nお支払期日,2026/11/9\n"
    found = audit(BILL, f"{lines}{others}夜間使用電力量,83840\n基本料金単価,1800\nご請求金額,4890324")
    assert found["agrees"]
    assert [line["why"] for line in found["unchecked"]] == [*["outside"] * 4, "uncalculated"]


@pytest.mark.parametrize(
    ("rows", "blamed", "slip"),
    [
        ("消費税,489010\n合計,5379114", ("合計", "figure", "489010"), "消費税"),
        ("力率割引,▲135000\n合計,4755104", ("合計", "figure", "-135000"), "力率割引"),
        ("合計,4890104\n内消費税等相当額,444556", ("内消費税等相当額", "figure", "1"), None),
        ("小計,4890100\n手数料,220\n合計,4890324", ("小計", "figure", "-4"), None),
        ("合計,4890104\n手数料,220\nご請求金額,4890104", ("ご請求金額", "figure", "-220"), "手数料"),
        ("深夜料金,500\n合計,4890604", ("深夜料金", "figure", "500"), None),
        ("休日,100\n合計,4890204", ("休日", "figure", "100"), None),
        ("10%対象額,4890104\n合計,9780208", ("合計", "figure", "4890104"), None),
        (
            "前月ご請求額（お支払済）,4500000\n合計,9390104",
            ("合計", "figure", "4500000"),
            "前月ご請求額（お支払済）",
        ),
        ("再エネ負担金,842688\n合計,5732792", ("再エネ負担金", "figure", "842688"), "再エネ賦課金"),
        ("税抜金額,4454550\n消費税,444554\n合計,4890104", ("税抜金額", "figure", "9000"), None),
        ("お引落し金額,4890140", ("お引落し金額", "figure", "36"), None),
    ],
)
@pytest.mark.slow
def test_the_invoices_own_sums_are_checked(audit, rows, blamed, slip):
    found = audit(BILL, LINES + rows)
    assert (cause(found), [one["name"] for one in found["slips"]]) == (blamed, [slip] * bool(slip))


@pytest.mark.parametrize(
    "title",
    [
        'ご請求金額,"{}円（税込）"',
        '"ご請求金額：¥{}（税込）"',
        '10月分ご請求金額,"¥{}-"',
        '"ご請求金額　金{}円也"',
        '"今回のご請求金額は {}円 です"',
    ],
)
def test_a_total_in_the_title_is_checked(audit, title):
    right, wrong = (audit(BILL, f"{title.format(total)}\n{LINES}") for total in ("4,890,104", "4,980,104"))
    assert (right["agrees"], right["is_complete"], cause(wrong)[2]) == (True, True, "90000")


def test_any_other_amount_in_the_title_is_said_to_be_unchecked(audit):
    found = audit(BILL, f'お預かり分,"¥5,000"\n{LINES}合計,4890104')
    assert (found["agrees"], [line["name"] for line in found["unchecked"]]) == (True, ["お預かり分"])


@pytest.mark.parametrize(
    ("title", "warns"),
    [
        ("2025年7月分", True),
        ("ご使用期間,2025/9/10～2025/10/9", True),
        ("令和8年10月分", False),
        ("発行日,2027/1/5", False),
    ],
)
def test_a_title_of_another_month_earns_a_warning(cli, write, title, warns):
    ran = cli("audit", BILL, write("i.csv", f"{title}\n{LINES}"))
    assert ("The invoice's title says 2025-" in ran.out + ran.err) == warns


@pytest.mark.parametrize(
    "base", ["小計（税抜）,4445550", "10%対象額,4890104", "税抜金額,4445550\n8%対象額,0"]
)
def test_the_base_of_the_tax_agrees(audit, base):
    found = audit(BILL, f"{LINES}{base}\n消費税,444554\n合計（税込）,4890104")
    assert (found["agrees"], found["is_complete"]) == (True, True)


def test_a_price_may_be_net_of_a_discount_or_leave_its_sign_to_the_amount(audit):
    rows = "項目,数量,単価,金額\n基本料金,500,1530,765000\n燃料費調整額,201600,2.49,▲501984"
    assert audit(BILL, rows)["agrees"]
    assert not audit(BILL, rows.replace("1530", "1531"))["agrees"]


def test_a_discount_that_is_printed_as_a_surcharge_differs(audit):
    assert cause(audit(FACTORY, "項目,金額\n基本料金,280500\n力率割増,36465")) == (
        "力率割増",
        "figure",
        "72930",
    )


def test_a_total_of_lines_that_were_cut_first_is_explained(cli, write):
    rows = "項目,金額\n基本料金,280500\n力率割引,▲36465\n昼間,414458\n夜間,142550\n手数料,220\n手数料,220\n合計,801483"
    out = " ".join(cli("audit", FACTORY, write("i.csv", rows)).out.split())
    assert "adds up lines that were each rounded first" in out
    assert "Listed more than once, with the same amount: 手数料" in out


def test_a_rounding_is_not_blamed_for_a_large_difference(audit):
    lines = "項目,金額\n端数処理,-0.5\n基本料金,280500\n力率割引,▲36465\n昼間,414458.85\n"
    assert cause(audit(FACTORY, lines + "夜間,142550.40\n合計,901044"))[0] == "合計"
    assert (
        cause(audit(FACTORY, lines.replace("280500", "280501") + "夜間,242550.40\n合計,901045"))[0] == "夜間"
    )


def test_a_misspelt_line_is_checked_as_the_one_that_it_resembles(audit):
    found = audit(BILL, LINES.replace("基本料金,765000", "基本料全,775000") + "合計,4900104")
    assert (cause(found), found["outside"]) == (("基本料全", "figure", "10000"), [])


def test_a_prorated_line_may_have_a_row_for_each_period(audit):
    found = audit(
        ROOT / "examples/chubu-home/case.yaml",
        """
        項目,数量,単位,単価,金額
        基本料金(9/7～9/18),30,A,137.50,165
        基本料金(9/19～10/6),40,A,137.50,330
        電力量料金,312,kWh,8.38,2614.56
        合計,312,kWh,,3109
        """,
    )
    assert (found["agrees"], found["is_complete"], len(found["figures"])) == (True, True, 11)


def test_what_was_not_checked_is_listed(audit):
    found = audit(
        FACTORY, "項目,数量,単価,金額,値引率\n基本料金,31日,9048.39,280500,3\n夜間,1式,142550.40,142550.40,"
    )
    assert (found["agrees"], found["is_complete"], found["unread_columns"]) == (True, False, ["値引率"])
    assert [(line["name"], line["why"]) for line in found["unchecked"]] == [("基本料金", "quantity")]
    assert [line["amount"] for line in found["unlisted"]] == ["-36465", "414458.85"]


def test_an_outside_line_is_checked_against_its_own_quantity_and_price(audit):
    found = audit(FACTORY, "項目,数量,単価,金額\n政府支援,196095,▲1.8,▲352000\n合計,,,449044")
    assert (cause(found), found["earliest"][0]["flaw"]) == (("政府支援", "figure", "971"), "product")


@pytest.mark.parametrize(("facts", "agrees"), [("", True), (", is_aided: false", False)])
def test_a_subsidy_of_the_tariffs_is_outside_only_if_the_case_does_not_ask(audit, write, facts, agrees):
    write(
        "own/tariff.yaml",
        """
        result: total
        facts:
          energy: {clause: 1, unit: kWh}
          is_aided: {clause: 2, type: yes_no, default: false}
        rules:
          usage: {clause: 3, label: 電力量料金, value: energy * 20円/kWh}
          aid:
            clause: 4
            label: 政府支援
            cases: [{when: is_aided, value: energy * 2円/kWh}, {value: 0円}]
          total: {clause: 5, value: usage - aid}
        """,
    )
    case = write("case.yaml", f"tariff: own\nfacts: {{energy: 100{facts}}}")
    assert audit(case, "項目,金額\n電力量料金,2000\n政府支援,▲200\n合計,1800")["agrees"] == agrees


def test_a_second_line_like_a_charge_is_not_taken_for_that_charges_rounding(audit):
    office = ROOT / "examples/ennet-office"
    printed = (office / "invoice.csv").read_text("utf-8-sig").replace("請求書発行手数料", "基本料金（追加）")
    found = audit(office / "case.yaml", printed)
    assert [check["calculated"] for check in found["figures"] if check["figure"] == "220"] == ["0"]
