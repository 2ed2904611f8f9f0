"""The provisions that did not apply: charges that a test made zero, and adjustments whose test failed."""

from collections.abc import Iterator

import numpy as np

from yakkan.diagnostics import Text
from yakkan.evaluate.showing import phrase
from yakkan.explain.workings.assembly import UNASKED, Assembly
from yakkan.explain.workings.conditions import Condition, conditions_of
from yakkan.explain.workings.results import NotApplied
from yakkan.explain.workings.terms import FEW_ROWS, Citation, Decision, Ground, Nil, grounds_of
from yakkan.explain.workings.variables import citation
from yakkan.explain.workings.wording import TermWorder, joined
from yakkan.model.declarations import Branch, Rule
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan


def not_applied(assembly: Assembly) -> tuple[NotApplied, ...]:
    """Return each such provision once. Those that the case never called for come last."""
    found: dict[tuple[Text, str], NotApplied] = {}
    tariff = assembly.context.evaluation.program.tariff

    def key(label: Text, rule: str) -> tuple[Text, str]:
        """Provisions of one label are one, unless they come from two uses of a module."""
        declared = tariff.declared(DefinitionId.parse(rule).owner)
        return label, declared.copied_from.use if declared and declared.copied_from else ""

    steps = [each for step in assembly.planned for each in (step.column, step) if each]
    for step in steps:
        for variant in step.variants if len(step.cells) <= FEW_ROWS else ():
            for entry in (each for ground in grounds_of(variant.term) for each in _entries(assembly, ground)):
                found.setdefault(key(entry.label, entry.rule), entry)
    # What applied to one part of a split month is a step, even if it did not apply to another.
    applied = {
        key(step.name.label, str(step.name.id)) for step in steps if step.variable is not assembly.result
    }
    return tuple(
        sorted(
            (entry for at, entry in found.items() if at not in applied),
            key=lambda entry: entry.is_unasked,
        )
    )


def _entries(assembly: Assembly, ground: Ground) -> Iterator[NotApplied]:
    if isinstance(ground, Nil) and ground.of:
        if ground.formula and ground.formula.note:
            why = phrase(ground.formula.note, ground.cursor.rowset.row(int(ground.cursor.rows[0]))).text()
            yield NotApplied(str(ground.of.id), ground.of.label, ground.of.clause, why)
        else:
            yield _entry(assembly, ground.of, conditions_of(assembly.builder, ground.cursor, ground.tests))
    elif isinstance(ground, Decision):
        definition = ground.cursor.record.definition
        rule = definition.declared
        if not (isinstance(rule, Rule) and rule.adjusts):
            return
        if rule.has_applies and ground.applied is False:
            *_, test = ground.tests
            assert isinstance(test, plan.Formula)
            conditions = conditions_of(assembly.builder, ground.cursor.only(np.zeros(1, np.int64)), [test])
            yield _entry(assembly, citation(definition, test), conditions)
        else:
            for test, _ in ground.node.arms[: ground.taken]:
                if isinstance(test, plan.Formula) and _is_adjustment(
                    test.branch, is_only=len(ground.node.arms) == 1
                ):
                    conditions = conditions_of(
                        assembly.builder, ground.cursor.only(np.zeros(1, np.int64)), [test]
                    )
                    yield _entry(assembly, citation(definition, test), conditions)


def _is_adjustment(branch: Branch | None, *, is_only: bool) -> bool:
    """Say whether a case of an adjusting rule is the adjustment: it has a label of its own, or is the only one."""
    return bool(branch and branch.value and not branch.is_absence and (branch.label or is_only))


def _entry(assembly: Assembly, name: Citation, conditions: list[Condition]) -> NotApplied:
    """Give the most telling reason: a comparison of figures, or that nothing called for it, or else a date or a choice."""
    chosen = [each for each in conditions if each.sort == "figures"]
    if not chosen and all(each.sort != "absent" for each in conditions):
        chosen = conditions
    why = joined(assembly.words(TermWorder.condition, each) for each in chosen) if chosen else UNASKED
    return NotApplied(str(name.id), name.label, name.clause, why, not chosen)
