"""The dependencies of a node. They tell the evaluator which values are the same for every case, or for every row."""

from collections.abc import Iterable, Mapping
from typing import assert_never

from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Dependencies, Node
from yakkan.plan.program import Definition


def dependencies(node: Node, definitions: Mapping[DefinitionId, Definition]) -> Dependencies:
    """Return all that a node and the nodes under it read. A parameter that the node itself binds is left out.

    The answer is stored on the node when it is first wanted: only many cases at once need it, and to store it
    on every node would slow the loading of a checked tariff for every single bill.

    >>> from yakkan.values.kinds import PLAIN
    >>> total = plan.Apply(PLAIN, "+", (plan.Param(PLAIN, "x"), plan.Param(PLAIN, "y")))
    >>> dependencies(plan.Bind(PLAIN, (("x", plan.Own(PLAIN)),), total), {})
    Dependencies(ids=frozenset(), parameters=frozenset({'y'}), uses_row=True)
    """
    if node.dependencies is not None:
        return node.dependencies
    ids, parameters, uses_row = set[DefinitionId](), set[str](), False
    bound: Mapping[Node | None, Iterable[str]] = {}
    match node:
        case plan.Read() | plan.Supplied() | plan.CallRule():
            ids = {node.id, *(DefinitionId(step.table) for step in node.path)}
        case plan.Find():
            ids = set(definitions[node.table.id.whole].key_ids)
            bound = {node.matcher: map(plan.key_parameter, range(len(node.keys)))}
        case plan.Own() | plan.ListedItem() | plan.RowAbove() | plan.OwnPlace() | plan.GridColumn():
            uses_row = True
        case plan.Param():
            parameters = {node.name}
        case plan.TierPortion():
            parameters = {plan.Temporary.PORTION}
        case plan.TieredSum():
            bound = dict.fromkeys(node.tiers, (plan.Temporary.PORTION,))
        case plan.Bind():
            bound = {node.body: dict(node.values)}
        case plan.Require():
            bound = dict.fromkeys((node.test, node.refusal), (node.name,))
        case plan.Generate():
            bound = {items: dict(node.lists[:earlier]) for earlier, (_, items) in enumerate(node.lists)}
        case (
            (plan.Const() | plan.Blank() | plan.Missing() | plan.Refuse() | plan.Formula() | plan.Apply())
            | (plan.HasValue() | plan.Logic() | plan.Otherwise() | plan.Conditional() | plan.Adjust())
            | (plan.Prorate() | plan.With() | plan.InCase() | plan.Concatenate() | plan.Select())
            | (plan.Pick() | plan.Reduce() | plan.Nth() | plan.Several() | plan.Contains() | plan.Split())
        ):
            pass  # These read nothing but their children.
        case _:
            assert_never(node)
    for child in plan.children(node):
        found = dependencies(child, definitions)
        ids |= found.ids
        parameters |= found.parameters.difference(bound.get(child, ()))
        uses_row |= found.uses_row
    node.dependencies = Dependencies(frozenset(ids), frozenset(parameters), uses_row)
    return node.dependencies


def joint_mask(ids: Iterable[DefinitionId], definitions: Mapping[DefinitionId, Definition]) -> int:
    """Return the bits of every definition that can change the value of any of these."""
    mask = 0
    for id in ids:
        mask |= definitions[id].mask
    return mask
