"""The planning of the bodies of facts and rules: defaults, cases, `with`, tiers and generated rows."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial

from attrs import evolve

from yakkan.check.bare_names import require_known
from yakkan.check.choosing import indexed, undecided
from yakkan.check.operators import truth
from yakkan.check.scope import Broken, Circular, Findings, Resolved, Scope, Symbols, Use
from yakkan.check.types import as_key, as_list, fitted, key_kind, link, overlap, unit_hint, wrong_kind
from yakkan.diagnostics import Snippet, Text, YakkanError, did_you_mean, error
from yakkan.model.declarations import Branch, Fact, GeneratedRows, Rule, Template, Tiers
from yakkan.model.ids import DefinitionId, reading_switch
from yakkan.plan import nodes as plan
from yakkan.plan.nodes import Formula, Node, Setting, Site, TemplatePlan
from yakkan.syntax import nodes
from yakkan.syntax.composed import is_from_module, own_name
from yakkan.syntax.nodes import Expression, Tree
from yakkan.values import kinds
from yakkan.values.kinds import Kind, ListOf, Number, RowOf, describe

_KEY = plan.Temporary.KEY
"""The parameter that holds the key of a link. No rule can spell it."""


def whole(snippet: Snippet) -> Site:
    """The site that spans all of a snippet."""
    return Site(snippet, 0, len(snippet.text))


def as_tree(snippet: Snippet) -> Tree:
    """Make a tree of a name that stands outside any expression, so that a fault can point at it."""
    return nodes.Name(snippet.text, start=0, end=len(snippet.text))


def of_kind(kind: Kind | None) -> Callable[[Tree, Scope], Node]:
    """Make a planner for an expression that must have a type. With None, any type will do."""
    return lambda tree, scope: scope.plan(tree) if kind is None else fitted(tree, kind, scope)


def wording(template: Template | None, scope: Scope) -> TemplatePlan | None:
    """The plan of a template. It stays empty until `SymbolTable.fill_templates` is called."""
    if template is None:
        return None
    words, attach = TemplatePlan(), evolve(scope, own_rows=None, shows_values=False).detached()

    def fill(symbols: Symbols, findings: Findings) -> None:
        apart, shared = attach(symbols, findings), dict[str, Node]()

        def planned(part: Expression) -> Node:
            """Each is planned, for its faults and its references. The first of one spelling serves them all."""
            return shared.setdefault(part.snippet.text, apart.formula(part, "value", of_kind(None)).body)

        words.en, words.ja = (
            tuple(part if isinstance(part, str) else planned(part) for part in parts)
            for parts in (template.en, template.ja)
        )

    scope.findings.templates.append(fill)
    return words


def fact(declared: Fact, id: DefinitionId, kind: Kind, scope: Scope) -> Node:
    """Plan a fact or a cell: its value as given, or else its default."""
    node: Node = plan.Supplied(kind, id, scope.own_row() if scope.own else None)
    if isinstance(kind, RowOf):
        node.kind = key_kind(scope.symbols, kind)
        if isinstance(node.kind, RowOf):
            assert isinstance(declared.type, Snippet)
            raise error(
                "bad-link",
                "only a table with one key can be linked to",
                "リンク先の表のキーは1列に限ります",
                declared.type.place(),
            )
        found = link(kind.table, plan.Param(node.kind, _KEY), scope, as_tree(declared.spelled), id)
        linked = plan.Conditional(
            kind,
            ((plan.HasValue(kinds.YES_NO, plan.Param(node.kind, _KEY)), found),),
            plan.Param(kind, _KEY),
        )
        node = plan.Bind(kind, ((_KEY, node),), linked)
    default = (
        scope.formula(declared.default, "default", of_kind(kind))
        if declared.default
        else plan.Missing(kind, id)
    )
    return plan.Otherwise(kind, node, default)


def _refusal(branch: Branch, scope: Scope) -> Node:
    if branch.refuse is None:
        raise Broken  # Its value did not parse, and an editor has kept the rest of the rule.
    name, facts, because = branch.refuse.text, scope.symbols.tariff.facts, wording(branch.because, scope)
    # A module's fact may have been bound to a rule.
    if not (name in facts or name in scope.symbols.tariff.bound_inputs or is_from_module(branch.refuse)):
        raise error(
            "not-a-fact",
            f"{name} is not a fact, so it cannot be refused",
            f"{name} は事実ではないため、refuse に指定できません",
            branch.refuse.place(),
            did_you_mean(name, facts),
        )
    return plan.Refuse(kinds.NOTHING, name, because, site=whole(branch.refuse), branch=branch)


def _zero(tree: Tree, scope: Scope) -> Node:
    return plan.Const(kinds.NOTHING, Fraction(0), site=scope.site(tree))


class _Arms:
    """A builder of the conditional for a rule's cases. It tracks the type that their values have in common."""

    def __init__(self, rule: Rule, stated: Kind | None, scope: Scope) -> None:
        self.rule, self.stated, self.scope = rule, stated, scope
        self.kind: Kind = stated or kinds.NOTHING
        self.arms: list[tuple[Node | None, Node]] = []
        self.zeros: list[Formula] = []
        """The value where the rule's `applies` fails, in each version that was joined. The other cases give it its unit."""

    def _fitting(self, tree: Tree, scope: Scope) -> Node:
        if self.stated:
            return fitted(tree, self.stated, scope)
        node = scope.plan(tree, self.kind)
        if kinds.common(self.kind, node.kind) is None:
            node = as_key(node, scope, tree)
        if (joint := kinds.common(self.kind, node.kind)) is None:
            hint = unit_hint(node, tree, self.kind) or Text(
                "All of a rule's cases have one type.", "1つのルールの場合分けは、すべて同じ型にします。"
            )
            raise wrong_kind(node, describe(self.kind), scope, tree, hint)
        self.kind = joint
        return node

    def _value(self, branch: Branch) -> Node:
        if branch.value is None:
            return _refusal(branch, self.scope)
        if branch.is_absence and not self.rule.adjusts:
            self.zeros.append(zero := self.scope.formula(branch.value, "value", _zero))
            zero.branch = branch
            return zero
        used = self.scope.formula(branch.value, "value", self._fitting)
        used.branch, used.note = branch, wording(branch.note, self.scope)
        if branch.other is None:
            return used
        if not (readings := branch.readings or self.rule.readings):
            raise error(
                "missing-key",
                "other needs a reading, whose other meaning it is",
                "other には、どの解釈の別案かを示す reading が必要です",
                branch.other.snippet.place(),
            )
        reading = readings[0]
        if reading.text not in self.scope.symbols.tariff.readings:
            raise Broken
        other = self.scope.formula(branch.other, "value", self._fitting)
        other.branch, other.other = branch, reading.text
        switch = self.scope.reading(reading).read(
            Resolved(reading_switch(reading.text), None, ()), as_tree(reading)
        )
        return plan.Conditional(self.kind, ((switch, other),), used)

    def add(self, branches: Sequence[Branch], purpose: plan.Purpose) -> None:
        """Plan some branches. Each test and each value stands alone, so a fault in one does not mute the others."""
        findings = self.scope.findings
        was_muted, valued = findings.is_muted, [branch for branch in branches if not branch.is_absence]
        for branch in branches:
            test, findings.is_muted = None, was_muted
            try:
                if branch.when:
                    test = self.scope.formula(branch.when, purpose, truth)
                    test.branch = branch
            except Circular as circular:
                self._skip(circular)
            findings.is_muted = was_muted
            try:
                self.arms.append((test, self._value(branch)))
            except (YakkanError, Broken) as problem:
                findings.fail(problem)
            except Circular as circular:
                if branch is valued[-1] and self.kind is kinds.NOTHING:
                    raise  # No other case can give the rule a type.
                self._skip(circular)
        findings.is_muted = findings.is_faulty

    def _skip(self, circular: Circular) -> None:
        """A filled-down rule takes its type from the cases that are not in its cycle, and is planned again later."""
        if self.scope.own_rows is None:
            raise circular
        self.scope.findings.is_provisional = True

    def node(self, last: Node | None) -> Node:
        """Build the conditional. Without `last`, the last case added is the one that is taken when no test holds."""
        arms = list(self.arms)
        if last is None:
            last = arms.pop()[1] if arms else plan.Const(self.kind, None)
        if not arms:
            return last
        return plan.Conditional(self.kind, tuple((test, value) for test, value in arms if test), last)


