"""The check that a rule with `by` decides about every choice, and the plan for a choice that it does not."""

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


def _choice(tree: Tree, scope: Scope) -> plan.Node:
    node = as_key(scope.plan(tree), scope, tree)
    if not isinstance(node.kind, Choice) and node.kind is not kinds.NOTHING:
        hint = Text(
            "To test anything else, write cases with when.", "ほかの条件は、when のある cases で書きます。"
        )
        raise wrong_kind(node, Text("a choice", "選択肢"), scope, tree, hint)
    return node
