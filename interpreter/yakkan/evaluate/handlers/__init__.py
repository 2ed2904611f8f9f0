"""The functions that evaluate plan nodes, in one file for each family of nodes, and the table of them.

A handler is given a node and a row set, and returns the node's value on those rows. It evaluates the nodes under its
own with `rowset.evaluate`, which looks their handlers up here. A test names any node that the table lacks.
"""

from collections.abc import Callable, Mapping
from typing import Any

from yakkan.evaluate.handlers import comprehensions, logic, reductions, references, tables
from yakkan.evaluate.rowset import RowSet
from yakkan.plan import nodes as plan
from yakkan.values.columns.column import Column

HANDLERS: Mapping[type[plan.Node], Callable[[Any, RowSet], Column]] = {
    plan.Const: logic.const,
    plan.Formula: logic.formula,
    plan.Blank: logic.blank,
    plan.Apply: logic.apply,
    plan.Conditional: logic.conditional,
    plan.Logic: logic.and_or,
    plan.Otherwise: logic.otherwise,
    plan.HasValue: logic.has_value,
    plan.Refuse: logic.refuse,
    plan.Require: logic.require,
    plan.Bind: logic.bind,
    plan.Adjust: logic.adjust,
    plan.Prorate: logic.prorate,
    plan.TierPortion: logic.tier_portion,
    plan.TieredSum: logic.tiered_sum,
    plan.Own: references.own,
    plan.ListedItem: references.listed_item,
    plan.Param: references.param,
    plan.Read: references.read,
    plan.Supplied: references.supplied,
    plan.Missing: references.missing,
    plan.CallRule: references.call_rule,
    plan.With: references.with_settings,
    plan.InCase: references.in_case,
    plan.Select: comprehensions.select,
    plan.Pick: comprehensions.pick,
    plan.RowAbove: comprehensions.row_above,
    plan.OwnPlace: comprehensions.own_place,
    plan.Concatenate: reductions.concatenate,
    plan.Reduce: reductions.reduction,
    plan.Nth: reductions.nth,
    plan.Several: reductions.several,
    plan.Contains: reductions.contains,
    plan.Split: reductions.split,
    plan.GridColumn: tables.grid_column,
    plan.Generate: tables.generate,
    plan.Find: tables.find_row,
}
