"""The workbooks that `yakkan new case` and `yakkan new rows` write, filled in and read back."""

import csv
import datetime as dt
import shutil
import subprocess
from pathlib import Path

import pytest
from forms import Form
from openpyxl.workbook.defined_name import DefinedName

import yakkan

OFFICE = Path(__file__).parents[2] / "examples/ennet-office"
TERMS = """
    title: {ja: 小さな約款, en: A small tariff}
    in_force_from: 2023-04-01
    picked_by: period
    result: total
    facts:
      period: {clause: 1, label: {ja: 期間, en: Period}, type: period}
      plan:
        clause: 2
        label: {ja: 料金の種類, en: Plan}
        choices: {fixed: {ja: 定額, en: Fixed}, metered: {ja: 従量, en: Metered}}
      power: {clause: 3, label: {ja: 契約電力, en: Contract power}, unit: kW, above: 0 kW}
      factor: {label: {ja: 力率, en: Power factor}, unit: "%", default: 100%}
      has_reserve: {label: {ja: 予備, en: Reserve}, type: yes_no, default: false}
      reserve_fee: {label: {ja: 予備料金, en: Reserve fee}, unit: 円}
      co2: {unit: 円, default: 0円}
      extras: {type: list of 円, default: []}
      open_from: {type: date}
      open_to: {type: date}
      other: {type: case}
      uses:
        label: {ja: 使用量, en: Uses}
        key: name
        columns:
          name: {label: {ja: 名称, en: Name}, type: text}
          energy: {label: {ja: 電力量, en: Energy}, unit: kWh}
    readings:
      cut: {clause: 4, used: Down, other: Up}
    rules:
      basic: {value: power * 100円/kW * factor}
      usage: {by: plan, cases: {fixed: 0円, metered: sum(uses.energy) * 10円/kWh}}
      reserve: {applies: has_reserve, value: reserve_fee}
      opening: {applies: given(open_from), value: count(open_from to open_to) * 1円}
      other_basic: {with: other, value: basic}
      added: {value: co2 + sum(extras) + opening + neighbour}
      neighbour: {applies: given(other), value: other_basic}
      total:
        clause: 4
        label: {ja: 合計, en: Total}
        reading: cut
        value: round_down(basic + usage + reserve + added + count(period) * 0.5円, 1 円)
        other: round_up(basic + usage + reserve + added + count(period) * 0.5円, 1 円)
"""
JULY = {"period_from": dt.date(2023, 7, 1), "period_to": dt.date(2023, 7, 31), "plan": "定額", "power": 10}
_WRITTEN = {}


@pytest.fixture
def new(write, cli):
    """Write a form of the small tariff, and open it."""
    write("terms/tariff.yaml", TERMS)

    def form(*options, thing="case"):
        if (thing, options) not in _WRITTEN:
            assert cli("new", thing, "terms", "-o", "form.xlsx", "--lang", "ja", *options).code == 0
            _WRITTEN[thing, options] = Path("form.xlsx").read_bytes()
        return Form(write("form.xlsx", _WRITTEN[thing, options]))

    return form


def total(path="form.xlsx", **options):
    return yakkan.calculate_case(path, **options).value()


def test_a_form_says_what_is_needed_and_when(new):
    form = new()
    assert form.beside("power")[:8] == ["契約電力", None, "kW", "必須", "範囲: 0 kW 超。", None, "3", "power"]
    assert form.beside("uses")[3] == "「料金の種類」が 従量 のとき必要"
    assert form.beside("reserve_fee")[3] == "「予備」が はい のとき必要"
    assert [form.beside(name)[5] for name in ("factor", "has_reserve")] == ["100%", "いいえ"]
    assert (form.options("plan"), form.options("has_reserve")) == (["定額", "従量"], ["はい", "いいえ"])
    assert [cell.value for cell in form.sheet("_sheet_uses")[1]] == ["名称", "電力量 (kWh)"]
    assert "co2_" in form.book.defined_names


def test_facts_that_are_set_are_filled_in_and_narrow_the_form(new):
    settings = (
        "plan=metered",
        "has_reserve=false",
        "period=2023-07",
        "power=10",
        "uses=[{name: a, energy: 2}]",
    )
    form = new(*(word for setting in settings for word in ("--set", setting)))
    assert "reserve_fee" not in form.book.defined_names
    assert total() == 1000 + 20 + 15


