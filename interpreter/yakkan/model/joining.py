"""The joining of two versions into one tariff, for a period that has days under each.

Each rule that differs is amended: from the later version's first day, the day that the tariff names under `split_on`
takes the later rule. That holds only where a `with` has set the day, as a tariff's proration does for each part of
the period. Anywhere else the rule is for the period as a whole, and the case is refused unless both versions agree.
"""

from itertools import count
from typing import Protocol

from attrs import evolve

from yakkan.diagnostics import Snippet, Text, YakkanError, error
from yakkan.model.declarations import Branch, Branches, Fact, Grid, Named, Rule, Template
from yakkan.model.equivalence import Meaning
from yakkan.model.parts import replace, table_rows_of
from yakkan.model.tariff import Tariff
from yakkan.syntax import nodes
from yakkan.syntax.composed import composed
from yakkan.syntax.nodes import Expression
from yakkan.syntax.parser import parse
from yakkan.values import kinds
from yakkan.values.calendar import date_text
from yakkan.values.kinds import Kind

_IS_PART = "is_part_under_one_version"
_MEANING = Meaning()


class _Typed(Protocol):
    """What the checker found of a fact, rule or column. `mask` holds the `bit` of each one that it depends on."""

    declared: Named
    kind: Kind
    bit: int
    mask: int


class _Checked(Protocol):
    """A tariff that has been checked, such as a `Program`."""

    @property
    def tariff(self) -> Tariff: ...

    def definition(self, name: str, column: str = "") -> _Typed: ...


def joined(earlier: _Checked, later: _Checked, starts: list[int]) -> Tariff:
    """The tariff that follows `earlier` and then `later`.

    `earlier` may itself be joined. `starts` holds the first day of each version but the first.
    """
    return _Joiner(earlier, later, starts).tariff()


def _written(text: str, at: Snippet) -> Expression:
    """An expression that no file holds, placed where another text is."""
    return parse(Snippet(text, at.file, at.start))