def checked(rule: Rule, node: Node, scope: Scope) -> Node:
    """Wrap a plan in the rule's `checks`, which are tried before it."""
    if not rule.checks:
        return node
    arms = _Arms(rule, node.kind, scope)
    arms.add(rule.checks, "check")
    return arms.node(node)


def value(rule: Rule, stated: Kind | None, scope: Scope) -> tuple[Node, Kind]:
    """Plan a rule that is not a table, with its amendments, `adjusts`, `with` and `checks`."""
    inside, wrap = _under_with(rule, scope)
    arms, last, subject = _Arms(rule, stated, inside), None, None
    if isinstance(rule.body, Tiers):
        last = _tiers(rule.body, inside)
        if stated and not overlap(stated, last.kind):
            raise wrong_kind(last, describe(stated), scope.reading(rule.spelled), as_tree(rule.spelled))
        arms.kind = stated or last.kind
    else:
        if rule.by:
            with inside.findings.recovering():
                refusal = undecided(rule, rule.by, inside)
                subject = refusal.value
                last = refusal if rule.own_cases and rule.own_cases[-1].when else None
        arms.add(rule.own_cases, "when")
    base, arms.arms = arms.arms, []
    arms.add(rule.amendments, "when")
    arms.arms += base
    node = arms.node(last)
    if subject and isinstance(node, plan.Conditional):
        node = indexed(rule, node, subject)
    for zero in arms.zeros:
        if not isinstance(arms.kind, Number) and arms.kind is not kinds.NOTHING:
            raise error(
                "wrong-type",
                f"{rule.name} is {describe(arms.kind).en}, so it has no zero for where it does not apply",
                f"{rule.name} は{describe(arms.kind).ja}のため、適用されないときの 0 がありません",
                zero.site.place() if zero.site else None,
                Text(
                    "applies is for amounts. Write cases.",
                    "applies は数値のルールに使います。cases で書いてください。",
                ),
            )
        zero.kind = zero.body.kind = arms.kind
    if rule.adjusts:
        if not isinstance(arms.kind, Number):
            raise error(
                "bad-adjusts",
                "only a rule whose value is a number can adjust another",
                "adjusts は数値のルールにのみ書けます",
                rule.adjusts.snippet.place(),
            )
        node = plan.Adjust(arms.kind, inside.formula(rule.adjusts, "adjusts", of_kind(arms.kind)), node)
    node = checked(rule, wrap(node), scope)
    return node, arms.kind