def test_cells_of_every_kind(new, write):
    write("other.yaml", "tariff: terms\nfacts: {power: 1}")
    with new() as form:
        form.fill(
            **JULY,
            factor=0.9,
            has_reserve="はい",
            reserve_fee="２００",
            co2_=3,
            extras="1、2",
            other="other.yaml",
        )
        form.fill(
            open_from=dt.date(2023, 7, 1), open_to="2023/7/4", plan="従量", _readings_cut="もう一方の解釈"
        )
        form.cell("factor").number_format = "0%"
        form.rows("_sheet_uses", ("a", 1.5), ("b", 2))
    assert total() == 900 + 35 + 200 + 3 + 3 + 4 + 100 + 16


@pytest.mark.parametrize(("named", "usage"), [('"data\\a.csv"', 10), ("data/a.csv; b.csv", 30), ("なし", 0)])
def test_a_table_in_files_beside_the_workbook(new, write, named, usage):
    write("data/a.csv", "名称,量\na,1\n")
    write("b.csv", "名称,量\nb,2\n")
    with new() as form:
        form.fill(**JULY | {"plan": "従量"}, uses=named, _settings_uses="columns: {energy: 量}")
    assert total() == 1015 + usage


@pytest.mark.parametrize(
    ("values", "rows", "code", "at"),
    [
        ({"power": None}, [], "missing-fact", "power"),
        ({"power": "ten"}, [], "bad-value", "power"),
        ({"power": "=5*2"}, [], "bad-value", "power"),
        ({"period_to": None}, [], "missing-value", "period_to"),
        ({"period_to": "7月"}, [], "bad-value", "period_to"),
        ({"plan": "自由"}, [], "unknown-choice", "plan"),
        ({"plan": "従量"}, [], "missing-fact", "uses"),
        ({"uses": "none.csv"}, [], "no-file", "uses"),
        ({"uses": "a.csv"}, [("a", 1)], "given-twice", "uses"),
        ({"_settings_uses": "a: [b"}, [("a", 1)], "bad-setting", "_settings_uses"),
        ({"_readings_cut": "上"}, [], "unknown-choice", "_readings_cut"),
        ({"_tariff": None}, [], "missing-value", "_tariff"),
        ({}, [("a", 1), ("b", "many")], "bad-value", None),
    ],
)
def test_a_fault_names_its_sheet_and_its_cell(new, cli, values, rows, code, at):
    with new() as form:
        form.fill(**JULY | values)
        form.rows("_sheet_uses", *rows)
    cell = form.cell(at) if at else form.sheet("_sheet_uses")["B3"]
    ran = cli("bill", "form.xlsx", "--format", "json")
    (fault,) = ran.json["errors"]
    assert (ran.code, fault["code"], fault["cell"]) == (2, code, cell.coordinate)
    assert ran.err.startswith(f"form.xlsx[{cell.parent.title}]!{cell.coordinate}  ")


@pytest.mark.parametrize("top", [1, 2])
def test_a_table_that_is_pasted_keeps_its_own_units_even_under_the_header(new, top):
    with new() as form:
        form.fill(**JULY | {"plan": "従量"})
        form.rows("_sheet_uses", ("name", "energy (Wh)"), ("a", 2000), top=top)
    assert total() == 1015 + 20


def test_names_that_left_their_rows_are_refused(new, cli):
    with new() as form:
        form.fill(**JULY)
        form.cell("power").parent.insert_rows(
            form.cell("power").row
        )  # Unlike a spreadsheet, this moves no name.
    assert "no longer refers to a cell of this row" in cli("bill", "form.xlsx").err


def test_the_users_own_names_and_sheets_do_no_harm_but_a_slip_is_refused(new, cli):
    with new() as form:
        form.fill(**JULY)
        form.book.create_sheet("memo")["A1"] = 5
        form.book.defined_names["rate"] = DefinedName("rate", attr_text="memo!$A$1")
        form.sheet("_sheet_uses").title = "renamed"
    assert total() == 1015
    with form:
        form.book.defined_names["powr"] = DefinedName("powr", attr_text="入力!$A$1")
    assert "has no fact powr" in cli("bill", "form.xlsx").err


