"""The planning of `by`: the check that every choice is decided, the refusal of one that is not, and the index of the arms."""

from yakkan.check.scope import Scope
from yakkan.check.types import as_key, wrong_kind
from yakkan.diagnostics import Text, error, one_of
from yakkan.model.declarations import OTHERWISE, Rule
from yakkan.plan import nodes as plan
from yakkan.syntax.nodes import Expression, Tree
from yakkan.values import kinds
from yakkan.values.kinds import Choice


def undecided(rule: Rule, by: Expression, scope: Scope) -> plan.Refuse:
    """Plan the refusal that follows the cases under a `by`, and check that no choice can come to it.

    A rule of a lower layer or of a module may lack a choice that was added after it was written. That earns a warning.
    """
    subject = scope.formula(by, "when", _choice).body
    refusal = plan.Refuse(kinds.NOTHING, "", None, subject, is_undecided=True, site=subject.site)
    if not isinstance(subject.kind, Choice) or rule.copied_from:
        return refusal
    known, text = subject.kind.names, " ".join(by.snippet.text.split())
    is_latest = (rule.layer,) == scope.symbols.tariff.layers[-1:]
    for word in (word for case in rule.own_cases for word in case.choices):
        if word.text not in (*known, OTHERWISE):
            en, ja = f"unknown choice {word.text}", f"{word.text} という選択肢はありません"
            raise error("unknown-choice", en, ja, word.place(), one_of(word.text, known))
    if is_latest and (lacking := ", ".join(rule.lacking(known))):
        raise error(
            "undecided-choice",
            f"{rule.name} has no case for {text} being {lacking}",
            f"{rule.name} には、{text} が {lacking} のときの場合がありません",
            by.snippet.place(),
            Text(
                "Give each choice a value, or refuse it. Several may share a case, as in a, b: VALUE.",
                "すべての選択肢に、値か refuse を書きます。a, b: 値 のようにまとめることもできます。",
            ),
        )
    return refusal


def indexed(rule: Rule, node: plan.Conditional, subject: plan.Node) -> plan.Conditional:
    """Give the conditional of a rule with `by` an index, so that a choice finds its arms in one look-up.

    A rule that adjusts another has none, because the workings say why each adjustment that was tried did not apply.
    """
    cases = [case for case in rule.own_cases if case.when and case.choices]
    start = len(node.arms) - len(cases)
    if rule.adjusts or len(cases) < 2 or start < 0:
        return node
    tried: dict[str, tuple[tuple[plan.Node, plan.Node], ...]] = {}
    sure = {}
    for case, arm in zip(cases, node.arms[start:], strict=True):
        test = arm[0]
        if not isinstance(test, plan.Formula) or test.branch is not case:
            return node  # A case has a fault, and so has no arm.
        for word in case.choices:
            tried[word.text] = (*tried.get(word.text, ()), arm)
            if not isinstance(test.body, plan.Logic):
                sure[word.text] = tried[word.text]
    node.index = plan.ArmIndex(start, subject, sure)
    return node


def _choice(tree: Tree, scope: Scope) -> plan.Node:
    node = as_key(scope.plan(tree), scope, tree)
    if not isinstance(node.kind, Choice) and node.kind is not kinds.NOTHING:
        hint = Text(
            "To test anything else, write cases with when.", "ほかの条件は、when のある cases で書きます。"
        )
        raise wrong_kind(node, Text("a choice", "選択肢"), scope, tree, hint)
    return node
