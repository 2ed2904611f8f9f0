"""Long chains work, and what would never finish is refused."""

import pytest


def tariff(write, rules, result):
    write("t/tariff.yaml", f"result: {result}\nrules:\n" + "".join(f"  {rule}\n" for rule in rules))
    write("case.yaml", "tariff: t\nfacts: {}\n")


def test_a_chain_of_5000_rules_is_checked_evaluated_and_explained(cli, write):
    tariff(write, [*(f"r{n}: {{value: r{n + 1} + 1円}}" for n in range(5000)), "r5000: {value: 1円}"], "r0")
    bill = cli("bill", "case.yaml", "--format", "json").json
    assert (bill["total"], len(bill["ledger"]), len(bill["trace"])) == ("5001", 5001, 5001)


def test_a_rule_used_twice_at_every_step_is_followed_once(cli, write):
    tariff(
        write, [*(f"r{n}: {{value: r{n + 1} + r{n + 1}}}" for n in range(200)), "r200: {value: 1円}"], "r0"
    )
    assert [line["amount"] for line in cli("bill", "case.yaml", "--format", "json").json["ledger"]] == [
        str(2**200)
    ]


def test_an_expression_at_the_limit_of_nesting_evaluates(cli, write):
    tariff(write, [f'r: {{value: "{"max(1, " * 98}2{")" * 98}"}}'], "r")
    assert cli("eval", "case.yaml", "--format", "json").json == {"r": "2"}


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        (["r: {value: count(1 to 999999999)}"], "past the limit of 20,000,000"),
        (
            [
                "r: {value: r0}",
                *(f"r{n}: {{value: r{n + 1} * r{n + 1}}}" for n in range(40)),
                "r40: {value: 3}",
            ],
            "4,000 digits",
        ),
        (
            [
                "r: {value: f0(1)}",
                *(f"f{n}: {{takes: {{x: number}}, value: f{n + 1}(x) + f{n + 1}(x + 1)}}" for n in range(40)),
                "f40: {takes: {x: number}, value: x}",
            ],
            "100,000 steps",
        ),
    ],
)
def test_past_a_limit(cli, write, rules, words):
    tariff(write, rules, "r")
    ran = cli("bill", "case.yaml")
    assert ran.code == 2
    assert "t/tariff.yaml:" in ran.err.replace("\\", "/")
    assert words in ran.err
