"""Inputs that could give a wrong figure and no word. Each gives the right one, a warning or a refusal, in every reader."""

import io
from itertools import accumulate
from pathlib import Path

import pytest
import xlsxwriter
from workbook_forms import book, old_book

TARIFF = """
    uses: [meter]
    facts:
      month: {type: month, default: 2023-07}
      fee: {unit: 円, default: 0円}
      spare: {unit: "%", above: 1%, default: 100%}
      meter: {layout: half_hour_energy}
      points: {key: [start, point], columns: {start: {type: moment}, point: {type: text}, energy: {unit: kWh}}}
      sites:
        key: site
        columns:
          site: {type: text}
          fee: {unit: 円}
          load: {unit: kW, min: 0 kW, default: 0 kW}
    rules:
      rate: {value: 10円}
      total: {value: fee + rate}
      fees: {value: sum(sites.fee)}
      first_fee: {value: sum(fee + load * 1円/kW for sites where site == "A")}
      used: {value: sum(meter.energy)}
      of_points: {value: sum(points.energy)}
    result: total
"""
STARTS = [f"2023-07-{1 + slot // 48:02} {slot % 48 // 2}:{slot % 2 * 30:02}" for slot in range(144)]


@pytest.fixture
def here(write):
    write("t/tariff.yaml", TARIFF)
    write("case.yaml", "tariff: t\nfacts: {}")


def as_csv(rows):
    return "".join(",".join(map(str, row)) + "\n" for row in rows)


@pytest.fixture
def batch(cli, here):
    """Bill a portfolio. Give the results, and all that was said of it."""

    def run(*arguments):
        ran = cli("batch", "case.yaml", *arguments, "-o", "out.csv")
        lines = Path("out.csv").read_text("utf-8-sig").splitlines()[1:] if ran.code != 2 else []
        return [line.partition(",")[2] for line in lines], " ".join(ran.err.split())

    return run


@pytest.fixture(params=["one bill", "portfolio"])
def table(request, cli, batch, write):
    """Calculate a rule from a table, as a case's or as a joined one. Give its value, and all that was said."""

    def run(fact, rule, rows, saved=as_csv):
        if request.param == "portfolio":
            write("table", saved([["id", *rows[0]], *(["X", *row] for row in rows[1:])]))
            found, said = batch(rule, "--rows", write("rows.csv", "id\nX"), "--table", f"{fact}=table")
            return next(iter(found), None), said
        write("table.csv", saved(rows))
        ran = cli("eval", "case.yaml", rule, "--set", f"{fact}=table.csv")
        return ran.out.split()[2].replace(",", "") if ran.out else None, " ".join(ran.err.split())

    return run


def is_so(outcome, value, words):
    """Tell whether a value came, with some words or else with none at all."""
    return outcome[0] == value and (words in outcome[1] if words else not outcome[1])


@pytest.mark.parametrize(
    ("results", "saved", "value", "words"),
    [
        ([(0, 2), (0, 3)], {}, None, "=... is not a number"),
        ([(0, 0), (0, 0)], {"is_uncalculated": True, "is_from_excel": True}, None, "=... is not a number"),
        ([(0, 0), (0, 0)], {}, "0", "without calculating it"),
        ([(0, 2), (0, 2)], {"user": "Calc"}, "0", "without calculating it"),
        ([(5, 0), (0, 2)], {}, "5", "may be out of date"),
        ([(5, 0), (0, 2)], {"is_from_excel": True}, "5", "may be out of date"),
        ([(5, 2), (0, 2)], {"user": "Calc"}, "5", ""),
        ([(5, 3), (6, 3)], {}, "11", ""),
        ([(0, 0), (0, 1)], {"is_from_excel": True}, "0", ""),
        ([0, 0], {}, "0", ""),
    ],
)
def test_a_formula_of_an_old_workbook(table, results, saved, value, words):
    rows = [["site", "fee"], *zip("AB", results, strict=True)]
    assert is_so(table("sites", "fees", rows, lambda rows: old_book(rows, **saved)), value, words)


