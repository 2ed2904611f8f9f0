"""The expansion of `like`: a rule that is like another becomes a copy of it, with some names swapped.

The copy is made in the layer that writes it. So a later layer that changes either rule leaves the other as it was.
"""

from collections.abc import Mapping
from typing import Any

from attrs import evolve

from yakkan.diagnostics import Faults, Snippet, did_you_mean, error
from yakkan.model.clause import Clause
from yakkan.model.declarations import Grid, Likeness, Rule, parts_of
from yakkan.model.parts import rewritten, with_branches
from yakkan.syntax import nodes
from yakkan.syntax.composed import Edit, bracketed, respelled
from yakkan.syntax.nodes import Expression
from yakkan.syntax.parser import parse


def with_likes_copied(rules: Mapping[str, Rule], base: Mapping[str, Rule], faults: Faults) -> dict[str, Rule]:
    """A layer's rules, with a body for each that is like another. One that is like itself is like the `base`'s."""
    done = dict(rules)
    for name in [name for name, rule in rules.items() if rule.like and not rule.like.model]:
        with faults.gathering():
            chain = [done[name]]
            while (like := chain[-1].like) and not like.model:
                chain.append(_model(like.name, chain, done, base))
            model = chain.pop()
            for waiting in reversed(chain):
                model = done[waiting.name] = _copied(waiting, model)
    return done


def _model(name: Snippet, chain: list[Rule], rules: Mapping[str, Rule], base: Mapping[str, Rule]) -> Rule:
    """The rule that the last of a chain of rules is like."""
    if name.text == chain[-1].name and name.text in base:
        return base[name.text]
    if name.text not in rules:
        en, ja = f"unknown rule {name.text}", f"{name.text} というルールはありません"
        raise error("unknown-name", en, ja, name.place(), did_you_mean(name.text, rules))
    if any(rule.name == name.text for rule in chain):
        loop = " → ".join((*(rule.name for rule in chain), name.text))
        raise error(
            "rule-cycle",
            f"a rule cannot be like itself: {loop}",
            f"like が循環しています: {loop}",
            name.place(),
        )
    return rules[name.text]


def _copied(rule: Rule, model: Rule) -> Rule:
    """The model under a rule's name and clause, after the rule's swaps."""
    assert rule.like is not None
    if isinstance(rule.body, Grid):
        model = _with_rows_of(rule, rule.body, model)
    swapper = _Swapper(rule.like)
    copy = rewritten(evolve(model, like=None), swapper.expression, swapper.name)
    for name, _ in rule.like.swaps:
        if name.text not in swapper.swapped:
            raise error(
                "unknown-name",
                f"{model.name} does not name {name.text}",
                f"{model.name} に {name.text} という名前は出てきません",
                name.place(),
                did_you_mean(name.text, swapper.seen),
            )

    def cited(part: Any) -> Any:
        if part.clause is None or any(part.clause is own.clause for own in parts_of(rule)):
            return part
        return evolve(part, clause=_moved(part.clause, model.clause, rule.clause))

    return evolve(
        with_branches(copy, cited),
        spelled=rule.spelled,
        span=rule.span,
        clause=rule.clause,
        label=rule.stated_label or model.stated_label or rule.label,
        about=rule.about,
        type=rule.type or copy.type,
        readings=(*copy.readings, *rule.readings),
        columns=tuple(map(cited, copy.columns)),
        layer=rule.layer,
        copied_from=None,
        like=evolve(rule.like, model=model),
    )


def _with_rows_of(rule: Rule, rows: Grid, model: Rule) -> Rule:
    """A typed-out table with the model's key and the model's words for each column that it does not describe itself."""
    assert rule.like is not None
    if not isinstance(model.body, Grid):
        en, ja = f"{model.name} is not a typed-out table", f"{model.name} は table で書かれた表ではありません"
        raise error("not-a-table", en, ja, rule.like.name.place())
    header = {name.text: name for name in rows.header}
    columns = {one.name: evolve(one, spelled=header[one.name]) for one in model.columns if one.name in header}
    columns |= {one.name: one for one in rule.columns}
    return evolve(
        model,
        body=rows,
        key=rule.key or model.key,
        columns=tuple(columns.values()),
        checks=rule.checks,
        readings=(),
    )


def _moved(inner: Clause, old: Clause | None, new: Clause | None) -> Clause | None:
    """The clause of a copied case. One that lay under the model's clause lies in the same place under the copy's."""
    if old is None or not old.holds(inner):
        return inner
    if new is None or not inner.text.startswith(old.text):
        return None
    return Clause.parse(new.text + inner.text.removeprefix(old.text), new.spelled)


class _Swapper:
    """A maker of copies with names swapped. It keeps the names that it has `seen`, and those that it has `swapped`."""

    def __init__(self, like: Likeness) -> None:
        self.swaps = {name.text: new for name, new in like.swaps}
        self.seen, self.swapped = set[str](), set[str]()

    def _new(self, name: str, *, is_value: bool) -> Snippet | None:
        """What is to stand for a name. Only where the name is a value by itself can that be more than a name."""
        self.seen.add(name)
        if (new := self.swaps.get(name)) is None:
            return None
        self.swapped.add(name)
        if not (is_value or isinstance(new.tree, nodes.Name)):
            raise error(
                "wrong-shape",
                f"only a name can stand for {name} here",
                f"ここで {name} の代わりに書けるのは名前だけです",
                new.snippet.place(),
            )
        return bracketed(new)

    def name(self, written: Snippet) -> Snippet:
        return evolve(self._new(written.text, is_value=False) or written)

    def expression(self, written: Expression) -> Expression:
        edits: list[Edit] = [
            (node.name_start, node.name_start + len(node.name), new)
            for level in nodes.levels(written.tree)
            for node in level
            if isinstance(node, nodes.Name | nodes.Call | nodes.Attribute | nodes.Same)
            if (new := self._new(node.name, is_value=isinstance(node, nodes.Name)))
        ]
        # The checker tells expressions apart by their snippets, so even one with no swap needs its own.
        return (
            parse(respelled(written.snippet, edits))
            if edits
            else evolve(written, snippet=evolve(written.snippet))
        )