def _under_with(rule: Rule, scope: Scope) -> tuple[Scope, Callable[[Node], Node]]:
    """Give the scope inside a rule's `with`, and a function that wraps a plan in that `with`."""
    if not rule.settings:
        return scope, lambda node: node
    if isinstance(rule.settings, Expression):
        given = scope.formula(rule.settings, "with", of_kind(None))
        if given.kind is kinds.CASE:
            return evolve(scope, own=None, own_rows=None, shielded=None, path=()), lambda node: plan.InCase(
                node.kind, given, node
            )
    replaced: tuple[Setting, ...] = ()
    with scope.findings.recovering():
        replaced = settings(rule, scope)
    names = frozenset(setting.id.owner for setting in replaced if not setting.partial)
    if scope.path:
        raise error(
            "nested-with",
            "a rule for each row of a with table cannot have a with of its own",
            "with のある表の行ごとのルールには、with を重ねられません",
            rule.spelled.place(),
        )
    # The empty name marks the scope as under a `with`, even one that shields nothing.
    return evolve(scope, shielded=names | {""}), lambda node: plan.With(node.kind, replaced, node)


def settings(rule: Rule, scope: Scope) -> tuple[Setting, ...]:
    """Plan the values that a rule's `with` sets."""
    if isinstance(rule.settings, Expression):
        return _settings_of_row(rule.settings, scope)
    found = []
    for name, expression in rule.settings:
        with scope.findings.recovering():
            found.append(_setting(name, expression, scope))
    return tuple(found)


def _setting(name: Snippet, expression: Expression, scope: Scope) -> Setting:
    id, everything = DefinitionId(name.text), scope.symbols.tariff.facts_and_rules
    require_known(name, everything, Text("name", "名前"))
    declared = everything[name.text]
    if declared.is_table or (isinstance(declared, Rule) and (declared.each or declared.takes)):
        raise error(
            "bad-with",
            f"with cannot replace {name.text}, which is not a single value",
            f"{name.text} は単一の値ではないため、with で置き換えられません",
            name.place(),
        )
    scope.findings.uses.append(Use(id, "given", whole(name), None))
    kind = scope.symbols.kind(id)
    kind = key_kind(scope.symbols, kind) if isinstance(declared, Fact) else kind
    formula = scope.formula(expression, "with", of_kind(kind))
    formula.name = name.text
    return Setting(id, formula)


