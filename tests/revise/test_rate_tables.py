"""A table of rates sets the figures that it means, and the copy of a rule keeps the rest of its text."""

import csv
import json
import re
import textwrap
from pathlib import Path

import pytest

import yakkan
from yakkan.files.folders import bundled
from yakkan.model.rates import rates_of
from yakkan.revise import splice
from yakkan.revise.splice import indented

FIRST = """
    in_force_from: 2023-04-01
    result: rate
    facts: {voltage: {choices: [low, high, extra]}}
    rules:
      rate:
        clause: 1
        cases:
          - {when: voltage == low, value: 30円/kWh}
          - {value: 20円/kWh}
"""
EXTRA = "{when: voltage == extra, value: 10円/kWh}"
LOW = "{when: voltage == low, value: 30円/kWh}"


def revised(write, cli, later, *edits, first=FIRST, language="en"):
    """Write the first version's table, edit it, and apply it after a second version has come."""
    write("t/2023-04-01/tariff.yaml", first)
    table = cli("show", "t", "--rates", "--lang", language).out
    for old, new in zip(edits[::2], edits[1::2], strict=True):
        assert old in table
        table = table.replace(old, new)
    write("t/2024-04-01/tariff.yaml", f"extends: ../2023-04-01\nin_force_from: 2024-04-01\n{later}\n")
    return cli("new", "version", "t", "2025-04-01", "--rates", write("rates.csv", table).name)


def rates():
    voltages = ("low", "high", "extra")
    return [yakkan.calculate("t@2025-04-01", {"voltage": voltage}).value() for voltage in voltages]


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize(
    "later",
    [
        f"amends: {{rate: [{EXTRA}]}}",
        f"replaces: {{rate: {{cases: [{EXTRA}, {LOW}, {{value: 20円/kWh}}]}}}}",
        f"replaces: {{rate: {{label: Reworded, cases: [{EXTRA}, {LOW}, {{value: 20円/kWh}}]}}}}",
    ],
)
def test_a_row_follows_its_case_when_another_is_put_ahead(write, cli, later, language):
    ran = revised(write, cli, later, "rate.1,30", "rate.1,31", language=language)
    assert (ran.code, rates()) == (0, [31, 20, 10]), ran.err


def test_a_row_follows_its_label_and_then_its_clause(write, cli):
    first = FIRST.replace("{when: voltage == low,", "{when: voltage == low, label: Special, clause: 1(1),")
    later = "amends: {rate: [{when: voltage == extra, label: Special, clause: 1(2), value: 10円/kWh}]}"
    ran = revised(write, cli, later, "rate.1,30", "rate.1,31", first=first)
    assert (ran.code, rates()) == (0, [31, 20, 10]), ran.err


def test_a_row_sets_the_amendment_that_overrides_its_case(write, cli):
    ran = revised(write, cli, f"amends: {{rate: [{LOW}]}}", "rate.1,30", "rate.1,31")
    assert (ran.code, rates()) == (0, [31, 20, 20]), ran.err


def test_a_row_whose_case_is_gone_is_refused(write, cli):
    ran = revised(write, cli, f"replaces: {{rate: {{cases: [{EXTRA}, {{value: 20円/kWh}}]}}}}")
    assert (ran.code, "rate.1 is no longer rate: voltage == low" in ran.err) == (2, True), ran.err
    assert not Path("t/2025-04-01").exists()


def unlabelled(write, cli, later, table, first=FIRST):
    write("t/2023-04-01/tariff.yaml", first)
    write("t/2024-04-01/tariff.yaml", f"in_force_from: 2024-04-01\n{later}\n")
    return cli("new", "version", "t", "2025-04-01", "--rates", write("rates.csv", table).name)


AMENDED = f"extends: ../2023-04-01\namends: {{rate: [{EXTRA}]}}"
WHOLE = "result: rate\nfacts: {voltage: {choices: [low, high, extra]}}\nrules: {rate: {cases: [%s, {value: 20円/kWh}]}}"


