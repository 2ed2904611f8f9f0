"""What someone who fills in Ennet's form in Japanese is told of their slips."""

import datetime as dt
from pathlib import Path

import openpyxl
import pytest
from forms import Form

import yakkan
from yakkan.diagnostics import YakkanError
from yakkan.model.ids import DefinitionId

FILLED = {
    "period_from": dt.date(2026, 7, 1),
    "period_to": dt.date(2026, 7, 1),
    "voltage": "高圧",
    "area": "九州",
    "contract_type": "協議制",
    "contract_power": 600,
    "adjustment_rider": "附則22",
    "power_factor": 98,
    "basic_rate": 1782.4,
    "rate_plan": "時間帯別",
    "meter": "meter.csv",
}
RATES = [["ピーク時間", 23], ["夏季の昼間時間", 22], ["その他季の昼間時間", 20], ["夜間時間", 15]]
METER = "start,energy\n" + "".join(f"2026-07-01 {n // 2:02}:{n % 2 * 30:02},100\n" for n in range(48))
_WRITTEN = []


@pytest.fixture
def fill(write, cli):
    """Write a correct form, change it, and run a command on it in Japanese."""
    write("meter.csv", METER)
    if not _WRITTEN:
        settings = ["--set", "area=kyushu", "--set", "voltage=high", "--set", "adjustment_rider=rider_22"]
        assert cli("new", "case", "ennet-retail", "-o", "form.xlsx", "--lang", "ja", *settings).code == 0
        _WRITTEN.append(Path("form.xlsx").read_bytes())

    def run(*command, rates=RATES, months=(2, 4), beside=None, **facts):
        Path("form.xlsx").write_bytes(_WRITTEN[0])
        with Form("form.xlsx") as form:
            form.fill(**FILLED | facts)
            form.rows("_sheet_energy_rates", *rates)
            form.rows("_sheet_fuel_prices", [*(dt.date(2026, n, 1) for n in months), 73950, 87120, 20640])
            for name, value in (beside or {}).items():
                form.cell(name).offset(0, 1).value = value
        run.form = form
        return cli(*(command[:1] or ["bill"]), "form.xlsx", *command[1:], "--lang", "ja")

    return run


def test_a_correct_form_has_no_warning_and_says_that_totals_may_stand_for_the_meter(fill):
    # Nothing, and a fact's own default, say no more than an empty cell.
    ran = fill(reserve_basic_rate=0, metering_loss_rate=3, beside={"power_factor": "請求書より"})
    assert (ran.code, ran.err) == (0, "")
    assert "通常は必要\n「使用電力量」「最大需要電力」で代えられる場合がある" in fill.form.beside("meter")


def test_rates_for_bands_with_no_plan_point_at_the_plan(fill):
    ran = fill(rate_plan=None)
    assert f"!{fill.form.cell('rate_plan').coordinate}  「時間帯区分」(rate_plan) の指定がなく" in ran.err
    assert "時間帯区分を契約に合わせるか" in ran.err
    assert (ran.code, ".yaml" in ran.err, "行を追加" in ran.err) == (2, False, False)


def test_a_portfolio_is_told_to_check_the_plan_before_it_adds_a_rate():
    rates = [{"band": "night", "rate": 15}]
    facts = {"area": "tokyo", "period": "2026-07", "energy": 100, "energy_rates": rates}
    evaluation = yakkan.calculate("ennet-retail", facts).evaluation
    fault = evaluation.fault(evaluation.column(DefinitionId("energy_charge")).fault)
    assert (fault.code, fault.fact) == ("missing-row", "energy_rates")
    assert fault.hint.en.startswith("Check rate_plan first.")


def test_a_rate_for_a_band_that_the_plan_lacks_is_pointed_at(fill):
    ran = fill(rates=[RATES[0], ["昼間", 22], *RATES[2:]])
    assert (
        "(energy_rates)]!A3  「電力量料金単価」(energy_rates) に 「夏季の昼間時間」(summer_daytime) の行が"
        in ran.err
    )
    assert "「昼間時間」(daytime) は通常の値ではありません" in ran.err


def test_cells_that_count_for_nothing_are_named_once(fill):
    idle = {"reserve_basic_rate": 100, "metering_loss_rate": 2}
    ran = fill(beside={"max_demand": 500}, **idle)
    beside, unread = ran.err.splitlines()
    assert f"「最大需要電力」の 500 (form.xlsx[入力]!C{fill.form.cell('max_demand').row})" in beside
    for name in idle:
        assert f"「{fill.form.beside(name)[0]}」(form.xlsx[入力]!{fill.form.cell(name).coordinate})" in unread
    assert (ran.code, unread.count("form.xlsx")) == (0, 2)
    assert fill("eval", "band_energy", **idle).err == ""


def test_a_missing_row_names_each_of_its_keys(fill):
    ran = fill(months=(1, 3))
    assert "(fuel_prices) に 最初の月が 2026-02、最後の月が 2026-04 の行がありません" in ran.err
    assert "crude_oil_price" not in ran.err


def test_the_workings_label_keys_and_roundings(fill):
    out = "".join(fill("why", basic_rate=1782.41, contract_power=601).out.split())
    assert "最初の月2026-02、最後の月2026-04:" in out
    assert "端数処理（1か月の基本料金）" in out
    assert "1か月とする期間=2026-07-01" in out


@pytest.mark.parametrize(
    ("facts", "warns"),
    [
        ({"energy_rates": [{"band": "all_day", "rate": 20}, {"band": "night", "rate": 15}]}, True),
        ({"energy_rates": [{"band": "other_season", "rate": 20}], "rate_plan": "seasonal"}, False),
        ({"energy_rates": [{"band": "heavy_load", "rate": 20}], "rate_plan": "time_of_use"}, True),
        ({"contract_type": "demand_based", "contract_power": 400}, False),
        ({"contract_type": "negotiated", "contract_power": 400}, True),
    ],
)
def test_only_a_fact_that_contradicts_the_choices_warns(facts, warns):
    given = {"area": "tokyo", "voltage": "high", "period": "2026-07"} | facts
    assert bool(yakkan.calculate("ennet-retail", given).warnings) is warns


def test_a_case_file_keeps_its_english_and_its_rule_and_gets_labels_in_japanese():
    with pytest.raises(YakkanError) as raised:
        yakkan.calculate("ennet-retail", {"power_factor": 120}).value("power_factor")
    (fault,) = raised.value.faults
    assert fault.message == ("power_factor cannot be 120%", "「力率」(power_factor) に 120% は指定できません")
    assert fault.related[0][1].file.endswith("03-definitions.yaml")


@pytest.mark.parametrize(
    ("name", "hint"), [("自社", "自社.xlsx のことですか"), ("a.csv、b.csv", "「;」で区切ります")]
)
def test_a_file_that_is_not_there_gets_a_hint(write, cli, name, hint):
    write("自社.xlsx", "")
    assert hint in cli("bill", name, "--lang", "ja").err


def test_a_workbook_of_bills_says_that_rows_failed(small, write, cli):
    write("case.yaml", small)
    write("rows.csv", "id,power,需要家名\na,1,本社\nb,0,工場\n")
    ran = cli("batch", "case.yaml", "--rows", "rows.csv", "-o", "out.xlsx", "--by", "power", "--lang", "ja")
    assert "--keep 需要家名" in ran.err
    sheets = {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook("out.xlsx")}
    for name in ("結果", "区分別"):
        assert "合計（誤りの 1 件を除く。シート「エラー」を参照）" in [row[0] for row in sheets[name]]
    assert [row[0] for row in sheets["エラー"]] == ["ID", "b"]
