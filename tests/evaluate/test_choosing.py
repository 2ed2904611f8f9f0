"""A rule with `by` finds its case in one look-up, and gives what trying each case in turn would."""

import pytest

import yakkan

TERMS = """
choices: {kinds: [small, medium, large, flat, other]}
facts:
  plan: {type: kinds}
  power: {unit: kW, default: 10 kW}
rules:
  fee:
    cases:
      - {when: power > 99 kW, value: 9円}
      - by: plan
        cases:
          small: 100円
          medium, flat: 200円
          large:
            - {when: power > 50 kW, value: 400円}
            - {value: 300円}
          otherwise: 1円
  plans:
    rows: {one: kinds}
    with: {plan: one}
  fees: {value: sum(fee for plans)}
"""


@pytest.fixture
def terms(write):
    return write("t/tariff.yaml", TERMS).parent


@pytest.mark.parametrize(
    ("plan", "fee", "tests"),
    [
        ("flat", 200, ["plan in [medium, flat]"]),
        ("large", 300, ["plan == large and (power > 50 kW)", "plan == large"]),
    ],
)
def test_only_the_cases_of_the_choice_are_tried(terms, plan, fee, tests):
    found = yakkan.calculate(terms, {"plan": plan})
    tried = [step.expression for step in found.explain("fee").trace[0].steps if step.purpose == "when"]
    assert (found.value("fee"), tried) == (fee, ["power > 99 kW", *tests])


def test_a_case_ahead_of_the_choice_needs_no_choice(terms):
    assert yakkan.calculate(terms, {"power": 100}).value("fee") == 9
    with pytest.raises(yakkan.YakkanError, match="plan"):
        yakkan.calculate(terms, {}).value("fee")


def test_otherwise_takes_the_rest_and_each_row_takes_its_own_case(terms):
    found = yakkan.calculate(terms, {"plan": "other"})
    assert (found.value("fee"), found.value("fees")) == (1, 801)
