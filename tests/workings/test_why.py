"""The command `why`, and the workings that follow the invoice in `bill`."""

import csv
import io
import pickle
import re
from pathlib import Path

import docx
import openpyxl
import pytest
from pypdf import PdfReader

import yakkan
from yakkan.files.folders import bundled

EXAMPLES = Path(__file__).parents[2] / "examples"
FACTORY, OFFICE = (EXAMPLES / name / "case.yaml" for name in ("chubu-factory", "ennet-office"))
OWN = """
    result: total
    facts:
      power: {clause: 1, label: {ja: 契約電力, en: Power}, unit: kW}
      energy: {clause: 1, label: {ja: 電力量, en: Energy}, unit: kWh}
      extra: {clause: 1, label: {ja: 追加料金, en: Extra}, unit: 円, default: 0円}
    rules:
      rate: {clause: 2(1), label: {ja: 単価, en: Rate}, value: 467円50銭/kW}
      whole: {clause: 6, takes: {exact: kWh}, value: "round(exact, 1 kWh)"}
      basic: {clause: 2(2), label: {ja: 基本料金, en: Basic}, value: power * rate}
      passed_on: {clause: 2(3), value: basic * 1}
      halved:
        clause: 2(4)
        adjusts: passed_on
        cases:
          - {when: energy == 0 kWh, label: {ja: 半額, en: Half charge}, value: passed_on / 2}
          - value: passed_on
      usage:
        clause: 3
        label: {ja: 電力量料金, en: Usage}
        tiers:
          of: whole(whole(energy))
          steps: [{first: 120 kWh, rate: 20円/kWh}, {above: 120 kWh, rate: 25円/kWh}]
      penalty:
        clause: 4
        label: {ja: 超過金, en: Penalty}
        cases:
          - {when: power > 50 kW, value: "(power - 50 kW) * rate"}
          - value: 0円
      total: {clause: 5, label: {ja: 料金, en: Bill}, value: "round_down(min(halved + usage + penalty + extra, 1000000円), 1円)"}
      waived:
        clause: 7
        label: {ja: 違約金, en: Fine}
        cases:
          - {when: power > 50 kW, value: 100円}
          - value: 0円
"""


@pytest.fixture
def own(write):
    write("own/tariff.yaml", OWN)
    return write("case.yaml", "tariff: own\nfacts: {power: 3, energy: 150.4}\n")


def figures(workings):
    return [
        row["figures"] for step in workings["steps"] for method in step["methods"] for row in method["rows"]
    ]


def test_a_users_own_tariff_has_workings(cli, own):
    workings = cli("why", "case.yaml", "--format", "json").json["workings"]
    assert [(step["rule"], step["clause"], step["value"]) for step in workings["steps"]][:2] == [
        ("basic", "2(2)", "1402.5"),
        ("usage", "3", "3150"),
    ]
    # The rounding of what was already rounded is gone, and the loser of min is not.
    assert figures(workings) == [
        "3 kW × 467.50 円/kW",
        "120 kWh × 20 円/kWh + 30 kWh × 25 円/kWh",
        "least of (1,402.50 円 + 3,150 円, 1,000,000 円)",
    ]
    assert [(entry["label"], entry["why"]) for entry in workings["not_applied"]] == [
        ("Penalty", "Power 3 kW is at most 50 kW"),
        ("Half charge", "Energy 150.4 kWh is not 0 kWh"),
        ("Extra", "the case does not call for it"),
    ]
    assert {(fact["name"], fact["source"]) for fact in workings["given"]} >= {
        ("power", "given"),
        ("extra", "default"),
        ("rate", "rate"),
    }


def test_a_zero_that_was_given_stays_in_its_formula(cli, own):
    assert (
        "+ 0 円"
        in figures(cli("why", "case.yaml", "--set", "extra=0", "--format", "json").json["workings"])[-1]
    )


def test_a_result_of_zero_says_why(cli, own):
    assert "契約電力 3 kW が 50 kW 以下である" in cli("why", "case.yaml", "waived", "--lang", "ja").out


def test_the_factory_takes_few_steps_and_loses_no_reading(cli):
    workings = cli("why", FACTORY, "--format", "json").json["workings"]
    assert len(workings["steps"]) <= 12
    assert workings["steps"][-1]["value"] == "801044"
    assert [
        (each["other_total"], each["difference"])
        for each in workings["readings"]
        if each["name"] == "half_hour_rounding"
    ] == [("800835", "-209")]


def test_the_adjustment_price_takes_few_steps(cli):
    steps = cli("why", OFFICE, "adjustment_unit_price", "--format", "json").json["workings"]["steps"]
    assert [step["value"] for step in steps] == ["38800", "1.48", "74000", "-0.02", "1.46"]


