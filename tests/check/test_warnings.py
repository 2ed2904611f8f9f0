"""Each slip stands beside the warnings that it earns, and each sound way of writing beside none."""

import itertools
import textwrap

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import yakkan

FACTS = """
    uses: [calendar]
    results: [a, power, limit, voltage, day, urgent, number]
    facts:
      power: {unit: kW}
      limit: {unit: kW}
      voltage: {choices: [low, high, extra_high]}
      day: {type: date}
      urgent: {type: yes_no}
      number: {type: number}
"""
REFUSAL = "refuse: voltage, because: No"


@pytest.fixture
def warned(write, cli):
    def messages(rules):
        write("t/tariff.yaml", FACTS)
        write("t/1.yaml", textwrap.dedent(rules))
        ran = cli("check", "t", "--format", "json")
        assert ran.code == 0, ran.err
        return [(warning["line"], warning["message"]) for warning in ran.json["warnings"]]

    return messages


def cases(*tests, last="value: 0"):
    """A rule whose nth case is on line n."""
    lines = [f"{{when: '{test}', value: {n}}}," for n, test in enumerate(tests, 1)]
    return "rules: {a: {clause: 1, cases: [" + "\n  ".join([*lines, f"{{{last}}}]}}}}"])


@pytest.mark.parametrize(
    ("tests", "unreachable"),
    [
        (["voltage == low", "voltage == low"], [2]),
        (["voltage in [low, high]", "voltage == high and urgent"], [2]),
        (["voltage == low", "voltage != low"], [3]),
        (["power < 500 kW", "power < 50 kW"], [2]),
        (["power < 0.5 MW", "50 kW <= power < 500 kW"], [2]),
        (["power > 9 kW and power < 5 kW"], [1]),
        (["power < limit", "limit <= power"], [3]),
        (["true", "urgent"], [2, 3]),
        (["is_weekend(day)", "not is_weekend(day)"], [3]),
        (["day in 7月1日 to 9月30日", "day in 10月1日 to 6月30日"], [3]),
        (["day <= 2023-03-31", "day >= 2023-04-01"], [3]),
        (["power < 50 kW", "power < 500 kW"], []),
        (["power < 50 kW", "power > 50 kW"], []),
        (["power < limit", "limit < power"], []),
        (["voltage == low and urgent", "voltage == low"], []),
        (["is_weekend(day)", "is_weekend(day + 1 day)"], []),
        (["given(power)", "given(limit)"], []),
    ],
)
def test_cases_that_can_never_be_reached(warned, tests, unreachable):
    assert warned(cases(*tests)) == [(line, "this case of a can never be reached") for line in unreachable]


ATOMS = [
    "voltage == low",
    "voltage in [low, high]",
    "urgent",
    "power < 2 kW",
    "power >= 4 kW",
    "power == 2 kW",
]
TESTS = st.recursive(
    st.sampled_from(ATOMS),
    lambda inner: (
        st.builds("not ({})".format, inner)
        | st.builds("({}) {} ({})".format, inner, st.sampled_from(["and", "or"]), inner)
    ),
    max_leaves=3,
)


@settings(max_examples=15, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(TESTS, min_size=2, max_size=4))
def test_a_case_is_warned_of_exactly_if_no_facts_reach_it(warned, tests):
    lines = {line for line, _ in warned(cases(*tests, last=f"value: {len(tests) + 1}"))}
    tariff = yakkan.load_tariff("t")
    situations = itertools.product(["low", "high", "extra_high"], [True, False], [1, 2, 3, 4])
    taken = {
        yakkan.calculate(tariff, {"voltage": voltage, "urgent": urgent, "power": power}).value("a")
        for voltage, urgent, power in situations
    }
    assert lines == set(range(1, len(tests) + 2)) - taken


def test_a_check_hides_a_case_unless_a_with_lies_between(warned):
    rule = f"rules: {{a: {{clause: 1, checks: [{{when: urgent, {REFUSAL}}}], WITH cases: [{{when: urgent, value: 1}}, {{value: 0}}]}}}}"
    assert warned(rule.replace("WITH", "")) == [(1, "this case of a can never be reached")]
    assert warned(rule.replace("WITH", "with: {urgent: power > 1 kW},")) == []


def test_a_choice_left_to_a_last_case_that_refuses(warned):
    named = ["voltage == low", "voltage == high"]
    assert warned(cases(*named, last=REFUSAL)) == [(3, "no case of a covers voltage being extra_high")]
    assert warned(cases(*named, "voltage == extra_high", last=REFUSAL)) == []
    assert warned(cases(*named, "urgent", last=REFUSAL)) == []
    assert warned(cases(*named)) == []


