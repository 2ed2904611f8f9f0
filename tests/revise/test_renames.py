"""A rename follows what each name means, and leaves alone whatever is only spelled the same."""

import pytest

import yakkan

TERMS = """
    result: total
    facts:
      NAME: {clause: 1, label: Own energy, unit: kWh}
      sites: {key: name, columns: {name: {type: text}, energy: {unit: kWh}}}
      kind: {choices: [energy, power], default: energy}
    rules:
      own: {clause: 2, value: NAME * OWN_RATE}
      others: {clause: 3, value: "OTHERS * OTHER_RATE"}
      doubled: {takes: {energy: kWh}, value: energy * 2}
      total: {clause: 4, value: own * others / 1000円}
"""
ALIKE = [
    "sum(sites.energy)",
    "sum(energy for sites)",
    "sum(energy for energy in [1000 kWh])",
    "doubled(500 kWh)",
    "(sum(sites.energy) + NAME * 0)",
]


def diff_of(write, others, name, rates=("11円/kWh", "22円/kWh"), new_others=None):
    versions = {
        "old": ("energy", others, "10円/kWh", "20円/kWh"),
        "new": (name, new_others or others, *rates),
    }
    for folder, (called, amount, own, other) in versions.items():
        text = TERMS.replace("OTHERS", amount).replace("NAME", called)
        write(f"{folder}/tariff.yaml", text.replace("OWN_RATE", own).replace("OTHER_RATE", other))
    write("case.yaml", "tariff: ./old\nfacts: {energy: 100, sites: [{name: a, energy: 1000}]}")
    return yakkan.diff_tariffs("old", "new")


@pytest.mark.parametrize("name", ["energy", "usage"])
@pytest.mark.parametrize("others", ALIKE)
def test_a_rename_does_not_move_the_parts_of_an_impact(write, others, name):
    (priced,) = yakkan.price_changes(diff_of(write, others, name), "case.yaml").cases
    assert [(str(part.clause), part.amount) for part in priced.parts] == [("2", 2000), ("3", 2200)]


@pytest.mark.parametrize("others", ALIKE)
def test_a_rename_alone_is_one_change(write, others):
    diff = diff_of(write, others, "usage", ("10円/kWh", "20円/kWh"))
    assert [(change.kind, change.rule) for change in diff.changes] == [("renamed", "usage")]


def test_a_column_that_gives_way_to_the_renamed_fact_is_a_change(write):
    diff = diff_of(write, "sum(energy for sites)", "usage", ("10円/kWh", "20円/kWh"), "sum(usage for sites)")
    assert [(change.kind, change.rule) for change in diff.changes] == [
        ("renamed", "usage"),
        ("formula", "others"),
    ]
