"""Declarations in words, with one statement for each case, tier, row or setting."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from attrs import evolve, frozen

from yakkan.diagnostics import Language, Snippet, Text
from yakkan.model.bounds import allowed
from yakkan.model.declarations import (
    Branch,
    Cell,
    Choices,
    Fact,
    GeneratedRows,
    Grid,
    Heading,
    Reading,
    Requirement,
    Rule,
    Template,
    Tiers,
)
from yakkan.model.ids import DefinitionId
from yakkan.model.parts import Address, cases_of, expressions_of, table_rows_of, tiers_of
from yakkan.prose.expressions import Word, Worder, filled, joined, quoted
from yakkan.prose.labels import LabelledName, Names
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Expression
from yakkan.values.kinds import Choice, Kind, Number, describe

_TIERS = {
    "first": Text("The first {0}", "最初の{0}"),
    "next": Text("The next {0}", "次の{0}"),
    "above": Text("Above {0}", "{0}を超える部分"),
}
_BOUNDS = {
    "": Text.plain("{0}"),
    "==": Text.plain("{0}"),
    "!=": Text("other than {0}", "{0}以外"),
    "<": Text("under {0}", "{0}未満"),
    "<=": Text("up to {0}", "{0}以下"),
    ">": Text("over {0}", "{0}超"),
    ">=": Text("{0} or more", "{0}以上"),
}
_ITSELF = Text.plain("{0}")
_PAIR = Text("{0}: {1}", "{0}：{1}")
_ASIDE = Text("{0} ({1})", "{0}（{1}）")


class Statement(NamedTuple):
    """One sentence about a declaration. It `holds` the expressions and the case, tier, row or column that it describes."""

    words: list[Word]
    holds: tuple[object, ...] = ()


@frozen
class Stater:
    """A writer of declarations as statements in one language. `spans` holds the parts of each expression to mark."""

    names: Names
    language: Language
    spans: Mapping[Snippet, Sequence[tuple[int, int]]] | None = None

    def _words(self, expression: Expression, *, is_test: bool = False) -> list[Word]:
        spans = (self.spans or {}).get(expression.snippet, ())
        return Worder(self.names, self.language, expression, spans).words(is_test=is_test)

    def _say(
        self, pattern: Text, *parts: Expression | Text | LabelledName | list[Word], holds: object = None
    ) -> Statement:
        def words(part: Expression | Text | LabelledName | list[Word]) -> list[Word]:
            if isinstance(part, Expression):
                return self._words(part)
            if isinstance(part, LabelledName):
                return quoted(part, self.language)
            return [Word(part.say(self.language))] if isinstance(part, Text) else part

        held = (part for part in (*parts, holds) if isinstance(part, Expression) or part is holds is not None)
        return Statement(filled(pattern, self.language, *map(words, parts)), tuple(held))

    def _if(self, pattern: Text, test: Expression, *parts: list[Word]) -> Statement:
        return self._say(pattern, self._words(test, is_test=True), *parts, holds=test)

    def of(self, declared: Rule | Fact | Reading | Choices | Heading) -> list[Statement]:
        """All the statements of a declaration."""
        match declared:
            case Rule():
                return [*self.setting_of(declared), *self.body_of(declared)]
            case Fact():
                return list(self._fact(declared, DefinitionId(declared.name)))
            case Reading():
                why = [self._say(Text("Why: {0}", "理由：{0}"), declared.why)] if declared.why else []
                other = self._say(Text("The other meaning: {0}", "別の解釈：{0}"), declared.other)
                return [self._say(Text("Meaning used: {0}", "採用した解釈：{0}"), declared.used), *why, other]
            case Choices():
                return [self._say(_ITSELF, self._kind(declared.kind))]
        return [self._say(_ITSELF, declared.words)]

    def expression_of(self, id: DefinitionId, written: Snippet) -> Expression | None:
        """Find the parsed expression of a snippet that was evaluated for a fact, a rule or a column."""
        tariff = self.names.program.tariff
        # A value that a `with` sets is written in the rule that sets it.
        holders = (
            tariff.facts_and_rules[id.owner],
            *(rule for rule in tariff.rules.values() if rule.settings),
        )
        found = (part.expression for declared in holders for part in expressions_of(declared))
        return next((expression for expression in found if expression.snippet is written), None)

    def _kind(self, kind: Kind) -> list[Word]:
        if isinstance(kind, Choice):
            options = joined(
                (quoted(LabelledName(label), self.language) for _, label in kind.options), self.language
            )
            return filled(Text("one of {0}", "{0}のいずれか"), self.language, options)
        if isinstance(kind, Number) and kind.unit.name:
            return [Word(Text(f"in {kind.unit.name}", f"単位 {kind.unit.name}").say(self.language))]
        return [Word(describe(kind).say(self.language))]

    def _fact(self, fact: Fact, id: DefinitionId) -> Iterator[Statement]:
        given = self.names.program.inputs[id.owner]
        if id.column:
            lead = self._say(Text("Column {0}", "列{0}"), LabelledName(fact.label)).words
            yield self._say(_PAIR, lead, self._kind(given.columns[fact.name].kind), holds=fact)
        elif given.columns:
            yield self._say(Text("A table that the case gives", "ケースで指定する表"))
        else:
            yield self._say(Text("Given by the case: {0}", "ケースで指定する値：{0}"), self._kind(given.kind))
        own = quoted(LabelledName(fact.label), self.language) if id.column else None
        if fact.default:
            pattern = (
                Text("If {1} is not given: {0}", "{1}の指定がない場合：{0}")
                if own
                else Text("If not given: {0}", "指定がない場合：{0}")
            )
            yield self._say(pattern, fact.default, own or [])
        kind = given.columns[fact.name].kind if id.column else given.kind
        yield from self._requirement(fact, kind, Text("Required: ", "要件："))
        if fact.usual:
            yield from self._requirement(fact.usual, kind, Text("A warning unless: ", "満たさなければ警告："))
        if own is None:
            for column in given.columns.values():
                yield from self._fact(column.fact, DefinitionId(id.owner, column.fact.name))

    def _requirement(self, wanted: Requirement, kind: Kind, lead: Text) -> Iterator[Statement]:
        if bounds := wanted.bounds:
            words = allowed(bounds, wanted.or_zero, kind)
            yield self._say(Text(lead.en + words.en, lead.ja + words.ja), *bounds.values())
        if wanted.require:
            yield self._if(Text(f"{lead.en}{{0}}", f"{lead.ja}{{0}}こと"), wanted.require)

    def setting_of(self, rule: Rule) -> Iterator[Statement]:
        """The statements that come before a rule's value: its `each`, `takes`, `with`, `adjusts` and `checks`."""
        if rule.each:
            yield self._say(
                Text("For each of {0}:", "{0}ごとに定める。"), self.names.term(DefinitionId(rule.each.text))
            )
        if rule.takes:
            labels = (
                self.names.unlabelled(*each) for each in self.names.program.definition(rule.name).parameters
            )
            taken = joined((quoted(LabelledName(label), self.language) for label in labels), self.language)
            yield self._say(Text("Given {0}:", "{0}を受け取って求める。"), taken)
        if isinstance(rule.settings, Expression):
            yield self._say(
                Text("Calculated on the facts of {0}.", "{0}の事実により計算する。"), rule.settings
            )
        else:
            for name, value in rule.settings:
                label = self.names.term(DefinitionId(name.text))
                yield self._say(Text("Taking {0} as {1}.", "{0}を{1}とみなす。"), label, value)
        if rule.adjusts:
            yield self._say(Text("Adjusts {0}.", "{0}を調整する。"), rule.adjusts)
        for check in rule.checks:
            yield from self._case(check, is_alone=False)

    def body_of(self, rule: Rule) -> Iterator[Statement]:
        """The statements of a rule's cases, tiers or rows."""
        cases, body = rule.cases, rule.body
        for case in cases:
            yield from self._case(case, is_alone=len(cases) == 1)
        if isinstance(body, Tiers):
            yield self._say(
                Text(
                    "{0} is split into tiers, and each part is multiplied by its rate.",
                    "{0}を次の段階に分け、それぞれに率・単価を乗じる。",
                ),
                body.of,
            )
            for tier in body.steps:
                size = _TIERS[tier.word]
                pattern = Text(f"{size.en}: {{1}}", f"{size.ja}につき {{1}}")
                yield self._say(pattern, tier.size, tier.rate, holds=tier)
        elif isinstance(body, GeneratedRows):
            for name, items in body.lists:
                column = self.names.term(DefinitionId(rule.name, name.text))._replace(owner="")
                yield self._say(
                    Text("A row for each {0} in {1}", "{1}を{0}として、1つにつき1行とする。"), column, items
                )
            if body.stop_when:
                yield self._if(
                    Text("The last row is the first where {0}", "{0}最初の行までとする。"), body.stop_when
                )
        elif isinstance(body, Grid):
            yield from (self._row(rule, body, row) for row in body.rows)

    def entry(self, rule: Rule, at: Address) -> str:
        """Say which case, tier or cell of a rule an address is in. A rule's only value is in none."""
        place = evolve(at, key="")
        if at.section == "table":
            cells = table_rows_of(rule)[place]
            # A key such as a year is a name, and takes no separator of thousands.
            keys = [
                [Word(cell.snippet.text)] if cell.snippet.text.isdigit() else self.cell(cell)
                for cell in (cells[key] for key in rule.key_columns)
            ] or [[Word(at.row_name)]]
            column = [Word(self.column(rule, at.key).say(self.language))]
            words = joined([*keys, column], self.language)
        elif at.section == "tiers":
            tier = tiers_of(rule)[place]
            words = self._say(_TIERS[tier.word], tier.size).words
        elif at.label or not at.number:
            return at.label.say(self.language) if at.label else ""
        elif when := cases_of(rule)[place].when:
            words = self._if(Text("If {0}", "{0}場合"), when).words
        else:
            words = self._say(Text("Otherwise", "その他の場合")).words
        return "".join(word.text for word in words)

    def _template(self, template: Template) -> list[Word]:
        parts = template.ja if self.language == "ja" else template.en
        return [
            word for part in parts for word in ([Word(part)] if isinstance(part, str) else self._words(part))
        ]

    def _case(self, case: Branch, *, is_alone: bool) -> Iterator[Statement]:
        if case.value:
            outcome = self._words(case.value)
        else:
            outcome = self._say(Text("refused", "計算しない")).words
            outcome = (
                self._say(_ASIDE, outcome, self._template(case.because)).words if case.because else outcome
            )
        if case.when:
            words = self._if(Text("If {0}: {1}", "{0}場合：{1}"), case.when, outcome).words
        else:
            words = (
                outcome if is_alone else self._say(Text("Otherwise: {0}", "その他の場合：{0}"), outcome).words
            )
        if case.clause:
            words = self._say(Text("{0} [{1}]", "{0}〔{1}〕"), words, [Word(str(case.clause))]).words
        yield Statement(words, (case, case.when, case.value))
        if case.other:
            yield self._say(Text("Under the other meaning: {0}", "別の解釈による場合：{0}"), case.other)

    def column(self, rule: Rule, name: str) -> Text:
        """The label of a table's column."""
        return self.names.term(DefinitionId(rule.name, name)).label

    def cell(self, cell: Cell) -> list[Word]:
        """A cell of a typed-out table in words. A choice that stands alone in a cell is not quoted."""
        if cell.expression is None:
            said = Text("any", "問わない") if cell.snippet.text == "any" else Text("none", "なし")
            return [Word(said.say(self.language))]
        words, tree = self._words(cell.expression), cell.expression.tree
        for found in self.names.program.references.at(cell.expression.snippet, tree):
            if found.symbol.space == "choice" and isinstance(tree, nodes.Name):
                words = words[1:-1]
        return filled(_BOUNDS[cell.comparator], self.language, words)

    def _row(self, rule: Rule, grid: Grid, row: Sequence[Cell]) -> Statement:
        keys, values, key = [], [], rule.key_columns
        for name, cell in zip(grid.header, row, strict=True):
            words = self.cell(cell)
            if name.text in key:
                keys.append(words)
            else:
                values.append([Word(f"{self.column(rule, name.text).say(self.language)} "), *words])
        left = joined(keys, self.language, Text(", ", "・"))
        right = joined(values, self.language, Text("; ", "、"))
        return Statement(
            self._say(_PAIR, left, right).words if right else left, (*row, *(cell.expression for cell in row))
        )