class _Joiner:
    """A builder of the joined tariff. `rules` gathers its rules, and `day`, `days` and `period` are names in it."""

    def __init__(self, earlier: _Checked, later: _Checked, starts: list[int]) -> None:
        edition = later.tariff.edition
        assert edition.split_on and edition.split_days and edition.picked_by
        self.old, self.new, self.starts = earlier, later, starts
        self.day, self.days, self.period = edition.split_on, edition.split_days, edition.picked_by[0]
        self.tells_parts = False
        self.start = date_text(starts[-1])
        self.rules = {**earlier.tariff.rules, **later.tariff.rules}

    def tariff(self) -> Tariff:
        old, new, rules = self.old.tariff, self.new.tariff, self.rules
        for name in (old.facts.keys() & new.rules.keys()) | (old.rules.keys() & new.facts.keys()):
            raise self._unsplittable(new.facts_and_rules[name])
        changed = [
            name
            for name, rule in new.rules.items()
            if name in old.rules
            and name != self.days.text
            and _MEANING.of(self._unmarked(old.rules[name])) != _MEANING.of(rule)
        ]
        for name in changed:
            rules[name] = self._changed(self._unmarked(old.rules[name]), new.rules[name])
        facts = {
            **old.facts,
            **{name: self._fact(old.facts.get(name, fact), fact) for name, fact in new.facts.items()},
        }
        days = _written(f"[{', '.join(map(date_text, self.starts))}]", self.days)
        rules[self.days.text] = rules[self.days.text].with_only(Branch(value=days))
        if self.tells_parts or _IS_PART in rules:
            self._mark_parts(changed)
        keys = {used.use.key for used in new.modules}
        edition = evolve(
            new.edition,
            version=f"{old.edition.version or old.edition.id} + {new.edition.version or new.edition.id}",
            in_force_from=old.edition.in_force_from,
        )
        return evolve(
            new,
            edition=edition,
            layers=tuple(dict.fromkeys((*old.layers, *new.layers))),
            choices={**old.choices, **new.choices},
            facts=facts,
            readings={**old.readings, **new.readings},
            rules=rules,
            replaced=(),
            modules=(*new.modules, *(used for used in old.modules if used.use.key not in keys)),
            results=tuple({name.text: name for name in (*old.results, *new.results)}.values()),
        )

    def _changed(self, old: Rule, new: Rule) -> Rule:
        return (
            self._table(old, new)
            if new.is_table
            else self._rule(old, new, self.new.definition(new.name).kind)
        )

    def _unmarked(self, rule: Rule) -> Rule:
        """A rule without the mark that an earlier joining put on its `with`."""
        if isinstance(rule.settings, Expression):
            return rule
        return evolve(rule, settings=tuple(pair for pair in rule.settings if pair[0].text != _IS_PART))

    def _mark_parts(self, changed: list[str]) -> None:
        """Mark each `with` that sets the day, so that a changed rule can tell that it is asked about a part of the period."""
        spelled = Snippet(_IS_PART, self.day.file, self.day.start)
        self.rules[_IS_PART] = Rule(
            spelled=spelled,
            clause=self.rules[self.days.text].clause,
            label=Text(
                "The days are a part of the period, under one version", "期間のうち、1つの版による部分である"
            ),
            body=Branches((Branch(value=_written("false", spelled)),)),
        )
        for name, rule in self.rules.items():
            settings = self._unmarked(rule).settings
            if isinstance(settings, tuple) and any(key.text == self.day.text for key, _ in settings):
                reaches = any(
                    program.definition(name).mask & program.definition(other).bit
                    for program in (self.old, self.new)
                    for other in changed
                    if program.tariff.declared(name)
                )
                if rule.is_table or reaches:
                    self.rules[name] = evolve(
                        rule, settings=(*settings, (spelled, _written("true", spelled)))
                    )

    def _copy(self, rule: Rule, suffix: str) -> str:
        """Keep one version of a rule under a name of its own, and give an expression that reads it."""
        stem = f"{rule.name}_{suffix}_{self.start.replace('-', '_')}"
        name = next(name for n in count() if (name := stem + "_" * n) not in self.rules)
        self.rules[name] = evolve(
            rule,
            spelled=Snippet(name, rule.spelled.file, rule.spelled.start),
            copy_of=rule.copy_of or rule.name,
        )
        return f"{name}({', '.join(parameter.text for parameter, _ in rule.takes)})" if rule.takes else name

    def _refusal(self, declared: Named, when: str) -> Branch:
        """A check that refuses the period `when` a changed rule would have to be split and cannot be."""
        cited = f" ({declared.clause})" if declared.clause else ""
        version = self.new.tariff.edition.version
        because = Template(
            (
                f"{declared.name}{cited} changes on {self.start}, and the tariff does not split it by days. "
                f"Calculate the days before then apart from the rest, or force one version: add @{version} to the tariff",
            ),
            (
                f"{declared.name}{cited} は {self.start} に変わりますが、約款に日割の定めがありません。"
                f"その前後に分けて計算するか、tariff の末尾に @{version} を付けて版を固定してください",
            ),
        )
        return Branch(when=_written(when, declared.spelled), refuse=self.period, because=because)

    def _refused(self, rule: Rule) -> Rule:
        """A changed rule that cannot be split, and so refuses every period that needs it."""
        return evolve(rule, checks=(self._refusal(rule, "true"), *rule.checks))

    def _unsplittable(self, declared: Named) -> YakkanError:
        return error(
            "cannot-split",
            f"{declared.name} is declared differently from {self.start}, in a way that cannot be split by days",
            f"{declared.name} の宣言は {self.start} から変わり、日ごとに分けられません",
            declared.spelled.place(),
        )

    def _rule(self, old: Rule, new: Rule, kind: Kind) -> Rule:
        """A rule that gives the old value before the later version's first day, and the new value from then."""
        if _MEANING.frame(old) != _MEANING.frame(new):
            return self._refused(new)
        self.tells_parts = True
        before, after = self._copy(old, "before"), self._copy(new, "from")
        can_agree = isinstance(kind, kinds.Number | kinds.Choice | kinds.Simple) and kind is not kinds.CASE
        # A case that another names may lie wholly under one version.
        straddles = " and ".join(
            f"{date_text(self.starts[-1] - back)} in {self.period.text}" for back in (1, 0)
        )
        is_period = self.new.definition(self.period.text).kind is not kinds.DATE
        tests = [
            f"not {_IS_PART}",
            straddles if is_period else "false",
            *([f"{before} != {after}"] * can_agree),
        ]
        refusal = self._refusal(new, " and ".join(tests))
        guard, at = f"{self.day.text} >= {self.start}", new.spelled
        if (
            _MEANING.surroundings(old) == _MEANING.surroundings(new)
            and isinstance(new.body, Branches)
            and not new.settings
        ):
            amendments = tuple(
                evolve(
                    case,
                    when=parse(
                        composed(at, guard, *((" and (", case.when.snippet, ")") if case.when else ()))
                    ),
                    clause=case.clause or (new.clause if new.clause != old.clause else None),
                    readings=(*case.readings, *new.readings),
                    layer=case.layer or new.layer,
                )
                for case in new.cases
            )
            return evolve(old, amendments=(*amendments, *old.amendments), checks=(refusal, *old.checks))
        later = Branch(when=_written(guard, at), value=_written(after, at), layer=new.layer)
        return evolve(old.with_only(later, Branch(value=_written(before, at))), checks=(refusal,))

    def _between(self, owner: Named, name: str, old: Expression, new: Expression, kind: Kind) -> Expression:
        """An expression for a cell or a default that changes: the name of a rule made for it."""
        spelled = Snippet(f"{name}_on_day_{len(self.starts)}", owner.spelled.file, owner.spelled.start)
        named = Rule(
            spelled=spelled, clause=owner.clause, label=owner.label, type=owner.type, body=Branches()
        )
        was, now = named.with_only(Branch(value=old)), named.with_only(Branch(value=new))
        self.rules[spelled.text] = self._rule(was, evolve(now, layer=owner.layer), kind)
        return _written(spelled.text, new.snippet)

    def _table(self, old: Rule, new: Rule) -> Rule:
        """A table that changes on the later version's first day.

        Only a typed-out table can be split, and only if no more than numbers outside its key have changed.
        """
        was, now, refused = old.body, new.body, self._refused(new)
        if not (isinstance(was, Grid) and isinstance(now, Grid)) or len(was.rows) != len(now.rows):
            return refused
        names = [name.text for name in now.header]
        has_same_header = [name.text for name in was.header] == names
        if not has_same_header or _MEANING.of(evolve(old, body=now)) != _MEANING.of(new):
            return refused
        edits = []
        for before, (row, after) in zip(table_rows_of(old).values(), table_rows_of(new).items(), strict=True):
            changed = [name for name in names if _MEANING.cell(before[name]) != _MEANING.cell(after[name])]
            for column in changed:
                cells = self.new.definition(new.name, column)
                earlier, later = before[column].expression, after[column].expression
                if column in new.key_columns or not isinstance(cells.kind, kinds.Number):
                    return refused
                if earlier is None or later is None or _reads(earlier, names) or _reads(later, names):
                    return refused
                edits.append((row.at(column), cells, earlier, later))
        values = {
            at: self._between(cells.declared, f"{new.name}_{at.key}_{at.number}", earlier, later, cells.kind)
            for at, cells, earlier, later in edits
        }
        return replace(new, values)

    def _fact(self, old: Fact, new: Fact) -> Fact:
        """A fact as the later version declares it, since a case gives it once. Only its default is split by days."""
        columns = {column.name: column for column in old.columns}
        for column in (column for column in new.columns if column.name in columns):
            if _MEANING.expression(columns[column.name].default) != _MEANING.expression(column.default):
                raise self._unsplittable(new)
        if _MEANING.expression(old.default) == _MEANING.expression(new.default):
            return new
        if old.default is None or new.default is None or new.is_table:
            return evolve(new, default=None)
        kind = self.new.definition(new.name).kind
        return evolve(new, default=self._between(new, new.name, old.default, new.default, kind))


def _reads(expression: Expression, columns: list[str]) -> bool:
    """Whether a cell reads another cell of its row."""
    levels = nodes.levels(expression.tree)
    return any(isinstance(node, nodes.Name) and node.name in columns for level in levels for node in level)
