"""What the workings make of a provision with `applies`, and of a module's own source."""

import pytest

TERMS = """
    result: total
    uses: [{from: ../law, as: law, clause: 7, with: {base: basic}}]
    facts:
      power: {label: Power, unit: kW}
    rules:
      basic: {clause: 1, label: Basic charge, value: power * 100円/kW}
      rebate:
        clause: 2(2)
        label: Rebate
        applies: power >= 50 kW
        cases:
          - {when: power > 900 kW, value: 9円}
          - value: basic
      capped:
        clause: 3
        label: Cap
        adjusts: basic
        applies: power > 70 kW
        cases:
          - {when: power > 900 kW, value: 9000円}
          - value: 7,000円
      total: {clause: 4, label: Total, value: capped - rebate + law_duty}
"""


@pytest.fixture
def why(write, cli):
    write(
        "law.yaml",
        "facts: {base: {unit: 円}}\nrules: {duty: {clause: 電気税法3, label: Duty, value: base * 2%}}",
    )
    write("t/tariff.yaml", TERMS)

    def run(power, *options):
        write("case.yaml", f"tariff: t\nfacts: {{power: {power}}}\n")
        return cli("why", "case.yaml", *options)

    return run


def test_a_provision_that_does_not_apply_says_why(why):
    _, _, absent = why(10).out.partition("Provisions that did not apply")
    assert [line.strip() for line in absent.strip().splitlines()] == [
        "Rebate  2(2)",
        "Power 10 kW is less than 50 kW",
        "Cap  3",
        "Power 10 kW is at most 70 kW",
    ]


def test_a_provision_that_applies_is_seen_to_though_it_only_passes_an_amount_on(why):
    steps = why(80).out.partition("Steps")[2]
    assert ") Rebate  2(2)" in steps
    assert "did not apply" not in steps


def test_a_step_of_a_module_cites_its_source_beside_the_tariffs_clause(why):
    assert "Duty  7〔電気税法3〕" in why(10).out.partition("Steps")[2]
