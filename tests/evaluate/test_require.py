"""What a fact's own `require` can see."""

import pytest

import yakkan

TARIFF = """
    facts:
      power: {unit: kW, default: 0 kW, require: power > 0 kW or not given(power)}
      sites:
        key: name
        default: []
        columns:
          name: {type: text}
          load: {unit: kW, default: 0 kW, require: load > 0 kW or not given(load)}
    rules:
      total: {value: power + sum(sites.load)}
"""


def test_given_in_a_requirement_is_false_of_a_default(write):
    folder = write("t/tariff.yaml", TARIFF).parent
    assert yakkan.calculate(folder, {"sites": [{"name": "A"}, {"name": "B", "load": 3}]}).value("total") == 3


@pytest.mark.parametrize(
    ("facts", "named"), [({"power": 0}, "power"), ({"sites": [{"name": "A", "load": 0}]}, "sites")]
)
def test_given_in_a_requirement_is_true_of_what_the_case_gave(write, facts, named):
    folder = write("t/tariff.yaml", TARIFF).parent
    with pytest.raises(yakkan.YakkanError) as refusal:
        yakkan.calculate(folder, facts).value("total")
    assert refusal.value.faults[0].fact == named