def _settings_of_row(expression: Expression, scope: Scope) -> tuple[Setting, ...]:
    """Plan `with: ROW`, which sets each fact that a column of the row is named after."""
    scope, tree, symbols = scope.reading(expression.snippet), expression.tree, scope.symbols
    row = scope.plan(tree)
    if not isinstance(row.kind, RowOf):
        raise wrong_kind(row, Text("a row of a table", "表の行"), scope, tree)
    table, found = row.kind.table, []
    for heading in symbols.columns[table]:
        name = own_name(expression.snippet, heading)
        bound = (one for one in symbols.tariff.bound_inputs.get(name, ()) if isinstance(one.wanted, Fact))
        if scope.is_in_module and name in symbols.tariff.rules and (one := next(bound, None)):
            raise error(
                "bad-binding",
                f"the module sets {one.name.text} from the rows of {table}, so it can be bound only to a fact",
                f"{one.name.text} はモジュールが {table} の行から設定するため、事実にしか対応付けられません",
                one.stand_in.place(),
            )
        if name in symbols.tariff.facts and name not in symbols.columns:
            id, column = DefinitionId(name), DefinitionId(table, heading)
            read = scope.read(scope.cell(column, scope.plan(tree)), tree)
            cell, wanted = as_key(read, scope, tree), key_kind(symbols, symbols.kind(id))
            if not overlap(cell.kind, wanted):
                hint = Text(f"See the column {heading}.", f"列 {heading} を確認してください。")
                raise wrong_kind(cell, describe(wanted), scope, tree, hint)
            formula = Formula(cell.kind, cell, "with", (cell,), name=name, site=scope.site(tree))
            found.append(Setting(id, formula, True))
    if not found:
        raise scope.fault(
            tree,
            "bad-with",
            f"no column of {table} is named after a fact",
            f"{table} には、事実と同じ名前の列がありません",
        )
    return tuple(found)


def _number(tree: Tree, scope: Scope, like: Kind | None = None) -> Node:
    if not isinstance((node := of_kind(like)(tree, scope)).kind, Number):
        raise wrong_kind(node, Text("a number", "数値"), scope, tree)
    return node


def _tiers(tiers: Tiers, scope: Scope) -> Node:
    amount = scope.formula(tiers.of, "tier", _number)
    words = [step.word for step in tiers.steps]
    if words != ["first", *["next"] * (len(words) - 2), "above"]:
        raise error(
            "tier-order",
            "tiers run first, next, ..., above",
            "tiers は first、next、…、above の順に書きます",
            tiers.of.snippet.place(),
        )
    planned: list[plan.TierPortion] = []
    for step in tiers.steps:
        size = scope.formula(step.size, "tier", of_kind(amount.kind))
        rate = scope.formula(
            step.rate, "tier", partial(_number, like=planned[0].rate.kind if planned else None)
        )
        if isinstance(size.body, plan.Const) and isinstance(size.kind, Number) and size.body.value < 0:
            raise error(
                "tier-width",
                "a tier cannot have a negative width",
                "段階の幅を負の値にはできません",
                step.size.snippet.place(),
            )
        planned.append(plan.TierPortion(amount.kind, size, rate, site=size.site))
    if not (isinstance(amount.kind, Number) and isinstance(rate.kind, Number)):
        raise Broken
    sizes = [
        tier.size.body.value
        for tier in planned
        if isinstance(tier.size, Formula) and isinstance(tier.size.body, plan.Const)
    ]
    if len(sizes) == len(planned) and sum(sizes[:-1]) != sizes[-1]:
        raise error(
            "tier-end",
            "this is not where the tiers before it end",
            "この値は、前の段階の合計と一致しません",
            tiers.steps[-1].size.snippet.place(),
        )
    return plan.TieredSum(
        Number(amount.kind.unit.times(rate.kind.unit)), amount, tuple(planned), site=amount.site
    )


def generate(rule: Rule, scope: Scope) -> plan.Generate:
    """Plan the rows of a table that is generated from lists. Each list may use the keys before it."""
    assert isinstance(rule.body, GeneratedRows)
    lists: list[tuple[str, Node]] = []
    seen: dict[str, Kind] = {}
    for name, expression in rule.body.lists:
        formula = evolve(scope, parameters=dict(seen)).formula(expression, "rows", _list)
        formula.name = name.text
        seen[name.text] = formula.kind.of if isinstance(formula.kind, ListOf) else kinds.NOTHING
        lists.append((name.text, formula))
    key = scope.symbols.key(rule.name)
    is_sorted = bool(key) and kinds.is_ordered(seen[key[0]])
    return plan.Generate(
        ListOf(RowOf(rule.name)), rule.name, tuple(lists), key, is_sorted, site=whole(rule.spelled)
    )


def _list(tree: Tree, scope: Scope) -> Node:
    return as_list(scope.plan(tree), scope, tree)[0]