@pytest.mark.parametrize("later", [AMENDED, WHOLE % f"{EXTRA}, {LOW}", WHOLE % EXTRA])
@pytest.mark.parametrize(
    "table",
    [
        "rule,value\nrate.1,31\n",
        "rule,value\nrate.1,31\nrate.2,20\n",
        "rule,value,clause,label\nrate.1,31,1,\nrate.2,20,1,rate: otherwise\n",
        "rule,value,label\nrate.1,31,低圧\n",
    ],
)
def test_a_bare_number_that_has_meant_another_case_is_refused(write, cli, later, table):
    ran = unlabelled(write, cli, later, table)
    assert (ran.code, "rate.1 is now voltage == extra, not voltage == low" in ran.err) == (2, True), ran.err
    assert not Path("t/2025-04-01").exists()


@pytest.mark.parametrize(
    ("later", "table", "expected"),
    [
        (AMENDED, "rule,value\nrate.1,11\nrate.2,30\nrate.3,20\n", [30, 20, 11]),
        (AMENDED, "rule,value\nrate.3,21\n", [30, 21, 10]),
        (AMENDED, "rule,value,label\nrate.1,11,rate: voltage == extra\n", [30, 20, 11]),
        (AMENDED, "rule,value,label\nrate.1,31,voltage == low\n", [31, 20, 10]),
        (AMENDED.replace("extra,", "extra, clause: 2,"), "rule,value,clause\nrate.1,11,2\n", [30, 20, 11]),
        (WHOLE % f"{LOW}, {EXTRA}", "rule,value\nrate.1,31\n", [31, 20, 10]),
    ],
)
def test_a_number_that_can_mean_only_one_case_sets_it(write, cli, later, table, expected):
    ran = unlabelled(write, cli, later, table)
    assert (ran.code, rates()) == (0, expected), ran.err


def test_a_bare_number_under_the_clause_of_another_case_is_refused(write, cli):
    write("t/tariff.yaml", WHOLE % f"{EXTRA}, {LOW}".replace("low,", "low, clause: 2,"))
    write("rates.csv", "rule,value,clause\nrate.1,31,2\n")
    ran = cli("new", "version", "t", "2025-04-01", "--rates", "rates.csv")
    assert (ran.code, "out of date" in ran.err) == (2, True), ran.err


@pytest.mark.parametrize(
    ("old", "new", "row", "code"),
    [
        ("first: 100|above: 100", "first: 120|above: 120", "fee.tier2", 0),
        ("first: 100|above: 100", "first: 100|next: 100|above: 200", "fee.tier2", 2),
    ],
)
def test_a_bare_tier_is_refused_once_a_tier_is_added(write, cli, old, new, row, code):
    def tiers(sizes):
        steps = ", ".join(f"{{{size} kWh, rate: 2円/kWh}}" for size in sizes.split("|"))
        return f"rules: {{fee: {{tiers: {{of: 500 kWh, steps: [{steps}]}}}}}}"

    ran = unlabelled(
        write, cli, tiers(new), f"rule,value\n{row},3\n", "in_force_from: 2023-04-01\n" + tiers(old)
    )
    assert (ran.code, "out of date" in ran.err) == (code, bool(code)), ran.err


@pytest.mark.parametrize(
    ("new", "code"), [("summer winter", 0), ("winter summer", 2), ("summer fall winter", 2)]
)
def test_a_row_that_shares_its_key_is_refused_once_such_rows_move(write, cli, new, code):
    def table(seasons):
        rows = "".join(f'      east | "{season}" | 5円\n' for season in seasons.split())
        return f"rules:\n  fees:\n    table: |\n      area | season | fee\n{rows}"

    first = "in_force_from: 2023-04-01\n" + table("summer winter")
    ran = unlabelled(write, cli, table(new), "rule,value\nfees[east #2].fee,6\n", first)
    assert (ran.code, "out of date" in ran.err) == (code, bool(code)), ran.err


def test_a_row_follows_its_tier_or_is_refused(write, cli):
    def tiers(*steps):
        listed = ", ".join(f"{{{size} kWh, rate: {rate}円/kWh}}" for size, rate in steps)
        return f"{{charge: {{tiers: {{of: 500 kWh, steps: [{listed}]}}}}}}"

    first = "in_force_from: 2023-04-01\nrules: " + tiers(("first: 100", 1), ("above: 100", 2))
    later = "replaces: " + tiers(("first: 100", 1), ("next: 100", 5), ("above: 200", 2))
    ran = revised(write, cli, later, "tier2,2", "tier2,3", first=first)
    assert (ran.code, "charge.tier2 is no longer charge: above 100 kWh" in ran.err) == (2, True), ran.err
    first = "in_force_from: 2023-04-01\nrules: " + tiers(("first: 200", 1), ("above: 200", 2))
    Path("t/2024-04-01/tariff.yaml").unlink()
    ran = revised(write, cli, later, "tier2,2", "tier2,3", "charge.tier1", "#", "#,1,", ",,", first=first)
    assert ran.code == 0, ran.err
    assert yakkan.calculate("t@2025-04-01", {}).value("charge") == 100 + 500 + 900