def table(key, *rows, value=None):
    columns = key.replace(" | ", ", ")
    lines = "".join(f"\n      {row} | 1" for row in rows)
    value = value or f"t[{columns}].rate"
    look_up = f"  a: {{clause: 1, value: '{value}'}}"
    return f"rules:\n{look_up}\n  t:\n    clause: 1\n    key: [{columns}]\n    table: |\n      {key} | rate{lines}"


@pytest.mark.parametrize(
    ("key", "rows", "messages"),
    [
        ("power", ["< 50 kW", "> 50 kW"], ["t has no row between < 50 kW and > 50 kW"]),
        (
            "power",
            ["0 kW to 49 kW", "50 kW to 99 kW"],
            ["t has no row between 0 kW to 49 kW and 50 kW to 99 kW"],
        ),
        ("power", ["0 kW to 50 kW", "50 kW to 99 kW"], ["in t, 50 kW to 99 kW overlaps 0 kW to 50 kW"]),
        ("power", ["<= 60 kW", ">= 50 kW"], ["in t, >= 50 kW overlaps <= 60 kW"]),
        ("power", ["<= 60 kW", "<= 40 kW"], ["this row of t can never match"]),
        ("power", ["any", "1 kW"], ["this row of t can never match"]),
        ("power", ["9 kW to 1 kW", "any"], ["this row of t can never match"]),
        ("power", ["<= 40 kW", "<= 60 kW", "any"], []),
        ("power", ["0 kW until 50 kW", ">= 50 kW"], []),
        ("power", ["< 5 kW", "> 9 kW", "any"], []),
        ("power", ["< 5 kW", "5 kW to limit", "> 9 kW"], []),
        ("power", ["10 kW", "20 kW"], []),
        ("number", ["1 to 5", "6 to 9"], []),
        ("number", ["1 to 5", "7 to 9"], ["t has no row between 1 to 5 and 7 to 9"]),
        ("day", ["7月1日 to 9月30日", "10月1日 to 6月30日"], []),
        (
            "day",
            ["7月1日 to 9月29日", "10月1日 to 6月30日"],
            ["t has no row between 7月1日 to 9月29日 and 10月1日 to 6月30日"],
        ),
        ("voltage", ["low", "high"], ["t has no row for extra_high"]),
        ("voltage", ["low", "any"], []),
        ("voltage", ["low", "[high, extra_high]", "high"], ["this row of t can never match"]),
        ("urgent | power", ["true | < 5 kW", "false | < 7 kW", "true | >= 5 kW", "false | >= 7 kW"], []),
        (
            "urgent | power",
            ["any | < 5 kW", "true | >= 5 kW", "false | >= 7 kW"],
            ["t has no row between < 5 kW and >= 7 kW"],
        ),
    ],
)
def test_tables(warned, key, rows, messages):
    assert [message for _, message in warned(table(key, *rows))] == messages


def test_a_table_may_lack_a_choice_that_its_look_up_allows_for(warned):
    assert warned(table("voltage", "low", "high", value="t[voltage].rate otherwise 0")) == []


def test_what_nothing_uses(warned):
    assert warned(
        """
        facts:
          spare: {unit: kW, require: spare > 0 kW}
          asked: {unit: kW}
        readings:
          idle: {used: This, other: That}
        rules:
          a: {clause: 1, value: given(asked), note: "{shown}"}
          shown: {clause: 1, value: 1}
          days: {clause: 1, rows: {d: 1 to 3}}
          total: {clause: 1, each: days, value: (previous(total) otherwise 0) + d}
        """
    ) == [
        (2, "no rule uses the fact spare"),
        (5, "nothing rests on the reading idle"),
        (10, "nothing uses the rule total"),
    ]


def test_a_warning_is_shown_in_place_and_does_not_fail_the_check(write, cli):
    write("t/tariff.yaml", "result: a\nrules:\n  a: {value: 1}")
    ran = cli("check", "t")
    assert (ran.code, ran.out) == (0, "t: no faults (rules: 1, facts: 0); warnings: 1\n")
    assert ran.err.replace("\\", "/").startswith("t/tariff.yaml:3:3  warning: the rule a cites no clause\n")
    assert "警告: ルール a に条項がありません" in cli("check", "t", "--lang", "ja").err


def test_an_overlay_is_not_warned_of_its_base(write, cli):
    write("t/tariff.yaml", "rules:\n  a: {value: 1}")
    write("o/tariff.yaml", "extends: ../t")
    assert cli("check", "o").err == ""


def test_the_bundled_tariffs_have_none(cli):
    assert cli("check", "--format", "json").json["warnings"] == []