@pytest.mark.parametrize(
    ("held", "shape", "value", "words"),
    [
        (0, '0.0;-0.0;"欠測"', None, "2023-07-01 00:30"),
        (0, "0.0;-0.0;欠測", None, "2023-07-01 00:30"),
        (9999, '[=9999]"N/A";0', None, "2023-07-01 00:30"),
        (0, '[=0]0"(通信異常)";0', None, "通信異常"),
        (0, '0;-0;"休止"', "7", "not the word shown"),
        (3, '0"(推定)"', "10", "not the word shown"),
        (3, '0.0;-0.0;"欠測"', "10", ""),
        (0, '#,##0;▲#,##0;"－"', "7", ""),
        (0, '_ "¥"* #,##0_ ;_ "¥"* -#,##0_ ;_ "¥"* "-"_ ;_ @_ ', "7", ""),
        (0, "0;-0;;@", "7", ""),
        (0, '0;-0;"なし"', "7", ""),
        (3, "@", "10", ""),
    ],
)
def test_a_format_that_shows_a_word(table, held, shape, value, words):
    rows = [["start", "energy"], [STARTS[0], 7], [STARTS[1], (held, shape)]]
    assert is_so(table("meter", "used", rows, book), value, words)


def test_a_word_shown_in_a_portfolios_rows_is_no_default(batch, write):
    write("rows.xlsx", book([["id", "fee"], ["A", (0, '0;0;"未確定"')], ["B", (5, '0;0;"未確定"')]]))
    assert is_so(batch("--rows", "rows.xlsx"), ["15"], "未確定")


@pytest.mark.parametrize(
    ("criteria", "value", "words"), [("==", None, "2023-07-01 00:30"), ("<=", "7", "not the word shown")]
)
def test_a_conditional_format_that_shows_a_word(table, criteria, value, words):
    def saved(rows):
        with xlsxwriter.Workbook(data := io.BytesIO(), {"in_memory": True}) as file:
            sheet, shape = file.add_worksheet(), file.add_format({"num_format": '"欠測"'})
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
            rule = {"type": "cell", "criteria": criteria, "value": 0, "format": shape}
            sheet.conditional_format(0, len(rows[0]) - 1, 2**20 - 1, len(rows[0]) - 1, rule)
        return data.getvalue()

    assert is_so(
        table("meter", "used", [["start", "energy"], [STARTS[0], 7], [STARTS[1], 0]], saved), value, words
    )


