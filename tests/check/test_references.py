"""The checker says what every name means, even in a faulty tariff, and reports each fault only once."""

import threading

import pytest

from yakkan.check.checker import check
from yakkan.check.names import PLAIN_WORDS
from yakkan.check.symbols import SymbolTable
from yakkan.diagnostics import SourceFile, YakkanError
from yakkan.files import folders
from yakkan.load import tariffs
from yakkan.load.rule_files import parse_rule_file
from yakkan.model.layers import lay
from yakkan.model.parts import expressions_of
from yakkan.syntax import nodes

FACTS = """\
facts:
  energy: {unit: kWh}
  voltage: {choices: [low, high]}
  sites: {key: name, columns: {name: {type: text}, energy: {unit: kWh}}}
rules:
  rate: {value: 3円/kWh}
"""


def tariff_of(*rules):
    text = FACTS + "".join(f"  {rule}\n" for rule in rules)
    _, file = parse_rule_file(SourceFile("tariff.yaml", text), is_head=True)
    return lay(file.edition, [file])


def meanings(tariff, name):
    found = sorted(SymbolTable(tariff).references_in(name), key=lambda one: (one.snippet.start, one.start))
    return " ".join(
        str(one.symbol.definition) if one.symbol.space == "value" else f"{one.symbol.space}:{one.symbol.name}"
        for one in found
    )


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("{value: energy * rate}", "energy rate"),
        ("{each: sites, value: energy * rate}", "sites sites.energy rate"),
        ("{takes: {energy: kWh}, value: energy * rate}", "parameter:energy rate"),
        ("{value: sum(s.energy for s in sites)}", "function:sum item:s sites.energy sites"),
        ("{each: sites, value: count(sites where same name)}", "sites function:count sites sites.name"),
        ("{value: voltage == high}", "voltage choice:high"),
        (
            "{each: sites, value: previous(x + energy) otherwise 0 kWh}",
            "sites function:previous x sites.energy",
        ),
        # Each of these has a fault.
        ("{value: nowhere + energy * rate}", "energy rate"),
        ("{value: energy + rate + sum(sites.energy)}", "energy rate function:sum sites sites.energy"),
        ("{value: sum(energy for sites where nowhere)}", "function:sum sites.energy sites"),
        ("{value: nowhere(energy)}", "energy"),
        ("{value: x + energy}", "x energy"),
        ("{cases: [{when: rate, value: energy}, {value: rate}]}", "rate energy rate"),
    ],
)
def test_what_each_name_means(rule, expected):
    assert meanings(tariff_of(f"x: {rule}"), "x") == expected


def test_a_faulty_rule_still_gives_its_type_to_those_that_use_it():
    tariff = tariff_of(
        "big: {cases: [{when: nowhere, value: first(sites)}, {value: last(sites)}]}", "x: {value: big.energy}"
    )
    assert meanings(tariff, "x") == "big sites.energy"


def test_a_fault_causes_no_others():
    tariff = tariff_of("a: {value: nowhere * rate + 1円}", "b: {value: a + energy}", "c: {value: elsewhere}")
    with pytest.raises(YakkanError) as raised:
        check(tariff)
    assert [fault.message.en for fault in raised.value.faults] == [
        "unknown name nowhere",
        "unknown name elsewhere",
    ]


@pytest.mark.slow
@pytest.mark.parametrize("name", folders.bundled())
def test_a_bundled_tariff_has_a_reference_for_every_name_and_starts_no_thread(name, monkeypatch):
    tariff = tariffs.find(name).latest.unchecked()
    monkeypatch.setattr(threading.Thread, "start", lambda _: pytest.fail("the check started a thread"))
    references = check(tariff).references
    named = [
        (part.expression.snippet, tree)
        for declared in tariff.facts_and_rules.values()
        for part in expressions_of(declared)
        for level in nodes.levels(part.expression.tree)
        for tree in level
        if isinstance(tree, nodes.Name | nodes.Same | nodes.Attribute | nodes.Call)
        and tree.name not in PLAIN_WORDS
    ]
    assert len(named) > 500
    assert [
        snippet.place(tree.start, tree.end)
        for snippet, tree in named
        if {found.symbol.name for found in references.at(snippet, tree)} != {tree.name}
    ] == []


def test_a_long_chain_of_rules_starts_no_thread(monkeypatch):
    tariff = tariff_of(*(f"r{n}: {{value: r{n + 1} + 1円}}" for n in range(1000)), "r1000: {value: 1円}")
    monkeypatch.setattr(threading.Thread, "start", lambda _: pytest.fail("the check started a thread"))
    assert check(tariff).definition("r0").kind.unit.name == "円"