def changes_file(write, cli, rules, table, amends=None):
    write("t/1/tariff.yaml", b"facts: {size: {unit: kW}}\n" + textwrap.dedent(rules).encode())
    if amends:
        write("t/2/tariff.yaml", "extends: ../1\n" + textwrap.dedent(amends))
    write("rates.csv", "rule,value\n" + table)
    ran = cli("new", "version", "t/2" if amends else "t/1", "2025-04-01", "--rates", "rates.csv", "-o", "new")
    assert ran.code == 0, ran.err
    return Path("new/2025-04-01/changes.yaml").read_text(encoding="utf-8")


def test_a_copy_keeps_comments_and_layout(write, cli):
    rules = """
        rules:
            # From the notice of March.
            fee:   # Tax included.
                cases:
                # Small sites.
                -   {when: size < 5 kW,   value: 900円}   # See the letter.

                -   value: '950円'
                    note: >
                        Two
                        lines.
            # This belongs to the next.
            prices:
                table: |
                    k | low    | high
                    # A remark.
                    1 | 100円  | 200円
                    2 | 300円  | 400円
            other: {value: 1円}
    """
    text = changes_file(write, cli, rules, "fee.1,1000\nfee.2,1050\nprices[1].low,90\nprices[2].high,4000\n")
    assert text == textwrap.dedent("""\
        replaces:
          # From the notice of March.
          fee:   # Tax included.
              cases:
              # Small sites.
              -   {when: size < 5 kW,   value: "1,000円"}   # See the letter.

              -   value: '1,050円'
                  note: >
                      Two
                      lines.

          # This belongs to the next.
          prices:
              table: |
                  k | low    | high
                  # A remark.
                  1 | 90円   | 200円
                  2 | 300円  | 4,000円
    """)


def test_amendments_join_the_cases_with_their_comments(write, cli):
    rules = """
        rules:
          fee:  # Tax included.
            clause: 3
            value: 900円  # Checked.
            note: The usual fee.
    """
    amends = """
        amends:
          fee:
            # From 2024.
            - when: size > 5 kW
              value: 700円  # Lowered.
    """
    assert changes_file(write, cli, rules, "fee.1,750\n", amends) == textwrap.dedent("""\
        replaces:
          fee:  # Tax included.
            clause: 3
            cases:
              # From 2024.
              - when: size > 5 kW
                value: 750円  # Lowered.
              - value: 900円  # Checked.
                note: The usual fee.
    """)


CASES = [{"when": "size > 1 kW", "value": "30円"}, {"value": "30円"}]


@pytest.mark.parametrize("is_amended", [False, True])
@pytest.mark.parametrize(
    "rules",
    [
        "rules: {fee: {note: N, cases: [{when: size > 1 kW, value: 30円}, {value: 30円, note: M}]}}",
        "rules:\n  fee:\n    cases:\n      - {when: size > 1 kW, value: &r30 30円}\n      - value: *r30\n",
        "rules:\n  a: {value: &r 30円}\n  fee:\n    cases: [{when: size > 1 kW, value: *r},\n  {value: *r}]\n",
        "rules:\n  a: &all\n    cases:\n    - when: size in [2 kW]\n      value: 30円\n    - value: 30円\n  fee: *all\n",
        "rules:\n  a:\n    cases:\n    - &c {when: size > 1 kW, value: 30円}\n    - &d {value: 30円}\n  fee: {cases: [*c, *d]}",
        "rules:\r\n　fee:\r\n　　cases:\r\n　　- when: size > 1 kW\r\n　　  value: ３０円\r\n　　- value: >\r\n　　    30円\r\n",
        "rules: " + json.dumps({"fee": {"clause": "3", "cases": CASES}}, separators=(",", ":")),
        "rules: " + json.dumps({"fee": {"note": "N", "cases": CASES}}, indent=1),
    ],
)
def test_only_the_figure_named_changes_however_the_rule_is_written(write, cli, rules, is_amended):
    amends = "amends: {fee: [{when: size > 9 kW, value: 5円}]}" if is_amended else None
    changes_file(write, cli, rules, "fee.2,1234\nfee.3,30\n" if is_amended else "fee.1,1234\n", amends)
    (change,) = yakkan.diff_tariffs("t/2" if is_amended else "t/1", "new").changes
    assert (change.key, change.new.figure.held) == (f"cases.{1 + is_amended}.value", 1234)