SELDOM = [int(slot % 17 == 9) for slot in range(144)]
SERIES = {
    "a short dial": ([52100, 52190, 52285], "never fall"),
    "a short count from nothing": ([0, 90, 185, 270, 366, 450], "never fall"),
    "a dial that moves once": ([52100] * 100 + [52101] * 44, "never fall"),
    "a dial that moves seldom": (list(accumulate(SELDOM, initial=52100))[1:], "running total"),
    "the same, with gaps as 0": (
        [0 if n % 50 == 20 else v for n, v in enumerate(accumulate(SELDOM[1:], initial=52100))],
        "running total",
    ),
    "a seldom count from nothing": (list(accumulate(SELDOM)), "never fall"),
    "one that starts afresh each day": ([slot % 48 // 6 for slot in range(144)], "start afresh"),
    "a morning's use": ([60, 95, 140, 188], ""),
    "a flat load": ([52100] * 48, ""),
    "a step": ([100] * 24 + [120] * 24, ""),
    "a shop": ([80 if 18 <= slot % 48 < 40 else 5 for slot in range(144)], ""),
    "a seldom used site": (SELDOM, ""),
}


@pytest.mark.parametrize("name", SERIES)
def test_a_running_total_that_rises_only_a_few_times(table, name):
    numbers, words = SERIES[name]
    outcome = table("meter", "used", [["start", "energy"], *zip(STARTS, numbers, strict=False)])
    assert is_so(outcome, None if words == "running total" else str(sum(numbers)), words)


SUBTOTALS = ["高圧計", "特別高圧 計", "【東京計】", "高圧計(2件)", "7月計", "East Total", "高圧平均"]
NAMES = ["山田設計", "時計", "一般会計", "電力量計", "計算センター", "Teetotal", "Total Energies"]


def test_a_subtotal_is_no_row_of_a_table(table):
    rows = [["site", "fee"], *([name, 1] for name in NAMES), *([name, 100] for name in SUBTOTALS)]
    named = f"left out: {', '.join(SUBTOTALS)}."
    assert is_so(table("sites", "fees", [*rows, ["高圧合計(2件)", 100], ["小計1", 100]]), "7", named)
    assert is_so(table("sites", "fees", rows[:8]), "7", "")


def test_a_subtotal_is_no_series_of_readings(table):
    rows = [[start, point, 1] for start in STARTS[:2] for point in ("A", "山田設計", "高圧計")]
    assert is_so(table("points", "of_points", [["start", "point", "energy"], *rows]), "4", "left out: 高圧計")


def test_a_subtotal_is_no_site(batch, write):
    write("rows.csv", as_csv([["id", "fee"], *([name, 1] for name in (*NAMES, *SUBTOTALS))]))
    assert is_so(batch("--rows", "rows.csv"), ["11"] * 7, f"left out: {', '.join(SUBTOTALS)}.")


def test_a_subtotal_with_a_number_of_its_own_is_named(batch, table, write):
    rows = [["site", "名称", "fee"], [1, "本社", 1], [2, "高圧計", 1]]
    assert is_so(table("sites", "fees", rows), "2", "read with the rest: 高圧計")
    write("rows.csv", as_csv(rows).replace("site", "id"))
    assert is_so(batch("--rows", "rows.csv"), ["11", "11"], "read with the rest: 高圧計")


def test_a_cell_out_of_bounds_that_no_result_reads(table):
    rows = [["site", "fee", "load"], ["A", 1, 2], ["B", 1, -5], ["C", 1, -6], ["D", 1, ""]]
    assert is_so(table("sites", "fees", rows), "4", "sites.load cannot be -5 kW")
    assert is_so(table("sites", "first_fee", rows), "3", "Other rows like it: 1.")
    assert is_so(table("sites", "fees", [*rows[:2], rows[4]]), "2", "")


def test_a_fact_out_of_bounds_that_no_result_reads(cli, batch, write):
    write("rows.csv", "id,spare\nA,98\nB,0.98\nC,\nD,0.5")
    found, said = batch("--rows", "rows.csv")
    assert found == ["10"] * 4 and "B: spare cannot be 0.98%" in said and "2 bills: B, D" in said
    unread, read = (cli("eval", "case.yaml", name, "--set", "spare=0.98") for name in ("total", "spare"))
    assert [(ran.code, ran.err.count("cannot be 0.98%")) for ran in (unread, read)] == [(0, 1), (2, 1)]


def test_a_bad_cell_in_a_month_that_is_not_calculated(cli, here, write):
    write("months.csv", "月,fee\n2023-07,1\n2023-08,未定\n上期計,1")
    write("case.yaml", "tariff: t\nfacts: {}\nmonths: {file: months.csv}")
    ran = cli("eval", "case.yaml", "total", "--month", "2023-07")
    assert ran.code == 0 and "months.csv:3" in ran.err and "未定" in ran.err


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "parquet"])
@pytest.mark.parametrize("rows", ["id,fee\nA,x", "id,fee"])
def test_a_run_that_bills_nothing_keeps_the_earlier_results(cli, here, write, suffix, rows):
    def run(content):
        return cli("batch", "case.yaml", "--rows", write("r.csv", content), "-o", f"out.{suffix}", "--ledger")

    run("id,fee\nA,1")
    earlier = {name: Path(f"{name}.{suffix}").read_bytes() for name in ("out", "out.ledger")}
    assert f"was kept as out.old.{suffix}" in " ".join(run(rows).err.split())
    assert "was kept" not in run(rows).err and not list(Path().glob("*.old2.*"))
    assert {name: Path(f"{name}.old.{suffix}").read_bytes() for name in earlier} == earlier


@pytest.mark.parametrize(
    ("line", "total", "code"),
    [
        ("燃料費調整額（政府支援分）,▲200", 2100, 0),
        ("燃料費調整額（激変緩和措置）,200", 2100, 0),
        ("電力量料金（補助）,▲200", 2100, 0),
        ("燃料費調整額（政府支援分）,▲200", 2300, 1),
        ("燃料費調整額（政府支援を含む）,▲200", 2100, 1),
        ("燃料費調整額（追加分）,▲200", 2100, 1),
        ("電力量料金（補助電源）,200", 2500, 1),
    ],
)
def test_a_subsidy_that_is_named_after_a_charge(cli, write, line, total, code):
    write(
        "t/tariff.yaml",
        """
        result: total
        facts: {energy: {unit: kWh}}
        rules:
          usage: {clause: 1, label: 電力量料金, value: energy * 20円/kWh}
          fuel: {clause: 2, label: 燃料費調整額, value: energy * 3円/kWh}
          total: {clause: 3, value: usage + fuel}
        """,
    )
    write("case.yaml", "tariff: t\nfacts: {energy: 100}")
    write("invoice.csv", f"項目,金額\n電力量料金,2000\n燃料費調整額,300\n{line}\nご請求金額,{total}")
    assert cli("audit", "case.yaml", "invoice.csv").code == code
