"""Long chains work, what would never finish is refused, and memory is given back."""

import gc
import weakref
from pathlib import Path

import pytest

import yakkan
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.facts import Cases
from yakkan.model.ids import DefinitionId


def tariff(write, rules, result):
    write("t/tariff.yaml", f"result: {result}\nrules:\n" + "".join(f"  {rule}\n" for rule in rules))
    write("case.yaml", "tariff: t\nfacts: {}\n")


@pytest.mark.slow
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


def test_a_closed_evaluation_is_freed_without_the_garbage_collector():
    factory = yakkan.calculate_case(Path(__file__).parents[2] / "examples" / "chubu-factory" / "case.yaml")
    gc.disable()
    try:
        with Evaluation(factory.program, Cases([factory.facts]), record=True) as evaluation:
            assert evaluation.column(DefinitionId(factory.result_name)).fault is None
            held = [weakref.ref(each) for each in (evaluation.context, *evaluation.context.records.values())]
        assert len(held) > 50 and not any(reference() for reference in held)
    finally:
        gc.enable()