def test_a_copy_of_the_sheet_is_another_case(new):
    with new() as form:
        form.fill(**JULY)
        copy = form.book.copy_worksheet(form.book["入力"])
        copy.title, copy[form.cell("power").coordinate] = "copy", 20
        for name, defined in form.book.defined_names.items():
            if (address := defined.attr_text.removeprefix("入力!")) != defined.attr_text:
                copy.defined_names[name] = DefinedName(name, attr_text=f"copy!{address}")
    assert [total(case=1), total(case=2)] == [1015, 2015]


def test_months_and_expected_values(new, cli):
    with new() as form:
        form.fill(plan="定額", power=10)
        form.rows("_sheet__months", (dt.date(2023, 8, 1), 20))
        form.rows("_reading_days", *([dt.date(2023, month, 11)] for month in (6, 7, 8)))
        form.rows("_expect", ("合計 (total)", "2023-07", 1015), ("total", "2023-08", 2014, 1))
    assert cli("test", ".").out.startswith("1 passed")
    with form:
        form.rows("_expect", ("total", "2023-07", 1013))
    assert cli("test", "form.xlsx").code == 1


def test_every_command_takes_a_workbook(new, cli, write):
    with new() as form:
        form.fill(**JULY | {"plan": "従量"})
        form.rows("_sheet_uses", ("a", 1))
    facts = "period: 2023-07, plan: metered, power: 10, uses: [{name: a, energy: 1}]"
    write("same.yaml", f"tariff: terms\nfacts: {{{facts}}}")
    write("outer.yaml", f"tariff: terms\nfacts: {{{facts}, other: form.xlsx}}")
    write("dearer/tariff.yaml", TERMS.replace("100円/kW", "110円/kW"))
    write("invoice.csv", "name,figure\ntotal,1025\n")
    write("rows.csv", "id,power\nA,20\n")
    for command, key in (
        ("bill {}", "ledger"),
        ("bill {} --tariff dearer", "warnings"),
        ("why {}", "total"),
        ("explain {} basic", "total"),
        ("eval {} usage", "usage"),
        ("compare {} outer.yaml", "difference"),
        ("compare {} --vary plan", "options"),
        ("audit {} invoice.csv", "agrees"),
        ("solve {} --for power --total 2025", "value"),
    ):
        book, text = (
            cli(*command.format(name).split(), "--format", "json") for name in ("form.xlsx", "same.yaml")
        )
        assert (book.code, book.json[key]) == (0, text.json[key]), command
    assert total("outer.yaml") == 2025
    assert (
        cli("diff", "terms", "dearer", "--impact", "form.xlsx", "--format", "json").json["impact"][0]["new"]
        == "1125"
    )
    assert "使用量(uses)" in cli("inspect", "form.xlsx").out
    assert cli("batch", "form.xlsx", "--rows", "rows.csv", "-o", "bills.csv").code == 0
    assert "A,2025" in Path("bills.csv").read_text(encoding="utf-8-sig")
    assert "is one of the inputs" in cli("bill", "form.xlsx", "-o", "form.xlsx").err


def test_a_workbook_that_is_no_case(new, cli, write):
    with new() as form:
        del form.book.defined_names["_tariff"]
    assert "this workbook is not a case" in cli("bill", "form.xlsx").err
    write("form.xlsx", Path("form.xlsx").read_bytes()[:3000])
    assert "is damaged" in cli("bill", "form.xlsx").err


def test_a_portfolio_is_billed_from_its_form(new, cli):
    ids = [f"04{number:020}" for number in (1, 2)]
    with new("--set", "period=2023-07", thing="rows") as form:
        sheet = form.sheet("_rows")
        assert [cell.value for cell in sheet[1]][:3] == ["id", "料金の種類", "契約電力 (kW)"]
        assert sheet.column_dimensions["A"].number_format == "@"
        form.rows("_rows", (ids[0], "定額", 10), (ids[1], "従量", None))
        form.rows("_sheet_uses", (ids[1], "a", 3))
        form.fill(power=20)

    def billed():
        assert cli("batch", "form.xlsx", "--rows", "form.xlsx", "-o", "bills.csv").code == 0
        return list(csv.reader(Path("bills.csv").read_text(encoding="utf-8-sig").splitlines()))[1:]

    assert [(row[0].strip('="'), row[1]) for row in billed()] == [(ids[0], "1015"), (ids[1], "2045")]
    with form:
        form.rows("_sheet_uses", (None, "a", 4))
    assert billed()[1][1] == "2055"


