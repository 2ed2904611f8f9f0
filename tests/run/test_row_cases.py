"""Tables whose rows give the facts of their own cases."""

import re
from pathlib import Path

import pyarrow as pa
import pytest

import yakkan
from yakkan import YakkanError

GROUP = Path(__file__).parents[2] / "examples/chubu-balancing-group"
TERMS = """
    result: statement
    facts:
      period: {type: period}
      power: {label: {ja: 契約電力, en: Contract power}, unit: kW}
      rate: {unit: 円/kW, default: 100円/kW}
      history: {type: list of kW, default: []}
      meter: {default: [], columns: {energy: {unit: kWh}}}
      members:
        default: []
        columns:
          name: {type: text}
          amount: {unit: 円}
          own: {type: case, unless: amount}
    readings:
      fee: {used: A yen a day, other: No fee}
    rules:
      fee: {reading: fee, value: count(period) * 1円, other: 0円}
      bill: {value: rate * (power + sum(history)) + sum(meter.energy) * 1円/kWh + fee}
      billed: {each: members, with: own, value: bill}
      charge:
        each: members
        cases:
          - {when: given(own), value: billed}
          - value: amount
      statement: {value: sum(members.charge)}
"""


@pytest.fixture
def listed(write):
    """Write a list of members for July, and return its calculation."""
    write("terms/tariff.yaml", TERMS)

    def calculation(rows, members="{file: data/list.csv}", more=""):
        write("data/list.csv", rows)
        write("case.yaml", f"tariff: terms\nfacts:\n  period: 2023-07\n  members: {members}\n{more}")
        return yakkan.calculate_case("case.yaml")

    return calculation


def charges(calculation):
    return list(calculation.value("charge").values())


def test_a_list_gives_the_ledger_and_the_workings_of_a_file_for_each_point(cli):
    from_list, from_files = (
        cli("why", GROUP / name, "--format", "json").json
        for name in ("statement-from-list.yaml", "statement.yaml")
    )
    for key in ("total", "ledger", "readings", "defaults", "warnings"):
        assert from_list[key] == from_files[key]
    assert from_list["workings"]["steps"] == from_files["workings"]["steps"]


def test_a_row_gives_any_kind_of_fact_and_takes_the_rest_from_the_case(listed, write):
    write("data/meters/b.csv", "energy\n5\n6\n")
    write("data/d.yaml", "tariff: terms\nfacts: {period: 2023-02, power: 1}")
    calculation = listed(
        """
        name,契約電力(MW),period_from,period_to,history,meter,amount,own
        a,0.002,,,1;2,,,
        b,0.001,2023/7/1,2023/7/10,,meters\\b.csv,,
        c,,,,,,77,
        d,,,,,,,d.yaml
        合計,0.003,,,,,77,
        """,
        more="  rate: 10",
    )
    assert charges(calculation) == [50 + 31, 10 + 11 + 10, 77, 100 + 28]
    assert not calculation.warnings


def test_typed_rows_and_the_readings_of_the_case(listed):
    rows = "[{name: a, 契約電力: 2}, {name: b, power: 1, period_from: 2023-07-01, period_to: 2023-07-02}]"
    assert charges(listed("", rows)) == [231, 102]
    assert charges(listed("", rows, "readings: {fee: other}")) == [200, 100]


def test_settings_name_the_columns_of_facts(listed):
    members = "{file: data/list.csv, columns: {power: 容量}, ignore: [rate]}"
    assert charges(listed("name,容量(W),rate\na,2000,junk\n", members)) == [231]


def test_a_row_with_an_amount_takes_no_facts(listed):
    assert charges(listed("name,amount,power\na,5,about 3\n")) == [5]
    mixed = listed("name,amount,power\na,5,about 3\nb,,1\n")
    assert charges(mixed) == [5, 131]
    assert mixed.warnings[0].en.endswith("takes no facts from its other cells. Lines: 2.")


@pytest.mark.parametrize(
    ("rows", "code", "line"),
    [
        ("name,power\na,1\nb,many\n", "bad-value", 3),
        ("name,power,rate\na,1,\nb,,5\n", "missing-fact", 3),
        ("name,power,period_from,period_to\na,1,2023-07-01,\n", "missing-value", 2),
        ("name,power,period_from\na,1,2023-07-01\n", "missing-column", 1),
        ("name,power,historyy\na,1,2\n", "near-header", 1),
        ("name,power,power\na,1,2\n", "ambiguous-column", 1),
        ("name,power,meter\na,1,none.csv\n", "no-file", 2),
    ],
)
def test_a_fault_names_the_file_and_the_row(listed, rows, code, line):
    with pytest.raises(YakkanError) as raised:
        listed(rows).value()
    (fault,) = raised.value.faults
    assert (fault.code, Path(fault.place.file).name, fault.place.line) == (code, "list.csv", line)


def test_a_typed_row_cannot_give_both(listed):
    with pytest.raises(YakkanError, match="a row that gives amount cannot also give power"):
        listed("", "[{name: a, amount: 1, power: 2}]")


def test_the_rows_take_what_a_portfolio_changes(listed):
    listed("name,power\na,1\n")
    rows = pa.table({"id": ["x", "y"], "rate": ["7", None]})
    found = yakkan.calculate_batch("terms", rows, facts={"period": "2023-07", "members": "data/list.csv"})
    assert [int(total) for total in found.results["statement"].to_pylist()] == [38, 131]


@pytest.mark.parametrize(
    ("was", "now", "words"),
    [
        ("unless: amount", "unless: amuont", "members has no column amuont"),
        ("amount: {unit: 円}", "amount: {unit: 円, unless: name}", "only a column of cases can have unless"),
    ],
)
def test_unless_is_checked(write, was, now, words):
    write("terms/tariff.yaml", TERMS.replace(was, now))
    with pytest.raises(YakkanError, match=re.escape(words)):
        yakkan.calculate("terms", {})


def test_a_default_that_differs_by_row_says_whose_it_is(listed, write, cli):
    listed("name,power,rate\na,1,5\nb,2,\nc,3,\nd,4,\n")
    write("terms/tariff.yaml", TERMS.replace("default: 100円/kW", "default: power * 1円/kW / 1 kW"))
    defaults = {one.name: one for one in yakkan.calculate_case("case.yaml").bill().defaults}
    assert (defaults["rate"].value.text(), defaults["rate"].row, defaults["rate"].other_rows) == (
        "2 円/kW",
        "b",
        2,
    )
    assert defaults["history"].row is None
    assert "rate [b; 2 more" in " ".join(cli("bill", "case.yaml", "--customer").out.split())


def test_a_column_that_is_like_none_is_offered_only_to_be_ignored(listed):
    (warning,) = listed("name,power,需要家名,検針日\na,1,x,1\n").warnings
    assert ("COLUMN" in warning.en, warning.en.endswith("state ignore: [需要家名, 検針日]")) == (False, True)
    assert not listed(
        "name,power,需要家名,検針日\na,1,x,1\n", "{file: data/list.csv, ignore: [需要家名, 検針日]}"
    ).warnings
