from pathlib import Path

import pytest

import yakkan
from yakkan.explain import tracer

FACTORY = Path(__file__).parents[2] / "examples" / "chubu-factory" / "case.yaml"


def test_the_trace_holds_each_rule_with_its_place_and_its_values(cli, small):
    bill = cli("bill", "case.yaml", "--format", "json", "--set", "energy=").json
    trace = {entry["rule"]: entry for entry in bill["trace"]}
    assert list(trace) == ["total", "basic_charge", "basic_rate", "power", "energy"]
    basic = trace["basic_charge"]
    assert (basic["clause"], basic["label"], basic["value"]) == (
        "3(2)",
        {"ja": "基本料金", "en": "Basic charge"},
        "280500",
    )
    assert (
        Path(basic["file"]).read_text(encoding="utf-8").splitlines()[basic["line"] - 1] == "  basic_charge:"
    )
    assert [(step["expression"], step["with_values"]) for step in basic["steps"]] == [
        ("basic_rate * power", "467.50 円/kW * 600 kW")
    ]
    assert basic["uses"] == [trace["basic_rate"]["id"], trace["power"]["id"]]
    assert (trace["power"]["source"], trace["power"]["given_at"]["line"], trace["energy"]["source"]) == (
        "given",
        5,
        "default",
    )
    assert [default["fact"] for default in bill["defaults"]] == ["energy"]
    assert [(reading["name"], reading["chosen"]) for reading in bill["readings"]] == [("rounding", "used")]


def test_only_the_case_taken_is_traced_and_only_its_readings_are_listed(cli, write):
    write(
        "t/tariff.yaml",
        """
        result: total
        facts: {power: {unit: kW}, unasked: {unit: 円}}
        readings:
          large: {used: This, other: That}
          small: {used: This, other: That}
        rules:
          total:
            cases:
              - {when: power >= 500 kW, reading: large, value: unasked}
              - {clause: 2, reading: small, value: 1 円}
        """,
    )
    write("case.yaml", "tariff: t\nfacts: {power: 499}\n")
    bill = cli("bill", "case.yaml", "--format", "json").json
    steps = [
        (step["kind"], step["with_values"], step["value"], step["clause"])
        for step in bill["trace"][0]["steps"]
    ]
    assert steps == [("when", "499 kW >= 500 kW", False, None), ("value", "1 円", "1", "2")]
    assert [entry["rule"] for entry in bill["trace"]] == ["total", "power"]
    assert [reading["name"] for reading in bill["readings"]] == ["small"]


def test_one_row_is_explained_by_that_row_alone():
    bill = yakkan.calculate_case(FACTORY).explain("slot_energy", "2023/7/3 8:30")
    assert {entry.row[0].text() for entry in bill.trace if entry.name.startswith("meter.")} == {
        "2023-07-03 08:30"
    }
    assert {entry.rows for entry in bill.trace} == {1}


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["basic_charg"], "Did you mean basic_charge?"),
        (["basic_charge", "--row", "A"], "has one value"),
        (["site_charge", "--row", "Z"], "site_charge has no row Z"),
    ],
)
def test_what_cannot_be_explained(cli, small, arguments, words):
    ran = cli("explain", "case.yaml", "--set", "sites=[{name: A, load: 2}]", *arguments)
    assert ran.code == 2
    assert words in ran.err


def test_a_result_for_each_row_has_no_ledger_but_each_row_has(cli, small):
    asked = (
        "explain",
        "case.yaml",
        "site_charge",
        "--set",
        "sites=[{name: A, load: 2}, {name: B, load: 4}]",
        "--format",
        "json",
    )
    whole, one = cli(*asked).json, cli(*asked, "--row", "B").json
    assert (whole["total"], whole["ledger"]) == ({"A": "935", "B": "1870"}, [])
    assert (one["total"], [line["amount"] for line in one["ledger"]]) == ("1870", ["1870"])


@pytest.mark.parametrize("language", ["en", "ja"])
def test_a_traced_bill_fits_80_columns_with_its_amounts_in_line(cli, language):
    from rich.cells import cell_len

    lines = cli("bill", FACTORY, "--trace", "--lang", language).out.splitlines()
    assert max(map(cell_len, lines)) <= 80
    ledger = [line for line in lines[: lines.index("", lines.index("") + 1)] if "  20(3)" in line]
    assert len(ledger) == 5
    assert len({cell_len(line.partition("  20(3)")[0]) for line in ledger}) == 1


def test_a_rule_with_very_many_rows_is_traced_on_each_row_once_and_loses_nothing(monkeypatch):
    def traced():
        bill = yakkan.calculate_case(FACTORY).bill()
        rows = sum(entry.rows for entry in bill.trace if entry.name == "slot_energy")
        return rows, (set(bill.reached), bill.readings, bill.defaults)

    usual_rows, usual = traced()
    monkeypatch.setattr(tracer, "_MANY_ROWS", 0)
    rows, found = traced()
    assert found == usual
    assert rows == 31 * 48 < usual_rows