@pytest.mark.parametrize("language", ["ja", "en"])
@pytest.mark.parametrize(
    ("arguments", "most"),
    [
        ([FACTORY], 2),
        ([OFFICE, "adjustment_unit_price"], 1),
        ([EXAMPLES / "ennet-market-factory/case.yaml"], 3),
    ],
    ids=["factory", "adjustment", "market"],
)
def test_the_workings_fit_their_pages(cli, arguments, most, language):
    assert cli("why", *arguments, "--lang", language, "--output", "out.pdf").code == 0
    assert len(PdfReader("out.pdf").pages) <= most


def text_in(name):
    if name.endswith(".pdf"):
        return "".join(page.extract_text() for page in PdfReader(name).pages)
    if name.endswith(".docx"):
        document = docx.Document(name)
        cells = (cell for table in document.tables for row in table.rows for cell in row.cells)
        return "\n".join(part.text for part in (*document.paragraphs, *cells))
    if name.endswith(".xlsx"):
        book = openpyxl.load_workbook(name, data_only=True)
        return "\n".join(
            str(cell) for sheet in book for row in ([sheet.title], *sheet.values) for cell in row if cell
        )
    text = Path(name).read_text(encoding="utf-8-sig")
    return (
        re.sub("<(style|script)>.*?</\\1>|<[^>]*>", " ", text, flags=re.DOTALL)
        if name.endswith(".html")
        else text
    )


@pytest.mark.parametrize("ending", ["html", "pdf", "docx", "xlsx"])
def test_the_workings_follow_the_invoice_of_a_bill(cli, own, ending):
    cli("bill", "case.yaml", "--output", f"out.{ending}")
    text = text_in(f"out.{ending}")
    assert text.index("Total") < text.index("Power × Rate") < text.index("Power 3 kW is at most 50 kW")


def test_explain_has_no_workings(cli, own):
    cli("explain", "case.yaml", "--output", "out.html")
    assert "Provisions that did not apply" not in text_in("out.html")


@pytest.mark.parametrize("command", ["why", "bill"])
@pytest.mark.parametrize("ending", ["txt", "html", "pdf", "docx", "xlsx", "md", "csv"])
def test_a_customers_copy_has_no_readings_and_no_digests(cli, small, command, ending):
    for name, flags in (("own", []), ("copy", ["--customer"])):
        assert cli(command, "case.yaml", *flags, "--output", f"{name}.{ending}").code == 0
    own, copy = (text_in(f"{name}.{ending}") for name in ("own", "copy"))
    assert re.search("[0-9a-f]{12}", own) and not re.search("[0-9a-f]{12}", copy)
    assert "Down" not in copy and "readings" not in copy.lower()


@pytest.mark.parametrize("ending", ["txt", "html", "xlsx"])
def test_a_customers_copy_names_none_of_the_cases_files(cli, write, ending):
    write(
        "t/tariff.yaml",
        "result: total\nfacts: {uses: {key: site, columns: {site: {type: text}, fee: {unit: 円}}}}\nrules: {total: {value: sum(uses.fee)}}",
    )
    write("private.csv", "site,fee\na,1\nb,2\n")
    write("secret.yaml", "tariff: t\nfacts: {uses: {file: private.csv}}")
    for name, flags in (("own", []), ("copy", ["--customer"])):
        assert cli("bill", "secret.yaml", *flags, "--output", f"{name}.{ending}").code == 0
    assert "private.csv" in text_in(f"own.{ending}")
    assert not re.search("private|secret", text_in(f"copy.{ending}"))


def test_a_bill_says_its_version_its_month_and_that_it_holds_tax(cli):
    said = " ".join(cli("bill", OFFICE, "--lang", "ja").out.split())
    assert re.search(r"2026-04-01 版 · .* · 10月分 · ", said)
    assert re.search(r"合計 消費税等相当額を含む [\d,]+ 円", said)


@pytest.mark.parametrize("ending", ["txt", "html", "pdf", "docx", "xlsx", "md", "csv"])
def test_japanese_workings_hold_no_name_and_no_code(cli, ending):
    assert (
        cli("why", FACTORY, "--set", "power_factor=97.6", "--lang", "ja", "--output", f"out.{ending}").code
        == 0
    )
    text = re.sub(
        r"\w+\.(csv|yaml)|[0-9a-f]{12,}|SHA-256|yakkan|kWh?|PG|ii|<br>",
        "",
        text_in(f"out.{ending}"),
        flags=re.ASCII,
    )
    assert re.findall(r"[A-Za-z_]{2,}|[=!<>]=|--[a-z]", text) == []


