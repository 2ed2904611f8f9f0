"""What counts as reached, and what a failing case shows."""

import pytest

TARIFF = """
    uses: [calendar]
    result: total
    facts:
      power: {unit: kW}
      sites: {key: name, default: [], columns: {name: {type: text}, load: {unit: kW}}}
    readings:
      halves: {used: Down, other: Up}
    rules:
      rates:
        clause: 1
        table: |
          size      | rate
          < 50 kW   | 3円/kW
          >= 50 kW  | 2円/kW
      total:
        clause: 10
        checks:
          - {when: power > 900 kW, refuse: power, because: Too large}
        cases:
          - {when: power == 0 kW, clause: 2(1), value: 0円}
          - {reading: halves, value: "power * rates[power].rate", other: 1円}
      site_charge:
        clause: 3
        each: large_sites
        cases:
          - {when: load > 100 kW, value: 2円}
          - {value: 1円}
      large_sites: {clause: 3, value: sites where load > 1 kW}
      sized:
        clause: 4
        tiers: {of: power, steps: [{first: 6 kW, rate: 95%}, {above: 6 kW, rate: 85%}]}
"""
SITES = "facts: {sites: [{name: A, load: 2}, {name: B, load: 200}]}\n"


@pytest.fixture
def reached(write, cli):
    """The parts that one case reaches, as `rule kind number`."""
    write("t/tariff.yaml", TARIFF)

    def missed(case):
        write("case.yaml", f"tariff: t\n{case}")
        ran = cli("test", "case.yaml", "--coverage", "--format", "json")
        assert ran.code == 0, ran.out
        (version,) = ran.json["coverage"]
        return {f"{part['rule']} {part['kind']} {part['number'] or ''}".strip() for part in version["missed"]}

    everything = missed("facts: {power: 1}\nexpect: {power: 1}")
    assert len(everything) == 15, "the shared file's rules are not the tariff's to test"
    return lambda case: everything - missed(case)


@pytest.mark.parametrize(
    ("case", "parts"),
    [
        ("facts: {power: 0}\nexpect: {total: 0}", "total rule, total case 1"),
        ("facts: {power: 50}\nexpect: {total: 100}", "total rule, total case 2, rates rule, rates row 2"),
        ("facts: {power: 5}\nreadings: {halves: other}\nexpect: {total: 1}", "total rule, total other 2"),
        ("facts: {power: 901}\nrefused: power", "total rule, total check 1"),
        ("facts: {power: 6}\nexpect: {sized: 5.7}", "sized rule, sized tier 1"),
        ("facts: {power: 7}\nexpect: {sized: 6.55}", "sized rule, sized tier 1, sized tier 2"),
        (SITES + "expect: {site_charge: {A: 1}}", "site_charge rule, site_charge case 2, large_sites rule"),
        (SITES + "expect: {site_charge: {B: 2}}", "site_charge rule, site_charge case 1, large_sites rule"),
    ],
)
def test_a_case_reaches_only_what_its_expected_values_rest_on(reached, case, parts):
    assert reached(case) == set(parts.split(", "))


def test_the_report_is_by_clause_and_ends_with_the_count(write, cli):
    write("t/tariff.yaml", TARIFF)
    write("case.yaml", "tariff: t\nfacts: {power: 50}\nexpect: {total: 100, sized: 43.1}")
    assert cli("test", "case.yaml", "--coverage").out.replace("\\", "/") == (
        "t  reached: rules 3/5, branches 3/8, table rows 1/2\n"
        "  1\n"
        "    rates, row 1: < 50 kW  t/tariff.yaml:13\n"
        "  2(1)\n"
        "    total, case 1: power == 0 kW  t/tariff.yaml:20\n"
        "  3\n"
        "    site_charge, whole rule  t/tariff.yaml:22\n"
        "    large_sites, whole rule  t/tariff.yaml:28\n"
        "  10\n"
        "    total, check 1: power > 900 kW  t/tariff.yaml:18\n"
        "    total, other meaning: halves  t/tariff.yaml:21\n"
        "\n"
        "1 passed, 0 failed\n"
    )


def test_an_overlay_answers_for_its_own_amendments_alone(write, cli):
    write("t/tariff.yaml", TARIFF)
    write("o/tariff.yaml", "extends: ../t\namends:\n  total:\n    - {when: power == 7 kW, value: 7円}")
    write("case.yaml", "tariff: o\nfacts: {power: 0}\nexpect: {total: 0}")
    (version,) = cli("test", "case.yaml", "--coverage", "--format", "json").json["coverage"]
    assert [(part["kind"], part["text"]) for part in version["missed"]] == [("amendment", "power == 7 kW")]


def test_a_failing_case_derives_the_earliest_value_that_differs(small, write, cli):
    write("case.yaml", small + "expect: {total: 1, basic_charge: 2}")
    said = cli("test", "case.yaml").out
    assert "[1] basic_charge = 280,500 円" in said
    assert "467.50 円/kW * 600 kW" in said
    command = said.split("The whole derivation: yakkan ")[1].splitlines()[0]
    assert cli(*command.split()).code == 0
    (failure,) = cli("test", "case.yaml", "--format", "json").json["failures"]
    assert [entry["rule"] for entry in failure["trace"]] == ["basic_charge", "basic_rate", "power"]


def test_a_failing_row_is_derived_alone(write, cli):
    write("t/tariff.yaml", TARIFF)
    write("case.yaml", f"tariff: t\n{SITES}expect: {{site_charge: {{A: 1, B: 3}}}}")
    said = cli("test", "case.yaml").out
    assert "site_charge[B] = 2 円" in said
    assert "[A]" not in said
