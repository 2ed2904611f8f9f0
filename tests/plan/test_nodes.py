"""Every kind of node can be walked and evaluated."""

import dataclasses
from typing import get_args

import pytest

import yakkan
from yakkan.evaluate.handlers import HANDLERS
from yakkan.plan import nodes as plan
from yakkan.plan.dependencies import dependencies
from yakkan.values.kinds import PLAIN

KINDS = get_args(plan.Node)
TARIFFS = ["chubu-pg-wheeling", "ennet-retail", "kyushu-reserve-tender", "wheeling-rate-ordinance"]


def held_nodes(held):
    if isinstance(held, KINDS):
        yield held
    elif isinstance(held, tuple):
        for part in held:
            yield from held_nodes(part)


@pytest.fixture(scope="module")
def nodes(request):
    sampler = request.path.parents[1] / "evaluate" / "sampler"
    programs = [yakkan.calculate(tariff, {}).program for tariff in (sampler, *TARIFFS)]
    return [node for p in programs for d in p.definitions.values() for node in plan.walk(d.body)]


def test_the_union_has_every_class_of_node_and_each_has_a_handler():
    assert set(plan.Const.__base__.__subclasses__()) == set(KINDS) == set(HANDLERS)


def test_the_tariffs_use_every_kind_of_node(nodes):
    assert {type(node) for node in nodes} == set(KINDS)


def test_children_are_all_the_nodes_in_a_nodes_fields(nodes):
    for node in nodes:
        # A formula's leaves, the limits in a refusal's bounds and the index of a `by` repeat what the children hold.
        again = ("leaves", "bounds", "index")
        names = [field.name for field in dataclasses.fields(node) if field.name not in again]
        fields = [getattr(node, name) for name in names]
        assert sorted(map(id, plan.children(node))) == sorted(map(id, held_nodes(tuple(fields)))), type(node)


def test_a_walk_gives_each_parent_before_its_children_from_left_to_right():
    one, two, three = (plan.Const(PLAIN, number) for number in (1, 2, 3))
    inner = plan.Apply(PLAIN, "+", (one, two))
    outer = plan.Apply(PLAIN, "*", (inner, three))
    assert list(plan.walk(outer)) == [outer, inner, one, two, three]


@pytest.mark.parametrize("tariff", TARIFFS)
def test_a_definition_leaves_no_parameter_unbound_but_its_own(tariff):
    definitions = yakkan.calculate(tariff, {}).program.definitions
    for definition in definitions.values():
        found = dependencies(definition.body, definitions)
        assert found.parameters <= dict(definition.parameters).keys(), definition.name