def test_in_a_web_page_a_step_opens_into_its_derivation(cli, own):
    cli("why", "case.yaml", "--output", "out.html")
    page = Path("out.html").read_text(encoding="utf-8")
    opened = re.search(r'<summary aria-controls="([^"]+)">\(1\) Basic</summary>', page)[1]
    assert re.search(f'id="{opened}".*?href="#step-', page, re.DOTALL)


def test_csv_holds_every_step(cli, own):
    rows = list(csv.reader(io.StringIO(cli("why", "case.yaml", "--format", "csv").out)))
    assert [row[4] for row in rows if row[0] == "Steps"] == ["1402.5", "3150", "4552"]


def test_each_month_of_a_run_has_its_workings(cli):
    year = EXAMPLES / "chubu-factory-year/case.yaml"
    bills = cli("why", year, "--months", "2023-04..2023-05", "--format", "json").json["bills"]
    assert [bill["workings"]["steps"][-1]["value"] for bill in bills] == [bill["total"] for bill in bills]
    assert cli("why", year, "--months", "2023-04..2023-05").out.count("\nSteps\n") == 2
    assert cli("why", year, "basic_charge", "--months", "2023-04..2023-05").code == 2


def test_a_split_month_is_worked_by_its_parts():
    workings = yakkan.calculate_case(EXAMPLES / "chubu-revision/changeover.yaml").bill().workings
    (energy,) = (step for step in workings.steps if step.rule == "energy_charge")
    assert [(row.row[0].text(), row.figures.en) for row in energy.methods[0].rows] == [
        ("2025-03-17 to 2025-03-31", "150 kWh × 8.38 円/kWh"),
        ("2025-04-01 to 2025-04-15", "150 kWh × 8.20 円/kWh"),
    ]


def test_figures_of_the_same_name_are_told_apart():
    connection = yakkan.calculate_case(EXAMPLES / "chubu-connection/factory.yaml").bill().workings
    assert any(
        re.search(r"\(高い電柱\) − .* \(標準の電柱\)", step.methods[0].formula.en)
        for step in connection.steps
    )


def test_columns_of_the_same_label_go_by_their_tables(cli, write):
    write(
        "own/tariff.yaml",
        """
        facts:
          plan: {label: Plan, key: n, columns: {n: {type: number}, energy: {label: Energy, unit: kWh}}}
          actual: {label: Actual, key: n, columns: {n: {type: number}, energy: {label: Energy, unit: kWh}}}
        rules:
          gap: {value: "actual[1].energy - plan[1].energy"}
        """,
    )
    write("case.yaml", "tariff: own\nfacts: {plan: [{n: 1, energy: 2}], actual: [{n: 1, energy: 5}]}")
    assert "Actual: Energy − Plan: Energy" in cli("why", "case.yaml", "gap").out


def test_words_for_a_value_are_bracketed_in_a_product(cli, write):
    write(
        "own/tariff.yaml",
        "facts: {period: {label: Period, type: period}}\n"
        "rules: {fee: {label: Fee, value: '1円 + count(period) * 2円'}}",
    )
    write("case.yaml", "tariff: own\nfacts: {period: 2024-04-01 to 2024-04-30}")
    (step,) = cli("why", "case.yaml", "fee", "--format", "json").json["workings"]["steps"]
    assert re.search(r"\+ \([^()]*Period[^()]*\) × 2 円$", step["methods"][0]["formula"])


def test_a_list_is_named_once_in_a_formula(cli):
    year = EXAMPLES / "chubu-factory-year/case.yaml"
    out = cli("why", year, "--month", "2023-04", "--lang", "ja").out
    assert "最大値（前月までの最大需要電力等）" in out and "最大値（352 kW、358 kW、371 kW、" in out


def test_an_exemption_of_the_whole_charge_is_a_step_with_its_reason(cli, write):
    write(
        "own/tariff.yaml",
        """
        result: total
        facts:
          power: {unit: kW}
          flooded: {label: Flooded, type: yes_no}
        rules:
          charge: {clause: 1, value: power * 300円/kW}
          exemption:
            clause: 2
            cases: [{when: flooded, value: charge}, {value: 0円}]
          total: {clause: 3, value: charge - exemption}
        """,
    )
    write("case.yaml", "tariff: own\nfacts: {power: 2, flooded: true}")
    steps = cli("why", "case.yaml", "--format", "json").json["workings"]["steps"]
    assert [(step["clause"], step["value"]) for step in steps] == [("1", "600"), ("2", "600"), ("3", "0")]
    assert "“Flooded” is “yes”" in cli("why", "case.yaml").out


def test_each_tier_has_its_own_rate_in_order(cli, own):
    cli("why", "case.yaml", "--output", "out.xlsx")
    rows = openpyxl.load_workbook("out.xlsx")["Workings"].values
    assert [(row[0], row[4]) for row in rows if str(row[0]).startswith("Rate")][1:] == [
        ("Rate", 467.5),
        ("Rate of tier 1", 20),
        ("Rate of tier 2", 25),
    ]