@pytest.mark.parametrize(
    "command",
    [
        "new case terms -o a.csv",
        "new case terms -o a.xls",
        "new case terms --format json -o a.json",
        "new rows terms -o a.yaml",
        "new rules terms.txt 1 -o a.xlsx",
        "show terms --rates --format csv -o a.xls",
        "docs terms --format html -o a.doc",
    ],
)
def test_no_format_is_written_under_the_ending_of_another(write, cli, command):
    write("terms/tariff.yaml", TERMS)
    ran = cli(*command.split())
    assert ran.code == 2 and "End the name in" in ran.err and not list(Path().glob("a.*"))


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_an_ennet_bill_from_its_form_as_libreoffice_saves_it(write, cli):
    assert (
        cli("new", "case", "ennet-retail", "--set", "area=九州", "-o", "ひな形.xlsx", "--lang", "ja").code
        == 0
    )
    history = (262, 298, 321, 315, 284, 251, 263, 302, 338, 352, 347)
    with Form("ひな形.xlsx") as form:
        assert form.beside("demand_history")[3] == "「契約電力の決め方」が 実量制 のとき必要"
        form.fill(
            period_from=dt.date(2026, 9, 10), period_to=dt.date(2026, 10, 9), voltage="高圧", power_factor=98
        )
        form.fill(
            contract_type="実量制", adjustment_rider="附則22", basic_rate="=1782+0.4", rate_plan="時間帯別"
        )
        months = (dt.date(2025 + (10 + n) // 12, (10 + n) % 12 + 1, 1) for n in range(11))
        form.rows("_sheet_demand_history", *zip(months, history, strict=True))
        bands = ("ピーク時間", "夏季の昼間時間", "その他季の昼間時間", "夜間時間")
        form.rows("_sheet_energy_rates", *zip(bands, (19.85, 17.42, 16.38, 12.06), strict=True))
        form.rows("_sheet_fuel_prices", (dt.date(2026, 5, 1), dt.date(2026, 7, 1), 73950, 87120, 20640))
        form.rows(
            "_sheet_meter", *csv.reader((OFFICE / "meter.csv").read_text("utf-8-sig").splitlines()), top=1
        )
    profile = f"-env:UserInstallation={Path('profile').absolute().as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", "ひな形.xlsx"]
    subprocess.run(command, check=True, capture_output=True)
    book, text = (
        cli("bill", path, "--format", "json").json for path in ("saved/ひな形.xlsx", OFFICE / "case.yaml")
    )
    assert (book["ledger"], book["warnings"]) == (text["ledger"], text["warnings"])


def test_a_form_numbers_and_mentions_only_the_sections_that_it_has(new):
    column = [cell.value or "" for cell in new("--calculate", "basic").sheet("_tariff")["A"]]
    assert [text for text in column if text[1:3] == ". "] == ["1. 記入するもの", "2. 任意のもの"]
    assert column[1] == "1 の黄色の欄に記入します。ほかは空欄のままでかまいません。最後に上書き保存します。"


def test_a_default_that_is_a_test_says_which_answer_it_gives(cli, write):
    facts = "{rate: {label: 単価, unit: 円}, cut: {type: yes_no, default: given(rate)}}"
    rules = "{total: {unit: 円, applies: cut, value: rate}}"
    write("t/tariff.yaml", f"result: total\nfacts: {facts}\nrules: {rules}")
    assert cli("new", "case", "t", "-o", "a.xlsx", "--lang", "ja").code == 0
    with Form("a.xlsx") as form:
        cells = [cell.value for row in form.sheet("_tariff").iter_rows() for cell in row]
    assert "「単価」の値があるときは「はい」、それ以外は「いいえ」" in cells
