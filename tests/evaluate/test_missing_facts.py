"""Which facts a value asks for, and how surely, from those that a case gives."""

import json

import pytest

import yakkan
from yakkan.evaluate.needs import needs

TARIFF = """
facts:
  a: {unit: kW}
  b: {unit: kW}
  c: {unit: kW}
  flag: {type: yes_no}
  worked: {unit: kW, default: a + b}
  usual: {unit: kW, default: 5 kW}
  sites:
    key: name
    columns:
      name: {type: text}
      load: {unit: kW}
rules:
  chosen: {cases: [{when: flag, value: a}, {value: b}]}
  either_way: {cases: [{when: flag, value: a + c}, {value: b + c}]}
  by_size: {cases: [{when: a * 2 > 10 kW, value: b}, {value: c}]}
  doubled: {takes: {x: kW}, value: x * 2}
  flagged: {with: {flag: 1 > 0}, value: chosen}
  rates:
    table: |
      name  | high
      big   | 1
      small | 0
  by_table: {cases: [{when: 'rates["big"].high > 0', value: a}, {value: b}]}
"""
ONE_SITE = {"sites": [{"name": "A", "load": 1}]}
# An expression, the facts given, and the facts asked for: `a` surely, `a?` perhaps and `(a)` optionally.
CASES = [
    ("a + b", {}, "a b"),
    ("a + b", {"a": 1}, "b"),
    ("a + b", {"a": 1, "b": 2}, ""),
    ("chosen", {}, "a? b? flag"),
    ("chosen", {"flag": True}, "a"),
    ("chosen", {"flag": False}, "b"),
    ("either_way", {}, "a? b? c flag"),
    ("by_size", {"a": 6}, "b"),
    ("by_size", {"a": 5}, "c"),
    ("by_table", {}, "a"),
    ("flagged", {}, "a"),
    ("doubled(c)", {}, "c"),
    ("flag and a > b", {}, "a? b? flag"),
    ("flag and a > b", {"flag": False}, ""),
    ("flag or a > b", {"flag": False}, "a b"),
    ("a otherwise b", {}, "(a) b"),
    ("a otherwise b", {"a": 1}, ""),
    ("given(a)", {}, "(a)"),
    ("max([a, b])", {}, "a b"),
    ("usual + c", {}, "c (usual)"),
    ("sum(load + a for sites)", {}, "a sites"),
    ("sum(load + a for sites)", {"sites": []}, ""),
    ("sum(a for sites where load > b)", ONE_SITE, "a? b"),
    ("prorate(a, b, c)", {"a": 0}, ""),
    ("prorate(a, b, c)", {"a": 1}, "b c"),
]


@pytest.fixture(scope="module")
def tariff(tmp_path_factory):
    folder = tmp_path_factory.mktemp("missing")
    rules = [f"  e{n}: {{value: {json.dumps(case[0])}}}\n" for n, case in enumerate(CASES)]
    (folder / "tariff.yaml").write_text(TARIFF + "".join(rules), encoding="utf-8")
    return yakkan.load_tariff(folder)


def needs_of(tariff, name, facts):
    calculation = yakkan.calculate(tariff, facts)
    return needs(calculation.evaluation, calculation.program.definition(name))


@pytest.mark.parametrize(
    "number", range(len(CASES)), ids=[f"{text}, {list(facts)}" for text, facts, _ in CASES]
)
def test_the_facts_asked_for(tariff, number):
    _, facts, expected = CASES[number]
    found = [
        need.name if need.certain else f"({need.name})" if need.optional else f"{need.name}?"
        for need in needs_of(tariff, f"e{number}", facts)
    ]
    assert " ".join(found) == expected


def test_a_fact_may_be_given_or_worked_out_from_those_that_its_default_lacks(tariff):
    asked = {need.name: need.instead for need in needs_of(tariff, "worked", {"a": 1}) if need.certain}
    assert asked == {"worked": ("b",)}


def test_an_error_names_the_facts_beyond_the_one_that_stopped_it(tariff):
    with pytest.raises(yakkan.YakkanError) as raised:
        yakkan.calculate(tariff, {}).result("either_way")
    assert [fault.fact for fault in raised.value.faults] == ["flag", "c"]