def test_a_column_that_is_only_passed_on_keeps_its_own_name(cli):
    change = "contract_changes=[{date: 2023-07-18, contract_power: 520}]"
    arguments = "--set", "contract_power=500", "--set", change, "--format", "json"
    labels = [step["label"] for step in cli("why", FACTORY, *arguments).json["workings"]["steps"]]
    assert len(set(labels)) == len(labels)


def test_many_rows_of_zeros_are_counted_and_not_printed(cli, write):
    write(
        "own/tariff.yaml",
        """
        facts: {limit: {type: number}}
        rules:
          items: {rows: {n: 1 to 20}}
          excess: {each: items, value: "max(0, n - limit) * 7円"}
          total: {value: sum(items.excess)}
        """,
    )
    write("case.yaml", "tariff: own\nfacts: {limit: 18}")
    steps = cli("why", "case.yaml", "total").out.partition("Steps")[2]
    assert re.findall(r"(?m)^  (\d+) .* (\d+)$", steps) == [("19", "7"), ("20", "14")]
    assert "18 rows that come to 0 are left out." in steps


def test_a_factor_of_one_unit_for_another_is_printed(cli, write):
    write(
        "own/tariff.yaml", "facts: {used: {unit: months}}\nrules: {left: {value: 100% - used * 1% / 1 month}}"
    )
    write("case.yaml", "tariff: own\nfacts: {used: 3}")
    assert "100% − 3 months × 1% ÷ 1 month = 97%" in cli("why", "case.yaml", "left").out


def test_a_maximum_names_its_row():
    steps = yakkan.calculate_case(OFFICE).bill().workings.steps
    assert [step.value.text() for step in steps if "(2026-08)" in step.methods[0].formula.en] == ["352 kW"]


def test_workings_are_plain_data():
    bill = yakkan.calculate_case(FACTORY).bill()
    assert (
        pickle.loads(pickle.dumps(bill.workings))
        == bill.workings
        == pickle.loads(pickle.dumps(bill)).workings
    )


@pytest.mark.parametrize(
    ("key", "fault"),
    [
        ("money_in: kW\nrules: {a: {value: 1}}", "money_in must be a unit of money"),
        (
            "rules: {t: {rows: {n: 1 to 2}}, b: {value: 1}, a: {each: t, beside: b, value: n}}",
            "beside must name a rule for the rows of t",
        ),
        ("rules: {t: {rows: {n: 1 to 2}}, a: {each: t, beside: c, value: n}}", "unknown rule c"),
    ],
)
def test_a_hint_that_cannot_be_followed_is_a_fault(cli, write, key, fault):
    write("own/tariff.yaml", key)
    ran = cli("check", "own")
    assert (ran.code, fault in ran.err) == (2, True)


@pytest.mark.parametrize("tariff", bundled())
def test_each_bundled_reading_can_be_switched_or_says_why_not(tariff):
    program = yakkan.calculate(tariff, {}).program
    unswitchable = set(program.tariff.readings) - set(program.switchable)
    assert unswitchable == {name for name, reading in program.tariff.readings.items() if reading.unwritten}


def test_a_text_that_the_rules_name_takes_its_label_and_a_users_own_does_not(cli, write):
    write(
        "own/tariff.yaml",
        """
        choices:
          kinds: {staff: 人員数比, area: 床面積比}
        facts:
          weights: {key: name, columns: {name: {type: text}, weight: {type: number}}}
        rules:
          share: {value: 'weights["staff"].weight / sum(weights.weight)'}
        """,
    )
    write("case.yaml", "tariff: own\nfacts: {weights: [{name: staff, weight: 1}, {name: area, weight: 3}]}")
    out = cli("why", "case.yaml", "share", "--lang", "ja").out
    assert "人員数比" in out and "area" in out and "staff" not in out and "床面積比" not in out


def test_a_step_whose_rows_have_names_of_different_lengths_keeps_every_value(cli):
    cases = Path(__file__).parents[1] / "cases/wheeling-rate-ordinance/ordinance-classes.yaml"
    steps = cli("why", cases, "class_cost", "--case", "29", "--format", "json").json["workings"]["steps"]
    rows = [[row for method in step["methods"] for row in method["rows"]] for step in steps]
    uneven = [
        (step, own)
        for step, own in zip(steps, rows, strict=True)
        if len({len(row["row"]) for row in own}) > 1
    ]
    assert uneven
    for step, own in uneven:
        assert sorted(step["value"].values()) == sorted(row["value"] for row in own)