@pytest.mark.slow
@pytest.mark.parametrize("name", bundled())
def test_every_rate_of_a_bundled_tariff_can_be_set(write, name):
    tariff = yakkan.load_tariff(name).latest.program.tariff
    raised = [rate._replace(value=rate.value + 1000) for rate in rates_of(tariff)]
    text = f"extends: {name}\nreplaces:\n"
    for rule in {rate.rule.name: rate.rule for rate in raised}.values():
        figures = {rate.address: rate.spelling for rate in raised if rate.rule is rule}
        text += indented(splice.revised(rule, figures)) + "\n"
    write("copy/tariff.yaml", text.encode())
    found = rates_of(yakkan.load_tariff("copy").latest.program.tariff)
    assert [(rate.name, rate.value) for rate in found] == [(rate.name, rate.value) for rate in raised]


LEVIES = """
    choices: {areas: [east, west]}
    rules:
      levies:
        table: |
          year | rate        | note
          2024 | 3円49銭/kWh | "a"
          2025 | 3円98銭/kWh | "b"
      fees:
        key: [area, size]
        columns: {area: {type: areas}}
        table: |
          area | size  | fee
          east | 10 kW | 100円
          any  | any   | 300円
      fee: {value: "fees[west, 10 kW].fee"}
"""


def with_rows(write, cli, *rows):
    write("terms/2024-04-01/tariff.yaml", LEVIES)
    write("rates.csv", "\n".join(("rule,value", *rows)))
    return cli("new", "version", "terms", "2026-04-01", "--rates", "rates.csv")


def test_a_table_of_rates_adds_a_row_and_changes_another(write, cli, tmp_path):
    ran = with_rows(write, cli, "levies[2026].rate,4.18", "levies[2026].note,-", "levies[2025].rate,4")
    assert "levies[2026] is a new row" in ran.err
    written = (tmp_path / "terms/2026-04-01/changes.yaml").read_text("utf-8")
    assert written.endswith('      2025 | 4円00銭/kWh | "b"\n      2026 | 4円18銭/kWh | -\n')


def test_a_new_row_goes_ahead_of_one_that_would_take_its_place(write, cli):
    with_rows(write, cli, '"fees[west, 10 kW].fee",200')
    write("case.yaml", "tariff: terms")
    assert cli("eval", "case.yaml", "fee").out == "fee = 200 円\n"


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (["levies[2026].rate,4.18"], "has no note"),
        (["levies[2026].rate,4 kW"], "not kW"),
        (["levies[2026].rate,4", "levies[2026].rate,5"], "given twice"),
        (["levies[2025.0].rate,4"], "has no rate"),
        (["levies[2026].rate,4", "levies[2026].note,a | b"], "not one cell"),
        (['"fees[wset, 10 kW].fee",200'], "west"),
    ],
)
def test_a_row_that_cannot_be_added_is_refused_at_its_line(write, cli, rows, words):
    ran = with_rows(write, cli, *rows)
    assert (ran.code, words in ran.err, ran.err.startswith("rates.csv:")) == (2, True, True), ran.err


def test_each_rate_is_described_in_words_that_tell_it_from_every_other(cli):
    head, *rows = csv.reader(cli("show", "chubu-pg-wheeling", "--rates", "--lang", "ja").out.splitlines())
    assert head == ["rule", "value", "unit", "clause", "label", "内容"]
    said = {row[0]: row[5] for row in rows}
    assert said["high_standard_basic_rate"] == "高圧標準接続送電サービス 基本料金単価"
    assert said["peak_shift_rate.1"] == "ピークシフト割引単価：「供給電圧」が「高圧」である場合"
    assert said["weighted_equipment_capacity.tier2"] == "係数を乗じた総容量：次の14 kVA"
    assert said["loss_rates[low].rate"] == "損失率：低圧、損失率"
    assert len(set(said.values())) == len(rows)
    assert [words for words in said.values() if re.search("[a-z_]{4}|[<>=]", words)] == []
