import json
import textwrap
from importlib.resources import files

import pytest
from jsonschema import Draft202012Validator

from yakkan import YakkanError
from yakkan.diagnostics import SourceFile
from yakkan.load.rule_files import parse_rule_file
from yakkan.syntax.printer import to_text


def parsed(text):
    return parse_rule_file(SourceFile("f.yaml", textwrap.dedent(text).lstrip("\n")), is_head=False)[1]


@pytest.mark.parametrize("name", ["rules", "case"])
def test_an_editor_can_use_the_schema(name):
    schema = json.loads((files("yakkan.grammar") / f"{name}.schema.json").read_text("utf-8"))
    Draft202012Validator.check_schema(schema)
    typed = {
        "rules": {"rules": {"a": {"clause": 20, "value": 1.5, "one_line": True}}},
        "case": {"tariff": "x", "format": 1},
    }
    assert Draft202012Validator(schema).is_valid(typed[name])
    assert not Draft202012Validator(schema).is_valid(typed[name] | {"rule": {}})


def test_a_flow_list_is_an_expression():
    (rule,) = parsed('rules:\n  a:\n    value: [b, # first\n      "same"]').rules
    assert to_text(rule.cases[0].value.tree) == '[b, "same"]'


def test_a_template_has_its_expressions_in_place():
    (rule,) = parsed('rules:\n  a:\n    value: 1\n    note: {ja: "{{{b}}}", en: "{b} of {c + 1}"}').rules
    note = rule.cases[0].note
    assert (note.ja[0], note.ja[2], note.en[1]) == ("{", "}", " of ")
    assert note.en[2].snippet.place().column == 40


def test_a_grid():
    (rule,) = parsed("""
        rules:
          rates:
            table: | # as printed
              | area | power   | rate  |
              |------|---------|-------|
              | any  | <= 40 W | "a|b" |
              # Nothing is printed for the rest.
              | [a]  | any     | -     |
    """).rules
    first, second = rule.body.rows
    assert [name.text for name in rule.body.header] == ["area", "power", "rate"]
    assert (first[0].expression, first[1].comparator, first[2].expression.tree.value) == (None, "<=", "a|b")
    assert (second[2].expression, str(second[2].snippet.place())) == (None, "f.yaml:8:26")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("rules: {a: {vaule: 1}}", "f.yaml:1:13: unknown key vaule. Did you mean value?"),
        ("rules: {a: 5}", "Write value: 5 on the next line"),
        ("rules:\n  a:\n    value:", "f.yaml:3:5: value is empty"),
        ("rules: {a: {clause: 1}}", "needs one of: value, cases"),
        ("rules: {a: {value: 1, rows: {b: c}}}", "rows cannot stand beside value"),
        ("rules: {a: {cases: [{when: b, value: 1}]}}", "the last case cannot have a when"),
        ("rules: {a: {cases: [{value: 1}, {value: 2}]}}", "this case needs a when"),
        ("rules: {a: {cases: [{refuse: b}]}}", "refuse needs because"),
        ("rules: {a: {tiers: {of: b, steps: [{above: 1, rate: 1}, {next: 1, rate: 1}]}}}", "tiers run first"),
        ("rules: {a: {tiers: {of: b, steps: [{first: 1}]}}}", "an item of steps needs rate"),
        ("rules: {a: {value: 1, one_line: yes}}", "one_line must be true or false"),
        ('rules: {a: {value: 1, note: "{b"}}', "this { has no partner"),
        ("rules: {basic-rate: {value: 1}}", "basic-rate cannot be a name"),
        ("rules: {to: {value: 1}}", "to is a keyword"),
        (
            "rules:\n  a:\n    table: |\n      b | c\n      1",
            "f.yaml:5:7: the header has 2 cells, but this row has 1",
        ),
        ("rules:\n  a:\n    table: |\n      b | c\n      1 |", "this cell is empty"),
        ("facts: {a: {label: A}}", "needs one of: unit, type, choices"),
        ("format: 2\nnew_key: 1", "reads format 1, not 2"),
        ("article: {clause: [], ja: a}", "clause must be a single value"),
        ("result: a", "result belongs in tariff.yaml"),
        ("rules: {}\n---\nrules: {}", "holds one document"),
    ],
)
def test_a_mistake_is_named(text, words):
    with pytest.raises(YakkanError) as raised:
        parsed(text)
    assert words in str(raised.value)
    assert len(raised.value.faults) == 1


def test_all_the_faults_of_a_file_come_at_once():
    with pytest.raises(YakkanError) as raised:
        parsed("rules:\n  a: {value: 1 +}\n  b: {vale: 1}\n  a: {value: 1}\n  c: {value: 1 2}")
    assert [fault.place.line for fault in raised.value.faults] == [2, 3, 4, 5]
